import { isUtf8 } from 'node:buffer';
import { looksWestern, WORD } from './western.ts';
import { shorten } from './words.ts';

const CARRIAGE_RETURN = 0x0d;
/** No word has a byte below `@`. */
const FIRST_IN_WORD = 0x40;

const BEYOND_ASCII = /[^\0-\x7f]/;

export type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32';

/** Recognises UTF-16 and UTF-32 by a byte order mark or, without one, by the zero half of each ASCII character. */
export function wideEncodingOf(head: Uint8Array): WideEncoding | undefined {
  const mark = Buffer.from(head.subarray(0, 4)).toString('hex');
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const sample = head.subarray(0, 256);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export interface EncodingSurvey {
  /** The first line that is not UTF-8. */
  invalidLine?: number;
  /** The first line with a UTF-8 character beyond ASCII, which a legacy code page would garble. */
  multiByteLine?: number;
}

/** Calls `visit` with each run of bytes from `least` up that has one beyond ASCII. */
function forEachRun(bytes: Buffer, least: number, visit: (start: number, end: number) => void): void {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  for (let at = 0; at < length; at++) {
    // Most bytes are ASCII, and are passed four at a time.
    while (at + 4 < length && (words.getInt32(at) & 0x80808080) === 0) at += 4;
    if ((bytes[at] as number) < 0x80) continue;
    let start = at;
    while ((bytes[start - 1] ?? 0) >= least) start--;
    while ((bytes[at] ?? 0) >= least) at++;
    visit(start, at);
  }
}

function lineEndsIn(bytes: Buffer): number {
  const text = bytes.toString('latin1');
  let ends = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') ends++;
  return ends;
}

/** The same bytes, cut only where that splits neither a run of bytes beyond ASCII nor a CRLF. */
function* recut(chunks: Iterable<Buffer>): Generator<Buffer> {
  let carried: Buffer[] = [];
  for (const chunk of chunks) {
    const end = chunk.findLastIndex((byte) => byte < 0x80 && byte !== CARRIAGE_RETURN) + 1;
    if (end > 0) {
      yield carried.some(({ length }) => length > 0)
        ? Buffer.concat([...carried, chunk.subarray(0, end)])
        : chunk.subarray(0, end);
      carried = [];
    }
    carried.push(Buffer.from(chunk.subarray(end)));
  }
  yield Buffer.concat(carried);
}

/** Looks at each line of bytes that failed to be UTF-8, to say where and whether encodings are mixed. */
export function surveyEncoding(chunks: Iterable<Buffer>): EncodingSurvey {
  const survey: EncodingSurvey = {};
  let line = 1;
  for (const bytes of recut(chunks)) {
    forEachRun(bytes, 0x80, (start, end) => {
      const kind = end - start > 1 && isUtf8(bytes.subarray(start, end)) ? 'multiByteLine' : 'invalidLine';
      survey[kind] ??= line + lineEndsIn(bytes.subarray(0, start));
    });
    if (survey.invalidLine && survey.multiByteLine) break;
    line += lineEndsIn(bytes);
  }
  return survey;
}

/** Of each chunk, once each, the stretches of letters and signs that have a byte beyond ASCII. */
function* foreignWords(chunks: Iterable<Buffer>): Generator<Buffer> {
  for (const chunk of chunks) {
    const words = new Set<string>();
    forEachRun(chunk, FIRST_IN_WORD, (start, end) => words.add(chunk.toString('latin1', start, end)));
    yield Buffer.from([...words].join(' '), 'latin1');
  }
}

/** A real file has a few odd words, such as units and foreign names. Another code page makes many. */
const MOST_ODD_SHARE = 0.1;
const MOST_WORDS = 20_000;

/** Reads the bytes as Windows-1252, and gives an example of the result: nonsense, if too many words are. */
export function tryWindows1252(chunks: Iterable<Buffer>): { example: string; isPlausible: boolean } {
  const words = new Set<string>();
  for (const text of decode(foreignWords(chunks), 'windows-1252')) {
    for (const word of text.match(WORD) ?? []) if (BEYOND_ASCII.test(word)) words.add(shorten(word));
    if (words.size >= MOST_WORDS) break;
  }
  const odd = [...words].filter((word) => !looksWestern(word));
  const isPlausible = odd.length <= words.size * MOST_ODD_SHARE;
  const [example = ''] = isPlausible ? words : odd;
  return { example, isPlausible };
}

/** Decodes a stream of bytes, dropping a byte order mark. Throws on bytes that the encoding does not have. */
export function* decode(chunks: Iterable<Uint8Array>, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Always as a stream: some Node 20 and 22 releases otherwise decode Windows-1252 as Latin-1 and lose the euro sign.
  for (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}
