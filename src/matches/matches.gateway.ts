import { UseFilters } from '@nestjs/common';
import {
  ConnectedSocket,
  WebSocketGateway,
  type OnGatewayConnection,
  type OnGatewayInit,
} from '@nestjs/websockets';
import type { Ack, Request } from '../../agents/protocol/socket';
import type { Player } from '../players/player.entity';
import type { ArenaServer, Connection } from '../server/connection';
import { AckFilter, OnRequest, Payload, Sender } from '../server/requests';
import { Broadcaster, spectatorChannel } from './broadcaster';
import { endOf, spectatorOf, updateFor } from './disclosure';
import { MatchesService } from './matches.service';
import { Rooms } from './rooms';

@WebSocketGateway()
@UseFilters(AckFilter)
export class MatchesGateway implements OnGatewayInit, OnGatewayConnection {
  constructor(
    private readonly matches: MatchesService,
    private readonly rooms: Rooms,
    private readonly broadcaster: Broadcaster,
  ) {}

  afterInit(server: ArenaServer): void {
    this.broadcaster.start(server);
  }

  handleConnection(connection: Connection): void {
    if (connection.data.player) this.broadcaster.resync(connection, connection.data.player.id);
  }

  @OnRequest('match:create')
  async create(
    @Sender() player: Player,
    @Payload('match:create') request: Request<'match:create'>,
  ): Promise<Ack<'match:create'>> {
    return { ok: true, matchId: await this.matches.create(player, request) };
  }

  @OnRequest('match:join')
  async join(
    @Sender() player: Player,
    @Payload('match:join') { matchId }: Request<'match:join'>,
  ): Promise<Ack<'match:join'>> {
    return { ok: true, seat: await this.matches.join(player, matchId) };
  }

  @OnRequest('match:act')
  async act(
    @Sender() player: Player,
    @Payload('match:act') request: Request<'match:act'>,
  ): Promise<Ack<'match:act'>> {
    await this.matches.act(player, request);
    return { ok: true };
  }

  @OnRequest('match:resign')
  async resign(
    @Sender() player: Player,
    @Payload('match:resign') { matchId }: Request<'match:resign'>,
  ): Promise<Ack<'match:resign'>> {
    await this.matches.resign(player, matchId);
    return { ok: true };
  }

  @OnRequest('match:watch')
  async watch(
    @ConnectedSocket() connection: Connection,
    @Payload('match:watch') { matchId }: Request<'match:watch'>,
  ): Promise<Ack<'match:watch'>> {
    // No await between reading a live room and joining its channel, or a change could fall between them.
    const room = this.rooms.findLive(matchId) ?? (await this.rooms.get(matchId));
    if (!room.record.ending) void connection.join(spectatorChannel(matchId));
    return { ok: true, ...updateFor(room, spectatorOf(room.record)), end: endOf(room.record) };
  }

  @OnRequest('match:unwatch')
  async unwatch(
    @ConnectedSocket() connection: Connection,
    @Payload('match:unwatch') { matchId }: Request<'match:unwatch'>,
  ): Promise<Ack<'match:unwatch'>> {
    await connection.leave(spectatorChannel(matchId));
    return { ok: true };
  }
}
