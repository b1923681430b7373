import { fitsNotation, MAX_ACTION_LENGTH, resolveAction } from './actions';
import { choose, deriveSeed, recordingChance, seededChance, type Chance, type Seed } from './chance';
import type { Drawing } from './drawing';
import type { Answer, ForfeitReason, MatchEvent, MoveEvent, RefusalEvent } from './events';
import { forfeitOutcome, mutualOutcome, type Forfeit } from './forfeit';
import {
  castOf,
  type Action,
  type Game,
  type Move,
  type Outcome,
  type Part,
  type Seat,
  type Viewer,
} from './game';

export const DEFAULT_ATTEMPTS = 3;

/** All that is fixed before the first move. */
export interface Setup {
  readonly game: Game;
  /** The match's chance, from its nth draw on. */
  readonly chanceAt: (position: number) => Chance;
  readonly instance: unknown;
  /** Per turn, in all. */
  readonly attempts: number;
  /** An illegal action then gets no other attempt, and two seats that forfeit one simultaneous move tie. */
  readonly isStrict?: boolean;
}

/** One decision of one seat. It stays open while other seats move. */
export interface Turn {
  readonly number: number;
  readonly seat: Seat;
  readonly refusals: readonly RefusalEvent[];
}

export type Ending =
  | (Outcome & {
      readonly status: 'finished';
      readonly forfeit?: Forfeit;
      /** In place of `forfeit`, where both seats did. */
      readonly mutual?: readonly Forfeit[];
    })
  | { readonly status: 'void'; readonly returns: null; readonly reason: string };

/** A match at one point of its log: the rules' state, with turns, attempts, forfeits and voids added. */
export interface Match {
  readonly setup: Setup;
  readonly state: unknown;
  readonly cast: readonly Part[];
  /** The labels that chance has drawn. As secret as the state. */
  readonly drawn: readonly string[];
  readonly moves: readonly (Move & { readonly turn: number; readonly reply?: string })[];
  /** The moves from this index on belong to a simultaneous move that is not yet complete. */
  readonly settled: number;
  readonly turns: readonly Turn[];
  readonly nextTurn: number;
  /** Why play is held up, while it is. */
  readonly pause?: string;
  /** A forfeit that waits for the other seat's answer to the same simultaneous move. */
  readonly pending?: Forfeit;
  readonly ending?: Ending;
}

export function seededSetup(game: Game, seed: Seed, instance: unknown, attempts = DEFAULT_ATTEMPTS): Setup {
  return { game, chanceAt: (position) => seededChance(seed, position), instance, attempts };
}

/** The instance for a new match, from the operator's list or else the game's own. */
export function drawInstance(game: Game, seed: Seed, list?: readonly unknown[]): unknown {
  if (!game.instances) return null;
  return choose(list ?? game.instances.builtIn(), seededChance(deriveSeed(seed, 'instance')));
}

export function startMatch(setup: Setup): Match {
  const drawn: string[] = [];
  const state = setup.game.setup(recordingChance(setup.chanceAt(0), drawn), setup.instance);
  const cast = castOf(setup.game, state);
  return openTurns({ setup, cast, settled: 0, nextTurn: 0 }, { state, drawn, moves: [], turns: [] });
}

/** A new match from a seed, with its instance drawn from the operator's list or else the game's own. */
export function dealMatch(game: Game, seed: Seed, list?: readonly unknown[]): Match {
  return startMatch(seededSetup(game, seed, drawInstance(game, seed, list)));
}

export function replay(setup: Setup, events: readonly MatchEvent[]): Match {
  return events.reduce(advance, startMatch(setup));
}

export function viewOf({ setup, state }: Match, viewer: Viewer): unknown {
  return setup.game.view(state, viewer);
}

export function drawingOf(match: Match, viewer: Viewer): Drawing {
  return match.setup.game.draw(viewOf(match, viewer), publicMoves(match).at(-1));
}

export function findTurn(match: Match, number: number): Turn | undefined {
  return match.turns.find((turn) => turn.number === number);
}

/** What an answer to an open turn amounts to. Nothing changes until the event is given to `advance`. */
export function judge(match: Match, { number: turn, seat }: Turn, answer: Answer): MoveEvent | RefusalEvent {
  const event = verdictOn(match, turn, seat, answer);
  return answer.call ? { ...event, call: answer.call } : event;
}

function verdictOn(match: Match, turn: number, seat: Seat, answer: Answer): MoveEvent | RefusalEvent {
  if ('fault' in answer) return { type: 'refusal', turn, seat, fault: answer.fault, reason: answer.reason };
  const resolved = resolveAction(match.setup.game, viewOf(match, seat), answer.action);
  if ('action' in resolved) return { type: 'move', turn, seat, action: resolved.action };
  const action = answer.action.slice(0, MAX_ACTION_LENGTH);
  const fault = fitsNotation(match.setup.game, answer.action) ? 'illegal' : 'unreadable';
  return { type: 'refusal', turn, seat, fault, reason: resolved.reason, action };
}

