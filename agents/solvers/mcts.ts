import { randomAction } from '../../games/core/actions';
import { choose, sha256, type Chance } from '../../games/core/chance';
import { isFreeText, type Action, type Rules, type Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { maxima } from './maxima';

/** For returns scaled to [0, 1]. */
const EXPLORATION = 1;
/** Random play may wander for ever in a large puzzle. A playout that is cut short counts as the worst for all. */
const MAX_PLAYOUT_MOVES = 2000;

export type SearchableRules = Rules & Required<Pick<Rules, 'sampleState'>>;

interface Edge {
  readonly action: Action;
  visits: number;
  total: number;
}

/** An information set: one seat's decision, as that seat sees it. */
interface Node {
  readonly seat: Seat;
  readonly edges: readonly Edge[];
  visits: number;
}

interface Decision {
  readonly seat: Seat;
  readonly view: unknown;
}

/**
 * UCT over information sets (Cowling, Powley and Whitehouse, 2012), with random playouts.
 *
 * Every state sampled from the searcher's view holds the searcher's true cards, so another seat that learnt
 * from those states would play as if it saw them. Where information is hidden, each seat therefore learns
 * only from states sampled from its own view.
 */
export class TreeSearch {
  private readonly nodes = new Map<string, Node>();

  constructor(
    private readonly rules: SearchableRules,
    private readonly root: Decision,
    private readonly chance: Chance,
  ) {}

  simulate(): void {
    const reply = this.descend(this.root);
    if (reply && this.rules.information !== 'perfect') this.descend(reply);
  }

  /** The most visited action, and of those the most rewarding. */
  bestAction(): Action {
    const edges = this.nodeAt(this.root)?.edges;
    if (!edges) return randomAction(this.rules.legalActions(this.root.view), this.chance);
    return this.best(edges, ({ visits, total }) => visits + total / (visits + 1)).action;
  }

  /** Plays one sampled state out and learns from it. Returns the first decision of another seat on the way. */
  private descend(from: Decision): Decision | undefined {
    const { rules, chance } = this;
    const path: [Node, Edge][] = [];
    let state = rules.sampleState(from.view, chance);
    let reply: Decision | undefined;
    let isInTree = true;
    let seat: Seat | undefined = from.seat;
    for (let moves = 0; seat !== undefined && moves++ < MAX_PLAYOUT_MOVES; seat = rules.toAct(state)[0]) {
      const decision = { seat, view: rules.view(state, seat) };
      if (seat !== from.seat) reply ??= decision;
      const node: Node | undefined = isInTree ? this.nodeAt(decision) : undefined;
      const edge: Edge | undefined = node && this.select(node);
      if (node && edge && (seat === from.seat || rules.information === 'perfect')) path.push([node, edge]);
      isInTree = node !== undefined && node.visits > 0;
      state = rules.apply(
        state,
        seat,
        edge?.action ?? randomAction(rules.legalActions(decision.view), chance),
        chance,
      );
    }
    const returns = rules.outcome(state)?.returns;
    for (const [node, edge] of path) {
      node.visits++;
      edge.visits++;
      if (returns)
        edge.total += (at(returns, node.seat) - rules.minReturn) / (rules.maxReturn - rules.minReturn);
    }
    return reply;
  }

  /** None where the actions cannot be listed. */
  private nodeAt({ seat, view }: Decision): Node | undefined {
    // Hashed, because a long search would otherwise keep hundreds of megabytes of views.
    const key = sha256(JSON.stringify([seat, view]));
    const known = this.nodes.get(key);
    if (known) return known;
    const legal = this.rules.legalActions(view);
    if (isFreeText(legal)) return undefined;
    const node = { seat, visits: 0, edges: legal.map((action) => ({ action, visits: 0, total: 0 })) };
    this.nodes.set(key, node);
    return node;
  }

  private select(node: Node): Edge {
    const logVisits = Math.log(node.visits);
    return this.best(node.edges, ({ visits, total }) =>
      visits === 0 ? Infinity : total / visits + EXPLORATION * Math.sqrt(logVisits / visits),
    );
  }

  private best(edges: readonly Edge[], score: (edge: Edge) => number): Edge {
    return choose(maxima(edges, score), this.chance);
  }
}
