import type { Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, range, sum } from '../core/lists';
import { splitSampler } from './splits';

export interface Request {
  readonly asked: number;
  readonly paid: number;
}

export interface State {
  /** The rubies that each box held at the start. */
  readonly split: readonly number[];
  /** One for each box so far. */
  readonly requests: readonly Request[];
}

/** All that is public. */
interface Clues {
  readonly boxes: number;
  readonly total: number;
  readonly requests: readonly Request[];
}

export interface View extends Clues {
  readonly viewer: Viewer;
  /** Null until the end, but for the omniscient. */
  readonly split: readonly number[] | null;
}

/** Draws evenly from the splits that would have paid the same. */
export function fittingSplits({ boxes, total, requests }: Clues): (chance: Chance) => number[] {
  const bounds = range(boxes).map((box) => {
    const { asked, paid } = requests[box] ?? { asked: 0, paid: 0 };
    return { min: Math.max(1, paid), max: paid < asked ? asked - 1 : total };
  });
  return splitSampler(total, bounds);
}

export function sampleState(clues: Clues, chance: Chance): State {
  return { split: fittingSplits(clues)(chance), requests: clues.requests };
}

export function redeal(state: State, _viewer: unknown, chance: Chance): State {
  return sampleState(cluesOf(state), chance);
}

export function payment(asked: number, held: number): number {
  return asked <= held ? asked : 0;
}

export function scoreOf(requests: readonly Request[]): number {
  return sum(requests.map(({ paid }) => paid));
}

export function toAct({ split, requests }: State): Seat[] {
  return requests.length < split.length ? [0] : [];
}

export function apply({ split, requests }: State, _seat: Seat, action: Action): State {
  const asked = Number(action);
  return { split, requests: [...requests, { asked, paid: payment(asked, at(split, requests.length)) }] };
}

export function outcome({ boxes, total, requests }: Clues): Outcome | undefined {
  if (requests.length < boxes) return undefined;
  const score = scoreOf(requests);
  return {
    returns: [score],
    reason: `Collected ${score} of the ${total} rubies.`,
    isSolved: score === total,
  };
}

export function cluesOf({ split, requests }: State): Clues {
  return { boxes: split.length, total: sum(split), requests };
}

export function view(state: State, viewer: Viewer): View {
  const isShown = viewer === 'omniscient' || toAct(state).length === 0;
  return { viewer, ...cluesOf(state), split: isShown ? state.split : null };
}

export function requestsUpTo(total: number): Action[] {
  return range(total + 1).map(String);
}

export function isToAct({ viewer, boxes, requests }: View): boolean {
  return viewer === 0 && requests.length < boxes;
}

export function legalActions(seen: View): Action[] {
  return isToAct(seen) ? requestsUpTo(seen.total) : [];
}
