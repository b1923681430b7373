import { loadGame } from '../catalogue';
import {
  choose,
  fastChance,
  recordingChance,
  scriptedChance,
  seededChance,
  toSeed,
  type Chance,
} from '../core/chance';
import { branches, expectation } from '../core/enumerate';
import type { Game } from '../core/game';
import { range } from '../core/lists';
import type { PokerState, PokerView } from './rules';

type Poker = Game<PokerState, PokerView>;
const load = (spec: string) => loadGame(spec) as Poker;
const leduc = load('leduc-poker');

function play(game: Poker, cards: string, actions: string) {
  const chance = scriptedChance([...cards]);
  let state = game.setup(chance, null);
  for (const action of actions.match(/\w+/g) ?? []) {
    const seat = game.toAct(state)[0]!;
    expect(game.legalActions(game.view(state, seat))).toContain(action);
    state = game.apply(state, seat, action, chance);
  }
  return state;
}

function playAtRandom(
  game: Poker,
  cards: Chance,
  choices = cards,
  onTurn?: (view: PokerView, action: string) => void,
) {
  let state = game.setup(cards, null);
  while (!game.outcome(state)) {
    const seat = game.toAct(state)[0]!;
    const view = game.view(state, seat);
    const action = choose(game.legalActions(view) as string[], choices);
    onTurn?.(view, action);
    state = game.apply(state, seat, action, cards);
  }
  return state;
}

describe('one hand', () => {
  it.each([
    ['kuhn-poker', 12],
    ['kuhn-poker:cards=4', 16],
    ['kuhn-poker:cards=5', 20],
    ['leduc-poker', 288],
  ])('of %s has %i information sets, each with its own text and one past', (spec, count) => {
    const game = load(spec);
    const pasts = new Map<string, Set<string>>();
    branches((chance) => {
      const recalled = ['', ''];
      playAtRandom(game, chance, chance, (view, action) => {
        const [key, seat] = [JSON.stringify(view), Number(view.viewer)];
        pasts.set(key, (pasts.get(key) ?? new Set<string>()).add(recalled[seat]!));
        recalled[seat] += key + action;
      });
    });
    expect([...pasts.values()].map(({ size }) => size)).toEqual(Array(count).fill(1));
    expect(new Set([...pasts.keys()].map((key) => game.describe(JSON.parse(key)))).size).toBe(count);
  });

  it.each([
    ['kuhn-poker:cards=5', 'T9', 'bet call', [2, -2], 'Seat 0 won the showdown, T over 9.'],
    ['kuhn-poker:cards=5', 'TJ', 'check check', [-1, 1], 'Seat 1 won the showdown, J over T.'],
    ['leduc-poker', 'KJ', 'bet raise fold', [-3, 3], 'Seat 0 folded.'],
    ['leduc-poker', 'JKQ', 'bet call, bet fold', [3, -3], 'Seat 1 folded.'],
    ['leduc-poker', 'QKJ', 'check check, check check', [-1, 1], 'Seat 1 won the showdown, K over Q.'],
    [
      'leduc-poker',
      'JKJ',
      'bet raise call, bet raise call',
      [13, -13],
      'Seat 0 won the showdown, a pair of J over K.',
    ],
    ['leduc-poker', 'QQK', 'bet call, bet call', [0, 0], 'The seats split the pot, each with Q.'],
  ])('of %s dealt %s and played %s pays %j', (spec, cards, actions, returns, reason) => {
    expect(load(spec).outcome(play(load(spec), cards, actions))).toEqual({ returns, reason });
  });

  it('never deals a third card of a rank, even in a sampled state', () => {
    expect(() => play(leduc, 'KKK', 'check check')).toThrow(/cannot be "K"/);
    const view = leduc.view(play(leduc, 'KJK', 'check check'), 0);
    expect(branches((chance) => leduc.sampleState!(view, chance).hand.cards[1])).toEqual([
      { value: 'J', probability: 1 / 2 },
      { value: 'Q', probability: 1 / 2 },
    ]);
  });

  it.each([
    ['kuhn-poker', 'bet', 'raise', /no raise/],
    ['leduc-poker', '', 'raise', /no bet to answer/],
    ['leduc-poker', 'bet', 'check', /fold, call or raise/],
    ['leduc-poker', 'bet raise', 'raise', /only one raise/],
    ['leduc-poker', 'bet call', 'Bet 10', /4 chips/],
  ])('of %s after "%s" refuses %s with a reason', (spec, actions, action, reason) => {
    const game = load(spec);
    const state = play(game, 'JQK', actions);
    expect(game.whyIllegal!(game.view(state, game.toAct(state)[0]!), action)).toMatch(reason);
  });
});

