import { messageOf, quote } from '../../games/core/errors';
import { fileError } from './errors';
import { MAX_LINE_LENGTH } from './lines';
import { columnKey, type Row } from './row';

/** The objects of a JSON array or of JSON Lines, cut out one by one so that the file is never held whole. */
export async function* parseJson(path: string, pieces: AsyncIterable<string>): AsyncGenerator<Row[]> {
  const scanner = new Scanner(path);
  for await (const piece of pieces) yield scanner.read(piece);
  scanner.end();
}

class Scanner {
  private line = 1;
  private openLists = 0;
  /** Of braces. The fields below describe the object being read while it is above 0. */
  private depth = 0;
  private startLine = 1;
  private earlierText = '';
  private inString = false;
  private isEscaped = false;

  constructor(private readonly path: string) {}

  read(piece: string): Row[] {
    const rows: Row[] = [];
    let start = 0;
    for (let index = 0; index < piece.length; index++) {
      const character = piece.charAt(index);
      if (character === '\n') this.line++;
      if (this.inString) {
        this.inString = this.isEscaped || character !== '"';
        this.isEscaped = !this.isEscaped && character === '\\';
      } else if (character === '{') {
        if (this.depth++ === 0) [start, this.startLine, this.earlierText] = [index, this.line, ''];
      } else if (this.depth === 0) this.readBetweenRows(piece, index);
      else if (character === '"') this.inString = true;
      else if (character === '}' && --this.depth === 0) {
        rows.push(this.rowOf(this.earlierText + piece.slice(start, index + 1)));
      }
    }
    if (this.depth > 0) this.earlierText += piece.slice(start);
    if (this.earlierText.length > MAX_LINE_LENGTH) {
      throw fileError(this.path, this.startLine, `An object may have at most ${MAX_LINE_LENGTH} characters.`);
    }
    return rows;
  }

  end(): void {
    if (this.depth > 0) {
      throw fileError(
        this.path,
        this.startLine,
        'The object that starts here never closes. Check its quotes and braces.',
      );
    }
    if (this.openLists > 0)
      throw fileError(this.path, this.line, 'The list never closes. Is the file cut off?');
  }

  private readBetweenRows(piece: string, index: number): void {
    const character = piece.charAt(index);
    if (character === '[') this.openLists++;
    else if (character === ']' && this.openLists > 0) this.openLists--;
    else if (character !== ',' && character.trim() !== '') {
      const found = quote(piece.slice(index).split('\n', 1).join(''));
      throw fileError(this.path, this.line, `Each row must be a JSON object, but here stands ${found}.`);
    }
  }

  private rowOf(text: string): Row {
    try {
      const entries = Object.entries(JSON.parse(text) as object);
      return {
        line: this.startLine,
        row: Object.fromEntries(entries.map(([key, value]) => [columnKey(key), value])),
      };
    } catch (error) {
      throw fileError(this.path, this.startLine, `This is not valid JSON (${quote(messageOf(error))}).`);
    }
  }
}
