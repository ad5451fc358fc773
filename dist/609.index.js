"use strict";
exports.id = 609;
exports.ids = [609];
exports.modules = {

/***/ 41709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ Arguments)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49609);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);
/* harmony import */ var _token_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16372);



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
    size(index, fallback, most = _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tokenSize) {
        const size = this.number(index, fallback);
        if (!Number.isInteger(size) || size < 0 || size > most)
            throw this.wrong(index, `a whole number from 0 to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(most)}`);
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
        const given = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(JSON.stringify(this.values[index]) ?? 'missing');
        return new _token_js__WEBPACK_IMPORTED_MODULE_1__/* .TokenError */ .gz(`argument ${index + 1} of ${this.call} is ${given}`, `Give ${expected}.`);
    }
}


/***/ }),

/***/ 59605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ toCell),
/* harmony export */   y: () => (/* binding */ HASH_LENGTH)
/* harmony export */ });
/* harmony import */ var _values_decimal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42425);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88500);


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
    if ((0,_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isTime */ .K8)(value))
        return type.kind === 'integer' ? String(value.unix()) : value.format(TIME_FORMATS[type.kind] ?? _dates_js__WEBPACK_IMPORTED_MODULE_0__/* .SQL_DATETIME */ .RU);
    if (typeof value === 'boolean')
        return value ? '1' : '0';
    if (typeof value === 'number')
        return (0,_values_decimal_js__WEBPACK_IMPORTED_MODULE_1__/* .inPlainDigits */ .Q3)(String(value));
    if (typeof value === 'string')
        return type.kind === 'date' ? value.replace(/^(\d{4}-\d\d-\d\d)[ T].*/, '$1') : value;
    const isJson = type.kind === 'json' || type.kind === 'jsonb';
    return Array.isArray(value) && !isJson ? value.join(type.kind === 'set' ? ',' : ' ') : JSON.stringify(value);
}


/***/ }),

/***/ 88500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ isTime),
/* harmony export */   RU: () => (/* binding */ SQL_DATETIME),
/* harmony export */   Zh: () => (/* binding */ runTick),
/* harmony export */   e8: () => (/* binding */ inUtc),
/* harmony export */   gq: () => (/* binding */ formatAsPhp),
/* harmony export */   pe: () => (/* binding */ parseTime)
/* harmony export */ });
/* unused harmony export TICK_METHODS */
/* harmony import */ var dayjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3706);
/* harmony import */ var dayjs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(dayjs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var dayjs_plugin_utc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85279);
/* harmony import */ var dayjs_plugin_utc_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(dayjs_plugin_utc_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10830);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41709);
/* harmony import */ var _token_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16372);






dayjs__WEBPACK_IMPORTED_MODULE_0___default().extend((dayjs_plugin_utc_js__WEBPACK_IMPORTED_MODULE_1___default()));
const SQL_DATETIME = 'YYYY-MM-DD HH:mm:ss';
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const SHORT_UNITS = new Map(Object.entries({ y: 'year', M: 'month', w: 'week', d: 'day', h: 'hour', m: 'minute', s: 'second' }));
function inUtc(time) {
    return dayjs__WEBPACK_IMPORTED_MODULE_0___default().utc(time);
}
function isTime(value) {
    return dayjs__WEBPACK_IMPORTED_MODULE_0___default().isDayjs(value);
}
function unitOf(written) {
    const unit = SHORT_UNITS.get(written) ??
        written
            .toLowerCase()
            .replace(/s$/, '')
            .replace(/^date$/, 'day');
    if (!UNITS.includes(unit))
        throw new _token_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenError */ .gz(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(written)} is not a unit of time`, (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(written, UNITS));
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
        throw new _token_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenError */ .gz(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(text)} is not a time that Schemagate reads`, 'Write it like "now", "-30 days" or "2020-01-31".');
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
    let value = parseTime(new _arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .Arguments */ .d('@tick', args).text(0, 'now'), now);
    for (const call of calls) {
        const step = TICK_STEPS.get(TICK_METHODS.find((name) => name.toLowerCase() === call.name.toLowerCase()) ?? '');
        if (!step)
            throw new _token_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenError */ .gz(`@tick has no method ${call.name}`, (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(call.name, TICK_METHODS));
        if (typeof value === 'string')
            throw new _token_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenError */ .gz(`${call.name} follows a format, which gives text`, 'Put the format last.');
        value = step(value, new _arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .Arguments */ .d(call.name, call.args));
        if (isTime(value) && !value.isValid())
            throw new _token_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenError */ .gz(`${call.name} leaves the calendar`, 'Use a smaller amount.');
    }
    return value;
}


/***/ }),

