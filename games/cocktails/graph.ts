import { bitCount } from '../core/bits';
import { at, range } from '../core/lists';

/** A harmful pair, the lower drug first. */
export type Edge = readonly [number, number];

export const SETS = ['maximal', 'maximum'] as const;

export interface Graph {
  readonly nodes: number;
  readonly edges: readonly Edge[];
  /** Whether every maximal independent set is a cocktail, or only the largest. */
  readonly sets: (typeof SETS)[number];
}

/** A graph with its maximal independent sets worked out. Every set of nodes is a bit mask. */
export interface Analysis {
  readonly sets: Graph['sets'];
  readonly neighbours: readonly number[];
  readonly maximal: readonly number[];
}

export function pairCount(nodes: number): number {
  return (nodes * (nodes - 1)) / 2;
}

export function pairsOf(nodes: number): Edge[] {
  const pairs: Edge[] = [];
  for (let a = 0; a < nodes; a++) for (let b = a + 1; b < nodes; b++) pairs.push([a, b]);
  return pairs;
}

export function analyse({ nodes, edges, sets }: Graph): Analysis {
  return edges.reduce(withEdge, { sets, neighbours: range(nodes).map(() => 0), maximal: [2 ** nodes - 1] });
}

/**
 * A new edge affects only the sets that hold both its ends. Each of those gives up one end or the other,
 * and what is left survives if it still shuts out every other node.
 */
export function withEdge(before: Analysis, [a, b]: Edge): Analysis {
  const neighbours = [...before.neighbours];
  neighbours[a] = at(neighbours, a) | (1 << b);
  neighbours[b] = at(neighbours, b) | (1 << a);
  const ends = (1 << a) | (1 << b);
  const maximal: number[] = [];
  for (const set of before.maximal) {
    if ((set & ends) !== ends) maximal.push(set);
    else {
      for (const rest of [set ^ (1 << a), set ^ (1 << b)])
        if (neighbours.every((others, node) => rest & (others | (1 << node)))) maximal.push(rest);
    }
  }
  return { sets: before.sets, neighbours, maximal };
}

export function isJoined({ neighbours }: Analysis, [a, b]: Edge): boolean {
  return (at(neighbours, a) & (1 << b)) !== 0;
}

export function countOf(analysis: Analysis): number {
  return counting(analysis).length;
}

/** Each cocktail's drugs in rising order, and the cocktails in dictionary order. */
export function cocktailsOf(graph: Graph): number[][] {
  return counting(analyse(graph))
    .toSorted((one, other) => (one & lowestBit(one ^ other) ? -1 : 1))
    .map((set) => range(graph.nodes).filter((node) => set & (1 << node)));
}

function counting({ sets, maximal }: Analysis): readonly number[] {
  if (sets === 'maximal') return maximal;
  const sizes = maximal.map((set) => bitCount(set));
  const largest = Math.max(...sizes);
  return maximal.filter((_, index) => sizes[index] === largest);
}

function lowestBit(set: number): number {
  return set & -set;
}
