import { sum } from '../core/lists';
import { apply, legalActions, outcome, setup, view, type TictactoeState } from './rules';

interface Totals {
  games: number;
  /** By seat, when both play at random. */
  wins: number[];
}

describe('tic-tac-toe', () => {
  it('has the known numbers of positions and games, and the known odds', () => {
    const positions = new Map<string, Totals>();
    function walk(state: TictactoeState): Totals {
      const { board, mover } = state;
      if (!positions.has(board)) {
        const next =
          mover === null
            ? []
            : legalActions(view(state, mover)).map((cell) => walk(apply(state, mover, cell)));
        const wins = (seat: number) =>
          mover === null
            ? Number(outcome(state)!.returns[seat] === 1)
            : sum(next.map((each) => each.wins[seat]!)) / next.length;
        positions.set(board, { games: sum(next.map(({ games }) => games)) || 1, wins: [wins(0), wins(1)] });
      }
      return positions.get(board)!;
    }
    expect(walk(setup())).toEqual({
      games: 255_168,
      wins: [expect.closeTo(0.58492, 5), expect.closeTo(0.2881, 5)],
    });
    expect(positions.size).toBe(5478);
  });

  it('is won, not drawn, by a line that fills the board', () => {
    const end = [...'012345768'].reduce((state, cell, move) => apply(state, move % 2, cell), setup());
    expect(outcome(end)?.returns).toEqual([1, -1]);
  });
});
