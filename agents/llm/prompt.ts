import { fastChance, sha256, shuffle } from '../../games/core/chance';
import { isFreeText, type Game, type Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { takesWholeReply, type Legal } from './reply';
import type { OBSERVATIONS, RULES } from './wrappers';

const MAX_ACTIONS_LISTED = 100;

/** The tags are empty and come last, so echoing a prompt is no move, even if a player's talk holds an answer. */
const HOW_TO_ANSWER =
  'You may reason first. End your reply with one action, and nothing else, inside <answer></answer> tags.';

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;
export const PLACEHOLDERS = ['game', 'seat', 'rules', 'situation', 'actions', 'answer'] as const;

/** For a turn that follows others in one conversation, where the rules have been given. */
export const FOLLOW_UP = '# Situation\n{{situation}}\n\n{{actions}}\n\n# Your answer\n{{answer}}';
const GREETING = 'You are playing {{game}}, in seat {{seat}}. Play for the best result you can get.';
const WHOLE = { on: `${GREETING}\n\n# Rules\n{{rules}}\n\n${FOLLOW_UP}`, off: `${GREETING}\n\n${FOLLOW_UP}` };

export interface Style {
  readonly template?: string;
  readonly legal?: 'on' | 'off';
  readonly rules?: (typeof RULES)[number];
  readonly observe?: (typeof OBSERVATIONS)[number];
}

/** All that a model needs for one turn, with no chat history. */
export function promptFor(game: Game, seat: Seat, view: unknown, style: Style = {}): string {
  const situation = situationOf(game, view, style);
  const legal = game.shortlist?.(view) ?? game.legalActions(view);
  const template = style.template ?? WHOLE[style.rules ?? 'on'];
  return fill(template, game, seat, situation, actionsOf(legal, style), howToAnswer(legal));
}

export function howToAnswer(legal: Legal): string {
  return takesWholeReply(legal) ? legal.format : HOW_TO_ANSWER;
}

/** A prompt is its head, which stays the same for a seat, then the situation, then its end. */
export function headOf(game: Game, seat: Seat, { rules = 'on' }: Pick<Style, 'rules'> = {}): string {
  return fill(at(WHOLE[rules].split('{{situation}}'), 0), game, seat);
}

export function endOf(game: Game, legal: Legal): string {
  return fill(at(FOLLOW_UP.split('{{situation}}'), 1), game, 0, '', actionsOf(legal), howToAnswer(legal));
}

function fill(
  template: string,
  game: Game,
  seat: Seat,
  situation = '',
  actions = '',
  answer = HOW_TO_ANSWER,
): string {
  const parts: Record<(typeof PLACEHOLDERS)[number], string> = {
    game: game.definition.title,
    seat: String(seat),
    rules: game.prose,
    situation,
    actions,
    answer,
  };
  // One pass, so that a placeholder in a player's talk stays as it was said.
  return template.replace(PLACEHOLDER, (_, name: keyof typeof parts) => parts[name]);
}

/** In a game of sight, only a reader who gets no picture is told what it shows. */
export function situationOf(game: Game, view: unknown, { observe = 'text' }: Style): string {
  if (observe === 'text') return game.describe(view);
  if (observe === 'both' && !game.caption)
    return `${game.describe(view)}\n\nThe picture shows the same position.`;
  // Talk is no part of a drawing.
  const talk = game.transcript?.(view).map(({ seat, text }) => `Seat ${seat} said: ${JSON.stringify(text)}`);
  const caption = game.caption?.(view);
  return ['The picture shows the position.', ...(caption ? [caption] : []), ...(talk ?? [])].join('\n');
}

function actionsOf(legal: Legal, style: Style = {}): string {
  if (isFreeText(legal))
    return `# Action format\n${legal.isWholeReply ? 'Your whole reply is your action.' : legal.format}`;
  if (style.legal === 'off') return '# Action format\nWrite a legal action as the rules describe.';
  if (legal.length <= MAX_ACTIONS_LISTED) return `# Legal actions\n${legal.join('\n')}`;
  // Shuffled before the cut, so that the list favours no part of the board.
  const sample = shuffle(legal, fastChance(sha256(legal.join()))).slice(0, MAX_ACTIONS_LISTED);
  return `# Legal actions\n${sample.join('\n')}\n(These are ${sample.length} of ${legal.length}.)`;
}
