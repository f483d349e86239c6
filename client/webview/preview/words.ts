/** What the preview calls the values of the options. */
import { SHAPES } from '../../../server/src/formats/table/shapes';
import type { ColumnRole, Shape } from '../../../server/src/protocol';

const ROLE_NAMES: Partial<Record<ColumnRole, string>> = {
  unused: 'Not read',
  a: 'Side A',
  b: 'Side B',
  'score-a': 'Score of A',
  'score-b': 'Score of B',
  margin: 'Score of A less B',
  'id-a': 'Id of A',
  'id-b': 'Id of B',
  'a-wins': 'A wins (0 or 1)',
  'b-wins': 'B wins (0 or 1)',
  draw: 'Draw (0 or 1)',
  from: 'From (ahead)',
  to: 'To (behind)',
  after: 'Comes after',
  before: 'Comes before',
  count: 'Number of voters',
};

const VALUE_NAMES: Partial<Record<Shape, string>> = { ballots: 'Choice', matrix: 'Weights' };

export function roleName(role: ColumnRole, shape: Shape): string {
  if (role === 'values') return VALUE_NAMES[shape] ?? SHAPES[shape].title;
  return ROLE_NAMES[role] ?? role[0].toUpperCase() + role.slice(1);
}

/** What `value` can make of a text, beside a number. */
export const MEANINGS: Readonly<Record<string, string>> = {
  none: 'Nothing',
  last: 'Last place',
  a: 'A wins',
  b: 'B wins',
  draw: 'A draw',
};

export const SEPARATORS: readonly (readonly [separator: string, title: string])[] = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['tab', 'Tab'],
  ['|', 'Bar'],
  [':', 'Colon'],
  ['space', 'Spaces'],
];

export const ENCODINGS: readonly (readonly [encoding: string, script: string])[] = [
  ['utf-8', 'Unicode'],
  ['utf-16le', 'Unicode'],
  ['utf-16be', 'Unicode'],
  ['windows-1252', 'Western'],
  ['iso-8859-15', 'Western'],
  ['macintosh', 'Western'],
  ['windows-1250', 'Central European'],
  ['iso-8859-2', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1251', 'Cyrillic'],
  ['koi8-r', 'Cyrillic'],
  ['koi8-u', 'Cyrillic'],
  ['ibm866', 'Cyrillic'],
  ['iso-8859-5', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-874', 'Thai'],
  ['windows-1258', 'Vietnamese'],
  ['shift_jis', 'Japanese'],
  ['euc-jp', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
];
