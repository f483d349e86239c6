import type { Command } from 'commander';
import { check, type CheckJson } from '../../index';
import { InputError, isError, linesFor } from '../../library/errors';
import { EXIT } from '../failure';
import { bytesOf, fileOptionsOf, displayName, tellReading } from '../input';
import { type CommonFlags, FILE_HELP, JSON_HELP } from '../options';
import { print, printJson } from '../output';
import { addReadOptions } from '../readOptions';

export function defineCheck(command: Command): void {
  addReadOptions(command.description("print the editor's diagnostics").argument('<file...>', FILE_HELP))
    .option('--json', `${JSON_HELP}; for one file, also the conditions that its weights meet`)
    .action(checkAll);
}

async function checkAll(files: string[], flags: CommonFlags): Promise<void> {
  const isAlone = files.length === 1;
  const all: CheckJson[] = [];
  for (const file of files) {
    const checked = await checkFile(file, flags, isAlone && flags.json === true);
    if (checked.diagnostics.some(isError)) process.exitCode = EXIT.input;
    all.push(checked);
    if (flags.json) continue;
    if (checked.reading) tellReading(displayName(file), checked.reading);
    await print(checked.diagnostics.flatMap(linesFor));
  }
  if (flags.json) await printJson(isAlone ? all[0] : { diagnostics: all.flatMap(({ diagnostics }) => diagnostics) });
}

/** A file that cannot be opened is one more finding, and the others are still checked. */
async function checkFile(file: string, flags: CommonFlags, weights: boolean): Promise<CheckJson> {
  try {
    return await check(await bytesOf(file), { ...fileOptionsOf(file, flags), weights });
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    throw error;
  }
}
