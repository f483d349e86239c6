import { posix } from 'node:path';
import { CancellationTokenSource, FileType, Uri, workspace } from 'vscode';
import { fileWithin } from './fileWithin';

/** VS Code waits for ever to search a virtual file system that offers no search. */
const VIRTUAL_SEARCH_MILLISECONDS = 2000;

/** The workspace's file that a vertex is named after. The name is relative to the document's folder, or to a root. */
export async function workspaceFile(name: string, document: Uri): Promise<Uri | undefined> {
  const roots = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  for (const base of document.scheme === 'untitled' ? roots : [Uri.joinPath(document, '..'), ...roots]) {
    const file = await fileInRoots(roots, base, name);
    if (file) return file;
  }
  // Some tools give names relative to a subfolder, such as src. Such a name opens if only one file's path ends in it.
  if (!/^[^/\\][^*?{}[\]\\]*\.\w+$/.test(name) || name.split('/').includes('..')) return undefined;
  const search = new CancellationTokenSource();
  if (roots.some(({ scheme }) => scheme !== 'file')) setTimeout(() => search.cancel(), VIRTUAL_SEARCH_MILLISECONDS);
  const found = await workspace.findFiles(`**/${name}`, '**/node_modules/**', 2, search.token);
  return found.length === 1 ? fileInRoots(roots, Uri.joinPath(found[0], '..'), posix.basename(name)) : undefined;
}

async function fileInRoots(roots: readonly Uri[], base: Uri, name: string): Promise<Uri | undefined> {
  const folders = roots.filter(({ scheme, authority }) => scheme === base.scheme && authority === base.authority);
  if (base.scheme === 'file') {
    const paths = folders.map(({ fsPath }) => fsPath);
    const path = await fileWithin(paths, base.fsPath, name);
    return path ? Uri.file(path) : undefined;
  }
  const path = posix.resolve('/', base.path, name.replaceAll('\\', '/'));
  for (const folder of folders) {
    const segments = posix.relative(posix.resolve('/', folder.path), path).split('/');
    if (segments[0] !== '..' && (await isFileWithoutLinks(folder, segments))) return folder.with({ path });
  }
  return undefined;
}

/** A virtual file system does not say where a symbolic link leads, so no link is followed. */
async function isFileWithoutLinks(folder: Uri, [first, ...rest]: readonly string[]): Promise<boolean> {
  const uri = Uri.joinPath(folder, first);
  const type = (await workspace.fs.stat(uri).then(undefined, () => undefined))?.type;
  return rest.length === 0 ? type === FileType.File : type === FileType.Directory && isFileWithoutLinks(uri, rest);
}
