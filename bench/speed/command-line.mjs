// The options and the output that the speed and capacity benches share.
import { availableParallelism, cpus, loadavg } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import { load } from '../support/build.mjs';

const { table } = load('src/cli/output');

export const nodeOption = new Option(
  '--node <flag>',
  "a flag for the node that runs Agon's server, as in --node=--cpu-prof; may be repeated",
)
  .argParser((flag, flags) => [...flags, flag])
  .default([], 'none');

export function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

export function printMachine() {
  const { DATABASE_URL, REDIS_URL } = process.env;
  const storage = `${DATABASE_URL ? 'PostgreSQL' : 'SQLite'}${REDIS_URL ? ' and Redis' : ''}`;
  const machine = `${availableParallelism()} cores of ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}`;
  console.log(`Node ${process.versions.node}; ${machine}; Agon on ${storage}.`);
}

export function printTable(title, header, rows) {
  console.log(`\n${title}\n${table(header, rows)}`);
}

export function printVerdict(target, isMet) {
  console.log(`\n${target}: ${isMet ? 'met' : 'missed'}.`);
  if (!isMet) process.exitCode = 1;
}
