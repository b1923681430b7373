import { Inject, UseFilters, type OnModuleDestroy } from '@nestjs/common';
import { ConnectedSocket, WebSocketGateway, type OnGatewayInit } from '@nestjs/websockets';
import { distinctUntilChanged, filter, interval, map, retry, tap, type Subscription } from 'rxjs';
import type { Ack } from '../../agents/protocol/socket';
import { CONFIG, type Config } from '../config/config';
import { LOGGER, type Logger } from '../config/logger';
import { isHeard, type ArenaServer, type Connection } from '../server/connection';
import { AckFilter, OnRequest } from '../server/requests';
import { LobbyService } from './lobby.service';

const CHANNEL = 'lobby';
/** The lobby is sampled, not told of each move, so that its cost does not grow with the arena's. */
const TICK_MS = 500;

@WebSocketGateway()
@UseFilters(AckFilter)
export class LobbyGateway implements OnGatewayInit, OnModuleDestroy {
  private ticking?: Subscription;

  constructor(
    private readonly lobby: LobbyService,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  afterInit(server: ArenaServer): void {
    const complain = (err: unknown): void => this.logger.error({ err }, 'The lobby failed');
    this.ticking = interval(TICK_MS)
      .pipe(
        filter(() => isHeard(server, CHANNEL)),
        tap(() => void this.exhibit().catch(complain)),
        map(() => this.lobby.select()),
        distinctUntilChanged(
          (last, now) => last.length === now.length && last.every((room) => now.includes(room)),
        ),
        map((rooms) => this.lobby.describe(rooms)),
        tap({ error: complain }),
        retry(),
      )
      .subscribe((update) => server.to(CHANNEL).emit('lobby:update', update));
  }

  onModuleDestroy(): void {
    this.ticking?.unsubscribe();
  }

  @OnRequest('lobby:watch')
  async watch(@ConnectedSocket() connection: Connection): Promise<Ack<'lobby:watch'>> {
    void connection.join(CHANNEL);
    await this.exhibit();
    return { ok: true, ...this.lobby.describe(this.lobby.select()) };
  }

  @OnRequest('lobby:unwatch')
  async unwatch(@ConnectedSocket() connection: Connection): Promise<Ack<'lobby:unwatch'>> {
    await connection.leave(CHANNEL);
    return { ok: true };
  }

  private async exhibit(): Promise<void> {
    if (this.config.demo) await this.lobby.exhibit();
  }
}
