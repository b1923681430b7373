import { choose } from '../../../games/core/chance';
import { solve } from '../../../games/grid-filling/generator';
import { BLANK } from '../../../games/grid-filling/grids';
import { SUDOKILL, SUDOKU, TAKUZU, type Member } from '../../../games/grid-filling/members';
import { puzzleOf, type Options } from '../../../games/grid-filling/options';
import { actionOf, apply, legalActions, type PositionView } from '../../../games/grid-filling/rules';
import type { RuleOfThumb } from '../rule-of-thumb';

/** Exact at both levels. On a grid that earlier moves have ruined, it plays on at random. */
function solver(member: Member): RuleOfThumb {
  return (game) => {
    const puzzle = puzzleOf(member, game.options as Options);
    return ({ view, chance }) => {
      const { board } = view as PositionView;
      const cell = board.indexOf(BLANK);
      const value = solve(puzzle, board)?.[cell];
      return {
        action: value
          ? actionOf(puzzle, cell, value)
          : choose(legalActions(puzzle, view as PositionView), chance),
      };
    };
  };
}

/** Easy is random. Intermediate is too, unless a move leaves no reply. */
const sudokill: RuleOfThumb = (game, level) => {
  const puzzle = puzzleOf(SUDOKILL, game.options as Options);
  return ({ seat, view, chance }) => {
    const position = view as PositionView;
    const legal = legalActions(puzzle, position);
    const wins =
      level === 'easy' ? [] : legal.filter((action) => apply(puzzle, position, seat, action).mover === null);
    return { action: choose(wins.length ? wins : legal, chance) };
  };
};

export const gridFillingHeuristics: Readonly<Record<string, RuleOfThumb>> = {
  sudoku: solver(SUDOKU),
  'sudoku-m': solver(SUDOKU),
  takuzu: solver(TAKUZU),
  sudokill,
  'sudokill-m': sudokill,
};
