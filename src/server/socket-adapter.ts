import type { EventEmitter } from 'node:events';
import type { Server } from 'node:http';
import { IoAdapter } from '@nestjs/platform-socket.io';
import type { MessageMappingProperties } from '@nestjs/websockets';
import type { ServerOptions } from 'socket.io';
import type { Arena } from '../arena';
import type { ArenaServer } from './connection';
import { joinFrames } from './frames';
import { limitConnections, limitPlayerConnections } from './limits/connections';
import type { Rate } from './limits/rate';
import { limitSocketRequests } from './limits/requests';
import { ackIn } from './requests';
import { whyForeign } from './trust';

export class SocketAdapter extends IoAdapter {
  constructor(
    private readonly http: Server,
    private readonly arena: Arena,
    private readonly httpRate: Rate,
  ) {
    super(http);
  }

  override createIOServer(port: number): ArenaServer {
    const { config, rooms } = this.arena;
    const options: Partial<ServerOptions> = {
      serveClient: false,
      maxHttpBufferSize: config.maxMessageBytes,
      connectTimeout: config.handshakeSeconds * 1000,
      // CORS does not apply to WebSockets.
      allowRequest: (request, allow) => {
        const refusal = whyForeign(request, config);
        allow(refusal, refusal === undefined);
      },
    };
    const server = super.createIOServer(port, options) as ArenaServer;
    joinFrames(server);
    limitConnections(server, this.httpRate, config);
    limitSocketRequests(server, config, (matchId) => rooms.findLive(matchId) !== undefined);
    // By then the gateways have added their middleware.
    this.http.once('listening', () => limitPlayerConnections(server, config));
    return server;
  }

  /** Nest's own builds a stream for each event of each connection, which is most of a connection's memory. */
  override bindMessageHandlers(connection: EventEmitter, handlers: MessageMappingProperties[]): void {
    for (const { message, callback } of handlers) {
      connection.on(String(message), (...args: unknown[]) => {
        const ack = ackIn(args);
        // A handler that throws gives nothing, and `AckFilter` answers for it.
        void (callback(args[0], ack) as Promise<object | undefined>).then(
          (result) => result && ack?.(result),
        );
      });
    }
  }
}
