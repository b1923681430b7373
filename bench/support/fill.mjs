// Fills a database with copies of the matches that it holds. Tables and columns are read from the schema.
import Sqlite from 'better-sqlite3';
import { randomFrom } from './measure.mjs';

/** Between two copies. They all lie in the past, in the order of their ids. */
const GAP_MS = 1000;
/** Emptied, so that the server makes the tally again from the matches. */
const DERIVED = /^(uncounted|tally_.*)$/;

/** Brings the matches of `pair` up to `size`, each copy being between two of `players`. */
export function fill(file, { size, pair, players, skip }) {
  const sqlite = new Sqlite(file);
  sqlite.exec('PRAGMA journal_mode = DELETE; PRAGMA synchronous = OFF; PRAGMA cache_size = -200000');
  const column = (query, ...values) =>
    sqlite
      .prepare(query)
      .pluck()
      .all(...values);
  sqlite.transaction(() => {
    plan(sqlite, size, players);
    for (const table of column("SELECT name FROM sqlite_master WHERE type = 'table'")) {
      const names = column('SELECT name FROM pragma_table_info(?)', table);
      const key = table === 'matches' ? 'id' : names.find((name) => name === 'matchId');
      if (DERIVED.test(table)) sqlite.exec(`DELETE FROM "${table}"`);
      else if (key && !skip.includes(table)) copy(sqlite, { table, names, key }, pair);
    }
  })();
  sqlite.close();
}

/** A temporary table with a row for each copy. */
function plan(sqlite, size, players) {
  const random = randomFrom(2);
  const below = (count) => Math.floor(random() * count);
  const originals = sqlite.prepare('SELECT id, createdAt FROM matches').all();
  sqlite.exec('CREATE TEMP TABLE copies (id, original, shift, name0, id0, name1, id1)');
  const insert = sqlite.prepare('INSERT INTO copies VALUES (?, ?, ?, ?, ?, ?, ?)');
  for (let left = size - originals.length; left > 0; left--) {
    const original = originals[below(originals.length)];
    const time = originals[0].createdAt - 60_000 - left * GAP_MS;
    const hex = time.toString(16).padStart(12, '0');
    const id = `${hex.slice(0, 8)}-${hex.slice(8)}-7000-8000-000000000000`;
    const first = below(players.length);
    const [a, b] = [players[first], players[(first + 1 + below(players.length - 1)) % players.length]];
    insert.run(id, original.id, time - original.createdAt, a.name, a.id, b.name, b.id);
  }
}

function copy(sqlite, { table, names, key }, pair) {
  const swaps = [
    'copies.original, copies.id',
    ...pair.flatMap(({ name, id }, seat) => [`'${name}', copies.name${seat}`, `'${id}', copies.id${seat}`]),
  ];
  const values = names.map((name) => {
    const value = `source."${name}"`;
    if (name.endsWith('At')) return `${value} + copies.shift`;
    const swapped = swaps.reduce((text, swap) => `replace(${text}, ${swap})`, value);
    return `iif(typeof(${value}) = 'text', ${swapped}, ${value})`;
  });
  sqlite.exec(`
    CREATE TEMP TABLE source AS SELECT * FROM "${table}";
    CREATE INDEX source_by_match ON source ("${key}");
    INSERT INTO "${table}" SELECT ${values.join(', ')}
      FROM copies CROSS JOIN source ON source."${key}" = copies.original;
    DROP TABLE source`);
}
