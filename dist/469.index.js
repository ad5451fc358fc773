"use strict";
exports.id = 469;
exports.ids = [469];
exports.modules = {

/***/ 21469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(83849);
// EXTERNAL MODULE: ./node_modules/pg-copy-streams/index.js
var pg_copy_streams = __webpack_require__(26901);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/database/database.js
var database = __webpack_require__(6116);
// EXTERNAL MODULE: ./build/database/sql.js
var database_sql = __webpack_require__(35369);
// EXTERNAL MODULE: ./build/database/shape.js
var shape = __webpack_require__(61820);
;// CONCATENATED MODULE: ./build/database/postgres/catalog.js


const HERE = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';
const OUR_TABLE = `c.relnamespace = ${HERE} AND c.relkind IN ('r', 'p')`;
const namesOf = (table, numbers) => `ARRAY(SELECT a.attname FROM unnest(${numbers}) WITH ORDINALITY n(number, position)
     JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = n.number ORDER BY n.position)`;
const COLUMNS = `
  SELECT c.relname AS "table", a.attname AS name, format_type(a.atttypid, a.atttypmod) AS type, a.attnotnull AS required,
         pg_get_expr(d.adbin, d.adrelid) AS expression, a.attidentity AS identity, a.attgenerated AS generated,
         col_description(c.oid, a.attnum) AS comment, pg_get_serial_sequence(c.oid::regclass::text, a.attname) AS sequence,
         (SELECT collname FROM pg_collation WHERE oid = a.attcollation AND oid <> t.typcollation) AS collation,
         (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = a.atttypid) AS labels
    FROM pg_class c
    JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
    JOIN pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
   WHERE ${OUR_TABLE} ORDER BY c.relname, a.attnum`;
const INDEXES = `
  SELECT c.relname AS "table", x.relname AS name, i.indisunique AS "unique", k.contype AS kind,
         ${namesOf('c.oid', 'i.indkey::int2[]')} AS columns,
         ARRAY(SELECT a.attname FROM pg_depend d JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = d.refobjsubid
                WHERE d.classid = 'pg_class'::regclass AND d.objid = x.oid AND d.refobjid = c.oid) AS uses,
         coalesce(pg_get_constraintdef(k.oid), pg_get_indexdef(x.oid)) AS sql
    FROM pg_index i JOIN pg_class c ON c.oid = i.indrelid JOIN pg_class x ON x.oid = i.indexrelid
    LEFT JOIN pg_constraint k ON k.conindid = x.oid AND k.contype IN ('p', 'u', 'x')
   WHERE ${OUR_TABLE} ORDER BY x.relname`;
const CONSTRAINTS = `
  SELECT c.relname AS "table", nullif(cn.nspname, current_schema()) AS schema, k.conname AS name,
         pg_get_constraintdef(k.oid) AS sql, ${namesOf('k.conrelid', 'k.conkey')} AS columns,
         p.relname AS parent, nullif(pn.nspname, current_schema()) AS "parentSchema",
         ${namesOf('k.confrelid', 'k.confkey')} AS "parentColumns", k.confdeltype AS "onDelete", k.confupdtype AS "onUpdate"
    FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid JOIN pg_namespace cn ON cn.oid = c.relnamespace
    LEFT JOIN pg_class p ON p.oid = k.confrelid LEFT JOIN pg_namespace pn ON pn.oid = p.relnamespace
   WHERE k.contype IN ('c', 'f') AND k.conparentid = 0 AND ${HERE} IN (c.relnamespace, p.relnamespace) ORDER BY k.conname`;
const GRANTEE = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";
/** The GRANT statements for the relation `c`, as an array. */
const GRANTS = `ARRAY(SELECT format('GRANT %s ON %s TO %s%s', privilege_type, c.oid::regclass, ${GRANTEE}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
                                FROM aclexplode(c.relacl))`;
const TABLES = `
  SELECT c.relname AS name, obj_description(c.oid, 'pg_class') AS comment,
         CASE WHEN c.relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid) THEN 'inherited' END AS hazard,
         (SELECT max(CASE WHEN s.relkind <> 'S' THEN NULL WHEN has_sequence_privilege(s.oid, 'SELECT, USAGE') THEN pg_sequence_last_value(s.oid) END)::text
            FROM pg_depend d JOIN pg_class s ON s.oid = d.objid
           WHERE d.refclassid = 'pg_class'::regclass AND d.refobjid = c.oid AND d.classid = 'pg_class'::regclass) AS "lastNumber",
         ${GRANTS}
         || ARRAY(SELECT format('ALTER TABLE %I %s ROW LEVEL SECURITY', c.relname, verb)
                    FROM (VALUES ('ENABLE', c.relrowsecurity), ('FORCE', c.relforcerowsecurity)) v(verb, is_on) WHERE is_on)
         || ARRAY(SELECT format('CREATE POLICY %I ON %I AS %s FOR %s TO %s%s%s', policyname, tablename, permissive, cmd,
                                (SELECT string_agg(quote_ident(role), ', ') FROM unnest(roles) role),
                                ' USING (' || qual || ')', ' WITH CHECK (' || with_check || ')')
                    FROM pg_policies WHERE c.relrowsecurity AND schemaname = current_schema() AND tablename = c.relname) AS access
    FROM pg_class c WHERE ${OUR_TABLE} ORDER BY 1`;
const VIEWS = `SELECT relname AS name, '' AS sql FROM pg_class WHERE relnamespace = ${HERE} AND relkind IN ('v', 'm') ORDER BY 1`;
const TRIGGERS = `
  SELECT c.relname AS "table", t.tgname AS name, pg_get_triggerdef(t.oid) || CASE t.tgenabled WHEN 'O' THEN '' ELSE
         format('; ALTER TABLE %I %s TRIGGER %I', c.relname,
                CASE t.tgenabled WHEN 'D' THEN 'DISABLE' WHEN 'A' THEN 'ENABLE ALWAYS' ELSE 'ENABLE REPLICA' END, t.tgname) END AS sql
    FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid WHERE ${OUR_TABLE} AND NOT t.tgisinternal ORDER BY 2`;
/** Rows as objects, in which NULL is an absent key. */
async function objects(database, sql) {
    return (await database.query(`SELECT json_strip_nulls(to_json(r)) FROM (${sql}) r`)).map(([json]) => JSON.parse(json));
}
async function readCatalog(database) {
    const found = await objects(database, TABLES);
    const tables = new Map(found.map((table) => [table.name, { ...(0,shape/* emptyShape */.VR)(table.name), ...table }]));
    const tableOf = ({ table }) => tables.get(table) ?? (0,shape/* emptyShape */.VR)(table);
    const outsiders = [];
    for (const row of await objects(database, COLUMNS))
        tableOf(row).columns.push(readColumn(row));
    for (const row of await objects(database, INDEXES)) {
        if (row.kind === 'p')
            Object.assign(tableOf(row), { primaryKey: row.columns, primaryKeyName: row.name });
        else
            tableOf(row).indexes.push(readIndex(row));
    }
    for (const row of await objects(database, CONSTRAINTS)) {
        const from = [row.schema ?? [], row.table].flat();
        if (row.schema)
            outsiders.push({
                table: from.join('.'),
                from: from.map(database_sql/* STANDARD */.iW.quote).join('.'),
                foreignKey: readForeignKey(row),
            });
        else if (row.parent)
            tableOf(row).foreignKeys.push(readForeignKey(row));
        else
            addCheck(tableOf(row), row);
    }
    for (const row of await objects(database, TRIGGERS)) {
        tableOf(row).triggers.push({ name: row.name, sql: row.sql });
    }
    return { tables, views: await objects(database, VIEWS), outsiders };
}
function readColumn({ name, type, required, identity, generated, expression, sequence, ...row }) {
    const column = {
        name,
        type,
        nullable: !required,
        comment: row.comment,
        collation: row.collation,
        allowed: row.labels,
    };
    if (identity)
        return {
            ...column,
            autoIncrement: true,
            extra: `GENERATED ${identity === 'a' ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY`,
        };
    if (generated)
        return { ...column, autoIncrement: false, generated: true, extra: `GENERATED ALWAYS AS (${expression}) STORED` };
    if (expression?.startsWith('nextval('))
        return { ...column, autoIncrement: true, sequence };
    return { ...column, autoIncrement: false, default: expression === undefined ? undefined : readDefault(expression) };
}
function readDefault(expression) {
    if (expression.startsWith('NULL::'))
        return undefined;
    if (/^'(?:[^']|'')*'::[\w ."]+(\([\d,]+\))?[a-z ]*$/.test(expression))
        return { value: (0,database_sql/* stringsIn */.QQ)(expression)[0] };
    return /^(true|false|[\d.]+)$/.test(expression) ? { value: expression } : { expression };
}
function readIndex({ name, unique, kind, columns, uses, sql }) {
    const isPlain = /^(UNIQUE|CREATE .* USING btree) \(((\w+|"([^"]|"")*")(, )?)+\)$/.test(sql);
    const index = { name, unique, isConstraint: kind ? true : undefined };
    return isPlain ? { ...index, columns } : { ...index, columns: [...new Set([...columns, ...uses])], definition: sql };
}
const ACTIONS = {
    a: 'no action',
    r: 'restrict',
    c: 'cascade',
    n: 'set null',
    d: 'set default',
};
function readForeignKey({ name, columns, parent = '', parentSchema, parentColumns, sql, ...row }) {
    const actions = { onDelete: ACTIONS[row.onDelete] ?? 'no action', onUpdate: ACTIONS[row.onUpdate] ?? 'no action' };
    return {
        name,
        columns,
        parent,
        parentSchema,
        parentColumns,
        ...actions,
        extra: /(DEFERRABLE|NOT VALID)[A-Z ]*$/.exec(sql)?.[0],
    };
}
/** A check that only lists one column's values is that column's enum. */
function addCheck(table, { name, sql, columns }) {
    const column = columns.length === 1 ? (0,shape/* columnIn */.YZ)(table, columns[0]) : undefined;
    const bare = sql.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, (quoted) => (quoted[0] === '"' ? 'name' : '?'));
    const isList = /^CHECK \w+ = (\?|ANY ARRAY\[\?(, \?)*\])$/.test(bare.replace(/::(text|character varying)(\[\])?|[()]/g, ''));
    if (column && isList && !column.allowed)
        Object.assign(column, { allowed: (0,database_sql/* stringsIn */.QQ)(sql.slice(sql.indexOf(' = '))), checkName: name });
    else
        table.constraints.push({ name, sql });
}

