import { fileError } from './errors';
import { readText } from './text';

/** In characters. It also bounds a row that spans lines. */
export const MAX_LINE_LENGTH = 16_000_000;

export interface Line {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** The lines of a text file that are not blank. `-` is standard input. */
export async function* readLines(path: string): AsyncGenerator<Line> {
  for await (const lines of splitLines(path, readText(path))) {
    yield* lines.filter(({ text }) => text.trim() !== '');
  }
}

export async function* splitLines(path: string, pieces: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let line = 1;
  let unfinished = '';
  for await (const piece of pieces) {
    const texts = piece.split('\n');
    texts[0] = unfinished + texts[0];
    if (texts[0].length > MAX_LINE_LENGTH) {
      throw fileError(path, line, `A line may have at most ${MAX_LINE_LENGTH} characters.`);
    }
    unfinished = texts.pop() ?? '';
    yield texts.map((text) => ({ line: line++, text }));
  }
  yield [{ line, text: unfinished }];
}
