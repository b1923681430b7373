import { expectation } from '../../games/core/enumerate';
import { isFreeText, type Action, type Rules, type Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { maxima } from './maxima';

const MAX_POSITIONS = 20_000;
const MAX_DEPTH = 200;

export interface Solution {
  /** Seat 0's mean return under perfect play. */
  readonly value: number;
  /** For the view of a seat to act. */
  bestActions(view: unknown): readonly Action[];
}

class Unsolvable extends Error {}

/** Memoised minimax, averaging over chance; or why it cannot solve this game, as a clause. */
export function solveByMinimax(rules: Rules): Solution | { readonly unable: string } {
  if (rules.seats !== 2 || rules.kind !== 'zero-sum' || rules.information !== 'perfect' || rules.instances) {
    return { unable: 'it needs a two-seat zero-sum game with nothing hidden' };
  }
  // With nothing hidden, a view is as good a key as a state, and it is all that a player has.
  const solved = new Map<string, { value: number; best: readonly Action[] }>();

  function valueOf(state: unknown, depth: number): number {
    const outcome = rules.outcome(state);
    if (outcome) return at(outcome.returns, 0);
    const seats = rules.toAct(state);
    if (seats.length > 1) throw new Unsolvable('it needs the seats to take turns');
    const seat = at(seats, 0);
    const view = rules.view(state, seat);
    const key = JSON.stringify(view);
    const position = solved.get(key) ?? solve(state, seat, view, depth);
    solved.set(key, position);
    return position.value;
  }

  function solve(
    state: unknown,
    seat: Seat,
    view: unknown,
    depth: number,
  ): { value: number; best: Action[] } {
    if (solved.size >= MAX_POSITIONS || depth >= MAX_DEPTH) {
      throw new Unsolvable(`it solves games of at most ${MAX_POSITIONS} positions and ${MAX_DEPTH} moves`);
    }
    const legal = rules.legalActions(view);
    if (isFreeText(legal)) throw new Unsolvable('it needs a list of legal actions');
    const options = legal.map((action) => ({
      action,
      value: expectation((chance) => valueOf(rules.apply(state, seat, action, chance), depth + 1)),
    }));
    const best = maxima(options, ({ value }) => (seat === 0 ? value : -value));
    return { value: at(best, 0).value, best: best.map(({ action }) => action) };
  }

  try {
    const value = expectation((chance) => valueOf(rules.setup(chance, null), 0));
    return { value, bestActions: (view) => solved.get(JSON.stringify(view))?.best ?? [] };
  } catch (error) {
    if (error instanceof Unsolvable) return { unable: error.message };
    throw error;
  }
}
