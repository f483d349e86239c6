import { isNumber } from '../text/numbers';
import { isArcsHeader } from './arcs';
import { cellAt, mostly } from './cells';
import { Columns, hasHeaders } from './columns';
import { says } from './headers';
import { hasLinks, isJobsHeader, isRace } from './jobs/layout';
import { codedOutcomes, findMatches, hasOutcome } from './matches/layout';
import type { Role, TableOptions } from './shapes';
import { arePeers } from './peers';
import { positionGuesses } from './positionGuesses';
import type { Table } from './table';
import { MOST_SUGGESTIONS } from './unclear';
import { placeContests } from './votes/ballots';
import { joinedColumns } from './votes/joined';
import { findLong, kindOfMarks, possibleMarks } from './votes/longMarks';
import { findVoterColumns, hasMarks, holdsOrdinals, type Kind, possibleAlternatives } from './votes/markColumns';
import { suggestsLower } from './votes/markReader';
import { hasVotersInColumns } from './votes/marks';
import { ovalContests } from './votes/ovals';
import { commonStart, type Group, questionsAmong } from './votes/questions';
import { areColumnsRankings, arePlacings, areRowsRankings } from './votes/rankings';

/** The readings that the cells of a table make plausible, the likeliest first. Each has yet to be tried. */
export function guessesFor(table: Table): TableOptions[] {
  const { header } = table;
  const areTasks =
    (isJobsHeader(header) && !isRace(table)) || (hasLinks(header) && hasHeaders(header, ['name', 'title']));
  const headed = [
    ...(isArcsHeader(header) ? [{ shape: 'arcs' } as const] : []),
    ...(areTasks ? [{ shape: 'jobs' } as const] : []),
    ...matchGuesses(table),
  ];
  const long = longGuesses(table);
  // The numbers beside two sides or a job are not a voter's marks.
  const marks = long.length > 0 || (headed.length > 0 && (!areTasks || hasLinks(header))) ? long : gridGuesses(table);
  return [
    ...headed,
    ...ballotGuesses(table),
    ...marks,
    ...(hasLinks(header) && table.width > 2 ? [] : positionGuesses(table)),
  ];
}

function kinds(first: Kind, rest: TableOptions = {}): TableOptions[] {
  const shapes: Kind[] = first === 'ranks' ? ['ranks', 'scores'] : ['scores', 'ranks'];
  return shapes.map((shape) => ({ shape, ...rest }));
}

function matchGuesses(table: Table): TableOptions[] {
  const columns = new Columns(table);
  const layout = findMatches(columns);
  if (!layout) return [];
  const { a, b, pair } = layout.sides;
  // The answers to one question of a survey draw on the same few words, as two sides do.
  const areAnswers =
    !pair &&
    !layout.isSure &&
    questionsAmong(columns.all, columns).some((question) => [a, b].every((side) => question.columns.includes(side)));
  const isPlausible = !areAnswers && (hasOutcome(columns, layout) || codedOutcomes(columns).length > 0);
  return isPlausible ? [{ shape: 'matches' }] : [];
}

function ballotGuesses(table: Table): TableOptions[] {
  const columns = new Columns(table);
  const ovals = ovalContests(columns);
  const joined = joinedColumns(columns).map(({ column }) => ({ title: '', columns: [column] }));
  const groups = ovals.length > 0 ? ovals : [...placeContests(columns), ...joined];
  const isAlone = groups.length === 1 && joined.length === 0;
  return groups.slice(0, MOST_SUGGESTIONS).map((group) => ({
    shape: 'ballots',
    ...(isAlone ? {} : { columns: columns.globs(group.columns, commonStart(group, columns)) }),
  }));
}

function likelyKind(table: Table, marks: readonly number[]): Kind {
  return marks.every((column) => suggestsLower(table.title(column)) || says(table.title(column), 'rank', 'placing'))
    ? 'ranks'
    : 'scores';
}

function longGuesses(table: Table): TableOptions[] {
  const columns = new Columns(table);
  if (findLong(columns)) {
    const kind = kindOfMarks(columns);
    return kind ? [{ shape: kind }] : kinds(likelyKind(table, possibleMarks(columns)));
  }
  return unheadedLongGuesses(columns);
}

