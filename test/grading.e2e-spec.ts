import { startArena } from './support/arena';
import { button, describeInBrowser, playOut, visit } from './support/browser';
import { get, register, seatPlayers } from './support/client';
import { agon, agonJson, exportTraces, launchServer, words } from './support/command';
import { firstLegal, startMockModel } from './support/mock-model';
import { scratchFolder } from './support/scratch';

describe('agon solve', () => {
  it('solves Leduc poker, and refuses a game that is too large', async () => {
    const { value, exploitability } = await agonJson(words('solve leduc-poker'));
    expect([value.toFixed(4), exploitability < 0.001]).toEqual(['-0.0856', true]);
    expect(await agon(words('solve connect-four'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('at most'),
    });
  });
});

describe('agon evaluate', () => {
  it("finds random's known figures in Kuhn poker, more tightly when graded", async () => {
    const { seats, exploitability, policy } = await agonJson(
      words('evaluate kuhn-poker random --matches 500 --exact --seed 1'),
    );
    for (const { gradedReturn, gradedSe, se, mistakes } of seats) {
      expect(Math.abs(gradedReturn + 1 / 6)).toBeLessThan(3 * gradedSe);
      expect([gradedSe < se / 2, mistakes[0].cost > 0]).toEqual([true, true]);
    }
    expect([exploitability, policy.length, policy[0].agent]).toEqual([
      expect.closeTo(11 / 24, 9),
      12,
      [0.5, 0.5],
    ]);
  });

  it('samples a model at every information set, and states the bias', async () => {
    const model = await startMockModel(
      ({ messages }) => `<answer>${/^call$/m.test(messages[0]!.content) ? 'call' : 'bet'}</answer>`,
    );
    const line = words('evaluate kuhn-poker local/bettor --matches 2 --exact --samples 3');
    const { stdout } = await agon(line, { env: { AGON_LOCAL_URL: model.url } });
    expect(model.requests).toHaveLength(2 * 2 + 12 * 3);
    // Against it the jack folds for -1, the queen calls for 0, and the king wins 2.
    expect(stdout).toMatch(/Exploitability: 0\.3333.*biased upward/);
  });

  it('finds no mistake in perfect play, whoever the opponent, and scales it to 100', async () => {
    const { seats } = await agonJson(words('evaluate tictactoe minimax --against random'));
    expect(seats).toMatchObject(Array(2).fill({ bestShare: 1, mistakes: [] }));
    const { trials } = await agonJson(words('evaluate --suite marshal nash --matches 2 --seed 2'));
    expect(trials.find(({ game }: { game: string }) => game === 'kuhn-poker').seats).toMatchObject(
      Array(2).fill({ scaled: expect.closeTo(100, 6) }),
    );
  });

  it('outlasts one outage while sampling, and says why when every match is void', async () => {
    let fails = (call: number): boolean => call === 10;
    const model = await startMockModel((request) =>
      fails(model.requests.length) ? { status: 500 } : firstLegal(request),
    );
    const env = { AGON_LOCAL_URL: model.url, AGON_LOCAL_RETRIES: '0' };
    const { policy, spent } = await agonJson(
      words('evaluate kuhn-poker local/m --matches 1 --exact --samples 2'),
      { env },
    );
    expect(policy.map(({ agent }: { agent: number[] }) => agent)).toEqual(Array(12).fill([1, 0]));
    expect(spent.tokens).toBe(110 * (model.requests.length - 1));
    fails = () => true;
    expect(await agon(words('evaluate --suite spiral local/m --matches 1'), { env })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('HTTP 500'),
    });
  });

  it("runs MARSHAL's protocol, in which one bad reply ends the match", async () => {
    const model = await startMockModel(() => 'No idea.');
    const { trials } = await agonJson(words('evaluate --suite marshal local/mute --matches 2'), {
      env: { AGON_LOCAL_URL: model.url },
    });
    expect(trials.map(({ game }: { game: string }) => game)).toEqual(
      words('tictactoe tictactoe kuhn-poker mini-hanabi connect-four connect-four leduc-poker simple-hanabi'),
    );
    expect(model.requests).toHaveLength((6 * 2 + 2) * 2);
    expect(trials[2].seats).toMatchObject(
      Array(2).fill({ meanReturn: -2, gradedReturn: expect.any(Number), forfeits: 2 }),
    );
  });

  it("gives win rates on SPIRAL's six games, where each heuristic beats random", async () => {
    const { trials } = await agonJson(
      words('evaluate --suite spiral heuristic --against random --matches 200 --seed 1'),
    );
    expect(trials).toHaveLength(6);
    for (const { game, seats } of trials)
      expect([game, seats[0].meanReturn + seats[1].meanReturn > 0]).toEqual([game, true]);
  });
});

describe('a person at the terminal', () => {
  it('is told their mistakes', async () => {
    const { stderr } = await agon(words('play tictactoe human human'), { input: '0\n1\n3\n4\n6\n' });
    expect(stderr).toContain('Move 2, 1 by seat 1, cost 1.00 in expected return. Best was 4.');
  });
});

describe('a match of several hands', () => {
  it('is rated in chips per hand', async () => {
    const env = { AGON_DATA: scratchFolder() };
    const { ratings } = await agonJson(
      words('tournament --games kuhn-poker:hands=5 --agents random heuristic --matches 6 --seed 1'),
      { env },
    );
    const traces = await exportTraces(env.AGON_DATA);
    const chips = traces.reduce(
      (total, { players, returns }) => total + returns[players.indexOf('random')],
      0,
    );
    expect(ratings.players).toContainEqual(
      expect.objectContaining({ name: 'random', meanReturn: expect.closeTo(chips / 30, 9) }),
    );
  });
});

describe('a server', () => {
  it('grades a match only once it has ended', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    await act(0, 0, '0');
    await act(1, 1, '1');
    expect((await get(`${url}/api/matches/${matchId}/replay`)).error.code).toBe('forbidden');
    await players[1].send('match:resign', { matchId });
    expect((await get(`${url}/api/matches/${matchId}/replay`)).grades).toMatchObject([
      { cost: 0 },
      { cost: expect.closeTo(1), best: ['4'] },
    ]);
  });

  it('plays a short search to its end beside a long one, which is not graded while it lasts', async () => {
    const { url } = await launchServer(scratchFolder());
    const bot = (await register(url, 'ada')).autoplay();
    const long = await bot.send('match:create', {
      game: 'connect-four',
      seats: Array(2).fill('mcts:sims=10000'),
    });
    const short = await bot.send('match:create', { game: 'leduc-poker', seats: ['me', 'nash'] });
    expect(await bot.end(short.matchId)).toMatchObject({ status: 'finished' });
    expect(await get(`${url}/api/matches/${long.matchId}/replay`)).toMatchObject({
      match: { status: 'playing' },
      grades: [],
    });
  });
});

describeInBrowser('a person', () => {
  it('sees their mistakes after a match, each with its place in the replay', async () => {
    const { url } = await launchServer(scratchFolder());
    const page = await visit(`${url}/games/tictactoe`);
    await page.getByLabel('Your seat').selectOption('0');
    await button(page, /Play against minimax/).click();
    // Taking the lowest free cell each time loses to perfect play, or misses a forced block.
    await playOut(page);
    await page.getByRole('region', { name: 'Your mistakes' }).getByRole('link').first().click();
    await page.getByText(/It cost 1 in expected return. Best was \d/).waitFor();
    expect(await page.locator('.moves [aria-current] .cost').textContent()).toBe('−1');
  });
});
