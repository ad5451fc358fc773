"use strict";
exports.id = 337;
exports.ids = [337];
exports.modules = {

/***/ 21337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
// EXTERNAL MODULE: ./build/database/shape.js
var shape = __webpack_require__(61820);
// EXTERNAL MODULE: ./build/database/sql.js
var database_sql = __webpack_require__(35369);
;// CONCATENATED MODULE: ./build/database/sqlite/table-sql.js

const TOKEN = /\s+|--[^\n]*|\/\*.*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\p{L}\d_$]+|./gsu;
/** Splits SQL into tokens, with each outermost pair of parentheses and its content as one. Comments are dropped. */
function tokenize(sql) {
    const tokens = [];
    let depth = 0;
    for (const [token] of sql.matchAll(TOKEN)) {
        const text = /^(--|\/\*)/.test(token) ? ' ' : token;
        if (depth > 0)
            tokens[tokens.length - 1] += text;
        else if (text.trim() !== '')
            tokens.push(text);
        depth += Number(token === '(') - Number(token === ')');
    }
    return tokens;
}
function unquote(name) {
    const mark = name[0] ?? '';
    return `"'\`[`.includes(mark) ? name.slice(1, -1).replaceAll(mark + mark, mark) : name;
}
function definitionsIn(body) {
    const definitions = [[]];
    for (const token of tokenize(body.slice(1, -1))) {
        if (token === ',')
            definitions.push([]);
        else
            definitions.at(-1)?.push(token);
    }
    return definitions;
}
const is = (token, ...words) => words.includes(token?.toUpperCase() ?? '');
function readTableSql(sql) {
    const tokens = tokenize(sql);
    const bodyAt = tokens.findIndex((token) => token.startsWith('('));
    const definitions = definitionsIn(tokens[bodyAt] ?? '()');
    const isConstraint = ([first]) => is(first, 'CONSTRAINT', 'PRIMARY', 'UNIQUE', 'CHECK', 'FOREIGN');
    const checks = definitions.filter((definition) => isConstraint(definition) && definition.some((token) => is(token, 'CHECK')));
    const deferred = definitions
        .filter((definition) => definition.some((token) => is(token, 'DEFERRED')))
        .map((definition) => isConstraint(definition)
        ? tokenize(definition.find((token) => token.startsWith('('))?.slice(1, -1) ?? '')
        : definition);
    return {
        columns: definitions.filter((definition) => !isConstraint(definition)).map(readColumn),
        constraints: checks.map((definition) => ({ name: definition.join(' '), sql: definition.join(' ') })),
        hasAutoIncrement: [...sql.matchAll(TOKEN)].some(([token]) => is(token, 'AUTOINCREMENT')),
        hasConflictClause: definitions.some((definition) => / ON CONFLICT /i.test(definition.filter((token) => /^\w+$/.test(token)).join(' '))),
        deferred: deferred.map(([name = '']) => unquote(name)),
        options: tokens.slice(bodyAt + 1).join(' ') || undefined,
    };
}
function readColumn([name = '', ...tokens]) {
    const column = {};
    const extras = [];
    tokens.forEach((token, index) => {
        const next = tokens[index + 1] ?? '';
        if (is(token, 'COLLATE'))
            column.collation = unquote(next);
        if (is(token, 'AS'))
            extras.push(`AS ${next}${is(tokens[index + 2], 'STORED') ? ' STORED' : ''}`);
        if (!is(token, 'CHECK'))
            return;
        const [subject = '', operator, values = '', rest] = tokenize(next.slice(1, -1));
        const isEnum = unquote(subject) === unquote(name) &&
            is(operator, 'IN') &&
            !rest &&
            /^\([\s,]*\)$/.test(values.replace(/'(?:[^']|'')*'/g, ''));
        if (isEnum && !column.allowed)
            column.allowed = (0,database_sql/* stringsIn */.QQ)(values);
        else
            extras.push(`CHECK ${next}`);
    });
    return extras.length > 0 ? { ...column, extra: extras.join(' ') } : column;
}

;// CONCATENATED MODULE: ./build/database/sqlite/catalog.js



