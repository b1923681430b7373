import { start } from '../../../games/grid-filling/rules';
import { choicesAt } from '../play.fixture';

const choices = (spec: string, rows: string) =>
  choicesAt(spec, { ...start(rows.replaceAll('/', '')), viewer: 0 });

describe("a grid's heuristic", () => {
  it('plays on where the solution is already ruined', () => {
    expect(choices('sudoku', '124./3412/21.3/432.')).toEqual(['3 3 1']);
  });

  it('takes a sudokill move that leaves no reply at intermediate, and any move at easy', () => {
    const rows = '12../3412/.1.3/..21';
    expect(choices('sudokill:level=intermediate,size=4', rows)).toEqual(['0 2 4', '2 0 4']);
    expect(choices('sudokill', rows).length).toBeGreaterThan(5);
  });
});
