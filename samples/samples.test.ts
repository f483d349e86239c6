import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allDiagnostics } from '../server/src/language/check';
import { readFas } from '../server/src/language/read';
import { solveProblem } from '../server/src/solver/solve';
import { testContext } from '../server/src/testing/context';
import { isFeasible, leastCost, literalCost } from '../server/src/testing/exhaustive';

const textOf = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');
const solveText = (text: string) =>
  solveProblem(readFas(text).problem, { method: 'auto', seed: 1, epsilon: 0.1 }, testContext());

describe.each(readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.fas')))('%s', (name) => {
  const document = readFas(textOf(name));

  test('starts with the line that describes it in the list of samples', () => {
    expect(textOf(name)).toMatch(/^# \S/);
  });

  test('has no errors, and no warnings but those that it is there to show', () => {
    const codes = allDiagnostics(document).flatMap(({ severity, code }) => (severity === 'information' ? [] : code));
    expect(codes).toEqual(name === 'triangle-violations.fas' ? ['triangle', 'triangle'] : []);
  });

  test('solves to a proven optimum, which exhaustive search confirms', () => {
    const { status, order, cost } = solveText(textOf(name));
    expect(status).toBe('optimal');
    expect(isFeasible(document.problem, order)).toBe(true);
    expect(literalCost(document.problem, order)).toBeCloseTo(cost, 9);
    expect(leastCost(document.problem)).toBeCloseTo(cost, 9);
  });
});

test("the jury's hard rule has a price, as its comment says", () => {
  const text = textOf('jury.fas');
  expect(solveText(text.replace(/^\w+ before .*$/m, '')).cost).toBeLessThan(solveText(text).cost);
});
