import { choose } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import { at } from '../../../games/core/lists';
import { completesLine, type Layout, type PositionView } from '../../../games/tictactoe/lines';
import { layoutFor, legalActions, type Options } from '../../../games/tictactoe/rules';
import type { Policy, Question } from '../../agent';
import { maxima } from '../../solvers/maxima';

/** Wins, else blocks, else takes the centre, else a corner, or their like on a larger board. It sees no fork coming. */
export function tictactoeHeuristic({ options }: Game): Policy {
  const layout = layoutFor(options as Options);
  return (question) => {
    const empty = legalActions(question.view as PositionView).map(Number);
    return { action: String(chooseCell(layout, question, empty)) };
  };
}

/** Of the `open` cells: one that wins, else one that blocks, else one that `isSafe` and lies on the most lines. */
export function chooseCell(
  layout: Layout,
  { seat, view, chance }: Question,
  open: readonly number[],
  isSafe: (cell: number) => boolean = () => true,
): number {
  const { board } = view as PositionView;
  const urgent = [seat, 1 - seat]
    .map((each) => open.filter((cell) => completesLine(layout, board, cell, each)))
    .find((cells) => cells.length > 0);
  const promise = (cell: number): number => (isSafe(cell) ? at(layout.partners, cell).length : 0);
  return choose(urgent ?? maxima(open, promise), chance);
}
