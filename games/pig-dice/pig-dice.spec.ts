import { loadGame } from '../catalogue';
import { fastChance, scriptedChance, toSeed } from '../core/chance';
import { expectation } from '../core/enumerate';
import { range } from '../core/lists';
import { apply, legalActions, outcome, setup, totalOf, view, type PigState } from './rules';
import { facts } from './text';

/** A digit is a roll of that face, and `h` a hold. */
const play = (moves: string, from = setup(100)) =>
  [...moves].reduce(
    (state, move) => apply(state, state.turn.seat, move === 'h' ? 'hold' : 'roll', scriptedChance([move])),
    from,
  );

/**
 * The mover's chance of winning a game to 100, by value iteration. Scores never fall, so each pair of them is
 * settled from the highest down (Neller and Presser, "Optimal Play of the Dice Game Pig", 2004).
 */
function solve() {
  const table = new Float64Array(100 ** 3);
  const chanceOf = (mine: number, theirs: number, total: number) =>
    mine + total >= 100 ? 1 : table[(mine * 100 + theirs) * 100 + total]!;
  function improve(mine: number, theirs: number) {
    const before = chanceOf(mine, theirs, 0);
    for (let total = 99 - mine; total >= 0; total--) {
      let roll = (1 - chanceOf(theirs, mine, 0)) / 6;
      for (let face = 2; face <= 6; face++) roll += chanceOf(mine, theirs, total + face) / 6;
      const hold = 1 - chanceOf(theirs, mine + total, 0);
      table[(mine * 100 + theirs) * 100 + total] = roll > hold ? roll : hold;
    }
    return Math.abs(chanceOf(mine, theirs, 0) - before);
  }
  for (let high = 99; high >= 0; high--) {
    for (let low = high; low >= 0; low--) while (improve(high, low) + improve(low, high) > 1e-9);
  }
  return chanceOf;
}

describe('Pig', () => {
  it('is won by seat 0 in 53.06% of games of best play', () => {
    const chanceOf = solve();
    function valueFor(seat: number, state: PigState) {
      const { scores, turn } = state;
      const ending = outcome(state);
      if (ending) return Number(ending.returns[seat] === 1);
      const value = chanceOf(scores[turn.seat]!, scores[1 - turn.seat]!, totalOf(turn));
      return seat === turn.seat ? value : 1 - value;
    }
    expect(valueFor(0, setup(100))).toBeCloseTo(0.5306, 4);

    // The table is that of the real rules if each value is the best that their transitions lead to.
    const chance = fastChance(toSeed('pig'));
    for (const seat of range(2000).map((index) => index % 2)) {
      const rolls = range(chance.index(10)).map(() => 2 + chance.index(5));
      const state = { ...setup(100), scores: [chance.index(100), chance.index(100)], turn: { seat, rolls } };
      const values = legalActions(view(state, seat)).map((action) =>
        expectation((die) => valueFor(seat, apply(state, seat, action, die))),
      );
      expect(Math.max(...values)).toBeCloseTo(valueFor(seat, state), 6);
    }
  });

  it("loses the turn's total to a 1, but nothing banked", () => {
    const state = play('65h4h331');
    expect(state).toMatchObject({ scores: [11, 4], turn: { seat: 1, rolls: [] } });
    expect(facts(view(state, 1))).toContain('Last turn: Seat 0 rolled a 1 and lost 6.');
  });

  it('is won only once the target is banked', () => {
    expect(outcome(play('164', setup(10)))).toBeUndefined();
    expect(outcome(play('164h', setup(10)))?.returns).toEqual([-1, 1]);
    expect(loadGame('pig-dice:target=10').prose).toContain('banked 10 points');
  });

  it('is drawn after 1,000 moves, unless the last one wins', () => {
    expect(outcome(play('h'.repeat(999)))).toBeUndefined();
    expect(outcome(play('h'.repeat(1000)))?.returns).toEqual([0, 0]);
    expect(outcome(play(`${'h'.repeat(997)}66h`, setup(10)))?.returns).toEqual([-1, 1]);
  });
});
