import type { MatchRecord } from '../../matches/match.entity';
import { rate } from '../rate';
import { reportOf } from '../report';
import { axis } from '../report/axis';
import { anchored, playerNamed } from './anchor';
import { ratingsCsv } from './csv';
import { periodOf } from './filter';
import { headToHead } from './head-to-head';
import { Kept } from './kept';
import { duel, duels } from './records.fixture';
import { Standings } from './standings';

function fitted(records: MatchRecord[], { prior = 0.1, games = undefined as string[] | undefined } = {}) {
  const standings = new Standings();
  for (const record of records) standings.count(record);
  return standings.fitted((evidence) => rate(evidence, { prior, seatAdvantage: false }), games);
}

describe('conduct and cost', () => {
  const first = duel('model', 'bot', {
    usage: [{ attempts: 4, refused: 1, tokens: 100, dollars: 0.5 }, { attempts: 3 }],
  });
  const second = duel('bot', 'model', {
    game: 'nim',
    forfeit: 1,
    usage: [{ attempts: 1 }, { attempts: 6, refused: 3, tokens: 300, dollars: 1 }],
  });

  it('counts each match that has a result', async () => {
    const { ratings } = await fitted([first, second, { ...duel('model', 'bot'), result: null }]);
    expect(playerNamed(ratings, 'model')).toMatchObject({
      forfeitRate: 0.5,
      illegalRate: 0.4,
      tokensPerMatch: 200,
      dollarsPerMatch: 0.75,
    });
    expect(playerNamed(ratings, 'bot')).toMatchObject({ forfeitRate: 0, illegalRate: 0, dollarsPerMatch: 0 });
  });

  it('keeps to the games asked for', async () => {
    const { ratings } = await fitted([first, second], { games: ['nim'] });
    expect(playerNamed(ratings, 'model')).toMatchObject({
      forfeitRate: 1,
      illegalRate: 0.5,
      dollarsPerMatch: 1,
    });
  });

  it('never shows an unknown figure as 0', async () => {
    const { ratings } = await fitted([
      first,
      duel('model', 'guest', { remote: ['guest'], usage: [{ tokens: 50, unpriced: 1 }] }),
    ]);
    expect(playerNamed(ratings, 'model')).toMatchObject({ tokensPerMatch: 75, dollarsPerMatch: null });
    expect(playerNamed(ratings, 'guest')).toMatchObject({
      illegalRate: null,
      tokensPerMatch: null,
      dollarsPerMatch: null,
    });
  });
});

describe('an anchor', () => {
  it('moves its own group only, so that odds of 10 to 1 stand at 1400', async () => {
    const records = [...duels(10, 'a', 'b'), duel('b', 'a'), ...duels(2, 'c', 'd'), duel('d', 'c')];
    const { ratings } = await fitted(records, { prior: 0 });
    const moved = anchored(ratings, 'b');
    expect(playerNamed(moved, 'b')).toMatchObject({ rating: 1000, strength: 0 });
    expect(playerNamed(moved, 'a').rating).toBeCloseTo(1400);
    expect(playerNamed(moved, 'a').low - playerNamed(ratings, 'a').low).toBeCloseTo(200);
    expect(playerNamed(moved, 'c')).toEqual(playerNamed(ratings, 'c'));
  });

  it('must be rated', async () => {
    const { ratings } = await fitted([duel('random', 'minimax')]);
    expect(() => anchored(ratings, 'randon')).toThrow('Did you mean "random"?');
  });
});

describe('head to head', () => {
  it('gives two players alone the shares that they had, from either seat', async () => {
    const records = [
      ...duels(4, 'a', 'b'),
      ...duels(2, 'b', 'a', { outcome: -1 }),
      ...duels(3, 'b', 'a', { outcome: 0 }),
      duel('b', 'a'),
    ];
    const { record, chances } = headToHead(await fitted(records, { prior: 0 }), 'a', 'b');
    expect(record).toEqual({ wins: 6, ties: 3, losses: 1 });
    expect(chances).toEqual({
      win: expect.closeTo(0.6),
      tie: expect.closeTo(0.3),
      loss: expect.closeTo(0.1),
    });
  });

  it('gives no chances across groups, and refuses one player twice', async () => {
    const fit = await fitted([duel('a', 'b'), duel('c', 'd')]);
    expect(headToHead(fit, 'a', 'c')).toMatchObject({
      record: { wins: 0, ties: 0, losses: 0 },
      chances: null,
    });
    expect(() => headToHead(fit, 'a', 'a')).toThrow('two different');
  });
});

