/** Proposes the readings with one mark in each row: of a name, by a voter or in a contest. */
import { mostly } from '../cells';
import type { Columns } from '../columns';
import { holdsVerdicts, readPlayers } from '../contests/players';
import { isIdHeader, isNumbered } from '../headers';
import { isSpoilt } from '../markCells';
import { areRankings } from '../profile';
import { bestOf, type Clues, FAIR, GOOD, headerClue, type Proposal, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import type { Meaning } from '../vocabulary';
import { directionsOf } from './direction';
import { MOST_REPEATS, readLong } from './longMarks';

const VOTERS: Meaning[] = ['voter', 'contest', 'record', 'edition'];
const MARKS: Meaning[] = ['rank', 'placing', 'score', 'points', 'goals', 'merit', 'cost', 'won', 'result'];
const MOST = { columns: 60, names: 4, keys: 12, keyColumns: 4, marks: 5 };
/** A larger contest is kept as a ballot, which takes less room than its pairs. */
const LARGEST_CONTEST = 40;

interface Choice {
  readonly columns: readonly number[];
  readonly clues: Clues;
}

/** The rows of the body that have each value of these columns. */
function groupsBy(table: Table, key: readonly number[], rows: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const text = key.map((column) => table.profile(column).cells[row]).join('\0');
    if (!groups.get(text)?.push(row)) groups.set(text, [row]);
  }
  return [...groups.values()];
}

/** How often a benchmark was run: the number of rows that each value of these columns has, if all have the same. */
function runsIn(table: Table, key: readonly number[], rows: readonly number[]): number {
  // The last may be cut short by the end of the sample.
  const [first, ...others] = groupsBy(table, key, rows).slice(0, table.parts.isCut ? -1 : undefined);
  return others.length > 2 && others.every(({ length }) => length === first.length) ? first.length : 1;
}

export function proposeLong(given: Columns): Proposal[] {
  if (given.table.options.transpose || given.allOf('player').length > 1) return [];
  if (
    !given.isGiven('mark') &&
    (given.chosen?.size ?? 0) > (given.isGiven('voter') ? 0 : 1) &&
    !given.isGiven('candidate', 'player')
  )
    return [];
  const columns = given.on(given.table.withLikelyHeader);
  const { table } = columns;
  return nameChoices(columns).flatMap((name) => {
    const rows = [...table.body.keys()].filter(
      (row) =>
        !/^$/.test(table.profile(name.columns[0]).cells[row]) && !isSpoilt(table.profile(name.columns[0]).cells[row]),
    );
    return keyChoices(columns, name.columns, rows).flatMap((key) => {
      const groups = groupsBy(table, key.columns, rows);
      const taken = [...name.columns, ...key.columns];
      return markChoices(columns, taken, groups).flatMap(({ mark, shape, clues }) => {
        const proposal = {
          shape,
          columns: columns.with({ voter: key.columns, mark }),
          clues: { ...name.clues, ...key.clues, ...clues },
        };
        if (runsIn(table, taken, rows) === 1) return ballotsOrContests(proposal, name.columns, groups);
        const read = (each: Columns): string[] => readLong(each, shape === 'ranks' ? 'ranks' : 'scores', true);
        const own = proposal.columns.with({ candidate: name.columns });
        return columns.isGiven('player') ? [] : { ...proposal, columns: own, isGuess: true, read };
      });
    });
  });
}

function nameChoices(columns: Columns): Choice[] {
  const { table } = columns;
  if (columns.isGiven('candidate', 'player'))
    return [{ columns: columns.allOf('candidate', 'player'), clues: { nameGiven: STRONG } }];
  const choices = columns.forLabels.slice(0, MOST.columns).flatMap((column) => {
    const { hasWords, isWhole, distinct, texts } = table.profile(column);
    if (table.says(column, 'after', 'before')) return [];
    const header = Math.max(
      headerClue(table, column, ['alternative', 'entrant'], GOOD, FAIR),
      headerClue(table, column, ['name', 'to'], FAIR, 0),
    );
    // The first rows of a long table may all be of one voter, and a table may have only one.
    const mayNotRepeat = header > 0 && (table.parts.isCut || texts.length < 8 || columns.saying(['voter']).length > 0);
    const comesAgain = distinct.size > 1 && (distinct.size <= 0.8 * texts.length || mayNotRepeat);
    if (!comesAgain || !(hasWords || (isWhole && header > 0 && isIdHeader(table.title(column))))) return [];
    const clues = {
      headerSaysName: header,
      // Where a table has both, a team is where a player comes from.
      isAPerson: table.mentions(column, 'entrant') && SLIGHT / 2,
      isAnId: isIdHeader(table.title(column)) && -SLIGHT / 2,
      isAVoter: (table.says(column, ...VOTERS, 'from') || isNumbered(texts[0], ...VOTERS)) && -GOOD,
      mostlyEmpty: texts.length < 0.8 * table.body.length && -GOOD,
    };
    return { columns: [column], clues };
  });
  return bestOf(choices, MOST.names);
}

