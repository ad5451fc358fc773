import { GROWTH, grown } from './growth.ts';
import { IntegerRuns, integerIn } from './integer-runs.ts';

const encoder = new TextEncoder();

/** Joins the parts of a composite key. No valid value holds this character. */
export const KEY_SEPARATOR = '\0';

/** A key as UTF-8, in part of a buffer. */
export interface Key {
  bytes: Uint8Array;
  start: number;
  end: number;
}

/**
 * A set of keys, each with the number of the line or row that had it first. Keys are UTF-8 bytes in typed arrays,
 * because a Map of a million strings takes several times the memory and time.
 */
export class KeySet {
  size = 0;
  /** The first keys, for as long as they are rising whole numbers. Most ids are, and take no memory here. */
  private readonly integers = new IntegerRuns();
  /** How many keys have come after those. */
  private stored = 0;
  private bytes = new Uint8Array(256);
  /** Key i is `bytes` from `ends[i]` to `ends[i + 1]`. */
  private ends = new Uint32Array(64);
  private marks = new Uint32Array(64);
  /**
   * The hash table: pairs of a hash and a key's index plus one. Most files are sorted by key, and keys that keep
   * rising cannot repeat, so it is built only once a key falls or one is looked up.
   */
  private slots?: Int32Array;
  private scratch = new Uint8Array(256);
  /** Random, so that no file can be written to make its keys collide. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  /** Adds the key if it is new. Returns the mark of its first occurrence, which is `mark` itself if it is new. */
  add(source: Uint8Array, start: number, end: number, mark: number): number {
    const number = integerIn(source, start, end);
    if (this.stored === 0 && number > this.integers.highest) {
      this.integers.append(number, mark);
      this.size++;
      return mark;
    }
    const first = this.integers.find(number);
    return first < 0 ? this.store(source, start, end, mark) : first;
  }

  private store(source: Uint8Array, start: number, end: number, mark: number): number {
    if (this.slots === undefined && this.isAboveLast(source, start, end)) {
      this.append(source, start, end, mark);
      return mark;
    }
    const slots = this.slots !== undefined && this.stored * 3 < this.slots.length ? this.slots : this.buildSlots();
    const hash = hashOf(this.seed, source, start, end);
    const slot = this.probe(slots, hash, source, start, end);
    const found = slots[slot + 1] as number;
    if (found !== 0) return this.marks[found - 1] as number;
    this.append(source, start, end, mark);
    slots[slot] = hash;
    slots[slot + 1] = this.stored;
    return mark;
  }

  /** The mark of the key, or -1 if it is absent. */
  find(source: Uint8Array, start: number, end: number): number {
    const mark = this.integers.find(integerIn(source, start, end));
    if (mark >= 0 || this.stored === 0) return mark;
    const slots = this.slots ?? this.buildSlots();
    const found = slots[this.probe(slots, hashOf(this.seed, source, start, end), source, start, end) + 1] as number;
    return found === 0 ? -1 : (this.marks[found - 1] as number);
  }

  addText(key: string, mark: number): number {
    const length = this.encode(key);
    return this.add(this.scratch, 0, length, mark);
  }

  findText(key: string): number {
    const length = this.encode(key);
    return this.find(this.scratch, 0, length);
  }

  *texts(): Generator<string> {
    for (const number of this.integers.numbers()) yield String(number);
    const bytes = Buffer.from(this.bytes.buffer);
    for (let index = 0; index < this.stored; index++)
      yield bytes.toString('utf8', this.ends[index], this.ends[index + 1]);
  }

  private encode(key: string): number {
    if (key.length * 3 > this.scratch.length) this.scratch = new Uint8Array(key.length * 3);
    const { scratch } = this;
    // For a short ASCII key, this loop is quicker than a call into the encoder.
    for (let index = 0; index < key.length; index++) {
      const code = key.charCodeAt(index);
      if (code > 0x7f) return encoder.encodeInto(key, scratch).written;
      scratch[index] = code;
    }
    return key.length;
  }

  /** Compares by length first, which orders whole numbers by value. */
  private isAboveLast(source: Uint8Array, start: number, end: number): boolean {
    if (this.stored === 0) return true;
    const last = this.ends[this.stored - 1] as number;
    const longerBy = end - start - ((this.ends[this.stored] as number) - last);
    return (longerBy || this.compare(last, source, start, end)) > 0;
  }

  private compare(offset: number, source: Uint8Array, start: number, end: number): number {
    const { bytes } = this;
    for (let from = start, at = offset; from < end; from++, at++) {
      const difference = (source[from] as number) - (bytes[at] as number);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private append(source: Uint8Array, start: number, end: number, mark: number): void {
    let at = this.ends[this.stored] as number;
    if (at + end - start > this.bytes.length)
      this.bytes = grown(this.bytes, new Uint8Array((at + end - start) * GROWTH));
    if (this.stored + 1 === this.ends.length) {
      this.ends = grown(this.ends, new Uint32Array(this.ends.length * GROWTH));
      this.marks = grown(this.marks, new Uint32Array(this.ends.length));
    }
    const { bytes } = this;
    for (let from = start; from < end; from++) bytes[at++] = source[from] as number;
    this.marks[this.stored] = mark;
    this.ends[++this.stored] = at;
    this.size++;
  }

  /** The slot that holds the key, or the empty one where it belongs. */
  private probe(slots: Int32Array, hash: number, source: Uint8Array, start: number, end: number): number {
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const found = slots[slot + 1] as number;
      if (found === 0) return slot;
      if (slots[slot] !== hash) continue;
      const offset = this.ends[found - 1] as number;
      if ((this.ends[found] as number) - offset === end - start && this.compare(offset, source, start, end) === 0)
        return slot;
    }
  }

  private buildSlots(): Int32Array {
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(this.stored * 4 + 64)));
    const mask = slots.length - 2;
    const place = (hash: number, entry: number): void => {
      let slot = hash & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = hash;
      slots[slot + 1] = entry;
    };
    const { slots: old, bytes, ends } = this;
    if (old) {
      for (let slot = 0; slot < old.length; slot += 2)
        if (old[slot + 1] !== 0) place(old[slot] as number, old[slot + 1] as number);
    } else {
      for (let entry = 1; entry <= this.stored; entry++)
        place(hashOf(this.seed, bytes, ends[entry - 1] as number, ends[entry] as number), entry);
    }
    this.slots = slots;
    return slots;
  }
}

/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
function hashOf(seed: number, bytes: Uint8Array, start: number, end: number): number {
  let hash = seed;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ (bytes[index] as number), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
