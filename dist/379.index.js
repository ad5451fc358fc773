"use strict";
exports.id = 379;
exports.ids = [379];
exports.modules = {

/***/ 72379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  seed: () => (/* binding */ seed),
  seedAfter: () => (/* binding */ seedAfter)
});

// EXTERNAL MODULE: ./build/database/address.js
var address = __webpack_require__(25037);
// EXTERNAL MODULE: ./build/database/sessions.js + 1 modules
var database_sessions = __webpack_require__(77302);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/model/order.js
var order = __webpack_require__(59149);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/project/load.js + 7 modules
var load = __webpack_require__(42737);
// EXTERNAL MODULE: ./build/project/open.js
var project_open = __webpack_require__(49949);
// EXTERNAL MODULE: ./build/database/backups.js
var backups = __webpack_require__(98454);
// EXTERNAL MODULE: ./build/database/load/apply.js
var apply = __webpack_require__(89986);
// EXTERNAL MODULE: ./build/database/load/sync.js
var sync = __webpack_require__(21415);
// EXTERNAL MODULE: ./build/database/shape.js
var database_shape = __webpack_require__(61820);
// EXTERNAL MODULE: ./build/model/groups.js
var groups = __webpack_require__(89821);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/values/read.js
var read = __webpack_require__(42736);
// EXTERNAL MODULE: ./build/seed/dates.js
var dates = __webpack_require__(88500);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
;// CONCATENATED MODULE: ./build/seed/guess.js

/** Tokens for text columns, by the first pattern that their name matches. */
const BY_NAME = [
    [/e_?mail/, '@faker.safeEmail'],
    [/password/, '@hash:password'],
    [/first_?name/, '@faker.firstName'],
    [/(last|sur)_?name/, '@faker.lastName'],
    [/user_?name|login/, '@faker.userName'],
    [/company/, '@faker.company'],
    [/^(full_?)?name$/, '@faker.name'],
    [/phone|mobile/, '@faker.phoneNumber'],
    [/address|street/, '@faker.streetAddress'],
    [/city|town/, '@faker.city'],
    [/country/, '@faker.country'],
    [/zip|post_?code|postal/, '@faker.postcode'],
    [/currency/, '@faker.currencyCode'],
    [/url|link|website/, '@faker.url'],
    [/image|avatar|photo|logo/, '@faker.imageUrl'],
    [/slug/, '@faker.slug(3)'],
    [/uuid|identifier/, '@faker.uuid'],
    [/token|secret|code/, '@faker.sha1'],
    [/colou?r/, '@faker.hexColor'],
    [/title|subject/, '@faker.sentence(4)'],
];
/** A token for a column of a table whose seeds come from a PHP class. Nothing if no value can be made up. */
function guessToken({ name, type }) {
    if (type.kind !== 'string' && type.kind !== 'char' && type.kind !== 'text')
        return tokenForType(type);
    const token = BY_NAME.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
    const cannotHoldHash = token?.startsWith('@hash') && 'length' in type && type.length < 60;
    return (!cannotHoldHash && token) || (type.kind === 'text' ? '@faker.paragraph' : '@faker.words(2, true)');
}
function tokenForType(type) {
    switch (type.kind) {
        case 'integer':
            return `@faker.numberBetween(1, ${Math.min(Number((0,column_type/* integerRange */.As)(type).max), 1_000_000)})`;
        case 'decimal':
            return `@faker.randomFloat(${Math.min(type.scale, 4)}, 0, ${Math.min(10 ** (type.precision - type.scale) * 0.9, 1000)})`;
        case 'float':
        case 'double':
            return '@faker.randomFloat(2, 0, 1000)';
        case 'enum':
        case 'set':
            return `@faker.randomElement(${JSON.stringify(type.values)})`;
        case 'date':
        case 'datetime':
        case 'timestamp':
        case 'time':
        case 'year':
            return '@faker.dateTimeThisDecade';
        case 'json':
        case 'jsonb':
            return '@faker.words';
        default:
            return {
                boolean: '@faker.boolean',
                uuid: '@faker.uuid',
                ip: '@faker.ipv4',
                mac: '@faker.macAddress',
                binary: '@faker.word',
            }[type.kind];
    }
}

