import type { Ratings } from '../../../agents/sdk/wire';

export type Player = Ratings['players'][number];

/** Davidson's model, averaged over who has the first seat, and over the games by their share of the evidence. */
export function odds(
  { games, comparisons }: Ratings,
  player: Player,
  opponent: Player,
): { win: number; tie: number } {
  const total = { win: 0, tie: 0 };
  for (const game of games) {
    for (const edge of [game.seatAdvantage, -game.seatAdvantage]) {
      const lead = Math.exp((player.strength - opponent.strength + edge) / 2);
      const share = game.comparisons / comparisons / 2 / (lead + game.tie + 1 / lead);
      total.win += share * lead;
      total.tie += share * game.tie;
    }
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
