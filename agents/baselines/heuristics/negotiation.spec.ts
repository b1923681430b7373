import { mean } from '../../../games/core/lists';
import { playSeeds } from '../play.fixture';

it.each(['negotiation', 'negotiation:resources=8'])('the heuristic beats random at %s', async (spec) => {
  const matches = await playSeeds(spec, 100, (_, index) => ['random', 'random'].with(index % 2, 'heuristic'));
  for (const { moves } of matches) expect(moves).toHaveLength(10);
  expect(mean(matches.map(({ ending }, index) => ending!.returns![index % 2]!))).toBeGreaterThan(0.7);
});
