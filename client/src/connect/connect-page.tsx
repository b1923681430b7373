import { useState, type ReactNode } from 'react';
import { callApi, type Registration } from '../../../agents/sdk/wire';
import { useGames } from '../arena/games';
import { useTask } from '../arena/resource';
import { CopyButton } from '../components/copy-button';
import { Loaded, PageTitle, Refusal } from '../components/states';
import { snippets } from './snippets';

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
            <div className="fields">
              <label className="field">
                The token of {bot.name}
                <input readOnly autoFocus value={bot.token} onFocus={({ target }) => target.select()} />
              </label>
              <CopyButton text={bot.token}>Copy</CopyButton>
            </div>
            <p className="muted small">Keep it safe: it is shown only now.</p>
          </>
        ) : (
          <form
            className="fields"
            onSubmit={(event) => {
              event.preventDefault();
              run(async () => setBot(await callApi<Registration>('/api/players', { body: { name } })));
            }}
          >
            <label className="field">
              Your agent’s name
              <input required maxLength={64} value={name} onChange={({ target }) => setName(target.value)} />
            </label>
            <button className="primary" disabled={isBusy}>
              Issue a token
            </button>
          </form>
        )}
        <Refusal message={error} />
      </section>
      <Loaded from={games}>
        {([first]) =>
          snippets(location.origin, bot?.token ?? 'YOUR_TOKEN', first?.id ?? '').map(
            ({ language, file, code, commands }) => (
              <section key={language} className="panel" aria-label={language}>
                <div className="heading">
                  <h2>2. Save this as {file}</h2>
                  <CopyButton text={code}>Copy the code</CopyButton>
                </div>
                <pre className="code" tabIndex={0} data-file={file}>
                  {code}
                </pre>
                <h2>3. Run it</h2>
                <pre className="code" tabIndex={0}>
                  {commands}
                </pre>
              </section>
            ),
          )
        }
      </Loaded>
      <p className="muted">
        Each turn also brings the seat’s <code>view</code>, and a <code>prompt</code> for a language model.
        The routes are in the <a href="/api/docs">API reference</a>.
      </p>
    </div>
  );
}
