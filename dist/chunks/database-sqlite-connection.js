"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
const require_dialect = require("./database-sqlite-dialect.js");
const require_driver = require("./database-sqlite-driver.js");
// src/database/sqlite/table-sql.ts
const TOKEN = /\s+|--[^\n]*|\/\*.*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\p{L}\d_$]+|./gsu;
/** Splits SQL into tokens, with each outermost pair of parentheses and its content as one. Comments are dropped. */
function tokenize(sql) {
	const tokens = [];
	let depth = 0;
	for (const [token] of sql.matchAll(TOKEN)) {
		const text = /^(--|\/\*)/.test(token) ? " " : token;
		if (depth > 0) tokens[tokens.length - 1] += text;
		else if (text.trim() !== "") tokens.push(text);
		depth += Number(token === "(") - Number(token === ")");
	}
	return tokens;
}
function unquote(name) {
	const mark = name[0] ?? "";
	return `"'\`[`.includes(mark) ? name.slice(1, -1).replaceAll(mark + mark, mark) : name;
}
function definitionsIn(body) {
	const definitions = [[]];
	for (const token of tokenize(body.slice(1, -1))) if (token === ",") definitions.push([]);
	else definitions.at(-1)?.push(token);
	return definitions;
}
const is = (token, ...words) => words.includes(token?.toUpperCase() ?? "");
function readTableSql(sql) {
	const tokens = tokenize(sql);
	const bodyAt = tokens.findIndex((token) => token.startsWith("("));
	const definitions = definitionsIn(tokens[bodyAt] ?? "()");
	const isConstraint = ([first]) => is(first, "CONSTRAINT", "PRIMARY", "UNIQUE", "CHECK", "FOREIGN");
	const checks = definitions.filter((definition) => isConstraint(definition) && definition.some((token) => is(token, "CHECK")));
	const deferred = definitions.filter((definition) => definition.some((token) => is(token, "DEFERRED"))).map((definition) => isConstraint(definition) ? tokenize(definition.find((token) => token.startsWith("("))?.slice(1, -1) ?? "") : definition);
	return {
		columns: definitions.filter((definition) => !isConstraint(definition)).map(readColumn),
		constraints: checks.map((definition) => ({
			name: definition.join(" "),
			sql: definition.join(" ")
		})),
		hasAutoIncrement: [...sql.matchAll(TOKEN)].some(([token]) => is(token, "AUTOINCREMENT")),
		hasConflictClause: definitions.some((definition) => / ON CONFLICT /i.test(definition.filter((token) => /^\w+$/.test(token)).join(" "))),
		deferred: deferred.map(([name = ""]) => unquote(name)),
		options: tokens.slice(bodyAt + 1).join(" ") || void 0
	};
}
function readColumn([name = "", ...tokens]) {
	const column = {};
	const extras = [];
	tokens.forEach((token, index) => {
		const next = tokens[index + 1] ?? "";
		if (is(token, "COLLATE")) column.collation = unquote(next);
		if (is(token, "AS")) extras.push(`AS ${next}${is(tokens[index + 2], "STORED") ? " STORED" : ""}`);
		if (!is(token, "CHECK")) return;
		const [subject = "", operator, values = "", rest] = tokenize(next.slice(1, -1));
		if (unquote(subject) === unquote(name) && is(operator, "IN") && !rest && /^\([\s,]*\)$/.test(values.replace(/'(?:[^']|'')*'/g, "")) && !column.allowed) column.allowed = require_migrations.stringsIn(values);
		else extras.push(`CHECK ${next}`);
	});
	return extras.length > 0 ? {
		...column,
		extra: extras.join(" ")
	} : column;
}
// src/database/sqlite/introspect.ts
const { literal: literal$1 } = require_migrations.STANDARD;
function introspect(query) {
	const objects = query("SELECT type, name, tbl_name, coalesce(sql, '') FROM sqlite_master ORDER BY name");
	const definitions = new Map(objects.filter(([type]) => type === "index").map(([, name, , sql]) => [name, sql]));
	const tables = objects.filter(([type, name, , sql]) => type === "table" && !name.startsWith("sqlite_") && !/^CREATE VIRTUAL/i.test(sql)).map(([, name, , sql]) => readTable(name, sql, definitions, query));
	const byLowerName = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
	for (const [type, name, table, sql] of objects) if (type === "trigger") byLowerName.get(table.toLowerCase())?.triggers.push({
		name,
		sql
	});
	for (const key of tables.flatMap((table) => table.foreignKeys)) {
		const parent = byLowerName.get(key.parent.toLowerCase());
		key.parent = parent?.name ?? key.parent;
		if (key.parentColumns.includes("")) key.parentColumns = parent?.primaryKey ?? [];
	}
	const views = objects.filter(([type]) => type === "view").map(([, name, , sql]) => ({
		name,
		sql
	}));
	return {
		tables: new Map(tables.map((table) => [table.name, table])),
		views,
		externalReferrers: []
	};
}
function readTable(name, sql, definitions, query) {
	const written = readTableSql(sql);
	const rows = query(`SELECT name, lower(type), "notnull", coalesce(dflt_value, 'NULL'), pk, hidden FROM pragma_table_xinfo(${literal$1(name)})`);
	const primaryKey = rows.filter((row) => row[4] !== "0").sort((a, b) => Number(a[4]) - Number(b[4])).map(([column]) => column);
	const columns = rows.map(([column = "", type = "", required, value = "", key, hidden], index) => {
		const isRowId = key !== "0" && primaryKey.length === 1 && type === "integer";
		return {
			name: column,
			type,
			nullable: required === "0" && key === "0",
			autoIncrement: isRowId && written.hasAutoIncrement,
			default: readDefault(value),
			generated: hidden !== "0" || void 0,
			isRowId: isRowId || void 0,
			...written.columns[index]
		};
	});
	return {
		...require_migrations.emptyShape(name),
		columns,
		primaryKey,
		indexes: readIndexes(name, columns, definitions, query),
		foreignKeys: readForeignKeys(name, written.deferred, query),
		constraints: written.constraints,
		options: written.options,
		definition: sql,
		lastNumber: written.hasAutoIncrement ? query(`SELECT seq FROM sqlite_sequence WHERE name = ${literal$1(name)}`)[0]?.[0] : void 0,
		hazard: written.hasConflictClause ? "on conflict" : void 0
	};
}
function readDefault(sql) {
	if (/^null$/i.test(sql)) return void 0;
	if (/^'(?:[^']|'')*'$/.test(sql)) return { value: require_migrations.stringsIn(sql)[0] };
	if (/^"[^"]*"$/.test(sql)) return { value: sql.slice(1, -1) };
	if (/^(true|false)$/i.test(sql)) return { value: /^t/i.test(sql) ? "1" : "0" };
	return /^[+-]?[\d.]+$/.test(sql) ? {
		value: sql,
		isBare: true
	} : { expression: sql };
}
function readIndexes(table, all, definitions, query) {
	return query(`SELECT name, "unique", origin, partial FROM pragma_index_list(${literal$1(table)}) WHERE origin <> 'pk' ORDER BY name`).map(([name = "", unique, origin, partial]) => {
		const parts = query(`SELECT coalesce(name, ''), "desc" FROM pragma_index_xinfo(${literal$1(name)}) WHERE key ORDER BY seqno`);
		const sql = definitions.get(name) ?? "";
		if (origin === "u" || partial === "0" && !/\bcollate\b/i.test(sql) && parts.every(([column, descends]) => column !== "" && descends === "0")) return {
			name,
			columns: parts.map(([column]) => column),
			unique: unique === "1",
			isConstraint: origin === "u" || void 0
		};
		return {
			name,
			columns: all.map((column) => column.name).filter((column) => require_migrations.mentions(sql.slice(sql.indexOf("(")), column)),
			unique: unique === "1",
			definition: sql
		};
	});
}
function readForeignKeys(table, deferred, query) {
	const keys = /* @__PURE__ */ new Map();
	const sql = `SELECT id, "table", "from", coalesce("to", ''), lower(on_delete), lower(on_update) FROM pragma_foreign_key_list(${literal$1(table)}) ORDER BY id DESC, seq`;
	for (const [id = "", parent = "", column = "", parentColumn = "", onDelete, onUpdate] of query(sql)) {
		const key = keys.get(id) ?? {
			name: "",
			columns: [],
			parent,
			parentColumns: [],
			onDelete,
			onUpdate,
			extra: deferred.includes(column) ? "DEFERRABLE INITIALLY DEFERRED" : void 0
		};
		keys.set(id, {
			...key,
			columns: [...key.columns, column],
			parentColumns: [...key.parentColumns, parentColumn]
		});
	}
	return [...keys.values()];
}
// src/database/sqlite/dependents.ts
const { quote: quote$1, literal } = require_migrations.STANDARD;
function probesFor(query) {
	const { tables, views } = introspect(query);
	const probes = views.map(({ name, sql }) => ({
		subject: `the view ${name}`,
		sql: `SELECT * FROM ${quote$1(name)}`,
		source: sql
	}));
	for (const table of [...tables.values()].filter(({ triggers }) => triggers.length > 0)) {
		const name = quote$1(table.name);
		const settings = require_migrations.writableColumns(table).map((column) => `${quote$1(column)} = NULL`);
		const source = table.triggers.map(({ sql }) => sql).join("\n");
		for (const sql of [
			`INSERT INTO ${name} DEFAULT VALUES`,
			`UPDATE ${name} SET ${settings.join()}`,
			`DELETE FROM ${name}`
		]) probes.push({
			subject: `a trigger on ${table.name}`,
			sql,
			source
		});
	}
	return probes;
}
/** Compiles each view and trigger without running it. A name in double quotes that is no column becomes a text. */
function brokenDependents(query) {
	return probesFor(query).flatMap(({ subject, sql, source }) => {
		try {
			return query(`EXPLAIN ${sql}`).flatMap(([, opcode, , , , text = ""]) => opcode === "String8" ? text : []).filter((text) => source.includes(quote$1(text)) && !source.includes(literal(text))).map((text) => `${subject} (${quote$1(text)} is no column, and is read as a text)`);
		} catch (error) {
			return [`${subject} (${require_core.messageOf(error)})`];
		}
	});
}
/** Gives an empty database the tables, indexes, views and triggers of another. */
function copySchema(query, copy) {
	const objects = query("SELECT name, sql FROM sqlite_master WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY type <> 'table', type = 'trigger', rowid");
	for (const [, sql = ""] of objects) try {
		copy.exec(sql);
	} catch {}
}
// src/database/sqlite/connection.ts
const { quote } = require_dialect.sqlite;
const BATCH_ROWS = 5e3;
async function connect(path, { lockTimeout, creates, warn }) {
	const parameters = /\?\w+=.*$/.exec(path)?.[0];
	if (parameters) warn(`A SQLite address has no parameters, so ${parameters} counts as a part of the file's name.`);
	const driver = await require_driver.loadDriver();
	const isFile = path !== ":memory:" && (creates || (0, node_fs.existsSync)(path));
	if (path !== ":memory:" && !isFile) warn(`There is no file ${(0, node_path.resolve)(path)} yet, so the database counts as empty.`);
	const open = (file) => new driver.DatabaseSync(file, { enableDoubleQuotedStringLiterals: true });
	const handle = open(isFile ? path : ":memory:");
	handle.exec(`PRAGMA busy_timeout = ${lockTimeout * 1e3}; PRAGMA foreign_keys = OFF`);
	require_dialect.addHashFunction(handle);
	return new SqliteDatabase(handle, isFile ? (0, node_fs.realpathSync)(path) : path, open);
}
function toText(value) {
	if (typeof value === "number") return Number.isFinite(value) ? require_core.inPlainDigits(String(value)) : String(value);
	if (value === null) return null;
	return value instanceof Uint8Array ? Buffer.from(value).toString() : String(value);
}
function binderFor(type) {
	if (require_dialect.affinityOf(type) !== "real" && type !== "numeric") return (value) => require_dialect.storedValue(value, type);
	return (value) => /^-?\d+$/.test(value) || Math.abs(Number(value)) < 1e-15 ? value : Number(value);
}
function toTexts(row) {
	return row.map(toText);
}
function prepare(handle, sql) {
	const statement = handle.prepare(sql);
	statement.setReadBigInts(true);
	statement.setReturnArrays(true);
	return statement;
}
function queryOf(handle) {
	return (sql) => prepare(handle, sql).all().map(toTexts);
}
var SqliteDatabase = class {
	handle;
	identity;
	open;
	dialect = require_dialect.sqlite;
	traits = {};
	lock;
	streaming;
	constructor(handle, identity, open) {
		this.handle = handle;
		this.identity = identity;
		this.open = open;
	}
	async run(sql) {
		this.handle.exec(sql);
	}
	async query(sql) {
		return queryOf(this.handle)(sql);
	}
	errorOf(sql) {
		return this.run(sql).then(() => void 0, require_core.messageOf);
	}
	tryQuery(sql) {
		return this.query(sql).catch((error) => {
			if (this.isLockTimeout(error) || !this.handle.isTransaction) throw error;
		});
	}
	async *stream(sql) {
		this.streaming = prepare(this.handle, sql);
		let batch = [];
		for (const row of this.streaming.iterate()) {
			if (batch.push(toTexts(row)) < BATCH_ROWS) continue;
			yield batch;
			batch = [];
		}
		yield batch;
	}
	async insert(table, columns, rows) {
		const names = require_migrations.nameList(require_dialect.sqlite, columns.map(({ name }) => name));
		const statement = this.handle.prepare(`INSERT INTO ${quote(table)} (${names}) VALUES (${columns.map(() => "?").join()})`);
		const binders = columns.map(({ type }) => binderFor(type));
		let inserted = 0;
		for (const row of rows) {
			statement.run(...binders.map((bind, index) => row[index] === null ? null : bind(row[index])));
			if (++inserted % BATCH_ROWS === 0) await require_core.heedSignals();
		}
	}
	async introspect() {
		return introspect(queryOf(this.handle));
	}
	/** A table that is made again may get its old page back, so all else that could tell counts too. */
	async storageIdOf(table) {
		const name = require_dialect.sqlite.literal(table);
		const facts = await this.query(`SELECT rowid, rootpage, sql FROM sqlite_master WHERE name = ${name}`);
		if ((await this.query("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'")).length > 0) facts.push(...await this.query(`SELECT rowid FROM sqlite_sequence WHERE name = ${name}`));
		return (0, node_crypto.createHash)("sha256").update(facts.join()).digest("hex").slice(0, 16);
	}
	/** A lock on a file of its own, so that a migrator is waited for while an application's lock soon times out. */
	async tryLock() {
		const name = (0, node_crypto.createHash)("sha256").update(`${process.getuid?.() ?? -1} ${this.identity}`).digest("hex").slice(0, 16);
		this.lock ??= this.open((0, node_path.join)((0, node_os.tmpdir)(), `schemagate-${name}.lock`));
		try {
			this.lock.exec("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
		} catch (error) {
			if (this.isLockTimeout(error)) return false;
			throw error;
		}
		await this.begin();
		return true;
	}
	beginReading() {
		return this.run("BEGIN");
	}
	async begin() {
		await this.run("BEGIN IMMEDIATE");
	}
	commit() {
		return this.run("COMMIT");
	}
	rollBack() {
		return this.run("ROLLBACK");
	}
	async close() {
		for (const handle of [this.handle, this.lock]) {
			if (handle?.isTransaction) handle.exec("ROLLBACK");
			handle?.close();
		}
	}
	isLockTimeout(error) {
		return require_core.messageOf(error).includes("database is locked");
	}
	isConnectionLost() {
		return false;
	}
	async brokenDependents() {
		return brokenDependents(queryOf(this.handle));
	}
	async brokenDependentsAfter(statements) {
		const copy = this.open(":memory:");
		try {
			copy.exec("PRAGMA foreign_keys = OFF");
			copySchema(queryOf(this.handle), copy);
			const brokenByCopying = brokenDependents(queryOf(copy));
			for (const sql of statements) copy.exec(sql);
			return brokenDependents(queryOf(copy)).filter((dependent) => !brokenByCopying.includes(dependent));
		} finally {
			copy.close();
		}
	}
};
exports.connect = connect;
