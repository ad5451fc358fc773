"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_sarif = require("./report-sarif.js");
const require_core = require("./core.js");
const require_mermaid = require("./report-mermaid.js");
// src/report/markdown/database.ts
function databaseSections(result) {
	return result.databases.flatMap((report) => {
		const outcome = `${require_mermaid.code(report.database)} (${require_core.ENGINE_NAMES[report.engine]}): **${require_core.describeOutcome(result, report)}.**`;
		const actions = report.actions.map(({ table, description, losesData }) => ({
			heading: require_mermaid.tableHead(["Table", "Change"]),
			text: require_mermaid.tableRow([require_mermaid.codeCell(table), `${losesData ? "\ud83d\udd34 " : ""}${require_mermaid.prose(description)}`]),
			priority: losesData ? 1 : 2,
			omitted: {
				noun: "change",
				count: 1
			}
		}));
		const lists = require_core.listsOf(report).flatMap(([heading, items]) => items.map((item) => ({
			heading: `#### ${heading}\n`,
			text: `- ${require_mermaid.prose(item)}`,
			priority: 3,
			omitted: {
				noun: "list item",
				count: 1
			}
		})));
		const sql = {
			text: require_mermaid.folded("SQL", require_mermaid.fenced("sql", require_core.asScript(report.statements))),
			priority: 5,
			omitted: "the SQL"
		};
		const left = (report.forAdministrator ?? []).map((statement) => ({
			heading: `#### ${require_core.FOR_ADMINISTRATOR}\n`,
			text: require_mermaid.fenced("sql", require_core.asScript([statement])),
			priority: 1,
			omitted: {
				noun: "statement",
				count: 1
			}
		}));
		return [
			{
				text: outcome,
				priority: 0,
				omitted: {
					noun: "database",
					count: 1
				}
			},
			...actions,
			...lists,
			...left,
			...report.statements.length > 0 ? [sql] : []
		];
	});
}
// src/report/markdown/fit.ts
const NOTICE_BYTES = 400;
/** Joins the sections, in their order, within `limit` bytes, and says what it has left out and where that is. */
function fitSections(lead, sections, limit, elsewhere) {
	let room = limit - Buffer.byteLength(lead) - NOTICE_BYTES;
	const shown = /* @__PURE__ */ new Set();
	const headings = /* @__PURE__ */ new Set([void 0]);
	for (const section of sections.toSorted((a, b) => a.priority - b.priority)) {
		const size = Buffer.byteLength(`${headings.has(section.heading) ? "" : frameOf(section)}\n\n\n${section.text}`);
		if (size > room) continue;
		room -= size;
		shown.add(section);
		headings.add(section.heading);
	}
	const body = [lead, ...blocksOf(sections.filter((section) => shown.has(section)))].join("\n\n");
	const omitted = describeOmitted(sections.filter((section) => !shown.has(section)));
	return omitted ? `${body}\n\n> Left out to fit GitHub's size limit: ${omitted}. ${elsewhere}\n` : `${body}\n`;
}
function frameOf({ heading = "", footer = "" }) {
	return `${heading}\n\n${footer}`;
}
/** Neighbours with the same heading make one block. */
function blocksOf(sections) {
	const runs = [];
	for (const section of sections) {
		const run = runs.at(-1);
		if (run && section.heading !== void 0 && section.heading === run[0].heading) run.push(section);
		else runs.push([section]);
	}
	return runs.map((run) => [
		run[0].heading,
		...run.map(({ text }) => text),
		run[0].footer
	].filter(Boolean).join("\n"));
}
/** The same sections behind a fold. `title` is ours. */
function behindFold(title, sections) {
	return sections.map((section) => ({
		...section,
		heading: `<details><summary>${title}</summary>\n\n${section.heading ?? ""}`,
		footer: "\n</details>"
	}));
}
function describeOmitted(sections) {
	const counts = /* @__PURE__ */ new Map();
	const names = /* @__PURE__ */ new Set();
	for (const { omitted } of sections) if (typeof omitted === "string") names.add(omitted);
	else counts.set(omitted.noun, (counts.get(omitted.noun) ?? 0) + omitted.count);
	return require_core.list([...[...counts].map(([noun, number]) => require_core.count(number, noun)), ...names]);
}
// src/report/markdown/links.ts
function linked(label, url) {
	return url ? `[${label}](${url})` : label;
}
// src/report/markdown/priorities.ts
/** Which parts of a review get their room first, when not all fit. */
const PRIORITY = {
	leadingFindings: 0,
	notes: 1,
	/** Less a tenth for each rank of risk. */
	changes: 2.5,
	leadingRows: 3,
	findings: 4,
	rows: 5,
	safeChanges: 6,
	oldFindings: 7,
	sql: 8,
	diagram: 9
};
// src/report/markdown/findings.ts
/** The findings that get their room before anything else does. */
const LEADING_FINDINGS = 10;
/** Of the findings that fail nothing, more than this are folded. */
const OPEN_REMARKS = 3;
const HEAD = require_mermaid.tableHead([
	"",
	"Where",
	"What is wrong, and how to fix it"
]);
function rowsOf(findings, link, priorityAt) {
	return require_core.mostImportantFirst(findings).map((finding, index) => {
		const { severity, at, rule, more = 0 } = finding;
		const where = linked(require_mermaid.codeCell(`${at.file}:${at.line}`), link(at.file, at.line, "head"));
		const text = require_mermaid.tableRow([
			severity === "error" ? "\u274c" : "\u26a0\ufe0f",
			where,
			`${require_mermaid.prose(require_core.fullMessage(finding))} ${require_mermaid.code(rule)}`
		]);
		return {
			heading: HEAD,
			text,
			priority: priorityAt(index),
			omitted: {
				noun: "finding",
				count: 1 + more
			}
		};
	});
}
/** One table under a title. A long one goes on behind a fold, so that it buries nothing. */
function findingSections(findings, link, title = "Findings") {
	const rows = rowsOf(findings, link, (index) => index < LEADING_FINDINGS ? PRIORITY.leadingFindings : PRIORITY.findings);
	const rest = rows.slice(LEADING_FINDINGS);
	return [...rows.slice(0, LEADING_FINDINGS).map((row) => ({
		...row,
		heading: `#### ${title}\n\n${HEAD}`
	})), ...behindFold(require_core.count(rest.reduce((sum, { omitted }) => sum + (typeof omitted === "string" ? 0 : omitted.count), 0), "more finding"), rest)];
}
/** Findings that the pull request brings, and that do not fail the build. */
function remarkSections(findings, link) {
	if (findings.length <= OPEN_REMARKS) return findingSections(findings, link, "Warnings");
	return behindFold(`New: ${require_core.describeTotals(require_core.totalsOf(findings))}`, rowsOf(findings, link, () => PRIORITY.findings));
}
/** Findings that the base has too. */
function oldSections(findings, link, isFatal) {
	const title = `${require_core.describeTotals(require_core.totalsOf(findings))} that the base has too`;
	const rows = rowsOf(findings, link, (index) => isFatal && index < LEADING_FINDINGS ? PRIORITY.notes : PRIORITY.oldFindings);
	return behindFold(isFatal ? `\u274c ${title}. These fail the build unless only-new is set` : title, rows);
}
// src/report/change-diagram.ts
/** More than this, and the text gets too small at the width of a comment. */
const MOST_TABLES = 8;
const MOST_COLUMNS$1 = 12;
const RISK_MARKS = {
	destructive: "\ud83d\udd34",
	breaking: "\ud83d\udfe0",
	risky: "\ud83d\udfe1",
	safe: ""
};
const OUTLINES = {
	destructive: "#cf222e",
	breaking: "#d1680f",
	risky: "#bf8700",
	safe: "#2da44e"
};
const VERBS = {
	"add-table": "new",
	"drop-table": "dropped",
	"rename-table": "renamed",
	"add-column": "added",
	"drop-column": "dropped",
	"rename-column": "renamed"
};
/**
* The tables that change, worst first, with the columns that do and nothing else, and their neighbours as far as
* there is room. `omitted` counts the changed tables that it has none for.
*/
function changeDiagram(all, changes) {
	if (changes.length === 0) return void 0;
	const changesOf = require_core.byTable(changes);
	const changed = new Set([...changesOf.keys()].slice(0, MOST_TABLES));
	const neighbours = require_mermaid.neighbourhood(all, changed).filter(({ name }) => !changesOf.has(name));
	const tables = [...all.filter(({ name }) => changed.has(name)), ...neighbours].slice(0, MOST_TABLES);
	const ids = new Map(tables.map(({ name }, index) => [name, `t${index}`]));
	return {
		text: [
			"erDiagram",
			"  direction LR",
			...tables.flatMap((table) => markedEntity(ids.get(table.name), table, changesOf.get(table.name) ?? [])),
			...require_mermaid.edgesOf(tables, ids)
		].join("\n"),
		omitted: changesOf.size - changed.size
	};
}
function markedEntity(id, table, changes) {
	const [worst] = changes;
	if (!worst) return require_mermaid.entity(id, table.name, []);
	const whole = changes.find(({ column }) => column === void 0);
	const title = whole ? `${table.name} (${VERBS[whole.kind] ?? "changed"})` : table.name;
	const attributes = [...require_core.groupBy(changes, ({ column }) => column)].slice(0, MOST_COLUMNS$1).flatMap(([name, [change]]) => name === void 0 || !change ? [] : require_mermaid.attribute(VERBS[change.kind] ?? "changed", name, "", RISK_MARKS[change.risk]));
	return [...require_mermaid.entity(id, title, attributes), `  style ${id} stroke:${OUTLINES[worst.risk]},stroke-width:3px`];
}
// src/report/markdown/changes.ts
const RISK_LABELS = {
	safe: "\u26a0\ufe0f&nbsp;weaker&nbsp;check",
	risky: "\ud83d\udfe1&nbsp;risky",
	breaking: "\ud83d\udfe0&nbsp;breaking",
	destructive: "\ud83d\udd34&nbsp;destructive"
};
function isQuiet({ risk, weakens }) {
	return risk === "safe" && !weakens;
}
function cellsOf({ table, column, summary, reason, evidence, hint, at, side }, link) {
	const why = [
		require_mermaid.prose(reason),
		evidence && `**CSV: ${require_mermaid.prose(evidence)}.**`,
		hint && `\ud83d\udca1 ${require_mermaid.prose(hint)}`
	];
	return [
		linked(require_mermaid.codeCell(column === void 0 ? table : `${table}.${column}`), link(at.file, at.line, side)),
		require_mermaid.prose(summary),
		why.filter(Boolean).join(" ")
	];
}
/** One table of all that a reviewer has to weigh, worst first. */
function riskSections(changes, link) {
	return changes.filter((change) => !isQuiet(change)).map((change) => ({
		heading: `#### At risk\n\n${require_mermaid.tableHead([
			"Risk",
			"Where",
			"Change",
			"Why"
		])}`,
		text: require_mermaid.tableRow([RISK_LABELS[change.risk], ...cellsOf(change, link)]),
		priority: PRIORITY.changes - require_core.riskRank(change.risk) / 10,
		omitted: {
			noun: "schema change",
			count: 1
		}
	}));
}
const SAFE_NOUNS = {
	"add-table": "new table",
	"add-column": "new column"
};
/** One line, which opens to a table. */
function safeSections(changes, link) {
	const safe = changes.filter(isQuiet);
	const byNoun = require_core.groupBy(safe, ({ kind }) => SAFE_NOUNS[kind]);
	const parts = [...byNoun].flatMap(([noun, { length }]) => noun ? require_core.count(length, noun) : []);
	const others = byNoun.get(void 0)?.length ?? 0;
	const details = parts.length > 0 ? `: ${require_core.list([...parts, ...others > 0 ? [require_core.count(others, "other")] : []])}` : "";
	const rows = safe.map((change) => ({
		heading: require_mermaid.tableHead([
			"Where",
			"Change",
			"Why"
		]),
		text: require_mermaid.tableRow(cellsOf(change, link)),
		priority: PRIORITY.safeChanges,
		omitted: {
			noun: "schema change",
			count: 1
		}
	}));
	return behindFold(require_core.count(safe.length, "safe change") + details, rows);
}
function weakeningSections(weakenings, link) {
	return weakenings.map(({ summary, at }) => {
		return {
			heading: "#### Weaker checks\n",
			text: `- ${(at && `${linked(require_mermaid.code(`${at.file}:${at.line}`), link(at.file, at.line, "head"))}: `) ?? ""}${require_mermaid.prose(summary)}`,
			priority: PRIORITY.notes,
			omitted: {
				noun: "weaker check",
				count: 1
			}
		};
	});
}
/** One line, which opens to a list. It is open if values would be lost. */
function leafSections(hazards, link) {
	const items = hazards.map(({ table, column, effect, losesData, at }) => ({
		text: `- ${linked(require_mermaid.code(`${table}.${column}`), link(at.file, at.line, "head"))}: Leaf ${require_mermaid.prose(effect)}.`,
		priority: losesData ? PRIORITY.notes : PRIORITY.findings,
		omitted: {
			noun: "Leaf warning",
			count: 1
		}
	}));
	const title = `\u26a0\ufe0f ${require_core.describeLeafHazards(hazards)}`;
	if (!hazards.some(({ losesData }) => losesData)) return behindFold(title, items);
	return items.map((item) => ({
		...item,
		heading: `**${title}**\n`
	}));
}
// src/report/markdown/row-grid.ts
const OPEN_ROWS = 10;
/** Beside the key. GitHub scrolls a wider table sideways, and nobody looks there. */
const MOST_COLUMNS = 8;
/** A table's rows as a grid: the first few in sight, more behind a fold, and the rest counted. */
function rowSections(changes, link) {
	const { table, examples, summary } = changes;
	const total = changes.added + changes.removed + changes.changed;
	const title = `#### ${require_mermaid.code(table)} rows: ${require_core.describeRowCounts(changes)}`;
	const unlisted = total - examples.length;
	const lead = {
		text: summary ? `${title}\n\n${summaryTable(summary, changes.changed)}` : title,
		priority: PRIORITY.leadingRows,
		omitted: {
			noun: "row change",
			count: unlisted
		}
	};
	const [open, folded] = splitRows(examples);
	const more = require_core.count(folded.length, "more row") + (unlisted > 0 ? `, and ${require_core.grouped(unlisted)} that are not listed` : "");
	const isCounted = folded.length > 0 || examples.length === 0 || unlisted === 0;
	const remark = {
		...lead,
		text: `${require_core.count(unlisted, "more row")} not listed; \`max-rows\` raises the limit.`,
		omitted: "a count of rows"
	};
	return [
		lead,
		...grid(open, changes, link, PRIORITY.leadingRows),
		...behindFold(unlisted > 0 ? `${more}; max-rows raises the limit` : more, grid(folded, changes, link, PRIORITY.rows)),
		...isCounted ? [] : [remark]
	];
}
/** Each kind of change has its share of the rows in sight. */
function splitRows(examples) {
	const open = new Set(require_core.takeInTurns([...require_core.groupBy(examples, ({ kind }) => kind).values()], OPEN_ROWS).flat());
	return [[...open], examples.filter((row) => !open.has(row))];
}
function summaryTable({ rows, columns }, changed) {
	const lines = columns.map(({ column, rows: number, common }) => {
		const parts = common.map((change) => `${require_core.describeCell(change, require_mermaid.codeCell)}${change.rows < number ? ` in ${require_core.grouped(change.rows)}` : ""}`);
		const others = number - common.reduce((sum, change) => sum + change.rows, 0);
		if (others > 0) parts.push(common.length > 0 ? require_core.count(others, "other") : "various");
		return require_mermaid.tableRow([
			require_mermaid.codeCell(column),
			require_core.grouped(number),
			parts.join("; ")
		]);
	});
	const scope = rows < changed ? `Rows, of the first ${require_core.grouped(rows)}` : "Rows";
	return [require_mermaid.tableHead([
		"Column",
		scope,
		"Change"
	]), ...lines].join("\n");
}
function isChange(row, cell) {
	return row.kind === "changed" && cell.old !== void 0;
}
/** The key, the label and what changes. Rows that come or go show their other cells too, as far as there is room. */
function gridColumns(rows, { key, label }) {
	const all = rows[0]?.written.map(({ column }) => column) ?? [];
	const changing = new Set(rows.flatMap((row) => row.written.filter((cell) => isChange(row, cell)).map(({ column }) => column)));
	const filled = new Set(rows.filter(({ kind }) => kind !== "changed").flatMap(({ written }) => written.filter((cell) => cell.old ?? cell.new).map(({ column }) => column)));
	const wanted = [.../* @__PURE__ */ new Set([
		...label === void 0 ? [] : [label],
		...changing,
		...filled
	])].filter((column) => !key.includes(column));
	const fitting = new Set(wanted.slice(0, MOST_COLUMNS));
	const others = all.filter((column) => fitting.has(column) && column !== label);
	return {
		shown: [
			...key,
			...label === void 0 ? [] : [label],
			...others
		],
		hidden: wanted.slice(MOST_COLUMNS)
	};
}
function grid(rows, changes, link, priority) {
	const { shown, hidden } = gridColumns(rows, changes);
	const heading = require_mermaid.tableHead([
		"",
		...shown.map(require_mermaid.prose),
		...hidden.length > 0 ? ["Other cells"] : []
	]);
	return rows.map((row) => {
		const side = row.kind === "removed" ? "base" : "head";
		const isNaming = (column) => changes.key.includes(column) || column === changes.label;
		const cells = new Map(row.written.filter((cell) => row.kind === "changed" ? isChange(row, cell) || isNaming(cell.column) : cell.old ?? cell.new).map((cell) => [cell.column, require_core.describeCell(cell, require_mermaid.codeCell)]));
		const rest = hidden.flatMap((column) => cells.has(column) ? `${require_mermaid.prose(column)}: ${cells.get(column)}` : []);
		const text = require_mermaid.tableRow([
			linked(row.kind === "removed" ? "**removed**" : row.kind, link(row.file, row.line, side)),
			...shown.map((column) => cells.get(column) ?? ""),
			...hidden.length > 0 ? [rest.join(", ")] : []
		]);
		return {
			heading,
			text,
			priority,
			omitted: {
				noun: "row change",
				count: 1
			}
		};
	});
}
// src/report/markdown/review.ts
/** What fails the build, then what is at risk, then the rest, folded. */
function reviewSections({ findings, comparison }, gate, link) {
	if (!comparison) return findingSections(findings, link);
	const { changes, rows, notes, weakenings } = comparison;
	const [old, fresh] = [findings.filter(require_core.isOld), findings.filter((finding) => !require_core.isOld(finding))];
	const isUrgent = (finding) => finding.severity === "error" || require_core.isFailing(finding, gate);
	const oldAndFailing = old.filter((finding) => require_core.isFailing(finding, gate));
	return [
		...findingSections(fresh.filter(isUrgent), link, "To fix"),
		...oldSections(oldAndFailing, link, true),
		...notes.map(noteSection),
		...weakeningSections(weakenings, link),
		...riskSections(changes, link),
		...leafSections(comparison.leafHazards, link),
		...rows.flatMap((table) => rowSections(table, link)),
		...remarkSections(fresh.filter((finding) => !isUrgent(finding)), link),
		...safeSections(changes, link),
		...oldSections(old.filter((finding) => !require_core.isFailing(finding, gate)), link, false),
		...diagramSections(comparison),
		...sqlSections(comparison)
	];
}
function noteSection(note) {
	return {
		text: `> \u26a0\ufe0f ${require_mermaid.prose(note)}`,
		priority: PRIORITY.notes,
		omitted: {
			noun: "note",
			count: 1
		}
	};
}
function diagramSections({ changes, tables }) {
	const diagram = changeDiagram(tables, changes.filter(({ kind }) => kind !== "remove-rows"));
	if (!diagram) return [];
	const title = diagram.omitted > 0 ? `Diagram of the riskiest changes, without ${require_core.count(diagram.omitted, "other changed table")}` : "Diagram of the changes";
	return [{
		text: require_mermaid.folded(title, require_mermaid.fenced("mermaid", diagram.text)),
		priority: PRIORITY.diagram,
		omitted: "the diagram"
	}];
}
function sqlSections({ sql }) {
	if (!sql || sql.statements.length === 0) return [];
	return [{
		text: require_mermaid.folded(`SQL for ${sql.engine}`, require_mermaid.fenced("sql", require_core.asScript(sql.statements))),
		priority: PRIORITY.sql,
		omitted: "the SQL"
	}];
}
// src/report/markdown/verdict.ts
const RISK_CONCERNS = {
	destructive: {
		icon: "\ud83d\udd34",
		phrase: "loses data"
	},
	breaking: {
		icon: "\ud83d\udfe0",
		phrase: "breaks readers or writers"
	},
	risky: {
		icon: "\ud83d\udfe1",
		phrase: "can fail on existing rows"
	},
	safe: void 0,
	none: void 0
};
/** `failure` is why the command fails, if it does. */
function verdictLine(review, gate, failure) {
	const { findings, comparison, stopped, notice, approval } = review;
	const hasErrors = findings.some((finding) => finding.severity === "error" && !(gate.onlyNew && require_core.isOld(finding)));
	const concerns = [...hasErrors ? [{
		icon: "\u274c",
		phrase: "has errors"
	}] : [], ...comparison ? concernsOf(comparison) : []];
	const headline = concerns.length > 0 ? headlineOf(concerns, failure) : calmHeadline(review, failure);
	const facts = [comparison && require_core.describeChanges(comparison), require_core.describeFindings(findings)].filter(Boolean).join("; ");
	const isSaid = hasErrors && gate.failOn !== "never";
	const remarks = [notice, stopped ?? (isSaid ? void 0 : failure)].flatMap((remark) => remark ? require_mermaid.prose(remark) : []);
	if (approval) remarks.push(`It passes fail-on-change, because it has the label ${require_mermaid.code(approval)}.`);
	return [
		`**${headline}.**`,
		`${require_core.capitalised(facts)}.`,
		...remarks
	].join(" ");
}
function concernsOf(comparison) {
	const emptied = require_core.mostlyEmptied(comparison);
	const risk = require_core.worstRisk(comparison.changes.filter(({ kind, table }) => kind !== "remove-rows" || !emptied.some((rows) => rows.table === table)));
	const weakens = comparison.weakenings.length > 0 || comparison.changes.some((change) => change.weakens);
	return [
		emptied.length > 0 ? {
			icon: "\ud83d\udd34",
			phrase: require_core.describeEmptied(emptied, require_mermaid.code)
		} : void 0,
		RISK_CONCERNS[risk],
		comparison.leafHazards.some(({ losesData }) => losesData) ? {
			icon: "\u26a0\ufe0f",
			phrase: "loses data if Leaf migrates it"
		} : void 0,
		weakens ? {
			icon: "\u26a0\ufe0f",
			phrase: "weakens the checks"
		} : void 0
	].filter((concern) => concern !== void 0);
}
function headlineOf(concerns, failure) {
	const phrases = concerns.map(({ phrase }) => phrase);
	const sentence = phrases.length > 1 ? `${phrases.slice(0, -1).join(", ")}, and ${phrases.at(-1)}` : phrases.join();
	const icon = concerns[0]?.icon;
	return `${failure && icon !== "\ud83d\udd34" ? "\u274c" : icon} ${require_core.capitalised(sentence)}`;
}
function calmHeadline({ comparison, notice, stopped }, failure) {
	if (failure || stopped) return "\u274c Failed";
	if (notice || comparison?.notes[0]) return "\u26a0\ufe0f Not everything is compared";
	return comparison?.changes[0] ? "\ud83d\udfe2 Safe" : "\ud83d\udfe2 Passed";
}
// src/report/markdown/report.ts
var report_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderMarkdown: () => renderMarkdown });
const USUAL_GATE = {
	failOn: "error",
	onlyNew: false
};
const relativeLink = (file, line, side) => side === "head" ? `${require_sarif.toUri(file)}#L${line}` : void 0;
/** The one report behind the pull request comment, the job summary and `--format markdown`. */
function renderMarkdown(result, options = {}) {
	const { link = relativeLink, root, failure, gate = USUAL_GATE, limit } = options;
	if (result.kind === "output" && result.isDocument) return result.text;
	const title = `### Schemagate${result.kind === "database" ? ` ${result.command}` : ""}${root ? ` in ${require_mermaid.code(root)}` : ""}`;
	const [lead, sections] = contentOf(result, link, gate, failure);
	return fitSections(lead ? `${title}\n\n${lead}` : title, sections, limit?.bytes ?? Number.POSITIVE_INFINITY, limit?.elsewhere ?? "");
}
function contentOf(result, link, gate, failure) {
	if (result.kind === "review") return [verdictLine(result, gate, failure), reviewSections(result, gate, link)];
	const findings = findingSections(result.findings, link);
	if (result.kind === "output") return [require_mermaid.fenced("text", result.text), findings];
	return [result.stopped && `**\u274c ${require_mermaid.prose(result.stopped)}**`, [...databaseSections(result), ...findings]];
}
Object.defineProperty(exports, "renderMarkdown", {
	enumerable: true,
	get: function() {
		return renderMarkdown;
	}
});
Object.defineProperty(exports, "report_exports", {
	enumerable: true,
	get: function() {
		return report_exports;
	}
});
