"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_mysql = require("../vendor/mysql.js");
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
let node_fs = require("node:fs");
let node_net = require("node:net");
const require_dialect = require("./database-mysql-dialect.js");
let node_buffer = require("node:buffer");
// src/database/mysql/address.ts
var import_mysql2 = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_mysql.require_mysql2(), 1);
const PARAMETERS = [
	"ssl-mode",
	"ssl-ca",
	"ssl-cert",
	"ssl-key",
	"socket",
	"charset"
];
const MODES = [
	"disabled",
	"preferred",
	"required",
	"verify_ca",
	"verify_identity"
];
/** Other tools' spellings of the parameters and modes. */
const ALIASES = new Map(Object.entries({
	sslmode: "ssl-mode",
	ssl: "ssl-mode",
	tls: "ssl-mode",
	sslca: "ssl-ca",
	sslcert: "ssl-cert",
	sslkey: "ssl-key",
	disable: "disabled",
	false: "disabled",
	prefer: "preferred",
	require: "required",
	true: "verify_identity",
	verify_full: "verify_identity"
}));
/** The driver's options for a URL, and whether it may go without TLS if the server has none. */
function driverOptionsOf(address, warn = () => {}) {
	const url = new URL(address);
	const parameters = new Map([...url.searchParams].map(([name, value]) => [ALIASES.get(name.toLowerCase()) ?? name, value]));
	const unknown = [...parameters.keys()].find((name) => !PARAMETERS.includes(name));
	if (unknown) throw new require_core.CannotRun(`A MySQL URL has no parameter ${unknown}. ${require_core.suggest(unknown, PARAMETERS)}`);
	const charset = parameters.get("charset") ?? "utf8mb4";
	if (charset.toLowerCase() !== "utf8mb4") warn(`charset=${charset} in the MySQL URL has no effect: the connection is in utf8mb4, which holds every text.`);
	const written = parameters.get("ssl-mode")?.toLowerCase().replace("-", "_") ?? (parameters.has("ssl-ca") ? "verify_ca" : "preferred");
	const mode = ALIASES.get(written) ?? written;
	if (!MODES.includes(mode)) throw new require_core.CannotRun(`ssl-mode cannot be ${written}. ${require_core.suggest(written, MODES)}`);
	if (parameters.has("ssl-ca") && !mode.startsWith("verify")) warn(`ssl-ca in the MySQL URL has no effect with ssl-mode=${mode}. Use VERIFY_CA or VERIFY_IDENTITY.`);
	const database = decodeURIComponent(url.pathname.slice(1));
	if (!database) throw new require_core.CannotRun("The MySQL URL names no database. Write it as mysql://USER:PASSWORD@HOST/DATABASE.");
	const file = (name) => parameters.has(name) ? (0, node_fs.readFileSync)(parameters.get(name)) : void 0;
	const ssl = {
		ca: file("ssl-ca"),
		cert: file("ssl-cert"),
		key: file("ssl-key"),
		rejectUnauthorized: mode.startsWith("verify"),
		verifyIdentity: mode === "verify_identity"
	};
	const options = {
		host: url.hostname.replace(/^\[|\]$/g, ""),
		port: Number(url.port || 3306),
		socketPath: parameters.get("socket"),
		user: decodeURIComponent(url.username),
		password: decodeURIComponent(url.password),
		database,
		ssl: mode === "disabled" ? void 0 : ssl
	};
	const stream = mode === "verify_identity" && (0, node_net.isIP)(options.host) && !options.socketPath ? () => socketTo(options.host, options.port) : void 0;
	return {
		options: {
			...options,
			stream
		},
		mayFallBack: mode === "preferred"
	};
}
/**
* The driver names no host to TLS when it is an address. Node then checks the socket's `_host`, or else `localhost`.
*/
function socketTo(host, port) {
	return Object.assign((0, node_net.connect)({
		host,
		port,
		noDelay: true,
		keepAlive: true
	}), { _host: host });
}
// src/database/mysql/exact-values.ts
const PROBE = `${require_migrations.OWN_PREFIX}_probe`;
const STAND_IN = /[?\ufffd]/;
/**
* The catalog and SHOW CREATE TABLE both have `?` for an emoji or a stray byte in a default or an enum's value. A
* temporary table with the same column gives the real ones.
*/
async function withExactValues(database, table, column) {
	if (/^(\w*text|\w*blob|json)\b/.test(column.type)) return column;
	const hasDoubtfulType = STAND_IN.test(column.type);
	const hasDoubtfulDefault = column.default && "value" in column.default && STAND_IN.test(column.default.value);
	if (!hasDoubtfulType && !hasDoubtfulDefault) return column;
	if (await database.errorOf(require_dialect.createCopy(PROBE, table, [column.name], true))) return {
		...column,
		isInexact: true
	};
	const name = require_dialect.quote(column.name);
	const stored = async (values, selected) => {
		await database.run(`DELETE FROM ${PROBE}`);
		await database.run(`INSERT INTO ${PROBE} (${name}) VALUES (${values.join("), (")})`);
		return (await database.query(`SELECT ${selected} FROM ${PROBE} ORDER BY ${name}`)).flat();
	};
	const exact = { ...column };
	if (hasDoubtfulType) {
		const kind = column.type.slice(0, column.type.indexOf("("));
		exact.type = `${kind}(${(await stored(require_dialect.literalsIn(column.type).map((_, index) => String(kind === "set" ? 1n << BigInt(index) : index + 1)), name)).map(require_dialect.literal).join()})`;
	}
	if (hasDoubtfulDefault) {
		const [hex = ""] = await stored(["DEFAULT"], `HEX(${/binary|blob/.test(column.type) ? name : `CONVERT(${name} USING utf8mb4)`})`);
		exact.default = defaultOf(hex);
	}
	await database.run(`DROP TEMPORARY TABLE ${PROBE}`);
	return exact;
}
function defaultOf(hex) {
	const bytes = Buffer.from(hex, "hex");
	return (0, node_buffer.isUtf8)(bytes) ? { value: bytes.toString() } : {
		value: `x'${hex}'`,
		isBare: true
	};
}
// src/database/mysql/table-sql.ts
const QUOTED = /'(?:[^'\\]|''|\\.)*'|`(?:[^`]|``)*`/gs;
const NAME = /`((?:[^`]|``)*)`/;
/** The same text with all that is in quotes or parentheses blanked out, so that a pattern sees only its outline. */
function outlineOf(sql) {
	let depth = 0;
	return sql.replace(QUOTED, (quoted) => "_".repeat(quoted.length)).replace(/./gs, (char) => {
		if (char === ")") depth--;
		const shown = depth > 0 ? "_" : char;
		if (char === "(") depth++;
		return shown;
	});
}
/** What the pattern's first group matches in the outline, as it stands in the SQL. */
function partOf(sql, pattern) {
	const range = new RegExp(pattern, "d").exec(outlineOf(sql))?.indices?.[1];
	return range && sql.slice(...range);
}
function readTableSql(sql) {
	const body = partOf(sql, /\((_*)\)/) ?? "";
	const tail = partOf(sql, /\(_*\) ([\s\S]*)/) ?? "";
	const kept = [
		/( AUTO_INCREMENT=\d+)/,
		/( DEFAULT CHARSET=\w+)/,
		/( COLLATE=\w+)/,
		/( COMMENT=_+)/
	].reduce((options, pattern) => options.replace(partOf(options, pattern) ?? "", ""), tail);
	return {
		definitions: body.trim().split(/,\n {2}/),
		options: kept
	};
}
function nameIn(definition) {
	return NAME.exec(definition)?.[1]?.replaceAll("``", "`") ?? "";
}
function columnDefinition({ definitions }, name) {
	return definitions.find((definition) => definition.startsWith(`${require_dialect.quote(name)} `));
}
function readColumnClauses(definition) {
	return {
		default: partOf(definition, / DEFAULT (.+?)(?= ON UPDATE | COMMENT | CHECK | INVISIBLE| AUTO_INCREMENT| \/\*|$)/),
		generated: partOf(definition, / GENERATED ALWAYS (AS \(_*\) \w+(?: NOT NULL)?)/),
		check: partOf(definition, / (CHECK \(_*\))/),
		attributes: outlineOf(definition).match(/\/\*!\d+ (?:SRID|STORAGE|COLUMN_FORMAT) \w+ \*\//g) ?? []
	};
}
/** The list in an index's or a key's parentheses, and what follows it. */
function readIndexClauses(definition) {
	return {
		parts: partOf(definition, /\((_*)\)/) ?? "",
		options: partOf(definition, /\(_*\) (.+)/)
	};
}
function actionsIn(foreignKey) {
	return partOf(foreignKey, / (ON (?:DELETE|UPDATE) .+)/);
}
/** The text of SQL that is one string and no more. */
function onlyLiteralIn(sql) {
	const literal = /^(?:_\w+)?('(?:[^'\\]|''|\\.)*')$/s.exec(sql.replace(/^\((.*)\)$/s, "$1"))?.[1];
	return literal && require_dialect.literalsIn(literal)[0];
}
// src/database/mysql/introspect.ts
const TABLES = `
  SELECT table_name, table_comment, table_collation, engine, auto_increment - 1, table_type FROM information_schema.tables
   WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED') ORDER BY 1`;
