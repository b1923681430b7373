import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import pino from 'pino';
import { Server } from 'socket.io';
import { Bus } from '../src/cluster/bus';
import { readConfig } from '../src/config/config';
import { Routines } from '../src/cluster/routines';
import { Database } from '../src/database/database';
import { Dismissals } from '../src/players/dismissals';
import { InvitationsService, needsInvitation } from '../src/players/invitations.service';
import { PlayerEntity } from '../src/players/player.entity';
import { PlayersService } from '../src/players/players.service';
import { RosterService } from '../src/players/roster.service';
import { Client, get, http, register } from './support/client';
import { locationOf, onPostgres, onSqlite, storedText } from './support/engine';
import { bearer, startAdministered } from './support/players';
import { afterTest, scratchFolder, until } from './support/scratch';

const ISO_TIME = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
const INVITED = { AGON_REGISTRATION: 'invited' };
const NOBODY = '01900000-0000-7000-8000-000000000000';

const refused = (status: number, message: RegExp) => ({
  status,
  body: { error: { message: expect.stringMatching(message) } },
});

/** A node's parts, with no periodic check running. */
function partsOn(database: Database, bus = new Bus()) {
  const logger = pino({ level: 'silent' });
  const dismissals = new Dismissals(database, new Routines(logger), bus, logger);
  const players = new PlayersService(
    database,
    new InvitationsService(database),
    dismissals,
    readConfig({}, {}),
  );
  return { dismissals, players, roster: new RosterService(database, dismissals) };
}

async function connected(url: string, token: string) {
  const client = new Client(url, { token });
  await until(() => client.socket.connected);
  return client;
}

async function refusalAtTheDoor(url: string, token: string) {
  const { socket } = new Client(url, { token });
  const [error] = await once(socket as never, 'connect_error');
  return error.data;
}

async function dismissalOf(client: Client) {
  await until(() => client.socket.disconnected);
  return client.all('player:dismissed');
}

onSqlite('registration', () => {
  it.each([
    [{}, false],
    [{ AGON_HOST: 'localhost' }, false],
    [{ AGON_HOST: '::1' }, false],
    [{ AGON_HOST: '127.8.0.1' }, false],
    [{ AGON_HOST: '0.0.0.0' }, true],
    [{ AGON_HOST: '::' }, true],
    [{ AGON_HOST: '127.example' }, true],
    [{ AGON_PROXIES: '1' }, true],
    [{ AGON_ALLOWED_HOSTS: 'arena.example' }, true],
    [{ AGON_HOST: '0.0.0.0', AGON_REGISTRATION: 'open' }, false],
    [INVITED, true],
  ])('with %j needs an invitation: %s', (env, expected) => {
    expect(needsInvitation(readConfig({}, env))).toBe(expected);
  });
});

describe('an invitation', () => {
  it('admits as many as it has uses, however they race, and is stored only as a hash', async () => {
    const { url, arena, admin, invite, join } = await startAdministered(INVITED);
    expect(await get(`${url}/api/players/entry`)).toEqual({ needsInvitation: true });
    const { id, code } = await invite({ uses: 3, note: 'class' });
    expect(await join('ada')).toMatchObject(refused(403, /by invitation/));
    expect(await join('ada', 'guess')).toMatchObject(refused(403, /unknown/));

    const twins = await Promise.all([join('ada', code), join('ADA', code)]);
    expect(twins.map(({ status }) => status).sort()).toEqual([201, 409]);
    const crowd = await Promise.all([...'bcdefg'].map((name) => join(name, code)));
    expect(crowd.map(({ status }) => status).sort()).toEqual([201, 201, 403, 403, 403, 403]);
    expect(await join('late', code)).toMatchObject(refused(403, /used up/));

    expect((await admin('players')).body.items).toMatchObject(Array(3).fill({ invitationId: id }));
    expect((await admin('invitations')).body.items).toEqual([
      { id, status: 'used', note: 'class', uses: 3, used: 3, expiresAt: null, createdAt: ISO_TIME },
    ]);
    expect(storedText(arena.config.data)).toContain(id);
    expect(storedText(arena.config.data)).not.toContain(code);
    const { token } = crowd.find(({ status }) => status === 201)!.body;
    expect(await partsOn(arena.database).players.authenticate(token)).toMatchObject({ invitationId: id });
  });

  it('admits nobody once revoked or expired, and those who used it stay', async () => {
    const { url, admin, invite, join } = await startAdministered(INVITED);
    const [lasting, fleeting] = [await invite({ uses: 2, days: 1 }), await invite({ days: 1e-9 })];
    expect(Date.parse(lasting.expiresAt) - Date.parse(lasting.createdAt)).toBe(24 * 60 * 60 * 1000);
    const { token } = (await join('ada', ` ${lasting.code}\n`)).body;
    expect((await admin(`invitations/${lasting.id}/revoke`, {})).body).toMatchObject({
      status: 'revoked',
      used: 1,
    });
    expect(await join('bo', lasting.code)).toMatchObject(refused(403, /revoked/));
    expect(await join('bo', fleeting.code)).toMatchObject(refused(403, /expired/));
    expect(await (await connected(url, token)).send('queue:join', { game: 'tictactoe' })).toEqual({
      ok: true,
    });
  });
});

