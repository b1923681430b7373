import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { warningsIn, type RunSummary } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { Listing } from '../components/listing';
import { PageTitle } from '../components/states';
import { DataTable } from '../components/data-table';
import { agentTitleOf } from '../components/words';
import { paths } from '../paths';

export default function RunsPage(): ReactNode {
  const games = useGames().value;
  return (
    <>
      <PageTitle>Self-play runs</PageTitle>
      <Listing<RunSummary> path="/api/runs" empty={<FirstRun />}>
        {(runs) => (
          <DataTable
            label="Runs"
            header={['Run', 'Latest batch', 'Warnings', 'Policy', 'Games']}
            textColumns={5}
            rows={runs.map(({ name, latest: { status, plan, number, health } }) => [
              <Link href={paths.run(name)}>{name}</Link>,
              `${number}, ${status}`,
              health ? warningsIn(health).length : '-',
              agentTitleOf(plan.agent),
              plan.games.map((spec) => titleOf(spec, games)).join(', '),
            ])}
          />
        )}
      </Listing>
    </>
  );
}

function FirstRun(): ReactNode {
  return (
    <div className="state">
      <p>
        No run has been played here yet. In a run, a model plays itself in batches, for a trainer to learn
        from.
      </p>
      <pre>
        <code>agon selfplay --run first --games GAME --agent local/MODEL</code>
      </pre>
      <p>Each batch adds a point to the run’s plots of wins, invalid replies, reply length and self-BLEU.</p>
    </div>
  );
}
