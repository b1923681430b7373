import { z } from 'zod';
import { LEVELS } from '../../games/core/levels';
import { choiceOption } from '../../games/core/spec';
import { defineAgent } from '../agent';
import { duelHeuristic } from './heuristics/duel';
import { beatOrBombHeuristic } from './heuristics/beat-or-bomb';
import { biddingHeuristic } from './heuristics/bidding';
import { chameleonHeuristic } from './heuristics/chameleon';
import { countCocktailsHeuristic, maxCocktailsHeuristic } from './heuristics/cocktails';
import { largerTargetHeuristic, maxTargetHeuristic } from './heuristics/coin-bags';
import { commonCoreHeuristics } from './heuristics/common-core';
import { connectFourHeuristic } from './heuristics/connect-four';
import { gridFillingHeuristics } from './heuristics/grid-filling';
import { gridWorldHeuristics } from './heuristics/grid-worlds';
import { guessingHeuristics } from './heuristics/guessing';
import { hanabiHeuristic } from './heuristics/hanabi';
import { particlesHeuristic, probesHeuristic } from './heuristics/hypercube';
import { queensHeuristic } from './heuristics/k-queens';
import { negotiationHeuristic } from './heuristics/negotiation';
import { nimHeuristic } from './heuristics/nim';
import { optimalTouringHeuristic } from './heuristics/optimal-touring';
import { pigHeuristic } from './heuristics/pig-dice';
import { pokerHeuristic } from './heuristics/poker';
import { questionsHeuristic } from './heuristics/questions';
import { rlveHeuristics } from './heuristics/rlve';
import { rubyRisksHeuristic } from './heuristics/ruby-risks';
import { snakeHeuristic } from './heuristics/snake';
import { superplyHeuristic } from './heuristics/superply';
import { tathamHeuristics } from './heuristics/tatham';
import { tictactoeHeuristic } from './heuristics/tictactoe';
import { tidyTowerHeuristic } from './heuristics/tidy-tower';
import { hanoiHeuristic } from './heuristics/tower-of-hanoi';
import { truthAndDeceptionHeuristic } from './heuristics/truth-and-deception';
import type { RuleOfThumb } from './rule-of-thumb';

const HEURISTICS: Readonly<Record<string, RuleOfThumb>> = {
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
  duel: duelHeuristic,
  ...gridFillingHeuristics,
  ...commonCoreHeuristics,
  ...gridWorldHeuristics,
  'k-queens': queensHeuristic,
  'max-target': maxTargetHeuristic,
  'larger-target': largerTargetHeuristic,
  'card-nim': nimHeuristic,
  'shared-nim': nimHeuristic,
  'expanding-nim': nimHeuristic,
  'bid-that': biddingHeuristic,
  'bid-that-vickrey': biddingHeuristic,
  'tidy-tower': tidyTowerHeuristic,
  ...tathamHeuristics,
  'optimal-touring': optimalTouringHeuristic,
  'count-maximal-cocktails': countCocktailsHeuristic,
  'max-maximal-cocktails': maxCocktailsHeuristic,
  superply: superplyHeuristic,
  'superply-m': superplyHeuristic,
  'exclusivity-particles': particlesHeuristic,
  'exclusivity-probes': probesHeuristic,
  'beat-or-bomb-det': beatOrBombHeuristic,
  'beat-or-bomb-sto': beatOrBombHeuristic,
  'ruby-risks': rubyRisksHeuristic,
  ...guessingHeuristics,
  'tower-of-hanoi': hanoiHeuristic,
  questions: questionsHeuristic,
  ...rlveHeuristics,
};

export const heuristic = defineAgent({
  id: 'heuristic',
  kind: 'baseline',
  isExact: true,
  summary: "Follows the game's rules of thumb",
  searches: (game) => HEURISTICS[game.definition.id]?.searches ?? false,
  options: z.object({
    level: choiceOption("Which of a puzzle's baselines it is. auto goes by the game's own level.", [
      'auto',
      ...LEVELS,
    ]),
  }),
  policyFor(game, { level }) {
    const chosen = LEVELS.find((each) => each === (level === 'auto' ? game.options.level : level)) ?? 'easy';
    return HEURISTICS[game.definition.id]?.(game, chosen) ?? { unable: 'it has no rules of thumb for it' };
  },
});
