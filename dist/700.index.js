"use strict";
exports.id = 700;
exports.ids = [700];
exports.modules = {

/***/ 25403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ requireConsent),
/* harmony export */   YJ: () => (/* binding */ refuseDuringRollback),
/* harmony export */   cY: () => (/* binding */ onDatabases)
/* harmony export */ });
/* unused harmony export isSeedFinding */
/* harmony import */ var _database_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25037);
/* harmony import */ var _database_reshape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24719);
/* harmony import */ var _database_sessions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77302);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38182);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(95937);
/* harmony import */ var _project_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42737);
/* harmony import */ var _project_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49949);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13384);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85482);









const isSeedFinding = ({ rule }) => rule.startsWith('seed/');
/** The frame of every command that changes tables: check the files, connect, prepare everywhere, get consent, apply. */
async function onDatabases(command, options, needs, prepare) {
    const project = await (0,_project_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openProject */ .U)(options, needs === 'nothing');
    const declared = (0,_model_table_js__WEBPACK_IMPORTED_MODULE_8__/* .byName */ .nG)(project.tables);
    const named = options.tables.filter((name) => declared.has(name));
    const selected = options.tables.length > 0 ? project.tables.filter(({ name }) => named.includes(name)) : project.tables;
    const { files, review } = await (0,_check_js__WEBPACK_IMPORTED_MODULE_7__/* .inspect */ .N)(project, selected, needs === 'schemas and rows');
    if (needs !== 'nothing' &&
        isBlocked(project, review.findings, selected, needs === 'schemas and rows' ? files : undefined, options)) {
        return { ...review, stopped: `${command} did not run: mend the findings first.` };
    }
    const addresses = (0,_database_address_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveAddresses */ .B)(new Set(selected.map((table) => table.connection)), named.length === 0 || named.length < options.tables.length, options);
    return (0,_database_sessions_js__WEBPACK_IMPORTED_MODULE_2__/* .withSessions */ .s)(addresses, command, options, async (byConnection) => {
        const sessions = (0,_database_sessions_js__WEBPACK_IMPORTED_MODULE_2__/* .distinct */ .d)(byConnection);
        const isIn = (session, table) => table !== undefined && byConnection.get(table.connection) === session;
        const scopeOf = (session) => ({
            tables: selected.filter((table) => isIn(session, table)),
            isHere: (name) => isIn(session, declared.get(name)),
            isDropped: (name) => !declared.has(name) && (options.tables.length === 0 || options.tables.includes(name)),
        });
        // A table whose file is gone can still be named, to drop it or to roll it back.
        const isRemembered = (name) => sessions.some(({ history }) => history.entries.some(({ table }) => table === name));
        (0,_project_load_js__WEBPACK_IMPORTED_MODULE_4__/* .selectTables */ .e)(project, options.tables.filter((name) => !isRemembered(name)));
        if (needs !== 'nothing' && command !== 'status')
            refuseDuringRollback(sessions);
        const prepared = [];
        for (const session of sessions)
            prepared.push(await prepare(session, { files, sessions, connections: byConnection, scopeOf }));
        const obstacles = prepared.flatMap((work) => work.obstacles);
        if (obstacles.length > 0)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(`${command} is refused, because the database as it is does not allow it.`, obstacles);
        const stopped = requireConsent(command, sessions, options);
        for (const [index, session] of sessions.entries()) {
            await (0,_database_reshape_js__WEBPACK_IMPORTED_MODULE_1__/* .keepingDependents */ .kz)(session, prepared[index].apply);
            const isFinished = ({ state, table }) => state === 'running' && (options.tables.length === 0 || !declared.has(table) || named.includes(table));
            if (needs !== 'nothing')
                await session.history.setState(session.history.entries.filter(isFinished), 'done');
        }
        const findings = needs === 'nothing' ? [] : review.findings;
        return {
            kind: 'database',
            command,
            dryRun: options.dryRun,
            findings,
            databases: sessions.map(({ report }) => report),
            stopped,
        };
    });
}
/** Settings can turn an error down, but they cannot make a table or file readable that is not. */
function isBlocked(project, findings, selected, files, { failOn }) {
    const blocking = findings.filter((finding) => !isSeedFinding(finding) && (finding.severity === 'error' || failOn === 'warning'));
    if (blocking.length > 0)
        return true;
    const unclear = project.unreadable[0] ??
        selected.find((table) => table.isPartial || (files && table.leafState === undefined && !files.get(table.name)?.isComplete))?.name;
    if (unclear === undefined)
        return false;
    const turnedDown = Object.keys(project.settings.rules ?? {}).filter((id) => _rules_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES */ .y0[id].severity === 'error');
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotRun */ .zm(`${unclear} cannot be read in full, so no database is changed. To see why, turn these rules back on: ${turnedDown.join(', ') || 'those that comments ignore'}.`);
}
function refuseDuringRollback(sessions) {
    const session = sessions.find(({ history }) => history.standing.some(({ state }) => state === 'undoing'));
    if (session)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(`A rollback in ${session.options.label} was interrupted. Run rollback again to finish it.`);
}
/** Refuses what loses data, unless it is allowed. A dry run goes on, and returns what the real run would say. */
function requireConsent(command, sessions, { allowDestructive, dryRun }) {
    const losses = sessions.flatMap(({ report }) => report.actions.filter((action) => action.losesData));
    if (allowDestructive || losses.length === 0)
        return undefined;
    const summary = `${command} would lose data, so it needs --allow-destructive. The data is then backed up first, and rollback restores it.`;
    if (dryRun)
        return summary;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(summary, losses.map(({ table, description }) => `${table}: ${description}`));
}


/***/ }),

/***/ 379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  drop: () => (/* binding */ drop),
  migrate: () => (/* binding */ migrate),
  prune: () => (/* binding */ prune),
  reset: () => (/* binding */ database_reset),
  rollback: () => (/* binding */ rollback),
  seed: () => (/* binding */ seed),
  status: () => (/* binding */ database_status)
});

// EXTERNAL MODULE: ./build/database/backups.js
var backups = __webpack_require__(98454);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/database/history/claims.js
var history_claims = __webpack_require__(51745);
// EXTERNAL MODULE: ./build/database/plan/describe.js
var describe = __webpack_require__(53760);
// EXTERNAL MODULE: ./build/database/preflight/live-table.js
var live_table = __webpack_require__(98538);
// EXTERNAL MODULE: ./build/database/preflight/rows.js
var rows = __webpack_require__(71404);
// EXTERNAL MODULE: ./build/database/preflight/structure.js
var structure = __webpack_require__(17448);
// EXTERNAL MODULE: ./build/database/shape.js
var database_shape = __webpack_require__(61820);
;// CONCATENATED MODULE: ./build/database/drop.js







/** With `rebuilt`, those tables come back empty, so foreign keys to them can stay as long as no row uses them. */
async function prepareDrop(session, wanted, rebuilt = []) {
    const { dialect, tables, report } = session;
    const claims = (0,history_claims/* claimsFrom */.e)(session.history.standing);
    const names = [...new Set(wanted)].filter((name) => tables.has(name));
    const drop = {
        names,
        targets: new Map(names.map((name) => [name, { shape: null, claims: null }])),
        relink: new Map(),
        obstacles: [],
    };
    for (const shape of [...tables.values()].filter(({ name }) => !names.includes(name))) {
        const lifted = shape.foreignKeys.filter(({ parent }) => names.includes(parent) && rebuilt.includes(parent));
        if (lifted.length === 0)
            continue;
        const own = claims.get(shape.name) ?? null;
        drop.targets.set(shape.name, {
            shape: { ...shape, foreignKeys: shape.foreignKeys.filter((key) => !lifted.includes(key)) },
            claims: own,
        });
        drop.relink.set(shape.name, { shape, claims: own });
        for (const key of lifted)
            drop.obstacles.push(...(await rowsUsing(session, shape, key)));
    }
    // A view on a table that comes straight back does not break.
    const lasting = new Map([...drop.targets].map(([name, { shape }]) => [
        name,
        shape ?? (rebuilt.includes(name) ? (tables.get(name) ?? null) : null),
    ]));
    drop.obstacles.push(...(0,structure/* structuralObstacles */.A)(session, tables, [lasting]));
    report.actions.push(...names.flatMap((name) => (0,describe/* describeTransition */.Bb)(name, tables.get(name), null, dialect)));
    const withTriggers = names.filter((name) => tables.get(name)?.triggers.length);
    if (withTriggers.length > 0)
        report.notes.push(`The triggers on ${(0,words/* list */.p_)(withTriggers)} go with the table. rollback brings them back.`);
    return drop;
}
async function rowsUsing({ reader }, shape, key) {
    const table = new live_table/* LiveTable */.VU(reader, shape);
    const columns = (0,database_shape/* columnsIn */.Jb)(shape, key.columns);
    const sample = await table.sample(columns.map((column) => `${table.value(column)} IS NOT NULL`).join(' AND '), columns);
    return (0,rows/* describeOrphans */.vC)(shape.name, key, sample, `Reset ${shape.name} with it.`);
}

