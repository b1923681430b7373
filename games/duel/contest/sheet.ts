import type { Section } from '../../core/game';
import { answerSection, problemSection, taskSections } from '../sections';
import { headingOf, statusOf } from './text';
import type { ContestView, Result } from './view';

export function sheetOf(view: ContestView): Section[] {
  const { side, task, results, totals } = view;
  const wait = task || results.length ? '' : ' Problems, attempts and points are shown at the end.';
  const status = {
    heading: totals ? 'Result' : 'Contest',
    text: statusOf(view) + wait,
    note: side === undefined ? undefined : `You play side ${side}`,
  };
  return [status, ...(task ? taskSections(task) : results.flatMap(resultSections))];
}

/** A problem, with the ruling on it and each side's attempts. */
function resultSections(result: Result): Section[] {
  const { problem, verdict, key, found, attempts, solved, points } = result;
  const posed = problemSection(problem, headingOf(result));
  if (!problem) return [{ ...posed, note: `Malformed. Points: ${points}` }];
  if (!verdict) return [{ ...posed, note: 'Not yet ruled on' }];
  const isValid = verdict === 'valid';
  const isRuling = found !== undefined || verdict === 'ill-posed';
  const suffix = isRuling && problem.type === 'math' ? ', model-labelled' : '';
  const sides = solved.map((right, side): Section => {
    const own = attempts.filter((attempt) => attempt.side === side);
    return {
      heading: `Attempts by side ${side}`,
      text: own.map(({ answer }) => answerSection('', answer, problem).text).join('\n'),
      kind: posed.kind,
      tone: right > 0 ? 'good' : 'bad',
      note: `${right} of ${own.length} right`,
    };
  });
  return [
    { ...posed, note: `Points: ${points}` },
    {
      ...answerSection('Key', key, problem),
      tone: isValid ? 'good' : 'bad',
      note: (isValid ? 'Valid' : `Invalid: ${verdict}`) + suffix,
    },
    ...(verdict === 'wrongly keyed' ? [answerSection('The referee found', found, problem)] : []),
    ...(isValid ? sides : []),
  ];
}
