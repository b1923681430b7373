import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { GameDetail, MatchInfo } from '../../../agents/sdk/wire';
import { send } from '../arena/connection';
import { placesOf } from '../arena/places';
import { useTask } from '../arena/resource';
import type { Table } from '../arena/tables';
import { Refusal } from '../components/states';
import { signed } from '../components/words';
import { paths } from '../paths';

/** Of those who are waited for. The list of seats marks them all. */
const MAX_NAMED = 2;

interface Props {
  readonly table: Table;
  readonly game: GameDetail | undefined;
  /** One of the visitor's own. */
  readonly seat: number | null;
}

/** Whose turn it is or how it ended, and what can be done about that. */
export function Status({ table, game, seat }: Props): ReactNode {
  const { match, rematchId } = table;
  const { run, isBusy, error } = useTask();
  const [, navigate] = useLocation();
  const [isResigning, setResigning] = useState(false);
  const due = match.toAct.filter((turn) => turn.seat === seat || table.ownScenes.has(turn.seat)).length;

  const resign = (): void => run(() => send('match:resign', { matchId: match.id }));
  const rematch = (): void =>
    run(async () => navigate(paths.match((await send('match:rematch', { matchId: match.id })).matchId)));

  return (
    <div className={`panel status ${due ? 'mine' : ''}`}>
      <div role="status">
        <strong>{headline(match, seat, due, game)}</strong>
        {match.reason && <p className="muted">{match.reason}</p>}
      </div>
      <div className="row">
        {match.endedAt && seat !== null && (
          <button className="primary" disabled={isBusy} onClick={rematch}>
            {rematchId ? 'Accept the rematch' : 'Rematch'}
          </button>
        )}
        {match.endedAt && (
          <Link href={paths.replay(match.id)} className="button">
            Replay
          </Link>
        )}
        {!match.endedAt && seat !== null && (
          <button
            className={isResigning ? 'danger' : 'quiet'}
            onClick={isResigning ? resign : () => setResigning(true)}
            onBlur={() => setResigning(false)}
          >
            {isResigning ? 'Yes, resign' : 'Resign'}
          </button>
        )}
      </div>
      <Refusal message={error} />
    </div>
  );
}

function headline(
  { status, seats, toAct, returns }: MatchInfo,
  seat: number | null,
  due: number,
  game: GameDetail | undefined,
): string {
  if (status === 'paused') return 'Paused';
  if (status === 'void') return 'Void: nobody wins or loses';
  if (returns) {
    if (game?.kind === 'cooperative' || game?.kind === 'solo') return `Final score: ${returns[0]}`;
    if (seat === null || !game) return 'Finished';
    const own = returns[seat] ?? 0;
    if (game?.paysRewards) return `Your reward: ${signed(own)}`;
    return ['You lost', 'A draw', 'You won'][Math.sign(own) + 1] ?? '';
  }
  if (due) return due > 1 ? `Your turn: ${due} to play` : 'Your turn';
  const awaited = placesOf(seats.length, game).filter((place) =>
    toAct.some((turn) => place.seats.includes(turn.seat)),
  );
  if (awaited.length > MAX_NAMED) return `Waiting for ${awaited.length} seats`;
  return `Waiting for ${awaited.map(({ name }) => name.toLowerCase()).join(' and ')}`;
}
