import type { Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { placeOf, writeCell, type Cell } from '../core/grid';
import { at, range } from '../core/lists';
import { winFor } from '../core/two-seats';
import { cellOf, linkOf, type Board } from './board';
import { passes, randomHint, type Hint } from './hints';

export interface SuperplyState extends Board {
  /** Null once play is over. */
  readonly hint: Hint | null;
  /** Who moves next, or has lost or won by the move just made. */
  readonly mover: Seat;
  /** By seat. Whoever reaches 0 loses. */
  readonly missesLeft: readonly number[];
  readonly wasMiss: boolean;
}

export interface SuperplyView extends SuperplyState {
  readonly viewer: Viewer;
}

export const EDGES = ['left and right', 'top and bottom'];

export function setup(size: number, misses: number, chance: Chance): SuperplyState {
  const board = { size, owners: range(size * size).map(() => null) };
  return { ...board, hint: nextHint(board, chance), mover: 0, missesLeft: [misses, misses], wasMiss: false };
}

/** The blank cells that pass a hint. */
export function claimable({ size, owners }: Board, hint: Hint | null): Cell[] {
  if (!hint) return [];
  return range(size * size).filter((cell) => owners[cell] === null && passes(hint, placeOf(size, cell)));
}

/** A full board holds a link, so a board in play has a blank cell, which passes at least one hint in six. */
function nextHint(board: Board, chance: Chance): Hint {
  const hint = randomHint(board.size, chance);
  return claimable(board, hint).length > 0 ? hint : nextHint(board, chance);
}

export function toAct({ hint, mover }: SuperplyState): Seat[] {
  return hint ? [mover] : [];
}

export function apply(state: SuperplyState, seat: Seat, action: Action, chance: Chance): SuperplyState {
  const cell = cellOf(state.size, action);
  if (!claimable(state, state.hint).includes(cell)) {
    const left = at(state.missesLeft, seat) - 1;
    const missed = { ...state, missesLeft: state.missesLeft.with(seat, left), wasMiss: true };
    return left === 0 ? { ...missed, hint: null } : { ...missed, mover: 1 - seat };
  }
  const claimed = { ...state, owners: state.owners.with(cell, seat), wasMiss: false };
  if (linkOf(claimed, seat).length > 0) return { ...claimed, hint: null };
  return { ...claimed, hint: nextHint(claimed, chance), mover: 1 - seat };
}

export function outcome({ hint, mover, wasMiss }: SuperplyState): Outcome | undefined {
  if (hint) return undefined;
  const winner = wasMiss ? 1 - mover : mover;
  const reason = wasMiss
    ? `Seat ${mover} missed once too often.`
    : `Seat ${mover} linked the ${at(EDGES, mover)} edges.`;
  return winFor(winner, reason);
}

export function view(state: SuperplyState, viewer: Viewer): SuperplyView {
  return { viewer, ...sampleState(state) };
}

export function isToAct({ hint, mover, viewer }: SuperplyView): boolean {
  return hint !== null && viewer === mover;
}

export function shortlist(seen: SuperplyView): Action[] {
  return isToAct(seen) ? claimable(seen, seen.hint).map((cell) => writeCell(seen.size, cell)) : [];
}

export function sampleState({
  size,
  owners,
  hint,
  mover,
  missesLeft,
  wasMiss,
}: SuperplyState): SuperplyState {
  return { size, owners, hint, mover, missesLeft, wasMiss };
}
