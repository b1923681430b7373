import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../agents/protocol/socket';
import type { Player } from '../players/player.entity';

interface ConnectionData {
  /** Absent for a spectator. */
  player: Player | undefined;
  prompts: boolean;
  scenes: boolean;
}

export type ArenaServer = Server<ClientEvents, ServerEvents, DefaultEventsMap, ConnectionData>;
export type Connection = Socket<ClientEvents, ServerEvents, DefaultEventsMap, ConnectionData>;
export type Audience = Pick<Connection, 'emit'>;

// A channel is what socket.io calls a room: here that word means a match.

/** All of a player's connections, so that a new one has the seat before the old one is found dead. */
export function playerChannel(playerId: string): string {
  return `player:${playerId}`;
}

export function spectatorChannel(matchId: string): string {
  return `match:${matchId}`;
}

/** What a connection may ask to have added to its messages. */
type Extra = 'prompts' | 'scenes';

/** A channel, and those parts of it that want the same extras as this connection. */
export function channelsFor({ data }: Connection, channel: string): string[] {
  return [channel, part(channel, 'prompts', data.prompts), part(channel, 'scenes', data.scenes)];
}

/** The parts of a channel, with an extra and without, in which anyone listens. No message is built for nobody. */
export function partsOf(
  server: ArenaServer,
  channel: string,
  extra: Extra,
): [channel: string, wantsExtra: boolean][] {
  return [true, false]
    .map((wants): [string, boolean] => [part(channel, extra, wants), wants])
    .filter(([name]) => isHeard(server, name));
}

export function isHeard(server: ArenaServer, channel: string): boolean {
  return server.sockets.adapter.rooms.has(channel);
}

function part(channel: string, extra: Extra, wants: boolean): string {
  return `${channel}:${wants ? 'with' : 'without'}-${extra}`;
}
