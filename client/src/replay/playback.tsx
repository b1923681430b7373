import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { IconButton } from '../components/icon';

const AUTOPLAY_MS = 1000;

interface Props {
  readonly move: number;
  readonly last: number;
  readonly onMove: (move: number) => void;
}

/** Step, scrub and autoplay. The left and right arrow keys step from anywhere on the page. */
export function Playback({ move, last, onMove }: Props): ReactNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const isPlaying = wantsPlay && move < last;
  const seek = (to: number): void => {
    setWantsPlay(false);
    onMove(Math.min(last, Math.max(0, to)));
  };
  const togglePlay = (): void => {
    if (move === last) onMove(0);
    setWantsPlay(!isPlaying);
  };

  const advance = useEffectEvent(() => onMove(move + 1));
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setInterval(advance, AUTOPLAY_MS);
    return () => clearInterval(timer);
  }, [isPlaying]);

  const onKey = useEffectEvent(({ key, target, altKey, metaKey }: KeyboardEvent) => {
    if (altKey || metaKey || (target instanceof Element && target.matches('input, select'))) return;
    if (key === 'ArrowLeft') seek(move - 1);
    if (key === 'ArrowRight') seek(move + 1);
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return (
    <div>
      <div className="playback">
        <IconButton icon="first" label="To the start" onClick={() => seek(0)} />
        <IconButton icon="previous" label="Previous move" onClick={() => seek(move - 1)} />
        <IconButton
          icon={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? 'Pause' : 'Autoplay'}
          onClick={togglePlay}
        />
        <IconButton icon="next" label="Next move" onClick={() => seek(move + 1)} />
        <IconButton icon="last" label="To the end" onClick={() => seek(last)} />
        <span className="muted">
          {move} of {last}
        </span>
      </div>
      <input
        type="range"
        aria-label="Move"
        min={0}
        max={last}
        value={move}
        onChange={({ target }) => seek(Number(target.value))}
      />
    </div>
  );
}
