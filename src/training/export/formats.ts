import type { Credit, Estimator } from '../../../agents/training/trajectory';
import { at } from '../../../games/core/lists';
import { toTrace } from '../../../games/core/trace';
import type { PlayedMatch } from './snapshot';
import { cleanPromptOf, pictureOf, promptOf, replyOf, textOf } from './exchange';
import { chosenCall, type Decision, type Play } from './plays';

/** Stands for a count or a token that is not known. A null or an empty list would leave its column untyped. */
const UNKNOWN = -1;

export function traceRow({ record, match }: PlayedMatch): object {
  return {
    id: record.id,
    players: record.seats.map(({ name }) => name ?? ''),
    ...toTrace(match, record.seed),
  };
}

export function sftRows({ plays }: PlayedMatch): object[] {
  return plays
    .flatMap(({ won, steps }) => (won ? steps.filter(({ isValid }) => isValid) : []))
    .sort((one, other) => one.position - other.position)
    .map((step) => ({
      messages: [...cleanPromptOf(step).map(textOf), { role: 'assistant', content: replyOf(step) }],
    }));
}

/** In the order of the log. */
export async function* turnRows(played: PlayedMatch, estimator: Estimator): AsyncGenerator<object> {
  const turns = played.plays
    .flatMap((play) =>
      estimator.credit(play).map((credit, index) => ({ play, step: at(play.steps, index), credit })),
    )
    .sort((one, other) => one.step.position - other.step.position);
  for (const { play, step, credit } of turns) yield await turnRow(played, play, step, credit);
}

async function turnRow(
  { record, source }: PlayedMatch,
  play: Play,
  step: Decision,
  credit: Credit,
): Promise<object> {
  const { event } = step;
  const call = event.call && chosenCall(event.call);
  const messages = promptOf(step);
  return {
    match: record.id,
    game: play.game,
    group: play.group,
    seat: play.seat,
    role: play.role,
    turn: event.turn,
    attempt: step.refusals.length,
    agent: play.agent,
    messages: messages.map(textOf),
    pictures: await Promise.all(messages.map(pictureOf)),
    completion: replyOf(step),
    action: event.action ?? '',
    valid: step.isValid,
    fault: event.type === 'refusal' ? event.fault : '',
    inputTokens: call?.inputTokens ?? call?.promptTokenIds?.length ?? UNKNOWN,
    outputTokens: step.tokens ?? UNKNOWN,
    promptTokenIds: filled(call?.promptTokenIds, UNKNOWN),
    tokenIds: filled(call?.tokenIds, UNKNOWN),
    // No log-probability is above 0.
    logprobs: filled(call?.logprobs, 1),
    ...credit,
    // As text, since their fields differ from game to game and a column has one type.
    terms: JSON.stringify(step.terms ?? {}),
    origin: JSON.stringify(step.origin ?? {}),
    labels: {
      source: source || step.isModelLabelled ? 'model-labelled' : '',
      judge: source?.judge ?? '',
      probabilities: source?.probabilities ?? '',
    },
  };
}

function filled(list: readonly number[] | undefined, placeholder: number): readonly number[] {
  return list?.length ? list : [placeholder];
}
