import type { Drawing, Group, Paint, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, card, group, label, path, rect } from '../core/kit';
import { range } from '../core/lists';
import { scoreboard } from '../core/nameplates';
import { higherTotalWins, SEATS } from '../core/two-seats';
import { actionOf, scoreOf, totalsOf, type Play } from './rules';
import { describe } from './text';
import { playableCards, type View } from './view';

const WIDTH = 480;
const MARGIN = 8;
const INNER = WIDTH - 2 * MARGIN;
const TABLE = { top: 94, height: 356 };
const HEIGHT = TABLE.top + TABLE.height + 84;
const CARD_HEIGHT = 48;
const GAP = 4;
/** Where a seat's name, hand, played cards and points go, on the far side of the table and on the near side. */
const FAR = { name: 112, hand: 126, played: 216, points: 202 };
const NEAR = { name: 374, hand: 388, played: 272, points: 336 };

/** Cards stand in columns, centred on the table. */
interface Layout {
  readonly width: number;
  left(column: number, columns: number): number;
}

export function draw(view: View): Drawing {
  const size = view.rounds.length + view.cardsLeft;
  const pitch = Math.min(44, (INNER - 8) / size);
  const layout: Layout = {
    width: pitch - GAP,
    left: (column, columns) => (WIDTH + GAP) / 2 + (column - columns / 2) * pitch,
  };
  const note = (): string => `${view.cardsLeft} in hand`;
  return {
    width: WIDTH,
    height: HEIGHT,
    label: `A game of Beat or Bomb. ${describe(view).replaceAll('\n', ' ')}`,
    shapes: [
      ...scoreboard(view, { x: MARGIN, y: 12, span: INNER }, totalsOf(view.rounds), note),
      rect(MARGIN, TABLE.top, INNER, TABLE.height, { radius: 14, fill: 'felt' }),
      ...SEATS.flatMap((seat) => [...played(view, seat, layout), ...hand(view, seat, layout)]),
      ...controls(view, layout),
    ],
  };
}

function sideOf({ viewer }: View, seat: Seat): typeof NEAR {
  return seat === (viewer === 1 ? 1 : 0) ? NEAR : FAR;
}

/** A column for each round. The last round played is outlined. */
function played(view: View, seat: Seat, layout: Layout): Shape[] {
  const { rounds, cardsLeft, pending, toAct } = view;
  const { width } = layout;
  const side = sideOf(view, seat);
  const outline = (paint: Paint): Shape => rect(0, 0, width, CARD_HEIGHT, { radius: width / 9, ...paint });
  return range(rounds.length + cardsLeft).flatMap((index, _, { length }): Shape[] => {
    const x = layout.left(index, length);
    const round = rounds[index];
    const isSealed = index === rounds.length && !toAct.includes(seat);
    const play = round?.[seat] ?? (isSealed ? pending[seat] : null);
    if (!play) {
      const slot = outline({ stroke: 'paper', dashed: true, opacity: index === rounds.length ? 0.9 : 0.25 });
      return [group(x, side.played, isSealed ? card(width, CARD_HEIGHT) : [slot])];
    }
    const mark = index === rounds.length - 1 ? [outline({ stroke: 'yellow', strokeWidth: 3 })] : [];
    const score = round && scoreOf(round);
    const points = score?.seat === seat ? [`+${score.points}`] : [];
    return [
      group(x, side.played, [...face(play, width), ...mark], { key: `card-${seat}-${play.card}` }),
      ...points.map((text) =>
        label(x + width / 2, side.points, text, { size: 14, bold: true, fill: 'yellow' }),
      ),
    ];
  });
}

function hand(view: View, seat: Seat, layout: Layout): Shape[] {
  const side = sideOf(view, seat);
  const isPlayable = view.viewer === seat && view.toAct.includes(seat);
  const count = view.cardsLeft - Number(view.cardsLeft > 0 && !view.toAct.includes(seat));
  const sealed = view.pending[seat]?.card;
  // An open hand stays whole while its pending card is a secret.
  const values = view.hands[seat]?.filter((value) => value !== sealed);
  const cards =
    values?.map((value, index): Group => {
      const play = { stance: 'compete', card: value } as const;
      const click = isPlayable ? { action: actionOf(play), label: `Compete with ${value}` } : {};
      const x = layout.left(index, values.length);
      return group(x, side.hand, face(play, layout.width), { key: `card-${seat}-${value}`, ...click });
    }) ??
    range(count).map((index) => group(layout.left(index, count), side.hand, card(layout.width, CARD_HEIGHT)));
  const name = isPlayable ? 'Compete with a card' : `Seat ${seat}`;
  return [label(WIDTH / 2, side.name, name, { size: 14, fill: 'paper', bold: isPlayable }), ...cards];
}

/** A folded card is grey, and says so. */
function face({ stance, card: value }: Play, width: number): Shape[] {
  const middle = width / 2;
  const isFolded = stance === 'fold';
  const foot = isFolded
    ? label(middle, 37, 'fold', { size: 13, fill: 'black' })
    : path(`M${middle} 31l4.5 6l-4.5 6l-4.5 -6z`, { fill: 'red' });
  return card(width, CARD_HEIGHT, {
    fill: isFolded ? 'grey' : 'paper',
    shapes: [label(middle, 17, String(value), { size: 17, bold: true, fill: 'black' }), foot],
  });
}

function controls(view: View, layout: Layout): Shape[] {
  const top = TABLE.top + TABLE.height;
  const values = playableCards(view);
  if (values.length === 0) {
    const status =
      view.cardsLeft > 0
        ? 'The cards are shown once both are in.'
        : higherTotalWins(totalsOf(view.rounds)).reason;
    return [label(WIDTH / 2, top + 40, status)];
  }
  const folds = values.map((value, index) => {
    const place = { x: layout.left(index, values.length), y: top + 32, width: layout.width, height: 40 };
    const action = actionOf({ stance: 'fold', card: value });
    return { ...button(place, { text: String(value), name: `Fold ${value}`, action }), key: action };
  });
  return [label(WIDTH / 2, top + 17, 'or fold one', { size: 14, bold: true }), ...folds];
}
