import type { Action, Outcome, Seat } from '../core/game';
import { at, sum } from '../core/lists';
import { undecided, type Pending } from '../core/sealed';
import { higherTotalWins, leaderOf, SEATS } from '../core/two-seats';
import type { Hand } from './hands';

const STANCES = ['compete', 'fold'] as const;

export interface Play {
  readonly stance: (typeof STANCES)[number];
  readonly card: number;
}

/** By seat. */
export type Round = readonly Play[];

export interface State {
  /** Whether each seat sees the other's hand. */
  readonly isOpen: boolean;
  /** By seat. A pending card stays in its hand until the round is over. */
  readonly hands: readonly Hand[];
  readonly rounds: readonly Round[];
  readonly pending: Pending<Play>;
}

export function setup(hands: readonly Hand[], isOpen: boolean): State {
  return { isOpen, hands, rounds: [], pending: [null, null] };
}

export function playsFrom(hand: Hand): Play[] {
  return STANCES.flatMap((stance) => hand.map((card) => ({ stance, card })));
}

export function actionOf({ stance, card }: Play): Action {
  return `${stance} ${card}`;
}

export function toAct({ hands, pending }: State): Seat[] {
  return at(hands, 0).length > 0 ? undecided(pending) : [];
}

export function apply({ isOpen, hands, rounds, pending }: State, seat: Seat, action: Action): State {
  const [stance, card] = action.split(' ');
  const chosen = pending.with(seat, { stance: stance as Play['stance'], card: Number(card) });
  if (!chosen.every((play) => play !== null)) return { isOpen, hands, rounds, pending: chosen };
  return {
    isOpen,
    hands: hands.map((hand, owner) => hand.filter((held) => held !== at(chosen, owner).card)),
    rounds: [...rounds, chosen],
    pending: [null, null],
  };
}

/** Who scores what. A folded card counts as 0, which makes one rule of all the cases. */
export function scoreOf(round: Round): { seat: Seat; points: number } | undefined {
  const strengths = round.map(({ stance, card }) => (stance === 'compete' ? card : 0));
  const seat = leaderOf(strengths);
  return seat === undefined ? undefined : { seat, points: sum(strengths) };
}

export function totalsOf(rounds: readonly Round[]): number[] {
  const scores = rounds.map(scoreOf);
  return SEATS.map((seat) => sum(scores.map((score) => (score?.seat === seat ? score.points : 0))));
}

export function outcome({ hands, rounds }: State): Outcome | undefined {
  return at(hands, 0).length > 0 ? undefined : higherTotalWins(totalsOf(rounds));
}
