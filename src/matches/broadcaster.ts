import { Inject, Injectable } from '@nestjs/common';
import { debounceTime, filter, groupBy, mergeMap, throttleTime } from 'rxjs';
import type { MatchEnd } from '../../agents/protocol/socket';
import type { Turn } from '../../games/core/match';
import { LOGGER, type Logger } from '../config/logger';
import {
  isHeard,
  partsOf,
  playerChannel,
  spectatorChannel,
  type ArenaServer,
  type Audience,
  type Connection,
} from '../server/connection';
import { attemptOf, endOf, isOpenToAll, spectatorOf, turnFor, updateFor, viewerAt } from './disclosure';
import { Referee } from './referee';
import { playerAt, playersOf, seatsOf, type Room, type RoomChange } from './room';
import { Rooms } from './rooms';

/** Over all players. Past it the oldest are dropped, and can still be read with `match:watch`. */
const MAX_MISSED_ENDS = 10_000;

const THOUGHT_INTERVAL_MS = 150;
const MAX_THOUGHT_LENGTH = 4000;

/** Tells each seat and the spectators what they may know of every change. */
@Injectable()
export class Broadcaster {
  private missedEnds: { playerId: string; end: MatchEnd }[] = [];

  constructor(
    private readonly rooms: Rooms,
    private readonly referee: Referee,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  start(server: ArenaServer): void {
    // A tick later, so that the ack which names a new match arrives before its first turn.
    this.rooms.changes.subscribe((change) =>
      process.nextTick(() => {
        this.guarded(change.room, () => tellSpectators(server, change));
        this.guarded(change.room, () => tellPlayers(server, change));
        this.tellEnd(server, change.room);
      }),
    );
    this.referee.thoughts
      .pipe(
        filter(({ matchId }) => isHeard(server, spectatorChannel(matchId))),
        groupBy(({ matchId, turn }) => `${matchId} ${turn}`, {
          duration: debounceTime(10 * THOUGHT_INTERVAL_MS),
        }),
        mergeMap(throttleTime(THOUGHT_INTERVAL_MS, undefined, { leading: true, trailing: true })),
      )
      .subscribe((thought) => {
        const text = thought.text.slice(-MAX_THOUGHT_LENGTH);
        server.to(spectatorChannel(thought.matchId)).emit('match:thought', { ...thought, text });
      });
  }

  /** Delivery is at most once, so each new connection is told where its player's matches stand. */
  resync(connection: Connection, playerId: string): void {
    const { prompts, scenes } = connection.data;
    for (const room of this.rooms.ofPlayer(playerId)) {
      this.guarded(room, () => {
        sendUpdates(connection, room, playerId, scenes);
        for (const turn of dueTurns(room)) {
          if (playerAt(room.record, turn.seat) === playerId)
            connection.emit('match:turn', turnFor(room, turn, prompts));
        }
      });
    }
    const missed = this.missedEnds.filter((each) => each.playerId === playerId);
    if (missed.length) this.missedEnds = this.missedEnds.filter((each) => each.playerId !== playerId);
    for (const { end } of missed) connection.emit('match:end', end);
  }

  private tellEnd(server: ArenaServer, room: Room): void {
    const end = endOf(room.record);
    if (!end) return;
    const players = [...playersOf(room)];
    const watching = spectatorChannel(end.matchId);
    server.to([watching, ...players.map(playerChannel)]).emit('match:end', end);
    const parts = [...partsOf(server, watching, 'scenes'), ...partsOf(server, watching, 'prompts')];
    server.in(watching).socketsLeave([watching, ...parts.map(([channel]) => channel)]);
    for (const playerId of players) {
      if (isHeard(server, playerChannel(playerId))) continue;
      if (this.missedEnds.push({ playerId, end }) > MAX_MISSED_ENDS) this.missedEnds.shift();
    }
  }

  /** Views, prompts and drawings are the game's code, and may throw. */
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

function tellSpectators(server: ArenaServer, { room, before, event }: RoomChange): void {
  for (const [channel, scenes] of partsOf(server, spectatorChannel(room.record.id), 'scenes')) {
    const spectators = server.to(channel).except([...playersOf(room)].map(playerChannel));
    // The last update is still a live one: what is opened at the end is there for the asking.
    const live = { ...room.record, ending: null };
    const attempt = event && isOpenToAll(live) ? attemptOf(event) : undefined;
    if (attempt?.call) spectators.emit('match:attempt', { matchId: live.id, ...attempt });
    if (room.seq !== before?.seq) spectators.emit('match:update', updateFor(room, spectatorOf(live), scenes));
  }
}

function tellPlayers(server: ArenaServer, { room, before }: RoomChange): void {
  if (room.seq === before?.seq) return;
  for (const playerId of playersOf(room)) {
    for (const [channel, scenes] of partsOf(server, playerChannel(playerId), 'scenes')) {
      sendUpdates(server.to(channel), room, playerId, scenes);
    }
  }
  const known = new Set(before && dueTurns(before).map(({ number }) => number));
  for (const turn of dueTurns(room)) {
    const playerId = playerAt(room.record, turn.seat);
    if (!playerId || known.has(turn.number)) continue;
    for (const [channel, prompts] of partsOf(server, playerChannel(playerId), 'prompts')) {
      server.to(channel).emit('match:turn', turnFor(room, turn, prompts));
    }
  }
}

function sendUpdates(audience: Audience, room: Room, playerId: string, scenes: boolean): void {
  for (const seat of seatsOf(room, playerId)) {
    audience.emit('match:update', { ...updateFor(room, viewerAt(room, seat), scenes), seat });
  }
}

/** The turns that players are asked for. After a pause they are asked again, with new deadlines. */
function dueTurns({ record, match }: Room): readonly Turn[] {
  return record.status === 'playing' ? match.turns : [];
}
