import { choose, fastChance, toSeed } from '../../../../games/core/chance';
import { at, range } from '../../../../games/core/lists';

const SHORT_WORDS = 12_000;
const ROUNDS = 12;
const PRODUCTS_A_ROUND = 2500;

/** Moves by their index, and their effect: afterwards point p holds what point `from[p]` did. */
export interface Macro {
  readonly moves: readonly number[];
  readonly from: readonly number[];
}

/** At `[p][q]`, a macro that brings point q's piece to point p and leaves the points before p alone. */
type Table = (Macro | undefined)[][];

/**
 * Macros for a puzzle whose moves permute points, where moves 2k and 2k + 1 undo each other: the shortest
 * words, and a table that places one piece after another (Minkwitz, 1998). Every tail of a macro is one too.
 */
export function macrosOf(effects: readonly (readonly number[])[]): Macro[] {
  const moves = effects.map((from, move) => ({ moves: [move], from }));
  const short = shortWords(moves);
  const isWholeGroup = short.length < SHORT_WORDS;
  if (isWholeGroup) return short;
  const tails = tableFrom(short).flatMap((macro) => {
    let tail: Macro = { moves: [], from: range(macro.from.length) };
    return [...macro.moves].reverse().map((move) => (tail = join(at(moves, move), tail)));
  });
  return [...short, ...tails].sort((one, other) => one.moves.length - other.moves.length);
}

/**
 * The first move of the shortest macro that solves the puzzle, or else puts the longest run of pieces home.
 * The rest of that macro is on offer at the next turn, so the outlook only improves and play cannot loop.
 */
export function nextMove(
  macros: readonly Macro[],
  pieces: readonly number[],
  labelOf: (piece: number) => number,
): number {
  let [best, longest] = [at(macros, 0), -1];
  for (const macro of macros) {
    const { from, moves } = macro;
    if (from.every((source, point) => labelOf(at(pieces, source)) === labelOf(point))) return at(moves, 0);
    const run = from.findIndex((source, point) => pieces[source] !== point);
    if (run > longest) [best, longest] = [macro, run];
  }
  return at(best.moves, 0);
}

function shortWords(moves: readonly Macro[]): Macro[] {
  const words = new Map(moves.map((move) => [String.fromCharCode(...move.from), move]));
  for (const word of words.values()) {
    if (words.size >= SHORT_WORDS) break;
    for (const longer of moves.map((move) => join(move, word))) {
      const key = String.fromCharCode(...longer.from);
      if (!words.has(key)) words.set(key, longer);
    }
  }
  return [...words.values()];
}

/** Products of entries fill the gaps and shorten the rest, under a limit on length that grows each round. */
function tableFrom(short: readonly Macro[]): Macro[] {
  const table: Table = at(short, 0).from.map(() => []);
  const entries = (): Macro[] => table.flat().filter((macro) => macro !== undefined);
  const chance = fastChance(toSeed('macros'));
  for (const word of short) sift(table, word, 12);
  for (const round of range(ROUNDS)) {
    const known = entries();
    for (let product = 0; product < PRODUCTS_A_ROUND; product++) {
      const [one, other] = [choose(known, chance), choose(known, chance)];
      sift(table, join(join(one, other), invert(one)), 16 * 1.3 ** round);
    }
  }
  return entries();
}

function sift(table: Table, macro: Macro, limit: number): void {
  for (let rest = macro; rest.moves.length <= limit;) {
    const point = rest.from.findIndex((source, index) => source !== index);
    if (point < 0) return;
    const entry = at(table, point)[at(rest.from, point)];
    if (!entry || rest.moves.length < entry.moves.length) at(table, point)[at(rest.from, point)] = rest;
    if (!entry) return;
    rest = join(invert(entry), rest);
  }
}

/** One and then the other, less the moves that cancel where they meet. */
function join(first: Macro, second: Macro): Macro {
  const moves = [...first.moves];
  for (const move of second.moves) {
    if (moves.at(-1) === (move ^ 1)) moves.pop();
    else moves.push(move);
  }
  return { moves, from: second.from.map((point) => at(first.from, point)) };
}

function invert({ moves, from }: Macro): Macro {
  const back = [...from];
  from.forEach((source, point) => (back[source] = point));
  return { moves: moves.map((move) => move ^ 1).reverse(), from: back };
}
