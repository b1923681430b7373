import { choose, type Chance } from '../core/chance';
import type { Seat, Viewer } from '../core/game';
import { DIRECTIONS, type Direction } from '../core/grid';
import { actorOf, guessPending, resealed, sealedView, type SealedView } from '../core/sealed';
import { toAct, type Position, type State } from './rules';

export interface View extends SealedView<Direction> {
  readonly position: Position;
}

export function view(state: State, viewer: Viewer): View {
  return { ...sealedView(viewer, toAct(state), state.pending), position: state.position };
}

/** A deadly move is legal too, so that a trapped snake still has one. */
export function legalActions(seen: View): readonly Direction[] {
  return actorOf(seen) === undefined ? [] : DIRECTIONS;
}

export function sampleState(seen: View, chance: Chance): State {
  return { position: seen.position, pending: guessPending(seen, () => choose(DIRECTIONS, chance)) };
}

export function redeal({ position, pending }: State, viewer: Seat | 'spectator', chance: Chance): State {
  return { position, pending: resealed(pending, viewer, () => choose(DIRECTIONS, chance)) };
}
