import { findAction } from '../core/actions';
import type { GameDefinition, Rules } from '../core/game';
import { draw } from './drawing';
import { optionsOf, settingsOf, type Grammar, type Parameters, type Settings } from './parameters';
import type { Frame, Puzzle } from './puzzle';
import {
  allActions,
  apply,
  array,
  legalActions,
  outcome,
  sampleState,
  setup,
  shortlist,
  view,
  type PuzzleState,
  type PuzzleView,
} from './rules';
import { describe, prose } from './text';

interface PuzzleDefinition<Named extends Parameters, Board>
  extends Grammar<Named>, Pick<GameDefinition, 'id' | 'title' | 'summary' | 'version'> {
  /** Whether a board can be lost for good, which scores -1. Its `aim` says how. */
  readonly canFail?: true;
  puzzle(settings: Settings<Named>, usesKeys: boolean): Puzzle<Board>;
}

/** A puzzle of Simon Tatham's collection as a game, played as in PUZZLES (Estermann et al., 2024). */
export function definePuzzle<Named extends Parameters, Board>(
  definition: PuzzleDefinition<Named, Board>,
): GameDefinition {
  const { id, title, summary, version, canFail } = definition;
  return {
    id,
    title,
    summary,
    group: 'Tatham puzzles',
    version,
    options: optionsOf(definition),
    rules(options) {
      const settings = settingsOf(definition, options);
      const size = { width: settings.width, height: settings.height };
      const usesKeys = options.actions === 'cursor';
      const puzzle = definition.puzzle(settings, usesKeys);
      return rulesOf({ puzzle, size, usesKeys, repeats: Number(options.repeats) }, canFail ? -1 : 0);
    },
  };
}

function rulesOf<Board>(
  frame: Frame<Board>,
  minReturn: number,
): Rules<PuzzleState<Board>, PuzzleView<Board>> {
  const { puzzle, usesKeys } = frame;
  const { secrets } = puzzle;
  return {
    seats: 1,
    kind: 'solo',
    information: secrets ? 'hidden' : 'perfect',
    minReturn,
    maxReturn: 1,
    prefersFewerMoves: true,
    prose: prose(frame),
    notation: usesKeys ? /up|down|left|right|select2?/ : puzzle.notation,
    actions: allActions(frame),
    setup: (chance) => setup(frame, chance),
    toAct: (state) => (outcome(frame, state) ? [] : [0]),
    apply: (state, _seat, action, chance) => apply(frame, state, action, chance),
    outcome: (state) => outcome(frame, state),
    view: (state, viewer) => view(frame, state, viewer),
    legalActions: (seen) => legalActions(frame, seen),
    shortlist: (seen) => shortlist(frame, seen),
    array: (seen) => array(frame, seen),
    describe: (seen) => describe(frame, seen),
    draw: (seen, lastMove) => draw(frame, seen, lastMove),
    whyIllegal: ({ board }, action) =>
      usesKeys ? undefined : puzzle.whyIllegal(board, findAction(puzzle.moves, action) ?? action),
    sampleState: (seen, chance) => sampleState(frame, seen, chance),
    ...(secrets && {
      redeal: (state, _viewer, chance) => ({ ...state, board: secrets.redeal(state.board, chance) }),
    }),
  };
}
