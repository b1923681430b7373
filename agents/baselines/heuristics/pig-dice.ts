import { at } from '../../../games/core/lists';
import { totalOf, type PigView } from '../../../games/pig-dice/rules';
import type { Policy } from '../../agent';

/** The race is on once either seat is this close to the target. */
const HOME_STRAIGHT = 29;

/**
 * "Keep pace and end race" (Neller and Presser, "Practical Play of the Dice Game Pig", 2010): near the end, rolls
 * for the win; before that, holds at 21, and one more for each 8 points behind or one fewer for each 8 ahead.
 */
export function pigHeuristic(): Policy {
  return ({ seat, view }) => {
    const { target, scores, turn } = view as PigView;
    const [mine, theirs] = [at(scores, seat), at(scores, 1 - seat)];
    const isRace = Math.max(mine, theirs) >= target - HOME_STRAIGHT;
    const pace = Math.max(1, 21 + Math.round((theirs - mine) / 8));
    const goal = Math.min(target - mine, isRace ? Infinity : pace);
    return { action: totalOf(turn) >= goal ? 'hold' : 'roll' };
  };
}
