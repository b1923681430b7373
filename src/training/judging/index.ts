import { descriptionsIn } from '../../../agents/baselines/descriptions';
import type { Patterns } from '../../../agents/training/health/monitor';
import { Judge } from '../../../agents/training/judges/judge';
import { marksOf, patternsOf, type Reasoning } from '../../../agents/training/judges/reasoning';
import { scoresOf, type Source } from '../../../agents/training/judges/word-odds';
import type { Marks } from '../../../agents/training/trajectory';
import type { AgentSettings } from '../../../agents/settings';
import { deriveSeed, fastChance } from '../../../games/core/chance';
import { InputError } from '../../../games/core/errors';
import { completionOf } from '../../../games/core/events';
import type { Seat } from '../../../games/core/game';
import { advance, viewOf, type Match } from '../../../games/core/match';
import type { MatchRecord, RoomEvent } from '../../matches/match.entity';
import { matchOf } from '../../matches/room';
import { ReplyCache } from './reply-cache';

const SHARE_STEPS = 1_000_000;

/** An advantage that needs a judge, or the ways of reasoning for the health figures. */
export type Kind = 'stratagem' | 'gameinstruct' | 'patterns';

interface Judging {
  /** A model's spec, or its name in the config file. */
  readonly judge: string;
  readonly kind: Kind | readonly Kind[];
  /** Of the seats, from 0 to 1. By default all. */
  readonly share?: number;
  /** Only the seats of this agent or player, by its stored name. */
  readonly agent?: string;
  readonly config: AgentSettings & { readonly data: string };
  readonly signal?: AbortSignal;
}

/** All of it is model-labelled. What went unjudged is absent. */
interface Verdicts {
  readonly marks: ReadonlyMap<Seat, Marks>;
  /** By turn. */
  readonly scores: ReadonlyMap<number, number>;
  /** By turn, of its accepted attempt. */
  readonly patterns: ReadonlyMap<number, Patterns>;
  readonly source: { readonly judge: string; readonly probabilities?: Source };
}

/** Judges a match, whose events carry their calls. It asks all its questions at once, within the endpoint's limit. */
export function annotatorFor({
  judge: spec,
  kind,
  share = 1,
  agent,
  config,
  signal,
}: Judging): (record: MatchRecord, events: readonly RoomEvent[]) => Promise<Verdicts> {
  if (!(share >= 0 && share <= 1)) {
    throw new InputError('bad_config', 'The share to judge must be a number from 0 to 1.');
  }
  const judge = new Judge(spec, config, new ReplyCache(config.data), signal);
  const wanted = <Item>(by: Kind, items: Item[]): Item[] => ([kind].flat().includes(by) ? items : []);
  return async (record, events) => {
    const seats = record.seats.flatMap(({ name }, seat) =>
      (agent === undefined || name === agent) && isSampled(record, seat, share) ? seat : [],
    );
    const { match, attempts } = reasoningIn(record, events, seats);
    const { game } = match.setup;
    const attemptsOf = (seat: Seat): Reasoning[] => attempts.filter((attempt) => attempt.seat === seat);
    const reasoners = seats.filter((seat) => attemptsOf(seat).length > 0);
    const moves = attempts.filter(({ isValid }) => isValid);
    const descriptions = descriptionsIn(match).filter(({ seat }) => seats.includes(seat));
    const [marks, { scores, source }, patterns] = await Promise.all([
      judged(wanted('stratagem', reasoners), async (seat) => [
        seat,
        await marksOf(judge, game, attemptsOf(seat)),
      ]),
      scoresOf(judge, wanted('gameinstruct', descriptions)),
      judged(wanted('patterns', moves), async (move) => [move.turn, await patternsOf(judge, game, move)]),
    ]);
    return { marks, scores, patterns, source: { judge: spec, probabilities: source } };
  };
}

/** A seat's draw does not depend on the share, so a larger share keeps all that a smaller one paid for. */
function isSampled({ id }: MatchRecord, seat: Seat, share: number): boolean {
  return fastChance(deriveSeed(id, 'judged', seat)).index(SHARE_STEPS) < share * SHARE_STEPS;
}

function reasoningIn(
  record: MatchRecord,
  events: readonly RoomEvent[],
  seats: readonly Seat[],
): { match: Match; attempts: (Reasoning & { seat: Seat; turn: number; isValid: boolean })[] } {
  let match = matchOf(record, []);
  const { game } = match.setup;
  const attempts = events.flatMap((event) => {
    if (event.type === 'join') return [];
    const before = match;
    match = advance(before, event);
    if (!('call' in event) || !event.call || !seats.includes(event.seat)) return [];
    const { seat, turn, type, call } = event;
    return {
      seat,
      turn,
      isValid: type === 'move',
      situation: game.describe(viewOf(before, seat)),
      reply: completionOf(call),
    };
  });
  return { match, attempts };
}

async function judged<Item, Verdict>(
  items: readonly Item[],
  ask: (item: Item) => Promise<[number, Verdict | undefined]>,
): Promise<Map<number, Verdict>> {
  const verdicts = await Promise.all(items.map(ask));
  return new Map(verdicts.filter((entry): entry is [number, Verdict] => entry[1] !== undefined));
}
