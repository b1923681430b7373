import { baselines } from '../../agents/catalogue';
import { catalogue } from '../../games/catalogue';
import type { MatchStore } from '../matches/match-store';
import type { Tournaments } from './tournaments';

/** The catalogue lists the core games first. */
const CORE_GAMES = 4;

/** Gives a new arena something to show. One that holds any match is left alone. */
export async function startDemo(tournaments: Tournaments, store: MatchStore): Promise<void> {
  if ((await store.list({ limit: 1 })).length) return;
  await tournaments.start({
    games: catalogue.slice(0, CORE_GAMES).map(({ id }) => id),
    agents: baselines.map(({ id }) => id),
    matches: 12,
    concurrency: 4,
  });
}
