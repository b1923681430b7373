import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { GameDetail, MatchInfo, Scene } from '../../../agents/sdk/wire';
import { partsOf, titleOf } from '../arena/games';
import { Board } from '../components/board';
import { useComposer } from '../components/composer';
import { Rules } from '../components/rules';
import { paths } from '../paths';
import { Sheet } from './sheet';
import './match.css';

const NO_ACTIONS: readonly string[] = [];

interface Props {
  readonly match: MatchInfo;
  readonly game: GameDetail | undefined;
  readonly scene: Scene;
  readonly onAction?: (action: string) => void;
  readonly legalActions?: readonly string[] | null;
  /** Shown in the tab's title, for someone who is looking at another. */
  readonly alert?: string;
  /** What stays next to the board on a phone. */
  readonly lead: ReactNode;
  /** What is written under the board. */
  readonly reply?: ReactNode;
  readonly children: ReactNode;
}

/** A board with its panels, for a live match and a replay alike. */
export function MatchLayout({
  match,
  game,
  scene,
  onAction,
  legalActions,
  alert,
  lead,
  reply,
  children,
}: Props): ReactNode {
  const title = titleOf(match.game, game && [game]);
  const { id, options } = partsOf(match.game);
  const stage = useRef<HTMLDivElement>(null);
  const canAct = onAction !== undefined;
  const composer = useComposer(scene.drawing, legalActions ?? NO_ACTIONS, (action) => onAction?.(action));
  const { chosen, playable } = composer;

  // The control that was just played is gone, and the keyboard would start over from the top of the page.
  useEffect(() => {
    if (canAct && document.activeElement === document.body) stage.current?.focus({ preventScroll: true });
  }, [canAct]);

  return (
    <div className="match">
      <title>{`${alert ? `${alert} · ` : ''}${title} · Agon`}</title>
      <div className="heading">
        <h1>
          <Link href={paths.game(id, options)}>{title}</Link>
        </h1>
        <span className="tag">{match.rated ? 'Rated' : 'Unrated'}</span>
      </div>
      <div className="lead stack">{lead}</div>
      <div className="stage panel" ref={stage} tabIndex={-1}>
        {scene.sheet && !legalActions?.length ? (
          <Sheet sections={scene.sheet} />
        ) : (
          <Board drawing={scene.drawing} controls={onAction && { onAction, composer }} />
        )}
        {reply}
        {onAction && chosen.length > 0 && (
          <p className="draft" role="status">
            <span>
              Your move: <code>{chosen.join('').trim()}</code> …
            </span>
            {playable !== undefined && (
              <button className="primary" onClick={() => onAction(playable)}>
                Play
              </button>
            )}
            <button onClick={() => composer.clear()}>Start again</button>
          </p>
        )}
      </div>
      <div className="side stack">
        {children}
        {game && (
          <details className="panel">
            <summary>Rules</summary>
            <Rules prose={game.rules} />
          </details>
        )}
        <details className="panel">
          <summary>The position in words</summary>
          <pre>{scene.text}</pre>
        </details>
      </div>
    </div>
  );
}
