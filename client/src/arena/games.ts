import type { GameDetail, GameInfo } from '../../../agents/sdk/wire';
import { useResource, type Resource } from './resource';

export function idOf(spec: string): string {
  return spec.replace(/:.*/, '');
}

export function useGames(): Resource<GameInfo[]> {
  return useResource('/api/games');
}

export function useGame(spec: string | undefined): Resource<GameDetail> {
  return useResource(spec && `/api/games/${encodeURIComponent(spec)}`, { keepsLast: true });
}

/** Such as "Hanabi" or "Hanabi (players=3)". Until the catalogue is in, the spec itself. */
export function titleOf(spec: string, games: readonly GameInfo[] = []): string {
  const title = games.find(({ id }) => id === idOf(spec))?.title;
  const options = spec.slice(idOf(spec).length + 1);
  return title ? `${title}${options ? ` (${options})` : ''}` : spec;
}
