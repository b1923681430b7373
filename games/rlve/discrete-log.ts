import { between } from '../core/chance';
import { at } from '../core/lists';
import { defineTask } from '../core/task';
import { isPenalty, readIntegers } from '../core/task-readers';

export interface DiscreteLogProblem {
  readonly prime: number;
  readonly base: number;
  readonly power: number;
}

export const discreteLog = defineTask<DiscreteLogProblem>({
  id: 'discrete-log',
  title: 'Discrete Logarithm',
  summary: 'Find the exponent that gives a power modulo a prime.',
  maxDifficulty: 27,
  format: 'Write x as an integer, as in "12".',
  scoring: 'Any x that fits earns 1, and another 0.',
  generate(d, chance) {
    const bits = d + 5;
    let prime: number;
    do prime = between(2 ** (bits - 1), 2 ** bits - 1, chance);
    while (!isPrime(prime));
    const base = between(2, prime - 2, chance);
    const exponent = between(0, prime - 2, chance);
    return { problem: { prime, base, power: powerModulo(base, exponent, prime) }, planted: String(exponent) };
  },
  prompt: ({ prime, base, power }) =>
    `${prime} is a prime. Find an integer x from 0 to ${prime - 2} such that:\n\n${base}^x mod ${prime} = ${power}`,
  verify({ prime, base, power }, answer) {
    const read = readIntegers(answer, { length: 1, min: 0, max: prime - 2 });
    if (isPenalty(read)) return read;
    return Number(powerModulo(base, at(read, 0), prime) === power);
  },
  guess: ({ prime }, chance) => String(between(0, prime - 2, chance)),
});

function isPrime(candidate: number): boolean {
  for (let divisor = 2; divisor ** 2 <= candidate; divisor++) if (candidate % divisor === 0) return false;
  return true;
}

function powerModulo(base: number, exponent: number, modulus: number): number {
  let power = 1n;
  for (const bit of exponent.toString(2)) {
    power = (power * power * BigInt(bit === '1' ? base : 1)) % BigInt(modulus);
  }
  return Number(power);
}