// EXTERNAL MODULE: ./build/database/postgres/dialect.js + 1 modules
var dialect = __webpack_require__(38622);
// EXTERNAL MODULE: ./build/database/postgres/types.js
var types = __webpack_require__(93636);
;// CONCATENATED MODULE: ./build/database/postgres/views.js


const { quote, literal } = database_sql/* STANDARD */.iW;
/**
 * The views that read these columns, directly or through others, and the statements that bring each back with its
 * options, owner, grants, comment and triggers. A view that has more than that (stored rows, rules, or settings on
 * its columns) is left out, so that PostgreSQL refuses the change and nothing is lost.
 */
function viewsOn(database, table, columns) {
    return objects(database, `WITH RECURSIVE readers(view, depth) AS (
       SELECT r.ev_class, 1 FROM pg_depend d
         JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
         JOIN pg_attribute a ON a.attrelid = d.refobjid AND a.attnum = d.refobjsubid
        WHERE d.refobjid = to_regclass(${literal(quote(table))}) AND a.attname IN (${columns.map(literal).join(', ')})
       UNION
       SELECT r.ev_class, depth + 1 FROM readers
         JOIN pg_depend d ON d.refobjid = view
         JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.ev_class <> view
        WHERE depth < 100
     )
     SELECT depth, format('DROP VIEW %s', name) AS drop,
            ARRAY[
              format('CREATE VIEW %s%s AS%s', name, ' WITH (' || array_to_string(reloptions, ', ') || ')', rtrim(pg_get_viewdef(c.oid), ';')),
              format('ALTER VIEW %s OWNER TO %s', name, relowner::regrole),
              format('COMMENT ON VIEW %s IS %L', name, obj_description(c.oid, 'pg_class'))
            ]
            || ARRAY(SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', name, ${GRANTEE})
                       FROM pg_default_acl, aclexplode(defaclacl) WHERE defaclobjtype = 'r' AND grantee <> relowner)
            || ${GRANTS}
            || ARRAY(SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = c.oid) AS create
       FROM (SELECT view, view::regclass AS name, max(depth) AS depth FROM readers GROUP BY view) v
       JOIN pg_class c ON c.oid = view
      WHERE relkind = 'v'
        AND (SELECT count(*) FROM pg_rewrite WHERE ev_class = view) = 1
        AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = view
                           AND (attacl IS NOT NULL OR atthasdef OR col_description(view, attnum) IS NOT NULL))`);
}

