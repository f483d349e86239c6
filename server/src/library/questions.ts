/**
 * The questions that FAS answers about a problem, and their settings. The commands' help and flags, the library's
 * checks and the language server's defaults all come from the table here.
 */
import type { HistoryPoint, Method } from '../result/types';
import type { CoverMethod } from '../solver/coverAlone';
import { METHODS } from '../solver/methods';
import { choiceOf, numbers, type QuestionSetting, wholeNumbersFrom } from './settings';

export interface Progress extends HistoryPoint {
  /** Undefined until `auto` has chosen. */
  readonly method: Method | undefined;
  /** The best so far. */
  readonly order: readonly string[];
}

/** A callback that throws ends the work, and the call rejects with its error. */
export interface Settings {
  /** `auto` by default. */
  readonly method?: Method | 'auto';
  /** In seconds, 30 by default. When they run out, the answer is the best so far. */
  readonly timeLimit?: number;
  /** A solve that ends before its time limit gives the same order for the same problem and settings. */
  readonly seed?: number;
  /** By default, or when 0, one for each core, up to 8. */
  readonly threads?: number;
  /** The accuracy of `packing`. */
  readonly epsilon?: number;
  /** Aborting it does not reject: the answer is the best so far. */
  readonly signal?: AbortSignal;
  /** Called with the first order, and then ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called when a thread failed and there is an answer all the same. `isFatal` says that it ended the solve. */
  readonly onFault?: (fault: Error, isFatal: boolean) => void;
}

export interface ScoreSettings {
  /** Adds each ballot's distance from the order. */
  readonly ballots?: boolean;
}

export interface SolveSettings extends Settings, ScoreSettings {
  /** Adds to each overruled majority the cycle that forces it. */
  readonly cycles?: boolean;
  /** Spends the rest of the time limit on whether the optimal order is unique. */
  readonly unique?: boolean;
}

export interface ReportSettings extends SolveSettings {
  /** Adds to HTML and Markdown the intervals from this many resamples, which have a time limit of their own. */
  readonly resamples?: number;
}

export interface OptimaSettings extends Settings {
  /** The most orders to list; 20 by default. */
  readonly max?: number;
}

export interface PlacesSettings extends Settings {
  /** Also resamples the voters or the single results this many times, and solves each resample. */
  readonly resamples?: number;
  /** Called now and then with the number of resamples that are solved. */
  readonly onResample?: (done: number) => void;
}

export interface CutsSettings extends Settings {
  /** Adds the different cheapest sets of cuts of each tangle, within the same time limit. */
  readonly all?: boolean;
  /** The most sets to list for one tangle; 20 by default. */
  readonly max?: number;
  /** Adds the layers that are left after the cuts. */
  readonly layers?: boolean;
  /** Adds `exceeded`, which says whether the cost is above this. */
  readonly maxCost?: number;
}

export interface CoverSettings extends Omit<Settings, 'method'> {
  /** `exact` by default. */
  readonly method?: CoverMethod;
  /** The longest cycle to cover; 3 by default. */
  readonly maxCycle?: number;
  /** The precedences fix only their own pairs. */
  readonly plain?: boolean;
}

/** A record for each setting of `Given`. Only those in `Optional` have no default. */
type TableFor<Given, Optional = 'signal' | `on${string}` | 'resamples' | 'maxCost'> = {
  readonly [Name in keyof Given]-?: QuestionSetting<Name extends Optional ? Given[Name] : NonNullable<Given[Name]>>;
};

interface Question<Given> {
  /** For the help. */
  readonly summary: string;
  /** Those that follow the file, each with its help. */
  readonly arguments?: Readonly<Record<string, string>>;
  readonly settings: TableFor<Given>;
}

const question = <Given>(description: Question<Given>): Question<Given> => description;
const switchFor = (help: string): QuestionSetting<boolean> => ({ usual: false, help });
const NO_FLAG = { usual: undefined };
const METHOD_NAMES = METHODS.map(({ name }) => name);
const COVER_METHODS: readonly CoverMethod[] = ['exact', 'lp', 'packing', 'primal-dual', 'two-colour'];

