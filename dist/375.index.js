"use strict";
exports.id = 375;
exports.ids = [375,522];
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