import { range } from '../../games/core/lists';
import { adaptivePairs, type Contender } from './adaptive';

type Pair = [string, string];

const GOALS = ['best', 'order'] as const;

function field(
  strengths: Record<string, number>,
  changes: Record<string, Partial<Contender>> = {},
): Contender[] {
  return Object.entries(strengths).map(([name, strength]) => ({
    name,
    strength,
    se: 0.3,
    cost: 1,
    ...changes[name],
  }));
}

function newcomers(count: number): Contender[] {
  return range(count).map((index) => ({
    name: `p${index}`,
    strength: 0,
    se: Math.sqrt(10),
    cost: 1 + index,
  }));
}

/** The next round, after each has met each five times. */
function afterRoundRobin(contenders: Contender[], count: number, goal: 'best' | 'order'): Pair[] {
  const names = contenders.map(({ name }) => name);
  const pairs = names.flatMap((one, index) => names.slice(index + 1).map((other): Pair => [one, other]));
  return adaptivePairs(
    contenders,
    count,
    goal,
    range(5).flatMap(() => pairs),
  );
}

function reachedFrom(name: string, pairs: Pair[]): Set<string> {
  const reached = new Set([name]);
  for (const member of reached) {
    for (const other of pairs.filter((pair) => pair.includes(member)).flat()) reached.add(other);
  }
  return reached;
}

describe('adaptivePairs', () => {
  it.each([0, 1])('has no pairing for %d entrants', (count) => {
    expect(adaptivePairs(newcomers(count), 1, 'best')).toEqual([]);
  });

  describe.each(GOALS)('for the %s', (goal) => {
    it.each([2, 3, 7, 16])('plays all of %d entrants in one round, and links them in two', (size) => {
      const count = Math.ceil(size / 2);
      const first = adaptivePairs(newcomers(size), count, goal);
      const second = adaptivePairs(newcomers(size), count, goal, first);
      expect([first.length, second.length]).toEqual([count, count]);
      expect(new Set(first.flat()).size).toBe(size);
      expect(reachedFrom('p0', [...first, ...second]).size).toBe(size);
      expect([...first, ...second].filter(([one, other]) => one === other)).toEqual([]);
    });

    it('links a late entrant at once, however dear, and ignores one who has left', () => {
      const contenders = field({ a: 1, b: 1, late: -5 }, { late: { cost: 1e6 } });
      expect(
        adaptivePairs(contenders, 1, goal, [
          ['a', 'b'],
          ['a', 'gone'],
        ]).flat(),
      ).toContain('late');
    });

    it('prefers the cheaper of two like opponents', () => {
      expect(afterRoundRobin(field({ a: 0.2, b: 0, c: 0 }, { b: { cost: 10 } }), 1, goal)).toEqual([
        ['a', 'c'],
      ]);
    });

    it('prefers the less known of two like opponents', () => {
      expect(afterRoundRobin(field({ a: 0.2, b: 0, c: 0 }, { c: { se: 0.6 } }), 1, goal).flat()).toContain(
        'c',
      );
    });

    it('allows for the pairings already in the round', () => {
      expect(new Set(afterRoundRobin(field({ a: 0, b: 0, c: 0, d: 0 }), 3, goal).flat()).size).toBe(4);
    });
  });

  it('settles a close race at the bottom only when the whole order is wanted', () => {
    const contenders = field({ a: 2, b: 1.3, c: -1.6, d: -1.7 });
    expect(afterRoundRobin(contenders, 1, 'best')).toEqual([['a', 'b']]);
    expect(afterRoundRobin(contenders, 1, 'order')).toEqual([['c', 'd']]);
  });

  it('crosses between two pairs that have mostly played each other', () => {
    const played = range(20).flatMap((): Pair[] => [
      ['a', 'b'],
      ['c', 'd'],
    ]);
    const round = adaptivePairs(field({ a: 0, b: 0, c: 0, d: 0 }), 1, 'order', [...played, ['b', 'c']]);
    expect(round).toEqual([['a', 'd']]);
  });
});
