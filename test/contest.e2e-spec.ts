import { startArena } from './support/arena';
import { get, http, register } from './support/client';
import { agonJson } from './support/command';
import { startMockModel } from './support/mock-model';
import { scratchFolder, until } from './support/scratch';

const TOKEN = 'the admin token of these tests';
const CONTEST = 'duel:preset=contest';

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- As a bot reads it off the wire. */
const counter = ({ view: { task, round } }: any) =>
  task.kind === 'pose'
    ? `<problem>${round}+${round}</problem><answer>${2 * round}</answer>`
    : '<answer>2</answer>';
const idler = () => 'I pass.';

describe('the contest', () => {
  it('is played from the command line, with the sandbox as its runner', async () => {
    const { seats, voided } = await agonJson([
      'play',
      `${CONTEST},domain=code`,
      'heuristic',
      'random',
      '--seed',
      '1',
    ]);
    expect([voided, seats.map(({ wins }: { wins: number }) => wins)]).toEqual([0, [1, 0]]);
  });

  it('lets a model play and another referee, each turn in a fresh context and with no key in it', async () => {
    let calls = 0;
    const server = await startMockModel(() => `<problem>Riddle${++calls}</problem><answer>70707</answer>`);
    const command = `play ${CONTEST},rounds=2,m=1 local/player heuristic --referee local/referee`;
    const env = { AGON_LOCAL_URL: server.url, AGON_DATA: scratchFolder() };
    const { seats } = await agonJson(command.split(' '), { env });
    // The referee agrees with the model's keys alone: two valid poses and two solves by the model, and four rulings.
    expect([seats[0].wins, calls]).toEqual([1, 8]);
    expect(seats).toMatchObject([
      { meanReturn: 1, invalidRate: 0 },
      { meanReturn: -1, invalidRate: 1 },
    ]);
    expect(JSON.stringify(server.requests)).not.toContain('70707');
  });

  it('rates sides in a tournament, apart for each referee and with no first-move term', async () => {
    const { url, arena } = await startArena({
      AGON_ADMIN_TOKEN: TOKEN,
      AGON_LOCAL_URL: (await startMockModel()).url,
    });
    const plan = { games: [CONTEST], agents: ['heuristic', 'random'], matches: 2, seed: 'contest' };
    const post = (more = {}) =>
      http(`${url}/api/tournaments`, { ...plan, ...more }, { authorization: `Bearer ${TOKEN}` });
    expect(JSON.stringify((await post({ referee: 'random' })).body)).toContain('cannot both play');
    const twins = { agents: ['local/a', 'random'], referee: 'llm:model=local/a,temperature=0' };
    expect(JSON.stringify((await post(twins)).body)).toContain('cannot both play');
    for (const more of [{}, { referee: 'heuristic:level=easy' }]) {
      const { id } = (await post(more)).body;
      await until(async () => (await get(`${url}/api/tournaments/${id}`)).status === 'finished');
    }
    for (const game of [CONTEST, `${CONTEST} | referee heuristic:level=easy`]) {
      const ratings = await get(`${url}/api/ratings?game=${encodeURIComponent(game)}`);
      expect(ratings.players).toMatchObject([
        { name: 'heuristic', matches: 2 },
        { name: 'random', matches: 2 },
      ]);
      expect(ratings.seatAdvantage).toBeCloseTo(0, 6);
      expect((await agonJson(['rate', '--data', arena.config.data, '--game', game])).comparisons).toBe(2);
    }
  });

  it('gives two players a side each, from the queue or by invitation, and rates them apart', async () => {
    const { url } = await startArena();
    const [ada, bo] = [
      (await register(url, 'ada')).autoplay(counter),
      (await register(url, 'bo')).autoplay(idler),
    ];
    for (const bot of [ada, bo]) await bot.send('queue:join', { game: CONTEST });
    await ada.first('match:end');
    const namesIn = async (game: string) =>
      (await get(`${url}/api/ratings?game=${encodeURIComponent(game)}`)).players.map(
        ({ name }: { name: string }) => name,
      );
    expect([await namesIn(`${CONTEST} | players`), await namesIn(CONTEST)]).toEqual([['ada', 'bo'], []]);

    const { matchId } = await ada.send('match:create', { game: `${CONTEST},m=1`, seats: ['me', 'open'] });
    await bo.send('match:join', { matchId });
    expect((await ada.end(matchId)).returns).toEqual([1, -1, 1, -1, 0]);
    const { seats } = await get(`${url}/api/matches/${matchId}`);
    expect(seats.map(({ name }: { name: string }) => name)).toEqual(['ada', 'bo', 'ada', 'bo', 'heuristic']);
  });

  it('has a rematch with the sides swapped, and the referee in its own seat', async () => {
    const { url } = await startArena();
    const ada = await register(url, 'ada');
    const { matchId } = await ada.send('match:create', { game: `${CONTEST},m=1`, seats: ['me', 'random'] });
    await ada.send('match:resign', { matchId });
    const rematch = await ada.send('match:rematch', { matchId });
    const { seats } = await get(`${url}/api/matches/${rematch.matchId}`);
    expect(seats.map(({ name }: { name: string }) => name)).toEqual([
      'random',
      'ada',
      'random',
      'ada',
      'heuristic',
    ]);
  });
});
