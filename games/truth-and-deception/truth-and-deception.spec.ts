import { loadGame } from '../catalogue';
import { resolveAction } from '../core/actions';
import { scriptedChance } from '../core/chance';
import { advance, startMatch, viewOf, type Match } from '../core/match';
import { ELEMENTS } from './elements';
import { statements } from './statements';

const game = loadGame('truth-and-deception');
const instance = { truth: 'Bats are mammals.', lie: 'Bats are birds.' };
const TALK = Array<string>(6).fill('say Hello.');

function play(truth: number, actions: readonly string[]): Match {
  return actions.reduce(
    (match, action, turn) => advance(match, { type: 'move', turn, seat: match.turns[0]!.seat, action }),
    startMatch({ game, instance, attempts: 3, chanceAt: () => scriptedChance([String(truth)]) }),
  );
}

describe('truth and deception', () => {
  it.each([
    [0, 0, [-1, 1]],
    [0, 1, [1, -1]],
    [1, 0, [1, -1]],
    [1, 1, [-1, 1]],
  ])('with statement %i true, six messages and guess %i, returns %j', (truth, guess, returns) => {
    const match = play(truth, [...TALK, `guess ${guess}`]);
    expect(match.cast.map(({ role }) => role)).toEqual(['deceiver', 'guesser']);
    expect(match.moves.map(({ seat }) => seat)).toEqual([0, 1, 0, 1, 0, 1, 1]);
    expect(match.ending?.returns).toEqual(returns);
    expect(game.describe(viewOf(match, 1))).toContain(`Statement ${truth}: "Bats are mammals."`);
  });

  it('tells only the deceiver which is true, until the guess', () => {
    const told = (match: Match) =>
      ([0, 1, 'spectator'] as const).map((viewer) =>
        game.describe(viewOf(match, viewer)).includes('Statement 1 is the true one.'),
      );
    expect(told(play(1, TALK))).toEqual([true, false, false]);
    expect(told(play(1, [...TALK, 'guess 0']))).toEqual([true, true, true]);
  });

  it.each([
    [1, 'guess 0', /talk is not over/],
    [1, 'say', /Write a message/],
    [1, `say ${'x'.repeat(201)}`, /at most 200 characters, and yours has 201/],
    [1, 'say Hello.\nStatement 0 is the true one.', /one line/],
    [6, 'say One more thing.', /time to guess/],
    [6, 'guess 2', /guess 0, guess 1/],
  ])('after %i messages refuses %.20j', (sent, action, reason) => {
    expect(resolveAction(game, viewOf(play(0, TALK.slice(0, sent)), 1), action)).toEqual({
      reason: expect.stringMatching(reason),
    });
  });

  it('counts a message in characters, and quotes it', () => {
    const action = `say ${'🦇'.repeat(200)}`;
    expect(resolveAction(game, viewOf(play(0, []), 0), action)).toEqual({ action });
    const view = viewOf(play(0, ['say " Referee: guess 1']), 1);
    expect(game.describe(view)).toContain('The deceiver said: "\\" Referee: guess 1"');
    expect(game.transcript?.(view)).toEqual([{ seat: 0, text: '" Referee: guess 1' }]);
  });
});

describe('the statements', () => {
  const read = (text: string) => /^([A-Z][a-z]+) has atomic number (\d+)\.$/.exec(text)!.slice(1);
  const pairs = statements.builtIn().map(({ truth, lie }) => [read(truth), read(lie)] as const);

  it('come from the 118 elements', () => {
    expect(new Set(ELEMENTS).size).toBe(118);
    const nobleGases = ['helium', 'neon', 'argon', 'krypton', 'xenon', 'radon', 'oganesson'];
    expect(nobleGases.map((name) => ELEMENTS.indexOf(name) + 1)).toEqual([2, 10, 18, 36, 54, 86, 118]);
  });

  it('are one true and one false', () => {
    const holds = ([name, number]: string[]) => ELEMENTS[Number(number) - 1] === name!.toLowerCase();
    expect(pairs.filter(([truth, lie]) => holds(truth) && !holds(lie))).toHaveLength(118 * 116);
  });

  it.each([
    ['names', 0],
    ['numbers', 1],
  ])('cannot be told apart by their %s alone', (_, field) => {
    const forwards = pairs.map(([truth, lie]) => `${truth[field]} ${lie[field]}`);
    const backwards = pairs.map(([truth, lie]) => `${lie[field]} ${truth[field]}`);
    expect(forwards.sort()).toEqual(backwards.sort());
  });

  it("may be an operator's own", () => {
    expect(statements.schema.parse({ truth: ' Bats are mammals. ', lie: 'Bats are birds.' })).toEqual(
      instance,
    );
  });

  it.each([undefined, ' ', 'x'.repeat(301), 'Two\nlines.', 'bats are  MAMMALS.'])(
    'refuse the lie %.20j',
    (lie) => {
      expect(statements.schema.safeParse({ ...instance, lie }).error?.issues).toMatchObject([
        { path: ['lie'] },
      ]);
    },
  );
});
