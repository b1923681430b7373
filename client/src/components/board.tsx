import { memo, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import {
  PALETTE,
  type Colour,
  type Drawing,
  type Group,
  type Paint,
  type Shape,
} from '../../../agents/sdk/wire';
import './board.css';

type OnAction = (action: string) => void;

interface Props {
  readonly drawing: Drawing;
  /** Without it the board is only a picture. */
  readonly onAction?: OnAction;
}

/** Any game's drawing. Groups keep their elements by key, so CSS moves them from one drawing to the next. */
export const Board = memo(function Board({ drawing, onAction }: Props): ReactNode {
  return (
    <svg
      className="board"
      viewBox={`0 0 ${drawing.width} ${drawing.height}`}
      style={{ '--aspect': drawing.width / drawing.height } as CSSProperties}
      role={onAction ? 'group' : 'img'}
      aria-label={drawing.label}
    >
      {render(drawing.shapes, onAction)}
    </svg>
  );
});

function render(shapes: readonly Shape[], onAction: OnAction | undefined): ReactNode {
  // Counted apart, so that a keyed shape coming or going does not renumber the rest.
  let unkeyed = 0;
  return shapes.map((shape) => {
    const key = shape.kind === 'group' && shape.key ? `key ${shape.key}` : unkeyed++;
    switch (shape.kind) {
      case 'group':
        return <Piece key={key} group={shape} onAction={onAction} />;
      case 'rect': {
        const { x, y, width, height, radius } = shape;
        return (
          <rect key={key} x={x} y={y} width={width} height={height} rx={radius} style={styleOf(shape)} />
        );
      }
      case 'circle':
        return <circle key={key} cx={shape.x} cy={shape.y} r={shape.radius} style={styleOf(shape)} />;
      case 'path':
        return <path key={key} d={shape.d} style={styleOf(shape)} />;
      case 'text': {
        const { x, y, size, anchor, bold, text } = shape;
        return (
          <text
            key={key}
            x={x}
            y={y}
            fontSize={size}
            textAnchor={anchor}
            fontWeight={bold ? 650 : 400}
            style={styleOf(shape)}
          >
            {/* The space is not drawn. It keeps neighbouring texts from being read as one word. */}
            {`${text} `}
          </text>
        );
      }
    }
  });
}

function Piece({ group, onAction }: { group: Group; onAction: OnAction | undefined }): ReactNode {
  const { x, y, rotate = 0, scale = 1, key, action, shapes } = group;
  const play = action !== undefined && onAction ? () => onAction(action) : undefined;
  const control = play && {
    role: 'button',
    tabIndex: 0,
    'aria-label': nameOf(group),
    'data-action': action,
    onClick: play,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      play();
    },
  };
  const transform = `translate(${x}px, ${y}px) rotate(${rotate}deg) scale(${scale})`;
  return (
    <g className={key ? 'piece' : undefined} style={{ transform }} {...control}>
      {render(shapes, onAction)}
    </g>
  );
}

/** Someone who steers by voice says what they see, so a control's name must hold its text. */
function nameOf(group: Group): string {
  const textsOf = (shape: Shape): string[] => {
    if (shape.kind === 'group') return shape.shapes.flatMap(textsOf);
    return shape.kind === 'text' ? [shape.text] : [];
  };
  const [name, shown] = [group.label ?? '', textsOf(group).join(' ')];
  return name.toLowerCase().includes(shown.toLowerCase()) ? name : `${shown}: ${name}`;
}

function styleOf({ fill, stroke, strokeWidth, dashed, opacity }: Paint): CSSProperties {
  const themed = (colour?: Colour): string => (colour ? `light-dark(${PALETTE[colour].join(', ')})` : 'none');
  return {
    fill: themed(fill),
    stroke: themed(stroke),
    strokeWidth,
    opacity,
    ...(dashed && { strokeDasharray: '4 4', strokeLinecap: 'butt' }),
  };
}
