import type { Hand } from '../../../games/beat-or-bomb/hands';
import { actionOf, type Play } from '../../../games/beat-or-bomb/rules';
import { legalActions, playableCards, type View } from '../../../games/beat-or-bomb/view';
import { choose } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import type { Level } from '../../../games/core/levels';
import type { Policy } from '../../agent';

/** PuzzlePlex's baseline: greedy with hidden hands at the intermediate level, and otherwise random. */
export function beatOrBombHeuristic(_: Game, level: Level): Policy {
  return ({ view, chance }) => {
    const seen = view as View;
    const isRandom = seen.isOpen || level === 'easy';
    return { action: isRandom ? choose(legalActions(seen), chance) : actionOf(greedy(playableCards(seen))) };
  };
}

/** Competes from the top down, but sheds its cards under 5 once those over 10 are gone. */
function greedy(hand: Hand): Play {
  const [lowest, top] = [Math.min(...hand), Math.max(...hand)];
  const sheds = top <= 10 && lowest < 5 && hand.length > 1;
  return sheds ? { stance: 'fold', card: lowest } : { stance: 'compete', card: top };
}
