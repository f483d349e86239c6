// Installs code-server, the real VS Code that the editor test drives, into .cache/. Does nothing when it is there.
// Needs Linux or macOS with g++, make, python3 and ripgrep; takes a few minutes and some 300 MB.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeServerHome as home } from './paths.mjs';

// The last release that runs on Node 20. It ships VS Code 1.100.
const VERSION = '4.100.3';

const vscode = join(home, 'node_modules/code-server/lib/vscode');
// Written last, so that an interrupted installation starts again. The native modules fit one major version of Node.
const stamp = join(home, `installed-${VERSION}-abi-${process.versions.modules}`);

function npm(cwd, args, env = {}) {
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, stdio: 'inherit', env: { ...process.env, ...env } });
}

function findRipgrep() {
  try {
    return execFileSync('sh', ['-c', 'command -v rg'], { encoding: 'utf8' }).trim();
  } catch {
    console.error('The editor test needs Linux or macOS with ripgrep (rg) on the PATH. See docs/architecture.md.');
    return process.exit(1);
  }
}

// The packages' own install scripts download binaries from outside the registry, so only what is needed is built here.
function install() {
  const ripgrep = findRipgrep();
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "private": true }\n');
  npm(home, ['install', '--save-exact', '--ignore-scripts', `code-server@${VERSION}`]);
  npm(home, ['rebuild', 'argon2'], { npm_config_build_from_source: 'true' });
  npm(vscode, ['install', '--omit=dev', '--ignore-scripts']);
  npm(vscode, ['rebuild', '@vscode/spdlog', 'native-watchdog']);
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  const bin = join(vscode, 'node_modules/@vscode/ripgrep/bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(ripgrep, join(bin, 'rg'));
  writeFileSync(stamp, '');
}

if (!existsSync(stamp)) install();
