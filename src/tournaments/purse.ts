import { AgentFailure, type Ceiling } from '../../agents/agent';
import type { Budget } from '../../agents/protocol/tournaments';
import type { ModelCall } from '../../games/core/events';
import { sum } from '../../games/core/lists';
import { addUsage, usageOf, type Usage } from '../matches/usage';

/** Keeps model calls within a budget, by setting aside what each may cost before it is made. */
export class Purse {
  private readonly inFlight = new Map<Promise<unknown>, number>();
  /** By model. */
  private readonly dearest = new Map<string, Record<Budget['unit'], number>>();

  constructor(
    public budget: Budget | undefined,
    private spent: Usage,
  ) {}

  async spend<Paid extends { call: ModelCall }>(
    ceiling: Ceiling,
    makeCall: () => Promise<Paid>,
  ): Promise<Paid> {
    let reserve: number | undefined;
    while ((reserve = this.reserveFor(ceiling)) === undefined) {
      await Promise.race(this.inFlight.keys()).catch(() => undefined);
    }
    const paid: Promise<Paid> = makeCall()
      .then((answer) => {
        const usage = usageOf({ type: 'move', call: answer.call });
        this.note(usage);
        const { tokens, dollars } = this.dearest.get(ceiling.model) ?? usage;
        this.dearest.set(ceiling.model, {
          tokens: Math.max(tokens, usage.tokens),
          dollars: Math.max(dollars, usage.dollars),
        });
        return answer;
      })
      .finally(() => this.inFlight.delete(paid));
    this.inFlight.set(paid, reserve);
    return paid;
  }

  /** For a call that another node has paid for. */
  note(usage: Usage): void {
    this.spent = addUsage(this.spent, usage);
  }

  /**
   * A match that the money runs out in tells nothing. So few are begun until some have shown what a match
   * costs, and then only as many as what is left would pay for.
   */
  affordable(played: number): number {
    if (!this.budget) return Infinity;
    const spent = this.spent[this.budget.unit];
    const payable = spent ? Math.floor(((this.budget.limit - spent) * played) / spent) : Infinity;
    return Math.max(1, Math.min(played + 1, payable));
  }

  /** Undefined when the call must wait to see what those in flight come to. */
  private reserveFor(ceiling: Ceiling): number | undefined {
    if (!this.budget) return 0;
    const { unit, limit } = this.budget;
    if (unit === 'dollars' && this.spent.unpriced) {
      throw new AgentFailure(
        'setup',
        'The cost of a call is unknown, so a budget in money cannot be kept. Give one in tokens.',
      );
    }
    const left = limit - this.spent[unit] - sum([...this.inFlight.values()]);
    // A reply with no limit has no true ceiling. The first runs alone, and later ones may double the dearest.
    const dearest = this.dearest.get(ceiling.model)?.[unit];
    const reserve =
      ceiling[unit] ?? (dearest === undefined ? (this.inFlight.size ? Infinity : left) : 2 * dearest);
    if (left > 0 && reserve <= left) return reserve;
    if (this.inFlight.size) return undefined;
    throw new AgentFailure(
      'setup',
      `What is left of the budget of ${limit} ${unit} cannot cover another call. Raise it to go on.`,
    );
  }
}
