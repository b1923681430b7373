const EPSILON = 1e-8;

/** A mean and a spread in constant memory, by Welford's method: equal values give a spread of exactly 0. */
export class Moments {
  count = 0;
  mean = 0;
  private squares = 0;

  add(value: number): void {
    const gap = value - this.mean;
    this.mean += gap / ++this.count;
    this.squares += gap * (value - this.mean);
  }

  /** In population standard deviations from the mean. */
  standardise(value: number, epsilon = EPSILON): number {
    return (value - this.mean) / (Math.sqrt(this.squares / this.count) + epsilon);
  }
}

/** Moments for each key, which start empty. */
export function momentsByKey(): (key: string) => Moments {
  const known = new Map<string, Moments>();
  return (key) => {
    const moments = known.get(key) ?? new Moments();
    known.set(key, moments);
    return moments;
  };
}
