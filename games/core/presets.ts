import { z } from 'zod';
import { at } from './lists';
import { choiceOption, overrideOption } from './spec';

/** Gym-V's three levels. PuzzlePlex's two, which also pick a baseline, are in levels.ts. */
export const PRESET_LEVELS = ['0', '1', '2'] as const;

/** One for each level. */
export type Presets<Value> = readonly [Value, Value, Value];

interface Preset {
  readonly description: string;
  readonly min: number;
  readonly max: number;
  readonly presets: Presets<number>;
}

type Settled<Key extends string, Others> = Record<Key | 'level', number> & {
  [Name in keyof Others]: z.output<Others[Name]>;
};

export interface PresetOptions<Settings> {
  readonly options: z.ZodObject;
  /** Of options that the schema has accepted, with each size that was left out filled in. */
  readonly settingsOf: (options: Readonly<Record<string, unknown>>) => Settings;
}

/**
 * A `level`, an option that overrides each of the sizes it presets, and any `others`. An override that repeats
 * its preset is dropped from the spec.
 */
export function presetOptions<Key extends string, Others extends z.ZodRawShape = Record<never, never>>(
  sizes: Record<Key, Preset>,
  others?: Others,
): PresetOptions<Settled<Key, Others>> {
  const entries = Object.entries<Preset>(sizes);
  const overrides = entries.map(([key, size]) => {
    const description = `${size.description}, by level: ${size.presets.join(', ')}.`;
    return [key, overrideOption(description, size)] as const;
  });
  const sizesAt = (level: unknown): Record<string, number> =>
    Object.fromEntries(entries.map(([key, { presets }]) => [key, at(presets, Number(level))]));
  const shape: z.ZodRawShape = {
    level: choiceOption('Presets the sizes. Higher is harder.', PRESET_LEVELS),
    ...Object.fromEntries(overrides),
    ...others,
  };
  return {
    options: z.object(shape).overwrite((options) => {
      const preset = sizesAt(options.level);
      return Object.fromEntries(Object.entries(options).filter(([key, value]) => value !== preset[key]));
    }),
    settingsOf: (options) =>
      ({ ...sizesAt(options.level), ...options, level: Number(options.level) }) as Settled<Key, Others>,
  };
}
