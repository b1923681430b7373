import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { Frame, MatchInfo, MoveGrade, Replay } from '../../../agents/sdk/wire';
import { useGame } from '../arena/games';
import { useResource } from '../arena/resource';
import { CopyButton } from '../components/copy';
import { nameOf } from '../components/words';
import { Loaded } from '../components/states';
import { Attempts, Excerpt } from '../match/attempts';
import { remarkOn } from '../match/grades';
import { MatchLayout } from '../match/match-layout';
import { Moves } from '../match/moves';
import { Seats } from '../match/seats';
import { Talk } from '../match/talk';
import { withQuery } from '../paths';
import { Playback } from './playback';

/** The move and the seat are in the address, so that every position has a link. */
export function ReplayPage({ id }: { id: string }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const seat = query.get('seat');
  const replay = useResource<Replay>(withQuery(`/api/matches/${id}/replay`, { seat }), { keepsLast: true });
  const game = useGame(replay.value?.match.game).value;
  const change = (key: string, value: string): void => {
    const next = new URLSearchParams(query);
    if (value) next.set(key, value);
    else next.delete(key);
    setQuery(next, { replace: true });
  };
  const goTo = (move: number): void => change('move', String(move));

  return (
    <Loaded from={replay}>
      {({ match, frames, grades }) => {
        const last = frames.length - 1;
        const move = Math.min(last, Math.max(0, parseInt(query.get('move') ?? '', 10) || 0));
        const frame = frames[move];
        const viewer = seat === null ? null : Number(seat);
        const lead = (
          <div className="panel stack">
            <Playback move={move} last={last} onMove={goTo} />
            <div className="fields">
              <label className="field">
                Seen by
                <select value={seat ?? ''} onChange={({ target }) => change('seat', target.value)}>
                  <option value="">All cards open</option>
                  {match.seats.map((occupant, each) => (
                    <option
                      key={each}
                      value={each}
                    >{`Seat ${each}: ${[nameOf(occupant), game?.cast?.[each]?.role].filter(Boolean).join(', ')}`}</option>
                  ))}
                </select>
              </label>
              <CopyButton text={location.href}>Copy link</CopyButton>
            </div>
            {move === last && <p role="status">{match.reason}</p>}
          </div>
        );
        return (
          frame && (
            <MatchLayout match={match} game={game} scene={frame.scene} lead={lead}>
              <Seats match={match} game={game} seat={null} />
              {frame.scene.transcript && (
                <Talk transcript={frame.scene.transcript} match={match} seat={viewer} />
              )}
              <Turn grade={grades[move - 1]} frame={frame} match={match} />
              <Moves match={match} game={game} current={move} grades={grades} onSelect={goTo} />
            </MatchLayout>
          )
        );
      }}
    </Loaded>
  );
}

interface TurnProps {
  readonly frame: Frame;
  readonly grade: MoveGrade | undefined;
  readonly match: MatchInfo;
}

/** How the position on the board came about. */
function Turn({ frame: { attempts, prompt }, grade, match }: TurnProps): ReactNode {
  if (!attempts.length) return null;
  return (
    <section className="panel" aria-labelledby="turn">
      <h2 id="turn">This turn</h2>
      <Attempts attempts={attempts} match={match} />
      {grade && <p>{remarkOn(grade)}</p>}
      {prompt && <Excerpt label="The turn as a prompt" text={prompt} />}
    </section>
  );
}
