import { loadGame } from '../catalogue';
import { seededChance, toSeed } from './chance';
import type { MatchEvent } from './events';
import type { Game } from './game';
import { range } from './lists';
import { publicMoves, replay, seededSetup } from './match';

type Bids = (string | null)[];

/** Three seats bid at once, and then the first bids again. It stands in for games that the contract must carry. */
function play(rules: Partial<Game<Bids, Bids>>, events: MatchEvent[]) {
  const open = (bids: Bids) => range(3).filter((seat) => bids[seat] === null);
  const game = {
    ...loadGame('tictactoe'),
    seats: 3,
    setup: () => [null, null, null],
    toAct: (bids: Bids) => (open(bids).length ? open(bids) : [0]),
    apply: (bids: Bids, seat: number, action: string) => bids.with(seat, action),
    outcome: () => undefined,
    view: () => [],
    ...rules,
  };
  return replay(seededSetup(game, toSeed(0), null), events);
}

const bid = (seat: number): MatchEvent => ({ type: 'move', turn: seat, seat, action: `bid ${seat}` });
const refusal: MatchEvent = { type: 'refusal', turn: 1, seat: 1, fault: 'empty', reason: '' };
const sides = (...sides: (number | null)[]) => ({ cast: () => sides.map((side) => ({ role: '', side })) });

describe('a match', () => {
  it('keeps a turn open, with its failed attempts, while other seats move', () => {
    expect(play({}, [refusal, bid(2), bid(0)]).turns).toEqual([{ number: 1, seat: 1, refusals: [refusal] }]);
  });

  it('hides simultaneous moves until all are in, and masked ones until the end', () => {
    const seen = (rules: object, events: MatchEvent[]) =>
      publicMoves(play(rules, events)).map(({ action }) => action);
    const all = [bid(2), bid(0), bid(1)];
    expect(seen({}, all.slice(0, 2))).toEqual(['?', '?']);
    expect(seen({}, all)).toEqual(['bid 2', 'bid 0', 'bid 1']);
    expect(seen({ mask: () => 'bid' }, all)).toEqual(['bid', 'bid', 'bid']);
    expect(seen({ mask: () => 'bid' }, [bid(2), { type: 'resign', seat: 0 }])).toEqual(['bid 2']);
  });

  it.each([
    ['three sides', sides(0, 1, 2), [0, -1, 0]],
    ['one against two', sides(1, 0, 1), [0.5, -1, 0.5]],
    ['a partner', sides(0, 1, 1), [1, -1, 0]],
    ['a judge beside', sides(0, 1, null), [1, -1, 0]],
    ['a common score', { kind: 'cooperative' as const }, [-1, -1, -1]],
  ])('is forfeited at the third refusal, with %s', (_, rules, returns) => {
    expect(play(rules, [refusal, refusal]).ending).toBeUndefined();
    expect(play(rules, [refusal, refusal, refusal]).ending).toMatchObject({
      returns,
      forfeit: { seat: 1, reason: 'attempts' },
    });
  });

  it('is void when its judge gives no answer', () => {
    expect(play(sides(0, null, 1), [{ type: 'timeout', turn: 1, seat: 1 }]).ending?.status).toBe('void');
  });

  it("plays the game's fallback in place of a forfeit", () => {
    const { state, ending } = play({ fallback: () => 'pass' }, [
      refusal,
      refusal,
      refusal,
      { type: 'timeout', turn: 0, seat: 0 },
    ]);
    expect([state, ending]).toEqual([['pass', 'pass', null], undefined]);
  });
});

describe('seeded chance', () => {
  it('is the SHA-256 of the seed and the position, which stored matches rely on', () => {
    // From `printf '%064d:7' 0 | sha256sum`.
    expect(
      seededChance('0'.repeat(64), 7)
        .index(16 ** 6)
        .toString(16)
        .padStart(6, '0'),
    ).toBe('c6dc09');
  });

  it('follows weights', () => {
    const chance = seededChance(toSeed(0));
    const draws = range(4000).map(() => chance.pick(['a', 'b', 'c'], [1, 0, 3]));
    expect(draws).not.toContain('b');
    expect(draws.filter((label) => label === 'c').length / 4000).toBeCloseTo(0.75, 1);
  });
});
