import { loadGame } from '../../games/catalogue';
import { fastChance, toSeed } from '../../games/core/chance';
import { mean, sum } from '../../games/core/lists';
import { TreeSearch, type SearchableRules } from '../solvers/mcts';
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

describe('a playout', () => {
  it('is cut short in a game that random play never ends', () => {
    let moves = 0;
    const endless = {
      ...loadGame('tictactoe'),
      apply: (state: unknown) => (moves++, state),
    } as SearchableRules;
    const chance = fastChance(toSeed(1));
    const search = new TreeSearch(
      endless,
      { seat: 0, view: endless.view(endless.setup(chance, null), 0) },
      chance,
    );
    search.simulate();
    expect(moves).toBe(2000);
  });
});
