import { resolveAction } from '../../games/core/actions';
import { deriveSeed, toSeed, type Seed } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import type { Answer } from '../../games/core/events';
import { isFreeText, type Game, InstanceLists, type Seat } from '../../games/core/game';
import { advance, dealMatch, judge, viewOf, type Match, type Turn } from '../../games/core/match';
import type { Policy } from '../agent';
import { readReply } from '../llm/reply';
import { ask } from '../runner';

const MAX_DEALS = 100;
const LONG_REPLY = 1000;
const { signal } = new AbortController();

/** What all the episodes of an environment share. */
export interface Table {
  readonly game: Game;
  readonly learners: readonly Seat[];
  /** Plays every other seat. */
  readonly opponent?: Policy;
  readonly maxSteps: number;
  /** The operator's own lists, by the id of their game. */
  readonly instances?: InstanceLists;
}

/** A match in which the learner's refused answers cost a step each, and never the game. */
export class Episode {
  match: Match;
  private steps = 0;
  /** By seat: the rewards handed out so far. */
  private readonly paid: number[] = [];

  /** With an opponent, `begin` comes next. */
  constructor(
    private readonly table: Table,
    readonly number: number,
    private seed: Seed = toSeed(number),
  ) {
    this.match = this.deal();
  }

  get game(): Game {
    return this.table.game;
  }

  /** By the rules, and not by a cap: neither `maxSteps` nor one of the game's own. */
  get isTerminated(): boolean {
    const { ending } = this.match;
    return ending !== undefined && !(ending.status === 'finished' && ending.isTruncated);
  }

  get isOver(): boolean {
    return this.match.ending !== undefined || this.steps >= this.table.maxSteps;
  }

  /** Whether the learner has a move to make. */
  get isReady(): boolean {
    return !this.match.ending && !this.opponentsTurn();
  }

  turnOf(seat: Seat): Turn | undefined {
    return this.isOver ? undefined : this.match.turns.find((turn) => turn.seat === seat);
  }

  /** Plays up to the learner's first turn. A match that ends before it is no episode, so another is dealt. */
  async begin(): Promise<void> {
    for (let deal = 0; deal < MAX_DEALS; deal++) {
      await this.letOpponentPlay();
      if (!this.match.ending) return;
      this.seed = deriveSeed(this.seed, 'redeal');
      this.match = this.deal();
    }
    throw new InputError('bad_seats', `The learner had no turn in ${MAX_DEALS} deals. Choose another seat.`);
  }

  async letOpponentPlay(): Promise<void> {
    const { opponent } = this.table;
    for (let turn; opponent && (turn = this.opponentsTurn());) {
      const answer = await ask(opponent, this.match, turn, { seed: this.seed, signal });
      this.match = advance(this.match, judge(this.match, turn, answer));
    }
  }

  /** Says why the action was refused, if it was. */
  act({ number: turn, seat }: Turn, given: string | number, isPlain: boolean): string | undefined {
    this.steps++;
    const { game } = this.table;
    const view = viewOf(this.match, seat);
    const answer = isPlain && typeof given === 'string' ? { action: given } : read(game, view, given);
    const verdict = 'fault' in answer ? answer : resolveAction(game, view, answer.action);
    if ('reason' in verdict) return verdict.reason;
    // A slice of a string keeps all of it alive, and the match would then hold every reply.
    const action = String(given).length > LONG_REPLY ? structuredClone(verdict.action) : verdict.action;
    this.match = advance(this.match, { type: 'move', turn, seat, action });
    return undefined;
  }

  /** Each learner's reward since it was last collected. */
  collect(rewards: number[], firstRow: number): void {
    const { game, learners } = this.table;
    const totals = this.match.ending?.returns ?? game.earned?.(this.match.state);
    if (!totals) return;
    learners.forEach((seat, place) => {
      const total = totals[seat] ?? 0;
      rewards[firstRow + place] = total - (this.paid[seat] ?? 0);
      this.paid[seat] = total;
    });
  }

  private deal(): Match {
    const { game, instances } = this.table;
    return dealMatch(game, this.seed, instances?.(game));
  }

  private opponentsTurn(): Turn | undefined {
    const { opponent, learners } = this.table;
    return opponent && this.match.turns.find(({ seat }) => !learners.includes(seat));
  }
}

function read(game: Game, view: unknown, given: string | number): Answer {
  const legal = game.legalActions(view);
  if (typeof given === 'string') return readReply(given, legal);
  if (isFreeText(legal)) return { fault: 'illegal', reason: 'This turn takes text, and not an index.' };
  const listed = game.actions ?? legal;
  const action = listed[given];
  if (action !== undefined) return { action };
  return { fault: 'illegal', reason: `An index is from 0 to ${listed.length - 1}, and not ${given}.` };
}
