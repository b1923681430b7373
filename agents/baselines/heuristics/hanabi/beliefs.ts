/*
 * What a team that shares these conventions believes, worked out from the public log alone, so that every
 * seat comes to the same beliefs.
 *
 * 1. A seat with no card known to be playable or useless will discard its chop: its oldest card that no
 *    hint has touched.
 * 2. A rank hint that touches the chop, when the chop could be the last copy of a needed card, is a warning:
 *    the chop is such a card.
 * 3. Any other hint says to play the newest touched card that might be playable.
 * 4. A hint that fits neither means only what it says.
 */
import { at, distinct, range } from '../../../../games/core/lists';
import {
  fullDeck,
  hasTrait,
  isPlayable,
  rankOf,
  suitOf,
  without,
  type Card,
  type Stacks,
} from '../../../../games/hanabi/cards';
import type { Hint, Reveal } from '../../../../games/hanabi/table';
import type { View } from '../../../../games/hanabi/view';

interface Belief {
  /** What the card can be, by the hints' plain meaning. */
  readonly possible: readonly Card[];
  /** What it can be if the hints followed the conventions. */
  readonly likely: readonly Card[];
  readonly isTouched: boolean;
}

export interface Beliefs {
  readonly stacks: Stacks;
  /** Every card that is still in a hand or the deck. */
  readonly live: readonly Card[];
  readonly hands: readonly (readonly Belief[])[];
  /** A card turned out to be what the conventions had ruled out, so somebody does not follow them. */
  readonly isMisled: boolean;
}

export function beliefsOf({ variant, table }: View): Beliefs {
  const live = fullDeck(variant);
  const hands = range(variant.seats).map(() => range(variant.handSize).map(() => untold(live)));
  return table.log.reduce<Beliefs>(
    (beliefs, entry) => (entry.type === 'hint' ? afterHint(beliefs, entry) : afterReveal(beliefs, entry)),
    { stacks: {}, live, hands, isMisled: false },
  );
}

export function afterHint(beliefs: Beliefs, { to, trait, slots }: Omit<Hint, 'type' | 'seat'>): Beliefs {
  const before = at(beliefs.hands, to);
  const told = before.map((belief, slot) => {
    const isTouched = slots.includes(slot);
    const narrowed = ruleOut(belief, (card) => hasTrait(card, trait) !== isTouched);
    return { ...narrowed, isTouched: isTouched || belief.isTouched };
  });
  const imply = (slot: number | undefined, holds: (card: Card) => boolean): Beliefs => {
    const hand = told.map((belief, each) =>
      each === slot ? { ...belief, likely: belief.likely.filter(holds) } : belief,
    );
    return { ...beliefs, hands: beliefs.hands.with(to, hand) };
  };
  const playable = (card: Card): boolean => isPlayable(card, beliefs.stacks);
  const critical = (card: Card): boolean => isCritical(beliefs, card);

  const chop = chopOf(beliefs, before);
  const isWarning =
    typeof trait === 'number' &&
    chop !== undefined &&
    slots.includes(chop) &&
    at(told, chop).likely.some((card) => critical(card) && !playable(card));
  if (isWarning) return imply(chop, critical);
  const isEvident = told.some(
    (belief, slot) => isSurely(belief, playable) && !isSurely(at(before, slot), playable),
  );
  const focus = slots.findLast(
    (slot) => at(told, slot).likely.some(playable) && !isSurely(at(told, slot), playable),
  );
  return imply(isEvident ? undefined : focus, playable);
}

/** The slot that a seat is about to discard blindly, if it has nothing better to do. */
export function chopOf(beliefs: Beliefs, hand: readonly Belief[]): number | undefined {
  const isBusy = hand.some(
    (belief) =>
      isSurely(belief, (card) => isPlayable(card, beliefs.stacks)) ||
      isSurely(belief, (card) => isUseless(beliefs, card)),
  );
  const chop = hand.findIndex(({ isTouched }) => !isTouched);
  return isBusy || chop < 0 ? undefined : chop;
}

export function isSurely({ likely }: Belief, holds: (card: Card) => boolean): boolean {
  return likely.every(holds);
}

/** Already played, or above a rank of which every copy is lost. */
export function isUseless({ stacks, live }: Beliefs, card: Card): boolean {
  const suit = suitOf(card);
  const top = stacks[suit] ?? 0;
  for (let rank = top + 1; rank < rankOf(card); rank++) {
    if (!live.includes(`${suit}${rank}`)) return true;
  }
  return rankOf(card) <= top;
}

export function isCritical(beliefs: Beliefs, card: Card): boolean {
  return beliefs.live.indexOf(card) === beliefs.live.lastIndexOf(card) && !isUseless(beliefs, card);
}

function afterReveal(beliefs: Beliefs, { type, seat, slot, card }: Reveal): Beliefs {
  const hand = at(beliefs.hands, seat);
  const live = without(beliefs.live, [card]);
  const canDraw = beliefs.live.length > beliefs.hands.reduce((held, { length }) => held + length, 0);
  const hands = beliefs.hands.with(seat, [...hand.toSpliced(slot, 1), ...(canDraw ? [untold(live)] : [])]);
  return {
    stacks: type === 'play' ? { ...beliefs.stacks, [suitOf(card)]: rankOf(card) } : beliefs.stacks,
    live,
    hands: live.includes(card)
      ? hands
      : hands.map((each) => each.map((belief) => ruleOut(belief, (other) => other === card))),
    isMisled: beliefs.isMisled || !at(hand, slot).likely.includes(card),
  };
}

function untold(live: readonly Card[]): Belief {
  const possible = distinct(live);
  return { possible, likely: possible, isTouched: false };
}

/** Facts outrank conventions: where they leave nothing likely, all that is possible is likely again. */
function ruleOut(belief: Belief, isRuledOut: (card: Card) => boolean): Belief {
  const possible = belief.possible.filter((card) => !isRuledOut(card));
  const likely = belief.likely.filter((card) => !isRuledOut(card));
  return { ...belief, possible, likely: likely.length > 0 ? likely : possible };
}
