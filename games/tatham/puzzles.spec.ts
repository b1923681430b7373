import { loadGame } from '../catalogue';
import { fastChance, toSeed } from '../core/chance';
import { around } from '../core/grid';
import { range } from '../core/lists';
import { floodSolution } from './flood-board';
import type { MinesBoard } from './mines';
import { COVERED, fittingMines, layMines, safeCells, uncover } from './mines-board';
import { powered, randomNetwork, sidesIn } from './net-board';
import { play } from './play.fixture';
import type { PuzzleState } from './rules';

const chance = fastChance(toSeed('tatham'));
const NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];

describe('fifteen', () => {
  it('slides a tile the way named, and blocks at an edge', () => {
    const tiles = [1, 2, 4, 3];
    expect(play('fifteen:params=2x2', { tiles })).toMatchObject({
      legal: ['down', 'left'],
      array: [
        [
          [1, 2],
          [0, 3],
        ],
      ],
    });
    expect(play('fifteen:params=2x2', { tiles }, ['left']).returns).toEqual([1]);
    expect(play('fifteen:params=2x2,actions=cursor', { tiles }, ['up'])).toMatchObject({
      board: { tiles },
      mask: ['down', 'left'],
    });
  });

  it('starts from each of the 11 solvable, unsolved boards of 2x2', () => {
    expect(new Set(range(200).map(() => String(play('fifteen:params=2x2', {}).array))).size).toBe(11);
  });
});

describe('sixteen', () => {
  const tiles = [2, 1, 3, 4, 5, 6, 7, 8, 9];

  it.each([
    ['row 0 +1', [3, 2, 1, 4, 5, 6, 7, 8, 9]],
    ['col 2 -1', [2, 1, 6, 4, 5, 9, 7, 8, 3]],
  ])('plays %s', (move, after) => {
    expect(play('sixteen', { tiles }, [move]).board.tiles).toEqual(after);
  });

  it.each([
    ['left up', 0, -1, '213456789'],
    ['up left', -1, 0, '213456789'],
    ['left down down down', 0, 3, '213456789'],
    ['left left select', -1, 0, '132456789'],
    ['left select2', -1, 0, '321456789'],
    ['select left', 2, 0, '132456789'],
    ['select select2 down', 0, 0, '713256489'],
    ['select select down', 0, 1, '213456789'],
  ])('follows the keys %s', (keys, x, y, after) => {
    const { cursor, board } = play('sixteen:actions=cursor', { tiles }, keys.split(' '));
    expect([cursor, board.tiles]).toEqual([{ x, y }, [...after].map(Number)]);
  });
});

describe('twiddle', () => {
  it('turns a block, and its tiles with it', () => {
    const { array } = play('twiddle:params=3x3n3o', { tiles: NINE, turns: NINE.map(() => 0) }, ['0 0 cw']);
    expect(array?.map(String)).toEqual(['7,4,1,8,5,2,9,6,3', '1,1,1,1,1,1,1,1,1']);
  });

  it('turns anticlockwise on select, and keeps the block on the grid', () => {
    const { board } = play('twiddle:level=1,actions=cursor', { tiles: NINE }, ['right', 'right', 'select']);
    expect(board.tiles).toEqual([1, 3, 6, 4, 2, 5, 7, 8, 9]);
  });

  it('needs only the rows under r, and masks a turn of four like tiles', () => {
    expect(play('twiddle', { tiles: [1, 4, 3, 2, 5, 6, 9, 8, 7] }, ['0 0 cw']).returns).toEqual([1]);
    const { mask } = play('twiddle:params=4x2r', { tiles: [1, 2, 5, 6, 3, 4, 7, 8] });
    expect(mask).toEqual(['1 0 cw', '1 0 ccw']);
  });
});

describe('flood', () => {
  const board = { cells: [1, 2, 3, 2], movesLeft: 2 };

  it('wins on its last move, and loses when the moves run out', () => {
    expect(play('flood:params=2x2c3', board, ['2', '3']).returns).toEqual([1]);
    expect(play('flood:params=2x2c3', board, ['2', '1']).returns).toEqual([-1]);
  });

  it('uses no move when select is pressed on the colour of the flood', () => {
    const { board: after, mask } = play('flood:params=2x2c3,actions=cursor', board, ['select']);
    expect([after.movesLeft, mask]).toEqual([2, ['down', 'right']]);
  });

  it('finds the fewest moves on a small board, where the greatest gain first takes one more', () => {
    // 2 gains three cells and 3 only two, but 3 opens the way to the last 2.
    expect(floodSolution([1, 2, 2, 3, 3, 2, 2, 1, 1], 3)).toEqual([3, 2, 1]);
  });
});

describe('same-game', () => {
  const board = {
    columns: [
      [1, 1, 1],
      [2, 3, 2],
    ],
  };

  it('closes up an empty column, shows points, and loses with no group left', () => {
    const end = play('same-game:params=2x3s1', board, ['0 0']);
    expect([end.board.columns, end.board.points, end.returns]).toEqual([[[2, 3, 2]], 4, [-1]]);
  });

  it('lets tiles fall into a new group', () => {
    expect(
      play(
        'same-game:params=2x3',
        {
          columns: [
            [1, 2, 1],
            [3, 2, 3],
          ],
        },
        ['0 1', '0 2', '0 2'],
      ).returns,
    ).toEqual([1]);
  });

  it('keeps a mark under the arrows, removes on the second select, and unmarks on a lone tile', () => {
    const after = (keys: string[]) => play('same-game:params=2x3,actions=cursor', board, keys);
    expect(after(['select', 'up']).cursor).toEqual({ x: 0, y: 2 });
    expect(after(['select', 'up', 'select']).board.columns).toEqual([[2, 3, 2]]);
    expect(after(['select', 'left', 'select', 'left', 'select']).board.columns).toEqual(board.columns);
  });
});

