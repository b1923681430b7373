import { choose, fastChance, toSeed } from '../core/chance';
import { range } from '../core/lists';
import { formatRational } from '../core/rational';
import { type AnswerType, areEqual, evaluate, evaluateExactly, parseExpression } from '.';

const tex = String.raw;

describe('areEqual', () => {
  it.each<[AnswerType, string, string, boolean]>([
    ['math', '1000', '1,000.0', true],
    ['math', '12', '1,2', false],
    ['math', tex`\frac{1}{2}`, '0.5', true],
    ['math', '-3/4', tex`-\dfrac{6}{8}`, true],
    ['math', '1/3', '0.333333', true],
    ['math', '1/3', '0.333', false],
    ['math', '9007199254740993', '9007199254740992', false],
    ['math', tex`\sqrt{8}`, tex`2\sqrt{2}`, true],
    ['math', '(x+1)^2', 'x^2+2x+1', true],
    ['math', 'x', tex`\sqrt{x^2}`, false],
    ['math', '7', '7 or 8', false],
    ['choice', 'B', '(b)', true],
    ['choice', 'B', 'B, C', false],
    ['text', 'Paris', 'paris.', true],
    ['output', 'True', 'true', false],

    ['math', ' ', ' ', false],
    ['math', '1/3', '333333333/1000000000', false],
    ['math', '9007199254740993', '9007199254740992.0', false],
    ['math', '0', '0.000001', false],
    ['math', '1/0', '2/0', false],
    ['math', '(1, 2)', ' (1, 2) ', true],
    ['math', 'no', 'on', false],
    ['math', 'xy', '|xy|', false],
    ['math', 'log(xy)', tex`\ln x + \ln y`, true],
    ['math', 'sqrt(1-x^2)', 'sqrt((1-x)(1+x))', true],
    ['math', 'sqrt(-1-x^2)', 'sqrt(-2-x^2)', false],
    ['choice', 'Paris', 'Paris', false],
    ['choice', 'B', tex`\text{B}`, true],
    ['text', 'New York', tex`\text{new   york}`, true],
    ['text', '.', '.', false],
    ['output', '0.3', '0.30000000000000004', true],
    ['output', '2', '1+1', false],
    ['math', '$$', '$$', false],
    ['math', tex`\,`, tex`\,`, false],
    ['math', '{}', '{}', false],
    ['math', tex`\text{ }`, tex`\text{ }`, false],
    ['output', '{}', '{}', true],
    ['math', tex`\{\}`, tex`\{\}`, true],
    ['math', '-3', '−3', true],
    ['math', '5', tex`\mathbf{5}`, true],
    ['math', '2x', tex`2\thinspace x\>`, true],
    ['math', 'sqrt(x-1)', tex`\sqrt{x - 1}`, true],
    ['math', 'sqrt(x-20)', 'sqrt(x-21)', false],
    ['choice', 'B', '$B$', true],
    ['text', 'Paris', tex`\text{Paris}.`, true],
  ])('%s: %s against %s is %s', (type, key, answer, isEqual) => {
    expect([areEqual(type, key, answer), areEqual(type, answer, key)]).toEqual([isEqual, isEqual]);
  });
});

describe('parseExpression', () => {
  it.each([
    ['-2^2', -4],
    ['(-2)^2', 4],
    ['--2^2', 4],
    ['2^3^2', 512],
    ['2^-1^2', 0.5],
    ['3*-2**2', -12],
    ['8/4/2 - 1 - 1', -1],
    ['1/2x', 1.5],
    ['2x(x+1)', 24],
    ['2e^x', 2 * Math.exp(3)],
    ['1.5e3', 1500],
    [tex`$1\,000 \times 1{,}000$`, 1e6],
    [tex`\left(\frac12\right)^{x}`, 0.125],
    [tex`-1\frac{1}{2}`, -1.5],
    [tex`\sqrt[3]{-8} + \sqrt[4]{16}x`, 4],
    [tex`\sin^2 x + \cos^{2}(x)`, 1],
    [tex`\sin 2x \cos x`, Math.sin(6) * Math.cos(3)],
    ['exp(log(x))^2', 9],
    ['2|1-x| − π', 4 - Math.PI],
  ])('reads %s', (text, value) => {
    const tree = parseExpression(text);
    expect(tree && evaluate(tree, { x: 3 })).toBeCloseTo(value, 9);
  });

  it.each([
    ['8/(3-8/3)', '24'],
    ['0.1+.2', '3/10'],
    ['2^64+1', '18446744073709551617'],
    ['10^1000/1e990', '10000000000'],
    ['1/(2-2)', undefined],
    ['0^-1', undefined],
    ['4^(1/2)', undefined],
  ])('evaluates %s exactly', (text, expected) => {
    const tree = parseExpression(text);
    const value = tree && evaluateExactly(tree);
    expect([tree !== undefined, value && formatRational(value)]).toEqual([true, expected]);
  });

  it.each([
    ...['', '()', '(1', '1)', '(1]', '1+', '*1', '1* *2', '2 3', '1.2.3', 'x=1', 'x.y', '"1"', '1;2', '5!'],
    ...['process.exit(1)', 'constructor', 'twelve', tex`\sin^{-1} x`, tex`\frac{1}`, tex`\pm 1`],
    ...['9^9^9^9', '(10^1000)^1000', '2^1001', '1e1001', '2^(10^99+10^50-10^99)', 'e^e^e^e^e', 'x^1001'],
    `${'('.repeat(50)}1${')'.repeat(50)}`,
    '1'.repeat(201),
  ])('refuses %s', (text) => {
    expect(parseExpression(text)).toBeUndefined();
  });

  it('takes a longer limit, and still bounds the depth', () => {
    expect(parseExpression(`1${'+1'.repeat(300)}`, 1000)).toBeDefined();
    for (const piece of ['-', '(', '1+', '1^', 'sin ']) {
      expect(parseExpression(`${piece.repeat(20_000)}1`, 100_000)).toBeUndefined();
    }
  });

  it('ends on any text, without an error or a huge value', () => {
    const chance = fastChance(toSeed('fuzz'));
    const atoms = ['9', '999', '0', '.5', '1e999', 'x', 'e'];
    const noise = [...atoms, ...'+-*/^^(){}[]|,. \\$', 'sin', '\\frac', '\\sqrt'];
    const grow = (depth: number): string =>
      depth === 0 || chance.index(4) === 0
        ? choose(atoms, chance)
        : `(${grow(depth - 1)}${choose([...'+-*/^^'], chance)}${grow(depth - 1)})`;
    const scramble = (): string =>
      range(1 + chance.index(12)).reduce((text) => text + choose(noise, chance), '');
    const trees = range(1500).flatMap(() =>
      [grow(4), scramble()].flatMap((text) => parseExpression(text) ?? []),
    );
    const values = trees.flatMap((tree) => evaluateExactly(tree) ?? []);
    expect(values.length).toBeGreaterThan(300);
    expect(Math.max(...values.map((value) => formatRational(value).length))).toBeLessThan(4004);
  });
});
