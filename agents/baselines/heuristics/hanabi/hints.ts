import type { Seat } from '../../../../games/core/game';
import { at, distinct, range, sum } from '../../../../games/core/lists';
import type { Command } from '../../../../games/hanabi/actions';
import { hasTrait, isPlayable, type Card } from '../../../../games/hanabi/cards';
import { legalCommands, type View } from '../../../../games/hanabi/view';
import { afterHint, chopOf, isCritical, isSurely, type Beliefs } from './beliefs';

/** A legal hint, and what would come of it. */
interface Prospect {
  readonly command: Command;
  /** It leaves its hearer believing nothing false. */
  readonly isHonest: boolean;
  /** How many more cards the team would know to play. */
  readonly plays: number;
  /** It keeps the next seat from discarding the last copy of a needed card. */
  readonly rescues: boolean;
  readonly bits: number;
}

/** Best first: by the plays that they bring, then by how much they tell. */
export function rankHints(view: View, seat: Seat, beliefs: Beliefs): Prospect[] {
  const next = (seat + 1) % view.variant.seats;
  const isUrgent = isInDanger(view, beliefs, next);
  const playsNow = knownPlays(view, beliefs);
  return legalCommands(view)
    .filter((command) => command.type === 'hint')
    .map((command) => {
      const to = (seat + command.offset) % view.variant.seats;
      const cards = cardsOf(view, to);
      const slots = range(cards.length).filter((slot) => hasTrait(at(cards, slot), command.trait));
      const after = afterHint(beliefs, { to, trait: command.trait, slots });
      return {
        command,
        isHonest: at(after.hands, to).every(({ likely }, slot) => likely.includes(at(cards, slot))),
        plays: knownPlays(view, after) - playsNow,
        rescues: isUrgent && !isInDanger(view, after, next),
        bits: uncertainty(beliefs, to) - uncertainty(after, to),
      };
    })
    .sort((one, other) => other.plays - one.plays || other.bits - one.bits);
}

function cardsOf({ hands }: View, seat: Seat): Card[] {
  return at(hands, seat).flatMap(({ card }) => card ?? []);
}

function isInDanger(view: View, beliefs: Beliefs, seat: Seat): boolean {
  const chop = chopOf(beliefs, at(beliefs.hands, seat));
  return chop !== undefined && isCritical(beliefs, at(cardsOf(view, seat), chop));
}

/** Two copies of a card count once, since only one can be played. */
function knownPlays(view: View, { hands, stacks }: Beliefs): number {
  const cards = hands.flatMap((hand, seat) =>
    cardsOf(view, seat).filter((_, slot) => isSurely(at(hand, slot), (card) => isPlayable(card, stacks))),
  );
  return distinct(cards).length;
}

function uncertainty({ hands }: Beliefs, seat: Seat): number {
  return sum(at(hands, seat).map(({ likely }) => Math.log2(likely.length)));
}
