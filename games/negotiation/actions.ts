import { choose, type Chance } from '../core/chance';
import type { Action, FreeText } from '../core/game';
import { at, range } from '../core/lists';
import { MAX_SPEECH_LENGTH } from '../core/talk';
import { RESOURCES, type Goods } from './goods';
import { MAX_AMOUNT, readTurn, writeDeed, type Offer } from './notation';
import { holdingsOf, moverOf, openOffer, type View } from './rules';

const MAX_RANDOM_AMOUNT = 5;

export const FORMAT =
  'Write "accept", "deny", "pass", or "offer", what you give, "for" and what you get, in amounts from 1 to ' +
  `${MAX_AMOUNT}. You may add a colon and a message of at most ${MAX_SPEECH_LENGTH} characters, all on one ` +
  'line. For example: offer 3 Wheat, 2 Wood for 1 Gold: This suits us both.';

export function legalActions(view: View): readonly Action[] | FreeText {
  const seat = moverOf(view);
  const purse = seat === view.viewer && view.purses[seat];
  if (!purse) return [];
  const holdings = holdingsOf(view, seat, purse);
  const check = (action: Action): string | undefined => checkAction(action, holdings, openOffer(view));
  return {
    format: FORMAT,
    prefix: '',
    check,
    random(chance) {
      const actions = [writeDeed(randomOffer(holdings, chance)), 'accept', 'deny', 'pass'];
      return choose(
        actions.filter((action) => check(action) === undefined),
        chance,
      );
    },
  };
}

/** It is never given the other seat's holdings: to refuse an offer that asks too much would give them away. */
function checkAction(action: Action, holdings: Goods, open: Offer | undefined): string | undefined {
  const turn = readTurn(holdings.length, action);
  if (typeof turn === 'string') return turn;
  const { deed } = turn;
  if (deed.kind === 'pass') return undefined;
  if (deed.kind === 'offer') return shortfall(holdings, deed.give);
  if (!open) return `There is no open offer to ${deed.kind}. Make an offer, or pass.`;
  return deed.kind === 'accept' ? shortfall(holdings, open.get) : undefined;
}

function shortfall(holdings: Goods, price: Goods): string | undefined {
  const short = price.findIndex((amount, resource) => amount > at(holdings, resource));
  if (short < 0) return undefined;
  return `You would give ${price[short]} ${at(RESOURCES, short).name}, but you hold ${holdings[short]}.`;
}

/** A seat always holds something, since every trade brings it goods. */
function randomOffer(holdings: Goods, chance: Chance): Offer {
  const resources = range(holdings.length);
  const some = (chosen: number, most: number): Goods =>
    resources.map((resource) => (resource === chosen ? 1 + chance.index(most) : 0));
  const given = choose(
    resources.filter((resource) => at(holdings, resource) > 0),
    chance,
  );
  const wanted = choose(resources.toSpliced(given, 1), chance);
  return {
    kind: 'offer',
    give: some(given, Math.min(MAX_RANDOM_AMOUNT, at(holdings, given))),
    get: some(wanted, MAX_RANDOM_AMOUNT),
  };
}
