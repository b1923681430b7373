import { playSeeds } from '../play.fixture';

it('heuristic answers the built-in questions', async () => {
  for (const { ending } of await playSeeds('questions', 6, ['heuristic']))
    expect(ending?.returns).toEqual([1]);
});
