import { quote } from '../core/errors';
import type { Action } from '../core/game';
import { at, distinct } from '../core/lists';
import { MAX_DIGITS, MAX_NODES as MAX_EQUATION_NODES } from './equations';
import { MAX_NODES as MAX_FRACTION_NODES, MAX_VALUE } from './fractions';
import { legalActions, outcome, readAction, type Domain, type WorkView } from './rules';

export const NOTATION = /reverse|[a-z_]+[01]? \d+(?: ?, ?\w+)?/;

const PREORDER = `Positions number the nodes of the tree in preorder from 0: an operation, then all of its first \
operand, then all of its second. They are numbered afresh after each move.`;

export const EQUATIONS = `Solve an equation one axiom at a time, until it reads x = a constant. The constant is then put \
into the original equation: if the sides differ, or a divisor is zero, you score 0 at once.

Every binary operation is in brackets. (-3) is a negative constant, [4/5] a rational one, and -x or -(3) a negation. \
${PREORDER} The = is position 0.

An action is an axiom and a position, such as eval 3. These rewrite the term at the position:
- refl swaps the sides of the =, and comm the operands of + or *.
- assoc turns (a + b) ± c into a + (b ± c), (a * b) * c into a * (b * c) and (a * b) / c into a * (b / c), or back. \
Where both ways apply, name the operand to open: assoc 1, left or assoc 1, right.
- dist expands a * (b ± c), (b ± c) * a or (b ± c) / a, or factors the result back. Where two ways apply, name the side \
on which a stands: dist 1, left or dist 1, right.
- sub_comm turns (a - b) - c into (a - c) - b, and subsub turns a - (-b) into a + b.
- eval computes one operation on constants.
- add0 and mul1 drop a 0 or a 1 on either side of + or *; sub0 and div1 turn a - 0 and a / 1 into a.
- sub_self turns a - a into 0, mul0 turns 0 * a or a * 0 into 0, zero_div turns 0 / a into 0, and div_self turns a / a \
into 1.

add, sub, mul and div act on both sides, with the term at the position: in (x + 5) = 7, sub 3 gives \
((x + 5) - 5) = (7 - 5).

No move may leave a division by the constant 0, more than ${MAX_EQUATION_NODES} nodes, or a numerator or denominator of \
more than ${MAX_DIGITS} digits.`;

export const FRACTIONS = `Simplify an expression one axiom at a time, until it is an integer, or a fraction of two \
coprime integers whose denominator is above 1.

[a]/[b] is a fraction. Its parts may hold +, - and *, but no fractions. ${PREORDER} A fraction is an operation on its \
numerator and denominator.

An action is an axiom and a position, such as eval 3. Three axioms also take a number, as in scale 1, 5.
- factorize i, p writes a composite number as its prime factor p times the rest.
- cancel i, n removes the number n where it is written as a factor both above and below. A part that was only n becomes 1.
- eval computes +, - or * on two numbers, and turns a fraction whose numerator is 0 into 0.
- scale i, p multiplies a fraction above and below by p, which is 2, 3, 5 or 7.
- simpl1 turns [a]/[1] into a. mfrac turns a number n that is one of the two terms into [n]/[1].
- mul makes a product of two fractions into one fraction.
- combine adds or subtracts two fractions whose denominators are written identically.

No move may leave more than ${MAX_FRACTION_NODES} nodes, or a numerator or denominator, or a part of one, whose value \
is beyond ±${MAX_VALUE}.`;

export const TERNARY_ADDITION = `Add up a list of tokens in base 3. A token is a digit and a power: a, b and c are the \
digits 0, 1 and 2, so c3 is 2 times 3 to the power 3. The list is solved when it has no zero digit and its powers rise \
strictly from left to right. An empty list is solved.

Positions count from 0 at the left. An action is an axiom and a position, such as swap 2.
- swap i exchanges tokens i and i + 1.
- del i removes token i, if its digit is 0.
- comb i adds tokens i and i + 1, if their powers are equal. They become the sum's last digit at that power, then the \
carry at the next power, even if it is 0: b3 c3 becomes a3 b4.`;

export const SORTING = `Sort rods by length, with the shortest first. A rod is written as a run of =, and | parts one \
rod from the next.

Positions count from 0 at the left. There are two kinds of action:
- swap i, such as swap 2, exchanges rods i and i + 1.
- reverse turns the whole list round.`;

export function prose(rules: string, moves: number): string {
  return `${rules}\n\nYou score 1 for solving it within ${moves} ${moves === 1 ? 'move' : 'moves'}, and otherwise 0.`;
}

/** `positions` says what stands at each. */
export function describe<Problem>(
  domain: Domain<Problem>,
  view: WorkView<Problem>,
  positions: readonly string[],
): string {
  return [
    `Start: ${domain.write(view.start)}`,
    `Now: ${domain.write(view.problem)}`,
    ...positions.map((text, position) => `Position ${position}: ${text}`),
    status(domain, view),
  ].join('\n');
}

export function status<Problem>(domain: Domain<Problem>, view: WorkView<Problem>): string {
  return outcome(domain, view)?.reason ?? `Moves left: ${view.movesLeft}.`;
}

export function whyIllegal<Problem>(
  domain: Domain<Problem>,
  view: WorkView<Problem>,
  action: Action,
): string {
  const { axiom, position } = readAction(action.toLowerCase());
  const legal = legalActions(domain, view);
  const uses = legal.filter((each) => readAction(each).axiom === axiom);
  if (uses.length === 0) {
    const axioms = distinct(legal.map((each) => readAction(each).axiom));
    return `No axiom ${quote(axiom)} applies now. These do: ${axioms.join(', ')}.`;
  }
  const here = uses.filter((each) => readAction(each).position === position);
  if (here.length > 0 || at(uses, 0) === axiom) return `Write ${(here.length ? here : uses).join(' or ')}.`;
  return `${axiom} applies only at ${distinct(uses.map((each) => readAction(each).position)).join(', ')}.`;
}
