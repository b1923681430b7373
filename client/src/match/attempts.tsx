import type { ReactNode } from 'react';
import { dollars, type Attempt, type MatchInfo, type Thought } from '../../../agents/sdk/wire';
import { Board } from '../components/board';

/** Attempts at turns: for a model, what it was asked, thought and said. */
export function Attempts({ attempts, match }: { attempts: readonly Attempt[]; match: MatchInfo }): ReactNode {
  return (
    <ol className="attempts">
      {attempts.map(({ seat, action, fault, reason, call }, index) => (
        <li key={index} className={fault && 'failed'}>
          <p>
            <strong>{match.seats[seat]?.name ?? `Seat ${seat}`}</strong> {fault ? 'was refused' : 'played'}{' '}
            {/* A move that is a whole reply is shown below. */}
            {action !== undefined && action !== call?.reply && <code>{action}</code>}
          </p>
          {reason && <p className="muted">{reason}</p>}
          {call && <Call call={call} isOpen />}
        </li>
      ))}
    </ol>
  );
}

type ModelCall = NonNullable<Attempt['call']>;

function Call({ call, isOpen }: { call: ModelCall; isOpen?: boolean }): ReactNode {
  const { reasoning, reply, messages, steps } = call;
  const drawing = messages?.findLast((message) => message.drawing)?.drawing;
  return (
    <>
      {reasoning && <Excerpt label="Reasoning" text={reasoning} isOpen={isOpen} />}
      <Excerpt label="Reply" text={reply || '(empty)'} isOpen={isOpen} />
      {messages && (
        <Excerpt
          label="Prompt"
          text={messages.map(({ role, content }) => `[${role}]\n${content}`).join('\n\n')}
        />
      )}
      {drawing && (
        <details>
          <summary>Picture</summary>
          <Board drawing={drawing} />
        </details>
      )}
      {steps && (
        <details>
          <summary>All {steps.length} calls</summary>
          {steps.map((step, index) => (
            <Call key={index} call={step} />
          ))}
        </details>
      )}
      {messages && <p className="muted small">{measuresOf(call)}</p>}
    </>
  );
}

export function Thinking({
  thought: { seat, text },
  match,
}: {
  thought: Thought;
  match: MatchInfo;
}): ReactNode {
  return (
    <>
      <p className="small">
        <strong>{match.seats[seat]?.name}</strong> is thinking…
      </p>
      <pre className="sunken excerpt streaming" tabIndex={0}>
        {text}
      </pre>
    </>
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
      <pre className="sunken excerpt" tabIndex={0}>
        {text}
      </pre>
    </details>
  );
}

function measuresOf({ inputTokens, outputTokens, latencyMs, cost }: ModelCall): string {
  return [
    inputTokens !== undefined && `${inputTokens} tokens in`,
    outputTokens !== undefined && `${outputTokens} tokens out`,
    latencyMs !== undefined && `${(latencyMs / 1000).toFixed(1)} s`,
    cost === undefined ? 'cost unknown' : dollars(cost),
  ]
    .filter(Boolean)
    .join(' · ');
}
