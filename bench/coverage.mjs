// Measures how often 95% intervals cover the truth, for the table in docs/statistics.md.
import { load } from './support/build.mjs';
import { mean } from './support/measure.mjs';
import { bothWays, duelOf, fit, logistic, pairsOf, randomFor, resultOf } from './support/simulate.mjs';
import { percent, printHeader, printRow } from './support/table.mjs';

const { shuffle } = load('games/core/chance');
const { range } = load('games/core/lists');
const { Tally } = load('src/ratings/tally');

const RUNS = 2000;
/** Sets per pair. Each agent then has 10 or 40 deals: either side of where the sandwich is trusted alone. */
const SIZES = [5, 20];
const SETS_FOR_TRUTH = 5000;

/** In poker, `bet` and `call` are chances by card, from the jack up. */
const AGENTS = [
  { name: 'strong', skill: 0.5, hiding: 0.2, bet: [0.3, 0, 0.9], call: [0, 0.4, 1] },
  { name: 'middling', skill: 0, hiding: 0.4, bet: [0.8, 0.8, 0.9], call: [0.6, 0.9, 1] },
  { name: 'weak', skill: -0.5, hiding: -0.6, bet: [0.5, 0.5, 0.5], call: [0.5, 0.5, 0.5] },
];

/** Independent wins, ties and losses from the model that is fitted. */
function plain(pair, random) {
  return bothWays(pair).map(([first, second]) => {
    const half = (first.skill + 0.2 - second.skill) / 2;
    const value = Number(random.pick(['1', '0', '-1'], [Math.exp(half), 0.4, Math.exp(-half)]));
    return duelOf(first.name, second.name, value);
  });
}

/** The real rules, with the same cards dealt to each seat twice. */
function kuhnPoker(pair, random, deal) {
  const [own, theirs] = shuffle([0, 1, 2], random);
  const showdown = Math.sign(own - theirs);
  const does = (chance) => random.uniform() < chance;
  function chips(first, second) {
    if (does(first.bet[own])) return does(second.call[theirs]) ? 2 * showdown : 1;
    if (does(second.bet[theirs])) return does(first.call[own]) ? 2 * showdown : -1;
    return showdown;
  }
  return bothWays(pair).map(([first, second]) =>
    duelOf(first.name, second.name, chips(first, second), { deal, forStakes: true, maxReturn: 2 }),
  );
}

/** One hides from three copies of the other. The words favour a role, and suit one agent, in both matches. */
function chameleon(pair, random, deal) {
  const [ease, affinity] = [random.normal(), random.normal()];
  return bothWays(pair).map(([hider, seeker]) => {
    const edge = 0.4 + hider.hiding - seeker.skill + ease + (hider === pair[0] ? affinity : -affinity);
    const value = random.uniform() < logistic(edge) ? 1 : -1;
    return resultOf([[hider.name, 0, value], ...range(3).map(() => [seeker.name, 1, -value / 3])], {
      deal,
      kind: 'teams',
    });
  });
}

/** A score of 0 to 25 from both skills, the deck and noise. One match in ten loses its last life. */
function hanabi([one, other], random, deal) {
  const deck = 3 * random.normal();
  return [...bothWays([one, other]), [one, one], [other, other]].map(([first, second]) => {
    const points = Math.round(17 + 2 * (first.skill + second.skill) + deck + 2 * random.normal());
    const score = random.uniform() < 0.1 ? 0 : Math.min(25, Math.max(0, points));
    return resultOf(
      [
        [first.name, 0, score],
        [second.name, 0, score],
      ],
      { deal, kind: 'cooperative', maxReturn: 25 },
    );
  });
}

function roundRobin(playSet, sets, random) {
  const tally = new Tally();
  for (const [index, pair] of pairsOf(AGENTS).entries()) {
    for (const set of range(sets)) {
      for (const result of playSet(pair, random, `${index}/${set}`)) tally.add(result);
    }
  }
  return fit(tally);
}

const SCENARIOS = {
  'Plain results': plain,
  'Mirrored Kuhn poker': kuhnPoker,
  Chameleon: chameleon,
  'Paired Hanabi': hanabi,
};

printHeader('Results', ...SIZES.map((sets) => `${sets} sets a pair`));
for (const [title, playSet] of Object.entries(SCENARIOS)) {
  const truth = roundRobin(playSet, SETS_FOR_TRUTH, randomFor(title));
  const cells = SIZES.map((sets) => {
    const fits = range(RUNS).flatMap((run) => roundRobin(playSet, sets, randomFor(title, sets, run)));
    const byAgent = truth.map(({ name, rating }) =>
      mean(
        fits
          .filter((player) => player.name === name)
          .map(({ low, high }) => Number(low <= rating && rating <= high)),
      ),
    );
    return `${percent(mean(byAgent))} (${percent(Math.min(...byAgent))} to ${percent(Math.max(...byAgent))})`;
  });
  printRow(title, ...cells);
}
