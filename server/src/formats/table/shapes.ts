/** The shapes that a table can have, and the roles of their columns. Only data, so that the preview can bundle it. */
import type { Trait } from '../traits';

interface ShapeDescription {
  readonly title: string;
  readonly meaning: string;
  /** What `column` can give. */
  readonly roles: readonly string[];
  /** They decide which options apply. */
  readonly traits: readonly Trait[];
}

export const SHAPES = {
  arcs: {
    title: 'Arcs',
    meaning: 'Each row says that one name should come ahead of another.',
    roles: ['from', 'to', 'weight'],
    traits: ['arcs'],
  },
  matrix: {
    title: 'Matrix',
    meaning: 'Each cell is the weight of its row coming ahead of its column.',
    roles: [],
    traits: ['arcs', 'values'],
  },
  jobs: {
    title: 'Jobs',
    meaning: 'Each row is a job with its time, and perhaps a weight and its predecessors.',
    roles: ['name', 'id', 'time', 'weight', 'after', 'before', 'level'],
    traits: [],
  },
  ranks: {
    title: 'Ranks',
    meaning: 'Each cell is the place that a voter gave: 1 is best.',
    roles: ['voter', 'count', 'candidate', 'player', 'mark'],
    traits: ['ballots', 'values'],
  },
  scores: {
    title: 'Scores',
    meaning: 'Each cell is the points that a voter gave: the highest is best.',
    roles: ['voter', 'count', 'candidate', 'player', 'mark'],
    traits: ['ballots', 'values', 'scores'],
  },
  ballots: {
    title: 'Ballots',
    meaning: 'Each cell names a choice, from the first to the last.',
    roles: ['voter', 'count'],
    traits: ['ballots', 'values'],
  },
  matches: {
    title: 'Matches',
    meaning: 'Each row is a contest between sides or players, with scores or a winner.',
    roles: [
      'a',
      'b',
      'score-a',
      'score-b',
      'winner',
      'margin',
      'a-wins',
      'b-wins',
      'draw',
      'id-a',
      'id-b',
      'player',
      'mark',
      'weight',
    ],
    traits: ['arcs', 'matches', 'scores'],
  },
} as const satisfies Record<string, ShapeDescription>;
export type Shape = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as Shape[];
export type Role = (typeof SHAPES)[Shape]['roles'][number];

/** The roles that several columns can have: the names of a team, the sets of a match, a race's season and round. */
export const MANY_COLUMNS: readonly Role[] = [
  'a',
  'b',
  'score-a',
  'score-b',
  'winner',
  'player',
  'mark',
  'voter',
  'candidate',
  'time',
  'after',
  'before',
];
