import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { MatchInfo, Page } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { useResource } from '../arena/resource';
import { paths, withQuery } from '../paths';
import { lineupOf, signed } from './words';
import { Empty, Loaded } from './states';
import { Table } from './table';

const PAGE_SIZE = 20;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface Props {
  readonly filter: { readonly player?: string; readonly tournamentId?: string };
  readonly title?: string;
  readonly refreshMs?: number;
}

export function MatchList({ filter, title = 'Matches', refreshMs }: Props): ReactNode {
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const games = useGames().value;
  const query = { ...filter, limit: PAGE_SIZE, cursor: cursors.at(-1) };
  const page = useResource<Page<MatchInfo>>(withQuery('/api/matches', query), { keepsLast: true, refreshMs });
  return (
    <section aria-labelledby="matches">
      <h2 id="matches">{title}</h2>
      <Loaded from={page}>
        {({ items, nextCursor }) =>
          items.length ? (
            <div className="panel stack">
              <Table
                label="Matches"
                header={['Game', 'Result', 'Players', 'Started']}
                textColumns={3}
                rows={items.map((match) => [
                  <Link href={match.endedAt ? paths.replay(match.id) : paths.match(match.id)}>
                    {titleOf(match.game, games)}
                  </Link>,
                  resultOf(match, filter.player),
                  lineupOf(match.seats),
                  <span className="muted">{WHEN.format(new Date(match.createdAt))}</span>,
                ])}
              />
              <div className="row">
                {cursors.length > 0 && (
                  <button onClick={() => setCursors(cursors.slice(0, -1))}>Newer</button>
                )}
                {nextCursor && <button onClick={() => setCursors([...cursors, nextCursor])}>Older</button>}
              </div>
            </div>
          ) : (
            <Empty>No matches yet.</Empty>
          )
        }
      </Loaded>
    </section>
  );
}

function resultOf({ status, seats, returns }: MatchInfo, player: string | undefined): string {
  const own = returns?.filter((_, seat) => !player || seats[seat]?.name === player);
  return own ? [...new Set(own.map(signed))].join(' / ') : status;
}
