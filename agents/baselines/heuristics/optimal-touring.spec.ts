import { apply, reachable, scoreOf, type TouringState } from '../../../games/optimal-touring/rules';
import { playSeeds } from '../play.fixture';

const bestFrom = (state: TouringState): number =>
  Math.max(scoreOf(state), ...reachable(state).map((site) => bestFrom(apply(state, 0, String(site)))));

it('the heuristic finds the best day of a small optimal-touring', async () => {
  for (const { state, ending } of await playSeeds('optimal-touring:sites=9', 3, ['heuristic'])) {
    expect(ending?.returns).toEqual([bestFrom({ ...(state as TouringState), tour: [] })]);
  }
});
