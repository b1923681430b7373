import { v7 as uuid } from 'uuid';
import { loadAgent, policyOf } from '../../agents/catalogue';
import { tournamentPlanSchema } from '../../agents/protocol/tournaments';
import { MAX_BATCH_MATCHES, type BatchPlan } from '../../agents/protocol/training';
import type { AgentSettings } from '../../agents/settings';
import { estimatorFor, needsJudge } from '../../agents/training/advantages';
import { taskOf } from '../../agents/training/difficulty/tasks';
import type { Lesson } from '../../agents/training/regimen';
import { regimenOf } from '../../agents/training/regimens';
import { loadGame } from '../../games/catalogue';
import { deriveSeed, randomSeed, toSeed, type Seed } from '../../games/core/chance';
import type { Game } from '../../games/core/game';
import { distinct } from '../../games/core/lists';
import { DEFAULT_ATTEMPTS } from '../../games/core/match';
import { parseSpec } from '../../games/core/spec';
import { badPlan } from '../tournaments/admission';
import { quotaOf } from '../tournaments/rollouts';
import type { Quota, Rollouts, Tournament } from '../tournaments/tournament.entity';
import type { Batch } from './batch.entity';
import { BatchCurriculum } from './curriculum';

/** Checks a plan before anything is stored or paid for, and gives it with canonical specs. */
export function admitBatch(asked: BatchPlan, settings: AgentSettings): BatchPlan {
  const games = distinct(asked.games.map((spec) => loadGame(spec).spec)).map(loadGame);
  const { matches, group, judge } = asked;
  const hasRegimen = regimenOf(asked.games) !== undefined;
  const advantage = asked.advantage === 'auto' && !hasRegimen ? 'rae' : asked.advantage;
  if (hasRegimen && (games.length > 1 || asked.against.length || asked.pool.length || asked.adaptive))
    throw badPlan('A preset trains alone. Give no other game, no opponents and no --adaptive.');
  if (!hasRegimen && asked.ref !== undefined) throw badPlan('--ref is for a training preset. Leave it out.');
  if (matches % group) throw badPlan(`${matches} matches do not make groups of ${group}. Give a multiple.`);
  if (matches * games.length > MAX_BATCH_MATCHES)
    throw badPlan(`A batch holds at most ${MAX_BATCH_MATCHES} matches, over all its games.`);
  if (asked.against.length && asked.pool.length)
    throw badPlan('Give fixed opponents or a pool, and not both.');
  if (asked.adaptive) games.forEach(taskOf);
  estimatorFor(advantage);
  if (parseSpec(advantage).name === 'grpo' && group < 2)
    throw badPlan('grpo compares the matches of one deal. Give a group of 2 or more.');
  if (needsJudge(advantage) && judge === undefined)
    throw badPlan(`${advantage} needs a judge. Name a model.`);
  if (judge !== undefined && !isFitToJudge(judge, hasRegimen && !needsJudge(advantage), settings))
    throw badPlan('A judge must be a model, such as local/MODEL.');

  const shared = games.filter(({ kind }) => kind !== 'solo');
  return {
    ...asked,
    advantage,
    games: games.map(({ spec }) => spec),
    agent: admitAgent(withLogprobs(asked.agent), games, settings),
    against: asked.against.map((spec) => admitAgent(spec, shared, settings)),
    pool: asked.pool.map((spec) => admitAgent(spec, shared, settings)),
  };
}

/** A seat can be taken by any hosted agent, but only a model reads reasoning. */
function isFitToJudge(spec: string, isSeated: boolean, settings: AgentSettings): boolean {
  const { kind } = loadAgent(spec, settings);
  return isSeated ? kind !== 'human' : kind === 'model';
}

/** A trainer needs the tokens that its own server sampled. A spec that has its say on this is left alone. */
function withLogprobs(spec: string): string {
  if (spec.startsWith('local/')) return `llm:model=${spec},logprobs=on`;
  if (!spec.startsWith('llm:')) return spec;
  const { values } = parseSpec(spec);
  return values.get('model')?.startsWith('local/') && !values.has('logprobs') ? `${spec},logprobs=on` : spec;
}

function admitAgent(spec: string, games: readonly Game[], settings: AgentSettings): string {
  const agent = loadAgent(spec, settings);
  if (agent.kind === 'human') throw badPlan('Self-play is for hosted agents. A person cannot take a seat.');
  for (const game of games) policyOf(agent, game);
  return agent.spec;
}

/** The batch that follows `last` in its run. */
export function nextBatch(plan: BatchPlan, last: Batch | undefined): Batch {
  return {
    id: uuid(),
    run: plan.run,
    number: (last?.number ?? 0) + 1,
    plan,
    // A cancelled batch hands on what it was given.
    inherited: last?.carried ?? last?.inherited ?? {},
    carried: null,
    health: null,
    createdAt: Date.now(),
  };
}

export function seedOf({ plan, number }: Batch): Seed {
  return plan.seed === undefined ? randomSeed() : deriveSeed(toSeed(plan.seed), 'batch', number);
}

/** The tournament that will play a batch. It is stored with it, so it may depend on all that the batch has inherited. */
export function tournamentFor(batch: Batch, seed: Seed, lessons?: readonly Lesson[]): Tournament {
  const { id, run, number, plan, createdAt } = batch;
  const { games, agent, against, pool, matches, adaptive, advantage, concurrency, budget } = plan;
  const agents = distinct([agent, ...against, ...pool]);
  const round: Rollouts = {
    policy: agent,
    opponents: [...against, ...pool],
    isPool: pool.length > 0,
    quotas: lessons?.map(quotaOf) ?? quotasOf(batch, seed),
    // In MARSHAL an invalid reply ends the match, and in RLVE a rollout is one answer.
    attempts: plan.attempts ?? (adaptive || parseSpec(advantage).name === 'marshal' ? 1 : DEFAULT_ATTEMPTS),
  };
  return {
    id,
    // Until it is launched, so that no server spends on it unasked.
    status: 'paused',
    isAttended: true,
    plan: tournamentPlanSchema.parse({
      format: 'selfplay',
      name: `${run}, batch ${number}`,
      games,
      agents,
      matches,
      concurrency,
      budget,
      ...(lessons && { referee: plan.judge ?? agent }),
    }),
    fields: games.map((game) => ({ game, entrants: agents })),
    players: [],
    rounds: [round],
    notices: [],
    seed,
    createdAt,
  };
}

function quotasOf({ plan, inherited }: Batch, seed: Seed): Quota[] {
  const { games, matches, group, adaptive } = plan;
  if (adaptive) return new BatchCurriculum(plan, inherited.windows).quotas(seed);
  return games.map((game) => ({ game, deals: matches / group, group }));
}
