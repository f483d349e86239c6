// Writes the licence notices of the packages bundled into dist/. The source maps say which packages those are.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './paths.mjs';

const dist = join(root, 'dist');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function bundledPackageFolders() {
  const maps = readdirSync(dist).filter((name) => name.endsWith('.map'));
  const sources = maps.flatMap((name) => readJson(join(dist, name)).sources);
  const folders = sources.flatMap((source) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? []);
  // A package's own source map may name folders that exist only where it was built.
  return [...new Set(folders)].map((folder) => resolve(dist, folder)).filter((folder) => existsSync(folder));
}

function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|third.?party)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

const notices = [...new Set(bundledPackageFolders().map(noticeOf))].sort();
const text = ['FAS includes these packages, each under its own licence.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`);
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
