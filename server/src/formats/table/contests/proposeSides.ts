/** Which columns could hold the sides of contests. */
import { isNumber } from '../../text/numbers';
import type { Columns } from '../columns';
import { isIdHeader, meaningsOf, squashed } from '../headers';
import { type HeaderPair, sideWords } from '../pairs';
import { placeWithin } from '../places';
import { bestOf, type Clues, FAIR, GOOD, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import { questionsAmong } from '../votes/questions';
import { scoresIn, type Sides } from './outcomes';

export interface SidesChoice {
  readonly sides: Sides;
  readonly clues: Clues;
}

/** More columns than this are not compared with one another. */
const MOST_COMPARED = 60;
const MOST_CHOICES = 4;

/** Whether what two headers share is a word for a side, or nothing: `home_team`, `Player 1 name`, `White`. */
export function namesSides({ stem }: HeaderPair): boolean {
  const noun = stem.replace(/^id|(api)?id$|(full|long|display)?name|tie$|draw$|neutral$/g, '');
  return noun === '' || noun === 'p' || noun === 't' || meaningsOf(noun).includes('side');
}

/** The columns that could hold names. Numbers could too, where there is little else. */
export function nameColumns({ table, free }: Columns): number[] {
  const holdsNames = (column: number): boolean => {
    const { hasWords, isWhole, texts, hasTimesOfDay } = table.profile(column);
    return isWhole
      ? table.width <= 5 || isIdHeader(table.title(column))
      : hasWords && !hasTimesOfDay && !scoresIn(texts[0]) && !table.says(column, 'result');
  };
  return free.filter((column) => holdsNames(column) && !placeWithin(table.title(column))).slice(0, MOST_COMPARED);
}

/** The groups of columns that draw on one pool of names, and do not have one name twice in a row. */
export function peerGroups(table: Table, columns: readonly number[]): number[][] {
  const left = new Set(
    columns.filter(
      (column) => !table.says(column, 'winner') && (table.profile(column).hasWords || isIdHeader(table.title(column))),
    ),
  );
  const groups: number[][] = [];
  for (const first of left) {
    const group = [first];
    for (const member of group) {
      for (const other of left) {
        const profile = table.profile(other);
        const isApart = (): boolean =>
          group.every((each) => each !== other && table.profile(each).sameAs(profile) <= 0.05);
        if (table.profile(member).isPeerOf(profile) && isApart()) group.push(other);
      }
    }
    for (const member of group) left.delete(member);
    const pool = new Set(group.flatMap((column) => [...table.profile(column).distinct]));
    if (group.length > 1 && pool.size >= group.length) groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

function saysOpponent(table: Table, column: number): boolean {
  return sideWords('opponent', 1).some((word) => word.length > 2 && word === squashed(table.title(column)));
}

function pairOf(table: Table, a: number, b: number): HeaderPair | undefined {
  const pairs = table.pairs.filter((pair) => (pair.a === a && pair.b === b) || (pair.a === b && pair.b === a));
  return pairs.find((pair) => pair.family && namesSides(pair)) ?? pairs.at(0);
}

/** With what their headers say. Unless `isFixed`, a winner, White or a log's own team becomes the first side. */
function sidesOf(table: Table, a: readonly number[], b: readonly number[], isFixed: boolean): Sides {
  const pair = pairOf(table, a[0], b[0]);
  if (!pair) return { a, b };
  const { family, stem } = pair;
  const leads = !isFixed && pair.a !== a[0] && ['winner', 'beaten', 'white', 'opponent'].includes(family ?? '');
  return leads ? { a: b, b: a, family, stem } : { a, b, family, stem, isTurned: pair.a !== a[0] };
}

export function proposeSides(columns: Columns): SidesChoice[] {
  const { table } = columns;
  const [givenA, givenB] = [columns.allOf('a'), columns.allOf('b')];
  if (givenA.length > 0 && givenB.length > 0)
    return [{ sides: sidesOf(table, givenA, givenB, true), clues: { given: 2 * STRONG } }];
  const open = new Set([...columns.free, ...givenA, ...givenB]);
  const names = [...givenA, ...givenB, ...nameColumns(columns)].sort((a, b) => a - b);
  const headed = table.pairs.filter(
    (pair) => pair.family && open.has(pair.a) && open.has(pair.b) && mayBeSides(table, pair),
  );
  const pooled = peerGroups(table, names);
  // In a few rows, "red1, red2, blue1, blue2" may not yet have shared their names.
  const numbered = headed
    .filter((pair) => isTelling(pair) && /\d$/.test(pair.stem) && namesSides({ ...pair, stem: pair.stem.slice(0, -1) }))
    .flatMap(({ a, b }) => (table.profile(a).hasWords ? [a, b] : []));
  const partners = [...new Set(numbered)].sort((a, b) => a - b);
  const isPooled = partners.length < 4 || pooled.some((group) => partners.every((column) => group.includes(column)));
  const groups = isPooled
    ? pooled
    : [partners, ...pooled.filter((group) => !group.some((each) => partners.includes(each)))];
  const peers = names.flatMap((a, index) =>
    names.slice(index + 1).flatMap((b) => (table.profile(a).isPeerOf(table.profile(b)) ? { a, b } : [])),
  );
  // One club's own log has the same name in every row.
  const opposed = names.flatMap((b, index) =>
    index > 0 && saysOpponent(table, b) && table.profile(names[index - 1]).distinct.size <= 3
      ? { a: names[index - 1], b }
      : [],
  );
  const distinct = new Map(
    [...headed, ...peers, ...opposed].map(({ a, b }) => [[a, b].sort().join(), [Math.min(a, b), Math.max(a, b)]]),
  );
  const pairs = [...distinct.values()].sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  const answers = new Set(questionsAmong(names, columns).flatMap((question) => question.columns));
  const first = pairs.find(([a]) => table.profile(a).hasWords);
  const named = headed.filter((pair) => namesSides(pair) && table.profile(pair.a).hasWords);
  const isNamed = (pair: readonly number[]): boolean => named.some(({ a, b }) => pair.includes(a) && pair.includes(b));
  const singles = pairs
    .filter((pair, index) => index < MOST_COMPARED || isNamed(pair))
    .flatMap((pair) => {
      const [a, b] =
        pair.includes(givenA[0]) || pair.includes(givenB[0])
          ? pair.toSorted(
              (x, y) => Number(y === givenA[0] || x === givenB[0]) - Number(x === givenA[0] || y === givenB[0]),
            )
          : pair;
      if (givenA.concat(givenB).some((column) => !pair.includes(column))) return [];
      const clues = {
        ...cluesForPair(columns, a, b, headed, answers),
        comeFirst: pair === first && SLIGHT,
        otherPlayersUnread:
          groups.some((group) => group.length > 2 && group.includes(a) && group.includes(b)) && -2 * STRONG,
      };
      return { sides: sidesOf(table, [a], [b], givenA.length + givenB.length > 0), clues };
    });
  // Beside two teams, the columns of their players are line-ups.
  const isLineUp = (group: number[]): boolean => named.some(({ a }) => !group.includes(a));
  const teams = groups.flatMap((group) =>
    givenA.length + givenB.length > 0 || isLineUp(group) ? [] : teamsIn(table, group),
  );
  return bestOf([...singles, ...teams], MOST_CHOICES);
}

/** "W" and "L" count the wins and losses of a row's team, and a first and a second choice are no opponents. */
function mayBeSides(table: Table, pair: HeaderPair): boolean {
  const [a, b] = [table.profile(pair.a), table.profile(pair.b)];
  if (placeWithin(table.title(pair.a))) return false;
  if (a.hasWords && b.hasWords) return namesSides(pair) || !scoresIn(a.texts[0]);
  if (pair.words[0] === 'winner' && pair.stem === '' && a.isPeerOf(b)) return true;
  const isTally = pair.stem === '' && !/^(winner|home)$/.test(pair.words[0]);
  const areIds = [a, b].every(({ isWhole, texts }) => isWhole || texts.length === 0 || !texts.some(isNumber));
  return areIds && (namesSides(pair) ? !isTally || a.texts.length === 0 : a.isPeerOf(b) && table.width <= 5);
}

function cluesForPair(
  columns: Columns,
  a: number,
  b: number,
  headed: readonly HeaderPair[],
  answers: ReadonlySet<number>,
): Clues {
  const { table } = columns;
  const pair = pairOf(table, a, b);
  const [left, right] = [table.profile(a), table.profile(b)];
  const isNamed = pair?.family !== undefined && namesSides(pair);
  const isWinner = pair?.family === 'winner' || pair?.family === 'beaten';
  const others = headed.filter(
    (other) => namesSides(other) && ![a, b].includes(other.a) && table.profile(other.a).hasWords,
  );
  const areMarks = left.isNumeric && [...left.numbers, ...right.numbers].every((value) => !(value > 10));
  return {
    headersNameSides: isNamed
      ? STRONG
      : [a, b].every((column) => table.mentions(column, 'side')) || saysOpponent(table, b)
        ? FAIR
        : pair
          ? SLIGHT
          : 0,
    onePoolOfNames: left.isPeerOf(right)
      ? GOOD
      : isNamed && !others.some((other) => table.profile(other.a).isPeerOf(table.profile(other.b))) && FAIR,
    // A name is better than the id beside it.
    areNumbers: left.isNumeric && (others.length > 0 ? -STRONG : !isNamed && -FAIR),
    mayBeMarks: areMarks && !isWinner && !isIdHeader(table.title(a)) && -STRONG,
    // A winner may repeat one of two other sides, and "chosen" may hold the text that "chosen_model" wrote.
    repeatOtherSides:
      isWinner &&
      others.some((other) => other.family !== 'beaten' && (other.family !== 'winner' || pair.stem === '')) &&
      -2 * STRONG,
    oneIsTheWinner: !isWinner && [a, b].some((column) => table.says(column, 'winner')) && -STRONG,
    // The answers to one question of a survey draw on the same few words, as two sides do.
    areAnswers: !isNamed && answers.has(a) && answers.has(b) && -2 * STRONG,
    poolFillsManyColumns:
      !isNamed &&
      columns.all.slice(0, MOST_COMPARED).filter((column) => left.sharesPoolWith(table.profile(column))).length > 5 &&
      -STRONG,
    mostlyEmpty: left.texts.length < table.body.length / 2 && -GOOD,
  };
}

/** Whether two headers differ in a word for a side, and not in a number or letter that may as well count partners. */
function isTelling({ family }: Pick<Sides, 'family'>): boolean {
  return family !== undefined && !['digit', 'letter', 'zero'].includes(family);
}

/** Two teams of equal size, either one after the other or taking turns. */
function teamsIn(table: Table, group: readonly number[]): SidesChoice[] {
  if (group.length < 4 || group.length % 2 === 1) return [];
  const splits = [(index: number): boolean => index < group.length / 2, (index: number): boolean => index % 2 === 0];
  return splits.flatMap((isFirst, split) => {
    const sides = sidesOf(
      table,
      group.filter((_, index) => isFirst(index)),
      group.filter((_, index) => !isFirst(index)),
      false,
    );
    const clues = {
      onePoolOfNames: GOOD,
      headersNameSides: isTelling(sides) ? STRONG : sides.stem !== undefined && SLIGHT,
      areIds: table.profile(group[0]).isNumeric && -SLIGHT,
      standTogether: split === 0 && GOOD,
    };
    return group.length <= 6 || isTelling(sides) || table.headerRows !== 0 ? { sides, clues } : [];
  });
}
