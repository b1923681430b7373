import type { RatingsQuery } from '../../agents/protocol/ratings';
import { loadGame } from '../../games/catalogue';
import { placeOf } from '../database/connect';
import { Database } from '../database/database';
import { MatchStore, type MatchFilter } from '../matches/match-store';
import type { MatchRecord } from '../matches/match.entity';
import { countedMatches, filterOf } from '../ratings/queries/filter';
import { refits, type Refit } from '../ratings/queries/history';
import type { Fit } from '../ratings/queries/standings';
import { notify, type Common } from './output';

type Options = Common & Omit<RatingsQuery, 'tournamentId'> & { readonly tournament?: string };
type Read<Item> = (store: MatchStore, filter: MatchFilter, database: Database) => AsyncIterable<Item>;

/** For a reader that replays matches, and so needs the rules of the games that it asks for. */
export function readStored<Item>(options: Options, read: Read<Item>): AsyncGenerator<Item> {
  const game = [options.game ?? []].flat().map((spec) => loadGame(spec).spec);
  return readFiltered({ ...options, game }, read);
}

/** The matches that ratings are made from. The stored tally is not used, so this is a check on it. */
export function readCounted(options: Options): AsyncGenerator<MatchRecord> {
  return readFiltered(options, (store, filter, database) => countedMatches(database, store, filter));
}

export function readRefits(options: Options, fit: Fit): AsyncGenerator<Refit> {
  return readFiltered(options, (store, filter, database) =>
    refits(() => countedMatches(database, store, filter), fit),
  );
}

/** Reads the arena, whether or not a server holds it. Where nothing is stored, it yields nothing. */
async function* readFiltered<Item>(options: Options, read: Read<Item>): AsyncGenerator<Item> {
  const query = { ...options, tournamentId: options.tournament };
  const database = await Database.openToRead(options.config);
  if (!database) {
    await filterOf(undefined, query);
    return notify(`No matches are stored in ${placeOf(options.config)}. Play some with agon tournament.`);
  }
  try {
    const store = new MatchStore(database);
    yield* read(store, await filterOf(store, query), database);
  } finally {
    await database.close();
  }
}
