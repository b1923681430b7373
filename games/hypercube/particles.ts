import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { winFor } from '../core/two-seats';
import { bitsOf, keepsApart, openPoints, pointOf, type Cube, type Point } from './cube';

export interface ParticlesState extends Cube {
  /** In the order placed, so Seat 0's are at the even places. */
  readonly particles: readonly Point[];
}

export interface ParticlesView extends ParticlesState {
  readonly viewer: Viewer;
}

export function setup(dim: number, dist = Math.ceil(dim / 2)): ParticlesState {
  return { dim, dist, particles: [] };
}

export function toAct(state: ParticlesState): Seat[] {
  for (let point = 0; point < 2 ** state.dim; point++) {
    if (keepsApart(state, state.particles, point)) return [state.particles.length % 2];
  }
  return [];
}

export function apply(state: ParticlesState, _seat: Seat, action: Action): ParticlesState {
  return { ...state, particles: [...state.particles, pointOf(action)] };
}

export function outcome(state: ParticlesState): Outcome | undefined {
  if (toAct(state).length > 0) return undefined;
  const loser = state.particles.length % 2;
  return winFor(1 - loser, `Seat ${loser} has no point left to take.`);
}

export function view(state: ParticlesState, viewer: Viewer): ParticlesView {
  return { viewer, ...sampleState(state) };
}

export function legalActions(seen: ParticlesView): Action[] {
  const { viewer, dim, particles } = seen;
  return viewer === particles.length % 2
    ? openPoints(seen, particles).map((point) => bitsOf(dim, point))
    : [];
}

export function sampleState({ dim, dist, particles }: ParticlesState): ParticlesState {
  return { dim, dist, particles };
}
