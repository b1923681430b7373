import { FUNCTIONS } from './expression';

/** Thrown inside the reader, and never out of it. */
export class Unreadable extends Error {}

/** jsep forgets brackets, and (-2)^2 needs them, so they are written as calls of this name. */
export const BRACKETS = 'brackets';

const MAX_NESTING = 50;

const GREEK = 'alpha|beta|gamma|delta|theta|lambda|mu|sigma|phi|omega';
const NAMES = [...Object.keys(FUNCTIONS), 'pi', 'frac', GREEK].join('|');
const TOKEN = new RegExp(String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\\?(?:${NAMES})|\S`, 'g');
const VALUE = new RegExp(`^(?:[a-zA-Z]|pi|${GREEK})$`);
const NUMBER = /^\.?\d/;
const OPERATOR = /^[-+*/^]$/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '|': '|' };

/** LaTeX's delimiters and spacing, which say nothing. */
const LAYOUT =
  /\\?\$|\\[,;:>! ()[\]]|~|\\(?:q?quad|(?:thin|med|thick|en)space|left|right|displaystyle)(?![a-z])/g;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [LAYOUT, ''],
  [/\{,\}/g, ','],
  [/\*\*/g, '^'],
  [/\\cdot|\\times|[×·]/g, '*'],
  [/\\div|÷/g, '/'],
  [/−/g, '-'],
  [/π/g, ' pi '],
  [/√/g, ' sqrt '],
  [/\\?ln/g, ' log '],
  [/\\[dt]frac/g, '\\frac'],
  [/\\frac\s*(\d)\s*(\d)/g, '\\frac{$1}{$2}'],
  // A mixed number, when it is the whole answer.
  [/^\s*(-?)(\d+)\s*(\\frac\{\d+\}\{\d+\})\s*$/, '$1($2+$3)'],
];

/** Whether LaTeX would print nothing. */
export function isBlank(text: string): boolean {
  return /^[\s{}]*$/.test(text.replace(LAYOUT, ''));
}

/** Mathematics as people and LaTeX write it, in the syntax of JavaScript: every product and call is spelt out. */
export function normalise(text: string): string {
  const plain = SPELLINGS.reduce((result, [from, to]) => result.replace(from, to), text).replace(
    /(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])/g,
    (number) => number.replaceAll(',', ''),
  );
  // Four letters in a row that name nothing are a word, not a product.
  if (/[a-z]{4}/i.test(plain.replace(new RegExp(NAMES, 'g'), ' '))) throw new Unreadable();
  const tokens = (plain.match(TOKEN) ?? []).map((token) => token.replace(/^\\(?=.)/, ''));
  return new Speller(tokens).until(undefined);
}

/** Decides only what stands beside what. Precedence is left to the parser. */
class Speller {
  private position = 0;
  private nesting = 0;

  constructor(private readonly tokens: readonly string[]) {}

  until(closer: string | undefined): string {
    let spelt = '';
    let isAfterOperand = false;
    while (!(isAfterOperand && this.skip(closer))) {
      const isOperator = OPERATOR.test(this.next);
      if (isOperator) spelt += ` ${this.take().replace('^', '**')} `;
      else spelt += isAfterOperand ? this.factor() : this.operand();
      isAfterOperand = !isOperator;
    }
    return spelt;
  }

  private get next(): string {
    return this.tokens[this.position] ?? '';
  }

  private take(): string {
    return this.tokens[this.position++] ?? '';
  }

  private skip(token: string | undefined): boolean {
    const isNext = this.tokens[this.position] === token;
    if (isNext) this.position++;
    return isNext;
  }

  /** An implicit product. `2 3` and `x2` are none. */
  private factor(): string {
    if (NUMBER.test(this.next)) throw new Unreadable();
    return ` * ${this.operand()}`;
  }

  private operand(): string {
    if (++this.nesting > MAX_NESTING) throw new Unreadable();
    const spelt = this.operandFrom(this.take());
    this.nesting--;
    return spelt;
  }

  private operandFrom(token: string): string {
    if (NUMBER.test(token) || VALUE.test(token)) return token;
    if (token in CLOSERS) return `${token === '|' ? 'abs' : BRACKETS}(${this.until(CLOSERS[token])})`;
    if (token === 'frac') return `${BRACKETS}(${this.operand()} / ${this.operand()})`;
    if (token === 'sqrt') return this.root();
    if (!(token in FUNCTIONS)) throw new Unreadable();
    if (!this.skip('^')) return `${token}(${this.argument()})`;
    // Only a count: sin^{-1} x is not a power.
    const exponent = this.operand();
    if (/[-a-z]/i.test(exponent.replaceAll(BRACKETS, ''))) throw new Unreadable();
    return `${BRACKETS}(${token}(${this.argument()}) ** ${exponent})`;
  }

  private root(): string {
    if (!this.skip('[')) return `sqrt(${this.operand()})`;
    const degree = this.until(']');
    return degree === '3' ? `cbrt(${this.operand()})` : `${BRACKETS}(${this.operand()} ** (1 / (${degree})))`;
  }

  /** In brackets, or else a bare product of powers, as in sin 2x^2. */
  private argument(): string {
    if (this.next in CLOSERS) return this.operand();
    let spelt = this.operand();
    while (this.next === '^' || VALUE.test(this.next)) {
      spelt += this.skip('^') ? ` ** ${this.operand()}` : this.factor();
    }
    return spelt;
  }
}
