import { InputError, quote } from '../../../games/core/errors';
import { explain, integerOption, suggest } from '../../../games/core/spec';
import type { AgentSettings, Environment } from '../../settings';
import { builtIn, type Api, type Provider } from './built-in';
import { slotsAt, type Slots } from './slots';

const LIMITS = {
  CONCURRENCY: integerOption('Calls at once', { min: 1, max: 1024, byDefault: 8 }),
  RETRIES: integerOption('Repeats of a failed call', { min: 0, max: 10, byDefault: 4 }),
};

/** A server that answers for models. */
export interface Endpoint {
  readonly api: Api;
  /** The names of the settings, for errors to point at. */
  readonly urlSetting: string;
  readonly keySetting: string;
  readonly retries: number;
  readonly slots: Slots;
  readonly cutPromptCure?: string;
  /** A function, so that printing an endpoint shows neither. */
  readonly access: () => { readonly url: string; readonly key?: string };
}

/** A built-in provider, one of the operator's endpoints, or the one adjusted by the other. */
export function findEndpoint(name: string, { env = {}, endpoints = {} }: AgentSettings): Endpoint {
  const known = [...new Set([...Object.keys(builtIn), ...Object.keys(endpoints)])];
  if (!known.includes(name)) {
    throw new InputError('bad_spec', `There is no provider ${quote(name)}. ${suggest(name, known)}`);
  }
  const provider = Object.hasOwn(builtIn, name) ? builtIn[name] : undefined;
  const own = endpoints[name] ?? {};

  const urlVariable = own.url === undefined ? provider?.urlVariable : undefined;
  const urlSetting = urlVariable ?? `endpoints.${name}.url`;
  const url = baseUrl(own.url ?? read(env, urlVariable) ?? provider?.url ?? '', urlSetting, provider);

  const keyVariables = own.keyVariable ? [own.keyVariable] : (provider?.keyVariables ?? []);
  const keyVariable = keyVariables.find((variable) => read(env, variable));
  const keySetting = keyVariable ?? (keyVariables.join(' or ') || `endpoints.${name}.keyVariable`);
  const key = read(env, keyVariable);
  if (!key && (own.keyVariable || provider?.needsKey))
    throw unset(keySetting, `must hold the key for ${name}.`);
  if (key && !/^[ -~]+$/.test(key)) throw unset(keySetting, 'must be one line of ASCII characters.');

  return {
    api: own.api ?? provider?.api ?? 'compatible',
    urlSetting,
    keySetting,
    retries: own.retries ?? readLimit(env, name, 'RETRIES'),
    slots: slotsAt(`${name} ${url}`, own.concurrency ?? readLimit(env, name, 'CONCURRENCY')),
    cutPromptCure: provider?.cutPromptCure,
    access: () => ({ url, key }),
  };
}

function baseUrl(written: string, setting: string, { port, version }: Partial<Provider> = {}): string {
  const text = port && !written.includes('://') ? withSchemeAndPort(written, port) : written;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    throw unset(
      setting,
      "must be the server's address, such as http://127.0.0.1:8000/v1, with no password or query.",
    );
  }
  const base = url.href.replace(/\/+$/, '');
  return version && !/\/v\d\w*\/*$/.test(url.pathname) ? `${base}/${version}` : base;
}

function withSchemeAndPort(address: string, port: number): string {
  const [host = '', ...path] = address.replace(/^:/, '127.0.0.1:').split('/');
  return [`http://${/:\d+$/.test(host) ? host : `${host}:${port}`}`, ...path].join('/');
}

function readLimit(env: Environment, name: string, limit: keyof typeof LIMITS): number {
  const variable = `AGON_${name.toUpperCase().replace(/\W/g, '_')}_${limit}`;
  const parsed = LIMITS[limit].safeParse(read(env, variable));
  if (!parsed.success) throw unset(variable, explain(parsed.error));
  return parsed.data;
}

/** A blank variable counts as unset. */
function read(env: Environment, variable: string | undefined): string | undefined {
  return (variable && env[variable]?.trim()) || undefined;
}

/** It never repeats the value, which may be a key in the wrong place. */
function unset(setting: string, demand: string): InputError {
  return new InputError('bad_config', `Set ${setting}. It ${demand}`);
}
