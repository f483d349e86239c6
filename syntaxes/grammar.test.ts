import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const tester = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
const cwd = fileURLToPath(new URL('.', import.meta.url));

test.each(['statements', 'mistakes'])('the grammar gives the annotated scopes: %s', (name) => {
  const command = [tester, '--grammar', 'fas.tmLanguage.json', `${name}.grammar-test`];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  expect(stdout + stderr).toContain('run successfuly');
  expect(status).toBe(0);
});

test("the editor's words are the language's bare names", () => {
  const { wordPattern } = JSON.parse(readFileSync(`${cwd}/language-configuration.json`, 'utf8'));
  const words = 'src/a.ts->left-pad, Zoë.'.match(new RegExp(wordPattern.pattern, `${wordPattern.flags}g`));
  expect(words).toEqual(['src/a.ts', 'left-pad', 'Zoë']);
});
