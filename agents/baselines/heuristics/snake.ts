import { shuffle } from '../../../games/core/chance';
import { at } from '../../../games/core/lists';
import { DIRECTIONS, neighbour, type Cell, type Direction } from '../../../games/snake/board';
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
    const rivalSteps = around(size, headOf(rival));
    const rivalMayGrow = rivalSteps.some((cell) => apples.includes(cell));
    const blocked = new Set([
      ...own.body.slice(0, -1),
      ...(rivalMayGrow ? rival.body : rival.body.slice(0, -1)),
    ]);

    /** Lower is better, and an earlier cost outweighs all later ones. */
    function costs(direction: Direction): number[] {
      const cell = neighbour(size, headOf(own), direction);
      if (cell === null || blocked.has(cell)) return [1, 0, 0, 0];
      const reach = distances(size, cell, blocked);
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

function around(size: number, cell: Cell): Cell[] {
  return DIRECTIONS.flatMap((direction) => neighbour(size, cell, direction) ?? []);
}

/** Breadth first: a map's iterator also visits what is added on the way. */
function distances(size: number, start: Cell, blocked: ReadonlySet<Cell>): Map<Cell, number> {
  const found = new Map([[start, 0]]);
  for (const [cell, steps] of found) {
    for (const next of around(size, cell)) {
      if (!blocked.has(next) && !found.has(next)) found.set(next, steps + 1);
    }
  }
  return found;
}
