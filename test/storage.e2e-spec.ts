import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { entities } from '../src/database/entities';
import { anyMove, Client, get, register, seatPlayers } from './support/client';
import { agon, agonJson, launchServer, verifyStored, words } from './support/command';
import { newDatabase, onPostgres, onSqlite } from './support/engine';
import { scratchFile, scratchFolder, until } from './support/scratch';
import { sql } from './support/services';

/** Whichever engine this run is on. */
const IN_SQLITE = { env: { DATABASE_URL: '' } };
const TOURNAMENT = words('tournament --games tictactoe --agents random heuristic --matches 60');

const fileIn = (data: string) => join(data, 'agon.sqlite');

function inSqlite<Result>(file: string, work: (sqlite: Sqlite.Database) => Result): Result {
  const sqlite = new Sqlite(file);
  try {
    return work(sqlite);
  } finally {
    sqlite.close();
  }
}

const integrityOf = (file: string) =>
  inSqlite(file, (sqlite) => sqlite.pragma('integrity_check', { simple: true }));

describe('agon backup', () => {
  it('copies an arena in full play, and every match goes on from the copy', async () => {
    const data = scratchFolder();
    const live = await launchServer(data);
    const bot = await register(live.url, 'ada');
    const acked: { matchId: string; turn: number; action: string }[] = [];
    const create = () => bot.socket.emit('match:create', { game: 'tictactoe', seats: ['me', 'me'] });
    bot.socket.on('match:end', create).on('match:turn', (turn) => {
      const move = { matchId: turn.matchId, turn: turn.turn, action: anyMove(turn) };
      setTimeout(() => bot.socket.emit('match:act', move, () => acked.push(move)), 20);
    });
    for (let table = 0; table < 8; table++) create();
    await until(() => acked.length >= 300);

    const earlier = [...acked];
    const restored = scratchFolder();
    const { rows } = await agonJson(['backup', fileIn(restored), '--data', data]);
    expect(acked.length).toBeGreaterThan(earlier.length);
    await live.kill('SIGKILL');
    expect(Object.keys(rows)).toHaveLength(entities.length);
    expect(readdirSync(restored)).toEqual(['agon.sqlite']);
    expect(statSync(fileIn(restored)).mode & 0o777).toBe(0o600);
    expect(integrityOf(fileIn(restored))).toBe('ok');

    const { url } = await launchServer(restored, [], IN_SQLITE);
    new Client(url, bot.auth).autoplay();
    await until(async () => !(await get(`${url}/api/matches?status=playing`)).items.length);
    for (const { matchId, turn, action } of earlier.slice(-20)) {
      expect(await get(`${url}/api/matches/${matchId}/attempts`)).toContainEqual(
        expect.objectContaining({ turn, action }),
      );
    }
    expect(await verifyStored(restored, IN_SQLITE)).toEqual({ checked: rows.matches, failed: 0 });
  });
});

onSqlite('a backup that cannot be made', () => {
  it('overwrites nothing, and leaves nothing', async () => {
    const taken = scratchFile('taken', 'precious');
    const [data, fresh] = [scratchFolder(), join(dirname(taken), 'fresh')];
    const failure = async (file: string) => (await agon(['backup', file, '--data', data])).stderr;
    expect(await failure(fresh)).toContain('No arena is stored');
    await agonJson([...TOURNAMENT, '--data', data]);
    expect(await failure(taken)).toContain('exists already');
    inSqlite(fileIn(data), (sqlite) => sqlite.exec('DROP TABLE events'));
    expect(await failure(fresh)).toMatch(/Nothing was copied.*no such table/);
    expect(readdirSync(dirname(taken))).toEqual(['taken']);
    expect(readFileSync(taken, 'utf8')).toBe('precious');
  });
});

onPostgres('agon migrate', () => {
  it('moves tokens, live matches, tournaments and ratings, and leaves the source as it is', async () => {
    const [data, to] = [scratchFolder(), newDatabase()];
    const migrate = () => agon(['migrate', '--data', data, '--json'], { env: { DATABASE_URL: to } });
    await agonJson([...TOURNAMENT, '--data', data], IN_SQLITE);
    const old = await launchServer(data, [], IN_SQLITE);
    const { matchId, players, act } = await seatPlayers(old.url, 'tictactoe');
    await act(0, 0, '4');
    const pages = (url: string) =>
      Promise.all(
        ['ratings', 'tournaments', 'matches?status=finished'].map((path) => get(`${url}/api/${path}`)),
      );
    const before = await pages(old.url);
    expect(before[0].players).toHaveLength(2);
    expect(await migrate()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Another agon process'),
    });
    // So the last moves are still in the write-ahead log.
    await old.kill('SIGKILL');

    const bytes = readFileSync(fileIn(data));
    expect(JSON.parse((await migrate()).stdout).rows).toMatchObject({
      players: 2,
      tournaments: 1,
      matches: 61,
    });
    expect(readFileSync(fileIn(data)).equals(bytes)).toBe(true);
    expect(await migrate()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('give an empty database'),
    });

    const { url } = await launchServer(scratchFolder(), [], { env: { DATABASE_URL: to } });
    expect(await pages(url)).toEqual(before);
    const back = new Client(url, players[1].auth);
    expect((await back.turn(matchId, 1)).legalActions).toEqual([...'01235678']);
    expect(await back.send('match:act', { matchId, turn: 1, action: '0' })).toEqual({ ok: true });
  });

  it('restores a backup whole, or not at all', async () => {
    const [data, to] = [scratchFolder(), newDatabase()];
    const [whole, broken] = [join(data, 'whole'), join(data, 'broken')];
    await agonJson([...TOURNAMENT, '--data', data]);
    const { rows } = await agonJson(['backup', whole, '--data', data]);
    copyFileSync(whole, broken);
    inSqlite(broken, (sqlite) => sqlite.exec("UPDATE events SET createdAt = 'never' WHERE position = 4"));
    expect((await agon(['migrate', broken, '--to', to])).stderr).toContain('Nothing was copied');
    expect(await sql(to, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
    expect((await agonJson(['migrate', whole, '--to', to])).rows).toEqual(rows);
    expect(await agon(['migrate', whole])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--to'),
    });
  });
});

(process.platform === 'linux' ? onSqlite : describe.skip)('a full disk', () => {
  it('refuses moves clearly, corrupts nothing, and lets play go on once there is room', async () => {
    const data = scratchFolder();
    const server = await launchServer(data);
    const { matchId, players, act } = await seatPlayers(server.url, 'tictactoe');
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', ['--pid', `${server.pid}`, `--fsize=${bytes}:`]);
    await act(0, 0, '0');

    // The system refuses any write past this size, so the next page is cut in two.
    limitFiles(statSync(`${fileIn(data)}-wal`).size + 2000);
    for (let attempt = 0; attempt < 3; attempt++) {
      expect(await act(1, 1, '8')).toMatchObject({ error: { code: 'disk_full' } });
    }
    expect(await get(`${server.url}/api/matches/${matchId}`)).toMatchObject({ status: 'playing' });
    expect(integrityOf(fileIn(data))).toBe('ok');

    limitFiles('unlimited');
    for (const [index, action] of [...'3142'].entries()) {
      expect(await act((index + 1) % 2, index + 1, action)).toEqual({ ok: true });
    }
    await players[0].end(matchId);
    await server.kill('SIGKILL');
    expect(integrityOf(fileIn(data))).toBe('ok');
    const { url } = await launchServer(data);
    const attempts: { action: string }[] = await get(`${url}/api/matches/${matchId}/attempts`);
    expect(attempts.map(({ action }) => action)).toEqual([...'03142']);
  });
});
