import { shuffle, type Chance } from '../core/chance';
import type { Action, Move, Seat, Viewer } from '../core/game';
import { at, range } from '../core/lists';
import { isOfficial } from './common';
import { flow, type Findings } from './flow';
import { LETTERS } from './pose';
import { endingOf, type Ending } from './rewards';
import type { Table } from './seats';
import type { Step } from './steps';
import type { Instance, Problem, View } from './types';

/** All that decides a match. */
interface Script {
  readonly instance: Instance;
  /** How choices are shuffled. */
  readonly order: readonly number[];
  readonly moves: readonly Move[];
}

export interface State extends Script {
  readonly problem?: Problem;
  /** Its seats are those that have yet to reply. */
  readonly due?: Step;
  readonly ending?: Ending;
}

export function setup(table: Table, chance: Chance, instance: Instance): State {
  return settle(table, { instance, order: shuffle(range(LETTERS.length), chance), moves: [] });
}

export function apply(table: Table, state: State, seat: Seat, action: Action): State {
  return settle(table, { ...state, moves: [...state.moves, { seat, action }] });
}

/** Runs the flow on the moves so far, up to the first step that lacks a reply. */
function settle(table: Table, { instance, order, moves }: Script): State {
  const found: Findings = { format: 0, gates: {}, marks: [], attempts: [] };
  const play = flow(table, instance, order, found);
  const unread = [...moves];
  let step = play.next();
  while (!step.done) {
    const replies = unread.splice(0, step.value.seats.length).sort((one, other) => one.seat - other.seat);
    const seats = step.value.seats.filter((seat) => !replies.some((reply) => reply.seat === seat));
    if (seats.length > 0)
      return { instance, order, moves, problem: found.item?.problem, due: { ...step.value, seats } };
    step = play.next(replies.map(({ action }) => action));
  }
  return { instance, order, moves, problem: found.item?.problem, ending: endingOf(table, found) };
}

export function view({ roles }: Table, { problem, due, ending }: State, viewer: Viewer): View {
  const isSeat = typeof viewer === 'number';
  const role = isSeat ? at(roles, viewer) : 'spectator';
  return {
    role,
    stage: due?.stage ?? 'over',
    task: isSeat && due?.seats.includes(viewer) ? due.task : undefined,
    problem: role === 'runner' ? undefined : problem,
    report: ending?.report,
  };
}

/** Others' reasoning is secret from all, the instance from all but the poser, and answers from all but officials. */
export function redeal(table: Table, state: State, viewer: Seat | 'spectator', chance: Chance): State {
  const role = viewer === 'spectator' ? viewer : at(table.roles, viewer);
  const noise = String(chance.index(1e9));
  const item = table.mode === 'pose' ? undefined : state.instance.item;
  const rewritten = (isAnswerHidden: boolean): State => {
    const secrets = isAnswerHidden ? { item: item && { ...item, key: noise }, answer: noise } : { item };
    const instance =
      role === 'poser' ? state.instance : { ...state.instance, topic: noise, document: noise, ...secrets };
    const answer = isAnswerHidden ? `<answer>${noise}</answer>` : '';
    const moves = state.moves.map(({ seat, action }) => ({
      seat,
      action: seat === viewer ? action : `${noise} ${action} ${answer}`,
    }));
    return settle(table, { instance, order: state.order, moves });
  };
  // Another key may fail a gate, and everyone can see how far a match has come.
  const other = rewritten(!isOfficial(role));
  const isAsFar = other.due?.stage === state.due?.stage && other.due?.seats[0] === state.due?.seats[0];
  return isAsFar ? other : rewritten(false);
}
