import type { Action } from '../core/game';
import { at } from '../core/lists';
import { counted, youAre } from '../core/words';
import {
  handIndex,
  OPENING_LIMIT,
  outcome,
  readAction,
  type ExpandingState,
  type NimView,
  type Settings,
} from './rules';

export function prose(settings: Settings): string {
  const [min, max] = settings.stones;
  const pile = min === max ? counted(min, 'stone') : `${min} to ${max} stones, its size drawn at the start`;
  return `Two seats take turns to remove stones from one pile of ${pile}. Seat 0 moves first. A move takes at least \
one stone, and never more than remain. Nothing is hidden.

Whoever takes the last stone wins +1, and the other gets -1. There are no ties.

${settings.variant === 'expanding' ? limitProse(settings) : cardProse(settings)}`;
}

function cardProse({ variant, cards }: Settings): string {
  const holder = variant === 'card' ? 'Each seat has its own hand' : 'Both seats play from one shared pool';
  return `${holder} of face-up cards, one of each number from 1 to ${cards ?? 'a highest that is set at the start'}. \
A move spends one card and takes exactly that many stones. A spent card is gone for good. A seat that must move and \
has no card to play, because none is left or all are larger than the pile, loses at once.

An action is the number on the card, such as 1.`;
}

function limitProse({ resets }: Settings): string {
  const limit = `A move takes any number of stones up to the limit. On the first move the limit is ${OPENING_LIMIT}. \
After that it is one more than the largest take so far by either seat.`;
  const action = 'An action is the number of stones to take, such as 2.';
  if (!resets) return `${limit}\n\n${action}`;
  return `${limit}

Each seat has ${counted(resets, 'reset')}, and may spend one along with a take. The limit on the opponent's next move \
is then ${OPENING_LIMIT}, whatever it would have been. A reset lasts for that move only, and the largest take so far \
is not forgotten.

${action} To spend a reset as well, add the word, as in 2 reset.`;
}

export function describe(view: NimView): string {
  return [...youAre(view.viewer), ...facts(view)].join('\n');
}

export function facts(view: NimView): string[] {
  return [`Stones left: ${view.stones} of ${view.startingStones}.`, ...means(view), status(view)];
}

export function status(view: NimView): string {
  const { viewer, mover } = view;
  return outcome(view)?.reason ?? (viewer === mover ? 'It is your turn.' : `Seat ${mover} is to move.`);
}

function means(view: NimView): string[] {
  if ('limit' in view) {
    return [
      `Largest take so far: ${view.largestTake}. Limit on this move: ${view.limit}.`,
      ...(view.startingResets > 0 ? [`Resets left: ${resetsLeft(view)}.`] : []),
    ];
  }
  return view.hands.map(
    (hand, seat, { length }) =>
      `${length === 1 ? 'Shared cards' : `Cards of Seat ${seat}`}: ${hand.join(', ') || 'none'}.`,
  );
}

export function resetsLeft({ resets }: ExpandingState): string {
  return resets.map((left, seat) => `Seat ${seat} has ${left}`).join(' and ');
}

export function notationOf({ variant }: Settings): RegExp {
  return variant === 'expanding' ? /^\d+( reset)?$/ : /^\d+$/;
}

export function whyIllegal(view: NimView, action: Action): string | undefined {
  if (!/^(0|[1-9]\d{0,5})(\s+reset)?$/i.test(action))
    return 'An action starts with the number of stones to take.';
  const { take, isReset } = readAction(action.toLowerCase());
  if (take === 0) return 'A move takes at least one stone.';
  if (take > view.stones) return `The pile has only ${counted(view.stones, 'stone')}.`;
  if ('limit' in view)
    return take > view.limit ? `The limit on this move is ${view.limit}.` : 'You have no reset to spend.';
  if (isReset) return 'This game has no resets.';
  if (at(view.hands, handIndex(view, view.mover)).includes(take)) return undefined;
  return take > view.highestCard
    ? `The highest card is ${view.highestCard}.`
    : `Card ${take} has been spent.`;
}