/** Every question that solves has these. */
export const SOLVER_SETTINGS: TableFor<Settings> = {
  method: { usual: 'auto', help: 'how to solve', values: choiceOf('method', METHOD_NAMES) },
  timeLimit: {
    usual: 30,
    help: 'stop after this time, with the best answer so far',
    values: numbers('seconds', 'a number of seconds above 0', (value) => value > 0),
  },
  seed: { usual: 1, help: 'the seed of random choices', values: numbers('n', 'a whole number', Number.isSafeInteger) },
  threads: { usual: 0, help: 'threads to use; 0 is one for each core, up to 8', values: wholeNumbersFrom(0) },
  epsilon: {
    usual: 0.1,
    help: 'the accuracy of the method packing',
    values: numbers('e', 'a number above 0, at most 1', (value) => value > 0 && value <= 1),
  },
  signal: NO_FLAG,
  onProgress: NO_FLAG,
  onFault: NO_FLAG,
};

const ballots = switchFor("add each ballot's distance from the order");
const max = (help: string): QuestionSetting<number> => ({ usual: 20, help, values: wholeNumbersFrom(1) });
const resamples = (help: string): QuestionSetting<undefined> => ({
  usual: undefined,
  help,
  values: numbers('n', 'a whole number from 1 to 100,000', (n) => Number.isInteger(n) && n >= 1 && n <= 100_000),
});

export const QUESTIONS = {
  /** Also for `report`, which on the command line is `solve -o`. */
  solve: question<ReportSettings>({
    summary: 'find the best order',
    settings: {
      ...SOLVER_SETTINGS,
      ballots,
      cycles: switchFor('add to the JSON the cycle that forces each overruled majority'),
      unique: switchFor('spend the rest of the time limit on whether the optimal order is unique'),
      resamples: resamples('add intervals from n resamples to an .html or .md output'),
    },
  }),
  explain: question<Settings>({
    summary: 'find the best order with A ahead of B, and how much more it costs',
    arguments: { a: 'the vertex to put ahead', b: 'the vertex to put behind' },
    settings: SOLVER_SETTINGS,
  }),
  optima: question<OptimaSettings>({
    summary: 'list the optimal orders',
    settings: { max: max('the most orders to list'), ...SOLVER_SETTINGS },
  }),
  places: question<PlacesSettings>({
    summary: 'give the first and last place of each vertex over all optimal orders',
    settings: {
      resamples: resamples('add intervals, by resampling the voters or results n times'),
      onResample: NO_FLAG,
      ...SOLVER_SETTINGS,
    },
  }),
  compare: question<Settings>({
    summary: 'compare the best order with Borda, Copeland, Schulze, ranked pairs and Bradley-Terry',
    settings: SOLVER_SETTINGS,
  }),
  score: question<ScoreSettings>({
    summary: 'print the cost of your own order, and the rules that it breaks',
    arguments: { order: 'a file with a name on each line, or - for standard input' },
    settings: { ballots },
  }),
  cuts: question<CutsSettings>({
    summary: 'list the fewest arcs to remove so that no cycle is left',
    settings: {
      maxCost: {
        usual: undefined,
        help: 'exit with status 4 if the cuts weigh more than this',
        values: numbers('n', 'a number from 0 up', (value) => value >= 0),
      },
      all: switchFor('list the different cheapest sets of cuts of each tangle'),
      max: max('the most sets that --all lists for a tangle'),
      layers: switchFor('list the layers that are left after the cuts'),
      ...SOLVER_SETTINGS,
    },
  }),
  cover: question<CoverSettings>({
    summary: 'solve the covering problem alone, without repairing it into an order',
    settings: {
      ...SOLVER_SETTINGS,
      method: { usual: 'exact', help: 'how to cover', values: choiceOf('method', COVER_METHODS) },
      maxCycle: { usual: 3, help: 'the longest cycle to cover', values: wholeNumbersFrom(2) },
      plain: switchFor('let the precedences fix only their own pairs'),
    },
  }),
};

export type QuestionName = keyof typeof QUESTIONS;