// EXTERNAL MODULE: ./build/data/key-set.js
var key_set = __webpack_require__(79214);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(83062);
// EXTERNAL MODULE: ./node_modules/@faker-js/faker/dist/base-BpJm8uRb.js
var base_BpJm8uRb = __webpack_require__(41181);
// EXTERNAL MODULE: ./node_modules/@faker-js/faker/dist/en-Blck6vH3.js
var en_Blck6vH3 = __webpack_require__(89086);
// EXTERNAL MODULE: ./node_modules/@faker-js/faker/dist/index.js + 83 modules
var dist = __webpack_require__(23025);
// EXTERNAL MODULE: ./node_modules/bcryptjs/index.js
var bcryptjs = __webpack_require__(36242);
// EXTERNAL MODULE: ./build/seed/cell.js
var cell = __webpack_require__(59605);
// EXTERNAL MODULE: ./build/seed/locales.js
var locales = __webpack_require__(60182);
// EXTERNAL MODULE: ./build/seed/recipe.js + 2 modules
var seed_recipe = __webpack_require__(53082);
;// CONCATENATED MODULE: ./build/seed/values.js







/** PHP's default before 8.4. `password_verify` reads the cost from the hash. */
const BCRYPT_COST = 10;
/** Turns seed values into sources of values. All randomness comes from one seed. */
class ValueSources {
    seed;
    now = (0,dates/* inUtc */.e8)(Date.now());
    random;
    fakers = new Map();
    hashes = new Map();
    constructor(seed) {
        this.seed = seed;
        this.random = new base_BpJm8uRb.n({ locale: [en_Blck6vH3.t, base_BpJm8uRb.t], seed });
    }
    constant(value) {
        return { next: () => value, isGenerated: false };
    }
    /** Throws a `TokenError` for a token that cannot work. */
    of(text, type, locale = 'en_US') {
        // With a seed, faker's dates count from midnight, or no two runs would agree.
        const recipe = (0,seed_recipe/* recipeFor */.M)(text, this.seed !== undefined && text.startsWith('@faker') ? this.now.startOf('day') : this.now);
        switch (recipe.kind) {
            case 'literal':
                return this.constant(recipe.value);
            case 'tick':
                return this.constant((0,cell/* toCell */.c)(recipe.value, type));
            case 'hash':
                return this.constant(this.hash(recipe.password));
            case 'randomString':
                return { next: () => this.random.string.alphanumeric(recipe.length), isGenerated: true };
            case 'faker': {
                const { make, optional, unique } = recipe;
                const faker = this.fakerFor(locale);
                const next = () => (0,cell/* toCell */.c)(optional && !faker.datatype.boolean(optional.chance) ? optional.otherwise : this.withFallback(make, faker), type);
                // A barcode or a choice from a list would not be one any more.
                const isAdjustable = (0,column_type/* isNumeric */.kf)(type) ? recipe.yields === 'numbers' : recipe.formatter !== 'randomElement';
                return { next, isGenerated: true, isAdjustable, isUnique: unique };
            }
        }
    }
    /** Some locales declare that they have no such thing, as with states in Denmark. */
    withFallback(make, faker) {
        try {
            return make(faker);
        }
        catch {
            return make(this.random);
        }
    }
    fakerFor(locale) {
        const definitions = (0,locales/* localeChain */.q)(locale).map((name) => dist/* allLocales */.N9[name]);
        const faker = this.fakers.get(locale) ??
            new base_BpJm8uRb.n({ locale: [...definitions, en_Blck6vH3.t, base_BpJm8uRb.t], seed: this.random.number.int(2 ** 31) });
        this.fakers.set(locale, faker);
        return faker;
    }
    /** A hash takes a tenth of a second, so each password gets one. `$2y$` is PHP's name for the same algorithm. */
    hash(password) {
        const known = this.hashes.get(password);
        if (known)
            return known;
        const salt = this.seed === undefined ? bcryptjs/* default.genSaltSync */.Ay.genSaltSync(BCRYPT_COST).slice(7) : `${this.random.string.alphanumeric(21)}e`;
        const hash = bcryptjs/* default.hashSync */.Ay.hashSync(password, `$2y$${BCRYPT_COST}$${salt}`);
        this.hashes.set(password, hash);
        return hash;
    }
}
/** Cuts or rounds a generated value to its column. A literal is never treated so. */
function squeeze(text, type) {
    if ('length' in type)
        return [...withSuffix(text, '', type)].slice(0, type.length).join('').trimEnd();
    if (type.kind === 'text')
        return [...text].slice(0, column_type/* TEXT_BYTES */.GJ[type.size] / 4).join('');
    if (!(0,column_type/* isNumeric */.kf)(type) || text.trim() === '' || !Number.isFinite(Number(text)))
        return text;
    const digits = type.kind === 'decimal' ? type : type.kind === 'integer' ? undefined : type.digits;
    const scale = Math.min(digits?.scale ?? (type.kind === 'integer' ? 0 : 10), 20);
    const max = type.kind === 'integer'
        ? Number((0,column_type/* integerRange */.As)(type).max)
        : digits
            ? 10 ** (digits.precision - digits.scale) - 10 ** -scale
            : Number.MAX_VALUE;
    return Math.min(Math.max(Number(text), type.unsigned ? 0 : -max), max).toFixed(scale);
}
/** Adds a suffix and cuts the text to make room. An e-mail address has both done before its @. */
function withSuffix(text, suffix, type) {
    const length = 'length' in type ? type.length : Number.POSITIVE_INFINITY;
    const domain = /@[^@\s]+$/.exec(text)?.[0] ?? '';
    const tail = suffix + (suffix.length + domain.length < length ? domain : '');
    return [...text.slice(0, text.length - domain.length)].slice(0, Math.max(length - tail.length, 0)).join('') + tail;
}

