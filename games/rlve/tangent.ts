import { CONSTANTS, FUNCTIONS, type Expression, type Operator } from '../answers';

/** An expression's value and derivative at one point. */
interface Tangent {
  readonly value: number;
  readonly slope: number;
}

const SLOPES: Record<keyof typeof FUNCTIONS, (u: number) => number> = {
  sin: Math.cos,
  cos: (u) => -Math.sin(u),
  tan: (u) => 1 / Math.cos(u) ** 2,
  exp: Math.exp,
  log: (u) => 1 / u,
  sqrt: (u) => 1 / (2 * Math.sqrt(u)),
  cbrt: (u) => 1 / (3 * Math.cbrt(u) ** 2),
  abs: Math.sign,
};

const RULES: Record<Operator, (a: Tangent, b: Tangent) => Tangent> = {
  '+': (a, b) => ({ value: a.value + b.value, slope: a.slope + b.slope }),
  '-': (a, b) => ({ value: a.value - b.value, slope: a.slope - b.slope }),
  '*': (a, b) => ({ value: a.value * b.value, slope: a.slope * b.value + a.value * b.slope }),
  '/': (a, b) => ({ value: a.value / b.value, slope: (a.slope - (a.value / b.value) * b.slope) / b.value }),
  '^': (a, b) => ({
    value: a.value ** b.value,
    slope: chain(b.value * a.value ** (b.value - 1), a) + chain(a.value ** b.value * Math.log(a.value), b),
  }),
};

/**
 * By automatic differentiation, which takes no difference quotient and so stays accurate beside a pole.
 * log(u) is read as log|u|, and a variable other than x as 0.
 */
export function tangentAt(tree: Expression, x: number): Tangent {
  switch (tree.kind) {
    case 'number':
      return { value: Number(tree.text), slope: 0 };
    case 'constant':
      return { value: CONSTANTS[tree.name], slope: 0 };
    case 'variable':
      return tree.name === 'x' ? { value: x, slope: 1 } : { value: 0, slope: 0 };
    case 'negation':
      return RULES['-']({ value: 0, slope: 0 }, tangentAt(tree.operand, x));
    case 'call': {
      const inner = tangentAt(tree.operand, x);
      const value = FUNCTIONS[tree.name](tree.name === 'log' ? Math.abs(inner.value) : inner.value);
      return { value, slope: chain(SLOPES[tree.name](inner.value), inner) };
    }
    case 'binary':
      return RULES[tree.operator](tangentAt(tree.left, x), tangentAt(tree.right, x));
  }
}

/** A constant adds nothing, even where the outer slope is undefined: x^2 needs no log of a negative x. */
function chain(outerSlope: number, inner: Tangent): number {
  return inner.slope === 0 ? 0 : outerSlope * inner.slope;
}
