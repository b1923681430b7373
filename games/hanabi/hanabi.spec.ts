import { readFileSync } from 'node:fs';
import { describeWithReference, referenceFile } from '../../test/support/reference';
import { loadGame } from '../catalogue';
import { choose, fastChance, scriptedChance, toSeed } from '../core/chance';
import type { Shape } from '../core/drawing';
import type { Game } from '../core/game';
import { at, range } from '../core/lists';
import { advance, seededSetup, startMatch, viewOf, type Match } from '../core/match';
import type { State } from './rules';
import { fits } from './table';
import { legalActions, whyIllegal, type View } from './view';

const SPECS = ['mini-hanabi', 'simple-hanabi', 'hanabi', 'hanabi:players=3', 'hanabi:players=5'];

const deal = (spec: string, cards: string[]) =>
  startMatch({
    game: loadGame(spec),
    chanceAt: (position) => scriptedChance(cards, position),
    instance: null,
    attempts: 1,
  });
const viewToAct = (match: Match) => viewOf(match, at(match.turns, 0).seat) as View;
const tableOf = (match: Match) => (match.state as State).table;

function play(start: Match, ...actions: string[]): Match {
  return actions.reduce((match, action) => {
    expect(legalActions(viewToAct(match))).toContain(action);
    const { number: turn, seat } = at(match.turns, 0);
    return advance(match, { type: 'move', turn, seat, action });
  }, start);
}

function randomPositions(spec: string, dealSeed: number, moveSeed = dealSeed): Match[] {
  const chance = fastChance(toSeed(moveSeed));
  const positions: Match[] = [];
  let match = startMatch(seededSetup(loadGame(spec), toSeed(dealSeed), null));
  for (; !match.ending; match = play(match, choose(legalActions(viewToAct(match)), chance)))
    positions.push(match);
  return positions;
}

describe('the rules of Hanabi', () => {
  const mini = () => deal('mini-hanabi', 'R1 R2 Y2 R1 R1 Y1 Y1 Y1'.split(' '));

  it.each([
    ['mini-hanabi', 3, 2, 4],
    ['simple-hanabi', 5, 2, 4],
    ['hanabi', 5, 40, 25],
    ['hanabi:players=3', 5, 35, 25],
    ['hanabi:players=4', 4, 34, 25],
    ['hanabi:players=5', 4, 30, 25],
  ])('deals %s in hands of %i, leaves %i, and scores at most %i', (spec, handSize, deckSize, maxReturn) => {
    const match = at(randomPositions(spec, 1), 0);
    expect(at(viewToAct(match).hands, 0)).toHaveLength(handSize);
    expect(tableOf(match).deckSize).toBe(deckSize);
    expect(match.setup.game.maxReturn).toBe(maxReturn);
  });

  it('takes every point back with the third misplay, and draws no card after it', () => {
    const two = play(
      deal('hanabi', 'R1 R5 Y5 G1 G1 W5 B5 G2 G2 G3 B1 B1 B1'.split(' ')),
      'play 0',
      'play 0',
      'play 0',
    );
    expect(two.setup.game.earned?.(two.state)).toEqual([1, 1]);
    expect(play(two, 'play 0').ending?.returns).toEqual([0, 0]);
  });

  it.each([
    ['discard 0', /all 3 hint tokens/],
    ['hint +0 R', /another seat/],
    ['hint +2 R', /another seat/],
    ['hint +1 2', /must touch a card/],
    ['play 3', /0 to 2/],
    ['pass', /not written like/],
  ])('refuses "%s" at the start, and says why', (action, reason) => {
    expect(legalActions(viewToAct(mini()))).not.toContain(action);
    expect(whyIllegal(viewToAct(mini()), action)).toMatch(reason);
  });

  it('allows no hint without a token', () => {
    const spent = play(mini(), 'hint +1 R', 'hint +1 R', 'hint +1 R');
    expect(whyIllegal(viewToAct(spent), 'hint +1 R')).toMatch(/none is left/);
  });

  it('returns a token for a complete stack, up to the limit', () => {
    expect(tableOf(play(mini(), 'play 0', 'hint +1 R', 'play 0')).hintTokens).toBe(3);
    expect(tableOf(play(mini(), 'play 0', 'play 2', 'play 0')).hintTokens).toBe(3);
  });

  it('gives everyone one turn after the last draw, the drawer too', () => {
    const last = play(mini(), 'play 0', 'play 2', 'play 0');
    expect(last.ending).toBeUndefined();
    expect(play(last, 'hint +1 2').ending?.returns).toEqual([3, 3]);
  });

  it('shows a seat what a hint ruled out, and a spectator no card', () => {
    const match = play(mini(), 'hint +1 Y');
    expect(at(viewToAct(match).hands, 1).map(({ suits, card }) => card ?? suits)).toEqual(['R', 'R', 'Y']);
    expect(JSON.stringify(viewOf(match, 'spectator'))).not.toMatch(/[RY]\d/);
  });

  it('draws the same cards from a seed, whatever the moves', () => {
    const draws = range(8).map((moves) => randomPositions('hanabi', 1, moves).at(-1)?.drawn.join() ?? '');
    const longest = at(draws.toSorted(), 7);
    expect(longest.split(',').length).toBeGreaterThan(14);
    for (const drawn of draws) expect(longest.slice(0, drawn.length)).toBe(drawn);
  });
});

describe.each(SPECS)('random positions of %s', (spec) => {
  const game = loadGame(spec) as Game<State, View>;
  const views = () => range(5).flatMap((seed) => randomPositions(spec, seed).map(viewToAct));
  const actionsIn = (shapes: readonly Shape[]): string[] =>
    shapes.flatMap((shape) => (shape.kind === 'group' ? (shape.action ?? actionsIn(shape.shapes)) : []));

  it('are sampled to fit the view and every hint', () => {
    const chance = fastChance(toSeed(spec));
    for (const view of views()) {
      const state = game.sampleState?.(view, chance) as State;
      expect(game.view(state, view.viewer)).toEqual(view);
      expect(state.deck).toHaveLength(view.table.deckSize);
      expect(state.hands.flat().filter((held) => !fits(held.card, held))).toEqual([]);
    }
  });

  it('are drawn with exactly the legal actions to click', () => {
    for (const view of views())
      expect(actionsIn(game.draw(view).shapes).sort()).toEqual(legalActions(view).sort());
  });
});

describeWithReference('the Hanabi Learning Environment', () => {
  it('agrees on every legal list, draw and return', () => {
    const lines = readFileSync(referenceFile('traces/hanabi.jsonl'), 'utf8').trim().split('\n');
    expect(lines).toHaveLength(140);
    for (const line of lines) {
      const trace = JSON.parse(line) as {
        game: string;
        chance: string[];
        moves: { seat: number; action: string; legal: string[] }[];
        returns: number[];
      };
      let match = deal(trace.game, trace.chance);
      for (const { seat, action, legal } of trace.moves) {
        expect(legalActions(viewOf(match, seat) as View).sort()).toEqual(legal.sort());
        match = play(match, action);
      }
      expect([match.drawn, match.ending?.returns]).toEqual([trace.chance, trace.returns]);
    }
  });
});
