"use strict";
exports.id = 998;
exports.ids = [998];
exports.modules = {

/***/ 8998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: ./node_modules/mysql2/index.js
var mysql2 = __webpack_require__(20909);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/database/database.js
var database = __webpack_require__(6116);
// EXTERNAL MODULE: ./build/database/sql.js
var sql = __webpack_require__(35369);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
;// CONCATENATED MODULE: ./build/database/mysql/address.js



const PARAMETERS = ['ssl-mode', 'ssl-ca', 'ssl-cert', 'ssl-key', 'socket', 'charset'];
const MODES = ['disabled', 'preferred', 'required', 'verify_ca', 'verify_identity'];
/** Other tools' spellings of the parameters and modes. */
const ALIASES = new Map(Object.entries({
    ...{
        sslmode: 'ssl-mode',
        ssl: 'ssl-mode',
        tls: 'ssl-mode',
        sslca: 'ssl-ca',
        sslcert: 'ssl-cert',
        sslkey: 'ssl-key',
    },
    ...{
        disable: 'disabled',
        false: 'disabled',
        prefer: 'preferred',
        require: 'required',
        true: 'verify_identity',
        verify_full: 'verify_identity',
    },
}));
/** The driver's options for a URL, and whether it may go without TLS if the server has none. */
function parseAddress(address) {
    const url = new URL(address);
    const parameters = new Map([...url.searchParams].map(([name, value]) => [ALIASES.get(name.toLowerCase()) ?? name, value]));
    // A misspelt parameter must not quietly turn verification off.
    const unknown = [...parameters.keys()].find((name) => !PARAMETERS.includes(name));
    if (unknown)
        throw new errors/* CannotRun */.zm(`A MySQL URL has no parameter ${unknown}. ${(0,suggest/* suggest */.Z)(unknown, PARAMETERS)}`);
    const written = parameters.get('ssl-mode')?.toLowerCase().replace('-', '_') ??
        (parameters.has('ssl-ca') ? 'verify_ca' : 'preferred');
    const mode = ALIASES.get(written) ?? written;
    if (!MODES.includes(mode))
        throw new errors/* CannotRun */.zm(`ssl-mode cannot be ${written}. ${(0,suggest/* suggest */.Z)(written, MODES)}`);
    const database = decodeURIComponent(url.pathname.slice(1));
    if (!database)
        throw new errors/* CannotRun */.zm('The MySQL URL names no database. Write it as mysql://USER:PASSWORD@HOST/DATABASE.');
    const file = (name) => parameters.has(name) ? (0,external_node_fs_.readFileSync)(parameters.get(name)) : undefined;
    const ssl = {
        ca: file('ssl-ca'),
        cert: file('ssl-cert'),
        key: file('ssl-key'),
        rejectUnauthorized: mode.startsWith('verify'),
        verifyIdentity: mode === 'verify_identity',
    };
    const options = {
        host: url.hostname.replace(/^\[|\]$/g, ''),
        port: Number(url.port || 3306),
        socketPath: parameters.get('socket'),
        user: decodeURIComponent(url.username),
        password: decodeURIComponent(url.password),
        database,
        ssl: mode === 'disabled' ? undefined : ssl,
    };
    return { options, mayFallBack: mode === 'preferred' };
}

// EXTERNAL MODULE: ./build/database/shape.js
var shape = __webpack_require__(61820);
// EXTERNAL MODULE: ./build/database/mysql/dialect.js
var dialect = __webpack_require__(83782);
// EXTERNAL MODULE: ./build/database/mysql/types.js
var types = __webpack_require__(81037);
;// CONCATENATED MODULE: ./build/database/mysql/catalog.js




const { quote } = dialect/* QUOTING */.ai;
const TABLES = `
  SELECT table_name, table_comment, table_collation, engine, auto_increment - 1 FROM information_schema.tables
   WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED') ORDER BY 1`;
const COLUMNS = `
  SELECT table_name, column_name, column_type, is_nullable, column_default, extra, column_comment, character_set_name,
         collation_name, generation_expression
    FROM information_schema.columns WHERE table_schema = DATABASE() ORDER BY table_name, ordinal_position`;
const INDEXES = `
  SELECT table_name, index_name, non_unique, column_name, sub_part IS NOT NULL OR collation = 'D' OR index_type IN ('FULLTEXT', 'SPATIAL')
    FROM information_schema.statistics WHERE table_schema = DATABASE() ORDER BY table_name, index_name, seq_in_index`;
const FOREIGN_KEY_COLUMNS = `
  SELECT table_name, constraint_name, column_name,
         NULLIF(referenced_table_schema, DATABASE()), referenced_table_name, referenced_column_name
    FROM information_schema.key_column_usage
   WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL ORDER BY table_name, constraint_name, ordinal_position`;
const FOREIGN_KEY_RULES = `
  SELECT constraint_name, LOWER(delete_rule), LOWER(update_rule) FROM information_schema.referential_constraints
   WHERE constraint_schema = DATABASE()`;
const CHECKS = {
    mariadb: `SELECT table_name, constraint_name, check_clause, level FROM information_schema.check_constraints WHERE constraint_schema = DATABASE()`,
    mysql: `
    SELECT t.table_name, c.constraint_name, REPLACE(c.check_clause, '\\\\''', ''''), 'Table' FROM information_schema.check_constraints c
      JOIN information_schema.table_constraints t USING (constraint_schema, constraint_name)
     WHERE constraint_schema = DATABASE() AND t.constraint_type = 'CHECK'`,
};
const TRIGGERS = `
  SELECT event_object_table, trigger_name, action_timing, event_manipulation, action_statement
    FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY action_order`;
const VIEWS = 'SELECT table_name, view_definition FROM information_schema.views WHERE table_schema = DATABASE() ORDER BY 1';
async function readCatalog(database) {
    const engine = database.dialect.engine;
    // NULL becomes undefined, so that a destructuring default can stand in for it.
    const rows = async (sql) => (await database.query(sql)).map((row) => row.map((value) => value ?? undefined));
    const tables = new Map();
    for (const [name = '', comment, collation, storage, lastNumber] of await rows(TABLES)) {
        tables.set(name, {
            ...(0,shape/* emptyShape */.VR)(name),
            comment: comment || undefined,
            collation,
            options: `ENGINE = ${storage}`,
            lastNumber,
        });
    }
    const tableOf = (name = '') => tables.get(name) ?? (0,shape/* emptyShape */.VR)(name);
    for (const [table, ...column] of await rows(COLUMNS))
        tableOf(table).columns.push(readColumn(column, tableOf(table), engine));
    await addIndexes(database, await rows(INDEXES), tableOf);
    addForeignKeys(await rows(FOREIGN_KEY_COLUMNS), await rows(FOREIGN_KEY_RULES), tableOf);
    for (const [table, name = '', clause, level] of await rows(CHECKS[engine])) {
        const column = level === 'Column'
            ? ((0,shape/* columnIn */.YZ)(tableOf(table), name) ??
                tableOf(table).columns.find((other) => clause?.includes(quote(other.name))))
            : undefined;
        // MariaDB's json is a longtext with this check.
        if (column?.type === 'longtext' && clause === `json_valid(${quote(column.name)})`)
            Object.assign(column, { type: 'json', collation: undefined, charset: undefined });
        else if (column)
            column.extra = (0,sql/* clauses */.HZ)(column.extra, `CHECK (${clause})`);
        else
            tableOf(table).constraints.push({ name, sql: `CHECK (${clause})` });
    }
    for (const [table = '', name = '', timing, event, body] of await rows(TRIGGERS)) {
        tableOf(table).triggers.push({
            name,
            sql: `CREATE TRIGGER ${quote(name)} ${timing} ${event} ON ${quote(table)} FOR EACH ROW ${body}`,
        });
    }
    return { tables, views: (await rows(VIEWS)).map(([name = '', sql = '']) => ({ name, sql })), outsiders: [] };
}
function readColumn(row, table, engine) {
    const [name = '', type = '', nullable, value, extra = '', comment, charset, collation, expression] = row;
    return {
        name,
        // Display widths mean nothing, except that tinyint(1) is a boolean.
        type: type === 'tinyint(1)' || type.endsWith('zerofill') ? type : type.replace(/^(\w*int|year)\(\d+\)/, '$1'),
        nullable: nullable === 'YES',
        autoIncrement: extra.includes('auto_increment'),
        default: expression ? undefined : readDefault(value ?? null, extra, engine),
        onUpdate: /on update (\S+)/i.exec(extra)?.[1],
        comment: comment || undefined,
        extra: /invisible/i.test(extra) ? 'INVISIBLE' : undefined,
        charset: table.collation?.startsWith(`${charset}_`) ? undefined : charset,
        collation: collation === table.collation ? undefined : collation,
        ...(expression
            ? { generated: true, extra: `AS (${expression}) ${/stored/i.test(extra) ? 'STORED' : 'VIRTUAL'}` }
            : {}),
    };
}
/** MariaDB reports a default as SQL. MySQL reports the value itself, and marks expressions. */
function readDefault(reported, extra, engine) {
    if (reported === null || (engine === 'mariadb' && reported === 'NULL'))
        return undefined;
    if (engine === 'mysql' && !extra.includes('DEFAULT_GENERATED'))
        return { value: reported };
    const sql = engine === 'mysql' ? reported.replace(/\\(.)/g, '$1') : reported;
    if (/^(_\w+)?'(?:[^'\\]|''|\\.)*'$/s.test(sql))
        return { value: (0,types/* literalsIn */.ww)(sql)[0] };
    return /^-?[\d.]+(e[+-]?\d+)?$/.test(sql) ? { value: sql } : { expression: sql };
}
async function addIndexes(database, rows, tableOf) {
    for (const [tableName, name = '', nonUnique, column, isSpecial] of rows) {
        const table = tableOf(tableName);
        if (name === 'PRIMARY') {
            table.primaryKey.push(column ?? '');
            continue;
        }
        if (table.indexes.at(-1)?.name !== name)
            table.indexes.push({ name, columns: [], unique: nonUnique === '0' });
        const index = table.indexes.at(-1);
        if (column !== undefined)
            index?.columns.push(column);
        // MariaDB makes a plain index on a text column into one on its start, and that still is the plain index.
        const isImplied = nonUnique === '1' && /text$|blob$/.test((0,shape/* columnIn */.YZ)(table, column ?? '')?.type ?? '');
        if (index && (column === undefined || isSpecial === '1')) {
            const [[, sql] = []] = await database.query(`SHOW CREATE TABLE ${quote(table.name)}`);
            const definition = sql
                ?.split('\n')
                .find((line) => line.includes(`KEY ${quote(name)} (`))
                ?.trim()
                .replace(/,$/, '');
            if (!(isImplied && definition?.endsWith('(768))')))
                index.definition = definition;
        }
    }
}
function addForeignKeys(columns, rules, tableOf) {
    const actions = new Map(rules.map(([name, ...pair]) => [name, pair]));
    for (const [table, name = '', column = '', parentSchema, parent = '', parentColumn = ''] of columns) {
        const keys = tableOf(table).foreignKeys;
        const [onDelete = 'no action', onUpdate = 'no action'] = actions.get(name) ?? [];
        if (keys.at(-1)?.name !== name)
            keys.push((0,dialect/* withoutRestrict */.HK)({ name, columns: [], parent, parentSchema, parentColumns: [], onDelete, onUpdate }));
        keys.at(-1)?.columns.push(column);
        keys.at(-1)?.parentColumns.push(parentColumn);
    }
}

