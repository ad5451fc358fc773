"use strict";
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
let node_timers_promises = require("node:timers/promises");
// src/database/postgres/catalog-sql.ts
const HERE = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";
const OUR_TABLE = `c.relnamespace = ${HERE} AND c.relkind IN ('r', 'p')`;
/** For a row of aclexplode. */
const GRANTEE = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";
/** The names of a table's columns, from an array of their numbers. */
function namesOf(table, numbers) {
	return `ARRAY(SELECT a.attname::text FROM unnest(${numbers}) WITH ORDINALITY n(number, position)
     JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = n.number ORDER BY n.position)`;
}
/** The names of the columns of `c` that an object depends on. `catalog` is the table that lists the object. */
function columnsUsedBy(catalog, object) {
	return `ARRAY(SELECT a.attname::text FROM pg_depend d JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = d.refobjsubid
     WHERE d.classid = '${catalog}'::regclass AND d.objid = ${object} AND d.refobjid = c.oid)`;
}
/** Whether a publication sends updates or deletes of `c`, which PostgreSQL refuses if it cannot name the row. */
const PUBLISHES_CHANGES = `(c.relname IN (
  SELECT tablename FROM pg_publication_tables JOIN pg_publication USING (pubname)
   WHERE (pubupdate OR pubdelete) AND schemaname = current_schema()))`;
/** The name of the index by which a publication names the rows of `c`. */
const REPLICA_INDEX = `(SELECT relname FROM pg_index JOIN pg_class x ON x.oid = indexrelid
  WHERE indrelid = c.oid AND indimmediate AND (indisreplident OR indisprimary AND c.relreplident = 'd') LIMIT 1)`;
