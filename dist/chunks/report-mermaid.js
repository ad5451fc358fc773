"use strict";
const require_core = require("./core.js");
// src/report/markdown/escape.ts
const BREAK = "\u200b";
const ANY_AUTOLINK = new RegExp(Object.values({
	"@name and #12": /[@#]/,
	"https://example.com": /:(?=\/\/)/,
	"www.example.com": /www(?=\.)/,
	":smile:": /:(?=[\w+-]+:)/,
	"GH-12": /\bGH(?=-\d)/,
	"a commit, a5c3785": /\b[\da-f](?=(?=\d*[a-f])[\da-f]{6,39}\b)/
}).map(({ source }) => source).join("|"), "gi");
/** Users' text as prose. Backslashes stop Markdown; only an invisible break stops GitHub's mentions and links. */
function prose(text) {
	return require_core.printable(text).replace(/[\\`*[\]|~$!]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&").replace(/[&<>]/g, (char) => ({
		"&": "&amp;",
		"<": "&lt;",
		">": "&gt;"
	})[char]).replace(ANY_AUTOLINK, `$&${BREAK}`).replace(/^\s*([-+=]|\d+[.)])/, `${BREAK}$1`);
}
/** Users' text as a code span, in which nothing is interpreted. */
function code(text) {
	const flat = require_core.printable(text).replaceAll("##[", `##${BREAK}[`);
	const fence = "`".repeat(longestBacktickRun(flat) + 1);
	const padding = /^[` ]|[` ]$|^$/.test(flat) ? " " : "";
	return fence + padding + flat + padding + fence;
}
/** A code span for a table cell, where a pipe ends the cell even inside code. */
function codeCell(text) {
	return code(text).replaceAll("\\|", `\\${BREAK}|`).replaceAll("|", "\\|");
}
function fenced(language, text) {
	const fence = "`".repeat(Math.max(3, longestBacktickRun(text) + 1));
	const lines = text.split("\n").map((line) => require_core.printable(line).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${BREAK}`));
	return [
		fence + language,
		...lines,
		fence
	].join("\n");
}
/** `title` is ours. `body` is Markdown. */
function folded(title, body) {
	return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function tableRow(cells) {
	return `| ${cells.join(" | ")} |`;
}
function tableHead(titles) {
	return `${tableRow(titles)}\n${tableRow(titles.map(() => "---"))}`;
}
function longestBacktickRun(text) {
	return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
// src/report/mermaid.ts
/** Mermaid's own limits, past which it draws an error. */
const MOST_CHARACTERS = 5e4;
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
	const edges = edgesOf(tables, ids);
	const draw = (isDetailed) => [
		"erDiagram",
		...tables.flatMap((table) => entity(ids.get(table.name), table.name, attributesOf(table, isDetailed(table)))),
		...edges
	].join("\n");
	if (edges.length > MOST_EDGES) return void 0;
	return [draw((table) => detailed.has(table.name)), draw(() => false)].find((text) => text.length <= MOST_CHARACTERS);
}
/** `ids` has the id of each table in the diagram. */
function edgesOf(tables, ids) {
	return tables.flatMap((table) => table.relations.flatMap(({ columns, parent, oneToOne }) => {
		if (!ids.has(parent.table)) return [];
		const ends = `${require_core.columnsOf(table, columns).some(({ nullable }) => nullable) ? "|o" : "||"}--${oneToOne || require_core.isUnique(table, ...columns) ? "o|" : "o{"}`;
		return [`  ${ids.get(parent.table)} ${ends} ${ids.get(table.name)} : ${label(columns.join(", "))}`];
	}));
}
function entity(id, title, attributes) {
	const head = `  ${id}[${label(title)}]`;
	return attributes.length > 0 ? [
		`${head} {`,
		...attributes.map((line) => `    ${line}`),
		"  }"
	] : [head];
}
function attributesOf(table, isDetailed) {
	return table.columns.flatMap((column) => {
		const keys = keysOf(table, column);
		return isDetailed || /PK|FK/.test(keys) ? attribute(typeWord(column.type), column.name, keys) : [];
	});
}
function typeWord(type) {
	return "values" in type ? type.kind : require_core.describeType(type).replace(",", "-").replace(" ", "_");
}
function attribute(first, name, keys = "", remark = "") {
	const comment = [word(name) === name ? "" : name, remark].filter(Boolean).join(": ");
	return [
		first,
		word(name),
		keys,
		comment && label(comment)
	].filter(Boolean).join(" ");
}
function keysOf(table, { name }) {
	const isPrimary = table.primaryKey.includes(name);
	return [
		isPrimary && "PK",
		table.relations.some(({ columns }) => columns.includes(name)) && "FK",
		!isPrimary && require_core.isUnique(table, name) && "UK"
	].filter(Boolean).join(", ");
}
/** Mermaid has no quoting for an attribute's name, so an odd one is simplified and given in full beside it. */
function word(name) {
	return name.replace(/\W/g, "_").replace(/^(?=\d|$|(pk|fk|uk|direction)$)/i, "_");
}
/** Even in quotes, Mermaid acts on some characters and words. They are replaced by look-alikes. */
function label(text) {
	return `"${require_core.shorten(text).replace(/[\p{Cc}\u2028\u2029]/gu, " ").replace(/["%\\<>`~#&*$@:;[\]{}]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 65248)).replace(/(direction)(?=\s)/gi, "$1\u2060").trim() || "_"}"`;
}
Object.defineProperty(exports, "attribute", {
	enumerable: true,
	get: function() {
		return attribute;
	}
});
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "codeCell", {
	enumerable: true,
	get: function() {
		return codeCell;
	}
});
Object.defineProperty(exports, "edgesOf", {
	enumerable: true,
	get: function() {
		return edgesOf;
	}
});
Object.defineProperty(exports, "entity", {
	enumerable: true,
	get: function() {
		return entity;
	}
});
Object.defineProperty(exports, "fenced", {
	enumerable: true,
	get: function() {
		return fenced;
	}
});
Object.defineProperty(exports, "folded", {
	enumerable: true,
	get: function() {
		return folded;
	}
});
Object.defineProperty(exports, "neighbourhood", {
	enumerable: true,
	get: function() {
		return neighbourhood;
	}
});
Object.defineProperty(exports, "prose", {
	enumerable: true,
	get: function() {
		return prose;
	}
});
Object.defineProperty(exports, "renderDiagram", {
	enumerable: true,
	get: function() {
		return renderDiagram;
	}
});
Object.defineProperty(exports, "tableHead", {
	enumerable: true,
	get: function() {
		return tableHead;
	}
});
Object.defineProperty(exports, "tableRow", {
	enumerable: true,
	get: function() {
		return tableRow;
	}
});
