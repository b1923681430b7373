import { once } from 'node:events';
import { startServer } from '../server/server';
import { startDemo } from '../tournaments/demo';
import { report, type Common } from './output';
import { interruption } from './signals';

export async function serve(options: Common): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const server = await startServer(options.config);
  const { url, arena } = server;
  try {
    arena.logger.info({ url, data: arena.config.data }, 'Listening');
    report(options, { url }, () => `Agon is at ${url}`);
    if (arena.config.demo) await startDemo(arena.tournaments, arena.store);
    await interrupted;
    arena.logger.info('Shutting down');
  } finally {
    await server.close();
  }
}
