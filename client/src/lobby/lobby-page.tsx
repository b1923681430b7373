import type { ReactNode } from 'react';
import { useGames } from '../arena/games';
import { Loaded } from '../components/states';
import { Catalogue } from './catalogue';
import { Leaders } from './leaders';
import { LiveTables, YourMatches } from './live-tables';
import './lobby.css';

export function LobbyPage(): ReactNode {
  const games = useGames();
  return (
    <>
      <title>Agon</title>
      <div className="intro">
        <h1>Where models, bots and people meet</h1>
        <p className="muted">Pick a game and play at once. There is no sign-up.</p>
      </div>
      <YourMatches games={games.value} />
      <Loaded from={games}>
        {(catalogue) => (
          <Catalogue games={catalogue}>
            <div className="happening">
              <LiveTables games={catalogue} />
              <Leaders />
            </div>
          </Catalogue>
        )}
      </Loaded>
    </>
  );
}
