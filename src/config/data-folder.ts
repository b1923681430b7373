import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError, messageOf } from '../../games/core/errors';

/** How the operator's other commands reach the server that holds a folder. */
export interface ServerAddress {
  readonly url: string;
  readonly adminToken: string;
}

const ADDRESS_FILE = 'server.json';

export class FolderInUse extends Error {
  constructor(private readonly folder: string) {
    super(`Another agon process is using ${folder}. Stop it, or choose another folder with --data.`);
  }

  /** Undefined when the holder is no server. */
  server(): ServerAddress | undefined {
    try {
      return JSON.parse(readFileSync(join(this.folder, ADDRESS_FILE), 'utf8')) as ServerAddress;
    } catch {
      return undefined;
    }
  }
}

/**
 * The right to write in a data folder. It is an exclusive lock on an empty SQLite file, because the system
 * releases that however the process ends: there is never a stale lock to clear.
 */
export class FolderLock {
  private readonly file: Sqlite.Database;

  constructor(private readonly folder: string) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      this.file = new Sqlite(join(folder, 'lock'), { timeout: 0 });
    } catch (error) {
      throw new InputError(
        'bad_config',
        `Cannot keep data in ${folder}: ${messageOf(error)}. Choose another --data.`,
      );
    }
    try {
      this.file.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      this.file.close();
      throw (error as { code?: string }).code === 'SQLITE_BUSY' ? new FolderInUse(folder) : error;
    }
    this.withdrawAddress();
  }

  announce(address: ServerAddress): void {
    writeFileSync(join(this.folder, ADDRESS_FILE), JSON.stringify(address), { mode: 0o600 });
  }

  release(): void {
    this.withdrawAddress();
    this.file.close();
  }

  private withdrawAddress(): void {
    rmSync(join(this.folder, ADDRESS_FILE), { force: true });
  }
}
