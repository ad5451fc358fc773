import { decode } from '../../text/encoding.ts';

// A decoder takes several times as long as checking the rows does. These are quicker ways for the usual encodings.

/** The bytes in which Windows-1252 differs from Latin-1. */
const BEYOND_LATIN_1 = /[\x80-\x9f]/g;

/** Throws on bytes that the encoding does not have. A chunk is valid only until the next one is asked for. */
export function* toUtf8(chunks: Iterable<Buffer>, encoding: string): Generator<Uint8Array> {
  const name = new TextDecoder(encoding).encoding;
  const texts = name === 'windows-1252' ? fromWindows1252(chunks) : decode(chunks, name);
  let buffer = Buffer.alloc(0);
  for (const text of name === 'utf-16le' ? fromUtf16(chunks) : texts) {
    if (text.length * 3 > buffer.length) buffer = Buffer.allocUnsafe(text.length * 3 + 8);
    yield buffer.subarray(0, buffer.write(text));
  }
}

/** Whether every byte is a character of it. */
export function takesAnyBytes(encoding: string): boolean {
  return new TextDecoder(encoding).encoding === 'windows-1252';
}

function* fromWindows1252(chunks: Iterable<Buffer>): Generator<string> {
  const signs = [...decode([Uint8Array.from({ length: 32 }, (_, nth) => 0x80 + nth)], 'windows-1252')].join('');
  for (const chunk of chunks)
    yield chunk.toString('latin1').replace(BEYOND_LATIN_1, (byte) => signs.charAt(byte.charCodeAt(0) - 0x80));
}

function* fromUtf16(chunks: Iterable<Buffer>): Generator<string> {
  // Half a character at the end of a chunk.
  let carried = Buffer.alloc(0);
  let isFirst = true;
  for (const chunk of chunks) {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    let end = bytes.length - (bytes.length % 2);
    if (((bytes[end - 1] ?? 0) & 0xfc) === 0xd8) end -= 2;
    const text = bytes.toString('utf16le', 0, end);
    if (/\p{Surrogate}/u.test(text)) throw new TypeError('The text has half a surrogate pair.');
    carried = Buffer.from(bytes.subarray(end));
    yield isFirst ? text.replace(/^\ufeff/, '') : text;
    isFirst = false;
  }
  if (carried.length > 0) throw new TypeError('The text ends in half a character.');
}
