import type { Ratings } from '../../../agents/sdk/wire';

export type Player = Ratings['players'][number];

/** Davidson's model, averaged over who has the first seat. */
export function odds(
  { tie, seatAdvantage }: Ratings,
  player: Player,
  opponent: Player,
): { win: number; tie: number } {
  const total = { win: 0, tie: 0 };
  for (const edge of [seatAdvantage, -seatAdvantage]) {
    const lead = Math.exp((player.strength - opponent.strength + edge) / 2);
    const all = lead + tie + 1 / lead;
    total.win += lead / all / 2;
    total.tie += tie / all / 2;
  }
  return total;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function rankRange({ bestRank, worstRank }: Player): string {
  return bestRank === worstRank ? String(bestRank) : `${bestRank} to ${worstRank}`;
}

export function interval({ low, high }: Player): string {
  return `${low.toFixed(0)} to ${high.toFixed(0)}`;
}
