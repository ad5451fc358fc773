"use strict";
exports.id = 389;
exports.ids = [389];
exports.modules = {

/***/ 39389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diff: () => (/* binding */ diff),
  diffAgainst: () => (/* binding */ diffAgainst)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/data/check-data.js + 9 modules
var check_data = __webpack_require__(64754);
// EXTERNAL MODULE: ./build/model/change.js
var change = __webpack_require__(64857);
// EXTERNAL MODULE: ./build/model/groups.js
var groups = __webpack_require__(89821);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/values/widening.js
var widening = __webpack_require__(21945);
;// CONCATENATED MODULE: ./build/diff/assessment.js

function assessed(risk, summary, reason) {
    return { risk, summary, reason };
}
/** A change of one value, as `type string(60) → string(40)`. */
function shifted(risk, aspect, from, to, reason) {
    return { risk, summary: `${aspect} ${from} → ${to}`, reason, from, to };
}
function describeComment(comment) {
    return comment ? (0,words/* quote */.hD)(comment) : 'none';
}

;// CONCATENATED MODULE: ./build/diff/assess-column.js





function describeDefault({ default: value }) {
    return value ? (value.kind === 'now' ? 'the current time' : (0,words/* quote */.hD)(value.value)) : 'none';
}
function describeColumn(column) {
    const traits = [
        (0,column_type/* describeType */.MF)(column.type),
        column.nullable ? 'nullable' : 'required',
        column.default && `default ${describeDefault(column)}`,
        column.impliedBy && `from ${column.impliedBy}`,
    ];
    return traits.filter(Boolean).join(', ');
}
function assessNewColumn(column, table) {
    const summary = `add column (${describeColumn(column)})`;
    if ((0,model_table/* needsValue */.p3)(column)) {
        const reason = table.dataFile
            ? 'Every row of the CSV file needs a value for it.'
            : 'Fails if the table has rows: they have no value for it.';
        return assessed('risky', summary, reason);
    }
    const fill = table.dataFile
        ? 'their values from the CSV file'
        : column.autoIncrement
            ? 'numbers'
            : column.default
                ? 'the default'
                : 'NULL';
    return assessed('safe', summary, `Existing rows get ${fill}.`);
}
function assessColumnEdit(kind, before, column) {
    const toggled = (aspect, isOn) => [
        aspect,
        isOn ? 'off' : 'on',
        isOn ? 'on' : 'off',
    ];
    switch (kind) {
        case 'rename-column':
            return shifted('breaking', 'rename column', before.name, column.name, 'The values stay, but code that uses the old name fails.');
        case 'change-type':
            return assessType(before, column);
        case 'change-nullable':
            return column.nullable
                ? { ...assessed('safe', 'make nullable', 'Every existing row still fits.'), from: 'required', to: 'nullable' }
                : { ...assessed('risky', 'make required', 'Fails if a row holds NULL.'), from: 'nullable', to: 'required' };
        case 'change-default': {
            const values = ['default', describeDefault(before), describeDefault(column)];
            return (0,model_table/* needsValue */.p3)(column)
                ? shifted('breaking', ...values, 'Inserts that leave the column out will fail.')
                : shifted('safe', ...values, 'Existing rows keep their values.');
        }
        case 'change-auto-increment':
            return column.autoIncrement
                ? shifted('safe', ...toggled('auto-increment', true), 'Numbers continue after the highest one in use.')
                : shifted('breaking', ...toggled('auto-increment', false), 'Inserts now have to give a value.');
        case 'change-on-update':
            return shifted('safe', ...toggled('set on update', column.touchedOnUpdate), 'Existing rows keep their values.');
        case 'change-collation': {
            const describe = ({ charset, collation }) => [charset, collation].filter(Boolean).join(' ') || 'default';
            return shifted('risky', 'collation', describe(before), describe(column), 'Text can sort differently, become equal or not fit.');
        }
        case 'change-comment':
            return shifted('safe', 'comment', describeComment(before.comment), describeComment(column.comment), 'Only documentation changes.');
    }
}
function assessType({ type: old }, { type }) {
    const values = ['type', (0,column_type/* describeType */.MF)(old), (0,column_type/* describeType */.MF)(type)];
    if ('values' in old && 'values' in type && old.kind === type.kind) {
        const removed = old.values.filter((value) => !type.values.includes(value));
        const added = type.values.filter((value) => !old.values.includes(value));
        const parts = [added.length > 0 && `add ${(0,words/* list */.p_)(added)}`, removed.length > 0 && `remove ${(0,words/* list */.p_)(removed)}`];
        const assessment = removed.length > 0
            ? shifted('risky', ...values, `Fails if a row holds ${(0,words/* list */.p_)(removed, 'or', 4)}.`)
            : shifted('safe', ...values, 'Every existing value is still allowed.');
        return { ...assessment, summary: `${type.kind} values: ${parts.filter(Boolean).join('; ')}` };
    }
    if ((0,widening/* holdsAllOf */.H)(type, old))
        return shifted('safe', ...values, 'The new type holds every value of the old one.');
    return (0,widening/* areRelated */.y)(old, type)
        ? shifted('risky', ...values, 'Fails if an existing value does not fit.')
        : shifted('breaking', ...values, 'Readers get another kind of value, and existing values may not convert.');
}

;// CONCATENATED MODULE: ./build/diff/assess.js




/** Says what an edit is, how risky, and why. `isNew` tells the columns that the same change adds. */
function assess(edit, isNew) {
    const { table, kind } = edit;
    const place = { table: table.name, kind, side: kind.startsWith('drop-') ? 'base' : 'head' };
    if ('column' in edit) {
        const { column } = edit;
        const assessment = 'before' in edit
            ? assessColumnEdit(edit.kind, edit.before, column)
            : edit.kind === 'add-column'
                ? assessNewColumn(column, table)
                : assessed('destructive', `drop column (${describeColumn(column)})`, 'Its values are deleted.');
        return { ...place, column: column.name, at: column.at, ...assessment };
    }
    // A new column that starts out NULL everywhere cannot break a constraint.
    const startsEmpty = (name) => isNew(name) && !table.dataFile && (0,model_table/* columnOf */.uV)(table, name)?.nullable === true && !(0,model_table/* columnOf */.uV)(table, name)?.default;
    if ('index' in edit) {
        const { columns, at } = edit.index;
        return { ...place, column: columns.length === 1 ? columns[0] : undefined, at, ...assessIndex(edit, startsEmpty) };
    }
    if ('relation' in edit) {
        return { ...place, column: edit.relation.column, at: edit.relation.at, ...assessRelation(edit, startsEmpty) };
    }
    if ('before' in edit) {
        const at = (kind === 'change-seeds' ? table.seeds?.at : kind === 'rename-table' ? table.renamedFrom?.at : undefined) ??
            table.at;
        return { ...place, at, ...assessTableEdit(edit.kind, edit.before, table) };
    }
    const assessment = kind === 'add-table'
        ? assessed('safe', `add table with ${(0,words/* list */.p_)((0,model_table/* columnNames */.lo)(table))}`, 'Nothing depends on it yet.')
        : assessed('destructive', 'drop table', 'The table and all its rows are deleted.');
    return { ...place, at: table.at, ...assessment };
}
function assessTableEdit(kind, before, table) {
    switch (kind) {
        case 'rename-table':
            return shifted('breaking', 'rename table', before.name, table.name, 'The rows stay, but code that uses the old name fails.');
        case 'change-connection': {
            const reason = 'The table starts empty there. Its rows stay behind in the old database.';
            return shifted('breaking', 'connection', before.connection ?? 'default', table.connection ?? 'default', reason);
        }
        case 'change-table-comment':
            return shifted('safe', 'comment', describeComment(before.comment), describeComment(table.comment), 'Only documentation changes.');
        case 'change-primary-key': {
            const [from, to] = [before, table].map(({ primaryKey }) => primaryKey.join(', ') || 'none');
            return before.primaryKey.length === 0
                ? shifted('risky', 'primary key', from, to, 'Fails if rows repeat it or leave it NULL.')
                : shifted('breaking', 'primary key', from, to, 'Code and relations that find rows by the old key can break.');
        }
        case 'change-seeds': {
            const describe = ({ seeds }) => seeds
                ? (0,words/* count */.U9)(seeds.repeat * Math.max(seeds.rows.length, 1), 'row') + (seeds.truncate ? ' after truncating' : '')
                : 'none';
            const reason = 'Seeds run only on request.';
            const [from, to] = [describe(before), describe(table)];
            return from === to ? assessed('safe', 'change seed values', reason) : shifted('safe', 'seeds', from, to, reason);
        }
    }
}
function assessIndex(edit, startsEmpty) {
    const { name, columns, unique } = edit.index;
    const what = `${unique ? 'unique key' : 'index'} on ${columns.join(', ')}`;
    if (edit.kind === 'rename-index')
        return shifted('safe', 'rename index', edit.before.name, name, 'It covers the same columns.');
    if (edit.kind === 'drop-index') {
        return assessed('safe', `drop ${what}`, unique ? 'Values may repeat from now on.' : 'Queries that used it may slow down.');
    }
    if (!unique)
        return assessed('safe', `add ${what}`, 'No row can fail it. Writes may wait while it is built.');
    return columns.some(startsEmpty)
        ? assessed('safe', `add ${what}`, 'The column is new, so no value repeats.')
        : assessed('risky', `add ${what}`, 'Fails if existing rows repeat a value.');
}
function describeRules({ oneToOne, constraint }) {
    const actions = [
        ['delete', constraint?.onDelete],
        ['update', constraint?.onUpdate],
    ].filter(([, action]) => action && action !== 'no action');
    const parts = [
        constraint ? 'enforced' : 'not enforced',
        ...actions.map(([event, action]) => `on ${event} ${action}`),
    ];
    return [...parts, ...(oneToOne ? ['one to one'] : [])].join(', ');
}
function assessRelation(edit, startsEmpty) {
    const { column, parent, constraint } = edit.relation;
    const what = `relation to ${parent.table}.${parent.column}`;
    const orphans = `Fails if a row points at no row of ${parent.table}.`;
    if (edit.kind === 'drop-relation')
        return assessed('safe', `drop ${what}`, 'Rows may point nowhere from now on.');
    if (edit.kind !== 'change-relation') {
        const summary = `add ${what} (${describeRules(edit.relation)})`;
        if (!constraint)
            return assessed('safe', summary, 'The database does not enforce it.');
        return startsEmpty(column)
            ? assessed('safe', summary, 'The column is new, so no row points anywhere yet.')
            : assessed('risky', summary, orphans);
    }
    const old = edit.before.constraint;
    const shift = (risk, reason) => shifted(risk, `${what}:`, describeRules(edit.before), describeRules(edit.relation), reason);
    if (constraint && !old)
        return shift('risky', orphans);
    if (!constraint || (old?.onDelete === constraint.onDelete && old.onUpdate === constraint.onUpdate)) {
        return shift('safe', 'The database refuses nothing that it took before.');
    }
    return shift('breaking', `Deleting or renumbering a row of ${parent.table} now has another effect here.`);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/data/rows.js
var rows = __webpack_require__(28795);
// EXTERNAL MODULE: ./build/data/key-set.js
var key_set = __webpack_require__(79214);
// EXTERNAL MODULE: ./build/values/read.js
var values_read = __webpack_require__(42736);
// EXTERNAL MODULE: ./build/values/reading.js
var reading = __webpack_require__(83062);
;// CONCATENATED MODULE: ./build/diff/evidence.js







/** Counts the CSV rows that an edit bears on, and puts the count into words. */
class Witness {
    side;
    test;
    phrase;
    hits = 0;
    rows = 0;
    constructor(
    /** What is dropped is counted in the base; what has to fit, in the head. */
    side, test, phrase) {
        this.side = side;
        this.test = test;
        this.phrase = phrase;
    }
    see({ values }) {
        this.rows++;
        if (this.test(values))
            this.hits++;
    }
    get testimony() {
        return this.phrase(this.hits, this.rows);
    }
}
function share(singular, plural) {
    return (hits, rows) => `${hits === 0 ? 'none' : (0,words/* grouped */.zD)(hits)} of ${(0,words/* count */.U9)(rows, 'row')} ${hits > 1 ? plural : singular}`;
}
/** `base` is the table as the base has it. `parentKeys` gives the values that a new relation may point at. */
function witnessFor(edit, base, parentKeys) {
    const positionOf = (name, table = edit.table) => (0,model_table/* columnNames */.lo)(table).indexOf(name);
    switch (edit.kind) {
        case 'drop-column': {
            const position = positionOf(edit.column.name, base);
            return new Witness('base', (values) => values[position] !== null, (hits) => `drops ${(0,words/* count */.U9)(hits, 'value')}`);
        }
        case 'add-column':
        case 'change-nullable': {
            const position = positionOf(edit.column.name);
            const isRequired = edit.kind === 'add-column' ? (0,model_table/* needsValue */.p3)(edit.column) : !edit.column.nullable;
            return isRequired
                ? new Witness('head', (values) => values[position] === null, share('is empty', 'are empty'))
                : undefined;
        }
        case 'change-type':
            return (0,widening/* holdsAllOf */.H)(edit.column.type, edit.before.type)
                ? undefined
                : misfitWitness(edit.column, positionOf(edit.column.name));
        case 'add-index':
            return edit.index.unique ? repeatWitness(edit.index.columns.map((name) => positionOf(name))) : undefined;
        case 'change-primary-key':
            return edit.table.primaryKey.length > 0
                ? repeatWitness(edit.table.primaryKey.map((name) => positionOf(name)))
                : undefined;
        case 'add-relation': {
            const position = positionOf(edit.relation.column);
            const isOrphan = (values) => values[position] !== null && parentKeys?.findText(values[position]) === -1;
            return parentKeys && new Witness('head', isOrphan, share('has no parent', 'have no parent'));
        }
        default:
            return undefined;
    }
}
function misfitWitness({ type }, position) {
    const read = (0,values_read/* readerFor */.d)(type, 'postgres');
    const phrase = 'length' in type
        ? share(`is longer than ${type.length}`, `are longer than ${type.length}`)
        : 'values' in type
            ? share('holds a value that is not allowed', 'hold a value that is not allowed')
            : share(`is outside ${(0,column_type/* describeType */.MF)(type)}`, `are outside ${(0,column_type/* describeType */.MF)(type)}`);
    return new Witness('head', (values) => values[position] !== null && (0,reading/* isFault */.Z)(read(values[position])), phrase);
}
function repeatWitness(positions) {
    const seen = new key_set/* KeySet */.w();
    let row = 0;
    const repeats = (values) => {
        const parts = positions.map((position) => values[position]);
        return !parts.includes(null) && seen.addText(parts.join(key_set/* KEY_SEPARATOR */.s), ++row) !== row;
    };
    return new Witness('head', repeats, share('repeats a value', 'repeat a value'));
}
/** Shows each row to the witnesses on its way to whoever else reads it. */
function* witnessed(rows, witnesses) {
    for (const row of rows) {
        for (const witness of witnesses)
            witness.see(row);
        yield row;
    }
}

// EXTERNAL MODULE: ./build/diff/pairing.js
var pairing = __webpack_require__(95303);
// EXTERNAL MODULE: ./build/diff/row-index.js
var row_index = __webpack_require__(98118);
;// CONCATENATED MODULE: ./build/diff/rows.js





const EXAMPLES_PER_KIND = 3;
/** Compares two versions of a table's rows on the columns that both have. */
function diffRows(base, head) {
    const { table } = head.file;
    const shared = sharedColumns(base.file, head.file);
    const key = keyAmong(shared, head.file, 'head') ?? keyAmong(shared, base.file, 'base') ?? [];
    const layoutOf = (side) => ({
        key: key.map((pair) => pair[side].position),
        compared: shared.map((pair) => pair[side].position),
    });
    const [oldLayout, newLayout] = [layoutOf('base'), layoutOf('head')];
    const respell = respeller(shared);
    const index = new row_index/* RowIndex */.V();
    for (const row of base.rows)
        index.addOld(respell(row).values, oldLayout, row.line);
    const added = [];
    const changed = new Map();
    for (const row of head.rows) {
        const match = index.matchNew(row.values, newLayout);
        if (match.kind === 'added' && added.length < EXAMPLES_PER_KIND)
            added.push(row);
        if (match.kind === 'changed' && changed.size < EXAMPLES_PER_KIND)
            changed.set(match.line, row);
    }
    const example = (kind, old, row) => {
        const [shown, layout] = row ? [row, newLayout] : [old, oldLayout];
        const cells = newLayout.compared.flatMap((position, nth) => {
            const [before, after] = [old?.values[oldLayout.compared[nth]], row?.values[position]];
            const isNews = kind === 'changed' ? before !== after : !newLayout.key.includes(position);
            return isNews ? [{ column: table.columns[position].name, old: before, new: after }] : [];
        });
        return {
            kind,
            line: shown.line,
            key: layout.key.map((position) => shown.values[position]).join(', ') || undefined,
            cells,
        };
    };
    // The index keeps only digests, so the few old rows that are shown are fetched again.
    const oldLines = [...changed.keys(), ...index.removedLines(EXAMPLES_PER_KIND)].sort((a, b) => a - b);
    const oldRows = (0,rows/* rowsAt */.hO)(base.file, oldLines).map(respell);
    const examples = [
        ...oldRows.filter((old) => !changed.has(old.line)).map((old) => example('removed', old, undefined)),
        ...oldRows.filter((old) => changed.has(old.line)).map((old) => example('changed', old, changed.get(old.line))),
        ...added.map((row) => example('added', undefined, row)),
    ];
    return {
        table: table.name,
        files: { base: base.file.csv.file, head: head.file.csv.file },
        ...index.counts,
        examples,
    };
}
function sharedColumns(base, head) {
    const locate = ({ table, fields }, column) => ({
        column,
        position: table.columns.indexOf(column),
        isRead: fields.some((field) => field?.column === column),
    });
    // Numbers that a file leaves to us say nothing about its rows.
    const isNumberedByUs = ({ column, isRead }) => column.autoIncrement && !isRead;
    return (0,pairing/* pairByName */.L)(base.table.columns, head.table.columns)
        .kept.map(([old, column]) => ({ base: locate(base, old), head: locate(head, column) }))
        .filter((pair) => !isNumberedByUs(pair.base) && !isNumberedByUs(pair.head));
}
/** One side's primary key, if both files have all of it. */
function keyAmong(shared, { table }, side) {
    const key = shared.filter((pair) => pair.base.isRead && pair.head.isRead && table.primaryKey.includes(pair[side].column.name));
    return key.length > 0 && key.length === table.primaryKey.length ? key : undefined;
}
/** Spells an old row's values as their new types do, so that a change of type is not also a change of every row. */
function respeller(shared) {
    const retyped = shared
        .filter(({ base, head }) => (0,column_type/* describeType */.MF)(base.column.type) !== (0,column_type/* describeType */.MF)(head.column.type))
        .map(({ base, head }) => ({ position: base.position, normalise: (0,values_read/* normaliserFor */.q)(head.column.type) }));
    return (row) => {
        for (const { position, normalise } of retyped) {
            const value = row.values[position];
            if (value)
                row.values[position] = normalise(value);
        }
        return row;
    };
}

;// CONCATENATED MODULE: ./build/diff/compare-data.js






/** Reads each side's file at most once for both the row diff and the evidence, and not at all if neither needs it. */
async function compareData(before, table, edits, sides) {
    const headFile = sides.checked.get(table.name);
    if (!table.dataFile)
        return {};
    if (!before.dataFile)
        return { rows: wholeFile(headFile, 'added') };
    const witnesses = witnessesFor(edits, before, sides);
    const on = (side) => [...witnesses.values()].filter((witness) => witness.side === side);
    const mayDiffer = await rowsMayDiffer(before, table, sides);
    if (!mayDiffer && witnesses.size === 0)
        return {};
    const unreadable = (file) => ({
        note: `The rows of ${table.name} are not compared: ${file} cannot be read as CSV.`,
    });
    if (!headFile)
        return unreadable(table.dataFile);
    const head = sourceOf(headFile, on('head'));
    if (mayDiffer || on('base').length > 0) {
        const baseFile = await (0,check_data/* inspectFile */.X)(sides.base, before);
        if (!baseFile)
            return unreadable(`${before.dataFile} in the base`);
        const base = sourceOf(baseFile, on('base'));
        if (mayDiffer)
            return { witnesses, rows: diffRows(base, head) };
        drain(base);
    }
    if (on('head').length > 0)
        drain(head);
    return { witnesses };
}
/** The rows of a file that only one side has. */
function wholeFile(file, kind) {
    if (!file)
        return undefined;
    const files = { base: file.csv.file, head: file.csv.file };
    return { table: file.table.name, files, added: 0, removed: 0, changed: 0, examples: [], [kind]: file.rows };
}
function witnessesFor(edits, before, { checked }) {
    const witnesses = new Map();
    for (const edit of edits) {
        const parent = 'relation' in edit ? edit.relation.parent : undefined;
        const witness = witnessFor(edit, before, parent && checked.get(parent.table)?.keys.get(parent.column));
        if (witness)
            witnesses.set(edit, witness);
    }
    return witnesses;
}
/** The same bytes give other rows under other settings, or when a column takes its cells from another header. */
async function rowsMayDiffer(before, table, { base, head }) {
    const [basePath, headPath] = [before.dataFile, table.dataFile];
    const settingsOf = ({ settings }) => ({ ...settings.csv, nulls: settings.csv?.nulls ?? [] });
    return ((await base.files.locate(basePath)) !== (await head.files.locate(headPath)) ||
        !(0,external_node_util_.isDeepStrictEqual)(settingsOf(base), settingsOf(head)) ||
        (0,pairing/* pairByName */.L)(before.columns, table.columns).kept.some(([old, column]) => old.header !== column.header));
}
function sourceOf(file, witnesses) {
    return { file, rows: witnessed((0,rows/* readRows */.aK)(file, rows/* KEEP_TEXT */.yZ), witnesses) };
}
/** Lets the witnesses see every row, when no row diff reads them. */
function drain({ rows }) {
    for (const _ of rows)
        ;
}

;// CONCATENATED MODULE: ./build/diff/edits.js




/** Each aspect of a column, as text that is equal exactly when the meaning is. */
const COLUMN_ASPECTS = {
    'rename-column': (column) => column.name,
    'change-type': (column) => meaningOfType(column.type),
    'change-nullable': (column) => String(column.nullable),
    'change-default': (column) => JSON.stringify(defaultOf(column) ?? null),
    'change-auto-increment': (column) => String(column.autoIncrement),
    'change-on-update': (column) => String(column.touchedOnUpdate ?? false),
    'change-collation': (column) => [column.charset, column.collation].join(),
    'change-comment': (column) => meaningOfComment(column.comment),
};
function meaningOfType(type) {
    return (0,column_type/* describeType */.MF)('values' in type ? { ...type, values: type.values.toSorted() } : type);
}
/** Folding a long comment over lines is reformatting. */
function meaningOfComment(comment = '') {
    return comment.replace(/\s+/g, ' ').trim();
}
function defaultOf({ default: value, type }) {
    return value && (value.kind === 'now' ? { now: true } : (0,values_read/* normaliserFor */.q)(type)(value.value));
}
function meaningOfSeeds({ seeds }, rename) {
    if (!seeds)
        return '';
    const rows = seeds.rows.map((row) => JSON.stringify(row.values.map(({ column, text }) => [rename(column), text]).sort()));
    return JSON.stringify([seeds.repeat, seeds.truncate, seeds.locale?.name, rows.sort()]);
}
function diffSchemas(base, head) {
    const { removed, added, kept } = (0,pairing/* pairByName */.L)(base, head);
    const tableNames = new Map(kept.map(([before, after]) => [before.name, after.name]));
    const columnNames = new Map(kept.map(([before, after]) => [
        before.name,
        new Map((0,pairing/* pairByName */.L)(before.columns, after.columns).kept.map(([a, b]) => [a.name, b.name])),
    ]));
    const names = {
        table: (name) => tableNames.get(name) ?? name,
        column: (table, name) => columnNames.get(table)?.get(name) ?? name,
    };
    return [
        ...removed.map((table) => ({ kind: 'drop-table', table })),
        ...added.map((table) => ({ kind: 'add-table', table })),
        ...kept.flatMap(([before, after]) => [...diffTable(before, after, names)]),
    ];
}
function* diffTable(before, table, names) {
    const rename = (column) => names.column(before.name, column);
    if (before.name !== table.name)
        yield { kind: 'rename-table', table, before };
    if (before.connection !== table.connection)
        yield { kind: 'change-connection', table, before };
    if (meaningOfComment(before.comment) !== meaningOfComment(table.comment))
        yield { kind: 'change-table-comment', table, before };
    if (before.isPartial || table.isPartial)
        return;
    const { removed, added, kept } = (0,pairing/* pairByName */.L)(before.columns, table.columns);
    for (const column of removed)
        yield { kind: 'drop-column', table, column };
    for (const column of added)
        yield { kind: 'add-column', table, column };
    for (const [old, column] of kept)
        yield* diffColumn(table, old, column);
    if (before.primaryKey.map(rename).sort().join('\0') !== table.primaryKey.toSorted().join('\0')) {
        yield { kind: 'change-primary-key', table, before };
    }
    // What stood only on dropped columns goes with them, and is not worth a line of its own.
    const survives = (column) => !removed.some(({ name }) => name === column);
    yield* diffIndexes(before, table, before.indexes.filter((index) => index.columns.some(survives)), rename);
    yield* diffRelations(before, table, before.relations.filter((relation) => survives(relation.column)), names);
    if (meaningOfSeeds(before, rename) !== meaningOfSeeds(table, (name) => name))
        yield { kind: 'change-seeds', table, before };
}
/** A declared column is untyped only when its type has a finding, and then little else about it is known. */
function isUnknown(column) {
    return column.type.kind === 'untyped' && !column.impliedBy;
}
function* diffColumn(table, before, column) {
    for (const [kind, aspect] of Object.entries(COLUMN_ASPECTS)) {
        if (kind !== 'rename-column' && (isUnknown(before) || isUnknown(column)))
            return;
        // The same default can be spelt another way in another type.
        const old = kind === 'change-default' ? { ...before, type: column.type } : before;
        if (aspect(old) !== aspect(column))
            yield { kind, table, before, column };
    }
}
function* diffIndexes(before, table, old, rename) {
    const definition = (index, side) => [index.unique, ...(side === 'before' ? index.columns.map(rename) : index.columns)].join('\0');
    const { removed, added, kept } = (0,pairing/* pairUp */.O)(old, table.indexes, (index, side) => `${index.name}\0${definition(index, side)}`, definition);
    for (const index of removed)
        yield { kind: 'drop-index', table, index };
    for (const index of added)
        yield { kind: 'add-index', table, index };
    const ownName = (owner, index) => index.name === (0,model_table/* conventionalName */.kN)(owner.name, index.columns, index.unique ? 'unique' : 'index')
        ? undefined
        : index.name;
    for (const [was, index] of kept) {
        if (was.name !== index.name && ownName(before, was) !== ownName(table, index))
            yield { kind: 'rename-index', table, before: was, index };
    }
}
function* diffRelations(before, table, old, names) {
    const ends = ({ column, parent }, side) => (side === 'before'
        ? [names.column(before.name, column), names.table(parent.table), names.column(parent.table, parent.column)]
        : [column, parent.table, parent.column]).join('\0');
    const rules = ({ oneToOne, constraint }) => [oneToOne, constraint?.onDelete, constraint?.onUpdate].join();
    const { removed, added, kept } = (0,pairing/* pairUp */.O)(old, table.relations, ends);
    for (const relation of removed)
        yield { kind: 'drop-relation', table, relation };
    for (const relation of added)
        yield { kind: 'add-relation', table, relation };
    for (const [was, relation] of kept)
        if (rules(was) !== rules(relation))
            yield { kind: 'change-relation', table, before: was, relation };
}

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
;// CONCATENATED MODULE: ./build/diff/rename-hints.js




/** For each drop that looks like half of a rename, the advice to declare it. `edits` are those of one table. */
function columnRenameHint(dropped, table, edits) {
    const ignored = ignoredRename(dropped, table.columns);
    if (ignored)
        return ignored;
    const declared = (kind) => edits.flatMap((edit) => (edit.kind === kind && 'column' in edit && !edit.column.impliedBy ? [edit.column] : []));
    const related = declared('add-column').filter((column) => (0,widening/* areRelated */.y)(column.type, dropped.type));
    const near = (0,suggest/* nearest */.p)(dropped.name, (0,model_table/* columnNames */.lo)({ columns: related }));
    const alike = related.find(({ name }) => name === near || name.includes(dropped.name) || dropped.name.includes(name));
    const hasSameType = (column) => (0,column_type/* describeType */.MF)(column.type) === (0,column_type/* describeType */.MF)(dropped.type);
    const [drops, twins] = [declared('drop-column').filter(hasSameType), related.filter(hasSameType)];
    const successor = alike ?? (drops.length === twins.length ? twins[drops.indexOf(dropped)] : undefined);
    return (successor &&
        `If this is a rename, add "renamedFrom: ${dropped.name}" to the column ${successor.name}, and the values stay.`);
}
function tableRenameHint(dropped, added, all) {
    const ignored = ignoredRename(dropped, all);
    if (ignored)
        return ignored;
    const own = (table) => (0,model_table/* columnNames */.lo)({ columns: table.columns.filter((column) => column.impliedBy === undefined || table.dataFile) });
    const old = new Set(own(dropped));
    const successor = added.find((table) => {
        const shared = own(table).filter((name) => old.has(name)).length;
        return shared * 2 > Math.max(old.size, own(table).length) || (0,suggest/* nearest */.p)(dropped.name, [table.name]);
    });
    return (successor &&
        `If this is a rename, add "renamedFrom: ${dropped.name}" to the table ${successor.name}, and the rows stay.`);
}
function ignoredRename(dropped, remaining) {
    const name = remaining.find(({ renamedFrom }) => renamedFrom?.name === dropped.name)?.name;
    return (name &&
        `"renamedFrom: ${dropped.name}" has no effect while ${name} exists. Drop ${name} in one release, and rename in the next.`);
}

;// CONCATENATED MODULE: ./build/diff/compare.js










/** `includes` says whether the comparison covers the table of that name. */
async function compareProjects(sides, includes) {
    const { base, head, checked } = sides;
    const baseTables = base.tables.filter((table) => !isHiddenIn(head, table));
    const headTables = head.tables.filter((table) => !isHiddenIn(base, table));
    const { removed, added, kept } = (0,pairing/* pairByName */.L)(baseTables, headTables);
    const covered = kept.filter(([, { name }]) => includes(name));
    const partial = covered.flatMap(([before, table]) => (before.isPartial && !table.isPartial ? [table] : []));
    const notes = [
        ...base.unreadable.map((file) => `${file} cannot be read in the base, so its tables are not compared.`),
        ...head.unreadable.map((file) => `${file} cannot be read, so its tables are not compared.`),
        ...partial.map(({ name }) => `The columns of ${name} cannot be read in the base, so they are not compared.`),
    ];
    const isBlind = partial.length > 0 ||
        // The head may have deleted the broken file, and then has no table to show for it.
        base.unreadable.some((file) => includes(external_node_path_.posix.basename(file, '.yml'))) ||
        head.tables.some((table) => includes(table.name) && isHiddenIn(base, table));
    const changes = [];
    const rows = [];
    for (const table of removed.filter(({ name }) => includes(name))) {
        const file = await (0,check_data/* inspectFile */.X)(base, table);
        changes.push({
            ...assess({ kind: 'drop-table', table }, () => false),
            evidence: file && `drops ${(0,words/* count */.U9)(file.rows, 'row')}`,
            hint: tableRenameHint(table, added, head.tables),
        });
        rows.push(wholeFile(file, 'removed'));
    }
    for (const table of added.filter(({ name }) => includes(name))) {
        changes.push(assess({ kind: 'add-table', table }, () => true));
        rows.push(wholeFile(checked.get(table.name), 'added'));
    }
    const editsOf = (0,groups/* groupBy */.$)(diffSchemas(baseTables, headTables), (edit) => edit.table);
    for (const [before, table] of covered) {
        const edits = editsOf.get(table) ?? [];
        const data = await compareData(before, table, edits, sides);
        if (data.note)
            notes.push(data.note);
        rows.push(data.rows);
        const newColumns = new Set(edits.flatMap((edit) => (edit.kind === 'add-column' ? [edit.column.name] : [])));
        for (const edit of edits) {
            changes.push({
                ...assess(edit, (name) => newColumns.has(name)),
                evidence: data.witnesses?.get(edit)?.testimony,
                hint: edit.kind === 'drop-column' ? columnRenameHint(edit.column, table, edits) : undefined,
            });
        }
    }
    return {
        changes: changes.sort((a, b) => (0,change/* riskRank */.wv)(b.risk) - (0,change/* riskRank */.wv)(a.risk)),
        rows: rows.filter((table) => !!table && table.added + table.removed + table.changed > 0),
        notes,
        isBlind,
        tables: [...head.tables, ...removed],
    };
}
/** A table that may lie in a broken file of the other side is unknown there. It must not pass for dropped or added. */
function isHiddenIn(other, { name, leafState }) {
    return other.isUnreadable(name, leafState !== undefined) && !other.tables.some((table) => table.name === name);
}

// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/project/discover.js
var discover = __webpack_require__(58430);
// EXTERNAL MODULE: ./build/project/files.js
var project_files = __webpack_require__(27758);
// EXTERNAL MODULE: ./build/project/git.js
var git = __webpack_require__(79781);
// EXTERNAL MODULE: ./build/project/load.js + 7 modules
var load = __webpack_require__(42737);
// EXTERNAL MODULE: ./build/project/open.js
var project_open = __webpack_require__(49949);
// EXTERNAL MODULE: ./build/project/revision.js
var project_revision = __webpack_require__(4840);
// EXTERNAL MODULE: ./build/project/settings.js + 1 modules
var project_settings = __webpack_require__(54984);
// EXTERNAL MODULE: ./build/project/work-tree.js
var work_tree = __webpack_require__(9541);
// EXTERNAL MODULE: ./build/commands/check.js
var check = __webpack_require__(85482);
;// CONCATENATED MODULE: ./build/commands/diff.js













async function diff(options) {
    if (!options.base)
        throw new errors/* CannotRun */.zm('diff needs a revision to compare with, such as --base main.');
    return diffAgainst(new git/* Git */.T(new work_tree/* WorkTree */.W(options.root).root).revision(options.base), options);
}
async function diffAgainst(revision, options) {
    const baseFiles = new project_revision/* RevisionFiles */.j(revision, new work_tree/* WorkTree */.W(options.root));
    try {
        const head = await (0,project_open/* openProject */.U)(options, true);
        const base = await loadBase(baseFiles, head.settings);
        // Deleting the last schema file is a change to report, not a lack of work.
        if (head.tables.length > 0 || base.tables.length === 0)
            (0,discover/* requireSchemas */.a6)(await (0,discover/* discover */.k4)(head.files, head.settings), head.settings);
        const includes = selectionOf(options.tables, base, head);
        const { files, review } = await (0,check/* inspect */.N)(head, head.tables.filter(({ name }) => includes(name)));
        const comparison = { base: revision.commit, ...(await compareProjects({ base, head, checked: files }, includes)) };
        const { engine } = head.settings;
        if (!engine || !(0,change/* hasChanges */.ik)(comparison))
            return { ...review, comparison };
        const { previewSql } = await Promise.all(/* import() */[__webpack_require__.e(161), __webpack_require__.e(129)]).then(__webpack_require__.bind(__webpack_require__, 48129));
        return {
            ...review,
            comparison: { ...comparison, sql: await previewSql(engine, base, head, comparison, includes) },
        };
    }
    finally {
        baseFiles.close();
    }
}
/** A name selects its table on either side, so that neither a drop nor a rename takes it out of sight. */
function selectionOf(names, base, head) {
    if (names.length === 0)
        return () => true;
    (0,load/* selectTables */.e)(head, names.filter((name) => !base.tables.some((table) => table.name === name)));
    const pairs = (0,pairing/* pairByName */.L)(base.tables, head.tables).kept.map((pair) => pair.map(({ name }) => name));
    const selected = new Set([...names, ...pairs.filter((pair) => pair.some((name) => names.includes(name))).flat()]);
    return (table) => selected.has(table);
}
/** The base is read by its own settings. Where it has none, or broken ones, the head's say how to read its files. */
async function loadBase(files, headSettings) {
    const tolerate = (error) => {
        if (!(error instanceof errors/* CannotRun */.zm || error instanceof project_files/* OutsideRoot */.C))
            throw error;
    };
    const own = (await (0,project_settings/* loadSettings */.M)(files).catch(tolerate)) ?? {};
    // Declaring `nulls` changes what cells mean. The other settings only say what they have meant all along.
    const settings = { ...own, csv: own.csv ?? { ...headSettings.csv, nulls: [] } };
    for (const paths of [own.paths, headSettings.paths]) {
        const found = await (0,discover/* discover */.k4)(files, { paths }).catch(tolerate);
        if (found && found.assetsapi.length + found.leaf.length > 0)
            return (0,load/* loadProject */.g)(files, settings, found);
    }
    return (0,load/* loadProject */.g)(files, settings, { assetsapi: [], leaf: [], unread: [], searched: [] });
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

/***/ 79781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ LINK_MODE),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38182);



const TIMEOUT_MS = 120_000;
const LINK_MODE = '120000';
/** The git repository around a folder. */
class Git {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    /** The command's output, or nothing if it fails. */
    try(...args) {
        const { status, stdout } = this.spawn(args, 'pipe');
        return status === 0 ? stdout.trimEnd() : undefined;
    }
    commitOf(ref) {
        return this.try('rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`);
    }
    /** Read from the commit itself, because in a shallow clone `HEAD^` does not resolve. */
    parentsOf(commit) {
        const headers = this.try('cat-file', 'commit', commit)?.split('\n\n')[0] ?? '';
        return [...headers.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
    }
    get isShallow() {
        return this.try('rev-parse', '--is-shallow-repository') === 'true';
    }
    /** Fetches a commit or branch from `origin`. A full clone is never made shallow by it. */
    fetch(ref, depth = 1) {
        const limit = this.isShallow ? [`--depth=${depth}`] : [];
        const output = this.try('fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...limit, '--end-of-options', 'origin', ref);
        return output === undefined ? undefined : this.commitOf('FETCH_HEAD');
    }
    revision(ref) {
        const commit = this.commitOf(ref);
        if (!commit) {
            this.run('rev-parse', '--git-dir');
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .zm(`git has no commit named ${ref} here. Check the name; in a shallow clone, fetch it first.`);
        }
        const blobs = new Map();
        for (const entry of this.run('ls-tree', '-r', '-z', commit).split('\0')) {
            const [, mode, id, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(entry) ?? [];
            if (id && path)
                blobs.set(path, { id, isLink: mode === LINK_MODE });
        }
        // git answers this from its index, without reading the files.
        const changed = new Set(this.run('diff', '--name-only', '--relative', '--no-renames', '--no-ext-diff', '-z', commit, '--').split('\0'));
        return {
            commit,
            blobs,
            isUnchanged: (path) => !changed.has(path),
            download: async (path, destination) => this.download(path, blobs.get(path), destination),
        };
    }
    /** Through git's filters if they work, so that a file in Git LFS arrives as its data and not as a pointer. */
    download(path, { id, isLink }, destination) {
        const filtered = ['cat-file', '--filters', `--path=${this.try('rev-parse', '--show-prefix') ?? ''}${path}`, id];
        const usesLfs = !isLink && this.try('check-attr', 'filter', '--', path)?.endsWith(': lfs');
        for (const args of [...(usesLfs ? [filtered] : []), ['cat-file', 'blob', id]]) {
            const output = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(destination, 'w');
            const { status } = this.spawn(args, output);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(output);
            if (status === 0)
                return;
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .zm(`git cannot read ${path} in the base. In a partial clone, it needs credentials to fetch it.`);
    }
    run(...args) {
        const { status, stdout, stderr, error } = this.spawn(args, 'pipe');
        if (status !== 0)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .zm(`diff needs git, which says: ${error?.message ?? stderr.trim()}`);
        return stdout;
    }
    spawn(args, output) {
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, {
            cwd: this.folder,
            encoding: 'utf8',
            env: { ...process.env, GIT_TERMINAL_PROMPT: '0' },
            stdio: ['ignore', output, 'pipe'],
            maxBuffer: Number.POSITIVE_INFINITY,
            timeout: TIMEOUT_MS,
        });
    }
}


/***/ }),

/***/ 4840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ NO_REVISION),
/* harmony export */   j: () => (/* binding */ RevisionFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27758);




/** The base of a project that had no commit yet. */
const NO_REVISION = {
    commit: '',
    blobs: new Map(),
    isUnchanged: () => false,
    download: async () => { },
};
const MOST_LINKS = 16;
/** A revision's files. An unchanged file is located in the work tree; any other is fetched once, on demand. */
class RevisionFiles {
    revision;
    workTree;
    folders = new Map();
    downloads = new Map();
    scratch;
    constructor(revision, workTree) {
        this.revision = revision;
        this.workTree = workTree;
        for (const path of revision.blobs.keys()) {
            for (let child = path; child !== '.'; child = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(child)) {
                const siblings = this.folders.get(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(child));
                this.folders.set(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(child), (siblings ?? new Set()).add(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.basename(child)));
                if (siblings)
                    break;
            }
        }
    }
    async list(folder) {
        const names = this.folders.get(await this.resolve(folder));
        return names && [...names].sort();
    }
    async isFile(file) {
        return this.revision.blobs.get(await this.resolve(file))?.isLink === false;
    }
    async locate(file) {
        if (!(await this.isFile(file)))
            return undefined;
        const path = await this.resolve(file);
        const current = await this.workTree.locate(path).catch(() => undefined);
        return current && this.revision.isUnchanged(path, current) ? current : this.fetch(path);
    }
    close() {
        if (this.scratch)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.scratch, { recursive: true, force: true });
    }
    async fetch(path) {
        const known = this.downloads.get(path);
        if (known)
            return known;
        this.scratch ??= (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'schemagate-'));
        const destination = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.scratch, String(this.downloads.size));
        await this.revision.download(path, destination);
        this.downloads.set(path, destination);
        return destination;
    }
    /** Follows the commit's symbolic links within the commit. */
    async resolve(path, linksLeft = MOST_LINKS) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .h)(path))
            throw new _files_js__WEBPACK_IMPORTED_MODULE_3__/* .OutsideRoot */ .C(`${path} is outside the project`);
        const segments = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(path).split('/').filter(Boolean);
        for (let length = 1; length <= segments.length && linksLeft > 0; length++) {
            const prefix = segments.slice(0, length).join('/');
            if (!this.revision.blobs.get(prefix)?.isLink)
                continue;
            const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(await this.fetch(prefix), 'utf8');
            const from = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.isAbsolute(target) ? '/' : node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(prefix);
            return this.resolve(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(from, target, ...segments.slice(length)), linksLeft - 1);
        }
        return segments.join('/');
    }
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