;// CONCATENATED MODULE: ./build/database/mysql/connection.js








const BATCH_ROWS = 5000;
/** Well below the smallest max_allowed_packet in use, even at four bytes a character. */
const INSERT_CHARACTERS = 500_000;
function connection_open(options) {
    const connection = mysql2.createConnection({
        ...options,
        charset: 'utf8mb4',
        rowsAsArray: true,
        flags: ['-LOCAL_FILES'],
        typeCast: (field) => field.string('utf8'),
    });
    // A lost connection also fails the query that is running, which is where it is reported.
    connection.on('error', () => { });
    return new Promise((resolve, reject) => connection.connect((error) => (error ? reject(error) : resolve(connection))));
}
function query(connection, sql) {
    return new Promise((resolve, reject) => connection.query(sql, (error, rows) => (error ? reject(error) : resolve(rows))));
}
async function connect(address, { lockTimeout }) {
    const { options, mayFallBack } = parseAddress(address);
    const connection = await connection_open(options).catch((error) => mayFallBack && (0,errors/* codeOf */.$N)(error) === 'HANDSHAKE_NO_SSL_SUPPORT'
        ? connection_open({ ...options, ssl: undefined })
        : Promise.reject(error));
    // Strict, so that nothing is cut or rounded; and an id of 0 stays 0.
    await query(connection, `SET sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO', time_zone = '+00:00', autocommit = 1,
         lock_wait_timeout = ${lockTimeout}, innodb_lock_wait_timeout = ${lockTimeout}`);
    // At this level, copying rows into a backup locks them until they are changed.
    await query(connection, 'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    // Not every server has these, or lets a session set them.
    for (const setting of [
        'explicit_defaults_for_timestamp = 1',
        'sql_require_primary_key = 0',
        'information_schema_stats_expiry = 0',
    ]) {
        await query(connection, `SET ${setting}`).catch(() => { });
    }
    const [[version, identity] = []] = await query(connection, "SELECT VERSION(), CONCAT_WS(' ', @@hostname, @@port, @@datadir, DATABASE())");
    return new MysqlDatabase(connection, (0,dialect/* mysqlDialect */.N4)(version?.includes('MariaDB') ? 'mariadb' : 'mysql'), identity ?? '');
}
class MysqlDatabase {
    connection;
    dialect;
    identity;
    constructor(connection, dialect, identity) {
        this.connection = connection;
        this.dialect = dialect;
        this.identity = identity;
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
            if (batch.push(row) < BATCH_ROWS)
                continue;
            yield batch;
            batch = [];
        }
        yield batch;
    }
    async insert(table, columns, rows) {
        function* tuples() {
            for (const row of rows)
                yield `(${columns.map(({ type }, index) => (0,types/* valueSql */.ci)(row[index] ?? null, type)).join()})`;
        }
        const into = `INSERT INTO ${this.dialect.quote(table)} (${(0,sql/* nameList */.OD)(this.dialect, columns.map(({ name }) => name))})`;
        for (const values of (0,database/* inPieces */.x)(tuples(), INSERT_CHARACTERS, ','))
            await this.run(`${into} VALUES ${values}`);
    }
    readCatalog() {
        return readCatalog(this);
    }
    async tryLock() {
        return ((await this.query("SELECT GET_LOCK(CONCAT('schemagate ', LEFT(SHA2(DATABASE(), 256), 40)), 0)"))[0]?.[0] === '1');
    }
    async begin() {
        await this.run('START TRANSACTION');
    }
    close() {
        return new Promise((resolve) => this.connection.end(() => resolve()));
    }
    isLockTimeout(error) {
        return (0,errors/* codeOf */.$N)(error) === 'ER_LOCK_WAIT_TIMEOUT';
    }
}


