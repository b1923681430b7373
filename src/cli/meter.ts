import type { Agent } from '../../agents/agent';
import { spending } from '../../agents/protocol/spending';
import type { Spent } from '../../agents/protocol/tournaments';
import { addUsage, NO_USAGE, spentOf, usageOf } from '../matches/usage';
import { notify } from './output';

/** Adds up what agents spend in a command that stores nothing. */
export class Meter {
  private usage = NO_USAGE;

  get spent(): Spent {
    return spentOf(this.usage);
  }

  watch(agent: Agent): Agent {
    if (agent.kind !== 'model') return agent;
    const policyFor: Agent['policyFor'] = (game) => {
      const policy = agent.policyFor(game);
      if ('unable' in policy) return policy;
      return async (question) => {
        const answer = await policy(question);
        this.usage = addUsage(this.usage, usageOf({ type: 'move', call: answer.call }));
        return answer;
      };
    };
    return { ...agent, policyFor };
  }

  tell(): void {
    if (this.usage.tokens) notify(`${spending(this.spent)}.`);
  }
}
