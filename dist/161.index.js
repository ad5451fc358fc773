"use strict";
exports.id = 161;
exports.ids = [161];
exports.modules = {

/***/ 51440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ foreignKeyIdentity),
/* harmony export */   dp: () => (/* binding */ changesStorage),
/* harmony export */   hW: () => (/* binding */ describeAlteration),
/* harmony export */   tX: () => (/* binding */ differences),
/* harmony export */   xI: () => (/* binding */ alterationOf)
/* harmony export */ });
/* harmony import */ var _diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95303);
/* harmony import */ var _values_decimal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42425);
/* harmony import */ var _values_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42736);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);




/** Gives nothing if the two shapes mean the same. */
function alterationOf(from, to, dialect) {
    const columns = (0,_diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .O)(from.columns, to.columns, ({ name }) => name);
    const changed = columns.kept
        .map(([a, b]) => ({ from: a, to: b, aspects: differences(a, b, dialect) }))
        .filter(({ aspects }) => aspects.length > 0);
    const indexes = (0,_diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .O)(from.indexes, to.indexes, (index) => index.name + (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .indexSignature */ .xP)(index), _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .indexSignature */ .xP);
    const renamed = indexes.kept.filter(([a, b]) => a.name !== b.name && !(dialect.hasInlineForeignKeys && a.isConstraint && b.isConstraint));
    const alteration = {
        from,
        to,
        columns: { added: columns.added, removed: columns.removed, changed },
        changesPrimaryKey: !(0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(from.primaryKey, to.primaryKey),
        indexes: { added: indexes.added, removed: indexes.removed, renamed },
        foreignKeys: (0,_diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .O)(from.foreignKeys, to.foreignKeys, (key) => foreignKeyIdentity(key, dialect)),
        constraints: (0,_diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .O)(from.constraints, to.constraints, ({ name }) => name),
        addedTriggers: (0,_diff_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .O)(from.triggers, to.triggers, ({ name }) => name).added,
        changesComment: dialect.asReported(from.comment ?? '') !== dialect.asReported(to.comment ?? ''),
    };
    const { foreignKeys, constraints, addedTriggers, changesPrimaryKey, changesComment } = alteration;
    const hasTurnover = [columns, indexes, foreignKeys, constraints].some(({ added, removed }) => added.length + removed.length > 0);
    return hasTurnover ||
        changed.length + renamed.length + addedTriggers.length > 0 ||
        changesPrimaryKey ||
        changesComment
        ? alteration
        : undefined;
}
function foreignKeyIdentity(key, dialect) {
    return [dialect.hasInlineForeignKeys ? '' : key.name, (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .linkSignature */ .PN)(key), key.onDelete, key.onUpdate].join();
}
function differences(a, b, dialect) {
    const same = (x = '', y = '') => dialect.asReported(x) === dialect.asReported(y);
    const aspects = {
        type: same(a.type, b.type),
        values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(a.allowed, b.allowed),
        nullability: a.nullable === b.nullable,
        default: same(meaningOfDefault(a, dialect), meaningOfDefault(b, dialect)),
        'auto-increment': a.autoIncrement === b.autoIncrement,
        'on update': Boolean(a.onUpdate) === Boolean(b.onUpdate),
        collation: a.charset === b.charset &&
            (a.collation === b.collation || (b.charset !== undefined && b.collation === undefined)),
        comment: same(a.comment, b.comment),
    };
    return Object.keys(aspects).filter((aspect) => !aspects[aspect]);
}
/** Servers respell defaults: 0 comes back as 0.00, and CURRENT_TIMESTAMP as now(). */
function meaningOfDefault(column, { types }) {
    const value = column.default;
    if (!value)
        return '';
    if ('expression' in value) {
        const plain = value.expression.toLowerCase().replace(/[\s()]/g, '');
        return /^(now|current_timestamp|current_date|curdate|datetime'now')\d?$/.test(plain) ? 'now' : `=${plain}`;
    }
    const type = types.typeOf(column);
    const isDigits = type?.kind === 'integer' || type?.kind === 'decimal';
    return `'${type ? (0,_values_read_js__WEBPACK_IMPORTED_MODULE_0__/* .normaliserFor */ .q)(type)(isDigits ? (0,_values_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .inPlainDigits */ .Q3)(value.value) : value.value) : value.value}`;
}
function changesStorage({ aspects }) {
    return aspects.includes('type') || aspects.includes('collation');
}
function describeStored({ type, allowed }) {
    return allowed ? `enum(${allowed.join(', ')})` : type;
}
/** The alteration in words, one line for each thing that it does. */
function describeAlteration(alteration) {
    const { to, columns, indexes, foreignKeys } = alteration;
    const index = ({ name, unique }) => `${unique ? 'unique ' : ''}index ${name}`;
    const link = (key) => `foreign key from ${key.columns.join(', ')} to ${key.parent}`;
    const change = ({ from, to, aspects }) => {
        const details = aspects.map((aspect) => {
            if (aspect === 'type' || aspect === 'values')
                return `${describeStored(from)} → ${describeStored(to)}`;
            return aspect === 'nullability' ? (to.nullable ? 'nullable' : 'required') : aspect;
        });
        return `change column ${to.name}: ${[...new Set(details)].join(', ')}`;
    };
    const descriptions = [
        ...columns.added.map((column) => `add column ${column.name} ${describeStored(column)}`),
        ...columns.changed.map(change),
        ...(alteration.changesPrimaryKey
            ? [to.primaryKey.length > 0 ? `set primary key to ${to.primaryKey.join(', ')}` : 'drop primary key']
            : []),
        ...indexes.removed.map((removed) => `drop ${index(removed)}`),
        ...indexes.renamed.map(([from, renamed]) => `rename ${index(from)} to ${renamed.name}`),
        ...indexes.added.map((added) => `add ${index(added)}`),
        ...foreignKeys.removed.map((key) => `drop ${link(key)}`),
        ...foreignKeys.added.map((key) => `add ${link(key)}`),
        ...alteration.constraints.removed.map(({ name }) => `drop constraint ${name}`),
        ...alteration.constraints.added.map(({ name }) => `add constraint ${name}`),
        ...(alteration.changesComment ? ['change comment'] : []),
    ];
    return [
        ...columns.removed.map(({ name }) => ({ description: `drop column ${name}`, losesData: true })),
        ...descriptions.map((description) => ({ description })),
    ];
}


/***/ }),

/***/ 98454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ pruneBackups),
/* harmony export */   bb: () => (/* binding */ discardEmptyBackups),
/* harmony export */   dB: () => (/* binding */ createBackup),
/* harmony export */   je: () => (/* binding */ lossOf)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10830);
/* harmony import */ var _values_widening_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21945);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);