/***/ 60182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ LOCALES),
/* harmony export */   q: () => (/* binding */ localeChain)
/* harmony export */ });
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


/***/ }),

/***/ 97780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ UnknownFormatter),
  M: () => (/* binding */ recipeFor)
});

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
// EXTERNAL MODULE: ./build/seed/arguments.js
var seed_arguments = __webpack_require__(41709);
// EXTERNAL MODULE: ./build/seed/dates.js
var dates = __webpack_require__(88500);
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
    return (faker) => (0,dates/* inUtc */.e8)(faker.number.int(range) * 1000);
}
/** A time from 1970 to the argument at `untilIndex`, in a PHP format if one is given. */
function past(format, untilIndex = 0) {
    return (args, now) => {
        const make = between((0,dates/* inUtc */.e8)(1000), (0,dates/* parseTime */.pe)(args.text(untilIndex, 'now'), now));
        const letters = format?.(args);
        return letters === undefined ? make : (faker) => (0,dates/* formatAsPhp */.gq)(make(faker), letters);
    };
}
function since(start) {
    return (args, now) => between(start(now), (0,dates/* parseTime */.pe)(args.text(0, 'now'), now));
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
            dateTimeBetween: (args, now) => between((0,dates/* parseTime */.pe)(args.text(0, '-30 years'), now), (0,dates/* parseTime */.pe)(args.text(1, 'now'), now)),
            dateTimeInInterval(args, now) {
                const start = (0,dates/* parseTime */.pe)(args.text(0, '-30 years'), now);
                return between(start, (0,dates/* parseTime */.pe)(args.text(1, '+5 days'), start));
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

// EXTERNAL MODULE: ./build/seed/token.js
var seed_token = __webpack_require__(16372);
;// CONCATENATED MODULE: ./build/seed/recipe.js





/** FakerPHP may well have this formatter, so it is no fault of the file. */
class UnknownFormatter extends seed_token/* TokenError */.gz {
}
/** Throws a `TokenError` for a token that cannot work. */
function recipeFor(text, now) {
    const token = (0,seed_token/* parseToken */.pI)(text);
    if (!token)
        return { kind: 'literal', value: text };
    if (token.root === 'faker')
        return fakerRecipe(token, now);
    if (token.root === 'tick')
        return { kind: 'tick', value: (0,dates/* runTick */.Zh)(token, now) };
    const example = token.root === 'hash' ? '@hash("secret")' : '@randomString(16)';
    if (token.calls.length > 0)
        throw new seed_token/* TokenError */.gz(`nothing can follow @${token.root}`, `Write it like ${example}.`);
    const args = new seed_arguments/* Arguments */.d(`@${token.root}`, token.args);
    return token.root === 'hash'
        ? { kind: 'hash', password: args.text(0, 'password') }
        : { kind: 'randomString', length: args.size(0, 10) };
}
function fakerRecipe({ calls }, now) {
    const start = calls.findIndex((call) => call.name !== 'unique' && call.name !== 'optional');
    const [call, ...rest] = start < 0 ? [] : calls.slice(start);
    if (!call)
        throw new seed_token/* TokenError */.gz('the token names no formatter', 'Write it like @faker.name or @faker.unique.safeEmail.');
    const formatter = findFormatter(call.name);
    if (!formatter) {
        const help = (0,suggest/* suggest */.Z)(call.name, FORMATTER_NAMES, 'docs/seeds.md lists the formatters that it has.');
        throw new UnknownFormatter(`Schemagate has no formatter ${call.name}`, help);
    }
    const args = new seed_arguments/* Arguments */.d(formatter.name, call.args);
    const modifiers = calls.slice(0, start);
    const optional = modifiers.find((modifier) => modifier.name === 'optional');
    return {
        kind: 'faker',
        formatter: formatter.name,
        args,
        yields: formatter.yields,
        make: withFormat(formatter.prepare(args, now), formatter.name, rest),
        unique: modifiers.some((modifier) => modifier.name === 'unique'),
        optional: optional && readOptional(new seed_arguments/* Arguments */.d('optional', optional.args)),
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
        throw new seed_token/* TokenError */.gz(`${(more[0] ?? call).name} cannot follow ${formatter}`, help);
    }
    const letters = new seed_arguments/* Arguments */.d('format', call.args).text(0, 'Y-m-d H:i:s');
    return (faker) => {
        const time = make(faker);
        return (0,dates/* isTime */.K8)(time) ? (0,dates/* formatAsPhp */.gq)(time, letters) : time;
    };
}


/***/ }),

/***/ 16372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gz: () => (/* binding */ TokenError),
/* harmony export */   kl: () => (/* binding */ modernSpelling),
/* harmony export */   pI: () => (/* binding */ parseToken)
/* harmony export */ });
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


/***/ })

};
;