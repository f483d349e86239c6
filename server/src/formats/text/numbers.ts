import { LIMITS } from '../../problem/limits';
import { ImportError } from '../importError';
import { type Field, shown } from './fields';

export type DecimalMark = '.' | ',';

/** Settles `1,234` and `1.234`, given the mark that the number has. Undefined when the file does not tell. */
export type MarkFinder = (mark: DecimalMark) => DecimalMark | undefined;

const PLAIN_INTEGER = /^\d{1,15}$/;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Full-width digits, no-break spaces and the typographic minus become their plain forms. */
function plain(text: string): string {
  return text.normalize('NFKC').replace('−', '-');
}

/** The decimal marks with which this text is a number. */
export function marksOf(text: string): DecimalMark[] {
  const spelling = plain(text);
  return (['.', ','] as const).filter((mark) => SPELLINGS[mark].test(spelling));
}

export function isNumber(text: string): boolean {
  return PLAIN_INTEGER.test(text) || marksOf(text).length > 0;
}

/** Programs write a decimal point, so in their formats only `1,234` is in doubt. */
const pointOnly: MarkFinder = (mark) => (mark === '.' ? mark : undefined);

/** The one place where text becomes a number. */
export function signedNumber(field: Field, findMark = pointOnly): number {
  if (PLAIN_INTEGER.test(field.text)) return Number(field.text);
  const text = plain(field.text);
  const doubtful = EITHER_WAY.exec(text)?.[1] as DecimalMark | undefined;
  const mark = doubtful ? findMark(doubtful) : marksOf(text).at(0);
  if (!mark) throw doubtful ? ambiguous(field, text, doubtful) : notANumber(field);
  const digits = mark === '.' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.');
  const value = Number(digits);
  if (Math.abs(value) > LIMITS.number) {
    throw new ImportError(field, 'bad-number', `${shown(field.text)} is past the limit of ${LIMITS.number}.`);
  }
  if (value === 0 && /^[^e]*[1-9]/i.test(digits)) {
    throw new ImportError(field, 'bad-number', `${shown(field.text)} is too small to tell from 0.`);
  }
  return value === 0 ? 0 : value;
}

/** A weight, a time or a count. */
export function amount(field: Field, findMark?: MarkFinder): number {
  const value = signedNumber(field, findMark);
  if (value < 0)
    throw new ImportError(field, 'bad-number', `${shown(field.text)} is negative; it must be 0 or more.`, field.text);
  return value;
}

export function wholeNumber(field: Field): number {
  if (/^\d+$/.test(field.text)) return Number(field.text);
  throw new ImportError(field, 'syntax', `Expected a whole number, found ${shown(field.text)}.`);
}

function notANumber(field: Field): ImportError {
  const found = field.text === '' ? 'nothing' : shown(field.text);
  const hint = /\d/.test(field.text) ? ' Write it plainly, without a unit or a date format.' : '';
  return new ImportError(field, 'bad-number', `Expected a number, found ${found}.${hint}`, field.text || undefined);
}

function ambiguous(field: Field, text: string, mark: DecimalMark): ImportError {
  const whole = text.replace(mark, '');
  const message = `${shown(text)} could be a decimal or ${whole}, and no other number tells. Write ${text}0 or ${whole}.`;
  return new ImportError(field, 'ambiguous', message);
}
