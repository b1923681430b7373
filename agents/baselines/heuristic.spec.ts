import { catalogue, loadGame } from '../../games/catalogue';
import { fastChance, toSeed } from '../../games/core/chance';
import type { Game } from '../../games/core/game';
import { mean, sum } from '../../games/core/lists';
import { dealMatch } from '../../games/core/match';
import { playSeeds, policyAt, returnsAgainst, returnsOf } from './play.fixture';

describe('heuristic', () => {
  it('plays every game of the catalogue', () => {
    for (const { id } of catalogue) expect(policyAt(id, 'heuristic')).toEqual(expect.any(Function));
  });

  it.each([
    ['tictactoe', 200, 0.6],
    ['kuhn-poker', 2000, 0.1],
    ['kuhn-poker:cards=5', 1000, 0.1],
    ['leduc-poker', 1000, 0.4],
    ['leduc-poker:hands=3', 1000, 1.2],
    ['bid-that', 20, 0.6],
    ['bid-that-vickrey', 10, 0.6],
    ['beat-or-bomb-sto:level=intermediate', 20, 0.6],
  ])('beats random at %s, over %i matches, by more than %d', async (spec, count, margin) => {
    expect(mean(await returnsAgainst(spec, 'heuristic', 'random', count))).toBeGreaterThan(margin);
  });

  it.each(['connect-four', 'tictactoe:size=5', 'pig-dice'])(
    'mostly wins against random at %s',
    async (spec) => {
      const returns = await returnsAgainst(spec, 'heuristic', 'random', 100);
      expect(returns.filter((each) => each === 1).length).toBeGreaterThan(85);
    },
  );

  it.each([
    ['ruby-risks:boxes=2', 6, 1],
    ['max-target', 20, 1.05],
  ])('collects more than random at %s', async (spec, count, factor) => {
    const total = async (agent: string) => sum(returnsOf(await playSeeds(spec, count, [agent])));
    expect(await total('heuristic')).toBeGreaterThan(factor * (await total('random')));
  });

  it.each([
    ['larger-target:level=intermediate', 8],
    ['max-maximal-cocktails:level=intermediate,nodes=7', 10],
  ])('beats random from the first seat of %s', async (spec, margin) => {
    expect(sum(returnsOf(await playSeeds(spec, 30, ['heuristic', 'random'])))).toBeGreaterThan(margin);
  });

  it.each([
    ['sudoku', 3],
    ['sudoku-m:level=intermediate', 3],
    ['takuzu', 3],
    ['takuzu:level=intermediate', 3],
    ['k-queens', 3],
    ['k-queens:level=intermediate', 3],
    ['tidy-tower:level=intermediate,moves=par', 20],
    ['count-maximal-cocktails', 20],
    ['count-maximal-cocktails:level=intermediate', 20],
    ['count-maximal-cocktails:answer=list,sets=maximum', 20],
  ])('solves %s', async (spec, count) => {
    expect(returnsOf(await playSeeds(spec, count, ['heuristic']))).toEqual(Array(count).fill(1));
  });

  it.each([
    'card-nim:stones=17,cards=5',
    'shared-nim:stones=19,cards=6',
    'expanding-nim:stones=11',
    'max-maximal-cocktails:nodes=5',
  ])('never lets a won game of %s slip', async (spec) => {
    const game = loadGame(spec);
    const winner = winnerOf(game, dealMatch(game, toSeed(0)).state);
    const matches = await playSeeds(
      spec,
      8,
      ['random', 'random'].with(winner, 'heuristic:level=intermediate'),
    );
    expect(returnsOf(matches, winner)).toEqual(Array(8).fill(1));
  });
});

/** By plain minimax on the rules. */
function winnerOf(game: Game, state: unknown): number {
  const [seat] = game.toAct(state);
  if (seat === undefined) return game.outcome(state)!.returns.indexOf(1);
  const actions = game.legalActions(game.view(state, seat)) as string[];
  const chance = fastChance('0');
  const canWin = actions.some((action) => winnerOf(game, game.apply(state, seat, action, chance)) === seat);
  return canWin ? seat : 1 - seat;
}
