/** Proposes the readings of a grid of marks with a voter in each row. */
import type { ReadOptions } from '../../options';
import { mostly } from '../cells';
import { Columns } from '../columns';
import { isNumbered, meaningsOf, simplified, tokensOf } from '../headers';
import { isNoMark } from '../markCells';
import { areRankings } from '../profile';
import { type Clues, FAIR, GOOD, type Proposal, SLIGHT, STRONG } from '../proposal';
import { folded } from '../references';
import { Table } from '../table';
import { SCALES } from '../vocabulary';
import { directionsOf } from './direction';
import { alternativesAmong, doubtLikeMarks, possibleMarks } from './markColumns';
import { readVotersInRows } from './marks';
import { commonStart, groupsOf, questionsAmong } from './questions';
import { withVotesIn } from './voters';

const MOST_QUESTIONS = 15;
const SPREAD = /^(std|sd|dev|stdev|stderr|err|var)$/;

export function linesOfMarks(table: Table, marks: readonly number[], by: 'row' | 'column'): (readonly number[])[] {
  if (by === 'column') return marks.slice(0, 500).map((column) => table.profile(column).numbers);
  return table.body
    .slice(0, marks.length > 500 ? 10 : 200)
    .map((_, row) => marks.map((column) => table.profile(column).numbers[row]));
}

export function withMarks(table: Table, columns: readonly number[]): number[] {
  return columns.filter((column) => table.profile(column).hasMarks);
}

/** Where results are missing, they may be last or not compared. Unless the user chose the shape, both are proposed. */
export function withMissing(proposal: Proposal, isLikelier: boolean): Proposal[] {
  const { table } = proposal.columns;
  const marks = withMarks(table, proposal.columns.allOf('values'));
  const hasGaps = marks.some((column) => table.profile(column).numbers.some(Number.isNaN));
  if (!hasGaps || table.options.shape || table.options.unranked) return [proposal];
  const ignored = { ...proposal, adds: { ...proposal.adds, unranked: 'ignored' as const } };
  return isLikelier
    ? [ignored, proposal]
    : [proposal, { ...ignored, clues: { ...proposal.clues, omittedAreUsuallyLast: -GOOD } }];
}

export function proposeVotersInRows(given: Columns): Proposal[] {
  const { options } = given.table;
  if (options.transpose || given.isGiven('candidate', 'player', 'mark')) return [];
  // Numbers may head the alternatives, so a chosen shape takes the first row for a header, with a warning.
  const table = options.shape ? given.table : given.table.withLikelyHeader;
  const adds = table === given.table ? {} : { headerRows: 0 };
  const others = options.shape || options.columns ? [] : byMeasure(given.on(table));
  return [...inRows(given.on(table), adds), ...others, ...(options.value ? [] : gradedInRows(given))];
}

