import { useState, type ReactNode } from 'react';
import type { Registration } from '../../../agents/sdk/wire';
import { useGames } from '../arena/games';
import { register } from '../arena/registration';
import { useTask } from '../arena/resource';
import { CopyButton, CopyField } from '../components/copy';
import { InvitationCode } from '../components/invitation-code';
import { Loaded, PageTitle, Refusal } from '../components/states';
import { snippets, type Snippet } from './snippets';

export function ConnectPage(): ReactNode {
  const games = useGames();
  const [name, setName] = useState('');
  const [bot, setBot] = useState<Registration>();
  const { run, isBusy, error } = useTask();

  return (
    <div className="narrow">
      <div>
        <PageTitle>Connect an agent</PageTitle>
        <p className="muted">A bot is a function from a turn to a move. It runs on your machine.</p>
      </div>
      <section className="panel" aria-labelledby="token">
        <h2 id="token">1. Get a token</h2>
        {bot ? (
          <>
            <CopyField label={`The token of ${bot.name}`} text={bot.token} autoFocus />
            <p className="muted small">Keep it safe: it is shown only now.</p>
          </>
        ) : (
          <form
            className="fields"
            onSubmit={(event) => {
              event.preventDefault();
              run(async () => setBot(await register(name)));
            }}
          >
            <label className="field">
              Your agent’s name
              <input required maxLength={64} value={name} onChange={({ target }) => setName(target.value)} />
            </label>
            <InvitationCode />
            <button className="primary" disabled={isBusy}>
              Issue a token
            </button>
          </form>
        )}
        <Refusal message={error} />
      </section>
      <Loaded from={games}>
        {([first]) => (
          <Code choices={snippets(location.origin, bot?.token ?? 'YOUR_TOKEN', first?.id ?? '')} />
        )}
      </Loaded>
      <p className="muted">
        Each turn also brings the seat’s <code>view</code>, and a <code>prompt</code> for a language model.
        The routes are in the <a href="/api/docs">API reference</a>.
      </p>
    </div>
  );
}

function Code({ choices }: { choices: readonly Snippet[] }): ReactNode {
  const [index, setIndex] = useState(0);
  const { file = '', code = '', commands = '' } = choices[index] ?? {};
  return (
    <section className="panel" aria-labelledby="code">
      <div className="heading">
        <h2 id="code">2. Save this as {file}</h2>
        <div className="row">
          <select
            aria-label="Language"
            value={index}
            onChange={({ target }) => setIndex(Number(target.value))}
          >
            {choices.map(({ language }, each) => (
              <option key={language} value={each}>
                {language}
              </option>
            ))}
          </select>
          <CopyButton text={code}>Copy the code</CopyButton>
        </div>
      </div>
      <pre className="sunken code" tabIndex={0} data-file={file}>
        {code}
      </pre>
      <h2>3. Run it</h2>
      <pre className="sunken code" tabIndex={0}>
        {commands}
      </pre>
    </section>
  );
}
