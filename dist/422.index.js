"use strict";
exports.id = 422;
exports.ids = [422];
exports.modules = {

/***/ 66589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nZ: () => (/* binding */ COMMAND_NAMES),
/* harmony export */   v: () => (/* binding */ commandNamed)
/* harmony export */ });
/* unused harmony export COMMANDS */
const databaseCommands = () => Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(518), __webpack_require__.e(290), __webpack_require__.e(482), __webpack_require__.e(161), __webpack_require__.e(676)]).then(__webpack_require__.bind(__webpack_require__, 24035));
const documentCommands = () => Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(518), __webpack_require__.e(290), __webpack_require__.e(482), __webpack_require__.e(83)]).then(__webpack_require__.bind(__webpack_require__, 83));
const COMMANDS = {
    check: {
        summary: 'lint the schemas and seeds, and check the CSV files (the default)',
        operands: '[table...]',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(518), __webpack_require__.e(482)]).then(__webpack_require__.bind(__webpack_require__, 85482))).check,
    },
    diff: {
        summary: 'show schema and row changes from a git revision to the work tree',
        operands: '[table...]',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(518), __webpack_require__.e(290), __webpack_require__.e(482), __webpack_require__.e(932), __webpack_require__.e(964)]).then(__webpack_require__.bind(__webpack_require__, 1964))).diff,
    },
    migrate: {
        summary: 'bring the database to the schema, and load the CSV assets',
        alias: 'db:migrate',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).migrate,
    },
    status: {
        summary: 'show pending changes, drift and history; exit 1 if the database differs from the schema',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).status,
    },
    rollback: {
        summary: 'undo the last batch of changes, values included',
        alias: 'db:rollback',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).rollback,
    },
    seed: {
        summary: "insert the schemas' seeds",
        alias: 'db:seed',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).seed,
    },
    reset: {
        summary: 'back up and drop the tables, and build them anew',
        alias: 'db:reset',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).reset,
    },
    drop: {
        summary: 'back up and drop the tables',
        alias: 'db:drop',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).drop,
    },
    prune: {
        summary: 'delete old backups',
        operands: '[table...]',
        usesDatabase: true,
        load: async () => (await databaseCommands()).prune,
    },
    new: {
        summary: 'write a starter Leaf schema file',
        alias: 'g:schema',
        operands: '<table>',
        load: async () => (await documentCommands()).newTable,
    },
    init: {
        summary: 'write .assetsapi/schema.yaml from the CSV files that are there',
        load: async () => (await documentCommands()).init,
    },
    docs: {
        summary: 'print a data dictionary in Markdown',
        makesDocument: true,
        operands: '[table...]',
        load: async () => (await documentCommands()).docs,
    },
    openapi: {
        summary: 'print an OpenAPI 3.1 definition',
        makesDocument: true,
        operands: '[table...]',
        load: async () => (await documentCommands()).openapi,
    },
};
const COMMAND_NAMES = Object.keys(COMMANDS);
function commandNamed(name) {
    return COMMANDS[name];
}


/***/ }),

/***/ 78296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   IP: () => (/* binding */ FAIL_ON_CHANGE),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   oA: () => (/* binding */ parseWholeNumber),
/* harmony export */   zY: () => (/* binding */ DEFAULTS)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38182);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



const FAIL_ON = ['error', 'warning', 'never'];
const FAIL_ON_CHANGE = ['destructive', 'breaking', 'risky', 'never'];
const DEFAULTS = {
    root: '.',
    tables: [],
    failOn: 'error',
    failOnChange: 'never',
    connections: [],
    allowDestructive: false,
    dryRun: false,
    seed: false,
    steps: 1,
    olderThan: 30,
    lockTimeout: 5,
    connectTimeout: 30,
};
function parseChoice(name, value, choices) {
    const choice = choices.find((candidate) => candidate === value);
    if (choice === undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotRun */ .zm(`${name} cannot be ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)}. ${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(value, choices)}`);
    return choice;
}
function parseWholeNumber(name, value, least) {
    if (/^\d{1,10}$/.test(value) && Number(value) >= least)
        return Number(value);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotRun */ .zm(`${name} has to be a whole number from ${least} up, not ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)}.`);
}


/***/ }),

