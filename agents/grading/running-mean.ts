const EPSILON = 1e-8;

/** A mean and a spread in constant memory, by Welford's method: equal values give a spread of exactly 0. */
export class RunningMean {
  private count = 0;
  private average = 0;
  private squares = 0;

  add(value: number): void {
    const gap = value - this.average;
    this.average += gap / ++this.count;
    this.squares += gap * (value - this.average);
  }

  /** Null with no value. */
  get mean(): number | null {
    return this.count ? this.average : null;
  }

  /** The mean's standard error. Null with fewer than two values. */
  get se(): number | null {
    return this.count > 1 ? Math.sqrt(this.squares / (this.count - 1) / this.count) : null;
  }

  centre(value: number): number {
    return value - this.average;
  }

  /** In population standard deviations from the mean. */
  standardise(value: number, epsilon = EPSILON): number {
    return this.centre(value) / (Math.sqrt(this.squares / this.count) + epsilon);
  }
}

/** One for each key, which starts empty. */
export function meansByKey(): (key: string) => RunningMean {
  const known = new Map<string, RunningMean>();
  return (key) => {
    const mean = known.get(key) ?? new RunningMean();
    known.set(key, mean);
    return mean;
  };
}
