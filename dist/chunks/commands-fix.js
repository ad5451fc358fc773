"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_assets = require("./assets.js");
const require_core = require("./core.js");
let node_os = require("node:os");
let node_crypto = require("node:crypto");
let node_buffer = require("node:buffer");
// src/fix/cells.ts
/** Gives each cell in the spelling that earns no warning, with as little changed as that takes: 1,50 becomes 1.50. */
function cellFixer({ column, spelling, read }, settings, rules) {
	const { type } = column;
	const configured = require_assets.configuredSpelling(type, settings);
	const respell = spelling && !configured && rules.includes("csv/spelling") ? require_assets.respellerFor(type, spelling) : void 0;
	const readPlainly = require_assets.cellReader(type, void 0, settings.nulls);
	const trims = rules.includes("csv/spaces") && require_assets.ignoresSpaces(type);
	return (cell) => {
		let tolerance;
		const value = read(cell, (found) => {
			tolerance = found;
		});
		if (value !== null && typeof value !== "string") return cell;
		if (tolerance && rules.includes(tolerance.rule)) return configured === "," ? tolerance.text.replace(".", ",") : tolerance.text;
		const text = trims ? cell.trim() : cell;
		return respell && readPlainly(text) !== value ? respell(text.trim()) ?? text : text;
	};
}
// src/text/lines.ts
/** Each line keeps its own line end. */
function splitLines(text) {
	return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
/** The same for text that arrives in pieces. */
function* linesIn(pieces) {
	let last = "";
	for (const piece of pieces) {
		const lines = splitLines(last + piece);
		last = lines.pop() ?? "";
		yield* lines;
	}
	if (last !== "") yield last;
}
// src/fix/passages.ts
/** The whole file, with nothing left out. */
function* passagesOf(csv) {
	const lines = linesIn(require_core.decode(csv.stream(), "utf-8"));
	const take = (count, record) => passage(Array.from({ length: count }, () => lines.next().value ?? "").join(""), record);
	for (let line = 1; line < csv.header.line; line++) yield take(1);
	let previous = csv.header;
	for (const record of require_assets.bodyOf(csv, true)) {
		yield take(record.line - previous.line, previous);
		previous = record;
	}
	yield take(require_assets.linesOf(previous).length, previous);
	for (const line of lines) yield passage(line);
}
function passage(written, record) {
	const lineEnd = /\r\n$|[\r\n]$/.exec(written.slice(-2))?.[0] ?? "";
	return {
		record,
		text: written.slice(0, written.length - lineEnd.length),
		lineEnd
	};
}
// src/fix/csv.ts
/** The file's text, in pieces, with the findings of these rules put right and all else as it was written. */
function* fixCsv(table, part, rules) {
	const writer = new RecordWriter(part, rules);
	const kept = withoutSurplus(part, rules);
	const passages = table.sorted && rules.includes("csv/sorted") ? inOrder([...kept], table.sorted, part) : kept;
	if (part.csv.plainFile?.start) yield "\ufeff";
	for (const { record, text, lineEnd } of passages) yield (record ? writer.write(record, text) : text) + lineEnd;
}
/** Titles stay, and so do the blank lines that set them apart. */
function* withoutSurplus({ csv }, rules) {
	const hasTitle = csv.preamble.some(({ cells }) => !require_assets.isBlank(cells));
	let sepLines = csv.header.line - 1 - csv.preamble.length;
	for (const passage of passagesOf(csv)) {
		const isBlankRow = passage.record ? require_assets.isBlank(passage.record.cells) : !hasTitle;
		if (!(sepLines-- > 0 ? rules.includes("csv/separator") : isBlankRow && rules.includes("csv/blank-rows"))) yield passage;
	}
}
/** Rows with equal keys keep their order. Line ends stay where they are, since the last row may have none. */
function inOrder(passages, sorted, part) {
	const cells = new Map(sorted.columns.map((name) => [name, require_assets.cellIndexOf(part, name)]));
	const keyOf = (record) => sorted.keyOf((column) => {
		const index = cells.get(column);
		return part.fields[index]?.read(record.cells[index]) ?? null;
	});
	const isRow = ({ record }) => !!record && record !== part.csv.header && !require_assets.isBlank(record.cells);
	const rows = passages.filter(isRow).map((passage) => ({
		passage,
		key: keyOf(passage.record)
	})).sort((a, b) => a.key.compareTo(b.key));
	let next = 0;
	return passages.map((place) => isRow(place) ? {
		...rows[next++]?.passage,
		lineEnd: place.lineEnd
	} : place);
}
var RecordWriter = class {
	part;
	rules;
	delimiter;
	fixers;
	constructor(part, rules) {
		this.part = part;
		this.rules = rules;
		const { file, settings, syntax } = part.csv;
		this.delimiter = rules.includes("csv/separator") ? settings.delimiter ?? require_assets.usualDelimiter(file) : syntax.delimiter;
		this.fixers = part.fields.map((field) => cellFixer(field, settings, rules));
	}
	write(record, text) {
		const { csv, fields } = this.part;
		const keepsPadding = !this.rules.includes("csv/spaces");
		const spans = [...require_assets.spansOf(text, csv.syntax)];
		if (this.rules.includes("csv/empty-columns")) spans.splice(fields.length);
		return spans.map(({ start, end, next }, index) => {
			const cell = record.cells[index] ?? "";
			const written = this.enclose(text.slice(start, end), cell, this.fixed(record, index, cell));
			return keepsPadding ? text.slice(spans[index - 1]?.next ?? 0, start) + written + text.slice(end, next - 1) : written;
		}).join(this.delimiter);
	}
	fixed(record, index, cell) {
		const field = this.part.fields[index];
		if (!field) return cell;
		if (record !== this.part.csv.header) return this.fixers[index]?.(cell);
		return this.rules.includes("csv/header-spelling") ? require_assets.headerName(field.column) : cell;
	}
	/** A cell keeps its quotes, unless they were there for a separator that has gone. */
	enclose(written, cell, fixed) {
		const { hasQuotes, delimiter, lineEnd } = this.part.csv.syntax;
		const wasQuoted = hasQuotes && written.startsWith("\"");
		const needsQuotes = hasQuotes && (fixed.includes(this.delimiter) || /["\r\n]/.test(fixed));
		if (fixed === cell && (wasQuoted || !needsQuotes)) return written;
		return needsQuotes || wasQuoted && !cell.includes(delimiter) ? `"${fixed.replaceAll("\"", "\"\"").replaceAll("\n", lineEnd)}"` : fixed;
	}
};
// src/fix/drafts.ts
const BUFFER_CHARACTERS = 65536;
/** The project as it would be once it is fixed. The new files wait in a temporary folder. */
var Drafts = class {
	files;
	/** Where each new file is. */
	paths = /* @__PURE__ */ new Map();
	folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "schemagate-"));
	count = 0;
	constructor(files) {
		this.files = files;
	}
	list(folder) {
		return this.files.list(folder);
	}
	isFile(file) {
		return this.files.isFile(file);
	}
	async locate(file) {
		return this.paths.get(file) ?? this.files.locate(file);
	}
	/** Writes a draft, and says where. It is not in use until it is put into `paths`. */
	write(pieces) {
		const path = (0, node_path.join)(this.folder, String(this.count++));
		const descriptor = (0, node_fs.openSync)(path, "w");
		try {
			let buffer = "";
			for (const piece of pieces) {
				buffer += piece;
				if (buffer.length < BUFFER_CHARACTERS) continue;
				(0, node_fs.writeFileSync)(descriptor, buffer);
				buffer = "";
			}
			(0, node_fs.writeFileSync)(descriptor, buffer);
		} finally {
			(0, node_fs.closeSync)(descriptor);
		}
		return path;
	}
	discard() {
		(0, node_fs.rmSync)(this.folder, {
			recursive: true,
			force: true
		});
	}
};
// src/fix/same-rows.ts
/** Whether the draft gives each table that reads the file the same rows as the file does, in any order. */
async function loadsSameRows(project, file, draft) {
	const withDraft = {
		settings: project.settings,
		files: { locate: async () => draft }
	};
	for (const table of project.tables.filter(({ dataFiles }) => dataFiles.includes(file))) {
		const alone = {
			...table,
			dataFiles: [file]
		};
		const [before, after] = [await digestOf(project, alone), await digestOf(withDraft, alone)];
		if (before === void 0 || before !== after) return false;
	}
	return true;
}
/** A sum, so that the order does not count. A faulty cell has to stay faulty, and stay as it is. */
async function digestOf(project, table) {
	const checked = await require_assets.inspectFile(project, table);
	if (!checked?.isComplete) return void 0;
	let sum = 0n;
	for (const { values } of require_assets.readRows(checked, (_fault, _place, cell) => `\0${cell}`)) sum += BigInt(`0x${(0, node_crypto.createHash)("sha256").update(JSON.stringify(values)).digest("hex")}`);
	return sum;
}
// src/fix/yaml.ts
/** The file with the findings' edits made, and every other byte as it was. Gives nothing if it cannot be written so. */
function fixYaml(file, bytes, findings) {
	const mayReencode = findings.some(({ rule }) => rule === "yaml/encoding");
	const text = (0, node_buffer.isUtf8)(bytes) || mayReencode ? require_core.decodeText(file, bytes, () => {}) : void 0;
	if (text === void 0) return void 0;
	const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
	const edits = require_core.groupBy(findings.flatMap(({ edits = [] }) => edits), ({ at }) => at.line);
	return mark + splitLines(text.slice(mark.length)).map((line, index) => {
		return [...new Map(edits.get(index + 1)?.map((edit) => [edit.at.column - 1, edit]))].sort(([a], [b]) => b - a).reduce((edited, [start, { at, text }]) => edited.slice(0, start) + text + edited.slice(start + at.length), line);
	}).join("");
}
// src/commands/fix.ts
/** One fix can bring another to light, as when a schema becomes readable. Two tables can also undo each other's. */
const MOST_ROUNDS = 6;
async function fix(options) {
	const fixer = new Fixer(options);
	try {
		const findings = await fixer.draft();
		if (!options.dryRun) fixer.save();
		const fixed = [...fixer.fixed].map(([file, { rules }]) => ({
			file,
			rules: [...rules]
		}));
		return {
			kind: "output",
			findings,
			fixed,
			text: [
				...fixed.map(({ file, rules }) => `${options.dryRun ? "Would fix" : "Fixed"} ${file}: ${rules.join(", ")}.`),
				...[...fixer.guesses].flatMap(([file, guess]) => fixer.fixed.has(file) ? `Look over ${file}: ${guess}.` : []),
				...[...fixer.left].map(([file, reason]) => `Left ${file} as it is: ${reason}.`),
				`${fixed.length === 0 ? "Nothing to fix" : "After that"}: ${require_core.describeFindings(findings)}.`
			].join("\n"),
			isDocument: false
		};
	} finally {
		fixer.drafts.discard();
	}
}
/** Works on drafts until nothing is left to fix. Only `save` touches the project. */
var Fixer = class {
	options;
	fixed = /* @__PURE__ */ new Map();
	/** With the reason. */
	left = /* @__PURE__ */ new Map();
	/** What a file was read as, where its code page was a guess. */
	guesses = /* @__PURE__ */ new Map();
	drafts;
	tree;
	/** How each file stood before it was read for its first draft. */
	stamps = /* @__PURE__ */ new Map();
	constructor(options) {
		this.options = options;
		this.tree = new require_core.WorkTree(options.root);
		this.drafts = new Drafts(this.tree);
	}
	/** Gives the findings that remain. */
	async draft() {
		for (let round = 1;; round++) {
			const project = await require_core.openProject({
				...this.options,
				files: this.drafts
			});
			const inspection = await require_core.inspect(project, require_core.selectTables(project, this.options.tables));
			const { findings } = inspection.review;
			const fixable = findings.filter(({ edits, at }) => edits && this.mayFix(at.file, inspection));
			if (fixable.length === 0) return findings.map((finding) => this.left.has(finding.at.file) ? {
				...finding,
				edits: void 0
			} : finding);
			for (const [file, own] of require_core.groupBy(fixable, ({ at }) => at.file)) if (round > MOST_ROUNDS) this.leave(file, "its fixes undo each other");
			else await this.fixFile(file, own, inspection);
		}
	}
	save() {
		const files = [...this.fixed];
		const [edited] = files.find(([, { diskPath }]) => this.stamps.get(diskPath) !== stampOf(diskPath)) ?? [];
		if (edited) throw new require_core.Refusal(`${edited} was edited meanwhile, so nothing was written. Run fix again.`);
		for (const [file, { diskPath }] of files) require_core.replaceFile(diskPath, this.drafts.paths.get(file));
	}
	/** A Leaf file that cannot be read has no table yet, and is known by its name. */
	mayFix(file, { selected, project }) {
		const { tables } = this.options;
		const mayHoldTable = !file.endsWith(".yml") || tables.includes(node_path.posix.basename(file, ".yml"));
		const isSelected = project.unreadable.includes(file) ? mayHoldTable : selected.some(({ at, dataFiles }) => at.file === file || dataFiles.includes(file));
		return (tables.length === 0 || isSelected) && !this.left.has(file);
	}
	async fixFile(file, findings, inspection) {
		const diskPath = this.tree.resolve(file);
		if (!this.stamps.has(diskPath)) this.stamps.set(diskPath, stampOf(diskPath));
		if (((0, node_fs.statSync)(diskPath).mode & 128) === 0) return this.leave(file, "it is read-only");
		const rules = findings.map(({ rule }) => rule);
		const draft = inspection.project.documents.has(file) ? await this.draftYaml(file, findings) : await this.draftCsv(file, rules, inspection);
		if (!draft) return this.leave(file, "it would not be read the same afterwards");
		const guess = findings.find(({ rule, message }) => rule.endsWith("/encoding") && message.includes("Windows-1252"));
		if (guess) this.guesses.set(file, `it was ${guess.message.slice(guess.message.indexOf("read as"))}`);
		this.drafts.paths.set(file, draft);
		this.fixed.set(file, {
			diskPath,
			rules: /* @__PURE__ */ new Set([...this.fixed.get(file)?.rules ?? [], ...rules])
		});
	}
	async draftYaml(file, findings) {
		const text = fixYaml(file, (0, node_fs.readFileSync)(await this.drafts.locate(file)), findings);
		return text && this.drafts.write([text]);
	}
	async draftCsv(file, rules, { project, selected }) {
		const table = selected.findLast(({ dataFiles }) => dataFiles.includes(file));
		const part = (await require_assets.inspectFile(project, {
			...table,
			dataFiles: [file]
		}))?.parts[0];
		if (!part || !part.csv.plainFile && !rules.includes("csv/encoding")) return void 0;
		const draft = this.drafts.write(fixCsv(table, part, rules.filter((rule) => part.fixable.includes(rule))));
		return await loadsSameRows(project, file, draft) ? draft : void 0;
	}
	leave(file, reason) {
		this.left.set(file, reason);
		this.fixed.delete(file);
		this.drafts.paths.delete(file);
	}
};
function stampOf(diskPath) {
	const { size, mtimeMs, ino } = (0, node_fs.statSync)(diskPath);
	return `${size} ${mtimeMs} ${ino}`;
}
exports.fix = fix;
