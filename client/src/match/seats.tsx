import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { MatchInfo } from '../../../agents/sdk/wire';
import { nameOf, signed } from '../components/names';
import { paths } from '../paths';

const URGENT_SECONDS = 20;

export function Seats({ match, seat: mine }: { match: MatchInfo; seat: number | null }): ReactNode {
  return (
    <ul className="panel seats" aria-label="Seats">
      {match.seats.map((occupant, seat) => {
        const turn = match.toAct.find((each) => each.seat === seat);
        const result = match.returns?.[seat];
        return (
          <li key={seat} className={turn && 'acting'}>
            <span className="muted">Seat {seat}</span>
            <span className="clipped">
              {occupant.name ? (
                <Link href={paths.player(occupant.name)}>{occupant.name}</Link>
              ) : (
                <span className="muted">{seat === mine ? 'You' : nameOf(occupant)}</span>
              )}
              {occupant.name && seat === mine && <span className="muted"> (you)</span>}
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
