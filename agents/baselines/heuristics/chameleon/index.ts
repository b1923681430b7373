import type { View } from '../../../../games/chameleon/view';
import { isFreeText, type Game } from '../../../../games/core/game';
import type { Policy } from '../../../agent';

/** Describes and votes from WordNet's glosses and relations. */
export function chameleonHeuristic(game: Game): Policy {
  return async (question) => {
    // Loaded here, so that start-up does not pay for the lexicon.
    const { speak, vote } = await import('./play.js');
    const view = question.view as View;
    if (!view.you) throw new Error('Only a seat can be asked for a move.');
    const legal = game.legalActions(view);
    const { chance } = question;
    return {
      action: isFreeText(legal) ? speak(view, view.you, legal, chance) : vote(view, view.you, chance),
    };
  };
}
