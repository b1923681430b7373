// What one request can cost at most, in CPU time, for the table in docs/limits.md.
import { z } from 'zod';
import { load } from './support/build.mjs';
import { cpuMs } from './support/measure.mjs';

const { catalogue, loadGame } = load('games/catalogue');
const { toSeed } = load('games/core/chance');
const { dealMatch } = load('games/core/match');
const { loadAgent, policyOf, whyUnable } = load('agents/catalogue');
const { readReply, MAX_REPLY_LENGTH } = load('agents/llm/reply');
const { ask } = load('agents/runner');
const { pictureOf } = load('src/lobby/picture');
const { Rate } = load('src/server/limits/rate');

async function reportSlowest(title, inputs, work) {
  const times = [];
  for (const input of inputs) times.push({ input, ms: await cpuMs(() => work(input)) });
  const [{ input, ms }] = times.sort((a, b) => b.ms - a.ms);
  console.log(`${title}: ${ms.toFixed(0)} ms, for ${JSON.stringify(input)}`);
}

/** Each option in turn at its maximum, where that goes with the others. */
const largest = catalogue.map(({ id, options }) => {
  let raised = {};
  for (const [key, { maximum }] of Object.entries(z.toJSONSchema(options).properties)) {
    const tried = { ...raised, [key]: maximum };
    if (maximum && options.safeParse(tried).success) raised = tried;
  }
  const pairs = Object.entries(raised).map(([key, value]) => `${key}=${value}`);
  return pairs.length ? `${id}:${pairs}` : id;
});

const rate = new Rate('requests', 1e9);
const millionChecks = await cpuMs(() => {
  for (let count = 0; count < 1e6; count++) rate.spend('player', 1);
});
console.log(`A check of the rate: ${millionChecks.toFixed(0)} ns`);

const legal = Array.from({ length: 50 }, (_, index) => `move ${index}`);
const pieces = ['a ', ' ', '{', '**', '```js\n', '\\text{', '\\boxed{', '<answer>', 'x</think>'];
await reportSlowest('The longest reply', pieces, (piece) => {
  const text = piece.repeat((MAX_REPLY_LENGTH - 100) / piece.length);
  readReply(`<answer>********${text}!********</answer>`, legal);
});

await reportSlowest('A picture', largest, (spec) => pictureOf(loadGame(spec)));

for (const [agent, specs] of [
  // Its time grows in step with its simulations.
  ['mcts:sims=100', largest],
  ['nash', [...largest, 'leduc-poker', 'kuhn-poker:hands=2', 'kuhn-poker:cards=4,hands=2']],
]) {
  await reportSlowest(`A first move of ${agent}`, specs, async (spec) => {
    const [player, game, seed] = [loadAgent(agent, {}), loadGame(spec), toSeed(1)];
    if (whyUnable(player, game)) return;
    const match = dealMatch(game, seed);
    await ask(policyOf(player, game), match, match.turns[0], { seed, signal: new AbortController().signal });
  });
}
