import type { Chance } from '../../../games/core/chance';
import { at } from '../../../games/core/lists';
import { isMalformed } from '../../../games/duel/rewards';
import type { PresetName, Role } from '../../../games/duel/types';
import { meansByKey } from '../../grading/running-mean';
import type { Grade } from '../regimen';
import { RECIPES, type Duel } from './recipes';
import { repetition } from './repetition';
import { groupsOf } from './spice';

const EPSILON = 1e-6;

type Sample = Omit<Grade, 'advantage'> & { readonly role: string; readonly deal: string };

export function grade(preset: PresetName, duels: readonly Duel[], chance: Chance): Grade[] {
  const { advantage } = RECIPES[preset];
  const samples = samplesFor(preset, duels, chance);
  const means = meansByKey();
  const keyOf = ({ role, deal }: Sample): string => (advantage === 'role' ? role : `${role} ${deal}`);
  for (const sample of samples) means(keyOf(sample)).add(sample.reward);
  return samples.map((sample) => {
    const peers = means(keyOf(sample));
    const { reward } = sample;
    return {
      ...sample,
      advantage: advantage === 'centred' ? peers.centre(reward) : peers.standardise(reward, EPSILON),
    };
  });
}

/** Attempts in pose mode only measure difficulty, except in `spice`. */
function samplesFor(preset: PresetName, duels: readonly Duel[], chance: Chance): Sample[] {
  const inMode = (mode: string): Duel[] => duels.filter(({ report }) => report.mode === mode);
  const { posed, solved } =
    preset === 'spice' ? groupsOf(duels, chance) : { posed: inMode('pose'), solved: inMode('solve') };
  return [
    ...samplesOf('poser', preset === 'rzero' ? penalised(posed) : posed),
    ...samplesOf('planner', solved),
    ...samplesOf('solver', solved),
    ...samplesOf('judge', RECIPES[preset].groups.judge ? inMode('judge') : duels),
  ];
}

function samplesOf(role: Role, duels: readonly Duel[]): Sample[] {
  return duels.flatMap(({ id, deal, origin, report, seats }) => {
    // A match does not know who labelled the pool's problem.
    const isModelLabelled =
      report.labelSource === 'pool'
        ? origin.isModelLabelled === true || report.marks.length > 0
        : report.isModelLabelled;
    return seats.flatMap(({ role: own, reward, terms }, seat): Sample[] => {
      if (own !== role) return [];
      const sample = { match: id, seat, role, deal, reward, terms, isModelLabelled };
      if (role !== 'judge') return [sample];
      return report.marks.map(({ format }) => ({ ...sample, reward: format, terms: { format } }));
    });
  });
}

/** A match pays the poser for uncertainty alone, since repetition is a matter of the whole batch. */
function penalised(poses: readonly Duel[]): Duel[] {
  const questions = poses.flatMap(({ id, report: { problem, gates } }) =>
    problem && !isMalformed(gates) ? { id, text: problem.text } : [],
  );
  const shares = repetition(questions.map(({ text }) => text));
  const byMatch = new Map(questions.map(({ id }, index) => [id, at(shares, index)]));
  return poses.map((pose) => {
    const share = byMatch.get(pose.id);
    if (share === undefined) return pose;
    const seats = pose.seats.map((seat) =>
      seat.role === 'poser'
        ? { ...seat, reward: Math.max(0, seat.reward - share), terms: { ...seat.terms, repetition: share } }
        : seat,
    );
    return { ...pose, seats };
  });
}
