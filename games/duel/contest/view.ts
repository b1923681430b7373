import type { Viewer } from '../../core/game';
import { at } from '../../core/lists';
import { isOfficial } from '../common';
import type { Desk } from '../types';
import {
  pointsOf,
  rolesOf,
  sideOf,
  SIDES,
  solvedBy,
  stepOf,
  taskOf,
  totalOf,
  type Contest,
  type Entry,
} from './state';

export interface ContestView extends Desk {
  /** The viewer's, if it plays. */
  readonly side?: number;
  readonly round: number;
  readonly rounds: number;
  /** Empty until the end, for all but the omniscient. */
  readonly results: readonly Result[];
  /** By side, once play is over. */
  readonly totals?: readonly number[];
}

export interface Result extends Entry {
  readonly round: number;
  /** Right attempts, by side. */
  readonly solved: readonly number[];
  readonly points: number;
}

export function view(contest: Contest, viewer: Viewer): ContestView {
  const { seats } = stepOf(contest);
  const isSeat = typeof viewer === 'number';
  const isOver = seats.length === 0;
  const role = isSeat ? at(rolesOf(contest), viewer) : 'spectator';
  return {
    role,
    side: isSeat && !isOfficial(role) ? sideOf(viewer) : undefined,
    task: isSeat && seats.includes(viewer) ? taskOf(contest, viewer) : undefined,
    round: contest.played.length,
    rounds: contest.rounds,
    results: isOver || viewer === 'omniscient' ? resultsOf(contest) : [],
    totals: isOver ? SIDES.map((side) => totalOf(contest, side)) : undefined,
  };
}

function resultsOf(contest: Contest): Result[] {
  return contest.played.flatMap(({ entries }, index) =>
    entries.map((entry) => ({
      ...entry,
      round: index + 1,
      solved: SIDES.map((side) => solvedBy(entry, side)),
      points: pointsOf(contest, entry),
    })),
  );
}
