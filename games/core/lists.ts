/** The item at an index that the caller knows to be in range. A miss is a bug, and says so. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}.`);
  return item;
}

/** 0, 1, …, length - 1. */
export function range(length: number): number[] {
  // Ten times as fast as Array.from, and on the path of every move.
  const indices: number[] = [];
  for (let index = 0; index < Math.trunc(length); index++) indices.push(index);
  return indices;
}

/** 1, 2, …, highest. */
export function upTo(highest: number): number[] {
  return range(highest).map((index) => index + 1);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** In order of first appearance. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
