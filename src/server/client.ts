import { join } from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { NextFunction, Request, Response } from 'express';

/** Where the build puts the client, beside the compiled `src`. */
const FOLDER = join(__dirname, '../../client');

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'font', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Swagger's page has inline styles and images, and shows no user's text. */
const DOCS_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

/** Serves the browser's pages. The client routes by itself, so every address that is not ours gets its one page. */
export function serveClient(app: NestExpressApplication): void {
  app.use(compression());
  app.use((request: Request, response: Response, next: NextFunction) => {
    response.set({
      'Content-Security-Policy': request.path.startsWith('/api/docs') ? DOCS_POLICY : POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
    });
    const isPage =
      ['GET', 'HEAD'].includes(request.method) && !/^\/(api|metrics|assets)(\/|$)|\./.test(request.path);
    if (isPage) response.sendFile('index.html', { root: FOLDER });
    else next();
  });
  // Assets are named by their content.
  app.useStaticAssets(join(FOLDER, 'assets'), { prefix: '/assets', immutable: true, maxAge: '1y' });
  app.use('/icon.svg', (_: Request, response: Response) => response.sendFile('icon.svg', { root: FOLDER }));
}
