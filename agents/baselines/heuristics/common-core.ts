import { equations } from '../../../games/common-core/equations';
import { fractions, integerOf, primeFactors } from '../../../games/common-core/fractions';
import type { Domain, Step, Work, WorkView } from '../../../games/common-core/rules';
import { sorting, ternaryAddition, type Token } from '../../../games/common-core/sequences';
import { isBinary, isLeaf, sizeOf, type Term } from '../../../games/common-core/terms';
import { choose } from '../../../games/core/chance';
import type { Action } from '../../../games/core/game';
import { distinct, sum } from '../../../games/core/lists';
import { gcd } from '../../../games/core/rational';
import { Recent } from '../../../games/core/recent';
import { searching, type RuleOfThumb } from '../rule-of-thumb';

/** The successors that one search may look at. */
const BUDGET = 12_000;

/** Roughly how many moves remain, or Infinity for a lost cause. */
type Estimate<Problem> = (problem: Problem) => number;
/** The action to take at each problem on the way, by how it is written. */
type Plan = ReadonlyMap<string, Action>;

interface Node<Problem> {
  readonly problem: Problem;
  readonly depth: number;
  readonly from?: readonly [Node<Problem>, Action];
}

/** Best first, by the moves made plus twice the estimate. Empty if the budget runs out. */
function search<Problem>(domain: Domain<Problem>, estimate: Estimate<Problem>, work: Work<Problem>): Plan {
  const buckets: (Node<Problem>[] | undefined)[] = [[{ problem: work.problem, depth: 0 }]];
  const depths = new Map<string, number>();
  for (let spent = 0; spent < BUDGET;) {
    const node = buckets.find((bucket) => bucket?.length)?.pop();
    if (!node) break;
    const key = domain.write(node.problem);
    if ((depths.get(key) ?? Infinity) <= node.depth) continue;
    depths.set(key, node.depth);
    for (const { action, result } of domain.steps(node.problem)) {
      spent++;
      const next = { problem: result, depth: node.depth + 1, from: [node, action] as const };
      if (domain.isGoal(result)) {
        if (domain.answers(result, work.start)) return planTo(domain, next);
      } else if (next.depth < work.movesLeft) {
        const priority = Math.round(next.depth + 2 * estimate(result));
        if (Number.isFinite(priority)) (buckets[priority] ??= []).push(next);
      }
    }
  }
  return new Map();
}

function planTo<Problem>(domain: Domain<Problem>, goal: Node<Problem>): Plan {
  const plan = new Map<string, Action>();
  for (let { from } = goal; from; { from } = from[0]) plan.set(domain.write(from[0].problem), from[1]);
  return plan;
}

/**
 * Follows the plan made from the start, so that it never wavers between two. Plans are pure, so keeping them
 * changes no move. Off the plan it searches again, and where that or the first search fails it plays at random.
 */
function bestFirst<Problem>(domain: Domain<Problem>, estimate: Estimate<Problem>): RuleOfThumb {
  const plans = new Recent<Plan>(200);
  return searching(() => ({ view, chance }) => {
    const work = view as WorkView<Problem>;
    const { start, problem, moves } = work;
    const plan = plans.get(`${moves} ${domain.write(start)}`, () =>
      search(domain, estimate, { ...work, problem: start, movesLeft: moves }),
    );
    const key = domain.write(problem);
    const action = plan.get(key) ?? (plan.size > 0 ? search(domain, estimate, work).get(key) : undefined);
    return { action: action ?? choose(domain.steps(problem), chance).action };
  });
}

function inversions(numbers: readonly number[]): number {
  let count = 0;
  numbers.forEach((number, index) => {
    for (let before = 0; before < index; before++) count += Number((numbers[before] ?? 0) > number);
  });
  return count;
}

/** Exact. */
function sortingEstimate(rods: readonly number[]): number {
  const swaps = inversions(rods);
  return Math.min(swaps, 1 + (rods.length * (rods.length - 1)) / 2 - swaps);
}

function ternaryEstimate(tokens: readonly Token[]): number {
  const powers = tokens.filter(([digit]) => digit > 0).map(([, power]) => power);
  const zeros = tokens.length - powers.length;
  return 0.7 * inversions(powers) + zeros + (powers.length - distinct(powers).length) + powers.length;
}

function divisor(one: number, other: number): number {
  return Number(gcd(BigInt(one), BigInt(other)));
}