/***/ 4721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ failureOf)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64857);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96528);


/** Why the result is a failure with exit code 1, if it is one. */
function failureOf(result, { failOn, failOnChange }) {
    if (result.kind !== 'output' && result.stopped)
        return result.stopped;
    if (result.kind === 'database') {
        const differs = result.command === 'status' && result.databases.some((database) => database.actions.length > 0);
        return differs ? 'The database differs from the schema.' : undefined;
    }
    const { errors, warnings } = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .totalsOf */ .vA)(result.findings);
    if (failOn !== 'never' && errors > 0)
        return 'The files have errors.';
    if (failOn === 'warning' && warnings > 0)
        return 'The files have warnings, and fail-on is warning.';
    const risk = (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .worstRisk */ .Ly)((result.kind === 'review' && result.comparison?.changes) || []);
    const isGated = failOnChange !== 'never' && (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .riskRank */ .wv)(risk) >= (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .riskRank */ .wv)(failOnChange);
    return isGated ? `A change is ${risk}, and fail-on-change is ${failOnChange}.` : undefined;
}


/***/ }),

/***/ 94915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ secretsOf),
/* harmony export */   d: () => (/* binding */ mask)
/* harmony export */ });
/** The password in a database URL, as written and as meant. It may hold an `@` that should have been escaped. */
function passwordsIn(url) {
    const written = [/^[^/]*\/\/[^:/]*:(.+)@/s.exec(url)?.[1], /[?&]password=([^&]+)/.exec(url)?.[1]].flatMap((part) => part ?? []);
    return written.flatMap((password) => {
        try {
            return [password, decodeURIComponent(password)];
        }
        catch {
            return [password];
        }
    });
}
/** Every database password that the options or the environment hold. */
function secretsOf({ database, connections, env }) {
    const named = (ending) => Object.entries(env).flatMap(([name, value]) => (ending.test(name) && value ? [value] : []));
    const urls = [database ?? '', ...connections, ...named(/(^|_)DATABASE_URL$/)];
    return [...new Set([...urls.flatMap(passwordsIn), ...named(/(^|_)DB_PASSWORD$/)])];
}
/**
 * The last guard for messages that quote a driver or a mistyped argument. A password such as `postgres` is also an
 * ordinary word, so one made of letters only is masked just where it stands in a URL.
 */
function mask(text, secrets) {
    const masked = text.replace(/(\/\/[^\s:/]*:)\S+@/g, '$1***@').replace(/([?&]password=)[^\s&]+/g, '$1***');
    const distinctive = secrets.filter((secret) => secret.length >= 6 && !/^[a-z]+$/.test(secret));
    return distinctive.reduce((result, secret) => result.replaceAll(secret, '***'), masked);
}


/***/ }),

/***/ 22469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 64857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F7: () => (/* binding */ RISKS),
/* harmony export */   Ly: () => (/* binding */ worstRisk),
/* harmony export */   ik: () => (/* binding */ hasChanges),
/* harmony export */   wv: () => (/* binding */ riskRank)
/* harmony export */ });
/** In rising order: can fail on existing rows; breaks readers or writers; loses data. */
const RISKS = ['safe', 'risky', 'breaking', 'destructive'];
function riskRank(risk) {
    return RISKS.indexOf(risk);
}
function worstRisk(changes) {
    return RISKS.findLast((risk) => changes.some((change) => change.risk === risk)) ?? 'none';
}
function hasChanges(comparison) {
    return comparison !== undefined && comparison.changes.length + comparison.rows.length > 0;
}


/***/ }),