/***/ }),

/***/ 83782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ withoutRestrict),
/* harmony export */   N4: () => (/* binding */ mysqlDialect),
/* harmony export */   ai: () => (/* binding */ QUOTING)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81037);



const quote = (name) => `\`${name.replaceAll('`', '``')}\``;
const QUOTING = { quote, literal: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu };
/** What Leaf's configuration sets. */
const LEAF_COLLATION = 'utf8mb4_unicode_ci';
/** Assets compare text as `check` does: by its characters, case and trailing spaces included. */
const EXACT_COLLATIONS = { mysql: 'utf8mb4_0900_bin', mariadb: 'utf8mb4_nopad_bin' };
function columnSql(column) {
    const value = (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultSql */ .ib)(QUOTING, column);
    // MySQL takes these only as expressions.
    const needsParentheses = /text$|blob$|^json$/.test(column.type) || /^current_date/i.test(value ?? '');
    return (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(quote(column.name), column.type, column.charset && `CHARACTER SET ${column.charset}`, column.collation && `COLLATE ${quote(column.collation)}`, column.generated ? column.extra : column.nullable ? 'NULL' : 'NOT NULL', value && `DEFAULT ${needsParentheses ? `(${value})` : value}`, column.onUpdate && `ON UPDATE ${column.onUpdate}`, column.autoIncrement && 'AUTO_INCREMENT', column.comment && `COMMENT ${(0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(column.comment)}`, !column.generated && column.extra);
}
function indexSql({ name, columns, unique, definition }) {
    return definition ?? `${unique ? 'UNIQUE ' : ''}INDEX ${quote(name)} (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(QUOTING, columns)})`;
}
const primaryKeySql = ({ primaryKey }) => `PRIMARY KEY (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(QUOTING, primaryKey)})`;
function createTable(shape) {
    const definitions = [
        ...shape.columns.map(columnSql),
        ...(shape.primaryKey.length > 0 ? [primaryKeySql(shape)] : []),
        ...shape.indexes.map(indexSql),
        ...shape.constraints.map(({ name, sql }) => `CONSTRAINT ${quote(name)} ${sql}`),
    ];
    const options = (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(shape.options, shape.lastNumber && `AUTO_INCREMENT = ${BigInt(shape.lastNumber) + 1n}`, shape.collation && `COLLATE ${quote(shape.collation)}`, shape.comment && `COMMENT ${(0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(shape.comment)}`);
    return [
        `CREATE TABLE ${quote(shape.name)} ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .tableBody */ .bg)(definitions)} ${options}`,
        ...shape.triggers.map(({ sql }) => sql),
    ];
}
/** Between an enum and a number, MySQL converts the value's position in the list. Going by way of text keeps it. */
function confusesPositions({ from, to }) {
    const types = [from, to].flatMap((column) => (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(column) ?? []);
    return (types.some((type) => 'values' in type) &&
        types.some((type) => (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumeric */ .kf)(type) || type.kind === 'boolean' || type.kind === 'year'));
}
/** One statement for the whole table, so that it happens entirely or not at all. */
function alterTable(alteration) {
    const { from, to, columns, indexes, constraints, changesPrimaryKey } = alteration;
    const alter = (actions) => actions.length > 0 ? [`ALTER TABLE ${quote(to.name)}\n  ${actions.join(',\n  ')}`] : [];
    const place = (column) => {
        const previous = to.columns[to.columns.indexOf(column) - 1];
        return previous ? `AFTER ${quote(previous.name)}` : 'FIRST';
    };
    const asText = ({ from }) => `MODIFY ${columnSql({ ...from, type: 'varchar(255)', autoIncrement: false })}`;
    return [
        ...alter(columns.changed.filter(confusesPositions).map(asText)),
        ...alter([
            ...indexes.removed.map(({ name }) => `DROP INDEX ${quote(name)}`),
            ...indexes.renamed.map(([old, { name }]) => `RENAME INDEX ${quote(old.name)} TO ${quote(name)}`),
            ...constraints.removed.map(({ name }) => `DROP CONSTRAINT ${quote(name)}`),
            ...(changesPrimaryKey && from.primaryKey.length > 0 ? ['DROP PRIMARY KEY'] : []),
            ...columns.removed.map(({ name }) => `DROP COLUMN ${quote(name)}`),
            ...columns.changed.map((change) => `MODIFY ${columnSql(change.to)}`),
            ...columns.added.map((column) => `ADD COLUMN ${columnSql(column)} ${place(column)}`),
            ...(changesPrimaryKey && to.primaryKey.length > 0 ? [`ADD ${primaryKeySql(to)}`] : []),
            ...indexes.added.map((index) => `ADD ${indexSql(index)}`),
            ...constraints.added.map(({ name, sql }) => `ADD CONSTRAINT ${quote(name)} ${sql}`),
            ...(alteration.changesComment ? [`COMMENT ${(0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(to.comment ?? '')}`] : []),
        ]),
        ...alteration.addedTriggers.map(({ sql }) => sql),
    ];
}
/** MySQL makes an index for a foreign key that has none. Declaring that index keeps it from counting as drift. */
function withForeignKeyIndexes(shape) {
    const indexes = [...shape.indexes];
    for (const { name, columns } of shape.foreignKeys) {
        const isCovered = [shape.primaryKey, ...indexes.map((index) => index.columns)].some(([first]) => first === columns[0]);
        if (!isCovered)
            indexes.push({ name, columns, unique: false });
    }
    return { ...shape, indexes };
}
/** InnoDB makes no difference between the two. */
function withoutRestrict(key) {
    const [onDelete, onUpdate] = [key.onDelete, key.onUpdate].map((action) => action === 'restrict' ? 'no action' : action);
    return { ...key, onDelete: onDelete ?? 'no action', onUpdate: onUpdate ?? 'no action' };
}
function mysqlDialect(engine) {
    return {
        ...QUOTING,
        engine,
        types: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .typesFor */ .J0)(engine),
        hasTransactionalDdl: false,
        hasInlineForeignKeys: false,
        hasStrictForeignKeys: true,
        hasComments: true,
        enforcesTypes: true,
        insertOverride: '',
        foreignKeyChecks: { off: ['SET foreign_key_checks = 0'], on: ['SET foreign_key_checks = 1'] },
        // Its catalog is in three-byte UTF-8, which has no emoji.
        asReported: (text) => text.replace(/[\u{10000}-\u{10ffff}]/gu, '?').replace(/\?+/g, '?'),
        complete(shape, exact) {
            const storable = (comment, most) => comment?.replace(/[\u{10000}-\u{10ffff}]/gu, '?').slice(0, most);
            const named = (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .withKeyNames */ .GG)(shape, (name) => (name.length > 64 ? (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .abbreviated */ .gl)(name, 64) : name));
            return withForeignKeyIndexes({
                ...named,
                columns: shape.columns.map((column) => ({
                    ...column,
                    charset: column.charset?.replace(/^utf8$/, 'utf8mb3'),
                    comment: storable(column.comment, 1024),
                })),
                foreignKeys: named.foreignKeys.map(withoutRestrict),
                comment: storable(shape.comment, 2048),
                collation: exact ? EXACT_COLLATIONS[engine] : LEAF_COLLATION,
                options: 'ENGINE = InnoDB',
            });
        },
        createTable,
        alterTable,
        dropForeignKey: (table, name) => `ALTER TABLE ${quote(table)} DROP FOREIGN KEY ${quote(name)}`,
        rename: (_shape, { from, to, columns }) => [
            ...(columns.length > 0
                ? [
                    `ALTER TABLE ${quote(from)} ${columns.map(([old, name]) => `RENAME COLUMN ${quote(old)} TO ${quote(name)}`).join(', ')}`,
                ]
                : []),
            ...(from === to ? [] : [`RENAME TABLE ${quote(from)} TO ${quote(to)}`]),
        ],
        lockForBackup: (table, backup) => ({
            lock: [`LOCK TABLES ${quote(table)} WRITE, ${quote(backup)} WRITE`],
            unlock: ['UNLOCK TABLES'],
        }),
        lockRows: () => [],
        analyse: () => [],
        isSame: (a, b) => `CAST(${a} AS BINARY) <=> CAST(${b} AS BINARY)`,
        fingerprint: (expressions) => `SHA2(CONCAT_WS(',', ${expressions.map((value) => `COALESCE(SHA2(${value}, 256), '')`).join(', ')}), 256)`,
        rowId: () => undefined,
        updateFrom(table, source, assignments, condition) {
            const name = quote(table.name);
            // Naming a column keeps ON UPDATE from stamping it.
            const stamped = table.columns.filter((column) => column.onUpdate && !assignments.some(([assigned]) => assigned === column.name));
            const all = [...assignments, ...stamped.map((column) => [column.name, `${name}.${quote(column.name)}`])];
            return `UPDATE ${name}, ${source} SET ${all.map(([column, value]) => `${name}.${quote(column)} = ${value}`).join(', ')} WHERE ${condition}`;
        },
        advanceCounter: () => [],
    };
}


/***/ }),

