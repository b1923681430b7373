import { UseFilters } from '@nestjs/common';
import { WebSocketGateway, type OnGatewayDisconnect } from '@nestjs/websockets';
import type { Ack, Request } from '../../agents/protocol/socket';
import type { Player } from '../players/player.entity';
import { playerChannel, type Connection } from '../server/connection';
import { AckFilter, OnRequest, Payload, Sender } from '../server/requests';
import { QueueService } from './queue.service';

@WebSocketGateway()
@UseFilters(AckFilter)
export class QueueGateway implements OnGatewayDisconnect {
  constructor(private readonly queue: QueueService) {}

  /** A player who has gone would only lose on time. One who has another connection has not gone. */
  handleDisconnect({ data: { player }, nsp }: Connection): void {
    if (player && !nsp.adapter.rooms.has(playerChannel(player.id))) this.queue.leaveAll(player);
  }

  @OnRequest('queue:join')
  async join(
    @Sender() player: Player,
    @Payload('queue:join') request: Request<'queue:join'>,
  ): Promise<Ack<'queue:join'>> {
    await this.queue.join(player, request);
    return { ok: true };
  }

  @OnRequest('queue:leave')
  leave(
    @Sender() player: Player,
    @Payload('queue:leave') { game }: Request<'queue:leave'>,
  ): Ack<'queue:leave'> {
    this.queue.leave(player, game);
    return { ok: true };
  }
}