/** What has to be copied before an alteration, if it loses or respells anything. */
function lossOf({ from, to, columns }, dialect) {
    const dropped = columns.removed.filter((column) => !column.generated).map(({ name }) => name);
    const converted = columns.changed.filter((change) => mayRespell(change, dialect)).map((change) => change.to.name);
    if (dropped.length + converted.length === 0)
        return undefined;
    const key = (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .rowKeysOf */ .YO)(from).find((own) => own.every((name) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnIn */ .YZ)(to, name)) &&
        ((0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(own, from.primaryKey) || (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .rowKeysOf */ .YO)(to).some((other) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSet */ .XV)(own, other)))) ?? [];
    return {
        holds: 'values',
        key,
        dropped,
        converted,
        columns: key.length > 0 ? [...new Set([...key, ...dropped, ...converted])] : (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .writableColumns */ .qC)(from),
    };
}
/** Whether converting a value there and back could give another text, as `1.5` to a decimal gives `1.50`. */
function mayRespell({ from, to, aspects }, { types }) {
    if (!aspects.includes('type'))
        return false;
    const [a, b] = [types.typeOf(from), types.typeOf(to)];
    if (!a || !b)
        return true;
    return a.kind !== b.kind && !(0,_values_widening_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsAllOf */ .H)(b, a) && !((0,_values_widening_js__WEBPACK_IMPORTED_MODULE_0__/* .areRelated */ .y)(a, b) && ['string', 'text', 'enum'].includes(b.kind));
}
/** Records a backup and creates its table, still empty. */
async function createBackup(session, entry, source, content) {
    const { dialect } = session;
    const backup = await session.history.addBackup(entry, content);
    await session.run(`CREATE TABLE ${dialect.quote(backup.table)} AS SELECT ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(dialect, backup.columns)} FROM ${dialect.quote(source.name)} WHERE 1 = 0`);
    session.freshBackups.add(backup);
    return backup;
}
/** Drops the backups of this run that hold nothing, and lists the others in the report. */
async function discardEmptyBackups(session, entries) {
    const { writer, dialect, history, report } = session;
    for (const entry of entries) {
        for (const backup of entry.backups.filter((candidate) => session.freshBackups.delete(candidate))) {
            const name = dialect.quote(backup.table);
            const rows = Number((await writer?.query(`SELECT count(*) FROM ${name}`))?.[0]?.[0]);
            if (rows === 0) {
                await history.setBackupState(entry, [backup], 'unneeded');
                await session.run(`DROP TABLE ${name}`);
            }
            else if (writer) {
                report.backups.push(`${backup.table}: ${describeBackup(backup, entry.table, rows)}`);
            }
        }
    }
}
function describeBackup({ holds, dropped, converted }, table, rows) {
    const subject = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(rows, 'row')} of ${table}`;
    if (holds === 'values')
        return `${[...dropped, ...converted].join(', ')} in ${subject}`;
    return holds === 'added' ? `the keys of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(rows, 'new row')} of ${table}` : subject;
}
/** Deletes the backups that are older than `days`. It is the only code that deletes one which holds anything. */
async function pruneBackups(session, entries, days) {
    const { history, dialect, report } = session;
    const cutoff = Date.now() - days * 86_400_000;
    let younger = 0;
    for (const entry of entries) {
        for (const backup of entry.backups.filter(({ table }) => session.tables.has(table))) {
            // An unfinished command still needs its backups, whatever their age.
            if (Date.parse(backup.createdAt) > cutoff || entry.state === 'running' || entry.state === 'undoing') {
                younger++;
                continue;
            }
            report.actions.push({
                table: entry.table,
                description: `delete the backup ${backup.table} of ${backup.createdAt.slice(0, 10)}`,
            });
            if (backup.state === 'kept')
                await history.setBackupState(entry, [backup], 'pruned');
            await session.run(`DROP TABLE ${dialect.quote(backup.table)}`);
        }
    }
    if (younger > 0)
        report.notes.push(`Kept ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(younger, 'backup')} younger than ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(days, 'day')}, or still in use. --older-than sets the age.`);
}


/***/ }),

/***/ 6116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ referrersIn),
/* harmony export */   x: () => (/* binding */ inPieces)
/* harmony export */ });
/** Joins texts into pieces of about `size` characters. */
function* inPieces(texts, size, separator) {
    let piece = '';
    for (const text of texts) {
        if (piece !== '' && piece.length + text.length > size) {
            yield piece;
            piece = '';
        }
        piece += piece === '' ? text : separator + text;
    }
    if (piece !== '')
        yield piece;
}
/** Every foreign key that points at one of our tables. */
function referrersIn(tables, outsiders, { quote }) {
    const own = [...tables.values()].flatMap(({ name, foreignKeys }) => foreignKeys.map((foreignKey) => ({ table: name, from: quote(name), foreignKey })));
    return [...own, ...outsiders].filter(({ foreignKey }) => !foreignKey.parentSchema);
}


/***/ }),

/***/ 51745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ followRename),
/* harmony export */   e: () => (/* binding */ claimsFrom)
/* harmony export */ });
/* harmony import */ var _rename_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85683);

/** What the schemas that were last applied declared. */
function claimsFrom(entries) {
    const claims = new Map();
    for (const { table, step, progress } of entries.filter((entry) => entry.progress !== 'reverted')) {
        if (step.kind === 'rename')
            followRename(claims, step);
        if (step.kind !== 'reshape')
            continue;
        const earlier = claims.get(table);
        // A step that never ended may have left parts of either schema.
        const current = progress === 'applied'
            ? step.claims
            : earlier && step.claims
                ? union(earlier, step.claims)
                : (earlier ?? step.claims);
        if (current)
            claims.set(table, current);
        else
            claims.delete(table);
    }
    return claims;
}
function followRename(claims, rename) {
    const old = claims.get(rename.from);
    if (!old)
        return;
    claims.delete(rename.from);
    claims.set(rename.to, {
        ...old,
        columns: old.columns.map((column) => ({ ...column, name: (0,_rename_js__WEBPACK_IMPORTED_MODULE_0__/* .renamedColumn */ .LW)(rename, column.name) })),
        foreignKeys: old.foreignKeys.map((key) => ({ ...key, column: (0,_rename_js__WEBPACK_IMPORTED_MODULE_0__/* .renamedColumn */ .LW)(rename, key.column) })),
    });
}
function union(a, b) {
    return {
        columns: [...a.columns, ...b.columns],
        indexes: [...a.indexes, ...b.indexes],
        foreignKeys: [...a.foreignKeys, ...b.foreignKeys],
        hasPrimaryKey: a.hasPrimaryKey || b.hasPrimaryKey,
        hasComment: a.hasComment || b.hasComment,
        followsFile: a.followsFile || b.followsFile,
    };
}


/***/ }),

/***/ 39762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ ofKind),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   uz: () => (/* binding */ toRestore)
/* harmony export */ });
// What is stored in users' databases. docs/history.md describes it, and every later release has to read it.
const FORMAT_VERSION = 1;
function ofKind(entries, kind) {
    return entries.filter((entry) => entry.step.kind === kind);
}
/** The backups that undoing the entry has to put back. */
function toRestore({ backups }) {
    return backups.filter(({ state, byRollback }) => state === 'kept' && !byRollback);
}


/***/ }),

/***/ 19352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yq: () => (/* binding */ syncLeafHistory),
/* harmony export */   tC: () => (/* binding */ undoLeafStep),
/* harmony export */   tc: () => (/* binding */ claimsOfLeaf)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _formats_leaf_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26889);
/* harmony import */ var _rules_collector_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67368);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78584);
/* harmony import */ var _yaml_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86410);
/* harmony import */ var _plan_declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42531);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35369);








// Leaf 5 keeps each applied file in a table of its own. We never create that table, but where it exists we keep it true.
const COLUMNS = ['id', 'table_name', 'schema', 'created_at'];
/** Its `schema` column is a text, which MySQL limits to this. */
const MOST_BYTES = 65_535;
/** The YAML that Leaf last applied, by table. */
async function lastStates({ tables, dialect, reader }) {
    if (!tables.has(_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs))
        return new Map();
    const newest = `SELECT max(id) FROM ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs} GROUP BY table_name`;
    return new Map((await reader.query(`SELECT table_name, ${dialect.quote('schema')} FROM ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs} WHERE id IN (${newest})`)));
}
/** What Leaf last built was declared too, so a column that has since left the file is dropped, and is no drift. */
async function claimsOfLeaf(session, tables) {
    const claims = new Map();
    const names = new Set(tables.flatMap(({ name, renamedFrom }) => [name, renamedFrom?.name]));
    for (const [name, text] of await lastStates(session)) {
        if (!names.has(name) || !session.tables.has(name))
            continue;
        const [source, collector] = [new _yaml_source_js__WEBPACK_IMPORTED_MODULE_4__/* .Source */ .k(`${name}.yml`, text), new _rules_collector_js__WEBPACK_IMPORTED_MODULE_2__/* .Collector */ .g()];
        const root = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(source, collector);
        const [table] = root
            ? (await (0,_formats_leaf_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readLeafFile */ .B)(root, source, { models: async () => undefined, foreignKeys: false }, collector.report))
                .tables
            : [];
        if (!table || table.isPartial)
            continue;
        const declared = (0,_plan_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .declare */ .x)(table, session.dialect, () => false).claims;
        // Without the other files, the type of a relationship's column is not known. The database says what it is.
        const current = tables.find((candidate) => candidate.name === name);
        const columns = declared.columns.map((claim) => ({
            ...claim,
            type: current?.columns.find((column) => column.name === claim.name)?.type ?? claim.type,
        }));
        claims.set(name, { ...declared, columns });
    }
    return claims;
}
/** Leaf compares what the YAML means, order included. */
function isSameState(a, b) {
    try {
        return JSON.stringify((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(a)) === JSON.stringify((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(b));
    }
    catch {
        return a === b;
    }
}
/** Records the files that were applied, and forgets the tables that are gone, so that Leaf finds nothing to do. */
async function syncLeafHistory(session, applied, gone) {
    const { writer, dialect, history } = session;
    if (!writer)
        return;
    const states = await lastStates(session);
    if (!session.tables.has(_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs))
        return;
    const outdated = applied.filter(({ name, leafState }) => leafState !== undefined && !(states.has(name) && isSameState(states.get(name), leafState)));
    const tooLarge = outdated.filter(({ leafState = '' }) => dialect.hasStrictForeignKeys && Buffer.byteLength(leafState) > MOST_BYTES);
    for (const { name } of tooLarge)
        session.report.notes.push(`${name}.yml is too large for ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs}, which is not updated for it.`);
    const changes = [
        ...gone.filter((name) => states.has(name)).map((name) => ({ name, leafState: undefined })),
        ...outdated.filter((table) => !tooLarge.includes(table)),
    ];
    const entries = await session.start(changes.map(({ name }) => [name, { kind: 'leaf', added: null, removed: [] }]));
    await session.atomically(async () => {
        for (const [index, entry] of entries.entries()) {
            const [step, text] = [{ ...entry.step }, changes[index]?.leafState];
            const own = `FROM ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs} WHERE table_name = ${dialect.literal(entry.table)}`;
            if (text === undefined) {
                step.removed = await writer.query(`SELECT ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_6__/* .nameList */ .OD)(dialect, COLUMNS)} ${own}`);
                await writer.run(`DELETE ${own}`);
            }
            else {
                await insertRows(session, COLUMNS.slice(1), [
                    [entry.table, text, new Date().toISOString().slice(0, 19).replace('T', ' ')],
                ]);
                step.added = (await writer.query(`SELECT max(id) ${own}`))[0]?.[0] ?? null;
            }
            await history.update(entry, { step, progress: 'applied' });
        }
    });
}
async function insertRows({ writer, dialect }, columns, rows) {
    for (const row of rows)
        await writer?.run(`INSERT INTO ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs} (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_6__/* .nameList */ .OD)(dialect, columns)}) VALUES (${row.map(dialect.literal).join(', ')})`);
}
async function undoLeafStep(session, { step }) {
    if (!session.tables.has(_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs))
        return;
    if (step.added !== null)
        await session.writer?.run(`DELETE FROM ${_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAF_HISTORY */ .gs} WHERE id = ${Number(step.added)}`);
    await insertRows(session, COLUMNS, step.removed);
}


/***/ }),

/***/ 89986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ applyLoads),
/* harmony export */   y: () => (/* binding */ replaceAll)
/* harmony export */ });
/* harmony import */ var _data_rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28795);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38182);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10830);
/* harmony import */ var _backups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98454);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35369);
/* harmony import */ var _sync_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21415);








const PROGRESS_ROWS = 100_000;
/** Makes each table follow its file, all in one transaction. */
async function applyLoads(session, loads) {
    if (loads.length === 0)
        return;
    const steps = loads.map(({ file, key }) => {
        const writable = (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .writableColumns */ .qC)(session.shapeOf(file.table.name));
        return [
            file.table.name,
            { kind: 'rows', key, columns: (0,_model_table_js__WEBPACK_IMPORTED_MODULE_6__/* .columnNames */ .lo)(file.table).filter((name) => writable.includes(name)) },
        ];
    });
    const entries = await session.start(steps);
    const syncs = [];
    for (const [index, entry] of entries.entries())
        syncs.push(await prepare(session, loads[index], entry));
    await session.atomically(async () => {
        await (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .runSyncs */ .QS)(session, syncs);
        await session.history.setProgress(entries, 'applied');
    });
    await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .discardEmptyBackups */ .bb)(session, entries);
}
/** Does the DDL that a sync needs, which on MySQL would end its transaction. */
async function prepare(session, load, entry) {
    const { dialect } = session;
    const { quote } = dialect;
    const { key, columns } = entry.step;
    const table = session.shapeOf(entry.table);
    const insertInto = (name) => session.insert(name, (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .columnsIn */ .Jb)(table, columns), valuesOf(load, columns, session), `the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(load.file.rows, 'row')} of ${load.file.csv.file}`);
    if (load.isFirst)
        return { table, backUp: [], write: () => insertInto(table.name) };
    if (key.length === 0)
        return replaceAll(session, entry, table, () => insertInto(table.name));
    const staged = `${_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .OWN_PREFIX */ .yc}_staged_${entry.id}`;
    await session.run(`CREATE TEMPORARY TABLE ${quote(staged)} AS SELECT ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_3__/* .nameList */ .OD)(dialect, columns)} FROM ${quote(table.name)} WHERE 1 = 0`);
    await insertInto(staged);
    await session.run(`CREATE INDEX ${quote(`${staged}_key`)} ON ${quote(staged)} (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_3__/* .nameList */ .OD)(dialect, key)})`, ...dialect.analyse(staged));
    const name = quote(table.name);
    const isOutdated = `NOT EXISTS (SELECT 1 FROM ${quote(staged)} s WHERE ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_3__/* .joinOn */ .Si)(dialect, 's', name, key)} AND ${(0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .sameValues */ .Z)(dialect, 's', name, columns)})`;
    const old = await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .createBackup */ .dB)(session, entry, table, { holds: 'rows', columns: (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .writableColumns */ .qC)(table) });
    const added = await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .createBackup */ .dB)(session, entry, table, { holds: 'added', columns: key });
    return {
        table,
        backUp: [
            ...dialect.lockRows(table.name),
            (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .copyRows */ .D9)(dialect, old.table, table.name, old.columns, isOutdated),
            (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .copyRows */ .D9)(dialect, added.table, staged, key, (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsentFrom */ .An)(dialect, staged, table.name, key)),
        ],
        write: () => session.run(...(0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .upsert */ .el)(dialect, table, staged, key, columns, columns)),
        remove: { where: (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsentFrom */ .An)(dialect, table.name, staged, key) },
    };
}
/** A sync that backs up and removes every row before `write` runs. */
async function replaceAll(session, entry, table, write) {
    const { dialect } = session;
    const old = await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .createBackup */ .dB)(session, entry, table, { holds: 'rows', columns: (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .writableColumns */ .qC)(table) });
    return {
        table,
        backUp: [...dialect.lockRows(table.name), (0,_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .copyRows */ .D9)(dialect, old.table, table.name, old.columns)],
        remove: 'all',
        write,
    };
}
function* valuesOf({ file }, columns, { options }) {
    const all = (0,_model_table_js__WEBPACK_IMPORTED_MODULE_6__/* .columnNames */ .lo)(file.table);
    const positions = columns.length < all.length ? columns.map((name) => all.indexOf(name)) : undefined;
    // Only a rule that the settings have turned down lets a fault get this far.
    const refuse = ({ message }, line) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`${file.csv.file}:${line} cannot be loaded unchanged: ${message}.`);
    };
    let loaded = 0;
    for (const { values } of (0,_data_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .readRows */ .aK)(file, refuse)) {
        yield positions ? positions.map((position) => values[position] ?? null) : values;
        if (++loaded % PROGRESS_ROWS === 0)
            options.progress(`${file.table.name}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .grouped */ .zD)(loaded)} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(file.rows, 'row')} loaded.`);
    }
}


/***/ }),

/***/ 21415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ isAbsentFrom),
/* harmony export */   D9: () => (/* binding */ copyRows),
/* harmony export */   QS: () => (/* binding */ runSyncs),
/* harmony export */   Z: () => (/* binding */ sameValues),
/* harmony export */   el: () => (/* binding */ upsert)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38182);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59149);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10830);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35369);





/** SQL that is true where the two rows have the same values in these columns. */
function sameValues({ quote, isSame }, left, right, columns) {
    return columns.map((name) => isSame(`${left}.${quote(name)}`, `${right}.${quote(name)}`)).join(' AND ');
}
function copyRows(dialect, into, from, columns, where) {
    const [names, source] = [(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(dialect, columns), dialect.quote(from)];
    return (0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(`INSERT INTO ${dialect.quote(into)} (${names})`, dialect.insertOverride, `SELECT ${names} FROM ${source}`, where && `WHERE ${where}`);
}
/** SQL that is true for a row of `table` that has no row with its key in `other`. */
function isAbsentFrom(dialect, table, other, key) {
    return `NOT EXISTS (SELECT 1 FROM ${dialect.quote(other)} o WHERE ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .joinOn */ .Si)(dialect, 'o', dialect.quote(table), key)})`;
}
/** Overwrites the rows that differ from `source` in `updated`, and inserts those that are missing. */
function upsert(dialect, table, source, key, updated, inserted) {
    const { quote } = dialect;
    const name = quote(table.name);
    // An identity column takes no value in an UPDATE, and as the key it needs none.
    const assigned = (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnsIn */ .Jb)(table, updated).filter((column) => !(column.autoIncrement && key.includes(column.name)));
    const differs = `${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .joinOn */ .Si)(dialect, name, 's', key)} AND NOT (${sameValues(dialect, name, 's', updated)})`;
    return [
        ...(assigned.length > 0
            ? [
                dialect.updateFrom(table, `${quote(source)} s`, assigned.map((column) => [column.name, `s.${quote(column.name)}`]), differs),
            ]
            : []),
        copyRows(dialect, table.name, source, inserted, isAbsentFrom(dialect, source, table.name, key)),
    ];
}
/** Runs the syncs so that no foreign key cascades, and refuses if one would be left pointing nowhere. */
async function runSyncs(session, syncs) {
    const { dialect } = session;
    const named = syncs.map((sync) => ({ ...sync, name: sync.table.name }));
    const parentsFirst = (0,_model_order_js__WEBPACK_IMPORTED_MODULE_3__/* .sortByParents */ .N)(named, ({ table }) => table.foreignKeys.map(({ parent }) => parent));
    const links = session
        .referrers()
        .filter(({ table, foreignKey }) => named.some(({ name }) => name === table || name === foreignKey.parent));
    const checks = dialect.foreignKeyChecks;
    const orphansBefore = [];
    for (const link of checks ? links : [])
        orphansBefore.push(await countOrphans(session, link));
    await session.run(...(checks?.off ?? []), ...syncs.flatMap((sync) => sync.backUp));
    for (const sync of parentsFirst.toReversed())
        if (sync.remove === 'all')
            await remove(session, sync.name, undefined, links);
    for (const sync of parentsFirst) {
        await sync.write();
        await session.run(...dialect.advanceCounter(sync.table));
    }
    for (const sync of parentsFirst.toReversed())
        if (typeof sync.remove === 'object')
            await remove(session, sync.name, sync.remove.where, links);
    await session.run(...(checks?.on ?? []));
    for (const [index, before] of orphansBefore.entries()) {
        const link = links[index];
        refuseOrphans(link, (await countOrphans(session, link)) - before);
    }
}
async function remove(session, table, where, links) {
    const { dialect } = session;
    const name = dialect.quote(table);
    // Where checks stay on, a cascade would delete other tables' rows with no backup and no trace.
    for (const link of dialect.foreignKeyChecks ? [] : links.filter(({ foreignKey }) => foreignKey.parent === table)) {
        const { columns, parentColumns } = link.foreignKey;
        const children = link.table === table ? `(SELECT * FROM ${name} WHERE NOT (${where ?? 'true'}))` : link.from;
        const doomed = `SELECT ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(dialect, parentColumns)} FROM ${name} WHERE ${where ?? 'true'}`;
        refuseOrphans(link, await countOf(session, `FROM ${children} c WHERE (${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .nameList */ .OD)(dialect, columns, 'c')}) IN (${doomed})`));
    }
    await session.run((0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .clauses */ .HZ)(`DELETE FROM ${name}`, where && `WHERE ${where}`));
}
async function countOf({ writer }, source) {
    return Number((await writer?.query(`SELECT count(*) ${source}`))?.[0]?.[0] ?? 0);
}
async function countOrphans(session, { from, foreignKey }) {
    const { dialect } = session;
    const { columns, parent, parentColumns } = foreignKey;
    // SQLite keeps a foreign key whose parent is gone.
    if (!parentColumns.every((column) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnIn */ .YZ)(session.tables.get(parent), column)))
        return 0;
    const isSet = columns.map((column) => `c.${dialect.quote(column)} IS NOT NULL`).join(' AND ');
    return countOf(session, `FROM ${from} c WHERE ${isSet} AND NOT EXISTS (SELECT 1 FROM ${dialect.quote(parent)} p WHERE ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .joinOn */ .Si)(dialect, 'p', 'c', parentColumns, columns)})`);
}
function refuseOrphans({ table, foreignKey }, orphans) {
    if (orphans <= 0)
        return;
    const reason = `${table}.${foreignKey.columns.join(', ')}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(orphans, 'row')} would point at no row of ${foreignKey.parent}. Change or remove them first.`;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_('A foreign key would break.', [reason]);
}


/***/ }),

/***/ 97161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rj: () => (/* binding */ applyMigration),
  Kn: () => (/* binding */ applyRenames),
  LW: () => (/* binding */ applyStage),
  IR: () => (/* binding */ applyStages),
  wh: () => (/* binding */ prepareMigration)
});

// UNUSED EXPORTS: currentClaims, slackOf, stagesOf

// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/database/alteration.js
var alteration = __webpack_require__(51440);
// EXTERNAL MODULE: ./build/database/history/claims.js
var claims = __webpack_require__(51745);
// EXTERNAL MODULE: ./build/database/leaf-history.js
var leaf_history = __webpack_require__(19352);
// EXTERNAL MODULE: ./build/database/load/apply.js
var apply = __webpack_require__(89986);
// EXTERNAL MODULE: ./build/data/rows.js
var rows = __webpack_require__(28795);
// EXTERNAL MODULE: ./build/diff/row-index.js
var row_index = __webpack_require__(98118);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/model/order.js
var model_order = __webpack_require__(59149);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(20042);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
// EXTERNAL MODULE: ./build/values/read.js
var read = __webpack_require__(42736);
// EXTERNAL MODULE: ./build/values/widening.js
var widening = __webpack_require__(21945);
// EXTERNAL MODULE: ./build/database/plan/loosen.js
var loosen = __webpack_require__(51009);
// EXTERNAL MODULE: ./build/database/preflight/conversions.js
var preflight_conversions = __webpack_require__(78680);
// EXTERNAL MODULE: ./build/database/preflight/obstacles.js
var preflight_obstacles = __webpack_require__(19791);
// EXTERNAL MODULE: ./build/database/shape.js
var database_shape = __webpack_require__(61820);
;// CONCATENATED MODULE: ./build/database/load/plan.js














function firstLoad(file) {
    const action = { table: file.table.name, description: `load ${(0,words/* count */.U9)(file.rows, 'row')} from ${file.csv.file}` };
    return { file, isFirst: true, key: [], slack: loosen/* NO_SLACK */.v, losesRows: false, addsRows: true, action };
}
/** Compares each table with its file. One that equals its file gets no load, and is not written to. */
async function planLoads(session, plan, files) {
    const loads = new Map();
    const shapes = [...files.keys()].flatMap((name) => plan.targets.get(name)?.shape ?? []);
    const ordered = (0,model_order/* sortByParents */.N)(shapes, (shape) => shape.foreignKeys.map(({ parent }) => parent));
    for (const target of ordered) {
        const file = files.get(target.name);
        const table = (0,preflight_obstacles/* liveTable */.z)(session, plan, target.name);
        const load = table
            ? await planReload(table, target, file, plan, session)
            : file.rows > 0
                ? firstLoad(file)
                : undefined;
        if (load)
            loads.set(target.name, load);
    }
    // Tables that refer to each other cannot both go first.
    const order = [...loads.keys()];
    for (const { name, foreignKeys } of ordered) {
        const load = loads.get(name);
        if (load && foreignKeys.some(({ parent }) => order.indexOf(parent) > order.indexOf(name)))
            load.slack = { ...load.slack, liftsLinks: true };
    }
    return loads;
}
async function planReload(table, target, file, plan, session) {
    const { name } = target;
    const old = plan.claims.get(name);
    if (file.rows > 100_000)
        session.options.progress(`${name}: comparing the table with ${(0,words/* count */.U9)(file.rows, 'row')} of ${file.csv.file}.`);
    const { interim, replaced } = await dealWithMisfits(table, target, plan);
    const declared = (0,model_table/* columnNames */.lo)(file.table);
    const comparable = declared.filter((column) => (0,database_shape/* columnIn */.YZ)(table.shape, column) && !replaced.includes(column));
    const isUsable = (key) => key.every((column) => comparable.includes(column)) && (0,database_shape/* rowKeysOf */.YO)(table.shape).some((other) => (0,database_shape/* sameSet */.XV)(other, key));
    const key = (0,database_shape/* rowKeysOf */.YO)(target).find(isUsable) ?? [];
    const counts = await compare(table, file, key, comparable);
    const losesRows = counts.removed + counts.changed > 0 || replaced.length > 0;
    const fillsColumns = comparable.length < declared.length && file.rows > 0;
    if (!losesRows && counts.added === 0 && !fillsColumns)
        return undefined;
    // A unique value that leaves its row would clash or orphan others for a moment, in whatever order rows are written.
    let movesUniques = false;
    const uniques = table.shape.indexes.filter((index) => index.unique).map((index) => index.columns);
    for (const unique of key.length > 0 && losesRows ? uniques : []) {
        if ((0,database_shape/* sameSet */.XV)(unique, key) || !unique.every((column) => comparable.includes(column)))
            continue;
        const moves = await compare(table, file, unique, key, true);
        const isReferenced = session
            .referrers(plan.live)
            .some(({ foreignKey }) => foreignKey.parent === name && (0,database_shape/* sameSet */.XV)(foreignKey.parentColumns, unique));
        movesUniques ||= moves.changed > 0 || (isReferenced && moves.removed > 0);
    }
    const hasOthersColumns = target.columns.some((column) => !declared.includes(column.name) && !column.generated);
    const hasRows = counts.removed + counts.changed > 0 || counts.added < file.rows;
    const losesData = (losesRows && !old?.followsFile) || (key.length === 0 && hasOthersColumns && hasRows) || undefined;
    const parts = [
        (0,wording/* describeRowCounts */.c1)(counts),
        fillsColumns && `fill ${declared.filter((column) => !comparable.includes(column)).join(', ')}`,
    ];
    return {
        file,
        isFirst: false,
        key,
        slack: { interim, replaced, liftsUniques: movesUniques, liftsLinks: movesUniques || key.length === 0 },
        losesRows: losesRows || key.length === 0,
        addsRows: counts.added > 0 || key.length === 0,
        action: { table: name, description: `rows from ${file.csv.file}: ${parts.filter(Boolean).join('; ')}`, losesData },
    };
}
/**
 * A type can narrow in the very commit that mends the rows. Such a column keeps its old type until they are loaded
 * or, if that cannot hold the new values, makes way for an empty one.
 */
async function dealWithMisfits(table, target, { claims, targets }) {
    const interim = [];
    const replaced = [];
    const conversions = (0,preflight_conversions/* conversionsOf */.H)(table.shape, target, table.database.dialect, claims.get(target.name), targets.get(target.name)?.claims);
    for (const { column, target: wanted, from, to, survives } of conversions) {
        const isKey = (0,database_shape/* rowKeysOf */.YO)(table.shape).flat().includes(column.name);
        // Converting 01 and 1 would make two keys into one.
        const isRespelt = (text) => isKey && from?.kind !== to.kind && (0,read/* normaliserFor */.q)(to)(text) !== text;
        if ((await table.scan(column, (text) => !survives(text) || isRespelt(text))).count === 0)
            continue;
        if (from && (0,widening/* holdsAllOf */.H)(from, to))
            interim.push({ ...column, nullable: wanted.nullable, autoIncrement: wanted.autoIncrement });
        else
            replaced.push(column.name);
    }
    return { interim, replaced };
}
/** Matches the table's rows against the file's by `key`, and compares `compared`. */
async function compare(table, file, key, compared, skipsNulls = false) {
    const names = [...new Set([...key, ...compared])];
    const layoutIn = (order) => ({
        key: key.map((name) => order.indexOf(name)),
        compared: compared.map((name) => order.indexOf(name)),
    });
    const [liveLayout, fileLayout] = [layoutIn(names), layoutIn((0,model_table/* columnNames */.lo)(file.table))];
    const counts = (values, layout) => !skipsNulls || layout.key.every((index) => values[index] !== null);
    const normalisers = names.map((name) => {
        const type = file.table.columns.find((column) => column.name === name)?.type ?? { kind: 'untyped' };
        const normalise = (0,read/* normaliserFor */.q)(type);
        return (0,column_type/* isNumeric */.kf)(type)
            ? (text) => normalise(/[.e]/i.test(text) ? (0,decimal/* inPlainDigits */.Q3)(text) : text)
            : normalise;
    });
    const selected = names.map((name) => table.text((0,database_shape/* columnIn */.YZ)(table.shape, name)));
    const index = new row_index/* RowIndex */.V();
    for await (const rows of table.database.stream(`SELECT ${selected.join(', ') || '1'} FROM ${table.from()}`)) {
        for (const row of rows) {
            const values = normalisers.map((normalise, position) => row[position] === null ? null : normalise(row[position]));
            if (counts(values, liveLayout))
                index.addOld(values, liveLayout, 0);
        }
    }
    for (const { values } of (0,rows/* readRows */.aK)(file, rows/* KEEP_TEXT */.yZ))
        if (counts(values, fileLayout))
            index.matchNew(values, fileLayout);
    return index.counts;
}

// EXTERNAL MODULE: ./build/database/plan/describe.js
var describe = __webpack_require__(53760);
// EXTERNAL MODULE: ./build/database/plan/plan.js + 1 modules
var plan_plan = __webpack_require__(80864);
// EXTERNAL MODULE: ./build/database/preflight/structure.js
var structure = __webpack_require__(17448);
// EXTERNAL MODULE: ./build/database/reshape.js
var reshape = __webpack_require__(24719);
;// CONCATENATED MODULE: ./build/database/migration.js













async function currentClaims(session, scope) {
    return new Map([...(await (0,leaf_history/* claimsOfLeaf */.tc)(session, scope.tables)), ...(0,claims/* claimsFrom */.e)(session.history.standing)]);
}
/** Plans from `shapes`, asks the rows, and puts what would be done into the session's report. */
async function prepareMigration(session, scope, allFiles, shapes = session.tables) {
    const { dialect, report } = session;
    const plan = (0,plan_plan/* planShapes */.O)(shapes, await currentClaims(session, scope), scope, dialect);
    const files = new Map([...allFiles].filter(([name]) => plan.targets.get(name)?.shape));
    const loads = await planLoads(session, plan, files);
    const { reasons, losses } = await (0,preflight_obstacles/* rowObstacles */.b)(session, plan, files, loads);
    const obstacles = [
        ...unbuildable(plan, loads),
        ...(0,structure/* structuralObstacles */.A)(session, plan.live, stagesOf(plan, slackOf(loads), session), plan.renames),
        ...reasons,
    ];
    report.actions.push(...(0,describe/* describePlan */.df)(plan, dialect), ...losses, ...[...loads.values()].map((load) => load.action));
    report.drift = (0,describe/* describeDrift */.ZP)(plan, session.catalog, scope.isHere);
    const adopted = scope.tables
        .filter(({ name }) => plan.live.has(name) && !plan.claims.has(name))
        .map(({ name }) => name);
    if (adopted.length > 0)
        report.notes.push(`Built by something else, and ${session.writer ? 'now' : 'to be'} adopted: ${(0,words/* list */.p_)(adopted)}.`);
    for (const { name, relations } of scope.tables) {
        const away = relations.filter(({ constraint, parent }) => constraint && !scope.isHere(parent.table));
        report.notes.push(...away.map(({ column, parent }) => `${name}.${column} gets no foreign key, because ${parent.table} is in another database.`));
    }
    return { scope, plan, loads, obstacles };
}
function unbuildable({ live, targets }, loads) {
    return [...targets].flatMap(([name, { table, shape }]) => {
        const unsupported = table?.columns.filter((column) => column.unsupported && !(0,database_shape/* columnIn */.YZ)(live.get(name), column.name)) ?? [];
        const isOthers = (column) => !table?.columns.some((declared) => declared.name === column);
        const unfilled = loads.get(name)?.addsRows
            ? (shape?.columns ?? []).filter((column) => isOthers(column.name) && (0,database_shape/* needsValue */.p3)(column))
            : [];
        return [
            ...unsupported.map((column) => `${name}.${column.name} has ${column.unsupported}, which migrate cannot apply. Let Leaf build that column first.`),
            ...unfilled.map((column) => `${name}.${column.name} is required and not declared, so new rows have no value for it. Declare it, or give it a default.`),
        ];
    });
}
function slackOf(loads) {
    return new Map([...loads].map(([name, load]) => [name, load.slack]));
}
/** The shapes that the tables go through. Rows are loaded before the last. */
function stagesOf({ live, claims, targets }, slack, { dialect }) {
    const shapes = new Map([...targets].map(([name, { shape }]) => [name, shape]));
    const mayLift = (table, { columns }) => [claims.get(table), targets.get(table)?.claims].some((own) => own?.foreignKeys.some(({ column }) => column === columns.join()));
    // SQLite checks no foreign key meanwhile, and adding one later would cost a rebuild.
    const defersLinks = !dialect.hasInlineForeignKeys;
    return [...(0,loosen/* loosen */.R)({ live, targets: shapes, slack, defersLinks, mayLift }, dialect), shapes];
}
async function applyMigration(session, { scope, plan: first, loads }) {
    const plan = await applyRenames(session, first, scope);
    await applyStages(session, plan, slackOf(loads), () => (0,apply/* applyLoads */.o)(session, [...loads.values()]));
    const gone = [...plan.targets].flatMap(([name, { shape }]) => (shape ? [] : [name]));
    await (0,leaf_history/* syncLeafHistory */.Yq)(session, scope.tables, [
        ...gone,
        ...first.renames.filter(({ from, to }) => from !== to).map(({ from }) => from),
    ]);
}
/** The engine rewrites triggers and checks as it renames, so the rest is planned again from what it has made. */
async function applyRenames(session, plan, scope) {
    if (plan.renames.length === 0)
        return plan;
    const entries = await session.start(plan.renames.map((change) => [change.to, { kind: 'rename', ...change }]));
    await (0,reshape/* rename */.$w)(session, plan.renames);
    await session.history.setProgress(entries, 'applied');
    return (0,plan_plan/* planShapes */.O)(session.tables, plan.claims, scope, session.dialect);
}
async function applyStages(session, plan, slack, loadRows) {
    const stages = stagesOf(plan, slack, session);
    for (const stage of stages) {
        if (stage === stages.at(-1))
            await loadRows();
        await applyStage(session, new Map([...stage].map(([name, shape]) => [name, { shape, claims: shape && (plan.targets.get(name)?.claims ?? null) }])));
    }
}
/** Records and carries out one stage. A table whose shape stays gets an entry only if its claims change. */
async function applyStage(session, targets) {
    const recorded = (0,claims/* claimsFrom */.e)(session.history.standing);
    const isSameShape = (a, b) => a && b ? !(0,alteration/* alterationOf */.xI)(a, b, session.dialect) : a === b;
    const steps = [...targets].flatMap(([name, { shape, claims }]) => {
        const before = session.tables.get(name) ?? null;
        const isSettled = isSameShape(before, shape) && JSON.stringify(recorded.get(name) ?? null) === JSON.stringify(claims);
        return isSettled ? [] : [[name, { kind: 'reshape', before, after: shape, claims }]];
    });
    const entries = await session.start(steps);
    await (0,reshape/* reshape */.tQ)(session, entries.map((entry) => ({ entry, to: entry.step.after })));
    await session.history.setProgress(entries, 'applied');
}


/***/ }),

/***/ 42531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ actionsOf),
/* harmony export */   x: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _values_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42736);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61820);


/** `isHere` says whether a table is in the same database, which a foreign key needs. */
function declare(table, dialect, isHere) {
    const exact = table.dataFile !== undefined;
    const foreignKeys = table.relations.flatMap(({ column, parent, constraint }) => constraint && isHere(parent.table)
        ? [{ ...constraint, columns: [column], parent: parent.table, parentColumns: [parent.column] }]
        : []);
    const shape = dialect.complete({
        ...(0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyShape */ .VR)(table.name),
        columns: table.columns.map((column) => declareColumn(column, dialect, exact, isKeyed(table, column))),
        primaryKey: table.primaryKey,
        indexes: table.indexes.map(({ name, columns, unique }) => ({ name, columns, unique })),
        foreignKeys,
        comment: (dialect.hasComments && table.comment) || undefined,
    }, exact);
    const claims = {
        columns: table.columns.map(({ name, type, autoIncrement, comment, charset, collation }) => ({
            name,
            type,
            autoIncrement,
            hasComment: Boolean(comment),
            hasCollation: Boolean(charset ?? collation),
        })),
        indexes: shape.indexes.map(({ name }) => ({ name, declaredAs: name })),
        foreignKeys: shape.foreignKeys.map((key) => ({
            column: key.columns.join(),
            declaredAs: key.name,
            actions: actionsOf(key),
        })),
        hasPrimaryKey: table.primaryKey.length > 0,
        hasComment: Boolean(table.comment),
        followsFile: exact,
    };
    return { table, shape, claims };
}
function actionsOf({ onDelete, onUpdate }) {
    return `${onDelete}, ${onUpdate}`;
}
function isKeyed({ primaryKey, indexes, relations }, { name }) {
    return (primaryKey.includes(name) ||
        indexes.some((index) => index.columns.includes(name)) ||
        relations.some(({ column }) => column === name));
}
function declareColumn(column, dialect, exact, isKey) {
    const { name, nullable, autoIncrement, charset, collation } = column;
    // MySQL cannot index text of any length, so an untyped key gets one.
    const type = column.type.kind === 'untyped' && isKey && dialect.hasStrictForeignKeys
        ? { kind: 'string', length: 255 }
        : column.type;
    const precision = 'precision' in type && type.precision > 0 ? `(${type.precision})` : '';
    const now = type.kind === 'date' ? 'CURRENT_DATE' : `CURRENT_TIMESTAMP${dialect.hasStrictForeignKeys ? precision : ''}`;
    return {
        name,
        ...dialect.types.store(type, exact),
        nullable,
        autoIncrement,
        default: declareDefault(column, dialect, exact, now),
        onUpdate: column.touchedOnUpdate ? now : undefined,
        comment: (dialect.hasComments && column.comment) || undefined,
        charset,
        collation,
    };
}
function declareDefault({ default: value, type }, dialect, exact, now) {
    if (value?.kind !== 'value')
        return value && { expression: now };
    // Leaf passes a default on as it is written. These types need the one spelling that all engines read alike.
    const respells = exact || ['boolean', 'datetime', 'timestamp', 'set'].includes(type.kind);
    return dialect.types.defaultOf(respells ? (0,_values_read_js__WEBPACK_IMPORTED_MODULE_0__/* .normaliserFor */ .q)(type)(value.value) : value.value, type);
}


/***/ }),

/***/ 53760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ describeTransition),
/* harmony export */   ZP: () => (/* binding */ describeDrift),
/* harmony export */   df: () => (/* binding */ describePlan)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51440);
/* harmony import */ var _rename_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85683);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61820);




function describeTransition(table, from, to, dialect) {
    if (!from)
        return to ? [{ table, description: 'create table' }] : [];
    if (!to)
        return [{ table, description: 'drop table', losesData: true }];
    const alteration = (0,_alteration_js__WEBPACK_IMPORTED_MODULE_1__/* .alterationOf */ .xI)(from, to, dialect);
    return alteration ? (0,_alteration_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAlteration */ .hW)(alteration).map((action) => ({ table, ...action })) : [];
}
function describePlan({ renames, live, claims, targets }, dialect) {
    const changes = [...targets].flatMap(([table, target]) => {
        const actions = describeTransition(table, live.get(table), target.shape, dialect);
        // SQLite stores string(40) like string(60). The change is real all the same: rows are checked against it.
        const redeclared = (live.has(table) ? (target.claims?.columns ?? []) : []).flatMap(({ name, type }) => {
            const old = claims.get(table)?.columns.find((claim) => claim.name === name)?.type;
            const isListed = actions.some(({ description }) => description.startsWith(`change column ${name}:`));
            const isSame = !old ||
                (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(old) === (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(type) ||
                ('values' in old && 'values' in type && old.kind === type.kind);
            return isSame || isListed
                ? []
                : [{ table, description: `change column ${name}: ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(old)} → ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(type)}` }];
        });
        return [...actions, ...redeclared];
    });
    return [
        ...renames.flatMap((rename) => (0,_rename_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRename */ .iP)(rename).map((description) => ({ table: rename.to, description }))),
        ...changes,
    ];
}
/** What the database has that no schema declares. `isDeclared` also knows the tables that the plan leaves out. */
function describeDrift({ live, targets }, { views }, isDeclared) {
    const tables = [...live.keys()].filter((name) => !targets.has(name) && !isDeclared(name) && !(0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .isBookkeeping */ .rU)(name));
    const parts = [...targets].flatMap(([table, { shape, claims }]) => {
        if (!shape || !claims)
            return [];
        const isClaimed = (list) => ({ name }) => list.some((claim) => claim.name === name);
        const others = (noun, items, isOurs = () => false) => items.filter((item) => !isOurs(item)).map(({ name }) => `${noun} ${name} on ${table}`);
        const links = shape.foreignKeys.map(({ columns, parent }) => ({
            name: `from ${columns.join(', ')} to ${parent}`,
            column: columns.join(),
        }));
        return [
            ...others('column', shape.columns, isClaimed(claims.columns)),
            ...others('index', shape.indexes, isClaimed(claims.indexes)),
            ...others('foreign key', links, (link) => claims.foreignKeys.some(({ column }) => column === link.column)),
            ...others('constraint', shape.constraints),
            ...others('trigger', shape.triggers),
        ];
    });
    return [...tables.map((name) => `table ${name}`), ...views.map(({ name }) => `view ${name}`), ...parts];
}


/***/ }),

/***/ 51009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ loosen),
/* harmony export */   v: () => (/* binding */ NO_SLACK)
/* harmony export */ });
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51440);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61820);


const NO_SLACK = { interim: [], replaced: [], liftsUniques: false, liftsLinks: false };
/** The stages that lead up to the moment. Going from the last of them to the targets is the caller's final stage. */
function loosen(loosening, dialect) {
    const { live, targets, slack } = loosening;
    const mapShapes = (shapes, change) => new Map([...shapes].map(([name, shape]) => [name, shape && change(shape)]));
    const loose = mapShapes(targets, (shape) => loosenTable(live.get(shape.name), shape, slack.get(shape.name)));
    const isDisturbed = disturbances(loosening, loose, dialect);
    const unlinked = mapShapes(loose, (shape) => {
        const existing = new Set(live.get(shape.name)?.foreignKeys.map((key) => (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .foreignKeyIdentity */ .Q5)(key, dialect)));
        const stays = (key) => existing.has((0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .foreignKeyIdentity */ .Q5)(key, dialect)) &&
            !(loosening.mayLift(shape.name, key) &&
                (isDisturbed(shape.name, key.columns) || isDisturbed(key.parent, key.parentColumns)));
        return loosening.defersLinks ? { ...shape, foreignKeys: shape.foreignKeys.filter(stays) } : shape;
    });
    if (![...slack.values()].some(({ replaced }) => replaced.length > 0))
        return [unlinked];
    const cleared = mapShapes(unlinked, (shape) => {
        const columns = shape.columns.filter(({ name }) => !slack.get(shape.name)?.replaced.includes(name));
        return columns.length > 0 ? (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutDangling */ .Bn)({ ...shape, columns }, shape) : null;
    });
    return [cleared, unlinked];
}
function loosenTable(live, target, slack) {
    if (!slack)
        return target;
    // Triggers come last, or restored rows would set them off a second time.
    if (!live)
        return { ...target, triggers: [] };
    const isFresh = (name) => slack.replaced.includes(name) || !(0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .columnIn */ .YZ)(live, name);
    const keepsKey = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(live.primaryKey, target.primaryKey) && !target.primaryKey.some(isFresh);
    const columns = target.columns.map((wanted) => {
        const column = slack.interim.find(({ name }) => name === wanted.name) ?? wanted;
        const nullable = column.nullable || isFresh(column.name) || (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .columnIn */ .YZ)(live, column.name)?.nullable === true;
        return { ...column, nullable, autoIncrement: column.autoIncrement && keepsKey };
    });
    const existing = new Set(live.indexes.map(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .indexSignature */ .xP));
    const indexes = target.indexes.filter((index) => !index.unique || (existing.has((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .indexSignature */ .xP)(index)) && !slack.liftsUniques && !index.columns.some(isFresh)));
    const constraints = target.constraints.filter(({ name }) => live.constraints.some((other) => other.name === name));
    return { ...target, columns, indexes, constraints, primaryKey: keepsKey ? target.primaryKey : [] };
}
/** Whether any stage changes these columns' type or the index under them, which no engine allows below a foreign key. */
function disturbances({ live, targets, slack }, loose, dialect) {
    const disturbed = new Map();
    for (const [name, target] of targets) {
        const from = live.get(name);
        const alterations = [loose.get(name), target].flatMap((to) => (from && to && (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .alterationOf */ .xI)(from, to, dialect)) || []);
        const columns = alterations.flatMap(({ columns, indexes, changesPrimaryKey }) => [
            ...columns.changed
                .filter((change) => (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .changesStorage */ .dp)(change) || change.aspects.includes('auto-increment'))
                .map((change) => change.to.name),
            ...indexes.removed.map((index) => index.columns[0]),
            ...(changesPrimaryKey ? (from?.primaryKey ?? []) : []),
        ]);
        disturbed.set(name, new Set([...columns, ...(slack.get(name)?.replaced ?? [])]));
    }
    return (table, columns) => slack.get(table)?.liftsLinks === true || columns.some((column) => disturbed.get(table)?.has(column));
}


/***/ }),

/***/ 80864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ finalShapes),
  O: () => (/* binding */ planShapes)
});

// EXTERNAL MODULE: ./build/diff/pairing.js
var pairing = __webpack_require__(95303);
// EXTERNAL MODULE: ./build/database/history/claims.js
var history_claims = __webpack_require__(51745);
// EXTERNAL MODULE: ./build/database/rename.js
var rename = __webpack_require__(85683);
// EXTERNAL MODULE: ./build/database/shape.js
var database_shape = __webpack_require__(61820);
// EXTERNAL MODULE: ./build/database/plan/declare.js
var declare = __webpack_require__(42531);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
;// CONCATENATED MODULE: ./build/database/plan/overlay.js





/**
 * Lays a declaration over the table that exists. What is declared wins, what was declared before and is no longer
 * goes, and what never was declared stays.
 */
function overlay(live, wanted, old, dialect) {
    const { shape, claims } = wanted;
    const indexes = overlayIndexes(live.indexes, shape.indexes, old);
    const keepsKey = shape.primaryKey.length > 0 ? (0,database_shape/* sameSet */.XV)(live.primaryKey, shape.primaryKey) : !old?.hasPrimaryKey;
    const merged = {
        ...live,
        columns: overlayColumns(live, wanted, old, dialect),
        primaryKey: keepsKey ? live.primaryKey : shape.primaryKey,
        indexes: indexes.all,
        foreignKeys: overlayForeignKeys(live.foreignKeys, shape.foreignKeys, old),
        comment: shape.comment ?? (old?.hasComment ? undefined : live.comment),
    };
    const result = (0,database_shape/* withoutDangling */.Bn)(merged, live);
    // A key that someone else gave the table still keeps its columns from being NULL, and may count up.
    const columns = result.columns.map((column) => {
        const isInOthersKey = shape.primaryKey.length === 0 && result.primaryKey.includes(column.name);
        return isInOthersKey
            ? { ...column, nullable: false, autoIncrement: (0,database_shape/* columnIn */.YZ)(live, column.name)?.autoIncrement ?? false }
            : column;
    });
    return { shape: { ...result, columns }, claims: { ...claims, indexes: indexes.claims } };
}
function overlayColumns(live, { table, shape, claims }, old, dialect) {
    const [oldClaims, newClaims, declared] = [(0,model_table/* byName */.nG)(old?.columns ?? []), (0,model_table/* byName */.nG)(claims.columns), (0,model_table/* byName */.nG)(table.columns)];
    const wanted = (0,model_table/* byName */.nG)(shape.columns);
    const columns = live.columns.flatMap((column) => {
        const target = wanted.get(column.name);
        if (!target)
            return oldClaims.has(column.name) ? [] : [column];
        if (column.generated || declared.get(column.name)?.unsupported)
            return [column];
        return [
            overlayColumn(column, target, oldClaims.get(column.name), newClaims.get(column.name), dialect),
        ];
    });
    shape.columns.forEach((column, index) => {
        if ((0,database_shape/* columnIn */.YZ)(live, column.name))
            return;
        columns.splice(columns.findIndex(({ name }) => name === shape.columns[index - 1]?.name) + 1, 0, column);
    });
    return columns.map((column) => (column.collation === live.collation ? { ...column, collation: undefined } : column));
}
function overlayColumn(live, wanted, old, claim, dialect) {
    const isSameDeclaration = !old || (0,column_type/* describeType */.MF)(old.type) === (0,column_type/* describeType */.MF)(claim.type);
    const { type, allowed } = isSameDeclaration && dialect.types.serves(live, wanted) ? live : wanted;
    const keepsCollation = !claim.hasCollation && !old?.hasCollation && /char|text|enum|set/.test(type);
    const { charset, collation } = keepsCollation ? live : wanted;
    const numbersItself = live.isRowId && type === live.type && (old?.autoIncrement ?? true);
    return {
        ...live,
        ...wanted,
        type,
        allowed,
        charset,
        collation,
        autoIncrement: wanted.autoIncrement && numbersItself ? live.autoIncrement : wanted.autoIncrement,
        comment: wanted.comment ?? (old?.hasComment ? undefined : live.comment),
    };
}
function overlayIndexes(live, wanted, old) {
    const declaredAs = new Map(old?.indexes.map((claim) => [claim.name, claim.declaredAs]));
    const { kept, added, removed } = (0,pairing/* pairUp */.O)(live, wanted, (index) => index.name + (0,database_shape/* indexSignature */.xP)(index), (index, side) => (side === 'after' || declaredAs.has(index.name) ? (0,database_shape/* indexSignature */.xP)(index) : undefined), database_shape/* indexSignature */.xP);
    // An adopted index keeps its name until the declared name changes.
    const matched = kept.map(([index, { name }]) => [
        (declaredAs.get(index.name) ?? name) === name ? index : { ...index, name },
        name,
    ]);
    const ours = [...matched, ...added.map((index) => [index, index.name])];
    const others = removed.filter(({ name }) => !declaredAs.has(name) && !ours.some(([index]) => index.name === name));
    return {
        all: [...ours.map(([index]) => index), ...others],
        claims: ours.map(([{ name }, declared]) => ({ name, declaredAs: declared })),
    };
}
const NO_ACTIONS = (0,declare/* actionsOf */.R)({ onDelete: 'no action', onUpdate: 'no action' });
function overlayForeignKeys(live, wanted, old) {
    const claimOf = (key) => old?.foreignKeys.find(({ column }) => column === key.columns.join());
    const { kept, added, removed } = (0,pairing/* pairUp */.O)(live, wanted, database_shape/* linkSignature */.PN);
    const matched = kept.map(([key, target]) => {
        const claim = claimOf(key);
        // An adopted key keeps a cascade that the schema has never had an opinion on.
        const { onDelete, onUpdate } = (0,declare/* actionsOf */.R)(target) === NO_ACTIONS && (claim?.actions ?? NO_ACTIONS) === NO_ACTIONS ? key : target;
        return { ...key, onDelete, onUpdate, name: claim?.declaredAs === key.name ? target.name : key.name };
    });
    return [
        ...matched,
        ...added,
        ...removed.filter((key) => !claimOf(key) && !added.some(({ name }) => name === key.name)),
    ];
}

;// CONCATENATED MODULE: ./build/database/plan/plan.js






/** Works out where the tables have to get to. It asks the database nothing. */
function planShapes(shapes, oldClaims, scope, dialect) {
    const renames = findRenames(shapes, scope.tables);
    const live = (0,rename/* applyRenames */.Kn)(shapes, renames);
    const claims = new Map(oldClaims);
    for (const rename of renames)
        (0,history_claims/* followRename */.c)(claims, rename);
    const targets = new Map();
    for (const name of claims.keys())
        if (scope.isDropped(name))
            targets.set(name, { shape: null, claims: null });
    for (const table of scope.tables) {
        const wanted = (0,declare/* declare */.x)(table, dialect, scope.isHere);
        const existing = live.get(table.name);
        targets.set(table.name, {
            ...(existing ? overlay(existing, wanted, claims.get(table.name), dialect) : wanted),
            table,
        });
    }
    if (dialect.hasStrictForeignKeys)
        matchKeyTypes(targets, live, dialect);
    return { renames, live, claims, targets };
}
function finalShapes({ live, targets }) {
    return (0,database_shape/* withChanges */.AW)(live, [...targets].map(([name, { shape }]) => [name, shape]));
}
function findRenames(shapes, tables) {
    return (0,pairing/* pairByName */.L)([...shapes.values()], tables).kept.flatMap(([shape, table]) => {
        const columns = (0,pairing/* pairByName */.L)(shape.columns, table.columns).kept.filter(([a, b]) => a.name !== b.name);
        const rename = { from: shape.name, to: table.name, columns: columns.map(([a, b]) => [a.name, b.name]) };
        return rename.from !== rename.to || columns.length > 0 ? [rename] : [];
    });
}
/** MySQL joins only integers of one size and sign, and text of one collation. So a column takes its parent key's. */
function matchKeyTypes(targets, live, { types }) {
    const shapeOf = (name) => targets.has(name) ? targets.get(name)?.shape : live.get(name);
    const visited = new Set();
    function match(table, name) {
        const key = table.foreignKeys.find(({ columns }) => columns.join() === name);
        const [parent, column] = [key && shapeOf(key.parent), (0,database_shape/* columnIn */.YZ)(table, name)];
        const isDeclared = targets.get(table.name)?.claims?.columns.some((claim) => claim.name === name);
        if (!parent || !column || !isDeclared || visited.has(`${table.name}\0${name}`))
            return;
        visited.add(`${table.name}\0${name}`);
        match(parent, key?.parentColumns.join() ?? '');
        const parentKey = (0,database_shape/* columnIn */.YZ)(parent, key?.parentColumns.join() ?? '');
        if (!parentKey)
            return;
        const collation = parentKey.collation ?? parent.collation;
        const kinds = [column, parentKey].map((end) => types.typeOf(end)?.kind).join();
        let matched = column;
        if (kinds === 'integer,integer' || kinds === 'decimal,decimal')
            matched = { ...column, type: parentKey.type };
        else if (/char/.test(column.type) && collation !== (column.collation ?? table.collation)) {
            const charset = collation?.split('_')[0];
            matched = {
                ...column,
                collation: collation === table.collation ? undefined : collation,
                charset: table.collation?.startsWith(`${charset}_`) ? undefined : charset,
            };
        }
        table.columns = table.columns.map((other) => (other === column ? matched : other));
    }
    for (const { shape } of targets.values())
        for (const key of shape?.foreignKeys ?? [])
            match(shape, key.columns.join());
}


/***/ }),

/***/ 78680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ conversionsOf),
/* harmony export */   M: () => (/* binding */ losesLeadingZeros)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _values_decimal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42425);
/* harmony import */ var _values_numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63924);
/* harmony import */ var _values_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42736);
/* harmony import */ var _values_reading_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83062);
/* harmony import */ var _values_widening_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21945);
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51440);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61820);








/** With claims, declared types count too: they say more than SQLite stores. */
function conversionsOf(live, target, dialect, old, claims) {
    const { types } = dialect;
    return target.columns.flatMap((wanted) => {
        const column = (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .columnIn */ .YZ)(live, wanted.name);
        if (!column)
            return [];
        const [was, declared] = [old, claims].map((source) => source?.columns.find(({ name }) => name === wanted.name)?.type);
        const isRetyped = (0,_alteration_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(column, wanted, dialect).some((aspect) => aspect === 'type' || aspect === 'values');
        if (!isRetyped && !(was && declared && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(was) !== (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(declared)))
            return [];
        const stored = was && types.store(was, old?.followsFile ?? false);
        const from = stored?.type === column.type && (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .sameSet */ .XV)(stored.allowed, column.allowed) ? was : types.typeOf(column);
        const limits = [declared, dialect.enforcesTypes || wanted.allowed ? types.typeOf(wanted) : undefined].flatMap((type) => type ?? []);
        const [to] = limits;
        if (!to || to.kind === 'binary' || (from && limits.every((limit) => (0,_values_widening_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsAllOf */ .H)(limit, from))))
            return [];
        const isDouble = to.kind === 'float' || to.kind === 'double' || wanted.type === 'numeric';
        const tests = limits.map((limit) => survivalTest(from, limit, dialect));
        return [
            {
                column,
                target: wanted,
                from,
                to,
                survives: (text) => tests.every((test) => test(text)) && !(isDouble && (0,_values_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .losesDigitsAsDouble */ .QA)(text)),
            },
        ];
    });
}
/** Stricter than `check`: here the engine converts the value, and it knows none of our other spellings. */
function survivalTest(from, to, { engine }) {
    if ((from?.kind === 'point') !== (to.kind === 'point'))
        return () => false;
    const read = (0,_values_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readerFor */ .d)(to, engine);
    const normalise = from && !(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextual */ .SO)(from) && !(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextual */ .SO)(to) ? (0,_values_read_js__WEBPACK_IMPORTED_MODULE_2__/* .normaliserFor */ .q)(from) : (text) => text;
    return (stored) => {
        let text = normalise(stored);
        if (from && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumeric */ .kf)(from) && !(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextual */ .SO)(to))
            text = (0,_values_decimal_js__WEBPACK_IMPORTED_MODULE_6__/* .inPlainDigits */ .Q3)(text);
        if (to.kind === 'date' && from && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCalendarDay */ .d8)(from))
            text = text.replace(/ 00:00:00$/, '');
        const reading = read(text);
        if ((0,_values_reading_js__WEBPACK_IMPORTED_MODULE_7__/* .isFault */ .Z)(reading))
            return false;
        if ((0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextual */ .SO)(to) || to.kind === 'boolean')
            return reading === text;
        if ('zoned' in to && to.zoned && engine === 'postgres')
            return true;
        return !((0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCalendarDay */ .d8)(to) || to.kind === 'time') || /^[\d-]*( ?\d\d:[\d:.]+)?$/.test(text);
    };
}
/** `007` is the number 7, but it is also a code that would never read the same again. */
function losesLeadingZeros({ from, to }, text) {
    return from !== undefined && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextual */ .SO)(from) && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumeric */ .kf)(to) && /^[+-]?0\d/.test(text);
}


/***/ }),

/***/ 98538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VU: () => (/* binding */ LiveTable),
/* harmony export */   gS: () => (/* binding */ describeSample),
/* harmony export */   kS: () => (/* binding */ EXAMPLES)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10830);
/* harmony import */ var _rename_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85683);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35369);




const EXAMPLES = 3;
/** `2 rows are NULL (id 4; id 9)`. */
function describeSample({ count: number, examples }, singular, plural) {
    const shown = examples.length > 0
        ? ` (${examples.join('; ')}${number > examples.length ? `; ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(number - examples.length)} more` : ''})`
        : '';
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(number, 'row')} ${number === 1 ? singular : plural}${shown}`;
}
/** A table's rows as they are before the first statement, addressed by the names that they have after the renames. */
class LiveTable {
    database;
    shape;
    sqlName;
    undo;
    constructor(database, shape, rename, sqlName = database.dialect.quote(rename?.from ?? shape.name)) {
        this.database = database;
        this.shape = shape;
        this.sqlName = sqlName;
        this.undo = rename && (0,_rename_js__WEBPACK_IMPORTED_MODULE_2__/* .reversed */ .TY)(rename);
    }
    from(alias = 't') {
        return `${this.sqlName} ${alias}`;
    }
    /** SQL for a column's value. For one that is yet to be added, that is its default. */
    value(column, alias = 't') {
        const { dialect } = this.database;
        if ((0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(this.shape, column.name))
            return `${alias}.${dialect.quote((0,_rename_js__WEBPACK_IMPORTED_MODULE_2__/* .renamedColumn */ .LW)(this.undo, column.name))}`;
        return (0,_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultSql */ .ib)(dialect, column) ?? 'NULL';
    }
    text(column) {
        return this.database.dialect.types.asText(this.value(column), (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(this.shape, column.name) ?? { type: 'text' });
    }
    /** What to select so that `describe` can name a row. */
    get keyTexts() {
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsIn */ .Jb)(this.shape, this.shape.primaryKey).map((column) => this.text(column));
    }
    /** Names a row by its key, with the values at fault after it. */
    describe(row) {
        const { primaryKey } = this.shape;
        const key = primaryKey.map((name, index) => `${name} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(row[index] ?? '', 40)}`).join(', ');
        return [
            key,
            row
                .slice(primaryKey.length)
                .map((value) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value ?? ''))
                .join(', '),
        ]
            .filter(Boolean)
            .join(': ');
    }
    async sample(condition, shown = []) {
        const source = `FROM ${this.from()} WHERE ${condition}`;
        const number = Number((await this.database.query(`SELECT count(*) ${source}`))[0]?.[0]);
        const selected = [...this.keyTexts, ...shown.map((column) => this.text(column))];
        const rows = number > 0 && selected.length > 0
            ? await this.database.query(`SELECT ${selected.join(', ')} ${source} LIMIT ${EXAMPLES}`)
            : [];
        return { count: number, examples: rows.map((row) => this.describe(row)) };
    }
    /** Like `sample`, for what only our own code can judge. `isFaulty` gets each value of the column other than NULL. */
    async scan(column, isFaulty) {
        const sample = { count: 0, examples: [] };
        const sql = `SELECT ${[...this.keyTexts, this.text(column)].join(', ')} FROM ${this.from()} WHERE ${this.value(column)} IS NOT NULL`;
        for await (const rows of this.database.stream(sql)) {
            for (const row of rows)
                if (isFaulty(row.at(-1)) && sample.count++ < EXAMPLES)
                    sample.examples.push(this.describe(row));
        }
        return sample;
    }
}


