import { loadGame } from '../../../games/catalogue';
import type { Game } from '../../../games/core/game';
import type { Options } from '../../../games/duel/types';

export function optionsOf({ options }: Game): Options {
  return options as unknown as Options;
}

/** The same duel in another mode. The `m` that was asked for belongs to its own mode, unless it is to be kept. */
export function inMode(game: Game, mode: Options['mode'], { keepsM = false } = {}): Game {
  const asked = optionsOf(game);
  const options = { ...asked, mode, m: keepsM || mode === asked.mode ? asked.m : undefined };
  const pairs = Object.entries(options).filter(([, value]) => value !== undefined);
  return loadGame(`${game.definition.id}:${pairs.map((pair) => pair.join('=')).join(',')}`);
}
