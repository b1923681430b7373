// Measures the sequential test against tests of fixed size, for the table in docs/statistics.md.
import { load } from './support/build.mjs';
import { mean } from './support/measure.mjs';
import { randomFor } from './support/simulate.mjs';
import { percent, printHeader, printRow } from './support/table.mjs';

const { range } = load('games/core/lists');
const { sequentialTest } = load('src/tournaments/sequential');

const RUNS = 2000;
const MARGIN = 0.05;
const MATCHES_PER_SET = 2;
/** Where `agon compare` gives up by default. */
const MAX_SETS = 1000;
const Z_95 = 1.96;

/** A match gives 1 with the chance that makes the mean right, or 0; or, with the chance `draws`, a half. */
function mirrored(draws) {
  const match = (share, { uniform }) =>
    uniform() < draws ? 0.5 : Number(uniform() < (share - draws / 2) / (1 - draws));
  return (share, random) => (match(share, random) + match(share, random)) / 2;
}

const SCORES = {
  'Wins and losses': mirrored(0),
  '60% draws': mirrored(0.6),
  'Sets won whole': (share, { uniform }) => Number(uniform() < share),
  'Rare routs': (share, { uniform }) => (uniform() < (0.625 - share) / 0.625 ? 0 : 0.625),
};

function measure(kind, share) {
  const random = randomFor(kind, share);
  const runs = range(RUNS).map(() =>
    sequentialTest(
      range(MAX_SETS).map(() => SCORES[kind](share, random)),
      MARGIN,
    ),
  );
  const rateOf = (wanted) => mean(runs.map(({ conclusion }) => Number(conclusion === wanted)));
  const variance = mean(range(100_000).map(() => (SCORES[kind](share, random) - share) ** 2));
  const matches = MATCHES_PER_SET * mean(runs.map(({ used }) => used));
  return {
    gap: share - 0.5,
    variance,
    matches,
    better: rateOf('better'),
    worse: rateOf('worse'),
    equal: rateOf('equal'),
  };
}

/** The standard normal's quantile above the median, by summing its density. */
function quantile(probability) {
  const step = 1e-4;
  let z = 0;
  for (let mass = 0.5; mass < probability; z += step)
    mass += (step * Math.exp(-((z + step / 2) ** 2) / 2)) / Math.sqrt(2 * Math.PI);
  return z;
}

/** The size of a two-sided 5% z-test, with the variance known, that has the power measured at this gap. */
function fixedMatches({ gap, variance, better }) {
  // No miss in all the runs is counted as one, which favours the fixed test.
  const power = Math.min(better, 1 - 1 / RUNS);
  return (MATCHES_PER_SET * variance * (Z_95 + quantile(power)) ** 2) / gap ** 2;
}

printHeader(
  'Scores',
  'False winner',
  'Equal',
  'Power at 0.55',
  'Power at 0.6',
  'Matches at 0.6',
  'Fixed for 0.55',
  'Fixed for 0.6',
);
for (const kind of Object.keys(SCORES)) {
  const [even, near, far] = [0, 1, 2].map((margins) => measure(kind, 0.5 + margins * MARGIN));
  const rates = [even.better + even.worse, even.equal, near.better, far.better].map(percent);
  const fixed = [near, far]
    .map(fixedMatches)
    .map((size) => `${Math.round(size)} (${(far.matches / size).toFixed(2)})`);
  printRow(kind, ...rates, Math.round(far.matches), ...fixed);
}