const { literal } = database_sql/* STANDARD */.iW;
function readCatalog(query) {
    const objects = query("SELECT type, name, tbl_name, coalesce(sql, '') FROM sqlite_master ORDER BY name");
    const definitions = new Map(objects.filter(([type]) => type === 'index').map(([, name, , sql]) => [name, sql]));
    const tables = objects
        .filter(([type, name, , sql]) => type === 'table' && !name.startsWith('sqlite_') && !/^CREATE VIRTUAL/i.test(sql))
        .map(([, name, , sql]) => readTable(name, sql, definitions, query));
    const byLowerName = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
    for (const [type, name, table, sql] of objects)
        if (type === 'trigger')
            byLowerName.get(table.toLowerCase())?.triggers.push({ name, sql });
    // A foreign key may spell its parent in another case, and may leave out the parent's key.
    for (const key of tables.flatMap((table) => table.foreignKeys)) {
        const parent = byLowerName.get(key.parent.toLowerCase());
        key.parent = parent?.name ?? key.parent;
        if (key.parentColumns.includes(''))
            key.parentColumns = parent?.primaryKey ?? [];
    }
    const views = objects.filter(([type]) => type === 'view').map(([, name, , sql]) => ({ name, sql }));
    return { tables: new Map(tables.map((table) => [table.name, table])), views, outsiders: [] };
}
function readTable(name, sql, definitions, query) {
    const written = readTableSql(sql);
    const rows = query(`SELECT name, lower(type), "notnull", coalesce(dflt_value, 'NULL'), pk, hidden FROM pragma_table_xinfo(${literal(name)})`);
    const primaryKey = rows
        .filter((row) => row[4] !== '0')
        .sort((a, b) => Number(a[4]) - Number(b[4]))
        .map(([column]) => column);
    const columns = rows.map(([column = '', type = '', required, value = '', key, hidden], index) => {
        const isRowId = key !== '0' && primaryKey.length === 1 && type === 'integer';
        return {
            name: column,
            type,
            nullable: required === '0' && key === '0',
            autoIncrement: isRowId && written.hasAutoIncrement,
            default: readDefault(value),
            generated: hidden !== '0' || undefined,
            isRowId: isRowId || undefined,
            ...written.columns[index],
        };
    });
    return {
        ...(0,shape/* emptyShape */.VR)(name),
        columns,
        primaryKey,
        indexes: readIndexes(name, columns, definitions, query),
        foreignKeys: readForeignKeys(name, written.deferred, query),
        constraints: written.constraints,
        options: written.options,
        lastNumber: written.hasAutoIncrement
            ? query(`SELECT seq FROM sqlite_sequence WHERE name = ${literal(name)}`)[0]?.[0]
            : undefined,
        hazard: written.hasConflictClause ? 'on conflict' : undefined,
    };
}
function readDefault(sql) {
    if (/^null$/i.test(sql))
        return undefined;
    if (/^'(?:[^']|'')*'$/.test(sql))
        return { value: (0,database_sql/* stringsIn */.QQ)(sql)[0] };
    if (/^"[^"]*"$/.test(sql))
        return { value: sql.slice(1, -1) };
    if (/^(true|false)$/i.test(sql))
        return { value: /^t/i.test(sql) ? '1' : '0' };
    return /^[+-]?[\d.]+$/.test(sql) ? { value: sql, isBare: true } : { expression: sql };
}
function readIndexes(table, all, definitions, query) {
    const rows = query(`SELECT name, "unique", origin, partial FROM pragma_index_list(${literal(table)}) WHERE origin <> 'pk' ORDER BY name`);
    return rows.map(([name = '', unique, origin, partial]) => {
        const parts = query(`SELECT coalesce(name, ''), "desc" FROM pragma_index_xinfo(${literal(name)}) WHERE key ORDER BY seqno`);
        const sql = definitions.get(name) ?? '';
        const isPlain = origin === 'u' ||
            (partial === '0' &&
                !/\bcollate\b/i.test(sql) &&
                parts.every(([column, descends]) => column !== '' && descends === '0'));
        if (isPlain)
            return {
                name,
                columns: parts.map(([column]) => column),
                unique: unique === '1',
                isConstraint: origin === 'u' || undefined,
            };
        const columns = all.map((column) => column.name).filter((column) => (0,shape/* mentions */.wy)(sql.slice(sql.indexOf('(')), column));
        return { name, columns, unique: unique === '1', definition: sql };
    });
}
function readForeignKeys(table, deferred, query) {
    const keys = new Map();
    const sql = `SELECT id, "table", "from", coalesce("to", ''), lower(on_delete), lower(on_update) FROM pragma_foreign_key_list(${literal(table)}) ORDER BY id DESC, seq`;
    for (const [id = '', parent = '', column = '', parentColumn = '', onDelete, onUpdate] of query(sql)) {
        const key = keys.get(id) ?? {
            name: '',
            columns: [],
            parent,
            parentColumns: [],
            onDelete: onDelete,
            onUpdate: onUpdate,
            extra: deferred.includes(column) ? 'DEFERRABLE INITIALLY DEFERRED' : undefined,
        };
        keys.set(id, { ...key, columns: [...key.columns, column], parentColumns: [...key.parentColumns, parentColumn] });
    }
    return [...keys.values()];
}