// EXTERNAL MODULE: ./build/database/history/entry.js
var history_entry = __webpack_require__(39762);
// EXTERNAL MODULE: ./build/model/groups.js
var groups = __webpack_require__(89821);
;// CONCATENATED MODULE: ./build/database/history/summary.js

/** The history by batch, newest first. */
function summarise(entries, live) {
    return [
        ...(0,groups/* groupBy */.$)(entries.filter(({ step }) => step.kind !== 'shared'), (entry) => entry.batch),
    ]
        .reverse()
        .map(([batch, members]) => {
        const has = (...states) => members.some(({ state }) => states.includes(state));
        return {
            batch,
            command: members.at(-1)?.command ?? '',
            state: has('running', 'undoing') ? 'interrupted' : has('done') ? 'applied' : 'rolled back',
            tables: [...new Set(members.map((entry) => entry.table))],
            backups: members.flatMap((entry) => entry.backups.map(({ table }) => table)).filter((table) => live.has(table)),
        };
    });
}

// EXTERNAL MODULE: ./build/database/leaf-history.js
var leaf_history = __webpack_require__(19352);
// EXTERNAL MODULE: ./build/database/migration.js + 1 modules
var database_migration = __webpack_require__(97161);
// EXTERNAL MODULE: ./build/database/load/sync.js
var sync = __webpack_require__(21415);
// EXTERNAL MODULE: ./build/database/alteration.js
var alteration = __webpack_require__(51440);
// EXTERNAL MODULE: ./build/database/rename.js
var rename = __webpack_require__(85683);
;// CONCATENATED MODULE: ./build/database/rollback/revert.js




/**
 * The table as it is now, with one step taken back. What others have done to it since stays. Taking the step back
 * from a table that is already partly reverted gives the same shape, which is what makes a rollback safe to repeat.
 */
function revert(live, { before, after }, dialect) {
    if (!before)
        return null;
    if (!live)
        return after ? null : before;
    const made = after ?? (0,database_shape/* emptyShape */.VR)(before.name);
    function revertList(pick, identify, isSame = () => true) {
        const [old, next] = [before, made].map((shape) => new Map(pick(shape).map((item) => [identify(item), item])));
        const items = pick(live).flatMap((item) => {
            const [was, became] = [old.get(identify(item)), next.get(identify(item))];
            return was ? [became && isSame(was, became) ? item : was] : became ? [] : [item];
        });
        const present = new Set(items.map(identify));
        for (const [position, item] of [...old.values()].entries()) {
            if (!present.has(identify(item)) && !next.has(identify(item)))
                items.splice(position, 0, item);
        }
        return items;
    }
    const byName = ({ name }) => name;
    const keepsKey = (0,database_shape/* sameSet */.XV)(before.primaryKey, made.primaryKey);
    const reverted = {
        ...live,
        columns: revertList((shape) => shape.columns, byName, (a, b) => (0,alteration/* differences */.tX)(a, b, dialect).length === 0),
        primaryKey: keepsKey ? live.primaryKey : before.primaryKey,
        primaryKeyName: keepsKey ? live.primaryKeyName : before.primaryKeyName,
        indexes: revertList((shape) => shape.indexes, (index) => (dialect.hasInlineForeignKeys && index.isConstraint ? '' : index.name) + (0,database_shape/* indexSignature */.xP)(index)),
        foreignKeys: revertList((shape) => shape.foreignKeys, (key) => (0,alteration/* foreignKeyIdentity */.Q5)(key, dialect)),
        constraints: revertList((shape) => shape.constraints, byName),
        triggers: revertList((shape) => shape.triggers, byName),
        comment: before.comment === made.comment ? live.comment : before.comment,
    };
    return (0,database_shape/* withoutDangling */.Bn)(reverted, live);
}
/** The entry's step, with its foreign keys following the renames that came later and are not being undone. */
function stepAsOfNow({ id, step }, standing) {
    const later = (0,history_entry/* ofKind */.CZ)(standing, 'rename').filter((entry) => entry.id > id && entry.state !== 'undoing');
    const follow = (shape) => shape &&
        later.reduce((current, entry) => [...(0,rename/* applyRenames */.Kn)(new Map([[current.name, current]]), [entry.step]).values()][0], shape);
    return { ...step, before: follow(step.before), after: follow(step.after) };
}

// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/values/widening.js
var widening = __webpack_require__(21945);
// EXTERNAL MODULE: ./build/database/plan/loosen.js
var loosen = __webpack_require__(51009);
// EXTERNAL MODULE: ./build/database/preflight/obstacles.js
var obstacles = __webpack_require__(19791);
// EXTERNAL MODULE: ./build/database/reshape.js
var reshape = __webpack_require__(24719);
// EXTERNAL MODULE: ./build/database/sql.js
var sql = __webpack_require__(35369);
;// CONCATENATED MODULE: ./build/database/rollback/restore.js



/** The statements that put a backup's rows or values back. They change only rows, so they can share a transaction. */
function restoreSql(table, backup, step, dialect) {
    const { quote } = dialect;
    const present = (names) => names.filter((name) => (0,database_shape/* columnIn */.YZ)(table, name));
    if (backup.holds === 'rows')
        return [(0,sync/* copyRows */.D9)(dialect, table.name, backup.table, present(backup.columns)), ...dialect.advanceCounter(table)];
    const [dropped, converted] = [present(backup.dropped), present(backup.converted)];
    if (dropped.length + converted.length === 0)
        return [];
    /** A value in the terms of the type that it was converted to, in which `007` and `7` are the same. */
    const meaning = (row, name) => converted.includes(name)
        ? dialect.types.asIfStored(`${row}.${quote(name)}`, (0,database_shape/* columnIn */.YZ)(step.after, name))
        : `${row}.${quote(name)}`;
    // A converted value gets its old spelling back only if nobody has changed it since.
    const restored = (row, name) => {
        const [old, current] = [`b.${quote(name)}`, `${row}.${quote(name)}`];
        return dropped.includes(name)
            ? old
            : `CASE WHEN ${meaning(row, name)} = ${meaning('b', name)} THEN ${old} ELSE ${current} END`;
    };
    const own = quote(table.name);
    const assignments = [...dropped, ...converted].map((name) => [name, restored(own, name)]);
    if (backup.key.length > 0 && !backup.key.some((name) => converted.includes(name))) {
        return [dialect.updateFrom(table, `${quote(backup.table)} b`, assignments, (0,sql/* joinOn */.Si)(dialect, own, 'b', backup.key))];
    }
    // With no plain key, rows are paired by what they hold: the nth of some content with the nth of the same.
    const matched = backup.key.length > 0 ? backup.key : present(backup.columns).filter((name) => !dropped.includes(name));
    const asStored = (name) => converted.includes(name)
        ? meaning('r', name)
        : dialect.types.asIfStored(`r.${quote(name)}`, (0,database_shape/* columnIn */.YZ)(table, name));
    const content = matched.length > 0 ? dialect.fingerprint(matched.map(asStored)) : "''";
    const numbered = (source, extra = '') => `(SELECT r.*, ${extra}${content} AS _content, row_number() OVER (PARTITION BY ${content}) AS _nth FROM ${quote(source)} r)`;
    const pairing = 'c._content = b._content AND c._nth = b._nth';
    const rowId = dialect.rowId(table);
    if (rowId) {
        const pairs = `(SELECT c._row, b.* FROM ${numbered(table.name, `r.${rowId} AS _row, `)} c JOIN ${numbered(backup.table)} b ON ${pairing}) b`;
        return [dialect.updateFrom(table, pairs, assignments, `${own}.${rowId} = b._row`)];
    }
    // Nothing tells equal rows apart here, so the table's rows are written anew.
    const merged = `${database_shape/* OWN_PREFIX */.yc}_merged_${backup.table.split('_').slice(-2).join('_')}`;
    const columns = (0,database_shape/* writableColumns */.qC)(table);
    const values = columns.map((name) => {
        const value = [...dropped, ...converted].includes(name)
            ? `CASE WHEN b._nth IS NULL THEN c.${quote(name)} ELSE ${restored('c', name)} END`
            : `c.${quote(name)}`;
        return `${value} AS ${quote(name)}`;
    });
    return [
        `CREATE TEMPORARY TABLE ${quote(merged)} AS SELECT ${values.join(', ')} FROM ${numbered(table.name)} c LEFT JOIN ${numbered(backup.table)} b ON ${pairing}`,
        ...(dialect.foreignKeyChecks?.off ?? []),
        `DELETE FROM ${own}`,
        (0,sync/* copyRows */.D9)(dialect, table.name, merged, columns),
        ...(dialect.foreignKeyChecks?.on ?? []),
    ];
}
/** Numbers the rows that came after a counting column was dropped. */
function numberNewRows(table, column, dialect) {
    const [own, name, rowId] = [dialect.quote(table.name), dialect.quote(column), dialect.rowId(table)];
    const highest = `(SELECT coalesce(max(${name}), 0) FROM ${own})`;
    if (!rowId)
        return [`SET @number = ${highest}`, `UPDATE ${own} SET ${name} = (@number := @number + 1) WHERE ${name} IS NULL`];
    const numbers = `(SELECT ${rowId} AS _row, ${highest} + row_number() OVER () AS _number FROM ${own} WHERE ${name} IS NULL) b`;
    return [dialect.updateFrom(table, numbers, [[column, 'b._number']], `${own}.${rowId} = b._row`)];
}
/** Putting values back is no edit, and should not stamp or log rows. MySQL has no safe way to keep triggers out. */
function withoutTriggers({ name, triggers }, statements, { dropTrigger }) {
    return dropTrigger
        ? [...triggers.map((trigger) => dropTrigger(name, trigger.name)), ...statements, ...triggers.map(({ sql }) => sql)]
        : statements;
}

