/** Proposes the readings of a grid of marks with a voter in each column, such as a benchmark or a season of races. */
import { isNumber } from '../../text/numbers';
import { isFilled, mostly } from '../cells';
import { Columns } from '../columns';
import { isIdHeader, meaningsOf } from '../headers';
import { isMark, isNoMark } from '../markCells';
import { areRankings } from '../profile';
import { FAIR, GOOD, type Proposal, SLIGHT, STRONG } from '../proposal';
import { Table } from '../table';
import { directionsOf, type MarkKind } from './direction';
import { isLabel, namesColumn, possibleMarks, votersAmong } from './markColumns';
import { saysLower } from './markReader';
import { readVotersInColumns } from './marks';
import { questionsAmong } from './questions';
import { areAlternativesInRows, linesOfMarks, withMarks, withMissing } from './proposeMarks';

/** A first row of a name and marks is an alternative like the others, unless the marks are years. */
function withHeaderSettled(table: Table): Table {
  const [label, ...cells] = table.header;
  const texts = cells.filter(isFilled).map((cell) => cell.text);
  const isData =
    isFilled(label) &&
    meaningsOf(label.text).every((each) => (each === 'count' || each === 'weight') && table.profile(0).hasWords) &&
    texts.every((text) => isMark(text) || isNoMark(text));
  return isData && !(texts.length > 1 && texts.every((text) => /^(19|20)\d\d$/.test(text))) ? table.bare : table;
}

export function proposeVotersInColumns(given: Columns): Proposal[] {
  const { options } = given.table;
  if ((options.shape && !options.transpose) || given.isGiven('player', 'mark')) return [];
  const table = withHeaderSettled(given.table);
  // The labels' column is "voter" before the table is transposed and "candidate" after, so either names it.
  const names = given.isGiven('candidate', 'voter')
    ? given.allOf(given.isGiven('candidate') ? 'candidate' : 'voter')
    : [namesColumn(given.on(table)) ?? 0];
  const columns = given.on(table).with({ candidate: names });
  const possible = possibleMarks(columns);
  const filled = withMarks(table, votersAmong(possible, columns.on(table), 'ranks'));
  const profile = table.profile(names[0]);
  if (
    filled.length === 0 ||
    (!options.transpose && !profile.hasWords && !table.says(names[0], 'entrant', 'alternative'))
  )
    return [];
  const lines = linesOfMarks(table, filled, 'column').map((line) => line.filter(Number.isFinite));
  // The places of some of the entrants in races: whole numbers, hardly ever tied, and often a 1.
  const arePlacings =
    !areRankings(linesOfMarks(table, filled, 'row')) &&
    mostly(lines, (line) => line.every(Number.isInteger) && new Set(line).size === line.length) &&
    mostly(lines, (line) => line.length > 1 && line.includes(1), 0.5);
  const areRanked = areRankings(lines) || arePlacings;
  const clues = {
    headersSaySo: areAlternativesInRows(given.on(table), filled)
      ? STRONG
      : table.mentions(names[0], 'entrant', 'alternative') && FAIR,
    rowsHaveNames: profile.isUnique ? SLIGHT : -STRONG,
    labelsAreVoters:
      (table.says(names[0], 'voter', 'record', 'circumstance', 'contest') ||
        (isLabel(table, names[0]) && isIdHeader(table.title(names[0])))) &&
      -STRONG,
    namesFillAnotherColumn:
      columns.free.slice(0, 50).some((each) => profile.isPeerOf(table.profile(each))) && -2 * STRONG,
    onlyOneVoter: filled.length === 1 && -SLIGHT,
    columnsAreRankings: areRanked && filled.length > 1 && GOOD,
    oneQuestion: questionsAmong(filled, columns).length > 0 && -GOOD,
  };
  const firstCells = given.table.header.slice(1).filter(isFilled);
  const isNumbering =
    table !== given.table &&
    firstCells.length > 2 &&
    firstCells.every(({ text }, index) => isNumber(text) && Number(text) === index + 1);
  const message = 'The first row is read as an alternative. If it is a header, add --header-rows 1.';
  return directionsOf(table, filled, areRanked).flatMap(({ shape, clues: direction }) => {
    const own = columns.on(table);
    own.assign('values', votersAmong(possible, own, shape));
    const read = (each: Columns): string[] => readVotersInColumns(each, shape);
    const assumptions = isNumbering ? [{ column: 0, message }] : [];
    const proposal = {
      shape,
      columns: own,
      clues: { ...clues, ...direction },
      adds: { transpose: true },
      // One voter has no conflict to settle.
      isGuess: filled.length === 1,
      assumptions,
      read,
    };
    return withMixedDirections(proposal, shape).flatMap((each) =>
      withMissing(each, shape === 'scores' || (arePlacings && !areRankings(lines))),
    );
  });
}

/** Beside accuracies, a latency runs the other way. */
function withMixedDirections(proposal: Proposal, kind: MarkKind): Proposal[] {
  const { columns } = proposal;
  const { table } = columns;
  const marks = columns.allOf('values');
  const lower = marks.filter((column) => table.mentions(column, 'cost') && !saysLower(table.title(column)));
  if (
    kind === 'ranks' ||
    table.options.shape ||
    table.options.lowerBetter ||
    lower.length === 0 ||
    lower.length === marks.length
  )
    return [proposal];
  return [
    { ...proposal, adds: { ...proposal.adds, lowerBetter: lower.map((column) => columns.reference(column)) } },
    proposal,
  ];
}
