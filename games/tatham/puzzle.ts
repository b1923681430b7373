import type { Chance } from '../core/chance';
import type { Group, Shape } from '../core/drawing';
import type { Action } from '../core/game';
import type { Direction, Place, Size } from '../core/grid';

/** A cell's side in a puzzle's drawing, before the frame scales it to fit. */
export const CELL = 48;

/**
 * What one puzzle gives at fixed parameters. The frame adds the cursor, the step count and the endings.
 * A board is immutable JSON, and holds any marks, flags and locks. Only `apply`, `verdict` and `secrets`
 * are given a whole board: the rest get what its player sees.
 */
export interface Puzzle<Board> {
  /** The board, how it is written, and what wins and loses. */
  readonly aim: string;
  /** What a direct move does, and how to write one. */
  readonly howToMove: string;
  readonly notation: RegExp;
  /** Every direct move that is ever legal, in a fixed order. */
  readonly moves: readonly Action[];
  readonly keys: Keys<Board>;
  readonly secrets?: Secrets<Board>;
  /** A ring of places round the grid, at -1 and at the width or height, for the cursor and the drawing. */
  readonly hasRim?: boolean;
  /** Drawn under the board in direct mode: whole moves, or the parts that finish one. */
  readonly buttons?: readonly Button[];
  /** How to click a move, in at most 50 characters. */
  readonly hint: string;

  /** Called again for as long as the board has a verdict already. */
  generate(chance: Chance): Board;
  /** By default, all of `moves`. */
  legalMoves?(board: Board): readonly Action[];
  /** A move that is legal but changes nothing. Masks leave it out. */
  isIdle?(board: Board, move: Action): boolean;
  /** Given one of `moves`, as it is written there, or else any text. */
  whyIllegal(board: Board, move: Action): string | undefined;
  /** Plays a legal direct move, or any move that `keys` gave. */
  apply(board: Board, move: Action, chance: Chance): Board;
  verdict(board: Board): Verdict | undefined;

  /** A fixed number of planes, each with a small non-negative integer for every cell. `repeats` compares them. */
  planes(board: Board): readonly (readonly number[])[];
  describe(board: Board): string;
  /** A few words for the top of the drawing, such as the moves left. */
  status(board: Board): string;
  /** Cell (x, y) has its top left corner at (x, y) times `CELL`. */
  draw(board: Board, scene: Scene): readonly Shape[];
}

export interface Verdict {
  readonly isSolved: boolean;
  /** As a sentence. */
  readonly reason: string;
}

/**
 * A key stands for a move, or for nothing if it would change nothing. The move need not be a direct one:
 * `flag 2 3` will do, if `apply` knows it.
 */
export interface Keys<Board> {
  /** What the keys do, beyond steering the cursor. */
  readonly prose: string;
  /** Left out if there is none. */
  readonly cursor?: Cursor;
  select?(board: Board, place: Place): Action | undefined;
  select2?(board: Board, place: Place): Action | undefined;
  /** In place of the usual step of the cursor. */
  arrow?(board: Board, place: Place, arrow: Direction): Press;
}

interface Cursor {
  /** By default (0, 0). */
  readonly start?: Place;
  /** By default it stops at the edges. */
  readonly wraps?: boolean;
  /** The side of the block that it covers, if more than one cell. Its place is the block's top left cell. */
  readonly span?: number;
}

/** All that a key changes. */
export interface Press {
  readonly move?: Action;
  readonly cursor?: Place;
}

interface Secrets<Board> {
  /** What the player sees, built by naming it. The omniscient viewer gets the whole board. */
  show(board: Board): Board;
  /** A whole board that is shown as this one is, with the unknowns drawn by chance. */
  sample(shown: Board, chance: Chance): Board;
  /** The same board with its secrets drawn again, without the help of `show`. */
  redeal(board: Board, chance: Chance): Board;
}

type Click = { readonly action: Action; part?: never } | { readonly part: string; action?: never };

export type Button = Click & { readonly text: string };

export interface Scene {
  /** The traits of a group: the label, and the click too if the viewer may make it. */
  offer(click: Click, label: string): Pick<Group, 'action' | 'part' | 'label'>;
  /** In direct mode only. */
  readonly lastMove?: Action;
}

/** A puzzle with all that its spec settles. */
export interface Frame<Board> {
  readonly puzzle: Puzzle<Board>;
  readonly size: Size;
  readonly usesKeys: boolean;
  /** The most visits to one position, or 0 for any number. */
  readonly repeats: number;
}
