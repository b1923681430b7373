import { errorSchema } from '../../agents/protocol/common';
import type { TournamentInfo } from '../../agents/protocol/tournaments';
import { InputError } from '../../games/core/errors';
import { Arena } from '../arena';
import type { Config } from '../config/config';
import { FolderInUse, type ServerAddress } from '../config/data-folder';
import type { Tournaments } from '../tournaments/tournaments';

/** Where a command's tournament is played. */
export interface Venue {
  readonly tournaments: Pick<Tournaments, 'start' | 'info'>;
  /** Set when that is a server, where play goes on after the command has ended. */
  readonly url?: string;
  close: Arena['close'];
}

/** This process, or else the server that holds the data folder. */
export async function findVenue(config: Config): Promise<Venue> {
  try {
    return await Arena.open(config);
  } catch (error) {
    const server = error instanceof FolderInUse ? error.server() : undefined;
    if (!server) throw error;
    if (config.instances.length) {
      throw new InputError(
        'bad_config',
        `The server at ${server.url} deals the matches. Give it the instances.`,
      );
    }
    return {
      url: server.url,
      tournaments: {
        start: (plan) => request(server, '/api/tournaments', plan),
        info: (id) => request(server, `/api/tournaments/${id}`),
      },
      close: () => Promise.resolve(),
    };
  }
}

async function request(
  { url, adminToken }: ServerAddress,
  path: string,
  body?: object,
): Promise<TournamentInfo> {
  const response = await fetch(url + path, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${adminToken}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch((cause: unknown) => {
    throw new Error(`The server at ${url} no longer answers. Run this command again to resume.`, { cause });
  });
  if (response.ok) return (await response.json()) as TournamentInfo;
  const { code, message } = errorSchema.parse(await response.json()).error;
  const sentence = `The server at ${url} refused: ${message}`;
  throw response.status < 500 ? new InputError(code, sentence) : new Error(sentence);
}
