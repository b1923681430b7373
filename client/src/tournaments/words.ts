import type { GameInfo, TournamentInfo } from '../../../agents/sdk/wire';
import { titleOf } from '../arena/games';

type Plan = TournamentInfo['plan'];

export const FORMATS: Record<Plan['format'], string> = {
  'round-robin': 'Round robin',
  gauntlet: 'Gauntlet',
  swiss: 'Swiss',
  adaptive: 'Adaptive pairing',
  compare: 'Comparison',
  selfplay: 'Self-play',
};

export function tournamentTitleOf({ name, games }: Plan, catalogue: readonly GameInfo[] | undefined): string {
  return name || games.map((spec) => titleOf(spec, catalogue)).join(', ');
}

export function linesOf(text: FormDataEntryValue | null): string[] {
  return typeof text === 'string' ? text.split('\n').flatMap((line) => line.trim() || []) : [];
}
