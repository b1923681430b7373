import type { ReactNode } from 'react';
import type { Attempt, MatchInfo } from '../../../agents/sdk/wire';

/** Attempts at turns: for a model, what it was asked, thought and said. */
export function Attempts({ attempts, match }: { attempts: readonly Attempt[]; match: MatchInfo }): ReactNode {
  return (
    <ol className="attempts">
      {attempts.map(({ seat, action, fault, reason, call }, index) => (
        <li key={index} className={fault && 'failed'}>
          <p>
            <strong>{match.seats[seat]?.name ?? `Seat ${seat}`}</strong> {fault ? 'was refused' : 'played'}{' '}
            {action !== undefined && <code>{action}</code>}
          </p>
          {reason && <p className="muted">{reason}</p>}
          {call?.reasoning && <Excerpt label="Reasoning" text={call.reasoning} isOpen />}
          {call && <Excerpt label="Reply" text={call.reply || '(empty)'} isOpen />}
          {call?.messages && (
            <Excerpt
              label="Prompt"
              text={call.messages.map(({ role, content }) => `[${role}]\n${content}`).join('\n\n')}
            />
          )}
          {call && <p className="muted small">{measuresOf(call)}</p>}
        </li>
      ))}
    </ol>
  );
}

export function Excerpt({
  label,
  text,
  isOpen,
}: {
  label: string;
  text: string;
  isOpen?: boolean;
}): ReactNode {
  return (
    <details open={isOpen}>
      <summary>{label}</summary>
      <pre className="excerpt" tabIndex={0}>
        {text}
      </pre>
    </details>
  );
}

function measuresOf({ inputTokens, outputTokens, latencyMs }: NonNullable<Attempt['call']>): string {
  return [
    inputTokens !== undefined && `${inputTokens} tokens in`,
    outputTokens !== undefined && `${outputTokens} tokens out`,
    latencyMs !== undefined && `${(latencyMs / 1000).toFixed(1)} s`,
  ]
    .filter(Boolean)
    .join(' · ');
}
