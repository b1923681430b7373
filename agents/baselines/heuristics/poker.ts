import type { Action } from '../../../games/core/game';
import { cardOf, facesBet, strength, type Rank } from '../../../games/poker/hand';
import { legalActions, type PokerView } from '../../../games/poker/rules';
import type { Policy } from '../../agent';

/** Plays its card at face value: it bets and raises what beats most hands, and folds only what beats none. */
export function pokerHeuristic(): Policy {
  return (question) => {
    const view = question.view as PokerView;
    return { action: atFaceValue(view, shareBeaten(view, cardOf(view.hand, question.seat))) };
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
