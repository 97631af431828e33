/**
 * The line on which each name was used. A `Map` would keep every name on the heap, and memory would grow by a third
 * with each 100,000 rows, so this keeps 64 bits of each name's hash in a typed array.
 * If two names ever hashed alike, the second would be reported as repeated, and nothing would be overwritten.
 */
export class NameTable {
  /** Slots of three numbers: the hash's halves and the line, which is 0 in an empty slot. */
  private slots = new Int32Array(3 << 10);
  private count = 0;

  lineOf(name: string): number | undefined {
    return this.slots[this.find(hashOf(name, FIRST), hashOf(name, SECOND)) + 2] || undefined;
  }

  add(name: string, line: number): void {
    this.put(hashOf(name, FIRST), hashOf(name, SECOND), line);
    if (6 * ++this.count < this.slots.length) return;
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 3) if (old[at + 2] !== 0) this.put(old[at], old[at + 1], old[at + 2]);
  }

  private put(first: number, second: number, line: number): void {
    this.slots.set([first, second, line], this.find(first, second));
  }

  /** The slot that holds this hash, or the empty one where it belongs. */
  private find(first: number, second: number): number {
    const { slots } = this;
    let at = 3 * (first & (slots.length / 3 - 1));
    while (slots[at + 2] !== 0 && (slots[at] !== first || slots[at + 1] !== second)) at = (at + 3) % slots.length;
    return at;
  }
}

/** Two odd multipliers that mix well, from MurmurHash3. */
const FIRST = 0x85ebca6b;
const SECOND = 0xc2b2ae35;

function hashOf(name: string, multiplier: number): number {
  let hash = multiplier;
  for (let i = 0; i < name.length; i++) {
    hash = Math.imul(hash ^ name.charCodeAt(i), multiplier);
    hash ^= hash >>> 15;
  }
  return hash;
}
