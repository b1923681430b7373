// Measures what a long history costs: the same requests on a small and on a large data folder, for
// docs/performance.md. Both hold copies of a few matches that were really played, among the same players.
//   node bench/stored.mjs [--small 100000] [--large 1000000] [--players 50] [--rounds 7] [--skip TABLE]
import { once } from 'node:events';
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { io } from 'socket.io-client';
import { withServer } from './support/build.mjs';
import { fill } from './support/fill.mjs';
import { median, randomFrom, scratchFolder, wallMs } from './support/measure.mjs';
import { printHeader, printRow } from './support/table.mjs';

const { values: flags } = parseArgs({
  options: {
    small: { type: 'string', default: '100000' },
    large: { type: 'string', default: '1000000' },
    players: { type: 'string', default: '50' },
    rounds: { type: 'string', default: '7' },
    skip: { type: 'string', multiple: true, default: [] },
  },
});

const GAMES = ['tictactoe', 'kuhn-poker'];
const ORIGINALS_PER_GAME = 8;
/** Of each request that can be asked again, in each round. */
const REPEATS = 15;
const random = randomFrom(1);

async function call(url, body) {
  const post = body && { method: 'POST', headers: { 'content-type': 'application/json' } };
  const response = await fetch(url, { ...post, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return response.json();
}

async function request(socket, name, payload = {}) {
  const ack = await socket.emitWithAck(name, payload);
  if (!ack.ok) throw new Error(`${name}: ${ack.message}`);
}

const connect = (url, token) => io(url, { auth: { token }, transports: ['websocket'], forceNew: true });

/** A rated match through the queue, with random moves. */
async function play(url, pair, game) {
  const sockets = pair.map(({ token }) => connect(url, token));
  await Promise.all(
    sockets.map(async (socket) => {
      socket.on('match:turn', ({ matchId, turn, legalActions }) => {
        const action = legalActions[Math.floor(random() * legalActions.length)];
        socket.emit('match:act', { matchId, turn, action });
      });
      await Promise.all([once(socket, 'match:end'), request(socket, 'queue:join', { game })]);
      socket.close();
    }),
  );
}

/** Registers everyone, and has two further players play the matches that will be copied. */
async function playOriginals(url) {
  const names = Array.from({ length: Number(flags.players) }, (_, index) => `player-${index}`);
  const players = [];
  for (const name of ['original-a', 'original-b', ...names])
    players.push(await call(`${url}/api/players`, { name }));
  const pair = players.splice(0, 2);
  for (const game of GAMES)
    for (let match = 0; match < ORIGINALS_PER_GAME; match++) await play(url, pair, game);
  return { pair, players };
}

/** One start of the server. Adds to `times`, a list of milliseconds for each measure. */
async function measure({ data, times }, players) {
  const note = (name, ms) => times.set(name, [...(times.get(name) ?? []), ms]);
  const time = async (name, work) => note(name, await wallMs(work));
  const launched = performance.now();
  await withServer(data, async (url) => {
    note('start-up', performance.now() - launched);
    const get = (path) => () => call(`${url}/api/${path}`);
    const [all, one] = [get('ratings'), get(`ratings?game=${GAMES[0]}`)];
    await time('ratings, first after a start', all);
    await time('ratings of a game, first after that', one);
    for (const [name, ask] of Object.entries({ ratings: all, 'ratings of a game': one })) {
      await play(url, players.slice(0, 2), GAMES[0]);
      await time(`${name}, first after a result`, ask);
    }
    const spectator = connect(url);
    const repeated = {
      ratings: all,
      'ratings of a game': one,
      lobby: () => Promise.all([request(spectator, 'lobby:watch'), get('games')(), all()]),
      'page of matches': get('matches'),
      'page by game': get(`matches?game=${GAMES[1]}`),
      'page by player': get(`matches?player=${players.at(-1).name}`),
      'page by status, finished': get('matches?status=finished'),
      'page by status, playing': get('matches?status=playing'),
    };
    try {
      for (const [name, ask] of Object.entries(repeated))
        for (let turn = 0; turn < REPEATS; turn++) await time(name, ask);
    } finally {
      spectator.close();
    }
  });
}

/** The copies are counted by the server itself, as after a change of the tally's format. */
async function countAll(url, expected) {
  const start = performance.now();
  let ratings;
  // Node's fetch gives up on an answer after five minutes, while the count goes on.
  while (!ratings) {
    ratings = await call(`${url}/api/ratings`).catch((error) => {
      if (error.cause?.code !== 'UND_ERR_HEADERS_TIMEOUT') throw error;
    });
  }
  const counted = ratings.players.reduce((total, { matches }) => total + matches, 0) / 2;
  if (counted !== expected) throw new Error(`The ratings hold ${counted} matches, not ${expected}.`);
  return (performance.now() - start) / 1000;
}

const root = scratchFolder();
const originals = join(root, 'originals');
const { pair, players } = await withServer(originals, playOriginals);
const folders = [];
for (const name of ['small', 'large']) {
  const [data, size] = [join(root, name), Number(flags[name])];
  const file = join(data, 'agon.sqlite');
  cpSync(originals, data, { recursive: true });
  fill(file, { size, pair, players, skip: flags.skip });
  const seconds = await withServer(data, (url) => countAll(url, size));
  const megabytes = Math.round(statSync(file).size / 1e6);
  console.log(`${size} matches: ${megabytes} MB, and the tally was rebuilt in ${seconds.toFixed(1)} s`);
  folders.push({ data, times: new Map() });
}
// In turns, so that a busy moment of the machine falls on both.
for (let round = 0; round < Number(flags.rounds); round++) {
  for (const folder of round % 2 ? folders.toReversed() : folders) await measure(folder, players);
}
console.log();
printHeader('Median, in ms', flags.small, flags.large, 'Ratio');
for (const name of folders[0].times.keys()) {
  const [small, large] = folders.map(({ times }) => median(times.get(name)));
  printRow(name, small.toFixed(1), large.toFixed(1), (large / small).toFixed(2));
}
