import { mean } from '../../../games/core/lists';
import { playSeeds, returnsOf } from '../play.fixture';

it.each([0, 1])('the heuristic of Snake beats random from seat %i', async (seat) => {
  const matches = await playSeeds('snake', 30, ['random', 'random'].with(seat, 'heuristic'));
  expect(mean(returnsOf(matches, seat))).toBeGreaterThan(0.9);
});
