import type { Outcome } from '../core/game';
import { mean } from '../core/lists';
import type { Findings } from './flow';
import { PRESETS, type Facts } from './presets';
import type { Table } from './seats';
import type { Gates, LabelSource, Report, Subject } from './types';

export interface Ending extends Outcome {
  readonly report: Report;
}

interface Pay {
  readonly reward: number;
  readonly terms: Readonly<Record<string, number>>;
}

const UNPAID: Pay = { reward: 0, terms: {} };

const STOPS: readonly (readonly [keyof Gates, string])[] = [
  ['format', 'The pose was malformed.'],
  ['valid', 'The problem was invalid.'],
  ['verified', "The poser's answer could not be reproduced."],
  ['question', 'The judge marked the problem too low.'],
  ['key', "The poser's answer was unusable."],
];

export function endingOf(table: Table, found: Findings): Ending {
  const { gates, attempts, format } = found;
  const facts: Facts = {
    gates,
    format,
    passRate: attempts.length > 0 ? mean(attempts.map(({ correct }) => correct)) : 0,
    question: scoreOf(found, 'question'),
    plan: gates.plan === undefined ? undefined : Number(gates.plan) * scoreOf(found, 'plan'),
  };
  const pays = table.roles.map((_, seat) => payOf(table, found, facts, seat));
  return {
    returns: pays.map(({ reward }) => reward),
    terms: pays.map(({ terms }) => terms),
    reason: reasonOf(table, found, facts),
    report: reportOf(table, found, facts),
  };
}

function reasonOf({ mode }: Table, { attempts, gates }: Findings, { passRate }: Facts): string {
  if (mode === 'judge') return 'The judge has marked the answer.';
  if (attempts.length > 0) return `The attempts scored ${Math.round(100 * passRate)}%.`;
  return STOPS.find(([gate]) => gates[gate] === false)?.[1] ?? 'The problem is held for later attempts.';
}

function payOf(table: Table, found: Findings, facts: Facts, seat: number): Pay {
  const preset = PRESETS[table.preset];
  const { format } = found;
  switch (table.roles[seat]) {
    case 'poser':
      return posersPay(table, found, facts);
    case 'planner': {
      const plan = scoreOf(found, 'plan');
      return { reward: (plan + format) / 2, terms: { plan, format } };
    }
    case 'solver': {
      const attempt = found.attempts.find((each) => each.seat === seat);
      if (!attempt) return UNPAID;
      const plan: Pay['terms'] = facts.plan === undefined ? {} : { plan: facts.plan };
      const terms = { correct: attempt.correct, format: attempt.format, ...plan };
      return { reward: preset.solver(attempt, facts), terms };
    }
    case 'judge': {
      const reward = mean(found.marks.map((mark) => mark.format));
      return found.marks.length > 0 ? { reward, terms: { format: reward } } : UNPAID;
    }
    default:
      return UNPAID;
  }
}

function posersPay(table: Table, { attempts }: Findings, facts: Facts): Pay {
  const preset = PRESETS[table.preset];
  const { gates, format, question, passRate } = facts;
  if (isMalformed(gates)) return { reward: preset.malformed, terms: { format, invalid: 1 } };
  const isUnpaid = table.strict === 'on' && preset.questionGate !== undefined && !preset.admits(facts);
  return {
    reward: isUnpaid ? 0 : preset.poser(facts),
    terms: {
      format,
      invalid: 0,
      ...(preset.questionGate && { question }),
      ...(attempts.length > 0 && { passRate }),
    },
  };
}

function reportOf(table: Table, found: Findings, facts: Facts): Report {
  const { preset, mode } = table;
  const { item, plan, answer, gates, label, attempts, marks } = found;
  const labelSource = label !== undefined || attempts.length > 0 ? sourceOf(table) : undefined;
  const wasJudged = marks.length > 0 || gates.valid !== undefined || gates.verified !== undefined;
  return {
    preset,
    mode,
    problem: item?.problem,
    key: item?.key,
    plan,
    answer,
    gates,
    label,
    labelSource,
    isModelLabelled: (labelSource !== undefined || wasJudged) && item?.problem.type !== 'output',
    attempts,
    marks,
    passRate: attempts.length > 0 ? facts.passRate : undefined,
    admit: mode === 'pose' && !isMalformed(gates) && PRESETS[preset].admits(facts),
  };
}

function sourceOf({ preset, mode, domain }: Table): LabelSource {
  const { truth } = PRESETS[preset];
  if (truth === 'marks' || (truth === 'ruling' && domain === 'math')) return 'judge';
  return mode === 'solve' ? 'pool' : ({ ruling: 'program', key: 'poser', vote: 'vote' } as const)[truth];
}

export function isMalformed({ format, valid, verified }: Gates): boolean {
  return [format, valid, verified].includes(false);
}

function scoreOf({ marks }: Findings, subject: Subject): number {
  return marks.find((mark) => mark.subject === subject)?.score ?? 0;
}
