import { basename } from 'node:path';
import type { BallotReport, Findings, Optima } from '../result/answers';
import { exportResult, RESULT_FORMATS, type ResultFormat, UNASKED_SECONDS } from '../result/exports/choices';
import { resultJson, type ResultJson } from '../result/json';
import type { Result } from '../result/types';
import { asking, delivered } from './asking';
import { resamplesFor } from './certainty';
import { type Control, core } from './core';
import type { ProblemData } from './data';
import type { Input } from './read';
import { checkedChoice, NUMBERS, type Settings } from './settings';

export interface SolveSettings extends Settings {
  /** Adds each ballot's distance from the order. */
  readonly ballots?: boolean;
  /** Adds to each overruled majority the cycle that forces it. */
  readonly cycles?: boolean;
  /** Spends the rest of the time limit on whether the optimal order is unique. */
  readonly unique?: boolean;
}

export interface ReportSettings extends SolveSettings {
  /** Adds to HTML and Markdown the intervals from so many resamples, which have a time limit of their own. */
  readonly resamples?: number;
}

/** The other rules get this much even when the solve took the whole time limit. */
const LEAST_SECONDS = 0.5;

/** Finds the best order. */
export async function solve(problem: Input | ProblemData, settings: SolveSettings = {}): Promise<ResultJson> {
  return (await solveForDetail(problem, settings, settings.cycles === true)).json();
}

/** Solves, and gives one of the panel's exports as text. */
export async function report(
  problem: Input | ProblemData,
  format: ResultFormat,
  settings: ReportSettings = {},
): Promise<string> {
  checkedChoice('format', RESULT_FORMATS, format);
  return (await solveForDetail(problem, settings, true)).exportAs(format);
}

/** @internal For the command line, which prints a part of the answer while it works out the next. */
export function solveForDetail(
  problem: Input | ProblemData,
  settings: ReportSettings,
  withChains: boolean,
): Promise<Detail> {
  return asking(problem, settings, async (input, control) => {
    resamplesFor(input, settings.resamples);
    const result = delivered(await core.solve(input.problem, control, withChains), input, settings);
    return new Detail(input, result, control, settings);
  });
}

/** @internal A result, and what more can be found out about it. */
export class Detail {
  private ballotReport: Promise<BallotReport | undefined> | undefined;

  constructor(
    private readonly input: Input,
    readonly result: Result,
    private readonly control: Control,
    private readonly settings: ReportSettings,
  ) {}

  async json(): Promise<ResultJson> {
    const json = resultJson(this.result, await this.ballots(), this.settings);
    if (!this.settings.unique) return json;
    const optima = await this.optima(1, Infinity);
    return { ...json, tolerance: Math.max(json.tolerance, optima?.tolerance ?? 0), unique: isUnique(optima) };
  }

  exportAs(format: ResultFormat): Promise<string> {
    const findings = async (): Promise<Findings> => ({
      ballots: await this.ballots(),
      ...(format !== 'json' && (await this.certainty(format === 'html'))),
    });
    return exportResult(this.result, format, basename(this.input.name), findings);
  }

  /** The searches that were not asked for run side by side, so that their waits do not add up. */
  private async certainty(withOptima: boolean): Promise<Findings> {
    const { result, control } = this;
    const { problem } = this.input;
    const { unique, resamples } = this.settings;
    const order = Int32Array.from(result.order);
    const seconds = unique ? Infinity : UNASKED_SECONDS;
    const [optima, places, comparison] = await Promise.all([
      withOptima ? this.optima(NUMBERS.max.usual, seconds) : undefined,
      result.status === 'optimal' ? core.places(problem, order, this.within(seconds)) : undefined,
      core.compare(problem, order, {
        ...control,
        timeLimit: Math.max(LEAST_SECONDS, this.within(UNASKED_SECONDS).timeLimit),
      }),
    ]);
    return {
      optima,
      places,
      comparison,
      resampling: resamples ? await core.resample(problem, resamples, control) : undefined,
    };
  }

  /** Undefined without ballots. */
  async ballots(): Promise<BallotReport | undefined> {
    const { has, order } = this.result;
    return has.ballots ? (this.ballotReport ??= core.ballots(this.input.problem, Int32Array.from(order))) : undefined;
  }

  /** Looks for up to `seconds` of the time that is left. Undefined when the order is not proven optimal. */
  async optima(max: number, seconds: number): Promise<Optima | undefined> {
    const { status, order } = this.result;
    if (status !== 'optimal') return undefined;
    return core.optima(this.input.problem, { max, optimum: Int32Array.from(order) }, this.within(seconds));
  }

  private within(seconds: number): Control {
    return { ...this.control, timeLimit: Math.min(seconds, this.control.timeLimit - this.result.seconds) };
  }
}

/** @internal From a search for one order. Null when there was none, or it was cut short. */
export function isUnique(optima: Optima | undefined): boolean | null {
  if (optima?.complete) return true;
  return optima?.cutShort === 'cap' ? false : null;
}
