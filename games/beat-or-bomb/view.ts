import { choose, type Chance } from '../core/chance';
import type { Action, Seat, Viewer } from '../core/game';
import { at } from '../core/lists';
import { actorOf, guessPending, mayKnow, sealedView, type SealedView } from '../core/sealed';
import { SEATS } from '../core/two-seats';
import { rivalsOf, type Hand } from './hands';
import { actionOf, playsFrom, toAct, type Play, type Round, type State } from './rules';

export interface View extends SealedView<Play> {
  readonly isOpen: boolean;
  /** By seat; null where hidden. */
  readonly hands: readonly (Hand | null)[];
  /** In each hand. */
  readonly cardsLeft: number;
  readonly rounds: readonly Round[];
}

export function view(state: State, viewer: Viewer): View {
  const { isOpen, hands, rounds, pending } = state;
  return {
    ...sealedView(viewer, toAct(state), pending),
    isOpen,
    hands: hands.map((hand, seat) => (isOpen || mayKnow(viewer, seat) ? hand : null)),
    cardsLeft: at(hands, 0).length,
    rounds,
  };
}

/** The hand to play from: empty unless the viewer is to act. */
export function playableCards(seen: View): Hand {
  const seat = actorOf(seen);
  return seat === undefined ? [] : (seen.hands[seat] ?? []);
}

export function legalActions(seen: View): Action[] {
  return playsFrom(playableCards(seen)).map(actionOf);
}

export function sampleState(seen: View, chance: Chance): State {
  const { isOpen, rounds } = seen;
  const hands = seen.hands.map((hand, seat) => hand ?? guessHand(seat, playableCards(seen), rounds, chance));
  const pending = guessPending(seen, (seat) => choose(playsFrom(at(hands, seat)), chance));
  return { isOpen, hands, rounds, pending };
}

export function redeal(state: State, viewer: Seat | 'spectator', chance: Chance): State {
  const { isOpen, rounds } = state;
  let { hands, pending } = state;
  for (const seat of SEATS.filter((each) => each !== viewer)) {
    if (!isOpen) hands = hands.with(seat, guessHand(seat, at(hands, 1 - seat), rounds, chance));
    if (pending[seat]) pending = pending.with(seat, choose(playsFrom(at(hands, seat)), chance));
  }
  return { isOpen, hands, rounds, pending };
}

/** Cards that a seat may still hold, given those of the other seat and all that both have played. */
function guessHand(seat: Seat, otherHand: Hand, rounds: readonly Round[], chance: Chance): Hand {
  const playedBy = (owner: Seat): number[] => rounds.map((round) => at(round, owner).card);
  const played = playedBy(seat);
  const fitting = rivalsOf([...otherHand, ...playedBy(1 - seat)]).filter((hand) =>
    played.every((card) => hand.includes(card)),
  );
  return choose(fitting, chance).filter((card) => !played.includes(card));
}