;// CONCATENATED MODULE: ./build/seed/row-maker.js






/** How often a generator is asked for a value that fits before the value is cut to size. */
const FITTING_TRIES = 5;
/** How often it is asked for a new value before text is numbered, and before anything else is given up on. */
const NUMBERING_TRIES = 4;
const UNIQUE_TRIES = 20_000;
/** The values of a unique key that are taken, in the table or by earlier seeds. */
class TakenKeys {
    columns;
    isLoose;
    keys = new key_set/* KeySet */.w();
    /** MySQL's usual collations take neither case nor accents for a difference. */
    constructor(columns, isLoose) {
        this.columns = columns;
        this.isLoose = isLoose;
    }
    has(parts) {
        return this.keys.findText(this.spell(parts)) >= 0;
    }
    add(parts) {
        this.keys.addText(this.spell(parts), 0);
    }
    spell(parts) {
        const key = parts.join(key_set/* KEY_SEPARATOR */.s);
        return this.isLoose
            ? key.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss').trimEnd()
            : key;
    }
}
/** Makes rows whose values fit their columns and repeat no unique key. */
class RowMaker {
    table;
    fields;
    readers;
    keys;
    serial = 0;
    constructor(table, fields, keys, engine) {
        this.table = table;
        this.fields = fields;
        this.readers = fields.map(({ column }) => (0,read/* readerFor */.d)(column.type, engine));
        this.keys = keys.flatMap((taken) => {
            const positions = taken.columns.map((name) => fields.findIndex(({ column }) => column.name === name));
            return positions.includes(-1)
                ? []
                : [{ taken, positions, generated: positions.filter((position) => fields[position]?.source.isGenerated) }];
        });
    }
    make() {
        const row = this.fields.map((_, position) => this.valueAt(position));
        const partsOf = (positions) => {
            const parts = positions.map((position) => row[position] ?? null);
            return parts.includes(null) ? undefined : parts;
        };
        for (let tries = 1;; tries++) {
            const clash = this.keys.find(({ taken, positions }) => {
                const parts = partsOf(positions);
                return parts !== undefined && taken.has(parts);
            });
            if (!clash)
                break;
            if (clash.generated.length === 0 || tries === UNIQUE_TRIES)
                throw this.repeatFault(clash.taken, clash.generated.length > 0, partsOf(clash.positions));
            for (const position of clash.generated)
                row[position] = this.valueAt(position, tries >= NUMBERING_TRIES);
        }
        for (const { taken, positions } of this.keys) {
            const parts = partsOf(positions);
            if (parts)
                taken.add(parts);
        }
        return row;
    }
    valueAt(position, isNumbered = false) {
        const { column, source } = this.fields[position];
        const read = this.readers[position];
        for (let tries = 1;; tries++) {
            let text = source.next();
            if (text === null)
                return null;
            const isLastTry = tries === FITTING_TRIES || !source.isGenerated;
            if (isLastTry && source.isAdjustable)
                text = squeeze(text, column.type);
            if (isNumbered && source.isAdjustable && ['char', 'string', 'text'].includes(column.type.kind))
                text = withSuffix(text, String(++this.serial), column.type);
            const reading = read(text);
            if (!(0,values_reading/* isFault */.Z)(reading))
                return reading;
            if (isLastTry)
                throw new errors/* Refusal */.P_('A seed value does not fit its column.', [
                    `${this.table}.${column.name}: ${reading.message}.`,
                ]);
        }
    }
    repeatFault({ columns }, isGenerated, parts = []) {
        const problem = isGenerated
            ? `no unused value came up in ${(0,words/* count */.U9)(UNIQUE_TRIES, 'try', 'tries')}. Lower count, or allow more values.`
            : `${(0,words/* quote */.hD)(parts.join(', '))} is in the table already. Remove that row, or seed with truncate: true.`;
        return new errors/* Refusal */.P_('The seeds would repeat a unique value.', [`${this.table}.${(0,words/* list */.p_)(columns)}: ${problem}`]);
    }
}