;// CONCATENATED MODULE: ./build/database/postgres/connection.js











/** The first letters of "schemaga" as a number. */
const LOCK_KEY = '8314604121892153185';
const FETCH_ROWS = 10_000;
const COPY_CHARACTERS = 64 * 1024;
const COPY_ESCAPES = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
/** `sslmode` means what it does to psql, including `prefer` as the default. */
async function connection_open(address) {
    const url = new URL(address);
    const mode = url.searchParams.get('sslmode') ?? process.env.PGSSLMODE ?? (url.searchParams.has('ssl') ? 'require' : 'prefer');
    const attempt = async (sslmode) => {
        url.searchParams.set('uselibpqcompat', 'true');
        url.searchParams.set('sslmode', sslmode);
        const types = { getTypeParser: () => (text) => text };
        const client = new esm/* default.Client */.Ay.Client({
            connectionString: url.href,
            types,
            connectionTimeoutMillis: 10_000,
            application_name: 'schemagate',
            keepAlive: true,
        });
        // A lost connection also fails the query that is running, which is where it is reported.
        client.on('error', () => { });
        await client.connect();
        return client;
    };
    if (mode !== 'prefer' && mode !== 'allow')
        return attempt(mode);
    return attempt('prefer').catch((error) => /does not support SSL|no pg_hba.conf entry/.test((0,errors/* messageOf */.bD)(error)) ? attempt('disable') : Promise.reject(error));
}
async function connect(address, { lockTimeout }) {
    const client = await connection_open(address);
    await client.query(`SET lock_timeout = '${lockTimeout}s'; SET timezone = 'UTC'; SET datestyle = 'ISO, YMD'; SET extra_float_digits = 1;
     SET standard_conforming_strings = on; SET client_encoding = 'UTF8'; SET row_security = off`);
    const { rows } = await client.query("SELECT concat_ws(' ', pg_postmaster_start_time(), current_database(), current_schema()) AS identity");
    return new PostgresDatabase(client, rows[0].identity);
}
class PostgresDatabase {
    client;
    identity;
    dialect = dialect/* postgres */.o;
    constructor(client, identity) {
        this.client = client;
        this.identity = identity;
    }
    async run(sql) {
        await this.client.query(sql);
    }
    async query(sql) {
        return (await this.client.query({ text: sql, rowMode: 'array' })).rows;
    }
    /** A cursor needs a transaction, and every command opens one. */
    async *stream(sql) {
        await this.run(`DECLARE _schemagate_rows NO SCROLL CURSOR FOR ${sql}`);
        for (let rows; rows?.length !== 0;) {
            rows = await this.query(`FETCH ${FETCH_ROWS} FROM _schemagate_rows`);
            yield rows;
        }
        await this.run('CLOSE _schemagate_rows');
    }
    async insert(table, columns, rows) {
        const encode = (value, index) => {
            if (value === null)
                return '\\N';
            const text = (0,types/* storedValue */.bA)(value, columns[index]?.type ?? '');
            return /[\\\t\n\r]/.test(text) ? text.replace(/[\\\t\n\r]/g, (char) => COPY_ESCAPES[char]) : text;
        };
        function* lines() {
            for (const row of rows)
                yield `${row.map(encode).join('\t')}\n`;
        }
        const copy = pg_copy_streams.from(`COPY ${dialect/* postgres */.o.quote(table)} (${(0,database_sql/* nameList */.OD)(dialect/* postgres */.o, columns.map(({ name }) => name))}) FROM STDIN`);
        await (0,promises_.pipeline)(external_node_stream_.Readable.from((0,database/* inPieces */.x)(lines(), COPY_CHARACTERS, '')), this.client.query(copy));
    }
    readCatalog() {
        return readCatalog(this);
    }
    viewsOn(table, columns) {
        return viewsOn(this, table, columns);
    }
    async tryLock() {
        return ((await this.query(`SELECT pg_try_advisory_lock(${LOCK_KEY} # hashtext(coalesce(current_schema(), '')))`))[0]?.[0] === 't');
    }
    /** Deferred checks would still be pending when a later ALTER TABLE needs them done. */
    async begin() {
        await this.run('BEGIN ISOLATION LEVEL READ COMMITTED; SET CONSTRAINTS ALL IMMEDIATE');
    }
    async close() {
        await this.client.end();
    }
    isLockTimeout(error) {
        return (0,errors/* codeOf */.$N)(error) === '55P03';
    }
}


