import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import type { GameInfo, Ratings } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { useResource } from '../arena/resource';
import { MatchList } from '../components/match-list';
import { Empty, Loaded, PageTitle } from '../components/states';
import { paths, withQuery } from '../paths';
import { rankRange } from './odds';
import './ratings.css';

export default function PlayerPage(): ReactNode {
  const name = useSearchParams()[0].get('name') ?? '';
  const games = useGames().value;
  const overall = useResource<Ratings>('/api/ratings');
  return (
    <>
      <PageTitle>{name || 'No player'}</PageTitle>
      <Loaded from={overall}>
        {(ratings) =>
          ratings.players.some((player) => player.name === name) ? (
            <ul className="scores" aria-label="Ratings">
              <Score name={name} />
              {ratings.games.map(({ game }) => (
                <Score key={game} name={name} game={game} games={games} />
              ))}
            </ul>
          ) : (
            <Empty>Not rated yet. Only matches from the queue or a tournament count.</Empty>
          )
        }
      </Loaded>
      {name && <MatchList key={name} player={name} />}
    </>
  );
}

function Score({
  name,
  game,
  games,
}: {
  name: string;
  game?: string;
  games?: readonly GameInfo[];
}): ReactNode {
  const players = useResource<Ratings>(withQuery('/api/ratings', { game })).value?.players ?? [];
  const player = players.find((each) => each.name === name);
  if (!player) return null;
  return (
    <li className="panel">
      <Link href={paths.ratings(game)}>{game ? titleOf(game, games) : 'All games'}</Link>
      <p>
        <strong>{player.rating.toFixed(0)}</strong>{' '}
        <span className="muted">±{(player.high - player.rating).toFixed(0)}</span>
      </p>
      <p className="muted small">
        Rank {rankRange(player)} of {players.filter(({ group }) => group === player.group).length}
        <br />
        {player.matches} played
      </p>
    </li>
  );
}
