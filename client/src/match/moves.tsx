import type { ReactNode } from 'react';
import type { GameDetail, MatchInfo, MoveGrade } from '../../../agents/sdk/wire';
import { placesOf } from '../arena/places';
import { Mark } from './grades';
import { useScrollTo } from './scrolling';

interface Props {
  readonly match: MatchInfo;
  readonly game: GameDetail | undefined;
  /** How many moves the board shows. */
  readonly current: number;
  readonly grades?: readonly MoveGrade[];
  readonly onSelect?: (count: number) => void;
}

export function Moves({ match: { moves, seats }, game, current, grades, onSelect }: Props): ReactNode {
  const list = useScrollTo(current);
  if (!moves.length) return null;
  const places = placesOf(seats.length, game);
  const last = moves.at(-1);
  return (
    <section className="panel" aria-labelledby="moves">
      <h2 id="moves">Moves</h2>
      <ol className="moves" ref={list} tabIndex={0} aria-labelledby="moves">
        {moves.map(({ seat, action }, index) => {
          const Row = onSelect ? 'button' : 'div';
          const isCurrent = index + 1 === current;
          return (
            <li key={index} aria-current={isCurrent ? 'step' : undefined}>
              <Row
                className="move"
                tabIndex={onSelect && (isCurrent ? 0 : -1)}
                onClick={onSelect && (() => onSelect(index + 1))}
              >
                <span className="muted">{index + 1}</span>
                <span className="muted">{places.find((place) => place.seats.includes(seat))?.name}</span>
                <span className="clipped">{action}</span>
                <Mark grade={grades?.[index]} />
              </Row>
            </li>
          );
        })}
      </ol>
      {!onSelect && (
        <p className="spoken" role="status">
          Seat {last?.seat} played {last?.action}.
        </p>
      )}
    </section>
  );
}
