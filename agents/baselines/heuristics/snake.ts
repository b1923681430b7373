import { shuffle } from '../../../games/core/chance';
import { DIRECTIONS, distancesFrom, neighbour, neighbours, type Direction } from '../../../games/core/grid';
import { at } from '../../../games/core/lists';
import { headOf, pointsOf } from '../../../games/snake/rules';
import type { View } from '../../../games/snake/view';
import type { Policy } from '../../agent';

/**
 * In this order: stays alive, keeps room for its body, avoids a clash of heads unless it leads, and makes
 * for the nearest apple. It sets no traps.
 */
export function snakeHeuristic(): Policy {
  return ({ seat, view, chance }) => {
    const { size, snakes, apples } = (view as View).position;
    const [own, rival] = [at(snakes, seat), at(snakes, 1 - seat)];
    const rivalSteps = neighbours(size, headOf(rival));
    const rivalMayGrow = rivalSteps.some((cell) => apples.includes(cell));
    const blocked = [...own.body.slice(0, -1), ...(rivalMayGrow ? rival.body : rival.body.slice(0, -1))];

    /** Lower is better, and an earlier cost outweighs all later ones. */
    function costs(direction: Direction): number[] {
      const cell = neighbour(size, headOf(own), direction);
      if (cell === undefined || blocked.includes(cell)) return [1, 0, 0, 0];
      const reach = distancesFrom(size, cell, blocked);
      const mayClash = cell === headOf(rival) || rivalSteps.includes(cell);
      return [
        0,
        Math.max(0, own.body.length - reach.size),
        Number(mayClash && pointsOf(own) <= pointsOf(rival)),
        Math.min(size * size, ...apples.flatMap((apple) => reach.get(apple) ?? [])),
      ];
    }

    const ranked = shuffle(DIRECTIONS, chance)
      .map((action) => ({ action, costs: costs(action) }))
      .sort((one, other) => one.costs.map((cost, index) => cost - at(other.costs, index)).find(Boolean) ?? 0);
    return { action: at(ranked, 0).action };
  };
}