;// CONCATENATED MODULE: ./build/database/rollback/undo-reshape.js















/** Where undoing the entries leads, and the shapes in which the backups are put back on the way. */
function planUndo(session, entries) {
    const { dialect, tables: live } = session;
    const targets = new Map(entries.map((entry) => [
        entry.table,
        revert(live.get(entry.table), stepAsOfNow(entry, session.history.standing), dialect),
    ]));
    const slack = new Map();
    for (const entry of entries) {
        const target = targets.get(entry.table);
        // Also when the values are back already, or never were: rows written since have none for a column that returns.
        const lacks = entry.step.after && entry.step.before?.columns.some(({ name }) => !(0,database_shape/* columnIn */.YZ)(entry.step.after, name));
        if (!target || ((0,history_entry/* toRestore */.uz)(entry).length === 0 && !lacks))
            continue;
        const interim = (0,database_shape/* columnsIn */.Jb)(target, (0,history_entry/* toRestore */.uz)(entry).flatMap(({ converted }) => converted)).flatMap((column) => roomyText(column, session) ?? []);
        slack.set(entry.table, { ...loosen/* NO_SLACK */.v, interim });
    }
    return {
        targets,
        loose: (0,loosen/* loosen */.R)({ live, targets, slack, defersLinks: true, mayLift: () => false }, dialect)[0],
    };
}
/** `1.5` comes back from a decimal as `1.5000`, which its old column may be too short for until it is restored. */
function roomyText(column, { dialect: { types } }) {
    const type = types.typeOf(column);
    const isTight = type &&
        ['char', 'string', 'enum', 'set'].includes(type.kind) &&
        (type.kind === 'char' || !(0,widening/* holdsAllOf */.H)(type, (0,column_type/* varchar */.yf)()));
    return isTight
        ? { ...column, allowed: undefined, checkName: undefined, ...types.store((0,column_type/* varchar */.yf)(), false) }
        : undefined;
}
/** Why the rows, as they are now, do not allow these shapes. */
async function obstaclesTo(session, shapes) {
    const targets = new Map([...shapes].map(([name, shape]) => [name, { shape, claims: null }]));
    const { reasons } = await (0,obstacles/* rowObstacles */.b)(session, { renames: [], live: session.tables, claims: new Map(), targets });
    return [...(0,structure/* structuralObstacles */.A)(session, session.tables, [shapes]), ...reasons];
}
const ROWS_DO_NOT_FIT = 'The database as it is now does not fit the older schema.';
async function goTo(session, entries, shapes) {
    const reasons = session.writer ? await obstaclesTo(session, shapes) : [];
    if (reasons.length > 0)
        throw new errors/* Refusal */.P_(ROWS_DO_NOT_FIT, reasons);
    await (0,reshape/* reshape */.tQ)(session, entries.map((entry) => ({ entry, to: shapes.get(entry.table) ?? null })));
}
async function undoReshape(session, entries) {
    const { dialect, history, report } = session;
    const { targets, loose } = planUndo(session, entries);
    for (const [table, target] of targets)
        report.actions.push(...(0,describe/* describeTransition */.Bb)(table, session.tables.get(table), target, dialect));
    for (const entry of entries)
        await keepSuccessors(session, entry);
    await goTo(session, entries, loose);
    await session.atomically(async () => {
        for (const entry of entries.filter(({ table }) => session.tables.has(table))) {
            const backups = (0,history_entry/* toRestore */.uz)(entry);
            for (const backup of backups) {
                const table = session.shapeOf(entry.table);
                await session.run(...withoutTriggers(table, restoreSql(table, backup, entry.step, dialect), dialect));
                report.actions.push({ table: entry.table, description: `restore ${backup.holds} from ${backup.table}` });
            }
            await history.setBackupState(entry, backups, 'restored');
        }
    });
    for (const { table, step } of entries) {
        const target = targets.get(table);
        if (target && step.after)
            targets.set(table, await allowForNewRows(session, target, step.after));
    }
    await goTo(session, entries, targets);
}
/** Someone may have added a dropped column again by hand. Its values are about to be overwritten. */
async function keepSuccessors(session, entry) {
    const table = session.tables.get(entry.table);
    const dropped = (0,history_entry/* toRestore */.uz)(entry)
        .flatMap((backup) => backup.dropped)
        .filter((name) => (0,database_shape/* columnIn */.YZ)(table, name));
    if (!table || dropped.length === 0)
        return;
    const backup = await (0,backups/* createBackup */.dB)(session, entry, table, {
        holds: 'values',
        dropped,
        columns: (0,database_shape/* writableColumns */.qC)(table),
    });
    await session.run((0,sync/* copyRows */.D9)(session.dialect, backup.table, table.name, backup.columns));
    await (0,backups/* discardEmptyBackups */.bb)(session, [entry]);
}
/** Rows written since a required column was dropped have no value for it. They are kept, and the column gives way. */
async function allowForNewRows(session, target, after) {
    const { dialect, writer } = session;
    const relaxed = [];
    for (const { name, autoIncrement } of target.columns.filter((column) => !column.nullable && !(0,database_shape/* columnIn */.YZ)(after, column.name))) {
        const empty = Number((await writer?.query(`SELECT count(*) FROM ${dialect.quote(target.name)} WHERE ${dialect.quote(name)} IS NULL`))?.[0]?.[0] ?? 0);
        if (empty === 0)
            continue;
        if (autoIncrement)
            await session.run(...numberNewRows(session.shapeOf(target.name), name, dialect));
        else {
            relaxed.push(name);
            session.report.notes.push(`${target.name}.${name} is left nullable: the backup has no value for ${(0,words/* count */.U9)(empty, 'row')}. Fill them in, and migrate makes it required.`);
        }
    }
    const columns = target.columns.map((column) => relaxed.includes(column.name) ? { ...column, nullable: true } : column);
    return {
        ...target,
        columns,
        primaryKey: target.primaryKey.some((name) => relaxed.includes(name)) ? [] : target.primaryKey,
    };
}

