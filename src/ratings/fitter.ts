import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Piscina } from 'piscina';
import type { Ratings } from '../../agents/protocol/ratings';
import { InputError } from '../../games/core/errors';
import type { Evidence } from './evidence';
import type { FitReply, FitTask } from './fit.worker';
import { pack } from './packed';
import type { RateOptions } from './rate';

/** Runs fits one at a time in a worker thread, so that none holds up a move. */
export class Fitter {
  private pool: Piscina<FitTask, FitReply> | undefined;
  private closing = new AbortController();

  async rate(evidence: Evidence, options: RateOptions): Promise<Ratings> {
    // Gathering the evidence was one stall, and sending it is another. Let waiting moves in between.
    const { signal } = this.closing;
    await sleep(1);
    signal.throwIfAborted();
    this.pool ??= new Piscina({
      filename: join(__dirname, `fit.worker${extname(__filename)}`),
      env: process.env as Record<string, string>,
      minThreads: 1,
      maxThreads: 1,
    });
    const reply = await this.pool.run({ evidence: pack(evidence), options });
    if ('ratings' in reply) return reply.ratings;
    throw new InputError(reply.code, reply.message);
  }

  /** Stops the thread. Fits that are still running or waiting are rejected. */
  async close(): Promise<void> {
    this.closing.abort();
    this.closing = new AbortController();
    const { pool } = this;
    this.pool = undefined;
    await pool?.destroy();
  }
}
