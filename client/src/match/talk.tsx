import type { ReactNode } from 'react';
import type { MatchInfo, Scene } from '../../../agents/sdk/wire';
import { useScrollTo } from './scrolling';

interface TalkProps {
  readonly transcript: NonNullable<Scene['transcript']>;
  readonly match: MatchInfo;
  readonly seat: number | null;
  readonly children?: ReactNode;
}

export function Talk({ transcript, match, seat: mine, children }: TalkProps): ReactNode {
  const list = useScrollTo(transcript.length);
  return (
    <section className="panel" aria-labelledby="talk">
      <h2 id="talk">Conversation</h2>
      {!transcript.length && <p className="muted">Nobody has spoken yet.</p>}
      <ol
        className="talk"
        ref={list}
        tabIndex={transcript.length ? 0 : undefined}
        aria-live="polite"
        aria-labelledby="talk"
      >
        {transcript.map(({ seat, text }, index) => (
          <li key={index} className={seat === mine ? 'own' : undefined}>
            <span className="muted clipped">
              {[`Seat ${seat}`, seat === mine ? 'you' : match.seats[seat]?.name].filter(Boolean).join(' · ')}
            </span>
            <p dir="auto">{text}</p>
          </li>
        ))}
      </ol>
      {children}
    </section>
  );
}
