"use strict";
exports.id = 522;
exports.ids = [522];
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


/***/ })

};
;