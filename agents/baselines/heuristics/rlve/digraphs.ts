import { at, range } from '../../../../games/core/lists';
import type { Digraph } from '../../../../games/rlve/digraphs';

/** Lists each vertex after all that lead to it. */
export function topologicalOrder({ size, arcs }: Digraph): number[] {
  const order = new Set<number>();
  function place(vertex: number): void {
    if (order.has(vertex)) return;
    for (const { from, to } of arcs) if (to === vertex) place(from);
    order.add(vertex);
  }
  range(size).forEach(place);
  return [...order];
}

/** Depth first, turning back as soon as a vertex is cut off. */
export function hamiltonianPath({ size, arcs }: Digraph): number[] {
  const exits = range(size).map((vertex) => arcs.filter(({ from }) => from === vertex).map(({ to }) => to));
  const path = new Set<number>();
  function reachesRest(start: number): boolean {
    const reached = new Set([start]);
    for (const vertex of reached) for (const to of at(exits, vertex)) if (!path.has(to)) reached.add(to);
    return path.size + reached.size === size;
  }
  function extend(vertex: number): boolean {
    if (path.has(vertex) || !reachesRest(vertex)) return false;
    path.add(vertex);
    if (path.size === size || at(exits, vertex).some(extend)) return true;
    path.delete(vertex);
    return false;
  }
  range(size).some(extend);
  return [...path];
}
