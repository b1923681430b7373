import { choose } from '../../../games/core/chance';
import type { Action } from '../../../games/core/game';
import { apply, movesOf, type NimState, type NimView } from '../../../games/nim/rules';
import { searching } from '../rule-of-thumb';

/** PuzzlePlex's baselines: random when easy; otherwise exact search, and random only in a lost position. */
export const nimHeuristic = searching((_game, level) => ({ view, chance }) => {
  const state = view as NimView;
  const winning = level === 'easy' ? [] : winningMoves(state);
  return { action: choose(winning.length > 0 ? winning : movesOf(state), chance) };
});

function winningMoves(start: NimState): Action[] {
  const known = new Map<number | string, boolean>();
  function wins(state: NimState, action: Action): boolean {
    const next = apply(state, state.mover, action);
    const key = keyOf(next);
    // Large takes first, since they end the game soonest.
    const isWin = known.get(key) ?? movesOf(next).findLast((reply) => wins(next, reply)) === undefined;
    known.set(key, isWin);
    return isWin;
  }
  return movesOf(start).filter((action) => wins(start, action));
}

/** Within one game, the cards that are left settle both the pile and the mover. */
function keyOf(state: NimState): number | string {
  if ('limit' in state)
    return [state.stones, state.mover, state.largestTake, state.limit, state.resets].join();
  return state.hands.reduce(
    (key, hand) => hand.reduce((bits, card) => bits | (1 << (card - 1)), key << state.highestCard),
    0,
  );
}
