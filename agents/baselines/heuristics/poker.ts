import type { Action } from '../../../games/core/game';
import { facesBet, strength, type Rank } from '../../../games/poker/hand';
import { legalActions, type PokerView } from '../../../games/poker/rules';
import type { Policy } from '../../agent';

/** Plays its card at face value: it bets and raises what beats most hands, and folds only what beats none. */
export function pokerHeuristic(): Policy {
  return (question) => {
    const view = question.view as PokerView;
    return { action: atFaceValue(view, shareBeaten(view, ownCard(view, question.seat))) };
  };
}

/** Kuhn's (1950) family of equilibria of the three-card game, for `alpha` from 0 to 1/3. */
export function kuhnEquilibrium(alpha: number): Policy {
  return (question) => {
    const view = question.view as PokerView;
    const isOpener = question.seat === view.hand.opener;
    const calling = { J: 0, Q: isOpener ? alpha + 1 / 3 : 1 / 3, K: 1 };
    const betting = isOpener ? { J: alpha, Q: 0, K: 3 * alpha } : { J: 1 / 3, Q: 0, K: 1 };
    const isFacingBet = facesBet(view.hand);
    const oddsByCard: Partial<Record<Rank, number>> = isFacingBet ? calling : betting;
    const odds = oddsByCard[ownCard(view, question.seat)] ?? 0;
    return {
      action: question.chance.pick(isFacingBet ? ['call', 'fold'] : ['bet', 'check'], [odds, 1 - odds]),
    };
  };
}

function atFaceValue(view: PokerView, share: number): Action {
  const isStrong = share > 1 / 2;
  if (!facesBet(view.hand)) return isStrong ? 'bet' : 'check';
  if (isStrong && legalActions(view).includes('raise')) return 'raise';
  const mayPair = view.hand.rounds.length < view.variant.bets.length;
  return share > 0 || mayPair ? 'call' : 'fold';
}

/** The share of the unseen cards that `card` would beat in a showdown now. */
function shareBeaten({ variant: { deck }, hand: { board } }: PokerView, card: Rank): number {
  const beaten = deck.filter((other) => strength(other, board) < strength(card, board));
  return beaten.length / (deck.length - (board ? 2 : 1));
}

function ownCard({ hand }: PokerView, seat: number): Rank {
  const card = hand.cards[seat];
  if (!card) throw new Error('A seat must see its own card.');
  return card;
}
