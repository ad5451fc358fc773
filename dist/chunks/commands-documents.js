"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_mermaid = require("./report-mermaid.js");
const require_definition = require("./report-openapi-definition.js");
const require_starters = require("./report-starters.js");
const require_publishing = require("./commands-publishing.js");
// src/report/dictionary.ts
const flowing = (text = "") => require_mermaid.prose(text.replace(/\s+/g, " ").trim());
/** A Markdown page that describes each table. `all` are the project's tables, which relations may lead to. */
function renderDictionary(tables, all) {
	const names = new Set(tables.map(({ name }) => name));
	const overview = require_mermaid.renderDiagram(require_mermaid.neighbourhood(all, names), names);
	const children = require_core.groupBy(all.flatMap((table) => table.relations.map((relation) => ({
		table,
		relation
	}))), ({ relation }) => relation.parent.table);
	const anchors = anchorsOf(tables);
	const mention = (table, column) => {
		const label = require_mermaid.codeCell(column === void 0 ? table : `${table}.${column}`);
		return anchors.has(table) ? `[${label}](#${anchors.get(table)})` : label;
	};
	const sections = tables.map((table) => {
		const own = overview ? void 0 : require_mermaid.renderDiagram(require_mermaid.neighbourhood(all, /* @__PURE__ */ new Set([table.name])), /* @__PURE__ */ new Set([table.name]));
		const facts = [
			table.dataFile && `Rows come from ${require_mermaid.code(table.dataFile)}.`,
			table.connection && `It is on the connection ${require_mermaid.code(table.connection)}.`,
			table.primaryKey.length > 0 ? `Primary key: ${table.primaryKey.map(require_mermaid.code).join(", ")}.` : "It has no primary key.",
			...ruleFacts(table),
			...table.indexes.map(({ name, columns, unique }) => `${unique ? "Unique index" : "Index"} ${require_mermaid.code(name)} on ${columns.map(require_mermaid.code).join(", ")}.`),
			...table.relations.map(({ columns, parent, constraint }) => {
				const onDelete = constraint && constraint.onDelete !== "no action" ? `, on delete ${constraint.onDelete}` : "";
				return `${require_mermaid.code(require_core.describeColumns(columns))} refers to ${mention(parent.table, require_core.describeColumns(parent.columns))} (${constraint ? "enforced" : "not enforced"}${onDelete}).`;
			}),
			...(children.get(table.name) ?? []).map(({ table: child, relation }) => `${mention(child.name, require_core.describeColumns(relation.columns))} refers to ${require_mermaid.code(require_core.describeColumns(relation.parent.columns))}.`)
		];
		return [
			`## ${require_mermaid.code(table.name)}`,
			flowing(table.comment),
			[require_mermaid.tableHead([
				"Column",
				"Type",
				"Required",
				"Default",
				"Key",
				"Comment"
			]), ...table.columns.map((column) => columnRow(column, table))].join("\n"),
			facts.flatMap((fact) => fact ? [`- ${fact}`] : []).join("\n"),
			own && require_mermaid.fenced("mermaid", own)
		];
	});
	return `${[
		"# Data dictionary",
		[require_mermaid.tableHead([
			"Table",
			"Columns",
			"Comment"
		]), ...tables.map(({ name, columns, comment }) => require_mermaid.tableRow([
			mention(name),
			String(columns.length),
			flowing(comment)
		]))].join("\n"),
		overview && require_mermaid.fenced("mermaid", overview),
		...sections.flat()
	].filter(Boolean).join("\n\n")}\n`;
}
function ruleFacts({ columns, checks = [], sorted }) {
	return [
		...columns.flatMap(({ name, ...column }) => {
			const phrases = require_core.describeRules(column, require_mermaid.code);
			return phrases.length > 0 ? `${require_mermaid.code(name)}: ${phrases.join("; ")}.` : [];
		}),
		...checks.map(({ name, text }) => `Check ${require_mermaid.code(name)}: ${require_mermaid.code(text.replace(/\s+/g, " "))}.`),
		...sorted ? [`Sorted by ${sorted.terms.map(require_mermaid.code).join(", ")}.`] : []
	];
}
function columnRow(column, table) {
	const { name, type, nullable, comment } = column;
	const isPrimary = table.primaryKey.includes(name);
	const keys = [
		isPrimary && "primary",
		!isPrimary && require_core.isUnique(table, name) && "unique",
		table.relations.some((relation) => relation.columns.includes(name)) && "foreign"
	];
	return require_mermaid.tableRow([
		require_mermaid.codeCell(name),
		require_mermaid.codeCell(require_core.describeType(type)),
		nullable ? "" : "yes",
		defaultCell(column),
		keys.filter(Boolean).join(", "),
		flowing(comment)
	]);
}
function defaultCell({ autoIncrement, default: value, type }) {
	if (autoIncrement) return "auto-increment";
	if (!value) return "";
	return value.kind === "now" ? "the current time" : require_mermaid.codeCell(require_core.asShown(value.value, type));
}
/** The anchors that GitHub gives the headings. */
function anchorsOf(tables) {
	const uses = /* @__PURE__ */ new Map([["data-dictionary", 1]]);
	return new Map(tables.map(({ name }) => {
		const slug = name.toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, "").replaceAll(" ", "-");
		const earlier = uses.get(slug) ?? 0;
		uses.set(slug, earlier + 1);
		return [name, encodeURIComponent(earlier > 0 ? `${slug}-${earlier}` : slug)];
	}));
}
// src/commands/documents.ts
async function newTable({ root, tables }) {
	const [name = ""] = tables.map((table) => table.replace(/\.yml$/, ""));
	if (tables.length !== 1 || !/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name)) throw new require_core.CannotRun("new takes one table name, made of letters, digits, _ and -.");
	const problem = require_core.RESERVED_TABLE.test(name) ? "is reserved" : require_core.nameProblem(`${name}_slug_unique`, false) && "is too long";
	if (problem) throw new require_core.CannotRun(`The name ${require_core.quote(name)} ${problem}.`);
	const tree = new require_core.WorkTree(root);
	const [folder = require_core.LEAF_FOLDER] = [(await require_core.loadSettings(tree)).paths?.leaf ?? []].flat();
	const twin = (await tree.list(folder))?.find((file) => [`${name}.yml`, `${name}.yaml`].some((own) => own.toLowerCase() === file.toLowerCase()));
	const file = node_path.posix.join(folder, twin ?? `${name}.yml`);
	require_core.createFile(tree, file, require_starters.editorLine("leaf") + require_starters.STARTER_TABLE);
	return {
		kind: "output",
		findings: [],
		text: `Wrote ${file}. Edit it, then run "schemagate check".`,
		isDocument: false
	};
}
/** A document needs sound schemas, and no rows. */
async function describe(options, render) {
	const project = await require_core.openProject(options);
	const { review, selected } = await require_core.inspect(project, require_core.selectTables(project, options.tables), false);
	if (review.findings.some(require_core.isSchemaError)) return {
		...review,
		stopped: "No document was made: fix the errors first."
	};
	return {
		kind: "output",
		findings: [],
		text: render(selected, project.tables),
		isDocument: true
	};
}
function docs(options) {
	return describe(options, renderDictionary);
}
function openapi(options) {
	const format = /\.ya?ml$/.test(options.output ?? "") ? "yaml" : "json";
	return describe(options, (tables) => require_definition.renderOpenApi(tables, require_publishing.titleOf(options.root), format));
}
exports.docs = docs;
exports.newTable = newTable;
exports.openapi = openapi;
