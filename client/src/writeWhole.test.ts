import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { writeFile } from 'node:fs/promises';
import { writeWhole } from './writeWhole';

vi.mock('node:fs/promises', { spy: true });

let folder: string;
let file: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'fas-'));
  file = join(folder, 'order.csv');
  fs.writeFileSync(file, 'old', { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('a write that fails half way leaves the old file, and nothing else', async () => {
  vi.mocked(writeFile).mockImplementationOnce(async (path) => {
    fs.writeFileSync(path as string, 'ne');
    throw new Error('disk full');
  });
  await expect(writeWhole(file, 'new')).rejects.toThrow('disk full');
  expect(fs.readFileSync(file, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['order.csv']);
});

test.skipIf(process.platform === 'win32')('a link is written through, and a private file stays private', async () => {
  const link = join(folder, 'link.csv');
  fs.symlinkSync(file, link);
  await writeWhole(link, 'new');
  expect(fs.readFileSync(file, 'utf8')).toBe('new');
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(folder).sort()).toEqual(['link.csv', 'order.csv']);
});