const COLUMNS = `
  SELECT table_name, column_name, column_type, is_nullable, column_default, extra, column_comment, character_set_name,
         collation_name, generation_expression
    FROM information_schema.columns WHERE table_schema = DATABASE() ORDER BY table_name, ordinal_position`;
const INDEXES = `
  SELECT table_name, index_name, non_unique, column_name
    FROM information_schema.statistics WHERE table_schema = DATABASE() ORDER BY table_name, index_name, seq_in_index`;
const FOREIGN_KEY_COLUMNS = `
  SELECT table_name, constraint_name, column_name,
         NULLIF(referenced_table_schema, DATABASE()), referenced_table_name, referenced_column_name
    FROM information_schema.key_column_usage
   WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL ORDER BY table_name, constraint_name, ordinal_position`;
const FOREIGN_KEY_RULES = `
  SELECT constraint_name, LOWER(delete_rule), LOWER(update_rule) FROM information_schema.referential_constraints
   WHERE constraint_schema = DATABASE()`;
const VIEWS = "SELECT table_name, view_definition FROM information_schema.views WHERE table_schema = DATABASE() ORDER BY 1";
async function introspect(database) {
	const engine = database.dialect.engine;
	const rows = async (sql) => (await database.query(sql)).map((row) => row.map((value) => value ?? void 0));
	const tables = /* @__PURE__ */ new Map();
	const written = /* @__PURE__ */ new Map();
	for (const [name = "", comment, collation, storage = "", lastNumber, kind] of await rows(TABLES)) {
		const sql = await tableSqlOf(database, name);
		if (sql) written.set(name, sql);
		const options = sql?.options ?? `ENGINE = ${storage}`;
		const hazard = hazardOf(kind, storage);
		tables.set(name, {
			...require_migrations.emptyShape(name),
			comment: comment || void 0,
			collation,
			options,
			lastNumber,
			hazard
		});
	}
	const tableOf = (name = "") => tables.get(name) ?? require_migrations.emptyShape(name);
	for (const [table = "", ...row] of await rows(COLUMNS)) {
		const sql = written.get(table);
		const column = readColumn(row, tableOf(table), engine, sql && columnDefinition(sql, row[0] ?? ""));
		if (tables.has(table)) tableOf(table).columns.push(await withExactValues(database, table, column));
	}
	addIndexes(await rows(INDEXES), tableOf);
	addForeignKeys(await rows(FOREIGN_KEY_COLUMNS), await rows(FOREIGN_KEY_RULES), tableOf);
	for (const [name, { definitions }] of written) for (const definition of definitions) addClauses(tableOf(name), definition);
	for (const [table, trigger] of await require_dialect.readTriggers(database)) tableOf(table).triggers.push(trigger);
	return {
		tables,
		views: (await rows(VIEWS)).map(([name = "", sql = ""]) => ({
			name,
			sql
		})),
		externalReferrers: []
	};
}
/** Nothing for a table that has just been dropped, or of which the account sees only some columns. */
async function tableSqlOf(database, table) {
	if (table.startsWith("_schemagate")) return void 0;
	try {
		const [[, sql] = []] = await database.query(`SHOW CREATE TABLE ${require_dialect.quote(table)}`);
		return readTableSql(sql ?? "");
	} catch (error) {
		if (/^ER_(NO_SUCH_TABLE|TABLEACCESS_DENIED|UNKNOWN_STORAGE_ENGINE)/.test(require_core.codeOf(error) ?? "")) return void 0;
		throw error;
	}
}
function hazardOf(kind, storage) {
	if (kind === "SYSTEM VERSIONED") return "versioned";
	return /^(MRG_MyISAM|FEDERATED|CONNECT|SPIDER)$/i.test(storage) ? "rows elsewhere" : void 0;
}
/** `definition` is the column's line in SHOW CREATE TABLE. */
function readColumn(row, table, engine, definition) {
	const [name = "", type = "", nullable, value, extra = "", comment, charset, collation, expression] = row;
	const written = readColumnClauses(definition ?? "");
	const generated = written.generated ?? (expression && `AS (${expression}) ${/stored/i.test(extra) ? "STORED" : "VIRTUAL"}`);
	const column = {
		name,
		type: withoutDisplayWidth(type),
		nullable: nullable === "YES",
		autoIncrement: extra.includes("auto_increment"),
		default: generated ? void 0 : readDefault(written.default ?? reportedDefault(value, extra, engine)),
		onUpdate: /on update ([^\s,]+)/i.exec(extra)?.[1],
		comment: comment || void 0,
		generated: generated ? true : void 0,
		extra: require_migrations.clauses(generated, ...written.attributes, /invisible/i.test(extra) && "INVISIBLE") || void 0,
		check: written.check,
		charset: table.collation?.startsWith(`${charset}_`) ? void 0 : charset,
		collation: collation === table.collation ? void 0 : collation
	};
	return type === "longtext" && written.check === `CHECK (json_valid(${require_dialect.quote(name)}))` ? {
		...column,
		type: "json",
		check: void 0,
		collation: void 0,
		charset: void 0
	} : column;
}
/** Display widths mean nothing, except that tinyint(1) is a boolean. */
function withoutDisplayWidth(type) {
	return type === "tinyint(1)" || type.endsWith("zerofill") ? type : type.replace(/^(\w*int|year)\(\d+\)/, "$1");
}
const BITS_OR_BYTES = /^(b'[01]*'|x'[\da-f]*'|0x[\da-f]+)$/i;
/** As SQL. MariaDB's catalog has it so. MySQL's has the value itself, and marks expressions. */
function reportedDefault(reported, extra, engine) {
	if (reported === void 0 || engine === "mariadb" || BITS_OR_BYTES.test(reported)) return reported;
	return extra.includes("DEFAULT_GENERATED") ? reported.replace(/\\(.)/g, "$1") : require_dialect.literal(reported);
}
function readDefault(sql) {
	if (sql === void 0 || sql === "NULL") return void 0;
	if (BITS_OR_BYTES.test(sql)) return {
		value: sql,
		isBare: true
	};
	const value = /^-?[\d.]+(e[+-]?\d+)?$/.test(sql) ? sql : onlyLiteralIn(sql);
	return value === void 0 ? { expression: sql } : { value };
}
function addIndexes(rows, tableOf) {
	for (const [tableName, name = "", nonUnique, column] of rows) {
		const table = tableOf(tableName);
		if (name === "PRIMARY") {
			table.primaryKey.push(column ?? "");
			continue;
		}
		if (table.indexes.at(-1)?.name !== name) table.indexes.push({
			name,
			columns: [],
			unique: nonUnique === "0"
		});
		if (column !== void 0) table.indexes.at(-1)?.columns.push(column);
	}
}
/** Adds what one line of SHOW CREATE TABLE says beyond the catalog. */
function addClauses(table, definition) {
	const name = nameIn(definition);
	const constraint = definition.slice(`CONSTRAINT ${require_dialect.quote(name)} `.length);
	if (definition.startsWith("PERIOD FOR `")) table.constraints.push({
		name,
		sql: definition
	});
	else if (definition.startsWith("CONSTRAINT ")) addConstraint(table, name, constraint);
	else if (definition.startsWith("PRIMARY KEY ") && definition !== `PRIMARY KEY (${table.primaryKey.map(require_dialect.quote).join()})`) table.primaryKeyDefinition = definition;
	else if (/^(?!PRIMARY)(\w+ )?KEY /.test(definition)) {
		const index = table.indexes.find((candidate) => candidate.name === name);
		if (index) table.indexes = [...table.indexes.filter((other) => other !== index), withClauses(table, index, definition)];
	}
}
function addConstraint(table, name, sql) {
	const key = table.foreignKeys.find((candidate) => candidate.name === name);
	if (sql.startsWith("CHECK")) table.constraints.push({
		name,
		sql
	});
	else if (key && /NO ACTION|RESTRICT/.test(sql)) key.actions = actionsIn(sql);
}
/** An index on a prefix or an expression, or one that is descending, full-text or spatial, is more than its columns. */
function withClauses(table, index, definition) {
	const { parts, options } = readIndexClauses(definition);
	return (!index.unique && /text$|blob$/.test(require_migrations.columnIn(table, index.columns.at(-1) ?? "")?.type ?? "") ? parts.replace(/\(768\)$/, "") : parts) === index.columns.map(require_dialect.quote).join() && /^(UNIQUE )?KEY/.test(definition) ? {
		...index,
		options
	} : {
		...index,
		definition
	};
}
function addForeignKeys(columns, rules, tableOf) {
	const actions = new Map(rules.map(([name, ...pair]) => [name, pair]));
	for (const [table, name = "", column = "", parentSchema, parent = "", parentColumn = ""] of columns) {
		const keys = tableOf(table).foreignKeys;
		const [onDelete = "no action", onUpdate = "no action"] = actions.get(name) ?? [];
		if (keys.at(-1)?.name !== name) keys.push(require_dialect.withoutRestrict({
			name,
			columns: [],
			parent,
			parentSchema,
			parentColumns: [],
			onDelete,
			onUpdate
		}));
		keys.at(-1)?.columns.push(column);
		keys.at(-1)?.parentColumns.push(parentColumn);
	}
}
// src/database/mysql/connection.ts
const BATCH_ROWS = 5e3;
/** Well below the smallest max_allowed_packet in use, even at four bytes a character. */
const INSERT_CHARACTERS = 5e5;
function open(options) {
	const connection = import_mysql2.createConnection({
		...options,
		charset: "utf8mb4",
		rowsAsArray: true,
		flags: ["-LOCAL_FILES"],
		typeCast: (field) => field.string("utf8")
	});
	connection.on("error", () => {});
	return new Promise((resolve, reject) => connection.connect((error) => error ? reject(error) : resolve(connection)));
}
function query(connection, sql) {
	return new Promise((resolve, reject) => connection.query(sql, (error, rows) => error ? reject(error) : resolve(rows)));
}
async function connect(address, { lockTimeout, warn }) {
	const { options, mayFallBack } = driverOptionsOf(address, warn);
	const connection = await open(options).catch((error) => mayFallBack && require_core.codeOf(error) === "HANDSHAKE_NO_SSL_SUPPORT" ? open({
		...options,
		ssl: void 0
	}) : Promise.reject(error));
	try {
		return await setUp(connection, lockTimeout);
	} catch (error) {
		connection.destroy();
		throw error;
	}
}
/** The first releases with all that we use, such as RENAME COLUMN, DROP CONSTRAINT and window functions. */
const OLDEST = {
	mysql: "8.0.19",
	mariadb: "10.5.2"
};
function engineOf(version) {
	const engine = version.includes("MariaDB") ? "mariadb" : "mysql";
	if (version.localeCompare(OLDEST[engine], "en", { numeric: true }) >= 0) return engine;
	throw new require_core.CannotRun(`The server has version ${version}. Schemagate needs MySQL ${OLDEST.mysql} or MariaDB ${OLDEST.mariadb}, or later.`);
}
async function setUp(connection, lockTimeout) {
	const [[version, identity, nameCase] = []] = await query(connection, "SELECT VERSION(), CONCAT_WS(' ', @@hostname, @@port, @@datadir, DATABASE()), @@lower_case_table_names");
	const engine = engineOf(version ?? "");
	await query(connection, `SET sql_mode = '${require_dialect.SQL_MODE}', time_zone = '+00:00', autocommit = 1, sql_quote_show_create = 1,
         lock_wait_timeout = ${lockTimeout}, innodb_lock_wait_timeout = ${lockTimeout}`);
	await query(connection, "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");
	for (const setting of [
		"explicit_defaults_for_timestamp = 1",
		"sql_require_primary_key = 0",
		"information_schema_stats_expiry = 0"
	]) await query(connection, `SET ${setting}`).catch(() => {});
	const keyRules = await query(connection, "SHOW VARIABLES WHERE Variable_name IN ('innodb_force_primary_key', 'sql_require_primary_key')");
	const traits = {
		foldsTableNames: nameCase !== "0",
		requiresPrimaryKeys: keyRules.some(([, value]) => value === "ON")
	};
	return new MysqlDatabase(connection, require_dialect.mysqlDialect(engine), identity ?? "", traits);
}
var MysqlDatabase = class {
	connection;
	dialect;
	identity;
	traits;
	constructor(connection, dialect, identity, traits) {
		this.connection = connection;
		this.dialect = dialect;
		this.identity = identity;
		this.traits = traits;
	}
	async run(sql) {
		await query(this.connection, sql);
	}
	query(sql) {
		return query(this.connection, sql);
	}
	async *stream(sql) {
		let batch = [];
		for await (const row of this.connection.query(sql).stream({ highWaterMark: BATCH_ROWS })) {
			if (batch.push(row) < BATCH_ROWS) continue;
			yield batch;
			batch = [];
		}
		yield batch;
	}
	async insert(table, columns, rows) {
		function* tuples() {
			for (const row of rows) yield `(${columns.map(({ type }, index) => require_dialect.valueSql(row[index] ?? null, type)).join()})`;
		}
		const into = `INSERT INTO ${this.dialect.quote(table)} (${require_migrations.nameList(this.dialect, columns.map(({ name }) => name))})`;
		for (const values of require_migrations.inPieces(tuples(), INSERT_CHARACTERS, ",")) await this.run(`${into} VALUES ${values}`);
	}
	introspect() {
		return introspect(this);
	}
	/** The time is only to the second, and InnoDB's own number needs the PROCESS privilege. */
	async storageIdOf(table) {
		const list = this.dialect.engine === "mariadb" ? "innodb_sys_tables" : "innodb_tables";
		const name = require_dialect.literal(this.traits.foldsTableNames ? table.toLowerCase() : table);
		return [await this.query(`SELECT create_time FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ${name}`), await this.query(`SELECT table_id FROM information_schema.${list} WHERE name = CONCAT(DATABASE(), '/', ${name})`).catch(() => [])].join();
	}
	violationsOf(uses) {
		return require_dialect.missingPrivileges(this, uses);
	}
	errorOf(sql) {
		return this.run(sql).then(() => void 0, (error) => this.isLockTimeout(error) || this.isConnectionLost(error) ? Promise.reject(error) : require_core.messageOf(error));
	}
	tryQuery(sql) {
		return this.query(sql).catch((error) => {
			if (this.isLockTimeout(error) || this.isConnectionLost(error) || require_core.codeOf(error) === "ER_LOCK_DEADLOCK") throw error;
		});
	}
	async lastWarning() {
		return (await this.query("SHOW WARNINGS")).find(([level]) => level === "Warning")?.[2] ?? void 0;
	}
	async tryLock() {
		return (await this.query("SELECT GET_LOCK(CONCAT('schemagate ', LEFT(SHA2(DATABASE(), 256), 40)), 0)"))[0]?.[0] === "1";
	}
	async beginReading() {}
	/** START TRANSACTION would let go of the tables that are locked. */
	begin() {
		return this.run("SET autocommit = 0");
	}
	commit() {
		return this.end("COMMIT");
	}
	rollBack() {
		return this.end("ROLLBACK");
	}
	async end(sql) {
		await this.run(sql);
		await this.run("SET autocommit = 1");
	}
	close() {
		return new Promise((resolve) => this.connection.end(() => resolve()));
	}
	isConnectionLost(error) {
		return error instanceof Error && "fatal" in error && error.fatal === true;
	}
	isLockTimeout(error) {
		return require_core.codeOf(error) === "ER_LOCK_WAIT_TIMEOUT";
	}
};
exports.connect = connect;
