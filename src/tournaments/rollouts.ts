import type { Lesson, Played } from '../../agents/training/regimen';
import { regimenOf } from '../../agents/training/regimens';
import { at } from '../../games/core/lists';
import type { MatchStore } from '../matches/match-store';
import { matchOf } from '../matches/room';
import { fixturesOf } from './schedule';
import type { Quota, Rollouts, Tournament } from './tournament.entity';

export function quotaOf(lesson: Lesson): Quota {
  return { ...lesson, deals: lesson.inputs.length };
}

/** The round of self-play that follows those played, if the game's regimen asks for one. */
export async function furtherRollouts(
  store: MatchStore,
  tournament: Tournament,
): Promise<Rollouts | undefined> {
  const { plan, rounds } = tournament;
  const [regimen, first] = [regimenOf(plan.games), at(rounds, 0)];
  if (!regimen || !('quotas' in first)) return undefined;
  const quotas = regimen.nextRound(await playedIn(store, tournament), rounds.length).map(quotaOf);
  return quotas.length ? { ...first, quotas } : undefined;
}

/** The finished matches of a regimen's batch, in the order of the schedule. */
export async function playedIn(store: MatchStore, tournament: Tournament): Promise<Played[]> {
  const byFixture = new Map<string | null, Pick<Played, 'id' | 'report' | 'seats'>>();
  for await (const record of store.finished({ tournamentId: tournament.id })) {
    const { id, ending, fixture } = record;
    if (ending?.status !== 'finished') continue;
    const seats = matchOf(record, []).cast.map(({ role }, seat) => ({
      role,
      agent: at(record.seats, seat).name ?? '',
      reward: at(ending.returns, seat),
      terms: ending.terms?.[seat] ?? {},
    }));
    byFixture.set(fixture, { id, report: ending.report, seats });
  }
  return tournament.rounds.flatMap((drawn, round) =>
    [...fixturesOf(tournament, drawn, round)].flatMap(({ key, deal, input, group = 1 }) => {
      const played = byFixture.get(key);
      return played && input && deal ? { ...played, ...input, deal, round, group } : [];
    }),
  );
}
