// The build that is measured: the checkout's, unless AGON_DIST names another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

const DIST = resolve(process.env.AGON_DIST ?? join(import.meta.dirname, '../../dist'));

export const binIn = (dist) => resolve(dist, 'src/main.js');
export const BIN = binIn(DIST);

export const load = (path) => createRequire(import.meta.url)(join(DIST, path));

/** Runs `use` with the URL of a server on SQLite, and then stops that server. */
export async function withServer(data, use, bin = BIN) {
  const args = [bin, 'serve', '--port', '0', '--data', data, '--json'];
  const env = { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed.then(() => [])]);
  if (!line) throw new Error(`The server did not start: ${log}`);
  try {
    return await use(JSON.parse(line).url);
  } finally {
    child.kill();
    await closed;
  }
}
