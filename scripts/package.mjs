// Writes the .vsix from what is in dist/.
import { createVSIX } from '@vscode/vsce';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, vsix } from './paths.mjs';

// The extension's page in VS Code shows only pictures from https: and data: addresses, so each is put into the text.
const page = readFileSync(join(root, 'docs/extension-page.md'), 'utf8').replace(
  /\((images\/[\w-]+\.png)\)/g,
  (_, path) => `(data:image/png;base64,${readFileSync(join(root, 'docs', path), 'base64')})`,
);
writeFileSync(join(root, 'dist/README.md'), page);

await createVSIX({
  cwd: root,
  packagePath: vsix,
  readmePath: 'dist/README.md',
  dependencies: false,
  rewriteRelativeLinks: false,
  allowMissingRepository: true,
  skipLicense: true,
});
