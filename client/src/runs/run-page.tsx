import type { ReactNode } from 'react';
import { Redirect, useLocation, useSearchParams } from 'wouter';
import { warningsIn, type BatchSummary } from '../../../agents/sdk/wire';
import { titleOf, useGames } from '../arena/games';
import { MatchList } from '../components/match-list';
import { Empty, Loaded, PageTitle } from '../components/states';
import { agentTitleOf } from '../components/words';
import { paths } from '../paths';
import { Progress } from '../tournaments/progress';
import { isSettled, useTournament } from '../tournaments/tournament';
import { BatchTable } from './batch-table';
import { readingsOf, useBatches } from './batches';
import { HealthPlots } from './health-plots';
import './runs.css';

export default function RunPage(): ReactNode {
  const name = useSearchParams()[0].get('name');
  return name ? <Run key={name} name={name} /> : <Redirect to="/runs" replace />;
}

function Run({ name }: { name: string }): ReactNode {
  const run = useBatches(name);
  const [query] = useSearchParams();
  const batches = run.value ?? [];
  const latest = batches.at(-1);
  const chosen = batches.find(({ number }) => number === Number(query.get('batch')));
  const shown = chosen ?? latest;
  const readings = readingsOf(batches);
  const specs = [...new Set(readings.map(({ game }) => game))];
  const game = specs.find((spec) => spec === query.get('game')) ?? specs[0];
  return (
    <>
      <div className="heading">
        <PageTitle>{name}</PageTitle>
        {latest && (
          <span className="muted clipped">{`${agentTitleOf(latest.plan.agent)} · ${latest.plan.advantage}`}</span>
        )}
      </div>
      {latest && <BatchProgress key={latest.id} batch={latest} />}
      <Warnings batches={batches} />
      <Loaded from={run}>
        {() =>
          game ? (
            <section aria-labelledby="health">
              <div className="heading">
                <h2 id="health">Health by batch</h2>
                <GameChoice
                  specs={specs}
                  game={game}
                  pathOf={(spec) => paths.run(name, { game: spec, batch: chosen?.number })}
                />
              </div>
              <HealthPlots readings={readings.filter((reading) => reading.game === game)} />
            </section>
          ) : (
            <Empty>The plots come with the first finished batch.</Empty>
          )
        }
      </Loaded>
      {shown && (
        <>
          <BatchTable batches={batches} game={game} shown={shown} />
          <MatchList
            key={`${shown.id} ${shown.status}`}
            title={`Matches of batch ${shown.number}`}
            filter={{ tournamentId: shown.id }}
            isSettled={isSettled(shown)}
          />
        </>
      )}
    </>
  );
}

function GameChoice({
  specs,
  game,
  pathOf,
}: {
  specs: readonly string[];
  game: string;
  pathOf: (spec: string) => string;
}): ReactNode {
  const [, navigate] = useLocation();
  const games = useGames().value;
  if (specs.length === 1) return <span className="muted">{titleOf(game, games)}</span>;
  return (
    <select aria-label="Game" value={game} onChange={({ target }) => navigate(pathOf(target.value))}>
      {specs.map((spec) => (
        <option key={spec} value={spec}>
          {titleOf(spec, games)}
        </option>
      ))}
    </select>
  );
}

function BatchProgress({ batch }: { batch: BatchSummary }): ReactNode {
  // A tournament of the same id plays the batch, and reading that needs no token.
  const info = useTournament(batch.id).value;
  return (
    <div className="panel stack">
      <p className="muted small" role="status">{`Batch ${batch.number} is ${batch.status}.`}</p>
      {info && <Progress info={info} />}
    </div>
  );
}

/** Those of the newest batch with figures. The table marks the earlier ones. */
function Warnings({ batches }: { batches: readonly BatchSummary[] }): ReactNode {
  const batch = batches.findLast(({ health }) => health?.length);
  const warnings = warningsIn(batch?.health ?? []);
  if (!batch || !warnings.length) return null;
  return (
    <section className="panel warnings" aria-labelledby="warnings">
      <h2 id="warnings">{`Warnings in batch ${batch.number}`}</h2>
      <div role="alert">
        {warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
      </div>
    </section>
  );
}
