import { youAre } from '../core/words';
import { MAX_MOVES, outcome, PIG, totalOf, type PigView, type Turn } from './rules';

export function prose(target: number): string {
  return `Pig is played by two seats with one fair six-sided die. Seat 0 takes the first turn. A turn starts with a \
total of 0, and the seat whose turn it is chooses again and again whether to roll or to hold.

A roll of 2 to 6 is added to the turn's total, and the seat chooses again. A roll of 1 loses that total and ends the \
turn. Holding banks the total, even if it is 0, and ends the turn. Banked points are never lost.

The first to have banked ${target} points or more wins +1 at once, and the other gets -1. A turn's total counts only \
once it is held. Each roll or hold is one move; if no one has won after ${MAX_MOVES} moves in all, both get 0.

An action is roll or hold.`;
}

export function describe(view: PigView): string {
  return [...youAre(view.viewer), ...facts(view)].join('\n');
}

/** The position, a sentence or two at a time. */
export function facts(view: PigView): string[] {
  const { viewer, target, scores, turn, previous, moves } = view;
  const banked = scores.map((score, seat) => `Seat ${seat} has ${score}`).join(' and ');
  const whose = viewer === turn.seat ? 'It is your turn.' : `It is the turn of Seat ${turn.seat}.`;
  const progress = `Rolls so far: ${turn.rolls.join(', ') || 'none'}. The turn's total is ${totalOf(turn)}.`;
  return [
    `Of the ${target} points needed, ${banked} banked.`,
    ...(previous ? [`Last turn: ${recap(previous)}.`] : []),
    `Moves played: ${moves} of at most ${MAX_MOVES}.`,
    outcome(view)?.reason ?? `${whose} ${progress}`,
  ];
}

/** How a finished turn went. */
export function recap(turn: Turn): string {
  const { seat, rolls } = turn;
  if (!rolls.includes(PIG)) return `Seat ${seat} held and banked ${totalOf(turn)}`;
  const lost = totalOf({ seat, rolls: rolls.slice(0, -1) });
  return `Seat ${seat} rolled a 1${lost ? ` and lost ${lost}` : ''}`;
}

export function whyIllegal(): string {
  return 'An action is the one word roll or hold, with no number.';
}
