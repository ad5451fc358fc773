"use strict";
exports.id = 290;
exports.ids = [290];
exports.modules = {

/***/ 56290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p9: () => (/* binding */ CONFLICT),
  EN: () => (/* binding */ bodyOf),
  TV: () => (/* binding */ isConflictMarker),
  fE: () => (/* binding */ openCsv),
  readHeaderNames: () => (/* binding */ readHeaderNames)
});

// EXTERNAL MODULE: ./build/model/position.js
var position = __webpack_require__(31966);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/text/encoding.js
var text_encoding = __webpack_require__(60890);
;// CONCATENATED MODULE: ./build/data/bytes.js




const CHUNK_BYTES = 256 * 1024;
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8".';
function* chunksOf(diskPath, start = 0) {
    const descriptor = (0,external_node_fs_.openSync)(diskPath, 'r');
    try {
        const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, (0,external_node_fs_.fstatSync)(descriptor).size + 1));
        for (let position = start;;) {
            const length = (0,external_node_fs_.readSync)(descriptor, buffer, 0, buffer.length, position);
            if (length === 0)
                return;
            position += length;
            yield buffer.subarray(0, length);
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** Finds out what the file is and how it is encoded. Gives nothing if it cannot be read as text; that is reported. */
function openText(file, diskPath, configured, report) {
    const [first = Buffer.alloc(0)] = chunksOf(diskPath);
    const head = first.subarray(0, 1024);
    const wide = (0,text_encoding/* wideEncodingOf */.EQ)(head);
    const impostor = identify(head, wide);
    if (impostor) {
        report('csv/not-csv', (0,position/* startOf */.G)(file), ...impostor);
        return undefined;
    }
    const start = head.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0;
    if (!wide && isAllUtf8(chunksOf(diskPath)))
        return () => chunksOf(diskPath, start);
    const encoding = wide ?? configured ?? 'windows-1252';
    const { invalidLine, multiByteLine } = wide ? {} : (0,text_encoding/* surveyEncoding */.a7)(chunksOf(diskPath));
    const at = (0,position/* startOf */.G)(file, invalidLine);
    if (!wide && !configured && multiByteLine) {
        const message = `this line is not UTF-8, although line ${multiByteLine} is`;
        const help = 'Retype its special characters. If the whole file is in another encoding, set csv.encoding in schemagate.yml.';
        report('csv/mixed-encoding', at, message, help);
        return undefined;
    }
    const stream = function* () {
        for (const text of (0,text_encoding/* decode */.D4)(chunksOf(diskPath, start), encoding))
            yield Buffer.from(text);
    };
    if (!decodesFully(stream)) {
        report('csv/mixed-encoding', at, `the file has bytes that are not ${encoding.toUpperCase()}`, SAVE_AS_UTF8);
        return undefined;
    }
    if (wide && !configured)
        report('csv/encoding', at, 'the file is saved as UTF-16', SAVE_AS_UTF8);
    else if (!configured) {
        const help = `${SAVE_AS_UTF8} If it is in another code page, set csv.encoding in schemagate.yml.`;
        report('csv/encoding', at, 'this line is not UTF-8, so the file is read as Windows-1252', help);
    }
    return stream;
}
function identify(head, wide) {
    const text = head.toString('latin1');
    if (text.startsWith('version https://git-lfs.github.com/spec/')) {
        return ['the file is a Git LFS pointer, not the data', 'Run git lfs pull, or give actions/checkout lfs: true.'];
    }
    if (text.startsWith('PK\x03\x04') || text.startsWith('\xd0\xcf\x11\xe0')) {
        return ['the file is a workbook (.xlsx, .xls or .ods) under the name of a CSV file', SAVE_AS_UTF8];
    }
    if (text.startsWith('\x1f\x8b'))
        return ['the file is compressed with gzip', 'Unpack it.'];
    if (/^\s*<(!doctype html|html|\?xml)/i.test(text))
        return ['the file is HTML or XML', SAVE_AS_UTF8];
    if (wide === 'utf-32')
        return ['the file is saved as UTF-32, which is not supported', SAVE_AS_UTF8];
    return !wide && /^[^\n\r]*\0/.test(text) ? ['the file holds binary data', SAVE_AS_UTF8] : undefined;
}
function isAllUtf8(chunks) {
    // A character may straddle two chunks, so each chunk's last one is judged with the start of the next.
    let carried = Buffer.alloc(0);
    const isContinuation = (byte = 0) => (byte & 0xc0) === 0x80;
    for (const chunk of chunks) {
        let start = 0;
        while (isContinuation(chunk[start]))
            start++;
        carried = Buffer.concat([carried, chunk.subarray(0, start)]);
        if (start === chunk.length && carried.length <= 4)
            continue;
        let end = chunk.length - 1;
        while (end > start && isContinuation(chunk[end]))
            end--;
        if (!(0,external_node_buffer_.isUtf8)(carried) || !(0,external_node_buffer_.isUtf8)(chunk.subarray(start, end)))
            return false;
        carried = Buffer.from(chunk.subarray(end));
    }
    return (0,external_node_buffer_.isUtf8)(carried);
}
function decodesFully(stream) {
    try {
        for (const _ of stream())
            ;
        return true;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./build/data/layout.js
var data_layout = __webpack_require__(9840);
// EXTERNAL MODULE: ./build/model/limits.js
var limits = __webpack_require__(49609);
;// CONCATENATED MODULE: ./build/data/line-window.js

const LF = 0x0a;
const CR = 0x0d;
/** A window on a stream of bytes that hands out whole lines. LF, CRLF and CR all end a line. */
class LineWindow {
    chunks;
    /** The physical line at which the unread bytes start. */
    line = 1;
    buffer = Buffer.alloc(0);
    start = 0;
    end = 0;
    isDrained = false;
    constructor(chunks) {
        this.chunks = chunks;
    }
    /**
     * The next lines, about `size` bytes of them but at least one, without consuming them. The last one always has
     * its line end. Empty at the end of the file; nothing if one line passes the record limit.
     */
    peek(size) {
        for (let wanted = size;; wanted = Math.min(wanted * 4, limits/* LIMITS */.b.recordBytes)) {
            this.fill(wanted + 1);
            const bytes = this.buffer.subarray(this.start, Math.min(this.end, this.start + wanted));
            const lastFeed = bytes.lastIndexOf(LF);
            const last = lastFeed + 1 + bytes.subarray(lastFeed + 1).lastIndexOf(CR);
            const isSplitCrlf = bytes[last] === CR && this.start + last + 1 < this.end && this.buffer[this.start + last + 1] === LF;
            const length = last + (isSplitCrlf ? 2 : 1);
            if (length > 0 || bytes.length === 0)
                return this.buffer.subarray(this.start, this.start + length);
            if (wanted >= limits/* LIMITS */.b.recordBytes)
                return undefined;
        }
    }
    /** Whether anything follows the next `bytes` bytes. */
    continuesAfter(bytes) {
        this.fill(bytes + 1);
        return this.end - this.start > bytes;
    }
    skip(bytes, lines) {
        this.start += bytes;
        this.line += lines;
    }
    /** Consumes the first `lines` lines of bytes that `peek` gave. */
    skipLines(peeked, lines) {
        let offset = 0;
        for (let left = lines; left > 0 && offset < peeked.length; offset++) {
            if (peeked[offset] === LF || (peeked[offset] === CR && peeked[offset + 1] !== LF))
                left--;
        }
        this.skip(offset, lines);
    }
    /** Closes the file. After that the window is at its end. */
    close() {
        this.chunks.return(undefined);
        this.isDrained = true;
        this.start = this.end;
    }
    fill(wanted) {
        while (this.end - this.start < wanted && !this.isDrained) {
            const { done, value } = this.chunks.next();
            const last = this.buffer[this.end - 1];
            if (!done)
                this.append(value);
            else if (this.end > this.start && last !== LF && last !== CR)
                this.append(Uint8Array.of(LF));
            this.isDrained = done === true;
        }
    }
    append(chunk) {
        if (this.end + chunk.length > this.buffer.length) {
            const unread = this.end - this.start;
            const needed = unread + chunk.length;
            const target = needed * 2 > this.buffer.length ? Buffer.allocUnsafe(needed * 3) : this.buffer;
            this.buffer.copy(target, 0, this.start, this.end);
            [this.buffer, this.start, this.end] = [target, 0, unread];
        }
        this.buffer.set(chunk, this.end);
        this.end += chunk.length;
    }
}

// EXTERNAL MODULE: ./build/data/record.js
var data_record = __webpack_require__(24679);
// EXTERNAL MODULE: ./node_modules/csv-parse/lib/sync.js + 9 modules
var sync = __webpack_require__(25175);
;// CONCATENATED MODULE: ./build/data/quote-fault.js


const DOUBLE_IT = 'Put the whole cell in quotes, and double each quote inside it: "5"" nail"';
/**
 * csv-parse says that a record's quoting is wrong, and points at where it gave up, which can be many lines on. This
 * finds the quote that is to blame. `text` starts with the record.
 */
function findQuoteFault(text, firstLine, delimiter, isCutShort) {
    const fault = (offset, message, help) => {
        const lines = text.slice(0, offset).split(data_record/* LINE_BREAK */.Fb);
        return {
            rule: 'csv/quote',
            line: firstLine + lines.length - 1,
            column: (lines.at(-1)?.length ?? 0) + 1,
            message,
            help,
        };
    };
    for (let from = 0;;) {
        const open = text.indexOf('"', from);
        if (open > 0 && text[open - 1] !== delimiter) {
            const followsSpace = text.slice(0, open).trimEnd().endsWith(delimiter);
            const help = followsSpace ? 'Remove the space between the separator and the quote.' : DOUBLE_IT;
            return fault(open, 'a quote stands in a cell that does not start with one', help);
        }
        let close = text.indexOf('"', open + 1);
        while (close > 0 && text[close + 1] === '"')
            close = text.indexOf('"', close + 2);
        if (close < 0 || open < 0) {
            const within = isCutShort ? ` within ${(0,limits/* inMebibytes */.K)(limits/* LIMITS */.b.recordBytes)}, the limit for a record` : '';
            return fault(Math.max(open, 0), `this quote is never closed${within}`, 'Close it, or remove it.');
        }
        if (text[close + 1] !== delimiter) {
            const lines = (0,data_record/* lineBreaksIn */.CQ)(text.slice(open, close));
            if (lines === 0)
                return fault(close, 'text follows the quote that closes the cell', DOUBLE_IT);
            const line = firstLine + (0,data_record/* lineBreaksIn */.CQ)(text.slice(0, close));
            return fault(open, `this quote is never closed: the next one, on line ${line}, does not end a cell`, 'Close it, or remove it.');
        }
        from = close + 1;
    }
}

;// CONCATENATED MODULE: ./build/data/record-reader.js





/**
 * Streams records through csv-parse, a stretch of lines at a time. That lets it go on after a record with bad
 * quoting, and lets the fast path take over between stretches.
 */
class RecordReader {
    file;
    delimiter;
    window;
    constructor(file, chunks, delimiter) {
        this.file = file;
        this.delimiter = delimiter;
        this.window = new LineWindow(chunks);
    }
    /** The records in about the next `size` bytes, at most `most` of them. Empty at the end of the file. */
    read(size, most) {
        const { window } = this;
        const bytes = window.peek(size);
        if (!bytes)
            return [this.oversized()];
        if (bytes.length === 0)
            return [];
        const rows = this.parse(bytes, most);
        if (Array.isArray(rows))
            return this.consume(bytes, rows);
        // The fault is met again at the start of the next call.
        if (Number(rows.records) > 0)
            return this.consume(bytes, this.parse(bytes, Number(rows.records)));
        if (rows.code !== 'CSV_QUOTE_NOT_CLOSED')
            return [this.skipBroken(bytes, false)];
        const text = bytes.toString();
        const continues = window.continuesAfter(bytes.length);
        if (continues && size < limits/* LIMITS */.b.recordBytes)
            return this.read(Math.min(Math.max(size, text.length) * 8, limits/* LIMITS */.b.recordBytes), 1);
        return [this.skipBroken(window.peek(size), continues)];
    }
    /** Numbers rows that were parsed from the start of the peeked `bytes`, and moves past them. */
    consume(bytes, rows, text = bytes.toString()) {
        const stretch = new data_record/* Stretch */.qT(this.file, text, this.window.line);
        const hasQuotes = text.includes('"');
        let line = this.window.line;
        const records = rows.map((cells) => {
            const record = { cells, line: line++, stretch };
            if (hasQuotes)
                for (const cell of cells)
                    line += (0,data_record/* lineBreaksIn */.CQ)(cell);
            return record;
        });
        this.window.skipLines(bytes, line - this.window.line);
        return records;
    }
    parse(bytes, to) {
        try {
            return (0,sync/* parse */.qg)(bytes, {
                delimiter: this.delimiter,
                record_delimiter: ['\r\n', '\n', '\r'],
                relax_column_count: true,
                to,
            });
        }
        catch (error) {
            if (error instanceof sync/* CsvError */.J$)
                return error;
            throw error;
        }
    }
    /** Gives up on the record, and goes on after the line that is to blame. */
    skipBroken(bytes, isCutShort) {
        const { line } = this.window;
        const stretch = new data_record/* Stretch */.qT(this.file, bytes.toString(), line);
        const broken = findQuoteFault(stretch.text, line, this.delimiter, isCutShort);
        const firstLine = stretch.text.slice(0, stretch.text.search(/[\r\n]/));
        this.window.skipLines(bytes, broken.line - line + 1);
        return { cells: firstLine.split(this.delimiter).map((cell) => cell.replaceAll('"', '')), line, stretch, broken };
    }
    oversized() {
        const { line } = this.window;
        this.window.close();
        const message = `the line is longer than ${(0,limits/* inMebibytes */.K)(limits/* LIMITS */.b.recordBytes)}; the rest of the file is not read`;
        const broken = {
            rule: 'csv/limit',
            line,
            column: 1,
            message,
            help: 'Keep such large values in files of their own.',
        };
        return { cells: [], line, stretch: new data_record/* Stretch */.qT(this.file, '', line), broken };
    }
}

;// CONCATENATED MODULE: ./build/data/csv-file.js







const SAMPLE_BYTES = 64 * 1024;
const DELIMITER_NAMES = { ';': 'semicolons', '\t': 'tabs', '|': 'vertical bars' };
function isConflictMarker(text) {
    return text?.startsWith('<<<<<<< ') ?? false;
}
const CONFLICT = {
    rule: 'csv/merge-conflict',
    message: 'a merge conflict is unresolved; the rest of the file is not checked',
    help: 'Keep one side and remove the markers.',
};
/** `expected` holds the header's names, if the schema knows them. Gives nothing if there is no header to be had. */
function openCsv(file, diskPath, expected, settings, report) {
    const stream = openText(file, diskPath, settings.encoding, report);
    if (!stream)
        return undefined;
    const window = new LineWindow(stream());
    const sample = window.peek(SAMPLE_BYTES)?.toString();
    window.close();
    if (sample?.trim() === '') {
        report('csv/not-csv', (0,position/* startOf */.G)(file), 'the file is empty', 'Give it a header row, even if it has no data yet.');
        return undefined;
    }
    const lines = sample?.split(data_record/* LINE_BREAK */.Fb, data_layout/* SAMPLE_LINES */.VV) ?? [];
    const layout = (0,data_layout/* findLayout */.w5)(lines, expected, settings.delimiter);
    const conflict = lines.slice(0, layout.skippedLines + 1).findIndex(isConflictMarker);
    if (conflict >= 0) {
        report(CONFLICT.rule, (0,position/* wholeLine */.k)(file, conflict + 1, lines[conflict]), CONFLICT.message, CONFLICT.help);
        return undefined;
    }
    const open = () => {
        const reader = new RecordReader(file, stream(), layout.delimiter);
        reader.window.skipLines(reader.window.peek(SAMPLE_BYTES) ?? Buffer.alloc(0), layout.skippedLines);
        return [reader, reader.read(1024, 1)[0]];
    };
    const [reader, header] = open();
    reader.window.close();
    if (!header)
        report('csv/header', (0,position/* startOf */.G)(file), 'the file has no header row', 'Add one that names the columns.');
    else if (header.broken)
        report(header.broken.rule, (0,data_record/* locateRecord */.qd)(header), header.broken.message, header.broken.help);
    if (!header || header.broken)
        return undefined;
    reportLayout(file, lines, layout, settings, report);
    return { file, settings, delimiter: layout.delimiter, header, openBody: () => open()[0] };
}
function reportLayout(file, lines, layout, settings, report) {
    const { delimiter, skippedLines, hasSepLine } = layout;
    const lineAt = (index) => (0,position/* wholeLine */.k)(file, index + 1, lines[index] ?? '');
    if (hasSepLine) {
        report('csv/separator', lineAt(0), `the first line is Excel's sep= line, and is skipped`, 'Remove it: other tools take it for the header.');
    }
    else if (delimiter !== ',' && settings.delimiter === undefined) {
        const help = 'Save it with commas, or set csv.delimiter in schemagate.yml.';
        report('csv/separator', lineAt(skippedLines), `cells are separated by ${DELIMITER_NAMES[delimiter]}`, help);
    }
    const above = lines.slice(Number(hasSepLine), skippedLines);
    if (above.length === 0)
        return;
    const isTitled = !(0,data_record/* isBlank */.z3)(above.flatMap((line) => line.split(delimiter)));
    const message = `the header is on line ${skippedLines + 1}; ${(0,words/* count */.U9)(above.length, isTitled ? 'title row' : 'blank row')} above it ${above.length === 1 ? 'is' : 'are'} skipped`;
    report(isTitled ? 'csv/title-rows' : 'csv/blank-rows', lineAt(Number(hasSepLine)), message, 'Start the file with its header.');
}
/** The columns of an asset that declares none. What is wrong with the file is reported when its rows are checked. */
function readHeaderNames(file, diskPath, settings) {
    const cells = openCsv(file, diskPath, [], settings, () => { })?.header.cells ?? [];
    return [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))];
}
/** The records below the header, blank ones aside. */
function* bodyOf(csv) {
    const reader = csv.openBody();
    try {
        for (let records = reader.read(SAMPLE_BYTES); records.length > 0; records = reader.read(SAMPLE_BYTES)) {
            for (const record of records)
                if (record.broken || !(0,data_record/* isBlank */.z3)(record.cells))
                    yield record;
        }
    }
    finally {
        reader.window.close();
    }
}


/***/ }),

