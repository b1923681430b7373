import { In, IsNull, MoreThan, Not } from 'typeorm';
import type { PageQuery } from '../../agents/protocol/common';
import type { RunQuery } from '../../agents/protocol/training';
import { InputError, quote } from '../../games/core/errors';
import type { Database } from '../database/database';
import { Conflict } from '../database/failures';
import { TournamentEntity, type Tournament } from '../tournaments/tournament.entity';
import { BatchEntity, type Batch, type Score } from './batch.entity';
import { PoolEntity, type StoredPool } from './pool.entity';

export class BatchStore {
  constructor(private readonly database: Database) {}

  /** All or none. Gives false if another server has taken that number first. */
  async add(batch: Batch, tournament: Tournament, pool?: StoredPool): Promise<boolean> {
    try {
      await this.database.write(async (manager) => {
        await manager.save(BatchEntity, { ...batch });
        await manager.save(TournamentEntity, { ...tournament });
        if (pool) await manager.save(PoolEntity, { ...pool });
      });
      return true;
    } catch (error) {
      if (error instanceof Conflict) return false;
      throw error;
    }
  }

  /** The first score stands, since the next batch may have begun from it. */
  async score(id: string, score: Score, pool?: StoredPool): Promise<void> {
    await this.database.write(async (manager) => {
      const { affected } = await manager.update(BatchEntity, { id, health: IsNull() }, score);
      if (affected && pool) await manager.save(PoolEntity, { ...pool });
    });
  }

  async pool(run: string, name: string): Promise<unknown> {
    return (await this.database.reader.findOneBy(PoolEntity, { run, name }))?.content;
  }

  async get(id: string): Promise<Batch> {
    const batch = await this.database.reader.findOneBy(BatchEntity, { id });
    if (!batch) throw new InputError('not_found', `There is no batch ${quote(id)}.`);
    return batch;
  }

  async last(run: string): Promise<Batch | undefined> {
    const order = { number: 'DESC' } as const;
    return (await this.database.reader.find(BatchEntity, { where: { run }, order, take: 1 }))[0];
  }

  async firstScored(run: string): Promise<Batch | undefined> {
    const where = { run, health: Not(IsNull()) };
    return (await this.database.reader.find(BatchEntity, { where, order: { number: 'ASC' }, take: 1 }))[0];
  }

  /** Oldest first. */
  ofRun(run: string, { after, limit }: RunQuery): Promise<Batch[]> {
    const where = { run, number: MoreThan(after) };
    return this.database.reader.find(BatchEntity, { where, order: { number: 'ASC' }, take: limit });
  }

  /** The last batch of each run, newest first. */
  lastOfEach({ cursor, limit }: PageQuery): Promise<Batch[]> {
    const query = this.database.reader
      .createQueryBuilder(BatchEntity, 'batch')
      .where(
        'NOT EXISTS (SELECT 1 FROM batches later WHERE later.run = batch.run AND later.number > batch.number)',
      );
    if (cursor) query.andWhere('batch.id < :cursor', { cursor });
    return query.orderBy('batch.id', 'DESC').limit(limit).getMany();
  }

  /** In the order of the batches. */
  async tournamentsOf(batches: readonly Batch[]): Promise<Pick<Tournament, 'status' | 'plan'>[]> {
    const found = await this.database.reader.find(TournamentEntity, {
      select: { id: true, status: true, plan: true },
      where: { id: In(batches.map(({ id }) => id)) },
    });
    const byId = new Map(found.map((tournament) => [tournament.id, tournament]));
    return batches.flatMap(({ id }) => byId.get(id) ?? []);
  }
}
