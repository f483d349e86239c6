// eslint-disable-next-line @typescript-eslint/no-require-imports -- VS Code provides this module to require alone.
const { commands, EventEmitter, FileSystemError, FileType, Uri, window, workspace } = require('vscode');

const CYCLE = ['src/app.ts', './lib.ts', '../outside.ts', 'link/app.ts', 'none.ts', 'src/app.ts'];
const FILES = {
  '/remote.csv': 'winner,loser\nnorth,south\nsouth,east\n',
  '/outside.ts': 'outside',
  '/project/imports.fas': `triangle ignore\n${CYCLE.map((name) => `"${name}"`).join(' -> ')}\n`,
  '/project/lib.ts': 'library',
  '/project/src/app.ts': 'application',
  '/project/link/app.ts': 'linked',
};

function typeOf(path) {
  if (path in FILES) return FileType.File;
  if (!Object.keys(FILES).some((file) => file.startsWith(`${path}/`))) throw FileSystemError.FileNotFound(path);
  return FileType.Directory | (path.endsWith('/link') ? FileType.SymbolicLink : 0);
}

function refuse() {
  throw FileSystemError.NoPermissions();
}

exports.activate = () => {
  const files = {
    onDidChangeFile: new EventEmitter().event,
    watch: () => ({ dispose: () => undefined }),
    stat: ({ path }) => ({ type: typeOf(path), ctime: 0, mtime: 0, size: FILES[path]?.length ?? 0 }),
    readFile: ({ path }) => typeOf(path) && Buffer.from(FILES[path]),
    readDirectory: ({ path }) => (path === '/project' ? [['imports.fas', FileType.File]] : []),
    ...Object.fromEntries(['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, refuse])),
  };
  workspace.registerFileSystemProvider('virtual', files, { isReadonly: true });
  commands.registerCommand('virtual.open', () => window.showTextDocument(Uri.parse('virtual:/remote.csv')));
};
