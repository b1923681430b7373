import type { Chance } from '../core/chance';
import type { Seat } from '../core/game';
import { at, range } from '../core/lists';
import { fullDeck, without, type Card, type Variant } from './cards';
import type { Held, State } from './rules';
import { fits, reveals, type Told } from './table';
import { unseenCards, type Seen, type View } from './view';

/** Every way of dealing the seat's unseen cards that fits its hints is equally likely. */
export function sampleState(view: View, chance: Chance): State {
  const unseen = unseenCards(view);
  const hands = view.hands.map((hand) => (hand.every(isHeld) ? hand : dealHand(hand, unseen, chance)));
  return withHands(view.variant, view, hands);
}

/** Hand by hand, each from its own cards and the deck, so that a deal which fits always exists. */
export function redeal(variant: Variant, state: State, viewer: Seat | 'spectator', chance: Chance): State {
  const hidden = viewer === 'spectator' ? range(variant.seats) : [viewer];
  return hidden.reduce((current, seat) => {
    const hand = at(current.hands, seat);
    const pool = [...current.deck, ...hand.map(({ card }) => card)];
    return withHands(variant, current, current.hands.with(seat, dealHand(hand, pool, chance)));
  }, state);
}

function isHeld(seen: Seen): seen is Held {
  return seen.card !== undefined;
}

function withHands(variant: Variant, { table }: Pick<State, 'table'>, hands: State['hands']): State {
  const drawn = [...reveals(table), ...hands.flat()].map(({ card }) => card);
  return { table, hands, deck: without(fullDeck(variant), drawn) };
}

/**
 * Dealing slot by slot could use up the only card that a later slot may hold, and would be biased. So each
 * card of the pool goes to an open slot, or to none, in proportion to the ways of finishing the hand.
 */
function dealHand(hand: readonly Told[], pool: readonly Card[], chance: Chance): Held[] {
  const places = pool.map((card) => range(hand.length).filter((slot) => fits(card, at(hand, slot))));
  const ways = countWays(places, hand.length);
  const cards: Card[] = [];
  let open = 2 ** hand.length - 1;
  for (let index = pool.length - 1; open !== 0; index--) {
    const slots = at(places, index).filter((slot) => open & (1 << slot));
    const weights = [...slots.map((slot) => open ^ (1 << slot)), open].map((left) =>
      at(at(ways, index), left),
    );
    const place = chance.pick([...slots.map(String), 'deck'], weights);
    if (place === 'deck') continue;
    cards[Number(place)] = at(pool, index);
    open ^= 1 << Number(place);
  }
  return hand.map((told, slot) => ({ ...told, card: at(cards, slot) }));
}

/** Row n says in how many ways the first n cards can fill each set of slots, a set being a bit mask. */
function countWays(places: readonly (readonly number[])[], slotCount: number): number[][] {
  const ways = [range(2 ** slotCount).map((open) => Number(open === 0))];
  for (const slots of places) {
    const before = at(ways, ways.length - 1);
    ways.push(
      before.map((unused, open) =>
        slots.reduce(
          (total, slot) => total + (open & (1 << slot) ? at(before, open ^ (1 << slot)) : 0),
          unused,
        ),
      ),
    );
  }
  return ways;
}
