import { choose, type Chance } from '../core/chance';
import type { Seat, Speech, Viewer } from '../core/game';
import { range } from '../core/lists';
import { pairs } from './pair';
import { phaseOf, roleOf, toAct, type Options, type Role, type State } from './rules';
import { mentions } from './words';

export interface View {
  readonly players: number;
  readonly rounds: number;
  readonly phase: 'talk' | 'vote' | 'over';
  /** From 1. It stays at the last round once the talk is over. */
  readonly round: number;
  readonly toAct: readonly Seat[];
  readonly talk: readonly Speech[];
  /** Null for whoever has no seat. */
  readonly you: You | null;
  /** Null until the end, except in the omniscient view. */
  readonly secrets: Secrets | null;
}

export interface You {
  readonly seat: Seat;
  readonly word: string;
  /** Null with `told=off`, until the end. */
  readonly role: Role | null;
  readonly vote: Seat | null;
}

export type Secrets = Pick<State, 'chameleon' | 'words' | 'votes'>;

export function view(options: Options, state: State, viewer: Viewer): View {
  const { players, rounds, told } = options;
  const { chameleon, words, talk, votes } = state;
  const phase = phaseOf(options, state);
  const you = (seat: Seat): You => ({
    seat,
    word: wordOf(state, seat),
    role: told === 'on' || phase === 'over' ? roleOf(state, seat) : null,
    vote: votes[seat] ?? null,
  });
  return {
    players,
    rounds,
    phase,
    round: Math.min(rounds, Math.floor(talk.length / players) + 1),
    toAct: toAct(options, state),
    talk,
    you: typeof viewer === 'number' ? you(viewer) : null,
    secrets: phase === 'over' || viewer === 'omniscient' ? { chameleon, words, votes } : null,
  };
}

export function otherSeats(players: number, seat: Seat): Seat[] {
  return range(players).filter((other) => other !== seat);
}

export function redeal(options: Options, state: State, viewer: Seat | 'spectator', chance: Chance): State {
  const votes = state.votes.map((vote, seat) =>
    vote === null || seat === viewer ? vote : choose(otherSeats(options.players, seat), chance),
  );
  const kept = viewer === 'spectator' ? unsaidWord(state, '', chance) : wordOf(state, viewer);
  const fresh = unsaidWord(state, kept, chance);
  const deals = range(options.players).map((chameleon) => ({
    ...state,
    chameleon,
    votes,
    words: chameleon === viewer ? { chameleon: kept, civilian: fresh } : { chameleon: fresh, civilian: kept },
  }));
  const keepsRole = (deal: State): boolean =>
    viewer === 'spectator' || options.told === 'off' || roleOf(deal, viewer) === roleOf(state, viewer);
  // A seat that has said the viewer's word cannot hold it.
  const fitsTalk = (deal: State): boolean =>
    deal.talk.every(({ seat, text }) => !mentions(text, wordOf(deal, seat)));
  return choose(deals.filter(keepsRole).filter(fitsTalk), chance);
}

function wordOf(state: State, seat: Seat): string {
  return state.words[roleOf(state, seat)];
}

function unsaidWord({ talk }: State, taken: string, chance: Chance): string {
  for (;;) {
    const { word } = choose(pairs.builtIn(), chance);
    if (word !== taken && !talk.some(({ text }) => mentions(text, word))) return word;
  }
}
