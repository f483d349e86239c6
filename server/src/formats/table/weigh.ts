/** Weighs a proposal: by its own clues, and by what it produces when it is tried. */
import { showName } from '../../language/names';
import type { Problem } from '../../problem/problem';
import { leadersOf } from '../../solver/firstOrder';
import { checkCycles } from '../cycles';
import { Draft } from '../draft';
import type { ReadOptions } from '../options';
import { mostly } from './cells';
import type { Columns } from './columns';
import { isIdHeader, says } from './headers';
import { looksLikeDate } from './profile';
import { FAIR, pointsOf, type Proposal, SLIGHT, STRONG } from './proposal';
import { readProposed, type FramedTable } from './readTable';

/** What trying a proposal showed. */
export interface Weighed {
  readonly proposal: Proposal;
  readonly points: number;
  /** Whether it reads nearly all rows, and they give something to order. */
  readonly isReadable: boolean;
  /** Why what it produces cannot be what was meant. Such a reading is not offered, and warned of if it is asked for. */
  readonly objection?: string;
  /** The first error, if there is any. */
  readonly obstacle?: string;
  readonly summary: string;
  /** The first few names by their net wins, which is quick, and enough to tell one direction from the other. */
  readonly leaders: readonly string[];
  /** Two readings that share one of these are the same problem, perhaps under other names. */
  readonly fingerprints: readonly string[];
}

/** The most that a trial adds to a proposal's own points. */
export const MOST_EARNED = SLIGHT;
const MOST_BAD_ROWS = 0.25;

export function weigh(proposal: Proposal, source: FramedTable, options: ReadOptions): Weighed {
  const draft = new Draft({ ...options, ...proposal.adds, skipBadRows: true });
  let summary = '';
  try {
    ({ summary } = readProposed(proposal, source, draft, true));
  } catch (error) {
    draft.record(error);
  }
  const problem = { ...draft.builder.build(), unranked: draft.options.unranked ?? 'last' };
  checkCycles(problem, draft);
  const error =
    draft.diagnostics.find(({ severity }) => severity === 'error') ??
    draft.badRows.first.map((each) => ({ ...each, span: draft.locate(each.span) })).at(0);
  const { columns } = proposal;
  const hasEvidence =
    problem.jobs !== undefined ||
    (problem.size > 1 && problem.ballots.length + problem.arcs.targets.length + problem.before.targets.length > 0);
  const isReadable =
    hasEvidence && !draft.hasErrors && draft.badRows.count <= MOST_BAD_ROWS * columns.table.body.length;
  const foresight = foresightOf(problem);
  const points = pointsOf({
    ...proposal.clues,
    resultsPredictOneAnother: foresight !== undefined && foresight > 3 && MOST_EARNED,
    isOneOfManyAlike: isOneOfManyAlike(columns) && -STRONG,
    betterColumnUnread: betterColumn(proposal) !== undefined && -STRONG - FAIR,
  });
  return {
    proposal,
    points,
    isReadable,
    objection: isReadable
      ? (oddNames(problem, columns) ?? unlikeSides(problem, proposal) ?? mereChance(foresight, columns))
      : undefined,
    obstacle: error && `line ${error.span.line + 1}: ${error.message}`,
    summary,
    leaders: isReadable ? leadersOf(problem) : [],
    fingerprints: isReadable ? fingerprintsOf(problem, columns) : [],
  };
}

/** Arcs or a grid of marks are no good reading of a table that has a column for who won. */
function betterColumn({ shape, columns }: Proposal): number | undefined {
  if (shape === 'matches' || shape === 'jobs' || columns.allOf('mark', 'winner').length > 0) return undefined;
  return columns.free.find((column) => columns.table.says(column, 'winner') && columns.table.hasCells(column));
}

/** In a grid of marks, any few columns may happen to look like names and their results. */
function isOneOfManyAlike(columns: Columns): boolean {
  const { table } = columns;
  const unread = columns.free.slice(0, 30).map((column) => table.profile(column));
  return (
    columns.allOf('values').length === 0 &&
    columns
      .allOf('voter', 'player', 'candidate', 'from')
      .some(
        (column) =>
          !table.mentions(column, 'voter', 'contest', 'record', 'edition', 'entrant', 'alternative', 'side', 'from') &&
          unread.filter((other) => table.profile(column).sharesPoolWith(other)).length > Math.max(5, unread.length / 2),
      )
  );
}

/**
 * How far the spread of the names' net wins is above that of coin tosses, in standard deviations. Undefined unless there
 * are contests, and so many that real differences in strength would show.
 */