;// CONCATENATED MODULE: ./build/database/rollback/obstacles.js







/**
 * Asks whether the rows fit the shapes from before the newest batch. Each stage asks again as it comes, but on
 * MySQL a refusal is better had before the first statement. Columns that get values back cannot be judged yet.
 */
async function rollbackObstacles(session, entries) {
    const newest = entries.filter(({ batch }) => batch === entries.at(-1)?.batch);
    const shapes = new Map();
    const staying = session.history.standing.filter((entry) => !entries.includes(entry));
    for (const entry of (0,history_entry/* ofKind */.CZ)(newest, 'reshape').reverse()) {
        const [table, step] = [entry.table, stepAsOfNow(entry, staying)];
        shapes.set(table, revert(shapes.has(table) ? (shapes.get(table) ?? undefined) : session.tables.get(table), step, session.dialect));
    }
    const reasons = await backupObstacles(session, newest, shapes);
    for (const [name, shape] of shapes) {
        const [live, own] = [session.tables.get(name), newest.filter(({ table }) => table === name)];
        const isRefilled = own.some(({ step }) => step.kind === 'rows' || (step.kind === 'reshape' && !step.after));
        if (!shape)
            continue;
        if (!live || isRefilled) {
            shapes.delete(name);
            continue;
        }
        const converted = own.flatMap(history_entry/* toRestore */.uz).flatMap((backup) => backup.converted);
        const isKnown = ({ columns }) => columns.every((column) => (0,database_shape/* columnIn */.YZ)(live, column) && !converted.includes(column));
        const columns = shape.columns.flatMap((column) => isKnown({ columns: [column.name] }) ? [column] : ((0,database_shape/* columnIn */.YZ)(live, column.name) ?? []));
        const primaryKey = isKnown({ columns: shape.primaryKey }) ? shape.primaryKey : [];
        shapes.set(name, {
            ...shape,
            columns,
            primaryKey,
            indexes: shape.indexes.filter(isKnown),
            foreignKeys: live.foreignKeys.filter((key) => shape.foreignKeys.includes(key)),
        });
    }
    return [...reasons, ...(await obstaclesTo(session, shapes))];
}
/** Whether what comes out of the backups has a place to go, and parents to point at. */
async function backupObstacles(session, entries, shapes) {
    const { reader, tables } = session;
    const isInFlux = (table) => entries.some((entry) => entry.table === table && (entry.step.kind !== 'reshape' || (0,history_entry/* toRestore */.uz)(entry).length > 0));
    const reasons = [];
    for (const entry of (0,history_entry/* ofKind */.CZ)(entries, 'reshape')) {
        const target = shapes.get(entry.table);
        for (const backup of target ? (0,history_entry/* toRestore */.uz)(entry) : []) {
            const [saved, live] = [tables.get(backup.table), tables.get(entry.table)];
            if (!target || !saved)
                continue;
            const isRebuilt = entries.some(({ id, table }) => table === entry.table && id > entry.id);
            if (backup.holds === 'rows' &&
                live &&
                !isRebuilt &&
                (await new live_table/* LiveTable */.VU(reader, live).sample('1 = 1')).count > 0) {
                reasons.push(`${entry.table} has been made again since it was dropped, and has rows. Rename or empty it first.`);
            }
            const restored = backup.holds === 'rows' ? backup.columns : backup.dropped;
            for (const key of target.foreignKeys.filter(({ columns, parent }) => columns.every((name) => restored.includes(name)) && !isInFlux(parent))) {
                const parent = tables.get(key.parent);
                if (!parent || (0,database_shape/* columnsIn */.Jb)(parent, key.parentColumns).length < key.columns.length)
                    continue;
                // Values of rows that have been deleted since do not come back.
                const source = backup.key.length > 0 && backup.converted.length === 0 && backup.key.every((name) => (0,database_shape/* columnIn */.YZ)(live, name))
                    ? stillThere(session, backup.table, entry.table, backup.key)
                    : undefined;
                const table = new live_table/* LiveTable */.VU(reader, { ...saved, primaryKey: backup.key }, undefined, source);
                if (backup.holds === 'rows' || source)
                    reasons.push(...(await (0,rows/* orphans */.mA)(table, target, key, new live_table/* LiveTable */.VU(reader, parent), parent)));
            }
        }
    }
    return reasons;
}
function stillThere({ dialect }, backup, table, key) {
    return `(SELECT * FROM ${dialect.quote(backup)} WHERE NOT ${(0,sync/* isAbsentFrom */.An)(dialect, backup, table, key)})`;
}

// EXTERNAL MODULE: ./build/database/load/apply.js
var apply = __webpack_require__(89986);
;// CONCATENATED MODULE: ./build/database/rollback/undo-rows.js









/** Puts back the rows that loads removed or overwrote, and removes those that they added. */
async function undoRows(session, all) {
    // Without its backup, undoing a load would only remove rows. Such a load is left as it is.
    const isPruned = ({ backups }) => backups.some(({ state, byRollback }) => state === 'pruned' && !byRollback);
    const entries = all.filter((entry) => entry.progress === 'applied' && session.tables.has(entry.table) && !isPruned(entry));
    const syncs = [];
    for (const entry of entries) {
        syncs.push(await prepare(session, entry));
        session.report.actions.push({ table: entry.table, description: 'put the rows back as they were' });
    }
    await session.atomically(async () => {
        await (0,sync/* runSyncs */.QS)(session, syncs);
        for (const entry of entries)
            await session.history.setBackupState(entry, (0,history_entry/* toRestore */.uz)(entry), 'restored');
        await session.history.setProgress(all, 'reverted');
    });
    await (0,backups/* discardEmptyBackups */.bb)(session, entries);
}
async function prepare(session, entry) {
    const { dialect } = session;
    const { key, columns } = entry.step;
    const table = session.shapeOf(entry.table);
    const writable = (0,database_shape/* writableColumns */.qC)(table);
    const present = (names) => names.filter((name) => writable.includes(name));
    const [old, added] = ['rows', 'added'].map((holds) => (0,history_entry/* toRestore */.uz)(entry).find((backup) => backup.holds === holds));
    if (key.length === 0) {
        return (0,apply/* replaceAll */.y)(session, entry, table, () => session.run(...(old ? [(0,sync/* copyRows */.D9)(dialect, table.name, old.table, present(old.columns))] : [])));
    }
    const isIn = ({ table: backup }) => `(${(0,sql/* nameList */.OD)(dialect, key)}) IN (SELECT ${(0,sql/* nameList */.OD)(dialect, key)} FROM ${dialect.quote(backup)})`;
    const undone = [old, added].flatMap((backup) => (backup ? [isIn(backup)] : []));
    if (old)
        await refuseClashes(session, table, old.table, undone);
    const current = await (0,backups/* createBackup */.dB)(session, entry, table, { holds: 'rows', columns: writable });
    return {
        table,
        backUp: [
            ...dialect.lockRows(table.name),
            ...undone.map((rows) => (0,sync/* copyRows */.D9)(dialect, current.table, table.name, writable, rows)),
        ],
        write: () => session.run(...(old ? (0,sync/* upsert */.el)(dialect, table, old.table, key, present(columns), present(old.columns)) : [])),
        remove: added && { where: isIn(added) },
    };
}
/** A row that comes back must not repeat a unique value of one that was written since. `undone` picks the rows that give way. */
async function refuseClashes({ writer, dialect }, table, backup, undone) {
    for (const { columns } of writer ? table.indexes.filter((index) => index.unique && !index.definition) : []) {
        const names = (0,sql/* nameList */.OD)(dialect, columns);
        const condition = `(${names}) IN (SELECT ${names} FROM ${dialect.quote(backup)}) AND NOT (${undone.join(' OR ')})`;
        const sample = await new live_table/* LiveTable */.VU(writer, table).sample(condition, (0,database_shape/* columnsIn */.Jb)(table, columns));
        if (sample.count === 0)
            continue;
        const problem = 'a value that a restored row needs';
        throw new errors/* Refusal */.P_(ROWS_DO_NOT_FIT, [
            `${table.name}.${columns.join(', ')}: ${(0,live_table/* describeSample */.gS)(sample, `has ${problem}`, `have ${problem}`)}. Change them first.`,
        ]);
    }
}

