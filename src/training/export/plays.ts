import { winDrawOrLoss } from '../../../agents/grading/scoring';
import type { Patterns } from '../../../agents/training/health/monitor';
import type { Origin } from '../../../agents/training/regimen';
import type { Step, Trajectory } from '../../../agents/training/trajectory';
import { seedHash } from '../../../games/core/chance';
import { completionOf, type ModelCall, type MoveEvent, type RefusalEvent } from '../../../games/core/events';
import type { Seat } from '../../../games/core/game';
import { at } from '../../../games/core/lists';
import { advance, findTurn, type Match } from '../../../games/core/match';
import type { MatchRecord, RoomEvent } from '../../matches/match.entity';
import { matchOf } from '../../matches/room';
import type { Annotation } from './annotation';

export interface Attempt {
  /** In the log. */
  readonly position: number;
  readonly event: MoveEvent | RefusalEvent;
  readonly before: Match;
  /** The turn's earlier attempts. */
  readonly refusals: readonly RefusalEvent[];
}

export interface Decision extends Step, Attempt {
  /** All that a model wrote. Absent for other players. */
  readonly completion?: string;
  readonly patterns?: Patterns;
  /** Whether its reward rests on a model's word. */
  readonly isModelLabelled?: boolean;
  /** What its reward was computed from, by name. */
  readonly terms?: Readonly<Record<string, number>>;
  readonly origin?: Origin;
}

/** A trajectory, with what lines and health figures need beside it. */
export interface Play extends Trajectory {
  readonly seat: Seat;
  readonly agent: string;
  readonly won: boolean;
  /** In moves, by all seats. */
  readonly matchLength: number;
  readonly steps: readonly Decision[];
}

export interface Replayed {
  readonly record: MatchRecord;
  /** At its end. */
  readonly match: Match;
  readonly attempts: readonly Attempt[];
}

/** Random opening moves and timeouts are nobody's attempts. It throws if the log no longer plays to an end. */
export function replayed(record: MatchRecord, events: readonly RoomEvent[]): Replayed {
  const attempts: Attempt[] = [];
  let match = matchOf(record, []);
  for (const [position, event] of events.entries()) {
    if (event.type === 'join') continue;
    if ((event.type === 'move' || event.type === 'refusal') && match.moves.length >= record.openings) {
      const turn = findTurn(match, event.turn);
      if (turn) attempts.push({ position, event, before: match, refusals: turn.refusals });
    }
    match = advance(match, event);
  }
  if (match.ending?.status !== 'finished') throw new Error('Its log does not play to an end by these rules.');
  return { record, match, attempts };
}

/** Of every seat that has a side. An official has no result to strive for, unless a regimen gives it one. */
export function playsOf(
  { record, match, attempts }: Replayed,
  annotation?: Annotation,
  hasOfficials = false,
): Play[] {
  const { game } = match.setup;
  const group = seedHash(record.seed);
  const outcome = match.ending?.status === 'finished' ? match.ending : undefined;
  return match.cast.flatMap(({ role, side }, seat) => {
    if (side === null && !hasOfficials) return [];
    const total = at(outcome?.returns ?? [], seat);
    const own = attempts.filter(({ event }) => event.seat === seat);
    // What came before the first attempt goes to it, and all that is left to the last: they add up to the return.
    const earned = own.map(({ before }, index) => (index > 0 ? (game.earned?.(before.state)[seat] ?? 0) : 0));
    const steps = own.map((attempt, index) => ({
      ...decisionOf(attempt, (earned[index + 1] ?? total) - at(earned, index), annotation),
      terms: outcome?.terms?.[seat],
    }));
    return {
      game: record.game,
      role,
      group,
      steps,
      marks: annotation?.marks?.get(seat),
      seat,
      agent: at(record.seats, seat).name ?? '',
      won: winDrawOrLoss(game, total, outcome) === 'wins',
      matchLength: match.moves.length,
    };
  });
}

/** Of several calls for one attempt, the one whose reply was played. */
export function chosenCall(call: ModelCall): ModelCall {
  return call.steps?.find((step) => completionOf(step) === completionOf(call)) ?? call;
}

function decisionOf(attempt: Attempt, reward: number, annotation?: Annotation): Decision {
  const { type, turn } = attempt.event;
  const call = attempt.event.call && chosenCall(attempt.event.call);
  const isValid = type === 'move';
  return {
    isValid,
    reward,
    tokens: call?.outputTokens ?? call?.tokenIds?.length,
    completion: call && completionOf(call),
    score: isValid ? annotation?.scores?.get(turn) : undefined,
    patterns: isValid ? annotation?.patterns?.get(turn) : undefined,
    ...attempt,
  };
}
