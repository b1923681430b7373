import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../agents/protocol/socket';
import type { Player } from '../players/player.entity';

interface ConnectionData {
  /** Absent for a spectator. */
  player: Player | undefined;
  prompts: boolean;
}

export type ArenaServer = Server<ClientEvents, ServerEvents, DefaultEventsMap, ConnectionData>;
export type Connection = Socket<ClientEvents, ServerEvents, DefaultEventsMap, ConnectionData>;
export type Audience = Pick<Connection, 'emit'>;

// A channel is what socket.io calls a room: here that word means a match.

/** All of a player's connections, so that a new one has the seat before the old one is found dead. */
export function playerChannel(playerId: string): string {
  return `player:${playerId}`;
}

/** Those of a player's connections that want prompts, or those that do not. */
export function promptChannel(playerId: string, prompts: boolean): string {
  return `player:${playerId}:${prompts ? 'prompts' : 'bare'}`;
}
