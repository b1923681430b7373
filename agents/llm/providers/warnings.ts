import type { CallWarning } from 'ai';
import type { Model } from './model';

/** Prose has about four characters to a token, and drawn boards fewer. */
const MAX_CHARACTERS_PER_TOKEN = 8;

// The library would print its warnings at every call, partly to standard output.
globalThis.AI_SDK_LOG_WARNINGS ??= false;

const given = new Set<string>();

/** For an option that the library left out of a request, because the model would refuse it. */
export function warnOfIgnoredOptions({ id }: Model, warnings: readonly CallWarning[]): void {
  if (warnings.some((warning) => warning.type === 'unsupported' && warning.feature === 'temperature')) {
    warnOnce(`${id} does not take the temperature as it is set. Remove it from the agent's spec.`);
  }
}

export function warnOfCutPrompt({ id, endpoint }: Model, characters: number, tokens = Infinity): void {
  if (endpoint.cutPromptCure && characters > tokens * MAX_CHARACTERS_PER_TOKEN) {
    warnOnce(`The server of ${id} seems to have read only part of a prompt. ${endpoint.cutPromptCure}`);
  }
}

function warnOnce(message: string): void {
  if (!given.has(message)) process.emitWarning(message);
  given.add(message);
}
