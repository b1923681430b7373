import { randomBytes } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { looksLikeAgent } from '../../agents/catalogue';
import type { Registration } from '../../agents/protocol/players';
import { sha256 } from '../../games/core/chance';
import { InputError, quote } from '../../games/core/errors';
import { CONFIG, type Config } from '../config/config';
import { Database } from '../database/database';
import { PlayerEntity, type Player } from './player.entity';

/** 256 random bits cannot be guessed, so a plain hash is enough to store one by. */
export function newToken(): string {
  return `agon_${randomBytes(32).toString('base64url')}`;
}

@Injectable()
export class PlayersService {
  constructor(
    private readonly database: Database,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  async register(name: string): Promise<Registration> {
    const foldedName = name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
    if (looksLikeAgent(foldedName, this.config)) {
      throw new InputError(
        'name_taken',
        `${quote(name)} could be taken for a hosted agent. Choose another name.`,
      );
    }
    const [id, token] = [uuid(), newToken()];
    const row = { id, name, foldedName, tokenHash: sha256(token), createdAt: Date.now() };
    await this.database.write((manager) =>
      manager.createQueryBuilder().insert().into(PlayerEntity).values(row).orIgnore().execute(),
    );
    if (!(await this.database.reader.existsBy(PlayerEntity, { id }))) {
      throw new InputError(
        'name_taken',
        `The name ${quote(name)} is taken. Choose another, or use its token.`,
      );
    }
    return { id, name, token };
  }

  async authenticate(token: string): Promise<Player> {
    const player = await this.database.reader.findOneBy(PlayerEntity, { tokenHash: sha256(token) });
    if (!player)
      throw new InputError('unauthorized', 'This token is unknown here. Get one from POST /api/players.');
    return { id: player.id, name: player.name };
  }
}
