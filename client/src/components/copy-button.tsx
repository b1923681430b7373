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
