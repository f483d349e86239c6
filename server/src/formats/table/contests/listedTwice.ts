/** Logs that list each match once for each side, and may spell a team one way for itself and another as an opponent. */
import { counted } from '../../../language/report';
import { shown } from '../../text/fields';
import { type Cell, cellAt, type Row } from '../cells';
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';
import { listed } from '../wording';
import { opposite, type Outcome, type Sides, winnerReader } from './outcomes';
import { isDecided } from './results';

export interface Match {
  readonly row: Row;
  readonly a: readonly Cell[];
  readonly b: readonly Cell[];
  readonly outcome: Outcome;
}

/** The share of rows that must have their twin. Without a date or an id to go by, twins may come about by chance. */
const TWINS = { withKey: 0.7, withoutKey: 0.95 };
const MOST_CANDIDATES = 100;

/** The columns that may tell one match from another: an id, and a date. */
function keysOf(columns: Columns): number[] {
  const { table, free } = columns;
  const isId = (column: number): boolean =>
    (isIdHeader(table.title(column)) || table.says(column, 'contest')) &&
    table.profile(column).distinct.size >= 0.3 * table.body.length;
  return [free.find(isId), free.find((column) => table.profile(column).hasDates)].filter((key) => key !== undefined);
}

/** Whether it is worth holding all rows to look for twins. Two judgements of one pair are none, so it takes scores. */
export function mayBeListedTwice(columns: Columns, sides: Sides): boolean {
  const { table } = columns;
  if (sides.a.length > 1 || sides.b.length > 1 || isDecided(sides)) return false;
  if (sides.family === 'opponent') return true;
  const winner = columns.of('winner');
  const hasJoined =
    winner !== undefined && table.body.slice(0, 5).some((row) => winnerReader(table, winner, sides)(row)?.scores);
  if (columns.of('score-a') === undefined && !hasJoined) return false;
  const [a, b] = [table.profile(sides.a[0]).cells, table.profile(sides.b[0]).cells];
  return keysOf(columns).some((key) => {
    const meetings = new Set(
      table.profile(key).cells.map((text, row) => [text, ...[a[row], b[row]].sort()].join('\0')),
    );
    const listings = table.body.length / meetings.size;
    return listings >= 2 / (2 - TWINS.withKey) && listings <= 2.2;
  });
}

/** What a match looks like from one of its sides. */
function viewOf({ row, outcome: { verdict, scores } }: Match, key: number | undefined, isFromB: boolean): string {
  const result = isFromB
    ? `${opposite(verdict)} ${scores?.[1]} ${scores?.[0]}`
    : `${verdict} ${scores?.[0]} ${scores?.[1]}`;
  return key === undefined ? result : `${cellAt(row, key).text} ${result}`;
}

/** Counts each match once, if they are listed twice. Otherwise all stay. */
export function withoutSecondListings(
  all: Match[],
  columns: Columns,
  sides: Sides,
): { matches: Match[]; clauses: string[] } {
  const { draft } = columns.table;
  for (const key of [...keysOf(columns), ...(sides.family === 'opponent' ? [undefined] : [])]) {
    const spellings = otherSpellings(all, key);
    const renamed = ([cell]: readonly Cell[]): Cell[] => [{ ...cell, text: spellings.get(cell.text) ?? cell.text }];
    const matches = spellings.size > 0 ? all.map((each) => ({ ...each, a: renamed(each.a), b: renamed(each.b) })) : all;
    const firsts = firstListings(matches, key, key !== undefined && !columns.table.profile(key).hasDates);
    if (!firsts) continue;
    const pairs = [...spellings].map(([short, long]) => `${shown(short)} is ${shown(long)}`);
    if (pairs.length > 0) {
      const message = `The two listings of their matches show that ${listed(pairs, 3)}, so they count as one.`;
      draft.note(all[0].b[0], 'information', 'similar-name', message);
    }
    const merged = pairs.length > 0 ? [`${counted(pairs.length, 'name has', 'names have')} a second spelling`] : [];
    return { matches: firsts, clauses: ['a match that is listed twice counts once', ...merged] };
  }
  return { matches: all, clauses: [] };
}

/** Undefined unless nearly every match has a twin, among those whose other side has rows of its own. */
function firstListings(matches: readonly Match[], key: number | undefined, isId: boolean): Match[] | undefined {
  const logged = new Set(matches.map(({ a }) => a[0].text));
  const waiting = new Map<string, number>();
  const firsts = matches.filter((match) => {
    const [a, b] = [match.a[0].text, match.b[0].text];
    const own = `${a}\0${b}\0${viewOf(match, key, false)}`;
    // With an id and scores, the second listing need not even exchange the sides.
    const twins = [`${b}\0${a}\0${viewOf(match, key, true)}`, ...(isId && match.outcome.scores ? [own] : [])];
    const twin = twins.find((each) => waiting.get(each));
    waiting.set(twin ?? own, (waiting.get(twin ?? own) ?? 0) + (twin ? -1 : 1));
    return !twin;
  });
  const twinned = 2 * (matches.length - firsts.length);
  const possible = matches.filter(({ b }) => logged.has(b[0].text)).length;
  return twinned >= 4 && twinned >= possible * TWINS[key === undefined ? 'withoutKey' : 'withKey'] ? firsts : undefined;
}

/**
 * An opponent that has no rows of its own is a team that is never an opponent, if nearly all its matches show in the
 * rows of that team and of no other. This maps the shorter spelling to the longer.
 */
function otherSpellings(matches: readonly Match[], key: number | undefined): Map<string, string> {
  const [teams, opponents] = [new Set(matches.map(({ a }) => a[0].text)), new Set(matches.map(({ b }) => b[0].text))];
  const teamsByView = new Map<string, Set<string>>();
  for (const match of matches.filter(({ a }) => !opponents.has(a[0].text))) {
    const view = viewOf(match, key, false);
    teamsByView.set(view, (teamsByView.get(view) ?? new Set<string>()).add(match.a[0].text));
  }
  const votes = new Map<string, { rows: number; byTeam: Map<string, number> }>();
  for (const match of matches.filter(({ b }) => !teams.has(b[0].text))) {
    const own = votes.get(match.b[0].text) ?? { rows: 0, byTeam: new Map<string, number>() };
    votes.set(match.b[0].text, own);
    own.rows++;
    const candidates = teamsByView.get(viewOf(match, key, true));
    for (const team of candidates && candidates.size <= MOST_CANDIDATES ? candidates : []) {
      if (team !== match.a[0].text) own.byTeam.set(team, (own.byTeam.get(team) ?? 0) + 1);
    }
  }
  const spellings = new Map<string, string>();
  const taken = new Set<string>();
  for (const [opponent, { rows, byTeam }] of votes) {
    const [[team, most] = ['', 0], [, next] = ['', 0]] = [...byTeam].sort((x, y) => y[1] - x[1]);
    if (most < 0.9 * rows || next === most || taken.has(team)) continue;
    taken.add(team);
    if (team.length > opponent.length) spellings.set(opponent, team);
    else spellings.set(team, opponent);
  }
  return spellings;
}
