/** A running mean with its standard error, by Welford's method. */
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

  /** Null with fewer than two. */
  get se(): number | null {
    return this.count > 1 ? Math.sqrt(this.squares / (this.count - 1) / this.count) : null;
  }
}
