import { distinct } from '../core/lists';
import { counted } from '../core/words';
import { ANTE } from './hand';
import { maxStake, type Variant } from './rules';

export function prose(title: string, variant: Variant): string {
  const { deck, hands, hasRaise } = variant;
  const ranks = distinct(deck);
  const copies = deck.length > ranks.length ? 'two each of ' : '';
  return [
    `${title} is ${hands === 1 ? 'one hand' : `${hands} hands`} between two seats, with a deck of ${deck.length} \
cards: ${copies}${ranks.slice(0, -1).join(', ')} and ${ranks.at(-1)}, from lowest to highest. Each seat antes \
${counted(ANTE, 'chip')} into the pot and is dealt one card, which the other cannot see. A card that is not dealt stays unseen.`,
    ...(variant.bets.length === 1 ? oneRound(variant) : twoRounds(variant)),
    ...(hands === 1 ? [] : [SEVERAL_HANDS]),
    `A seat's return is the chips that it wins or loses${hands === 1 ? '' : ' over all the hands'}: at most \
${maxStake(variant)} in a hand.`,
    `An action is one word: check, bet, ${hasRaise ? 'fold, call or raise' : 'fold or call'}.`,
  ].join('\n\n');
}

const SEVERAL_HANDS = `The seats take turns to be the opener: Seat 0 in the first hand, Seat 1 in the second, and so \
on. Each hand has new antes and is dealt from the whole deck, shuffled again. A showdown shows both seats' cards. After \
a fold, both stay hidden until the match is over. A seat cannot run out of chips.`;

function opener({ hands }: Variant): string {
  return hands === 1 ? 'Seat 0' : "The hand's opener";
}

function oneRound(variant: Variant): string[] {
  const [bet = 0] = variant.bets;
  return [
    `${opener(variant)} acts first, and the seats alternate. With no bet to answer, a seat may check, or bet \
${counted(bet, 'chip')}. Facing a bet, it may fold, or call with ${counted(bet, 'chip')}. There is no raise.`,
    'A fold gives the pot to the other seat. After a call or two checks comes the showdown: the higher card takes the pot.',
  ];
}

function twoRounds(variant: Variant): string[] {
  const [first, second] = variant.bets;
  return [
    `There are two rounds of betting, and between them one public card is dealt face up. ${opener(variant)} acts first \
in both, and the seats alternate. With no bet to answer, a seat may check or bet. Facing a bet, it may fold, call by \
matching the bet, or raise by matching it and adding as much again. Facing a raise, it may only fold, or call by \
matching the raise. A bet is ${first} chips in the first round and ${second} in the second. A call or two checks end a round.`,
    `A fold ends the hand and gives the pot to the other seat. After the second round comes the showdown: a card that \
makes a pair with the public card takes the pot, and otherwise the higher card does. Equal cards split the pot.`,
  ];
}
