import { numberedRows, placeOf, type Cell } from '../core/grid';
import { at, range } from '../core/lists';
import { SEATS } from '../core/two-seats';
import { counted } from '../core/words';
import { headOf, outcome, pointsOf, type Options, type Position } from './rules';
import { legalActions, type View } from './view';

const LETTERS = ['a', 'b'];

export function prose({ size, apples, moves }: Options): string {
  return [
    `Snake is played by two seats on a walled board of ${size} by ${size} cells, which holds ` +
      `${counted(apples, 'apple')}. Each seat steers a snake that starts as a single cell. In every move both ` +
      "seats choose a direction at once, neither seeing the other's choice. Then both heads advance one cell, " +
      'and each body follows its head.',
    'A snake that reaches an apple alive scores a point and grows by a segment: its tail stays put for that ' +
      'move. A new apple then appears on a random free cell, if there is one.',
    'A snake dies if its head hits a wall or a body, its own included. The cell that a tail leaves in that same ' +
      'move is safe. If the two heads enter the same cell, or swap cells, both snakes die.',
    'Play ends at the first death, and a lone survivor wins, whatever the points. If both die in the same move, ' +
      `or both outlive ${counted(moves, 'move')}, the seat with more points wins. The winner gets +1 and the loser ` +
      '-1; equal points give both 0.',
    'An action is up, down, left or right. All four are always legal, even a deadly one. Rows are numbered from ' +
      '0 at the top and columns from 0 at the left, so up lowers the row and left lowers the column.',
  ].join('\n\n');
}

export function describe(view: View): string {
  const { viewer, position } = view;
  const identity = typeof viewer === 'number' ? `You are Seat ${viewer}. ` : '';
  const legend = "A is Seat 0's head and a its body; B is Seat 1's head and b its body; * is an apple.";
  return [identity + legend, map(position), whereabouts(view), status(view)].join('\n\n');
}

function map({ size, snakes, apples }: Position): string {
  const symbol = (cell: Cell): string => {
    // The survivor may have entered a cell of the dead snake, and is shown on top.
    const here = SEATS.filter((seat) => at(snakes, seat).body.includes(cell));
    const seat = here.find((each) => !at(snakes, each).crash) ?? here[0];
    if (seat === undefined) return apples.includes(cell) ? '*' : '.';
    return cell === headOf(at(snakes, seat)) ? at(LETTERS, seat).toUpperCase() : at(LETTERS, seat);
  };
  return numberedRows(size, range(size * size).map(symbol), 2);
}

export function whereabouts({ position: { size, snakes, apples }, pending }: View): string {
  const list = (cells: readonly Cell[]): string =>
    cells
      .map((cell) => placeOf(size, cell))
      .map(({ x, y }) => `(${y}, ${x})`)
      .join(' ') || 'none';
  const lines = snakes.map((snake, seat) =>
    [
      `Seat ${seat} has ${counted(pointsOf(snake), 'point')}. From head to tail: ${list(snake.body)}.`,
      snake.heading && `It ${snake.crash ? 'died moving' : 'last moved'} ${snake.heading}.`,
      pending[seat] && `It has chosen ${pending[seat]}.`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  return ['Cells are (row, column).', ...lines, `Apples: ${list(apples)}.`].join('\n');
}

export function status(view: View): string {
  const { position, toAct } = view;
  const waiting = toAct.length > 1 ? 'Both seats are choosing.' : `Seat ${toAct.join()} is choosing.`;
  const turn = legalActions(view).length > 0 ? 'Choose a direction.' : waiting;
  return outcome(position)?.reason ?? `${counted(position.movesLeft, 'move')} left. ${turn}`;
}

export function whyIllegal(): string {
  return 'An action is one direction, in one word.';
}
