// The pages show small files, commands and their output. These tests run the commands and compare.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contributes } from '../package.json';
import { ended, folderWith, start } from '../server/src/testing/cli';
import { root } from './paths.mjs';

const textOf = (page: string) => readFileSync(join(root, page), 'utf8');
const PAGES = ['README.md', ...['defend', 'election', 'jobs', 'spreadsheet'].map((name) => `docs/guides/${name}.md`)];

describe.each(PAGES)('%s', (page) => {
  const files = [...textOf(page).matchAll(/`([\w.]+)`[^`\n]*:\n\n```\n([^`]+)```/g)];
  const folder = folderWith(Object.fromEntries(files.map(([, name, contents]) => [name, contents])));
  const examples = [...textOf(page).matchAll(/```\n\$ fas (.+)\n([^`]+)```/g)].map((match) => match.slice(1));

  test.each(examples)('shows what fas %s prints', async (command, shown) => {
    const args = command.split(' ').map((word) => word.replaceAll("'", '').replace(/^samples/, `${root}samples`));
    const { stdout, stderr } = await ended(start(args, folder));
    // An ellipsis stands for whatever is left out.
    const parts = shown.split(/\s*…\s*/).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    expect(stderr + stdout).toMatch(new RegExp(`^${parts.join('[^]*')}$`));
  });
});

test("the extension's page names only commands that exist", () => {
  const named = [...textOf('docs/extension-page.md').matchAll(/\*\*FAS: (.+?)\*\*/g)].map(([, title]) => title);
  expect(contributes.commands.map(({ title }) => title)).toEqual(expect.arrayContaining(named));
  expect(named).toContain('Solve');
});
