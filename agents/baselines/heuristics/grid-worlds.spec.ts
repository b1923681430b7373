import { loadGame } from '../../../games/catalogue';
import { playSeeds } from '../play.fixture';

it.each([
  ['sokoban', 10],
  ['sokoban:level=1', 3],
  ['sokoban:size=4,boxes=3', 10],
  ['frozen-lake:level=2', 10],
  ['frozen-lake:size=3,holes=40', 10],
  ['frozen-lake:holes=0,slip=on', 5],
  ['2048', 1],
])('heuristic solves %s, from a start that is not solved', async (spec, seeds) => {
  for (const { moves, ending } of await playSeeds(spec, seeds, ['heuristic'])) {
    expect(moves).not.toEqual([]);
    expect(ending?.returns).toEqual([loadGame(spec).maxReturn]);
  }
});
