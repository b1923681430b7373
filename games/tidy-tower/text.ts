import { counted } from '../core/words';
import { outcome, type TowerView } from './rules';

export function prose(height: number, moves: number | 'par'): string {
  const limit = moves === 'par' ? 'the fewest moves in which that can be done' : counted(moves, 'move');
  return `A tower has ${height} cubes, numbered from 0 at the bottom to ${height - 1} at the top. Each shows red (R), \
yellow (Y), blue (B) or green (G) at the front. A quarter turn changes R to Y, Y to B, B to G and G to R.

A move gives one cube 1, 2 or 3 quarter turns, and all the cubes above it turn with it. You may hold any one higher \
cube: that cube and all above it then stay still.

The tower is tidy when all cubes show the same colour, whichever it is. You score 1 if you make it tidy within \
${limit}, and otherwise 0.

An action is the cube and the number of quarter turns, and then the held cube if there is one. So 1 3 gives cube 1 \
and all above it three quarter turns, and 0 2 1 gives cube 0 alone two.`;
}

export function describe(view: TowerView): string {
  const cubes = [...view.tower].map((face, cube) => `${cube}:${face}`).join(' ');
  const status = outcome(view)?.reason ?? `Moves left: ${view.movesLeft}.`;
  return `The tower from bottom to top is ${view.tower}, or cube by cube ${cubes}.\n${status}`;
}

export function whyIllegal({ tower }: TowerView): string {
  return `Write a cube from 0 to ${tower.length - 1}, then 1, 2 or 3 quarter turns, then a higher cube if you hold one.`;
}
