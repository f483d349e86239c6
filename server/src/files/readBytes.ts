import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { checkFileLength } from '../formats/importError';

/** A file's bytes. One past the limit is refused with an `ImportError` before it is read. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  checkFileLength(stats.size);
  return stats.isFile() ? readFile(path) : readStream(createReadStream(path));
}

/** Likewise for a stream, which may never end. */
export async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    checkFileLength((length += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
