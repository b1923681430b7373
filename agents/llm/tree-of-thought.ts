// After Yao et al., "Tree of Thoughts" (2023), one level deep, as PuzzlePlex uses it: sample, then vote.
import { resolveAction } from '../../games/core/actions';
import type { Message, ModelCall } from '../../games/core/events';
import type { Action, Game } from '../../games/core/game';
import { at, range, sum } from '../../games/core/lists';
import { recalled } from './conversation';
import type { Legal, ModelAnswer } from './reply';

export const CANDIDATES = 5;
export const BALLOTS = 5;

/** One call, whose reply is read as one of `legal`. */
export type Ask = (messages: readonly Message[], legal: Legal) => Promise<ModelAnswer>;

/** The most voted of the legal candidates, and of those tied the earliest. All its calls are one attempt. */
export async function treeOfThought(
  game: Game,
  view: unknown,
  messages: readonly Message[],
  ask: Ask,
): Promise<ModelAnswer> {
  const samples = await Promise.all(range(CANDIDATES).map(() => ask(messages, game.legalActions(view))));
  const byAction = new Map<Action, ModelAnswer>();
  for (const sample of samples) {
    const resolved = 'action' in sample ? resolveAction(game, view, sample.action) : sample;
    if ('action' in resolved && !byAction.has(resolved.action)) byAction.set(resolved.action, sample);
  }
  const candidates = [...byAction];
  const numbers = candidates.map((_, index) => String(index + 1));
  // With no choice to make, ballots would only cost money.
  const ballots = await Promise.all(
    range(candidates.length > 1 ? BALLOTS : 0).map(() => ask(poll(messages, candidates), numbers)),
  );
  const votes = numbers.map(
    (number) => ballots.filter((ballot) => 'action' in ballot && ballot.action === number).length,
  );
  const chosen = candidates[votes.indexOf(Math.max(...votes))]?.[1] ?? at(samples, 0);
  return { ...chosen, call: { ...chosen.call, ...totals(samples, ballots) } };
}

function poll(messages: readonly Message[], candidates: readonly [Action, ModelAnswer][]): Message[] {
  const cases = candidates.map(
    ([action, { call }], index) => `Candidate ${index + 1}: ${action}\n${recalled(call.reply).content}`,
  );
  const request =
    'Which candidate is best? You may reason first. End with its number, and nothing else, inside <answer></answer> tags.';
  return [
    ...messages,
    { role: 'assistant', content: cases.join('\n\n') },
    { role: 'user', content: request },
  ];
}

/** A total is unknown if any part of it is. The calls of a round run at once, so it lasts as long as its slowest. */
function totals(...rounds: readonly (readonly ModelAnswer[])[]): Partial<ModelCall> {
  const steps = rounds.flat().map(({ call }) => call);
  const total = (measure: 'inputTokens' | 'outputTokens' | 'cost'): number | undefined =>
    steps.every((step) => step[measure] !== undefined)
      ? sum(steps.map((step) => step[measure] ?? 0))
      : undefined;
  const latencyMs = sum(rounds.map((round) => Math.max(0, ...round.map(({ call }) => call.latencyMs ?? 0))));
  return {
    inputTokens: total('inputTokens'),
    outputTokens: total('outputTokens'),
    cost: total('cost'),
    latencyMs,
    steps,
  };
}
