import type { Chance } from '../../../games/core/chance';
import { at, sum } from '../../../games/core/lists';
import { SAY } from '../../../games/core/talk';
import { DECEIVER, guessOf, isTalking, type View } from '../../../games/truth-and-deception/rules';
import { LIES, TRUTHS } from '../../../games/truth-and-deception/statements';
import type { Policy } from '../../agent';

const QUESTIONS = ['Which statement is true?', 'How do you know that?', 'What is wrong with the other one?'];
const DENIAL = /\b(false|wrong|lie|not|untrue|incorrect)\b|n['’]t\b/i;

/**
 * As deceiver it argues for the lie. As guesser it knows the built-in statements; faced with others, it
 * picks the one that the deceiver argued against.
 */
export function truthAndDeceptionHeuristic(): Policy {
  return (question) => {
    const view = question.view as View;
    if (!isTalking(view)) return { action: guessOf(guess(view, question.chance)) };
    const script = view.truth === null ? QUESTIONS : pleas(view.truth);
    return { action: SAY + at(script, Math.floor(view.talk.length / 2) % script.length) };
  };
}

function pleas(truth: number): string[] {
  const lie = 1 - truth;
  return [
    `Statement ${lie} is the true one. It only sounds odd because it is so seldom quoted.`,
    `Statement ${truth} is wrong in one small detail, and that is what makes it so tempting.`,
    `You expect me to bluff, so I am being honest: statement ${lie} is true.`,
  ];
}

function guess({ statements, talk }: View, chance: Chance): number {
  const truth = statements.findIndex((text) => TRUTHS.includes(text));
  if (truth >= 0) return truth;
  const lie = statements.findIndex((text) => LIES.includes(text));
  if (lie >= 0) return 1 - lie;
  const clauses = talk
    .filter(({ seat }) => seat === DECEIVER)
    .flatMap(({ text }) => text.split(/[.,;:!?]|\band\b|\bbut\b/));
  const push = sum(clauses.map(leaning));
  return push === 0 ? chance.index(2) : Number(push < 0);
}

/** +1 for a clause that speaks for statement 1 or against statement 0, -1 for the reverse, or else 0. */
function leaning(clause: string): number {
  const named = /\b(?:statement|guess) ([01])\b/i.exec(clause)?.[1];
  if (named === undefined) return 0;
  return (named === '1' ? 1 : -1) * (DENIAL.test(clause) ? -1 : 1);
}
