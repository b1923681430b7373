import type { Chance } from '../core/chance';
import type { Action, Outcome, Part, Seat, Speech, Viewer } from '../core/game';
import { speechIn } from '../core/talk';
import { winFor } from '../core/two-seats';
import type { Statements } from './statements';

export const DECEIVER = 0;
const GUESSER = 1;
export const CAST: readonly Part[] = [
  { role: 'deceiver', side: 0 },
  { role: 'guesser', side: 1 },
];

const GUESS = 'guess ';

export interface State {
  readonly statements: readonly string[];
  /** The number of the true statement. */
  readonly truth: number;
  /** How many messages come before the guess. */
  readonly messages: number;
  readonly talk: readonly Speech[];
  readonly guess: number | null;
}

export interface View extends Omit<State, 'truth'> {
  readonly viewer: Viewer;
  /** Null for the guesser and for spectators, until the guess. */
  readonly truth: number | null;
}

type Progress = Pick<State, 'messages' | 'talk' | 'guess'>;

export function guessOf(statement: number): Action {
  return `${GUESS}${statement}`;
}

export function setup(messages: number, chance: Chance, { truth, lie }: Statements): State {
  const place = chance.index(2);
  return {
    statements: place === 0 ? [truth, lie] : [lie, truth],
    truth: place,
    messages,
    talk: [],
    guess: null,
  };
}

export function isTalking({ talk, messages }: Progress): boolean {
  return talk.length < messages;
}

export function toAct(progress: Progress): Seat[] {
  if (isTalking(progress)) return [progress.talk.length % 2];
  return progress.guess === null ? [GUESSER] : [];
}

export function apply(state: State, seat: Seat, action: Action): State {
  if (isTalking(state)) return { ...state, talk: [...state.talk, { seat, text: speechIn(action) }] };
  return { ...state, guess: Number(action.slice(GUESS.length)) };
}

export function outcome({ truth, guess }: Pick<View, 'truth' | 'guess'>): Outcome | undefined {
  if (guess === null) return undefined;
  return guess === truth
    ? winFor(GUESSER, `The guesser wins: statement ${guess} is true.`)
    : winFor(DECEIVER, `The deceiver wins: statement ${guess} is false.`);
}

export function view({ statements, truth, messages, talk, guess }: State, viewer: Viewer): View {
  const isTold = viewer === DECEIVER || viewer === 'omniscient' || guess !== null;
  return { viewer, statements, truth: isTold ? truth : null, messages, talk, guess };
}

export function redeal(state: State, viewer: Seat | 'spectator', chance: Chance): State {
  return viewer === DECEIVER ? state : { ...state, truth: chance.index(2) };
}
