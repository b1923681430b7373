import { choicesAt } from '../play.fixture';

const choices = (lowerRows: string) =>
  choicesAt('connect-four', { viewer: 0, board: lowerRows.padStart(42, '.'), mover: 0 });

describe('the heuristic of Connect Four', () => {
  it.each([
    ['opens in the centre', '', '3'],
    ['wins rather than blocks', 'X.....O' + 'X.....O' + 'X.....O', '0'],
    ['blocks', '......O' + 'X.....O' + 'XX....O', '6'],
  ])('%s', (_, lowerRows, action) => {
    expect(choices(lowerRows)).toEqual([action]);
  });

  it('leaves the best cell if the one above it wins for the other seat', () => {
    const below = '.XO.X..' + '.OXOX..' + '.XOXO..';
    expect(choices('.XO.O..' + below)).toEqual(['3']);
    expect(choices('.OO.O..' + below)).not.toContain('3');
  });
});
