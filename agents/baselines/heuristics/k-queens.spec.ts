import { choicesAt } from '../play.fixture';

it('the heuristic of k-queens finds the one move of the worked example', () => {
  expect(choicesAt('k-queens:size=4', { size: 4, queens: [1, 7, 8, 15] })).toEqual(['3 3 3 2']);
});
