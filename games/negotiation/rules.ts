import { between, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, range } from '../core/lists';
import { SEATS, winFor } from '../core/two-seats';
import { signed } from '../core/words';
import { inPlay, minus, plus, valueRange, worth, type Goods } from './goods';
import { readTurn, type Offer, type Turn } from './notation';

export const TURNS = 10;
export const DEALT = { min: 5, max: 25 };

/** A seat's secret. Its holdings are what it was dealt, plus what it has traded in the open. */
interface Purse {
  readonly dealt: Goods;
  readonly values: readonly number[];
}

/** What everyone knows. */
interface Table {
  readonly resources: number;
  readonly turns: readonly Turn[];
}

export interface State extends Table {
  readonly purses: readonly Purse[];
}

export interface View extends Table {
  readonly viewer: Viewer;
  /** Null where the viewer may not look. Both are shown once play is over. */
  readonly purses: readonly (Purse | null)[];
}

export function setup(resources: number, chance: Chance): State {
  const table = { resources, turns: [] };
  return { ...table, purses: SEATS.map((seat) => drawPurse(table, seat, chance)) };
}

/** Null once play is over. */
export function moverOf({ turns }: Table): Seat | null {
  return turns.length < TURNS ? turns.length % 2 : null;
}

export function toAct(state: State): Seat[] {
  return SEATS.filter((seat) => seat === moverOf(state));
}

export function apply(state: State, _seat: Seat, action: Action): State {
  const turn = readTurn(state.resources, action);
  if (typeof turn === 'string') throw new Error(`An illegal action was applied. ${turn}`);
  return { ...state, turns: [...state.turns, turn] };
}

export function outcome(state: State): Outcome | undefined {
  if (moverOf(state) !== null) return undefined;
  const gain = (seat: Seat): number => gainOf(state, seat, at(state.purses, seat));
  if (gain(0) === gain(1))
    return { returns: [0, 0], reason: `Both seats gained ${signed(gain(0))}: a draw.` };
  const winner = gain(0) > gain(1) ? 0 : 1;
  return winFor(
    winner,
    `Seat ${winner} wins, with a gain of ${signed(gain(winner))} against ${signed(gain(1 - winner))}.`,
  );
}

export function view(state: State, viewer: Viewer): View {
  const isOpen = viewer === 'omniscient' || moverOf(state) === null;
  const purses = state.purses.map((purse, seat) => (isOpen || seat === viewer ? purse : null));
  return { resources: state.resources, turns: state.turns, viewer, purses };
}

export function redeal(state: State, viewer: Viewer, chance: Chance): State {
  const purses = state.purses.map((purse, seat) =>
    seat === viewer ? purse : drawPurse(state, seat, chance),
  );
  return { ...state, purses };
}

/** The table as it stood before a turn, counted from 0. */
function before({ resources, turns }: Table, turn: number): Table {
  return { resources, turns: turns.slice(0, turn) };
}

/** An offer is open for the one turn after it. */
export function openOffer(table: Table): Offer | undefined {
  const deed = table.turns.at(-1)?.deed;
  return deed?.kind === 'offer' && moverOf(table) !== null ? deed : undefined;
}

/** What a seat gets if the offer is accepted, less what it gives. */
export function changeFor(seat: Seat, { give, get }: Offer, maker: Seat): Goods {
  return seat === maker ? minus(get, give) : minus(give, get);
}

/** What a seat has got in all trades, less what it has given. */
export function tradedBy({ resources, turns }: Table, seat: Seat): Goods {
  const changes = turns.flatMap(({ deed }, turn) =>
    deed.kind === 'offer' && turns[turn + 1]?.deed.kind === 'accept' ? [changeFor(seat, deed, turn % 2)] : [],
  );
  return changes.reduce(plus, Array<number>(resources).fill(0));
}

export function holdingsOf(table: Table, seat: Seat, { dealt }: Purse): Goods {
  return plus(dealt, tradedBy(table, seat));
}

export function gainOf(table: Table, seat: Seat, { values }: Purse): number {
  return worth(tradedBy(table, seat), values);
}

/** The least that a seat can have been dealt, given that it held whatever it offered or paid. */
function leastDealt(table: Table, seat: Seat): Goods {
  const needs = table.turns.flatMap(({ deed }, turn) => {
    if (turn % 2 !== seat) return [];
    const then = before(table, turn);
    const shown = deed.kind === 'offer' ? deed.give : deed.kind === 'accept' && openOffer(then)?.get;
    return shown ? [minus(shown, tradedBy(then, seat))] : [];
  });
  return range(table.resources).map((resource) =>
    Math.max(DEALT.min, ...needs.map((need) => at(need, resource))),
  );
}

function drawPurse(table: Table, seat: Seat, chance: Chance): Purse {
  return {
    dealt: leastDealt(table, seat).map((least) => between(least, DEALT.max, chance)),
    values: inPlay(table.resources).map((resource) => between(...valueRange(resource), chance)),
  };
}