/** Rows as objects, in which NULL is an absent key. */
async function objects(database, sql) {
	return (await database.query(`SELECT json_strip_nulls(to_json(r)) FROM (${sql}) r`)).map(([json]) => JSON.parse(json));
}
// src/database/postgres/types.ts
function nameOf(type, exact) {
	switch (type.kind) {
		case "integer":
			if (type.bytes === 8 || exact && type.unsigned) return "bigint";
			return type.bytes > 2 ? "integer" : "smallint";
		case "decimal": return `numeric(${type.precision},${type.scale})`;
		case "char": return `character(${type.length})`;
		case "string": return `character varying(${type.length})`;
		case "text": return type.size === "tiny" ? "character varying(255)" : "text";
		case "datetime":
		case "timestamp":
		case "time": return `${type.kind === "time" ? "time" : "timestamp"}(${type.precision}) ${type.zoned ? "with" : "without"} time zone`;
		case "float":
		case "double": return type.bits ? "real" : "double precision";
		case "year": return "integer";
		case "binary": return "bytea";
		case "ip": return "inet";
		case "mac": return "macaddr";
		case "set":
		case "untyped": return "text";
		case "enum": return "character varying(255)";
		case "json":
		case "jsonb":
		case "boolean":
		case "date":
		case "uuid":
		case "point":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return type.kind;
	}
}
const PLAIN_TYPES = new Map([
	["smallint", require_core.integer(2)],
	["integer", require_core.integer(4)],
	["bigint", require_core.integer(8)],
	["real", {
		kind: "float",
		single: true,
		unsigned: false
	}],
	["double precision", {
		kind: "double",
		single: false,
		unsigned: false
	}],
	["numeric", {
		kind: "decimal",
		precision: 2e3,
		scale: 1e3,
		unsigned: false
	}],
	["text", {
		kind: "text",
		size: "long"
	}],
	["character varying", {
		kind: "text",
		size: "long"
	}],
	["bytea", { kind: "binary" }],
	["inet", { kind: "ip" }],
	["macaddr", { kind: "mac" }],
	...[
		"boolean",
		"date",
		"uuid",
		"json",
		"jsonb",
		"point"
	].map((kind) => [kind, { kind }])
]);
/** A column of the first type is left as it is where the second is declared. Leaf builds a point with PostGIS. */
const STAND_INS = /* @__PURE__ */ new Map([["double precision", "real"], ["geography(Point,4326)", "point"]]);
function typeOf({ type, allowed }) {
	if (allowed) return {
		kind: "enum",
		values: allowed
	};
	const [, name, size, scale, zone] = /^([a-z ]+?)(?:\((\d+)(?:,(\d+))?\))?( with(?:out)? time zone)?$/.exec(type) ?? [];
	if (zone) return require_core.clock(name === "time" ? "time" : "datetime", Number(size ?? 6), zone === " with time zone");
	if (size === void 0) return PLAIN_TYPES.get(type);
	if (name === "numeric") return {
		kind: "decimal",
		precision: Number(size),
		scale: Number(scale ?? 0),
		unsigned: false
	};
	if (name === "character") return {
		kind: "char",
		length: Number(size)
	};
	return name === "character varying" ? require_core.varchar(Number(size)) : void 0;
}
/** Whether `allowed` comes from a type made with CREATE TYPE, and not from a CHECK constraint. */
function isEnumType({ type, allowed }) {
	return allowed !== void 0 && !/^(character|text)/.test(type);
}
function storedValue(value, type) {
	if (type === "point") return `(${require_migrations.asXY(value, ",")})`;
	return type === "bytea" ? `\\x${Buffer.from(value).toString("hex")}` : value;
}
function asText(value, { type }) {
	if (type === "point") return `(${value})[1] || ' ' || (${value})[0]`;
	if (type === "inet") return `abbrev(${value})`;
	if (type === "bytea") return `convert_from(${value}, 'UTF8')`;
	return type === "boolean" ? `${value}::integer::text` : `${value}::text`;
}
/** The USING clause of a type change. The rows have been checked, so no cast here rounds or cuts. */
function converted(value, from, to) {
	const [source, target] = [typeOf(from)?.kind, typeOf(to)?.kind];
	if (target === "binary") return `convert_to(${asText(value, from)}, 'UTF8')`;
	const isNumber = (kind = "") => [
		"integer",
		"decimal",
		"float",
		"double"
	].includes(kind);
	if (isNumber(source) && (isNumber(target) || target === "boolean")) return `${value}::text::numeric::${target === "boolean" ? "integer::" : ""}${to.type}`;
	if (source === target && source === "datetime") return value;
	return to.type.startsWith("character") ? asText(value, from) : `(${asText(value, from)})::${to.type}`;
}
/** Whether the new type only allows more of the same values, so that no row has to be written again. */
function keepsItsBytes(from, to) {
	if (from.type === to.type) return true;
	const [a, b] = [typeOf({ type: from.type }), typeOf({ type: to.type })];
	if (!a || !b || !require_migrations.holdsAllOf(b, a)) return false;
	if (a.kind === "decimal" && b.kind === "decimal") return a.scale === b.scale;
	return "zoned" in a || [a, b].every(({ kind }) => kind === "string" || kind === "text");
}
/** A number can refer to a key that it converts to without a cast. */
function canReference(column, key) {
	const widening = [
		"integer",
		"decimal",
		"float",
		"double"
	];
	if (require_core.isNumeric(column) && require_core.isNumeric(key)) return widening.indexOf(column.kind) <= widening.indexOf(key.kind);
	return require_core.areComparable(column, key) || require_core.hasCalendarDay(column) && require_core.hasCalendarDay(key);
}
const types = {
	store: (type, exact) => ({
		type: nameOf(type, exact),
		...type.kind === "enum" ? { allowed: type.values } : {}
	}),
	typeOf,
	serves: (live, wanted) => live.allowed ? require_migrations.sameSet(live.allowed, wanted.allowed) : STAND_INS.get(live.type) === wanted.type,
	canReference,
	roundsToDouble: () => false,
	readsOffsets: true,
	currentTime: require_migrations.standardCurrentTime,
	defaultOf: (value, type) => ({ value: storedValue(value, nameOf(type, false)) }),
	asText,
	asIfStored(value, column) {
		const kind = typeOf(column)?.kind;
		const digits = `replace(replace(${value}::text, 'true', '1'), 'false', '0')`;
		if (kind === "integer" || kind === "decimal") return `trim_scale(${digits}::numeric)::text`;
		if (kind === "float" || kind === "double") return `${digits}::${column.type}::text`;
		return kind === void 0 || [
			"char",
			"string",
			"text",
			"enum",
			"binary"
		].includes(kind) ? `${value}::text` : `${value}::text::${column.type}::text`;
	},
	asCollated: (value, { column }) => column.collation && !column.collationSchema ? `(${value})::text COLLATE ${require_migrations.STANDARD.quote(column.collation)}` : value,
	asHex: (value) => `encode(${value}, 'hex')`,
	anyAsText: (value) => `${value}::text`,
	asAssigned: (value, { type }) => type.startsWith("character") ? value : `${value}::${type}`,
	converted,
	isZoned: ({ type }) => type.endsWith(" with time zone")
};
// src/database/postgres/create.ts
const { quote: quote$3, literal } = require_migrations.STANDARD;
const SERIALS = /* @__PURE__ */ new Map([
	["smallint", "smallserial"],
	["integer", "serial"],
	["bigint", "bigserial"]
]);
function hasCheck(column) {
	return column.allowed !== void 0 && !isEnumType(column);
}
function checkSql(column) {
	return require_migrations.clauses(column.checkName && `CONSTRAINT ${quote$3(column.checkName)}`, require_migrations.allowedSql(require_migrations.STANDARD, column));
}
function collateSql({ collation, collationSchema }) {
	return collation && `COLLATE ${collationSchema ? `${collationSchema}.` : ""}${quote$3(collation)}`;
}
function isIdentity({ extra }) {
	return extra?.endsWith("AS IDENTITY") ?? false;
}
/** A column that had a sequence before gets it from `restoreCounter`, with the name and settings that it had. */
function columnSql(column) {
	const value = require_migrations.defaultSql(require_migrations.STANDARD, column);
	const isNumberedHere = column.autoIncrement && !column.counter;
	return require_migrations.clauses(quote$3(column.name), isNumberedHere && !column.extra && SERIALS.get(column.type) || column.type, collateSql(column), !column.nullable && require_migrations.clauses(column.notNullName && `CONSTRAINT ${quote$3(column.notNullName)}`, "NOT NULL"), value && `DEFAULT ${value}`, hasCheck(column) && checkSql(column), (column.generated || isNumberedHere) && column.extra);
}
function primaryKeySql({ primaryKey, primaryKeyName, primaryKeyDefinition }) {
	return require_migrations.clauses(primaryKeyName && `CONSTRAINT ${quote$3(primaryKeyName)}`, primaryKeyDefinition ?? `PRIMARY KEY (${require_migrations.nameList(require_migrations.STANDARD, primaryKey)})`);
}
function addConstraint(table, { name, sql }) {
	return `ALTER TABLE ${quote$3(table)} ADD CONSTRAINT ${quote$3(name)} ${sql}`;
}
function addIndex(table, index) {
	if (!index.isConstraint) return require_migrations.createIndexSql(require_migrations.STANDARD, table, index);
	return addConstraint(table, {
		name: index.name,
		sql: index.definition ?? `UNIQUE (${require_migrations.nameList(require_migrations.STANDARD, index.columns)})`
	});
}
function commentOnTable({ name, comment }) {
	return `COMMENT ON TABLE ${quote$3(name)} IS ${literal(comment ?? null)}`;
}
function commentOnColumn(table, { name, comment }) {
	return `COMMENT ON COLUMN ${quote$3(table)}.${quote$3(name)} IS ${literal(comment ?? null)}`;
}
/** What comes back has the grants that it had, and not those that a new table or sequence is given. */
function revokeDefaults(relation) {
	const grantees = `SELECT DISTINCT ${GRANTEE} FROM pg_class, aclexplode(relacl) WHERE oid = relation AND grantee <> relowner`;
	const block = `DECLARE relation regclass := ${literal(relation)}; role text; BEGIN FOR role IN ${grantees} LOOP EXECUTE format('REVOKE ALL ON %s FROM %s', relation, role); END LOOP; END`;
	return `DO ${literal(block)}`;
}
/** A column can own only a sequence that belongs to its table's owner, who need not be us. */
function giveToOwnerOf(table, sequence) {
	const owner = `(SELECT relowner::regrole FROM pg_class WHERE oid = ${literal(quote$3(table))}::regclass)`;
	return `DO ${literal(`BEGIN EXECUTE format('ALTER SEQUENCE %s OWNER TO %s', ${literal(sequence)}, ${owner}); END`)}`;
}
function restoreCounter(table, column) {
	const { counter } = column;
	if (!counter || !column.autoIncrement) return [];
	const alter = `ALTER TABLE ${quote$3(table)} ALTER COLUMN ${quote$3(column.name)}`;
	const create = isIdentity(column) ? [`${alter} ADD ${column.extra} (SEQUENCE NAME ${counter.name} ${counter.options})`] : [
		`CREATE SEQUENCE ${counter.name} AS ${counter.type} ${counter.options}`,
		giveToOwnerOf(table, counter.name),
		`ALTER SEQUENCE ${counter.name} OWNED BY ${quote$3(table)}.${quote$3(column.name)}`,
		`${alter} SET DEFAULT nextval(${literal(counter.name)})`
	];
	const resume = counter.last ? [`SELECT setval(${literal(counter.name)}, ${counter.last})`] : [];
	return [
		...create,
		...resume,
		revokeDefaults(counter.name)
	];
}
function counterOf(table, column) {
	return `pg_get_serial_sequence(${literal(quote$3(table.name))}, ${literal(column)})::regclass`;
}
/** History of the first format has only the table's highest number. */
function resumeCounter(table, { name, autoIncrement, counter }) {
	return autoIncrement && !counter && table.lastNumber ? [`SELECT setval(${counterOf(table, name)}, ${table.lastNumber})`] : [];
}
/** An inherited column is not listed, or it would become the table's own. */
function dressInherited(table, column) {
	const alter = `ALTER TABLE ${quote$3(table)} ALTER COLUMN ${quote$3(column.name)}`;
	const value = column.generated ? void 0 : require_migrations.defaultSql(require_migrations.STANDARD, column);
	return [...column.nullable ? [] : [`${alter} SET NOT NULL`], ...value ? [`${alter} SET DEFAULT ${value}`] : []];
}
function createTable(shape) {
	const { name, columns, constraints } = shape;
	const definitions = [
		...columns.filter((column) => !column.isInherited).map(columnSql),
		...shape.primaryKey.length > 0 ? [primaryKeySql(shape)] : [],
		...constraints.filter((check) => !require_migrations.isUnvalidated(check)).map((check) => `CONSTRAINT ${quote$3(check.name)} ${check.sql}`)
	];
	return [
		require_migrations.clauses("CREATE", shape.isUnlogged && "UNLOGGED", `TABLE ${quote$3(name)} ${require_migrations.tableBody(definitions)}`, shape.options),
		...shape.extras ? [revokeDefaults(quote$3(name))] : [],
		...columns.filter((column) => column.isInherited).flatMap((column) => dressInherited(name, column)),
		...columns.flatMap((column) => [...restoreCounter(name, column), ...resumeCounter(shape, column)]),
		...shape.indexes.filter((index) => !index.isUnfinished).map((index) => addIndex(name, index)),
		...constraints.filter(require_migrations.isUnvalidated).map((check) => addConstraint(name, check)),
		...shape.comment ? [commentOnTable(shape)] : [],
		...columns.filter((column) => column.comment).map((column) => commentOnColumn(name, column)),
		...(shape.partitions ?? []).flatMap((partition) => [...createTable(partition), `ALTER TABLE ${quote$3(name)} ATTACH PARTITION ${quote$3(partition.name)} ${partition.bound}`])
	];
}
// src/database/postgres/alter.ts
const { quote: quote$2 } = require_migrations.STANDARD;
function alterTable(tableChange) {
	const { from, to, columns, indexes, constraints, changesPrimaryKey } = tableChange;
	const alter = (action) => `ALTER TABLE ${quote$2(to.name)} ${action}`;
	const dropConstraint = ({ name }) => alter(`DROP CONSTRAINT ${quote$2(name)}`);
	const isGenerated = (column) => Number(column.generated ?? false);
	const removed = columns.removed.toSorted((a, b) => isGenerated(b) - isGenerated(a));
	const added = columns.added.toSorted((a, b) => isGenerated(a) - isGenerated(b));
	return [
		...indexes.removed.map((index) => index.isConstraint ? dropConstraint(index) : `DROP INDEX ${quote$2(index.name)}`),
		...indexes.renamed.map(([old, index]) => `ALTER INDEX ${quote$2(old.name)} RENAME TO ${quote$2(index.name)}`),
		...constraints.removed.map(dropConstraint),
		...changesPrimaryKey && from.primaryKey.length > 0 ? [dropConstraint({ name: from.primaryKeyName ?? `${from.name}_pkey` })] : [],
		...removed.map((column) => alter(`DROP COLUMN ${quote$2(column.name)}`)),
		...columns.changed.flatMap((change) => changeColumn(to, change)),
		...added.flatMap((column) => addColumn(to.name, column)),
		...changesPrimaryKey && to.primaryKey.length > 0 ? [require_migrations.withHazard("scans", alter(`ADD ${primaryKeySql(to)}`))] : [],
		...indexes.added.filter((index) => !index.isUnfinished).map((index) => require_migrations.withHazard("scans", addIndex(to.name, index))),
		...constraints.added.map((check) => require_migrations.withHazard(!require_migrations.isUnvalidated(check) && "scans", addConstraint(to.name, check))),
		...tableChange.changesComment ? [commentOnTable(to)] : []
	];
}
function addColumn(table, column) {
	const hazard = column.autoIncrement || column.extra?.endsWith("STORED") ? "rewrites" : hasCheck(column) && "scans";
	return [
		require_migrations.withHazard(hazard, `ALTER TABLE ${quote$2(table)} ADD COLUMN ${columnSql(column)}`),
		...restoreCounter(table, column),
		...column.comment ? [commentOnColumn(table, column)] : []
	];
}
function changeColumn(table, change) {
	const { to, aspects } = change;
	const [check, value, counter] = [
		checkAround(table, change),
		defaultAround(table, change),
		counterAround(table, change)
	];
	return [
		...check.before,
		...value.before,
		...counter.before,
		...require_migrations.changesStorage(change) ? changeType(table, change) : [],
		...aspects.includes("nullability") ? [changeNullability(table, to)] : [],
		...value.after,
		...counter.after,
		...check.after,
		...aspects.includes("comment") ? [commentOnColumn(table.name, to)] : []
	];
}
function alterColumn(table, { name }) {
	return (action) => `ALTER TABLE ${quote$2(table.name)} ALTER COLUMN ${quote$2(name)} ${action}`;
}
function changeNullability(table, column) {
	const alter = alterColumn(table, column);
	if (column.nullable) return alter("DROP NOT NULL");
	const named = column.notNullName && {
		name: column.notNullName,
		sql: `NOT NULL ${quote$2(column.name)}`
	};
	return require_migrations.withHazard("scans", named ? addConstraint(table.name, named) : alter("SET NOT NULL"));
}
function changeType(table, { from, to }) {
	const isText = from.type.startsWith("character") && /^(character|text)/.test(to.type);
	const isInPlace = keepsItsBytes(from, to);
	const using = !isText && !isInPlace && `USING ${converted(quote$2(to.name), from, to)}`;
	const rebuildsIndex = [table.primaryKey, ...table.indexes.map(({ columns }) => columns)].flat().includes(to.name) && from.collation !== to.collation;
	const sql = alterColumn(table, to)(require_migrations.clauses(`TYPE ${to.type}`, collateSql(to), using));
	const sequence = to.autoIncrement && from.sequence ? [`ALTER SEQUENCE ${from.sequence} AS ${to.type}`] : [];
	return [require_migrations.withHazard(isInPlace ? rebuildsIndex && "scans" : "rewrites", sql), ...sequence];
}
function checkAround(table, change) {
	const { from, to, aspects } = change;
	if (!require_migrations.changesStorage(change) && !aspects.includes("values")) return require_migrations.NOTHING_AROUND;
	const name = quote$2(from.checkName ?? `${table.name}_${from.name}_check`);
	return {
		before: hasCheck(from) ? [`ALTER TABLE ${quote$2(table.name)} DROP CONSTRAINT ${name}`] : [],
		after: hasCheck(to) ? [require_migrations.withHazard("scans", `ALTER TABLE ${quote$2(table.name)} ADD ${checkSql(to)}`)] : []
	};
}
function defaultAround(table, change) {
	const { from, to, aspects } = change;
	if (!require_migrations.changesStorage(change) && !aspects.includes("default")) return require_migrations.NOTHING_AROUND;
	const alter = alterColumn(table, to);
	return {
		before: from.default ? [alter("DROP DEFAULT")] : [],
		after: to.default ? [alter(`SET DEFAULT ${require_migrations.defaultSql(require_migrations.STANDARD, to)}`)] : []
	};
}
/** An identity column has its clause in `extra`. A serial has a default and a sequence. */
function counterAround(table, { from, to }) {
	if (from.autoIncrement === to.autoIncrement) return require_migrations.NOTHING_AROUND;
	const alter = alterColumn(table, to);
	if (!to.autoIncrement) {
		const sequence = from.sequence ? [`DROP SEQUENCE ${from.sequence}`] : [];
		return {
			before: [alter(isIdentity(from) ? "DROP IDENTITY" : "DROP DEFAULT"), ...sequence],
			after: []
		};
	}
	const clause = to.extra ?? "GENERATED BY DEFAULT AS IDENTITY";
	const fresh = alter(`${clause.startsWith("DEFAULT") ? "SET" : "ADD"} ${clause}`);
	return {
		before: [],
		after: [...to.counter ? restoreCounter(table.name, to) : [fresh], ...advanceCounter(table)]
	};
}
/** Never moves a sequence back: numbers above the highest row may have been given out already. */
function advanceCounter(table) {
	return table.columns.filter((column) => column.autoIncrement && !column.counter?.options.includes("INCREMENT BY -")).map(({ name }) => {
		return `SELECT setval(counter, highest) FROM (${`SELECT ${counterOf(table, name)} AS counter, max(${quote$2(name)}) AS highest FROM ${quote$2(table.name)}`}) t WHERE highest > coalesce(pg_sequence_last_value(counter), (SELECT seqmin FROM pg_sequence WHERE seqrelid = counter) - 1.0)`;
	});
}
// src/database/postgres/locks.ts
/** Strongest first. Raising a lock later would deadlock with a transaction that has read the table and then writes. */
const MODES = [
	[
		"ACCESS EXCLUSIVE",
		"locks out all",
		[
			"drop",
			"alter",
			"unlink"
		]
	],
	[
		"EXCLUSIVE",
		"locks out writers",
		[
			"copy",
			"write",
			"stage"
		]
	],
	[
		"SHARE ROW EXCLUSIVE",
		"locks out writers",
		["constrain", "link"]
	]
];
function lockStatements(uses) {
	const locks = /* @__PURE__ */ new Map();
	for (const [mode, hazard, kinds] of MODES) for (const table of require_migrations.tablesFor(uses, ...kinds).filter((name) => !locks.has(name))) locks.set(table, require_migrations.withHazard(hazard, `LOCK TABLE ${require_migrations.STANDARD.quote(table)} IN ${mode} MODE`));
	return [...locks.values()];
}
/** Far below the second after which PostgreSQL looks for a deadlock, and ends one of the transactions in it. */
const HOLDING_WAIT_MS = 200;
const YIELDING_WAIT_MS = 40;
const PAUSE_MS = 60;
const LOCK_TIMEOUT = "55P03";
const DEADLOCK = "40P01";
const NOT_ALLOWED = "42501";
/**
* Takes all the locks or none. It waits long only while it holds no other: if a later table is busy, it lets go and
* starts again with that one. So an application that writes the tables in another order goes first.
*/
async function takeLocks(database, locks, seconds, yields) {
	const deadline = Date.now() + seconds * 1e3;
	const waitAt = (position) => {
		if (yields) return YIELDING_WAIT_MS;
		return position > 0 ? HOLDING_WAIT_MS : Math.max(deadline - Date.now(), 1);
	};
	await database.run("SAVEPOINT locks");
	let order = locks;
	for (let failure = await tryAll(database, order, waitAt); failure; failure = await tryAll(database, order, waitAt)) {
		const { lock, error } = failure;
		const code = require_core.codeOf(error) ?? "";
		const isBusy = ["55P03", DEADLOCK].includes(code) && Date.now() < deadline;
		if (!isBusy && code !== NOT_ALLOWED) throw error;
		await database.run("ROLLBACK TO SAVEPOINT locks");
		order = [...isBusy ? [lock] : [], ...order.filter((other) => other !== lock)];
		if (yields) await (0, node_timers_promises.setTimeout)(PAUSE_MS);
	}
	await database.run(`RELEASE SAVEPOINT locks; SET LOCAL lock_timeout = '${seconds}s'`);
}
async function tryAll(database, locks, waitAt) {
	for (const [position, lock] of locks.entries()) try {
		await database.run(`SET LOCAL lock_timeout = ${waitAt(position)}; ${lock}`);
	} catch (error) {
		return {
			lock,
			error
		};
	}
}
// src/database/postgres/online.ts
const { quote: quote$1 } = require_migrations.STANDARD;
/** Through a pooler, a migrator holds no lock of ours while it builds an index. Others know it by this mark. */
const MARK = "/* schemagate */";
const IS_BUILDING_INDEX = `EXISTS (SELECT FROM pg_stat_activity
  WHERE datname = current_database() AND state = 'active' AND query LIKE 'CREATE %INDEX CONCURRENTLY % ${MARK}')`;
