import type { GameDefinition } from '../core/game';
import { presetOptions, type PresetOptions } from '../core/presets';
import { choiceOption } from '../core/spec';
import { tilesWorld } from './2048';
import { lakeWorld } from './frozen-lake';
import { rulesOf, type World } from './rules';
import { sokobanWorld } from './sokoban';

function defineWorld<Settings, Board>(
  about: Pick<GameDefinition, 'id' | 'title' | 'summary'>,
  { options, settingsOf }: PresetOptions<Settings>,
  worldOf: (settings: Settings) => World<Board>,
): GameDefinition {
  return {
    ...about,
    group: 'Grid worlds',
    version: 1,
    options,
    rules: (chosen) => rulesOf(worldOf(settingsOf(chosen))),
  };
}

/** The three games on which Gym-V tests its wrappers. */
export const gridWorlds: readonly GameDefinition[] = [
  defineWorld(
    { id: 'sokoban', title: 'Sokoban', summary: 'Push every box onto a goal, and none into a corner.' },
    presetOptions({
      size: { description: 'Cells along each side of the room', min: 4, max: 8, presets: [5, 6, 7] },
      boxes: { description: 'Boxes', min: 1, max: 3, presets: [1, 2, 3] },
    }),
    sokobanWorld,
  ),
  defineWorld(
    {
      id: 'frozen-lake',
      title: 'Frozen Lake',
      summary: 'Cross the ice to the flag without falling into a hole.',
    },
    presetOptions(
      {
        size: { description: 'Cells along each side of the lake', min: 3, max: 10, presets: [4, 6, 8] },
        holes: { description: 'Holes in 100 cells', min: 0, max: 40, presets: [20, 25, 30] },
      },
      { slip: choiceOption('Whether two moves in three go sideways.', ['off', 'on']) },
    ),
    lakeWorld,
  ),
  defineWorld(
    { id: '2048', title: '2048', summary: 'Slide and merge equal tiles until one is large enough.' },
    presetOptions({
      size: { description: 'Cells along each side of the board', min: 4, max: 5, presets: [4, 4, 4] },
      power: { description: 'The goal tile as a power of 2', min: 4, max: 11, presets: [8, 10, 11] },
    }),
    tilesWorld,
  ),
];
