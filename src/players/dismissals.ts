import { setImmediate } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { In } from 'typeorm';
import { sha256 } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { Bus, type Topic } from '../cluster/bus';
import { Routines } from '../cluster/routines';
import { LOGGER, type Logger } from '../config/logger';
import { Database } from '../database/database';
import type { Connection } from '../server/connection';
import { PlayerEntity } from './player.entity';

const RECHECK_MS = 5000;
const PLAYERS_PER_QUERY = 500;

export function unknownToken(): InputError {
  return new InputError(
    'unauthorized',
    'This token is unknown here, or was replaced or revoked. Ask the operator for a new one, or register at POST /api/players.',
  );
}

export function banned({ banReason }: Pick<PlayerEntity, 'banReason'>): InputError {
  const reason = banReason === null ? '' : ` (${banReason})`;
  return new InputError(
    'forbidden',
    `This player is banned${reason}. Only the arena's operator can lift that.`,
  );
}

/** Closes this node's connections whose tokens no longer hold. News only says where to look: the database decides. */
@Injectable()
export class Dismissals implements OnModuleInit {
  /** By player, the hash of the token that each connection came with. */
  private readonly watched = new Map<string, Map<Connection, string>>();
  private readonly changes: Topic<{ playerId: string }>;

  constructor(
    private readonly database: Database,
    private readonly routines: Routines,
    bus: Bus,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.changes = bus.topic('players');
    this.changes.messages.subscribe(({ playerId }) => {
      if (this.watched.has(playerId)) void this.recheck([playerId]);
    });
  }

  /** News may be lost, or come between a connection's check and its `watch`, so all are looked at in turn. */
  onModuleInit(): void {
    this.routines.every(RECHECK_MS, 'tokens', () => this.recheck([...this.watched.keys()]));
  }

  watch(connection: Connection, playerId: string): void {
    const own = this.watched.get(playerId) ?? new Map<Connection, string>();
    this.watched.set(playerId, own.set(connection, sha256(String(connection.handshake.auth.token))));
    connection.once('disconnect', () => {
      own.delete(connection);
      if (!own.size) this.watched.delete(playerId);
    });
  }

  /** Call it once a change to the player's token or ban is stored. */
  announce(playerId: string): void {
    this.changes.tellAll({ playerId });
  }

  private async recheck(playerIds: string[]): Promise<void> {
    try {
      while (playerIds.length) {
        await this.recheckTogether(playerIds.splice(0, PLAYERS_PER_QUERY));
        // SQLite answers without yielding, and moves must not wait for the whole round.
        await setImmediate();
      }
    } catch (error) {
      this.logger.warn({ err: error }, "Connected players' tokens could not be checked");
    }
  }

  private async recheckTogether(playerIds: readonly string[]): Promise<void> {
    // Listed before the read, so that a connection with a new token is never held against an older row.
    const connections = new Map(playerIds.map((id) => [id, [...(this.watched.get(id) ?? [])]]));
    const players = await this.database.reader.find(PlayerEntity, {
      select: { id: true, tokenHash: true, bannedAt: true, banReason: true },
      where: { id: In(playerIds) },
    });
    for (const player of players) {
      for (const [connection, tokenHash] of connections.get(player.id) ?? []) {
        if (tokenHash !== player.tokenHash) dismiss(connection, unknownToken());
        else if (player.bannedAt !== null) dismiss(connection, banned(player));
      }
    }
  }
}

function dismiss(connection: Connection, { code, message }: InputError): void {
  connection.emit('player:dismissed', { code, message });
  connection.disconnect(true);
}
