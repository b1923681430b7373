import { z } from 'zod';
import { InputError, quote } from '../../../games/core/errors';
import { parseSpec, suggest } from '../../../games/core/spec';
import type { Estimator } from '../trajectory';
import { auto } from './auto';
import type { Baselines } from './baselines';
import { gameinstruct } from './gameinstruct';
import { grpo, rebn, reinforce } from './gem';
import { marshal } from './marshal';
import { rae } from './rae';
import { stratagem } from './stratagem';

export { baselinesSchema, type Baselines } from './baselines';

const METHODS = new Map(
  Object.entries({ auto, rae, marshal, stratagem, gameinstruct, grpo, rebn, reinforce }),
);
const NAMES = [...METHODS.keys()];

/** A spec that `estimatorFor` takes. It stays a string. */
export const advantageSchema = z
  .string()
  .superRefine((spec, context) => {
    try {
      estimatorFor(spec);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue(error.message);
    }
  })
  .describe(`One of ${NAMES.join(', ')}, with any options, as in rebn:gamma=0.95`);

/**
 * The estimator for one batch. `rae` and `stratagem` update `baselines` in place as they give credit, so the same
 * object is what the next batch starts from. A seat that never moved decided nothing, and moves no statistic.
 */
export function estimatorFor(text: string, baselines: Baselines = {}): Estimator {
  const spec = parseSpec(text);
  const method = METHODS.get(spec.name);
  if (!method) {
    throw new InputError(
      'bad_spec',
      `There is no advantage ${quote(spec.name)}. ${suggest(spec.name, NAMES)}`,
    );
  }
  const estimator = method(spec, baselines);
  return {
    ...(estimator.survey && {
      survey(trajectory) {
        if (trajectory.steps.length > 0) estimator.survey?.(trajectory);
      },
    }),
    credit: (trajectory) => (trajectory.steps.length > 0 ? estimator.credit(trajectory) : []),
  };
}

/** Its name, if it rests on a judge model's marks or scores. */
export function judgedKind(spec: string): 'stratagem' | 'gameinstruct' | undefined {
  const { name } = parseSpec(spec);
  return name === 'stratagem' || name === 'gameinstruct' ? name : undefined;
}

export function needsJudge(spec: string): boolean {
  return judgedKind(spec) !== undefined;
}
