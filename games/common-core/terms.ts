import { add, divide, multiply, negate, rational, subtract, type Rational } from '../core/rational';
import { actionOf, type Step } from './rules';

export type Operator = '+' | '-' | '*' | '/' | '=';
/** `x`, an integer such as `-7`, or a rational in lowest terms such as `-7/10`. */
export type Leaf = string;
type Binary = readonly [Operator, Term, Term];
export type Term = Leaf | Binary | readonly ['neg', Term];

/** What an axiom makes of a subterm, with the argument that tells it from the axiom's other results there. */
export type Rewrite = readonly [result: Term, argument?: string | number];
export type Axiom = (term: Term) => readonly Rewrite[];

export function isLeaf(term: Term): term is Leaf {
  return typeof term === 'string';
}

export function isConstant(term: Term): term is Leaf {
  return isLeaf(term) && term !== 'x';
}

/** Whether it is an operation with one of these operators, such as `+-`. */
export function isBinary(term: Term, operators: string): term is Binary {
  return !isLeaf(term) && operators.includes(term[0]);
}

export function areSame(one: Term, other: Term): boolean {
  if (one === other) return true;
  if (isLeaf(one) || isLeaf(other) || one[0] !== other[0]) return false;
  return areSame(one[1], other[1]) && areSame(one[2] ?? '', other[2] ?? '');
}

export function sizeOf(term: Term): number {
  if (isLeaf(term)) return 1;
  return 1 + sizeOf(term[1]) + (term[0] === 'neg' ? 0 : sizeOf(term[2]));
}

/** In preorder, so that an index is a position. */
export function subterms(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  if (!isLeaf(term)) subterms(term[1], found);
  if (!isLeaf(term) && term[0] !== 'neg') subterms(term[2], found);
  return found;
}

function replace(term: Term, position: number, by: Term): Term {
  if (position === 0 || isLeaf(term)) return by;
  if (term[0] === 'neg') return ['neg', replace(term[1], position - 1, by)];
  const [operator, left, right] = term;
  const size = sizeOf(left);
  return position <= size
    ? [operator, replace(left, position - 1, by), right]
    : [operator, left, replace(right, position - 1 - size, by)];
}

export function rewrites(whole: Term, axioms: Readonly<Record<string, Axiom>>): Step<Term>[] {
  const terms = subterms(whole);
  const steps: Step<Term>[] = [];
  for (const [name, axiom] of Object.entries(axioms)) {
    terms.forEach((term, position) => {
      for (const [by, argument] of axiom(term)) {
        steps.push({ action: actionOf(name, position, argument), result: replace(whole, position, by) });
      }
    });
  }
  return steps;
}

/** Exact. None if it divides by zero, or holds an x that is not given. */
export function valueOf(term: Term, x?: Rational): Rational | undefined {
  if (term === 'x') return x;
  if (isLeaf(term)) {
    const [above = '0', below = '1'] = term.split('/');
    return rational(BigInt(above), BigInt(below));
  }
  const left = valueOf(term[1], x);
  if (term[0] === 'neg') return left && negate(left);
  const right = valueOf(term[2], x);
  if (!left || !right) return undefined;
  if (term[0] === '/') return right.numerator === 0n ? undefined : divide(left, right);
  // An equation's value is the difference of its sides.
  return { '+': add, '-': subtract, '=': subtract, '*': multiply }[term[0]](left, right);
}

export function write(term: Term): string {
  if (isLeaf(term)) return term.includes('/') ? `[${term}]` : term.startsWith('-') ? `(${term})` : term;
  const left = write(term[1]);
  if (term[0] === 'neg') return /^[\d-]/.test(left) ? `-(${left})` : `-${left}`;
  return term[0] === '=' ? `${left} = ${write(term[2])}` : `(${left} ${term[0]} ${write(term[2])})`;
}
