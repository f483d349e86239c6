// Makes `npm install --global GIT_URL` work, and does nothing at any other time.
// npm prepares a git package by running `npm install` in a temporary clone, and lets that inherit --global. So the
// clone gets no build tools, and the package's place is taken by a link to the clone, which npm then deletes.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';

const { env } = process;

function installBuildTools() {
  const flags = ['--global=false', '--location=project', `--prefix=${root}`, '--include=dev', '--ignore-scripts'];
  execFileSync(process.execPath, [env.npm_execpath, 'ci', ...flags], { cwd: root, stdio: 'inherit' });
}

function removeLinkToClone() {
  const library = process.platform === 'win32' ? '' : 'lib';
  const place = join(env.npm_config_global_prefix, library, 'node_modules', env.npm_package_name);
  if (!existsSync(place) || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

// npm sets this variable for the installation inside the clone.
if (env._PACOTE_NO_PREPARE_ && !existsSync(join(root, 'node_modules'))) {
  installBuildTools();
  removeLinkToClone();
}
