import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Fault, Report } from '../../model/finding.ts';
import { startOf } from '../../model/position.ts';
import { surveyEncoding, tryWindows1252, wideEncodingOf } from '../../text/encoding.ts';
import { FENCE, startsWithFence } from '../../text/pasted.ts';
import { quote } from '../../text/words.ts';
import { takesAnyBytes, toUtf8 } from './transcode.ts';

/** Streams a file as UTF-8 with no byte order mark. A chunk is valid only until the next one is asked for. */
export type Utf8Stream = () => Generator<Uint8Array>;

/** A file that is UTF-8 on disk, from the byte `start` on, and can therefore be read from any offset. */
export interface PlainFile {
  diskPath: string;
  start: number;
}

/** Small enough to stay in the processor's cache, and for its text to be made in V8's young heap. */
const CHUNK_BYTES = 48 * 1024;
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8".';

/** A chunk is valid only until the next one is asked for. */
export function* chunksOf(diskPath: string, start = 0): Generator<Buffer> {
  const descriptor = openSync(diskPath, 'r');
  try {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, fstatSync(descriptor).size + 1));
    for (let position = start; ; ) {
      const length = readSync(descriptor, buffer, 0, buffer.length, position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Finds out what the file is and how it is encoded. Gives nothing if it cannot be read as text; that is reported. */
export function openText(
  file: string,
  diskPath: string,
  configured: string | undefined,
  report: Report,
): { stream: Utf8Stream; plainFile?: PlainFile } | undefined {
  const [first = Buffer.alloc(0)] = chunksOf(diskPath);
  const head = first.subarray(0, 1024);
  const wide = wideEncodingOf(head);
  const impostor = identify(head, wide);
  if (impostor) {
    report('csv/not-csv', startOf(file), ...impostor);
    return undefined;
  }

  const start = head.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0;
  if (!wide && isAllUtf8(chunksOf(diskPath)))
    return { stream: () => chunksOf(diskPath, start), plainFile: { diskPath, start } };

  const { encoding, line, fault } = wide ? wideEncoding(wide, configured) : legacyEncoding(diskPath, configured);
  const at = startOf(file, line);
  if (fault?.rule === 'csv/mixed-encoding') {
    report(fault.rule, at, fault.message, fault.help);
    return undefined;
  }
  const stream: Utf8Stream = () => toUtf8(chunksOf(diskPath, start), encoding);
  if (!decodesFully(stream, encoding)) {
    report('csv/mixed-encoding', at, `the file has bytes that are not ${encoding.toUpperCase()}`, SAVE_AS_UTF8);
    return undefined;
  }
  if (fault) report(fault.rule, at, fault.message, fault.help);
  return { stream };
}

/** What a file that is not UTF-8 is read as, and what there is to say about that. */
interface Guess {
  encoding: string;
  line?: number;
  fault?: Fault;
}

function wideEncoding(encoding: string, configured: string | undefined): Guess {
  const fault: Fault = { rule: 'csv/encoding', message: 'the file is saved as UTF-16', help: SAVE_AS_UTF8 };
  return configured ? { encoding } : { encoding, fault };
}

function legacyEncoding(diskPath: string, configured: string | undefined): Guess {
  const { invalidLine: line, multiByteLine } = surveyEncoding(chunksOf(diskPath));
  if (configured) return { encoding: configured, line };
  const guess = (rule: Fault['rule'], message: string, help: string): Guess => ({
    encoding: 'windows-1252',
    line,
    fault: { rule, message, help },
  });
  if (multiByteLine) {
    const help =
      'Retype its special characters. If the whole file is in another encoding, set csv.encoding in schemagate.yml.';
    return guess('csv/mixed-encoding', `this line is not UTF-8, although line ${multiByteLine} is`, help);
  }
  const { example, isPlausible } = tryWindows1252(chunksOf(diskPath));
  if (!isPlausible) {
    const message = `the file is not UTF-8, and does not look like Windows-1252 either, which gives ${quote(example)}`;
    const help = `${SAVE_AS_UTF8} Or set csv.encoding in schemagate.yml, such as windows-1250, windows-1251, shift_jis or gbk.`;
    return guess('csv/mixed-encoding', message, help);
  }
  const message = `this line is not UTF-8, so the file is read as Windows-1252, which gives ${quote(example)}`;
  return guess(
    'csv/encoding',
    message,
    `${SAVE_AS_UTF8} If it is in another code page, set csv.encoding in schemagate.yml.`,
  );
}

function identify(head: Buffer, wide: string | undefined): [message: string, help: string] | undefined {
  const text = head.toString('latin1');
  if (text.startsWith('version https://git-lfs.github.com/spec/')) {
    return ['the file is a Git LFS pointer, not the data', 'Run git lfs pull, or give actions/checkout lfs: true.'];
  }
  if (text.startsWith('PK\x03\x04') || text.startsWith('\xd0\xcf\x11\xe0')) {
    return ['the file is a workbook (.xlsx, .xls or .ods) under the name of a CSV file', SAVE_AS_UTF8];
  }
  if (text.startsWith('\x1f\x8b')) return ['the file is compressed with gzip', 'Unpack it.'];
  if (startsWithFence(head.toString())) return [FENCE.message, FENCE.help];
  if (/^\s*<(!doctype html|html|\?xml)/i.test(text)) return ['the file is HTML or XML', SAVE_AS_UTF8];
  if (wide === 'utf-32') return ['the file is saved as UTF-32, which is not supported', SAVE_AS_UTF8];
  return !wide && /^[^\n\r]*\0/.test(text) ? ['the file holds binary data', SAVE_AS_UTF8] : undefined;
}

function isAllUtf8(chunks: Iterable<Buffer>): boolean {
  // A character may straddle two chunks, so each chunk's last one is judged with the start of the next.
  let carried = Buffer.alloc(0);
  const isContinuation = (byte = 0): boolean => (byte & 0xc0) === 0x80;
  for (const chunk of chunks) {
    let start = 0;
    while (isContinuation(chunk[start])) start++;
    carried = Buffer.concat([carried, chunk.subarray(0, start)]);
    if (start === chunk.length && carried.length <= 4) continue;
    let end = chunk.length - 1;
    while (end > start && isContinuation(chunk[end])) end--;
    if (!isUtf8(carried) || !isUtf8(chunk.subarray(start, end))) return false;
    carried = Buffer.from(chunk.subarray(end));
  }
  return isUtf8(carried);
}

function decodesFully(stream: Utf8Stream, encoding: string): boolean {
  try {
    if (takesAnyBytes(encoding)) return true;
    for (const _ of stream());
    return true;
  } catch {
    return false;
  }
}
