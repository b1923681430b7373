import { UNPRINTABLE } from '../core/actions';
import { quote } from '../core/errors';
import type { Action } from '../core/game';
import { whyTooLong } from '../core/talk';
import { inPlay, writeGoods, type Goods } from './goods';

/** All that both seats together can hold of one resource. */
export const MAX_AMOUNT = 50;

/** As its maker sees it. */
export interface Offer {
  readonly kind: 'offer';
  readonly give: Goods;
  readonly get: Goods;
}

type Deed = Offer | { readonly kind: 'accept' | 'deny' | 'pass' };

export interface Turn {
  readonly deed: Deed;
  /** Empty if the seat said nothing. */
  readonly message: string;
}

export function writeDeed(deed: Deed): Action {
  return deed.kind === 'offer' ? `offer ${writeGoods(deed.give)} for ${writeGoods(deed.get)}` : deed.kind;
}

/** The turn that an action names, or why it names none. Nothing after the first colon is interpreted. */
export function readTurn(resources: number, action: Action): Turn | string {
  if (UNPRINTABLE.test(action)) return 'Write your action on one line, without control characters.';
  const [head = '', ...rest] = action.split(':');
  const message = rest.join(':').trim();
  const excess = whyTooLong('message', message);
  if (excess) return excess;
  const deed = readDeed(resources, head.trim().replace(/\s+/g, ' ').toLowerCase());
  return typeof deed === 'string' ? deed : { deed, message };
}

function readDeed(resources: number, text: string): Deed | string {
  if (text === 'accept' || text === 'deny' || text === 'pass') return { kind: text };
  if (!/^offer( |$)/.test(text)) {
    return 'Write "accept", "deny", "pass" or an offer such as "offer 3 Wheat for 1 Wood". Put a colon before any message.';
  }
  const [, given, wanted] = /^offer (.+?) for (.+)$/.exec(text) ?? [];
  if (!given || !wanted) {
    return 'An offer names what you give, then "for", then what you get: "offer 3 Wheat for 1 Wood".';
  }
  const [give, get] = [readGoods(resources, given), readGoods(resources, wanted)];
  if (typeof give === 'string') return give;
  if (typeof get === 'string') return get;
  const onBothSides = inPlay(resources).find((_, resource) => give[resource] && get[resource]);
  return onBothSides
    ? `Name ${onBothSides.name} on one side of the offer only.`
    : { kind: 'offer', give, get };
}

function readGoods(resources: number, text: string): Goods | string {
  const names = inPlay(resources).map(({ name }) => name);
  const goods = names.map(() => 0);
  for (const item of text.split(',').map((each) => each.trim())) {
    const [, digits, word] = /^(\d+) (\S+)$/.exec(item) ?? [];
    if (!digits || !word) {
      return `${quote(item)} is not a whole number and a resource, as "3 Wheat" is. Put commas between resources, and a colon before any message.`;
    }
    const [resource, amount] = [names.findIndex((name) => name.toLowerCase() === word), Number(digits)];
    if (resource < 0) return `There is no resource ${quote(word)}. Choose from ${names.join(', ')}.`;
    if (amount < 1 || amount > MAX_AMOUNT) return `An amount is a whole number from 1 to ${MAX_AMOUNT}.`;
    if (goods[resource]) return `Name ${names[resource]} only once.`;
    goods[resource] = amount;
  }
  return goods;
}