/***/ }),

/***/ 19791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ rowObstacles),
/* harmony export */   z: () => (/* binding */ liveTable)
/* harmony export */ });
/* harmony import */ var _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79214);
/* harmony import */ var _data_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28795);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10830);
/* harmony import */ var _values_decimal_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42425);
/* harmony import */ var _values_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42736);
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51440);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80864);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61820);
/* harmony import */ var _conversions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78680);
/* harmony import */ var _live_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98538);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71404);












function liveTable(session, { live, renames }, name) {
    const shape = live.get(name);
    return (shape &&
        new _live_table_js__WEBPACK_IMPORTED_MODULE_6__/* .LiveTable */ .VU(session.reader, shape, renames.find(({ to }) => to === name)));
}
/**
 * Asks the real rows whether the plan can hold, before its first statement. `files` are the CSV files that tables
 * will equal afterwards: `check` has judged those rows, so the ones that they replace do not matter.
 */
async function rowObstacles(session, plan, files = new Map(), loads = new Map()) {
    const { dialect } = session;
    const obstacles = { reasons: [], losses: [] };
    // The other questions convert values, which works only where all are known to convert.
    const unconvertible = new Set();
    for (const [name, { shape, claims }] of plan.targets) {
        const table = liveTable(session, plan, name);
        if (!table || !shape || files.has(name))
            continue;
        const reasons = [];
        for (const conversion of (0,_conversions_js__WEBPACK_IMPORTED_MODULE_5__/* .conversionsOf */ .H)(table.shape, shape, dialect, plan.claims.get(name), claims)) {
            let codes = 0;
            reasons.push(...(await (0,_rows_js__WEBPACK_IMPORTED_MODULE_7__/* .misfits */ .gX)(table, conversion, (text) => (codes += Number((0,_conversions_js__WEBPACK_IMPORTED_MODULE_5__/* .losesLeadingZeros */ .M)(conversion, text))))));
            const description = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(codes, 'value')} of ${conversion.column.name} would lose leading zeros`;
            if (codes > 0)
                obstacles.losses.push({ table: name, description, losesData: true });
        }
        const alteration = (0,_alteration_js__WEBPACK_IMPORTED_MODULE_3__/* .alterationOf */ .xI)(table.shape, shape, dialect);
        if (reasons.length > 0)
            unconvertible.add(name);
        else if (alteration)
            reasons.push(...(await (0,_rows_js__WEBPACK_IMPORTED_MODULE_7__/* .duplicates */ .XI)(table, alteration)));
        if (alteration)
            reasons.push(...(await (0,_rows_js__WEBPACK_IMPORTED_MODULE_7__/* .missingValues */ .B6)(table, alteration)));
        obstacles.reasons.push(...reasons);
    }
    const end = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .finalShapes */ .x)(plan);
    for (const referrer of session.referrers(end)) {
        const isAskable = !unconvertible.has(referrer.table) && !unconvertible.has(referrer.foreignKey.parent);
        if (isAskable && !files.has(referrer.table))
            obstacles.reasons.push(...(await linkObstacles(session, plan, referrer, end, files, loads)));
    }
    return obstacles;
}
async function linkObstacles(session, plan, { table: name, from, foreignKey }, end, files, loads) {
    const outsider = {
        ...(0,_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .emptyShape */ .VR)(name),
        columns: foreignKey.columns.map((column) => ({ name: column, type: '', nullable: true, autoIncrement: false })),
    };
    const table = end.has(name)
        ? liveTable(session, plan, name)
        : new _live_table_js__WEBPACK_IMPORTED_MODULE_6__/* .LiveTable */ .VU(session.reader, outsider, undefined, from);
    const [target = outsider, parent] = [end.get(name), end.get(foreignKey.parent)];
    if (!table || !parent || foreignKey.parentColumns.some((column) => !(0,_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .columnIn */ .YZ)(parent, column)))
        return [];
    const isNew = end.has(name) && !table.shape.foreignKeys.some((key) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .linkSignature */ .PN)(key) === (0,_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .linkSignature */ .PN)(foreignKey));
    const file = files.get(parent.name);
    const position = file && foreignKey.columns.length === 1 ? (0,_model_table_js__WEBPACK_IMPORTED_MODULE_10__/* .columnNames */ .lo)(file.table).indexOf(foreignKey.parentColumns.join()) : -1;
    if (!file || position < 0)
        return isNew ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_7__/* .orphans */ .mA)(table, target, foreignKey, liveTable(session, plan, parent.name), parent) : [];
    if (!isNew && !loads.get(parent.name)?.losesRows)
        return [];
    // The parent's rows will be those of its file, so that is where each value has to be.
    const keys = new _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__/* .KeySet */ .w();
    for (const { values } of (0,_data_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .readRows */ .aK)(file, _data_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .KEEP_TEXT */ .yZ))
        if (values[position] !== null)
            keys.addText(values[position], 0);
    const { type } = file.table.columns[position];
    const normalise = (0,_values_read_js__WEBPACK_IMPORTED_MODULE_2__/* .normaliserFor */ .q)(type);
    const isMissing = (text) => keys.findText(normalise(type.kind === 'integer' ? (0,_values_decimal_js__WEBPACK_IMPORTED_MODULE_11__/* .inPlainDigits */ .Q3)(text) : text)) < 0;
    const sample = await table.scan((0,_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .columnIn */ .YZ)(target, foreignKey.columns.join()), isMissing);
    return (0,_rows_js__WEBPACK_IMPORTED_MODULE_7__/* .describeOrphans */ .vC)(name, foreignKey, sample, `Keep those rows in ${file.csv.file}, or change these first.`);
}


/***/ }),

/***/ 71404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ missingValues),
/* harmony export */   XI: () => (/* binding */ duplicates),
/* harmony export */   gX: () => (/* binding */ misfits),
/* harmony export */   mA: () => (/* binding */ orphans),
/* harmony export */   vC: () => (/* binding */ describeOrphans)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10830);
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51440);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61820);
/* harmony import */ var _live_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98538);





// Each of these asks the real rows one question, and returns what stands in the way.
async function misfits(table, conversion, alsoSee) {
    const { column, to, survives } = conversion;
    const sample = await table.scan(column, (text) => {
        alsoSee?.(text);
        return !survives(text);
    });
    if (sample.count === 0)
        return [];
    const problem = 'length' in to ? `too long for ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(to)}` : `that ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(to)} cannot hold unchanged`;
    return [
        `${table.shape.name}.${column.name}: ${(0,_live_table_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSample */ .gS)(sample, `has a value ${problem}`, `have values ${problem}`)}. Change them, or widen the type.`,
    ];
}
async function missingValues(table, { columns }) {
    const reasons = [];
    const subject = (column) => `${table.shape.name}.${column.name}`;
    for (const column of columns.added.filter(_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .needsValue */ .p3)) {
        const sample = await table.sample('1 = 1');
        const remedy = 'Give it a default, or make it nullable.';
        if (sample.count > 0)
            reasons.push(`${subject(column)} is new and required, and ${(0,_live_table_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSample */ .gS)(sample, 'has no value for it', 'have no value for it')}. ${remedy}`);
    }
    for (const { to } of columns.changed.filter(({ from, to }) => from.nullable && !to.nullable)) {
        const sample = await table.sample(`${table.value(to)} IS NULL`);
        if (sample.count > 0)
            reasons.push(`${subject(to)} becomes required, but ${(0,_live_table_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSample */ .gS)(sample, 'is NULL', 'are NULL')}. Fill them in first.`);
    }
    return reasons;
}
/** A column's value as it will be once its type has changed. */
function futureValue(table, column, alias = 't') {
    const value = table.value(column, alias);
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(table.shape, column.name)?.type === column.type
        ? value
        : table.database.dialect.types.asIfStored(value, column);
}
async function duplicates(table, { to, columns, indexes, changesPrimaryKey }) {
    const isConverted = (key) => columns.changed.some((change) => (0,_alteration_js__WEBPACK_IMPORTED_MODULE_1__/* .changesStorage */ .dp)(change) && key.includes(change.to.name));
    const keys = [
        ...(changesPrimaryKey || isConverted(to.primaryKey) ? [to.primaryKey] : []),
        ...to.indexes
            .filter((index) => index.unique && !index.definition && (indexes.added.includes(index) || isConverted(index.columns)))
            .map((index) => index.columns),
    ];
    const reasons = [];
    for (const key of keys) {
        const parts = (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsIn */ .Jb)(to, key);
        const isSafe = (column) => columns.added.includes(column) && (column.autoIncrement || !column.default);
        if (parts.length === 0 || parts.some(isSafe))
            continue;
        const values = parts.map((column, index) => `${futureValue(table, column)} AS v${index}`);
        const names = parts.map((_, index) => `v${index}`);
        const firstKey = table.keyTexts[0] ?? "''";
        const groups = `SELECT count(*) AS n, min(k) AS low, max(k) AS high, ${names.join(', ')} FROM (SELECT ${firstKey} AS k, ${values.join(', ')} FROM ${table.from()}) v
      WHERE ${names.map((name) => `${name} IS NOT NULL`).join(' AND ')} GROUP BY ${names.join(', ')} HAVING count(*) > 1`;
        const [[rows] = []] = await table.database.query(`SELECT coalesce(sum(n), 0) FROM (${groups}) g`);
        if (Number(rows) === 0)
            continue;
        const examples = (await table.database.query(`${groups} LIMIT ${_live_table_js__WEBPACK_IMPORTED_MODULE_2__/* .EXAMPLES */ .kS}`)).map(([times, low, high, ...repeated]) => {
            const where = table.shape.primaryKey.length > 0 ? `, among them ${table.shape.primaryKey[0]} ${low} and ${high}` : '';
            return `${repeated.map((value) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(value ?? '')).join(', ')} ${times} times${where}`;
        });
        reasons.push(`${to.name}.${key.join(', ')} has to be unique, but ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(Number(rows), 'row')} are duplicates (${examples.join('; ')}). Change or remove them first.`);
    }
    return reasons;
}
function describeOrphans(table, { columns, parent }, sample, remedy) {
    const problem = `at no row of ${parent}`;
    return sample.count > 0
        ? [
            `${table}.${columns.join(', ')}: ${(0,_live_table_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSample */ .gS)(sample, `would point ${problem}`, `would point ${problem}`)}. ${remedy}`,
        ]
        : [];
}
/** `parent` is absent if that table is new, and so has no rows. */
async function orphans(table, target, key, parent, parentTarget) {
    const [own, theirs] = [(0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsIn */ .Jb)(target, key.columns), (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsIn */ .Jb)(parentTarget, key.parentColumns)];
    if (own.some((column) => !(0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(table.shape, column.name) && !column.default))
        return [];
    const { types } = table.database.dialect;
    const matches = (live, column, other) => {
        const ends = [table.value(column), live.value(other, 'p')];
        const [here, there] = [(0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(table.shape, column.name), (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .columnIn */ .YZ)(live.shape, other.name)].map((end) => end && types.typeOf(end)?.kind);
        // Compared as they are wherever that works, so that the parent's index can be used.
        return (here && here === there ? ends : ends.map((value) => types.asIfStored(value, other))).join(' = ');
    };
    const conditions = own.map((column) => `${table.value(column)} IS NOT NULL`);
    const equalities = parent ? own.map((column, index) => matches(parent, column, theirs[index])) : [];
    if (parent)
        conditions.push(`NOT EXISTS (SELECT 1 FROM ${parent.from('p')} WHERE ${equalities.join(' AND ')})`);
    return describeOrphans(target.name, key, await table.sample(conditions.join(' AND '), own), 'Add the parent rows, or change these first.');
}


/***/ }),

/***/ 17448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ structuralObstacles)
/* harmony export */ });
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51440);
/* harmony import */ var _backups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98454);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61820);



/** What stands in the way of the stages whatever the rows hold: foreign keys, views and triggers that are not ours to change. */
function structuralObstacles(session, live, stages, renames = []) {
    const { dialect } = session;
    const [first, last] = [stages[0], stages.at(-1)];
    const end = (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .withChanges */ .AW)(live, last);
    const reasons = [];
    const existed = (table, column) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnIn */ .YZ)(live.get(table), column) !== undefined;
    for (const { table, foreignKey } of session.referrers(end)) {
        const { parent, parentColumns, columns } = foreignKey;
        if (!last.has(parent) && !last.has(table))
            continue;
        const link = `the foreign key from ${table}.${columns.join(', ')}`;
        if (parentColumns.some((column) => !(0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnIn */ .YZ)(end.get(parent), column))) {
            const isDropped = parentColumns.every((column) => existed(parent, column));
            if (isDropped)
                reasons.push(`${parent} is needed by ${link}. Include ${table} in the command, or drop that key first.`);
            else if (last.has(table))
                reasons.push(`${link} needs ${parent}, which is not built yet. Include ${parent} in the command.`);
        }
    }
    for (const [name, target] of last) {
        const shape = live.get(name);
        const alteration = shape && target && (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .alterationOf */ .xI)(shape, target, dialect);
        if (shape?.hazard !== 'inherited' || (target && !(alteration && (0,_backups_js__WEBPACK_IMPORTED_MODULE_1__/* .lossOf */ .je)(alteration, dialect))))
            continue;
        reasons.push(`Other tables inherit from ${name}, and no backup could tell their rows from its own. Make this change by hand.`);
    }
    if (dialect.hasTransactionalDdl)
        return reasons;
    // The other engines find out the rest as they go, and can then take everything back.
    const retyped = (table, columns) => {
        const [from, to] = [live.get(table), last.get(table)];
        const changes = (from && to && (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .alterationOf */ .xI)(from, to, dialect)?.columns.changed) || [];
        return changes.some((change) => columns.includes(change.to.name) && (0,_alteration_js__WEBPACK_IMPORTED_MODULE_0__/* .changesStorage */ .dp)(change));
    };
    for (const { table, foreignKey } of session.referrers((0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .withChanges */ .AW)(live, first))) {
        if (!retyped(table, foreignKey.columns) && !retyped(foreignKey.parent, foreignKey.parentColumns))
            continue;
        const link = `${table}.${foreignKey.columns.join(', ')} to ${foreignKey.parent}`;
        reasons.push(`The foreign key from ${link} stops a change of type. Include ${table} in the command, or drop that key first.`);
    }
    return [...reasons, ...brokenDependents(session, live, last, renames)];
}
/** MySQL lets a view or trigger break in silence. It keeps views in a normal form, in which every name is quoted. */
function brokenDependents({ catalog, dialect }, live, targets, renames) {
    const lost = [
        ...renames.flatMap(({ from, to, columns }) => [
            ...(from === to ? [] : [{ table: from, column: '' }]),
            ...columns.map(([column]) => ({ table: from, column })),
        ]),
        ...[...targets].flatMap(([table, target]) => {
            const columns = live.get(table)?.columns.map(({ name }) => name) ?? [];
            return (target ? columns.filter((name) => !(0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .columnIn */ .YZ)(target, name)) : live.has(table) ? [''] : []).map((column) => ({ table, column }));
        }),
    ];
    return lost.flatMap(({ table, column }) => {
        const views = catalog.views.filter(({ sql }) => {
            const alias = sql.split(`.${dialect.quote(table)} `)[1]?.match(/^`(?:[^`]|``)+`/)?.[0] ?? dialect.quote(table);
            return (sql.includes(`.${dialect.quote(table)}`) && (column === '' || sql.includes(`${alias}.${dialect.quote(column)}`)));
        });
        const triggers = (column &&
            catalog.tables
                .get(table)
                ?.triggers.filter(({ sql }) => ['new', 'old'].some((row) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .mentions */ .wy)(sql.replaceAll('`', ''), `${row}.${column}`)))) ||
            [];
        const subject = column ? `${table}.${column}` : table;
        return [...views.map(({ name }) => `view ${name}`), ...triggers.map(({ name }) => `trigger ${name}`)].map((user) => `The ${user} uses ${subject}, and would break. Change it first.`);
    });
}


