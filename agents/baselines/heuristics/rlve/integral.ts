import type { Expression } from '../../../../games/answers';
import { at, range } from '../../../../games/core/lists';
import { CALLS, fits, LEAVES, OPERATORS, samplesOf } from '../../../../games/rlve/integral';
import type { IntegralProblem } from '../../../../games/rlve/integral';
import { tangentAt } from '../../../../games/rlve/tangent';

interface Candidate {
  readonly text: string;
  readonly tree: Expression;
}

/** Enough for every tree of 5 nodes, which is `d` = 3. */
const MAX_CANDIDATES = 20_000;

/** Tries expressions from the smallest up. It is no integrator: when the search is spent it answers x. */
export function searchAntiderivative(problem: IntegralProblem): string {
  const samples = samplesOf(problem);
  const bySize: Candidate[][] = [];
  // Of expressions that agree at two points, only the first is built on.
  const seen = new Set<string>();
  for (let tried = 0; tried < MAX_CANDIDATES;) {
    const kept: Candidate[] = [];
    for (const candidate of nextSize(bySize)) {
      if (samples.every((sample) => fits(candidate.tree, sample))) return candidate.text;
      if (++tried === MAX_CANDIDATES) break;
      const values = samples.slice(0, 2).map(({ x }) => tangentAt(candidate.tree, x).value);
      if (values.every(Number.isFinite) && seen.size < seen.add(values.join()).size) kept.push(candidate);
    }
    bySize.push(kept);
  }
  return 'x';
}

/** The trees of one node more than the last of `bySize`, whose first entry holds the leaves. */
function* nextSize(bySize: readonly Candidate[][]): Generator<Candidate> {
  const largest = bySize.at(-1);
  if (!largest) {
    for (const text of LEAVES) {
      yield { text, tree: text === 'x' ? { kind: 'variable', name: text } : { kind: 'number', text } };
    }
    return;
  }
  for (const { text, tree } of largest) {
    for (const name of CALLS) yield { text: `${name}(${text})`, tree: { kind: 'call', name, operand: tree } };
  }
  for (const index of range(bySize.length - 1)) {
    for (const left of at(bySize, index)) {
      for (const right of at(bySize, bySize.length - 2 - index)) yield* joined(left, right);
    }
  }
}

function joined(left: Candidate, right: Candidate): Candidate[] {
  return OPERATORS.map((operator) => ({
    text: `(${left.text} ${operator} ${right.text})`,
    tree: { kind: 'binary', operator, left: left.tree, right: right.tree },
  }));
}
