import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { MatchInfo, MoveGrade, Replay } from '../../../agents/sdk/wire';
import { useResource } from '../arena/resource';
import { signed } from '../components/words';
import { paths, withQuery } from '../paths';

export function Mark({ grade }: { grade: MoveGrade | undefined }): ReactNode {
  if (!grade) return null;
  return grade.cost ? (
    <span className="cost">{signed(-grade.cost)}</span>
  ) : (
    <span className="muted">best</span>
  );
}

export function remarkOn({ cost, best }: MoveGrade): string {
  return cost
    ? `It cost ${Number(cost.toFixed(2))} in expected return. Best was ${best.join(' or ')}.`
    : 'No move was better.';
}

/** For someone who has just played a game that the arena can solve. */
export function Mistakes({ match: { id, moves }, seat }: { match: MatchInfo; seat: number }): ReactNode {
  const grades = useResource<Replay>(withQuery(`/api/matches/${id}/replay`, { seat })).value?.grades ?? [];
  const own = grades.flatMap((grade, index) =>
    moves[index]?.seat === seat ? { grade, number: index + 1, ...moves[index] } : [],
  );
  const mistakes = own.filter(({ grade }) => grade.cost > 0);
  if (!own.length) return null;
  return (
    <section className="panel" aria-labelledby="mistakes">
      <h2 id="mistakes">Your mistakes</h2>
      {!mistakes.length && <p>None: a perfect player could have made every move that you did.</p>}
      {mistakes.map(({ grade, number, action }) => (
        <p key={number}>
          <Link href={withQuery(paths.replay(id), { move: number, seat })}>Move {number}</Link>,{' '}
          <code>{action}</code>. {remarkOn(grade)}
        </p>
      ))}
    </section>
  );
}
