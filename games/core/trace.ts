import { z } from 'zod';
import { resolveAction } from './actions';
import { scriptedChance, SEED_PATTERN, seedHash, type Seed } from './chance';
import { messageOf, quote } from './errors';
import { isFreeText, type Game } from './game';
import {
  advance,
  forfeit,
  forfeitBoth,
  seededSetup,
  startMatch,
  viewOf,
  type Match,
  type Setup,
} from './match';
import { explain } from './spec';

const MAX_MOVES = 10_000;
const MAX_DRAWS = 100_000;
/** Shares such as 1/3 may have been rounded by whatever wrote the trace. */
const RETURN_TOLERANCE = 1e-6;

const seat = z.int().min(0);
const digest = z.string().regex(SEED_PATTERN, 'must be 64 hexadecimal digits in lower case');

const forfeitSchema = z.object({ seat, reason: z.string() });

const traceSchema = z.object({
  id: z.string().optional(),
  game: z.string(),
  version: z.int().optional().describe('Of the rules.'),
  players: z.array(z.string()).optional().describe('Names, by seat.'),
  seed: digest.optional(),
  seedHash: digest.optional(),
  instance: z.unknown().optional().describe("The game's private input, such as a word pair."),
  chance: z.array(z.string()).max(MAX_DRAWS).describe('The labels of the outcomes, in the order drawn.'),
  moves: z
    .array(z.object({ seat, action: z.string(), legal: z.array(z.string()).optional() }))
    .max(MAX_MOVES),
  end: forfeitSchema.optional().describe('Who forfeited, and why.'),
  mutual: z.array(forfeitSchema).length(2).optional().describe('Where both forfeited one simultaneous move.'),
  returns: z.array(z.number()),
});

/** One finished match, as a line of an export. */
type Trace = z.infer<typeof traceSchema>;

export function toTrace({ setup: { game, instance }, drawn, moves, ending }: Match, seed: Seed): Trace {
  if (ending?.status !== 'finished') throw new Error('Only a finished match has a trace.');
  return {
    game: game.spec,
    version: game.definition.version,
    seed,
    seedHash: seedHash(seed),
    ...(game.instances && { instance }),
    chance: [...drawn],
    moves: moves.map(({ seat, action }) => ({ seat, action })),
    ...(ending.forfeit && { end: ending.forfeit }),
    ...(ending.mutual && { mutual: [...ending.mutual] }),
    returns: [...ending.returns],
  };
}

/** Replays a trace, and gives its first mismatch with the rules, if it has one. It never throws. */
export function verifyTrace(value: unknown, loadGame: (spec: string) => Game): string | undefined {
  const parsed = traceSchema.safeParse(value);
  if (!parsed.success) return `This is not a trace: ${explain(parsed.error)}`;
  const trace = parsed.data;
  let place = 'Before the first move';
  try {
    let match = startMatch(setupOf(trace, loadGame(trace.game)));
    checkDraws(trace, match, 0);
    for (const [index, move] of trace.moves.entries()) {
      place = `At move ${index + 1}`;
      const checked = match.drawn.length;
      match = play(match, move);
      checkDraws(trace, match, checked);
    }
    place = 'At the end';
    if (trace.mutual) match = concedeBoth(match, trace.mutual);
    checkEnding(trace, trace.end ? concede(match, trace.end) : match);
    return undefined;
  } catch (error) {
    return `${place}: ${messageOf(error)}`;
  }
}

function setupOf(trace: Trace, game: Game): Setup {
  const { version, players, seed } = trace;
  if (version !== undefined && version !== game.definition.version) {
    throw new Error(
      `It was played by version ${version} of the rules, and this is version ${game.definition.version}.`,
    );
  }
  if (players && players.length !== game.seats) {
    throw new Error(`The game has ${game.seats} seats, but the players number ${players.length}.`);
  }
  if (seed && trace.seedHash && seedHash(seed) !== trace.seedHash)
    throw new Error('The seed does not match its hash.');
  const instance = instanceOf(trace, game);
  if (seed) return seededSetup(game, seed, instance);
  return { game, instance, attempts: 1, chanceAt: (position) => scriptedChance(trace.chance, position) };
}