/***/ }),

/***/ 38622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ postgres)
});

// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/database/rename.js
var rename = __webpack_require__(85683);
// EXTERNAL MODULE: ./build/database/sql.js
var sql = __webpack_require__(35369);
// EXTERNAL MODULE: ./build/database/alteration.js
var alteration = __webpack_require__(51440);
// EXTERNAL MODULE: ./build/database/postgres/types.js
var types = __webpack_require__(93636);
;// CONCATENATED MODULE: ./build/database/postgres/alter.js



const { quote, literal } = sql/* STANDARD */.iW;
const SERIALS = new Map([
    ['smallint', 'smallserial'],
    ['integer', 'serial'],
    ['bigint', 'bigserial'],
]);
function hasCheck(column) {
    return column.allowed !== undefined && !(0,types/* isEnumType */.oF)(column);
}
function checkSql(column) {
    return (0,sql/* clauses */.HZ)(column.checkName && `CONSTRAINT ${quote(column.checkName)}`, (0,sql/* allowedSql */.pK)(sql/* STANDARD */.iW, column));
}
function columnSql(column) {
    const value = (0,sql/* defaultSql */.ib)(sql/* STANDARD */.iW, column);
    const isSerial = column.autoIncrement && !column.extra;
    return (0,sql/* clauses */.HZ)(quote(column.name), (isSerial && SERIALS.get(column.type)) || column.type, column.collation && `COLLATE ${quote(column.collation)}`, !column.nullable && 'NOT NULL', value && `DEFAULT ${value}`, hasCheck(column) && checkSql(column), (column.generated || column.autoIncrement) && column.extra);
}
function primaryKeySql({ primaryKey, primaryKeyName }) {
    return (0,sql/* clauses */.HZ)(primaryKeyName && `CONSTRAINT ${quote(primaryKeyName)}`, `PRIMARY KEY (${(0,sql/* nameList */.OD)(sql/* STANDARD */.iW, primaryKey)})`);
}
function addIndex(table, index) {
    if (!index.isConstraint)
        return (0,sql/* createIndexSql */.Bs)(sql/* STANDARD */.iW, table, index);
    return `ALTER TABLE ${quote(table)} ADD CONSTRAINT ${quote(index.name)} ${index.definition ?? `UNIQUE (${(0,sql/* nameList */.OD)(sql/* STANDARD */.iW, index.columns)})`}`;
}
const commentOnTable = ({ name, comment }) => `COMMENT ON TABLE ${quote(name)} IS ${literal(comment ?? null)}`;
const commentOnColumn = (table, { name, comment }) => `COMMENT ON COLUMN ${quote(table)}.${quote(name)} IS ${literal(comment ?? null)}`;
function createTable(shape) {
    const definitions = [
        ...shape.columns.map(columnSql),
        ...(shape.primaryKey.length > 0 ? [primaryKeySql(shape)] : []),
        ...shape.constraints.map(({ name, sql }) => `CONSTRAINT ${quote(name)} ${sql}`),
    ];
    return [
        `CREATE TABLE ${quote(shape.name)} ${(0,sql/* tableBody */.bg)(definitions)}`,
        ...shape.indexes.map((index) => addIndex(shape.name, index)),
        ...(shape.comment ? [commentOnTable(shape)] : []),
        ...shape.columns.filter((column) => column.comment).map((column) => commentOnColumn(shape.name, column)),
        ...shape.columns
            .filter((column) => column.autoIncrement && shape.lastNumber)
            .map(({ name }) => `SELECT setval(${counterOf(shape, name)}, ${shape.lastNumber})`),
        ...(shape.access ?? []),
        ...shape.triggers.map(({ sql }) => sql),
    ];
}
function counterOf(table, column) {
    return `pg_get_serial_sequence(${literal(quote(table.name))}, ${literal(column)})::regclass`;
}
function alterTable(alteration) {
    const { from, to, columns, indexes, constraints, changesPrimaryKey } = alteration;
    const alter = (action) => `ALTER TABLE ${quote(to.name)} ${action}`;
    const dropConstraint = ({ name }) => alter(`DROP CONSTRAINT ${quote(name)}`);
    return [
        ...indexes.removed.map((index) => (index.isConstraint ? dropConstraint(index) : `DROP INDEX ${quote(index.name)}`)),
        ...indexes.renamed.map(([old, index]) => `ALTER INDEX ${quote(old.name)} RENAME TO ${quote(index.name)}`),
        ...constraints.removed.map(dropConstraint),
        ...(changesPrimaryKey && from.primaryKey.length > 0
            ? [dropConstraint({ name: from.primaryKeyName ?? `${from.name}_pkey` })]
            : []),
        ...columns.removed.map((column) => alter(`DROP COLUMN ${quote(column.name)}`)),
        ...columns.changed.flatMap((change) => changeColumn(to, change)),
        ...columns.added.map((column) => alter(`ADD COLUMN ${columnSql(column)}`)),
        ...columns.added.filter((column) => column.comment).map((column) => commentOnColumn(to.name, column)),
        ...(changesPrimaryKey && to.primaryKey.length > 0 ? [alter(`ADD ${primaryKeySql(to)}`)] : []),
        ...indexes.added.map((index) => addIndex(to.name, index)),
        ...constraints.added.map(({ name, sql }) => alter(`ADD CONSTRAINT ${quote(name)} ${sql}`)),
        ...alteration.addedTriggers.map(({ sql }) => sql),
        ...(alteration.changesComment ? [commentOnTable(to)] : []),
    ];
}
function changeColumn(table, change) {
    const { from, to, aspects } = change;
    const alterTable = (action) => `ALTER TABLE ${quote(table.name)} ${action}`;
    const alter = (action) => alterTable(`ALTER COLUMN ${quote(to.name)} ${action}`);
    const retypes = (0,alteration/* changesStorage */.dp)(change);
    // A default or a check of the old type would stop the change, so they are taken off and put back.
    const resetsDefault = retypes || aspects.includes('default');
    const resetsCheck = retypes || aspects.includes('values');
    const stopsCounting = from.autoIncrement && !to.autoIncrement;
    const startsCounting = to.autoIncrement && !from.autoIncrement;
    // Without USING, PostgreSQL widens a string with no rewrite of the table.
    const using = !(from.type.startsWith('character') && /^(character|text)/.test(to.type)) &&
        `USING ${(0,types/* converted */.H$)(quote(to.name), from, to)}`;
    const statements = [
        resetsCheck &&
            hasCheck(from) &&
            alterTable(`DROP CONSTRAINT ${quote(from.checkName ?? `${table.name}_${from.name}_check`)}`),
        ((resetsDefault && from.default) || (stopsCounting && !from.extra)) && alter('DROP DEFAULT'),
        stopsCounting && from.extra && alter('DROP IDENTITY'),
        stopsCounting && from.sequence && `DROP SEQUENCE ${from.sequence}`,
        retypes && alter((0,sql/* clauses */.HZ)(`TYPE ${to.type}`, to.collation && `COLLATE ${quote(to.collation)}`, using)),
        retypes && to.autoIncrement && from.sequence && `ALTER SEQUENCE ${from.sequence} AS ${to.type}`,
        aspects.includes('nullability') && alter(`${to.nullable ? 'DROP' : 'SET'} NOT NULL`),
        resetsDefault && to.default && alter(`SET DEFAULT ${(0,sql/* defaultSql */.ib)(sql/* STANDARD */.iW, to)}`),
        startsCounting && alter(`ADD ${to.extra ?? 'GENERATED BY DEFAULT AS IDENTITY'}`),
        resetsCheck && hasCheck(to) && alterTable(`ADD ${checkSql(to)}`),
        aspects.includes('comment') && commentOnColumn(table.name, to),
    ];
    return [...statements.filter((sql) => typeof sql === 'string'), ...(startsCounting ? advanceCounter(table) : [])];
}
/** Never moves a sequence back: numbers above the highest row may have been given out already. */
function advanceCounter(table) {
    return table.columns
        .filter((column) => column.autoIncrement)
        .map(({ name }) => {
        const facts = `SELECT ${counterOf(table, name)} AS counter, max(${quote(name)}) AS highest FROM ${quote(table.name)}`;
        return `SELECT setval(counter, highest) FROM (${facts}) t WHERE highest > coalesce(pg_sequence_last_value(counter), 0)`;
    });
}

