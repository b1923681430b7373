import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { seededSetup, startMatch } from '../../../games/core/match';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

const MATCHES = 100;

it.each(['negotiation', 'negotiation:resources=8'])('the heuristic beats random at %s', async (spec) => {
  const game = loadGame(spec);
  let total = 0;
  for (let index = 0; index < MATCHES; index++) {
    const lineup = index % 2 ? ['random', 'heuristic'] : ['heuristic', 'random'];
    const policies = lineup.map((agent) => policyOf(loadAgent(agent, {}), game));
    const seed = toSeed(index);
    const { ending, moves } = await playOut(startMatch(seededSetup(game, seed, null)), policies, seed);
    expect(moves).toHaveLength(10);
    total += ending!.returns![index % 2]!;
  }
  expect(total / MATCHES).toBeGreaterThan(0.7);
});
