import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { DataSource, type EntityManager } from 'typeorm';
import { messageOf } from '../../games/core/errors';
import { migrations } from '../../migrations';
import { entities } from './entities';

export const DATABASE_FILE = 'agon.sqlite';

interface Write {
  readonly work: (manager: EntityManager) => Promise<unknown>;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/**
 * The one way to write. All callers share one SQLite connection, on which a stray write would vanish with
 * another's rollback; so writes queue here, and those of one turn of the event loop share one synced commit.
 */
export class Database {
  private pending: Write[] = [];
  private flushed: Promise<void> = Promise.resolve();

  private constructor(private readonly source: DataSource) {}

  /** For the holder of the folder's lock. Brings the schema up to date. */
  static async open(folder: string): Promise<Database> {
    const source = await connect(join(folder, DATABASE_FILE), { readonly: false });
    await source.runMigrations({ transaction: 'all' });
    return new Database(source);
  }

  /** Needs no lock, since in WAL mode readers and the writer do not meet. Undefined if nothing is stored. */
  static async openToRead(folder: string): Promise<Database | undefined> {
    const file = join(folder, DATABASE_FILE);
    return existsSync(file) ? new Database(await connect(file, { readonly: true })) : undefined;
  }

  get reader(): Pick<EntityManager, 'find' | 'findOneBy' | 'existsBy' | 'createQueryBuilder'> {
    return this.source.manager;
  }

  /** Resolves once the work is on disk. It may run twice, so it must touch nothing but the database. */
  write(work: Write['work']): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.pending.push({ work, resolve, reject }) > 1) return;
      this.flushed = this.flushed
        .then(() => new Promise((next) => setImmediate(next)))
        .then(() => this.commit(this.pending.splice(0)));
    });
  }

  async close(): Promise<void> {
    await this.flushed;
    await this.source.destroy();
  }

  private async commit(writes: readonly Write[]): Promise<void> {
    try {
      await this.source.transaction(async (manager) => {
        for (const { work } of writes) await work(manager);
      });
      for (const { resolve } of writes) resolve();
    } catch (error) {
      // One bad write must not fail those that happened to share its commit.
      if (writes.length > 1) for (const write of writes) await this.commit([write]);
      else writes[0]?.reject(error);
    }
  }
}

async function connect(file: string, { readonly }: { readonly: boolean }): Promise<DataSource> {
  const source = new DataSource({
    type: 'better-sqlite3',
    database: file,
    readonly,
    entities,
    migrations,
    prepareDatabase(sqlite: Sqlite.Database) {
      refuseNewerSchema(sqlite);
      if (!readonly) sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    },
  });
  try {
    return await source.initialize();
  } catch (error) {
    throw new Error(`Cannot open ${file}: ${messageOf(error)}.`, { cause: error });
  }
}

function refuseNewerSchema(sqlite: Sqlite.Database): void {
  if (!sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = 'migrations'").get()) return;
  const applied = sqlite.prepare('SELECT name FROM migrations').pluck().all();
  if (applied.every((name) => migrations.some((migration) => migration.name === name))) return;
  sqlite.close();
  throw new Error('a newer version of Agon wrote it, so upgrade to use it');
}
