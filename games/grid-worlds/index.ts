import { z } from 'zod';
import { defineGame, type GameDefinition } from '../core/game';
import { choiceOption, overrideOption } from '../core/spec';
import { lakeWorld } from './frozen-lake';
import { rulesOf } from './rules';
import { sokobanWorld } from './sokoban';
import { tilesWorld } from './2048';

type Level = '0' | '1' | '2';
type Presets<Key extends string> = Readonly<Record<Level, Readonly<Record<Key, number>>>>;

const ROOMS = { 0: { size: 5, boxes: 1 }, 1: { size: 6, boxes: 2 }, 2: { size: 7, boxes: 3 } };
const LAKES = { 0: { size: 4, holes: 20 }, 1: { size: 6, holes: 25 }, 2: { size: 8, holes: 30 } };
const TRAYS = { 0: { size: 4, power: 8 }, 1: { size: 4, power: 10 }, 2: { size: 4, power: 11 } };

const family = { group: 'Grid worlds', version: 1 };
const level = choiceOption('Presets the other options.', ['0', '1', '2']);

/** Drops each override that repeats its preset, so that one game has one spec. */
function withoutPresets<Options extends { level: Level }>(
  presets: Presets<string>,
): (options: Options) => Options {
  return (options) => {
    const preset = presets[options.level] as Presets<string>[Level] | undefined;
    return Object.fromEntries(
      Object.entries<unknown>(options).filter(([key, value]) => value !== preset?.[key]),
    ) as Options;
  };
}

/** The three games on which Gym-V tests its wrappers. */
export const gridWorlds: readonly GameDefinition[] = [
  defineGame({
    ...family,
    id: 'sokoban',
    title: 'Sokoban',
    summary: 'Push every box onto a goal, and none into a corner.',
    options: z
      .object({
        level,
        size: overrideOption('Cells along each side of the room: by level 5, 6 or 7.', { min: 4, max: 8 }),
        boxes: overrideOption('Boxes: by level 1, 2 or 3.', { min: 1, max: 3 }),
      })
      .overwrite(withoutPresets(ROOMS)),
    rules: (options) => rulesOf(sokobanWorld({ ...ROOMS[options.level], ...options })),
  }),
  defineGame({
    ...family,
    id: 'frozen-lake',
    title: 'Frozen Lake',
    summary: 'Cross the ice to the flag without falling into a hole.',
    options: z
      .object({
        level,
        size: overrideOption('Cells along each side of the lake: by level 4, 6 or 8.', { min: 3, max: 10 }),
        holes: overrideOption('Holes in 100 cells: by level 20, 25 or 30.', { min: 0, max: 40 }),
        slip: choiceOption('Whether two moves in three go sideways.', ['off', 'on']),
      })
      .overwrite(withoutPresets(LAKES)),
    rules: (options) => rulesOf(lakeWorld({ ...LAKES[options.level], ...options })),
  }),
  defineGame({
    ...family,
    id: '2048',
    title: '2048',
    summary: 'Slide and merge equal tiles until one is large enough.',
    options: z
      .object({
        level,
        size: overrideOption('Cells along each side of the board: 4 at every level.', { min: 4, max: 5 }),
        power: overrideOption('The goal tile is 2 to this power: by level 8, 10 or 11.', { min: 4, max: 11 }),
      })
      .overwrite(withoutPresets(TRAYS)),
    rules: (options) => rulesOf(tilesWorld({ ...TRAYS[options.level], ...options })),
  }),
];
