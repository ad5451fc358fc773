"use strict";
exports.id = 690;
exports.ids = [690,522,375];
exports.modules = {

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

/***/ 34690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./build/model/engine.js
var engine = __webpack_require__(25487);
// EXTERNAL MODULE: ./build/report/database-text.js
var database_text = __webpack_require__(17341);
// EXTERNAL MODULE: ./build/report/sarif.js
var sarif = __webpack_require__(85375);
// EXTERNAL MODULE: ./build/report/markdown/escape.js
var markdown_escape = __webpack_require__(68811);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
;// CONCATENATED MODULE: ./build/report/markdown/fit.js

const NOTICE_BYTES = 400;
/** Joins the sections, in their order, within `limit` bytes, and says what it has left out and where that is. */
function fitSections(lead, sections, limit, elsewhere) {
    let room = limit - Buffer.byteLength(lead) - NOTICE_BYTES;
    const shown = new Set();
    const headings = new Set([undefined]);
    for (const section of sections.toSorted((a, b) => a.priority - b.priority)) {
        const size = Buffer.byteLength(`${headings.has(section.heading) ? '' : section.heading}\n\n\n${section.text}`);
        if (size > room)
            continue;
        room -= size;
        shown.add(section);
        headings.add(section.heading);
    }
    let body = lead;
    let previous;
    for (const section of sections.filter((candidate) => shown.has(candidate))) {
        const continues = section.heading !== undefined && section.heading === previous?.heading;
        body += continues ? `\n${section.text}` : `\n\n${section.heading ? `${section.heading}\n` : ''}${section.text}`;
        previous = section;
    }
    const omitted = describeOmitted(sections.filter((section) => !shown.has(section)));
    return omitted ? `${body}\n\n> Left out to fit GitHub's size limit: ${omitted}. ${elsewhere}\n` : `${body}\n`;
}
function describeOmitted(sections) {
    const counts = new Map();
    const names = new Set();
    for (const { omitted } of sections) {
        if (typeof omitted === 'string')
            names.add(omitted);
        else
            counts.set(omitted.noun, (counts.get(omitted.noun) ?? 0) + omitted.count);
    }
    return (0,words/* list */.p_)([...[...counts].map(([noun, number]) => (0,words/* count */.U9)(number, noun)), ...names]);
}

// EXTERNAL MODULE: ./build/model/change.js
var model_change = __webpack_require__(64857);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(96528);
// EXTERNAL MODULE: ./build/report/mermaid.js
var mermaid = __webpack_require__(11161);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(20042);
;// CONCATENATED MODULE: ./build/report/markdown/review.js







const RISK_LABELS = {
    safe: '🟢 safe',
    risky: '🟡 risky',
    breaking: '🟠 breaking',
    destructive: '🔴 destructive',
};
const VERDICTS = {
    destructive: '🔴 Loses data',
    breaking: '🟠 Breaks readers or writers',
    risky: '🟡 Can fail on existing rows',
    safe: '🟢 Safe',
    none: '🟢 Passed',
};
/** The findings that get their room before anything else does. */
const LEADING_FINDINGS = 10;
const CELLS_PER_EXAMPLE = 8;
/** `failure` is why the command fails, if it does. */
function verdictLine({ findings, comparison, stopped, notice }, failure) {
    const totals = (0,finding/* totalsOf */.vA)(findings);
    const risk = (0,model_change/* worstRisk */.Ly)(comparison?.changes ?? []);
    const isHarmless = risk === 'none' || risk === 'safe';
    let verdict = VERDICTS[risk];
    if (totals.errors > 0) {
        verdict = isHarmless ? '❌ Has errors' : `❌ Has errors, and ${verdict.replace(/^\S+ /, '').toLowerCase()}`;
    }
    else if (isHarmless && (failure || stopped))
        verdict = '❌ Failed';
    else if (isHarmless && (notice || comparison?.notes[0]))
        verdict = '⚠️ Not everything is compared';
    const remark = [notice, stopped ?? (totals.errors > 0 ? undefined : failure)].filter(Boolean).join(' ');
    const facts = [comparison && (0,wording/* describeChanges */.DT)(comparison), (0,wording/* describeTotals */.xJ)(totals)].filter(Boolean).join('; ');
    return `**${verdict}.** ${facts[0]?.toUpperCase()}${facts.slice(1)}.${remark ? ` ${(0,markdown_escape/* prose */.CS)(remark)}` : ''}`;
}
function reviewSections({ findings, comparison }, link) {
    if (!comparison)
        return findingSections(findings, link);
    const notes = comparison.notes.map((note) => ({ text: `> ⚠️ ${(0,markdown_escape/* prose */.CS)(note)}`, priority: 1, omitted: { noun: 'note', count: 1 } }));
    return [
        ...notes,
        ...[...(0,wording/* byTable */.UN)(comparison.changes).values()].flat().map((change) => changeSection(change, link)),
        ...comparison.rows.map((rows) => rowSection(rows, link)),
        ...findingSections(findings, link),
        ...((0,model_change/* hasChanges */.ik)(comparison) ? foldedSections(comparison) : []),
    ];
}
function linked(label, url) {
    return url ? `[${label}](${url})` : label;
}
function changeSection(change, link) {
    const { table, risk, column, summary, reason, evidence, hint, at, side } = change;
    const why = [(0,markdown_escape/* prose */.CS)(reason), evidence && `**CSV: ${(0,markdown_escape/* prose */.CS)(evidence)}.**`, hint && `💡 ${(0,markdown_escape/* prose */.CS)(hint)}`];
    return {
        heading: `#### ${(0,markdown_escape/* code */.aY)(table)}\n\n${(0,markdown_escape/* tableHead */.PP)(['Risk', 'Where', 'Change', 'Why'])}`,
        text: (0,markdown_escape/* tableRow */.jD)([
            RISK_LABELS[risk].replace(' ', '&nbsp;'),
            linked(column === undefined ? 'table' : (0,markdown_escape/* codeCell */.MZ)(column), link(at.file, at.line, side)),
            (0,markdown_escape/* prose */.CS)(summary),
            why.filter(Boolean).join(' '),
        ]),
        // All changes come between the notes and the rows, and the worst come first.
        priority: 2.5 - (0,model_change/* riskRank */.wv)(risk) / 10,
        omitted: { noun: 'schema change', count: 1 },
    };
}
function rowSection(changes, link) {
    const rows = changes.examples.map(({ kind, line, key, cells }) => {
        const side = kind === 'removed' ? 'base' : 'head';
        const shown = cells
            .slice(0, CELLS_PER_EXAMPLE)
            .map((cell) => `${(0,markdown_escape/* prose */.CS)(cell.column)}: ${(0,wording/* describeCell */.AR)(cell, markdown_escape/* codeCell */.MZ)}`);
        if (cells.length > shown.length)
            shown.push(`and ${(0,words/* count */.U9)(cells.length - shown.length, 'more cell')}`);
        return (0,markdown_escape/* tableRow */.jD)([
            kind,
            linked(key === undefined ? `line ${line}` : (0,markdown_escape/* codeCell */.MZ)(key.slice(0, 80)), link(changes.files[side], line, side)),
            shown.join(', '),
        ]);
    });
    const total = changes.added + changes.removed + changes.changed;
    const title = `#### ${(0,markdown_escape/* code */.aY)(changes.table)} rows: ${(0,wording/* describeRowCounts */.c1)(changes)}`;
    const table = rows.length > 0 ? ['', (0,markdown_escape/* tableHead */.PP)([rows.length < total ? 'Example' : 'Change', 'Row', 'Cells']), ...rows] : [];
    return { text: [title, ...table].join('\n'), priority: 3, omitted: { noun: 'row change', count: total } };
}
function findingSections(findings, link) {
    const heading = `#### Findings\n\n${(0,markdown_escape/* tableHead */.PP)(['', 'Where', 'What is wrong, and how to mend it', 'Rule'])}`;
    return (0,finding/* mostImportantFirst */.ef)(findings).map((finding, index) => {
        const { severity, at, rule, more = 0 } = finding;
        const where = linked((0,markdown_escape/* codeCell */.MZ)(`${at.file}:${at.line}`), link(at.file, at.line, 'head'));
        const text = (0,markdown_escape/* tableRow */.jD)([severity === 'error' ? '❌' : '⚠️', where, (0,markdown_escape/* prose */.CS)((0,wording/* fullMessage */.P8)(finding)), (0,markdown_escape/* code */.aY)(rule)]);
        return { heading, text, priority: index < LEADING_FINDINGS ? 0 : 4, omitted: { noun: 'finding', count: 1 + more } };
    });
}
function foldedSections({ changes, tables, sql }) {
    const changed = new Set(changes.map((change) => change.table));
    const diagram = changed.size > 0 ? (0,mermaid/* renderDiagram */.E)((0,mermaid/* neighbourhood */.Y)(tables, changed), changed) : undefined;
    const sections = [];
    if (changed.size > 0) {
        const body = diagram ? (0,markdown_escape/* fenced */.OF)('mermaid', diagram) : 'Too many tables change for one diagram.';
        sections.push({
            text: (0,markdown_escape/* folded */.TM)('Diagram of the changed tables and their neighbours', body),
            priority: 6,
            omitted: 'the diagram',
        });
    }
    if (sql && sql.statements.length > 0) {
        sections.push({
            text: (0,markdown_escape/* folded */.TM)(`SQL for ${sql.engine}`, (0,markdown_escape/* fenced */.OF)('sql', (0,database_text/* asScript */.gO)(sql.statements))),
            priority: 5,
            omitted: 'the SQL',
        });
    }
    return sections;
}

;// CONCATENATED MODULE: ./build/report/markdown/report.js






const relativeLink = (file, line, side) => (side === 'head' ? `${(0,sarif.toUri)(file)}#L${line}` : undefined);
/** The one report behind the pull request comment, the job summary and `--format markdown`. */
function renderMarkdown(result, options = {}) {
    const { link = relativeLink, root, failure, limit } = options;
    if (result.kind === 'output' && result.isDocument)
        return result.text;
    const title = `### Schemagate${result.kind === 'database' ? ` ${result.command}` : ''}${root ? ` in ${(0,markdown_escape/* code */.aY)(root)}` : ''}`;
    const [lead, sections] = result.kind === 'review'
        ? [verdictLine(result, failure), reviewSections(result, link)]
        : result.kind === 'database'
            ? [
                result.stopped && `**❌ ${(0,markdown_escape/* prose */.CS)(result.stopped)}**`,
                [...databaseSections(result), ...findingSections(result.findings, link)],
            ]
            : [(0,markdown_escape/* fenced */.OF)('text', result.text), findingSections(result.findings, link)];
    return fitSections(lead ? `${title}\n\n${lead}` : title, sections, limit?.bytes ?? Number.POSITIVE_INFINITY, limit?.elsewhere ?? '');
}
function databaseSections(result) {
    return result.databases.flatMap((report) => {
        const outcome = `${(0,markdown_escape/* code */.aY)(report.database)} (${engine/* ENGINE_NAMES */.G[report.engine]}): **${(0,database_text/* describeOutcome */.SS)(result, report)}.**`;
        const actions = report.actions.map(({ table, description, losesData }) => ({
            heading: (0,markdown_escape/* tableHead */.PP)(['Table', 'Change']),
            text: (0,markdown_escape/* tableRow */.jD)([(0,markdown_escape/* codeCell */.MZ)(table), `${losesData ? '🔴 ' : ''}${(0,markdown_escape/* prose */.CS)(description)}`]),
            priority: losesData ? 1 : 2,
            omitted: { noun: 'change', count: 1 },
        }));
        const lists = (0,database_text/* listsOf */.fO)(report).flatMap(([heading, items]) => items.map((item) => ({
            heading: `#### ${heading}\n`,
            text: `- ${(0,markdown_escape/* prose */.CS)(item)}`,
            priority: 3,
            omitted: { noun: 'list item', count: 1 },
        })));
        const sql = {
            text: (0,markdown_escape/* folded */.TM)('SQL', (0,markdown_escape/* fenced */.OF)('sql', (0,database_text/* asScript */.gO)(report.statements))),
            priority: 5,
            omitted: 'the SQL',
        };
        return [
            { text: outcome, priority: 0, omitted: { noun: 'database', count: 1 } },
            ...actions,
            ...lists,
            ...(report.statements.length > 0 ? [sql] : []),
        ];
    });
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

/***/ 85375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif),
/* harmony export */   toUri: () => (/* binding */ toUri)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _generated_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22469);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13384);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57522);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20042);





