import { range } from '../../games/core/lists';
import { Counts } from './counts';
import type { Comparison, Evidence } from './evidence';
import { pack, unpack } from './packed';

const win = (first: string, second: string, weight = 1): Comparison => ({
  first,
  second,
  verdict: 'win',
  weight,
});

describe('Counts', () => {
  it('keeps thousands of pairs apart, and sorts them by name', () => {
    const pairs = range(2500).map((n) => win(`a${10 + Math.floor(n / 50)}`, `b${10 + (n % 50)}`, n + 1));
    const counts = new Counts();
    for (const pair of pairs.toReversed()) counts.addIndependent({ ...pair, weight: 1 }, pair.weight);
    expect(counts.summary()).toMatchObject({ comparisons: pairs, clustered: false });
  });

  it('multiplies the weights within a cluster, and forgets what was taken back', () => {
    const counts = new Counts();
    const cluster = [win('b', 'a', 3), win('a', 'b', 2)];
    counts.replaceCluster([], [...cluster, win('a', 'c')]);
    expect(counts.clustersByPlayer.get('c')).toBe(1);
    counts.replaceCluster([...cluster, win('a', 'c')], cluster);
    expect(counts.clustersByPlayer.get('c')).toBe(0);
    expect(counts.summary()).toEqual({
      comparisons: cluster.toReversed(),
      products: Float64Array.from(
        [
          [0, 0, 4],
          [1, 1, 9],
          [0, 1, 6],
        ].flat(),
      ),
      clustered: true,
    });
  });

  it('gives evidence that survives packing for another thread', () => {
    const counts = new Counts();
    counts.replaceCluster([], [win('b', 'a', 1 / 3), { ...win('a', 'c'), verdict: 'tie' }]);
    const game = {
      game: 'duel',
      kind: 'zero-sum',
      players: [],
      scorelines: [],
      ...counts.summary(),
    } as const;
    const evidence: Evidence = { games: [game], notes: ['A note.'] };
    expect(unpack(pack(evidence))).toEqual(evidence);
  });
});
