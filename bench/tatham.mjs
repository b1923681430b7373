// Reproduces the random-policy figures of PUZZLES: node bench/tatham.mjs [EPISODES [PUZZLE…]]
import { load } from './support/build.mjs';
import { printHeader, printRow } from './support/table.mjs';

const { loadGame } = load('games/catalogue');
const { choose, fastChance, toSeed } = load('games/core/chance');

/** The paper's mean steps of a solved episode, and its per cent solved. */
const ROWS = [
  { id: 'fifteen', params: '2x2', steps: 54, solved: 100 },
  { id: 'sixteen', params: '2x3', steps: 2908, solved: 94.1 },
  { id: 'twiddle', params: '2x3n2', steps: 851, solved: 100 },
  { id: 'flip', params: '3x3c', steps: 3138, solved: 88.9 },
  { id: 'flood', params: '3x3c6m5', steps: 134, solved: 97.4 },
  { id: 'same-game', params: '2x3c3s2', steps: 76, solved: 100 },
  { id: 'net', params: '2x2', steps: 1279, solved: 100 },
  { id: 'same-game', params: '5x5c3s2', steps: 571, solved: 32.1, isKnownToDiffer: true },
  { id: 'mines', params: '4x4n2', steps: 87, solved: 18.1, isKnownToDiffer: true },
];

const [count = '5000', ...named] = process.argv.slice(2);
const ids = [...new Set(ROWS.map(({ id }) => id))];
if (!/^[1-9]\d*$/.test(count) || named.some((id) => !ids.includes(id))) {
  console.error(`Give a number of episodes, and then any of: ${ids.join(', ')}.`);
  process.exit(2);
}

/** Keys are drawn evenly, whatever the mask. A match would copy its moves at each step, so none is used. */
function measure(game, episodes) {
  let [solved, steps] = [0, 0];
  for (let seed = 0; seed < episodes; seed++) {
    const chance = fastChance(toSeed(seed));
    let state = game.setup(chance);
    while (!game.outcome(state)) state = game.apply(state, 0, choose(game.actions, chance), chance);
    if (game.outcome(state).isSolved) [solved, steps] = [solved + 1, steps + state.steps];
  }
  return { steps: steps / solved, solved: (100 * solved) / episodes };
}

const figures = ({ steps, solved }) => `${steps.toFixed(0)}, ${solved.toFixed(1)}%`;

printHeader('Puzzle', 'Paper', 'Agon', 'Within 10% and 3 points');
for (const row of ROWS.filter(({ id }) => named.length === 0 || named.includes(id))) {
  const ours = measure(loadGame(`${row.id}:params=${row.params},actions=cursor`), Number(count));
  const isClose = Math.abs(ours.steps / row.steps - 1) <= 0.1 && Math.abs(ours.solved - row.solved) <= 3;
  const verdict = `${isClose ? 'yes' : 'no'}${row.isKnownToDiffer ? ' (not asserted)' : ''}`;
  printRow(`\`${row.id}\` ${row.params}`, figures(row), figures(ours), verdict);
  if (!isClose && !row.isKnownToDiffer) process.exitCode = 1;
}
