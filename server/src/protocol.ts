/**
 * What the language server offers beyond standard LSP. Everything here is plain JSON, and this file imports only
 * types, so the client and the panel can use it. A vertex is an index into the `names` of a solve, and places count from 0.
 * Requests that go on working after the text has changed take names instead.
 */
import type { Arc } from './problem/problem';
import type { Cancelled, DocumentParams, FaultResponse, HasErrors, Position, Range, Refused } from './protocol/common';
import type { ExportParams, ExportResponse, ImportParams, ImportResponse } from './protocol/formats';
import type {
  BallotReport,
  Comparison,
  Explanation,
  HeatMap,
  Optima,
  Places,
  Resampling,
  Score,
  Stretch,
  WeightsReport,
} from './result/answers';
import type { Tangles } from './result/cuts';
import type { HistoryPoint, Listed, Method, Outline, Result } from './result/types';

export type { Arc, Rule } from './problem/problem';
export type * from './protocol/common';
export type * from './protocol/formats';
export type * from './result/answers';
export type * from './result/types';
export type { OrderedPair, RepairStep } from './solver/repairStep';

/** The questions about a result. Each is the request `fas/NAME`, and gives an `Answer` with its `value`. */
export interface ResultQuestions {
  /** Is the order the only best one? Ask once the result is drawn, and only when its status is `optimal`. */
  optima: { params: OptimaParams; value: Optima };
  explain: { params: ExplainParams; value: Explanation };
  /** The first and last place of each vertex over all optimal orders. Ask only when the status is `optimal`. */
  places: { params: OrderParams & SolverParams & NumberedRun; value: Places };
  /** Refused where the evidence is not countable. The time limit is for all `resamples`, 1,000 by default. */
  resample: { params: SolvedText & SolverParams & NumberedRun & { resamples?: number }; value: Resampling };
  compare: { params: OrderParams & SolverParams; value: Comparison };
  /** Quick enough to ask on every move of a drag. */
  score: { params: OrderParams; value: Score };
  ballots: { params: OrderParams; value: BallotReport };
  weights: { params: SolvedText; value: WeightsReport };
  heatMap: { params: HeatMapParams; value: HeatMap };
  /** The strongly connected components, each with the arcs that the order cuts in it. Refused with jobs. */
  tangles: { params: OrderParams; value: Tangles };
  /**
   * One vertex's arcs in and out, or with `net` its majorities: heaviest first, up to 1,000. For when the result lists
   * only the heaviest of all.
   */
  arcsOf: { params: SolvedText & { vertex: number; net?: boolean }; value: Listed<Arc> };
}

export type QuestionRequest = `fas/${keyof ResultQuestions}`;

type QuestionRequests = {
  [Name in keyof ResultQuestions as `fas/${Name}`]: {
    params: ResultQuestions[Name]['params'];
    result: Answer<ResultQuestions[Name]['value']>;
  };
};

export interface Requests extends QuestionRequests {
  /** Answers when the solve ends. A new solve of the same document, or closing it, ends the old one as `cancelled`. */
  'fas/solve': { params: SolveParams; result: SolveResponse };
  /** `auto` first. */
  'fas/methods': { params: DocumentParams; result: MethodChoice[] };
  /** The document's present version if its text is still the one that was solved, else null. For restored panels. */
  'fas/currentVersion': { params: SolvedText; result: number | null };

  /** The edit that adds `first before second` to the present text. The client applies it, so that it can be undone. */
  'fas/ruleEdit': { params: DocumentParams & { first: string; second: string }; result: RuleEditResponse };
  /** Where an item is written in the present text, the main place first. Empty when it is gone. */
  'fas/locate': { params: DocumentParams & { item: SourceItem }; result: Range[] };
  'fas/itemAt': { params: DocumentParams & { position: Position }; result: SourceItem | null };

  'fas/import': { params: ImportParams; result: ImportResponse };
  'fas/export': { params: ExportParams; result: ExportResponse };
}

