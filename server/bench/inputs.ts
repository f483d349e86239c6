import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BenchInput, scratchFile } from './bench';
import { circuit, edgeList, lolib, noisyRankings, preflib, project, skewedMatrix, sparseArcs } from './texts';

/** The files that the folder's values.tsv lists, in the columns `file`, `vertices`, `cost` and `status`. */
export function inputsIn(folder: string): BenchInput[] {
  const [heading, ...rows] = readFileSync(join(folder, 'values.tsv'), 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  const columns = ['file', 'vertices', 'cost', 'status'].map((name) => {
    if (!heading.includes(name)) throw new Error(`values.tsv has no column "${name}".`);
    return heading.indexOf(name);
  });
  return rows.map((row) => {
    const [name, size, cost, status] = columns.map((column) => row[column]);
    const known = cost ? { cost: Number(cost), isOptimal: status === 'optimal' } : undefined;
    return { name, path: join(folder, name), size: Number(size), known };
  });
}

/** Inputs in the same formats, for a run without a data folder. Only the rivals know their values. */
export function seededInputs(scratch: string): BenchInput[] {
  const family = (kind: string, extension: string, sizes: number[], text: (size: number) => string): BenchInput[] =>
    sizes.map((size) => {
      const file = `${kind}-${size}${extension}`;
      return { name: `seeded-${kind}/${file}`, path: scratchFile(scratch, file, text(size)), size };
    });
  return [
    family('matrices', '.lolib', [20, 40, 60], (size) => lolib(skewedMatrix(size))),
    family('ballots', '.soc', [20, 60, 120, 240], (size) => preflib(noisyRankings(size, 7))),
    family('graphs', '.edges', [20, 60, 120], (size) => edgeList(sparseArcs(size, 3))),
    family('circuits', '.d', [100, 2000], (size) => circuit(size, sparseArcs(size, 2, 20))),
    family('projects', '.sm', [30, 60, 120], project),
  ].flat();
}