describe('mines', () => {
  const field = { width: 4, height: 4, mines: 2 };
  const covered = range(16).map(() => COVERED);
  const board = { layout: [1, 15], clues: covered.with(0, 1) };
  const press = (keys: string[]) => play('mines:params=4x4n2,actions=cursor', board, keys);

  it('spreads from a zero, and wins once every safe cell is open', () => {
    const moves = ['open 0 3', 'open 3 0'];
    expect(play('mines:params=4x4n2', board, moves).board.clues).toEqual([
      1, -1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, -1,
    ]);
    expect(play('mines:params=4x4n2', board, moves).returns).toEqual([1]);
  });

  it('guards a flagged cell, and opens round a number that its flags meet, rightly or not', () => {
    expect(press(['right', 'select2']).mask).not.toContain('select');
    expect(press([]).mask).not.toContain('select');
    expect(press(['right', 'select2', 'left', 'select']).board.clues).toEqual(
      covered.with(0, 1).with(4, 1).with(5, 1),
    );
    expect(press(['down', 'select2', 'up', 'select']).returns).toEqual([-1]);
  });

  it.each([[[]], [['open 1 0']]])('shows nothing of an unopened mine after %j', (moves) => {
    const shown = (other: number) => {
      const { game, view, mask } = play('mines:params=4x4n2', { ...board, layout: [1, other] }, moves);
      const refusals = ['open 3 3', 'open 0 0'].map((move) => game.whyIllegal?.(view, move));
      return [view, mask, refusals, game.describe(view), game.draw(view), game.array?.(view)];
    };
    expect(shown(15)).toEqual(shown(12));
  });

  it('reads 1 2 1 along a wall, and proves nothing of an even bet', () => {
    expect([...new Set(safeCells([-1, -1, -1, 1, 2, 1], { width: 3, height: 2, mines: 2 }))]).toEqual([1]);
    expect(safeCells([-1, -1, 1, 1], { width: 2, height: 2, mines: 1 })).toEqual([]);
  });

  it('keeps the first opening clear, and samples layouts that fit its clues', () => {
    for (const first of range(16)) {
      const mines = layMines(field, first, false, chance);
      expect([first, ...around(field, first)].filter((cell) => mines.includes(cell))).toEqual([]);
      const clues = uncover(covered, [first], mines, field);
      const sample = fittingMines(clues, field, chance);
      expect([new Set(sample).size, uncover(covered, [first], sample, field)]).toEqual([2, clues]);
    }
  });

  it('opens a cell at setup, unless the player is to', () => {
    const dealt = (spec: string) =>
      (loadGame(spec).setup(chance, undefined) as PuzzleState<MinesBoard>).board.clues;
    expect(dealt('mines')).toContain(0);
    expect(dealt('mines:params=4x4n2p')).toEqual(covered);
  });

  it('refuses a density that needs guesses, unless they are allowed', () => {
    expect(() => loadGame('mines:params=9x9n35')).toThrow(/at most 16 mines.*guessing=on/);
    expect(loadGame('mines:params=9x9n35a').spec).toBe('mines:params=9x9n35a');
    expect(() => loadGame('mines:params=4x4n8a')).toThrow(/room for 7 mines/);
  });
});

describe('net', () => {
  // Solved but for the tile at 1 1, which must point up.
  const board = { arms: [6, 12, 1, 2], barriers: [0, 0, 0, 0] };

  it('turns either way, and select turns the centre anticlockwise', () => {
    expect(play('net:params=2x2', board, ['1 1 ccw']).returns).toEqual([1]);
    expect(play('net:params=2x2', board, ['1 1 cw']).returns).toBeUndefined();
    expect(play('net:params=2x2', board, ['1 1 cw', '1 1 180']).returns).toEqual([1]);
    expect(play('net:params=2x2,actions=cursor', board, ['select']).returns).toEqual([1]);
  });

  it('connects across an edge only if it wraps, and never through a barrier', () => {
    const reach = (wraps: boolean, barriers: number[]) =>
      powered({ arms: [4, 4, 9, 3], barriers }, { width: 2, height: 2, wraps }).size;
    expect([reach(false, [0, 0, 0, 0]), reach(true, [0, 0, 0, 0]), reach(true, [0, 0, 8, 2])]).toEqual([
      2, 4, 2,
    ]);
  });

  it('deals the arms of a tree with no crossing, and can bar every other edge', () => {
    const { arms, barriers } = randomNetwork({ width: 7, height: 5, wraps: true }, 1, chance);
    expect(arms.flatMap(sidesIn)).toHaveLength(2 * 34);
    expect(arms).not.toContain(15);
    expect(barriers.flatMap(sidesIn)).toHaveLength(2 * (70 - 34));
  });
});
