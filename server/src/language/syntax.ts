import type { Problem } from '../problem/problem';
import type { Keyword } from './names';

/**
 * `word` is a word that has a meaning in one place only, such as `time` or `last`. A matrix's `-` is a number. A `label`
 * is a ballot's, and no vertex.
 */
export type TokenKind = 'keyword' | 'word' | 'name' | 'label' | 'number' | 'operator' | 'punctuation' | 'comment';

/** Hears of each token of a line, in order, by its offsets in the text. */
export type TokenListener = (kind: TokenKind, start: number, end: number) => void;

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

/** Why a line does not parse, and the offsets of the text to blame. */
export class Fault {
  constructor(
    readonly code: 'syntax' | 'bad-number',
    readonly message: string,
    readonly start: number,
    readonly end: number,
  ) {}
}

/** What a line starts as. */
export type Opening = Keyword | 'evidence' | 'arcs' | 'draw' | 'row' | 'name';

/**
 * What one line says, but for its names: those go to the token listener as they are read, so that a line of any
 * length costs no object for each name, and a limit can end the reading in the middle of it.
 */
export type Statement =
  | { readonly kind: 'blank' | 'vertex' | 'matrix' }
  | { readonly kind: 'arcs' | 'draw'; readonly weight: number }
  | { readonly kind: 'before'; readonly groupSizes: readonly number[] }
  | { readonly kind: 'ballot'; readonly count: number; readonly label?: string; readonly tierSizes: readonly number[] }
  | { readonly kind: 'job'; readonly time: number; readonly weight: number }
  | { readonly kind: 'row'; readonly cells: readonly number[] }
  | { readonly kind: 'setting'; readonly name: SettingName; readonly value: string }
  | { readonly kind: 'broken'; readonly opening: Opening; readonly fault: Fault };

/** The statements that set a property of the problem, and the values that each can have. */
export const SETTING_VALUES = {
  unranked: ['last', 'ignored'],
  triangle: ['warn', 'require', 'ignore'],
  evidence: ['contests', 'margins', 'graph', 'weights'],
} as const satisfies { [Name in keyof Problem]?: readonly Problem[Name][] };
export type SettingName = keyof typeof SETTING_VALUES;
