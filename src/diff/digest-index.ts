import { GROWTH, grown } from '../data/rows/growth.ts';
import { KEY_SEPARATOR, type Key, KeySet } from '../data/rows/key-set.ts';

export type Match = { kind: 'added' } | { kind: 'same' | 'changed'; line: number };

const FIRST_CAPACITY = 256;
const ADDED: Match = { kind: 'added' };

/** The old rows of a table, as a key and a digest each, to match new rows against. */
export class DigestIndex {
  readonly counts = { added: 0, changed: 0, removed: 0 };
  private readonly keys = new KeySet();
  private entries = 0;
  private digests = new Float64Array(FIRST_CAPACITY);
  private lines = new Uint32Array(FIRST_CAPACITY);
  /** How many old rows of each entry no new row has matched yet. */
  private unmatched = new Uint32Array(FIRST_CAPACITY);
  private hasTwins = false;
  private readonly digestAsKey = new Float64Array(1);
  private readonly noKey: Key = { bytes: new Uint8Array(this.digestAsKey.buffer), start: 0, end: 8 };

  addOld(ownKey: Key | undefined, digest: number, line: number): void {
    const key = ownKey ?? this.keyFrom(digest);
    const next = this.entries;
    let entry = this.keys.add(key.bytes, key.start, key.end, next);
    // A file with faults can repeat a key. Such a row is known by its content too.
    if (entry !== next && this.digests[entry] !== digest) {
      entry = this.keys.addText(twinOf(key, digest), next);
      this.hasTwins = true;
    }
    if (entry === next) this.append(digest, line);
    (this.unmatched[entry] as number)++;
    this.counts.removed++;
  }

  matchNew(ownKey: Key | undefined, digest: number): Match {
    const key = ownKey ?? this.keyFrom(digest);
    let entry = this.keys.find(key.bytes, key.start, key.end);
    if (this.hasTwins && entry >= 0 && this.digests[entry] !== digest) {
      const twin = this.keys.findText(twinOf(key, digest));
      if (this.unmatched[twin]) entry = twin;
    }
    if (entry < 0 || !this.unmatched[entry]) {
      this.counts.added++;
      return ADDED;
    }
    (this.unmatched[entry] as number)--;
    this.counts.removed--;
    const isSame = this.digests[entry] === digest;
    if (!isSame) this.counts.changed++;
    return { kind: isSame ? 'same' : 'changed', line: this.lines[entry] as number };
  }

  /** The lines of the first old rows that nothing has matched. */
  removedLines(most: number): number[] {
    const lines: number[] = [];
    for (let entry = 0; entry < this.entries && lines.length < most; entry++) {
      if (this.unmatched[entry]) lines.push(this.lines[entry] as number);
    }
    return lines;
  }

  private append(digest: number, line: number): void {
    if (this.entries === this.lines.length) {
      const capacity = this.entries * GROWTH;
      this.digests = grown(this.digests, new Float64Array(capacity));
      this.lines = grown(this.lines, new Uint32Array(capacity));
      this.unmatched = grown(this.unmatched, new Uint32Array(capacity));
    }
    this.digests[this.entries] = digest;
    this.lines[this.entries++] = line;
  }

  /** With no key, a row is known by all of its values. */
  private keyFrom(digest: number): Key {
    this.digestAsKey[0] = digest;
    return this.noKey;
  }
}

function twinOf({ bytes, start, end }: Key, digest: number): string {
  return Buffer.from(bytes.subarray(start, end)).toString() + KEY_SEPARATOR + digest;
}
