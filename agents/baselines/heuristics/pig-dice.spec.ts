import { setup, view } from '../../../games/pig-dice/rules';
import { choicesAt } from '../play.fixture';

it.each([
  [[0, 0], 20, 'roll'],
  [[0, 0], 21, 'hold'],
  [[0, 40], 25, 'roll'],
  [[40, 0], 16, 'hold'],
  [[0, 71], 60, 'roll'],
  [[90, 0], 10, 'hold'],
])('the heuristic of Pig, with scores %j and a total of %i, plays %s', (scores, total, action) => {
  const state = { ...setup(100), scores, turn: { seat: 0, rolls: [total] } };
  expect(choicesAt('pig-dice', view(state, 0))).toEqual([action]);
});
