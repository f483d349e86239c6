import { counted } from '../language/report';
import type { Problem } from '../problem/problem';
import { FORMATS } from './catalog';
import type { Draft } from './draft';
import { spelledFlags } from './options';
import { canReshape } from './reshape';
import type { Format, Reading, ReadOptions, Shape } from './types';

/** Says how a file was read. `problem` is what the file states, and `changes` is what the options then did to it. */
export function readingOf(format: Format, problem: Problem, changes: readonly string[], draft: Draft): Reading {
  const own = draft.table ?? {
    shape: draft.matches === undefined ? shapeOf(problem) : ('matches' as const),
    summary: `${contentsOf(problem, draft.matches)}, from ${draft.source ?? FORMATS[format].source}`,
  };
  const weights = draft.options.unweighted && canReshape(problem) ? ['every arc of the file weighs 1'] : [];
  const summary = `${[own.summary.replace(/\.$/, ''), ...draft.remarks, ...weights, ...changes].join('; ')}.`;
  return { format, ...own, summary };
}

function shapeOf({ jobs, ballots, evidence }: Problem): Shape {
  if (jobs) return 'jobs';
  if (ballots.length > 0) return 'ballots';
  return evidence === 'weights' ? 'matrix' : 'arcs';
}

function contentsOf({ size, arcs, ballots, jobs, before }: Problem, matches: number | undefined): string {
  if (matches !== undefined) return `${counted(matches, 'match', 'matches')} among ${counted(size, 'name')}`;
  const rules = before.targets.length > 0 ? ` and ${counted(before.targets.length, 'rule')}` : '';
  if (jobs) return counted(jobs.isJob.filter(Boolean).length, 'job') + rules;
  const voters = Number(ballots.reduce((sum, { count }) => sum + count, 0).toPrecision(15));
  const evidence = voters > 0 ? counted(voters, 'ballot') : counted(arcs.targets.length, 'arc');
  return `${evidence}${rules} among ${counted(size, 'name')}`;
}

/** The comments by which a converted file tells where it came from, and how to read that again. */
export function provenance(name: string, { format, shape, summary, options }: Reading, given: ReadOptions): string[] {
  const file = name === '-' ? 'standard input' : name.replace(/^.*[/\\]/s, '') || 'text';
  const flags = spelledFlags({ ...given, ...options });
  return [`Source: ${file} (${format}, ${shape})`, `Reading: ${summary}`, ...(flags ? [`Flags: ${flags}`] : [])];
}
