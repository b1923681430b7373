// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['src', 'games', 'agents', 'migrations', 'client'];

function npm(...args) {
  // `npm install -g git+…` hands its own settings down, and they would leave the build tools out.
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
  return paths.reduce((latest, path) => Math.max(latest, changedAt(join(folder, path))), 0);
}

// `npm ci` ends by running this script again, as `prepare`.
if (!process.env.AGON_ENSURING) {
  if (!existsSync('node_modules/@nestjs/cli')) npm('ci', '--include=dev');
  const lastChange = Math.max(changedAt('package.json'), ...SOURCES.map(lastChangeIn));
  if (changedAt('dist/src/main.js') < lastChange) npm('run', 'build');
}
