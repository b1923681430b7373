// One round: a new server process, a warm-up, then a timed stretch of play. This process is the load.
import { setTimeout as sleep } from 'node:timers/promises';
import { randomFrom } from '../support/measure.mjs';
import { traffic } from './traffic.mjs';

const STALL_MS = 60_000;

/** Plays at random. With one seed it plays the same games on every server. */
export function randomBot(seed, moved = () => {}) {
  const random = randomFrom(seed);
  return { choose: (legal) => legal[Math.floor(random() * legal.length)], moved };
}

/** A lost message would otherwise leave the bench waiting for ever. */
export function unlessStalled(work, awaited) {
  const timer = setTimeout(() => {
    throw new Error(`Waited ${STALL_MS / 1000} s for ${awaited}.`);
  }, STALL_MS);
  return work.finally(() => clearTimeout(timer));
}

export async function playRound({ isAgon, start, openTable }, { matches, warmUp, seconds, node }) {
  const server = await start({ nodeFlags: isAgon ? node : [] });
  const latencies = [];
  const moved = (sentAt) => latencies.push(performance.now() - sentAt);
  const tables = [];
  while (tables.length < matches)
    tables.push(await openTable(server.url, randomBot(tables.length + 1, moved)));

  let isOver = false;
  const playing = tables.map(async (table) => {
    while (!isOver) await table.play();
    await table.close();
  });
  const readAfter = async (wait) => {
    await sleep(1000 * wait);
    const usage = await server.usage();
    const { user, system } = process.cpuUsage();
    return {
      ...usage,
      ...traffic(),
      loadMicros: user + system,
      moves: latencies.length,
      ms: performance.now(),
    };
  };
  const before = await readAfter(warmUp);
  const after = await readAfter(seconds);
  isOver = true;
  await unlessStalled(Promise.all(playing), 'the last matches to end');
  await server.stop();

  const gain = (figure) => after[figure] - before[figure];
  const timed = Float64Array.from(latencies.slice(before.moves, after.moves)).sort();
  return {
    rate: (1000 * gain('moves')) / gain('ms'),
    cpu: gain('cpuMicros') / gain('moves'),
    p99: timed[Math.ceil(0.99 * timed.length) - 1],
    memory: after.residentMb,
    frames: gain('frames') / gain('moves'),
    bytes: gain('bytes') / gain('moves'),
    loadCpu: gain('loadMicros') / gain('moves'),
  };
}
