import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../config/logger';

const RETRY_MS = 1000;

/** Work that a match is waiting for. Jobs are derived from the log, so they need no storing. */
export interface Job {
  /** Unique within its match. */
  readonly key: string;
  /** When to start, in milliseconds since 1970. By default, at once. */
  readonly dueAt?: number;
  run(signal: AbortSignal): Promise<{ readonly againInMs: number } | void>;
}

/** Runs jobs in this process. */
export class JobQueue {
  private readonly cancellers = new Map<string, Map<string, () => void>>();
  private readonly running = new Set<Promise<void>>();
  private closed = false;

  constructor(private readonly logger: Logger) {}

  /** Makes these the jobs of a match: new ones are scheduled, and those no longer listed are cancelled. */
  set(matchId: string, jobs: readonly Job[]): void {
    if (this.closed) return;
    const before = this.cancellers.get(matchId);
    const after = new Map(jobs.map((job) => [job.key, before?.get(job.key) ?? this.schedule(matchId, job)]));
    before?.forEach((cancel, key) => after.has(key) || cancel());
    if (after.size) this.cancellers.set(matchId, after);
    else this.cancellers.delete(matchId);
  }

  /** Starts nothing more. A running job may be a paid call, so it gets `graceMs` to finish. */
  async close(graceMs: number): Promise<void> {
    this.closed = true;
    const impatience = new AbortController();
    const grace = sleep(graceMs, undefined, impatience).catch(() => undefined);
    await Promise.race([Promise.all(this.running), grace]);
    impatience.abort();
    for (const jobs of this.cancellers.values()) jobs.forEach((cancel) => cancel());
    await Promise.all(this.running);
  }

  private schedule(matchId: string, job: Job): () => void {
    let controller: AbortController | undefined;
    let stopWaiting: () => void;
    const startAt = (time?: number): void => {
      if (time === undefined) {
        const immediate = setImmediate(start);
        stopWaiting = () => clearImmediate(immediate);
      } else {
        const timer = setTimeout(start, time - Date.now());
        stopWaiting = () => clearTimeout(timer);
      }
    };
    const start = (): void => {
      if (this.closed) return;
      const { signal } = (controller = new AbortController());
      const done: Promise<void> = job
        .run(signal)
        .catch((error: unknown) => {
          if (!signal.aborted) this.logger.error({ matchId, job: job.key, err: error }, 'A job failed');
          return { againInMs: RETRY_MS };
        })
        .then((result) => {
          this.running.delete(done);
          if (result && !signal.aborted) startAt(Date.now() + result.againInMs);
        });
      this.running.add(done);
    };
    startAt(job.dueAt);
    return () => {
      stopWaiting();
      controller?.abort();
    };
  }
}
