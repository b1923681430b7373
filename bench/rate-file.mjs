// Times `agon rate` against evalica on one seeded file, each as a whole process, for docs/performance.md.
// Usage: node bench/rate-file.mjs PYTHON, where PYTHON has evalica and pandas. Needs GNU time.
import { spawnSync } from 'node:child_process';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN } from './support/build.mjs';
import { median, randomFrom, scratchFolder } from './support/measure.mjs';

const ROWS = 2_000_000;
const ROWS_PER_WRITE = 10_000;
const ROUNDS = 5;
const TIE = 0.8;
const FAMILIES =
  'gpt-4o claude-3-5 gemini-1.5 llama-3.1 mistral qwen2.5 deepseek-v2 command-r gemma-2 phi-3 yi-1.5 glm-4 reka';
const VERSIONS =
  'mini 8b-instruct 70b-instruct large-2407 2024-05-13 pro-api-0514 flash-001 chat preview-0125 plus-08-2024';
const PLAYERS = FAMILIES.split(' ').flatMap((family) => VERSIONS.split(' ').map((end) => `${family}-${end}`));
const EVALICA = `
import sys, evalica, pandas
rows = pandas.read_csv(sys.argv[1], usecols=["model_a", "model_b", "winner"])
W = evalica.Winner
winners = rows["winner"].map({"model_a": W.X, "model_b": W.Y, "tie": W.Draw, "tie (bothbad)": W.Draw})
print(evalica.bradley_terry(rows["model_a"], rows["model_b"], winners).scores)
`;

/** Results drawn from Davidson's model. With `ids`, a further column makes every line unlike any other. */
function writeResults(path, ids) {
  const random = randomFrom(1);
  const strengths = PLAYERS.map(() => 3 * random());
  const draw = (id) => {
    const a = Math.floor(random() * PLAYERS.length);
    const b = (a + 1 + Math.floor(random() * (PLAYERS.length - 1))) % PLAYERS.length;
    const odds = Math.exp((strengths[a] - strengths[b]) / 2);
    const point = random() * (TIE + odds + 1 / odds);
    const tie = point < TIE / 2 ? 'tie' : 'tie (bothbad)';
    const winner = point < TIE ? tie : point < TIE + odds ? 'model_a' : 'model_b';
    return `${ids ? `${id},` : ''}${PLAYERS[a]},${PLAYERS[b]},${winner}\n`;
  };
  writeFileSync(path, `${ids ? 'id,' : ''}model_a,model_b,winner\n`);
  for (let done = 0; done < ROWS; done += ROWS_PER_WRITE) {
    appendFileSync(path, Array.from({ length: ROWS_PER_WRITE }, (_, row) => draw(done + row)).join(''));
  }
}

function measure(command) {
  const { status, stderr, error } = spawnSync('time', ['-f', '%e %U %S %M', ...command], {
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(stderr);
  const [wall, user, system, kibibytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { wall, cpu: user + system, megabytes: (kibibytes * 1024) / 1e6 };
}

function compare(python, path) {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    agon: measure([process.execPath, BIN, 'rate', path]),
    evalica: measure([python, '-c', EVALICA, path]),
  }));
  for (const program of ['agon', 'evalica']) {
    const seconds = (key) => median(rounds.map((round) => round[program][key])).toFixed(2);
    const peak = Math.max(...rounds.map((round) => round[program].megabytes)).toFixed(0);
    console.log(`  ${program}: ${seconds('wall')} s wall, ${seconds('cpu')} s CPU, ${peak} MB at most`);
  }
  const ratio = (key) => median(rounds.map(({ agon, evalica }) => agon[key] / evalica[key])).toFixed(2);
  console.log(`  agon / evalica: ${ratio('wall')} wall, ${ratio('cpu')} CPU`);
}

const python = process.argv[2];
if (!python) throw new Error('Name a Python interpreter that has evalica and pandas.');
const folder = scratchFolder();
for (const ids of [false, true]) {
  const path = join(folder, 'results.csv');
  writeResults(path, ids);
  const size = `${ROWS} rows, ${PLAYERS.length} players, ${(statSync(path).size / 1e6).toFixed(0)} MB`;
  console.log(`${size}, ${ids ? 'with' : 'without'} an id column; medians of ${ROUNDS} rounds`);
  compare(python, path);
}