// EXTERNAL MODULE: ./build/database/sqlite/dialect.js
var dialect = __webpack_require__(66300);
;// CONCATENATED MODULE: ./build/database/sqlite/driver.js

/** Node's own SQLite or, on Node 20, the optional package that has the same interface. */
async function loadDriver() {
    const builtIn = withoutWarnings(() => process.getBuiltinModule('node:sqlite'));
    if (builtIn && 'setReturnArrays' in builtIn.StatementSync.prototype)
        return builtIn;
    try {
        return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38101, 23)));
    }
    catch {
        throw new errors/* CannotRun */.zm('SQLite needs Node 22.16 or later, or else the package: npm install @photostructure/sqlite@1');
    }
}
/** Some Node releases announce on standard error that the module is experimental, which no user can act on. */
function withoutWarnings(load) {
    const { emitWarning } = process;
    process.emitWarning = () => { };
    try {
        return load();
    }
    finally {
        process.emitWarning = emitWarning;
    }
}

// EXTERNAL MODULE: ./build/database/sqlite/types.js
var types = __webpack_require__(21819);
;// CONCATENATED MODULE: ./build/database/sqlite/connection.js












const { quote } = dialect/* sqlite */.F;
const BATCH_ROWS = 5000;
async function connect(path, { lockTimeout, creates }) {
    const driver = await loadDriver();
    const isFile = path !== ':memory:' && (creates || (0,external_node_fs_.existsSync)(path));
    const handle = new driver.DatabaseSync(isFile ? path : ':memory:');
    // Foreign keys cannot be switched off inside a transaction, and a rebuild with them on would empty child tables.
    handle.exec(`PRAGMA busy_timeout = ${lockTimeout * 1000}; PRAGMA foreign_keys = OFF`);
    return new SqliteDatabase(handle, isFile ? (0,external_node_fs_.realpathSync)(path) : path, (file) => new driver.DatabaseSync(file));
}
function toText(value) {
    if (typeof value === 'number')
        return Number.isFinite(value) ? (0,decimal/* inPlainDigits */.Q3)(String(value)) : String(value);
    return value === null ? null : value instanceof Uint8Array ? Buffer.from(value).toString() : String(value);
}
function binderFor(type) {
    if ((0,types/* affinityOf */.Os)(type) !== 'real' && type !== 'numeric')
        return (value) => (0,types/* storedValue */.bA)(value, type);
    // JavaScript finds the nearest double to a text, where SQLite can be one digit off. Whole numbers go as text to
    // keep all 64 bits, and so do tiny ones, which the driver for Node 20 takes for the integer 0.
    return (value) => (/^-?\d+$/.test(value) || Math.abs(Number(value)) < 1e-15 ? value : Number(value));
}
function toTexts(row) {
    return row.map(toText);
}
class SqliteDatabase {
    handle;
    identity;
    open;
    dialect = dialect/* sqlite */.F;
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
        return this.rowsOf(sql);
    }
    async *stream(sql) {
        // Held in a field: some releases of the driver let the collector take a statement that is still being read.
        this.streaming = this.prepare(sql);
        let batch = [];
        for (const row of this.streaming.iterate()) {
            if (batch.push(toTexts(row)) < BATCH_ROWS)
                continue;
            yield batch;
            batch = [];
        }
        yield batch;
    }
    async insert(table, columns, rows) {
        const names = (0,database_sql/* nameList */.OD)(dialect/* sqlite */.F, columns.map(({ name }) => name));
        const statement = this.handle.prepare(`INSERT INTO ${quote(table)} (${names}) VALUES (${columns.map(() => '?').join()})`);
        const binders = columns.map(({ type }) => binderFor(type));
        for (const row of rows)
            statement.run(...binders.map((bind, index) => (row[index] === null ? null : bind(row[index]))));
    }
    async readCatalog() {
        return readCatalog((sql) => this.rowsOf(sql));
    }
    /** A lock on a file of its own, so that a migrator is waited for while an application's lock soon times out. */
    async tryLock() {
        const name = (0,external_node_crypto_.createHash)('sha256').update(`${(0,external_node_os_.userInfo)().uid} ${this.identity}`).digest('hex').slice(0, 16);
        this.lock ??= this.open((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `schemagate-${name}.lock`));
        try {
            this.lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
            return true;
        }
        catch (error) {
            if (this.isLockTimeout(error))
                return false;
            throw error;
        }
    }
    async begin() {
        await this.run('BEGIN IMMEDIATE');
    }
    async close() {
        // Closing alone would leave the locks to the garbage collector, as long as any statement is prepared.
        for (const handle of [this.handle, this.lock]) {
            if (handle?.isTransaction)
                handle.exec('ROLLBACK');
            handle?.close();
        }
    }
    isLockTimeout(error) {
        return (0,errors/* messageOf */.bD)(error).includes('database is locked');
    }
    /** Preparing a statement compiles the views and triggers that it involves, without running them. */
    async brokenDependents() {
        const { tables, views } = await this.readCatalog();
        const probes = views.map(({ name }) => [`the view ${name}`, `SELECT * FROM ${quote(name)}`]);
        for (const table of [...tables.values()].filter(({ triggers }) => triggers.length > 0)) {
            const name = quote(table.name);
            const settings = (0,shape/* writableColumns */.qC)(table).map((column) => `${quote(column)} = NULL`);
            const statements = [
                `INSERT INTO ${name} DEFAULT VALUES`,
                `UPDATE ${name} SET ${settings.join()}`,
                `DELETE FROM ${name}`,
            ];
            for (const sql of statements)
                probes.push([`a trigger on ${table.name}`, sql]);
        }
        return probes.flatMap(([subject, sql]) => {
            try {
                this.handle.prepare(sql);
                return [];
            }
            catch (error) {
                return [`${subject} (${(0,errors/* messageOf */.bD)(error)})`];
            }
        });
    }
    rowsOf(sql) {
        return this.prepare(sql).all().map(toTexts);
    }
    prepare(sql) {
        const statement = this.handle.prepare(sql);
        statement.setReadBigInts(true);
        statement.setReturnArrays(true);
        return statement;
    }
}


