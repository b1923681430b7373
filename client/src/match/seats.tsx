import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { GameDetail, MatchInfo } from '../../../agents/sdk/wire';
import { placesOf } from '../arena/places';
import { nameOf, signed } from '../components/words';
import { paths } from '../paths';

const URGENT_SECONDS = 20;

interface Props {
  readonly match: MatchInfo;
  readonly game: GameDetail | undefined;
  /** One of the visitor's own. */
  readonly seat: number | null;
}

export function Seats({ match, game, seat: mine }: Props): ReactNode {
  return (
    <ul className="panel seats" aria-label="Seats">
      {placesOf(match.seats.length, game).map(({ name, label, seats, isOfficial }) => {
        const occupant = match.seats[seats[0]];
        const isMine = mine !== null && seats.includes(mine);
        const turn = match.toAct.find(({ seat }) => seats.includes(seat));
        const result = isOfficial && !game?.paysRewards ? undefined : match.returns?.[seats[0]];
        return (
          <li key={name} className={turn && 'acting'}>
            <span className="muted">{label}</span>
            <span className="clipped">
              {occupant?.name ? (
                <Link href={paths.player(occupant.name)}>{nameOf(occupant)}</Link>
              ) : (
                <span className="muted">{isMine ? 'You' : occupant && nameOf(occupant)}</span>
              )}
              {occupant?.name && isMine && <span className="muted"> (you)</span>}
            </span>
            {turn &&
              (turn.msLeft === null ? (
                <span className="tag">to move</span>
              ) : (
                <Clock key={turn.turn} msLeft={turn.msLeft} />
              ))}
            {result !== undefined && <strong>{signed(result)}</strong>}
          </li>
        );
      })}
    </ul>
  );
}

/** Counts down from what was left when the arena last spoke, so this device's own clock may be wrong. */
function Clock({ msLeft }: { msLeft: number }): ReactNode {
  const [shownMs, setShownMs] = useState(msLeft);
  useEffect(() => {
    const endsAt = Date.now() + msLeft;
    const timer = setInterval(() => setShownMs(endsAt - Date.now()), 250);
    return () => clearInterval(timer);
  }, [msLeft]);
  const seconds = Math.max(0, Math.ceil(shownMs / 1000));
  return (
    <span role="timer" className={`clock ${seconds <= URGENT_SECONDS ? 'urgent' : ''}`}>
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
    </span>
  );
}
