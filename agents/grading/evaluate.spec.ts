import { loadGame } from '../../games/catalogue';
import { toSeed, type Seed } from '../../games/core/chance';
import { dealMatch } from '../../games/core/match';
import { loadAgent } from '../catalogue';
import { evaluate } from './evaluate';

it('gives the seat of a judge to the house agent, and reports on the two sides alone', async () => {
  const game = loadGame('duel');
  const [agent, against] = [loadAgent('heuristic', {}), loadAgent('random', {})];
  const deal = (seed: Seed) => dealMatch(game, seed);
  const reports = await evaluate({ game, agent, against, matches: 2, seed: toSeed(1), deal });
  const played = { meanReturn: expect.any(Number), forfeits: 0, voided: 0 };
  expect(reports).toMatchObject([played, played]);
});
