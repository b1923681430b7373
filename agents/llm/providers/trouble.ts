import { z } from 'zod';
import { AgentFailure } from '../../agent';
import type { Endpoint } from './endpoint';

const FIRST_BACKOFF_MS = 1_000;
const MAX_WAIT_MS = 60_000;

const CONTEXT_OVERFLOW =
  /context[ _](length|window|size)|maximum model length|prompt is too long|input token count.{0,40} exceeds|exceed context limit/i;
const SPENT_QUOTA = /insufficient_quota|credit balance is too low/;
/** Gemini says so with a 400. */
const BAD_KEY = /API_KEY_INVALID|API key (not valid|expired)/;

/** The client library's error for a failed request, or the `error` that a server put in a 200 or a stream. */
const reportSchema = z.object({
  statusCode: z.number().optional(),
  code: z.unknown().optional(),
  message: z.string().optional(),
  responseBody: z.string().optional(),
  responseHeaders: z.record(z.string(), z.string()).optional(),
});

/**
 * What a failed call means. The server's own words are searched but never repeated: they may echo the key,
 * the address or a prompt with a hidden card, and the reason for a pause is public.
 */
export function diagnose(error: unknown, model: string, { urlSetting, keySetting }: Endpoint): AgentFailure {
  const report = reportSchema.safeParse(error).data ?? {};
  const status = [report.statusCode, Number(report.code)].find((code = 0) => code >= 300 && code < 600);
  const words = [report.code, report.message, report.responseBody].filter(isText).join(' ');
  const retryAfterMs = requestedWaitMs(report.responseHeaders ?? {}, words);
  const trouble = (scope: AgentFailure['scope'], cause: string, cure: string): AgentFailure =>
    new AgentFailure(
      scope,
      `The server of ${model} ${cause}${status ? ` (HTTP ${status})` : ''}. ${cure}`,
      retryAfterMs,
    );

  if (status === 401 || status === 403 || BAD_KEY.test(words))
    return trouble('setup', 'refused access', `Check ${keySetting}.`);
  if (SPENT_QUOTA.test(words) || (status === 402 && retryAfterMs === undefined)) {
    return trouble('setup', 'says the credit is spent', `Add credit, or change ${keySetting}.`);
  }
  if (status === 402 || status === 429) {
    return trouble('outage', 'is limiting calls', 'Wait, or make fewer calls at once.');
  }
  if (status === 413 || CONTEXT_OVERFLOW.test(words)) {
    return trouble(
      'match',
      'cannot fit the prompt in its context',
      'Enlarge the context, or lower maxTokens.',
    );
  }
  if (status !== undefined && (status < 400 || status === 404 || status === 405)) {
    return trouble(
      'setup',
      'has no such model or path',
      `Check the model's name, and the path in ${urlSetting}, which usually ends in /v1.`,
    );
  }
  if (status === undefined) {
    return trouble('outage', 'gave no complete reply', `Check that it is running at ${urlSetting}.`);
  }
  if (status === 408 || status === 409 || status >= 500) {
    return trouble('outage', 'failed', 'See its log, and try again later.');
  }
  return trouble('setup', 'refused the request', "See its log, and check the agent's options.");
}

/** How long to wait before one more try, or undefined when it is not worth waiting for. */
export function waitMs({ scope, retryAfterMs }: AgentFailure, retriesMade: number): number | undefined {
  if (scope !== 'outage') return undefined;
  if (retryAfterMs !== undefined) return retryAfterMs <= MAX_WAIT_MS ? retryAfterMs : undefined;
  // Jitter keeps calls that failed together from coming back together.
  return Math.min(FIRST_BACKOFF_MS * 2 ** retriesMade, MAX_WAIT_MS) * (0.5 + Math.random() / 2);
}

function requestedWaitMs(headers: Readonly<Record<string, string>>, body: string): number | undefined {
  const after = headers['retry-after'] ?? '';
  return [
    parseFloat(headers['retry-after-ms'] ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : Math.max(0, Date.parse(after) - Date.now()),
    // Gemini's way.
    Number(/"retryDelay":\s*"([\d.]+)s"/.exec(body)?.[1]) * 1000,
  ].find((wait) => wait >= 0);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
