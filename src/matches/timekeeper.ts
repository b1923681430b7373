import type { Clock } from '../cluster/clock';
import type { Turn } from '../../games/core/match';
import { DAY_MS } from '../time';
import type { Job, JobResult } from './jobs';
import type { Room } from './room';
import type { Rooms } from './rooms';

const WAITING_MS = DAY_MS;
/** How often to ask again whether every server has been heard from. */
const RECHECK_MS = 250;

/**
 * Ends the turns, and the waits for players, whose time is up. Every server keeps every clock: a timer costs
 * less than a shared job, and the log takes only the first timeout.
 */
export class Timekeeper {
  constructor(
    private readonly rooms: Rooms,
    private readonly clock: Clock,
  ) {}

  jobsFor({ record, match, deadlines }: Room): Job[] {
    const { id, status, createdAt } = record;
    if (status === 'waiting')
      return [{ key: 'expiry', dueAt: createdAt + WAITING_MS, run: () => this.expire(id) }];
    const jobs: Job[] = [];
    for (const turn of match.turns) {
      const deadline = deadlines.get(turn.number);
      if (deadline === undefined) continue;
      const run = (): Promise<JobResult> => this.timeOut(id, turn, deadline);
      jobs.push({ key: `clock ${turn.number} ${deadline}`, dueAt: this.clock.wallTime(deadline), run });
    }
    return jobs;
  }

  private async expire(id: string): Promise<void> {
    const event = { type: 'void', reason: 'Its open seats were not taken within a day.' } as const;
    await this.rooms.update(id, ({ record }) => (record.status === 'waiting' ? event : undefined));
  }

  private async timeOut(id: string, { number: turn, seat }: Turn, deadline: number): Promise<JobResult> {
    if (!(await this.clock.hasPassed(deadline))) {
      return { againInMs: Math.max(RECHECK_MS, this.clock.wallTime(deadline) - Date.now()) };
    }
    await this.rooms.update(id, ({ deadlines }) =>
      deadlines.get(turn) === deadline ? { type: 'timeout', turn, seat } : undefined,
    );
  }
}