;// CONCATENATED MODULE: ./build/seed/table-seeder.js








const PROGRESS_ROWS = 100_000;
/** The values of some columns in the rows that a table has now, in a fixed order. */
async function valuesIn(session, table, names) {
    const { quote, types } = session.dialect;
    const columns = (0,database_shape/* columnsIn */.Jb)(session.shapeOf(table.name), names);
    const normalisers = names.map((name) => (0,read/* normaliserFor */.q)((0,model_table/* columnOf */.uV)(table, name).type));
    const selected = columns.map((column) => types.asText(quote(column.name), column));
    const isSet = names.map((name) => `${quote(name)} IS NOT NULL`).join(' AND ');
    const order = names.map((name) => `t.${quote(name)}`).join(', ');
    const values = [];
    for await (const rows of session.reader.stream(`SELECT ${selected.join(', ')} FROM ${quote(table.name)} t WHERE ${isSet} ORDER BY ${order}`)) {
        for (const row of rows)
            values.push(normalisers.map((normalise, index) => normalise(row[index])));
    }
    return values;
}
/** Inserts one table's seeds. */
class TableSeeder {
    table;
    session;
    sources;
    parentKeys;
    seeds;
    keys = [];
    parents = new Map();
    /** The last number given to a row, if we number them and not the database. */
    lastNumber;
    inserted = 0;
    constructor(table, session, sources, parentKeys) {
        this.table = table;
        this.session = session;
        this.sources = sources;
        this.parentKeys = parentKeys;
        this.seeds = table.seeds;
    }
    async run() {
        const { table, session, seeds } = this;
        await this.learnRows();
        const templates = seeds.rows.length > 0 ? seeds.rows : [undefined];
        // Rows in a list may each give other columns. Those that follow one another with the same go in together.
        let batch = [];
        const namesOf = (fields = []) => fields.map(({ column }) => column.name);
        const flush = async () => {
            const columns = (0,database_shape/* columnsIn */.Jb)(session.shapeOf(table.name), namesOf(batch[0]?.fields));
            await session.insert(table.name, columns, this.rowsOf(batch.map(({ maker }) => maker)), (0,words/* count */.U9)(batch.length * seeds.repeat, 'seed row'));
            await session.run(...session.dialect.advanceCounter(session.shapeOf(table.name)));
            batch = [];
        };
        for (const template of templates) {
            const fields = this.fieldsFor(template);
            if (batch.length > 0 && namesOf(batch[0]?.fields).join('\0') !== namesOf(fields).join('\0'))
                await flush();
            batch.push({ fields, maker: new RowMaker(table.name, fields, this.keysFor(fields), session.dialect.engine) });
        }
        await flush();
    }
    *rowsOf(makers) {
        for (const maker of makers) {
            for (let made = 0; made < this.seeds.repeat; made++) {
                yield maker.make();
                if (++this.inserted % PROGRESS_ROWS === 0)
                    this.session.options.progress(`${this.table.name}: ${(0,words/* grouped */.zD)(this.inserted)} rows seeded.`);
            }
        }
    }
    async learnRows() {
        const { table, session, seeds } = this;
        const counter = table.columns.find((column) => column.autoIncrement);
        const givesNumbers = seeds.rows.some((row) => row.values.some(({ column }) => column === counter?.name));
        // After a truncate, Leaf counts from 1 again. A table that refers to itself has to know its own numbers.
        const numbersRows = counter &&
            (seeds.truncate ||
                givesNumbers ||
                table.columns.length === 1 ||
                table.relations.some(({ parent }) => parent.table === table.name));
        for (const key of (0,model_table/* uniqueKeys */.ij)(table)) {
            if (key.join() === counter?.name && !numbersRows)
                continue;
            const taken = this.takenKeys(key);
            const values = await valuesIn(session, table, key);
            for (const parts of values)
                taken.add(parts);
            if (key.join() === counter?.name)
                this.lastNumber = Number(values.at(-1)?.[0] ?? 0);
        }
        for (const relation of table.relations)
            this.parents.set(relation.column, await this.parentKeys(relation));
    }
    takenKeys(columns) {
        const known = this.keys.find((key) => key.columns.join('\0') === columns.join('\0'));
        return (known ??
            this.keys[this.keys.push(new TakenKeys(columns, this.session.dialect.hasStrictForeignKeys)) - 1]);
    }
    keysFor(fields) {
        for (const { column, source } of fields)
            if (source.isUnique)
                this.takenKeys([column.name]);
        return this.keys;
    }
    /** Without a template, the rows were to come from a PHP class, and every column is guessed. */
    fieldsFor(template) {
        const shape = this.session.shapeOf(this.table.name);
        return this.table.columns.flatMap((column) => {
            const given = template?.values.find((value) => value.column === column.name);
            const source = given && !(given.text === null && column.autoIncrement)
                ? this.sourceOf(given.text, column)
                : this.fillFor(column, template === undefined);
            return source && !(0,database_shape/* columnIn */.YZ)(shape, column.name)?.generated ? [{ column, source }] : [];
        });
    }
    sourceOf(text, column) {
        return text === null ? this.sources.constant(null) : this.sources.of(text, column.type, this.seeds.locale?.name);
    }
    /** The source for a column that the seed leaves out. Nothing if the database can fill it. */
    fillFor(column, guesses) {
        const { sources } = this;
        if (column.autoIncrement)
            return this.lastNumber === undefined
                ? undefined
                : { next: () => String(++this.lastNumber), isGenerated: true };
        if (column.impliedBy === 'timestamps')
            return sources.constant(sources.now.format(dates/* SQL_DATETIME */.RU));
        if (column.impliedBy === 'remember_token')
            return this.sourceOf('@randomString', column);
        const relation = this.table.relations.find((candidate) => candidate.column === column.name);
        if (relation || column.impliedBy === 'relationships')
            return this.parentSource(column, relation);
        const token = guesses && !column.impliedBy && !column.default ? guessToken(column) : undefined;
        if (token)
            return this.sourceOf(token, column);
        if ((0,model_table/* needsValue */.p3)(column))
            throw new errors/* Refusal */.P_('The seeds lack a value.', [
                `${this.table.name}.${column.name} is required. Give it a value under seeds.data.`,
            ]);
        return undefined;
    }
    parentSource(column, relation) {
        const keys = this.parents.get(column.name) ?? [];
        const { random } = this.sources;
        if (keys.length > 0) {
            const isUnique = (0,model_table/* uniqueKeys */.ij)(this.table).some((key) => key.join() === column.name);
            let turn = 0;
            // Where each parent can be used once, taking them in turn finds a free one at once.
            return {
                next: () => (isUnique ? keys[turn++ % keys.length] : random.helpers.arrayElement(keys)),
                isGenerated: true,
            };
        }
        if (!(0,model_table/* needsValue */.p3)(column))
            return undefined;
        if (relation?.parent.table === this.table.name && this.lastNumber !== undefined) {
            const first = this.lastNumber + 1;
            return {
                next: () => String(random.number.int({ min: first, max: Math.max(first, this.lastNumber) })),
                isGenerated: true,
            };
        }
        const remedy = relation
            ? `${relation.parent.table} has no rows. Give it seeds, or seed it first`
            : 'its table has no schema file. Add one';
        throw new errors/* Refusal */.P_('A seed has no parent row to point at.', [
            `${this.table.name}.${column.name} is required, and ${remedy}, or give ${column.name} a value.`,
        ]);
    }
}

