import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { MAX_MESSAGE_BYTES } from '../../agents/protocol/socket';
import { budgetSchema } from '../../agents/protocol/tournaments';
import type { AgentSettings, Environment } from '../../agents/settings';
import { InputError } from '../../games/core/errors';

function between(min: number, max: number): z.ZodCoercedNumber {
  const error = `must be a number from ${min} to ${max}`;
  return z.coerce.number(error).min(min, error).max(max, error);
}

function whole(min: number, max: number): z.ZodCoercedNumber {
  return between(min, max).int('must be a whole number');
}

function limit(standard: number): z.ZodDefault<z.ZodCoercedNumber> {
  return whole(1, 1e9).default(standard);
}

function address(scheme: RegExp, example: string): z.ZodOptional<z.ZodString> {
  return z.string().regex(scheme, `must be like ${example}`).optional();
}

const yesOrNo = z.union([z.boolean(), z.stringbool()], 'must be true or false');

/** Specs hold commas, so a list in a variable is parted by spaces. */
const list = z.union([
  z.array(z.string()),
  z.string().transform((text) => text.split(/\s+/).filter(Boolean)),
]);

/** Each is read from its flag, where it has one, or else from AGON_ and its name in capitals. */
const settingsSchema = z.object({
  data: z
    .string()
    .default(() => envPaths('agon', { suffix: '' }).data)
    .transform((path) => resolve(path)),
  host: z.string().default('127.0.0.1'),
  port: whole(0, 65_535).default(3000),
  databaseUrl: address(/^postgres(ql)?:/, 'postgres://USER:PASSWORD@HOST/DATABASE'),
  redisUrl: address(/^rediss?:/, 'redis://HOST:6379'),
  /** Whether this server runs hosted agents, or leaves them to workers. */
  runAgents: yesOrNo.default(true),
  /** Absent: open on loopback, and by invitation elsewhere. */
  registration: z.enum(['open', 'invited']).optional(),
  /** How many reverse proxies stand in front, and so how much of X-Forwarded-For is true. */
  proxies: whole(0, 10).default(0),
  /** Live matches in which one player may sit, or that it has made. */
  maxPlayerMatches: limit(1000),
  /** Live matches that one connection may watch. */
  maxWatched: limit(2000),
  maxConnections: limit(20_000),
  maxAddressConnections: limit(2000),
  maxPlayerConnections: limit(100),
  handshakeSeconds: between(0.1, 600).default(20),
  /** Points a second, for each player, and for the spectators at each address. A move costs 1. */
  socketRate: limit(25_000),
  /** Points a second, for each address. */
  httpRate: limit(3000),
  /** For each address. */
  registrationsPerHour: limit(1000),
  maxMessageBytes: limit(MAX_MESSAGE_BYTES),
  maxBodyBytes: limit(100_000),
  /** What may wait to be sent to one connection. */
  maxBacklogBytes: limit(16_000_000),
  /** Trainers' environments that are open, in all and for one token. */
  maxEnvs: limit(16_384),
  maxPlayerEnvs: limit(1024),
  envIdleSeconds: between(0.1, 86_400).default(600),
  /** Points a second, for each token. A step of one environment costs 1. */
  envRate: limit(20_000),
  /** A batch of models' replies, or of trajectories. */
  maxBatchBytes: limit(4_000_000),
  allowedHosts: list.default([]),
  adminToken: z.string().min(16, 'must have at least 16 characters').optional(),
  turnSeconds: between(0.1, 86_400).default(300),
  fillSeconds: between(0, 86_400).optional(),
  /** Absent: every game at its defaults, and any options whose rules are standard. */
  ratedGames: list.optional(),
  /** For the judges' and referees' seats of the queue. Absent: the house agent. */
  referee: z.string().optional(),
  models: list.default([]),
  modelBudget: budgetSchema.optional(),
  instances: list.default([]),
  documents: z.string().min(1).optional(),
  demo: yesOrNo.default(false),
  logLevel: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('info'),
});

/** Hosting platforms set these, so their variables have no AGON_. */
const CUSTOMARY = ['databaseUrl', 'redisUrl'];

type Setting = keyof typeof settingsSchema.shape;
export type Flags = Partial<Record<Setting, string | string[] | boolean>>;
export type Config = Readonly<z.output<typeof settingsSchema>> &
  AgentSettings & { readonly env: Environment; readonly plugins?: readonly string[] };

/** The token under which Nest provides the `Config`. */
export const CONFIG = Symbol('config');

export function readConfig(flags: Flags, env: Environment = process.env): Config {
  const given = settingsSchema.keyof().options.map((setting) => {
    const flag = flags[setting];
    // An empty variable counts as unset, as it does in a shell.
    return [setting, flag ?? (env[variableOf(setting)] || undefined)];
  });
  const parsed = settingsSchema.safeParse(Object.fromEntries(given));
  if (parsed.success) return { ...parsed.data, env };

  const [issue] = parsed.error.issues;
  const setting = issue?.path[0] as Setting;
  const source = flags[setting] === undefined ? variableOf(setting) : flagOf(setting);
  throw new InputError('bad_config', `${source}: ${issue?.message}.`);
}

/** `turnSeconds` is given as --turn-seconds. */
export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

function variableOf(setting: string): string {
  return `${CUSTOMARY.includes(setting) ? '' : 'AGON_'}${setting.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}
