/** Starts the bundle of main.ts. Compiling it takes longer than a small solve, so the build keeps V8's bytecode. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The bundle ends with a line that has its hash, and its cache starts with that line: V8 checks only the length. */
const STAMP_LENGTH = 68;

/**
 * V8 ignores a cache from another version of Node, but crashes on a damaged one. So the file holds the cache twice:
 * comparing the two copies takes less time than any checksum.
 */
function cacheFor(stamp: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(join(__dirname, 'cli.cache'));
    const [cache, copy] = [file.subarray(0, file.length / 2), file.subarray(file.length / 2)];
    return cache.equals(copy) && cache.subarray(0, STAMP_LENGTH).equals(stamp)
      ? cache.subarray(STAMP_LENGTH)
      : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string): void {
  const bytecode = script.createCachedData();
  writeFileSync(path, Buffer.concat([stamp, bytecode, stamp, bytecode]));
}

const filename = join(__dirname, 'cli.js');
const source = readFileSync(filename, 'latin1');
const stamp = Buffer.from(source.slice(-STAMP_LENGTH));
const script = new Script(source, { filename, cachedData: cacheFor(stamp) });
// Set by the build alone.
const newCache = process.env.FAS_WRITE_CACHE;
if (newCache) process.on('exit', () => writeCache(newCache));
script.runInThisContext()(require, __dirname, filename);
