import { expect, test } from 'vitest';
import { finish } from '../problem/triangleScan';
import { Random } from '../solver/random';
import { allDiagnostics } from './check';
import type { Edit } from './edits';
import { expectationAt } from './expectation';
import { fixesFor } from './fixes';
import { formatFas } from './format';
import { itemAt } from './locate';
import { printProblem } from './printer';
import { type FasDocument, readFas } from './read';
import { lowerAllArcs, lowerAllTitle } from './triangleFixes';

/** FAS_FUZZ=200000 makes a long run. */
const RUNS = Number(process.env.FAS_FUZZ) || 1000;

const STATEMENTS = [
  ...[
    'vertex a, b, c',
    'vertex "x y"',
    'a -> b : 3',
    'b -> c -> a : 0.5 # note',
    'c->"x y"->A',
    'a -> c : 9',
    '# note',
    '',
  ],
  ...['a before b', 'a, b before c, "x y" before d', 'c before a', 'ballot 2: a > b = c', 'ballot: c > a'],
  ...[
    'unranked ignored',
    'triangle require',
    'job a time 2 weight 3',
    'matrix a, b, c\na: - 1 7\nc: 1 2 0\nb: 1 - 0.1',
  ],
];
const PIECES = [
  ...'"\\#:,->=< \t\n\r.0e\u00a0\ufeff\u0301\u0000\u2028\ud83dé→',
  '->',
  'before',
  'job',
  '1e400',
  '\\u00',
];

function randomText(random: Random) {
  const pick = (items: string[]) => items[random.below(items.length)];
  let text = Array.from({ length: 1 + random.below(6) }, () => pick(STATEMENTS)).join('\n');
  for (let slips = random.below(2) * random.below(6); slips > 0; slips--) {
    const at = random.below(text.length + 1);
    text = text.slice(0, at) + (random.below(4) ? pick(PIECES) : '') + text.slice(at + random.below(3));
  }
  return text;
}

function applied(text: string, edits: readonly Edit[]) {
  const backwards = edits.toSorted((a, b) => b.start - a.start);
  return backwards.reduce((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text);
}

const codesOf = (document: FasDocument) => document.diagnostics.map((each) => each.code).sort();
const syntaxErrors = (document: FasDocument) => codesOf(document).filter((code) => code === 'syntax').length;

function checkLocations(document: FasDocument, random: Random) {
  const { source } = document;
  for (const diagnostic of allDiagnostics(document)) {
    for (const { span } of [diagnostic, ...(diagnostic.related ?? [])]) {
      expect(span.start >= 0 && span.start < span.end && span.end <= source.lineText(span.line).length).toBe(true);
    }
  }
  const [line, column] = [random.below(source.lineCount + 1), random.below(20)];
  for (const found of [itemAt(document, line, column), expectationAt(source, line, column)]) {
    if (found) expect(found.span.line).toBe(line);
  }
}

function checkRewriting(text: string, document: FasDocument) {
  const formatted = formatFas(text);
  const reread = readFas(formatted);
  expect([reread.problem, codesOf(reread)]).toEqual([document.problem, codesOf(document)]);
  expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  expect(formatFas(formatted)).toBe(formatted);
  const { problem } = readFas(printProblem(document.problem));
  // Summed weights can need fewer decimals than their terms did.
  expect({ ...problem, scale: 0 }).toEqual({ ...document.problem, scale: 0 });
}

function checkFixes(text: string, document: FasDocument) {
  for (const { edits } of allDiagnostics(document).flatMap((diagnostic) => fixesFor(document, diagnostic))) {
    expect(applied(text, edits)).not.toBe(text);
    expect(syntaxErrors(readFas(applied(text, edits)))).toBe(syntaxErrors(document));
  }
  if (!lowerAllTitle(document)) return;
  const lowered = readFas(applied(text, finish(lowerAllArcs(document))));
  expect(allDiagnostics(lowered).filter((each) => each.code === 'triangle')).toEqual([]);
}

test('any text gives located diagnostics, and survives formatting, printing and fixing', { timeout: 0 }, () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const text = randomText(random);
    try {
      const document = readFas(text);
      checkLocations(document, random);
      checkRewriting(text, document);
      checkFixes(text, document);
    } catch (cause) {
      throw new Error(`Seed ${seed}: ${JSON.stringify(text)}`, { cause });
    }
  }
});
