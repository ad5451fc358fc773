"use strict";
exports.id = 83;
exports.ids = [83,522];
exports.modules = {

/***/ 83:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  docs: () => (/* binding */ docs),
  init: () => (/* binding */ init),
  newTable: () => (/* binding */ newTable),
  openapi: () => (/* binding */ openapi)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/data/csv-file.js + 4 modules
var csv_file = __webpack_require__(81506);
// EXTERNAL MODULE: ./node_modules/pluralize/pluralize.js
var pluralize = __webpack_require__(86112);
var pluralize_default = /*#__PURE__*/__webpack_require__.n(pluralize);
// EXTERNAL MODULE: ./build/formats/assetsapi/read.js + 4 modules
var read = __webpack_require__(16760);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/rules/engine-limits.js
var engine_limits = __webpack_require__(69114);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/values/widening.js
var widening = __webpack_require__(21945);
// EXTERNAL MODULE: ./build/rules/names.js
var names = __webpack_require__(27627);
;// CONCATENATED MODULE: ./build/infer/names.js


/** Hands out names that every database takes, no two of them alike, and as close to the wanted ones as can be. */
class Namer {
    taken;
    constructor(reserved = []) {
        this.taken = new Set(reserved);
    }
    name(wanted, fallback) {
        const tidy = wanted
            .replace(/[\p{Cc}\s\u{10000}-\u{10ffff}]+/gu, ' ')
            .trim()
            .replace(/^(?=_schemagate|sqlite_)/i, 'data_') || fallback;
        for (let attempt = 1;; attempt++) {
            const suffix = attempt > 1 ? `_${attempt}` : '';
            const name = (0,words/* truncated */.ps)(tidy, 63 - suffix.length).trimEnd() + suffix;
            // MySQL takes neither case nor accents for a difference between names.
            const folded = name
                .toLowerCase()
                .normalize('NFD')
                .replace(/[\u0300-\u036f]/g, '');
            if (this.taken.has(folded) || (0,names/* nameProblem */.rH)(name, true))
                continue;
            this.taken.add(folded);
            return name;
        }
    }
}

// EXTERNAL MODULE: ./build/data/key-set.js
var key_set = __webpack_require__(79214);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
// EXTERNAL MODULE: ./build/values/numbers.js
var numbers = __webpack_require__(63924);
// EXTERNAL MODULE: ./build/values/read.js
var values_read = __webpack_require__(42736);
// EXTERNAL MODULE: ./build/values/reading.js
var reading = __webpack_require__(83062);
// EXTERNAL MODULE: ./build/values/texts.js
var texts = __webpack_require__(30802);
;// CONCATENATED MODULE: ./build/infer/profile.js







/** A type is guessed only for text that it gives back as it was. So `007`, `+1` and `NA` fit none and stay text. */
function plainly(pattern, type) {
    const read = type && (0,values_read/* readerFor */.d)(type);
    return (cell) => pattern.test(cell) && !(read && (0,reading/* isFault */.Z)(read(cell)));
}
const isDouble = plainly(/^-?(0|[1-9]\d*)(\.\d+([eE][+-]?\d+)?|[eE][+-]\d+)?$/, {
    kind: 'double',
    single: false,
    unsigned: false,
});
/** In order of preference. */
const GUESSES = {
    integer: plainly(/^(0|-?[1-9]\d{0,17})$/),
    decimal: plainly(/^(0|-?[1-9]\d{0,17}|-?(0|[1-9]\d{0,17})\.\d{1,30})$/),
    double: (cell) => isDouble(cell) && !(0,numbers/* losesDigitsAsDouble */.QA)(cell) && (/[.e]/i.test(cell) || cell.length < 16),
    boolean: plainly(/^(true|false)$/i),
    date: plainly(/^/, { kind: 'date' }),
    datetime: plainly(/^\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d{1,6})?)?Z?$/, (0,column_type/* clock */.pm)('datetime', 6)),
    time: plainly(/^\d\d:\d\d:\d\d$/, (0,column_type/* clock */.pm)('time')),
    uuid: plainly(/^[\da-f-]+$/, { kind: 'uuid' }),
    point: plainly(/^-?(0|[1-9]\d*)\.\d{2,12} -?(0|[1-9]\d*)\.\d{2,12}$/, { kind: 'point' }),
    char: plainly(/^[A-Z]{2,3}$/),
};
const SAMPLED_NUMBERS = 10_000;
const STRING_LENGTHS = [20, 50, 100, 255, 500, 1000];
/** Beyond this many places, numbers are results of a calculation, and the next one will have more. */
const MOST_WRITTEN_PLACES = 10;
/** What the cells of one column have in common. */
class ColumnProfile {
    header;
    mayGroupByPoints;
    filled = 0;
    /** The distinct values, for a column that may be a key or point at one. */
    values;
    guesses = Object.keys(GUESSES);
    shortest = Number.POSITIVE_INFINITY;
    longest = 0;
    mostBytes = 0;
    wholeDigits = 0;
    places = 0;
    looksGrouped = true;
    /** How each of the first numbers is written. */
    spellings = new Map();
    constructor(header, keepsValues, 
    /** In such a file, `1.200` may well be twelve hundred. */
    mayGroupByPoints) {
        this.header = header;
        this.mayGroupByPoints = mayGroupByPoints;
        this.values = keepsValues ? new key_set/* KeySet */.w() : undefined;
    }
    see(cell) {
        this.filled++;
        this.values?.addText(cell, 0);
        const length = (0,texts/* codePoints */.BH)(cell);
        this.shortest = Math.min(this.shortest, length);
        this.longest = Math.max(this.longest, length);
        if (length * 4 > this.mostBytes)
            this.mostBytes = Math.max(this.mostBytes, Buffer.byteLength(cell));
        if (this.guesses.length === 0)
            return;
        this.guesses = this.guesses.filter((guess) => GUESSES[guess](cell));
        if (this.guesses.includes('decimal'))
            this.seeNumber(cell);
        const [, whole = '', fraction = ''] = /(\d*)(?:\.(\d+))?Z?$/.exec(cell.slice(-60)) ?? [];
        this.wholeDigits = Math.max(this.wholeDigits, whole.length);
        this.places = Math.max(this.places, fraction.length);
    }
    /** `3.1` beside `3.10` shows that these are labels, such as versions, which a number would merge. */
    seeNumber(cell) {
        this.looksGrouped &&= /^-?\d{1,3}(\.\d{3})?$/.test(cell);
        if (/\.0*$|^[^.]*$/.test(cell))
            return;
        const value = (0,decimal/* inPlainDigits */.Q3)(cell);
        if ((this.spellings.get(value) ?? cell) !== cell)
            this.guesses = [];
        else if (this.spellings.size < SAMPLED_NUMBERS)
            this.spellings.set(value, cell);
    }
    /** The type that holds every cell, with room for the next ones. */
    get type() {
        const isLabel = (this.looksGrouped && this.mayGroupByPoints) || /version$/i.test(this.header);
        const guess = this.guesses[0] === 'decimal' && isLabel ? undefined : this.guesses[0];
        if (this.filled === 0)
            return (0,column_type/* varchar */.yf)();
        if (guess === 'integer')
            return (0,column_type/* integer */.nd)(this.wholeDigits > 8 ? 8 : 4);
        if (guess === 'double' ||
            (guess === 'decimal' && this.places > MOST_WRITTEN_PLACES && this.guesses.includes('double'))) {
            return { kind: 'double', single: false, unsigned: false };
        }
        if (guess === 'decimal')
            return {
                kind: guess,
                precision: Math.max(this.wholeDigits + 2, 6) + this.places,
                scale: this.places,
                unsigned: false,
            };
        if (guess === 'datetime' || guess === 'time')
            return (0,column_type/* clock */.pm)(guess, Math.ceil(this.places / 3) * 3);
        if (guess === 'char' && this.shortest === this.longest && this.filled > 2)
            return { kind: 'char', length: this.longest };
        if (guess && guess !== 'char')
            return { kind: guess };
        const length = STRING_LENGTHS.find((candidate) => candidate >= this.longest * 1.5);
        return length
            ? (0,column_type/* varchar */.yf)(length)
            : { kind: 'text', size: this.mostBytes * 1.5 > column_type/* TEXT_BYTES */.GJ.normal ? 'long' : 'normal' };
    }
}