;// CONCATENATED MODULE: ./build/database/rollback/rollback.js










/** The entries of the named tables, or of all, following each table back through its renames. */
function entriesOf(entries, tables) {
    const names = new Set(tables);
    const isWanted = ({ table, step }) => {
        if (step.kind === 'rename' && (names.has(step.from) || names.has(step.to)))
            names.add(step.from).add(step.to);
        return step.kind !== 'shared' && (tables.length === 0 || names.has(table));
    };
    return entries.toReversed().filter(isWanted).reverse();
}
/** The backups that undoing the entries needs and that are gone. */
function lostBackups(session, entries) {
    return entries.flatMap(({ table, backups }) => backups
        .filter(({ state, byRollback, table: name }) => !byRollback && (state === 'pruned' || (state === 'kept' && !session.tables.has(name))))
        .map((backup) => `${table}: the backup ${backup.table} ${backup.state === 'pruned' ? 'was pruned' : 'is missing'}, so its values cannot come back.`));
}
/** Undoes the entries, newest stage first. Being stopped anywhere and run again gives the same result. */
async function undo(session, entries) {
    const { history, report } = session;
    const isResuming = entries.some(({ state }) => state === 'undoing');
    await history.setState(entries, 'undoing');
    for (const entry of entries)
        await history.setBackupState(entry, (0,history_entry/* toRestore */.uz)(entry).filter(({ table }) => !session.tables.has(table)), 'pruned');
    const isReverted = ({ progress }) => progress === 'reverted';
    for (const stage of [...(0,groups/* groupBy */.$)(entries, (entry) => entry.stage).values()].reverse()) {
        if (stage.every(isReverted))
            continue;
        const shapes = session.tables;
        try {
            await undoStage(session, stage);
        }
        catch (error) {
            // A refusal is no interruption, and must not keep migrate waiting, unless a column still waits for its values.
            const isHalfRestored = (0,history_entry/* ofKind */.CZ)(stage, 'reshape').some((entry) => (0,history_entry/* toRestore */.uz)(entry).length > 0) &&
                (isResuming || session.tables !== shapes);
            if (error instanceof errors/* Refusal */.P_ && !isHalfRestored) {
                await history.setState(entries.filter(isReverted), 'undone');
                await history.setState(entries.filter((entry) => !isReverted(entry)), 'done');
            }
            throw error;
        }
    }
    await history.setState(entries, 'undone');
    const batches = [...(0,groups/* groupBy */.$)(entries, (entry) => entry.batch)].map(([batch, [first]]) => `${first?.command} of ${batch}`);
    if (batches.length > 0)
        report.notes.push(`${session.writer ? 'Undone' : 'To be undone'}: ${(0,words/* list */.p_)(batches)}.`);
}
async function undoStage(session, stage) {
    const [leaf, rows, reshaped] = [(0,history_entry/* ofKind */.CZ)(stage, 'leaf'), (0,history_entry/* ofKind */.CZ)(stage, 'rows'), (0,history_entry/* ofKind */.CZ)(stage, 'reshape')];
    if (rows.length > 0)
        return undoRows(session, rows);
    if (reshaped.length > 0)
        await undoReshape(session, reshaped);
    await undoRenames(session, (0,history_entry/* ofKind */.CZ)(stage, 'rename').map(({ step }) => (0,rename/* reversed */.TY)(step)));
    await session.atomically(async () => {
        for (const entry of leaf)
            await (0,leaf_history/* undoLeafStep */.tC)(session, entry);
        await session.history.setProgress(stage, 'reverted');
    });
}
async function undoRenames(session, renames) {
    const remaining = renames.flatMap(({ from, to, columns }) => {
        const table = session.tables.get(from) ?? session.tables.get(to);
        const change = {
            from: table?.name ?? '',
            to,
            columns: columns.filter(([old, name]) => (0,database_shape/* columnIn */.YZ)(table, old) && !(0,database_shape/* columnIn */.YZ)(table, name)),
        };
        return table && (0,rename/* describeRename */.iP)(change).length > 0 ? [change] : [];
    });
    session.report.actions.push(...remaining.flatMap((change) => (0,rename/* describeRename */.iP)(change).map((description) => ({ table: change.to, description }))));
    await (0,reshape/* rename */.$w)(session, remaining);
}

// EXTERNAL MODULE: ./build/commands/database-job.js
var database_job = __webpack_require__(25403);
;// CONCATENATED MODULE: ./build/commands/database.js














// Each command first prepares its work in every database, which changes nothing, and only then applies it.
async function migrate(options) {
    const result = await (0,database_job/* onDatabases */.cY)('migrate', options, 'schemas and rows', async (session, job) => {
        const migration = await (0,database_migration/* prepareMigration */.wh)(session, job.scopeOf(session), job.files);
        return { obstacles: migration.obstacles, apply: () => (0,database_migration/* applyMigration */.rj)(session, migration) };
    });
    return thenSeed(result, options);
}
function database_status(options) {
    return (0,database_job/* onDatabases */.cY)('status', { ...options, dryRun: true, allowDestructive: true }, 'schemas and rows', async (session, job) => {
        const { obstacles } = await (0,database_migration/* prepareMigration */.wh)(session, job.scopeOf(session), job.files);
        const { report, history } = session;
        report.history = summarise(history.entries, session.tables);
        report.notes.push(...obstacles.map((obstacle) => `migrate would refuse: ${obstacle}`));
        const interrupted = history.standing.find(({ state }) => state === 'undoing');
        if (interrupted)
            report.actions.push({ table: interrupted.table, description: 'finish the interrupted rollback' });
        return { obstacles: [], apply: async () => { } };
    });
}
/** The declared tables of the command and, if it names none, those that were declared once. */
function tablesToDrop(session, job) {
    const scope = job.scopeOf(session);
    const currentName = ({ name, renamedFrom }) => renamedFrom && !session.tables.has(name) ? renamedFrom.name : name;
    return [
        ...scope.tables.map(currentName),
        ...[...(0,history_claims/* claimsFrom */.e)(session.history.standing).keys()].filter(scope.isDropped),
    ];
}
function drop(options) {
    return (0,database_job/* onDatabases */.cY)('drop', options, 'schemas', async (session, job) => {
        const { names, targets, obstacles } = await prepareDrop(session, tablesToDrop(session, job));
        const apply = async () => {
            await (0,database_migration/* applyStage */.LW)(session, targets);
            await (0,leaf_history/* syncLeafHistory */.Yq)(session, [], names);
        };
        return { obstacles, apply };
    });
}
async function database_reset(options) {
    const result = await (0,database_job/* onDatabases */.cY)('reset', options, 'schemas and rows', async (session, job) => {
        const scope = job.scopeOf(session);
        const { names, targets, relink, obstacles } = await prepareDrop(session, tablesToDrop(session, job), scope.tables.map(({ name }) => name));
        const remaining = (0,database_shape/* withChanges */.AW)(session.tables, [...targets].map(([name, { shape }]) => [name, shape]));
        const migration = await (0,database_migration/* prepareMigration */.wh)(session, scope, job.files, remaining);
        const apply = async () => {
            await (0,database_migration/* applyStage */.LW)(session, targets);
            await (0,leaf_history/* syncLeafHistory */.Yq)(session, [], names);
            await (0,database_migration/* applyMigration */.rj)(session, migration);
            await (0,database_migration/* applyStage */.LW)(session, relink);
        };
        return { obstacles: [...obstacles, ...migration.obstacles], apply };
    });
    return thenSeed(result, options);
}
function rollback(options) {
    return (0,database_job/* onDatabases */.cY)('rollback', options, 'nothing', async (session, job) => {
        const { history, report } = session;
        // Running an interrupted rollback again finishes it, and undoes no more than that.
        const isUndoing = ({ state }) => state === 'undoing';
        if (job.sessions.some((other) => other.history.standing.some(isUndoing))) {
            return { obstacles: [], apply: () => undo(session, history.standing.filter(isUndoing)) };
        }
        const everywhere = job.sessions.flatMap((other) => entriesOf(other.history.standing, options.tables));
        const batches = [...new Set(everywhere.map(({ batch }) => batch))].sort().slice(-options.steps);
        if (batches.length < options.steps)
            report.notes.push(`The history has ${batches.length === 0 ? 'nothing' : `only ${(0,words/* count */.U9)(batches.length, 'step')}`} to undo.`);
        const shared = options.tables.length > 0
            ? []
            : (0,history_entry/* ofKind */.CZ)(history.standing, 'shared').filter(({ batch }) => batch >= (batches[0] ?? ''));
        const absent = shared
            .flatMap(({ step }) => step.connections)
            .find((name) => !job.connections.has(name ?? undefined));
        if (absent !== undefined) {
            throw new errors/* CannotRun */.zm(`The batch also changed the database of ${absent === null ? 'the default connection' : absent}. Give its URL with --connection or --database, or name the tables to roll back.`);
        }
        const entries = entriesOf(history.standing, options.tables).filter(({ batch }) => batches.includes(batch));
        const lost = lostBackups(session, entries);
        if (lost.length > 0 && !options.allowDestructive)
            throw new errors/* Refusal */.P_('Only the shape can be restored. Pass --allow-destructive to do that.', lost);
        report.notes.push(...lost);
        const obstacles = await rollbackObstacles(session, entries);
        if (obstacles.length > 0)
            throw new errors/* Refusal */.P_(ROWS_DO_NOT_FIT, obstacles);
        return { obstacles: [], apply: () => undo(session, [...entries, ...shared]) };
    });
}
function prune(options) {
    return (0,database_job/* onDatabases */.cY)('prune', options, 'nothing', async (session) => ({
        obstacles: [],
        apply: () => (0,backups/* pruneBackups */.Aw)(session, entriesOf(session.history.entries, options.tables), options.olderThan),
    }));
}
async function seed(options) {
    return (await Promise.all(/* import() */[__webpack_require__.e(722), __webpack_require__.e(379)]).then(__webpack_require__.bind(__webpack_require__, 72379))).seed(options);
}
/** Seeds are a run of their own, so that their faults stop only them. */
async function thenSeed(migrated, options) {
    if (!options.seed || migrated.kind !== 'database' || migrated.stopped)
        return migrated;
    return (await Promise.all(/* import() */[__webpack_require__.e(722), __webpack_require__.e(379)]).then(__webpack_require__.bind(__webpack_require__, 72379))).seedAfter(migrated, options);
}


