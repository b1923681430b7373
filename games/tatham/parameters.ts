import type { Size } from '../core/grid';
import { z } from 'zod';
import { at } from '../core/lists';
import { PRESET_LEVELS, type Presets } from '../core/presets';
import { choiceOption, explain, integerOption, overrideOption } from '../core/spec';

/** A letter and a number in a parameter string. A string without the letter means `byDefault`. */
interface Quantity {
  readonly letter: string;
  readonly description: string;
  readonly min: number;
  readonly max: number;
  readonly byDefault: number;
  readonly isFraction?: true;
}

/** A letter alone, which is off in a string without it. */
interface Flag {
  readonly letter: string;
  readonly description: string;
}

/** By the name of its option, in the order that a string gives them. */
export type Parameters = Readonly<Record<string, Quantity | Flag>>;

export type Settings<Named extends Parameters> = Size & {
  readonly [Name in keyof Named]: Named[Name] extends Quantity ? number : boolean;
};

export interface Grammar<Named extends Parameters> {
  /** The bounds of the width and of the height. */
  readonly sides: { readonly min: number; readonly max: number };
  readonly parameters: Named;
  /** A letter for the one variant that Agon has, which a string may leave out. */
  readonly variant?: string;
  /** The parameter strings of levels 0, 1 and 2, as `writeParams` gives them. */
  readonly presets: Presets<string>;
  /** Why no puzzle fits these settings, with the cure, if none does. */
  refuse?(settings: Settings<Named>): string | undefined;
}

/** As the named options hold them: a flag is `on` or `off`. */
type Values = Record<string, unknown>;

/** Options come out as a level if they amount to one, and otherwise as one parameter string. */
export function optionsOf<Named extends Parameters>(grammar: Grammar<Named>): z.ZodObject {
  const { presets } = grammar;
  const named = namedOptions(grammar);
  return z
    .object({
      level: choiceOption(`Presets the parameters: ${presets.join(', ')}.`, PRESET_LEVELS),
      params: z
        .string()
        .optional()
        .describe(
          `A parameter string such as ${presets[0]}, in place of the level's. Named options override it.`,
        ),
      ...named,
      actions: choiceOption('Whole moves, or the keys of PUZZLES, one a step.', ['direct', 'cursor']),
      repeats: integerOption('Ends play once a position has come up more often than this. 0 never does.', {
        min: 0,
        max: 100,
        byDefault: 0,
      }),
    })
    .superRefine((options, context) => {
      const message = context.issues.length ? undefined : faultIn(grammar, z.object(named), options);
      if (message) context.addIssue({ code: 'custom', message });
    })
    .overwrite((options) => {
      const values = valuesOf(grammar, options);
      if (typeof values === 'string') return options;
      const { actions, repeats } = options;
      const params = writeParams(grammar, values);
      const level = PRESET_LEVELS[presets.indexOf(params)];
      return level ? { level, actions, repeats } : { level: PRESET_LEVELS[0], params, actions, repeats };
    });
}

/** Of options that the schema has accepted. */
export function settingsOf<Named extends Parameters>(
  grammar: Grammar<Named>,
  options: Values,
): Settings<Named> {
  const entries = Object.entries(valuesOf(grammar, options));
  const settings: unknown = Object.fromEntries(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value === 'on' : value]),
  );
  return settings as Settings<Named>;
}

function namedOptions<Named extends Parameters>({
  sides,
  parameters,
}: Grammar<Named>): Record<string, z.ZodType> {
  return {
    width: overrideOption('Columns.', sides),
    height: overrideOption('Rows.', sides),
    ...Object.fromEntries(Object.entries(parameters).map(([name, each]) => [name, optionOf(each)])),
  };
}

function optionOf(parameter: Quantity | Flag): z.ZodType {
  const description = `${parameter.description} In params: ${parameter.letter}.`;
  if (!('min' in parameter))
    return z.enum(['on', 'off'], 'must be on or off').optional().describe(description);
  if (!parameter.isFraction) return overrideOption(description, parameter);
  const { min, max } = parameter;
  const error = `must be from ${min} to ${max}, in steps of 0.01`;
  return z.coerce
    .number(error)
    .min(min, error)
    .max(max, error)
    .multipleOf(0.01, error)
    .optional()
    .describe(description);
}

function faultIn<Named extends Parameters>(
  grammar: Grammar<Named>,
  named: z.ZodObject,
  options: Values,
): string | undefined {
  const values = valuesOf(grammar, options);
  if (typeof values === 'string') return `params: ${values}`;
  const { error } = named.safeParse(values);
  return error ? explain(error) : grammar.refuse?.(settingsOf(grammar, options));
}

/** The string's values under those of the named options, or else what is wrong with the string. */
function valuesOf<Named extends Parameters>(grammar: Grammar<Named>, options: Values): Values | string {
  const { params, level } = options;
  const values = readParams(
    grammar,
    typeof params === 'string' ? params : at(grammar.presets, Number(level)),
  );
  if (typeof values === 'string') return values;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, options[name] ?? value]));
}

function readParams<Named extends Parameters>(
  { parameters, variant, presets }: Grammar<Named>,
  text: string,
): Values | string {
  if (text.includes('#'))
    return 'a spec holds no seed. Drop the # and what follows, and give the seed on its own';
  const forms = Object.values(parameters).map((each) => each.letter + ('min' in each ? '<number>' : ''));
  const rest = forms.length ? `, then any of ${forms.join(', ')}, once each` : '';
  const cure = `must be <width>x<height>${rest}, as in ${presets[0]}`;
  const [, width, height = width, tail = ''] =
    /^(\d+)(?:x(\d+))?((?:[a-z](?:\d+(?:\.\d+)?)?)*)$/.exec(text) ?? [];
  const terms = tail.match(/[a-z][\d.]*/g) ?? [];
  const given = new Map(terms.map((term) => [term.charAt(0), term.slice(1)]));
  if (width === undefined || given.size < terms.length) return cure;
  if (variant && given.get(variant) === '') given.delete(variant);
  const values: Values = { width: Number(width), height: Number(height) };
  for (const [name, parameter] of Object.entries(parameters)) {
    const digits = given.get(parameter.letter);
    if (digits !== undefined && 'min' in parameter !== (digits !== '')) return cure;
    if ('min' in parameter) values[name] = Number(digits ?? parameter.byDefault);
    else values[name] = digits === undefined ? 'off' : 'on';
    given.delete(parameter.letter);
  }
  return given.size ? cure : values;
}

/** It leaves out a flag that is off, and a 0 that is the default. */
function writeParams<Named extends Parameters>(
  { parameters, variant = '' }: Grammar<Named>,
  values: Values,
): string {
  const terms = Object.entries(parameters).map(([name, parameter]) => {
    const value = values[name];
    if (!('min' in parameter)) return value === 'on' ? parameter.letter : '';
    return value === 0 && parameter.byDefault === 0 ? '' : `${parameter.letter}${String(value)}`;
  });
  return `${String(values.width)}x${String(values.height)}${variant}${terms.join('')}`;
}
