import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { startArena } from './support/arena';
import { Client, get, http, register, seatPlayers } from './support/client';
import { afterTest, until } from './support/scratch';

const busy = (words: string) => ({ code: 'busy', message: expect.stringContaining(words) });

async function openTcp(url: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => undefined);
  afterTest(() => socket.destroy());
  await once(socket, 'connect');
  return socket;
}

/** A WebSocket by hand, since a client library would go on reading. It has not yet greeted socket.io. */
async function openLink(url: string) {
  const socket = await openTcp(url);
  socket.write(
    'GET /socket.io/?EIO=4&transport=websocket HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\n' +
      `Upgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${'A'.repeat(22)}==\r\n\r\n`,
  );
  let heard = '';
  socket.on('data', (data) => (heard += data.toString('latin1')));
  const hears = (text: string) => until(() => heard.includes(text));
  await hears('"sid"');
  // A short text frame, masked with zeros.
  const say = (text: string) =>
    socket.write(Buffer.from([0x81, 0x80 | text.length, 0, 0, 0, 0, ...Buffer.from(text)]));
  return { socket, say, hears };
}

const closing = (socket: Socket) => until(() => socket.resume().destroyed);

describe('rates', () => {
  it('refuses a move past the rate without costing an attempt, and leaves other players alone', async () => {
    const { url } = await startArena({ AGON_SOCKET_RATE: '2' });
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    const [ada, bo] = players;
    const flood = Array.from({ length: 200 }, () => ada.send('lobby:unwatch', {}));
    const illegal = await Promise.all([1, 2, 3, 4].map(() => act(0, 0, 'nowhere')));
    await Promise.all(flood);
    expect(illegal.at(-1)).toEqual({ ok: false, error: { ...busy('Try again in 1 s'), retryAfter: 1 } });
    expect(await bo.send('lobby:unwatch', {})).toEqual({ ok: true });

    // A new connection shares the player's bucket, and is told of the turn as it stands.
    const charged = illegal.filter(({ error }) => error.code !== 'busy').length;
    expect(await new Client(url, ada.auth).turn(matchId, 0)).toMatchObject({ attempt: 1 + charged });
    await until(async () => (await act(0, 0, '4')).ok);
  });

  it("weighs long messages and stored matches, and pools an address's spectators", async () => {
    const { url } = await startArena({ AGON_SOCKET_RATE: '10' });
    const { matchId, players } = await seatPlayers(url, 'tictactoe');
    await players[0].send('match:resign', { matchId });
    expect(await new Client(url).send('match:watch', { matchId })).toMatchObject({ status: 'finished' });
    expect(await new Client(url).send('match:watch', { matchId })).toMatchObject({ error: busy('requests') });
    const long = { game: 'tictactoe', padding: 'x'.repeat(200_000) };
    expect(await players[1].send('queue:join', long)).toMatchObject({ error: busy('requests') });
  });

  it('answers 429 with Retry-After, sooner for costly routes', async () => {
    const { url } = await startArena({ AGON_HTTP_RATE: '6' });
    expect((await fetch(`${url}/api/matches/none/replay`)).status).toBe(404);
    const refused = await fetch(`${url}/API/matches/none/REPLAY/`);
    const wait = Number(refused.headers.get('retry-after'));
    expect([refused.status, await refused.json()]).toEqual([
      429,
      { error: { ...busy(`in ${wait} s`), retryAfter: wait } },
    ]);
    expect((await fetch(`${url}/api/health`)).status).toBe(200);
  });

  it.each([
    ['0', [201, 429, 429]],
    ['1', [201, 429, 201]],
  ])('counts registrations by address, behind %s proxies', async (proxies, expected) => {
    const { url } = await startArena({
      AGON_REGISTRATIONS_PER_HOUR: '1',
      AGON_PROXIES: proxies,
      AGON_REGISTRATION: 'open',
    });
    const statuses = [];
    for (const from of ['192.0.2.1', '192.0.2.7, 192.0.2.1', '192.0.2.2'])
      statuses.push((await http(`${url}/api/players/`, { name: from }, { 'x-forwarded-for': from })).status);
    expect(statuses).toEqual(expected);
  });

  it('lets a class of 200 at one address register and connect at once', async () => {
    const { url } = await startArena();
    const pupils = Array.from({ length: 200 }, (_, index) =>
      register(url, `pupil ${index}`).then((pupil) => pupil.greeting()),
    );
    expect(new Set(await Promise.all(pupils))).toEqual(new Set(['connected']));
  });
});