// EXTERNAL MODULE: ./build/seed/token.js
var token = __webpack_require__(16372);
;// CONCATENATED MODULE: ./build/seed/run.js










/** `isAhead`: this is a dry run after one of `migrate`, so the tables need not be built yet. */
async function prepareSeeds(seeded, all, sessions, isAhead) {
    const sessionOf = (table) => sessions.get(table.connection);
    const involved = new Set([
        ...seeded,
        ...seeded.flatMap((table) => table.relations.flatMap(({ parent }) => all.get(parent.table) ?? [])),
    ]);
    const behind = [...involved].filter((table) => table.columns.some(({ name }) => !(0,database_shape/* columnIn */.YZ)(sessionOf(table).tables.get(table.name), name)));
    if (behind.length > 0 && !isAhead) {
        throw new errors/* Refusal */.P_('The database is behind the schema. Run migrate first.', behind.map(({ name }) => `${name} is missing, or lacks a column.`));
    }
    const work = [];
    for (const table of seeded) {
        const session = sessionOf(table);
        const truncates = table.seeds?.truncate && session.tables.has(table.name);
        const rows = truncates
            ? await session.reader.query(`SELECT count(*) FROM ${session.dialect.quote(table.name)}`)
            : [];
        work.push({ table, session, truncated: Number(rows[0]?.[0] ?? 0) });
    }
    return work;
}
function describeSeeds(work) {
    for (const { table, session, truncated } of work) {
        const { rows, repeat } = table.seeds;
        const { actions, notes } = session.report;
        if (truncated > 0)
            actions.push({ table: table.name, description: `truncate ${(0,words/* count */.U9)(truncated, 'row')}`, losesData: true });
        actions.push({ table: table.name, description: `seed ${(0,words/* count */.U9)(repeat * Math.max(rows.length, 1), 'row')}` });
        if (rows.length === 0)
            notes.push(`The seeds of ${table.name} come from a PHP model, which Schemagate cannot run. Its rows are made up from the columns' names and types.`);
    }
}
/** Truncates and inserts, parents first, in one transaction per database. `work` is in that order. */
async function insertSeeds(work, all, sessions, randomSeed) {
    const truncations = new Map();
    for (const [session, own] of (0,groups/* groupBy */.$)(work, (item) => item.session)) {
        const shapes = own.filter(({ truncated }) => truncated > 0).map(({ table }) => session.shapeOf(table.name));
        const entries = await session.start(shapes.map((shape) => [
            shape.name,
            { kind: 'rows', key: [], columns: (0,database_shape/* writableColumns */.qC)(shape) },
        ]));
        const syncs = [];
        for (const entry of entries)
            syncs.push(await (0,apply/* replaceAll */.y)(session, entry, session.shapeOf(entry.table), async () => { }));
        truncations.set(session, { entries, syncs });
    }
    const sources = new ValueSources(randomSeed);
    const parentKeys = async ({ parent }) => {
        const table = all.get(parent.table);
        return (await valuesIn(sessions.get(table.connection), table, [parent.column])).flat();
    };
    const insertAll = async () => {
        for (const [session, { syncs }] of truncations)
            await (0,sync/* runSyncs */.QS)(session, syncs);
        for (const { table, session } of work)
            await new TableSeeder(table, session, sources, parentKeys).run().catch(explainToken(table));
        for (const [session, { entries }] of truncations) {
            await session.history.setProgress(entries, 'applied');
            await session.history.setState(entries, 'done');
        }
    };
    // Nested, so that no database commits before all have their rows.
    await [...truncations.keys()].reduce((inner, session) => () => session.atomically(inner), insertAll)();
    for (const [session, { entries }] of truncations)
        await (0,backups/* discardEmptyBackups */.bb)(session, entries);
}
/** A token's fault gets this far only if the settings have turned its rule off. */
function explainToken({ name }) {
    return (error) => {
        throw error instanceof token/* TokenError */.gz
            ? new errors/* Refusal */.P_('A seed token cannot be run.', [`${name}: ${error.message}. ${error.help}`])
            : error;
    };
}

