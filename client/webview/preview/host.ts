/** The page's only link to the extension. */
import { useEffect, useState } from 'preact/hooks';
import type { ReadOptions } from '../../../server/src/protocol';
import type { PreviewState, PreviewToHost } from '../../src/data/messages';

declare function acquireVsCodeApi(): { postMessage(message: PreviewToHost): void };

const editor = acquireVsCodeApi();

export function send(message: PreviewToHost): void {
  editor.postMessage(message);
}

export interface PreviewReader extends PreviewState {
  /** Whether `preview` is still that of earlier options. */
  readonly isWaiting: boolean;
  read(options: ReadOptions): void;
}

/** The options are the user's latest, so that no control jumps back while the file is being read. */
export function useReader(): PreviewReader | undefined {
  const [shown, setShown] = useState<PreviewState>();
  const [asked, setAsked] = useState<Pick<PreviewState, 'turn' | 'options'>>();
  useEffect(() => {
    const listener = (event: MessageEvent<PreviewState>): void => setShown(event.data);
    window.addEventListener('message', listener);
    send({ type: 'ready' });
    return () => window.removeEventListener('message', listener);
  }, []);
  if (!shown) return undefined;
  const { turn, options } = asked ?? shown;
  return {
    ...shown,
    options,
    isWaiting: turn !== shown.turn,
    read(next) {
      setAsked({ turn: turn + 1, options: next });
      send({ type: 'read', turn: turn + 1, options: next });
    },
  };
}