;// CONCATENATED MODULE: ./build/database/postgres/dialect.js





const { quote: dialect_quote } = sql/* STANDARD */.iW;
const NAME_BYTES = 63;
/** Constraints that PostgreSQL has named after the table and column follow them, as if the table were new. */
function dialect_rename(shape, change) {
    const { from, to, columns } = change;
    const constraints = [
        [shape.primaryKeyName, `${from}_pkey`, `${to}_pkey`],
        ...shape.columns.map(({ name, checkName }) => [
            checkName,
            `${from}_${name}_check`,
            `${to}_${(0,rename/* renamedColumn */.LW)(change, name)}_check`,
        ]),
    ];
    return [
        ...columns.map(([old, name]) => `RENAME COLUMN ${dialect_quote(old)} TO ${dialect_quote(name)}`),
        ...constraints
            .filter(([actual, old, next]) => actual === old && old !== next && Buffer.byteLength(next) <= NAME_BYTES)
            .map(([, old, next]) => `RENAME CONSTRAINT ${dialect_quote(old)} TO ${dialect_quote(next)}`),
        ...(from === to ? [] : [`RENAME TO ${dialect_quote(to)}`]),
    ].map((action) => `ALTER TABLE ${dialect_quote(from)} ${action}`);
}
function lockRows(table) {
    return [`LOCK TABLE ${dialect_quote(table)} IN EXCLUSIVE MODE`];
}
const postgres = {
    ...sql/* STANDARD */.iW,
    engine: 'postgres',
    types: types/* types */.gK,
    hasTransactionalDdl: true,
    hasInlineForeignKeys: false,
    hasStrictForeignKeys: false,
    hasComments: true,
    enforcesTypes: true,
    insertOverride: 'OVERRIDING SYSTEM VALUE',
    asReported: (text) => text,
    complete(shape, exact) {
        const columns = shape.columns.map(({ charset, onUpdate, ...column }) => column);
        const indexes = shape.indexes.map((index) => (index.unique ? { ...index, isConstraint: true } : index));
        // Leaf leaves a long name for the server to cut, so its tables have to have the same.
        return (0,sql/* withKeyNames */.GG)({ ...shape, columns, indexes }, (name) => (exact ? sql/* abbreviated */.gl : words/* truncated */.ps)(name, NAME_BYTES));
    },
    createTable: createTable,
    alterTable: alterTable,
    dropForeignKey: (table, name) => `ALTER TABLE ${dialect_quote(table)} DROP CONSTRAINT ${dialect_quote(name)}`,
    dropTrigger: (table, name) => `DROP TRIGGER ${dialect_quote(name)} ON ${dialect_quote(table)}`,
    rename: dialect_rename,
    lockForBackup: (table) => ({ lock: lockRows(table), unlock: [] }),
    lockRows,
    analyse: (table) => [`ANALYZE ${dialect_quote(table)}`],
    // As text, because json and point have no equality.
    isSame: (a, b) => `${a}::text IS NOT DISTINCT FROM ${b}::text`,
    fingerprint: (expressions) => `ROW(${expressions.join(', ')})::text`,
    rowId: () => 'ctid',
    updateFrom: sql/* standardUpdateFrom */.hk,
    advanceCounter: advanceCounter,
};


