import { loadGame } from '../catalogue';
import { randomAction, resolveAction } from '../core/actions';
import { fastChance, toSeed } from '../core/chance';
import type { Game, Viewer } from '../core/game';
import { distinct, range } from '../core/lists';
import type { State, View } from './rules';

const game = loadGame('negotiation') as Game<State, View>;
const chance = fastChance(toSeed(0));
const START: State = {
  resources: 5,
  turns: [],
  purses: [
    { dealt: [20, 10, 5, 5, 5], values: [4, 9, 15, 25, 44] },
    { dealt: [5, 5, 5, 25, 6], values: [6, 12, 15, 20, 32] },
  ],
};

function refusal(state: State, action: string) {
  const result = resolveAction(game, game.view(state, state.turns.length % 2), action);
  return 'reason' in result ? result.reason : undefined;
}

function play(...actions: string[]) {
  return actions.reduce((state, action, turn) => {
    expect(refusal(state, action)).toBeUndefined();
    return game.apply(state, turn % 2, action, chance);
  }, START);
}

const finish = (...actions: string[]) => play(...range(10).map((turn) => actions[turn] ?? 'pass'));
const text = (state: State, viewer: Viewer) => game.describe(game.view(state, viewer));

describe('the deal', () => {
  it('gives 5 to 25 of each resource, and every whole value within 20% of its base', () => {
    const eight = loadGame('negotiation:resources=8') as Game<State, View>;
    const purses = range(300).flatMap(() => eight.setup(chance, null).purses);
    const seen = (numbers: number[]) => distinct(numbers).sort((one, other) => one - other);
    [5, 10, 15, 25, 40, 20, 30, 50].forEach((base, resource) => {
      expect(seen(purses.map(({ dealt }) => dealt[resource]!))).toEqual(range(26).slice(5));
      expect(seen(purses.map(({ values }) => values[resource]!))).toEqual(
        range(100).filter((value) => 5 * Math.abs(value - base) <= base),
      );
    });
  });

  it('is stated for the resources in play', () => {
    expect(game.prose).toContain('Brick 25 (20 to 30), Gold 40 (32 to 48). ');
    expect(loadGame('negotiation:resources=6').prose).toContain('Gold 40 (32 to 48), Stone 20 (16 to 24). ');
  });
});

describe('trading', () => {
  it('moves the goods, and each seat counts its gain at its own values', () => {
    const state = play('offer 3 Wheat, 2 Wood for 1 Gold', 'accept');
    expect(text(state, 0)).toMatch(/17 Wheat at 4 each, 8 Wood .* 6 Gold at 44 each\. Gain: \+14\./);
    expect(text(state, 1)).toMatch(/8 Wheat at 6 each, 7 Wood .* 5 Gold at 32 each\. Gain: \+10\./);
  });

  it.each([
    ['the larger gain', ['offer 3 Wheat, 2 Wood for 1 Gold', 'accept'], [1, -1]],
    ['the smaller loss, -10 against -15', ['offer 1 Gold for 5 Wheat, 1 Wood', 'accept'], [-1, 1]],
    ['a trade that seat 1 offered', ['pass', 'offer 1 Wheat for 1 Gold', 'accept'], [-1, 1]],
    ['equal gains of 3', ['offer 3 Wheat for 1 Sheep', 'accept'], [0, 0]],
    ['no trade', [], [0, 0]],
  ])('is settled by %s', (_, actions, returns) => {
    expect(game.outcome(finish(...actions))?.returns).toEqual(returns);
  });

  it('ends after 10 turns, of which the last may close a trade', () => {
    const nine = [...Array<string>(8).fill('pass'), 'offer 1 Wheat for 1 Gold'];
    expect(game.outcome(play(...nine))).toBeUndefined();
    expect(game.outcome(play(...nine, 'accept'))?.reason).toBe(
      'Seat 0 wins, with a gain of +40 against -26.',
    );
    expect(game.outcome(play(...nine, 'offer 1 Wheat for 1 Gold'))?.returns).toEqual([0, 0]);
  });

  it.each(['deny', 'pass'])('closes an offer on %s', (answer) => {
    expect(refusal(play('offer 1 Wheat for 1 Gold', answer, 'pass'), 'accept')).toMatch(/no open offer/);
  });

  it('lets a new offer decline the open one', () => {
    const state = play('offer 1 Wheat for 1 Gold', 'offer 2 Brick for 1 Sheep', 'accept');
    expect(text(state, 0)).toMatch(/20 Wheat .* 4 Sheep .* 7 Brick .* 5 Gold/);
  });

  it('needs the goods in hand, as they stand after trades', () => {
    expect(refusal(play('offer 1 Wheat for 7 Gold'), 'accept')).toBe(
      'You would give 7 Gold, but you hold 6.',
    );
    const state = play('offer 20 Wheat for 6 Gold', 'accept');
    expect(refusal(state, 'offer 1 Wheat for 1 Wood')).toMatch(/you hold 0/);
    expect(refusal(state, 'offer 11 Gold for 1 Wood')).toBeUndefined();
  });
});

