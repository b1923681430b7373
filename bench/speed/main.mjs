// Plays tictactoe over loopback WebSockets on Agon and on its peers, in interleaved rounds: npm run bench.
import { Option, program } from 'commander';
import { median } from '../support/measure.mjs';
import { count, nodeOption, printMachine, printTable } from './command-line.mjs';
import { CONTENDERS } from './contenders.mjs';
import { playRound } from './round.mjs';

const FIGURES = [
  { key: 'rate', label: 'moves/s', digits: 0 },
  { key: 'cpu', label: 'CPU µs/move', digits: 0 },
  { key: 'p99', label: 'p99 ms', digits: 1 },
  { key: 'memory', label: 'resident MB', digits: 0 },
  { key: 'frames', label: 'frames/move', digits: 1 },
  { key: 'bytes', label: 'bytes/move', digits: 0 },
  { key: 'loadCpu', label: "load's µs/move", digits: 0 },
];

const METHOD = `
Figures for a move include its share of starting and ending matches. Frames and bytes count both directions.
Latency runs from a move to its ack or, on boardgame.io and Colyseus, to its player seeing it.
Every socket stays open for a whole round. Colyseus ties a socket to a room, so there a table reuses one room,
while the others make a new match each time. Only Agon writes to disk. agon-lean connects with updates: false.`;

const names = Object.keys(CONTENDERS);
const options = program
  .name('npm run bench --')
  .addOption(new Option('--servers <name...>', 'which to run').choices(names).default(names, 'all'))
  .option('--rounds <count>', 'rounds for each server, each in a new process', count, 5)
  .option('--seconds <count>', 'timed seconds in a round', count, 5)
  .option('--warm-up <count>', 'seconds of play before those', count, 8)
  .option('--matches <count>', 'matches at once', count, 50)
  .addOption(nodeOption)
  .addHelpText('after', `\nAgon's server inherits DATABASE_URL, REDIS_URL and AGON_ settings.\n${METHOD}`)
  .parse()
  .opts();
const { servers, rounds, seconds, matches } = options;

printMachine();
const results = Object.fromEntries(servers.map((name) => [name, []]));
for (let round = 0; round < rounds; round++) {
  // Each round starts one server further on, so that none is always first or last.
  for (let place = 0; place < servers.length; place++) {
    const name = servers[(round + place) % servers.length];
    const result = await playRound(CONTENDERS[name], options);
    results[name].push(result);
    console.error(`Round ${round + 1}, ${name}: ${result.rate.toFixed(0)} moves/s`);
  }
}

const labels = FIGURES.map(({ label }) => label);
const rangeOf = (values, digits) =>
  `${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;
const valuesOf = (name, key) => results[name].map((result) => result[key]);
const ratiosOf = (name, peer, key) =>
  valuesOf(name, key).map((value, round) => value / results[peer][round][key]);

printTable(
  `Medians of ${rounds} rounds of ${seconds} s, at ${matches} matches:`,
  ['server', ...labels, 'range of moves/s'],
  servers.map((name) => [
    name,
    ...FIGURES.map(({ key, digits }) => median(valuesOf(name, key)).toFixed(digits)),
    rangeOf(valuesOf(name, 'rate'), 0),
  ]),
);
const peers = servers.filter((name) => !CONTENDERS[name].isAgon);
const ratios = servers
  .filter((name) => CONTENDERS[name].isAgon)
  .flatMap((name) =>
    peers.map((peer) => [
      `${name} / ${peer}`,
      ...FIGURES.map(({ key }) => median(ratiosOf(name, peer, key)).toFixed(2)),
      rangeOf(ratiosOf(name, peer, 'rate'), 2),
    ]),
  );
if (ratios.length)
  printTable("Medians of each round's ratios:", ['ratio', ...labels, 'range of moves/s'], ratios);
console.log(METHOD);
