import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { choiceOption, integerOption, overrideOption } from '../core/spec';
import { COMMON_RULES } from './common';
import { contestRules, STANDARD_CONTEST } from './contest';
import { draw } from './drawing';
import { instancesFor } from './instances';
import { PRESETS } from './presets';
import { apply, redeal, setup, view, type State } from './rules';
import { castAt, tableOf, type Table } from './seats';
import { sheetOf } from './sheet';
import { describe, prose } from './text';
import { PRESET_NAMES, type Instance, type Options, type View } from './types';

/** One seat poses and others answer, as in SAGE, R-Zero, Multi-Agent Evolve and SPICE. */
export const duel = defineGame({
  id: 'duel',
  title: 'Duel',
  summary: 'Pose problems and solve them, in a rated contest or for self-play.',
  group: 'Talk',
  version: 1,
  options: z
    .object({
      preset: choiceOption(
        "A self-play system, or the rated contest. A contest's default referee reads only plain arithmetic.",
        [...PRESET_NAMES, 'contest'],
      ),
      mode: choiceOption('Pose a new problem, solve one from a pool, or (in mae) judge an answer.', [
        'pose',
        'solve',
        'judge',
      ]),
      domain: choiceOption('Mathematics, or JavaScript (setter, quad and contest).', ['math', 'code']),
      m: overrideOption('Attempts at a problem. By default the preset says.', { min: 1, max: 16 }),
      rounds: integerOption('Problems that each side poses in a contest.', {
        min: 1,
        max: 10,
        byDefault: STANDARD_CONTEST.rounds,
      }),
      plan: choiceOption('Whether quad has a planner in solve mode.', ['on', 'off']),
      verify: choiceOption("A blind referee must reproduce the poser's answer (not in mae).", ['off', 'on']),
      strict: choiceOption('A problem that the gate of quad or mae rejects pays 0.', ['off', 'on']),
    })
    .refine(
      ({ domain, preset }) => domain === 'math' || ['setter', 'quad', 'contest'].includes(preset),
      'domain=code needs the preset setter, quad or contest',
    )
    .refine(({ mode, preset }) => mode !== 'judge' || preset === 'mae', 'mode=judge needs the preset mae')
    .overwrite(withoutIdle),
  rules: (options): Rules => {
    const { preset, domain, rounds, m = STANDARD_CONTEST.m } = options;
    return preset === 'contest' ? contestRules({ domain, rounds, m }) : presetRules(tableOf(options, preset));
  },
});

/** Puts options that would change nothing back to their defaults, so that one game has one spec. */
function withoutIdle(options: Options): Options {
  const { preset, mode, m, plan, verify, strict } = options;
  if (preset === 'contest')
    return {
      ...options,
      m: m === STANDARD_CONTEST.m ? undefined : m,
      mode: 'pose',
      plan: 'on',
      verify: 'off',
      strict: 'off',
    };
  const { attempts, hasPlanner, truth, questionGate } = PRESETS[preset];
  return {
    ...options,
    m: mode === 'judge' || m === attempts[mode] ? undefined : m,
    rounds: STANDARD_CONTEST.rounds,
    plan: mode === 'solve' && hasPlanner ? plan : 'on',
    verify: mode === 'pose' && truth !== 'marks' ? verify : 'off',
    strict: mode === 'pose' && questionGate ? strict : 'off',
  };
}

function presetRules(table: Table): Rules<State, View, Instance> {
  return {
    ...COMMON_RULES,
    seats: table.roles.length,
    minReturn: PRESETS[table.preset].malformed,
    isUnrated: true,
    prose: prose(table),
    instances: instancesFor(table),
    setup: (chance, instance) => setup(table, chance, instance),
    cast: () => castAt(table),
    toAct: ({ due }) => due?.seats ?? [],
    apply: (state, seat, action) => apply(table, state, seat, action),
    outcome: ({ ending }) => ending,
    view: (state, viewer) => view(table, state, viewer),
    redeal: (state, viewer, chance) => redeal(table, state, viewer, chance),
    describe,
    sheet: sheetOf,
    draw: (seen) => draw(table, seen),
  };
}
