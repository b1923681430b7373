import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { GameInfo, LiveTable } from '../../../agents/sdk/wire';
import { send, socket, useWhileOnline } from '../arena/connection';
import { titleOf } from '../arena/games';
import { useStore } from '../arena/store';
import { openTurns, tables } from '../arena/tables';
import { Board } from '../components/board';
import { lineupOf } from '../components/words';
import { Empty, Loading } from '../components/states';
import { paths } from '../paths';

export function LiveTables({ games }: { games: readonly GameInfo[] }): ReactNode {
  const live = useLiveTables();
  return (
    <section aria-labelledby="live">
      <h2 id="live">Live now</h2>
      {!live && <Loading />}
      {live?.length === 0 && <Empty>Nobody is playing. Pick a game, and be the first.</Empty>}
      <ul className="tiles small">
        {live?.map(({ matchId, game, seats, drawing }) => (
          <li key={matchId}>
            <Link href={paths.match(matchId)} className="tile panel">
              <div className="picture" aria-hidden>
                <Board drawing={drawing} />
              </div>
              <strong className="clipped">{titleOf(game, games)}</strong>
              <span className="muted clipped">{lineupOf(seats)}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The way back to a seat that was left. */
export function YourMatches({ games }: { games: readonly GameInfo[] | undefined }): ReactNode {
  const mine = [...useStore(tables).values()].filter(({ seat, match }) => seat !== null && !match.endedAt);
  if (!mine.length) return null;
  return (
    <nav className="row" aria-label="Your matches">
      {mine.map((table) => (
        <Link key={table.match.id} href={paths.match(table.match.id)} className="button">
          {openTurns(table).length ? 'Your turn in' : 'Back to'} {titleOf(table.match.game, games)}
        </Link>
      ))}
    </nav>
  );
}

/** A hidden tab watches nothing, so that exhibitions are not played to an empty house. */
function useLiveTables(): readonly LiveTable[] | undefined {
  const [live, setLive] = useState<readonly LiveTable[]>();
  const isHidden = useSyncExternalStore(onVisibilityChange, () => document.hidden);
  useWhileOnline(() => {
    if (isHidden) return undefined;
    const show = (lobby: { tables: readonly LiveTable[] }): void => setLive(lobby.tables);
    socket.on('lobby:update', show);
    send('lobby:watch', {}).then(show, () => setLive([]));
    return () => {
      socket.off('lobby:update', show);
      send('lobby:unwatch', {}).catch(() => undefined);
    };
  }, isHidden);
  return live;
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}
