import type { ReactNode } from 'react';

export function Rules({ prose }: { prose: string }): ReactNode {
  return (
    <div className="prose">
      {prose.split('\n\n').map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
    </div>
  );
}