onPostgres('two nodes', () => {
  it('together take no more uses than an invitation has', async () => {
    const location = { ...locationOf(scratchFolder()), redisUrl: 'redis://unused' };
    const databases = [await Database.open(location), await Database.open(location)];
    afterTest(() => Promise.all(databases.map((each) => each.close())));
    const { items } = await new InvitationsService(databases[0]!).create({ count: 1, uses: 5 });
    const nodes = databases.map((database) => partsOn(database).players);
    const tries = await Promise.allSettled(
      Array.from({ length: 40 }, (_, n) =>
        nodes[n % 2]!.register({ name: `bot ${n}`, invitation: items[0]!.code }),
      ),
    );
    const refusals = tries.flatMap((each) => (each.status === 'rejected' ? each.reason.message : []));
    expect(refusals).toEqual(Array(35).fill(expect.stringContaining('used up')));
    expect(await databases[1]!.reader.find(PlayerEntity)).toHaveLength(5);
  });
});

describe('a token', () => {
  it('is rotated by its player only once, and the seat passes to the new one', async () => {
    const { url, join } = await startAdministered();
    const { id, token } = (await join('ada')).body;
    const old = await connected(url, token);
    const { matchId } = await old.send('match:create', { game: 'tictactoe', seats: ['me', 'random'] });

    const rotations = await Promise.all(
      [1, 2, 3].map(() => http(`${url}/api/players/rotate`, {}, bearer(token))),
    );
    expect(rotations.map(({ status }) => status).sort()).toEqual([200, 401, 401]);
    expect(await dismissalOf(old)).toMatchObject([{ code: 'unauthorized' }]);
    expect(await refusalAtTheDoor(url, token)).toMatchObject({ code: 'unauthorized' });

    const rotated = rotations.find(({ status }) => status === 200)!.body;
    expect(rotated).toMatchObject({ id, name: 'ada' });
    const fresh = await connected(url, rotated.token);
    expect(await fresh.send('match:act', { matchId, turn: 0, action: '4' })).toMatchObject({ ok: true });
    expect((await http(`${url}/api/players/rotate`, {})).status).toBe(401);
  });

  it('is revoked and reissued by the admin, and the name stays taken', async () => {
    const { url, admin, join } = await startAdministered();
    const players = [(await join('ada')).body, (await join('bo')).body];
    for (const { id, token } of players) {
      const client = await connected(url, token);
      expect((await admin(`players/${id}/revoke`, {})).body).toMatchObject({ id, hasToken: false });
      expect(await dismissalOf(client)).toMatchObject([{ code: 'unauthorized' }]);
    }
    expect((await join('ada')).status).toBe(409);
    const reissue = async () => (await admin(`players/${players[0].id}/reissue`, {})).body.token;
    const client = await connected(url, await reissue());
    await reissue();
    expect(await dismissalOf(client)).toMatchObject([{ code: 'unauthorized' }]);
  });
});

