import type { Colour, Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { circle, group, label, path, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { counted } from '../core/words';
import { isCaught, tally, voteFor } from './rules';
import type { View } from './view';

const WIDTH = 480;
const HEIGHT = 506;
const CENTRE = { x: WIDTH / 2, y: 280 };
const TABLE_RADIUS = 176;
const PLAQUE = { width: 112, height: 58 };
const CARD_WIDTH = 180;

export function draw(view: View): Drawing {
  const [title, subtitle] = heading(view);
  const table = [
    circle(0, 0, TABLE_RADIUS, { fill: 'felt' }),
    circle(0, 0, TABLE_RADIUS - 10, { stroke: 'paper', strokeWidth: 1.5, opacity: 0.2 }),
    ...cards(view),
    ...range(view.players).map((seat) => plaque(view, seat)),
  ];
  return {
    width: WIDTH,
    height: HEIGHT,
    label: `Chameleon, at a table of ${view.players} seats. ${title}. ${subtitle}.`,
    shapes: [
      label(CENTRE.x, 20, title, { size: 21, bold: true }),
      label(CENTRE.x, 45, subtitle, { size: 15, fill: 'muted' }),
      group(CENTRE.x, CENTRE.y, table, { key: 'table' }),
    ],
  };
}

function heading(view: View): [title: string, subtitle: string] {
  const { phase, round, rounds, players, toAct, you, secrets } = view;
  if (phase === 'over' && secrets) {
    return isCaught(secrets)
      ? ['The civilians win', `Seat ${secrets.chameleon} was the chameleon, and was caught`]
      : ['The chameleon wins', `Seat ${secrets.chameleon} was the chameleon, and got away`];
  }
  if (phase === 'talk') {
    const title = isYourTurn(view) ? 'Describe your word' : `Seat ${at(toAct, 0)} is speaking`;
    return [title, `Round ${round} of ${rounds}${round === rounds ? ', then the vote' : ''}`];
  }
  const question = you?.role === 'chameleon' ? 'Vote for another seat' : 'Who is the chameleon?';
  return [
    isYourTurn(view) ? question : 'The vote',
    `${players - toAct.length} of ${players} secret votes are in`,
  ];
}

function isYourTurn({ you, toAct }: View): boolean {
  return you !== null && toAct.includes(you.seat);
}

/** What lies in the middle of the table: both words, the viewer's own, or a card face down. */
function cards({ you, secrets }: View): Shape[] {
  if (secrets) {
    return [
      card(-41, 74, 'paper', wordFace('Civilians', secrets.words.civilian, 'blue')),
      card(41, 74, 'paper', wordFace('Chameleon', secrets.words.chameleon, 'red')),
    ];
  }
  if (!you) {
    const caption = label(0, 40, 'The words are secret', { size: 14, fill: 'paper' });
    return [card(0, 124, 'navy', [group(0, -14, chameleonMark('paper', 'navy')), caption])];
  }
  const roles = { chameleon: 'Role: chameleon', civilian: 'Role: civilian' };
  const role = you.role ? roles[you.role] : 'Your role is secret';
  return [
    card(0, 124, 'paper', [
      group(0, -19, wordFace('Your word', you.word, 'navy')),
      path('M-72 20H72', { stroke: 'grey', strokeWidth: 1, opacity: 0.4 }),
      label(0, 40, role, { size: 14, bold: true, fill: you.role === 'chameleon' ? 'red' : 'navy' }),
    ]),
  ];
}

function card(y: number, height: number, fill: Colour, face: readonly Shape[]): Group {
  const [left, top] = [-CARD_WIDTH / 2, -height / 2];
  return group(0, y, [
    rect(left, top + 3, CARD_WIDTH, height, { radius: 12, fill: 'black', opacity: 0.25 }),
    rect(left, top, CARD_WIDTH, height, { radius: 12, fill }),
    ...face,
  ]);
}

function wordFace(owner: string, word: string, colour: Colour): Shape[] {
  return [
    label(0, -18, owner, { size: 14, fill: colour }),
    label(0, 11, word, { size: Math.min(30, 235 / word.length), bold: true, fill: 'black' }),
  ];
}

/** A chameleon on a twig, centred on the origin. */
function chameleonMark(colour: Colour, background: Colour): Shape[] {
  return [
    path('M-26 2C-24-24 4-30 17-16L20-25C32-21 41-12 43-3C36 3 26 4 18 2C6 10-12 9-20 4Z', { fill: colour }),
    path('M-22-3C-36 6-36 28-21 28C-10 28-9 14-18 14C-24 14-24 21-19 21', {
      stroke: colour,
      strokeWidth: 4.5,
    }),
    path('M-8 4L-2 11L-4 18M12 2L10 11L17 18', { stroke: colour, strokeWidth: 4 }),
    path('M-6 20H40', { stroke: colour, strokeWidth: 2, opacity: 0.6 }),
    circle(29, -10, 4.5, { fill: background }),
    circle(30, -10, 1.8, { fill: colour }),
  ];
}

/** Seats run clockwise, with the viewer's at the bottom. */
function plaque(view: View, seat: Seat): Group {
  const { players, phase, toAct, you, secrets } = view;
  const angle = (2 * Math.PI * (seat - (you?.seat ?? 0))) / players;
  const isYou = seat === you?.seat;
  const isSpeaking = phase === 'talk' && toAct.includes(seat);
  const isChoice = phase === 'vote' && isYourTurn(view) && !isYou;
  const isChameleon = seat === secrets?.chameleon;
  const votes = secrets ? at(tally(secrets.votes), seat) : 0;
  const { width, height } = PLAQUE;
  const frame = rect(-width / 2, -height / 2, width, height, {
    radius: 12,
    fill: isSpeaking ? 'highlight' : 'panel',
    stroke: isChameleon ? 'rival' : isSpeaking || isChoice ? 'accent' : 'line',
    strokeWidth: isChameleon || isSpeaking || isChoice ? 2.5 : 1,
  });
  const shapes = [
    frame,
    label(0, -9, isYou ? `Seat ${seat}, you` : `Seat ${seat}`, { size: 16, bold: true }),
    label(0, 11, status(view, seat), { size: 14, fill: isSpeaking ? 'ink' : 'muted' }),
    ...(isChameleon ? [tag(-height / 2 - 3, 'Chameleon', 'red')] : []),
    ...(isChoice ? [tag(height / 2 + 3, 'Vote', 'blue')] : []),
    ...(votes > 0 ? [tag(height / 2 + 3, counted(votes, 'vote'), 'navy')] : []),
  ];
  const click = isChoice && { action: voteFor(seat), label: `Vote for seat ${seat}` };
  const [x, y] = [
    Math.round(-TABLE_RADIUS * Math.sin(angle)) || 0,
    Math.round(TABLE_RADIUS * Math.cos(angle)) || 0,
  ];
  return group(x, y, shapes, { key: `seat-${seat}`, ...click });
}

function status({ phase, toAct, you, secrets }: View, seat: Seat): string {
  if (phase === 'talk') {
    const speaker = at(toAct, 0);
    if (seat === speaker) return 'speaking';
    return seat < speaker ? 'has spoken' : 'waiting';
  }
  if (toAct.includes(seat)) return 'deciding';
  const vote = secrets?.votes[seat] ?? (seat === you?.seat ? you.vote : null);
  return vote === null ? 'has voted' : `chose Seat ${vote}`;
}

function tag(y: number, text: string, fill: Colour): Group {
  const width = 24 + 8 * text.length;
  return group(0, y, [
    rect(-width / 2, -11, width, 22, { radius: 11, fill }),
    label(0, 0, text, { size: 14, bold: true, fill: 'paper' }),
  ]);
}
