import { loadGame } from '../../games/catalogue';
import { scriptedChance, type Chance } from '../../games/core/chance';
import { branches } from '../../games/core/enumerate';
import type { Game } from '../../games/core/game';
import { at, sum } from '../../games/core/lists';
import { advance, startMatch, viewOf, type Match } from '../../games/core/match';
import type { Profile } from '../solvers/tree';
import { Grader } from './grader';

/** Every match in which a seat follows the reference, but strays half the time. */
function enumerate(
  game: Game,
  grader: Grader,
  seat: number,
  opponent: Profile,
  stray: 'at random' | 'by forfeit',
) {
  const play = (chance: Chance) => {
    const live = { game, instance: null, attempts: 1, chanceAt: () => chance };
    let match: Match = startMatch(live);
    while (!match.ending) {
      const { number: turn, seat: mover } = at(match.turns, 0);
      const { index, actions } = grader.tree.setOf(mover, viewOf(match, mover));
      const usual = Array.from(at(mover === seat ? grader.reference : opponent, index));
      if (mover === seat && stray === 'by forfeit' && chance.index(2))
        match = advance(match, { type: 'resign', seat });
      else {
        const weights =
          mover === seat && stray === 'at random'
            ? usual.map((each) => (each + 1 / actions.length) / 2)
            : usual;
        match = advance(match, { type: 'move', turn, seat: mover, action: chance.pick(actions, weights) });
      }
    }
    const { drawn } = match;
    const replayable = {
      ...match,
      setup: { ...live, chanceAt: (position: number) => scriptedChance(drawn, position) },
    };
    return {
      plain: match.ending.returns![seat]!,
      graded: grader.gradedReturn(seat, grader.grades(replayable)),
    };
  };
  const all = branches(play);
  const moments = (key: 'plain' | 'graded') => {
    const mean = sum(all.map(({ value, probability }) => probability * value[key]));
    return {
      mean,
      variance: sum(all.map(({ value, probability }) => probability * (value[key] - mean) ** 2)),
    };
  };
  return { plain: moments('plain'), graded: moments('graded') };
}

describe.each(['kuhn-poker', 'leduc-poker'])('the graded return in %s, by exact enumeration', (spec) => {
  const game = loadGame(spec);
  const grader = Grader.of(game)!;

  it.each([0, 1])('has the plain mean in seat %i, with a tenth of the variance or less', (seat) => {
    const { plain, graded } = enumerate(game, grader, seat, grader.reference, 'at random');
    expect(graded.mean).toBeCloseTo(plain.mean, 8);
    expect(plain.variance / graded.variance).toBeGreaterThan(10);
  });

  it('keeps the mean with forfeits, and against another known opponent', () => {
    const uniform = grader.tree.sets.map(({ actions }) => actions.map(() => 1 / actions.length));
    const { plain, graded } = enumerate(
      game,
      new Grader(grader.tree, grader.reference, uniform),
      1,
      uniform,
      'by forfeit',
    );
    expect(graded.mean).toBeCloseTo(plain.mean, 8);
  });
});

describe('a grade', () => {
  it('names the cost of a move and the best one', () => {
    const game = loadGame('tictactoe');
    const start = startMatch({ game, instance: null, attempts: 1, chanceAt: () => scriptedChance([]) });
    const match = ['0', '1'].reduce(
      (each, action, turn) => advance(each, { type: 'move', turn, seat: turn, action }),
      start,
    );
    // Only the centre holds the draw against a corner.
    expect(Grader.of(game)!.grades(match)).toMatchObject([
      { cost: 0 },
      { cost: expect.closeTo(1), best: ['4'] },
    ]);
  });
});
