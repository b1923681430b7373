// H. W. Kuhn, "A Simplified Two-Person Poker", Contributions to the Theory of Games I, 1950.
// Southey et al., "Bayes' Bluff: Opponent Modelling in Poker", UAI 2005, for Leduc.
import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { integerOption } from '../core/spec';
import { draw } from './drawing';
import { RANKS } from './hand';
import { prose } from './prose';
import {
  apply,
  earned,
  isOver,
  legalActions,
  maxStake,
  redeal,
  sampleState,
  setup,
  toAct,
  view,
} from './rules';
import type { PokerState, PokerView, Variant } from './rules';
import { describe, ending, whyIllegal } from './text';

const FAMILY = { group: 'Cards and dice', version: 1 };
const handsOption = integerOption('Hands in a match.', { min: 1, max: 100, byDefault: 1 });

export const kuhnPoker = defineGame({
  ...FAMILY,
  id: 'kuhn-poker',
  title: 'Kuhn poker',
  summary: 'Three cards and one bet: the smallest poker in which bluffing pays.',
  options: z.object({
    cards: integerOption('Cards in the deck.', { min: 3, max: RANKS.length, byDefault: 3 }),
    hands: handsOption,
  }),
  rules: ({ cards, hands }) =>
    rulesOf('Kuhn poker', { deck: RANKS.slice(-cards), bets: [1], hasRaise: false, hands }),
});

export const leducPoker = defineGame({
  ...FAMILY,
  id: 'leduc-poker',
  title: 'Leduc poker',
  summary: "Six cards, a public card and two rounds of betting: hold'em in miniature.",
  options: z.object({ hands: handsOption }),
  rules: ({ hands }) =>
    rulesOf('Leduc poker', { deck: ['J', 'J', 'Q', 'Q', 'K', 'K'], bets: [2, 4], hasRaise: true, hands }),
});

function rulesOf(title: string, variant: Variant): Rules<PokerState, PokerView> {
  const maxReturn = variant.hands * maxStake(variant);
  return {
    seats: 2,
    kind: 'zero-sum',
    information: 'hidden',
    minReturn: -maxReturn,
    maxReturn,
    forStakes: true,
    hands: variant.hands,
    prose: prose(title, variant),
    setup: (chance) => setup(variant, chance),
    toAct,
    apply,
    outcome: (state) => (isOver(state) ? { returns: earned(state), reason: ending(state) } : undefined),
    view,
    actions: ['check', 'bet', 'fold', 'call', ...(variant.hasRaise ? ['raise'] : [])],
    legalActions,
    describe,
    draw,
    whyIllegal,
    earned,
    sampleState,
    redeal,
  };
}
