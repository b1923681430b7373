import type { Status } from '../../agents/protocol/matches';
import { catalogue, loadGame } from '../../games/catalogue';
import { seedHash, sha256 } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import type { Seat } from '../../games/core/game';
import { at, range } from '../../games/core/lists';
import { advance, publicMoves, seededSetup, startMatch, type Match } from '../../games/core/match';
import { parseSpec } from '../../games/core/spec';
import type { MatchResult } from '../ratings/result';
import type { MatchRecord, RoomEvent } from './match.entity';
import { addUsage, NO_USAGE, usageOf } from './usage';

/** A hosted match at one point of its log: who sits at it, and their clocks. Immutable, like the match. */
export interface Room {
  readonly record: MatchRecord;
  readonly match: Match;
  readonly logLength: number;
  /** Counts the changes that are public, so that a gap never tells of another seat's refused attempt. */
  readonly seq: number;
  /** By turn. Only players are on the clock: a hosted agent's slowness is not its fault. */
  readonly deadlines: ReadonlyMap<number, number>;
}

export interface RoomChange {
  readonly room: Room;
  /** Both absent when the room has just opened, whether new or after a restart. */
  readonly before?: Room;
  readonly event?: RoomEvent;
}

/** Folds a log. Open turns get a whole clock from `now`, which is how downtime goes uncounted. */
export function openRoom(record: MatchRecord, events: readonly RoomEvent[], now: number): Room {
  const why = whyNoReplay(record);
  if (why) throw new InputError('cannot_replay', why);
  const game = loadGame(record.game);
  const match = startMatch(seededSetup(game, record.seed, record.instance, record.attempts));
  const start = settle(
    {
      record: { ...record, usage: record.seats.map(() => NO_USAGE) },
      match,
      logLength: 0,
      seq: 0,
      deadlines: new Map(),
    },
    now,
  );
  return events.reduce((room, event) => advanceRoom(room, event, now), start);
}

export function whyNoReplay({ game, version }: MatchRecord): string | undefined {
  const { name } = parseSpec(game);
  const known = catalogue.find(({ id }) => id === name)?.version;
  if (known === undefined)
    return `This match needs the plug-in that holds the game ${name}. Give it with --plugin.`;
  if (known === version) return undefined;
  return `This match was played by version ${version} of the rules of ${name}, and this is version ${known}.`;
}

export function advanceRoom(room: Room, event: RoomEvent, now: number): Room {
  const { record } = room;
  const [seats, match] =
    event.type === 'join'
      ? [record.seats.with(event.seat, event.occupant), room.match]
      : [record.seats, advance(room.match, event)];
  const isPublic = event.type !== 'refusal' || match.moves !== room.match.moves || match.ending !== undefined;
  const isAttempt = event.type === 'move' || event.type === 'refusal';
  const usage = isAttempt
    ? record.usage.with(event.seat, addUsage(at(record.usage, event.seat), usageOf(event)))
    : record.usage;
  const seq = room.seq + Number(isPublic);
  return settle(
    { ...room, record: { ...record, seats, usage }, match, logLength: room.logLength + 1, seq },
    now,
  );
}

export function seatsOf({ record }: Room, playerId: string): Seat[] {
  return range(record.seats.length).filter((seat) => playerAt(record, seat) === playerId);
}

export function playerAt({ seats }: MatchRecord, seat: Seat): string | undefined {
  const occupant = seats[seat];
  return occupant?.type === 'player' ? occupant.playerId : undefined;
}

export function playersOf({ record }: Room): Set<string> {
  return new Set(record.seats.flatMap((occupant) => (occupant.type === 'player' ? [occupant.playerId] : [])));
}

/** Brings status, clocks and result in line with the match. */
function settle(room: Room, now: number): Room {
  const { record, match } = room;
  const status = statusOf(room);
  const onClock = status === 'playing' ? match.turns.filter(({ seat }) => playerAt(record, seat)) : [];
  const deadlines = new Map(
    onClock.map(({ number }) => [number, room.deadlines.get(number) ?? now + record.turnMs]),
  );
  const ended = match.ending && {
    ending: match.ending,
    moves: publicMoves(match),
    result: resultOf(room),
    endedAt: record.endedAt ?? now,
  };
  return { ...room, record: { ...record, status, ...ended }, deadlines };
}

function statusOf({ record, match }: Room): Status {
  if (match.ending) return match.ending.status;
  if (record.seats.some(({ type }) => type === 'open')) return 'waiting';
  return match.pause === undefined ? 'playing' : 'paused';
}

function resultOf({ record, match }: Room): MatchResult | null {
  const { ending, cast, drawn, setup } = match;
  if (!record.rated || ending?.status !== 'finished') return null;
  const { hands = 1 } = setup.game;
  return {
    id: record.id,
    game: record.game,
    kind: setup.game.kind,
    forStakes: setup.game.forStakes ?? false,
    maxReturn: setup.game.maxReturn / hands,
    deal: seedHash(record.seed),
    usedChance: drawn.length > 0 || record.instance !== null,
    fingerprint: sha256(JSON.stringify([drawn, publicMoves(match)])),
    forfeit: ending.forfeit?.seat ?? null,
    seats: record.seats.map(({ type, name }, seat) => ({
      name: name ?? '',
      hosted: type === 'hosted',
      ...at(cast, seat),
      return: at(ending.returns, seat) / hands,
    })),
  };
}
