import type { Chance } from '../core/chance';
import { at, range } from '../core/lists';

/** What is known of the rubies in one box. */
interface Bounds {
  readonly min: number;
  readonly max: number;
}

const RESOLUTION = 2 ** 48;

/** Draws evenly from all the ways to split `total` within the bounds of each box. There must be one. */
export function splitSampler(total: number, boxes: readonly Bounds[]): (chance: Chance) => number[] {
  // ways[box][rubies] counts the splits of that many rubies over that box and the later ones. The counts are
  // exact: the largest, for 120 rubies in 12 boxes, is under 2^53.
  const ways = [range(total + 1).map((rubies) => Number(rubies === 0))];
  for (const { min, max } of boxes.toReversed()) {
    const later = at(ways, 0);
    // A window of the later counts, which slides along by one ruby at a time.
    let count = 0;
    ways.unshift(
      later.map((_, rubies) => (count += (later[rubies - min] ?? 0) - (later[rubies - max - 1] ?? 0))),
    );
  }
  return (chance) => {
    let left = total;
    return boxes.map(({ min }, box) => {
      const later = at(ways, box + 1);
      const target = (chance.index(RESOLUTION) / RESOLUTION) * at(at(ways, box), left);
      let held = min;
      for (let reached = at(later, left - held); reached <= target;) reached += at(later, left - ++held);
      left -= held;
      return held;
    });
  };
}
