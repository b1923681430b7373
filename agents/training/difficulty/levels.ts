import { isDeepStrictEqual } from 'node:util';
import { deriveSeed } from '../../../games/core/chance';
import { InputError } from '../../../games/core/errors';
import type { Game } from '../../../games/core/game';
import { at, distinct } from '../../../games/core/lists';
import { startMatch } from '../../../games/core/match';
import { policyOf } from '../../catalogue';
import type { Trial } from '../../grading/evaluate';
import { RunningMean } from '../../grading/running-mean';
import { isSolved } from '../../grading/scoring';
import { inParallel, matchesAtOnce, playOut } from '../../runner';
import { isMastered } from './controller';
import { limitOf, optionOf, refuseOption, taskOf, withOption } from './tasks';

const LEVEL = 'level';
const LEVELS = [0, 1, 2];

interface LevelReport {
  readonly level: number;
  readonly correct: number;
  /** Void matches are not among them. */
  readonly rollouts: number;
  /** Gym-V's, from 0 to 100. */
  readonly score: number;
  readonly voided: number;
  readonly voidReason: string | null;
}

export type LevelsReport = { readonly levels: readonly LevelReport[] } & (
  | { readonly option: 'd'; readonly limit: number; readonly held: number | null }
  | { readonly option: 'level'; readonly robustness: number | null }
);

/** Plays a game at one level. */
type Measure = (game: Game, level: number, attempts?: number) => Promise<LevelReport>;

/** `spec` is as the user wrote it: the game's own has dropped any size that equals level 0's, which is to stay fixed. */
export async function measureLevels(game: Game, spec: string, measure: Measure): Promise<LevelsReport> {
  if (limitOf(game) !== undefined) return climb(game, measure);
  if (game.kind === 'solo' && isDeepStrictEqual(optionOf(game, LEVEL).enum, LEVELS.map(String)))
    return compare({ ...game, spec }, measure);
  throw new InputError(
    'bad_usage',
    `${game.spec} has no levels to measure. Name a solo game with an option d, or with a level of 0, 1 or 2.`,
  );
}

export async function playLevel(trial: Trial, level: number): Promise<LevelReport> {
  const { game, agent, attempts } = trial;
  const [policy, scores] = [policyOf(agent, game), new RunningMean()];
  const counts = { correct: 0, rollouts: 0, voided: 0 };
  let voidReason: string | null = null;
  await inParallel(trial.matches, matchesAtOnce([agent]), async (index) => {
    const seed = deriveSeed(trial.seed, game.spec, index);
    const { setup } = trial.deal(seed);
    const { ending } = await playOut(startMatch({ ...setup, ...(attempts && { attempts }) }), [policy], seed);
    trial.onMatch?.();
    if (ending?.status === 'finished') {
      counts.rollouts++;
      counts.correct += Number(isSolved(game, ending));
      scores.add(scoreOf(game, at(ending.returns, 0)));
    } else {
      counts.voided++;
      voidReason = ending?.reason ?? null;
    }
  });
  if (scores.mean === null) throw new Error(`No match of ${game.spec} could be finished. ${voidReason}`);
  return { level, ...counts, score: scores.mean, voidReason };
}

/** A share of the best return. Where no return is positive, clipping would leave nothing, so the worst stands for 0. */
export function scoreOf(
  { minReturn, maxReturn }: Pick<Game, 'minReturn' | 'maxReturn'>,
  value: number,
): number {
  const floor = maxReturn > 0 ? 0 : minReturn;
  return (100 * Math.max(0, value - floor)) / (maxReturn - floor);
}

/** It stops at the first difficulty that is not held, since none above it can count. A rollout is one answer. */
async function climb(game: Game, measure: Measure): Promise<LevelsReport> {
  const task = taskOf(game);
  const levels: LevelReport[] = [];
  let held: number | null = null;
  for (let d = 0; d <= task.limit; d++) {
    levels.push(await measure(task.at(d), d, 1));
    if (!isMastered(at(levels, d))) break;
    held = d;
  }
  return { option: 'd', limit: task.limit, held, levels };
}

async function compare(game: Game, measure: Measure): Promise<LevelsReport> {
  refuseOption(game, LEVEL);
  const levels: LevelReport[] = [];
  // All are loaded first, so that options which a level refuses are found before any match is paid for.
  const games = LEVELS.map((level) => withOption(game, LEVEL, level));
  if (distinct(games.map(({ spec }) => spec)).length === 1)
    throw new InputError('bad_spec', `${game.spec} fixes all that a level would set. Leave its sizes out.`);
  for (const level of LEVELS) levels.push(await measure(at(games, level), level));
  const accuracy = (level: number): number => at(levels, level).correct / at(levels, level).rollouts;
  return { option: 'level', robustness: accuracy(0) ? accuracy(2) / accuracy(0) : null, levels };
}
