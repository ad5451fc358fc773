"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_stream = require("node:stream");
let node_stream_promises = require("node:stream/promises");
const require_vendor_postgres = require("../vendor/postgres.js");
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
let node_fs = require("node:fs");
const require_dialect = require("./database-postgres-dialect.js");
// src/database/postgres/address.ts
var import_pg_copy_streams = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_postgres.require_pg_copy_streams(), 1);
const MODES = [
	"disable",
	"allow",
	"prefer",
	"require",
	"verify-ca",
	"verify-full",
	"no-verify"
];
const SECURITY = [...[
	"sslmode",
	"ssl",
	"sslaccept",
	"sslrootcert",
	"sslcert",
	"sslkey",
	"sslpassword",
	"sslcrl",
	"sslnegotiation"
], ...[
	"ssl_min_protocol_version",
	"ssl_max_protocol_version",
	"channel_binding"
]];
const SCHEMA = [
	"schema",
	"search_path",
	"currentSchema"
];
const TIMEOUTS = ["statement_timeout", "idle_in_transaction_session_timeout"];
const PARAMETERS = [
	...SECURITY,
	...SCHEMA,
	...TIMEOUTS,
	...[
		"host",
		"socket",
		"port",
		"user",
		"password",
		"dbname",
		"options",
		"application_name",
		"connect_timeout"
	]
];
/** What other tools need to be told, and is so here anyway. */
const ALREADY_SO = /^(pgbouncer=true|uselibpqcompat=true|gssencmode=disable|sslsni=1|sslcompression=0|(client_encoding|charset)=utf-?8)$/i;
const UNMET_DEMANDS = /^(gssencmode=require|require_?(auth|peer|ssl)=|ssl|tls)/i;
const FROM_ENVIRONMENT = {
	sslmode: "PGSSLMODE",
	sslrootcert: "PGSSLROOTCERT",
	sslcert: "PGSSLCERT",
	sslkey: "PGSSLKEY",
	channel_binding: "PGCHANNELBINDING"
};
function readParameters(url, warn) {
	const parameters = /* @__PURE__ */ new Map();
	for (const [name, variable] of Object.entries(FROM_ENVIRONMENT)) if (process.env[variable]) parameters.set(name, process.env[variable]);
	for (const [name, value] of url.searchParams) if (PARAMETERS.includes(name)) parameters.set(name, value);
	else if (!ALREADY_SO.test(`${name}=${value}`)) passOver(name, value, warn);
	return parameters;
}
/** A misspelt parameter must not quietly turn verification off. */
function passOver(name, value, warn) {
	const advice = require_core.suggest(name, PARAMETERS, "Remove it.");
	if (UNMET_DEMANDS.test(`${name}=${value}`) || SECURITY.includes(require_core.nearest(name, PARAMETERS) ?? "")) throw new require_core.CannotRun(`The parameter ${name} of the PostgreSQL URL asks for security that cannot be given. ${advice}`);
	warn(`The parameter ${name} of the PostgreSQL URL has no effect. ${advice}`);
}
function choice(parameters, name, choices) {
	const value = parameters.get(name);
	if (value === void 0 || choices.includes(value)) return value;
	throw new require_core.CannotRun(`${name} cannot be ${value}. ${require_core.suggest(value, choices)}`);
}
function modeOf(parameters) {
	const isStrict = choice(parameters, "sslaccept", ["strict", "accept_invalid_certs"]) === "strict";
	const mode = choice(parameters, "sslmode", MODES);
	if (isStrict) return "verify-full";
	if (parameters.get("sslrootcert") === "system") {
		if (mode && mode !== "verify-full") throw new require_core.CannotRun(`sslrootcert=system needs sslmode=verify-full, not ${mode}.`);
		return "verify-full";
	}
	if (mode || !parameters.has("ssl")) return mode ?? "prefer";
	return /^(0|false)$/.test(parameters.get("ssl") ?? "") ? "disable" : "require";
}
function tlsOf(parameters, mode) {
	if (mode === "disable") return false;
	const file = (name) => {
		const path = parameters.get(name);
		return path && path !== "system" ? (0, node_fs.readFileSync)(path) : void 0;
	};
	const ca = file("sslrootcert");
	if (mode === "verify-ca" && !ca) throw new require_core.CannotRun("sslmode=verify-ca needs sslrootcert. Give it, or use verify-full.");
	const version = (name) => choice(parameters, name, [
		"TLSv1",
		"TLSv1.1",
		"TLSv1.2",
		"TLSv1.3"
	]);
	return {
		ca,
		cert: file("sslcert"),
		key: file("sslkey"),
		crl: file("sslcrl"),
		passphrase: parameters.get("sslpassword"),
		minVersion: version("ssl_min_protocol_version"),
		maxVersion: version("ssl_max_protocol_version"),
		rejectUnauthorized: mode.startsWith("verify") || mode === "require" && ca !== void 0,
		...mode === "verify-full" ? {} : { checkServerIdentity: () => void 0 }
	};
}
/** The `-c name=value` and `--name=value` in `options`, where a backslash keeps a space. */
function settingsIn$1(options = "") {
	return [...options.matchAll(/(?:^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|\S)*)/g)].map(([, name = "", value = ""]) => [name.replaceAll("-", "_"), value.replace(/\\(.)/g, "$1")]);
}
function searchPathOf(parameters) {
	const [schema] = SCHEMA.flatMap((name) => parameters.get(name) || []);
	const quoted = (name) => name.startsWith("\"") ? name : require_migrations.STANDARD.quote(name);
	return schema?.split(/\s*,\s*/).map(quoted).join(", ");
}
function readAddress(address, warn) {
	const url = new URL(address);
	const parameters = readParameters(url, warn);
	const mode = modeOf(parameters);
	const channelBinding = choice(parameters, "channel_binding", [
		"disable",
		"prefer",
		"require"
	]) ?? "disable";
	const part = (name, written) => parameters.get(name) || decodeURIComponent(written) || void 0;
	const config = {
		host: parameters.get("socket")?.replace(/\/\.s\.PGSQL\.\d+$/, "") ?? part("host", url.hostname.replace(/^\[|\]$/g, "")),
		port: Number(part("port", url.port)) || void 0,
		user: part("user", url.username),
		password: part("password", url.password),
		database: part("dbname", url.pathname.slice(1)),
		options: parameters.get("options"),
		connectionTimeoutMillis: (Number(parameters.get("connect_timeout")) || 10) * 1e3,
		ssl: tlsOf(parameters, mode),
		sslnegotiation: choice(parameters, "sslnegotiation", ["postgres", "direct"]),
		enableChannelBinding: channelBinding !== "disable"
	};
	return {
		config,
		mayFallBack: (mode === "prefer" || mode === "allow") && channelBinding !== "require",
		channelBinding,
		schema: searchPathOf(parameters),
		settings: [
			["application_name", parameters.get("application_name") ?? "schemagate"],
			...settingsIn$1(config.options),
			...[...parameters].filter(([name]) => TIMEOUTS.includes(name))
		]
	};
}
// src/database/postgres/client.ts
const AS_TEXT = { getTypeParser: () => (text) => text };
/** Connects, giving up only what the address allows and the server lacks. */
async function openClient(address) {
	const { config, mayFallBack } = address;
	const client = new require_vendor_postgres.esm_default.Client({
		...config,
		types: AS_TEXT,
		keepAlive: true
	});
	client.on("error", () => {});
	if (address.channelBinding === "require") requireChannelBinding(client);
	try {
		await client.connect();
		return client;
	} catch (error) {
		const message = require_core.messageOf(error);
		if (mayFallBack && /does not support SSL|no pg_hba.conf entry/.test(message)) return openClient({
			...address,
			mayFallBack: false,
			config: {
				...config,
				ssl: false
			}
		});
		if (config.options && /unsupported startup parameter/.test(message)) return openClient({
			...address,
			config: {
				...config,
				options: void 0
			}
		});
		throw error;
	}
}
/** The driver only prefers it. This hangs up before a password goes out in any other way. */
function requireChannelBinding({ connection }) {
	let isBound = false;
	const refuse = () => {
		connection.emit("error", new require_core.CannotRun(`channel_binding=require cannot be met by this server. It needs TLS and a SCRAM password, and poolers seldom offer it.`));
		connection.stream.destroy();
	};
	connection.prependListener("authenticationSASL", ({ mechanisms }) => {
		if (!mechanisms.includes("SCRAM-SHA-256-PLUS") || !("encrypted" in connection.stream)) refuse();
	});
	connection.prependListener("authenticationSASLFinal", () => {
		isBound = true;
	});
	connection.prependListener("authenticationCleartextPassword", refuse);
	connection.prependListener("authenticationMD5Password", refuse);
	connection.prependListener("authenticationOk", () => isBound || refuse());
}
// src/database/postgres/extras.ts
const TABLE = "c.oid::regclass";
const COLUMNS$1 = "(SELECT * FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) a";
const INDEXES$1 = "pg_index i JOIN pg_class x ON x.oid = i.indexrelid AND i.indrelid = c.oid AND i.indisvalid";
const SEQUENCES = `pg_depend d JOIN pg_class s ON s.oid = d.objid AND s.relkind = 'S'
  AND d.classid = 'pg_class'::regclass AND d.refclassid = 'pg_class'::regclass AND d.refobjid = c.oid`;
