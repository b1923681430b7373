// Measures the peak memory of `agon export` on N and on 10 N matches, for docs/export.md.
//   node bench/export.mjs [--matches 5000]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import Sqlite from 'better-sqlite3';
import { BIN } from './support/build.mjs';
import { fill } from './support/fill.mjs';
import { scratchFolder } from './support/measure.mjs';
import { printHeader, printRow } from './support/table.mjs';

const { values: flags } = parseArgs({ options: { matches: { type: 'string', default: '5000' } } });

/** One pass, two passes, and two passes with sums for each deal. `group` is the number of matches from a deal. */
const CASES = [
  { advantage: 'rae', group: 1 },
  { advantage: 'rebn', group: 1 },
  { advantage: 'grpo', group: 8 },
  { advantage: 'grpo', group: 1 },
];
const TARGET = 1.2;
const PROBE = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** The lines that a command printed, and its peak resident memory in MB. */
async function agon(data, ...args) {
  const command = ['--import', PROBE, BIN, '--data', data, ...args];
  const child = spawn(process.execPath, command, { env: { PATH: process.env.PATH } });
  let lines = 0;
  child.stdout.setEncoding('utf8').on('data', (piece) => (lines += piece.split('\n').length - 1));
  const [log, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (code !== 0) throw new Error(`agon ${args.join(' ')} ended with ${code}: ${log}`);
  return { lines, megabytes: Number(log.trim().split('\n').at(-1)) / 1024 };
}

function update(data, assignment) {
  const sqlite = new Sqlite(join(data, 'agon.sqlite'));
  sqlite.exec(`UPDATE matches SET ${assignment}`);
  sqlite.close();
}

async function peak(data, size, { advantage, group }) {
  // Tic-tac-toe draws nothing from its seed, so a match replays under any.
  update(data, `seed = printf('%064x', rowid / ${group})`);
  const { lines, megabytes } = await agon(data, 'export', '--format', 'turns', '--advantage', advantage);
  if (lines < 5 * size) throw new Error(`${size} matches gave only ${lines} lines.`);
  return megabytes;
}

const root = scratchFolder();
const originals = join(root, 'originals');
const tournament = 'tournament --games tictactoe --agents random heuristic --matches 20 --seed 1';
await agon(originals, ...tournament.split(' '));
update(originals, 'tournamentId = NULL');
const sizes = [1, 10].map((times) => times * Number(flags.matches));
for (const size of sizes) {
  cpSync(originals, join(root, String(size)), { recursive: true });
  fill(join(root, String(size), 'agon.sqlite'), {
    size,
    pair: [],
    players: [{ name: '', id: '' }],
    skip: [],
  });
}
printHeader('Advantage', 'Matches from a deal', ...sizes, 'Ratio');
for (const each of CASES) {
  const peaks = [];
  for (const size of sizes) peaks.push(await peak(join(root, String(size)), size, each));
  const ratio = peaks[1] / peaks[0];
  const cells = [each.advantage, each.group, ...peaks.map((megabytes) => `${megabytes.toFixed(0)} MB`)];
  printRow(...cells, `${ratio.toFixed(2)}${ratio > TARGET ? ', missed' : ''}`);
}
