import type { ReactNode } from 'react';
import { Link, useLocation, useSearchParams } from 'wouter';
import type { Ratings } from '../../../agents/sdk/wire';
import { partsOf, titleOf, useGames } from '../arena/games';
import { useResource } from '../arena/resource';
import { Empty, Loaded, PageTitle } from '../components/states';
import { paths, withQuery } from '../paths';
import { Standings } from './standings';

const REFRESH_MS = 15_000;

export default function RatingsPage(): ReactNode {
  const game = useSearchParams()[0].get('game');
  const [, navigate] = useLocation();
  const games = useGames().value;
  const rated = useResource<Ratings>('/api/ratings').value?.games.map((each) => each.game) ?? [];
  const ratings = useResource<Ratings>(withQuery('/api/ratings', { game }), { refreshMs: REFRESH_MS });
  const ladders = [...new Set([...rated, ...(game ? [game] : [])])].sort();
  const others = rated.filter((name) => game && name !== game && partsOf(name).id === partsOf(game).id);

  return (
    <>
      <div className="heading">
        <PageTitle>Ratings</PageTitle>
        <select
          aria-label="Game"
          value={game ?? ''}
          onChange={({ target }) => navigate(paths.ratings(target.value || undefined))}
        >
          <option value="">All games</option>
          {ladders.map((name) => (
            <option key={name} value={name}>
              {titleOf(name, games)}
            </option>
          ))}
        </select>
      </div>
      {others.length > 0 && (
        <nav className="row" aria-label="This game’s other ratings">
          <span className="muted">Rated apart:</span>
          {others.map((name) => (
            <Link key={name} href={paths.ratings(name)}>
              {titleOf(name, games)}
            </Link>
          ))}
        </nav>
      )}
      <Loaded from={ratings}>
        {(value) =>
          value.players.length ? (
            <>
              <Standings ratings={value} />
              <p className="small">
                <a href={withQuery('/api/ratings', { game, format: 'csv' })} download>
                  Download as CSV
                </a>
              </p>
            </>
          ) : (
            <Empty>
              No rated match has been played here yet. <Link href="/">Join a game’s queue</Link>, or run a
              tournament.
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}
