import { between, choose, type Chance } from '../../../games/core/chance';
import { InputError } from '../../../games/core/errors';
import type { Game } from '../../../games/core/game';
import { range } from '../../../games/core/lists';
import { PRESETS } from '../../../games/duel/presets';
import { TOPICS } from '../../../games/duel/topics';
import type { Options, PresetName } from '../../../games/duel/types';
import type { Input, Lesson, Sources } from '../regimen';
import { inMode, optionsOf } from './modes';
import type { Entry, Pool } from './pool';
import { RECIPES } from './recipes';

/** Multi-Agent Evolve did best with an example for half of its posers. */
const USUAL_REF = 0.5;
/** R-Zero draws 8,000 an iteration. */
const MAX_RZERO_POSES = 8192;

/** A game in pose mode also plays each other mode of its recipe that the pool has something for. */
export function firstRound(game: Game, preset: PresetName, sources: Sources<Pool>, chance: Chance): Lesson[] {
  const { pool, matches, ref, isOwnJudge } = sources;
  const asked = optionsOf(game).mode;
  if (ref !== undefined && (preset !== 'mae' || asked !== 'pose'))
    throw badPlan('--ref is for the posers of preset=mae. Leave it out.');
  if (preset === 'rzero' && asked === 'pose' && matches > MAX_RZERO_POSES)
    throw badPlan(`rzero poses at most ${MAX_RZERO_POSES} questions in a batch.`);

  function lesson(mode: Options['mode'], draw: () => Input): Lesson[] {
    const usual = RECIPES[preset].groups[mode];
    if (!usual || (asked !== 'pose' && asked !== mode)) return [];
    const group = sources.group ?? usual;
    return [{ game: inMode(game, mode).spec, group, inputs: range(Math.ceil(matches / group)).map(draw) }];
  }
  const fromPool = (mode: Options['mode'], entries: readonly Entry[]): Lesson[] =>
    entries.length ? lesson(mode, () => inputOf(choose(entries, chance))) : [];
  const lessons = [
    ...lesson('pose', () => cueFor(game, preset, sources, chance)),
    ...fromPool('solve', pool.problems),
    ...fromPool('judge', isOwnJudge || asked === 'judge' ? pool.answers : []),
  ];
  if (lessons.length) return lessons;
  const cure = asked === 'solve' && RECIPES[preset].groups.solve ? ', or give --instances' : '';
  throw badPlan(`The run's pool has nothing to ${asked}. Leave out mode=${asked}${cure}.`);
}

function cueFor(game: Game, preset: PresetName, sources: Sources<Pool>, chance: Chance): Input {
  const { pool, segments, ref = USUAL_REF } = sources;
  const { cue } = PRESETS[preset];
  if (cue === 'topic')
    return { instance: { topic: choose(TOPICS[optionsOf(game).domain], chance) }, origin: {} };
  if (cue === 'document') {
    if (!segments.length) throw badPlan(`${preset} poses from documents. Give --documents DIR.`);
    const { text, ...origin } = choose(segments, chance);
    return { instance: { document: text }, origin };
  }
  const isShown = cue === 'example' || between(1, 100, chance) <= 100 * ref;
  return isShown && pool.problems.length
    ? inputOf(choose(pool.problems, chance))
    : { instance: {}, origin: {} };
}

function inputOf({ item, answer, origin }: Entry): Input {
  return { instance: { item, answer }, origin };
}

function badPlan(message: string): InputError {
  return new InputError('bad_plan', message);
}
