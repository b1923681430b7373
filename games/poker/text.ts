import type { Action, Seat, Viewer } from '../core/game';
import { at } from '../core/lists';
import { counted, signed, youAre } from '../core/words';
import { facesBet, isFolded, nextSeat, seatAt, winnerOf, winnings, type Hand, type Rank } from './hand';
import { costOf, earned, isOver, legalActions, type PokerState, type PokerView } from './rules';

export const RANK_NAMES: Record<Rank, string> = { 9: 'nine', T: 'ten', J: 'jack', Q: 'queen', K: 'king' };

const PAST_TENSE: Record<Action, string> = {
  check: 'checked',
  bet: 'bet',
  raise: 'raised',
  call: 'called',
  fold: 'folded',
};

export function describe(view: PokerView): string {
  const { viewer, past } = view;
  const lines = youAre(viewer);
  past.forEach((hand, index) => lines.push(`Hand ${index + 1}: ${recap(hand, viewer)}`));
  lines.push(...position(view));
  return lines.join('\n');
}

/** The score and the hand on the table, in sentences. Environments ask at every step, and pushing is quickest. */
export function position(view: PokerView): string[] {
  const { viewer, variant, past, hand } = view;
  const lines: string[] = [];
  if (variant.hands > 1) {
    const chips = earned(view);
    const totals = both((seat) => `${signed(at(chips, seat))} for ${nameOf(seat, viewer)}`);
    lines.push(`Chips won so far: ${totals}.`, `This is hand ${past.length + 1} of ${variant.hands}.`);
  }
  const holding = (seat: Seat): string => {
    const card = hand.cards[seat];
    return `${seat === viewer ? 'Your' : `Seat ${seat}'s`} card is ${card ? spelt(card) : 'hidden'}.`;
  };
  lines.push(`${holding(0)} ${holding(1)}`);
  hand.rounds.forEach((round, index) => {
    const heading = variant.bets.length === 1 ? 'Betting' : `Round ${index + 1}`;
    const silence = index === 0 ? 'Nobody has acted yet.' : `Nobody has acted yet in round ${index + 1}.`;
    if (index > 0 && hand.board) lines.push(`The public card is ${spelt(hand.board)}.`);
    lines.push(round.length > 0 ? `${heading}: ${deeds(hand, round, viewer)}.` : silence);
  });
  lines.push(`Chips in the pot: ${both((seat) => `${hand.stakes[seat]} from ${nameOf(seat, viewer)}`)}.`);
  if (variant.hands > 1 && isOver(view)) lines.push(verdict(hand));
  lines.push(status(view));
  return lines;
}

export function status(view: PokerView): string {
  if (isOver(view)) return ending(view);
  const mover = nextSeat(view.hand);
  return mover === view.viewer ? 'It is your turn.' : `Seat ${mover} is to act.`;
}

/** Why a match ended. */
export function ending(state: PokerState): string {
  const { hands } = state.variant;
  if (hands === 1) return verdict(state.hand);
  const lead = at(earned(state), 0);
  if (lead === 0) return `The seats are level after ${hands} hands.`;
  return `Seat ${lead > 0 ? 0 : 1} won ${counted(Math.abs(lead), 'chip')} over ${hands} hands.`;
}

/** How a hand ended. */
export function verdict(hand: Hand): string {
  const { cards, board } = hand;
  const winner = winnerOf(hand);
  if (winner === undefined) return `The seats split the pot, each with ${cards[0]}.`;
  if (isFolded(hand)) return `Seat ${1 - winner} folded.`;
  const pair = cards[winner] === board ? 'a pair of ' : '';
  return `Seat ${winner} won the showdown, ${pair}${cards[winner]} over ${cards[1 - winner]}.`;
}

export function whyIllegal(view: PokerView, action: Action): string | undefined {
  const [, word, rest] = /^(check|bet|fold|call|raise)\b(.*)/s.exec(action.toLowerCase()) ?? [];
  if (word === undefined) return undefined;
  const legal = legalActions(view);
  if (legal.includes(word)) {
    const cost = costOf(view, word);
    return rest && cost > 0
      ? `The amount is fixed, here at ${counted(cost, 'chip')}, so write the word alone.`
      : undefined;
  }
  if (word === 'raise' && !view.variant.hasRaise) return 'This game has no raise.';
  if (!facesBet(view.hand)) return 'There is no bet to answer.';
  if (word === 'raise') return 'A round allows only one raise, so you must fold or call.';
  return `You face a bet, so you must ${legal.includes('raise') ? 'fold, call or raise' : 'fold or call'}.`;
}

/** All that the viewer knows of an earlier hand, on one line. */
function recap(hand: Hand, viewer: Viewer): string {
  const holdings = both((seat) => `${nameOf(seat, viewer)} held ${hand.cards[seat] ?? 'a hidden card'}`);
  const betting = hand.rounds
    .map((round) => deeds(hand, round, viewer))
    .join(`; the public card was ${hand.board}; `);
  const winner = winnerOf(hand);
  const result =
    winner === undefined ? 'the pot was split' : `${nameOf(winner, viewer)} won ${winnings(hand)[winner]}`;
  return `${holdings}; ${betting}; ${result}.`;
}

function deeds(hand: Hand, round: readonly Action[], viewer: Viewer): string {
  return round
    .map((action, index) => `${nameOf(seatAt(hand, index), viewer)} ${PAST_TENSE[action]}`)
    .join(', then ');
}

function both(clause: (seat: Seat) => string): string {
  return `${clause(0)} and ${clause(1)}`;
}

function nameOf(seat: Seat, viewer: Viewer): string {
  return seat === viewer ? 'you' : `Seat ${seat}`;
}

function spelt(card: Rank): string {
  return `${card} (${RANK_NAMES[card]})`;
}
