// Measures the Common Core games: node bench/common-core.mjs [RANDOM_SEEDS [SEARCH_SEEDS]]
import { load } from './support/build.mjs';
import { mean } from './support/measure.mjs';

const { loadAgent, policyOf } = load('agents/catalogue');
const { playOut } = load('agents/runner');
const { loadGame } = load('games/catalogue');
const { equations } = load('games/common-core/equations');
const { fractions } = load('games/common-core/fractions');
const { sorting, ternaryAddition } = load('games/common-core/sequences');
const { choose, fastChance, toSeed } = load('games/core/chance');
const { range } = load('games/core/lists');
const { dealMatch } = load('games/core/match');

const DEPTH = 30;
const TOLERANCE = 2;
/** The branching is the paper's. It gives no rate for random play: those are Agon's reference figures. */
const DOMAINS = [
  { id: 'equations', domain: equations, branching: 27.12 },
  { id: 'fractions', domain: fractions, branching: 6.58 },
  { id: 'ternary-addition', domain: ternaryAddition, branching: 10.55, expected: 41 },
  { id: 'sorting', domain: sorting, branching: 5.84, expected: 29 },
];

const [walks = 10_000, searches = 50] = process.argv.slice(2).map(Number);
if (![walks, searches].every((count) => Number.isInteger(count) && count > 0)) {
  console.error('Give the number of seeds for random play, and then for the search: each 1 or more.');
  process.exit(2);
}

/** On the generator itself, which keeps solved starts. */
function walk(domain, seed) {
  const chance = fastChance(toSeed(seed));
  const start = domain.generate(0, chance);
  const widths = [];
  let problem = start;
  while (widths.length < DEPTH && !domain.isGoal(problem)) {
    const steps = domain.steps(problem);
    widths.push(steps.length);
    problem = choose(steps, chance).result;
  }
  return { widths, isSolved: domain.isGoal(problem) && domain.answers(problem, start) };
}

async function searchRow(spec) {
  const game = loadGame(spec);
  const policy = policyOf(loadAgent('heuristic', {}), game);
  const runs = [];
  for (const seed of range(searches).map(toSeed)) {
    const before = process.cpuUsage();
    const { ending, moves } = await playOut(dealMatch(game, seed), [policy], seed);
    const { user, system } = process.cpuUsage(before);
    runs.push({ score: ending.returns[0], moves: moves.length, ms: (user + system) / 1000 });
  }
  const solved = runs.filter(({ score }) => score === 1);
  const times = runs.map(({ ms }) => ms);
  return {
    game: spec,
    'solved %': roundedMean(runs.map(({ score }) => 100 * score)),
    'moves when solved': roundedMean(solved.map(({ moves }) => moves)),
    'mean CPU ms': roundedMean(times),
    'most CPU ms': Math.round(Math.max(...times)),
  };
}

function roundedMean(samples) {
  return Number(mean(samples).toFixed(2));
}

const rows = DOMAINS.map(({ id, domain, branching, expected }) => {
  // The tree domains have no figure to meet, and their walks are far slower.
  const runs = range(expected ? walks : Math.ceil(walks / 20)).map((seed) => walk(domain, seed));
  const solved = roundedMean(runs.map(({ isSolved }) => 100 * isSolved));
  return {
    game: id,
    'random solves %': solved,
    ...(expected && { expected, reproduces: Math.abs(solved - expected) <= TOLERANCE }),
    'branching at starts': roundedMean(runs.flatMap(({ widths }) => widths.slice(0, 1))),
    'along walks': roundedMean(runs.flatMap(({ widths }) => widths)),
    paper: branching,
  };
});
console.table(rows);

const searched = [];
for (const { id } of DOMAINS) {
  for (const level of range(3)) searched.push(await searchRow(`${id}:level=${level}`));
}
console.table(searched);
if (rows.some(({ reproduces }) => reproduces === false)) process.exitCode = 1;