/***/ }),

/***/ 85683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kn: () => (/* binding */ applyRenames),
/* harmony export */   LW: () => (/* binding */ renamedColumn),
/* harmony export */   TY: () => (/* binding */ reversed),
/* harmony export */   iP: () => (/* binding */ describeRename)
/* harmony export */ });
function renamedColumn(rename, column) {
    return rename?.columns.find(([from]) => from === column)?.[1] ?? column;
}
function reversed({ from, to, columns }) {
    return { from: to, to: from, columns: columns.map(([a, b]) => [b, a]) };
}
/** The shapes as they are after the renames, with every key that mentions an old name following it. */
function applyRenames(shapes, renames) {
    if (renames.length === 0)
        return shapes;
    const byTable = new Map(renames.map((rename) => [rename.from, rename]));
    const renamed = [...shapes.values()].map((shape) => {
        const follow = (table, columns) => columns.map((name) => renamedColumn(byTable.get(table), name));
        return {
            ...shape,
            name: byTable.get(shape.name)?.to ?? shape.name,
            columns: shape.columns.map((column) => ({
                ...column,
                name: renamedColumn(byTable.get(shape.name), column.name),
            })),
            primaryKey: follow(shape.name, shape.primaryKey),
            indexes: shape.indexes.map((index) => ({ ...index, columns: follow(shape.name, index.columns) })),
            foreignKeys: shape.foreignKeys.map((key) => ({
                ...key,
                columns: follow(shape.name, key.columns),
                parent: byTable.get(key.parent)?.to ?? key.parent,
                parentColumns: follow(key.parent, key.parentColumns),
            })),
        };
    });
    return new Map(renamed.map((shape) => [shape.name, shape]));
}
function describeRename({ from, to, columns }) {
    return [
        ...(from === to ? [] : [`rename table ${from} to ${to}`]),
        ...columns.map(([a, b]) => `rename column ${a} to ${b}`),
    ];
}


