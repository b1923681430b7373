import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { rankRange, type GameInfo, type RatingHistory, type Ratings } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { useResource } from '../arena/resource';
import { MatchList } from '../components/match-list';
import { Empty, Loaded, PageTitle } from '../components/states';
import { paths, withQuery } from '../paths';
import { HistoryPlot } from './plots';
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
            <>
              <ul className="scores" aria-label="Ratings">
                <Score name={name} />
                {ratings.games.map(({ game }) => (
                  <Score key={game} name={name} game={game} games={games} />
                ))}
              </ul>
              <History name={name} />
            </>
          ) : (
            <Empty>Not rated yet. Only matches from the queue or a tournament count.</Empty>
          )
        }
      </Loaded>
      {name && <MatchList key={name} filter={{ player: name }} isSettled />}
    </>
  );
}

function History({ name }: { name: string }): ReactNode {
  const steps = useResource<RatingHistory>('/api/ratings/history').value?.steps ?? [];
  const moments = steps.flatMap(({ endedAt, players }) =>
    players
      .filter((player) => player.name === name)
      .map((player) => ({ ...player, endedAt: new Date(endedAt) })),
  );
  if (moments.length < 2) return null;
  return (
    <section className="panel">
      <h2>Rating over time</h2>
      <p className="muted small">
        Over all games, with its 95% interval. Each point rates all the matches until then.
      </p>
      <HistoryPlot moments={moments} />
    </section>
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