/***/ 25487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ENGINE_NAMES),
/* harmony export */   u: () => (/* binding */ ENGINES)
/* harmony export */ });
const ENGINES = ['sqlite', 'postgres', 'mysql', 'mariadb'];
const ENGINE_NAMES = {
    sqlite: 'SQLite',
    postgres: 'PostgreSQL',
    mysql: 'MySQL',
    mariadb: 'MariaDB',
};


/***/ }),

/***/ 38182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   Rr: () => (/* binding */ exitCodeFor),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   zm: () => (/* binding */ CannotRun)
/* harmony export */ });
/** The command cannot do its work: wrong usage, nothing to check, no connection. Exit code 2. */
class CannotRun extends Error {
}
/** The command could do its work and declines, because data or a promise would suffer. Exit code 1. */
class Refusal extends Error {
    summary;
    reasons;
    constructor(summary, reasons = []) {
        super([summary, ...reasons.map((reason) => `  - ${reason}`)].join('\n'));
        this.summary = summary;
        this.reasons = reasons;
    }
}
function exitCodeFor(error) {
    return error instanceof Refusal ? 1 : 2;
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of an error from Node or a driver, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}


/***/ }),

/***/ 96528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c9: () => (/* binding */ isSchemaError),
/* harmony export */   ef: () => (/* binding */ mostImportantFirst),
/* harmony export */   vA: () => (/* binding */ totalsOf),
/* harmony export */   w$: () => (/* binding */ inFileOrder)
/* harmony export */ });
function totalsOf(findings) {
    const total = (severity) => findings.reduce((sum, finding) => sum + (finding.severity === severity ? 1 + (finding.more ?? 0) : 0), 0);
    return { errors: total('error'), warnings: total('warning') };
}
function inFileOrder(findings) {
    return findings.toSorted(({ at: a }, { at: b }) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column);
}
/** Errors before warnings, and one of each kind of fault before a second of any: for lists that get cut. */
function mostImportantFirst(findings) {
    const seen = new Map();
    const ranked = findings.map((finding) => {
        const kind = `${finding.rule} ${finding.at.file}`;
        const repeats = seen.get(kind) ?? 0;
        seen.set(kind, repeats + 1);
        return { finding, repeats, isWarning: Number(finding.severity === 'warning') };
    });
    return ranked.sort((a, b) => a.isWarning - b.isWarning || a.repeats - b.repeats).map(({ finding }) => finding);
}
/** An error in a table's definition, as opposed to its rows or seeds. */
function isSchemaError({ rule, severity }) {
    return severity === 'error' && /^(yaml|schema|leaf)\//.test(rule);
}


/***/ }),

/***/ 89821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 27758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ OutsideRoot),
/* harmony export */   h: () => (/* binding */ leavesRoot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Thrown by `Files` for a path that untrusted input must not reach. */
class OutsideRoot extends Error {
}
/** Git's own folder counts as outside: a checkout can leave a token in it. */
function leavesRoot(path) {
    const segments = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).split('/');
    return segments[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(path) || segments.some((name) => name.toLowerCase() === '.git');
}


/***/ }),

/***/ 44678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ createFile),
/* harmony export */   z: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38182);



/** Writes a report where the user has asked for it. */
function writeOutput(path, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text);
}
/** Adds a file to the project. It never overwrites, and never follows a link out of the root. */
function createFile(tree, file, text) {
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file); folder !== '.'; folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(folder))
        tree.resolve(folder);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, file)), { recursive: true });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, file), text, { flag: 'wx' });
    }
    catch (error) {
        throw (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(`${file} exists already, and is left as it is.`) : error;
    }
}


/***/ }),

/***/ 17341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SS: () => (/* binding */ describeOutcome),
/* harmony export */   Zp: () => (/* binding */ databaseText),
/* harmony export */   fO: () => (/* binding */ listsOf),
/* harmony export */   gO: () => (/* binding */ asScript)
/* harmony export */ });
/* unused harmony export describeBatch */
/* harmony import */ var _model_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25487);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8372);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



