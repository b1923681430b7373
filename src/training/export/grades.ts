import { winDrawOrLoss } from '../../../agents/grading/scoring';
import type { Grade, Origin } from '../../../agents/training/regimen';
import { regimenOf } from '../../../agents/training/regimens';
import { deriveSeed, fastChance } from '../../../games/core/chance';
import { groupBy } from '../../../games/core/lists';
import type { MatchStore } from '../../matches/match-store';
import type { MatchRecord } from '../../matches/match.entity';
import { playedIn } from '../../tournaments/rollouts';
import type { TournamentStore } from '../../tournaments/tournament-store';
import type { Play } from './plays';

/** Matches are read in order of finishing, so only batches that were played side by side are needed together. */
const BATCHES_KEPT = 8;

/** What a regimen made of one match. */
export interface Graded {
  readonly grades: readonly Grade[];
  readonly origin: Origin;
}

/** Undefined for a match that is not of a regimen's batch. */
export type Grader = (record: MatchRecord) => Promise<Graded | undefined>;

/** A batch is graded whole, when the first of its matches is asked about. */
export function graderOf(store: MatchStore, tournaments: TournamentStore): Grader {
  const batches = new Map<string, Promise<Map<string, Graded>>>();

  async function gradeBatch(id: string): Promise<Map<string, Graded>> {
    const tournament = await tournaments.get(id);
    const regimen = tournament.plan.format === 'selfplay' && regimenOf(tournament.plan.games);
    if (!regimen) return new Map();
    const matches = await playedIn(store, tournament);
    const grades = regimen.grade(matches, fastChance(deriveSeed(tournament.seed, 'grades')));
    const byMatch = groupBy(grades, ({ match }) => match);
    return new Map(matches.map(({ id, origin }) => [id, { grades: byMatch.get(id) ?? [], origin }]));
  }

  return async ({ id, tournamentId, ending }) => {
    if (tournamentId === null || ending?.status !== 'finished' || !ending.report) return undefined;
    const batch = batches.get(tournamentId) ?? gradeBatch(tournamentId);
    batches.set(tournamentId, batch);
    for (const old of [...batches.keys()].slice(0, -BATCHES_KEPT)) batches.delete(old);
    return (await batch).get(id);
  };
}

/** The plays that are trained, with their final rewards. A turn's grade goes to its last attempt, valid or not. */
export function regraded(plays: readonly Play[], { grades, origin }: Graded): Play[] {
  return plays.flatMap((play) => {
    const own = grades.filter(({ seat }) => seat === play.seat);
    const steps = play.steps
      .filter(({ event }, index) => play.steps[index + 1]?.event.turn !== event.turn)
      .flatMap((step, index) => {
        const grade = own[index];
        if (!grade) return [];
        const { reward, advantage, terms, isModelLabelled } = grade;
        return { ...step, reward, advantage, terms, isModelLabelled, origin };
      });
    const won = steps.every(({ reward, before }) => winDrawOrLoss(before.setup.game, reward) === 'wins');
    return steps.length ? { ...play, steps, won } : [];
  });
}
