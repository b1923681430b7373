import { z } from 'zod';
import { seedSchema, specSchema, type ErrorBody } from './common';
import type { Attempt, MatchInfo, Scene, SeatInfo, Status } from './matches';

export const MAX_MESSAGE_BYTES = 1_000_000;

export const authSchema = z.object({
  token: z.string().max(200).nullish(),
  prompts: z.boolean().default(true),
  /** Without them, a player gets `match:update` only when a match opens, starts or is paused. */
  updates: z.boolean().default(true),
  /** Adds `scene` and `match` to each update. */
  scenes: z.boolean().default(false),
});
export type Auth = z.input<typeof authSchema>;

const aboutGame = z.object({ game: specSchema });
const aboutMatch = z.object({ matchId: z.string().max(100) });

/** What a client may send. */
export const requestSchemas = {
  'queue:join': aboutGame.extend({ fillAfterSeconds: z.number().min(0).max(86_400).optional() }),
  'queue:leave': aboutGame,
  'match:create': aboutGame.extend({ seats: z.array(specSchema).max(100), seed: seedSchema.optional() }),
  'match:join': aboutMatch,
  'match:act': aboutMatch
    .extend({
      turn: z.int().min(0),
      action: z.string().optional(),
      reply: z.string().optional(),
      /** The turn's `attempt`. With it, a refused answer that is sent twice costs only one attempt. */
      attempt: z.int().min(1).optional(),
    })
    .refine(
      ({ action, reply }) => (action === undefined) !== (reply === undefined),
      'Send either an action or a reply',
    ),
  'match:watch': aboutMatch,
  'match:unwatch': aboutMatch,
  'match:resign': aboutMatch,
  'match:fill': aboutMatch.extend({ agent: specSchema }),
  'match:rematch': aboutMatch,
  'lobby:watch': z.object({}),
  'lobby:unwatch': z.object({}),
};

export type RequestName = keyof typeof requestSchemas;
export type Request<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;

interface Results {
  'match:create': { matchId: string };
  'match:rematch': { matchId: string };
  'lobby:watch': LobbyUpdate;
  'match:join': { seat: number };
  'match:watch': Omit<MatchUpdate, 'matchId'> & { end?: MatchEnd };
}

export type Result<Name extends RequestName> = Name extends keyof Results ? Results[Name] : object;
export type Ack<Name extends RequestName> = ({ ok: true } & Result<Name>) | ({ ok: false } & ErrorBody);

export interface MatchTurn {
  matchId: string;
  game: string;
  turn: number;
  seat: number;
  view: unknown;
  /** Absent for a connection made with `prompts: false`. */
  prompt?: string;
  /** Null for free text, which `freeText` then describes. */
  legalActions: readonly string[] | null;
  freeText?: { format: string; prefix: string; isWholeReply?: boolean };
  /** In milliseconds since 1970. Null while the match is paused. */
  deadline: number | null;
  /** Counts from 1 up to `attempts`. */
  attempt: number;
  attempts: number;
  /** Why the attempt before this one was refused. */
  refusal?: string;
}

export interface MatchUpdate {
  matchId: string;
  game: string;
  /** Rises with each change. Of two updates, keep the higher. */
  seq: number;
  status: Status;
  /** Whose view this is; null for a spectator's. */
  seat: number | null;
  view: unknown;
  /** Both only for a connection made with `scenes: true`. */
  scene?: Scene;
  match?: MatchInfo;
}

export interface LiveTable {
  matchId: string;
  game: string;
  seats: SeatInfo[];
  drawing: Scene['drawing'];
}

export interface LobbyUpdate {
  tables: LiveTable[];
}

export interface MatchEnd {
  matchId: string;
  status: 'finished' | 'void';
  returns: readonly number[] | null;
  reason: string;
  seed: string;
}

export interface Thought {
  matchId: string;
  turn: number;
  seat: number;
  /** The end of what a model has thought and written so far. Each replaces the one before. */
  text: string;
}

/** What the server sends. */
export interface ServerEvents {
  'match:turn': (turn: MatchTurn) => void;
  'match:update': (update: MatchUpdate) => void;
  'match:end': (end: MatchEnd) => void;
  /** A model's attempt, to the spectators of a match whose seats are all hosted. */
  'match:attempt': (attempt: Attempt & { matchId: string }) => void;
  /** To the same spectators, while the model is still at it. */
  'match:thought': (thought: Thought) => void;
  /** Another player of a match that has ended offers a rematch. */
  'match:rematch': (offer: { matchId: string; rematchId: string }) => void;
  /** The token no longer holds, or its player is banned. The connection closes next. */
  'player:dismissed': (why: ErrorBody['error']) => void;
  'lobby:update': (lobby: LobbyUpdate) => void;
}

export type ClientEvents = {
  [Name in RequestName]: (request: Request<Name>, ack: (ack: Ack<Name>) => void) => void;
};