;// CONCATENATED MODULE: ./build/infer/assets.js










const KEY_WORD = /(^|[^a-z])(id|code|key|slug|uuid|sku)$|[a-z](Id|ID|Code|Key)$/;
const looksLikeKey = (header) => KEY_WORD.test(header.trim()) || KEY_WORD.test(header.trim().toLowerCase());
const lettersOf = (name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const stemsOf = (file) => [external_node_path_.posix.parse(file).name].flatMap((stem) => [stem, pluralize_default().singular(stem)]).map(lettersOf);
/** `csvs` has each file by its path, and nothing for one that cannot be read. `check` says why. */
function inferAssets(csvs) {
    const namer = new Namer([...read/* TOP_LEVEL_KEYS */.Uw, 'leaf_schema_history']);
    const stems = new Set([...csvs.keys()].flatMap(stemsOf));
    const assets = [...csvs].map(([file, csv]) => ({
        name: namer.name(external_node_path_.posix.parse(file).name, 'Data'),
        file,
        ...(csv ? inferColumns(csv, stems) : { columns: [] }),
    }));
    for (const asset of assets) {
        for (const column of asset.columns)
            assets_link(column, asset, assets);
    }
    const links = assets.flatMap(({ columns }) => columns.flatMap((column) => (column.parent?.key ? [[column, column.parent.key]] : [])));
    for (const [column, key] of links)
        if ((0,widening/* holdsAllOf */.H)(column.type, key.type))
            key.type = column.type;
    for (const [column, key] of links)
        column.type = key.type;
    for (const asset of assets)
        fitRow(asset);
    return assets;
}
function inferColumns(csv, stems) {
    const { cells: headers } = csv.header;
    const profiles = headers.map((header, index) => new ColumnProfile(header, index === 0 || looksLikeKey(header) || stems.has(lettersOf(header)), csv.delimiter === ';'));
    let rows = 0;
    for (const { cells, broken } of (0,csv_file/* bodyOf */.EN)(csv)) {
        if (broken || cells.slice(headers.length).some(Boolean))
            continue;
        rows++;
        profiles.forEach((profile, index) => {
            const cell = cells[index];
            if (cell && !csv.settings.nulls?.includes(cell))
                profile.see(cell);
        });
    }
    const width = profiles.findLastIndex(({ header, filled }) => header.trim() !== '' || filled > 0) + 1;
    const namer = new Namer();
    // A header that repeats is a fault of the file, and `check` reports it.
    const columns = profiles
        .slice(0, width)
        .filter(({ header }, index) => header.trim() === '' || headers.indexOf(header) === index)
        .map((profile, index) => ({
        name: namer.name(profile.header, `column_${index + 1}`),
        type: typeOf(profile, csv),
        profile,
    }));
    const canBeKey = ({ type, profile }) => profile.values?.size === rows &&
        (type.kind === 'integer' || type.kind === 'uuid' || ('length' in type && type.length <= 255));
    const isNamedLikeOwnKey = ({ name }, index) => looksLikeKey(name) &&
        (index === 0 || !/id$/i.test(name) || stemsOf(csv.file).some((stem) => lettersOf(name).startsWith(stem)));
    const pointsElsewhere = ({ name }) => [...stems].some((stem) => !stemsOf(csv.file).includes(stem) && lettersOf(name).replace(/(id|code)$/, '') === stem);
    const key = columns.find((column) => lettersOf(column.name) === 'id' && canBeKey(column)) ??
        columns.find((column, index) => rows > 1 && canBeKey(column) && isNamedLikeOwnKey(column, index) && !pointsElsewhere(column));
    return { columns, key };
}
/** A file that is set to decimal commas would not read these cells as they were guessed. */
function typeOf({ type }, { settings }) {
    return settings.decimal === ',' && ['decimal', 'double', 'point'].includes(type.kind) ? (0,column_type/* varchar */.yf)(100) : type;
}
function isNamedAfter(parent, column, own) {
    const { key } = parent;
    if (!key || key === column || !column.profile.values?.size)
        return false;
    const stems = [...stemsOf(parent.file), ...(own === parent ? ['parent'] : [])];
    const names = stems.flatMap((stem) => [stem, `${stem}id`, `${stem}code`, stem + lettersOf(key.name)]);
    return (names.includes(lettersOf(column.name)) &&
        (column.type.kind === key.type.kind || ('length' in key.type && column.type.kind !== 'text')));
}
/** Links the column if each of its values is a key of the asset that it is named after. */
function assets_link(column, own, assets) {
    const parent = assets.find((candidate) => isNamedAfter(candidate, column, own));
    const orphan = parent &&
        [...(column.profile.values?.texts() ?? [])].find((value) => parent.key?.profile.values?.findText(value) !== 0);
    if (orphan === undefined)
        column.parent = parent;
    else
        column.remark = `no relation, because ${parent?.name} has no row ${(0,words/* quote */.hD)(orphan)}`;
}
/** MySQL limits the size of a row, and keeps text apart from it. */
function fitRow({ columns, key }) {
    const lengthOf = ({ type }) => (type.kind === 'string' ? type.length : 0);
    const movable = columns
        .filter((column) => column !== key && !column.parent && lengthOf(column) > 0)
        .sort((a, b) => lengthOf(b) - lengthOf(a));
    for (const column of movable)
        if ((0,engine_limits/* rowOverflow */.z)(columns.map(({ type }) => type)))
            column.type = { kind: 'text', size: 'normal' };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/model/groups.js
var groups = __webpack_require__(89821);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(8372);
;// CONCATENATED MODULE: ./build/infer/schema-text.js





/** A name as YAML. Anything that some YAML reader could take for more than text is quoted. */
function scalar(text) {
    const isPlain = /^\p{L}[\p{L}\d_ ./-]*(?<! )$/u.test(text) && (0,dist/* stringify */.As)(text, { version: '1.1', lineWidth: 0 }) === `${text}\n`;
    return isPlain
        ? text
        : JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** The text of schema.yaml. */
function schemaText(assets) {
    const folders = (0,groups/* groupBy */.$)(assets, ({ file }) => external_node_path_.posix.dirname(file));
    const [directory = 'assets'] = folders.has('assets')
        ? []
        : ([...folders].sort(([, a], [, b]) => b.length - a.length)[0] ?? []);
    const head = [
        '# The types are guesses from the CSV files, with room to grow. Tighten them where you know better.',
        'version: "1.0"',
        ...(directory === 'assets' ? [] : [`directory: ${directory === '.' ? '/' : scalar(directory)}`]),
    ];
    return `${[head, ...assets.map((asset) => assetLines(asset, directory))].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
function assetLines({ name, file, columns, key }, directory) {
    const links = columns.filter((column) => column.parent);
    return [
        `${scalar(name)}:`,
        ...(file === external_node_path_.posix.join(directory, `${name}.csv`) ? [] : [`  path: ${scalar(file)}`]),
        ...(columns.length > 0 ? ['  columns:', ...columns.flatMap((column) => columnLines(column, key))] : []),
        ...(links.length > 0 ? ['  relations:', ...links.flatMap((column) => relationLines(column, links))] : []),
    ];
}
function columnLines(column, key) {
    const { name, type, profile } = column;
    const spelt = (0,column_type/* describeType */.MF)(type).replace('bigint', 'integer(8)') + (column.remark ? ` # ${(0,printable/* printable */.g$)(column.remark)}` : '');
    const settings = [
        ...(column === key ? ['primary: true'] : []),
        ...(name === 'id' && !key ? ['primary: false # some values repeat or are missing'] : []),
        ...(profile.header === name ? [] : [`header: ${scalar(profile.header)}`]),
    ];
    return settings.length === 0
        ? [`    ${scalar(name)}: ${spelt}`]
        : [`    ${scalar(name)}:`, ...[`type: ${spelt}`, ...settings].map((line) => `      ${line}`)];
}
function relationLines(column, links) {
    const parent = column.parent;
    const isOnly = links.filter((other) => other.parent === parent).length === 1;
    const settings = [
        ...(isOnly ? [] : [`asset: ${scalar(parent.name)}`]),
        `local: ${scalar(column.name)}`,
        `foreign: ${scalar(parent.key?.name ?? '')}`,
    ];
    return [
        `    ${scalar(isOnly ? parent.name : `${parent.name} by ${column.name}`)}:`,
        ...settings.map((line) => `      ${line}`),
    ];
}

// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(96528);
// EXTERNAL MODULE: ./build/project/discover.js
var discover = __webpack_require__(58430);
// EXTERNAL MODULE: ./build/project/load.js + 7 modules
var load = __webpack_require__(42737);
// EXTERNAL MODULE: ./build/project/open.js
var project_open = __webpack_require__(49949);
// EXTERNAL MODULE: ./build/project/settings.js + 1 modules
var project_settings = __webpack_require__(54984);
// EXTERNAL MODULE: ./build/project/work-tree.js
var work_tree = __webpack_require__(9541);
// EXTERNAL MODULE: ./build/project/write.js
var write = __webpack_require__(44678);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/report/markdown/escape.js
var markdown_escape = __webpack_require__(68811);
// EXTERNAL MODULE: ./build/report/mermaid.js
var mermaid = __webpack_require__(11161);
;// CONCATENATED MODULE: ./build/report/dictionary.js





const flowing = (text = '') => (0,markdown_escape/* prose */.CS)(text.replace(/\s+/g, ' ').trim());
/** A Markdown page that describes each table. `all` are the project's tables, which relations may lead to. */
function renderDictionary(tables, all) {
    const names = new Set(tables.map(({ name }) => name));
    const overview = (0,mermaid/* renderDiagram */.E)((0,mermaid/* neighbourhood */.Y)(all, names), names);
    const children = (0,groups/* groupBy */.$)(all.flatMap((table) => table.relations.map((relation) => ({ table, relation }))), ({ relation }) => relation.parent.table);
    const anchors = anchorsOf(tables);
    const mention = (table, column) => {
        const label = (0,markdown_escape/* codeCell */.MZ)(column === undefined ? table : `${table}.${column}`);
        return anchors.has(table) ? `[${label}](#${anchors.get(table)})` : label;
    };
    const sections = tables.map((table) => {
        // A schema too large for one diagram gets one per table.
        const own = overview ? undefined : (0,mermaid/* renderDiagram */.E)((0,mermaid/* neighbourhood */.Y)(all, new Set([table.name])), new Set([table.name]));
        const facts = [
            table.dataFile && `Rows come from ${(0,markdown_escape/* code */.aY)(table.dataFile)}.`,
            table.connection && `It is on the connection ${(0,markdown_escape/* code */.aY)(table.connection)}.`,
            table.primaryKey.length > 0 ? `Primary key: ${table.primaryKey.map(markdown_escape/* code */.aY).join(', ')}.` : 'It has no primary key.',
            ...table.indexes.map(({ name, columns, unique }) => `${unique ? 'Unique index' : 'Index'} ${(0,markdown_escape/* code */.aY)(name)} on ${columns.map(markdown_escape/* code */.aY).join(', ')}.`),
            ...table.relations.map(({ column, parent, constraint }) => {
                const onDelete = constraint && constraint.onDelete !== 'no action' ? `, on delete ${constraint.onDelete}` : '';
                return `${(0,markdown_escape/* code */.aY)(column)} refers to ${mention(parent.table, parent.column)} (${constraint ? 'enforced' : 'not enforced'}${onDelete}).`;
            }),
            ...(children.get(table.name) ?? []).map(({ table: child, relation }) => `${mention(child.name, relation.column)} refers to ${(0,markdown_escape/* code */.aY)(relation.parent.column)}.`),
        ];
        return [
            `## ${(0,markdown_escape/* code */.aY)(table.name)}`,
            flowing(table.comment),
            [
                (0,markdown_escape/* tableHead */.PP)(['Column', 'Type', 'Required', 'Default', 'Key', 'Comment']),
                ...table.columns.map((column) => columnRow(column, table)),
            ].join('\n'),
            facts.flatMap((fact) => (fact ? [`- ${fact}`] : [])).join('\n'),
            own && (0,markdown_escape/* fenced */.OF)('mermaid', own),
        ];
    });
    const contents = [
        (0,markdown_escape/* tableHead */.PP)(['Table', 'Columns', 'Comment']),
        ...tables.map(({ name, columns, comment }) => (0,markdown_escape/* tableRow */.jD)([mention(name), String(columns.length), flowing(comment)])),
    ];
    return `${['# Data dictionary', contents.join('\n'), overview && (0,markdown_escape/* fenced */.OF)('mermaid', overview), ...sections.flat()].filter(Boolean).join('\n\n')}\n`;
}
function columnRow(column, table) {
    const { name, type, nullable, autoIncrement, default: value, comment } = column;
    const isPrimary = table.primaryKey.includes(name);
    const keys = [
        isPrimary && 'primary',
        !isPrimary && (0,model_table/* isUnique */.Gl)(table, name) && 'unique',
        table.relations.some((relation) => relation.column === name) && 'foreign',
    ];
    const fill = autoIncrement
        ? 'counts up'
        : value?.kind === 'now'
            ? 'the current time'
            : value
                ? (0,markdown_escape/* codeCell */.MZ)(value.value)
                : '';
    return (0,markdown_escape/* tableRow */.jD)([
        (0,markdown_escape/* codeCell */.MZ)(name),
        (0,markdown_escape/* codeCell */.MZ)((0,column_type/* describeType */.MF)(type)),
        nullable ? '' : 'yes',
        fill,
        keys.filter(Boolean).join(', '),
        flowing(comment),
    ]);
}
/** The anchors that GitHub gives the headings. */
function anchorsOf(tables) {
    const uses = new Map([['data-dictionary', 1]]);
    return new Map(tables.map(({ name }) => {
        const slug = name
            .toLowerCase()
            .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
            .replaceAll(' ', '-');
        const earlier = uses.get(slug) ?? 0;
        uses.set(slug, earlier + 1);
        return [name, encodeURIComponent(earlier > 0 ? `${slug}-${earlier}` : slug)];
    }));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/report/json.js
var json = __webpack_require__(57522);
;// CONCATENATED MODULE: ./build/report/openapi/schemas.js


function digitLimits({ precision, scale }, unsigned) {
    const bound = 10n ** BigInt(precision - scale);
    return {
        ...(unsigned ? { minimum: 0 } : { exclusiveMinimum: -bound }),
        exclusiveMaximum: bound,
        multipleOf: Number(`1e-${Math.min(scale, 300)}`),
    };
}
const degrees = (limit) => ({ type: 'number', minimum: -limit, maximum: limit });
function schemaOfType(type) {
    switch (type.kind) {
        case 'integer': {
            const { min, max } = (0,column_type/* integerRange */.As)(type);
            return { type: 'integer', format: max < 2n ** 31n ? 'int32' : 'int64', minimum: min, maximum: max };
        }
        case 'year':
            return { type: 'integer', minimum: 1901, maximum: 2155 };
        case 'decimal':
            return { type: 'number', ...digitLimits(type, type.unsigned) };
        case 'float':
        case 'double':
            return {
                type: 'number',
                format: type.single ? 'float' : 'double',
                ...(type.digits ? digitLimits(type.digits, type.unsigned) : type.unsigned ? { minimum: 0 } : {}),
            };
        case 'char':
        case 'string':
            return { type: 'string', maxLength: type.length };
        case 'text':
            return type.size === 'long' ? { type: 'string' } : { type: 'string', maxLength: column_type/* TEXT_BYTES */.GJ[type.size] };
        case 'enum':
            return { type: 'string', enum: type.values };
        case 'set':
            return { type: 'array', items: { type: 'string', enum: type.values }, uniqueItems: true };
        case 'boolean':
            return { type: 'boolean' };
        case 'date':
        case 'uuid':
            return { type: 'string', format: type.kind };
        case 'datetime':
        case 'timestamp':
            return { type: 'string', format: 'date-time' };
        case 'time':
            return { type: 'string', pattern: '^([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d' };
        case 'point':
            return {
                type: 'object',
                properties: { latitude: degrees(90), longitude: degrees(180) },
                required: ['latitude', 'longitude'],
            };
        case 'binary':
            return { type: 'string', contentEncoding: 'base64' };
        case 'json':
        case 'jsonb':
            return {};
        default:
            return { type: 'string' };
    }
}
function defaultOf({ default: written, type }, schema) {
    if (written?.kind !== 'value')
        return undefined;
    const value = (0,values_read/* normaliserFor */.q)(type)(written.value);
    if (schema.type === 'integer')
        return BigInt(value);
    if (schema.type === 'number')
        return Number(value);
    if (schema.type === 'boolean')
        return value === '1';
    if (schema.type === 'array')
        return value.split(',').filter(Boolean);
    if (schema.format === 'date-time')
        return `${value.replace(' ', 'T')}Z`;
    return schema.type === 'string' ? value : undefined;
}
function schemaOfColumn(column, { relations }) {
    const schema = schemaOfType(column.type);
    const references = relations
        .filter((relation) => relation.column === column.name)
        .map(({ parent }) => `Refers to ${parent.table}.${parent.column}.`);
    return {
        ...schema,
        ...(column.nullable && schema.type
            ? { type: [schema.type, 'null'], enum: schema.enum && [...schema.enum, null] }
            : {}),
        description: [column.comment, ...references].filter(Boolean).join('\n\n') || undefined,
        default: defaultOf(column, schema),
        readOnly: column.autoIncrement || undefined,
    };
}
function schemaOfTable(table) {
    return {
        type: 'object',
        title: table.name,
        description: table.comment,
        properties: Object.fromEntries(table.columns.map((column) => [column.name, schemaOfColumn(column, table)])),
        required: table.columns.filter((column) => !column.nullable).map(({ name }) => name),
    };
}

;// CONCATENATED MODULE: ./build/report/openapi/definition.js






const PAGING = {
    limit: {
        name: 'limit',
        in: 'query',
        description: 'The most rows to return.',
        schema: { type: 'integer', minimum: 1, maximum: 1000, default: 100 },
    },
    offset: {
        name: 'offset',
        in: 'query',
        description: 'How many rows to skip.',
        schema: { type: 'integer', minimum: 0, default: 0 },
    },
};
/** OpenAPI allows few characters in the names of components and links. These are distinct names made of them. */
function identifiers(names, fallback) {
    const taken = new Set();
    return new Map(names.map((name) => {
        const stem = name
            .normalize('NFKD')
            .replace(/\p{M}/gu, '')
            .replace(/[^\w-]+/g, '_')
            .replace(/^_*$|^__proto__$/, fallback);
        let id = stem;
        for (let number = 2; taken.has(id); number++)
            id = `${stem}_${number}`;
        taken.add(id);
        return [name, id];
    }));
}
/** The read-only web service over the tables: list and get, and each relation in both directions. */
class Definition {
    tables;
    ids;
    byName;
    constructor(tables) {
        this.tables = tables;
        this.ids = identifiers(tables.map(({ name }) => name), 'Table');
        this.byName = (0,model_table/* byName */.nG)(tables);
    }
    build(title) {
        return {
            openapi: '3.1.0',
            info: { title, version: '1.0.0' },
            tags: this.tables.map(({ name, comment }) => ({ name, description: comment })),
            paths: Object.fromEntries(this.tables.flatMap((table) => this.pathsOf(table))),
            components: {
                schemas: Object.fromEntries(this.tables.map((table) => [this.ids.get(table.name), schemaOfTable(table)])),
                parameters: PAGING,
                responses: { NotFound: { description: 'There is no row with this key.' } },
            },
        };
    }
    pathsOf(table) {
        const id = this.ids.get(table.name);
        const collection = [
            `/${encodeURIComponent(table.name)}`,
            { get: this.listing(table, `list.${id}`, `List the rows of ${table.name}`) },
        ];
        if (table.primaryKey.length === 0)
            return [collection];
        const { path, parameters } = this.rowPath(table);
        const row = {
            description: `The row of ${table.name}.`,
            content: definition_json(this.reference(table)),
            links: this.linksOf(table),
        };
        const get = {
            operationId: `get.${id}`,
            summary: `Get one row of ${table.name}`,
            tags: [table.name],
            parameters,
            responses: { 200: row, ...NOT_FOUND },
        };
        return [collection, [path, { get }], ...this.childPathsOf(table)];
    }
    /** `/users/{id}/posts`, for each relation to a parent's key. */
    childPathsOf(child) {
        const relations = this.relationsToKeys(child);
        const byParent = (0,groups/* groupBy */.$)(relations, ({ parent }) => parent.table);
        const columnIds = identifiers(relations.map(({ column }) => column), 'column');
        return relations.map(({ column, parent }) => {
            const { path, parameters } = this.rowPath(this.byName.get(parent.table));
            const suffix = byParent.get(parent.table)?.length === 1 ? '' : `/by-${encodeURIComponent(column)}`;
            const operationId = `list.${this.ids.get(child.name)}.by.${columnIds.get(column)}.${this.ids.get(parent.table)}`;
            const get = this.listing(child, operationId, `List the rows of ${child.name} whose ${column} refers to this row of ${parent.table}`, parameters);
            return [`${path}/${encodeURIComponent(child.name)}${suffix}`, { get }];
        });
    }
    listing(table, operationId, summary, keys = []) {
        const rows = {
            description: `Rows of ${table.name}.`,
            content: definition_json({ type: 'array', items: this.reference(table) }),
        };
        const paging = Object.keys(PAGING).map((name) => ({ $ref: `#/components/parameters/${name}` }));
        return {
            operationId,
            summary,
            tags: [table.name],
            parameters: [...keys, ...paging],
            responses: { 200: rows, ...(keys.length > 0 ? NOT_FOUND : {}) },
        };
    }
    rowPath(table) {
        const names = [...identifiers(table.primaryKey, 'key')];
        return {
            path: `/${encodeURIComponent(table.name)}/${names.map(([, name]) => `{${name}}`).join('/')}`,
            parameters: names.map(([column, name]) => ({
                name,
                in: 'path',
                required: true,
                schema: schemaOfType((0,model_table/* columnOf */.uV)(table, column).type),
            })),
        };
    }
    linksOf(table) {
        const relations = this.relationsToKeys(table);
        const names = identifiers(relations.map(({ column }) => column), 'link');
        const links = relations.map(({ column, parent }) => {
            const pointer = column.replaceAll('~', '~0').replaceAll('/', '~1');
            const parameters = Object.fromEntries([...identifiers([parent.column], 'key').values()].map((name) => [name, `$response.body#/${pointer}`]));
            return [
                names.get(column),
                {
                    operationId: `get.${this.ids.get(parent.table)}`,
                    parameters,
                    description: `The row of ${parent.table} that ${column} refers to.`,
                },
            ];
        });
        return links.length > 0 ? Object.fromEntries(links) : undefined;
    }
    relationsToKeys({ relations }) {
        return relations.filter(({ parent }) => this.byName.get(parent.table)?.primaryKey.join() === parent.column);
    }
    reference({ name }) {
        return { $ref: `#/components/schemas/${this.ids.get(name)}` };
    }
}
const NOT_FOUND = { 404: { $ref: '#/components/responses/NotFound' } };
function definition_json(schema) {
    return { 'application/json': { schema } };
}
/** An OpenAPI 3.1 definition. */
function renderOpenApi(tables, title, format) {
    const definition = new Definition(tables).build(title);
    if (format === 'yaml')
        return (0,dist/* stringify */.As)(definition, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
    // JSON.stringify has no way to write a 64-bit limit exactly, so each travels as marked text.
    const mark = (0,external_node_crypto_.randomUUID)();
    const text = (0,json.toJson)(definition, (_key, value) => (typeof value === 'bigint' ? `${mark}${value}` : value));
    return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}

;// CONCATENATED MODULE: ./build/report/starters.js
/** A Leaf schema file to start from. It passes `check` as it is. */
const STARTER_TABLE = `# Every table gets an id, created_at and updated_at.
# Turn them off with "increments: false" and "timestamps: false".

# A column is a type, or a map with a type and modifiers. It is required unless it says "nullable: true".
columns:
  name: string
  slug:
    type: string
    length: 80
    unique: true
  status:
    type: enum
    values: [draft, live]
    default: draft
  published_at:
    type: timestamp
    nullable: true

# Each model here adds a column such as user_id.
# relationships:
#   - User

# Rows for "schemagate seed". Tokens that start with @ need their quotes.
seeds:
  count: 5
  data:
    name: '@faker.name'
    slug: '@faker.unique.slug'
    published_at: '@tick.format("YYYY-MM-DD HH:mm:ss")'
`;
const STARTER_WORKFLOW = `name: Schema
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/schemagate@main`;

// EXTERNAL MODULE: ./build/commands/check.js
var check = __webpack_require__(85482);
;// CONCATENATED MODULE: ./build/commands/documents.js


















async function newTable({ root, tables }) {
    const [name = ''] = tables.map((table) => table.replace(/\.yml$/, ''));
    if (tables.length !== 1 || !/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name))
        throw new errors/* CannotRun */.zm('new takes one table name, made of letters, digits, _ and -.');
    // The starter's index is named after the table, and has to fit too.
    const problem = names/* RESERVED_TABLE */.Sl.test(name)
        ? 'is reserved'
        : (0,names/* nameProblem */.rH)(`${name}_slug_unique`, false) && 'is too long';
    if (problem)
        throw new errors/* CannotRun */.zm(`The name ${(0,words/* quote */.hD)(name)} ${problem}.`);
    const tree = new work_tree/* WorkTree */.W(root);
    const [folder = discover/* LEAF_FOLDER */._5] = [(await (0,project_settings/* loadSettings */.M)(tree)).paths?.leaf ?? []].flat();
    const twin = (await tree.list(folder))?.find((file) => [`${name}.yml`, `${name}.yaml`].some((own) => own.toLowerCase() === file.toLowerCase()));
    const file = external_node_path_.posix.join(folder, twin ?? `${name}.yml`);
    (0,write/* createFile */.x)(tree, file, STARTER_TABLE);
    return {
        kind: 'output',
        findings: [],
        text: `Wrote ${file}. Edit it, then run "schemagate check".`,
        isDocument: false,
    };
}
const SKIPPED_FOLDERS = /^(\.|node_modules$|vendor$)/;
async function findCsvFiles(tree, folder) {
    const found = [];
    for (const name of (await tree.list(folder)) ?? []) {
        const path = external_node_path_.posix.join(folder, name);
        if (SKIPPED_FOLDERS.test(name) || tree.isLink(path))
            continue;
        found.push(...(/\.csv$/i.test(name) && (await tree.isFile(path)) ? [path] : await findCsvFiles(tree, path)));
    }
    return found;
}
async function init(options) {
    const tree = new work_tree/* WorkTree */.W(options.root);
    const settings = await (0,project_settings/* loadSettings */.M)(tree);
    const [existing] = (await (0,discover/* discover */.k4)(tree, settings)).assetsapi;
    if (existing)
        throw new errors/* Refusal */.P_(`${existing} exists already, and is left as it is.`);
    const files = await findCsvFiles(tree, '.');
    if (files.length === 0)
        throw new errors/* CannotRun */.zm('There is no CSV file here to infer a schema from. For a Leaf app, start with "schemagate new TABLE".');
    const open = (file) => (0,csv_file/* openCsv */.fE)(file, tree.resolve(file), [], (0,project_settings/* csvSettingsFor */.f)(settings, file), () => { });
    const assets = inferAssets(new Map(files.map((file) => [file, open(file)])));
    const file = '.assetsapi/schema.yaml';
    (0,write/* createFile */.x)(tree, file, schemaText(assets));
    const project = await (0,project_open/* openProject */.U)(options);
    const { findings } = (await (0,check/* inspect */.N)(project, project.tables)).review;
    const text = [
        `Wrote ${file} with ${(0,words/* count */.U9)(assets.length, 'asset')}.${settings.paths ? ' Add it to paths.assetsapi in schemagate.yml.' : ''}`,
        'To check every pull request, save this as .github/workflows/schema.yml, with the owner of your Schemagate repository for OWNER:',
        STARTER_WORKFLOW,
    ];
    return { kind: 'output', findings, text: text.join('\n\n'), isDocument: false };
}
/** A document needs sound schemas, and no rows. */
async function describe(options, render) {
    const project = await (0,project_open/* openProject */.U)(options);
    const { review, selected } = await (0,check/* inspect */.N)(project, (0,load/* selectTables */.e)(project, options.tables), false);
    if (review.findings.some(finding/* isSchemaError */.c9))
        return { ...review, stopped: 'No document was made: mend the errors first.' };
    return { kind: 'output', findings: [], text: render(selected, project.tables), isDocument: true };
}
function docs(options) {
    return describe(options, renderDictionary);
}
function openapi(options) {
    const format = /\.ya?ml$/.test(options.output ?? '') ? 'yaml' : 'json';
    return describe(options, (tables) => renderOpenApi(tables, (0,external_node_path_.basename)((0,external_node_path_.resolve)(options.root)) || 'API', format));
}


/***/ }),

/***/ 57522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   appliedCount: () => (/* binding */ appliedCount),
/* harmony export */   renderJson: () => (/* binding */ renderJson),
/* harmony export */   toJson: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64857);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96528);


