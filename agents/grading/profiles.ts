import { resolveAction } from '../../games/core/actions';
import { deriveSeed, fastChance, type Chance, type Seed } from '../../games/core/chance';
import { branches } from '../../games/core/enumerate';
import type { Answer, RefusalEvent } from '../../games/core/events';
import { at } from '../../games/core/lists';
import { DEFAULT_ATTEMPTS } from '../../games/core/match';
import { AgentFailure, type PastTurn, type Policy, type Question } from '../agent';
import { inParallel } from '../runner';
import type { InformationSet, Profile, Tree } from '../solvers/tree';

const { signal } = new AbortController();

/** The exact probabilities of a policy that answers at once, by following every way its chance can fall. */
export function exactProfile(tree: Tree, policy: Policy): Profile {
  return tree.sets.map((set) => {
    const chances = set.actions.map(() => 0);
    for (const { value: answer, probability } of branches((chance) => policy(questionAt(set, chance, [])))) {
      if (answer instanceof Promise) throw new Error('This policy must be sampled.');
      const choice = choiceOf(tree, set, answer);
      if (typeof choice === 'number') chances[choice] = at(chances, choice) + probability;
    }
    return chances;
  });
}

/** How often a policy takes each action when it is asked `samples` times at every set, with its usual attempts. */
export async function sampledProfile(
  tree: Tree,
  policy: Policy,
  { samples, seed, atOnce }: { samples: number; seed: Seed; atOnce: number },
): Promise<Profile> {
  const choices = tree.sets.map((): (number | undefined)[] => []);
  let outage: AgentFailure | undefined;
  await inParallel(tree.sets.length * samples, atOnce, async (job) => {
    const set = at(tree.sets, job % tree.sets.length);
    try {
      at(choices, set.index).push(await sample(tree, set, policy, deriveSeed(seed, job)));
    } catch (error) {
      // One sample fewer is better than losing all that were paid for.
      if (!(error instanceof AgentFailure && error.scope === 'outage')) throw error;
      outage = error;
    }
  });
  if (outage && choices.some(({ length }) => length === 0)) throw outage;
  return tree.sets.map(({ index, actions }) => {
    const made = at(choices, index);
    return actions.map((_, choice) => made.filter((each) => each === choice).length / made.length);
  });
}

/** Undefined for a forfeit. */
async function sample(
  tree: Tree,
  set: InformationSet,
  policy: Policy,
  seed: Seed,
): Promise<number | undefined> {
  const refusals: RefusalEvent[] = [];
  while (refusals.length < DEFAULT_ATTEMPTS) {
    const answer = await policy(
      questionAt(set, fastChance(deriveSeed(seed, refusals.length)), [...refusals]),
    );
    const choice = choiceOf(tree, set, answer);
    if (typeof choice === 'number') return choice;
    refusals.push({ type: 'refusal', turn: 0, seat: set.seat, fault: 'illegal', ...answer, ...choice });
  }
  return undefined;
}

function questionAt(set: InformationSet, chance: Chance, refusals: readonly RefusalEvent[]): Question {
  const history = ({ previous }: InformationSet): PastTurn[] =>
    previous ? [...history(previous.set), { view: previous.set.view, action: previous.action }] : [];
  return { seat: set.seat, view: set.view, refusals, history: () => history(set), chance, signal };
}

function choiceOf(
  { rules }: Tree,
  { view, actions }: InformationSet,
  answer: Answer,
): number | { reason: string } {
  const resolved = 'action' in answer ? resolveAction(rules, view, answer.action) : answer;
  return 'action' in resolved ? actions.indexOf(resolved.action) : { reason: resolved.reason };
}
