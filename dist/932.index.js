"use strict";
exports.id = 932;
exports.ids = [932];
exports.modules = {

/***/ 9932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkData: () => (/* binding */ checkData),
  inspectFile: () => (/* binding */ inspectFile)
});

// EXTERNAL MODULE: ./build/model/order.js
var order = __webpack_require__(59149);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/project/settings.js
var project_settings = __webpack_require__(74932);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/values/read.js + 1 modules
var values_read = __webpack_require__(18711);
;// CONCATENATED MODULE: ./build/data/respell.js

/** The two ways in which a type's values may be written, if there are any. */
function spellingsFor(type) {
    if ((0,column_type/* isNumeric */.kf)(type) || type.kind === 'point')
        return ['.', ','];
    return (0,column_type/* hasCalendarDay */.d8)(type) || type.kind === 'time' ? ['dmy', 'mdy'] : undefined;
}
function configuredSpelling(type, settings) {
    const [first] = spellingsFor(type) ?? [];
    return first && (first === '.' ? settings.decimal : settings.dateOrder);
}
function respellerFor(type, spelling) {
    if (spelling === 'dmy' || spelling === 'mdy') {
        return type.kind === 'time' ? respellTime : (text) => respellDate(text, spelling, type.kind === 'date');
    }
    if (type.kind !== 'point')
        return (text) => respellNumber(text, spelling);
    return (text) => {
        const parts = text.split(/[ \t]+/);
        const other = spelling === '.' ? ',' : '.';
        return parts.length === 2 && !text.includes(other) ? parts.join(' ').replaceAll(',', '.') : undefined;
    };
}
// Groups of three, or the Indian two and three. The same separator throughout: the other mark, a space or an apostrophe.
const NUMBERS = {
    '.': /^([+\-−]?)(\d*|[1-9]\d{0,2}([, \u00a0\u202f'’])(?:\d{3}\3)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?([eE][+-]?\d+)?$/,
    ',': /^([+\-−]?)(\d*|[1-9]\d{0,2}([. \u00a0\u202f'’])(?:\d{3}\3)*\d{3})(?:,(\d+))?([eE][+-]?\d+)?$/,
};
function respellNumber(text, mark) {
    const [, sign, whole = '', , fraction, exponent = ''] = NUMBERS[mark].exec(text) ?? [];
    if (sign === undefined || !(whole || fraction))
        return undefined;
    return sign.replace('−', '-') + whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`) + exponent;
}
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /^(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
function respellTime(text) {
    const [, written, minute, seconds = ':00', half, offset = ''] = CLOCK.exec(text.replace(/\s/g, ' ')) ?? [];
    if (written === undefined || (half && Number(written) > 12))
        return undefined;
    const hour = half ? (Number(written) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(written);
    return `${String(hour).padStart(2, '0')}:${minute}${seconds.replace(',', '.')}${offset}`;
}
function respellDate(text, order, isDayOnly) {
    const [, day, clock] = /^(.{6,24}?)(?:(?:T|,? +)(\d\d?:.{2,32}))?$/.exec(text) ?? [];
    const date = day && respellDay(day, order);
    if (!date || clock === undefined)
        return date;
    const time = respellTime(clock);
    // A spreadsheet writes a day as its midnight.
    return time && (isDayOnly && /^00:00:00(\.0+)?(Z|\+00(:?00)?)?$/.test(time) ? date : `${date} ${time}`);
}
function respellDay(text, order) {
    const parts = /^\d{8}$/.test(text)
        ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
        : text.replace(/\.$/, '').split(/[/.,\s-]+/);
    if (parts.length !== 3)
        return undefined;
    const [a, b, c] = parts.map((part) => part.replace(/(?<=\d)(st|nd|rd|th)$/, ''));
    const isMonthFirst = /^\D/.test(a) || (order === 'mdy' && /^\d/.test(b));
    const [year, month, day] = /^\d{4}$/.test(a) ? [a, b, c] : isMonthFirst ? [c, a, b] : [c, b, a];
    const monthNumber = /^\d\d?$/.test(month)
        ? Number(month)
        : MONTHS.findIndex((name) => month.length > 2 && name.startsWith(month.toLowerCase())) + 1;
    if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(day) || monthNumber < 1 || monthNumber > 12)
        return undefined;
    return `${year}-${String(monthNumber).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

;// CONCATENATED MODULE: ./build/data/cell-reader.js



/** In text, spaces are part of the value. Around anything else they mean nothing. */
function ignoresSpaces(type) {
    return !(0,column_type/* isTextual */.SO)(type) && type.kind !== 'json';
}
function cellReader(type, spelling, nulls = [], engine) {
    const read = (0,values_read/* readerFor */.d)(type, engine);
    const respell = spelling && respellerFor(type, spelling);
    const trims = ignoresSpaces(type);
    // Under a decimal comma, `12.5` must not slip through as the standard spelling.
    const isExclusive = spelling === ',';
    return (cell) => {
        const text = trims ? cell.trim() : cell;
        if (text === '' || nulls.includes(text))
            return null;
        if (!respell)
            return read(text);
        const standard = respell(text);
        if (standard !== undefined || !isExclusive || !/^[\d .+-]*\.[\d .eE+-]*$/.test(text))
            return read(standard ?? text);
        const message = `${JSON.stringify(text.slice(0, 60))} has a decimal point, and the column is read with decimal commas`;
        return { rule: 'csv/number', message, help: 'Use one decimal mark in the whole column.' };
    };
}

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/data/layout.js
var layout = __webpack_require__(9840);
// EXTERNAL MODULE: ./build/data/record.js
var data_record = __webpack_require__(24679);
;// CONCATENATED MODULE: ./build/data/header.js




function headerName(column) {
    return column.header ?? column.name;
}
/** Matches the header to the table's columns. Gives nothing when the row is plainly not their header. */
function matchHeader(header, table, report) {
    const { cells } = header;
    const matched = cells.map(() => undefined);
    const unmatched = new Set(table.columns);
    const matchBy = (spell) => {
        const waiting = new Map([...unmatched].reverse().map((column) => [spell(headerName(column)), column]));
        return cells.flatMap((cell, index) => {
            const column = matched[index] ? undefined : waiting.get(spell(cell));
            if (!column || !unmatched.delete(column))
                return [];
            matched[index] = column;
            return [index];
        });
    };
    matchBy((name) => name);
    const loose = matchBy(layout/* looseName */._V);
    if (loose[0] !== undefined)
        reportLooseNames(header, loose, matched, report);
    const width = cells.findLastIndex((cell, index) => cell.trim() !== '' || matched[index]) + 1;
    const meantBy = (cell) => {
        const near = (0,suggest/* nearest */.p)(cell, [...unmatched].map(headerName));
        return [...unmatched].find((column) => headerName(column) === near || column.renamedFrom?.name === cell);
    };
    if (table.columns.length > 0 && unmatched.size === table.columns.length && !cells.some(meantBy)) {
        const help = `The first row has to name the columns: ${(0,words/* list */.p_)(table.columns.map(headerName))}.`;
        report('csv/header', (0,data_record/* locateRecord */.qd)(header), `this row names none of the columns of ${table.name}`, help);
        return undefined;
    }
    const names = cells.map(layout/* looseName */._V);
    cells.slice(0, width).forEach((cell, index) => {
        if (matched[index])
            return;
        const at = (0,data_record/* locateCell */.ln)(header, index);
        const twin = names.findIndex((name, other) => name === names[index] && (other < index || matched[other]));
        if (cell.trim() === '') {
            report('csv/header', at, `column ${index + 1} has no name`, 'Name it, or remove the column.');
        }
        else if (twin >= 0) {
            report('csv/duplicate-column', at, `${(0,words/* quote */.hD)(cell)} is also the name of column ${twin + 1}`, 'Remove or rename one of the two.');
        }
        else {
            // A misspelt name is one mistake: its column is neither missing nor left unchecked.
            const meant = meantBy(cell);
            if (meant)
                unmatched.delete(meant);
            matched[index] = meant;
            const help = meant
                ? `Did you mean ${headerName(meant)}?`
                : `Declare it in ${table.at.file}, or remove the column.`;
            report('csv/unknown-column', at, `${table.name} has no column ${(0,words/* quote */.hD)(cell)}`, help);
        }
    });
    for (const column of unmatched) {
        if (column.autoIncrement)
            continue;
        const help = `Add the column, or remove it from ${table.at.file}.`;
        report('csv/missing-column', (0,data_record/* locateRecord */.qd)(header), `the header lacks ${headerName(column)}`, help);
    }
    return matched.slice(0, width);
}
function reportLooseNames(header, indexes, matched, report) {
    const pairs = indexes.map((index) => `${(0,words/* quote */.hD)(header.cells[index] ?? '')} as ${matched[index]?.name}`);
    const message = `the header differs from the schema in letter case or spaces; reading ${(0,words/* list */.p_)(pairs, 'and', 4)}`;
    report('csv/header-spelling', (0,data_record/* locateCell */.ln)(header, indexes[0]), message, 'Spell the names as the schema does.');
}

// EXTERNAL MODULE: ./build/data/key-set.js
var key_set = __webpack_require__(79214);
;// CONCATENATED MODULE: ./build/data/key-checks.js




/** The mark of a key that no readable row has, and that therefore no later row repeats. */
const NO_LINE = 0;
class KeyChecks {
    own = [];
    parents = [];
    /** `referenced` are the columns that relations point at. */
    constructor(table, columns, referenced, parentKeys) {
        const cellOf = (name) => columns.findIndex((column) => column?.name === name);
        const collect = (names, rule) => {
            const cells = names.map(cellOf);
            const isKnown = this.own.some((check) => check.cells.join() === cells.join());
            if (!isKnown && !cells.includes(-1))
                this.own.push({ names, cells, keys: new key_set/* KeySet */.w(), rule });
        };
        for (const key of (0,model_table/* uniqueKeys */.ij)(table))
            collect(key, 'key/duplicate');
        for (const relation of table.relations)
            if (relation.oneToOne)
                collect([relation.column], 'key/one-to-one');
        for (const name of referenced)
            collect([name]);
        for (const [relation, keys] of parentKeys) {
            if (cellOf(relation.column) >= 0)
                this.parents.push({ relation, cell: cellOf(relation.column), keys });
        }
    }
    keysOf(column) {
        return this.own.find(({ names }) => names.length === 1 && names[0] === column)?.keys;
    }
    check(record, values, faults) {
        for (const { names, cells, keys, rule } of this.own) {
            const key = keyOf(cells, values);
            const first = key === undefined ? record.line : keys.addText(key, record.line);
            if (first === record.line || first === NO_LINE || !rule)
                continue;
            faults.add(rule, names.join(), () => ({
                at: (0,data_record/* locateCell */.ln)(record, cells[0]),
                message: `${(0,words/* list */.p_)(names)}: ${cells.map((cell) => (0,words/* quote */.hD)(record.cells[cell] ?? '')).join(', ')} is already on line ${first}`,
                help: rule === 'key/duplicate'
                    ? 'Remove one of the rows, or give it another key.'
                    : 'Correct it, or make the relation type: many.',
            }));
        }
        for (const { relation, cell, keys } of this.parents) {
            const value = values[cell];
            if (typeof value !== 'string' || keys.findText(value) >= 0)
                continue;
            const { table, column } = relation.parent;
            faults.add('key/foreign', `${relation.column} ${table}`, () => ({
                at: (0,data_record/* locateCell */.ln)(record, cell),
                message: `${relation.column}: no row of ${table} has the ${column} ${(0,words/* quote */.hD)(record.cells[cell] ?? '')}`,
                help: value === value.trim() ? `Correct it, or add that row to ${table}.` : 'Remove the spaces around it.',
            }));
        }
    }
    /** Keeps the likely keys of a row that could not be read, so that its children are not reported as orphans too. */
    salvage(values) {
        for (const check of this.own) {
            const key = keyOf(check.cells, values);
            if (key !== undefined)
                check.keys.addText(key, NO_LINE);
        }
    }
}
/** As in SQL, a key with a NULL in it equals no other. */
function keyOf(cells, values) {
    if (cells.length === 1)
        return values[cells[0]] ?? undefined;
    const parts = cells.map((cell) => values[cell]);
    return parts.every((part) => typeof part === 'string') ? parts.join(key_set/* KEY_SEPARATOR */.s) : undefined;
}

// EXTERNAL MODULE: ./build/values/numbers.js
var numbers = __webpack_require__(63924);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(83062);
// EXTERNAL MODULE: ./build/values/texts.js
var texts = __webpack_require__(30802);
// EXTERNAL MODULE: ./build/data/csv-file.js + 4 modules
var csv_file = __webpack_require__(56290);
;// CONCATENATED MODULE: ./build/data/row-faults.js
/** How often the same fault is shown before it is only counted. */
const SHOWN = 5;
/** The faults in one file's rows. Memory stays flat however many rows have them. */
class RowFaults {
    groups = new Map();
    /** A fault of one row. `subject` is its column or key. The details are asked for only if it is shown. */
    add(rule, subject, describe) {
        const bySubject = this.groups.get(rule) ?? new Map();
        const group = bySubject.get(subject) ?? { shown: [], more: 0 };
        if (group.shown.length === 0)
            this.groups.set(rule, bySubject.set(subject, group));
        if (group.shown.length < SHOWN)
            group.shown.push({ rule, ...describe() });
        else
            group.more++;
    }
    /** A habit of a whole column or file, which is one finding however often it shows. */
    addOnce(rule, subject, describe) {
        if (!this.has(rule, subject))
            this.add(rule, subject, describe);
    }
    has(rule, subject) {
        return this.groups.get(rule)?.has(subject) ?? false;
    }
    reportTo(report) {
        for (const { shown, more } of [...this.groups.values()].flatMap((bySubject) => [...bySubject.values()])) {
            for (const fault of shown)
                report(fault.rule, fault.at, fault.message, fault.help, fault === shown.at(-1) ? more : 0);
        }
    }
}

;// CONCATENATED MODULE: ./build/data/row-checker.js









/** The ordinary checks, a record at a time. Every finding about a row comes from here. */
class RowChecker {
    csv;
    fields;
    keys;
    faults = new RowFaults();
    rows = 0;
    /** Rows whose auto-increment cell is empty. */
    unnumbered = 0;
    stop;
    constructor(csv, fields, keys) {
        this.csv = csv;
        this.fields = fields;
        this.keys = keys;
        if (csv.header.cells.length > fields.length)
            this.noteEmptyColumns(csv.header);
    }
    check(record) {
        const { cells, broken } = record;
        const { fields, faults } = this;
        if ((0,csv_file/* isConflictMarker */.TV)(cells[0])) {
            this.addForRow(record, csv_file/* CONFLICT */.p9);
            this.stop = 'conflict';
        }
        else if (broken) {
            this.reject(record, broken);
        }
        else if ((0,data_record/* isBlank */.z3)(cells)) {
            const message = 'the row is blank; it is skipped, as are any others';
            faults.addOnce('csv/blank-rows', '', () => ({ at: (0,data_record/* locateRecord */.qd)(record), message, help: 'Remove blank rows.' }));
        }
        else if (cells.length !== fields.length &&
            (cells.length < fields.length || !(0,data_record/* isBlank */.z3)(cells.slice(fields.length)))) {
            this.reject(record, this.lengthFault(cells));
        }
        else if (fields.length > 1 && fields.every((_, index) => cells[index] === this.csv.header.cells[index])) {
            this.addForRow(record, { rule: 'csv/header', message: 'the header is repeated here', help: 'Remove this row.' });
        }
        else {
            if (cells.length > fields.length)
                this.noteEmptyColumns(record);
            this.rows++;
            this.keys.check(record, fields.map((field, index) => field && this.checkCell(record, index, field)), faults);
        }
    }
    checkCell(record, index, { column, read, isRegional }) {
        const cell = record.cells[index];
        const value = read(cell);
        const describe = ({ message, help, }) => ({
            at: (0,data_record/* locateCell */.ln)(record, index),
            message: `${column.name}: ${message}`,
            help,
        });
        if ((0,values_reading/* isFault */.Z)(value)) {
            if (isRegional?.(cell.trim()))
                this.stop = 'regional spelling';
            this.faults.add(value.rule, column.name, () => describe(value));
            return undefined;
        }
        if (value === null && column.autoIncrement)
            this.unnumbered++;
        else if (value === null && !column.nullable) {
            const fault = { message: 'the cell is empty, and the column needs a value', help: 'Fill it in.' };
            this.faults.add('csv/required', column.name, () => describe(fault));
        }
        const habit = habitOf(column, cell, value);
        if (habit)
            this.faults.addOnce(habit.rule, column.name, () => describe(habit.describe()));
        return value;
    }
    lengthFault(cells) {
        const { delimiter } = this.csv;
        return {
            rule: 'csv/row-length',
            message: `the row has ${(0,words/* count */.U9)(cells.length, 'cell')}; the header has ${this.fields.length}`,
            help: cells.length > this.fields.length
                ? `Put quotes around a cell that holds ${JSON.stringify(delimiter)}, or remove the extra cells.`
                : 'Add a separator for each empty cell. A line break inside a cell needs quotes around the cell.',
        };
    }
    reject(record, fault) {
        this.rows++;
        this.addForRow(record, fault);
        const readings = this.fields.map((field, index) => field?.read(record.cells[index] ?? ''));
        this.keys.salvage(readings.map((reading) => ((0,values_reading/* isFault */.Z)(reading) ? undefined : reading)));
    }
    addForRow(record, { rule, message, help }) {
        this.faults.add(rule, '', () => ({ at: (0,data_record/* locateRecord */.qd)(record), message, help }));
    }
    noteEmptyColumns(record) {
        this.faults.addOnce('csv/empty-columns', '', () => ({
            at: (0,data_record/* locateCell */.ln)(record, this.fields.length),
            message: 'rows end in empty columns, which are ignored',
            help: 'Remove the separators at the end of each row.',
        }));
    }
}
/** What is worth one warning about a cell that is valid. */
function habitOf({ type }, cell, value) {
    if (ignoresSpaces(type) && cell !== cell.trim()) {
        const describe = () => ({
            message: `spaces around ${(0,words/* quote */.hD)(cell)} and others like it are ignored`,
            help: 'Remove them.',
        });
        return { rule: 'csv/spaces', describe };
    }
    if (value === null)
        return undefined;
    if (type.kind === 'char' && (0,texts/* codePoints */.BH)(value) < type.length) {
        const describe = () => ({
            message: `${(0,words/* quote */.hD)(value)} is shorter than ${(0,column_type/* describeType */.MF)(type)}, and a database pads it with spaces`,
            help: `Correct it, or declare string(${type.length}) if lengths vary.`,
        });
        return { rule: 'csv/char-length', describe };
    }
    if ((type.kind === 'float' || type.kind === 'double') && (0,numbers/* losesDigitsAsDouble */.QA)(cell)) {
        const describe = () => ({
            message: `${(0,words/* shorten */.ml)(cell)} is stored as ${value}`,
            help: 'Declare a decimal to keep every digit.',
        });
        return { rule: 'csv/float-precision', describe };
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
;// CONCATENATED MODULE: ./build/data/spelling-survey.js







/** Counts, for one column, how many cells each of its two possible spellings can read. */
class SpellingTally {
    type;
    candidates;
    read;
    /** The first cell that both spellings read, each as another value. */
    disputed;
    constructor(type) {
        this.type = type;
        this.candidates = (spellingsFor(type) ?? []).map((spelling) => ({
            spelling,
            respell: respellerFor(type, spelling),
            cellsRead: 0,
        }));
        this.read = (0,values_read/* readerFor */.d)(type.kind === 'datetime' || type.kind === 'timestamp' ? { ...type, precision: 6 } : type, 'postgres');
    }
    /** Whether the cell is readable in some regional spelling, and not in the standard one. */
    isRegional(text) {
        return !this.isStandard(text) && this.candidates.some((candidate) => this.valueIn(candidate, text) !== undefined);
    }
    add(text, locate) {
        const values = this.candidates.map((candidate) => {
            const value = this.valueIn(candidate, text);
            if (value === undefined)
                return undefined;
            candidate.cellsRead++;
            if (!candidate.needed && !this.isStandard(text))
                candidate.needed = { text, value, at: locate() };
            return value;
        });
        const [first, second] = values;
        if (first !== undefined && second !== undefined && first !== second)
            this.disputed ??= { text, values: [first, second], at: locate() };
    }
    /** The spelling to read the column in, with the finding that says so. Nothing if it is the standard one. */
    verdict() {
        const [first, second] = this.candidates;
        if (!first || !second)
            return undefined;
        const { spelling, needed } = second.cellsRead > first.cellsRead ? second : first;
        if (!needed)
            return undefined;
        const isNumber = first.spelling === '.';
        const setting = isNumber ? 'csv.decimal' : 'csv.dateOrder';
        if (this.disputed && first.cellsRead === second.cellsRead) {
            const { text, values, at } = this.disputed;
            const message = `${(0,words/* quote */.hD)(text)} can be ${values[0]} or ${values[1]}, and no other cell settles it`;
            const help = `Set ${setting} in schemagate.yml: ${isNumber ? "'.' for the first reading, ','" : 'dmy for the first reading, mdy'} for the second.`;
            return { spelling, at, fault: { rule: 'csv/ambiguous', message, help } };
        }
        const example = this.disputed
            ? { ...this.disputed, value: this.disputed.values[Number(spelling === second.spelling)] }
            : needed;
        const order = first.cellsRead === second.cellsRead ? 'in a regional way' : spelling === 'dmy' ? 'day first' : 'month first';
        const style = isNumber
            ? `numbers have ${spelling === ',' ? 'a decimal comma' : 'thousands separators'}`
            : `dates and times are written ${order}`;
        const help = `Write them as ${example.value}, or set ${setting} to '${spelling}' in schemagate.yml.`;
        return {
            spelling,
            at: example.at,
            fault: { rule: 'csv/spelling', message: `${style}; ${(0,words/* quote */.hD)(example.text)} is read as ${example.value}`, help },
        };
    }
    isStandard(text) {
        return this.isSized() ? (0,decimal/* parseDecimal */.$Q)(text) !== undefined : !(0,values_reading/* isFault */.Z)(this.read(text));
    }
    /** Whether a number fits its column says nothing of how it is spelt: 1,234 has two readings in decimal(8,2) too. */
    isSized() {
        return this.candidates[0]?.spelling === '.' && this.type.kind !== 'point';
    }
    valueIn({ respell }, text) {
        const standard = respell(text);
        if (standard === undefined)
            return undefined;
        if (this.isSized())
            return this.type.kind === 'integer' && !/^[+-]?\d+$/.test(standard) ? undefined : standard;
        const reading = this.read(standard);
        return (0,values_reading/* isFault */.Z)(reading) ? undefined : reading;
    }
}
/** Reads the whole file to learn how each column that the settings leave open is spelt, and reports it. */
function surveySpellings(csv, columns, report) {
    const open = columns.flatMap((column, index) => column && spellingsFor(column.type) && !configuredSpelling(column.type, csv.settings)
        ? [{ column, index, tally: new SpellingTally(column.type) }]
        : []);
    for (const record of (0,csv_file/* bodyOf */.EN)(csv)) {
        if (record.broken || record.cells.length < columns.length || record.cells.slice(columns.length).some(Boolean))
            continue;
        for (const { index, tally } of open) {
            const text = record.cells[index]?.trim();
            if (text)
                tally.add(text, () => (0,data_record/* locateCell */.ln)(record, index));
        }
    }
    const spellings = new Map();
    for (const { column, tally } of open) {
        const verdict = tally.verdict();
        if (!verdict)
            continue;
        report(verdict.fault.rule, verdict.at, `${column.name}: ${verdict.fault.message}`, verdict.fault.help);
        spellings.set(column, verdict.spelling);
    }
    return spellings;
}

;// CONCATENATED MODULE: ./build/data/check-file.js







const STRETCH_BYTES = 16 * 1024;
function checkFile(check, report) {
    const { table, csv, referenced } = check;
    const columns = matchHeader(csv.header, table, report);
    if (!columns)
        return undefined;
    // Nearly every file is in the standard spelling, so only the first sign of another pays for a survey.
    let checker = checkRows(check, columns);
    if (checker.stop === 'regional spelling')
        checker = checkRows(check, columns, surveySpellings(csv, columns, report));
    checker.faults.reportTo(report);
    const keys = new Map();
    const nextNumber = numberRows(table, columns, checker, keys);
    for (const name of referenced) {
        const values = keys.get(name) ?? checker.keys.keysOf(name);
        if (values)
            keys.set(name, values);
    }
    if (checker.stop)
        keys.clear();
    const isComplete = !checker.stop &&
        table.columns.every((column) => column.autoIncrement || column.nullable || columns.includes(column));
    return { table, csv, fields: checker.fields, rows: checker.rows, isComplete, nextNumber, keys };
}
function checkRows(check, columns, surveyed) {
    const { table, csv, referenced, parentKeys, engine } = check;
    const fields = columns.map((column) => {
        if (!column)
            return undefined;
        const spelling = configuredSpelling(column.type, csv.settings) ?? surveyed?.get(column);
        const tally = !surveyed && !spelling && spellingsFor(column.type) ? new SpellingTally(column.type) : undefined;
        const read = cellReader(column.type, spelling, csv.settings.nulls, engine);
        return { column, spelling, read, isRegional: tally && ((text) => tally.isRegional(text)) };
    });
    const checker = new RowChecker(csv, fields, new KeyChecks(table, columns, referenced, parentKeys));
    const reader = csv.openBody();
    try {
        while (!checker.stop) {
            const records = reader.read(STRETCH_BYTES);
            if (records.length === 0)
                break;
            for (const record of records)
                if (!checker.stop)
                    checker.check(record);
        }
    }
    finally {
        reader.window.close();
    }
    return checker;
}
/** Rows without a number get the ones after the file's highest, in file order, so every run gives the same keys. */
function numberRows(table, columns, checker, keys) {
    const counter = table.columns.find((column) => column.autoIncrement);
    const unnumbered = counter && !columns.includes(counter) ? checker.rows : checker.unnumbered;
    if (!counter || unnumbered === 0)
        return 1n;
    const numbers = checker.keys.keysOf(counter.name) ?? new key_set/* KeySet */.w();
    let highest = 0n;
    for (const text of numbers.texts())
        if (BigInt(text) > highest)
            highest = BigInt(text);
    for (let offset = 1; offset <= unnumbered; offset++)
        numbers.addText(String(highest + BigInt(offset)), NO_LINE);
    keys.set(counter.name, numbers);
    return highest + 1n;
}

;// CONCATENATED MODULE: ./build/data/check-data.js






const SILENT = () => { };
/** Reads a table's file on its own: no relations, and no findings. */
function inspectFile(project, table, referenced = new Set()) {
    return readFile(project, table, referenced, new Map(), SILENT);
}
async function readFile({ files, settings }, table, referenced, parentKeys, report) {
    const file = table.dataFile;
    const diskPath = file && (await files.locate(file));
    if (!file || !diskPath)
        return undefined;
    const csv = (0,csv_file/* openCsv */.fE)(file, diskPath, table.columns.map(headerName), (0,project_settings/* csvSettingsFor */.f)(settings, file), report);
    return csv && checkFile({ table, csv, referenced, parentKeys, engine: settings.engine }, report);
}
/** Checks the CSV files of the given tables. A parent that is not among them is read for its keys only. */
async function checkData(project, tables) {
    const all = (0,model_table/* byName */.nG)(project.tables);
    const referenced = new Map();
    for (const { parent } of tables.flatMap((table) => table.relations)) {
        referenced.set(parent.table, (referenced.get(parent.table) ?? new Set()).add(parent.column));
    }
    const checked = new Map();
    const keys = new Map();
    for (const table of (0,order/* parentsFirst */.I)(tables)) {
        if (!table.dataFile)
            continue;
        const parentKeys = new Map();
        for (const relation of table.relations) {
            const { table: name, column } = relation.parent;
            // Not read yet: it is not selected, or it is this very table, or the two refer to each other.
            if (!keys.has(name))
                keys.set(name, (await inspectFile(project, all.get(name), referenced.get(name)))?.keys);
            const values = keys.get(name)?.get(column);
            if (values)
                parentKeys.set(relation, values);
        }
        const result = await readFile(project, table, referenced.get(table.name) ?? new Set(), parentKeys, project.collector.report);
        keys.set(table.name, result?.keys);
        if (result)
            checked.set(table.name, result);
    }
    return checked;
}


/***/ }),

/***/ 79214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ KEY_SEPARATOR),
/* harmony export */   w: () => (/* binding */ KeySet)
/* harmony export */ });
const encoder = new TextEncoder();
/** Joins the parts of a composite key. No valid value holds this character. */
const KEY_SEPARATOR = '\0';
/**
 * A set of keys, each with the number of the line or row that had it first. Keys are UTF-8 bytes in typed arrays,
 * because a Map of a million strings takes several times the memory and time.
 */
class KeySet {
    size = 0;
    bytes = new Uint8Array(256);
    /** Key i is `bytes` from `ends[i]` to `ends[i + 1]`. */
    ends = new Uint32Array(64);
    marks = new Uint32Array(64);
    /**
     * The hash table: pairs of a hash and a key's index plus one. Most files are sorted by key, and keys that keep
     * rising cannot repeat, so it is built only once a key falls or one is looked up.
     */
    slots;
    scratch = new Uint8Array(256);
    /** Adds the key if it is new. Returns the mark of its first occurrence, which is `mark` itself if it is new. */
    add(source, start, end, mark) {
        if (this.slots === undefined && this.isAboveLast(source, start, end)) {
            this.append(source, start, end, mark);
            return mark;
        }
        const slots = this.slots !== undefined && this.size * 3 < this.slots.length ? this.slots : this.buildSlots();
        const hash = hashOf(source, start, end);
        const slot = this.probe(slots, hash, source, start, end);
        const found = slots[slot + 1];
        if (found !== 0)
            return this.marks[found - 1];
        this.append(source, start, end, mark);
        slots[slot] = hash;
        slots[slot + 1] = this.size;
        return mark;
    }
    /** The mark of the key, or -1 if it is absent. */
    find(source, start, end) {
        const slots = this.slots ?? this.buildSlots();
        const found = slots[this.probe(slots, hashOf(source, start, end), source, start, end) + 1];
        return found === 0 ? -1 : this.marks[found - 1];
    }
    addText(key, mark) {
        const length = this.encode(key);
        return this.add(this.scratch, 0, length, mark);
    }
    findText(key) {
        const length = this.encode(key);
        return this.find(this.scratch, 0, length);
    }
    *texts() {
        const bytes = Buffer.from(this.bytes.buffer);
        for (let index = 0; index < this.size; index++)
            yield bytes.toString('utf8', this.ends[index], this.ends[index + 1]);
    }
    encode(key) {
        if (key.length * 3 > this.scratch.length)
            this.scratch = new Uint8Array(key.length * 3);
        return encoder.encodeInto(key, this.scratch).written;
    }
    /** Compares by length first, which orders whole numbers by value. */
    isAboveLast(source, start, end) {
        if (this.size === 0)
            return true;
        const last = this.ends[this.size - 1];
        const longerBy = end - start - (this.ends[this.size] - last);
        return (longerBy || this.compare(last, source, start, end)) > 0;
    }
    compare(offset, source, start, end) {
        const { bytes } = this;
        for (let from = start, at = offset; from < end; from++, at++) {
            const difference = source[from] - bytes[at];
            if (difference !== 0)
                return difference;
        }
        return 0;
    }
    append(source, start, end, mark) {
        let at = this.ends[this.size];
        if (at + end - start > this.bytes.length)
            this.bytes = grown(this.bytes, new Uint8Array((at + end - start) * 2));
        if (this.size + 1 === this.ends.length) {
            this.ends = grown(this.ends, new Uint32Array(this.ends.length * 2));
            this.marks = grown(this.marks, new Uint32Array(this.ends.length));
        }
        const { bytes } = this;
        for (let from = start; from < end; from++)
            bytes[at++] = source[from];
        this.marks[this.size] = mark;
        this.ends[++this.size] = at;
    }
    /** The slot that holds the key, or the empty one where it belongs. */
    probe(slots, hash, source, start, end) {
        const mask = slots.length - 2;
        for (let slot = hash & mask;; slot = (slot + 2) & mask) {
            const found = slots[slot + 1];
            if (found === 0)
                return slot;
            if (slots[slot] !== hash)
                continue;
            const offset = this.ends[found - 1];
            if (this.ends[found] - offset === end - start && this.compare(offset, source, start, end) === 0)
                return slot;
        }
    }
    buildSlots() {
        const slots = new Int32Array(2 ** Math.ceil(Math.log2(this.size * 4 + 64)));
        const mask = slots.length - 2;
        for (let index = 0; index < this.size; index++) {
            const hash = hashOf(this.bytes, this.ends[index], this.ends[index + 1]);
            let slot = hash & mask;
            while (slots[slot + 1] !== 0)
                slot = (slot + 2) & mask;
            slots[slot] = hash;
            slots[slot + 1] = index + 1;
        }
        this.slots = slots;
        return slots;
    }
}
function grown(old, larger) {
    larger.set(old);
    return larger;
}
// Random, so that no file can be written to make its keys collide.
const SEED = (Math.random() * 2 ** 32) | 0;
/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
function hashOf(bytes, start, end) {
    let hash = SEED;
    for (let index = start; index < end; index++)
        hash = Math.imul(hash ^ bytes[index], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    return hash ^ (hash >>> 13);
}


/***/ }),

/***/ 59149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ parentsFirst),
/* harmony export */   N: () => (/* binding */ sortByParents)
/* harmony export */ });
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95937);

/** Orders items so that each follows its parents. In a cycle, the item met first comes last. */
function sortByParents(items, parentsOf) {
    const unvisited = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)(items);
    const sorted = [];
    // An explicit stack: a chain of thousands of tables would overflow the call stack.
    const path = [];
    for (const item of items) {
        if (unvisited.delete(item.name))
            path.push(item);
        for (let current = path.at(-1); current; current = path.at(-1)) {
            const parent = parentsOf(current).flatMap((name) => unvisited.get(name) ?? [])[0];
            if (parent) {
                unvisited.delete(parent.name);
                path.push(parent);
            }
            else {
                sorted.push(current);
                path.pop();
            }
        }
    }
    return sorted;
}
function parentsFirst(tables) {
    return sortByParents(tables, (table) => table.relations.map((relation) => relation.parent.table));
}


/***/ })

};
;