/** Starts the bundle of main.ts. Compiling it takes longer than a small solve, so the build keeps V8's bytecode. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The bundle ends with a line that has its hash, and its cache starts with that line: V8 checks only the length. */
const STAMP_LENGTH = 68;

/** V8 itself passes over a cache from another version of Node. */
function cacheFor(stamp: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(join(__dirname, 'cli.cache'));
    return cache.subarray(0, STAMP_LENGTH).equals(stamp) ? cache.subarray(STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

const filename = join(__dirname, 'cli.js');
const source = readFileSync(filename, 'latin1');
const stamp = Buffer.from(source.slice(-STAMP_LENGTH));
const script = new Script(source, { filename, cachedData: cacheFor(stamp) });
// Set by the build alone.
const newCache = process.env.FAS_WRITE_CACHE;
if (newCache) process.on('exit', () => writeFileSync(newCache, Buffer.concat([stamp, script.createCachedData()])));
script.runInThisContext()(require, __dirname, filename);
