import { COLUMNS, landingCell, LAYOUT, legalActions } from '../../../games/connect-four/rules';
import { completesLine, type PositionView } from '../../../games/tictactoe/lines';
import type { Policy } from '../../agent';
import { chooseCell } from './tictactoe';

/** Wins, else blocks, else takes the cell on the most lines, but not one beneath a cell that wins for the other seat. */
export function connectFourHeuristic(): Policy {
  return (question) => {
    const view = question.view as PositionView;
    const open = legalActions(view).map((column) => landingCell(view.board, Number(column)));
    const isSafe = (cell: number): boolean =>
      cell < COLUMNS || !completesLine(LAYOUT, view.board, cell - COLUMNS, 1 - question.seat);
    return { action: String(chooseCell(LAYOUT, question, open, isSafe) % COLUMNS) };
  };
}
