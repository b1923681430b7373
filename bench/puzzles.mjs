// Measures the generator and the baseline of every game that has PuzzlePlex's levels: node bench/puzzles.mjs [SEEDS [GAME…]]
import { load } from './support/build.mjs';
import { mean } from './support/measure.mjs';
import { printHeader, printRow } from './support/table.mjs';

const { loadAgent, policyOf } = load('agents/catalogue');
const { playOut } = load('agents/runner');
const { catalogue, loadGame } = load('games/catalogue');
const { toSeed } = load('games/core/chance');
const { LEVELS } = load('games/core/levels');
const { range, sum } = load('games/core/lists');
const { dealMatch } = load('games/core/match');

const [count = '200', ...named] = process.argv.slice(2);
const puzzles = catalogue
  .filter(({ options }) => options.shape.level?.safeParse(LEVELS[0]).success)
  .map(({ id }) => id);
if (!/^\d+$/.test(count) || Number(count) < 2 || named.some((id) => !puzzles.includes(id))) {
  console.error(`Give a number of seeds, 2 or more, and then any of: ${puzzles.join(', ')}.`);
  process.exit(2);
}
const seeds = range(Number(count)).map((index) => toSeed(index + 1));

function slowestGeneration(game) {
  return seeds.reduce((slowest, seed) => {
    const start = performance.now();
    dealMatch(game, seed);
    return Math.max(slowest, performance.now() - start);
  }, 0);
}

/** By seed, what a seat gets when the agents are seated in this order. */
async function returnsOf(game, agents, seat = 0) {
  const policies = agents.map((agent) => policyOf(loadAgent(agent, {}), game));
  const returns = [];
  for (const seed of seeds) {
    const { ending } = await playOut(dealMatch(game, seed), policies, seed);
    if (!ending.returns) throw new Error(`${game.spec}, seed ${seed}: ${ending.reason}`);
    returns.push(ending.returns[seat]);
  }
  return returns;
}

async function solved(game) {
  return `${sum(await returnsOf(game, ['heuristic']))} of ${seeds.length}`;
}

/** One sample a seed, since the two matches on an instance are not independent. */
async function margin(game) {
  if (game.seats === 1) {
    const [ours, theirs] = [await returnsOf(game, ['heuristic']), await returnsOf(game, ['random'])];
    return `${estimate(ours.map((score, index) => score - theirs[index]))} over ${mean(theirs).toFixed(1)}`;
  }
  const first = await returnsOf(game, ['heuristic', 'random']);
  const second = await returnsOf(game, ['random', 'heuristic'], 1);
  return estimate(first.map((result, index) => (result + second[index]) / 2));
}

function estimate(samples) {
  const centre = mean(samples);
  const error = Math.sqrt(mean(samples.map((sample) => (sample - centre) ** 2)) / (samples.length - 1));
  return `${centre < 0 ? '' : '+'}${centre.toFixed(2)} ± ${error.toFixed(2)}`;
}

printHeader('Puzzle', 'Slowest generation', 'Solved, easy', 'Solved, intermediate', 'Margin over `random`');
for (const id of named.length > 0 ? named : puzzles) {
  const [easy, intermediate] = LEVELS.map((level) => loadGame(`${id}:level=${level}`));
  const slowest = Math.max(slowestGeneration(easy), slowestGeneration(intermediate));
  const isPassOrFail = easy.kind === 'solo' && easy.minReturn === 0 && easy.maxReturn === 1;
  const figures = isPassOrFail
    ? [await solved(easy), await solved(intermediate), '']
    : ['', '', await margin(intermediate)];
  printRow(`\`${id}\``, `${slowest.toFixed(1)} ms`, ...figures);
}
console.log(`
Seeds 1 to ${seeds.length}. A margin is that of \`heuristic\` at the intermediate level, with its standard error. In a solo
game it is the gain in score over the mean of \`random\` on the same instances. With two seats it is the mean return
against \`random\`, from -1 to 1, with each instance played from both seats.`);
