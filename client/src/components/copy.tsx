import { useState, type ReactNode } from 'react';

export function CopyButton({ text, children }: { text: string; children: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  // Browsers give the clipboard only to pages on HTTPS or localhost.
  if (!isSecureContext) return null;
  return (
    <button
      aria-live="polite"
      onClick={() => void navigator.clipboard.writeText(text).then(() => setCopied(text))}
    >
      {copied === text ? 'Copied' : children}
    </button>
  );
}

/** A text to take elsewhere. Where there is no clipboard, a click still selects it. */
export function CopyField({
  label,
  text,
  autoFocus,
}: {
  label: string;
  text: string;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <div className="fields">
      <label className="field">
        {label}
        <input readOnly autoFocus={autoFocus} value={text} onFocus={({ target }) => target.select()} />
      </label>
      <CopyButton text={text}>Copy</CopyButton>
    </div>
  );
}
