// Measures adaptive pairing against round robin, for the table in docs/statistics.md.
import { load } from './support/build.mjs';
import { mean } from './support/measure.mjs';
import { bothWays, duelOf, fit, logistic, pairsOf, randomFor } from './support/simulate.mjs';
import { percent, printHeader, printRow } from './support/table.mjs';

const { range } = load('games/core/lists');
const { DEFAULT_PRIOR } = load('src/ratings/rate');
const { Tally } = load('src/ratings/tally');
const { adaptivePairs } = load('src/tournaments/adaptive');

const NAMES = range(16).map((index) => `agent ${index}`);
/** The standard deviation of true strengths: 104 rating points. */
const SPREAD = 0.6;
const SEAT_ADVANTAGE = 0.2;
const RUNS = { best: 300, order: 100 };
const ADAPTIVE_LOOKS = [240, 480];
const ROUND_ROBIN_LOOKS = [240, 480, 720, 960, 1200, 1440, 1920, 2400, 3360];

const ACCURACY = {
  best: (truth, estimate) => Number(bestOf(truth) === bestOf(estimate)),
  order: (truth, estimate) =>
    mean(pairsOf(NAMES).map(([a, b]) => Number(truth[a] > truth[b] === estimate[a] > estimate[b]))),
};

function bestOf(strengths) {
  return NAMES.reduce((best, name) => (strengths[name] > strengths[best] ? name : best));
}

function adaptiveRound(tally, goal, played) {
  const players = fit(tally);
  const unrated = { strength: 0, se: 1 / Math.sqrt(DEFAULT_PRIOR) };
  const contenders = NAMES.map((name) => ({
    name,
    cost: 1,
    ...(players.find((player) => player.name === name) ?? unrated),
  }));
  return adaptivePairs(contenders, NAMES.length / 2, goal, played);
}

/** The accuracy of one tournament after each number of matches. A run has the same field in every format. */
function play(run, goal, nextRound, looks) {
  const random = randomFor('field', run);
  const truth = Object.fromEntries(NAMES.map((name) => [name, SPREAD * random.normal()]));
  const tally = new Tally();
  const played = [];
  return looks.map((look) => {
    while (2 * played.length < look) {
      const round = nextRound(tally, goal, played);
      played.push(...round);
      for (const [first, second] of round.flatMap(bothWays)) {
        const value = random.uniform() < logistic(truth[first] + SEAT_ADVANTAGE - truth[second]) ? 1 : -1;
        tally.add(duelOf(first, second, value));
      }
    }
    return ACCURACY[goal](
      truth,
      Object.fromEntries(fit(tally).map(({ name, strength }) => [name, strength])),
    );
  });
}

function curveOf(goal, nextRound, looks) {
  const runs = range(RUNS[goal]).map((run) => play(run, goal, nextRound, looks));
  return looks.map((matches, index) => ({ matches, accuracy: mean(runs.map((run) => run[index])) }));
}

/** Where the curve first reaches an accuracy, by linear interpolation. NaN if that is outside the curve. */
function matchesFor(accuracy, curve) {
  const index = curve.findIndex((point) => point.accuracy >= accuracy);
  if (index <= 0) return NaN;
  const [below, above] = [curve[index - 1], curve[index]];
  const share = (accuracy - below.accuracy) / (above.accuracy - below.accuracy);
  return Math.round(below.matches + share * (above.matches - below.matches));
}

printHeader('Goal', 'Matches', 'Adaptive', 'Round robin', 'Round robin needs', 'Ratio');
for (const goal of ['best', 'order']) {
  const roundRobin = curveOf(goal, () => pairsOf(NAMES), ROUND_ROBIN_LOOKS);
  for (const { matches, accuracy } of curveOf(goal, adaptiveRound, ADAPTIVE_LOOKS)) {
    const needed = matchesFor(accuracy, roundRobin);
    const alike = roundRobin.find((point) => point.matches === matches);
    printRow(
      goal,
      matches,
      percent(accuracy),
      percent(alike.accuracy),
      needed,
      (matches / needed).toFixed(2),
    );
  }
}
