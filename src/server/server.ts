import type { AddressInfo } from 'node:net';
import type { LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import type { NextFunction, Request, Response } from 'express';
import { messageOf } from '../../games/core/errors';
import { version } from '../version';
import { Arena } from '../arena';
import type { Config } from '../config/config';
import type { Logger } from '../config/logger';
import { newToken } from '../players/players.service';
import { AppModule } from './app.module';
import { serveClient } from './client';
import { isBatch, limitHttpRequests, limitTcp } from './limits/http';
import { Rate } from './limits/rate';
import { ErrorFilter, refuseNul, sendError } from './routes';
import { SocketAdapter } from './socket-adapter';
import { whyForeign } from './trust';

interface RunningServer {
  readonly url: string;
  readonly arena: Arena;
  close(): Promise<void>;
}

export async function startServer(settings: Config): Promise<RunningServer> {
  const adminToken = settings.adminToken ?? newToken();
  const arena = await Arena.open({ ...settings, adminToken }, 'server');
  let app: NestExpressApplication | undefined;
  // Clocks stop before the sockets close, so that nobody loses on time to our shutdown.
  const close = (): Promise<void> => arena.close({ disconnect: async () => app?.close() });
  try {
    app = await createApp(arena);
    await app.init();
    arena.clock.isHeld = true;
    await arena.start();
    const url = await listen(app, settings);
    arena.clock.isHeld = false;
    arena.lock?.announce({ url, adminToken });
    return { url, arena, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function createApp(arena: Arena): Promise<NestExpressApplication> {
  const { config, logger } = arena;
  const app = await NestFactory.create<NestExpressApplication>(AppModule.around(arena), {
    logger: nestLogger(logger),
    abortOnError: false,
    bodyParser: false,
  });
  app.disable('x-powered-by');
  app.use((request: Request, response: Response, next: NextFunction) => {
    const message = whyForeign(request, config);
    if (message) sendError(response, { code: 'forbidden', message });
    else next();
  });
  // Only requests from allowed pages get this far.
  app.enableCors({ origin: true });
  const httpRate = new Rate('requests from your address', config.httpRate);
  limitTcp(app.getHttpServer(), config);
  app.use(limitHttpRequests(httpRate, config), refuseNul);
  app.useBodyParser('json', { limit: config.maxBatchBytes, type: isBatch });
  app.useBodyParser('json', { limit: config.maxBodyBytes });
  app.useBodyParser('urlencoded', { limit: config.maxBodyBytes, extended: false });
  serveClient(app);
  app.useGlobalFilters(new ErrorFilter(logger));
  app.useWebSocketAdapter(new SocketAdapter(app.getHttpServer(), arena, httpRate));
  const about = new DocumentBuilder().setTitle('Agon').setVersion(version).addBearerAuth().build();
  SwaggerModule.setup('api/docs', app, () => SwaggerModule.createDocument(app, about));
  return app;
}

async function listen(app: NestExpressApplication, { host, port }: Config): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const cause = (error as { code?: string }).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new Error(`Cannot listen on port ${port} of ${host}: ${cause}. Choose another --port or --host.`, {
      cause: error,
    });
  }
  const bound = app.getHttpServer().address() as AddressInfo;
  const address = ['0.0.0.0', '::'].includes(bound.address) ? '127.0.0.1' : bound.address;
  return `http://${address.includes(':') ? `[${address}]` : address}:${bound.port}`;
}

/** Nest's errors are also thrown, and reported where they are caught. */
function nestLogger(logger: Logger): LoggerService {
  const debug = (message: unknown): void => logger.debug(String(message));
  return { log: debug, error: debug, warn: (message: unknown) => logger.warn(String(message)) };
}
