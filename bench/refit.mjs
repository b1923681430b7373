// Measures how long a refit keeps the main thread from serving a move, for docs/performance.md.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { DIST, median, randomFrom } from './measure.mjs';

const require = createRequire(import.meta.url);
const { Fitter } = require(join(DIST, 'src/ratings/fitter.js'));
const { Tally } = require(join(DIST, 'src/ratings/tally.js'));

const PLAYERS = 1000;
const MATCHES = 100_000;
const ROUNDS = 5;
const SETTLE_MS = 20;

/** Random pairings, so that hardly any two matches share a count. A mirrored deal is played from both seats. */
function tallyOf(mirrored) {
  const random = randomFrom(1);
  const strengths = Array.from({ length: PLAYERS }, () => 3 * random());
  const seat = (player, side, won) => ({
    name: `bot-${player}`,
    hosted: mirrored,
    role: 'player',
    side,
    return: won,
  });
  const tally = new Tally();
  for (let match = 0; match < MATCHES;) {
    const one = Math.floor(random() * PLAYERS);
    const other = (one + 1 + Math.floor(random() * (PLAYERS - 1))) % PLAYERS;
    const deal = String(match);
    for (const [a, b] of mirrored
      ? [
          [one, other],
          [other, one],
        ]
      : [[one, other]]) {
      const won = random() < 1 / (1 + Math.exp(strengths[b] - strengths[a])) ? 1 : -1;
      const id = String(match++);
      const seats = [seat(a, 0, won), seat(b, 1, -won)];
      const game = { game: 'duel', kind: 'zero-sum', forStakes: false, maxReturn: 1, usedChance: true };
      tally.add({ ...game, id, deal, fingerprint: id, forfeit: null, seats });
    }
  }
  return tally;
}

async function refit(fitter, tally) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  // A stall is measured between two ticks, so there must be one before it and one after.
  await sleep(SETTLE_MS);
  const start = performance.now();
  await fitter.rate(tally.evidence(), { seatAdvantage: true });
  const seconds = (performance.now() - start) / 1000;
  await sleep(SETTLE_MS);
  delay.disable();
  return { seconds, stall: delay.max / 1e6 };
}

for (const mirrored of [false, true]) {
  const [fitter, tally] = [new Fitter(), tallyOf(mirrored)];
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await refit(fitter, tally));
  await fitter.close();
  const stalls = rounds.map(({ stall }) => Math.round(stall));
  console.log(`${PLAYERS} players, ${MATCHES} matches, ${mirrored ? 'mirrored' : 'single'} deals`);
  console.log(
    `  refit: ${median(rounds.map(({ seconds }) => seconds)).toFixed(1)} s, the median of ${ROUNDS}`,
  );
  console.log(`  longest stall: median ${median(stalls)} ms; by round ${stalls.join(', ')}`);
}
