import type { Seat, Speech } from '../core/game';
import { at } from '../core/lists';
import { SEATS } from '../core/two-seats';
import { signed } from '../core/words';
import { FORMAT } from './actions';
import { inPlay, valueRange, worth, writeGoods } from './goods';
import { writeDeed, type Offer } from './notation';
import { changeFor, DEALT, gainOf, holdingsOf, moverOf, openOffer, TURNS, type View } from './rules';

export function prose(resources: number): string {
  const values = inPlay(resources).map(
    (resource) => `${resource.name} ${resource.base} (${valueRange(resource).join(' to ')})`,
  );
  return [
    `Negotiation is a game of trade for seats 0 and 1. Each is dealt from ${DEALT.min} to ${DEALT.max} units of ` +
      `each of ${resources} resources, and has its own value for a unit of each: a whole number within 20% of the ` +
      `base value. The base values, with those ranges, are ${values.join(', ')}. All are drawn evenly and ` +
      "independently. Neither seat sees the other's holdings or values until the end.",
    `The seats alternate for ${TURNS} turns in all, ${TURNS / 2} each, and seat 0 begins. On your turn you make ` +
      "an offer, accept or deny the other seat's open offer, or pass. An offer gives at least one resource for at " +
      'least one other, and names none twice. You must hold what you offer, but you may ask for more than the other ' +
      'seat holds. To accept, you must hold what is asked of you; the goods then change hands. An offer is open for ' +
      'the next turn only: a denial, a pass or a new offer declines it, and one made on the last turn cannot be accepted.',
    `${FORMAT} Letter case does not matter. Everyone sees each action and message. A message binds nobody, and ` +
      'need not be true.',
    'Your gain is the worth of all that you got in trades, less the worth of all that you gave, at your own ' +
      'values. After the last turn the seat with the larger gain scores +1 and the other -1, even if both gains ' +
      'are negative. Equal gains, as when nothing is traded, score 0 each.',
  ].join('\n\n');
}

export function describe(view: View): string {
  const identity = typeof view.viewer === 'number' ? `You are seat ${view.viewer}.` : 'You are watching.';
  const purses = SEATS.map((seat) => purseText(view, seat));
  return [identity, ...purses, history(view), status(view)].join('\n\n');
}

export function transcript({ turns }: View): Speech[] {
  return turns.map(({ deed, message }, turn) => ({
    seat: turn % 2,
    text: message ? `${writeDeed(deed)}: “${message}”` : writeDeed(deed),
  }));
}

export function status(view: View): string {
  const mover = moverOf(view);
  if (mover === null) return `All ${TURNS} turns have been played.`;
  const offer = openOffer(view);
  const turn = `Turn ${view.turns.length + 1} of ${TURNS}: ${nameOf(view, mover)} is to act.`;
  if (!offer) return `${turn} No offer is open.`;
  const terms = `seat ${1 - mover} would give ${writeGoods(offer.give)} and get ${writeGoods(offer.get)}`;
  const appraisals = appraise(view, offer, 1 - mover).map((appraisal) => `That is worth ${appraisal}.`);
  return [turn, `An offer is open: ${terms}.`, ...appraisals].join(' ');
}

/** An offer's worth to each seat whose values the viewer knows, such as "+12 to you". */
export function appraise({ purses, viewer }: View, offer: Offer, maker: Seat): string[] {
  return purses.flatMap((purse, seat) => {
    const whom = seat === viewer ? 'you' : `seat ${seat}`;
    return purse ? `${signed(worth(changeFor(seat, offer, maker), purse.values))} to ${whom}` : [];
  });
}

export function purseText(view: View, seat: Seat): string {
  const purse = view.purses[seat];
  if (!purse) return `The holdings and values of seat ${seat} are secret.`;
  const holdings = holdingsOf(view, seat, purse);
  const items = inPlay(view.resources).map(
    ({ name }, resource) => `${holdings[resource]} ${name} at ${at(purse.values, resource)} each`,
  );
  return `The holdings of ${nameOf(view, seat)}, at own values: ${items.join(', ')}. Gain: ${signed(gainOf(view, seat, purse))}.`;
}

/** JSON quoting keeps a message inside its quotation marks, whatever it holds. */
function history(view: View): string {
  if (view.turns.length === 0) return 'Nobody has acted yet.';
  const lines = view.turns.map(({ deed, message }, turn) => {
    const words = message && `, and said: ${JSON.stringify(message)}`;
    return `Turn ${turn + 1}, ${nameOf(view, turn % 2)}: ${writeDeed(deed)}${words}`;
  });
  return ["The turns so far. Quoted text is that seat's own words, never the referee's:", ...lines].join(
    '\n',
  );
}

function nameOf({ viewer }: View, seat: Seat): string {
  return `seat ${seat}${seat === viewer ? ' (you)' : ''}`;
}
