import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { figuresIn, judgeNote, written, type BatchSummary } from '../../../agents/sdk/wire';
import { DataTable } from '../components/data-table';
import { Pager } from '../components/listing';
import { paths } from '../paths';
import { readingsOf } from './batches';

const PAGE_SIZE = 8;

interface Props {
  readonly batches: readonly BatchSummary[];
  readonly game: string | undefined;
  /** The batch whose matches are listed. */
  readonly shown: BatchSummary;
}

/** All that the plots show, in figures, newest first. */
export function BatchTable({ batches, game, shown }: Props): ReactNode {
  const [skipped, setSkipped] = useState(0);
  const page = batches.toReversed().slice(skipped, skipped + PAGE_SIZE);
  const readings = readingsOf(page).filter((reading) => reading.game === game);
  const figures = figuresIn(readings);
  const note = judgeNote(readings);
  const rows = page.flatMap(({ run, number, status }) => {
    const link = (
      <Link
        href={paths.run(run, { game, batch: number })}
        aria-label={`Matches of batch ${number}`}
        aria-current={number === shown.number}
        onClick={() => document.getElementById('matches')?.scrollIntoView()}
      >
        {number}
      </Link>
    );
    const own = readings.filter(({ batch }) => batch === number);
    if (!own.length) return [[link, '-', status, '-', ...figures.map(() => '-')]];
    return own.map((row) => [
      link,
      row.role,
      row.warnings.length ? <Warned warnings={row.warnings} /> : status,
      row.seats,
      ...figures.map((figure) => written(figure, row)),
    ]);
  });
  return (
    <section aria-labelledby="batches">
      <h2 id="batches">Batches</h2>
      <div className="panel stack batches">
        <DataTable
          label="Batches"
          header={['Batch', 'Role', 'Status', 'Seats', ...figures.map(({ title }) => title)]}
          textColumns={3}
          rows={rows}
        />
        {note && <p className="muted small">{note}</p>}
        <Pager
          of="batches"
          onNewer={skipped > 0 ? () => setSkipped(skipped - PAGE_SIZE) : undefined}
          onOlder={skipped + PAGE_SIZE < batches.length ? () => setSkipped(skipped + PAGE_SIZE) : undefined}
        />
      </div>
    </section>
  );
}

function Warned({ warnings }: { warnings: readonly string[] }): ReactNode {
  return (
    <details className="warned">
      <summary>warning</summary>
      {warnings.join(' ')}
    </details>
  );
}
