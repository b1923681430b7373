import { choose, type Chance } from '../core/chance';
import type { Seat, Viewer } from '../core/game';
import { DIRECTIONS, type Direction } from './board';
import { SEATS, toAct, type Position, type State } from './rules';

export interface View {
  readonly viewer: Viewer;
  readonly position: Position;
  readonly toAct: readonly Seat[];
  /** By seat; null until chosen, and wherever the viewer may not know it. */
  readonly pending: readonly (Direction | null)[];
}

export function view(state: State, viewer: Viewer): View {
  return {
    viewer,
    position: state.position,
    toAct: toAct(state),
    pending: state.pending.map((move, seat) => (viewer === seat || viewer === 'omniscient' ? move : null)),
  };
}

/** A deadly move is legal too, so that a trapped snake still has one. */
export function legalActions({ viewer, toAct }: View): readonly Direction[] {
  return toAct.some((seat) => seat === viewer) ? DIRECTIONS : [];
}

export function sampleState({ position, toAct }: View, chance: Chance): State {
  return {
    position,
    pending: SEATS.map((seat) => (toAct.includes(seat) ? null : choose(DIRECTIONS, chance))),
  };
}

export function redeal({ position, pending }: State, viewer: Seat | 'spectator', chance: Chance): State {
  return {
    position,
    pending: pending.map((move, seat) =>
      move === null || seat === viewer ? move : choose(DIRECTIONS, chance),
    ),
  };
}
