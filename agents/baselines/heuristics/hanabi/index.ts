import type { Seat } from '../../../../games/core/game';
import { at, mean, range } from '../../../../games/core/lists';
import { writeAction, type Command } from '../../../../games/hanabi/actions';
import { isPlayable, rankOf, type Card } from '../../../../games/hanabi/cards';
import { unseenCards, type View } from '../../../../games/hanabi/view';
import type { Policy } from '../../../agent';
import { beliefsOf, isCritical, isUseless, type Beliefs } from './beliefs';
import { rankHints } from './hints';

/** For each slot, the cards that it may hold, with a card listed once for each unseen copy. */
type Candidates = readonly (readonly Card[])[];

/** Plays any of the Hanabis by the conventions in beliefs.ts. It is deterministic. */
export function hanabiHeuristic(): Policy {
  return ({ view, seat }) => ({ action: writeAction(decide(view as View, seat)) });
}

/** The first of these that applies. */
function decide(view: View, seat: Seat): Command {
  const { table, variant } = view;
  const beliefs = beliefsOf(view);
  const hand = candidates(view, seat, beliefs);
  const hints = rankHints(view, seat, beliefs);
  const honest = hints.filter(({ isHonest }) => isHonest);
  const isLastTurn = table.turnsLeft !== null;
  const canDiscard = table.hintTokens < variant.hintTokens;
  // Near the end a discard uses up a turn that a play could have had, while a hint does not.
  const shouldStall = table.deckSize <= variant.seats;

  return (
    honest.find(({ rescues }) => rescues && !isLastTurn)?.command ??
    play(hand, beliefs, 1) ??
    honest.find(({ plays }) => plays > 0 && table.turnsLeft !== 1)?.command ??
    (isLastTurn && table.lives > 1 ? play(hand, beliefs, Number.MIN_VALUE) : undefined) ??
    (shouldStall || !canDiscard ? honest[0]?.command : undefined) ??
    (canDiscard ? discard(hand, seat, beliefs) : at(hints, 0).command)
  );
}

/** The last life is never staked on a convention, nor is any once a partner is seen not to share them. */
function candidates(view: View, seat: Seat, { hands, isMisled }: Beliefs): Candidates {
  const unseen = unseenCards(view);
  const isTrusting = view.table.lives > 1 && !isMisled;
  return at(hands, seat).map(({ possible, likely }) => {
    const believed = isTrusting ? unseen.filter((card) => likely.includes(card)) : [];
    return believed.length > 0 ? believed : unseen.filter((card) => possible.includes(card));
  });
}

/** The card most likely to be playable, if its odds are good enough. Low ranks first, as they free others. */
function play(hand: Candidates, { stacks }: Beliefs, minOdds: number): Command | undefined {
  const odds = hand.map((cards) => mean(cards.map((card) => Number(isPlayable(card, stacks)))));
  const best = Math.max(...odds);
  if (best < minOdds) return undefined;
  const slots = range(hand.length).filter((slot) => odds[slot] === best);
  return { type: 'play', slot: least(slots, (slot) => mean(at(hand, slot).map(rankOf))) };
}

/** A useless card, or else the chop, which partners watch over, or else the card least likely to be missed. */
function discard(hand: Candidates, seat: Seat, beliefs: Beliefs): Command {
  const useless = hand.findIndex((cards) => cards.every((card) => isUseless(beliefs, card)));
  const chop = at(beliefs.hands, seat).findIndex(({ isTouched }) => !isTouched);
  const loss = (card: Card): number =>
    Number(!isUseless(beliefs, card)) + 4 * Number(isCritical(beliefs, card));
  const cheapest = least(range(hand.length), (slot) => mean(at(hand, slot).map(loss)));
  return { type: 'discard', slot: [useless, chop].find((slot) => slot >= 0) ?? cheapest };
}

function least(slots: readonly number[], cost: (slot: number) => number): number {
  return slots.reduce((best, slot) => (cost(slot) < cost(best) ? slot : best));
}
