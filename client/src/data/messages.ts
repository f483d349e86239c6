/** What the preview's page and the extension tell each other. */
import type { ImportPreview, Range, ReadOptions } from '../../../server/src/protocol';

/** What to do with a reading once it is accepted. */
export type Use = 'solve' | 'open';

export interface PreviewState {
  readonly name: string;
  /** The page's number for the options that this answers. */
  readonly turn: number;
  readonly options: ReadOptions;
  /** The last one that could be made. */
  readonly preview?: ImportPreview;
  /** Why the file could not be looked at. */
  readonly failure?: string;
  /** Why the preview has opened, where the reading does not say. */
  readonly note?: string;
}

export type PreviewToHost =
  | { readonly type: 'ready' }
  | { readonly type: 'read'; readonly turn: number; readonly options: ReadOptions }
  | { readonly type: 'accept'; readonly use: Use }
  | { readonly type: 'goTo'; readonly range: Range };
