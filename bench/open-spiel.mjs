// Agon's solver, rules and search beside OpenSpiel's, in one run. Give it a Python that has open-spiel.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { load } from './support/build.mjs';
import { cpuMs, median } from './support/measure.mjs';
import { printHeader, printRow } from './support/table.mjs';

const { loadGame } = load('games/catalogue');
const { fastChance, toSeed } = load('games/core/chance');
const { seededSetup, startMatch } = load('games/core/match');
const { loadAgent, policyOf } = load('agents/catalogue');
const { RunningMean } = load('agents/grading/running-mean');
const { playOut } = load('agents/runner');
const { solveByCfr } = load('agents/solvers/cfr');
const { buildTree } = load('agents/solvers/tree');

const [TOLERANCE, PLAYOUTS, ROUNDS, SIMS, MATCHES] = [0.001, 20_000, 3, 100, 400];

const script = join(import.meta.dirname, 'open-spiel.py');
const python = spawn(process.argv[2] ?? 'python3', [script], { stdio: ['pipe', 'pipe', 'inherit'] });
const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
async function spiel(...request) {
  python.stdin.write(`${JSON.stringify(request)}\n`);
  return JSON.parse((await answers.next()).value);
}

const cpuSeconds = async (work) => (await cpuMs(work)) / 1000;

function row(task, ours, theirs) {
  printRow(task, `${ours.toFixed(2)} s`, `${theirs.toFixed(2)} s`, (ours / theirs).toFixed(2));
}

printHeader('Task', 'Agon', 'OpenSpiel', 'Agon / OpenSpiel');
const solving = await cpuSeconds(() => solveByCfr(buildTree(loadGame('leduc-poker')), TOLERANCE));
row(`Leduc to ${TOLERANCE}`, solving, await spiel('solve', TOLERANCE));

for (const spec of ['tictactoe', 'connect-four', 'leduc-poker']) {
  const [game, chance] = [loadGame(spec), fastChance(toSeed(0))];
  const playouts = () => {
    for (let count = 0; count < PLAYOUTS; count++) {
      let state = game.setup(chance, null);
      for (let seat; (seat = game.toAct(state)[0]) !== undefined;) {
        state = game.apply(state, seat, chance.pick(game.legalActions(game.view(state, seat))), chance);
      }
    }
  };
  const [ours, theirs] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await cpuSeconds(playouts));
    theirs.push(await spiel('playouts', spec, PLAYOUTS));
  }
  row(`${PLAYOUTS.toLocaleString('en')} playouts of ${spec}`, median(ours), median(theirs));
}

for (const spec of ['tictactoe', 'connect-four']) {
  const game = loadGame(spec);
  const mcts = policyOf(loadAgent(`mcts:sims=${SIMS}`, {}), game);
  const returns = new RunningMean();
  for (let index = 0; index < MATCHES; index++) {
    const moves = [];
    const theirs = async () => ({
      action: String(await spiel('mcts', spec, moves, SIMS, 100 * index + moves.length)),
    });
    const policies = (index % 2 ? [theirs, mcts] : [mcts, theirs]).map((policy) => async (question) => {
      const answer = await policy(question);
      moves.push(Number(answer.action));
      return answer;
    });
    const { ending } = await playOut(
      startMatch(seededSetup(game, toSeed(index), null)),
      policies,
      toSeed(index),
    );
    returns.add(ending.returns[index % 2]);
  }
  console.log(`mcts against OpenSpiel's at ${spec}: ${returns.mean.toFixed(3)} ± ${returns.se.toFixed(3)}`);
}
python.stdin.end();
