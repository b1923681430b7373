import { pageFrom, type Page, type PageQuery } from '../../agents/protocol/common';
import type { TournamentSummary } from '../../agents/protocol/tournaments';
import type {
  BatchInfo,
  BatchPlan,
  BatchSummary,
  LinesQuery,
  RunInfo,
  RunQuery,
  RunSummary,
} from '../../agents/protocol/training';
import { InputError, quote } from '../../games/core/errors';
import { at } from '../../games/core/lists';
import { Serial } from '../serial';
import { isSamePlan } from '../tournaments/plans';
import type { Tournaments } from '../tournaments/tournaments';
import { BatchStore } from './batch-store';
import type { Batch } from './batch.entity';
import { admitBatch, nextBatch, seedOf, tournamentFor } from './planning';
import { Pools } from './pools';
import { Scorer, type ScorerParts } from './scorer';

type Parts = ScorerParts & { readonly tournaments: Tournaments };

/** Of a batch that has not been scored, by its tournament's status. */
const STAGES = {
  scheduled: 'running',
  running: 'running',
  paused: 'paused',
  finished: 'scoring',
  cancelled: 'cancelled',
} as const;

/** Batches of self-play. A tournament plays each one's matches, and this adds what a trainer needs of them. */
export class Batches {
  private readonly stored: BatchStore;
  private readonly pools: Pools;
  private readonly scorer: Scorer;
  private readonly commands = new Serial();

  constructor(private readonly parts: Parts) {
    this.stored = new BatchStore(parts.database);
    this.pools = new Pools(parts, this.stored);
    this.scorer = new Scorer(parts, this.stored, this.pools);
  }

  /** Starts a run's next batch, or takes up its last if that is unfinished, so that no match is paid for twice. */
  async start(asked: BatchPlan): Promise<BatchInfo> {
    const plan = admitBatch(asked, this.parts.config);
    const { budget, concurrency } = plan;
    const id = await this.commands.run(async () => {
      const { id } = await this.batchFor(plan);
      this.scorer.failures.delete(id);
      await this.parts.tournaments.resume(id, {
        agents: [],
        players: [],
        concurrency,
        ...(budget && { budget }),
      });
      return id;
    });
    return this.info(id);
  }

  /** Scoring begins here, so that of several servers only the one that is asked pays a judge. */
  async info(id: string): Promise<BatchInfo> {
    let batch = await this.stored.get(id);
    const tournament = await this.parts.tournaments.info(id);
    if (tournament.status === 'finished' && !batch.health) {
      await this.scorer.score(batch);
      batch = await this.stored.get(id);
    }
    const { planned, played, voided, spent, voidReason, heldUp, notices } = tournament;
    return {
      ...summaryOf(batch, tournament),
      planned,
      played,
      voided,
      spent,
      voidReason,
      notices,
      heldUp: batch.health ? null : (this.scorer.failures.get(id) ?? heldUp),
    };
  }

  /** Text in JSON Lines. A refusal comes before any of it. */
  async lines(id: string, { format }: LinesQuery): Promise<AsyncIterable<string | Uint8Array>> {
    const batch = await this.stored.get(id);
    if (batch.health) return this.scorer.lines(batch, format);
    throw new InputError(
      'conflict',
      `${nameOf(batch)} is not finished. Ask for it until its status says so.`,
    );
  }

  async runs({ cursor, limit }: PageQuery): Promise<Page<RunSummary>> {
    const found = await this.summaries(await this.stored.lastOfEach({ cursor, limit: limit + 1 }));
    return pageFrom(found, limit, (latest) => Promise.resolve({ id: latest.id, name: latest.run, latest }));
  }

  async run(name: string, { after, limit }: RunQuery): Promise<RunInfo> {
    const last = await this.stored.last(name);
    if (!last) throw new InputError('not_found', `There is no run ${quote(name)}.`);
    const batches = await this.summaries(await this.stored.ofRun(name, { after, limit }));
    const reached = batches.at(-1)?.number ?? last.number;
    return { name, batches, nextAfter: reached < last.number ? reached : null };
  }

  close(): Promise<void> {
    return this.scorer.close();
  }

  private async batchFor(plan: BatchPlan): Promise<Batch> {
    const last = await this.stored.last(plan.run);
    if (last && !last.health && (await this.isToResume(last, plan))) return last;
    const batch = nextBatch(plan, last && (await this.stored.get(last.id)));
    const seed = seedOf(batch);
    const { pool, lessons } = (await this.pools.draw(plan, seed)) ?? {};
    const isAdded = await this.stored.add(batch, tournamentFor(batch, seed, lessons), pool);
    return isAdded ? batch : this.batchFor(plan);
  }

  /** Refuses a plan that would leave a batch's paid matches behind unawares. */
  private async isToResume(unfinished: Batch, plan: BatchPlan): Promise<boolean> {
    const { id } = unfinished;
    if ((await this.parts.tournaments.info(id)).status === 'cancelled') return false;
    if (isSamePlan(unfinished.plan, plan)) return true;
    const { status, heldUp } = await this.info(id);
    // One that cannot be scored cannot be cancelled either, and must not block its run for good.
    if (status === 'finished' || (status === 'scoring' && heldUp)) return false;
    const cure =
      status === 'scoring' ? 'wait until it is scored' : `end it with agon tournament --cancel ${id}`;
    throw new InputError(
      'conflict',
      `${nameOf(unfinished)} is unfinished, and has another plan. Repeat that plan, name another run, or ${cure}.`,
    );
  }

  private async summaries(batches: readonly Batch[]): Promise<BatchSummary[]> {
    const tournaments = await this.stored.tournamentsOf(batches);
    return batches.map((batch, index) => summaryOf(batch, at(tournaments, index)));
  }
}

function summaryOf(batch: Batch, tournament: Pick<TournamentSummary, 'status' | 'plan'>): BatchSummary {
  const { id, run, number, health, createdAt } = batch;
  const { budget, concurrency } = tournament.plan;
  // Whoever knew the seed could tell the deals of batches to come.
  const plan = { ...batch.plan, budget, concurrency, seed: undefined };
  const stage = STAGES[tournament.status];
  return {
    id,
    run,
    number,
    status: health ? 'finished' : stage,
    plan,
    health,
    windows: batch.carried?.windows ?? null,
    createdAt: new Date(createdAt).toISOString(),
  };
}

function nameOf({ run, number }: Batch): string {
  return `Batch ${number} of the run ${run}`;
}