/***/ }),

/***/ 66300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ sqlite)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38182);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21819);




const { quote, literal } = _sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW;
const REBUILT = `${_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_PREFIX */ .yc}_rebuild`;
function columnSql(column) {
    const value = (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultSql */ .ib)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, column);
    return (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(quote(column.name), column.type, column.autoIncrement && 'PRIMARY KEY AUTOINCREMENT', column.allowed && (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .allowedSql */ .pK)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, column), !column.nullable && 'NOT NULL', value && `DEFAULT ${value}`, column.collation && `COLLATE ${quote(column.collation)}`, column.extra);
}
function tableSql(shape, name) {
    const hasKeyClause = shape.primaryKey.length > 0 && !shape.columns.some((column) => column.autoIncrement);
    const definitions = [
        ...shape.columns.map(columnSql),
        ...(hasKeyClause ? [`PRIMARY KEY (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, shape.primaryKey)})`] : []),
        ...shape.indexes
            .filter((index) => index.isConstraint)
            .map((index) => `UNIQUE (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, index.columns)})`),
        ...shape.foreignKeys.map((key) => (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .foreignKeySql */ .qd)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, key)),
        ...shape.constraints.map(({ sql }) => sql),
    ];
    return (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(`CREATE TABLE ${quote(name)} ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .tableBody */ .bg)(definitions)}`, shape.options);
}
function indexesAndTriggers({ name, indexes, triggers }) {
    return [
        ...indexes.filter((index) => !index.isConstraint).map((index) => (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .createIndexSql */ .Bs)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, name, index)),
        ...triggers.map(({ sql }) => sql),
    ];
}
/** ALTER TABLE can add only a column whose value is the same constant in every row. */
function canAppend(column) {
    return !column.autoIncrement && !column.extra && (column.default ? 'value' in column.default : column.nullable);
}
function alterTable(alteration) {
    const { to, columns, indexes, foreignKeys, constraints } = alteration;
    const dropped = [...indexes.removed, ...indexes.renamed.map(([from]) => from)];
    const created = [...indexes.added, ...indexes.renamed.map(([, renamed]) => renamed)];
    const needsRebuild = alteration.changesPrimaryKey ||
        !columns.added.every(canAppend) ||
        [...dropped, ...created].some((index) => index.isConstraint) ||
        [
            columns.removed,
            columns.changed,
            foreignKeys.added,
            foreignKeys.removed,
            constraints.added,
            constraints.removed,
        ].some((items) => items.length > 0);
    if (needsRebuild)
        return rebuild(alteration);
    return [
        ...dropped.map((index) => `DROP INDEX ${quote(index.name)}`),
        ...columns.added.map((column) => `ALTER TABLE ${quote(to.name)} ADD COLUMN ${columnSql(column)}`),
        ...created.map((index) => (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .createIndexSql */ .Bs)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, to.name, index)),
        ...alteration.addedTriggers.map(({ sql }) => sql),
    ];
}
/** The procedure of SQLite's manual. Foreign keys are off for the whole connection, so no drop cascades. */
function rebuild({ from, to }) {
    if (from.hazard === 'on conflict') {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`${from.name} has an ON CONFLICT clause, which rebuilding it would lose. Make this change by hand.`);
    }
    const copied = to.columns.filter((column) => !column.generated && (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(from, column.name));
    const values = copied.map((column) => converted((0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(from, column.name), column));
    const keepsCounter = [from, to].every((shape) => shape.columns.some((column) => column.autoIncrement));
    // With no column in common, the rows still have to arrive.
    const [targets, sources] = copied.length > 0
        ? [
            (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW, copied.map(({ name }) => name)),
            values.join(', '),
        ]
        : ['rowid', 'rowid'];
    return [
        tableSql(to, REBUILT),
        ...(keepsCounter
            ? [
                `INSERT INTO sqlite_sequence (name, seq) SELECT ${literal(REBUILT)}, seq FROM sqlite_sequence WHERE name = ${literal(from.name)}`,
            ]
            : []),
        `INSERT INTO ${quote(REBUILT)} (${targets}) SELECT ${sources} FROM ${quote(from.name)}`,
        `DROP TABLE ${quote(from.name)}`,
        // Or the rename would fail on every view that names the table which is missing for this moment.
        'PRAGMA legacy_alter_table = ON',
        `ALTER TABLE ${quote(REBUILT)} RENAME TO ${quote(to.name)}`,
        'PRAGMA legacy_alter_table = OFF',
        ...indexesAndTriggers(to),
    ];
}
/** Left to itself, SQLite turns 2 into '2.0' and rounds other numbers to 15 digits on their way into text. */
function converted(from, to) {
    const value = quote(from.name);
    if ((0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .affinityOf */ .Os)(to.type) !== 'text' || !['real', 'numeric'].includes((0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .affinityOf */ .Os)(from.type)))
        return value;
    const exact = `CASE WHEN CAST(CAST(${value} AS TEXT) AS REAL) = ${value} THEN ${value} ELSE printf('%!.17g', ${value}) END`;
    return `CASE WHEN typeof(${value}) <> 'real' THEN ${value} WHEN ${value} = CAST(${value} AS INTEGER) THEN CAST(${value} AS INTEGER) ELSE ${exact} END`;
}
const sqlite = {
    ..._sql_js__WEBPACK_IMPORTED_MODULE_1__/* .STANDARD */ .iW,
    engine: 'sqlite',
    types: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .types */ .gK,
    hasTransactionalDdl: true,
    hasInlineForeignKeys: true,
    hasStrictForeignKeys: false,
    hasComments: false,
    enforcesTypes: false,
    insertOverride: '',
    foreignKeyChecks: { off: [], on: [] },
    asReported: (text) => text,
    complete: (shape) => ({ ...shape, columns: shape.columns.map(({ charset, onUpdate, ...column }) => column) }),
    createTable: (shape) => [
        tableSql(shape, shape.name),
        ...(shape.lastNumber
            ? [`INSERT INTO sqlite_sequence (name, seq) VALUES (${literal(shape.name)}, ${shape.lastNumber})`]
            : []),
        ...indexesAndTriggers(shape),
    ],
    dropTrigger: (_table, name) => `DROP TRIGGER ${quote(name)}`,
    alterTable,
    dropForeignKey() {
        throw new Error('SQLite drops a foreign key by rebuilding its table.');
    },
    rename(_shape, { from, to, columns }) {
        // Table names ignore case, so a change of case alone has to go by way of another name.
        const names = from === to
            ? []
            : from.toLowerCase() === to.toLowerCase()
                ? [
                    [from, REBUILT],
                    [REBUILT, to],
                ]
                : [[from, to]];
        return [
            ...columns.map(([old, name]) => `ALTER TABLE ${quote(from)} RENAME COLUMN ${quote(old)} TO ${quote(name)}`),
            ...names.map((pair) => `ALTER TABLE ${pair.map(quote).join(' RENAME TO ')}`),
        ];
    },
    lockForBackup: () => ({ lock: [], unlock: [] }),
    lockRows: () => [],
    analyse: () => [],
    isSame: (a, b) => `${a} IS ${b} COLLATE BINARY`,
    fingerprint: (expressions) => expressions.map((expression) => `quote(${expression})`).join(" || ',' || "),
    rowId: (table) => (/without\s+rowid/i.test(table.options ?? '') ? undefined : '_rowid_'),
    updateFrom: _sql_js__WEBPACK_IMPORTED_MODULE_1__/* .standardUpdateFrom */ .hk,
    advanceCounter: () => [],
};


/***/ }),