/***/ }),

/***/ 24719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ rename),
/* harmony export */   kz: () => (/* binding */ keepingDependents),
/* harmony export */   tQ: () => (/* binding */ reshape)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38182);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59149);
/* harmony import */ var _alteration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51440);
/* harmony import */ var _backups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98454);
/* harmony import */ var _load_sync_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21415);
/* harmony import */ var _rename_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85683);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61820);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35369);








/** Takes tables from the shapes that they have to the given ones, backing up whatever that loses. */
async function reshape(session, transitions) {
    const { dialect } = session;
    const { quote } = dialect;
    const all = transitions.map(({ entry, to }) => ({
        entry,
        name: entry.table,
        from: session.tables.get(entry.table),
        to,
    }));
    const dropped = all.flatMap(({ entry, from, to }) => (from && !to ? [{ entry, from }] : []));
    const created = all.flatMap(({ from, to }) => (to && !from ? [to] : []));
    const altered = all.flatMap(({ entry, name, from, to }) => {
        const alteration = from && to && (0,_alteration_js__WEBPACK_IMPORTED_MODULE_1__/* .alterationOf */ .xI)(from, to, dialect);
        return alteration ? [{ entry, name, ...alteration }] : [];
    });
    if (dropped.length + created.length + altered.length === 0)
        return;
    const linksOf = (table, keys) => dialect.hasInlineForeignKeys ? [] : keys.map((key) => [table, key]);
    const unlinked = [
        ...dropped.flatMap(({ from }) => linksOf(from.name, from.foreignKeys)),
        ...altered.flatMap(({ name, foreignKeys }) => linksOf(name, foreignKeys.removed)),
    ];
    const linked = [
        ...created.flatMap(({ name, foreignKeys }) => linksOf(name, foreignKeys)),
        ...altered.flatMap(({ name, foreignKeys }) => linksOf(name, foreignKeys.added)),
    ];
    const views = await viewsInTheWay(session, altered);
    await session.run(...views.toReversed().map(({ drop }) => drop), ...unlinked.map(([table, key]) => dialect.dropForeignKey(table, key.name)));
    for (const { entry, from } of dropped) {
        await withBackup(session, entry, from, { holds: 'rows', columns: (0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .writableColumns */ .qC)(from) }, [
            `DROP TABLE ${quote(from.name)}`,
        ]);
    }
    // An index's name may pass from one table to another.
    const frees = (name) => altered.filter(({ indexes }) => indexes.removed.some((index) => index.name === name)).map((table) => table.name);
    for (const alteration of (0,_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .sortByParents */ .N)(altered, ({ indexes }) => indexes.added.flatMap(({ name }) => frees(name)))) {
        await withBackup(session, alteration.entry, alteration.from, (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .lossOf */ .je)(alteration, dialect), dialect.alterTable(alteration));
    }
    await session.run(...created.flatMap((shape) => dialect.createTable(shape)), ...linked.map(([table, key]) => `ALTER TABLE ${quote(table)} ADD CONSTRAINT ${quote(key.name)} ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_4__/* .foreignKeySql */ .qd)(dialect, key)}`), ...views.flatMap(({ create }) => create));
    await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .discardEmptyBackups */ .bb)(session, transitions.map(({ entry }) => entry));
    await session.refresh((0,_shape_js__WEBPACK_IMPORTED_MODULE_5__/* .withChanges */ .AW)(session.tables, all.map(({ name, to }) => [name, to])));
}
async function withBackup(session, entry, table, content, statements) {
    if (!content)
        return session.run(...statements);
    const { dialect } = session;
    const backup = await (0,_backups_js__WEBPACK_IMPORTED_MODULE_2__/* .createBackup */ .dB)(session, entry, table, content);
    const { lock, unlock } = dialect.lockForBackup(table.name, backup.table);
    await session.run(...lock, (0,_load_sync_js__WEBPACK_IMPORTED_MODULE_3__/* .copyRows */ .D9)(dialect, backup.table, table.name, backup.columns), ...statements, ...unlock);
}
/** Shallowest first. */
async function viewsInTheWay({ writer }, alterations) {
    const views = new Map();
    for (const { to, columns } of alterations) {
        const retyped = columns.changed.filter(_alteration_js__WEBPACK_IMPORTED_MODULE_1__/* .changesStorage */ .dp).map((change) => change.to.name);
        for (const view of (retyped.length > 0 && (await writer?.viewsOn?.(to.name, retyped))) || []) {
            if (view.depth > (views.get(view.drop)?.depth ?? 0))
                views.set(view.drop, view);
        }
    }
    return [...views.values()].sort((a, b) => a.depth - b.depth);
}
async function rename(session, renames) {
    for (const change of renames)
        await session.run(...session.dialect.rename(session.shapeOf(change.from), change));
    if (renames.length > 0)
        await session.refresh((0,_rename_js__WEBPACK_IMPORTED_MODULE_7__/* .applyRenames */ .Kn)(session.tables, renames));
}
/** Runs `work`, and refuses if a view or trigger that worked before does not work after it. */
async function keepingDependents(session, work) {
    const before = (await session.writer?.brokenDependents?.()) ?? [];
    await work();
    const broken = new Set(((await session.writer?.brokenDependents?.()) ?? []).filter((dependent) => !before.includes(dependent)));
    if (broken.size > 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_('The change would break what no schema declares.', [...broken].map((dependent) => `It breaks ${dependent}. Change that first.`));
}


/***/ }),

