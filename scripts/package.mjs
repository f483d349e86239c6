// Writes the .vsix from what is in dist/.
import { createVSIX } from '@vscode/vsce';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root, vsix } from './paths.mjs';

// The Extensions view cannot follow links or show pictures that are relative to the checkout.
const readme = (await readFile(join(root, 'README.md'), 'utf8'))
  .replace(/<picture>.*?<\/picture>|!\[[^\]]*\]\([^)]*\)/gs, '')
  .replace(/\[([^\]]+)\]\((?!https?:|#)[^)]*\)/g, '$1');
await writeFile(join(root, 'dist/README.md'), readme);

await createVSIX({
  cwd: root,
  packagePath: vsix,
  readmePath: 'dist/README.md',
  dependencies: false,
  rewriteRelativeLinks: false,
  allowMissingRepository: true,
  skipLicense: true,
});
