import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Page, TournamentSummary } from '../../../agents/sdk/wire';
import { useGames } from '../arena/games';
import { useResource } from '../arena/resource';
import { Empty, Loaded, PageTitle } from '../components/states';
import { Table } from '../components/table';
import { paths, withQuery } from '../paths';
import { PlanForm } from './plan-form';
import { FORMATS, nameOf } from './words';

const REFRESH_MS = 3000;

export default function TournamentsPage(): ReactNode {
  const games = useGames().value;
  const [cursor, setCursor] = useState<string>();
  const page = useResource<Page<TournamentSummary>>(withQuery('/api/tournaments', { cursor, limit: 20 }), {
    refreshMs: REFRESH_MS,
  });
  return (
    <>
      <PageTitle>Tournaments</PageTitle>
      <Loaded from={page}>
        {({ items, nextCursor }) =>
          items.length ? (
            <div className="panel stack">
              <Table
                label="Tournaments"
                header={['Name', 'Status', 'Format', 'Entrants', 'Matches']}
                textColumns={3}
                rows={items.map(({ id, plan, status, played, voided, planned }) => [
                  <Link href={paths.tournament(id)}>{nameOf(plan, games)}</Link>,
                  status,
                  FORMATS[plan.format],
                  plan.agents.length + plan.players.length,
                  `${played + voided} of ${planned}`,
                ])}
              />
              {(cursor ?? nextCursor) && (
                <div className="row">
                  {cursor && <button onClick={() => setCursor(undefined)}>Newest</button>}
                  {nextCursor && <button onClick={() => setCursor(nextCursor)}>Older</button>}
                </div>
              )}
            </div>
          ) : (
            <Empty>No tournament has been held yet.</Empty>
          )
        }
      </Loaded>
      {games && <PlanForm games={games} />}
    </>
  );
}
