import { InputError } from '../../games/core/errors';

export type Conclusion = 'better' | 'worse' | 'equal';

const ERROR_RATE = 0.05;
const EVEN = 0.5;
/** The most of its wealth that a bet may lose on one score. */
const MAX_LOSS = 0.75;
/** The estimates start from imagined scores: an even mean, and the largest variance there can be. */
const PRIOR = { meanWeight: 10, variance: 0.25 };

/**
 * Reads scores until they decide, and says how many it `used` and their `mean`. A score is in [0, 1]: the first
 * agent's share of one whole mirrored set. They must come in scheduled order, since quick matches may differ.
 */
export function sequentialTest(
  scores: readonly number[],
  margin: number,
): { conclusion: Conclusion | undefined; used: number; mean: number } {
  if (!(margin > 0 && margin < EVEN)) {
    throw new InputError('bad_margin', `The margin is a share above 0 and below ${EVEN}, not ${margin}.`);
  }
  // Either winner may be false, so they split the error rate. A false "equal" breaks only one of its two bounds.
  const better = new Bet('above', EVEN, margin, ERROR_RATE / 2);
  const worse = new Bet('below', EVEN, margin, ERROR_RATE / 2);
  const notWorse = new Bet('above', EVEN - margin, margin, ERROR_RATE);
  const notBetter = new Bet('below', EVEN + margin, margin, ERROR_RATE);

  let conclusion: Conclusion | undefined;
  let [used, total, squaredErrors] = [0, 0, 0];
  for (const score of scores) {
    if (!(score >= 0 && score <= 1)) throw new RangeError(`A score is from 0 to 1, not ${score}.`);
    const forecast = {
      mean: (total + PRIOR.meanWeight * EVEN) / (used + PRIOR.meanWeight),
      variance: (squaredErrors + PRIOR.variance) / (used + 1),
    };
    for (const bet of [better, worse, notWorse, notBetter]) bet.settle(forecast, score);
    used += 1;
    total += score;
    squaredErrors += (score - forecast.mean) ** 2;

    if (better.isWon) conclusion = 'better';
    else if (worse.isWon) conclusion = 'worse';
    else if (notWorse.isWon && notBetter.isWon) conclusion = 'equal';
    if (conclusion) break;
  }
  return { conclusion, used, mean: used === 0 ? EVEN : total / used };
}

/**
 * A running bet that the mean score is above or below a line. If it is not, the chance that wealth ever grows from
 * 1 to 1 / errorRate is at most errorRate, however the stakes are chosen from the past (Ville's inequality).
 * See Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting" (2024).
 */
class Bet {
  isWon = false;
  private logWealth = 0;

  constructor(
    private readonly side: 'above' | 'below',
    private readonly line: number,
    private readonly leastEdge: number,
    private readonly errorRate: number,
  ) {}

  /** The stake is close to Kelly's, for a forecast that must not have seen the score. */
  settle(forecast: { mean: number; variance: number }, score: number): void {
    const edge = Math.max(this.gain(forecast.mean), this.leastEdge);
    const worstLoss = -Math.min(this.gain(0), this.gain(1));
    const stake = Math.min(edge / (forecast.variance + edge ** 2), MAX_LOSS / worstLoss);
    this.logWealth += Math.log1p(stake * this.gain(score));
    this.isWon ||= this.logWealth >= -Math.log(this.errorRate);
  }

  private gain(score: number): number {
    return this.side === 'above' ? score - this.line : this.line - score;
  }
}
