import type { Message } from '../../games/core/events';
import type { Game } from '../../games/core/game';
import type { Question } from '../agent';
import { FOLLOW_UP, howToAnswer, promptFor, type Style } from './prompt';
import { tailOf, writeReply } from './reply';
import { samplePlay } from './sample-play';

/** A reply that ran to the end of the context would otherwise leave no room for another attempt. */
const MAX_RECALLED_LENGTH = 2_000;
/** Gym-V's `recent-3` and `recent-5` count the present turn too. */
const RECALLED_TURNS = { on: 50, 'recent-3': 2, 'recent-5': 4 };
const MAX_DEMONSTRATED_MOVES = 10;

export interface Strategy extends Style {
  readonly prompt: 'plain' | 'one-shot' | 'tot';
  readonly history: 'off' | keyof typeof RECALLED_TURNS;
}

/** What a model is sent: its earlier turns if it is to have them, this one, and each failed attempt at it. */
export function conversation(game: Game, question: Question, strategy: Strategy): Message[] {
  const { seat, view, refusals } = question;
  const { observe = 'text' } = strategy;
  const past =
    strategy.history === 'off' || game.isForgetful
      ? []
      : question.history().slice(-RECALLED_TURNS[strategy.history]);
  const ask = (seen: unknown, index: number): Message => {
    const template = index === 0 ? strategy.template : FOLLOW_UP;
    const prompt = promptFor(game, seat, seen, { ...strategy, template });
    const example = index === 0 && strategy.prompt === 'one-shot' ? `${demonstration(game)}\n\n` : '';
    return {
      role: 'user',
      content: example + prompt,
      ...(observe !== 'text' && { drawing: game.draw(seen) }),
    };
  };
  return [
    ...past.flatMap((turn, index) => [
      ask(turn.view, index),
      recalled(turn.reply ?? writeReply(turn.action, game.legalActions(turn.view))),
    ]),
    ask(view, past.length),
    ...refusals.flatMap(({ call, action, reason }): Message[] => [
      recalled(call?.reply ?? action ?? ''),
      {
        role: 'user',
        content: `That reply was refused. ${reason}\n\nTry again. ${howToAnswer(game.legalActions(view))}`,
      },
    ]),
  ];
}

function demonstration(game: Game): string {
  const { moves, match } = samplePlay(game, 'a demonstration', MAX_DEMONSTRATED_MOVES);
  const steps = moves.map(
    ({ view, seat, action }) =>
      `${game.describe(view)}\nSeat ${seat} answered: ${writeReply(action, game.legalActions(view))}`,
  );
  const intro = `# Example\nAnother match of ${game.definition.title} follows. Its moves are legal, but need not be good.`;
  return [intro, ...steps, match.ending?.reason ?? 'Play went on from there.', '# Your match'].join('\n\n');
}

export function recalled(reply: string): Message {
  const tail = tailOf(reply, MAX_RECALLED_LENGTH);
  // Some providers refuse a blank message.
  if (!tail.trim()) return { role: 'assistant', content: '(no reply)' };
  return { role: 'assistant', content: tail === reply ? reply : `…${tail}` };
}
