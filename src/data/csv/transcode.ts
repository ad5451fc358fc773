import { decode } from '../../text/encoding.ts';

// A decoder takes several times as long as checking the rows does. These are quicker ways for the usual encodings.

/** The bytes in which Windows-1252 differs from Latin-1. */
const BEYOND_LATIN_1 = /[\x80-\x9f]/g;

/** Gives the text as UTF-8, in a buffer that it uses again. */
type Encode = (text: string) => Buffer;

/** Throws on bytes that the encoding does not have. A chunk is valid only until the next one is asked for. */
export function* toUtf8(chunks: Iterable<Buffer>, encoding: string): Generator<Uint8Array> {
  let buffer = Buffer.alloc(0);
  const encode: Encode = (text) => {
    if (text.length * 3 > buffer.length) buffer = Buffer.allocUnsafe(text.length * 3 + 8);
    return buffer.subarray(0, buffer.write(text));
  };
  const name = new TextDecoder(encoding).encoding;
  if (name === 'windows-1252') yield* fromWindows1252(chunks, encode);
  else for (const text of name === 'utf-16le' ? fromUtf16(chunks) : decode(chunks, name)) yield encode(text);
}

/** Whether every byte is a character of it. */
export function takesAnyBytes(encoding: string): boolean {
  return new TextDecoder(encoding).encoding === 'windows-1252';
}

function* fromWindows1252(chunks: Iterable<Buffer>, encode: Encode): Generator<Buffer> {
  const signs = [...decode([Uint8Array.from({ length: 32 }, (_, nth) => 0x80 + nth)], 'windows-1252')].join('');
  const signOf = (byte: string): string => signs.charAt(byte.charCodeAt(0) - 0x80);
  for (const chunk of chunks) {
    const text = chunk.toString('latin1');
    const bytes = encode(text);
    // In UTF-8, each of those starts with this byte, which is quicker to look for.
    yield bytes.includes(0xc2) ? encode(text.replace(BEYOND_LATIN_1, signOf)) : bytes;
  }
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
