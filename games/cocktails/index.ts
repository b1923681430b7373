import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, PASS_OR_FAIL, type Rules } from '../core/game';
import { levelOption } from '../core/levels';
import { choiceOption, overrideOption } from '../core/spec';
import { answerFormat, NOTATIONS } from './answer';
import { drawBuild, drawQuiz } from './drawing';
import { pairCount, pairsOf, SETS } from './graph';
import { applyAnswer, quizOutcome, quizState, setupQuiz, type QuizState, type QuizView } from './rules';
import { applyEdge, buildOutcome, buildState, legalEdges, moverOf, setupBuild, writeEdge } from './rules';
import type { BuildState, BuildView, Settings } from './rules';
import { describeBuild, describeQuiz, buildProse, EDGE_NOTATION, quizProse, whyIllegalEdge } from './text';

const QUIZ_NODES = [3, 10] as const;
const QUESTIONS = { easy: 'count', intermediate: 'list' } as const;
const BUILD_NODES = { easy: [4, 8], intermediate: [8, 12] } as const;

const setsOption = choiceOption(
  'Which safe sets are cocktails: all that cannot grow (maximal), or only the largest (maximum).',
  SETS,
);

const quiz = defineGame({
  id: 'count-maximal-cocktails',
  title: 'Count Maximal Cocktails',
  summary: 'Find every mix of drugs that is safe and has no room for another.',
  group: 'Logic puzzles',
  version: 1,
  options: z
    .object({
      level: levelOption,
      nodes: overrideOption('Drugs. Left out, 3 to 10.', { min: QUIZ_NODES[0], max: QUIZ_NODES[1] }),
      edges: overrideOption('Harmful pairs. Left out, from none to half of all pairs.', {
        min: 0,
        max: pairCount(QUIZ_NODES[1]),
      }),
      answer: choiceOption('What is asked for. auto is a count when easy, and a list when intermediate.', [
        'auto',
        'count',
        'list',
      ]),
      sets: setsOption,
    })
    .refine(({ nodes = QUIZ_NODES[1], edges = 0 }) => edges <= pairCount(nodes), {
      path: ['edges'],
      error: 'must be at most nodes × (nodes - 1) / 2, so lower it or raise nodes',
    })
    .overwrite((options) =>
      options.answer === QUESTIONS[options.level] ? { ...options, answer: 'auto' as const } : options,
    ),
  rules({ level, nodes, edges, answer, sets }): Rules<QuizState, QuizView> {
    const settings: Settings = { nodes: nodes ? [nodes, nodes] : QUIZ_NODES, sets };
    const asks = answer === 'auto' ? QUESTIONS[level] : answer;
    return {
      ...PASS_OR_FAIL,
      information: 'perfect',
      prose: quizProse(settings, asks),
      notation: NOTATIONS[asks],
      setup: (chance) => setupQuiz(settings, { asks, edges }, chance),
      toAct: (state) => (state.answer === null ? [0] : []),
      apply: applyAnswer,
      outcome: quizOutcome,
      view: (state, viewer) => ({ viewer, ...quizState(state) }),
      legalActions: (view) => (view.viewer === 0 && view.answer === null ? answerFormat(view) : []),
      describe: describeQuiz,
      draw: drawQuiz,
      sampleState: quizState,
    };
  },
});

const build = defineGame({
  id: 'max-maximal-cocktails',
  title: 'Max Maximal Cocktails',
  summary: 'Add harmful pairs in turn, and never let the number of safe mixes fall.',
  group: 'Two-player puzzles',
  version: 1,
  options: z.object({
    level: levelOption,
    nodes: overrideOption('Drugs. Left out, 4 to 8 when easy and 8 to 12 when intermediate.', {
      min: 3,
      max: 12,
    }),
    sets: setsOption,
  }),
  rules({ level, nodes, sets }): Rules<BuildState, BuildView> {
    const settings: Settings = { nodes: nodes ? [nodes, nodes] : BUILD_NODES[level], sets };
    return {
      ...HEAD_TO_HEAD,
      information: 'perfect',
      prose: buildProse(settings),
      notation: EDGE_NOTATION,
      actions: pairsOf(settings.nodes[1]).map(writeEdge),
      setup: (chance) => setupBuild(settings, chance),
      toAct: (state) => (state.isOver ? [] : [moverOf(state)]),
      apply: applyEdge,
      outcome: buildOutcome,
      view: (state, viewer) => ({ viewer, ...buildState(state) }),
      legalActions: legalEdges,
      describe: describeBuild,
      draw: drawBuild,
      whyIllegal: whyIllegalEdge,
      sampleState: buildState,
    };
  },
});

export const cocktailGames = [quiz, build];
