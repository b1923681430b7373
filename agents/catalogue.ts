import { InputError, quote } from '../games/core/errors';
import type { Game } from '../games/core/game';
import { parseSpec, readOptions, suggest } from '../games/core/spec';
import type { Agent, AgentDefinition, Policy } from './agent';
import { heuristic } from './baselines/heuristic';
import { mcts } from './baselines/mcts';
import { minimax } from './baselines/minimax';
import { nash } from './baselines/nash';
import { random } from './baselines/random';
import { human } from './human';
import { isModelSpec, loadModel } from './llm';

export type Environment = Readonly<Record<string, string | undefined>>;

export const baselines: readonly AgentDefinition[] = [random, heuristic, mcts, minimax, nash];
const definitions: readonly AgentDefinition[] = [...baselines, human];

/** The agent that a spec names. Providers' addresses and keys come from `env` alone. */
export function loadAgent(text: string, env: Environment): Agent {
  if (isModelSpec(text)) return loadModel(text, env);
  const spec = parseSpec(text);
  const definition = definitions.find(({ id }) => id === spec.name);
  if (!definition) {
    const cure = suggest(spec.name, [...definitions.map(({ id }) => id), 'local/MODEL']);
    throw new InputError('unknown_agent', `There is no agent ${quote(spec.name)}. ${cure}`);
  }
  const { options, canonical } = readOptions(spec, definition.options);
  return { spec: canonical, kind: definition.kind, policyFor: (game) => definition.policyFor(game, options) };
}

/** Whether a name could be taken for a hosted agent's. */
export function looksLikeAgent(name: string): boolean {
  return /^[\w-]+\/|^llm:/.test(name) || definitions.some(({ id }) => name.split(':')[0] === id);
}

export function whyUnable(agent: Agent, game: Game): string | undefined {
  const policy = agent.policyFor(game);
  return 'unable' in policy ? excuse(agent, game, policy.unable) : undefined;
}

export function policyOf(agent: Agent, game: Game): Policy {
  const policy = agent.policyFor(game);
  if (!('unable' in policy)) return policy;
  throw new InputError('unable_agent', excuse(agent, game, policy.unable));
}

function excuse(agent: Agent, game: Game, why: string): string {
  return `${agent.spec} cannot play ${game.spec}: ${why}.`;
}
