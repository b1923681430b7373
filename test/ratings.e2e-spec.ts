import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ratings } from '../agents/protocol/ratings';
import { readConfig } from '../src/config/config';
import { PlayerEntity } from '../src/players/player.entity';
import { duel, duels, storeFinished } from '../src/ratings/queries/records.fixture';
import { startServer } from '../src/server/server';
import { agon, agonJson } from './support/command';
import { databaseOf } from './support/engine';
import { afterTest, scratchFile, scratchFolder } from './support/scratch';

const TOURNAMENT = '01900000-0000-7000-8000-000000000001';

/** A server that started on 45 stored matches. */
async function storedArena() {
  const data = scratchFolder();
  const start = () => startServer(readConfig({ port: '0', data, logLevel: 'silent' }, databaseOf(data)));
  const earlier = await start();
  const records = [
    ...duels(30, 'ann', 'bob', { endedAt: '2026-01-01T23:59:59.999Z', usage: [{ attempts: 4, refused: 1 }] }),
    ...duels(10, 'bob', 'ann', {
      endedAt: '2026-01-02T00:00:00Z',
      game: 'kuhn-poker',
      tournamentId: TOURNAMENT,
    }),
    ...duels(4, 'cat', 'ann', { endedAt: '2026-01-03', game: 'chameleon' }),
    duel('cat', 'ann', { endedAt: '2026-01-04', game: 'chameleon', outcome: 0 }),
    { ...duel('ann', 'unrated'), result: null },
  ];
  await storeFinished(earlier.arena.database, records);
  await earlier.close();
  const server = await start();
  afterTest(() => server.close());
  const get = (path: string) => fetch(`${server.url}/api/ratings${path}`);
  return {
    data,
    database: server.arena.database,
    get,
    read: async (path: string) => JSON.parse(await (await get(path)).text()),
  };
}

const matchesOf = ({ players }: Ratings) =>
  Object.fromEntries(players.map(({ name, matches }) => [name, matches]));

describe('stored matches', () => {
  it('are filtered alike by the API and the command', async () => {
    const { data, read } = await storedArena();
    const cases: [string, Record<string, number>][] = [
      ['anchor=bob', { ann: 45, bob: 40, cat: 5 }],
      ['game=kuhn-poker&game=chameleon', { ann: 15, bob: 10, cat: 5 }],
      [`tournamentId=${TOURNAMENT}`, { ann: 10, bob: 10 }],
      ['to=2026-01-01', { ann: 30, bob: 30 }],
      ['from=2026-01-02&to=2026-01-03', { ann: 14, bob: 10, cat: 4 }],
      ['from=2026-01-02&game=tictactoe', {}],
    ];
    for (const [query, matches] of cases) {
      const ratings = await read(`?${query}`);
      expect(matchesOf(ratings)).toEqual(matches);
      const flags = query.split('&').map((pair) => `--${pair.replace('tournamentId', 'tournament')}`);
      expect(await agonJson(['rate', '--data', data, ...flags])).toEqual(ratings);
    }
  });

  it('give a record, a history in 20 even steps, and CSV', async () => {
    const { data, get, read } = await storedArena();
    const rate = (...flags: string[]) => agon(['rate', '--data', data, ...flags]);
    expect((await read('/head-to-head?a=ann&b=cat')).record).toEqual({ wins: 0, ties: 1, losses: 4 });
    expect((await rate('--head-to-head', 'bob', 'ann')).stdout).toMatch(/Record +10 +0 +30/);

    const { steps } = await read('/history?to=2026-01-02');
    expect(steps.map(({ matches }: { matches: number }) => matches)).toEqual(
      Array.from({ length: 20 }, (_, step) => 2 * step + 2),
    );
    expect((await read('?to=2026-01-02')).players).toMatchObject(steps[19].players);
    const anchored = await read('/history?anchor=cat');
    expect(anchored.steps.map(({ matches }: { matches: number }) => matches)).toEqual([41, 43, 45]);
    expect(JSON.parse((await rate('--history', '--anchor', 'cat', '--json')).stdout)).toEqual(anchored);

    const csv = await get('?format=csv');
    expect(csv.headers.get('content-type')).toMatch(/^text\/csv/);
    expect(await csv.text()).toBe((await rate('--csv')).stdout);
    expect((await rate()).stdout).toMatch(/Possible rank.*Illegal[^]*ann.*25\.0%/);
  });

  it("count from the next query on, but not while a player's results are dropped", async () => {
    const { data, database, read } = await storedArena();
    const player = { id: 'id of eve', name: 'eve', foldedName: 'eve', tokenHash: 'eve', createdAt: 0 };
    await database.write((manager) => manager.insert(PlayerEntity, player));
    const drop = (areResultsDropped: boolean) =>
      database.write((manager) => manager.updateAll(PlayerEntity, { areResultsDropped }));
    const counts = async () => [
      matchesOf(await read('')).ann,
      matchesOf(await read('?from=2026-01-01')).ann,
      (await read('/history')).steps.at(-1).matches,
    ];
    expect(await counts()).toEqual([45, 45, 45]);
    await storeFinished(database, duels(2, 'eve', 'ann', { remote: ['eve'] }));
    expect(await counts()).toEqual([47, 47, 47]);
    await drop(true);
    expect(await counts()).toEqual([45, 45, 45]);
    expect(await agonJson(['rate', '--data', data])).toEqual(await read(''));
    await drop(false);
    expect(await counts()).toEqual([47, 47, 47]);
  });

  it('answer a bad query with its cause', async () => {
    const { get } = await storedArena();
    const cases: [string, number, string][] = [
      ['?anchor=anne', 404, 'Did you mean'],
      ['/history?anchor=anne', 404, 'Did you mean'],
      ['?tournamentId=none', 404, 'No stored match'],
      ['?from=yesterday', 400, 'is not a date'],
      ['?format=xml', 400, 'format'],
      ['/head-to-head?a=ann', 400, 'b'],
    ];
    for (const [path, status, cause] of cases) {
      const response = await get(path);
      expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(cause)]);
    }
  });
});

describe('a results file', () => {
  const results = () =>
    scratchFile('results.csv', 'model_a,model_b,winner,game\nx,y,a,g\nx,y,tie,h\ny,z,a,k\n');

  it('is rated for a set of games, and written up as a page', async () => {
    const page = join(scratchFolder(), 'report.html');
    const ratings = await agonJson(['rate', '--game', 'g', '--game', 'h', results(), '--report', page]);
    expect(matchesOf(ratings)).toEqual({ x: 2, y: 2 });
    expect(readFileSync(page, 'utf8')).toContain('<h1>Ratings · results.csv · g, h</h1>');
  });

  it('takes the names of games in any case, be they one or several', async () => {
    expect(matchesOf(await agonJson(['rate', '--game', 'G', results()]))).toEqual({ x: 1, y: 1 });
    expect(matchesOf(await agonJson(['rate', '--game', 'G', '--game', 'H', results()]))).toEqual({
      x: 2,
      y: 2,
    });
  });

  it('must be named where its columns are', async () => {
    expect(await agon(['rate', '--column-a', 'left'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--column-a is for a file'),
    });
  });

  it.each([
    ['--history', 'for stored matches'],
    ['--csv --json', 'Only one'],
    ['--head-to-head x', 'takes two players'],
    ['--game g --game none', 'No row'],
    ['--report results.csv', 'end its name in .html'],
    ['--report absent/report.html', 'could not be written'],
  ])('refuses %s', async (flags, cause) => {
    const outcome = await agon(['rate', results(), ...flags.split(' ')]);
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });
});
