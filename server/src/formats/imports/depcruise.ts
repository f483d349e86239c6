import { stripVTControlCharacters } from 'node:util';
import { counted } from '../../language/report';
import { LIMITS } from '../../problem/limits';
import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, fieldAt, FILE_START, linesOf, shown, take } from '../text/fields';
import { isRecord } from '../text/json';
import { ImportGraph } from './importGraph';

const TYPE_ONLY: readonly unknown[] = [
  'type-only',
  'type-import',
  'pre-compilation-only',
  'triple-slash-type-reference',
];
const ARROW = ' → ';
/** A cell of the matrix: no import, an import, or the severity of the rule that the import breaks. */
const INCIDENCE = /^(false|true|error|warn|info|ignore)$/i;

export function isCruiseResult(json: unknown): json is { modules: unknown[] } {
  if (!isRecord(json) || !Array.isArray(json.modules)) return false;
  const [first] = json.modules as unknown[];
  return first === undefined ? 'summary' in json : isRecord(first) && 'source' in first && 'dependencies' in first;
}

/** Reads `depcruise --output-type json`. */
export function readCruiseResult({ modules }: { modules: unknown[] }, draft: Draft): void {
  const graph = new ImportGraph(draft, "dependency-cruiser's JSON");
  const all = modules.map(moduleIn);
  for (const { source } of all) graph.module(source);
  let skipped = 0;
  for (const { source, dependencies } of all) {
    for (const dependency of dependencies) {
      if (!isRecord(dependency) || typeof dependency.resolved !== 'string') {
        throw new ImportError(FILE_START, 'syntax', `A dependency of ${shown(source)} has no "resolved" name.`);
      }
      graph.module(dependency.resolved);
      if (draft.options.skipTypeImports && isTypeOnly(dependency)) skipped++;
      else graph.add(source, dependency.resolved);
    }
  }
  noteTypeImports(skipped, draft);
}

function moduleIn(json: unknown, index: number): { source: string; dependencies: unknown[] } {
  const { source, dependencies } = isRecord(json) ? json : ({} as Record<string, unknown>);
  if (typeof source === 'string' && Array.isArray(dependencies)) return { source, dependencies };
  throw new ImportError(FILE_START, 'syntax', `Module ${index + 1} needs a "source" and a list of "dependencies".`);
}

function isTypeOnly({ dependencyTypes, preCompilationOnly, typeOnly }: Record<string, unknown>): boolean {
  const isMarked = Array.isArray(dependencyTypes) && dependencyTypes.some((type) => TYPE_ONLY.includes(type));
  return isMarked || preCompilationOnly === true || typeOnly === true;
}

/** For a file of a kind that marks type-only imports. */
export function noteTypeImports(skipped: number, draft: Draft): void {
  draft.traits.add('typeImports');
  if (draft.options.skipTypeImports) draft.remarks.push(`${counted(skipped, 'type-only import')} left out`);
}

/**
 * Whether the default theme draws an import as type-only: thin, with a hollow head. On a cycle the head says that
 * instead, and a thin line also stands for an import from npm.
 */
export function isDrawnAsTypeOnly(imported: string, arrowhead?: string, penwidth?: string): boolean {
  if (arrowhead === 'onormal') return true;
  return arrowhead === 'normalnoneodot' && Number(penwidth) === 1 && !imported.includes('node_modules/');
}

export function isCruiseText(lines: readonly Field[]): boolean {
  return lines.length > 0 && lines.every(({ text }) => text.includes(ARROW) && !/\t|->|^"/.test(text));
}

/** Reads `depcruise --output-type text`. */
export function readCruiseText(text: string, draft: Draft): void {
  const graph = new ImportGraph(draft, "dependency-cruiser's text");
  for (const line of linesOf(stripVTControlCharacters(text))) {
    draft.recovering(() => {
      const names = line.text.split(ARROW, 3).map((name) => name.trim());
      if (names.length !== 2) throw new ImportError(line, 'syntax', `Expected "from${ARROW}to".`);
      graph.add(names[0], names[1], line);
    });
  }
}

/** The filled cells of a row. No name has a quote in it, as dependency-cruiser would not escape one. */
function* cellsOf(line: Field, separator: string): Generator<Field> {
  for (const match of line.text.matchAll(new RegExp(`"([^"]*)"|[^${separator}]+`, 'g'))) {
    const text = (match.at(1) ?? match[0]).trim();
    if (text !== '') yield fieldAt(text, line.line, line.start + match.index);
  }
}

/** The separator, if this is a matrix of true and false with an empty corner, whose first row is also a column. */
export function cruiseMatrixSeparator(text: string): string | undefined {
  const [header, row] = take(linesOf(text), 2);
  const separator =
    row && /^(?:"[^"]*"|[^",;\t]*)([,;\t])\s*"?(?:false|true|error|warn|info|ignore)\b/i.exec(row.text)?.[1];
  if (!separator) return undefined;
  const [columns, [name, ...cells]] = [header, row].map((line) =>
    take(cellsOf(line, separator), LIMITS.sparseVertices + 1),
  );
  const isSquare = cells.length === columns.length && columns.some((column) => column.text === name.text);
  return isSquare && cells.every((cell) => INCIDENCE.test(cell.text)) ? separator : undefined;
}

/** Reads `depcruise --output-type csv`, in which a row's module imports a column's. */
export function readCruiseMatrix(text: string, separator: string, draft: Draft): void {
  const graph = new ImportGraph(
    draft,
    text.startsWith('"",') ? "dependency-cruiser's CSV" : 'a matrix of true and false',
  );
  const lines = linesOf(text);
  const header = lines.next().value as Field;
  const columns: string[] = [];
  for (const cell of cellsOf(header, separator)) {
    graph.module(cell.text, cell);
    columns.push(cell.text);
  }
  let rows = 0;
  for (const line of lines) {
    const [name, ...cells] = take(cellsOf(line, separator), columns.length + 2);
    if (!name) continue;
    rows++;
    draft.recovering(() => {
      if (cells.length !== columns.length) {
        throw new ImportError(
          line,
          'matrix-shape',
          `Expected a cell for each of the ${counted(columns.length, 'module')}.`,
        );
      }
      cells.forEach((cell, column) => {
        if (!INCIDENCE.test(cell.text))
          throw new ImportError(cell, 'syntax', `Expected true or false, found ${shown(cell.text)}.`);
        if (cell.text.toLowerCase() !== 'false') graph.add(name.text, columns[column], cell);
      });
    });
  }
  draft.checkCount({ ...header, text: String(columns.length) }, rows, 'modules');
}
