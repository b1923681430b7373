import { CONDITION_MARK, type GameDetail, type GameInfo } from '../../../agents/sdk/wire';
import { withOptions } from '../components/words';
import { useResource, type Resource } from './resource';

/** The part of JSON Schema that games' options use. */
export interface OptionSchema {
  readonly default?: string | number;
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
}

export function optionsIn(options: GameInfo['options']): [string, OptionSchema][] {
  return Object.entries(options as Record<string, OptionSchema>);
}

/** Takes a spec apart, and also the name of a ladder, which may go on as in `duel:preset=contest | players`. */
export function partsOf(name: string): { spec: string; id: string; options: string[]; conditions: string[] } {
  const [spec = '', ...conditions] = name.split(CONDITION_MARK);
  const [id = '', options] = spec.split(/:(.*)/);
  return { spec, id, options: options?.split(',') ?? [], conditions };
}

export function useGames(): Resource<GameInfo[]> {
  return useResource('/api/games');
}

export function useGame(spec: string | undefined): Resource<GameDetail> {
  return useResource(spec && `/api/games/${encodeURIComponent(spec)}`, { keepsLast: true });
}

/** Such as "Hanabi (players=3)" or "Duel (preset=contest) · with players". Until the catalogue is in, `name` itself. */
export function titleOf(name: string, games: readonly GameInfo[] = []): string {
  const { id, options, conditions } = partsOf(name);
  const title = games.find((game) => game.id === id)?.title;
  if (!title) return name;
  return [withOptions(title, options), ...conditions.map((condition) => `with ${condition}`)].join(' · ');
}
