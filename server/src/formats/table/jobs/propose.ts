/** Proposes the readings in which each row is a job. */
import { cellAt, mostly } from '../cells';
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';
import { bestOf, type Clues, FAIR, GOOD, headerClue, type Proposal, SLIGHT, STRONG } from '../proposal';
import type { ColumnRole } from '../reading';
import type { Table } from '../table';
import { isDuration } from './durations';
import { readJobs } from './jobs';
import { Links } from './links';
import { isKeyHeader } from './tasks';

interface Choice {
  readonly roles: Partial<Record<ColumnRole, number | readonly number[]>>;
  readonly clues: Clues;
  readonly isGuess?: boolean;
}

const MOST_COLUMNS = 40;
const MOST_ROWS = 300;

export function proposeJobs(given: Columns): Proposal[] {
  const columns = given.on(given.table.withLikelyHeader);
  return linkChoices(columns).flatMap((links) => {
    const linked = columns.with(links.roles);
    const name = nameChoice(linked);
    if (!name) return [];
    const named = linked.with(name.roles);
    const weight = named.choices('weight', named.saying(['weight']).slice(0, 1));
    const weighed = named.with({ weight });
    return timeChoices(weighed).map((time): Proposal => {
      const clues = { ...links.clues, ...name.clues, ...time.clues, headerSaysWeight: weight.length > 0 && FAIR };
      return {
        shape: 'jobs',
        columns: weighed.with(time.roles),
        clues,
        isGuess: links.isGuess || time.isGuess,
        read: readJobs,
      };
    });
  });
}

/** The columns by which rows could refer to each other. */
function keysAmong(table: Table, columns: readonly number[]): number[] {
  const isKey = (column: number): boolean => {
    const { distinct, texts, hasDates } = table.profile(column);
    return (
      !hasDates &&
      texts.length >= 0.7 * table.body.length &&
      distinct.size >= (isKeyHeader(table, column) || table.mentions(column, 'job', 'name') ? 0.3 : 0.9) * texts.length
    );
  };
  return columns.slice(0, MOST_COLUMNS).filter(isKey).slice(0, 6);
}

/** Whether a column lists other rows: how many of them stand earlier and later, and whether chance could hardly give that. */
function linksIn(
  table: Table,
  column: number,
  keys: readonly number[],
): { earlier: number; later: number; isPlain: boolean } | undefined {
  const { isNumeric, hasDates, cells } = table.profile(column);
  // A list has a row without links, and so a blank or a 0.
  const isFull = table.body.length > MOST_ROWS && cells.every((text) => /^[^0\-–—]/.test(text) && !/^no/i.test(text));
  for (const key of hasDates || isFull ? [] : keys.filter((each) => each !== column)) {
    const links = new Links<number>(table.draft);
    const rowOf = new Map(
      table
        .profile(key)
        .cells.map((text, row) => [text, row] as const)
        .reverse(),
    );
    for (const [text, row] of rowOf) if (text !== '') links.add(row, text, '');
    const lists = table.body.slice(0, MOST_ROWS).map((row) => links.peek(cellAt(row, column)));
    const steps = lists.flatMap(
      (list, row) => list?.map((other) => other - (rowOf.get(table.profile(key).cells[row]) ?? row)) ?? [],
    );
    const [earlier, later] = [steps.filter((step) => step < 0).length, steps.filter((step) => step > 0).length];
    const hasStart = lists.some((list) => list?.length === 0);
    const isSound =
      mostly(
        lists.filter((_, row) => cells[row] !== ''),
        Boolean,
      ) && earlier + later >= 0.9 * steps.length;
    if (steps.length > 0 && hasStart && isSound)
      return {
        earlier,
        later,
        isPlain: steps.length > 1 && (!isNumeric || lists.some((list) => (list?.length ?? 0) > 1)),
      };
  }
  return undefined;
}

function linkChoices(columns: Columns): Choice[] {
  const { table } = columns;
  const keys = keysAmong(table, columns.all);
  const open = columns.free.filter(
    (column) => !mostly(table.texts(column), (text) => /^(true|false|yes|no)$/i.test(text), 1),
  );
  const headed = (role: 'after' | 'before'): number[] => {
    if (columns.isGiven(role)) return columns.allOf(role);
    const isLink = (column: number): boolean =>
      table.mentions(column, role) &&
      !table.says(column, 'after', 'before') &&
      !/issue link/i.test(table.title(column)) &&
      !!linksIn(table, column, keys);
    return withSpill(
      table,
      open.filter((column) => table.says(column, role) || isLink(column)),
    );
  };
  const [after, before] = [headed('after'), headed('before')];
  if (after.length + before.length > 0) {
    const clues = {
      headerSaysLinks: STRONG,
      linksNameOtherRows: [...after, ...before].slice(0, 3).some((column) => linksIn(table, column, keys)) && FAIR,
    };
    return [{ roles: { after, before }, clues }];
  }
  // Under a header that is not known, a list is written in the order of the work, so predecessors stand earlier.
  const found = open.slice(0, MOST_COLUMNS).flatMap((column): Choice[] => {
    const isOther = table.mentions(
      column,
      'parent',
      'time',
      'duration',
      'estimate',
      'amountOfWork',
      'weight',
      'priority',
    );
    const { earlier = 0, later = 0, isPlain } = (isOther ? undefined : linksIn(table, column, keys)) ?? {};
    if (earlier + later === 0 || Math.min(earlier, later) > 0.25 * (earlier + later)) return [];
    const clues = { linksNameOtherRows: isPlain ? STRONG + SLIGHT : SLIGHT };
    return [
      { roles: { [earlier >= later ? 'after' : 'before']: withSpill(table, [column]) }, clues, isGuess: !isPlain },
    ];
  });
  // Once the options give roles, they give all links that no header names.
  return [{ roles: {}, clues: {} }, ...(columns.isGiven('name') ? [] : bestOf(found, 2))];
}

