import { debounceTime, groupBy, mergeMap, Subject, throttleTime, type Observable } from 'rxjs';
import { AgentFailure, type Question } from '../../agents/agent';
import { loadAgent, policyOf } from '../../agents/catalogue';
import type { Thought } from '../../agents/protocol/socket';
import { agentSeed, ask } from '../../agents/runner';
import { deriveSeed, type Seed } from '../../games/core/chance';
import { InputError, messageOf } from '../../games/core/errors';
import type { Answer } from '../../games/core/events';
import { at } from '../../games/core/lists';
import { findTurn, judge, viewOf, type Turn } from '../../games/core/match';
import type { Bus } from '../cluster/bus';
import type { Config } from '../config/config';
import { Unavailable } from '../database/failures';
import { DAY_MS } from '../time';
import { isOpenToAll } from './disclosure';
import type { Job } from './jobs';
import type { MatchRecord, RoomEvent } from './match.entity';
import type { Room } from './room';
import type { Decision, Rooms } from './rooms';
import type { Searchers } from './searchers';

const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 5 * 60 * 1000;
/** At one turn. A tournament's match waits for the operator however long it takes. */
const MAX_PAUSES = 20;
const THOUGHT_INTERVAL_MS = 150;
const MAX_THOUGHT_LENGTH = 4000;

/** Asks hosted agents for their moves. */
export class HostedTurns {
  private readonly thinking = new Subject<Thought>();

  /** Models' text as it streams, from matches in which anyone may see it. None of it is stored. */
  readonly thoughts: Observable<Thought>;

  constructor(
    private readonly rooms: Rooms,
    private readonly config: Config,
    private readonly searchers: Searchers,
    private readonly spendingFor: (record: MatchRecord) => Question['spend'],
    bus: Bus,
  ) {
    const topic = bus.topic<Thought>('thoughts');
    this.thoughts = topic.messages;
    this.thinking
      .pipe(
        groupBy(({ matchId, turn }) => `${matchId} ${turn}`, {
          duration: debounceTime(10 * THOUGHT_INTERVAL_MS),
        }),
        mergeMap(throttleTime(THOUGHT_INTERVAL_MS, undefined, { leading: true, trailing: true })),
      )
      .subscribe((thought) => topic.tellAll({ ...thought, text: thought.text.slice(-MAX_THOUGHT_LENGTH) }));
  }

  jobsFor(room: Room): Job[] {
    const { status, seats } = room.record;
    if (status === 'waiting') return [];
    return room.match.turns
      .filter(({ seat }) => at(seats, seat).type === 'hosted')
      .map((turn) => this.hostedTurn(room, turn));
  }

  private hostedTurn(room: Room, turn: Turn): Job {
    const latest = (): Room => this.rooms.findLive(room.record.id) ?? room;
    // Outlives a run, so that if storing it fails the next run does not pay for it again.
    let paid: Answer | undefined;
    return {
      key: `turn ${turn.number} attempt ${turn.refusals.length}`,
      dueAt: room.record.paceMs ? Date.now() + room.record.paceMs : undefined,
      run: async (signal) => {
        if (resume(latest())) await this.update(room, resume);
        try {
          paid ??= await this.askAgent(room, turn, signal);
        } catch (error) {
          signal.throwIfAborted();
          if (error instanceof Unavailable) throw error;
          const backOffMs = Math.min(FIRST_PAUSE_MS * 2 ** latest().pauses, LONGEST_PAUSE_MS);
          await this.update(room, setback(error));
          const askedMs = error instanceof AgentFailure ? (error.retryAfterMs ?? 0) : 0;
          return { againInMs: Math.min(Math.max(askedMs, backOffMs), DAY_MS) };
        }
        const answer = paid;
        return this.update(room, ({ match }) => {
          const isUnanswered = findTurn(match, turn.number)?.refusals.length === turn.refusals.length;
          return isUnanswered ? judge(match, turn, answer) : undefined;
        });
      },
    };
  }

  private async askAgent({ record, match }: Room, turn: Turn, signal: AbortSignal): Promise<Answer> {
    const agent = loadAgent(at(record.seats, turn.seat).name ?? '', this.config);
    if (agent.searches?.(match.setup.game)) {
      const task = { agent: agent.spec, game: record.game, seat: turn.seat, view: viewOf(match, turn.seat) };
      return this.searchers.search({ ...task, seed: agentSeed(agentsSeedOf(record), turn) }, signal);
    }
    const about = { matchId: record.id, turn: turn.number, seat: turn.seat };
    const onText = isOpenToAll(record) ? (text: string) => this.thinking.next({ ...about, text }) : undefined;
    return ask(policyOf(agent, match.setup.game), match, turn, {
      seed: agentsSeedOf(record),
      signal,
      onText,
      spend: this.spendingFor(record),
    });
  }

  private async update({ record }: Room, decide: Decision): Promise<void> {
    await this.rooms.update(record.id, decide);
  }
}

/** Rated matches of one deal share their agents' luck too. A group's would then all be the same match. */
function agentsSeedOf({ seed, rated, fixture }: MatchRecord): Seed {
  return rated || fixture === null ? seed : deriveSeed(seed, 'rollout', fixture);
}

export function resume({ record }: Room): RoomEvent | undefined {
  return record.status === 'paused' ? { type: 'resume' } : undefined;
}

/** What becomes of a match whose hosted agent could not answer. An InputError here is a missing setting. */
function setback(error: unknown): Decision {
  const mayPass = error instanceof InputError || (error instanceof AgentFailure && error.scope !== 'match');
  return ({ record, pauses }) => {
    const waits = mayPass && (record.tournamentId !== null || pauses < MAX_PAUSES);
    if (waits && record.status === 'paused') return undefined;
    return { type: waits ? 'pause' : 'void', reason: messageOf(error) };
  };
}