/** An array of `name=value` as the list in SET (...) or WITH (...). */
function settingsIn(options) {
	return `(SELECT string_agg(format('%s = %L', option_name, option_value), ', ') FROM pg_options_to_table(${options}))`;
}
/** In the order of the list, which a dump shows. */
function grants(list, object, owner, column = "NULL") {
	return {
		from: `LATERAL (SELECT grantee, is_grantable, ${`string_agg(privilege_type || coalesce(' (' || ${column} || ')', ''), ', ')`} AS privileges
             FROM aclexplode(${list}) WITH ORDINALITY WHERE grantee <> ${owner}
            GROUP BY grantee, is_grantable ORDER BY min(ordinality)) g`,
		sql: `format('GRANT %s ON %s TO %s%s', privileges, ${object}, ${require_dialect.GRANTEE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)`
	};
}
function ofColumn(action, where) {
	const sql = `format('ALTER TABLE ONLY %s ALTER COLUMN %I %s', ${TABLE}, a.attname, ${action})`;
	return {
		from: COLUMNS$1,
		where,
		sql,
		columns: "ARRAY[a.attname::text]"
	};
}
function ofIndex(sql, where, also) {
	return {
		from: [INDEXES$1, also ?? []].flat().join(", "),
		where,
		sql,
		on: "x.relname"
	};
}
function comment(catalog, object, subject, source) {
	const text = `obj_description(${object}, '${catalog}')`;
	return {
		...source,
		where: `${text} IS NOT NULL`,
		sql: `format('COMMENT ON %s IS %L', ${subject}, ${text})`
	};
}
const columnGrants = grants("a.attacl", TABLE, "c.relowner", "quote_ident(a.attname)");
const sequenceGrants = grants("s.relacl", "'SEQUENCE ' || s.oid::regclass", "s.relowner");
const ACCESS = [
	{ sql: `format('ALTER TABLE %s OWNER TO %s', ${TABLE}, c.relowner::regrole)` },
	{
		from: `(SELECT privilege_type FROM aclexplode(acldefault('r', c.relowner))
            EXCEPT SELECT privilege_type FROM aclexplode(c.relacl) WHERE grantee = c.relowner) missing`,
		where: "c.relacl IS NOT NULL",
		sql: `format('REVOKE %s ON %s FROM %s', privilege_type, ${TABLE}, c.relowner::regrole)`
	},
	grants("c.relacl", TABLE, "c.relowner"),
	{
		...columnGrants,
		from: `${COLUMNS$1}, ${columnGrants.from}`,
		columns: "ARRAY[a.attname::text]"
	},
	{
		...sequenceGrants,
		from: `${SEQUENCES}, ${sequenceGrants.from}`,
		on: "s.oid::regclass"
	},
	{
		where: "c.relrowsecurity",
		sql: `format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', ${TABLE})`
	},
	{
		where: "c.relforcerowsecurity",
		sql: `format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', ${TABLE})`
	},
	{
		from: "pg_policies",
		where: "schemaname = current_schema() AND tablename = c.relname",
		name: "'policy ' || policyname",
		sql: `format('CREATE POLICY %I ON %s AS %s FOR %s TO %s%s%s', policyname, ${TABLE}, permissive, cmd,
                 (SELECT string_agg(quote_ident(role), ', ') FROM unnest(roles) role),
                 ' USING (' || qual || ')', ' WITH CHECK (' || with_check || ')')`
	}
];
/** The two that a user can set. A server may keep marks of its own beside them. */
const COLUMN_OPTIONS = "(SELECT array_agg(o) FROM unnest(a.attoptions) o WHERE o ~ '^n_distinct(_inherited)?=')";
const STORAGE = [
	ofColumn("'SET STORAGE ' || CASE a.attstorage WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' ELSE 'EXTENDED' END", "a.attstorage <> (SELECT typstorage FROM pg_type WHERE oid = a.atttypid)"),
	ofColumn("'SET COMPRESSION ' || CASE to_jsonb(a) ->> 'attcompression' WHEN 'l' THEN 'lz4' ELSE 'pglz' END", "a.attlen < 0 AND to_jsonb(a) ->> 'attcompression' <> ''"),
	ofColumn("'SET STATISTICS ' || a.attstattarget", "a.attstattarget >= 0"),
	ofColumn(`'SET (' || ${settingsIn(COLUMN_OPTIONS)} || ')'`, `${COLUMN_OPTIONS} IS NOT NULL`),
	ofIndex(`format('ALTER INDEX %s SET (%s)', x.oid::regclass, ${settingsIn("x.reloptions")})`, "x.reloptions IS NOT NULL AND x.relkind = 'i'"),
	ofIndex("format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', x.oid::regclass, a.attnum, a.attstattarget)", "a.attrelid = x.oid AND a.attstattarget >= 0", "pg_attribute a"),
	ofIndex("format('ALTER INDEX %s SET TABLESPACE %I', x.oid::regclass, t.spcname)", "t.oid = x.reltablespace", "pg_tablespace t"),
	ofIndex(`format('ALTER TABLE %s CLUSTER ON %I', ${TABLE}, x.relname)`, "i.indisclustered"),
	{
		from: SEQUENCES,
		where: "s.relpersistence = 'u'",
		sql: "format('ALTER SEQUENCE %s SET UNLOGGED', s.oid::regclass)",
		on: "s.oid::regclass"
	},
	{
		from: "pg_tablespace t",
		where: "t.oid = c.reltablespace",
		sql: `format('ALTER TABLE %s SET TABLESPACE %I', ${TABLE}, t.spcname)`,
		beyondUs: "CASE WHEN NOT has_tablespace_privilege(t.oid, 'CREATE') THEN 'this role may not use the tablespace' END"
	}
];
const STATISTICS = {
	from: "(SELECT * FROM pg_statistic_ext WHERE stxrelid = c.oid) s",
	columns: require_dialect.columnsUsedBy("pg_statistic_ext", "s.oid")
};
const STATISTICS_NAME = "format('STATISTICS %s.%I', s.stxnamespace::regnamespace, s.stxname)";
const BEHAVIOUR = [
	{
		where: "c.reloftype <> 0",
		sql: `format('ALTER TABLE %s OF %s', ${TABLE}, c.reloftype::regtype)`
	},
	{
		...STATISTICS,
		name: STATISTICS_NAME,
		sql: "pg_get_statisticsobjdef(s.oid)"
	},
	{
		...STATISTICS,
		where: "s.stxstattarget >= 0",
		sql: `format('ALTER %s SET STATISTICS %s', ${STATISTICS_NAME}, s.stxstattarget)`
	},
	{
		from: "pg_constraint k",
		where: "k.conrelid = c.oid AND k.contype = 'n' AND NOT k.convalidated",
		columns: require_dialect.namesOf("c.oid", "k.conkey"),
		sql: `format('ALTER TABLE %s ADD CONSTRAINT %I %s', ${TABLE}, k.conname, pg_get_constraintdef(k.oid))`
	},
	{
		from: "pg_rewrite r",
		where: "r.ev_class = c.oid",
		name: "'rule ' || r.rulename",
		sql: "rtrim(pg_get_ruledef(r.oid), ';')"
	},
	{
		from: "pg_rewrite r",
		where: "r.ev_class = c.oid AND r.ev_enabled <> 'O'",
		sql: `format('ALTER TABLE %s %s RULE %I', ${TABLE}, ${switchOf("r.ev_enabled")}, r.rulename)`
	},
	{
		from: "pg_inherits h",
		where: "h.inhrelid = c.oid AND c.relispartition",
		name: "'parent'",
		sql: `format('ALTER TABLE %s ATTACH PARTITION %s %s', h.inhparent::regclass, ${TABLE}, pg_get_expr(c.relpartbound, c.oid))`
	}
];
/** How ALTER TABLE puts a trigger or rule into the state that the catalog gives as a letter. */
function switchOf(state) {
	return `CASE ${state} WHEN 'D' THEN 'DISABLE' WHEN 'A' THEN 'ENABLE ALWAYS' WHEN 'R' THEN 'ENABLE REPLICA' ELSE 'ENABLE' END`;
}
const REPLICATION = [
	{
		where: "c.relreplident IN ('f', 'n')",
		sql: `format('ALTER TABLE %s REPLICA IDENTITY %s', ${TABLE}, CASE c.relreplident WHEN 'f' THEN 'FULL' ELSE 'NOTHING' END)`
	},
	ofIndex(`format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', ${TABLE}, x.relname)`, "i.indisreplident"),
	{
		from: "pg_publication_rel r JOIN pg_publication p ON p.oid = r.prpubid AND r.prrelid = c.oid",
		name: "'publication ' || p.pubname",
		sql: `format('ALTER PUBLICATION %I ADD TABLE ONLY %s%s%s', p.pubname, ${TABLE},
                 (SELECT ' (' || string_agg(quote_ident(name), ', ') || ')' FROM unnest(${require_dialect.namesOf("c.oid", "ARRAY(SELECT jsonb_array_elements_text(nullif(to_jsonb(r) -> 'prattrs', 'null'))::int2)")}) name),
                 (SELECT ' WHERE (' || (to_jsonb(t) ->> 'rowfilter') || ')' FROM pg_publication_tables t
                   WHERE t.pubname = p.pubname AND t.schemaname = current_schema() AND t.tablename = c.relname))`,
		beyondUs: "CASE WHEN NOT pg_has_role(p.pubowner, 'USAGE') THEN 'this role does not own the publication' END"
	}
];
function commentOnPart(catalog, noun, name, table, isPart = false) {
	const from = `(SELECT oid, ${name} AS name FROM ${catalog} WHERE ${table} = c.oid) part`;
	return comment(catalog, "part.oid", `format('${noun} %I ON %s', part.name, ${TABLE})`, {
		from,
		on: isPart ? "part.name" : void 0
	});
}
const COMMENTS = [
	comment("pg_class", "x.oid", "'INDEX ' || x.oid::regclass", {
		from: INDEXES$1,
		on: "x.relname"
	}),
	comment("pg_class", "s.oid", "'SEQUENCE ' || s.oid::regclass", {
		from: SEQUENCES,
		on: "s.oid::regclass"
	}),
	comment("pg_statistic_ext", "s.oid", STATISTICS_NAME, STATISTICS),
	commentOnPart("pg_constraint", "CONSTRAINT", "conname", "conrelid", true),
	commentOnPart("pg_trigger", "TRIGGER", "tgname", "tgrelid", true),
	commentOnPart("pg_policy", "POLICY", "polname", "polrelid"),
	commentOnPart("pg_rewrite", "RULE", "rulename", "ev_class"),
	{
		from: "pg_seclabel l LEFT JOIN pg_attribute a ON a.attrelid = l.objoid AND a.attnum = l.objsubid",
		where: "l.classoid = 'pg_class'::regclass AND l.objoid = c.oid",
		columns: "array_remove(ARRAY[a.attname::text], NULL)",
		sql: `format('SECURITY LABEL FOR %I ON %s IS %L', l.provider,
                 coalesce('COLUMN ' || ${TABLE} || '.' || quote_ident(a.attname), 'TABLE ' || ${TABLE}), l.label)`
	}
];
function queryOf({ sql, from, where = "true", name = "NULL", columns = "NULL", on = "NULL", beyondUs = "NULL" }) {
	return `SELECT (${name})::text AS name, ${sql} AS sql, (${columns})::text[] AS columns, (${on})::text AS "on",
                 (${beyondUs})::text AS "beyondUs" ${from ? `FROM ${from}` : ""} WHERE ${where}`;
}
const EXTRAS = `
  SELECT c.relname AS "table", extra.* FROM pg_class c,
         LATERAL (${[
	...ACCESS,
	...STORAGE,
	...BEHAVIOUR,
	...REPLICATION,
	...COMMENTS
].map(queryOf).join(" UNION ALL ")}) extra
   WHERE ${require_dialect.OUR_TABLE} AND NOT starts_with(c.relname, '${require_migrations.OWN_PREFIX}')`;
