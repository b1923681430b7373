import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { MatchInfo } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { paths } from '../paths';
import { DataTable } from './data-table';
import { Listing } from './listing';
import { Empty } from './states';
import { lineupOf, signed } from './words';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface Props {
  readonly filter: { readonly player?: string; readonly tournamentId?: string };
  readonly title?: string;
  readonly isSettled: boolean;
}

export function MatchList({ filter, title = 'Matches', isSettled }: Props): ReactNode {
  const games = useGames().value;
  return (
    <section aria-labelledby="matches">
      <h2 id="matches">{title}</h2>
      <Listing<MatchInfo>
        path="/api/matches"
        filter={filter}
        isSettled={isSettled}
        empty={<Empty>No matches yet.</Empty>}
      >
        {(matches) => (
          <DataTable
            label="Matches"
            header={['Game', 'Result', 'Players', 'Started']}
            textColumns={3}
            rows={matches.map((match) => [
              <Link href={match.endedAt ? paths.replay(match.id) : paths.match(match.id)}>
                {titleOf(match.game, games)}
              </Link>,
              resultOf(match, filter.player),
              lineupOf(match.seats),
              <span className="muted">{WHEN.format(new Date(match.createdAt))}</span>,
            ])}
          />
        )}
      </Listing>
    </section>
  );
}

function resultOf({ status, seats, returns }: MatchInfo, player: string | undefined): string {
  const own = returns?.filter((_, seat) => !player || seats[seat]?.name === player);
  return own ? [...new Set(own.map(signed))].join(' / ') : status;
}
