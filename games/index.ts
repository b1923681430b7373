// `agon-arena/games`: what a plug-in's game is written against. All of it is kept working in later versions.
import { checkGame as checkRules } from './core/conformance';
import type { GameDefinition } from './core/game';
import { gameOf, parseSpec } from './core/spec';

export { z } from 'zod';
export { choose, shuffle, type Chance } from './core/chance';
export type { Colour, Drawing, Shape } from './core/drawing';
export {
  defineGame,
  type Action,
  type FreeText,
  type GameDefinition,
  type Move,
  type Outcome,
  type Part,
  type Rules,
  type Seat,
  type Speech,
  type Viewer,
} from './core/game';
export { button, card, circle, grid, group, label, path, rect, token } from './core/kit';
export { choiceOption, integerOption } from './core/spec';
export { defineTask, type Task } from './core/task';
export { isPenalty, readIntegers } from './core/task-readers';

/**
 * The conformance suite: plays a game at random from `seeds` seeds, and throws at the first breach of the
 * contract. `options` is written as in a spec, such as `size=5,line=4`.
 */
export function checkGame(
  definition: GameDefinition,
  { options, seeds }: { options?: string; seeds?: number } = {},
): void {
  checkRules(gameOf(definition, parseSpec(options ? `${definition.id}:${options}` : definition.id)), {
    seeds,
  });
}