/** JSON that is also safe to print: what a terminal or a runner's log would act on is written as an escape. */
function toJson(value, replacer) {
    const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(value, replacer, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, asEscape)}\n`;
}
/** The field names here are a promise to users' scripts. */
function renderJson(result) {
    const findings = { ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .totalsOf */ .vA)(result.findings), findings: result.findings.map(findingJson) };
    switch (result.kind) {
        case 'review': {
            const { checked, comparison, stopped } = result;
            return toJson({ ...(comparison && comparisonJson(comparison)), ...findings, checked, stopped });
        }
        case 'database': {
            const { command, dryRun, databases, stopped } = result;
            return toJson({ command, dryRun, applied: appliedCount(result), databases, ...findings, stopped });
        }
        case 'output':
            return result.isDocument ? result.text : toJson({ message: result.text, ...findings });
    }
}
function appliedCount(result) {
    if (result.kind !== 'database' || result.dryRun || result.command === 'status')
        return 0;
    return result.databases.reduce((sum, { actions }) => sum + actions.length, 0);
}
function findingJson({ rule, severity, at, message, help, more }) {
    return { rule, severity, file: at.file, line: at.line, column: at.column, message, help, more };
}
function comparisonJson(comparison) {
    const { base, changes, rows, notes, sql } = comparison;
    return {
        base,
        changed: (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .hasChanges */ .ik)(comparison),
        risk: (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .worstRisk */ .Ly)(changes),
        changes: changes.map(({ at, ...change }) => ({ ...change, file: at.file, line: at.line })),
        rows: rows.map(({ table, files, ...counts }) => ({ table, file: files.head, ...counts })),
        notes,
        sql,
    };
}


/***/ }),

/***/ 68811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   MZ: () => (/* binding */ codeCell),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   jD: () => (/* binding */ tableRow)
/* harmony export */ });
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8372);

const BREAK = '\u200b';
/** Each matches the start of something that GitHub would link or replace. */
const AUTOLINKS = {
    '@name and #12': /[@#]/,
    'https://example.com': /:(?=\/\/)/,
    'www.example.com': /www(?=\.)/,
    ':smile:': /:(?=[\w+-]+:)/,
    'GH-12': /\bGH(?=-\d)/,
    'a commit, a5c3785': /\b[\da-f](?=(?=\d*[a-f])[\da-f]{6,39}\b)/,
};
const ANY_AUTOLINK = new RegExp(Object.values(AUTOLINKS)
    .map(({ source }) => source)
    .join('|'), 'gi');
/** Users' text as prose. Backslashes stop Markdown; only an invisible break stops GitHub's mentions and links. */
function prose(text) {
    return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/[\\`*[\]|~$!]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
        .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char])
        .replace(ANY_AUTOLINK, `$&${BREAK}`)
        .replace(/^\s*([-+=]|\d+[.)])/, `${BREAK}$1`);
}
/** Users' text as a code span, in which nothing is interpreted. */
function code(text) {
    const flat = (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('##[', `##${BREAK}[`);
    const fence = '`'.repeat(longestBacktickRun(flat) + 1);
    const padding = /^[` ]|[` ]$|^$/.test(flat) ? ' ' : '';
    return fence + padding + flat + padding + fence;
}
/** A code span for a table cell, where a pipe ends the cell even inside code. */
function codeCell(text) {
    // A backslash right before the pipe would take its escape away.
    return code(text).replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
}
function fenced(language, text) {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
    const lines = text.split('\n').map((line) => (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${BREAK}`));
    return [fence + language, ...lines, fence].join('\n');
}
/** `title` is ours. `body` is Markdown. */
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function tableRow(cells) {
    return `| ${cells.join(' | ')} |`;
}
function tableHead(titles) {
    return `${tableRow(titles)}\n${tableRow(titles.map(() => '---'))}`;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 11161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ renderDiagram),
/* harmony export */   Y: () => (/* binding */ neighbourhood)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



/** Mermaid's own limits, past which it draws an error. */
const MOST_CHARACTERS = 50_000;
const MOST_EDGES = 500;
/** The named tables, and those that are one relation away from them. */
function neighbourhood(tables, names) {
    const parents = new Set(tables.filter(({ name }) => names.has(name)).flatMap((table) => table.relations.map(({ parent }) => parent.table)));
    return tables.filter(({ name, relations }) => names.has(name) || parents.has(name) || relations.some(({ parent }) => names.has(parent.table)));
}
/**
 * An entity-relationship diagram. Tables in `detailed` show every column and the others their keys; if that is too
 * much, all show only their keys. Gives nothing if even that passes Mermaid's limits.
 */
function renderDiagram(tables, detailed) {
    const ids = new Map(tables.map((table, index) => [table.name, `t${index}`]));
    const edges = tables.flatMap((table) => table.relations.flatMap(({ column, parent, oneToOne }) => {
        if (!ids.has(parent.table))
            return [];
        const ends = `${(0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .columnOf */ .uV)(table, column)?.nullable ? '|o' : '||'}--${oneToOne || (0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnique */ .Gl)(table, column) ? 'o|' : 'o{'}`;
        return [`  ${ids.get(parent.table)} ${ends} ${ids.get(table.name)} : ${label(column)}`];
    }));
    const draw = (isDetailed) => [
        'erDiagram',
        ...tables.flatMap((table) => entity(table, ids.get(table.name), isDetailed(table))),
        ...edges,
    ].join('\n');
    if (edges.length > MOST_EDGES)
        return undefined;
    return [draw((table) => detailed.has(table.name)), draw(() => false)].find((text) => text.length <= MOST_CHARACTERS);
}
function entity(table, id, isDetailed) {
    const attributes = table.columns.flatMap((column) => {
        const keys = keysOf(table, column);
        if (!isDetailed && !/PK|FK/.test(keys))
            return [];
        const name = word(column.name);
        const type = 'values' in column.type ? column.type.kind : (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(column.type).replace(',', '-').replace(' ', '_');
        return [`    ${[type, name, keys, name === column.name ? '' : label(column.name)].filter(Boolean).join(' ')}`];
    });
    const head = `  ${id}[${label(table.name)}]`;
    return attributes.length > 0 ? [`${head} {`, ...attributes, '  }'] : [head];
}
function keysOf(table, { name }) {
    const isPrimary = table.primaryKey.includes(name);
    const keys = [
        isPrimary && 'PK',
        table.relations.some(({ column }) => column === name) && 'FK',
        !isPrimary && (0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnique */ .Gl)(table, name) && 'UK',
    ];
    return keys.filter(Boolean).join(', ');
}
/** Mermaid has no quoting for an attribute's name, so an odd one is simplified and given in full beside it. */
function word(name) {
    return name.replace(/\W/g, '_').replace(/^(?=\d|$|(pk|fk|uk|direction)$)/i, '_');
}
/** Even in quotes, Mermaid acts on some characters and words. They give way to look-alikes. */
function label(text) {
    const tame = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text)
        .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
        .replace(/["%\\<>`~#&*$@:;[\]{}]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0))
        .replace(/(direction)(?=\s)/gi, '$1\u2060');
    return `"${tame.trim() || '_'}"`;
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