import { setImmediate } from 'node:timers/promises';
import type { DataSource, EntityManager, EntityMetadata } from 'typeorm';
import { at } from '../../games/core/lists';
import { upgradeSchema } from './schema';

/** By table. */
export type RowCounts = Record<string, number>;

type Row = Record<string, unknown>;

/** Bounds the memory, and keeps a statement within the drivers' limits on parameters. */
const PAGE_ROWS = 250;

/** Copies an arena as it stood at one moment into an empty database, on either engine: all of it, or nothing. */
export function copyArena(source: DataSource, target: DataSource, signal?: AbortSignal): Promise<RowCounts> {
  const snapshot = source.options.type === 'postgres' ? 'REPEATABLE READ' : 'SERIALIZABLE';
  return source.transaction(snapshot, (from) =>
    target.transaction(async (to) => {
      await refuseUnlessEmpty(to);
      await upgradeSchema(to);
      const counts: RowCounts = {};
      for (const table of target.entityMetadatas) {
        counts[table.tableName] = await copyTable(table, from, to, signal);
      }
      return counts;
    }),
  );
}

async function refuseUnlessEmpty(manager: EntityManager): Promise<void> {
  for (const { tableName } of manager.dataSource.entityMetadatas) {
    if ((await manager.queryRunner?.hasTable(tableName)) && (await countRows(manager, tableName))) {
      throw new Error(`it already holds ${tableName}, so give an empty database`);
    }
  }
}

async function copyTable(
  table: EntityMetadata,
  from: EntityManager,
  to: EntityManager,
  signal?: AbortSignal,
): Promise<number> {
  const { tableName, columns } = table;
  // A migration may have put in first rows, of which the source has its own.
  await to.query(`DELETE FROM "${tableName}"`);
  for await (const rows of pages(from, table)) {
    const tuples = rows.map((_, index) => tuple(to, columns.length, index * columns.length));
    await to.query(
      `INSERT INTO "${tableName}" (${list(columns)}) VALUES ${tuples.join()}`,
      rows.flatMap((row) => valuesOf(row, columns)),
    );
    // SQLite answers at once, so without this a Ctrl-C would not be heard.
    await setImmediate();
    if (signal?.aborted) throw new Error('it was interrupted');
  }

  const [expected, copied] = [await countRows(from, tableName), await countRows(to, tableName)];
  if (copied !== expected) throw new Error(`${copied} of the ${expected} rows of ${tableName} arrived`);
  return copied;
}

/** Values stay as the driver gives them, so JSON is never parsed. */
async function* pages(manager: EntityManager, table: EntityMetadata): AsyncGenerator<Row[]> {
  const { tableName, columns, primaryColumns: key } = table;
  const page = (where: string, values?: unknown[]): Promise<Row[]> =>
    manager.query(
      `SELECT ${list(columns)} FROM "${tableName}" ${where} ORDER BY ${list(key)} LIMIT ${PAGE_ROWS}`,
      values,
    );
  const after = `WHERE (${list(key)}) > ${tuple(manager, key.length)}`;
  for (let rows = await page(''); rows.length;) {
    yield rows;
    rows = await page(after, valuesOf(at(rows, rows.length - 1), key));
  }
}

async function countRows(manager: EntityManager, tableName: string): Promise<number> {
  return at(await manager.query<{ n: number }[]>(`SELECT COUNT(*) AS n FROM "${tableName}"`), 0).n;
}

function list(columns: EntityMetadata['columns']): string {
  return columns.map(({ databaseName }) => `"${databaseName}"`).join();
}

function valuesOf(row: Row, columns: EntityMetadata['columns']): unknown[] {
  return columns.map(({ databaseName }) => row[databaseName]);
}

function tuple({ dataSource: { driver } }: EntityManager, length: number, first = 0): string {
  return `(${Array.from({ length }, (_, index) => driver.createParameter('', first + index)).join()})`;
}
