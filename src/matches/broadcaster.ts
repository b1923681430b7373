import { Inject, Injectable } from '@nestjs/common';
import type { Turn } from '../../games/core/match';
import { LOGGER, type Logger } from '../config/logger';
import { Presence } from '../players/presence';
import {
  connectionsOf,
  isHeard,
  playerChannel,
  spectatorChannel,
  type ArenaServer,
  type Connection,
} from '../server/connection';
import { attemptOf, endOf, isOpenToAll, spectatorOf, turnFor, updateFor, viewerAt } from './disclosure';
import { MissedEnds } from './missed-ends';
import { HostedTurns } from './hosted-turns';
import { playerAt, playersOf, seatsOf, type Room, type RoomChange } from './room';
import { Rooms } from './rooms';

const SCENES_OR_NOT = [true, false];

/** Tells the seats and spectators that are connected to this node what they may know of every change. */
@Injectable()
export class Broadcaster {
  private readonly missedEnds = new MissedEnds();

  constructor(
    private readonly rooms: Rooms,
    private readonly hostedTurns: HostedTurns,
    private readonly presence: Presence,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  start(server: ArenaServer): void {
    // A tick later, so that the ack which names a new match arrives before its first turn.
    this.rooms.changes.subscribe((change) => process.nextTick(() => this.tell(server, change)));
    this.hostedTurns.thoughts.subscribe((thought) =>
      server.to(spectatorsOf(thought.matchId)).emit('match:thought', thought),
    );
  }

  /** Delivery is at most once, so each new connection is told where its player's matches stand. */
  resync(connection: Connection, playerId: string): void {
    for (const room of this.rooms.ofPlayer(playerId))
      this.guarded(room, () => tellPlayer(connection, playerId, { room }));
    for (const end of this.missedEnds.take(playerId)) connection.emit('match:end', end);
  }

  private tell(server: ArenaServer, change: RoomChange): void {
    const { room, before } = change;
    const players = playersOf(room);
    this.guarded(room, () => tellSpectators(server, change));
    for (const playerId of room.seq === before?.seq ? [] : players) {
      for (const connection of connectionsOf(server, playerId))
        this.guarded(room, () => tellPlayer(connection, playerId, change));
    }
    const end = endOf(room.record);
    if (!end) return;
    const spectators = spectatorsOf(end.matchId);
    server.to([...spectators, ...[...players].map(playerChannel)]).emit('match:end', end);
    server.in(spectators).socketsLeave(spectators);
    for (const playerId of players) if (!this.presence.isHere(playerId)) this.missedEnds.add(playerId, end);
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

function spectatorsOf(matchId: string): string[] {
  return SCENES_OR_NOT.map((scenes) => spectatorChannel(matchId, scenes));
}

function tellSpectators(server: ArenaServer, { room, before, event }: RoomChange): void {
  for (const scenes of SCENES_OR_NOT) {
    const channel = spectatorChannel(room.record.id, scenes);
    if (!isHeard(server, channel)) continue;
    const spectators = server.to(channel).except([...playersOf(room)].map(playerChannel));
    // The last update is still a live one: what is opened at the end is there for the asking.
    const live = { ...room.record, ending: null };
    const attempt = event && isOpenToAll(live) ? attemptOf(live, event) : undefined;
    if (attempt?.call) spectators.emit('match:attempt', { matchId: live.id, ...attempt });
    if (room.seq !== before?.seq) spectators.emit('match:update', updateFor(room, spectatorOf(live), scenes));
  }
}

function tellPlayer(connection: Connection, playerId: string, { room, before }: RoomChange): void {
  const { prompts, scenes, updates } = connection.data;
  const { status, ending } = room.record;
  if (updates || !before || (status !== before.record.status && !ending)) {
    for (const seat of seatsOf(room, playerId)) {
      connection.emit('match:update', updateFor(room, viewerAt(room, seat), scenes, seat));
    }
  }
  for (const turn of dueTurns(room)) {
    const isKnown = before && dueTurns(before).some(({ number }) => number === turn.number);
    if (!isKnown && playerAt(room.record, turn.seat) === playerId)
      connection.emit('match:turn', turnFor(room, turn, prompts));
  }
}

/** The turns that players are asked for. After a pause they are asked again, with new deadlines. */
function dueTurns({ record, match }: Room): readonly Turn[] {
  return record.status === 'playing' ? match.turns : [];
}
