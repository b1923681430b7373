import { loadGame } from '../../games/catalogue';
import { choose, type Chance } from '../../games/core/chance';
import { branches, expectation } from '../../games/core/enumerate';
import type { Answer } from '../../games/core/events';
import { range, sum } from '../../games/core/lists';
import type { PokerView } from '../../games/poker/rules';
import type { Policy } from '../agent';
import { policyAt } from './play.fixture';

const { signal } = new AbortController();

describe('Kuhn poker, by exact enumeration', () => {
  const kuhn = loadGame('kuhn-poker');
  const agent = (spec: string) => policyAt('kuhn-poker', spec);
  const legal = (view: unknown) => kuhn.legalActions(view) as string[];
  const alwaysBets: Policy = ({ view }) => ({ action: legal(view)[1]! });

  function hand(policies: Policy[], chance: Chance) {
    let state = kuhn.setup(chance, null);
    for (let seat = 0; !kuhn.outcome(state); seat = 1 - seat) {
      const answer = policies[seat]!({
        seat,
        view: kuhn.view(state, seat),
        refusals: [],
        history: () => [],
        chance,
        signal,
      }) as Answer;
      state = kuhn.apply(state, seat, 'action' in answer ? answer.action : '', chance);
    }
    return kuhn.outcome(state)!.returns;
  }
  const lineup = (policy: Policy, other: Policy, seat: number) =>
    seat === 0 ? [policy, other] : [other, policy];
  const mean = (policy: Policy, other: Policy, seat: number) =>
    expectation((chance) => hand(lineup(policy, other, seat), chance)[seat]!);

  /** Tries all 64 pure strategies of each seat. */
  function exploitability(policy: Policy) {
    const pure =
      (bits: number): Policy =>
      ({ seat, view }) => {
        const { cards, rounds } = (view as PokerView).hand;
        return {
          action:
            legal(view)[
              (bits >> (2 * 'JQK'.indexOf(cards[seat]!) + Number(rounds[0]!.at(-1) === 'bet'))) & 1
            ]!,
        };
      };
    return (
      sum([0, 1].map((seat) => Math.max(...range(64).map((bits) => mean(pure(bits), policy, seat))))) / 2
    );
  }

  it('has 12 information sets', () => {
    const views = new Set<string>();
    const noting: Policy = ({ view, chance }) => (
      views.add(JSON.stringify(view)),
      { action: choose(legal(view), chance) }
    );
    branches((chance) => hand([noting, noting], chance));
    expect(views.size).toBe(12);
  });

  it('pays random 1/8 in seat 0 against itself, and -1/6 in either seat against nash', () => {
    expect(mean(agent('random'), agent('random'), 0)).toBeCloseTo(1 / 8, 12);
    for (const seat of [0, 1]) expect(mean(agent('random'), agent('nash'), seat)).toBeCloseTo(-1 / 6, 12);
    expect(exploitability(agent('random'))).toBeCloseTo(11 / 24, 12);
  });

  it.each(['nash', 'nash:alpha=0', 'nash:alpha=0.2'])(
    'has value -1/18 under %s, which cannot be exploited',
    (spec) => {
      expect(mean(agent(spec), agent(spec), 0)).toBeCloseTo(-1 / 18, 12);
      expect(exploitability(agent(spec))).toBeCloseTo(0, 12);
    },
  );

  it('lets a player who always bets win 7 hands of 12 against nash, and lose 1/9 chip a hand', () => {
    const overSeats = (measure: (chips: number) => number) =>
      expectation((chance) => {
        const seat = chance.index(2);
        return measure(hand(lineup(alwaysBets, agent('nash'), seat), chance)[seat]!);
      });
    expect(overSeats((chips) => Number(chips > 0))).toBeCloseTo(7 / 12, 12);
    expect(overSeats((chips) => chips)).toBeCloseTo(-1 / 9, 12);
  });
});
