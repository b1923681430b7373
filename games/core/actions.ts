import { choose, type Chance } from './chance';
import { quote } from './errors';
import { isFreeText, type Action, type FreeText, type Rules } from './game';

export const MAX_ACTION_LENGTH = 20_000;
const MAX_ACTIONS_NAMED = 60;

/** What talk may not hold: it could start a line of its own in another seat's prompt, or reverse one. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;

/** The legal action that a text names, or why there is none. */
export function resolveAction(
  rules: Rules,
  view: unknown,
  text: string,
): { action: Action } | { reason: string } {
  if (text.length > MAX_ACTION_LENGTH) {
    return { reason: `An action has at most ${MAX_ACTION_LENGTH} characters.` };
  }
  const legal = rules.legalActions(view);
  if (isFreeText(legal)) {
    const action = text.trim();
    const reason = legal.check(action);
    return reason === undefined ? { action } : { reason };
  }
  const action = legal.includes(text) ? text : legal.find((each) => isSameAction(each, text));
  if (action !== undefined) return { action };
  const why = rules.whyIllegal?.(view, text.trim()) ?? `${quote(text)} is not a legal action.`;
  return { reason: legal.length <= MAX_ACTIONS_NAMED ? `${why} Legal actions: ${legal.join(', ')}.` : why };
}

/** Letter case and spacing carry no meaning. */
export function isSameAction(one: string, other: string): boolean {
  const fold = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();
  return fold(one) === fold(other);
}

export function randomAction(legal: readonly Action[] | FreeText, chance: Chance): Action {
  return isFreeText(legal) ? legal.random(chance) : choose(legal, chance);
}
