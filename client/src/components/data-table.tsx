import type { ReactNode } from 'react';
import './data-table.css';

interface Props {
  readonly label: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly ReactNode[])[];
  /** How many columns hold words. The rest hold figures, and are set to the right. */
  readonly textColumns?: number;
}

/** On a narrow screen it scrolls sideways within its frame, by keyboard too. */
export function DataTable({ label, header, rows, textColumns = 1 }: Props): ReactNode {
  const classOf = (column: number): string | undefined => (column < textColumns ? undefined : 'figures');
  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {header.map((name, column) => (
              <th key={name} scope="col" className={classOf(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
