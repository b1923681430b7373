import type { Attempt, Gates, PresetName } from './types';

/** What a match established. Scores run from 0 to 1. */
export interface Facts {
  readonly gates: Gates;
  readonly format: number;
  /** 0 if nothing was attempted. */
  readonly passRate: number;
  readonly question: number;
  /** Absent without a planner, and 0 if its plan was withheld. */
  readonly plan?: number;
}

interface Preset {
  /** What the poser is given to start from. */
  readonly cue: 'topic' | 'example' | 'example or none' | 'document';
  /** The default of `m`, by mode. */
  readonly attempts: { readonly pose: number; readonly solve: number };
  /** An official's ruling on each claim, the poser's key, the solvers' vote, or a judge's marks. */
  readonly truth: 'ruling' | 'key' | 'vote' | 'marks';
  /** A judge marks the question. A low mark ends the match, or only keeps the question from the pool. */
  readonly questionGate?: 'match' | 'pool';
  readonly hasPlanner?: true;
  /** The poser's reward for a malformed or invalid problem, and the least that it can get. */
  readonly malformed: number;
  /** How each is paid, as the players are told. The solver's part holds in solve mode too. */
  readonly prose: { readonly poser: string; readonly solver: string };
  poser(facts: Facts): number;
  solver(attempt: Attempt, facts: Facts): number;
  admits(facts: Facts): boolean;
}

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  /** SAGE, with a setter and a solver. */
  setter: {
    cue: 'topic',
    attempts: { pose: 1, solve: 1 },
    truth: 'ruling',
    malformed: -1,
    prose: {
      poser:
        'A poser whose own answer is right gets 1 if the solver is wrong and 0 if not. One whose answer is wrong gets -0.5 and -1.',
      solver: 'A solver gets 1 if right and -1 if wrong.',
    },
    poser: ({ gates, passRate }) => (gates.key ? 1 - passRate : -0.5 - passRate / 2),
    solver: ({ correct }) => 2 * correct - 1,
    admits: ({ gates }) => gates.key === true,
  },
  /** SAGE, with four roles. */
  quad: {
    cue: 'example',
    attempts: { pose: 5, solve: 1 },
    truth: 'key',
    questionGate: 'match',
    hasPlanner: true,
    malformed: 0,
    prose: {
      poser:
        "A poser is paid for a judge's mark of its problem, for the share of attempts that fail, and for keeping to the format.",
      solver:
        "A planner is paid for a judge's mark of its plan, a solver for being right, and both for keeping to the format.",
    },
    poser: ({ gates, question, passRate, format }) =>
      gates.question && gates.key ? (question + 1 - passRate + format) / 3 : (question + format) / 2,
    solver: ({ correct, format }, { plan }) =>
      plan === undefined ? (correct + format) / 2 : 0.2 * plan + 0.6 * correct + 0.2 * format,
    admits: ({ gates }) => gates.question === true && gates.key === true,
  },
  /** R-Zero. The repetition penalty needs a whole batch, so it is taken off later. */
  rzero: {
    cue: 'topic',
    attempts: { pose: 10, solve: 5 },
    truth: 'vote',
    malformed: 0,
    prose: {
      poser: 'The most common answer counts as right. A poser gets most when half of the solvers give it.',
      solver: 'A solver gets 1 if right and 0 if wrong.',
    },
    poser: ({ passRate }) => 1 - 2 * Math.abs(passRate - 0.5),
    solver: ({ correct }) => correct,
    admits: ({ passRate }) => Math.abs(passRate - 0.5) <= 0.25,
  },
  /** Multi-Agent Evolve. */
  mae: {
    cue: 'example or none',
    attempts: { pose: 5, solve: 1 },
    truth: 'marks',
    questionGate: 'pool',
    malformed: 0,
    prose: {
      poser:
        'A poser is paid for a problem that a judge finds sound, for poor answers to it, and for keeping to the format.',
      solver: "A solver is paid for a judge's mark of its answer, and for keeping to the format.",
    },
    poser: ({ question, passRate, format }) => (question + 1 - passRate + format) / 3,
    solver: ({ correct, format }) => (correct + format) / 2,
    admits: ({ gates }) => gates.question === true,
  },
  /** SPICE. */
  spice: {
    cue: 'document',
    attempts: { pose: 8, solve: 8 },
    truth: 'key',
    malformed: -0.1,
    prose: {
      poser:
        'The poser draws its problem from a document that no solver sees, and gets most when half of the solvers match its answer.',
      solver: 'A solver gets 1 if right and 0 if wrong.',
    },
    poser: ({ passRate }) => varianceReward(passRate),
    solver: ({ correct }) => correct,
    admits: () => false,
  },
};

/** A bell curve on the variance of the attempts, which peaks when half are right. */
export function varianceReward(passRate: number): number {
  return Math.exp(-((passRate * (1 - passRate) - 0.25) ** 2) / 0.02);
}
