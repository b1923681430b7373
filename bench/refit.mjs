// Measures how long a refit keeps the main thread from serving a move, for docs/performance.md.
// Needs Linux, which tells how long a thread has waited for a core.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { load } from './support/build.mjs';
import { median, randomFrom } from './support/measure.mjs';

const { Fitter } = load('src/ratings/fitter');
const { Tally } = load('src/ratings/tally');

const PLAYERS = 1000;
const MATCHES = 100_000;
const ROUNDS = 3;
const TICK_MS = 2;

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

/** In milliseconds. `own` stands still while other processes keep this thread from running. */
function clocks() {
  const waited = readFileSync('/proc/thread-self/schedstat', 'utf8').split(' ')[1] / 1e6;
  return { wall: performance.now(), own: performance.now() - waited };
}

async function refit(fitter, tally) {
  const start = clocks();
  const longest = { wall: 0, own: 0 };
  let last = start;
  const ticker = setInterval(() => {
    const now = clocks();
    for (const clock of ['wall', 'own']) longest[clock] = Math.max(longest[clock], now[clock] - last[clock]);
    last = now;
  }, TICK_MS);
  await fitter.rate(tally.evidence(), { seatAdvantage: true });
  const seconds = (performance.now() - start.wall) / 1000;
  // The stall of taking in the reply shows at the next tick.
  await sleep(2 * TICK_MS);
  clearInterval(ticker);
  return { seconds, ...longest };
}

for (const mirrored of [false, true]) {
  const [fitter, tally] = [new Fitter(), tallyOf(mirrored)];
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await refit(fitter, tally));
  await fitter.close();
  const stalls = (clock) => rounds.map((round) => Math.round(round[clock])).join(', ');
  console.log(`${PLAYERS} players, ${MATCHES} matches, ${mirrored ? 'mirrored' : 'single'} deals`);
  console.log(
    `  refit: ${median(rounds.map(({ seconds }) => seconds)).toFixed(1)} s, the median of ${ROUNDS}`,
  );
  console.log(`  longest stall by round: ${stalls('wall')} ms; less waiting for a core, ${stalls('own')} ms`);
}
