import { useState, type ReactNode } from 'react';
import type { GameDetail } from '../../../agents/sdk/wire';
import { send, signIn } from '../arena/connection';
import { placesOf } from '../arena/places';
import { useTask } from '../arena/resource';
import type { Table } from '../arena/tables';
import { CopyField } from '../components/copy';
import { GuestName } from '../components/guest-name';
import { Refusal } from '../components/states';

/** A match that waits for players: its link for those seated, and a seat for those who follow it. */
export function Invitation({
  table: { match, seat },
  game,
}: {
  table: Table;
  game: GameDetail | undefined;
}): ReactNode {
  const { run, isBusy, error } = useTask();
  const [chosen, setChosen] = useState<string>();
  const matchId = match.id;
  const open = placesOf(match.seats.length, game).filter(
    ({ seats }) => match.seats[seats[0]]?.type === 'open',
  ).length;
  const agent = chosen ?? game?.agents[0]?.spec;

  return (
    <div className="panel stack">
      <strong role="status">Waiting for {open === 1 ? 'one more player' : `${open} more players`}</strong>
      {match.seedChosen && (
        <p className="muted small">Whoever made this match chose its deal, and may know the cards.</p>
      )}
      {seat === null ? (
        <div className="fields">
          <GuestName />
          <button
            className="primary"
            disabled={isBusy}
            onClick={() => run(() => signIn().then(() => send('match:join', { matchId })))}
          >
            Take a seat
          </button>
        </div>
      ) : (
        <>
          <CopyField label="Send this link to your friends" text={location.href} />
          {agent && (
            <div className="fields">
              <label className="field">
                Or fill the empty seats with
                <select value={agent} onChange={({ target }) => setChosen(target.value)}>
                  {game?.agents.map(({ spec }) => (
                    <option key={spec}>{spec}</option>
                  ))}
                </select>
              </label>
              <button disabled={isBusy} onClick={() => run(() => send('match:fill', { matchId, agent }))}>
                Start
              </button>
            </div>
          )}
          <button className="quiet" onClick={() => run(() => send('match:resign', { matchId }))}>
            Cancel the match
          </button>
        </>
      )}
      <Refusal message={error} />
    </div>
  );
}
