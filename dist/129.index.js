"use strict";
exports.id = 129;
exports.ids = [129];
exports.modules = {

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


/***/ }),

/***/ 48129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewSql: () => (/* binding */ previewSql)
/* harmony export */ });
/* unused harmony export dialectOf */
/* harmony import */ var _model_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25487);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96528);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89821);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(95937);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(20042);
/* harmony import */ var _migration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97161);
/* harmony import */ var _mysql_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83782);
/* harmony import */ var _plan_loosen_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51009);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80864);
/* harmony import */ var _postgres_dialect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38622);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48089);
/* harmony import */ var _sqlite_dialect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66300);












function dialectOf(engine) {
    return engine === 'sqlite' ? _sqlite_dialect_js__WEBPACK_IMPORTED_MODULE_7__/* .sqlite */ .F : engine === 'postgres' ? _postgres_dialect_js__WEBPACK_IMPORTED_MODULE_5__/* .postgres */ .o : (0,_mysql_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .mysqlDialect */ .N4)(engine);
}
/** The SQL that takes a database built from the base to the head. It is a dry run with no database behind it. */
async function previewSql(engine, base, head, comparison, includes) {
    // With a fault in either schema, the SQL would be for tables that nobody meant.
    const isSound = ({ collector }) => !collector.findings.some(_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .isSchemaError */ .c9);
    if (!isSound(base) || !isSound(head))
        return undefined;
    const dialect = dialectOf(engine);
    const [before, after] = [base, head].map(({ tables }) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$)(tables, (table) => table.connection));
    const declared = (0,_model_table_js__WEBPACK_IMPORTED_MODULE_10__/* .byName */ .nG)(head.tables);
    const statements = [];
    for (const connection of new Set([...before.keys(), ...after.keys()])) {
        const scopeOf = (tables = []) => {
            const here = (0,_model_table_js__WEBPACK_IMPORTED_MODULE_10__/* .byName */ .nG)(tables);
            return { tables, isHere: (name) => here.has(name), isDropped: (name) => includes(name) && !declared.has(name) };
        };
        const built = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planShapes */ .O)(new Map(), new Map(), scopeOf(before.get(connection)), dialect);
        const claims = new Map([...built.targets].flatMap(([name, target]) => (target.claims ? [[name, target.claims]] : [])));
        const scope = {
            ...scopeOf(after.get(connection)),
            tables: after.get(connection)?.filter(({ name }) => includes(name)) ?? [],
        };
        const session = _session_js__WEBPACK_IMPORTED_MODULE_6__/* .Session */ .N.imagine(dialect, (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .finalShapes */ .x)(built));
        const plan = await (0,_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .applyRenames */ .Kn)(session, (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planShapes */ .O)(session.tables, claims, scope, dialect), scope);
        const loads = scope.tables.flatMap(({ name, dataFile }) => {
            const rows = comparison.rows.find(({ table }) => table === name);
            const gainsColumn = comparison.changes.some(({ table, kind }) => table === name && kind === 'add-column');
            return dataFile && (rows || gainsColumn)
                ? [
                    {
                        name,
                        remark: `-- Load ${dataFile} into ${dialect.quote(name)}${rows ? `: ${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .describeRowCounts */ .c1)(rows)}` : ''}`,
                    },
                ]
                : [];
        });
        await (0,_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .applyStages */ .IR)(session, plan, new Map(loads.map(({ name }) => [name, _plan_loosen_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_SLACK */ .v])), () => session.run(...loads.map(({ remark }) => remark.replace(/[\r\n]/g, ' '))));
        if (session.report.statements.length > 0 && connection !== undefined)
            statements.push(`-- On the connection ${JSON.stringify(connection)}`);
        statements.push(...session.report.statements);
    }
    return { engine: _model_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGINE_NAMES */ .G[engine], statements };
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