/** One line that says how a command went in one database. */
function describeOutcome({ command, dryRun }, { actions }) {
    if (command === 'status')
        return actions.length > 0 ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(actions.length, 'change')} pending` : 'up to date';
    if (actions.length === 0)
        return 'nothing to do';
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(actions.length, 'change')} ${dryRun ? 'planned; this dry run changed nothing' : 'applied'}`;
}
function describeBatch({ batch, command, state, tables, backups }) {
    const kept = backups.length > 0 ? `; backups: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(backups, 'and', 6)}` : '';
    return `${batch} ${command}, ${state}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(tables, 'and', 6)}${kept}`;
}
/** The parts of a report that are plain lists, by heading. */
function listsOf({ backups, drift, history = [], notes }) {
    const lists = [
        ['Backups', backups],
        ['Drift, left alone', drift],
        ['History, newest first', history.map(describeBatch)],
        ['Notes', notes],
    ];
    return lists.filter(([, items]) => items.length > 0);
}
function asScript(statements) {
    return statements.map((sql) => (sql.startsWith('--') ? sql : `${sql};`)).join('\n');
}
function databaseText(result) {
    const blocks = result.databases.flatMap((report) => {
        const { actions, statements } = report;
        const lines = actions.map(({ table, description, losesData }) => `  ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`${table}: ${description}`)}${losesData ? ' [destructive]' : ''}`);
        return [
            [`${report.database} (${_model_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGINE_NAMES */ .G[report.engine]}): ${describeOutcome(result, report)}.`, ...lines].join('\n'),
            ...(result.dryRun && statements.length > 0 ? [asScript(statements)] : []),
            ...listsOf(report).map(([heading, items]) => [`${heading}:`, ...items.map((item) => `  ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(item)}`)].join('\n')),
        ];
    });
    return blocks.join('\n\n') || 'Nothing to do.';
}


/***/ }),

/***/ 8203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64857);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96528);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8372);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10830);
/* harmony import */ var _database_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17341);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20042);







