/** Lets only so many tasks run at once, in order of arrival. */
export class Slots {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  /** A task whose signal fires while it waits never starts. */
  async run<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.wait(signal);
    try {
      return await task();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.free++;
    }
  }

  private wait(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        this.waiting.delete(start);
        signal.removeEventListener('abort', giveUp);
        resolve();
      };
      const giveUp = (): void => {
        this.waiting.delete(start);
        reject(signal.reason as Error);
      };
      this.waiting.add(start);
      signal.addEventListener('abort', giveUp, { once: true });
    });
  }
}

const slotsByEndpoint = new Map<string, Slots>();

/** The slots that every agent in the process shares for one endpoint. The first to ask sets their number. */
export function slotsAt(endpoint: string, count: number): Slots {
  const slots = slotsByEndpoint.get(endpoint) ?? new Slots(count);
  slotsByEndpoint.set(endpoint, slots);
  return slots;
}
