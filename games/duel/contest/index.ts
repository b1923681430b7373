import { between, type Chance } from '../../core/chance';
import type { Outcome, Part, Rules, Seat } from '../../core/game';
import { at } from '../../core/lists';
import { COMMON_RULES, isOfficial } from '../common';
import { draw } from './drawing';
import { sheetOf } from './sheet';
import {
  apply,
  invalidShareOf,
  rolesOf,
  sideOf,
  stepOf,
  totalOf,
  withNextRound,
  type Contest,
  type Terms,
} from './state';
import { describe, prose } from './text';
import { view, type ContestView } from './view';

export const STANDARD_CONTEST = { rounds: 3, m: 3 };

/** Two sides pose problems, a blind referee checks their keys, and both sides attempt them. */
export function contestRules(terms: Terms): Rules<Contest, ContestView> {
  const cast = rolesOf(terms).map((role, seat) => ({ role, side: isOfficial(role) ? null : sideOf(seat) }));
  return {
    ...COMMON_RULES,
    seats: cast.length,
    minReturn: -1,
    isStandard: terms.rounds === STANDARD_CONTEST.rounds && terms.m === STANDARD_CONTEST.m,
    isSeatedBySide: true,
    prose: prose(terms),
    setup: (chance) => withNextRound({ ...terms, played: [] }, chance),
    cast: () => cast,
    toAct: (contest) => stepOf(contest).seats,
    apply,
    outcome: (contest) => outcomeOf(contest, cast),
    view,
    redeal,
    describe,
    sheet: sheetOf,
    draw,
  };
}

function outcomeOf(contest: Contest, cast: readonly Part[]): Outcome | undefined {
  if (stepOf(contest).seats.length > 0) return undefined;
  const totals = [totalOf(contest, 0), totalOf(contest, 1)] as const;
  const [first, second] = totals;
  return {
    returns: cast.map(({ side }) => (side === null ? 0 : Math.sign(at(totals, side) - at(totals, 1 - side)))),
    reason:
      first === second
        ? `The sides draw with ${first} points each.`
        : `Side ${Number(second > first)} wins, ${Math.max(...totals)} to ${Math.min(...totals)}.`,
    terms: cast.map(({ role, side }): Record<string, number> =>
      side === null
        ? {}
        : { points: at(totals, side), ...(role === 'poser' && { invalid: invalidShareOf(contest, side) }) },
    ),
  };
}

/** Every key, ruling and attempt is secret, and so is any problem but the one in hand and a poser's own. */
function redeal(contest: Contest, viewer: Seat | 'spectator', chance: Chance): Contest {
  const { seats, entry: inHand } = stepOf(contest);
  if (seats.length === 0) return contest;
  const other = (): string => String(between(0, 999, chance));
  const isActing = viewer !== 'spectator' && seats.includes(viewer);
  const played = contest.played.map(({ topic, entries }) => ({
    topic,
    entries: entries.map((entry) => {
      const isKnown = entry.side === viewer || (isActing && entry === inHand);
      return {
        ...entry,
        problem: isKnown ? entry.problem : entry.problem && { ...entry.problem, text: other() },
        key: other(),
        found: other(),
        attempts: entry.attempts.map((each) => ({ ...each, answer: other(), isRight: chance.index(2) > 0 })),
      };
    }),
  }));
  return { ...contest, played };
}