/** In the order in which they can be given back. */
async function readExtras(database) {
	return (await require_dialect.objects(database, EXTRAS)).map((row) => ({
		...row,
		name: row.name ?? row.sql
	}));
}
// src/database/postgres/partitions.ts
/**
* Dropping a partitioned table drops its partitions, so its shape has to hold them. What a partition has of its own
* becomes an extra of the parent: it goes with the parent's columns, and comes back after the rows.
*/
function nestPartitions(tables, facts) {
	const nest = (parent) => {
		for (const { name, bound, inherited } of facts.filter((fact) => fact.parent === parent.name)) {
			const table = tables.get(name);
			if (table.partitions) nest(table);
			const isInherited = (part) => inherited.includes(part.name);
			parent.partitions?.push({
				...table,
				bound,
				indexes: table.indexes.filter(isInherited),
				constraints: table.constraints.filter(isInherited),
				foreignKeys: [],
				triggers: [],
				extras: []
			});
			parent.extras?.push(...ownPartsOf(table, isInherited).map((extra) => ({
				...extra,
				name: `${name}: ${extra.name}`
			})));
			parent.hazard ??= table.hazard;
		}
	};
	const isPartition = ({ name }) => facts.some((fact) => fact.name === name);
	for (const table of tables.values()) if (table.partitions && !isPartition(table)) nest(table);
}
function ownPartsOf(table, isInherited) {
	const usedIn = (sql) => table.columns.map(({ name }) => name).filter((name) => require_migrations.mentions(sql, name));
	const columnsUnder = (part) => [...table.indexes, ...table.foreignKeys].find(({ name }) => name === part)?.columns;
	return [
		...table.indexes.filter((index) => !isInherited(index)).map((index) => ({
			name: index.name,
			sql: require_dialect.addIndex(table.name, index),
			columns: index.columns
		})),
		...table.constraints.filter((check) => !isInherited(check)).map((check) => ({
			name: check.name,
			sql: require_dialect.addConstraint(table.name, check),
			columns: usedIn(check.sql)
		})),
		...table.foreignKeys.map((key) => ({
			name: key.name,
			sql: require_migrations.addForeignKeySql(require_migrations.STANDARD, table.name, key),
			columns: key.columns
		})),
		...table.triggers,
		...(table.extras ?? []).filter(({ name }) => name !== "parent").map(({ on, ...extra }) => ({
			...extra,
			columns: extra.columns ?? columnsUnder(on)
		}))
	];
}
// src/database/postgres/introspect.ts
const COLUMNS = `
  SELECT c.relname AS "table", a.attname AS name, format_type(a.atttypid, a.atttypmod) AS type,
         a.attnotnull AND coalesce(n.convalidated, true) AS required, CASE WHEN n.convalidated THEN n.conname END AS "notNullName",
         pg_get_expr(d.adbin, d.adrelid) AS expression, a.attgenerated AS generated,
         CASE WHEN NOT c.relispartition THEN a.attidentity END AS identity,
         nullif(NOT a.attislocal AND NOT c.relispartition, false) AS "isInherited", col_description(c.oid, a.attnum) AS comment,
         o.collname AS collation, CASE WHEN NOT pg_collation_is_visible(o.oid) THEN o.collnamespace::regnamespace END AS "collationSchema",
         (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = a.atttypid) AS labels,
         (SELECT json_build_object(
                   'name', seqrelid::regclass, 'type', seqtypid::regtype,
                   'options', format('START WITH %s INCREMENT BY %s MINVALUE %s MAXVALUE %s CACHE %s %s', seqstart, seqincrement,
                                     seqmin, seqmax, seqcache, CASE WHEN seqcycle THEN 'CYCLE' ELSE 'NO CYCLE' END),
                   'last', CASE WHEN has_sequence_privilege(seqrelid, 'SELECT, USAGE') THEN pg_sequence_last_value(seqrelid)::text END)
            FROM pg_depend JOIN pg_sequence ON classid = 'pg_class'::regclass AND seqrelid = objid
           WHERE refclassid = 'pg_class'::regclass AND refobjid = c.oid AND refobjsubid = a.attnum LIMIT 1) AS counter
    FROM pg_class c
    JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
    JOIN pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
    LEFT JOIN pg_collation o ON o.oid = a.attcollation AND o.oid <> t.typcollation
    LEFT JOIN pg_constraint n ON n.conrelid = c.oid AND n.contype = 'n' AND n.conkey[1] = a.attnum
   WHERE ${require_dialect.OUR_TABLE} ORDER BY c.relname, a.attnum`;
