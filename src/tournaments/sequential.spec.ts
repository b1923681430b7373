import { fastChance, toSeed } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { range } from '../../games/core/lists';
import { type Conclusion, sequentialTest } from './sequential';

const MARGIN = 0.05;

const repeated = (score: number, length = 1000): number[] => range(length).map(() => score);

/** Scores of `high` with the chance that gives this mean, and else 0. */
function drawn(seed: number, mean: number, high = 1): number[] {
  const chance = fastChance(toSeed(seed));
  return range(1000).map(() => (chance.index(1e6) < (1e6 * mean) / high ? high : 0));
}

function rateOf(wanted: Conclusion[], mean: number, high: number): number {
  const conclusions = range(500).map((seed) => sequentialTest(drawn(seed, mean, high), MARGIN).conclusion);
  return conclusions.filter((each) => each && wanted.includes(each)).length / conclusions.length;
}

describe('sequentialTest', () => {
  it('decides nothing without scores', () => {
    expect(sequentialTest([], MARGIN)).toEqual({ conclusion: undefined, used: 0, mean: 0.5 });
  });

  it('does not trust five straight wins, which equals reach once in 32 tries', () => {
    expect(sequentialTest(repeated(1, 5), MARGIN)).toEqual({ conclusion: undefined, used: 5, mean: 1 });
  });

  it.each([
    [1, 'better', 20],
    [0, 'worse', 20],
    [0.5, 'equal', 60],
  ])('finds constant scores of %d to be %s within %d sets', (score, conclusion, most) => {
    expect(sequentialTest(repeated(score, most), MARGIN)).toMatchObject({ conclusion, mean: score });
  });

  it('stops at the first prefix that decides, whatever follows', () => {
    const scores = drawn(1, 0.7);
    const verdict = sequentialTest(scores, MARGIN);
    expect(verdict.conclusion).toBe('better');
    expect(sequentialTest(scores.slice(0, verdict.used - 1), MARGIN).conclusion).toBeUndefined();
    expect(sequentialTest([...scores.slice(0, verdict.used), ...repeated(0)], MARGIN)).toEqual(verdict);
  });

  it('treats the two agents alike', () => {
    const scores = drawn(2, 0.7);
    const swapped = scores.map((score) => 1 - score);
    expect(sequentialTest(swapped, MARGIN)).toMatchObject({
      conclusion: 'worse',
      used: sequentialTest(scores, MARGIN).used,
    });
  });

  // The limits are 5% and two standard errors of 500 runs.
  it.each([1, 0.625, 0.52])('rarely names a winner between equals who score 0 or %d', (high) => {
    expect(rateOf(['better', 'worse'], 0.5, high)).toBeLessThan(0.07);
  });

  it.each([0.45, 0.55])('rarely calls a mean of %d equal', (mean) => {
    expect(rateOf(['equal'], mean, 0.625)).toBeLessThan(0.07);
  });

  it('nearly always finds a gap of twice the margin', () => {
    expect(rateOf(['better'], 0.6, 1)).toBeGreaterThan(0.98);
  });

  it.each([0, -0.1, 0.5, NaN])('refuses a margin of %d', (margin) => {
    expect(() => sequentialTest([], margin)).toThrow(InputError);
  });

  it.each([-0.1, 1.1, NaN])('refuses a score of %d', (score) => {
    expect(() => sequentialTest([score], MARGIN)).toThrow(RangeError);
  });
});
