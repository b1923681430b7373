import { z } from 'zod';
import type { RatingsQuery } from '../../../agents/protocol/ratings';
import { CONDITION_MARK } from '../../../agents/protocol/standings';
import { loadGame } from '../../../games/catalogue';
import { InputError, quote } from '../../../games/core/errors';
import { at, distinct } from '../../../games/core/lists';
import type { Database } from '../../database/database';
import type { MatchFilter, MatchStore } from '../../matches/match-store';
import type { MatchRecord } from '../../matches/match.entity';
import { PlayerEntity } from '../../players/player.entity';
import { DAY_MS } from '../../time';

/** Equal queries give equal filters, however their games are spelt. Where nothing is stored, it only checks one. */
export async function filterOf(
  store: MatchStore | undefined,
  query: RatingsQuery,
): Promise<MatchFilter & { readonly game?: readonly string[] }> {
  const period = periodOf(query);
  const { tournamentId } = query;
  if (store) await checkTournament(store, tournamentId);
  const canonical = async (name: string): Promise<string> => {
    const [spec = '', ...conditions] = name.split(CONDITION_MARK);
    return [(await store?.canonicalGame(spec)) ?? loadGame(spec).spec, ...conditions].join(CONDITION_MARK);
  };
  const games = await Promise.all([query.game ?? []].flat().map(canonical));
  return {
    game: games.length ? distinct(games).sort() : undefined,
    tournamentId,
    ...period,
  };
}

/** Both ends count, so a day given as `to` lasts until its final millisecond. */
export function periodOf({ from, to }: RatingsQuery): Pick<MatchFilter, 'from' | 'to'> {
  const first = from === undefined ? undefined : timeOf(from, 0);
  const last = to === undefined ? undefined : timeOf(to, DAY_MS - 1);
  if (first !== undefined && last !== undefined && first > last) {
    throw new InputError('bad_date', `The period from ${from} to ${to} ends before it starts. Swap the two.`);
  }
  return { from: first, to: last };
}

/** So that a mistyped id is not taken for a tournament without results. */
async function checkTournament(store: MatchStore, tournamentId: string | undefined): Promise<void> {
  if (tournamentId === undefined || (await store.list({ tournamentId, limit: 1 })).length > 0) return;
  const cure = 'Give the whole id of one that has begun.';
  throw new InputError(
    'not_found',
    `No stored match belongs to a tournament ${quote(tournamentId)}. ${cure}`,
  );
}

/** The ids, in order, of the players whose matches count towards no rating. */
export async function droppedPlayers({ reader }: Database): Promise<ReadonlySet<string>> {
  const players = await reader.find(PlayerEntity, {
    select: { id: true },
    where: { areResultsDropped: true },
  });
  return new Set(players.map(({ id }) => id).sort());
}

export function isCounted(
  { result, seats }: Pick<MatchRecord, 'result' | 'seats'>,
  dropped: ReadonlySet<string>,
): boolean {
  return result !== null && !seats.some((seat) => seat.type === 'player' && dropped.has(seat.playerId));
}

/** The stored matches that ratings are made from, in order of finishing. */
export async function* countedMatches(
  database: Database,
  store: MatchStore,
  filter: MatchFilter,
): AsyncGenerator<MatchRecord> {
  const dropped = await droppedPlayers(database);
  const names = filter.game === undefined ? undefined : [filter.game].flat();
  const game = names?.map((name) => at(name.split(CONDITION_MARK), 0));
  for await (const record of store.finished({ ...filter, game })) {
    if (isCounted(record, dropped) && (names?.includes(record.result?.game ?? '') ?? true)) yield record;
  }
}

function timeOf(text: string, withinDay: number): number {
  if (z.iso.date().safeParse(text).success) return Date.parse(text) + withinDay;
  if (z.iso.datetime({ offset: true }).safeParse(text).success) return Date.parse(text);
  const cure = 'Write a day as 2026-03-31, or a time with its zone as 2026-03-31T18:00:00Z.';
  throw new InputError('bad_date', `${quote(text)} is not a date. ${cure}`);
}
