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

interface Scheduled {
  cancel(): void;
  hurry(): void;
}

/** Runs jobs in this process. */
export class JobQueue {
  private readonly scheduled = new Map<string, Map<string, Scheduled>>();
  private readonly running = new Set<Promise<void>>();
  private closed = false;

  constructor(private readonly logger: Logger) {}

  /** Makes these the jobs of a match: new ones are scheduled, and those no longer listed are cancelled. */
  set(matchId: string, jobs: readonly Job[]): void {
    if (this.closed) return;
    const before = this.scheduled.get(matchId);
    const after = new Map(jobs.map((job) => [job.key, before?.get(job.key) ?? this.schedule(matchId, job)]));
    before?.forEach((job, key) => after.has(key) || job.cancel());
    if (after.size) this.scheduled.set(matchId, after);
    else this.scheduled.delete(matchId);
  }

  /** Runs at once any job of the match that is waiting to try again. */
  hurry(matchId: string): void {
    this.scheduled.get(matchId)?.forEach((job) => job.hurry());
  }

  /** Starts nothing more. A running job may be a paid call, so it gets `graceMs` to finish. */
  async close(graceMs: number): Promise<void> {
    this.closed = true;
    const impatience = new AbortController();
    const grace = sleep(graceMs, undefined, impatience).catch(() => undefined);
    await Promise.race([Promise.all(this.running), grace]);
    impatience.abort();
    for (const jobs of this.scheduled.values()) jobs.forEach((job) => job.cancel());
    await Promise.all(this.running);
  }

  private schedule(matchId: string, job: Job): Scheduled {
    let controller: AbortController | undefined;
    let stopWaiting: () => void;
    let isBackingOff = false;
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
      isBackingOff = false;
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
          if (!result || signal.aborted) return;
          isBackingOff = true;
          startAt(Date.now() + result.againInMs);
        });
      this.running.add(done);
    };
    startAt(job.dueAt);
    return {
      cancel() {
        stopWaiting();
        controller?.abort();
      },
      hurry() {
        if (!isBackingOff) return;
        stopWaiting();
        start();
      },
    };
  }
}
