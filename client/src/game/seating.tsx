import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { ArenaError, GameDetail, MatchUpdate } from '../../../agents/sdk/wire';
import { send, signIn, socket, useWhileOnline } from '../arena/connection';
import { placesOf, type Place } from '../arena/places';
import { useTask, type Task } from '../arena/resource';
import { tables } from '../arena/tables';
import { Refusal } from '../components/states';
import { paths } from '../paths';

interface Props {
  readonly game: GameDetail;
  /** The one that the visitor asked for, if any. */
  readonly place: Place | undefined;
}

/** Makes a match with `other` in every place but ours, and goes to it. */
function useCreation({ game, place }: Props): Task & { create: (other: string) => void } {
  const task = useTask();
  const [, navigate] = useLocation();
  const create = (other: string): void =>
    task.run(async () => {
      await signIn();
      const places = placesOf(game.seats, game);
      const playing = places.filter(({ isOfficial }) => !isOfficial);
      // Unless they say otherwise, whoever invites sits first.
      const own = place ?? playing[other === 'open' ? 0 : Math.floor(Math.random() * playing.length)];
      // The arena appoints the officials of a game that is seated by side.
      const seats = (game.seatedBySide ? playing : places).map(({ name }) =>
        name === own?.name ? 'me' : other,
      );
      navigate(paths.match((await send('match:create', { game: game.spec, seats })).matchId));
    });
  return { ...task, create };
}

export function Opponents({ game, place }: Props): ReactNode {
  const { create, isBusy, error } = useCreation({ game, place });
  const choices = game.seats > 1 ? game.agents : [{ spec: 'me', summary: 'This game has one seat.' }];
  const verb = game.kind === 'cooperative' ? 'Play with' : 'Play against';
  return (
    <section aria-labelledby="now">
      <h2 id="now">Play now</h2>
      <ul className="choices">
        {choices.map(({ spec, summary }) => (
          <li key={spec}>
            <button className="choice" disabled={isBusy} onClick={() => create(spec)}>
              <strong>{game.seats > 1 ? `${verb} ${spec}` : 'Start'}</strong>
              <span className="muted">{summary}</span>
            </button>
          </li>
        ))}
      </ul>
      <Refusal message={error} />
    </section>
  );
}

export function People({ game, place }: Props): ReactNode {
  const { create, run, isBusy, error } = useCreation({ game, place });
  const [isQueued, setQueued] = useState(false);
  const [, navigate] = useLocation();

  useWhileOnline(() => {
    if (!isQueued) return undefined;
    const known = new Set(tables.get().keys());
    const seated = ({ matchId, match, seat }: MatchUpdate): void => {
      if (seat !== null && match?.game === game.spec && !known.has(matchId)) navigate(paths.match(matchId));
    };
    socket.on('match:update', seated);
    run(() =>
      send('queue:join', { game: game.spec }).catch((refusal: ArenaError) => {
        // The next connection joins again.
        if (refusal.code !== 'offline') setQueued(false);
        throw refusal;
      }),
    );
    return () => {
      socket.off('match:update', seated);
      send('queue:leave', { game: game.spec }).catch(() => undefined);
    };
  }, isQueued);

  const toggleQueue = (): void => run(() => signIn().then(() => setQueued(!isQueued)));
  return (
    <section aria-labelledby="people">
      <h2 id="people">Play people and their bots</h2>
      <ul className="choices">
        <li>
          <button className="choice" aria-pressed={isQueued} aria-live="polite" onClick={toggleQueue}>
            <strong>
              {isQueued ? 'Waiting for players…' : `Join the ${game.rated ? 'rated ' : ''}queue`}
            </strong>
            <span className="muted">
              {isQueued ? 'Press again to leave the queue' : 'Meet whoever comes next'}
            </span>
          </button>
        </li>
        <li>
          <button className="choice" disabled={isBusy} onClick={() => create('open')}>
            <strong>Invite friends</strong>
            <span className="muted">Get a link; bots can take the rest of the seats</span>
          </button>
        </li>
      </ul>
      <Refusal message={error} />
    </section>
  );
}