describe('a ban', () => {
  it("closes each of the player's connections with the reason, and nobody else's, until it is lifted", async () => {
    const { url, admin, join } = await startAdministered();
    const { id, token } = (await join('ada')).body;
    const own = [await connected(url, token), await connected(url, token)];
    const other = await connected(url, (await join('bo')).body.token);

    const { body } = await admin(`players/${id}/ban`, { reason: 'collusion', dropResults: true });
    expect(body).toMatchObject({ bannedAt: ISO_TIME, areResultsDropped: true });
    const why = { code: 'forbidden', message: expect.stringContaining('banned (collusion)') };
    for (const client of own) expect(await dismissalOf(client)).toEqual([why]);
    expect(await refusalAtTheDoor(url, token)).toEqual(why);
    expect(await http(`${url}/api/players/rotate`, {}, bearer(token))).toMatchObject(refused(403, /banned/));
    expect(await other.send('queue:join', { game: 'tictactoe' })).toEqual({ ok: true });

    expect((await admin(`players/${id}/unban`, {})).body).toMatchObject({
      bannedAt: null,
      areResultsDropped: false,
    });
    expect(await (await connected(url, token)).send('queue:leave', { game: 'tictactoe' })).toEqual({
      ok: true,
    });
  });

  it("can take the player's matches out of the ratings, or leave them in", async () => {
    const { url, actOn } = await startAdministered();
    for (const pair of [
      ['ada', 'bo'],
      ['cy', 'di'],
    ]) {
      const clients = await Promise.all(pair.map(async (name) => (await register(url, name)).autoplay()));
      for (const client of clients) await client.send('queue:join', { game: 'tictactoe' });
      await clients[0]!.first('match:end');
    }
    const rated = async () =>
      (await get(`${url}/api/ratings`)).players
        .map(({ name }: { name: string }) => name)
        .sort()
        .join();
    await until(async () => (await rated()) === 'ada,bo,cy,di');
    await actOn('ada', 'ban', { dropResults: true });
    expect(await rated()).toBe('cy,di');
    await actOn('ada', 'ban');
    expect(await rated()).toBe('ada,bo,cy,di');
  });

  onSqlite('made on another node', () => {
    it('comes by the bus', async () => {
      const database = await Database.open({ data: scratchFolder() });
      afterTest(() => database.close());
      const wire = new EventEmitter();
      const link = {
        isUp: true,
        send: wire.emit.bind(wire),
        listen: wire.on.bind(wire) as never,
        close() {},
      };
      const [here, there] = [partsOn(database, new Bus(link)), partsOn(database, new Bus(link))];
      const { id, token } = await there.players.register({ name: 'ada' });
      const server = createServer().listen(0, '127.0.0.1');
      const sockets = new Server(server);
      sockets.on('connection', (connection) => here.dismissals.watch(connection, id));
      afterTest(() => sockets.close());
      await once(server, 'listening');
      const client = await connected(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, token);
      await there.roster.ban(id, { dropResults: false });
      expect(await dismissalOf(client)).toMatchObject([{ code: 'forbidden' }]);
    });

    it('is found in the database if the news is lost', async () => {
      const { url, arena, join } = await startAdministered();
      const { id, token } = (await join('ada')).body;
      const client = await connected(url, token);
      await arena.database.write((manager) => manager.update(PlayerEntity, { id }, { bannedAt: 1 }));
      expect(await dismissalOf(client)).toMatchObject([{ code: 'forbidden' }]);
    });
  });
});

describe("the admin's routes", () => {
  it('list players by page, by name and by invitation', async () => {
    const { admin, invite, join } = await startAdministered();
    const { id, code } = await invite();
    for (const name of ['ada', 'bo', 'cy']) await join(name, name === 'bo' ? code : undefined);
    const names = async (query: string) =>
      (await admin(`players?${query}`)).body.items.map(({ name }: { name: string }) => name);
    const { nextCursor } = (await admin('players?limit=2')).body;
    expect([await names('limit=2'), await names(`cursor=${nextCursor}`)]).toEqual([['cy', 'bo'], ['ada']]);
    expect([await names('name=ADA'), await names(`invitationId=${id}`)]).toEqual([['ada'], ['bo']]);
    expect((await admin('invitations', { count: 1000 })).body.items).toHaveLength(1000);
  });

  it('refuse anyone else, and bad input', async () => {
    const { url, admin, join } = await startAdministered();
    const { id, token } = (await join('ada')).body;
    const acts = ['ban', 'unban', 'revoke', 'reissue'].map((verb) => `players/${NOBODY}/${verb}`);
    acts.push(`invitations/${NOBODY}/revoke`);
    const routes = [['players'], ['invitations'], ['invitations', {}], ...acts.map((path) => [path, {}])];
    for (const [path, body] of routes) {
      expect((await http(`${url}/api/${path}`, body)).status).toBe(401);
      expect((await http(`${url}/api/${path}`, body, bearer(token))).status).toBe(403);
    }
    for (const path of acts) expect((await admin(path, {})).status).toBe(404);

    const answers = await Promise.all([
      ...[{ count: 1001 }, { uses: 0 }, { days: -1 }, { note: 'a\0' }, { use: 2 }].map((terms) =>
        admin('invitations', terms),
      ),
      ...[{ reason: 'a\0' }, { dropresults: true }].map((ban) => admin(`players/${id}/ban`, ban)),
      admin('players/%00/ban', {}),
      admin('players?name=a%00'),
      join('a\0'),
      join('bo', 'a\0'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 400));
    expect(await refusalAtTheDoor(url, 'a\0')).toMatchObject({ code: 'unauthorized' });
  });
});
