import type { Colour, Group, Shape } from './drawing';
import { circle, group, label, path, rect } from './kit';
import { at } from './lists';

/** Small enough that, of 12 nodes at a radius of 165, an edge clears the one between its ends. */
const NODE_RADIUS = 18;
/** How far an arrow moves aside for one that points the other way. */
const LANE = 6;

export interface GraphNode extends Pick<Group, 'action' | 'part' | 'label'> {
  /** A character or two. By default, its index. */
  readonly text?: string;
  /** One that `paper` can be read on. */
  readonly fill?: Colour;
  /** Ringed, as for the last move. */
  readonly isMarked?: boolean;
}

/** Joins two different nodes, named by index. */
interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly hasArrow?: boolean;
  readonly weight?: number;
  /** Heavier and in colour, as for the last move. */
  readonly isMarked?: boolean;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * Nodes clockwise from the top of a circle about the origin. They reach 22 units beyond `radius`, and
 * need about 8 units of it each.
 */
export function graphShapes(
  nodes: readonly GraphNode[],
  edges: readonly GraphEdge[],
  radius: number,
): Shape[] {
  const places = nodes.map((_, index) => {
    const angle = (2 * Math.PI * index) / nodes.length;
    return { x: Math.round(radius * Math.sin(angle)), y: Math.round(-radius * Math.cos(angle)) };
  });
  const drawn = edges
    .toSorted((one, other) => Number(one.isMarked ?? false) - Number(other.isMarked ?? false))
    .map((edge) => {
      const isTwoWay = edges.some(({ from, to }) => from === edge.to && to === edge.from);
      return edgeShapes(edge, at(places, edge.from), at(places, edge.to), isTwoWay ? LANE : 0);
    });
  return [
    ...drawn.flatMap(({ line }) => line),
    ...drawn.flatMap(({ tag }) => tag),
    ...nodes.map((node, index) => nodeGroup(node, index, at(places, index))),
  ];
}

function nodeGroup(
  { text, fill = 'blue', isMarked, ...click }: GraphNode,
  index: number,
  { x, y }: Point,
): Group {
  const shapes = [
    ...(isMarked ? [circle(0, 0, NODE_RADIUS, { stroke: 'rival', strokeWidth: 7 })] : []),
    circle(0, 0, NODE_RADIUS, { fill }),
    label(0, 0, text ?? String(index), { size: 17, bold: true, fill: 'paper' }),
  ];
  return group(x, y, shapes, { key: `node-${index}`, ...click });
}

/** The weight's tag comes apart from the line, so that no other line is drawn over it. */
function edgeShapes(
  { hasArrow, weight, isMarked }: GraphEdge,
  start: Point,
  end: Point,
  lane: number,
): { line: Shape[]; tag: Shape[] } {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const point = (along: number, aside = 0): Point => ({
    x: Math.round(10 * (start.x + dx * along - dy * (lane + aside))) / 10,
    y: Math.round(10 * (start.y + dy * along + dx * (lane + aside))) / 10,
  });
  const through = (...points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
  const colour = isMarked ? 'rival' : 'muted';
  const tip = length - NODE_RADIUS - 5;
  const line = [
    path(through(point(0), point(hasArrow ? tip - 10 : length)), {
      stroke: colour,
      strokeWidth: isMarked ? 5 : 2,
    }),
    ...(hasArrow
      ? [path(`${through(point(tip), point(tip - 14, 6), point(tip - 14, -6))}Z`, { fill: colour })]
      : []),
  ];
  // Short of the middle, where the diameters all cross.
  return {
    line,
    tag: weight === undefined ? [] : [tagAt(point(0.38 * length, lane), String(weight), colour)],
  };
}

function tagAt({ x, y }: Point, text: string, stroke: Colour): Group {
  const width = 12 + 9 * text.length;
  return group(x, y, [
    rect(-width / 2, -10, width, 20, { radius: 10, fill: 'surface', stroke }),
    label(0, 0, text, { size: 14 }),
  ]);
}
