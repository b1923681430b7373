import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Drawing, GameInfo } from '../../../agents/sdk/wire';
import { optionsIn } from '../arena/games';
import { useResource } from '../arena/resource';
import { Board } from '../components/board';
import { Empty } from '../components/states';
import { paths } from '../paths';

/** The arena lists its core games first. */
const CORE_GAMES = 4;

/** The core games, then `children`, then the rest by group. A search shows only what it finds. */
export function Catalogue({
  games,
  children,
}: {
  games: readonly GameInfo[];
  children: ReactNode;
}): ReactNode {
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = games.filter((game) => words.every((word) => keywordsOf(game).includes(word)));
  const rest = games.slice(CORE_GAMES);
  return (
    <>
      <section aria-labelledby="games">
        <div className="heading">
          <h2 id="games">Games</h2>
          <input
            type="search"
            aria-label="Search the games"
            placeholder={`Search ${games.length} games`}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
        {found.length ? (
          <Shelf games={words.length ? found : games.slice(0, CORE_GAMES)} />
        ) : (
          <Empty>No game matches “{search}”.</Empty>
        )}
      </section>
      {!words.length && children}
      {!words.length && rest.length > 0 && (
        <section aria-labelledby="more">
          <h2 id="more">More games</h2>
          <div className="shelves">
            {[...new Set(rest.map(({ group }) => group))].map((name) => {
              const members = rest.filter(({ group }) => group === name);
              return (
                <div key={name} className={members.length > 2 ? 'shelf' : 'shelf short'}>
                  <h3>{name}</h3>
                  <Shelf games={members} />
                </div>
              );
            })}
          </div>
        </section>
      )}
    </>
  );
}

/** The choices of its options count, since a variant may be known by one. */
function keywordsOf({ id, title, summary, group, kind, options }: GameInfo): string {
  const choices = optionsIn(options).flatMap(([, schema]) => schema.enum ?? []);
  return [id, title, summary, group, kind, ...choices].join(' ').toLowerCase();
}

function Shelf({ games }: { games: readonly GameInfo[] }): ReactNode {
  return (
    <ul className="tiles">
      {games.map((game) => (
        <li key={game.id}>
          <Link href={paths.game(game.id)} className="tile panel">
            <Picture id={game.id} />
            <strong>{game.title}</strong>
            <span className="muted">{game.summary}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** Fetched as it nears the screen, so that a long catalogue costs no more than a short one. */
function Picture({ id }: { id: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setNear(true),
      {
        rootMargin: '600px',
      },
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const { value } = useResource<Drawing>(isNear ? `/api/games/${id}/picture` : undefined);
  return (
    <div className="picture" ref={frame} aria-hidden>
      {value && <Board drawing={value} />}
    </div>
  );
}
