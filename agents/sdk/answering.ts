import type { MatchTurn } from '../protocol/socket';
import { ArenaError } from './api';
import { request, type ArenaSocket } from './socket';

/** In characters. At six bytes each, the worst that JSON makes of one, this still fits the arena's 1 MB. */
const MAX_ANSWER_LENGTH = 150_000;

export interface Turn<View = unknown> extends MatchTurn {
  view: View;
  /** Fires when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** An action, or a model's whole reply for the arena to read. */
export type Move = string | { readonly reply: string };

export type Bot<View = unknown> = (turn: Turn<View>) => Move | Promise<Move>;

/** Sees one turn through. The bot is asked once for each attempt, however often its answer must be sent. */
export async function answer(socket: ArenaSocket, bot: Bot, first: Turn): Promise<void> {
  for (let turn = first; turn.attempt <= turn.attempts && !turn.signal.aborted;) {
    const refusal = await deliver(socket, turn, payloadOf(await bot(turn)));
    if (refusal === undefined) return;
    turn = { ...turn, attempt: turn.attempt + 1, refusal };
  }
}

/** Gives the arena's reason if it wants another attempt. */
async function deliver(
  socket: ArenaSocket,
  { matchId, turn, attempt, signal }: Turn,
  payload: { action: string } | { reply: string },
): Promise<string | undefined> {
  while (!signal.aborted) {
    try {
      await request(socket, 'match:act', { matchId, turn, attempt, ...payload });
      break;
    } catch (error) {
      if (!(error instanceof ArenaError)) throw error;
      if (error.code === 'illegal_move' || error.code === 'unreadable_reply') return error.message;
      // Any other refusal means that the turn has closed, as when its clock ran out.
      if (!error.mayPass) break;
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  }
  return undefined;
}

function payloadOf(move: Move): { action: string } | { reply: string } {
  if (typeof move === 'string') return { action: move.slice(0, MAX_ANSWER_LENGTH) };
  // The answer is at the end of a reply.
  if (typeof move?.reply === 'string') return { reply: move.reply.slice(-MAX_ANSWER_LENGTH) };
  throw new TypeError(
    `A bot must return an action as a string, or {reply}, but gave ${JSON.stringify(move)}.`,
  );
}
