import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Ratings } from '../../../agents/sdk/wire';
import { signed } from '../components/names';
import { Table } from '../components/table';
import { paths } from '../paths';
import { interval, percent, rankRange, type Player } from './odds';
import { HeatMap, IntervalPlot } from './plots';

const MAX_PLOTTED = 30;
const MAX_MAPPED = 8;
const MAX_PAIRS_NAMED = 6;

/** A set of ratings in full: each group's plot, table and odds, and then what a reader must know. */
export function Standings({ ratings }: { ratings: Ratings }): ReactNode {
  const groups = [...new Set(ratings.players.map(({ group }) => group))]
    .map((number) => ratings.players.filter(({ group }) => group === number))
    .filter(({ length }) => length > 1);
  const alone = ratings.players.filter((player) => !groups.some((group) => group.includes(player)));
  return (
    <>
      {groups.map((players, index) => (
        <Group
          key={index}
          ratings={ratings}
          players={players}
          name={groups.length > 1 ? `Group ${index + 1}` : 'Standings'}
        />
      ))}
      {alone.length > 0 && <p>Not yet compared with anyone: {alone.map(({ name }) => name).join(', ')}.</p>}
      {ratings.partners.length > 0 && ratings.games.length === 1 && (
        <section className="panel">
          <h2>Scores by partner</h2>
          <Table
            label="Scores by partner"
            header={['Player', 'Partner', 'Mean score', 'Matches']}
            textColumns={2}
            rows={ratings.partners.map(({ name, partner, meanScore, matches }) => [
              name,
              partner,
              meanScore.toFixed(2),
              matches,
            ])}
          />
        </section>
      )}
      <div className="muted small">
        <p>
          Davidson’s model, fitted to {Math.round(ratings.comparisons)} comparisons. The mean is 1000, and a
          lead of 400 means odds of ten wins to one loss.
        </p>
        {ratings.notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </div>
    </>
  );
}

function Group({
  ratings,
  players,
  name,
}: {
  ratings: Ratings;
  players: readonly Player[];
  name: string;
}): ReactNode {
  const mapped = players.slice(0, MAX_MAPPED);
  const roles = [...new Set(players.flatMap((player) => player.roles?.map(({ role }) => role) ?? []))].sort();
  const hasReturns = players.some(({ meanReturn }) => meanReturn !== undefined);
  return (
    <div className="standings">
      <section className="panel wide">
        <h2>{name}</h2>
        <p className="muted">{verdictOn(players)}</p>
        <IntervalPlot players={players.slice(0, MAX_PLOTTED)} />
        <Table
          label={name}
          header={[
            'Player',
            'Rating',
            '95% interval',
            'Possible rank',
            'Matches',
            ...(hasReturns ? ['Mean return'] : []),
            ...roles.map((role) => `Wins as ${role}`),
          ]}
          rows={players.map((player) => [
            <Link href={paths.player(player.name)}>{player.name}</Link>,
            <strong>{player.rating.toFixed(0)}</strong>,
            interval(player),
            rankRange(player),
            player.matches,
            ...(hasReturns ? [signed(player.meanReturn ?? 0)] : []),
            ...roles.map((role) => {
              const record = player.roles?.find((each) => each.role === role);
              return record ? percent(record.wins / record.matches) : '–';
            }),
          ])}
        />
      </section>
      <section className="panel">
        <h2>Chance of a win</h2>
        <p className="muted small">For the player of the row, against that of the column.</p>
        <HeatMap ratings={ratings} players={mapped} of="win" />
      </section>
      <section className="panel">
        <h2>Chance of a tie</h2>
        <p className="muted small">
          {ratings.tie > 0 ? 'For the same pairs.' : 'No comparison has ended in a tie.'}
        </p>
        {ratings.tie > 0 && <HeatMap ratings={ratings} players={mapped} of="tie" />}
      </section>
    </div>
  );
}

function verdictOn(players: readonly Player[]): string {
  const close = players.flatMap(({ name, clearOfNext }, index) =>
    clearOfNext ? [] : `${name} and ${players[index + 1]?.name}`,
  );
  if (!close.length) return 'The order is clear: each player can be told apart from the next.';
  const more = close.length > MAX_PAIRS_NAMED ? `; and ${close.length - MAX_PAIRS_NAMED} more pairs` : '';
  return `These cannot yet be told apart: ${close.slice(0, MAX_PAIRS_NAMED).join('; ')}${more}.`;
}
