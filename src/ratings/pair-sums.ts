const FIRST_SLOTS = 16;
/** The multipliers of MurmurHash3's finaliser. */
const MIX = [0x85ebca6b, 0xc2b2ae35] as const;

/** A sum for each pair of small whole numbers, in three columns with a row for each pair met so far. */
export class PairSums {
  readonly lefts: number[] = [];
  readonly rights: number[] = [];
  readonly sums: number[] = [];
  /**
   * A hash table with linear probing, at most half full, of rows and of -1 where empty. Nested maps are several
   * times larger, and waiting for them to come from memory took a third of the time to rate a large file.
   */
  private slots = new Int32Array(FIRST_SLOTS).fill(-1);

  /** The pair's row. A new one has a sum of 0. */
  indexOf(left: number, right: number): number {
    const slot = this.slotOf(left, right);
    const known = this.slots[slot] ?? -1;
    if (known >= 0) return known;
    const row = this.sums.push(0) - 1;
    this.lefts.push(left);
    this.rights.push(right);
    this.slots[slot] = row;
    if (2 * this.sums.length > this.slots.length) this.grow();
    return row;
  }

  /** The rows whose sum is above a floor. */
  above(floor: number): Int32Array {
    const rows = new Int32Array(this.sums.length);
    let end = 0;
    for (let row = 0; row < rows.length; row++) if ((this.sums[row] ?? 0) > floor) rows[end++] = row;
    return rows.subarray(0, end);
  }

  /** Where the pair is, or else where it belongs. */
  private slotOf(left: number, right: number): number {
    const mask = this.slots.length - 1;
    const hash = Math.imul(Math.imul(left, MIX[0]) ^ right, MIX[1]);
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const row = this.slots[slot] ?? -1;
      if (row < 0 || (this.lefts[row] === left && this.rights[row] === right)) return slot;
    }
  }

  private grow(): void {
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    this.lefts.forEach((left, row) => (this.slots[this.slotOf(left, this.rights[row] ?? 0)] = row));
  }
}

export function add(column: number[], row: number, amount: number): void {
  column[row] = (column[row] ?? 0) + amount;
}

/** For each row below `size`, where it stands in an order, or -1. */
export function placesIn(order: Int32Array | readonly number[], size: number): Int32Array {
  const places = new Int32Array(size).fill(-1);
  order.forEach((row, place) => (places[row] = place));
  return places;
}

/** Rows in the order of one column, and then of another. Their values are small whole numbers. */
export function sortedBy(rows: Int32Array, major: Int32Array, minor: Int32Array): Int32Array {
  return countingSort(countingSort(rows, minor), major);
}

/** Stable, and linear in time. */
function countingSort(rows: Int32Array, keys: Int32Array): Int32Array {
  const starts = new Int32Array(keys.reduce((largest, key) => Math.max(largest, key), 0) + 2);
  for (const row of rows) {
    const next = (keys[row] ?? 0) + 1;
    starts[next] = (starts[next] ?? 0) + 1;
  }
  for (let key = 1; key < starts.length; key++) starts[key] = (starts[key] ?? 0) + (starts[key - 1] ?? 0);
  const sorted = new Int32Array(rows.length);
  for (const row of rows) {
    const key = keys[row] ?? 0;
    const place = starts[key] ?? 0;
    sorted[place] = row;
    starts[key] = place + 1;
  }
  return sorted;
}