const EXCERPT_WIDTH = 100;
function renderText(result, useColour) {
    if (result.kind === 'output' && result.isDocument)
        return result.text;
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(useColour);
    const blocks = result.findings.map((finding) => findingText(finding, colours));
    if (result.kind === 'review')
        blocks.push(...reviewText(result, colours));
    else if (result.kind === 'database')
        blocks.push((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLines */ .fk)((0,_database_text_js__WEBPACK_IMPORTED_MODULE_1__/* .databaseText */ .Zp)(result)));
    else
        blocks.push((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLines */ .fk)(result.text));
    return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCommands */ .Df)(`${blocks.join('\n\n')}\n`);
}
function reviewText({ findings, checked, comparison }, colours) {
    const scope = [(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checked.tables, 'table')];
    if (checked.files > 0)
        scope.push(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checked.rows, 'row')} in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checked.files, 'CSV file')}`);
    const verdict = colours.bold(`Checked ${scope.join(' and ')}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeTotals */ .xJ)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .totalsOf */ .vA)(findings))}.`);
    return comparison
        ? [...comparisonText(comparison, colours), `${colours.bold(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChanges */ .DT)(comparison)}.`)}\n${verdict}`]
        : [verdict];
}
function findingText({ rule, severity, at, message, help, more }, colours) {
    const paint = severity === 'error' ? colours.red : colours.yellow;
    const gutter = ' '.repeat(String(at.line).length + 1);
    const lines = [
        `${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(at.file)}:${at.line}:${at.column}: ${paint(colours.bold(severity))}: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message)} ${colours.dim(`[${rule}]`)}`,
    ];
    if (at.source.trim() !== '') {
        const [before, marked, after] = excerpt(at);
        lines.push(`${colours.dim(` ${at.line} |`)} ${before}${marked}${after}`);
        lines.push(`${colours.dim(`${gutter} |`)} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(widthOf(marked), 1)))}`);
    }
    lines.push(`${gutter} ${colours.cyan('help')}: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(help)}`);
    if (more)
        lines.push(`${gutter} ${colours.cyan('note')}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeMore */ .xE)(more)}`);
    return lines.join('\n');
}
/** The source line in three parts, cut down to the neighbourhood of the fault if it is long. */
function excerpt({ source, column, length }) {
    const start = column - 1;
    const from = source.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 3) : 0;
    const to = from + EXCERPT_WIDTH;
    const end = Math.min(start + length, to);
    const part = (first, last) => (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(source.slice(first, last)).replaceAll('##[', '##\\[');
    return [(from > 0 ? '…' : '') + part(from, start), part(start, end), part(end, to) + (source.length > to ? '…' : '')];
}
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/gu;
/** Columns in a terminal: accents take none, and CJK characters and emoji take two. */
function widthOf(text) {
    return [...text.replace(/[\u0300-\u036f]/g, '').replace(DOUBLE_WIDTH, '..')].length;
}
function comparisonText(comparison, colours) {
    const paints = {
        safe: colours.green,
        risky: colours.yellow,
        breaking: colours.magenta,
        destructive: colours.red,
    };
    const changeText = ({ risk, column, summary, reason, evidence, hint }) => [
        `  ${paints[risk](risk.padEnd(11))}  ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${column ? `${column}: ` : ''}${summary}`)}`,
        ...[evidence ? `${reason} CSV: ${evidence}.` : reason, ...(hint ? [hint] : [])].map((line) => `${' '.repeat(15)}${colours.dim((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line))}`),
    ];
    const tables = [...(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .byTable */ .UN)(comparison.changes)].map(([table, changes]) => [colours.bold((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(table)), ...changes.flatMap(changeText)].join('\n'));
    const rows = comparison.rows.map((changes) => rowsText(changes, colours));
    return [
        ...((0,_model_change_js__WEBPACK_IMPORTED_MODULE_6__/* .hasChanges */ .ik)(comparison) ? [...tables, ...rows] : []),
        ...comparison.notes.map((note) => `Note: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(note)}`),
    ];
}
const ROW_SIGNS = { added: '+', removed: '-', changed: '~' };
function rowsText(changes, colours) {
    const examples = changes.examples.map(({ kind, line, key, cells }) => {
        const values = cells.map((cell) => `${cell.column}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeCell */ .AR)(cell, JSON.stringify)}`);
        return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`  ${ROW_SIGNS[kind]} line ${line}${key === undefined ? '' : `, key ${key}`}: ${values.join(', ')}`);
    });
    return [`${colours.bold((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(changes.table))} rows: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRowCounts */ .c1)(changes)}`, ...examples].join('\n');
}


/***/ }),

/***/ 20042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ describeCell),
/* harmony export */   DT: () => (/* binding */ describeChanges),
/* harmony export */   P8: () => (/* binding */ fullMessage),
/* harmony export */   UN: () => (/* binding */ byTable),
/* harmony export */   c1: () => (/* binding */ describeRowCounts),
/* harmony export */   xE: () => (/* binding */ describeMore),
/* harmony export */   xJ: () => (/* binding */ describeTotals)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64857);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89821);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10830);



// Phrases that the text and Markdown reports share.
/** A finding as one paragraph, for places that cannot keep its help apart. */
function fullMessage({ message, help, more }) {
    return `${message}. ${help}${more ? ` ${describeMore(more)}` : ''}`;
}
function describeMore(more) {
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(more)} more ${more === 1 ? 'row has' : 'rows have'} this fault.`;
}
function describeTotals({ errors, warnings }) {
    const parts = [errors > 0 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(errors, 'error'), warnings > 0 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(warnings, 'warning')];
    return parts.filter(Boolean).join(', ') || 'no findings';
}
function describeChanges({ changes, rows }) {
    const byRisk = _model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .RISKS */ .F7.toReversed().flatMap((risk) => {
        const number = changes.filter((change) => change.risk === risk).length;
        return number > 0 ? [`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(number)} ${risk}`] : [];
    });
    const rowCount = rows.reduce((sum, { added, removed, changed }) => sum + added + removed + changed, 0);
    const parts = [
        changes.length > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(changes.length, 'schema change')} (${byRisk.join(', ')})`,
        rowCount > 0 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rowCount, 'row change'),
    ];
    return parts.filter(Boolean).join(' and ') || 'No changes';
}
function describeRowCounts(counts) {
    return ['added', 'removed', 'changed']
        .flatMap((kind) => (counts[kind] > 0 ? [`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(counts[kind])} ${kind}`] : []))
        .join(', ');
}
/** `old → new`, or the one side that exists. */
function describeCell(cell, show) {
    return [cell.old, cell.new]
        .flatMap((value) => (value === undefined ? [] : [value === null ? 'NULL' : show((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(value, 80))]))
        .join(' → ');
}
/** Changes come worst first, so their tables do too. */
function byTable(changes) {
    return (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(changes, (change) => change.table);
}


/***/ }),

/***/ 8372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
// Control characters, line separators, and the marks that reorder or hide text.
const UNPRINTABLE = /[\p{Cc}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Puts untrusted text on one line, with everything that a terminal would act on spelt out. */
function printable(text) {
    return text.replace(UNPRINTABLE, (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * Makes whole lines safe for a log that a GitHub runner reads. It obeys `::` at the start of a line and `##[`
 * anywhere in one.
 */
