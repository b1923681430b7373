import type { Agent } from '../../agents/agent';
import type { SeatReport, Trial } from '../../agents/grading/evaluate';
import { randomSeed, toSeed } from '../../games/core/chance';
import type { Game } from '../../games/core/game';
import { Dealer } from '../matches/dealer';
import { notify, type Common } from './output';
import { Progress } from './progress';

export type TrialOptions = Common & { against?: string; matches?: number; seed?: string };

/** All the trials of one command have one seed, and so the same deals. */
export async function trialMaker(
  options: TrialOptions,
): Promise<(game: Game, agent: Agent, against: Agent, matches: number) => Trial> {
  const dealer = await Dealer.create(options.config);
  const seed = options.seed === undefined ? randomSeed() : toSeed(options.seed);
  return (game, agent, against, matches) => ({
    game,
    agent,
    against,
    matches,
    seed,
    deal: (each) => dealer.deal(game, each).start,
  });
}

export async function withProgress<Result>(
  total: number,
  work: (onMatch: () => void) => Promise<Result>,
): Promise<Result> {
  const progress = new Progress();
  let played = 0;
  return work(() => progress.show(++played, total)).finally(() => progress.stop());
}

/** It fails if a seat has no result at all. */
export function tellOfVoids(seats: readonly SeatReport[]): void {
  const reason = seats.findLast(({ voided }) => voided)?.voidReason;
  if (seats.some(({ meanReturn }) => meanReturn === null))
    throw new Error(`No match could be finished. ${reason}`);
  if (reason) notify(`Void matches are not counted. The last: ${reason}`);
}
