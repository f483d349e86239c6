import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { isNumber } from '../../text/numbers';
import type { Cell } from '../cells';
import { wordsOf } from '../headers';
import type { Table } from '../table';

interface Unit {
  readonly name: string;
  /** Of working time: 8 hours a day, 5 days a week, 4 weeks a month. */
  readonly seconds: number;
  readonly pattern: RegExp;
}

const UNITS: readonly Unit[] = [
  { name: 'seconds', seconds: 1, pattern: /^(s|secs?|seconds?)$/ },
  { name: 'minutes', seconds: 60, pattern: /^(m|mins?|minutes?|minuten|minutos?)$/ },
  { name: 'hours', seconds: 3600, pattern: /^(h|hrs?|hours?|std|stunden?|heures?|horas?)$/ },
  { name: 'days', seconds: 8 * 3600, pattern: /^(d|dys?|days?|tage?|j|jours?|d[ií]as?)$/ },
  { name: 'weeks', seconds: 40 * 3600, pattern: /^(w|wks?|weeks?|wochen?|sem|semaines?|semanas?)$/ },
  { name: 'months', seconds: 160 * 3600, pattern: /^(mos?|mons?|months?|monate?|mois|mes|meses)$/ },
];

function unitCalled(word: string): Unit | undefined {
  // Microsoft Project writes "edays" for days that include nights and weekends; they take no less work.
  return UNITS.find(({ pattern }) => pattern.test(word) || pattern.test(word.replace(/^e/, '')));
}

/** An optimistic, a likely and a pessimistic time in one cell. */
const THREE_POINTS = /^[([]([\d.]+)[,;] ?([\d.]+)[,;] ?([\d.]+)[)\]]$/;

/** `1w 2d` has two parts. A bare number has no unit. */
type Parts = { readonly number: string; readonly unit?: Unit }[];

function partsOf(written: string): Parts | undefined {
  // A question mark or a tilde says that it is an estimate.
  const text = written
    .toLowerCase()
    .replace(/^~ ?|\.?\??$/g, '')
    .replace(/^pt?(?=\d)|(?<=\dd)t(?=\d)/g, '');
  if (isNumber(text)) return [{ number: text }];
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  const spelled = clock ? `${clock[1]}h${clock[2]}m${Number(clock[3] ?? 0) > 0 ? `${clock[3]}s` : ''}` : text;
  const parts: Parts = [];
  const rest = spelled.replace(/([\d.,]*\d) ?(\p{L}+),? ?/guy, (_, number: string, word: string) => {
    parts.push({ number, unit: unitCalled(word) });
    return '';
  });
  return rest === '' && parts.length > 0 && parts.every(({ unit }) => unit) ? parts : undefined;
}

export function isDuration(text: string): boolean {
  return partsOf(text) !== undefined || THREE_POINTS.test(text);
}

/** The times of a column, brought to the smallest unit among them. */
export class Durations {
  private readonly units = new Set<Unit>();
  private firstWithUnit: Cell | undefined;
  private hasEstimates = false;
  private firstBare: Cell | undefined;
  /** What the header says, as in `Duration (days)`. */
  private readonly stated: Unit | undefined;

  constructor(
    private readonly table: Table,
    header: string,
  ) {
    const words = wordsOf(header).split(/[^\p{L}]+/u);
    this.stated = UNITS.find(({ pattern }) => words.some((word) => pattern.test(word)));
  }

  /** Reads a job's time, which is known only when all have been read. Three estimates give their mean as PERT weighs it. */
  add(cells: readonly Cell[]): () => number {
    const inOne = THREE_POINTS.exec(cells[0].text)
      ?.slice(1)
      .map((text) => ({ ...cells[0], text }));
    const times = (inOne ?? cells).map((cell) => this.addOne(cell));
    if (times.length === 1) return times[0];
    this.hasEstimates = true;
    return () => {
      const [low, likely, high] = times.map((time) => time()).sort((a, b) => a - b);
      return Number(((low + 4 * likely + high) / 6).toFixed(9));
    };
  }

  private addOne(cell: Cell): () => number {
    const parts = partsOf(cell.text);
    if (!parts) {
      const message = `Expected a time such as 3, 1.5 h or 2 days, found ${cell.text === '' ? 'nothing' : shown(cell.text)}.`;
      throw new ImportError(cell, 'bad-number', message, cell.text);
    }
    const amounts = parts.map(({ number, unit }) => ({ value: this.table.amount({ ...cell, text: number }), unit }));
    for (const { value, unit } of amounts) {
      if (unit) this.units.add(unit);
      if (unit) this.firstWithUnit ??= cell;
      else if (value > 0) this.firstBare ??= cell;
    }
    return () => {
      const { unit: smallest } = this;
      if (!smallest) return amounts[0].value;
      const sum = amounts.reduce(
        (total, { value, unit }) => total + value * ((unit ?? this.stated ?? smallest).seconds / smallest.seconds),
        0,
      );
      return Number(sum.toPrecision(15));
    };
  }

  private get unit(): Unit | undefined {
    if (this.units.size === 0) return undefined;
    return UNITS.find((unit) => this.units.has(unit) || (this.firstBare !== undefined && unit === this.stated));
  }

  get hasUnits(): boolean {
    return this.units.size > 0;
  }

  /** Says which unit the times are in, and gives the words for the reading's sentence. */
  close(): string {
    const { unit, firstBare, firstWithUnit } = this;
    const estimates = this.hasEstimates ? ' as (low + 4 × likely + high) / 6' : '';
    if (!unit || !firstWithUnit) return estimates;
    if (firstBare && !this.stated) {
      const message = `${shown(firstBare.text)} has no unit, while ${shown(firstWithUnit.text)} has. Give it one, or name one in the header.`;
      throw new ImportError(firstBare, 'ambiguous', message);
    }
    const isMixed = UNITS.some(
      (other) => other !== unit && (this.units.has(other) || (firstBare && other === this.stated)),
    );
    const months = this.units.has(UNITS[5]) ? ', and a month is 4 weeks' : '';
    const message = `Times are counted in ${unit.name}${isMixed ? `, at 8 hours a day and 5 days a week${months}` : ''}.`;
    this.table.draft.note(firstWithUnit, 'information', 'ambiguous', message);
    return ` in ${unit.name}${estimates}`;
  }
}
