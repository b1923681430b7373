import { playSolo } from './solo.fixture';

it('heuristic answers the built-in questions', async () => {
  for (const { ending } of await playSolo('questions', 6)) expect(ending?.returns).toEqual([1]);
});
