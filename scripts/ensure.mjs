// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['src', 'games', 'agents', 'migrations', 'client'];
/** No part of the build. Python's tools write their caches there. */
const PYTHON = join('agents', 'python');

function npm(...args) {
  // `npm pack --dry-run` hands its settings down.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false', AGON_ENSURING: '1' };
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], {
    env,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

function changedAt(path) {
  return existsSync(path) ? statSync(path).mtimeMs : 0;
}

function lastChangeIn(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return paths
    .map((path) => join(folder, path))
    .filter((path) => !path.startsWith(PYTHON))
    .reduce((latest, path) => Math.max(latest, changedAt(path)), 0);
}

// To build a package from git, npm runs a second install. Under -g that one is global too, and replaces the
// folder that the first is still filling, before any script of ours can run.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  console.error(
    'npm cannot install Agon globally from git. Run `npm pack URL`, then `npm install -g` the file it makes.',
  );
  process.exit(1);
}

// `npm ci` ends by running this script again, as `prepare`.
if (!process.env.AGON_ENSURING) {
  if (!existsSync('node_modules/vite')) npm('ci', '--include=dev');
  const lastChange = Math.max(changedAt('package.json'), ...SOURCES.map(lastChangeIn));
  if (changedAt('dist/src/main.js') < lastChange) npm('run', 'build');
}