function instanceOf({ instance = null }: Trace, game: Game): unknown {
  if (!game.instances) {
    if (instance !== null) throw new Error(`It has an instance, but ${game.spec} takes none.`);
    return null;
  }
  const parsed = game.instances.schema.safeParse(instance);
  if (!parsed.success) throw new Error(`The instance does not fit ${game.spec}: ${explain(parsed.error)}`);
  return parsed.data;
}

/** Only a seed can draw something other than what is listed. */
function checkDraws({ chance }: Trace, { drawn }: Match, from: number): void {
  drawn.slice(from).forEach((label, offset) => {
    const listed = chance[from + offset];
    if (label === listed) return;
    const claim = listed === undefined ? 'missing' : quote(listed);
    throw new Error(`Chance outcome ${from + offset + 1} is ${claim}, but the seed gives ${quote(label)}.`);
  });
}

function play(match: Match, { seat, action, legal }: Trace['moves'][number]): Match {
  if (match.ending) throw new Error('The match is already over.');
  const turn = match.turns.find((each) => each.seat === seat);
  if (!turn) throw new Error(`It is not the turn of Seat ${seat}.`);
  const { game } = match.setup;
  const view = viewOf(match, seat);
  if (legal) checkLegal(legal, game, view);
  if (action !== game.fallback?.(view)) {
    const resolved = resolveAction(game, view, action);
    if ('reason' in resolved)
      throw new Error(`Seat ${seat} cannot play ${quote(action)}. ${resolved.reason}`);
    if (resolved.action !== action)
      throw new Error(`${quote(action)} must be written ${quote(resolved.action)}.`);
  }
  return advance(match, { type: 'move', turn: turn.number, seat, action });
}

function checkLegal(listed: readonly string[], game: Game, view: unknown): void {
  const legal = game.legalActions(view);
  if (isFreeText(legal)) throw new Error('Legal actions are listed, but this move is free text.');
  const extra = listed.find((action) => !legal.includes(action));
  if (extra !== undefined) throw new Error(`${quote(extra)} is listed as legal, but is not.`);
  const missing = legal.find((action) => !listed.includes(action));
  if (missing !== undefined) throw new Error(`${quote(missing)} is legal, but is not listed.`);
}

function concede(match: Match, { seat, reason }: NonNullable<Trace['end']>): Match {
  if (match.ending) throw new Error('A seat forfeits, but the match is already over.');
  if (seat >= match.cast.length) throw new Error(`There is no Seat ${seat} to forfeit.`);
  const isMissedTurn = ['attempts', 'illegal', 'timeout'].includes(reason);
  if (isMissedTurn && !match.turns.some((turn) => turn.seat === seat)) {
    throw new Error(`Seat ${seat} forfeits by ${reason}, but it is not its turn.`);
  }
  // The reason changes only the wording of the ending, so other arenas' reasons can pass as a resignation.
  return forfeit(match, seat, 'resigned');
}

function concedeBoth(match: Match, mutual: NonNullable<Trace['mutual']>): Match {
  const isHeadToHead = match.setup.game.kind === 'zero-sum' && match.cast.length === 2;
  const areDue =
    match.turns.length === 2 && match.turns.every((turn) => mutual.some(({ seat }) => seat === turn.seat));
  if (!isHeadToHead || !areDue)
    throw new Error('Both seats forfeit, but not at a simultaneous move of a zero-sum game for two.');
  return forfeitBoth(
    match,
    mutual.map(({ seat }) => ({ seat, reason: 'resigned' })),
  );
}

function checkEnding({ chance, returns }: Trace, { drawn, ending }: Match): void {
  if (!ending) throw new Error('The moves stop before the match is over.');
  if (ending.status === 'void') throw new Error(`The match is void. ${ending.reason}`);
  if (drawn.length < chance.length) {
    throw new Error(`The rules draw only ${drawn.length} of the ${chance.length} chance outcomes listed.`);
  }
  const agree =
    returns.length === ending.returns.length &&
    ending.returns.every((value, seat) => Math.abs(value - (returns[seat] ?? NaN)) <= RETURN_TOLERANCE);
  if (!agree) throw new Error(`The rules give the returns [${ending.returns.join(', ')}], not those listed.`);
}
