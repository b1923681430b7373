import { at } from '../../games/core/lists';
import type { Player } from '../players/player.entity';

/** How far apart in rating the players of a table may be, and how fast that widens as they wait. */
const FIRST_SPREAD = 200;
const SPREAD_PER_SECOND = 100;

export interface Waiter {
  readonly player: Player;
  readonly since: number;
  /** From when it would rather play the house agent than wait. */
  readonly fillAt: number;
}

/** The first table that can be formed: whoever has waited longest gets those nearest in rating. It may be short. */
export function findTable(
  waiting: readonly Waiter[],
  seats: number,
  ratingOf: (player: Player) => number,
  now: number,
): Waiter[] | undefined {
  for (const host of waiting) {
    const gap = ({ player }: Waiter): number => Math.abs(ratingOf(player) - ratingOf(host.player));
    const nearest = [
      host,
      ...waiting.filter((other) => other !== host).sort((one, other) => gap(one) - gap(other)),
    ];
    const spread = FIRST_SPREAD + (SPREAD_PER_SECOND * (now - host.since)) / 1000;
    if (nearest.length >= seats && gap(at(nearest, seats - 1)) <= spread) return nearest.slice(0, seats);
    // A short table is only for those whom the house agent may join.
    if (host.fillAt <= now) return nearest.filter(({ fillAt }) => fillAt < Infinity).slice(0, seats);
  }
  return undefined;
}
