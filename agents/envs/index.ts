// `agon-arena/envs`: every game as an environment with the reset and step of GEM (Liu et al., 2025), in this process.
// All of it is kept working in later versions.
import { z } from 'zod';
import { loadGame } from '../../games/catalogue';
import { InputError } from '../../games/core/errors';
import type { Action, Game, GameDefinition, Seat } from '../../games/core/game';
import { at, range } from '../../games/core/lists';
import { gameOf, parseSpec } from '../../games/core/spec';
import { loadAgent } from '../catalogue';
import { validate } from '../protocol/common';
import {
  envOptionsSchema,
  resetRequestSchema,
  stepRequestSchema,
  type EnvAction,
  type EnvOptions,
} from '../protocol/envs';
import type { Windows } from '../protocol/training';
import { infoOf, openVector } from './open';
import { rowsOf, type Info } from './results';

export type { Info, Windows };

export interface MakeOptions extends Omit<EnvOptions, 'seat'> {
  /** With `all`, every seat is the learner's, and actions and results are keyed by seat. */
  readonly seat?: Seat | 'all';
  /** Your own games, which the spec may name. */
  readonly games?: readonly GameDefinition[];
}

/** One value; or one for each seat with `seat: 'all'`; and a list of either with `count`. */
type Each<Chosen, Value> = Chosen extends { count: number } ? Seated<Chosen, Value>[] : Seated<Chosen, Value>;
type Seated<Chosen, Value> = Chosen extends { seat: 'all' } ? Record<Seat, Value> : Value;

export interface Env<Chosen extends MakeOptions = MakeOptions> {
  /** What an index names. Where it is null, an index names one of `info.legalActions`. */
  readonly actions: readonly Action[] | null;
  /** With `adaptive`: the state of its difficulty, to save and to give back there. */
  readonly windows: Windows | undefined;
  reset(seed?: number): Promise<[observation: Each<Chosen, string>, info: Each<Chosen, Info>]>;
  /** An action is a model's whole reply, or an index. With `plain`, text is the action itself. */
  step(
    action: Each<Chosen, EnvAction>,
  ): Promise<
    [
      observation: Each<Chosen, string>,
      reward: Each<Chosen, number>,
      terminated: Each<Chosen, boolean>,
      truncated: Each<Chosen, boolean>,
      info: Each<Chosen, Info>,
    ]
  >;
  /** A random legal action as `step` takes it, for each seat to act. */
  sampleRandomAction(): Each<Chosen, string | null>;
}

/** A spec may end in `#42`, the seed of the first reset if that names none. */
export function make<const Chosen extends MakeOptions = object>(
  seededSpec: string,
  options?: Chosen,
): Env<Chosen> {
  const [spec = '', suffix] = seededSpec.split(/#(\d+)$/);
  let firstSeed = suffix === undefined ? undefined : Number(suffix);
  const { seat, games = [], ...rest }: MakeOptions = options ?? {};
  const [isKeyed, isVector] = [seat === 'all', rest.count !== undefined];
  const autoreset = rest.autoreset ?? (isVector ? 'same-step' : 'off');
  const settings = validate(envOptionsSchema, { ...rest, autoreset, seat: isKeyed ? undefined : seat });
  const load = (text: string): Game => {
    const named = parseSpec(text);
    const own = games.find(({ id }) => id === named.name);
    return own ? gameOf(own, named) : loadGame(text);
  };
  const game = load(spec);
  const hasOpponent = settings.opponent !== undefined;
  if (isKeyed ? hasOpponent : game.seats > 1 && !hasOpponent) {
    throw new InputError(
      'bad_seats',
      `${game.spec} takes either an opponent or seat: 'all'. Give one of the two.`,
    );
  }
  const vector = openVector(
    game,
    settings.opponent ? loadAgent(settings.opponent, {}) : undefined,
    settings,
    { load },
  );
  const about = infoOf(vector);
  const { learners } = about;

  const bySeatSchema = z.partialRecord(z.enum(learners.map(String)), z.unknown());

  function shaped<Value>(rows: readonly Value[]): Each<Chosen, Value> {
    const envs = range(settings.count).map((env) =>
      isKeyed
        ? Object.fromEntries(learners.map((each) => [each, rows[env * learners.length + each]]))
        : rows[env],
    );
    return (isVector ? envs : at(envs, 0)) as Each<Chosen, Value>;
  }

  function flattened(action: unknown): unknown[] {
    const envs = isVector ? validate(z.array(z.unknown()), action) : [action];
    if (!isKeyed) return envs;
    return envs.flatMap((env) => {
      const bySeat = validate(bySeatSchema, env);
      return learners.map((each) => bySeat[each] ?? null);
    });
  }

  return {
    actions: about.actions,
    get windows() {
      return structuredClone(vector.curriculum?.windows);
    },
    async reset(seed = firstSeed) {
      const batch = await vector.reset(validate(resetRequestSchema, { seed }).seed);
      firstSeed = undefined;
      const { observations, infos } = rowsOf(batch, about);
      return [shaped(observations), shaped(infos)];
    },
    async step(action) {
      const { actions } = validate(stepRequestSchema, { actions: flattened(action) });
      const batch = await vector.step(actions);
      const { observations, rewards, terminated, truncated, infos } = rowsOf(batch, about);
      return [shaped(observations), shaped(rewards), shaped(terminated), shaped(truncated), shaped(infos)];
    },
    sampleRandomAction: () => shaped(vector.sample().actions),
  };
}
