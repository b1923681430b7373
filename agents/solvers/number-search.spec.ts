import { fastChance, toSeed } from '../../games/core/chance';
import { NumberSearch } from './number-search';

describe('a search over amounts', () => {
  it("finds each seat's own peak", () => {
    const search = new NumberSearch(0.1, fastChance(toSeed(0)));
    const peaks = [17, 83];
    for (let done = 0; done < 1000; done++) {
      search.learn(peaks.map((peak, seat) => -Math.abs(search.choose(seat, '', 100) - peak) / 100));
    }
    expect(peaks.map((_, seat) => search.best(seat, ''))).toEqual(peaks);
  });
});
