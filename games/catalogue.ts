import { InputError, quote } from './core/errors';
import type { Game, GameDefinition } from './core/game';
import { parseSpec, readOptions, suggest } from './core/spec';
import { chameleon } from './chameleon';
import { hanabi, miniHanabi, simpleHanabi } from './hanabi';
import { kuhnPoker } from './poker';
import { tictactoe } from './tictactoe';

/** One of each kind of play. They come first wherever games are listed. */
export const coreGames: readonly GameDefinition[] = [tictactoe, kuhnPoker, hanabi, chameleon];

export const catalogue: readonly GameDefinition[] = [...coreGames, miniHanabi, simpleHanabi];

/** The game that a spec names. */
export function loadGame(text: string): Game {
  const spec = parseSpec(text);
  const definition = catalogue.find(({ id }) => id === spec.name);
  if (!definition) {
    const cure = suggest(
      spec.name,
      catalogue.map(({ id }) => id),
    );
    throw new InputError('unknown_game', `There is no game ${quote(spec.name)}. ${cure}`);
  }
  const { options, canonical } = readOptions(spec, definition.options);
  return { ...definition.rules(options), spec: canonical, definition };
}
