import { In, IsNull, type EntityManager, type QueryDeepPartialEntity } from 'typeorm';
import type { MatchQuery, Status } from '../../agents/protocol/matches';
import { loadGame } from '../../games/catalogue';
import { distinct } from '../../games/core/lists';
import type { Database } from '../database/database';
import type { MatchResult } from '../ratings/result';
import {
  EventEntity,
  MatchEntity,
  ParticipantEntity,
  type MatchRecord,
  type Occupant,
  type RoomEvent,
} from './match.entity';

const BATCH_SIZE = 500;
const LIVE: Status[] = ['waiting', 'playing', 'paused'];

export interface MatchFilter {
  readonly game?: string;
  readonly tournamentId?: string;
}

/** Matches and their logs. A write resolves once it is on disk. */
export class MatchStore {
  constructor(private readonly database: Database) {}

  create(record: MatchRecord): Promise<void> {
    return this.database.write(async (manager) => {
      await manager.insert(MatchEntity, record as QueryDeepPartialEntity<MatchEntity>);
      await addParticipants(manager, record.id, record.seats);
    });
  }

  /** Adds an event at `position`, and in the same commit what it changed in the record. */
  append(
    event: RoomEvent,
    position: number,
    { before, after }: { before: MatchRecord; after: MatchRecord },
  ): Promise<void> {
    const { id, seats, status, usage, ending, moves, result, endedAt } = after;
    const call = 'call' in event ? event.call : null;
    const row = { matchId: id, position, event: { ...event, call: undefined }, call, createdAt: Date.now() };
    return this.database.write(async (manager) => {
      await manager.insert(EventEntity, row);
      if (event.type === 'join') await addParticipants(manager, id, [event.occupant]);
      // A budget needs what a live match has spent; its count of attempts can wait for the end.
      if (event.type !== 'join' && !call && status === before.status) return;
      await manager.update(MatchEntity, { id }, {
        seats,
        status,
        ending,
        moves,
        result,
        endedAt,
      } as QueryDeepPartialEntity<MatchEntity>);
    });
  }

  find(id: string): Promise<MatchRecord | null> {
    return this.database.reader.findOneBy(MatchEntity, { id });
  }

  /** As stored. A game whose plug-in is absent can still be asked for by that spec. */
  async canonicalGame(spec: string): Promise<string> {
    return (await this.database.reader.existsBy(MatchEntity, { game: spec })) ? spec : loadGame(spec).spec;
  }

  async log(matchId: string): Promise<RoomEvent[]> {
    const rows = await this.database.reader.find(EventEntity, {
      where: { matchId },
      order: { position: 'ASC' },
    });
    return rows.map(({ event, call }) => (call ? { ...event, call } : event));
  }

  /** Newest first. */
  list({ cursor, limit, player, game, status, tournamentId }: MatchQuery): Promise<MatchRecord[]> {
    const query = this.database.reader
      .createQueryBuilder(MatchEntity, 'match')
      .where(defined({ game, status, tournamentId }));
    if (player) {
      query.innerJoin(ParticipantEntity, 'seated', 'seated.matchId = match.id AND seated.name = :player', {
        player,
      });
    }
    const id = player ? 'seated.matchId' : 'match.id';
    if (cursor) query.andWhere(`${id} < :cursor`, { cursor });
    return query.orderBy(id, 'DESC').limit(limit).getMany();
  }

  /** Those of one tournament, or of none. */
  live({ tournamentId }: Pick<MatchRecord, 'tournamentId'>): Promise<MatchRecord[]> {
    return this.database.reader.find(MatchEntity, {
      where: { tournamentId: tournamentId ?? IsNull(), status: In(LIVE) },
    });
  }

  /** In order of finishing, read a batch at a time, so that memory does not grow with their number. */
  async *finished(filter: MatchFilter = {}): AsyncGenerator<MatchRecord> {
    let after = { endedAt: 0, id: '' };
    for (;;) {
      const batch = await this.database.reader
        .createQueryBuilder(MatchEntity, 'match')
        .where(defined(filter))
        .andWhere('(match.endedAt, match.id) > (:endedAt, :id)', after)
        .orderBy({ 'match.endedAt': 'ASC', 'match.id': 'ASC' })
        .limit(BATCH_SIZE)
        .getMany();
      const last = batch.at(-1);
      if (!last) return;
      yield* batch.filter(({ status }) => status === 'finished');
      after = { endedAt: Number(last.endedAt), id: last.id };
    }
  }

  async *results(filter: MatchFilter = {}): AsyncGenerator<MatchResult> {
    for await (const { result } of this.finished(filter)) if (result) yield result;
  }

  async idsByFixture(tournamentId: string): Promise<Map<string | null, string>> {
    const select = { id: true, fixture: true };
    const rows = await this.database.reader.find(MatchEntity, { select, where: { tournamentId } });
    return new Map(rows.map(({ fixture, id }) => [fixture, id]));
  }

  async countByStatus(tournamentId: string): Promise<Partial<Record<Status, number>>> {
    const rows = await this.database.reader
      .createQueryBuilder(MatchEntity, 'match')
      .select('match.status', 'status')
      .addSelect('COUNT(*)', 'count')
      .where({ tournamentId })
      .groupBy('match.status')
      .getRawMany<{ status: Status; count: number | string }>();
    return Object.fromEntries(rows.map(({ status, count }) => [status, Number(count)]));
  }
}

function addParticipants(
  manager: EntityManager,
  matchId: string,
  seats: readonly Occupant[],
): Promise<unknown> {
  const rows = distinct(seats.flatMap(({ name }) => name ?? [])).map((name) => ({ name, matchId }));
  return manager.createQueryBuilder().insert().into(ParticipantEntity).values(rows).orIgnore().execute();
}

/** TypeORM refuses a condition that is undefined. */
function defined<Conditions extends object>(conditions: Conditions): Partial<Conditions> {
  return Object.fromEntries(
    Object.entries(conditions).filter(([, value]) => value !== undefined),
  ) as Partial<Conditions>;
}
