import type { MatchEnd, MatchTurn, MatchUpdate } from '../protocol/socket';
import { answer, type Bot } from './answering';
import { ArenaError } from './api';
import { insist, onTurnedAway, type ArenaSocket } from './socket';

export interface Result extends MatchEnd {
  game: string;
  /** The bot's own. Its return is `returns[seat]`. */
  seat: number;
}

/** A game that the bot wants to play. */
interface Wish {
  /** Canonical. */
  readonly spec: string;
  readonly seats: number;
}

interface Plan {
  readonly games: readonly Wish[];
  readonly matches: number;
  readonly concurrency: number;
  readonly against: string | undefined;
  readonly onEnd: ((result: Result) => void) | undefined;
}

interface Seated {
  readonly game: string;
  readonly seat: number;
  /** The turns that have been taken up. The arena sends open ones again on each reconnection. */
  readonly turns: Set<number>;
  readonly over: AbortController;
}

/** A bot's stay at an arena: it keeps the bot in as many matches as it wants, across reconnections. */
export class Session {
  private readonly live = new Map<string, Seated>();
  private readonly results = new Map<string, Result>();
  /** The games for which a match has been asked, and has not yet begun. */
  private readonly asked = new Set<string>();
  /** False from each disconnection until we know again where our matches stand. */
  private isInStep = false;
  private settle: (error?: Error) => void = () => undefined;

  constructor(
    private readonly socket: ArenaSocket,
    private readonly bot: Bot,
    private readonly plan: Plan,
  ) {}

  async run(signal: AbortSignal | undefined): Promise<Result[]> {
    const stop = (): void => this.settle();
    const stopTrying = onTurnedAway(this.socket, (error) => this.settle(error));
    try {
      await new Promise<void>((resolve, reject) => {
        this.settle = (error) => (error === undefined ? resolve() : reject(error));
        signal?.addEventListener('abort', stop);
        if (signal?.aborted) stop();
        this.listen();
      });
      return [...this.results.values()];
    } finally {
      signal?.removeEventListener('abort', stop);
      for (const { over } of this.live.values()) over.abort();
      stopTrying();
      this.socket.close();
    }
  }

  private listen(): void {
    const { socket } = this;
    socket.on('connect', () => this.attend(this.catchUp()));
    socket.on('disconnect', () => (this.isInStep = false));
    socket.on('match:update', (update) => this.sit(update));
    socket.on('match:turn', (turn) => this.take(turn));
    socket.on('match:end', (end) => this.leave(end));
  }

  /** The arena tells of our live matches first, so once these acks are in, we have heard of them all. */
  private async catchUp(): Promise<void> {
    for (const { spec } of this.plan.games) await insist(this.socket, 'queue:leave', { game: spec });
    for (const matchId of [...this.live.keys()]) {
      const { end } = await insist(this.socket, 'match:watch', { matchId });
      if (end) this.leave(end);
    }
    this.asked.clear();
    this.isInStep = true;
    this.topUp();
  }

  private sit({ matchId, game, seat }: MatchUpdate): void {
    if (seat === null || this.live.has(matchId) || this.results.has(matchId)) return;
    this.live.set(matchId, { game, seat, turns: new Set(), over: new AbortController() });
    this.asked.delete(game);
    this.topUp();
  }

  private take(turn: MatchTurn): void {
    const seated = this.live.get(turn.matchId);
    if (!seated || seated.turns.has(turn.turn)) return;
    seated.turns.add(turn.turn);
    const { signal } = seated.over;
    answer(this.socket, this.bot, { ...turn, signal }).catch((error?: Error) => {
      if (!signal.aborted) this.settle(error ?? new Error('The bot failed.'));
    });
  }

  private leave(end: MatchEnd): void {
    const seated = this.live.get(end.matchId);
    if (!seated) return;
    this.live.delete(end.matchId);
    seated.over.abort();
    const result = { ...end, game: seated.game, seat: seated.seat };
    this.results.set(end.matchId, result);
    this.attend(Promise.resolve(result).then(this.plan.onEnd));
    this.topUp();
  }

  private topUp(): void {
    if (!this.isInStep) return;
    const { games, matches, concurrency } = this.plan;
    for (const game of games) {
      const count = (all: Iterable<{ game: string }>): number =>
        [...all].filter((each) => each.game === game.spec).length;
      const playing = count(this.live.values());
      const begun = playing + count(this.results.values());
      if (begun < matches && playing < concurrency && !this.asked.has(game.spec))
        this.attend(this.ask(game, begun));
    }
    const isWaiting = games.length ? this.asked.size > 0 : this.results.size < matches;
    if (!this.live.size && !isWaiting) this.settle();
  }

  /** Against a hosted agent, the bot takes each seat in turn. */
  private async ask({ spec: game, seats }: Wish, begun: number): Promise<void> {
    const { against } = this.plan;
    this.asked.add(game);
    if (against === undefined) await insist(this.socket, 'queue:join', { game });
    else {
      const lineup = Array.from({ length: seats }, (_, seat) => (seat === begun % seats ? 'me' : against));
      await insist(this.socket, 'match:create', { game, seats: lineup });
    }
  }

  /** Work that a lost connection cut short is taken up by the next `catchUp`. Any other failure ends the stay. */
  private attend(work: Promise<unknown>): void {
    work.catch((error: Error) => {
      const wasCutShort = error instanceof ArenaError && error.code === 'offline';
      if (!wasCutShort) this.settle(error);
      else if (this.socket.connected) this.socket.disconnect().connect();
    });
  }
}