/***/ }),

/***/ 28795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aK: () => (/* binding */ readRows),
/* harmony export */   hO: () => (/* binding */ rowsAt),
/* harmony export */   yZ: () => (/* binding */ KEEP_TEXT)
/* harmony export */ });
/* harmony import */ var _values_reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83062);
/* harmony import */ var _csv_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81506);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24679);



/** For comparing files that may have faults: such a cell is its own text. */
const KEEP_TEXT = (_fault, _line, cell = '') => cell;
/** The rows of a file as `check` read them. */
function readRows(file, onFault) {
    return rowsOf(file, (0,_csv_file_js__WEBPACK_IMPORTED_MODULE_0__/* .bodyOf */ .EN)(file.csv), onFault);
}
/** The few rows that start on these lines, in the order of the file. */
function rowsAt(file, lines) {
    const records = [...(0,_csv_file_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsAt */ .KA)(file.csv, lines)];
    const isNumberedByUs = ({ cells }) => file.fields.some((field, index) => field?.column.autoIncrement && field.read(cells[index] ?? '') === null);
    if (!records.some(isNumberedByUs))
        return [...rowsOf(file, records, KEEP_TEXT)];
    // Such a number depends on all the rows above it.
    const rows = [];
    for (const row of readRows(file, KEEP_TEXT))
        if (lines.includes(row.line))
            rows.push(row);
    return rows;
}
function* rowsOf(file, records, onFault) {
    const { table, fields } = file;
    const sources = table.columns.map((column) => {
        const index = fields.findIndex((field) => field?.column === column);
        return { column, index, read: fields[index]?.read };
    });
    let nextNumber = file.nextNumber;
    for (const { cells, line, broken } of records) {
        // A short row gets this far only if its rule is turned down, and then ends in NULLs.
        if (broken || (cells.length > fields.length && !(0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(cells.slice(fields.length)))) {
            onFault(broken ?? { message: 'the row has more cells than the header' }, line);
        }
        const values = new Array(sources.length);
        for (let position = 0; position < sources.length; position++) {
            const { column, index, read } = sources[position];
            const value = read ? read(cells[index] ?? '') : null;
            if (value === null)
                values[position] = column.autoIncrement ? String(nextNumber++) : null;
            else
                values[position] = (0,_values_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .isFault */ .Z)(value) ? onFault(value, line, cells[index]) : value;
        }
        yield { line, values };
    }
}


/***/ }),

/***/ 25037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ resolveAddresses)
/* harmony export */ });
/* unused harmony export parseAddress */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38182);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



const DRIVERS = new Map([
    ['postgres', 'postgres'],
    ['postgresql', 'postgres'],
    ['pgsql', 'postgres'],
    ['mysql', 'mysql'],
    ['mariadb', 'mysql'],
]);
/** `source` names where the URL came from. No message repeats the URL: if it cannot be parsed, it cannot be masked. */
function parseAddress(text, source) {
    const path = /^sqlite3?:(?:\/\/)?(.+)$/s.exec(text)?.[1];
    if (path)
        return { driver: 'sqlite', target: path, label: `sqlite:${path}` };
    const driver = DRIVERS.get(/^(\w+):\/\//.exec(text)?.[1]?.toLowerCase() ?? '');
    if (!driver)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`${source} has to start with sqlite:, postgres:// or mysql://.`);
    // libpq allows a user with no host, which the URL standard does not.
    const written = text.replace(/^\w+/, driver).replace(/^([^/]*\/\/[^/]*@)\//, '$1localhost/');
    const url = URL.canParse(written) ? new URL(written) : undefined;
    if (!url ||
        `${url.pathname}${url.hash}`.includes('@') ||
        /^[^=]*@/.test(url.search) ||
        /%(?![\da-f]{2})/i.test(url.password)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`${source} is not a valid URL. In a password, write # as %23, / as %2F, ? as %3F and % as %25.`);
    }
    return {
        driver,
        target: url.href,
        label: `${driver}://${url.username ? `${url.username}@` : ''}${url.host}${url.pathname}`,
    };
}
/** Leaf's `DB_*` variables, or with a prefix those of a named connection, such as `ANALYTICS_DB_HOST`. */
function fromLeafVariables({ env, root }, prefix) {
    const get = (name) => env[`${prefix}DB_${name}`] ?? '';
    if (!get('DATABASE') && !(prefix === '' && get('CONNECTION') === 'sqlite'))
        return undefined;
    const driver = get('CONNECTION') || env.DB_CONNECTION || 'mysql';
    if (driver === 'sqlite')
        return parseAddress(`sqlite:${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, get('DATABASE') || 'storage/app/db/database.sqlite')}`, '');
    if (!DRIVERS.has(driver))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`${prefix}DB_CONNECTION has to be sqlite, pgsql, mysql or mariadb.`);
    const login = [get('USERNAME'), get('PASSWORD')].map(encodeURIComponent).join(':');
    const host = (get('HOST') || '127.0.0.1').replace(/^[\da-f]*:.*:.*$/i, '[$&]') + (get('PORT') && `:${get('PORT')}`);
    const query = get('SOCKET') && `?socket=${encodeURIComponent(get('SOCKET'))}`;
    return parseAddress(`${driver}://${login}@${host}/${encodeURIComponent(get('DATABASE'))}${query}`, `The URL made from ${prefix}DB_*`);
}
function prefixOf(connection) {
    return `${connection.toUpperCase().replace(/[^A-Z\d]/g, '_')}_`;
}
function defaultAddress(options) {
    if (options.database)
        return parseAddress(options.database, 'The database URL');
    return options.env.DATABASE_URL
        ? parseAddress(options.env.DATABASE_URL, 'DATABASE_URL')
        : fromLeafVariables(options, '');
}
function namedAddress(name, options) {
    const variable = `${prefixOf(name)}DATABASE_URL`;
    const url = options.env[variable];
    if (url)
        return parseAddress(url, variable);
    // In Leaf, DB_* describe the connection that DB_CONNECTION names. That is no fallback: it is this connection.
    const isLeafDefault = name === options.env.DB_CONNECTION && !options.database && !options.env.DATABASE_URL;
    return fromLeafVariables(options, prefixOf(name)) ?? (isLeafDefault ? fromLeafVariables(options, '') : undefined);
}
/**
 * The address of each connection; the default one has the name `undefined`. Those in `needed` must have one. With
 * `includesGiven`, the others that the options name are added, since a table may have to be dropped there.
 */