/** The columns that say whose mark it is: together with the name they tell all rows apart, and alone they do not. */
function keyChoices(columns: Columns, name: readonly number[], rows: readonly number[]): Choice[] {
  const { table } = columns;
  if (columns.isGiven('voter')) return [{ columns: columns.allOf('voter'), clues: { voterGiven: GOOD } }];
  const header = (column: number): number =>
    headerClue(table, column, [...VOTERS, 'from'], FAIR, SLIGHT) || Number(isIdHeader(table.title(column)));
  const names = groupsBy(table, name, rows).length;
  const mayBeKey = (column: number): boolean => {
    const { distinct, runs, hasMarks, isWhole, texts } = table.profile(column);
    const isGrid = distinct.size * names <= 1.3 * rows.length;
    const isLabel =
      !hasMarks ||
      header(column) > 0 ||
      (isWhole && !table.mentions(column, ...MARKS) && (runs <= 0.6 * rows.length || isGrid));
    return (
      !name.includes(column) &&
      isLabel &&
      distinct.size < rows.length &&
      texts.length >= 0.9 * rows.length &&
      (distinct.size > 1 || header(column) === FAIR)
    );
  };
  const possible = columns.forLabels
    .slice(0, MOST.columns)
    .filter(mayBeKey)
    .sort((a, b) => header(b) - header(a))
    .slice(0, MOST.keys);
  const repeatsWith = (key: readonly number[]): number =>
    1 - groupsBy(table, [...key, ...name], rows).length / rows.length;
  const keys = possible.filter((column) => repeatsWith([column]) <= MOST_REPEATS).map((column) => [column]);
  // "Round 3" comes again in each season, so more columns join until each name comes once.
  for (let key: number[] = []; keys.length === 0 && key.length < Math.min(MOST.keyColumns, possible.length);) {
    const tried = possible
      .filter((column) => !key.includes(column))
      .map((column) => ({ key: [...key, column], left: repeatsWith([...key, column]) * (header(column) > 0 ? 1 : 2) }));
    const [best] = tried.sort((a, b) => a.left - b.left);
    key = best.key;
    if (best.left <= MOST_REPEATS) keys.push(key.sort((a, b) => a - b));
  }
  // Under plain headers a repeat is an error in the table, and no sign of another reading.
  const plain = keys.length === 0 ? possible.filter((column) => header(column) === FAIR).map((column) => [column]) : [];
  const timed =
    keys.length === 0
      ? possible.filter((column) => runsIn(table, [column, ...name], rows) > 1).map((column) => [column])
      : [];
  const choices = (timed.length > 0 ? timed : [...keys, ...plain]).flatMap((key) => {
    const groups = groupsBy(table, key, rows);
    const { length } = groups;
    const clues = {
      headerSaysVoter: key.reduce((sum, column) => sum + header(column), 0) / key.length,
      isAName: key.some((column) => table.says(column, 'alternative', 'entrant')) && -FAIR,
      rowsStandTogether: key.every((column) => table.profile(column).runs <= length) && SLIGHT,
      fillsTheGrid: length > 1 && rows.length >= 0.9 * length * names && SLIGHT,
      rowsComeInPairs: names > 2 && length > 5 && mostly(groups, (group) => group.length === 2, 0.95) && GOOD,
      hasRepeats: keys.length === 0 && -SLIGHT,
      onlyOneVoter: length === 1 && -SLIGHT,
      moreNamesThanVoters: names > length && -SLIGHT / 2,
    };
    return rows.length >= (clues.headerSaysVoter === FAIR ? 1.2 : 1.5) * length ? { columns: key, clues } : [];
  });
  return bestOf(choices, 2);
}

function markChoices(
  columns: Columns,
  taken: readonly number[],
  groups: readonly number[][],
): (Pick<Proposal, 'shape' | 'clues'> & { mark: number })[] {
  const { table } = columns;
  const isMark = (column: number): boolean => {
    const { hasMarks, hasTimesOfDay, isCounter, values } = table.profile(column);
    const isLabel =
      isIdHeader(table.title(column)) || table.says(column, 'label', 'index', 'edition', 'contest') || isCounter;
    const varies = mostly(groups.slice(0, 50), (rows) => rows.some((row) => values[row] !== values[rows[0]]), 0.3);
    return (
      !taken.includes(column) &&
      !isLabel &&
      varies &&
      ((hasMarks && !(hasTimesOfDay && !table.mentions(column, 'cost'))) ||
        (holdsVerdicts(table, column) && !table.profile(column).sharesPoolWith(table.profile(taken[0]))))
    );
  };
  const possible = columns.choices('mark', columns.offered.slice(0, MOST.columns).filter(isMark));
  const isPlace = (column: number): boolean =>
    table.mentions(column, 'rank', 'placing') && !table.mentions(column, 'partial');
  const said = possible.filter((column) => table.says(column, 'rank', 'placing'));
  const places = said.length > 0 ? said : possible.filter(isPlace);
  const hasPlaces = places.length > 0;
  // Where the scores have nothing to do with a "rank", that may be a seat or a seed.
  const areAtOdds = (mark: number): boolean =>
    table.says(mark, 'score', 'points') &&
    places.every((place) => Math.abs(agreement(table, mark, place, groups)) < 0.3);
  const choices = possible.flatMap((mark) => {
    const { numbers, hasMarks } = table.profile(mark);
    const areRanked = areRankings(groups.map((rows) => rows.map((row) => numbers[row])));
    const clues = {
      onlyColumnOfMarks: possible.length === 1 && SLIGHT,
      // Points follow from places.
      placesAreUnread: hasPlaces && !places.includes(mark) && !areAtOdds(mark) && (said.length > 0 ? -GOOD : -FAIR),
      placesAreUnsound:
        hasPlaces && table.says(mark, 'placing') && possible.some((other) => table.says(other, 'rank')) && -GOOD,
      notTheResult: table.mentions(mark, 'partial', 'trait') && -GOOD,
    };
    const directions = hasMarks
      ? directionsOf(table, [mark], areRanked)
      : [{ shape: 'scores' as const, clues: { cellsSayWhoWon: STRONG } }];
    return directions.map((direction) => ({ mark, shape: direction.shape, clues: { ...clues, ...direction.clues } }));
  });
  return bestOf(choices, MOST.marks);
}

