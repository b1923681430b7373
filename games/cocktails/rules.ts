import { between, shuffle, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at } from '../core/lists';
import { winFor } from '../core/two-seats';
import { isRight, readAnswer, type Answer, type Question } from './answer';
import { analyse, countOf, isJoined, pairCount, pairsOf, withEdge } from './graph';
import type { Analysis, Edge, Graph } from './graph';

export interface Settings {
  /** The number of drugs is drawn from this range, ends included. */
  readonly nodes: readonly [number, number];
  readonly sets: Graph['sets'];
}

/** The solo puzzle: one question about a given graph. */
export interface QuizState extends Question {
  readonly answer: Answer | null;
}

/** The two-player game, in which the seats build the graph. */
export interface BuildState extends Graph {
  /** How many cocktails there are. */
  readonly count: number;
  /** Whether no edge can be added. It is costly to find, and asked for often. */
  readonly isOver: boolean;
}

export type QuizView = QuizState & { readonly viewer: Viewer };
export type BuildView = BuildState & { readonly viewer: Viewer };

export function setupQuiz(
  { nodes: [min, max], sets }: Settings,
  { asks, edges }: { asks: Question['asks']; edges?: number },
  chance: Chance,
): QuizState {
  let fewest = min;
  while (pairCount(fewest) < (edges ?? 0)) fewest++;
  const nodes = between(fewest, max, chance);
  const size = edges ?? between(0, Math.floor(pairCount(nodes) / 2), chance);
  return { nodes, edges: inOrder(shuffle(pairsOf(nodes), chance).slice(0, size)), sets, asks, answer: null };
}

export function applyAnswer(state: QuizState, _seat: Seat, action: Action): QuizState {
  return { ...state, answer: readAnswer(state, action) };
}

export function quizOutcome(state: QuizState): Outcome | undefined {
  if (state.answer === null) return undefined;
  return isRight(state, state.answer)
    ? { returns: [1], reason: 'The answer was right.' }
    : { returns: [0], reason: 'The answer was wrong.' };
}

export function quizState({ nodes, edges, sets, asks, answer }: QuizState): QuizState {
  return { nodes, edges, sets, asks, answer };
}

export function setupBuild({ nodes: [min, max], sets }: Settings, chance: Chance): BuildState {
  return buildOn({ nodes: between(min, max, chance), edges: [], sets });
}

export function applyEdge(state: BuildState, _seat: Seat, action: Action): BuildState {
  return buildOn({ ...state, edges: inOrder([...state.edges, readEdge(action)]) });
}

function buildOn({ nodes, edges, sets }: Graph): BuildState {
  const analysis = analyse({ nodes, edges, sets });
  const isOver = !pairsOf(nodes).some((edge) => afterMove(analysis, edge));
  return { nodes, edges, sets, count: countOf(analysis), isOver };
}

/** The graph with one more edge, if that is a legal move. */
export function afterMove(before: Analysis, edge: Edge): Analysis | undefined {
  if (isJoined(before, edge)) return undefined;
  const after = withEdge(before, edge);
  return countOf(after) >= countOf(before) ? after : undefined;
}

export function moverOf({ edges }: Graph): Seat {
  return edges.length % 2;
}

export function canAddEdge(seen: BuildView): boolean {
  return seen.viewer === moverOf(seen) && !seen.isOver;
}

export function legalEdges(seen: BuildView): Action[] {
  if (!canAddEdge(seen)) return [];
  const analysis = analyse(seen);
  return pairsOf(seen.nodes)
    .filter((edge) => afterMove(analysis, edge))
    .map(writeEdge);
}

export function buildOutcome(state: BuildState): Outcome | undefined {
  if (!state.isOver) return undefined;
  const loser = moverOf(state);
  const reason = `Seat ${loser} had no pair to add, so Seat ${1 - loser} won.`;
  return winFor(1 - loser, reason);
}

export function buildState({ nodes, edges, sets, count, isOver }: BuildState): BuildState {
  return { nodes, edges, sets, count, isOver };
}

export function readEdge(action: Action): Edge {
  const ends = action.split(/\s+/).map(Number);
  return [at(ends, 0), at(ends, 1)];
}

export function writeEdge([a, b]: Edge): Action {
  return `${a} ${b}`;
}

function inOrder(edges: readonly Edge[]): Edge[] {
  return edges.toSorted(([a, b], [c, d]) => a - c || b - d);
}
