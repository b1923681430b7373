import type { Cell } from '../../../games/core/grid';
import { at, range } from '../../../games/core/lists';
import { actionOf, areInLine, type QueensView } from '../../../games/k-queens/rules';
import { searching } from '../rule-of-thumb';

/** Heads for the solution that shares most cells with the board, which takes the fewest moves. */
export const queensHeuristic = searching(() => ({ view }) => {
  const { size, queens } = view as QueensView;
  const missing = (solution: Cell[]): Cell[] => solution.filter((cell) => !queens.includes(cell));
  const goal = solutions(size, []).reduce((best, each) =>
    missing(each).length < missing(best).length ? each : best,
  );
  const strays = queens.filter((cell) => !goal.includes(cell));
  return { action: actionOf(size, at(strays, 0), at(missing(goal), 0)) };
});

/** Every solution whose top rows hold these queens. */
function solutions(size: number, placed: Cell[]): Cell[][] {
  if (placed.length === size) return [placed];
  return range(size)
    .map((column) => placed.length * size + column)
    .filter((cell) => !placed.some((queen) => areInLine(size, queen, cell)))
    .flatMap((cell) => solutions(size, [...placed, cell]));
}
