import { choose } from '../../../games/core/chance';
import type { Game, Seat } from '../../../games/core/game';
import { around, writeCell, type Cell } from '../../../games/core/grid';
import type { Level } from '../../../games/core/levels';
import { at } from '../../../games/core/lists';
import { edgesOf, type Board } from '../../../games/superply/board';
import { claimable, type SuperplyView } from '../../../games/superply/rules';
import type { Policy } from '../../agent';
import { maxima } from '../../solvers/maxima';

/** Never misses. Easy claims any cell; intermediate, one that most shortens its cheapest link. */
export function superplyHeuristic(_game: Game, level: Level): Policy {
  return ({ seat, view, chance }) => {
    const seen = view as SuperplyView;
    const cells = claimable(seen, seen.hint);
    return {
      action: writeCell(seen.size, choose(level === 'easy' ? cells : cheapest(seen, seat, cells), chance)),
    };
  };
}

/** Of these cells, those with the cheapest link through them. Where none shortens the best link, that is the next best. */
function cheapest(board: Board, seat: Seat, cells: readonly Cell[]): Cell[] {
  const [near, far] = edgesOf(board.size, seat);
  const [fromNear, fromFar] = [costsFrom(board, seat, near), costsFrom(board, seat, far)];
  return maxima(cells, (cell) => -at(fromNear, cell) - at(fromFar, cell));
}

/** For each cell, the fewest blanks in a chain from an edge up to and including it. */
function costsFrom({ size, owners }: Board, seat: Seat, edge: readonly Cell[]): number[] {
  const costs = owners.map(() => Infinity);
  const queue = edge.map((cell) => ({ cell, before: 0 }));
  for (const { cell, before } of queue) {
    const cost = before + Number(owners[cell] === null);
    if (owners[cell] === 1 - seat || cost >= at(costs, cell)) continue;
    costs[cell] = cost;
    queue.push(...around(size, cell).map((next) => ({ cell: next, before: cost })));
  }
  return costs;
}
