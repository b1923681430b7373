import { setImmediate } from 'node:timers/promises';
import type { DataSource, EntityManager } from 'typeorm';
import { groupBy } from '../../games/core/lists';
import { Serial } from '../serial';
import { connectToRead, connectToWrite, type Location } from './connect';
import { diagnose, Unavailable } from './failures';

/** Stores all the items that one commit holds for it. It may run twice, so it must touch nothing but the database. */
type Writer<Item> = (manager: EntityManager, items: readonly Item[]) => Promise<unknown>;

interface Write {
  readonly writer: Writer<never>;
  readonly item: never;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** Keeps a statement within the drivers' limits on parameters. */
const MAX_WRITES_PER_COMMIT = 250;

/**
 * The one way to write. Writes queue here, and those of one turn of the event loop share one synced commit.
 * On SQLite all callers share a connection too, on which a stray write would vanish with another's rollback.
 */
export class Database {
  /** When a write last failed through no fault of its own. */
  lastOutageAt = 0;
  private pending: Write[] = [];
  private readonly flushes = new Serial();

  private constructor(private readonly source: DataSource) {}

  static async open(location: Location): Promise<Database> {
    return new Database(await connectToWrite(location));
  }

  /** Undefined if nothing is stored. */
  static async openToRead(location: Location): Promise<Database | undefined> {
    const source = await connectToRead(location);
    return source && new Database(source);
  }

  get reader(): Pick<EntityManager, 'find' | 'findOneBy' | 'existsBy' | 'createQueryBuilder'> {
    return this.source.manager;
  }

  /** Resolves once the work is on disk. Like a `Writer`, it may run twice. */
  async write<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    let result: Result | undefined;
    await this.writeTogether(async (manager) => (result = await work(manager)), undefined);
    return result as Result;
  }

  /** The same, for frequent writes: their items share statements as well as the commit. */
  writeTogether<Item>(writer: Writer<Item>, item: Item): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.pending.push({ writer, item: item as never, resolve, reject }) === 1)
        void this.flushes.run(() => this.flush());
    });
  }

  async close(): Promise<void> {
    await this.flushes.settled();
    await this.source.destroy();
  }

  private async flush(): Promise<void> {
    await setImmediate();
    const writes = this.pending.splice(0);
    while (writes.length) await this.commit(writes.splice(0, MAX_WRITES_PER_COMMIT));
  }

  private async commit(writes: readonly Write[]): Promise<void> {
    try {
      await this.source.transaction(async (manager) => {
        for (const [writer, own] of groupBy(writes, ({ writer }) => writer)) {
          await writer(
            manager,
            own.map(({ item }) => item),
          );
        }
      });
      for (const { resolve } of writes) resolve();
    } catch (error) {
      const failure = diagnose(error);
      if (failure instanceof Unavailable) this.lastOutageAt = Date.now();
      if (failure instanceof Unavailable || writes.length === 1) {
        for (const { reject } of writes) reject(failure);
        return;
      }
      // One bad write must not fail those that happened to share its commit.
      const half = writes.length >> 1;
      await this.commit(writes.slice(0, half));
      await this.commit(writes.slice(half));
    }
  }
}
