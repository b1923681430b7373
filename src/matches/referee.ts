import { Subject, type Observable } from 'rxjs';
import { AgentFailure, type Question } from '../../agents/agent';
import { loadAgent, policyOf } from '../../agents/catalogue';
import type { Thought } from '../../agents/protocol/socket';
import { agentSeed, ask } from '../../agents/runner';
import { InputError, messageOf } from '../../games/core/errors';
import type { Answer } from '../../games/core/events';
import { at } from '../../games/core/lists';
import { findTurn, judge, viewOf, type Turn } from '../../games/core/match';
import type { Config } from '../config/config';
import { isOpenToAll } from './disclosure';
import type { Job } from './jobs';
import type { MatchRecord, RoomEvent } from './match.entity';
import type { Room } from './room';
import type { Decision, Rooms } from './rooms';
import type { Searchers } from './searchers';

const DAY_MS = 24 * 60 * 60 * 1000;
const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 5 * 60 * 1000;
/** At one turn. A tournament's match waits for the operator however long it takes. */
const MAX_PAUSES = 20;

/** Moves matches on where no player does: it asks hosted agents, and keeps the clocks. */
export class Referee {
  private readonly thinking = new Subject<Thought>();

  /** Models' text as it streams, from matches in which anyone may see it. None of it is stored. */
  readonly thoughts: Observable<Thought> = this.thinking.asObservable();

  constructor(
    private readonly rooms: Rooms,
    private readonly config: Config,
    private readonly searchers: Searchers,
    private readonly spendingFor: (record: MatchRecord) => Question['spend'],
  ) {}

  jobsFor(room: Room): Job[] {
    if (room.record.status === 'waiting') return [this.expiry(room)];
    return room.match.turns.flatMap((turn) =>
      at(room.record.seats, turn.seat).type === 'hosted'
        ? this.hostedTurn(room, turn)
        : this.clock(room, turn),
    );
  }

  private expiry(room: Room): Job {
    const event = { type: 'void', reason: 'Its open seats were not taken within a day.' } as const;
    return {
      key: 'expiry',
      dueAt: room.record.createdAt + DAY_MS,
      run: () => this.update(room, ({ record }) => (record.status === 'waiting' ? event : undefined)),
    };
  }

  private clock(room: Room, { number: turn, seat }: Turn): Job[] {
    const dueAt = room.deadlines.get(turn);
    if (dueAt === undefined) return [];
    const timeOut: Decision = ({ deadlines }) =>
      deadlines.get(turn) === dueAt ? { type: 'timeout', turn, seat } : undefined;
    return [{ key: `clock ${turn}`, dueAt, run: () => this.update(room, timeOut) }];
  }

  private hostedTurn(room: Room, turn: Turn): Job {
    let pauses = 0;
    // Outlives a run, so that if storing it fails the next run does not pay for it again.
    let paid: Answer | undefined;
    return {
      key: `turn ${turn.number} attempt ${turn.refusals.length}`,
      dueAt: room.record.paceMs ? Date.now() + room.record.paceMs : undefined,
      run: async (signal) => {
        if (pauses) await this.update(room, resume);
        try {
          paid ??= await this.askAgent(room, turn, signal);
        } catch (error) {
          signal.throwIfAborted();
          await this.update(room, setback(error, pauses));
          const askedMs = error instanceof AgentFailure ? (error.retryAfterMs ?? 0) : 0;
          const backOffMs = Math.min(FIRST_PAUSE_MS * 2 ** pauses++, LONGEST_PAUSE_MS);
          return { againInMs: Math.min(Math.max(askedMs, backOffMs), DAY_MS) };
        }
        const answer = paid;
        return this.update(room, ({ match }) => findTurn(match, turn.number) && judge(match, turn, answer));
      },
    };
  }

  private async askAgent({ record, match }: Room, turn: Turn, signal: AbortSignal): Promise<Answer> {
    const agent = loadAgent(at(record.seats, turn.seat).name ?? '', this.config);
    if (agent.searches) {
      const task = { agent: agent.spec, game: record.game, seat: turn.seat, view: viewOf(match, turn.seat) };
      return this.searchers.search({ ...task, seed: agentSeed(record.seed, turn) }, signal);
    }
    const about = { matchId: record.id, turn: turn.number, seat: turn.seat };
    const onText = isOpenToAll(record) ? (text: string) => this.thinking.next({ ...about, text }) : undefined;
    return ask(policyOf(agent, match.setup.game), match, turn, {
      seed: record.seed,
      signal,
      onText,
      spend: this.spendingFor(record),
    });
  }

  private async update({ record }: Room, decide: Decision): Promise<void> {
    await this.rooms.update(record.id, decide);
  }
}

function resume({ record }: Room): RoomEvent | undefined {
  return record.status === 'paused' ? { type: 'resume' } : undefined;
}

/** What becomes of a match whose hosted agent could not answer. An InputError here is a missing setting. */
function setback(error: unknown, pauses: number): Decision {
  const mayPass = error instanceof InputError || (error instanceof AgentFailure && error.scope !== 'match');
  return ({ record }) => {
    const waits = mayPass && (record.tournamentId !== null || pauses < MAX_PAUSES);
    if (waits && record.status === 'paused') return undefined;
    return { type: waits ? 'pause' : 'void', reason: messageOf(error) };
  };
}
