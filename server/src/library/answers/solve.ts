import { basename } from 'node:path';
import { reportOnBallots } from '../../analysis/ballots';
import type { BallotReport, Findings, Optima } from '../../result/answers';
import { EXTRA_SEARCH_SECONDS, exportResult, RESULT_FORMATS, type ResultFormat } from '../../result/exports/choices';
import { resultJson, type ResultJson } from '../../result/json';
import type { Result } from '../../result/types';
import { answerQuestion } from '../ask';
import type { QuestionContext } from '../context';
import type { ProblemSource } from '../data';
import { QUESTIONS, type ReportSettings, type SolveSettings } from '../questions';
import { checkValue, choiceOf } from '../settings';
import { findResult } from '../solving';
import { findComparison } from './compare';
import { findOptima } from './optima';
import { findPlaces } from './places';
import { checkCanResample, findIntervals } from './resample';

/** The other ranking methods get this much even when the solve took the whole time limit. */
const LEAST_COMPARISON_SECONDS = 0.5;

/** Finds the best order. */
export async function solve(problem: ProblemSource, settings: SolveSettings = {}): Promise<ResultJson> {
  return solveThen(problem, settings, settings.cycles === true, (solved) => solved.json());
}

/** Solves, and gives one of the panel's exports as text. */
export async function report(
  problem: ProblemSource,
  format: ResultFormat,
  settings: ReportSettings = {},
): Promise<string> {
  checkValue('format', choiceOf('format', RESULT_FORMATS), format);
  return solveThen(problem, settings, true, (solved) => solved.exportAs(format));
}

/** @internal Solves, and hands over the result. The command line prints one part of it while it works out the next. */
export function solveThen<Answer>(
  problem: ProblemSource,
  given: ReportSettings,
  withChains: boolean,
  use: (solved: SolvedProblem) => Promise<Answer>,
): Promise<Answer> {
  return answerQuestion('solve', problem, given, async (context, { name, reading }, settings) => {
    if (settings.resamples) checkCanResample(context);
    return use(new SolvedProblem(context, name, { ...(await findResult(context, withChains)), reading }, settings));
  });
}

/** @internal A result, and what more can be found out about it. */
export class SolvedProblem {
  private ballotReport: BallotReport | undefined;

  constructor(
    private readonly context: QuestionContext,
    private readonly fileName: string,
    readonly result: Result,
    private readonly settings: ReportSettings,
  ) {}

  async json(): Promise<ResultJson> {
    const json = resultJson(this.result, this.ballots(), this.settings);
    if (!this.settings.unique) return json;
    const { unique, tolerance } = await this.uniqueness(Infinity);
    return { ...json, tolerance: Math.max(json.tolerance, tolerance), unique };
  }

  exportAs(format: ResultFormat): Promise<string> {
    return exportResult(this.result, format, basename(this.fileName), async () => ({
      ballots: this.ballots(),
      ...(format !== 'json' && (await this.searchForReport(format === 'html'))),
    }));
  }

  /** Undefined without ballots. */
  ballots(): BallotReport | undefined {
    const { has, order } = this.result;
    return has.ballots
      ? (this.ballotReport ??= reportOnBallots(this.context.asWritten, Int32Array.from(order)))
      : undefined;
  }

  /** Looks for a second optimal order for up to `seconds`. `unique` is null when that settles nothing. */
  async uniqueness(seconds: number): Promise<{ unique: boolean | null; tolerance: number }> {
    const { complete, cutShort, tolerance = 0 } = (await this.optima(1, seconds)) ?? {};
    return { unique: complete || (cutShort === 'cap' ? false : null), tolerance };
  }

  /** The searches run at the same time, so that their waits do not add up. */
  private async searchForReport(withOptima: boolean): Promise<Findings> {
    const { result, context } = this;
    const { unique, resamples } = this.settings;
    const order = Int32Array.from(result.order);
    const seconds = unique ? Infinity : EXTRA_SEARCH_SECONDS;
    const timeLimit = Math.max(LEAST_COMPARISON_SECONDS, this.within(EXTRA_SEARCH_SECONDS).timeLimit);
    const [optima, places, comparison] = await Promise.all([
      withOptima ? this.optima(QUESTIONS.optima.settings.max.usual, seconds) : undefined,
      result.status === 'optimal' ? findPlaces(this.within(seconds), order) : undefined,
      findComparison({ ...context, timeLimit }, order),
    ]);
    return { optima, places, comparison, resampling: resamples ? await findIntervals(context, resamples) : undefined };
  }

  private async optima(max: number, seconds: number): Promise<Optima | undefined> {
    const { status, order } = this.result;
    return status === 'optimal' ? findOptima(this.within(seconds), max, Int32Array.from(order)) : undefined;
  }

  /** Up to `seconds` of the time that the solve left. */
  private within(seconds: number): QuestionContext {
    return { ...this.context, timeLimit: Math.min(seconds, this.context.timeLimit - this.result.seconds) };
  }
}
