import { setTimeout as sleep } from 'node:timers/promises';
import { spending } from '../../agents/protocol/spending';
import type { TournamentInfo } from '../../agents/protocol/tournaments';
import { Progress } from './progress';

/** Short, since a model server is idle from a batch's end until the next begins. */
const POLL_MS = 100;
/** Standings cost more to ask for as a tournament grows, so the wait grows with them. */
const WAIT_PER_ASKING = 10;
const MAX_POLL_MS = 5000;

type Standing = Pick<TournamentInfo, 'played' | 'voided' | 'planned' | 'spent' | 'heldUp'> & {
  readonly status: string;
};

interface Following<Info> {
  readonly ask: () => Promise<Info>;
  /** The statuses in which it is still under way. */
  readonly during: readonly string[];
  readonly interrupted: AbortSignal;
  /** What stands below the bar. */
  readonly below?: (info: Info) => string;
}

/** Shows the progress of a tournament or a batch until it ends, is held up or is interrupted, and gives its last state. */
export async function follow<Info extends Standing>(
  started: Info,
  { ask, during, interrupted, below }: Following<Info>,
): Promise<Info> {
  const progress = new Progress();
  try {
    for (let info = started, askingMs = 0; ;) {
      const { played, voided, planned, spent, status, heldUp } = info;
      progress.show(
        played + voided,
        planned,
        spent.tokens ? `; ${spending(spent)}` : '',
        () => below?.(info) ?? '',
      );
      if (interrupted.aborted || heldUp || !during.includes(status)) return info;
      const waitMs = Math.min(MAX_POLL_MS, Math.max(POLL_MS, WAIT_PER_ASKING * askingMs));
      await sleep(waitMs, undefined, { signal: interrupted }).catch(() => undefined);
      const askedAt = Date.now();
      info = await ask();
      askingMs = Date.now() - askedAt;
    }
  } finally {
    progress.stop();
  }
}
