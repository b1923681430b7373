import { choose, fastChance, toSeed, type Chance } from '../../games/core/chance';
import { branches } from '../../games/core/enumerate';
import { isFreeText, type Action, type Rules, type Seat } from '../../games/core/game';
import { at, distinct } from '../../games/core/lists';

/** A tree is built on the spot, so these also bound how long a refusal takes. */
const MAX_NODES = 50_000;
const MAX_DEPTH = 200;
/** As estimated from one match. Where nothing is hidden, most histories share their positions. */
const MAX_HISTORIES = { perfect: 1e12, hidden: 1e7 };
const TOO_LARGE = `it solves games of at most ${MAX_NODES} positions and ${MAX_DEPTH} moves`;

/** All the positions that look alike to the seat which must act in them. */
export interface InformationSet {
  readonly index: number;
  readonly seat: Seat;
  readonly view: unknown;
  readonly actions: readonly Action[];
  readonly nodes: Decision[];
  /** The seat's own move before, on the first way here that was found. */
  readonly previous: { readonly set: InformationSet; readonly action: Action } | undefined;
}

/** One shape for every node keeps traversals fast. An end has no children; only a decision has a set. */
export interface Node {
  readonly index: number;
  readonly set: InformationSet | undefined;
  readonly children: readonly Node[];
  /** Of a chance node's children. */
  readonly odds: readonly number[];
  /** Seat 0's return at an end. */
  readonly value: number;
}

export type Decision = Node & { readonly set: InformationSet };

/** A whole two-seat zero-sum game. With nothing hidden, equal positions are one node. */
export interface Tree {
  readonly rules: Rules;
  /** Children come before their parents, so the root is last. */
  readonly nodes: readonly Node[];
  readonly sets: readonly InformationSet[];
  setOf(seat: Seat, view: unknown): InformationSet;
}

/**
 * The probability of each action at each information set, by its index. What a set's probabilities lack of 1
 * is the chance that the seat forfeits there.
 */
export type Profile = readonly ArrayLike<number>[];

class Unsolvable extends Error {}

/** Or why it cannot be built, as a clause. */
export function buildTree(rules: Rules): Tree | { readonly unable: string } {
  if (rules.seats !== 2 || rules.kind !== 'zero-sum' || rules.instances)
    return { unable: 'it needs a two-seat zero-sum game' };
  try {
    probe(rules);
    return new Builder(rules).build();
  } catch (error) {
    if (error instanceof Unsolvable) return { unable: error.message };
    throw error;
  }
}

/** Knuth's estimate of a tree's size, the product of the choices along one random match, refuses most at once. */
function probe(rules: Rules): void {
  const source = fastChance(toSeed(0));
  let histories = 1;
  const count = (choices: number): void => {
    histories *= choices;
    if (histories > MAX_HISTORIES[rules.information === 'perfect' ? 'perfect' : 'hidden'])
      throw new Unsolvable(TOO_LARGE);
  };
  const chance: Chance = {
    pick: (labels, weights) => (count(distinct(labels).length), source.pick(labels, weights)),
    index: (choices) => (count(choices), source.index(choices)),
  };
  let state = rules.setup(chance, null);
  for (let depth = 0; depth < MAX_DEPTH && !rules.outcome(state); depth++) {
    const seat = at(rules.toAct(state), 0);
    state = rules.apply(state, seat, choose(listed(rules, rules.view(state, seat)), chance), chance);
  }
}

function listed(rules: Rules, view: unknown): readonly Action[] {
  const legal = rules.legalActions(view);
  if (isFreeText(legal)) throw new Unsolvable('it needs a list of legal actions');
  return legal;
}

class Builder {
  private readonly nodes: Node[] = [];
  private readonly sets = new Map<string, InformationSet>();

  constructor(private readonly rules: Rules) {}

  build(): Tree {
    const { rules, nodes, sets } = this;
    this.draw((chance) => rules.setup(chance, null), [undefined, undefined], 0);
    const setOf = (seat: Seat, view: unknown): InformationSet => {
      const set = sets.get(keyOf(seat, view));
      if (!set) throw new Error('This view is not in the tree of its game.');
      return set;
    };
    return { rules, nodes, sets: [...sets.values()], setOf };
  }

  private draw(
    step: (chance: Chance) => unknown,
    previous: InformationSet['previous'][],
    depth: number,
  ): Node {
    const outcomes = branches(step);
    const children = outcomes.map(({ value }) => this.position(value, previous, depth));
    if (children.length === 1) return at(children, 0);
    return this.add({ children, odds: outcomes.map(({ probability }) => probability) });
  }

  /** Seats that move at once are taken in turn: their views hide the move that is pending. */
  private position(state: unknown, previous: InformationSet['previous'][], depth: number): Node {
    const { rules, sets } = this;
    if (depth > MAX_DEPTH) throw new Unsolvable(TOO_LARGE);
    const outcome = rules.outcome(state);
    if (outcome) return this.add({ value: at(outcome.returns, 0) });

    const seat = at(rules.toAct(state), 0);
    const view = rules.view(state, seat);
    const key = keyOf(seat, view);
    const set = sets.get(key) ?? {
      index: sets.size,
      seat,
      view,
      actions: listed(rules, view),
      nodes: [],
      previous: previous[seat],
    };
    sets.set(key, set);
    const [known] = set.nodes;
    if (known && rules.information === 'perfect') return known;
    if (
      known &&
      (set.previous?.set !== previous[seat]?.set || set.previous?.action !== previous[seat]?.action)
    ) {
      throw new Unsolvable("it needs views that recall the seat's own moves");
    }
    const children = set.actions.map((action) =>
      this.draw(
        (chance) => rules.apply(state, seat, action, chance),
        previous.with(seat, { set, action }),
        depth + 1,
      ),
    );
    const node = this.add({ set, children }) as Decision;
    set.nodes.push(node);
    return node;
  }

  private add({ set, children = [], odds = [], value = 0 }: Partial<Node>): Node {
    if (this.nodes.length >= MAX_NODES) throw new Unsolvable(TOO_LARGE);
    const node = { index: this.nodes.length, set, children, odds, value };
    this.nodes.push(node);
    return node;
  }
}

function keyOf(seat: Seat, view: unknown): string {
  return JSON.stringify([seat, view]);
}
