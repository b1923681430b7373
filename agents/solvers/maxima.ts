/** Scores this close differ only by rounding. */
const TOLERANCE = 1e-9;

/** All the items that share the highest score. */
export function maxima<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const threshold = Math.max(...scores) - TOLERANCE;
  return items.filter((_, index) => (scores[index] ?? -Infinity) >= threshold);
}
