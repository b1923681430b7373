import { choose } from '../../../games/core/chance';
import { at } from '../../../games/core/lists';
import { inPlay, minus, plus, worth, type Goods } from '../../../games/negotiation/goods';
import { writeDeed, type Offer } from '../../../games/negotiation/notation';
import { DEALT, holdingsOf, openOffer, TURNS, type View } from '../../../games/negotiation/rules';
import type { Policy } from '../../agent';

/** What it pays, as a share of the base value that it asks for. The other seat may still gain at its own values. */
const PAYS = 0.85;

/**
 * Takes the other seat's values to be the base values. It accepts what gains it more than it gains the other,
 * and otherwise offers such a trade. It neither talks nor listens.
 */
export function negotiationHeuristic(): Policy {
  return (question) => {
    const { seat, chance } = question;
    const view = question.view as View;
    const purse = view.purses[seat];
    if (!purse) throw new Error('A seat sees its own purse.');
    const holdings = holdingsOf(view, seat, purse);
    const bases = inPlay(view.resources).map(({ base }) => base);
    const isGood = (change: Goods): boolean =>
      plus(holdings, change).every((amount) => amount >= 0) &&
      worth(change, purse.values) + worth(change, bases) > 0;

    const open = openOffer(view);
    if (open && isGood(minus(open.give, open.get))) return { action: 'accept' };
    const offers = swaps(bases).filter(({ give, get }) => isGood(minus(get, give)));
    const canBeAnswered = view.turns.length < TURNS - 1;
    if (canBeAnswered && offers.length > 0) return { action: writeDeed(choose(offers, chance)) };
    return { action: open ? 'deny' : 'pass' };
  };
}

/** One resource for another, asking for no more than every seat is dealt. */
function swaps(bases: readonly number[]): Offer[] {
  const only = (chosen: number, amount: number): Goods =>
    bases.map((_, resource) => (resource === chosen ? amount : 0));
  return bases.flatMap((base, wanted) =>
    bases.flatMap((_, given): Offer[] => {
      const price = Math.floor((PAYS * DEALT.min * base) / at(bases, given));
      if (given === wanted || price === 0) return [];
      return [{ kind: 'offer', give: only(given, price), get: only(wanted, DEALT.min) }];
    }),
  );
}
