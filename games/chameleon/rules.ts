import type { Chance } from '../core/chance';
import type { Action, Outcome, Part, Seat, Speech } from '../core/game';
import { at, range } from '../core/lists';
import { speechIn } from '../core/talk';
import type { Pair } from './pair';

export type Role = 'chameleon' | 'civilian';

export interface Options {
  readonly players: number;
  readonly rounds: number;
  readonly told: 'on' | 'off';
}

export interface State {
  readonly chameleon: Seat;
  readonly words: Readonly<Record<Role, string>>;
  readonly talk: readonly Speech[];
  /** By voter; null until cast. */
  readonly votes: readonly (Seat | null)[];
}

const VOTE = 'vote ';

export function voteFor(seat: Seat): Action {
  return `${VOTE}${seat}`;
}

export function setup({ players }: Options, chance: Chance, pair: Pair): State {
  const chameleon = chance.index(players);
  // The label names a field, so that a list of chance outcomes holds neither word.
  const shared = chance.pick(['word', 'related']);
  return {
    chameleon,
    words: { civilian: pair[shared], chameleon: shared === 'word' ? pair.related : pair.word },
    talk: [],
    votes: range(players).map(() => null),
  };
}

export function phaseOf({ players, rounds }: Options, { talk, votes }: State): 'talk' | 'vote' | 'over' {
  if (talk.length < players * rounds) return 'talk';
  return votes.includes(null) ? 'vote' : 'over';
}

export function toAct(options: Options, state: State): Seat[] {
  if (phaseOf(options, state) === 'talk') return [state.talk.length % options.players];
  return range(options.players).filter((seat) => state.votes[seat] === null);
}

export function apply(options: Options, state: State, seat: Seat, action: Action): State {
  if (phaseOf(options, state) === 'talk') {
    return { ...state, talk: [...state.talk, { seat, text: speechIn(action) }] };
  }
  return { ...state, votes: state.votes.with(seat, Number(action.slice(VOTE.length))) };
}

export function roleOf({ chameleon }: Pick<State, 'chameleon'>, seat: Seat): Role {
  return seat === chameleon ? 'chameleon' : 'civilian';
}

export function cast(state: State): Part[] {
  return state.votes.map((_, seat) => ({
    role: roleOf(state, seat),
    side: seat === state.chameleon ? 0 : 1,
  }));
}

/** How many votes each seat has received. */
export function tally(votes: State['votes']): number[] {
  return votes.map((_, seat) => votes.filter((vote) => vote === seat).length);
}

export function isCaught({ chameleon, votes }: Pick<State, 'chameleon' | 'votes'>): boolean {
  const counts = tally(votes);
  return counts.every((count, seat) => seat === chameleon || count < at(counts, chameleon));
}

export function verdict(state: Pick<State, 'chameleon' | 'votes'>): string {
  return isCaught(state)
    ? `The civilians win: the chameleon, seat ${state.chameleon}, got the most votes.`
    : `The chameleon, seat ${state.chameleon}, wins: another seat got at least as many votes.`;
}

export function outcome(options: Options, state: State): Outcome | undefined {
  if (phaseOf(options, state) !== 'over') return undefined;
  const prize = isCaught(state) ? -1 : 1;
  const share = -prize / (options.players - 1);
  return {
    returns: range(options.players).map((seat) => (seat === state.chameleon ? prize : share)),
    reason: verdict(state),
  };
}
