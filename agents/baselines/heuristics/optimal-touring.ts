import { fastChance, toSeed } from '../../../games/core/chance';
import { at } from '../../../games/core/lists';
import { Recent } from '../../../games/core/recent';
import { endOfVisit, fits, reachable, STOP, whereabouts } from '../../../games/optimal-touring/rules';
import type { Site, TouringState, TouringView, Whereabouts } from '../../../games/optimal-touring/rules';
import type { Policy } from '../../agent';
import { searching } from '../rule-of-thumb';

const STEPS = 20_000;
/** In units of value. It falls geometrically. */
const TEMPERATURE = { first: 100, last: 5 };
const RESOLUTION = 2 ** 30;

/** A plan depends on its position alone, so keeping it only saves finding it again at each move. */
const plans = new Recent<readonly number[]>(200);

/** Follows its plan for the whole day. If the tour has left that plan, it plans from where it is. */
export const optimalTouringHeuristic = searching((): Policy => ({ view }) => {
  const { sites, tour } = view as TouringView;
  const planAfter = (start: readonly number[]): readonly number[] => {
    const state = { sites, tour: start, isStopped: false };
    const key = JSON.stringify(state);
    return plans.get(key, () => [...start, ...anneal(state, key)]);
  };
  const whole = planAfter([]);
  const plan = tour.every((site, leg) => site === whole[leg]) ? whole : planAfter(tour);
  return { action: String(plan[tour.length] ?? STOP) };
});

/** PuzzlePlex's baseline: simulated annealing over orders of the sites. A step moves one site in the order. */
function anneal(state: TouringState, seed: string): number[] {
  const chance = fastChance(toSeed(seed));
  const start = whereabouts(state);
  let current = follow(
    reachable(state).map((index) => at(state.sites, index)),
    start,
  );
  let best = current;
  for (let step = 0; step < STEPS; step++) {
    const order = current.order.slice();
    const [from, to] = [chance.index(order.length), chance.index(order.length)];
    order.splice(to, 0, ...order.splice(from, 1));
    const next = follow(order, start);
    const temperature = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (step / STEPS);
    if (chance.index(RESOLUTION) / RESOLUTION < Math.exp((next.value - current.value) / temperature))
      current = next;
    if (current.value > best.value) best = current;
  }
  return best.visits.map((site) => state.sites.indexOf(site));
}

interface Day {
  readonly order: readonly Site[];
  readonly visits: readonly Site[];
  readonly value: number;
}

/** Goes through the sites in order, and skips those that do not fit. */
function follow(order: readonly Site[], start: Whereabouts | undefined): Day {
  const visits: Site[] = [];
  let [now, value] = [start, 0];
  for (const site of order) {
    if (!fits(site, now)) continue;
    now = { site, time: endOfVisit(site, now) };
    value += site.value;
    visits.push(site);
  }
  return { order, visits, value };
}
