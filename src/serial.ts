/** Runs work one piece at a time, in the order given, whether or not the piece before has failed. */
export class Serial {
  private last: Promise<unknown> = Promise.resolve();

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.last.then(work);
    this.last = done.catch(ignore);
    return done;
  }

  /** Resolves once all the work given so far is over. */
  async settled(): Promise<void> {
    await this.last;
  }
}

function ignore(): void {}
