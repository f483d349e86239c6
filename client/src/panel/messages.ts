/** What the panel's host and its page say to each other. All of it is plain JSON. */
import type {
  Answer,
  Comparison,
  HistoryPoint,
  SourceItem,
  Method,
  Optima,
  ParamsOf,
  Places,
  QuestionRequest,
  Resampling,
  SolvedText,
  SolveResult,
  Started,
} from '../../../server/src/protocol';

/** A question that may take as long as a solve. While it runs, `answer` is what it has so far. */
export interface LongQuestion<Value> {
  readonly running: boolean;
  readonly answer: Answer<Value> | null;
}

export function foundBy<Value>(question: LongQuestion<Value> | null): Value | undefined {
  return question?.answer?.kind === 'answer' ? question.answer.value : undefined;
}

/** The long questions about the result, each null until it is asked. */
export interface LongQuestions {
  readonly optima: LongQuestion<Optima> | null;
  readonly places: LongQuestion<Places> | null;
  readonly resample: LongQuestion<Resampling> | null;
  readonly compare: LongQuestion<Comparison> | null;
}

/** Those that the page starts. Other best orders are looked for after every proof. */
export type LongQuestionName = Exclude<keyof LongQuestions, 'optima'>;

export const NO_LONG_QUESTIONS: LongQuestions = { optima: null, places: null, resample: null, compare: null };

/** All that the page draws. Absent values are null, because JSON would drop undefined from a patch. */
export interface PanelState extends LongQuestions {
  readonly uri: string;
  /** The file's name. */
  readonly title: string;
  /** The last result; it stays through a later solve that fails. */
  readonly result: SolveResult | null;
  /** Whether the text differs from the one that was solved. */
  readonly stale: boolean;
  /** Whether the user's settings ask for every arc instead of net margins. */
  readonly prefersAllArcs: boolean;
  readonly failure: string | null;
  readonly solving: boolean;
  /** These three describe the solve that is under way. */
  readonly started: Started | null;
  readonly history: readonly HistoryPoint[];
  readonly liveOrder: readonly number[] | null;
}

export const NOT_SOLVING = { solving: false, started: null, history: [], liveOrder: null } as const;

export function emptyState(uri: string, title: string): PanelState {
  return {
    uri,
    title,
    result: null,
    stale: false,
    prefersAllArcs: false,
    failure: null,
    ...NO_LONG_QUESTIONS,
    ...NOT_SOLVING,
  };
}

/** The host adds which text is meant, and the user's settings. */
export type QuestionParams<Name extends QuestionRequest> = Name extends unknown
  ? Omit<ParamsOf<Name>, keyof SolvedText>
  : never;

export type Command = 'fas.solve' | 'fas.solveWithMethod' | 'fas.stop' | 'fas.export' | 'fas.changeReading';

export type HostToPanel =
  | { readonly type: 'state'; readonly patch: Partial<PanelState> }
  | { readonly type: 'select'; readonly item: SourceItem }
  | { readonly type: 'answer'; readonly id: number; readonly answer: Answer<unknown> };

/** `follow` moves the cursor only in an editor that is in view; `show` opens one; `focus` also moves the keyboard. */
export type Reveal = 'follow' | 'show' | 'focus';

export type PanelToHost =
  | { readonly type: 'ready' }
  | { readonly type: 'command'; readonly command: Command; readonly method?: Method }
  | { readonly type: 'reveal'; readonly item: SourceItem; readonly how: Reveal }
  | { readonly type: 'addRule'; readonly first: string; readonly second: string; readonly solves?: boolean }
  /** Opens the workspace's file of this name, or else shows the vertex in the text. */
  | { readonly type: 'open'; readonly name: string }
  | {
      readonly type: 'ask';
      readonly id: number;
      readonly name: QuestionRequest;
      readonly params: QuestionParams<QuestionRequest>;
    }
  | { readonly type: 'withdraw'; readonly id: number }
  | { readonly type: 'startQuestion'; readonly name: LongQuestionName }
  /** Ends a long question with the best that it has. */
  | { readonly type: 'stop'; readonly only: keyof LongQuestions | 'explain' };