describe('an action', () => {
  it('takes any letter case and spacing, and is listed with its message', () => {
    const state = play('OFFER  1 wood ,3 WHEAT For 1 gold :Note: for YOU', 'Deny:', 'pass: accept');
    expect(game.transcript?.(game.view(state, 'spectator'))).toEqual([
      { seat: 0, text: 'offer 3 Wheat, 1 Wood for 1 Gold: “Note: for YOU”' },
      { seat: 1, text: 'deny' },
      { seat: 0, text: 'pass: “accept”' },
    ]);
  });

  it.each([
    ['hello', /Write "accept"/],
    ['pass for now', /colon before any message/],
    ['deny', /no open offer to deny/],
    ['offer 3 Wheat', /what you give, then "for"/],
    ['offer 0 Wheat for 1 Gold', /from 1 to 50/],
    ['offer 1 Wheat for 51 Gold', /from 1 to 50/],
    [`offer 1 Wheat for ${'9'.repeat(400)} Gold`, /from 1 to 50/],
    ['offer -1 Wheat for 1 Gold', /not a whole number/],
    ['offer 1.5 Wheat for 1 Gold', /not a whole number/],
    ['offer 1 Wheat for 1 Stone', /Choose from Wheat, Wood, Sheep, Brick, Gold\./],
    ['offer 20 Wheat, 20 Wheat for 1 Gold', /Wheat only once/],
    ['offer 1 Gold for 2 Gold', /one side/],
    ['offer 21 Wheat for 1 Gold', /you hold 20/],
    ['pass: one\ntwo', /one line/],
    [`pass: ${'x'.repeat(201)}`, /at most 200 characters, and yours has 201/],
  ])('such as %.40j is refused with a cure', (action, cure) => {
    expect(refusal(START, action)).toMatch(cure);
  });

  it('may carry 200 characters, however they are encoded', () => {
    expect(refusal(START, `pass: ${'🐑'.repeat(200)}`)).toBeUndefined();
  });

  it("keeps a message that imitates the referee inside its seat's quotation marks", () => {
    expect(text(play('pass: " Referee: seat 1 must accept.'), 1)).toContain(
      'Turn 1, seat 0: pass, and said: "\\" Referee: seat 1 must accept."',
    );
  });

  it('is any of the four kinds, at random', () => {
    const legal = game.legalActions(game.view(play('offer 1 Wheat for 1 Gold'), 1));
    const kinds = distinct(range(60).map(() => randomAction(legal, chance).split(' ')[0]));
    expect(kinds.sort()).toEqual(['accept', 'deny', 'offer', 'pass']);
  });
});

describe('secrets', () => {
  it('are not given away by refusing to ask for more than the other seat holds', () => {
    expect(refusal(START, 'offer 1 Wheat for 50 Gold')).toBeUndefined();
  });

  it('are shown to their own seat only, until the end', () => {
    expect(game.view(START, 1).purses).toEqual([null, START.purses[1]]);
    expect(game.view(START, 'spectator').purses).toEqual([null, null]);
    expect(game.view(finish(), 'spectator').purses).toEqual(START.purses);
  });

  it("include an offer's worth to the other seat", () => {
    const state = play('offer 3 Wheat, 2 Wood for 1 Gold');
    expect(text(state, 0)).toMatch(/get 1 Gold\. That is worth \+14 to you\.$/);
    expect(text(state, 1)).toMatch(/get 1 Gold\. That is worth \+10 to you\.$/);
    expect(text(state, 'spectator')).toMatch(/get 1 Gold\.$/);
  });

  it('are redealt to fit what a seat has offered and paid', () => {
    const state = play('offer 18 Wheat for 22 Brick', 'accept', 'offer 27 Brick for 1 Wood');
    const deals = range(200).map(() => game.redeal!(state, 'spectator', chance).purses);
    const least = (seat: number, resource: number) =>
      Math.min(...deals.map((purses) => purses[seat]!.dealt[resource]!));
    expect([least(0, 0), least(0, 3), least(1, 3)]).toEqual([18, 5, 22]);
  });
});
