import { loadGame } from '../../games/catalogue';
import { loadAgent, policyOf } from '../catalogue';
import { exactProfile } from '../grading/profiles';
import { equilibriumOf, treeOf } from './solve';
import type { Tree } from './tree';
import { exploitability, Outlook } from './values';

const tree = (spec: string) => treeOf(loadGame(spec)) as Tree;

describe('the solvers', () => {
  it.each([
    // Tic-tac-toe has 5,478 positions, of which 958 end the game.
    ['tictactoe', 5478 - 958, 0],
    ['kuhn-poker', 12, -1 / 18],
    ['leduc-poker', 288, -0.085606],
  ])('find that %s has %i information sets, and its known value', (spec, sets, value) => {
    const profile = equilibriumOf(tree(spec));
    expect(tree(spec).sets).toHaveLength(sets);
    expect(new Outlook(tree(spec), profile, 0, 'profile').value).toBeCloseTo(value, 4);
    expect(exploitability(tree(spec), profile)).toBeLessThan(1e-4);
  });

  it.each([
    ['kuhn-poker', 11 / 24],
    ['leduc-poker', 2.373611],
  ])('find the known exploitability of uniform play in %s', (spec, known) => {
    const uniform = exactProfile(tree(spec), policyOf(loadAgent('random', {}), loadGame(spec)));
    expect(exploitability(tree(spec), uniform)).toBeCloseTo(known, 6);
  });

  it('count the probability that a policy lacks as a forfeit', () => {
    const silent = tree('kuhn-poker').sets.map(() => [0, 0]);
    expect(exploitability(tree('kuhn-poker'), silent)).toBeCloseTo(2, 9);
  });

  it.each([
    'connect-four',
    'tictactoe:size=5',
    'leduc-poker:hands=3',
    'pig-dice',
    'snake',
    'negotiation',
    'hanabi',
    'chameleon',
  ])('refuse %s', (spec) => {
    expect(treeOf(loadGame(spec))).toHaveProperty('unable');
  });
});
