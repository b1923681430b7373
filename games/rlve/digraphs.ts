import { between, shuffle, type Chance } from '../core/chance';
import type { Drawing } from '../core/drawing';
import { graphShapes } from '../core/graph-drawing';
import { group } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { defineTask, type Task } from '../core/task';
import { textDrawing } from '../core/task-drawing';
import { isPenalty, MISSHAPEN, readIntegers, readPermutation } from '../core/task-readers';

/** Beyond it, a ring of vertices is too crowded to read, and the prompt is drawn alone. */
const MAX_VERTICES_DRAWN = 16;
const ORDER_FORMAT = 'Write every vertex once, parted by spaces, as in "2 0 3 1".';

interface Arc {
  readonly from: number;
  readonly to: number;
  readonly weight?: number;
}

/** No arc is a loop, and none is listed twice. */
export interface Digraph {
  readonly size: number;
  readonly arcs: readonly Arc[];
}

export const topoSort = defineTask<Digraph>({
  id: 'topo-sort',
  title: 'Topological Sort',
  summary: 'Order the vertices of a directed graph so that every arc points forward.',
  maxDifficulty: 60,
  format: ORDER_FORMAT,
  scoring: 'An order earns the share of the arcs that point forward, to the power of 5.',
  generate(d, chance) {
    const order = shuffle(range(d + 4), chance);
    const forward = order.flatMap((from, place) => order.slice(place + 1).map((to) => ({ from, to })));
    const arcs = shuffle(forward, chance).slice(0, 2 * order.length - 3);
    return { problem: { size: order.length, arcs }, planted: order.join(' ') };
  },
  ...posed('Order the vertices so that every arc leads from an earlier one to a later one.', () => []),
  verify({ size, arcs }, answer) {
    const order = readPermutation(answer, size);
    if (isPenalty(order)) return order;
    return (arcs.filter(({ from, to }) => order.indexOf(from) < order.indexOf(to)).length / arcs.length) ** 5;
  },
  guess: anyOrder,
});

export const shortestPath = defineTask<Digraph>({
  id: 'shortest-path',
  title: 'Shortest Path',
  summary: 'Find the cheapest route from the first vertex of a weighted directed graph to the last.',
  maxDifficulty: 60,
  format: 'Write the vertices of the route, with both its ends, parted by spaces, as in "0 2 3".',
  scoring: 'A route earns the least cost divided by its own, to the power of 5, and any other list -0.5.',
  generate(d, chance) {
    const size = d + 4;
    const stops = shuffle(range(size - 1).slice(1), chance).slice(0, between(1, size - 2, chance));
    const arcs = hideRoute([0, ...stops, size - 1], size, 2 * size, chance);
    return { problem: { size, arcs: arcs.map((arc) => ({ ...arc, weight: between(1, size, chance) })) } };
  },
  ...posed(
    'Weights are in brackets. Find the route of least total weight from 0 to the last vertex.',
    stepsOf,
  ),
  verify(graph, answer) {
    const route = readIntegers(answer);
    if (isPenalty(route)) return route;
    const cost = costOf(graph, route);
    if (route[0] !== 0 || route.at(-1) !== graph.size - 1 || cost === Infinity) return MISSHAPEN;
    return (costOf(graph, cheapestRoute(graph)) / cost) ** 5;
  },
  guess: ({ size }, chance) => `0 ${between(1, size - 2, chance)} ${size - 1}`,
});

export const hamPath = defineTask<Digraph>({
  id: 'ham-path',
  title: 'Hamiltonian Path',
  summary: 'Find a path along the arcs of a directed graph that visits every vertex once.',
  maxDifficulty: 40,
  format: ORDER_FORMAT,
  scoring: 'An order earns the share of its consecutive pairs that are arcs, to the power of 5.',
  generate(d, chance) {
    const size = d + 3;
    const route = shuffle(range(size), chance);
    return {
      problem: { size, arcs: hideRoute(route, size, 2 * size - 1, chance) },
      planted: route.join(' '),
    };
  },
  ...posed('Find a path along the arcs that visits every vertex once. It may start anywhere.', stepsOf),
  verify({ size, arcs }, answer) {
    const route = readPermutation(answer, size);
    if (isPenalty(route)) return route;
    return (stepsOf(route).filter((step) => findArc(arcs, step)).length / (size - 1)) ** 5;
  },
  guess: anyOrder,
});

/** From the first vertex to the last, by Bellman and Ford's method. */
export function cheapestRoute({ size, arcs }: Digraph): number[] {
  const best = new Map([[0, { cost: 0, route: [0] }]]);
  for (let round = 1; round < size; round++) {
    for (const { from, to, weight = 1 } of arcs) {
      const start = best.get(from);
      if (start && start.cost + weight < (best.get(to)?.cost ?? Infinity))
        best.set(to, { cost: start.cost + weight, route: [...start.route, to] });
    }
  }
  return best.get(size - 1)?.route ?? [];
}

function costOf({ arcs }: Digraph, route: readonly number[]): number {
  return sum(stepsOf(route).map((step) => findArc(arcs, step)?.weight ?? Infinity));
}

/** The steps of a route among random arcs, `count` in all, in an order that does not give it away. */
function hideRoute(route: readonly number[], size: number, count: number, chance: Chance): Arc[] {
  const arcs = stepsOf(route);
  while (arcs.length < count) {
    const arc = { from: chance.index(size), to: chance.index(size) };
    if (arc.from !== arc.to && !findArc(arcs, arc)) arcs.push(arc);
  }
  return shuffle(arcs, chance);
}

function stepsOf(route: readonly number[]): Arc[] {
  return route.slice(1).map((to, place) => ({ from: at(route, place), to }));
}

function findArc(arcs: readonly Arc[], { from, to }: Arc): Arc | undefined {
  return arcs.find((arc) => arc.from === from && arc.to === to);
}

function anyOrder({ size }: Digraph, chance: Chance): string {
  return shuffle(range(size), chance).join(' ');
}

/** The prompt and picture for a question about a graph. `marks` gives the arcs to mark for an answer. */
function posed(
  question: string,
  marks: (answer: readonly number[]) => Arc[],
): Pick<Task<Digraph>, 'prompt' | 'picture'> {
  function prompt({ size, arcs }: Digraph): string {
    const list = arcs.map(({ from, to, weight }) => `${from}→${to}${weight ? `(${weight})` : ''}`).join(', ');
    return `A directed graph has the vertices 0 to ${size - 1}. ${question}\n\nArcs: ${list}`;
  }
  function picture({ size, arcs }: Digraph, answer = ''): Drawing | undefined {
    if (size > MAX_VERTICES_DRAWN) return undefined;
    const list = readIntegers(answer);
    const marked = isPenalty(list) ? [] : marks(list);
    const edges = arcs.map((arc) => ({ ...arc, hasArrow: true, isMarked: Boolean(findArc(marked, arc)) }));
    const radius = Math.min(205, 100 + 10 * size);
    const nodes = range(size).map(() => ({}));
    // Arcs cross and weights may overlap, so the list stays with the picture.
    const text = textDrawing(prompt({ size, arcs }));
    const ring = group(text.width / 2, text.height + radius + 28, graphShapes(nodes, edges, radius));
    return { ...text, height: text.height + 2 * radius + 64, shapes: [...text.shapes, ring] };
  }
  return { prompt, picture };
}
