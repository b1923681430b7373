import { at } from '../core/lists';
import { progress } from '../core/sealed';
import { higherTotalWins } from '../core/two-seats';
import { youAre } from '../core/words';
import { TOP_CARD } from './hands';
import { actionOf, scoreOf, totalsOf, type Round } from './rules';
import { playableCards, type View } from './view';

export function openDeal(cards: number): string {
  return `Each of two seats holds the cards 1 to ${cards}, one of each, and both hands are open.`;
}

export function hiddenDeal(fewest: number, most: number): string {
  return `Each of two seats is dealt ${fewest === most ? most : `from ${fewest} to ${most}`} different cards, worth \
from 1 to ${TOP_CARD}. The two hands have the same number of cards and the same sum. They may share values, but are \
never identical. You do not see the cards that the other seat has yet to play.`;
}

export function prose(deal: string): string {
  return `${deal}

In each round both seats secretly pick one of their cards, and choose to compete with it or to fold it. The card is \
spent either way, and both choices are then shown. If both compete, the higher card's owner scores the sum of the two \
cards; equal cards score nothing. If only one seat competes, it scores its own card. If both fold, nobody scores.

When the hands are empty, the seat with more points gets +1 and the other -1. Equal totals give both 0.

An action is compete or fold, then the value of a card in your hand, such as compete 2 or fold 1.`;
}

export function describe(view: View): string {
  const { viewer, hands, cardsLeft, rounds } = view;
  const totals = totalsOf(rounds);
  return [
    ...youAre(viewer),
    ...rounds.map((round, index) => `Round ${index + 1}: ${recap(round)}`),
    ...hands.map((hand, seat) => {
      const held = cardsLeft === 0 ? 'none' : (hand?.join(', ') ?? `hidden (${cardsLeft} left)`);
      return `Seat ${seat}: score ${at(totals, seat)}, cards ${held}.`;
    }),
    cardsLeft === 0 ? higherTotalWins(totals).reason : progress(view, actionOf).join(' '),
  ].join('\n');
}

function recap(round: Round): string {
  const plays = round.map(
    ({ stance, card }, seat) => `Seat ${seat} ${stance === 'fold' ? 'folded' : 'competed with'} ${card}`,
  );
  const score = scoreOf(round);
  return `${plays.join(' and ')}. ${score ? `Seat ${score.seat} scored ${score.points}` : 'Nobody scored'}.`;
}

export function whyIllegal(view: View): string {
  return `Write compete or fold, then one of your cards: ${playableCards(view).join(', ')}.`;
}
