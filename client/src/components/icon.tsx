import type { ReactNode } from 'react';

const PATHS = {
  first: 'M6 5v14M18 6l-7 6 7 6',
  previous: 'M15 6l-7 6 7 6',
  next: 'M9 6l7 6-7 6',
  last: 'M18 5v14M6 6l7 6-7 6',
  play: 'M8 5l11 7-11 7z',
  pause: 'M9 5v14M15 5v14',
  theme: 'M20 14.500A8 8 0 0 1 9.500 4a8 8 0 1 0 10.500 10.500z',
};

export function IconButton({
  icon,
  label,
  onClick,
}: {
  icon: keyof typeof PATHS;
  label: string;
  onClick: () => void;
}): ReactNode {
  return (
    <button className="icon" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
