import { once } from 'node:events';
import { z } from 'zod';
import { validate, type ErrorBody } from '../../agents/protocol/common';
import {
  advantagesRequestSchema,
  openRequestSchema,
  resetRequestSchema,
  stepRequestSchema,
} from '../../agents/protocol/envs';
import { InputError, messageOf } from '../../games/core/errors';
import { readInstances } from '../files/instances';
import { splitLines } from '../files/lines';
import { advantagesOf } from '../training/envs/advantages';
import { EnvHost, type EnvLimits } from '../training/envs/host';
import type { Common } from './output';

/** The process has one holder, who ends it, so nothing expires. */
const HOLDER = 'stdin';
const LIMITS: EnvLimits = { inAll: 65_536, perHolder: 65_536, maxPictures: 2048, allowsSearch: true };

const id = z.string();
const requestSchema = z.discriminatedUnion('op', [
  openRequestSchema.extend({ op: z.literal('open') }),
  resetRequestSchema.extend({ op: z.literal('reset'), id }),
  stepRequestSchema.extend({ op: z.literal('step'), id }),
  advantagesRequestSchema.extend({ op: z.literal('advantages') }),
  z.strictObject({ op: z.enum(['sample', 'close']), id }),
]);

/** Answers each line of standard input with one of standard output, until the input ends. */
export async function envs({ config }: Common): Promise<void> {
  const host = new EnvHost(config, LIMITS, await readInstances(config.instances));
  for await (const lines of splitLines('-', process.stdin.setEncoding('utf8'))) {
    for (const { text } of lines) {
      if (text.trim() === '') continue;
      const result = await answer(host, text).catch(failure);
      if (!process.stdout.write(`${JSON.stringify(result)}\n`)) await once(process.stdout, 'drain');
    }
  }
}

async function answer(host: EnvHost, line: string): Promise<object> {
  const request = read(line);
  switch (request.op) {
    case 'open':
      return host.open(HOLDER, request);
    case 'reset':
      return host.use(HOLDER, request.id).reset(request.seed);
    case 'step':
      return host.use(HOLDER, request.id).step(request.actions);
    case 'sample':
      return host.use(HOLDER, request.id).sample();
    case 'close':
      host.close(HOLDER, request.id);
      return {};
    case 'advantages':
      return advantagesOf(request);
  }
}

function read(line: string): z.output<typeof requestSchema> {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch (error) {
    throw new InputError('bad_request', `A request is one line of JSON. ${messageOf(error)}`);
  }
  return validate(requestSchema, json);
}

function failure(error: unknown): ErrorBody {
  return {
    error: { code: error instanceof InputError ? error.code : 'internal', message: messageOf(error) },
  };
}
