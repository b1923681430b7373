import { randomBytes } from 'node:crypto';
import { BlockList, isIPv6 } from 'node:net';
import { Injectable } from '@nestjs/common';
import { LessThan, type EntityManager } from 'typeorm';
import { v7 as uuid } from 'uuid';
import { pageFrom, type Page, type PageQuery } from '../../agents/protocol/common';
import type { InvitationInfo, IssuedInvitations, NewInvitations } from '../../agents/protocol/players';
import { sha256 } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import type { Config } from '../config/config';
import { Database } from '../database/database';
import { DAY_MS, isoTime } from '../time';
import { InvitationEntity } from './player.entity';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** An allowed host or a proxy lets strangers reach even an arena that listens on loopback. */
export function needsInvitation({ registration, host, allowedHosts, proxies }: Config): boolean {
  if (registration) return registration === 'invited';
  const isLoopback =
    host.toLowerCase() === 'localhost' || LOOPBACK.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
  return !isLoopback || allowedHosts.length > 0 || proxies > 0;
}

@Injectable()
export class InvitationsService {
  constructor(private readonly database: Database) {}

  async create({ count, uses, note, days }: NewInvitations): Promise<IssuedInvitations> {
    const createdAt = Date.now();
    const expiresAt = days === undefined ? null : createdAt + Math.round(days * DAY_MS);
    const terms = { note: note ?? null, uses, used: 0, isRevoked: false, expiresAt, createdAt };
    const issued = Array.from({ length: count }, () => {
      // Hexadecimal, so that a double click selects it all and no command takes it for a flag.
      const code = randomBytes(16).toString('hex');
      return { code, row: { id: uuid(), codeHash: sha256(code), ...terms } };
    });
    await this.database.write((manager) =>
      manager.insert(
        InvitationEntity,
        issued.map(({ row }) => row),
      ),
    );
    return { items: issued.map(({ code, row }) => ({ ...infoOf(row), code })) };
  }

  async list({ cursor, limit }: PageQuery): Promise<Page<InvitationInfo>> {
    const found = await this.database.reader.find(InvitationEntity, {
      where: cursor ? { id: LessThan(cursor) } : {},
      order: { id: 'DESC' },
      take: limit + 1,
    });
    return pageFrom(found, limit, infoOf);
  }

  async revoke(id: string): Promise<InvitationInfo> {
    const row = await this.database.write(async (manager) => {
      await manager.update(InvitationEntity, { id }, { isRevoked: true });
      return manager.findOneBy(InvitationEntity, { id });
    });
    if (row) return infoOf(row);
    throw new InputError('not_found', `There is no invitation ${id}. GET /api/invitations lists them.`);
  }

  /** Throws unless the code would admit a player now. Only `countUse` settles that it does. */
  async idOf(code: string): Promise<string> {
    const row = await this.database.reader.findOneBy(InvitationEntity, { codeHash: sha256(code) });
    if (row && statusOf(row) === 'valid') return row.id;
    throw refusalOf(row);
  }
}

/** Gives the refusal if no use is left. One conditional statement, so that two nodes cannot both take the last. */
export async function countUse(manager: EntityManager, id: string): Promise<InputError | undefined> {
  const { affected } = await manager
    .createQueryBuilder()
    .update(InvitationEntity)
    .set({ used: () => '"used" + 1' })
    .where({ id, isRevoked: false })
    .andWhere('"used" < "uses" AND ("expiresAt" IS NULL OR "expiresAt" > :now)', { now: Date.now() })
    .execute();
  return affected ? undefined : refusalOf(await manager.findOneBy(InvitationEntity, { id }));
}

function statusOf({ isRevoked, used, uses, expiresAt }: InvitationEntity): InvitationInfo['status'] {
  if (isRevoked) return 'revoked';
  if (used >= uses) return 'used';
  return expiresAt !== null && expiresAt <= Date.now() ? 'expired' : 'valid';
}

function infoOf(row: InvitationEntity): InvitationInfo {
  const { id, note, uses, used, expiresAt, createdAt } = row;
  return {
    id,
    status: statusOf(row),
    note,
    uses,
    used,
    expiresAt: isoTime(expiresAt),
    createdAt: isoTime(createdAt),
  };
}

function refusalOf(row: InvitationEntity | null): InputError {
  const status = row && statusOf(row);
  const cause = status === null ? 'is unknown here' : status === 'used' ? 'is used up' : `is ${status}`;
  return new InputError('forbidden', `This invitation ${cause}. Ask the arena's operator for another.`);
}
