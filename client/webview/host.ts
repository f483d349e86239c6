/** The page's only link to the extension. */
import { useEffect, useState } from 'preact/hooks';
import type { Answer, Method, QuestionRequest, ResultOf } from '../../server/src/protocol';
import type { Command, QuestionParams, PanelToHost, HostToPanel } from '../src/panel/messages';
import { readSaved, type Saved } from '../src/panel/saved';

declare function acquireVsCodeApi(): {
  postMessage(message: PanelToHost): void;
  getState(): unknown;
  setState(state: Saved): void;
};

const editor = acquireVsCodeApi();

export function sendToHost(message: PanelToHost): void {
  editor.postMessage(message);
}

export function runCommand(command: Command, method?: Method): void {
  sendToHost({ type: 'command', command, method });
}

/** Returns the function that stops listening. */
export function listen(receive: (message: HostToPanel) => void): () => void {
  const listener = (event: MessageEvent<HostToPanel>): void => receive(event.data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

export function loadState(): Saved | undefined {
  return readSaved(editor.getState());
}

export function saveState(saved: Saved): void {
  editor.setState(saved);
}

type ValueOf<Name extends QuestionRequest> = Extract<ResultOf<Name>, { kind: 'answer' }>['value'];

export interface AnswerState<Value> {
  /** The last answer. While `waiting`, it is the one to the previous question. */
  readonly answer: Answer<Value> | undefined;
  readonly value: Value | undefined;
  readonly waiting: boolean;
}

let lastId = 0;

/** Asks whenever `params`, which must be memoised, changes. The question before is withdrawn, and its answer ignored. */
export function useAnswer<Name extends QuestionRequest>(
  name: Name,
  params: QuestionParams<Name> | undefined,
): AnswerState<ValueOf<Name>> {
  const [last, setLast] = useState<{ params: object; answer: Answer<ValueOf<Name>> }>();
  useEffect(() => {
    if (!params) return undefined;
    const id = ++lastId;
    const stopListening = listen((message) => {
      if (message.type !== 'answer' || message.id !== id) return;
      setLast({ params, answer: message.answer as Answer<ValueOf<Name>> });
    });
    sendToHost({ type: 'ask', id, name, params });
    return () => {
      stopListening();
      sendToHost({ type: 'withdraw', id });
    };
  }, [name, params]);
  const answer = params && last?.answer;
  return {
    answer,
    value: answer?.kind === 'answer' ? answer.value : undefined,
    waiting: params !== undefined && last?.params !== params,
  };
}
