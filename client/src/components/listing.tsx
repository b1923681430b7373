import { useState, type ReactNode } from 'react';
import type { Page } from '../../../agents/sdk/wire';
import { useResource } from '../arena/resource';
import { withQuery } from '../paths';
import { Loaded } from './states';

const PAGE_SIZE = 20;
const REFRESH_MS = 3000;

interface Props<Item> {
  readonly path: string;
  readonly filter?: Readonly<Record<string, string | undefined>>;
  /** Read it only once. */
  readonly isSettled?: boolean;
  readonly empty: ReactNode;
  readonly children: (items: readonly Item[]) => ReactNode;
}

/** One of the API's lists, newest first, a page at a time and kept up to date. */
export function Listing<Item>({ path, filter, isSettled, empty, children }: Props<Item>): ReactNode {
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const page = useResource<Page<Item>>(
    withQuery(path, { ...filter, cursor: cursors.at(-1), limit: PAGE_SIZE }),
    {
      keepsLast: true,
      refreshMs: isSettled ? undefined : REFRESH_MS,
    },
  );
  return (
    <Loaded from={page}>
      {({ items, nextCursor }) =>
        items.length ? (
          <div className="panel stack">
            {children(items)}
            <Pager
              onNewer={cursors.length ? () => setCursors(cursors.slice(0, -1)) : undefined}
              onOlder={nextCursor ? () => !page.isStale && setCursors([...cursors, nextCursor]) : undefined}
            />
          </div>
        ) : (
          empty
        )
      }
    </Loaded>
  );
}

interface PagerProps {
  /** Tells two lists on one page apart. */
  readonly of?: string;
  readonly onNewer?: () => void;
  readonly onOlder?: () => void;
}

export function Pager({ of, onNewer, onOlder }: PagerProps): ReactNode {
  if (!onNewer && !onOlder) return null;
  return (
    <div className="row">
      {onNewer && <button onClick={onNewer}>Newer {of}</button>}
      {onOlder && <button onClick={onOlder}>Older {of}</button>}
    </div>
  );
}
