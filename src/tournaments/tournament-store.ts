import { In, LessThan } from 'typeorm';
import type { PageQuery } from '../../agents/protocol/common';
import { InputError, quote } from '../../games/core/errors';
import type { Database } from '../database/database';
import { TournamentEntity, type Tournament } from './tournament.entity';

export class TournamentStore {
  constructor(private readonly database: Database) {}

  /** New tournaments, or changes to stored ones, in one commit. */
  save(...tournaments: (Partial<Tournament> & Pick<Tournament, 'id'>)[]): Promise<void> {
    return this.database.write((manager) =>
      manager.save(
        TournamentEntity,
        tournaments.map((each) => ({ ...each })),
      ),
    );
  }

  async get(id: string): Promise<Tournament> {
    const tournament = await this.database.reader.findOneBy(TournamentEntity, { id });
    if (!tournament) throw new InputError('not_found', `There is no tournament ${quote(id)}.`);
    return tournament;
  }

  withStatus(...statuses: Tournament['status'][]): Promise<Tournament[]> {
    return this.database.reader.find(TournamentEntity, { where: { status: In(statuses) } });
  }

  /** Newest first. */
  list({ cursor, limit }: PageQuery): Promise<Tournament[]> {
    const where = cursor ? { id: LessThan(cursor) } : {};
    return this.database.reader.find(TournamentEntity, { where, order: { id: 'DESC' }, take: limit });
  }
}
