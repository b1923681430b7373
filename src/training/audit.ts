import { isModelSpec } from '../../agents/llm';
import type { Health } from '../../agents/protocol/health';
import { Judge } from '../../agents/training/judges/judge';
import { regimenOf } from '../../agents/training/regimens';
import { deriveSeed, fastChance } from '../../games/core/chance';
import type { Config } from '../config/config';
import type { MatchStore } from '../matches/match-store';
import { playedIn } from '../tournaments/rollouts';
import type { Tournament } from '../tournaments/tournament.entity';
import { ReplyCache } from './judging/reply-cache';

/** R-Zero's vote labels were 79%, 69% and 63% right over three iterations. */
const LEAST_AGREEMENT = 0.7;

interface Auditor {
  readonly judge?: string;
  readonly config: Config;
  readonly store: MatchStore;
  readonly signal: AbortSignal;
}

/** Adds how often the judge agrees with a batch's labels. A judge that is no model only takes seats. */
export async function audited(
  health: Health,
  tournament: Tournament,
  { judge: spec, config, store, signal }: Auditor,
): Promise<Health> {
  const regimen = regimenOf(tournament.plan.games);
  if (!regimen || spec === undefined || !isModelSpec(config.agents?.[spec] ?? spec)) return health;
  const chance = fastChance(deriveSeed(tournament.seed, 'audit'));
  const checks = regimen.labelChecks(await playedIn(store, tournament), chance);
  const judge = new Judge(spec, config, new ReplyCache(config.data), signal);
  const verdicts = await Promise.all(
    checks.map(async ({ role, prompt, agrees }) => {
      const reply = await judge.reply([{ role: 'user', content: prompt }]);
      return reply ? [{ role, isAgreed: agrees(reply.text) }] : [];
    }),
  );
  return health.map((row) => {
    const own = verdicts.flat().filter(({ role }) => role === row.role);
    if (!own.length) return row;
    const agreed = own.filter(({ isAgreed }) => isAgreed).length;
    const agreement = agreed / own.length;
    const warning = `The judge agrees with ${agreed} of ${own.length} labels (model-labelled), which is under ${100 * LEAST_AGREEMENT}%. Solvers may be learning wrong answers.`;
    return {
      ...row,
      audit: { source: 'model-labelled', labels: own.length, agreement },
      warnings: agreement < LEAST_AGREEMENT ? [...row.warnings, warning] : row.warnings,
    };
  });
}
