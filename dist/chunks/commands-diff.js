"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
const require_assets = require("./assets.js");
let node_util = require("node:util");
let node_fs = require("node:fs");
let node_timers_promises = require("node:timers/promises");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
let node_child_process = require("node:child_process");
// src/project/revision.ts
/** Git or the API has failed. That says nothing about what the commit holds. */
var UnreadableRevision = class extends require_core.CannotRun {};
const LINK_MODE = "120000";
/** A folder that is listed once, when it is first looked into. */
function lazyFolder(list) {
	let entries;
	return {
		kind: "folder",
		list: () => entries ??= list()
	};
}
/** The base of a project that had no commit yet. */
const NO_REVISION = {
	commit: "",
	prefix: "",
	top: lazyFolder(async () => /* @__PURE__ */ new Map())
};
// src/project/git.ts
const TIMEOUT_MS = 12e4;
/** The git repository around a folder. */
var Git = class Git {
	folder;
	isNamed;
	/**
	* With `isNamed`, the folder is the top of a repository that the caller vouches for. Git then neither searches for
	* one nor asks who owns it, which in a container job is another user.
	*/
	constructor(folder, isNamed = false) {
		this.folder = folder;
		this.isNamed = isNamed;
	}
	/** The repository whose top is at `path` from here, such as a submodule. */
	at(path) {
		return new Git((0, node_path.resolve)(this.folder, path), this.isNamed);
	}
	/** The command's output, or nothing if it fails. */
	try(...args) {
		const { status, stdout } = this.spawn(args);
		return status === 0 ? stdout.trimEnd() : void 0;
	}
	commitOf(ref) {
		return this.try("rev-parse", "--quiet", "--verify", "--end-of-options", `${ref}^{commit}`);
	}
	/** Read from the commit itself, because in a shallow clone `HEAD^` does not resolve. */
	parentsOf(commit) {
		return [...(this.try("cat-file", "commit", commit)?.split("\n\n")[0] ?? "").matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
	}
	get isShallow() {
		return this.try("rev-parse", "--is-shallow-repository") === "true";
	}
	/** Fetches a commit or branch from `origin`. A full clone is never made shallow by it. */
	fetch(ref, depth = 1) {
		const limit = this.isShallow ? [`--depth=${depth}`] : [];
		return this.try("fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...limit, "--end-of-options", "origin", ref) === void 0 ? void 0 : this.commitOf("FETCH_HEAD");
	}
	/** The command's output. */
	run(...args) {
		const { status, stdout, stderr, error } = this.spawn(args);
		if (status !== 0) throw new UnreadableRevision(`diff needs git, which says: ${error?.message ?? stderr.trim()}`);
		return stdout;
	}
	/** Writes the command's output to a file, and tells whether it has succeeded. It runs beside this process. */
	tryInto(file, ...args) {
		const output = (0, node_fs.openSync)(file, "w");
		const child = (0, node_child_process.spawn)("git", this.trusting(args), {
			...this.options,
			stdio: [
				"ignore",
				output,
				"ignore"
			]
		});
		(0, node_fs.closeSync)(output);
		return new Promise((settle) => {
			child.on("error", () => settle(false)).on("close", (status) => settle(status === 0));
		});
	}
	spawn(args) {
		return (0, node_child_process.spawnSync)("git", this.trusting(args), {
			...this.options,
			encoding: "utf8",
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			maxBuffer: Number.POSITIVE_INFINITY
		});
	}
	trusting(args) {
		return this.isNamed ? [
			"--git-dir=.git",
			"--work-tree=.",
			"-c",
			"safe.directory=*",
			...args
		] : args;
	}
	get options() {
		return {
			cwd: this.folder,
			env: {
				...process.env,
				GIT_TERMINAL_PROMPT: "0"
			},
			timeout: TIMEOUT_MS
		};
	}
};
// src/diff/rule-changes.ts
/** The row's values by name. What its column cannot hold has been kept as text, and is a fault here too. */
function viewer(table) {
	const columns = new Map(table.columns.map(({ name, type }, position) => [name, {
		position,
		read: require_core.readerFor(type, "postgres")
	}]));
	return ({ values }) => (name) => {
		const column = columns.get(name);
		const value = column && values[column.position];
		return typeof value === "string" && require_core.isFault(column?.read(value)) ? void 0 : value;
	};
}
function columnRules(column, table) {
	const { pattern, format, min, max, minLength, uniquePerFile, list } = column.rules ?? {};
	const rule = (name, text, alone) => {
		const open = () => {
			const [view, judge] = [viewer(table), require_assets.judgeFor({
				...column,
				rules: {
					list,
					...alone
				}
			})];
			const isOwn = ({ rule: id }) => name === "list" || RULE_FAULTS.includes(id);
			return (row) => {
				const value = view(row)(column.name);
				return typeof value === "string" && (judge?.(value).faults.some(isOwn) ?? false);
			};
		};
		return text === void 0 ? [] : [{
			name,
			text: String(text),
			at: column.at,
			column,
			open
		}];
	};
	return [
		...rule("pattern", pattern?.source, { pattern }),
		...rule("format", format, { format }),
		...rule("min", min, { min }),
		...rule("max", max, { max }),
		...rule("minLength", minLength, { minLength }),
		...rule("list", list && `of ${list.item === column.type ? "text" : require_core.describeType(list.item)} separated by ${require_core.quote(list.separator)}`, {}),
		...uniquePerFile ? [{
			name: "unique",
			text: "per file",
			at: column.at,
			column,
			open: () => repeatsInFile(table.columns.indexOf(column))
		}] : []
	];
}
const RULE_FAULTS = [
	"csv/pattern",
	"csv/format",
	"csv/bounds",
	"csv/too-short"
];
function repeatsInFile(position) {
	const seen = new require_assets.KeySet();
	return (row) => {
		const value = row.values[position];
		return typeof value === "string" && seen.addText(`${row.part.offset} ${value}`, row.line) !== row.line;
	};
}
function tableRules(table) {
	const { checks = [], sorted } = table;
	const rules = checks.map(({ name, text, at, isBrokenBy }) => ({
		name: `check ${name}`,
		text: text.replace(/\s+/g, " "),
		at,
		open() {
			const view = viewer(table);
			return (row) => isBrokenBy(view(row));
		}
	}));
	return sorted ? [...rules, {
		name: "sorted",
		text: sorted.terms.join(", "),
		at: sorted.at,
		open: () => outOfOrder(table, sorted)
	}] : rules;
}
function outOfOrder(table, { keyOf }) {
	const view = viewer(table);
	let previous;
	return (row) => {
		const key = keyOf(view(row));
		if (!key) return false;
		const isBroken = previous?.part === row.part && key.compareTo(previous.key) < 0;
		previous = {
			part: row.part,
			key
		};
		return isBroken;
	};
}
/** The rules of a column that is dropped go with it. */
function* diffRules(before, table) {
	const { kept, added } = require_migrations.pairByName(before.columns, table.columns);
	const groups = [
		...kept.map(([old, column]) => [columnRules(old, before), columnRules(column, table)]),
		...added.map((column) => [[], columnRules(column, table)]),
		[tableRules(before), tableRules(table)]
	];
	for (const [old, current] of groups) {
		const pairing = require_migrations.pairUp(old, current, ({ name }) => name, ({ name, text }) => name.startsWith("check ") ? text : void 0);
		for (const rule of pairing.removed) yield {
			kind: "drop-rule",
			rule
		};
		for (const rule of pairing.added) yield {
			kind: "add-rule",
			rule
		};
		for (const [was, rule] of pairing.kept) if (was.text !== rule.text) yield {
			kind: "change-rule",
			was,
			rule
		};
	}
}
/** Whether a row that kept the old rule can break the new one. Of two patterns or conditions, nobody can tell. */
function isTightened({ was, rule }) {
	const { name, text, column } = rule;
	if (name === "minLength") return Number(text) > Number(was.text);
	if (!column || !was.column) return true;
	const [type, oldType] = [require_core.itemTypeOf(column), require_core.itemTypeOf(was.column)];
	if (name === "list") return column.rules?.list?.separator !== was.column.rules?.list?.separator || !require_migrations.holdsAllOf(type, oldType);
	const order = require_migrations.areRelated(type, oldType) && (name === "min" || name === "max") ? require_assets.comparerFor(type)?.(text, was.text) : void 0;
	return order === void 0 || (name === "min" ? order > 0 : order < 0);
}
function assessRule(change) {
	const { name, text } = change.rule;
	const [tighter, laxer] = ["Fails if an existing row breaks it.", "Rows that broke it pass from now on."];
	if (change.kind === "change-rule") return isTightened(change) ? require_migrations.shifted("risky", name, change.was.text, text, tighter) : require_migrations.shifted("safe", name, change.was.text, text, laxer);
	return change.kind === "add-rule" ? require_migrations.assessed("risky", `add ${name}: ${text}`, tighter) : require_migrations.assessed("safe", `drop ${name}: ${text}`, laxer);
}
// src/diff/assess.ts
/** Says what a change is, how risky, and why. `isNew` tells the columns that the same pull request adds. */
function assess(change, isNew) {
	const { table, kind } = change;
	const side = kind.startsWith("drop-") ? "base" : "head";
	return {
		table: table.name,
		kind,
		side,
		...placeOf(change),
		...assessmentOf(change, isNew)
	};
}
function placeOf(change) {
	const { table, kind } = change;
	if ("column" in change) return {
		column: change.column.name,
		at: change.column.at
	};
	if ("rule" in change) return {
		column: change.rule.column?.name,
		at: change.rule.at
	};
	if ("index" in change || "relation" in change) {
		const { columns, at } = "index" in change ? change.index : change.relation;
		return {
			column: columns.length === 1 ? columns[0] : void 0,
			at
		};
	}
	if (kind === "change-seeds" && table.seeds) return { at: table.seeds.at };
	if (kind === "rename-table" && table.renamedFrom) return { at: table.renamedFrom.at };
	return { at: table.at };
}
function assessmentOf(change, isNew) {
	const { table } = change;
	const startsEmpty = (name) => {
		const column = require_core.columnOf(table, name);
		return isNew(name) && !table.dataFile && column?.nullable === true && !column.default && !column.backfill;
	};
	if ("rule" in change) return assessRule(change);
	if ("index" in change) return assessIndex(change, startsEmpty);
	if ("relation" in change) return assessRelation(change, startsEmpty);
	switch (change.kind) {
		case "add-table": return require_migrations.assessed("safe", `add table with ${require_core.list(require_core.columnNames(table))}`, "Nothing depends on it yet.");
		case "drop-table": return require_migrations.assessed("destructive", "drop table", "The table and all its rows are deleted.");
		case "add-column": return require_migrations.assessNewColumn(change.column, table);
		case "drop-column": return require_migrations.assessed("destructive", `drop column (${require_migrations.describeColumn(change.column)})`, "Its values are deleted.");
		default: return "column" in change ? require_migrations.assessColumnChange(change.kind, change.before, change.column, table) : assessTableChange(change.kind, change.before, table);
	}
}
function assessTableChange(kind, before, table) {
	switch (kind) {
		case "rename-table": return require_migrations.shifted("breaking", "rename table", before.name, table.name, "The rows stay, but code that uses the old name fails.");
		case "change-connection": return require_migrations.shifted("breaking", "connection", before.connection ?? "default", table.connection ?? "default", "The table starts empty there. Its rows stay behind in the old database.");
		case "change-table-comment": return require_migrations.shifted("safe", "comment", require_migrations.describeComment(before.comment), require_migrations.describeComment(table.comment), "Only documentation changes.");
		case "change-primary-key": {
			const [from, to] = [before, table].map(({ primaryKey }) => primaryKey.join(", ") || "none");
			return before.primaryKey.length === 0 ? require_migrations.shifted("risky", "primary key", from, to, "Fails if rows repeat it or leave it NULL.") : require_migrations.shifted("breaking", "primary key", from, to, "Code and relations that find rows by the old key can break.");
		}
		case "change-seeds": {
			const describe = ({ seeds }) => seeds ? require_core.count(require_core.seedCount(seeds), "row") + (seeds.truncate ? " after truncating" : "") : "none";
			const reason = "Seeds run only on request.";
			const [from, to] = [describe(before), describe(table)];
			return from === to ? require_migrations.assessed("safe", "change seed values", reason) : require_migrations.shifted("safe", "seeds", from, to, reason);
		}
	}
}
function assessIndex(change, startsEmpty) {
	const { name, columns, unique } = change.index;
	const what = `${unique ? "unique key" : "index"} on ${columns.join(", ")}`;
	if (change.kind === "rename-index") return require_migrations.shifted("safe", "rename index", change.before.name, name, "It covers the same columns.");
	if (change.kind === "drop-index") return require_migrations.assessed("safe", `drop ${what}`, unique ? "Values may repeat from now on." : "Queries that used it may slow down.");
	if (!unique) return require_migrations.assessed("safe", `add ${what}`, "No row can fail it. Writes may wait while it is built.");
	return columns.some(startsEmpty) ? require_migrations.assessed("safe", `add ${what}`, "The column is new, so no value repeats.") : require_migrations.assessed("risky", `add ${what}`, "Fails if existing rows repeat a value.");
}
function describeRules({ oneToOne, constraint }) {
	const actions = [["delete", constraint?.onDelete], ["update", constraint?.onUpdate]].filter(([, action]) => action && action !== "no action");
	return [...[constraint ? "enforced" : "not enforced", ...actions.map(([event, action]) => `on ${event} ${action}`)], ...oneToOne ? ["one to one"] : []].join(", ");
}
function assessRelation(change, startsEmpty) {
	const { columns, parent, constraint } = change.relation;
	const what = `relation${columns.length > 1 ? ` from ${require_core.describeColumns(columns)}` : ""} to ${parent.table}.${require_core.describeColumns(parent.columns)}`;
	const orphans = `Fails if a row points at no row of ${parent.table}.`;
	if (change.kind === "drop-relation") return require_migrations.assessed("safe", `drop ${what}`, "Rows may point nowhere from now on.");
	if (change.kind !== "change-relation") {
		const summary = `add ${what} (${describeRules(change.relation)})`;
		if (!constraint && !change.table.dataFile) return require_migrations.assessed("safe", summary, "The database does not enforce it.");
		return columns.some(startsEmpty) ? require_migrations.assessed("safe", summary, "The column is new, so no row points anywhere yet.") : require_migrations.assessed("risky", summary, orphans);
	}
	const old = change.before.constraint;
	const shift = (risk, reason) => require_migrations.shifted(risk, `${what}:`, describeRules(change.before), describeRules(change.relation), reason);
	if (constraint && !old) return shift("risky", orphans);
	if (!constraint || old?.onDelete === constraint.onDelete && old.onUpdate === constraint.onUpdate) return shift("safe", "The database refuses nothing that it took before.");
	return shift("breaking", `Deleting or renumbering a row of ${parent.table} now has another effect here.`);
}
// src/diff/blind-spots.ts
/** A table that may lie in a broken file of the other side is unknown there. It must not pass for dropped or added. */
function isHiddenIn(other, { name, leafState }) {
	return other.isUnreadable(name, leafState !== void 0) && !other.tables.some((table) => table.name === name);
}
/** `kept` are the selected tables that both sides have. */
function blindSpotsOf({ base, head }, kept, includes) {
	const brokenFiles = (side, other, where) => side.unreadable.map((file) => ({
		note: `${file} cannot be read${where}, so its tables are not compared.`,
		hidesRisk: includes(node_path.posix.basename(file, ".yml")) || other.tables.some((table) => includes(table.name) && isHiddenIn(side, table))
	}));
	return [
		...base.doubts.map((note) => ({
			note,
			hidesRisk: true
		})),
		...brokenFiles(base, head, " in the base"),
		...brokenFiles(head, base, ""),
		...kept.flatMap(([before, table]) => brokenColumns(before, table))
	];
}
function brokenColumns(before, table) {
	if (before.isPartial || table.isPartial) {
		const where = table.isPartial ? "" : " in the base";
		return [{
			note: `The columns of ${table.name} cannot be read${where}, so they are not compared.`,
			hidesRisk: true
		}];
	}
	return require_migrations.pairByName(before.columns, table.columns).kept.filter(([old, column]) => require_core.hasUnknownType(column) && !require_core.hasUnknownType(old)).map(([, { name }]) => ({
		note: `The type of ${table.name}.${name} cannot be read, so it is not compared.`,
		hidesRisk: true
	}));
}
// src/diff/shared-columns.ts
function sharedColumns(base, head) {
	const locate = ({ parts }, column) => ({
		column,
		isRead: parts.some((part) => require_assets.cellIndexOf(part, column.name) >= 0)
	});
	const isNumberedByUs = ({ column, isRead }) => column.autoIncrement && !isRead;
	return require_migrations.pairByName(base.table.columns, head.table.columns).kept.map(([old, column]) => ({
		base: locate(base, old),
		head: locate(head, column)
	})).filter((pair) => !isNumberedByUs(pair.base) && !isNumberedByUs(pair.head));
}
/** One side's primary key, if both files have all of it. */
function keyAmong(shared, { table }, side) {
	const key = shared.filter((pair) => pair.base.isRead && pair.head.isRead && table.primaryKey.includes(pair[side].column.name));
	return key.length > 0 && key.length === table.primaryKey.length ? key : void 0;
}
/** Spells an old value as its new type does, so that a change of type is not also a change of every row. */
function normaliserOf({ base, head }) {
	return require_core.describeType(base.column.type) === require_core.describeType(head.column.type) ? void 0 : require_core.normaliserFor(head.column.type);
}
/** Whether a text is the same value, and as certain, in the column of both files. */
function isReadAlike({ base, head }, old, part) {
	const readingOf = (own, { name, type }) => {
		const field = own.fields[require_assets.cellIndexOf(own, name)];
		return [
			type,
			field?.spelling,
			field?.engine,
			!field?.isDoubtful,
			own.csv.settings.nulls ?? []
		];
	};
	return (0, node_util.isDeepStrictEqual)(readingOf(old, base.column), readingOf(part, head.column));
}
// src/diff/equal-stretches.ts
/** How far into the base a stretch of the head is looked for, for each one before it that was not found. */
const SEARCHED_BYTES = 262144;
const MOST_SEARCHED_BYTES = 8 * 2 ** 20;
/**
* The stretches of whole records that both sides have byte for byte, and that a row diff can therefore leave out. That
* holds only if both read them alike, and if each row has a key of its own: else it could be matched with another.
*/
function equalStretches(base, head) {
	const shared = sharedColumns(base, head);
	const key = keyAmong(shared, head, "head") ?? [];
	const stretches = {
		base: /* @__PURE__ */ new Map(),
		head: /* @__PURE__ */ new Map()
	};
	const isKeyRetyped = key.some((pair) => normaliserOf(pair));
	const hasOwnKeys = (side) => hasKeyPerRow({
		base,
		head
	}[side], key.map((pair) => pair[side].column.name));
	if (!require_assets.isFastPathOn() || isKeyRetyped || !hasOwnKeys("base") || !hasOwnKeys("head")) return stretches;
	const baseParts = new Map(base.parts.map((part) => [part.csv.file, part]));
	const isOneFile = base.parts.length === 1 && head.parts.length === 1;
	for (const part of head.parts) {
		const old = isOneFile ? base.parts[0] : baseParts.get(part.csv.file);
		if (!old || !areReadAlike(old, part, shared)) continue;
		const found = compareParts(old, part);
		stretches.base.set(old.csv.file, found.base);
		stretches.head.set(part.csv.file, found.head);
	}
	return stretches;
}
function hasKeyPerRow({ table, parts, keys, rows, isRegular }, key) {
	const isPrimary = key.length === table.primaryKey.length && key.every((name) => table.primaryKey.includes(name));
	const isNumbered = table.columns.some(({ name, autoIncrement }) => autoIncrement && new Set(parts.map((part) => require_assets.cellIndexOf(part, name) < 0)).size > 1);
	return isRegular && !isNumbered && isPrimary && keys.get(table.primaryKey)?.size === rows;
}
function areReadAlike(old, part, shared) {
	const isInPlace = ({ base, head }) => require_assets.cellIndexOf(old, base.column.name) === require_assets.cellIndexOf(part, head.column.name);
	return shared.every((pair) => isInPlace(pair) && isReadAlike(pair, old, part)) && (0, node_util.isDeepStrictEqual)(old.csv.syntax, part.csv.syntax);
}
/** Takes the head from one known boundary between records to the next, and looks for each stretch in the base. */
function compareParts(old, part) {
	const found = {
		base: [],
		head: []
	};
	const [base, head] = [old.csv.openBody().window, part.csv.openBody().window];
	try {
		let misses = 0;
		for (const boundary of part.boundaries) {
			const { bytes, lines } = upTo(head, boundary);
			const isPowerOfTwo = (misses & misses - 1) === 0;
			const reach = Math.min((misses + 1) * SEARCHED_BYTES, MOST_SEARCHED_BYTES);
			const at = isPowerOfTwo && bytes.length > 0 ? findRecords(base, bytes, reach, old.csv.syntax.hasQuotes) : -1;
			misses = at < 0 ? misses + 1 : 0;
			if (at >= 0) {
				base.skip(at, require_assets.lineBreaksIn(base.peekBytes(at).toString("latin1")));
				extend(found.base, base, bytes.length, lines);
				extend(found.head, head, bytes.length, lines);
				base.skip(bytes.length, lines);
			}
			head.skip(bytes.length, lines);
		}
		return found;
	} finally {
		base.close();
		head.close();
	}
}
function upTo(window, { offset, line }) {
	return {
		bytes: window.peekBytes(offset - window.offset),
		lines: line - window.line
	};
}
/** Where the window, which is at the start of a record, has these records: at most `reach` bytes on. Else -1. */
function findRecords(window, records, reach, hasQuotes) {
	const isNext = window.peekBytes(records.length).equals(records);
	const ahead = window.peekBytes((isNext ? 0 : reach) + records.length + 1);
	const at = isNext ? 0 : ahead.indexOf(records);
	if (at < 0 || !isLineStart(ahead, at + records.length)) return -1;
	return at === 0 || isLineStart(ahead, at) && !(hasQuotes && hasOddQuotes(ahead.subarray(0, at))) ? at : -1;
}
function isLineStart(bytes, at) {
	return bytes[at - 1] === 10 || bytes[at - 1] === 13 && at < bytes.length && bytes[at] !== 10;
}
function hasOddQuotes(bytes) {
	let isOdd = false;
	for (let at = bytes.indexOf(34); at >= 0; at = bytes.indexOf(34, at + 1)) isOdd = !isOdd;
	return isOdd;
}
function extend(stretches, { offset, line }, bytes, lines) {
	const last = stretches.at(-1);
	if (!last || last.offset + last.bytes !== offset) stretches.push({
		offset,
		line,
		bytes,
		lines
	});
	else Object.assign(last, {
		bytes: last.bytes + bytes,
		lines: last.lines + lines
	});
}
// src/diff/evidence.ts
/** Counts the CSV rows that a change bears on, and puts the count into words. */
var Evidence = class {
	side;
	test;
	phrase;
	hits = 0;
	rows = 0;
	constructor(side, test, phrase) {
		this.side = side;
		this.test = test;
		this.phrase = phrase;
	}
	see(row) {
		this.rows++;
		if (this.test(row.values, row)) this.hits++;
	}
	get summary() {
		return this.phrase(this.hits, this.rows);
	}
};
function share(singular, plural) {
	return (hits, rows) => `${hits === 0 ? "none" : require_core.grouped(hits)} of ${require_core.count(rows, "row")} ${hits > 1 ? plural : singular}`;
}
/** `base` is the table as the base has it. `parentKeys` gives the values that a new relation may point at. */
function evidenceFor(change, base, parentKeys) {
	const positionOf = (name, table = change.table) => require_core.columnNames(table).indexOf(name);
	switch (change.kind) {
		case "drop-column": {
			const position = positionOf(change.column.name, base);
			return new Evidence("base", (values) => values[position] !== null, (hits) => `drops ${require_core.count(hits, "value")}`);
		}
		case "add-column":
		case "change-nullable": {
			const position = positionOf(change.column.name);
			return (change.kind === "add-column" ? require_core.needsValue(change.column) : !change.column.nullable) ? new Evidence("head", (values) => values[position] === null, share("is empty", "are empty")) : void 0;
		}
		case "change-type": return require_migrations.holdsAllOf(change.column.type, change.before.type) ? void 0 : misfitEvidence(change.column, positionOf(change.column.name));
		case "add-index": return change.index.unique ? repeatEvidence(change.index.columns.map((name) => positionOf(name))) : void 0;
		case "change-primary-key": return change.table.primaryKey.length > 0 ? repeatEvidence(change.table.primaryKey.map((name) => positionOf(name))) : void 0;
		case "add-relation": return parentKeys && orphanEvidence(change.table, change.relation, parentKeys);
		case "add-rule": return ruleEvidence(change.rule);
		case "change-rule": return isTightened(change) ? ruleEvidence(change.rule) : void 0;
		default: return;
	}
}
function ruleEvidence(rule) {
	const isBrokenBy = rule.open();
	return new Evidence("head", (_, row) => isBrokenBy(row), share("breaks it", "break it"));
}
function orphanEvidence(table, { columns }, parentKeys) {
	const positions = columns.map((name) => require_core.columnNames(table).indexOf(name));
	const judges = require_core.columnsOf(table, columns).map((column) => require_assets.judgeFor({
		...column,
		rules: { list: column.rules?.list }
	}));
	const isOrphan = (values) => {
		return positions.reduce((starts, position, index) => {
			const value = values[position];
			const items = typeof value === "string" ? judges[index]?.(value).items ?? [] : [];
			return starts.flatMap((start) => items.map((item) => [...start, item]));
		}, [[]]).some((key) => parentKeys.findText(key.join("\0")) < 0);
	};
	return new Evidence("head", isOrphan, share("has no parent", "have no parent"));
}
function misfitEvidence({ type }, position) {
	const read = require_core.readerFor(type, "postgres");
	return new Evidence("head", (values) => values[position] !== null && require_core.isFault(read(values[position])), misfitPhrase(type));
}
function misfitPhrase(type) {
	if ("length" in type) return share(`is longer than ${type.length}`, `are longer than ${type.length}`);
	if ("values" in type) return share("holds a value that is not allowed", "hold a value that is not allowed");
	return share(`is outside ${require_core.describeType(type)}`, `are outside ${require_core.describeType(type)}`);
}
function repeatEvidence(positions) {
	const seen = new require_assets.KeySet();
	let row = 0;
	const repeats = (values) => {
		const parts = positions.map((position) => values[position]);
		return !parts.includes(null) && seen.addText(parts.join("\0"), ++row) !== row;
	};
	return new Evidence("head", repeats, share("repeats a value", "repeat a value"));
}
// src/diff/row-examples.ts
/** Says how rows differ. They have the shared columns, in that order. */
var RowExamples = class {
	shared;
	key;
	/** Which columns the two files that were compared last read alike. */
	last;
	constructor(shared, key) {
		this.shared = shared;
		this.key = key;
	}
	/** The cells that differ, as they are written. */
	changesIn(old, row) {
		const changes = [];
		const alike = this.readAlike(old.part, row.part);
		for (let nth = 0; nth < alike.length; nth++) {
			if (alike[nth] && old.text(nth) === row.text(nth)) continue;
			const written = this.written({
				old,
				row
			}, this.values({
				old,
				row
			}, nth), nth);
			if (written.old !== void 0) changes.push(written);
		}
		return changes;
	}
	describe(pair) {
		const { shared, key } = this;
		const shown = pair.row ?? pair.old;
		const values = shared.map((_, nth) => this.values(pair, nth));
		return {
			kind: kindOf(pair),
			file: shown.part.csv.file,
			line: shown.line,
			key: key.map((column) => shown.value(shared.indexOf(column))).join(", ") || void 0,
			cells: values.filter((cell, nth) => cell.old !== cell.new && !key.includes(shared[nth])),
			written: values.map((cell, nth) => this.written(pair, cell, nth))
		};
	}
	values({ old, row }, nth) {
		return {
			column: this.shared[nth].head.column.name,
			old: old?.value(nth),
			new: row?.value(nth)
		};
	}
	written({ old, row }, values, nth) {
		const isSame = values.old === values.new;
		const [before, after] = [old?.text(nth) || values.old, row?.text(nth) || values.new];
		return !isSame && before === after ? values : {
			column: values.column,
			old: isSame ? void 0 : before,
			new: after
		};
	}
	readAlike(old, part) {
		if (this.last?.old !== old || this.last.part !== part) {
			const isAlike = (pair) => !pair.base.column.autoIncrement && !pair.head.column.autoIncrement && isReadAlike(pair, old, part);
			this.last = {
				old,
				part,
				alike: this.shared.map(isAlike)
			};
		}
		return this.last.alike;
	}
};
function kindOf({ old, row }) {
	if (!old) return "added";
	return row ? "changed" : "removed";
}
// src/diff/row-summary.ts
/** So many rows make a change a common one. */
const LEAST_COMMON_ROWS = 5;
const MOST_COMMON_CHANGES = 3;
/** For each column that changes: in how many rows, and which changes many of them share. */
function summariseByColumn(changed) {
	return [...require_core.groupBy(changed.flatMap(({ changes }) => changes), (cell) => cell.column)].map(([column, cells]) => {
		const common = [...require_core.groupBy(cells, (cell) => JSON.stringify([cell.old, cell.new])).values()].filter((group) => group.length >= LEAST_COMMON_ROWS).sort((a, b) => b.length - a.length).slice(0, MOST_COMMON_CHANGES).map((group) => ({
			old: group[0]?.old ?? null,
			new: group[0]?.new ?? null,
			rows: group.length
		}));
		return {
			column,
			rows: cells.length,
			common
		};
	}).sort((a, b) => b.rows - a.rows);
}
/** One odd edit must not drown among a thousand alike: rows with a rarer change come first. */
function unusualFirst(changed, columns) {
	const byName = new Map(columns.map((summary) => [summary.column, summary]));
	const commonness = (cell) => {
		const { common = [], rows = 0 } = byName.get(cell.column) ?? {};
		const shared = common.find((change) => change.old === cell.old && change.new === cell.new);
		return shared ? changed.length + shared.rows : rows;
	};
	return changed.map((row) => ({
		row,
		rank: Math.min(...row.changes.map(commonness))
	})).sort((a, b) => a.rank - b.rank || a.row.line - b.row.line).map(({ row }) => row);
}
// src/diff/rows.ts
/** So many changed rows are kept in memory, to sum them up by column. */
const MOST_SUMMED_ROWS = 5e4;
/** Fewer are read more easily one by one. */
const LEAST_SUMMED_ROWS = 11;
/** Compares two versions of a table's rows on the columns that both have, and lists `maxRows` of those that differ. */
function diffRows(base, head, equal, maxRows) {
	const shared = sharedColumns(base, head);
	const key = keyAmong(shared, head, "head") ?? keyAmong(shared, base, "base") ?? [];
	const digestsOf = (file, side) => new require_assets.RowDigests(file, shared.map((pair) => ({
		column: pair[side].column,
		isKey: key.includes(pair),
		normalise: side === "base" ? normaliserOf(pair) : void 0
	})));
	const [oldRows, newRows] = [digestsOf(base, "base"), digestsOf(head, "head")];
	const index = new require_migrations.DigestIndex();
	oldRows.read(equal.base, (rowKey, digest, line) => index.addOld(rowKey, digest, line));
	const before = equal.base.size > 0 ? base.rows : index.counts.removed;
	const addedLines = [];
	/** From the old line to the new. */
	const changedLines = /* @__PURE__ */ new Map();
	const mostChanged = Math.max(MOST_SUMMED_ROWS, maxRows);
	newRows.read(equal.head, (rowKey, digest, line) => {
		const match = index.matchNew(rowKey, digest);
		if (match.kind === "added" && addedLines.length < maxRows) addedLines.push(line);
		if (match.kind === "changed" && changedLines.size < mostChanged) changedLines.set(match.line, line);
	});
	const examples = new RowExamples(shared, key);
	const changed = changedRows(oldRows, newRows, changedLines, examples);
	const columns = changed.length >= LEAST_SUMMED_ROWS ? summariseByColumn(changed) : void 0;
	const kinds = [
		index.removedLines(maxRows).map((oldLine) => ({ oldLine })),
		unusualFirst(changed, columns ?? []),
		addedLines.map((newLine) => ({ newLine }))
	];
	const listed = require_core.takeInTurns(kinds, maxRows).flat();
	const olds = fetchByLine(oldRows, listed.flatMap(({ oldLine }) => oldLine ?? []));
	const news = fetchByLine(newRows, listed.flatMap(({ newLine }) => newLine ?? []));
	return {
		table: head.table.name,
		files: {
			base: base.source,
			head: head.source
		},
		before,
		...index.counts,
		key: key.map((pair) => pair.head.column.name),
		label: labelAmong(shared.filter((pair) => !key.includes(pair)).map((pair) => pair.head.column)),
		examples: listed.map(({ oldLine, newLine }) => examples.describe({
			old: olds.get(oldLine),
			row: news.get(newLine)
		})),
		summary: columns && {
			rows: changed.length,
			columns
		}
	};
}
function fetchByLine(rows, tableLines) {
	const fetched = /* @__PURE__ */ new Map();
	for (const row of rows.fetch(tableLines)) fetched.set(row.tableLine, row);
	return fetched;
}
/** `lines` leads from the old line of each to the new. They come in the order of the base. */
function changedRows(oldRows, newRows, lines, examples) {
	const oldLines = [...Float64Array.from(lines.keys()).sort()];
	const wanted = oldLines.map((line) => lines.get(line));
	const isInOrder = wanted.every((line, nth) => line > (wanted[nth - 1] ?? 0));
	const kept = isInOrder ? void 0 : fetchByLine(newRows, wanted);
	const coming = newRows.fetch(isInOrder ? wanted : []);
	const changed = Array.from(oldRows.fetch(oldLines), (old, nth) => {
		const row = kept ? kept.get(wanted[nth]) : coming.next().value;
		return {
			oldLine: old.tableLine,
			newLine: row.tableLine,
			line: row.line,
			changes: examples.changesIn(old, row)
		};
	});
	coming.return(void 0);
	return changed;
}
/** The column by which a reader knows a row. */
function labelAmong(columns) {
	const texts = columns.filter(({ type }) => type.kind === "string" || type.kind === "text" || type.kind === "untyped");
	return [
		/^(name|title|label)$/i,
		/name|title|label|identifier|slug/i,
		/^/
	].flatMap((pattern) => texts.find(({ name }) => pattern.test(name)) ?? [])[0]?.name;
}
// src/diff/compare-data.ts
/** Reads a side's file only if the row diff or the evidence needs it. */
async function compareData(before, table, changes, sides, maxRows) {
	const headFile = sides.checked.get(table.name);
	if (!table.dataFile) return before.dataFile ? { note: `The rows of ${table.name} are not compared: it has no CSV file to read.` } : {};
	if (!before.dataFile) return { rows: wholeFile(headFile, "added") };
	const evidence = evidenceOf(changes, before, sides);
	const on = (side) => [...evidence.values()].filter((counter) => counter.side === side);
	const mayDiffer = await rowsMayDiffer(before, table, sides);
	if (!mayDiffer && evidence.size === 0) return {};
	const unreadable = (file) => ({ note: `The rows of ${table.name} are not compared: ${file} cannot be read as CSV.` });
	if (!headFile?.isRead) return unreadable(table.dataFile);
	countEvidence(headFile, on("head"));
	if (!mayDiffer && on("base").length === 0) return { evidence };
	const baseFile = await inspectBase(before, sides);
	if (!baseFile?.isRead) return unreadable(`${before.dataFile} in the base`);
	countEvidence(baseFile, on("base"));
	if (!mayDiffer) return { evidence };
	const equal = equalStretches(baseFile, headFile);
	sides.unchanged.set(table, equal);
	const rows = diffRows(baseFile, headFile, equal, maxRows);
	return {
		evidence,
		rows,
		note: renumbering(headFile, rows)
	};
}
/** A setting that makes a doubtful file readable says what that file has meant all along. `nulls` never does. */
async function inspectBase(table, { base, head }) {
	const own = await require_assets.inspectFile(base, table);
	if (own?.isComplete || base.settings.csv) return own;
	const settings = {
		...base.settings,
		csv: {
			...head.settings.csv,
			nulls: []
		}
	};
	return require_assets.inspectFile({
		files: base.files,
		settings
	}, table);
}
/** The rows of a file that only one side has. */
function wholeFile(file, kind) {
	if (!file) return void 0;
	const files = {
		base: file.source,
		head: file.source
	};
	const before = kind === "removed" ? file.rows : 0;
	return {
		table: file.table.name,
		files,
		before,
		added: 0,
		removed: 0,
		changed: 0,
		key: [],
		examples: [],
		[kind]: file.rows
	};
}
/** Rows are compared by what the file holds, and a file may leave its numbers to us. */
function renumbering({ table, parts }, { removed, before, examples }) {
	const counter = table.columns.find(({ name, autoIncrement }) => autoIncrement && parts.some((part) => require_assets.cellIndexOf(part, name) < 0));
	const isInserted = examples.some(({ kind, line }) => kind === "added" && line <= before + 1);
	if (!counter || removed === 0 && !isInserted) return void 0;
	return `${table.name}.${counter.name} follows the order of the file, so rows below one that is added or removed get other numbers.`;
}
function evidenceOf(changes, before, { checked }) {
	const evidence = /* @__PURE__ */ new Map();
	for (const change of changes) {
		const parent = "relation" in change ? change.relation.parent : void 0;
		const counter = evidenceFor(change, before, parent && checked.get(parent.table)?.keys.get(parent.columns));
		if (counter) evidence.set(change, counter);
	}
	return evidence;
}
/** Equal on both sides exactly if the bytes are, since equal files have one place on disk. */
async function contentsOf({ files }, names) {
	const paths = [];
	for (const file of names) paths.push(await require_core.ifOutside(files.locate(file), void 0));
	return paths.join("\0");
}
/** The same bytes give other rows under other settings, or when a column takes its cells from another header. */
async function rowsMayDiffer(before, table, { base, head }) {
	const settingsOf = ({ settings }) => ({
		...settings.csv,
		nulls: settings.csv?.nulls ?? []
	});
	return await contentsOf(base, before.dataFiles) !== await contentsOf(head, table.dataFiles) || !(0, node_util.isDeepStrictEqual)(settingsOf(base), settingsOf(head)) || require_migrations.pairByName(before.columns, table.columns).kept.some(([old, column]) => old.header !== column.header);
}
function countEvidence(file, evidence) {
	if (evidence.length === 0) return;
	for (const row of require_core.counted(require_assets.readRows(file, require_assets.KEEP_TEXT))) for (const counter of evidence) counter.see(row);
}
// src/diff/leaf-hazards.ts
/** Leaf has a default for these, so their order does not count for it. */
const LEAFS_KEYS = [
	...[
		"type",
		"length",
		"nullable",
		"default",
		"unsigned",
		"index",
		"unique",
		"primary",
		"values",
		"comment"
	],
	...[
		"foreign",
		"foreignTable",
		"foreignColumn",
		"onDelete",
		"onUpdate"
	],
	...[
		"autoIncrement",
		"useCurrent",
		"useCurrentOnUpdate",
		"charset",
		"collation"
	]
];
/** Leaf names only the modifiers that change. From Laravel 11, a column loses those that are not named. */
const LOST_FROM_11 = [
	"nullable",
	"default",
	"unsigned",
	"comment",
	"autoIncrement",
	"useCurrent",
	"charset",
	"collation"
];
const SIZES = [
	"total",
	"places",
	"precision"
];
/** An edit of these alone asks nothing of the column. */
const OUR_KEYS = [
	"renamedFrom",
	"backfill",
	"foreign",
	"foreignTable",
	"foreignColumn",
	"onDelete",
	"onUpdate"
];
/** What `php leaf db:migrate` does with the edits of one table, where that is not what the file says. */
function leafHazardsOf([before, table], base, head) {
	const app = table.leafApp && {
		...table.leafApp,
		mayBeOnPostgres: (head.settings.engine ?? "postgres") === "postgres"
	};
	if (!app || before.name !== table.name) return [];
	const modifiersIn = ({ documents }, { at }, name) => modifiersOf(require_core.child(require_core.child(documents.get(at.file), "columns"), name));
	return [...new Set([...table.columns, ...before.columns].map(({ name }) => name))].flatMap((name) => {
		const [old, column] = [require_core.columnOf(before, name), require_core.columnOf(table, name)];
		const [was, is] = [modifiersIn(base, before, name), modifiersIn(head, table, name)];
		return [
			old && old.impliedBy !== column?.impliedBy ? effectOfMove(old, column) : void 0,
			old && column && was.size > 0 && is.size > 0 ? effectOfEdit([old, column], was, is, app) : void 0,
			lacksBackfill(old, column) ? { effect: "ignores backfill, so the rows that exist get no value" } : void 0
		].flatMap((effect) => effect ? {
			table: table.name,
			column: name,
			...effect,
			at: (column ?? table).at
		} : []);
	});
}
function modifiersOf(definition) {
	if (!definition) return /* @__PURE__ */ new Map();
	if (definition.kind !== "map") return /* @__PURE__ */ new Map([["type", require_core.scalarOf(definition)?.text ?? ""]]);
	const isOn = ({ key, value }) => !require_core.isNull(value) && (key === "default" || require_core.scalarOf(value)?.value !== false);
	return new Map(require_core.entriesOf(definition).filter(isOn).map(({ key, value }) => [key, spellingOf(value)]));
}
/** To PHP, 5 is not '5'. */
function spellingOf(value) {
	const scalar = require_core.scalarOf(value);
	return scalar && !(scalar.quoted && /^[\d.+-]+$|^(true|false)$/.test(scalar.text)) ? scalar.text : require_migrations.inline(value);
}
/** Leaf knows `columns`, `relationships` and each switch on its own, and cannot see a column pass between them. */
function effectOfMove(old, column) {
	if (old.impliedBy === "relationships") return { effect: "crashes on a relationship that is removed" };
	if (!column) return void 0;
	if (column.impliedBy === "relationships") return { effect: "fails, because it adds the column a second time" };
	const [from, to] = [old, column].map(({ impliedBy = "columns" }) => impliedBy);
	return {
		effect: `drops the column with its values, as it moves from ${from} to ${to}`,
		losesData: true
	};
}
function lacksBackfill(old, column) {
	if (!column?.backfill) return false;
	return old ? old.nullable && !column.nullable : !column.renamedFrom;
}
function effectOfEdit([old, column], was, is, app) {
	const edited = [.../* @__PURE__ */ new Set([...was.keys(), ...is.keys()])].filter((key) => was.get(key) !== is.get(key));
	const [oldOthers, others] = [was, is].map((modifiers) => [...modifiers.keys()].filter((key) => !LEAFS_KEYS.includes(key)));
	if (edited.length === 0 && oldOthers.join() === others.join()) return void 0;
	if (is.get("type") === "timestamp") return edited.some((key) => !OUR_KEYS.includes(key)) ? { effect: "skips any change of a timestamp" } : void 0;
	const failure = failureOf(old, column, app);
	if (failure) return { effect: failure };
	const loss = lossOf(was, is, app);
	if (loss) return loss;
	const newKeys = others.filter((key) => !was.has(key));
	return newKeys.length > 0 ? { effect: `can crash on ${require_core.list(newKeys)}, which the column lacked` } : void 0;
}
function failureOf(old, { type }, { laravel, hasDbal, mayBeOnPostgres }) {
	if (laravel < 11 && !hasDbal) return "fails, because changing a column needs doctrine/dbal";
	if (type.kind === "enum" && laravel < 11) return "fails to change an enum";
	if (!mayBeOnPostgres) return void 0;
	if (type.kind === "enum") return "fails to change an enum on PostgreSQL";
	return require_core.isTextual(old.type) && !require_core.isTextual(type) ? "fails to convert text on PostgreSQL" : void 0;
}
function lossOf(was, is, { laravel }) {
	const lost = (laravel < 11 ? SIZES : [...LOST_FROM_11, ...SIZES]).filter((key) => is.has(key) && was.get(key) === is.get(key));
	if (lost.length === 0) return void 0;
	const effect = `rebuilds the column without its ${require_core.list(lost)}`;
	return lost.includes("places") && Number(is.get("places")) > 2 ? {
		effect: `${effect}, which rounds the values to 2 places`,
		losesData: true
	} : { effect };
}
// src/diff/schema-changes.ts
/** Each aspect of a column, as text that is equal exactly when the meaning is. */
const COLUMN_ASPECTS = {
	"rename-column": (column) => column.name,
	"change-type": (column) => meaningOfType(column.type),
	"change-nullable": (column) => String(column.nullable),
	"change-default": (column) => JSON.stringify(defaultOf(column) ?? null),
	"change-auto-increment": (column) => String(column.autoIncrement),
	"change-on-update": (column) => String(column.touchedOnUpdate ?? false),
	"change-collation": (column) => [column.charset, column.collation].join(),
	"change-comment": (column) => meaningOfComment(column.comment)
};
function meaningOfType(type) {
	return require_core.describeType("values" in type ? {
		...type,
		values: type.values.toSorted()
	} : type);
}
/** Folding a long comment over lines is reformatting. */
function meaningOfComment(comment = "") {
	return comment.replace(/\s+/g, " ").trim();
}
function defaultOf({ default: value, type }) {
	return value && (value.kind === "now" ? { now: true } : require_core.normaliserFor(type)(value.value));
}
function meaningOfSeeds({ seeds }, rename) {
	if (!seeds) return "";
	const rows = seeds.rows.map((row) => JSON.stringify(row.values.map(({ column, text }) => [rename(column), text]).sort()));
	return JSON.stringify([
		seeds.repeat,
		seeds.truncate,
		seeds.locale?.name,
		rows.sort()
	]);
}
function diffSchemas(base, head) {
	const { removed, added, kept } = require_migrations.pairByName(base, head);
	const tableNames = new Map(kept.map(([before, after]) => [before.name, after.name]));
	const columnNames = new Map(kept.map(([before, after]) => [before.name, new Map(require_migrations.pairByName(before.columns, after.columns).kept.map(([a, b]) => [a.name, b.name]))]));
	const names = {
		table: (name) => tableNames.get(name) ?? name,
		column: (table, name) => columnNames.get(table)?.get(name) ?? name
	};
	return [
		...removed.map((table) => ({
			kind: "drop-table",
			table
		})),
		...added.map((table) => ({
			kind: "add-table",
			table
		})),
		...kept.flatMap(([before, after]) => [...diffTable(before, after, names)])
	];
}
function* diffTable(before, table, names) {
	const rename = (column) => names.column(before.name, column);
	if (before.name !== table.name) yield {
		kind: "rename-table",
		table,
		before
	};
	if (before.connection !== table.connection) yield {
		kind: "change-connection",
		table,
		before
	};
	if (meaningOfComment(before.comment) !== meaningOfComment(table.comment)) yield {
		kind: "change-table-comment",
		table,
		before
	};
	if (before.isPartial || table.isPartial) return;
	const { removed, added, kept } = require_migrations.pairByName(before.columns, table.columns);
	for (const column of removed) yield {
		kind: "drop-column",
		table,
		column
	};
	for (const column of added) yield {
		kind: "add-column",
		table,
		column
	};
	for (const [old, column] of kept) yield* diffColumn(table, old, column);
	for (const change of diffRules(before, table)) yield {
		...change,
		table
	};
	if (before.primaryKey.map(rename).sort().join("\0") !== table.primaryKey.toSorted().join("\0")) yield {
		kind: "change-primary-key",
		table,
		before
	};
	const survives = (column) => !removed.some(({ name }) => name === column);
	yield* diffIndexes(before, table, before.indexes.filter((index) => index.columns.some(survives)), rename);
	yield* diffRelations(before, table, before.relations.filter((relation) => relation.columns.every(survives)), names);
	if (meaningOfSeeds(before, rename) !== meaningOfSeeds(table, (name) => name)) yield {
		kind: "change-seeds",
		table,
		before
	};
}
function* diffColumn(table, before, column) {
	for (const [kind, aspect] of Object.entries(COLUMN_ASPECTS)) {
		if (kind !== "rename-column" && (require_core.hasUnknownType(before) || require_core.hasUnknownType(column))) return;
		if (aspect(kind === "change-default" ? {
			...before,
			type: column.type
		} : before) !== aspect(column)) yield {
			kind,
			table,
			before,
			column
		};
	}
}
function* diffIndexes(before, table, old, rename) {
	const definition = (index, side) => [index.unique, ...side === "before" ? index.columns.map(rename) : index.columns].join("\0");
	const { removed, added, kept } = require_migrations.pairUp(old, table.indexes, (index, side) => `${index.name}\0${definition(index, side)}`, definition);
	for (const index of removed) yield {
		kind: "drop-index",
		table,
		index
	};
	for (const index of added) yield {
		kind: "add-index",
		table,
		index
	};
	const ownName = (owner, index) => require_core.hasConventionalName(owner, index) ? void 0 : index.name;
	for (const [was, index] of kept) if (was.name !== index.name && ownName(before, was) !== ownName(table, index)) yield {
		kind: "rename-index",
		table,
		before: was,
		index
	};
}
function* diffRelations(before, table, old, names) {
	const ends = ({ columns, parent }, side) => {
		const follow = (owner, own) => side === "before" ? own.map((name) => names.column(owner, name)) : own;
		const target = side === "before" ? names.table(parent.table) : parent.table;
		return JSON.stringify([
			follow(before.name, columns),
			target,
			follow(parent.table, parent.columns)
		]);
	};
	const rules = ({ oneToOne, constraint }) => [
		oneToOne,
		constraint?.onDelete,
		constraint?.onUpdate
	].join();
	const { removed, added, kept } = require_migrations.pairUp(old, table.relations, ends);
	for (const relation of removed) yield {
		kind: "drop-relation",
		table,
		relation
	};
	for (const relation of added) yield {
		kind: "add-relation",
		table,
		relation
	};
	for (const [was, relation] of kept) if (rules(was) !== rules(relation)) yield {
		kind: "change-relation",
		table,
		before: was,
		relation
	};
}
// src/diff/weakenings.ts
const STRICTNESS = [
	"off",
	"warning",
	"error"
];
/** What the head no longer checks, apart from changes to its tables. A pull request is judged by its own settings. */
async function weakeningsOf(base, head) {
	if (base.documents.size === 0) return [];
	return [...[
		...loweredRules(base.ownSettings, head),
		...await uncheckedFiles(base, head),
		...raisedRowLimit(base.settings.maxRemovedRows, head.settings.maxRemovedRows),
		...otherEngine(base.settings.engine, head.settings.engine),
		...laxerCsvSettings(base.ownSettings, head)
	].map((summary) => ({ summary })), ...newIgnores(base, head)];
}
function hiding(findings) {
	const { errors, warnings } = require_core.totalsOf(findings);
	return errors + warnings > 0 ? ` It affects ${require_core.count(errors + warnings, "finding")}.` : "";
}
function loweredRules(before, { settings, collector }) {
	return require_core.RULE_IDS.flatMap((rule) => {
		const [was, is] = [require_core.severityOf(rule, before.rules), require_core.severityOf(rule, settings.rules)];
		if (STRICTNESS.indexOf(is) >= STRICTNESS.indexOf(was)) return [];
		return `The rule ${rule} ${is === "off" ? "is switched off" : "is lowered from error to warning"}.${hiding(collector.unfiltered.filter((finding) => finding.rule === rule))}`;
	});
}
function newIgnores(base, head) {
	const identify = ({ rule, at, line }, side) => {
		const document = (side === "before" ? base : head).documents.get(at.file);
		return JSON.stringify([
			rule,
			at.file,
			require_core.keysAt(document, {
				line,
				column: Number.POSITIVE_INFINITY
			})
		]);
	};
	return require_migrations.pairUp(base.collector.ignores, head.collector.ignores, identify).added.map(({ rule, at, line }) => {
		return {
			summary: `A comment switches the rule ${rule} off.${hiding(head.collector.unfiltered.filter((finding) => finding.rule === rule && finding.at.file === at.file && finding.at.line === line))}`,
			at
		};
	});
}
/** Files that are still there and are no longer read, as when `paths` is narrowed. */
async function uncheckedFiles(base, head) {
	const filesOf = ({ documents, tables }) => [...documents.keys(), ...tables.flatMap(({ dataFiles }) => dataFiles)];
	const lostFrom = head.unreadable.length > 0 ? [...base.documents.keys()] : filesOf(base);
	const read = new Set(filesOf(head));
	const unchecked = [];
	for (const file of new Set(lostFrom)) if (!read.has(file) && await head.files.isFile(file).catch(() => false)) unchecked.push(file);
	if (unchecked.length === 0) return [];
	return [`${(0, node_util.isDeepStrictEqual)(base.settings.paths, head.settings.paths) ? "Still there" : "The setting paths has changed. Still there"}, and no longer checked: ${require_core.list(unchecked)}.`];
}
function raisedRowLimit(before, after) {
	if (before === void 0) return [];
	const [was, is] = [String(before), String(after ?? "none")];
	return was.endsWith("%") === is.endsWith("%") && Number.parseFloat(is) <= Number.parseFloat(was) ? [] : [`maxRemovedRows goes from ${was} to ${is}. This pull request is held to both.`];
}
function otherEngine(before, after) {
	if (before === void 0 || before === after) return [];
	return [`The setting engine goes from ${before} to ${after ?? "none"}, so what ${require_core.ENGINE_NAMES[before]} cannot build is no longer an error.`];
}
function laxerCsvSettings(before, head) {
	const summaries = head.tables.flatMap(({ dataFiles }) => dataFiles).flatMap((dataFile) => {
		const [was, is] = [require_core.csvSettingsFor(before, dataFile), require_core.csvSettingsFor(head.settings, dataFile)];
		const nulls = (is.nulls ?? []).filter((text) => !was.nulls?.includes(text));
		return [...nulls.length > 0 ? [`csv.nulls now takes ${require_core.list(nulls.map(require_core.quote))} for NULL, in columns of any type.`] : [], ...is.quote === "\"" && was.quote !== "\"" ? ["csv.quote is set, which switches the rule csv/merged-rows off."] : []];
	});
	return [...new Set(summaries)];
}
/** Whether a change that no row can fail lets faulty rows pass from now on. */
function weakensChecks(change) {
	const hasRows = change.table.dataFile !== void 0;
	switch (change.kind) {
		case "drop-index": return change.index.unique && !isStillUnique(change.table, change.index.columns);
		case "drop-relation": return hasRows || change.relation.constraint !== void 0;
		case "change-relation": return change.before.oneToOne && !change.relation.oneToOne || Boolean(change.before.constraint && !change.relation.constraint);
		case "drop-rule": return true;
		case "change-rule": return !isTightened(change);
		case "change-nullable": return hasRows && change.column.nullable;
		case "change-type": return hasRows && isFreeText(change.column.type) && !isFreeText(change.before.type);
		default: return false;
	}
}
function isFreeText({ kind }) {
	return kind === "string" || kind === "text" || kind === "untyped";
}
function isStillUnique(table, columns) {
	return require_core.uniqueKeys(table).some((key) => key.every((column) => columns.includes(column)));
}
// src/diff/compare.ts
/** `includes` says whether the comparison covers the table of that name. `maxRows` are listed for each. */
async function compareProjects(sides, includes, maxRows) {
	const { base, head, checked } = sides;
	const baseTables = base.tables.filter((table) => !isHiddenIn(head, table));
	const headTables = head.tables.filter((table) => !isHiddenIn(base, table));
	const { removed, added, kept } = require_migrations.pairByName(baseTables, headTables);
	const covered = kept.filter(([, { name }]) => includes(name));
	const changesOf = require_core.groupBy(diffSchemas(baseTables, headTables), (change) => change.table);
	const tables = [];
	for (const table of removed.filter(({ name }) => includes(name))) tables.push(await compareDropped(table, added, sides));
	for (const table of added.filter(({ name }) => includes(name))) tables.push({
		changes: [assess({
			kind: "add-table",
			table
		}, () => true)],
		rows: wholeFile(checked.get(table.name), "added")
	});
	for (const [before, table] of covered) tables.push(await compareKept(before, table, changesOf.get(table) ?? [], sides, maxRows));
	const blindSpots = [...blindSpotsOf(sides, covered, includes), ...tables.flatMap(({ blindSpot }) => blindSpot ?? [])];
	return {
		changes: tables.flatMap(({ changes }) => changes).sort((a, b) => require_core.riskRank(b.risk) - require_core.riskRank(a.risk)),
		rows: tables.flatMap(({ rows }) => rows && rows.added + rows.removed + rows.changed > 0 ? rows : []),
		weakenings: await weakeningsOf(base, head),
		leafHazards: covered.flatMap((pair) => leafHazardsOf(pair, base, head)),
		notes: blindSpots.map(({ note }) => note),
		isBlind: blindSpots.some(({ hidesRisk }) => hidesRisk),
		tables: [...head.tables, ...removed]
	};
}
async function compareDropped(table, added, { base, head }) {
	const file = await require_assets.inspectFile(base, table);
	return {
		changes: [{
			...assess({
				kind: "drop-table",
				table
			}, () => false),
			evidence: file && `drops ${require_core.count(file.rows, "row")}`,
			hint: require_migrations.tableRenameHint(table, added, head.tables)
		}],
		rows: wholeFile(file, "removed")
	};
}
async function compareKept(before, table, own, sides, maxRows) {
	const size = {
		total: 3 * await require_assets.bytesOf(sides.head, [table]),
		unit: "bytes"
	};
	const { evidence, rows, note } = await require_core.tracked(`Comparing ${table.name}`, size, () => compareData(before, table, own, sides, maxRows));
	const newColumns = new Set(own.flatMap((change) => change.kind === "add-column" ? [change.column.name] : []));
	const changes = own.map((change) => ({
		...assess(change, (name) => newColumns.has(name)),
		evidence: evidence?.get(change)?.summary,
		hint: change.kind === "drop-column" ? require_migrations.columnRenameHint(change.column, before, table, own) : void 0,
		weakens: weakensChecks(change) || void 0
	}));
	const limits = [sides.head, sides.base].flatMap(({ settings }) => settings.maxRemovedRows ?? []);
	return {
		changes: [...changes, ...rows ? removalOverLimit(rows, table.dataFiles.length === 1 ? require_core.startOf(rows.files.head) : table.at, limits) : []],
		rows,
		blindSpot: note === void 0 ? void 0 : {
			note,
			hidesRisk: limits.length > 0 && !rows
		}
	};
}
function removalOverLimit({ table, removed, before }, at, limits) {
	const limit = limits.find((candidate) => require_migrations.exceedsLimit(candidate, removed, before));
	if (limit === void 0) return [];
	return [{
		table,
		kind: "remove-rows",
		side: "head",
		at,
		...require_migrations.assessed("destructive", `remove ${require_core.grouped(removed)} of ${require_core.count(before, "row")}`, `That is more than maxRemovedRows, which is ${limit}.`)
	}];
}
// src/diff/fault-ledger.ts
/** These can come and go with other rows. */
const BETWEEN_ROWS = ["key/foreign", "csv/sorted"];
/** A fault that lies within a record which both sides have is old, and need not be remembered. */
function isOnBothSides(rule, origin, stretches) {
	if (origin.of !== "cells" || BETWEEN_ROWS.includes(rule)) return false;
	const { line } = origin.record;
	for (let low = 0, high = stretches.length; low < high;) {
		const middle = low + high >> 1;
		const stretch = stretches[middle];
		if (line < stretch.line) high = middle;
		else if (line >= stretch.line + stretch.lines) low = middle + 1;
		else return true;
	}
	return false;
}
/**
* Remembers every fault in the base's rows, and then tells which of the head's are among them. A fault is known by
* its rule, its column, its value and its row's key, and so stays old wherever its row moves.
*/
var FaultLedger = class {
	unchanged;
	faults = new require_assets.KeySet();
	/** How often the base has each. */
	counts = [];
	headNames;
	rowKey;
	/** `unchanged` may be given only if both sides hold their rows to the same rules. */
	constructor([before, after], unchanged) {
		this.unchanged = unchanged;
		const shared = require_migrations.pairByName(before.columns, after.columns).kept;
		this.headNames = new Map(shared.map(([old, column]) => [old.name, column.name]));
		const names = [...this.headNames.values()];
		const keys = [after.primaryKey, before.primaryKey.map((name) => this.headNames.get(name) ?? "")];
		this.rowKey = keys.find((key) => key.length > 0 && key.every((name) => names.includes(name))) ?? [];
	}
	openBase = () => {
		[this.faults, this.counts] = [new require_assets.KeySet(), []];
		return (columns, file) => {
			const identify = this.identifier(columns.map((column) => column && (this.headNames.get(column.name) ?? "")));
			const stretches = this.unchanged?.base.get(file) ?? [];
			return (rule, origin) => {
				if (isOnBothSides(rule, origin, stretches)) return false;
				const index = this.faults.addText(identify(rule, origin), this.counts.length);
				this.counts[index] = (this.counts[index] ?? 0) + 1;
				return false;
			};
		};
	};
	openHead = () => {
		const unmatched = [...this.counts];
		return (columns, file) => {
			const identify = this.identifier(columns.map((column) => column?.name));
			const stretches = this.unchanged?.head.get(file) ?? [];
			return (rule, origin) => {
				if (isOnBothSides(rule, origin, stretches)) return false;
				const index = this.faults.findText(identify(rule, origin));
				if (!unmatched[index]) return true;
				unmatched[index]--;
				return false;
			};
		};
	};
	/** `names` are the head's names for the cells of a row. */
	identifier(names) {
		const cellsOf = (wanted) => wanted.map((name) => names.indexOf(name));
		const [keyCells, allCells] = [cellsOf(this.rowKey), cellsOf([...this.headNames.values()])];
		const rowOf = ({ cells }) => {
			const key = keyCells.map((index) => cells[index]);
			return key.length > 0 && key.every(Boolean) ? key : allCells.map((index) => cells[index] ?? "");
		};
		return (rule, origin) => {
			if (origin.of === "key") return JSON.stringify([
				rule,
				origin.cells.map((cell) => names[cell]),
				origin.key
			]);
			if (origin.of === "row") return JSON.stringify([rule, origin.record.cells]);
			const { record, cells, check } = origin;
			return JSON.stringify([
				rule,
				check,
				cells.map((cell) => [names[cell], record.cells[cell]]),
				rowOf(record)
			]);
		};
	}
};
// src/diff/new-findings.ts
/** These are reported once for a column or a file, with whichever cell comes first as the example. */
const ONCE = [
	"csv/spelling",
	"csv/ambiguous",
	"csv/encoding",
	"csv/title-rows",
	"csv/blank-rows",
	"csv/header-spelling"
];
/** The head's findings, each marked as new or as one that the base has too. `tables` are those that were checked. */
async function markNewFindings(findings, tables, sides, comparison) {
	const { base, head } = sides;
	const pairs = require_migrations.pairByName(base.tables, head.tables).kept;
	const formerOf = new Map(pairs.map(([before, after]) => [after, before]));
	const faultyFiles = new Set(findings.map(({ at }) => at.file));
	const faulty = tables.filter(({ dataFiles }) => dataFiles.some((file) => faultyFiles.has(file)));
	const touchedFiles = /* @__PURE__ */ new Set();
	for (const table of faulty) if (await isTouched(formerOf.get(table), table, sides, comparison)) for (const file of table.dataFiles) touchedFiles.add(file);
	const touched = faulty.filter(({ dataFiles }) => dataFiles.some((file) => touchedFiles.has(file)));
	const [inData, rechecked] = [faulty, touched].map((some) => new Set(some.flatMap(({ dataFiles }) => dataFiles)));
	const untouched = findings.filter(({ at }) => inData.has(at.file) && !rechecked.has(at.file));
	const inSchemas = findings.filter(({ at }) => !inData.has(at.file));
	const [oldInData, newInData] = await recheck(touched, formerOf, sides);
	const unmarked = ({ isNew }) => isNew === void 0;
	const rename = renamer(pairs);
	const { added, kept } = require_migrations.pairUp([...base.collector.unfiltered, ...oldInData.filter(unmarked)], [...inSchemas, ...newInData.filter(unmarked)], (finding, side) => identityOf(finding, side === "before" ? base : head).map(rename).join("\0"));
	const marked = [
		...untouched.map((finding) => ({
			...finding,
			isNew: false
		})),
		...newInData.filter((finding) => !unmarked(finding)),
		...added.map((finding) => ({
			...finding,
			isNew: true
		})),
		...kept.map(([, finding]) => ({
			...finding,
			isNew: false
		}))
	];
	const unseen = await editedOutOfSight(tables, formerOf, sides);
	const hidesEdit = ({ at, severity }) => severity === "error" && unseen.has(at.file);
	return require_core.inFileOrder(marked.map((finding) => hidesEdit(finding) ? {
		...finding,
		isNew: true
	} : finding));
}
/** Files that have changed and cannot be read to their end. Behind the old error, there may be any new one. */
async function editedOutOfSight(tables, formerOf, { base, head, checked }) {
	const unread = [...head.unreadable.map((file) => [[file], [file]]), ...tables.filter(({ name }) => !checked.get(name)?.isRead).map((table) => [formerOf.get(table)?.dataFiles ?? [], table.dataFiles])];
	const edited = [];
	for (const [before, after] of unread) if (await contentsOf(base, before) !== await contentsOf(head, after)) edited.push(...after);
	return new Set(edited);
}
/** Whether anything has changed that the findings in a table's file depend on. */
async function isTouched(before, table, sides, { changes, rows, notes }) {
	const { base, head } = sides;
	if (!before?.dataFile || notes.length > 0 || base.settings.engine !== head.settings.engine) return true;
	const parents = table.relations.map(({ parent }) => parent.table);
	const isOwnOrParent = (change) => change.table === table.name || parents.includes(change.table);
	const isUnseen = (name) => !sides.checked.has(name);
	return [...changes, ...rows].some(isOwnOrParent) || parents.some(isUnseen) || rowsMayDiffer(before, table, sides);
}
/** Checks the files on both sides, with every fault in a row entered in a ledger, even those that no report lists. */
async function recheck(tables, formerOf, { base, head, unchanged }) {
	const baseLedgers = /* @__PURE__ */ new Map();
	const headLedgers = /* @__PURE__ */ new Map();
	for (const table of tables) {
		const before = formerOf.get(table);
		const isJudgedAlike = before && (0, node_util.isDeepStrictEqual)([rowRulesOf(before), base.settings.csv], [rowRulesOf(table), head.settings.csv]);
		const ledger = new FaultLedger([before ?? table, table], isJudgedAlike ? unchanged.get(table) : void 0);
		if (before) baseLedgers.set(before, ledger.openBase);
		headLedgers.set(table, ledger.openHead);
	}
	const [inBase, inHead] = [new require_core.Collector(), new require_core.Collector(head.settings.rules)];
	await require_assets.checkData({
		...base,
		collector: inBase
	}, [...baseLedgers.keys()], baseLedgers);
	await require_assets.checkData({
		...head,
		collector: inHead
	}, tables, headLedgers);
	return [inBase.unfiltered, inHead.findings];
}
/** All that decides which faults a row has on its own. */
function rowRulesOf({ columns, checks = [] }) {
	return [columns.map(({ name, header, type, nullable, autoIncrement, rules }) => [[
		name,
		header,
		type,
		nullable,
		autoIncrement
	], {
		...rules,
		pattern: rules?.pattern?.source
	}]), checks.map(({ name, text }) => [name, text])];
}
/** What a finding is, apart from the line that it is on. */
function identityOf({ rule, at, message }, { tables, documents }) {
	const owner = tables.find((table) => table.dataFiles.includes(at.file) || table.at === at);
	const place = owner ? [owner.name] : [node_path.posix.basename(at.file), ...require_core.keysAt(documents.get(at.file), at)];
	const column = /^[^:;"]+(?=: )/.exec(message)?.[0] ?? "";
	return [
		rule,
		...place,
		ONCE.includes(rule) ? column : message.replace(/\b(line|column|item) \d+/g, "$1")
	];
}
/** Puts the new names of renamed tables and columns for the old ones, wherever they stand as words. */
function renamer(pairs) {
	const named = [...pairs, ...pairs.flatMap(([before, after]) => require_migrations.pairByName(before.columns, after.columns).kept)];
	const names = new Map(named.flatMap(([before, after]) => before.name === after.name ? [] : [[before.name, after.name]]));
	return (text) => names.get(text) ?? text.replace(/[\p{L}\d_]+/gu, (word) => names.get(word) ?? word);
}
// src/diff/prefetch.ts
/** A smaller file is unpacked in no time, and a project can have hundreds. */
const LEAST_BYTES = 4 * 2 ** 20;
const MOST_FILES = 4;
/** Runs `work` while git unpacks the base's version of the tables' large files. */
async function whileFetching(base, head, tables, work) {
	const inBase = new Set(base.tables.flatMap(({ dataFiles }) => dataFiles));
	const large = [];
	for (const file of tables.flatMap(({ dataFiles }) => dataFiles).filter((own) => inBase.has(own))) {
		const diskPath = await head.files.locate(file).catch(() => void 0);
		if (diskPath && (0, node_fs.statSync)(diskPath).size >= LEAST_BYTES) large.push(file);
	}
	const fetching = Promise.allSettled(large.slice(0, MOST_FILES).map((file) => base.files.locate(file)));
	await (0, node_timers_promises.setImmediate)();
	try {
		return await work();
	} finally {
		await fetching;
	}
}
// src/project/base.ts
const NOTHING = {
	assetsapi: [],
	leaf: [],
	unread: [],
	searched: []
};
/** The base is read by its own settings. Where those are broken, the head's say how to read its files. */
async function loadBase(files, head, engine) {
	const doubts = /* @__PURE__ */ new Set();
	const doubt = (subject) => (error) => {
		if (!(error instanceof require_core.OutsideRoot || error instanceof require_core.CannotRun && !(error instanceof UnreadableRevision))) throw error;
		doubts.add(`${subject} cannot be read in the base, which may hide changes: ${require_core.messageOf(error).split("\n")[0]}`);
	};
	const written = await require_core.loadSettings(files).catch(doubt("schemagate.yml"));
	const own = written ?? {};
	const settings = {
		...own,
		engine: engine ?? own.engine,
		csv: written ? own.csv : head.csv
	};
	let found = NOTHING;
	for (const paths of [own.paths, head.paths]) {
		if (found.assetsapi.length + found.leaf.length > 0) break;
		found = await require_core.discover(files, { paths }).catch(doubt("The place of the schemas")) ?? NOTHING;
	}
	return {
		...await require_core.loadProject(files, settings, found),
		ownSettings: own,
		doubts: [...doubts]
	};
}
// src/project/blob-store.ts
/** Gives each blob one place on this disk: in the work tree if it is there, or else a download. */
var BlobStore = class {
	paths = /* @__PURE__ */ new Map();
	downloads = /* @__PURE__ */ new Map();
	scratch;
	/** `candidate` is the file of the same name in the work tree. */
	async locate(blob, candidate) {
		const key = `${blob.id} ${candidate}`;
		const path = this.paths.get(key) ?? (candidate && holds(candidate, blob) ? candidate : await this.download(blob));
		this.paths.set(key, path);
		return path;
	}
	close() {
		if (this.scratch) (0, node_fs.rmSync)(this.scratch, {
			recursive: true,
			force: true
		});
	}
	/** Two files can be one blob, and be asked for at once. */
	download(blob) {
		this.scratch ??= (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "schemagate-"));
		const destination = (0, node_path.join)(this.scratch, blob.id);
		const download = this.downloads.get(blob.id) ?? blob.download(destination).then(() => destination);
		this.downloads.set(blob.id, download);
		download.catch(() => this.downloads.delete(blob.id));
		return download;
	}
};
/** Judged by the content, because git's index can be told to overlook a change. */
function holds(diskPath, blob) {
	const hash = (0, node_crypto.createHash)(blob.id.length === 64 ? "sha256" : "sha1").update(`blob ${(0, node_fs.statSync)(diskPath).size}\0`);
	let hasCarriageReturn = false;
	for (const chunk of require_assets.chunksOf(diskPath)) {
		hash.update(chunk);
		hasCarriageReturn ||= chunk.includes(13);
	}
	return hash.digest("hex") === blob.id || (blob.isCheckedOutAs?.(diskPath, hasCarriageReturn) ?? false);
}
// src/project/branch-base.ts
/** `main...` or `main...HEAD`, as git writes a merge base. Gives the branch. */
function mergeBaseTarget(base) {
	return /^(.+?)\.\.\.(HEAD)?$/.exec(base)?.[1];
}
function chooseBase(git, base) {
	git.run("rev-parse", "--git-dir");
	if (base === void 0) return startOfBranch(git);
	const target = mergeBaseTarget(base);
	if (target === void 0 && /\w\.\.(\w|$)/.test(base) && !git.commitOf(base)) throw new require_core.CannotRun(`diff compares one revision with the work tree. For a merge base, write --base ${base.split("..")[0]}...`);
	if (target === void 0) return {
		ref: base,
		note: noteIfAhead(git, base)
	};
	return { ref: git.commitOf(target) ? mergeBaseWith(git, [target]) : target };
}
function startOfBranch(git) {
	if (!git.commitOf("HEAD")) throw new require_core.CannotRun("This repository has no commit to compare with yet. Make one first.");
	const current = git.try("symbolic-ref", "--quiet", "--short", "HEAD");
	const main = defaultBranch(git, current);
	if (main === void 0) throw new require_core.CannotRun("diff cannot tell which branch is the default one. Name it, as in --base main...");
	if (main === current) return {
		ref: "HEAD",
		description: `Comparing with HEAD, the last commit of ${main}.`
	};
	const ref = mergeBaseWith(git, refsOf(git, main));
	return {
		ref,
		description: `Comparing with ${ref.slice(0, 7)}, where this branch left ${main}.`
	};
}
/** The local branch and its copies from remotes, any of which may be behind the others. */
function refsOf(git, branch) {
	return listRefs(git, `refs/heads/${branch}`, `refs/remotes/*/${branch}`);
}
function listRefs(git, ...patterns) {
	return git.run("for-each-ref", "--format=%(refname)", ...patterns).split("\n").filter(Boolean);
}
function defaultBranch(git, current) {
	return [
		git.try("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD")?.replace("refs/remotes/origin/", ""),
		"main",
		"master",
		"trunk",
		git.try("config", "init.defaultBranch")
	].find((name) => name && refsOf(git, name).length > 0) ?? (listRefs(git, "refs/heads", "refs/remotes").length === 1 && !git.try("remote") ? current : void 0);
}
/** The newest commit that HEAD shares with any of them. */
function mergeBaseWith(git, refs) {
	const sharedWith = (head) => git.try("merge-base", "--end-of-options", head, ...refs);
	const [own, merged] = [sharedWith("HEAD"), git.commitOf("MERGE_HEAD") && sharedWith("MERGE_HEAD")];
	if (own) return merged && git.try("merge-base", own, merged) === own ? merged : own;
	const remedy = git.isShallow ? "Run \"git fetch --unshallow\" first." : "Name a commit with --base.";
	throw new require_core.CannotRun(`This branch shares no commit with ${refs[0]?.replace(/^refs\/\w+\//, "")} here. ${remedy}`);
}
function noteIfAhead(git, base) {
	const commit = git.commitOf(base);
	const shared = commit && git.try("merge-base", "HEAD", commit);
	if (!shared || shared === commit) return void 0;
	return `${base} has moved on by ${require_core.count(Number(git.run("rev-list", "--count", `HEAD..${commit}`)), "commit")}, and what it has gained shows here as if this branch removed it. For this branch's own changes, use --base ${base}...`;
}
// src/project/git-revision.ts
/** The commit that `ref` names, for the project in the folder of `git` or at `prefix` from the repository's top. */
function gitRevision(git, ref, prefix) {
	const top = git.at(git.run("rev-parse", "--show-cdup").trimEnd());
	const commit = git.commitOf(ref);
	if (!commit) throw new require_core.CannotRun(`git has no commit named ${ref} here. Check the name; in a shallow clone, fetch it first.`);
	return {
		commit,
		top: treeOf(top, commit, ""),
		prefix: prefix ?? git.run("rev-parse", "--show-prefix").replace(/\/?\n$/, ""),
		deletedFiles: () => top.try("diff", "--name-only", "-z", "--no-renames", "--no-ext-diff", "--diff-filter=D", commit, "--")?.split("\0") ?? []
	};
}
function treeOf(git, tree, folder) {
	return lazyFolder(async () => {
		const lines = git.run("ls-tree", "-z", "--full-tree", tree).matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g);
		return new Map([...lines].map(([, mode = "", type = "", id = "", name = ""]) => [name, entryAt(git, node_path.posix.join(folder, name), {
			mode,
			type,
			id
		})]));
	});
}
function entryAt(git, path, { mode, type, id }) {
	if (type === "tree") return treeOf(git, id, path);
	if (type === "commit") return submoduleAt(git, path, id);
	const kind = mode === "120000" ? "link" : "file";
	return {
		kind,
		id,
		isCheckedOutAs: (diskPath, hasCarriageReturn) => (hasCarriageReturn || mayBeFiltered(git, path)) && git.try("hash-object", `--path=${path}`, "--", diskPath) === id,
		async download(destination) {
			if (kind === "file" && git.try("check-attr", "filter", "--", path)?.endsWith(": lfs") && await git.tryInto(destination, "cat-file", "--filters", `--path=${path}`, id)) return;
			if (await git.tryInto(destination, "cat-file", "blob", id)) return;
			throw new UnreadableRevision(`git cannot read ${path}. In a partial clone, it needs credentials to fetch it.`);
		}
	};
}
/** Whether git may store other bytes than the file has, line ends aside. Asking is quicker than letting git hash it. */
function mayBeFiltered(git, path) {
	return !git.try("check-attr", "filter", "ident", "working-tree-encoding", "--", path)?.split("\n").every((line) => line.endsWith(": unspecified"));
}
/** Only ever read through the checkout's own copy of it, and fetched from that copy's own remote. */
function submoduleAt(git, path, commit) {
	return lazyFolder(async () => {
		const submodule = git.at(path);
		const isCheckedOut = (0, node_fs.existsSync)((0, node_path.join)(submodule.folder, ".git"));
		if (isCheckedOut && (submodule.commitOf(commit) ?? submodule.fetch(commit))) return treeOf(submodule, commit, "").list();
		if (!isCheckedOut && git.try("rev-parse", `HEAD:${path}`) === commit) return /* @__PURE__ */ new Map();
		throw unreadableSubmodule(path, commit);
	});
}
function unreadableSubmodule(path, commit) {
	return new UnreadableRevision(`${path} is a submodule whose commit ${commit.slice(0, 7)} is not at hand. Check it out, as with submodules: true for actions/checkout.`);
}
// src/project/revision-files.ts
const MOST_LINKS = 16;
/** A project's files in one commit. They are only ever read, as data. */
var RevisionFiles = class RevisionFiles {
	revision;
	store;
	workTree;
	constructor(revision, store, workTree) {
		this.revision = revision;
		this.store = store;
		this.workTree = workTree;
	}
	async list(folder) {
		const entry = (await this.find(folder))?.entry;
		return entry?.kind === "folder" ? [...(await entry.list()).keys()].sort() : void 0;
	}
	async isFile(file) {
		return (await this.find(file))?.entry.kind === "file";
	}
	async locate(file) {
		const found = await this.find(file);
		if (found?.entry.kind !== "file") return void 0;
		return this.store.locate(found.entry, await this.workTree?.locate(found.path).catch(() => void 0));
	}
	/** The project in the folder that these files of it have been moved from, if there is one. */
	beforeMoveOf(files) {
		const prefixes = (this.revision.deletedFiles?.() ?? []).flatMap((path) => files.filter((file) => `/${path}`.endsWith(`/${file}`)).map((file) => path.slice(0, -file.length)));
		const [likeliest] = [...require_core.groupBy(prefixes, (prefix) => prefix).values()].sort((a, b) => b.length - a.length);
		const revision = likeliest && {
			...this.revision,
			prefix: likeliest[0],
			linkedPrefix: void 0
		};
		return revision && new RevisionFiles(revision, this.store, this.workTree);
	}
	async find(path) {
		const { top, prefix, linkedPrefix } = this.revision;
		const root = ((linkedPrefix ? await require_core.ifOutside(this.walk(top, linkedPrefix), void 0) : void 0) ?? await this.walk(top, prefix))?.entry;
		return root?.kind === "folder" ? this.walk(root, path) : void 0;
	}
	/** Follows symbolic links, as long as they stay below `start`. */
	async walk(start, path, linksLeft = MOST_LINKS) {
		if (require_core.leavesRoot(path)) throw new require_core.OutsideRoot(`${path} is outside the project`);
		if (linksLeft < 0) throw new require_core.OutsideRoot(`${path} leads through more than ${MOST_LINKS} symbolic links`);
		const names = node_path.posix.normalize(path).split("/").filter((name) => name !== "" && name !== ".");
		let entry = start;
		for (const [depth, name] of names.entries()) {
			entry = entry?.kind === "folder" ? (await entry.list()).get(name) : void 0;
			if (entry?.kind !== "link") continue;
			const target = (0, node_fs.readFileSync)(await this.store.locate(entry), "utf8");
			const from = node_path.posix.isAbsolute(target) ? [] : names.slice(0, depth);
			return this.walk(start, node_path.posix.join(...from, target, ...names.slice(depth + 1)), linksLeft - 1);
		}
		return entry && {
			entry,
			path: names.join("/")
		};
	}
};
// src/commands/diff.ts
var diff_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ diff: () => diff });
async function diff(options) {
	const workTree = new require_core.WorkTree(options.root);
	const git = new Git(workTree.root);
	await refuseRevisionOperand(git, options);
	const { ref, description, note } = chooseBase(git, options.base);
	if (description) options.progress(description);
	const store = new BlobStore();
	try {
		const revision = gitRevision(git, ref);
		const linkedPrefix = node_path.posix.join(revision.prefix, (0, node_path.relative)(workTree.root, (0, node_path.resolve)(options.root)).replaceAll(node_path.sep, "/"));
		const review = await diffAgainst(new RevisionFiles({
			...revision,
			linkedPrefix
		}, store, workTree), options);
		if (note && require_core.hasChanges(review.comparison)) review.comparison?.notes.push(note);
		return review;
	} finally {
		store.close();
	}
}
async function diffAgainst(baseFiles, options) {
	const head = await require_core.openProject(options, true);
	const base = await findBase(baseFiles, head, options);
	if (head.tables.length > 0 || base.tables.length === 0) require_core.requireSchemas(await require_core.discover(head.files, head.settings), head.settings);
	const includes = selectionOf(options.tables, base, head);
	const tables = head.tables.filter(({ name }) => includes(name));
	const { files, review, selected } = await whileFetching(base, head, tables, () => require_core.inspect(head, tables));
	const sides = {
		base,
		head,
		checked: files,
		unchanged: /* @__PURE__ */ new Map()
	};
	const comparison = {
		base: baseFiles.revision.commit,
		...await compareProjects(sides, includes, options.maxRows)
	};
	const findings = await markNewFindings(review.findings, selected, sides, comparison);
	const { engine } = head.settings;
	if (engine && require_core.hasChanges(comparison)) {
		const { previewSql } = await Promise.resolve().then(() => require("./database-migrate-preview.js"));
		comparison.sql = await previewSql(engine, base, head, comparison, includes);
	}
	return {
		...review,
		findings,
		comparison
	};
}
/** `git diff main` is a habit. */
async function refuseRevisionOperand(git, options) {
	const [operand] = options.tables;
	const revision = operand && (mergeBaseTarget(operand) ?? operand);
	if (options.base !== void 0 || !revision || !git.commitOf(revision)) return;
	if ((await require_core.openProject(options, true)).tables.some(({ name }) => name === operand)) return;
	throw new require_core.CannotRun(`${operand} is a revision, and no table. For the changes since you left it, write --base ${revision}...`);
}
/** A project that has moved to another folder is not a new one. */
async function findBase(files, head, { engine }) {
	const base = await loadBase(files, head.settings, engine);
	const moved = base.documents.size === 0 && files.beforeMoveOf([...head.documents.keys()]);
	return moved ? loadBase(moved, head.settings, engine) : base;
}
/** A name selects its table on either side, so that neither a drop nor a rename takes it out of sight. */
function selectionOf(names, base, head) {
	if (names.length === 0) return () => true;
	require_core.selectTables(head, names.filter((name) => !base.tables.some((table) => table.name === name)));
	const pairs = require_migrations.pairByName(base.tables, head.tables).kept.map((pair) => pair.map(({ name }) => name));
	const selected = /* @__PURE__ */ new Set([...names, ...pairs.filter((pair) => pair.some((name) => names.includes(name))).flat()]);
	return (table) => selected.has(table);
}
Object.defineProperty(exports, "BlobStore", {
	enumerable: true,
	get: function() {
		return BlobStore;
	}
});
Object.defineProperty(exports, "Git", {
	enumerable: true,
	get: function() {
		return Git;
	}
});
Object.defineProperty(exports, "LINK_MODE", {
	enumerable: true,
	get: function() {
		return LINK_MODE;
	}
});
Object.defineProperty(exports, "NO_REVISION", {
	enumerable: true,
	get: function() {
		return NO_REVISION;
	}
});
Object.defineProperty(exports, "RevisionFiles", {
	enumerable: true,
	get: function() {
		return RevisionFiles;
	}
});
Object.defineProperty(exports, "UnreadableRevision", {
	enumerable: true,
	get: function() {
		return UnreadableRevision;
	}
});
Object.defineProperty(exports, "diffAgainst", {
	enumerable: true,
	get: function() {
		return diffAgainst;
	}
});
Object.defineProperty(exports, "diff_exports", {
	enumerable: true,
	get: function() {
		return diff_exports;
	}
});
Object.defineProperty(exports, "gitRevision", {
	enumerable: true,
	get: function() {
		return gitRevision;
	}
});
Object.defineProperty(exports, "lazyFolder", {
	enumerable: true,
	get: function() {
		return lazyFolder;
	}
});
Object.defineProperty(exports, "mergeBaseTarget", {
	enumerable: true,
	get: function() {
		return mergeBaseTarget;
	}
});
Object.defineProperty(exports, "unreadableSubmodule", {
	enumerable: true,
	get: function() {
		return unreadableSubmodule;
	}
});
