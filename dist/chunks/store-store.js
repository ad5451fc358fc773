"use strict";
const require_core = require("./core.js");
const require_driver = require("./database-sqlite-driver.js");
let node_timers_promises = require("node:timers/promises");
// src/store/json.ts
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/;
const DATETIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?$/;
const BOOLEANS = /* @__PURE__ */ new Map([["0", "false"], ["1", "true"]]);
/** Writes rows as the OpenAPI definition describes them. It is done as text, so that a number keeps every digit. */
function jsonWriter({ columns }) {
	const members = columns.map(({ name, type }, index) => ({
		index,
		label: `${index > 0 ? "," : ""}${JSON.stringify(name)}:`,
		encode: encoderFor(type)
	}));
	return (row) => {
		let text = "{";
		for (const { index, label, encode } of members) {
			const value = row[index] ?? null;
			text += label + (value === null ? "null" : encode(value) ?? JSON.stringify(value));
		}
		return `${text}}`;
	};
}
function encodePoint(text) {
	const parts = text.split(" ");
	return parts.length === 2 && parts.every((part) => NUMBER.test(part)) ? `{"latitude":${parts[0]},"longitude":${parts[1]}}` : void 0;
}
function encoderFor(type) {
	switch (type.kind) {
		case "integer":
		case "year":
		case "decimal":
		case "float":
		case "double": return (text) => NUMBER.test(text) ? text : void 0;
		case "boolean": return (text) => BOOLEANS.get(text);
		case "datetime":
		case "timestamp": return (text) => DATETIME.test(text) ? `"${text.replace(" ", "T")}Z"` : void 0;
		case "point": return encodePoint;
		case "set": return (text) => JSON.stringify(text.split(",").filter(Boolean));
		case "json":
		case "jsonb": return (text) => require_core.isFault(require_core.readJson(text)) ? void 0 : text;
		case "char":
		case "string":
		case "text":
		case "enum":
		case "date":
		case "time":
		case "uuid":
		case "ip":
		case "mac":
		case "binary":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector":
		case "untyped": return JSON.stringify;
	}
}
// src/store/order.ts
/** A double tells apart all decimals of this many digits. */
const EXACT_DIGITS = 15;
/** SQL by which the canonical texts in `column` sort as their values do. Text itself sorts by code point. */
function inOrder(column, type) {
	if (type.kind === "integer") return `CAST(${column} AS INTEGER)`;
	if (type.kind === "decimal" && type.precision > EXACT_DIGITS) return `sortable(${column}, ${type.precision})`;
	return [
		"decimal",
		"float",
		"double"
	].includes(type.kind) ? `CAST(${column} AS REAL)` : column;
}
/** Gives a connection the function that `inOrder` uses. */
function defineOrder(database) {
	database.function("sortable", { deterministic: true }, (text, width) => sortable(String(text), Number(width)));
}
/** Digits of a fixed width. Those of a negative number are taken from 9, so that the larger ones come first. */
function sortable(text, width) {
	const number = require_core.parseDecimal(text);
	if (!number) return text;
	const digits = number.whole.padStart(width, "0") + number.fraction.padEnd(width, "0");
	return number.negative ? `-${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}` : digits;
}
// src/store/layout.ts
/**
* Where a table is in the store. Each value is kept as its canonical text, so no digit is lost and equal values are
* equal texts. The rowid is the row's place in key order, from 1. Tables and columns go by number, so no user's name
* reaches SQL.
*/
var Layout = class {
	table;
	columns;
	byName;
	constructor({ columns }, index) {
		this.table = `t${index}`;
		this.byName = new Map(columns.map(({ name }, position) => [name, `c${position}`]));
		this.columns = [...this.byName.values()];
	}
	column(name) {
		return this.byName.get(name);
	}
};
// src/store/store.ts
/** Each set of filters is a statement of its own, and clients choose the sets. */
const MOST_STATEMENTS = 1e3;
/** How many rows `scan` reads before it lets other work in. */
const SLICE_ROWS = 1e4;
/** Reads a file that `fillStore` has written for the same tables. */
var Store = class Store {
	database;
	layouts;
	statements = /* @__PURE__ */ new Map();
	scans = /* @__PURE__ */ new Set();
	static async open(file, tables) {
		const { DatabaseSync } = await require_driver.loadDriver();
		return new Store(new DatabaseSync(file, { readOnly: true }), tables);
	}
	constructor(database, tables) {
		this.database = database;
		this.layouts = new Map(tables.map((table, index) => [table.name, new Layout(table, index)]));
		defineOrder(database);
		database.exec("PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -65536");
	}
	has(table) {
		return this.layouts.has(table);
	}
	layoutOf(table) {
		return this.layouts.get(table);
	}
	count(table) {
		return this.query(`SELECT max(rowid) FROM ${this.layoutOf(table).table}`)[0]?.[0] ?? 0;
	}
	/** Rows in key order. */
	list(table, conditions, limit, offset) {
		const layout = this.layoutOf(table);
		const select = `SELECT * FROM ${layout.table} WHERE`;
		if (conditions.length === 0) return this.query(`${select} rowid > ? ORDER BY rowid LIMIT ?`, offset, limit);
		const sql = `${select} ${where(layout, conditions)} ORDER BY rowid LIMIT ? OFFSET ?`;
		return this.query(sql, ...conditions.map(([, value]) => value), limit, offset);
	}
	/** Whether `list` would read through so many rows that other work should not wait for it. */
	needsScan(table, conditions) {
		if (conditions.length === 0 || this.count(table) <= SLICE_ROWS) return false;
		const layout = this.layoutOf(table);
		const indexed = this.query("SELECT part.name FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part WHERE part.seqno = 0", layout.table).flat();
		return !conditions.some(([name]) => indexed.includes(layout.column(name)));
	}
	/** The same rows as `list`, read in slices. */
	scan(table, conditions, limit, offset) {
		const rows = this.readInSlices(table, conditions, limit, offset).finally(() => this.scans.delete(rows));
		this.scans.add(rows);
		return rows;
	}
	async readInSlices(table, conditions, limit, offset) {
		const layout = this.layoutOf(table);
		const matches = `FROM ${layout.table} WHERE ${where(layout, conditions)} AND rowid > ? AND rowid <= ?`;
		const rows = [];
		let toSkip = offset;
		for (let start = 0; start < this.count(table) && rows.length < limit; start += SLICE_ROWS) {
			if (start > 0) await (0, node_timers_promises.setImmediate)();
			const slice = [
				...conditions.map(([, value]) => value),
				start,
				start + SLICE_ROWS
			];
			const page = `SELECT * ${matches} ORDER BY rowid LIMIT ? OFFSET ?`;
			rows.push(...this.query(page, ...slice, limit - rows.length, toSkip));
			if (toSkip === 0) continue;
			const [[passed] = [0]] = this.query(`SELECT count(*) ${matches}`, ...slice);
			toSkip = Math.max(toSkip - passed, 0);
		}
		return rows;
	}
	find(table, key) {
		const layout = this.layoutOf(table);
		const sql = `SELECT rowid - 1, * FROM ${layout.table} WHERE ${where(layout, key)} LIMIT 1`;
		const [row] = this.query(sql, ...key.map(([, value]) => value));
		if (!row) return void 0;
		const [position, ...values] = row;
		return {
			position,
			values
		};
	}
	query(sql, ...parameters) {
		let statement = this.statements.get(sql);
		if (!statement) {
			if (this.statements.size >= MOST_STATEMENTS) this.statements.clear();
			statement = this.database.prepare(sql);
			statement.setReturnArrays(true);
			this.statements.set(sql, statement);
		}
		return statement.all(...parameters);
	}
	/** Lets the scans that are under way finish. */
	async close() {
		await Promise.allSettled(this.scans);
		this.database.close();
	}
};
function where(layout, conditions) {
	return conditions.map(([name, value]) => {
		const column = layout.column(name);
		return value === "" ? `(${column} IS NULL OR ${column} = ?)` : `${column} = ?`;
	}).join(" AND ");
}
Object.defineProperty(exports, "Layout", {
	enumerable: true,
	get: function() {
		return Layout;
	}
});
Object.defineProperty(exports, "Store", {
	enumerable: true,
	get: function() {
		return Store;
	}
});
Object.defineProperty(exports, "defineOrder", {
	enumerable: true,
	get: function() {
		return defineOrder;
	}
});
Object.defineProperty(exports, "inOrder", {
	enumerable: true,
	get: function() {
		return inOrder;
	}
});
Object.defineProperty(exports, "jsonWriter", {
	enumerable: true,
	get: function() {
		return jsonWriter;
	}
});
