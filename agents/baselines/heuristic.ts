import { z } from 'zod';
import type { Game } from '../../games/core/game';
import { defineAgent, type Policy } from '../agent';
import { chameleonHeuristic } from './chameleon';
import { connectFourHeuristic } from './connect-four';
import { hanabiHeuristic } from './hanabi';
import { negotiationHeuristic } from './negotiation';
import { pigHeuristic } from './pig-dice';
import { pokerHeuristic } from './poker';
import { snakeHeuristic } from './snake';
import { tictactoeHeuristic } from './tictactoe';
import { truthAndDeceptionHeuristic } from './truth-and-deception';

const HEURISTICS: Readonly<Record<string, (game: Game) => Policy>> = {
  tictactoe: tictactoeHeuristic,
  'connect-four': connectFourHeuristic,
  'pig-dice': pigHeuristic,
  'kuhn-poker': pokerHeuristic,
  'leduc-poker': pokerHeuristic,
  hanabi: hanabiHeuristic,
  'mini-hanabi': hanabiHeuristic,
  'simple-hanabi': hanabiHeuristic,
  chameleon: chameleonHeuristic,
  snake: snakeHeuristic,
  'truth-and-deception': truthAndDeceptionHeuristic,
  negotiation: negotiationHeuristic,
};

export const heuristic = defineAgent({
  id: 'heuristic',
  kind: 'baseline',
  isExact: true,
  summary: "Follows the game's rules of thumb",
  options: z.object({}),
  policyFor: (game) =>
    HEURISTICS[game.definition.id]?.(game) ?? { unable: 'it has no rules of thumb for it' },
});
