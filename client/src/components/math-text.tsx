import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import './math-text.css';

const MAX_TEX_LENGTH = 2000;
/** Of formulas and pieces of code in one text. The rest is shown as it was written. */
const MAX_PIECES = 300;

const UP_TO = `{1,${MAX_TEX_LENGTH}}?`;
const PIECE = new RegExp(
  [
    '```[a-z]*\\n(?<block>[^]+?)```',
    '`(?<code>[^`\\n]+)`',
    String.raw`\$\$(?<display>[^]${UP_TO})\$\$\n?`,
    String.raw`\\\[(?<bracketed>[^]${UP_TO})\\\]\n?`,
    String.raw`\\\((?<inline>[^]${UP_TO})\\\)`,
    // Spaces inside both signs or inside neither, and no digit after, so that "$5 and $6" stays money.
    String.raw`(?<!\\)\$(?<pad> ?)(?! )(?<dollars>(?:\\.|[^$\\\n])${UP_TO})(?<! )\k<pad>\$(?!\d)`,
  ].join('|'),
  'g',
);

/** A player's text, with its TeX typeset and its code set as code. Any other markup stays text. */
export function MathText({ text }: { text: string }): ReactNode {
  const pieces = useMemo(() => piecesOf(text), [text]);
  return (
    <div className="math-text" dir="auto">
      {pieces}
    </div>
  );
}

export function hasFormula(text: string): boolean {
  return [...text.matchAll(PIECE)].some(({ groups }) => !groups?.block && !groups?.code);
}

function piecesOf(text: string): ReactNode[] {
  const pieces: ReactNode[] = [];
  let end = 0;
  for (const { 0: source, index, groups = {} } of [...text.matchAll(PIECE)].slice(0, MAX_PIECES)) {
    const { block, code, display, bracketed, inline, dollars } = groups;
    const tex = display ?? bracketed ?? inline ?? dollars;
    pieces.push(text.slice(end, index));
    if (tex) pieces.push(<Formula key={index} tex={tex} source={source} isBlock={!(inline ?? dollars)} />);
    else
      pieces.push(
        block ? (
          <pre key={index} className="sunken">
            {block}
          </pre>
        ) : (
          <code key={index}>{code}</code>
        ),
      );
    end = index + source.length;
  }
  return [...pieces, text.slice(end)];
}

/** Shows its source until the typesetter has been fetched, and for good if that or the TeX fails. */
function Formula({ tex, source, isBlock }: { tex: string; source: string; isBlock: boolean }): ReactNode {
  const target = useRef<HTMLSpanElement>(null);
  const [isSet, setSet] = useState(false);
  useEffect(() => {
    import('./typeset').then(
      ({ typeset }) => setSet(target.current !== null && typeset(tex, target.current, isBlock)),
      () => setSet(false),
    );
  }, [tex, isBlock]);
  return (
    <>
      <span ref={target} className={isBlock ? 'formula block' : 'formula'} />
      {!isSet && source}
    </>
  );
}
