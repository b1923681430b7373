import type { Action } from './game';

// For games in which seats talk, a line at a time.

export const SAY = 'say ';
export const MAX_SPEECH_LENGTH = 200;

export function isSay(action: Action): boolean {
  return /^say( |$)/i.test(action);
}

/** The words of a `say` action. */
export function speechIn(action: Action): string {
  return action.slice(SAY.length).trim();
}

/** The refusal of words that are too many. `noun` is the game's name for them. */
export function whyTooLong(noun: string, text: string): string | undefined {
  const { length } = [...text];
  return length > MAX_SPEECH_LENGTH
    ? `A ${noun} has at most ${MAX_SPEECH_LENGTH} characters, and yours has ${length}.`
    : undefined;
}
