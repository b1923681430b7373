import type { Seat } from '../../games/core/game';
import { at, sum } from '../../games/core/lists';
import type { InformationSet, Node, Profile, Tree } from './tree';

/** Every move is taken to have at least this chance, so that a seat has beliefs where the other "never" leads it. */
const TREMBLE = 1e-12;

/** What one seat can expect while the other follows a profile. */
export class Outlook {
  /** By node: the chance that the cards and the other seat lead there. */
  private readonly reach: Float64Array;
  private readonly values: Float64Array;
  private readonly worths = new Map<InformationSet, number[]>();

  /** `own` is how the seat itself plays on: by the profile, or by a best response to the other. */
  constructor(
    private readonly tree: Tree,
    private readonly profile: Profile,
    private readonly seat: Seat,
    private readonly own: 'profile' | 'best',
  ) {
    this.values = new Float64Array(tree.nodes.length).fill(NaN);
    const reach = (this.reach = new Float64Array(tree.nodes.length).fill(1, -1));
    for (const { index, set, children, odds } of tree.nodes.toReversed()) {
      const chances = set ? at(profile, set.index) : odds;
      children.forEach((child, choice) => {
        const chance = set?.seat === seat ? 1 : Math.max(TREMBLE, chances[choice] ?? 0);
        reach[child.index] = (reach[child.index] ?? 0) + (reach[index] ?? 0) * chance;
      });
    }
  }

  /** The seat's expected return from the start. */
  get value(): number {
    return this.valueOf(at(this.tree.nodes, this.tree.nodes.length - 1));
  }

  /** Q: the expected return of each action at one of the seat's sets. */
  worthsAt(set: InformationSet): number[] {
    let worths = this.worths.get(set);
    if (!worths) {
      // A lone position needs no belief, and deep in a game its reach may have rounded to 0.
      const beliefs = set.nodes.map(({ index }) => (set.nodes.length === 1 ? 1 : (this.reach[index] ?? 0)));
      const worthOf = (choice: number): number =>
        sum(set.nodes.map(({ children }, each) => at(beliefs, each) * this.valueOf(at(children, choice))));
      worths = set.actions.map((_, choice) => worthOf(choice) / sum(beliefs));
      this.worths.set(set, worths);
    }
    return worths;
  }

  private valueOf(node: Node): number {
    const known = this.values[node.index] ?? NaN;
    return Number.isNaN(known) ? (this.values[node.index] = this.expand(node)) : known;
  }

  private expand({ set, children, odds, value }: Node): number {
    if (!children.length) return this.seat === 0 ? value : -value;
    if (set?.seat === this.seat && this.own === 'best') {
      const worths = this.worthsAt(set);
      return this.valueOf(at(children, worths.indexOf(Math.max(...worths))));
    }
    const chances = set ? at(this.profile, set.index) : odds;
    let [total, forfeit] = [0, 1];
    children.forEach((child, choice) => {
      total += (chances[choice] ?? 0) * this.valueOf(child);
      forfeit -= chances[choice] ?? 0;
    });
    if (!set || forfeit < 1e-9) return total;
    return total + forfeit * this.tree.rules.minReturn * (set.seat === this.seat ? 1 : -1);
  }
}

/** The mean gain of a best response, over the two seats. */
export function exploitability(tree: Tree, profile: Profile): number {
  return Math.max(0, sum([0, 1].map((seat) => new Outlook(tree, profile, seat, 'best').value)) / 2);
}