/***/ 21819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Os: () => (/* binding */ affinityOf),
/* harmony export */   bA: () => (/* binding */ storedValue),
/* harmony export */   gK: () => (/* binding */ types)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);



/** SQLite keeps a number as a double, which holds this many decimal digits. */
const EXACT_DIGITS = 15;
function affinityOf(type) {
    if (/int/.test(type))
        return 'integer';
    if (/char|clob|text/.test(type))
        return 'text';
    if (/blob|^$/.test(type))
        return 'blob';
    return /real|floa|doub/.test(type) ? 'real' : 'numeric';
}
function nameOf(type, exact) {
    switch (type.kind) {
        case 'integer':
        case 'year':
            return 'integer';
        case 'decimal':
            return exact && type.precision > EXACT_DIGITS ? 'text' : 'numeric';
        case 'boolean':
            return 'tinyint(1)';
        case 'datetime':
        case 'timestamp':
            return 'datetime';
        case 'binary':
            return 'blob';
        case 'text':
        case 'json':
        case 'jsonb':
        case 'untyped':
        case 'vector':
        case 'tsvector':
            return 'text';
        case 'float':
        case 'double':
        case 'date':
        case 'time':
        case 'point':
        case 'geometry':
        case 'geography':
            return type.kind;
        default:
            return 'varchar';
    }
}
const NAMED_TYPES = new Map([
    ['tinyint(1)', { kind: 'boolean' }],
    ['boolean', { kind: 'boolean' }],
    ['date', { kind: 'date' }],
    ['datetime', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .clock */ .pm)('datetime', 6)],
    ['timestamp', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .clock */ .pm)('datetime', 6)],
    ['time', (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .clock */ .pm)('time', 6)],
    ['point', { kind: 'point' }],
]);
const TYPES_BY_AFFINITY = {
    integer: (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)(8),
    text: { kind: 'text', size: 'long' },
    real: { kind: 'double', single: false, unsigned: false },
    numeric: { kind: 'decimal', precision: 640, scale: 330, unsigned: false },
    blob: undefined,
};
function typeOf({ type, allowed }) {
    return allowed ? { kind: 'enum', values: allowed } : (NAMED_TYPES.get(type) ?? TYPES_BY_AFFINITY[affinityOf(type)]);
}
/** SQLite has no points. We keep them as well-known text, which has x first. */
function storedValue(value, type) {
    return type === 'point' ? `POINT(${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .asXY */ .iL)(value, ' ')})` : value;
}
const types = {
    store: (type, exact) => ({ type: nameOf(type, exact), ...(type.kind === 'enum' ? { allowed: type.values } : {}) }),
    typeOf,
    serves: (live, wanted) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(live.allowed, wanted.allowed) &&
        (affinityOf(live.type) === affinityOf(wanted.type) || typeOf(live)?.kind === typeOf(wanted)?.kind),
    defaultOf: (value, type) => ({ value: storedValue(value, type.kind) }),
    asText: (value, { type }) => type === 'point'
        ? `rtrim(substr(${value}, instr(${value}, ' ') + 1), ')') || ' ' || substr(${value}, 7, instr(${value}, ' ') - 7)`
        : value,
    asIfStored: (value, column) => ['integer', 'decimal', 'double'].includes(typeOf(column)?.kind ?? '')
        ? `(CAST(${value} AS NUMERIC) + 0)`
        : `CAST(${value} AS TEXT)`,
};


/***/ })

};
;