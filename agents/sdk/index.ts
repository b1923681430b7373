// `agon-arena/sdk`: what a bot is written against. All of it is kept working in later versions.
import type { GameDetail } from '../protocol/games';
import type { Bot } from './answering';
import { ArenaError, callApi } from './api';
import { Session, type Result } from './session';
import { openSocket } from './socket';
import { tokenFor } from './tokens';

export type { Bot, Move, Turn } from './answering';
export { ArenaError } from './api';
export type { Result } from './session';

export interface PlayOptions {
  /** By default http://127.0.0.1:3000. */
  readonly url?: string;
  /** Registered on the first run. Its token is kept for the next. */
  readonly name?: string;
  /** A code to register `name` with, where the arena asks for one. Only the first run uses it. */
  readonly invitation?: string;
  /** In place of `name`. */
  readonly token?: string;
  /** With none, it only plays the matches that a tournament gives it. */
  readonly games: readonly string[];
  /** Of each game. By default there is no end. */
  readonly matches?: number;
  /** Matches of each game at once. By default 1. */
  readonly concurrency?: number;
  /** A hosted agent to play unrated matches with, in place of the queue. */
  readonly against?: string;
  /** False leaves `prompt` out of turns. */
  readonly prompts?: boolean;
  readonly onEnd?: (result: Result) => void;
  /** Stops at once. Seats are held until their clocks run out, and a new run takes them up. */
  readonly signal?: AbortSignal;
}

/** Plays matches at an arena, asking `bot` for each move. If the bot throws, so does this. */
export async function play<View = unknown>(bot: Bot<View>, options: PlayOptions): Promise<Result[]> {
  const { name, token, matches = Infinity, concurrency = 1, against, prompts, onEnd, signal } = options;
  const url = (options.url ?? 'http://127.0.0.1:3000').replace(/\/+$/, '');
  if (!/^https?:\/\/./.test(url))
    throw badOption(`The arena's address must start with http:// or https://, unlike "${url}".`);
  if (!Array.isArray(options.games)) throw badOption('Give games as a list.');
  if (!(matches >= 1 && concurrency >= 1)) throw badOption('matches and concurrency must be 1 or more.');

  const games = await Promise.all(
    options.games.map((spec: string) => callApi<GameDetail>(`${url}/api/games/${encodeURIComponent(spec)}`)),
  );
  const stay = (token: string): Promise<Result[]> =>
    new Session(openSocket(url, { token, prompts }), bot as Bot, {
      games,
      matches,
      concurrency,
      against,
      onEnd,
    }).run(signal);

  if (token !== undefined) return stay(token);
  if (name === undefined) throw badOption('Give the bot a name, or a token.');
  const player = { name, invitation: options.invitation };
  return stay(await tokenFor(url, player)).catch(async (error: unknown) => {
    if (!hasCode(error, 'unauthorized')) throw error;
    // The arena may have started afresh since the token was kept. If it knows the name, the token was withdrawn.
    const fresh = await tokenFor(url, player, { isRefused: true }).catch((refusal: unknown) => {
      throw hasCode(refusal, 'name_taken') ? error : refusal;
    });
    return stay(fresh);
  });
}

function hasCode(error: unknown, code: string): boolean {
  return error instanceof ArenaError && error.code === code;
}

function badOption(message: string): ArenaError {
  return new ArenaError('bad_option', message);
}
