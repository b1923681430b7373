import type { Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, circle, group, label, path, rect } from '../core/kit';
import { nameplates } from '../core/nameplates';
import { colourOf } from '../core/two-seats';
import { bitsOf, openPoints, type Point } from './cube';
import { INNER, MARGIN, MAX_TILED_DIM, speckledMap, tiledMap, WIDTH, type Section } from './map';
import * as placing from './particles';
import * as probing from './probes';
import { describeParticles, describeProbes } from './text';

const HALF = (INNER - 8) / 2;
const LEDGER = { columns: 3, line: 24 };
const TOP = 92;

export function drawParticles(view: placing.ParticlesView): Drawing {
  const { viewer, dim, dist, particles } = view;
  const open = new Set(openPoints(view, particles));
  const [mover = null] = placing.toAct(view);
  const { shapes, height } = (dim <= MAX_TILED_DIM ? smallCube : largeCube)(view, open, viewer === mover);
  return {
    width: WIDTH,
    height: TOP + height + 46,
    label: describeParticles(view).replaceAll('\n', ' '),
    shapes: [
      ...nameplates({ viewer, mover }, WIDTH, (seat) => [{ ...particle(seat), scale: 0.8 }]),
      label(WIDTH / 2, TOP - 20, `Particles must differ in at least ${dist} of ${dim} bits.`, { size: 15 }),
      group(MARGIN, TOP, shapes, { key: 'cube' }),
      footer(height, placing.outcome(view)?.reason ?? `Points still open: ${open.size}`),
    ],
  };
}

function smallCube({ dim, particles }: placing.ParticlesView, open: Set<Point>, isActive: boolean): Section {
  return tiledMap(dim, (point) => {
    const order = particles.indexOf(point);
    const isOpen = open.has(point);
    const tile = { isOpen, isLatest: point === particles.at(-1), isPlayable: isActive && isOpen };
    if (order < 0) return { ...tile, note: isOpen ? 'open' : 'too close' };
    return { ...tile, note: `particle of Seat ${order % 2}`, piece: particle(order % 2, String(order + 1)) };
  });
}

/** Too many points to click, so the particles are written out, and a move is spelt bit by bit. */
function largeCube(
  { viewer, dim, particles }: placing.ParticlesView,
  open: Set<Point>,
  isActive: boolean,
): Section {
  const pieces = new Map(particles.map((point, order) => [point, particle(order % 2, String(order + 1))]));
  const map = speckledMap(dim, open, pieces);
  const hint = label(
    INNER / 2,
    map.height + 18,
    `A dot is an open point.${isActive ? ' Spell one, bit by bit.' : ''}`,
    { size: 14, fill: 'muted' },
  );
  const keys = (isActive ? ['0', '1'] : []).map((bit, index) =>
    button(
      { x: index * (HALF + 8), y: map.height + 38, width: HALF, height: 48 },
      { text: bit, name: `Next bit: ${bit}`, part: bit },
    ),
  );
  const { columns, line } = LEDGER;
  const top = map.height + (typeof viewer === 'number' ? 98 : 38);
  const entries = particles.map((point, order) => {
    const shapes = [
      group(10, 0, [particle(order % 2, String(order + 1))], { scale: 0.75 }),
      label(25, 0, bitsOf(dim, point), { size: 14, anchor: 'start', bold: order === particles.length - 1 }),
    ];
    return group(
      ((order % columns) * INNER) / columns,
      top + (Math.floor(order / columns) + 0.5) * line,
      shapes,
      { key: `entry-${order}` },
    );
  });
  return {
    shapes: [...map.shapes, hint, ...keys, ...entries],
    height: top + Math.ceil(particles.length / columns) * line,
  };
}

export function drawProbes(view: probing.ProbesView): Drawing {
  const { dim, dist, count, probes, found, revealed } = view;
  const isPlayable = probing.isToAct(view);
  const { shapes, height } = tiledMap(dim, (point) => {
    const tile = { isOpen: !probes.includes(point), isLatest: point === probes.at(-1), isPlayable };
    if (found.includes(point)) return { ...tile, note: 'particle', piece: particle(0, '✓') };
    if (revealed.includes(point)) {
      return {
        ...tile,
        note: 'hidden particle',
        piece: circle(0, 0, 10, { stroke: 'accent', strokeWidth: 2, dashed: true }),
      };
    }
    if (tile.isOpen) return { ...tile, note: 'not probed' };
    return { ...tile, note: 'empty', piece: path('M-5-5L5 5M5-5L-5 5', { stroke: 'muted', strokeWidth: 2 }) };
  });
  return {
    width: WIDTH,
    height: TOP + height + 46,
    label: describeProbes(view).replaceAll('\n', ' '),
    shapes: [
      label(MARGIN, 32, `Found ${found.length} of ${count}`, {
        size: 20,
        bold: true,
        anchor: 'start',
        fill: 'accent',
      }),
      label(WIDTH - MARGIN, 32, `Probes: ${probes.length}`, { size: 20, anchor: 'end' }),
      label(WIDTH / 2, TOP - 20, `Any two particles differ in at least ${dist} of ${dim} bits.`, {
        size: 15,
      }),
      group(MARGIN, TOP, shapes, { key: 'cube' }),
      footer(height, probing.outcome(view)?.reason ?? 'Tiles side by side differ in one bit.'),
    ],
  };
}

/** Seat 0's are round and Seat 1's square, so that colour is not all that tells them apart. */
function particle(seat: Seat, text = ''): Group {
  const fill = colourOf(seat);
  const body = seat === 0 ? circle(0, 0, 13, { fill }) : rect(-12, -12, 24, 24, { radius: 4, fill });
  return group(0, 0, [body, label(0, 0, text, { size: 14, bold: true, fill: 'surface' })]);
}

function footer(height: number, text: string): Shape {
  return label(WIDTH / 2, TOP + height + 24, text, { size: 15, fill: 'muted' });
}
