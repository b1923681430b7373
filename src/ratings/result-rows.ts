import { type InputError, quote } from '../../games/core/errors';
import { fileError } from '../files/errors';
import { columnKey, type Row } from '../files/row';
import type { Comparison, Verdict } from './evidence';
import { Weights } from './weights';

const MAX_NAME_LENGTH = 200;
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
  private ambiguous: { line: number; winner: string } | undefined;
  private readonly weights: Weights;
  private readonly words: ReadonlyMap<string, Verdict>;
  /**
   * Each spelling met so far, tidied. It saves normalising a name on every row. V8 finds a slice of a longer text
   * faster among an object's keys than among a map's.
   */
  private readonly names = Object.create(null) as Record<string, string | undefined>;

  constructor(
    private readonly path: string,
    private readonly columns: Columns,
  ) {
    this.weights = new Weights((line, fault) => this.error(line, columns.weight, fault));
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
    const verdict = this.verdict(row, first, second);
    return { first, second, verdict, weight: this.weights.read(row.row[this.columns.weight], row.line) };
  }

  /** What could have been read in another way, in the rows so far. */
  notes(): string[] {
    if (!this.ambiguous) return this.weights.notes();
    const { line, winner } = this.ambiguous;
    return [
      `The winner ${quote(winner)} on line ${line}, and any like it, was read as the player of that name.`,
      ...this.weights.notes(),
    ];
  }

  private name({ line, row }: Row, column: string): string {
    const value = row[column];
    const known = typeof value === 'string' ? this.names[value] : undefined;
    if (known !== undefined) return known;

    if (typeof value === 'object' && value !== null)
      throw this.error(line, column, 'must be a name, not a list or object.');
    const name =
      typeof value === 'string' || typeof value === 'number' ? String(value).trim().normalize() : '';
    if (name === '') throw this.error(line, column, 'has no name in it. Fill it in, or delete the row.');
    if (name.length > MAX_NAME_LENGTH)
      throw this.error(line, column, `has over ${MAX_NAME_LENGTH} characters.`);
    if (typeof value === 'string') this.names[value] = name;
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

  private error(line: number, column: string, fault: string): InputError {
    return fileError(this.path, line, `The column ${quote(column)} ${fault}`);
  }
}
