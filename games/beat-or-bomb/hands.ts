import { choose, type Chance } from '../core/chance';
import { sum, upTo } from '../core/lists';

export const TOP_CARD = 13;

/** Different cards, in rising order. */
export type Hand = readonly number[];

/** Two different hands of one size and sum. Each sum that two hands can share is as likely as any other. */
export function dealEqualHands(size: number, chance: Chance): Hand[] {
  const lowest = sum(upTo(size));
  const highest = lowest + size * (TOP_CARD - size);
  // The two lowest sums and the two highest have one hand each; every other has several.
  const total = lowest + 2 + chance.index(highest - lowest - 3);
  const hands = handsOf(size, total, TOP_CARD);
  const first = choose(hands, chance);
  return [first, choose(hands.toSpliced(hands.indexOf(first), 1), chance)];
}

/** Every hand that can be dealt against this one. */
export function rivalsOf(hand: Hand): Hand[] {
  return handsOf(hand.length, sum(hand), TOP_CARD).filter((rival) =>
    rival.some((card) => !hand.includes(card)),
  );
}

function handsOf(size: number, total: number, top: number): Hand[] {
  const steps = (size * (size - 1)) / 2;
  if (size > top || total < size + steps || total > size * top - steps) return [];
  if (size === 0) return [[]];
  const withTop = handsOf(size - 1, total - top, top - 1).map((hand) => [...hand, top]);
  return [...handsOf(size, total, top - 1), ...withTop];
}
