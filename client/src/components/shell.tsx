import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { connection, dismissal, me } from '../arena/connection';
import { savedStore, useStore } from '../arena/store';
import { paths } from '../paths';
import { IconButton } from './icon';
import { Refusal } from './states';

const SECTIONS = [
  ['/', 'Play'],
  ['/ratings', 'Ratings'],
  ['/tournaments', 'Tournaments'],
  ['/runs', 'Runs'],
  ['/connect', 'Connect'],
] as const;

/** Null follows the system. */
const theme = savedStore<'light' | 'dark'>('agon.theme');
const applyTheme = (): void => document.documentElement.style.setProperty('color-scheme', theme.get());
theme.subscribe(applyTheme);
applyTheme();

function switchTheme(): void {
  const isDark = theme.get() ? theme.get() === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  theme.set(isDark ? 'light' : 'dark');
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const [path] = useLocation();
  const player = useStore(me);
  const isOffline = useStore(connection) === 'offline';
  const refusal = useStore(dismissal);
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);

  // A new page starts at its top, for the keyboard too.
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);

  return (
    <>
      <header className="masthead">
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <Link href="/" className="brand" aria-label="Agon">
          <img src="/icon.svg" alt="" width={26} height={26} />
          <span>Agon</span>
        </Link>
        <nav aria-label="Site">
          {SECTIONS.map(([href, name]) => (
            <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {name}
            </Link>
          ))}
        </nav>
        {player && (
          <Link href={paths.player(player.name)} className="me clipped">
            {player.name}
          </Link>
        )}
        <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        {isOffline && (
          <p className="offline" role="alert">
            The arena cannot be reached. Reconnecting…
          </p>
        )}
        <Refusal
          message={
            refusal?.code === 'unauthorized'
              ? 'The arena no longer knows this browser’s player. Sit down at a game to register again.'
              : refusal?.message
          }
        />
        {children}
      </main>
    </>
  );
}
