import { closest } from 'fastest-levenshtein';
import type { Ratings } from '../../../agents/protocol/ratings';
import type { RatedPlayer } from '../../../agents/protocol/standings';
import { InputError, quote } from '../../../games/core/errors';
import { BASE_RATING } from '../rate';

export function playerNamed({ players }: Pick<Ratings, 'players'>, name: string): RatedPlayer {
  const player = players.find((each) => each.name === name);
  if (player) return player;
  const names = players.map((each) => each.name);
  const cure = names.length ? `Did you mean ${quote(closest(name, names))}?` : 'Nobody is.';
  throw new InputError('not_found', `${quote(name)} is not rated in these results. ${cure}`);
}

/** Slides the anchor's group along the scale. Gaps, ranks and the widths of intervals stay as they are. */
export function anchored(ratings: Ratings, name: string | undefined): Ratings {
  if (name === undefined) return ratings;
  const anchor = playerNamed(ratings, name);
  const slide = (rating: number): number => rating - anchor.rating + BASE_RATING;
  const players = ratings.players.map((player) => {
    if (player.group !== anchor.group) return player;
    const { strength, rating, low, high } = player;
    return {
      ...player,
      strength: strength - anchor.strength,
      rating: slide(rating),
      low: slide(low),
      high: slide(high),
    };
  });
  const note = `${name} is fixed at ${BASE_RATING}. Each interval still shows the error against the mean of its group.`;
  return { ...ratings, players, anchor: name, notes: [...ratings.notes, note] };
}