const INDEXES = `
  SELECT c.relname AS "table", x.relname AS name, i.indisunique AS "unique", k.contype AS kind,
         ${require_dialect.namesOf("c.oid", "(i.indkey::int2[])[:i.indnkeyatts - 1]")} AS columns,
         ${require_dialect.namesOf("c.oid", "i.indkey::int2[]")} || ${require_dialect.columnsUsedBy("pg_class", "x.oid")} AS uses,
         nullif(NOT i.indisvalid AND c.relkind = 'r', false) AS "isUnfinished",
         coalesce(pg_get_constraintdef(k.oid), pg_get_indexdef(x.oid)) AS sql
    FROM pg_index i JOIN pg_class c ON c.oid = i.indrelid JOIN pg_class x ON x.oid = i.indexrelid
    LEFT JOIN pg_constraint k ON k.conindid = x.oid AND k.conrelid = c.oid AND k.contype IN ('p', 'u', 'x')
   WHERE ${require_dialect.OUR_TABLE} ORDER BY x.relname`;
const CONSTRAINTS = `
  SELECT c.relname AS "table", nullif(cn.nspname, current_schema()) AS schema, k.conname AS name,
         pg_get_constraintdef(k.oid) AS sql, ${require_dialect.namesOf("k.conrelid", "k.conkey")} AS columns,
         p.relname AS parent, nullif(pn.nspname, current_schema()) AS "parentSchema",
         ${require_dialect.namesOf("k.confrelid", "k.confkey")} AS "parentColumns", k.confdeltype AS "onDelete", k.confupdtype AS "onUpdate"
    FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid JOIN pg_namespace cn ON cn.oid = c.relnamespace
    LEFT JOIN pg_class p ON p.oid = k.confrelid LEFT JOIN pg_namespace pn ON pn.oid = p.relnamespace
   WHERE k.contype IN ('c', 'f') AND k.conparentid = 0 AND (k.conislocal OR c.relispartition)
     AND ${require_dialect.HERE} IN (c.relnamespace, p.relnamespace) ORDER BY k.conname`;
const TABLES = `
  SELECT c.relname AS name, obj_description(c.oid, 'pg_class') AS comment,
         nullif(c.relpersistence = 'u', false) AS "isUnlogged", nullif(c.relrowsecurity, false) AS "hasRowSecurity",
         CASE WHEN ${require_dialect.PUBLISHES_CHANGES} THEN ${require_dialect.REPLICA_INDEX} END AS "replicatesBy",
         CASE WHEN c.relkind = 'p' THEN '[]'::json END AS partitions,
         (SELECT min(CASE WHEN c.relkind = 'r' THEN 'inherited'
                          WHEN child.relkind = 'f' OR child.relnamespace <> c.relnamespace THEN 'rows elsewhere' END)
            FROM pg_inherits JOIN pg_class child ON child.oid = inhrelid WHERE inhparent = c.oid) AS hazard,
         nullif(concat_ws(' ',
           (SELECT 'INHERITS (' || string_agg(inhparent::regclass::text, ', ' ORDER BY inhseqno) || ')'
              FROM pg_inherits WHERE inhrelid = c.oid AND NOT c.relispartition),
           'PARTITION BY ' || pg_get_partkeydef(c.oid),
           (SELECT 'USING ' || quote_ident(amname) FROM pg_am WHERE oid = c.relam AND amname <> 'heap'),
           'WITH (' || ${settingsIn(`nullif(c.reloptions || ARRAY(SELECT 'toast.' || unnest(reloptions) FROM pg_class WHERE oid = c.reltoastrelid), '{}')`)} || ')'), '') AS options
    FROM pg_class c WHERE ${require_dialect.OUR_TABLE} ORDER BY 1`;