function toUri(path) {
    return path
        .split('/')
        .map(encodeURIComponent)
        .join('/')
        .replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29'));
}
/** SARIF 2.1.0. `prefix` leads from the repository to the project's root, as code scanning needs. */
function renderSarif(findings, prefix) {
    const ids = [...new Set(findings.map((finding) => finding.rule))].sort();
    const rules = ids.map((id) => ({
        id,
        shortDescription: { text: _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0[id].summary.replaceAll('`', '') },
        defaultConfiguration: { level: _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0[id].severity },
    }));
    const results = findings.map((finding) => {
        const { rule, severity, at, more = 0 } = finding;
        const region = { startLine: at.line, startColumn: at.column, endColumn: at.column + Math.max(at.length, 1) };
        return {
            ruleId: rule,
            ruleIndex: ids.indexOf(rule),
            level: severity,
            // In SARIF, square brackets make a link.
            message: { text: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .fullMessage */ .P8)(finding).replace(/[[\]](?=.*\]\()|\](?=\()/g, '\\$&') },
            locations: [{ physicalLocation: { artifactLocation: { uri: toUri(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(prefix, at.file)) }, region } }],
            occurrenceCount: 1 + more,
        };
    });
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_3__.toJson)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            { tool: { driver: { name: 'Schemagate', version: _generated_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, rules } }, columnKind: 'utf16CodeUnits', results },
        ],
    });
}


/***/ })

};
;