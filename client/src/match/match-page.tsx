import { useEffect, useState, type ReactNode } from 'react';
import type { Attempt } from '../../../agents/sdk/wire';
import { connection, me, send, useWhileOnline } from '../arena/connection';
import { useGame } from '../arena/games';
import { useResource, useTask } from '../arena/resource';
import { useStore } from '../arena/store';
import { forget, openTurns, receive, tables, type Table } from '../arena/tables';
import { Failure, Loading, Refusal } from '../components/states';
import { Attempts, Thinking } from './attempts';
import { Mistakes } from './grades';
import { Invitation } from './invitation';
import { MatchLayout } from './match-layout';
import { Moves } from './moves';
import { Reply } from './reply';
import { Seats } from './seats';
import { Status } from './status';
import { Talk } from './talk';
import { TextMove } from './text-move';

const ATTEMPTS_SHOWN = 3;

export function MatchPage({ id }: { id: string }): ReactNode {
  const table = useStore(tables).get(id);
  const isOffline = useStore(connection) === 'offline';
  const [error, setError] = useState<string>();

  useWhileOnline(() => {
    send('match:watch', { matchId: id }).then(
      (update) => receive({ ...update, matchId: id }),
      ({ message }: Error) => setError(message),
    );
    return () => void send('match:unwatch', { matchId: id }).catch(() => undefined);
  }, id);
  useEffect(() => () => forget(id), [id]);

  if (table) return <LiveMatch table={table} />;
  if (isOffline) return <Failure message="This match will show once the arena is back." />;
  return error ? <Failure message={error} /> : <Loading />;
}

function LiveMatch({ table }: { table: Table }): ReactNode {
  const { match, ownScenes } = table;
  const game = useGame(match.game).value;
  const { run, isBusy, error } = useTask();
  // The turn stays on the page for a moment after its move is accepted.
  const [answered, setAnswered] = useState<readonly number[]>([]);
  const open = openTurns(table);
  const due = open.filter((each) => !answered.includes(each.turn));
  const turn = due[0] ?? open[0];
  const myName = useStore(me)?.name;
  // After a reload, an ended match comes as a spectator's.
  const named = match.seats.findIndex(({ type, name }) => type === 'player' && name === myName);
  const seat = turn?.seat ?? table.seat ?? (named < 0 ? null : named);
  const scene = (seat === null ? undefined : ownScenes.get(seat)) ?? table.scene;
  const freeText = turn?.freeText;
  const alike = due.filter(({ view }) => JSON.stringify(view) === JSON.stringify(turn?.view));
  const act = due.length
    ? (action: string, isForAllAlike?: boolean): void => {
        if (isBusy) return;
        run(async () => {
          for (const each of isForAllAlike ? alike : due.slice(0, 1)) {
            await send('match:act', { matchId: match.id, turn: each.turn, action });
            setAnswered((earlier) => [...earlier, each.turn]);
          }
        });
      }
    : undefined;
  const Field = freeText?.isWholeReply ? Reply : TextMove;
  const field = freeText && act && (
    <Field
      key={turn.turn}
      {...freeText}
      alike={alike.length}
      onAction={act}
      refusal={error ?? turn.refusal}
    />
  );

  return (
    <MatchLayout
      match={match}
      game={game}
      scene={scene}
      onAction={act}
      legalActions={turn?.legalActions}
      alert={act && 'Your turn'}
      reply={scene.sheet && field}
      lead={
        <>
          {match.status === 'waiting' ? (
            <Invitation table={table} game={game} />
          ) : (
            <Status table={table} game={game} seat={seat} />
          )}
          {!freeText && <Refusal message={error} />}
        </>
      }
    >
      {(scene.transcript || (freeText && !scene.sheet)) && (
        <Talk transcript={scene.transcript ?? []} match={match} seat={seat}>
          {!scene.sheet && field}
        </Talk>
      )}
      <Seats match={match} game={game} seat={seat} />
      {match.endedAt && seat !== null && <Mistakes match={match} seat={seat} />}
      <Reasoning table={table} />
      {!scene.transcript && !scene.sheet && <Moves match={match} game={game} current={match.moves.length} />}
    </MatchLayout>
  );
}

/** Models' latest attempts. The arena gives them out only where no player could profit. */
function Reasoning({ table: { match, attempts, thought } }: { table: Table }): ReactNode {
  const isOpen = match.seats.every(({ type }) => type === 'hosted');
  const earlier =
    useResource<Attempt[]>(isOpen ? `/api/matches/${match.id}/attempts` : undefined).value ?? [];
  const latest = (attempts.length ? attempts : earlier.filter(({ call }) => call))
    .slice(-ATTEMPTS_SHOWN)
    .reverse();
  const live = match.toAct.some(({ turn }) => turn === thought?.turn) ? thought : undefined;
  if (!latest.length && !live) return null;
  return (
    <section className="panel" aria-labelledby="reasoning">
      <h2 id="reasoning">What the models think</h2>
      {live && <Thinking thought={live} match={match} />}
      <Attempts attempts={latest} match={match} />
    </section>
  );
}
