import { loadGame } from '../../../games/catalogue';
import { fastChance, toSeed } from '../../../games/core/chance';
import type { Policy, Question } from '../../agent';
import { heuristic } from '../heuristic';
import { playSeeds } from '../play.fixture';

const policyAt = (spec: string) => heuristic.policyFor(loadGame(spec), { level: 'auto' }) as Policy;

describe('the Common Core baseline', () => {
  it.each(['fractions', 'ternary-addition', 'sorting'])('solves %s', async (spec) => {
    for (const { ending } of await playSeeds(spec, 3, ['heuristic'])) expect(ending?.returns).toEqual([1]);
  });

  it('solves 2 + 8x = 10', async () => {
    const game = loadGame('equations');
    const start = ['=', ['+', '2', ['*', '8', 'x']], '10'];
    const chance = fastChance(toSeed(0));
    let state: unknown = { start, problem: start, moves: 30, movesLeft: 30 };
    while (!game.outcome(state)) {
      const answer = await policyAt('equations')({ seat: 0, view: game.view(state, 0), chance } as Question);
      state = game.apply(state, 0, (answer as { action: string }).action, chance);
    }
    expect(game.outcome(state)?.returns).toEqual([1]);
  });

  it('takes over a position that is off its plan', async () => {
    const view = { viewer: 0, start: [2, 1, 3, 4], problem: [4, 3, 2, 1], moves: 30, movesLeft: 1 };
    expect(await policyAt('sorting')({ seat: 0, view } as Question)).toEqual({ action: 'reverse' });
  });
});