function qualified(schema, name) {
	return [schema ?? [], name].flat().map(quote$1).join(".");
}
const online = {
	buildIndex: (table, { name, columns, unique }, schema) => require_migrations.clauses("CREATE", unique && "UNIQUE", `INDEX CONCURRENTLY ${quote$1(name)} ON ${qualified(schema, table)} (${require_migrations.nameList(require_migrations.STANDARD, columns)})`, MARK),
	discardIndex: ({ name }, schema) => `DROP INDEX CONCURRENTLY IF EXISTS ${qualified(schema, name)}`,
	attachIndex: (table, { name }) => `ALTER TABLE ${quote$1(table)} ADD CONSTRAINT ${quote$1(name)} UNIQUE USING INDEX ${quote$1(name)}`,
	addForeignKey: (table, key) => ({
		before: [],
		statement: `${require_migrations.addForeignKeySql(require_migrations.STANDARD, table, key)} NOT VALID`,
		after: []
	}),
	validateForeignKey: (table, { name }) => `ALTER TABLE ${quote$1(table)} VALIDATE CONSTRAINT ${quote$1(name)}`
};
// src/database/postgres/dialect.ts
const { quote } = require_migrations.STANDARD;
const NAME_BYTES = 63;
/** A `ctid` alone repeats from one partition to the next. */
const ROW_ID = ["tableoid", "ctid"];
/** Constraints that PostgreSQL has named after the table and column follow them, as if the table were new. */
function rename(shape, change) {
	const { from, to, columns } = change;
	const constraints = [
		[
			shape.primaryKeyName,
			`${from}_pkey`,
			`${to}_pkey`
		],
		...shape.columns.map(({ name, checkName }) => [
			checkName,
			`${from}_${name}_check`,
			`${to}_${require_migrations.renamedColumn(change, name)}_check`
		]),
		...shape.columns.map(({ name, notNullName }) => [
			notNullName,
			`${from}_${name}_not_null`,
			`${to}_${require_migrations.renamedColumn(change, name)}_not_null`
		])
	];
	return [
		...columns.map(([old, name]) => `RENAME COLUMN ${quote(old)} TO ${quote(name)}`),
		...constraints.filter(([actual, old, next]) => actual === old && old !== next && Buffer.byteLength(next) <= NAME_BYTES).map(([, old, next]) => `RENAME CONSTRAINT ${quote(old)} TO ${quote(next)}`),
		...from === to ? [] : [`RENAME TO ${quote(to)}`]
	].map((action) => `ALTER TABLE ${quote(from)} ${action}`);
}
/** Leaf leaves a long name for the server to cut, so its tables have the same, unless another has that name. */
function fitNames(parts, exact, isTaken) {
	const used = new Set(parts.map(({ name }) => name));
	return parts.map((part) => {
		const cut = require_core.truncated(part.name, NAME_BYTES);
		const name = exact || used.has(cut) || isTaken(cut) ? require_migrations.abbreviated(part.name, NAME_BYTES) : cut;
		used.add(name);
		return {
			...part,
			name
		};
	});
}
const postgres = {
	...require_migrations.STANDARD,
	engine: "postgres",
	types,
	hasTransactionalDdl: true,
	hasInlineForeignKeys: false,
	hasNamelessUniqueConstraints: false,
	retypesUnderForeignKeys: true,
	indexesUnboundedText: true,
	ignoresCaseByDefault: false,
	hasComments: true,
	placesColumns: false,
	sharesIndexNames: true,
	enforcesTypes: true,
	sumsHashes: true,
	insertOverride: "OVERRIDING SYSTEM VALUE",
	asReported: (text) => text,
	complete(shape, exact, isTaken = () => false) {
		const columns = shape.columns.map(({ charset, onUpdate, collation, ...column }) => ({
			...column,
			collation: collation === "default" ? void 0 : collation
		}));
		const indexes = fitNames(shape.indexes.map((index) => index.unique ? {
			...index,
			isConstraint: true
		} : index), exact, (name) => name === shape.name || isTaken(name));
		const isConstraint = (name) => indexes.some((index) => index.unique && index.name === name);
		return {
			...shape,
			columns,
			indexes,
			foreignKeys: fitNames(shape.foreignKeys, exact, isConstraint)
		};
	},
	createTable,
	alterTable,
	dropForeignKey: (table, name) => `ALTER TABLE ${quote(table)} DROP CONSTRAINT ${quote(name)}`,
	foreignKeyHazard: "scans",
	createTrigger: require_migrations.standardCreateTrigger,
	rename,
	createCopy: require_migrations.standardCreateCopy,
	online,
	serverTimeZone: {
		before: ["SET LOCAL timezone TO DEFAULT"],
		after: ["SET LOCAL timezone = 'UTC'"]
	},
	lockTables: lockStatements,
	analyse: (table) => [`ANALYZE ${quote(table)}`],
	isSame: (a, b) => `${a}::text IS NOT DISTINCT FROM ${b}::text`,
	fingerprint: (expressions) => `ROW(${expressions.join(", ")})::text`,
	rowHash: (cells) => `hash_array_extended(ARRAY[record_send(ROW(${cells.map(({ value }) => value).join(", ")}))], 0)`,
	rowId: () => ROW_ID,
	update: require_migrations.standardUpdate,
	numberRows: (table, column) => require_migrations.standardNumberRows(table, column, ROW_ID),
	advanceCounter
};
Object.defineProperty(exports, "GRANTEE", {
	enumerable: true,
	get: function() {
		return GRANTEE;
	}
});
Object.defineProperty(exports, "HERE", {
	enumerable: true,
	get: function() {
		return HERE;
	}
});
Object.defineProperty(exports, "IS_BUILDING_INDEX", {
	enumerable: true,
	get: function() {
		return IS_BUILDING_INDEX;
	}
});
Object.defineProperty(exports, "LOCK_TIMEOUT", {
	enumerable: true,
	get: function() {
		return LOCK_TIMEOUT;
	}
});
Object.defineProperty(exports, "OUR_TABLE", {
	enumerable: true,
	get: function() {
		return OUR_TABLE;
	}
});
Object.defineProperty(exports, "PUBLISHES_CHANGES", {
	enumerable: true,
	get: function() {
		return PUBLISHES_CHANGES;
	}
});
Object.defineProperty(exports, "REPLICA_INDEX", {
	enumerable: true,
	get: function() {
		return REPLICA_INDEX;
	}
});
Object.defineProperty(exports, "addConstraint", {
	enumerable: true,
	get: function() {
		return addConstraint;
	}
});
Object.defineProperty(exports, "addIndex", {
	enumerable: true,
	get: function() {
		return addIndex;
	}
});
Object.defineProperty(exports, "columnsUsedBy", {
	enumerable: true,
	get: function() {
		return columnsUsedBy;
	}
});
Object.defineProperty(exports, "namesOf", {
	enumerable: true,
	get: function() {
		return namesOf;
	}
});
Object.defineProperty(exports, "objects", {
	enumerable: true,
	get: function() {
		return objects;
	}
});
Object.defineProperty(exports, "postgres", {
	enumerable: true,
	get: function() {
		return postgres;
	}
});
Object.defineProperty(exports, "storedValue", {
	enumerable: true,
	get: function() {
		return storedValue;
	}
});
Object.defineProperty(exports, "takeLocks", {
	enumerable: true,
	get: function() {
		return takeLocks;
	}
});
