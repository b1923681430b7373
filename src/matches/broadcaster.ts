import { Inject, Injectable } from '@nestjs/common';
import type { MatchEnd } from '../../agents/protocol/socket';
import { LOGGER, type Logger } from '../config/logger';
import {
  playerChannel,
  promptChannel,
  type ArenaServer,
  type Audience,
  type Connection,
} from '../server/connection';
import { attemptOf, endOf, isOpenToAll, spectatorOf, turnFor, updateFor, viewerAt } from './disclosure';
import { playerAt, playersOf, seatsOf, type Room, type RoomChange } from './room';
import { Rooms } from './rooms';

/** Over all players. Past it the oldest are dropped, and can still be read with `match:watch`. */
const MAX_MISSED_ENDS = 10_000;

export function spectatorChannel(matchId: string): string {
  return `match:${matchId}`;
}

/** Tells each seat and the spectators what they may know of every change. */
@Injectable()
export class Broadcaster {
  private missedEnds: { playerId: string; end: MatchEnd }[] = [];

  constructor(
    private readonly rooms: Rooms,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  start(server: ArenaServer): void {
    // A tick later, so that the ack which names a new match arrives before its first turn.
    this.rooms.changes.subscribe((change) =>
      process.nextTick(() => this.guarded(change.room, () => this.broadcast(server, change))),
    );
  }

  /** Delivery is at most once, so each new connection is told where its player's matches stand. */
  resync(connection: Connection, playerId: string): void {
    for (const room of this.rooms.ofPlayer(playerId)) {
      this.guarded(room, () => {
        sendUpdates(connection, room, playerId);
        for (const turn of dueTurns(room)) {
          if (playerAt(room.record, turn.seat) !== playerId) continue;
          connection.emit('match:turn', turnFor(room, turn, connection.data.prompts));
        }
      });
    }
    const missed = this.missedEnds.filter((each) => each.playerId === playerId);
    if (missed.length) this.missedEnds = this.missedEnds.filter((each) => each.playerId !== playerId);
    for (const { end } of missed) connection.emit('match:end', end);
  }

  private broadcast(server: ArenaServer, { room, before, event }: RoomChange): void {
    const { record } = room;
    const isHeard = (channel: string): boolean => server.sockets.adapter.rooms.has(channel);
    const players = [...playersOf(room)];
    const watching = spectatorChannel(record.id);

    if (isHeard(watching)) {
      const spectators = server.to(watching).except(players.map(playerChannel));
      // The last update is still a live one: what is opened at the end is there for the asking.
      const live = { ...record, ending: null };
      const attempt = event && isOpenToAll(live) ? attemptOf(event) : undefined;
      if (attempt?.call) spectators.emit('match:attempt', { matchId: record.id, ...attempt });
      if (room.seq !== before?.seq) spectators.emit('match:update', updateFor(room, spectatorOf(live)));
    }
    if (room.seq === before?.seq) return;

    for (const playerId of players) sendUpdates(server.to(playerChannel(playerId)), room, playerId);
    const known = new Set(before && dueTurns(before).map(({ number }) => number));
    for (const turn of dueTurns(room)) {
      const playerId = playerAt(record, turn.seat);
      if (!playerId || known.has(turn.number)) continue;
      for (const prompts of [true, false]) {
        const channel = promptChannel(playerId, prompts);
        if (isHeard(channel)) server.to(channel).emit('match:turn', turnFor(room, turn, prompts));
      }
    }

    const end = endOf(record);
    if (!end) return;
    server.to([watching, ...players.map(playerChannel)]).emit('match:end', end);
    server.socketsLeave(watching);
    for (const playerId of players) {
      if (!isHeard(playerChannel(playerId)) && this.missedEnds.push({ playerId, end }) > MAX_MISSED_ENDS) {
        this.missedEnds.shift();
      }
    }
  }

  /** Views and prompts are the game's code, and may throw. */
  private guarded(room: Room, send: () => void): void {
    try {
      send();
    } catch (error) {
      this.rooms
        .update(room.record.id, () => this.rooms.blameRules(room, error))
        .catch((err: unknown) =>
          this.logger.error({ matchId: room.record.id, err }, 'Could not void a match'),
        );
    }
  }
}

function sendUpdates(audience: Audience, room: Room, playerId: string): void {
  for (const seat of seatsOf(room, playerId)) {
    audience.emit('match:update', { ...updateFor(room, viewerAt(room, seat)), seat });
  }
}

/** The turns that players are asked for. After a pause they are asked again, with new deadlines. */
function dueTurns({ record, match }: Room): Room['match']['turns'] {
  return record.status === 'playing' ? match.turns : [];
}
