import { quote } from '../../games/core/errors';
import { distinct, groupBy } from '../../games/core/lists';
import { fileError } from '../files/errors';
import type { Row } from '../files/row';
import { readRowBatches } from '../files/rows';
import { ensure, sortedEntries } from './collections';
import { Counts } from './counts';
import type { Comparison, Evidence, GameEvidence } from './evidence';
import { type Columns, describeColumns, findColumns, ResultRows } from './result-rows';

const MAX_GAMES = 1000;
const MAX_GAMES_LISTED = 10;

interface ResultsOptions {
  /** Keep only the rows of these games, in any case. */
  readonly games?: readonly string[];
  readonly columns?: Partial<Columns>;
}

/** Streams a file of other people's results. `-` is standard input. */
export async function readResults(
  path: string,
  { games: wanted, columns = {} }: ResultsOptions = {},
): Promise<Evidence> {
  const notes: string[] = [];
  const batches = readRowBatches(path, {
    isHeader: (keys) => findColumns(keys, columns) !== undefined,
    expected: describeColumns(columns),
    onGuess: (encoding) =>
      notes.push(`The file was read as ${encoding}. If names look wrong, save it as UTF-8.`),
  });

  const countsByGame = new Map<string, Counts>();
  let reader: ResultRows | undefined;
  for await (const rows of batches) {
    for (const row of rows) {
      reader ??= readerFor(path, row, columns);
      const name = reader.gameOf(row);
      const counts = countsByGame.get(name) ?? addGame(countsByGame, name, path, row);
      addResult(counts, reader.comparisonOf(row));
    }
  }

  const games = select(path, sortedEntries(countsByGame), wanted).map(([name, counts]) =>
    counts.evidence(name),
  );
  return { games, notes: [...notes, ...(reader?.notes() ?? []), ...notesOnNames(games)] };
}

function addGame(countsByGame: Map<string, Counts>, name: string, path: string, { line }: Row): Counts {
  if (countsByGame.size < MAX_GAMES) return ensure(countsByGame, name, () => new Counts());
  throw fileError(path, line, `There are over ${MAX_GAMES} games. Rename the game column if it holds ids.`);
}

/** A whole weight is a count of results; any other is one result that counts for so much. */
function addResult(counts: Counts, comparison: Comparison): void {
  const { first, second, verdict, weight } = comparison;
  if (first === second || weight === 0) return;
  if (Number.isInteger(weight)) counts.addIndependent({ first, second, verdict, weight: 1 }, weight);
  else counts.addIndependent(comparison, 1);
}

function readerFor(path: string, { line, row }: Row, named: Partial<Columns>): ResultRows {
  const columns = findColumns(Object.keys(row), named);
  if (columns) return new ResultRows(path, columns);
  const found = quote(Object.keys(row).join(', '));
  throw fileError(path, line, `A row needs ${describeColumns(named)}, but this one has ${found}.`);
}

function select(
  path: string,
  games: [string, Counts][],
  wanted: readonly string[] | undefined,
): [string, Counts][] {
  if (wanted === undefined) return games;
  const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
  const absent = wanted.find((game) => !games.some(([name]) => isSame(name, game)));
  if (absent === undefined) return games.filter(([name]) => wanted.some((game) => isSame(name, game)));
  const names = games.flatMap(([name]) => (name ? quote(name) : [])).slice(0, MAX_GAMES_LISTED);
  const cure =
    names.length > 0 ? `Its games include ${names.join(', ')}.` : 'It names no games, so ask for none.';
  throw fileError(path, undefined, `No row is of the game ${quote(absent)}. ${cure}`);
}

function notesOnNames(games: readonly GameEvidence[]): string[] {
  const notes: string[] = [];
  const names = lookAlikes(games.flatMap(({ players }) => players.map(({ name }) => name)));
  if (names) notes.push(`Names that look alike, such as ${names}, are rated apart.`);
  const titles = lookAlikes(games.map(({ game }) => game));
  if (titles) notes.push(`Games that look alike, such as ${titles}, are counted apart.`);
  if (games.length > 1 && games.some(({ game }) => game === ''))
    notes.push('Some rows name no game. They are counted as a game of their own.');
  return notes;
}

/** The first two names that differ only in case, in the width of their letters or by a full stop, in words. */
function lookAlikes(names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  const alike = [...groupBy(distinct(names), plain).values()].find(({ length }) => length > 1);
  return alike?.slice(0, 2).map(quote).join(' and ');
}
