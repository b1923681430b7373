import { mean, sum } from '../../games/core/lists';
import { returnsAgainst } from './play.fixture';

describe('the agents that search', () => {
  it('play tic-tac-toe perfectly, as minimax and nash', async () => {
    expect(await returnsAgainst('tictactoe', 'minimax', 'random', 200)).not.toContain(-1);
    expect(await returnsAgainst('tictactoe', 'nash', 'mcts:sims=2000', 6)).toEqual(Array(6).fill(0));
  });

  it.each([
    ['tictactoe', 60, 0.6],
    ['kuhn-poker', 600, 0.15],
  ])('beat random at %s, as mcts', async (spec, count, margin) => {
    expect(mean(await returnsAgainst(spec, 'mcts', 'random', count))).toBeGreaterThan(margin);
  });

  it('cooperate at Hanabi: mcts scores more than random', async () => {
    const total = async (agent: string) => sum(await returnsAgainst('mini-hanabi', agent, agent, 30));
    expect(await total('mcts')).toBeGreaterThan((await total('random')) + 15);
  });
});
