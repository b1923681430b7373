import { Inject } from '@nestjs/common';
import { WebSocketGateway, type OnGatewayConnection, type OnGatewayInit } from '@nestjs/websockets';
import { validate } from '../../agents/protocol/common';
import { authSchema } from '../../agents/protocol/socket';
import { LOGGER, type Logger } from '../config/logger';
import { playerChannel, type ArenaServer, type Connection } from '../server/connection';
import { publicError } from '../server/errors';
import { refuseUnknownRequests } from '../server/requests';
import { Dismissals } from './dismissals';
import { PlayersService } from './players.service';
import { Presence } from './presence';

/** Finds out who is behind each connection. Guards do not run on connect, so this is middleware. */
@WebSocketGateway()
export class PlayersGateway implements OnGatewayInit, OnGatewayConnection {
  constructor(
    private readonly players: PlayersService,
    private readonly presence: Presence,
    private readonly dismissals: Dismissals,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  afterInit(server: ArenaServer): void {
    server.use((connection, next) => {
      this.identify(connection).then(
        () => next(),
        (error: unknown) => {
          const data = publicError(error, this.logger);
          next(Object.assign(new Error(data.message), { data }));
        },
      );
    });
  }

  handleConnection(connection: Connection): void {
    refuseUnknownRequests(connection);
    const { player } = connection.data;
    if (!player) return;
    void connection.join(playerChannel(player.id));
    connection.once('disconnect', this.presence.arrive(player.id));
    this.dismissals.watch(connection, player.id);
  }

  private async identify(connection: Connection): Promise<void> {
    const { token, ...extras } = validate(authSchema, connection.handshake.auth);
    const player = typeof token === 'string' ? await this.players.authenticate(token) : undefined;
    connection.data = { player, ...extras };
  }
}
