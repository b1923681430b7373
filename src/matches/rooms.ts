import { filter, firstValueFrom, Subject, type Observable } from 'rxjs';
import { InputError, messageOf, quote } from '../../games/core/errors';
import type { Logger } from '../config/logger';
import type { MatchStore } from './match-store';
import type { MatchRecord, RoomEvent } from './match.entity';
import { advanceRoom, openRoom, playersOf, whyNoReplay, type Room, type RoomChange } from './room';

/** The next event for a room, or undefined for none. It throws an InputError to refuse. */
export type Decision = (room: Room) => RoomEvent | undefined;

interface LiveRoom {
  room: Room;
  /** Each decision waits for the one before to be stored. So a move that races its timeout has one outcome. */
  queue: Promise<unknown>;
}

/** The authority on live matches: it orders their events, stores each, and only then tells anyone. */
export class Rooms {
  private readonly live = new Map<string, LiveRoom>();
  private readonly idsByPlayer = new Map<string, Set<string>>();
  private readonly changed = new Subject<RoomChange>();

  /** Every change, once it is on disk. */
  readonly changes: Observable<RoomChange> = this.changed.asObservable();

  constructor(
    private readonly store: MatchStore,
    private readonly logger: Logger,
  ) {}

  get liveCount(): number {
    return this.live.size;
  }

  async open(record: MatchRecord, events: readonly RoomEvent[] = []): Promise<Room> {
    const room = openRoom(record, events, Date.now());
    await this.store.create(room.record, events);
    this.publish({ room });
    return room;
  }

  /** Takes up the stored matches that have not ended. One whose rules are absent is left for when they are back. */
  async resume(filter: Pick<MatchRecord, 'tournamentId'>): Promise<void> {
    for (const record of await this.store.live(filter)) {
      if (this.live.has(record.id)) continue;
      const reason = whyNoReplay(record);
      if (reason) {
        this.logger.warn({ matchId: record.id, reason }, 'A match cannot go on');
        continue;
      }
      const events = await this.store.log(record.id);
      let room: Room;
      try {
        room = openRoom(record, events, Date.now());
      } catch (error) {
        const ending = { status: 'void', returns: null, reason: messageOf(error) } as const;
        const moves = events
          .filter((event) => event.type === 'move')
          .map(({ seat, action }) => ({ seat, action }));
        const after = { ...record, status: ending.status, ending, moves, endedAt: Date.now() };
        await this.store.append({ type: 'void', reason: ending.reason }, events.length, {
          before: record,
          after,
        });
        continue;
      }
      // Whatever held it up may have been mended, and will pause it again if not.
      if (record.status === 'paused') ({ room } = await this.append(room, { type: 'resume' }));
      this.publish({ room });
    }
  }

  findLive(id: string): Room | undefined {
    return this.live.get(id)?.room;
  }

  /** Oldest first. */
  *allLive(): Generator<Room> {
    for (const { room } of this.live.values()) yield room;
  }

  ofPlayer(playerId: string): Room[] {
    return [...(this.idsByPlayer.get(playerId) ?? [])].flatMap((id) => this.findLive(id) ?? []);
  }

  /** A live room, or one rebuilt from its log. */
  async get(id: string): Promise<Room> {
    const live = this.findLive(id);
    if (live) return live;
    const record = await this.store.find(id);
    if (!record) throw unknownMatch(id);
    return openRoom(record, await this.store.log(id), Date.now());
  }

  /** Resolves once a room is as wanted, or has ended. */
  async until(id: string, isWanted: (room: Room) => boolean = () => false): Promise<void> {
    const room = this.findLive(id);
    if (!room || isWanted(room)) return;
    const isDone = ({ room }: RoomChange): boolean =>
      room.record.id === id && (!!room.record.ending || isWanted(room));
    await firstValueFrom(this.changes.pipe(filter(isDone)));
  }

  /** Runs a decision in its turn, and resolves once its event is stored. An ended match takes no event. */
  async update(id: string, decide: Decision): Promise<RoomChange> {
    const entry = this.live.get(id) ?? { room: await this.get(id), queue: Promise.resolve() };
    if (!this.live.has(id) && !entry.room.match.ending) {
      throw new InputError('paused', 'This match waits for its tournament to be resumed.');
    }
    const change = entry.queue.then(async () => {
      const before = entry.room;
      const event = this.decideSafely(before, decide);
      if (!event || before.match.ending) return { room: before };
      const stored = await this.append(before, event);
      entry.room = stored.room;
      return this.publish(stored);
    });
    entry.queue = change.catch(() => undefined);
    return change;
  }

  private decideSafely(room: Room, decide: Decision): RoomEvent | undefined {
    try {
      return decide(room);
    } catch (error) {
      if (error instanceof InputError) throw error;
      return this.blameRules(room, error);
    }
  }

  private async append(before: Room, event: RoomEvent): Promise<RoomChange> {
    let room: Room;
    try {
      room = advanceRoom(before, event, Date.now());
    } catch (error) {
      event = this.blameRules(before, error);
      room = advanceRoom(before, event, Date.now());
    }
    await this.store.append(event, before.logLength, { before: before.record, after: room.record });
    return { room, before, event };
  }

  /** A bug in a game is nobody's loss, and harms no other match. */
  blameRules({ record }: Room, error: unknown): RoomEvent {
    this.logger.error({ matchId: record.id, err: error }, 'The rules failed');
    return { type: 'void', reason: `The rules of ${record.game} failed: ${messageOf(error)}` };
  }

  private publish(change: RoomChange): RoomChange {
    const { room } = change;
    const { id, ending } = room.record;
    if (ending) this.live.delete(id);
    else if (!this.live.has(id)) this.live.set(id, { room, queue: Promise.resolve() });
    for (const playerId of playersOf(room)) {
      const ids = this.idsByPlayer.get(playerId) ?? new Set();
      if (ending) ids.delete(id);
      else ids.add(id);
      if (ids.size) this.idsByPlayer.set(playerId, ids);
      else this.idsByPlayer.delete(playerId);
    }
    this.changed.next(change);
    return change;
  }
}

export function unknownMatch(id: string): InputError {
  return new InputError('not_found', `There is no match ${quote(id)}.`);
}
