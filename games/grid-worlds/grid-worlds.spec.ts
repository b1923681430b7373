import { fastChance, scriptedChance, toSeed } from '../core/chance';
import type { Direction } from '../core/grid';
import { range } from '../core/lists';
import { lakeWorld, type Lake } from './frozen-lake';
import { rulesOf } from './rules';
import { sokobanWorld, type Room } from './sokoban';
import { slide, tilesWorld } from './2048';

const none = scriptedChance([]);

describe('sokoban', () => {
  // @ $ - .
  // $ # - -
  // $ - - -
  // . . - -
  const room: Room = { size: 4, walls: [5], goals: [3, 12, 13], boxes: [1, 4, 8], player: 0, from: null };
  const world = sokobanWorld({ size: 4, boxes: 3 });
  const after = (...moves: Direction[]) => moves.reduce((each, move) => world.move(each, move, none), room);

  it('pushes one box, but not two, nor one through a wall', () => {
    expect(after('right', 'right', 'right')).toMatchObject({ player: 2, boxes: [3, 4, 8] });
    expect(after('down', 'up', 'left')).toBe(room);
    expect(after('right', 'down').player).toBe(1);
  });

  it('shows the room inside its wall', () => {
    expect(world.describe(after('right', 'right'))).toContain('# # # # # #\n# - - @ * #\n# $ # - - #\n');
    expect(world.array(room).map((plane) => plane[0])).toEqual([
      [0, 0, 0, 0],
      [0, 0, 0, 1],
      [0, 1, 0, 0],
      [1, 0, 0, 0],
    ]);
  });

  it('counts a wasted move, and truncates after the last', () => {
    const rules = rulesOf(world);
    const state = { board: room, movesLeft: 1, last: null };
    expect(rules.shortlist!(rules.view(state, 0))).toEqual(['right']);
    expect(rules.outcome(rules.apply(state, 0, 'up', none))).toMatchObject({
      returns: [0],
      isTruncated: true,
    });
  });
});

describe('frozen-lake', () => {
  const lake: Lake = { size: 3, isSlippery: true, holes: [1], goal: 5, player: 4, from: null };

  it('slips to either side, and never backwards', () => {
    const world = lakeWorld({ size: 3, holes: 10, slip: 'on' });
    const ends = ['0', '1', '2'].map((draw) => world.move(lake, 'right', scriptedChance([draw])));
    expect(ends.map((end) => [end.player, world.score(end), world.ending(end) !== undefined])).toEqual([
      [1, 0, true],
      [7, 0, false],
      [5, 1, true],
    ]);
  });
});

describe('2048', () => {
  it.each([
    ['1111', 'left', '2200'],
    ['1110', 'right', '0012'],
    ['2110', 'left', '2200'],
    ['1012', 'left', '2200'],
    ['1212', 'right', '1212'],
  ] as const)('slides the powers %s %s to %s, and a column alike', (row, direction, expected) => {
    const powers = [...row.padEnd(16, '0')].map(Number);
    expect(slide({ size: 4, powers }, direction).powers.slice(0, 4).join('')).toBe(expected);
    const turned = (cells: number[]) => range(16).map((cell) => cells[(cell % 4) * 4 + (cell >> 2)]!);
    const slid = slide({ size: 4, powers: turned(powers) }, direction === 'left' ? 'up' : 'down');
    expect(turned(slid.powers).slice(0, 4).join('')).toBe(expected);
  });

  it('ends on a full board only when no neighbours are equal', () => {
    const world = tilesWorld({ size: 4, power: 7 });
    const ending = (cells: string) =>
      world.ending({ size: 4, powers: [...cells].map(Number), ids: range(16) });
    expect([ending('1212212112122121'), ending('1212212112132123')]).toEqual([
      'No tile can move.',
      undefined,
    ]);
  });

  it('starts with two tiles, of which one in ten is a 4', () => {
    const [world, chance] = [tilesWorld({ size: 4, power: 7 }), fastChance(toSeed(1))];
    const tiles = range(1000).flatMap(() => world.setup(chance).powers.filter(Boolean));
    expect(tiles).toHaveLength(2000);
    expect(tiles.filter((power) => power === 2).length / 2000).toBeCloseTo(0.1, 1);
  });
});
