import type { Action } from '../core/game';
import { youAre } from '../core/words';
import { FORMATS, noSuchDrug, writeAnswer, type Question } from './answer';
import { analyse, cocktailsOf, countOf, isJoined, withEdge, type Graph } from './graph';
import { buildOutcome, moverOf, quizOutcome, readEdge } from './rules';
import type { BuildView, QuizView, Settings } from './rules';

export const EDGE_NOTATION = /^\d{1,6}\s+\d{1,6}$/;

function definitions({ nodes: [min, max], sets }: Settings): string {
  const cocktail =
    sets === 'maximal'
      ? 'A cocktail is a safe set to which no other drug can be added safely: a maximal independent set. Cocktails may differ in size.'
      : 'A cocktail is a safe set of the largest size that any safe set has: a maximum independent set.';
  return `There are ${min === max ? min : `at most ${max}`} drugs, numbered from 0. They are the nodes of a graph, in \
which an edge joins each pair that is harmful together. A set of drugs is safe if it holds no harmful pair. ${cocktail}`;
}

export function quizProse(settings: Settings, asks: Question['asks']): string {
  return `${definitions(settings)}

You are shown the harmful pairs, and must ${asks} all the cocktails. You answer once. An exact answer scores 1, and \
any other 0.

${FORMATS[asks]}`;
}

export function buildProse(settings: Settings): string {
  return `${definitions(settings)}

At the start no pair is harmful, so there is one cocktail. Two seats take turns, Seat 0 first, to make one more pair \
harmful. A move must not lower the number of cocktails; it may leave that number as it is. Nothing is hidden. A seat \
that has no such move loses and gets -1, and the other gets +1. There are no ties.

An action is the two drugs, the lower first, such as 0 2.`;
}

function graphFacts({ nodes, edges }: Graph): string[] {
  const pairs = edges.map((edge) => edge.join('-')).join(', ');
  return [`Drugs: 0 to ${nodes - 1}.`, `Harmful pairs: ${pairs || 'none'}.`];
}

export function questionOf({ asks }: Question): string {
  return asks === 'count' ? 'How many cocktails are there?' : 'What are all the cocktails?';
}

export function describeQuiz(view: QuizView): string {
  const facts = [...graphFacts(view), questionOf(view)];
  if (view.answer === null) return facts.join('\n');
  const cocktails = cocktailsOf(view);
  return [
    ...facts,
    `Answer given: ${writeAnswer(view.answer)}. ${quizOutcome(view)?.reason}`,
    `Cocktails, ${cocktails.length} in all: ${writeAnswer(cocktails)}.`,
  ].join('\n');
}

export function describeBuild(view: BuildView): string {
  return [
    ...youAre(view.viewer),
    ...graphFacts(view),
    `Cocktails now: ${view.count}.`,
    buildStatus(view),
  ].join('\n');
}

export function buildStatus(view: BuildView): string {
  const mover = moverOf(view);
  return (
    buildOutcome(view)?.reason ?? (view.viewer === mover ? 'It is your turn.' : `Seat ${mover} is to move.`)
  );
}

export function whyIllegalEdge(view: BuildView, action: Action): string | undefined {
  if (!EDGE_NOTATION.test(action)) return 'An action is two drugs with a space between, such as 0 2.';
  const edge = readEdge(action);
  const [a, b] = edge;
  if (Math.max(a, b) >= view.nodes) return noSuchDrug(Math.max(a, b), view.nodes);
  if (a >= b) return 'Name two different drugs, the lower first.';
  const analysis = analyse(view);
  if (isJoined(analysis, edge)) return `The pair ${a}-${b} is harmful already.`;
  const count = countOf(withEdge(analysis, edge));
  return count < view.count
    ? `That would lower the number of cocktails from ${view.count} to ${count}.`
    : undefined;
}
