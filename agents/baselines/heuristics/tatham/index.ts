import { fifteenHeuristic } from './fifteen';
import { flipHeuristic } from './flip';
import { floodHeuristic } from './flood';
import { minesHeuristic } from './mines';
import { netHeuristic } from './net';
import { sixteenHeuristic, twiddleHeuristic } from './permutations';
import { sameGameHeuristic } from './same-game';

export const tathamHeuristics = {
  fifteen: fifteenHeuristic,
  sixteen: sixteenHeuristic,
  twiddle: twiddleHeuristic,
  flip: flipHeuristic,
  flood: floodHeuristic,
  'same-game': sameGameHeuristic,
  mines: minesHeuristic,
  net: netHeuristic,
};
