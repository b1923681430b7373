import { z } from 'zod';
import { kuhnPoker } from '../../games/poker';
import { cardOf, facesBet, type Rank } from '../../games/poker/hand';
import type { PokerView } from '../../games/poker/rules';
import { defineAgent, type Policy } from '../agent';
import { perfectPlay } from '../solvers/solve';

const error = 'must be a number from 0 to 1/3, written as a decimal such as 0.2';

export const nash = defineAgent({
  id: 'nash',
  kind: 'baseline',
  isExact: true,
  searches: () => true,
  summary: 'Plays an equilibrium, which cannot be beaten on average',
  options: z.object({
    alpha: z.coerce
      .number(error)
      .min(0, error)
      .max(1 / 3, error)
      .default(1 / 3)
      .describe('How often seat 0 opens Kuhn poker by bluffing with the jack.'),
  }),
  policyFor: (game, { alpha }) => (game.spec === kuhnPoker.id ? kuhnEquilibrium(alpha) : perfectPlay(game)),
});

/** Kuhn's (1950) family of equilibria of the three-card game, for `alpha` from 0 to 1/3. */
function kuhnEquilibrium(alpha: number): Policy {
  return (question) => {
    const view = question.view as PokerView;
    const isOpener = question.seat === view.hand.opener;
    const calling = { J: 0, Q: isOpener ? alpha + 1 / 3 : 1 / 3, K: 1 };
    const betting = isOpener ? { J: alpha, Q: 0, K: 3 * alpha } : { J: 1 / 3, Q: 0, K: 1 };
    const isFacingBet = facesBet(view.hand);
    const oddsByCard: Partial<Record<Rank, number>> = isFacingBet ? calling : betting;
    const odds = oddsByCard[cardOf(view.hand, question.seat)] ?? 0;
    return {
      action: question.chance.pick(isFacingBet ? ['call', 'fold'] : ['bet', 'check'], [odds, 1 - odds]),
    };
  };
}
