import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { branches } from '../../games/core/enumerate';
import { range } from '../../games/core/lists';
import { seededSetup, startMatch } from '../../games/core/match';
import { setup } from '../../games/pig-dice/rules';
import type { Question } from '../agent';
import { loadAgent, policyOf } from '../catalogue';
import { playOut } from '../runner';

const policy = (agent: string, spec: string) => policyOf(loadAgent(agent, {}), loadGame(spec));

/** Every answer that the heuristic may give in Seat 0. */
function answers(spec: string, state: unknown) {
  const view = loadGame(spec).view(state, 0);
  return branches((chance) => policy('heuristic', spec)({ seat: 0, view, chance } as Question)).map(
    ({ value }) => value,
  );
}

describe('the heuristic', () => {
  it.each(['connect-four', 'tictactoe:size=5', 'pig-dice'])('beats random at %s', async (spec) => {
    let wins = 0;
    for (const index of range(100)) {
      const [seed, seat] = [toSeed(index), index % 2];
      const policies = [0, 1].map((each) => policy(each === seat ? 'heuristic' : 'random', spec));
      const { ending } = await playOut(startMatch(seededSetup(loadGame(spec), seed, null)), policies, seed);
      if (ending?.returns?.[seat] === 1) wins++;
    }
    expect(wins).toBeGreaterThan(85);
  });

  it.each([
    ['opens in the centre', '', '3'],
    ['wins rather than blocks', 'X.....O' + 'X.....O' + 'X.....O', '0'],
    ['blocks', '......O' + 'X.....O' + 'XX....O', '6'],
  ])('%s at Connect Four', (_, lowerRows, action) => {
    expect(answers('connect-four', { board: lowerRows.padStart(42, '.'), mover: 0 })).toEqual([{ action }]);
  });

  it('leaves the best cell at Connect Four if the one above it wins for the other seat', () => {
    const choices = (topRow: string) =>
      answers('connect-four', {
        board: [topRow, '.XO.X..', '.OXOX..', '.XOXO..'].join('').padStart(42, '.'),
        mover: 0,
      });
    expect(choices('.XO.O..')).toEqual([{ action: '3' }]);
    expect(choices('.OO.O..')).not.toContainEqual({ action: '3' });
  });

  it.each([
    [[0, 0], 20, 'roll'],
    [[0, 0], 21, 'hold'],
    [[0, 40], 25, 'roll'],
    [[40, 0], 16, 'hold'],
    [[0, 71], 60, 'roll'],
    [[90, 0], 10, 'hold'],
  ])('at Pig, with scores %j and a total of %i, plays %s', (scores, total, action) => {
    const state = { ...setup(100), scores, turn: { seat: 0, rolls: [total] } };
    expect(answers('pig-dice', state)).toEqual([{ action }]);
  });
});
