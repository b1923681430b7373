import { InputError, quote } from './core/errors';
import type { Game, GameDefinition } from './core/game';
import { Recent } from './core/recent';
import { gameOf, parseSpec, suggest } from './core/spec';
import { beatOrBombGames } from './beat-or-bomb';
import { biddingGames } from './bidding';
import { chameleon } from './chameleon';
import { cocktailGames } from './cocktails';
import { coinBagGames } from './coin-bags';
import { commonCore } from './common-core';
import { connectFour } from './connect-four';
import { duel } from './duel';
import { gridFillingGames } from './grid-filling';
import { gridWorlds } from './grid-worlds';
import { guessingGames } from './guessing';
import { hanabi, miniHanabi, simpleHanabi } from './hanabi';
import { hypercubeGames } from './hypercube';
import { kQueens } from './k-queens';
import { negotiation } from './negotiation';
import { nimGames } from './nim';
import { optimalTouring } from './optimal-touring';
import { pigDice } from './pig-dice';
import { kuhnPoker, leducPoker } from './poker';
import { questions } from './questions';
import { rlveTasks } from './rlve';
import { rubyRisks } from './ruby-risks';
import { snake } from './snake';
import { superplyGames } from './superply';
import { tathamPuzzles } from './tatham';
import { tictactoe } from './tictactoe';
import { tidyTower } from './tidy-tower';
import { towerOfHanoi } from './tower-of-hanoi';
import { truthAndDeception } from './truth-and-deception';

/** One of each kind of play. They come first wherever games are listed. */
export const coreGames: readonly GameDefinition[] = [tictactoe, kuhnPoker, hanabi, chameleon];

const definitions: GameDefinition[] = [
  ...coreGames,
  connectFour,
  pigDice,
  leducPoker,
  miniHanabi,
  simpleHanabi,
  negotiation,
  snake,
  truthAndDeception,
  duel,
  ...gridFillingGames,
  kQueens,
  ...coinBagGames,
  ...nimGames,
  ...biddingGames,
  tidyTower,
  optimalTouring,
  ...cocktailGames,
  ...superplyGames,
  ...hypercubeGames,
  ...beatOrBombGames,
  rubyRisks,
  ...guessingGames,
  towerOfHanoi,
  questions,
  ...commonCore,
  ...tathamPuzzles,
  ...rlveTasks,
  ...gridWorlds,
];

export const catalogue: readonly GameDefinition[] = definitions;

/** For a plug-in's game, before anything is played. */
export function addGame(definition: GameDefinition): void {
  if (catalogue.some(({ id }) => id === definition.id))
    throw new Error(`There is already a game ${definition.id}.`);
  definitions.push(definition);
}

const loaded = new Recent<Game>(1000);

/** The game that a spec names. Rules are pure, so all its matches share them. */
export function loadGame(text: string): Game {
  return loaded.get(text, () => readGame(text));
}

function readGame(text: string): Game {
  const spec = parseSpec(text);
  const definition = catalogue.find(({ id }) => id === spec.name);
  if (!definition) {
    const cure = suggest(
      spec.name,
      catalogue.map(({ id }) => id),
    );
    throw new InputError('unknown_game', `There is no game ${quote(spec.name)}. ${cure}`);
  }
  return gameOf(definition, spec);
}