/***/ 81037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ typesFor),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   ci: () => (/* binding */ valueSql),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);


const INTEGERS = { 1: 'tinyint', 2: 'smallint', 3: 'mediumint', 4: 'int', 8: 'bigint' };
const ESCAPES = { '\\': '\\\\', "'": "''", '\0': '\\0', '\n': '\\n', '\r': '\\r' };
const UNESCAPES = { '0': '\0', n: '\n', r: '\r', t: '\t', Z: '\x1a' };
/** The connection's sql_mode is ours, so a backslash always escapes. */
function literal(value) {
    return value === null ? 'NULL' : `'${value.replace(/[\\'\0\n\r]/g, (char) => ESCAPES[char])}'`;
}
function literalsIn(sql) {
    const unescaped = (text) => text.replace(/''|\\(.)/gs, (_, char) => (char ? (UNESCAPES[char] ?? char) : "'"));
    return [...sql.matchAll(/'((?:[^'\\]|''|\\.)*)'/gs)].map(([, text]) => unescaped(text));
}
const SIMPLE_NAMES = {
    boolean: 'tinyint(1)',
    uuid: 'char(36)',
    ip: 'varchar(45)',
    mac: 'varchar(17)',
    binary: 'blob',
    jsonb: 'json',
    geography: 'geometry',
    untyped: 'longtext',
    tsvector: 'text',
};
function nameOf(type) {
    const sign = 'unsigned' in type && type.unsigned ? ' unsigned' : '';
    switch (type.kind) {
        case 'integer':
            return INTEGERS[type.bytes] + sign;
        case 'decimal':
            return `decimal(${type.precision},${type.scale})${sign}`;
        case 'float':
        case 'double':
            return `double${sign}`;
        case 'char':
            return `char(${type.length})`;
        case 'string':
            return `varchar(${type.length})`;
        case 'text':
            return type.size === 'normal' ? 'text' : `${type.size}text`;
        case 'enum':
        case 'set':
            return `${type.kind}(${type.values.map(literal).join()})`;
        case 'datetime':
        case 'timestamp':
        case 'time':
            return type.kind + (type.precision ? `(${type.precision})` : '');
        default:
            return SIMPLE_NAMES[type.kind] ?? type.kind;
    }
}
function typeOf({ type }) {
    const [, name = '', size, scale] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];
    const unsigned = / unsigned( zerofill)?$/.test(type);
    const bytes = Object.entries(INTEGERS).find(([, candidate]) => candidate === name)?.[0];
    if (type === 'tinyint(1)')
        return { kind: 'boolean' };
    if (bytes)
        return (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)(Number(bytes), unsigned);
    if (name.endsWith('text'))
        return { kind: 'text', size: (name.slice(0, -4) || 'normal') };
    switch (name) {
        case 'decimal':
            return { kind: name, precision: Number(size), scale: Number(scale), unsigned };
        case 'float':
        case 'double':
            return {
                kind: name,
                single: name === 'float',
                unsigned,
                ...(scale ? { digits: { precision: Number(size), scale: Number(scale) } } : {}),
            };
        case 'char':
        case 'varchar':
            return { kind: name === 'char' ? 'char' : 'string', length: Number(size) };
        case 'enum':
        case 'set':
            return { kind: name, values: literalsIn(type) };
        case 'datetime':
        case 'timestamp':
        case 'time':
            return (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .clock */ .pm)(name, Number(size ?? 0));
        case 'date':
        case 'year':
        case 'json':
        case 'point':
        case 'uuid':
            return { kind: name };
        default:
            return name === 'blob' ? { kind: 'binary' } : undefined;
    }
}
function valueSql(value, type) {
    return type === 'point' && value !== null ? `POINT(${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .asXY */ .iL)(value, ',')})` : literal(value);
}
const CASTS = {
    integer: 'DECIMAL(65,0)',
    boolean: 'DECIMAL(65,0)',
    decimal: 'DECIMAL(65,30)',
    float: 'DOUBLE',
    double: 'DOUBLE',
    date: 'DATETIME(6)',
    datetime: 'DATETIME(6)',
    timestamp: 'DATETIME(6)',
    time: 'TIME(6)',
};
function typesFor(engine) {
    return {
        // MySQL's json reorders keys and respells numbers. MariaDB's is checked text.
        store: (type, exact) => ({ type: exact && engine === 'mysql' && type.kind === 'json' ? 'longtext' : nameOf(type) }),
        typeOf,
        serves: (live, wanted) => live.type === 'uuid' && wanted.type === 'char(36)',
        defaultOf: (value, type) => (type.kind === 'point' ? { expression: valueSql(value, 'point') } : { value }),
        asText(value, { type }) {
            if (type === 'point')
                return `CONCAT(ST_Y(${value}), ' ', ST_X(${value}))`;
            // A float shows six digits, but converts with all that it has.
            return `CAST(${/^float( |$)/.test(type) ? `CAST(${value} AS DOUBLE)` : value} AS CHAR)`;
        },
        // By way of text, or an enum would give its position.
        asIfStored: (value, column) => `CAST(CAST(${value} AS CHAR) AS ${CASTS[typeOf(column)?.kind ?? 'text'] ?? 'BINARY'})`,
    };
}


/***/ })

};
;