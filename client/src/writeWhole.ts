import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Writes a file whole or not at all. One that exists keeps its permissions, and a symbolic link stays a link. */
export async function writeWhole(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.fas-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, text, { mode: existing?.mode, flush: true });
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}
