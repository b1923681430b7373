import { type InputError, quote } from '../../games/core/errors';

const MAX_WEIGHT = 1e9;
const MIN_WEIGHT = 1e-6;
const NUMBER = /^\+?[\d.,]+(e[+-]?\d+)?$/i;
/** Its one mark may group thousands, or start the decimals. */
const TWO_WAYS = /^\+?[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads the weights of one results file, which may write decimals after a point or after a comma. */
export class Weights {
  /** The first like 1.200. It is read as a decimal, unless other rows put decimals after a comma. */
  private doubtful: { line: number; text: string } | undefined;
  private hasDecimalComma = false;
  private hasDecimalPoint = false;

  constructor(private readonly error: (line: number, fault: string) => InputError) {}

  read(value: unknown, line: number): number {
    if (value === undefined || value === null || value === '') return 1;
    const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
    const weight = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (!(weight === 0 || (weight >= MIN_WEIGHT && weight <= MAX_WEIGHT))) {
      throw this.error(
        line,
        `is ${quote(text)}. Write 0 or a plain number from ${MIN_WEIGHT} to ${MAX_WEIGHT}.`,
      );
    }
    if (typeof value === 'string') this.checkMark(text, line);
    return weight;
  }

  notes(): string[] {
    if (!this.doubtful || this.hasDecimalPoint) return [];
    const { line, text } = this.doubtful;
    return [
      `The weight ${quote(text)} on line ${line}, and any like it, was read as a decimal, not as thousands.`,
    ];
  }

  private checkMark(text: string, line: number): void {
    if (!TWO_WAYS.test(text)) {
      this.hasDecimalComma ||= text.includes(',');
      this.hasDecimalPoint ||= text.includes('.');
    } else if (text.includes(',')) throw this.twoWays(text, line, '.');
    else this.doubtful ??= { line, text };
    if (this.doubtful && this.hasDecimalComma)
      throw this.twoWays(this.doubtful.text, this.doubtful.line, ',');
  }

  private twoWays(text: string, line: number, mark: string): InputError {
    // A fourth decimal leaves no doubt.
    const cure = `Write ${text.replace(/[.,]/, '')} or ${text.replace(/[.,]/, mark)}0.`;
    return this.error(line, `is ${quote(text)}, which can be read in two ways. ${cure}`);
  }
}
