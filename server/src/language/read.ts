import { LIMITS } from '../problem/limits';
import { checkNames } from './checkNames';
import { checkRules } from './checkRules';
import type { FasDocument } from './document';
import { Reader } from './reader';
import { Report, TooLarge } from './report';
import { Source } from './source';

export type { FasDocument };

/** Reads any text. It never fails: what is wrong is in the diagnostics, but for the triangle scan (see check.ts). */
export function readFas(text: string): FasDocument {
  try {
    return readWithinLimits(text);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const { span, message } = error;
    return { ...readWithinLimits(''), diagnostics: [{ span, message, severity: 'error', code: 'too-large' }] };
  }
}

function isTooLong(text: string): boolean {
  return text.length > LIMITS.fileBytes || Buffer.byteLength(text) > LIMITS.fileBytes;
}

function readWithinLimits(text: string): FasDocument {
  if (isTooLong(text)) {
    throw new TooLarge(`A file can have at most ${LIMITS.fileBytes / 1e6} MB.`, { line: 0, start: 0, end: 1 });
  }
  const report = new Report();
  const parsed = new Reader(new Source(text), report).read();
  const undeclared = checkNames(parsed, report);
  checkRules(parsed, report);
  return { ...parsed, doubtful: new Set([...parsed.doubtful, ...undeclared]), diagnostics: report.sorted() };
}