/***/ 48089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/database/database.js
var database = __webpack_require__(6116);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/database/shape.js
var shape = __webpack_require__(61820);
// EXTERNAL MODULE: ./build/database/sql.js
var sql = __webpack_require__(35369);
// EXTERNAL MODULE: ./build/database/history/entry.js
var history_entry = __webpack_require__(39762);
;// CONCATENATED MODULE: ./build/database/history/history.js





const HISTORY_TABLE = `${shape/* OWN_PREFIX */.yc}_history`;
const COLUMNS = [
    ['id', (0,column_type/* integer */.nd)(4)],
    ['format', (0,column_type/* integer */.nd)(4)],
    ['batch', (0,column_type/* varchar */.yf)(32)],
    ['command', (0,column_type/* varchar */.yf)(32)],
    ['table_name', (0,column_type/* varchar */.yf)(255)],
    ['state', (0,column_type/* varchar */.yf)(16)],
    ['entry', { kind: 'text', size: 'long' }],
];
const NAMES = COLUMNS.map(([name]) => name);
function shapeOfHistory(dialect) {
    const columns = COLUMNS.map(([name, type]) => ({
        name,
        ...dialect.types.store(type, true),
        nullable: false,
        autoIncrement: false,
    }));
    return dialect.complete({ ...(0,shape/* emptyShape */.VR)(HISTORY_TABLE), columns, primaryKey: ['id'] }, true);
}
/** The entries of a database, oldest first. Without `writer`, changes to them stay in memory. */
class History {
    entries;
    writer;
    hasTable;
    constructor(entries, writer, hasTable) {
        this.entries = entries;
        this.writer = writer;
        this.hasTable = hasTable;
    }
    static empty() {
        return new History([], undefined, false);
    }
    static async read(database, hasTable, mayWrite) {
        const { dialect } = database;
        const rows = hasTable
            ? await database.query(`SELECT ${(0,sql/* nameList */.OD)(dialect, NAMES)} FROM ${dialect.quote(HISTORY_TABLE)} ORDER BY id`)
            : [];
        const entries = rows.map(([id, format, batch, command, table, state, json]) => {
            if (Number(format) > history_entry/* FORMAT_VERSION */.Hp) {
                throw new errors/* CannotRun */.zm(`The history in this database has format ${format}; this release reads up to ${history_entry/* FORMAT_VERSION */.Hp}. Upgrade Schemagate.`);
            }
            return { ...JSON.parse(json), id: Number(id), batch, command, table, state };
        });
        return new History(entries, mayWrite ? database : undefined, hasTable);
    }
    /** The entries that are in effect. */
    get standing() {
        return this.entries.filter((entry) => entry.state !== 'undone');
    }
    /** Records steps that are about to be carried out together. */
    async start(batch, command, steps) {
        const stage = (this.entries.at(-1)?.id ?? 0) + 1;
        const entries = steps.map(([table, step], index) => ({
            id: stage + index,
            batch,
            command,
            table,
            state: 'running',
            stage,
            progress: 'started',
            step,
            backups: [],
        }));
        this.entries.push(...entries);
        const { writer } = this;
        if (!writer || entries.length === 0)
            return entries;
        const shape = shapeOfHistory(writer.dialect);
        if (!this.hasTable)
            for (const sql of writer.dialect.createTable(shape))
                await writer.run(sql);
        this.hasTable = true;
        const rows = entries.map((entry) => [
            String(entry.id),
            String(history_entry/* FORMAT_VERSION */.Hp),
            batch,
            command,
            entry.table,
            entry.state,
            detailsOf(entry),
        ]);
        await writer.insert(HISTORY_TABLE, shape.columns, rows);
        return entries;
    }
    /** Names a backup and records it, before its table is made, so that no backup is ever without an owner. */
    async addBackup(entry, content) {
        const table = `${shape/* OWN_PREFIX */.yc}_backup_${entry.id}_${entry.backups.length + 1}`;
        const byRollback = entry.state === 'undoing';
        const backup = {
            table,
            key: [],
            dropped: [],
            converted: [],
            state: 'kept',
            byRollback,
            createdAt: new Date().toISOString(),
            ...content,
        };
        await this.update(entry, { backups: [...entry.backups, backup] });
        return backup;
    }
    async setBackupState(entry, backups, state) {
        for (const backup of backups)
            backup.state = state;
        if (backups.length > 0)
            await this.update(entry, {});
    }
    async update(entry, changes) {
        Object.assign(entry, changes);
        await this.set('entry', detailsOf(entry), [entry]);
    }
    async setProgress(entries, progress) {
        for (const entry of entries)
            await this.update(entry, { progress });
    }
    /** In one statement, so that it holds for all of them or for none. */
    async setState(entries, state) {
        for (const entry of entries)
            entry.state = state;
        await this.set('state', state, entries);
    }
    async set(column, value, entries) {
        if (!this.writer || entries.length === 0)
            return;
        const { quote, literal } = this.writer.dialect;
        await this.writer.run(`UPDATE ${quote(HISTORY_TABLE)} SET ${column} = ${literal(value)} WHERE id IN (${entries.map(({ id }) => id).join()})`);
    }
}
function detailsOf({ stage, progress, step, backups }) {
    return JSON.stringify({ stage, progress, step, backups });
}

