import type { Ratings } from '../../agents/protocol/ratings';
import type { GroupFit } from './group';

export const Z_95 = 1.959963984540054;

type Estimate = GroupFit['players'][number];
type Standing = Estimate & Pick<Ratings['players'][number], 'bestRank' | 'worstRank' | 'clearOfNext'>;

/**
 * Strongest first. Whether two intervals overlap is the wrong test, as estimates of strength are correlated:
 * each gap is held against its own standard error.
 */
export function rank(fit: GroupFit): Standing[] {
  const ranked = fit.players
    .map((player, index) => ({ player, index }))
    .sort((a, b) => b.player.strength - a.player.strength);
  type Entry = (typeof ranked)[number];
  const isAbove = ({ player: a, index: i }: Entry, { player: b, index: j }: Entry): boolean =>
    a.strength > b.strength &&
    (a.strength - b.strength) ** 2 >
      Z_95 ** 2 * (a.se ** 2 + b.se ** 2 - 2 * fit.correlation(i, j) * a.se * b.se);
  return ranked.map((entry, place) => {
    const next = ranked[place + 1];
    return {
      ...entry.player,
      bestRank: 1 + ranked.filter((other) => isAbove(other, entry)).length,
      worstRank: ranked.length - ranked.filter((other) => isAbove(entry, other)).length,
      clearOfNext: !next || isAbove(entry, next),
    };
  });
}
