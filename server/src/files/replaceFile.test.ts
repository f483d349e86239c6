import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/cli';
import { replaceFile } from './replaceFile';

describe.each(['fails', 'is aborted'])('when writing %s half way', (trouble) => {
  const folder = folderWith({ 'a.txt': 'old' });

  it('leaves the old file and nothing else', async () => {
    const controller = new AbortController();
    function* contents() {
      yield 'half';
      if (trouble === 'fails') throw new Error('The disk is full.');
      controller.abort();
      yield 'the rest';
    }
    await expect(replaceFile(join(folder, 'a.txt'), contents(), controller.signal)).rejects.toThrow();
    expect(readdirSync(folder)).toEqual(['a.txt']);
    expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('old');
  });
});

const folder = folderWith();

it.skipIf(process.platform === 'win32')('follows a link to a file that is not there yet', async () => {
  symlinkSync('target.txt', join(folder, 'link.txt'));
  await replaceFile(join(folder, 'link.txt'), ['one ', 'two']);
  expect(readFileSync(join(folder, 'target.txt'), 'utf8')).toBe('one two');
});
