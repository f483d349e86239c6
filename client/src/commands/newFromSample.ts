import { Uri, window, workspace, type QuickPickItem } from 'vscode';
import { openUnsaved } from '../documents';
import type { CommandServices } from './services';

/** The easiest samples are listed first, and the others follow by name. */
const FIRST = ['jury.fas', 'league.fas', 'dependencies.fas', 'schedule.fas', 'triangle-violations.fas'];

export async function newFromSample({ extensionUri }: CommandServices): Promise<void> {
  const chosen = await window.showQuickPick(readSamples(Uri.joinPath(extensionUri, 'samples')), {
    title: 'New File from Sample',
    placeHolder: 'Choose a sample',
    matchOnDetail: true,
  });
  if (chosen) await openUnsaved(chosen.text);
}

/** A sample's first line is a comment that says what it is. */
async function readSamples(folder: Uri): Promise<(QuickPickItem & { text: string })[]> {
  const found = (await workspace.fs.readDirectory(folder)).map(([name]) => name).filter((name) => /\.fas$/.test(name));
  return Promise.all(
    Array.from(new Set([...FIRST, ...found.sort()]), async (name) => {
      const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, name)));
      return { label: name.replace(/\.fas$/, ''), detail: /^# *(.*)/.exec(text)?.[1], text };
    }),
  );
}
