import { facesBet, type KuhnView, type Rank } from '../../games/poker/rules';
import type { Policy } from '../agent';

/** The chance of betting or calling with each card. */
type Odds = Readonly<Record<Rank, number>>;

/** Plays its cards at face value: it bets only the king, and folds only the jack. */
export function kuhnHeuristic(): Policy {
  return policyOf((view) => ({ J: 0, Q: facesBet(view) ? 1 : 0, K: 1 }));
}

/** Kuhn's (1950) family of equilibria, for `alpha` from 0 to 1/3. */
export function kuhnEquilibrium(alpha: number): Policy {
  return policyOf((view) => {
    const isOpener = view.viewer === 0;
    if (facesBet(view)) return { J: 0, Q: isOpener ? alpha + 1 / 3 : 1 / 3, K: 1 };
    return isOpener ? { J: alpha, Q: 0, K: 3 * alpha } : { J: 1 / 3, Q: 0, K: 1 };
  });
}

function policyOf(oddsAt: (view: KuhnView) => Odds): Policy {
  return (question) => {
    const view = question.view as KuhnView;
    const card = view.cards[question.seat];
    if (!card) throw new Error('A seat must see its own card.');
    const odds = oddsAt(view)[card];
    return {
      action: question.chance.pick(facesBet(view) ? ['call', 'fold'] : ['bet', 'check'], [odds, 1 - odds]),
    };
  };
}
