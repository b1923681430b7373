import { loadGame } from '../../../../games/catalogue';
import { randomAction } from '../../../../games/core/actions';
import { fastChance, toSeed } from '../../../../games/core/chance';
import type { Game } from '../../../../games/core/game';
import { at, range, sum } from '../../../../games/core/lists';
import type { State } from '../../../../games/hanabi/rules';
import { score } from '../../../../games/hanabi/table';
import { hanabiHeuristic } from '.';

async function finalTable(spec: string, seed: number, randomSeat?: number): Promise<State['table']> {
  const game = loadGame(spec) as Game<State>;
  const policy = hanabiHeuristic();
  const chance = fastChance(toSeed(seed));
  const { signal } = new AbortController();
  let state = game.setup(chance, null);
  while (!game.outcome(state)) {
    const seat = at(game.toAct(state), 0);
    const view = game.view(state, seat);
    const legal = game.legalActions(view);
    const answer =
      seat === randomSeat
        ? { action: randomAction(legal, chance) }
        : await policy({ seat, view, refusals: [], chance, signal });
    const action = 'action' in answer ? answer.action : '';
    expect(legal).toContain(action);
    state = game.apply(state, seat, action, chance);
  }
  return state.table;
}

describe('the Hanabi heuristic', () => {
  it.each([
    ['hanabi', 15, 20],
    ['hanabi:players=5', 4, 18],
    ['mini-hanabi', 30, 2.5],
    ['simple-hanabi', 30, 2.5],
  ])(
    'in self-play at %s, over %i deals, averages at least %d',
    async (spec, deals, floor) => {
      const tables = await Promise.all(range(deals).map((seed) => finalTable(spec, seed)));
      expect(sum(tables.map(score)) / deals).toBeGreaterThanOrEqual(floor);
    },
    60_000,
  );

  it('never loses the last life beside a random partner', async () => {
    const tables = await Promise.all(range(40).map((seed) => finalTable('hanabi', seed, 1)));
    const culprits = tables.filter(({ lives }) => lives === 0).map(({ log }) => log.at(-1)?.seat);
    expect(new Set(culprits)).toEqual(new Set([1]));
  }, 60_000);
});
