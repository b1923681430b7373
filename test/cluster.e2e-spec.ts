import { startArena } from './support/arena';
import { Client, get, register } from './support/client';
import { agon, agonJson, launch, launchServer } from './support/command';
import { startMockModel } from './support/mock-model';
import { afterTest, scratchFolder, until } from './support/scratch';
import { isAvailable, startPostgres, startRedis, type Postgres } from './support/services';

const withServices = isAvailable('postgres') && isAvailable('redis-server') ? describe : describe.skip;

withServices('a cluster (needs PostgreSQL and Redis)', () => {
  let postgres: Postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres.close());

  async function services(more: Record<string, string> = {}) {
    const redis = await startRedis();
    afterTest(() => redis.close());
    return { redis, env: { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url, ...more } };
  }

  async function twoNodes(more: Record<string, string> = {}) {
    const { redis, env } = await services(more);
    const [one, other] = await Promise.all([startArena(env), startArena(env)]);
    const [ada, bob] = [await register(one.url, 'ada'), await register(other.url, 'bob')];
    return { redis, one, other, ada, bob };
  }

  async function table(host: Client, guest: Client, game: string): Promise<string> {
    const { matchId } = await host.send('match:create', { game, seats: ['me', 'open'] });
    expect(await guest.send('match:join', { matchId })).toEqual({ ok: true, seat: 1 });
    return matchId;
  }

  it('gives players on different nodes one queue, one table, one rating and one rematch', async () => {
    const { one, other, ada, bob } = await twoNodes();
    await Promise.all([ada, bob].map((bot) => bot.autoplay().send('queue:join', { game: 'kuhn-poker' })));
    const [end, sameEnd] = await Promise.all([ada.first('match:end'), bob.first('match:end')]);
    expect([end.status, sameEnd]).toEqual(['finished', end]);
    for (const { url } of [one, other]) {
      expect((await get(`${url}/api/matches`)).items).toMatchObject([{ id: end.matchId, rated: true }]);
      expect((await get(`${url}/api/ratings`)).players).toMatchObject([{ matches: 1 }, { matches: 1 }]);
    }
    const acks = await Promise.all(
      [ada, bob].map((bot) => bot.send('match:rematch', { matchId: end.matchId })),
    );
    expect(acks[0]).toEqual(acks[1]);
    expect((await bob.end(acks[0].matchId)).status).toBe('finished');
  });

  it('takes both halves of a simultaneous move, and a move sent to both nodes once', async () => {
    const { one, other, ada, bob } = await twoNodes();
    const adaThere = new Client(other.url, ada.auth);
    const matchId = await table(ada, bob, 'snake');
    const turns = await Promise.all([ada.turn(matchId, 0), adaThere.turn(matchId, 0), bob.turn(matchId, 1)]);
    const acks = [ada, adaThere, bob].map((client, index) => {
      const { turn, legalActions } = turns[index];
      return client.send('match:act', { matchId, turn, action: legalActions[0] });
    });
    expect(await Promise.all(acks)).toEqual([{ ok: true }, { ok: true }, { ok: true }]);
    expect((await one.arena.store.log(matchId)).map(({ type }) => type)).toEqual(['join', 'move', 'move']);
  });

  it('plays on without Redis, and shows a spectator at the other node only the public view', async () => {
    const { redis, other, ada, bob } = await twoNodes();
    const matchId = await table(ada, bob, 'kuhn-poker');
    const spectator = new Client(other.url);
    const { view } = await spectator.send('match:watch', { matchId });
    expect(view.hand.cards).toEqual([null, null]);
    await ada.turn(matchId, 0);
    await redis.crash();
    await ada.send('match:act', { matchId, turn: 0, action: 'bet' });
    await bob.turn(matchId, 1);
    await bob.send('match:act', { matchId, turn: 1, action: 'fold' });
    expect([(await ada.end(matchId)).returns, (await spectator.end(matchId)).returns]).toEqual([
      [1, -1],
      [1, -1],
    ]);
  });

  it('ends a turn on time once, though every node keeps its clock', async () => {
    const { one, ada, bob } = await twoNodes({ AGON_TURN_SECONDS: '0.3' });
    const matchId = await table(ada, bob, 'tictactoe');
    expect((await bob.end(matchId)).returns).toEqual([-1, 1]);
    expect((await one.arena.store.log(matchId)).map(({ type }) => type)).toEqual(['join', 'timeout']);
  });

  it("leaves a tournament's model calls to workers, who pay for each once", async () => {
    const model = await startMockModel(
      ({ messages }) =>
        `<answer>${/\bcall\b/.test(messages.at(-1)!.content.split('Legal').at(-1)!) ? 'call' : 'bet'}</answer>`,
    );
    const { env } = await services({ AGON_LOCAL_URL: model.url, AGON_RUN_AGENTS: 'false' });
    const data = scratchFolder();
    const [{ url }] = await Promise.all([launchServer(data, [], { env }), startArena(env)]);
    const plan = ['--games', 'kuhn-poker', '--agents', 'local/bettor', 'random', '--matches', '20'];
    const { id } = await agonJson(['tournament', ...plan, '--detach', '--data', data], { env });
    await until(async () => (await get(`${url}/api/matches`)).items.length === 16);
    expect(model.requests).toEqual([]);

    for (let count = 0; count < 2; count++) launch(['worker'], { env });
    await until(async () => (await get(`${url}/api/tournaments/${id}`)).status === 'finished');
    const { played, spent } = await get(`${url}/api/tournaments/${id}`);
    expect([played, (await get(`${url}/api/matches`)).items.length]).toEqual([20, 20]);
    expect(spent.tokens).toBe(110 * model.requests.length);
  });

  it('names what is missing from its settings', async () => {
    const { env, redis } = await services();
    await redis.crash();
    const refusals = await Promise.all([
      agon(['worker']),
      agon(['serve'], { env: { REDIS_URL: env.REDIS_URL } }),
      agon(['serve'], { env }),
    ]);
    expect(refusals).toMatchObject([
      { code: 2, stderr: expect.stringContaining('Set DATABASE_URL and REDIS_URL') },
      { code: 2, stderr: expect.stringContaining('Set DATABASE_URL as well') },
      { code: 1, stderr: expect.stringMatching(/^error: Cannot reach Redis at 127.0.0.1:\d+: /) },
    ]);
  });
});
