// Discounted CFR with alternating updates: Brown and Sandholm, "Solving Imperfect-Information Games via
// Discounted Regret Minimization" (2019), with their α = 3/2, β = 0 and γ = 2.
import type { Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import type { Node, Profile, Tree } from './tree';
import { exploitability } from './values';

/** Nodes times iterations: some ten seconds. */
const MAX_WORK = 2e8;
/** Lets a set that the seat's own play avoids still settle on what is good there, which grading needs. */
const LEAST_REACH = 1e-6;

interface Table {
  readonly strategy: Float64Array;
  readonly regrets: Float64Array;
  readonly total: Float64Array;
  /** Scratch for each action's value. A set is never met twice on one path. */
  readonly values: Float64Array;
}

/** Runs until the average strategy is within `tolerance` of unexploitable, or the work allowed is done. */
export function solveByCfr(tree: Tree, tolerance: number): Profile {
  const tables = tree.sets.map(({ actions: { length } }): Table => {
    const zeros = (): Float64Array => new Float64Array(length);
    return { strategy: zeros().fill(1 / length), regrets: zeros(), total: zeros(), values: zeros() };
  });
  const root = at(tree.nodes, tree.nodes.length - 1);

  /** The seat's value of a node. It adds to the regrets and totals of that seat's sets on the way. */
  function walk({ set, children, odds, value }: Node, seat: Seat, own: number, others: number): number {
    if (!children.length) return seat === 0 ? value : -value;
    const table = set && tables[set.index];
    const chances = table?.strategy ?? odds;
    const isOwn = table !== undefined && set?.seat === seat;
    let mean = 0;
    for (let choice = 0; choice < children.length; choice++) {
      const chance = chances[choice] ?? 0;
      const after = walk(
        at(children, choice),
        seat,
        isOwn ? own * chance : own,
        isOwn ? others : others * chance,
      );
      if (isOwn) table.values[choice] = after;
      mean += chance * after;
    }
    if (!isOwn) return mean;
    const { regrets, total, values } = table;
    for (let choice = 0; choice < children.length; choice++) {
      regrets[choice] = (regrets[choice] ?? 0) + others * ((values[choice] ?? 0) - mean);
      total[choice] = (total[choice] ?? 0) + Math.max(own, LEAST_REACH) * (chances[choice] ?? 0);
    }
    return mean;
  }

  // Measuring costs several iterations, so it is done at growing intervals.
  for (let iteration = 1, nextLook = 16; ; iteration++) {
    for (const seat of [0, 1]) {
      walk(root, seat, 1, 1);
      for (const set of tree.sets) if (set.seat === seat) discount(at(tables, set.index), iteration);
    }
    if (iteration < nextLook) continue;
    nextLook = Math.ceil(iteration * 1.25);
    const average = tables.map(({ total }) => normalise(total, new Float64Array(total.length)));
    if (nextLook * tree.nodes.length > MAX_WORK || exploitability(tree, average) < tolerance) return average;
  }
}

function discount({ strategy, regrets, total }: Table, iteration: number): void {
  const power = iteration * Math.sqrt(iteration);
  for (let choice = 0; choice < regrets.length; choice++) {
    const regret = regrets[choice] ?? 0;
    regrets[choice] = regret * (regret > 0 ? power / (power + 1) : 0.5);
    total[choice] = (total[choice] ?? 0) * (iteration / (iteration + 1)) ** 2;
  }
  normalise(regrets, strategy);
}

/** In proportion to the positive weights, or evenly if there is none. */
function normalise(weights: Float64Array, into: Float64Array): Float64Array {
  let all = 0;
  for (const weight of weights) all += Math.max(0, weight);
  for (let choice = 0; choice < into.length; choice++) {
    into[choice] = all > 0 ? Math.max(0, weights[choice] ?? 0) / all : 1 / into.length;
  }
  return into;
}
