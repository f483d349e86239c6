import type { Command } from 'commander';
import { readProblem } from '../../formats/read';
import { decode, encodeLike } from '../../formats/text/decode';
import { formatFas } from '../../language/format';
import { findingOf, InputError, inputError } from '../../library/errors';
import { EXIT } from '../failure';
import { bytesOf, displayName } from '../input';
import { print } from '../output';
import { save } from '../save';

/** With one of these a file is not understood, or its encoding is a guess, and rewriting it could lose something. */
const OBSTACLES: readonly string[] = ['syntax', 'unreadable', 'ambiguous', 'too-large'];

export function defineFormat(command: Command): void {
  command
    .description('rewrite .fas files in the standard layout')
    .argument('<file...>', '.fas files, or - to read standard input and print it')
    .option('--check', 'only name the files that would change')
    .option('--json', 'if a file is refused, print its diagnostics as JSON')
    .action(formatAll);
}

/** A file that is refused does not keep the others from being formatted. */
async function formatAll(files: string[], { check = false }: { check?: boolean }): Promise<void> {
  const refusals: InputError[] = [];
  for (const file of files) {
    try {
      await format(file, check);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length > 0) throw new InputError(refusals.flatMap(({ diagnostics }) => diagnostics));
}

async function format(file: string, onlyCheck: boolean): Promise<void> {
  const bytes = await bytesOf(file);
  await refuseUnlessUnderstood(file, bytes);
  const original = decode(bytes);
  const formatted = encodeLike(original, formatFas(original.text));
  const changes = !formatted.equals(bytes);
  if (onlyCheck && changes) {
    process.exitCode = EXIT.input;
    await print([`${displayName(file)} is not in the standard layout.`]);
  }
  if (!onlyCheck && (changes || file === '-')) await save(file, formatted);
}

async function refuseUnlessUnderstood(file: string, bytes: Uint8Array): Promise<void> {
  const { format, diagnostics } = await readProblem(file, bytes, file === '-' ? { format: 'fas' } : {});
  if (format !== 'fas') {
    throw inputError(displayName(file), 'unreadable', `This is ${format}, not .fas. "fas convert" prints it as .fas.`);
  }
  const obstacles = diagnostics.filter(({ code }) => OBSTACLES.includes(code));
  const errors = obstacles.map((each) => findingOf(displayName(file), { ...each, severity: 'error' }));
  if (errors.length > 0) throw new InputError(errors);
}