export interface ClientNotifications {
  /** The document's solve and its long questions, or `only` that one, each answer at once with the best they have. */
  'fas/stop': DocumentParams & { readonly only?: keyof ResultQuestions };
}

export interface ServerNotifications {
  /** The document has no errors and the solve is under way. Comes before any progress. */
  'fas/started': Started;
  /** At most ten a second. */
  'fas/progress': SolveProgress;
  /** These two come at most five times a second. */
  'fas/placesProgress': Interim<Places>;
  'fas/resampleProgress': Interim<Resampling>;
}

export type RequestName = keyof Requests;
export type ParamsOf<Name extends RequestName> = Requests[Name]['params'];
export type ResultOf<Name extends RequestName> = Requests[Name]['result'];

// Solving

/** Whatever is missing or out of range takes the default of `fas solve`. */
export interface SolverParams {
  /** In seconds. */
  readonly timeLimit?: number;
  readonly seed?: number;
  /** 0 for one on each core. */
  readonly threads?: number;
  readonly epsilon?: number;
}

export interface NumberedRun {
  /** Any number, sent back with the notifications so that those of an older request can be told apart. */
  readonly run: number;
}

/** The answer so far. */
export interface Interim<Value> extends DocumentParams, NumberedRun {
  readonly value: Value;
}

export interface SolveParams extends DocumentParams, SolverParams, NumberedRun {
  readonly method?: Method | 'auto';
}

export interface MethodChoice {
  readonly name: Method | 'auto';
  readonly purpose: string;
  /** Present when the method does not apply to the document. */
  readonly whyNot?: string;
}

/** Names the text that was solved. Unlike a version, the fingerprint outlives the server and the window. */
export interface SolvedText extends DocumentParams {
  readonly fingerprint: string;
}

export interface SolvedDocument extends SolvedText, Outline {
  readonly version: number;
}

export interface SolveResult extends SolvedDocument, Result {}

export interface Started extends SolvedDocument, NumberedRun {
  readonly timeLimit: number;
}

export interface SolveProgress extends DocumentParams, HistoryPoint, NumberedRun {
  /** Absent until `auto` has chosen. */
  readonly method?: Method;
  /** The best order so far: with the first message, and later when it has changed, about twice a second. */
  readonly order?: readonly number[];
}

export type SolveResponse =
  | { readonly kind: 'solved'; readonly result: SolveResult }
  /** `result` has the best order so far. */
  | (FaultResponse & { readonly result?: SolveResult })
  | HasErrors
  | Refused
  | Cancelled;

// Questions about a result

/**
 * The server remembers the problem of each open document's last solve, so questions are still answered after an edit.
 * `stale` says that it has neither that problem nor a text with that fingerprint: solve again.
 */
export type Answer<Value> =
  { readonly kind: 'answer'; readonly value: Value } | { readonly kind: 'stale' } | Refused | FaultResponse | Cancelled;

interface OrderParams extends SolvedText {
  readonly order: readonly number[];
}

/** `order` is one that was proven optimal. */
interface OptimaParams extends OrderParams, SolverParams {
  /** The most orders to list; 20 by default. */
  readonly max?: number;
}

/** Asks for the best order with `ahead` ahead of `behind`. To learn why A is before B, ask for B ahead of A. */
interface ExplainParams extends OrderParams, SolverParams {
  readonly ahead: number;
  readonly behind: number;
  /** The result's bound, which holds for the other order too. */
  readonly lowerBound: number;
}

export interface HeatMapParams extends OrderParams {
  readonly rows: Stretch;
  readonly columns: Stretch;
  /** The most cells to return along each side; 512 at most. */
  readonly resolution: number;
}

// The source text

export type SourceItem =
  | { readonly kind: 'vertex'; readonly name: string }
  | { readonly kind: 'arc'; readonly from: string; readonly to: string }
  | { readonly kind: 'rule'; readonly first: string; readonly second: string }
  | { readonly kind: 'ballot'; readonly index: number };

type RuleEditResponse =
  { readonly kind: 'edit'; readonly version: number; readonly range: Range; readonly newText: string } | Refused;
