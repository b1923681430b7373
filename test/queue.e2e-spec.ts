import { startArena } from './support/arena';
import { Client, get, register } from './support/client';
import { until } from './support/scratch';

describe('the queue', () => {
  it('seats three programs at all four games and rates them, while a fourth watches', async () => {
    const { url } = await startArena();
    const names = ['ada', 'bo', 'cy'];
    const [ada, bo, cy] = (await Promise.all(names.map((name) => register(url, name)))) as [
      Client,
      Client,
      Client,
    ];
    const watcher = new Client(url);
    for (const bot of [ada, bo, cy]) {
      bot.autoplay();
      bot.socket.on(
        'match:turn',
        ({ matchId, turn }) => turn === 0 && watcher.send('match:watch', { matchId }),
      );
    }
    const pairs = [
      [ada, bo],
      [bo, cy],
      [cy, ada],
    ];
    const tables = { tictactoe: pairs, 'kuhn-poker': pairs, hanabi: pairs, chameleon: [[ada, bo, cy]] };
    for (const [game, groups] of Object.entries(tables)) {
      for (const bot of groups.flat()) expect(await bot.send('queue:join', { game })).toEqual({ ok: true });
    }

    await until(() => [ada, bo, cy].every((bot) => bot.all('match:end').length === 7));
    expect(ada.all('match:end').map(({ status }) => status)).toEqual(Array(7).fill('finished'));
    expect(watcher.all('match:update').length).toBeGreaterThan(0);
    expect(watcher.all('match:turn')).toEqual([]);
    for (const query of ['', ...Object.keys(tables).map((game) => `?game=${game}`)]) {
      const { players } = await get(`${url}/api/ratings${query}`);
      expect(players.map(({ name }: { name: string }) => name).sort()).toEqual(names);
    }
  });

  it('never seats a player against itself, nor one who has left', async () => {
    const { url } = await startArena();
    const [ada, bo, cy] = [await register(url, 'ada'), await register(url, 'bo'), await register(url, 'cy')];
    await ada.send('queue:join', { game: 'tictactoe' });
    await new Client(url, ada.auth).send('queue:join', { game: 'tictactoe' });
    await ada.send('queue:leave', { game: 'tictactoe' });
    await bo.send('queue:join', { game: 'tictactoe' });
    expect((await get(`${url}/api/matches`)).items).toEqual([]);

    await cy.send('queue:join', { game: 'tictactoe' });
    const [match] = (await get(`${url}/api/matches`)).items;
    expect(match.seats.map(({ name }: { name: string }) => name).sort()).toEqual(['bo', 'cy']);
  });

  it('rates only the games that the operator lists, and never a match that a player made', async () => {
    const { url } = await startArena({ AGON_RATED_GAMES: 'kuhn-poker' });
    const bots = [(await register(url, 'ada')).autoplay(), (await register(url, 'bo')).autoplay()];
    for (const bot of bots) await bot.send('queue:join', { game: 'tictactoe' });
    await bots[0]!.send('match:create', { game: 'kuhn-poker', seats: ['me', 'random'] });
    await until(() => bots[0]!.all('match:end').length === 2);
    expect((await get(`${url}/api/ratings`)).players).toEqual([]);

    for (const bot of bots) await bot.send('queue:join', { game: 'kuhn-poker' });
    await until(() => bots[0]!.all('match:end').length === 3);
    expect((await get(`${url}/api/ratings`)).players).toHaveLength(2);
  });
});