describe('a period', () => {
  it('holds the whole of its last day, and reads zones', () => {
    expect(periodOf({ from: '1970-01-02', to: '1970-01-02' })).toEqual({ from: 86_400_000, to: 172_799_999 });
    expect(periodOf({ to: '1970-01-01T02:00:00+01:00' }).to).toBe(3_600_000);
  });

  it.each([
    { from: '2026-02-30' },
    { to: '3/4/2026' },
    { from: '' },
    { from: '2026-01-01T10:00:00' },
    { from: '2026-02-02', to: '2026-02-01' },
  ])('refuses %j', (query) =>
    expect(() => periodOf(query)).toThrow(expect.objectContaining({ code: 'bad_date' })),
  );
});

describe('CSV', () => {
  it.each([
    ['=1+1', "'=1+1"],
    ['@x', "'@x"],
    [' -2', "' -2"],
    ['a;+1', `"a;'+1"`],
    ['a,"b"', '"a,""b"""'],
    ['gpt-4', 'gpt-4'],
  ])('writes the name %j as %s, and leaves numbers alone', async (name, cell) => {
    const row = ratingsCsv((await fitted([duel('winner', name)])).ratings).split('\n')[2];
    expect(row?.slice(0, cell.length + 3)).toBe(`${cell},1,`);
    expect(row).toMatch(/,-1,0,,0,0$/);
  });
});

describe('a report', () => {
  it('keeps names as text, and refers to nothing outside itself', async () => {
    const name = '</text><img src=x>';
    const records = [duel(name, 'b', { usage: [{ dollars: 0.01 }] }), duel('b', name, { outcome: 0 })];
    const page = reportOf(anchored((await fitted(records)).ratings, name), '<script>');
    expect(page).not.toMatch(/<img|<script|<link|href=|url\(|NaN/);
    expect(page).toContain('&#60;/text&#62;&#60;img src=x&#62;');
    expect(page.match(/<svg/g)).toHaveLength(4);
  });

  it('draws no cost where nobody paid, and says when there is nothing to rate', async () => {
    expect(reportOf((await fitted([duel('a', 'b')])).ratings, '')).not.toContain('against cost');
    expect(reportOf((await fitted([])).ratings, '')).toContain('no results');
  });

  it('has axes with round ticks', () => {
    expect(axis([0, 0.29], 0, 1).ticks).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
    expect(axis([820, 1390], 600, 0).place(900)).toBe(500);
  });
});

describe('kept answers', () => {
  it('last until a match of their game ends, or until newer ones take their place', async () => {
    const kept = new Kept<number>({ answers: 2, running: 1 });
    let runs = 0;
    const ask = (game: string) => kept.get({ game: [game] }, async () => ++runs);
    expect([await ask('a'), await ask('b'), await ask('a')]).toEqual([1, 2, 1]);
    kept.forget('b');
    expect([await ask('a'), await ask('b'), await ask('c'), await ask('a')]).toEqual([1, 3, 4, 5]);
  });

  it('limit the work in hand, and keep no failure', async () => {
    const kept = new Kept<number>({ answers: 2, running: 1 });
    const answers = await Promise.allSettled([
      kept.get({}, () => Promise.reject(new Error('lost'))),
      kept.get({ game: ['a'] }, async () => 1),
    ]);
    expect(answers).toMatchObject([{ reason: { message: 'lost' } }, { reason: { code: 'busy' } }]);
    expect(await kept.get({}, async () => 2)).toBe(2);
  });
});
