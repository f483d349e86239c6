import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './paths.mjs';

/** Tests and their helpers may stand in for the source's own functions, under the same names. */
const TESTS = /\.test\.|[\\/](testing|e2e)[\\/]/;
const EXPORT = /^export (?:abstract |async )?(?:class|const|enum|function\*?|interface|let|type) (\w+)/gm;

test('no two files export the same name, so that a search finds one definition', () => {
  const files = ['client', 'server']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.tsx?$/.test(path) && !TESTS.test(path));
  const definedIn = new Map<string, Set<string>>();
  for (const path of files) {
    for (const [, name] of readFileSync(join(root, path), 'utf8').matchAll(EXPORT)) {
      definedIn.set(name, (definedIn.get(name) ?? new Set()).add(path));
    }
  }
  expect(definedIn.has('solveProblem')).toBe(true);
  expect([...definedIn].filter(([, paths]) => paths.size > 1)).toEqual([]);
});
