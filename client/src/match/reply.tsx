import { useState, type ReactNode } from 'react';
import { hasFormula, MathText } from '../components/math-text';
import { Refusal } from '../components/states';
import { sendOnEnter, type TextMoveProps } from './text-move';

interface Props extends TextMoveProps {
  /** How many of our seats are asked the very same. */
  readonly alike: number;
}

/** Stands for the one field of a reply whose format names no tag. */
const UNTAGGED = '';
const MIN_ROWS = 2;

/** A whole reply. Each pair of tags that its format shows gets a field, so that a person types none of them. */
export function Reply({ format, refusal, alike, onAction }: Props): ReactNode {
  const [texts, setTexts] = useState<ReadonlyMap<string, string>>(new Map());
  const named = new Set([...format.matchAll(/<\/(\w+)>/g)].map(([, tag = UNTAGGED]) => tag));
  const tags = named.size ? [...named] : [UNTAGGED];
  const written = tags.map((tag) => ({ tag, text: texts.get(tag) ?? '' }));
  const reply = written
    .filter(({ text }) => text.trim())
    .map(({ tag, text }) => (tag === UNTAGGED ? text : `<${tag}>${text}</${tag}>`))
    .join('\n');
  return (
    <form
      className="reply stack"
      aria-label="Your reply"
      onSubmit={(event) => {
        event.preventDefault();
        if (reply) onAction(reply);
      }}
    >
      {written.map(({ tag, text }, index) => (
        <div key={tag}>
          <label className="field">
            Your {tag || 'move'}
            <textarea
              autoFocus={index === 0}
              rows={Math.max(text.split('\n').length, MIN_ROWS)}
              // A phone would turn console.log into Console.log.
              autoCapitalize="off"
              autoCorrect="off"
              spellCheck={false}
              aria-describedby="format"
              value={text}
              onChange={({ target }) => setTexts(new Map(texts).set(tag, target.value))}
              onKeyDown={(event) => (event.ctrlKey || event.metaKey) && sendOnEnter(event)}
            />
          </label>
          {hasFormula(text) && <MathText text={text} />}
        </div>
      ))}
      <div className="row">
        <button className="primary" disabled={!reply}>
          Send
        </button>
        {alike > 1 && (
          <button type="button" disabled={!reply} onClick={() => onAction(reply, true)}>
            Use for all {alike} seats
          </button>
        )}
        <span className="muted small">
          Ctrl+Enter sends.{named.size > 0 && ' The tags are added for you.'}
        </span>
      </div>
      <Refusal message={refusal} />
      <p id="format" className="muted small">
        {format}
      </p>
    </form>
  );
}