;// CONCATENATED MODULE: ./build/database/history/settle.js


/**
 * On MySQL, a run can die between recording a step and ending it. Before anything else changes, this looks at the
 * tables to learn how far each such step got, and records that.
 */
async function settleInterrupted(history, live) {
    for (const entry of history.standing.filter(({ progress }) => progress === 'started')) {
        const { step } = entry;
        const unneeded = (0,history_entry/* toRestore */.uz)(entry).filter((backup) => step.kind !== 'reshape' || !isOnlyCopy(backup, step, live));
        await history.setBackupState(entry, unneeded, 'unneeded');
        await history.update(entry, { progress: 'interrupted', step: asFarAsItGot(entry, live) });
    }
}
function isOnlyCopy({ dropped, converted }, { before }, live) {
    const table = live.get(before?.name ?? '');
    return (!table ||
        dropped.some((name) => !(0,shape/* columnIn */.YZ)(table, name)) ||
        converted.some((name) => (0,shape/* columnIn */.YZ)(table, name)?.type !== (0,shape/* columnIn */.YZ)(before, name)?.type));
}
function asFarAsItGot({ step }, live) {
    if (step.kind !== 'rename')
        return step;
    const to = live.has(step.from) ? step.from : step.to;
    return { ...step, to, columns: step.columns.filter(([, name]) => (0,shape/* columnIn */.YZ)(live.get(to), name)) };
}

