// RFC 4180, with any of four separators and with spaces allowed around quotes. It is parsed here for
// speed, and so that a row knows the line on which it starts.
import { quote } from '../../games/core/errors';
import { fileError } from './errors';
import { type Line, MAX_LINE_LENGTH, splitLines } from './lines';
import { columnKey, type Row } from './row';

const SEPARATORS = ['\t', ',', ';', '|'];
const MAX_LINES_ABOVE_HEADER = 20;
const UNCLOSED =
  'A quote opens in this row and never closes. Close it, and write a quote inside a value as "".';

export interface HeaderOptions {
  /** Tells the header from a title above it. By default it is the first line with two or more names. */
  readonly isHeader?: (keys: readonly string[]) => boolean;
  /** What the header must name, for the error when there is none: "word and related". */
  readonly expected?: string;
}

export async function* parseCsv(
  path: string,
  pieces: AsyncIterable<string>,
  options: HeaderOptions,
): AsyncGenerator<Row[]> {
  const { isHeader = (keys) => keys.filter(Boolean).length > 1, expected = 'the columns' } = options;
  const noHeader = (above: readonly Line[]): Error => {
    const start = above[0] ? `It starts with ${quote(above[0].text)}.` : 'It is empty.';
    return fileError(path, above[0]?.line, `No header names ${expected}. ${start}`);
  };
  const above: Line[] = [];
  let body: Body | undefined;
  for await (const lines of splitLines(path, pieces)) {
    const rows: Row[] = [];
    for (const line of lines) {
      if (body) {
        const row = body.read(line);
        if (row) rows.push(row);
      } else if (line.text.trim() !== '') {
        body = bodyUnder(path, line, isHeader);
        if (!body && above.push(line) > MAX_LINES_ABOVE_HEADER) throw noHeader(above);
      }
    }
    yield rows;
  }
  if (!body) throw noHeader(above);
  body.end();
}

function bodyUnder(
  path: string,
  { line, text }: Line,
  isHeader: (keys: string[]) => boolean,
): Body | undefined {
  const [header] = SEPARATORS.map((separator) => ({
    separator,
    keys: splitCells(text, separator).cells.map(columnKey),
  }))
    .filter(({ keys }) => isHeader(keys))
    .sort((a, b) => b.keys.length - a.keys.length);
  if (!header) return undefined;
  const twice = header.keys.find((key, index) => key !== '' && header.keys.indexOf(key) !== index);
  if (twice) throw fileError(path, line, `Two columns are named ${quote(twice)}. Rename one.`);
  return new Body(path, header.separator, header.keys);
}

/** The lines under a header. */
class Body {
  /** A row whose last line so far ended inside quotes. */
  private open: Line | undefined;

  constructor(
    private readonly path: string,
    private readonly separator: string,
    private readonly keys: readonly string[],
  ) {}

  read(next: Line): Row | undefined {
    const { line, text } = this.open
      ? { line: this.open.line, text: `${this.open.text}\n${next.text}` }
      : next;
    if (text.length > MAX_LINE_LENGTH) throw fileError(this.path, line, UNCLOSED);
    // Only an odd number of quotes can close an open row. Checking that first keeps a stray quote linear.
    const staysOpen = this.open !== undefined && !next.text.replaceAll('""', '').includes('"');
    const { cells, isOpen } = staysOpen ? { cells: [], isOpen: true } : splitCells(text, this.separator);
    this.open = isOpen ? { line, text } : undefined;
    return isOpen || this.isFiller(cells) ? undefined : this.rowOf(line, cells);
  }

  end(): void {
    if (this.open) throw fileError(this.path, this.open.line, UNCLOSED);
  }

  /** An empty row, or the header again where files were joined. */
  private isFiller(cells: readonly string[]): boolean {
    const length = cells[0]?.trim().length;
    if (length === 0 && cells.every((cell) => cell.trim() === '')) return true;
    return (
      length === this.keys[0]?.length &&
      this.keys.every((key, index) => {
        const cell = cells[index]?.trim() ?? '';
        return cell.length === key.length && columnKey(cell) === key;
      })
    );
  }

  private rowOf(line: number, cells: readonly string[]): Row {
    const row: Record<string, unknown> = {};
    for (let index = 0; index < cells.length; index++) {
      const key = this.keys[index];
      const value = cells[index]?.trim();
      if (key) row[key] = value;
      else if (key === undefined && value) {
        const cure = `Put quotes around a value that holds ${quote(this.separator)}.`;
        throw fileError(
          this.path,
          line,
          `It has ${cells.length} values for ${this.keys.length} columns. ${cure}`,
        );
      }
    }
    return { line, row };
  }
}

function splitCells(text: string, separator: string): { cells: string[]; isOpen: boolean } {
  const cells: string[] = [];
  for (let position = 0; position <= text.length;) {
    while (text.charAt(position) === ' ') position++;
    let quoted = '';
    if (text.charAt(position) === '"') {
      let close = text.indexOf('"', position + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) return { cells, isOpen: true };
      quoted = text.slice(position + 1, close).replaceAll('""', '"');
      position = close + 1;
    }
    const next = text.indexOf(separator, position);
    const end = next < 0 ? text.length : next;
    cells.push(quoted + text.slice(position, end));
    position = end + 1;
  }
  return { cells, isOpen: false };
}
