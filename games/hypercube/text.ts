import type { Action } from '../core/game';
import { youAre } from '../core/words';
import { bitsOf, distance, pointOf, type Cube, type Point } from './cube';
import * as placing from './particles';
import * as probing from './probes';

export const NOTATION = /^[01]+$/;

const GEOMETRY = `A point is a string of bits, one for each dimension, and the distance between two points is the \
number of places in which they differ: 0110 and 0011 are 2 apart.`;

export function particlesProse([least, most]: readonly [number, number], dist?: number): string {
  const dims = least === most ? `${least} dimensions` : `${least} to ${most} dimensions, drawn at the start`;
  return `Exclusivity Particles is played by two seats on the corners of a cube of ${dims}. ${GEOMETRY}

Seat 0 moves first and turns alternate. A move places a particle on a point whose distance from every earlier particle, \
whoever placed it, is at least ${dist ?? 'half the number of dimensions, rounded up'}. A seat that has no such point on \
its turn loses and gets -1, and the other gets +1.

An action is a point, with no spaces, such as ${bitsOf(least, 1)} in ${least} dimensions.`;
}

export function probesProse(sizes: probing.Sizes): string {
  const { dim, dist, count } = sizes;
  return `Exclusivity Probes is a puzzle for one. Particles, ${count} in all, are hidden at random on the corners of a \
cube of ${dim} dimensions. ${GEOMETRY} Any two particles are at least ${dist} apart.

A probe names a point, and is answered yes if a particle is there, or else no. Probing a point again is allowed, and \
counts. Play ends once every particle has been probed, and your score is minus the number of probes, so use as few as you \
can. If ${probing.limitOf(sizes)} probes do not find them all, you fail and score ${probing.failureOf(sizes)}.

An action is a point of ${dim} bits, with no spaces, such as ${bitsOf(dim, 1)}.`;
}

export function describeParticles(view: placing.ParticlesView): string {
  const { viewer, dim, dist, particles } = view;
  return [
    ...youAre(viewer),
    `Points have ${dim} bits, and particles must be at least ${dist} apart.`,
    `Particles, in the order placed: ${listOf(view, particles)}.`,
    placing.outcome(view)?.reason ?? `Seat ${particles.length % 2} is to move.`,
  ].join('\n');
}

export function describeProbes(view: probing.ProbesView): string {
  const { count, probes, found, revealed } = view;
  return [
    `Answered yes (${found.length} of ${count} particles): ${listOf(view, found)}.`,
    `Answered no: ${listOf(view, probing.empties(view))}.`,
    ...(revealed.length > 0 ? [`Not found: ${listOf(view, revealed)}.`] : []),
    probing.outcome(view)?.reason ?? `Probes used: ${probes.length} of at most ${probing.limitOf(view)}.`,
  ].join('\n');
}

function listOf({ dim }: Cube, points: readonly Point[]): string {
  return points.map((point) => bitsOf(dim, point)).join(', ') || 'none';
}

export function whyNoPoint({ dim }: Cube): string {
  return `An action is ${dim} bits with no spaces, such as ${bitsOf(dim, 1)}.`;
}

export function whyNoParticle(view: placing.ParticlesView, action: Action): string {
  const { dim, dist, particles } = view;
  const isPoint = action.length === dim && NOTATION.test(action);
  const near = isPoint ? particles.find((each) => distance(each, pointOf(action)) < dist) : undefined;
  if (near === undefined) return whyNoPoint(view);
  return `${action} is ${distance(near, pointOf(action))} from the particle at ${bitsOf(dim, near)}, but must be at least ${dist}.`;
}
