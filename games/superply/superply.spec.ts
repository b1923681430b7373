import { loadGame } from '../catalogue';
import { fastChance, scriptedChance, toSeed } from '../core/chance';
import { range } from '../core/lists';
import { linkOf } from './board';
import { passes, type Hint } from './hints';
import { apply, outcome, setup, shortlist, view, type SuperplyState } from './rules';

const chance = fastChance(toSeed('superply'));
const example: SuperplyState = {
  size: 3,
  owners: [0, 1, null, null, 0, null, 1, null, null],
  hint: { quantity: 'a * b', test: 'above', value: 5 },
  mover: 0,
  missesLeft: [2, 2],
  wasMiss: false,
};

describe('superply', () => {
  it('plays the worked example', () => {
    const passing = shortlist(view(example, 0));
    expect(passing).toEqual(['1 2', '2 1', '2 2']);
    const returns = passing.map((action) => outcome(apply(example, 0, action, chance))?.returns);
    expect(returns).toEqual([[1, -1], undefined, [1, -1]]);
  });

  it('passes the turn and keeps the hint on a miss, until the last miss loses', () => {
    const once = apply(example, 0, '0 2', chance);
    expect(once).toMatchObject({ owners: example.owners, hint: example.hint, mover: 1, missesLeft: [1, 2] });
    const onHeldCell = apply(once, 1, '1 1', chance);
    expect(outcome(onHeldCell)).toBeUndefined();
    expect(outcome(apply(onHeldCell, 0, '0 0', chance))?.returns).toEqual([-1, 1]);
  });

  it.each<[Hint, number[]]>([
    [{ quantity: 'a * b', test: 'digit', value: 6 }, [4]],
    [{ quantity: 'a + b', test: 'below', value: 7 }, [1, 2]],
    [{ quantity: 'a + b', test: 'above', value: 8 }, [5, 6]],
    [{ quantity: 'a * b', test: 'between', low: 8, high: 16 }, [2, 3, 4]],
    [{ quantity: '|a - b|', test: 'even' }, [2, 4, 6]],
    [{ quantity: '|a - b|', test: 'odd' }, [1, 3, 5]],
  ])('reads %j where a is 4', (hint, passing) => {
    expect([1, 2, 3, 4, 5, 6].filter((b) => passes(hint, { x: b - 1, y: 3 }))).toEqual(passing);
  });

  it('draws again a hint that no blank cell passes', () => {
    const belowZeroThenOdd = scriptedChance(['0', '0', '0', '1', '5']);
    expect(setup(3, 15, belowZeroThenOdd).hint).toEqual({ quantity: 'a * b', test: 'odd' });
  });

  it('has a link on every full board', () => {
    const boards = range(512).map((bits) => ({
      size: 3,
      owners: range(9).map((cell) => (bits >> cell) & 1),
    }));
    expect(boards.filter((board) => linkOf(board, 0).length + linkOf(board, 1).length === 0)).toEqual([]);
  });

  it('leaves the board, but not the hint, out of the caption of superply-m alone', () => {
    const caption = loadGame('superply-m:size=3').caption?.(view(example, 0));
    expect(caption).toContain('a * b is above 5');
    expect(caption).not.toContain('X O .');
    expect(loadGame('superply:size=3').describe(view(example, 0))).toContain('0 X O .');
    expect(loadGame('superply')).not.toHaveProperty('caption');
  });
});
