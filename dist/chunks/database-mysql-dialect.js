"use strict";
const require_migrations = require("./migrations.js");
const require_core = require("./core.js");
// src/database/mysql/quoting.ts
const ESCAPES = {
	"\\": "\\\\",
	"'": "''",
	"\0": "\\0",
	"\n": "\\n",
	"\r": "\\r"
};
const UNESCAPES = {
	"0": "\0",
	n: "\n",
	r: "\r",
	t: "	",
	Z: ""
};
/** Strict, so that nothing is cut or rounded; and an id of 0 stays 0. */
const SQL_MODE = "STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO";
/** The connection's sql_mode is ours, so a backslash always escapes. */
function literal(value) {
	return value === null ? "NULL" : `'${value.replace(/[\\'\0\n\r]/g, (char) => ESCAPES[char])}'`;
}
function literalsIn(sql) {
	const unescaped = (text) => text.replace(/''|\\(.)/gs, (_, char) => char ? UNESCAPES[char] ?? char : "'");
	return [...sql.matchAll(/'((?:[^'\\]|''|\\.)*)'/gs)].map(([, text]) => unescaped(text));
}
const quote = (name) => `\`${name.replaceAll("`", "``")}\``;
const QUOTING = {
	quote,
	literal
};
// src/database/mysql/types.ts
const INTEGERS = {
	1: "tinyint",
	2: "smallint",
	3: "mediumint",
	4: "int",
	8: "bigint"
};
function nameOf(type) {
	const sign = "unsigned" in type && type.unsigned ? " unsigned" : "";
	switch (type.kind) {
		case "integer": return INTEGERS[type.bytes] + sign;
		case "decimal": return `decimal(${type.precision},${type.scale})${sign}`;
		case "float":
		case "double": return (type.bits ? "float" : "double") + sign;
		case "char": return `char(${type.length})`;
		case "string": return `varchar(${type.length})`;
		case "text": return type.size === "normal" ? "text" : `${type.size}text`;
		case "enum":
		case "set": return `${type.kind}(${type.values.map(literal).join()})`;
		case "datetime":
		case "timestamp":
		case "time": return type.kind + (type.precision ? `(${type.precision})` : "");
		case "boolean": return "tinyint(1)";
		case "uuid": return "char(36)";
		case "ip": return "varchar(45)";
		case "mac": return "varchar(17)";
		case "binary": return type.mostBytes ? `varbinary(${type.mostBytes})` : "blob";
		case "json":
		case "jsonb": return "json";
		case "geometry":
		case "geography": return "geometry";
		case "untyped": return "longtext";
		case "tsvector": return "text";
		case "date":
		case "year":
		case "point":
		case "vector": return type.kind;
	}
}
function typeOf({ type }) {
	const [, name = "", size, scale] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];
	const unsigned = / unsigned( zerofill)?$/.test(type);
	const bytes = Object.entries(INTEGERS).find(([, candidate]) => candidate === name)?.[0];
	if (type === "tinyint(1)") return { kind: "boolean" };
	if (bytes) return require_core.integer(Number(bytes), unsigned);
	if (name.endsWith("text")) return {
		kind: "text",
		size: name.slice(0, -4) || "normal"
	};
	switch (name) {
		case "decimal": return {
			kind: name,
			precision: Number(size),
			scale: Number(scale),
			unsigned
		};
		case "float":
		case "double": return {
			kind: name,
			single: name === "float",
			unsigned,
			...scale ? { digits: {
				precision: Number(size),
				scale: Number(scale)
			} } : {}
		};
		case "char":
		case "varchar": return {
			kind: name === "char" ? "char" : "string",
			length: Number(size)
		};
		case "enum":
		case "set": return {
			kind: name,
			values: literalsIn(type)
		};
		case "datetime":
		case "timestamp":
		case "time": return require_core.clock(name, Number(size ?? 0));
		case "date":
		case "year":
		case "json":
		case "point":
		case "uuid": return { kind: name };
		default: return name === "blob" ? { kind: "binary" } : void 0;
	}
}
function valueSql(value, type) {
	return type === "point" && value !== null ? `POINT(${require_migrations.asXY(value, ",")})` : literal(value);
}
const CASTS = {
	integer: "DECIMAL(65,0)",
	boolean: "DECIMAL(65,0)",
	decimal: "DECIMAL(65,30)",
	float: "DOUBLE",
	double: "DOUBLE",
	date: "DATETIME(6)",
	datetime: "DATETIME(6)",
	timestamp: "DATETIME(6)",
	time: "TIME(6)"
};
/** A column of the first type is left as it is where the second is declared. Laravel 10 gives a float two places. */
const STAND_INS = [
	[/^uuid$/, /^char\(36\)$/],
	[/^blob$/, /^varbinary/],
	[/^double(\(8,2\))?$/, /^(float|double)$/],
	[/^double(\(8,2\))? unsigned$/, /^(float|double) unsigned$/]
];
function typesFor(engine) {
	return {
		store: (type, exact) => ({ type: exact && engine === "mysql" && type.kind === "json" ? "longtext" : nameOf(type) }),
		typeOf,
		serves: (live, wanted) => STAND_INS.some(([found, declared]) => found.test(live.type) && declared.test(wanted.type)),
		canReference: require_core.areComparable,
		roundsToDouble: () => false,
		readsOffsets: false,
		currentTime: (type) => require_migrations.standardCurrentTime(type) + ("zoned" in type && type.precision > 0 ? `(${type.precision})` : ""),
		defaultOf: (value, type) => type.kind === "point" ? { expression: valueSql(value, "point") } : { value: require_core.rounded(value, type) },
		asText(value, { type }) {
			if (type === "point") return `CONCAT(ST_Y(${value}), ' ', ST_X(${value}))`;
			return `CAST(${/^float( |$)/.test(type) ? `CAST(${value} AS DOUBLE)` : value} AS CHAR)`;
		},
		asIfStored: (value, column) => `CAST(CAST(${value} AS CHAR) AS ${CASTS[typeOf(column)?.kind ?? "text"] ?? "BINARY"})`,
		asCollated(value, { table, column }) {
			const collation = column.collation ?? (column.charset ? void 0 : table.collation);
			const charset = column.charset ?? collation?.split("_")[0] ?? "utf8mb4";
			return require_migrations.clauses(`CONVERT(${value} USING ${quote(charset)})`, collation && `COLLATE ${quote(collation)}`);
		},
		asHex: (value) => `HEX(${value})`,
		anyAsText: (value) => `CAST(${value} AS CHAR)`,
		asAssigned: (value) => value,
		isSkippedTime: (value) => `FROM_UNIXTIME(UNIX_TIMESTAMP(${value})) <> CAST(${value} AS DATETIME(6))`,
		isZoned: ({ type }) => type.startsWith("timestamp")
	};
}
// src/database/mysql/alter.ts
function columnSql(column) {
	const value = require_migrations.defaultSql(QUOTING, column);
	const needsParentheses = /text$|blob$|^json$/.test(column.type) || /^current_date/i.test(value ?? "");
	const nullability = column.nullable ? "NULL" : "NOT NULL";
	return require_migrations.clauses(quote(column.name), column.type, column.charset && `CHARACTER SET ${quote(column.charset)}`, column.collation && `COLLATE ${quote(column.collation)}`, column.generated ? column.extra : nullability, value && `DEFAULT ${needsParentheses ? `(${value})` : value}`, column.onUpdate && `ON UPDATE ${column.onUpdate}`, column.autoIncrement && "AUTO_INCREMENT", column.comment && `COMMENT ${literal(column.comment)}`, !column.generated && column.extra, column.check);
}
function indexSql({ name, columns, unique, definition, options }) {
	return definition ?? require_migrations.clauses(unique && "UNIQUE", `INDEX ${quote(name)} (${require_migrations.nameList(QUOTING, columns)})`, options);
}
function isSpecial({ definition = "" }) {
	return /^(FULLTEXT|SPATIAL)/.test(definition);
}
function primaryKeySql({ primaryKey, primaryKeyDefinition }) {
	return primaryKeyDefinition ?? `PRIMARY KEY (${require_migrations.nameList(QUOTING, primaryKey)})`;
}
function isPeriod({ sql }) {
	return sql.startsWith("PERIOD");
}
function constraintSql(constraint) {
	return isPeriod(constraint) ? constraint.sql : `CONSTRAINT ${quote(constraint.name)} ${constraint.sql}`;
}
function dropConstraint(constraint) {
	return `DROP ${isPeriod(constraint) ? "PERIOD FOR" : "CONSTRAINT"} ${quote(constraint.name)}`;
}
function createTable(shape) {
	const definitions = [
		...shape.columns.map(columnSql),
		...shape.primaryKey.length > 0 ? [primaryKeySql(shape)] : [],
		...shape.indexes.map(indexSql),
		...shape.constraints.map(constraintSql)
	];
	const [storage, ...partitions] = shape.options?.split("\n") ?? [];
	const options = require_migrations.clauses(storage, shape.lastNumber && `AUTO_INCREMENT = ${BigInt(shape.lastNumber) + 1n}`, shape.collation && `COLLATE ${quote(shape.collation)}`, shape.comment && `COMMENT ${literal(shape.comment)}`);
	return [[`CREATE TABLE ${quote(shape.name)} ${require_migrations.tableBody(definitions)} ${options}`, ...partitions].join("\n")];
}
/** Between an enum and a number, MySQL converts the value's position in the list. Going by way of text keeps it. */
function confusesPositions({ from, to }) {
	const types = [from, to].flatMap((column) => typeOf(column) ?? []);
	return types.some((type) => "values" in type) && types.some((type) => require_core.isNumeric(type) || type.kind === "boolean" || type.kind === "year");
}
/** From this many characters on, a value's length takes a second byte. */
const LONG_STRING = 64;
/** A longer string and more values at the end of an enum leave the rows as they are. */
function onlyExtends({ from, to, aspects }) {
	const [a, b] = [typeOf(from), typeOf(to)];
	if (aspects.includes("collation")) return false;
	if (a?.kind === "enum") return to.type.startsWith(from.type.slice(0, -1));
	if (a?.kind !== "string" || b?.kind !== "string") return false;
	return a.length <= b.length && (a.length >= LONG_STRING || b.length < LONG_STRING);
}
function hazardOf({ to, columns, indexes, constraints, changesPrimaryKey }) {
	if (columns.changed.some((change) => require_migrations.changesStorage(change) && !onlyExtends(change) || change.aspects.includes("auto-increment")) || columns.added.some((column) => column.autoIncrement || column.extra?.includes("STORED")) || constraints.added.length > 0 || changesPrimaryKey && to.primaryKey.length === 0) return "rewrites";
	if (indexes.added.some(isSpecial)) return "scans";
	return (changesPrimaryKey || columns.changed.some(({ aspects }) => aspects.includes("nullability"))) && "rewrites online";
}
/**
* What is added goes last. For something that returns to an earlier place, those behind it are dropped and added in
* the same statement, which the server takes for a change of order and no more.
*/
function behindAdded(all, added, canMove) {
	const first = all.findIndex((part) => added.includes(part));
	return first < 0 ? [] : all.slice(first).filter((part) => !added.includes(part) && canMove(part));
}
/** One statement for the whole table, so that it happens entirely or not at all. */
function alterTable(tableChange) {
	const { from, to, columns, indexes, constraints, changesPrimaryKey } = tableChange;
	const alter = (hazard, actions) => actions.length > 0 ? [require_migrations.withHazard(hazard, `ALTER TABLE ${quote(to.name)}\n  ${actions.join(",\n  ")}`)] : [];
	const place = (column) => {
		const previous = to.columns[to.columns.indexOf(column) - 1];
		return previous ? `AFTER ${quote(previous.name)}` : "FIRST";
	};
	const asText = ({ from }) => `MODIFY ${columnSql({
		...from,
		type: "varchar(255)",
		autoIncrement: false
	})}`;
	const keepsName = (index) => !indexes.renamed.some(([, renamed]) => renamed === index);
	const movedIndexes = behindAdded(to.indexes, indexes.added, (index) => keepsName(index) && !isSpecial(index));
	const movedChecks = behindAdded(to.constraints, constraints.added, (check) => !isPeriod(check));
	const addedIndexes = to.indexes.filter((index) => indexes.added.includes(index) || movedIndexes.includes(index));
	const addedChecks = to.constraints.filter((check) => constraints.added.includes(check) || movedChecks.includes(check));
	return [...alter("rewrites", columns.changed.filter(confusesPositions).map(asText)), ...alter(hazardOf(tableChange), [
		...[...indexes.removed, ...movedIndexes].map(({ name }) => `DROP INDEX ${quote(name)}`),
		...indexes.renamed.map(([old, { name }]) => `RENAME INDEX ${quote(old.name)} TO ${quote(name)}`),
		...[...constraints.removed, ...movedChecks].map(dropConstraint),
		...changesPrimaryKey && from.primaryKey.length > 0 ? ["DROP PRIMARY KEY"] : [],
		...columns.removed.map(({ name }) => `DROP COLUMN ${quote(name)}`),
		...columns.changed.map((change) => `MODIFY ${columnSql(change.to)}`),
		...columns.added.map((column) => `ADD COLUMN ${columnSql(column)} ${place(column)}`),
		...changesPrimaryKey && to.primaryKey.length > 0 ? [`ADD ${primaryKeySql(to)}`] : [],
		...addedIndexes.map((index) => `ADD ${indexSql(index)}`),
		...addedChecks.map((constraint) => `ADD ${constraintSql(constraint)}`),
		...tableChange.changesComment ? [`COMMENT ${literal(to.comment ?? "")}`] : []
	])];
}
/** MariaDB takes a check along to a column's new name. MySQL refuses the rename, unless the check is made again. */
function rename(shape, { from, to, columns }, options) {
	const names = new Map(columns.map(([old, name]) => [quote(old), quote(name)]));
	const followed = (sql) => sql.replace(/'(?:[^'\\]|\\.)*'|`(?:[^`]|``)*`/g, (token) => names.get(token) ?? token);
	const checks = options.remakesChecks ? shape.constraints.filter(({ sql }) => followed(sql) !== sql) : [];
	const actions = [
		...checks.map(dropConstraint),
		...[...names].map(([old, name]) => `RENAME COLUMN ${old} TO ${name}`),
		...checks.map((check) => `ADD ${constraintSql({
			...check,
			sql: followed(check.sql)
		})}`)
	];
	const keepsName = options.foldsTableNames ? from.toLowerCase() === to.toLowerCase() : from === to;
	return [...actions.length > 0 ? [require_migrations.withHazard(checks.length > 0 && "rewrites", `ALTER TABLE ${quote(from)} ${actions.join(", ")}`)] : [], ...keepsName ? [] : [`RENAME TABLE ${quote(from)} TO ${quote(to)}`]];
}
/** The server refuses such a statement if it would have to block writes. */
const UNLOCKED = "ALGORITHM = INPLACE, LOCK = NONE";
const FOREIGN_KEY_CHECKS = {
	off: ["SET foreign_key_checks = 0"],
	on: ["SET foreign_key_checks = 1"]
};
const online = {
	buildIndex: (table, index) => `ALTER TABLE ${quote(table)} ADD ${indexSql(index)}, ${UNLOCKED}`,
	addForeignKey: (table, key) => ({
		before: FOREIGN_KEY_CHECKS.off,
		statement: `${require_migrations.addForeignKeySql(QUOTING, table, key)}, ${UNLOCKED}`,
		after: FOREIGN_KEY_CHECKS.on
	})
};
// src/database/mysql/copies.ts
/** Hosted servers refuse a table with no primary key. Each of the two engines reads one of the comments. */
const HIDDEN_KEY = `${quote(`${require_migrations.OWN_PREFIX}_row`)} bigint AUTO_INCREMENT PRIMARY KEY /*M! INVISIBLE */ /*!80023 INVISIBLE */`;
const createCopy = (name, source, columns, isTemporary) => `CREATE ${isTemporary ? "TEMPORARY " : ""}TABLE ${quote(name)} (${HIDDEN_KEY}) AS ${require_migrations.selectNothing(QUOTING, source, columns)}`;
// src/database/mysql/dependents.ts
/** The views and triggers that use a column or, without one, the table. */
function dependentsOf(table, column, views) {
	const triggers = table.triggers.filter(({ sql }) => column !== void 0 && (sql === "" || triggerUses(sql, column)));
	const partitioning = table.options?.split("\n")[1] ?? "";
	return [
		...views.filter(({ sql }) => viewUses(sql, table.name, column)).map(({ name }) => `view ${name}`),
		...triggers.map(({ name, sql }) => `trigger ${name}${sql ? "" : ", which needs the TRIGGER privilege to be read, perhaps"}`),
		...column !== void 0 && partitioning.includes(quote(column)) ? [`partitioning of ${table.name}`] : []
	];
}
/** MySQL keeps views in a normal form, in which every name is qualified and quoted, and may be in lower case. */
function viewUses(sql, table, column) {
	const name = [quote(table), quote(table.toLowerCase())].find((spelling) => sql.includes(`.${spelling}`));
	if (!name) return false;
	const aliases = sql.split(`.${name} `).slice(1).flatMap((rest) => /^`(?:[^`]|``)+`/.exec(rest) ?? []);
	return column === void 0 || [name, ...aliases].some((alias) => sql.includes(`${alias}.${quote(column)}`));
}
function triggerUses(sql, column) {
	return ["new", "old"].some((row) => require_migrations.mentions(sql.replaceAll("`", ""), `${row}.${column}`));
}
// src/database/mysql/foreign-keys.ts
/** MySQL makes an index for a foreign key that has none. Declaring that index keeps it from counting as drift. */
function withForeignKeyIndexes(shape) {
	const indexes = [...shape.indexes];
	for (const { name, columns } of shape.foreignKeys) if (![shape.primaryKey, ...indexes.map((index) => index.columns)].some((indexed) => columns.every((column, position) => indexed[position] === column))) indexes.push({
		name,
		columns,
		unique: false
	});
	return {
		...shape,
		indexes
	};
}
/** InnoDB makes no difference between the two. */
function withoutRestrict(key) {
	const [onDelete, onUpdate] = [key.onDelete, key.onUpdate].map((action) => action === "restrict" ? "no action" : action);
	return {
		...key,
		onDelete: onDelete ?? "no action",
		onUpdate: onUpdate ?? "no action"
	};
}
/** MySQL joins only numbers of one size and sign, and text of one collation. So a column takes its parent key's. */
function matchParentKey({ table, column }, parent) {
	const kind = typeOf(column)?.kind;
	if ((kind === "integer" || kind === "decimal") && kind === typeOf(parent.column)?.kind) return {
		...column,
		type: parent.column.type
	};
	const collation = parent.column.collation ?? parent.table.collation;
	if (!column.type.includes("char") || collation === (column.collation ?? table.collation)) return column;
	const charset = collation?.split("_")[0];
	return {
		...column,
		collation: collation === table.collation ? void 0 : collation,
		charset: table.collation?.startsWith(`${charset}_`) ? void 0 : charset
	};
}
// src/database/mysql/privileges.ts
const GRANT = /^GRANT (.+?) ON (\*|`(?:[^`]|``)+`)\.(\*|`(?:[^`]|``)+`) TO /;
function unquoted(name) {
	return name.slice(1, -1).replaceAll("``", "`");
}
/** In a grant, a database's name is a pattern as for LIKE. */
function matches(pattern, database) {
	const wildcards = {
		"%": ".*",
		_: "."
	};
	const source = pattern.replace(/\\?./gs, (part) => wildcards[part] ?? part.slice(-1).replace(/[^\p{L}\d_]/u, (char) => `\\${char}`));
	return new RegExp(`^${source}$`, "i").test(database);
}
async function readPrivileges(database) {
	const [[here] = []] = await database.query("SELECT DATABASE()");
	const grants = (await database.query("SHOW GRANTS")).flatMap(([sql]) => {
		const [, privileges, schema = "", table = ""] = GRANT.exec(sql ?? "") ?? [];
		const isHere = schema === "*" || matches(unquoted(schema), here ?? "");
		return privileges && isHere ? [{
			privileges: privileges.split(", "),
			isGlobal: schema === "*",
			table
		}] : [];
	});
	return (privilege, table) => grants.some((grant) => {
		return (table === void 0 ? grant.isGlobal : ["*", quote(table).toLowerCase()].includes(grant.table.toLowerCase())) && grant.privileges.some((own) => own === privilege || own === "ALL PRIVILEGES");
	});
}
const ALTERING = ["ALTER"];
const WRITING = [
	"SELECT",
	"INSERT",
	"UPDATE",
	"DELETE"
];
const ON_THE_TABLE = {
	create: ["CREATE"],
	drop: ["DROP", "LOCK TABLES"],
	alter: ALTERING,
	constrain: ALTERING,
	tune: ALTERING,
	link: [],
	unlink: [],
	copy: ["SELECT"],
	hold: ["LOCK TABLES"],
	write: WRITING,
	stage: [...WRITING, "CREATE TEMPORARY TABLES"]
};
async function missingPrivileges(database, uses) {
	if (uses.length === 0) return [];
	const has = await readPrivileges(database);
	const makesBackup = uses.some(({ use }) => use === "copy" || use === "stage");
	const needs = [
		...uses.map(({ table, use }) => [table, ON_THE_TABLE[use]]),
		[require_migrations.HISTORY_TABLE, [
			"SELECT",
			"INSERT",
			"UPDATE"
		]],
		[`${require_migrations.OWN_PREFIX}_backup`, makesBackup ? [
			"CREATE",
			"INSERT",
			"SELECT",
			"DROP"
		] : []]
	];
	const missing = [...new Set(needs.flatMap(([table, privileges]) => privileges.filter((privilege) => !has(privilege, table))))];
	if (missing.length === 0) return [];
	const [[name, account] = []] = await database.query("SELECT DATABASE(), CURRENT_USER()");
	const grant = `GRANT ${missing.join(", ")} ON ${quote(name ?? "")}.* TO ${accountSql(account ?? "")}`;
	return [`The account lacks ${require_core.list(missing)}. Ask an administrator to run: ${grant}`];
}
/** `user@host` as SQL. A role has no host. */
function accountSql(account) {
	const at = account.lastIndexOf("@");
	return [account.slice(0, at), account.slice(at + 1) || []].flat().map(quote).join("@");
}
// src/database/mysql/triggers.ts
const TRIGGERS = `
  SELECT event_object_table, trigger_name, action_timing, event_manipulation, action_statement, definer, sql_mode
    FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY action_order`;
async function readTriggers(database) {
	const rows = await database.query(TRIGGERS);
	if (rows.length === 0) return [];
	const has = await readPrivileges(database);
	const [[account, needsSuper] = []] = await database.query("SELECT CURRENT_USER(), @@log_bin AND NOT @@log_bin_trust_function_creators");
	const limitOf = (definer) => {
		if (needsSuper === "1" && !has("SUPER")) return "with the binary log on, that needs SUPER";
		const mayImpersonate = [
			"SUPER",
			"SET USER",
			"SET_USER_ID",
			"SET_ANY_DEFINER"
		].some((privilege) => has(privilege));
		return definer === account || mayImpersonate ? void 0 : `it would run as ${account}, and not as ${definer}`;
	};
	const triggers = [];
	for (const [table, name, timing, event, body, definer, sqlMode] of rows) {
		const head = `CREATE TRIGGER ${quote(name)} ${timing} ${event} ON ${quote(table)} FOR EACH ROW`;
		const sql = body ? `${head} ${await exactBody(database, name, body)}` : "";
		const rewritesRows = timing === "BEFORE" && event !== "DELETE" || void 0;
		triggers.push([table, {
			name,
			sql,
			definer: definer ?? void 0,
			sqlMode: sqlMode ?? void 0,
			rewritesRows,
			beyondUs: limitOf(definer)
		}]);
	}
	return triggers;
}
/** The catalog has `?` for an emoji. The statement that made the trigger ends with the real body. */
async function exactBody(database, name, body) {
	if (!body.includes("?")) return body;
	const [[, , original] = []] = await database.query(`SHOW CREATE TRIGGER ${quote(name)}`);
	const ending = [...(original ?? "").trimEnd()].slice(-[...body].length).join("");
	return ending.replace(/[\u{10000}-\u{10ffff}]/gu, "?") === body ? ending : body;
}
const createTrigger = ({ sql, definer, sqlMode }) => {
	const inMode = (mode) => sqlMode === void 0 ? [] : [`SET sql_mode = ${literal(mode)}`];
	return [...definer ? [`CREATE DEFINER = ${accountSql(definer)}${sql.slice(6)}`] : [], sql].map((way) => ({
		before: inMode(sqlMode ?? ""),
		sql: way,
		after: inMode(SQL_MODE)
	}));
};
// src/database/mysql/dialect.ts
/** Leaf's, unless DB_COLLATION says otherwise. */
const LEAF_COLLATION = "utf8mb4_unicode_ci";
/** Assets compare text as `check` does: by its characters, case and trailing spaces included. */
const EXACT_COLLATIONS = {
	mysql: "utf8mb4_0900_bin",
	mariadb: "utf8mb4_nopad_bin"
};
/** The catalog is in three-byte UTF-8, which has no emoji. */
function storable(comment, most) {
	return comment?.replace(/[\u{10000}-\u{10ffff}]/gu, "?").slice(0, most);
}
function canonical(name) {
	return name.toLowerCase().replace(/^utf8(?=_|$)/, "utf8mb3");
}
/** A character set and a collation as the server will report them. Only text has them. */
function collationOf(column) {
	if (!/^(\w*char|\w*text|enum|set)\b/.test(column.type)) return {
		charset: void 0,
		collation: void 0
	};
	const [charset, collation] = [column.charset, column.collation].map((name) => name && canonical(name));
	return {
		charset,
		collation: collation?.replace(/^uca\d+_/, `${charset ?? "utf8mb4"}_$&`)
	};
}
const update = (table, source, assignments, condition) => {
	const name = quote(table.name);
	const stamped = table.columns.filter((column) => column.onUpdate && !assignments.some(([assigned]) => assigned === column.name));
	const settings = [...assignments, ...stamped.map((column) => [column.name, `${name}.${quote(column.name)}`])].map(([column, value]) => `${name}.${quote(column)} = ${value}`);
	return `UPDATE ${[name, source ?? []].flat().join(", ")} SET ${settings.join(", ")} WHERE ${condition}`;
};
/** A text that grows past max_allowed_packet becomes NULL, so a value that may be long is hashed on its own first. */
const rowHash = (cells) => {
	return `CAST(CONV(LEFT(SHA2(CONCAT_WS(',', ${cells.map(({ text, type }) => `QUOTE(${/text|blob|json|geometry/.test(type) ? `SHA2(${text}, 256)` : text})`).join(", ")}), 256), 16), 16, 10) AS UNSIGNED)`;
};
function mysqlDialect(engine) {
	return {
		...QUOTING,
		engine,
		types: typesFor(engine),
		hasTransactionalDdl: false,
		hasInlineForeignKeys: false,
		hasNamelessUniqueConstraints: false,
		retypesUnderForeignKeys: false,
		indexesUnboundedText: false,
		ignoresCaseByDefault: true,
		hasComments: true,
		placesColumns: true,
		sharesIndexNames: false,
		enforcesTypes: true,
		sumsHashes: true,
		insertOverride: "",
		foreignKeyChecks: FOREIGN_KEY_CHECKS,
		asReported: (text) => text.replace(/[\u{10000}-\u{10ffff}]/gu, "?").replace(/\?+/g, "?"),
		complete(shape, exact) {
			const named = require_migrations.withKeyNames(shape, (name) => name.length > 64 ? require_migrations.abbreviated(name, 64) : name);
			return withForeignKeyIndexes({
				...named,
				columns: shape.columns.map((column) => ({
					...column,
					...collationOf(column),
					comment: storable(column.comment, 1024)
				})),
				foreignKeys: named.foreignKeys.map(withoutRestrict),
				comment: storable(shape.comment, 2048),
				collation: exact ? EXACT_COLLATIONS[engine] : canonical(shape.collation ?? LEAF_COLLATION),
				options: "ENGINE = InnoDB"
			});
		},
		matchParentKey,
		dependentsOf,
		createTable,
		alterTable,
		foreignKeyHazard: "rewrites",
		dropForeignKey: (table, name) => `ALTER TABLE ${quote(table)} DROP FOREIGN KEY ${quote(name)}`,
		createTrigger,
		rename: (shape, change, foldsTableNames) => rename(shape, change, {
			foldsTableNames,
			remakesChecks: engine === "mysql"
		}),
		createCopy,
		online,
		serverTimeZone: {
			before: ["SET time_zone = DEFAULT"],
			after: ["SET time_zone = '+00:00'"]
		},
		holdTables: (tables) => ({
			before: [require_migrations.withHazard("locks out all", `LOCK TABLES ${tables.map((table) => `${quote(table)} WRITE`).join(", ")}`)],
			after: ["UNLOCK TABLES"]
		}),
		lockRows: (table) => require_migrations.withHazard("locks out writers", `SELECT count(*) FROM ${quote(table)} FOR UPDATE`),
		analyse: () => [],
		isSame: (a, b) => `CAST(${a} AS BINARY) <=> CAST(${b} AS BINARY)`,
		fingerprint: (expressions) => `SHA2(CONCAT_WS(',', ${expressions.map((value) => `COALESCE(SHA2(${value}, 256), '')`).join(", ")}), 256)`,
		rowHash,
		rowId: () => [],
		update,
		numberRows: (table, column) => [`SET @number = (SELECT coalesce(max(${quote(column)}), 0) FROM ${quote(table.name)})`, update(table, void 0, [[column, "(@number := @number + 1)"]], `${quote(column)} IS NULL`)],
		advanceCounter: () => []
	};
}
Object.defineProperty(exports, "SQL_MODE", {
	enumerable: true,
	get: function() {
		return SQL_MODE;
	}
});
Object.defineProperty(exports, "createCopy", {
	enumerable: true,
	get: function() {
		return createCopy;
	}
});
Object.defineProperty(exports, "literal", {
	enumerable: true,
	get: function() {
		return literal;
	}
});
Object.defineProperty(exports, "literalsIn", {
	enumerable: true,
	get: function() {
		return literalsIn;
	}
});
Object.defineProperty(exports, "missingPrivileges", {
	enumerable: true,
	get: function() {
		return missingPrivileges;
	}
});
Object.defineProperty(exports, "mysqlDialect", {
	enumerable: true,
	get: function() {
		return mysqlDialect;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "readTriggers", {
	enumerable: true,
	get: function() {
		return readTriggers;
	}
});
Object.defineProperty(exports, "valueSql", {
	enumerable: true,
	get: function() {
		return valueSql;
	}
});
Object.defineProperty(exports, "withoutRestrict", {
	enumerable: true,
	get: function() {
		return withoutRestrict;
	}
});
