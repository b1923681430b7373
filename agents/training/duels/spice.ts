import { choose, type Chance } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import { at, groupBy } from '../../../games/core/lists';
import { varianceReward } from '../../../games/duel/presets';
import { isMalformed } from '../../../games/duel/rewards';
import type { Instance } from '../../../games/duel/types';
import type { Input, Lesson } from '../regimen';
import { inMode } from './modes';
import type { Duel } from './recipes';

// SPICE poses from a document in rounds until one pose is valid, and thins them to one group. The first round is a
// group as it stands, so its matches go on to their attempts. Later poses are held, and only those kept are attempted.

const MAX_POSES = 32;

/** More poses from each document that has no valid one yet, and attempts at the held poses that are kept. */
export function furtherRound(game: Game, matches: readonly Duel[], round: number): Lesson[] {
  const open = posesByDocument(matches).filter((poses) => poses.at(-1)?.round === round - 1);
  const group = matches[0]?.group ?? 0;
  const barren = (round + 1) * group <= MAX_POSES ? open.filter((poses) => !poses.some(isValid)) : [];
  const held = open.flatMap(thinned).filter(isHeld);
  return [
    { game: game.spec, group, inputs: barren.map((poses) => again(at(poses, 0))) },
    { game: inMode(game, 'solve', { keepsM: true }).spec, group: 1, inputs: held.map(attemptsAt) },
  ].filter(({ inputs }) => inputs.length > 0);
}

/** Each document's group of poses with their rewards, and the one match of each whose solvers are trained. */
export function groupsOf(matches: readonly Duel[], chance: Chance): { posed: Duel[]; solved: Duel[] } {
  const byPose = new Map(matches.map((match) => [match.origin.pose, match]));
  const groups = posesByDocument(matches).map((poses) =>
    thinned(poses).flatMap((pose) => {
      const attempted = isHeld(pose) ? byPose.get(pose.id) : pose;
      return attempted ? { pose: isHeld(pose) ? paid(pose, attempted) : pose, attempted } : [];
    }),
  );
  const solved = groups.flatMap((group) => {
    const valid = group.filter(({ pose }) => isValid(pose));
    return valid.length ? choose(valid, chance).attempted : [];
  });
  return { posed: groups.flat().map(({ pose }) => pose), solved };
}

/** One group, with the same share of valid poses as all. They are drawn alike, so the first are as good as any. */
function thinned(poses: readonly Duel[]): Duel[] {
  const size = Math.min(at(poses, 0).group, poses.length);
  const valid = poses.filter(isValid);
  const kept = valid.slice(0, Math.max(1, Math.round((size * valid.length) / poses.length)));
  return [...kept, ...poses.filter((pose) => !isValid(pose))].slice(0, size);
}

function posesByDocument(matches: readonly Duel[]): Duel[][] {
  const poses = matches.filter(({ report }) => report.mode === 'pose');
  return [...groupBy(poses, ({ deal }) => deal).values()];
}

function isValid({ report }: Duel): boolean {
  return !isMalformed(report.gates);
}

function isHeld(pose: Duel): boolean {
  return isValid(pose) && pose.report.attempts.length === 0;
}

function again({ instance, origin, deal }: Duel): Input {
  return { instance: { ...(instance as Instance), isHeld: true }, origin, deal };
}

function attemptsAt({ id, report: { problem, key }, origin, deal }: Duel): Input {
  return {
    instance: { item: { problem, key } },
    origin: { ...origin, pose: id, isModelLabelled: true },
    deal,
  };
}

function paid(pose: Duel, { report: { passRate = 0 } }: Duel): Duel {
  const seats = pose.seats.map((seat) =>
    seat.role === 'poser'
      ? { ...seat, reward: varianceReward(passRate), terms: { ...seat.terms, passRate } }
      : seat,
  );
  return { ...pose, seats };
}
