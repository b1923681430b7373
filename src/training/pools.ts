import type { BatchPlan } from '../../agents/protocol/training';
import type { Lesson, Segment } from '../../agents/training/regimen';
import { regimenOf } from '../../agents/training/regimens';
import { deriveSeed, fastChance, type Seed } from '../../games/core/chance';
import type { InstanceLists } from '../../games/core/game';
import type { Config } from '../config/config';
import { readCorpus } from '../files/corpus';
import { readInstances } from '../files/instances';
import type { MatchStore } from '../matches/match-store';
import { playedIn } from '../tournaments/rollouts';
import type { Tournament } from '../tournaments/tournament.entity';
import type { BatchStore } from './batch-store';
import type { Batch } from './batch.entity';
import type { StoredPool } from './pool.entity';

/** What a batch takes from its run's pool, and gives back. For a game without a regimen, each method gives undefined. */
export class Pools {
  /** The operator's files are read once. */
  private segments?: Segment[];
  private lists?: InstanceLists;

  constructor(
    private readonly parts: { readonly config: Config; readonly store: MatchStore },
    private readonly stored: BatchStore,
  ) {}

  /** A batch's first round, and the pool as it stood. */
  async draw(plan: BatchPlan, seed: Seed): Promise<{ pool: StoredPool; lessons: Lesson[] } | undefined> {
    const { run, games, agent, judge = agent, matches, group, ref } = plan;
    const regimen = regimenOf(games);
    if (!regimen) return undefined;
    const { documents, instances } = this.parts.config;
    const segments = (this.segments ??= documents === undefined ? [] : await readCorpus(documents));
    this.lists ??= await readInstances(instances);
    const { name } = regimen;
    const pool = regimen.stock(await this.stored.pool(run, name), this.lists);
    const sources = {
      pool,
      segments,
      matches,
      group: group > 1 ? group : undefined,
      ref,
      isOwnJudge: judge === agent,
    };
    const lessons = regimen.firstRound(sources, fastChance(deriveSeed(seed, 'lessons')));
    return { pool: { run, name, content: pool }, lessons };
  }

  /** The pool with what the batch adds to it. */
  async grown({ run, number, plan }: Batch, tournament: Tournament): Promise<StoredPool | undefined> {
    const regimen = regimenOf(plan.games);
    if (!regimen) return undefined;
    const { name } = regimen;
    const [pool, matches] = [await this.stored.pool(run, name), await playedIn(this.parts.store, tournament)];
    return { run, name, content: regimen.grow(pool, matches, number) };
  }
}
