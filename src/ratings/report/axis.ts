import { range } from '../../../games/core/lists';

const MAX_STEPS = 7;

export interface Axis {
  readonly ticks: readonly number[];
  readonly place: (value: number) => number;
}

/** A linear scale from `start` to `end` on the page, which holds all the values and begins and ends on a round one. */
export function axis(values: readonly number[], start: number, end: number): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || 1) / MAX_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: range(steps + 1).map((index) => Number(((first + index) * step).toPrecision(12))),
    place: (value) => Number((start + ((value / step - first) / steps) * (end - start)).toFixed(1)),
  };
}
