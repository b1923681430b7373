import { baselines } from '../../agents/catalogue';
import { tournamentPlanSchema } from '../../agents/protocol/tournaments';
import { coreGames } from '../../games/catalogue';
import type { MatchStore } from '../matches/match-store';
import type { Tournaments } from './tournaments';

/** Gives a new arena something to show. One that holds any match is left alone. */
export async function startDemo(tournaments: Tournaments, store: MatchStore): Promise<void> {
  if ((await store.list({ limit: 1 })).length) return;
  await tournaments.start(
    tournamentPlanSchema.parse({
      name: 'The baselines',
      games: coreGames.map(({ id }) => id),
      agents: baselines().map(({ id }) => id),
      matches: 8,
      concurrency: 4,
    }),
  );
}
