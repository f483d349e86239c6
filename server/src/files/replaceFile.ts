import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

type Contents = Uint8Array | Iterable<string>;

/**
 * Writes a file whole or not at all: the contents go to a file beside it, which then takes its place. A symbolic link
 * keeps pointing at the file, and the file keeps its mode. Aborting leaves the old file and nothing else.
 */
export async function replaceFile(path: string, contents: Contents, signal?: AbortSignal): Promise<void> {
  const old = await stat(path).catch(unlessMissing);
  // A device or a pipe cannot be replaced, only written to.
  if (old && !old.isFile()) return writeFile(path, contents, { signal });
  if (old) await access(path, constants.W_OK);
  const target = await linkTarget(path);
  const temporary = join(dirname(target), `.fas-${crypto.randomUUID()}.tmp`);
  try {
    await writeNew(temporary, contents, old, signal);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

/** The file that a path leads to, which need not exist yet. */
async function linkTarget(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : linkTarget(resolve(await realpath(dirname(path)), link));
}

async function writeNew(path: string, contents: Contents, like?: Stats, signal?: AbortSignal): Promise<void> {
  const file = await open(path, 'wx', like ? 0o600 : 0o666);
  try {
    await writeFile(file, contents, { signal });
    if (like) {
      // Only a privileged user may give a file away, and some file systems have no modes; neither is worth failing for.
      await file.chown(like.uid, like.gid).catch(() => undefined);
      await file.chmod(like.mode).catch(() => undefined);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}