/** A list without quotes spills over into columns that have no header. */
function withSpill(table: Table, links: readonly number[]): number[] {
  const all = [...links];
  const isSpill = (column: number): boolean =>
    column < table.width &&
    table.title(column) === '' &&
    table.profile(column).cells.every((text, row) => text === '' || table.profile(column - 1).cells[row] !== '') &&
    table.texts(column).length < table.texts(column - 1).length + Number(table.headerRows !== 0);
  for (let next = (all.at(-1) ?? table.width) + 1; isSpill(next) && table.hasCells(next); next++) all.push(next);
  return all;
}

function nameChoice(columns: Columns): Choice | undefined {
  const { table } = columns;
  const filled = columns.free.filter((column) => table.hasCells(column));
  const [keys, others] = [true, false].map((isKey) => filled.filter((column) => isKeyHeader(table, column) === isKey));
  const unique = keysAmong(table, filled);
  const named = ['job', 'name', 'title', 'description'] as const;
  const name = columns
    .choices('name', [
      ...named.slice(0, -1).flatMap((meaning) => columns.saying([meaning], others)),
      ...others.filter(
        (column) => unique.includes(column) && table.mentions(column, 'job') && table.mentions(column, 'name'),
      ),
      ...columns.saying(['description'], others),
      ...others.filter(
        (column) => unique.includes(column) && table.mentions(column, ...named) && table.profile(column).hasWords,
      ),
      ...keys,
      ...unique.filter((column) => table.profile(column).hasWords),
      ...unique.slice(0, 1),
      ...(table.options.shape ? filled : []),
    ])
    .at(0);
  if (name === undefined) return undefined;
  const { distinct, texts } = table.profile(name);
  const isLinked = columns.allOf('after', 'before').length > 0;
  const clues = {
    headerSaysJob:
      headerClue(table, name, ['job'], STRONG, GOOD) ||
      headerClue(table, name, ['name'], FAIR, 0) ||
      headerClue(table, name, ['title', 'description'], SLIGHT, 0),
    nothingSaysJob:
      !isLinked && keys.length === 0 && table.headerRows !== 0 && !table.mentions(name, ...named) && -FAIR,
    rowsHaveKeys: keys.length > 0 && FAIR,
    namesComeAgain: !isLinked && keys.length === 0 && texts.length > 3 && distinct.size < 0.7 * texts.length && -STRONG,
  };
  return { roles: { name }, clues };
}

function timeChoices(columns: Columns): Choice[] {
  const { table, free } = columns;
  if (columns.isGiven('time')) return [{ roles: {}, clues: { timeGiven: STRONG } }];
  const filled = free.slice(0, 500).filter((column) => table.texts(column).length > 0);
  const times = filled.filter(
    (column) => table.profile(column).share(isDuration) >= 0.5 && !isKeyHeader(table, column),
  );
  const meanings = ['duration', 'time', 'estimate', 'amountOfWork'] as const;
  const ends = times.filter((column) => table.mentions(column, 'threePoint') || /^[abmop]$/i.test(table.title(column)));
  const points =
    ends.length === 2 ? times.filter((column) => ends.includes(column) || table.mentions(column, 'usual')) : ends;
  const single = times.filter((column) => points.length !== 3 || !points.includes(column));
  // Under a plain header, odd cells are errors in the column.
  const [said] = [...columns.saying(meanings, single), ...columns.saying(['duration', 'estimate'], filled)];
  const mentioned = single.filter((column) => table.mentions(column, ...meanings));
  if (said === undefined && points.length === 3)
    return [{ roles: { time: points }, clues: { headersSayThreePoints: STRONG } }];
  if (said !== undefined) {
    const clues = {
      headerSaysTime: table.says(said, 'duration', 'estimate') ? STRONG : FAIR,
      // A runner has a name and a time too.
      isAStopwatch: table.says(said, 'time') && mostly(table.texts(said), (text) => text.includes(':')) && -FAIR,
    };
    return [{ roles: { time: said }, clues }];
  }
  const possible =
    mentioned.length > 0
      ? mentioned
      : times.filter(
          (column) =>
            !table.says(column, 'count', 'level', 'priority') &&
            !isIdHeader(table.title(column)) &&
            !table.profile(column).isCounter,
        );
  const choices = possible.slice(0, 5).map((time) => ({
    roles: { time },
    clues: {
      headerSaysTime:
        headerClue(table, time, ['duration', 'estimate'], STRONG, STRONG) || (mentioned.length > 0 && SLIGHT),
      onlyNumbers: possible.length === 1 && SLIGHT,
    },
    isGuess: mentioned.length === 0 && table.headerRows !== 0 && possible.length > 1,
  }));
  // Dates say that the jobs do take time.
  const untimed = {
    roles: {},
    clues: {
      noTimes: choices.length > 0 && -GOOD,
      nothingToPlan: columns.allOf('after', 'before', 'weight').length === 0 && -FAIR,
    },
    isGuess: columns.allOf('after', 'before').length === 0 || filled.some((column) => table.profile(column).hasDates),
  };
  return mentioned.length > 0 ? choices : [...choices, untimed];
}
