import { plot, type PlotOptions } from '@observablehq/plot';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import './figure.css';

/** Plot adds a style element to each figure, which the content security policy would refuse. */
const pagelessDocument = document.implementation.createHTMLDocument();

interface Props {
  /** What it shows, for someone who cannot see it. */
  readonly label: string;
  readonly options: (width: number) => PlotOptions;
}

/** A plot that is drawn again to fit its width, so that its text keeps its size. */
export function Figure({ label, options }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!width) return;
    const figure = plot({ width, document: pagelessDocument, ...options(width) });
    figure.querySelector('style')?.remove();
    // Plot names its groups of marks, which means nothing to a listener.
    figure.querySelectorAll('[aria-label]').forEach((group) => group.removeAttribute('aria-label'));
    frame.current?.replaceChildren(figure);
  }, [width, options]);

  return <div className="figure" role="img" aria-label={label} ref={frame} />;
}
