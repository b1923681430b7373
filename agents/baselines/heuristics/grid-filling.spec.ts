import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { distinct, range } from '../../../games/core/lists';
import { seededSetup, startMatch } from '../../../games/core/match';
import { start } from '../../../games/grid-filling/rules';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

/** The moves that `heuristic` makes on a grid, over many seeds. */
async function movesOn(spec: string, rows: string): Promise<string[]> {
  const game = loadGame(spec);
  const policy = policyOf(loadAgent('heuristic', {}), game);
  const match = { ...startMatch(seededSetup(game, toSeed(0), null)), state: start(rows.replaceAll('/', '')) };
  const ends = await Promise.all(range(30).map((seed) => playOut(match, [policy, policy], toSeed(seed))));
  return distinct(ends.map(({ moves }) => moves[0]!.action)).sort();
}

describe("a grid's heuristic", () => {
  it.each(['sudoku', 'sudoku-m:level=intermediate', 'takuzu', 'takuzu:level=intermediate'])(
    'solves %s',
    async (spec) => {
      const game = loadGame(spec);
      const policy = policyOf(loadAgent('heuristic', {}), game);
      for (const seed of range(3).map(toSeed)) {
        const { ending } = await playOut(startMatch(seededSetup(game, seed, null)), [policy], seed);
        expect(ending?.returns).toEqual([1]);
      }
    },
  );

  it('plays on where the solution is already ruined', async () => {
    expect(await movesOn('sudoku', '124./3412/21.3/432.')).toEqual(['3 3 1']);
  });

  it('takes a sudokill move that leaves no reply at intermediate, and any move at easy', async () => {
    const rows = '12../3412/.1.3/..21';
    expect(await movesOn('sudokill:level=intermediate,size=4', rows)).toEqual(['0 2 4', '2 0 4']);
    expect((await movesOn('sudokill', rows)).length).toBeGreaterThan(5);
  });
});