/** The match after one more event. It throws only if the rules do. An ending is final. */
export function advance(match: Match, event: MatchEvent): Match {
  if (match.ending) return match;
  switch (event.type) {
    case 'move':
      return move(match, event, event.action);
    case 'refusal':
      return refuse(match, event);
    case 'timeout':
      return miss(match, event, 'timeout');
    case 'resign':
      return forfeit(match, event.seat, 'resigned');
    case 'absent':
      return forfeit(match, event.seat, 'absent');
    case 'pause':
      return { ...match, pause: event.reason };
    case 'resume':
      return { ...match, pause: undefined };
    case 'void':
      return end(match, { status: 'void', returns: null, reason: event.reason });
  }
}

/** The moves as anyone may see them. */
export function publicMoves({ setup: { game }, moves, settled, ending }: Match): Move[] {
  return moves.map(({ seat, action }, index) => {
    if (ending) return { seat, action };
    return { seat, action: index < settled ? (game.mask?.({ seat, action }) ?? action) : '?' };
  });
}

type TurnOfSeat = Pick<MoveEvent, 'turn' | 'seat' | 'call'>;

function move(match: Match, { turn, seat, call }: TurnOfSeat, action: Action): Match {
  const { game, chanceAt } = match.setup;
  const drawn = [...match.drawn];
  const state = game.apply(match.state, seat, action, recordingChance(chanceAt(drawn.length), drawn));
  const moves = [...match.moves, call ? { turn, seat, action, reply: call.reply } : { turn, seat, action }];
  const turns = match.turns.filter(({ number }) => number !== turn);
  const next = openTurns(match, { state, drawn, moves, turns });
  return match.pending ? forfeit(next, match.pending.seat, match.pending.reason) : next;
}

/** Every move comes through here, so the match is built field by field: in V8 a spread costs more than most rules. */
function openTurns(
  before: Pick<Match, 'setup' | 'cast' | 'settled' | 'nextTurn' | 'pause'>,
  { state, drawn, moves, turns: stillOpen }: Pick<Match, 'state' | 'drawn' | 'moves' | 'turns'>,
): Match {
  const { setup, cast } = before;
  const outcome = setup.game.outcome(state);
  let { nextTurn } = before;
  const turns = (outcome ? [] : setup.game.toAct(state)).map(
    (seat) => stillOpen.find((turn) => turn.seat === seat) ?? { number: nextTurn++, seat, refusals: [] },
  );
  if (!outcome && turns.length === 0) throw new Error('The game is not over, yet no seat can act.');
  const isSettled = turns.every(({ number }) => number >= before.nextTurn);
  const settled = isSettled ? moves.length : before.settled;
  const [pause, ending] = outcome ? [undefined, { status: 'finished', ...outcome } as const] : [before.pause];
  return { setup, state, cast, drawn, moves, settled, turns, nextTurn, pause, ending };
}

function refuse(match: Match, event: RefusalEvent): Match {
  if (match.setup.isStrict && event.fault === 'illegal') return miss(match, event, 'illegal');
  const turns = match.turns.map((turn) =>
    turn.number === event.turn ? { ...turn, refusals: [...turn.refusals, event] } : turn,
  );
  const isSpent = turns.some(({ refusals }) => refusals.length >= match.setup.attempts);
  return isSpent ? miss(match, event, 'attempts') : { ...match, turns };
}

function miss(match: Match, turn: TurnOfSeat, reason: ForfeitReason): Match {
  const { game, isStrict } = match.setup;
  const { seat } = turn;
  const fallback = game.fallback?.(viewOf(match, seat), reason === 'timeout');
  if (fallback !== undefined) return move(match, turn, fallback);
  if (match.pending) return forfeitBoth(match, [match.pending, { seat, reason }]);
  const others = match.turns.filter((each) => each.seat !== seat);
  const mayTie = isStrict && game.kind === 'zero-sum' && game.seats === 2 && others.length > 0;
  return mayTie ? { ...match, turns: others, pending: { seat, reason } } : forfeit(match, seat, reason);
}

export function forfeitBoth(match: Match, forfeits: readonly Forfeit[]): Match {
  const mutual = forfeits.toSorted((one, other) => one.seat - other.seat);
  return end(match, { status: 'finished', ...mutualOutcome(mutual), mutual });
}

export function forfeit(match: Match, seat: Seat, reason: ForfeitReason): Match {
  if (match.cast[seat]?.side === null) {
    return end(match, {
      status: 'void',
      returns: null,
      reason: `Seat ${seat}, an official, gave no answer.`,
    });
  }
  const outcome = forfeitOutcome(match.setup.game, match.cast, seat, reason);
  return end(match, { status: 'finished', ...outcome, forfeit: { seat, reason } });
}

function end(match: Match, ending: Ending): Match {
  return { ...match, turns: [], pause: undefined, pending: undefined, ending };
}

export function forfeitsOf(ending: Ending): readonly Forfeit[] {
  if (ending.status === 'void') return [];
  return ending.mutual ?? (ending.forfeit ? [ending.forfeit] : []);
}
