import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Keeps a layer from importing the layers above it; see docs/architecture.md. */
function layer(folder, forbidden) {
  return {
    files: [`server/src/${folder}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: forbidden }] },
  };
}
const fronts = ['**/lsp/*', '**/cli/*', '**/protocol', '**/protocol/*', 'vscode*'];
const outer = [...fronts, '**/library/*', '**/workers/*', 'node:fs*', 'node:worker_threads'];
/** The fronts get every answer from the library. Of the solver they know only the list of methods and its refusal. */
const pastTheLibrary = ['**/workers/*', '**/analysis/*', '**/solver/*', '!**/solver/methods', '!**/solver/types'];

export default defineConfig(
  { ignores: ['dist', '.cache', '**/*.generated.js'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['**/*.test.ts', '**/*.test.tsx'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.test.ts', '**/*.test.tsx'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer('problem', ['../*']),
  layer('language', [...outer, '**/solver/*', '**/formats/*']),
  layer('solver', [...outer, '**/language/*', '**/formats/*']),
  layer('formats', outer),
  layer('analysis', outer),
  layer('result', [...outer, 'node:*', '**/analysis/*', '**/formats/*']),
  layer('library', fronts),
  layer('cli', [...pastTheLibrary, '**/problem/cost', '**/protocol']),
  layer('lsp', [...pastTheLibrary, '**/cli/*']),
);
