import { z } from 'zod';
import { type AnswerType, areEqual, MAX_ANSWER_LENGTH } from '../answers';
import { choose } from '../core/chance';
import { quote } from '../core/errors';
import { type Action, defineGame, type Outcome, type Rules, type Viewer } from '../core/game';
import { checkAnswer } from '../core/task';
import { taskDrawing } from '../core/task-drawing';
import { instances, LETTERS, lettersFor, type Question } from './question';

interface QuestionState {
  readonly asked: Question;
  readonly given?: Action;
}

export interface QuestionView extends Omit<Question, 'answer'> {
  readonly viewer: Viewer;
  /** Both once play is over. */
  readonly key?: string;
  readonly given?: Action;
}

const FORMATS: Record<AnswerType, string> = {
  math: `Give a number or an expression alone, in at most ${MAX_ANSWER_LENGTH} characters, such as 3/4 or 2\\sqrt{x}.`,
  choice: 'Give the letter of one choice, such as A.',
  text: 'Give the word or phrase alone.',
  output: 'Give the output exactly as it is printed.',
};

function view(
  { asked: { question, type, choices, answer }, given }: QuestionState,
  viewer: Viewer,
): QuestionView {
  return {
    viewer,
    question,
    type,
    ...(choices && { choices }),
    ...(given !== undefined && { key: answer, given }),
  };
}

function outcome({ type, key, given }: QuestionView): Outcome | undefined {
  if (key === undefined || given === undefined) return undefined;
  // Quotes round a model's action are taken off as markup, and so are brackets round words.
  const bare = /^(?:\((.*)\)|\[(.*)\]|\{(.*)\}|"(.*)"|'(.*)')$/s.exec(key)?.slice(1).join('').trim();
  return given === bare || areEqual(type, key, given)
    ? { returns: [1], reason: 'The answer is correct.' }
    : { returns: [0], reason: `Wrong: the answer is ${quote(key)}.` };
}

function prompt({ question, choices = [] }: QuestionView): string {
  return [question, ...choices.map((choice, index) => `${LETTERS[index]}. ${choice}`)].join('\n');
}

const rules: Rules<QuestionState, QuestionView, Question> = {
  seats: 1,
  kind: 'solo',
  information: 'hidden',
  minReturn: 0,
  maxReturn: 1,
  prose: `You are asked one question, and answer once. You score 1 if your answer equals the key, and otherwise 0.

Your action is the final answer alone, with no working. A number or an expression may be in any equal form, in plain \
text or LaTeX. A decimal must be within a millionth of the key.`,
  instances,
  setup: (_chance, asked) => ({ asked }),
  toAct: ({ given }) => (given === undefined ? [0] : []),
  apply: ({ asked }, _seat, given) => ({ asked, given }),
  outcome: (state) => outcome(view(state, 0)),
  view,
  legalActions: ({ viewer, type, choices, given }) =>
    viewer !== 0 || given !== undefined
      ? []
      : {
          format: FORMATS[type],
          prefix: '',
          keepsBrackets: type === 'math' || type === 'output',
          check: checkAnswer,
          random: (chance) =>
            type === 'choice' ? choose(lettersFor(choices), chance) : String(chance.index(10)),
        },
  describe: (seen) => [prompt(seen), outcome(seen)?.reason ?? []].flat().join('\n\n'),
  draw: (seen) => {
    const verdict = outcome(seen)?.reason;
    return taskDrawing(
      prompt(seen),
      undefined,
      verdict === undefined ? undefined : { answer: seen.given ?? '', verdict },
    );
  },
  redeal: (state, _viewer, chance) =>
    state.given === undefined
      ? { asked: { ...state.asked, answer: choose(lettersFor(state.asked.choices), chance) } }
      : state,
};

export const questions = defineGame({
  id: 'questions',
  title: 'Questions',
  summary: "Answer one question from the operator's own file, or else a piece of arithmetic.",
  group: 'Word and number games',
  version: 1,
  options: z.object({}),
  rules: () => rules,
});