function resolveAddresses(needed, includesGiven, options) {
    const given = new Map(options.connections.map((pair) => {
        const [, name, url] = /^([^=:]+)=(.*)$/s.exec(pair) ?? [];
        if (name === undefined || url === undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm('A connection has to be given as NAME=URL.');
        return [name.trim(), url.trim()];
    }));
    const addresses = new Map();
    for (const name of new Set([...needed, ...(includesGiven ? [undefined, ...given.keys()] : [])])) {
        const url = name === undefined ? undefined : given.get(name);
        const address = name === undefined
            ? defaultAddress(options)
            : url
                ? parseAddress(url, `The URL of ${name}`)
                : namedAddress(name, options);
        if (address)
            addresses.set(name, address);
    }
    const missing = [...needed].filter((name) => !addresses.has(name));
    if (missing.includes(undefined) || addresses.size + missing.length === 0) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm("No database is given. Pass --database URL, or set DATABASE_URL or Leaf's DB_* variables.");
    }
    const names = missing;
    if (names[0] === undefined)
        return addresses;
    const remedy = `Pass --connection ${names[0]}=URL, or set ${prefixOf(names[0])}DATABASE_URL${names.length > 1 ? ', and likewise for the others' : ''}.`;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`Nothing was changed: no URL is given for the connection${names.length > 1 ? 's' : ''} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(names)}. ${remedy}`);
}


/***/ }),

/***/ 77302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ distinct),
  s: () => (/* binding */ withSessions)
});

// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/database/connect.js


const DRIVERS = {
    sqlite: () => __webpack_require__.e(/* import() */ 337).then(__webpack_require__.bind(__webpack_require__, 21337)),
    postgres: () => Promise.all(/* import() */[__webpack_require__.e(717), __webpack_require__.e(469)]).then(__webpack_require__.bind(__webpack_require__, 21469)),
    mysql: () => Promise.all(/* import() */[__webpack_require__.e(909), __webpack_require__.e(998)]).then(__webpack_require__.bind(__webpack_require__, 8998)),
};
/** What a server that is still starting answers. A wrong password is not among them, so it fails at once. */
const STARTING = [
    'ECONNREFUSED',
    'ECONNRESET',
    'EPIPE',
    'ETIMEDOUT',
    'EAI_AGAIN',
    '57P03',
    'PROTOCOL_CONNECTION_LOST',
    'ER_SERVER_SHUTDOWN',
];
const POLL_MS = 250;
const MIGRATOR_WAIT_MINUTES = 15;
async function connect(address, creates, { lockTimeout, connectTimeout, progress }) {
    const driver = await DRIVERS[address.driver]();
    const deadline = Date.now() + connectTimeout * 1000;
    for (let attempt = 1;; attempt++) {
        try {
            return await driver.connect(address.target, { lockTimeout, creates });
        }
        catch (error) {
            if (error instanceof errors/* CannotRun */.zm)
                throw error;
            const isStarting = STARTING.includes((0,errors/* codeOf */.$N)(error) ?? '') || /Connection terminated|timeout expired/.test((0,errors/* messageOf */.bD)(error));
            if (!isStarting || Date.now() >= deadline)
                throw new errors/* CannotRun */.zm(`Cannot connect to ${address.label}: ${(0,errors/* messageOf */.bD)(error)}`);
            if (attempt === 1)
                progress(`Waiting up to ${connectTimeout} s for ${address.label} to accept connections.`);
            await (0,promises_.setTimeout)(POLL_MS);
        }
    }
}
/** Waits for any other migrator to finish. */
async function lock(database, label, { progress }) {
    const deadline = Date.now() + MIGRATOR_WAIT_MINUTES * 60_000;
    for (let attempt = 1; !(await database.tryLock()); attempt++) {
        if (Date.now() >= deadline)
            throw new errors/* CannotRun */.zm(`Another migrator has held ${label} for ${MIGRATOR_WAIT_MINUTES} minutes. Nothing was changed.`);
        if (attempt === 2)
            progress(`Waiting for another migrator to finish with ${label}.`);
        await (0,promises_.setTimeout)(POLL_MS);
    }
}

// EXTERNAL MODULE: ./build/database/session.js + 2 modules
var database_session = __webpack_require__(48089);
;// CONCATENATED MODULE: ./build/database/sessions.js



function distinct(sessions) {
    return [...new Set(sessions.values())];
}
/**
 * Connects to and locks every database, runs the work, and only then commits. So a refusal or failure anywhere
 * leaves every PostgreSQL and SQLite database as it was.
 */
async function withSessions(addresses, command, options, work) {
    const { dryRun, progress } = options;
    const opened = new Map();
    const sessions = new Map();
    try {
        for (const [name, address] of addresses) {
            const database = await connect(address, !dryRun && (command === 'migrate' || command === 'reset'), options);
            const twin = opened.get(database.identity);
            if (twin)
                await database.close();
            opened.set(database.identity, { database, label: address.label, ...twin, names: [...(twin?.names ?? []), name] });
        }
        // In one order, so that two migrators cannot each hold what the other waits for.
        for (const [, { database, label }] of [...opened].sort(([a], [b]) => (a < b ? -1 : 1))) {
            if (!dryRun)
                await lock(database, label, options);
        }
        for (const { database, label, names } of opened.values()) {
            if (database.dialect.hasTransactionalDdl)
                await (dryRun ? database.run('BEGIN') : database.begin());
            const session = await database_session/* Session */.N.open(database, { label, command, dryRun, progress });
            for (const name of names)
                sessions.set(name, session);
        }
        chooseBatch(distinct(sessions));
        const result = await work(sessions);
        await noteSharedBatch(sessions);
        for (const { writer, dialect } of distinct(sessions))
            if (dialect.hasTransactionalDdl)
                await writer?.run('COMMIT');
        return result;
    }
    catch (error) {
        throw explain(error, [...opened.values()].map(({ database }) => database), distinct(sessions), options);
    }
    finally {
        // Closing rolls back what is not committed, and frees the lock.
        await Promise.allSettled([...opened.values()].map(({ database }) => database.close()));
    }
}
/** One batch for all databases, later than any before it whatever the clock says. An interrupted one is carried on. */
function chooseBatch(sessions) {
    const latest = sessions
        .flatMap(({ history }) => history.entries)
        .reduce((time, { batch }) => Math.max(time, Date.parse(batch)), 0);
    const unfinished = sessions
        .flatMap(({ history }) => history.standing.slice(-1))
        .find(({ state }) => state === 'running');
    for (const session of sessions)
        session.batch = unfinished?.batch ?? new Date(Math.max(Date.now(), latest + 1)).toISOString();
}
/** Tells each database which others the batch has changed, so that no rollback goes past it without them. */
async function noteSharedBatch(sessions) {
    const hasBatch = ({ history, batch }) => history.standing.some((entry) => entry.batch === batch && entry.step.kind !== 'shared');
    for (const session of distinct(sessions)) {
        const connections = [...sessions].flatMap(([name, other]) => other !== session && hasBatch(other) ? [name ?? null] : []);
        if (connections.length > 0)
            await session.history.setState(await session.start([['', { kind: 'shared', connections }]]), 'done');
    }
}
function explain(error, databases, sessions, { lockTimeout, dryRun }) {
    const isHalfDone = ({ dialect, report }) => !dryRun &&
        !dialect.hasTransactionalDdl &&
        report.statements.some((sql) => /^(CREATE|ALTER|DROP|RENAME) (?!TEMPORARY|TABLE ._schemagate|INDEX ._schemagate)/.test(sql));
    const halfDone = sessions.filter(isHalfDone).map(({ options }) => options.label);
    const state = halfDone.length > 0
        ? `In ${halfDone.join(', ')}, changes to tables commit one by one, so some may have been made. Run the command again to finish, or rollback to undo them.`
        : 'Nothing was changed.';
    if (error instanceof errors/* Refusal */.P_)
        return new errors/* Refusal */.P_(`${error.summary} ${state}`, error.reasons);
    if (databases.some((database) => database.isLockTimeout(error))) {
        return new errors/* CannotRun */.zm(`A table stayed locked for ${lockTimeout} s, so the run gave way. Try again when the application is quieter, or raise --lock-timeout.\n${state}`);
    }
    return sessions.length > 0 && !dryRun ? new errors/* CannotRun */.zm(`${(0,errors/* messageOf */.bD)(error)}\n${state}`, { cause: error }) : error;
}


