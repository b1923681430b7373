import { range } from '../../../../games/core/lists';
import {
  add,
  divide,
  formatRational,
  magnitude,
  multiply,
  rational,
  subtract,
} from '../../../../games/core/rational';
import type { Rational } from '../../../../games/core/rational';
import type { CountdownProblem } from '../../../../games/rlve/countdown';

interface Made {
  readonly value: Rational;
  readonly text: string;
}

/** One way to join a known part a to another part b. */
interface Join {
  write(a: string, b: string): string;
  value(a: Rational, b: Rational): Rational | undefined;
  /** The b that gives the target. */
  needed(a: Rational, target: Rational): Rational | undefined;
}

/** Enough to try all that six numbers make, which is `d` = 3. */
const MAX_STEPS = 100_000;
/** All that so many numbers make is listed, and looked up. */
const MAX_LISTED = 4;

const over = (a: Rational, b: Rational): Rational | undefined =>
  b.numerator === 0n ? undefined : divide(a, b);
const unlessZero = (a: Rational, result?: Rational): Rational | undefined =>
  a.numerator === 0n ? undefined : result;

const JOINS: readonly Join[] = [
  { write: (a, b) => `(${a} + ${b})`, value: add, needed: (a, target) => subtract(target, a) },
  { write: (a, b) => `(${a} - ${b})`, value: subtract, needed: subtract },
  { write: (a, b) => `(${b} - ${a})`, value: (a, b) => subtract(b, a), needed: add },
  { write: (a, b) => `(${a} * ${b})`, value: multiply, needed: (a, target) => over(target, a) },
  { write: (a, b) => `(${a} / ${b})`, value: over, needed: (a, target) => unlessZero(a, over(a, target)) },
  {
    write: (a, b) => `(${b} / ${a})`,
    value: (a, b) => over(b, a),
    needed: (a, target) => unlessZero(a, multiply(a, target)),
  },
];

/** Works back from the target. With many numbers the search may be spent first, and it answers their sum. */
export function searchExpression({ numbers, target }: CountdownProblem): string {
  return new Search().reach(rational(BigInt(target)), numbers) ?? numbers.join(' + ');
}

class Search {
  private readonly lists = new Map<string, Map<string, Made>>();
  private steps = 0;

  reach(target: Rational, numbers: readonly number[]): string | undefined {
    if (numbers.length <= MAX_LISTED) return this.allFrom(numbers).get(formatRational(target))?.text;
    for (const size of [1, 2, 3].filter((each) => 2 * each <= numbers.length)) {
      for (const { needed, rest, write } of this.lastSteps(target, numbers, size)) {
        const text = this.reach(needed, rest);
        if (text) return write(text);
        if (this.steps > MAX_STEPS) return undefined;
      }
    }
    return undefined;
  }

  /** The ways to finish with `size` of the numbers. Those that leave the simplest target come first. */
  private lastSteps(
    target: Rational,
    numbers: readonly number[],
    size: number,
  ): { needed: Rational; rest: number[]; write: (rest: string) => string }[] {
    const ways = splits(numbers, size).flatMap(([part, rest]) =>
      [...this.allFrom(part).values()].flatMap(({ value, text }) =>
        JOINS.flatMap((join) => {
          const needed = join.needed(value, target);
          return needed ? { needed, rest, write: (other: string) => join.write(text, other) } : [];
        }),
      ),
    );
    this.steps += ways.length;
    return ways.sort((one, other) => Number(complexity(one.needed) - complexity(other.needed)));
  }

  private allFrom(numbers: readonly number[]): Map<string, Made> {
    const key = numbers.join();
    const list =
      this.lists.get(key) ?? new Map(this.make(numbers).map((made) => [formatRational(made.value), made]));
    this.lists.set(key, list);
    return list;
  }

  private make(numbers: readonly number[]): Made[] {
    if (numbers.length === 1)
      return numbers.map((number) => ({ value: rational(number), text: String(number) }));
    const made = range(numbers.length / 2)
      .flatMap((index) => splits(numbers, index + 1))
      .flatMap(([part, rest]) => {
        const others = [...this.allFrom(rest).values()];
        return [...this.allFrom(part).values()].flatMap((a) => others.flatMap((b) => joined(a, b)));
      });
    this.steps += made.length;
    return made;
  }
}

function joined(a: Made, b: Made): Made[] {
  return JOINS.flatMap((join) => {
    const value = join.value(a.value, b.value);
    return value ? { value, text: join.write(a.text, b.text) } : [];
  });
}

function complexity({ numerator, denominator }: Rational): bigint {
  return (magnitude(numerator) + 1n) * denominator ** 2n;
}

/** Each choice of `size` of the numbers, with the rest. */
function splits(numbers: readonly number[], size: number): [number[], number[]][] {
  if (size === 0) return [[[], [...numbers]]];
  return numbers.flatMap((first, index) =>
    splits(numbers.slice(index + 1), size - 1).map(([part, rest]): [number[], number[]] => [
      [first, ...part],
      [...numbers.slice(0, index), ...rest],
    ]),
  );
}
