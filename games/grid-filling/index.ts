import { between, generatorChance } from '../core/chance';
import { defineGame, HEAD_TO_HEAD, PASS_OR_FAIL, type GameDefinition, type Rules } from '../core/game';
import { draw } from './drawing';
import { solvableClues, uniqueClues } from './generator';
import { SUDOKILL, SUDOKU, TAKUZU, type Member } from './members';
import { blanksRange, optionsOf, puzzleOf, type Options } from './options';
import {
  allActions,
  apply,
  legalActions,
  NOTATION,
  outcome,
  start,
  type Position,
  type PositionView,
} from './rules';
import { caption, describe, SIGHT_PROSE, whyIllegal } from './text';

type GridRules = Rules<Position, PositionView>;
type Listing = Pick<GameDefinition, 'id' | 'title' | 'summary'>;

function rulesOf(member: Member, options: Options): GridRules {
  const puzzle = puzzleOf(member, options);
  const blanks = blanksRange(member, options);
  const isSolo = puzzle.seats === 1;
  const generate = isSolo ? uniqueClues : solvableClues;
  return {
    ...(isSolo ? PASS_OR_FAIL : HEAD_TO_HEAD),
    information: 'perfect',
    prose: member.prose(puzzle),
    notation: NOTATION,
    actions: allActions(puzzle),
    setup(chance) {
      const generator = generatorChance(chance);
      return start(generate(puzzle, between(...blanks, generator), generator));
    },
    toAct: ({ mover }) => (mover === null ? [] : [mover]),
    apply: (position, seat, action) => apply(puzzle, position, seat, action),
    outcome: (position) => outcome(puzzle, position),
    view: ({ clues, board, last, mover }, viewer) => ({ viewer, clues, board, last, mover }),
    sampleState: ({ clues, board, last, mover }) => ({ clues, board, last, mover }),
    legalActions: (view) => legalActions(puzzle, view),
    describe: (view) => describe(puzzle, view),
    draw: (view, lastMove) => draw(puzzle, view, lastMove),
    whyIllegal: (view, action) => whyIllegal(puzzle, view, action),
  };
}

function rulesOfSight(member: Member, options: Options): GridRules {
  const rules = rulesOf(member, options);
  const puzzle = puzzleOf(member, options);
  return { ...rules, prose: `${rules.prose}\n\n${SIGHT_PROSE}`, caption: (view) => caption(puzzle, view) };
}

function define(member: Member, listing: Listing, rules = rulesOf): GameDefinition {
  return defineGame({
    ...listing,
    group: member.seats === 1 ? 'Logic puzzles' : 'Two-player puzzles',
    version: 1,
    options: optionsOf(member),
    rules: (options) => rules(member, options),
  });
}

export const gridFillingGames: readonly GameDefinition[] = [
  define(SUDOKU, {
    id: 'sudoku',
    title: 'Sudoku',
    summary: 'Fill the grid so that no row, column or box repeats a value.',
  }),
  define(
    SUDOKU,
    {
      id: 'sudoku-m',
      title: 'Sudoku by sight',
      summary: 'Sudoku in which a model sees the grid only as a picture.',
    },
    rulesOfSight,
  ),
  define(TAKUZU, {
    id: 'takuzu',
    title: 'Takuzu',
    summary: 'Balance zeros and ones in every line, with no triples and no two lines alike.',
  }),
  define(SUDOKILL, {
    id: 'sudokill',
    title: 'SudoKill',
    summary: 'Take turns on one Sudoku grid, and leave your opponent without a move.',
  }),
  define(
    SUDOKILL,
    {
      id: 'sudokill-m',
      title: 'SudoKill by sight',
      summary: 'SudoKill in which a model sees the grid only as a picture.',
    },
    rulesOfSight,
  ),
];