// EXTERNAL MODULE: ./build/commands/check.js
var check = __webpack_require__(85482);
// EXTERNAL MODULE: ./build/commands/database-job.js
var database_job = __webpack_require__(25403);
;// CONCATENATED MODULE: ./build/commands/seed.js










/** Warnings in `check` that `seed` cannot get past. */
const BLOCKING_WARNINGS = ['seed/unknown-formatter', 'seed/starter'];
async function seed(options) {
    const project = await (0,project_open/* openProject */.U)(options);
    const selected = (0,load/* selectTables */.e)(project, options.tables);
    const { review } = await (0,check/* inspect */.N)(project, selected, false);
    if (review.findings.some(({ severity, rule }) => severity === 'error' || BLOCKING_WARNINGS.includes(rule))) {
        return { ...review, stopped: 'seed did not run: mend the findings first, or name the tables that have none.' };
    }
    const result = {
        kind: 'database',
        command: 'seed',
        dryRun: options.dryRun,
        findings: review.findings,
        databases: [],
    };
    const seeded = (0,order/* parentsFirst */.I)(selected.filter(({ seeds }) => seeds && seeds.repeat > 0));
    if (seeded.length === 0)
        return result;
    const tables = (0,model_table/* byName */.nG)(project.tables);
    const parents = seeded.flatMap((table) => table.relations.map(({ parent }) => tables.get(parent.table)));
    const addresses = (0,address/* resolveAddresses */.B)(new Set([...seeded, ...parents].map((table) => table?.connection)), false, options);
    return (0,database_sessions/* withSessions */.s)(addresses, 'seed', options, async (sessions) => {
        (0,database_job/* refuseDuringRollback */.YJ)((0,database_sessions/* distinct */.d)(sessions));
        const work = await prepareSeeds(seeded, tables, sessions, options.dryRun && options.seed);
        describeSeeds(work);
        const stopped = (0,database_job/* requireConsent */.CD)('seed', (0,database_sessions/* distinct */.d)(sessions), options);
        if (!options.dryRun)
            await insertSeeds(work, tables, sessions, options.randomSeed);
        return { ...result, databases: (0,database_sessions/* distinct */.d)(sessions).map(({ report }) => report), stopped };
    });
}
/** Seeds after a migration, which stands even if they fail. */
async function seedAfter(migrated, options) {
    const declared = (0,model_table/* byName */.nG)((await (0,project_open/* openProject */.U)(options)).tables);
    const tables = options.tables.filter((name) => declared.has(name));
    if (tables.length === 0 && options.tables.length > 0)
        return migrated;
    const notSeeded = `${migrated.command} ${options.dryRun ? 'would succeed' : 'succeeded'}, but`;
    try {
        const seeded = await seed({ ...options, tables });
        if (seeded.kind !== 'database')
            return { ...migrated, stopped: `${notSeeded} the seeds did not run: mend their findings, and run seed.` };
        const databases = [...migrated.databases];
        for (const report of seeded.databases) {
            const same = databases.find(({ database }) => database === report.database);
            if (!same)
                databases.push(report);
            for (const part of ['actions', 'statements', 'backups', 'notes'])
                same?.[part].push(...report[part]);
        }
        return { ...migrated, databases, stopped: seeded.stopped };
    }
    catch (error) {
        if (!(error instanceof errors/* Refusal */.P_))
            throw new Error(`${notSeeded} seeding failed: ${(0,errors/* messageOf */.bD)(error)}`, { cause: error });
        return { ...migrated, stopped: `${notSeeded} seeding was refused. ${error.message}` };
    }
}


/***/ })

};
;