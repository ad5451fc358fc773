"use strict";
const require_core = require("./core.js");
const require_assets = require("./assets.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_timers_promises = require("node:timers/promises");
let node_crypto = require("node:crypto");
// src/model/database-report.ts
/** Leaves SQL for someone with more privileges, with a note that says why. */
function leaveForAdministrator(report, sql, note) {
	report.forAdministrator = [.../* @__PURE__ */ new Set([...report.forAdministrator ?? [], sql])];
	if (!report.notes.includes(note)) report.notes.push(note);
}
/** Stands for the batch of a command that has changed nothing. */
const NO_BATCH = "none";
/** A command that fails may have committed a part of its batch, which a later step needs to know. */
function withBatch(error, batch) {
	return Object.assign(error, { batch });
}
function batchOfFailure(error) {
	return error instanceof Error && "batch" in error && typeof error.batch === "string" && error.batch || "none";
}
// src/model/row-limit.ts
/** Whether removing so many of a table's rows is more than the limit. Without a limit, nothing is. */
function exceedsLimit(limit, removed, rows) {
	if (limit === void 0) return false;
	const number = Number.parseFloat(String(limit));
	return String(limit).endsWith("%") ? removed * 100 > number * rows : removed > number;
}
// src/values/widening.ts
/** Whether every value of `from` is also a value of `to`, with the same meaning. */
function holdsAllOf(to, from) {
	if (require_core.describeType(to) === require_core.describeType(from)) return true;
	if (require_core.isNumeric(to) && require_core.isNumeric(from) && to.unsigned && !from.unsigned) return false;
	switch (to.kind) {
		case "integer": return from.kind === "integer" && require_core.integerRange(to).max >= require_core.integerRange(from).max;
		case "decimal": return decimalHolds(to, from);
		case "float":
		case "double": return floatHolds(to, from);
		case "char": return from.kind === "char" && to.length >= from.length;
		case "string": return to.length >= mostCharacters(from);
		case "text": return textHolds(to.size, from);
		case "untyped": return from.kind === "text" || Number.isFinite(mostCharacters(from));
		case "enum":
		case "set": return from.kind === to.kind && from.values.every((value) => to.values.includes(value));
		case "datetime":
		case "timestamp":
		case "time": return clockHolds(to, from);
		case "binary": return from.kind === "binary" && (to.mostBytes ?? require_core.TEXT_BYTES.long) >= (from.mostBytes ?? require_core.TEXT_BYTES.long);
		case "json":
		case "jsonb":
		case "boolean":
		case "date":
		case "year":
		case "uuid":
		case "point":
		case "ip":
		case "mac":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return false;
	}
}
function digitsHold(to, from) {
	return to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale;
}
function decimalHolds(to, from) {
	if (from.kind === "integer") return digitsHold(to, {
		precision: String(require_core.integerRange(from).max).length,
		scale: 0
	});
	return from.kind === "decimal" && digitsHold(to, from);
}
function floatHolds(to, from) {
	if (from.kind === "integer") return !to.digits && from.bytes <= (to.bits ? 3 : 4);
	if (from.kind !== "float" && from.kind !== "double") return false;
	if (!to.digits) return !to.single || from.single;
	return from.digits !== void 0 && digitsHold(to.digits, from.digits);
}
function textHolds(size, from) {
	if (from.kind === "text") return require_core.TEXT_BYTES[size] >= require_core.TEXT_BYTES[from.size];
	if (from.kind === "untyped") return size === "long";
	return Number.isFinite(mostCharacters(from)) && require_core.TEXT_BYTES[size] >= 4 * mostCharacters(from);
}
function clockHolds(to, from) {
	return (from.kind === to.kind || from.kind === "timestamp" && to.kind === "datetime") && "zoned" in from && to.precision >= from.precision && to.zoned === from.zoned;
}
/** The longest text that a textual type holds. Infinite for the others. */
function mostCharacters(type) {
	if (type.kind === "char" || type.kind === "string") return type.length;
	if (type.kind === "enum") return type.values.reduce((most, value) => Math.max(most, require_core.codePoints(value)), 0);
	if (type.kind === "set") return require_core.codePoints(type.values.join());
	return type.kind === "text" && type.size === "tiny" ? 255 : Number.POSITIVE_INFINITY;
}
const RELATED_KINDS = [
	[
		"integer",
		"decimal",
		"float",
		"double",
		"year"
	],
	[
		"char",
		"string",
		"text",
		"enum",
		"set",
		"untyped"
	],
	["datetime", "timestamp"],
	["json", "jsonb"]
];
/** Whether code that reads one type gets the same sort of value from the other. */
function areRelated(a, b) {
	return a.kind === b.kind || RELATED_KINDS.some((kinds) => kinds.includes(a.kind) && kinds.includes(b.kind));
}
// src/diff/assessment.ts
function assessed(risk, summary, reason) {
	return {
		risk,
		summary,
		reason
	};
}
/** A change of one value, as `type string(60) \u2192 string(40)`. */
function shifted(risk, aspect, from, to, reason) {
	return {
		risk,
		summary: `${aspect} ${from} \u2192 ${to}`,
		reason,
		from,
		to
	};
}
function describeComment(comment) {
	return comment ? require_core.quote(comment) : "none";
}
// src/diff/assess-column.ts
function describeDefault({ default: value, type }) {
	if (!value) return "none";
	return value.kind === "now" ? "the current time" : describeValue(value.value, type);
}
function describeValue(text, type) {
	if (type.kind === "boolean") return require_core.asShown(text, type);
	return require_core.isNumeric(type) ? require_core.shorten(text) : require_core.quote(text);
}
function describeColumn(column) {
	return [
		require_core.describeType(column.type),
		column.nullable ? "nullable" : "required",
		column.default && `default ${describeDefault(column)}`,
		column.impliedBy && `from ${column.impliedBy}`
	].filter(Boolean).join(", ");
}
function assessNewColumn(column, table) {
	const summary = `add column (${describeColumn(column)})`;
	const backfill = describeBackfill(column, table);
	if (backfill && require_core.needsValue(column)) return assessed("risky", summary, `Existing rows get ${backfill}. Inserts that leave the column out will fail.`);
	if (require_core.needsValue(column)) return assessed("risky", summary, table.dataFile ? "Every row of the CSV file needs a value for it." : "Fails if the table has rows: they have no value for it.");
	return assessed("safe", summary, `Existing rows get ${backfill ?? describeFill(column, table)}.`);
}
/** The rows of a CSV asset are those of its file, whatever they held before. */
function describeBackfill({ backfill, type }, table) {
	if (!backfill || table.dataFile) return void 0;
	return backfill.kind === "sql" ? `the backfill ${require_core.shorten(backfill.text, 200)}` : `the backfill ${describeValue(backfill.text, type)}`;
}
function describeRequiring(column, table) {
	const backfill = describeBackfill(column, table);
	return backfill ? `NULLs get ${backfill}. Writing NULL will fail.` : "Fails if a row holds NULL.";
}
function describeFill(column, table) {
	if (table.dataFile) return "their values from the CSV file";
	if (column.autoIncrement) return "numbers";
	return column.default ? "the default" : "NULL";
}
function assessColumnChange(kind, before, column, table) {
	const toggled = (aspect, isOn) => [
		aspect,
		isOn ? "off" : "on",
		isOn ? "on" : "off"
	];
	switch (kind) {
		case "rename-column": return shifted("breaking", "rename column", before.name, column.name, "The values stay, but code that uses the old name fails.");
		case "change-type": return assessType(before, column);
		case "change-nullable": return column.nullable ? {
			...assessed("safe", "make nullable", "Every existing row still fits."),
			from: "required",
			to: "nullable"
		} : {
			...assessed("risky", "make required", describeRequiring(column, table)),
			from: "nullable",
			to: "required"
		};
		case "change-default": {
			const values = [
				"default",
				describeDefault(before),
				describeDefault(column)
			];
			return require_core.needsValue(column) ? shifted("breaking", ...values, "Inserts that leave the column out will fail.") : shifted("safe", ...values, "Existing rows keep their values.");
		}
		case "change-auto-increment": return column.autoIncrement ? shifted("safe", ...toggled("auto-increment", true), "Numbers continue after the highest one in use.") : shifted("breaking", ...toggled("auto-increment", false), "Inserts now have to give a value.");
		case "change-on-update": return shifted("safe", ...toggled("set on update", column.touchedOnUpdate), "Existing rows keep their values.");
		case "change-collation": {
			const describe = ({ charset, collation }) => [charset, collation].filter(Boolean).join(" ") || "default";
			return shifted("risky", "collation", describe(before), describe(column), "Text can sort differently, become equal or not fit.");
		}
		case "change-comment": return shifted("safe", "comment", describeComment(before.comment), describeComment(column.comment), "Only documentation changes.");
	}
}
function assessType({ type: old }, { type }) {
	const values = [
		"type",
		require_core.describeType(old),
		require_core.describeType(type)
	];
	if ("values" in old && "values" in type && old.kind === type.kind) {
		const removed = old.values.filter((value) => !type.values.includes(value));
		const added = type.values.filter((value) => !old.values.includes(value));
		const parts = [added.length > 0 && `add ${require_core.list(added)}`, removed.length > 0 && `remove ${require_core.list(removed)}`];
		return {
			...removed.length > 0 ? shifted("risky", ...values, `Fails if a row holds ${require_core.list(removed, "or", 4)}.`) : shifted("safe", ...values, "Every existing value is still allowed."),
			summary: `${type.kind} values: ${parts.filter(Boolean).join("; ")}`
		};
	}
	if (holdsAllOf(type, old)) return shifted("safe", ...values, "The new type holds every value of the old one.");
	return areRelated(old, type) ? shifted("risky", ...values, "Fails if an existing value does not fit.") : shifted("breaking", ...values, "Readers get another kind of value, and existing values may not convert.");
}
// src/diff/pairing.ts
/** Pairs the items of two lists by each identity in turn, so an earlier identity wins over a later one. */
function pairUp(before, after, ...identities) {
	const [removed, added] = [new Set(before), new Set(after)];
	const partners = /* @__PURE__ */ new Map();
	for (const identify of identities) {
		const waiting = require_core.groupBy([...removed].reverse(), (item) => identify(item, "before"));
		for (const item of added) {
			const identity = identify(item, "after");
			const partner = identity === void 0 ? void 0 : waiting.get(identity)?.pop();
			if (partner === void 0) continue;
			removed.delete(partner);
			added.delete(item);
			partners.set(item, partner);
		}
	}
	const kept = after.flatMap((item) => partners.has(item) ? [[partners.get(item), item]] : []);
	return {
		removed: [...removed],
		added: [...added],
		kept
	};
}
/** Pairs by name, and then by `renamedFrom`. A rename that has already happened is therefore no rename. */
function pairByName(before, after) {
	return pairUp(before, after, (item) => item.name, (item, side) => side === "before" ? item.name : item.renamedFrom?.name);
}
// src/diff/digest-index.ts
const FIRST_CAPACITY = 256;
const ADDED = { kind: "added" };
/** The old rows of a table, as a key and a digest each, to match new rows against. */
var DigestIndex = class {
	counts = {
		added: 0,
		changed: 0,
		removed: 0
	};
	keys = new require_assets.KeySet();
	entries = 0;
	digests = new Float64Array(FIRST_CAPACITY);
	lines = new Uint32Array(FIRST_CAPACITY);
	/** How many old rows of each entry no new row has matched yet. */
	unmatched = new Uint32Array(FIRST_CAPACITY);
	hasTwins = false;
	digestAsKey = /* @__PURE__ */ new Float64Array(1);
	noKey = {
		bytes: new Uint8Array(this.digestAsKey.buffer),
		start: 0,
		end: 8
	};
	addOld(ownKey, digest, line) {
		const key = ownKey ?? this.keyFrom(digest);
		const next = this.entries;
		let entry = this.keys.add(key.bytes, key.start, key.end, next);
		if (entry !== next && this.digests[entry] !== digest) {
			entry = this.keys.addText(twinOf(key, digest), next);
			this.hasTwins = true;
		}
		if (entry === next) this.append(digest, line);
		this.unmatched[entry]++;
		this.counts.removed++;
	}
	matchNew(ownKey, digest) {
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
		this.unmatched[entry]--;
		this.counts.removed--;
		const isSame = this.digests[entry] === digest;
		if (!isSame) this.counts.changed++;
		return {
			kind: isSame ? "same" : "changed",
			line: this.lines[entry]
		};
	}
	/** The lines of the first old rows that nothing has matched. */
	removedLines(most) {
		const lines = [];
		for (let entry = 0; entry < this.entries && lines.length < most; entry++) if (this.unmatched[entry]) lines.push(this.lines[entry]);
		return lines;
	}
	append(digest, line) {
		if (this.entries === this.lines.length) {
			const capacity = this.entries * 4;
			this.digests = require_assets.grown(this.digests, new Float64Array(capacity));
			this.lines = require_assets.grown(this.lines, new Uint32Array(capacity));
			this.unmatched = require_assets.grown(this.unmatched, new Uint32Array(capacity));
		}
		this.digests[this.entries] = digest;
		this.lines[this.entries++] = line;
	}
	/** With no key, a row is known by all of its values. */
	keyFrom(digest) {
		this.digestAsKey[0] = digest;
		return this.noKey;
	}
};
function twinOf({ bytes, start, end }, digest) {
	return Buffer.from(bytes.subarray(start, end)).toString() + "\0" + digest;
}
// src/formats/leaf/state.ts
function parseState(text) {
	return require_core.parseYaml(new require_core.Source("state.yml", text), new require_core.Collector());
}
/** The table that a state declares, without its relations. Nothing if it cannot be read in full. */
async function readState(name, text, app) {
	const root = parseState(text);
	const options = {
		app,
		models: async () => void 0,
		foreignKeys: false
	};
	return (root && await require_core.readLeafFile(root, new require_core.Source(`${name}.yml`, text), options, () => {}))?.tables.find((table) => !table.isPartial);
}
/** Leaf compares what the YAML means to PHP, order included. */
function isSameState(a, b, app) {
	if (a === b) return true;
	const [first, second] = [a, b].map(parseState).map((root) => root && JSON.stringify(meaningOf(root, app)));
	return first !== void 0 && first === second;
}
/** PHP has one kind of array, so an empty list is an empty map. */
function meaningOf(node, app) {
	if (node.kind === "list") return node.items.map((item, index) => [String(index), meaningOf(item, app)]);
	if (node.kind !== "scalar") return require_core.entriesOf(node).map(({ key, value }) => [key, meaningOf(value, app)]);
	return node.value === null || typeof node.value === "boolean" ? node.value : require_core.asPhpReads(node, app).text;
}
/** A value on one line, with its numbers and dates as they were written. */
function inline(node) {
	if (node.kind === "list") return `[${node.items.map(inline).join(", ")}]`;
	if (node.kind === "map") return `{ ${require_core.entriesOf(node).map(({ key, value }) => `${inlineKey(key)}: ${inline(value)}`).join(", ")} }`;
	if (node.kind === "rejected" || node.value === null) return "null";
	return !node.quoted && /^[\w.+-]+$/.test(node.text) ? node.text : JSON.stringify(node.text);
}
function inlineKey(key) {
	return /^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key);
}
// src/diff/rename-hints.ts
/** For a drop that looks like half of a rename, the advice to declare it. `changes` are those of one table. */
function columnRenameHint(dropped, before, table, changes) {
	const ignored = ignoredRename(dropped, table.columns);
	if (ignored) return ignored;
	const declared = (kind) => changes.flatMap((change) => change.kind === kind && "column" in change && !change.column.impliedBy ? [change.column] : []);
	const [drops, additions] = [declared("drop-column"), declared("add-column")];
	const related = additions.filter((column) => areRelated(column.type, dropped.type));
	const isOnlyEdit = drops.length === 1 && additions.length === 1;
	const takesItsPlace = (column) => isOnlyEdit && describeColumn(column) === describeColumn(dropped) && table.columns.indexOf(column) === before.columns.indexOf(dropped);
	const successor = related.find(({ name }) => areAlike(name, dropped.name)) ?? related.find(takesItsPlace);
	return successor && `If this is a rename, add "renamedFrom: ${dropped.name}" to the column ${successor.name}, and the values stay.${caveatFor(table, "drops the old column")}`;
}
/** One name is a misspelling of the other, or has all its words: `name` and `full_name`, but not `id` and `video`. */
function areAlike(a, b) {
	const wordsOf = (name) => name.replace(/(?<=\p{Ll})\p{Lu}/gu, "_$&").toLowerCase().split(/[\s_-]+/);
	const startsWordOf = (words, word) => words.some((other) => other === word || word.length >= 3 && other.startsWith(word));
	const isWithin = (part, whole) => wordsOf(part).every((word) => startsWordOf(wordsOf(whole), word));
	return require_core.nearest(a, [b]) !== void 0 || isWithin(a, b) || isWithin(b, a);
}
function tableRenameHint(dropped, added, all) {
	const ignored = ignoredRename(dropped, all);
	if (ignored) return ignored;
	const own = (table) => require_core.columnNames({ columns: table.columns.filter((column) => column.impliedBy === void 0 || table.dataFile) });
	const old = new Set(own(dropped));
	const successor = added.find((table) => {
		return own(table).filter((name) => old.has(name)).length * 2 > Math.max(old.size, own(table).length) || require_core.nearest(dropped.name, [table.name]);
	});
	return successor && `If this is a rename, add "renamedFrom: ${dropped.name}" to the table ${successor.name}, and the rows stay.${caveatFor(successor, "makes an empty table")}`;
}
function caveatFor({ leafApp }, effect) {
	return leafApp ? ` That holds for schemagate migrate only: php leaf db:migrate ${effect} all the same.` : "";
}
function ignoredRename(dropped, remaining) {
	const name = remaining.find(({ renamedFrom }) => renamedFrom?.name === dropped.name)?.name;
	return name && `"renamedFrom: ${dropped.name}" has no effect while ${name} exists. Drop ${name} in one release, and rename in the next.`;
}
// src/database/apply/prune.ts
/** Deletes the backups that are older than `days`. It is the only code that deletes one which holds anything. */
async function pruneBackups(session, entries, days) {
	const cutoff = Date.now() - days * 864e5;
	let younger = 0;
	for (const entry of entries) for (const backup of entry.backups.filter(({ table }) => session.tables.has(table))) if (Date.parse(backup.createdAt) > cutoff || entry.state === "running" || entry.state === "undoing") younger++;
	else await prune(session, entry, backup);
	if (younger > 0) session.report.notes.push(`Kept ${require_core.count(younger, "backup")} younger than ${require_core.count(days, "day")}, or still in use. --older-than sets the age.`);
}
async function prune(session, entry, backup) {
	const description = `delete the backup ${backup.table} of ${backup.createdAt.slice(0, 10)}`;
	session.report.actions.push({
		table: entry.table,
		description
	});
	if (backup.state === "kept") backup.state = "pruned";
	await session.history.update(entry, { fingerprint: void 0 });
	await session.run(`DROP TABLE ${session.dialect.quote(backup.table)}`);
}
// src/database/shape/rename.ts
function renamedColumn(rename, column) {
	return rename?.columns.find(([from]) => from === column)?.[1] ?? column;
}
function reversed({ from, to, columns }) {
	return {
		from: to,
		to: from,
		columns: columns.map(([a, b]) => [b, a])
	};
}
/** The shapes as they are after the renames, with every key that mentions an old name following it. */
function applyRenames$1(shapes, renames) {
	if (renames.length === 0) return shapes;
	const byTable = new Map(renames.map((rename) => [rename.from, rename]));
	const renamed = [...shapes.values()].map((shape) => {
		const follow = (table, columns) => columns.map((name) => renamedColumn(byTable.get(table), name));
		const isTouched = [shape.name, ...shape.foreignKeys.map(({ parent }) => parent)].some((name) => byTable.has(name));
		return {
			...shape,
			definition: isTouched ? void 0 : shape.definition,
			name: byTable.get(shape.name)?.to ?? shape.name,
			columns: shape.columns.map((column) => ({
				...column,
				name: renamedColumn(byTable.get(shape.name), column.name)
			})),
			primaryKey: follow(shape.name, shape.primaryKey),
			indexes: shape.indexes.map((index) => ({
				...index,
				columns: follow(shape.name, index.columns)
			})),
			foreignKeys: shape.foreignKeys.map((key) => ({
				...key,
				columns: follow(shape.name, key.columns),
				parent: byTable.get(key.parent)?.to ?? key.parent,
				parentColumns: follow(key.parent, key.parentColumns)
			}))
		};
	});
	return new Map(renamed.map((shape) => [shape.name, shape]));
}
function describeRename({ from, to, columns }) {
	return [...from === to ? [] : [`rename table ${from} to ${to}`], ...columns.map(([a, b]) => `rename column ${a} to ${b}`)];
}
// src/database/history/claims.ts
/** What the schemas that were last applied declared. */
function claimsFrom(entries) {
	const claims = /* @__PURE__ */ new Map();
	for (const { table, step, progress } of entries.filter((entry) => entry.progress !== "reverted")) {
		if (step.kind === "rename") followRename(claims, step);
		if (step.kind !== "reshape") continue;
		const current = progress === "applied" ? step.claims : union(claims.get(table), step.claims);
		if (current) claims.set(table, current);
		else claims.delete(table);
	}
	return claims;
}
function followRename(claims, rename) {
	const old = claims.get(rename.from);
	if (!old) return;
	claims.delete(rename.from);
	claims.set(rename.to, {
		...old,
		columns: old.columns.map((column) => ({
			...column,
			name: renamedColumn(rename, column.name)
		})),
		foreignKeys: old.foreignKeys.map((key) => ({
			...key,
			column: renamedColumn(rename, key.column)
		}))
	});
}
function union(a, b) {
	if (!a || !b) return a ?? b;
	return {
		columns: [...a.columns, ...b.columns],
		indexes: [...a.indexes, ...b.indexes],
		foreignKeys: [...a.foreignKeys, ...b.foreignKeys],
		hasPrimaryKey: a.hasPrimaryKey || b.hasPrimaryKey,
		hasComment: a.hasComment || b.hasComment,
		followsFile: a.followsFile || b.followsFile
	};
}
/**
* The size of a binary or a float does not count where it is new. Earlier releases left it out of their claims, and the
* wider columns that they built have to stay.
*/
function isRedeclared(was, is) {
	return ![is, is.kind === "binary" || is.kind === "float" ? {
		...is,
		mostBytes: void 0,
		bits: void 0
	} : is].some((type) => require_core.describeType(type) === require_core.describeType(was));
}
// src/database/history/summary.ts
/** The history by batch, newest first. */
function summarise(entries, live) {
	const onTables = entries.filter(({ step }) => step.kind !== "shared");
	return [...require_core.groupBy(onTables, (entry) => entry.batch)].reverse().map(([batch, members]) => ({
		batch,
		command: members.at(-1)?.command ?? "",
		state: stateOf$2(members),
		tables: [...new Set(members.map((entry) => entry.table))],
		backups: members.flatMap((entry) => entry.backups.map(({ table }) => table)).filter((table) => live.has(table))
	}));
}
function stateOf$2(batch) {
	if (batch.some(({ state }) => state === "running" || state === "undoing")) return "interrupted";
	return batch.some(({ state }) => state === "done") ? "applied" : "rolled back";
}
// src/database/shape/shape.ts
const OWN_PREFIX = "_schemagate";
const HISTORY_TABLE = `${OWN_PREFIX}_history`;
const LEAF_HISTORY = "leaf_schema_history";
function isBookkeeping(table) {
	return table.startsWith("_schemagate") || table === "leaf_schema_history";
}
function emptyShape(name) {
	return {
		name,
		columns: [],
		primaryKey: [],
		indexes: [],
		foreignKeys: [],
		constraints: [],
		triggers: []
	};
}
function columnIn(table, name) {
	return table?.columns.find((column) => column.name === name);
}
function columnsIn(table, names) {
	return names.flatMap((name) => columnIn(table, name) ?? []);
}
function writableColumns(table) {
	return table.columns.filter((column) => !column.generated).map((column) => column.name);
}
function sameList(a, b) {
	return JSON.stringify(a) === JSON.stringify(b);
}
function sameSet(a, b) {
	return sameList(a?.toSorted(), b?.toSorted());
}
function indexSignature({ columns, unique, definition }) {
	return definition ?? JSON.stringify([columns, unique]);
}
function foreignKeySignature({ columns, parent, parentColumns }) {
	return JSON.stringify([
		columns,
		parent,
		parentColumns
	]);
}
/** The column lists that tell rows apart: the primary key, and unique indexes on required columns. */
function rowKeysOf(table) {
	const isFit = ({ nullable, type }) => !nullable && !/text|blob|json/i.test(type);
	const uniques = table.indexes.filter((index) => index.unique && !index.definition && columnsIn(table, index.columns).every(isFit));
	return [table.primaryKey, ...uniques.map((index) => index.columns)].filter((key) => key.length > 0);
}
function mentions(sql, name) {
	const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
	return new RegExp(`(?<![\\p{L}\\d_])${escaped}(?![\\p{L}\\d_])`, "iu").test(sql.replace(/'(?:[^']|'')*'/g, "''"));
}
/** Takes out the keys, indexes and constraints that stand on columns which `original` has and `table` lacks. */
function withoutDangling(table, original = table) {
	const stands = ({ columns }) => columns.every((name) => columnIn(table, name));
	const gone = original.columns.filter(({ name }) => !columnIn(table, name));
	return {
		...table,
		primaryKey: stands({ columns: table.primaryKey }) ? table.primaryKey : [],
		indexes: table.indexes.filter(stands),
		foreignKeys: table.foreignKeys.filter(stands),
		constraints: table.constraints.filter(({ sql }) => !gone.some(({ name }) => mentions(sql, name)))
	};
}
/** The names of a table's keys, indexes, constraints, triggers and sequences. */
function partsOf$1(table) {
	const named = [
		...table.indexes,
		...table.foreignKeys,
		...table.constraints,
		...table.triggers
	];
	const ofColumns = table.columns.flatMap((column) => [
		column.allowed && column.checkName,
		!column.nullable && column.notNullName,
		column.autoIncrement && column.counter?.name
	]);
	const key = table.primaryKey.length > 0 && table.primaryKeyName;
	return [
		...named.map(({ name }) => name),
		...ofColumns,
		key
	].flatMap((name) => name || []);
}
/** The extras whose columns and parts the table has. */
function standingExtras(table) {
	const parts = partsOf$1(table);
	return (table.extras ?? []).filter(({ columns = [], on }) => columns.every((name) => columnIn(table, name)) && (on === void 0 || parts.includes(on)));
}
/** Rows that were there before such a constraint need not meet it. */
function isUnvalidated({ sql }) {
	return sql.endsWith(" NOT VALID");
}
/** `shapes` with some tables replaced, added or (as null) removed. */
function withChanges(shapes, changes) {
	const result = new Map(shapes);
	for (const [name, shape] of changes) if (shape) result.set(name, shape);
	else result.delete(name);
	return result;
}
/** Whether an INSERT has to give the column a value. */
function needsValue(column) {
	return !column.nullable && !column.autoIncrement && !column.generated && !column.isRowId && !column.default;
}
// src/database/leaf/copies.ts
const NAME = /^(\d{4})_(\d\d)_(\d\d)_(\d\d)(\d\d)(\d\d)\.yml$/;
const HOUR_MS = 36e5;
/** Nothing unless this is the app's own database. A name from the history must not lead to another folder. */
function folderOf({ options: { leafCopies } }, table) {
	return leafCopies && table === (0, node_path.basename)(table) && !table.startsWith(".") ? (0, node_path.join)(leafCopies.folder, table) : void 0;
}
/** The copies by folder as a session will leave them, where it has changed them and not committed yet. */
const PENDING = /* @__PURE__ */ new WeakMap();
function copiesIn(session, folder) {
	const pending = PENDING.get(session)?.get(folder);
	if (pending) return pending;
	return ((0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder).filter((name) => name.endsWith(".yml")) : []).sort().map((name) => ({
		name,
		state: (0, node_fs.readFileSync)((0, node_path.join)(folder, name), "utf8")
	}));
}
/** Oldest first. None if they describe the table of that name in another database. */
function copiesOf(session, table) {
	const folder = folderOf(session, table);
	const copies = folder ? copiesIn(session, folder) : [];
	const last = copies.at(-1);
	if (!last) return [];
	const newest = parseState(last.state);
	return describesThis(session, newest && require_core.textOf(newest, "connection") || void 0) ? copies : [];
}
function describesThis({ options }, connection) {
	return options.leafCopies?.connections.includes(connection) ?? false;
}
/**
* Leaf takes the last name for the newest, and makes its names from PHP's time zone, which we do not know. So ours
* follows the newest by a second, and a first one has the time of the zone that is furthest behind.
*/
function nextCopy(copies, state) {
	const newest = Date.parse(copies.at(-1)?.name.replace(NAME, "$1-$2-$3T$4:$5:$6Z") ?? "");
	return {
		name: `${new Date(Number.isNaN(newest) ? Date.now() - 12 * HOUR_MS : newest + 1e3).toISOString().slice(0, 19).replace(/[-T]/g, "_").replaceAll(":", "")}.yml`,
		state
	};
}
/** Files know no transaction, so this waits until the database has committed. */
function replaceCopies(session, table, gone, added) {
	const folder = folderOf(session, table);
	if (!folder || gone.length + added.length === 0) return;
	const after = [...copiesIn(session, folder).filter(({ name }) => ![...gone, ...added].some((copy) => copy.name === name)), ...added].sort((a, b) => a.name < b.name ? -1 : 1);
	PENDING.set(session, new Map(PENDING.get(session)).set(folder, after));
	session.afterCommit(() => {
		try {
			(0, node_fs.mkdirSync)(folder, { recursive: true });
			for (const { name } of [...gone, ...added]) (0, node_fs.rmSync)((0, node_path.join)(folder, (0, node_path.basename)(name)), { force: true });
			for (const { name, state } of added) (0, node_fs.writeFileSync)((0, node_path.join)(folder, (0, node_path.basename)(name)), state, { flag: "wx" });
			if ((0, node_fs.readdirSync)(folder).length === 0) (0, node_fs.rmdirSync)(folder);
		} catch (error) {
			session.report.notes.push(`Leaf's copies of ${table} are out of date, so its db:migrate may fail. Fix this, and run migrate again: ${require_core.messageOf(error)}`);
		}
	});
}
// src/database/engine/sql.ts
const STANDARD = {
	quote: (name) => `"${name.replaceAll("\"", "\"\"")}"`,
	literal: (value) => value === null ? "NULL" : `'${value.replaceAll("'", "''")}'`
};
/** `"a", "b"`, or with an alias `t."a", t."b"`. */
function nameList({ quote }, names, alias) {
	return names.map((name) => alias ? `${alias}.${quote(name)}` : quote(name)).join(", ");
}
function joinOn({ quote }, left, right, columns, rightColumns = columns) {
	return columns.map((name, index) => `${left}.${quote(name)} = ${right}.${quote(rightColumns[index])}`).join(" AND ");
}
function clauses(...parts) {
	return parts.filter(Boolean).join(" ");
}
function tableBody(definitions) {
	return `(\n  ${definitions.join(",\n  ")}\n)`;
}
function defaultSql({ literal }, { default: value }) {
	if (!value) return void 0;
	if ("value" in value) return value.sql ?? (value.isBare ? value.value : literal(value.value));
	return /^current_\w+(\(\d?\))?$/i.test(value.expression) ? value.expression : `(${value.expression})`;
}
function allowedSql(quoting, { name, allowed = [] }) {
	return `CHECK (${quoting.quote(name)} IN (${allowed.map(quoting.literal).join(", ")}))`;
}
function foreignKeySql(quoting, key) {
	const parent = [key.parentSchema ?? [], key.parent].flat().map(quoting.quote).join(".");
	const listOf = (names) => names.map((name) => clauses(key.isTemporal && name === names.at(-1) && "PERIOD", quoting.quote(name))).join(", ");
	const actions = clauses(key.onDelete !== "no action" && `ON DELETE ${key.onDelete.toUpperCase()}`, key.onUpdate !== "no action" && `ON UPDATE ${key.onUpdate.toUpperCase()}`);
	return clauses(`FOREIGN KEY (${listOf(key.columns)}) REFERENCES ${parent}`, key.parentColumns.length > 0 && `(${listOf(key.parentColumns)})`, key.match, key.actions ?? actions, key.extra);
}
function addForeignKeySql(quoting, table, key) {
	return `ALTER TABLE ${quoting.quote(table)} ADD CONSTRAINT ${quoting.quote(key.name)} ${foreignKeySql(quoting, key)}`;
}
/** A query that has the columns and none of the rows. */
function selectNothing(quoting, table, columns) {
	return `SELECT ${nameList(quoting, columns)} FROM ${quoting.quote(table)} WHERE 1 = 0`;
}
const standardCreateCopy = (name, source, columns, isTemporary) => `CREATE ${isTemporary ? "TEMPORARY " : ""}TABLE ${STANDARD.quote(name)} AS ${selectNothing(STANDARD, source, columns)}`;
const standardCreateTrigger = ({ sql }) => [{
	before: [],
	sql,
	after: []
}];
function createIndexSql(quoting, table, { name, columns, unique, definition }) {
	return definition ?? `CREATE ${unique ? "UNIQUE " : ""}INDEX ${quoting.quote(name)} ON ${quoting.quote(table)} (${nameList(quoting, columns)})`;
}
const standardUpdate = (table, source, assignments, condition) => {
	const settings = assignments.map(([column, value]) => `${STANDARD.quote(column)} = ${value}`);
	return clauses(`UPDATE ${STANDARD.quote(table.name)} SET ${settings.join(", ")}`, source && `FROM ${source}`, `WHERE ${condition}`);
};
/** SQL that selects the hidden columns that tell the rows of `table` apart, and SQL that finds them again in `_b`. */
function rowIdSql(table, rowId) {
	return {
		selected: rowId.map((part, index) => `${table}.${part} AS _row${index}`).join(", "),
		isSameRow: rowId.map((part, index) => `${table}.${part} = _b._row${index}`).join(" AND ")
	};
}
function standardNumberRows(table, column, rowId) {
	const [own, name] = [STANDARD.quote(table.name), STANDARD.quote(column)];
	const { selected, isSameRow } = rowIdSql(own, rowId);
	const numbers = `(SELECT ${selected}, ${`(SELECT coalesce(max(${name}), 0) FROM ${own})`} + row_number() OVER () AS _number FROM ${own} WHERE ${name} IS NULL) _b`;
	return [standardUpdate(table, numbers, [[column, "_b._number"]], isSameRow)];
}
function standardCurrentTime({ kind }) {
	return kind === "date" ? "CURRENT_DATE" : "CURRENT_TIMESTAMP";
}
/** Shortens a name that is too long so that it stays distinct. */
function abbreviated(name, bytes) {
	if (Buffer.byteLength(name) <= bytes) return name;
	return `${require_core.truncated(name, bytes - 9)}_${(0, node_crypto.createHash)("sha256").update(name).digest("hex").slice(0, 8)}`;
}
function withKeyNames(shape, shorten) {
	return {
		...shape,
		indexes: shape.indexes.map((index) => ({
			...index,
			name: shorten(index.name)
		})),
		foreignKeys: shape.foreignKeys.map((key) => ({
			...key,
			name: shorten(key.name)
		}))
	};
}
/** The SQL string literals in a text, without their quotes. */
function stringsIn(sql) {
	return [...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text]) => text.replaceAll("''", "'"));
}
/** A canonical point is `latitude longitude`. Engines want x, the longitude, first. */
function asXY(point, separator) {
	return point.split(" ").reverse().join(separator);
}
// src/database/plan/declare.ts
function declare(table, dialect, { isHere, isTaken, collation } = {}) {
	const exact = table.dataFile !== void 0;
	const foreignKeys = table.relations.flatMap(({ columns, parent, constraint }) => constraint && isHere?.(parent.table) ? [{
		...constraint,
		columns,
		parent: parent.table,
		parentColumns: parent.columns
	}] : []);
	const shape = dialect.complete({
		...emptyShape(table.name),
		columns: table.columns.map((column) => declareColumn(column, dialect, exact, isKeyed$1(table, column))),
		primaryKey: table.primaryKey,
		indexes: table.indexes.map(({ name, columns, unique }) => ({
			name,
			columns,
			unique
		})),
		foreignKeys,
		collation,
		comment: dialect.hasComments && table.comment || void 0
	}, exact, isTaken);
	return {
		table,
		shape,
		claims: {
			columns: table.columns.map(({ name, type, autoIncrement, comment, charset, collation }) => ({
				name,
				type,
				autoIncrement,
				hasComment: Boolean(comment),
				hasCollation: Boolean(charset ?? collation)
			})),
			indexes: shape.indexes.map(({ name }) => ({
				name,
				declaredAs: name
			})),
			foreignKeys: shape.foreignKeys.map((key) => ({
				column: key.columns.join(),
				declaredAs: key.name,
				actions: actionsOf(key)
			})),
			hasPrimaryKey: table.primaryKey.length > 0,
			hasComment: Boolean(table.comment),
			followsFile: exact
		}
	};
}
function actionsOf({ onDelete, onUpdate }) {
	return `${onDelete}, ${onUpdate}`;
}
function isKeyed$1({ primaryKey, indexes, relations }, { name }) {
	return primaryKey.includes(name) || indexes.some((index) => index.columns.includes(name)) || relations.some(({ columns }) => columns.includes(name));
}
function declareColumn(column, dialect, exact, isKey) {
	const { name, nullable, autoIncrement, charset, collation } = column;
	const type = column.type.kind === "untyped" && isKey && !dialect.indexesUnboundedText ? {
		kind: "string",
		length: 255
	} : column.type;
	const now = dialect.types.currentTime(type);
	return {
		name,
		...dialect.types.store(type, exact),
		nullable,
		autoIncrement,
		default: declareDefault(column, dialect, exact, now),
		onUpdate: column.touchedOnUpdate ? now : void 0,
		comment: dialect.hasComments && column.comment || void 0,
		charset,
		collation
	};
}
function declareDefault({ default: value, type }, dialect, exact, now) {
	if (value?.kind !== "value") return value && { expression: now };
	const respells = exact || [
		"boolean",
		"datetime",
		"timestamp",
		"set"
	].includes(type.kind);
	return dialect.types.defaultOf(respells ? require_core.normaliserFor(type)(value.value) : value.value, type);
}
// src/database/leaf/history-table.ts
const COLUMNS$1 = [
	"id",
	"table_name",
	"schema",
	"created_at"
];
const DEFINITION = `timestamps: false
columns:
  table_name: { type: string, index: true }
  schema: text
  created_at: { type: timestamp, nullable: true }
`;
async function createHistoryTable(session) {
	const { dialect, options } = session;
	const { shape } = declare(await readState(LEAF_HISTORY, DEFINITION, require_core.TODAYS_APP), dialect, { collation: options.collation });
	await session.runAside(...dialect.createTable(shape));
	await session.refresh(withChanges(session.tables, [[LEAF_HISTORY, shape]]));
}
/** The newest state of each table. */
async function newestRows({ tables, dialect, reader }) {
	if (!tables.has("leaf_schema_history")) return /* @__PURE__ */ new Map();
	const newest = `SELECT max(id) FROM ${LEAF_HISTORY} GROUP BY table_name`;
	const sql = `SELECT table_name, ${dialect.quote("schema")} FROM ${LEAF_HISTORY} WHERE id IN (${newest})`;
	return new Map(await reader.query(sql));
}
/** Oldest first. */
function rowsOf({ reader, dialect }, table) {
	const columns = nameList(dialect, COLUMNS$1);
	return reader.query(`SELECT ${columns} FROM ${LEAF_HISTORY} WHERE table_name = ${dialect.literal(table)} ORDER BY id`);
}
function fitsInRow(session, state) {
	const type = session.dialect.types.typeOf(columnIn(session.shapeOf(LEAF_HISTORY), "schema"));
	return Buffer.byteLength(state) <= require_core.TEXT_BYTES[type?.kind === "text" ? type.size : "long"];
}
/** Returns the id of the new row. */
async function addRow(session, table, state) {
	await insertRow(session, COLUMNS$1.slice(1), [
		table,
		state,
		(/* @__PURE__ */ new Date()).toISOString().slice(0, 19).replace("T", " ")
	]);
	const own = `table_name = ${session.dialect.literal(table)}`;
	return (await session.reader.query(`SELECT max(id) FROM leaf_schema_history WHERE ${own}`))[0]?.[0] ?? null;
}
async function insertRow({ writer, dialect }, columns, row) {
	const values = row.map(dialect.literal).join(", ");
	await writer?.run(`INSERT INTO ${LEAF_HISTORY} (${nameList(dialect, columns)}) VALUES (${values})`);
}
/** The row that a step added, which a rollback has to keep for `redo`. */
async function rowsAddedBy(session, table, { added }) {
	if (added === null || !session.tables.has("leaf_schema_history")) return [];
	return (await rowsOf(session, table)).filter(([id]) => id === added);
}
/** Deletes the rows with these ids, and inserts the others as they were. */
async function replaceRows(session, ids, rows) {
	if (!session.tables.has("leaf_schema_history")) return;
	for (const id of [...ids, ...rows.map(([own]) => own)]) if (id !== null) await session.writer?.run(`DELETE FROM ${LEAF_HISTORY} WHERE id = ${Number(id)}`);
	for (const row of rows) await insertRow(session, COLUMNS$1, row);
}
// src/database/leaf/record.ts
/** Records the files that were applied, and forgets the tables that are gone, so that Leaf finds nothing to do. */
async function recordForLeaf(session, applied, gone) {
	if (!session.writer) return;
	const tables = applied.filter((table) => table.leafApp !== void 0);
	if (tables.some(({ leafApp }) => leafApp.isLocked && leafApp.leaf === 5) && !session.tables.has("leaf_schema_history")) await createHistoryTable(session);
	noteMissingCopies(session, tables);
	const rows = await newestRows(session);
	await applyUpdates(session, [...gone.map((table) => ({
		table,
		row: rows.has(table) ? null : void 0,
		copies: allRemoved(session, table)
	})), ...tables.map((table) => ({
		table: table.name,
		row: newRow(session, table, rows),
		copies: newCopy(session, table)
	}))].filter(({ row, copies }) => row !== void 0 || copies));
}
function isRecorded({ leafState, leafApp }, newest) {
	return newest !== void 0 && isSameState(newest, leafState, leafApp);
}
function newRow(session, table, rows) {
	if (!session.tables.has("leaf_schema_history") || isRecorded(table, rows.get(table.name))) return void 0;
	if (fitsInRow(session, table.leafState)) return table.leafState;
	session.report.notes.push(`${table.name}.yml is too large for ${LEAF_HISTORY}, which is not updated for it.`);
}
function hasCopyFolder({ options }) {
	return options.leafCopies !== void 0 && (0, node_fs.existsSync)(options.leafCopies.folder);
}
function newCopy(session, table) {
	if (!hasCopyFolder(session) || !describesThis(session, table.connection)) return void 0;
	const copies = copiesOf(session, table.name);
	if (copies.length === 0 && table.leafApp.leaf === 5 && session.tables.has("leaf_schema_history") || isRecorded(table, copies.at(-1)?.state)) return void 0;
	return {
		added: [nextCopy(copies, table.leafState)],
		removed: []
	};
}
function allRemoved(session, table) {
	const removed = copiesOf(session, table);
	return removed.length > 0 ? {
		added: [],
		removed
	} : void 0;
}
function noteMissingCopies(session, tables) {
	const { options, report } = session;
	if (!tables.some(({ leafApp }) => leafApp.leaf === 4) || !options.leafCopies?.isFromDotenv || hasCopyFolder(session) || report.actions.length === 0) return;
	report.notes.push("Leaf 4 has no copies in storage/database yet, so its first db:migrate takes the files as applied. Run it before you edit them.");
}
/**
* An update is a step of the batch only if the batch has changed its table. Any other would make a step that `rollback`
* counts and that has nothing to undo. Like a record of Leaf's own, it is amended if an earlier batch is undone.
*/
async function applyUpdates(session, updates) {
	if (updates.length === 0) return;
	const batch = session.history.standing.filter((entry) => entry.batch === session.batch);
	const changed = new Set(batch.flatMap(({ table, step }) => step.kind === "rename" ? [step.from, table] : [table]));
	const entries = await session.start(updates.filter(({ table }) => changed.has(table)).map(({ table }) => [table, {
		kind: "leaf",
		added: null,
		removed: []
	}]));
	await session.atomically(async () => {
		for (const { table, row, copies } of updates) {
			const removed = row === null ? await rowsOf(session, table) : [];
			await replaceRows(session, idsOf(removed), []);
			const added = typeof row === "string" ? await addRow(session, table, row) : null;
			if (copies) replaceCopies(session, table, copies.removed, copies.added);
			const entry = entries.find((own) => own.table === table);
			if (entry) await session.history.update(entry, {
				step: {
					kind: "leaf",
					added,
					removed,
					copies
				},
				progress: "applied"
			});
		}
	});
}
function idsOf(rows) {
	return rows.map(([id = null]) => id);
}
/** What taking the step back does, as a step that `redo` can take back in turn. */
async function inverseOfLeafStep(session, table, step) {
	const copies = step.copies && {
		added: step.copies.removed,
		removed: step.copies.added
	};
	return {
		kind: "leaf",
		added: null,
		removed: await rowsAddedBy(session, table, step),
		copies
	};
}
/** `restored` are the rows that the step put back, if it is that of a rollback. */
async function undoLeafStep(session, table, step, restored = []) {
	await replaceRows(session, [step.added, ...idsOf(restored)], step.removed);
	if (step.copies) replaceCopies(session, table, step.copies.added, step.copies.removed);
}
// src/database/engine/compare-shapes.ts
/** Gives nothing if the two shapes mean the same. */
function compareShapes(from, to, dialect) {
	const columns = pairUp(from.columns, to.columns, ({ name }) => name);
	const changed = columns.kept.map(([a, b]) => ({
		from: a,
		to: b,
		aspects: differences(a, b, dialect, from.collation)
	})).filter(({ aspects }) => aspects.length > 0);
	const indexes = pairUp(from.indexes, to.indexes, (index) => index.name + indexIdentity(index), indexIdentity);
	const renamed = indexes.kept.filter(([a, b]) => a.name !== b.name && !(dialect.hasNamelessUniqueConstraints && a.isConstraint && b.isConstraint));
	const tableChange = {
		from,
		to,
		columns: {
			added: columns.added,
			removed: columns.removed,
			changed
		},
		changesPrimaryKey: !sameSet(from.primaryKey, to.primaryKey),
		indexes: {
			added: indexes.added,
			removed: indexes.removed,
			renamed
		},
		foreignKeys: pairUp(from.foreignKeys, to.foreignKeys, (key) => foreignKeyIdentity(key, dialect) + stateOf$1(key)),
		constraints: pairUp(from.constraints, to.constraints, ({ name }) => name),
		addedTriggers: pairUp(from.triggers, to.triggers, ({ name }) => name).added,
		addedExtras: pairUp(standingExtras(from), standingExtras(to), ({ name }) => name).added,
		changesComment: dialect.asReported(from.comment ?? "") !== dialect.asReported(to.comment ?? "")
	};
	const { foreignKeys, constraints, addedTriggers, addedExtras, changesPrimaryKey, changesComment } = tableChange;
	return [
		columns,
		indexes,
		foreignKeys,
		constraints
	].some(({ added, removed }) => added.length + removed.length > 0) || changed.length + renamed.length + addedTriggers.length + addedExtras.length > 0 || changesPrimaryKey || changesComment ? tableChange : void 0;
}
/** What is unfinished is removed and added again. */
function stateOf$1({ isUnfinished }) {
	return isUnfinished ? " unfinished" : "";
}
function indexIdentity(index) {
	return indexSignature(index) + stateOf$1(index);
}
function foreignKeyIdentity(key, dialect) {
	return [
		dialect.hasInlineForeignKeys ? "" : key.name,
		foreignKeySignature(key),
		key.onDelete,
		key.onUpdate
	].join();
}
function differences(a, b, dialect, tableCollation) {
	const readsAlike = (x = "", y = "") => dialect.asReported(x) === dialect.asReported(y);
	const same = a.isInexact || b.isInexact ? readsAlike : Object.is;
	const aspects = {
		type: same(a.type, b.type),
		values: sameSet(a.allowed, b.allowed),
		nullability: a.nullable === b.nullable,
		default: same(meaningOfDefault(a, dialect), meaningOfDefault(b, dialect)),
		"auto-increment": a.autoIncrement === b.autoIncrement,
		"on update": Boolean(a.onUpdate) === Boolean(b.onUpdate),
		collation: hasCollationOf(a, b, tableCollation),
		comment: readsAlike(a.comment, b.comment)
	};
	return Object.keys(aspects).filter((aspect) => !aspects[aspect]);
}
/** A character set alone is met by any of its collations, whose names start with its own. */
function hasCollationOf(column, wanted, tableCollation) {
	const collation = column.collation ?? (column.charset ? `${column.charset}_` : tableCollation);
	if (wanted.charset && !wanted.collation) return collation?.startsWith(`${wanted.charset}_`) ?? false;
	return collation === (wanted.collation ?? tableCollation);
}
/** Servers respell defaults: 0 comes back as 0.00, and CURRENT_TIMESTAMP as now(). */
function meaningOfDefault(column, { types }) {
	const value = column.default;
	if (!value) return "";
	if ("expression" in value) {
		const plain = value.expression.toLowerCase().replace(/[\s()]/g, "");
		return /^(now|current_timestamp|current_date|curdate|datetime'now')\d?$/.test(plain) ? "now" : `=${plain}`;
	}
	const type = types.typeOf(column);
	const isDigits = type?.kind === "integer" || type?.kind === "decimal";
	return `'${type ? require_core.normaliserFor(type)(isDigits ? require_core.inPlainDigits(value.value) : value.value) : value.value}`;
}
// src/database/plan/describe-change.ts
function describeStored({ type, allowed }) {
	return allowed ? `enum(${allowed.join(", ")})` : type;
}
/** The change in words, one line for each thing that it does. */
function describeTableChange(tableChange) {
	const { to, columns, indexes, foreignKeys } = tableChange;
	const index = ({ name, unique }) => `${unique ? "unique " : ""}index ${name}`;
	const reference = (key) => `foreign key from ${key.columns.join(", ")} to ${key.parent}`;
	const change = ({ from, to, aspects }) => {
		const details = aspects.map((aspect) => {
			if (aspect === "type" || aspect === "values") return `${describeStored(from)} \u2192 ${describeStored(to)}`;
			if (aspect !== "nullability") return aspect;
			return to.nullable ? "nullable" : "required";
		});
		return `change column ${to.name}: ${[...new Set(details)].join(", ")}`;
	};
	const descriptions = [
		...columns.added.map((column) => `add column ${column.name} ${describeStored(column)}`),
		...columns.changed.map(change),
		...tableChange.changesPrimaryKey ? [to.primaryKey.length > 0 ? `set primary key to ${to.primaryKey.join(", ")}` : "drop primary key"] : [],
		...indexes.removed.map((removed) => `drop ${index(removed)}`),
		...indexes.renamed.map(([from, renamed]) => `rename ${index(from)} to ${renamed.name}`),
		...indexes.added.map((added) => `add ${index(added)}`),
		...foreignKeys.removed.map((key) => `drop ${reference(key)}`),
		...foreignKeys.added.map((key) => `add ${reference(key)}`),
		...tableChange.constraints.removed.map(({ name }) => `drop constraint ${name}`),
		...tableChange.constraints.added.map(({ name }) => `add constraint ${name}`),
		...tableChange.changesComment ? ["change comment"] : []
	];
	return [...columns.removed.map(({ name }) => ({
		description: `drop column ${name}`,
		losesData: true
	})), ...descriptions.map((description) => ({ description }))];
}
// src/database/plan/describe.ts
function describeShapeChange(table, from, to, dialect) {
	if (!from) return to ? [{
		table,
		description: "create table"
	}] : [];
	if (!to) return [{
		table,
		description: "drop table",
		losesData: true
	}];
	const tableChange = compareShapes(from, to, dialect);
	return tableChange ? describeTableChange(tableChange).map((action) => ({
		table,
		...action
	})) : [];
}
function describePlan({ renames, live, claims, targets }, dialect) {
	const changes = [...targets].flatMap(([table, target]) => {
		const actions = describeShapeChange(table, live.get(table), target.shape, dialect);
		const redeclared = (live.has(table) ? target.claims?.columns ?? [] : []).flatMap(({ name, type }) => {
			const old = claims.get(table)?.columns.find((claim) => claim.name === name)?.type;
			const isListed = actions.some(({ description }) => description.startsWith(`change column ${name}:`));
			return !old || !isRedeclared(old, type) || "values" in old && "values" in type && old.kind === type.kind || isListed ? [] : [{
				table,
				description: `change column ${name}: ${require_core.describeType(old)} \u2192 ${require_core.describeType(type)}`
			}];
		});
		return [...actions, ...redeclared];
	});
	return [...renames.flatMap((rename) => describeRename(rename).map((description) => ({
		table: rename.to,
		description
	}))), ...changes];
}
/** What the database has that no schema declares. `isDeclared` also knows the tables that the plan leaves out. */
function describeDrift({ live, targets }, { views }, isDeclared) {
	const tables = [...live.keys()].filter((name) => !targets.has(name) && !isDeclared(name) && !isBookkeeping(name));
	const parts = [...targets].flatMap(([table, { shape, claims }]) => {
		if (!shape || !claims) return [];
		const isClaimed = (list) => ({ name }) => list.some((claim) => claim.name === name);
		const others = (noun, items, isOurs = () => false) => items.filter((item) => !isOurs(item)).map(({ name }) => `${noun} ${name} on ${table}`);
		const references = shape.foreignKeys.map(({ columns, parent }) => ({
			name: `from ${columns.join(", ")} to ${parent}`,
			column: columns.join()
		}));
		return [
			...others("column", shape.columns, isClaimed(claims.columns)),
			...others("index", shape.indexes, isClaimed(claims.indexes)),
			...others("foreign key", references, (reference) => claims.foreignKeys.some(({ column }) => column === reference.column)),
			...others("constraint", shape.constraints),
			...others("trigger", shape.triggers)
		];
	});
	return [
		...tables.map((name) => `table ${name}`),
		...views.map(({ name }) => `view ${name}`),
		...parts
	];
}
// src/database/engine/table-use.ts
function tablesFor(uses, ...kinds) {
	return [...new Set(uses.filter(({ use }) => kinds.includes(use)).map(({ table }) => table))].sort();
}
function usesOf(table, ...kinds) {
	return kinds.map((use) => ({
		table,
		use
	}));
}
// src/database/shape/table-change.ts
function changesStorage({ aspects }) {
	return aspects.includes("type") || aspects.includes("collation");
}
// src/database/plan/loss.ts
/** What has to be copied before a change, if it loses or respells anything. */
function lossOf({ from, to, columns }, dialect) {
	const dropped = columns.removed.filter((column) => !column.generated).map(({ name }) => name);
	const converted = columns.changed.filter((change) => mayRespell(change, dialect)).map((change) => change.to.name);
	if (dropped.length + converted.length === 0) return void 0;
	const key = lastingKey(from, to);
	return {
		holds: "values",
		key,
		dropped,
		converted,
		columns: key.length > 0 ? [.../* @__PURE__ */ new Set([
			...key,
			...dropped,
			...converted
		])] : writableColumns(from)
	};
}
/** What tells rows apart both before and after a change. Empty if nothing does. */
function lastingKey(from, to) {
	const lasts = (key) => key.every((name) => columnIn(to, name)) && (sameSet(key, from.primaryKey) || rowKeysOf(to).some((other) => sameSet(key, other)));
	return rowKeysOf(from).find(lasts) ?? [];
}
/** Between an instant and a time on a clock, the result depends on the time zone. */
function crossesZones({ from, to }, { types }) {
	return types.isZoned(from) !== types.isZoned(to);
}
/** Whether converting a value there and back could give another text, as `1.5` to a decimal gives `1.50`. */
function mayRespell(change, dialect) {
	if (!change.aspects.includes("type")) return false;
	const [a, b] = [dialect.types.typeOf(change.from), dialect.types.typeOf(change.to)];
	if (!a || !b || crossesZones(change, dialect)) return true;
	return a.kind !== b.kind && !holdsAllOf(b, a) && !(areRelated(a, b) && [
		"string",
		"text",
		"enum"
	].includes(b.kind));
}
// src/database/plan/uses.ts
/** What going through these stages does to the tables, those at the other end of their foreign keys included. */
function usesOfStages(live, stages, referrers, dialect) {
	const uses = [];
	let shapes = live;
	for (const stage of stages) {
		for (const [name, to] of stage) uses.push(...usesOfStep(shapes.get(name) ?? null, to, referrers, dialect));
		shapes = withChanges(shapes, stage);
	}
	return uses;
}
function usesOfStep(from, to, referrers, dialect) {
	if (!from) return to ? [{
		table: to.name,
		use: "create"
	}, ...onParents(to.foreignKeys, "link")] : [];
	const table = from.name;
	if (!to) return [...usesOf(table, "drop", "copy"), ...onParents(from.foreignKeys, "unlink")];
	const change = compareShapes(from, to, dialect);
	if (!change) return [];
	const dropped = change.columns.removed.map(({ name }) => name);
	const retyped = change.columns.changed.filter(changesStorage).map(({ to: { name } }) => name);
	const isRetyped = (columns) => columns.some((column) => retyped.includes(column));
	const children = referrers.filter(({ foreignKey }) => foreignKey.parent === table && isRetyped(foreignKey.parentColumns));
	return [
		{
			table,
			use: useOf(change),
			dropped,
			retyped
		},
		...lossOf(change, dialect) ? usesOf(table, "copy", "hold") : [],
		...onParents(change.foreignKeys.added, "link"),
		...onParents([...change.foreignKeys.removed, ...from.foreignKeys.filter(({ columns }) => isRetyped(columns))], "unlink"),
		...children.map((child) => ({
			table: child.table,
			use: "unlink"
		}))
	];
}
function onParents(keys, use) {
	return keys.filter((key) => !key.parentSchema).map(({ parent }) => ({
		table: parent,
		use
	}));
}
function useOf({ columns, indexes, foreignKeys, constraints, changesPrimaryKey, addedExtras, addedTriggers }) {
	const alterations = [
		...[
			columns.added,
			columns.removed,
			columns.changed.filter(({ aspects }) => aspects.join() !== "comment")
		],
		...[
			indexes.removed,
			indexes.added.filter(({ isConstraint }) => isConstraint),
			foreignKeys.removed
		],
		...[
			constraints.added,
			constraints.removed,
			addedExtras,
			addedTriggers
		]
	];
	if (changesPrimaryKey || alterations.some((list) => list.length > 0)) return "alter";
	return indexes.added.length + foreignKeys.added.length > 0 ? "constrain" : "tune";
}
/** Adds the renames to uses that go by the new names, and gives all by the names from before. */
function withRenames(uses, renames) {
	const earlier = uses.map(({ table, use, dropped, retyped }) => {
		const rename = renames.map(reversed).find(({ from }) => from === table);
		const follow = (columns) => columns?.map((name) => renamedColumn(rename, name));
		return {
			table: rename?.to ?? table,
			use,
			dropped: follow(dropped),
			retyped: follow(retyped)
		};
	});
	return [...renames.map(({ from }) => ({
		table: from,
		use: "alter"
	})), ...earlier];
}
// src/database/preflight/irreversible.ts
const HAZARDS$1 = {
	inherited: {
		refuses: ["values", "table"],
		why: (table) => `Other tables inherit from ${table}, and no backup could tell their rows from its own`
	},
	versioned: {
		refuses: [
			"shape",
			"values",
			"table"
		],
		why: (table) => `${table} is system-versioned, and no backup could bring back the past versions of its rows`
	},
	"rows elsewhere": {
		refuses: ["table"],
		why: (table) => `${table} keeps rows in another schema, table or server, where no rollback could put them back`
	}
};
function extentOf(from, to, { dialect }) {
	if (!to) return "table";
	const change = compareShapes(from, to, dialect);
	if (!change) return void 0;
	if (lossOf(change, dialect)) return "values";
	return change.columns.added.length + change.columns.changed.length > 0 ? "shape" : void 0;
}
function irreversibleLosses(session, live, targets) {
	return [...targets].flatMap(([name, target]) => {
		const shape = live.get(name);
		const extent = shape && extentOf(shape, target, session);
		const hazard = shape?.hazard && HAZARDS$1[shape.hazard];
		return [...extent && hazard?.refuses.includes(extent) ? [`${hazard?.why(name)}. Make this change by hand.`] : [], ...shape && !target ? undroppable(session, shape, targets) : []];
	});
}
function undroppable({ traits }, shape, targets) {
	const { name, triggers, partitions = [] } = shape;
	return [
		...triggers.filter(({ sql }) => sql === "").map((trigger) => `The trigger ${trigger.name} on ${name} cannot be read, so it could not come back. Ask for the TRIGGER privilege.`),
		...partitions.filter((partition) => targets.has(partition.name)).map((partition) => `${partition.name} is a partition of ${name}, and goes with it. Drop one at a time.`),
		...traits.requiresPrimaryKeys && rowKeysOf(shape).length === 0 ? [`${name} has no primary key, so this server would not let it come back. Give it one first.`] : []
	];
}
/** PostgreSQL refuses every update and delete of a published table that has nothing to name its rows by. */
function lostReplicaIdentities(live, targets) {
	return [...targets].flatMap(([name, target]) => {
		const index = live.get(name)?.replicatesBy;
		if (!index || !target || partsOf$1(target).includes(index)) return [];
		return `${name} is published by ${index}, and without that the application could not update it. Run ALTER TABLE ... REPLICA IDENTITY FULL on it first.`;
	});
}
/** What goes with a table or column, and will not come back as it was. */
function describeIrreversible({ dialect }, live, targets) {
	return [...targets].flatMap(([name, target]) => {
		const shape = live.get(name);
		if (!shape) return [];
		const staying = new Set([...target?.triggers ?? [], ...target ? standingExtras(target) : []].map((part) => part.name));
		const parts = [...shape.triggers, ...shape.extras ?? []].filter((part) => part.beyondUs && !staying.has(part.name));
		const gone = shape.columns.filter((column) => !columnIn(target, column.name));
		const isLast = (column) => shape.columns.slice(shape.columns.findIndex((other) => other.name === column)).every((later) => gone.includes(later));
		const moved = target && !dialect.placesColumns ? gone.filter((column) => !isLast(column.name)) : [];
		return [
			...parts.map((part) => `${name}: a rollback would need an administrator to give back ${part.name}: ${part.beyondUs}.`),
			...gone.filter(({ isInexact }) => isInexact).map((column) => `${name}.${column.name}: a rollback may bring back ? for an emoji in its default. CREATE TEMPORARY TABLES lets it be read.`),
			...moved.map((column) => `${name}.${column.name}: a rollback would bring it back after the other columns.`)
		];
	});
}
// src/database/engine/statement.ts
/** What a statement does to an application that uses the table. */
const HAZARDS = {
	"locks out all": "blocks reads and writes until the lock is released",
	"locks out writers": "blocks writes until the lock is released",
	scans: "blocks writes while it goes through every row",
	rewrites: "rewrites the table, and blocks writes meanwhile",
	"rewrites online": "rewrites the table, while writes go on"
};
function withHazard(hazard, sql) {
	return hazard ? {
		sql,
		hazard
	} : sql;
}
function sqlOf(statement) {
	return typeof statement === "string" ? statement : statement.sql;
}
/** As a report lists it: the hazard is a remark above the SQL. */
function linesOf(statement) {
	return typeof statement === "string" ? [statement] : [`-- Hazard: ${HAZARDS[statement.hazard]}`, statement.sql];
}
const NOTHING_AROUND = {
	before: [],
	after: []
};
/** What the progress bar calls it. */
function labelOf(statement) {
	return typeof statement !== "string" && statement.label || require_core.shorten(sqlOf(statement).replace(/\s+/g, " "));
}
/** `2 rows are NULL (id 4; id 9)`. */
function describeSample({ count: number, examples }, singular, plural) {
	const shown = examples.length > 0 ? ` (${examples.join("; ")}${number > examples.length ? `; ${require_core.grouped(number - examples.length)} more` : ""})` : "";
	return `${require_core.count(number, "row")} ${number === 1 ? singular : plural}${shown}`;
}
function isBinary(column) {
	return /^(bytea|\w*blob|\w*binary)\b/.test(column?.type ?? "");
}
/** Stands before bytes that are no UTF-8. No type that holds text takes this character. */
const NOT_TEXT = "\0";
function isText(value) {
	return !value.startsWith(`${NOT_TEXT}x`);
}
function shown(value) {
	return isText(value ?? "") ? value ?? "" : `0${value?.slice(1)}`;
}
/** A table's rows as they are before the first statement, addressed by the names that they have after the renames. */
var LiveTable = class {
	database;
	shape;
	sqlName;
	undo;
	alias;
	constructor(database, shape, rename, sqlName = database.dialect.quote(rename?.from ?? shape.name)) {
		this.database = database;
		this.shape = shape;
		this.sqlName = sqlName;
		this.undo = rename && reversed(rename);
		this.alias = database.dialect.quote(shape.name);
	}
	from(alias = this.alias) {
		return `${this.sqlName} ${alias}`;
	}
	/** SQL for a column's value. For one that is yet to be added, that is its default. */
	value(column, alias = this.alias) {
		const { dialect } = this.database;
		if (columnIn(this.shape, column.name)) return `${alias}.${dialect.quote(renamedColumn(this.undo, column.name))}`;
		return defaultSql(dialect, column) ?? "NULL";
	}
	/** SQL for a column's value as text, which `read` takes. Bytes need not be text, so they come in hexadecimal. */
	text(column) {
		const { types } = this.database.dialect;
		const own = columnIn(this.shape, column.name);
		return isBinary(own) ? types.asHex(this.value(column)) : types.asText(this.value(column), own ?? { type: "text" });
	}
	read(column, text) {
		if (text === null || !isBinary(column)) return text;
		const bytes = Buffer.from(text, "hex");
		return (0, node_buffer.isUtf8)(bytes) ? bytes.toString() : `${NOT_TEXT}x${text.toUpperCase()}`;
	}
	/** Asks as a statement by hand would see the rows. */
	async inServerZone(ask) {
		const { before, after } = this.database.dialect.serverTimeZone;
		for (const statement of before) await this.database.run(sqlOf(statement));
		const answer = await ask();
		for (const statement of after) await this.database.run(sqlOf(statement));
		return answer;
	}
	/** What to select so that `describe` can name a row. */
	get keyTexts() {
		return columnsIn(this.shape, this.shape.primaryKey).map((column) => this.text(column));
	}
	/** Names a row by its key, with the values at fault after it. */
	describe(row) {
		const { primaryKey } = this.shape;
		return [primaryKey.map((name, index) => `${name} ${require_core.shorten(shown(this.read(columnIn(this.shape, name), row[index] ?? null)), 40)}`).join(", "), row.slice(primaryKey.length).map((value) => require_core.quote(shown(value))).join(", ")].filter(Boolean).join(": ");
	}
	async sample(condition, listed = []) {
		const source = `FROM ${this.from()} WHERE ${condition}`;
		const number = Number((await this.database.query(`SELECT count(*) ${source}`))[0]?.[0]);
		const selected = [...this.keyTexts, ...listed.map((column) => this.text(column))];
		return {
			count: number,
			examples: (number > 0 && selected.length > 0 ? await this.database.query(`SELECT ${selected.join(", ")} ${source} LIMIT 3`) : []).map((row) => this.describe(row))
		};
	}
	/** Like `sample`, for what only our own code can judge. `isFaulty` gets each value of the column other than NULL. */
	scan(column, isFaulty) {
		const own = columnIn(this.shape, column.name);
		return this.scanSql(this.text(column), `${this.value(column)} IS NOT NULL`, isFaulty, (text) => this.read(own, text));
	}
	async scanSql(text, condition, isFaulty, read = (value) => value) {
		const sample = {
			count: 0,
			examples: []
		};
		const sql = `SELECT ${[...this.keyTexts, text].join(", ")} FROM ${this.from()} WHERE ${condition}`;
		for await (const rows of this.database.stream(sql)) for (const row of rows) {
			const value = read(row.at(-1) ?? null);
			if (value !== null && isFaulty(value) && sample.count++ < 3) sample.examples.push(this.describe(row.with(-1, value)));
		}
		return sample;
	}
};
// src/database/preflight/rows.ts
async function misfits(table, conversion, alsoSee) {
	const { column, to, survives } = conversion;
	const sample = await table.scan(column, (text) => {
		alsoSee?.(text);
		return !survives(text);
	});
	if (sample.count === 0) return [...await refusedByEngine(table, conversion), ...await skippedTimes(table, conversion)];
	const problem = "length" in to ? `too long for ${require_core.describeType(to)}` : `that ${require_core.describeType(to)} cannot hold unchanged`;
	return [`${table.shape.name}.${column.name}: ${describeSample(sample, `has a value ${problem}`, `have values ${problem}`)}. Change them, or widen the type.`];
}
/** Each engine has its own idea of what text is a value of another type, so it has the last word. */
async function refusedByEngine(table, { column, target, from, to }) {
	const converted = table.database.dialect.types.converted?.(table.value(column), column, target);
	if (!converted || require_core.isTextual(to) || from && !require_core.isTextual(from)) return [];
	const error = await table.database.errorOf(`SELECT count(${converted}) FROM ${table.from()}`);
	return error ? [`${table.shape.name}.${column.name} has a value that ${require_core.describeType(to)} cannot hold: ${error}. Change it first.`] : [];
}
async function skippedTimes(table, { column, target }) {
	const { isZoned, isSkippedTime } = table.database.dialect.types;
	if (!isSkippedTime || isZoned(column) || !isZoned(target)) return [];
	const sample = await table.sample(isSkippedTime(table.value(column)), [column]);
	const problem = "a time that does not exist in the server's time zone";
	const rows = describeSample(sample, `has ${problem}`, `have ${problem}`);
	return sample.count > 0 ? [`${table.shape.name}.${column.name}: ${rows}. Change them first.`] : [];
}
/** Characters that a column's new character set lacks. */
async function lostCharacters(table, { to, columns }) {
	const { types, isSame } = table.database.dialect;
	const reasons = [];
	for (const { to: column } of columns.changed.filter(({ aspects }) => aspects.includes("collation"))) {
		const value = table.value(column);
		const converted = types.asCollated(value, {
			table: to,
			column
		});
		const sample = await table.sample(`NOT (${isSame(types.anyAsText(converted), types.anyAsText(value))})`, [column]);
		const problem = "characters that the new character set lacks";
		if (sample.count > 0) reasons.push(`${to.name}.${column.name}: ${describeSample(sample, `has ${problem}`, `have ${problem}`)}. Change them first.`);
	}
	return reasons;
}
async function missingValues(table, { columns }) {
	const reasons = [];
	const subject = (column) => `${table.shape.name}.${column.name}`;
	for (const column of columns.added.filter(needsValue)) {
		const sample = await table.sample("1 = 1");
		const remedy = "Give it a backfill or a default, or make it nullable.";
		if (sample.count > 0) reasons.push(`${subject(column)} is new and required, and ${describeSample(sample, "has no value for it", "have no value for it")}. ${remedy}`);
	}
	for (const { to } of columns.changed.filter(({ from, to }) => from.nullable && !to.nullable)) {
		const sample = await table.sample(`${table.value(to)} IS NULL`);
		if (sample.count > 0) reasons.push(`${subject(to)} becomes required, but ${describeSample(sample, "is NULL", "are NULL")}. Give it a backfill, or fill them in first.`);
	}
	return reasons;
}
/** A column's value as it will compare once its type and collation have changed. */
function futureValue(table, target, column) {
	const { types } = table.database.dialect;
	const value = table.value(column);
	const type = types.typeOf(column);
	const converted = columnIn(table.shape, column.name)?.type === column.type ? value : types.asIfStored(value, column);
	return type && require_core.isTextual(type) ? types.asCollated(converted, {
		table: target,
		column
	}) : converted;
}
async function duplicates(table, { to, columns, indexes, changesPrimaryKey }) {
	const isConverted = (key) => columns.changed.some((change) => changesStorage(change) && key.includes(change.to.name));
	const keys = [...changesPrimaryKey || isConverted(to.primaryKey) ? [to.primaryKey] : [], ...to.indexes.filter((index) => index.unique && !index.definition && (indexes.added.includes(index) || isConverted(index.columns))).map((index) => index.columns)];
	const reasons = [];
	for (const key of keys) {
		const parts = columnsIn(to, key);
		const isSafe = (column) => columns.added.includes(column) && (column.autoIncrement || !column.default);
		if (parts.length === 0 || parts.some(isSafe)) continue;
		const values = parts.map((column, index) => `${futureValue(table, to, column)} AS v${index}`);
		const names = parts.map((_, index) => `v${index}`);
		const firstKey = table.keyTexts[0] ?? "''";
		const groups = `SELECT count(*) AS n, min(k) AS low, max(k) AS high, ${names.join(", ")} FROM (SELECT ${firstKey} AS k, ${values.join(", ")} FROM ${table.from()}) v
      WHERE ${names.map((name) => `${name} IS NOT NULL`).join(" AND ")} GROUP BY ${names.join(", ")} HAVING count(*) > 1`;
		const [[rows] = []] = await table.database.query(`SELECT coalesce(sum(n), 0) FROM (${groups}) g`);
		if (Number(rows) === 0) continue;
		const examples = (await table.database.query(`${groups} LIMIT 3`)).map(([times, low, high, ...repeated]) => {
			const where = table.shape.primaryKey.length > 0 ? `, among them ${table.shape.primaryKey[0]} ${low} and ${high}` : "";
			return `${repeated.map((value) => require_core.quote(value ?? "")).join(", ")} ${times} times${where}`;
		});
		reasons.push(`${to.name}.${key.join(", ")} has to be unique, but ${require_core.count(Number(rows), "row")} are duplicates (${examples.join("; ")}). Change or remove them first.`);
	}
	return reasons;
}
function describeOrphans(table, { columns, parent }, sample, remedy) {
	const problem = `at no row of ${parent}`;
	return sample.count > 0 ? [`${table}.${columns.join(", ")}: ${describeSample(sample, `would point ${problem}`, `would point ${problem}`)}. ${remedy}`] : [];
}
/** `parent` is absent if that table is new, and so has no rows. */
async function orphans(table, target, key, parent, parentTarget) {
	const [own, theirs] = [columnsIn(target, key.columns), columnsIn(parentTarget, key.parentColumns)];
	if (own.some((column) => !columnIn(table.shape, column.name) && !column.default)) return [];
	const { types } = table.database.dialect;
	const matches = (live, column, other) => {
		const ends = [table.value(column), live.value(other, "_parent")];
		const [here, there] = [columnIn(table.shape, column.name), columnIn(live.shape, other.name)].map((end) => end && types.typeOf(end)?.kind);
		return (here && here === there ? ends : ends.map((value) => types.asIfStored(value, other))).join(" = ");
	};
	const conditions = own.map((column) => `${table.value(column)} IS NOT NULL`);
	const equalities = parent ? own.map((column, index) => matches(parent, column, theirs[index])) : [];
	if (parent) conditions.push(`NOT EXISTS (SELECT 1 FROM ${parent.from("_parent")} WHERE ${equalities.join(" AND ")})`);
	return describeOrphans(target.name, key, await table.sample(conditions.join(" AND "), own), "Add the parent rows, or change these first.");
}
// src/database/preflight/structure.ts
/** What the stages cannot do whatever the rows hold: foreign keys, views and triggers that are not ours to change. */
function structuralViolations(session, live, stages, renames = []) {
	const [first, last] = [stages[0], stages.at(-1)];
	const end = withChanges(live, last);
	const involved = session.referrers(end).filter(({ table, foreignKey }) => last.has(table) || last.has(foreignKey.parent));
	return [
		...involved.flatMap((referrer) => missingParent(referrer, live, last, end)),
		...involved.flatMap((referrer) => mismatchedTypes(referrer, live, end, session.dialect)),
		...irreversibleLosses(session, live, last),
		...missingPrimaryKeys(session, live, stages),
		...takenIndexNames(session, live, end, last),
		...lostSourcesOfGenerated(live, last),
		...retypedUnderForeignKeys(session, live, first, last),
		...brokenDependents(session, live, last, renames)
	];
}
function missingParent({ table, foreignKey }, live, targets, end) {
	const { parent, parentColumns, columns } = foreignKey;
	const hasKey = (shapes) => parentColumns.every((column) => columnIn(shapes.get(parent), column));
	if (hasKey(end)) return [];
	const subject = `the foreign key from ${table}.${columns.join(", ")}`;
	if (hasKey(live)) return [`${parent} is needed by ${subject}. Include ${table} in the command, or drop that key first.`];
	return targets.has(table) ? [`${subject} needs ${parent}, which is not built yet. Include ${parent} in the command.`] : [];
}
/** `check` reports these too, unless the rule is off. */
function mismatchedTypes({ table, foreignKey }, live, end, { types }) {
	const signature = foreignKeySignature(foreignKey);
	if (live.get(table)?.foreignKeys.some((key) => foreignKeySignature(key) === signature)) return [];
	return foreignKey.columns.flatMap((name, index) => {
		const column = columnIn(end.get(table), name);
		const key = columnIn(end.get(foreignKey.parent), foreignKey.parentColumns[index]);
		if (!column || !key) return [];
		const [own, theirs] = [types.typeOf(column), types.typeOf(key)];
		if (!own || !theirs || types.canReference(own, theirs)) return [];
		return `${table}.${name} is ${column.type}, and can have no foreign key to ${foreignKey.parent}.${key.name}, which is ${key.type}. Give both the same type, or remove the relation.`;
	});
}
function missingPrimaryKeys({ traits }, live, stages) {
	if (!traits.requiresPrimaryKeys) return [];
	const lacksKey = (shape) => Boolean(shape && rowKeysOf(shape).length === 0);
	return [...stages.at(-1) ?? []].flatMap(([name, target]) => {
		if (lacksKey(live.get(name))) return [];
		if (lacksKey(target)) return `${name} would have no primary key, which this server requires. Declare one.`;
		return stages.some((stage) => lacksKey(stage.get(name))) ? `${name} would have no primary key while its rows are loaded, and this server requires one. Change the key and the rows in separate releases, or reset the table.` : [];
	});
}
function takenIndexNames({ dialect }, live, end, targets) {
	if (!dialect.sharesIndexNames) return [];
	const has = (shape, index) => shape?.indexes.some(({ name }) => name === index) ?? false;
	return [...targets].flatMap(([table, target]) => (target?.indexes ?? []).flatMap(({ name }) => {
		if (has(live.get(table), name)) return [];
		const holder = end.get(name) ?? [...end.values()].find((other) => other.name !== table && has(other, name));
		return holder ? `The index ${name} on ${table} cannot have that name, which ${holder.name} uses. Give it another.` : [];
	}));
}
function lostSourcesOfGenerated(live, targets) {
	return lostNames(live, targets, []).flatMap(({ table, column }) => (targets.get(table)?.columns ?? []).filter(({ generated, extra = "" }) => generated && column !== void 0 && mentions(extra.slice(extra.indexOf("(")), column)).map(({ name }) => `The generated column ${name} uses ${table}.${column}, and would break. Change it first.`));
}
/** `first` is the stage that has dropped the foreign keys which are ours to drop. */
function retypedUnderForeignKeys(session, live, first, last) {
	const { dialect } = session;
	if (dialect.retypesUnderForeignKeys) return [];
	const isRetyped = (table, columns) => {
		const [from, to] = [live.get(table), last.get(table)];
		return (from && to && compareShapes(from, to, dialect)?.columns.changed || []).some((change) => columns.includes(change.to.name) && changesStorage(change));
	};
	return session.referrers(withChanges(live, first)).flatMap(({ table, foreignKey: { columns, parent, parentColumns } }) => isRetyped(table, columns) || isRetyped(parent, parentColumns) ? `The foreign key from ${table}.${columns.join(", ")} to ${parent} stops a change of type. Include ${table} in the command, or drop that key first.` : []);
}
function lostNames(live, targets, renames) {
	const renamed = renames.flatMap(({ from, to, columns }) => [...from === to ? [] : [{ table: from }], ...columns.map(([column]) => ({
		table: from,
		column
	}))]);
	const dropped = [...targets].flatMap(([table, target]) => {
		const shape = live.get(table);
		if (!shape) return [];
		if (!target) return [{ table }];
		return shape.columns.filter(({ name }) => !columnIn(target, name)).map(({ name }) => ({
			table,
			column: name
		}));
	});
	return [...renamed, ...dropped];
}
function brokenDependents({ catalog, dialect }, live, targets, renames) {
	return lostNames(live, targets, renames).flatMap(({ table, column }) => {
		const shape = catalog.tables.get(table) ?? emptyShape(table);
		const subject = column === void 0 ? table : `${table}.${column}`;
		return (dialect.dependentsOf?.(shape, column, catalog.views) ?? []).map((dependent) => `The ${dependent} uses ${subject}, and would break. Change it first.`);
	});
}
// src/database/migrate/drop.ts
/** With `rebuilt`, those tables come back empty, so foreign keys to them can stay as long as no row uses them. */
async function prepareDrop(session, wanted, rebuilt = []) {
	const { dialect, tables, report } = session;
	const claims = claimsFrom(session.history.standing);
	const names = [...new Set(wanted)].filter((name) => tables.has(name));
	const drop = {
		names,
		targets: new Map(names.map((name) => [name, {
			shape: null,
			claims: null
		}])),
		restoredForeignKeys: /* @__PURE__ */ new Map(),
		violations: [],
		uses: []
	};
	for (const shape of [...tables.values()].filter(({ name }) => !names.includes(name))) {
		const deferred = shape.foreignKeys.filter(({ parent }) => names.includes(parent) && rebuilt.includes(parent));
		if (deferred.length === 0) continue;
		const own = claims.get(shape.name) ?? null;
		drop.targets.set(shape.name, {
			shape: {
				...shape,
				foreignKeys: shape.foreignKeys.filter((key) => !deferred.includes(key))
			},
			claims: own
		});
		drop.restoredForeignKeys.set(shape.name, {
			shape,
			claims: own
		});
		for (const key of deferred) drop.violations.push(...await rowsUsing(session, shape, key));
	}
	const lasting = new Map([...drop.targets].map(([name, { shape }]) => [name, shape ?? (rebuilt.includes(name) ? tables.get(name) ?? null : null)]));
	drop.violations.push(...structuralViolations(session, tables, [lasting]));
	const stage = new Map([...drop.targets].map(([name, { shape }]) => [name, shape]));
	drop.violations = [.../* @__PURE__ */ new Set([...drop.violations, ...irreversibleLosses(session, tables, stage)])];
	drop.uses = usesOfStages(tables, [stage], session.referrers(), dialect);
	report.notes.push(...describeIrreversible(session, tables, stage));
	report.actions.push(...names.flatMap((name) => describeShapeChange(name, tables.get(name), null, dialect)));
	const withTriggers = names.filter((name) => tables.get(name)?.triggers.some((trigger) => !trigger.beyondUs));
	if (withTriggers.length > 0) report.notes.push(`The triggers on ${require_core.list(withTriggers)} go with the table. rollback brings them back.`);
	return drop;
}
async function rowsUsing({ reader }, shape, key) {
	const table = new LiveTable(reader, shape);
	const columns = columnsIn(shape, key.columns);
	const sample = await table.sample(columns.map((column) => `${table.value(column)} IS NOT NULL`).join(" AND "), columns);
	return describeOrphans(shape.name, key, sample, `Reset ${shape.name} with it.`);
}
// src/database/history/entry.ts
function ofKind(entries, kind) {
	return entries.filter((entry) => entry.step.kind === kind);
}
/** The backups that a rollback has to put back, or with `byRollback` those for `redo`. Some may be gone. */
function backupsOf({ backups }, byRollback = false) {
	return backups.filter((backup) => backup.byRollback === byRollback && !["displaced", "snapshot"].includes(backup.holds));
}
function isKept({ state }) {
	return state === "kept";
}
/** The column of a backup that is `filled` or `cleared`. */
function backfilledColumn({ holds, columns }) {
	return holds === "filled" || holds === "cleared" ? columns.at(-1) : void 0;
}
// src/database/apply/sync.ts
/** SQL that is true where the two rows have the same values in these columns. */
function sameValues({ quote, isSame }, left, right, columns) {
	return columns.map((name) => isSame(`${left}.${quote(name)}`, `${right}.${quote(name)}`)).join(" AND ");
}
function copyRows(dialect, into, from, columns, where) {
	const [names, source] = [nameList(dialect, columns), dialect.quote(from)];
	return clauses(`INSERT INTO ${dialect.quote(into)} (${names})`, dialect.insertOverride, `SELECT ${names} FROM ${source}`, where && `WHERE ${where}`);
}
/** SQL that is true for a row of `table` that has no row with its key in `other`. */
function isAbsentFrom(dialect, table, other, key) {
	return `NOT EXISTS (SELECT 1 FROM ${dialect.quote(other)} _o WHERE ${joinOn(dialect, "_o", dialect.quote(table), key)})`;
}
/** Overwrites the rows that differ from `source` in `updated`, and inserts those that are missing. */
function upsert(dialect, table, source, key, updated, inserted) {
	const { quote } = dialect;
	const name = quote(table.name);
	const assigned = columnsIn(table, updated).filter((column) => !(column.autoIncrement && key.includes(column.name)));
	const differs = `${joinOn(dialect, name, "_s", key)} AND NOT (${sameValues(dialect, name, "_s", updated)})`;
	return [...assigned.length > 0 ? [dialect.update(table, `${quote(source)} _s`, assigned.map((column) => [column.name, `_s.${quote(column.name)}`]), differs)] : [], copyRows(dialect, table.name, source, inserted, isAbsentFrom(dialect, source, table.name, key))];
}
/** Runs the syncs so that no foreign key cascades, and refuses if one would be left pointing nowhere. */
async function runSyncs(session, syncs) {
	const { dialect, database } = session;
	const around = {
		before: [],
		after: []
	};
	for (const { table, remove } of syncs) {
		const { before, after } = remove && await database?.aroundRowChanges?.(table.name, true) || NOTHING_AROUND;
		around.before.push(...before);
		around.after.push(...after);
	}
	await session.runAside(...syncs.flatMap(({ table, backUp }) => backUp.length > 0 && dialect.lockRows?.(table.name) || []));
	for (const { check } of session.writer ? syncs : []) await check?.();
	await session.within(around, () => changeRows(session, syncs));
}
async function changeRows(session, syncs) {
	const { dialect } = session;
	const named = syncs.map((sync) => ({
		...sync,
		name: sync.table.name
	}));
	const parentsFirst = require_assets.sortByParents(named, ({ table }) => table.foreignKeys.map(({ parent }) => parent));
	const references = session.referrers().filter(({ table, foreignKey }) => named.some(({ name }) => name === table || name === foreignKey.parent));
	const checks = dialect.foreignKeyChecks;
	const orphansBefore = [];
	for (const reference of checks ? references : []) orphansBefore.push(await countOrphans(session, reference));
	await session.runAside(...checks?.off ?? [], ...syncs.flatMap((sync) => sync.backUp));
	for (const sync of parentsFirst.toReversed()) if (sync.remove === "all") await remove(session, sync.name, void 0, references);
	for (const sync of parentsFirst) {
		await sync.write();
		await session.run(...dialect.advanceCounter(sync.table));
	}
	for (const sync of parentsFirst.toReversed()) if (typeof sync.remove === "object") await remove(session, sync.name, sync.remove.where, references);
	await session.runAside(...checks?.on ?? []);
	for (const [index, before] of orphansBefore.entries()) {
		const reference = references[index];
		refuseOrphans(reference, await countOrphans(session, reference) - before);
	}
}
async function remove(session, table, where, references) {
	const { dialect } = session;
	const name = dialect.quote(table);
	for (const reference of dialect.foreignKeyChecks ? [] : references.filter(({ foreignKey }) => foreignKey.parent === table)) {
		const { columns, parentColumns } = reference.foreignKey;
		const children = reference.table === table ? `(SELECT * FROM ${name} WHERE NOT (${where ?? "true"}))` : reference.from;
		const doomed = `SELECT ${nameList(dialect, parentColumns)} FROM ${name} WHERE ${where ?? "true"}`;
		refuseOrphans(reference, await countOf(session, `FROM ${children} c WHERE (${nameList(dialect, columns, "c")}) IN (${doomed})`));
	}
	await session.run(clauses(`DELETE FROM ${name}`, where && `WHERE ${where}`));
}
async function countOf({ writer }, source) {
	return Number((await writer?.query(`SELECT count(*) ${source}`))?.[0]?.[0] ?? 0);
}
async function countOrphans(session, { from, foreignKey }) {
	const { dialect } = session;
	const { columns, parent, parentColumns } = foreignKey;
	if (!parentColumns.every((column) => columnIn(session.tables.get(parent), column))) return 0;
	return countOf(session, `FROM ${from} c WHERE ${columns.map((column) => `c.${dialect.quote(column)} IS NOT NULL`).join(" AND ")} AND NOT EXISTS (SELECT 1 FROM ${dialect.quote(parent)} p WHERE ${joinOn(dialect, "p", "c", parentColumns, columns)})`);
}
function refuseOrphans({ table, foreignKey }, orphans) {
	if (orphans <= 0) return;
	const reason = `${table}.${foreignKey.columns.join(", ")}: ${require_core.count(orphans, "row")} would point at no row of ${foreignKey.parent}. Change or remove them first.`;
	throw new require_core.Refusal("A foreign key would break.", [reason]);
}
// src/database/apply/backups.ts
/** Records a backup and creates its table, still empty. */
async function createBackup(session, entry, source, content) {
	const backup = await session.history.addBackup(entry, content);
	await session.runAside(session.dialect.createCopy(backup.table, source, backup.columns, false));
	session.freshBackups.add(backup);
	return backup;
}
/** The statement that copies rows into a backup, while their table is locked. */
function fillBackup({ dialect }, backup, source, where) {
	return {
		sql: copyRows(dialect, backup.table, source, backup.columns, where),
		hazard: "scans",
		label: `Backing up ${source}`
	};
}
/** Drops the backups of this run that hold nothing, and lists the others in the report. */
async function discardEmptyBackups(session, entries) {
	const { writer, dialect, history, report } = session;
	for (const entry of entries) for (const backup of entry.backups.filter((candidate) => session.freshBackups.delete(candidate))) {
		const name = dialect.quote(backup.table);
		const rows = Number((await writer?.query(`SELECT count(*) FROM ${name}`))?.[0]?.[0]);
		if (rows === 0) {
			await history.setBackupState(entry, [backup], "unneeded");
			await session.runAside(`DROP TABLE ${name}`);
		} else if (writer) {
			report.backups.push(`${backup.table}: ${describeBackup(backup, entry.table, rows)}`);
			session.backupSizes.set(backup, rows);
		}
	}
}
function describeBackup(backup, table, rows) {
	const { holds, dropped, converted } = backup;
	const subject = `${require_core.count(rows, "row")} of ${table}`;
	if (holds === "values") return `${[...dropped, ...converted].join(", ")} in ${subject}`;
	if (backfilledColumn(backup)) return `the backfill of ${backfilledColumn(backup)} in ${subject}`;
	if (holds === "snapshot") return `${subject}, from before its triggers were set off`;
	if (holds === "displaced") return `${subject} that had the key of a restored row`;
	return holds === "added" ? `the keys of ${require_core.count(rows, "new row")} of ${table}` : subject;
}
// src/database/apply/dress.ts
async function addTriggers(session, table, triggers) {
	for (const trigger of triggers) if (trigger.sql) await addTrigger(session, table, trigger);
	else session.report.notes.push(`${table}: the trigger ${trigger.name} cannot come back, because it could not be read when it was dropped.`);
}
async function addTrigger(session, table, trigger) {
	const ways = session.dialect.createTrigger(trigger);
	const errors = [];
	for (const way of ways) {
		const error = await session.within(way, () => session.attempt(way.sql));
		if (error === void 0) break;
		errors.push(error);
	}
	const [best] = ways;
	if (!best || errors.length === 0) return;
	const subject = `${table}: the trigger ${trigger.name}`;
	if (errors.length < ways.length) {
		session.report.notes.push(`${subject} now runs as this account, and not as ${trigger.definer}: ${errors[0]}`);
		return;
	}
	const script = [...best.before.map(sqlOf), best.sql].join(";\n");
	leaveForAdministrator(session.report, script, `${subject} is not back yet: ${errors.at(-1)}`);
}
async function addExtras(session, table, extras) {
	for (const { sql } of extras) {
		const error = await session.attempt(sql);
		if (error !== void 0) leaveForAdministrator(session.report, sql, `${table}: a part is not back yet: ${error}`);
	}
}
// src/database/session/locks.ts
/** The locks that a session's transaction holds. */
var Locks = class {
	session;
	held = /* @__PURE__ */ new Set();
	constructor(session) {
		this.session = session;
	}
	/** Says whether it has taken a lock that it did not have. What was read before that may have changed since. */
	async take(uses) {
		const locks = (await locksFor(this.session, uses)).filter((lock) => !this.held.has(sqlOf(lock)));
		for (const lock of locks) this.held.add(sqlOf(lock));
		await acquire(this.session, locks, false);
		return locks.length > 0 && this.session.writer !== void 0;
	}
};
/** For a statement that takes a moment: waits for its locks in short turns, between which writers go on. */
async function lockBriefly(session, uses) {
	await acquire(session, await locksFor(session, uses), true);
}
async function locksFor({ dialect, database, tables }, uses) {
	const existing = uses.filter(({ table }) => tables.has(table));
	const views = [];
	for (const { table, retyped = [] } of existing) if (retyped.length > 0) views.push(...await database?.viewsOn?.(table, retyped) ?? []);
	const onViews = views.sort((a, b) => b.depth - a.depth).map(({ lock }) => lock);
	return [...new Set(onViews), ...dialect.lockTables?.(existing) ?? []];
}
async function acquire({ report, writer }, locks, yields) {
	report.statements.push(...locks.flatMap(linesOf));
	if (locks.length > 0) await writer?.lockTables?.(locks.map(sqlOf), yields);
}
/**
* Where the transaction holds no table locks: keeps others out of the tables while `work`, which uses no more, runs.
*/
function holding(session, tables, work) {
	const around = session.dialect.holdTables?.([.../* @__PURE__ */ new Set([...tables, HISTORY_TABLE])]);
	return session.within(around ?? NOTHING_AROUND, work);
}
// src/database/apply/table.ts
async function dropTable(session, { entry }, from) {
	const backup = await createBackup(session, entry, from.name, {
		holds: "rows",
		columns: writableColumns(from)
	});
	await holding(session, [from.name, backup.table], async () => {
		await session.runAside(fillBackup(session, backup, from.name));
		await session.run(`DROP TABLE ${session.dialect.quote(from.name)}`);
	});
}
async function createTable(session, target, to) {
	const first = target.refill?.via ?? to;
	await session.run(...session.dialect.createTable(first));
	if (target.refill) return alterTable(session, target, first, to);
	await addTriggers(session, to.name, to.triggers);
	return to;
}
/** Gives the shape that the table has reached. Foreign keys and extras are left to the stage. */
async function alterTable(session, target, from, to) {
	const { entry, check, refill } = target;
	const change = compareShapes(from, to, session.dialect);
	const backups = [];
	for (const content of [
		change && lossOf(change, session.dialect),
		refill?.overwrites,
		refill && snapshotOf(from)
	]) if (content) backups.push(await createBackup(session, entry, from.name, content));
	if (backups.length === 0 && !check && !refill) {
		await moveTo(session, from, to, {
			...target,
			isHeld: false
		});
		return to;
	}
	let reached = to;
	await holding(session, [
		from.name,
		...backups.map(({ table }) => table),
		...await refill?.prepare() ?? []
	], async () => {
		await check?.();
		await session.runAside(...backups.map((backup) => fillBackup(session, backup, from.name)));
		await moveTo(session, from, refill?.via ?? to, {
			...target,
			isHeld: true
		});
		if (!refill) return;
		reached = await refill.run();
		await moveTo(session, refill.via, reached, {
			...target,
			isHeld: true
		});
	});
	return reached;
}
/** A trigger that cannot be kept out may overwrite any column of the rows that are filled. */
function snapshotOf(table) {
	return table.triggers.some(({ rewritesRows }) => rewritesRows) ? {
		holds: "snapshot",
		columns: writableColumns(table)
	} : void 0;
}
async function moveTo(session, from, to, { inServerZone, isHeld }) {
	const { dialect } = session;
	const change = compareShapes(from, to, dialect);
	if (!change) return;
	const statements = dialect.alterTable(change).map((statement) => isHeld ? asHeld(statement) : statement);
	const leavesUtc = inServerZone && change.columns.changed.some((column) => crossesZones(column, dialect));
	await session.within(leavesUtc ? dialect.serverTimeZone : NOTHING_AROUND, () => session.run(...statements));
	if (leavesUtc) await session.run(...defaultsInUtc(change, session));
	await addTriggers(session, to.name, change.addedTriggers);
}
function asHeld(statement) {
	return typeof statement !== "string" && statement.hazard === "rewrites online" ? {
		...statement,
		hazard: "rewrites"
	} : statement;
}
/** A declared default is in UTC, whatever zone the rows were converted in. */
function defaultsInUtc({ to, columns }, { dialect }) {
	return [...columns.added, ...columns.changed.map((change) => change.to)].filter((column) => dialect.types.isZoned(column) && column.default && "value" in column.default).map((column) => `ALTER TABLE ${dialect.quote(to.name)} ALTER COLUMN ${dialect.quote(column.name)} SET DEFAULT ${defaultSql(dialect, column)}`);
}
// src/database/apply/reshape.ts
/** Takes tables from the shapes that they have to the given ones, backing up whatever that loses. */
async function reshape(session, targets) {
	const { dialect } = session;
	const all = targets.map((target) => {
		const [from, to] = [session.tables.get(target.entry.table), target.to];
		return {
			target,
			name: target.entry.table,
			from,
			to,
			change: from && to ? compareShapes(from, to, dialect) : void 0
		};
	});
	const dropped = all.flatMap(({ from, to, ...rest }) => from && !to ? {
		...rest,
		from
	} : []);
	const created = all.flatMap(({ from, to, ...rest }) => to && !from ? {
		...rest,
		to
	} : []);
	const altered = all.flatMap(({ from, to, ...rest }) => from && to && (rest.change || rest.target.refill) ? {
		...rest,
		from,
		to
	} : []);
	if (dropped.length + created.length + altered.length === 0) return;
	const changes = altered.flatMap(({ change }) => change ?? []);
	const apart = (keys) => dialect.hasInlineForeignKeys ? [] : keys;
	const views = await viewsInTheWay(session, changes);
	await session.run(...views.toReversed().map(({ drop }) => drop), ...dropped.flatMap(({ name, from }) => apart(from.foreignKeys).map((key) => dialect.dropForeignKey(name, key.name))), ...changes.flatMap(({ to, foreignKeys }) => apart(foreignKeys.removed).map((key) => dialect.dropForeignKey(to.name, key.name))));
	const reached = new Map(all.map(({ name, to }) => [name, to]));
	for (const { target, from } of dropped) await dropTable(session, target, from);
	for (const { name, target, from, to } of require_assets.sortByParents(altered, ({ change }) => freeingNamesFor(change, changes))) reached.set(name, await alterTable(session, target, from, to));
	for (const { name, target, to } of created) reached.set(name, await createTable(session, target, to));
	await session.run(...created.flatMap(({ name, to }) => apart(to.foreignKeys).map((key) => addForeignKeySql(dialect, name, key))), ...changes.flatMap(({ to, foreignKeys }) => apart(foreignKeys.added).map((key) => withHazard(dialect.foreignKeyHazard, addForeignKeySql(dialect, to.name, key)))), ...views.flatMap(({ create }) => create));
	for (const { name, to } of created) await addExtras(session, name, standingExtras(to));
	for (const { to, addedExtras } of changes) await addExtras(session, to.name, addedExtras);
	await discardEmptyBackups(session, targets.map(({ entry }) => entry));
	await session.refresh(withChanges(session.tables, reached));
}
/** An index's name may pass from one table to another. */
function freeingNamesFor(change, all) {
	const wanted = new Set(change?.indexes.added.map(({ name }) => name));
	return all.filter(({ indexes }) => indexes.removed.some(({ name }) => wanted.has(name))).map(({ to }) => to.name);
}
/** Shallowest first. */
async function viewsInTheWay({ database }, tableChanges) {
	const views = /* @__PURE__ */ new Map();
	for (const { to, columns } of tableChanges) {
		const retyped = columns.changed.filter(changesStorage).map((change) => change.to.name);
		for (const view of retyped.length > 0 && await database?.viewsOn?.(to.name, retyped) || []) if (view.isRebuildable && view.depth > (views.get(view.name)?.depth ?? 0)) views.set(view.name, view);
	}
	return [...views.values()].sort((a, b) => a.depth - b.depth);
}
async function rename(session, renames) {
	const foldsNames = session.traits.foldsTableNames ?? false;
	for (const change of renames) await session.run(...session.dialect.rename(session.shapeOf(change.from), change, foldsNames));
	session.renames.push(...renames);
	if (renames.length > 0) await session.refresh(applyRenames$1(session.tables, renames));
}
// src/database/leaf/claims.ts
/** What Leaf last built was declared too, so a column that has since left the file is dropped, and is no drift. */
async function claimsOfBoth(session, tables) {
	const claims = claimsFrom(session.history.standing);
	const rows = await newestRows(session);
	for (const table of tables) {
		const name = [table.name, table.renamedFrom?.name ?? ""].find((candidate) => session.tables.has(candidate));
		if (name === void 0) continue;
		const state = rows.get(name) ?? copiesOf(session, name).at(-1)?.state;
		const applied = state === void 0 ? void 0 : await readState(name, state, table.leafApp ?? require_core.TODAYS_APP);
		if (applied) claims.set(name, joined(claims.get(name), claimsOf(applied, table, session)));
	}
	return claims;
}
function claimsOf(applied, current, { dialect }) {
	const { claims } = declare(applied, dialect);
	const columns = claims.columns.map((claim) => ({
		...claim,
		type: require_core.columnOf(current, claim.name)?.type ?? claim.type
	}));
	return {
		...claims,
		columns
	};
}
/** Either tool may have run last. Where both know a part, our own record has more to say. */
function joined(ours, leafs) {
	if (!ours) return leafs;
	const withMissing = (own, others) => {
		const known = require_core.byName(own);
		return [...own, ...others.filter(({ name }) => !known.has(name))];
	};
	return {
		...ours,
		columns: withMissing(ours.columns, leafs.columns),
		indexes: withMissing(ours.indexes, leafs.indexes),
		hasPrimaryKey: ours.hasPrimaryKey || leafs.hasPrimaryKey
	};
}
// src/generated/row-code.ts
const ROW_CODE = { hash: "c7ed165d86aa7e1d9315c53f469796f81132db9a008ad8c9b41a261921f3f738" };
// src/database/load/checksums.ts
/** A smaller table is compared in a few milliseconds. */
const FEWEST_ROWS = 1e3;
function isWorthChecksums({ rows }) {
	return rows >= FEWEST_ROWS;
}
/** Covers all but the rows that a comparison depends on: the files, how they are read, the columns, and our code. */
function filesChecksum(file, { shape, database }) {
	const stored = columnsIn(shape, require_core.columnNames(file.table)).map(({ type }) => type);
	const parts = file.parts.map(({ csv, fields }) => {
		const content = (0, node_crypto.createHash)("sha256");
		for (const chunk of csv.stream()) content.update(chunk);
		const readings = fields.map((field) => [field?.column.name, field?.spelling]);
		return [
			csv.file,
			content.digest("hex"),
			csv.settings,
			csv.syntax,
			readings
		];
	});
	const facts = [
		ROW_CODE.hash,
		database.dialect.engine,
		stored,
		file.table.columns,
		parts,
		String(file.nextNumber)
	];
	const text = JSON.stringify(facts, (key, value) => key === "at" ? void 0 : value);
	return (0, node_crypto.createHash)("sha256").update(text).digest("hex");
}
/** SQL for the hash of a row's values in the file's columns. */
function rowHashSql(file, table) {
	const cells = columnsIn(table.shape, require_core.columnNames(file.table)).map((column) => ({
		type: column.type,
		value: table.value(column),
		text: table.text(column)
	}));
	return table.database.dialect.rowHash(cells);
}
/** A sum, because it does not depend on the order of the rows and, unlike XOR, tells two equal rows from none. */
function rowsChecksum(rows, sumOfHashes) {
	return `${rows}:${sumOfHashes}`;
}
/** Whether the database takes the SQL of `rowHashSql`. It may not, for a type or for the number of columns. */
async function canHashRows(file, table) {
	return await table.database.tryQuery(`SELECT ${rowHashSql(file, table)} FROM ${table.from()} LIMIT 1`) !== void 0;
}
/** Gives nothing if the database refuses, as it may for a timeout, or has another number of rows than the file. */
async function askRowsChecksum(file, table) {
	const total = await (table.database.dialect.sumsHashes ? sumInDatabase : sumHere)(file, table);
	return total?.rows === file.rows ? rowsChecksum(total.rows, total.sum) : void 0;
}
async function sumInDatabase(file, table) {
	const sql = `SELECT count(*), sum(${rowHashSql(file, table)}) FROM ${table.from()}`;
	const [[rows, sum] = []] = await table.database.tryQuery(sql) ?? [];
	return sum ? {
		rows: Number(rows),
		sum: BigInt(sum)
	} : void 0;
}
async function sumHere(file, table) {
	if (!await canHashRows(file, table)) return void 0;
	const total = {
		rows: 0,
		sum: 0n
	};
	for await (const rows of table.database.stream(`SELECT ${rowHashSql(file, table)} FROM ${table.from()}`)) {
		total.rows += rows.length;
		for (const [hash] of rows) total.sum += BigInt(hash);
	}
	return total;
}
/**
* Runs `fill`, which puts the file's rows into the new table `name`, and notes their checksums. That is the table
* itself or the copy that it is then made to follow, so the checksum is that of the rows as they should be, whatever
* triggers and other writers do to them afterwards.
*/
async function notingChecksums({ writer, dialect, history }, file, shape, name, fill) {
	const keepsValues = ({ name, type }) => {
		const column = columnIn(shape, name);
		return column?.type === dialect.types.store(type, true).type && !column.generated;
	};
	const hasTriggers = name === shape.name && shape.triggers.length > 0;
	if (!writer || !isWorthChecksums(file) || hasTriggers || !file.table.columns.every(keepsValues)) return fill();
	const table = new LiveTable(writer, shape, void 0, dialect.quote(name));
	const files = filesChecksum(file, table);
	await fill();
	const rows = await askRowsChecksum(file, table);
	if (rows && files === filesChecksum(file, table)) history.noteChecksums(shape.name, {
		files,
		rows
	});
}
// src/database/load/apply.ts
/** Makes each table follow its file, all in one transaction. */
async function applyLoads(session, loads) {
	if (loads.length === 0) return;
	const steps = loads.map(({ file, key }) => {
		const writable = writableColumns(session.shapeOf(file.table.name));
		return [file.table.name, {
			kind: "rows",
			key,
			columns: require_core.columnNames(file.table).filter((name) => writable.includes(name))
		}];
	});
	const entries = await session.start(steps);
	const syncs = [];
	for (const [index, entry] of entries.entries()) {
		const load = loads[index];
		syncs.push({
			...await prepare$1(session, load, entry),
			check: () => requireConsentStill(session, load)
		});
	}
	await session.atomically(async () => {
		await runSyncs(session, syncs);
		await session.history.setProgress(entries, "applied");
	});
	const staged = entries.filter(({ step }) => step.key.length > 0).map(stagingTableOf);
	await session.runAside(...staged.map((name) => `DROP TABLE ${session.dialect.quote(name)}`));
	await discardEmptyBackups(session, entries);
}
function stagingTableOf({ id }) {
	return `${OWN_PREFIX}_staged_${id}`;
}
/** Where no lock lasts from the plan to the load, the application may have written rows that the load would remove. */
async function requireConsentStill(session, { file, needsConsentNow }) {
	if (session.dialect.hasTransactionalDdl || session.options.allowDestructive) return;
	const loss = await needsConsentNow?.(new LiveTable(session.reader, session.shapeOf(file.table.name)));
	if (loss === void 0) return;
	throw new require_core.Refusal("With the rows that were written during the run, the load would lose data, so it needs --allow-destructive.", [`${file.table.name}: rows from ${file.source}: ${loss}`]);
}
/** Does the DDL that a sync needs, which on MySQL would end its transaction. */
async function prepare$1(session, load, entry) {
	const { dialect } = session;
	const { quote } = dialect;
	const { key, columns } = entry.step;
	const table = session.shapeOf(entry.table);
	const insertInto = (name) => require_core.tracked(`Loading ${table.name}`, {
		total: load.file.rows,
		unit: "rows"
	}, () => session.insert(name, columnsIn(table, columns), valuesOf(load, columns), `the ${require_core.count(load.file.rows, "row")} of ${load.file.source}`));
	const fillNew = (name) => notingChecksums(session, load.file, table, name, () => insertInto(name));
	if (load.isFirst) return {
		table,
		backUp: [],
		write: () => fillNew(table.name)
	};
	if (key.length === 0) return replaceAll(session, entry, table, () => insertInto(table.name));
	const staged = stagingTableOf(entry);
	await session.runAside(dialect.createCopy(staged, table.name, columns, true));
	await fillNew(staged);
	await session.runAside(`CREATE INDEX ${quote(`${staged}_key`)} ON ${quote(staged)} (${nameList(dialect, key)})`, ...dialect.analyse(staged));
	const name = quote(table.name);
	const isOutdated = `NOT EXISTS (SELECT 1 FROM ${quote(staged)} _s WHERE ${joinOn(dialect, "_s", name, key)} AND ${sameValues(dialect, "_s", name, columns)})`;
	const old = await createBackup(session, entry, table.name, {
		holds: "rows",
		columns: writableColumns(table)
	});
	const added = await createBackup(session, entry, table.name, {
		holds: "added",
		columns: key
	});
	return {
		table,
		backUp: [fillBackup(session, old, table.name, isOutdated), fillBackup(session, added, staged, isAbsentFrom(dialect, staged, table.name, key))],
		write: () => session.run(...upsert(dialect, table, staged, key, columns, columns)),
		remove: { where: isAbsentFrom(dialect, table.name, staged, key) }
	};
}
/** A sync that backs up and removes every row before `write` runs. */
async function replaceAll(session, entry, table, write) {
	return {
		table,
		backUp: [fillBackup(session, await createBackup(session, entry, table.name, {
			holds: "rows",
			columns: writableColumns(table)
		}), table.name)],
		remove: "all",
		write
	};
}
function* valuesOf({ file }, columns) {
	const all = require_core.columnNames(file.table);
	const positions = columns.length < all.length ? columns.map((name) => all.indexOf(name)) : void 0;
	const refuse = ({ message }, place) => {
		throw new require_core.CannotRun(`${place} cannot be loaded unchanged: ${message}.`);
	};
	for (const { values } of require_core.counted(require_assets.readRows(file, refuse))) yield positions ? positions.map((position) => values[position] ?? null) : values;
}
function usesOfLoad({ file, isFirst, key }) {
	return isFirst ? [] : usesOf(file.table.name, key.length > 0 ? "stage" : "write", "copy");
}
// src/database/plan/relax.ts
const NO_RELAXATION = {
	interim: [],
	replaced: [],
	defersUniqueKeys: false,
	defersForeignKeys: false
};
/** The stages that lead up to the moment. Going from the last of them to the targets is the caller's final stage. */
function relax(plan, dialect) {
	const { live, targets, relaxation } = plan;
	const mapShapes = (shapes, change) => new Map([...shapes].map(([name, shape]) => [name, shape && change(shape)]));
	const relaxed = mapShapes(targets, (shape) => relaxTable(live.get(shape.name), shape, relaxation.get(shape.name)));
	const isDisturbed = disturbances(plan, relaxed, dialect);
	const withoutForeignKeys = mapShapes(relaxed, (shape) => {
		const existing = new Set(live.get(shape.name)?.foreignKeys.filter((key) => !key.isUnfinished).map((key) => foreignKeyIdentity(key, dialect)));
		const stays = (key) => existing.has(foreignKeyIdentity(key, dialect)) && !(plan.mayDefer(shape.name, key) && (isDisturbed(shape.name, key.columns) || isDisturbed(key.parent, key.parentColumns)));
		const isMadeWithItsKeys = dialect.hasInlineForeignKeys && !live.has(shape.name);
		return plan.defersNewForeignKeys && !isMadeWithItsKeys ? {
			...shape,
			foreignKeys: shape.foreignKeys.filter(stays)
		} : shape;
	});
	if (![...relaxation.values()].some(({ replaced }) => replaced.length > 0)) return [withoutForeignKeys];
	return [mapShapes(withoutForeignKeys, (shape) => {
		const columns = shape.columns.filter(({ name }) => !relaxation.get(shape.name)?.replaced.includes(name));
		return columns.length > 0 ? withoutDangling({
			...shape,
			columns
		}, shape) : null;
	}), withoutForeignKeys];
}
function relaxTable(live, target, relaxation) {
	if (!relaxation) return target;
	if (!live) {
		const constraints = target.constraints.filter((check) => !isUnvalidated(check));
		return {
			...target,
			constraints,
			triggers: [],
			extras: target.extras && []
		};
	}
	const isFresh = (name) => relaxation.replaced.includes(name) || !columnIn(live, name);
	const keepsKey = sameSet(live.primaryKey, target.primaryKey) && !target.primaryKey.some(isFresh);
	const columns = target.columns.map((wanted) => {
		const column = relaxation.interim.find(({ name }) => name === wanted.name) ?? wanted;
		const nullable = column.nullable || isFresh(column.name) || columnIn(live, column.name)?.nullable === true;
		return {
			...column,
			nullable,
			autoIncrement: column.autoIncrement && keepsKey && !isFresh(column.name)
		};
	});
	const existing = new Set(live.indexes.map(indexSignature));
	const indexes = target.indexes.filter((index) => !index.unique || existing.has(indexSignature(index)) && !relaxation.defersUniqueKeys && !index.columns.some(isFresh));
	const constraints = target.constraints.filter(({ name }) => live.constraints.some((other) => other.name === name));
	return {
		...target,
		columns,
		indexes,
		constraints,
		primaryKey: keepsKey ? target.primaryKey : []
	};
}
/**
* Whether any stage changes these columns' type or the index under them, which no engine allows below a foreign key.
*/
function disturbances({ live, targets, relaxation }, relaxed, dialect) {
	const disturbed = /* @__PURE__ */ new Map();
	for (const [name, target] of targets) {
		const from = live.get(name);
		const columns = [relaxed.get(name), target].flatMap((to) => from && to && compareShapes(from, to, dialect) || []).flatMap(({ columns, indexes, changesPrimaryKey }) => [
			...columns.changed.filter((change) => changesStorage(change) || change.aspects.includes("auto-increment")).map((change) => change.to.name),
			...indexes.removed.map((index) => index.columns[0]),
			...changesPrimaryKey ? from?.primaryKey ?? [] : []
		]);
		disturbed.set(name, /* @__PURE__ */ new Set([...columns, ...relaxation.get(name)?.replaced ?? []]));
	}
	return (table, columns) => relaxation.get(table)?.defersForeignKeys === true || columns.some((column) => disturbed.get(table)?.has(column));
}
// src/database/preflight/conversions.ts
/** With claims, declared types count too: they say more than SQLite stores. */
function conversionsOf(live, target, dialect, old, claims) {
	return target.columns.flatMap((wanted) => {
		const column = columnIn(live, wanted.name);
		const [was, declared] = [declaredType(old, wanted.name), declaredType(claims, wanted.name)];
		const hasNewType = was && declared && isRedeclared(was, declared);
		if (!column || !(hasNewType || isRetyped(column, wanted, dialect))) return [];
		const from = currentType(column, old, dialect);
		const limits = limitsOf(wanted, declared, dialect);
		const [to] = limits;
		if (!to || to.kind === "binary" || from && limits.every((limit) => holdsAllOf(limit, from))) return [];
		const tests = [isText, ...limits.map((limit) => survivalTest(from, limit, dialect))];
		if (to.kind === "float" || to.kind === "double" || dialect.types.roundsToDouble(wanted)) tests.push((text) => !require_core.losesDigitsAsDouble(text));
		return [{
			column,
			target: wanted,
			from,
			to,
			survives: (text) => tests.every((test) => test(text))
		}];
	});
}
function declaredType(claims, column) {
	return claims?.columns.find(({ name }) => name === column)?.type;
}
function isRetyped(column, wanted, dialect) {
	return differences(column, wanted, dialect).some((aspect) => aspect === "type" || aspect === "values");
}
/** The type that was declared last, unless someone has changed the column since. */
function currentType(column, old, { types }) {
	const declared = declaredType(old, column.name);
	const stored = declared && types.store(declared, old?.followsFile ?? false);
	return stored?.type === column.type && sameSet(stored.allowed, column.allowed) ? declared : types.typeOf(column);
}
/** The types that a value has to fit: the declared one, and the one that the engine enforces. */
function limitsOf(wanted, declared, dialect) {
	return [declared, dialect.enforcesTypes || wanted.allowed ? dialect.types.typeOf(wanted) : void 0].flatMap((type) => type ?? []);
}
/** Stricter than `check`: here the engine converts the value, and it knows none of our other spellings. */
function survivalTest(from, to, dialect) {
	if (from?.kind === "point" !== (to.kind === "point")) return () => false;
	const read = require_core.readerFor(to, dialect.engine);
	const respell = respellerBetween(from, to);
	const takesOffsets = "zoned" in to && to.zoned && dialect.types.readsOffsets;
	const needsPlainTime = (require_core.hasCalendarDay(to) || to.kind === "time") && !takesOffsets;
	return (stored) => {
		const text = respell(stored);
		const reading = read(text);
		if (require_core.isFault(reading)) return false;
		if (require_core.isTextual(to) || to.kind === "boolean") return reading === text;
		return !needsPlainTime || /^[\d-]*( ?\d\d:[\d:.]+)?$/.test(text);
	};
}
/** Between types other than text, the engine converts the value and not its spelling. */
function respellerBetween(from, to) {
	if (!from || require_core.isTextual(from) || require_core.isTextual(to)) return (stored) => stored;
	const normalise = require_core.normaliserFor(from);
	if (require_core.isNumeric(from)) return (stored) => require_core.inPlainDigits(normalise(stored));
	const losesZone = "zoned" in from && from.zoned && !("zoned" in to && to.zoned);
	const onTheClock = (stored) => normalise(losesZone ? stored.replace(/(?<=:[\d.]+)[+-][\d:]+$/, "") : stored);
	return to.kind === "date" && require_core.hasCalendarDay(from) ? (stored) => onTheClock(stored).replace(/ 00:00:00$/, "") : onTheClock;
}
/** `007` is the number 7, but it is also a code that would never read the same again. */
function losesLeadingZeros({ from, to }, text) {
	return from !== void 0 && require_core.isTextual(from) && require_core.isNumeric(to) && /^[+-]?0\d/.test(text);
}
// src/database/plan/overlay.ts
/**
* Lays a declaration over the table that exists. What is declared wins, what was declared before and is no longer
* goes, and what never was declared stays.
*/
function overlay(live, wanted, old, dialect) {
	const { shape, claims } = wanted;
	const isOurs = ({ name }) => [...shape.indexes, ...old?.indexes ?? []].some((index) => index.name === name);
	const indexes = overlayIndexes(live.indexes.filter((index) => !(index.isUnfinished && isOurs(index))), shape.indexes, old);
	const keepsKey = shape.primaryKey.length > 0 ? sameSet(live.primaryKey, shape.primaryKey) : !old?.hasPrimaryKey;
	const result = withoutDangling({
		...live,
		definition: void 0,
		columns: overlayColumns(live, wanted, old, dialect),
		primaryKey: keepsKey ? live.primaryKey : shape.primaryKey,
		primaryKeyDefinition: keepsKey ? live.primaryKeyDefinition : void 0,
		indexes: indexes.all,
		foreignKeys: overlayForeignKeys(live.foreignKeys.filter((key) => !key.isUnfinished), shape.foreignKeys, old),
		comment: shape.comment ?? (old?.hasComment ? void 0 : live.comment)
	}, live);
	const columns = result.columns.map((column) => {
		return shape.primaryKey.length === 0 && result.primaryKey.includes(column.name) ? {
			...column,
			nullable: false,
			autoIncrement: columnIn(live, column.name)?.autoIncrement ?? false
		} : column;
	});
	return {
		shape: {
			...result,
			columns
		},
		claims: {
			...claims,
			indexes: indexes.claims
		}
	};
}
function overlayColumns(live, { table, shape, claims }, old, dialect) {
	const [oldClaims, newClaims, declared] = [
		require_core.byName(old?.columns ?? []),
		require_core.byName(claims.columns),
		require_core.byName(table.columns)
	];
	const wanted = require_core.byName(shape.columns);
	const columns = live.columns.flatMap((column) => {
		const target = wanted.get(column.name);
		if (!target) return oldClaims.has(column.name) ? [] : [column];
		if (column.generated || declared.get(column.name)?.unsupported) return [column];
		return [overlayColumn(column, target, oldClaims.get(column.name), newClaims.get(column.name), dialect)];
	});
	shape.columns.forEach((column, index) => {
		if (columnIn(live, column.name)) return;
		columns.splice(columns.findIndex(({ name }) => name === shape.columns[index - 1]?.name) + 1, 0, column);
	});
	const hasTableCollation = ({ collation }) => collation !== void 0 && collation === live.collation;
	return columns.map((column) => hasTableCollation(column) ? {
		...column,
		charset: void 0,
		collation: void 0
	} : column);
}
function overlayColumn(live, wanted, old, claim, dialect) {
	const { type, allowed } = (!old || !isRedeclared(old.type, claim.type)) && dialect.types.serves(live, wanted) ? live : wanted;
	const { charset, collation } = !claim.hasCollation && !old?.hasCollation && /char|text|enum|set/.test(type) ? live : wanted;
	const numbersItself = live.isRowId && type === live.type && (old?.autoIncrement ?? true);
	return {
		...live,
		...wanted,
		type,
		allowed,
		charset,
		collation,
		collationSchema: collation === live.collation ? live.collationSchema : void 0,
		autoIncrement: wanted.autoIncrement && numbersItself ? live.autoIncrement : wanted.autoIncrement,
		comment: wanted.comment ?? (old?.hasComment ? void 0 : live.comment)
	};
}
function overlayIndexes(live, wanted, old) {
	const declaredAs = new Map(old?.indexes.map((claim) => [claim.name, claim.declaredAs]));
	const { kept, added, removed } = pairUp(live, wanted, (index) => index.name + indexSignature(index), (index, side) => side === "after" || declaredAs.has(index.name) ? indexSignature(index) : void 0, (index) => index.isUnfinished ? void 0 : indexSignature(index));
	const matched = kept.map(([index, { name }]) => [(declaredAs.get(index.name) ?? name) === name ? index : {
		...index,
		name
	}, name]);
	const ours = [...matched, ...added.map((index) => [index, index.name])];
	const others = removed.filter(({ name }) => !declaredAs.has(name) && !ours.some(([index]) => index.name === name));
	const staying = new Map([...kept.map(([index], position) => [index, matched[position]?.[0]]), ...others.map((index) => [index, index])]);
	return {
		all: [...live.flatMap((index) => staying.get(index) ?? []), ...added],
		claims: ours.map(([{ name }, declared]) => ({
			name,
			declaredAs: declared
		}))
	};
}
const NO_ACTIONS = actionsOf({
	onDelete: "no action",
	onUpdate: "no action"
});
function overlayForeignKeys(live, wanted, old) {
	const claimOf = (key) => old?.foreignKeys.find(({ column }) => column === key.columns.join());
	const { kept, added, removed } = pairUp(live, wanted, foreignKeySignature);
	return [
		...kept.map(([key, target]) => {
			const claim = claimOf(key);
			const { onDelete, onUpdate } = actionsOf(target) === NO_ACTIONS && (claim?.actions ?? NO_ACTIONS) === NO_ACTIONS ? key : target;
			const actions = actionsOf({
				onDelete,
				onUpdate
			}) === actionsOf(key) ? key.actions : void 0;
			return {
				...key,
				onDelete,
				onUpdate,
				actions,
				name: claim?.declaredAs === key.name ? target.name : key.name
			};
		}),
		...added,
		...removed.filter((key) => !claimOf(key) && !added.some(({ name }) => name === key.name))
	];
}
// src/database/plan/plan.ts
/** Works out where the tables have to get to. It asks the database nothing. */
function planShapes(shapes, oldClaims, scope, dialect) {
	const renames = findRenames(shapes, scope.tables);
	const live = applyRenames$1(shapes, renames);
	const claims = new Map(oldClaims);
	for (const rename of renames) followRename(claims, rename);
	const targets = /* @__PURE__ */ new Map();
	for (const name of claims.keys()) if (scope.isDropped(name)) targets.set(name, {
		shape: null,
		claims: null
	});
	const owners = new Map([...live.values()].flatMap(({ name, indexes }) => indexes.map((index) => [index.name, name])));
	for (const table of scope.tables) {
		const isTaken = (index) => live.has(index) || (owners.get(index) ?? table.name) !== table.name;
		const wanted = declare(table, dialect, {
			...scope,
			isTaken
		});
		for (const { name } of wanted.shape.indexes) owners.set(name, table.name);
		const existing = live.get(table.name);
		targets.set(table.name, {
			...existing ? overlay(existing, wanted, claims.get(table.name), dialect) : wanted,
			table,
			inServerZone: !table.dataFile
		});
	}
	matchKeyTypes({
		live,
		claims,
		targets
	}, dialect);
	return {
		renames,
		live,
		claims,
		targets
	};
}
function finalShapes({ live, targets }) {
	return withChanges(live, [...targets].map(([name, { shape }]) => [name, shape]));
}
function findRenames(shapes, tables) {
	return pairByName([...shapes.values()], tables).kept.flatMap(([shape, table]) => {
		const columns = pairByName(shape.columns, table.columns).kept.filter(([a, b]) => a.name !== b.name);
		const rename = {
			from: shape.name,
			to: table.name,
			columns: columns.map(([a, b]) => [a.name, b.name])
		};
		return rename.from !== rename.to || columns.length > 0 ? [rename] : [];
	});
}
/** Where the engine demands it, each declared column with a foreign key takes its parent key's type. */
function matchKeyTypes({ live, claims, targets }, { matchParentKey }) {
	if (!matchParentKey) return;
	const shapes = finalShapes({
		live,
		targets
	});
	const visited = /* @__PURE__ */ new Set();
	const isDeclared = (table, name) => targets.get(table.name)?.claims?.columns.some((claim) => claim.name === name) ?? false;
	const isRetypedUnderOthersKey = ({ name: table }, key, name) => {
		const declared = targets.get(table)?.claims;
		const [was, is] = [claims.get(table), declared].map((own) => own?.columns.find((claim) => claim.name === name));
		return !declared?.foreignKeys.some(({ column }) => column === key.columns.join()) && was !== void 0 && is !== void 0 && require_core.describeType(was.type) !== require_core.describeType(is.type);
	};
	const match = (table, name) => {
		const key = table.foreignKeys.find(({ columns }) => columns.includes(name));
		const parent = key && shapes.get(key.parent);
		if (!key || !parent || !isDeclared(table, name) || visited.has(`${table.name}\0${name}`)) return;
		if (isRetypedUnderOthersKey(table, key, name)) return;
		visited.add(`${table.name}\0${name}`);
		const parentName = key.parentColumns[key.columns.indexOf(name)];
		match(parent, parentName);
		const parentKey = columnIn(parent, parentName);
		if (!parentKey) return;
		table.columns = table.columns.map((column) => column.name === name ? matchParentKey({
			table,
			column
		}, {
			table: parent,
			column: parentKey
		}) : column);
	};
	for (const table of [...targets.values()].flatMap(({ shape }) => shape ?? [])) for (const name of table.foreignKeys.flatMap(({ columns }) => columns)) match(table, name);
}
// src/database/history/unfinished.ts
/** The steps on a table that never ended, and that no later step has made up for. */
function unfinishedSteps(standing, table) {
	const own = ofKind(standing, "reshape").filter((entry) => entry.table === table && entry.progress !== "reverted");
	const lastOther = own.findLastIndex(({ progress }) => progress !== "interrupted");
	return own.slice(lastOther + 1).map(({ step }) => step);
}
/**
* The columns that an interrupted step was adding. They may still wait for their backfill, unless it got as far as a
* drop.
*/
function unfinishedColumns(standing, live) {
	return unfinishedSteps(standing, live.name).flatMap(({ before, after }) => {
		if (!before || !after || before.columns.some(({ name }) => !columnIn(live, name))) return [];
		return after.columns.map(({ name }) => name).filter((name) => !columnIn(before, name));
	});
}
/** Marks the foreign keys and unique indexes that an interrupted online step has left halfway. */
function markUnfinished(tables, standing) {
	const interrupted = new Set(standing.filter(({ progress }) => progress === "interrupted").map(({ table }) => table));
	for (const table of [...interrupted].flatMap((name) => tables.get(name) ?? [])) for (const { before, after } of unfinishedSteps(standing, table.name).filter(({ isOnline }) => isOnline)) {
		const isNamedIn = (name, parts = []) => parts.some((part) => part.name === name);
		const keys = table.foreignKeys.filter(({ name }) => isNamedIn(name, after?.foreignKeys) && !isNamedIn(name, before?.foreignKeys));
		const constraints = after?.indexes.filter(({ isConstraint }) => isConstraint);
		const indexes = table.indexes.filter(({ name, isConstraint }) => !isConstraint && isNamedIn(name, constraints));
		for (const part of [...keys, ...indexes]) part.isUnfinished = true;
	}
}
// src/database/plan/backfill.ts
/** In the order of the file, which is the order in which they run. An asset's values come from its CSV file. */
function planFills({ live, targets }, standing, dialect) {
	const fills = /* @__PURE__ */ new Map();
	for (const [name, { table, shape }] of targets) {
		const existing = live.get(name);
		if (!existing || !table || table.dataFile || !table.columns.some(({ backfill }) => backfill)) continue;
		const unfinished = unfinishedColumns(standing, existing);
		const due = table.columns.flatMap(({ name: columnName, type, backfill }) => {
			const [was, column] = [columnIn(existing, columnName), columnIn(shape, columnName)];
			if (!backfill || !column || column.generated || column.autoIncrement) return [];
			if (was && !unfinished.includes(columnName) && !(was.nullable && !column.nullable)) return [];
			const { kind, text } = backfill;
			if (kind === "sql") return [{
				column,
				kind,
				text,
				value: `(${text})`,
				assigned: dialect.types.asAssigned(`(${text})`, column)
			}];
			const value = defaultSql(dialect, {
				...column,
				default: dialect.types.defaultOf(require_core.normaliserFor(type)(text), type)
			});
			return [{
				column,
				kind,
				text,
				value: dialect.types.asAssigned(value, column),
				assigned: value
			}];
		});
		if (due.length > 0) fills.set(name, due);
	}
	return fills;
}
/** The table as a backfill sees it: with all its old columns, and the new ones. Those to be filled are still empty. */
function withRoomFor(fills, from, to) {
	const columns = [...from.columns];
	for (const [position, column] of to.columns.entries()) {
		const isFilled = fills.some((fill) => fill.column.name === column.name);
		if (columnIn(from, column.name) || column.autoIncrement || !isFilled && needsValue(column)) continue;
		const place = columns.findIndex(({ name }) => name === to.columns[position - 1]?.name) + 1;
		columns.splice(place, 0, isFilled ? {
			...column,
			nullable: true,
			default: void 0,
			onUpdate: void 0
		} : column);
	}
	return {
		...from,
		columns
	};
}
function describeFills(fills) {
	return [...fills].flatMap(([table, own]) => own.map(({ column, kind, text }) => ({
		table,
		description: `backfill ${column.name} with ${kind === "sql" ? text : require_core.quote(text)}`
	})));
}
// src/database/preflight/backfill.ts
/** The rows as the backfills will leave them, as a query. If one cannot run, `reasons` says why. */
async function withFills(live, { shape, claims }, fills) {
	const target = shape;
	const via = withRoomFor(fills, live.shape, target);
	let table = selectFrom(live, via, (column) => firstValue(live, target, column, fills));
	for (const fill of fills) {
		const type = claims?.columns.find(({ name }) => name === fill.column.name)?.type ?? { kind: "untyped" };
		const rows = table;
		const problem = await rows.inServerZone(() => problemOf(rows, fill, type));
		if (problem) return {
			table,
			reasons: [`The backfill of ${via.name}.${fill.column.name} ${problem}`]
		};
		const filled = (column) => column.name === fill.column.name ? typed(rows, target, column, fill.value, rows.value(column)) : rows.value(column);
		table = selectFrom(rows, via, filled);
	}
	const columns = via.columns.map((column) => ({
		...fills.find((fill) => fill.column.name === column.name)?.column ?? column,
		nullable: column.nullable
	}));
	return {
		table: selectFrom(table, {
			...via,
			columns
		}, (column) => table.value(column)),
		reasons: []
	};
}
function selectFrom(rows, shape, valueFor) {
	const { quote } = rows.database.dialect;
	const values = shape.columns.map((column) => `${valueFor(column)} AS ${quote(column.name)}`);
	return new LiveTable(rows.database, shape, void 0, `(SELECT ${values.join(", ")} FROM ${rows.from()})`);
}
/** A column that is filled has its new type by then. */
function firstValue(live, target, column, fills) {
	const { types } = live.database.dialect;
	const value = live.value(column);
	if (!columnIn(live.shape, column.name)) return typed(live, target, column, value);
	const wanted = fills.find((fill) => fill.column.name === column.name)?.column ?? column;
	return wanted.type !== column.type && types.converted?.(value, column, wanted) || value;
}
/** A value in the type and collation that the column will have, unless it has `current`. */
function typed({ database }, table, { name }, value, current) {
	const { types } = database.dialect;
	const column = columnIn(table, name);
	const type = types.typeOf(column);
	const convert = (sql) => type && require_core.isTextual(type) ? types.asCollated(types.anyAsText(sql), {
		table,
		column
	}) : types.asAssigned(sql, column);
	return current ? `coalesce(${convert(current)}, ${convert(value)})` : convert(value);
}
async function problemOf(rows, { column, kind, text, value, assigned }, type) {
	const { database } = rows;
	const fits = fitTest(type, rows);
	if (kind === "value") return fits(text) ? void 0 : `is ${require_core.quote(text)}, which ${require_core.describeType(type)} cannot hold. Correct it.`;
	const malformed = require_core.expressionProblem(text);
	if (malformed) return `${malformed}. Write one expression.`;
	const isEmpty = `${rows.value(column)} IS NULL`;
	const trial = `SELECT count(*) FROM ${rows.from()} WHERE CASE WHEN ${isEmpty} THEN ${assigned} IS NULL END`;
	const error = await database.errorOf(trial) ?? await database.lastWarning?.();
	if (error) return `fails: ${error}. Correct it.`;
	const sample = await rows.scanSql(database.dialect.types.anyAsText(value), isEmpty, (result) => !fits(result));
	if (sample.count === 0) return void 0;
	const problem = `that ${require_core.describeType(type)} cannot hold unchanged`;
	return `does not fit: ${describeSample(sample, `gets a value ${problem}`, `get values ${problem}`)}. Change it, or widen the type.`;
}
/** Times may be finer than the column, or `now()` would never fit. */
function fitTest(type, { database }) {
	if (type.kind === "binary" || type.kind === "point") return () => true;
	const read = require_core.readerFor("zoned" in type ? {
		...type,
		precision: 6
	} : type, database.dialect.engine);
	return (text) => !require_core.isFault(read(require_core.isNumeric(type) ? require_core.inPlainDigits(text) : text));
}
// src/database/preflight/violations.ts
function liveTable(session, { live, renames }, name) {
	const shape = live.get(name);
	return shape && new LiveTable(session.reader, shape, renames.find(({ to }) => to === name));
}
const NO_ROW_CHANGES = {
	files: /* @__PURE__ */ new Map(),
	losingRows: /* @__PURE__ */ new Set(),
	fills: /* @__PURE__ */ new Map()
};
/** Asks the real rows whether the plan can hold, before its first statement. */
async function rowViolations(session, plan, changes = NO_ROW_CHANGES) {
	const violations = {
		reasons: [],
		losses: []
	};
	const unconvertible = /* @__PURE__ */ new Set();
	const filled = /* @__PURE__ */ new Map();
	for (const [name, target] of plan.targets) {
		const table = liveTable(session, plan, name);
		if (!table || !target.shape || changes.files.has(name)) continue;
		const { reasons, losses } = await conversionViolations(table, conversionsOf(table.shape, target.shape, session.dialect, plan.claims.get(name), target.claims), target.inServerZone);
		const fills = changes.fills.get(name);
		const result = fills && reasons.length === 0 ? await withFills(table, target, fills) : {
			table,
			reasons
		};
		const isSound = result.reasons.length === 0;
		if (isSound) filled.set(name, result.table);
		else unconvertible.add(name);
		violations.reasons.push(...result.reasons);
		if (isSound || !fills) violations.reasons.push(...await constraintViolations(result.table, target.shape, isSound));
		violations.losses.push(...losses);
	}
	const rowsOf = (name) => filled.get(name) ?? liveTable(session, plan, name);
	const end = finalShapes(plan);
	const isAskable = ({ table, foreignKey }) => !unconvertible.has(table) && !unconvertible.has(foreignKey.parent) && !changes.files.has(table);
	for (const referrer of session.referrers(end).filter(isAskable)) violations.reasons.push(...await foreignKeyViolations(session, rowsOf, referrer, end, changes));
	return violations;
}
async function conversionViolations(table, conversions, inServerZone = false) {
	const violations = {
		reasons: [],
		losses: []
	};
	for (const conversion of conversions) {
		let codes = 0;
		const countCodes = (text) => {
			if (losesLeadingZeros(conversion, text)) codes++;
		};
		const ask = () => misfits(table, conversion, countCodes);
		const leavesUtc = inServerZone && crossesZones({
			from: conversion.column,
			to: conversion.target
		}, table.database.dialect);
		violations.reasons.push(...await (leavesUtc ? table.inServerZone(ask) : ask()));
		const description = `${require_core.count(codes, "value")} of ${conversion.column.name} would lose leading zeros`;
		if (codes > 0) violations.losses.push({
			table: table.shape.name,
			description,
			losesData: true
		});
	}
	return violations;
}
async function constraintViolations(table, target, isConvertible) {
	const change = compareShapes(table.shape, target, table.database.dialect);
	if (!change) return [];
	return [...isConvertible ? [...await lostCharacters(table, change), ...await duplicates(table, change)] : [], ...await missingValues(table, change)];
}
/** Whether the engine is going to check rows against the key that it has not checked so far. */
function isUnchecked(foreignKey, live, fills = []) {
	if (fills.some(({ column }) => foreignKey.columns.includes(column.name))) return true;
	const signature = foreignKeySignature(foreignKey);
	return !live.foreignKeys.some((key) => !key.isUnfinished && foreignKeySignature(key) === signature) && !/NOT (VALID|ENFORCED)/.test(foreignKey.extra ?? "");
}
async function foreignKeyViolations(session, rowsOf, { table: name, from, foreignKey }, end, { files, losingRows, fills }) {
	const external = {
		...emptyShape(name),
		columns: foreignKey.columns.map((column) => ({
			name: column,
			type: "",
			nullable: true,
			autoIncrement: false
		}))
	};
	const table = end.has(name) ? rowsOf(name) : new LiveTable(session.reader, external, void 0, from);
	const [target = external, parent] = [end.get(name), end.get(foreignKey.parent)];
	if (!table || !parent || foreignKey.parentColumns.some((column) => !columnIn(parent, column))) return [];
	const isNew = end.has(name) && isUnchecked(foreignKey, table.shape, fills.get(name));
	const file = files.get(parent.name);
	const position = file && foreignKey.columns.length === 1 ? require_core.columnNames(file.table).indexOf(foreignKey.parentColumns.join()) : -1;
	if (!file || position < 0) return isNew ? orphans(table, target, foreignKey, rowsOf(parent.name), parent) : [];
	if (!isNew && !losingRows.has(parent.name)) return [];
	const keys = new require_assets.KeySet();
	for (const { values } of require_assets.readRows(file, require_assets.KEEP_TEXT)) if (values[position] !== null) keys.addText(values[position], 0);
	const { type } = file.table.columns[position];
	const normalise = require_core.normaliserFor(type);
	const isMissing = (text) => keys.findText(normalise(type.kind === "integer" ? require_core.inPlainDigits(text) : text)) < 0;
	return describeOrphans(name, foreignKey, await table.scan(columnIn(target, foreignKey.columns.join()), isMissing), `Keep those rows in ${file.source}, or change these first.`);
}
// src/diff/row-index.ts
/** Matches new rows against old ones that come as values, as a database gives them. */
var RowIndex = class {
	index = new DigestIndex();
	counts = this.index.counts;
	addOld(values, layout) {
		this.index.addOld(keyIn(values, layout), require_assets.digestOf(pick(values, layout.compared)), 0);
	}
	matchNew(values, layout) {
		this.index.matchNew(keyIn(values, layout), require_assets.digestOf(pick(values, layout.compared)));
	}
};
function pick(values, positions) {
	return positions.map((position) => values[position] ?? null);
}
function keyIn(values, { key }) {
	return key.length > 0 ? require_assets.keyOf(pick(values, key)) : void 0;
}
// src/database/load/compare.ts
/** Like `compare`, but tries the checksums first, and notes them if it finds no difference. */
async function compareUnlessKnown({ history, writer }, table, file, matching, isLocked) {
	if (!(matching.compared.length === file.table.columns.length) || !isWorthChecksums(file)) return compare(table, file, matching);
	const files = filesChecksum(file, table);
	const known = history.rowsChecksumsFor(files);
	const current = known.length > 0 && await require_core.tracked(labelFor(file), void 0, () => askRowsChecksum(file, table));
	if (current && known.includes(current)) return {
		added: 0,
		changed: 0,
		removed: 0
	};
	if (!writer || isLocked || !await canHashRows(file, table)) return compare(table, file, matching);
	const hashes = {
		sql: rowHashSql(file, table),
		sum: 0n
	};
	const counts = await compare(table, file, matching, hashes);
	if (counts.added + counts.changed + counts.removed === 0 && files === filesChecksum(file, table)) history.noteChecksums(table.shape.name, {
		files,
		rows: rowsChecksum(file.rows, hashes.sum)
	});
	return counts;
}
/** Counts how the table's rows differ from the file's. With `hashes`, it adds up that SQL over the table's. */
function compare(table, file, matching, hashes) {
	return require_core.tracked(labelFor(file), {
		total: file.rows,
		unit: "rows"
	}, () => countDifferences(table, file, matching, hashes));
}
function labelFor({ table }) {
	return `Comparing ${table.name} with its file`;
}
async function countDifferences(table, file, { key, compared, skipsNulls }, hashes) {
	const names = [.../* @__PURE__ */ new Set([...key, ...compared])];
	const layoutIn = (order) => ({
		key: key.map((name) => order.indexOf(name)),
		compared: compared.map((name) => order.indexOf(name))
	});
	const [liveLayout, fileLayout] = [layoutIn(names), layoutIn(require_core.columnNames(file.table))];
	const counts = (values, layout) => !skipsNulls || layout.key.every((index) => values[index] !== null);
	const normalisers = names.map((name) => {
		const type = require_core.columnOf(file.table, name)?.type ?? { kind: "untyped" };
		const normalise = require_core.normaliserFor(type);
		return require_core.isNumeric(type) ? (text) => normalise(/[.e]/i.test(text) ? require_core.inPlainDigits(text) : text) : normalise;
	});
	const columns = columnsIn(table.shape, names);
	const selected = [...columns.map((column) => table.text(column)), ...hashes ? [hashes.sql] : []];
	const index = new RowIndex();
	for await (const rows of table.database.stream(`SELECT ${selected.join(", ") || "1"} FROM ${table.from()}`)) {
		for (const row of rows) {
			const values = normalisers.map((normalise, position) => row[position] === null ? null : normalise(table.read(columns[position], row[position])));
			if (counts(values, liveLayout)) index.addOld(values, liveLayout);
			if (hashes) hashes.sum += BigInt(row.at(-1) ?? 0);
		}
		require_core.advance(Math.round(rows.length / 2), "rows");
	}
	for (const { values } of require_core.counted(require_assets.readRows(file, require_assets.KEEP_TEXT), .5)) if (counts(values, fileLayout)) index.matchNew(values, fileLayout);
	return index.counts;
}
// src/database/load/plan.ts
function firstLoad(file) {
	const action = {
		table: file.table.name,
		description: `load ${require_core.count(file.rows, "row")} from ${file.source}`
	};
	return {
		file,
		isFirst: true,
		key: [],
		relaxation: NO_RELAXATION,
		losesRows: false,
		addsRows: true,
		action
	};
}
/** Compares each table with its file. One that equals its file gets no load, and is not written to. */
async function planLoads(session, plan, files, options) {
	const loads = /* @__PURE__ */ new Map();
	const shapes = [...files.keys()].flatMap((name) => plan.targets.get(name)?.shape ?? []);
	const ordered = require_assets.sortByParents(shapes, (shape) => shape.foreignKeys.map(({ parent }) => parent));
	for (const target of ordered) {
		const file = files.get(target.name);
		const table = liveTable(session, plan, target.name);
		if (!table && file.rows === 0) continue;
		const load = table ? await planReload(table, target, file, plan, session, options) : firstLoad(file);
		if (load) loads.set(target.name, load);
	}
	const order = [...loads.keys()];
	for (const { name, foreignKeys } of ordered) {
		const load = loads.get(name);
		if (load && foreignKeys.some(({ parent }) => order.indexOf(parent) > order.indexOf(name))) load.relaxation = {
			...load.relaxation,
			defersForeignKeys: true
		};
	}
	return loads;
}
async function planReload(table, target, file, plan, session, { maxRemovedRows, isLocked }) {
	const { name } = target;
	const old = plan.claims.get(name);
	const { interim, replaced } = await dealWithMisfits(table, target, plan);
	const declared = require_core.columnNames(file.table);
	const comparable = declared.filter((column) => columnIn(table.shape, column) && !replaced.includes(column));
	const isUsable = (key) => key.every((column) => comparable.includes(column)) && rowKeysOf(table.shape).some((other) => sameSet(other, key));
	const key = rowKeysOf(target).find(isUsable) ?? [];
	const counts = await compareUnlessKnown(session, table, file, {
		key,
		compared: comparable
	}, isLocked);
	const losesRows = counts.removed + counts.changed > 0 || replaced.length > 0;
	const fillsColumns = comparable.length < declared.length && file.rows > 0;
	if (!losesRows && counts.added === 0 && !fillsColumns) return void 0;
	const movesUniques = key.length > 0 && losesRows && await movesUniqueValues(table, file, key, comparable, session.referrers(plan.live));
	const stakes = {
		file,
		maxRemovedRows,
		isAdopted: !old?.followsFile,
		replacesColumns: replaced.length > 0,
		wipesOthersValues: key.length === 0 && hasUndeclaredColumns(target, declared)
	};
	const { summary, losesData } = judge(counts, stakes);
	const parts = [summary, fillsColumns && `fill ${declared.filter((column) => !comparable.includes(column)).join(", ")}`];
	const needsConsentNow = async (locked) => {
		const now = judge(await compare(locked, file, {
			key,
			compared: comparable
		}), stakes);
		return now.losesData && now.summary;
	};
	const couldNeedConsent = maxRemovedRows !== void 0 || stakes.isAdopted || stakes.wipesOthersValues;
	return {
		file,
		isFirst: false,
		key,
		relaxation: {
			interim,
			replaced,
			defersUniqueKeys: movesUniques,
			defersForeignKeys: movesUniques || key.length === 0
		},
		losesRows: losesRows || key.length === 0,
		addsRows: counts.added > 0 || key.length === 0,
		action: {
			table: name,
			description: `rows from ${file.source}: ${parts.filter(Boolean).join("; ")}`,
			losesData
		},
		needsConsentNow: couldNeedConsent && !losesData ? needsConsentNow : void 0
	};
}
function judge(counts, stakes) {
	const rowsBefore = stakes.file.rows - counts.added + counts.removed;
	const removesTooMany = exceedsLimit(stakes.maxRemovedRows, counts.removed, rowsBefore);
	const losesRows = counts.removed + counts.changed > 0 || stakes.replacesColumns;
	return {
		summary: [require_core.describeRowCounts(counts), removesTooMany && `maxRemovedRows is ${stakes.maxRemovedRows}`].filter(Boolean).join("; "),
		losesData: removesTooMany || losesRows && stakes.isAdopted || stakes.wipesOthersValues && rowsBefore > 0 || void 0
	};
}
function hasUndeclaredColumns({ columns }, declared) {
	return columns.some((column) => !declared.includes(column.name) && !column.generated);
}
/** A unique value that leaves its row would clash or orphan others for a moment, in whatever order rows are written. */
async function movesUniqueValues(table, file, key, comparable, referrers) {
	for (const { unique, columns } of table.shape.indexes) {
		if (!unique || sameSet(columns, key) || !columns.every((column) => comparable.includes(column))) continue;
		const moves = await compare(table, file, {
			key: columns,
			compared: key,
			skipsNulls: true
		});
		const isReferenced = referrers.some(({ foreignKey }) => foreignKey.parent === table.shape.name && sameSet(foreignKey.parentColumns, columns));
		if (moves.changed > 0 || isReferenced && moves.removed > 0) return true;
	}
	return false;
}
/**
* A type can narrow in the very commit that fixes the rows. Such a column keeps its old type until they are loaded
* or, if that cannot hold the new values, is replaced by an empty one.
*/
async function dealWithMisfits(table, target, { claims, targets }) {
	const interim = [];
	const replaced = [];
	const conversions = conversionsOf(table.shape, target, table.database.dialect, claims.get(target.name), targets.get(target.name)?.claims);
	for (const { column, target: wanted, from, to, survives } of conversions) {
		const isKey = rowKeysOf(table.shape).flat().includes(column.name);
		const isRespelt = (text) => isKey && from?.kind !== to.kind && require_core.normaliserFor(to)(text) !== text;
		if ((await table.scan(column, (text) => !survives(text) || isRespelt(text))).count === 0) continue;
		if (from && holdsAllOf(from, to)) interim.push({
			...column,
			nullable: wanted.nullable,
			autoIncrement: wanted.autoIncrement
		});
		else replaced.push(column.name);
	}
	return {
		interim,
		replaced
	};
}
// src/database/plan/hints.ts
/** For each drop that looks like half of a rename, the advice that `diff` gives. */
function renameHints({ live, claims, targets }) {
	const declared = [...targets.values()].flatMap(({ table }) => table ?? []);
	const created = declared.filter(({ name }) => !live.has(name));
	return [...targets].flatMap(([name, { table, shape }]) => {
		const lost = (claims.get(name)?.columns ?? []).filter((claim) => columnIn(live.get(name), claim.name) && !columnIn(shape, claim.name));
		const model = table ?? created[0];
		if (lost.length === 0 || !model) return [];
		const dropped = lost.map((claim) => asColumn(claim, model));
		return (table ? columnHints(table, dropped, table.columns.filter((column) => !columnIn(live.get(name), column.name))) : [tableRenameHint({
			...model,
			name,
			columns: dropped.map((column) => likeIn(model, column))
		}, created, declared)]).flatMap((hint) => hint ? `${name}: ${hint}` : []);
	});
}
function asColumn({ name, type, autoIncrement }, { at }) {
	return {
		name,
		type,
		autoIncrement,
		at,
		nullable: true
	};
}
/** The history does not say which columns were implied. Those that are in the new table presumably were. */
function likeIn({ columns }, column) {
	return {
		...column,
		impliedBy: columns.find(({ name }) => name === column.name)?.impliedBy
	};
}
/** The history has only the name and type of a column that goes. In all else, it is taken to be like a sole new one. */
function columnHints(table, lost, added) {
	const candidates = added.filter(({ backfill }) => !backfill);
	const dropped = lost.map(({ name, type, ...rest }) => ({
		...rest,
		...candidates[0],
		name,
		type
	}));
	const before = {
		...table,
		columns: table.columns.map((column) => column === candidates[0] && dropped[0] || column)
	};
	const changes = [...dropped.map((column) => ({
		kind: "drop-column",
		table,
		column
	})), ...candidates.map((column) => ({
		kind: "add-column",
		table,
		column
	}))];
	return dropped.map((column) => columnRenameHint(column, before, table, changes));
}
/**
* For each table or column that was dropped and is declared again: that it comes back empty, and where its values are.
*/
function backupHints({ live, targets }, standing) {
	const hints = /* @__PURE__ */ new Map();
	for (const entry of ofKind(standing, "reshape")) {
		const { shape, table } = targets.get(entry.table) ?? {};
		const existing = live.get(entry.table);
		if (!shape || table?.dataFile) continue;
		for (const backup of backupsOf(entry).filter((own) => isKept(own) && live.has(own.table))) {
			const columns = backup.dropped.filter((name) => columnIn(shape, name) && !columnIn(existing, name));
			const subjects = backup.holds === "rows" && !existing ? [entry.table] : columns.map((name) => `${entry.table}.${name}`);
			const advice = `To get them back, undo the batch ${entry.batch} with rollback, after this one if it has run.`;
			for (const subject of subjects) hints.set(subject, `${subject} was dropped earlier, and migrate adds it without its old values. They are in ${backup.table}. ${advice}`);
		}
	}
	return [...hints.values()];
}
/** For each table that cannot be renamed, because Leaf has run first and made one of the new name. */
function overtakenRenames({ live, targets }) {
	return [...targets].flatMap(([name, { table }]) => {
		const old = table?.leafApp && table.renamedFrom?.name;
		if (!old || !live.has(old) || !live.has(name)) return [];
		return `${old} is not renamed, because ${name} exists too, and its rows are still in ${old}. If Leaf has made ${name}, run "schemagate drop ${name} --allow-destructive" and migrate again.`;
	});
}
// src/database/preflight/definitions.ts
/** New and changed columns whose collation, type or default this server does not know. Only it can say. */
async function unknownDefinitions(session, { live, targets }) {
	const reasons = [];
	for (const table of [...targets.values()].flatMap(({ shape }) => shape ?? [])) for (const column of table.columns) {
		const was = columnIn(live.get(table.name), column.name);
		const trial = was && differences(was, column, session.dialect, table.collation).length === 0 ? void 0 : trialOf(session, table, column);
		const error = trial && await session.reader.errorOf(trial);
		if (error) reasons.push(`${table.name}.${column.name} cannot be built here: ${error}. Correct it, or install what it needs.`);
	}
	return reasons;
}
function trialOf({ dialect }, table, column) {
	const { types } = dialect;
	const type = types.typeOf(column);
	if (column.collation || column.charset) return type && require_core.isTextual(type) ? `SELECT ${types.asCollated("'a'", {
		table,
		column
	})} < 'b'` : void 0;
	const value = column.default && "value" in column.default ? defaultSql(dialect, column) : void 0;
	return !type || type.kind === "ip" ? `SELECT ${types.asAssigned(value ?? "NULL", column)}` : void 0;
}
// src/database/migrate/online.ts
function onlineViolations({ stages, end }, dialect) {
	return [...end].flatMap(([name, shape]) => {
		const before = stages.at(-1)?.get(name);
		return before && shape?.partitions && compareShapes(before, shape, dialect) ? `${name} is partitioned, so it cannot get an index or a foreign key online. Migrate it without --online.` : [];
	});
}
/** Adds the indexes and foreign keys that the tables still lack. */
async function buildOnline(session, targets) {
	const { dialect } = session;
	const changes = [...targets].flatMap(([name, { shape, claims }]) => {
		const change = shape && compareShapes(session.shapeOf(name), shape, dialect);
		return change ? [{
			...change,
			claims
		}] : [];
	});
	if (!dialect.online || changes.length === 0) return;
	const entries = await session.start(changes.map(({ from, to, claims }) => [to.name, {
		kind: "reshape",
		before: from,
		after: to,
		claims,
		isOnline: true
	}]));
	await commitSoFar(session);
	for (const { to, indexes } of changes) for (const index of indexes.added) await buildIndex(session, dialect.online, to.name, index);
	for (const { to, foreignKeys } of changes) for (const key of foreignKeys.added) await addForeignKey(session, dialect.online, to, key);
	await session.history.setProgress(entries, "applied");
	await session.refresh(withChanges(session.tables, changes.map(({ to }) => [to.name, to])));
}
function commitSoFar(session) {
	return session.outsideTransaction(async () => {});
}
async function buildIndex(session, ddl, table, index) {
	const { schema } = session.traits;
	await session.outsideTransaction(async () => {
		try {
			await session.run(ddl.buildIndex(table, index, schema));
		} catch (error) {
			if (ddl.discardIndex && await isLeftInvalid(session, table, index)) await session.runAside(ddl.discardIndex(index, schema)).catch(() => {});
			throw error;
		}
	});
	if (!index.isConstraint || !ddl.attachIndex) return;
	await lockBriefly(session, [{
		table,
		use: "alter"
	}]);
	await session.run(ddl.attachIndex(table, index));
	await commitSoFar(session);
}
/** The build may also have failed because someone else has an index of that name. */
async function isLeftInvalid({ reader }, table, { name }) {
	return (await reader.introspect().catch(() => void 0))?.tables.get(table)?.indexes.some((index) => index.name === name && index.isUnfinished) ?? false;
}
async function addForeignKey(session, ddl, table, key) {
	await lockBriefly(session, [{
		table: table.name,
		use: "constrain"
	}, {
		table: key.parent,
		use: "link"
	}]);
	const { statement, ...around } = ddl.addForeignKey(table.name, key);
	await session.within(around, () => session.run(statement));
	await commitSoFar(session);
	if (ddl.validateForeignKey) return session.run(ddl.validateForeignKey(table.name, key));
	const { writer } = session;
	const parent = session.shapeOf(key.parent);
	const reasons = writer ? await orphans(new LiveTable(writer, table), table, key, new LiveTable(writer, parent), parent) : [];
	if (reasons.length > 0) throw new require_core.Refusal("Rows that were written during the run do not fit.", reasons);
}
// src/database/preflight/recheck.ts
/**
* Where no lock lasts from the plan to the change, the rows are asked again under the table's own. Only for what the
* engine would round or make up in silence: it refuses the rest itself, without keeping writers out.
*/
function recheckOf(session, from, to, { inServerZone, filled = [], hasConsent }) {
	const { dialect, writer } = session;
	const change = from && to && !dialect.hasTransactionalDdl ? compareShapes(from, to, dialect) : void 0;
	if (!change) return void 0;
	const isMadeUp = (column) => !filled.includes(column.name) && require_core.hasCalendarDay(dialect.types.typeOf(column) ?? { kind: "untyped" });
	const added = change.columns.added.filter((column) => needsValue(column) && !filled.includes(column.name));
	const changed = change.columns.changed.filter(({ from, to }) => from.nullable && !to.nullable && isMadeUp(to));
	const conversions = conversionsOf(change.from, change.to, dialect);
	if (conversions.length + added.length + changed.length === 0) return void 0;
	return async () => {
		if (!writer) return;
		const table = new LiveTable(writer, change.from);
		const { reasons, losses } = await conversionViolations(table, conversions, inServerZone);
		reasons.push(...await missingValues(table, {
			...change,
			columns: {
				added,
				changed,
				removed: []
			}
		}));
		if (!hasConsent) reasons.push(...losses.map(({ description }) => `${table.shape.name}: ${description}, which needs --allow-destructive.`));
		if (reasons.length > 0) throw new require_core.Refusal("Rows that were written during the run do not fit.", reasons);
	};
}
// src/database/migrate/route.ts
function planRoute({ dialect, history }, plan, relaxation, isOnline = false) {
	const { live, claims, targets } = plan;
	const end = new Map([...targets].map(([name, { shape }]) => [name, shape]));
	const mayDefer = (table, { columns }) => [claims.get(table), targets.get(table)?.claims].some((own) => own?.foreignKeys.some(({ column }) => column === columns.join()));
	const relaxed = relax({
		live,
		targets: end,
		relaxation,
		defersNewForeignKeys: !dialect.hasInlineForeignKeys,
		mayDefer
	}, dialect);
	const fills = planFills(plan, history.standing, dialect);
	const all = [...relaxed, end];
	const [first, last] = [relaxed[0], relaxed.at(-1)];
	const blocking = (stage) => withoutOnlineParts(stage, live, last, (table) => !relaxation.has(table), dialect);
	const stages = isOnline && dialect.online ? all.map(blocking) : all;
	return {
		conversions: conversionsFor(fills, live, first, dialect),
		stages,
		end,
		fills
	};
}
/** A table that is loaded is locked anyway, and its rows need the indexes. */
function withoutOnlineParts(stage, live, relaxed, buildsIndexesOnline, dialect) {
	const without = (shape) => {
		const from = live.get(shape.name);
		const added = from && buildsIndexesOnline(shape.name) && compareShapes(from, shape, dialect)?.indexes.added || [];
		const foreignKeys = relaxed.get(shape.name)?.foreignKeys ?? [];
		return {
			...shape,
			indexes: shape.indexes.filter((index) => !added.includes(index)),
			foreignKeys: shape.foreignKeys.filter((key) => foreignKeys.includes(key))
		};
	};
	return new Map([...stage].map(([name, shape]) => [name, shape && without(shape)]));
}
function conversionsFor(fills, live, first, dialect) {
	const stage = /* @__PURE__ */ new Map();
	for (const [name, own] of fills) {
		const [from, to] = [live.get(name), first.get(name)];
		const retyped = (compareShapes(from, to, dialect)?.columns.changed ?? []).filter(({ aspects }) => aspects.some((aspect) => [
			"type",
			"values",
			"collation"
		].includes(aspect))).filter((change) => own.some(({ column }) => column.name === change.to.name)).map((change) => ({
			...change.to,
			nullable: change.from.nullable
		}));
		if (retyped.length === 0) continue;
		const staying = new Set(to.foreignKeys.map((key) => foreignKeyIdentity(key, dialect)));
		stage.set(name, {
			...from,
			columns: from.columns.map((column) => retyped.find(({ name }) => name === column.name) ?? column),
			foreignKeys: from.foreignKeys.filter((key) => staying.has(foreignKeyIdentity(key, dialect)))
		});
	}
	return stage.size > 0 ? stage : void 0;
}
/** By the names that the tables have before the renames. What is built online takes its own locks as it goes. */
function usesOfRoute(session, { live, renames }, { stages, end, fills }, ofLoads) {
	const blocking = usesOfStages(live, stages, session.referrers(live), session.dialect);
	const last = stages.at(-1);
	const online = [...end].filter(([name, shape]) => shape && shape !== last.get(name) && compareShapes(last.get(name), shape, session.dialect));
	const filled = [...fills.keys()].flatMap((table) => usesOf(table, "write", "copy", "hold"));
	const rechecked = [...end].filter(([name, shape]) => recheckOf(session, live.get(name), shape, { hasConsent: true }));
	const recording = session.tables.has("_schemagate_history") || end.size === 0 ? [] : usesOf(HISTORY_TABLE, "create");
	return withRenames([
		...blocking,
		...online.flatMap(([table]) => usesOf(table, "tune")),
		...rechecked.flatMap(([table]) => usesOf(table, "hold")),
		...recording,
		...filled,
		...ofLoads
	], renames);
}
// src/database/apply/quietly.ts
/**
* Filling or restoring a column is no edit, and should not stamp or log rows. MySQL has no safe way to keep triggers
* out.
*/
async function quietly(session, { name, triggers }, work) {
	const { dropTrigger } = session.dialect;
	const around = dropTrigger ? {
		before: triggers.map((trigger) => dropTrigger(trigger.name)),
		after: triggers.map(({ sql }) => sql)
	} : await session.database?.aroundRowChanges?.(name, false);
	await session.within(around ?? NOTHING_AROUND, () => session.atomically(work));
}
// src/database/apply/backfill.ts
/** Fills columns while the table still has all its old ones. A backup says which NULLs were replaced, and by what. */
function backfill(session, entry, from, to, fills) {
	const via = withRoomFor(fills, from, to);
	const records = /* @__PURE__ */ new Map();
	return {
		via,
		async prepare() {
			for (const fill of fills.filter(({ column }) => columnIn(from, column.name))) {
				const key = unchangedKey(from, to);
				const columns = [...(key.length > 0 ? key : writableColumns(from).filter((name) => columnIn(to, name))).filter((name) => name !== fill.column.name), fill.column.name];
				records.set(fill, await createBackup(session, entry, from.name, {
					holds: "filled",
					key,
					columns
				}));
			}
			return [...records.values()].map(({ table }) => table);
		},
		async run() {
			await quietly(session, via, async () => {
				for (const fill of fills) {
					const zone = fill.kind === "sql" ? session.dialect.serverTimeZone : NOTHING_AROUND;
					await session.within(zone, () => session.run(...fillSql(session, via, fill, records.get(fill))));
				}
			});
			return to;
		}
	};
}
function unchangedKey(from, to) {
	const key = lastingKey(from, to);
	return key.every((name) => columnIn(from, name)?.type === columnIn(to, name)?.type) ? key : [];
}
function fillSql({ dialect }, table, { column, assigned }, record) {
	const { quote } = dialect;
	const isEmpty = `${quote(column.name)} IS NULL`;
	const update = withHazard("scans", dialect.update(table, void 0, [[column.name, assigned]], isEmpty));
	if (!record) return [update];
	const [own, saved] = [quote(table.name), quote(record.table)];
	const selected = [...record.columns.slice(0, -1).map(quote), assigned].join(", ");
	const note = withHazard("scans", `INSERT INTO ${saved} (${nameList(dialect, record.columns)}) SELECT ${selected} FROM ${own} WHERE ${isEmpty}`);
	if (record.key.length === 0) return [note, update];
	return [note, withHazard("scans", dialect.update(table, saved, [[column.name, `${saved}.${quote(column.name)}`]], joinOn(dialect, own, saved, record.key)))];
}
// src/database/migrate/stages.ts
async function followRoute(session, plan, route, loadRows) {
	const { conversions, stages, end, fills } = route;
	const targetsOf = (stage, claimsOf = (name) => plan.targets.get(name)?.claims) => new Map([...stage].map(([name, shape]) => [name, {
		...plan.targets.get(name),
		shape,
		claims: shape && (claimsOf(name) ?? null)
	}]));
	if (conversions) await applyStage(session, targetsOf(conversions, (name) => plan.claims.get(name)));
	for (const stage of stages) {
		if (stage === stages.at(-1)) await loadRows();
		await applyStage(session, targetsOf(stage), stage === stages[0] ? fills : void 0);
	}
	if (end === stages.at(-1)) return;
	await buildOnline(session, targetsOf(end));
	await applyStage(session, targetsOf(end));
}
/** Records and carries out one stage. A table whose shape stays gets an entry only if its claims or rows change. */
async function applyStage(session, targets, fills = /* @__PURE__ */ new Map()) {
	const recorded = claimsFrom(session.history.standing);
	const isSameShape = (a, b) => a && b ? !compareShapes(a, b, session.dialect) : a === b;
	const steps = [...targets].flatMap(([name, { shape, claims, inServerZone }]) => {
		const before = session.tables.get(name) ?? null;
		const hasSameClaims = JSON.stringify(recorded.get(name) ?? null) === JSON.stringify(claims);
		return isSameShape(before, shape) && hasSameClaims && !fills.has(name) ? [] : [[name, {
			kind: "reshape",
			before,
			after: shape,
			claims,
			inServerZone
		}]];
	});
	const entries = await session.start(steps);
	await reshape(session, entries.map((entry) => tableTargetOf(session, entry, fills.get(entry.table))));
	await session.history.setProgress(entries, "applied");
}
function tableTargetOf(session, entry, fills) {
	const { before, after, claims, inServerZone } = entry.step;
	return {
		entry,
		to: after,
		inServerZone,
		check: recheckOf(session, before, after, {
			inServerZone,
			filled: fills?.map(({ column }) => column.name),
			hasConsent: session.options.allowDestructive || Boolean(claims?.followsFile)
		}),
		refill: fills && before && after ? backfill(session, entry, before, after, fills) : void 0
	};
}
// src/database/migrate/migration.ts
/** Plans from `shapes`, asks the rows, and puts what would be done into the session's report. */
async function prepareMigration(session, scope, circumstances, shapes = session.tables) {
	const { dialect, report } = session;
	const plan = planShapes(shapes, await claimsOfBoth(session, scope.tables), scope, dialect);
	const files = new Map([...circumstances.files].filter(([name]) => plan.targets.get(name)?.shape));
	const loads = await planLoads(session, plan, worthComparing(files, plan, circumstances.lockedFor), {
		maxRemovedRows: scope.maxRemovedRows,
		isLocked: circumstances.lockedFor !== void 0
	});
	const route = planRoute(session, plan, relaxationsOf(loads), scope.isOnline);
	const { reasons, losses } = await askDatabase(session, plan, route, loads, {
		...circumstances,
		files
	});
	const violations = [
		...unbuildable(plan, loads),
		...structuralViolations(session, plan.live, [...route.stages, route.end], plan.renames),
		...lostReplicaIdentities(plan.live, route.end),
		...onlineViolations(route, dialect),
		...reasons
	];
	const loading = [...loads.values()];
	report.actions.push(...describePlan(plan, dialect), ...describeFills(route.fills), ...losses, ...loading.map((load) => load.action));
	report.drift = describeDrift(plan, session.catalog, scope.isHere);
	const hints = [
		...renameHints(plan),
		...overtakenRenames(plan),
		...backupHints(plan, session.history.standing)
	];
	report.notes.push(...hints, ...describeIrreversible(session, plan.live, route.end), ...notesOn(session, plan, scope));
	return {
		scope,
		plan,
		loads,
		violations,
		hints,
		uses: usesOfRoute(session, plan, route, loading.flatMap(usesOfLoad))
	};
}
/** Writers should not wait while a table that equalled its file a moment ago is compared with it again. */
function worthComparing(files, { live, renames }, lockedFor) {
	if (!lockedFor) return files;
	const changing = [...tablesFor(lockedFor, "alter", "write", "stage"), ...renames.map(({ to }) => to)];
	return new Map([...files].filter(([name]) => changing.includes(name) || !live.has(name)));
}
async function askDatabase(session, plan, route, loads, { files, lockedFor }) {
	const unknown = await unknownDefinitions(session, plan);
	if (unknown.length > 0) return {
		reasons: unknown,
		losses: []
	};
	const losingRows = new Set([...loads].filter(([, load]) => load.losesRows).map(([name]) => name));
	const shapes = lockedFor && route.stages.at(-1) || route.end;
	const targets = new Map([...plan.targets].map(([name, target]) => [name, {
		...target,
		shape: shapes.get(name) ?? null
	}]));
	return rowViolations(session, {
		...plan,
		targets
	}, {
		files,
		losingRows,
		fills: route.fills
	});
}
function notesOn({ writer, dialect }, { live, claims }, scope) {
	const adopted = scope.tables.filter(({ name }) => live.has(name) && !claims.has(name)).map(({ name }) => name);
	const away = scope.tables.flatMap(({ name, relations }) => relations.filter(({ constraint, parent }) => constraint && !scope.isHere(parent.table)).map(({ columns, parent }) => `${name}.${require_core.describeColumns(columns)} gets no foreign key, because ${parent.table} is in another database.`));
	return [
		...adopted.length > 0 ? [`Built by something else, and ${writer ? "now" : "to be"} adopted: ${require_core.list(adopted)}.`] : [],
		...away,
		...scope.isOnline && !dialect.online ? ["--online has no effect here: this engine has one writer at a time."] : []
	];
}
function unbuildable({ live, targets }, loads) {
	return [...targets].flatMap(([name, { table, shape }]) => {
		const unsupported = table?.columns.filter((column) => column.unsupported && !columnIn(live.get(name), column.name)) ?? [];
		const isOthers = (column) => !table?.columns.some((declared) => declared.name === column);
		const unfilled = loads.get(name)?.addsRows ? (shape?.columns ?? []).filter((column) => isOthers(column.name) && needsValue(column)) : [];
		return [...unsupported.map((column) => `${name}.${column.name} has ${column.unsupported}, which migrate cannot apply. Let Leaf build that column first.`), ...unfilled.map((column) => `${name}.${column.name} is required and not declared, so new rows have no value for it. Declare it, or give it a default.`)];
	});
}
function relaxationsOf(loads) {
	return new Map([...loads].map(([name, load]) => [name, load.relaxation]));
}
async function applyMigration(session, { scope, plan: first, loads }) {
	const plan = await applyRenames(session, first, scope);
	await followRoute(session, plan, planRoute(session, plan, relaxationsOf(loads), scope.isOnline), () => applyLoads(session, [...loads.values()]));
	const gone = [...plan.targets].flatMap(([name, { shape }]) => shape ? [] : [name]);
	await recordForLeaf(session, scope.tables, [...gone, ...first.renames.filter(({ from, to }) => from !== to).map(({ from }) => from)]);
	await session.history.saveChecksums();
}
/** The engine rewrites triggers and checks as it renames, so the rest is planned again from what it has made. */
async function applyRenames(session, plan, scope) {
	if (plan.renames.length === 0) return plan;
	const entries = await session.start(plan.renames.map((change) => [change.to, {
		kind: "rename",
		...change
	}]));
	await rename(session, plan.renames);
	await session.history.setProgress(entries, "applied");
	return planShapes(session.tables, plan.claims, scope, session.dialect);
}
// src/database/history/settle.ts
/**
* A run can die between recording a step and ending it. Before anything else changes, this looks at the tables to
* learn how far each such step got, and records that.
*/
async function settleInterrupted(history, live) {
	for (const entry of history.standing.filter(({ progress }) => progress === "started")) {
		settleBackups(backupsOf(entry), entry.step, live);
		await history.update(entry, {
			progress: "interrupted",
			step: asFarAsItGot(entry, live)
		});
	}
}
/** The same for an entry that a rollback has begun to undo. */
async function settleUndo(history, entry, live) {
	const backups = backupsOf(entry, true);
	if (!backups.some(isKept)) return;
	settleBackups(backups, entry.undo?.step ?? entry.step, live);
	await history.update(entry, {});
}
/** What the table still has will be backed up again, as it is by then. */
function settleBackups(backups, step, live) {
	for (const backup of backups.filter(isKept)) {
		const before = step.kind === "reshape" ? step.before : null;
		const table = before && live.get(before.name);
		if (table) narrowToLosses(backup, before, table);
		else if (step.kind !== "reshape") backup.state = "unneeded";
	}
}
function narrowToLosses(backup, before, table) {
	if (backup.holds === "filled" || backup.holds === "cleared") return;
	backup.dropped = backup.dropped.filter((name) => !columnIn(table, name));
	backup.converted = backup.converted.filter((name) => columnIn(table, name)?.type !== columnIn(before, name)?.type);
	if (backup.dropped.length + backup.converted.length === 0) backup.state = "unneeded";
}
function asFarAsItGot({ step }, live) {
	if (step.kind !== "rename") return step;
	const to = live.has(step.from) ? step.from : step.to;
	return {
		...step,
		to,
		columns: step.columns.filter(([, name]) => columnIn(live.get(to), name))
	};
}
// src/database/engine/database.ts
/** Joins texts into pieces of about `size` characters. */
function* inPieces(texts, size, separator) {
	let piece = "";
	for (const text of texts) {
		if (piece !== "" && piece.length + text.length > size) {
			yield piece;
			piece = "";
		}
		piece += piece === "" ? text : separator + text;
	}
	if (piece !== "") yield piece;
}
/** Every foreign key that points at one of our tables. */
function referrersIn(tables, externalReferrers, { quote }) {
	return [...[...tables.values()].flatMap(({ name, foreignKeys }) => foreignKeys.map((foreignKey) => ({
		table: name,
		from: quote(name),
		foreignKey
	}))), ...externalReferrers].filter(({ foreignKey }) => !foreignKey.parentSchema);
}
// src/database/history/format-1.ts
/**
* An entry of format 1 in today's terms. This only adds to what the entry says, so it can be written back and read
* again, also by the release that wrote it.
*/
function fromFormat1(entry) {
	const { step } = entry;
	const upgraded = step.kind === "reshape" ? {
		...step,
		before: shapeOf(step.before),
		after: shapeOf(step.after)
	} : step;
	return {
		...entry,
		step: upgraded
	};
}
function shapeOf(shape) {
	if (!shape) return null;
	const { access, collation } = shape;
	const isInexact = (text) => collation !== void 0 && text.includes("?") || void 0;
	return {
		...shape,
		columns: shape.columns.map((column) => ({
			...column,
			isInexact: isInexact(column.type + JSON.stringify(column.default))
		})),
		triggers: shape.triggers.map((trigger) => trigger.sql.endsWith("FOR EACH ROW undefined") ? {
			...trigger,
			sql: ""
		} : trigger),
		extras: access?.map((sql) => ({
			name: sql,
			sql
		})),
		hasRowSecurity: access?.some((sql) => sql.endsWith("ENABLE ROW LEVEL SECURITY"))
	};
}
/** Format 1 did not record what a rollback did, or when. Its backups tell the time, and it took the step back. */
function withImpliedUndo(entries) {
	const isUnrecorded = (entry) => !entry.undo && entry.state === "undone";
	const timeOf = (batch) => entries.filter((entry) => entry.batch === batch && isUnrecorded(entry)).flatMap(({ backups }) => backups.flatMap(({ byRollback, createdAt }) => byRollback ? createdAt : [])).sort().at(-1) ?? batch;
	return entries.map((entry) => isUnrecorded(entry) ? {
		...entry,
		undo: {
			at: timeOf(entry.batch),
			step: impliedStep(entry)
		}
	} : entry);
}
function impliedStep({ step, backups }) {
	if (step.kind === "reshape") return {
		...step,
		before: step.after,
		after: step.before
	};
	if (step.kind === "rename") return {
		kind: "rename",
		...reversed(step)
	};
	if (step.kind === "shared") return step;
	return step.kind === "rows" && backups.some(({ byRollback }) => byRollback) ? step : void 0;
}
// src/database/history/history.ts
const COLUMNS = [
	["id", require_core.integer(4)],
	["format", require_core.integer(4)],
	["batch", require_core.varchar(32)],
	["command", require_core.varchar(32)],
	["table_name", require_core.varchar(255)],
	["state", require_core.varchar(16)],
	["entry", {
		kind: "text",
		size: "long"
	}]
];
const NAMES = COLUMNS.map(([name]) => name);
function shapeOfHistory(dialect) {
	const columns = COLUMNS.map(([name, type]) => ({
		name,
		...dialect.types.store(type, true),
		nullable: false,
		autoIncrement: false
	}));
	return dialect.complete({
		...emptyShape(HISTORY_TABLE),
		columns,
		primaryKey: ["id"]
	}, true);
}
/** The entries of a database, oldest first. Without `writer`, changes to them stay in memory. */
var History = class History {
	entries;
	writer;
	hasTable;
	unsavedChecksums = /* @__PURE__ */ new Map();
	constructor(entries, writer, hasTable) {
		this.entries = entries;
		this.writer = writer;
		this.hasTable = hasTable;
	}
	static empty() {
		return new History([], void 0, false);
	}
	static async read(database, hasTable, mayWrite) {
		const { dialect } = database;
		const entries = (hasTable ? await database.query(`SELECT ${nameList(dialect, NAMES)} FROM ${dialect.quote(HISTORY_TABLE)} ORDER BY id`) : []).map(([id, format, batch, command, table, state, json]) => {
			if (Number(format) > 2) throw new require_core.CannotRun(`The history in this database has format ${format}; this release reads up to 2. Upgrade Schemagate.`);
			const entry = {
				...JSON.parse(json),
				id: Number(id),
				batch,
				command,
				table,
				state
			};
			return format === "1" ? fromFormat1(entry) : entry;
		});
		return new History(withImpliedUndo(entries), mayWrite ? database : void 0, hasTable);
	}
	/** The entries that are in effect. */
	get standing() {
		return this.entries.filter((entry) => entry.state !== "undone");
	}
	/** Whether another run has written to the history since this one read it. */
	async isOutdated() {
		if (!this.writer || !this.hasTable) return false;
		return (await this.writer.query(`SELECT state FROM ${this.writer.dialect.quote(HISTORY_TABLE)} ORDER BY id`)).join() !== this.entries.map(({ state }) => state).join();
	}
	/** Records steps that are about to be carried out together. */
	async start(batch, command, steps, redoes) {
		const stage = (this.entries.at(-1)?.id ?? 0) + 1;
		const entries = steps.map(([table, step], index) => ({
			id: stage + index,
			batch,
			command,
			table,
			state: "running",
			stage,
			progress: "started",
			step,
			backups: [],
			redoes
		}));
		this.entries.push(...entries);
		const { writer } = this;
		if (!writer || entries.length === 0) return entries;
		const shape = shapeOfHistory(writer.dialect);
		if (!this.hasTable) for (const sql of writer.dialect.createTable(shape)) await writer.run(sql);
		this.hasTable = true;
		const rows = entries.map((entry) => [
			String(entry.id),
			String(2),
			batch,
			command,
			entry.table,
			entry.state,
			detailsOf(entry)
		]);
		await writer.insert(HISTORY_TABLE, shape.columns, rows);
		return entries;
	}
	/** Names a backup and records it, before its table is made, so that no backup is ever without an owner. */
	async addBackup(entry, content) {
		const backup = {
			table: `${OWN_PREFIX}_backup_${entry.id}_${entry.backups.length + 1}`,
			key: [],
			dropped: [],
			converted: [],
			state: "kept",
			byRollback: entry.state === "undoing",
			createdAt: (/* @__PURE__ */ new Date()).toISOString(),
			...content
		};
		await this.update(entry, { backups: [...entry.backups, backup] });
		return backup;
	}
	async setBackupState(entry, backups, state) {
		for (const backup of backups) backup.state = state;
		if (backups.length > 0) await this.update(entry, {});
	}
	async update(entry, changes) {
		Object.assign(entry, changes);
		await this.set("entry", detailsOf(entry), [entry]);
	}
	async setProgress(entries, progress) {
		for (const entry of entries) await this.update(entry, { progress });
	}
	/** In one statement, so that it holds for all of them or for none. */
	async setState(entries, state) {
		for (const entry of entries) entry.state = state;
		await this.set("state", state, entries);
	}
	/** The checksums of rows that are known to equal these files. An entry that is undone counts like any other. */
	rowsChecksumsFor(files) {
		return [...this.entries.map(({ checksums }) => checksums), ...this.unsavedChecksums.values()].flatMap((checksums) => checksums?.files === files ? checksums.rows : []);
	}
	/** Keeps them in memory, since a run that is refused must not write. */
	noteChecksums(table, checksums) {
		this.unsavedChecksums.set(table, checksums);
	}
	/**
	* Adds them to each table's latest entry: a new one would be a batch for `rollback` to undo. They only save time, so
	* a run that may not write, or would have to wait, goes on without.
	*/
	async saveChecksums() {
		const { writer } = this;
		if (!writer) return;
		try {
			for (const [table, checksums] of this.unsavedChecksums) {
				const entry = this.standing.findLast((candidate) => candidate.table === table);
				if (!entry) continue;
				entry.checksums = checksums;
				await writer.tryQuery(updateSql(writer.dialect, "entry", detailsOf(entry), [entry]));
			}
		} catch (error) {
			if (!writer.isLockTimeout(error)) throw error;
		}
		this.unsavedChecksums.clear();
	}
	async set(column, value, entries) {
		if (this.writer && entries.length > 0) await this.writer.run(updateSql(this.writer.dialect, column, value, entries));
	}
};
function updateSql({ quote, literal }, column, value, entries) {
	return `UPDATE ${quote(HISTORY_TABLE)} SET ${column} = ${literal(value)} WHERE id IN (${entries.map(({ id }) => id).join()})`;
}
function detailsOf({ stage, progress, step, backups, undo, redoes, fingerprint, checksums }) {
	return JSON.stringify({
		stage,
		progress,
		step,
		backups,
		undo,
		redoes,
		fingerprint,
		checksums
	});
}
// src/database/shape/spelling.ts
/** Gives tables the names that we know them by, on a server that reports every name in lower case. */
var Spellings = class {
	byLowerCase = /* @__PURE__ */ new Map();
	/** A later spelling replaces an earlier one. */
	learn(names) {
		for (const name of names) this.byLowerCase.set(name.toLowerCase(), name);
	}
	applyTo(tables) {
		return applyRenames$1(tables, [...tables.keys()].map((from) => ({
			from,
			to: this.byLowerCase.get(from.toLowerCase()) ?? from,
			columns: []
		})));
	}
};
// src/database/session/privacy.ts
/** Runs before each commit, so no other role ever sees a new backup, and those of earlier releases are covered too. */
async function keepPrivate(database, entries, tables, report) {
	if (!database.keepPrivate || entries.length === 0) return;
	const shapes = [...tables.values(), ...ofKind(entries, "reshape").flatMap(({ step }) => step.before ?? [])];
	const guarded = new Set(shapes.filter(({ hasRowSecurity }) => hasRowSecurity).map(({ name }) => name));
	const left = await database.keepPrivate({
		tables: [...new Set(entries.map(({ table }) => table))],
		guardedBackups: entries.flatMap(({ table, backups }) => guarded.has(table) ? backups.map((backup) => backup.table) : [])
	});
	for (const sql of left) leaveForAdministrator(report, sql, "Other roles can reach the history or a backup, which this role does not own.");
}
// src/database/session/session.ts
/** The engine has refused a statement, and would do so again. */
var StatementRefused = class extends require_core.CannotRun {};
/**
* One command's work in one database. In a dry run, the same code runs: statements are only listed, and the tables
* become what each stage expects them to be. With no database at all, that is how a pull request gets its SQL.
*/
var Session = class Session {
	dialect;
	database;
	catalog;
	history;
	options;
	report;
	/** Backups of this run that are yet to be counted. */
	freshBackups = /* @__PURE__ */ new Set();
	/** How many rows each of the others has. */
	backupSizes = /* @__PURE__ */ new Map();
	/** The renames that this run has made. */
	renames = [];
	/** When the command started, which is later than all that any history records. */
	startedAt = (/* @__PURE__ */ new Date()).toISOString();
	/** The batch that new entries join. */
	batch = this.startedAt;
	/** Whether a change to the user's tables is committed. It is `unknown` while we wait to hear. */
	committed = "nothing";
	hasUncommitted = false;
	awaitingCommit = [];
	isInTransaction;
	spellings = new Spellings();
	constructor(dialect, database, catalog, history, options) {
		this.dialect = dialect;
		this.database = database;
		this.catalog = catalog;
		this.history = history;
		this.options = options;
		this.isInTransaction = dialect.hasTransactionalDdl;
		this.report = {
			database: options.label,
			engine: dialect.engine,
			actions: [],
			statements: [],
			backups: [],
			drift: [],
			notes: []
		};
	}
	static async open(database, options) {
		const catalog = await database.introspect();
		const history = await History.read(database, catalog.tables.has(HISTORY_TABLE), !options.dryRun);
		const session = new Session(database.dialect, database, catalog, history, options);
		const built = history.standing.filter(({ step }) => step.kind !== "reshape" || step.after).map(({ table }) => table);
		session.spellings.learn([
			...history.entries.map(({ table }) => table),
			...options.declared,
			...built
		]);
		session.adopt(catalog);
		await settleInterrupted(history, session.tables);
		markUnfinished(session.tables, history.standing);
		return session;
	}
	static simulate(dialect, tables) {
		return new Session(dialect, void 0, {
			tables,
			views: [],
			externalReferrers: []
		}, History.empty(), {
			label: "",
			command: "migrate",
			dryRun: true,
			allowDestructive: true,
			declared: [],
			progress: () => {}
		});
	}
	get tables() {
		return this.catalog.tables;
	}
	get traits() {
		return this.database?.traits ?? {};
	}
	/** The database, for questions about the rows that it had at the start. */
	get reader() {
		if (!this.database) throw new Error("This session has no database to ask.");
		return this.database;
	}
	/** The database, unless this is a dry run: for whatever depends on earlier statements having run. */
	get writer() {
		return this.options.dryRun ? void 0 : this.database;
	}
	shapeOf(table) {
		const shape = this.tables.get(table);
		if (!shape) throw new require_core.CannotRun(`The table ${table} does not exist in ${this.options.label}.`);
		return shape;
	}
	referrers(tables = this.tables) {
		return referrersIn(tables, this.catalog.externalReferrers, this.dialect);
	}
	/** Runs statements that change the user's tables. */
	async run(...statements) {
		for (const statement of statements) await this.changing(() => this.runAside(statement));
	}
	/** Runs statements that leave the user's tables as they are: settings, locks and the making of backups. */
	async runAside(...statements) {
		for (const statement of statements) {
			const sql = sqlOf(statement);
			this.report.statements.push(...linesOf(statement));
			await require_core.tracked(labelOf(statement), void 0, () => this.explained(sql, () => this.writer?.run(sql)));
		}
	}
	/** Runs a statement that the command can do without, and gives the engine's message if it is refused. */
	async attempt(sql) {
		const error = await this.writer?.errorOf(sql);
		if (error === void 0) await this.changing(async () => void this.report.statements.push(sql));
		return error;
	}
	/**
	* Runs `work` between two sets of statements. The second is skipped after a failure only if that ends the
	* transaction.
	*/
	async within({ before, after }, work) {
		await this.runAside(...before);
		try {
			const result = await work();
			await this.runAside(...after);
			return result;
		} catch (error) {
			if (!this.dialect.hasTransactionalDdl) await this.runAside(...after).catch(() => {});
			throw error;
		}
	}
	/** Inserts rows in bulk. `what` describes them in the list of statements. */
	async insert(table, columns, rows, what) {
		const remark = `-- Insert ${what} into ${this.dialect.quote(table)}`.replace(/[\r\n]/g, " ");
		const insert = () => this.explained(remark, () => this.writer?.insert(table, columns, rows));
		this.report.statements.push(remark);
		await (this.tables.has(table) ? this.changing(insert) : insert());
	}
	/** Brings `tables` up to date after DDL. `expected` is what a dry run goes on with. */
	async refresh(expected) {
		this.spellings.learn(expected.keys());
		this.adopt(this.writer ? await this.writer.introspect() : {
			...this.catalog,
			tables: expected
		});
	}
	/** Runs statements that change only rows as one. Where DDL is transactional, the whole command is one already. */
	async atomically(work) {
		const { writer } = this;
		if (!writer || this.isInTransaction) return work();
		await writer.begin();
		this.isInTransaction = true;
		try {
			await work();
			await this.commit();
		} catch (error) {
			this.hasUncommitted = false;
			this.awaitingCommit.length = 0;
			await writer.rollBack().catch(() => {});
			throw error;
		} finally {
			this.isInTransaction = false;
		}
	}
	/** Commits what the command has done so far, runs `work` outside any transaction, and goes on in a new one. */
	async outsideTransaction(work) {
		if (!this.writer?.betweenTransactions) return work();
		await this.writer.betweenTransactions(async () => {
			await this.commit();
			this.isInTransaction = false;
			await work();
			this.isInTransaction = true;
		});
		if (await this.history.isOutdated()) throw new require_core.CannotRun(`Another run has taken over in ${this.options.label}. Run status to see where it stands.`);
	}
	async commit() {
		const { writer, committed } = this;
		if (!writer || !this.isInTransaction) return;
		await keepPrivate(writer, this.history.entries, this.tables, this.report);
		await require_core.heedSignals();
		if (this.hasUncommitted && committed === "nothing") this.committed = "unknown";
		await writer.commit().catch((error) => {
			if (!writer.isConnectionLost(error)) this.committed = committed;
			throw error;
		});
		if (this.hasUncommitted) this.committed = "changes";
		this.hasUncommitted = false;
		for (const work of this.awaitingCommit.splice(0)) work();
	}
	/** For work outside the database that must follow the open transaction, and not happen without it. */
	afterCommit(work) {
		if (this.writer) this.awaitingCommit.push(work);
	}
	start(steps) {
		return this.history.start(this.batch, this.options.command, steps);
	}
	adopt(catalog) {
		this.catalog = this.traits.foldsTableNames ? {
			...catalog,
			tables: this.spellings.applyTo(catalog.tables)
		} : catalog;
		markUnfinished(this.tables, this.history.standing);
	}
	async changing(work) {
		const commitsItself = this.writer !== void 0 && !this.isInTransaction;
		const { committed } = this;
		if (commitsItself && committed === "nothing") this.committed = "unknown";
		await work().catch((error) => {
			if (!(error instanceof require_core.CannotRun && !(error instanceof StatementRefused))) this.committed = committed;
			throw error;
		});
		if (commitsItself) this.committed = "changes";
		else this.hasUncommitted = true;
	}
	async explained(sql, work) {
		try {
			if (this.writer) await require_core.heedSignals();
			await work();
		} catch (error) {
			if (error instanceof require_core.CannotRun || error instanceof require_core.Refusal || this.database?.isLockTimeout(error)) throw error;
			const { label } = this.options;
			const detail = error instanceof Error && "detail" in error && error.detail ? ` (${error.detail})` : "";
			const said = `${require_core.messageOf(error)}${detail}\n${require_core.shorten(sql, 2e3)}`;
			if (this.database?.isConnectionLost(error)) throw new require_core.CannotRun(`The connection to ${label} was lost: ${said}`);
			throw new StatementRefused(`${label} refused a statement: ${said}`);
		}
	}
};
// src/database/rollback/restore.ts
/** The statements that put a backup's rows or values back. They change only rows, so they can share a transaction. */
function restoreSql(table, backup, step, dialect) {
	const { quote } = dialect;
	const present = backup.columns.filter((name) => writableColumns(table).includes(name));
	if (backup.holds === "rows") return [withHazard("scans", copyRows(dialect, table.name, backup.table, present)), ...dialect.advanceCounter(table)];
	const restoring = restoringOf(table, backup, present, step, dialect);
	if (restoring.columns.length === 0) return [];
	const [own, saved] = [quote(table.name), quote(backup.table)];
	const assign = (from) => restoring.columns.map((name) => [name, restoring.value(name, own, from)]);
	if (backup.key.length > 0 && !backup.key.some((name) => backup.converted.includes(name))) return [withHazard("scans", dialect.update(table, saved, assign(saved), joinOn(dialect, own, saved, backup.key)))];
	const rowId = dialect.rowId(table);
	if (rowId.length === 0) return rewriteRows(table, backup, restoring, dialect);
	const { selected, isSameRow } = rowIdSql(own, rowId);
	const rows = numbered(own, selected, restoring, dialect, restoring.where);
	const values = numbered(saved, nameList(dialect, restoring.columns), restoring, dialect);
	const pairs = `(SELECT ${rowId.map((_, index) => `_c._row${index}`).join(", ")}, _b.* FROM ${rows} _c JOIN ${values} _b ON ${PAIRING}) _b`;
	return [withHazard("scans", dialect.update(table, pairs, assign("_b"), isSameRow))];
}
function restoringOf(table, backup, present, step, dialect) {
	const { quote, types, isSame } = dialect;
	const { holds, key, dropped, converted } = backup;
	const meaning = (name, row) => types.asIfStored(`${row}.${quote(name)}`, columnIn(converted.includes(name) ? step.after : table, name));
	const backfilled = backfilledColumn(backup);
	const columns = present.filter((name) => name === backfilled || dropped.includes(name) || converted.includes(name));
	const value = (name, row, saved) => {
		const [current, old] = [`${row}.${quote(name)}`, `${saved}.${quote(name)}`];
		if (holds === "filled") return `CASE WHEN ${isSame(current, old)} THEN NULL ELSE ${current} END`;
		if (holds === "cleared") return `coalesce(${current}, ${old})`;
		return dropped.includes(name) ? old : `CASE WHEN ${meaning(name, row)} = ${meaning(name, saved)} THEN ${old} ELSE ${current} END`;
	};
	const absent = holds === "cleared" ? columns : dropped;
	return {
		columns,
		value,
		meaning,
		where: holds === "cleared" && backfilled ? `${quote(backfilled)} IS NULL` : void 0,
		matched: key.length > 0 ? key : present.filter((name) => !absent.includes(name))
	};
}
/** The nth row of some content goes with the nth of the same. */
const PAIRING = "_c._content = _b._content AND _c._nth = _b._nth";
function numbered(source, selected, { matched, meaning }, dialect, where) {
	const content = matched.length > 0 ? dialect.fingerprint(matched.map((name) => meaning(name, source))) : "''";
	const nth = `row_number() OVER (PARTITION BY ${clauses(content, where && `, ${where}`)})`;
	return `(SELECT ${selected}, ${content} AS _content, ${where ? `CASE WHEN ${where} THEN ${nth} END` : nth} AS _nth FROM ${source})`;
}
/** Nothing tells equal rows apart here, so the table's rows are written anew. */
function rewriteRows(table, backup, restoring, dialect) {
	const { quote, foreignKeyChecks } = dialect;
	const merged = `${OWN_PREFIX}_merged_${backup.table.split("_").slice(-2).join("_")}`;
	const columns = writableColumns(table);
	const values = columns.map((name) => restoring.columns.includes(name) ? `CASE WHEN _b._nth IS NULL THEN _c.${quote(name)} ELSE ${restoring.value(name, "_c", "_b")} END` : `_c.${quote(name)}`);
	const rows = numbered(quote(table.name), nameList(dialect, columns), restoring, dialect, restoring.where);
	const saved = numbered(quote(backup.table), nameList(dialect, restoring.columns), restoring, dialect);
	return [
		dialect.createCopy(merged, table.name, columns, true),
		`INSERT INTO ${quote(merged)} (${nameList(dialect, columns)}) SELECT ${values.join(", ")} FROM ${rows} _c LEFT JOIN ${saved} _b ON ${PAIRING}`,
		...foreignKeyChecks?.off ?? [],
		`DELETE FROM ${quote(table.name)}`,
		withHazard("rewrites", copyRows(dialect, table.name, merged, columns)),
		...foreignKeyChecks?.on ?? []
	];
}
// src/database/rollback/reversal.ts
function toRestore({ backups }) {
	return backups.filter(isKept);
}
/** Newest first. The foreign keys in their shapes follow the renames that came later and are not being undone. */
function reversalsOf(entries, standing) {
	const staying = ofKind(standing, "rename").filter((entry) => !entries.includes(entry));
	return entries.toSorted((a, b) => b.stage - a.stage || a.id - b.id).map((source) => {
		const later = staying.filter(({ id }) => id > source.id).map((entry) => entry.step);
		const follow = (shape) => shape && later.reduce((current, rename) => [...applyRenames$1(/* @__PURE__ */ new Map([[current.name, current]]), [rename]).values()][0], shape);
		const { table, step } = source;
		return {
			source,
			table,
			step: step.kind === "reshape" ? {
				...step,
				before: follow(step.before),
				after: follow(step.after)
			} : step,
			backups: backupsOf(source)
		};
	});
}
/** Oldest first. */
function reversalsOfRollback(entries) {
	return entries.flatMap((source) => {
		const step = source.undo?.step;
		return step ? [{
			source,
			table: source.table,
			step,
			backups: backupsOf(source, true)
		}] : [];
	});
}
// src/database/rollback/refill.ts
const ROWS_DO_NOT_FIT = "The database as it is now does not fit the schema that it would go back to.";
/** Puts a step's backups back while the table has the shape `via`, on its way to `target`. */
function refillOf(session, reversal, via, target) {
	const backups = inRestoringOrder(toRestore(reversal));
	let displaced;
	return {
		via,
		overwrites: successorsOf(session.tables.get(reversal.table), backups),
		async prepare() {
			for (const backup of backups.filter(backfilledColumn)) await mirror(session, reversal, backup);
			if (!session.dialect.hasTransactionalDdl && backups.some(({ holds }) => holds === "rows")) displaced = await createBackup(session, reversal.owner, via.name, {
				holds: "displaced",
				columns: writableColumns(via)
			});
			return [...backups, displaced ?? []].flat().map(({ table }) => table);
		},
		async run() {
			let reached = target;
			await quietly(session, via, async () => {
				for (const backup of backups) await restore(session, reversal, via, backup, displaced);
				reached = await allowForNewRows(session, reversal, via, target, backups);
				await requireFit$1(session, via, reached);
				await session.history.setBackupState(reversal.source, backups, "restored");
			});
			return reached;
		}
	};
}
/** A backfill is undone in the reverse of its order, and only once the values that it read are back. */
function inRestoringOrder(backups) {
	return [...backups.filter((backup) => !backfilledColumn(backup)), ...backups.filter(backfilledColumn).reverse()];
}
/** Someone may have added a dropped column again, and written to it. Its values are about to be overwritten. */
function successorsOf(table, backups) {
	const dropped = [...new Set(backups.flatMap((backup) => backup.dropped))].filter((name) => columnIn(table, name));
	if (!table || dropped.length === 0) return void 0;
	const key = rowKeysOf(table).find((own) => !own.some((name) => dropped.includes(name))) ?? [];
	return {
		holds: "values",
		key,
		dropped,
		columns: key.length > 0 ? [...key, ...dropped] : writableColumns(table)
	};
}
/** What undoes a backfill can be undone with the same values. */
async function mirror(session, { owner }, { table, holds, key, columns }) {
	const copy = await createBackup(session, owner, table, {
		holds: holds === "filled" ? "cleared" : "filled",
		key,
		columns
	});
	await session.runAside(copyRows(session.dialect, copy.table, table, columns));
}
async function restore(session, { step }, table, backup, displaced) {
	const { dialect } = session;
	if (displaced && backup.holds === "rows") await makeRoom(session, table, backup, displaced);
	const leavesUtc = step.inServerZone && backup.converted.some((name) => {
		const [from, to] = [columnIn(step.before, name), columnIn(step.after, name)];
		return from && to && crossesZones({
			from,
			to
		}, dialect);
	});
	await session.within(leavesUtc ? dialect.serverTimeZone : NOTHING_AROUND, () => session.run(...restoreSql(table, backup, step, dialect)));
	const what = {
		filled: "NULLs",
		cleared: "the backfill"
	}[backup.holds] ?? backup.holds;
	session.report.actions.push({
		table: table.name,
		description: `restore ${what} from ${backup.table}`
	});
}
/** Moves the rows that have the key of one in the backup to a backup of their own. */
async function makeRoom(session, table, backup, displaced) {
	const { dialect } = session;
	const keys = [table.primaryKey, ...table.indexes.filter(({ unique }) => unique).map(({ columns }) => columns)];
	for (const key of keys.filter((own) => own.length > 0 && own.every((name) => backup.columns.includes(name)))) {
		const clashes = `(${nameList(dialect, key)}) IN (SELECT ${nameList(dialect, key)} FROM ${dialect.quote(backup.table)})`;
		await session.runAside(fillBackup(session, displaced, table.name, clashes));
		await session.run(`DELETE FROM ${dialect.quote(table.name)} WHERE ${clashes}`);
	}
}
/**
* Rows written since a required column was dropped have no value for it. They are kept, and the column stays nullable.
*/
async function allowForNewRows(session, { step }, via, target, backups) {
	const { dialect, writer } = session;
	const isRefilled = (name) => !columnIn(step.after, name) || backups.some((backup) => backfilledColumn(backup) === name);
	const nullable = [];
	for (const { name, autoIncrement } of target.columns.filter((column) => step.after && !column.nullable && isRefilled(column.name))) {
		const counted = await writer?.query(`SELECT count(*) FROM ${dialect.quote(via.name)} WHERE ${dialect.quote(name)} IS NULL`);
		const empty = Number(counted?.[0]?.[0] ?? 0);
		if (empty === 0) continue;
		if (autoIncrement) await session.run(...dialect.numberRows(via, name));
		else {
			nullable.push(name);
			session.report.notes.push(`${target.name}.${name} is left nullable: the backup has no value for ${require_core.count(empty, "row")}. Fill them in, and migrate makes it required.`);
		}
	}
	return {
		...target,
		columns: target.columns.map((column) => nullable.includes(column.name) ? {
			...column,
			nullable: true
		} : column),
		primaryKey: target.primaryKey.some((name) => nullable.includes(name)) ? [] : target.primaryKey
	};
}
async function requireFit$1({ writer, dialect }, via, target) {
	if (!writer) return;
	const table = new LiveTable(writer, via);
	const { reasons } = await conversionViolations(table, conversionsOf(via, target, dialect));
	reasons.push(...await constraintViolations(table, target, reasons.length === 0));
	if (reasons.length > 0) throw new require_core.Refusal(ROWS_DO_NOT_FIT, reasons);
}
// src/database/rollback/revert.ts
/**
* The table as it is now, with one step taken back. What others have done to it since stays. Taking the step back
* from a table that is already partly reverted gives the same shape, which is what makes a rollback safe to repeat.
*/
function revert(live, { before, after }, dialect) {
	if (!before) return null;
	if (!live) return after ? null : before;
	const made = after ?? emptyShape(before.name);
	const versions = (pick) => ({
		before: pick(before),
		after: pick(made),
		now: pick(live)
	});
	const byName = ({ name }) => name;
	const keepsKey = sameSet(before.primaryKey, made.primaryKey);
	return withoutDangling({
		...live,
		columns: revertList(versions((shape) => shape.columns), byName, (a, b) => differences(a, b, dialect, before.collation).length === 0),
		primaryKey: keepsKey ? live.primaryKey : before.primaryKey,
		primaryKeyName: keepsKey ? live.primaryKeyName : before.primaryKeyName,
		primaryKeyDefinition: keepsKey ? live.primaryKeyDefinition : before.primaryKeyDefinition,
		indexes: revertList(versions((shape) => shape.indexes), (index) => (dialect.hasNamelessUniqueConstraints && index.isConstraint ? "" : index.name) + indexSignature(index)),
		foreignKeys: revertList(versions((shape) => shape.foreignKeys), (key) => foreignKeyIdentity(key, dialect)),
		constraints: revertList(versions((shape) => shape.constraints), byName),
		triggers: revertList(versions((shape) => shape.triggers), byName),
		extras: live.extras && revertList(versions(standingExtras), byName),
		comment: before.comment === made.comment ? live.comment : before.comment
	}, live);
}
function revertList(versions, identify, isSame = () => true) {
	const byIdentity = (items) => new Map(items.map((item) => [identify(item), item]));
	const [before, after, now] = [
		byIdentity(versions.before),
		byIdentity(versions.after),
		byIdentity(versions.now)
	];
	const items = versions.now.flatMap((item) => {
		const [was, became] = [before.get(identify(item)), after.get(identify(item))];
		if (became && !was) return [];
		return [was && !(became && isSame(was, became)) ? was : item];
	});
	for (const [position, [identity, item]] of [...before].entries()) if (!after.has(identity) && !now.has(identity)) items.splice(position, 0, item);
	return items;
}
// src/database/rollback/undo-reshape.ts
/** Where taking the step back leads. */
function targetOf(session, reversal) {
	const target = revert(session.tables.get(reversal.table), reversal.step, session.dialect);
	if (!target) return null;
	const copies = toRestore(reversal).flatMap(({ table }) => session.tables.get(table) ?? []);
	const exact = (column) => {
		const copy = column.isInexact ? copies.map((shape) => columnIn(shape, column.name)).find(Boolean) : void 0;
		return copy ? {
			...column,
			type: copy.type,
			default: copy.default,
			isInexact: copy.isInexact
		} : column;
	};
	return {
		...target,
		columns: target.columns.map(exact)
	};
}
/** Also when the values are back already, or never were: rows written since have none for a column that returns. */
function needsRefill(reversal) {
	const { before, after } = reversal.step;
	const bringsColumn = after && before?.columns.some(({ name }) => !columnIn(after, name));
	return toRestore(reversal).length > 0 || Boolean(bringsColumn);
}
/** The shapes in which the backups are put back. A table that has none only waits for its new foreign keys. */
function relaxedShapes(session, reversals, targets) {
	const { dialect, tables: live } = session;
	const relaxation = /* @__PURE__ */ new Map();
	for (const reversal of reversals.filter(needsRefill)) {
		const target = targets.get(reversal.table);
		const converted = target ? columnsIn(target, toRestore(reversal).flatMap((backup) => backup.converted)) : [];
		relaxation.set(reversal.table, {
			...NO_RELAXATION,
			interim: converted.flatMap((column) => roomyText(column, session) ?? [])
		});
	}
	const [relaxed] = relax({
		live,
		targets,
		relaxation,
		defersNewForeignKeys: true,
		mayDefer: () => false
	}, dialect);
	return new Map([...relaxed ?? []].map(([name, shape]) => [name, shape && relaxation.has(name) ? readyForValues(session, shape) : shape]));
}
/** `1.5` comes back from a decimal as `1.5000`, which its old column may be too short for until it is restored. */
function roomyText(column, { dialect: { types } }) {
	const type = types.typeOf(column);
	return type && [
		"char",
		"string",
		"enum",
		"set"
	].includes(type.kind) && (type.kind === "char" || !holdsAllOf(type, require_core.varchar())) ? {
		...column,
		allowed: void 0,
		checkName: void 0,
		...types.store(require_core.varchar(), false)
	} : void 0;
}
function readyForValues({ tables, traits }, via) {
	const live = tables.get(via.name);
	if (!live) return via;
	const indexes = via.indexes.filter(({ columns: [first] }) => first === void 0 || columnIn(live, first));
	if (!traits.requiresPrimaryKeys || rowKeysOf(via).length > 0) return {
		...via,
		indexes
	};
	const kept = columnsIn(live, live.primaryKey);
	const columns = [...via.columns.map((column) => kept.find(({ name }) => name === column.name) ?? column), ...kept.filter(({ name }) => !columnIn(via, name))];
	return {
		...via,
		indexes,
		columns,
		primaryKey: live.primaryKey,
		primaryKeyDefinition: live.primaryKeyDefinition
	};
}
/** Why the rows, as they are now, do not allow these shapes. */
async function violationsOf(session, shapes, reversals) {
	const inServerZone = (name) => reversals.some(({ table, step }) => table === name && step.inServerZone);
	const targets = new Map([...shapes].map(([name, shape]) => [name, {
		shape,
		claims: null,
		inServerZone: inServerZone(name)
	}]));
	return (await rowViolations(session, {
		renames: [],
		live: session.tables,
		claims: /* @__PURE__ */ new Map(),
		targets
	})).reasons;
}
async function requireFit(session, shapes, reversals, end) {
	if (!session.writer) return;
	const reasons = [...structuralViolations(session, session.tables, [shapes, end]), ...await violationsOf(session, shapes, reversals)];
	if (reasons.length > 0) throw new require_core.Refusal(ROWS_DO_NOT_FIT, reasons);
}
/** First each table gets its shape and its values under one lock. Then come foreign keys, grants and the like. */
async function undoReshape(session, reversals) {
	const { dialect, report } = session;
	const targets = new Map(reversals.map((reversal) => [reversal.table, targetOf(session, reversal)]));
	for (const [table, target] of targets) report.actions.push(...describeShapeChange(table, session.tables.get(table), target, dialect));
	const relaxed = relaxedShapes(session, reversals, targets);
	await requireFit(session, relaxed, reversals, targets);
	await reshape(session, reversals.map((reversal) => firstMove(session, reversal, relaxed.get(reversal.table), targets.get(reversal.table))));
	const finished = /* @__PURE__ */ new Map();
	for (const [name, target] of targets) {
		const reached = session.tables.get(name);
		if (reached && target) finished.set(name, {
			...reached,
			foreignKeys: target.foreignKeys,
			extras: target.extras
		});
	}
	await requireFit(session, finished, reversals, finished);
	await reshape(session, reversals.filter(({ table }) => finished.has(table)).map(({ owner, table }) => ({
		entry: owner,
		to: finished.get(table) ?? null
	})));
}
function firstMove(session, reversal, relaxed, target) {
	const { owner: entry, step, table } = reversal;
	if (!relaxed || !target) return {
		entry,
		to: null
	};
	const live = session.tables.get(table);
	const extras = target.extras && (live?.extras ?? []);
	const to = {
		...target,
		foreignKeys: relaxed.foreignKeys,
		extras
	};
	const via = {
		...relaxed,
		extras
	};
	const { inServerZone } = step;
	return {
		entry,
		to,
		inServerZone,
		check: recheckOf(session, live, via, {
			inServerZone,
			filled: toRestore(reversal).flatMap((backup) => backfilledColumn(backup) ?? []),
			hasConsent: true
		}),
		refill: needsRefill(reversal) ? refillOf(session, reversal, via, to) : void 0
	};
}
// src/database/rollback/undo-rows.ts
/** Without its backup, undoing a load would only remove rows. Such a load is left as it is. */
function canUndoRows(session, { table, backups, source }) {
	return (source.progress === "applied" || source.state === "undone") && session.tables.has(table) && !backups.some(({ state }) => state === "pruned");
}
/**
* Puts back the rows that loads removed or overwrote, and removes those that they added. `finish` shares the
* transaction.
*/
async function undoRows(session, reversals, finish) {
	const syncs = [];
	for (const reversal of reversals) {
		syncs.push(await prepare(session, reversal));
		session.report.actions.push({
			table: reversal.table,
			description: "put the rows back as they were"
		});
	}
	await session.atomically(async () => {
		await runSyncs(session, syncs);
		for (const reversal of reversals) await session.history.setBackupState(reversal.source, toRestore(reversal), "restored");
		await finish();
	});
	await discardEmptyBackups(session, reversals.map(({ owner }) => owner));
}
/** The rows that a load removed or overwrote, and the keys of those that it added. */
function backupsOfLoad(reversal) {
	const [old, added] = ["rows", "added"].map((holds) => toRestore(reversal).findLast((backup) => backup.holds === holds));
	return {
		old,
		added
	};
}
/** SQL that is true for a row whose key is in the backup. */
function isIn({ dialect }, key, backup) {
	return `(${nameList(dialect, key)}) IN (SELECT ${nameList(dialect, key)} FROM ${dialect.quote(backup.table)})`;
}
async function prepare(session, reversal) {
	const { dialect } = session;
	const { owner, step } = reversal;
	const { key, columns } = step;
	const table = session.shapeOf(reversal.table);
	const writable = writableColumns(table);
	const present = (names) => names.filter((name) => writable.includes(name));
	const { old, added } = backupsOfLoad(reversal);
	if (key.length === 0) return replaceAll(session, owner, table, () => session.run(...old ? [copyRows(dialect, table.name, old.table, present(old.columns))] : []));
	const current = await createBackup(session, owner, table.name, {
		holds: "rows",
		columns: writable
	});
	const backUp = [old ?? [], added ?? []].flat().map((backup) => fillBackup(session, current, table.name, isIn(session, key, backup)));
	if (old) {
		const returning = await createBackup(session, owner, table.name, {
			holds: "added",
			columns: key
		});
		backUp.push(fillBackup(session, returning, old.table, isAbsentFrom(dialect, old.table, table.name, key)));
	}
	return {
		table,
		async check() {
			const reasons = await clashesOf(session, table, reversal);
			if (reasons.length > 0) throw new require_core.Refusal(ROWS_DO_NOT_FIT, reasons);
		},
		backUp,
		write: () => session.run(...old ? upsert(dialect, table, old.table, key, present(columns), present(old.columns)) : []),
		remove: { where: added ? isIn(session, key, added) : "1 = 0" }
	};
}
/** A row that comes back must not repeat a unique value of one that was written since. */
async function clashesOf(session, table, reversal) {
	const { old, added } = backupsOfLoad(reversal);
	const { key } = reversal.step;
	if (!old || key.length === 0) return [];
	const replaced = [old, added ?? []].flat().map((backup) => isIn(session, key, backup));
	const reasons = [];
	for (const { columns, unique, definition } of table.indexes) {
		if (!unique || definition || !columns.every((name) => old.columns.includes(name))) continue;
		const condition = `${isIn(session, columns, old)} AND NOT (${replaced.join(" OR ")})`;
		const sample = await new LiveTable(session.reader, table).sample(condition, columnsIn(table, columns));
		const problem = "a value that a restored row needs";
		if (sample.count > 0) reasons.push(`${table.name}.${columns.join(", ")}: ${describeSample(sample, `has ${problem}`, `have ${problem}`)}. Change them first.`);
	}
	return reasons;
}
// src/database/rollback/take-back.ts
/** Takes back the steps of one stage. `finish` records that, in one transaction with the last rows that change. */
async function takeBack(session, stage, finish) {
	const [rows, reshaped] = [ofKind(stage, "rows"), ofKind(stage, "reshape")];
	if (rows.length > 0) return undoRows(session, rows, finish);
	if (reshaped.length > 0) await undoReshape(session, reshaped);
	await undoRenames(session, ofKind(stage, "rename").map(({ step }) => reversed(step)));
	await session.atomically(finish);
}
async function undoRenames(session, renames) {
	const remaining = renames.flatMap(({ from, to, columns }) => {
		const table = session.tables.get(from) ?? session.tables.get(to);
		const change = {
			from: table?.name ?? "",
			to,
			columns: columns.filter(([old, name]) => columnIn(table, old) && !columnIn(table, name))
		};
		return table && describeRename(change).length > 0 ? [change] : [];
	});
	session.report.actions.push(...remaining.flatMap((change) => describeRename(change).map((description) => ({
		table: change.to,
		description
	}))));
	await rename(session, remaining);
}
// src/database/rollback/rollback.ts
/** The entries of the named tables, or of all, following each table back through its renames. */
function entriesOf(entries, tables) {
	const names = new Set(tables);
	const isWanted = ({ table, step }) => {
		if (step.kind === "rename" && (names.has(step.from) || names.has(step.to))) names.add(step.from).add(step.to);
		return step.kind !== "shared" && (tables.length === 0 || names.has(table));
	};
	return entries.toReversed().filter(isWanted).reverse();
}
/** Being stopped anywhere and run again gives the same result. `at` is the same in every database. */
async function undo(session, reversals, at) {
	const { history, report } = session;
	const entries = reversals.map(({ source }) => source);
	for (const entry of entries) await history.update(entry, { undo: {
		...entry.undo,
		at
	} });
	await history.setState(entries, "undoing");
	try {
		for (const stage of require_core.groupBy(reversals, ({ source }) => source.stage).values()) await undoStage(session, stage);
	} catch (error) {
		if ((error instanceof require_core.Refusal || error instanceof StatementRefused) && !session.dialect.hasTransactionalDdl) {
			await history.setState(entries.filter(isReverted), "undone");
			await history.setState(entries.filter((entry) => !isReverted(entry)), "done");
		}
		throw error;
	}
	if (entries.length > 0) report.notes.push(`${session.writer ? "Undone" : "To be undone"}: ${describeBatches(entries)}.`);
	report.notes.push(...describeRemovals(session, entries));
}
function describeBatches(entries) {
	const batches = require_core.groupBy(entries.toSorted((a, b) => a.id - b.id), (entry) => entry.batch);
	return require_core.list([...batches].map(([batch, [first]]) => `${first?.command} of ${batch}`));
}
function isUndoing({ state }) {
	return state === "undoing";
}
function isReverted({ progress }) {
	return progress === "reverted";
}
async function undoStage(session, stage) {
	const { history } = session;
	const entries = stage.map(({ source }) => source);
	if (entries.every(isReverted)) return;
	const running = [];
	for (const reversal of stage) {
		const { source } = reversal;
		await settleUndo(history, source, session.tables);
		const step = await inverseOf(session, reversal);
		await history.update(source, { undo: {
			at: source.undo?.at,
			step: step && (source.undo?.step ?? step)
		} });
		if (step) running.push({
			...reversal,
			owner: source
		});
	}
	await takeBack(session, running, async () => {
		for (const { table, step } of ofKind(running, "leaf")) await undoLeafStep(session, table, step);
		await history.setProgress(entries, "reverted");
	});
}
/** What taking the step back is going to do. Nothing, if it is left as it is. */
async function inverseOf(session, reversal) {
	const { table, step } = reversal;
	switch (step.kind) {
		case "reshape": return {
			...step,
			before: session.tables.get(table) ?? null,
			after: targetOf(session, {
				...reversal,
				step
			})
		};
		case "rename": return {
			kind: "rename",
			...reversed(step)
		};
		case "rows": return canUndoRows(session, reversal) ? step : void 0;
		case "leaf": return inverseOfLeafStep(session, table, step);
		case "shared": return step;
	}
}
function describeRemovals({ backupSizes }, entries) {
	const removed = entries.flatMap((entry) => backupsOf(entry, true).filter((backup) => backupSizes.has(backup) && backup.holds !== "added").map((backup) => describeBackup(backup, entry.table, backupSizes.get(backup))));
	return removed.length > 0 ? [`Removed, and backed up: ${removed.join("; ")}. redo takes this rollback back, values included.`] : [];
}
// src/database/rollback/redo.ts
/** What rollbacks have undone, and no `redo` has done again. */
function redoable(entries) {
	return entries.filter(({ state, undo }) => state === "undone" && undo?.step && !undo.isRedone);
}
function isRedoing({ state, redoes }) {
	return state === "running" && redoes !== void 0;
}
/** The entries keep their batch, unless `batch` gives them a new one, because others have come since. */
async function redo(session, reversals, batch) {
	const { report } = session;
	for (const stage of require_core.groupBy(reversals, ({ source }) => source.stage).values()) await redoStage(session, stage, batch);
	const sources = reversals.map(({ source }) => source);
	if (sources.length > 0) report.notes.push(`${session.writer ? "Done again" : "To be done again"}: ${describeBatches(sources)}.`);
}
async function redoStage(session, stage, batch) {
	const { history } = session;
	const { source: first } = stage[0];
	const possible = stage.filter((reversal) => reversal.step.kind !== "rows" || canUndoRows(session, reversal));
	const steps = possible.map((reversal) => [reversal.table, stepOf(session, reversal)]);
	const owners = await history.start(batch ?? first.batch, first.command, steps, first.undo?.at);
	const running = possible.map((reversal, index) => ({
		...reversal,
		owner: owners[index]
	}));
	await takeBack(session, running, async () => {
		for (const { table, step, source } of ofKind(running, "leaf")) await undoLeafStep(session, table, step, source.step.kind === "leaf" ? source.step.removed : []);
		await history.setProgress(owners, "applied");
		for (const { source } of stage) await history.update(source, { undo: {
			...source.undo,
			isRedone: true
		} });
	});
}
/** The entry's own step, from the table as it is now. */
function stepOf(session, reversal) {
	const { table, step, source } = reversal;
	if (step.kind !== "reshape") return source.step;
	return {
		...step,
		isOnline: void 0,
		before: session.tables.get(table) ?? null,
		after: targetOf(session, {
			...reversal,
			step
		})
	};
}
// src/database/session/connect.ts
const DRIVERS$1 = {
	sqlite: () => Promise.resolve().then(() => require("./database-sqlite-connection.js")),
	postgres: () => Promise.resolve().then(() => require("./database-postgres-connection.js")),
	mysql: () => Promise.resolve().then(() => require("./database-mysql-connection.js"))
};
/** What a server that is still starting answers. A wrong password is not among them, so it fails at once. */
const STARTING = [
	"ECONNREFUSED",
	"ECONNRESET",
	"EPIPE",
	"ETIMEDOUT",
	"EAI_AGAIN",
	"57P03",
	"PROTOCOL_CONNECTION_LOST",
	"ER_SERVER_SHUTDOWN"
];
const POLL_MS = 250;
const MIGRATOR_WAIT_MINUTES = 15;
async function connect(address, creates, { lockTimeout, connectTimeout, progress }) {
	const driver = await DRIVERS$1[address.driver]();
	const deadline = Date.now() + connectTimeout * 1e3;
	const warn = warningOnce(progress);
	address.warnings?.forEach(warn);
	for (let attempt = 1;; attempt++) try {
		return await driver.connect(address.target, {
			lockTimeout,
			creates,
			warn
		});
	} catch (error) {
		if (error instanceof require_core.CannotRun) throw error;
		if (!(STARTING.includes(require_core.codeOf(error) ?? "") || /Connection terminated|timeout expired/.test(require_core.messageOf(error))) || Date.now() >= deadline) throw new require_core.CannotRun(`Cannot connect to ${address.label}: ${require_core.messageOf(error)}`);
		if (attempt === 1) progress(`Waiting up to ${connectTimeout} s for ${address.label} to accept connections.`);
		await (0, node_timers_promises.setTimeout)(POLL_MS);
	}
}
/** Each try to connect reads the address again. */
function warningOnce(progress) {
	const warned = /* @__PURE__ */ new Set();
	return (message) => {
		if (!warned.has(message)) progress(`Warning: ${message}`);
		warned.add(message);
	};
}
/** Waits for any other migrator to finish. */
async function lock(database, label, { progress }) {
	const deadline = Date.now() + MIGRATOR_WAIT_MINUTES * 6e4;
	for (let attempt = 1; !await database.tryLock(); attempt++) {
		if (Date.now() >= deadline) throw new require_core.CannotRun(`Another migrator has held ${label} for ${MIGRATOR_WAIT_MINUTES} minutes.`);
		if (attempt === 2) progress(`Waiting for another migrator to finish with ${label}.`);
		await (0, node_timers_promises.setTimeout)(POLL_MS);
	}
}
// src/database/session/failure.ts
/** The error of a run that has failed, with what that leaves in the databases. */
function explain(error, databases, sessions, circumstances) {
	const { lockTimeout, dryRun, isSecondPart } = circumstances;
	const state = describeState(sessions, isSecondPart);
	const batch = sessions.find(({ committed }) => committed !== "nothing")?.batch;
	if (error instanceof require_core.Refusal) return withBatch(new require_core.Refusal(`${error.summary} ${state}`, error.reasons), batch);
	if (databases.some((database) => database.isLockTimeout(error))) return withBatch(new require_core.CannotRun(`A table stayed locked for ${lockTimeout} s, so the run timed out. Try again when the application is quieter, or raise --lock-timeout.\n${state}`), batch);
	if (sessions.length === 0 || dryRun) return error;
	return withBatch(new require_core.CannotRun(`${require_core.messageOf(error)}\n${state}`, { cause: error }), batch);
}
/** What a run that ends now leaves in the databases. */
function describeState(sessions, isSecondPart) {
	const labelsOf = (committed) => require_core.list(sessions.filter((session) => session.committed === committed).map(({ options }) => options.label));
	const [changed, unknown, unchanged] = [
		labelsOf("changes"),
		labelsOf("unknown"),
		labelsOf("nothing")
	];
	const [first] = sessions;
	if (!first || !(changed || unknown)) return isSecondPart ? "No seed was inserted." : "Nothing was changed.";
	const isUndoable = ![
		"rollback",
		"redo",
		"prune"
	].includes(first.options.command);
	return [
		changed && `Changes have been committed in ${changed}.`,
		unknown && `Changes may have been committed in ${unknown}, which did not answer.`,
		unchanged && `None were in ${unchanged}.`,
		`Run the command again to finish${isUndoable ? `, or rollback to undo them. Their batch is ${first.batch}` : ""}.`
	].filter(Boolean).join(" ");
}
// src/database/session/sessions.ts
function distinct(sessions) {
	return [...new Set(sessions.values())];
}
/** The batch that the command has added to, if it has. */
function batchOf(sessions) {
	return sessions.find(({ writer, history, batch }) => writer && history.standing.some((entry) => entry.batch === batch))?.batch;
}
/**
* Connects to and locks every database, runs the work, and only then commits. So a refusal or failure anywhere
* leaves every PostgreSQL and SQLite database as it was.
*/
async function withSessions(addresses, command, options, work) {
	const opened = [];
	const sessions = /* @__PURE__ */ new Map();
	tellOnInterruption(sessions, command, options);
	try {
		await require_core.heedSignals();
		await connectAll(addresses, command.createsDatabase && !options.dryRun, options, opened);
		if (!options.dryRun) await lockAll(opened, options);
		for (const { database, label, names } of opened) {
			if (options.dryRun) await database.beginReading();
			const session = await Session.open(database, {
				...options,
				...settingsOf(names, addresses),
				label,
				command: command.name,
				declared: command.declared
			});
			for (const name of names) sessions.set(name, session);
		}
		chooseBatch(distinct(sessions), command.follows);
		const result = await work(sessions);
		await noteSharedBatch(sessions);
		for (const session of distinct(sessions)) await session.commit();
		return result;
	} catch (error) {
		throw explain(error, opened.map(({ database }) => database), distinct(sessions), {
			...options,
			isSecondPart: command.follows !== void 0
		});
	} finally {
		await Promise.allSettled(opened.map(({ database }) => database.close()));
	}
}
function tellOnInterruption(sessions, { follows }, { interruption }) {
	if (!interruption) return;
	const firstPart = follows === void 0 || follows === "none" ? "" : `The migration is committed, as batch ${follows}. `;
	interruption.describe = () => firstPart + describeState(distinct(sessions), follows !== void 0);
}
/** What the addresses that lead to one database say about Leaf. */
function settingsOf(names, addresses) {
	const connections = names.filter((name) => addresses.get(name)?.leafCopies);
	const copies = connections.length > 0 ? addresses.get(connections[0])?.leafCopies : void 0;
	return {
		collation: addresses.get(names[0])?.collation,
		leafCopies: copies && {
			...copies,
			connections
		}
	};
}
/** Adds to `opened` as it goes, so that the caller can close them if a later one fails. */
async function connectAll(addresses, creates, options, opened) {
	for (const [name, address] of addresses) {
		if (creates && address.createsFolder) (0, node_fs.mkdirSync)((0, node_path.dirname)(address.target), { recursive: true });
		const database = await connect(address, creates, options);
		const twin = opened.find((other) => other.database.identity === database.identity);
		if (twin) {
			twin.names.push(name);
			await database.close();
		} else opened.push({
			database,
			label: address.label,
			names: [name]
		});
	}
}
/** In one order, so that two migrators cannot each hold what the other waits for. */
async function lockAll(opened, options) {
	const ordered = opened.toSorted((a, b) => a.database.identity < b.database.identity ? -1 : 1);
	for (const { database, label } of ordered) await lock(database, label, options);
}
/** One batch for all databases, later than any before it whatever the clock says. An interrupted one is carried on. */
function chooseBatch(sessions, follows) {
	const latest = sessions.flatMap(({ history }) => history.entries).reduce((time, { batch, undo }) => Math.max(time, Date.parse(batch), Date.parse(undo?.at ?? batch)), 0);
	const startedAt = new Date(Math.max(Date.now(), latest + 1)).toISOString();
	const unfinished = sessions.flatMap(({ history }) => history.standing.slice(-1)).find(({ state }) => state === "running");
	const joined = follows === "none" ? void 0 : follows;
	for (const session of sessions) Object.assign(session, {
		startedAt,
		batch: joined ?? unfinished?.batch ?? startedAt
	});
}
/** Tells each database which others the batch has changed, so that no rollback goes past it without them. */
async function noteSharedBatch(sessions) {
	const hasBatch = ({ history, batch }) => history.standing.some((entry) => entry.batch === batch && entry.step.kind !== "shared");
	for (const session of distinct(sessions)) {
		const connections = [...sessions].flatMap(([name, other]) => other !== session && hasBatch(other) ? [name ?? null] : []);
		if (connections.length > 0) await session.history.setState(await session.start([["", {
			kind: "shared",
			connections
		}]]), "done");
	}
}
// src/database/session/address.ts
const DRIVERS = /* @__PURE__ */ new Map([
	["postgres", "postgres"],
	["postgresql", "postgres"],
	["pgsql", "postgres"],
	["mysql", "mysql"],
	["mariadb", "mysql"]
]);
/** `source` names where the URL came from. No message repeats the URL: if it cannot be parsed, it cannot be masked. */
function parseAddress(text, source) {
	const path = /^sqlite3?:(?:\/\/)?(.+)$/s.exec(text)?.[1];
	if (path) return {
		driver: "sqlite",
		target: path,
		label: `sqlite:${path}`
	};
	const driver = DRIVERS.get(/^(\w+):\/\//.exec(text)?.[1]?.toLowerCase() ?? "");
	if (!driver) throw new require_core.CannotRun(`${source} has to start with sqlite:, postgres:// or mysql://.`);
	const written = text.replace(/^\w+/, driver).replace(/^([^/]*\/\/[^/]*@)\//, "$1localhost/");
	const url = URL.canParse(written) ? new URL(written) : void 0;
	if (!url || `${url.pathname}${url.hash}`.includes("@") || /^[^=]*@/.test(url.search) || /%(?![\da-f]{2})/i.test(url.password)) throw new require_core.CannotRun(`${source} is not a valid URL. In a password, write # as %23, / as %2F, ? as %3F and % as %25.`);
	return {
		driver,
		target: url.href,
		label: `${driver}://${url.username ? `${url.username}@` : ""}${url.host}${url.pathname}`,
		warnings: warningsAbout(url, source)
	};
}
function warningsAbout({ hash, searchParams }, source) {
	const repeated = [...new Set(searchParams.keys())].filter((name) => searchParams.getAll(name).length > 1);
	return [...hash ? [`${source} has a part after #, which has no effect. In a value, write # as %23.`] : [], ...repeated.map((name) => `${source} gives ${name} more than once. Only the last has an effect.`)];
}
const DEFAULT_PORTS = {
	postgres: "5432",
	mysql: "3306"
};
/** Judged without connecting, so two names for one server count as two. */
function isSameDatabase(a, b) {
	return a.driver === b.driver && placeOf(a) === placeOf(b);
}
function placeOf({ driver, target }) {
	if (driver === "sqlite") return (0, node_path.resolve)(target);
	const { hostname, port, pathname, searchParams } = new URL(target);
	const host = hostname.toLowerCase().replace(/^(127\.0\.0\.1|\[::1\]|)$/, "localhost");
	const overrides = [
		"host",
		"port",
		"dbname",
		"socket",
		"options"
	].map((name) => searchParams.get(name));
	return JSON.stringify([
		host,
		port || DEFAULT_PORTS[driver],
		pathname,
		...overrides
	]);
}
// src/database/session/variables.ts
/** A connection that is needed has no address. */
var NoAddress = class extends require_core.CannotRun {};
/**
* Leaf's `DB_*` variables, or with a prefix those of a named connection, such as `ANALYTICS_DB_HOST`. Laravel puts
* `DB_URL` first. Here it comes last, because the databases that were built from the others have to stay in use.
*/
function fromLeafVariables(options, prefix) {
	const variable = `${prefix}DB_URL`;
	const url = options.env[variable];
	const address = fromParts(options, prefix);
	if (!url) return address;
	if (!address) return parseAddress(url, variable);
	const warning = `${variable} has no effect while the other ${prefix}DB_* variables name ${address.label}. To use it, pass it as ${prefix}DATABASE_URL.`;
	return {
		...address,
		warnings: [warning]
	};
}
function fromParts({ env, root }, prefix) {
	const get = (name) => env[`${prefix}DB_${name}`] ?? "";
	if (!get("DATABASE") && !(prefix === "" && get("CONNECTION") === "sqlite")) return void 0;
	const driver = get("CONNECTION") || env.DB_CONNECTION || "mysql";
	if (driver === "sqlite") return {
		...parseAddress(`sqlite:${(0, node_path.resolve)(root, get("DATABASE") || "storage/app/db/database.sqlite")}`, ""),
		createsFolder: true
	};
	if (!DRIVERS.has(driver)) throw new require_core.CannotRun(`${prefix}DB_CONNECTION has to be sqlite, pgsql, mysql or mariadb.`);
	const login = [get("USERNAME"), get("PASSWORD")].map(encodeURIComponent).join(":");
	const host = (get("HOST") || "127.0.0.1").replace(/^[\da-f]*:.*:.*$/i, "[$&]") + (get("PORT") && `:${get("PORT")}`);
	const query = get("SOCKET") && `?socket=${encodeURIComponent(get("SOCKET"))}`;
	return parseAddress(`${driver}://${login}@${host}/${encodeURIComponent(get("DATABASE"))}${query}`, `The URL made from ${prefix}DB_*`);
}
function prefixOf(connection) {
	return `${connection.toUpperCase().replace(/[^A-Z\d]/g, "_")}_`;
}
function defaultAddress(options) {
	if (options.database) return parseAddress(options.database, "The database URL");
	return options.env.DATABASE_URL ? parseAddress(options.env.DATABASE_URL, "DATABASE_URL") : fromLeafVariables(options, "");
}
function namedAddress(name, options) {
	const variable = `${prefixOf(name)}DATABASE_URL`;
	const url = options.env[variable];
	if (url) return parseAddress(url, variable);
	const isLeafDefault = name === options.env.DB_CONNECTION && !options.database && !options.env.DATABASE_URL;
	return fromLeafVariables(options, prefixOf(name)) ?? (isLeafDefault ? fromLeafVariables(options, "") : void 0);
}
function addressOf(name, options) {
	if (name === void 0) return defaultAddress(options);
	const url = new Map(options.connections.map(parseConnection)).get(name);
	return url ? parseAddress(url, `The URL of ${name}`) : namedAddress(name, options);
}
/** What `DB_COLLATION` and `DB_CHARSET` give new tables. Only MySQL takes them, and only if they go together. */
function collationOf(name, { driver }, env) {
	const get = (variable) => (env[`${name === void 0 ? "" : prefixOf(name)}${variable}`] || env[variable])?.toLowerCase() || void 0;
	const [charset, collation] = [get("DB_CHARSET"), get("DB_COLLATION")];
	if (driver !== "mysql" || !charset) return driver === "mysql" ? collation : void 0;
	const [wanted, given] = [charset, collation?.split("_")[0]].map((set) => set?.replace(/^utf8mb3$/, "utf8"));
	if (wanted === given) return collation;
	return `${charset}_${charset.startsWith("utf") ? "unicode" : "general"}_ci`;
}
/**
* The address of each connection; the default one has the name `undefined`. Those in `needed` must have one. With
* `includesGiven`, the others that the options name are added, since a table may have to be dropped there.
*/
function resolveAddresses(needed, includesGiven, options) {
	const given = new Map(options.connections.map(parseConnection));
	const addresses = /* @__PURE__ */ new Map();
	for (const name of /* @__PURE__ */ new Set([...needed, ...includesGiven ? [void 0, ...given.keys()] : []])) {
		const address = addressOf(name, options);
		if (address) addresses.set(name, address);
	}
	const missing = [...needed].filter((name) => !addresses.has(name));
	if (missing.includes(void 0) || addresses.size + missing.length === 0) throw new NoAddress("No database is given. Pass --database URL, or set DATABASE_URL or Leaf's DB_* variables.");
	if (missing.length > 0) throw missingUrls(missing);
	return addresses;
}
function parseConnection(pair) {
	const [, name, url] = /^([^=:]+)=(.*)$/s.exec(pair) ?? [];
	if (name === void 0 || url === void 0) throw new require_core.CannotRun("A connection has to be given as NAME=URL.");
	return [name.trim(), url.trim()];
}
function missingUrls(names) {
	const flags = names.map((name) => `--connection ${name}=URL`).join(" ");
	const variables = require_core.list(names.map((name) => `${prefixOf(name)}DATABASE_URL`), "and", names.length);
	return new NoAddress(`No URL is given for the ${names.length > 1 ? "connections" : "connection"} ${require_core.list(names)}. Pass ${flags}, or set ${variables}.`);
}
// src/database/apply/dependents.ts
/** Runs `work`, and refuses if a view or trigger that worked before does not work after it. */
async function keepingDependents(session, work) {
	const before = await session.reader.brokenDependents?.() ?? [];
	await work();
	const broken = new Set((await brokenNow(session)).filter((dependent) => !before.includes(dependent)));
	if (broken.size > 0) throw new require_core.Refusal("The change would break what no schema declares.", [...broken].map((dependent) => `It breaks ${dependent}. Change that first.`));
}
async function brokenNow({ reader, writer, report, options }) {
	if (report.statements.length === 0) return [];
	if (writer) return await writer.brokenDependents?.() ?? [];
	try {
		return await reader.brokenDependentsAfter?.(report.statements) ?? [];
	} catch (error) {
		throw new require_core.CannotRun(`${options.label} would refuse a statement: ${require_core.messageOf(error)}`);
	}
}
// src/database/rollback/fingerprints.ts
const SAMPLE_ROWS = 30;
function isKeyed(backup) {
	return isKept(backup) && backup.key.length > 0;
}
/** Row security can hide rows even from the table's owner. */
async function readableShape({ tables, reader, dialect }, table) {
	const shape = tables.get(table);
	return shape && !await reader.errorOf(`SELECT * FROM ${dialect.quote(table)} LIMIT 0`) ? shape : void 0;
}
async function hashesOf({ reader, dialect }, shape, names) {
	const table = new LiveTable(reader, shape);
	const [key = []] = rowKeysOf(shape);
	const columns = columnsIn(shape, names);
	if (key.length === 0 || columns.every(({ name }) => key.includes(name))) return [];
	const values = columns.map((column, index) => `${table.text(column)} AS ${dialect.quote(`_${index}`)}`);
	const order = columnsIn(shape, key).map((column) => table.value(column));
	return (await reader.query(`SELECT ${values.join(", ")} FROM ${table.from()} ORDER BY ${order.join(", ")} LIMIT ${SAMPLE_ROWS}`)).map((row) => (0, node_crypto.createHash)("sha256").update(JSON.stringify(row)).digest("hex").slice(0, 12));
}
/** An entry of format 1 has no fingerprint. Its counter is all there is to go by, and only if no step came after it. */
function fingerprintOf(entry, { history }) {
	const { fingerprint, table, step, state } = entry;
	const isLast = state === "done" && !history.entries.some((other) => other.table === table && other.batch > entry.batch);
	return fingerprint ?? {
		table,
		lastNumber: isLast && step.kind === "reshape" ? step.before?.lastNumber : void 0
	};
}
/** Whether the entry's table has been replaced by another of its name. */
async function isReplaced(session, entry) {
	const { table, storageId, lastNumber, columns = [], rows = [] } = fingerprintOf(entry, session);
	const shape = entry.state === "undoing" ? void 0 : await readableShape(session, table);
	if (!shape) return false;
	if (!(lastNumber !== void 0 && shape.lastNumber !== void 0 && BigInt(shape.lastNumber) < BigInt(lastNumber)) && (storageId === void 0 || storageId === await session.reader.storageIdOf(table))) return false;
	if ((await session.reader.query(`SELECT 1 FROM ${session.dialect.quote(table)} LIMIT 1`)).length === 0) return false;
	return !(await hashesOf(session, shape, columns)).some((hash) => rows.includes(hash));
}
/** Runs `work` on these tables, and then takes their fingerprints, unless they had been replaced before. */
async function keepingFingerprints(session, tables, work) {
	const { history, writer } = session;
	const touched = new Set(tables);
	const nameOf = (entry) => entry.fingerprint?.table ?? entry.table;
	const isConcerned = (entry) => entry.backups.some(isKeyed) && touched.has(nameOf(entry));
	const replaced = /* @__PURE__ */ new Set();
	for (const entry of writer ? history.entries.filter(isConcerned) : []) if (await isReplaced(session, entry)) replaced.add(entry);
	const trusted = writer ? history.entries.filter((entry) => isConcerned(entry) && !replaced.has(entry)) : [];
	for (const entry of session.dialect.hasTransactionalDdl ? [] : trusted) await history.update(entry, { fingerprint: entry.fingerprint && {
		...entry.fingerprint,
		storageId: void 0
	} });
	await work();
	for (const { to } of session.renames) touched.add(to);
	const entries = writer ? history.entries.filter((entry) => isConcerned(entry) && !replaced.has(entry)) : [];
	const currentName = (entry) => session.renames.reduce((name, { from, to }) => name === from && !session.tables.has(name) ? to : name, nameOf(entry));
	for (const [table, own] of require_core.groupBy(entries, currentName)) {
		const fingerprint = await takeFingerprint(session, table);
		for (const entry of own) await history.update(entry, { fingerprint });
	}
}
async function takeFingerprint(session, table) {
	const shape = await readableShape(session, table);
	if (!shape) return void 0;
	const columns = writableColumns(shape);
	return {
		table,
		storageId: await session.reader.storageIdOf(table),
		lastNumber: shape.lastNumber,
		columns,
		rows: await hashesOf(session, shape, columns)
	};
}
// src/formats/leaf/parts.ts
const SWITCHES = {
	increments: true,
	timestamps: true,
	softDeletes: false,
	remember_token: false
};
/** Gives nothing for a state that cannot be read. */
async function partsOf(name, state, app) {
	const root = parseState(state);
	if (!root) return void 0;
	const relationships = require_core.child(root, "relationships");
	const models = relationships?.kind === "map" ? require_core.entriesOf(relationships).map(({ value }) => value) : require_core.itemsOf(relationships);
	const written = [
		...require_core.entriesOf(require_core.child(root, "columns")).map(({ key, value }) => ({
			key: "columns",
			text: `${inlineKey(key)}: ${inline(value)}`
		})),
		...models.map((model) => ({
			key: "relationships",
			text: inline(model)
		})),
		...Object.entries(SWITCHES).filter(([key, isOnByDefault]) => require_core.readFlag(root, key, () => {}) ?? isOnByDefault).map(([key]) => ({
			key,
			text: ""
		}))
	];
	const parts = [];
	for (const part of written) {
		const table = await readState(name, stateOf([part]), app);
		if (!table) return void 0;
		parts.push({
			...part,
			table
		});
	}
	return parts;
}
/** A state of these parts. All else, such as the seeds, is as in `original`. */
function stateOf(parts, original) {
	const under = (key) => parts.filter((part) => part.key === key).map(({ text }) => text);
	const others = require_core.entriesOf(original).filter(({ key }) => ![
		"columns",
		"relationships",
		...Object.keys(SWITCHES)
	].includes(key));
	return `${[
		...Object.entries(SWITCHES).flatMap(([key, isOnByDefault]) => {
			const isOn = under(key).length > 0;
			return isOn === isOnByDefault ? [] : `${key}: ${isOn}`;
		}),
		...under("columns").length > 0 ? ["columns:", ...under("columns").map((entry) => `  ${entry}`)] : ["columns: []"],
		...under("relationships").length > 0 ? [`relationships: [${under("relationships").join(", ")}]`] : [],
		...others.map(({ key, value }) => `${inlineKey(key)}: ${inline(value)}`)
	].join("\n")}\n`;
}
// src/database/leaf/amend.ts
/** `entries` have just been undone, or done again. */
async function amendLeafRecords(session, entries, files) {
	if (!session.writer) return;
	for (const shape of session.tables.values()) {
		const own = entries.filter(({ table, step }) => table === shape.name || step.kind === "rename" && step.from === shape.name);
		const touched = new Set(columnsTouchedBy(own, session));
		if (touched.size === 0) continue;
		const subject = {
			session,
			shape,
			touched,
			file: files.find(({ name }) => name === shape.name)
		};
		const steps = own.flatMap(({ step }) => step.kind === "leaf" ? step : []);
		await session.atomically(async () => {
			await amendRows(subject, steps.some(({ added }) => added !== null));
			await amendCopies(subject, steps.some(({ copies }) => copies));
		});
	}
}
function columnsTouchedBy(entries, { dialect }) {
	const steps = ofKind(entries, "reshape").toSorted((a, b) => a.id - b.id).map(({ step }) => step);
	const spans = [...steps, {
		before: steps[0]?.before,
		after: steps.at(-1)?.after
	}];
	return [...ofKind(entries, "rename").flatMap(({ step }) => step.columns.flat()), ...spans.flatMap(({ before, after }) => before && after ? columnsOfChange(compareShapes(before, after, dialect)) : [])];
}
function columnsOfChange(change) {
	if (!change) return [];
	const { columns, indexes } = change;
	return [...require_core.columnNames({ columns: [
		...columns.added,
		...columns.removed,
		...columns.changed.map(({ to }) => to)
	] }), ...[...indexes.added, ...indexes.removed].flatMap((index) => index.columns.length === 1 ? index.columns : [])];
}
async function amendRows(subject, wasRecorded) {
	const { session, shape } = subject;
	if (!session.tables.has("leaf_schema_history")) return;
	const rows = await rowsOf(session, shape.name);
	const state = await amended(subject, rows.map(([, , schema]) => schema), wasRecorded);
	if (state === void 0) return;
	const newest = rows.at(-1);
	if (newest) await replaceRows(session, [], [newest.with(2, state)]);
	else await addRow(session, shape.name, state);
}
async function amendCopies(subject, wasRecorded) {
	const { session, shape } = subject;
	const copies = copiesOf(session, shape.name);
	const state = await amended(subject, copies.map((copy) => copy.state), wasRecorded);
	if (state !== void 0) replaceCopies(session, shape.name, [], [{
		...copies.at(-1) ?? nextCopy([], state),
		state
	}]);
}
/** What the newest of these states has to become. Nothing if it can stay, or if Leaf has no interest in the table. */
async function amended(subject, states, wasRecorded) {
	const { shape, touched, file } = subject;
	const newest = states.at(-1) ?? (wasRecorded ? file?.leafState : void 0);
	const read = (state) => partsOf(shape.name, state, file?.leafApp ?? require_core.TODAYS_APP);
	const parts = newest === void 0 ? void 0 : await read(newest);
	if (newest === void 0 || !parts) return void 0;
	const isTouched = (part) => require_core.columnNames(part.table).some((name) => touched.has(name));
	const kept = parts.filter((part) => !isTouched(part) || fits(part, subject));
	const lacking = () => shape.columns.filter(({ name }) => touched.has(name) && !kept.some(({ table }) => require_core.columnOf(table, name)));
	if (states.length > 0 && kept.length === parts.length && lacking().length === 0) return void 0;
	for (const state of [file?.leafState ?? [], ...states.toReversed()].flat()) {
		if (lacking().length === 0) break;
		const isNeeded = ({ table }) => lacking().some(({ name }) => require_core.columnNames(table).includes(name));
		kept.push(...(await read(state) ?? []).filter((part) => isNeeded(part) && fits(part, subject)));
	}
	return stateOf([...kept, ...lacking().map((column) => describe(column, subject))], parseState(newest));
}
/** Whether the table has the part as it is written. */
function fits({ key, table }, { session: { dialect }, shape }) {
	if (key !== "columns") return table.columns.every(({ name }) => columnIn(shape, name));
	const lacksIndex = (name) => indexKindsOf(name, shape).some((kind) => !table.indexes.some(({ unique }) => unique === (kind === "unique")));
	return !compareShapes(shape, overlay(shape, declare(table, dialect), void 0, dialect).shape, dialect) && !require_core.columnNames(table).some(lacksIndex);
}
function indexKindsOf(column, { name, indexes }) {
	const exists = (kind) => indexes.some((index) => index.name === require_core.conventionalName(name, [column], kind));
	return ["unique", "index"].filter(exists);
}
/** A definition for a column that no file or record has as it is. */
function describe(column, { session, shape }) {
	const { name } = column;
	const type = (claimsFrom(session.history.standing).get(shape.name)?.columns.find((own) => own.name === name))?.type ?? session.dialect.types.typeOf(column) ?? require_core.UNTYPED;
	const definition = {
		...require_core.definitionOf(type),
		nullable: column.nullable || void 0,
		default: column.default && "value" in column.default ? column.default.value : void 0,
		...Object.fromEntries(indexKindsOf(name, shape).map((kind) => [kind, true]))
	};
	return {
		key: "columns",
		text: `${inlineKey(name)}: ${JSON.stringify(definition)}`
	};
}
// src/database/rollback/later-rows.ts
/** Whether the values written to a converted column survive the way back. */
async function laterMisfits(session, { step, backup, live, target }) {
	const { dialect, reader, options } = session;
	const { quote, types } = dialect;
	const reasons = [];
	for (const wanted of columnsIn(target, backup.converted)) {
		const column = columnIn(live, wanted.name);
		if (!column || column.type !== columnIn(step.after, wanted.name)?.type) continue;
		const [own, saved] = [live.name, backup.table].map((table) => `${quote(table)}.${quote(column.name)}`);
		const known = `SELECT ${types.asIfStored(saved, column)} FROM ${quote(backup.table)} WHERE ${saved} IS NOT NULL`;
		const rows = `(SELECT * FROM ${quote(live.name)} WHERE ${types.asIfStored(own, column)} NOT IN (${known}))`;
		const conversions = conversionsOf(live, {
			...target,
			columns: [wanted]
		}, dialect, void 0, affinityOf(wanted, dialect));
		const found = await conversionViolations(new LiveTable(reader, live, void 0, rows), conversions, step.inServerZone);
		const losses = options.allowDestructive || backup.byRollback ? [] : found.losses;
		reasons.push(...found.reasons, ...losses.map(({ table, description }) => `${table}: ${description}. Change them, or pass --allow-destructive.`));
	}
	return reasons;
}
/** SQLite enforces no type, but rewrites what goes into a column of numbers. */
function affinityOf(column, { enforcesTypes, types }) {
	const stored = types.typeOf(column);
	if (enforcesTypes || !stored || !require_core.isNumeric(stored)) return void 0;
	const type = stored.kind === "integer" ? require_core.integer(8) : {
		kind: "double",
		single: false,
		unsigned: false
	};
	return {
		columns: [{
			name: column.name,
			type,
			autoIncrement: false,
			hasComment: false,
			hasCollation: false
		}],
		indexes: [],
		foreignKeys: [],
		hasPrimaryKey: false,
		hasComment: false,
		followsFile: false
	};
}
/** `redo` runs no backfill, so it must not drop what one would read while rows still wait for it. */
async function unfilledRows({ dialect, reader }, { backup, live, target }) {
	const { byRollback, dropped, key, converted } = backup;
	const [required] = columnsIn(target, dropped).filter(needsValue);
	const source = live.columns.find(({ name }) => !columnIn(target, name));
	const isKeyed = key.length > 0 && key.every((name) => columnIn(live, name) && !converted.includes(name));
	if (!byRollback || !required || !source || !isKeyed) return [];
	const sample = await new LiveTable(reader, live).sample(isAbsentFrom(dialect, live.name, backup.table, key));
	const rows = describeSample(sample, "is new since the rollback", "are new since the rollback");
	return sample.count > 0 ? [`${live.name}: ${rows}, and would lose ${source.name} with no value for ${required.name}. Run migrate instead, which backfills.`] : [];
}
// src/database/rollback/violations.ts
/**
* Asks whether the rows fit the shapes that they would go back to. Each stage asks again as it comes, but a dry run
* needs to know too, and on MySQL a refusal is better had before the first statement. In a column that gets values back,
* only those written since can be judged.
*/
async function reversalViolations(session, all) {
	const reversals = untilRenamed(all);
	const targets = /* @__PURE__ */ new Map();
	for (const { table, step } of ofKind(reversals, "reshape")) {
		const current = targets.has(table) ? targets.get(table) : session.tables.get(table);
		targets.set(table, revert(current ?? void 0, step, session.dialect));
	}
	const reasons = [];
	for (const restore of restoresOf(session, reversals, targets)) reasons.push(...await tableInTheWay(session, restore, reversals), ...await missingParents(session, restore, all), ...await laterRowViolations(session, restore, all));
	for (const load of ofKind(reversals, "rows")) reasons.push(...await loadViolations(session, load, all));
	const shapes = judgeable(targets, session.tables, reversals);
	if (reversals.length + ofKind(all, "rename").length === all.length) reasons.push(...structuralViolations(session, session.tables, [withLastingKeys(targets, session.tables), targets]));
	return [
		...reasons,
		...lostReplicaIdentities(session.tables, targets),
		...await violationsOf(session, shapes, ofKind(reversals, "reshape"))
	];
}
/** With only the foreign keys that are never dropped on the way. */
function withLastingKeys(targets, live) {
	const lasting = (shape) => ({
		...shape,
		foreignKeys: shape.foreignKeys.filter((key) => live.get(shape.name)?.foreignKeys.includes(key))
	});
	return new Map([...targets].map(([name, shape]) => [name, shape && lasting(shape)]));
}
/** Those that name their tables and columns as they are named now. */
function untilRenamed(reversals) {
	const renamed = /* @__PURE__ */ new Set();
	return reversals.filter(({ table, step }) => {
		if (step.kind === "rename") renamed.add(step.from).add(step.to);
		const parents = step.kind === "reshape" ? (step.before?.foreignKeys ?? []).map(({ parent }) => parent) : [];
		return step.kind !== "rename" && ![table, ...parents].some((name) => renamed.has(name));
	});
}
/** The targets, cut down to what the rows that are there now can answer for. */
function judgeable(targets, live, reversals) {
	const shapes = /* @__PURE__ */ new Map();
	for (const [name, target] of targets) {
		const table = live.get(name);
		const own = reversals.filter((reversal) => reversal.table === name);
		const isRefilled = own.some(({ step }) => step.kind === "rows" || step.kind === "reshape" && !step.after);
		const rewritten = own.flatMap(toRestore).flatMap((backup) => [
			...backup.converted,
			...backup.dropped,
			backfilledColumn(backup) ?? []
		].flat());
		if (!target) shapes.set(name, null);
		else if (table && !isRefilled) shapes.set(name, withoutRestoredColumns(target, table, rewritten));
	}
	return shapes;
}
function withoutRestoredColumns(target, live, converted) {
	const isKnown = (column) => columnIn(live, column) !== void 0 && !converted.includes(column);
	return {
		...target,
		columns: target.columns.flatMap((column) => isKnown(column.name) ? column : columnIn(live, column.name) ?? []),
		primaryKey: target.primaryKey.every(isKnown) ? target.primaryKey : [],
		indexes: target.indexes.filter(({ columns }) => columns.every(isKnown)),
		foreignKeys: live.foreignKeys.filter((key) => target.foreignKeys.includes(key))
	};
}
function restoresOf({ tables }, entries, targets) {
	return ofKind(entries, "reshape").flatMap((entry) => toRestore(entry).flatMap((backup) => {
		const [saved, target] = [tables.get(backup.table), targets.get(entry.table)];
		return saved && target ? [{
			entry,
			backup,
			saved,
			target
		}] : [];
	}));
}
/** The rows as they are can answer only if no other values are put back first. */
async function laterRowViolations(session, { entry, backup, target }, all) {
	const live = session.tables.get(entry.table);
	const rewritesFirst = (other) => other.step.kind === "rows" || toRestore(other).some(({ holds, converted, dropped }) => holds === "rows" || [...converted, ...dropped].some((name) => backup.converted.includes(name)));
	const earlier = all.slice(0, all.indexOf(entry)).filter(({ table }) => table === entry.table);
	if (!live || backup.holds !== "values" || earlier.some(rewritesFirst)) return [];
	const way = {
		step: entry.step,
		backup,
		live,
		target: entry.step.before ?? target
	};
	return [...await laterMisfits(session, way), ...earlier.length > 0 ? [] : await unfilledRows(session, way)];
}
/** The rows of a dropped table are not merged into one that someone else has made since. */
async function tableInTheWay({ reader, tables }, { entry, backup }, entries) {
	const live = tables.get(entry.table);
	const isRebuiltByUs = entries.slice(0, entries.indexOf(entry)).some(({ table }) => table === entry.table);
	if (backup.holds !== "rows" || !live || isRebuiltByUs) return [];
	if ((await new LiveTable(reader, live).sample("1 = 1")).count === 0) return [];
	return [`${entry.table} has been made again since it was dropped, and has rows. Rename or empty it first.`];
}
/** Whether the values that come back still have rows to point at. */
async function missingParents(session, restore, entries) {
	const { backup, target } = restore;
	const returning = returningRows(session, restore);
	if (!returning) return [];
	const restored = backup.holds === "rows" ? backup.columns : backup.dropped;
	const getsRowsBack = (table) => entries.some((entry) => entry.table === table && (entry.step.kind !== "reshape" || toRestore(entry).length > 0));
	const reasons = [];
	for (const key of target.foreignKeys) {
		const parent = session.tables.get(key.parent);
		if (!parent || getsRowsBack(key.parent) || !key.parentColumns.every((name) => columnIn(parent, name))) continue;
		if (key.columns.every((name) => restored.includes(name))) reasons.push(...await orphans(returning, target, key, new LiveTable(session.reader, parent), parent));
	}
	return reasons;
}
/**
* Values of rows that have been deleted since do not come back. Gives nothing if no plain key tells which those are.
*/
function returningRows(session, { entry, backup, saved }) {
	const { key, converted, holds } = backup;
	const shape = {
		...saved,
		primaryKey: key
	};
	if (holds === "rows") return new LiveTable(session.reader, shape);
	const live = session.tables.get(entry.table);
	if (key.length === 0 || converted.length > 0 || !key.every((name) => columnIn(live, name))) return void 0;
	return new LiveTable(session.reader, shape, void 0, stillThere(session, backup.table, entry.table, key));
}
function stillThere({ dialect }, backup, table, key) {
	return `(SELECT * FROM ${dialect.quote(backup)} WHERE NOT ${isAbsentFrom(dialect, backup, table, key)})`;
}
/** Only a load that nothing else comes before can be judged by the rows as they are. */
async function loadViolations(session, load, all) {
	const table = session.tables.get(load.table);
	const isTouchedBefore = (name) => all.slice(0, all.indexOf(load) + 1).some((other) => other !== load && other.table === name);
	const isInStage = (name) => all.some((other) => other.table === name && other.source.stage === load.source.stage);
	if (!table || !canUndoRows(session, load) || isTouchedBefore(load.table)) return [];
	const reasons = await clashesOf(session, table, load);
	const { added } = backupsOfLoad(load);
	for (const { table: name, foreignKey } of added ? session.referrers() : []) {
		const child = session.tables.get(name);
		const isOnKey = foreignKey.parent === table.name && sameList(foreignKey.parentColumns, load.step.key);
		if (!child || !added || !isOnKey || isTouchedBefore(name) || isInStage(name)) continue;
		const { dialect, reader } = session;
		const removed = `SELECT ${nameList(dialect, added.columns)} FROM ${dialect.quote(added.table)}`;
		const sample = await new LiveTable(reader, child).sample(`(${nameList(dialect, foreignKey.columns)}) IN (${removed})`, columnsIn(child, foreignKey.columns));
		reasons.push(...describeOrphans(name, foreignKey, sample, "Change or remove them first."));
	}
	return reasons;
}
// src/database/rollback/prepare.ts
/** A run that carries on an interrupted one has been checked and agreed to before, and the tables are halfway. */
async function checkReversals(session, wanted, isResuming) {
	const reversals = [];
	const losses = [];
	for (const reversal of wanted) {
		const isForeign = reversal.backups.some(isKeyed) && await isReplaced(session, reversal.source);
		const reasonOf = (backup) => {
			if (backup.state === "pruned") return "was pruned, so its values cannot come back";
			if (isKept(backup) && !session.tables.has(backup.table)) return "is missing, so its values cannot come back";
			return isForeign && isKeyed(backup) ? "is of rows that are gone: the table has been made anew since, and the same keys now name other rows" : void 0;
		};
		const unusable = reversal.backups.filter(reasonOf);
		losses.push(...unusable.map((backup) => `${reversal.table}: the backup ${backup.table} ${reasonOf(backup)}.`));
		reversals.push({
			...reversal,
			backups: reversal.backups.map((backup) => unusable.includes(backup) ? {
				...backup,
				state: "pruned"
			} : backup)
		});
	}
	if (losses.length > 0 && !session.options.allowDestructive && !isResuming) throw new require_core.Refusal("Only the shape can be restored. Pass --allow-destructive to do that.", losses);
	session.report.notes.push(...losses);
	const violations = isResuming ? [] : await reversalViolations(session, reversals);
	if (violations.length > 0) throw new require_core.Refusal(ROWS_DO_NOT_FIT, violations);
	return {
		reversals,
		uses: usesOfAll(session, reversals)
	};
}
/** From the last to the first, so that each rename gives the uses after it the names that the tables have now. */
function usesOfAll(session, reversals) {
	let uses = [];
	for (const reversal of reversals.toReversed()) {
		const { step } = reversal;
		uses = step.kind === "rename" ? withRenames(uses, [reversed(step)]) : usesOfReversal(session, reversal).concat(uses);
	}
	return uses;
}
function usesOfReversal(session, reversal) {
	const { table, step } = reversal;
	if (step.kind === "rows") return usesOf(table, "write", "copy");
	if (step.kind !== "reshape") return [];
	return [
		...usesOfStep(step.after, step.before, session.referrers(), session.dialect),
		...toRestore(reversal).length > 0 ? usesOf(table, "write", "copy", "hold") : [],
		...recheckOf(session, step.after, step.before, { hasConsent: true }) ? usesOf(table, "hold") : []
	];
}
Object.defineProperty(exports, "DigestIndex", {
	enumerable: true,
	get: function() {
		return DigestIndex;
	}
});
Object.defineProperty(exports, "HISTORY_TABLE", {
	enumerable: true,
	get: function() {
		return HISTORY_TABLE;
	}
});
Object.defineProperty(exports, "Locks", {
	enumerable: true,
	get: function() {
		return Locks;
	}
});
Object.defineProperty(exports, "NOTHING_AROUND", {
	enumerable: true,
	get: function() {
		return NOTHING_AROUND;
	}
});
Object.defineProperty(exports, "NO_BATCH", {
	enumerable: true,
	get: function() {
		return NO_BATCH;
	}
});
Object.defineProperty(exports, "NO_RELAXATION", {
	enumerable: true,
	get: function() {
		return NO_RELAXATION;
	}
});
Object.defineProperty(exports, "NoAddress", {
	enumerable: true,
	get: function() {
		return NoAddress;
	}
});
Object.defineProperty(exports, "OWN_PREFIX", {
	enumerable: true,
	get: function() {
		return OWN_PREFIX;
	}
});
Object.defineProperty(exports, "STANDARD", {
	enumerable: true,
	get: function() {
		return STANDARD;
	}
});
Object.defineProperty(exports, "Session", {
	enumerable: true,
	get: function() {
		return Session;
	}
});
Object.defineProperty(exports, "abbreviated", {
	enumerable: true,
	get: function() {
		return abbreviated;
	}
});
Object.defineProperty(exports, "addForeignKeySql", {
	enumerable: true,
	get: function() {
		return addForeignKeySql;
	}
});
Object.defineProperty(exports, "addressOf", {
	enumerable: true,
	get: function() {
		return addressOf;
	}
});
Object.defineProperty(exports, "allowedSql", {
	enumerable: true,
	get: function() {
		return allowedSql;
	}
});
Object.defineProperty(exports, "amendLeafRecords", {
	enumerable: true,
	get: function() {
		return amendLeafRecords;
	}
});
Object.defineProperty(exports, "applyMigration", {
	enumerable: true,
	get: function() {
		return applyMigration;
	}
});
Object.defineProperty(exports, "applyRenames", {
	enumerable: true,
	get: function() {
		return applyRenames;
	}
});
Object.defineProperty(exports, "applyStage", {
	enumerable: true,
	get: function() {
		return applyStage;
	}
});
Object.defineProperty(exports, "areRelated", {
	enumerable: true,
	get: function() {
		return areRelated;
	}
});
Object.defineProperty(exports, "asXY", {
	enumerable: true,
	get: function() {
		return asXY;
	}
});
Object.defineProperty(exports, "assessColumnChange", {
	enumerable: true,
	get: function() {
		return assessColumnChange;
	}
});
Object.defineProperty(exports, "assessNewColumn", {
	enumerable: true,
	get: function() {
		return assessNewColumn;
	}
});
Object.defineProperty(exports, "assessed", {
	enumerable: true,
	get: function() {
		return assessed;
	}
});
Object.defineProperty(exports, "batchOf", {
	enumerable: true,
	get: function() {
		return batchOf;
	}
});
Object.defineProperty(exports, "batchOfFailure", {
	enumerable: true,
	get: function() {
		return batchOfFailure;
	}
});
Object.defineProperty(exports, "changesStorage", {
	enumerable: true,
	get: function() {
		return changesStorage;
	}
});
Object.defineProperty(exports, "checkReversals", {
	enumerable: true,
	get: function() {
		return checkReversals;
	}
});
Object.defineProperty(exports, "claimsFrom", {
	enumerable: true,
	get: function() {
		return claimsFrom;
	}
});
Object.defineProperty(exports, "clauses", {
	enumerable: true,
	get: function() {
		return clauses;
	}
});
Object.defineProperty(exports, "collationOf", {
	enumerable: true,
	get: function() {
		return collationOf;
	}
});
Object.defineProperty(exports, "columnIn", {
	enumerable: true,
	get: function() {
		return columnIn;
	}
});
Object.defineProperty(exports, "columnRenameHint", {
	enumerable: true,
	get: function() {
		return columnRenameHint;
	}
});
Object.defineProperty(exports, "columnsIn", {
	enumerable: true,
	get: function() {
		return columnsIn;
	}
});
Object.defineProperty(exports, "createIndexSql", {
	enumerable: true,
	get: function() {
		return createIndexSql;
	}
});
Object.defineProperty(exports, "defaultSql", {
	enumerable: true,
	get: function() {
		return defaultSql;
	}
});
Object.defineProperty(exports, "describeBatches", {
	enumerable: true,
	get: function() {
		return describeBatches;
	}
});
Object.defineProperty(exports, "describeColumn", {
	enumerable: true,
	get: function() {
		return describeColumn;
	}
});
Object.defineProperty(exports, "describeComment", {
	enumerable: true,
	get: function() {
		return describeComment;
	}
});
Object.defineProperty(exports, "discardEmptyBackups", {
	enumerable: true,
	get: function() {
		return discardEmptyBackups;
	}
});
Object.defineProperty(exports, "distinct", {
	enumerable: true,
	get: function() {
		return distinct;
	}
});
Object.defineProperty(exports, "emptyShape", {
	enumerable: true,
	get: function() {
		return emptyShape;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "exceedsLimit", {
	enumerable: true,
	get: function() {
		return exceedsLimit;
	}
});
Object.defineProperty(exports, "finalShapes", {
	enumerable: true,
	get: function() {
		return finalShapes;
	}
});
Object.defineProperty(exports, "followRoute", {
	enumerable: true,
	get: function() {
		return followRoute;
	}
});
Object.defineProperty(exports, "foreignKeySql", {
	enumerable: true,
	get: function() {
		return foreignKeySql;
	}
});
Object.defineProperty(exports, "holdsAllOf", {
	enumerable: true,
	get: function() {
		return holdsAllOf;
	}
});
Object.defineProperty(exports, "inPieces", {
	enumerable: true,
	get: function() {
		return inPieces;
	}
});
Object.defineProperty(exports, "inline", {
	enumerable: true,
	get: function() {
		return inline;
	}
});
Object.defineProperty(exports, "isRedoing", {
	enumerable: true,
	get: function() {
		return isRedoing;
	}
});
Object.defineProperty(exports, "isSameDatabase", {
	enumerable: true,
	get: function() {
		return isSameDatabase;
	}
});
Object.defineProperty(exports, "isUndoing", {
	enumerable: true,
	get: function() {
		return isUndoing;
	}
});
Object.defineProperty(exports, "isUnvalidated", {
	enumerable: true,
	get: function() {
		return isUnvalidated;
	}
});
Object.defineProperty(exports, "keepingDependents", {
	enumerable: true,
	get: function() {
		return keepingDependents;
	}
});
Object.defineProperty(exports, "keepingFingerprints", {
	enumerable: true,
	get: function() {
		return keepingFingerprints;
	}
});
Object.defineProperty(exports, "mentions", {
	enumerable: true,
	get: function() {
		return mentions;
	}
});
Object.defineProperty(exports, "nameList", {
	enumerable: true,
	get: function() {
		return nameList;
	}
});
Object.defineProperty(exports, "ofKind", {
	enumerable: true,
	get: function() {
		return ofKind;
	}
});
Object.defineProperty(exports, "pairByName", {
	enumerable: true,
	get: function() {
		return pairByName;
	}
});
Object.defineProperty(exports, "pairUp", {
	enumerable: true,
	get: function() {
		return pairUp;
	}
});
Object.defineProperty(exports, "planRoute", {
	enumerable: true,
	get: function() {
		return planRoute;
	}
});
Object.defineProperty(exports, "planShapes", {
	enumerable: true,
	get: function() {
		return planShapes;
	}
});
Object.defineProperty(exports, "prepareDrop", {
	enumerable: true,
	get: function() {
		return prepareDrop;
	}
});
Object.defineProperty(exports, "prepareMigration", {
	enumerable: true,
	get: function() {
		return prepareMigration;
	}
});
Object.defineProperty(exports, "pruneBackups", {
	enumerable: true,
	get: function() {
		return pruneBackups;
	}
});
Object.defineProperty(exports, "recordForLeaf", {
	enumerable: true,
	get: function() {
		return recordForLeaf;
	}
});
Object.defineProperty(exports, "redo", {
	enumerable: true,
	get: function() {
		return redo;
	}
});
Object.defineProperty(exports, "redoable", {
	enumerable: true,
	get: function() {
		return redoable;
	}
});
Object.defineProperty(exports, "renamedColumn", {
	enumerable: true,
	get: function() {
		return renamedColumn;
	}
});
Object.defineProperty(exports, "replaceAll", {
	enumerable: true,
	get: function() {
		return replaceAll;
	}
});
Object.defineProperty(exports, "resolveAddresses", {
	enumerable: true,
	get: function() {
		return resolveAddresses;
	}
});
Object.defineProperty(exports, "reversalsOf", {
	enumerable: true,
	get: function() {
		return reversalsOf;
	}
});
Object.defineProperty(exports, "reversalsOfRollback", {
	enumerable: true,
	get: function() {
		return reversalsOfRollback;
	}
});
Object.defineProperty(exports, "runSyncs", {
	enumerable: true,
	get: function() {
		return runSyncs;
	}
});
Object.defineProperty(exports, "sameSet", {
	enumerable: true,
	get: function() {
		return sameSet;
	}
});
Object.defineProperty(exports, "selectNothing", {
	enumerable: true,
	get: function() {
		return selectNothing;
	}
});
Object.defineProperty(exports, "shifted", {
	enumerable: true,
	get: function() {
		return shifted;
	}
});
Object.defineProperty(exports, "standardCreateCopy", {
	enumerable: true,
	get: function() {
		return standardCreateCopy;
	}
});
Object.defineProperty(exports, "standardCreateTrigger", {
	enumerable: true,
	get: function() {
		return standardCreateTrigger;
	}
});
Object.defineProperty(exports, "standardCurrentTime", {
	enumerable: true,
	get: function() {
		return standardCurrentTime;
	}
});
Object.defineProperty(exports, "standardNumberRows", {
	enumerable: true,
	get: function() {
		return standardNumberRows;
	}
});
Object.defineProperty(exports, "standardUpdate", {
	enumerable: true,
	get: function() {
		return standardUpdate;
	}
});
Object.defineProperty(exports, "stringsIn", {
	enumerable: true,
	get: function() {
		return stringsIn;
	}
});
Object.defineProperty(exports, "summarise", {
	enumerable: true,
	get: function() {
		return summarise;
	}
});
Object.defineProperty(exports, "tableBody", {
	enumerable: true,
	get: function() {
		return tableBody;
	}
});
Object.defineProperty(exports, "tableRenameHint", {
	enumerable: true,
	get: function() {
		return tableRenameHint;
	}
});
Object.defineProperty(exports, "tablesFor", {
	enumerable: true,
	get: function() {
		return tablesFor;
	}
});
Object.defineProperty(exports, "undo", {
	enumerable: true,
	get: function() {
		return undo;
	}
});
Object.defineProperty(exports, "usesOf", {
	enumerable: true,
	get: function() {
		return usesOf;
	}
});
Object.defineProperty(exports, "usesOfRoute", {
	enumerable: true,
	get: function() {
		return usesOfRoute;
	}
});
Object.defineProperty(exports, "withBatch", {
	enumerable: true,
	get: function() {
		return withBatch;
	}
});
Object.defineProperty(exports, "withChanges", {
	enumerable: true,
	get: function() {
		return withChanges;
	}
});
Object.defineProperty(exports, "withHazard", {
	enumerable: true,
	get: function() {
		return withHazard;
	}
});
Object.defineProperty(exports, "withKeyNames", {
	enumerable: true,
	get: function() {
		return withKeyNames;
	}
});
Object.defineProperty(exports, "withSessions", {
	enumerable: true,
	get: function() {
		return withSessions;
	}
});
Object.defineProperty(exports, "writableColumns", {
	enumerable: true,
	get: function() {
		return writableColumns;
	}
});