const PARTITIONS = `
  SELECT c.relname AS name, p.relname AS parent, pg_get_expr(c.relpartbound, c.oid) AS bound,
         ARRAY(SELECT relname FROM pg_index JOIN pg_class x ON x.oid = indexrelid WHERE indrelid = c.oid AND x.relispartition
               UNION SELECT conname FROM pg_constraint WHERE conrelid = c.oid AND coninhcount > 0) AS inherited
    FROM pg_class c JOIN pg_inherits ON inhrelid = c.oid JOIN pg_class p ON p.oid = inhparent AND p.relnamespace = c.relnamespace
   WHERE ${require_dialect.OUR_TABLE} AND c.relispartition ORDER BY 1`;
const VIEWS = `SELECT relname AS name, '' AS sql FROM pg_class WHERE relnamespace = ${require_dialect.HERE} AND relkind IN ('v', 'm') ORDER BY 1`;
const TRIGGERS = `
  SELECT c.relname AS "table", t.tgname AS name, pg_get_triggerdef(t.oid) || CASE t.tgenabled WHEN 'O' THEN '' ELSE
         format('; ALTER TABLE %I %s TRIGGER %I', c.relname, ${switchOf("t.tgenabled")}, t.tgname) END AS sql,
         CASE WHEN NOT has_function_privilege(t.tgfoid, 'EXECUTE') THEN 'this role may not execute its function' END AS "beyondUs"
    FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid
   WHERE ${require_dialect.OUR_TABLE} AND NOT t.tgisinternal AND t.tgparentid = 0 ORDER BY 2`;