/***/ 9840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VV: () => (/* binding */ SAMPLE_LINES),
/* harmony export */   _V: () => (/* binding */ looseName),
/* harmony export */   w5: () => (/* binding */ findLayout)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24679);


const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LINES = 30;
/** A header name with what people change by accident taken out. */
function looseName(name) {
    return name
        .normalize('NFC')
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/\s+/g, ' ')
        .trim()
        .toLowerCase();
}
function cellsOf(line, delimiter) {
    if (!line.includes('"'))
        return line.split(delimiter);
    try {
        return (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(line, { delimiter, relax_quotes: true })[0] ?? [];
    }
    catch {
        return line.split(delimiter).map((cell) => cell.replaceAll('"', ''));
    }
}
/** Finds the layout from a file's first lines: by the header that the schema expects, or else by their shape. */
function findLayout(lines, expected, configured) {
    const declared = /^"?sep=([,;\t|])"?[,;\t|]*$/i.exec(lines[0] ?? '')?.[1];
    const delimiters = [declared ?? configured ?? DELIMITERS].flat();
    const first = declared ? 1 : 0;
    const found = byNames(lines, first, delimiters, expected) ?? byShape(lines, first, delimiters);
    return { ...found, hasSepLine: declared !== undefined };
}
function byNames(lines, first, delimiters, expected) {
    const names = new Set(expected.map(looseName));
    let best;
    let mostMatches = 0;
    for (let index = first; index < lines.length && mostMatches < names.size; index++) {
        for (const delimiter of delimiters) {
            const matches = new Set(cellsOf(lines[index], delimiter)
                .map(looseName)
                .filter((name) => names.has(name))).size;
            // Further down, a stray match is more likely a value than a header.
            const isCredible = index === first || matches * 2 >= names.size;
            if (matches > mostMatches && isCredible)
                [best, mostMatches] = [{ delimiter, skippedLines: index }, matches];
        }
    }
    return best;
}
function byShape(lines, first, delimiters) {
    const candidates = delimiters.map((delimiter) => {
        const rows = lines.map((line) => cellsOf(line, delimiter));
        const header = headerAmong(rows, first);
        const width = rows[header]?.length ?? 0;
        const body = rows.slice(header).filter((cells) => !(0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(cells));
        const agreement = width > 1 ? body.filter((cells) => cells.length === width).length / body.length : 0;
        return { delimiter, skippedLines: header, agreement, width };
    });
    const best = candidates.toSorted((a, b) => b.agreement - a.agreement || a.skippedLines - b.skippedLines || b.width - a.width)[0];
    return { delimiter: best?.delimiter ?? ',', skippedLines: best?.skippedLines ?? first };
}
/** The first row that is neither blank nor a title. A title is a lone cell above a row of several names. */
function headerAmong(rows, first) {
    const firstWhere = (test) => rows.findIndex((cells, index) => index >= first && test(cells));
    const filled = firstWhere((cells) => !(0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(cells));
    const several = firstWhere((cells) => !(0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(cells.slice(1)));
    const names = rows[several] ?? [];
    const body = rows.slice(several + 1).filter((cells) => !(0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(cells));
    const looksLikeNames = names.some((name) => /\p{L}/u.test(name)) && !names.some((name) => /^\s*[\d.,-]+$/.test(name));
    const isTable = body.length > 0 && body.filter((cells) => cells.length === names.length).length * 2 > body.length;
    return Math.max(looksLikeNames && isTable ? several : filled, first);
}


/***/ }),

/***/ 24679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ lineBreaksIn),
/* harmony export */   Fb: () => (/* binding */ LINE_BREAK),
/* harmony export */   ln: () => (/* binding */ locateCell),
/* harmony export */   qT: () => (/* binding */ Stretch),
/* harmony export */   qd: () => (/* binding */ locateRecord),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var _model_position_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31966);

const LINE_BREAK = /\r\n|\n|\r/g;
function lineBreaksIn(text) {
    return text.includes('\n') || text.includes('\r') ? (text.match(LINE_BREAK)?.length ?? 0) : 0;
}
/** A run of whole lines that was parsed together. It is kept only to say where a fault is. */
class Stretch {
    file;
    text;
    firstLine;
    lines;
    constructor(file, text, firstLine) {
        this.file = file;
        this.text = text;
        this.firstLine = firstLine;
    }
    lineAt(line) {
        this.lines ??= this.text.split(LINE_BREAK);
        // Copied, or a finding would keep the whole stretch alive.
        return Buffer.from(this.lines[line - this.firstLine] ?? '').toString();
    }
}
/** Spreadsheets write a blank row as separators only, and DOS ends a file with Ctrl-Z. */
function isBlank(cells) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is what we look for
    return cells.every((cell) => /^[ \t\x1a]*$/.test(cell));
}
function locateRecord({ line, stretch, broken }) {
    if (!broken)
        return (0,_model_position_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeLine */ .k)(stretch.file, line, stretch.lineAt(line));
    return {
        file: stretch.file,
        line: broken.line,
        column: broken.column,
        length: 1,
        source: stretch.lineAt(broken.line),
    };
}
/** Walks the record's cells over its source lines, allowing for quotes and for line breaks inside them. */
function locateCell({ cells, line: firstLine, stretch }, index) {
    let [line, offset] = [firstLine, 0];
    let source = stretch.lineAt(line);
    for (let current = 0;; current++) {
        const cell = cells[current] ?? '';
        const written = source[offset] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell;
        const parts = written.split(LINE_BREAK);
        if (current === index)
            return { file: stretch.file, line, column: offset + 1, length: parts[0]?.length ?? 0, source };
        if (parts.length > 1) {
            [line, offset] = [line + parts.length - 1, 0];
            source = stretch.lineAt(line);
        }
        offset += (parts.at(-1)?.length ?? 0) + 1;
    }
}


/***/ })

};
;