import type { Action, Planes } from '../../games/core/game';
import { at } from '../../games/core/lists';
import type { Batch, EnvInfo } from '../protocol/envs';

export interface Info {
  readonly isToAct: boolean;
  /** Empty for a seat that is not to act, and null where it writes free text. */
  readonly legalActions: readonly Action[] | null;
  /** The legal actions that do more than waste a step, where a game tells them apart. */
  readonly shortlist?: readonly Action[];
  /** The observation without rules or instructions, for a history. */
  readonly situation: string;
  /** A PNG, where `observe` asks for one. */
  readonly image?: Uint8Array;
  /** In adaptive environments: the spec of the problem that is observed. */
  readonly game?: string;
  readonly array?: Planes;
  /** Why this step's action changed nothing. */
  readonly refusal?: string;
  /** With same-step autoreset: how the episode that has just ended was last seen. */
  readonly finalObservation?: string;
  readonly finalImage?: Uint8Array;
  readonly finalArray?: Planes;
}

/** A batch's columns as one row for each learner of each environment. */
interface Rows {
  readonly observations: string[];
  readonly rewards: number[];
  readonly terminated: boolean[];
  readonly truncated: boolean[];
  readonly infos: Info[];
}

export function rowsOf(batch: Batch, { heads }: Pick<EnvInfo, 'heads'>): Rows {
  const { situations, menu, menus, refusals, finals } = batch;
  const headOf = (row: number): string => at(heads, row % heads.length);
  const flags = (ended: ReadonlySet<number>): boolean[] =>
    menu.map((_, row) => ended.has(Math.floor(row / heads.length)));
  const reasons = new Map(refusals.rows.map((row, index) => [row, refusals.reasons[index]]));
  const finalIndices = new Map(finals.rows.map((row, index) => [row, index]));

  const infos = menu.map((offered, row): Info => {
    const [image, refusal, final] = [batch.images?.[row], reasons.get(row), finalIndices.get(row)];
    const finalImage = final === undefined ? undefined : finals.images?.[final];
    const finalArray = final === undefined ? undefined : finals.arrays?.[final];
    const [shortlist, array] = [menus.shortlists[offered], batch.arrays?.[row]];
    return {
      isToAct: offered >= 0,
      legalActions: offered < 0 ? [] : at(menus.legal, offered),
      situation: situations[row] ?? '',
      ...(image && { image: Buffer.from(image, 'base64') }),
      ...(batch.adaptive && { game: batch.adaptive.games[row] }),
      ...(shortlist && { shortlist }),
      ...(array && { array }),
      ...(finalArray && { finalArray }),
      ...(refusal && { refusal }),
      ...(final !== undefined && { finalObservation: headOf(row) + at(finals.situations, final) }),
      ...(finalImage && { finalImage: Buffer.from(finalImage, 'base64') }),
    };
  });
  return {
    observations: infos.map(({ situation, isToAct }, row) => {
      const asking = isToAct ? at(menus.texts, at(menu, row)) : '';
      return situation && headOf(row) + situation + asking;
    }),
    rewards: batch.rewards,
    terminated: flags(new Set(batch.terminated)),
    truncated: flags(new Set(batch.truncated)),
    infos,
  };
}
