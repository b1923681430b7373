import { loadGame } from '../catalogue';
import { resolveAction } from '../core/actions';
import { scriptedChance } from '../core/chance';
import type { Game } from '../core/game';
import type { Position, PositionView } from '../tictactoe/lines';
import { apply, LAYOUT, legalActions } from './rules';

const game = loadGame('connect-four') as Game<Position, PositionView>;
const start = game.setup(scriptedChance([]), null);
const play = (columns: string) =>
  [...columns].reduce((state, column) => apply(state, state.mover!, column), start);

describe('Connect Four', () => {
  it('has the known numbers of positions after 0 to 8 moves', () => {
    let positions = [start];
    const counts = [1];
    while (counts.length <= 8) {
      const next = new Map<string, Position>();
      for (const state of positions.filter(({ mover }) => mover !== null)) {
        for (const column of legalActions(game.view(state, state.mover!))) {
          const child = apply(state, state.mover!, column);
          next.set(child.board, child);
        }
      }
      positions = [...next.values()];
      counts.push(next.size);
    }
    expect(counts).toEqual([1, 7, 49, 238, 1120, 4263, 16_422, 54_859, 184_275]);
  });

  it('keeps no history', () => {
    expect(play('0123')).toEqual(play('2301'));
  });

  it('has 69 lines', () => {
    expect(LAYOUT.lines).toHaveLength(69);
  });

  it.each([
    ['a row', '0011332', [1, -1]],
    ['a column', '01012121', [-1, 1]],
    ['a rising diagonal', '01122323353', [1, -1]],
    ['a falling diagonal', '65544343313', [1, -1]],
    ['a full board', '010101101010232323323232454545545454666666', [0, 0]],
  ])('ends with %s', (_, columns, returns) => {
    expect(game.outcome(play(columns.slice(0, -1)))).toBeUndefined();
    expect(game.outcome(play(columns))?.returns).toEqual(returns);
  });

  it('says why a column is refused', () => {
    const refusal = (text: string) => resolveAction(game, game.view(play('333333'), 0), text);
    expect(refusal('3')).toEqual({ reason: 'Column 3 is full. Legal actions: 0, 1, 2, 4, 5, 6.' });
    expect(refusal('7')).toEqual({ reason: expect.stringContaining('from 0 to 6') });
  });
});
