// The first tour, once the .vsix is written: solves a sample in the terminal, then opens it in VS Code if it can.
import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { root, vsix } from './paths.mjs';

const SAMPLE = 'samples/jury.fas';

/** On Windows `code` is a batch file, which only a shell can run. No Windows path holds a quotation mark. */
function code(...args) {
  const options = { cwd: root, stdio: 'ignore' };
  const { status } =
    process.platform === 'win32'
      ? spawnSync(`code ${args.map((arg) => `"${arg}"`).join(' ')}`, { ...options, shell: true })
      : spawnSync('code', args, options);
  return status === 0;
}

console.log(`\n$ fas solve ${SAMPLE}\n`);
const { status } = spawnSync(process.execPath, ['dist/fas.js', 'solve', SAMPLE], { cwd: root, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

console.log(`
To install the extension, run "Extensions: Install from VSIX…" in VS Code, or:

    code --install-extension ${basename(vsix)}

Then open ${SAMPLE} and run "FAS: Solve". To put the fas command on your PATH:

    npm install --global .
`);
if (code('--new-window', `--extensionDevelopmentPath=${resolve(root)}`, SAMPLE)) {
  console.log(`Opened ${SAMPLE} in VS Code, with the extension loaded for that window.`);
}