/** Two columns of labels that come again but never together, and one of marks. */
function unheadedLongGuesses(columns: Columns): TableOptions[] {
  const { table } = columns;
  const marks = possibleMarks(columns);
  const comesAgain = (column: number): boolean => {
    const { size } = new Set(table.texts(column));
    return size > 1 && size < table.body.length;
  };
  const labels = columns.free.filter((column) => !hasMarks(table, column) && comesAgain(column));
  if (labels.length !== 2 || marks.length !== 1) return [];
  const areArcs = table.width === 3 && arePeers(table, labels[0], labels[1]) && !kindOfMarks(columns);
  const pairs = new Set(table.body.map((row) => labels.map((column) => cellAt(row, column).text).join('\0')));
  if (areArcs || pairs.size < table.body.length) return [];
  const header = isNumber(table.title(marks[0])) ? { headerRows: 0 } : {};
  const option = (role: Role, column: number): string =>
    header.headerRows === 0 ? `${role}=#${column + 1}` : columns.option(role, column);
  return [labels, [...labels].reverse()].flatMap(([voter, candidate]) => {
    const column = [option('voter', voter), option('candidate', candidate), option('mark', marks[0])];
    return kinds(likelyKind(table, marks), { ...header, column }).slice(0, kindOfMarks(columns) ? 1 : 2);
  });
}

function gridGuesses(table: Table): TableOptions[] {
  const columns = new Columns(table);
  const possible = possibleAlternatives(columns);
  const marks = possible.filter((column) => hasMarks(table, column));
  if (marks.length < 2 || ovalContests(columns).length > 0) return [];
  const byColumn = columnGuesses(table);
  if (hasVotersInColumns(columns, marks)) return byColumn.guesses;
  const questions = questionsAmong(possible, columns).filter((question) =>
    question.columns.some((column) => hasMarks(table, column)),
  );
  if (questions.length > 0) {
    const chosen = (question: Group): TableOptions =>
      questions.length > 1 ? { columns: columns.globs(question.columns, commonStart(question, columns)) } : {};
    return interleaved(
      questions.slice(0, MOST_SUGGESTIONS).map((question) => rowGuesses(table, question.columns, chosen(question))),
    );
  }
  // Beside ballots of names, other numbers describe the voters.
  if (placeContests(columns).some((contest) => !contest.columns.some((column) => hasMarks(table, column)))) return [];
  const answers = marks.filter((column) => !columns.says(column, 'circumstance'));
  const areRanked = areRowsRankings(table, answers);
  const hasLabel = table.title(0) !== '' && !marks.includes(0) && !columns.says(0, 'voter');
  const isBare =
    table.headerRows === undefined &&
    marks.every((column) => isNumber(table.title(column))) &&
    (marks.includes(0) || (hasLabel && areRanked));
  const byRow = rowGuesses(table, answers.length > 1 ? answers : marks, isBare ? { headerRows: 0 } : {});
  if (!byColumn.hasNames || (areRanked && !byColumn.areRanked)) return byRow;
  return byColumn.areRanked && !areRanked ? byColumn.guesses : interleaved([byRow, byColumn.guesses]);
}

/** The first of each list, and then the others. */
function interleaved(lists: readonly TableOptions[][]): TableOptions[] {
  return [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))];
}

/** With a voter in each row. */
function rowGuesses(table: Table, marks: readonly number[], rest: TableOptions): TableOptions[] {
  if (marks.some((column) => holdsOrdinals(table, column))) return [{ shape: 'ranks', ...rest }];
  const areAskedFor = marks.every((column) => /\brank/i.test(table.title(column)));
  return kinds(areAskedFor || areRowsRankings(table, marks) ? 'ranks' : 'scores', rest);
}

/** With a voter in each column. */
function columnGuesses(table: Table): { guesses: TableOptions[]; hasNames: boolean; areRanked: boolean } {
  const columns = new Columns(table);
  findVoterColumns(columns, 'ranks');
  const name = columns.of('candidate') ?? 0;
  const voters = columns.allOf('values');
  const areRanked = areColumnsRankings(table, voters) || arePlacings(table, voters);
  const areOrdinals = voters.some((column) => holdsOrdinals(table, column));
  const guesses = kinds(areRanked || areOrdinals ? 'ranks' : likelyKind(table, voters), { transpose: true });
  const hasNames =
    mostly(table.texts(name), (text) => /\p{L}/u.test(text)) &&
    !columns.says(name, 'voter', 'record', 'label', 'circumstance', 'contest');
  return { guesses: guesses.slice(0, areOrdinals ? 1 : 2), hasNames, areRanked };
}