/** From -1 to 1: how far two columns put neighbouring rows of one group in the same order. 1 where too few rows tell. */
function agreement(table: Table, one: number, other: number, groups: readonly number[][]): number {
  const [{ numbers: x }, { numbers: y }] = [table.profile(one), table.profile(other)];
  const signs = groups
    .flatMap((rows) =>
      rows.slice(1).map((row, index) => Math.sign((x[row] - x[rows[index]]) * (y[row] - y[rows[index]]))),
    )
    .filter(Boolean);
  return signs.length < 20 ? 1 : signs.reduce((sum, sign) => sum + sign, 0) / signs.length;
}

/** Whether the names that are listed more often also have the better marks, as when each voter lists a top ten. */
function areTopLists(
  table: Table,
  name: number,
  mark: number,
  groups: readonly number[][],
  isLowest: boolean,
): boolean {
  const [{ cells }, { numbers }] = [table.profile(name), table.profile(mark)];
  const counts = new Map<string, number>();
  for (const row of groups.flat()) counts.set(cells[row], (counts.get(cells[row]) ?? 0) + 1);
  const countOf = (row: number): number => counts.get(cells[row]) ?? 0;
  const leads = groups.flatMap((rows) =>
    rows
      .slice(1)
      .map((row, index) =>
        Math.sign((countOf(row) - countOf(rows[index >> 1])) * (numbers[row] - numbers[rows[index >> 1]])),
      ),
  );
  const [up, down] = [1, -1].map((sign) => leads.filter((lead) => lead === sign).length);
  const haveOneLength = mostly(groups, (rows) => Math.abs(rows.length - groups[0].length) <= groups[0].length / 10);
  return haveOneLength && groups[0].length > 2 && (isLowest ? down : up) > 2.5 * (isLowest ? up : down) + 3;
}

/** On a ballot, the names that are left off count as last. In a contest, those that took no part are not compared. */
function ballotsOrContests(
  base: Pick<Proposal, 'shape' | 'columns' | 'clues'>,
  name: readonly number[],
  groups: readonly number[][],
): Proposal[] {
  const { shape, columns } = base;
  const { table } = columns;
  const [voter, mark] = [columns.of('voter') ?? 0, columns.of('mark') ?? 0];
  const kind = shape === 'ranks' ? 'ranks' : 'scores';
  const ballots: Proposal = {
    ...base,
    columns: columns.with({ candidate: name }),
    read: (each) => readLong(each, kind),
  };
  const contests: Proposal = {
    ...base,
    columns: columns.with({ player: name }),
    read: (each) => readPlayers(each, shape),
  };
  if (columns.isGiven('player') || !table.profile(mark).mayHoldMarks) return [contests];
  const size = groups.flat().length / groups.length;
  const names = groupsBy(table, name, groups.flat()).length;
  const fill = size / names;
  if (columns.isGiven('candidate') || table.options.shape || table.options.unranked || fill > 0.999) return [ballots];
  const uncompared =
    size <= LARGEST_CONTEST && name.length === 1 ? contests : { ...ballots, adds: { unranked: 'ignored' as const } };
  const isPerson = table.says(voter, 'voter', 'record');
  // A season of races, or a benchmark with a few gaps, has nearly all names each time.
  const areLast =
    (isPerson ? kind === 'ranks' && !table.says(voter, 'record') : fill >= 0.6 && (size > 2 || names === 2)) ||
    areTopLists(table, name[0], mark, groups, kind === 'ranks');
  const isNamed = table.says(voter, ...VOTERS) && table.says(mark, ...MARKS);
  const [first, second] = areLast ? [ballots, uncompared] : [uncompared, ballots];
  return [
    first,
    { ...second, clues: { ...base.clues, absenceMeansOtherwise: areLast && !isNamed ? -SLIGHT / 2 : -STRONG } },
  ];
}