describe('connections', () => {
  it.each([
    ['AGON_MAX_PLAYER_CONNECTIONS', 'A player may have 2'],
    ['AGON_MAX_ADDRESS_CONNECTIONS', 'An address may have 2'],
    ['AGON_MAX_CONNECTIONS', 'This server may have 2'],
  ])('refuses one past %s, until another closes', async (setting, words) => {
    const { url } = await startArena({ [setting]: '2' });
    const first = await register(url, 'ada');
    const another = () => new Client(url, first.auth).greeting();
    expect([await first.greeting(), await another(), await another()]).toEqual([
      'connected',
      'connected',
      busy(words),
    ]);
    first.socket.close();
    await until(async () => (await another()) === 'connected');
  });

  it('counts those that never greet, and cuts off bare TCP past twice the limit', async () => {
    const { url } = await startArena({ AGON_MAX_ADDRESS_CONNECTIONS: '1', AGON_HANDSHAKE_SECONDS: '600' });
    await openLink(url);
    const refused = await openLink(url);
    await refused.hears('An address may have 1');
    await closing(refused.socket);
    await openTcp(url);
    expect(await closing(await openTcp(url))).toBe(true);
  });

  it('closes those that never finish a request or a handshake', async () => {
    const { url } = await startArena({ AGON_HANDSHAKE_SECONDS: '0.5' });
    const [silent, slow, link] = [await openTcp(url), await openTcp(url), await openLink(url)];
    slow.write('GET /api/health HTTP/1.1\r\n');
    expect(await Promise.all([closing(silent), closing(slow), link.hears('\x88')])).not.toContain(false);
  });

  it('closes one that greets twice', async () => {
    const { socket, say } = await openLink((await startArena()).url);
    socket.cork();
    say('40');
    say('40');
    socket.uncork();
    expect(await closing(socket)).toBe(true);
  });

  it('drops a spectator who stops reading, while play goes on', async () => {
    const { url } = await startArena({ AGON_MAX_BACKLOG_BYTES: '200000', AGON_SOCKET_RATE: '1000000' });
    const { matchId, act } = await seatPlayers(url, 'tictactoe:size=5');
    const reader = new Client(url);
    await reader.send('match:watch', { matchId });
    const { socket, say, hears } = await openLink(url);
    say('40{"scenes":true}');
    await hears('40{"sid"');
    socket.pause();

    // The system's own buffers take megabytes first. Still paused, it learns of the drop when a write fails.
    const isDropped = await until(async () => {
      for (let count = 0; count < 100; count++) say(`421["match:watch",{"matchId":"${matchId}"}]`);
      await get(`${url}/api/health`);
      return socket.destroyed;
    });
    expect([isDropped, await act(0, 0, '12')]).toEqual([true, { ok: true }]);
    await reader.first('match:update', ({ view }) => view.mover === 1);
  });

  it('limits the live matches that a player sits in or has made, even by a burst of requests', async () => {
    const { url } = await startArena({ AGON_MAX_PLAYER_MATCHES: '2' });
    const [ada, bob] = [await register(url, 'ada'), await register(url, 'bob')];
    const open = (host: Client, seat: string) =>
      host.send('match:create', { game: 'tictactoe', seats: [seat, 'open'] });
    const acks = await Promise.all([open(ada, 'me'), open(ada, 'open'), open(ada, 'open')]);
    const table = await open(bob, 'me');
    acks.push(await ada.send('match:join', table), await ada.send('queue:join', { game: 'tictactoe' }));
    expect(acks.map(({ error }) => error?.code ?? 'ok')).toEqual([
      'ok',
      'ok',
      'too_many',
      'too_many',
      'too_many',
    ]);
    await ada.send('match:resign', acks[0]);
    expect(await ada.send('match:join', table)).toEqual({ ok: true, seat: 1 });
  });

  it('limits the live matches watched, even by a burst of requests', async () => {
    const { url } = await startArena({ AGON_MAX_WATCHED: '2' });
    const [host, spectator] = [await register(url, 'ada'), new Client(url)];
    const open = () => host.send('match:create', { game: 'tictactoe', seats: ['me', 'open'] });
    const [a, b, c] = await Promise.all([open(), open(), open()]);
    const watch = async ({ matchId }: { matchId: string }) =>
      (await spectator.send('match:watch', { matchId })).error?.code ?? 'ok';
    expect(await Promise.all([a, b, c, a].map(watch))).toEqual(['ok', 'ok', 'too_many', 'ok']);
    await spectator.send('match:unwatch', a);
    expect([await watch(c), await watch(a)]).toEqual(['ok', 'too_many']);
    await host.send('match:resign', b);
    expect(await watch(a)).toBe('ok');
  });
});

describe('sizes', () => {
  it('refuses a long body, and closes a connection that sends a long message', async () => {
    const { url } = await startArena({ AGON_MAX_BODY_BYTES: '100', AGON_MAX_MESSAGE_BYTES: '500' });
    const padding = 'x'.repeat(500);
    expect((await http(`${url}/api/players`, { name: 'ada', padding })).status).toBe(413);
    await expect(new Client(url).send('lobby:unwatch', { padding })).rejects.toThrow('disconnected');
  });

  it.each(['matches/a%00', 'matches?player=a%00', 'tournaments/%00'])(
    'refuses the NUL in %s',
    async (path) => {
      expect(await http(`${(await startArena()).url}/api/${path}`)).toMatchObject({
        status: 400,
        body: { error: { message: expect.stringContaining('NUL') } },
      });
    },
  );
});
