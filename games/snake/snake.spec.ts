import { loadGame } from '../catalogue';
import { fastChance, toSeed } from '../core/chance';
import { range } from '../core/lists';
import { advance, publicMoves, seededSetup, startMatch, viewOf } from '../core/match';
import { apply, outcome, setup, toAct, type Position, type State } from './rules';
import { describe as describeView } from './text';
import { view } from './view';

const chance = fastChance(toSeed(0));

/** On the board of 10 by 10, cell 34 is row 3, column 4. */
function position(bodies: number[][], rest: Partial<Position> = {}): Position {
  const snakes = bodies.map((body) => ({ body, heading: null, crash: null }));
  return { size: 10, snakes, apples: [], movesLeft: 50, ...rest };
}

/** Also checks that it makes no difference which seat chooses first. */
function move(from: Position, directions: string): Position {
  const [one, other] = [
    [0, 1],
    [1, 0],
  ].map((order) =>
    order.reduce((state, seat) => apply(state, seat, directions.split(' ')[seat]!, fastChance(toSeed(0))), {
      position: from,
      pending: [null, null],
    } as State),
  );
  expect(one).toEqual(other);
  return one!.position;
}

describe('a collision in snake', () => {
  // prettier-ignore
  it.each<[string, number[], number[], number[], string, (string | null)[], number[] | undefined]>([
    ['the top wall kills', [4], [55], [], 'up up', ['wall', null], [-1, 1]],
    ['the bottom wall kills', [44], [95], [], 'up down', [null, 'wall'], [1, -1]],
    ['the left wall kills', [40], [55], [], 'left up', ['wall', null], [-1, 1]],
    ['the right wall kills', [49], [55], [], 'right up', ['wall', null], [-1, 1]],
    ['the survivor wins with fewer points', [4, 14, 24], [55], [], 'up up', ['wall', null], [-1, 1]],
    ["one's own body kills", [44, 45, 55, 54, 53], [88], [], 'down up', ['body', null], [-1, 1]],
    ['turning back kills', [44, 45, 46], [88], [], 'right up', ['body', null], [-1, 1]],
    ["one's own tail moves away", [44, 45, 55, 54], [88], [], 'down up', [null, null], undefined],
    ['a snake of two may turn back', [44, 45], [88], [], 'right up', [null, null], undefined],
    ['the other body kills', [34], [45, 44, 43], [], 'down right', ['body', null], [-1, 1]],
    ['the cell that the other head left kills', [35], [45, 44], [], 'down right', ['body', null], [-1, 1]],
    ['the other tail moves away', [33], [45, 44, 43], [], 'down right', [null, null], undefined],
    ['a lone head moves away', [44], [45], [], 'right right', [null, null], undefined],
    ['the tail of a snake that eats stays', [33], [45, 44, 43], [46], 'down right', ['body', null], [-1, 1]],
    ['the tail of a dying snake moves away', [37], [49, 48, 47], [], 'down right', [null, 'wall'], [1, -1]],
    ['heads that meet both die', [43], [45], [], 'right left', ['head', 'head'], [0, 0]],
    ['heads that meet on an apple both die', [43], [45, 46], [44], 'right left', ['head', 'head'], [-1, 1]],
    ['heads that swap both die', [44], [45], [], 'right left', ['head', 'head'], [0, 0]],
    ['points decide after a swap', [44, 43], [45], [], 'right left', ['head', 'head'], [1, -1]],
    ['points decide after two crashes', [4], [95, 85], [], 'up down', ['wall', 'wall'], [-1, 1]],
  ])('%s', (_, first, second, apples, directions, crashes, returns) => {
    const after = move(position([first, second], { apples }), directions);
    expect(after.snakes.map(({ crash }) => crash)).toEqual(crashes);
    expect(outcome(after)?.returns).toEqual(returns);
  });
});

describe('snake', () => {
  it('starts on 10 by 10 with 3 apples on free cells and 100 moves', () => {
    for (const seed of range(200).map(toSeed)) {
      const { position } = loadGame('snake').setup(fastChance(seed), null) as State;
      expect(position).toMatchObject({ size: 10, movesLeft: 100, apples: { length: 3 } });
      expect(new Set([...position.apples, ...position.snakes.flatMap(({ body }) => body)]).size).toBe(5);
    }
  });

  it('grows by an apple, which reappears on a free cell if there is one', () => {
    // prettier-ignore
    const [roomy, full] = [[[1, 0], [5, 8, 7, 6]], [[1, 0, 3], [5, 8, 7, 6]]].map((bodies) =>
      move(position(bodies, { size: 3, apples: [2, 4] }), 'right left'),
    );
    expect(roomy).toMatchObject({ snakes: [{ body: [2, 1, 0] }, { body: [4, 5, 8, 7, 6] }], apples: [3] });
    expect(full!.apples).toEqual([]);
    const { apples } = move(position([[43], [55]], { apples: [44, 56, 0] }), 'right right');
    expect(new Set([...apples, 43, 44, 55, 56]).size).toBe(7);
  });

  it('is decided by points after the last move, whose apple counts', () => {
    const last = position([[43], [77]], { apples: [44], movesLeft: 1 });
    expect(outcome(move(last, 'right up'))?.returns).toEqual([1, -1]);
    expect(outcome(move(last, 'up up'))?.returns).toEqual([0, 0]);
  });

  it('lasts 100 moves of each snake at most', () => {
    let state = setup({ size: 10, apples: 0, moves: 100 }, chance);
    let moves = 0;
    for (; toAct(state).length > 0; moves++) {
      for (const seat of [0, 1]) state = apply(state, seat, moves % 2 ? 'down' : 'up', chance);
    }
    expect(moves).toBe(100);
  });

  it.each([0, 1])('hides the pending move of seat %i from all but that seat', (seat) => {
    const start = startMatch(seededSetup(loadGame('snake'), toSeed(0), null));
    const [up, down] = ['up', 'down'].map((action) =>
      advance(start, { type: 'move', turn: seat, seat, action }),
    );
    expect(up!.turns.map((turn) => turn.seat)).toEqual([1 - seat]);
    expect(viewOf(up!, 1 - seat)).toEqual(viewOf(down!, 1 - seat));
    expect(viewOf(up!, 'spectator')).toEqual(viewOf(down!, 'spectator'));
    expect(viewOf(up!, seat)).not.toEqual(viewOf(down!, seat));
    expect(publicMoves(up!)).toEqual([{ seat, action: '?' }]);
  });

  it('is described as a map, and by row and column', () => {
    const state = { position: position([[1, 0], [8]], { size: 3, apples: [5] }), pending: [null, null] };
    const text = describeView(view(state, 0));
    expect(text).toContain(['    0  1  2', ' 0  a  A  .', ' 1  .  .  *', ' 2  .  .  B'].join('\n'));
    expect(text).toContain('Seat 0 has 1 point. From head to tail: (0, 1) (0, 0).');
    expect(text).toContain('Apples: (1, 2).');
  });
});
