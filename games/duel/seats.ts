import type { Part } from '../core/game';
import { PRESETS } from './presets';
import type { Options, PresetName, Role } from './types';

/** A duel's options, settled, with the role of each seat. */
export interface Table extends Options {
  readonly preset: PresetName;
  readonly roles: readonly Role[];
}

export function tableOf(options: Options, preset: PresetName): Table {
  const { mode, domain, plan, verify } = options;
  if (mode === 'judge') return { ...options, preset, roles: ['judge'] };
  const { attempts, truth, questionGate, hasPlanner } = PRESETS[preset];
  const [isPosed, isCode] = [mode === 'pose', domain === 'code'];
  const isPlanned = hasPlanner === true && !isPosed && plan === 'on';
  const gradesAnswers = truth === 'marks' || (truth === 'ruling' && !isCode);
  // A program whose output is asked for is its own referee.
  const isOutputAsked = truth === 'ruling' && isCode;
  const counts: [Role, number | boolean][] = [
    ['poser', isPosed],
    ['planner', isPlanned],
    ['solver', options.m ?? attempts[mode]],
    ['judge', gradesAnswers || isPlanned || (isPosed && questionGate !== undefined)],
    ['referee', isPosed && verify === 'on' && !isOutputAsked],
    ['runner', isCode && (isPosed || !isOutputAsked)],
  ];
  const roles = counts.flatMap(([role, count]) => Array<Role>(Number(count)).fill(role));
  return { ...options, preset, roles };
}

export function castAt({ roles, mode }: Table): Part[] {
  const solving = mode === 'pose' ? 1 : 0;
  // A judge that plays alone is there to be trained.
  const judge = mode === 'judge' ? 0 : null;
  const sides = { poser: 0, planner: solving, solver: solving, judge, referee: null, runner: null };
  return roles.map((role) => ({ role, side: sides[role] }));
}
