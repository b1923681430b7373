import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { TournamentSummary } from '../../../agents/sdk/wire';
import { useGames } from '../arena/games';
import { Listing } from '../components/listing';
import { Empty, PageTitle } from '../components/states';
import { DataTable } from '../components/data-table';
import { paths } from '../paths';
import { PlanForm } from './plan-form';
import { FORMATS, tournamentTitleOf } from './words';

export default function TournamentsPage(): ReactNode {
  const games = useGames().value;
  return (
    <>
      <PageTitle>Tournaments</PageTitle>
      <Listing<TournamentSummary>
        path="/api/tournaments"
        empty={<Empty>No tournament has been held yet.</Empty>}
      >
        {(items) => (
          <DataTable
            label="Tournaments"
            header={['Name', 'Status', 'Format', 'Entrants', 'Matches']}
            textColumns={3}
            rows={items.map(({ id, plan, status, played, voided, planned }) => [
              <Link href={paths.tournament(id)}>{tournamentTitleOf(plan, games)}</Link>,
              status,
              FORMATS[plan.format],
              plan.agents.length + plan.players.length,
              `${played + voided} of ${planned}`,
            ])}
          />
        )}
      </Listing>
      {games && <PlanForm games={games} />}
    </>
  );
}