/** "Greedy_mean, Greedy_std, Exact_mean, Exact_std": the columns that begin or end alike hold one measure. */
function byMeasure(columns: Columns): Proposal[] {
  const { table } = columns;
  const marks = withMarks(table, possibleMarks(columns).slice(0, 200));
  if (questionsAmong(marks, columns).length > 0) return [];
  const groups = [-1, 0].flatMap((end) => {
    const wordOf = (column: number): string | undefined => {
      const tokens = tokensOf(simplified(table.title(column).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')));
      return tokens.length > 1 && /\p{L}{2}/u.test(tokens.at(end) ?? '') ? tokens.at(end) : undefined;
    };
    return groupsOf(marks, wordOf).filter((group) => group.columns.length > 1 && group.columns.length < marks.length);
  });
  const most = Math.max(...groups.map((group) => group.columns.length));
  const measures = groups.filter(
    (group) => group.columns.length >= Math.max(most - 1, marks.length / 5) && !SPREAD.test(group.title),
  );
  return measures.slice(0, 4).flatMap((group) => {
    const adds = { columns: columns.globs(group.columns) };
    const chosen = new Columns(new Table(table.parts, { ...table.options, ...adds }, table.draft));
    return inRows(chosen, adds).map((each) => ({
      ...each,
      clues: {
        ...each.clues,
        oneMeasure: measures.length > 1 || groups.some(({ title }) => SPREAD.test(title)) ? FAIR : -SLIGHT / 2,
      },
      isGuess: true,
    }));
  });
}

function inRows(columns: Columns, adds: ReadOptions): Proposal[] {
  const { table } = columns;
  const isVoter = (column: number): boolean =>
    table.says(column, 'voter', 'name') || (column === 0 && table.says(0, 'record'));
  const possible = possibleMarks(columns).filter(
    (column) =>
      columns.isNumbered(column) || !(isVoter(column) || (table.says(column, 'count', 'weight') && !columns.chosen)),
  );
  const questions = questionsAmong(possible, columns).filter((question) =>
    question.columns.some((column) => table.hasCells(column)),
  );
  const groups = columns.chosen || questions.length === 0 ? [undefined] : questions.slice(0, MOST_QUESTIONS);
  return groups.flatMap((question) => {
    const filled = withMarks(table, question?.columns ?? alternativesAmong(possible, columns.on(table), 'ranks'));
    if (filled.length < (table.options.shape ? 1 : 2)) return [];
    const areRanked = areRankings(linesOfMarks(table, filled, 'row'));
    const chosen = question &&
      groups.length > 1 && { columns: columns.globs(question.columns, commonStart(question, columns)) };
    return directionsOf(table, filled, areRanked).flatMap(({ shape, clues }) => {
      const doubted = columns.on(table);
      const own = withVotesIn(doubted, question?.columns ?? alternativesAmong(possible, doubted, shape));
      doubtLikeMarks(own, possible, shape);
      const all: Clues = {
        ...clues,
        ...cluesForRows(own, filled),
        oneQuestion: questions.length > 0 && GOOD,
        rowsAreRankings: areRanked && GOOD,
      };
      const read = (each: Columns): string[] =>
        readVotersInRows(each, shape, question ? [question] : questions, areAlternativesInRows(own, filled));
      return withMissing(
        { shape, columns: own, clues: all, adds: { ...adds, ...chosen }, isGuess: groups.length > 1, read },
        shape === 'scores',
      );
    });
  });
}

/** Whether the headers say that the rows are what is ranked. */
export function areAlternativesInRows({ table, all }: Columns, marks: readonly number[]): boolean {
  const labels = all.filter((column) => column < marks[0] || table.profile(column).hasWords);
  if (labels.some((column) => table.says(column, 'voter', 'record'))) return false;
  const areNamed = labels.some(
    (column) => table.says(column, 'entrant') || (column === 0 && table.says(0, 'alternative')),
  );
  return areNamed || marks.every((column) => isNumbered(table.title(column), 'voter', 'contest', 'record'));
}

function cluesForRows(columns: Columns, marks: readonly number[]): Clues {
  const { table, all } = columns;
  const labels = all.filter((column) => column < marks[0] && table.hasCells(column));
  const isVoter = (column: number): boolean =>
    table.mentions(column, 'voter', 'record', 'contest') ||
    table.says(column, 'label', 'edition') ||
    table.profile(column).hasDates ||
    mostly(table.texts(column).slice(0, 20), (text) => isNumbered(text, 'voter', 'contest', 'record', 'edition'));
  // A voter's marks can be compared, so the alternatives' columns overlap.
  const ranges = linesOfMarks(table, marks, 'column')
    .map((line) => line.filter(Number.isFinite))
    .map((line) => [Math.min(...line), Math.max(...line)]);
  const measures = marks.filter((column) => table.mentions(column, 'merit', 'cost', 'score', 'points', 'trait'));
  return {
    labelsAreVoters: labels.some(isVoter) ? FAIR : !labels.some((column) => table.profile(column).hasWords) && SLIGHT,
    headersSayOtherwise: areAlternativesInRows(columns, marks) && -STRONG,
    scalesDiffer: table.body.length > 2 && ranges.some(([low]) => ranges.some(([, high]) => high * 3 < low)) && -SLIGHT,
    headersAreMeasures:
      measures.length > marks.length / 2 &&
      new Set(measures.map((column) => meaningsOf(table.title(column)).length > 0)).has(true) &&
      -FAIR,
  };
}

/** Answers such as "Poor" and "Good" become marks with `--value`. */
function gradedInRows(columns: Columns): Proposal[] {
  const { table } = columns;
  const wordsIn = (column: number): string[] => [...table.profile(column).distinct].filter((text) => !isNoMark(text));
  const worded = columns.offered.filter(
    (column) => table.profile(column).distinct.size <= 12 && wordsIn(column).length > 0,
  );
  return SCALES.flatMap((scale) => {
    const grades = scale.split(', ');
    const graded = worded.filter((column) => wordsIn(column).every((text) => grades.includes(folded(text))));
    const words = [...new Map(graded.flatMap(wordsIn).map((text) => [grades.indexOf(folded(text)), text]))].sort(
      ([a], [b]) => a - b,
    );
    if (graded.length < 2 || words.length < 2 || (table.options.shape ?? 'scores') !== 'scores') return [];
    // Letters may be names, unless a row has more of them than there are.
    if (grades[0].length === 1 && graded.length <= words.length) return [];
    const value = words.map(([, text], index) => `${text}=${index + 1}`);
    const mapped = new Columns(new Table(table.parts, { ...table.options, shape: 'scores', value }, table.draft));
    return inRows(mapped, { value }).flatMap((each) =>
      each.columns.allOf('values').some((column) => graded.includes(column))
        ? { ...each, clues: { ...each.clues, knownGrades: FAIR }, isGuess: true }
        : [],
    );
  });
}
