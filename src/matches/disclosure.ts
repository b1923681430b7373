import { promptFor } from '../../agents/llm/prompt';
import {
  shownCall,
  type Attempt,
  type MatchInfo,
  type Scene,
  type SeatInfo,
} from '../../agents/protocol/matches';
import type { MatchEnd, MatchTurn, MatchUpdate } from '../../agents/protocol/socket';
import { seedHash } from '../../games/core/chance';
import type { ModelCall } from '../../games/core/events';
import { isFreeText, type Move, type Seat, type Viewer } from '../../games/core/game';
import { drawingOf, publicMoves, viewOf, type Match, type Turn } from '../../games/core/match';
import { isoTime } from '../time';
import type { MatchRecord, RoomEvent } from './match.entity';
import { deadlineOf, whyNoReplay, type Room } from './room';

// All that leaves the server about a match is built here, so this file decides who may know what.

/** Nothing need be hidden once a match has ended, nor where no player sits who could look. */
export function isOpenToAll({ ending, seats }: MatchRecord): boolean {
  return ending !== null || seats.every(({ type }) => type === 'hosted');
}

/** A batch of self-play may be dealt the operator's own documents. A seat's view and its prompts would show them. */
export function hidesPrompts({ tournamentId, rated, instance }: MatchRecord): boolean {
  return tournamentId !== null && !rated && instance !== null;
}

export function spectatorOf(record: MatchRecord): Viewer {
  return isOpenToAll(record) ? 'omniscient' : 'spectator';
}

export function updateFor(
  room: Room,
  viewer: Viewer,
  withScene: boolean,
  seat: Seat | null = null,
): MatchUpdate {
  const { record, match, seq } = room;
  const update = {
    matchId: record.id,
    game: record.game,
    seq,
    status: record.status,
    seat,
    view: viewOf(match, viewer),
  };
  return withScene ? { ...update, scene: sceneOf(match, viewer), match: infoOfRoom(room) } : update;
}

export function sceneOf(match: Match, viewer: Viewer): Scene {
  const { game } = match.setup;
  const view = viewOf(match, viewer);
  return {
    drawing: drawingOf(match, viewer),
    text: game.describe(view),
    transcript: game.transcript?.(view) ?? null,
    sheet: game.sheet?.(view),
  };
}

/** Nobody looks at their cards before the table is full. */
export function viewerAt({ record }: Room, seat: Seat): Viewer {
  return record.status === 'waiting' ? 'spectator' : seat;
}

export function turnFor(room: Room, turn: Turn, withPrompt: boolean): MatchTurn {
  const { record, match } = room;
  const { game, attempts } = match.setup;
  const view = viewOf(match, turn.seat);
  const legal = game.legalActions(view);
  return {
    matchId: record.id,
    game: record.game,
    turn: turn.number,
    seat: turn.seat,
    view,
    prompt: withPrompt ? promptFor(game, turn.seat, view) : undefined,
    legalActions: isFreeText(legal) ? null : legal,
    freeText: isFreeText(legal)
      ? { format: legal.format, prefix: legal.prefix, isWholeReply: legal.isWholeReply }
      : undefined,
    deadline: deadlineOf(room, turn.number),
    attempt: turn.refusals.length + 1,
    attempts,
    refusal: turn.refusals.at(-1)?.reason,
  };
}

export function endOf({ id, ending, seed }: MatchRecord): MatchEnd | undefined {
  if (!ending) return undefined;
  return { matchId: id, status: ending.status, returns: ending.returns, reason: ending.reason, seed };
}

/** Only for a match that `isOpenToAll`. */
export function attemptOf(record: MatchRecord, event: RoomEvent): Attempt | undefined {
  if (event.type !== 'move' && event.type !== 'refusal') return undefined;
  const { turn, seat, action, call } = event;
  return {
    turn,
    seat,
    action,
    call: call && shownCall(hidesPrompts(record) ? withoutPrompts(call) : call),
    ...(event.type === 'refusal' && { fault: event.fault, reason: event.reason }),
  };
}

function withoutPrompts(call: ModelCall): ModelCall {
  return { ...call, messages: undefined, steps: call.steps?.map(withoutPrompts) };
}

export function infoOfRoom(room: Room): MatchInfo {
  const { record, match } = room;
  const isOpen = isOpenToAll(record);
  const hidesSeats = !isOpen && match.setup.game.information === 'secret-roles';
  const info = infoOfRecord(record, isOpen ? match.moves : publicMoves(match));
  return {
    ...info,
    seats: info.seats.map((seat) => (hidesSeats && seat.type !== 'open' ? SECRET_SEAT : seat)),
    toAct: (record.status === 'playing' ? match.turns : []).map(({ seat, number: turn }) => {
      const deadline = deadlineOf(room, turn);
      return { seat, turn, msLeft: deadline === null ? null : Math.max(0, deadline - Date.now()) };
    }),
    reason: match.pause ?? info.reason,
  };
}

/** Hides nothing but a live seed: for a match that has ended, which so lists without a replay. */
export function infoOfRecord(record: MatchRecord, moves: readonly Move[] = record.moves ?? []): MatchInfo {
  const { id, game, status, ending, rated, tournamentId, seed, createdAt, endedAt } = record;
  return {
    id,
    game,
    status,
    seats: record.seats.map(({ type, name }) => ({ type, name })),
    moves: moves.map(({ seat, action }) => ({ seat, action })),
    toAct: [],
    returns: ending?.returns ? [...ending.returns] : null,
    reason: ending?.reason ?? null,
    cannotReplay: whyNoReplay(record) ?? null,
    rated,
    tournamentId,
    seedChosen: record.isSeedChosen,
    seedHash: seedHash(seed),
    seed: ending ? seed : null,
    createdAt: isoTime(createdAt),
    endedAt: isoTime(endedAt),
  };
}

/** Without its rules, nothing says which of a live match's moves and names are secret. So all are. */
export function infoWithoutRules(record: MatchRecord): MatchInfo {
  return { ...infoOfRecord(record), seats: record.seats.map(() => SECRET_SEAT) };
}

const SECRET_SEAT: SeatInfo = { type: 'secret', name: null };
