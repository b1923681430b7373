import { deriveSeed, type Seed } from '../../games/core/chance';
import { sidesOf, type Game } from '../../games/core/game';
import { range } from '../../games/core/lists';
import { startMatch, type Match } from '../../games/core/match';
import type { Agent, Policy } from '../agent';
import { houseAgent, policyOf } from '../catalogue';
import { fillSeats, inParallel, matchesAtOnce, playOut } from '../runner';
import { Grader, type Grade } from './grader';
import { exactProfile } from './profiles';
import { RunningMean } from './running-mean';
import { returnOf, winDrawOrLoss } from './scoring';

const MISTAKES_LISTED = 5;

export interface Trial {
  readonly game: Game;
  readonly agent: Agent;
  readonly against: Agent;
  /** In each seat. */
  readonly matches: number;
  readonly attempts?: number;
  readonly seed: Seed;
  /** A match at its start. */
  readonly deal: (seed: Seed) => Match;
  readonly onMatch?: () => void;
}

interface Mistake {
  readonly situation: string;
  /** Null for a forfeit. */
  readonly action: string | null;
  readonly best: readonly string[];
  readonly cost: number;
  readonly times: number;
}

/** The graded figures are null unless the game is solved and the opponent's policy is known exactly. */
export interface SeatReport {
  readonly meanReturn: number | null;
  readonly se: number | null;
  readonly winRate: number | null;
  readonly forfeits: number;
  readonly voided: number;
  /** Of the last match that was void. */
  readonly voidReason: string | null;
  readonly gradedReturn: number | null;
  readonly gradedSe: number | null;
  readonly bestShare: number | null;
  readonly mistakes: readonly Mistake[];
}

/** The places that an agent is tried in: each side, or each seat among partners. Self-play needs only one. */
export function placesOf({ game, agent, against, deal, seed }: Trial): number {
  if (game.kind === 'cooperative') return agent.spec === against.spec ? 1 : game.seats;
  return sidesOf(deal(seed).cast).length;
}

export async function evaluate(trial: Trial): Promise<SeatReport[]> {
  const { game, against } = trial;
  const solved = against.isExact ? Grader.of(game) : undefined;
  const grader =
    solved && new Grader(solved.tree, solved.reference, exactProfile(solved.tree, policyOf(against, game)));
  const reports: SeatReport[] = [];
  for (const place of range(placesOf(trial))) reports.push(await evaluateAt(place, trial, grader));
  return reports;
}

async function evaluateAt(place: number, trial: Trial, grader: Grader | undefined): Promise<SeatReport> {
  const { game, agent, against, attempts } = trial;
  const entrant = (who: Agent, isOwn = false): { policy: Policy; isOwn: boolean } => ({
    policy: policyOf(who, game),
    isOwn,
  });
  const entrants = range(placesOf(trial)).map((each) =>
    each === place ? entrant(agent, true) : entrant(against),
  );
  const [returns, graded, wins, bests] = [
    new RunningMean(),
    new RunningMean(),
    new RunningMean(),
    new RunningMean(),
  ];
  const mistakes = new Map<string, { grade: Grade; times: number }>();
  let [forfeits, voided] = [0, 0];
  let voidReason: string | null = null;

  await inParallel(trial.matches, matchesAtOnce([agent, against]), async (index) => {
    const seed = deriveSeed(trial.seed, game.spec, index);
    const { setup, cast } = trial.deal(seed);
    const seated = fillSeats(game, cast, entrants, () => entrant(houseAgent(game)));
    const ownSeats = range(game.seats).filter((seat) => seated[seat]?.isOwn);
    const start = startMatch({ ...setup, attempts: attempts ?? setup.attempts });
    const match = await playOut(
      start,
      seated.map(({ policy }) => policy),
      seed,
    );
    trial.onMatch?.();
    const { ending } = match;
    if (ending?.status !== 'finished') {
      voided++;
      voidReason = ending?.reason ?? null;
      return;
    }

    const value = returnOf(game, ending.returns, ownSeats);
    returns.add(value);
    wins.add(Number(winDrawOrLoss(game, value, ending) === 'wins'));
    if (ending.forfeit && ownSeats.includes(ending.forfeit.seat)) forfeits++;
    if (!grader) return;
    const grades = grader.grades(match).filter(({ set }) => set.seat === place);
    graded.add(grader.gradedReturn(place, grades));
    for (const grade of grades) {
      bests.add(Number(grade.cost === 0 && grade.action !== undefined));
      const key = `${grade.set.index} ${grade.action}`;
      if (grade.cost > 0) mistakes.set(key, { grade, times: (mistakes.get(key)?.times ?? 0) + 1 });
    }
  });

  return {
    meanReturn: returns.mean,
    se: returns.se,
    winRate: wins.mean,
    forfeits,
    voided,
    voidReason,
    gradedReturn: graded.mean,
    gradedSe: graded.se,
    bestShare: bests.mean,
    mistakes: [...mistakes.values()]
      .sort((one, next) => next.grade.cost * next.times - one.grade.cost * one.times)
      .slice(0, MISTAKES_LISTED)
      .map(({ grade: { set, action = null, best, cost }, times }) => ({
        situation: game.describe(set.view),
        action,
        best,
        cost,
        times,
      })),
  };
}
