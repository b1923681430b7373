import { z } from 'zod';
import { InputError, quote } from '../../games/core/errors';
import { MAX_SPEC_LENGTH, parseSpec, readOptions, suggest } from '../../games/core/spec';
import type { Agent } from '../agent';
import { providers, type Env } from './endpoint';
import { modelPolicy } from './policy';

const LONG_FORM = /^\s*llm\s*(:|$)/;
const SHORT_FORM = /^[^:/]*\//;

const BAD_MODEL = 'must be PROVIDER/MODEL, as in local/MODEL or llm:model=local/MODEL,temperature=0.6';
const BAD_TEMPERATURE = 'must be a number from 0 to 2';
const BAD_MAX_TOKENS = 'must be a whole number from 1 to 1000000';

/** Nothing has a default: models differ in what they accept, so only what the user set is sent. */
const optionsSchema = z.object({
  model: z
    .string(BAD_MODEL)
    .max(MAX_SPEC_LENGTH, `must have at most ${MAX_SPEC_LENGTH} characters`)
    .regex(/^[^:/]+\/[^,=\p{C}]+$/u, BAD_MODEL),
  temperature: z.coerce.number(BAD_TEMPERATURE).min(0, BAD_TEMPERATURE).max(2, BAD_TEMPERATURE).optional(),
  maxTokens: z.coerce
    .number(BAD_MAX_TOKENS)
    .int(BAD_MAX_TOKENS)
    .min(1, BAD_MAX_TOKENS)
    .max(1_000_000, BAD_MAX_TOKENS)
    .optional(),
});

/** Whether a spec is meant as a model's, valid or not. */
export function isModelSpec(spec: string): boolean {
  return LONG_FORM.test(spec) || SHORT_FORM.test(spec);
}

/** The agent for `provider/MODEL` or `llm:model=provider/MODEL,…`. It calls no server until it must move. */
export function loadModel(spec: string, env: Env): Agent {
  const parsed = LONG_FORM.test(spec)
    ? parseSpec(spec)
    : { name: 'llm', values: new Map([['model', spec.trim()]]) };
  const { options, canonical } = readOptions(parsed, optionsSchema);
  const { model: id, ...sampling } = options;
  const slash = id.indexOf('/');
  const provider = id.slice(0, slash);
  const endpoint = providers.get(provider)?.(env);
  if (!endpoint) {
    const cure = suggest(provider, [...providers.keys()]);
    throw new InputError('unknown_agent', `There is no model provider ${quote(provider)}. ${cure}`);
  }
  const model = { id, name: id.slice(slash + 1), endpoint, ...sampling };
  return {
    spec: canonical === `llm:model=${id}` ? id : canonical,
    kind: 'model',
    policyFor: (game) => modelPolicy(model, game),
  };
}
