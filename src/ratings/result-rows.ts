import { type InputError, quote } from '../../games/core/errors';
import { fileError } from '../files/errors';
import { columnKey, type Row } from '../files/row';
import type { Comparison, Verdict } from './evidence';

const MAX_NAME_LENGTH = 200;
const MAX_WEIGHT = 1e9;
const MIN_WEIGHT = 1e-6;
const USUAL_PLAYER_COLUMNS = [
  ['model_a', 'model_b'],
  ['left', 'right'],
  ['player_a', 'player_b'],
] as const;
const TIES = ['tie', 'draw', 'tie_(bothbad)'];

/** The names of a results file's columns. */
export interface Columns {
  readonly a: string;
  readonly b: string;
  readonly winner: string;
  readonly weight: string;
  readonly game: string;
}

/** The columns to read, if the keys hold all that are needed and all that the user named. */
export function findColumns(keys: readonly string[], named: Partial<Columns>): Columns | undefined {
  const keyOf = (column: keyof Columns, usual: string): string => columnKey(named[column] ?? usual);
  const others = {
    winner: keyOf('winner', 'winner'),
    weight: keyOf('weight', 'weight'),
    game: keyOf('game', 'game'),
  };
  return USUAL_PLAYER_COLUMNS.map(([a, b]) => ({ a: keyOf('a', a), b: keyOf('b', b), ...others })).find(
    ({ a, b, winner, weight, game }) =>
      [a, b, winner, named.weight && weight, named.game && game].every((key) => !key || keys.includes(key)),
  );
}

/** What `findColumns` looks for, in words. */
export function describeColumns({
  a = 'model_a',
  b = 'model_b',
  winner = 'winner',
  weight,
  game,
}: Partial<Columns>): string {
  const names = [a, b, winner, weight, game].flatMap((name) => (name ? quote(name) : []));
  return `the columns ${names.join(', ')} (rename yours, or name them by flags)`;
}

/** Reads the rows of one results file. */
export class ResultRows {
  /** Set once a winner was both a player's name and a word for another verdict. */
  ambiguous: { line: number; winner: string } | undefined;
  private readonly words: ReadonlyMap<string, Verdict>;
  /** Each spelling met so far, tidied. It saves normalising a name on every row. */
  private readonly names = new Map<unknown, string>();

  constructor(
    private readonly path: string,
    private readonly columns: Columns,
  ) {
    this.words = new Map<string, Verdict>([
      ...TIES.map((word) => [word, 'tie'] as const),
      ...['a', 'model_a', columns.a].map((word) => [word, 'win'] as const),
      ...['b', 'model_b', columns.b].map((word) => [word, 'loss'] as const),
    ]);
  }

  /** Empty where the row names none. */
  gameOf(row: Row): string {
    return (row.row[this.columns.game] ?? '') === '' ? '' : this.name(row, this.columns.game);
  }

  comparisonOf(row: Row): Comparison {
    const first = this.name(row, this.columns.a);
    const second = this.name(row, this.columns.b);
    return { first, second, verdict: this.verdict(row, first, second), weight: this.weight(row) };
  }

  private name({ line, row }: Row, column: string): string {
    const value = row[column];
    const known = this.names.get(value);
    if (known !== undefined) return known;

    if (typeof value === 'object' && value !== null)
      throw this.error(line, column, 'must be a name, not a list or object.');
    const name =
      typeof value === 'string' || typeof value === 'number' ? String(value).trim().normalize() : '';
    if (name === '') throw this.error(line, column, 'has no name in it. Fill it in, or delete the row.');
    if (name.length > MAX_NAME_LENGTH)
      throw this.error(line, column, `has over ${MAX_NAME_LENGTH} characters.`);
    this.names.set(value, name);
    return name;
  }

  private verdict(row: Row, first: string, second: string): Verdict {
    const winner = this.name(row, this.columns.winner);
    if (winner === first || winner === second) {
      const verdict = winner === first ? 'win' : 'loss';
      if (first !== second && (this.words.get(winner) ?? verdict) !== verdict)
        this.ambiguous ??= { line: row.line, winner };
      return verdict;
    }
    const verdict = this.words.get(winner) ?? this.words.get(columnKey(winner));
    if (verdict) return verdict;

    const [isFirst, isSecond] = [first, second].map((name) => name.toLowerCase() === winner.toLowerCase());
    if (isFirst !== isSecond) return isFirst ? 'win' : 'loss';
    const choices = `${quote(first)}, ${quote(second)}, a, b or tie`;
    throw this.error(row.line, this.columns.winner, `is ${quote(winner)}. Write ${choices}.`);
  }

  private weight({ line, row }: Row): number {
    const value = row[this.columns.weight] ?? '';
    if (value === '') return 1;
    const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
    if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
      const cure = `Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`;
      throw this.error(
        line,
        this.columns.weight,
        `is ${quote(text)}, which can be read in two ways. ${cure}`,
      );
    }
    const weight = /^\+?[\d.,]+(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (weight === 0 || (weight >= MIN_WEIGHT && weight <= MAX_WEIGHT)) return weight;
    const cure = `Write 0 or a plain number from ${MIN_WEIGHT} to ${MAX_WEIGHT}.`;
    throw this.error(line, this.columns.weight, `is ${quote(text)}. ${cure}`);
  }

  private error(line: number, column: string, fault: string): InputError {
    return fileError(this.path, line, `The column ${quote(column)} ${fault}`);
  }
}
