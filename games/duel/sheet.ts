import type { Section } from '../core/game';
import { answerSection, optional, problemSection, taskSections } from './sections';
import type { Attempt, Gates, LabelSource, Report, View } from './types';

const SOURCES: Readonly<Record<LabelSource, string>> = {
  program: 'From running the program',
  judge: 'From the judge',
  vote: "From the solvers' vote",
  poser: "The poser's key",
  pool: 'From the pool',
};

const GATES: Readonly<Record<keyof Gates, string>> = {
  format: 'Well-formed',
  valid: 'A valid problem',
  verified: 'Key reproduced',
  question: 'Question good enough',
  key: 'Key accepted',
  plan: 'Plan passed on',
};

export function sheetOf({ task, problem, report }: View): Section[] {
  if (task) return taskSections(task);
  if (report) return reportSections(report);
  return [problem ? problemSection(problem) : { heading: 'Problem', text: 'It is being posed.' }];
}

function reportSections(report: Report): Section[] {
  const { mode, problem, key, label, labelSource, marks } = report;
  if (!problem) return [problemSection(problem)];
  const suffix = report.isModelLabelled ? ', model-labelled' : '';
  const source = labelSource && SOURCES[labelSource] + suffix;
  const scores = marks
    .filter(({ subject }) => subject !== 'answer' || mode === 'judge')
    .map(({ subject, score }) => ({
      heading: `The judge's score for the ${subject}`,
      text: percent(score),
      note: 'Model-labelled',
    }));
  if (mode === 'judge')
    return [problemSection(problem), answerSection('Answer', report.answer, problem), ...scores];
  return [
    problemSection(problem),
    ...(key && key !== label ? [answerSection('Key', key, problem)] : []),
    ...(label ? [{ ...answerSection('Taken as true', label, problem), note: source }] : []),
    ...optional('Plan', report.plan),
    ...scores,
    ...report.attempts.map((attempt, index) => ({
      ...answerSection(`Attempt ${index + 1}`, attempt.answer, problem),
      ...verdictOn(attempt, suffix),
    })),
    summaryOf(report),
  ];
}

function verdictOn({ correct }: Attempt, suffix: string): Pick<Section, 'tone' | 'note'> {
  if (correct === 1) return { tone: 'good', note: `Right${suffix}` };
  if (correct === 0) return { tone: 'bad', note: `Wrong${suffix}` };
  return { note: `Scored ${percent(correct)}${suffix}` };
}

function summaryOf({ gates, passRate, admit }: Report): Section {
  const lines = [
    ...Object.entries(gates).map(
      ([gate, hasPassed]) => `${GATES[gate as keyof Gates]}: ${hasPassed ? 'yes' : 'no'}.`,
    ),
    passRate === undefined ? 'Nothing was attempted.' : `Pass rate: ${percent(passRate)}.`,
  ];
  return { heading: 'Result', text: lines.join('\n'), note: admit ? 'Fit for the pool' : undefined };
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
