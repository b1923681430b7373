import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { branches } from '../../games/core/enumerate';
import { distinct, range } from '../../games/core/lists';
import { dealMatch, type Match } from '../../games/core/match';
import type { Policy, Question } from '../agent';
import { loadAgent, policyOf } from '../catalogue';
import { playOut } from '../runner';

/** By seat. */
type Lineup = readonly (string | Policy)[];

export function policyAt(spec: string, agent: string): Policy {
  return policyOf(loadAgent(agent, {}), loadGame(spec));
}

/** The matches of seeds 0 to `count` - 1, none of which may be void or forfeited. */
export async function playSeeds(
  spec: string,
  count: number,
  agents: Lineup | ((start: Match, index: number) => Lineup),
  instances?: readonly unknown[],
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const index of range(count)) {
    const seed = toSeed(index);
    const start = dealMatch(loadGame(spec), seed, instances);
    const lineup = typeof agents === 'function' ? agents(start, index) : agents;
    const policies = lineup.map((agent) => (typeof agent === 'string' ? policyAt(spec, agent) : agent));
    const match = await playOut(start, policies, seed);
    expect(match.ending).toMatchObject({ status: 'finished' });
    expect(match.ending).not.toHaveProperty('forfeit');
    matches.push(match);
  }
  return matches;
}

export function returnsOf(matches: readonly Match[], seat = 0): number[] {
  return matches.map(({ ending }) => ending!.returns![seat]!);
}

/** The returns of `agent` against `other`, with the seats taken in turn. */
export async function returnsAgainst(
  spec: string,
  agent: string,
  other: string,
  count: number,
): Promise<number[]> {
  const matches = await playSeeds(spec, count, (_, index) => (index % 2 ? [other, agent] : [agent, other]));
  return matches.map(({ ending }, index) => ending!.returns![index % 2]!);
}

/** Every action that `heuristic` may take in seat 0, sorted. */
export function choicesAt(spec: string, view: unknown, level = 'auto'): string[] {
  const policy = policyAt(spec, `heuristic:level=${level}`);
  const answers = branches((chance) => policy({ seat: 0, view, chance } as Question) as { action: string });
  return distinct(answers.map(({ value }) => value.action)).sort();
}
