// PuzzlePlex's code-based setting: the model writes a program, and the program plays.
import type { Answer, RefusalEvent } from '../../games/core/events';
import { isFreeText, type Game } from '../../games/core/game';
import type { Agent, Question } from '../agent';
import { callFunction, LIMITS } from '../sandbox';
import { ceilingOf, forecastOf } from './forecast';
import { asking } from './policy';
import { FUNCTION_NAME, programIn, programPrompt } from './program-prompt';
import type { Model } from './providers/model';
import type { ModelAnswer } from './reply';

export interface Coding {
  readonly prompt: 'code';
  /** For each move. */
  readonly seconds?: number;
}

/** The model is called at a seat's first turn. Later turns find its reply in the match's log, and carry no call. */
export function programmer(
  model: Model,
  seconds: number = LIMITS.defaultSeconds,
): Pick<Agent, 'policyFor' | 'forecast'> {
  const answer = async (game: Game, question: Question): Promise<Answer> => {
    const refusal = question.refusals.at(-1);
    if (refusal) return repeated(game, refusal);
    const stored = question.history().find(({ reply }) => reply !== undefined)?.reply;
    if (stored !== undefined) return play(stored, game, question, seconds);

    const messages = programPrompt(game, question.seat, seconds);
    const write = (): Promise<ModelAnswer> => asking(model, question)(messages, []);
    const written = await (question.spend?.(ceilingOf(model, messages, false), write) ?? write());
    if ('fault' in written && written.fault !== 'unreadable') return written;
    return { ...(await play(written.call.reply, game, question, seconds)), call: written.call };
  };
  return {
    policyFor: (game) =>
      game.caption ? { unable: 'a program cannot see a picture' } : (question) => answer(game, question),
    forecast: (game, question) =>
      question.history().length
        ? { tokens: 0, dollars: 0 }
        : forecastOf(model, programPrompt(game, question.seat, seconds), false),
  };
}

async function play(reply: string, game: Game, question: Question, seconds: number): Promise<Answer> {
  const { view, seat, chance, signal } = question;
  const source = programIn(reply);
  if (source === undefined) return { fault: 'unreadable', reason: 'The reply holds no program.' };
  const legal = game.legalActions(view);
  const values = [view, isFreeText(legal) ? null : legal, seat];
  const seed = String(chance.index(2 ** 31));
  const result = await callFunction(source, FUNCTION_NAME, values, { seed, seconds, signal });
  if ('failure' in result) return { fault: 'unreadable', reason: result.reason };
  const { value } = result;
  return typeof value === 'string' || typeof value === 'number'
    ? { action: String(value) }
    : { fault: 'unreadable', reason: 'The program returned no action: its result must be a string.' };
}

/** A program has one try at a turn, so its failure uses up the attempts, with nothing run or paid again. */
function repeated(game: Game, { action, fault, reason, call }: RefusalEvent): Answer {
  const answer = action === undefined ? { fault, reason } : { action };
  // A fallback move keeps only the last attempt's reply, so that must hold the program. Nothing was generated.
  return call && game.fallback ? { ...answer, call: { reply: call.reply, completion: '' } } : answer;
}
