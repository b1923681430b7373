import { setTimeout as sleep } from 'node:timers/promises';
import type { LinesQuery } from '../../agents/protocol/training';
import { estimatorFor, judgedKind } from '../../agents/training/advantages';
import { returnOf } from '../../agents/training/advantages/returns';
import { HealthMonitor } from '../../agents/training/health/monitor';
import { regimenOf } from '../../agents/training/regimens';
import { messageOf } from '../../games/core/errors';
import type { Config } from '../config/config';
import type { Logger } from '../config/logger';
import type { Database } from '../database/database';
import type { MatchStore } from '../matches/match-store';
import { TournamentStore } from '../tournaments/tournament-store';
import { audited } from './audit';
import type { BatchStore } from './batch-store';
import type { Batch, Score } from './batch.entity';
import { BatchCurriculum } from './curriculum';
import { exportLines, playsByMatch, type Annotate } from './export';
import { graderOf, type Grader } from './export/grades';
import type { Play } from './export/plays';
import { annotatorFor, type Kind } from './judging';
import type { Pools } from './pools';

/** How long a request waits for a score, before it answers that there is none yet. */
const PATIENCE_MS = 1000;

export interface ScorerParts {
  readonly config: Config;
  readonly logger: Logger;
  readonly database: Database;
  readonly store: MatchStore;
}

/** Reads the matches of batches that have ended: once for the score, and then for their lines. */
export class Scorer {
  /** Why a batch could not be scored. It is not tried again until it is asked for again. */
  readonly failures = new Map<string, string>();
  private readonly underWay = new Map<string, Promise<void>>();
  private readonly closing = new AbortController();
  private readonly tournaments: TournamentStore;

  constructor(
    private readonly parts: ScorerParts,
    private readonly stored: BatchStore,
    private readonly pools: Pools,
  ) {
    this.tournaments = new TournamentStore(parts.database);
  }

  /** Stores a batch's score. The work goes on after this has stopped waiting for it. */
  async score(batch: Batch): Promise<void> {
    const { id } = batch;
    if (this.failures.has(id) || this.closing.signal.aborted) return;
    const work =
      this.underWay.get(id) ??
      this.store(batch)
        .catch((err: unknown) => {
          this.parts.logger.warn({ batchId: id, err }, 'A batch could not be scored');
          this.failures.set(id, `The batch could not be scored. ${messageOf(err)}`);
        })
        .finally(() => this.underWay.delete(id));
    this.underWay.set(id, work);
    await Promise.race([work, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  async *lines(batch: Batch, format: LinesQuery['format']): AsyncGenerator<string> {
    const { agent, advantage } = batch.plan;
    const annotate = this.annotatorOf(batch, []);
    const baselines = structuredClone(batch.inherited.baselines);
    const options = { format, agent, advantage, baselines, annotate, grader: this.grader() };
    yield* exportLines(this.parts.store, { tournamentId: batch.id }, options);
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all(this.underWay.values());
  }

  private async store(batch: Batch): Promise<void> {
    const [{ config, store }, { signal }] = [this.parts, this.closing];
    const { carried, health } = await this.scoreOf(batch);
    const tournament = await this.tournaments.get(batch.id);
    const score = {
      carried,
      health: await audited(health, tournament, { judge: batch.plan.judge, config, store, signal }),
    };
    await this.stored.score(batch.id, score, await this.pools.grown(batch, tournament));
  }

  private async scoreOf(batch: Batch): Promise<Score> {
    const { run, plan, inherited } = batch;
    const baselines = structuredClone(inherited.baselines ?? {});
    const estimator = estimatorFor(plan.advantage, baselines);
    const monitor = new HealthMonitor(batch.id);
    const curriculum = plan.adaptive ? new BatchCurriculum(plan, inherited.windows) : undefined;
    const grader = this.grader();
    if (estimator.survey) for await (const play of this.plays(batch, grader)) estimator.survey(play);
    for await (const play of this.plays(batch, grader)) {
      // For what it does to the baselines.
      estimator.credit(play);
      const rollout = { problem: `${play.group} ${play.seat}`, reward: returnOf(play) };
      monitor.add({ ...play, ...curriculum?.record(play), rollout });
    }
    const first = await this.stored.firstScored(run);
    const windows = curriculum?.next() ?? inherited.windows;
    return { carried: { baselines, windows }, health: monitor.health(first?.health ?? undefined) };
  }

  private grader(): Grader {
    return graderOf(this.parts.store, this.tournaments);
  }

  private async *plays(batch: Batch, grader: Grader): AsyncGenerator<Play> {
    const options = {
      agent: batch.plan.agent,
      // Under a regimen, the judge is there for the game's seats.
      annotate: this.annotatorOf(batch, regimenOf(batch.plan.games) ? [] : ['patterns']),
      grader,
    };
    for await (const plays of playsByMatch(this.parts.store, { tournamentId: batch.id }, options)) {
      this.closing.signal.throwIfAborted();
      yield* plays;
    }
  }

  /** For what the advantage needs of a judge, and for `extras`. */
  private annotatorOf(
    { plan: { agent, advantage, judge } }: Batch,
    extras: readonly Kind[],
  ): Annotate | undefined {
    const kind = [judgedKind(advantage) ?? [], extras].flat();
    if (judge === undefined || kind.length === 0) return undefined;
    return annotatorFor({ judge, kind, agent, config: this.parts.config, signal: this.closing.signal });
  }
}
