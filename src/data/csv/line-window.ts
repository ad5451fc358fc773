import { LIMITS } from '../../model/limits.ts';

export const LF = 0x0a;
export const CR = 0x0d;
export const QUOTE = 0x22;

/** Reading up to here costs about as much as opening the file again. */
const FAR_BYTES = 512 * 1024;

/** The start of a record: how many bytes lie before it, and its line. */
export interface Boundary {
  offset: number;
  line: number;
}

/** Whole records in a row. */
export interface Stretch extends Boundary {
  bytes: number;
  lines: number;
}

/** A window on a stream of bytes that hands out whole lines. LF, CRLF and CR all end a line. */
export class LineWindow {
  /** The physical line at which the unread bytes start. */
  line = 1;
  /** How many bytes lie before them. */
  offset = 0;
  private buffer = Buffer.alloc(0);
  private start = 0;
  private end = 0;
  private isDrained = false;
  private lastByte = LF;

  /** `chunksFrom` gives the stream from an offset on, if that can be done without reading up to there. */
  constructor(
    private chunks: Generator<Uint8Array>,
    private readonly chunksFrom?: (offset: number) => Generator<Uint8Array>,
  ) {}

  /**
   * The next lines, about `size` bytes of them but at least one, without consuming them. The last one always has
   * its line end. Empty at the end of the file; nothing if one line passes the record limit.
   */
  peek(size: number): Buffer | undefined {
    for (let wanted = size; ; wanted = Math.min(wanted * 4, LIMITS.recordBytes)) {
      this.fill(wanted + 1);
      const bytes = this.buffer.subarray(this.start, Math.min(this.end, this.start + wanted));
      const lastFeed = bytes.lastIndexOf(LF);
      const last = lastFeed + 1 + bytes.subarray(lastFeed + 1).lastIndexOf(CR);
      const isSplitCrlf =
        bytes[last] === CR && this.start + last + 1 < this.end && this.buffer[this.start + last + 1] === LF;
      const length = last + (isSplitCrlf ? 2 : 1);
      if (length > 0 || bytes.length === 0) return this.buffer.subarray(this.start, this.start + length);
      if (wanted >= LIMITS.recordBytes) return undefined;
    }
  }

  /** The next `size` bytes, or as many as there are. */
  peekBytes(size: number): Buffer {
    this.fill(size);
    return this.buffer.subarray(this.start, Math.min(this.end, this.start + size));
  }

  /** Whether anything follows the next `bytes` bytes. */
  continuesAfter(bytes: number): boolean {
    this.fill(bytes + 1);
    return this.end - this.start > bytes;
  }

  skip(bytes: number, lines: number): void {
    this.start += bytes;
    this.offset += bytes;
    this.line += lines;
  }

  /** Like `skip`, for bytes that have not been peeked at. */
  skipAhead(bytes: number, lines: number): void {
    // The last bytes are read, since the very last may be a line end that we add to the file.
    const unread = bytes > FAR_BYTES && this.chunksFrom ? bytes - 2 : 0;
    if (unread > 0) this.seek(this.offset + unread);
    for (let left = bytes - unread; left > 0 && this.continuesAfter(0); ) {
      const step = Math.min(left, this.end - this.start);
      this.skip(step, 0);
      left -= step;
    }
    this.line += lines;
  }

  /** Consumes the first lines of bytes that `peek` gave, `most` of them at most. */
  skipLines(peeked: Buffer, most: number): void {
    let offset = 0;
    let lines = 0;
    for (; lines < most && offset < peeked.length; offset++) {
      const byte = peeked[offset];
      if (byte === LF || (byte === CR && peeked[offset + 1] !== LF)) lines++;
    }
    this.skip(offset, lines);
  }

  /** Closes the file. After that the window is at its end. */
  close(): void {
    this.chunks.return(undefined);
    this.isDrained = true;
    this.start = this.end;
  }

  private seek(offset: number): void {
    this.close();
    this.chunks = this.chunksFrom?.(offset) ?? this.chunks;
    this.isDrained = false;
    this.offset = offset;
  }

  private fill(wanted: number): void {
    while (this.end - this.start < wanted && !this.isDrained) {
      const { done, value } = this.chunks.next();
      if (!done) this.append(value);
      else if (this.lastByte !== LF && this.lastByte !== CR) this.append(Uint8Array.of(LF));
      this.isDrained = done === true;
    }
  }

  private append(chunk: Uint8Array): void {
    if (this.end + chunk.length > this.buffer.length) {
      const unread = this.end - this.start;
      const needed = unread + chunk.length;
      const target = needed * 2 > this.buffer.length ? Buffer.allocUnsafe(needed * 3) : this.buffer;
      this.buffer.copy(target, 0, this.start, this.end);
      [this.buffer, this.start, this.end] = [target, 0, unread];
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
    this.lastByte = chunk.at(-1) ?? this.lastByte;
  }
}
