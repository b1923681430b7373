import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move } from '../core/game';
import { graphShapes, type GraphNode } from '../core/graph-drawing';
import { group, label, rect } from '../core/kit';
import { range } from '../core/lists';
import { counted } from '../core/words';
import { isRight, type Answer } from './answer';
import { cocktailsOf, type Graph } from './graph';
import { canAddEdge, readEdge, writeEdge, type BuildView, type QuizView } from './rules';
import { describeBuild, describeQuiz, buildStatus, questionOf } from './text';

const WIDTH = 480;
const MARGIN = 16;
const INNER = WIDTH - 2 * MARGIN;
const BOARD = { top: 52, height: 396, radius: 165 };
const BELOW = BOARD.top + BOARD.height;
const CHIP = { height: 26, gap: 6 };

export function drawQuiz(view: QuizView): Drawing {
  const { answer, sets } = view;
  const hint =
    sets === 'maximal'
      ? 'A cocktail holds no joined pair, and cannot grow.'
      : 'A cocktail is a largest set with no joined pair.';
  const chips = answer === null ? [] : solution(view, answer);
  return {
    width: WIDTH,
    height: (chips.at(-1)?.y ?? BELOW + 6) + CHIP.height + MARGIN,
    label: describeQuiz(view),
    shapes: [
      headline(questionOf(view)),
      board(view, () => ({})),
      answer === null ? footer(hint) : label(WIDTH / 2, BELOW + 24, verdict(view, answer), { bold: true }),
      ...chips,
    ],
  };
}

export function drawBuild(view: BuildView, lastMove?: Move): Drawing {
  const { viewer, count } = view;
  const isMoving = canAddEdge(view);
  const latest: readonly number[] = lastMove ? readEdge(lastMove.action) : [];
  const node = (drug: number): GraphNode => ({
    isMarked: latest.includes(drug),
    ...(isMoving && { part: `${drug} `, label: `Drug ${drug}` }),
  });
  const seat = typeof viewer === 'number' ? `You are Seat ${viewer}` : '';
  return {
    width: WIDTH,
    height: BELOW + 48,
    label: describeBuild(view),
    shapes: [
      headline(counted(count, 'cocktail')),
      label(WIDTH - MARGIN, 28, seat, { size: 14, anchor: 'end', fill: 'muted' }),
      board(view, node, lastMove),
      footer(isMoving ? 'Your turn: join two drugs, the lower number first.' : buildStatus(view)),
    ],
  };
}

function headline(text: string): Shape {
  return label(MARGIN, 27, text, { size: 22, bold: true, anchor: 'start' });
}

function footer(text: string): Shape {
  return label(WIDTH / 2, BELOW + 24, text, { fill: 'muted' });
}

function board({ nodes, edges }: Graph, node: (drug: number) => GraphNode, lastMove?: Move): Group {
  const lines = edges.map((edge) => ({
    from: edge[0],
    to: edge[1],
    isMarked: writeEdge(edge) === lastMove?.action,
  }));
  const shapes = [
    rect(-INNER / 2, -BOARD.height / 2, INNER, BOARD.height, { radius: 14, fill: 'panel' }),
    ...graphShapes(range(nodes).map(node), lines, BOARD.radius),
  ];
  return group(WIDTH / 2, BOARD.top + BOARD.height / 2, shapes, { key: 'board' });
}

function verdict(graph: Graph, answer: Answer): string {
  const cocktails = cocktailsOf(graph).map(String);
  const { length } = cocktails;
  if (isRight(graph, answer)) return `Right: ${length} in all.`;
  if (typeof answer === 'number') return `Wrong: ${length} in all, not ${answer}.`;
  const found = answer.filter((drugs) => cocktails.includes(String(drugs))).length;
  return `Wrong: ${found} of ${length} found, and ${answer.length - found} false.`;
}

/** Every cocktail on a chip. One that a list missed is hollow. */
function solution(graph: Graph, answer: Answer): Group[] {
  const texts = cocktailsOf(graph).map(String);
  const width = 16 + 7 * Math.max(...texts.map(({ length }) => length));
  const pitch = width + CHIP.gap;
  const columns = Math.min(texts.length, Math.floor((INNER + CHIP.gap) / pitch));
  const left = (WIDTH + CHIP.gap - columns * pitch) / 2;
  return texts.map((text, index) => {
    const isMissed = typeof answer !== 'number' && !answer.some((drugs) => String(drugs) === text);
    const paint = isMissed ? ({ stroke: 'rival', dashed: true } as const) : ({ fill: 'panel' } as const);
    const y = BELOW + 46 + Math.floor(index / columns) * (CHIP.height + CHIP.gap);
    return group(left + (index % columns) * pitch, y, [
      rect(0, 0, width, CHIP.height, { radius: CHIP.height / 2, ...paint }),
      label(width / 2, CHIP.height / 2, text, { size: 14 }),
    ]);
  });
}
