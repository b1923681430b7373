import { evaluateExactly, parseExpression } from '../../../games/answers';
import { randomAction } from '../../../games/core/actions';
import { formatRational } from '../../../games/core/rational';
import type { QuestionView } from '../../../games/questions';
import type { RuleOfThumb } from '../rule-of-thumb';

/** It works out plain arithmetic, and guesses at all else. */
export const questionsHeuristic: RuleOfThumb =
  (game) =>
  ({ view, chance }) => {
    const { question, type } = view as QuestionView;
    const tree = parseExpression(question.replace(/^what is |\?$/gi, ''));
    const value = type === 'math' && tree && evaluateExactly(tree);
    return { action: value ? formatRational(value) : randomAction(game.legalActions(view), chance) };
  };
