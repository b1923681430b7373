import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { spending, type Estimate, type GameInfo, type TournamentInfo } from '../../../agents/sdk/wire';
import { useTask } from '../arena/resource';
import { Refusal } from '../components/states';
import { paths } from '../paths';
import { AdminToken, command } from './admin';
import { FORMATS, linesOf } from './words';
import './tournaments.css';

/** Self-play is started as a batch of a run. */
const OFFERED = Object.entries(FORMATS).filter(([format]) => format !== 'selfplay');

export function PlanForm({ games }: { games: readonly GameInfo[] }): ReactNode {
  const { run, isBusy, error } = useTask();
  const [estimate, setEstimate] = useState<Estimate>();
  const [, navigate] = useLocation();
  const start = (form: HTMLFormElement): void =>
    run(async () => navigate(paths.tournament((await command<TournamentInfo>('', planOf(form))).id)));
  const foresee = (form: HTMLFormElement | null): void =>
    run(async () => form && setEstimate(await command<Estimate>('/estimate', planOf(form))));

  return (
    <form
      className="panel stack"
      aria-labelledby="new"
      onChange={() => setEstimate(undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        start(event.currentTarget);
      }}
    >
      <h2 id="new">A new tournament</h2>
      <fieldset className="checks">
        <legend className="muted small">Games</legend>
        {games.map(({ id, title }, index) => (
          <label key={id} className="check">
            <input type="checkbox" name="games" value={id} defaultChecked={index === 0} /> {title}
          </label>
        ))}
      </fieldset>
      <div className="fields">
        <Field label="Games with options, one a line">
          <textarea name="specs" rows={3} placeholder="hanabi:players=3" />
        </Field>
        <Field label="Hosted agents, one a line">
          <textarea name="agents" rows={3} defaultValue={'random\nheuristic\nmcts'} />
        </Field>
        <Field label="Registered bots and people, one a line">
          <textarea name="players" rows={3} />
        </Field>
      </div>
      <div className="fields">
        <Field label="Name">
          <input name="name" maxLength={100} />
        </Field>
        <Field label="Format">
          <select name="format">
            {OFFERED.map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Matches per game and pairing">
          <input name="matches" type="number" min={1} placeholder="10" />
        </Field>
        <Field label="Referee, where a game has one">
          <input name="referee" placeholder="heuristic" />
        </Field>
        <Field label="Budget">
          <input name="budget" placeholder="5usd or 2Mtokens" />
        </Field>
      </div>
      <div className="fields">
        <Field label="Start, if not now">
          <input name="startAt" type="datetime-local" />
        </Field>
        <Field label="Repeat every … minutes">
          <input name="everyMinutes" type="number" min={1} />
        </Field>
        <Field label="An absent player’s matches">
          <select name="absent">
            <option value="skip">Are void</option>
            <option value="forfeit">Are lost</option>
          </select>
        </Field>
        <Field label="Random opening moves">
          <input name="openings" type="number" min={0} placeholder="0" />
        </Field>
      </div>
      <div className="fields">
        <AdminToken />
        <button type="button" disabled={isBusy} onClick={({ currentTarget }) => foresee(currentTarget.form)}>
          Estimate
        </button>
        <button className="primary" disabled={isBusy}>
          Start
        </button>
      </div>
      {estimate && (
        <p role="status">
          {[`${estimate.matches} matches; about ${spending(estimate)}.`, ...estimate.notices].join(' ')}
        </p>
      )}
      <Refusal message={error} />
    </form>
  );
}

function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="field wide">
      {label}
      {children}
    </label>
  );
}

/** A field that is left blank is left to the arena's default. */
function planOf(form: HTMLFormElement): object {
  const data = new FormData(form);
  const text = (name: string): string | undefined => linesOf(data.get(name))[0];
  const number = (name: string): number | undefined => (text(name) ? Number(text(name)) : undefined);
  const startAt = text('startAt');
  return {
    games: [...data.getAll('games'), ...linesOf(data.get('specs'))],
    agents: linesOf(data.get('agents')),
    players: linesOf(data.get('players')),
    startAt: startAt && new Date(startAt).toISOString(),
    ...Object.fromEntries(
      ['name', 'format', 'referee', 'budget', 'absent'].map((name) => [name, text(name)]),
    ),
    ...Object.fromEntries(['matches', 'everyMinutes', 'openings'].map((name) => [name, number(name)])),
  };
}
