import type { Grade, Played } from '../../../agents/training/regimen';
import { distinct, groupBy } from '../../../games/core/lists';
import type { Play } from './plays';

/** Leaves a match the plays that its regimen trains, with their final rewards. */
export type Regrade = (match: string, plays: readonly Play[]) => Play[];

export function regrader(matches: readonly Played[], grades: readonly Grade[]): Regrade {
  const bySeat = groupBy(grades, ({ match, seat }) => `${match} ${seat}`);
  const origins = new Map(matches.map(({ id, origin }) => [id, JSON.stringify(origin)]));
  // Every line names every term, so that the column has one type.
  const names = distinct(grades.flatMap(({ terms }) => Object.keys(terms))).sort();
  const zeros = Object.fromEntries(names.map((name) => [name, 0]));
  return (match, plays) =>
    plays.flatMap((play) => {
      const own = bySeat.get(`${match} ${play.seat}`) ?? [];
      const steps = play.steps
        .filter(({ isValid }) => isValid)
        .flatMap((step, index) => {
          const grade = own[index];
          if (!grade) return [];
          const { reward, advantage, isModelLabelled } = grade;
          const columns = { terms: { ...zeros, ...grade.terms }, origin: origins.get(match) };
          return { ...step, reward, advantage, isModelLabelled, columns };
        });
      return steps.length ? { ...play, steps } : [];
    });
}