function partsOf(term: Term): [above: number, below: number] {
  return isBinary(term, '/') ? [integerOf(term[1]), integerOf(term[2])] : [integerOf(term), 1];
}

/** Counts the primes that are still to be scaled in or cancelled, and the operations left. */
function fractionsEstimate(whole: Term): number {
  const primes = (number: number): number => primeFactors(number).length;
  const toCancel = (above: number, below: number): number => (above ? 3 * primes(divisor(above, below)) : 0);
  const operations = (sizeOf(whole) - 1) / 2;
  if (!isBinary(whole, '+-*')) return operations + toCancel(...partsOf(whole));
  const terms = [whole[1], whole[2]];
  const numbers = terms.filter((term) => !isBinary(term, '/')).length;
  if (numbers === 2) return operations;
  const [[a, b], [c, d]] = [partsOf(whole[1]), partsOf(whole[2])];
  if (whole[0] === '*') return operations + 2 * numbers + 1 + toCancel(a * c, b * d);
  const [left, right] = [d / divisor(b, d), b / divisor(b, d)];
  const above = a * left + (whole[0] === '+' ? c : -c) * right;
  return operations + 2 * numbers + 1 + 3.5 * (primes(left) + primes(right)) + toCancel(above, b * left);
}

function valueAt(term: Term, x: number): number {
  if (term === 'x') return x;
  if (isLeaf(term)) return term.includes('/') ? parseInt(term) / Number(term.split('/')[1]) : Number(term);
  if (term[0] === 'neg') return -valueAt(term[1], x);
  const [left, right] = [valueAt(term[1], x), valueAt(term[2], x)];
  if (term[0] === '*' || term[0] === '/') return term[0] === '*' ? left * right : left / right;
  return term[0] === '+' ? left + right : left - right;
}

const differs = (one: number, other: number): number => Number(!(Math.abs(one - other) < 1e-9));

/** A side as slope and constant, judged from three points. None if it is not linear. */
function lineOf(side: Term): [slope: number, constant: number] | undefined {
  const [before, at, after] = [
    valueAt(side, Math.PI - 1),
    valueAt(side, Math.PI),
    valueAt(side, Math.PI + 1),
  ];
  return differs(at - before, after - at) ? undefined : [after - at, at - (after - at) * Math.PI];
}

/** The work of simplifying a term: an operation on x takes more moves than one on constants. */
function clutter(term: Term): [moves: number, unknowns: number] {
  if (isLeaf(term)) return [0, Number(term === 'x')];
  const [[left, inLeft], [right, inRight]] = [clutter(term[1]), clutter(term[2] ?? '0')];
  return [left + right + (inLeft + inRight > 0 ? 2 : 0.75), inLeft + inRight];
}

/** Counts the operations on both sides that remain, were each side simplified, and adds the clutter. */
function equationsEstimate(equation: Term): number {
  if (!isBinary(equation, '=')) return Infinity;
  const [left, right] = [lineOf(equation[1]), lineOf(equation[2])];
  const [moves, unknowns] = clutter(equation);
  if (!left || !right) return moves + 2 * unknowns + 6 * (left || right ? 4 : 6);
  if (!differs(left[0], right[0])) return Infinity;
  // A lone minus before x is dear, since no axiom turns it into a factor.
  const toIsolate = ([a, b]: [number, number], [c]: [number, number]): number =>
    sum([1.5 * differs(c, 0), differs(b, 0), differs(a - c, 1), 3 * (1 - differs(a - c, -1))]);
  return moves + 2 * unknowns + 6 * Math.min(toIsolate(left, right), toIsolate(right, left) + 0.1);
}

/** Where a term can be reduced, the search tries nothing else. */
function reducingFirst(equation: Term): readonly Step<Term>[] {
  const steps = equations.steps(equation);
  const reduction = steps.find(({ action }) => /^(eval|subsub|zero_div|\w+_self|[a-z]+[01]) /.test(action));
  return reduction ? [reduction] : steps;
}

export const commonCoreHeuristics = {
  equations: bestFirst({ ...equations, steps: reducingFirst }, equationsEstimate),
  fractions: bestFirst(fractions, fractionsEstimate),
  'ternary-addition': bestFirst(ternaryAddition, ternaryEstimate),
  sorting: bestFirst(sorting, sortingEstimate),
};
