import type { Drawing, Shape } from './drawing';
import { group, label, rect } from './kit';
import { wrap } from './wrap';

const WIDTH = 480;
const MARGIN = 28;
const LEADING = 24;
const FONT = 16;
const LINE_EMS = (WIDTH - 2 * MARGIN) / FONT;
const MAX_ANSWER_SHOWN = 160;

/** A task's picture, or else its prompt, with the answer and the verdict below once they exist. */
export function taskDrawing(
  prompt: string,
  picture: Drawing | undefined,
  ending?: { answer: string; verdict: string },
): Drawing {
  const top = picture ?? textDrawing(prompt);
  if (!ending) return top;
  const answer = [...ending.answer.replace(/\r?\n/g, ' / ').replace(/\s+/g, ' ')];
  const shown = answer.slice(0, MAX_ANSWER_SHOWN).join('');
  const lines = wrap(`Answer: ${shown}${answer.length > MAX_ANSWER_SHOWN ? '…' : ''}`, LINE_EMS);
  const foot = [
    ...written(lines, 14),
    label(MARGIN, 18 + LEADING * lines.length, ending.verdict, { size: 14, anchor: 'start', bold: true }),
  ];
  const scale = top.width / WIDTH;
  return {
    width: top.width,
    height: top.height + scale * (LEADING * lines.length + 42),
    label: `${top.label} ${ending.verdict}`,
    shapes: [...top.shapes, group(0, top.height, foot, { scale })],
  };
}

/** Text on a panel, wrapped to fit. */
export function textDrawing(text: string): Drawing {
  const lines = wrap(text, LINE_EMS);
  const height = LEADING * lines.length + 56;
  const paper = rect(8, 8, WIDTH - 16, height - 16, { radius: 12, fill: 'panel' });
  return { width: WIDTH, height, label: text, shapes: [paper, ...written(lines, 40)] };
}

function written(lines: readonly string[], top: number): Shape[] {
  return lines.flatMap((line, index) =>
    line ? label(MARGIN, top + LEADING * index, line, { size: FONT, anchor: 'start' }) : [],
  );
}