function withoutCommands(text) {
    return text.replace(/^(\s*):(?=:)/gm, '$1\\:').replaceAll('##[', '##\\[');
}
/** A message of several lines that may quote untrusted text. */
function printableLines(text) {
    return withoutCommands(text.split('\n').map(printable).join('\n'));
}


/***/ }),

/***/ 91577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10830);


function lettersOf(word) {
    return word.toLowerCase().replace(/[\s_-]/g, '');
}
function isTransposition(a, b) {
    return a.length === b.length && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
}
/** The choice that `word` is most likely a misspelling of, if any is close enough. */
function nearest(word, choices) {
    const letters = lettersOf(word);
    let best;
    let fewestEdits = Math.min(3, Math.floor(letters.length / 3)) + 1;
    for (const choice of choices) {
        const other = lettersOf(choice);
        if (Math.abs(other.length - letters.length) >= fewestEdits)
            continue;
        const edits = isTransposition(letters, other) ? 1 : (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, other);
        if (edits < fewestEdits)
            [best, fewestEdits] = [choice, edits];
    }
    return best;
}
/** Help for an unknown word: its nearest valid spelling, or else the valid choices. */
function suggest(word, choices, otherwise) {
    const near = nearest(word, choices);
    if (near !== undefined)
        return `Did you mean ${near}?`;
    return otherwise ?? (choices.length > 0 ? `Use ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(choices, 'or', 20)}.` : 'Remove it.');
}


/***/ }),

/***/ 10830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LW: () => (/* binding */ snakeCase),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/** 1234567 as `1,234,567`. Intl would do it too, but costs a small run a fifth of its time to load. */
function grouped(number) {
    return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}
function count(number, noun, plural = `${noun}s`) {
    return `${grouped(number)} ${number === 1 ? noun : plural}`;
}
/** `a, b and c`. A long list is cut, and says how many it leaves out. */
function list(items, conjunction = 'and', most = 12) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : (shown[0] ?? '');
}
function shorten(text, most = 60) {
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
/** A user's value inside a message: short, quoted, and with line breaks spelt out. */
function quote(text) {
    return JSON.stringify(shorten(text));
}
/** `BlogCategory` as `blog_category`, the way Laravel does it: every capital starts a word. */
function snakeCase(name) {
    return name.replace(/(?<=.)\p{Lu}/gu, '_$&').toLowerCase();
}
/** Cuts a name to `bytes` of UTF-8 without splitting a character. */
function truncated(name, bytes) {
    return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}


/***/ })

};
;