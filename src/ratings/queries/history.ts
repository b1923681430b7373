import type { RatingHistory, Ratings } from '../../../agents/protocol/ratings';
import { range } from '../../../games/core/lists';
import type { MatchRecord } from '../../matches/match.entity';
import { isoTime } from '../../time';
import { anchored, playerNamed } from './anchor';
import { Standings, type Fit } from './standings';

const MAX_REFITS = 20;

/** The ratings as they stood once so many matches had ended. */
export interface Refit {
  readonly matches: number;
  readonly endedAt: number;
  readonly ratings: Ratings;
}

/** At even steps in the count of matches, the last being of them all. They are read twice, first to count them. */
export async function* refits(read: () => AsyncIterable<MatchRecord>, fit: Fit): AsyncGenerator<Refit> {
  let total = 0;
  for await (const { result } of read()) if (result) total += 1;
  const stops = new Set(range(MAX_REFITS).map((step) => Math.ceil((total * (step + 1)) / MAX_REFITS)));
  const standings = new Standings();
  let matches = 0;
  for await (const record of read()) {
    if (!record.result) continue;
    standings.count(record);
    matches += 1;
    if (stops.has(matches)) {
      yield { matches, endedAt: Number(record.endedAt), ratings: await standings.rate(fit) };
    }
  }
}

/** With an anchor, it starts when that player does. */
export async function historyOf(
  source: AsyncIterable<Refit>,
  anchor: string | undefined,
): Promise<RatingHistory> {
  const fits: Refit[] = [];
  for await (const refit of source) fits.push(refit);
  if (anchor !== undefined) playerNamed(fits.at(-1)?.ratings ?? { players: [] }, anchor);
  const steps = fits
    .filter(({ ratings }) => anchor === undefined || ratings.players.some(({ name }) => name === anchor))
    .map(({ matches, endedAt, ratings }) => ({
      matches,
      endedAt: isoTime(endedAt),
      players: anchored(ratings, anchor).players.map(({ name, group, rating, low, high }) => ({
        name,
        group,
        rating,
        low,
        high,
      })),
    }));
  return { steps };
}
