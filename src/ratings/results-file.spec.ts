import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readResults } from './results-file';

const folder = mkdtempSync(join(tmpdir(), 'agon-results-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content: string | Buffer) {
  writeFileSync(join(folder, 'results'), content);
  return readResults(join(folder, 'results'));
}
const HEADER = 'model_a,model_b,winner\n';
const WEIGHTED = 'left;right;winner;weight\n';
const CLEAN = `${HEADER}Zoë,Bob,model_a\n`;

describe('a results file', () => {
  it.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['a legacy code page', Buffer.from(CLEAN, 'latin1')],
    ['a title, semicolons and empty rows', 'Results, May\r\n\r\nLeft;Right;Winner\r\n;;\r\n"Zoë"; Bob ;LEFT'],
    ['a quoted line break', 'note\tModel A\tModel B\twinner\n"x\n""y"""\tZoë\tBob\tZoë\n'],
    ['JSON', '[\n{"Player_A": "Zoë", "player_b": "Bob", "winner": "a", "note": "}\\""}\n]'],
  ])('may have %s', async (_, content) => {
    const { games } = await read(content);
    expect(games[0]?.comparisons).toEqual([{ first: 'Zoë', second: 'Bob', verdict: 'win', weight: 1 }]);
  });

  it.each([
    [`${CLEAN}\nA,B,C\n`, /line 4: .*"winner" is "C"/],
    [`${CLEAN}"A,B,a\nA,B,a\n`, /line 3: A quote opens/],
    [`${HEADER}A,B,a,b\n`, /line 2: It has 4 values/],
    ['left;right;winner;weight\nA;B;a;1,000', /line 2: .*two ways/],
    ['{"left":"A","right":"B","winner":"a"}\n{"left":}', /line 2: This is not valid JSON/],
    [`${WEIGHTED}A;B;a;1.200\nA;B;a;2,5`, /line 2: .*two ways. Write 1200 or 1,2000/],
    [`${WEIGHTED}A;B;a;2,5\nA;B;a;1.200`, /line 3: .*two ways/],
    ['x,y\n', /No header names/],
  ])('%j is refused with line and cause', (content, message) =>
    expect(read(content)).rejects.toThrow(message),
  );

  it.each([
    [`${HEADER}Bob,bob,a`, '"Bob" and "bob", are rated apart'],
    [`${HEADER}Bob,Bob.,a`, '"Bob" and "Bob.", are rated apart'],
    [`${HEADER}Bob,Ｂｏｂ,a`, '"Bob" and "Ｂｏｂ", are rated apart'],
    ['left,right,winner,game\nX,Y,a,go\nX,Y,a,Go', '"Go" and "go", are counted apart'],
    ['left,right,winner,game\nX,Y,a,go\nX,Y,a,', 'Some rows name no game'],
    [`${WEIGHTED}X;Y;a;1.200`, '"1.200" on line 2, and any like it, was read as a decimal'],
  ])('%j gets a note', async (content, note) => {
    expect((await read(content)).notes).toEqual([expect.stringContaining(note)]);
  });

  it('has decimals after a point, where another weight shows it', async () => {
    const { games, notes } = await read(`${WEIGHTED}X;Y;a;1.250\nX;Y;a;0.500`);
    expect([games[0]?.comparisons[0]?.weight, notes]).toEqual([1.75, []]);
  });

  it('may spell an accent in two ways, and use any word as a name', async () => {
    const { games, notes } = await read(`${HEADER}Zoë,__proto__,a\nZoe\u0308,constructor,a\nZoë,__proto__,a`);
    expect(games[0]?.players.map(({ name }) => name)).toEqual(['Zoë', '__proto__', 'constructor']);
    expect(notes).toEqual([]);
  });

  it('must exist, and not be a folder', async () => {
    await expect(readResults(join(folder, 'missing'))).rejects.toThrow('no such file');
    await expect(readResults(folder)).rejects.toThrow('is a folder');
  });
});