function foresightOf({ evidence, size, arcs }: Problem): number | undefined {
  if (evidence !== 'contests') return undefined;
  const [net, games] = [new Float64Array(size), new Float64Array(size)];
  for (let from = 0; from < size; from++) {
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      const [to, weight] = [arcs.targets[arc], arcs.weights[arc]];
      net[from] += weight;
      net[to] -= weight;
      games[from] += weight;
      games[to] += weight;
    }
  }
  const results = games.reduce((sum, count) => sum + count, 0) / 2;
  const spread = net.reduce((sum, wins, vertex) => sum + (games[vertex] > 0 ? wins ** 2 / games[vertex] : 1), 0);
  return results < Math.max(150, 8 * size) ? undefined : (spread - size) / Math.sqrt(2 * size);
}

/** Evenly matched sides do exist, so this holds only against a column whose header does not say that it is the result. */
function mereChance(foresight: number | undefined, columns: Columns): string | undefined {
  const { table } = columns;
  const results = columns.allOf('score-a', 'winner', 'margin', 'a-wins', 'b-wins', 'mark');
  const isNamed = (column: number): boolean =>
    !table.mentions(column, 'partial') &&
    (table.mentions(
      column,
      'winner',
      'result',
      'won',
      'score',
      'goals',
      'points',
      'sets',
      'margin',
      'rank',
      'placing',
    ) ||
      table.pairs.some(({ a, b, family }) => family && (a === column || b === column)));
  if (foresight === undefined || foresight > 1 || results.length === 0 || results.some(isNamed)) return undefined;
  return `The results in ${columns.called(results[0])} predict one another no better than chance. Is that the column that says who won?`;
}

/** The two sides of matches draw on the same names, unless each name comes only once or twice. */
function unlikeSides({ size }: Problem, { columns, clues }: Proposal): string | undefined {
  const { table } = columns;
  const [a, b] = [columns.allOf('a'), columns.allOf('b')];
  if (a.length !== 1 || b.length !== 1) return undefined;
  const [left, right] = [table.profile(a[0]).distinct, table.profile(b[0]).distinct];
  const areApart =
    size >= left.size + right.size && Math.min(left.size, right.size) > 2 && table.body.length >= 2 * size;
  // Two leagues may meet only each other, but a team is some other team's opponent.
  const mayBeLeagues =
    clues.headersNameSides === STRONG &&
    !table.pairs.some((pair) => pair.family === 'opponent' && [a[0], b[0]].includes(pair.a));
  if (!areApart || mayBeLeagues) return undefined;
  return `No name is in both ${columns.called(a[0])} and ${columns.called(b[0])}. If they spell the names in two ways, --rename merges them.`;
}

function oddNames({ names, jobs }: Problem, columns: Columns): string | undefined {
  const areHeaders = columns.allOf('values').length > 0 && columns.of('candidate') === undefined;
  const comeAgain = names.length * 4 < columns.table.body.length && columns.of('a') !== undefined;
  const isOdd = (name: string): boolean =>
    looksLikeDate(name) ||
    (!jobs && !comeAgain && /^-?\d+[.,]\d*[1-9]$/.test(name)) ||
    (areHeaders && (isIdHeader(name) || says(name, 'label', 'edition', 'season')));
  const odd = names.slice(0, 100).filter(isOdd);
  return mostly(names.slice(0, 100), isOdd, 0.6)
    ? `Names such as ${showName(odd[0])} look like dates, ids or measurements, and not like things to rank.`
    : undefined;
}

function fingerprintsOf({ names, arcs, ballots, unranked, jobs, before, draws }: Problem, columns: Columns): string[] {
  const isPartial = ballots.some(({ vertices }) => vertices.length < names.length);
  const byNumber = [
    names.length,
    arcs.starts,
    arcs.targets,
    arcs.weights,
    draws?.targets,
    jobs?.time,
    jobs?.weight,
    before.starts,
    before.targets,
    isPartial && unranked,
  ];
  const votes = ballots.map(({ count, vertices, ranks }) => `${count} ${vertices} ${ranks}`);
  const byName = names.flatMap((name, from) =>
    Array.from(arcs.targets.subarray(arcs.starts[from], arcs.starts[from + 1]), (to, index) =>
      [name, names[to], arcs.weights[arcs.starts[from] + index]].join('\0'),
    ),
  );
  const unnamed = [...byNumber, ...votes].join('|');
  return [
    `${unnamed} ${names}`,
    // Ids and names give one problem, but two questions of a survey do not, even if they were answered alike.
    ...(columns.allOf('values').length > 0 ? [] : [unnamed]),
    ...(byName.length > 0 ? [`${names.length} ${byName.sort().join('\n')}`] : []),
  ];
}
