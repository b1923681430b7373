// Runs a server in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { BIN } from '../support/build.mjs';
import { scratchFolder } from '../support/measure.mjs';

/** Not the system's temporary folder: that is often in memory, where a sync costs nothing. */
const DATA = join(import.meta.dirname, '../.data');
const MAX_LOG_LENGTH = 4000;

/** The script, a path from this folder, must print `{url}` as its first line. */
export async function launch(script, { args = [], nodeFlags = [], env = {} } = {}) {
  const child = fork(new URL(script, import.meta.url), args, {
    execArgv: [...nodeFlags, '--require', join(import.meta.dirname, 'probe.cjs')],
    env: { ...process.env, NODE_ENV: 'production', ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-MAX_LOG_LENGTH)));
  child.on('close', (code, signal) => {
    if (!child.killed) throw new Error(`${script} ended by itself (${signal ?? code}):\n${log}`);
  });
  const [line] = await once(createInterface(child.stdout), 'line');
  return {
    url: JSON.parse(line).url,
    async usage() {
      child.send('usage');
      const [usage] = await once(child, 'message');
      return usage;
    },
    /** With SIGTERM, so that Agon ends in good order and --cpu-prof writes its file. */
    async stop() {
      child.kill('SIGTERM');
      await once(child, 'exit');
    },
  };
}

/** The real command on a new data folder. It inherits DATABASE_URL, REDIS_URL and AGON_ settings. */
export function launchAgon(options) {
  mkdirSync(DATA, { recursive: true });
  const args = ['--data', scratchFolder(DATA), '--json', 'serve', '--host', '127.0.0.1', '--port', '0'];
  return launch(BIN, { ...options, args });
}
