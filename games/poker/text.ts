import type { Action, Seat } from '../core/game';
import { facesBet, outcome, SEATS, stakeOf, toAct, type KuhnView, type Rank } from './rules';

export const RANK_NAMES: Record<Rank, string> = { J: 'jack', Q: 'queen', K: 'king' };

const PAST_TENSE: Record<Action, string> = { check: 'checked', bet: 'bet', call: 'called', fold: 'folded' };

export const prose = `Kuhn poker is one hand between two seats, with a deck of three cards: J, Q and K, from lowest to \
highest. Each seat antes 1 chip into the pot and is dealt one card, which the other cannot see. The third card stays \
unseen.

Seat 0 acts first, and the seats alternate. With no bet to answer, a seat may check, or bet 1 chip. Facing a bet, it \
may fold, or call with 1 chip. There is no raise.

A fold gives the pot to the other seat. After a call or two checks, the higher card takes the pot. A seat's return is \
the chips that it wins or loses: 2 after a call, and otherwise 1.

An action is one word: check, bet, fold or call.`;

export function describe(view: KuhnView): string {
  const { viewer, cards, actions } = view;
  const name = (seat: Seat): string => (seat === viewer ? 'you' : `Seat ${seat}`);
  const holdings = cards.map((card, seat) => {
    const whose = seat === viewer ? 'Your' : `Seat ${seat}'s`;
    return `${whose} card is ${card ? `${card} (${RANK_NAMES[card]})` : 'hidden'}.`;
  });
  const betting = actions.map((action, index) => `${name(index % 2)} ${PAST_TENSE[action]}`);
  const stakes = SEATS.map((seat) => `${stakeOf(view, seat)} from ${name(seat)}`);
  return [
    ...(typeof viewer === 'number' ? [`You are Seat ${viewer}.`] : []),
    holdings.join(' '),
    actions.length > 0 ? `Betting: ${betting.join(', then ')}.` : 'Nobody has acted yet.',
    `Chips in the pot: ${stakes.join(' and ')}.`,
    status(view),
  ].join('\n');
}

export function status(view: KuhnView): string {
  const [mover] = toAct(view);
  return outcome(view)?.reason ?? (mover === view.viewer ? 'It is your turn.' : `Seat ${mover} is to act.`);
}

export function whyIllegal(view: KuhnView, action: Action): string | undefined {
  const word = action.toLowerCase();
  if (/^raise\b/.test(word)) return 'Kuhn poker has no raise.';
  if (facesBet(view) && /^(check|bet)\b/.test(word)) return 'You face a bet, so you must fold or call.';
  if (!facesBet(view) && /^(fold|call)\b/.test(word)) return 'There is no bet to answer.';
  return /^(bet|call)\s/.test(word) ? 'The amount is always 1 chip, so write the word alone.' : undefined;
}
