import stringWidth from 'string-width';
import { printable } from '../../agents/terminal';
import type { Config } from '../config/config';

/** What every command is given. */
export interface Common {
  readonly config: Config;
  readonly json?: boolean;
}

/** A command's result: the only thing that goes to standard output. */
export function report({ json }: Common, value: unknown, text: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(value) : printable(text())}\n`);
}

export function notify(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Columns of numbers are set to the right, the others to the left. */
export function table(header: readonly string[], body: readonly (readonly (string | number)[])[]): string {
  const rows = [header, ...body].map((row) => row.map((cell) => String(cell).replaceAll('\n', ' ')));
  const columns = header.map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? '')), 0),
    isNumeric: rows.slice(1).every((row) => /^[-+\d.%]*( to [-\d.]+)?$/.test(row[column] ?? '')),
  }));
  const line = (row: readonly string[]): string[] =>
    columns.map(({ width, isNumeric }, column) => {
      const cell = row[column] ?? '';
      const padding = ' '.repeat(width - stringWidth(cell));
      return isNumeric ? padding + cell : cell + padding;
    });
  return rows.map((row) => line(row).join('  ').trimEnd()).join('\n');
}

export function figure(value: number | null, digits = 3): string {
  // What rounds to 0 has no sign.
  return value === null ? '-' : Number(value.toFixed(digits)).toFixed(digits);
}

export function percent(share: number | null): string {
  return share === null ? '-' : `${(100 * share).toFixed(1)}%`;
}
