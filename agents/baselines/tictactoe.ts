import { choose } from '../../games/core/chance';
import type { Seat } from '../../games/core/game';
import { legalActions, winningLines, withMark, type TictactoeView } from '../../games/tictactoe/rules';
import type { Policy } from '../agent';

const CENTRE = 4;
const CORNERS = [0, 2, 6, 8];

/** Wins, else blocks, else takes the centre, else a corner. It sees no fork coming. */
export function tictactoeHeuristic(): Policy {
  return (question) => {
    const view = question.view as TictactoeView;
    const empty = legalActions(view).map(Number);
    const winsFor = (seat: Seat): number[] =>
      empty.filter((cell) => winningLines(withMark(view.board, cell, seat)).length > 0);
    const preferences = [
      winsFor(question.seat),
      winsFor(1 - question.seat),
      empty.filter((cell) => cell === CENTRE),
      empty.filter((cell) => CORNERS.includes(cell)),
    ];
    return {
      action: String(choose(preferences.find((cells) => cells.length > 0) ?? empty, question.chance)),
    };
  };
}