/***/ }),

/***/ 95303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ pairByName),
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/** Pairs the items of two lists by each identity in turn, so an earlier identity wins over a later one. */
function pairUp(before, after, ...identities) {
    const [removed, added] = [new Set(before), new Set(after)];
    const partners = new Map();
    for (const identify of identities) {
        const waiting = new Map([...removed].reverse().map((item) => [identify(item, 'before'), item]));
        for (const item of added) {
            const identity = identify(item, 'after');
            const partner = identity === undefined ? undefined : waiting.get(identity);
            if (partner === undefined || !removed.delete(partner))
                continue;
            added.delete(item);
            partners.set(item, partner);
        }
    }
    const kept = after.flatMap((item) => (partners.has(item) ? [[partners.get(item), item]] : []));
    return { removed: [...removed], added: [...added], kept };
}
/** Pairs by name, and then by `renamedFrom`. A rename that has already happened is therefore no rename. */
function pairByName(before, after) {
    return pairUp(before, after, (item) => item.name, (item, side) => (side === 'before' ? item.name : item.renamedFrom?.name));
}


/***/ }),

/***/ 98118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ RowIndex)
/* harmony export */ });
/* harmony import */ var _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79214);

const ADDED = { kind: 'added' };
/**
 * The old rows of a table, as a key and a digest each, to match new rows against. It serves both the pull request
 * (base against head) and the migration (database against file).
 */
class RowIndex {
    counts = { added: 0, changed: 0, removed: 0 };
    keys = new _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__/* .KeySet */ .w();
    digests = [];
    lines = [];
    /** How many old rows of each entry no new row has matched yet. */
    unmatched = [];
    addOld(values, layout, line) {
        const digest = digestOf(values, layout.compared);
        const key = keyOf(values, layout, digest);
        const next = this.lines.length;
        let entry = this.keys.addText(key, next);
        // A file with faults can repeat a key. Such a row is known by its content too.
        if (entry !== next && this.digests[entry] !== digest)
            entry = this.keys.addText(key + _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SEPARATOR */ .s + digest, next);
        if (entry === next) {
            this.digests.push(digest);
            this.lines.push(line);
        }
        this.unmatched[entry] = (this.unmatched[entry] ?? 0) + 1;
        this.counts.removed++;
    }
    matchNew(values, layout) {
        const digest = digestOf(values, layout.compared);
        const key = keyOf(values, layout, digest);
        let entry = this.keys.findText(key);
        if (entry >= 0 && this.digests[entry] !== digest) {
            const twin = this.keys.findText(key + _data_key_set_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SEPARATOR */ .s + digest);
            if (this.unmatched[twin])
                entry = twin;
        }
        if (entry < 0 || !this.unmatched[entry]) {
            this.counts.added++;
            return ADDED;
        }
        this.unmatched[entry]--;
        this.counts.removed--;
        const isSame = this.digests[entry] === digest;
        if (!isSame)
            this.counts.changed++;
        return { kind: isSame ? 'same' : 'changed', line: this.lines[entry] };
    }
    /** The lines of the first old rows that nothing has matched. */
    removedLines(most) {
        const lines = [];
        for (let entry = 0; entry < this.lines.length && lines.length < most; entry++) {
            if (this.unmatched[entry])
                lines.push(this.lines[entry]);
        }
        return lines;
    }
}
function keyOf(values, { key }, digest) {
    if (key.length === 0)
        return String(digest);
    return key.length === 1 ? (values[key[0]] ?? '') : key.map((index) => values[index]).join(_data_key_set_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SEPARATOR */ .s);
}
/** 53 bits from two multiplicative hashes: two different rows look alike once in 10^15 times. */
function digestOf(values, indexes) {
    let high = 0x811c9dc5 | 0;
    let low = 0x1b873593;
    for (const index of indexes) {
        const value = values[index] ?? null;
        const length = value?.length ?? 0;
        // One step past the text marks its end, and tells NULL from the empty string.
        for (let at = 0; at <= length; at++) {
            const code = at < length ? value.charCodeAt(at) : 0x10000 + Number(value === null);
            high = Math.imul(high ^ code, 0x9e3779b1);
            high ^= high >>> 15;
            low = Math.imul(low ^ code, 0x5f356495);
            low ^= low >>> 13;
        }
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
}


/***/ }),

/***/ 21945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ holdsAllOf),
/* harmony export */   y: () => (/* binding */ areRelated)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _texts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30802);


/** Whether every value of `from` is also a value of `to`, with the same meaning. */
function holdsAllOf(to, from) {
    if ((0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(to) === (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(from))
        return true;
    if ((0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumeric */ .kf)(to) && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumeric */ .kf)(from) && to.unsigned && !from.unsigned)
        return false;
    switch (to.kind) {
        case 'integer':
            return from.kind === 'integer' && (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integerRange */ .As)(to).max >= (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integerRange */ .As)(from).max;
        case 'decimal':
            if (from.kind === 'integer')
                return to.precision - to.scale >= String((0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integerRange */ .As)(from).max).length;
            return (from.kind === 'decimal' && to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale);
        case 'float':
        case 'double':
            if (from.kind === 'integer')
                return !to.digits && from.bytes <= 4;
            if (from.kind !== 'float' && from.kind !== 'double')
                return false;
            if (!to.digits)
                return !to.single || from.single;
            return (from.digits !== undefined &&
                holdsAllOf({ kind: 'decimal', unsigned: false, ...to.digits }, { kind: 'decimal', unsigned: false, ...from.digits }));
        case 'char':
            return from.kind === 'char' && to.length >= from.length;
        case 'string':
            return to.length >= mostCharacters(from);
        case 'text':
            if (from.kind === 'text')
                return _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT_BYTES */ .GJ[to.size] >= _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT_BYTES */ .GJ[from.size];
            if (from.kind === 'untyped')
                return to.size === 'long';
            return Number.isFinite(mostCharacters(from)) && _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT_BYTES */ .GJ[to.size] >= 4 * mostCharacters(from);
        case 'untyped':
            return from.kind === 'text' || Number.isFinite(mostCharacters(from));
        case 'enum':
        case 'set':
            return from.kind === to.kind && from.values.every((value) => to.values.includes(value));
        case 'datetime':
        case 'timestamp':
        case 'time': {
            const isSameFamily = from.kind === to.kind || (from.kind === 'timestamp' && to.kind === 'datetime');
            return isSameFamily && 'zoned' in from && to.precision >= from.precision && to.zoned === from.zoned;
        }
        default:
            return false;
    }
}
/** The longest text that a textual type holds. Infinite for the others. */
function mostCharacters(type) {
    if (type.kind === 'char' || type.kind === 'string')
        return type.length;
    if (type.kind === 'enum')
        return type.values.reduce((most, value) => Math.max(most, (0,_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .codePoints */ .BH)(value)), 0);
    if (type.kind === 'set')
        return (0,_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .codePoints */ .BH)(type.values.join());
    return type.kind === 'text' && type.size === 'tiny' ? 255 : Number.POSITIVE_INFINITY;
}
const FAMILIES = [
    ['integer', 'decimal', 'float', 'double', 'year'],
    ['char', 'string', 'text', 'enum', 'set', 'untyped'],
    ['datetime', 'timestamp'],
    ['json', 'jsonb'],
];
/** Whether code that reads one type gets the same sort of value from the other. */
function areRelated(a, b) {
    return a.kind === b.kind || FAMILIES.some((family) => family.includes(a.kind) && family.includes(b.kind));
}


/***/ })

};
;