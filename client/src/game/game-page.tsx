import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useGame } from '../arena/games';
import { placesOf } from '../arena/places';
import { Board } from '../components/board';
import { GuestName } from '../components/guest-name';
import { Rules } from '../components/rules';
import { Failure, Loading, PageTitle, Refusal } from '../components/states';
import { paths } from '../paths';
import { OptionFields, OptionMeanings } from './option-fields';
import { Opponents, People } from './seating';
import './game.css';

/** The options are in the address, so that every variant has a link. */
export function GamePage({ id }: { id: string }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const [firstSeat, setFirstSeat] = useState('');
  const base = useGame(id);
  // Anything else in the query, such as a tracker's tag, is no option.
  const options = [...query].filter(([key]) => Object.hasOwn(base.value?.options ?? {}, key));
  const pairs = options.filter(([, value]) => value !== '').map((pair) => pair.join('='));
  const chosen = useGame(pairs.length ? `${id}:${pairs.join(',')}` : id);
  if (!base.value)
    return base.error ? <Failure message={base.error.message} onRetry={base.reload} /> : <Loading />;

  const game = chosen.value ?? base.value;
  const places = placesOf(game.seats, game).filter(({ isOfficial }) => !isOfficial);
  const place = places.find(({ seats }) => String(seats[0]) === firstSeat);
  return (
    <>
      <div className="heading">
        <div>
          <PageTitle>{game.title}</PageTitle>
          <p className="muted">{game.summary}</p>
        </div>
        {!game.paysRewards && <Link href={paths.ratings(game.spec)}>Ratings</Link>}
      </div>
      <div className="game">
        <div className="stack">
          <div className="panel fields">
            <GuestName />
            <OptionFields
              options={game.options}
              values={Object.fromEntries(options)}
              onChange={(values) => setQuery(values, { replace: true })}
            />
            {game.seats > 1 && (
              <label className="field">
                Your {game.seatedBySide ? 'side' : 'seat'}
                <select value={place?.seats[0] ?? ''} onChange={({ target }) => setFirstSeat(target.value)}>
                  <option value="">Any</option>
                  {places.map(({ seats, label }) => (
                    <option key={label} value={seats[0]}>
                      {label}
                    </option>
                  ))}
                </select>
              </label>
            )}
            <OptionMeanings options={game.options} />
          </div>
          <Refusal message={chosen.error?.message} />
          {/* Until the new options have been read, a click would start a match with the old. */}
          <fieldset className="stack" disabled={chosen.isStale}>
            {chosen.value && <Opponents game={game} place={place} />}
            {chosen.value && game.seats > 1 && <People key={game.spec} game={game} place={place} />}
          </fieldset>
        </div>
        <section className="panel about" aria-labelledby="rules">
          <Board drawing={game.picture} />
          <h2 id="rules">Rules</h2>
          <Rules prose={game.rules} />
        </section>
      </div>
    </>
  );
}
