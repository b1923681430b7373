import { loadGame } from '../catalogue';
import { fastChance, toSeed } from '../core/chance';
import type { Game } from '../core/game';
import type { PuzzleState } from './rules';

export type State = PuzzleState<Record<string, unknown>>;

const chance = fastChance(toSeed(0));

/** The position after some actions, from a start with these fields in its board. */
export function play(spec: string, board: object, actions: readonly string[] = []) {
  const game = loadGame(spec) as Game<State>;
  const start = game.setup(chance, undefined);
  const first: State = { ...start, board: { ...start.board, ...board } };
  const state = actions.reduce((each, action) => game.apply(each, 0, action, chance), first);
  const view = game.view(state, 0);
  return {
    ...state,
    game,
    view,
    outcome: game.outcome(state),
    returns: game.outcome(state)?.returns,
    legal: game.legalActions(view),
    mask: game.shortlist?.(view),
    array: game.array?.(view),
  };
}