/***/ }),

/***/ 93636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H$: () => (/* binding */ converted),
/* harmony export */   bA: () => (/* binding */ storedValue),
/* harmony export */   gK: () => (/* binding */ types),
/* harmony export */   oF: () => (/* binding */ isEnumType)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);



const SIMPLE_NAMES = {
    float: 'double precision',
    double: 'double precision',
    year: 'integer',
    binary: 'bytea',
    ip: 'inet',
    mac: 'macaddr',
    set: 'text',
    untyped: 'text',
    enum: 'character varying(255)',
};
function nameOf(type, exact) {
    switch (type.kind) {
        case 'integer':
            // PostgreSQL has no unsigned integers. Leaf ignores that; an asset's values need the next size.
            return type.bytes === 8 || (exact && type.unsigned) ? 'bigint' : type.bytes > 2 ? 'integer' : 'smallint';
        case 'decimal':
            return `numeric(${type.precision},${type.scale})`;
        case 'char':
            return `character(${type.length})`;
        case 'string':
            return `character varying(${type.length})`;
        case 'text':
            return type.size === 'tiny' ? 'character varying(255)' : 'text';
        case 'datetime':
        case 'timestamp':
        case 'time':
            return `${type.kind === 'time' ? 'time' : 'timestamp'}(${type.precision}) ${type.zoned ? 'with' : 'without'} time zone`;
        default:
            return SIMPLE_NAMES[type.kind] ?? type.kind;
    }
}
const PLAIN_TYPES = new Map([
    ['smallint', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)(2)],
    ['integer', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)(4)],
    ['bigint', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)(8)],
    ['real', { kind: 'float', single: true, unsigned: false }],
    ['double precision', { kind: 'double', single: false, unsigned: false }],
    ['numeric', { kind: 'decimal', precision: 2000, scale: 1000, unsigned: false }],
    ['text', { kind: 'text', size: 'long' }],
    ['character varying', { kind: 'text', size: 'long' }],
    ['bytea', { kind: 'binary' }],
    ['inet', { kind: 'ip' }],
    ['macaddr', { kind: 'mac' }],
    ...['boolean', 'date', 'uuid', 'json', 'jsonb', 'point'].map((kind) => [
        kind,
        { kind },
    ]),
]);
function typeOf({ type, allowed }) {
    if (allowed)
        return { kind: 'enum', values: allowed };
    const [, name, size, scale, zone] = /^([a-z ]+?)(?:\((\d+)(?:,(\d+))?\))?( with(?:out)? time zone)?$/.exec(type) ?? [];
    if (zone)
        return (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .clock */ .pm)(name === 'time' ? 'time' : 'datetime', Number(size ?? 6), zone === ' with time zone');
    if (size === undefined)
        return PLAIN_TYPES.get(type);
    if (name === 'numeric')
        return { kind: 'decimal', precision: Number(size), scale: Number(scale ?? 0), unsigned: false };
    if (name === 'character')
        return { kind: 'char', length: Number(size) };
    return name === 'character varying' ? (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .varchar */ .yf)(Number(size)) : undefined;
}
/** Whether `allowed` comes from a type made with CREATE TYPE, and not from a CHECK constraint. */
function isEnumType({ type, allowed }) {
    return allowed !== undefined && !/^(character|text)/.test(type);
}
function storedValue(value, type) {
    if (type === 'point')
        return `(${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .asXY */ .iL)(value, ',')})`;
    return type === 'bytea' ? `\\x${Buffer.from(value).toString('hex')}` : value;
}
function asText(value, { type }) {
    if (type === 'point')
        return `(${value})[1] || ' ' || (${value})[0]`;
    if (type === 'inet')
        return `abbrev(${value})`;
    if (type === 'bytea')
        return `convert_from(${value}, 'UTF8')`;
    return type === 'boolean' ? `${value}::integer::text` : `${value}::text`;
}
/** The USING clause of a type change. The rows have been checked, so no cast here rounds or cuts. */
function converted(value, from, to) {
    const [source, target] = [typeOf(from)?.kind, typeOf(to)?.kind];
    if (target === 'binary')
        return `convert_to(${asText(value, from)}, 'UTF8')`;
    const isNumber = (kind = '') => ['integer', 'decimal', 'float', 'double'].includes(kind);
    // By way of text, because a direct cast from a double keeps only 15 digits.
    if (isNumber(source) && (isNumber(target) || target === 'boolean'))
        return `${value}::text::numeric::${target === 'boolean' ? 'integer::' : ''}${to.type}`;
    if (source === target && source === 'datetime')
        return value;
    // An explicit cast would cut a long text in silence. The implicit one fails.
    return to.type.startsWith('character') ? asText(value, from) : `(${asText(value, from)})::${to.type}`;
}
const types = {
    store: (type, exact) => ({ type: nameOf(type, exact), ...(type.kind === 'enum' ? { allowed: type.values } : {}) }),
    typeOf,
    serves: (live, wanted) => live.allowed !== undefined && (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(live.allowed, wanted.allowed),
    defaultOf: (value, type) => ({ value: storedValue(value, nameOf(type, false)) }),
    asText,
    asIfStored(value, column) {
        const kind = typeOf(column)?.kind;
        // The value may be a boolean, which has no cast to a number that other types share.
        const digits = `replace(replace(${value}::text, 'true', '1'), 'false', '0')`;
        if (kind === 'integer' || kind === 'decimal')
            return `trim_scale(${digits}::numeric)::text`;
        if (kind === 'float' || kind === 'double')
            return `${digits}::${column.type}::text`;
        return kind === undefined || ['char', 'string', 'text', 'enum', 'binary'].includes(kind)
            ? `${value}::text`
            : `${value}::text::${column.type}::text`;
    },
};


/***/ })

};
;