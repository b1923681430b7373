import { shuffle, type Chance } from '../core/chance';
import { around, type Size } from '../core/grid';
import { at, range } from '../core/lists';

export interface Field extends Size {
  readonly mines: number;
}

/** Each open cell's count of neighbouring mines, or else `COVERED` or `BLOWN`, row by row. */
export type Clues = readonly number[];

export const COVERED = -1;
export const BLOWN = 9;

/** At the densities allowed, about one layout in twenty or more needs no guess. */
const MAX_LAYOUTS = 2000;

/** Opens cells, and spreads from each zero. */
export function uncover(
  clues: Clues,
  cells: readonly number[],
  mines: readonly number[],
  field: Field,
): Clues {
  const opened = [...clues];
  const queue = new Set(cells);
  for (const cell of queue) {
    if (opened[cell] !== COVERED) continue;
    const neighbours = around(field, cell);
    opened[cell] = mines.includes(cell) ? BLOWN : neighbours.filter((each) => mines.includes(each)).length;
    if (opened[cell] === 0) neighbours.forEach((each) => queue.add(each));
  }
  return opened;
}

export function coveredCells(clues: Clues): number[] {
  return range(clues.length).filter((cell) => clues[cell] === COVERED);
}

/** Mines anywhere but at `first` and around it. */
export function layMines(field: Field, first: number, mayNeedGuess: boolean, chance: Chance): number[] {
  const cells = range(field.width * field.height);
  const covered = cells.map(() => COVERED);
  const clear = [first, ...around(field, first)];
  const places = cells.filter((cell) => !clear.includes(cell));
  for (let layout = 0; layout < MAX_LAYOUTS; layout++) {
    const mines = shuffle(places, chance).slice(0, field.mines);
    if (mayNeedGuess || needsNoGuess(uncover(covered, [first], mines, field), mines, field)) return mines;
  }
  throw new Error(`All ${MAX_LAYOUTS} layouts of ${field.mines} mines needed a guess.`);
}

function needsNoGuess(start: Clues, mines: readonly number[], field: Field): boolean {
  const known = new Set<number>();
  for (let clues = start; coveredCells(clues).length > field.mines;) {
    const safe = safeCells(clues, field, known);
    if (safe.length === 0) return false;
    clues = uncover(clues, safe, mines, field);
  }
  return true;
}

/** Exactly `mines` of `cells` are mines. */
interface Count {
  readonly cells: readonly number[];
  readonly mines: number;
}

/**
 * Some covered cells that the clues prove safe, by one count or by two that overlap. The total of mines is a
 * count too. Mines proved on the way are added to `known`.
 */
export function safeCells(clues: Clues, field: Field, known = new Set<number>()): readonly number[] {
  for (;;) {
    const counts = countsIn(clues, field, known);
    const alone = counts.filter(isSettled);
    const settled = alone.length > 0 ? alone : settledByPairs(counts);
    const safe = settled.flatMap(({ cells, mines }) => (mines === 0 ? cells : []));
    for (const { cells, mines } of settled) if (mines > 0) cells.forEach((cell) => known.add(cell));
    if (safe.length > 0 || settled.length === 0) return safe;
  }
}

function isSettled({ cells, mines }: Count): boolean {
  return mines === 0 || mines === cells.length;
}

function countsIn(clues: Clues, field: Field, known: ReadonlySet<number>): Count[] {
  const counts: Count[] = [];
  const add = (covered: readonly number[], mines: number): void => {
    const cells = covered.filter((cell) => !known.has(cell));
    if (cells.length > 0) counts.push({ cells, mines: mines - (covered.length - cells.length) });
  };
  clues.forEach((clue, cell) => {
    if (clue > 0)
      add(
        around(field, cell).filter((each) => clues[each] === COVERED),
        clue,
      );
  });
  add(coveredCells(clues), field.mines);
  return counts;
}

/** If one count exceeds another by as many as it has cells of its own, those are mines, and the other's are safe. */
function settledByPairs(counts: readonly Count[]): Count[] {
  const settled: Count[] = [];
  for (const more of counts) {
    for (const fewer of counts) {
      const excess = more.mines - fewer.mines;
      if (excess < 0 || more.cells.length - fewer.cells.length > excess) continue;
      const own = more.cells.filter((cell) => !fewer.cells.includes(cell));
      if (own.length !== excess) continue;
      const safe = fewer.cells.filter((cell) => !more.cells.includes(cell));
      settled.push({ cells: own, mines: excess }, { cells: safe, mines: 0 });
    }
  }
  return settled.filter(({ cells }) => cells.length > 0);
}

/** A layout that fits the clues, though not evenly among those that do. */
export function fittingMines(clues: Clues, field: Field, chance: Chance): number[] {
  const blown = range(clues.length).filter((cell) => clues[cell] === BLOWN);
  const counts = countsIn(
    clues.map((clue) => (clue === BLOWN ? COVERED : clue)),
    field,
    new Set(blown),
  );
  // A search that starts badly can take for ever, so each is cut short and the next allowed more.
  for (let steps = clues.length; ; steps *= 1.2) {
    const budget = { steps };
    const mines = satisfy(counts, budget, chance);
    if (mines) return [...blown, ...mines];
    if (budget.steps > 0) throw new Error('The clues contradict each other.');
  }
}

/** Goes on from the counts that it last touched, so that a wrong choice shows soon. The total stays last. */
function satisfy(counts: readonly Count[], budget: { steps: number }, chance: Chance): number[] | undefined {
  if (--budget.steps <= 0 || counts.some(({ cells, mines }) => mines < 0 || mines > cells.length))
    return undefined;
  const open = counts.filter(({ cells }) => cells.length > 0);
  if (open.length <= 1) return open.flatMap(({ cells, mines }) => shuffle(cells, chance).slice(0, mines));
  const next = open.find(isSettled) ?? at(open, 0);
  const cell = at(next.cells, 0);
  const [local, total] = [open.slice(0, -1), at(open, open.length - 1)];
  const touched = local.filter(({ cells }) => cells.includes(cell));
  const others = local.filter((count) => !touched.includes(count));
  const triesMine = chance.index(next.cells.length) < next.mines;
  for (const isMine of [triesMine, !triesMine]) {
    const less = ({ cells, mines }: Count): Count => ({
      cells: cells.filter((each) => each !== cell),
      mines: mines - Number(isMine),
    });
    const mines = satisfy([...touched.map(less), ...others, less(total)], budget, chance);
    if (mines) return isMine ? [cell, ...mines] : mines;
  }
  return undefined;
}