async function introspect(database) {
	const found = await require_dialect.objects(database, TABLES);
	const tables = new Map(found.map((table) => [table.name, {
		...require_migrations.emptyShape(table.name),
		extras: [],
		...table
	}]));
	const tableOf = (table) => tables.get(table) ?? require_migrations.emptyShape(table);
	const externalReferrers = [];
	for (const row of await require_dialect.objects(database, COLUMNS)) {
		tableOf(row.table).columns.push(readColumn(row));
		tableOf(row.table).lastNumber ??= row.counter?.last;
	}
	for (const row of await require_dialect.objects(database, INDEXES)) addIndex(tableOf(row.table), row);
	for (const row of await require_dialect.objects(database, CONSTRAINTS)) if (row.schema) externalReferrers.push(readReferrer([row.schema, row.table], row));
	else if (row.parent) tableOf(row.table).foreignKeys.push(readForeignKey(row));
	else addCheck(tableOf(row.table), row);
	for (const { table, ...trigger } of await require_dialect.objects(database, TRIGGERS)) tableOf(table).triggers.push(trigger);
	for (const { table, ...extra } of await readExtras(database)) tableOf(table).extras?.push(extra);
	nestPartitions(tables, await require_dialect.objects(database, PARTITIONS));
	return {
		tables,
		views: await require_dialect.objects(database, VIEWS),
		externalReferrers
	};
}
function readColumn({ table, required, identity, generated, expression, labels, ...row }) {
	const column = {
		...row,
		nullable: !required,
		allowed: labels,
		autoIncrement: false
	};
	if (identity) {
		const extra = `GENERATED ${identity === "a" ? "ALWAYS" : "BY DEFAULT"} AS IDENTITY`;
		return {
			...column,
			autoIncrement: true,
			extra
		};
	}
	if (generated) {
		const extra = `GENERATED ALWAYS AS (${expression}) ${generated === "v" ? "VIRTUAL" : "STORED"}`;
		return {
			...column,
			generated: true,
			extra
		};
	}
	if (!expression?.startsWith("nextval(")) return {
		...column,
		default: expression === void 0 ? void 0 : readDefault(expression)
	};
	return row.counter ? {
		...column,
		autoIncrement: true,
		sequence: row.counter.name
	} : {
		...column,
		autoIncrement: true,
		extra: `DEFAULT ${expression}`
	};
}
function readDefault(expression) {
	if (expression.startsWith("NULL::")) return void 0;
	if (/^'(?:[^']|'')*'::[\w ."]+(\([\d,]+\))?[a-z ]*$/.test(expression)) return {
		value: require_migrations.stringsIn(expression)[0],
		sql: expression
	};
	return /^(true|false|[\d.]+)$/.test(expression) ? {
		value: expression,
		sql: expression
	} : { expression };
}
function addIndex(table, { name, unique, kind, columns, uses, sql, isUnfinished }) {
	const definition = /^(UNIQUE|PRIMARY KEY|CREATE .* USING btree) \(((\w+|"([^"]|"")*")(, )?)+\)$/.test(sql) ? void 0 : sql.replace(" ON ONLY ", " ON ");
	if (kind === "p") {
		Object.assign(table, {
			primaryKey: columns,
			primaryKeyName: name,
			primaryKeyDefinition: definition
		});
		return;
	}
	const index = {
		name,
		columns,
		unique,
		isConstraint: kind ? true : void 0,
		isUnfinished
	};
	table.indexes.push(definition ? {
		...index,
		columns: [...new Set(uses)],
		definition
	} : index);
}
const ACTIONS = {
	a: "no action",
	r: "restrict",
	c: "cascade",
	n: "set null",
	d: "set default"
};
/** What follows the parent's columns. The quoted names in it have been blanked out. */
const KEY_CLAUSES = /REFERENCES [^(]+\([^)]*\)( MATCH \w+)?(.*?)((?: DEFERRABLE| INITIALLY DEFERRED| NOT ENFORCED| NOT VALID)*)$/d;
function readForeignKey({ name, columns, parent = "", parentSchema, parentColumns, sql, ...row }) {
	const blanked = sql.replace(/"(?:[^"]|"")*"/g, (quoted) => "_".repeat(quoted.length));
	const [, match, actions, extra] = (KEY_CLAUSES.exec(blanked)?.indices ?? []).map((range) => range ? sql.slice(...range).trim() || void 0 : void 0);
	return {
		name,
		columns,
		parent,
		parentSchema,
		parentColumns,
		onDelete: ACTIONS[row.onDelete] ?? "no action",
		onUpdate: ACTIONS[row.onUpdate] ?? "no action",
		match,
		actions: actions?.includes("(") ? actions : void 0,
		extra,
		isTemporal: blanked.includes(", PERIOD ") || void 0
	};
}
function readReferrer(name, row) {
	return {
		table: name.join("."),
		from: name.map(require_migrations.STANDARD.quote).join("."),
		foreignKey: readForeignKey(row)
	};
}
/** A check that only lists one column's values is that column's enum. */
function addCheck(table, { name, sql, columns }) {
	const column = columns.length === 1 ? require_migrations.columnIn(table, columns[0]) : void 0;
	const bare = sql.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, (quoted) => quoted[0] === "\"" ? "name" : "?");
	const isList = /^CHECK \w+ = (\?|ANY ARRAY\[\?(, \?)*\])$/.test(bare.replace(/::(text|character varying)(\[\])?|[()]/g, ""));
	if (column && isList && !column.allowed) Object.assign(column, {
		allowed: require_migrations.stringsIn(sql.slice(sql.indexOf(" = "))),
		checkName: name
	});
	else table.constraints.push({
		name,
		sql
	});
}
// src/database/postgres/privacy.ts
const { literal: literal$3 } = require_migrations.STANDARD;
/**
* Default privileges give every new table to roles that row security keeps from the data, and a backup has no policies.
* So only owners have a backup. The history holds no rows of the data: a role that can only read it may go on doing
* so, which `status` needs.
*/
async function keepPrivate(database, { tables, guardedBackups }) {
	const isAmong = (names) => `relname = ANY (ARRAY[${names.map(literal$3).join(", ")}]::text[])`;
	const isOurs = `${require_dialect.OUR_TABLE} AND starts_with(c.relname, '${require_migrations.OWN_PREFIX}')`;
	const fixes = await require_dialect.objects(database, `SELECT format('REVOKE ALL ON %s FROM %s CASCADE', c.oid::regclass, ${require_dialect.GRANTEE}) AS sql, pg_has_role(c.relowner, 'USAGE') AS "isAllowed"
       FROM pg_class c, aclexplode(c.relacl)
      WHERE ${isOurs} AND grantee NOT IN (c.relowner, (SELECT oid FROM pg_roles WHERE rolname = current_user))
        AND grantee NOT IN (SELECT relowner FROM pg_class WHERE relnamespace = ${require_dialect.HERE} AND ${isAmong(tables)})
      GROUP BY c.oid, c.relname, c.relowner, grantee
     HAVING c.relname <> '${require_migrations.HISTORY_TABLE}' OR grantee = 0 OR bool_or(privilege_type <> 'SELECT')
     UNION ALL
     SELECT format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', c.oid::regclass), pg_has_role(c.relowner, 'USAGE')
       FROM pg_class c WHERE ${isOurs} AND ${isAmong(guardedBackups)} AND NOT c.relrowsecurity`);
	for (const { sql } of fixes.filter(({ isAllowed }) => isAllowed)) await database.run(sql);
	return fixes.filter(({ isAllowed }) => !isAllowed).map(({ sql }) => sql);
}
// src/database/postgres/row-changes.ts
const { quote: quote$2, literal: literal$2 } = require_migrations.STANDARD;
/**
* PostgreSQL refuses to update or delete a row that a publication cannot name, so such a table names its rows by all
* their values meanwhile. Triggers are switched off one by one, so that foreign keys stay checked. A check that
* the old rows need not meet would refuse them now, so it goes for the moment.
*/
async function aroundRowChanges(database, table, isEdit) {
	const relation = `to_regclass(${literal$2(quote$2(table))})`;
	const isStoredHere = `c.relkind = 'r' AND c.oid IN (SELECT ${relation} UNION SELECT relid FROM pg_partition_tree(${relation}))`;
	const pairs = await require_dialect.objects(database, `SELECT format('ALTER TABLE %s REPLICA IDENTITY FULL', c.oid::regclass) AS before,
            format('ALTER TABLE %s REPLICA IDENTITY %s', c.oid::regclass, CASE c.relreplident WHEN 'n' THEN 'NOTHING' ELSE 'DEFAULT' END) AS after
       FROM pg_class c
      WHERE ${isStoredHere} AND c.relreplident <> 'f' AND ${require_dialect.REPLICA_INDEX} IS NULL
        AND EXISTS (SELECT FROM pg_publication_tables JOIN pg_publication USING (pubname)
                     WHERE (pubupdate OR pubdelete) AND (schemaname, tablename) IN (
                             SELECT nspname, relname FROM pg_class p JOIN pg_namespace n ON n.oid = relnamespace
                              WHERE p.oid IN (SELECT c.oid UNION SELECT relid FROM pg_partition_ancestors(c.oid))))
     UNION ALL
     SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', c.oid::regclass, tgname),
            format('ALTER TABLE %s %s TRIGGER %I', c.oid::regclass, ${switchOf("tgenabled")}, tgname)
       FROM pg_class c JOIN pg_trigger ON tgrelid = c.oid
      WHERE ${isStoredHere} AND ${!isEdit} AND NOT tgisinternal AND tgenabled <> 'D'
     UNION ALL
     SELECT format('ALTER TABLE %s DISABLE RULE %I', ev_class::regclass, rulename),
            format('ALTER TABLE %s %s RULE %I', ev_class::regclass, ${switchOf("ev_enabled")}, rulename)
       FROM pg_rewrite WHERE ev_class = ${relation} AND ${!isEdit} AND ev_enabled <> 'D'
     UNION ALL
     SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
       FROM pg_constraint WHERE conrelid = ${relation} AND ${!isEdit} AND contype IN ('c', 'n') AND NOT convalidated
        AND coninhcount = 0`);
	return {
		before: pairs.map(({ before }) => before),
		after: pairs.map(({ after }) => after)
	};
}
// src/database/postgres/views.ts
const { quote: quote$1, literal: literal$1 } = require_migrations.STANDARD;
const GRANTS = `ARRAY(SELECT format('GRANT %s ON %s TO %s%s', privilege_type, c.oid::regclass, ${require_dialect.GRANTEE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
                        FROM aclexplode(c.relacl))`;
