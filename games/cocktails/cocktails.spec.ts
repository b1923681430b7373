import { loadGame } from '../catalogue';
import { resolveAction } from '../core/actions';
import { fastChance, toSeed } from '../core/chance';
import { distinct, range } from '../core/lists';
import { cocktailsOf, pairsOf, type Graph } from './graph';
import { applyAnswer, applyEdge, buildOutcome, quizOutcome, readEdge, setupBuild } from './rules';
import type { QuizState } from './rules';

const graph = (nodes: number, edges: string, sets: Graph['sets'] = 'maximal'): Graph => ({
  nodes,
  edges: edges.split(',').map(readEdge),
  sets,
});

describe('cocktails', () => {
  it('of a path of three are two, of which one is largest', () => {
    expect(cocktailsOf(graph(3, '0 1,1 2'))).toEqual([[0, 2], [1]]);
    expect(cocktailsOf(graph(3, '0 1,1 2', 'maximum'))).toEqual([[0, 2]]);
  });

  it('of a cycle are counted by the Perrin numbers', () => {
    const cycle = (nodes: number) => range(nodes).map((node) => `${node} ${(node + 1) % nodes}`);
    const counts = range(13)
      .slice(3)
      .map((nodes) => cocktailsOf(graph(nodes, cycle(nodes).join())).length);
    expect(counts).toEqual([3, 2, 5, 5, 7, 10, 12, 17, 22, 29]);
  });

  it('of four triangles reach the bound of Moon and Moser', () => {
    const edges = pairsOf(12).filter(([a, b]) => a % 4 === b % 4);
    expect(cocktailsOf({ nodes: 12, edges, sets: 'maximal' })).toHaveLength(81);
  });
});

describe('Count Maximal Cocktails', () => {
  const path = (asks: QuizState['asks']): QuizState => ({ ...graph(4, '0 1,1 2,2 3'), asks, answer: null });
  const deal = (spec: string) => {
    const chance = fastChance(toSeed(0));
    return range(100).map(() => loadGame(spec).setup(chance, null) as QuizState);
  };

  it.each([
    ['count', '3', 1],
    ['count', '4', 0],
    ['list', '0,2 0,3 1,3', 1],
    ['list', '3, 1  2,0 0 ,3', 1],
    ['list', '0,2 0,3', 0],
    ['list', '0,2 0,3 1,2', 0],
    ['list', '0,2 0,3 1,3 1', 0],
  ] as const)('scores the %s %j as %i', (asks, action, score) => {
    const game = loadGame(`count-maximal-cocktails:answer=${asks}`);
    expect(resolveAction(game, game.view(path(asks), 0), action)).toEqual({ action });
    expect(quizOutcome(applyAnswer(path(asks), 0, action))?.returns).toEqual([score]);
  });

  it.each([
    ['count', 'three', 'in digits'],
    ['list', '0,2,', 'with commas'],
    ['list', '0,4', 'no drug 4'],
    ['list', '0,0', 'only once in a cocktail'],
    ['list', '0,2 2,0 1,3', 'each cocktail only once'],
  ] as const)('refuses the %s %j', (asks, action, why) => {
    const game = loadGame(`count-maximal-cocktails:answer=${asks}`);
    expect(resolveAction(game, game.view(path(asks), 0), action)).toEqual({
      reason: expect.stringContaining(why),
    });
  });

  it('deals at most half of all pairs, each once', () => {
    for (const { nodes, edges } of deal('count-maximal-cocktails')) {
      expect(edges.length).toBeLessThanOrEqual((nodes * (nodes - 1)) / 4);
      expect(distinct(edges.map(String))).toHaveLength(edges.length);
    }
  });

  it('deals enough drugs for the edges asked for, or refuses', () => {
    expect(distinct(deal('count-maximal-cocktails:edges=36').map(({ nodes }) => nodes)).sort()).toEqual([
      10, 9,
    ]);
    expect(() => loadGame('count-maximal-cocktails:nodes=4,edges=7')).toThrow(/raise nodes/);
  });

  it("drops an answer that is its level's own from the spec", () => {
    expect(loadGame('count-maximal-cocktails:answer=count').spec).toBe('count-maximal-cocktails');
  });
});

describe('Max Maximal Cocktails', () => {
  const play = (nodes: number, ...actions: string[]) =>
    actions.reduce(
      (state, action, turn) => applyEdge(state, turn % 2, action),
      setupBuild({ nodes: [nodes, nodes], sets: 'maximal' }, fastChance(toSeed(0))),
    );

  it('is won by seat 1 with two separate pairs of four drugs', () => {
    expect([play(4), play(4, '0 1'), play(4, '0 1', '2 3')].map(({ count }) => count)).toEqual([1, 2, 4]);
    expect(buildOutcome(play(4, '0 1', '2 3'))?.returns).toEqual([-1, 1]);
  });

  it('allows a count that stays the same', () => {
    expect(play(3, '0 1', '1 2')).toMatchObject({ count: 2, isOver: false });
    expect(buildOutcome(play(3, '0 1', '1 2', '0 2'))?.returns).toEqual([1, -1]);
  });

  it.each([
    ['1 2', 'from 4 to 3'],
    ['0 1', 'harmful already'],
    ['4 0', 'the lower first'],
    ['0 5', 'no drug 5'],
    ['0-4', 'with a space'],
  ])('refuses %s', (action, why) => {
    const game = loadGame('max-maximal-cocktails');
    expect(resolveAction(game, game.view(play(5, '0 1', '2 3'), 0), action)).toEqual({
      reason: expect.stringContaining(why),
    });
  });
});
