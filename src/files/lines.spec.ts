import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Line, MAX_LINE_LENGTH, readLines } from './lines';

const folder = mkdtempSync(join(tmpdir(), 'agon-lines-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(...parts: (string | Buffer)[]): Promise<Line[]> {
  const path = join(folder, 'lines');
  writeFileSync(path, Buffer.concat(parts.map((part) => Buffer.from(part))));
  const lines: Line[] = [];
  for await (const line of readLines(path)) lines.push(line);
  return lines;
}
/** It ends one byte short of the first chunk that is read. */
const LONG = 'x'.repeat(64 * 1024 - 1);
const STRAY = Buffer.from('é', 'latin1');

describe('readLines', () => {
  it.each(['\n', '\r\n', '\r'])('numbers lines that end in %j, and skips blank ones', async (end) => {
    expect(await read(['\ufeffone', '', ' \t', ' four'].join(end))).toEqual([
      { line: 1, text: 'one' },
      { line: 4, text: ' four' },
    ]);
  });

  it('finds none in an empty file', async () => expect(await read('')).toEqual([]));

  it.each([
    ['a line end', '\r\n', LONG],
    ['a character', '語\n', `${LONG}語`],
  ])('keeps %s whole across two chunks', async (_, between, text) => {
    expect(await read(LONG, between, 'é')).toEqual([
      { line: 1, text },
      { line: 2, text: 'é' },
    ]);
  });

  it('refuses a line without end', () =>
    expect(read('a\n', 'x'.repeat(MAX_LINE_LENGTH + 1))).rejects.toThrow('line 2: A line may have at most'));

  it.each([
    ['among accents', ['ééé\r\n\r\nCaf', STRAY, '\r\né'], 3],
    ['after a byte-order mark', ['\ufeffCaf', STRAY, '\n'], 1],
    ['in a later chunk', ['é\n', LONG, '\nx\n', STRAY, 'x\n'], 4],
    ['at the end of a chunk', ['é\n', LONG.slice(3), STRAY, 'x\nx\n', 'x'], 2],
    ['at the end of the file', ['ééé\rx\r', STRAY], 3],
  ])('names the line of a stray byte in UTF-8 %s', (_, parts, line) =>
    expect(read(...parts)).rejects.toThrow(`line ${line}: It mixes UTF-8`),
  );
});