/**
* The views that read these columns, directly or through others, and the statements that bring each back with its
* options, owner, grants, comment and triggers. A view that has more than that (stored rows, rules, or settings on
* its columns) is not rebuildable. `lock` changes nothing: LOCK TABLE on a view would lock all that it reads too.
*/
function viewsOn(database, table, columns) {
	return require_dialect.objects(database, `WITH RECURSIVE readers(view, depth) AS (
       SELECT r.ev_class, 1 FROM pg_depend d
         JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
         JOIN pg_attribute a ON a.attrelid = d.refobjid AND a.attnum = d.refobjsubid
        WHERE d.refobjid = to_regclass(${literal$1(quote$1(table))}) AND a.attname IN (${columns.map(literal$1).join(", ")})
       UNION
       SELECT r.ev_class, depth + 1 FROM readers
         JOIN pg_depend d ON d.refobjid = view
         JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.ev_class <> view
        WHERE depth < 100
     )
     SELECT name, depth, format('ALTER VIEW %s OWNER TO %s', name, relowner::regrole) AS lock, format('DROP VIEW %s', name) AS drop,
            relkind = 'v' AND pg_has_role(relowner, 'USAGE')
              AND (SELECT count(*) FROM pg_rewrite WHERE ev_class = view) = 1
              AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = view
                                 AND (attacl IS NOT NULL OR atthasdef OR col_description(view, attnum) IS NOT NULL)) AS "isRebuildable",
            ARRAY[
              format('CREATE VIEW %s%s AS%s', name, ' WITH (' || array_to_string(reloptions, ', ') || ')', rtrim(pg_get_viewdef(c.oid), ';')),
              format('ALTER VIEW %s OWNER TO %s', name, relowner::regrole),
              format('COMMENT ON VIEW %s IS %L', name, obj_description(c.oid, 'pg_class'))
            ]
            || ARRAY(SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', name, ${require_dialect.GRANTEE})
                       FROM pg_default_acl, aclexplode(defaclacl) WHERE defaclobjtype = 'r' AND grantee <> relowner)
            || ${GRANTS}
            || ARRAY(SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = c.oid) AS create
       FROM (SELECT view, view::regclass AS name, max(depth) AS depth FROM readers GROUP BY view) v
       JOIN pg_class c ON c.oid = view`);
}
// src/database/postgres/violations.ts
const { quote, literal } = require_migrations.STANDARD;
function textArray(texts) {
	return `ARRAY[${texts.map(literal).join(", ")}]::text[]`;
}
/** What PostgreSQL would refuse, whatever the rows hold. */
async function violationsOf(database, uses) {
	const violations = await missingPrivileges(database, uses);
	const doomed = require_migrations.tablesFor(uses, "drop");
	for (const table of doomed) violations.push(...await dependents(database, table, void 0, doomed));
	for (const { table, dropped = [], retyped = [] } of uses) {
		for (const column of dropped) violations.push(...await dependents(database, table, column, doomed, dropped));
		for (const column of retyped) violations.push(...await stoppingRetype(database, table, column, doomed));
	}
	return [...new Set(violations)];
}
async function missingPrivileges(database, uses) {
	const ask = (tables, isMissing, message) => `SELECT ${message} FROM unnest(${textArray(tables.map(quote))}) name JOIN pg_class c ON c.oid = to_regclass(name) WHERE ${isMissing}`;
	const grant = (privilege, object) => `format('The role %I lacks a privilege. Ask an administrator to run: GRANT ${privilege} ON %s TO %I', current_user, ${object}, current_user)`;
	const onTables = (privilege, tables, test = "has_table_privilege") => ask(tables, `NOT ${test}(c.oid, '${privilege}')`, grant(privilege, "c.oid::regclass"));
	const written = require_migrations.tablesFor(uses, "write", "stage");
	const read = require_migrations.tablesFor(uses, "copy", "write", "stage");
	const creates = require_migrations.tablesFor(uses, "create", "copy", "constrain").length > 0;
	const questions = [
		`SELECT ${grant("CREATE", "'SCHEMA ' || quote_ident(current_schema())")} WHERE ${creates} AND NOT has_schema_privilege(current_schema(), 'CREATE')`,
		`SELECT ${grant("TEMPORARY", "'DATABASE ' || quote_ident(current_database())")}
      WHERE ${require_migrations.tablesFor(uses, "stage").length > 0} AND NOT has_database_privilege(current_database(), 'TEMPORARY')`,
		ask(require_migrations.tablesFor(uses, "drop", "alter", "constrain", "tune"), "NOT pg_has_role(c.relowner, 'USAGE')", "format('Only its owner %s may change %s. Connect as that role, or ask an administrator to run: GRANT %s TO %I', c.relowner::regrole, c.relname, c.relowner::regrole, current_user)"),
		onTables("REFERENCES", require_migrations.tablesFor(uses, "link"), "has_any_column_privilege"),
		onTables("SELECT", read),
		...["INSERT", "UPDATE"].map((privilege) => onTables(privilege, [require_migrations.HISTORY_TABLE])),
		...[
			"INSERT",
			"UPDATE",
			"DELETE"
		].map((privilege) => onTables(privilege, written)),
		ask(read, "row_security_active(c.oid)", "format('Row security hides rows of %s from the role %I, so no backup would be whole. Connect as a role with BYPASSRLS.', c.relname, current_user)")
	];
	return (await database.query(questions.join(" UNION ALL "))).flat();
}
/**
* What stands on a table or column, and does not go with it. Foreign keys are judged from the shapes. `doomed` are the
* tables that the command drops, and `alsoDropped` this table's columns.
*/
async function standingOn(database, table, column, doomed, alsoDropped = []) {
	const relation = `to_regclass(${literal(quote(table))})`;
	const numbersOf = (names) => `(SELECT attnum FROM pg_attribute WHERE attrelid = ${relation} AND attname = ANY (${textArray(names)}))`;
	const wholeTable = `d.refobjid IN (
    SELECT ${relation} UNION SELECT relid FROM pg_partition_tree(${relation})
     UNION SELECT reltype FROM pg_class WHERE oid = ${relation}
     UNION SELECT objid FROM pg_depend JOIN pg_sequence ON seqrelid = objid WHERE refobjid = ${relation})`;
	return (await database.query(`
    WITH doomed AS (SELECT oid FROM unnest(${textArray(doomed.map(quote))}) name,
                           LATERAL (SELECT to_regclass(name) UNION SELECT relid FROM pg_partition_tree(to_regclass(name))) tree(oid))
    SELECT DISTINCT pg_describe_object(d.classid, d.objid, d.objsubid) FROM pg_depend d
     WHERE d.deptype = 'n' AND d.classid <> 'pg_constraint'::regclass
       AND ${column === void 0 ? wholeTable : `d.refobjid = ${relation} AND d.refobjsubid IN ${numbersOf([column])}`}
       AND d.objid NOT IN (SELECT oid FROM doomed)
       AND NOT EXISTS (SELECT FROM pg_depend own WHERE (own.classid, own.objid) = (d.classid, d.objid) AND own.deptype IN ('a', 'i')
                          AND (own.refobjid IN (SELECT oid FROM doomed)
                               OR own.refobjid = ${relation} AND own.refobjsubid IN ${numbersOf(alsoDropped)}))
     ORDER BY 1`)).flat();
}
const VIEW_RULE = /^rule _RETURN on /;
async function dependents(database, table, column, doomed, alsoDropped) {
	const subject = column === void 0 ? table : `${table}.${column}`;
	return (await standingOn(database, table, column, doomed, alsoDropped)).map((dependent) => `The ${dependent.replace(VIEW_RULE, "")} uses ${subject}, and would break. Change it first.`);
}
async function stoppingRetype(database, table, column, doomed) {
	const views = (await viewsOn(database, table, [column])).filter((view) => !view.isRebuildable);
	const others = (await standingOn(database, table, column, doomed)).filter((dependent) => !VIEW_RULE.test(dependent));
	return [...views.map(({ name }) => `view ${name}`), ...others].map((dependent) => `The ${dependent} uses ${table}.${column}, so its type cannot change. Drop that first, and make it again afterwards.`);
}
// src/database/postgres/connection.ts
/** The first letters of "schemaga" as a number. */
const LOCK_KEY = "8314604121892153185 # hashtext(coalesce(current_schema(), ''))";
const FETCH_ROWS = 1e4;
const COPY_CHARACTERS = 65536;
const COPY_ESCAPES = {
	"\\": "\\\\",
	"	": "\\t",
	"\n": "\\n",
	"\r": "\\r"
};
const OUR_SETTINGS = {
	timezone: "UTC",
	datestyle: "ISO, YMD",
	extra_float_digits: "1",
	standard_conforming_strings: "on",
	client_encoding: "UTF8",
	row_security: "off",
	jit: "off"
};
async function connect(url, { lockTimeout, warn }) {
	const address = readAddress(url, warn);
	const client = await openClient(address);
	const database = new PostgresDatabase(client, [
		...address.settings,
		...Object.entries(OUR_SETTINGS),
		["lock_timeout", `${lockTimeout}s`]
	], lockTimeout);
	try {
		if (address.schema) await database.chooseSchema(address.schema, warn);
		await database.identify();
		return database;
	} catch (error) {
		await client.end();
		throw error;
	}
}
var PostgresDatabase = class {
	client;
	settings;
	lockTimeout;
	dialect = require_dialect.postgres;
	traits = {};
	identity = "";
	isPooled = true;
	constructor(client, settings, lockTimeout) {
		this.client = client;
		this.settings = settings;
		this.lockTimeout = lockTimeout;
	}
	/** A database that was built while `schema` in its URL had no effect is carried on where it is. */
	async chooseSchema(path, warn) {
		const place = `SELECT current_schema(), to_regclass(quote_ident(current_schema()) || '.${require_migrations.HISTORY_TABLE}')`;
		const [usual, usualHistory] = await this.lookUp(place);
		this.settings.push(["search_path", path]);
		const [, ownHistory] = await this.lookUp(place);
		if (ownHistory || !usualHistory) return;
		const history = `${require_dialect.postgres.quote(usual)}.${require_migrations.HISTORY_TABLE}`;
		const [mayRead] = await this.lookUp(`SELECT has_table_privilege(${require_dialect.postgres.literal(history)}, 'SELECT')`);
		if (mayRead !== "t" || (await this.lookUp(`SELECT min(format) FROM ${history}`))[0] !== "1") return;
		this.settings.pop();
		warn(`The URL names the schema ${path}, but an earlier release has built this database in ${usual}, so the run stays there. Move the tables, ${require_migrations.HISTORY_TABLE} and the backups with ALTER TABLE ... SET SCHEMA, or remove the parameter.`);
	}
	async identify() {
		const [started, name, schema, path, process] = await this.lookUp("SELECT pg_postmaster_start_time(), current_database(), current_schema(), current_setting('search_path'), pg_backend_pid()");
		if (!schema) throw new require_core.CannotRun(`No schema of the search path ${path} exists, or the role may not use it. Create it, or grant USAGE on it.`);
		this.identity = [
			started,
			name,
			schema
		].join(" ");
		this.traits.schema = schema;
		this.isPooled = !("processID" in this.client) || String(this.client.processID) !== process;
	}
	/** One row, from a transaction of its own. */
	async lookUp(sql) {
		await this.begin();
		const [row = []] = await this.query(sql);
		await this.rollBack();
		return row;
	}
	settingsSql(isLocal) {
		const { literal } = require_dialect.postgres;
		return `SELECT ${this.settings.map(([name, value]) => `set_config(${literal(name)}, ${literal(value)}, ${isLocal})`).join(", ")}`;
	}
	async run(sql) {
		await this.client.query(sql);
	}
	async query(sql) {
		return (await this.client.query({
			text: sql,
			rowMode: "array"
		})).rows;
	}
	/** A cursor needs a transaction, and every command opens one. */
	async *stream(sql) {
		await this.run(`DECLARE _schemagate_rows NO SCROLL CURSOR FOR ${sql}`);
		for (let rows; rows?.length !== 0;) {
			rows = await this.query(`FETCH ${FETCH_ROWS} FROM _schemagate_rows`);
			yield rows;
		}
		await this.run("CLOSE _schemagate_rows");
	}
	async insert(table, columns, rows) {
		const encode = (value, index) => {
			if (value === null) return "\\N";
			const text = require_dialect.storedValue(value, columns[index]?.type ?? "");
			return /[\\\t\n\r]/.test(text) ? text.replace(/[\\\t\n\r]/g, (char) => COPY_ESCAPES[char]) : text;
		};
		function* lines() {
			for (const row of rows) yield `${row.map(encode).join("	")}\n`;
		}
		const copy = import_pg_copy_streams.from(`COPY ${require_dialect.postgres.quote(table)} (${require_migrations.nameList(require_dialect.postgres, columns.map(({ name }) => name))}) FROM STDIN`);
		await (0, node_stream_promises.pipeline)(node_stream.Readable.from(require_core.heedingSignals(require_migrations.inPieces(lines(), COPY_CHARACTERS, ""))), this.client.query(copy));
	}
	introspect() {
		return introspect(this);
	}
	viewsOn(table, columns) {
		return viewsOn(this, table, columns);
	}
	async storageIdOf(table) {
		const relation = require_dialect.postgres.literal(require_dialect.postgres.quote(table));
		return (await this.query(`SELECT oid, relfilenode FROM pg_class WHERE oid = to_regclass(${relation})`)).join();
	}
	violationsOf(uses) {
		return violationsOf(this, uses);
	}
	aroundRowChanges(table, isEdit) {
		return aroundRowChanges(this, table, isEdit);
	}
	keepPrivate(privacy) {
		return keepPrivate(this, privacy);
	}
	lockTables(statements, yields) {
		return require_dialect.takeLocks(this, statements, this.lockTimeout, yields);
	}
	async errorOf(sql) {
		return (await this.attempt(sql)).error;
	}
	async tryQuery(sql) {
		return (await this.attempt(sql)).rows;
	}
	async attempt(sql) {
		await this.run("SAVEPOINT attempt");
		try {
			const rows = await this.query(sql);
			await this.run("RELEASE SAVEPOINT attempt");
			return { rows };
		} catch (error) {
			if (this.isConnectionLost(error)) throw error;
			await this.run("ROLLBACK TO SAVEPOINT attempt; RELEASE SAVEPOINT attempt");
			if (this.isLockTimeout(error)) throw error;
			return { error: require_core.messageOf(error) };
		}
	}
	async tryLock() {
		await this.begin();
		const [[isOurs] = []] = await this.query(`SELECT pg_try_advisory_xact_lock(${LOCK_KEY}) AND NOT ${require_dialect.IS_BUILDING_INDEX}`);
		if (isOurs !== "t") await this.rollBack();
		return isOurs === "t";
	}
	beginReading() {
		return this.begin();
	}
	/** Deferred checks would still be pending when a later ALTER TABLE needs them done. */
	async begin() {
		await this.run(`BEGIN ISOLATION LEVEL READ COMMITTED; SET CONSTRAINTS ALL IMMEDIATE; ${this.settingsSql(true)}`);
	}
	commit() {
		return this.run("COMMIT");
	}
	rollBack() {
		return this.run("ROLLBACK");
	}
	async betweenTransactions(work) {
		if (!this.isPooled) await this.run(`SELECT pg_advisory_lock(${LOCK_KEY}); ${this.settingsSql(false)}`);
		await work();
		await this.begin();
		await this.run(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`);
	}
	async close() {
		if (this.isPooled) await this.rollBack().catch(() => {});
		await this.client.end();
	}
	isConnectionLost(error) {
		return !(error instanceof require_vendor_postgres.esm_default.DatabaseError) || error.severity === "FATAL";
	}
	isLockTimeout(error) {
		return require_core.codeOf(error) === require_dialect.LOCK_TIMEOUT;
	}
};
exports.connect = connect;
