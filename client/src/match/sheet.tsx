import type { ReactNode } from 'react';
import type { Scene } from '../../../agents/sdk/wire';
import { MathText } from '../components/math-text';
import './sheet.css';

/** A position that is read rather than looked at. */
export function Sheet({ sections }: { sections: NonNullable<Scene['sheet']> }): ReactNode {
  return (
    <div className="sheet">
      {sections.map(({ heading, text, kind, tone, note }, index) => (
        <section key={index} className={tone}>
          <header>
            <h2>{heading}</h2>
            {note && <span className="note">{note}</span>}
          </header>
          {kind === 'code' ? <pre className="sunken">{text}</pre> : <MathText text={text} />}
        </section>
      ))}
    </div>
  );
}
