import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Refusal } from '../components/states';

export interface TextMoveProps {
  readonly format: string;
  readonly prefix: string;
  readonly refusal: string | undefined;
  readonly onAction: (action: string, isForAllAlike?: boolean) => void;
}

/** Shift+Enter is left to start a line, and an input method's Enter to pick its word. */
export function sendOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** What was typed stays after a refusal, to be mended. */
export function TextMove({ format, prefix, refusal, onAction }: TextMoveProps): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onAction(text.toLowerCase().startsWith(prefix) ? text : prefix + text);
      }}
    >
      <div className="fields">
        <label className="field">
          Your move
          <span className="prefixed">
            {prefix && <span aria-hidden>{prefix}</span>}
            <textarea
              rows={text.split('\n').length}
              onKeyDown={sendOnEnter}
              autoFocus
              required
              autoComplete="off"
              aria-describedby="format"
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </span>
        </label>
        <button className="primary">Send</button>
      </div>
      <Refusal message={refusal} />
      <p id="format" className="muted small">
        {format} Shift+Enter starts a new line.
      </p>
    </form>
  );
}
