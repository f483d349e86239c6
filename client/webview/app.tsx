import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { SourceItem } from '../../server/src/protocol';
import { emptyState, type PanelState, type Reveal } from '../src/panel/messages';
import { type Choices, FORMAT, NO_CHOICES } from '../src/panel/saved';
import { Header } from './header';
import { listen, loadState, saveState, sendToHost } from './host';
import { Tabs } from './tabs';
import { showsAllArcs } from './viewChoice';
import { LiveView } from './views/live';

/** A solve shorter than this leaves the last result in view until the new one replaces it, so nothing flickers. */
const SECONDS_BEFORE_LIVE_VIEW = 0.4;

export function App(): VNode | null {
  const [state, setState] = useState<PanelState>(emptyState('', ''));
  const [choices, setChoices] = useState<Choices>(() => loadState()?.choices ?? NO_CHOICES);
  const [selection, setSelection] = useState<SourceItem | null>(null);
  const { uri, result, solving, history } = state;

  useLayoutEffect(() => {
    const stopListening = listen((message) => {
      if (message.type === 'state') setState((old) => ({ ...old, ...message.patch }));
      if (message.type === 'select') setSelection(message.item);
    });
    sendToHost({ type: 'ready' });
    return stopListening;
  }, []);

  useEffect(() => {
    if (uri === '') return undefined;
    // Saving copies the whole result, which is too much to do on every move of a drag.
    const timer = setTimeout(() => saveState({ format: FORMAT, uri, result, choices }), 150);
    return () => clearTimeout(timer);
  }, [uri, result, choices]);

  if (uri === '') return null;
  const live = solving && (history.at(-1)?.seconds ?? 0) >= SECONDS_BEFORE_LIVE_VIEW;
  const select = (item: SourceItem, how: Reveal): void => {
    setSelection(item);
    sendToHost({ type: 'reveal', item, how });
  };
  const choose = (change: Partial<Choices>): void => setChoices((old) => ({ ...old, ...change }));
  const allArcs = !result || showsAllArcs(result, choices.allArcs, state.prefersAllArcs);
  return (
    <main>
      <Header state={state} live={live || (solving && !result)} allArcs={allArcs} choose={choose} />
      {live && <LiveView state={state} />}
      {!live && result && (
        <Tabs
          result={result}
          longQuestions={state}
          allArcs={allArcs}
          selection={selection}
          select={select}
          clearSelection={() => setSelection(null)}
          choices={choices}
          choose={choose}
        />
      )}
    </main>
  );
}
