"use strict";
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
let node_crypto = require("node:crypto");
// src/database/sqlite/row-hash.ts
const HASH = `${require_migrations.OWN_PREFIX}_hash`;
/** SQLite has no hash function. This one lasts as long as the connection. */
function addHashFunction(handle) {
	handle.function(HASH, (text) => BigInt.asIntN(64, BigInt(`0x${(0, node_crypto.hash)("sha256", String(text)).slice(0, 16)}`)));
}
/** `quote` stops at a NUL character, so the length in bytes goes with it. */
const rowHash = (cells) => {
	const parts = cells.map(({ value }) => `quote(${value}) || ':' || ifnull(length(CAST(${value} AS BLOB)), '')`);
	return `${HASH}(${parts.join(" || ',' || ")})`;
};
// src/database/sqlite/types.ts
/** SQLite keeps a number as a double, which holds this many decimal digits. */
const EXACT_DIGITS = 15;
function affinityOf(type) {
	if (/int/.test(type)) return "integer";
	if (/char|clob|text/.test(type)) return "text";
	if (/blob|^$/.test(type)) return "blob";
	return /real|floa|doub/.test(type) ? "real" : "numeric";
}
function nameOf(type, exact) {
	switch (type.kind) {
		case "integer":
		case "year": return "integer";
		case "decimal": return exact && type.precision > EXACT_DIGITS ? "text" : "numeric";
		case "boolean": return "tinyint(1)";
		case "datetime":
		case "timestamp": return "datetime";
		case "binary": return "blob";
		case "text":
		case "json":
		case "jsonb":
		case "untyped":
		case "vector":
		case "tsvector": return "text";
		case "float":
		case "double":
		case "date":
		case "time":
		case "point":
		case "geometry":
		case "geography": return type.kind;
		case "char":
		case "string":
		case "enum":
		case "set":
		case "uuid":
		case "ip":
		case "mac": return "varchar";
	}
}
const NAMED_TYPES = /* @__PURE__ */ new Map([
	["tinyint(1)", { kind: "boolean" }],
	["boolean", { kind: "boolean" }],
	["date", { kind: "date" }],
	["datetime", require_core.clock("datetime", 6)],
	["timestamp", require_core.clock("datetime", 6)],
	["time", require_core.clock("time", 6)],
	["point", { kind: "point" }]
]);
const TYPES_BY_AFFINITY = {
	integer: require_core.integer(8),
	text: {
		kind: "text",
		size: "long"
	},
	real: {
		kind: "double",
		single: false,
		unsigned: false
	},
	numeric: {
		kind: "decimal",
		precision: 640,
		scale: 330,
		unsigned: false
	},
	blob: void 0
};
function typeOf({ type, allowed }) {
	return allowed ? {
		kind: "enum",
		values: allowed
	} : NAMED_TYPES.get(type) ?? TYPES_BY_AFFINITY[affinityOf(type)];
}
/** SQLite has no points. We keep them as well-known text, which has x first. */
function storedValue(value, type) {
	return type === "point" ? `POINT(${require_migrations.asXY(value, " ")})` : value;
}
const types = {
	store: (type, exact) => ({
		type: nameOf(type, exact),
		...type.kind === "enum" ? { allowed: type.values } : {}
	}),
	typeOf,
	serves: (live, wanted) => require_migrations.sameSet(live.allowed, wanted.allowed) && (affinityOf(live.type) === affinityOf(wanted.type) || typeOf(live)?.kind === typeOf(wanted)?.kind),
	canReference: () => true,
	roundsToDouble: ({ type }) => type === "numeric",
	readsOffsets: false,
	currentTime: require_migrations.standardCurrentTime,
	defaultOf: (value, type) => ({ value: storedValue(value, type.kind) }),
	asText: (value, { type }) => type === "point" ? `rtrim(substr(${value}, instr(${value}, ' ') + 1), ')') || ' ' || substr(${value}, 7, instr(${value}, ' ') - 7)` : value,
	asIfStored: (value, column) => [
		"integer",
		"decimal",
		"double"
	].includes(typeOf(column)?.kind ?? "") ? `(CAST(${value} AS NUMERIC) + 0)` : `CAST(${value} AS TEXT)`,
	asCollated: (value, { column }) => `${value} COLLATE ${require_migrations.STANDARD.quote(column.collation ?? "BINARY")}`,
	asHex: (value) => `CASE WHEN ${value} IS NOT NULL THEN hex(${value}) END`,
	anyAsText: (value) => value,
	asAssigned: (value) => value.replace(/'[^']*'|"([^"`]*)"(?!")/g, (token, name) => name ? `\`${name}\`` : token),
	isZoned: () => false
};
// src/database/sqlite/dialect.ts
const { quote, literal } = require_migrations.STANDARD;
const ROW_ID = ["_rowid_"];
const REBUILT = `${require_migrations.OWN_PREFIX}_rebuild`;
function columnSql(column) {
	const value = require_migrations.defaultSql(require_migrations.STANDARD, column);
	return require_migrations.clauses(quote(column.name), column.type, column.autoIncrement && "PRIMARY KEY AUTOINCREMENT", column.allowed && require_migrations.allowedSql(require_migrations.STANDARD, column), !column.nullable && "NOT NULL", value && `DEFAULT ${value}`, column.collation && `COLLATE ${quote(column.collation)}`, column.extra);
}
function tableSql(shape, name) {
	const hasKeyClause = shape.primaryKey.length > 0 && !shape.columns.some((column) => column.autoIncrement);
	const definitions = [
		...shape.columns.map(columnSql),
		...hasKeyClause ? [`PRIMARY KEY (${require_migrations.nameList(require_migrations.STANDARD, shape.primaryKey)})`] : [],
		...shape.indexes.filter((index) => index.isConstraint).map((index) => `UNIQUE (${require_migrations.nameList(require_migrations.STANDARD, index.columns)})`),
		...shape.foreignKeys.map((key) => require_migrations.foreignKeySql(require_migrations.STANDARD, key)),
		...shape.constraints.map(({ sql }) => sql)
	];
	return require_migrations.clauses(`CREATE TABLE ${quote(name)} ${require_migrations.tableBody(definitions)}`, shape.options);
}
function createIndexes({ name, indexes }) {
	return indexes.filter((index) => !index.isConstraint).map((index) => require_migrations.createIndexSql(require_migrations.STANDARD, name, index));
}
/** ALTER TABLE can add only a column whose value is the same constant in every row. */
function canAppend(column) {
	return !column.autoIncrement && !column.extra && (column.default ? "value" in column.default : column.nullable);
}
function alterTable(tableChange) {
	const { to, columns, indexes, foreignKeys, constraints } = tableChange;
	const dropped = [...indexes.removed, ...indexes.renamed.map(([from]) => from)];
	const created = [...indexes.added, ...indexes.renamed.map(([, renamed]) => renamed)];
	if (tableChange.changesPrimaryKey || !columns.added.every(canAppend) || [...dropped, ...created].some((index) => index.isConstraint) || [
		columns.removed,
		columns.changed,
		foreignKeys.added,
		foreignKeys.removed,
		constraints.added,
		constraints.removed
	].some((items) => items.length > 0)) return rebuild(tableChange);
	return [
		...dropped.map((index) => `DROP INDEX ${quote(index.name)}`),
		...columns.added.map((column) => `ALTER TABLE ${quote(to.name)} ADD COLUMN ${columnSql(column)}`),
		...created.map((index) => require_migrations.withHazard("scans", require_migrations.createIndexSql(require_migrations.STANDARD, to.name, index)))
	];
}
/** The procedure of SQLite's manual. Foreign keys are off for the whole connection, so no drop cascades. */
function rebuild({ from, to, addedTriggers }) {
	if (from.hazard === "on conflict") throw new require_core.Refusal(`${from.name} has an ON CONFLICT clause, which rebuilding it would lose. Make this change by hand.`);
	const copied = to.columns.filter((column) => !column.generated && require_migrations.columnIn(from, column.name));
	const values = copied.map((column) => converted(require_migrations.columnIn(from, column.name), column));
	const keepsCounter = [from, to].every((shape) => shape.columns.some((column) => column.autoIncrement));
	const [targets, sources] = copied.length > 0 ? [require_migrations.nameList(require_migrations.STANDARD, copied.map(({ name }) => name)), values.join(", ")] : ["rowid", "rowid"];
	return [
		tableSql(to, REBUILT),
		...keepsCounter ? [`INSERT INTO sqlite_sequence (name, seq) SELECT ${literal(REBUILT)}, seq FROM sqlite_sequence WHERE name = ${literal(from.name)}`] : [],
		require_migrations.withHazard("rewrites", `INSERT INTO ${quote(REBUILT)} (${targets}) SELECT ${sources} FROM ${quote(from.name)}`),
		`DROP TABLE ${quote(from.name)}`,
		"PRAGMA legacy_alter_table = ON",
		`ALTER TABLE ${quote(REBUILT)} RENAME TO ${quote(to.name)}`,
		"PRAGMA legacy_alter_table = OFF",
		...createIndexes(to),
		...to.triggers.filter((trigger) => !addedTriggers.includes(trigger)).map(({ sql }) => sql)
	];
}
/** Left to itself, SQLite turns 2 into '2.0' and rounds other numbers to 15 digits on their way into text. */
function converted(from, to) {
	const value = quote(from.name);
	if (affinityOf(to.type) !== "text" || !["real", "numeric"].includes(affinityOf(from.type))) return value;
	return `CASE WHEN typeof(${value}) <> 'real' THEN ${value} WHEN ${value} = CAST(${value} AS INTEGER) THEN CAST(${value} AS INTEGER) ELSE ${`CASE WHEN CAST(CAST(${value} AS TEXT) AS REAL) = ${value} THEN ${value} ELSE printf('%!.17g', ${value}) END`} END`;
}
function renameTable(from, to) {
	if (from === to) return [];
	if (from.toLowerCase() === to.toLowerCase()) return [...renameTable(from, REBUILT), ...renameTable(REBUILT, to)];
	return [`ALTER TABLE ${quote(from)} RENAME TO ${quote(to)}`];
}
const sqlite = {
	...require_migrations.STANDARD,
	engine: "sqlite",
	types,
	hasTransactionalDdl: true,
	hasInlineForeignKeys: true,
	hasNamelessUniqueConstraints: true,
	retypesUnderForeignKeys: true,
	indexesUnboundedText: true,
	ignoresCaseByDefault: false,
	hasComments: false,
	placesColumns: false,
	sharesIndexNames: true,
	enforcesTypes: false,
	sumsHashes: false,
	insertOverride: "",
	foreignKeyChecks: {
		off: [],
		on: []
	},
	asReported: (text) => text,
	complete: (shape) => ({
		...shape,
		columns: shape.columns.map(({ charset, onUpdate, ...column }) => column)
	}),
	createTable: (shape) => [
		shape.definition ?? tableSql(shape, shape.name),
		...shape.lastNumber ? [`INSERT INTO sqlite_sequence (name, seq) VALUES (${literal(shape.name)}, ${shape.lastNumber})`] : [],
		...createIndexes(shape)
	],
	createTrigger: require_migrations.standardCreateTrigger,
	dropTrigger: (name) => `DROP TRIGGER ${quote(name)}`,
	alterTable,
	foreignKeyHazard: "rewrites",
	dropForeignKey() {
		throw new Error("SQLite drops a foreign key by rebuilding its table.");
	},
	rename: (_shape, { from, to, columns }) => [...columns.map(([old, name]) => `ALTER TABLE ${quote(from)} RENAME COLUMN ${quote(old)} TO ${quote(name)}`), ...renameTable(from, to)],
	createCopy: require_migrations.standardCreateCopy,
	serverTimeZone: require_migrations.NOTHING_AROUND,
	analyse: () => [],
	isSame: (a, b) => `${a} IS ${b} COLLATE BINARY`,
	fingerprint: (expressions) => expressions.map((expression) => `quote(${expression})`).join(" || ',' || "),
	rowHash,
	rowId: (table) => /without\s+rowid/i.test(table.options ?? "") ? [] : ROW_ID,
	update: require_migrations.standardUpdate,
	numberRows: (table, column) => require_migrations.standardNumberRows(table, column, ROW_ID),
	advanceCounter: () => []
};
Object.defineProperty(exports, "addHashFunction", {
	enumerable: true,
	get: function() {
		return addHashFunction;
	}
});
Object.defineProperty(exports, "affinityOf", {
	enumerable: true,
	get: function() {
		return affinityOf;
	}
});
Object.defineProperty(exports, "sqlite", {
	enumerable: true,
	get: function() {
		return sqlite;
	}
});
Object.defineProperty(exports, "storedValue", {
	enumerable: true,
	get: function() {
		return storedValue;
	}
});
