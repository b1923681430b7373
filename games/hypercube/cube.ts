import { bitCount } from '../core/bits';
import type { Action } from '../core/game';
import { range } from '../core/lists';

/** A corner of the cube, as the number that its bits spell. */
export type Point = number;

export interface Cube {
  readonly dim: number;
  /** Any two particles differ in at least this many bits. */
  readonly dist: number;
}

export function bitsOf(dim: number, point: Point): Action {
  return point.toString(2).padStart(dim, '0');
}

export function pointOf(bits: Action): Point {
  return parseInt(bits, 2);
}

export function allActions(dim: number): Action[] {
  return range(2 ** dim).map((point) => bitsOf(dim, point));
}

export function distance(one: Point, other: Point): number {
  return bitCount(one ^ other);
}

export function keepsApart({ dist }: Cube, particles: readonly Point[], point: Point): boolean {
  return particles.every((particle) => distance(particle, point) >= dist);
}

/** Where one more particle could be. */
export function openPoints(cube: Cube, particles: readonly Point[]): Point[] {
  return range(2 ** cube.dim).filter((point) => keepsApart(cube, particles, point));
}
