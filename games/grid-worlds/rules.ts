import type { Chance } from '../core/chance';
import type { Action, Outcome, Planes, Rules, Viewer } from '../core/game';
import { DIRECTIONS, rowsOf, type Cell, type Direction } from '../core/grid';
import { range } from '../core/lists';
import { draw, type Scene } from './drawing';

/** One game of the family: a board that four directions act on. */
export interface World<Board> {
  readonly prose: string;
  readonly maxMoves: number;
  readonly maxReturn: number;
  setup(chance: Chance): Board;
  /** Whether a move can change the board. One that cannot is legal, and wasted. */
  changes(board: Board, direction: Direction): boolean;
  move(board: Board, direction: Direction, chance: Chance): Board;
  /** The return if play ended now. */
  score(board: Board): number;
  /** Why play is over, if it is. */
  ending(board: Board): string | undefined;
  describe(board: Board): string;
  array(board: Board): Planes;
  scene(board: Board): Scene;
}

export interface State<Board> {
  readonly board: Board;
  readonly movesLeft: number;
  readonly last: { readonly direction: Direction; readonly isWasted: boolean } | null;
}

export interface View<Board> extends State<Board> {
  readonly viewer: Viewer;
}

const NOTATION = 'An action is one word: up, down, left or right.';

/** For each list, a plane with 1 at its cells. */
export function planesOf(size: number, lists: readonly (readonly Cell[])[]): Planes {
  const planes = lists.map((cells) => range(size * size).map((cell) => Number(cells.includes(cell))));
  return planes.map((plane) => rowsOf(size, plane));
}

export function rulesOf<Board>(world: World<Board>): Rules<State<Board>, View<Board>> {
  function outcome({ board, movesLeft }: State<Board>): Outcome | undefined {
    const [reason, returns] = [world.ending(board), [world.score(board)]];
    if (reason) return { returns, reason };
    return movesLeft > 0 ? undefined : { returns, reason: 'The moves ran out.', isTruncated: true };
  }

  function legalActions(view: View<Board>): readonly Direction[] {
    return view.viewer === 0 && !outcome(view) ? DIRECTIONS : [];
  }

  function status(view: View<Board>): string {
    const { last } = view;
    const news = last && `Last move: ${last.direction}${last.isWasted ? ', which changed nothing' : ''}.`;
    return outcome(view)?.reason ?? news ?? 'No move has been made.';
  }

  return {
    seats: 1,
    kind: 'solo',
    information: 'perfect',
    minReturn: 0,
    maxReturn: world.maxReturn,
    prefersFewerMoves: true,
    prose: `${world.prose}\n\nYou have ${world.maxMoves} moves, and a move that changes nothing still counts. Of two successes, the one with fewer moves ranks higher. ${NOTATION}`,
    notation: /up|down|left|right/,
    actions: DIRECTIONS,
    setup: (chance) => ({ board: world.setup(chance), movesLeft: world.maxMoves, last: null }),
    toAct: (state) => (outcome(state) ? [] : [0]),
    apply({ board, movesLeft }, _, action: Action, chance) {
      const direction = action as Direction;
      const isWasted = !world.changes(board, direction);
      const next = isWasted ? board : world.move(board, direction, chance);
      return { board: next, movesLeft: movesLeft - 1, last: { direction, isWasted } };
    },
    outcome,
    earned: ({ board }) => [world.score(board)],
    view: ({ board, movesLeft, last }, viewer) => ({ viewer, board, movesLeft, last }),
    sampleState: ({ board, movesLeft, last }) => ({ board, movesLeft, last }),
    legalActions,
    shortlist: (view) => legalActions(view).filter((direction) => world.changes(view.board, direction)),
    whyIllegal: () => NOTATION,
    describe: (view) => `${world.describe(view.board)}\n${status(view)} Moves left: ${view.movesLeft}.`,
    array: ({ board }) => world.array(board),
    draw: (view) =>
      draw(world.scene(view.board), {
        status: status(view),
        movesLeft: view.movesLeft,
        isSeated: view.viewer === 0,
        offered: legalActions(view),
      }),
  };
}
