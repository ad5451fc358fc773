exports.id = 735;
exports.ids = [735];
exports.modules = {

/***/ 4735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkSeeds: () => (/* binding */ checkSeeds)
});

// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(5937);
;// CONCATENATED MODULE: ./build/seed/locales.js
/** The locales of @faker-js/faker, listed here so that the lint need not load it. A test keeps the list true. */
const LOCALES = `af_ZA ar az bn_BD cs_CZ cy da de de_AT de_CH dv el en en_AU en_CA en_GB en_GH en_HK en_IE en_IN en_NG
  en_US en_ZA eo es es_MX fa fi fr fr_BE fr_CA fr_CH fr_LU fr_SN he hr hu hy id_ID it ja ka_GE ko lv mk nb_NO ne nl nl_BE
  pl pt_BR pt_PT ro ro_MD ru sk sl_SI sr_RS_latin sv ta_IN th tr uk ur uz_UZ_latin vi yo_NG zh_CN zh_TW zu_ZA`.split(/\s+/);
/** The locales to try for FakerPHP's `fr_FR`, most specific first. Empty when its language is unknown. */
function localeChain(name) {
    const [language = '', region = ''] = name.split(/[_-]/);
    const [general, exact] = [language.toLowerCase(), `${language.toLowerCase()}_${region.toUpperCase()}`];
    const known = [exact, general].filter((locale) => LOCALES.includes(locale));
    return known.length > 0 ? known : LOCALES.filter((locale) => locale.startsWith(`${general}_`)).slice(0, 1);
}

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(1577);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(830);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(6996);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(2425);
// EXTERNAL MODULE: ./node_modules/dayjs/dayjs.min.js
var dayjs_min = __webpack_require__(3706);
var dayjs_min_default = /*#__PURE__*/__webpack_require__.n(dayjs_min);
// EXTERNAL MODULE: ./node_modules/dayjs/plugin/utc.js
var utc = __webpack_require__(5279);
var utc_default = /*#__PURE__*/__webpack_require__.n(utc);
// EXTERNAL MODULE: ./build/model/limits.js
var limits = __webpack_require__(9609);
;// CONCATENATED MODULE: ./build/seed/token.js
/** A token that cannot be read or run. */
class TokenError extends Error {
    help;
    constructor(message, help) {
        super(message);
        this.help = help;
    }
}
const ROOT = /^@(faker|tick|hash|randomString)(?!\w)/;
const NAME = /^[A-Za-z_]\w*/;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const EXAMPLE = 'Write it like @faker.numberBetween(18, 65) or @faker.randomElement(["a", "b"]).';
/** Reads a token. Gives nothing for any other text, which is a literal. Nothing in a token is run as code. */
function parseToken(text) {
    const root = ROOT.exec(text)?.[1];
    if (!root)
        return undefined;
    const steps = [];
    let rest = text.slice(1);
    for (;;) {
        const name = NAME.exec(rest)?.[0];
        if (!name)
            throw new TokenError('a name has to follow each dot', EXAMPLE);
        const [args, after] = readArguments(rest.slice(name.length), root === 'faker');
        steps.push({ name, args });
        if (after.trim() === '')
            return { root, args: steps[0]?.args ?? [], calls: steps.slice(1) };
        if (!after.trimStart().startsWith('.'))
            throw new TokenError(`a dot or the end has to follow ${name}`, EXAMPLE);
        rest = after.trimStart().slice(1).trimStart();
    }
}
function readArguments(text, commasMakeList) {
    // The older form: everything after a colon is the one argument.
    if (text.startsWith(':'))
        return [[commasMakeList && text.includes(',') ? text.slice(1).split(',') : text.slice(1)], ''];
    if (!text.startsWith('('))
        return [[], text];
    let json = '';
    let index = 1;
    while (text[index] !== ')') {
        const char = text[index];
        if (char === undefined)
            throw new TokenError('a parenthesis is never closed', EXAMPLE);
        STRING.lastIndex = index;
        const literal = char === '"' || char === "'" ? STRING.exec(text)?.[0] : char;
        if (literal === undefined)
            throw new TokenError('a quote is never closed', EXAMPLE);
        json += char === "'" ? JSON.stringify(literal.slice(1, -1).replace(/\\(['\\])/g, '$1')) : literal;
        index += literal.length;
    }
    try {
        return [JSON.parse(`[${json}]`), text.slice(index + 1)];
    }
    catch {
        throw new TokenError('the arguments are not JSON', 'Put text in quotes and lists in [ ], with commas between.');
    }
}
/** Today's spelling of a token from the drafts of Leaf's manual, which Leaf now inserts as text. */
function modernSpelling(text) {
    const password = /^\{\{\s*bcrypt\((['"])(.*)\1\)\s*\}\}$/.exec(text)?.[2];
    if (password !== undefined)
        return `@hash:${password}`;
    if (/^(faker|tick)[.:][a-zA-Z][\w.:]*$/.test(text) && !/\.(com|org|net|io|dev)$/.test(text))
        return `@${text.replaceAll(':', '.')}`;
    return /^(hash:\S|randomString:\d+$)/.test(text) ? `@${text}` : undefined;
}

;// CONCATENATED MODULE: ./build/seed/arguments.js



/** A call's arguments, converted as PHP would: the older token form gives even numbers as text. */
class Arguments {
    call;
    values;
    constructor(call, values) {
        this.call = call;
        this.values = values;
    }
    has(index) {
        return this.values[index] !== undefined && this.values[index] !== null;
    }
    raw(index) {
        return this.values[index];
    }
    number(index, fallback) {
        if (!this.has(index))
            return fallback;
        const value = this.values[index];
        const number = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : Number.NaN;
        if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER))
            throw this.wrong(index, 'a number');
        return number;
    }
    /** A count of characters, words or elements. */
    size(index, fallback, most = limits/* LIMITS */.b.tokenSize) {
        const size = this.number(index, fallback);
        if (!Number.isInteger(size) || size < 0 || size > most)
            throw this.wrong(index, `a whole number from 0 to ${(0,text_words/* grouped */.zD)(most)}`);
        return size;
    }
    text(index, fallback) {
        if (!this.has(index))
            return fallback;
        const value = this.values[index];
        // The older form splits its argument at commas, even in a date format.
        if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
            return value.join();
        if (typeof value === 'object')
            throw this.wrong(index, 'text');
        return String(value);
    }
    flag(index, fallback = false) {
        return this.has(index) ? Boolean(this.values[index]) && this.values[index] !== '0' : fallback;
    }
    list(index, fallback) {
        if (!this.has(index))
            return fallback;
        const value = this.values[index];
        const items = typeof value === 'object' ? Object.values(value) : [];
        if (items.length === 0)
            throw this.wrong(index, 'a list such as ["a", "b"]');
        return items;
    }
    wrong(index, expected) {
        const given = (0,text_words/* shorten */.ml)(JSON.stringify(this.values[index]) ?? 'missing');
        return new TokenError(`argument ${index + 1} of ${this.call} is ${given}`, `Give ${expected}.`);
    }
}

;// CONCATENATED MODULE: ./build/seed/dates.js






dayjs_min_default().extend((utc_default()));
const SQL_DATETIME = 'YYYY-MM-DD HH:mm:ss';
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const SHORT_UNITS = new Map(Object.entries({ y: 'year', M: 'month', w: 'week', d: 'day', h: 'hour', m: 'minute', s: 'second' }));
function inUtc(time) {
    return dayjs_min_default().utc(time);
}
function isTime(value) {
    return dayjs_min_default().isDayjs(value);
}
function unitOf(written) {
    const unit = SHORT_UNITS.get(written) ??
        written
            .toLowerCase()
            .replace(/s$/, '')
            .replace(/^date$/, 'day');
    if (!UNITS.includes(unit))
        throw new TokenError(`${(0,text_words/* quote */.hD)(written)} is not a unit of time`, (0,suggest/* suggest */.Z)(written, UNITS));
    return unit;
}
/** Reads the common forms of PHP's `strtotime`: `now`, `-30 years`, `+1 week 2 days`, `yesterday`, `2020-01-31`. */
function parseTime(text, now) {
    const words = text.trim().toLowerCase();
    const dayShift = ['yesterday', 'today', 'tomorrow'].indexOf(words) - 1;
    if (words === 'now' || words === '')
        return now;
    if (dayShift >= -1)
        return now.startOf('day').add(dayShift, 'day');
    if (/^\d{4}-\d\d?-\d\d?/.test(words) && inUtc(text).isValid())
        return inUtc(text);
    if (/^\d{5,11}$/.test(words))
        return inUtc(Number(words) * 1000);
    const relative = words
        .replace(/^last /, '-1 ')
        .replace(/^next /, '+1 ')
        .replace(/ ago$/, '');
    const steps = [...relative.matchAll(/([+-]?) ?(\d{1,6}) ?([a-z]+) ?/gy)];
    if (steps.map(([step]) => step).join('') !== relative) {
        throw new TokenError(`${(0,text_words/* quote */.hD)(text)} is not a time that Schemagate reads`, 'Write it like "now", "-30 days" or "2020-01-31".');
    }
    const direction = words.endsWith(' ago') ? -1 : 1;
    return steps.reduce((time, [, sign, amount, unit]) => time.add(direction * Number(`${sign}${amount}`), unitOf(unit ?? '')), now);
}
const PHP_LETTERS = new Map(Object.entries({
    ...{ Y: 'YYYY', y: 'YY', m: 'MM', n: 'M', M: 'MMM', F: 'MMMM', d: 'DD', j: 'D', D: 'ddd', l: 'dddd', w: 'd' },
    ...{ H: 'HH', G: 'H', h: 'hh', g: 'h', i: 'mm', s: 'ss', v: 'SSS', u: 'SSS[000]', A: 'A', a: 'a', P: 'Z', O: 'ZZ' },
    ...{ c: 'YYYY-MM-DDTHH:mm:ssZ', T: '[UTC]', e: '[UTC]' },
}));
/** Formats with the letters of PHP's `date`, such as `Y-m-d`. */
function formatAsPhp(time, format) {
    return format.replace(/\\(.)|[A-Za-z]/g, (letter, escaped) => {
        if (escaped)
            return escaped;
        const pattern = PHP_LETTERS.get(letter);
        return letter === 'U' ? String(time.unix()) : pattern ? time.format(pattern) : letter;
    });
}
const TICK_STEPS = new Map([
    ['now', (time) => time],
    ['add', (time, args) => time.add(args.number(0, 0), unitOf(args.text(1, '')))],
    ['subtract', (time, args) => time.subtract(args.number(0, 0), unitOf(args.text(1, '')))],
    ['set', (time, args) => time.set(unitOf(args.text(0, '')).replace('day', 'date'), args.number(1, 0))],
    ['startOf', (time, args) => time.startOf(unitOf(args.text(0, '')))],
    ['endOf', (time, args) => time.endOf(unitOf(args.text(0, '')))],
    ['format', (time, args) => time.format(args.text(0, SQL_DATETIME))],
    ['toDateString', (time) => time.format('YYYY-MM-DD')],
    ['toDateTimeString', (time) => time.format(SQL_DATETIME)],
    ['toTimeString', (time) => time.format('HH:mm:ss')],
    ['toISOString', (time) => time.toISOString()],
    ['toTimestamp', (time) => String(time.unix())],
]);
const TICK_METHODS = [...TICK_STEPS.keys()];
/** Runs a `@tick` chain. It gives text if it ends in a format, and otherwise a time. */
function runTick({ args, calls }, now) {
    let value = parseTime(new Arguments('@tick', args).text(0, 'now'), now);
    for (const call of calls) {
        const step = TICK_STEPS.get(TICK_METHODS.find((name) => name.toLowerCase() === call.name.toLowerCase()) ?? '');
        if (!step)
            throw new TokenError(`@tick has no method ${call.name}`, (0,suggest/* suggest */.Z)(call.name, TICK_METHODS));
        if (typeof value === 'string')
            throw new TokenError(`${call.name} follows a format, which gives text`, 'Put the format last.');
        value = step(value, new Arguments(call.name, call.args));
        if (isTime(value) && !value.isValid())
            throw new TokenError(`${call.name} leaves the calendar`, 'Use a smaller amount.');
    }
    return value;
}

;// CONCATENATED MODULE: ./build/seed/cell.js


/** bcrypt's output is always this long. */
const HASH_LENGTH = 60;
const TIME_FORMATS = {
    date: 'YYYY-MM-DD',
    time: 'HH:mm:ss',
    year: 'YYYY',
};
/** Spells a generated value for a column of this type. Whether it fits is for the type's reader to say. */
function toCell(value, type) {
    if (value === null || value === undefined)
        return null;
    if (isTime(value))
        return type.kind === 'integer' ? String(value.unix()) : value.format(TIME_FORMATS[type.kind] ?? SQL_DATETIME);
    if (typeof value === 'boolean')
        return value ? '1' : '0';
    if (typeof value === 'number')
        return (0,decimal/* inPlainDigits */.Q3)(String(value));
    if (typeof value === 'string')
        return type.kind === 'date' ? value.replace(/^(\d{4}-\d\d-\d\d)[ T].*/, '$1') : value;
    const isJson = type.kind === 'json' || type.kind === 'jsonb';
    return Array.isArray(value) && !isJson ? value.join(type.kind === 'set' ? ',' : ' ') : JSON.stringify(value);
}

;// CONCATENATED MODULE: ./build/seed/formatters.js

function plain(makers) {
    return Object.fromEntries(Object.entries(makers).map(([name, maker]) => [name, () => maker]));
}
function gendered(make, name) {
    return {
        [name]: (args) => (faker) => make(faker, ['male', 'female'].find((sex) => sex === args.raw(0))),
        [`${name}Male`]: () => (faker) => make(faker, 'male'),
        [`${name}Female`]: () => (faker) => make(faker, 'female'),
    };
}
/** `words`, `sentences` and `paragraphs` give a list, unless their second argument asks for text. */
function several(make, separator) {
    return (args) => {
        const [length, asText] = [args.size(0, 3), args.flag(1)];
        return (faker) => {
            const items = Array.from({ length }, () => make(faker));
            return asText ? items.join(separator) : items;
        };
    };
}
function sized(fallback, make) {
    return (args) => {
        const size = args.size(0, fallback);
        return (faker) => make(faker, size);
    };
}
function prose(faker, characters) {
    let text = faker.lorem.sentence();
    while (text.length < characters * 0.7)
        text += ` ${faker.lorem.sentence()}`;
    return text.length > characters ? `${text.slice(0, Math.max(characters - 1, 0)).trimEnd()}.` : text;
}
function pattern(fallback, symbols) {
    return (args) => {
        const text = args.text(0, fallback);
        return (faker) => text.replace(symbols, (symbol) => {
            if (symbol === '#' || symbol === '%')
                return String(faker.number.int({ min: symbol === '%' ? 1 : 0, max: 9 }));
            return symbol === '?'
                ? faker.string.alpha({ casing: 'lower' })
                : faker.string.alphanumeric({ casing: 'lower' });
        });
    };
}
function bounds(args, first, min, max) {
    const given = [args.number(first, min), args.number(first + 1, max)];
    return { min: Math.min(...given), max: Math.max(...given) };
}
function degrees(limit) {
    return (args) => {
        const range = bounds(args, 0, -limit, limit);
        return (faker) => faker.number.float({ ...range, fractionDigits: 6 });
    };
}
function between(from, to) {
    const range = { min: Math.min(from.unix(), to.unix()), max: Math.max(from.unix(), to.unix()) };
    return (faker) => inUtc(faker.number.int(range) * 1000);
}
/** A time from 1970 to the argument at `untilIndex`, in a PHP format if one is given. */
function past(format, untilIndex = 0) {
    return (args, now) => {
        const make = between(inUtc(1000), parseTime(args.text(untilIndex, 'now'), now));
        const letters = format?.(args);
        return letters === undefined ? make : (faker) => formatAsPhp(make(faker), letters);
    };
}
function since(start) {
    return (args, now) => between(start(now), parseTime(args.text(0, 'now'), now));
}
const hex = (length) => (faker) => faker.string.hexadecimal({ length, casing: 'lower', prefix: '' });
const safeDomain = (faker) => faker.helpers.arrayElement(['example.com', 'example.org', 'example.net']);
const freeDomain = (faker) => faker.helpers.arrayElement(['gmail.com', 'yahoo.com', 'hotmail.com']);
const email = (domain) => (faker) => faker.internet.email({ provider: domain(faker) }).toLowerCase();
function barcode(length, prefix = '') {
    return (faker) => {
        const digits = prefix + faker.string.numeric(length - 1 - prefix.length);
        const sum = [...digits].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 1 : 3), 0);
        return digits + ((10 - (sum % 10)) % 10);
    };
}
/** FakerPHP's formatters on @faker-js/faker. The lint, `seed` and docs/seeds.md all read this one table. */
const FORMATTER_GROUPS = [
    {
        group: 'Person',
        yields: 'words',
        formatters: {
            ...gendered((faker, sex) => faker.person.fullName({ sex }), 'name'),
            ...gendered((faker, sex) => faker.person.firstName(sex), 'firstName'),
            ...gendered((faker, sex) => faker.person.prefix(sex), 'title'),
            ...plain({
                lastName: (f) => f.person.lastName(),
                suffix: (f) => f.person.suffix(),
                jobTitle: (f) => f.person.jobTitle(),
            }),
        },
    },
    {
        group: 'Address',
        yields: 'words',
        formatters: plain({
            address: (f) => `${f.location.streetAddress()}\n${f.location.city()}, ${f.location.zipCode()}`,
            streetAddress: (f) => f.location.streetAddress(),
            streetName: (f) => f.location.street(),
            secondaryAddress: (f) => f.location.secondaryAddress(),
            city: (f) => f.location.city(),
            state: (f) => f.location.state(),
            stateAbbr: (f) => f.location.state({ abbreviated: true }),
            country: (f) => f.location.country(),
            countryCode: (f) => f.location.countryCode('alpha-2'),
            countryISOAlpha3: (f) => f.location.countryCode('alpha-3'),
            languageCode: (f) => f.location.language().alpha2,
            locale: (f) => `${f.location.language().alpha2}_${f.location.countryCode()}`,
            timezone: (f) => f.location.timeZone(),
        }),
    },
    {
        group: 'Company',
        yields: 'words',
        formatters: plain({
            company: (f) => f.company.name(),
            companySuffix: (f) => f.helpers.arrayElement(['Inc', 'LLC', 'Ltd', 'Group', 'PLC']),
            catchPhrase: (f) => f.company.catchPhrase(),
            bs: (f) => f.company.buzzPhrase(),
        }),
    },
    {
        group: 'Internet',
        yields: 'words',
        formatters: {
            ...plain({
                email: email(freeDomain),
                safeEmail: email(safeDomain),
                freeEmail: email(freeDomain),
                companyEmail: email((f) => f.internet.domainName()),
                safeEmailDomain: safeDomain,
                freeEmailDomain: freeDomain,
                userName: (f) => f.internet.username().toLowerCase(),
                password: (f) => f.internet.password(),
                domainName: (f) => f.internet.domainName(),
                domainWord: (f) => f.internet.domainWord(),
                tld: (f) => f.internet.domainSuffix(),
                url: (f) => f.internet.url(),
                ipv4: (f) => f.internet.ipv4(),
                localIpv4: (f) => f.internet.ipv4({ cidrBlock: '10.0.0.0/8' }),
                ipv6: (f) => f.internet.ipv6(),
                macAddress: (f) => f.internet.mac(),
                userAgent: (f) => f.internet.userAgent(),
                mimeType: (f) => f.system.mimeType(),
                fileExtension: (f) => f.system.commonFileExt(),
                emoji: (f) => f.internet.emoji(),
            }),
            slug: sized(6, (faker, words) => faker.lorem.slug(words)),
            imageUrl(args) {
                const size = { width: args.size(0, 640), height: args.size(1, 480) };
                return (faker) => faker.image.url(size);
            },
        },
    },
    {
        group: 'Text',
        yields: 'words',
        formatters: {
            ...plain({ word: (f) => f.lorem.word() }),
            sentence: sized(6, (faker, words) => faker.lorem.sentence(words)),
            paragraph: sized(3, (faker, sentences) => faker.lorem.paragraph(sentences)),
            text: sized(200, prose),
            realText: sized(200, prose),
            realTextBetween(args) {
                const most = args.size(1, 200);
                return (faker) => prose(faker, most);
            },
        },
    },
    {
        group: 'Lists and patterns',
        yields: 'mixed',
        formatters: {
            words: several((f) => f.lorem.word(), ' '),
            sentences: several((f) => f.lorem.sentence(), ' '),
            paragraphs: several((f) => f.lorem.paragraph(), '\n\n'),
            ...plain({ randomLetter: (f) => f.string.alpha({ casing: 'lower' }) }),
            randomElement(args) {
                const choices = args.list(0, ['a', 'b', 'c']);
                return (faker) => faker.helpers.arrayElement(choices);
            },
            randomElements(args) {
                const choices = args.list(0, ['a', 'b', 'c']);
                const size = args.size(1, 1, choices.length);
                return (faker) => faker.helpers.arrayElements(choices, size);
            },
            numerify: pattern('###', /[#%]/g),
            lexify: pattern('????', /\?/g),
            bothify: pattern('## ??', /[#%?*]/g),
            asciify: pattern('****', /\*/g),
            regexify(args) {
                const expression = args.text(0, '').replace(/^\/?\^?|\$?\/?$/g, '');
                if (/\d{5,}[,}]/.test(expression))
                    throw args.wrong(0, 'a pattern that repeats at most 9,999 times');
                const spelt = expression.replaceAll('\\d', '[0-9]').replaceAll('\\w', '[a-z]');
                return (faker) => faker.helpers.fromRegExp(spelt.replace(/\(([^()]*)\)/g, (_, inside) => faker.helpers.arrayElement(inside.split('|'))));
            },
        },
    },
    {
        group: 'Numbers',
        yields: 'numbers',
        formatters: {
            ...plain({ randomDigit: (f) => f.number.int(9), randomDigitNotNull: (f) => f.number.int({ min: 1, max: 9 }) }),
            randomNumber(args) {
                const digits = args.size(0, 9, 15);
                const range = { min: args.flag(1) && digits > 0 ? 10 ** (digits - 1) : 0, max: 10 ** digits - 1 };
                return (faker) => faker.number.int(range);
            },
            numberBetween(args) {
                const { min, max } = bounds(args, 0, 0, 2 ** 31 - 1);
                return (faker) => faker.number.int({ min: Math.trunc(min), max: Math.trunc(max) });
            },
            randomFloat(args) {
                const [places, range] = [args.size(0, 2, 20), bounds(args, 1, 0, args.number(1, 0) + 10_000)];
                return (faker) => Number(faker.number.float(range).toFixed(places));
            },
            latitude: degrees(90),
            longitude: degrees(180),
            boolean(args) {
                const probability = args.number(0, 50) / 100;
                return (faker) => faker.datatype.boolean(probability);
            },
        },
    },
    {
        group: 'Dates',
        yields: 'mixed',
        formatters: {
            dateTime: past(),
            dateTimeAD: past(),
            date: past((args) => args.text(0, 'Y-m-d'), 1),
            time: past((args) => args.text(0, 'H:i:s'), 1),
            ...Object.fromEntries(Object.entries({
                iso8601: 'Y-m-d\\TH:i:sO',
                unixTime: 'U',
                year: 'Y',
                month: 'm',
                monthName: 'F',
                dayOfMonth: 'd',
                dayOfWeek: 'l',
                amPm: 'a',
            }).map(([name, letters]) => [name, past(() => letters)])),
            dateTimeBetween: (args, now) => between(parseTime(args.text(0, '-30 years'), now), parseTime(args.text(1, 'now'), now)),
            dateTimeInInterval(args, now) {
                const start = parseTime(args.text(0, '-30 years'), now);
                return between(start, parseTime(args.text(1, '+5 days'), start));
            },
            dateTimeThisCentury: since((now) => now.subtract(100, 'year')),
            dateTimeThisDecade: since((now) => now.subtract(10, 'year')),
            dateTimeThisYear: since((now) => now.startOf('year')),
            dateTimeThisMonth: since((now) => now.subtract(1, 'month')),
        },
    },
    {
        group: 'Phone and post',
        yields: 'mixed',
        formatters: plain({
            phoneNumber: (f) => f.phone.number(),
            e164PhoneNumber: (f) => f.phone.number({ style: 'international' }),
            tollFreePhoneNumber: (f) => `800-${f.string.numeric(3)}-${f.string.numeric(4)}`,
            imei: (f) => f.phone.imei().replaceAll('-', ''),
            postcode: (f) => f.location.zipCode(),
            buildingNumber: (f) => f.location.buildingNumber(),
        }),
    },
    {
        group: 'Payment',
        yields: 'mixed',
        formatters: {
            ...plain({
                creditCardType: (f) => f.finance.creditCardIssuer(),
                creditCardNumber: (f) => f.finance.creditCardNumber().replaceAll('-', ''),
                iban: (f) => f.finance.iban(),
                swiftBicNumber: (f) => f.finance.bic(),
                bankAccountNumber: (f) => f.finance.accountNumber(),
                currencyCode: (f) => f.finance.currencyCode(),
            }),
            creditCardExpirationDate: (_, now) => between(now, now.add(3, 'year')),
            creditCardExpirationDateString: (_, now) => (faker) => between(now, now.add(3, 'year'))(faker).format('MM/YY'),
        },
    },
    {
        group: 'Colour',
        yields: 'words',
        formatters: plain({
            hexColor: (f) => f.color.rgb(),
            safeHexColor: (f) => f.color.rgb().replace(/(\w)\w/g, '$1$1'),
            rgbColor: (f) => f.color.rgb({ format: 'decimal' }).join(),
            rgbCssColor: (f) => f.color.rgb({ format: 'css' }),
            colorName: (f) => f.color.human(),
            safeColorName: (f) => f.color.human(),
        }),
    },
    {
        group: 'Identifiers',
        yields: 'mixed',
        formatters: plain({
            uuid: (f) => f.string.uuid(),
            md5: hex(32),
            sha1: hex(40),
            sha256: hex(64),
            ean8: barcode(8),
            ean13: barcode(13),
            isbn13: barcode(13, '978'),
            isbn10: (f) => f.commerce.isbn({ variant: 10, separator: '' }),
            semver: (f) => f.system.semver(),
        }),
    },
];
const BY_NAME = new Map(FORMATTER_GROUPS.flatMap(({ yields, formatters }) => Object.entries(formatters).map(([name, prepare]) => [name.toLowerCase(), { name, yields, prepare }])));
const FORMATTER_NAMES = [...BY_NAME.values()].map(({ name }) => name);
/** PHP's method names ignore letter case. */
function findFormatter(name) {
    return BY_NAME.get(name.toLowerCase());
}

;// CONCATENATED MODULE: ./build/seed/recipe.js





/** FakerPHP may well have this formatter, so it is no fault of the file. */
class UnknownFormatter extends TokenError {
}
/** Throws a `TokenError` for a token that cannot work. */
function recipeFor(text, now) {
    const token = parseToken(text);
    if (!token)
        return { kind: 'literal', value: text };
    if (token.root === 'faker')
        return fakerRecipe(token, now);
    if (token.root === 'tick')
        return { kind: 'tick', value: runTick(token, now) };
    const example = token.root === 'hash' ? '@hash("secret")' : '@randomString(16)';
    if (token.calls.length > 0)
        throw new TokenError(`nothing can follow @${token.root}`, `Write it like ${example}.`);
    const args = new Arguments(`@${token.root}`, token.args);
    return token.root === 'hash'
        ? { kind: 'hash', password: args.text(0, 'password') }
        : { kind: 'randomString', length: args.size(0, 10) };
}
function fakerRecipe({ calls }, now) {
    const start = calls.findIndex((call) => call.name !== 'unique' && call.name !== 'optional');
    const [call, ...rest] = start < 0 ? [] : calls.slice(start);
    if (!call)
        throw new TokenError('the token names no formatter', 'Write it like @faker.name or @faker.unique.safeEmail.');
    const formatter = findFormatter(call.name);
    if (!formatter) {
        const help = (0,suggest/* suggest */.Z)(call.name, FORMATTER_NAMES, 'docs/seeds.md lists the formatters that it has.');
        throw new UnknownFormatter(`Schemagate has no formatter ${call.name}`, help);
    }
    const args = new Arguments(formatter.name, call.args);
    const modifiers = calls.slice(0, start);
    const optional = modifiers.find((modifier) => modifier.name === 'optional');
    return {
        kind: 'faker',
        formatter: formatter.name,
        args,
        yields: formatter.yields,
        make: withFormat(formatter.prepare(args, now), formatter.name, rest),
        unique: modifiers.some((modifier) => modifier.name === 'unique'),
        optional: optional && readOptional(new Arguments('optional', optional.args)),
    };
}
function readOptional(args) {
    const weight = args.number(0, 0.5);
    return { chance: weight > 1 ? weight / 100 : weight, otherwise: args.raw(1) ?? null };
}
/** FakerPHP's dates are `DateTime` objects, so `format` may follow them. */
function withFormat(make, formatter, [call, ...more]) {
    if (!call)
        return make;
    if (call.name !== 'format' || more.length > 0 || !/^dateTime|Date$/.test(formatter)) {
        const help = 'unique and optional go before the formatter, and only format can follow a dateTime.';
        throw new TokenError(`${(more[0] ?? call).name} cannot follow ${formatter}`, help);
    }
    const letters = new Arguments('format', call.args).text(0, 'Y-m-d H:i:s');
    return (faker) => {
        const time = make(faker);
        return isTime(time) ? formatAsPhp(time, letters) : time;
    };
}

// EXTERNAL MODULE: ./build/values/read.js + 1 modules
var values_read = __webpack_require__(8711);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(3062);
;// CONCATENATED MODULE: ./build/rules/seed-values.js








/** Checks one seed value. Returns it in its canonical spelling if it is the same in every row. */
function checkSeedValue(value, column, engine, report) {
    const { text, at } = value;
    const misfit = (problem, help = 'Change the value or the column.') => {
        report('seed/value', at, `${column.name}: ${problem}`, help);
    };
    if (value.isRejected)
        return undefined;
    if (text === null) {
        return column.nullable || column.autoIncrement
            ? undefined
            : misfit('the column cannot be NULL', 'Give a value, or add nullable: true.');
    }
    const modern = modernSpelling(text);
    if (modern)
        report('leaf/old-spelling', at, `Leaf inserts ${(0,text_words/* quote */.hD)(text)} as it stands`, `For a token, write '${modern}'`);
    const recipe = readRecipe(text, value, report);
    const read = (0,values_read/* readerFor */.d)(column.type, engine ?? 'postgres');
    if (recipe?.kind === 'literal' || recipe?.kind === 'tick') {
        const reading = read(recipe.kind === 'tick' ? toCell(recipe.value, column.type) : recipe.value);
        return (0,values_reading/* isFault */.Z)(reading) ? misfit(reading.message, reading.rule === 'csv/enum' ? reading.help : undefined) : reading;
    }
    const problem = recipe && generatedMisfit(recipe, column, read);
    return problem ? misfit(problem) : undefined;
}
function readRecipe(text, { at }, report) {
    try {
        return recipeFor(text, inUtc(Date.now()));
    }
    catch (error) {
        if (!(error instanceof TokenError))
            throw error;
        report(error instanceof UnknownFormatter ? 'seed/unknown-formatter' : 'seed/token', at, error.message, error.help);
        return undefined;
    }
}
function takesWords(type) {
    return (!(0,column_type/* isNumeric */.kf)(type) &&
        !(0,column_type/* hasCalendarDay */.d8)(type) &&
        !['boolean', 'time', 'year', 'uuid', 'json', 'jsonb', 'enum'].includes(type.kind));
}
/** Why the token's values cannot go into the column. `seed` itself deals with those that only sometimes fail to. */
function generatedMisfit(recipe, column, read) {
    const type = (0,column_type/* describeType */.MF)(column.type);
    if (recipe.kind === 'faker')
        return fakerMisfit(recipe, column, read);
    if (recipe.kind !== 'hash' && recipe.kind !== 'randomString')
        return undefined;
    const length = recipe.kind === 'hash' ? HASH_LENGTH : recipe.length;
    return (0,values_reading/* isFault */.Z)(read('x'.repeat(length)))
        ? `@${recipe.kind} gives ${length} characters of text, which ${type} cannot hold`
        : undefined;
}
function fakerMisfit({ formatter, yields, args, optional }, column, read) {
    const { type } = column;
    if (optional && optional.chance < 1 && optional.otherwise === null && !column.nullable) {
        return 'optional gives NULL now and then, and the column cannot be NULL';
    }
    const isClash = yields === 'words' ? !takesWords(type) : yields === 'numbers' && ((0,column_type/* hasCalendarDay */.d8)(type) || type.kind === 'uuid');
    if (isClash)
        return `${formatter} gives ${yields}, which ${(0,column_type/* describeType */.MF)(type)} cannot hold`;
    if (formatter === 'uuid' && (0,values_reading/* isFault */.Z)(read('0a0a0a0a-0a0a-4a0a-8a0a-0a0a0a0a0a0a')))
        return `${(0,column_type/* describeType */.MF)(type)} cannot hold a UUID`;
    if (formatter !== 'randomElement')
        return undefined;
    const cells = args.list(0, []).flatMap((choice) => toCell(choice, type) ?? []);
    return cells.map(read).find(values_reading/* isFault */.Z)?.message;
}

;// CONCATENATED MODULE: ./build/rules/seeds.js





function checkSeeds(table, engine, report) {
    const { seeds } = table;
    if (!seeds || seeds.repeat === 0)
        return;
    if (isStarterLeftover(table, seeds)) {
        const unknown = seeds.rows[0].values
            .map((value) => value.column)
            .filter((name) => !(0,model_table/* columnOf */.uV)(table, name));
        const message = `the seeds are left over from Leaf's starter file: ${table.name} has no ${(0,text_words/* list */.p_)(unknown, 'or')}, so seeding it fails`;
        report('seed/starter', seeds.at, message, 'Remove the seeds, or write them for this table.');
        return;
    }
    if (seeds.locale && localeChain(seeds.locale.name).length === 0) {
        const { name, at } = seeds.locale;
        report('seed/unknown-formatter', at, `Schemagate has no locale ${(0,text_words/* quote */.hD)(name)}`, (0,suggest/* suggest */.Z)(name, LOCALES, 'Use one such as fr_FR.'));
    }
    const constants = seeds.rows.map((row) => {
        checkColumnsOf(row, table, report);
        const known = row.values.flatMap((value) => {
            const column = (0,model_table/* columnOf */.uV)(table, value.column);
            const constant = column && checkSeedValue(value, column, engine, report);
            return constant === undefined ? [] : [[value.column, constant]];
        });
        return new Map(known);
    });
    for (const key of (0,model_table/* uniqueKeys */.ij)(table))
        checkRepeats(key, seeds, constants, report);
}
/**
 * `g:schema` writes example seeds, and apps change the columns and never seed. That is one oversight, and no fault
 * in what the app does, so it gets one warning in place of an error for each column.
 */
function isStarterLeftover(table, { rows, repeat, truncate }) {
    const values = rows.length === 1 && repeat === 5 && truncate ? rows[0].values : [];
    const starter = ['@faker.name', '@faker.uuid', '@tick.format:YYYY-MM-DD HH:mm:ss'];
    const isStarter = values.length === starter.length && values.every((value, index) => value.text === starter[index]);
    return isStarter && values.some((value) => !(0,model_table/* columnOf */.uV)(table, value.column));
}
function checkColumnsOf(row, table, report) {
    const given = new Set(row.values.map((value) => value.column));
    // seed points these at real parent rows.
    const linked = new Set(table.relations.map((relation) => relation.column));
    const isOwed = (column) => (0,model_table/* needsValue */.p3)(column) && !given.has(column.name) && !linked.has(column.name) && column.impliedBy !== 'relationships';
    const missing = new Set(table.columns.filter(isOwed).map((column) => column.name));
    const unknown = row.values.filter((value) => !(0,model_table/* columnOf */.uV)(table, value.column));
    for (const { column, columnAt } of unknown) {
        // One unknown name and one missing one are a rename that the seeds did not follow.
        const renamed = table.columns.find(({ renamedFrom }) => renamedFrom?.name === column)?.name;
        const meant = renamed ?? (0,suggest/* nearest */.p)(column, missing) ?? (unknown.length === 1 && missing.size === 1 ? [...missing][0] : undefined);
        if (meant !== undefined)
            missing.delete(meant);
        const help = meant === undefined
            ? (0,suggest/* suggest */.Z)(column, (0,model_table/* columnNames */.lo)(table), 'Remove it, or add the column.')
            : `Did you mean ${meant}?`;
        report('seed/unknown-column', columnAt, `${table.name} has no column ${(0,text_words/* quote */.hD)(column)}`, help);
    }
    if (missing.size > 0) {
        const message = `the seed has no value for ${(0,text_words/* list */.p_)([...missing])}, which cannot be NULL`;
        report('seed/missing-column', row.at, message, 'Add a value, or give the column a default or nullable: true.');
    }
}
/** `constants` holds, for each row, the values that are the same on every run. */
function checkRepeats(key, seeds, constants, report) {
    const firstLines = new Map();
    seeds.rows.forEach((row, index) => {
        const parts = key.map((name) => constants[index]?.get(name));
        const at = row.values.find((value) => value.column === key[0])?.at;
        if (!at || parts.includes(undefined))
            return;
        const subject = `${(0,text_words/* list */.p_)(key)} must be unique, but ${(0,text_words/* quote */.hD)(parts.join(', '))}`;
        const first = firstLines.get(parts.join('\0'));
        if (seeds.repeat > 1) {
            const message = `${subject} is inserted ${(0,text_words/* count */.U9)(seeds.repeat, 'time')}`;
            report('seed/duplicate', at, message, "Use a token such as '@faker.unique.safeEmail', or set count: 1.");
        }
        else if (first !== undefined) {
            report('seed/duplicate', at, `${subject} is already seeded on line ${first}`, 'Change one of the two.');
        }
        else {
            firstLines.set(parts.join('\0'), at.line);
        }
    });
}


/***/ }),

/***/ 3706:
/***/ (function(module) {

!function(t,e){ true?module.exports=e():0}(this,(function(){"use strict";var t=1e3,e=6e4,n=36e5,r="millisecond",i="second",s="minute",u="hour",a="day",o="week",c="month",f="quarter",h="year",d="date",l="Invalid Date",$=/^(\d{4})[-/]?(\d{1,2})?[-/]?(\d{0,2})[Tt\s]*(\d{1,2})?:?(\d{1,2})?:?(\d{1,2})?[.:]?(\d+)?$/,y=/\[([^\]]+)]|YYYY|YY|M{1,4}|D{1,2}|d{1,4}|H{1,2}|h{1,2}|a|A|m{1,2}|s{1,2}|Z{1,2}|SSS/g,M={name:"en",weekdays:"Sunday_Monday_Tuesday_Wednesday_Thursday_Friday_Saturday".split("_"),months:"January_February_March_April_May_June_July_August_September_October_November_December".split("_"),ordinal:function(t){var e=["th","st","nd","rd"],n=t%100;return"["+t+(e[(n-20)%10]||e[n]||e[0])+"]"}},m=function(t,e,n){var r=String(t);return!r||r.length>=e?t:""+Array(e+1-r.length).join(n)+t},v={s:m,z:function(t){var e=-t.utcOffset(),n=Math.abs(e),r=Math.floor(n/60),i=n%60;return(e<=0?"+":"-")+m(r,2,"0")+":"+m(i,2,"0")},m:function t(e,n){if(e.date()<n.date())return-t(n,e);var r=12*(n.year()-e.year())+(n.month()-e.month()),i=e.clone().add(r,c),s=n-i<0,u=e.clone().add(r+(s?-1:1),c);return+(-(r+(n-i)/(s?i-u:u-i))||0)},a:function(t){return t<0?Math.ceil(t)||0:Math.floor(t)},p:function(t){return{M:c,y:h,w:o,d:a,D:d,h:u,m:s,s:i,ms:r,Q:f}[t]||String(t||"").toLowerCase().replace(/s$/,"")},u:function(t){return void 0===t}},g="en",D={};D[g]=M;var p="$isDayjsObject",S=function(t){return t instanceof _||!(!t||!t[p])},w=function t(e,n,r){var i;if(!e)return g;if("string"==typeof e){var s=e.toLowerCase();D[s]&&(i=s),n&&(D[s]=n,i=s);var u=e.split("-");if(!i&&u.length>1)return t(u[0])}else{var a=e.name;D[a]=e,i=a}return!r&&i&&(g=i),i||!r&&g},O=function(t,e){if(S(t))return t.clone();var n="object"==typeof e?e:{};return n.date=t,n.args=arguments,new _(n)},b=v;b.l=w,b.i=S,b.w=function(t,e){return O(t,{locale:e.$L,utc:e.$u,x:e.$x,$offset:e.$offset})};var _=function(){function M(t){this.$L=w(t.locale,null,!0),this.parse(t),this.$x=this.$x||t.x||{},this[p]=!0}var m=M.prototype;return m.parse=function(t){this.$d=function(t){var e=t.date,n=t.utc;if(null===e)return new Date(NaN);if(b.u(e))return new Date;if(e instanceof Date)return new Date(e);if("string"==typeof e&&!/Z$/i.test(e)){var r=e.match($);if(r){var i=r[2]-1||0,s=(r[7]||"0").substring(0,3);return n?new Date(Date.UTC(r[1],i,r[3]||1,r[4]||0,r[5]||0,r[6]||0,s)):new Date(r[1],i,r[3]||1,r[4]||0,r[5]||0,r[6]||0,s)}}return new Date(e)}(t),this.init()},m.init=function(){var t=this.$d;this.$y=t.getFullYear(),this.$M=t.getMonth(),this.$D=t.getDate(),this.$W=t.getDay(),this.$H=t.getHours(),this.$m=t.getMinutes(),this.$s=t.getSeconds(),this.$ms=t.getMilliseconds()},m.$utils=function(){return b},m.isValid=function(){return!(this.$d.toString()===l)},m.isSame=function(t,e){var n=O(t);return this.startOf(e)<=n&&n<=this.endOf(e)},m.isAfter=function(t,e){return O(t)<this.startOf(e)},m.isBefore=function(t,e){return this.endOf(e)<O(t)},m.$g=function(t,e,n){return b.u(t)?this[e]:this.set(n,t)},m.unix=function(){return Math.floor(this.valueOf()/1e3)},m.valueOf=function(){return this.$d.getTime()},m.startOf=function(t,e){var n=this,r=!!b.u(e)||e,f=b.p(t),l=function(t,e){var i=b.w(n.$u?Date.UTC(n.$y,e,t):new Date(n.$y,e,t),n);return r?i:i.endOf(a)},$=function(t,e){return b.w(n.toDate()[t].apply(n.toDate("s"),(r?[0,0,0,0]:[23,59,59,999]).slice(e)),n)},y=this.$W,M=this.$M,m=this.$D,v="set"+(this.$u?"UTC":"");switch(f){case h:return r?l(1,0):l(31,11);case c:return r?l(1,M):l(0,M+1);case o:var g=this.$locale().weekStart||0,D=(y<g?y+7:y)-g;return l(r?m-D:m+(6-D),M);case a:case d:return $(v+"Hours",0);case u:return $(v+"Minutes",1);case s:return $(v+"Seconds",2);case i:return $(v+"Milliseconds",3);default:return this.clone()}},m.endOf=function(t){return this.startOf(t,!1)},m.$set=function(t,e){var n,o=b.p(t),f="set"+(this.$u?"UTC":""),l=(n={},n[a]=f+"Date",n[d]=f+"Date",n[c]=f+"Month",n[h]=f+"FullYear",n[u]=f+"Hours",n[s]=f+"Minutes",n[i]=f+"Seconds",n[r]=f+"Milliseconds",n)[o],$=o===a?this.$D+(e-this.$W):e;if(o===c||o===h){var y=this.clone().set(d,1);y.$d[l]($),y.init(),this.$d=y.set(d,Math.min(this.$D,y.daysInMonth())).$d}else l&&this.$d[l]($);return this.init(),this},m.set=function(t,e){return this.clone().$set(t,e)},m.get=function(t){return this[b.p(t)]()},m.add=function(r,f){var d,l=this;r=Number(r);var $=b.p(f),y=function(t){var e=O(l);return b.w(e.date(e.date()+Math.round(t*r)),l)};if($===c)return this.set(c,this.$M+r);if($===h)return this.set(h,this.$y+r);if($===a)return y(1);if($===o)return y(7);var M=(d={},d[s]=e,d[u]=n,d[i]=t,d)[$]||1,m=this.$d.getTime()+r*M;return b.w(m,this)},m.subtract=function(t,e){return this.add(-1*t,e)},m.format=function(t){var e=this,n=this.$locale();if(!this.isValid())return n.invalidDate||l;var r=t||"YYYY-MM-DDTHH:mm:ssZ",i=b.z(this),s=this.$H,u=this.$m,a=this.$M,o=n.weekdays,c=n.months,f=n.meridiem,h=function(t,n,i,s){return t&&(t[n]||t(e,r))||i[n].slice(0,s)},d=function(t){return b.s(s%12||12,t,"0")},$=f||function(t,e,n){var r=t<12?"AM":"PM";return n?r.toLowerCase():r};return r.replace(y,(function(t,r){return r||function(t){switch(t){case"YY":return String(e.$y).slice(-2);case"YYYY":return b.s(e.$y,4,"0");case"M":return a+1;case"MM":return b.s(a+1,2,"0");case"MMM":return h(n.monthsShort,a,c,3);case"MMMM":return h(c,a);case"D":return e.$D;case"DD":return b.s(e.$D,2,"0");case"d":return String(e.$W);case"dd":return h(n.weekdaysMin,e.$W,o,2);case"ddd":return h(n.weekdaysShort,e.$W,o,3);case"dddd":return o[e.$W];case"H":return String(s);case"HH":return b.s(s,2,"0");case"h":return d(1);case"hh":return d(2);case"a":return $(s,u,!0);case"A":return $(s,u,!1);case"m":return String(u);case"mm":return b.s(u,2,"0");case"s":return String(e.$s);case"ss":return b.s(e.$s,2,"0");case"SSS":return b.s(e.$ms,3,"0");case"Z":return i}return null}(t)||i.replace(":","")}))},m.utcOffset=function(){return 15*-Math.round(this.$d.getTimezoneOffset()/15)},m.diff=function(r,d,l){var $,y=this,M=b.p(d),m=O(r),v=(m.utcOffset()-this.utcOffset())*e,g=this-m,D=function(){return b.m(y,m)};switch(M){case h:$=D()/12;break;case c:$=D();break;case f:$=D()/3;break;case o:$=(g-v)/6048e5;break;case a:$=(g-v)/864e5;break;case u:$=g/n;break;case s:$=g/e;break;case i:$=g/t;break;default:$=g}return l?$:b.a($)},m.daysInMonth=function(){return this.endOf(c).$D},m.$locale=function(){return D[this.$L]},m.locale=function(t,e){if(!t)return this.$L;var n=this.clone(),r=w(t,e,!0);return r&&(n.$L=r),n},m.clone=function(){return b.w(this.$d,this)},m.toDate=function(){return new Date(this.valueOf())},m.toJSON=function(){return this.isValid()?this.toISOString():null},m.toISOString=function(){return this.$d.toISOString()},m.toString=function(){return this.$d.toUTCString()},M}(),Y=_.prototype;return O.prototype=Y,[["$ms",r],["$s",i],["$m",s],["$H",u],["$W",a],["$M",c],["$y",h],["$D",d]].forEach((function(t){Y[t[1]]=function(e){return this.$g(e,t[0],t[1])}})),O.extend=function(t,e){return t.$i||(t(e,_,O),t.$i=!0),O},O.locale=w,O.isDayjs=S,O.unix=function(t){return O(1e3*t)},O.en=D[g],O.Ls=D,O.p={},O}));

/***/ }),

/***/ 5279:
/***/ (function(module) {

!function(t,i){ true?module.exports=i():0}(this,(function(){"use strict";var t="minute",i=/[+-]\d\d(?::?\d\d)?/g,e=/([+-]|\d\d)/g;return function(s,f,n){var u=f.prototype;n.utc=function(t){var i={date:t,utc:!0,args:arguments};return new f(i)},u.utc=function(i){var e=n(this.toDate(),{locale:this.$L,utc:!0});return i?e.add(this.utcOffset(),t):e},u.local=function(){return n(this.toDate(),{locale:this.$L,utc:!1})};var r=u.parse;u.parse=function(t){t.utc&&(this.$u=!0),this.$utils().u(t.$offset)||(this.$offset=t.$offset),r.call(this,t)};var o=u.init;u.init=function(){if(this.$u){var t=this.$d;this.$y=t.getUTCFullYear(),this.$M=t.getUTCMonth(),this.$D=t.getUTCDate(),this.$W=t.getUTCDay(),this.$H=t.getUTCHours(),this.$m=t.getUTCMinutes(),this.$s=t.getUTCSeconds(),this.$ms=t.getUTCMilliseconds()}else o.call(this)};var a=u.utcOffset;u.utcOffset=function(s,f){var n=this.$utils().u;if(n(s))return this.$u?0:n(this.$offset)?a.call(this):this.$offset;if("string"==typeof s&&(s=function(t){void 0===t&&(t="");var s=t.match(i);if(!s)return null;var f=(""+s[0]).match(e)||["-",0,0],n=f[0],u=60*+f[1]+ +f[2];return 0===u?0:"+"===n?u:-u}(s),null===s))return this;var u=Math.abs(s)<=16?60*s:s;if(0===u)return this.utc(f);var r=this.clone();if(f)return r.$offset=u,r.$u=!1,r;var o=this.$u?this.toDate().getTimezoneOffset():-1*this.utcOffset();return(r=this.local().add(u+o,t)).$offset=u,r.$x.$localOffset=o,r};var h=u.format;u.format=function(t){var i=t||(this.$u?"YYYY-MM-DDTHH:mm:ss[Z]":"");return h.call(this,i)},u.valueOf=function(){var t=this.$utils().u(this.$offset)?0:this.$offset+(this.$x.$localOffset||this.$d.getTimezoneOffset());return this.$d.valueOf()-6e4*t},u.isUTC=function(){return!!this.$u},u.toISOString=function(){return this.toDate().toISOString()},u.toString=function(){return this.toDate().toUTCString()};var l=u.toDate;u.toDate=function(t){return"s"===t&&this.$offset?n(this.format("YYYY-MM-DD HH:mm:ss:SSS")).toDate():l.call(this)};var c=u.diff;u.diff=function(t,i,e){if(t&&this.$u===t.$u)return c.call(this,t,i,e);var s=this.local(),f=n(t).local();return c.call(s,f,i,e)}}}));

/***/ })

};
;