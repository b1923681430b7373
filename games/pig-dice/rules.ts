import type { Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, sum } from '../core/lists';
import { winFor } from '../core/two-seats';

export const MAX_MOVES = 1000;
/** The face that loses a turn's total. */
export const PIG = 1;
const FACES = ['1', '2', '3', '4', '5', '6'];
export const ACTIONS = ['roll', 'hold'];

export interface Turn {
  readonly seat: Seat;
  readonly rolls: readonly number[];
}

export interface PigState {
  readonly target: number;
  /** Banked, by seat. */
  readonly scores: readonly number[];
  /** The turn in progress. */
  readonly turn: Turn;
  /** The turn before it, which was held unless it ends in a 1. */
  readonly previous: Turn | null;
  readonly moves: number;
}

export interface PigView extends PigState {
  readonly viewer: Viewer;
}

export function setup(target: number): PigState {
  return { target, scores: [0, 0], turn: { seat: 0, rolls: [] }, previous: null, moves: 0 };
}

/** What holding would bank, or did. */
export function totalOf({ rolls }: Turn): number {
  return rolls.includes(PIG) ? 0 : sum(rolls);
}

export function toAct(state: PigState): Seat[] {
  return outcome(state) ? [] : [state.turn.seat];
}

export function apply(state: PigState, seat: Seat, action: Action, chance: Chance): PigState {
  const moves = state.moves + 1;
  const thrown = action === 'roll' ? [Number(chance.pick(FACES))] : [];
  const turn = { seat, rolls: [...state.turn.rolls, ...thrown] };
  if (action === 'roll' && !thrown.includes(PIG)) return { ...state, turn, moves };
  const scores = state.scores.with(seat, at(state.scores, seat) + totalOf(turn));
  return { ...state, scores, turn: { seat: 1 - seat, rolls: [] }, previous: turn, moves };
}

export function outcome({ target, scores, moves }: PigState): Outcome | undefined {
  const winner = scores.findIndex((score) => score >= target);
  if (winner >= 0) {
    const reason = `Seat ${winner} won by ${at(scores, winner)} points to ${at(scores, 1 - winner)}.`;
    return winFor(winner, reason);
  }
  if (moves < MAX_MOVES) return undefined;
  return { returns: [0, 0], reason: `Neither seat banked ${target} points in ${MAX_MOVES} moves.` };
}

export function view(state: PigState, viewer: Viewer): PigView {
  return { viewer, ...sampleState(state) };
}

export function legalActions(seen: PigView): readonly Action[] {
  return seen.viewer === seen.turn.seat && !outcome(seen) ? ACTIONS : [];
}

export function sampleState({ target, scores, turn, previous, moves }: PigState): PigState {
  return { target, scores, turn, previous, moves };
}
