"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
// src/report/json.ts
var json_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	renderJson: () => renderJson,
	toJson: () => toJson
});
/** JSON that is also safe to print: what a terminal or a runner's log would act on is written as an escape. */
function toJson(value, replacer) {
	const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return `${JSON.stringify(value, replacer, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, asEscape)}\n`;
}
/** The field names here are a promise to users' scripts. */
function renderJson(result) {
	const findings = {
		...require_core.totalsOf(result.findings),
		findings: result.findings.map(findingJson)
	};
	switch (result.kind) {
		case "review": {
			const { checked, comparison, stopped, approval } = result;
			return toJson({
				...comparison && comparisonJson(comparison),
				...findings,
				checked,
				stopped,
				approval
			});
		}
		case "database": {
			const { command, dryRun, batch, databases, stopped } = result;
			return toJson({
				command,
				dryRun,
				batch,
				applied: appliedCount(result),
				databases,
				...findings,
				stopped
			});
		}
		case "output": return result.isDocument ? result.text : toJson({
			message: result.text,
			fixed: result.fixed,
			rules: result.rules,
			...findings
		});
	}
}
function appliedCount(result) {
	if (result.kind !== "database" || result.dryRun || result.command === "status") return 0;
	return result.databases.reduce((sum, { actions }) => sum + actions.length, 0);
}
function findingJson({ rule, severity, at, message, help, more, isNew, edits }) {
	const { file, line, column } = at;
	return {
		rule,
		severity,
		file,
		line,
		column,
		message,
		help,
		more,
		new: isNew,
		fixable: edits && true
	};
}
function comparisonJson(comparison) {
	const { base, changes, rows, weakenings, leafHazards, notes, sql } = comparison;
	return {
		base,
		changed: require_core.hasChanges(comparison),
		risk: require_core.worstRisk(changes),
		changes: changes.map(({ at, ...change }) => ({
			...change,
			file: at.file,
			line: at.line
		})),
		rows: rows.map(rowsJson),
		weakenings: weakenings.map(({ summary, at }) => ({
			summary,
			file: at?.file,
			line: at?.line
		})),
		leafHazards: leafHazards.map(({ at, ...hazard }) => ({
			...hazard,
			file: at.file,
			line: at.line
		})),
		notes,
		sql
	};
}
function rowsJson({ table, files, added, removed, changed, examples }) {
	return {
		table,
		file: files.head,
		added,
		removed,
		changed,
		examples: examples.map(({ written, file, ...example }) => ({
			...example,
			file: [files.base, files.head].includes(file) ? void 0 : file
		}))
	};
}
Object.defineProperty(exports, "appliedCount", {
	enumerable: true,
	get: function() {
		return appliedCount;
	}
});
Object.defineProperty(exports, "json_exports", {
	enumerable: true,
	get: function() {
		return json_exports;
	}
});
Object.defineProperty(exports, "renderJson", {
	enumerable: true,
	get: function() {
		return renderJson;
	}
});
Object.defineProperty(exports, "toJson", {
	enumerable: true,
	get: function() {
		return toJson;
	}
});
