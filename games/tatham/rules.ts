import { sha256, type Chance } from '../core/chance';
import type { Action, Outcome, Viewer } from '../core/game';
import { cellOf, isInside, placesOf, rowsOf, type Place } from '../core/grid';
import { at, range } from '../core/lists';
import { keysOf, press, type Key } from './keys';
import type { Frame, Press, Verdict } from './puzzle';

export const MAX_STEPS = 10_000;

interface Position<Board> {
  readonly board: Board;
  /** It stays at its start in direct mode. */
  readonly cursor: Place;
  readonly steps: number;
  readonly verdict?: Verdict;
  /** To this position, the present one included. Counted only under `repeats`. */
  readonly visits: number;
}

export interface PuzzleState<Board> extends Position<Board> {
  /** Under `repeats`, a fingerprint of the position at each step so far. */
  readonly trail: readonly number[];
}

export interface PuzzleView<Board> extends Position<Board> {
  readonly isToAct: boolean;
}

export function setup<Board>(frame: Frame<Board>, chance: Chance): PuzzleState<Board> {
  const { puzzle } = frame;
  let board = puzzle.generate(chance);
  while (puzzle.verdict(board)) board = puzzle.generate(chance);
  const cursor = puzzle.keys.cursor?.start ?? { x: 0, y: 0 };
  return visit(frame, { board, cursor, steps: 0, verdict: undefined, visits: 0, trail: [] });
}

export function apply<Board>(
  frame: Frame<Board>,
  state: PuzzleState<Board>,
  action: Action,
  chance: Chance,
): PuzzleState<Board> {
  const { puzzle } = frame;
  const { move, cursor = state.cursor }: Press = frame.usesKeys
    ? press(frame, shown(frame, state.board), state.cursor, action as Key)
    : { move: action };
  const board = move === undefined ? state.board : puzzle.apply(state.board, move, chance);
  const verdict = move === undefined ? undefined : puzzle.verdict(board);
  return visit(frame, { board, cursor, steps: state.steps + 1, verdict, visits: 0, trail: state.trail });
}

function visit<Board>(frame: Frame<Board>, state: PuzzleState<Board>): PuzzleState<Board> {
  if (!frame.repeats) return state;
  const print = fingerprint(frame, state);
  const trail = [...state.trail, print];
  return { ...state, trail, visits: trail.filter((each) => each === print).length };
}

/** Of 52 bits, so two positions of one run share it less than once in ten million runs. */
function fingerprint<Board>(frame: Frame<Board>, { board, cursor }: Position<Board>): number {
  const text = JSON.stringify([frame.puzzle.planes(shown(frame, board)), cursor.x, cursor.y]);
  return parseInt(sha256(text).slice(0, 13), 16);
}

function shown<Board>({ puzzle }: Frame<Board>, board: Board): Board {
  return puzzle.secrets ? puzzle.secrets.show(board) : board;
}

export function outcome<Board>(
  { repeats }: Frame<Board>,
  { verdict, steps, visits }: Position<Board>,
): Outcome | undefined {
  if (verdict) return { returns: [verdict.isSolved ? 1 : -1], ...verdict };
  if (visits > repeats) return truncated(`One position came up ${visits} times.`);
  return steps < MAX_STEPS ? undefined : truncated(`All ${MAX_STEPS} steps are used.`);
}

function truncated(reason: string): Outcome {
  return { returns: [0], reason, isSolved: false, isTruncated: true };
}

export function view<Board>(
  frame: Frame<Board>,
  state: PuzzleState<Board>,
  viewer: Viewer,
): PuzzleView<Board> {
  const { cursor, steps, verdict, visits } = state;
  const board = viewer === 'omniscient' ? state.board : shown(frame, state.board);
  return { board, cursor, steps, verdict, visits, isToAct: viewer === 0 && !outcome(frame, state) };
}

/** A view does not list the earlier positions, so the sample knows only of the visits to this one. */
export function sampleState<Board>(
  frame: Frame<Board>,
  { board, cursor, steps, verdict, visits }: PuzzleView<Board>,
  chance: Chance,
): PuzzleState<Board> {
  const whole = frame.puzzle.secrets?.sample(board, chance) ?? board;
  const position = { board: whole, cursor, steps, verdict, visits };
  return { ...position, trail: range(visits).map(() => fingerprint(frame, position)) };
}

export function allActions<Board>({ puzzle, usesKeys }: Frame<Board>): readonly Action[] {
  return usesKeys ? keysOf(puzzle.keys) : puzzle.moves;
}

export function legalActions<Board>(
  frame: Frame<Board>,
  { board, isToAct }: PuzzleView<Board>,
): readonly Action[] {
  if (!isToAct) return [];
  return (frame.usesKeys ? undefined : frame.puzzle.legalMoves?.(board)) ?? allActions(frame);
}

/** The mask: the actions that change the board or the cursor. */
export function shortlist<Board>(frame: Frame<Board>, view: PuzzleView<Board>): Action[] {
  return legalActions(frame, view).filter((action) => {
    const { move, cursor }: Press = frame.usesKeys
      ? press(frame, view.board, view.cursor, action as Key)
      : { move: action };
    return cursor !== undefined || (move !== undefined && !frame.puzzle.isIdle?.(view.board, move));
  });
}

export function hasCursor<Board>({ puzzle, usesKeys }: Frame<Board>): boolean {
  return usesKeys && puzzle.keys.cursor !== undefined;
}

/** The puzzle's planes, then one with a 1 at any cursor. A rim that the cursor can enter pads them with 0. */
export function array<Board>(frame: Frame<Board>, { board, cursor }: PuzzleView<Board>): number[][][] {
  const { puzzle, size } = frame;
  const planes = puzzle.planes(board);
  if (!hasCursor(frame)) return planes.map((plane) => rowsOf(size, plane));
  const rim = puzzle.hasRim ? 1 : 0;
  const outer = { width: size.width + 2 * rim, height: size.height + 2 * rim };
  const places = placesOf(outer).map(({ x, y }) => ({ x: x - rim, y: y - rim }));
  return [
    ...planes.map((plane) =>
      places.map((place) => (isInside(size, place) ? at(plane, cellOf(size, place)) : 0)),
    ),
    places.map(({ x, y }) => Number(x === cursor.x && y === cursor.y)),
  ].map((plane) => rowsOf(outer, plane));
}
