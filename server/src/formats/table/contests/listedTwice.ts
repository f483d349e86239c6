/** Logs that list each match once for each side, and may spell a team one way for itself and another as an opponent. */
import { counted } from '../../../language/report';
import { shown } from '../../text/fields';
import { type Cell, cellAt, type Row } from '../cells';
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';
import { listed } from '../wording';
import { opposite, type Outcome, type Sides, winnerReader } from './outcomes';
import { isDecided } from './results';

/** All that is kept of a row. */
export interface Match {
  readonly a: readonly Cell[];
  readonly b: readonly Cell[];
  readonly ids?: readonly [Cell, Cell];
  readonly outcome: Outcome;
  readonly weight: number;
}

/** The share of rows that must have their twin. Without a date or an id to go by, twins may come about by chance. */
const TWINS = { withKey: 0.7, withoutKey: 0.95 };
const MOST_CANDIDATES = 100;
const MANY = 100_000;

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

/** Holds the matches of a log until all are known. Rows are many and names few, so each text is kept once. */
export class Listings {
  private readonly matches: Match[] = [];
  private readonly keys: readonly number[];
  /** For each of those columns, a number for each match that stands for its text. */
  private readonly codes: number[][];
  private readonly codeOf = new Map<string, number>();
  private readonly sides = new Map<string, readonly Cell[]>();

  constructor(
    private readonly columns: Columns,
    private readonly isLog: boolean,
  ) {
    this.keys = keysOf(columns);
    this.codes = this.keys.map(() => []);
  }

  add({ a, b, ids, outcome, weight }: Match, row: Row): void {
    const isSlip = a[0].text === b[0].text;
    this.matches.push({ a: isSlip ? a : this.once(a), b: this.once(b), ids, outcome, weight });
    this.keys.forEach((column, index) => {
      const { text } = cellAt(row, column);
      this.codes[index].push(this.codeOf.get(text) ?? this.codeOf.set(text, this.codeOf.size).size - 1);
    });
  }

  private once(side: readonly Cell[]): readonly Cell[] {
    return this.sides.get(side[0].text) ?? (this.sides.set(side[0].text, side), side);
  }

  /** Counts each match once, if they are listed twice. Otherwise all stay. */
  close(): { matches: readonly Match[]; clauses: string[] } {
    const { table } = this.columns;
    for (const index of [...this.keys.keys(), ...(this.isLog ? [undefined] : [])]) {
      const viewOf: View = ({ outcome: { verdict, scores } }, at, isFromB) => {
        const key = index === undefined ? '' : this.codes[index][at];
        return isFromB
          ? `${key} ${opposite(verdict)} ${scores?.[1]} ${scores?.[0]}`
          : `${key} ${verdict} ${scores?.[0]} ${scores?.[1]}`;
      };
      const spellings = otherSpellings(this.matches, viewOf);
      const renamed = (side: readonly Cell[]): readonly Cell[] =>
        spellings.has(side[0].text) ? this.once([{ ...side[0], text: spellings.get(side[0].text) ?? '' }]) : side;
      const matches =
        spellings.size > 0
          ? this.matches.map((each) => ({ ...each, a: renamed(each.a), b: renamed(each.b) }))
          : this.matches;
      const isId = index !== undefined && !table.profile(this.keys[index]).hasDates;
      const firsts = firstListings(matches, viewOf, isId, TWINS[index === undefined ? 'withoutKey' : 'withKey']);
      if (!firsts) continue;
      const pairs = [...spellings].map(([short, long]) => `${shown(short)} is ${shown(long)}`);
      if (pairs.length > 0) {
        const message = `The two listings of their matches show that ${listed(pairs, 3)}, so they count as one.`;
        table.draft.note(this.matches[0].b[0], 'information', 'similar-name', message);
      }
      const merged = pairs.length > 0 ? [`${counted(pairs.length, 'name has', 'names have')} a second spelling`] : [];
      return { matches: firsts, clauses: ['a match that is listed twice counts once', ...merged] };
    }
    return { matches: this.matches, clauses: [] };
  }
}

/** What the match with this index looks like from one of its sides. */
type View = (match: Match, index: number, isFromB: boolean) => string;

/** Undefined unless this share of the matches has a twin, among those whose other side has rows of its own. */
function firstListings(matches: readonly Match[], viewOf: View, isId: boolean, share: number): Match[] | undefined {
  const logged = new Set<string>();
  for (const { a } of matches) logged.add(a[0].text);
  const firstsAmong = (isTaken: (match: Match) => boolean): Match[] | undefined => {
    const waiting = new Map<string, number>();
    let [twinned, possible] = [0, 0];
    const firsts = matches.filter((match, index) => {
      if (!isTaken(match)) return false;
      const [a, b] = [match.a[0].text, match.b[0].text];
      const own = `${a}\0${b}\0${viewOf(match, index, false)}`;
      // With an id and scores, the second listing need not even exchange the sides.
      const twins = [`${b}\0${a}\0${viewOf(match, index, true)}`, ...(isId && match.outcome.scores ? [own] : [])];
      const twin = twins.find((each) => waiting.get(each));
      waiting.set(twin ?? own, (waiting.get(twin ?? own) ?? 0) + (twin ? -1 : 1));
      twinned += twin ? 2 : 0;
      possible += Number(logged.has(b));
      return !twin;
    });
    return twinned >= 4 && twinned >= possible * share ? firsts : undefined;
  };
  // In a long table, the matches of one side show whether the others are worth the time.
  const { text } = matches.at(matches.length >> 1)?.a[0] ?? {};
  const isLikely = matches.length < MANY || firstsAmong(({ a, b }) => a[0].text === text || b[0].text === text);
  return isLikely ? firstsAmong(() => true) : undefined;
}

/**
 * An opponent that has no rows of its own is a team that is never an opponent, if nearly all its matches show in the
 * rows of that team and of no other. This maps the shorter spelling to the longer.
 */
function otherSpellings(matches: readonly Match[], viewOf: View): Map<string, string> {
  const [teams, opponents] = [new Set<string>(), new Set<string>()];
  for (const { a, b } of matches) {
    teams.add(a[0].text);
    opponents.add(b[0].text);
  }
  if ([...teams].every((team) => opponents.has(team))) return new Map();
  const teamsByView = new Map<string, Set<string>>();
  for (const [index, match] of matches.entries()) {
    if (opponents.has(match.a[0].text)) continue;
    const view = viewOf(match, index, false);
    teamsByView.set(view, (teamsByView.get(view) ?? new Set<string>()).add(match.a[0].text));
  }
  const votes = new Map<string, { rows: number; byTeam: Map<string, number> }>();
  for (const [index, match] of matches.entries()) {
    if (teams.has(match.b[0].text)) continue;
    const own = votes.get(match.b[0].text) ?? { rows: 0, byTeam: new Map<string, number>() };
    votes.set(match.b[0].text, own);
    own.rows++;
    const candidates = teamsByView.get(viewOf(match, index, true));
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
