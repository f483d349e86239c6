/** Proposes the readings in which each row lists names, best first. */
import { isNumber } from '../../text/numbers';
import { cellAt, isBlank, isFilled, mostly } from '../cells';
import type { Columns } from '../columns';
import { isNumbered, says } from '../headers';
import { isMark, isSpoilt } from '../markCells';
import { placeOf, placeWithin, type TitledPlace } from '../places';
import { type Clues, FAIR, GOOD, type Proposal, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import { readByPosition, readPlaces } from './ballots';
import { joinedColumns, listsItself, readJoined } from './joined';
import { ovalContests, readOvals } from './ovals';
import { commonStart, type Group, groupsOf, questionsAmong } from './questions';
import { withVotesIn } from './voters';

const MOST_CONTESTS = 15;

interface Contest extends Pick<Proposal, 'clues' | 'read'> {
  readonly group: Group;
  readonly table?: Table;
}

export function proposeBallots(columns: Columns): Proposal[] {
  const ovals = ovalContests(columns).map((group): Contest => ({
    group,
    clues: { ovalForEachNameAndPlace: 3 * STRONG },
    read: (own) => readOvals(group, own),
  }));
  const contests = ovals.length > 0 ? ovals : [...byPlaces(columns), ...inOneCell(columns)];
  const proposals = contests.slice(0, MOST_CONTESTS).map(({ group, clues, read, table = columns.table }): Proposal => {
    const own = withVotesIn(columns.on(table), group.columns);
    if (ovals.length === 0) own.doubtNumbers('count');
    const known = new Set(group.columns.flatMap((column) => table.texts(column)));
    for (const column of own.chosen || ovals.length > 0 ? [] : own.free) {
      if (!mostly(table.texts(column), (text) => known.has(text) && !isNumber(text) && !isSpoilt(text))) continue;
      own.doubt(column, 'The names of the ballots are there too; --columns chooses the columns of choices.');
    }
    const adds = contests.length > 1 ? { columns: columns.globs(group.columns, commonStart(group, columns)) } : {};
    return { shape: 'ballots', columns: own, clues, adds, read };
  });
  const all = proposals.flatMap(withCounts);
  return all.some(({ clues }) => !clues.mayBeTicks) ? all : [...all, ...byPosition(columns)];
}

/** Without a header, a number in front of a ballot counts its voters, unless the numbers only rise, as ids do. */
function withCounts(proposal: Proposal): Proposal[] {
  const { columns } = proposal;
  const { isWhole, numbers } = columns.table.profile(0);
  const isOpen =
    columns.table.headerRows === 0 && isWhole && columns.roleOf(0) === 'voter' && !columns.isGiven('voter', 'count');
  if (!isOpen || numbers.every((value, row) => row === 0 || value > numbers[row - 1])) return [proposal];
  return [{ ...proposal, columns: columns.with({ count: 0 }) }];
}

/** The place of a column of names. Above names, `Mayor [2]` is a place too; above marks it would be an alternative. */
function placeIn(table: Table, column: number): TitledPlace | undefined {
  const header = table.title(column);
  if (/^(why|reason|explain)\b/i.test(header)) return undefined;
  const [, contest, place] = /^(.*)\[(\d{1,3})\]$/s.exec(header.slice(-400)) ?? [];
  return place && !table.profile(column).hasMarks ? { contest, place: Number(place) } : placeWithin(header);
}

/** The contests that have a column for each place. */
function byPlaces(columns: Columns): Contest[] {
  const { table } = columns;
  const places = columns.all.map((column) => placeIn(table, column));
  const placeAt = (column: number): number => places[column]?.place ?? 0;
  const placed = columns.offered.filter((column) => places[column]);
  const isContest = ({ columns: members }: Group): boolean =>
    columns.chosen ? members.length > 1 : [1, 2].every((place) => members.some((column) => placeAt(column) === place));
  const titled = groupsOf(placed, (column) => places[column]?.contest).filter(isContest);
  // One question may be worded anew for each place.
  const taken = new Set(titled.at(0)?.columns.map(placeAt));
  const single = {
    title: '',
    columns: placed.filter((column) => titled.at(0)?.columns.includes(column) || !taken.has(placeAt(column))),
  };
  // Two columns for one place are two contests that are worded alike.
  const groups = (titled.length > 1 ? titled : [single]).flatMap(({ columns: members }) =>
    groupsOf(members, (column) =>
      String(members.filter((other) => other < column && placeAt(other) === placeAt(column)).length),
    ),
  );
  return groups.filter(isContest).map(({ columns: members }) => {
    // A column that the user adds to those with a place in their header has its place among them.
    const added = columns.offered.filter((column) => columns.isNumbered(column) && !places[column]);
    const choices = [...members, ...added].sort((a, b) => (added.length > 0 ? a - b : placeAt(a) - placeAt(b)));
    const texts = choices.flatMap((column) => table.texts(column).slice(0, 200));
    // Under "1st, 2nd" numbers are alternatives; under "Choice 1, Choice 2" they may be the ranks of those choices.
    const areCodes =
      members.every((column) => placeOf(table.title(column)) === undefined) &&
      mostly(texts, (text) => Number(text) > 100);
    const areMarks =
      (mostly(texts, isNumber, 0.51) && !texts.some(isSpoilt) && !areCodes) ||
      choices.some((column) => table.profile(column).hasOrdinals);
    const clues = { headersArePlaces: STRONG, cellsAreNames: !areMarks && STRONG + SLIGHT };
    return { group: { title: '', columns: choices }, clues, read: (own) => readPlaces(choices, own) };
  });
}

function inOneCell(columns: Columns): Contest[] {
  return joinedColumns(columns).map((joined) => ({
    group: { title: '', columns: [joined.column] },
    table: listsItself(columns.table, joined) ? columns.table.bare : columns.table,
    clues: joined.isSure
      ? { cellsAreRankings: 2 * STRONG }
      : { mayBeTicks: columns.offered.length === 1 ? STRONG : SLIGHT },
    read: (own) => readJoined(joined, own),
  }));
}

/** Alternatives come again from row to row. A header's cells and the voters' labels do not. */
function byPosition(given: Columns): Proposal[] {
  const { header, body, headerRows, options } = given.table;
  const below = new Set(body.flatMap((row) => row.map((cell) => cell.text)));
  const isHeader =
    says(header[0].text, 'voter') ||
    (body.length > 0 && header.filter(isFilled).every((cell) => !below.has(cell.text)));
  const table = isHeader ? given.table : given.table.bare;
  const columns = given
    .on(table)
    .with({ count: given.choices('count', given.on(table).saying(['count', 'weight']).slice(0, 1)) });
  const hasHeader = table.headerRows !== 0;
  const { cells: labels, distinct, isNumeric, isCounter } = table.profile(0);
  const others = new Set(table.body.flatMap((row) => row.slice(1).map((cell) => cell.text)));
  const areApart = labels.length > 1 && labels.every((label) => !others.has(label));
  const isNamed =
    (hasHeader && (table.title(0) === '' || table.says(0, 'voter', 'label', 'name', 'record'))) ||
    labels.every((label) => isNumbered(label, 'voter'));
  const isOpen = !columns.isGiven('voter') && columns.forLabels.includes(0) && !columns.chosen?.has(0);
  // Before numbered alternatives, a count shows by repeating one of them.
  const repeatsChoice =
    !hasHeader && mostly(table.body, ([first, ...rest]) => rest.some(({ text }) => text === first.text), 0.5);
  const isUnlike = areApart && ![...others].some(isNumber);
  const mayCount =
    isOpen && !isNamed && isNumeric && !isCounter && !columns.isGiven('count') && (isUnlike || repeatsChoice);
  const isVoter = isOpen && (isNamed || (areApart && distinct.size === labels.length));
  return (mayCount ? [{ count: 0 }, ...(isUnlike ? [{ voter: 0 }] : [])] : [isVoter ? { voter: 0 } : {}]).flatMap(
    (roles) => {
      const labelled = columns.with(roles);
      const own = labelled.with({ values: labelled.offered });
      const clues: Clues = { ...cluesForOrders(own), countsStandInFront: mayCount && !isUnlike && GOOD };
      if (!options.shape && !clues.namesChangePlaces) return [];
      const assumptions = [
        ...(hasHeader && !isNamed && headerRows === undefined
          ? ['This row is taken for a header, as none of its cells comes again.']
          : []),
        ...(isVoter && !isNamed && !mayCount
          ? ["This column is taken for the voters' names, as none of its cells comes again."]
          : []),
      ];
      return {
        shape: 'ballots' as const,
        columns: own,
        clues,
        assumptions: assumptions.map((message) => ({ column: 0, message })),
        read: readByPosition,
      };
    },
  );
}

/** The rows of ballots draw on one pool of names, which change places, and hardly a row has a name twice. */
function cluesForOrders(columns: Columns): Clues {
  const { table } = columns;
  const choices = columns.allOf('values');
  const lines = table.body
    .slice(0, 200)
    .map((row) => choices.flatMap((column) => (isBlank(cellAt(row, column)) ? [] : cellAt(row, column).text)));
  const places = new Map<string, Set<number>>();
  for (const line of lines) line.forEach((text, place) => places.set(text, (places.get(text) ?? new Set()).add(place)));
  const cells = lines.flatMap((line) => line.slice(1));
  const areWords = mostly(cells, (text) => !isMark(text));
  const areOrders =
    (areWords || (table.headerRows === 0 && cells.every((text) => /^\d+$/.test(text)))) &&
    mostly(cells, (text) => (places.get(text)?.size ?? 0) > 1, 0.5) &&
    mostly(lines, (line) => new Set(line).size === line.length);
  return {
    // The words under "How good? [Ann]" are not names.
    namesChangePlaces:
      areOrders && questionsAmong(choices, columns).length === 0 && (areWords && choices.length > 2 ? STRONG : FAIR),
    allListTheSameNames:
      areWords &&
      choices.length > 2 &&
      lines.length > 1 &&
      lines.every((line) => new Set(line).size === places.size) &&
      GOOD,
  };
}
