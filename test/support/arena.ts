import { readConfig } from '../../src/config/config';
import { startServer } from '../../src/server/server';
import { afterTest, scratchFolder } from './scratch';

/** A server in this process, with a data folder of its own. */
export async function startArena(env: Record<string, string> = {}) {
  const server = await startServer(readConfig({ port: '0', data: scratchFolder(), logLevel: 'silent' }, env));
  afterTest(() => server.close());
  return server;
}
