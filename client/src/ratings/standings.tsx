import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  columnsOf,
  costed,
  groupsOf,
  describeOrder,
  type RatedPlayer,
  type Ratings,
} from '../../../agents/sdk/wire';
import { DataTable } from '../components/data-table';
import { paths } from '../paths';
import { CostPlot, HeatMap, IntervalPlot } from './plots';
import './ratings.css';

const MAX_PLOTTED = 30;
const MAX_MAPPED = 8;

/** A set of ratings in full: each group's plot, table and odds, and then what a reader must know. */
export function Standings({ ratings }: { ratings: Ratings }): ReactNode {
  const groups = groupsOf(ratings).filter(({ length }) => length > 1);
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
          <DataTable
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
  players: readonly RatedPlayer[];
  name: string;
}): ReactNode {
  const mapped = players.slice(0, MAX_MAPPED);
  const columns = columnsOf(players);
  const priced = costed(players.slice(0, MAX_PLOTTED));
  return (
    <div className="standings">
      <section className="panel wide">
        <h2>{name}</h2>
        <p className="muted">{describeOrder(players)}</p>
        <IntervalPlot players={players.slice(0, MAX_PLOTTED)} />
        <DataTable
          label={name}
          header={['Player', ...columns.map(({ title }) => title)]}
          rows={players.map((player) => [
            <Link href={paths.player(player.name)}>{player.name}</Link>,
            ...columns.map(({ cell }, index) =>
              index === 0 ? <strong>{cell(player)}</strong> : cell(player),
            ),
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
      {priced.length > 0 && (
        <section className="panel wide">
          <h2>Rating against cost</h2>
          <p className="muted small">In US dollars per match, for the players whose cost is known.</p>
          <CostPlot players={priced} />
        </section>
      )}
    </div>
  );
}
