import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Ratings } from '../../../agents/sdk/wire';
import { useResource } from '../arena/resource';
import { Empty, Loaded } from '../components/states';
import { paths } from '../paths';

const SHOWN = 5;
const REFRESH_MS = 5000;

export function Leaders(): ReactNode {
  const ratings = useResource<Ratings>('/api/ratings', { refreshMs: REFRESH_MS });
  return (
    <section aria-labelledby="leaders">
      <div className="heading">
        <h2 id="leaders">Top rated</h2>
        <Link href={paths.ratings()}>All ratings</Link>
      </div>
      <Loaded from={ratings}>
        {({ players }) =>
          players.length ? (
            <ol className="leaders panel">
              {players
                .filter(({ group }) => group === 1)
                .slice(0, SHOWN)
                .map(({ name, rating, high }) => (
                  <li key={name}>
                    <Link href={paths.player(name)} className="clipped">
                      {name}
                    </Link>
                    <strong>{rating.toFixed(0)}</strong>
                    <span className="muted">±{(high - rating).toFixed(0)}</span>
                  </li>
                ))}
            </ol>
          ) : (
            <Empty>No rated match has been played yet.</Empty>
          )
        }
      </Loaded>
    </section>
  );
}
