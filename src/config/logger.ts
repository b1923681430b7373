import { destination, pino, type Logger } from 'pino';
import type { Config } from './config';

export type { Logger };

/** The token under which Nest provides the `Logger`. */
export const LOGGER = Symbol('logger');

/** JSON lines on standard error, which leaves standard output to results. */
export function createLogger(level: Config['logLevel']): Logger {
  return pino(
    { level, base: undefined, formatters: { level: (label) => ({ level: label }) } },
    destination({ dest: 2, sync: true }),
  );
}
