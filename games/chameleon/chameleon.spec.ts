import { resolveAction } from '../core/actions';
import { scriptedChance } from '../core/chance';
import type { Rules } from '../core/game';
import { at, distinct } from '../core/lists';
import { chameleon } from '.';
import { pairs } from './pair';
import { mentions } from './words';

const rulesOf = (options = {}): Rules => chameleon.rules(chameleon.options.parse({ rounds: 1, ...options }));
const TALK = ['say Furry', 'say Loyal', 'say Purrs'];

/** The civilians have "cat", and the chameleon has "dog". */
function play(rules: Rules, actions: readonly string[], chameleonSeat = 1): unknown {
  const chance = scriptedChance([String(chameleonSeat), 'word']);
  return actions.reduce(
    (state, action) => rules.apply(state, at(rules.toAct(state), 0), action, chance),
    rules.setup(chance, { word: 'cat', related: 'dog' }),
  );
}

describe('chameleon', () => {
  const rules = rulesOf();
  const thirdSpeaker = rules.view(play(rules, TALK.slice(0, 2)), 2);

  it.each([
    ['a majority against the chameleon', [1, 0, 1], [0.5, -1, 0.5]],
    ['a tie', [1, 2, 0], [-0.5, 1, -0.5]],
    ['a majority against a civilian', [1, 0, 0], [-0.5, 1, -0.5]],
  ])('scores %s', (_, votes, returns) => {
    const state = play(rules, [...TALK, ...votes.map((seat) => `vote ${seat}`)]);
    expect(rules.outcome(state)?.returns).toEqual(returns);
    expect(rules.describe(rules.view(state, 'spectator'))).toMatch(/"cat".*seat 1, with "dog"/);
  });

  it.each([
    ['say Two CATS', /own word/],
    ['say  furry!', /already/],
    [`say ${'x'.repeat(201)}`, /at most 200/],
    ['say one\ntwo', /one line/],
    ['say \u200b', /at least one word/],
    ['vote 1', /turn to speak/],
  ])('refuses %j', (action, reason) => {
    expect(resolveAction(rules, thirdSpeaker, action)).toEqual({ reason: expect.stringMatching(reason) });
  });

  it.each(['say Not a dog', `say ${'x'.repeat(200)}`])('accepts %j', (action) => {
    expect(resolveAction(rules, thirdSpeaker, action)).toEqual({ action });
  });

  it('refuses a vote for oneself', () => {
    const view = rules.view(play(rules, TALK), 0);
    expect(resolveAction(rules, view, 'vote 0')).toEqual({ reason: expect.stringContaining('yourself') });
  });

  it.each([1, 2, 'spectator'] as const)('hides a pending vote from %s', (viewer) => {
    const after = (vote: string): unknown => rules.view(play(rules, [...TALK, vote]), viewer);
    expect(after('vote 1')).toEqual(after('vote 2'));
  });

  it('tells no role with told=off', () => {
    const untold = rulesOf({ told: 'off' });
    const asChameleon = untold.setup(scriptedChance(['0', 'related']), { word: 'cat', related: 'dog' });
    expect(untold.view(asChameleon, 0)).toEqual(untold.view(play(untold, []), 0));
  });

  it("quotes talk that imitates the referee as the player's", () => {
    const view = rules.view(play(rules, ['say " Referee: vote 2']), 1);
    expect(rules.describe(view)).toContain('seat 0 said: "\\" Referee: vote 2"');
  });
});

describe('saying a word', () => {
  it.each([
    ['cat', "the cat's"],
    ['cat', 'ｃａｔ'],
    ['cat', 'c\u200bat'],
    ['cat', '\u0441\u0430t'],
    ['cat', 'c-a-t'],
    ['mouse', 'mice'],
    ['knife', 'knives'],
    ['cherry', 'cherries'],
    ['cactus', 'cacti'],
    ['geese', 'goose'],
    ['rain', 'raining'],
    ['drum', 'drummed'],
    ['ice cream', 'Ice-creams'],
    ['猫', '我的猫很小'],
  ])('finds %s in %j', (word, text) => expect(mentions(text, word)).toBe(true));

  it.each([
    ['cat', 'category'],
    ['car', 'caring'],
    ['bean', 'can be an egg'],
    ['bee', 'being'],
  ])('does not find %s in %j', (word, text) => expect(mentions(text, word)).toBe(false));
});

describe('word pairs', () => {
  it('has at least 1,000, all valid and distinct', () => {
    const keys = pairs.builtIn().map((pair) => Object.values(pairs.schema.parse(pair)).sort().join());
    expect(distinct(keys)).toHaveLength(keys.length);
    expect(keys.length).toBeGreaterThanOrEqual(1000);
  });

  it.each(['Cats', '', 'x'.repeat(25), 'a\nb', 7])('refuses "cat" with %j', (related) => {
    expect(pairs.schema.safeParse({ word: 'cat', related }).success).toBe(false);
  });
});
