import type { ReactNode } from 'react';
import type { TournamentInfo } from '../../../agents/sdk/wire';
import { useGames } from '../arena/games';
import { useTask } from '../arena/resource';
import { MatchList } from '../components/match-list';
import { Empty, Loaded, PageTitle, Refusal } from '../components/states';
import { YourMatches } from '../lobby/live-tables';
import { Standings } from '../ratings/standings';
import { AdminToken, command } from './admin';
import { Progress } from './progress';
import { useTournament } from './tournament';
import { FORMATS, linesOf, tournamentTitleOf } from './words';
import './tournaments.css';

export default function TournamentPage({ id }: { id: string }): ReactNode {
  const games = useGames().value;
  const tournament = useTournament(id);
  return (
    <Loaded from={tournament}>
      {(info) => (
        <>
          <div className="heading">
            <PageTitle>{tournamentTitleOf(info.plan, games)}</PageTitle>
            <span className="tag">{`${FORMATS[info.plan.format]} · ${info.status}`}</span>
          </div>
          <YourMatches games={games} />
          <Summary info={info} />
          {info.ratings.players.length ? (
            <Standings ratings={info.ratings} />
          ) : (
            <Empty>The standings come with the first result.</Empty>
          )}
          {info.status !== 'cancelled' && <Controls info={info} onChange={tournament.reload} />}
          <MatchList key={info.status} filter={{ tournamentId: id }} isSettled={info.status !== 'running'} />
        </>
      )}
    </Loaded>
  );
}

function Summary({ info }: { info: TournamentInfo }): ReactNode {
  const { plan, status, notices, verdict } = info;
  return (
    <div className="panel stack">
      <Progress info={info} />
      {status === 'scheduled' && <p>It starts at {new Date(plan.startAt ?? '').toLocaleString()}.</p>}
      {verdict && (
        <p role="status">
          {plan.agents[0]} against {plan.agents[1]}: <strong>{verdict.conclusion}</strong>, with{' '}
          {Math.round(100 * verdict.share)}% of the points in {verdict.sets} sets.
        </p>
      )}
      {notices.length > 0 && (
        <details className="muted small">
          <summary>Who was left out</summary>
          {notices.map((notice) => (
            <p key={notice}>{notice}</p>
          ))}
        </details>
      )}
    </div>
  );
}

function Controls({
  info: { id, status },
  onChange,
}: {
  info: TournamentInfo;
  onChange: () => void;
}): ReactNode {
  const { run, error } = useTask();
  const send = (verb: string, body?: object): void =>
    run(() => command(`/${id}/${verb}`, body).then(onChange));
  const resume = (data: FormData): void =>
    send('resume', {
      agents: linesOf(data.get('agents')),
      players: linesOf(data.get('players')),
      budget: linesOf(data.get('budget'))[0],
    });
  return (
    <details className="panel">
      <summary>Manage</summary>
      <form className="stack" action={resume}>
        <div className="fields">
          {Object.entries({ agents: 'Add an agent', players: 'Add a player', budget: 'A new budget' }).map(
            ([name, label]) => (
              <label key={name} className="field wide">
                {label}
                <input name={name} />
              </label>
            ),
          )}
        </div>
        <div className="fields">
          <AdminToken />
          <button className="primary">{status === 'paused' ? 'Resume' : 'Apply'}</button>
          {(status === 'running' || status === 'scheduled') && (
            <button type="button" onClick={() => send('pause')}>
              Pause
            </button>
          )}
          {status !== 'finished' && (
            <button
              type="button"
              onClick={() => confirm('Cancel this tournament for good?') && send('cancel')}
            >
              Cancel it
            </button>
          )}
        </div>
        <Refusal message={error} />
      </form>
    </details>
  );
}
