import { Injectable } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { pageFrom, type Page } from '../../agents/protocol/common';
import type { Ban, PlayerInfo, PlayerQuery, Registration } from '../../agents/protocol/players';
import { sha256 } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { Database } from '../database/database';
import { isoTime } from '../time';
import { Dismissals } from './dismissals';
import { foldName } from './names';
import { PlayerEntity } from './player.entity';
import { newToken } from './players.service';

/** What the operator does to players. */
@Injectable()
export class RosterService {
  constructor(
    private readonly database: Database,
    private readonly dismissals: Dismissals,
  ) {}

  async list({ cursor, limit, name, invitationId }: PlayerQuery): Promise<Page<PlayerInfo>> {
    const found = await this.database.reader.find(PlayerEntity, {
      where: {
        ...(cursor && { id: LessThan(cursor) }),
        ...(name && { foldedName: foldName(name) }),
        ...(invitationId && { invitationId }),
      },
      order: { id: 'DESC' },
      take: limit + 1,
    });
    return pageFrom(found, limit, infoOf);
  }

  revoke(id: string): Promise<PlayerInfo> {
    return this.change(id, { tokenHash: null });
  }

  async reissue(id: string): Promise<Registration> {
    const token = newToken();
    const { name } = await this.change(id, { tokenHash: sha256(token) });
    return { id, name, token };
  }

  ban(id: string, { reason, dropResults }: Ban): Promise<PlayerInfo> {
    return this.change(id, {
      bannedAt: Date.now(),
      banReason: reason ?? null,
      areResultsDropped: dropResults,
    });
  }

  unban(id: string): Promise<PlayerInfo> {
    return this.change(id, { bannedAt: null, banReason: null, areResultsDropped: false });
  }

  private async change(id: string, columns: Partial<PlayerEntity>): Promise<PlayerInfo> {
    const row = await this.database.write(async (manager) => {
      await manager.update(PlayerEntity, { id }, columns);
      return manager.findOneBy(PlayerEntity, { id });
    });
    if (!row) throw new InputError('not_found', `There is no player ${id}. GET /api/players lists them.`);
    this.dismissals.announce(id);
    return infoOf(row);
  }
}

function infoOf(row: PlayerEntity): PlayerInfo {
  const { id, name, invitationId, tokenHash, bannedAt, banReason, areResultsDropped, createdAt } = row;
  return {
    id,
    name,
    invitationId,
    hasToken: tokenHash !== null,
    bannedAt: isoTime(bannedAt),
    banReason,
    areResultsDropped,
    createdAt: isoTime(createdAt),
  };
}
