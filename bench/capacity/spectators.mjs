// A crowd watches one match after another, on Agon and on bare socket.io in turn.
import { median } from '../support/measure.mjs';
import { printTable, printVerdict } from '../speed/command-line.mjs';
import { allHear, connect } from '../speed/connection.mjs';
import { CONTENDERS } from '../speed/contenders.mjs';
import { unlessStalled } from '../speed/round.mjs';

/** The cells of a drawn match, which is as long as any. */
const DRAW = [4, 0, 2, 6, 3, 5, 1, 7, 8];
const WARM_UP_MATCHES = 3;

/** How many cells are marked in each server's update. */
const MARKS = {
  agon: ({ view }) => [...view.board].filter((mark) => 'XO'.includes(mark)).length,
  'socket.io': ({ board }) => board.filter((seat) => seat >= 0).length,
};

export async function spectators(options) {
  const venues = [];
  for (const name of Object.keys(MARKS)) venues.push(await openVenue(name, options));
  const results = venues.map(() => []);
  for (let round = 0; round < WARM_UP_MATCHES + options.rounds; round++) {
    for (const [index, venue] of venues.entries()) {
      results[index].push(await unlessStalled(venue.show(), 'every spectator to hear the end'));
    }
  }
  for (const venue of venues) await venue.close();

  const [agon, bare] = results.map((all) => all.slice(WARM_UP_MATCHES));
  const ratios = agon.map((result, round) => result.map((value, figure) => value / bare[round][figure]));
  const row = (name, rounds) => [
    name,
    ...rounds[0].map((_, figure) => median(rounds.map((result) => result[figure])).toFixed(2)),
  ];
  printTable(
    `Medians of ${options.rounds} matches before ${options.spectators} spectators. ` +
      'A move includes its share of the start and the end:',
    ['server', 'CPU ms/move', 'JSON.stringify calls/move', 'resident MB'],
    [row('agon', agon), row('socket.io', bare), row('ratio', ratios)],
  );
  const missed = venues[0].missed();
  printVerdict(
    `Every spectator sees every move, once and in order (${missed} times one did not)`,
    missed === 0,
  );
}

async function openVenue(name, { spectators, node }) {
  const { isAgon, start, openTable } = CONTENDERS[name];
  const server = await start({ nodeFlags: isAgon ? node : [], env: { BENCH_COUNT_JSON: '1' } });
  let moves = 0;
  const choose = (legal) => {
    const cell = DRAW[moves++ % DRAW.length];
    return legal.find((action) => Number(action) === cell);
  };
  const table = await openTable(server.url, { choose, moved() {} });
  const crowd = [];
  while (crowd.length < spectators) crowd.push(await connect(server.url, { auth: { prompts: false } }));

  let missed = 0;
  const everyMove = DRAW.map((_, move) => move + 1).join();
  for (const spectator of crowd) {
    const seen = [];
    spectator.on('match:update', (update) => seen.push(MARKS[name](update)));
    spectator.on('match:end', () => {
      const moved = seen.splice(0).filter((marks) => marks > 0);
      if (moved.join() !== everyMove) missed++;
    });
  }
  return {
    /** Plays a match, and measures from when the whole crowd is watching until all of it has heard the end. */
    async show() {
      let before;
      const ended = allHear(crowd, 'match:end');
      await table.play(async (matchId) => {
        await Promise.all(crowd.map((spectator) => spectator.request('match:watch', { matchId })));
        before = await server.usage();
      });
      await ended;
      const after = await server.usage();
      const perMove = (figure) => (after[figure] - before[figure]) / DRAW.length;
      return [perMove('cpuMicros') / 1000, perMove('serialisations'), after.residentMb];
    },
    missed: () => missed,
    close() {
      for (const each of [table, ...crowd]) each.close();
      return server.stop();
    },
  };
}
