import { loadGame } from '../../games/catalogue';
import { Database } from '../database/database';
import { MatchStore, type MatchFilter } from '../matches/match-store';
import { notify, type Common } from './output';

/** Reads from the data folder, whether or not a server holds it. Where nothing is stored, it yields nothing. */
export async function* readStored<Item>(
  options: Common & { game?: string },
  read: (store: MatchStore, filter: MatchFilter) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const { data } = options.config;
  const game = options.game === undefined ? undefined : loadGame(options.game).spec;
  const database = await Database.openToRead(data);
  if (!database) return notify(`No matches are stored in ${data}. Play some with agon tournament.`);
  try {
    yield* read(new MatchStore(database), { game });
  } finally {
    await database.close();
  }
}
