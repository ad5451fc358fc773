"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_vendor_csv = require("../vendor/csv.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
// src/data/csv/transcode.ts
/** The bytes in which Windows-1252 differs from Latin-1. */
const BEYOND_LATIN_1 = /[\x80-\x9f]/g;
/** Throws on bytes that the encoding does not have. A chunk is valid only until the next one is asked for. */
function* toUtf8(chunks, encoding) {
	let buffer = Buffer.alloc(0);
	const encode = (text) => {
		if (text.length * 3 > buffer.length) buffer = Buffer.allocUnsafe(text.length * 3 + 8);
		return buffer.subarray(0, buffer.write(text));
	};
	const name = new TextDecoder(encoding).encoding;
	if (name === "windows-1252") yield* fromWindows1252(chunks, encode);
	else for (const text of name === "utf-16le" ? fromUtf16(chunks) : require_core.decode(chunks, name)) yield encode(text);
}
/** Whether every byte is a character of it. */
function takesAnyBytes(encoding) {
	return new TextDecoder(encoding).encoding === "windows-1252";
}
function* fromWindows1252(chunks, encode) {
	const signs = [...require_core.decode([Uint8Array.from({ length: 32 }, (_, nth) => 128 + nth)], "windows-1252")].join("");
	const signOf = (byte) => signs.charAt(byte.charCodeAt(0) - 128);
	for (const chunk of chunks) {
		const text = chunk.toString("latin1");
		const bytes = encode(text);
		yield bytes.includes(194) ? encode(text.replace(BEYOND_LATIN_1, signOf)) : bytes;
	}
}
function* fromUtf16(chunks) {
	let carried = Buffer.alloc(0);
	let isFirst = true;
	for (const chunk of chunks) {
		const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
		let end = bytes.length - bytes.length % 2;
		if (((bytes[end - 1] ?? 0) & 252) === 216) end -= 2;
		const text = bytes.toString("utf16le", 0, end);
		if (/\p{Surrogate}/u.test(text)) throw new TypeError("The text has half a surrogate pair.");
		carried = Buffer.from(bytes.subarray(end));
		yield isFirst ? text.replace(/^\ufeff/, "") : text;
		isFirst = false;
	}
	if (carried.length > 0) throw new TypeError("The text ends in half a character.");
}
// src/data/csv/bytes.ts
/** Small enough to stay in the processor's cache, and for its text to be made in V8's young heap. */
const CHUNK_BYTES = 49152;
const UTF8_MARK = Buffer.from([
	239,
	187,
	191
]);
const SAVE_AS_UTF8 = "Save it as \"CSV UTF-8\".";
/** A chunk is valid only until the next one is asked for. */
function* chunksOf(diskPath, start = 0) {
	const descriptor = (0, node_fs.openSync)(diskPath, "r");
	try {
		const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, (0, node_fs.fstatSync)(descriptor).size + 1));
		for (let position = start;;) {
			const length = (0, node_fs.readSync)(descriptor, buffer, 0, buffer.length, position);
			if (length === 0) return;
			position += length;
			yield buffer.subarray(0, length);
		}
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
/** Finds out what the file is and how it is encoded. Gives nothing if it cannot be read as text; that is reported. */
function openText(file, diskPath, configured, report) {
	const [first = Buffer.alloc(0)] = chunksOf(diskPath);
	const head = first.subarray(0, 1024);
	const wide = require_core.wideEncodingOf(head);
	const impostor = identify(head, wide);
	if (impostor) {
		report("csv/not-csv", require_core.startOf(file), ...impostor);
		return;
	}
	const start = head.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0;
	if (!wide && isAllUtf8(chunksOf(diskPath))) return {
		stream: () => chunksOf(diskPath, start),
		plainFile: {
			diskPath,
			start
		}
	};
	const { encoding, line, fault } = wide ? wideEncoding(wide, configured) : legacyEncoding(diskPath, configured);
	const at = require_core.startOf(file, line);
	if (fault?.rule === "csv/mixed-encoding") {
		report(fault.rule, at, fault.message, fault.help);
		return;
	}
	const stream = () => toUtf8(chunksOf(diskPath, start), encoding);
	if (!decodesFully(stream, encoding)) {
		report("csv/mixed-encoding", at, `the file has bytes that are not ${encoding.toUpperCase()}`, SAVE_AS_UTF8);
		return;
	}
	if (fault) report(fault.rule, at, fault.message, fault.help);
	return { stream };
}
function wideEncoding(encoding, configured) {
	return configured ? { encoding } : {
		encoding,
		fault: {
			rule: "csv/encoding",
			message: "the file is saved as UTF-16",
			help: SAVE_AS_UTF8
		}
	};
}
function legacyEncoding(diskPath, configured) {
	const { invalidLine: line, multiByteLine } = require_core.surveyEncoding(chunksOf(diskPath));
	if (configured) return {
		encoding: configured,
		line
	};
	const guess = (rule, message, help) => ({
		encoding: "windows-1252",
		line,
		fault: {
			rule,
			message,
			help
		}
	});
	if (multiByteLine) return guess("csv/mixed-encoding", `this line is not UTF-8, although line ${multiByteLine} is`, "Retype its special characters. If the whole file is in another encoding, set csv.encoding in schemagate.yml.");
	const { example, isPlausible } = require_core.tryWindows1252(chunksOf(diskPath));
	if (!isPlausible) return guess("csv/mixed-encoding", `the file is not UTF-8, and does not look like Windows-1252 either, which gives ${require_core.quote(example)}`, `${SAVE_AS_UTF8} Or set csv.encoding in schemagate.yml, such as windows-1250, windows-1251, shift_jis or gbk.`);
	return guess("csv/encoding", `this line is not UTF-8, so the file is read as Windows-1252, which gives ${require_core.quote(example)}`, `${SAVE_AS_UTF8} If it is in another code page, set csv.encoding in schemagate.yml.`);
}
function identify(head, wide) {
	const text = head.toString("latin1");
	if (text.startsWith("version https://git-lfs.github.com/spec/")) return ["the file is a Git LFS pointer, not the data", "Run git lfs pull, or give actions/checkout lfs: true."];
	if (text.startsWith("PK") || text.startsWith("\u00d0\u00cf\u00e0")) return ["the file is a workbook (.xlsx, .xls or .ods) under the name of a CSV file", SAVE_AS_UTF8];
	if (text.startsWith("\u008b")) return ["the file is compressed with gzip", "Unpack it."];
	if (require_core.startsWithFence(head.toString())) return [require_core.FENCE.message, require_core.FENCE.help];
	if (/^\s*<(!doctype html|html|\?xml)/i.test(text)) return ["the file is HTML or XML", SAVE_AS_UTF8];
	if (wide === "utf-32") return ["the file is saved as UTF-32, which is not supported", SAVE_AS_UTF8];
	return !wide && /^[^\n\r]*\0/.test(text) ? ["the file holds binary data", SAVE_AS_UTF8] : void 0;
}
function isAllUtf8(chunks) {
	let carried = Buffer.alloc(0);
	const isContinuation = (byte = 0) => (byte & 192) === 128;
	for (const chunk of chunks) {
		let start = 0;
		while (isContinuation(chunk[start])) start++;
		carried = Buffer.concat([carried, chunk.subarray(0, start)]);
		if (start === chunk.length && carried.length <= 4) continue;
		let end = chunk.length - 1;
		while (end > start && isContinuation(chunk[end])) end--;
		if (!(0, node_buffer.isUtf8)(carried) || !(0, node_buffer.isUtf8)(chunk.subarray(start, end))) return false;
		carried = Buffer.from(chunk.subarray(end));
	}
	return (0, node_buffer.isUtf8)(carried);
}
function decodesFully(stream, encoding) {
	try {
		if (takesAnyBytes(encoding)) return true;
		for (const _ of stream());
		return true;
	} catch {
		return false;
	}
}
// src/data/csv/syntax.ts
/** The quote that closes the one at `open`, past any doubled ones. -1 if there is none. */
function closingQuote(text, open) {
	let at = text.indexOf("\"", open + 1);
	while (at > 0 && text[at + 1] === "\"") at = text.indexOf("\"", at + 2);
	return at;
}
function* spansOf(text, { delimiter, hasQuotes, isPadded }) {
	for (let start = 0; start <= text.length;) {
		while (isPadded && text[start] !== delimiter && /[ \t]/.test(text.charAt(start))) start++;
		const close = hasQuotes && text[start] === "\"" ? closingQuote(text, start) : -1;
		const separator = text.indexOf(delimiter, Math.max(start, close));
		const limit = separator < 0 ? text.length : separator;
		const end = isPadded ? start + text.slice(start, limit).trimEnd().length : limit;
		yield {
			start,
			end,
			next: limit + 1
		};
		start = limit + 1;
	}
}
// src/data/csv/padding.ts
/** Whether the spaces around the cells of these lines, of which the first is the header, are layout and not data. */
function isPadded(lines, quoting) {
	const [header, ...rows] = lines.map((line) => [...spansOf(line, {
		...quoting,
		isPadded: true
	})]);
	if (!header || header.length < 2 || rows.length === 0) return false;
	if (isSpaced(header) && rows.some(isSpaced)) return true;
	const aligned = rows.filter((row) => isAlignedWith(header, row));
	return (widestPadding(header) > 0 || aligned.some((row) => widestPadding(row) > 1)) && aligned.length * 2 > rows.length || areLinedUp(rows);
}
/** Below a header that is not. The gaps differ so that the cells start at one place, which indented text does not. */
function areLinedUp(rows) {
	const [first = []] = rows;
	const gaps = new Set(rows.map((row) => row.length > 1 && spacesBefore(row, 1)));
	const startsAlike = (row) => row.every(({ start }, index) => start === first[index]?.start);
	return gaps.size > 1 && rows.every((row) => isSpaced(row) && startsAlike(row));
}
function spacesBefore(row, index) {
	return row[index].start - (row[index - 1]?.next ?? 0);
}
/** A space follows each separator, as people type it. */
function isSpaced(row) {
	const gaps = row.flatMap(({ start, end }, index) => index > 0 && end > start ? spacesBefore(row, index) : []);
	return gaps.length > 0 && !gaps.includes(0);
}
/** Spaces at the end of a line have nothing to line up. */
function widestPadding(row) {
	const after = ({ end, next }, index) => index < row.length - 1 ? next - 1 - end : 0;
	return row.reduce((most, cell, index) => Math.max(most, spacesBefore(row, index), after(cell, index)), 0);
}
/** Each cell starts or ends below its name. */
function isAlignedWith(header, row) {
	const isBelow = ({ start, end }, index) => start === end || start === header[index]?.start || end === header[index]?.end;
	return row.length === header.length && row.every(isBelow);
}
// src/data/csv/record.ts
const LINE_BREAK = /\r\n|\n|\r/g;
function lineBreaksIn(text) {
	let breaks = 0;
	for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks++;
	for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) if (text[at + 1] !== "\n") breaks++;
	return breaks;
}
/** A run of whole lines that was parsed together. It is kept only to say where a fault is. */
var Chunk = class {
	file;
	text;
	firstLine;
	syntax;
	lines;
	constructor(file, text, firstLine, syntax) {
		this.file = file;
		this.text = text;
		this.firstLine = firstLine;
		this.syntax = syntax;
	}
	lineAt(line) {
		this.lines ??= this.text.split(LINE_BREAK);
		return Buffer.from(this.lines[line - this.firstLine] ?? "").toString();
	}
};
/** Spreadsheets write a blank row as separators only, and DOS ends a file with Ctrl-Z. */
function isBlank(cells) {
	return cells.every((cell) => /^[ \t\x1a]*$/.test(cell));
}
function locateRecord({ line, chunk, broken }) {
	if (!broken) return require_core.wholeLine(chunk.file, line, chunk.lineAt(line));
	return {
		file: chunk.file,
		line: broken.line,
		column: broken.column,
		length: 1,
		source: chunk.lineAt(broken.line)
	};
}
/** The physical lines of a record. */
function linesOf({ line, lineBreaks, chunk }) {
	return Array.from({ length: lineBreaks + 1 }, (_, offset) => chunk.lineAt(line + offset));
}
/** A cell that spans lines is placed on its first. */
function locateCell(record, index) {
	const { chunk, line } = record;
	const text = linesOf(record).join("\n");
	const { start = text.length, end = text.length } = [...spansOf(text, chunk.syntax)][index] ?? {};
	const above = text.slice(0, start).split("\n");
	const source = chunk.lineAt(line + above.length - 1);
	const indent = above.at(-1)?.length ?? 0;
	const length = Math.min(end - start, source.length - indent);
	return {
		file: chunk.file,
		line: line + above.length - 1,
		column: indent + 1,
		length,
		source
	};
}
// src/data/csv/layout.ts
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
/** A header name with what people change by accident taken out. */
function looseName(name) {
	return name.normalize("NFC").replace(/[\u200b\ufeff]/g, "").replace(/\s+/g, " ").trim().toLowerCase();
}
/** Forgives any fault in the quotes: the layout is not known yet. */
function cellsOf(line, delimiter, hasQuotes) {
	const cells = [...spansOf(line, {
		delimiter,
		hasQuotes,
		isPadded: true
	})].map(({ start, end }) => line.slice(start, end));
	return hasQuotes ? cells.map((cell) => cell.replace(/^"|"$/g, "").replaceAll("\"\"", "\"")) : cells;
}
/** Finds the layout from a file's first lines: by the header that the schema expects, or else by their shape. */
function findLayout(lines, expected, settings) {
	const declared = /^"?sep=([,;\t|])"?[,;\t|]*$/i.exec(lines[0] ?? "")?.[1];
	const hasQuotes = settings.quote !== "none";
	const records = hasQuotes ? joinQuotedLines(lines) : lines;
	const first = declared ? 1 : 0;
	const delimiters = [declared ?? settings.delimiter ?? DELIMITERS].flat();
	const certain = delimiters.find((own) => hasAllNames(cellsOf(records[first] ?? "", own, hasQuotes), expected));
	const candidates = (certain ? [certain] : delimiters).map((delimiter) => ({
		delimiter,
		rows: records.map((line) => cellsOf(line, delimiter, hasQuotes))
	}));
	const { delimiter, rows, skippedLines } = byNames(candidates, first, expected) ?? byShape(candidates, first);
	return {
		delimiter,
		hasQuotes,
		isPadded: isPadded(records.slice(skippedLines).filter(Boolean), {
			delimiter,
			hasQuotes
		}),
		skippedLines,
		hasSepLine: declared !== void 0,
		sample: rows
	};
}
function hasAllNames(cells, expected) {
	const names = new Set(cells.map(looseName));
	return expected.length > 0 && expected.every((name) => names.has(looseName(name)));
}
/** Joins the lines of a record that has a line break in quotes. Each line that is taken up leaves a blank one. */
function joinQuotedLines(lines) {
	const records = [...lines];
	const hasOddQuotes = (line) => line.split("\"").length % 2 === 0;
	for (const [start, line] of records.entries()) {
		if (!hasOddQuotes(line) || !/(^|[,;\t|]) *"/.test(line)) continue;
		const end = records.findIndex((later, index) => index > start && hasOddQuotes(later));
		const taken = records.slice(start, end < 0 ? void 0 : end + 1);
		if (end >= 0 || lines.length === 30) records.splice(start, taken.length, taken.join("\n"), ...taken.slice(1).fill(""));
	}
	return records;
}
function byNames(candidates, first, expected) {
	const names = new Set(expected.map(looseName));
	const lines = candidates[0]?.rows.length ?? 0;
	let best;
	let mostMatches = 0;
	for (let index = first; index < lines && mostMatches < names.size; index++) for (const candidate of candidates) {
		const matches = new Set(candidate.rows[index]?.map(looseName).filter((name) => names.has(name))).size;
		const isCredible = index === first || matches * 2 >= names.size;
		if (matches > mostMatches && isCredible) [best, mostMatches] = [{
			...candidate,
			skippedLines: index
		}, matches];
	}
	return best;
}
function byShape(candidates, first) {
	return candidates.map(({ delimiter, rows }) => {
		const header = headerAmong(rows, first);
		const width = rows[header]?.length ?? 0;
		const body = rows.slice(header).filter((cells) => !isBlank(cells));
		return {
			delimiter,
			rows,
			skippedLines: header,
			agreement: width > 1 ? body.filter((cells) => cells.length === width).length / body.length : 0,
			width
		};
	}).sort((a, b) => b.agreement - a.agreement || a.skippedLines - b.skippedLines || b.width - a.width)[0];
}
/** The first row that is neither blank nor part of a title: rows that are narrower than the table below them. */
function headerAmong(rows, first) {
	const spanOf = (cells) => cells.findLastIndex((cell) => !isBlank([cell])) + 1;
	const top = rows.findIndex((cells, index) => index >= first && !isBlank(cells));
	const filled = rows.slice(top + 1).filter((cells) => !isBlank(cells));
	const width = Math.max(2, ...filled.slice(Math.floor(filled.length / 2)).map(spanOf));
	const wide = rows.findIndex((cells, index) => index >= top && spanOf(cells) >= width && !cells[0]?.startsWith("# "));
	if (top < 0 || wide <= top) return Math.max(top, first);
	const [above, names] = [rows.slice(top, wide), rows[wide]];
	const isSetApart = isBlank(above.at(-1)) || above.every(([cell]) => cell?.startsWith("#"));
	const isNumber = (name) => /^\s*[\d.,-]+$/.test(name) && !(isSetApart && /^\d{4}$/.test(name));
	const body = rows.slice(wide + 1).filter((cells) => !isBlank(cells));
	const isTable = body.filter((cells) => cells.length === names.length).length * 2 > body.length;
	return (isSetApart || above.every((cells) => spanOf(cells) <= 1)) && isTable && /\p{L}/u.test(names.join()) && !names.some(isNumber) ? wide : top;
}
/** Reading up to here costs about as much as opening the file again. */
const FAR_BYTES = 524288;
/** A window on a stream of bytes that hands out whole lines. LF, CRLF and CR all end a line. */
var LineWindow = class {
	chunks;
	chunksFrom;
	/** The physical line at which the unread bytes start. */
	line = 1;
	/** How many bytes lie before them. */
	offset = 0;
	buffer = Buffer.alloc(0);
	start = 0;
	end = 0;
	isDrained = false;
	lastByte = 10;
	/** `chunksFrom` gives the stream from an offset on, if that can be done without reading up to there. */
	constructor(chunks, chunksFrom) {
		this.chunks = chunks;
		this.chunksFrom = chunksFrom;
	}
	/**
	* The next lines, about `size` bytes of them but at least one, without consuming them. The last one always has
	* its line end. Empty at the end of the file; nothing if one line passes the record limit.
	*/
	peek(size) {
		for (let wanted = size;; wanted = Math.min(wanted * 4, require_core.LIMITS.recordBytes)) {
			this.fill(wanted + 1);
			const bytes = this.buffer.subarray(this.start, Math.min(this.end, this.start + wanted));
			const lastFeed = bytes.lastIndexOf(10);
			const last = lastFeed + 1 + bytes.subarray(lastFeed + 1).lastIndexOf(13);
			const length = last + (bytes[last] === 13 && this.start + last + 1 < this.end && this.buffer[this.start + last + 1] === 10 ? 2 : 1);
			if (length > 0 || bytes.length === 0) return this.buffer.subarray(this.start, this.start + length);
			if (wanted >= require_core.LIMITS.recordBytes) return void 0;
		}
	}
	/** The next `size` bytes, or as many as there are. */
	peekBytes(size) {
		this.fill(size);
		return this.buffer.subarray(this.start, Math.min(this.end, this.start + size));
	}
	/** Whether anything follows the next `bytes` bytes. */
	continuesAfter(bytes) {
		this.fill(bytes + 1);
		return this.end - this.start > bytes;
	}
	skip(bytes, lines) {
		this.start += bytes;
		this.offset += bytes;
		this.line += lines;
	}
	/** Like `skip`, for bytes that have not been peeked at. */
	skipAhead(bytes, lines) {
		const unread = bytes > FAR_BYTES && this.chunksFrom ? bytes - 2 : 0;
		if (unread > 0) this.seek(this.offset + unread);
		for (let left = bytes - unread; left > 0 && this.continuesAfter(0);) {
			const step = Math.min(left, this.end - this.start);
			this.skip(step, 0);
			left -= step;
		}
		this.line += lines;
	}
	/** Consumes the first lines of bytes that `peek` gave, `most` of them at most. */
	skipLines(peeked, most) {
		let offset = 0;
		let lines = 0;
		for (; lines < most && offset < peeked.length; offset++) {
			const byte = peeked[offset];
			if (byte === 10 || byte === 13 && peeked[offset + 1] !== 10) lines++;
		}
		this.skip(offset, lines);
	}
	/** Closes the file. After that the window is at its end. */
	close() {
		this.chunks.return(void 0);
		this.isDrained = true;
		this.start = this.end;
	}
	seek(offset) {
		this.close();
		this.chunks = this.chunksFrom?.(offset) ?? this.chunks;
		this.isDrained = false;
		this.offset = offset;
	}
	fill(wanted) {
		while (this.end - this.start < wanted && !this.isDrained) {
			const { done, value } = this.chunks.next();
			if (!done) this.append(value);
			else if (this.lastByte !== 10 && this.lastByte !== 13) this.append(Uint8Array.of(10));
			this.isDrained = done === true;
		}
	}
	append(chunk) {
		if (this.end + chunk.length > this.buffer.length) {
			const unread = this.end - this.start;
			const needed = unread + chunk.length;
			const target = needed * 2 > this.buffer.length ? Buffer.allocUnsafe(needed * 3) : this.buffer;
			this.buffer.copy(target, 0, this.start, this.end);
			[this.buffer, this.start, this.end] = [
				target,
				0,
				unread
			];
		}
		this.buffer.set(chunk, this.end);
		this.end += chunk.length;
		this.lastByte = chunk.at(-1) ?? this.lastByte;
	}
};
// src/data/csv/fast-path-switch.ts
/** The fast path never changes a result. Turning it off is for the tests that show this, and for ruling it out. */
function isFastPathOn() {
	return !process.env.SCHEMAGATE_NO_FAST_PATH;
}
// src/data/csv/quote-fault.ts
const NO_QUOTES = " If quotes mean nothing in this file, set csv.quote to none in schemagate.yml.";
const CLOSE_IT = "Close it, or remove it.";
const DOUBLE_IT = "Put the whole cell in quotes, and double each quote inside it: \"5\"\" nail\"";
/**
* csv-parse says that a record's quoting is wrong, and points at where it gave up, which can be many lines on. This
* finds the quote that is to blame. `text` starts with the record.
*/
function findQuoteFault(text, firstLine, syntax, isCutShort) {
	const { offset, message, help } = blame(text, firstLine, syntax, isCutShort);
	const lines = text.slice(0, offset).split(LINE_BREAK);
	const [line, column] = [firstLine + lines.length - 1, (lines.at(-1)?.length ?? 0) + 1];
	return {
		rule: "csv/quote",
		line,
		column,
		message,
		help: help + (syntax.delimiter === "	" ? NO_QUOTES : "")
	};
}
function blame(text, firstLine, syntax, isCutShort) {
	const { delimiter, isPadded } = syntax;
	for (let from = 0;;) {
		const open = text.indexOf("\"", from);
		const before = isPadded ? skipSpaces(text, open - 1, -1) : open - 1;
		if (before >= 0 && text[before] !== delimiter) return strayQuote(text, open, delimiter);
		const close = open < 0 ? -1 : closingQuote(text, open);
		if (close < 0) return neverClosed(Math.max(open, 0), isCutShort);
		if (text[isPadded ? skipSpaces(text, close + 1, 1) : close + 1] !== delimiter) return badlyClosed(text, open, close, firstLine);
		from = close + 1;
	}
}
function skipSpaces(text, from, step) {
	let at = from;
	while (text[at] === " ") at += step;
	return at;
}
function strayQuote(text, offset, delimiter) {
	return {
		offset,
		message: "a quote stands in a cell that does not start with one",
		help: text.slice(0, offset).trimEnd().endsWith(delimiter) ? "Remove the space between the separator and the quote." : DOUBLE_IT
	};
}
function neverClosed(offset, isCutShort) {
	return {
		offset,
		message: `this quote is never closed${isCutShort ? ` within ${require_core.inMebibytes(require_core.LIMITS.recordBytes)}, the limit for a record` : ""}`,
		help: CLOSE_IT
	};
}
function badlyClosed(text, open, close, firstLine) {
	if (lineBreaksIn(text.slice(open, close)) === 0) return {
		offset: close,
		message: "text follows the quote that closes the cell",
		help: DOUBLE_IT
	};
	return {
		offset: open,
		message: `this quote is never closed: the next one, on line ${firstLine + lineBreaksIn(text.slice(0, close))}, does not end a cell`,
		help: CLOSE_IT
	};
}
// src/data/csv/split.ts
const SPACE = 32;
/**
* Splits whole lines into rows of cells, as csv-parse would and several times faster. It ends before the first record
* with a quote that is out of place or not closed.
*/
function splitWellFormed(text, { delimiter, isPadded }) {
	const separator = delimiter.charCodeAt(0);
	const rows = [];
	let cells = [];
	for (let at = 0; at < text.length; at++) {
		const end = isPadded ? readPaddedCell(text, at, separator, cells) : readCell(text, at, separator, cells);
		if (end < 0) return {
			rows,
			isAll: false
		};
		at = end;
		const code = text.charCodeAt(at);
		if (code === separator) continue;
		if (code !== 10 && code !== 13) return {
			rows,
			isAll: false,
			isBroken: code !== 0
		};
		if (code === 13 && text.charCodeAt(at + 1) === 10) at++;
		rows.push(cells);
		cells = [];
	}
	return {
		rows,
		isAll: true
	};
}
/** Also gives -1 if the padding may be more than plain spaces, which is left to csv-parse. */
function readPaddedCell(text, from, separator, cells) {
	const start = pastSpaces(text, from);
	const end = readCell(text, start, separator, cells);
	if (end < 0) return -1;
	if (text.charCodeAt(start) === 34) {
		const after = pastSpaces(text, end);
		return [
			separator,
			10,
			13
		].includes(text.charCodeAt(after)) ? after : -1;
	}
	const cell = cells.pop().trim();
	cells.push(cell);
	return text.startsWith(cell, start) && pastSpaces(text, start + cell.length) === end ? end : -1;
}
function pastSpaces(text, from) {
	let at = from;
	while (text.charCodeAt(at) === SPACE) at++;
	return at;
}
/** Adds the cell that starts at `start`, and returns where it ends: -1 if its quote is never closed. */
function readCell(text, start, separator, cells) {
	let code = text.charCodeAt(start);
	if (code === 34) {
		const close = closingQuote(text, start);
		const cell = text.slice(start + 1, close);
		cells.push(cell.includes("\"") ? cell.split("\"\"").join("\"") : cell);
		return close < 0 ? -1 : close + 1;
	}
	let end = start;
	while (code !== separator && code !== 10 && code !== 13 && code !== 34) code = text.charCodeAt(++end);
	cells.push(text.slice(start, end));
	return end;
}
// src/data/csv/record-reader.ts
/**
* Streams records through csv-parse, a chunk of lines at a time. That lets it go on after a record with bad
* quoting, and lets the fast path take over between chunks.
*/
var RecordReader = class {
	file;
	window;
	syntax;
	isFast = isFastPathOn();
	constructor(file, window, syntax) {
		this.file = file;
		this.window = window;
		this.syntax = syntax;
	}
	/** The records in about the next `size` bytes, at most `most` of them. Empty at the end of the file. */
	read(size, most) {
		const { window } = this;
		const bytes = window.peek(size);
		if (!bytes) return [this.oversized(`is longer than ${require_core.inMebibytes(require_core.LIMITS.recordBytes)}`)];
		if (bytes.length === 0) return [];
		if (this.isTooWide(bytes)) return [this.oversized(`has more than ${require_core.grouped(require_core.LIMITS.recordCells)} cells`)];
		const rows = parseRows(bytes, this.syntax, most);
		if (Array.isArray(rows)) return this.consume(bytes, rows, most === void 0);
		if (Number(rows.records) > 0) return this.consume(bytes, parseRows(bytes, this.syntax, Number(rows.records)), false);
		if (rows.code !== "CSV_QUOTE_NOT_CLOSED") return [this.skipBroken(bytes, false)];
		const text = bytes.toString();
		const continues = window.continuesAfter(bytes.length);
		if (continues && size < require_core.LIMITS.recordBytes) return this.read(Math.min(Math.max(size, text.length) * 8, require_core.LIMITS.recordBytes), 1);
		return [this.skipBroken(window.peek(size), continues)];
	}
	/** Like `read`, but lines that are plainly well formed are split without csv-parse. */
	readQuickly(size) {
		const bytes = this.isFast && this.syntax.hasQuotes ? this.window.peek(size) : void 0;
		if (!bytes || this.isTooWide(bytes)) return this.read(size);
		const text = bytes.toString();
		const { rows, isAll, isBroken } = splitWellFormed(text, this.syntax);
		if (rows.length > 0) return this.consume(bytes, rows, isAll, text);
		return isBroken ? [this.skipBroken(bytes, false, text)] : this.read(size);
	}
	/** Numbers rows that were parsed from the start of the peeked `bytes`, and moves past them. */
	consume(bytes, rows, isAll, text = bytes.toString()) {
		const chunk = new Chunk(this.file, text, this.window.line, this.syntax);
		const isRowPerLine = isAll && lineBreaksIn(text) === rows.length;
		let line = this.window.line;
		const records = rows.map((cells) => {
			if (isRowPerLine) return {
				cells,
				line: line++,
				lineBreaks: 0,
				chunk
			};
			const lineBreaks = cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 0);
			const record = {
				cells: lineBreaks > 0 ? withLineFeeds(cells, this.syntax) : cells,
				line,
				lineBreaks,
				chunk
			};
			line += 1 + lineBreaks;
			return record;
		});
		if (isAll) this.window.skip(bytes.length, line - this.window.line);
		else this.window.skipLines(bytes, line - this.window.line);
		return records;
	}
	/** Gives up on the record, and goes on after the line that is to blame. */
	skipBroken(bytes, isCutShort, text = bytes.toString()) {
		const { line } = this.window;
		const chunk = new Chunk(this.file, text, line, this.syntax);
		const broken = findQuoteFault(text, line, this.syntax, isCutShort);
		const firstLine = text.slice(0, text.search(/[\r\n]/));
		this.window.skipLines(bytes, broken.line - line + 1);
		return {
			cells: firstLine.replaceAll("\"", "").split(this.syntax.delimiter),
			line,
			lineBreaks: 0,
			chunk,
			broken
		};
	}
	/** Counts the first line's separators outside quotes, before anything is spent on its cells. */
	isTooWide(bytes) {
		const separator = this.syntax.delimiter.charCodeAt(0);
		let separators = 0;
		let isQuoted = false;
		for (let at = 0; bytes.length > require_core.LIMITS.recordCells && at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13; at++) if (bytes[at] === 34 && this.syntax.hasQuotes) isQuoted = !isQuoted;
		else if (bytes[at] === separator && !isQuoted) separators++;
		return separators >= require_core.LIMITS.recordCells;
	}
	oversized(problem) {
		const { line } = this.window;
		this.window.close();
		const broken = {
			rule: "csv/limit",
			line,
			column: 1,
			message: `the line ${problem}; the rest of the file is not read`,
			help: "Look for missing line ends, and keep very large values in files of their own."
		};
		return {
			cells: [],
			line,
			lineBreaks: 0,
			chunk: new Chunk(this.file, "", line, this.syntax),
			broken
		};
	}
};
function parseRows(text, syntax, to) {
	try {
		return require_vendor_csv.parse(text, {
			delimiter: syntax.delimiter,
			quote: syntax.hasQuotes && "\"",
			trim: syntax.isPadded,
			record_delimiter: [
				"\r\n",
				"\n",
				"\r"
			],
			relax_column_count: true,
			to
		});
	} catch (error) {
		if (error instanceof require_vendor_csv.CsvError) return error;
		throw error;
	}
}
/** `text` is one record that is known to be well formed, with its line end. */
function parseRecord(file, text, line, syntax) {
	const { delimiter, hasQuotes, isPadded } = syntax;
	const chunk = new Chunk(file, text, line, syntax);
	if (!hasQuotes || !text.includes("\"")) {
		const cells = text.slice(0, text.endsWith("\r\n") ? -2 : -1).split(delimiter);
		return {
			cells: isPadded ? cells.map((cell) => cell.trim()) : cells,
			line,
			lineBreaks: 0,
			chunk
		};
	}
	const [cells = []] = splitWellFormed(text, syntax).rows;
	return {
		cells: withLineFeeds(cells, syntax),
		line,
		lineBreaks: lineBreaksIn(text) - 1,
		chunk
	};
}
function withLineFeeds(cells, { lineEnd }) {
	return lineEnd === "\n" ? cells : cells.map((cell) => cell.replaceAll(lineEnd, "\n"));
}
// src/data/csv/csv-file.ts
const SAMPLE_BYTES = 65536;
const MANY_LINES = 8;
const DELIMITER_NAMES = {
	",": "commas",
	";": "semicolons",
	"	": "tabs",
	"|": "vertical bars"
};
const CONFLICT = {
	rule: "csv/merge-conflict",
	message: "a merge conflict is unresolved; the rest of the file is not checked",
	help: "Keep one side and remove the markers."
};
/** `expected` holds the header's names, if the schema knows them. Gives nothing if there is no header to be had. */
function openCsv(file, diskPath, expected, settings, report) {
	const text = openText(file, diskPath, settings.encoding, report);
	if (!text) return void 0;
	const { stream, plainFile } = text;
	const window = new LineWindow(stream());
	const sample = window.peek(SAMPLE_BYTES)?.toString();
	window.close();
	if (sample?.trim() === "") {
		report("csv/not-csv", require_core.startOf(file), "the file is empty", "Give it a header row, even if it has no data yet.");
		return;
	}
	const lines = sample?.split(LINE_BREAK, 30).map((line) => line.slice(0, SAMPLE_BYTES)) ?? [];
	const layout = findLayout(lines, expected, settings);
	const { delimiter, hasQuotes, isPadded, skippedLines, hasSepLine } = layout;
	const syntax = {
		delimiter,
		hasQuotes,
		isPadded,
		lineEnd: lineEndOf(sample ?? "", lines, skippedLines)
	};
	const conflict = lines.slice(0, layout.skippedLines + 1).findIndex(require_core.isConflictMarker);
	if (conflict >= 0) {
		report(CONFLICT.rule, require_core.wholeLine(file, conflict + 1, lines[conflict]), CONFLICT.message, CONFLICT.help);
		return;
	}
	const open = () => {
		const chunksFrom = plainFile && ((offset) => chunksOf(diskPath, plainFile.start + offset));
		const reader = new RecordReader(file, new LineWindow(stream(), chunksFrom), syntax);
		reader.window.skipLines(reader.window.peek(SAMPLE_BYTES) ?? Buffer.alloc(0), layout.skippedLines);
		return [reader, reader.read(1024, 1)[0]];
	};
	const [reader, header] = open();
	reader.window.close();
	if (!header) report("csv/header", require_core.startOf(file), "the file has no header row", "Add one that names the columns.");
	else if (header.broken) report(header.broken.rule, locateRecord(header), header.broken.message, header.broken.help);
	if (!header || header.broken) return void 0;
	reportLayout(file, lines, layout, settings, report);
	return {
		file,
		plainFile,
		settings,
		syntax,
		header,
		preamble: layout.sample.slice(0, skippedLines).map((cells, index) => ({
			cells,
			at: require_core.wholeLine(file, index + 1, lines[index] ?? "")
		})).slice(Number(hasSepLine)),
		sample: layout.sample.slice(skippedLines + 1),
		stream,
		openBody: () => open()[0]
	};
}
/** What ends the header, which may have line breaks of its own inside quotes. */
function lineEndOf(sample, lines, headerLine) {
	const ends = sample.match(LINE_BREAK) ?? [];
	const last = lines.findIndex((_, index) => index >= headerLine && hasEvenQuotes(lines.slice(headerLine, index + 1).join()));
	return ends[Math.max(last, headerLine)] ?? "\n";
}
function hasEvenQuotes(text) {
	return text.split("\"").length % 2 === 1;
}
function usualDelimiter(file) {
	return /\.tsv$/i.test(file) ? "	" : ",";
}
function reportLayout(file, lines, layout, settings, report) {
	const { delimiter, skippedLines, hasSepLine } = layout;
	const lineAt = (index) => require_core.wholeLine(file, index + 1, lines[index] ?? "");
	if (hasSepLine) report("csv/separator", lineAt(0), `the first line is Excel's sep= line, and is skipped`, "Remove it: other tools take it for the header.");
	else if (delimiter !== "," && delimiter !== usualDelimiter(file) && settings.delimiter === void 0) {
		const help = `Save it with ${DELIMITER_NAMES[usualDelimiter(file)]}, or set csv.delimiter in schemagate.yml.`;
		report("csv/separator", lineAt(skippedLines), `cells are separated by ${DELIMITER_NAMES[delimiter]}`, help);
	}
	if (layout.isPadded) report("csv/spaces", lineAt(skippedLines), "spaces around the cells are taken for layout, and are ignored", "Remove them. To keep a space in a value, put the cell in quotes.");
}
/** The columns of an asset that declares none. What is wrong with the file is reported when its rows are checked. */
function readHeaderNames(file, diskPath, settings) {
	const cells = openCsv(file, diskPath, [], settings, () => {})?.header.cells ?? [];
	return [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))];
}
/** The records below the header. */
function* bodyOf(csv, withBlanks = false) {
	const reader = csv.openBody();
	try {
		for (let records = reader.readQuickly(SAMPLE_BYTES); records.length > 0; records = reader.readQuickly(SAMPLE_BYTES)) for (const record of records) if (withBlanks || record.broken || !isBlank(record.cells)) yield record;
	} finally {
		reader.window.close();
	}
}
/** The records that start on these lines, which are in rising order. Most lines between them are not parsed. */
function* recordsAt(csv, lines, boundaries) {
	const reader = csv.openBody();
	const { window } = reader;
	const [wanted, ahead] = [new Set(lines), boundaries.toReversed()];
	try {
		for (const [nth, line] of lines.entries()) {
			if (line < window.line) continue;
			skipToLine(window, line, ahead);
			const isAmongMany = lines[nth + MANY_LINES] === line + MANY_LINES;
			for (const record of reader.readQuickly(isAmongMany ? 4096 : 128)) if (wanted.has(record.line)) yield record;
		}
	} finally {
		window.close();
	}
}
/** `ahead` has the boundaries that are still to be passed, the nearest last. */
function skipToLine(window, line, ahead) {
	let nearest;
	while ((ahead.at(-1)?.line ?? Number.POSITIVE_INFINITY) <= line) nearest = ahead.pop();
	if (nearest && nearest.offset > window.offset) window.skipAhead(nearest.offset - window.offset, nearest.line - window.line);
	while (window.line < line && window.continuesAfter(0)) window.skipLines(window.peek(4096), line - window.line);
}
// src/values/order.ts
/** Orders two canonical values. Gives nothing for a type whose values have no useful order. */
function comparerFor(type) {
	if (require_core.isNumeric(type)) return compareNumbers;
	return require_core.hasCalendarDay(type) || type.kind === "time" ? compareTexts : void 0;
}
/** By code point, whatever the locale. */
function compareTexts(a, b) {
	let index = 0;
	while (index < a.length && a[index] === b[index]) index++;
	return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
/** By their digits, and so exactly. */
function compareNumbers(first, second) {
	const roughly = Number(first) - Number(second);
	if (roughly) return Math.sign(roughly);
	const [a, b] = [require_core.parseDecimal(first), require_core.parseDecimal(second)];
	if (a.negative !== b.negative) return a.negative ? -1 : 1;
	const order = a.whole.length - b.whole.length || compareTexts(a.whole, b.whole) || compareTexts(a.fraction, b.fraction);
	return a.negative ? -order : order;
}
// src/values/column-rules.ts
/** Gives nothing for a column without rules. */
function judgeFor(column) {
	const { rules } = column;
	if (!rules) return void 0;
	const itemRules = itemRulesOf(rules, require_core.itemTypeOf(column));
	const readItem = require_core.readerFor(require_core.itemTypeOf(column), "postgres");
	const { list, minLength } = rules;
	return (value) => {
		const tooShort = lengthFault(value, minLength);
		const faults = tooShort ? [tooShort] : [];
		const items = list ? itemsOf(value, list.separator, readItem, faults) : [value];
		for (const rule of itemRules) {
			const fault = firstFault(items, rule);
			if (fault) faults.push(fault);
		}
		return {
			faults,
			items
		};
	};
}
/** Adds to `faults` those of the items that the type cannot hold. */
function itemsOf(value, separator, read, faults) {
	const items = [];
	for (const item of splitList(value, separator)) {
		const reading = item === "" ? emptyItem(value) : read(item);
		if (require_core.isFault(reading)) faults.push(reading);
		else items.push(reading);
	}
	return items;
}
/** Spaces around an item are no part of it. */
function splitList(value, separator) {
	const items = value.split(separator).map((item) => item.trim());
	return separator.trim() === "" && value.trim() !== "" ? items.filter(Boolean) : items;
}
function firstFault(items, rule) {
	for (const item of items) {
		const fault = rule(item);
		if (fault) return fault;
	}
}
function emptyItem(value) {
	return {
		rule: "csv/list",
		message: `${require_core.quote(value)} has an empty item`,
		help: "Remove the separator that is left over."
	};
}
function lengthFault(value, least = 0) {
	const length = least > 0 ? require_core.codePoints(value) : 0;
	if (length >= least) return void 0;
	return {
		rule: "csv/too-short",
		message: `${require_core.quote(value)} has ${require_core.count(length, "character")}; the minimum is ${require_core.grouped(least)}`,
		help: "Correct it, or lower minLength."
	};
}
function itemRulesOf({ pattern, format, min, max }, type) {
	return [
		pattern && patternRule(pattern),
		format && formatRule(format),
		boundRule("min", min, type),
		boundRule("max", max, type)
	].filter((rule) => rule !== void 0);
}
/** The cause, where it is one that cannot be seen. */
function hiddenCause(value, passes) {
	return value !== value.trim() && passes(value.trim()) ? "Remove the spaces around it." : require_core.lookalikeHelp(value);
}
function patternRule({ source, matches }) {
	return (value) => {
		if (matches(value)) return void 0;
		const help = hiddenCause(value, matches) ?? "Correct it, or widen the pattern, which has to match the whole value.";
		return {
			rule: "csv/pattern",
			message: `${require_core.quote(value)} does not match ${require_core.shorten(source, 120)}`,
			help
		};
	};
}
function formatRule(format) {
	const { noun, example, test } = require_core.FORMAT_DEFINITIONS[format];
	return (value) => {
		if (test(value)) return void 0;
		return {
			rule: "csv/format",
			message: `${require_core.quote(value)} is not ${noun}`,
			help: hiddenCause(value, test) ?? `Write it like ${example}.`
		};
	};
}
function boundRule(key, bound, type) {
	const compare = comparerFor(type);
	if (bound === void 0 || !compare) return void 0;
	const [sense, beyond] = key === "min" ? [-1, "below the minimum"] : [1, "above the maximum"];
	return (value) => {
		if (compare(value, bound) * sense <= 0) return void 0;
		return {
			rule: "csv/bounds",
			message: `${require_core.shorten(value)} is ${beyond} of ${bound}`,
			help: `Correct it, or change ${key}.`
		};
	};
}
// src/data/cells/respell.ts
/** The two ways in which a type's values may be written, if there are any. */
function spellingsFor(type) {
	if (require_core.isNumeric(type) || type.kind === "point") return [".", ","];
	return require_core.hasCalendarDay(type) || type.kind === "time" ? ["dmy", "mdy"] : void 0;
}
function configuredSpelling(type, settings) {
	const [first] = spellingsFor(type) ?? [];
	return first && (first === "." ? settings.decimal : settings.dateOrder);
}
function respellerFor(type, spelling) {
	if (spelling === "dmy" || spelling === "mdy") return type.kind === "time" ? respellTime : (text) => respellDate(text, spelling, type.kind === "date");
	if (type.kind !== "point") return (text) => respellNumber(text, spelling);
	return (text) => {
		const parts = text.split(/[ \t]+/);
		const other = spelling === "." ? "," : ".";
		return parts.length === 2 && !text.includes(other) ? parts.join(" ").replaceAll(",", ".") : void 0;
	};
}
const NUMBERS = {
	".": /^([+\-\u2212]?)(\d*|[1-9]\d{0,2}([, \u00a0\u202f'\u2019])(?:\d{3}\3)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?([eE][+-]?\d+)?$/,
	",": /^([+\-\u2212]?)(\d*|[1-9]\d{0,2}([. \u00a0\u202f'\u2019])(?:\d{3}\3)*\d{3})(?:,(\d+))?([eE][+-]?\d+)?$/
};
function respellNumber(text, mark) {
	const [, sign, whole = "", , fraction, exponent = ""] = NUMBERS[mark].exec(text) ?? [];
	if (sign === void 0 || !(whole || fraction)) return void 0;
	return sign.replace("\u2212", "-") + whole.replace(/\D/g, "") + (fraction === void 0 ? "" : `.${fraction}`) + exponent;
}
const MONTHS = "january february march april may june july august september october november december".split(" ");
const CLOCK$1 = /^(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
function respellTime(text) {
	const [, written, minute, seconds = ":00", half, offset = ""] = CLOCK$1.exec(text.replace(/\s/g, " ")) ?? [];
	if (written === void 0 || half && Number(written) > 12) return void 0;
	const hour = half ? Number(written) % 12 + (half.toLowerCase() === "p" ? 12 : 0) : Number(written);
	return `${String(hour).padStart(2, "0")}:${minute}${seconds.replace(",", ".")}${offset}`;
}
const FULL_YEAR = /\d{4}/;
const ISO_DAY = /^\d{4}-(?:0[1-9]|1[0-2])-\d\d$/;
const ISO_MOMENT = /^\d{4}-(?:0[1-9]|1[0-2])-\d\d \d\d:\d\d:\d\d$/;
function respellDate(text, order, isDayOnly) {
	if (ISO_DAY.test(text) || !isDayOnly && ISO_MOMENT.test(text)) return text;
	if (!FULL_YEAR.test(text)) return void 0;
	const [, day, clock] = /^(.{6,24}?)(?:(?:T|,? +)(\d\d?:.{2,32}))?$/.exec(text) ?? [];
	if (!day || clock === void 0) return day && respellDay(day, order);
	const time = respellTime(clock);
	const date = time && respellDay(day, order);
	return date && (isDayOnly && /^00:00:00(\.0+)?(Z|\+00(:?00)?)?$/.test(time) ? date : `${date} ${time}`);
}
function respellDay(text, order) {
	if (ISO_DAY.test(text)) return text;
	const parts = /^\d{8}$/.test(text) ? [
		text.slice(0, 4),
		text.slice(4, 6),
		text.slice(6)
	] : text.replace(/\.$/, "").split(/[/.,\s-]+/);
	if (parts.length !== 3) return void 0;
	const [a, b, c] = parts.map((part) => part.replace(/(?<=\d)(st|nd|rd|th)$/, ""));
	const withYearLast = /^\D/.test(a) || order === "mdy" && /^\d/.test(b) ? [
		c,
		a,
		b
	] : [
		c,
		b,
		a
	];
	const [year, month, day] = /^\d{4}$/.test(a) ? [
		a,
		b,
		c
	] : withYearLast;
	const monthNumber = /^\d\d?$/.test(month) ? Number(month) : MONTHS.findIndex((name) => month.length > 2 && name.startsWith(month.toLowerCase())) + 1;
	if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(day) || monthNumber < 1 || monthNumber > 12) return void 0;
	return `${year}-${String(monthNumber).padStart(2, "0")}-${day.padStart(2, "0")}`;
}
// src/data/cells/tolerances.ts
/** A double has kept every digit of a whole number up to this length. */
const EXACT_DIGITS$1 = 15;
/** `isPointDecimal`: the column is known to have no points between thousands, so `1.000` is 1. */
function tolerate(type, text, isPointDecimal) {
	if (type.kind === "enum" || type.kind === "set") {
		const trimmed = (type.kind === "set" ? text.split(",") : [text]).map((member) => member.trim()).join();
		return trimmed === text || trimmed === "" ? void 0 : {
			rule: "csv/spaces",
			text: trimmed,
			habit: "values have spaces around them"
		};
	}
	if (type.kind !== "integer" && type.kind !== "decimal") return void 0;
	if (hasAllDigits(text)) return {
		rule: "csv/spelling",
		text: require_core.inPlainDigits(text),
		habit: "numbers have an exponent"
	};
	if (type.kind === "decimal") return void 0;
	const [, whole] = /^([+-]?\d+)\.0+$/.exec(text) ?? [];
	const mayBeThousands = !isPointDecimal && /^[+-]?[1-9]\d{0,2}\.000$/.test(text);
	if (whole === void 0 || whole.replace(/\D/, "").length > EXACT_DIGITS$1 || mayBeThousands) return void 0;
	return {
		rule: "csv/spelling",
		text: whole,
		habit: "whole numbers have a decimal point"
	};
}
/** In `1.23457E+11`, a spreadsheet has cut digits off, and zeros would stand in for them. In `1.2495E+03` none do. */
function hasAllDigits(text) {
	if (!/e/i.test(text)) return false;
	const [, fraction = "", exponent] = /^[+-]?\d+(?:\.(\d+))?[eE]([+-]?\d{1,3})$/.exec(text) ?? [];
	return exponent !== void 0 && Number(exponent) <= fraction.length;
}
// src/data/cells/cell-reader.ts
/** In text, spaces are part of the value. Around anything else they mean nothing. */
function ignoresSpaces(type) {
	return !require_core.isTextual(type) && type.kind !== "json";
}
function cellReader(type, spelling, nulls = [], engine) {
	const read = require_core.readerFor(type, engine);
	const respell = spelling && respellerFor(type, spelling);
	const trims = ignoresSpaces(type);
	return (cell, onTolerated) => {
		const text = trims ? cell.trim() : cell;
		if (text === "" || nulls.length > 0 && nulls.includes(text)) return null;
		const respelt = respell?.(text);
		if (respelt === void 0 && spelling === "," && HAS_DECIMAL_POINT.test(text)) return mixedMarksFault(text);
		const standard = respelt ?? text;
		const reading = read(standard);
		if (!require_core.isFault(reading)) return reading;
		return readTolerantly(tolerate(type, standard, spelling !== void 0), read, onTolerated) ?? withCause(reading, text, type);
	};
}
const HAS_DECIMAL_POINT = /^[\d .+-]*\.[\d .eE+-]*$/;
function readTolerantly(tolerance, read, onTolerated) {
	const value = tolerance && read(tolerance.text);
	if (!tolerance || typeof value !== "string") return void 0;
	onTolerated?.(tolerance);
	return value;
}
function mixedMarksFault(text) {
	return {
		rule: "csv/number",
		message: `${require_core.quote(text)} has a decimal point, and the column is read with decimal commas`,
		help: "Use one decimal mark in the whole column."
	};
}
/** A value can look right and be wrong. Free text may hold anything, so there that is never the cause. */
function withCause(fault, text, type) {
	if (!/[^\0-\x7f]/.test(text)) return fault;
	const lookalike = "length" in type || [
		"text",
		"untyped",
		"json",
		"jsonb"
	].includes(type.kind) ? void 0 : require_core.lookalikeIn(text);
	if (!lookalike) return fault;
	return {
		rule: fault.rule,
		message: `${fault.message}: it has ${lookalike.name}`,
		help: lookalike.help
	};
}
// src/data/cells/grouping.ts
/** Numbers this far apart can still belong to one column, as 950 and 1,200 do. */
const SAME_SCALE = 20;
/** Numbers this close look like the items of a list, as in 99,100. */
const NEIGHBOURS = 1.25;
/**
* `101,102` can be a number or two. This gathers, for one column, whether separators between digits group thousands:
* a cell shows it beyond doubt, or the column does so as a habit.
*/
var GroupingEvidence = class {
	decimalMark;
	/** A cell such as `1.234,5` has one reading. */
	isCertain = false;
	cells = 0;
	grouped = 0;
	/** Numbers that are long enough to be grouped, and are not. */
	ungrouped = 0;
	largestPlain = 0;
	smallestGrouped = Number.POSITIVE_INFINITY;
	isUnlikeList = false;
	hasOnlyNeighbours = true;
	hasDecimalComma = false;
	constructor(decimalMark) {
		this.decimalMark = decimalMark;
	}
	/** Takes a cell that reads as a number. Returns whether it is grouped. */
	add(text, times = 1) {
		this.cells += times;
		const { whole, fraction, groups } = this.partsOf(text);
		this.hasDecimalComma ||= this.decimalMark === "," && fraction !== void 0;
		if (groups.length === 1) {
			if (whole.length > 3) this.ungrouped += times;
			this.largestPlain = Math.max(this.largestPlain, Number(whole));
			return false;
		}
		this.grouped += times;
		this.smallestGrouped = Math.min(this.smallestGrouped, Number(groups.join("")));
		const isRound = groups.some((group) => group.startsWith("0"));
		const items = groups.slice(0, 10).map(Number);
		const areNeighbours = !isRound && Math.max(...items) <= Math.min(...items) * NEIGHBOURS;
		this.isCertain ||= fraction !== void 0 || /[^\d,. ]/.test(whole) || isRound && groups.length > 2;
		this.isUnlikeList ||= isRound || !areNeighbours && groups.some((group) => group.length < 3);
		this.hasOnlyNeighbours &&= areNeighbours;
		return true;
	}
	/** Whether the cell, or one with other digits in its places, could do more than raise the counts. */
	learnsFrom(text) {
		const { whole, fraction, groups } = this.partsOf(text);
		if (this.decimalMark === "," && fraction !== void 0 && !this.hasDecimalComma) return true;
		if (groups.length === 1) return whole.length <= 3 && this.ungrouped === 0 && Number(whole) > this.largestPlain;
		if (this.isCertain) return false;
		return fraction !== void 0 || /[^\d,. ]/.test(whole) || groups.length > 2 || !this.isUnlikeList || this.hasOnlyNeighbours || this.grouped < 2;
	}
	partsOf(text) {
		const [whole = "", fraction] = text.replace(/^[+\-\u2212]|[eE].*/g, "").split(this.decimalMark);
		return {
			whole,
			fraction,
			groups: whole.split(/\D/)
		};
	}
	get isBorneOut() {
		const { cells, grouped, ungrouped, isUnlikeList } = this;
		if (grouped === 0 || this.isCertain) return true;
		if (grouped <= ungrouped || this.hasOnlyNeighbours) return false;
		const isOneScale = this.smallestGrouped <= this.largestPlain * SAME_SCALE;
		if (isUnlikeList) return grouped > 1 || cells === 1 || isOneScale || this.hasDecimalComma;
		return grouped > 1 && grouped * 2 > cells;
	}
};
// src/data/cells/spelling-tally.ts
/** Counts, for one column, how many cells each of its two possible spellings can read. */
var SpellingTally = class {
	type;
	candidates;
	read;
	/** The first cell that both spellings read, each as another value. */
	disputed;
	disputes = 0;
	constructor(type) {
		this.type = type;
		this.candidates = (spellingsFor(type) ?? []).map((spelling) => ({
			spelling,
			respell: respellerFor(type, spelling),
			cellsRead: 0,
			grouping: require_core.isNumeric(type) ? new GroupingEvidence(spelling) : void 0
		}));
		this.read = require_core.readerFor(type.kind === "datetime" || type.kind === "timestamp" ? {
			...type,
			precision: 6
		} : type, "postgres");
	}
	/** Whether the cell is readable in some regional spelling, and not in the standard one. */
	isRegional(text) {
		if (this.isSized() && this.isStandard(text)) return false;
		const isRespelt = (candidate) => (candidate.respell(text) ?? text) !== text && this.valueIn(candidate, text) !== void 0;
		return this.candidates.some(isRespelt) && !this.isStandard(text);
	}
	add(text, locate) {
		const [first, second] = this.candidates.map((candidate) => {
			const value = this.valueIn(candidate, text);
			if (value === void 0) return void 0;
			candidate.cellsRead++;
			if (candidate.grouping?.add(text)) candidate.grouped ??= {
				text,
				value,
				at: locate()
			};
			if (!candidate.needed && !this.isStandard(text)) candidate.needed = {
				text,
				value,
				at: locate()
			};
			return value;
		});
		if (first === void 0 || second === void 0 || first === second) return;
		this.disputes++;
		this.disputed ??= {
			text,
			values: [first, second],
			at: locate()
		};
	}
	/**
	* Names the counts that the cell raises, if that is all that it does to the tally. Such cells can be counted
	* elsewhere, and added in any order.
	*/
	countsRaisedBy(text) {
		const values = this.candidates.map((candidate) => this.valueIn(candidate, text));
		const readers = this.candidates.filter((_, nth) => values[nth] !== void 0);
		const isNews = ({ needed, grouping }) => !needed && !this.isStandard(text) || (grouping?.learnsFrom(text) ?? false);
		if (readers.length === 0 || readers.some(isNews)) return void 0;
		const isDay = require_core.hasCalendarDay(this.type);
		const isDisputed = readers.length > 1 && (isDay ? /^\d\d?\D+\d\d?\D/.test(text) : values[0] !== values[1]);
		if (isDisputed && !this.disputed) return void 0;
		return [...readers.map(({ spelling }) => spelling), isDisputed].join(" ");
	}
	/** For a cell that `countsRaisedBy` has named. */
	addAgain(text, times) {
		const [first, second] = this.candidates.map((candidate) => {
			const value = this.valueIn(candidate, text);
			if (value === void 0) return void 0;
			candidate.cellsRead += times;
			candidate.grouping?.add(text, times);
			return value;
		});
		if (first !== void 0 && second !== void 0 && first !== second) this.disputes += times;
	}
	/**
	* The spelling to read the column in, with the finding that says so. Nothing if it is the standard one.
	* `isCommaFile`: another column has decimal commas, so that a `1.200` in this one is in doubt too.
	* `needsMore`: commas separate the cells, so that a stray `1,5` does not settle what many a `1.200` means.
	*/
	verdict(isCommaFile = false, needsMore = false) {
		const [first, second] = this.candidates;
		if (!first || !second) return void 0;
		const best = second.cellsRead > first.cellsRead ? second : first;
		const { spelling, needed, grouping, grouped } = best;
		const isDecisive = Math.abs(first.cellsRead - second.cellsRead) >= this.leadNeeded(best, needsMore);
		if (!needed && !(isCommaFile && first.spelling === ".")) return void 0;
		if (this.disputed && !isDecisive) return twoReadings(this.disputed, first.spelling);
		if (!needed) return void 0;
		if (grouped && !grouping?.isBorneOut) return doubtfulGrouping(grouped, spelling);
		const example = this.disputed ? {
			...this.disputed,
			value: this.disputed.values[Number(best === second)]
		} : needed;
		const message = `${styleOf(example.text, spelling, isDecisive)}; ${require_core.quote(example.text)} is read as ${example.value}`;
		const orSetting = isDecisive ? `, or set ${settingFor(spelling)} to '${spelling}' in schemagate.yml` : "";
		return {
			spelling,
			at: example.at,
			fault: {
				rule: "csv/spelling",
				message,
				help: `Write them as ${example.value}${orSetting}.`
			}
		};
	}
	leadNeeded({ spelling, grouping }, needsMore) {
		return needsMore && spelling === "," && !grouping?.isCertain ? Math.max(this.disputes / 2, 1) : 1;
	}
	isStandard(text) {
		return this.isSized() ? require_core.parseDecimal(text) !== void 0 : !require_core.isFault(this.read(text));
	}
	/** Whether a number fits its column says nothing of how it is spelt: 1,234 has two readings in decimal(8,2) too. */
	isSized() {
		return this.candidates[0]?.spelling === "." && this.type.kind !== "point";
	}
	valueIn({ respell }, text) {
		const standard = respell(text);
		if (standard === void 0) return void 0;
		if (this.isSized()) return this.type.kind === "integer" && !/^[+-]?\d+(\.00?)?$/.test(standard) ? void 0 : standard;
		const reading = this.read(standard);
		return require_core.isFault(reading) ? void 0 : reading;
	}
};
function settingFor(spelling) {
	return spelling === "." || spelling === "," ? "csv.decimal" : "csv.dateOrder";
}
function twoReadings({ text, values, at }, spelling) {
	const choices = spelling === "." ? "'.' for the first reading, ','" : "dmy for the first reading, mdy";
	return {
		spelling,
		at,
		fault: {
			rule: "csv/ambiguous",
			message: `${require_core.quote(text)} can be ${values[0]} or ${values[1]}, and no other cell settles it`,
			help: `Set ${settingFor(spelling)} in schemagate.yml: ${choices} for the second.`
		}
	};
}
function doubtfulGrouping({ text, value, at }, spelling) {
	return {
		spelling,
		at,
		fault: {
			rule: "csv/ambiguous",
			message: `${require_core.quote(text)} can be ${value} or several numbers, and the other cells do not settle it`,
			help: `Write one number without separators. If the file groups thousands, set csv.decimal to '${spelling}' in schemagate.yml.`
		}
	};
}
/** `isDecisive`: the other spelling would not do for the column. */
function styleOf(example, spelling, isDecisive) {
	if (spelling === ",") return "numbers have a decimal comma";
	if (spelling === ".") return /^\u2212[\d.]+$/.test(example) ? "numbers have a typographic minus sign" : "numbers have thousands separators";
	if (isDecisive) return `dates are written ${spelling === "dmy" ? "day" : "month"} first`;
	return /^\d{4}-\d\d-\d\d.00:00/.test(example) ? "days are written with their midnight" : "dates or times are not in ISO form";
}
// src/data/rows/fast/cell-plan.ts
const NO_FREE_TEXT = {
	least: 0,
	most: 0
};
const NO_LIMIT = 2 ** 30;
/** The only thing that the scanner is told of a type. All else it learns from the type's reader. */
function freeTextOf(type) {
	switch (type.kind) {
		case "string": return {
			least: 0,
			most: Math.min(type.length, NO_LIMIT)
		};
		case "char": return {
			least: 0,
			most: Math.min(type.length, NO_LIMIT),
			dropsPadding: true
		};
		case "text": return {
			least: 0,
			most: Math.min(Math.floor(require_core.TEXT_BYTES[type.size] / 4), NO_LIMIT)
		};
		case "untyped": return {
			least: 0,
			most: NO_LIMIT
		};
		case "integer":
		case "decimal":
		case "float":
		case "double":
		case "point":
		case "date":
		case "datetime":
		case "timestamp":
		case "time":
		case "year":
		case "uuid":
		case "enum":
		case "set":
		case "boolean":
		case "json":
		case "jsonb":
		case "ip":
		case "mac":
		case "binary":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return NO_FREE_TEXT;
	}
}
// src/data/rows/growth.ts
function grown(old, larger) {
	larger.set(old);
	return larger;
}
// src/data/rows/fast/layout.ts
var layout_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	AS_WRITTEN: () => -3,
	BLOCK: () => BLOCK,
	BLOCK_BYTES: () => BLOCK_BYTES,
	BUCKETS: () => BUCKETS,
	BUCKET_BITS: () => 14,
	CELL_END: () => 1,
	CELL_RANGE: () => 4,
	CELL_START: () => 0,
	CELL_WORDS: () => 5,
	COLUMNS: () => COLUMNS,
	COLUMN_FLAGS: () => 0,
	COLUMN_LEAST: () => 1,
	COLUMN_MOST: () => 2,
	COLUMN_WORDS: () => 3,
	DIGESTED: () => DIGESTED,
	DRAFT: () => DRAFT,
	DRAFT_BYTES: () => 320,
	DROPS_PADDING: () => 16,
	FIRST_NAME: () => FIRST_NAME,
	FROM_CELL: () => 256,
	GIVEN_VALUES: () => GIVEN_VALUES,
	HAS_DIGITS: () => 2,
	HAS_EMPTY_COLUMNS: () => 8,
	HAS_NULLS: () => 8,
	HAS_UNKNOWN: () => 1,
	IS_EMPTY_LINE: () => 4,
	IS_IGNORED: () => 1,
	IS_ODD: () => 2,
	MAY_BE_MERGED: () => 16,
	MOST_CELLS: () => MOST_CELLS,
	MOST_RANGES: () => MOST_RANGES,
	NULL: () => -1,
	RANGES: () => RANGES,
	RANGE_BYTES: () => 352,
	RANGE_WIDTH: () => 64,
	ROWS: () => ROWS,
	ROWS_BYTES: () => ROWS_BYTES,
	ROW_END: () => 1,
	ROW_FLAGS: () => 3,
	ROW_LINES: () => 2,
	ROW_START: () => 0,
	ROW_WORDS: () => 4,
	UNKNOWN: () => -2,
	VALUES: () => VALUES,
	VALUE_LENGTH: () => 3,
	VALUE_START: () => 2,
	WANTS_VALUE: () => 4
});
/** The most that is scanned at a time. A longer record is left to the record reader. */
const BLOCK_BYTES = 131072;
/** The most cells of a record, and the longest cell that a range can hold. */
const MOST_CELLS = 16384;
const MOST_RANGES = 32768;
const BLOCK = 1024;
const COLUMNS = 133120;
const ROWS = 329728;
const ROWS_BYTES = 327696;
/** The first name in the header. */
const FIRST_NAME = 657424;
/** The cells that make up a digest, in 32-bit words. */
const DIGESTED = 788496;
/** A new range: its lowest cell, its highest, for each byte whether its number goes on, and its template. */
const DRAFT = 854032;
const BUCKETS = 854352;
const RANGES = 919888;
/** The values that differ from their cells: first those that the scanner writes, and then those that it is given. */
const VALUES = 0xbe0ab0;
const GIVEN_VALUES = 0xd00eb0;
// src/data/rows/fast/key-bytes.ts
/** The key in some cells of a scanned row. */
var KeyBytes = class {
	bytes = /* @__PURE__ */ new Uint8Array(0);
	start = 0;
	end = 0;
	joined = /* @__PURE__ */ new Uint8Array(256);
	/** Returns false if a part is NULL, or is not in the file. */
	read(row, cells) {
		if (cells.length !== 1) return this.join(row, cells);
		const length = cells[0] === -1 ? -1 : row.valueLength(cells[0]);
		this.bytes = row.scanner.bytes;
		this.start = row.valueStart(cells[0]);
		this.end = this.start + length;
		return length >= 0;
	}
	join(row, cells) {
		const source = row.scanner.bytes;
		let end = 0;
		for (const cell of cells) {
			const start = row.valueStart(cell);
			const length = cell === -1 ? -1 : row.valueLength(cell);
			if (length < 0) return false;
			if (end + length >= this.joined.length) this.joined = grown(this.joined, new Uint8Array((end + length) * 4));
			const { joined } = this;
			for (let at = 0; at < length; at++) joined[end++] = source[start + at];
			joined[end++] = 0;
		}
		this.bytes = this.joined;
		this.start = 0;
		this.end = end - 1;
		return true;
	}
};
// src/data/rows/fast/numbers-in.ts
/** A double keeps every number of this many digits. */
const EXACT_DIGITS = 15;
/** With these, no number but zero is too small for a 4-byte float. */
const [MOST_FLOAT_DIGITS, LARGEST_EXPONENT] = [24, 20];
const CLOCK = /(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?/d;
/** Whether its cells are learnt as ranges, and not one by one. */
function hasRanges(type) {
	return require_core.isNumeric(type) || require_core.hasCalendarDay(type) || [
		"time",
		"point",
		"year"
	].includes(type.kind);
}
/** Nothing if no range can be trusted around the cell. `mayLoseDigits`: a float that is rounded is no matter. */
function numbersIn(cell, type, mayLoseDigits) {
	if (type.kind === "time" || require_core.hasCalendarDay(type)) return numbersInMoment(cell);
	if (type.kind === "float" || type.kind === "double") {
		const [mantissa = "", exponent = "0"] = cell.split(/e/i);
		const most = mayLoseDigits && !type.digits ? MOST_FLOAT_DIGITS : EXACT_DIGITS;
		if (digitsIn(mantissa) > most || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return void 0;
	}
	return [...cell.replace(/e[+-]?\d+/gi, (exponent) => " ".repeat(exponent.length)).matchAll(/\d/g)].map(({ index }) => digitAt(index));
}
/** Whether the digits of the value are those of the cell, and not the result of rounding or of adding an offset. */
function keepsDigits(cell, type) {
	if (type.kind === "float" || type.kind === "double") return digitsIn(cell) <= EXACT_DIGITS;
	if (type.kind === "point") return cell.split(/\s/).every((degrees) => digitsIn(degrees) <= EXACT_DIGITS);
	const clock = CLOCK.exec(cell);
	return !clock || !/[1-9]/.test(cell.slice(clock.index + clock[0].length));
}
function digitsIn(text) {
	return text.replace(/\D/g, "").length;
}
function digitAt(at) {
	return {
		at,
		width: 1,
		least: 0,
		most: 9
	};
}
function numbersInMoment(cell) {
	const clock = CLOCK.exec(cell);
	return [...numbersInDay(cell.slice(0, clock?.index)), ...clock ? numbersInClock(clock) : []].filter(({ at, width, least, most }) => {
		const number = Number(cell.slice(at, at + width));
		return number >= least && number <= most;
	});
}
/** The year comes first. Which of the others is the month is left to the reader. */
function numbersInDay(day) {
	const runs = [...day.matchAll(/(?<!\d)\d{4}|\d\d?/g)];
	const years = runs.filter(([digits]) => digits.length === 4);
	const others = runs.filter(([digits]) => digits.length < 4);
	const values = others.map(([digits]) => Number(digits));
	if (values.includes(29) && (values.includes(2) || /feb/i.test(day))) return [];
	const varying = values.some((value) => value > 28) ? [] : others;
	return [...years.map(({ index }) => ({
		at: index,
		width: 4,
		least: 1e3,
		most: 9998
	})), ...varying.map(({ index, 0: { length } }) => ({
		at: index,
		width: length,
		least: 1,
		most: length > 1 ? 28 : 9
	}))];
}
function numbersInClock({ indices = [], input }) {
	const [, hour, minute, second, [first, end] = [0, 0]] = indices;
	const upTo = (most, place) => place ? [{
		at: place[0],
		width: place[1] - place[0],
		least: 0,
		most: place[1] - place[0] > 1 ? most : 9
	}] : [];
	const lastHour = /[ap]\.?m/i.test(input) ? 11 : 23;
	const fraction = Array.from({ length: end - first }, (_, nth) => digitAt(first + nth));
	return [
		...upTo(lastHour, hour),
		...upTo(59, minute),
		...upTo(59, second),
		...fraction
	];
}
// src/data/rows/fast/ranges.ts
function digitsOf(cell, { at, width }) {
	return cell.slice(at, at + width);
}
function withNumber(cell, { at, width }, number) {
	return cell.slice(0, at) + String(number).padStart(width, "0") + cell.slice(at + width);
}
/** The cell with its numbers moved as far toward their `limit` as it stays alike, the last ones first. */
function stretch(cell, numbers, limit, isAlike) {
	const farthest = numbers.reduce((text, number) => withNumber(text, number, number[limit]), cell);
	if (farthest === cell || isAlike(farthest)) return farthest;
	if (numbers.length === 1) return bisect(cell, numbers[0], limit, isAlike);
	const middle = numbers.length >> 1;
	return stretch(stretch(cell, numbers.slice(middle), limit, isAlike), numbers.slice(0, middle), limit, isAlike);
}
function bisect(cell, number, limit, isAlike) {
	let [alike, unlike] = [Number(digitsOf(cell, number)), number[limit]];
	while (Math.abs(alike - unlike) > 1) {
		const middle = alike + unlike >> 1;
		if (isAlike(withNumber(cell, number, middle))) alike = middle;
		else unlike = middle;
	}
	return withNumber(cell, number, alike);
}
/**
* How the value of each cell in a range is put together from the cell's digits. Raising one number at a time shows
* where its digits go. Gives nothing if they do not arrive as they are, as 1 pm does not.
*/
function templateFor(low, high, numbers, read) {
	const lowValue = Buffer.from(read(low));
	const template = [...lowValue];
	const samples = [low, high];
	for (const number of numbers.filter((own) => digitsOf(low, own) !== digitsOf(high, own))) {
		const raised = withNumber(low, number, Number(digitsOf(high, number)));
		const shift = firstDifference(lowValue, Buffer.from(read(raised))) - firstDifference(low, raised);
		const first = Buffer.byteLength(low.slice(0, number.at));
		for (let nth = 0; nth < number.width; nth++) template[number.at + shift + nth] = 256 + first + nth;
		samples.push(raised);
	}
	return samples.every((cell) => fill(template, cell) === read(cell)) ? template : void 0;
}
function firstDifference(a, b) {
	let at = 0;
	while (at < a.length && a[at] === b[at]) at++;
	return at;
}
function fill(template, cell) {
	const bytes = Buffer.from(cell);
	return Buffer.from(template.map((source) => source < 256 ? source : bytes[source - 256])).toString();
}
/** Whether the template gives each cell of the range as it is. */
function isIdentity(template, low, high) {
	const [first, last] = [Buffer.from(low), Buffer.from(high)];
	const isKept = (source, at) => source === 256 + at || source === first[at] && source === last[at];
	return template.length === first.length && template.every(isKept);
}
// src/data/rows/fast/learner.ts
/** A range costs about as much to learn as this many cells cost to read. */
const CELLS_PER_RANGE = 8;
/** Where little can be learnt, trying becomes this rare. A prime, so as not to fall in step with a file. */
const MOST_CELLS_PER_TRY = 509;
const MOST_RANGES_PER_COLUMN = 1e3;
function ignoreColumn(scanner, index) {
	scanner.setColumn(index, {
		flags: 1,
		least: 0,
		most: 0
	});
}
function fitsRange(text) {
	return Buffer.byteLength(text) < 64 && !/["\r\n]/.test(text);
}
/** Teaches the scanner one column, from the cells that it did not know. */
var Learner = class {
	scanner;
	index;
	subject;
	hasDigits;
	/** Whether the scanner could be told all spellings of NULL. If not, it must pass nothing else. */
	knowsNulls;
	ranges = 0;
	patience = CELLS_PER_RANGE;
	waited = 0;
	constructor(scanner, index, subject) {
		this.scanner = scanner;
		this.index = index;
		this.subject = subject;
		this.hasDigits = hasRanges(subject.type) && !subject.isIrregular;
		this.knowsNulls = subject.nulls.every((text) => this.addNull(text));
		this.plan();
	}
	/** To be called again when `freeText` may have changed. */
	plan() {
		const { wantsValue, nulls } = this.subject;
		const { least, most, dropsPadding } = this.knowsNulls ? this.subject.freeText() : NO_FREE_TEXT;
		const flags = (this.hasDigits ? 2 : 0) | (wantsValue ? 4 : 0) | (nulls.length > 0 ? 8 : 0) | (dropsPadding ? 16 : 0);
		this.scanner.setColumn(this.index, {
			flags,
			least,
			most
		});
	}
	/** Takes a cell that the scanner did not know. Returns the number of a new range that holds it, or 0. */
	offer(cell) {
		if (++this.waited < this.patience) return 0;
		const range = this.ranges < MOST_RANGES_PER_COLUMN && this.scanner.hasRoomForRange && this.knowsNulls && fitsRange(cell) ? this.rangeAround(cell) : void 0;
		this.waited = 0;
		this.patience = range ? CELLS_PER_RANGE : Math.min(this.patience * 2 + 1, MOST_CELLS_PER_TRY);
		if (!range) return 0;
		this.ranges++;
		return this.scanner.addRange(this.index, this.hasDigits, range);
	}
	addNull(text) {
		if (!fitsRange(text) || !this.scanner.hasRoomForRange) return false;
		const value = this.subject.pass(text) === null ? -1 : -2;
		this.scanner.addRange(this.index, this.hasDigits, {
			low: text,
			high: text,
			numbers: [],
			value
		});
		return true;
	}
	rangeAround(cell) {
		const { pass, wantsValue, needsEqualResults } = this.subject;
		const result = pass(cell);
		if (result === void 0) return void 0;
		if (result === null) return {
			low: cell,
			high: cell,
			numbers: [],
			value: -1
		};
		const numbers = this.hasDigits ? this.varyingIn(cell) : [];
		if (!numbers) return void 0;
		const isAlike = (other) => {
			const own = pass(other);
			if (needsEqualResults || typeof own !== "string") return own === result;
			return !wantsValue || own.length === result.length && !own.includes("e");
		};
		const [low, high] = [stretch(cell, numbers, "least", isAlike), stretch(cell, numbers, "most", isAlike)];
		if (!wantsValue) return {
			low,
			high,
			numbers,
			value: -3
		};
		const template = templateFor(low, high, numbers, (other) => pass(other) ?? "");
		if (!template || template.length > 64 || this.hasDigits && result.includes("e")) return void 0;
		return {
			low,
			high,
			numbers,
			value: isIdentity(template, low, high) ? -3 : template
		};
	}
	varyingIn(cell) {
		const { type, nulls, wantsValue, mayLoseDigits } = this.subject;
		if (cell !== cell.trim() && nulls.some((text) => /\d/.test(text))) return void 0;
		return wantsValue && !keepsDigits(cell, type) ? void 0 : numbersIn(cell, type, mayLoseDigits());
	}
};
// src/data/rows/fast/check-shortcut.ts
/** Spares a checker the cells and keys of which it would say nothing. It is given all others, one by one. */
var CheckShortcut = class {
	checker;
	learners;
	keyCells;
	ruleCells;
	isKey;
	key = new KeyBytes();
	/** Of the current row, as far as they are needed. */
	values;
	kindsOfFault;
	constructor(scanner, checker) {
		this.checker = checker;
		const { fields, keys, rowRules, faults } = checker;
		this.keyCells = [...new Set([...keys.own, ...keys.parents].flatMap(({ cells }) => cells))];
		this.ruleCells = rowRules?.cellsRead ?? [];
		this.isKey = fields.map((_, index) => this.keyCells.includes(index));
		this.values = fields.map(() => void 0);
		this.kindsOfFault = faults.kinds;
		this.learners = fields.map((field, index) => {
			if (field) return this.learnerOf(scanner, field, index);
			ignoreColumn(scanner, index);
		});
	}
	visit(row) {
		const { checker, values } = this;
		const { flags } = row;
		if (flags > 1 && !this.isPlainRow(flags)) {
			if (!(flags & 4 && checker.faults.isSettled("csv/blank-rows", ""))) checker.check(row.record());
			return;
		}
		if (flags & 16) checker.checkLines(row.record());
		checker.startRow();
		const record = flags & 1 || checker.rowRules ? row.record() : void 0;
		if (!(!record || !(flags & 1) || this.checkUnknownCells(row, record)) || !this.keysHold(row)) {
			this.readValues(row, this.keyCells);
			checker.checkKeys(record ?? row.record(), values);
		}
		if (record && checker.rowRules) {
			this.readValues(row, this.ruleCells);
			checker.rowRules.check(record, values, checker.faults);
		}
	}
	isPlainRow(flags) {
		if (flags & 2) return false;
		return !(flags & 8) || this.checker.faults.has("csv/empty-columns", "");
	}
	/** Returns whether none of them is part of a key. */
	checkUnknownCells(row, record) {
		const { checker, learners } = this;
		let knowsKeys = true;
		for (let index = 0; index < learners.length; index++) {
			if (row.valueLength(index) !== -2) continue;
			const cell = row.text(index);
			this.values[index] = checker.checkCell(record, index, cell);
			learners[index]?.offer(cell);
			if (this.isKey[index]) knowsKeys = false;
		}
		if (checker.faults.kinds !== this.kindsOfFault) {
			this.kindsOfFault = checker.faults.kinds;
			for (const learner of learners) learner?.plan();
		}
		return knowsKeys;
	}
	readValues(row, cells) {
		for (const index of cells) if (row.valueLength(index) !== -2) this.values[index] = row.value(index);
	}
	/** A key that is added before a later one fails does no harm: the checker finds it marked with its own line. */
	keysHold(row) {
		const { key } = this;
		const { own, parents } = this.checker.keys;
		for (let nth = 0; nth < parents.length; nth++) {
			const { cells, keys } = parents[nth];
			if (key.read(row, cells) && keys.find(key.bytes, key.start, key.end) < 0) return false;
		}
		const mark = this.checker.part.offset + row.line;
		for (let nth = 0; nth < own.length; nth++) {
			const { cells, keys, rule } = own[nth];
			if (key.read(row, cells) && keys.add(key.bytes, key.start, key.end, mark) !== mark && rule) return false;
		}
		return true;
	}
	learnerOf(scanner, field, index) {
		const { checker } = this;
		const { type, name, rules = {} } = field.column;
		const isListOfKeys = rules.list !== void 0 && this.isKey[index];
		const hasTextRule = Boolean(rules.pattern || rules.format || rules.list);
		const freeText = () => {
			const mustBeFull = type.kind === "char" && !checker.faults.isSettled("csv/char-length", name);
			const least = Math.max(rules.minLength ?? 0, mustBeFull ? type.length : 0);
			return hasTextRule ? NO_FREE_TEXT : {
				...freeTextOf(type),
				least
			};
		};
		return new Learner(scanner, index, {
			type,
			pass: (cell) => isListOfKeys && cell !== "" ? void 0 : checker.valueIfQuiet(field, cell),
			wantsValue: this.isKey[index] || this.ruleCells.includes(index),
			isIrregular: hasTextRule || rules.minLength !== void 0 || checker.tracksDoubt(field),
			mayLoseDigits: () => checker.faults.isSettled("csv/float-precision", name),
			freeText,
			nulls: checker.csv.settings.nulls ?? []
		});
	}
};
// src/data/rows/fast/scanned-row.ts
const BEYOND_ASCII = /[\x80-\xff]/;
/** From text that has a character for each byte of UTF-8. */
function decoded(bytes) {
	return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
}
/** Most faults are only counted. So a record is split only when something asks for its cells or its place. */
var LazyRecord = class {
	csv;
	line;
	bytes;
	parsed;
	constructor(csv, line, bytes) {
		this.csv = csv;
		this.line = line;
		this.bytes = bytes;
	}
	get cells() {
		return this.whole.cells;
	}
	get lineBreaks() {
		return this.whole.lineBreaks;
	}
	get chunk() {
		return this.whole.chunk;
	}
	get whole() {
		this.parsed ??= parseRecord(this.csv.file, decoded(this.bytes), this.line, this.csv.syntax);
		return this.parsed;
	}
};
/** A cursor on the rows that the scanner has just scanned. */
var ScannedRow = class {
	scanner;
	csv;
	/** Its first word in the scanner's memory. */
	at = 0;
	line = 0;
	batchStart = 0;
	batchEnd = 0;
	/** One string for many rows, because cutting a cell from it is quicker than decoding each. */
	batch;
	constructor(scanner, csv) {
		this.scanner = scanner;
		this.csv = csv;
	}
	startBatch(start, end) {
		this.batchStart = start;
		this.batchEnd = end;
		this.batch = void 0;
	}
	get flags() {
		return this.scanner.words[this.at + 3];
	}
	/** It stays valid when the cursor moves on. */
	record() {
		const { words } = this.scanner;
		const bytes = this.slice(words[this.at + 0], words[this.at + 1]);
		return new LazyRecord(this.csv, this.line, bytes);
	}
	cellAt(index) {
		return this.at + 4 + index * 5;
	}
	/** The cell as the record reader would give it. */
	text(index) {
		const { words, bytes } = this.scanner;
		const start = words[this.cellAt(index) + 0];
		const text = this.textAt(start, words[this.cellAt(index) + 1]);
		const { hasQuotes, lineEnd } = this.csv.syntax;
		if (!hasQuotes || bytes[start - 1] !== 34) return text;
		const unquoted = text.includes("\"") ? text.split("\"\"").join("\"") : text;
		return lineEnd === "\n" ? unquoted : unquoted.replaceAll(lineEnd, "\n");
	}
	range(index) {
		return this.scanner.words[this.cellAt(index) + 4];
	}
	valueStart(index) {
		return this.scanner.words[this.cellAt(index) + 2];
	}
	/** Or the cell's state, which is negative. */
	valueLength(index) {
		return this.scanner.words[this.cellAt(index) + 3];
	}
	/** Of a cell that the scanner knows, in a column whose values are wanted. */
	value(index) {
		const [start, length] = [this.valueStart(index), this.valueLength(index)];
		return length < 0 ? null : this.textAt(start, start + length);
	}
	textAt(start, end) {
		const { bytes } = this.scanner;
		let isPlain = end <= this.batchEnd;
		for (let at = start; isPlain && at < end; at++) isPlain = bytes[at] < 128;
		return isPlain ? this.slice(start, end) : bytes.toString("utf8", start, end);
	}
	slice(start, end) {
		this.batch ??= this.scanner.bytes.toString("latin1", this.batchStart, this.batchEnd);
		return this.batch.slice(start - this.batchStart, end - this.batchStart);
	}
};
// src/generated/scanner.ts
const SCANNER = Buffer.from("AGFzbQEAAAABLghgAn9/AGAEf39/fwBgA39/fwF/YAAAYAR/f39/AX9gAX8AYAABfGADf39/AXwCDwEDZW52Bm1lbW9yeQIAAAMKCQABAAIDBAUGBwZREH4BQgALfgFCAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALB3kKC2FkZFRvRGlnZXN0AAAJZGlnZXN0Um93AAgJZW5kRGlnZXN0AAcLc3RhcnREaWdlc3QABghhZGRSYW5nZQAFC2NsZWFyUmFuZ2VzAAQEc2NhbgADDHNldEZpcnN0TmFtZQACCXNldFN5bnRheAABBm1lbW9yeQIACpEiCaUBAgF+An8jACABQQJqrEIBhkIBfH4hAgNAIAEgA0oEQCACIAAgA2opAwBCf0IBIAEgA2siBEEDdKyGQgF9IARBCE4bg4VCzZnW6v7666h/fiICQiCIIAKFQtPYl9Thv67nRH4iAkIdiCAChSECIANBCGohAwwBCwsjASAChULNmdbq/vrrqH9+IgJCIIggAoVC09iX1OG/rudEfiICQh2IIAKFJAELGgAgACQEQSIgACABGyQFIAJBAEckBiADJAcLDQAgACQIIAFBAEckCQvDGgMQfwJ7B35BsJX4BSQDQYCQFCELA0AgACABSSACIBBKcQRAAn9BACEMQQAhDUEAJAtBACQMQQAkCiAAIQ4DQEEAIwYEfwJ/A0AgAC0AAEEgRgRAIABBAWohAAwBCwtBAAJ/QQAkDyMFQSJHIAAtAABBIkdyBEAgACQNA0AgACAA/QAEACITIwT9D/0jIBMjBf0P/SP9UCAT/QwKCgoKCgoKCgoKCgoKCgoK/SMgE/0MDQ0NDQ0NDQ0NDQ0NDQ0NDf0j/VD9UCAT/QwAAAAAAAAAAAAAAAAAAAAA/SP9UP1kIgRoaiEDIARFBEAgAEEQaiEADAELCyADJA4jDgwBCyAAQQFqIgQkDQJ/A0AgBCAE/QAEACITIwT9D/0jIBMjBf0P/SP9UCAT/QwKCgoKCgoKCgoKCgoKCgoK/SMgE/0MDQ0NDQ0NDQ0NDQ0NDQ0NDf0j/VD9UCAT/QwAAAAAAAAAAAAAAAAAAAAA/SP9UP1kIgNoaiEAIANFBEAgBEEQaiEEDAELCwNAIAAgAUkEQAJAIAAtAAEhAyAALQAAIgRFDQAgACAEQSJGIgUgA0EiR3ENAxogBEENRiAFcgRAQQEkDwsgBEEKRgR/QQEFIARBDUYgA0EKR3ELBEAjC0EBaiQLCyAEIwRGBH9BASADQSBHIwYbBUEACwRAIwxBAWokDAsgAEEBaiAAIARBIkYbQQFqIQQDQCAEIAT9AAQAIhMjBP0P/SMgEyMF/Q/9I/1QIBP9DAoKCgoKCgoKCgoKCgoKCgr9IyAT/QwNDQ0NDQ0NDQ0NDQ0NDQ0N/SP9UP1QIBP9DAAAAAAAAAAAAAAAAAAAAAD9I/1Q/WQiA2hqIQAgA0UEQCAEQRBqIQQMAQsLDAILCwtBAAskDiMOQQFqQQAjDhsLIgBFDQAaIAAjDksEQANAIAAtAABBIEYEQCAAQQFqIQAMAQsLIAAMAQsDQCMOIw1LBH8jDkEBay0AAEEgRgVBAAsEQCMOQQFrJA4MAQsLQQAgACMOIw1LBH8jDSMOQQFrIQADQCAALQAAQcABcUGAAUYEQCAAQQFrIQAMAQsLLwEAIgRBCHQgBEEIdnJB//8DcSIEQaCFA0YgBEGAwABJciAEQZrDA0ZyIARBAXJBgcUDRnIgBEGAxwNGciAEQbvfA0ZyBH9BAQUgAC8BACIAQQh0IABBCHZyQf//A3EiAEGghQNGIABBgMAASXIgAEGawwNGciAAQQFyQYHFA0ZyIABBgMcDRnIgAEG73wNGcgsFQQALGwsFAn9BACQPIwVBIkcgAC0AAEEiR3IEQCAAJA0DQCAAIAD9AAQAIhMjBP0P/SMgEyMF/Q/9I/1QIBP9DAoKCgoKCgoKCgoKCgoKCgr9IyAT/QwNDQ0NDQ0NDQ0NDQ0NDQ0N/SP9UP1QIBP9DAAAAAAAAAAAAAAAAAAAAAD9I/1Q/WQiBGhqIQMgBEUEQCAAQRBqIQAMAQsLIAMkDiMODAELIABBAWoiBCQNAn8DQCAEIAT9AAQAIhMjBP0P/SMgEyMF/Q/9I/1QIBP9DAoKCgoKCgoKCgoKCgoKCgr9IyAT/QwNDQ0NDQ0NDQ0NDQ0NDQ0N/SP9UP1QIBP9DAAAAAAAAAAAAAAAAAAAAAD9I/1Q/WQiA2hqIQAgA0UEQCAEQRBqIQQMAQsLA0AgACABSQRAAkAgAC0AASEDIAAtAAAiBEUNACAAIARBIkYiBSADQSJHcQ0DGiAEQQ1GIAVyBEBBASQPCyAEQQpGBH9BAQUgBEENRiADQQpHcQsEQCMLQQFqJAsLIAQjBEYEf0EBIANBIEcjBhsFQQALBEAjDEEBaiQMCyAAQQFqIAAgBEEiRhtBAWohBANAIAQgBP0ABAAiEyME/Q/9IyATIwX9D/0j/VAgE/0MCgoKCgoKCgoKCgoKCgoKCv0jIBP9DA0NDQ0NDQ0NDQ0NDQ0NDQ39I/1Q/VAgE/0MAAAAAAAAAAAAAAAAAAAAAP0j/VD9ZCIDaGohACADRQRAIARBEGohBAwBCwsMAgsLC0EACyQOIw5BAWpBACMOGwsLIhFFIAxBgIABRnINARogDCIAQQFqIQwCf0EAIQRBCEECIw4jDUYiEhsgACMHTg0AGiALIABBBWxBBGpBAnRqIgkjDTYCACAJIw42AgQgCQJ/QQAhBUIAIRUgAEEMbEGAkAhqIgMoAgAhCiAJKAIEIAkoAgAiCGshBiAJIAg2AgggCUEANgIQQX8gCkEBcQ0AGiMPBEACfyADKAIAQQRxBH9BAAUgAygCBEEBTAsEQCAGQX4Cf0EAIAMoAgAgAygCBCEHQQAgAygCCCIJRQ0AGkEQcQR/IAYgCGpBAWstAABBIEYFQQALDQAaQQEgB0EBTCAGIAlMcQ0AGkEAIQMDQCAFIAZIBEAgAyAFIAhqLQAAQcABcUGAAUdqIQMgBUEBaiEFDAELCyADIAlMIAMgB05xCxsMAQsjAyEHA0AgBSAGSARAQX4gBSAIai0AACIKQQ1GDQIaIwMiD0EBaiQDIA8gCjoAACAFQQFqIAUgCkEiRhtBAWohBQwBCwsgCSAHNgIIIwMgB2siBkF+An9BACEFQQAgAygCACADKAIEIQhBACADKAIIIglFDQAaQRBxBH8gBiAHakEBay0AAEEgRgVBAAsNABpBASAIQQFMIAYgCUxxDQAaQQAhAwNAIAUgBkgEQCADIAUgB2otAABBwAFxQYABR2ohAyAFQQFqIQUMAQsLIAMgCUwgAyAITnELGwsMAQsgBkEASiIFBEACf0EAIQVBACADKAIAIAMoAgQhD0EAIAMoAggiA0UNABpBEHEEfyAGIAhqQQFrLQAAQSBGBUEACw0AGkEBIA9BAUwgAyAGTnENABpBACEHA0AgBSAGSARAIAcgBSAIai0AAEHAAXFBgAFHaiEHIAVBAWohBQwBCwsgAyAHTiAHIA9OcQshBQsgBiAKQQhxQQEgBRtFDQAaIAZBfiAFGyAGQcAATgR/QQAFIApBAnFBAEcgAEEGdCAGaiEFQQAhAwNAIAMgBkgEQCAVIAMgCGr9AAQA/QxGRkZGRkZGRkZGRkZGRkZG/W79DHV1dXV1dXV1dXV1dXV1dXX9J/1krCADrIaEIRUgA0EQaiEDDAELCyAVQgEgBqyGQgF9gyEaBH4gGgUgBkEISgR+IAYgCGpBCGspAwBCH34FQgALIAgpAwBCf0IBIAZBA3SshkIBfSAGQQhOG4N8CyAFrEIohoVClfip+pe33puef35CMoinQQJ0QdCSNGooAgAhAwNAIAMEQCAFIAMoAhBGBH8gGiADKQMAUQVBAAsEf0IAIRVCACEXQgAhGEIAIRlBACEHA0AgBiAHSgRAIBUgByAIav0ABAAiEyADIAdqIgr9AAQgIhT9Jf1krCAHrCIWhoQhFSAXIBMgFP0j/WSsIBaGhCEXIBggEyAK/QAEYCIU/Sf9ZKwgFoaEIRggGSATIBT9I/1krCAWhoQhGSAHQRBqIQcMAQsLIBUgFyADKQMIIhaDIhdCASAGrIZCAX0gFkIBhkJ/hYMiG3wgF0J/hYODIBggGyAWIBmDIhV8IBVCf4WDg4RQBUEAC0UEQCADKAIUIQMMAgsLCyADCyIDRQ0AGiAJIAMoAhg2AhAgBiADKAIcIgZBfUYNABogBkEASgRAIwMhB0EAIQUDQCAFIAZIBEAgBSAHaiADIAVBAXRqLwHgASIKQYACSQR/IAoFIAggCmpBgAJrLQAACzoAACAFQQFqIQUMAQsLIwMgBmokAyAJIAc2AggLIAMoAhwLIgY2AgwjCkUEQCASBH9BAAUjDS0AAEEgSwskCgsgAEUEQCMOIw1rIQBBASEEAkAjDSIDKQMAQrz48OHDh4+eIFEEf0EBBSADKAIAQf///wdxQe/3/gVGCw0AIwlBACMPGw0AIAAjCEYEQEGQkCghBUEAIQQCQCADQZCQKEYNACADQQdxRQRAA0AgA0EHcQRAQQAhBCAARQ0DIAMtAAAiCCAFLQAAIgdrIQQgByAIRw0DIABBAWshACADQQFqIQMgBUEBaiEFDAELCwNAIABBCE8EQCADKQMAIAUpAwBRBEAgA0EIaiEDIAVBCGohBSAAQQhrIQAMAgsLCwsDQCAAIgRBAWshACAEBEAgAy0AACIIIAUtAAAiB2shBCAHIAhHDQIgA0EBaiEDIAVBAWohBQwBCwtBACEECwsgBEUhBAsLQQIgBA0AGiAGQX5GCyANciENIBFBAWohACMEIBEtAABGDQALQQAgAEEBayIFLQAAIgRBDUcgBEEKR3ENABogDUEEciANIAUgDkYbIQMgAEEBaiAAIARBDUYEfyAALQAAQQpGBUEACxshACALIA42AgAgCyAANgIEIAsjC0EBajYCCCALIwpFIAwjB0hyBH9BAgVBEEEAIwRBCUYiDgR/IA4FIwwgDGojB0EBdEEBa04LQQAjC0EAShsbCyADcjYCDCAACyIABEAgCyMHQQVsQQRqQQJ0aiELIBBBAWohEAwCCwsLIBALEwBBACQCQdCSNEEAQYCABPwLAAvsAgICfwF+IwJBAWokAiMCQeACbEHQkjhqIgRBIGpBkJA0QcAC/AoAAANAIAIgBUoEQCAGIAVBkJA0av0ABAD9DEZGRkZGRkZGRkZGRkZGRkb9bv0MdXV1dXV1dXV1dXV1dXV1df0n/WSsIAWshoQhBiAFQRBqIQUMAQsLIAQgBkIBIAKshkIBfYM3AwAgBEIANwMIQQAhBQNAIAIgBUoEQCAEIAQpAwggBUGQkTRqMQAAIAWshoQ3AwggBUEBaiEFDAELCyAEIABBBnQgAmo2AhAgBEEANgIUIAQjAjYCGCAEIAM2AhwgAQR+IAQpAwAFQZCQNCkDAEJ/QgEgAkEDdKyGQgF9IAJBCE4bgyEGIAJBCEoEfiACQYiQNGopAwBCH34FQgALIAZ8CyAENAIQQiiGhUKV+Kn6l7fem55/fkIyiKdBAnRB0JI0aiEAA0AgACgCACIBBEAgAUEUaiEADAELCyAAIAQ2AgAjAgs8AQF+IACtQgGGQgGFQs2Z1ur++uuof34iAUIgiCABhULT2JfU4b+u50R+IgFCHYggAYVCAYQkACMAJAELCAAjAUILiLoLsQICAX4EfyACrUIBhkIBhULNmdbq/vrrqH9+IgMgA0IgiIVC09iX1OG/rudEfiIDIANCHYiFQgGEJAAjACQBQQAhAgNAIAEgAkoEQCAAIAJBAnRBkJAwaigCACIFQQVsQQRqQQJ0aiIGKAIIIQdBACEEIwAgBUEASAR/QX8FIAYoAgwLIgVBAmqsQgGGQgF8fiEDA0AgBCAFSARAIAMgBCAHaikDAEJ/QgEgBSAEayIGQQN0rIZCAX0gBkEIThuDhULNmdbq/vrrqH9+IgNCIIggA4VC09iX1OG/rudEfiIDQh2IIAOFIQMgBEEIaiEEDAELCyMBIAOFQs2Z1ur++uuof34iA0IgiCADhULT2JfU4b+u50R+IgNCHYggA4UkASACQQFqIQIMAQsLIwFCC4i6Cw==", "base64");
// src/data/rows/fast/scanner.ts
const PAGE_BYTES = 65536;
/** The WebAssembly of assembly/, with its memory. It serves one file at a time. */
var Scanner = class {
	/** Rises with all that it is taught, which outdates the rows that it has scanned. */
	lessons = 0;
	bytes;
	words;
	memory = new WebAssembly.Memory({ initial: Math.ceil(GIVEN_VALUES / PAGE_BYTES) + 1 });
	exports;
	ranges = 0;
	givenEnd = GIVEN_VALUES;
	digested = 0;
	constructor() {
		this.exports = new WebAssembly.Instance(new WebAssembly.Module(SCANNER), { env: { memory: this.memory } }).exports;
		this.bytes = Buffer.from(this.memory.buffer);
		this.words = new Int32Array(this.memory.buffer);
	}
	/** Forgets the file before. */
	open({ delimiter, hasQuotes, isPadded }, columns, firstName) {
		this.exports.setSyntax(delimiter.charCodeAt(0), hasQuotes, isPadded, columns);
		const length = this.bytes.write(firstName, FIRST_NAME, BLOCK_BYTES);
		this.exports.setFirstName(length, /["\r\n]/.test(firstName));
		this.exports.clearRanges();
		this.ranges = 0;
	}
	setColumn(index, { flags, least, most }) {
		const column = COLUMNS / 4 + index * 3;
		this.words[column + 0] = flags;
		this.words[column + 1] = least;
		this.words[column + 2] = most;
		this.lessons++;
	}
	get hasRoomForRange() {
		return this.ranges < MOST_RANGES;
	}
	/** Returns the number by which cells will name the range. */
	addRange(column, hasDigits, { low, high, numbers, value }) {
		const { bytes } = this;
		const { DRAFT, RANGE_WIDTH } = layout_exports;
		bytes.fill(0, DRAFT, DRAFT + 320);
		const length = bytes.write(low, DRAFT);
		bytes.write(high, DRAFT + RANGE_WIDTH);
		for (const { at, width } of numbers) {
			const first = DRAFT + 2 * RANGE_WIDTH + Buffer.byteLength(low.slice(0, at));
			bytes.fill(1, first, first + width - 1);
		}
		if (typeof value !== "number") new Uint16Array(bytes.buffer, DRAFT + 3 * RANGE_WIDTH).set(value);
		this.lessons++;
		this.ranges = this.exports.addRange(column, hasDigits, length, typeof value === "number" ? value : value.length);
		return this.ranges;
	}
	/** Copies whole lines to `layout.BLOCK`. */
	load(block) {
		this.bytes.set(block, BLOCK);
		this.bytes[BLOCK + block.length] = 0;
	}
	/** Fills `layout.ROWS` from this part of the block, and returns with how many. */
	scan(start, end, mostRows) {
		return this.exports.scan(BLOCK + start, BLOCK + end, mostRows);
	}
	/** Sets the value of the cell at this word, until `forgetValues`. */
	giveValue(cell, value) {
		const length = this.write(value);
		this.words[cell + 2] = this.givenEnd;
		this.words[cell + 3] = length;
		this.givenEnd += Math.max(length, 0);
	}
	forgetValues() {
		this.givenEnd = GIVEN_VALUES;
	}
	setDigested(cells) {
		this.words.set(cells, DIGESTED / 4);
		this.digested = cells.length;
	}
	/** Of the row at this word. */
	digest(row, seed) {
		return this.exports.digestRow(row * 4, this.digested, seed);
	}
	/** The same as `digest` gives for a row with these values. */
	digestOf(values, seed) {
		this.exports.startDigest(seed);
		for (const value of values) this.exports.addToDigest(this.givenEnd, this.write(value));
		return this.exports.endDigest();
	}
	/** Writes a value after those that have been given, and returns its length. */
	write(value) {
		if (value === null) return -1;
		const lacking = this.givenEnd + value.length * 3 + 8 - this.bytes.length;
		if (lacking > 0) this.grow(lacking);
		return this.bytes.write(value, this.givenEnd);
	}
	grow(bytes) {
		this.memory.grow(Math.ceil(bytes / PAGE_BYTES));
		this.bytes = Buffer.from(this.memory.buffer);
		this.words = new Int32Array(this.memory.buffer);
	}
};
let shared;
/** Gives nothing where WebAssembly cannot run, as under --jitless or a limit on address space. That costs only time. */
function sharedScanner() {
	try {
		shared ??= new Scanner();
	} catch {
		shared = false;
	}
	return shared || void 0;
}
// src/data/rows/fast/walk.ts
/** A smaller file is read before the scanner has learnt anything. */
const LEAST_SCANNED_BYTES = 1024;
/** How many bytes the record reader takes at a time: few while the scanner gets on, and more while it does not. */
const [SMALLEST_CHUNK, LARGEST_CHUNK] = [256, 4096];
/** The same for the rows of a batch: few while the scanner is learning. */
const [SMALLEST_BATCH, LARGEST_BATCH] = [4, 256];
const BOUNDARY_BYTES = 4096;
/** The scanner, if the fast path is on and can run. */
function availableScanner() {
	return isFastPathOn() ? sharedScanner() : void 0;
}
/**
* Takes a pass over the records below the header. Returns boundaries between them, some kilobytes apart. The last one is
* where it has ended.
*/
function walk(csv, pass) {
	const reader = csv.openBody();
	const { window } = reader;
	const boundaries = [];
	try {
		const scan = openScan(csv, pass, window);
		const skipped = pass.skipped?.toReversed() ?? [];
		for (let size = LARGEST_CHUNK; window.continuesAfter(0) && !pass.isDone?.();) {
			const until = skipped.at(-1)?.offset ?? Number.POSITIVE_INFINITY;
			const start = window.offset;
			if (start > until) throw new Error(`No record of ${csv.file} starts at byte ${until}.`);
			if (start === until) {
				const { bytes, lines } = skipped.pop();
				window.skipAhead(bytes, lines);
			} else if (scan?.advance(until)) size = SMALLEST_CHUNK;
			else size = visitRecords(reader, pass, size, until);
			require_core.advance(window.offset - start, "bytes");
			if (window.offset >= (boundaries.at(-1)?.offset ?? 0) + BOUNDARY_BYTES) boundaries.push({
				offset: window.offset,
				line: window.line
			});
		}
		return boundaries.at(-1)?.offset === window.offset ? boundaries : [...boundaries, {
			offset: window.offset,
			line: window.line
		}];
	} finally {
		window.close();
	}
}
/** Reads on without the scanner, and returns how much to read the next time. */
function visitRecords(reader, pass, size, until) {
	const records = until - reader.window.offset < require_core.LIMITS.recordBytes ? reader.read(size, 1) : reader.readQuickly(size);
	for (const record of records) if (!pass.isDone?.()) pass.visit(record);
	return records[0]?.broken ? SMALLEST_CHUNK : Math.min(size * 2, LARGEST_CHUNK);
}
function openScan(csv, pass, window) {
	const scanner = pass.columns > 0 && pass.columns <= 16384 && window.continuesAfter(LEAST_SCANNED_BYTES) ? availableScanner() : void 0;
	return scanner && new Scan(scanner, csv, pass, window);
}
var Scan = class {
	scanner;
	pass;
	window;
	row;
	shortcut;
	rowWords;
	batchRows = SMALLEST_BATCH;
	/** The part of the file that the scanner holds. */
	blockStart = 0;
	blockEnd = 0;
	constructor(scanner, csv, pass, window) {
		this.scanner = scanner;
		this.pass = pass;
		this.window = window;
		scanner.open(csv.syntax, pass.columns, csv.header.cells[0] ?? "");
		this.shortcut = pass.openShortcut(scanner);
		this.row = new ScannedRow(scanner, csv);
		this.rowWords = 4 + pass.columns * 5;
	}
	/** Visits the next batch of rows before the offset `until`. Returns false if the next record is one for the record reader. */
	advance(until) {
		const { window, scanner, rowWords } = this;
		if (window.offset >= this.blockEnd && !this.loadBlock()) return false;
		const start = window.offset - this.blockStart;
		const most = Math.min(this.batchRows, Math.floor(ROWS_BYTES / 4 / rowWords));
		const rows = scanner.scan(start, Math.min(this.blockEnd, until) - this.blockStart, most);
		if (rows === 0) return false;
		this.row.startBatch(BLOCK + start, scanner.words[ROWS / 4 + (rows - 1) * rowWords + 1]);
		const { lessons } = scanner;
		this.visitRows(rows, BLOCK + start);
		this.batchRows = scanner.lessons === lessons ? Math.min(this.batchRows * 2, LARGEST_BATCH) : SMALLEST_BATCH;
		return true;
	}
	/** Ends early if the scanner learns something, so that it scans the other rows again. */
	visitRows(rows, start) {
		const { window, scanner, row, shortcut, rowWords, pass } = this;
		const { lessons } = scanner;
		let end = start;
		row.line = window.line;
		row.at = ROWS / 4;
		for (let left = rows; left > 0 && scanner.lessons === lessons && !pass.isDone?.(); left--) {
			shortcut.visit(row);
			end = scanner.words[row.at + 1];
			row.line += scanner.words[row.at + 2];
			row.at += rowWords;
		}
		window.skip(end - start, row.line - window.line);
	}
	loadBlock() {
		const block = this.window.peek(131071);
		if (!block || block.length > 131072) return false;
		this.scanner.load(block);
		this.blockStart = this.window.offset;
		this.blockEnd = this.blockStart + block.length;
		return true;
	}
};
// src/data/rows/header.ts
function headerName(column) {
	return column.header ?? column.name;
}
/** Matches the header to the table's columns. Gives nothing when the row is plainly not their header. */
function matchHeader(csv, table, mayBeAbsent, report) {
	const { header } = csv;
	const { cells } = header;
	const matched = cells.map(() => void 0);
	const unmatched = new Set(table.columns);
	const matchBy = (spell) => {
		const waiting = require_core.groupBy([...unmatched], (column) => spell(headerName(column)));
		return cells.flatMap((cell, index) => {
			const column = matched[index] ? void 0 : waiting.get(spell(cell))?.shift();
			if (!column) return [];
			unmatched.delete(column);
			matched[index] = column;
			return [index];
		});
	};
	matchBy((name) => name);
	const loose = matchBy(looseName);
	if (loose[0] !== void 0) reportLooseNames(header, loose, matched, report);
	const width = cells.findLastIndex((cell, index) => cell.trim() !== "" || matched[index]) + 1;
	const meantBy = (cell) => {
		const near = require_core.nearest(cell, [...unmatched].map(headerName));
		return [...unmatched].find((column) => headerName(column) === near || column.renamedFrom?.name === cell);
	};
	if (table.columns.length > 0 && unmatched.size === table.columns.length && !cells.some(meantBy)) {
		reportNoHeader(csv, table, report);
		return;
	}
	const names = cells.map(looseName);
	cells.slice(0, width).forEach((cell, index) => {
		if (matched[index]) return;
		const at = locateCell(header, index);
		const twin = names.findIndex((name, other) => name === names[index] && (other < index || matched[other]));
		if (cell.trim() === "") report("csv/header", at, `column ${index + 1} has no name`, "Name it, or remove the column.");
		else if (twin >= 0) report("csv/duplicate-column", at, `${require_core.quote(cell)} is also the name of column ${twin + 1}`, "Remove or rename one of the two.");
		else {
			const meant = meantBy(cell);
			if (meant) unmatched.delete(meant);
			matched[index] = meant;
			const help = meant ? `Did you mean ${headerName(meant)}?` : `Declare it in ${table.at.file}, or remove the column.`;
			report("csv/unknown-column", at, `${table.name} has no column ${require_core.quote(cell)}`, help);
		}
	});
	for (const column of unmatched) {
		if (mayBeAbsent(column)) continue;
		const help = `Add the column, or remove it from ${table.at.file}.`;
		report("csv/missing-column", locateRecord(header), `the header lacks ${headerName(column)}`, help);
	}
	return matched.slice(0, width);
}
function reportLooseNames(header, indexes, matched, report) {
	const pairs = indexes.map((index) => `${require_core.quote(header.cells[index] ?? "")} as ${matched[index]?.name}`);
	const message = `the header differs from the schema in letter case or spaces; reading ${require_core.list(pairs, "and", 4)}`;
	report("csv/header-spelling", locateCell(header, indexes[0]), message, "Spell the names as the schema does.");
}
function reportNoHeader(csv, table, report) {
	const names = table.columns.map(headerName);
	const loose = new Set(names.map(looseName));
	const at = locateRecord(csv.header);
	for (const { cells, line } of bodyOf(csv)) {
		if (cells.length > loose.size || !cells.every((cell) => loose.has(looseName(cell)))) continue;
		report("csv/header", at, `the header is on line ${line}, below this row, which could be data`, "If the file was sorted, move the header back to the top.");
		return;
	}
	const help = `The first row has to name the columns: ${require_core.list(names)}.`;
	report("csv/header", at, `this row names none of the columns of ${table.name}`, help);
}
// src/data/rows/parts.ts
/** From a number that is unique in the table back to a file and a line in it. */
function placeIn(parts, tableLine) {
	const part = parts.findLast(({ offset }) => offset < tableLine);
	return {
		part,
		line: tableLine - part.offset
	};
}
function cellIndexOf({ fields }, column) {
	return fields.findIndex((field) => field?.column.name === column);
}
// src/data/rows/fixable.ts
const OF_FORM = [
	"csv/encoding",
	"csv/separator",
	"csv/header-spelling",
	"csv/blank-rows",
	"csv/empty-columns",
	"csv/spaces"
];
/** The rules whose findings have one right answer in the file that the checker has read. */
function fixableRules(table, checker) {
	if (!isUnderstood(checker)) return [];
	const mayRespell = checker.fields.every((field) => !field?.spelling || !checker.misread.has(field.column));
	return [
		...OF_FORM,
		...mayRespell ? ["csv/spelling"] : [],
		...maySort(table, checker) ? ["csv/sorted"] : []
	];
}
function isUnderstood({ csv, fields, stop, isIntact }) {
	const isNamed = fields.every((field, index) => field && looseName(headerName(field.column)) === looseName(csv.header.cells[index] ?? ""));
	const isWritable = csv.plainFile !== void 0 || csv.settings.encoding === void 0;
	return !stop && isIntact && isNamed && isWritable;
}
function maySort({ columns, sorted }, { part, unnumbered, misread }) {
	return !(unnumbered > 0 || columns.some(({ name, autoIncrement }) => autoIncrement && cellIndexOf(part, name) < 0)) && ![...misread].some(({ name }) => sorted?.columns.includes(name));
}
// src/data/rows/integer-runs.ts
/** A double holds every whole number of this many digits. */
const MOST_DIGITS = 15;
const ZERO = 48;
/** A run is its first number, how many it has, and the mark of the first. */
const RUN_SIZE = 3;
/** The number, if the bytes are its one plain spelling. Else -1. */
function integerIn(bytes, start, end) {
	if (end === start || end - start > MOST_DIGITS || bytes[start] === ZERO && end - start > 1) return -1;
	let number = 0;
	for (let at = start; at < end; at++) {
		const digit = bytes[at] - ZERO;
		if (digit < 0 || digit > 9) return -1;
		number = number * 10 + digit;
	}
	return number;
}
/** Rising whole numbers, each with a mark. Ids that count up line by line are one run, however many they are. */
var IntegerRuns = class {
	highest = -1;
	highestMark = 0;
	runs = /* @__PURE__ */ new Float64Array(12);
	end = 0;
	/** The number has to be above the highest. */
	append(number, mark) {
		if (this.end > 0 && number === this.highest + 1 && mark === this.highestMark + 1) this.runs[this.end - RUN_SIZE + 1]++;
		else this.startRun(number, mark);
		this.highest = number;
		this.highestMark = mark;
	}
	/** The mark of the number, or -1 if it is absent. */
	find(number) {
		if (number > this.highest || number < 0) return -1;
		const { runs } = this;
		let low = 0;
		for (let high = this.end / RUN_SIZE - 1; low < high;) {
			const middle = low + high + 1 >> 1;
			if (runs[middle * RUN_SIZE] <= number) low = middle;
			else high = middle - 1;
		}
		const nth = number - runs[low * RUN_SIZE];
		return nth >= 0 && nth < runs[low * RUN_SIZE + 1] ? runs[low * RUN_SIZE + 2] + nth : -1;
	}
	*numbers() {
		for (let run = 0; run < this.end; run += RUN_SIZE) {
			const [first = 0, length = 0] = this.runs.subarray(run, run + 2);
			for (let nth = 0; nth < length; nth++) yield first + nth;
		}
	}
	startRun(number, mark) {
		if (this.end === this.runs.length) this.runs = grown(this.runs, new Float64Array(this.end * 4));
		this.runs[this.end++] = number;
		this.runs[this.end++] = 1;
		this.runs[this.end++] = mark;
	}
};
// src/data/rows/key-set.ts
const encoder = new TextEncoder();
/**
* A set of keys, each with the number of the line or row that had it first. Keys are UTF-8 bytes in typed arrays,
* because a Map of a million strings takes several times the memory and time.
*/
var KeySet = class {
	size = 0;
	/** The first keys, for as long as they are rising whole numbers. Most ids are, and take no memory here. */
	integers = new IntegerRuns();
	/** How many keys have come after those. */
	stored = 0;
	bytes = /* @__PURE__ */ new Uint8Array(256);
	/** Key i is `bytes` from `ends[i]` to `ends[i + 1]`. */
	ends = /* @__PURE__ */ new Uint32Array(64);
	marks = /* @__PURE__ */ new Uint32Array(64);
	/**
	* The hash table: pairs of a hash and a key's index plus one. Most files are sorted by key, and keys that keep
	* rising cannot repeat, so it is built only once a key falls or one is looked up.
	*/
	slots;
	scratch = /* @__PURE__ */ new Uint8Array(256);
	/** Random, so that no file can be written to make its keys collide. */
	seed = Math.random() * 2 ** 32 | 0;
	/** Adds the key if it is new. Returns the mark of its first occurrence, which is `mark` itself if it is new. */
	add(source, start, end, mark) {
		const number = integerIn(source, start, end);
		if (this.stored === 0 && number > this.integers.highest) {
			this.integers.append(number, mark);
			this.size++;
			return mark;
		}
		const first = this.integers.find(number);
		return first < 0 ? this.store(source, start, end, mark) : first;
	}
	store(source, start, end, mark) {
		if (this.slots === void 0 && this.isAboveLast(source, start, end)) {
			this.append(source, start, end, mark);
			return mark;
		}
		const slots = this.slots !== void 0 && this.stored * 3 < this.slots.length ? this.slots : this.buildSlots();
		const hash = hashOf(this.seed, source, start, end);
		const slot = this.probe(slots, hash, source, start, end);
		const found = slots[slot + 1];
		if (found !== 0) return this.marks[found - 1];
		this.append(source, start, end, mark);
		slots[slot] = hash;
		slots[slot + 1] = this.stored;
		return mark;
	}
	/** The mark of the key, or -1 if it is absent. */
	find(source, start, end) {
		const mark = this.integers.find(integerIn(source, start, end));
		if (mark >= 0 || this.stored === 0) return mark;
		const slots = this.slots ?? this.buildSlots();
		const found = slots[this.probe(slots, hashOf(this.seed, source, start, end), source, start, end) + 1];
		return found === 0 ? -1 : this.marks[found - 1];
	}
	addText(key, mark) {
		const length = this.encode(key);
		return this.add(this.scratch, 0, length, mark);
	}
	findText(key) {
		const length = this.encode(key);
		return this.find(this.scratch, 0, length);
	}
	*texts() {
		for (const number of this.integers.numbers()) yield String(number);
		const bytes = Buffer.from(this.bytes.buffer);
		for (let index = 0; index < this.stored; index++) yield bytes.toString("utf8", this.ends[index], this.ends[index + 1]);
	}
	encode(key) {
		if (key.length * 3 > this.scratch.length) this.scratch = new Uint8Array(key.length * 3);
		const { scratch } = this;
		for (let index = 0; index < key.length; index++) {
			const code = key.charCodeAt(index);
			if (code > 127) return encoder.encodeInto(key, scratch).written;
			scratch[index] = code;
		}
		return key.length;
	}
	/** Compares by length first, which orders whole numbers by value. */
	isAboveLast(source, start, end) {
		if (this.stored === 0) return true;
		const last = this.ends[this.stored - 1];
		return (end - start - (this.ends[this.stored] - last) || this.compare(last, source, start, end)) > 0;
	}
	compare(offset, source, start, end) {
		const { bytes } = this;
		for (let from = start, at = offset; from < end; from++, at++) {
			const difference = source[from] - bytes[at];
			if (difference !== 0) return difference;
		}
		return 0;
	}
	append(source, start, end, mark) {
		let at = this.ends[this.stored];
		if (at + end - start > this.bytes.length) this.bytes = grown(this.bytes, new Uint8Array((at + end - start) * 4));
		if (this.stored + 1 === this.ends.length) {
			this.ends = grown(this.ends, new Uint32Array(this.ends.length * 4));
			this.marks = grown(this.marks, new Uint32Array(this.ends.length));
		}
		const { bytes } = this;
		for (let from = start; from < end; from++) bytes[at++] = source[from];
		this.marks[this.stored] = mark;
		this.ends[++this.stored] = at;
		this.size++;
	}
	/** The slot that holds the key, or the empty one where it belongs. */
	probe(slots, hash, source, start, end) {
		const mask = slots.length - 2;
		for (let slot = hash & mask;; slot = slot + 2 & mask) {
			const found = slots[slot + 1];
			if (found === 0) return slot;
			if (slots[slot] !== hash) continue;
			const offset = this.ends[found - 1];
			if (this.ends[found] - offset === end - start && this.compare(offset, source, start, end) === 0) return slot;
		}
	}
	buildSlots() {
		const slots = new Int32Array(2 ** Math.ceil(Math.log2(this.stored * 4 + 64)));
		const mask = slots.length - 2;
		const place = (hash, entry) => {
			let slot = hash & mask;
			while (slots[slot + 1] !== 0) slot = slot + 2 & mask;
			slots[slot] = hash;
			slots[slot + 1] = entry;
		};
		const { slots: old, bytes, ends } = this;
		if (old) {
			for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) place(old[slot], old[slot + 1]);
		} else for (let entry = 1; entry <= this.stored; entry++) place(hashOf(this.seed, bytes, ends[entry - 1], ends[entry]), entry);
		this.slots = slots;
		return slots;
	}
};
/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
function hashOf(seed, bytes, start, end) {
	let hash = seed;
	for (let index = start; index < end; index++) hash = Math.imul(hash ^ bytes[index], 16777619);
	hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b);
	return hash ^ hash >>> 13;
}
// src/data/rows/key-checks.ts
/** The values that a table's files have in some of its columns, gathered across all of them. */
var TableKeys = class {
	sets = /* @__PURE__ */ new Map();
	get(columns) {
		return this.sets.get(columns.join("\0"));
	}
	open(columns) {
		const keys = this.get(columns) ?? new KeySet();
		this.sets.set(columns.join("\0"), keys);
		return keys;
	}
};
/** The keys and relations of one file. Keys are marked with their line in the table as a whole. */
var KeyChecks = class {
	parts;
	own = [];
	parents = [];
	part;
	/** The file is the last of `parts`. `referenced` are the columns that relations point at. */
	constructor({ table, referenced, parentKeys }, shared, parts) {
		this.parts = parts;
		this.part = parts.at(-1);
		const cellsOf = (names) => names.map((name) => cellIndexOf(this.part, name));
		const collect = (names, rule, own) => {
			const cells = cellsOf(names);
			if (cells.includes(-1)) return;
			const keys = own ?? shared.open(names);
			if (!this.own.some((check) => check.keys === keys)) this.own.push({
				names,
				cells,
				keys,
				rule
			});
		};
		for (const key of require_core.uniqueKeys(table)) collect(key, "key/duplicate");
		for (const { name, rules } of table.columns) if (rules?.uniquePerFile) collect([name], "key/duplicate", new KeySet());
		for (const relation of table.relations) if (relation.oneToOne) collect(relation.columns, "key/one-to-one");
		for (const names of referenced) collect(names);
		for (const [relation, keys] of parentKeys) {
			const cells = cellsOf(relation.columns);
			const subject = `${relation.columns.join()} ${relation.parent.table}`;
			if (!cells.includes(-1)) this.parents.push({
				relation,
				subject,
				cells,
				keys
			});
		}
	}
	/** `lists` has the items of each cell that is a list. */
	check(record, values, lists, faults) {
		for (const check of this.own) this.checkRepeat(check, record, values, faults);
		for (const check of this.parents) {
			const list = lists && check.cells.find((cell) => lists.has(cell));
			if (list === void 0) {
				if (isOrphan(check, values)) reportOrphan(check, record, () => record.cells, faults);
				continue;
			}
			const item = lists?.get(list)?.find((own) => isOrphan(check, values.with(list, own)));
			if (item !== void 0) reportOrphan(check, record, () => record.cells.with(list, item), faults);
		}
	}
	checkRepeat({ names, cells, keys, rule }, record, values, faults) {
		const key = keyOf$1(cells, values);
		if (key === void 0) return;
		const mark = this.part.offset + record.line;
		const first = keys.addText(key, mark);
		if (first === mark || first === 0 || !rule) return;
		faults.add(rule, names.join(), {
			of: "key",
			cells,
			key
		}, () => {
			const { part, line } = placeIn(this.parts, first);
			return {
				at: locateCell(record, cells[0]),
				message: `${require_core.list(names)}: ${quoteCells(record.cells, cells)} is already on line ${line}${part === this.part ? "" : ` of ${part.csv.file}`}`,
				help: rule === "key/duplicate" ? "Remove one of the rows, or give it another key." : "Correct it, or make the relation type: many."
			};
		});
	}
	/** Keeps the likely keys of a row that could not be read, so that its children are not reported as orphans too. */
	salvage(read) {
		const values = [];
		for (const check of this.own) {
			for (const cell of check.cells) values[cell] = read(cell);
			const key = keyOf$1(check.cells, values);
			if (key !== void 0) check.keys.addText(key, 0);
		}
	}
};
function quoteCells(texts, cells) {
	return cells.map((cell) => require_core.quote(texts[cell] ?? "")).join(", ");
}
function isOrphan({ cells, keys }, values) {
	const key = keyOf$1(cells, values);
	return key !== void 0 && keys.findText(key) < 0;
}
/** `textsOf` gives the record's cells, with the item at fault in place of a list. */
function reportOrphan(check, record, textsOf, faults) {
	const { relation, cells, subject } = check;
	faults.add("key/foreign", subject, {
		of: "cells",
		record,
		cells
	}, () => {
		const { table, columns } = relation.parent;
		const texts = textsOf();
		const hasSpaces = cells.some((cell) => texts[cell] !== texts[cell]?.trim());
		return {
			at: locateCell(record, cells[0]),
			message: `${require_core.list(relation.columns)}: no row of ${table} has the ${require_core.list(columns)} ${quoteCells(texts, cells)}`,
			help: hasSpaces ? "Remove the spaces around it." : `Correct it, or add that row to ${table}.`
		};
	});
}
/** As in SQL, a key with a NULL in it equals no other. */
function keyOf$1(cells, values) {
	if (cells.length === 1) return values[cells[0]] ?? void 0;
	const parts = cells.map((cell) => values[cell]);
	return parts.every((part) => typeof part === "string") ? parts.join("\0") : void 0;
}
// src/data/rows/preamble.ts
/** Reports the lines above the header. Returns whether they can be skipped: a row that could be data never is. */
function checkPreamble(csv, columns, report) {
	const { preamble, header } = csv;
	const [first] = preamble;
	if (!first) return true;
	const titles = preamble.filter(({ cells }) => !isBlank(cells));
	const row = titles.find(({ cells }) => !isTitle(judge(cells, csv, columns), csv, columns.length));
	if (row) {
		report("csv/header", row.at, `the header is on line ${header.line}, below this row, which could be data`, `If the file was sorted, move the header back to the top. If this is a title, remove it.`);
		return false;
	}
	const [rule, noun] = titles.length > 0 ? ["csv/title-rows", "title row"] : ["csv/blank-rows", "blank row"];
	const skipped = `${require_core.count(preamble.length, noun)} above it ${preamble.length === 1 ? "is" : "are"} skipped`;
	report(rule, first.at, `the header is on line ${header.line}; ${skipped}`, "Start the file with its header.");
	return true;
}
function filledIn(cells) {
	return cells.filter((cell) => !isBlank([cell])).length;
}
function judge(cells, { settings }, columns) {
	const fits = (column, index) => {
		if (!column) return true;
		return [void 0, ...spellingsFor(column.type) ?? []].some((spelling) => {
			const value = cellReader(column.type, spelling, settings.nulls)(cells[index] ?? "");
			const mayBeEmpty = column.nullable || column.autoIncrement || columns.length <= 2;
			return value === null ? mayBeEmpty : !require_core.isFault(value);
		});
	};
	const start = cells.findIndex((cell) => !isBlank([cell]));
	const type = columns[start]?.type;
	const takesAnyText = !type || [
		"string",
		"text",
		"untyped"
	].includes(type.kind);
	return {
		cells,
		filled: filledIn(cells),
		isValidRow: cells.length >= columns.length && isBlank(cells.slice(columns.length)) && columns.every(fits),
		startsWithValue: !takesAnyText && fits(columns[start], start)
	};
}
function isTitle(line, csv, width) {
	if (line.startsWithValue || isLikeRows(line.cells, csv, width)) return false;
	const rows = csv.sample.filter((row) => !isBlank(row));
	const isSetApart = isBlank(csv.preamble.at(-1)?.cells ?? []);
	if (rows.length === 0 && !isSetApart) return false;
	if (/^#( |$)/.test(line.cells[0] ?? "")) return !line.isValidRow || !rows.some(([cell]) => cell?.startsWith("#"));
	if (!line.isValidRow) return isSetApart ? line.filled <= 2 : isCaption(line, width);
	return line.filled === 1 && (width > 2 || width === 2 && line.cells.join("").includes(" ")) && isSetApart && !rows.some((row) => filledIn(row) === 1);
}
/** A lone phrase, or a label such as `Source:` with its text. */
function isCaption({ cells, filled }, width) {
	const isLabelled = filled === 2 && /[:\s]/.test(cells[0] ?? "") && cells.length < width;
	return width > 1 && (filled === 1 || isLabelled);
}
/** It is a row with another separator, or starts with a code like those that the rows start with. */
function isLikeRows([first = ""], { sample }, width) {
	if (width > 1 && first.split(/[,;\t|](?! )/).filter(Boolean).length === width) return true;
	const shapeOf = (text = "") => text.replace(/\p{Lu}/gu, "A").replace(/\d/g, "9");
	return /[A9]/.test(shapeOf(first)) && sample.filter(([cell]) => shapeOf(cell) === shapeOf(first)).length * 2 > sample.filter((row) => !isBlank(row)).length;
}
// src/data/rows/habits.ts
/** What is worth one warning about a cell that is valid. */
function habitOf({ type }, cell, value, tolerance) {
	if (tolerance) {
		const describe = () => ({
			message: `${tolerance.habit}; ${require_core.quote(cell)} is read as ${require_core.shorten(value ?? "")}`,
			help: `Write it as ${require_core.shorten(value ?? "")}, and the others likewise.`
		});
		return {
			rule: tolerance.rule,
			describe
		};
	}
	if (ignoresSpaces(type) && cell !== cell.trim()) {
		const describe = () => ({
			message: `spaces around ${require_core.quote(cell)} and others like it are ignored`,
			help: "Remove them."
		});
		return {
			rule: "csv/spaces",
			describe
		};
	}
	if (value === null) return void 0;
	if (type.kind === "char" && require_core.codePoints(value) < type.length) {
		const describe = () => ({
			message: `${require_core.quote(value)} is shorter than ${require_core.describeType(type)}, and a database pads it with spaces`,
			help: `Correct it, or declare string(${type.length}) if lengths vary.`
		});
		return {
			rule: "csv/char-length",
			describe
		};
	}
	if ((type.kind === "float" || type.kind === "double") && cell !== value && require_core.losesDigitsAsDouble(cell)) {
		const describe = () => ({
			message: `${require_core.shorten(cell)} is stored as ${value}`,
			help: "Declare a decimal to keep every digit."
		});
		return {
			rule: "csv/float-precision",
			describe
		};
	}
}
// src/data/rows/inspect-cell.ts
const NONE = [];
const REQUIRED = [{
	rule: "csv/required",
	message: "the cell is empty, and the column needs a value",
	help: "Fill it in."
}];
function inspectCell({ column, read, judge }, cell) {
	let tolerance;
	const value = read(cell, (found) => {
		tolerance = found;
	});
	if (require_core.isFault(value)) return {
		value: void 0,
		faults: [value],
		items: void 0,
		habit: void 0
	};
	const habit = habitOf(column, cell, value, tolerance);
	if (value === null) return {
		value,
		faults: column.nullable || column.autoIncrement ? NONE : REQUIRED,
		items: void 0,
		habit
	};
	const judgement = judge?.(value);
	return {
		value,
		faults: judgement?.faults ?? NONE,
		items: judgement?.items,
		habit
	};
}
// src/data/rows/merged-rows.ts
/** Whether no more than `mostMisfits` of the cells are wrong for their columns. */
function fits(cells, fields, mostMisfits) {
	let misfits = 0;
	return fields.every((field, index) => !require_core.isFault(field?.read(cells[index]?.trim() ?? "")) || ++misfits <= mostMisfits);
}
/**
* Two stray quotes, such as an inch mark some lines below an open quote, make one cell of all that lies between
* them. This tells such a record by its lines, which read as rows when the quotes are taken for text.
*/
function mergedRowsFault(record, fields) {
	if (fields.length < 2 || record.lineBreaks === 0) return void 0;
	const { delimiter, isPadded } = record.chunk.syntax;
	const isRow = (line) => {
		const cells = line.replaceAll("\"", "").split(delimiter);
		if (delimiter === "	") return cells.length > 1 && cells[0] !== "" && fits(cells, fields, cells.length / 2);
		const isProse = !isPadded && line.includes(`${delimiter} `);
		return cells.length >= fields.length && isBlank(cells.slice(fields.length)) && !isProse && fits(cells, fields, fields.length / 3);
	};
	const [first = "", ...rest] = linesOf(record).filter((line) => line.trim() !== "");
	const rows = rest.filter(isRow).length;
	if (rows === 0 || rows * 2 < rest.length || !isRow(first)) return void 0;
	return {
		rule: "csv/merged-rows",
		message: `a quoted cell takes in ${require_core.count(rows, "line")} below that ${rows === 1 ? "is" : "are"} shaped like rows`,
		help: `Close the quote on this line, or remove it.${NO_QUOTES} If the cell is meant, set it to '"'.`
	};
}
// src/data/rows/row-rules.ts
/** Holds the rows of one file to its table's `checks` and `sorted`. */
var RowRules = class {
	table;
	/** The cells that the rules look at. */
	cellsRead;
	cells;
	previous;
	constructor(table, part) {
		this.table = table;
		this.cells = new Map(table.columns.map(({ name }) => [name, cellIndexOf(part, name)]));
		const columns = [...table.checks ?? [], table.sorted].flatMap((rule) => rule?.columns ?? []);
		this.cellsRead = [...new Set(columns)].map((name) => this.cellOf(name)).filter((cell) => cell >= 0);
	}
	check(record, values, faults) {
		const row = (column) => {
			const cell = this.cellOf(column);
			return cell < 0 ? null : values[cell];
		};
		for (const check of this.table.checks ?? []) if (check.isBrokenBy(row)) this.reportCheck(check, record, faults);
		const { sorted } = this.table;
		const key = sorted?.keyOf(row);
		if (!sorted || !key) return;
		if (this.previous && key.compareTo(this.previous.key) < 0) this.reportOrder(sorted, record, this.previous.record, faults);
		this.previous = {
			key,
			record
		};
	}
	reportCheck({ name, text, columns }, record, faults) {
		faults.add("csv/check", name, {
			...this.originIn(record, columns),
			check: name
		}, () => ({
			at: this.locate(record, columns),
			message: `${name}: ${require_core.shorten(text, 120)} is false for ${this.describe(record, columns)}`,
			help: `Correct the row, or change the check in ${this.table.at.file}.`
		}));
	}
	reportOrder({ terms, columns }, record, above, faults) {
		faults.add("csv/sorted", "", this.originIn(record, columns), () => ({
			at: this.locate(record, columns),
			message: `${this.describe(record, columns)} belongs before ${this.describe(above, columns)} on line ${above.line}`,
			help: `Sort the rows by ${require_core.list(terms)}.`
		}));
	}
	cellOf(column) {
		return this.cells.get(column) ?? -1;
	}
	originIn(record, columns) {
		return {
			of: "cells",
			record,
			cells: columns.map((column) => this.cellOf(column))
		};
	}
	locate(record, columns) {
		const cell = columns.map((column) => this.cellOf(column)).find((index) => index >= 0);
		return cell === void 0 ? locateRecord(record) : locateCell(record, cell);
	}
	describe({ cells }, columns) {
		const shown = columns.map((column) => {
			const cell = cells[this.cellOf(column)];
			return `${column} ${cell ? require_core.quote(cell) : "NULL"}`;
		});
		return require_core.list(shown, "and", 6);
	}
};
// src/data/rows/row-checker.ts
function placed(record, index, column, fault) {
	return {
		at: locateCell(record, index),
		message: `${column}: ${fault.message}`,
		help: fault.help
	};
}
/** The ordinary checks, a record or a cell at a time. Every finding about a row comes from here. */
var RowChecker = class {
	part;
	keys;
	faults;
	rows = 0;
	/** Rows whose auto-increment cell is empty. */
	unnumbered = 0;
	stop;
	/** Whether each record so far has been one row, with its cells in their places. */
	isIntact = true;
	/** The columns in which a cell could not be read. */
	misread = /* @__PURE__ */ new Set();
	csv;
	fields;
	/** Present if the table has rules about whole rows. */
	rowRules;
	/** The items of the current row's lists, by cell. */
	lists;
	constructor(table, part, keys, faults) {
		this.part = part;
		this.keys = keys;
		this.faults = faults;
		({csv: this.csv, fields: this.fields} = part);
		if (table.checks?.length || table.sorted) this.rowRules = new RowRules(table, part);
		if (this.csv.header.cells.length > this.fields.length) this.noteEmptyColumns(this.csv.header);
	}
	check(record) {
		const { cells, broken } = record;
		const { fields, faults } = this;
		if (require_core.isConflictMarker(cells[0])) {
			this.addForRow(record, CONFLICT);
			this.stop = "conflict";
		} else if (broken) this.reject(record, broken);
		else if (isBlank(cells)) {
			const message = "the row is blank; it is skipped, as are any others";
			faults.addOnce("csv/blank-rows", "", {
				of: "row",
				record
			}, () => ({
				at: locateRecord(record),
				message,
				help: "Remove blank rows."
			}));
		} else if (cells.length !== fields.length && (cells.length < fields.length || !isBlank(cells.slice(fields.length)))) this.reject(record, this.lengthFault(cells));
		else if (fields.length > 1 && this.repeatsHeader(cells)) this.addForRow(record, {
			rule: "csv/header",
			message: "the header is repeated here",
			help: "Remove this row."
		});
		else this.checkRow(record);
	}
	/** Joining files can leave a byte order mark in front of it. */
	repeatsHeader(cells) {
		const names = this.csv.header.cells;
		return this.fields.every((_, index) => cells[index] === names[index] || cells[index] === `\ufeff${names[index]}`);
	}
	checkRow(record) {
		const { fields, faults } = this;
		const { cells } = record;
		this.checkLines(record);
		if (cells.length > fields.length) this.noteEmptyColumns(record);
		this.startRow();
		const values = fields.map((field, index) => field && this.checkCell(record, index, cells[index]));
		this.checkKeys(record, values);
		this.rowRules?.check(record, values, faults);
	}
	/** For a record with the cells of one row. */
	checkLines(record) {
		const merged = this.csv.settings.quote === void 0 && mergedRowsFault(record, this.fields);
		if (merged) this.addForRow(record, merged);
	}
	startRow() {
		this.rows++;
		this.lists = void 0;
	}
	checkKeys(record, values) {
		this.keys.check(record, values, this.lists, this.faults);
	}
	/** `cell` is the record's cell at `index`, which has a field. */
	checkCell(record, index, cell) {
		const field = this.fields[index];
		const { column } = field;
		const { value, faults, items, habit } = inspectCell(field, cell);
		for (const fault of faults) this.addForCell(record, index, fault);
		if (value === void 0) {
			this.misread.add(column);
			if (field.isRegional?.(cell.trim())) this.stop = "regional spelling";
			return;
		}
		if (this.tracksDoubt(field) && field.isDoubtful?.(cell)) this.faults.noteDoubt(column.name, {
			of: "cells",
			record,
			cells: [index]
		});
		if (value === null && column.autoIncrement) this.unnumbered++;
		if (items && column.rules?.list) this.noteItems(index, items);
		if (habit && !this.faults.isSettled(habit.rule, column.name)) this.addHabit(record, index, habit);
		return value;
	}
	/** The value of a cell that `checkCell` would have nothing to note about, now or later. Else nothing. */
	valueIfQuiet(field, cell) {
		const { column, isDoubtful } = field;
		const { value, faults, habit } = inspectCell(field, cell);
		return faults.length > 0 || value === null && column.autoIncrement || habit && !this.faults.isSettled(habit.rule, column.name) || this.tracksDoubt(field) && isDoubtful?.(cell) ? void 0 : value;
	}
	/** Whether each cell of two readings has to be entered in a ledger. */
	tracksDoubt({ isDoubtful }) {
		return isDoubtful !== void 0 && this.faults.hasLedger;
	}
	addForCell(record, index, fault) {
		const { name } = this.fields[index].column;
		this.faults.add(fault.rule, name, {
			of: "cells",
			record,
			cells: [index]
		}, () => placed(record, index, name, fault));
	}
	addHabit(record, index, { rule, describe }) {
		const { name } = this.fields[index].column;
		this.faults.addOnce(rule, name, {
			of: "cells",
			record,
			cells: [index]
		}, () => placed(record, index, name, describe()));
	}
	noteItems(cell, items) {
		this.lists ??= /* @__PURE__ */ new Map();
		this.lists.set(cell, items);
	}
	lengthFault(cells) {
		const { delimiter } = this.csv.syntax;
		return {
			rule: "csv/row-length",
			message: `the row has ${require_core.count(cells.length, "cell")}; the header has ${this.fields.length}`,
			help: cells.length > this.fields.length ? `Put quotes around a cell that holds ${JSON.stringify(delimiter)}, or remove the extra cells.` : "Add a separator for each empty cell. A line break inside a cell needs quotes around the cell."
		};
	}
	reject(record, fault) {
		this.rows++;
		this.addForRow(record, fault);
		this.keys.salvage((index) => {
			const reading = this.fields[index]?.read(record.cells[index] ?? "");
			return require_core.isFault(reading) ? void 0 : reading;
		});
	}
	addForRow(record, { rule, message, help }) {
		this.isIntact = false;
		this.faults.add(rule, "", {
			of: "row",
			record
		}, () => ({
			at: locateRecord(record),
			message,
			help
		}));
	}
	noteEmptyColumns(record) {
		this.faults.addOnce("csv/empty-columns", "", void 0, () => ({
			at: locateCell(record, this.fields.length),
			message: "rows end in empty columns, which are ignored",
			help: "Remove the separators at the end of each row."
		}));
	}
};
// src/data/rows/row-faults.ts
/** How often the same fault is shown before it is only counted. */
const SHOWN = 5;
/** The faults in one file's rows. Memory stays flat however many rows have them. */
var RowFaults = class {
	ledger;
	/** How many pairs of a rule and a subject have been seen. */
	kinds = 0;
	/** The columns with a cell of two readings that the ledger does not know. */
	newlyDoubtful = /* @__PURE__ */ new Set();
	/** By rule and subject. With a ledger, the new faults are a group of their own. */
	groups = /* @__PURE__ */ new Map();
	constructor(ledger) {
		this.ledger = ledger;
	}
	get hasLedger() {
		return this.ledger !== void 0;
	}
	/** A fault of one row. `subject` is its column or key. The details are asked for only if it is shown. */
	add(rule, subject, origin, describe) {
		const isNew = this.ledger?.(rule, origin);
		const groups = this.groupsOf(rule, subject);
		let group = groups.find((candidate) => candidate.isNew === isNew);
		if (!group) {
			group = {
				isNew,
				shown: [],
				more: 0
			};
			groups.push(group);
		}
		if (group.shown.length < SHOWN) group.shown.push({
			rule,
			...describe()
		});
		else group.more++;
	}
	/** A habit of a whole column or file, which is one finding however often it shows: a new one, if any is. */
	addOnce(rule, subject, origin, describe) {
		const isNew = origin && this.ledger?.(rule, origin);
		const groups = this.groupsOf(rule, subject);
		if (!groups[0] || isNew && !groups[0].isNew) groups[0] = {
			isNew,
			shown: [{
				rule,
				...describe()
			}],
			more: 0
		};
	}
	/** The column has one finding for all such cells, which comes from the survey of its spelling. */
	noteDoubt(column, origin) {
		if (this.ledger?.("csv/ambiguous", origin)) this.newlyDoubtful.add(column);
	}
	has(rule, subject) {
		return this.groups.get(rule)?.has(subject) ?? false;
	}
	/** Whether another cell with this habit would change nothing. */
	isSettled(rule, subject) {
		return !this.ledger && this.has(rule, subject);
	}
	reportTo(report) {
		const groups = [...this.groups.values()].flatMap((bySubject) => [...bySubject.values()].flat());
		for (const { shown, more, isNew } of groups) for (const fault of shown) report(fault.rule, fault.at, fault.message, fault.help, {
			more: fault === shown.at(-1) ? more : 0,
			isNew
		});
	}
	groupsOf(rule, subject) {
		const bySubject = this.groups.get(rule) ?? /* @__PURE__ */ new Map();
		const known = bySubject.get(subject);
		if (known) return known;
		const groups = [];
		this.groups.set(rule, bySubject.set(subject, groups));
		this.kinds++;
		return groups;
	}
};
// src/data/rows/fast/survey-shortcut.ts
/** Counts the cells that would only add to a tally's counts, and adds them all at the end. */
var SurveyShortcut = class {
	visitRecord;
	columns;
	/** By the number of a range: one of its cells, and how many the file has had since. */
	samples = [];
	constructor(scanner, width, columns, visitRecord) {
		this.visitRecord = visitRecord;
		for (let index = 0; index < width; index++) ignoreColumn(scanner, index);
		this.columns = columns.map(({ index, tally }) => {
			return {
				index,
				tally,
				learner: new Learner(scanner, index, {
					type: tally.type,
					pass: (cell) => cell.trim() === "" ? null : tally.countsRaisedBy(cell.trim()),
					needsEqualResults: true,
					wantsValue: false,
					mayLoseDigits: () => true,
					freeText: () => NO_FREE_TEXT,
					nulls: []
				})
			};
		});
	}
	visit(row) {
		if (row.flags & 2) {
			if (!(row.flags & 4)) this.visitRecord(row.record());
			return;
		}
		for (const column of this.columns) {
			const length = row.valueLength(column.index);
			const sample = length > 0 ? this.samples[row.range(column.index)] : void 0;
			if (sample) sample.times++;
			else if (length === -2) this.addUnknown(row, column);
		}
	}
	finish() {
		for (const { tally, text, times } of this.samples.filter(Boolean)) tally.addAgain(text, times);
	}
	addUnknown(row, { index, tally, learner }) {
		const cell = row.text(index);
		const text = cell.trim();
		if (text) tally.add(text, () => locateCell(row.record(), index));
		const range = learner.offer(cell);
		if (range && text) this.samples[range] = {
			tally,
			text,
			times: 0
		};
	}
};
// src/data/rows/spelling-survey.ts
/** Reads the whole file to learn how each column that the settings leave open is spelt. */
function surveySpellings(csv, columns) {
	const open = columns.flatMap((column, index) => column && spellingsFor(column.type) && !configuredSpelling(column.type, csv.settings) ? [{
		column,
		index,
		tally: new SpellingTally(column.type)
	}] : []);
	if (open.length > 0) tallyCells(csv, columns.length, open);
	const spellings = /* @__PURE__ */ new Map();
	const isCommaFile = open.some(({ tally }) => tally.verdict()?.spelling === ",");
	for (const { column, tally } of open) {
		const verdict = tally.verdict(isCommaFile, csv.syntax.delimiter === ",");
		if (verdict) spellings.set(column, verdict);
	}
	return spellings;
}
function tallyCells(csv, width, open) {
	const visit = (record) => {
		const { broken, cells } = record;
		if (broken || cells.length < width || cells.slice(width).some(Boolean) || isBlank(cells)) return;
		for (const { index, tally } of open) {
			const text = cells[index]?.trim();
			if (text) tally.add(text, () => locateCell(record, index));
		}
	};
	let shortcut;
	walk(csv, {
		columns: width,
		visit,
		openShortcut(scanner) {
			shortcut = new SurveyShortcut(scanner, width, open, visit);
			return shortcut;
		}
	});
	shortcut?.finish();
}
function reportSpellings(surveyed, faults, report) {
	for (const [{ name }, { fault, at }] of surveyed ?? []) {
		const isNew = faults.newlyDoubtful.has(name) || void 0;
		report(fault.rule, at, `${name}: ${fault.message}`, fault.help, { isNew });
	}
}
// src/data/rows/check-file.ts
/** Gives nothing if a file has no header to go by. The others are checked all the same. */
function checkFiles(check, report) {
	const { table, csvs } = check;
	const headers = readHeaders(table, csvs, report);
	let pass = checkRows(check, headers);
	if (pass.checkers.some(({ stop }) => stop === "regional spelling")) {
		for (const header of headers) header.surveyed = surveySpellings(header.csv, header.columns);
		pass = checkRows(check, headers);
	}
	const { checkers, parts, keys } = pass;
	const certain = checkers.map((checker, index) => isCertain(table, headers[index], checker));
	for (const [index, checker] of checkers.entries()) {
		reportSpellings(headers[index]?.surveyed, checker.faults, report);
		checker.faults.reportTo(report);
		if (certain[index]) checker.part.fixable = fixableRules(table, checker);
	}
	check.onRead?.(parts);
	if (headers.length < table.dataFiles.length) return void 0;
	const isRead = checkers.every(({ stop }) => !stop);
	return {
		table,
		source: table.dataFile,
		parts,
		rows: checkers.reduce((sum, { rows }) => sum + rows, 0),
		isRead,
		isComplete: isRead && certain.every(Boolean),
		isRegular: checkers.every((checker) => checker.isIntact && checker.unnumbered === 0),
		nextNumber: numberRows(table, checkers, keys),
		keys: isRead ? keys : new TableKeys()
	};
}
function readHeaders(table, csvs, report) {
	const inSomeHeader = new Set(csvs.flatMap(({ header }) => header.cells.map(looseName)));
	return csvs.flatMap((csv, index) => {
		const mayBeAbsent = (column) => column.autoIncrement || column.nullable && (index > 0 || csvs.length > 1 && inSomeHeader.has(looseName(headerName(column))));
		const columns = matchHeader(csv, table, mayBeAbsent, report);
		return columns && checkPreamble(csv, columns, report) ? [{
			csv,
			columns
		}] : [];
	});
}
/** Whatever severity the settings give these faults, a guess is not loaded. */
function isCertain(table, { columns, surveyed }, { faults }) {
	const isAmbiguous = [...surveyed?.values() ?? []].some(({ fault }) => fault.rule === "csv/ambiguous");
	return table.columns.every((column) => column.autoIncrement || column.nullable || columns.includes(column)) && !isAmbiguous && !faults.has("csv/merged-rows", "");
}
function checkRows(check, headers) {
	const keys = new TableKeys();
	const ledgerFor = check.openLedger?.();
	const checkers = [];
	const parts = [];
	let offset = 0;
	for (const header of headers) {
		const { csv, columns } = header;
		const part = {
			csv,
			fields: fieldsOf(header, check.engine),
			offset,
			boundaries: [],
			fixable: []
		};
		parts.push(part);
		const checker = new RowChecker(check.table, part, new KeyChecks(check, keys, parts), new RowFaults(ledgerFor?.(columns, csv.file)));
		checkers.push(checker);
		part.boundaries = walk(csv, {
			columns: columns.length,
			visit: (record) => checker.check(record),
			openShortcut: (scanner) => new CheckShortcut(scanner, checker),
			isDone: () => checker.stop !== void 0
		});
		offset += part.boundaries.at(-1)?.line ?? 0;
		if (checker.stop === "regional spelling") break;
	}
	return {
		checkers,
		parts,
		keys
	};
}
function fieldsOf({ csv, columns, surveyed }, engine) {
	return columns.map((column) => {
		if (!column) return void 0;
		const spelling = configuredSpelling(column.type, csv.settings) ?? surveyed?.get(column)?.spelling;
		const tally = !surveyed && !spelling && spellingsFor(column.type) ? new SpellingTally(column.type) : void 0;
		const read = cellReader(column.type, spelling, csv.settings.nulls, engine);
		const isAmbiguous = surveyed?.get(column)?.fault.rule === "csv/ambiguous";
		return {
			column,
			spelling,
			engine,
			read,
			judge: judgeFor(column),
			isDoubtful: isAmbiguous ? doubtIn(column.type) : void 0,
			isRegional: tally && ((text) => tally.isRegional(text))
		};
	});
}
function doubtIn(type) {
	const [first, second] = (spellingsFor(type) ?? []).map((spelling) => cellReader(type, spelling));
	return (cell) => first?.(cell) !== second?.(cell);
}
/** Rows without a number get the ones after the highest, in the order of the files, so every run gives the same keys. */
function numberRows(table, checkers, keys) {
	const counter = table.columns.find((column) => column.autoIncrement);
	const countIn = ({ fields, rows, unnumbered }) => fields.some((field) => field?.column === counter) ? unnumbered : rows;
	const unnumbered = checkers.reduce((sum, checker) => sum + countIn(checker), 0);
	if (!counter || unnumbered === 0) return 1n;
	const numbers = keys.open([counter.name]);
	let highest = 0n;
	for (const text of numbers.texts()) if (BigInt(text) > highest) highest = BigInt(text);
	for (let offset = 1; offset <= unnumbered; offset++) numbers.addText(String(highest + BigInt(offset)), 0);
	return highest + 1n;
}
// src/model/order.ts
/** Orders items so that each follows its parents. In a cycle, the item met first comes last. */
function sortByParents(items, parentsOf) {
	const unvisited = require_core.byName(items);
	const sorted = [];
	const path = [];
	for (const item of items) {
		if (unvisited.delete(item.name)) path.push(item);
		for (let current = path.at(-1); current; current = path.at(-1)) {
			const parent = parentsOf(current).flatMap((name) => unvisited.get(name) ?? [])[0];
			if (parent) {
				unvisited.delete(parent.name);
				path.push(parent);
			} else {
				sorted.push(current);
				path.pop();
			}
		}
	}
	return sorted;
}
function parentsFirst(tables) {
	return sortByParents(tables, (table) => table.relations.map((relation) => relation.parent.table));
}
// src/project/check-data.ts
var check_data_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ checkData: () => checkData });
const SILENT = () => {};
/** Reads a table's files on their own: no relations, and no findings. */
function inspectFile(project, table, referenced = []) {
	return readFiles(project, {
		table,
		referenced,
		parentKeys: /* @__PURE__ */ new Map()
	}, SILENT);
}
async function readFiles({ files, settings }, check, report) {
	const { dataFiles, columns } = check.table;
	const csvs = [];
	for (const file of dataFiles) {
		const diskPath = await files.locate(file);
		const csv = diskPath && openCsv(file, diskPath, columns.map(headerName), require_core.csvSettingsFor(settings, file), report);
		if (csv) csvs.push(csv);
	}
	if (csvs.length === 0) return void 0;
	return checkFiles({
		...check,
		csvs,
		engine: settings.engine
	}, report);
}
/** Checks the CSV files of the given tables. A parent that is not among them is read for its keys only. */
async function checkData(project, tables, ledgers) {
	const size = {
		total: await bytesOf(project, tables),
		unit: "bytes"
	};
	return require_core.tracked("Checking the CSV files", size, () => checkInOrder(project, tables, ledgers));
}
async function bytesOf({ files }, tables) {
	let bytes = 0;
	for (const file of tables.flatMap(({ dataFiles }) => dataFiles)) {
		const diskPath = await files.locate(file);
		if (diskPath) bytes += (0, node_fs.statSync)(diskPath).size;
	}
	return bytes;
}
async function checkInOrder(project, tables, ledgers) {
	const all = require_core.byName(project.tables);
	const parents = require_core.groupBy(tables.flatMap((table) => table.relations.map(({ parent }) => parent)), (parent) => parent.table);
	const referencedIn = (table) => parents.get(table)?.map(({ columns }) => columns) ?? [];
	const checked = /* @__PURE__ */ new Map();
	const keys = /* @__PURE__ */ new Map();
	const parentKeysOf = async (table) => {
		const parentKeys = /* @__PURE__ */ new Map();
		for (const relation of table.relations) {
			const { table: name, columns } = relation.parent;
			if (!keys.has(name)) keys.set(name, (await inspectFile(project, all.get(name), referencedIn(name)))?.keys);
			const values = keys.get(name)?.get(columns);
			if (values) parentKeys.set(relation, values);
		}
		return parentKeys;
	};
	const fixable = /* @__PURE__ */ new Map();
	const onRead = (parts) => {
		for (const part of parts) fixable.set(part.csv.file, part.fixable);
	};
	for (const table of parentsFirst(tables)) {
		if (!table.dataFile || table.columns.length > require_core.LIMITS.columns) continue;
		const result = await readFiles(project, {
			table,
			referenced: referencedIn(table.name),
			parentKeys: await parentKeysOf(table),
			openLedger: ledgers?.get(table),
			onRead
		}, project.collector.report);
		keys.set(table.name, result?.keys);
		if (result) checked.set(table.name, result);
	}
	project.collector.markFixable(fixable);
	return checked;
}
// src/data/rows/read-rows.ts
/** For comparing files that may have faults: such a cell is its own text. */
const KEEP_TEXT = (_fault, _place, cell = "") => cell;
/** The rows of a table's files as `check` read them. */
function* readRows(file, onFault) {
	let next = file.nextNumber;
	const nextNumber = () => String(next++);
	for (const part of file.parts) yield* rowsOf(file.table, part, bodyOf(part.csv), nextNumber, onFault);
}
function* rowsOf(table, part, records, nextNumber, onFault) {
	const { fields, csv } = part;
	const sources = table.columns.map((column) => {
		const index = cellIndexOf(part, column.name);
		return {
			column,
			index,
			read: fields[index]?.read
		};
	});
	const cellValue = ({ column, index, read }, { cells, line }) => {
		const value = read ? read(cells[index] ?? "") : null;
		if (value === null) return column.autoIncrement ? nextNumber() : null;
		return require_core.isFault(value) ? onFault(value, `${csv.file}:${line}`, cells[index]) : value;
	};
	for (const record of records) {
		const { cells, line, broken } = record;
		if (broken || cells.length > fields.length && !isBlank(cells.slice(fields.length))) onFault(broken ?? { message: "the row has more cells than the header" }, `${csv.file}:${line}`);
		yield {
			part,
			line,
			cells,
			values: sources.map((source) => cellValue(source, record))
		};
	}
}
// src/data/rows/fast/digest-shortcut.ts
/** Digests a row from the values that the scanner has, and reads only the cells that it does not know. */
var DigestShortcut = class {
	scanner;
	job;
	learners;
	key = new KeyBytes();
	lacksNumbers;
	constructor(scanner, job) {
		this.scanner = scanner;
		this.job = job;
		const { part, cells } = job;
		for (const index of part.fields.keys()) ignoreColumn(scanner, index);
		this.learners = [];
		for (const cell of cells) if (cell.index >= 0) this.learners[cell.index] = this.learnerOf(cell);
		this.lacksNumbers = cells.some(({ index, read }) => index < 0 && read("") === void 0);
		scanner.setDigested(cells.map(({ index }) => index));
	}
	visit(row) {
		const { job, key } = this;
		const { flags } = row;
		if (flags & 4) return;
		const hasKey = job.keyCells.length > 0;
		const isRead = !(flags & 2 || this.lacksNumbers) && (!(flags & 1) || this.readUnknownCells(row));
		const digest = isRead ? this.scanner.digest(row.at, job.seed) : 0;
		if (isRead && (!hasKey || key.read(row, job.keyCells))) job.onRow(hasKey ? key : void 0, digest, row.line);
		else job.visit(row.record());
	}
	readUnknownCells(row) {
		this.scanner.forgetValues();
		for (const { index, read } of this.job.cells) {
			if (index < 0 || row.valueLength(index) !== -2) continue;
			const cell = row.text(index);
			const value = read(cell);
			if (value === void 0) return false;
			this.scanner.giveValue(row.cellAt(index), value);
			this.learners[index]?.offer(cell);
		}
		return true;
	}
	learnerOf({ index, isRetyped, read }) {
		const { fields, csv } = this.job.part;
		const field = fields[index];
		return new Learner(this.scanner, index, {
			type: field.column.type,
			pass: (cell) => require_core.isFault(field.read(cell)) ? void 0 : read(cell),
			wantsValue: true,
			isIrregular: isRetyped,
			mayLoseDigits: () => false,
			freeText: () => isRetyped ? NO_FREE_TEXT : freeTextOf(field.column.type),
			nulls: csv.settings.nulls ?? []
		});
	}
};
// src/data/rows/row-digests.ts
/** Random, so that no row can be written to look like another. */
const SEED = Math.random() * 2 ** 32 >>> 0;
/** Boils each row of a table down to its key and a digest of its values. A cell with a fault is its own text. */
var RowDigests = class {
	file;
	columns;
	/** The lines of the rows whose number we give out. */
	unnumbered = new IntegerRuns();
	numbersGiven = 0;
	constructor(file, columns) {
		this.file = file;
		this.columns = columns;
	}
	/** `skipped` has the records to leave out, by file. */
	read(skipped, listener) {
		for (const part of this.file.parts) {
			const job = this.jobFor(part, listener);
			walk(part.csv, {
				columns: part.fields.length,
				visit: job.visit,
				openShortcut: (scanner) => new DigestShortcut(scanner, job),
				skipped: skipped.get(part.csv.file)
			});
		}
	}
	/** The rows on these lines of the table, in the order of the files. They have to have been read. */
	*fetch(tableLines) {
		const sorted = [...Float64Array.from(tableLines).sort()];
		const { parts } = this.file;
		for (const [nth, part] of parts.entries()) {
			const end = parts[nth + 1]?.offset ?? Number.POSITIVE_INFINITY;
			const lines = sorted.filter((line) => line > part.offset && line <= end).map((line) => line - part.offset);
			if (lines.length === 0) continue;
			const layout = this.columns.map((column) => cellOf(part, column));
			for (const { cells, line } of recordsAt(part.csv, lines, part.boundaries)) yield new FetchedRow(part, line, cells, layout, this);
		}
	}
	/** The value of the nth column in a row that leaves it to us. */
	numberAt(tableLine, nth) {
		const number = String(this.file.nextNumber + BigInt(this.unnumbered.find(tableLine)));
		return this.columns[nth]?.normalise?.(number) ?? number;
	}
	jobFor(part, listener) {
		const { columns } = this;
		const cells = columns.map((column) => cellOf(part, column));
		const onRow = (key, digest, line) => listener(key, digest, part.offset + line);
		const visit = (record) => {
			if (!record.broken && isBlank(record.cells)) return;
			const values = cells.map(({ index, read }, nth) => {
				const value = read(record.cells[index] ?? "");
				return value === void 0 ? this.giveNumber(part.offset + record.line, nth) : value;
			});
			const key = values.filter((_, nth) => columns[nth]?.isKey);
			const digest = availableScanner()?.digestOf(values, SEED) ?? digestOf(values);
			onRow(key.length > 0 ? keyOf(key) : void 0, digest, record.line);
		};
		return {
			part,
			cells,
			keyCells: cells.filter((_, nth) => columns[nth]?.isKey).map(({ index }) => index),
			seed: SEED,
			visit,
			onRow
		};
	}
	giveNumber(tableLine, nth) {
		this.unnumbered.append(tableLine, this.numbersGiven++);
		return this.numberAt(tableLine, nth);
	}
};
/** A row whose cells are read only if they are asked for. They are named by their place among the digested columns. */
var FetchedRow = class {
	part;
	line;
	cells;
	layout;
	owner;
	constructor(part, line, cells, layout, owner) {
		this.part = part;
		this.line = line;
		this.cells = cells;
		this.layout = layout;
		this.owner = owner;
	}
	/** A number that is unique in the table. */
	get tableLine() {
		return this.part.offset + this.line;
	}
	text(nth) {
		return this.cells[this.layout[nth].index] ?? "";
	}
	value(nth) {
		const value = this.layout[nth].read(this.text(nth));
		return value === void 0 ? this.owner.numberAt(this.tableLine, nth) : value;
	}
};
function cellOf(part, { column, normalise }) {
	const index = cellIndexOf(part, column.name);
	const field = part.fields[index];
	const read = (cell) => {
		const reading = field ? field.read(cell) : null;
		if (reading === null) return column.autoIncrement ? void 0 : null;
		const value = require_core.isFault(reading) ? cell : reading;
		return normalise && value ? normalise(value) : value;
	};
	return {
		index,
		isRetyped: normalise !== void 0,
		read
	};
}
function keyOf(values) {
	const bytes = Buffer.from(values.join("\0"));
	return {
		bytes,
		start: 0,
		end: bytes.length
	};
}
/** Without the scanner. 53 bits from two multiplicative hashes: two rows look alike once in 10^15 times. */
function digestOf(values) {
	let high = SEED | 0;
	let low = 461845907;
	for (const value of values) {
		const length = value?.length ?? 0;
		for (let at = 0; at <= length; at++) {
			const code = at < length ? value.charCodeAt(at) : 65536 + Number(value === null);
			high = Math.imul(high ^ code, 0x9e3779b1);
			high ^= high >>> 15;
			low = Math.imul(low ^ code, 0x5f356495);
			low ^= low >>> 13;
		}
	}
	return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
// src/generated/assetsapi.ts
const validate = validate10;
const schema11 = {
	"$schema": "http://json-schema.org/draft-07/schema#",
	"title": "AssetsAPI schema.yaml",
	"type": "object",
	"examples": [{ "Country": { "columns": { "code": "char(2)" } } }],
	"properties": {
		"version": {
			"description": "The version of the format.",
			"enum": [
				"1.0",
				1,
				"1"
			],
			"examples": ["1.0"]
		},
		"detect_relations": {
			"description": "Link each <asset>_id column to that asset.",
			"type": "boolean",
			"examples": [true]
		},
		"directory": {
			"description": "The folder of the CSV files; / is the root.",
			"type": "string",
			"examples": ["assets"]
		}
	},
	"additionalProperties": { "$ref": "#/definitions/asset" },
	"definitions": {
		"asset": {
			"description": "A table and its CSV file.",
			"type": ["object", "null"],
			"properties": {
				"comment": {
					"description": "A note for readers. It is stored in the database where the engine has comments.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": ["Shown on the profile"]
				},
				"renamedFrom": {
					"description": "The previous name. migrate renames it and keeps the data.",
					"type": ["string", "number"],
					"examples": ["old_name"]
				},
				"path": {
					"description": "The CSV file, from the root; or a pattern or a list, for a table in many files. A leading ! leaves files out.",
					"type": ["string", "array"],
					"minLength": 1,
					"minItems": 1,
					"items": {
						"type": "string",
						"minLength": 1,
						"examples": ["data/*.csv"]
					},
					"examples": ["data/Country.csv"]
				},
				"columns": {
					"description": "The columns by name. Without them, the CSV header gives untyped columns.",
					"type": ["object", "null"],
					"additionalProperties": { "$ref": "#/definitions/column" },
					"examples": [{
						"id": "integer",
						"name": "string(80)"
					}]
				},
				"relations": {
					"description": "The relations by name.",
					"type": ["object", "null"],
					"additionalProperties": { "$ref": "#/definitions/relation" },
					"examples": [{ "Country": { "local": "country_id" } }]
				},
				"indexes": {
					"description": "The indexes by name.",
					"type": ["object", "null"],
					"additionalProperties": { "$ref": "#/definitions/index" },
					"examples": [{ "by_name": { "fields": ["name"] } }]
				},
				"checks": {
					"description": "Named conditions on each row, written as in SQL.",
					"type": ["object", "null"],
					"additionalProperties": {
						"type": "string",
						"minLength": 1,
						"examples": ["ends >= starts"]
					},
					"examples": [{ "span": "ends >= starts" }]
				},
				"sorted": {
					"description": "The order of the rows in each file: columns, each with an optional DESC.",
					"type": ["array", "string"],
					"minItems": 1,
					"items": {
						"type": ["string", "number"],
						"examples": ["name"]
					},
					"examples": [["name"]]
				}
			},
			"additionalProperties": false,
			"examples": [{ "columns": { "id": "integer" } }]
		},
		"column": {
			"description": "A type, or a map with a type.",
			"type": ["string", "object"],
			"properties": {
				"type": {
					"description": "The type, with its size in parentheses.",
					"type": "string",
					"examples": [
						"string(255)",
						"char(2)",
						"text",
						"longtext",
						"integer",
						"integer(8)",
						"decimal(8,2)",
						"float",
						"double",
						"date",
						"datetime",
						"point",
						"enum",
						"set",
						"boolean",
						"time",
						"timestamp",
						"uuid",
						"json"
					]
				},
				"comment": {
					"description": "A note for readers. It is stored in the database where the engine has comments.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": ["Shown on the profile"]
				},
				"primary": {
					"description": "Part of the primary key.",
					"type": "boolean",
					"examples": [true]
				},
				"autoincrement": {
					"description": "Empty or absent cells are numbered.",
					"type": "boolean",
					"examples": [true]
				},
				"length": {
					"description": "The size, when the type has none in parentheses.",
					"type": "integer",
					"minimum": 1,
					"examples": [80]
				},
				"values": {
					"description": "The values of an enum or set.",
					"type": "array",
					"items": {
						"type": [
							"string",
							"number",
							"boolean"
						],
						"examples": ["draft"]
					},
					"examples": [["draft", "live"]]
				},
				"backfill": {
					"description": "What migrate puts into the existing rows of a new column, and the NULLs of one that becomes required.",
					"type": [
						"string",
						"number",
						"boolean",
						"null",
						"object"
					],
					"properties": { "sql": {
						"description": "An SQL expression over the row's other columns.",
						"type": "string",
						"minLength": 1,
						"examples": ["lower(name)"]
					} },
					"required": ["sql"],
					"additionalProperties": false,
					"examples": [0]
				},
				"default": {
					"description": "The value for rows inserted without this column.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [0]
				},
				"unique": {
					"description": "No two rows share a value. With per-file, no two in the same file.",
					"enum": [
						true,
						false,
						"per-file"
					],
					"examples": [true]
				},
				"index": {
					"description": "Index the column.",
					"type": "boolean",
					"examples": [true]
				},
				"unsigned": {
					"description": "No negative numbers.",
					"type": "boolean",
					"examples": [true]
				},
				"nullable": {
					"description": "Cells may be empty. On by default.",
					"type": "boolean",
					"examples": [true]
				},
				"notnull": {
					"description": "The opposite of nullable.",
					"type": "boolean",
					"examples": [true]
				},
				"renamedFrom": {
					"description": "The previous name. migrate renames it and keeps the data.",
					"type": ["string", "number"],
					"examples": ["old_name"]
				},
				"header": {
					"description": "The column's name in the CSV header, where that is no fit name for a database.",
					"type": ["string", "number"],
					"examples": ["Price in EUR"]
				},
				"required": {
					"description": "Another word for notnull.",
					"type": "boolean",
					"examples": [true]
				},
				"pattern": {
					"description": "A regular expression that the whole value has to match.",
					"type": "string",
					"minLength": 1,
					"examples": ["'[a-z]+'"]
				},
				"format": {
					"description": "A common form of text.",
					"enum": [
						"email",
						"url",
						"hostname",
						"ipv4",
						"ipv6",
						"uuid",
						"slug",
						"phone",
						"color",
						"semver",
						"language",
						"timezone"
					],
					"examples": ["email"]
				},
				"min": {
					"description": "The lowest number, date or time.",
					"type": ["number", "string"],
					"examples": [0]
				},
				"max": {
					"description": "The highest number, date or time.",
					"type": ["number", "string"],
					"examples": [100]
				},
				"minLength": {
					"description": "The fewest characters in a cell that is not empty.",
					"type": "integer",
					"minimum": 0,
					"examples": [2]
				},
				"separator": {
					"description": "Makes the cell a list. pattern, format, values, min, max and relations then apply to each item.",
					"type": "string",
					"minLength": 1,
					"examples": [","]
				}
			},
			"additionalProperties": false,
			"examples": [
				"string(255)",
				"char(2)",
				"text",
				"longtext",
				"integer",
				"integer(8)",
				"decimal(8,2)",
				"float",
				"double",
				"date",
				"datetime",
				"point",
				"enum",
				"set",
				"boolean",
				"time",
				"timestamp",
				"uuid",
				"json"
			],
			"required": ["type"]
		},
		"relation": {
			"description": "A link to another asset.",
			"type": ["object", "null"],
			"properties": {
				"asset": {
					"description": "The other asset. Defaults to the relation's name.",
					"type": ["string", "number"],
					"examples": ["Country"]
				},
				"local": {
					"description": "The column or columns here. Defaults to <name>_id.",
					"type": [
						"string",
						"number",
						"array"
					],
					"minItems": 1,
					"items": {
						"type": ["string", "number"],
						"examples": ["country_id"]
					},
					"examples": ["country_id"]
				},
				"foreign": {
					"description": "The column or columns there. Defaults to id.",
					"type": [
						"string",
						"number",
						"array"
					],
					"minItems": 1,
					"items": {
						"type": ["string", "number"],
						"examples": ["id"]
					},
					"examples": ["id"]
				},
				"type": {
					"description": "How many rows here share one row there.",
					"enum": ["one", "many"],
					"examples": ["many"]
				}
			},
			"additionalProperties": false,
			"examples": [{
				"local": "country_id",
				"foreign": "id"
			}]
		},
		"index": {
			"description": "An index over one or more columns.",
			"type": "object",
			"properties": {
				"fields": {
					"description": "The columns, in order.",
					"type": ["array", "string"],
					"minItems": 1,
					"items": {
						"type": ["string", "number"],
						"examples": ["name"]
					},
					"examples": [["name"]]
				},
				"type": {
					"description": "unique forbids repeated values.",
					"enum": ["unique", "index"],
					"examples": ["unique"]
				}
			},
			"additionalProperties": false,
			"examples": [{ "fields": ["name"] }],
			"required": ["fields"]
		}
	}
};
const schema12 = {
	"description": "A table and its CSV file.",
	"type": ["object", "null"],
	"properties": {
		"comment": {
			"description": "A note for readers. It is stored in the database where the engine has comments.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": ["Shown on the profile"]
		},
		"renamedFrom": {
			"description": "The previous name. migrate renames it and keeps the data.",
			"type": ["string", "number"],
			"examples": ["old_name"]
		},
		"path": {
			"description": "The CSV file, from the root; or a pattern or a list, for a table in many files. A leading ! leaves files out.",
			"type": ["string", "array"],
			"minLength": 1,
			"minItems": 1,
			"items": {
				"type": "string",
				"minLength": 1,
				"examples": ["data/*.csv"]
			},
			"examples": ["data/Country.csv"]
		},
		"columns": {
			"description": "The columns by name. Without them, the CSV header gives untyped columns.",
			"type": ["object", "null"],
			"additionalProperties": { "$ref": "#/definitions/column" },
			"examples": [{
				"id": "integer",
				"name": "string(80)"
			}]
		},
		"relations": {
			"description": "The relations by name.",
			"type": ["object", "null"],
			"additionalProperties": { "$ref": "#/definitions/relation" },
			"examples": [{ "Country": { "local": "country_id" } }]
		},
		"indexes": {
			"description": "The indexes by name.",
			"type": ["object", "null"],
			"additionalProperties": { "$ref": "#/definitions/index" },
			"examples": [{ "by_name": { "fields": ["name"] } }]
		},
		"checks": {
			"description": "Named conditions on each row, written as in SQL.",
			"type": ["object", "null"],
			"additionalProperties": {
				"type": "string",
				"minLength": 1,
				"examples": ["ends >= starts"]
			},
			"examples": [{ "span": "ends >= starts" }]
		},
		"sorted": {
			"description": "The order of the rows in each file: columns, each with an optional DESC.",
			"type": ["array", "string"],
			"minItems": 1,
			"items": {
				"type": ["string", "number"],
				"examples": ["name"]
			},
			"examples": [["name"]]
		}
	},
	"additionalProperties": false,
	"examples": [{ "columns": { "id": "integer" } }]
};
const schema13 = {
	"description": "A type, or a map with a type.",
	"type": ["string", "object"],
	"properties": {
		"type": {
			"description": "The type, with its size in parentheses.",
			"type": "string",
			"examples": [
				"string(255)",
				"char(2)",
				"text",
				"longtext",
				"integer",
				"integer(8)",
				"decimal(8,2)",
				"float",
				"double",
				"date",
				"datetime",
				"point",
				"enum",
				"set",
				"boolean",
				"time",
				"timestamp",
				"uuid",
				"json"
			]
		},
		"comment": {
			"description": "A note for readers. It is stored in the database where the engine has comments.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": ["Shown on the profile"]
		},
		"primary": {
			"description": "Part of the primary key.",
			"type": "boolean",
			"examples": [true]
		},
		"autoincrement": {
			"description": "Empty or absent cells are numbered.",
			"type": "boolean",
			"examples": [true]
		},
		"length": {
			"description": "The size, when the type has none in parentheses.",
			"type": "integer",
			"minimum": 1,
			"examples": [80]
		},
		"values": {
			"description": "The values of an enum or set.",
			"type": "array",
			"items": {
				"type": [
					"string",
					"number",
					"boolean"
				],
				"examples": ["draft"]
			},
			"examples": [["draft", "live"]]
		},
		"backfill": {
			"description": "What migrate puts into the existing rows of a new column, and the NULLs of one that becomes required.",
			"type": [
				"string",
				"number",
				"boolean",
				"null",
				"object"
			],
			"properties": { "sql": {
				"description": "An SQL expression over the row's other columns.",
				"type": "string",
				"minLength": 1,
				"examples": ["lower(name)"]
			} },
			"required": ["sql"],
			"additionalProperties": false,
			"examples": [0]
		},
		"default": {
			"description": "The value for rows inserted without this column.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [0]
		},
		"unique": {
			"description": "No two rows share a value. With per-file, no two in the same file.",
			"enum": [
				true,
				false,
				"per-file"
			],
			"examples": [true]
		},
		"index": {
			"description": "Index the column.",
			"type": "boolean",
			"examples": [true]
		},
		"unsigned": {
			"description": "No negative numbers.",
			"type": "boolean",
			"examples": [true]
		},
		"nullable": {
			"description": "Cells may be empty. On by default.",
			"type": "boolean",
			"examples": [true]
		},
		"notnull": {
			"description": "The opposite of nullable.",
			"type": "boolean",
			"examples": [true]
		},
		"renamedFrom": {
			"description": "The previous name. migrate renames it and keeps the data.",
			"type": ["string", "number"],
			"examples": ["old_name"]
		},
		"header": {
			"description": "The column's name in the CSV header, where that is no fit name for a database.",
			"type": ["string", "number"],
			"examples": ["Price in EUR"]
		},
		"required": {
			"description": "Another word for notnull.",
			"type": "boolean",
			"examples": [true]
		},
		"pattern": {
			"description": "A regular expression that the whole value has to match.",
			"type": "string",
			"minLength": 1,
			"examples": ["'[a-z]+'"]
		},
		"format": {
			"description": "A common form of text.",
			"enum": [
				"email",
				"url",
				"hostname",
				"ipv4",
				"ipv6",
				"uuid",
				"slug",
				"phone",
				"color",
				"semver",
				"language",
				"timezone"
			],
			"examples": ["email"]
		},
		"min": {
			"description": "The lowest number, date or time.",
			"type": ["number", "string"],
			"examples": [0]
		},
		"max": {
			"description": "The highest number, date or time.",
			"type": ["number", "string"],
			"examples": [100]
		},
		"minLength": {
			"description": "The fewest characters in a cell that is not empty.",
			"type": "integer",
			"minimum": 0,
			"examples": [2]
		},
		"separator": {
			"description": "Makes the cell a list. pattern, format, values, min, max and relations then apply to each item.",
			"type": "string",
			"minLength": 1,
			"examples": [","]
		}
	},
	"additionalProperties": false,
	"examples": [
		"string(255)",
		"char(2)",
		"text",
		"longtext",
		"integer",
		"integer(8)",
		"decimal(8,2)",
		"float",
		"double",
		"date",
		"datetime",
		"point",
		"enum",
		"set",
		"boolean",
		"time",
		"timestamp",
		"uuid",
		"json"
	],
	"required": ["type"]
};
const schema14 = {
	"description": "A link to another asset.",
	"type": ["object", "null"],
	"properties": {
		"asset": {
			"description": "The other asset. Defaults to the relation's name.",
			"type": ["string", "number"],
			"examples": ["Country"]
		},
		"local": {
			"description": "The column or columns here. Defaults to <name>_id.",
			"type": [
				"string",
				"number",
				"array"
			],
			"minItems": 1,
			"items": {
				"type": ["string", "number"],
				"examples": ["country_id"]
			},
			"examples": ["country_id"]
		},
		"foreign": {
			"description": "The column or columns there. Defaults to id.",
			"type": [
				"string",
				"number",
				"array"
			],
			"minItems": 1,
			"items": {
				"type": ["string", "number"],
				"examples": ["id"]
			},
			"examples": ["id"]
		},
		"type": {
			"description": "How many rows here share one row there.",
			"enum": ["one", "many"],
			"examples": ["many"]
		}
	},
	"additionalProperties": false,
	"examples": [{
		"local": "country_id",
		"foreign": "id"
	}]
};
const schema15 = {
	"description": "An index over one or more columns.",
	"type": "object",
	"properties": {
		"fields": {
			"description": "The columns, in order.",
			"type": ["array", "string"],
			"minItems": 1,
			"items": {
				"type": ["string", "number"],
				"examples": ["name"]
			},
			"examples": [["name"]]
		},
		"type": {
			"description": "unique forbids repeated values.",
			"enum": ["unique", "index"],
			"examples": ["unique"]
		}
	},
	"additionalProperties": false,
	"examples": [{ "fields": ["name"] }],
	"required": ["fields"]
};
const func2 = Object.prototype.hasOwnProperty;
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
	let vErrors = null;
	let errors = 0;
	if (!(data && typeof data == "object" && !Array.isArray(data)) && data !== null) {
		const err0 = {
			instancePath,
			schemaPath: "#/type",
			keyword: "type",
			params: { type: schema12.type },
			schema: schema12.type,
			parentSchema: schema12,
			data
		};
		if (vErrors === null) vErrors = [err0];
		else vErrors.push(err0);
		errors++;
	}
	if (data && typeof data == "object" && !Array.isArray(data)) {
		for (const key0 in data) if (!(key0 === "comment" || key0 === "renamedFrom" || key0 === "path" || key0 === "columns" || key0 === "relations" || key0 === "indexes" || key0 === "checks" || key0 === "sorted")) {
			const err1 = {
				instancePath,
				schemaPath: "#/additionalProperties",
				keyword: "additionalProperties",
				params: { additionalProperty: key0 },
				schema: false,
				parentSchema: schema12,
				data
			};
			if (vErrors === null) vErrors = [err1];
			else vErrors.push(err1);
			errors++;
		}
		if (data.comment !== void 0) {
			let data0 = data.comment;
			if (typeof data0 !== "string" && !(typeof data0 == "number" && isFinite(data0)) && typeof data0 !== "boolean" && data0 !== null) {
				const err2 = {
					instancePath: instancePath + "/comment",
					schemaPath: "#/properties/comment/type",
					keyword: "type",
					params: { type: schema12.properties.comment.type },
					schema: schema12.properties.comment.type,
					parentSchema: schema12.properties.comment,
					data: data0
				};
				if (vErrors === null) vErrors = [err2];
				else vErrors.push(err2);
				errors++;
			}
		}
		if (data.renamedFrom !== void 0) {
			let data1 = data.renamedFrom;
			if (typeof data1 !== "string" && !(typeof data1 == "number" && isFinite(data1))) {
				const err3 = {
					instancePath: instancePath + "/renamedFrom",
					schemaPath: "#/properties/renamedFrom/type",
					keyword: "type",
					params: { type: schema12.properties.renamedFrom.type },
					schema: schema12.properties.renamedFrom.type,
					parentSchema: schema12.properties.renamedFrom,
					data: data1
				};
				if (vErrors === null) vErrors = [err3];
				else vErrors.push(err3);
				errors++;
			}
		}
		if (data.path !== void 0) {
			let data2 = data.path;
			if (typeof data2 !== "string" && !Array.isArray(data2)) {
				const err4 = {
					instancePath: instancePath + "/path",
					schemaPath: "#/properties/path/type",
					keyword: "type",
					params: { type: schema12.properties.path.type },
					schema: schema12.properties.path.type,
					parentSchema: schema12.properties.path,
					data: data2
				};
				if (vErrors === null) vErrors = [err4];
				else vErrors.push(err4);
				errors++;
			}
			if (typeof data2 === "string") {
				if (data2.length < 1) {
					const err5 = {
						instancePath: instancePath + "/path",
						schemaPath: "#/properties/path/minLength",
						keyword: "minLength",
						params: { limit: 1 },
						schema: 1,
						parentSchema: schema12.properties.path,
						data: data2
					};
					if (vErrors === null) vErrors = [err5];
					else vErrors.push(err5);
					errors++;
				}
			}
			if (Array.isArray(data2)) {
				if (data2.length < 1) {
					const err6 = {
						instancePath: instancePath + "/path",
						schemaPath: "#/properties/path/minItems",
						keyword: "minItems",
						params: { limit: 1 },
						schema: 1,
						parentSchema: schema12.properties.path,
						data: data2
					};
					if (vErrors === null) vErrors = [err6];
					else vErrors.push(err6);
					errors++;
				}
				const len0 = data2.length;
				for (let i0 = 0; i0 < len0; i0++) {
					let data3 = data2[i0];
					if (typeof data3 === "string") {
						if (data3.length < 1) {
							const err7 = {
								instancePath: instancePath + "/path/" + i0,
								schemaPath: "#/properties/path/items/minLength",
								keyword: "minLength",
								params: { limit: 1 },
								schema: 1,
								parentSchema: schema12.properties.path.items,
								data: data3
							};
							if (vErrors === null) vErrors = [err7];
							else vErrors.push(err7);
							errors++;
						}
					} else {
						const err8 = {
							instancePath: instancePath + "/path/" + i0,
							schemaPath: "#/properties/path/items/type",
							keyword: "type",
							params: { type: "string" },
							schema: schema12.properties.path.items.type,
							parentSchema: schema12.properties.path.items,
							data: data3
						};
						if (vErrors === null) vErrors = [err8];
						else vErrors.push(err8);
						errors++;
					}
				}
			}
		}
		if (data.columns !== void 0) {
			let data4 = data.columns;
			if (!(data4 && typeof data4 == "object" && !Array.isArray(data4)) && data4 !== null) {
				const err9 = {
					instancePath: instancePath + "/columns",
					schemaPath: "#/properties/columns/type",
					keyword: "type",
					params: { type: schema12.properties.columns.type },
					schema: schema12.properties.columns.type,
					parentSchema: schema12.properties.columns,
					data: data4
				};
				if (vErrors === null) vErrors = [err9];
				else vErrors.push(err9);
				errors++;
			}
			if (data4 && typeof data4 == "object" && !Array.isArray(data4)) for (const key1 in data4) {
				let data5 = data4[key1];
				if (typeof data5 !== "string" && !(data5 && typeof data5 == "object" && !Array.isArray(data5))) {
					const err10 = {
						instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/definitions/column/type",
						keyword: "type",
						params: { type: schema13.type },
						schema: schema13.type,
						parentSchema: schema13,
						data: data5
					};
					if (vErrors === null) vErrors = [err10];
					else vErrors.push(err10);
					errors++;
				}
				if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
					if (data5.type === void 0) {
						const err11 = {
							instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/column/required",
							keyword: "required",
							params: { missingProperty: "type" },
							schema: schema13.required,
							parentSchema: schema13,
							data: data5
						};
						if (vErrors === null) vErrors = [err11];
						else vErrors.push(err11);
						errors++;
					}
					for (const key2 in data5) if (!func2.call(schema13.properties, key2)) {
						const err12 = {
							instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/column/additionalProperties",
							keyword: "additionalProperties",
							params: { additionalProperty: key2 },
							schema: false,
							parentSchema: schema13,
							data: data5
						};
						if (vErrors === null) vErrors = [err12];
						else vErrors.push(err12);
						errors++;
					}
					if (data5.type !== void 0) {
						let data6 = data5.type;
						if (typeof data6 !== "string") {
							const err13 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/type",
								schemaPath: "#/definitions/column/properties/type/type",
								keyword: "type",
								params: { type: "string" },
								schema: schema13.properties.type.type,
								parentSchema: schema13.properties.type,
								data: data6
							};
							if (vErrors === null) vErrors = [err13];
							else vErrors.push(err13);
							errors++;
						}
					}
					if (data5.comment !== void 0) {
						let data7 = data5.comment;
						if (typeof data7 !== "string" && !(typeof data7 == "number" && isFinite(data7)) && typeof data7 !== "boolean" && data7 !== null) {
							const err14 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/comment",
								schemaPath: "#/definitions/column/properties/comment/type",
								keyword: "type",
								params: { type: schema13.properties.comment.type },
								schema: schema13.properties.comment.type,
								parentSchema: schema13.properties.comment,
								data: data7
							};
							if (vErrors === null) vErrors = [err14];
							else vErrors.push(err14);
							errors++;
						}
					}
					if (data5.primary !== void 0) {
						let data8 = data5.primary;
						if (typeof data8 !== "boolean") {
							const err15 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/primary",
								schemaPath: "#/definitions/column/properties/primary/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.primary.type,
								parentSchema: schema13.properties.primary,
								data: data8
							};
							if (vErrors === null) vErrors = [err15];
							else vErrors.push(err15);
							errors++;
						}
					}
					if (data5.autoincrement !== void 0) {
						let data9 = data5.autoincrement;
						if (typeof data9 !== "boolean") {
							const err16 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/autoincrement",
								schemaPath: "#/definitions/column/properties/autoincrement/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.autoincrement.type,
								parentSchema: schema13.properties.autoincrement,
								data: data9
							};
							if (vErrors === null) vErrors = [err16];
							else vErrors.push(err16);
							errors++;
						}
					}
					if (data5.length !== void 0) {
						let data10 = data5.length;
						if (!(typeof data10 == "number" && !(data10 % 1) && !isNaN(data10) && isFinite(data10))) {
							const err17 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length",
								schemaPath: "#/definitions/column/properties/length/type",
								keyword: "type",
								params: { type: "integer" },
								schema: schema13.properties.length.type,
								parentSchema: schema13.properties.length,
								data: data10
							};
							if (vErrors === null) vErrors = [err17];
							else vErrors.push(err17);
							errors++;
						}
						if (typeof data10 == "number" && isFinite(data10)) {
							if (data10 < 1 || isNaN(data10)) {
								const err18 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length",
									schemaPath: "#/definitions/column/properties/length/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 1
									},
									schema: 1,
									parentSchema: schema13.properties.length,
									data: data10
								};
								if (vErrors === null) vErrors = [err18];
								else vErrors.push(err18);
								errors++;
							}
						}
					}
					if (data5.values !== void 0) {
						let data11 = data5.values;
						if (Array.isArray(data11)) {
							const len1 = data11.length;
							for (let i1 = 0; i1 < len1; i1++) {
								let data12 = data11[i1];
								if (typeof data12 !== "string" && !(typeof data12 == "number" && isFinite(data12)) && typeof data12 !== "boolean") {
									const err19 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values/" + i1,
										schemaPath: "#/definitions/column/properties/values/items/type",
										keyword: "type",
										params: { type: schema13.properties.values.items.type },
										schema: schema13.properties.values.items.type,
										parentSchema: schema13.properties.values.items,
										data: data12
									};
									if (vErrors === null) vErrors = [err19];
									else vErrors.push(err19);
									errors++;
								}
							}
						} else {
							const err20 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values",
								schemaPath: "#/definitions/column/properties/values/type",
								keyword: "type",
								params: { type: "array" },
								schema: schema13.properties.values.type,
								parentSchema: schema13.properties.values,
								data: data11
							};
							if (vErrors === null) vErrors = [err20];
							else vErrors.push(err20);
							errors++;
						}
					}
					if (data5.backfill !== void 0) {
						let data13 = data5.backfill;
						if (typeof data13 !== "string" && !(typeof data13 == "number" && isFinite(data13)) && typeof data13 !== "boolean" && data13 !== null && !(data13 && typeof data13 == "object" && !Array.isArray(data13))) {
							const err21 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
								schemaPath: "#/definitions/column/properties/backfill/type",
								keyword: "type",
								params: { type: schema13.properties.backfill.type },
								schema: schema13.properties.backfill.type,
								parentSchema: schema13.properties.backfill,
								data: data13
							};
							if (vErrors === null) vErrors = [err21];
							else vErrors.push(err21);
							errors++;
						}
						if (data13 && typeof data13 == "object" && !Array.isArray(data13)) {
							if (data13.sql === void 0) {
								const err22 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
									schemaPath: "#/definitions/column/properties/backfill/required",
									keyword: "required",
									params: { missingProperty: "sql" },
									schema: schema13.properties.backfill.required,
									parentSchema: schema13.properties.backfill,
									data: data13
								};
								if (vErrors === null) vErrors = [err22];
								else vErrors.push(err22);
								errors++;
							}
							for (const key3 in data13) if (!(key3 === "sql")) {
								const err23 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
									schemaPath: "#/definitions/column/properties/backfill/additionalProperties",
									keyword: "additionalProperties",
									params: { additionalProperty: key3 },
									schema: false,
									parentSchema: schema13.properties.backfill,
									data: data13
								};
								if (vErrors === null) vErrors = [err23];
								else vErrors.push(err23);
								errors++;
							}
							if (data13.sql !== void 0) {
								let data14 = data13.sql;
								if (typeof data14 === "string") {
									if (data14.length < 1) {
										const err24 = {
											instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill/sql",
											schemaPath: "#/definitions/column/properties/backfill/properties/sql/minLength",
											keyword: "minLength",
											params: { limit: 1 },
											schema: 1,
											parentSchema: schema13.properties.backfill.properties.sql,
											data: data14
										};
										if (vErrors === null) vErrors = [err24];
										else vErrors.push(err24);
										errors++;
									}
								} else {
									const err25 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill/sql",
										schemaPath: "#/definitions/column/properties/backfill/properties/sql/type",
										keyword: "type",
										params: { type: "string" },
										schema: schema13.properties.backfill.properties.sql.type,
										parentSchema: schema13.properties.backfill.properties.sql,
										data: data14
									};
									if (vErrors === null) vErrors = [err25];
									else vErrors.push(err25);
									errors++;
								}
							}
						}
					}
					if (data5.default !== void 0) {
						let data15 = data5.default;
						if (typeof data15 !== "string" && !(typeof data15 == "number" && isFinite(data15)) && typeof data15 !== "boolean" && data15 !== null) {
							const err26 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/default",
								schemaPath: "#/definitions/column/properties/default/type",
								keyword: "type",
								params: { type: schema13.properties.default.type },
								schema: schema13.properties.default.type,
								parentSchema: schema13.properties.default,
								data: data15
							};
							if (vErrors === null) vErrors = [err26];
							else vErrors.push(err26);
							errors++;
						}
					}
					if (data5.unique !== void 0) {
						let data16 = data5.unique;
						if (!(data16 === true || data16 === false || data16 === "per-file")) {
							const err27 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unique",
								schemaPath: "#/definitions/column/properties/unique/enum",
								keyword: "enum",
								params: { allowedValues: schema13.properties.unique.enum },
								schema: schema13.properties.unique.enum,
								parentSchema: schema13.properties.unique,
								data: data16
							};
							if (vErrors === null) vErrors = [err27];
							else vErrors.push(err27);
							errors++;
						}
					}
					if (data5.index !== void 0) {
						let data17 = data5.index;
						if (typeof data17 !== "boolean") {
							const err28 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/index",
								schemaPath: "#/definitions/column/properties/index/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.index.type,
								parentSchema: schema13.properties.index,
								data: data17
							};
							if (vErrors === null) vErrors = [err28];
							else vErrors.push(err28);
							errors++;
						}
					}
					if (data5.unsigned !== void 0) {
						let data18 = data5.unsigned;
						if (typeof data18 !== "boolean") {
							const err29 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unsigned",
								schemaPath: "#/definitions/column/properties/unsigned/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.unsigned.type,
								parentSchema: schema13.properties.unsigned,
								data: data18
							};
							if (vErrors === null) vErrors = [err29];
							else vErrors.push(err29);
							errors++;
						}
					}
					if (data5.nullable !== void 0) {
						let data19 = data5.nullable;
						if (typeof data19 !== "boolean") {
							const err30 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/nullable",
								schemaPath: "#/definitions/column/properties/nullable/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.nullable.type,
								parentSchema: schema13.properties.nullable,
								data: data19
							};
							if (vErrors === null) vErrors = [err30];
							else vErrors.push(err30);
							errors++;
						}
					}
					if (data5.notnull !== void 0) {
						let data20 = data5.notnull;
						if (typeof data20 !== "boolean") {
							const err31 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/notnull",
								schemaPath: "#/definitions/column/properties/notnull/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.notnull.type,
								parentSchema: schema13.properties.notnull,
								data: data20
							};
							if (vErrors === null) vErrors = [err31];
							else vErrors.push(err31);
							errors++;
						}
					}
					if (data5.renamedFrom !== void 0) {
						let data21 = data5.renamedFrom;
						if (typeof data21 !== "string" && !(typeof data21 == "number" && isFinite(data21))) {
							const err32 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/renamedFrom",
								schemaPath: "#/definitions/column/properties/renamedFrom/type",
								keyword: "type",
								params: { type: schema13.properties.renamedFrom.type },
								schema: schema13.properties.renamedFrom.type,
								parentSchema: schema13.properties.renamedFrom,
								data: data21
							};
							if (vErrors === null) vErrors = [err32];
							else vErrors.push(err32);
							errors++;
						}
					}
					if (data5.header !== void 0) {
						let data22 = data5.header;
						if (typeof data22 !== "string" && !(typeof data22 == "number" && isFinite(data22))) {
							const err33 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/header",
								schemaPath: "#/definitions/column/properties/header/type",
								keyword: "type",
								params: { type: schema13.properties.header.type },
								schema: schema13.properties.header.type,
								parentSchema: schema13.properties.header,
								data: data22
							};
							if (vErrors === null) vErrors = [err33];
							else vErrors.push(err33);
							errors++;
						}
					}
					if (data5.required !== void 0) {
						let data23 = data5.required;
						if (typeof data23 !== "boolean") {
							const err34 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/required",
								schemaPath: "#/definitions/column/properties/required/type",
								keyword: "type",
								params: { type: "boolean" },
								schema: schema13.properties.required.type,
								parentSchema: schema13.properties.required,
								data: data23
							};
							if (vErrors === null) vErrors = [err34];
							else vErrors.push(err34);
							errors++;
						}
					}
					if (data5.pattern !== void 0) {
						let data24 = data5.pattern;
						if (typeof data24 === "string") {
							if (data24.length < 1) {
								const err35 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/pattern",
									schemaPath: "#/definitions/column/properties/pattern/minLength",
									keyword: "minLength",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema13.properties.pattern,
									data: data24
								};
								if (vErrors === null) vErrors = [err35];
								else vErrors.push(err35);
								errors++;
							}
						} else {
							const err36 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/pattern",
								schemaPath: "#/definitions/column/properties/pattern/type",
								keyword: "type",
								params: { type: "string" },
								schema: schema13.properties.pattern.type,
								parentSchema: schema13.properties.pattern,
								data: data24
							};
							if (vErrors === null) vErrors = [err36];
							else vErrors.push(err36);
							errors++;
						}
					}
					if (data5.format !== void 0) {
						let data25 = data5.format;
						if (!(data25 === "email" || data25 === "url" || data25 === "hostname" || data25 === "ipv4" || data25 === "ipv6" || data25 === "uuid" || data25 === "slug" || data25 === "phone" || data25 === "color" || data25 === "semver" || data25 === "language" || data25 === "timezone")) {
							const err37 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/format",
								schemaPath: "#/definitions/column/properties/format/enum",
								keyword: "enum",
								params: { allowedValues: schema13.properties.format.enum },
								schema: schema13.properties.format.enum,
								parentSchema: schema13.properties.format,
								data: data25
							};
							if (vErrors === null) vErrors = [err37];
							else vErrors.push(err37);
							errors++;
						}
					}
					if (data5.min !== void 0) {
						let data26 = data5.min;
						if (!(typeof data26 == "number" && isFinite(data26)) && typeof data26 !== "string") {
							const err38 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/min",
								schemaPath: "#/definitions/column/properties/min/type",
								keyword: "type",
								params: { type: schema13.properties.min.type },
								schema: schema13.properties.min.type,
								parentSchema: schema13.properties.min,
								data: data26
							};
							if (vErrors === null) vErrors = [err38];
							else vErrors.push(err38);
							errors++;
						}
					}
					if (data5.max !== void 0) {
						let data27 = data5.max;
						if (!(typeof data27 == "number" && isFinite(data27)) && typeof data27 !== "string") {
							const err39 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/max",
								schemaPath: "#/definitions/column/properties/max/type",
								keyword: "type",
								params: { type: schema13.properties.max.type },
								schema: schema13.properties.max.type,
								parentSchema: schema13.properties.max,
								data: data27
							};
							if (vErrors === null) vErrors = [err39];
							else vErrors.push(err39);
							errors++;
						}
					}
					if (data5.minLength !== void 0) {
						let data28 = data5.minLength;
						if (!(typeof data28 == "number" && !(data28 % 1) && !isNaN(data28) && isFinite(data28))) {
							const err40 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/minLength",
								schemaPath: "#/definitions/column/properties/minLength/type",
								keyword: "type",
								params: { type: "integer" },
								schema: schema13.properties.minLength.type,
								parentSchema: schema13.properties.minLength,
								data: data28
							};
							if (vErrors === null) vErrors = [err40];
							else vErrors.push(err40);
							errors++;
						}
						if (typeof data28 == "number" && isFinite(data28)) {
							if (data28 < 0 || isNaN(data28)) {
								const err41 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/minLength",
									schemaPath: "#/definitions/column/properties/minLength/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 0
									},
									schema: 0,
									parentSchema: schema13.properties.minLength,
									data: data28
								};
								if (vErrors === null) vErrors = [err41];
								else vErrors.push(err41);
								errors++;
							}
						}
					}
					if (data5.separator !== void 0) {
						let data29 = data5.separator;
						if (typeof data29 === "string") {
							if (data29.length < 1) {
								const err42 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/separator",
									schemaPath: "#/definitions/column/properties/separator/minLength",
									keyword: "minLength",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema13.properties.separator,
									data: data29
								};
								if (vErrors === null) vErrors = [err42];
								else vErrors.push(err42);
								errors++;
							}
						} else {
							const err43 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/separator",
								schemaPath: "#/definitions/column/properties/separator/type",
								keyword: "type",
								params: { type: "string" },
								schema: schema13.properties.separator.type,
								parentSchema: schema13.properties.separator,
								data: data29
							};
							if (vErrors === null) vErrors = [err43];
							else vErrors.push(err43);
							errors++;
						}
					}
				}
			}
		}
		if (data.relations !== void 0) {
			let data30 = data.relations;
			if (!(data30 && typeof data30 == "object" && !Array.isArray(data30)) && data30 !== null) {
				const err44 = {
					instancePath: instancePath + "/relations",
					schemaPath: "#/properties/relations/type",
					keyword: "type",
					params: { type: schema12.properties.relations.type },
					schema: schema12.properties.relations.type,
					parentSchema: schema12.properties.relations,
					data: data30
				};
				if (vErrors === null) vErrors = [err44];
				else vErrors.push(err44);
				errors++;
			}
			if (data30 && typeof data30 == "object" && !Array.isArray(data30)) for (const key4 in data30) {
				let data31 = data30[key4];
				if (!(data31 && typeof data31 == "object" && !Array.isArray(data31)) && data31 !== null) {
					const err45 = {
						instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/definitions/relation/type",
						keyword: "type",
						params: { type: schema14.type },
						schema: schema14.type,
						parentSchema: schema14,
						data: data31
					};
					if (vErrors === null) vErrors = [err45];
					else vErrors.push(err45);
					errors++;
				}
				if (data31 && typeof data31 == "object" && !Array.isArray(data31)) {
					for (const key5 in data31) if (!(key5 === "asset" || key5 === "local" || key5 === "foreign" || key5 === "type")) {
						const err46 = {
							instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/relation/additionalProperties",
							keyword: "additionalProperties",
							params: { additionalProperty: key5 },
							schema: false,
							parentSchema: schema14,
							data: data31
						};
						if (vErrors === null) vErrors = [err46];
						else vErrors.push(err46);
						errors++;
					}
					if (data31.asset !== void 0) {
						let data32 = data31.asset;
						if (typeof data32 !== "string" && !(typeof data32 == "number" && isFinite(data32))) {
							const err47 = {
								instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/asset",
								schemaPath: "#/definitions/relation/properties/asset/type",
								keyword: "type",
								params: { type: schema14.properties.asset.type },
								schema: schema14.properties.asset.type,
								parentSchema: schema14.properties.asset,
								data: data32
							};
							if (vErrors === null) vErrors = [err47];
							else vErrors.push(err47);
							errors++;
						}
					}
					if (data31.local !== void 0) {
						let data33 = data31.local;
						if (typeof data33 !== "string" && !(typeof data33 == "number" && isFinite(data33)) && !Array.isArray(data33)) {
							const err48 = {
								instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/local",
								schemaPath: "#/definitions/relation/properties/local/type",
								keyword: "type",
								params: { type: schema14.properties.local.type },
								schema: schema14.properties.local.type,
								parentSchema: schema14.properties.local,
								data: data33
							};
							if (vErrors === null) vErrors = [err48];
							else vErrors.push(err48);
							errors++;
						}
						if (Array.isArray(data33)) {
							if (data33.length < 1) {
								const err49 = {
									instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/local",
									schemaPath: "#/definitions/relation/properties/local/minItems",
									keyword: "minItems",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema14.properties.local,
									data: data33
								};
								if (vErrors === null) vErrors = [err49];
								else vErrors.push(err49);
								errors++;
							}
							const len2 = data33.length;
							for (let i2 = 0; i2 < len2; i2++) {
								let data34 = data33[i2];
								if (typeof data34 !== "string" && !(typeof data34 == "number" && isFinite(data34))) {
									const err50 = {
										instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/local/" + i2,
										schemaPath: "#/definitions/relation/properties/local/items/type",
										keyword: "type",
										params: { type: schema14.properties.local.items.type },
										schema: schema14.properties.local.items.type,
										parentSchema: schema14.properties.local.items,
										data: data34
									};
									if (vErrors === null) vErrors = [err50];
									else vErrors.push(err50);
									errors++;
								}
							}
						}
					}
					if (data31.foreign !== void 0) {
						let data35 = data31.foreign;
						if (typeof data35 !== "string" && !(typeof data35 == "number" && isFinite(data35)) && !Array.isArray(data35)) {
							const err51 = {
								instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign",
								schemaPath: "#/definitions/relation/properties/foreign/type",
								keyword: "type",
								params: { type: schema14.properties.foreign.type },
								schema: schema14.properties.foreign.type,
								parentSchema: schema14.properties.foreign,
								data: data35
							};
							if (vErrors === null) vErrors = [err51];
							else vErrors.push(err51);
							errors++;
						}
						if (Array.isArray(data35)) {
							if (data35.length < 1) {
								const err52 = {
									instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign",
									schemaPath: "#/definitions/relation/properties/foreign/minItems",
									keyword: "minItems",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema14.properties.foreign,
									data: data35
								};
								if (vErrors === null) vErrors = [err52];
								else vErrors.push(err52);
								errors++;
							}
							const len3 = data35.length;
							for (let i3 = 0; i3 < len3; i3++) {
								let data36 = data35[i3];
								if (typeof data36 !== "string" && !(typeof data36 == "number" && isFinite(data36))) {
									const err53 = {
										instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/" + i3,
										schemaPath: "#/definitions/relation/properties/foreign/items/type",
										keyword: "type",
										params: { type: schema14.properties.foreign.items.type },
										schema: schema14.properties.foreign.items.type,
										parentSchema: schema14.properties.foreign.items,
										data: data36
									};
									if (vErrors === null) vErrors = [err53];
									else vErrors.push(err53);
									errors++;
								}
							}
						}
					}
					if (data31.type !== void 0) {
						let data37 = data31.type;
						if (!(data37 === "one" || data37 === "many")) {
							const err54 = {
								instancePath: instancePath + "/relations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/type",
								schemaPath: "#/definitions/relation/properties/type/enum",
								keyword: "enum",
								params: { allowedValues: schema14.properties.type.enum },
								schema: schema14.properties.type.enum,
								parentSchema: schema14.properties.type,
								data: data37
							};
							if (vErrors === null) vErrors = [err54];
							else vErrors.push(err54);
							errors++;
						}
					}
				}
			}
		}
		if (data.indexes !== void 0) {
			let data38 = data.indexes;
			if (!(data38 && typeof data38 == "object" && !Array.isArray(data38)) && data38 !== null) {
				const err55 = {
					instancePath: instancePath + "/indexes",
					schemaPath: "#/properties/indexes/type",
					keyword: "type",
					params: { type: schema12.properties.indexes.type },
					schema: schema12.properties.indexes.type,
					parentSchema: schema12.properties.indexes,
					data: data38
				};
				if (vErrors === null) vErrors = [err55];
				else vErrors.push(err55);
				errors++;
			}
			if (data38 && typeof data38 == "object" && !Array.isArray(data38)) for (const key6 in data38) {
				let data39 = data38[key6];
				if (data39 && typeof data39 == "object" && !Array.isArray(data39)) {
					if (data39.fields === void 0) {
						const err56 = {
							instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/index/required",
							keyword: "required",
							params: { missingProperty: "fields" },
							schema: schema15.required,
							parentSchema: schema15,
							data: data39
						};
						if (vErrors === null) vErrors = [err56];
						else vErrors.push(err56);
						errors++;
					}
					for (const key7 in data39) if (!(key7 === "fields" || key7 === "type")) {
						const err57 = {
							instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/index/additionalProperties",
							keyword: "additionalProperties",
							params: { additionalProperty: key7 },
							schema: false,
							parentSchema: schema15,
							data: data39
						};
						if (vErrors === null) vErrors = [err57];
						else vErrors.push(err57);
						errors++;
					}
					if (data39.fields !== void 0) {
						let data40 = data39.fields;
						if (!Array.isArray(data40) && typeof data40 !== "string") {
							const err58 = {
								instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields",
								schemaPath: "#/definitions/index/properties/fields/type",
								keyword: "type",
								params: { type: schema15.properties.fields.type },
								schema: schema15.properties.fields.type,
								parentSchema: schema15.properties.fields,
								data: data40
							};
							if (vErrors === null) vErrors = [err58];
							else vErrors.push(err58);
							errors++;
						}
						if (Array.isArray(data40)) {
							if (data40.length < 1) {
								const err59 = {
									instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields",
									schemaPath: "#/definitions/index/properties/fields/minItems",
									keyword: "minItems",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema15.properties.fields,
									data: data40
								};
								if (vErrors === null) vErrors = [err59];
								else vErrors.push(err59);
								errors++;
							}
							const len4 = data40.length;
							for (let i4 = 0; i4 < len4; i4++) {
								let data41 = data40[i4];
								if (typeof data41 !== "string" && !(typeof data41 == "number" && isFinite(data41))) {
									const err60 = {
										instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields/" + i4,
										schemaPath: "#/definitions/index/properties/fields/items/type",
										keyword: "type",
										params: { type: schema15.properties.fields.items.type },
										schema: schema15.properties.fields.items.type,
										parentSchema: schema15.properties.fields.items,
										data: data41
									};
									if (vErrors === null) vErrors = [err60];
									else vErrors.push(err60);
									errors++;
								}
							}
						}
					}
					if (data39.type !== void 0) {
						let data42 = data39.type;
						if (!(data42 === "unique" || data42 === "index")) {
							const err61 = {
								instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/type",
								schemaPath: "#/definitions/index/properties/type/enum",
								keyword: "enum",
								params: { allowedValues: schema15.properties.type.enum },
								schema: schema15.properties.type.enum,
								parentSchema: schema15.properties.type,
								data: data42
							};
							if (vErrors === null) vErrors = [err61];
							else vErrors.push(err61);
							errors++;
						}
					}
				} else {
					const err62 = {
						instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/definitions/index/type",
						keyword: "type",
						params: { type: "object" },
						schema: schema15.type,
						parentSchema: schema15,
						data: data39
					};
					if (vErrors === null) vErrors = [err62];
					else vErrors.push(err62);
					errors++;
				}
			}
		}
		if (data.checks !== void 0) {
			let data43 = data.checks;
			if (!(data43 && typeof data43 == "object" && !Array.isArray(data43)) && data43 !== null) {
				const err63 = {
					instancePath: instancePath + "/checks",
					schemaPath: "#/properties/checks/type",
					keyword: "type",
					params: { type: schema12.properties.checks.type },
					schema: schema12.properties.checks.type,
					parentSchema: schema12.properties.checks,
					data: data43
				};
				if (vErrors === null) vErrors = [err63];
				else vErrors.push(err63);
				errors++;
			}
			if (data43 && typeof data43 == "object" && !Array.isArray(data43)) for (const key8 in data43) {
				let data44 = data43[key8];
				if (typeof data44 === "string") {
					if (data44.length < 1) {
						const err64 = {
							instancePath: instancePath + "/checks/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/properties/checks/additionalProperties/minLength",
							keyword: "minLength",
							params: { limit: 1 },
							schema: 1,
							parentSchema: schema12.properties.checks.additionalProperties,
							data: data44
						};
						if (vErrors === null) vErrors = [err64];
						else vErrors.push(err64);
						errors++;
					}
				} else {
					const err65 = {
						instancePath: instancePath + "/checks/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/properties/checks/additionalProperties/type",
						keyword: "type",
						params: { type: "string" },
						schema: schema12.properties.checks.additionalProperties.type,
						parentSchema: schema12.properties.checks.additionalProperties,
						data: data44
					};
					if (vErrors === null) vErrors = [err65];
					else vErrors.push(err65);
					errors++;
				}
			}
		}
		if (data.sorted !== void 0) {
			let data45 = data.sorted;
			if (!Array.isArray(data45) && typeof data45 !== "string") {
				const err66 = {
					instancePath: instancePath + "/sorted",
					schemaPath: "#/properties/sorted/type",
					keyword: "type",
					params: { type: schema12.properties.sorted.type },
					schema: schema12.properties.sorted.type,
					parentSchema: schema12.properties.sorted,
					data: data45
				};
				if (vErrors === null) vErrors = [err66];
				else vErrors.push(err66);
				errors++;
			}
			if (Array.isArray(data45)) {
				if (data45.length < 1) {
					const err67 = {
						instancePath: instancePath + "/sorted",
						schemaPath: "#/properties/sorted/minItems",
						keyword: "minItems",
						params: { limit: 1 },
						schema: 1,
						parentSchema: schema12.properties.sorted,
						data: data45
					};
					if (vErrors === null) vErrors = [err67];
					else vErrors.push(err67);
					errors++;
				}
				const len5 = data45.length;
				for (let i5 = 0; i5 < len5; i5++) {
					let data46 = data45[i5];
					if (typeof data46 !== "string" && !(typeof data46 == "number" && isFinite(data46))) {
						const err68 = {
							instancePath: instancePath + "/sorted/" + i5,
							schemaPath: "#/properties/sorted/items/type",
							keyword: "type",
							params: { type: schema12.properties.sorted.items.type },
							schema: schema12.properties.sorted.items.type,
							parentSchema: schema12.properties.sorted.items,
							data: data46
						};
						if (vErrors === null) vErrors = [err68];
						else vErrors.push(err68);
						errors++;
					}
				}
			}
		}
	}
	validate11.errors = vErrors;
	return errors === 0;
}
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
	let vErrors = null;
	let errors = 0;
	if (data && typeof data == "object" && !Array.isArray(data)) {
		for (const key0 in data) if (!(key0 === "version" || key0 === "detect_relations" || key0 === "directory")) {
			if (!validate11(data[key0], {
				instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),
				parentData: data,
				parentDataProperty: key0,
				rootData
			})) {
				vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
				errors = vErrors.length;
			}
		}
		if (data.version !== void 0) {
			let data1 = data.version;
			if (!(data1 === "1.0" || data1 === 1 || data1 === "1")) {
				const err0 = {
					instancePath: instancePath + "/version",
					schemaPath: "#/properties/version/enum",
					keyword: "enum",
					params: { allowedValues: schema11.properties.version.enum },
					schema: schema11.properties.version.enum,
					parentSchema: schema11.properties.version,
					data: data1
				};
				if (vErrors === null) vErrors = [err0];
				else vErrors.push(err0);
				errors++;
			}
		}
		if (data.detect_relations !== void 0) {
			let data2 = data.detect_relations;
			if (typeof data2 !== "boolean") {
				const err1 = {
					instancePath: instancePath + "/detect_relations",
					schemaPath: "#/properties/detect_relations/type",
					keyword: "type",
					params: { type: "boolean" },
					schema: schema11.properties.detect_relations.type,
					parentSchema: schema11.properties.detect_relations,
					data: data2
				};
				if (vErrors === null) vErrors = [err1];
				else vErrors.push(err1);
				errors++;
			}
		}
		if (data.directory !== void 0) {
			let data3 = data.directory;
			if (typeof data3 !== "string") {
				const err2 = {
					instancePath: instancePath + "/directory",
					schemaPath: "#/properties/directory/type",
					keyword: "type",
					params: { type: "string" },
					schema: schema11.properties.directory.type,
					parentSchema: schema11.properties.directory,
					data: data3
				};
				if (vErrors === null) vErrors = [err2];
				else vErrors.push(err2);
				errors++;
			}
		}
	} else {
		const err3 = {
			instancePath,
			schemaPath: "#/type",
			keyword: "type",
			params: { type: "object" },
			schema: schema11.type,
			parentSchema: schema11,
			data
		};
		if (vErrors === null) vErrors = [err3];
		else vErrors.push(err3);
		errors++;
	}
	validate10.errors = vErrors;
	return errors === 0;
}
// src/formats/assetsapi/relations.ts
function addAssetRelations(assets, detect, context, report) {
	const written = assets.flatMap(({ entry, table }) => require_core.entriesOf(require_core.child(entry.value, "relations")).flatMap((relation) => readRelation(table, relation, context, report) ?? []));
	const ends = new Set(written.map((relation) => endsOf(relation.table, relation.local, relation.target, relation.foreign)));
	for (const relation of written) if (!isMirror(relation, ends.has(endsOf(relation.target, relation.foreign, relation.table, relation.local)))) addRelation(relation, report);
	const detected = detect ? detectRelations(assets.map(({ table }) => table)) : [];
	for (const relation of detected) addRelation(relation, report);
}
function endsOf(table, local, target, foreign) {
	return JSON.stringify([
		table.name,
		local,
		target.name,
		foreign
	]);
}
/** `BlogPost` as `blog_post_id`. A name like `ISOCode` or `Blog Post` has a second, more natural spelling. */
function keyColumnsFor(name) {
	const byWords = name.replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3_$2$4").replace(/[\s_-]+/g, "_");
	return [.../* @__PURE__ */ new Set([`${byWords.toLowerCase()}_id`, `${require_core.snakeCase(name)}_id`])];
}
function readRelation(table, { key, at, value }, context, report) {
	if (value.kind === "rejected" || require_core.entriesOf(value).some((entry) => entry.value.kind === "rejected")) return void 0;
	const asset = require_core.nameOf(value, "asset") ?? {
		name: key,
		at
	};
	const target = context.tables.get(asset.name);
	if (!target) {
		if (context.isUnreadable(asset.name)) return void 0;
		const help = require_core.suggest(asset.name, [...context.tables.keys()], "Declare it, or name the right one under asset.");
		report("schema/unknown-table", asset.at, `there is no asset ${require_core.quote(asset.name)}`, help);
		return;
	}
	const local = findColumns(table, value, "local", {
		names: keyColumnsFor(key),
		at
	}, report);
	const foreign = local && local.length > 1 && !require_core.child(value, "foreign") ? target.primaryKey : findColumns(target, value, "foreign", {
		names: ["id"],
		at
	}, report);
	if (!local || !foreign) return void 0;
	const problem = pairingProblem(table, local, foreign);
	if (problem) {
		report("schema/structure", at, problem, "Pair them off, as in local: [a, b] and foreign: [x, y].");
		return;
	}
	const ordered = require_core.uniqueKeyOn(target, foreign) ?? foreign;
	return {
		at,
		table,
		local: ordered.map((name) => local[foreign.indexOf(name)]),
		target,
		foreign: ordered,
		oneToOne: require_core.textOf(value, "type") === "one"
	};
}
function pairingProblem(table, local, foreign) {
	if (local.length !== foreign.length) return `local has ${require_core.count(local.length, "column")}, and foreign has ${foreign.length}`;
	if (new Set(local).size < local.length || new Set(foreign).size < foreign.length) return "a column is listed twice";
	return require_core.columnsOf(table, local).filter(({ rules }) => rules?.list).length > 1 ? "only one of the columns can be a list" : void 0;
}
/** The columns that a setting names or, without it, the first of the usual names that the table has. */
function findColumns(owner, relation, setting, usual, report) {
	const written = require_core.scalarsOf(require_core.child(relation, setting));
	const fallback = usual.names.find((name) => require_core.columnOf(owner, name)) ?? usual.names[0];
	const named = written.length > 0 ? written : [{
		text: fallback,
		at: usual.at
	}];
	const unknown = named.find(({ text }) => !require_core.columnOf(owner, text));
	if (!unknown) return named.map(({ text }) => text);
	const otherwise = written.length > 0 ? void 0 : `Add the column, or name another under ${setting}.`;
	const help = require_core.suggest(unknown.text, require_core.columnNames(owner), otherwise);
	if (!owner.isPartial) report("schema/unknown-column", unknown.at, `${owner.name} has no column ${require_core.quote(unknown.text)}`, help);
}
/** Whether the relation runs from a key to the column that refers to it, which demands no rows. */
function isMirror({ table, local, target, foreign }, hasReverse) {
	if (!require_core.isUnique(table, ...local) || require_core.columnOf(table, local.join())?.rules?.list) return false;
	if (!require_core.isUnique(target, ...foreign)) return true;
	const strength = (owner, columns) => Number(owner.primaryKey.join() === columns.join()) + Number(require_core.columnsOf(owner, columns).some((column) => column.autoIncrement));
	return hasReverse && strength(table, local) > strength(target, foreign);
}
function detectRelations(tables) {
	const targets = new Map(tables.flatMap((table) => keyColumnsFor(table.name).map((column) => [column, table])));
	return tables.flatMap((table) => table.columns.flatMap(({ name, at }) => {
		const target = targets.get(name);
		if (!target || table.relations.some((relation) => relation.columns.includes(name))) return [];
		const soleKey = target.primaryKey.length === 1 ? target.primaryKey[0] : void 0;
		const foreign = require_core.columnOf(target, "id")?.name ?? soleKey;
		return foreign === void 0 || target === table && foreign === name ? [] : [{
			at,
			table,
			local: [name],
			target,
			foreign: [foreign],
			oneToOne: false
		}];
	}));
}
function addRelation({ at, table, local, target, foreign, oneToOne }, report) {
	const siblings = table.relations.filter(({ columns }) => columns.join("\0") === local.join("\0"));
	if (siblings.some(({ parent }) => parent.table === target.name && parent.columns.join("\0") === foreign.join("\0"))) return;
	const [own, theirs] = [require_core.columnsOf(table, local), require_core.columnsOf(target, foreign)];
	for (const [index, column] of own.entries()) shareType(column, theirs[index]);
	const name = require_core.conventionalName(table.name, siblings.length > 0 ? [...local, target.name] : local, "foreign");
	const constraint = own.some(({ rules }) => rules?.list) ? void 0 : {
		name,
		onDelete: "no action",
		onUpdate: "no action"
	};
	require_core.attachRelation(table, {
		at,
		columns: local,
		parent: {
			table: target.name,
			columns: foreign
		},
		oneToOne,
		constraint
	}, target, report);
}
/** An untyped end takes the type of the other, so that the two compare by value and a database can join them. */
function shareType(here, there) {
	const list = here.rules?.list;
	if (list) {
		if (list.item === here.type && !require_core.isTextual(there.type)) list.item = there.type;
	} else if (here.impliedBy && here.type.kind === "untyped") here.type = there.type;
	else if (there.impliedBy && there.type.kind === "untyped") there.type = here.type;
}
// src/formats/assetsapi/rules.ts
/** Gives the asset's table its rules. The libraries behind them are loaded only for a schema that has some. */
async function addRules(table, asset, report) {
	for (const { key, value } of require_core.entriesOf(require_core.child(asset, "columns"))) {
		const column = require_core.columnOf(table, key);
		if (column.type.kind === "untyped") continue;
		const patterns = require_core.child(value, "pattern") && await Promise.resolve().then(() => require("./values-pattern.js")).then((n) => n.pattern_exports);
		const rules = {
			...column.rules,
			...readColumnRules(column, value, patterns, report)
		};
		if (Object.values(rules).some((rule) => rule !== void 0)) column.rules = rules;
	}
	if (!table.isPartial && (require_core.child(asset, "checks") ?? require_core.child(asset, "sorted"))) await addConditions(table, asset, report);
}
function readColumnRules(column, settings, patterns, report) {
	const type = require_core.itemTypeOf(column);
	const forText = (key, subject) => {
		const written = require_core.scalarOf(require_core.child(settings, key));
		if (!written || require_core.isTextual(subject)) return written;
		report("schema/contradiction", written.at, `${key} is for text, not for ${require_core.describeType(subject)}`, `Remove ${key}, or declare a string.`);
	};
	const minLength = forText("minLength", column.type);
	if (minLength && "length" in column.type && Number(minLength.value) > column.type.length) report("schema/contradiction", minLength.at, `minLength is more than ${require_core.describeType(column.type)} holds`, "Lower it.");
	return {
		pattern: patterns && readPattern(require_core.scalarOf(require_core.child(settings, "pattern")), patterns, report),
		format: forText("format", type)?.text,
		minLength: minLength && Number(minLength.value),
		...readBounds(settings, type, report),
		uniquePerFile: require_core.textOf(settings, "unique") === "per-file" || void 0
	};
}
function readPattern(written, { compilePattern }, report) {
	if (!written) return void 0;
	const pattern = compilePattern(written.text, written.at);
	if (!("problem" in pattern)) return pattern;
	report("schema/pattern", written.at, `the pattern cannot be used: ${pattern.problem}`, pattern.help);
}
function readBounds(settings, type, report) {
	const [min, max] = ["min", "max"].map((key) => readBound(key, require_core.scalarOf(require_core.child(settings, key)), type, report));
	if (min === void 0 || max === void 0 || (comparerFor(type)?.(min, max) ?? 0) <= 0) return {
		min,
		max
	};
	report("schema/bound", require_core.child(settings, "max")?.at ?? settings.at, `max is ${max}, which is below min`, "Swap the two.");
	return {};
}
function readBound(key, written, type, report) {
	if (!written) return void 0;
	if (!comparerFor(type)) {
		const help = require_core.isTextual(type) ? "For the length of text, use minLength and string(n)." : `Remove ${key}.`;
		report("schema/bound", written.at, `${key} is for numbers, dates and times, not for ${require_core.describeType(type)}`, help);
		return;
	}
	if (require_core.isNumeric(type) && require_core.parseDecimal(written.text)) return require_core.inPlainDigits(written.text);
	const reading = require_core.readerFor(type, "postgres")(written.text);
	if (!require_core.isFault(reading)) return reading;
	report("schema/bound", written.at, `${key} cannot be read: ${reading.message}`, `Give a value that ${require_core.describeType(type)} holds.`);
}
async function addConditions(table, asset, report) {
	const { compileCheck, compileSorting, ConditionError } = await Promise.resolve().then(() => require("./conditions-compile.js"));
	const attempt = (subject, at, compile) => {
		try {
			return compile();
		} catch (error) {
			if (!(error instanceof ConditionError)) throw error;
			if (!table.columns.some(require_core.hasUnknownType)) report("schema/condition", at, `${subject} cannot be used: ${error.message}`, error.help);
			return;
		}
	};
	const checks = require_core.entriesOf(require_core.child(asset, "checks"));
	const surplus = checks[require_core.LIMITS.checks];
	if (surplus) report("schema/condition", surplus.at, `${table.name} has more than ${require_core.LIMITS.checks} checks`, "Join some with AND.");
	table.checks = checks.slice(0, require_core.LIMITS.checks).flatMap(({ key, value }) => {
		const { text, at } = require_core.scalarOf(value) ?? {};
		return text !== void 0 && at && attempt(`the check ${key}`, at, () => compileCheck(key, text.trim(), at, table.columns)) || [];
	});
	const terms = require_core.scalarsOf(require_core.child(asset, "sorted")).slice(0, require_core.LIMITS.checks);
	const at = terms[0]?.at;
	table.sorted = at && attempt("sorted", at, () => compileSorting(terms.map(({ text }) => text), at, table.columns));
}
// src/formats/assetsapi/type.ts
/** Each type, and how many numbers it takes in parentheses. */
const SIZE_COUNTS = new Map(Object.entries({
	char: 1,
	string: 1,
	text: 0,
	longtext: 0,
	integer: 1,
	decimal: 2,
	float: 2,
	double: 2,
	date: 0,
	datetime: 1,
	point: 0,
	enum: 0,
	set: 0,
	boolean: 0,
	time: 1,
	timestamp: 1,
	uuid: 0,
	json: 0
}));
const SYNONYMS = new Map(Object.entries({
	varchar: "string",
	str: "string",
	int: "integer",
	tinyint: "integer",
	smallint: "integer",
	bigint: "integer(8)",
	biginteger: "integer(8)",
	bool: "boolean",
	numeric: "decimal",
	number: "decimal",
	real: "float",
	clob: "longtext",
	mediumtext: "longtext",
	jsonb: "json"
}));
function isTypeName(text) {
	return SIZE_COUNTS.has(text.replace(/\(.*/, "").toLowerCase());
}
/** A list is stored as the text that it is. Its declared type is that of its items, unless that is free text. */
function readListType(column, report) {
	const separator = require_core.textOf(column, "separator");
	const declared = readType(column, report);
	if (separator === void 0 || declared.kind === "untyped") return { type: declared };
	const isText = declared.kind === "string" || declared.kind === "text";
	const values = isText ? require_core.scalarsOf(require_core.child(column, "values")) : [];
	const item = values.length > 0 ? require_core.choiceType("enum", values, report) : declared;
	return {
		type: isText ? declared : {
			kind: "text",
			size: "normal"
		},
		rules: { list: {
			separator,
			item: item.kind === "set" ? {
				...item,
				kind: "enum"
			} : item
		} }
	};
}
/** Reads `decimal(8,2)` and the like. `column` is the type itself or the map that holds it. */
function readType(column, report) {
	const written = require_core.scalarOf(column.kind === "map" ? require_core.child(column, "type") : column);
	if (!written) return require_core.UNTYPED;
	const [, word = written.text, inside] = /^\s*(\w+)\s*(?:\((.*)\))?\s*$/s.exec(written.text) ?? [];
	const name = word.toLowerCase();
	const sizeCount = SIZE_COUNTS.get(name);
	if (sizeCount === void 0) {
		report("schema/unknown-type", written.at, `${require_core.quote(word)} is not a type`, helpForType(name, inside));
		return require_core.UNTYPED;
	}
	if (name === "enum" || name === "set") return readChoices(name, inside, written, column, report);
	const values = require_core.entryOf(column, "values");
	const isListOfText = require_core.entryOf(column, "separator") && [
		"string",
		"text",
		"longtext"
	].includes(name);
	if (values && !isListOfText) report("schema/contradiction", values.at, `${name} takes no values`, "Declare an enum, or remove them.");
	const sizes = readSizes(name, sizeCount, inside, written, column, report);
	const unsigned = require_core.scalarOf(require_core.child(column, "unsigned"))?.value === true;
	return (sizes && sizedType(name, sizes, unsigned, written, report)) ?? require_core.UNTYPED;
}
function helpForType(name, inside) {
	if (/^\w+\([^)]*$/.test(name)) return "Close the parenthesis. Inside { }, put a type with a comma in quotes.";
	const synonym = SYNONYMS.get(name);
	if (!synonym) return require_core.suggest(name, [...SIZE_COUNTS.keys()]);
	return `Did you mean ${synonym}${inside && ["string", "decimal"].includes(synonym) ? `(${inside})` : ""}?`;
}
function readChoices(kind, inside, type, column, report) {
	const values = require_core.child(column, "values");
	if (values?.kind === "rejected") return require_core.UNTYPED;
	const inline = (inside?.match(/\s*('[^']*'|"[^"]*"|[^,]+)/g) ?? []).map((text) => ({
		text: text.trim().replace(/^(['"])(.*)\1$/s, "$2"),
		at: type.at
	}));
	if (values && inline.length > 0) report("schema/contradiction", type.at, "the values are listed twice", "Keep one list.");
	const choices = values ? require_core.scalarsOf(values) : inline;
	if (choices.length > 0) return require_core.choiceType(kind, choices, report);
	report("schema/no-values", type.at, `the ${kind} lists no values, so any text passes`, "Add values: [a, b].");
	return require_core.varchar();
}
function readSizes(name, most, inside, type, column, report) {
	const parts = inside?.split(",").map((part) => part.trim()) ?? [];
	const length = require_core.numberOf(column, "length");
	if (length !== void 0 && parts.length === 0) parts.push(String(length));
	if (parts.length > most || !parts.every((part) => /^\d+$/.test(part))) {
		reportSize(name, most, type, report);
		return;
	}
	if (length !== void 0 && length !== Number(parts[0])) report("schema/contradiction", type.at, `${type.text} disagrees with length: ${length}`, "Keep one of the two.");
	return parts.map(Number);
}
function reportSize(name, most, { at, text }, report) {
	const takes = most === 0 ? "no size" : `${most > 1 ? "up to " : ""}${require_core.count(most, "whole number")} as its size`;
	const example = name === "string" || name === "char" ? "(40)" : [
		"",
		"(4)",
		"(8,2)"
	][most];
	report("schema/type-size", at, `${name} takes ${takes}`, require_core.lookalikeHelp(text) ?? `For example: ${name}${example}`);
}
function sizedType(name, sizes, unsigned, { at }, report) {
	const [size] = sizes;
	switch (name) {
		case "char":
		case "string": return require_core.checkLength(size ?? 255, at, report) ? {
			kind: name,
			length: size ?? 255
		} : void 0;
		case "integer":
		case "decimal":
		case "float":
		case "double": return numberType(name, sizes, unsigned, at, report);
		case "datetime":
		case "timestamp":
		case "time": return require_core.checkClockPrecision(size ?? 0, at, report) ? require_core.clock(name, size) : void 0;
		case "text":
		case "longtext": return {
			kind: "text",
			size: name === "text" ? "normal" : "long"
		};
		default: return { kind: name };
	}
}
function numberType(kind, sizes, unsigned, at, report) {
	if (kind === "integer") {
		const [bytes = 4] = sizes;
		return require_core.checkLength(bytes, at, report) ? require_core.integer(bytes > 4 ? 8 : 4, unsigned) : void 0;
	}
	const [precision, scale = 0] = sizes;
	const digits = precision === void 0 ? {
		precision: 8,
		scale: 2
	} : {
		precision,
		scale
	};
	if (!require_core.checkDigits(digits, at, report)) return void 0;
	if (kind === "decimal") return {
		kind,
		unsigned,
		...digits
	};
	return {
		kind,
		single: kind === "float",
		unsigned,
		...sizes.length === 2 ? { digits } : {}
	};
}
// src/formats/assetsapi/table.ts
function flag(column, key) {
	return require_core.scalarOf(require_core.child(column, key))?.value;
}
function isRequired(column) {
	return flag(column, "notnull") ?? flag(column, "required");
}
/** `header` gives the columns of an asset that declares none. */
function readTable(asset, lastLine, header, report) {
	const declared = require_core.entriesOf(require_core.child(asset.value, "columns"));
	const table = {
		name: asset.key,
		at: asset.at,
		lastLine,
		comment: require_core.textOf(asset.value, "comment")?.trim(),
		renamedFrom: require_core.nameOf(asset.value, "renamedFrom"),
		columns: [...header, ...declared.map((entry) => readColumn(entry, report))],
		isPartial: header.length + declared.length === 0,
		primaryKey: declared.filter((entry) => flag(entry.value, "primary")).map((entry) => entry.key),
		indexes: [],
		relations: [],
		dataFiles: []
	};
	choosePrimaryKey(table, declared, report);
	for (const { key, value, at } of declared) {
		const unique = flag(value, "unique") === true;
		if (table.primaryKey.length === 1 && table.primaryKey[0] === key || !(unique || flag(value, "index"))) continue;
		table.indexes.push({
			name: require_core.conventionalName(table.name, [key], unique ? "unique" : "index"),
			at,
			columns: [key],
			unique
		});
	}
	table.indexes.push(...require_core.entriesOf(require_core.child(asset.value, "indexes")).flatMap((entry) => require_core.readNamedIndex(table, entry, report) ?? []));
	return table;
}
function readColumn({ key, at, value }, report) {
	const { type, rules } = readListType(value, report);
	const contradict = (setting, message) => report("schema/contradiction", require_core.entryOf(value, setting)?.at ?? at, message, `Remove ${setting}.`);
	const [nullable, notnull] = [flag(value, "nullable"), isRequired(value)];
	const word = require_core.entryOf(value, "notnull") ? "notnull" : "required";
	if (nullable !== void 0 && nullable === notnull) contradict(word, `nullable and ${word} say the opposite`);
	if (flag(value, "required") === !notnull) contradict("required", "notnull and required say the opposite");
	const isTyped = type.kind !== "untyped";
	if (flag(value, "unsigned") && isTyped && !require_core.isNumeric(rules?.list?.item ?? type)) contradict("unsigned", `${require_core.describeType(type)} has no sign`);
	const autoIncrement = flag(value, "autoincrement") === true;
	if (autoIncrement && isTyped && type.kind !== "integer") contradict("autoincrement", `only an integer can auto-increment, not ${require_core.describeType(type)}`);
	return {
		name: key,
		at,
		type,
		nullable: !autoIncrement && (nullable ?? !notnull),
		autoIncrement: autoIncrement && type.kind === "integer",
		default: readDefault(value, require_core.hasCalendarDay(type)),
		rules,
		backfill: require_core.readBackfill(value),
		comment: require_core.textOf(value, "comment")?.trim(),
		renamedFrom: require_core.nameOf(value, "renamedFrom"),
		header: require_core.textOf(value, "header")
	};
}
function readDefault(column, isCalendar) {
	const written = require_core.scalarOf(require_core.child(column, "default"));
	if (!written) return void 0;
	if (isCalendar && /^(current_timestamp|current_date|now)(\(\))?$/i.test(written.text)) return { kind: "now" };
	return {
		kind: "value",
		value: written.text,
		at: written.at
	};
}
/** Without a `primary` column, the key is `id`, or else the auto-increment column. */
function choosePrimaryKey(table, declared, report) {
	const implied = require_core.columnOf(table, "id") ?? table.columns.find((column) => column.autoIncrement);
	const idEntry = declared.find((entry) => entry.key === implied?.name)?.value;
	const isOptedOut = idEntry !== void 0 && flag(idEntry, "primary") === false;
	if (table.primaryKey.length === 0 && implied && !isOptedOut) table.primaryKey = [implied.name];
	const settingsOf = new Map(declared.map(({ key, value }) => [key, value]));
	for (const column of table.columns) {
		const settings = settingsOf.get(column.name);
		if (table.primaryKey.includes(column.name)) {
			if (settings && (flag(settings, "nullable") === true || isRequired(settings) === false)) report("schema/contradiction", column.at, `${column.name} is in the primary key, so it cannot be nullable`, "Remove that setting, or make another column primary.");
			column.nullable = false;
		}
		if (column.autoIncrement && table.primaryKey.join() !== column.name) report("schema/contradiction", column.at, `${column.name} is auto-increment, so it has to be the whole primary key`, "Make it the only primary column, or remove autoincrement.");
	}
}
// src/formats/assetsapi/read.ts
const TOP_LEVEL_KEYS = [
	"version",
	"detect_relations",
	"directory"
];
async function readAssets(root, lineCount, data, report) {
	correctTopLevelKeys(root, report);
	for (const entry of require_core.entriesOf(root)) rejectBareColumns(entry, report);
	require_core.checkStructure(root, validate, policyFor(report), report);
	const base = node_path.posix.dirname(root.at.file).replace(/(^|\/)\.assetsapi$/, "");
	const directory = require_core.nameOf(root, "directory") ?? {
		name: "assets",
		at: root.at
	};
	const folder = fromBase(base, directory.name);
	const hasFolder = require_core.child(root, "directory")?.kind !== "rejected" && await data.useFolder({
		path: folder,
		at: directory.at
	});
	const entries = require_core.entriesOf(root);
	const assets = [];
	for (const [index, entry] of entries.entries()) {
		if (TOP_LEVEL_KEYS.includes(entry.key)) continue;
		const lastLine = (entries[index + 1]?.at.line ?? lineCount + 1) - 1;
		const paths = pathsOf(entry, base, folder);
		const dataFiles = await findDataFiles(entry, paths, hasFolder, data);
		const columns = require_core.entriesOf(require_core.child(entry.value, "columns")).length > 0 ? [] : await columnsOfHeaders(entry, dataFiles, data);
		const dataFile = dataFiles.length > 1 ? paths.flatMap(({ path, isExcluded }) => isExcluded ? [] : path).join(", ") : dataFiles[0];
		const table = {
			...readTable(entry, lastLine, columns, report),
			dataFile,
			dataFiles
		};
		await addRules(table, entry.value, report);
		assets.push({
			entry,
			table
		});
	}
	const detect = require_core.scalarOf(require_core.child(root, "detect_relations"))?.value === true;
	return {
		tables: assets.map(({ table }) => table),
		addRelations: (context) => addAssetRelations(assets, detect, context, report)
	};
}
/** `base` is where the schema's paths start, and `folder` its `directory`. */
function pathsOf(asset, base, folder) {
	const written = require_core.scalarsOf(require_core.child(asset.value, "path"));
	if (written.length === 0) return [{
		path: node_path.posix.join(folder, `${asset.key}.csv`),
		at: asset.at
	}];
	return written.map(({ text, at }, index) => {
		const isExcluded = index > 0 && text.startsWith("!");
		return {
			path: fromBase(base, text.slice(Number(isExcluded))),
			at,
			isExcluded
		};
	});
}
async function findDataFiles(asset, paths, hasFolder, data) {
	const own = require_core.child(asset.value, "path");
	if ([
		asset.value,
		...require_core.itemsOf(own),
		require_core.child(asset.value, "columns")
	].some((node) => node?.kind === "rejected")) {
		for (const { path } of paths) data.claim(path);
		return [];
	}
	return own !== void 0 || hasFolder ? data.useFiles(paths) : [];
}
async function columnsOfHeaders(asset, files, data) {
	const names = /* @__PURE__ */ new Set();
	for (const file of files) for (const name of await data.headerOf(file)) names.add(name);
	return [...names].map((name) => untypedColumn(name, asset));
}
/** A leading slash means the root, as in `directory: /`. */
function fromBase(base, path) {
	return node_path.posix.join(base || ".", path.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
}
function untypedColumn(name, asset) {
	return {
		name,
		at: asset.at,
		type: require_core.UNTYPED,
		nullable: true,
		autoIncrement: false,
		impliedBy: "the header"
	};
}
/** Any unknown key at the top is an asset, so a misspelt setting would otherwise be reported as a malformed one. */
function correctTopLevelKeys(root, report) {
	if (root.kind !== "map") return;
	for (const entry of require_core.entriesOf(root)) {
		const intended = require_core.scalarOf(entry.value) && require_core.nearest(entry.key, TOP_LEVEL_KEYS);
		if (!intended || intended === entry.key) continue;
		report("schema/unknown-key", entry.at, `${require_core.quote(entry.key)} is not a setting`, `Did you mean ${intended}?`);
		root.entries.delete(entry.key);
		if (require_core.textOf(root, intended) === void 0) root.entries.set(intended, {
			...entry,
			key: intended
		});
	}
}
/** Whether an asset's keys are all columns, with `columns` itself left out. */
function hasBareColumns(asset) {
	const entries = require_core.entriesOf(asset);
	return entries.length > 0 && entries.every(({ key, value }) => key !== "columns" && isTypeName(require_core.scalarOf(value)?.text ?? ""));
}
function rejectBareColumns(asset, report) {
	if (!hasBareColumns(asset.value)) return;
	report("schema/structure", asset.at, `the columns of ${asset.key} stand right under it`, "Put them under the key columns.");
	asset.value = {
		kind: "rejected",
		at: asset.at
	};
}
const OWNERS = {
	columns: "a column",
	relations: "a relation",
	indexes: "an index"
};
function policyFor(report) {
	return {
		ruleAt: () => "schema/structure",
		unknownKey({ key, at }, known, path) {
			if (key.endsWith(")")) return void 0;
			const owner = OWNERS[path[1] ?? ""] ?? "an asset";
			report("schema/unknown-key", at, `${require_core.quote(key)} is not a key of ${owner}`, require_core.suggest(key, known));
			return require_core.nearest(key, known);
		}
	};
}
// src/project/asset-files.ts
function endingOf(file) {
	return node_path.posix.extname(file).toLowerCase();
}
/** A folder stands for all that is in it. */
function exclude(found, paths) {
	for (const path of paths) {
		if (found.delete(path)) continue;
		for (const file of found.keys()) if (file.startsWith(node_path.posix.join(path, "/"))) found.delete(file);
	}
}
/** Finds the CSV files that assets name, and keeps track of those that none does. */
var AssetFiles = class {
	files;
	settings;
	report;
	listings = /* @__PURE__ */ new Map();
	folders = /* @__PURE__ */ new Set();
	claimed = /* @__PURE__ */ new Set();
	missing = [];
	constructor(files, settings, report) {
		this.files = files;
		this.settings = settings;
		this.report = report;
	}
	async useFolder({ path, at }) {
		if (await require_core.guarded(this.namesIn(path), at, this.report) === "refused") return false;
		this.folders.add(path);
		return true;
	}
	async useFiles(paths) {
		const found = /* @__PURE__ */ new Map();
		let isWhole = true;
		for (const named of paths) {
			const matches = await this.expand(named);
			isWhole &&= matches !== void 0;
			if (named.isExcluded) exclude(found, matches ?? []);
			else for (const path of matches ?? []) found.set(path, {
				path,
				at: named.at
			});
		}
		for (const file of found.values()) if (!await this.useFile(file)) isWhole = false;
		const [first] = paths;
		if (isWhole && found.size === 0 && first) this.reportNoMatch(first);
		return isWhole ? [...found.keys()] : [];
	}
	/** The files that a pattern matches, or else the path itself. Gives nothing after a finding. */
	async expand(named) {
		const { path, at, isExcluded } = named;
		const isThere = (file) => require_core.ifOutside(this.files.isFile(file), true);
		if (!/[*?[{]/.test(path) || await isThere(path)) return [path];
		const { expandGlob, GlobError } = await Promise.resolve().then(() => require("./project-glob.js"));
		const namesIn = (folder) => require_core.ifOutside(this.namesIn(folder), /* @__PURE__ */ new Set());
		try {
			const matches = [];
			for (const match of await expandGlob(path, at, namesIn)) if (await isThere(match)) matches.push(match);
			if (matches.length > 0 || isExcluded) return matches;
			this.reportNoMatch(named);
		} catch (error) {
			if (!(error instanceof GlobError)) throw error;
			this.report("schema/pattern", at, `the path cannot be used: ${error.message}`, "Make it narrower, or list the files.");
		}
	}
	reportNoMatch({ path, at }) {
		this.report("csv/missing-file", at, `no file matches ${path}`, "Paths start at the root. Use ** to look into folders at any depth.");
	}
	async useFile(file) {
		const names = await require_core.guarded(this.namesIn(node_path.posix.dirname(file.path)), file.at, this.report);
		if (names === "refused") return false;
		if (!names.has(node_path.posix.basename(file.path))) {
			this.missing.push(file);
			return false;
		}
		this.claimed.add(file.path);
		this.folders.add(node_path.posix.dirname(file.path));
		const isFile = await require_core.guarded(this.files.isFile(file.path), file.at, this.report);
		if (!isFile) this.missing.push(file);
		return isFile === true;
	}
	claim(file) {
		this.claimed.add(file);
	}
	async headerOf(file) {
		const diskPath = await this.files.locate(file);
		return diskPath ? readHeaderNames(file, diskPath, require_core.csvSettingsFor(this.settings, file)) : [];
	}
	/** Reports missing and unclaimed files. A misnamed file is both, and gets one finding. */
	reportLeftovers() {
		const unclaimedIn = (folder) => [...this.listings.get(folder) ?? []].filter((name) => !this.claimed.has(node_path.posix.join(folder, name)));
		for (const { path, at } of this.missing) {
			const [folder, stem] = [node_path.posix.dirname(path), node_path.posix.parse(path).name];
			const byStem = new Map(unclaimedIn(folder).map((name) => [node_path.posix.parse(name).name, node_path.posix.join(folder, name)]));
			const near = byStem.get(require_core.nearest(stem, byStem.keys()) ?? "");
			if (near) this.claimed.add(near);
			const help = near ? `Did you mean ${near}? Rename it, or name it under path.` : "Add the file, or name it under path.";
			this.report("csv/missing-file", at, `there is no file ${path}`, help);
		}
		const endings = /* @__PURE__ */ new Set([".csv", ...[...this.claimed].map(endingOf).filter((ending) => ending === ".tsv")]);
		const isData = (name) => !name.startsWith(".") && endings.has(endingOf(name));
		for (const folder of this.folders) for (const name of unclaimedIn(folder).filter(isData)) this.report("csv/unclaimed-file", require_core.startOf(node_path.posix.join(folder, name)), "no asset uses this file, so it is not checked", "Declare an asset for it, or move it out of this folder.");
	}
	async namesIn(folder) {
		const names = this.listings.get(folder) ?? new Set(await this.files.list(folder));
		this.listings.set(folder, names);
		return names;
	}
};
// src/project/asset-schemas.ts
var asset_schemas_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ readAssetSchemas: () => readAssetSchemas });
/** Reads AssetsAPI's schemas, and finds their CSV files. `unreadable` are those that are YAML, but no map. */
async function readAssetSchemas(schemas, read, { files, settings, report }) {
	const assetFiles = new AssetFiles(files, settings, report);
	const [drafts, unreadable] = [[], []];
	for (const file of schemas) {
		const yaml = await read(file);
		if (yaml) drafts.push(await readAssets(yaml.root, yaml.source.lines.length, assetFiles, report));
		if (yaml && yaml.root.kind !== "map") unreadable.push(file);
	}
	assetFiles.reportLeftovers();
	return {
		drafts,
		unreadable
	};
}
// src/project/other-schemas.ts
var other_schemas_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ isSomethingElse: () => isSomethingElse });
const OTHER_FORMATS = /^["']?(openapi|swagger|asyncapi|\$schema|\$id|\$defs)["']?\s*:|^version:\s*2\s*$(?=[\s\S]*^(models|sources|seeds|snapshots):)/m;
const ASSET_KEYS = [
	"columns",
	"relations",
	"indexes",
	"path",
	"comment"
];
/** `schema.yaml` is a common name: OpenAPI, JSON Schema and dbt use it too. */
function isSomethingElse(file, diskPath) {
	const { source, root } = require_core.readYamlFile(file, diskPath, new require_core.Collector());
	if (source && OTHER_FORMATS.test(source.text)) return true;
	const entries = require_core.entriesOf(root).filter(({ key }) => key !== "version");
	return entries.length > 0 && !entries.some(({ key, value }) => TOP_LEVEL_KEYS.includes(key) || looksLikeAsset(value));
}
function looksLikeAsset(node) {
	const keys = require_core.entriesOf(node).map(({ key }) => key);
	return require_core.isNull(node) || hasBareColumns(node) || node.kind === "map" && keys.length === 0 || keys.some((key) => require_core.nearest(key, ASSET_KEYS));
}
Object.defineProperty(exports, "KEEP_TEXT", {
	enumerable: true,
	get: function() {
		return KEEP_TEXT;
	}
});
Object.defineProperty(exports, "KeySet", {
	enumerable: true,
	get: function() {
		return KeySet;
	}
});
Object.defineProperty(exports, "RowDigests", {
	enumerable: true,
	get: function() {
		return RowDigests;
	}
});
Object.defineProperty(exports, "TOP_LEVEL_KEYS", {
	enumerable: true,
	get: function() {
		return TOP_LEVEL_KEYS;
	}
});
Object.defineProperty(exports, "asset_schemas_exports", {
	enumerable: true,
	get: function() {
		return asset_schemas_exports;
	}
});
Object.defineProperty(exports, "bodyOf", {
	enumerable: true,
	get: function() {
		return bodyOf;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "cellIndexOf", {
	enumerable: true,
	get: function() {
		return cellIndexOf;
	}
});
Object.defineProperty(exports, "cellReader", {
	enumerable: true,
	get: function() {
		return cellReader;
	}
});
Object.defineProperty(exports, "checkData", {
	enumerable: true,
	get: function() {
		return checkData;
	}
});
Object.defineProperty(exports, "check_data_exports", {
	enumerable: true,
	get: function() {
		return check_data_exports;
	}
});
Object.defineProperty(exports, "chunksOf", {
	enumerable: true,
	get: function() {
		return chunksOf;
	}
});
Object.defineProperty(exports, "compareTexts", {
	enumerable: true,
	get: function() {
		return compareTexts;
	}
});
Object.defineProperty(exports, "comparerFor", {
	enumerable: true,
	get: function() {
		return comparerFor;
	}
});
Object.defineProperty(exports, "configuredSpelling", {
	enumerable: true,
	get: function() {
		return configuredSpelling;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "grown", {
	enumerable: true,
	get: function() {
		return grown;
	}
});
Object.defineProperty(exports, "headerName", {
	enumerable: true,
	get: function() {
		return headerName;
	}
});
Object.defineProperty(exports, "ignoresSpaces", {
	enumerable: true,
	get: function() {
		return ignoresSpaces;
	}
});
Object.defineProperty(exports, "inspectFile", {
	enumerable: true,
	get: function() {
		return inspectFile;
	}
});
Object.defineProperty(exports, "isBlank", {
	enumerable: true,
	get: function() {
		return isBlank;
	}
});
Object.defineProperty(exports, "isFastPathOn", {
	enumerable: true,
	get: function() {
		return isFastPathOn;
	}
});
Object.defineProperty(exports, "judgeFor", {
	enumerable: true,
	get: function() {
		return judgeFor;
	}
});
Object.defineProperty(exports, "keyOf", {
	enumerable: true,
	get: function() {
		return keyOf;
	}
});
Object.defineProperty(exports, "lineBreaksIn", {
	enumerable: true,
	get: function() {
		return lineBreaksIn;
	}
});
Object.defineProperty(exports, "linesOf", {
	enumerable: true,
	get: function() {
		return linesOf;
	}
});
Object.defineProperty(exports, "looseName", {
	enumerable: true,
	get: function() {
		return looseName;
	}
});
Object.defineProperty(exports, "openCsv", {
	enumerable: true,
	get: function() {
		return openCsv;
	}
});
Object.defineProperty(exports, "other_schemas_exports", {
	enumerable: true,
	get: function() {
		return other_schemas_exports;
	}
});
Object.defineProperty(exports, "parentsFirst", {
	enumerable: true,
	get: function() {
		return parentsFirst;
	}
});
Object.defineProperty(exports, "readRows", {
	enumerable: true,
	get: function() {
		return readRows;
	}
});
Object.defineProperty(exports, "respellerFor", {
	enumerable: true,
	get: function() {
		return respellerFor;
	}
});
Object.defineProperty(exports, "sortByParents", {
	enumerable: true,
	get: function() {
		return sortByParents;
	}
});
Object.defineProperty(exports, "spansOf", {
	enumerable: true,
	get: function() {
		return spansOf;
	}
});
Object.defineProperty(exports, "splitList", {
	enumerable: true,
	get: function() {
		return splitList;
	}
});
Object.defineProperty(exports, "usualDelimiter", {
	enumerable: true,
	get: function() {
		return usualDelimiter;
	}
});