;// CONCATENATED MODULE: ./build/database/session.js





/**
 * One command's work in one database. In a dry run, the same code runs: statements are only listed, and the tables
 * become what each stage expects them to be. With no database at all, that is how a pull request gets its SQL.
 */
class Session {
    dialect;
    database;
    catalog;
    history;
    options;
    report;
    /** Backups of this run that are yet to be counted. */
    freshBackups = new Set();
    /** The batch that new entries join. */
    batch = new Date().toISOString();
    constructor(dialect, database, catalog, history, options) {
        this.dialect = dialect;
        this.database = database;
        this.catalog = catalog;
        this.history = history;
        this.options = options;
        this.report = {
            database: options.label,
            engine: dialect.engine,
            actions: [],
            statements: [],
            backups: [],
            drift: [],
            notes: [],
        };
    }
    static async open(database, options) {
        const catalog = await database.readCatalog();
        const history = await History.read(database, catalog.tables.has(HISTORY_TABLE), !options.dryRun);
        await settleInterrupted(history, catalog.tables);
        return new Session(database.dialect, database, catalog, history, options);
    }
    static imagine(dialect, tables) {
        const options = { label: '', command: 'migrate', dryRun: true, progress: () => { } };
        return new Session(dialect, undefined, { tables, views: [], outsiders: [] }, History.empty(), options);
    }
    get tables() {
        return this.catalog.tables;
    }
    /** The database, for questions about the rows that it had at the start. */
    get reader() {
        if (!this.database)
            throw new Error('This session has no database to ask.');
        return this.database;
    }
    /** The database, unless this is a dry run: for whatever depends on earlier statements having run. */
    get writer() {
        return this.options.dryRun ? undefined : this.database;
    }
    shapeOf(table) {
        const shape = this.tables.get(table);
        if (!shape)
            throw new errors/* CannotRun */.zm(`The table ${table} does not exist in ${this.options.label}.`);
        return shape;
    }
    referrers(tables = this.tables) {
        return (0,database/* referrersIn */.q)(tables, this.catalog.outsiders, this.dialect);
    }
    async run(...statements) {
        for (const sql of statements) {
            this.report.statements.push(sql);
            await this.explained(sql, () => this.writer?.run(sql));
        }
    }
    /** Inserts rows in bulk. `what` describes them in the list of statements. */
    async insert(table, columns, rows, what) {
        const remark = `-- Insert ${what} into ${this.dialect.quote(table)}`.replace(/[\r\n]/g, ' ');
        this.report.statements.push(remark);
        await this.explained(remark, () => this.writer?.insert(table, columns, rows));
    }
    /** Brings `tables` up to date after DDL. `expected` is what a dry run goes on with. */
    async refresh(expected) {
        this.catalog = this.writer ? await this.writer.readCatalog() : { ...this.catalog, tables: expected };
    }
    /** Runs statements that change only rows as one. Where DDL is transactional, the whole command is one already. */
    async atomically(work) {
        const own = this.dialect.hasTransactionalDdl ? undefined : this.writer;
        await own?.begin();
        try {
            await work();
        }
        catch (error) {
            await own?.run('ROLLBACK').catch(() => { });
            throw error;
        }
        await own?.run('COMMIT');
    }
    start(steps) {
        return this.history.start(this.batch, this.options.command, steps);
    }
    async explained(sql, work) {
        try {
            await work();
        }
        catch (error) {
            const detail = error instanceof Error && 'detail' in error && error.detail ? ` (${error.detail})` : '';
            if (error instanceof errors/* CannotRun */.zm || error instanceof errors/* Refusal */.P_ || this.database?.isLockTimeout(error))
                throw error;
            throw new errors/* CannotRun */.zm(`${this.options.label} refused a statement: ${(0,errors/* messageOf */.bD)(error)}${detail}\n${(0,words/* shorten */.ml)(sql, 2000)}`);
        }
    }
}


/***/ }),

/***/ 61820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ withChanges),
/* harmony export */   Bn: () => (/* binding */ withoutDangling),
/* harmony export */   Jb: () => (/* binding */ columnsIn),
/* harmony export */   PN: () => (/* binding */ linkSignature),
/* harmony export */   VR: () => (/* binding */ emptyShape),
/* harmony export */   XV: () => (/* binding */ sameSet),
/* harmony export */   YO: () => (/* binding */ rowKeysOf),
/* harmony export */   YZ: () => (/* binding */ columnIn),
/* harmony export */   gs: () => (/* binding */ LEAF_HISTORY),
/* harmony export */   p3: () => (/* binding */ needsValue),
/* harmony export */   qC: () => (/* binding */ writableColumns),
/* harmony export */   rU: () => (/* binding */ isBookkeeping),
/* harmony export */   wy: () => (/* binding */ mentions),
/* harmony export */   xP: () => (/* binding */ indexSignature),
/* harmony export */   yc: () => (/* binding */ OWN_PREFIX)
/* harmony export */ });
/* unused harmony export sameList */
const OWN_PREFIX = '_schemagate';
const LEAF_HISTORY = 'leaf_schema_history';
function isBookkeeping(table) {
    return table.startsWith(OWN_PREFIX) || table === LEAF_HISTORY;
}
function emptyShape(name) {
    return { name, columns: [], primaryKey: [], indexes: [], foreignKeys: [], constraints: [], triggers: [] };
}
function columnIn(table, name) {
    return table?.columns.find((column) => column.name === name);
}
function columnsIn(table, names) {
    return names.flatMap((name) => columnIn(table, name) ?? []);
}
function writableColumns(table) {
    return table.columns.filter((column) => !column.generated).map((column) => column.name);
}
function sameList(a, b) {
    return JSON.stringify(a) === JSON.stringify(b);
}
function sameSet(a, b) {
    return sameList(a?.toSorted(), b?.toSorted());
}
function indexSignature({ columns, unique, definition }) {
    return definition ?? JSON.stringify([columns, unique]);
}
function linkSignature({ columns, parent, parentColumns }) {
    return JSON.stringify([columns, parent, parentColumns]);
}
/** The column lists that tell rows apart: the primary key, and unique indexes on required columns. */
function rowKeysOf(table) {
    const isFit = ({ nullable, type }) => !nullable && !/text|blob|json/i.test(type);
    const uniques = table.indexes.filter((index) => index.unique && !index.definition && columnsIn(table, index.columns).every(isFit));
    return [table.primaryKey, ...uniques.map((index) => index.columns)].filter((key) => key.length > 0);
}
function mentions(sql, name) {
    const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return new RegExp(`(?<![\\p{L}\\d_])${escaped}(?![\\p{L}\\d_])`, 'iu').test(sql.replace(/'(?:[^']|'')*'/g, "''"));
}
/** Takes out the keys, indexes and constraints that stand on columns which `original` has and `table` lacks. */
function withoutDangling(table, original = table) {
    const stands = ({ columns }) => columns.every((name) => columnIn(table, name));
    const gone = original.columns.filter(({ name }) => !columnIn(table, name));
    return {
        ...table,
        primaryKey: stands({ columns: table.primaryKey }) ? table.primaryKey : [],
        indexes: table.indexes.filter(stands),
        foreignKeys: table.foreignKeys.filter(stands),
        constraints: table.constraints.filter(({ sql }) => !gone.some(({ name }) => mentions(sql, name))),
    };
}
/** `shapes` with some tables replaced, added or (as null) removed. */
function withChanges(shapes, changes) {
    const result = new Map(shapes);
    for (const [name, shape] of changes) {
        if (shape)
            result.set(name, shape);
        else
            result.delete(name);
    }
    return result;
}
/** Whether an INSERT has to give the column a value. */
function needsValue(column) {
    return !column.nullable && !column.autoIncrement && !column.generated && !column.isRowId && !column.default;
}


/***/ }),

/***/ 35369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ createIndexSql),
/* harmony export */   GG: () => (/* binding */ withKeyNames),
/* harmony export */   HZ: () => (/* binding */ clauses),
/* harmony export */   OD: () => (/* binding */ nameList),
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   Si: () => (/* binding */ joinOn),
/* harmony export */   bg: () => (/* binding */ tableBody),
/* harmony export */   gl: () => (/* binding */ abbreviated),
/* harmony export */   hk: () => (/* binding */ standardUpdateFrom),
/* harmony export */   iL: () => (/* binding */ asXY),
/* harmony export */   iW: () => (/* binding */ STANDARD),
/* harmony export */   ib: () => (/* binding */ defaultSql),
/* harmony export */   pK: () => (/* binding */ allowedSql),
/* harmony export */   qd: () => (/* binding */ foreignKeySql)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10830);


const STANDARD = {
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    literal: (value) => (value === null ? 'NULL' : `'${value.replaceAll("'", "''")}'`),
};
/** `"a", "b"`, or with an alias `t."a", t."b"`. */
function nameList({ quote }, names, alias) {
    return names.map((name) => (alias ? `${alias}.${quote(name)}` : quote(name))).join(', ');
}
function joinOn({ quote }, left, right, columns, rightColumns = columns) {
    return columns
        .map((name, index) => `${left}.${quote(name)} = ${right}.${quote(rightColumns[index])}`)
        .join(' AND ');
}
function clauses(...parts) {
    return parts.filter(Boolean).join(' ');
}
function tableBody(definitions) {
    return `(\n  ${definitions.join(',\n  ')}\n)`;
}
function defaultSql({ literal }, { default: value }) {
    if (!value)
        return undefined;
    if ('value' in value)
        return value.isBare ? value.value : literal(value.value);
    return /^current_\w+(\(\d?\))?$/i.test(value.expression) ? value.expression : `(${value.expression})`;
}
function allowedSql(quoting, { name, allowed = [] }) {
    return `CHECK (${quoting.quote(name)} IN (${allowed.map(quoting.literal).join(', ')}))`;
}
function foreignKeySql(quoting, key) {
    const parent = [key.parentSchema ?? [], key.parent].flat().map(quoting.quote).join('.');
    return clauses(`FOREIGN KEY (${nameList(quoting, key.columns)}) REFERENCES ${parent}`, key.parentColumns.length > 0 && `(${nameList(quoting, key.parentColumns)})`, key.onDelete !== 'no action' && `ON DELETE ${key.onDelete.toUpperCase()}`, key.onUpdate !== 'no action' && `ON UPDATE ${key.onUpdate.toUpperCase()}`, key.extra);
}
function createIndexSql(quoting, table, { name, columns, unique, definition }) {
    return (definition ??
        `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${quoting.quote(name)} ON ${quoting.quote(table)} (${nameList(quoting, columns)})`);
}
const standardUpdateFrom = (table, source, assignments, condition) => {
    const settings = assignments.map(([column, value]) => `${STANDARD.quote(column)} = ${value}`);
    return `UPDATE ${STANDARD.quote(table.name)} SET ${settings.join(', ')} FROM ${source} WHERE ${condition}`;
};
/** Shortens a name that is too long so that it stays distinct. */
function abbreviated(name, bytes) {
    if (Buffer.byteLength(name) <= bytes)
        return name;
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncated */ .ps)(name, bytes - 9)}_${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name).digest('hex').slice(0, 8)}`;
}
function withKeyNames(shape, shorten) {
    return {
        ...shape,
        indexes: shape.indexes.map((index) => ({ ...index, name: shorten(index.name) })),
        foreignKeys: shape.foreignKeys.map((key) => ({ ...key, name: shorten(key.name) })),
    };
}
/** The SQL string literals in a text, without their quotes. */
function stringsIn(sql) {
    return [...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text]) => text.replaceAll("''", "'"));
}
/** A canonical point is `latitude longitude`. Engines want x, the longitude, first. */
function asXY(point, separator) {
    return point.split(' ').reverse().join(separator);
}


/***/ })

};
;