describe('several hands', () => {
  const game = load('kuhn-poker:hands=3');
  const after = (actions: string) => play(game, 'JK' + 'QK' + 'KJ', actions);

  it('alternate the opener, and add up as they end', () => {
    const states = [
      '',
      'bet fold',
      'bet fold, bet',
      'bet fold, bet call',
      'bet fold, bet call, bet call',
    ].map(after);
    expect(states.map((state) => game.toAct(state))).toEqual([[0], [1], [0], [0], []]);
    expect(states.map((state) => game.earned!(state)[0])).toEqual([0, 1, 1, -1, 1]);
    expect(game.outcome(states[4]!)).toEqual({ returns: [1, -1], reason: 'Seat 0 won 1 chip over 3 hands.' });
  });

  it('let the same seat open both rounds of a Leduc hand', () => {
    const two = load('leduc-poker:hands=2');
    expect(two.toAct(play(two, 'JQK' + 'JQK', 'bet fold, check bet call'))).toEqual([1]);
  });

  it('show a showdown at once, and the cards of a fold only when the match is over', () => {
    const seen = (actions: string, viewer: number | 'spectator') =>
      game.view(after(actions), viewer).past.map(({ cards }) => cards.map((card) => card ?? '?').join(''));
    expect(seen('bet fold, bet call', 0)).toEqual(['J?', 'QK']);
    expect(seen('bet fold, bet call', 1)).toEqual(['?K', 'QK']);
    expect(seen('bet fold, bet call', 'spectator')).toEqual(['??', 'QK']);
    expect(seen('bet fold, bet call, bet call', 0)).toEqual(['JK', 'QK']);
    expect(game.describe(game.view(after('bet fold'), 0))).toContain(
      'Hand 1: you held J and Seat 1 held a hidden card; you bet, then Seat 1 folded; you won 1.',
    );
  });

  it.each(['kuhn-poker:hands=20', 'leduc-poker:hands=20'])(
    'of %s get the same cards whatever is played',
    (spec) => {
      const deals = range(10).map((index) => {
        const drawn: string[] = [];
        const cards = recordingChance(seededChance(toSeed('cards')), drawn);
        const { past, hand } = playAtRandom(load(spec), cards, fastChance(toSeed(index)));
        // Only the last hand's public card may go undrawn.
        return JSON.stringify([drawn.slice(0, 59), [...past, hand].map((each) => each.cards)]);
      });
      expect(new Set(deals).size).toBe(1);
    },
  );

  it('are even between random players when each opens once', () => {
    const two = load('kuhn-poker:hands=2');
    expect(expectation((chance) => two.outcome(playAtRandom(two, chance))!.returns[0]!)).toBeCloseTo(0, 12);
  });
});

it('states the options in force in the prose', () => {
  expect(load('kuhn-poker:cards=5,hands=7').prose).toMatch(/7 hands.*5 cards: 9, T, J, Q and K.*take turns/s);
  expect(leduc.prose).toMatch(
    /one hand.*6 cards: two each of J, Q and K.*2 chips in the first round and 4.*most 13/s,
  );
  expect(leduc.prose).not.toMatch(/opener/);
});
