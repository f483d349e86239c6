import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const MEMORY_SAMPLE_MS = 10;

export interface Finished {
  /** Null when it was ended at its cap, or by a signal. */
  readonly status: number | null;
  readonly wasCapped: boolean;
  readonly stdout: string;
  readonly stderr: string;
  readonly wallSeconds: number;
  readonly peakMegabytes: number | undefined;
}

/** A process's resident memory now (`VmRSS`) or at its peak (`VmHWM`). Known on Linux only. */
export function megabytesOf(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number | undefined {
  try {
    const kibibytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    return kibibytes ? (Number(kibibytes[1]) * 1024) / 1e6 : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a program to its end, or kills it after `capSeconds`. */
export async function runChild(command: string, args: readonly string[], capSeconds: number): Promise<Finished> {
  const started = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  let peakMegabytes: number | undefined;
  const sample = (): void => void (peakMegabytes = megabytesOf(child.pid, 'VmHWM') ?? peakMegabytes);
  const sampler = setInterval(sample, MEMORY_SAMPLE_MS);
  const cap = setTimeout(() => child.kill('SIGKILL'), capSeconds * 1000);
  try {
    const [status] = (await once(child, 'close')) as [number | null];
    const wallSeconds = (performance.now() - started) / 1000;
    return { ...output, status, wasCapped: child.killed && status === null, wallSeconds, peakMegabytes };
  } finally {
    clearInterval(sampler);
    clearTimeout(cap);
  }
}

/** Why a program failed, in a line. */
export function failureOf({ status, wasCapped, stdout, stderr, wallSeconds }: Finished): string {
  if (wasCapped) return `still running after ${wallSeconds.toFixed(0)} s`;
  return `exit status ${status}: ${(stderr || stdout).replace(/\s+/g, ' ').slice(0, 200)}`;
}
