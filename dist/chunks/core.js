"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_vendor_check = require("../vendor/check.js");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_util = require("node:util");
let node_timers_promises = require("node:timers/promises");
// src/model/errors.ts
/** The command cannot do its work: wrong usage, nothing to check, no connection. Exit code 2. */
var CannotRun = class extends Error {};
/** The command could do its work and declines, because data or a promise would suffer. Exit code 1. */
var Refusal = class extends Error {
	summary;
	reasons;
	constructor(summary, reasons = []) {
		super([summary, ...reasons.map((reason) => `  - ${reason}`)].join("\n"));
		this.summary = summary;
		this.reasons = reasons;
	}
};
function exitCodeFor(error) {
	return error instanceof Refusal ? 1 : 2;
}
function messageOf(error) {
	if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
	return error instanceof Error ? error.message : String(error);
}
/** The `code` of an error from Node or a driver, such as `ENOENT`. */
function codeOf(error) {
	return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
// src/text/words.ts
var import_fastest_levenshtein = require_vendor_check.require_fastest_levenshtein();
/** 1234567 as `1,234,567`. Intl would do it too, but costs a small run a fifth of its time to load. */
function grouped(number) {
	if (number < 1e3 && number > -1e3) return String(number);
	return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}
function count(number, noun, plural = `${noun}s`) {
	return `${grouped(number)} ${number === 1 ? noun : plural}`;
}
/** `a, b and c`. A long list is cut, and says how many it leaves out. */
function list(items, conjunction = "and", most = 12) {
	const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
	return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : shown[0] ?? "";
}
function shorten(text, most = 60) {
	return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : text;
}
/** A user's value inside a message: short, quoted, and with line breaks spelt out. */
function quote(text) {
	return JSON.stringify(shorten(text));
}
/** `BlogCategory` as `blog_category`, the way Laravel does it: every capital starts a word. */
function snakeCase(name) {
	return name.replace(/(?<=.)\p{Lu}/gu, "_$&").toLowerCase();
}
/** Cuts a name to `bytes` of UTF-8 without splitting a character. */
function truncated(name, bytes) {
	return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}
function capitalised(text) {
	return text.charAt(0).toUpperCase() + text.slice(1);
}
// src/text/suggest.ts
function lettersOf(word) {
	return word.toLowerCase().replace(/[\s_-]/g, "");
}
function isTransposition(a, b) {
	return a.length === b.length && (0, import_fastest_levenshtein.distance)(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
}
/** The choice that `word` is most likely a misspelling of, if any is close enough. */
function nearest(word, choices) {
	const letters = lettersOf(word);
	let best;
	let fewestEdits = Math.min(3, Math.floor(letters.length / 3)) + 1;
	for (const choice of choices) {
		const other = lettersOf(choice);
		if (Math.abs(other.length - letters.length) >= fewestEdits) continue;
		const edits = isTransposition(letters, other) ? 1 : (0, import_fastest_levenshtein.distance)(letters, other);
		if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
	}
	return best;
}
/** Help for an unknown word: its nearest valid spelling, or else the valid choices. */
function suggest(word, choices, otherwise) {
	const near = nearest(word, choices);
	if (near !== void 0) return `Did you mean ${near}?`;
	return otherwise ?? (choices.length > 0 ? `Use ${list(choices, "or", 20)}.` : "Remove it.");
}
// src/commands/commands.ts
const COMMANDS = {
	check: {
		summary: "lint the schemas and seeds, and check the CSV files (the default)",
		examples: ["check", "check assets/Product.csv"],
		operands: "[table...]",
		reviews: true
	},
	diff: {
		summary: "show schema and row changes of this branch, or since a git revision",
		examples: ["diff", "diff --base v1.2.0 --fail-on-change destructive"],
		operands: "[table...]",
		reviews: true
	},
	fix: {
		summary: "put right the findings that have one right answer",
		examples: ["fix --dry-run"],
		operands: "[table...]"
	},
	migrate: {
		summary: "bring the database to the schema, and load the CSV assets",
		examples: ["migrate --dry-run", "migrate --database postgres://app@localhost/shop"],
		alias: "db:migrate",
		operands: "[table...]",
		database: "builds"
	},
	status: {
		summary: "show pending changes, drift and history; exit 1 if the database differs from the schema",
		examples: ["status --dotenv .env.staging"],
		operands: "[table...]",
		database: "reads"
	},
	rollback: {
		summary: "undo the last batch of changes, values included",
		examples: ["rollback --steps 2"],
		alias: "db:rollback",
		operands: "[table...]",
		database: "writes"
	},
	redo: {
		summary: "take back the last rollback, values included",
		examples: ["redo --dry-run"],
		database: "writes"
	},
	seed: {
		summary: "insert the schemas' seeds",
		examples: ["seed users --random-seed 1"],
		alias: "db:seed",
		operands: "[table...]",
		database: "writes"
	},
	reset: {
		summary: "back up and drop the tables, and build them anew",
		examples: ["reset --seed --allow-destructive"],
		alias: "db:reset",
		operands: "[table...]",
		database: "builds"
	},
	drop: {
		summary: "back up and drop the tables",
		examples: ["drop users --allow-destructive"],
		alias: "db:drop",
		operands: "[table...]",
		database: "writes"
	},
	prune: {
		summary: "delete old backups",
		examples: ["prune --older-than 7"],
		operands: "[table...]",
		database: "writes"
	},
	new: {
		summary: "write a starter Leaf schema file",
		examples: ["new posts"],
		alias: "g:schema",
		operands: "<table>"
	},
	init: {
		summary: "write .assetsapi/schema.yaml from the CSV files that are there",
		examples: ["init", "init --add"]
	},
	docs: {
		summary: "print a data dictionary in Markdown",
		examples: ["docs --output DICTIONARY.md"],
		makesDocument: true,
		operands: "[table...]"
	},
	openapi: {
		summary: "print an OpenAPI 3.1 definition",
		examples: ["openapi --output openapi.yaml"],
		makesDocument: true,
		operands: "[table...]"
	},
	site: {
		summary: "write a static site of the tables and their rows to the folder in --output",
		examples: ["site --output _site"],
		writesFolder: true,
		operands: "[table...]"
	},
	serve: {
		summary: "serve the CSV assets as the OpenAPI definition describes, and the site beside them",
		examples: ["serve --port 3000"],
		keepsRunning: true,
		operands: "[table...]"
	},
	explain: {
		summary: "print a rule with an example, or list the rules",
		examples: ["explain csv/too-long"],
		operands: "[rule]"
	}
};
const COMMAND_NAMES = Object.keys(COMMANDS);
function commandNamed(name) {
	return COMMANDS[name];
}
/** A command by its name or by Leaf's. */
function parseCommand(written) {
	const command = COMMAND_NAMES.find((name) => name === written || commandNamed(name).alias === written);
	if (command) return command;
	throw new CannotRun(`Unknown command ${quote(written)}. ${suggest(written, COMMAND_NAMES)}`);
}
/** Whether a result goes to the file in `output`. What stops a document must not take its place there. */
function goesToOutput(name, { kind }) {
	const { makesDocument, writesFolder } = commandNamed(name);
	return !writesFolder && (kind === "output" || !makesDocument);
}
function writesToDatabase(name) {
	const { database } = commandNamed(name);
	return database === "writes" || database === "builds";
}
// src/model/change.ts
/** In rising order: can fail on existing rows; breaks readers or writers; loses data. */
const RISKS = [
	"safe",
	"risky",
	"breaking",
	"destructive"
];
function riskRank(risk) {
	return RISKS.indexOf(risk);
}
function worstRisk(changes) {
	return RISKS.findLast((risk) => changes.some((change) => change.risk === risk)) ?? "none";
}
function hasChanges(comparison) {
	return comparison !== void 0 && comparison.changes.length + comparison.rows.length > 0;
}
function describeRowCounts(counts) {
	return [
		"added",
		"removed",
		"changed"
	].flatMap((kind) => counts[kind] > 0 ? [`${grouped(counts[kind])} ${kind}`] : []).join(", ");
}
/** The tables that stay, and lose more than half of their rows. */
function mostlyEmptied({ rows, changes }) {
	const isDropped = (table) => changes.some((change) => change.table === table && change.kind === "drop-table");
	return rows.filter(({ table, removed, before }) => removed * 2 > before && !isDropped(table));
}
// src/model/finding.ts
function totalsOf(findings) {
	const total = (severity) => findings.reduce((sum, finding) => sum + (finding.severity === severity ? 1 + (finding.more ?? 0) : 0), 0);
	return {
		errors: total("error"),
		warnings: total("warning")
	};
}
function inFileOrder(findings) {
	return findings.toSorted(({ at: a }, { at: b }) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column);
}
function isOld({ isNew }) {
	return isNew === false;
}
function isFailing(finding, { failOn, onlyNew }) {
	if (failOn === "never" || onlyNew && isOld(finding)) return false;
	return finding.severity === "error" || failOn === "warning";
}
/** New before old, errors before warnings, and one of each kind of fault before a second of any: for lists that get cut. */
function mostImportantFirst(findings) {
	const seen = /* @__PURE__ */ new Map();
	return findings.map((finding) => {
		const kind = `${finding.isNew} ${finding.rule} ${finding.at.file}`;
		const repeats = seen.get(kind) ?? 0;
		seen.set(kind, repeats + 1);
		return {
			finding,
			repeats,
			rank: 2 * Number(isOld(finding)) + Number(finding.severity === "warning")
		};
	}).sort((a, b) => a.rank - b.rank || a.repeats - b.repeats).map(({ finding }) => finding);
}
/** An error in a table's definition, as opposed to its rows or seeds. */
function isSchemaError({ rule, severity }) {
	return severity === "error" && /^(yaml|schema|leaf)\//.test(rule);
}
// src/commands/failure.ts
/** Why the result is a failure with exit code 1, if it is one. */
function failureOf(result, options) {
	if (result.kind !== "output" && result.stopped) return result.stopped;
	if (result.kind === "database") return result.command === "status" && result.databases.some((database) => database.actions.length > 0) ? "The database differs from the schema." : void 0;
	const { errors, warnings } = totalsOf(result.findings.filter((finding) => isFailing(finding, options)));
	if (errors > 0) return "The files have errors.";
	if (warnings > 0) return "The files have warnings, and fail-on is warning.";
	return result.kind === "review" && !result.approval ? changeFailureOf(result, options) : void 0;
}
/** Why the changes do not pass `fail-on-change`, if they do not. */
function changeFailureOf({ comparison }, { failOnChange }) {
	if (!comparison || failOnChange === "never") return void 0;
	const risk = worstRisk(comparison.changes);
	if (riskRank(risk) >= riskRank(failOnChange)) return `A change is ${risk}, and fail-on-change is ${failOnChange}.`;
	if (!comparison.isBlind) return void 0;
	return "A file cannot be read, so fail-on-change cannot see its changes. Review them by hand.";
}
// src/model/table.ts
const REFERENTIAL_ACTIONS = [
	"no action",
	"restrict",
	"cascade",
	"set null",
	"set default"
];
function isInDefinition({ file, line }, { at, lastLine }) {
	return file === at.file && at.line <= line && line <= lastLine;
}
function columnOf(table, name) {
	return table.columns.find((column) => column.name === name);
}
function columnsOf(table, names) {
	return names.flatMap((name) => columnOf(table, name) ?? []);
}
function columnNames(table) {
	return table.columns.map((column) => column.name);
}
function byName(items) {
	return new Map(items.map((item) => [item.name, item]));
}
/** The primary key and each unique index, as lists of columns. */
function uniqueKeys(table) {
	const keys = [table.primaryKey, ...table.indexes.filter((index) => index.unique).map((index) => index.columns)];
	return [...new Map(keys.filter((key) => key.length > 0).map((key) => [key.join("\0"), key])).values()];
}
function isUnique(table, ...columns) {
	return uniqueKeyOn(table, columns) !== void 0;
}
/** The key on exactly these columns, in its own order. */
function uniqueKeyOn(table, columns) {
	return uniqueKeys(table).find((key) => key.length === columns.length && key.every((name) => columns.includes(name)));
}
/** The type of what a relation looks up: the value, or each item of a list. */
function itemTypeOf({ rules, type }) {
	return rules?.list?.item ?? type;
}
/** `a`, or `(a, b)`. */
function describeColumns(columns) {
	return columns.length === 1 ? columns.join() : `(${columns.join(", ")})`;
}
/** Whether an INSERT has to give the column a value. */
function needsValue(column) {
	return !column.nullable && !column.autoIncrement && !column.default && !column.unsupported;
}
/** How many rows the seeds insert. */
function seedCount({ repeat, rows }) {
	return repeat * Math.max(rows.length, 1);
}
/** Laravel's name for an index or constraint. We use it in both formats. */
function conventionalName(table, columns, suffix) {
	return [
		table,
		...columns,
		suffix
	].join("_").toLowerCase().replace(/[-.]/g, "_");
}
function hasConventionalName(table, { name, columns, unique }) {
	return name === conventionalName(table.name, columns, unique ? "unique" : "index");
}
/** A declared column is untyped only when its type has a finding, and then little else about it is known. */
function hasUnknownType(column) {
	return column.type.kind === "untyped" && !column.impliedBy;
}
// src/generated/leaf.ts
const validate = validate10;
const schema11 = {
	"$schema": "http://json-schema.org/draft-07/schema#",
	"title": "Leaf schema file",
	"description": "One table, named after the file.",
	"type": ["object", "null"],
	"properties": {
		"columns": {
			"description": "The columns by name.",
			"type": [
				"object",
				"array",
				"null"
			],
			"maxItems": 0,
			"additionalProperties": { "$ref": "#/definitions/column" },
			"examples": [{ "name": "string" }]
		},
		"relationships": {
			"description": "Models that each add a <model>_id column.",
			"type": [
				"array",
				"object",
				"null"
			],
			"items": {
				"type": "string",
				"examples": ["User"]
			},
			"additionalProperties": {
				"type": "string",
				"examples": ["User"]
			},
			"examples": [["User"]]
		},
		"indexes": {
			"description": "Keys and indexes over several columns, by name. Schemagate builds them, and Leaf's own migrator skips them.",
			"additionalProperties": { "$ref": "#/definitions/index" },
			"examples": [{ "by_pair": {
				"fields": ["post_id", "tag_id"],
				"type": "unique"
			} }]
		},
		"seeds": { "$ref": "#/definitions/seeds" },
		"connection": {
			"description": "The named connection that holds the table.",
			"type": ["string", "null"],
			"examples": ["analytics"]
		},
		"increments": {
			"description": "Add an auto-incrementing id. On by default. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"timestamps": {
			"description": "Add created_at and updated_at. On by default. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"softDeletes": {
			"description": "Add deleted_at. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"remember_token": {
			"description": "Add remember_token. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"renamedFrom": {
			"description": "The previous name. migrate renames it and keeps the data.",
			"type": ["string", "number"],
			"examples": ["old_name"]
		}
	},
	"additionalProperties": false,
	"examples": [{ "columns": { "name": "string" } }],
	"definitions": {
		"column": {
			"description": "A type, or a map with a type.",
			"type": [
				"string",
				"object",
				"null"
			],
			"properties": {
				"type": {
					"description": "One of Laravel's column methods.",
					"type": "string",
					"examples": [
						"string",
						"text",
						"integer",
						"bigInteger",
						"boolean",
						"decimal",
						"float",
						"double",
						"date",
						"dateTime",
						"timestamp",
						"time",
						"json",
						"jsonb",
						"uuid",
						"enum",
						"char",
						"tinyText",
						"mediumText",
						"longText",
						"id",
						"increments",
						"foreignId",
						"unsignedBigInteger"
					]
				},
				"length": {
					"description": "The length of a string, char or binary.",
					"type": [
						"integer",
						"string",
						"null"
					],
					"minimum": 1,
					"pattern": "^[0-9]+$",
					"examples": [255]
				},
				"nullable": {
					"description": "The column may hold NULL. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"backfill": {
					"description": "What migrate puts into the existing rows of a new column, and the NULLs of one that becomes required.",
					"type": [
						"string",
						"number",
						"boolean",
						"null",
						"object"
					],
					"properties": { "sql": {
						"description": "An SQL expression over the row's other columns.",
						"type": "string",
						"minLength": 1,
						"examples": ["lower(name)"]
					} },
					"required": ["sql"],
					"additionalProperties": false,
					"examples": [0]
				},
				"default": {
					"description": "The default value. Quote dates and numbers with leading zeros.",
					"type": [
						"string",
						"number",
						"boolean",
						"null",
						"array",
						"object"
					],
					"examples": [0]
				},
				"unsigned": {
					"description": "No negative numbers. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"index": {
					"description": "Index the column: true, or the name of the index.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true]
				},
				"unique": {
					"description": "No two rows share a value: true, or the name of the index.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true]
				},
				"primary": {
					"description": "The primary key: true, or the name of the index.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true]
				},
				"values": {
					"description": "The values of an enum or set.",
					"type": ["array", "null"],
					"items": {
						"type": [
							"string",
							"number",
							"boolean"
						],
						"examples": ["draft"]
					},
					"examples": [["draft", "live"]]
				},
				"comment": {
					"description": "A note for readers. It is stored in the database where the engine has comments.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": ["Shown on the profile"]
				},
				"autoIncrement": {
					"description": "Number the rows, and make this the primary key. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"useCurrent": {
					"description": "Default to the current time. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"useCurrentOnUpdate": {
					"description": "On MySQL, set to the current time whenever the row changes. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"charset": {
					"description": "The character set, on MySQL.",
					"type": ["string", "null"],
					"pattern": "^\\w+$",
					"examples": ["utf8mb4"]
				},
				"collation": {
					"description": "The collation.",
					"type": ["string", "null"],
					"examples": ["utf8mb4_bin"]
				},
				"total": {
					"description": "All digits of a decimal.",
					"type": [
						"integer",
						"string",
						"null"
					],
					"minimum": 1,
					"pattern": "^[0-9]+$",
					"examples": [8]
				},
				"places": {
					"description": "The digits after a decimal's point.",
					"type": [
						"integer",
						"string",
						"null"
					],
					"minimum": 0,
					"pattern": "^[0-9]+$",
					"examples": [2]
				},
				"precision": {
					"description": "The digits after the seconds of a time, or the bits of a float.",
					"type": [
						"integer",
						"string",
						"null"
					],
					"minimum": 0,
					"pattern": "^[0-9]+$",
					"examples": [3]
				},
				"constrained": {
					"description": "On a foreignId: a foreign key, to the named table or the one that the column's name suggests.",
					"type": [
						"boolean",
						"string",
						"null"
					],
					"examples": [true, "users"]
				},
				"foreign": {
					"description": "A foreign key, which Schemagate builds and Leaf's own migrator skips.",
					"type": [
						"boolean",
						"string",
						"object",
						"null"
					],
					"properties": {
						"table": {
							"description": "The parent table.",
							"type": ["string", "null"],
							"examples": ["users"]
						},
						"column": {
							"description": "The parent column.",
							"type": ["string", "null"],
							"examples": ["id"]
						},
						"on": {
							"description": "The parent table.",
							"type": ["string", "null"],
							"examples": ["users"]
						},
						"references": {
							"description": "The parent column.",
							"type": ["string", "null"],
							"examples": ["id"]
						},
						"onDelete": {
							"description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.",
							"type": ["string", "null"],
							"examples": ["cascade"]
						},
						"onUpdate": {
							"description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.",
							"type": ["string", "null"],
							"examples": ["cascade"]
						}
					},
					"additionalProperties": false,
					"examples": ["users.id"]
				},
				"foreignTable": {
					"description": "The parent table, with foreign: true.",
					"type": ["string", "null"],
					"examples": ["users"]
				},
				"foreignColumn": {
					"description": "The parent column, with foreign: true.",
					"type": ["string", "null"],
					"examples": ["id"]
				},
				"onDelete": {
					"description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.",
					"type": ["string", "null"],
					"examples": ["cascade"]
				},
				"onUpdate": {
					"description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.",
					"type": ["string", "null"],
					"examples": ["cascade"]
				},
				"renamedFrom": {
					"description": "The previous name. migrate renames it and keeps the data.",
					"type": ["string", "number"],
					"examples": ["old_name"]
				},
				"storedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"virtualAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"generatedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"always": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"invisible": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"fulltext": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"fullText": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"vectorIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"after": { "description": "Leaf places an added column by this on MySQL, and fails there when it creates the table." },
				"first": { "description": "Leaf places an added column by this on MySQL, and fails there when it creates the table." },
				"spatialIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"from": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
				"startingValue": { "description": "Leaf applies this modifier; schemagate migrate cannot." }
			},
			"additionalProperties": false,
			"examples": [
				"string",
				"text",
				"integer",
				"bigInteger",
				"boolean",
				"decimal",
				"float",
				"double",
				"date",
				"dateTime",
				"timestamp",
				"time",
				"json",
				"jsonb",
				"uuid",
				"enum",
				"char",
				"tinyText",
				"mediumText",
				"longText",
				"id",
				"increments",
				"foreignId",
				"unsignedBigInteger"
			],
			"required": ["type"]
		},
		"index": {
			"description": "An index over one or more columns.",
			"properties": {
				"fields": {
					"description": "The columns, in order.",
					"type": ["array", "string"],
					"minItems": 1,
					"items": {
						"type": ["string", "number"],
						"examples": ["name"]
					},
					"examples": [["name"]]
				},
				"type": {
					"description": "unique forbids repeated values. primary makes them the primary key.",
					"enum": [
						"unique",
						"primary",
						"index"
					],
					"examples": ["unique"]
				}
			},
			"additionalProperties": false,
			"examples": [{ "fields": ["name"] }]
		},
		"seeds": {
			"description": "Rows for the seed command.",
			"type": [
				"object",
				"array",
				"null"
			],
			"properties": {
				"count": {
					"description": "How often a map under data is repeated.",
					"type": [
						"integer",
						"string",
						"null"
					],
					"minimum": 0,
					"pattern": "^[0-9]+$",
					"examples": [10]
				},
				"truncate": {
					"description": "Empty the table first. Write true or false: Leaf takes no and off as true.",
					"type": [
						"string",
						"number",
						"boolean",
						"null"
					],
					"examples": [true, false]
				},
				"locale": {
					"description": "The locale of @faker tokens.",
					"type": ["string", "null"],
					"examples": ["fr_FR"]
				},
				"model": {
					"description": "A PHP class that makes the rows.",
					"type": ["string", "null"],
					"examples": ["User"]
				},
				"data": {
					"description": "A list of rows, or one map that is repeated count times.",
					"type": [
						"object",
						"array",
						"null"
					],
					"items": {
						"type": "object",
						"examples": [{ "name": "Ada" }]
					},
					"examples": [{ "name": "@faker.name" }]
				}
			},
			"additionalProperties": false,
			"examples": [{
				"count": 10,
				"data": { "name": "@faker.name" }
			}],
			"maxItems": 0
		}
	}
};
const schema12 = {
	"description": "A type, or a map with a type.",
	"type": [
		"string",
		"object",
		"null"
	],
	"properties": {
		"type": {
			"description": "One of Laravel's column methods.",
			"type": "string",
			"examples": [
				"string",
				"text",
				"integer",
				"bigInteger",
				"boolean",
				"decimal",
				"float",
				"double",
				"date",
				"dateTime",
				"timestamp",
				"time",
				"json",
				"jsonb",
				"uuid",
				"enum",
				"char",
				"tinyText",
				"mediumText",
				"longText",
				"id",
				"increments",
				"foreignId",
				"unsignedBigInteger"
			]
		},
		"length": {
			"description": "The length of a string, char or binary.",
			"type": [
				"integer",
				"string",
				"null"
			],
			"minimum": 1,
			"pattern": "^[0-9]+$",
			"examples": [255]
		},
		"nullable": {
			"description": "The column may hold NULL. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"backfill": {
			"description": "What migrate puts into the existing rows of a new column, and the NULLs of one that becomes required.",
			"type": [
				"string",
				"number",
				"boolean",
				"null",
				"object"
			],
			"properties": { "sql": {
				"description": "An SQL expression over the row's other columns.",
				"type": "string",
				"minLength": 1,
				"examples": ["lower(name)"]
			} },
			"required": ["sql"],
			"additionalProperties": false,
			"examples": [0]
		},
		"default": {
			"description": "The default value. Quote dates and numbers with leading zeros.",
			"type": [
				"string",
				"number",
				"boolean",
				"null",
				"array",
				"object"
			],
			"examples": [0]
		},
		"unsigned": {
			"description": "No negative numbers. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"index": {
			"description": "Index the column: true, or the name of the index.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true]
		},
		"unique": {
			"description": "No two rows share a value: true, or the name of the index.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true]
		},
		"primary": {
			"description": "The primary key: true, or the name of the index.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true]
		},
		"values": {
			"description": "The values of an enum or set.",
			"type": ["array", "null"],
			"items": {
				"type": [
					"string",
					"number",
					"boolean"
				],
				"examples": ["draft"]
			},
			"examples": [["draft", "live"]]
		},
		"comment": {
			"description": "A note for readers. It is stored in the database where the engine has comments.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": ["Shown on the profile"]
		},
		"autoIncrement": {
			"description": "Number the rows, and make this the primary key. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"useCurrent": {
			"description": "Default to the current time. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"useCurrentOnUpdate": {
			"description": "On MySQL, set to the current time whenever the row changes. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"charset": {
			"description": "The character set, on MySQL.",
			"type": ["string", "null"],
			"pattern": "^\\w+$",
			"examples": ["utf8mb4"]
		},
		"collation": {
			"description": "The collation.",
			"type": ["string", "null"],
			"examples": ["utf8mb4_bin"]
		},
		"total": {
			"description": "All digits of a decimal.",
			"type": [
				"integer",
				"string",
				"null"
			],
			"minimum": 1,
			"pattern": "^[0-9]+$",
			"examples": [8]
		},
		"places": {
			"description": "The digits after a decimal's point.",
			"type": [
				"integer",
				"string",
				"null"
			],
			"minimum": 0,
			"pattern": "^[0-9]+$",
			"examples": [2]
		},
		"precision": {
			"description": "The digits after the seconds of a time, or the bits of a float.",
			"type": [
				"integer",
				"string",
				"null"
			],
			"minimum": 0,
			"pattern": "^[0-9]+$",
			"examples": [3]
		},
		"constrained": {
			"description": "On a foreignId: a foreign key, to the named table or the one that the column's name suggests.",
			"type": [
				"boolean",
				"string",
				"null"
			],
			"examples": [true, "users"]
		},
		"foreign": {
			"description": "A foreign key, which Schemagate builds and Leaf's own migrator skips.",
			"type": [
				"boolean",
				"string",
				"object",
				"null"
			],
			"properties": {
				"table": {
					"description": "The parent table.",
					"type": ["string", "null"],
					"examples": ["users"]
				},
				"column": {
					"description": "The parent column.",
					"type": ["string", "null"],
					"examples": ["id"]
				},
				"on": {
					"description": "The parent table.",
					"type": ["string", "null"],
					"examples": ["users"]
				},
				"references": {
					"description": "The parent column.",
					"type": ["string", "null"],
					"examples": ["id"]
				},
				"onDelete": {
					"description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.",
					"type": ["string", "null"],
					"examples": ["cascade"]
				},
				"onUpdate": {
					"description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.",
					"type": ["string", "null"],
					"examples": ["cascade"]
				}
			},
			"additionalProperties": false,
			"examples": ["users.id"]
		},
		"foreignTable": {
			"description": "The parent table, with foreign: true.",
			"type": ["string", "null"],
			"examples": ["users"]
		},
		"foreignColumn": {
			"description": "The parent column, with foreign: true.",
			"type": ["string", "null"],
			"examples": ["id"]
		},
		"onDelete": {
			"description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.",
			"type": ["string", "null"],
			"examples": ["cascade"]
		},
		"onUpdate": {
			"description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.",
			"type": ["string", "null"],
			"examples": ["cascade"]
		},
		"renamedFrom": {
			"description": "The previous name. migrate renames it and keeps the data.",
			"type": ["string", "number"],
			"examples": ["old_name"]
		},
		"storedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"virtualAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"generatedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"always": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"invisible": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"fulltext": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"fullText": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"vectorIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"after": { "description": "Leaf places an added column by this on MySQL, and fails there when it creates the table." },
		"first": { "description": "Leaf places an added column by this on MySQL, and fails there when it creates the table." },
		"spatialIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"from": { "description": "Leaf applies this modifier; schemagate migrate cannot." },
		"startingValue": { "description": "Leaf applies this modifier; schemagate migrate cannot." }
	},
	"additionalProperties": false,
	"examples": [
		"string",
		"text",
		"integer",
		"bigInteger",
		"boolean",
		"decimal",
		"float",
		"double",
		"date",
		"dateTime",
		"timestamp",
		"time",
		"json",
		"jsonb",
		"uuid",
		"enum",
		"char",
		"tinyText",
		"mediumText",
		"longText",
		"id",
		"increments",
		"foreignId",
		"unsignedBigInteger"
	],
	"required": ["type"]
};
const schema13 = {
	"description": "An index over one or more columns.",
	"properties": {
		"fields": {
			"description": "The columns, in order.",
			"type": ["array", "string"],
			"minItems": 1,
			"items": {
				"type": ["string", "number"],
				"examples": ["name"]
			},
			"examples": [["name"]]
		},
		"type": {
			"description": "unique forbids repeated values. primary makes them the primary key.",
			"enum": [
				"unique",
				"primary",
				"index"
			],
			"examples": ["unique"]
		}
	},
	"additionalProperties": false,
	"examples": [{ "fields": ["name"] }]
};
const schema14 = {
	"description": "Rows for the seed command.",
	"type": [
		"object",
		"array",
		"null"
	],
	"properties": {
		"count": {
			"description": "How often a map under data is repeated.",
			"type": [
				"integer",
				"string",
				"null"
			],
			"minimum": 0,
			"pattern": "^[0-9]+$",
			"examples": [10]
		},
		"truncate": {
			"description": "Empty the table first. Write true or false: Leaf takes no and off as true.",
			"type": [
				"string",
				"number",
				"boolean",
				"null"
			],
			"examples": [true, false]
		},
		"locale": {
			"description": "The locale of @faker tokens.",
			"type": ["string", "null"],
			"examples": ["fr_FR"]
		},
		"model": {
			"description": "A PHP class that makes the rows.",
			"type": ["string", "null"],
			"examples": ["User"]
		},
		"data": {
			"description": "A list of rows, or one map that is repeated count times.",
			"type": [
				"object",
				"array",
				"null"
			],
			"items": {
				"type": "object",
				"examples": [{ "name": "Ada" }]
			},
			"examples": [{ "name": "@faker.name" }]
		}
	},
	"additionalProperties": false,
	"examples": [{
		"count": 10,
		"data": { "name": "@faker.name" }
	}],
	"maxItems": 0
};
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = /* @__PURE__ */ new RegExp("^[0-9]+$", "u");
const pattern1 = /* @__PURE__ */ new RegExp("^\\w+$", "u");
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
	let vErrors = null;
	let errors = 0;
	if (!(data && typeof data == "object" && !Array.isArray(data)) && data !== null) {
		const err0 = {
			instancePath,
			schemaPath: "#/type",
			keyword: "type",
			params: { type: schema11.type },
			schema: schema11.type,
			parentSchema: schema11,
			data
		};
		if (vErrors === null) vErrors = [err0];
		else vErrors.push(err0);
		errors++;
	}
	if (data && typeof data == "object" && !Array.isArray(data)) {
		for (const key0 in data) if (!func2.call(schema11.properties, key0)) {
			const err1 = {
				instancePath,
				schemaPath: "#/additionalProperties",
				keyword: "additionalProperties",
				params: { additionalProperty: key0 },
				schema: false,
				parentSchema: schema11,
				data
			};
			if (vErrors === null) vErrors = [err1];
			else vErrors.push(err1);
			errors++;
		}
		if (data.columns !== void 0) {
			let data0 = data.columns;
			if (typeof data0 != "object") {
				const err2 = {
					instancePath: instancePath + "/columns",
					schemaPath: "#/properties/columns/type",
					keyword: "type",
					params: { type: schema11.properties.columns.type },
					schema: schema11.properties.columns.type,
					parentSchema: schema11.properties.columns,
					data: data0
				};
				if (vErrors === null) vErrors = [err2];
				else vErrors.push(err2);
				errors++;
			}
			if (Array.isArray(data0)) {
				if (data0.length > 0) {
					const err3 = {
						instancePath: instancePath + "/columns",
						schemaPath: "#/properties/columns/maxItems",
						keyword: "maxItems",
						params: { limit: 0 },
						schema: 0,
						parentSchema: schema11.properties.columns,
						data: data0
					};
					if (vErrors === null) vErrors = [err3];
					else vErrors.push(err3);
					errors++;
				}
			}
			if (data0 && typeof data0 == "object" && !Array.isArray(data0)) for (const key1 in data0) {
				let data1 = data0[key1];
				if (typeof data1 !== "string" && !(data1 && typeof data1 == "object" && !Array.isArray(data1)) && data1 !== null) {
					const err4 = {
						instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/definitions/column/type",
						keyword: "type",
						params: { type: schema12.type },
						schema: schema12.type,
						parentSchema: schema12,
						data: data1
					};
					if (vErrors === null) vErrors = [err4];
					else vErrors.push(err4);
					errors++;
				}
				if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
					if (data1.type === void 0) {
						const err5 = {
							instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/column/required",
							keyword: "required",
							params: { missingProperty: "type" },
							schema: schema12.required,
							parentSchema: schema12,
							data: data1
						};
						if (vErrors === null) vErrors = [err5];
						else vErrors.push(err5);
						errors++;
					}
					for (const key2 in data1) if (!func2.call(schema12.properties, key2)) {
						const err6 = {
							instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/column/additionalProperties",
							keyword: "additionalProperties",
							params: { additionalProperty: key2 },
							schema: false,
							parentSchema: schema12,
							data: data1
						};
						if (vErrors === null) vErrors = [err6];
						else vErrors.push(err6);
						errors++;
					}
					if (data1.type !== void 0) {
						let data2 = data1.type;
						if (typeof data2 !== "string") {
							const err7 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/type",
								schemaPath: "#/definitions/column/properties/type/type",
								keyword: "type",
								params: { type: "string" },
								schema: schema12.properties.type.type,
								parentSchema: schema12.properties.type,
								data: data2
							};
							if (vErrors === null) vErrors = [err7];
							else vErrors.push(err7);
							errors++;
						}
					}
					if (data1.length !== void 0) {
						let data3 = data1.length;
						if (!(typeof data3 == "number" && !(data3 % 1) && !isNaN(data3) && isFinite(data3)) && typeof data3 !== "string" && data3 !== null) {
							const err8 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length",
								schemaPath: "#/definitions/column/properties/length/type",
								keyword: "type",
								params: { type: schema12.properties.length.type },
								schema: schema12.properties.length.type,
								parentSchema: schema12.properties.length,
								data: data3
							};
							if (vErrors === null) vErrors = [err8];
							else vErrors.push(err8);
							errors++;
						}
						if (typeof data3 == "number" && isFinite(data3)) {
							if (data3 < 1 || isNaN(data3)) {
								const err9 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length",
									schemaPath: "#/definitions/column/properties/length/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 1
									},
									schema: 1,
									parentSchema: schema12.properties.length,
									data: data3
								};
								if (vErrors === null) vErrors = [err9];
								else vErrors.push(err9);
								errors++;
							}
						}
						if (typeof data3 === "string") {
							if (!pattern0.test(data3)) {
								const err10 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length",
									schemaPath: "#/definitions/column/properties/length/pattern",
									keyword: "pattern",
									params: { pattern: "^[0-9]+$" },
									schema: "^[0-9]+$",
									parentSchema: schema12.properties.length,
									data: data3
								};
								if (vErrors === null) vErrors = [err10];
								else vErrors.push(err10);
								errors++;
							}
						}
					}
					if (data1.nullable !== void 0) {
						let data4 = data1.nullable;
						if (typeof data4 !== "string" && !(typeof data4 == "number" && isFinite(data4)) && typeof data4 !== "boolean" && data4 !== null) {
							const err11 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/nullable",
								schemaPath: "#/definitions/column/properties/nullable/type",
								keyword: "type",
								params: { type: schema12.properties.nullable.type },
								schema: schema12.properties.nullable.type,
								parentSchema: schema12.properties.nullable,
								data: data4
							};
							if (vErrors === null) vErrors = [err11];
							else vErrors.push(err11);
							errors++;
						}
					}
					if (data1.backfill !== void 0) {
						let data5 = data1.backfill;
						if (typeof data5 !== "string" && !(typeof data5 == "number" && isFinite(data5)) && typeof data5 !== "boolean" && data5 !== null && !(data5 && typeof data5 == "object" && !Array.isArray(data5))) {
							const err12 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
								schemaPath: "#/definitions/column/properties/backfill/type",
								keyword: "type",
								params: { type: schema12.properties.backfill.type },
								schema: schema12.properties.backfill.type,
								parentSchema: schema12.properties.backfill,
								data: data5
							};
							if (vErrors === null) vErrors = [err12];
							else vErrors.push(err12);
							errors++;
						}
						if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
							if (data5.sql === void 0) {
								const err13 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
									schemaPath: "#/definitions/column/properties/backfill/required",
									keyword: "required",
									params: { missingProperty: "sql" },
									schema: schema12.properties.backfill.required,
									parentSchema: schema12.properties.backfill,
									data: data5
								};
								if (vErrors === null) vErrors = [err13];
								else vErrors.push(err13);
								errors++;
							}
							for (const key3 in data5) if (!(key3 === "sql")) {
								const err14 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill",
									schemaPath: "#/definitions/column/properties/backfill/additionalProperties",
									keyword: "additionalProperties",
									params: { additionalProperty: key3 },
									schema: false,
									parentSchema: schema12.properties.backfill,
									data: data5
								};
								if (vErrors === null) vErrors = [err14];
								else vErrors.push(err14);
								errors++;
							}
							if (data5.sql !== void 0) {
								let data6 = data5.sql;
								if (typeof data6 === "string") {
									if (data6.length < 1) {
										const err15 = {
											instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill/sql",
											schemaPath: "#/definitions/column/properties/backfill/properties/sql/minLength",
											keyword: "minLength",
											params: { limit: 1 },
											schema: 1,
											parentSchema: schema12.properties.backfill.properties.sql,
											data: data6
										};
										if (vErrors === null) vErrors = [err15];
										else vErrors.push(err15);
										errors++;
									}
								} else {
									const err16 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/backfill/sql",
										schemaPath: "#/definitions/column/properties/backfill/properties/sql/type",
										keyword: "type",
										params: { type: "string" },
										schema: schema12.properties.backfill.properties.sql.type,
										parentSchema: schema12.properties.backfill.properties.sql,
										data: data6
									};
									if (vErrors === null) vErrors = [err16];
									else vErrors.push(err16);
									errors++;
								}
							}
						}
					}
					if (data1.default !== void 0) {
						let data7 = data1.default;
						if (typeof data7 != "object" && typeof data7 !== "string" && !(typeof data7 == "number" && isFinite(data7)) && typeof data7 !== "boolean") {
							const err17 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/default",
								schemaPath: "#/definitions/column/properties/default/type",
								keyword: "type",
								params: { type: schema12.properties.default.type },
								schema: schema12.properties.default.type,
								parentSchema: schema12.properties.default,
								data: data7
							};
							if (vErrors === null) vErrors = [err17];
							else vErrors.push(err17);
							errors++;
						}
					}
					if (data1.unsigned !== void 0) {
						let data8 = data1.unsigned;
						if (typeof data8 !== "string" && !(typeof data8 == "number" && isFinite(data8)) && typeof data8 !== "boolean" && data8 !== null) {
							const err18 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unsigned",
								schemaPath: "#/definitions/column/properties/unsigned/type",
								keyword: "type",
								params: { type: schema12.properties.unsigned.type },
								schema: schema12.properties.unsigned.type,
								parentSchema: schema12.properties.unsigned,
								data: data8
							};
							if (vErrors === null) vErrors = [err18];
							else vErrors.push(err18);
							errors++;
						}
					}
					if (data1.index !== void 0) {
						let data9 = data1.index;
						if (typeof data9 !== "string" && !(typeof data9 == "number" && isFinite(data9)) && typeof data9 !== "boolean" && data9 !== null) {
							const err19 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/index",
								schemaPath: "#/definitions/column/properties/index/type",
								keyword: "type",
								params: { type: schema12.properties.index.type },
								schema: schema12.properties.index.type,
								parentSchema: schema12.properties.index,
								data: data9
							};
							if (vErrors === null) vErrors = [err19];
							else vErrors.push(err19);
							errors++;
						}
					}
					if (data1.unique !== void 0) {
						let data10 = data1.unique;
						if (typeof data10 !== "string" && !(typeof data10 == "number" && isFinite(data10)) && typeof data10 !== "boolean" && data10 !== null) {
							const err20 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unique",
								schemaPath: "#/definitions/column/properties/unique/type",
								keyword: "type",
								params: { type: schema12.properties.unique.type },
								schema: schema12.properties.unique.type,
								parentSchema: schema12.properties.unique,
								data: data10
							};
							if (vErrors === null) vErrors = [err20];
							else vErrors.push(err20);
							errors++;
						}
					}
					if (data1.primary !== void 0) {
						let data11 = data1.primary;
						if (typeof data11 !== "string" && !(typeof data11 == "number" && isFinite(data11)) && typeof data11 !== "boolean" && data11 !== null) {
							const err21 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/primary",
								schemaPath: "#/definitions/column/properties/primary/type",
								keyword: "type",
								params: { type: schema12.properties.primary.type },
								schema: schema12.properties.primary.type,
								parentSchema: schema12.properties.primary,
								data: data11
							};
							if (vErrors === null) vErrors = [err21];
							else vErrors.push(err21);
							errors++;
						}
					}
					if (data1.values !== void 0) {
						let data12 = data1.values;
						if (!Array.isArray(data12) && data12 !== null) {
							const err22 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values",
								schemaPath: "#/definitions/column/properties/values/type",
								keyword: "type",
								params: { type: schema12.properties.values.type },
								schema: schema12.properties.values.type,
								parentSchema: schema12.properties.values,
								data: data12
							};
							if (vErrors === null) vErrors = [err22];
							else vErrors.push(err22);
							errors++;
						}
						if (Array.isArray(data12)) {
							const len0 = data12.length;
							for (let i0 = 0; i0 < len0; i0++) {
								let data13 = data12[i0];
								if (typeof data13 !== "string" && !(typeof data13 == "number" && isFinite(data13)) && typeof data13 !== "boolean") {
									const err23 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values/" + i0,
										schemaPath: "#/definitions/column/properties/values/items/type",
										keyword: "type",
										params: { type: schema12.properties.values.items.type },
										schema: schema12.properties.values.items.type,
										parentSchema: schema12.properties.values.items,
										data: data13
									};
									if (vErrors === null) vErrors = [err23];
									else vErrors.push(err23);
									errors++;
								}
							}
						}
					}
					if (data1.comment !== void 0) {
						let data14 = data1.comment;
						if (typeof data14 !== "string" && !(typeof data14 == "number" && isFinite(data14)) && typeof data14 !== "boolean" && data14 !== null) {
							const err24 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/comment",
								schemaPath: "#/definitions/column/properties/comment/type",
								keyword: "type",
								params: { type: schema12.properties.comment.type },
								schema: schema12.properties.comment.type,
								parentSchema: schema12.properties.comment,
								data: data14
							};
							if (vErrors === null) vErrors = [err24];
							else vErrors.push(err24);
							errors++;
						}
					}
					if (data1.autoIncrement !== void 0) {
						let data15 = data1.autoIncrement;
						if (typeof data15 !== "string" && !(typeof data15 == "number" && isFinite(data15)) && typeof data15 !== "boolean" && data15 !== null) {
							const err25 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/autoIncrement",
								schemaPath: "#/definitions/column/properties/autoIncrement/type",
								keyword: "type",
								params: { type: schema12.properties.autoIncrement.type },
								schema: schema12.properties.autoIncrement.type,
								parentSchema: schema12.properties.autoIncrement,
								data: data15
							};
							if (vErrors === null) vErrors = [err25];
							else vErrors.push(err25);
							errors++;
						}
					}
					if (data1.useCurrent !== void 0) {
						let data16 = data1.useCurrent;
						if (typeof data16 !== "string" && !(typeof data16 == "number" && isFinite(data16)) && typeof data16 !== "boolean" && data16 !== null) {
							const err26 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/useCurrent",
								schemaPath: "#/definitions/column/properties/useCurrent/type",
								keyword: "type",
								params: { type: schema12.properties.useCurrent.type },
								schema: schema12.properties.useCurrent.type,
								parentSchema: schema12.properties.useCurrent,
								data: data16
							};
							if (vErrors === null) vErrors = [err26];
							else vErrors.push(err26);
							errors++;
						}
					}
					if (data1.useCurrentOnUpdate !== void 0) {
						let data17 = data1.useCurrentOnUpdate;
						if (typeof data17 !== "string" && !(typeof data17 == "number" && isFinite(data17)) && typeof data17 !== "boolean" && data17 !== null) {
							const err27 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/useCurrentOnUpdate",
								schemaPath: "#/definitions/column/properties/useCurrentOnUpdate/type",
								keyword: "type",
								params: { type: schema12.properties.useCurrentOnUpdate.type },
								schema: schema12.properties.useCurrentOnUpdate.type,
								parentSchema: schema12.properties.useCurrentOnUpdate,
								data: data17
							};
							if (vErrors === null) vErrors = [err27];
							else vErrors.push(err27);
							errors++;
						}
					}
					if (data1.charset !== void 0) {
						let data18 = data1.charset;
						if (typeof data18 !== "string" && data18 !== null) {
							const err28 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/charset",
								schemaPath: "#/definitions/column/properties/charset/type",
								keyword: "type",
								params: { type: schema12.properties.charset.type },
								schema: schema12.properties.charset.type,
								parentSchema: schema12.properties.charset,
								data: data18
							};
							if (vErrors === null) vErrors = [err28];
							else vErrors.push(err28);
							errors++;
						}
						if (typeof data18 === "string") {
							if (!pattern1.test(data18)) {
								const err29 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/charset",
									schemaPath: "#/definitions/column/properties/charset/pattern",
									keyword: "pattern",
									params: { pattern: "^\\w+$" },
									schema: "^\\w+$",
									parentSchema: schema12.properties.charset,
									data: data18
								};
								if (vErrors === null) vErrors = [err29];
								else vErrors.push(err29);
								errors++;
							}
						}
					}
					if (data1.collation !== void 0) {
						let data19 = data1.collation;
						if (typeof data19 !== "string" && data19 !== null) {
							const err30 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/collation",
								schemaPath: "#/definitions/column/properties/collation/type",
								keyword: "type",
								params: { type: schema12.properties.collation.type },
								schema: schema12.properties.collation.type,
								parentSchema: schema12.properties.collation,
								data: data19
							};
							if (vErrors === null) vErrors = [err30];
							else vErrors.push(err30);
							errors++;
						}
					}
					if (data1.total !== void 0) {
						let data20 = data1.total;
						if (!(typeof data20 == "number" && !(data20 % 1) && !isNaN(data20) && isFinite(data20)) && typeof data20 !== "string" && data20 !== null) {
							const err31 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total",
								schemaPath: "#/definitions/column/properties/total/type",
								keyword: "type",
								params: { type: schema12.properties.total.type },
								schema: schema12.properties.total.type,
								parentSchema: schema12.properties.total,
								data: data20
							};
							if (vErrors === null) vErrors = [err31];
							else vErrors.push(err31);
							errors++;
						}
						if (typeof data20 == "number" && isFinite(data20)) {
							if (data20 < 1 || isNaN(data20)) {
								const err32 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total",
									schemaPath: "#/definitions/column/properties/total/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 1
									},
									schema: 1,
									parentSchema: schema12.properties.total,
									data: data20
								};
								if (vErrors === null) vErrors = [err32];
								else vErrors.push(err32);
								errors++;
							}
						}
						if (typeof data20 === "string") {
							if (!pattern0.test(data20)) {
								const err33 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total",
									schemaPath: "#/definitions/column/properties/total/pattern",
									keyword: "pattern",
									params: { pattern: "^[0-9]+$" },
									schema: "^[0-9]+$",
									parentSchema: schema12.properties.total,
									data: data20
								};
								if (vErrors === null) vErrors = [err33];
								else vErrors.push(err33);
								errors++;
							}
						}
					}
					if (data1.places !== void 0) {
						let data21 = data1.places;
						if (!(typeof data21 == "number" && !(data21 % 1) && !isNaN(data21) && isFinite(data21)) && typeof data21 !== "string" && data21 !== null) {
							const err34 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places",
								schemaPath: "#/definitions/column/properties/places/type",
								keyword: "type",
								params: { type: schema12.properties.places.type },
								schema: schema12.properties.places.type,
								parentSchema: schema12.properties.places,
								data: data21
							};
							if (vErrors === null) vErrors = [err34];
							else vErrors.push(err34);
							errors++;
						}
						if (typeof data21 == "number" && isFinite(data21)) {
							if (data21 < 0 || isNaN(data21)) {
								const err35 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places",
									schemaPath: "#/definitions/column/properties/places/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 0
									},
									schema: 0,
									parentSchema: schema12.properties.places,
									data: data21
								};
								if (vErrors === null) vErrors = [err35];
								else vErrors.push(err35);
								errors++;
							}
						}
						if (typeof data21 === "string") {
							if (!pattern0.test(data21)) {
								const err36 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places",
									schemaPath: "#/definitions/column/properties/places/pattern",
									keyword: "pattern",
									params: { pattern: "^[0-9]+$" },
									schema: "^[0-9]+$",
									parentSchema: schema12.properties.places,
									data: data21
								};
								if (vErrors === null) vErrors = [err36];
								else vErrors.push(err36);
								errors++;
							}
						}
					}
					if (data1.precision !== void 0) {
						let data22 = data1.precision;
						if (!(typeof data22 == "number" && !(data22 % 1) && !isNaN(data22) && isFinite(data22)) && typeof data22 !== "string" && data22 !== null) {
							const err37 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision",
								schemaPath: "#/definitions/column/properties/precision/type",
								keyword: "type",
								params: { type: schema12.properties.precision.type },
								schema: schema12.properties.precision.type,
								parentSchema: schema12.properties.precision,
								data: data22
							};
							if (vErrors === null) vErrors = [err37];
							else vErrors.push(err37);
							errors++;
						}
						if (typeof data22 == "number" && isFinite(data22)) {
							if (data22 < 0 || isNaN(data22)) {
								const err38 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision",
									schemaPath: "#/definitions/column/properties/precision/minimum",
									keyword: "minimum",
									params: {
										comparison: ">=",
										limit: 0
									},
									schema: 0,
									parentSchema: schema12.properties.precision,
									data: data22
								};
								if (vErrors === null) vErrors = [err38];
								else vErrors.push(err38);
								errors++;
							}
						}
						if (typeof data22 === "string") {
							if (!pattern0.test(data22)) {
								const err39 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision",
									schemaPath: "#/definitions/column/properties/precision/pattern",
									keyword: "pattern",
									params: { pattern: "^[0-9]+$" },
									schema: "^[0-9]+$",
									parentSchema: schema12.properties.precision,
									data: data22
								};
								if (vErrors === null) vErrors = [err39];
								else vErrors.push(err39);
								errors++;
							}
						}
					}
					if (data1.constrained !== void 0) {
						let data23 = data1.constrained;
						if (typeof data23 !== "boolean" && typeof data23 !== "string" && data23 !== null) {
							const err40 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/constrained",
								schemaPath: "#/definitions/column/properties/constrained/type",
								keyword: "type",
								params: { type: schema12.properties.constrained.type },
								schema: schema12.properties.constrained.type,
								parentSchema: schema12.properties.constrained,
								data: data23
							};
							if (vErrors === null) vErrors = [err40];
							else vErrors.push(err40);
							errors++;
						}
					}
					if (data1.foreign !== void 0) {
						let data24 = data1.foreign;
						if (typeof data24 !== "boolean" && typeof data24 !== "string" && !(data24 && typeof data24 == "object" && !Array.isArray(data24)) && data24 !== null) {
							const err41 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign",
								schemaPath: "#/definitions/column/properties/foreign/type",
								keyword: "type",
								params: { type: schema12.properties.foreign.type },
								schema: schema12.properties.foreign.type,
								parentSchema: schema12.properties.foreign,
								data: data24
							};
							if (vErrors === null) vErrors = [err41];
							else vErrors.push(err41);
							errors++;
						}
						if (data24 && typeof data24 == "object" && !Array.isArray(data24)) {
							for (const key4 in data24) if (!(key4 === "table" || key4 === "column" || key4 === "on" || key4 === "references" || key4 === "onDelete" || key4 === "onUpdate")) {
								const err42 = {
									instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign",
									schemaPath: "#/definitions/column/properties/foreign/additionalProperties",
									keyword: "additionalProperties",
									params: { additionalProperty: key4 },
									schema: false,
									parentSchema: schema12.properties.foreign,
									data: data24
								};
								if (vErrors === null) vErrors = [err42];
								else vErrors.push(err42);
								errors++;
							}
							if (data24.table !== void 0) {
								let data25 = data24.table;
								if (typeof data25 !== "string" && data25 !== null) {
									const err43 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/table",
										schemaPath: "#/definitions/column/properties/foreign/properties/table/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.table.type },
										schema: schema12.properties.foreign.properties.table.type,
										parentSchema: schema12.properties.foreign.properties.table,
										data: data25
									};
									if (vErrors === null) vErrors = [err43];
									else vErrors.push(err43);
									errors++;
								}
							}
							if (data24.column !== void 0) {
								let data26 = data24.column;
								if (typeof data26 !== "string" && data26 !== null) {
									const err44 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/column",
										schemaPath: "#/definitions/column/properties/foreign/properties/column/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.column.type },
										schema: schema12.properties.foreign.properties.column.type,
										parentSchema: schema12.properties.foreign.properties.column,
										data: data26
									};
									if (vErrors === null) vErrors = [err44];
									else vErrors.push(err44);
									errors++;
								}
							}
							if (data24.on !== void 0) {
								let data27 = data24.on;
								if (typeof data27 !== "string" && data27 !== null) {
									const err45 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/on",
										schemaPath: "#/definitions/column/properties/foreign/properties/on/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.on.type },
										schema: schema12.properties.foreign.properties.on.type,
										parentSchema: schema12.properties.foreign.properties.on,
										data: data27
									};
									if (vErrors === null) vErrors = [err45];
									else vErrors.push(err45);
									errors++;
								}
							}
							if (data24.references !== void 0) {
								let data28 = data24.references;
								if (typeof data28 !== "string" && data28 !== null) {
									const err46 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/references",
										schemaPath: "#/definitions/column/properties/foreign/properties/references/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.references.type },
										schema: schema12.properties.foreign.properties.references.type,
										parentSchema: schema12.properties.foreign.properties.references,
										data: data28
									};
									if (vErrors === null) vErrors = [err46];
									else vErrors.push(err46);
									errors++;
								}
							}
							if (data24.onDelete !== void 0) {
								let data29 = data24.onDelete;
								if (typeof data29 !== "string" && data29 !== null) {
									const err47 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/onDelete",
										schemaPath: "#/definitions/column/properties/foreign/properties/onDelete/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.onDelete.type },
										schema: schema12.properties.foreign.properties.onDelete.type,
										parentSchema: schema12.properties.foreign.properties.onDelete,
										data: data29
									};
									if (vErrors === null) vErrors = [err47];
									else vErrors.push(err47);
									errors++;
								}
							}
							if (data24.onUpdate !== void 0) {
								let data30 = data24.onUpdate;
								if (typeof data30 !== "string" && data30 !== null) {
									const err48 = {
										instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/onUpdate",
										schemaPath: "#/definitions/column/properties/foreign/properties/onUpdate/type",
										keyword: "type",
										params: { type: schema12.properties.foreign.properties.onUpdate.type },
										schema: schema12.properties.foreign.properties.onUpdate.type,
										parentSchema: schema12.properties.foreign.properties.onUpdate,
										data: data30
									};
									if (vErrors === null) vErrors = [err48];
									else vErrors.push(err48);
									errors++;
								}
							}
						}
					}
					if (data1.foreignTable !== void 0) {
						let data31 = data1.foreignTable;
						if (typeof data31 !== "string" && data31 !== null) {
							const err49 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreignTable",
								schemaPath: "#/definitions/column/properties/foreignTable/type",
								keyword: "type",
								params: { type: schema12.properties.foreignTable.type },
								schema: schema12.properties.foreignTable.type,
								parentSchema: schema12.properties.foreignTable,
								data: data31
							};
							if (vErrors === null) vErrors = [err49];
							else vErrors.push(err49);
							errors++;
						}
					}
					if (data1.foreignColumn !== void 0) {
						let data32 = data1.foreignColumn;
						if (typeof data32 !== "string" && data32 !== null) {
							const err50 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreignColumn",
								schemaPath: "#/definitions/column/properties/foreignColumn/type",
								keyword: "type",
								params: { type: schema12.properties.foreignColumn.type },
								schema: schema12.properties.foreignColumn.type,
								parentSchema: schema12.properties.foreignColumn,
								data: data32
							};
							if (vErrors === null) vErrors = [err50];
							else vErrors.push(err50);
							errors++;
						}
					}
					if (data1.onDelete !== void 0) {
						let data33 = data1.onDelete;
						if (typeof data33 !== "string" && data33 !== null) {
							const err51 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/onDelete",
								schemaPath: "#/definitions/column/properties/onDelete/type",
								keyword: "type",
								params: { type: schema12.properties.onDelete.type },
								schema: schema12.properties.onDelete.type,
								parentSchema: schema12.properties.onDelete,
								data: data33
							};
							if (vErrors === null) vErrors = [err51];
							else vErrors.push(err51);
							errors++;
						}
					}
					if (data1.onUpdate !== void 0) {
						let data34 = data1.onUpdate;
						if (typeof data34 !== "string" && data34 !== null) {
							const err52 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/onUpdate",
								schemaPath: "#/definitions/column/properties/onUpdate/type",
								keyword: "type",
								params: { type: schema12.properties.onUpdate.type },
								schema: schema12.properties.onUpdate.type,
								parentSchema: schema12.properties.onUpdate,
								data: data34
							};
							if (vErrors === null) vErrors = [err52];
							else vErrors.push(err52);
							errors++;
						}
					}
					if (data1.renamedFrom !== void 0) {
						let data35 = data1.renamedFrom;
						if (typeof data35 !== "string" && !(typeof data35 == "number" && isFinite(data35))) {
							const err53 = {
								instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/renamedFrom",
								schemaPath: "#/definitions/column/properties/renamedFrom/type",
								keyword: "type",
								params: { type: schema12.properties.renamedFrom.type },
								schema: schema12.properties.renamedFrom.type,
								parentSchema: schema12.properties.renamedFrom,
								data: data35
							};
							if (vErrors === null) vErrors = [err53];
							else vErrors.push(err53);
							errors++;
						}
					}
				}
			}
		}
		if (data.relationships !== void 0) {
			let data36 = data.relationships;
			if (typeof data36 != "object") {
				const err54 = {
					instancePath: instancePath + "/relationships",
					schemaPath: "#/properties/relationships/type",
					keyword: "type",
					params: { type: schema11.properties.relationships.type },
					schema: schema11.properties.relationships.type,
					parentSchema: schema11.properties.relationships,
					data: data36
				};
				if (vErrors === null) vErrors = [err54];
				else vErrors.push(err54);
				errors++;
			}
			if (Array.isArray(data36)) {
				const len1 = data36.length;
				for (let i1 = 0; i1 < len1; i1++) {
					let data37 = data36[i1];
					if (typeof data37 !== "string") {
						const err55 = {
							instancePath: instancePath + "/relationships/" + i1,
							schemaPath: "#/properties/relationships/items/type",
							keyword: "type",
							params: { type: "string" },
							schema: schema11.properties.relationships.items.type,
							parentSchema: schema11.properties.relationships.items,
							data: data37
						};
						if (vErrors === null) vErrors = [err55];
						else vErrors.push(err55);
						errors++;
					}
				}
			}
			if (data36 && typeof data36 == "object" && !Array.isArray(data36)) for (const key5 in data36) {
				let data38 = data36[key5];
				if (typeof data38 !== "string") {
					const err56 = {
						instancePath: instancePath + "/relationships/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/properties/relationships/additionalProperties/type",
						keyword: "type",
						params: { type: "string" },
						schema: schema11.properties.relationships.additionalProperties.type,
						parentSchema: schema11.properties.relationships.additionalProperties,
						data: data38
					};
					if (vErrors === null) vErrors = [err56];
					else vErrors.push(err56);
					errors++;
				}
			}
		}
		if (data.indexes !== void 0) {
			let data39 = data.indexes;
			if (data39 && typeof data39 == "object" && !Array.isArray(data39)) for (const key6 in data39) {
				let data40 = data39[key6];
				if (data40 && typeof data40 == "object" && !Array.isArray(data40)) {
					for (const key7 in data40) if (!(key7 === "fields" || key7 === "type")) {
						const err57 = {
							instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),
							schemaPath: "#/definitions/index/additionalProperties",
							keyword: "additionalProperties",
							params: { additionalProperty: key7 },
							schema: false,
							parentSchema: schema13,
							data: data40
						};
						if (vErrors === null) vErrors = [err57];
						else vErrors.push(err57);
						errors++;
					}
					if (data40.fields !== void 0) {
						let data41 = data40.fields;
						if (!Array.isArray(data41) && typeof data41 !== "string") {
							const err58 = {
								instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields",
								schemaPath: "#/definitions/index/properties/fields/type",
								keyword: "type",
								params: { type: schema13.properties.fields.type },
								schema: schema13.properties.fields.type,
								parentSchema: schema13.properties.fields,
								data: data41
							};
							if (vErrors === null) vErrors = [err58];
							else vErrors.push(err58);
							errors++;
						}
						if (Array.isArray(data41)) {
							if (data41.length < 1) {
								const err59 = {
									instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields",
									schemaPath: "#/definitions/index/properties/fields/minItems",
									keyword: "minItems",
									params: { limit: 1 },
									schema: 1,
									parentSchema: schema13.properties.fields,
									data: data41
								};
								if (vErrors === null) vErrors = [err59];
								else vErrors.push(err59);
								errors++;
							}
							const len2 = data41.length;
							for (let i2 = 0; i2 < len2; i2++) {
								let data42 = data41[i2];
								if (typeof data42 !== "string" && !(typeof data42 == "number" && isFinite(data42))) {
									const err60 = {
										instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields/" + i2,
										schemaPath: "#/definitions/index/properties/fields/items/type",
										keyword: "type",
										params: { type: schema13.properties.fields.items.type },
										schema: schema13.properties.fields.items.type,
										parentSchema: schema13.properties.fields.items,
										data: data42
									};
									if (vErrors === null) vErrors = [err60];
									else vErrors.push(err60);
									errors++;
								}
							}
						}
					}
					if (data40.type !== void 0) {
						let data43 = data40.type;
						if (!(data43 === "unique" || data43 === "primary" || data43 === "index")) {
							const err61 = {
								instancePath: instancePath + "/indexes/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/type",
								schemaPath: "#/definitions/index/properties/type/enum",
								keyword: "enum",
								params: { allowedValues: schema13.properties.type.enum },
								schema: schema13.properties.type.enum,
								parentSchema: schema13.properties.type,
								data: data43
							};
							if (vErrors === null) vErrors = [err61];
							else vErrors.push(err61);
							errors++;
						}
					}
				}
			}
		}
		if (data.seeds !== void 0) {
			let data44 = data.seeds;
			if (typeof data44 != "object") {
				const err62 = {
					instancePath: instancePath + "/seeds",
					schemaPath: "#/definitions/seeds/type",
					keyword: "type",
					params: { type: schema14.type },
					schema: schema14.type,
					parentSchema: schema14,
					data: data44
				};
				if (vErrors === null) vErrors = [err62];
				else vErrors.push(err62);
				errors++;
			}
			if (Array.isArray(data44)) {
				if (data44.length > 0) {
					const err63 = {
						instancePath: instancePath + "/seeds",
						schemaPath: "#/definitions/seeds/maxItems",
						keyword: "maxItems",
						params: { limit: 0 },
						schema: 0,
						parentSchema: schema14,
						data: data44
					};
					if (vErrors === null) vErrors = [err63];
					else vErrors.push(err63);
					errors++;
				}
			}
			if (data44 && typeof data44 == "object" && !Array.isArray(data44)) {
				for (const key8 in data44) if (!(key8 === "count" || key8 === "truncate" || key8 === "locale" || key8 === "model" || key8 === "data")) {
					const err64 = {
						instancePath: instancePath + "/seeds",
						schemaPath: "#/definitions/seeds/additionalProperties",
						keyword: "additionalProperties",
						params: { additionalProperty: key8 },
						schema: false,
						parentSchema: schema14,
						data: data44
					};
					if (vErrors === null) vErrors = [err64];
					else vErrors.push(err64);
					errors++;
				}
				if (data44.count !== void 0) {
					let data45 = data44.count;
					if (!(typeof data45 == "number" && !(data45 % 1) && !isNaN(data45) && isFinite(data45)) && typeof data45 !== "string" && data45 !== null) {
						const err65 = {
							instancePath: instancePath + "/seeds/count",
							schemaPath: "#/definitions/seeds/properties/count/type",
							keyword: "type",
							params: { type: schema14.properties.count.type },
							schema: schema14.properties.count.type,
							parentSchema: schema14.properties.count,
							data: data45
						};
						if (vErrors === null) vErrors = [err65];
						else vErrors.push(err65);
						errors++;
					}
					if (typeof data45 == "number" && isFinite(data45)) {
						if (data45 < 0 || isNaN(data45)) {
							const err66 = {
								instancePath: instancePath + "/seeds/count",
								schemaPath: "#/definitions/seeds/properties/count/minimum",
								keyword: "minimum",
								params: {
									comparison: ">=",
									limit: 0
								},
								schema: 0,
								parentSchema: schema14.properties.count,
								data: data45
							};
							if (vErrors === null) vErrors = [err66];
							else vErrors.push(err66);
							errors++;
						}
					}
					if (typeof data45 === "string") {
						if (!pattern0.test(data45)) {
							const err67 = {
								instancePath: instancePath + "/seeds/count",
								schemaPath: "#/definitions/seeds/properties/count/pattern",
								keyword: "pattern",
								params: { pattern: "^[0-9]+$" },
								schema: "^[0-9]+$",
								parentSchema: schema14.properties.count,
								data: data45
							};
							if (vErrors === null) vErrors = [err67];
							else vErrors.push(err67);
							errors++;
						}
					}
				}
				if (data44.truncate !== void 0) {
					let data46 = data44.truncate;
					if (typeof data46 !== "string" && !(typeof data46 == "number" && isFinite(data46)) && typeof data46 !== "boolean" && data46 !== null) {
						const err68 = {
							instancePath: instancePath + "/seeds/truncate",
							schemaPath: "#/definitions/seeds/properties/truncate/type",
							keyword: "type",
							params: { type: schema14.properties.truncate.type },
							schema: schema14.properties.truncate.type,
							parentSchema: schema14.properties.truncate,
							data: data46
						};
						if (vErrors === null) vErrors = [err68];
						else vErrors.push(err68);
						errors++;
					}
				}
				if (data44.locale !== void 0) {
					let data47 = data44.locale;
					if (typeof data47 !== "string" && data47 !== null) {
						const err69 = {
							instancePath: instancePath + "/seeds/locale",
							schemaPath: "#/definitions/seeds/properties/locale/type",
							keyword: "type",
							params: { type: schema14.properties.locale.type },
							schema: schema14.properties.locale.type,
							parentSchema: schema14.properties.locale,
							data: data47
						};
						if (vErrors === null) vErrors = [err69];
						else vErrors.push(err69);
						errors++;
					}
				}
				if (data44.model !== void 0) {
					let data48 = data44.model;
					if (typeof data48 !== "string" && data48 !== null) {
						const err70 = {
							instancePath: instancePath + "/seeds/model",
							schemaPath: "#/definitions/seeds/properties/model/type",
							keyword: "type",
							params: { type: schema14.properties.model.type },
							schema: schema14.properties.model.type,
							parentSchema: schema14.properties.model,
							data: data48
						};
						if (vErrors === null) vErrors = [err70];
						else vErrors.push(err70);
						errors++;
					}
				}
				if (data44.data !== void 0) {
					let data49 = data44.data;
					if (typeof data49 != "object") {
						const err71 = {
							instancePath: instancePath + "/seeds/data",
							schemaPath: "#/definitions/seeds/properties/data/type",
							keyword: "type",
							params: { type: schema14.properties.data.type },
							schema: schema14.properties.data.type,
							parentSchema: schema14.properties.data,
							data: data49
						};
						if (vErrors === null) vErrors = [err71];
						else vErrors.push(err71);
						errors++;
					}
					if (Array.isArray(data49)) {
						const len3 = data49.length;
						for (let i3 = 0; i3 < len3; i3++) {
							let data50 = data49[i3];
							if (!(data50 && typeof data50 == "object" && !Array.isArray(data50))) {
								const err72 = {
									instancePath: instancePath + "/seeds/data/" + i3,
									schemaPath: "#/definitions/seeds/properties/data/items/type",
									keyword: "type",
									params: { type: "object" },
									schema: schema14.properties.data.items.type,
									parentSchema: schema14.properties.data.items,
									data: data50
								};
								if (vErrors === null) vErrors = [err72];
								else vErrors.push(err72);
								errors++;
							}
						}
					}
				}
			}
		}
		if (data.connection !== void 0) {
			let data51 = data.connection;
			if (typeof data51 !== "string" && data51 !== null) {
				const err73 = {
					instancePath: instancePath + "/connection",
					schemaPath: "#/properties/connection/type",
					keyword: "type",
					params: { type: schema11.properties.connection.type },
					schema: schema11.properties.connection.type,
					parentSchema: schema11.properties.connection,
					data: data51
				};
				if (vErrors === null) vErrors = [err73];
				else vErrors.push(err73);
				errors++;
			}
		}
		if (data.increments !== void 0) {
			let data52 = data.increments;
			if (typeof data52 !== "string" && !(typeof data52 == "number" && isFinite(data52)) && typeof data52 !== "boolean" && data52 !== null) {
				const err74 = {
					instancePath: instancePath + "/increments",
					schemaPath: "#/properties/increments/type",
					keyword: "type",
					params: { type: schema11.properties.increments.type },
					schema: schema11.properties.increments.type,
					parentSchema: schema11.properties.increments,
					data: data52
				};
				if (vErrors === null) vErrors = [err74];
				else vErrors.push(err74);
				errors++;
			}
		}
		if (data.timestamps !== void 0) {
			let data53 = data.timestamps;
			if (typeof data53 !== "string" && !(typeof data53 == "number" && isFinite(data53)) && typeof data53 !== "boolean" && data53 !== null) {
				const err75 = {
					instancePath: instancePath + "/timestamps",
					schemaPath: "#/properties/timestamps/type",
					keyword: "type",
					params: { type: schema11.properties.timestamps.type },
					schema: schema11.properties.timestamps.type,
					parentSchema: schema11.properties.timestamps,
					data: data53
				};
				if (vErrors === null) vErrors = [err75];
				else vErrors.push(err75);
				errors++;
			}
		}
		if (data.softDeletes !== void 0) {
			let data54 = data.softDeletes;
			if (typeof data54 !== "string" && !(typeof data54 == "number" && isFinite(data54)) && typeof data54 !== "boolean" && data54 !== null) {
				const err76 = {
					instancePath: instancePath + "/softDeletes",
					schemaPath: "#/properties/softDeletes/type",
					keyword: "type",
					params: { type: schema11.properties.softDeletes.type },
					schema: schema11.properties.softDeletes.type,
					parentSchema: schema11.properties.softDeletes,
					data: data54
				};
				if (vErrors === null) vErrors = [err76];
				else vErrors.push(err76);
				errors++;
			}
		}
		if (data.remember_token !== void 0) {
			let data55 = data.remember_token;
			if (typeof data55 !== "string" && !(typeof data55 == "number" && isFinite(data55)) && typeof data55 !== "boolean" && data55 !== null) {
				const err77 = {
					instancePath: instancePath + "/remember_token",
					schemaPath: "#/properties/remember_token/type",
					keyword: "type",
					params: { type: schema11.properties.remember_token.type },
					schema: schema11.properties.remember_token.type,
					parentSchema: schema11.properties.remember_token,
					data: data55
				};
				if (vErrors === null) vErrors = [err77];
				else vErrors.push(err77);
				errors++;
			}
		}
		if (data.renamedFrom !== void 0) {
			let data56 = data.renamedFrom;
			if (typeof data56 !== "string" && !(typeof data56 == "number" && isFinite(data56))) {
				const err78 = {
					instancePath: instancePath + "/renamedFrom",
					schemaPath: "#/properties/renamedFrom/type",
					keyword: "type",
					params: { type: schema11.properties.renamedFrom.type },
					schema: schema11.properties.renamedFrom.type,
					parentSchema: schema11.properties.renamedFrom,
					data: data56
				};
				if (vErrors === null) vErrors = [err78];
				else vErrors.push(err78);
				errors++;
			}
		}
	}
	validate10.errors = vErrors;
	return errors === 0;
}
// src/model/column-type.ts
const TEXT_BYTES = {
	tiny: 255,
	normal: 65535,
	medium: 0xffffff,
	long: Number.POSITIVE_INFINITY
};
const UNTYPED = { kind: "untyped" };
function integer(bytes, unsigned = false) {
	return {
		kind: "integer",
		bytes,
		unsigned
	};
}
function varchar(length = 255) {
	return {
		kind: "string",
		length
	};
}
function clock(kind, precision = 0, zoned = false) {
	return {
		kind,
		precision,
		zoned
	};
}
function integerRange({ bytes, unsigned }) {
	const signedMax = 2n ** BigInt(bytes * 8 - 1) - 1n;
	if (!unsigned) return {
		min: -signedMax - 1n,
		max: signedMax
	};
	return {
		min: 0n,
		max: bytes === 8 ? signedMax : signedMax * 2n + 1n
	};
}
const FAMILIES = {
	integer: "number",
	decimal: "number",
	float: "number",
	double: "number",
	char: "text",
	string: "text",
	text: "text",
	enum: "text",
	set: "text",
	untyped: "text",
	date: "calendar",
	datetime: "calendar",
	timestamp: "calendar",
	point: "other",
	ip: "other",
	mac: "other",
	binary: "other",
	geometry: "other",
	geography: "other",
	vector: "other",
	tsvector: "other",
	time: "other",
	year: "other",
	boolean: "other",
	uuid: "other",
	json: "other",
	jsonb: "other"
};
function isNumeric(type) {
	return FAMILIES[type.kind] === "number";
}
function isTextual(type) {
	return FAMILIES[type.kind] === "text";
}
function hasCalendarDay(type) {
	return FAMILIES[type.kind] === "calendar";
}
/** Whether the values of two columns can be equal, as a relation between them needs. */
function areComparable(a, b) {
	return a.kind === b.kind || a.kind === "untyped" || b.kind === "untyped" || isTextual(a) && isTextual(b);
}
const INTEGER_NAMES = {
	1: "tinyint",
	2: "smallint",
	3: "mediumint",
	4: "integer",
	8: "bigint"
};
function sizeOf(...numbers) {
	const given = numbers.filter((number) => number !== void 0);
	return given.length > 0 ? `(${given.join()})` : "";
}
/** The type as messages and reports spell it. Two types are the same exactly when they are spelt the same. */
function describeType(type) {
	const sign = isNumeric(type) && type.unsigned ? "unsigned " : "";
	switch (type.kind) {
		case "integer": return sign + INTEGER_NAMES[type.bytes];
		case "decimal": return `${sign}decimal(${type.precision},${type.scale})`;
		case "float":
		case "double": return sign + type.kind + sizeOf(type.bits, type.digits?.precision, type.digits?.scale);
		case "binary": return type.kind + sizeOf(type.mostBytes);
		case "char":
		case "string": return `${type.kind}(${type.length})`;
		case "text": return type.size === "normal" ? "text" : `${type.size}text`;
		case "enum":
		case "set": return `${type.kind}(${type.values.map((value) => /[,"]/.test(value) ? JSON.stringify(value) : value).join(", ")})`;
		case "datetime":
		case "timestamp":
		case "time": return type.kind + (type.zoned ? "Tz" : "") + (type.precision ? `(${type.precision})` : "");
		case "json":
		case "jsonb":
		case "boolean":
		case "date":
		case "year":
		case "uuid":
		case "point":
		case "ip":
		case "mac":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector":
		case "untyped": return type.kind;
	}
}
// src/model/limits.ts
const MIB = 1048576;
/** Bounds on untrusted input, set well above real use. docs/limits.md lists them. */
const LIMITS = {
	yamlBytes: 4 * MIB,
	yamlDepth: 64,
	/** Values in one file once its aliases are expanded. */
	yamlValues: 25e4,
	recordBytes: 16 * MIB,
	/** Cells in one record, empty ones at its end included. A spreadsheet has 16,384 columns. */
	recordCells: 2e4,
	/** PostgreSQL's own limit for a table. */
	columns: 1600,
	/** Characters in a pattern, a condition or a path. */
	ruleCharacters: 1e3,
	/** Steps in a compiled pattern, in which a repeat such as {1,255} is written out. */
	patternSteps: 5e3,
	checks: 100,
	/** Folders that one path pattern may look into. */
	globFolders: 2e4,
	seedRows: 1e6,
	/** Characters, words or elements that one seed token may ask for. */
	tokenSize: 1e5
};
function inMebibytes(bytes) {
	return `${bytes / MIB} MiB`;
}
// src/model/position.ts
/** The position for a fault of a file as a whole, or of a line that cannot be quoted. */
function startOf(file, line = 1) {
	return {
		file,
		line,
		column: 1,
		length: 0,
		source: ""
	};
}
function wholeLine(file, line, source) {
	return {
		file,
		line,
		column: 1,
		length: source.length,
		source
	};
}
// src/yaml/nodes.ts
function entryOf(node, key) {
	return node?.kind === "map" ? node.entries.get(key) : void 0;
}
function child(node, key) {
	return entryOf(node, key)?.value;
}
function entriesOf(node) {
	return node?.kind === "map" ? [...node.entries.values()] : [];
}
function isNull(node) {
	return node === void 0 || node.kind === "scalar" && node.value === null;
}
/** The node if it is a scalar other than null. */
function scalarOf(node) {
	return node?.kind === "scalar" && node.value !== null ? node : void 0;
}
/** The items of a list, or any other value as a list of one. */
function itemsOf(node) {
	if (!node) return [];
	return node.kind === "list" ? node.items : [node];
}
/** The scalars of a list, or a lone scalar as a list of one. */
function scalarsOf(node) {
	return itemsOf(node).flatMap((item) => scalarOf(item) ?? []);
}
function textOf(node, key) {
	return scalarOf(child(node, key))?.text;
}
function numberOf(node, key) {
	const scalar = scalarOf(child(node, key));
	return scalar && Number(scalar.value);
}
/** A name with its position, such as the value of `renamedFrom`. */
function nameOf(node, key) {
	const scalar = scalarOf(child(node, key));
	return scalar && {
		name: scalar.text,
		at: scalar.at
	};
}
/** Plain data. Maps have no prototype, so that `__proto__` and `constructor` are keys like any other. */
function toData(node) {
	if (node.kind === "scalar") return node.value;
	if (node.kind === "list") return node.items.map(toData);
	if (node.kind === "rejected") return null;
	const data = Object.create(null);
	for (const { key, value } of node.entries.values()) data[key] = toData(value);
	return data;
}
/** The keys that lead to a place. Unlike its line, they stay the same when something is written above it. */
function keysAt(node, at) {
	const encloses = ({ line, column }) => line === at.line ? column <= at.column : line < at.line && column < at.column;
	const entry = entriesOf(node).findLast((candidate) => encloses(candidate.at));
	return entry ? [entry.key, ...keysAt(entry.value, at)] : [];
}
// src/text/pasted.ts
const FENCE = {
	message: "the file starts with a Markdown code fence",
	help: "Remove the ``` lines above and below its content."
};
function startsWithFence(text) {
	return /^\s*(```|~~~)[\w -]*[\r\n]/.test(text);
}
const LOOKALIKES = [
	[
		/[\uff10-\uff19]/,
		"full-width digits",
		"Retype them as 0 to 9."
	],
	[
		/(?![0-9])\p{Nd}/u,
		"digits of another script",
		"Retype them as 0 to 9."
	],
	[
		/[\uff01-\uff5e]/,
		"full-width characters",
		"Retype them in half width."
	],
	[
		/[\u00a0\u2007\u202f]/,
		"a no-break space",
		"Retype it as an ordinary space."
	],
	[
		/[\u2000-\u200a\u3000]/,
		"a typographic space",
		"Retype it as an ordinary space."
	],
	[
		/[\u00ad\u200b-\u200f\u2060\ufeff]/,
		"an invisible character",
		"Retype the value."
	],
	[
		/[\u2010-\u2015]/,
		"a typographic dash",
		"Retype it as a hyphen."
	]
];
/** The characters in a text that look like plain ones and are not, with the way to fix that. */
function lookalikeIn(text) {
	const [, name, help] = LOOKALIKES.find(([pattern]) => pattern.test(text)) ?? [];
	return name && help ? {
		name,
		help
	} : void 0;
}
function lookalikeHelp(text) {
	const lookalike = lookalikeIn(text);
	return lookalike && `It has ${lookalike.name}. ${lookalike.help}`;
}
// src/yaml/structure.ts
/**
* Checks a document against its JSON Schema and reports each mistake once, in our words. Wrong values are replaced
* by `rejected` nodes and unknown keys are removed, so that readers can trust what is left.
*/
function checkStructure(root, validate, policy, report) {
	if (validate(toData(root))) return;
	const renames = [];
	for (const error of validate.errors ?? []) {
		const path = error.instancePath.split("/").slice(1).map(unescapePointer);
		const node = path.reduce(step, root);
		if (!node || node.kind === "rejected" || error.keyword === "if") continue;
		if (error.keyword === "additionalProperties" && node.kind === "map") {
			const known = Object.keys(error.parentSchema?.properties ?? {});
			renames.push(removeUnknownKey(node, error.params.additionalProperty, known, path, policy));
		} else if (error.keyword === "required" && node.kind === "map") reportMissingKey(root, node, error, path, policy, report);
		else {
			report(policy.ruleAt(path), node.at, ...explain$1(error, node, path));
			reject(root, path);
		}
	}
	if (renames.includes(true)) checkStructure(root, validate, policy, report);
}
function unescapePointer(segment) {
	return segment.replaceAll("~1", "/").replaceAll("~0", "~");
}
function step(node, key) {
	return node?.kind === "list" ? node.items[Number(key)] : child(node, key);
}
function reject(root, path) {
	const key = path.at(-1);
	if (key === void 0) return;
	const parent = path.slice(0, -1).reduce(step, root);
	const node = step(parent, key);
	const entry = entryOf(parent, key);
	if (entry) entry.value = {
		kind: "rejected",
		at: entry.value.at
	};
	else if (node && parent?.kind === "list") parent.items[Number(key)] = {
		kind: "rejected",
		at: node.at
	};
}
function removeUnknownKey(map, key, known, path, policy) {
	const entry = map.entries.get(key);
	if (!entry) return false;
	map.entries.delete(key);
	const intended = policy.unknownKey(entry, known, path);
	if (intended === void 0 || map.entries.has(intended)) return false;
	map.entries.set(intended, {
		...entry,
		key: intended
	});
	return true;
}
function reportMissingKey(root, map, error, path, policy, report) {
	const key = error.params.missingProperty;
	if (map.entries.has(key)) return;
	const properties = error.parentSchema?.properties ?? {};
	const misspelt = entriesOf(map).find((entry) => !Object.hasOwn(properties, entry.key) && (nearest(entry.key, [key]) || entry.key.startsWith(`${key}:`)));
	const owner = entryOf(path.slice(0, -1).reduce(step, root), path.at(-1) ?? "");
	const correction = misspelt?.key.includes(":") ? COLON_HELP : `Did you mean ${key}?`;
	const help = misspelt ? correction : `Add it, such as ${key}: ${exampleOf(properties[key])}`;
	report(policy.ruleAt(path), (misspelt ?? owner ?? map).at, `${subjectOf(path)} has no ${key}`, help);
	if (misspelt) map.entries.delete(misspelt.key);
	map.entries.set(key, {
		key,
		at: map.at,
		value: {
			kind: "rejected",
			at: map.at
		}
	});
}
const COLON_HELP = "Put a space after the colon.";
const FORMS = {
	object: "a map of keys",
	array: "a list",
	string: "text",
	integer: "a whole number",
	number: "a number",
	boolean: "true or false"
};
function explain$1(error, node, path) {
	const subject = subjectOf(path);
	const example = exampleOf(error.parentSchema);
	const help = example ? `For example: ${example}` : "Correct it, or remove it.";
	switch (error.keyword) {
		case "type": return [`${subject} must be ${list([error.params.type].flat().filter((type) => type !== "array" || error.parentSchema?.maxItems !== 0).flatMap((type) => FORMS[type] ?? []), "or")}, not ${describe(node)}`, helpForText(node) ?? help];
		case "enum": {
			const choices = [...new Set(error.params.allowedValues.map(String))];
			return [`${subject} cannot be ${describe(node)}`, suggest(node.kind === "scalar" ? node.text : "", choices)];
		}
		case "minimum": return [`${subject} must be at least ${grouped(error.params.limit)}`, help];
		case "maximum": return [`${subject} must be at most ${grouped(error.params.limit)}`, help];
		case "minItems":
		case "minLength": return [`${subject} is empty`, help];
		default: return [`${subject} cannot be ${describe(node)}`, help];
	}
}
/** Why a value has become text, where that can be told. */
function helpForText(node) {
	if (node.kind !== "scalar") return void 0;
	return /^\w+:\S/.test(node.text) ? COLON_HELP : lookalikeHelp(node.text);
}
function subjectOf(path) {
	const key = path.at(-1);
	if (key === void 0) return "the file";
	return /^\d+$/.test(key) && path.length > 1 ? `item ${Number(key) + 1} of ${path.at(-2)}` : key;
}
function describe(node) {
	if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "a map";
	if (node.value === null) return "empty";
	return typeof node.value === "string" ? `the text ${quote(node.text)}` : node.text;
}
function exampleOf(schema) {
	const example = schema?.examples?.[0];
	return example === void 0 ? void 0 : inFlowStyle(example);
}
function inFlowStyle(value) {
	if (Array.isArray(value)) return `[${value.map(inFlowStyle).join(", ")}]`;
	if (typeof value !== "object" || value === null) return /^[@,;|.]/.test(`${value}`) ? `'${value}'` : `${value}`;
	return `{ ${Object.entries(value).map(([key, item]) => `${key}: ${inFlowStyle(item)}`).join(", ")} }`;
}
// src/formats/backfill.ts
/** Both formats spell it alike: a literal, or `{ sql: ... }`. */
function readBackfill(column) {
	const written = child(column, "backfill");
	const sql = scalarOf(child(written, "sql"));
	if (sql) return {
		kind: "sql",
		text: sql.text.trim(),
		at: sql.at
	};
	const value = scalarOf(written);
	return value && {
		kind: "value",
		text: value.text,
		at: value.at
	};
}
// src/values/decimal.ts
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
/** Far beyond any column's range, and small enough to write out. */
const LARGEST_SHIFT = 2e3;
const PLAIN_NUMBER = /^-?[1-9]\d*(?:\.\d+)?$/;
function parseDecimal(text) {
	if (!PLAIN_NUMBER.test(text)) return parseAnyNumber(text);
	const negative = text[0] === "-";
	const point = text.indexOf(".");
	return {
		negative,
		whole: text.slice(negative ? 1 : 0, point < 0 ? text.length : point),
		fraction: point < 0 ? "" : withoutTrailingZeros(text.slice(point + 1)),
		hasExponent: false
	};
}
function parseAnyNumber(text) {
	const match = NUMBER.exec(text);
	if (!match) return void 0;
	let { 1: sign, 2: whole = "", 3: fraction = "", 4: exponent } = match;
	if (exponent !== void 0) {
		const shift = Math.max(-2e3, Math.min(LARGEST_SHIFT, Number(exponent)));
		const digits = "0".repeat(Math.max(-shift, 0)) + whole + fraction + "0".repeat(Math.max(shift, 0));
		const point = whole.length + Math.max(shift, 0);
		[whole, fraction] = [digits.slice(0, point), digits.slice(point)];
	}
	if (whole[0] === "0") whole = whole.replace(/^0+/, "");
	fraction = withoutTrailingZeros(fraction);
	return {
		negative: sign === "-" && (whole !== "" || fraction !== ""),
		whole,
		fraction,
		hasExponent: !!exponent
	};
}
function formatDecimal({ negative, whole, fraction }) {
	return (negative ? "-" : "") + (whole || "0") + (fraction ? `.${fraction}` : "");
}
/** `1.50e3` as `1500`. Text that is no number stays as it is. */
function inPlainDigits(text) {
	const number = parseDecimal(text);
	return number ? formatDecimal(number) : text;
}
/** A loop, because `/0+$/` takes quadratic time on a long run of zeros. */
function withoutTrailingZeros(digits) {
	let end = digits.length;
	while (digits[end - 1] === "0") end--;
	return digits.slice(0, end);
}
// src/values/numbers.ts
const NULL_HELP = "Leave the cell empty for NULL, or list this spelling under csv.nulls in schemagate.yml.";
function looksLikeNull(text) {
	return /^(null|none|nil|nan|#?n\/?a|-+|\\N|\?)$/i.test(text);
}
function notANumber(text) {
	const help = looksLikeNull(text) ? NULL_HELP : "Write digits with a decimal point, such as 1234.5, and no unit.";
	return {
		rule: "csv/number",
		message: `${quote(text)} is not a number`,
		help
	};
}
function negativeFault(text) {
	return {
		rule: "csv/out-of-range",
		message: `${shorten(text)} is negative; the column is unsigned`,
		help: "Correct it, or remove unsigned from the column."
	};
}
function integerReader(type) {
	const { min, max } = integerRange(type);
	const range = `${describeType(type)}, ${grouped(min)} to ${grouped(max)}`;
	const canonical = new RegExp(`^[1-9]\\d{0,${String(max).length - 2}}$`);
	return (text) => {
		if (canonical.test(text)) return text;
		if (!/^[+-]?\d+$/.test(text)) return notAnInteger(text);
		const digits = inPlainDigits(text);
		if (digits.length <= 20 && BigInt(digits) >= min && BigInt(digits) <= max) return digits;
		if (type.unsigned && digits.startsWith("-")) return negativeFault(text);
		return {
			rule: "csv/out-of-range",
			message: `${shorten(text)} is outside the range of ${range}`,
			help: type.bytes < 8 ? "Correct it, or declare integer(8) for 64 bits." : "Declare a decimal or a string."
		};
	};
}
function notAnInteger(text) {
	const number = parseDecimal(text);
	const fault = (message, help) => ({
		rule: "csv/integer",
		message,
		help
	});
	if (!number) {
		const help = looksLikeNull(text) ? NULL_HELP : "Write digits only, or declare the column as a string.";
		return fault(`${quote(text)} is not a whole number`, help);
	}
	if (number.hasExponent) return {
		...exponentFault(text),
		rule: "csv/integer"
	};
	const orSetting = /^[+-]?\d{1,3}\.\d{3}$/.test(text) ? " If the point groups thousands, set csv.decimal to ','." : "";
	return number.fraction ? fault(`${shorten(text)} is not a whole number`, `Round it, or declare the column as a decimal.${orSetting}`) : fault(`${shorten(text)} has a decimal point`, `Write ${shorten(formatDecimal(number))}.${orSetting}`);
}
function exponentFault(text) {
	return {
		rule: "csv/number",
		message: `${shorten(text)} has an exponent, which only float and double take`,
		help: "Write the digits out. A spreadsheet may have rounded the value, so look it up at its source."
	};
}
function digitsFault(text, number, { precision, scale }, name) {
	const room = precision - scale;
	if (number.fraction.length <= scale && number.whole.length <= room) return void 0;
	const places = Math.max(scale, number.fraction.length);
	const wider = `${name}(${Math.max(room, number.whole.length) + places},${places})`;
	const declared = `${name}(${precision},${scale})`;
	return number.whole.length > room ? {
		rule: "csv/decimal-precision",
		message: `${shorten(text)} has ${count(number.whole.length, "whole digit")}; the limit of ${declared} is ${room}`,
		help: `Correct it, or declare ${wider}.`
	} : {
		rule: "csv/decimal-scale",
		message: `${shorten(text)} has ${count(number.fraction.length, "decimal place")}; the limit of ${declared} is ${scale}`,
		help: `Round it, or declare ${wider}.`
	};
}
function decimalReader(type) {
	const { precision, scale } = type;
	const canonical = precision > scale && scale > 0 ? new RegExp(`^[1-9]\\d{0,${precision - scale - 1}}(?:\\.\\d{0,${scale - 1}}[1-9])?$`) : void 0;
	return (text) => {
		if (canonical?.test(text)) return text;
		const number = parseDecimal(text);
		if (!number) return notANumber(text);
		if (number.hasExponent) return exponentFault(text);
		if (type.unsigned && number.negative) return negativeFault(text);
		return digitsFault(text, number, type, "decimal") ?? formatDecimal(number);
	};
}
const SINGLE_RANGE = {
	smallest: 14e-46,
	largest: 34028235e31
};
const DOUBLE_RANGE = {
	smallest: Number.MIN_VALUE,
	largest: Number.MAX_VALUE
};
function rangeFault(text, number, { kind, single }) {
	const { smallest, largest } = single ? SINGLE_RANGE : DOUBLE_RANGE;
	const size = Math.abs(Number(text));
	const isTooSmall = size < smallest && number.fraction !== "";
	if (size <= largest && !isTooSmall) return void 0;
	return {
		rule: "csv/out-of-range",
		message: `${shorten(text)} is too ${isTooSmall ? "close to zero" : "large"} for a ${kind}`,
		help: single ? "Declare a double." : "Correct it."
	};
}
/** Neither too large nor too small for any float. */
const PLAIN_FLOAT = /^-?(?:\d{1,30}(?:\.\d{1,30})?|[1-9](?:\.\d{1,30})?[eE][+-]?[0-2]?\d)$/;
/** The double that the text starts with. `String` would go through a cache that costs more than the conversion. */
function shortestOf(text) {
	return JSON.stringify(Number.parseFloat(text));
}
function floatReader(type) {
	const { digits, kind } = type;
	return (text) => {
		if (!digits && PLAIN_FLOAT.test(text) && !(type.unsigned && text[0] === "-")) return shortestOf(text);
		const number = parseDecimal(text);
		if (!number) return notANumber(text);
		if (type.unsigned && number.negative) return negativeFault(text);
		const stored = String(Number(text));
		const fault = rangeFault(text, number, type);
		if (fault || !digits) return fault ?? stored;
		return digitsFault(text, number, digits, kind) ?? digitsFault(stored, parseDecimal(stored), digits, kind) ?? stored;
	};
}
/** Whether the nearest double, written with as many digits, differs from `text`. Fifteen digits always survive. */
function losesDigitsAsDouble(text) {
	const written = text.length > 15 ? significantDigits(text) : "";
	if (written.length <= 15) return false;
	const stored = Number(text);
	if (written.length <= SHORTEST_DIGITS && significantDigits(String(stored)) === written) return false;
	return written.length > 100 || significantDigits(stored.toPrecision(written.length)) !== written;
}
/** The shortest spelling of a double has no more. */
const SHORTEST_DIGITS = 17;
/** Empty for zero, and for text that is no number. */
function significantDigits(text) {
	const [, whole = "", fraction = ""] = /^[+-]?(\d*)(?:\.(\d*))?(?:[eE][+-]?\d+)?$/.exec(text) ?? [];
	return withoutTrailingZeros((whole + fraction).replace(/^0+/, ""));
}
const readYear = (text) => /^\d{4}$/.test(text) && Number(text) >= 1901 && Number(text) <= 2155 ? text : {
	rule: "csv/out-of-range",
	message: `${quote(text)} is not a year from 1901 to 2155`,
	help: "Correct it."
};
function isWithin(number, limit) {
	return Number(number.whole) < limit || Number(number.whole) === limit && number.fraction === "";
}
const CANONICAL_POINT = /^-?(?:[1-8]\d|[1-9])\.\d{0,9}[1-9] -?(?:1[0-7]\d|[1-9]\d?)\.\d{0,9}[1-9]$/;
const PLAIN_POINT = /^-?[1-8]?\d(?:\.\d+)? -?(?:1[0-7]|[1-9])?\d(?:\.\d+)?$/;
const readPoint = (text) => {
	if (CANONICAL_POINT.test(text)) return text;
	if (PLAIN_POINT.test(text)) return `${shortestOf(text)} ${shortestOf(text.slice(text.indexOf(" ") + 1))}`;
	const parts = text.split(/[ \t]+/);
	const [latitude, longitude] = parts.length === 2 ? parts.map(parseDecimal) : [];
	const fault = (message, help) => ({
		rule: "csv/point",
		message,
		help
	});
	if (!latitude || !longitude) return fault(`${quote(text)} is not a point`, looksLikeNull(text) ? NULL_HELP : "Write the latitude, a space and the longitude, with no comma: 51.5073 -0.1276");
	if (isWithin(latitude, 90) && isWithin(longitude, 180)) return `${Number(parts[0])} ${Number(parts[1])}`;
	const [first, second] = parts.map((part) => shorten(part, 24));
	if (isWithin(latitude, 90)) return fault(`longitude ${second} is outside \u00b1180`, "Correct it.");
	return isWithin(latitude, 180) && isWithin(longitude, 90) ? fault(`latitude ${first} is outside \u00b190; the pair looks swapped`, `Latitude comes first: ${second} ${first}`) : fault(`latitude ${first} is outside \u00b190`, "Correct it.");
};
// src/values/reading.ts
function isFault(reading) {
	return typeof reading === "object" && reading !== null;
}
// src/values/texts.ts
const NUL_FAULT = {
	rule: "csv/character",
	message: "the text holds a NUL character, which PostgreSQL cannot store",
	help: "Remove it."
};
function codePoints(text) {
	let length = text.length;
	for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) & 64512) === 56320) length--;
	return length;
}
/** Engines disagree on whether `char` keeps trailing spaces, and agree that they mean nothing. */
function withoutPadding(text) {
	let end = text.length;
	while (text[end - 1] === " ") end--;
	return text.slice(0, end);
}
function stringReader(type) {
	return (text) => {
		if (text.includes("\0")) return NUL_FAULT;
		const length = text.length > type.length ? codePoints(text) : 0;
		if (length <= type.length) return type.kind === "char" ? withoutPadding(text) : text;
		const fix = codePoints(text.trim()) <= type.length ? "Remove the spaces around it" : "Shorten it";
		return {
			rule: "csv/too-long",
			message: `${quote(text)} has ${grouped(length)} characters; the limit is ${grouped(type.length)}`,
			help: `${fix}, or declare ${length > 4e3 ? "text" : `${type.kind}(${length})`}.`
		};
	};
}
function textReader(size) {
	const limit = TEXT_BYTES[size];
	return (text) => {
		if (text.includes("\0")) return NUL_FAULT;
		const bytes = text.length * 3 > limit ? Buffer.byteLength(text) : 0;
		if (bytes <= limit) return text;
		return {
			rule: "csv/too-long",
			message: `the text has ${grouped(bytes)} bytes; the limit is ${grouped(limit)}`,
			help: "Shorten it, or declare longtext."
		};
	};
}
/** Its help is lazy, because a file can have this fault a million times and only a few are shown. */
var EnumFault = class EnumFault {
	message;
	rule = "csv/enum";
	#text;
	#values;
	/** One getter for all: an object with a getter of its own takes ten times as long to make. */
	static #HELP = {
		enumerable: true,
		get() {
			if (this.#values.includes(this.#text.trim())) return "Remove the spaces around it.";
			const near = nearest(this.#text, this.#values);
			return near === void 0 ? "Correct it, or add it to the column's values." : `Did you mean ${near}?`;
		}
	};
	constructor(message, text, values) {
		this.message = message;
		this.#text = text;
		this.#values = values;
		Object.defineProperty(this, "help", EnumFault.#HELP);
	}
};
function enumReader({ values }) {
	const allowed = new Set(values);
	const choices = list(values, "or");
	return (text) => allowed.has(text) ? text : new EnumFault(`${quote(text)} is not one of ${choices}`, text, values);
}
function setReader(type) {
	const readMember = enumReader(type);
	return (text) => {
		const members = /* @__PURE__ */ new Set();
		for (const member of text === "" ? [] : text.split(",")) {
			const reading = readMember(member);
			if (isFault(reading)) return reading;
			if (members.has(member)) return {
				rule: "csv/enum",
				message: `${quote(member)} is listed twice`,
				help: "Keep one."
			};
			members.add(member);
		}
		return type.values.filter((value) => members.has(value)).join(",");
	};
}
const readBoolean = (text) => {
	if (/^(1|t|true|y|yes|on)$/i.test(text)) return "1";
	if (/^(0|f|false|n|no|off)$/i.test(text)) return "0";
	const help = looksLikeNull(text) ? NULL_HELP : "Write true or false, or 1 or 0.";
	return {
		rule: "csv/boolean",
		message: `${quote(text)} is not a boolean`,
		help
	};
};
const readUuid = (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text.toLowerCase() : {
	rule: "csv/uuid",
	message: `${quote(text)} is not a UUID`,
	help: "Write 32 hexadecimal digits as 8-4-4-4-12."
};
const readIpAddress = (text) => {
	const [, address = text, prefix = 0] = /^(.*)\/(\d+)$/.exec(text) ?? [];
	const version = process.getBuiltinModule("node:net").isIP(address);
	if (version && Number(prefix) <= (version === 4 ? 32 : 128)) return text;
	return {
		rule: "csv/character",
		message: `${quote(text)} is not an IP address`,
		help: "Correct it."
	};
};
const readMacAddress = (text) => /^[\da-f]{2}([:-])[\da-f]{2}(\1[\da-f]{2}){4}$/i.test(text) ? text : {
	rule: "csv/character",
	message: `${quote(text)} is not a MAC address`,
	help: "Correct it."
};
/** MariaDB refuses JSON that is nested any deeper. */
const JSON_DEPTH = 31;
function isStorable(json, depth = 1) {
	if (typeof json === "string") return !/\p{Surrogate}/u.test(json);
	if (typeof json !== "object" || json === null) return true;
	return depth <= JSON_DEPTH && Object.entries(json).every((entry) => entry.every((part) => isStorable(part, depth + 1)));
}
/** It has too few brackets to be nested deeply, and no way to hold half a character. */
function isPlainlyStorable(text) {
	return (text.length <= 62 || text.split(/[[{]/, 33).length <= 32) && !/\\u|[\ud800-\udfff]/.test(text);
}
/** An exception costs ten times a whole row, and most text that is no JSON shows that at once, as {'a': 1} does. */
const STARTS_LIKE_JSON = /^[\s[]*(?:\{\s*["}]|["\]\d-]|true|false|null)/;
/** Gives nothing for text that is no JSON. */
function parseJson(text) {
	try {
		return STARTS_LIKE_JSON.test(text) ? JSON.parse(text) : void 0;
	} catch {
		return;
	}
}
const readJson = (text) => {
	const json = parseJson(text);
	if (json === void 0) return {
		rule: "csv/json",
		message: `${quote(text)} is not JSON`,
		help: "JSON puts keys and strings in double quotes, and has no comma before a closing bracket."
	};
	if (isPlainlyStorable(text) || isStorable(json)) return text;
	return {
		rule: "csv/json",
		message: `the JSON is nested more than ${JSON_DEPTH} levels deep, or escapes half a surrogate pair`,
		help: "MariaDB refuses both. Correct it, or declare longtext."
	};
};
/** PostgreSQL unpacks it, and has no NUL character. */
const readBinaryJson = (text) => {
	const reading = readJson(text);
	return !isFault(reading) && text.replaceAll("\\\\", "").includes("\\u0000") ? NUL_FAULT : reading;
};
// src/formats/choices.ts
const MOST_SET_VALUES = 64;
/** An `enum` or `set` from its listed values. */
function choiceType(kind, choices, report) {
	const values = /* @__PURE__ */ new Set();
	for (const { text, at } of choices) {
		if (values.has(text)) report("schema/values", at, `${quote(text)} is listed twice`, "Keep one.");
		else if (kind === "set" && text.includes(",")) report("schema/values", at, `${quote(text)} holds a comma, which separates the members of a set`, "Remove the comma.");
		else if (codePoints(text) > 255) report("schema/values", at, "the value is longer than 255 characters", "Shorten it, or declare text.");
		else if (text.endsWith(" ")) report("schema/values", at, `${quote(text)} ends in a space, which MySQL drops`, "Remove the space.");
		else if (kind === "set" && values.size === MOST_SET_VALUES) report("schema/values", at, `a set holds ${MOST_SET_VALUES} values at most`, "Use a table of its own for them.");
		values.add(text);
	}
	return values.size > 0 ? {
		kind,
		values: [...values]
	} : UNTYPED;
}
// src/formats/sizes.ts
/** The most that any engine allows, which is PostgreSQL. Lower limits are the business of rules/engine-limits.ts. */
const MOST_DIGITS = 1e3;
const MOST_CHARACTERS = 0xa00000;
function checkDigits({ precision, scale }, at, report) {
	if (precision < 1 || precision > MOST_DIGITS) {
		report("schema/type-size", at, `a precision of ${precision} is not possible`, `Use 1 to ${MOST_DIGITS} digits.`);
		return false;
	}
	if (scale > precision) report("schema/type-size", at, `${scale} decimal places do not fit in ${precision} digits`, `The first number counts all digits: make it ${precision + scale}.`);
	return scale <= precision;
}
function checkLength(length, at, report) {
	const fits = length >= 1 && length <= MOST_CHARACTERS;
	const help = length < 1 ? "Use a length of 1 or more." : "Use a text type.";
	if (!fits) report("schema/type-size", at, `a length of ${length} is not possible`, help);
	return fits;
}
function checkClockPrecision(precision, at, report) {
	if (precision > 6) report("schema/type-size", at, `no engine keeps ${precision} digits after the seconds`, "Use 0 to 6.");
	return precision <= 6;
}
// src/yaml/edits.ts
var import_dist = require_vendor_check.require_dist();
function singleQuoted(text) {
	return `'${text.replaceAll("'", "''")}'`;
}
/** Replaces a scalar that is written on one line, with no tag or anchor in its place. */
function replacing(at, written, text) {
	const start = at.column - 1;
	const old = at.source.slice(start, start + at.length);
	return [
		written,
		`'${written}'`,
		`"${written}"`
	].includes(old) ? [{
		at,
		text
	}] : void 0;
}
/** The bare values that start with `@`, by offset. */
function bareTokensOf(document) {
	const tokens = /* @__PURE__ */ new Map();
	(0, import_dist.visit)(document, { Scalar(role, scalar) {
		if (role !== "key" && scalar.range && scalar.source?.startsWith("@")) tokens.set(scalar.range[0], scalar);
	} });
	return tokens;
}
/** A comma, a bracket or a `#` in a token's arguments ends the scalar early. */
function quoting(token, source) {
	if (!token?.range || !token.source) return void 0;
	const text = token.source;
	const at = source.locate(token.range[0], token.range[1]);
	const rest = at.source.slice(at.column - 1 + at.length);
	const hasArguments = /[:(]/.test(text.replace(/\([^()]*\)/g, ""));
	const isWhole = /^\s*([\]}]|# |$)/.test(rest) || rest.startsWith(",") && !hasArguments;
	const isBalanced = text.split("(").length === text.split(")").length;
	return isWhole && isBalanced ? replacing(at, text, singleQuoted(text)) : void 0;
}
/** Beside spaces, the width of a tab is anyone's guess. */
function withoutTabs(source) {
	return source.lines.some((line) => /^\t* +\s*[^\s#]/.test(line)) ? void 0 : respacing(source, /^\t+/, (tabs) => "  ".repeat(tabs.length));
}
function withoutNoBreakSpaces(source) {
	return respacing(source, /^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w.-]+:\u00a0+)?/, (text) => text.replaceAll("\xA0", " "));
}
/** Rewrites the start of each line. In text of several lines, that may be part of the value. */
function respacing({ file, lines }, start, rewrite) {
	if (lines.some((line) => /(^|\s)[|>][\d+-]*\s*(#.*)?$/.test(line.trimEnd()))) return void 0;
	const edits = lines.flatMap((line, index) => {
		const old = start.exec(line)?.[0] ?? "";
		const at = {
			...wholeLine(file, index + 1, line),
			length: old.length
		};
		return rewrite(old) === old ? [] : {
			at,
			text: rewrite(old)
		};
	});
	return edits.length > 0 ? edits : void 0;
}
// src/formats/leaf/scalars.ts
const TIMESTAMP = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?\s*(?:Z|[+-]\d\d?(?::\d\d)?)?)?$/;
function asPhpReads({ text, value, quoted }, { yaml }) {
	if (quoted) return { text };
	if (typeof value === "boolean") return { text: value ? "1" : "0" };
	const [, year, month, day, hour = 0, minute = 0, second = 0] = TIMESTAMP.exec(text) ?? [];
	if (year) {
		const time = Date.UTC(Number(year), Number(month) - 1, Number(day), Number(hour), Number(minute), Number(second));
		return {
			text: String(time / 1e3),
			mistakenFor: "a date"
		};
	}
	if (/^0x[\da-f]+$/i.test(text)) return {
		text: String(BigInt(text)),
		mistakenFor: "a hexadecimal number"
	};
	const [, sign, digits] = (yaml < 6 ? /^(-?)0o?([0-7]+)$/ : /^(-?)0o([0-7]+)$/).exec(text) ?? [];
	if (digits) {
		const octal = inPlainDigits(`${sign}${BigInt(`0o${digits}`)}`);
		return octal === inPlainDigits(text) ? { text: octal } : {
			text: octal,
			mistakenFor: "an octal number"
		};
	}
	if (/^-?0\d+$/.test(text)) return { text };
	return { text: /^[+-]?\.?\d[\d_.]*(e[+-]?\d+)?$/i.test(text) ? plainNumber(text) : text };
}
function plainNumber(text) {
	const digits = text.replaceAll("_", "");
	return Number.isNaN(Number(digits)) ? text : inPlainDigits(digits);
}
/**
* The text that Leaf stores for a default or a seed value. Gives nothing when Leaf would store something else
* altogether, and reports that under `rule`.
*/
function readLiteral(scalar, type, rule, app, report) {
	const { text, mistakenFor } = asPhpReads(scalar, app);
	const help = `Put it in quotes: '${scalar.text}'`;
	if (mistakenFor && (mistakenFor !== "a hexadecimal number" || isTextual(type))) {
		const edits = isNumeric(type) ? void 0 : replacing(scalar.at, scalar.text, singleQuoted(scalar.text));
		report(rule, scalar.at, `Leaf takes ${scalar.text} for ${mistakenFor} and stores the number ${text}`, help, { edits });
		return;
	}
	if (text !== scalar.text && isTextual(type) && type.kind !== "untyped") report("leaf/reformatted-value", scalar.at, `Leaf stores ${scalar.text} as ${quote(text)}`, help);
	return text;
}
/** Help for a list or a map where Leaf takes only text. A part of the text would be no use to copy. */
function helpForCollection(node) {
	const json = singleQuoted(JSON.stringify(toData(node)));
	return json.length <= 300 ? `Write it as JSON in quotes: ${json}` : "Write it as JSON, in single quotes.";
}
/** A switch or modifier, judged as PHP judges it. Text that means "off" is reported and then taken as meant. */
function readFlag(owner, key, report) {
	const scalar = scalarOf(entryOf(owner, key)?.value);
	if (!scalar) return void 0;
	if (typeof scalar.value !== "string") return Boolean(scalar.value);
	if (!/^(no|n|off|false)$/i.test(scalar.text)) return scalar.text !== "" && scalar.text !== "0";
	const effect = key === "unique" || key === "index" ? `builds an index named ${scalar.text}` : `turns ${key} on`;
	report("leaf/text-flag", scalar.at, `Leaf reads ${quote(scalar.text)} as text, so it ${effect}`, `Write ${key}: false`, { edits: replacing(scalar.at, scalar.text, "false") });
	return false;
}
// src/formats/leaf/column-type.ts
/** The most bits of precision that the engines store in 4 bytes. */
const SINGLE_BITS = 24;
/** The method's type with the column's modifiers applied to it. */
function sizeType({ type }, written, column, app, report) {
	const at = (key) => scalarOf(child(column, key))?.at ?? written.at;
	const unsigned = readFlag(column, "unsigned", report) || isNumeric(type) && type.unsigned;
	switch (type.kind) {
		case "char":
		case "string": {
			const length = numberOf(column, "length") ?? type.length;
			return checkLength(length, at("length"), report) ? {
				...type,
				length
			} : UNTYPED;
		}
		case "decimal": {
			const digits = {
				precision: numberOf(column, "total") ?? 8,
				scale: numberOf(column, "places") ?? 2
			};
			return checkDigits(digits, at("total"), report) ? {
				...type,
				...digits,
				unsigned
			} : UNTYPED;
		}
		case "integer":
		case "double": return {
			...type,
			unsigned
		};
		case "float": return {
			...type,
			unsigned,
			...readBits(column, app)
		};
		case "binary": return {
			...type,
			mostBytes: app.laravel >= 11 ? numberOf(column, "length") : void 0
		};
		case "datetime":
		case "timestamp":
		case "time": {
			const precision = numberOf(column, "precision") ?? 0;
			return checkClockPrecision(precision, at("precision"), report) ? {
				...type,
				precision
			} : UNTYPED;
		}
		case "enum":
		case "set": return readChoices(type.kind, written, column, app, report);
		case "text":
		case "json":
		case "jsonb":
		case "boolean":
		case "date":
		case "year":
		case "uuid":
		case "point":
		case "ip":
		case "mac":
		case "untyped":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return type;
	}
}
function readBits(column, { laravel }) {
	const bits = numberOf(column, "precision") ?? 0;
	return laravel >= 11 && bits > 0 && bits <= SINGLE_BITS ? {
		single: true,
		bits
	} : {};
}
function readChoices(kind, written, column, app, report) {
	const values = child(column, "values");
	if (written.text !== kind) {
		const message = `Leaf passes the values on only for ${kind} in lower case, and crashes on ${written.text}`;
		report("schema/unknown-type", written.at, message, `Write ${kind}.`);
	} else if (values?.kind !== "rejected" && scalarsOf(values).length === 0) {
		const help = `Write { type: ${kind}, values: [a, b] }`;
		report("leaf/missing-values", written.at, `the ${kind} has no values, so Leaf crashes`, help);
	}
	return choiceType(kind, scalarsOf(values).map((value) => readChoice(value, app, report)), report);
}
function readChoice(value, app, report) {
	const text = value.value === false ? "" : asPhpReads(value, app).text;
	if (text !== value.text) {
		const help = `Put it in quotes: '${value.text}'`;
		report("leaf/reformatted-value", value.at, `Leaf stores ${value.text} as ${quote(text)}`, help);
	}
	return {
		text,
		at: value.at
	};
}
// src/formats/leaf/ignored-keys.ts
const DECIMAL_HELP = "Size a decimal with total and places: { type: decimal, total: 10, places: 4 }";
const TABLE_HELP = "The file's name is the table's name. Remove the key.";
/** Keys that people expect from other tools, and what to write instead. */
const HABITS = new Map(Object.entries({
	scale: DECIMAL_HELP,
	table: TABLE_HELP,
	tablename: TABLE_HELP,
	foreignkey: "Did you mean foreign? Write it as foreign: users.id",
	references: "Write foreign: users.id",
	primarykey: "Did you mean primary?",
	required: "Columns are required unless they say nullable: true. Remove the key.",
	null: "Did you mean nullable?",
	size: "Did you mean length?",
	options: "Did you mean values?",
	indexes: "Put indexes at the top of the file, beside columns.",
	cascadeondelete: "Write foreign: true and onDelete: cascade.",
	relations: "Did you mean relationships?"
}));
function reportUnknownKey({ key, at, value }, known, table, report) {
	if (key.endsWith(")")) return;
	if (key === "defaultId") {
		report("leaf/old-spelling", at, "Leaf ignores defaultId, which a draft of its manual had", `Write increments: ${scalarOf(value)?.text ?? true}`);
		return;
	}
	const habit = nearest(key, known) === void 0 ? HABITS.get(key.toLowerCase().replace(/[_-]/g, "")) : void 0;
	const isTableKeyOnColumn = habit === TABLE_HELP && known.includes("foreignTable");
	if (habit === TABLE_HELP && !isTableKeyOnColumn && scalarOf(value)?.text === table) return;
	const help = isTableKeyOnColumn ? "Did you mean foreignTable?" : habit ?? suggest(key, known);
	report("leaf/ignored-key", at, `Leaf does not know ${quote(key)} and ignores it`, help);
}
/** Modifiers that have an effect on some types only. */
const APPLIES_TO = /* @__PURE__ */ new Map([
	["length", ({ kind }, _, laravel) => kind === "char" || kind === "string" || kind === "binary" && laravel >= 11],
	["values", (type) => type.kind === "enum" || type.kind === "set"],
	["total", (type) => type.kind === "decimal"],
	["places", (type) => type.kind === "decimal"],
	["precision", (type, _, laravel) => "zoned" in type || type.kind === "float" && laravel >= 11],
	["unsigned", isNumeric],
	["autoIncrement", (type) => type.kind === "integer"],
	["useCurrent", hasCalendarDay],
	["useCurrentOnUpdate", (type) => type.kind === "datetime" || type.kind === "timestamp"],
	["charset", isTextual],
	["collation", isTextual],
	["after", () => false],
	["first", () => false],
	["constrained", (_, method) => method.isForeignId === true]
]);
/** MySQL's grammar takes these for any column, and the server then refuses them. The other grammars lack them. */
const PASSED_TO_MYSQL = [
	"unsigned",
	"charset",
	"after",
	"first"
];
/** Reports the modifiers that Leaf ignores on this column, and returns those that it ignores on some engines only. */
function readIdleModifiers(column, method, app, report) {
	const idle = entriesOf(column).filter(({ key, value }) => {
		return !(isNull(value) || scalarOf(value)?.value === false || value.kind === "rejected") && APPLIES_TO.get(key)?.(method.type, method, app.laravel) === false;
	});
	for (const entry of idle) if (!PASSED_TO_MYSQL.includes(entry.key)) reportIdle(entry, method, report);
	return idle.filter(({ key }) => PASSED_TO_MYSQL.includes(key)).map(({ key, at }) => ({
		name: key,
		at
	}));
}
function reportIdle({ key, at }, method, report) {
	if (method.type.kind === "decimal" && (key === "length" || key === "precision")) {
		report("leaf/ignored-key", at, `Leaf ignores ${key} on a decimal, whose default size is (8,2)`, DECIMAL_HELP);
		return;
	}
	const help = key === "constrained" ? "Use the type foreignId, or write foreign: true." : "Remove it, or change the type.";
	report("leaf/ignored-key", at, key === "collation" ? `the type ${method.name} has no collation, which can make Leaf fail` : `Leaf ignores ${key} on the type ${method.name}`, help);
}
// src/formats/leaf/methods.ts
const UUID = { kind: "uuid" };
const ULID = {
	kind: "char",
	length: 26
};
const BIG_ID = integer(8, true);
function integerMethods(size, bytes) {
	const prefix = size.toLowerCase();
	return {
		[prefix ? `${prefix}Integer` : "integer"]: { type: integer(bytes) },
		[`unsigned${size}Integer`]: { type: integer(bytes, true) },
		[prefix ? `${prefix}Increments` : "increments"]: {
			type: integer(bytes, true),
			autoIncrement: true
		}
	};
}
function morphMethods(kind, type) {
	return {
		[kind ? `${kind.toLowerCase()}Morphs` : "morphs"]: {
			type,
			isMorph: true
		},
		[`nullable${kind}Morphs`]: {
			type,
			isMorph: true,
			nullable: true
		}
	};
}
const SHAPES = [
	"lineString",
	"polygon",
	"geometryCollection",
	"multiPoint",
	"multiLineString",
	"multiPolygon"
];
const TRAITS = {
	string: { type: varchar() },
	char: { type: {
		kind: "char",
		length: 255
	} },
	text: { type: {
		kind: "text",
		size: "normal"
	} },
	tinyText: { type: {
		kind: "text",
		size: "tiny"
	} },
	mediumText: { type: {
		kind: "text",
		size: "medium"
	} },
	longText: { type: {
		kind: "text",
		size: "long"
	} },
	...integerMethods("", 4),
	...integerMethods("Big", 8),
	...integerMethods("Medium", 3),
	...integerMethods("Small", 2),
	...integerMethods("Tiny", 1),
	integerIncrements: {
		type: integer(4, true),
		autoIncrement: true
	},
	id: {
		type: BIG_ID,
		autoIncrement: true
	},
	foreignId: {
		type: BIG_ID,
		isForeignId: true
	},
	foreignUuid: {
		type: UUID,
		isForeignId: true
	},
	foreignUlid: {
		type: ULID,
		isForeignId: true
	},
	decimal: { type: {
		kind: "decimal",
		precision: 8,
		scale: 2,
		unsigned: false
	} },
	float: { type: {
		kind: "float",
		single: false,
		unsigned: false
	} },
	double: { type: {
		kind: "double",
		single: false,
		unsigned: false
	} },
	boolean: { type: { kind: "boolean" } },
	enum: { type: {
		kind: "enum",
		values: []
	} },
	set: { type: {
		kind: "set",
		values: []
	} },
	json: { type: { kind: "json" } },
	jsonb: { type: { kind: "jsonb" } },
	date: { type: { kind: "date" } },
	dateTime: { type: clock("datetime") },
	dateTimeTz: { type: clock("datetime", 0, true) },
	time: { type: clock("time") },
	timeTz: { type: clock("time", 0, true) },
	timestamp: { type: clock("timestamp") },
	timestampTz: { type: clock("timestamp", 0, true) },
	softDeletes: {
		type: clock("timestamp"),
		nullable: true
	},
	softDeletesTz: {
		type: clock("timestamp", 0, true),
		nullable: true
	},
	softDeletesDatetime: {
		type: clock("datetime"),
		nullable: true
	},
	rememberToken: {
		type: varchar(100),
		nullable: true,
		fixedName: "remember_token"
	},
	year: { type: { kind: "year" } },
	binary: { type: { kind: "binary" } },
	uuid: { type: UUID },
	ulid: { type: ULID },
	ipAddress: { type: { kind: "ip" } },
	macAddress: { type: { kind: "mac" } },
	geometry: { type: { kind: "geometry" } },
	geography: { type: { kind: "geography" } },
	vector: { type: { kind: "vector" } },
	tsvector: { type: { kind: "tsvector" } },
	unsignedDecimal: { type: {
		kind: "decimal",
		precision: 8,
		scale: 2,
		unsigned: true
	} },
	unsignedFloat: { type: {
		kind: "float",
		single: false,
		unsigned: true
	} },
	unsignedDouble: { type: {
		kind: "double",
		single: false,
		unsigned: true
	} },
	point: { type: { kind: "point" } },
	...Object.fromEntries(SHAPES.map((name) => [name, {
		type: { kind: "geometry" },
		isUnsupported: true
	}])),
	...morphMethods("", BIG_ID),
	...morphMethods("Numeric", BIG_ID),
	...morphMethods("Uuid", UUID),
	...morphMethods("Ulid", ULID)
};
const METHODS = new Map(Object.entries(TRAITS).map(([name, traits]) => [name.toLowerCase(), {
	name,
	...traits
}]));
/** PHP's method names ignore letter case. */
function findMethod(name) {
	return METHODS.get(name.toLowerCase());
}
/** How a file declares a column of this type, without any modifier that is not a part of the type. */
function definitionOf(type) {
	const plain = [...METHODS.values()].filter((method) => !method.autoIncrement && !method.isForeignId && !method.isMorph);
	const exact = plain.find((method) => describeType(method.type) === describeType(type));
	if (exact) return { type: exact.name };
	const { name } = plain.find((method) => method.type.kind === type.kind) ?? { name: "text" };
	if (type.kind === "decimal") return {
		type: name,
		total: type.precision,
		places: type.scale
	};
	if ("values" in type) return {
		type: name,
		values: type.values
	};
	return "length" in type ? {
		type: name,
		length: type.length
	} : { type: name };
}
/** The version of Laravel that added a method, if that is after 8. */
const ADDED_IN = {
	ulid: 9,
	foreignUlid: 9,
	ulidMorphs: 9,
	nullableUlidMorphs: 9,
	softDeletesDatetime: 10,
	geography: 11,
	vector: 11,
	tsvector: 12
};
const REMOVED_IN_11 = [
	"unsignedDecimal",
	"unsignedFloat",
	"unsignedDouble",
	"point",
	...SHAPES
];
function isIn(laravel, { name }) {
	return laravel >= (ADDED_IN[name] ?? 0) && (laravel < 11 || !REMOVED_IN_11.includes(name));
}
/** How to do without a method that only other versions of Laravel have. */
function helpForOtherVersion({ name, type }) {
	const added = ADDED_IN[name];
	if (added) return `It came with Laravel ${added}. Upgrade illuminate/database, or use another type.`;
	return `Laravel 11 removed it. ${isNumeric(type) ? `Write { type: ${type.kind}, unsigned: true }` : "Did you mean geometry?"}`;
}
const SYNONYMS = new Map(Object.entries({
	varchar: "string",
	str: "string",
	int: "integer",
	number: "integer",
	bool: "boolean",
	numeric: "decimal",
	bigint: "bigInteger",
	smallint: "smallInteger",
	tinyint: "tinyInteger",
	mediumint: "mediumInteger",
	blob: "binary",
	real: "float",
	array: "json",
	serial: "increments",
	timestamps: "timestamp",
	timestampstz: "timestampTz",
	nullabletimestamps: "timestamp",
	datetimes: "dateTime",
	foreign: "foreignId",
	foreignidfor: "foreignId",
	email: "string"
}));
/** How to write a type that Leaf does not know, such as `varchar(50)`. */
function helpForMethod(written, laravel) {
	const [, word = written, inside] = /^\s*(\w+)\s*(?:\((.*)\))?\s*$/s.exec(written) ?? [];
	const name = findMethod(word)?.name ?? SYNONYMS.get(word.toLowerCase());
	if (!name) return suggest(word, Object.keys(TRAITS).filter((known) => isIn(laravel, { name: known })), "Use one of Laravel's column methods, such as string, text or integer.");
	if (inside === void 0) return `Did you mean ${name}?`;
	const [first, second = "0"] = inside.split(",").map((part) => part.trim());
	if (name === "string" || name === "char") return `Write { type: ${name}, length: ${first} }`;
	if (name === "decimal") return `Write { type: decimal, total: ${first}, places: ${second} }`;
	return name === "enum" || name === "set" ? `Write { type: ${name}, values: [${inside}] }` : `Write ${name}, with no size.`;
}
// src/formats/leaf/column.ts
const UNSUPPORTED = [
	"storedAs",
	"virtualAs",
	"generatedAs",
	"always",
	"invisible",
	"fulltext",
	"fullText",
	"spatialIndex",
	"vectorIndex",
	"from",
	"startingValue"
];
function readDefinition(table, entry, app, report) {
	const { key, at, value } = entry;
	const unknown = { columns: [{
		name: key,
		at,
		type: UNTYPED,
		nullable: true,
		autoIncrement: false
	}] };
	if (isNull(value)) {
		report("leaf/empty-column", at, `${key} has no type, so Leaf leaves the column out`, `Give it one, such as ${key}: string`);
		return unknown;
	}
	const written = scalarOf(value.kind === "map" ? child(value, "type") : value);
	if (!written) return unknown;
	const method = readMethod(written, app, report);
	if (!method) return unknown;
	if (method.isMorph) return readMorph(table, entry, method, report);
	const column = readColumn(entry, method, sizeType(method, written, value, app, report), app, report);
	const isPrimary = readFlag(value, "primary", report) === true;
	if (isPrimary && column.autoIncrement) report("leaf/primary-auto-increment", entryOf(value, "primary")?.at ?? at, "an auto-increment column is the primary key already; on SQLite, Leaf fails on saying it twice", "Remove primary.");
	const index = readIndex(table, column, value, report);
	if (!isPrimary && !column.autoIncrement) return {
		columns: [column],
		index
	};
	return {
		columns: [{
			...column,
			nullable: false
		}],
		index: isPrimary ? void 0 : index,
		primaryAt: at
	};
}
function readMethod({ text, at }, { laravel }, report) {
	const method = findMethod(text);
	if (method && isIn(laravel, method)) return method;
	const [subject, help] = method ? [`Leaf on Laravel ${laravel}`, helpForOtherVersion(method)] : ["Leaf", helpForMethod(text, laravel)];
	report("schema/unknown-type", at, `${subject} has no type ${quote(text)} and crashes`, help);
}
/** The modifier or type that only Leaf can build, if the column has one. */
function readUnsupported({ at, value }, method, report) {
	const modifier = entriesOf(value).find((entry) => UNSUPPORTED.includes(entry.key) && scalarOf(entry.value)?.value);
	const name = method.isUnsupported ? method.name : modifier?.key;
	const help = "Let Leaf build this column. migrate then leaves it as it is.";
	if (name) report("leaf/unsupported", modifier?.at ?? at, `migrate cannot apply ${name}`, help);
	return name;
}
function readColumn(entry, method, type, app, report) {
	const { key, at, value } = entry;
	const flag = (modifier) => readFlag(value, modifier, report) === true;
	const isText = isTextual(type) && type.kind !== "untyped";
	return {
		name: method.fixedName ?? key,
		at,
		type,
		nullable: flag("nullable") || method.nullable === true,
		autoIncrement: flag("autoIncrement") && type.kind === "integer" || method.autoIncrement === true,
		default: flag("useCurrent") && hasCalendarDay(type) ? { kind: "now" } : readDefault(child(value, "default"), type, app, report),
		backfill: readBackfill(value),
		touchedOnUpdate: flag("useCurrentOnUpdate") && (type.kind === "datetime" || type.kind === "timestamp"),
		charset: isText ? textOf(value, "charset") : void 0,
		collation: isText ? textOf(value, "collation") : void 0,
		comment: textOf(value, "comment"),
		renamedFrom: nameOf(value, "renamedFrom"),
		unsupported: readUnsupported(entry, method, report),
		strayModifiers: readIdleModifiers(value, method, app, report)
	};
}
function readDefault(node, type, app, report) {
	if (node?.kind === "list" || node?.kind === "map") {
		report("leaf/misread-default", node.at, `Leaf stores a ${node.kind} as the text "Array"`, helpForCollection(node));
		return;
	}
	const swallowed = node && isNull(node) ? /default: +(#\w+)\s*$/.exec(node.at.source)?.[1] : void 0;
	if (node && swallowed) report("leaf/reformatted-value", node.at, `YAML takes ${swallowed} for a comment, so there is no default`, `Put it in quotes: '${swallowed}'`);
	const scalar = scalarOf(node);
	if (!scalar) return void 0;
	if (hasCalendarDay(type) && /^(current_timestamp|current_date|now)(\(\))?$/i.test(scalar.text)) {
		const message = `Leaf puts ${scalar.text} in quotes, so the database takes it for text and not for the current time`;
		report("leaf/misread-default", scalar.at, message, "Replace the default with useCurrent: true");
		return;
	}
	const value = readLiteral(scalar, type, "leaf/misread-default", app, report);
	return value === void 0 ? void 0 : {
		kind: "value",
		value,
		at: scalar.at
	};
}
function readIndex(table, column, modifiers, report) {
	const [kind] = ["unique", "index"].filter((key) => readFlag(modifiers, key, report));
	if (!kind) return void 0;
	const written = scalarOf(child(modifiers, kind));
	const ownName = written?.value === true ? void 0 : written?.text;
	if (written && ownName && /^(yes|y|on|true|1)$/i.test(ownName)) {
		const message = `Leaf reads ${ownName} as a name, and calls the index ${quote(ownName)}`;
		report("leaf/reformatted-value", written.at, message, `Write ${kind}: true`);
	}
	return {
		name: ownName ?? conventionalName(table, [column.name], kind),
		at: written?.at ?? column.at,
		columns: [column.name],
		unique: kind === "unique"
	};
}
function readMorph(table, { key, at, value }, method, report) {
	const modifier = entriesOf(value).find((entry) => entry.key !== "type" && scalarOf(entry.value)?.value !== false);
	if (modifier) {
		const help = modifier.key === "nullable" ? "Use a type such as nullableMorphs instead." : "Remove it.";
		report("schema/contradiction", modifier.at, `${method.name} takes no modifier, so Leaf crashes on ${modifier.key}`, help);
	}
	const shared = {
		at,
		nullable: method.nullable === true,
		autoIncrement: false
	};
	const columns = [{
		...shared,
		name: `${key}_type`,
		type: varchar()
	}, {
		...shared,
		name: `${key}_id`,
		type: method.type
	}];
	const names = columns.map((column) => column.name);
	return {
		columns,
		index: {
			name: conventionalName(table, names, "index"),
			at,
			columns: names,
			unique: false
		}
	};
}
// src/formats/leaf/indentation.ts
const SWITCHES = [
	"increments",
	"timestamps",
	"softDeletes",
	"remember_token"
];
const MODIFIERS = [
	"type",
	"length",
	"nullable",
	"default",
	"unique",
	"index",
	"primary",
	"unsigned",
	"values",
	"comment"
];
/** Whether this cannot be a column of that name, and is a top-level key. */
function belongsAtTop({ key, value }) {
	if (SWITCHES.includes(key)) return typeof scalarOf(value)?.value === "boolean";
	if (key === "relationships") return value.kind === "list";
	return key === "seeds" && value.kind === "map" && !value.entries.has("type");
}
/**
* Reports keys under `columns` that are indented too much or too little, and removes them, since each would
* otherwise be reported as a malformed column. Returns whether there were any.
*/
function correctIndentation(root, report) {
	const columns = child(root, "columns");
	if (columns?.kind !== "map") return false;
	const entries = entriesOf(columns);
	entries.forEach((entry, index) => {
		const { key, at, value } = entry;
		if (belongsAtTop(entry)) {
			report("schema/structure", at, `${key} is indented under columns, so Leaf takes it for a column`, "Remove its indentation.");
			columns.entries.delete(key);
		} else if (isNull(value) && entries[index + 1]?.key === "type") {
			report("schema/structure", at, `${key} is empty, because its keys are not indented under it`, "Indent type, and the keys after it.");
			const rest = entries.slice(index + 1);
			const end = rest.findIndex((next) => !MODIFIERS.includes(next.key));
			for (const stray of [entry, ...rest.slice(0, end < 0 ? void 0 : end)]) columns.entries.delete(stray.key);
		}
	});
	return columns.entries.size < entries.length;
}
// src/formats/indexes.ts
/** One entry under `indexes`, which both formats have. Gives nothing if its `fields` have a fault. */
function readNamedIndex(table, { key, at, value }, report) {
	const columns = [];
	const fields = scalarsOf(child(value, "fields"));
	for (const field of fields) if (columns.includes(field.text)) report("schema/duplicate-name", field.at, `the index lists ${field.text} twice`, "Keep one.");
	else if (columnOf(table, field.text)) columns.push(field.text);
	else if (!table.isPartial) {
		const message = `${table.name} has no column ${quote(field.text)}`;
		report("schema/unknown-column", field.at, message, suggest(field.text, columnNames(table)));
	}
	if (columns.length === 0 || columns.length < fields.length) return void 0;
	return {
		name: key,
		at,
		columns,
		unique: textOf(value, "type") === "unique"
	};
}
// src/formats/leaf/indexes.ts
const EXAMPLE$1 = "Name each index, as in by_pair: { fields: [a, b], type: unique }";
/** Adds the keys over several columns, which Leaf has no way to declare. */
function addIndexes(table, indexes, report) {
	if (!indexes || isNull(indexes.value) || indexes.value.kind === "rejected") return;
	const reportIgnored = ({ at }) => report("leaf/ignored-key", at, "Leaf ignores indexes, and in this form so does Schemagate", EXAMPLE$1);
	if (indexes.value.kind !== "map" && itemsOf(indexes.value).length > 0) reportIgnored(indexes);
	const built = [];
	for (const entry of entriesOf(indexes.value)) {
		if (!entryOf(entry.value, "fields")) reportIgnored(entry);
		const index = readNamedIndex(table, entry, report);
		if (!index) continue;
		if (textOf(entry.value, "type") === "primary") setPrimaryKey(table, index, report);
		else table.indexes.push(index);
		built.push(index.name);
	}
	if (built.length === 0) return;
	const message = `Leaf's own migrator skips indexes, so only schemagate migrate builds ${list(built)}`;
	report("leaf/index", indexes.at, message, "Run it on every database, then turn this rule off in schemagate.yml.");
}
function setPrimaryKey(table, { name, at, columns }, report) {
	if (table.primaryKey.length > 0) {
		const help = columnOf(table, table.primaryKey.join())?.impliedBy === "increments" ? "Add increments: false, or use type: unique here." : "Keep one, and make the other unique.";
		report("leaf/multiple-primary", at, `${name} and ${describeColumns(table.primaryKey)} both claim the primary key`, help);
		return;
	}
	table.primaryKey = columns;
	for (const column of columnsOf(table, columns).filter(({ nullable }) => nullable)) {
		const message = `${column.name} is in the primary key, so it cannot be nullable`;
		report("schema/contradiction", column.at, message, "Make it required, or use type: unique for the key.");
		column.nullable = false;
	}
}
// src/formats/leaf/models.ts
var import_pluralize = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_pluralize(), 1);
/** Only the last word takes the plural: `sales_person` becomes `sales_people`. */
function pluralOf(name) {
	return name.replace(/[^_]+$/, (word) => (0, import_pluralize.default)(word));
}
/** `blog_categories` as `BlogCategory`. */
function modelOf(table) {
	return table.replace(/[^_]+$/, (word) => import_pluralize.default.singular(word)).replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
}
async function findModel(written, sourceOf) {
	const path = written.replace(/^\\?App\\+Models\\+/, "").split(/[\\/]+/);
	const name = snakeCase(path.at(-1));
	const php = (await sourceOf(path.join("/")))?.replace(/\/\*.*?\*\/|^\s*(\/\/|#)[^\n]*/gms, "") ?? "";
	const property = (property) => new RegExp(`(?:protected|public)\\s+(?:\\??string\\s+)?\\$${property}\\s*=\\s*['"]([^'"]+)['"]`).exec(php)?.[1];
	const key = property("primaryKey") ?? "id";
	return {
		table: property("table") ?? pluralOf(name),
		key,
		foreignKey: `${name}_${key}`
	};
}
// src/formats/relations.ts
/** Adds the relation to its table. It has no constraint if it points at no key, since no database could build one. */
function attachRelation(table, relation, target, report) {
	const { at, parent, constraint } = relation;
	if (!constraint || isUnique(target, ...parent.columns)) {
		table.relations.push(relation);
		return;
	}
	const key = describeColumns(parent.columns);
	report("schema/relation-not-unique", at, `${parent.table}.${key} is not a key, so no database can enforce this relation`, `Declare ${key} primary or unique.`);
	table.relations.push({
		...relation,
		constraint: void 0
	});
}
/** Why the two ends of a relation can never be equal, if they cannot. */
function describeMismatch(column, target, key) {
	if (areComparable(itemTypeOf(column), key.type)) return void 0;
	return `${column.name} is ${describeType(itemTypeOf(column))}, but ${target.name}.${key.name} is ${describeType(key.type)}`;
}
// src/formats/leaf/relations.ts
/** Adds the relation of the column that an item of `relationships` has added. */
function addRelationship(table, column, model, isEnforced, context, report) {
	const target = context.tables.get(model.table);
	if (!target) {
		if (context.isUnreadable(model.table)) return;
		const near = nearest(model.table.replace(/_ids$/, "s"), context.tables.keys());
		const help = near ? `Did you mean the model ${modelOf(near)}?` : `Add ${model.table}.yml, or set $table in the model.`;
		report("leaf/unknown-relationship", column.at, `${column.name} points at ${model.table}, which has no schema file`, help);
		return;
	}
	const key = keyOf(target, model.key);
	if (!key) return;
	const isUlid = key.type.kind === "char" && key.type.length === 26;
	const constraint = isEnforced && target.connection === table.connection ? constraintOf(table, column) : void 0;
	if (key.type.kind === "uuid" || isUlid || constraint) column.type = key.type;
	const mismatch = describeMismatch(column, target, key);
	const help = `Declare ${column.name} under columns, with the type of the key.`;
	if (mismatch) report("leaf/unknown-relationship", column.at, mismatch, help);
	else addRelation(table, column, column.at, [target, key], {
		constraint,
		beyondLeaf: constraint && "setting"
	}, report);
}
/** Adds the relation of a column that has `foreign` or `constrained`, and reports the keys that only work beside `foreign`. */
function addColumnRelation(table, { key, value }, context, report) {
	const column = columnOf(table, key);
	if (!column || value.kind !== "map") return;
	const foreign = entryOf(value, "foreign");
	if (foreign && (foreign.value.kind === "map" || readFlag(value, "foreign", report))) {
		addForeignKey(table, column, foreign, value, context, report);
		return;
	}
	reportKeysWithoutForeign(value, report);
	const constrained = scalarOf(child(value, "constrained"));
	if (!constrained?.value || !findMethod(textOf(value, "type") ?? "")?.isForeignId) return;
	const parent = findParent(constrained.value === true ? guessTable(key) : constrained.text, "id", constrained.at, context, report);
	if (parent) addRelation(table, column, constrained.at, parent, { constraint: constraintOf(table, column) }, report);
}
function reportKeysWithoutForeign(column, report) {
	const idle = [
		"foreignTable",
		"foreignColumn",
		"onDelete",
		"onUpdate"
	].flatMap((key) => entryOf(column, key) ?? []);
	for (const { key, at, value } of idle) {
		if (isNull(value)) continue;
		const help = /^current_timestamp/i.test(scalarOf(value)?.text ?? "") ? "Write useCurrentOnUpdate: true" : "Add foreign: true, and Schemagate builds the foreign key with it.";
		report("leaf/ignored-key", at, `Leaf ignores ${key}, and without foreign so does Schemagate`, help);
	}
}
function addForeignKey(table, column, foreign, modifiers, context, report) {
	const { at, value } = foreign;
	const written = scalarOf(value)?.value;
	const [tablePart, columnPart] = typeof written === "string" && !/^(yes|true|on)$/i.test(written) ? written.split(".") : [];
	const name = tablePart ?? textOf(value, "table") ?? textOf(value, "on") ?? textOf(modifiers, "foreignTable") ?? textOf(modifiers, "constrained")?.replace(/^(true|false)$/, "") ?? "";
	if (!name && !context.tables.has(guessTable(column.name))) {
		report("leaf/ignored-key", at, "Leaf ignores foreign, and Schemagate cannot tell which table is meant", "Name the parent, as in foreign: users.id");
		return;
	}
	const keyName = columnPart ?? textOf(value, "column") ?? textOf(value, "references") ?? textOf(modifiers, "foreignColumn");
	const parent = findParent(name || guessTable(column.name), keyName, value.at, context, report);
	if (!parent) return;
	const [, key] = parent;
	if (column.type.kind === "integer" && key.type.kind === "integer") column.type = key.type;
	const action = (event) => readAction(child(value, event) ?? child(modifiers, event), report);
	const actions = {
		onDelete: action("onDelete"),
		onUpdate: action("onUpdate")
	};
	addRelation(table, column, at, parent, {
		constraint: {
			...constraintOf(table, column),
			...actions
		},
		beyondLeaf: "foreign"
	}, report);
}
function guessTable(column) {
	return pluralOf(column.replace(/_id$/, ""));
}
function keyOf(table, preferred = "id") {
	return columnOf(table, preferred) ?? columnOf(table, table.primaryKey.join());
}
function findParent(name, keyName, at, context, report) {
	const target = context.tables.get(name);
	if (!target) {
		if (context.isUnreadable(name)) return void 0;
		const help = suggest(name, [...context.tables.keys()], `Add ${name}.yml, or name the right table.`);
		report("schema/unknown-table", at, `the foreign key points at ${quote(name)}, which has no schema file`, help);
		return;
	}
	const key = keyName === void 0 ? keyOf(target) : columnOf(target, keyName);
	if (key) return [target, key];
	const missing = keyName ?? "id";
	report("schema/unknown-column", at, `${name} has no column ${quote(missing)}`, suggest(missing, columnNames(target)));
}
function readAction(node, report) {
	const scalar = scalarOf(node);
	if (!scalar) return "no action";
	const spellings = [scalar.text.toLowerCase(), snakeCase(scalar.text)].map((text) => text.replace(/[_-]/g, " "));
	const action = REFERENTIAL_ACTIONS.find((candidate) => spellings.includes(candidate));
	if (!action) report("schema/foreign-key", scalar.at, `${quote(scalar.text)} is not an action`, suggest(scalar.text, REFERENTIAL_ACTIONS));
	return action ?? "no action";
}
function constraintOf(table, column) {
	return {
		name: conventionalName(table.name, [column.name], "foreign"),
		onDelete: "no action",
		onUpdate: "no action"
	};
}
function addRelation(table, column, at, [target, key], enforcement, report) {
	const parent = {
		table: target.name,
		columns: [key.name]
	};
	attachRelation(table, {
		at,
		columns: [column.name],
		parent,
		oneToOne: false,
		...enforcement
	}, target, report);
}
// src/formats/leaf/seeds.ts
function readSeeds(table, { at, value }, app, report) {
	if (entriesOf(value).length === 0 || entriesOf(value).some((entry) => entry.value.kind === "rejected")) return void 0;
	const count = numberOf(value, "count") ?? 1;
	if (count > LIMITS.seedRows) {
		const message = `count is above the limit of ${grouped(LIMITS.seedRows)} rows`;
		report("seed/structure", child(value, "count")?.at ?? at, message, "Lower it, and run seed several times for more.");
	}
	const data = entryOf(value, "data");
	const model = nameOf(value, "model");
	const isList = data?.value.kind === "list" && data.value.items.length > 0;
	const maps = itemsOf(data?.value);
	const rows = model ? [] : maps.filter((map) => entriesOf(map).length > 0).map((map) => readRow(table, map, isList ? map.at : data?.at ?? at, app, report));
	if (rows.length === 0 && count > 0 && maps.every((map) => map.kind !== "rejected")) report("seed/model", model?.at ?? at, "these seeds come from a PHP model, which Schemagate cannot run", "seed makes up rows from the columns' names and types instead.");
	return {
		at,
		rows,
		repeat: isList && !model ? 1 : count,
		isList: isList && !model,
		truncate: readFlag(value, "truncate", report) === true,
		locale: nameOf(value, "locale")
	};
}
function readRow(table, map, at, app, report) {
	return {
		at,
		values: entriesOf(map).map((entry) => readValue(table, entry, app, report))
	};
}
function readValue(table, { key, at, value }, app, report) {
	const place = {
		column: key,
		columnAt: at,
		at: value.at
	};
	if (value.kind !== "scalar") {
		report("seed/value", value.at, `Leaf cannot insert a ${value.kind} into ${key}`, helpForCollection(value));
		return {
			...place,
			text: null,
			isRejected: true
		};
	}
	if (value.value === null) return {
		...place,
		text: null
	};
	const text = readLiteral(value, columnOf(table, key)?.type ?? UNTYPED, "seed/value", app, report);
	return text === void 0 ? {
		...place,
		text: null,
		isRejected: true
	} : {
		...place,
		text
	};
}
// src/formats/leaf/read.ts
/** The columns that each switch adds after the declared ones. */
const TRAILING_SWITCHES = [
	{
		key: "remember_token",
		isOnByDefault: false,
		columns: ["remember_token"],
		type: varchar(100)
	},
	{
		key: "softDeletes",
		isOnByDefault: false,
		columns: ["deleted_at"],
		type: clock("timestamp")
	},
	{
		key: "timestamps",
		isOnByDefault: true,
		columns: ["created_at", "updated_at"],
		type: clock("timestamp")
	}
];
async function readLeafFile(root, source, options, report) {
	const lacksColumns = entriesOf(root).some(({ key }) => key !== "columns" && nearest(key, ["columns"]));
	const isMisindented = correctIndentation(root, report);
	const name = node_path.posix.basename(source.file, ".yml");
	checkStructure(root, validate, policyFor(name, report), report);
	const table = {
		name,
		at: wholeLine(source.file, 1, source.lines[0] ?? ""),
		lastLine: source.lines.length,
		connection: textOf(root, "connection") || void 0,
		renamedFrom: nameOf(root, "renamedFrom"),
		columns: [],
		isPartial: isMisindented || root.kind !== "map" && !isNull(root) || entriesOf(root).some(({ key, value }) => key !== "seeds" && value.kind === "rejected"),
		primaryKey: [],
		indexes: [],
		relations: [],
		dataFiles: [],
		leafState: source.text,
		leafApp: options.app
	};
	const switchAt = (key) => entryOf(root, key)?.at ?? table.at;
	if (readFlag(root, "increments", report) ?? true) {
		const id = {
			name: "id",
			at: switchAt("increments"),
			type: integer(4, true),
			impliedBy: "increments"
		};
		table.columns.push({
			...id,
			nullable: false,
			autoIncrement: true
		});
		table.primaryKey = ["id"];
	}
	const relationships = await addRelationshipColumns(table, child(root, "relationships"), options.models, report);
	addDeclaredColumns(table, child(root, "columns"), options.app, report);
	for (const { key, isOnByDefault, columns, type } of TRAILING_SWITCHES) {
		if (!(readFlag(root, key, report) ?? isOnByDefault)) continue;
		const implied = {
			at: switchAt(key),
			type,
			nullable: true,
			autoIncrement: false,
			impliedBy: key
		};
		for (const column of columns) addColumn(table, {
			name: column,
			...implied
		}, report);
	}
	addIndexes(table, entryOf(root, "indexes"), report);
	if (table.columns.length === 0 && !table.isPartial) report("schema/column-count", table.at, `${table.name} has no columns`, "Add some, or remove the file.");
	return {
		tables: [table],
		addRelations(context) {
			for (const [column, model] of relationships) addRelationship(table, column, model, options.foreignKeys, context, report);
			for (const entry of entriesOf(child(root, "columns"))) addColumnRelation(table, entry, context, report);
			const seeds = entryOf(root, "seeds");
			if (seeds && !table.isPartial && !lacksColumns) table.seeds = readSeeds(table, seeds, options.app, report);
		}
	};
}
function policyFor(table, report) {
	return {
		ruleAt: (path) => path[0] === "seeds" ? "seed/structure" : "schema/structure",
		unknownKey(entry, known) {
			reportUnknownKey(entry, known, table, report);
		}
	};
}
async function addRelationshipColumns(table, node, models, report) {
	const names = node?.kind === "map" ? entriesOf(node).flatMap((entry) => scalarOf(entry.value) ?? []) : scalarsOf(node);
	const added = [];
	for (const { text, at } of names) {
		const model = await findModel(text, models);
		const column = {
			name: model.foreignKey,
			at,
			type: integer(8, true),
			nullable: false,
			autoIncrement: false,
			impliedBy: "relationships"
		};
		if (addColumn(table, column, report)) added.push([column, model]);
	}
	return added;
}
function addDeclaredColumns(table, node, app, report) {
	for (const entry of entriesOf(node).slice(0, LIMITS.columns + 1)) {
		const { columns, index, primaryAt } = readDefinition(table.name, entry, app, report);
		if (!columns.map((column) => addColumn(table, column, report)).every(Boolean)) continue;
		if (index) table.indexes.push(index);
		if (!primaryAt) continue;
		const rival = columnOf(table, table.primaryKey.join());
		if (rival) {
			const help = rival.impliedBy ? "Add increments: false, or use unique here." : "Keep one. For a key of several columns, add one with type: primary under indexes.";
			report("leaf/multiple-primary", primaryAt, `${entry.key} and ${rival.name} both claim the primary key`, help);
		} else table.primaryKey = [entry.key];
	}
}
/** Adds the column unless its name is taken, which Leaf would crash on. */
function addColumn(table, column, report) {
	const first = columnOf(table, column.name);
	if (!first) {
		table.columns.push(column);
		return true;
	}
	const [implied, other] = first.impliedBy ? [first, column] : [column, first];
	if (!implied.impliedBy || other.impliedBy) report("schema/duplicate-name", column.at, `${column.name} is already added on line ${first.at.line}`, "Keep one.");
	else {
		const remedy = implied.impliedBy === "relationships" ? "the relationship" : `set ${implied.impliedBy}: false`;
		const message = `${implied.impliedBy} already adds ${column.name}, so Leaf crashes on a second one`;
		report("leaf/implied-column", other.at, message, `Remove this column, or ${remedy}.`);
	}
	return false;
}
// src/model/rules.ts
const error = (summary) => ({
	severity: "error",
	summary
});
const warning = (summary) => ({
	severity: "warning",
	summary
});
/** Every rule. An id is a promise: add freely, never rename. Each needs an example in fixtures/rules. */
const RULES = {
	"yaml/syntax": error("The file is not valid YAML."),
	"yaml/tab": error("A line is indented with a tab."),
	"yaml/duplicate-key": error("A key appears twice in one map."),
	"yaml/unquoted-token": error("A value starts with `@` and has no quotes."),
	"yaml/merge-conflict": error("The file holds merge conflict markers."),
	"yaml/encoding": warning("The file is not saved as UTF-8."),
	"yaml/limit": error("The file passes a limit on size, depth or aliases."),
	"yaml/ignore-comment": warning("A `schemagate-ignore` comment names no known rule."),
	"schema/structure": error("A value has the wrong form, or a required key is missing."),
	"schema/unknown-key": error("An AssetsAPI schema has a key that the format does not know."),
	"schema/unknown-type": error("A column has a type that its format does not know."),
	"schema/type-size": error("A length, precision or scale is not possible."),
	"schema/no-values": warning("An `enum` or `set` lists no values, so any text passes."),
	"schema/values": error("The values of an `enum` or `set` cannot be stored as listed."),
	"schema/default": error("A default does not fit its column."),
	"schema/backfill": error("A `backfill` does not fit its column, or is not one SQL expression."),
	"schema/pattern": error("A `pattern`, or a pattern in `path`, cannot be read."),
	"schema/bound": error("A `min` or `max` is no value of its column."),
	"schema/condition": error("A condition under `checks`, or a term of `sorted`, cannot be read."),
	"schema/contradiction": error("Two settings of a column rule each other out."),
	"schema/unknown-column": error("An index or relation names a column that does not exist."),
	"schema/unknown-table": error("A relation or foreign key names a table that does not exist."),
	"schema/relation-type": error("A relation joins columns of different types."),
	"schema/relation-not-unique": warning("A relation points at a column that is not a key."),
	"schema/cross-connection": warning("A foreign key joins tables of two connections."),
	"schema/foreign-key": error("A foreign key cannot be built as declared."),
	"schema/key-type": error("A key or index is on a type that has no equality."),
	"schema/duplicate-name": error("Two tables, columns or indexes have the same name."),
	"schema/name": error("A name is empty, reserved or too long for a database."),
	"schema/rename": error("A `renamedFrom` cannot be applied."),
	"schema/column-count": error("A table has no columns, or more than a database allows."),
	"schema/engine-limit": error("The configured engine cannot build this."),
	"schema/portability": warning("Some engine cannot build this, and no `engine` is configured."),
	"schema/outside-root": error("A path or symbolic link leaves the project."),
	"leaf/text-flag": error("A switch is written as text such as `no`, which Leaf takes as on."),
	"leaf/misread-default": error("Leaf stores another default than the one written."),
	"leaf/reformatted-value": warning("Leaf reads an unquoted value as a number, a boolean or a comment, and does not keep it as written."),
	"leaf/missing-values": error("An `enum` or `set` has no `values`."),
	"leaf/empty-column": error("A column has no value, so Leaf leaves it out."),
	"leaf/implied-column": error("A column is also added by a switch or a relationship."),
	"leaf/multiple-primary": error("A table has more than one primary key."),
	"leaf/primary-auto-increment": warning("`primary` stands beside auto-increment, which fails in Leaf on SQLite."),
	"leaf/ignored-key": warning("Leaf ignores this key, or ignores it on this type."),
	"leaf/ignored-file": warning("Leaf never reads this file."),
	"leaf/foreign-key": warning("Schemagate builds this foreign key, but Leaf's own migrator does not."),
	"leaf/index": warning("Schemagate builds these `indexes`, but Leaf's own migrator does not."),
	"leaf/rename": warning("Leaf's own migrator ignores `renamedFrom`, and loses the values."),
	"leaf/rounded-value": warning("The column stores a default or a seed value with less detail than it is written with."),
	"leaf/seed-token": warning("The app's version of Leaf does not run this token as it is written."),
	"leaf/lock-file": warning("`composer.lock` cannot be read."),
	"leaf/unknown-relationship": warning("A relationship names a model whose table has no schema file."),
	"leaf/unsupported": warning("Leaf applies this modifier, but `migrate` cannot."),
	"leaf/old-spelling": warning("A key or token is misspelt, or spelt as in a draft of Leaf's manual, so Leaf takes it literally."),
	"seed/structure": error("A value under `seeds` has the wrong form."),
	"seed/unknown-column": error("A seed names a column that the table lacks."),
	"seed/missing-column": error("A seed leaves out a required column."),
	"seed/token": error("A token cannot be read."),
	"seed/unknown-formatter": warning("Schemagate lacks this formatter, method, time phrase or locale."),
	"seed/value": error("A seed value does not fit its column."),
	"seed/duplicate": error("Seeds repeat a value of a unique key."),
	"seed/starter": warning("The seeds are still those of Leaf's starter file and do not match the table."),
	"seed/model": warning("The seeds come from a PHP class, which Schemagate cannot run."),
	"csv/missing-file": error("An asset has no CSV file."),
	"csv/unclaimed-file": warning("No asset uses this CSV file."),
	"csv/not-csv": error("The file is empty, a Git LFS pointer, a workbook or otherwise not CSV text."),
	"csv/merge-conflict": error("The file holds merge conflict markers."),
	"csv/encoding": warning("The file is not saved as UTF-8."),
	"csv/mixed-encoding": error("The file mixes encodings, or is in a code page that has to be named."),
	"csv/separator": warning("Cells are not separated by commas."),
	"csv/title-rows": warning("Rows that cannot be data stand above the header."),
	"csv/blank-rows": warning("The file has blank rows."),
	"csv/empty-columns": warning("Rows end in empty columns."),
	"csv/header-spelling": warning("A header name differs from its column in letter case or spaces."),
	"csv/header": error("The header is absent, below rows of data or repeated, or has a column without a name."),
	"csv/missing-column": error("The header lacks a declared column."),
	"csv/unknown-column": error("The header has a column that the schema does not declare."),
	"csv/duplicate-column": error("The header names a column twice."),
	"csv/row-length": error("A row has more or fewer cells than the header."),
	"csv/quote": error("A quote is misplaced or never closed."),
	"csv/merged-rows": error("A quoted cell holds lines that are shaped like rows."),
	"csv/limit": error("A record passes the size limit."),
	"csv/required": error("A required cell is empty."),
	"csv/too-long": error("Text is longer than its column."),
	"csv/character": error("Text holds a NUL character."),
	"csv/char-length": warning("Text is shorter than its `char` column."),
	"csv/integer": error("A value is not a whole number."),
	"csv/number": error("A value is not a number."),
	"csv/out-of-range": error("A number or time lies outside the range of its type."),
	"csv/decimal-scale": error("A number has more decimal places than its column allows."),
	"csv/decimal-precision": error("A number has more whole digits than its column allows."),
	"csv/float-precision": warning("A number has more digits than a floating-point column stores."),
	"csv/date": error("A value is not a real date or time."),
	"csv/point": error("A value is not a latitude and longitude."),
	"csv/enum": error("A value is not among those of its `enum` or `set`."),
	"csv/boolean": error("A value is not a boolean."),
	"csv/uuid": error("A value is not a UUID."),
	"csv/json": error("A value is not JSON."),
	"csv/pattern": error("A value does not match the `pattern` of its column."),
	"csv/format": error("A value is not in the `format` of its column."),
	"csv/bounds": error("A value is below the `min` or above the `max` of its column."),
	"csv/too-short": error("Text is shorter than the `minLength` of its column."),
	"csv/list": error("A list has an empty item."),
	"csv/check": error("A row breaks one of the `checks` of its asset."),
	"csv/sorted": error("A row is out of the order that `sorted` declares."),
	"csv/spaces": warning("Spaces stand around a value that is not free text, or line up the cells."),
	"csv/spelling": warning("A column spells its numbers or dates in another way than the standard one, and has one reading."),
	"csv/ambiguous": error("A column spells its numbers or dates in a way that has two readings."),
	"key/duplicate": error("Two rows have the same primary or unique key."),
	"key/foreign": error("A value has no row in the parent table."),
	"key/one-to-one": warning("Two rows share a parent although the relation is `type: one`.")
};
const RULE_IDS = Object.keys(RULES);
function isRuleId(id) {
	return Object.hasOwn(RULES, id);
}
// src/model/collector.ts
function severityOf(rule, severities = {}) {
	return severities[rule] ?? RULES[rule].severity;
}
/** Gathers findings, and applies the user's severities and ignore comments to them. */
var Collector = class {
	severities;
	found = /* @__PURE__ */ new Map();
	ignored = /* @__PURE__ */ new Map();
	constructor(severities = {}) {
		this.severities = severities;
	}
	report = (rule, at, message, help, { more, isNew, edits } = {}) => {
		const key = `${rule} ${at.line} ${at.column} ${at.file} ${message}`;
		const { severity } = RULES[rule];
		this.found.set(key, {
			rule,
			severity,
			at,
			message,
			help,
			...more ? { more } : {},
			isNew,
			edits
		});
	};
	/** Whether a file can be written anew is known only once all of it has been read. */
	markFixable(rulesByFile) {
		for (const finding of this.found.values()) if (rulesByFile.get(finding.at.file)?.includes(finding.rule)) finding.edits = [];
	}
	ignore(ignore) {
		this.ignored.set(`${ignore.rule} ${ignore.line} ${ignore.at.file}`, ignore);
	}
	get ignores() {
		return [...this.ignored.values()];
	}
	/** All that the checks have found, whatever the user has silenced, with the severities that the rules come with. */
	get unfiltered() {
		return inFileOrder([...this.found.values()]);
	}
	get findings() {
		return this.unfiltered.flatMap((finding) => {
			const { rule, at } = finding;
			const severity = severityOf(rule, this.severities);
			return severity === "off" || this.ignored.has(`${rule} ${at.line} ${at.file}`) ? [] : {
				...finding,
				severity
			};
		});
	}
};
// src/model/groups.ts
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
/** The starts of the lists, `most` items in all, with no list crowding the others out. */
function takeInTurns(lists, most) {
	const taken = lists.map(() => []);
	let room = Math.min(most, lists.reduce((sum, items) => sum + items.length, 0));
	for (let turn = 0; room > 0; turn++) for (const [index, items] of lists.entries()) {
		if (room === 0 || turn >= items.length) continue;
		taken[index]?.push(items[turn]);
		room--;
	}
	return taken;
}
// src/rules/beside-leaf.ts
function checkBesideLeaf(table, known, report) {
	if (!table.leafApp) return;
	checkRenames$1(table, known, report);
	for (const relation of table.relations) checkForeignKey(relation, table, known, report);
}
/** A rename whose old name is still declared has an error of its own. */
function checkRenames$1(table, known, report) {
	const { name, renamedFrom, columns } = table;
	const first = "Run schemagate migrate first on every database, laptops too";
	if (renamedFrom && !known.has(renamedFrom.name)) {
		const message = `Leaf ignores renamedFrom: its db:migrate makes an empty ${name}, and the rows stay in ${renamedFrom.name}`;
		report("leaf/rename", renamedFrom.at, message, `${first}. Then remove renamedFrom.`);
	}
	for (const column of columns) {
		if (!column.renamedFrom || columnOf(table, column.renamedFrom.name)) continue;
		const { name: old, at } = column.renamedFrom;
		report("leaf/rename", at, `Leaf ignores renamedFrom: its db:migrate drops ${old} with its values, and after our rename its db:rollback drops ${column.name}`, `${first}, and undo only with schemagate rollback. Remove renamedFrom later, in the same way.`);
	}
}
function checkForeignKey({ at, parent, beyondLeaf }, table, known, report) {
	const isTruncated = known.get(parent.table)?.seeds?.truncate === true;
	if (!beyondLeaf || beyondLeaf === "setting" && !isTruncated) return;
	report("leaf/foreign-key", at, `Leaf's own migrator skips this foreign key to ${parent.table}.${parent.columns.join()}; once schemagate migrate has built it, Leaf's db:reset fails`, `${`${isTruncated ? "As" : "If"} the seeds of ${parent.table} truncate, Leaf's db:seed also empties ${table.name} on PostgreSQL, and fails on MySQL and MariaDB.`} Migrate, seed and reset with Schemagate, then turn this rule off in schemagate.yml.`);
}
// src/values/dates.ts
const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[ Tt](\d\d:[\d:.]+) ?([Zz]|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const OFFSET = /(?:Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)$/;
/** Most cells match these, and need no closer look: every month has 28 days. */
const CANONICAL_DATE = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const CANONICAL_DATETIME = new RegExp(`${CANONICAL_DATE.source.slice(0, -1)} (?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d$`);
/** What MySQL's and MariaDB's `timestamp` can hold. */
const TIMESTAMP_RANGE = ["1970-01-01 00:00:01", "2038-01-19 03:14:07"];
const MINUTES_PER_DAY = 1440;
function daysInMonth(year, month) {
	if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
	return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
function fault(message, help = "Correct it.") {
	return {
		rule: "csv/date",
		message,
		help
	};
}
function misspelt(text, noun, pattern) {
	if (looksLikeNull(text)) return fault(`${quote(text)} is not a ${noun}`, NULL_HELP);
	if (/^\d\d?[/.-](\d\d?|[a-z]+)[/.-]\d\d( |$)/i.test(text)) return fault(`${quote(text)} has a two-digit year, which leaves the century open`, `Write it as ${pattern}.`);
	if (/^[2-6]\d{4}(\.\d+)?$/.test(text) && noun !== "time") return fault(`${text} looks like a spreadsheet's day number`, `Format the column as ${pattern} and save again.`);
	return fault(`${quote(text)} is not a ${noun}`, `Write it as ${pattern}.`);
}
const readDate = (text) => {
	if (CANONICAL_DATE.test(text)) return text;
	if (!DATE.test(text)) return DATETIME.test(text) ? fault(`${quote(text)} has a time of day, which a date does not keep`, "Remove it, or declare a datetime.") : misspelt(text, "date", "YYYY-MM-DD");
	const [year, month, day] = [
		Number(text.slice(0, 4)),
		Number(text.slice(5, 7)),
		Number(text.slice(8))
	];
	if (year === 0) return fault(`${text} is not a real day: there is no year 0`, "Leave the cell empty for no date.");
	if (month < 1 || month > 12) return fault(`${text} is not a real day: there is no month ${month}`);
	const days = daysInMonth(year, month);
	return day >= 1 && day <= days ? text : fault(`${text} is not a real day: that month has ${days} days`);
};
function readTime(time, whole, type) {
	const match = TIME.exec(time);
	if (!match) return misspelt(whole, type.kind, type.kind === "time" ? "HH:MM:SS" : "YYYY-MM-DD HH:MM:SS");
	const [, hour, minute, second = "00", digits = ""] = match;
	if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return fault(`${quote(whole)} is not a real time of day`, "A day runs from 00:00:00 to 23:59:59.");
	const fraction = withoutTrailingZeros(digits);
	if (fraction.length > type.precision) {
		const limit = `the limit of ${describeType(type)} is ${type.precision}`;
		const help = fraction.length > 6 ? "Round it to 6 at most." : `Round it, or declare ${type.kind}(${fraction.length}).`;
		return fault(`${quote(whole)} has ${count(fraction.length, "digit")} after the seconds; ${limit}`, help);
	}
	return `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ""}`;
}
function inUtc$1(local, offset) {
	const [hours, minutes] = [Number(offset.slice(1, 3)), offset.length > 3 ? Number(offset.slice(-2)) : 0];
	if (hours > 15 || minutes > 59) return fault(`${offset} is not a real offset from UTC`);
	const shift = (offset[0] === "-" ? -1 : 1) * (hours * 60 + minutes);
	const minute = Number(local.slice(11, 13)) * 60 + Number(local.slice(14, 16)) - shift;
	const days = Math.floor(minute / MINUTES_PER_DAY);
	const day = days === 0 ? local.slice(0, 10) : dayAfter(local, days);
	if (!day) return fault(`in UTC, ${local} is outside the years 1 to 9999`);
	const inDay = minute - days * MINUTES_PER_DAY;
	return `${day} ${twoDigits(Math.floor(inDay / 60))}:${twoDigits(inDay % 60)}${local.slice(16)}`;
}
function dayAfter(date, days) {
	const day = Number(date.slice(8, 10)) + days;
	if (day >= 1 && day <= 28) return date.slice(0, 8) + twoDigits(day);
	const moment = new Date(Date.parse(`${date.slice(0, 10)}T00:00:00Z`) + days * MINUTES_PER_DAY * 6e4);
	return moment.getUTCFullYear() < 1 || moment.getUTCFullYear() > 9999 ? void 0 : moment.toISOString().slice(0, 10);
}
function twoDigits(number) {
	return number < 10 ? `0${number}` : String(number);
}
function clockReader(type) {
	if (type.kind === "time") return (text) => readTime(type.zoned ? text.replace(OFFSET, "") : text, text, type);
	return (text) => {
		if (CANONICAL_DATETIME.test(text)) return text;
		const [, day, clock = "00:00", offset] = DATETIME.exec(text) ?? [];
		if (day === void 0) return misspelt(text, type.kind, "YYYY-MM-DD HH:MM:SS");
		const date = readDate(day);
		const time = isFault(date) ? date : readTime(clock, text, type);
		if (isFault(time)) return time;
		return offset && /^[+-]/.test(offset) ? inUtc$1(`${day} ${time}`, offset) : `${day} ${time}`;
	};
}
function withinTimestampRange(read) {
	const [first, last] = TIMESTAMP_RANGE;
	return (text) => {
		const value = read(text);
		if (isFault(value) || value >= first && value.slice(0, 19) <= last) return value;
		return {
			rule: "csv/out-of-range",
			message: `${value} is outside ${first} to ${last}, the range of a timestamp on MySQL and MariaDB`,
			help: "Declare a datetime, or set engine in schemagate.yml if you run neither."
		};
	};
}
// src/values/read.ts
const HAS_32_BIT_TIMESTAMPS = {
	sqlite: false,
	postgres: false,
	mysql: true,
	mariadb: true
};
/**
* The one judge of whether a type holds a value: for CSV cells, defaults, seeds and rows already in a database.
* Without an engine, a value has to fit on all of them.
*/
function readerFor(type, engine) {
	switch (type.kind) {
		case "integer": return integerReader(type);
		case "decimal": return decimalReader(type);
		case "float":
		case "double": return floatReader(type);
		case "year": return readYear;
		case "point": return readPoint;
		case "date": return readDate;
		case "datetime":
		case "time": return clockReader(type);
		case "timestamp": return !engine || HAS_32_BIT_TIMESTAMPS[engine] ? withinTimestampRange(clockReader(type)) : clockReader(type);
		case "char":
		case "string": return stringReader(type);
		case "text": return textReader(type.size);
		case "enum": return enumReader(type);
		case "set": return setReader(type);
		case "boolean": return readBoolean;
		case "uuid": return readUuid;
		case "ip": return readIpAddress;
		case "mac": return readMacAddress;
		case "json": return readJson;
		case "jsonb": return readBinaryJson;
		case "binary":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector":
		case "untyped": return textReader("long");
	}
}
/** Gives a value's canonical spelling, or the text itself where the type cannot hold it. For comparing values. */
function normaliserFor(type) {
	const read = readerFor(type, "postgres");
	return (text) => {
		const reading = read(text);
		return isFault(reading) ? text : reading;
	};
}
/** A value as reports show it: a boolean as `true` or `false`, and all else as it is. */
function asShown(text, type) {
	const reading = type.kind === "boolean" ? readBoolean(text) : void 0;
	return typeof reading === "string" ? String(reading === "1") : text;
}
// src/rules/backfill.ts
const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`/g;
function checkBackfill(column, engine, report) {
	const { backfill, name, type } = column;
	if (!backfill) return;
	const { kind, text, at } = backfill;
	if (column.autoIncrement) report("schema/backfill", at, `${name} is auto-increment, so its rows get numbers`, "Remove backfill.");
	else if (kind === "sql") {
		const problem = expressionProblem(text);
		if (problem) report("schema/backfill", at, `the backfill of ${name} ${problem}`, "Write one expression, such as lower(name).");
	} else {
		const reading = readerFor(type, engine ?? "postgres")(text);
		const help = `Give a value that ${describeType(type)} holds. For an expression, write backfill: { sql: ... }`;
		if (isFault(reading)) report("schema/backfill", at, `the backfill of ${name} does not fit: ${reading.message}`, help);
	}
}
/** The expression goes into a statement of ours, inside parentheses, and must not reach past them. */
function expressionProblem(sql) {
	if (/\\['"`]/.test(sql)) return "has a backslash before a quote, which engines read in different ways";
	const bare = sql.replace(QUOTED, "x");
	if (bare.trim() === "") return "is empty";
	if (/['"`]/.test(bare)) return "has a quote that is never closed";
	if (/\$\w*\$/.test(bare)) return "has a string in dollar quotes";
	if (bare.includes(";")) return "has a semicolon";
	if (/--|\/\*|#(?![>-])/.test(bare)) return "has a comment";
	return isBalanced(bare) ? void 0 : "has parentheses that do not match";
}
function isBalanced(sql) {
	let depth = 0;
	for (const char of sql) {
		depth += Number(char === "(") - Number(char === ")");
		if (depth < 0) return false;
	}
	return depth === 0;
}
// src/values/rounding.ts
/**
* What a database makes of a value with more detail than its column: a decimal is rounded, and a date loses its time
* of day. Any other text stays as it is. Leaf relies on this, where a CSV file may not.
*/
function rounded(text, type) {
	if (type.kind === "decimal") return toPlaces(text, type.scale);
	if (type.kind !== "date") return text;
	return /^(\d{4}-\d\d-\d\d)[ T]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.exec(text)?.[1] ?? text;
}
/** Half away from zero, as the engines round. */
function toPlaces(text, places) {
	const number = parseDecimal(text);
	if (!number || number.fraction.length <= places) return text;
	const isUp = number.fraction[places] >= "5";
	const digits = BigInt(number.whole + number.fraction.slice(0, places)) + BigInt(isUp);
	const result = parseDecimal(`${number.negative ? "-" : ""}${digits}e-${places}`);
	return result ? formatDecimal(result) : text;
}
// src/rules/rounding.ts
/** Reads a default or a seed of a Leaf file, and reports it if the column keeps less than is written. */
function readRounded(text, at, column, read, report) {
	const stored = rounded(text, column.type);
	const reading = read(stored);
	if (stored === text) return reading;
	if (isFault(reading)) return read(text);
	report("leaf/rounded-value", at, `${column.name} is a ${describeType(column.type)}, which stores ${shorten(text)} as ${stored}`, `Write '${stored}', or ${column.type.kind === "date" ? "make the column a dateTime" : "give the column more places"}.`);
	return reading;
}
// src/rules/columns.ts
function checkColumns(table, engine, report) {
	if (table.columns.length > LIMITS.columns) {
		const message = `${table.name} has more than ${grouped(LIMITS.columns)} columns`;
		report("schema/column-count", table.at, message, "Split the table.");
	}
	for (const column of table.columns) {
		checkDefault(column, table, engine, report);
		checkBackfill(column, engine, report);
	}
	for (const { columns, at } of [{
		columns: table.primaryKey,
		at: void 0
	}, ...table.indexes]) for (const column of columnsOf(table, columns)) {
		if (column.type.kind !== "point") continue;
		report("schema/key-type", at ?? column.at, `${column.name} is a point, which cannot be in a key or index`, "Leave it out.");
	}
}
function checkDefault(column, table, engine, report) {
	if (column.default?.kind !== "value") return;
	const { value, at } = column.default;
	if (column.autoIncrement) {
		report("schema/contradiction", at, `${column.name} is auto-increment, so it cannot have a default`, "Remove the default.");
		return;
	}
	const read = readerFor(column.type, engine ?? "postgres");
	const reading = table.leafApp ? readRounded(value, at, column, read, report) : read(value);
	if (!isFault(reading)) return;
	const help = reading.rule === "csv/enum" ? reading.help : `Give a value that ${describeType(column.type)} holds, or change the type.`;
	report("schema/default", at, `the default of ${column.name} does not fit: ${reading.message}`, help);
}
// src/model/engine.ts
const ENGINES = [
	"sqlite",
	"postgres",
	"mysql",
	"mariadb"
];
const ENGINE_NAMES = {
	sqlite: "SQLite",
	postgres: "PostgreSQL",
	mysql: "MySQL",
	mariadb: "MariaDB"
};
// src/rules/engine-traits.ts
const UNLIMITED = {
	mostCharLength: Number.POSITIVE_INFINITY,
	mostStringLength: Number.POSITIVE_INFINITY,
	mostDigits: {
		precision: Number.POSITIVE_INFINITY,
		scale: Number.POSITIVE_INFINITY
	},
	mostKeyBytes: Number.POSITIVE_INFINITY,
	mostIndexNameLength: Number.POSITIVE_INFINITY,
	limitsRowSize: false,
	lacksInLeaf: [],
	takesBooleanWords: true,
	isCaseSensitiveInLeaf: true,
	getsStrayModifiers: false,
	longKeys: [
		"primary",
		"unique",
		"single index",
		"composite index"
	],
	indexesJson: true
};
const MYSQL = {
	mostCharLength: 255,
	mostStringLength: 16383,
	mostDigits: {
		precision: 65,
		scale: 30
	},
	mostKeyBytes: 3072,
	mostIndexNameLength: 64,
	limitsRowSize: true,
	lacksInLeaf: ["tsvector"],
	takesBooleanWords: false,
	isCaseSensitiveInLeaf: false,
	getsStrayModifiers: true,
	longKeys: [],
	indexesJson: true
};
const ENGINE_TRAITS = {
	sqlite: {
		...UNLIMITED,
		lacksInLeaf: [
			"set",
			"vector",
			"tsvector"
		],
		takesBooleanWords: false
	},
	postgres: {
		...UNLIMITED,
		lacksInLeaf: ["set"],
		indexesJson: false
	},
	mysql: MYSQL,
	mariadb: {
		...MYSQL,
		longKeys: ["unique", "single index"]
	}
};
// src/rules/row-size.ts
const ROW_BYTES = 65535;
const PAGE_BYTES = 8126;
/** MySQL limits a whole row, and InnoDB the part of it that stays in its page, where a long value leaves a pointer. */
function rowOverflow(types) {
	const isStoredApart = (type) => bytesOf(type) > 255 || [
		"text",
		"untyped",
		"json",
		"jsonb",
		"binary"
	].includes(type.kind);
	const sum = (size) => types.reduce((total, type) => total + size(type), 0);
	return [{
		bytes: sum((type) => bytesOf(type) + ("length" in type ? 2 : 0)),
		limit: ROW_BYTES
	}, {
		bytes: sum((type) => isStoredApart(type) ? 41 : bytesOf(type) + ("length" in type ? 1 : 0)),
		limit: PAGE_BYTES
	}].find(({ bytes, limit }) => bytes > limit);
}
/** The most that a value takes up within a row, at four bytes a character; for types other than text, the least. */
function bytesOf(type) {
	switch (type.kind) {
		case "char":
		case "string": return 4 * type.length;
		case "integer": return type.bytes;
		case "boolean":
		case "enum": return 1;
		case "text": return 10;
		case "decimal":
		case "float":
		case "double":
		case "set":
		case "date":
		case "datetime":
		case "timestamp":
		case "time":
		case "year":
		case "json":
		case "jsonb":
		case "uuid":
		case "point":
		case "ip":
		case "mac":
		case "untyped":
		case "binary":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return 3;
	}
}
// src/rules/engine-limits.ts
/** An error if the configured engine is affected, a warning if none is configured, and otherwise nothing. */
function checkEngineLimits(table, engine, report) {
	for (const { exceeds, at, problem, help } of demandsOf(table)) {
		const engines = ENGINES.filter((candidate) => exceeds(ENGINE_TRAITS[candidate]));
		if (engine === void 0 && engines.length > 0) report("schema/portability", at, `${list(engines.map((name) => ENGINE_NAMES[name]))} cannot ${problem}`, `${help} Or set engine in schemagate.yml to the one you run.`);
		else if (engine !== void 0 && engines.includes(engine)) report("schema/engine-limit", at, `${ENGINE_NAMES[engine]} cannot ${problem}`, help);
	}
}
/** Where a table asks for what one of these engines cannot build. */
function placesBeyond(engines, table) {
	return [...demandsOf(table)].filter(({ exceeds }) => engines.some((engine) => exceeds(ENGINE_TRAITS[engine]))).map(({ at }) => at);
}
function* demandsOf(table) {
	const primaryKey = columnsOf(table, table.primaryKey);
	for (const column of table.columns) yield* sizeDemands(column);
	yield keyDemand("primary", primaryKey, primaryKey[0]?.at ?? table.at);
	for (const index of table.indexes) yield keyDemand(kindOf(index), columnsOf(table, index.columns), index.at);
	yield* rowDemands(table);
	if (table.dataFile) return;
	for (const column of table.columns) yield* leafDemands(column);
	for (const { name, at } of table.indexes.filter((index) => hasConventionalName(table, index))) yield {
		exceeds: ({ mostIndexNameLength }) => name.length > mostIndexNameLength,
		at,
		problem: `take the name that Leaf gives this index, ${name}, which is longer than 64 characters`,
		help: "Name the index yourself, as in index: short_name."
	};
}
function* sizeDemands({ type, at }) {
	const demand = (exceeds, help) => ({
		exceeds,
		at,
		problem: `build ${describeType(type)}`,
		help
	});
	if (type.kind === "char") yield demand((traits) => type.length > traits.mostCharLength, "A char holds 255 characters at most: use a string.");
	else if (type.kind === "string") yield demand((traits) => type.length > traits.mostStringLength, "A string holds 16,383 characters at most: use text.");
	else if (type.kind === "decimal") yield demand(({ mostDigits }) => type.precision > mostDigits.precision || type.scale > mostDigits.scale, "Stay within 65 digits and 30 places.");
}
function* leafDemands({ type, at, default: value, strayModifiers = [] }) {
	for (const modifier of strayModifiers) yield {
		exceeds: ({ getsStrayModifiers }) => getsStrayModifiers,
		at: modifier.at,
		problem: `create this column with ${modifier.name}, so Leaf fails on a new database`,
		help: `Remove ${modifier.name}.`
	};
	yield {
		exceeds: ({ lacksInLeaf }) => lacksInLeaf.includes(type.kind),
		at,
		problem: `build Leaf's type ${type.kind}`,
		help: "Use another type."
	};
	if (type.kind === "boolean" && value?.kind === "value" && /^(t|f|true|false|y|n|yes|no|on|off)$/i.test(value.value)) yield {
		exceeds: ({ takesBooleanWords }) => !takesBooleanWords,
		at: value.at,
		problem: `take the text ${quote(value.value)}, which Leaf passes on, for a boolean`,
		help: "Write true or false, without quotes."
	};
	if (type.kind === "enum" && new Set(type.values.map((choice) => choice.toLowerCase())).size < type.values.length) yield {
		exceeds: ({ isCaseSensitiveInLeaf }) => !isCaseSensitiveInLeaf,
		at,
		problem: "tell apart enum values that differ only in letter case",
		help: "Keep one."
	};
}
function kindOf({ unique, columns }) {
	if (unique) return "unique";
	return columns.length === 1 ? "single index" : "composite index";
}
function keyDemand(kind, columns, at) {
	const long = columns.find(({ type }) => [
		"text",
		"json",
		"jsonb",
		"binary"
	].includes(type.kind));
	if (long) return {
		exceeds: ({ longKeys, indexesJson }) => !longKeys.includes(kind) || long.type.kind === "json" && !indexesJson,
		at,
		problem: `index ${long.name}, because it is ${describeType(long.type)}`,
		help: "Make it a string."
	};
	const bytes = columns.reduce((sum, column) => sum + bytesOf(column.type), 0);
	return {
		exceeds: ({ longKeys, mostKeyBytes }) => !longKeys.includes(kind) && bytes > mostKeyBytes,
		at,
		problem: "index more than 768 characters",
		help: "Shorten the columns."
	};
}
function* rowDemands(table) {
	const types = table.columns.map((column) => column.type);
	const overflow = rowOverflow(types);
	if (!overflow || types.some((type) => bytesOf(type) > 65532)) return;
	yield {
		exceeds: ({ limitsRowSize }) => limitsRowSize,
		at: table.at,
		problem: `hold a row of ${table.name}: it takes ${grouped(overflow.bytes)} bytes or more, and the limit is ${grouped(overflow.limit)}`,
		help: "Make some strings text, which is stored apart from the row."
	};
}
// src/rules/names.ts
const RESERVED_TABLE = /^(_schemagate|sqlite_|leaf_schema_history$)/i;
const POSTGRES_SYSTEM_COLUMNS = [
	"tableoid",
	"xmin",
	"cmin",
	"xmax",
	"cmax",
	"ctid"
];
/** Otherwise a database's tables and indexes share one namespace. */
const HAS_INDEX_NAMES_PER_TABLE = {
	sqlite: false,
	postgres: false,
	mysql: true,
	mariadb: true
};
function checkNames$1(tables, engine, report) {
	checkDistinct("table", tables, report);
	const shared = engine && HAS_INDEX_NAMES_PER_TABLE[engine] ? void 0 : new Map(tables.map((table) => [table.name.toLowerCase(), table]));
	for (const table of tables) {
		checkName("table", table, engine, report);
		if (RESERVED_TABLE.test(table.name)) report("schema/name", table.at, `the name ${table.name} is reserved`, "Rename the table.");
		checkDistinct("column", table.columns, report);
		checkDistinct("index", table.indexes, report, shared);
		for (const column of table.columns) checkName("column", column, engine, report);
		const namedByUser = table.indexes.filter((index) => !hasConventionalName(table, index));
		for (const index of namedByUser) checkName("index", index, engine, report);
	}
}
function checkDistinct(noun, items, report, seen = /* @__PURE__ */ new Map()) {
	for (const item of items) {
		const first = seen.get(item.name.toLowerCase());
		if (!first) {
			seen.set(item.name.toLowerCase(), item);
			continue;
		}
		const place = first.at.file === item.at.file ? `on line ${first.at.line}` : `in ${first.at.file}`;
		const message = first.name === item.name ? `the ${noun} name ${item.name} is already used ${place}` : `the ${noun} ${item.name} differs from ${first.name} ${place} only in letter case, which databases ignore`;
		const orSplit = noun === "table" ? " If they belong to different apps, run once per app with --root." : "";
		report("schema/duplicate-name", item.at, message, `Rename one of them.${orSplit}`);
	}
}
function checkName(noun, { name, at }, engine, report) {
	const problem = nameProblem(name, noun === "column", engine);
	if (problem) report("schema/name", at, `the ${noun} name ${quote(name)} ${problem}`, "Rename it.");
}
/** Why a database would refuse or alter the name, if one would. */
function nameProblem(name, isColumn, engine) {
	if (name.trim() === "") return "is empty";
	if (/\p{Cc}/u.test(name)) return "holds a control character";
	return (engine ? [engine] : ENGINES).map((candidate) => NAME_PROBLEMS[candidate](name, isColumn)).find(Boolean);
}
const NAME_PROBLEMS = {
	sqlite: () => void 0,
	postgres(name, isColumn) {
		if (Buffer.byteLength(name) > 63) return "is longer than 63 bytes, where PostgreSQL cuts it";
		return isColumn && POSTGRES_SYSTEM_COLUMNS.includes(name) ? "is taken by PostgreSQL" : void 0;
	},
	mysql: (name) => mysqlNameProblem(name, ENGINE_NAMES.mysql),
	mariadb: (name) => mysqlNameProblem(name, ENGINE_NAMES.mariadb)
};
function mysqlNameProblem(name, server) {
	if (name.length > 64) return `is longer than the 64 characters that ${server} allows`;
	if (name.endsWith(" ")) return `ends in a space, which ${server} refuses`;
	if (/[\ud800-\udfff]/.test(name)) return `holds an emoji or another character that ${server} refuses in names`;
}
// src/rules/relations.ts
/** Reports relations that cannot hold, and foreign keys that cannot be built. */
function checkRelations(table, tables, report) {
	for (const relation of table.relations) {
		const target = tables.get(relation.parent.table);
		const [columns, keys] = [columnsOf(table, relation.columns), columnsOf(target, relation.parent.columns)];
		const mismatch = columns.map((column, index) => describeMismatch(column, target, keys[index])).find(Boolean);
		if (mismatch) report("schema/relation-type", relation.at, mismatch, "Give both columns the same type.");
		else checkConstraint(relation, columns[0], target.connection === table.connection, report);
	}
}
function checkConstraint({ at, parent, constraint }, column, isSameConnection, report) {
	if (!constraint) return;
	if (!isSameConnection) report("schema/cross-connection", at, `${parent.table} is on another connection; the foreign key is built only if both are one database`, "Give both tables the same connection.");
	if (!column.nullable && (constraint.onDelete === "set null" || constraint.onUpdate === "set null")) report("schema/foreign-key", at, `set null cannot work, because ${column.name} is not nullable`, "Add nullable: true.");
}
// src/rules/renames.ts
function checkRenames(tables, report) {
	checkGroup("table", tables, report);
	for (const table of tables) checkGroup("column", table.columns, report);
}
/** A rename applies when the old name exists and the new one does not, so neither may mean two things. */
function checkGroup(noun, items, report) {
	const names = new Set(items.map((item) => item.name));
	const successors = /* @__PURE__ */ new Map();
	for (const { name, renamedFrom } of items) {
		if (!renamedFrom) continue;
		const rival = successors.get(renamedFrom.name);
		if (renamedFrom.name === name) report("schema/rename", renamedFrom.at, `${name} is renamed from itself`, "Give the old name, or remove renamedFrom.");
		else if (names.has(renamedFrom.name)) report("schema/rename", renamedFrom.at, `the ${noun} ${renamedFrom.name} is still declared`, `Rename in one release. In a later one, remove renamedFrom and reuse the name.`);
		else if (rival !== void 0) report("schema/rename", renamedFrom.at, `${renamedFrom.name} is already renamed to ${rival}`, "Keep one of the two.");
		successors.set(renamedFrom.name, name);
	}
}
// src/tokens/locales.ts
/** The locales of @faker-js/faker, listed here so that the lint need not load it. A test keeps the list true. */
const LOCALES = `af_ZA ar az bn_BD cs_CZ cy da de de_AT de_CH dv el en en_AU en_CA en_GB en_GH en_HK en_IE en_IN en_NG
  en_US en_ZA eo es es_MX fa fi fr fr_BE fr_CA fr_CH fr_LU fr_SN he hr hu hy id_ID it ja ka_GE ko lv mk nb_NO ne nl nl_BE
  pl pt_BR pt_PT ro ro_MD ru sk sl_SI sr_RS_latin sv ta_IN th tr uk ur uz_UZ_latin vi yo_NG zh_CN zh_TW zu_ZA`.split(/\s+/);
/** The locales to try for FakerPHP's `fr_FR`, most specific first. Empty when its language is unknown. */
function localeChain(name) {
	const [language = "", region = ""] = name.split(/[_-]/);
	const [general, exact] = [language.toLowerCase(), `${language.toLowerCase()}_${region.toUpperCase()}`];
	const known = [exact, general].filter((locale) => LOCALES.includes(locale));
	return known.length > 0 ? known : LOCALES.filter((locale) => locale.startsWith(`${general}_`)).slice(0, 1);
}
// src/tokens/token.ts
/** A token that cannot be read or run. */
var TokenError = class extends Error {
	help;
	constructor(message, help) {
		super(message);
		this.help = help;
	}
};
/** Leaf may well run this token, so it is no fault of the file. */
var UnsupportedToken = class extends TokenError {};
const ROOT = /^@(faker|tick|hash|randomString)(?!\w)/;
const NAME = /^[A-Za-z_]\w*/;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const EXAMPLE = "Write it like @faker.numberBetween(18, 65) or @faker.randomElement([\"a\", \"b\"]).";
function isToken(text) {
	return ROOT.test(text);
}
/** Reads a token. Gives nothing for any other text, which is a literal. Nothing in a token is run as code. */
function parseToken(text) {
	const root = ROOT.exec(text)?.[1];
	if (!root) return void 0;
	const steps = [];
	let rest = text.slice(1);
	for (;;) {
		const name = NAME.exec(rest)?.[0];
		if (!name) throw new TokenError("a name has to follow each dot", EXAMPLE);
		const [args, after] = readArguments(rest.slice(name.length), root === "faker");
		steps.push({
			name,
			args
		});
		if (after.trim() === "") return {
			root,
			args: steps[0]?.args ?? [],
			calls: steps.slice(1)
		};
		if (!after.trimStart().startsWith(".")) throw new TokenError(`a dot or the end has to follow ${name}`, EXAMPLE);
		rest = after.trimStart().slice(1).trimStart();
	}
}
function readArguments(text, commasMakeList) {
	if (text.startsWith(":")) return [[commasMakeList && text.includes(",") ? text.slice(1).split(",") : text.slice(1)], ""];
	if (!text.startsWith("(")) return [[], text];
	let json = "";
	let index = 1;
	while (text[index] !== ")") {
		const piece = pieceAt(text, index);
		json += piece.startsWith("'") ? JSON.stringify(piece.slice(1, -1).replace(/\\(['\\])/g, "$1")) : piece;
		index += piece.length;
	}
	try {
		return [JSON.parse(`[${json}]`), text.slice(index + 1)];
	} catch {
		throw new TokenError("the arguments are not JSON", "Put text in quotes and lists in [ ], with commas between.");
	}
}
/** The string in quotes that starts here, or else one character. */
function pieceAt(text, index) {
	const char = text[index];
	if (char === void 0) throw new TokenError("a parenthesis is never closed", EXAMPLE);
	if (char !== "\"" && char !== "'") return char;
	STRING.lastIndex = index;
	const literal = STRING.exec(text)?.[0];
	if (literal === void 0) throw new TokenError("a quote is never closed", EXAMPLE);
	return literal;
}
/** Today's spelling of a token from the drafts of Leaf's manual, which Leaf now inserts as text. */
function modernSpelling(text) {
	const password = /^\{\{\s*bcrypt\((['"])(.*)\1\)\s*\}\}$/.exec(text)?.[2];
	if (password !== void 0) return `@hash:${password}`;
	if (/^(faker|tick)[.:][a-zA-Z][\w.:]*$/.test(text) && !/\.(com|org|net|io|dev)$/.test(text)) return `@${text.replaceAll(":", ".")}`;
	return /^(hash:\S|randomString:\d+$)/.test(text) ? `@${text}` : void 0;
}
/** The token that a literal such as `@Faker.name` was probably meant to be. */
function intendedToken(text) {
	const [, root = "", rest] = /^@(\w+)([.:(].*)$/s.exec(text) ?? [];
	const intended = ROOT.test(text) || /^\.(com|org|net|io|dev)$/.test(rest ?? "") ? void 0 : nearest(root, [
		"faker",
		"tick",
		"hash",
		"randomString"
	]);
	return intended && `@${intended}${rest}`;
}
// src/rules/leaf-tokens.ts
const SEED_WITH_US = "Or seed with schemagate seed.";
/** Reports the tokens that `schemagate seed` runs as they are meant, and the app's Leaf does not. */
function checkTokensInLeaf({ rows, isList }, { leaf }, report) {
	const tokens = rows.flatMap(({ values }) => values.flatMap(({ text, at }) => text && isToken(text) ? {
		text,
		at
	} : []));
	if (leaf === 4 && isList && tokens[0]) {
		report("leaf/seed-token", tokens[0].at, "Leaf 4 runs no token in a list of rows, and inserts each as text", `Write the values out, or make data one map. ${SEED_WITH_US}`);
		return;
	}
	for (const { text, at } of tokens) {
		const problem = text.includes("(") ? callProblem(text, leaf) : colonProblem(text, leaf);
		if (problem) report("leaf/seed-token", at, ...problem);
	}
}
function callProblem(text, leaf) {
	if (leaf > 4) return void 0;
	return [`Leaf 4 has no arguments in parentheses, and ${/^@(hash|randomString)/.test(text) ? "ignores them" : "crashes"}`, `Give one argument after a colon, as in '@hash:secret' or '@faker.date:Y-m-d'. ${SEED_WITH_US}`];
}
function colonProblem(text, leaf) {
	const [, call, argument = "", rest] = /^([^:]+):([^:]*)(:.*)$/s.exec(text) ?? [];
	if (!call) return void 0;
	const isHourOnly = /^(YYYY-MM-DD HH|Y-m-d H)$/.test(argument);
	const message = `Leaf cuts the argument at its colon, to ${quote(argument)}${isHourOnly ? ", and PostgreSQL refuses such a time" : ""}`;
	if (`${argument}${rest}` === "YYYY-MM-DD HH:mm:ss") return [message, `Write '${call.replace(/\w+$/, "toDateTimeString")}'`];
	return [message, leaf > 4 ? `Write '${call}(${JSON.stringify(argument + rest)})'` : `Do without the colon. ${SEED_WITH_US}`];
}
// src/tokens/arguments.ts
var import_dayjs_min = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_dayjs_min(), 1);
var import_utc = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_utc(), 1);
/** A call's arguments, converted as PHP would: the older token form gives even numbers as text. */
var Arguments = class {
	call;
	values;
	constructor(call, values) {
		this.call = call;
		this.values = values;
	}
	has(index) {
		return this.values[index] !== void 0 && this.values[index] !== null;
	}
	raw(index) {
		return this.values[index];
	}
	number(index, fallback) {
		if (!this.has(index)) return fallback;
		const value = this.values[index];
		const number = typeof value === "number" || typeof value === "string" && value.trim() !== "" ? Number(value) : NaN;
		if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER)) throw this.wrong(index, "a number");
		return number;
	}
	/** A count of characters, words or elements. */
	size(index, fallback, most = LIMITS.tokenSize) {
		const size = this.number(index, fallback);
		if (!Number.isInteger(size) || size < 0 || size > most) throw this.wrong(index, `a whole number from 0 to ${grouped(most)}`);
		return size;
	}
	text(index, fallback) {
		if (!this.has(index)) return fallback;
		const value = this.values[index];
		if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value.join();
		if (typeof value === "object") throw this.wrong(index, "text");
		return String(value);
	}
	flag(index, fallback = false) {
		return this.has(index) ? Boolean(this.values[index]) && this.values[index] !== "0" : fallback;
	}
	list(index, fallback) {
		if (!this.has(index)) return fallback;
		const value = this.values[index];
		const items = typeof value === "object" ? Object.values(value) : [];
		if (items.length === 0) throw this.wrong(index, "a list such as [\"a\", \"b\"]");
		return items;
	}
	wrong(index, expected) {
		const given = shorten(JSON.stringify(this.values[index]) ?? "missing");
		return new TokenError(`argument ${index + 1} of ${this.call} is ${given}`, `Give ${expected}.`);
	}
};
// src/tokens/dates.ts
import_dayjs_min.default.extend(import_utc.default);
const SQL_DATETIME = "YYYY-MM-DD HH:mm:ss";
const UNITS = [
	"year",
	"month",
	"week",
	"day",
	"hour",
	"minute",
	"second"
];
const WEEKDAYS = [
	"sunday",
	"monday",
	"tuesday",
	"wednesday",
	"thursday",
	"friday",
	"saturday"
];
const SHORT_UNITS = new Map(Object.entries({
	y: "year",
	M: "month",
	w: "week",
	d: "day",
	h: "hour",
	m: "minute",
	s: "second"
}));
function inUtc(time) {
	return import_dayjs_min.default.utc(time);
}
function isTime(value) {
	return import_dayjs_min.default.isDayjs(value);
}
function unitOf(written) {
	const unit = SHORT_UNITS.get(written) ?? written.toLowerCase().replace(/s$/, "").replace(/^date$/, "day");
	if (!UNITS.includes(unit)) throw new TokenError(`${quote(written)} is not a unit of time`, suggest(written, UNITS));
	return unit;
}
/** Reads the common forms of PHP's `strtotime`: `now`, `-30 years`, `+1 week 2 days`, `yesterday`, `2020-01-31`. */
function parseTime(text, now) {
	const words = text.trim().toLowerCase();
	const dayShift = [
		"yesterday",
		"today",
		"tomorrow"
	].indexOf(words) - 1;
	if (words === "now" || words === "") return now;
	if (dayShift >= -1) return now.startOf("day").add(dayShift, "day");
	if (/^\d{4}-\d\d?-\d\d?/.test(words) && inUtc(text).isValid()) return inUtc(text);
	if (/^\d{5,11}$/.test(words)) return inUtc(Number(words) * 1e3);
	const [, direction = "this", dayName = ""] = /^(?:(this|next|last) )?([a-z]+day)$/.exec(words) ?? [];
	if (WEEKDAYS.includes(dayName)) return now.startOf("day").add(daysUntil(dayName, direction, now), "day");
	const relative = words.replace(/^last /, "-1 ").replace(/^next /, "+1 ").replace(/ ago$/, "");
	const steps = [...relative.matchAll(/([+-]?) ?(\d{1,6}) ?([a-z]+) ?/gy)];
	if (steps.map(([step]) => step).join("") !== relative) throw new UnsupportedToken(`Schemagate does not read the time ${quote(text)}`, "Write it like \"now\", \"-30 days\" or \"2020-01-31\".");
	const sense = words.endsWith(" ago") ? -1 : 1;
	return steps.reduce((time, [, sign, amount, unit]) => time.add(sense * Number(`${sign}${amount}`), unitOf(unit ?? "")), now);
}
function daysUntil(dayName, direction, now) {
	const ahead = (WEEKDAYS.indexOf(dayName) - now.day() + 7) % 7;
	if (direction === "last") return ahead - 7;
	return direction === "next" && ahead === 0 ? 7 : ahead;
}
const PHP_LETTERS = new Map(Object.entries({
	Y: "YYYY",
	y: "YY",
	m: "MM",
	n: "M",
	M: "MMM",
	F: "MMMM",
	d: "DD",
	j: "D",
	D: "ddd",
	l: "dddd",
	w: "d",
	H: "HH",
	G: "H",
	h: "hh",
	g: "h",
	i: "mm",
	s: "ss",
	v: "SSS",
	u: "SSS[000]",
	A: "A",
	a: "a",
	P: "Z",
	O: "ZZ",
	c: "YYYY-MM-DDTHH:mm:ssZ",
	T: "[UTC]",
	e: "[UTC]"
}));
const ORDINALS = /* @__PURE__ */ new Map([
	[1, "st"],
	[21, "st"],
	[31, "st"],
	[2, "nd"],
	[22, "nd"],
	[3, "rd"],
	[23, "rd"]
]);
/** Formats with the letters of PHP's `date`, such as `Y-m-d`. */
function formatAsPhp(time, format) {
	return format.replace(/\\(.)|[A-Za-z]/g, (letter, escaped) => {
		if (escaped) return escaped;
		if (letter === "S") return ORDINALS.get(time.date()) ?? "th";
		if (letter === "U") return String(time.unix());
		const pattern = PHP_LETTERS.get(letter);
		return pattern ? time.format(pattern) : letter;
	});
}
/** Leaf takes `add(1, "day")` and `add("1 day")` alike. */
function shift(sense) {
	return (time, args) => args.has(1) ? time.add(sense * args.number(0, 0), unitOf(args.text(1, ""))) : parseTime(args.text(0, "") + (sense < 0 ? " ago" : ""), time);
}
/** Unlike Day.js, Leaf counts months from 1. */
function set(time, unit, value) {
	return time.set(unit.replace("day", "date"), unit === "month" ? value - 1 : value);
}
/** And its weeks start on Monday. */
function edge(method) {
	return (time, args) => {
		const unit = unitOf(args.text(0, ""));
		return unit === "week" ? time.subtract(1, "day")[method](unit).add(1, "day") : time[method](unit);
	};
}
const PARTS = {
	year: "YYYY",
	month: "MM",
	day: "DD",
	hour: "HH",
	minute: "mm",
	second: "ss"
};
const UNSUPPORTED_STEPS = /^(get|millisecond|from|fromNow|to|toNow|setTimezone|toDateTime|is[A-Z]\w+)$/;
const TICK_STEPS = new Map([
	["now", (time) => time],
	["add", shift(1)],
	["subtract", shift(-1)],
	["set", (time, args) => set(time, unitOf(args.text(0, "")), args.number(1, 0))],
	["startOf", edge("startOf")],
	["endOf", edge("endOf")],
	...Object.entries(PARTS).map(([unit, letters]) => [unit, (time, args) => args.has(0) ? set(time, unitOf(unit), args.number(0, 0)) : time.format(letters)]),
	["format", (time, args) => time.format(args.text(0, SQL_DATETIME))],
	["toDateString", (time) => time.format("YYYY-MM-DD")],
	["toDateTimeString", (time) => time.format(SQL_DATETIME)],
	["toTimeString", (time) => time.format("HH:mm:ss")],
	["toISOString", (time) => time.toISOString()],
	["toTimestamp", (time) => String(time.unix())]
]);
const TICK_METHODS = [...TICK_STEPS.keys()];
/** Runs a `@tick` chain. It gives text if it ends in a format, and otherwise a time. */
function runTick({ args, calls }, now) {
	let value = parseTime(new Arguments("@tick", args).text(0, "now"), now);
	for (const call of calls) {
		const step = TICK_STEPS.get(TICK_METHODS.find((name) => name.toLowerCase() === call.name.toLowerCase()) ?? "");
		if (UNSUPPORTED_STEPS.test(call.name)) throw new UnsupportedToken(`Schemagate has no @tick method ${call.name}`, "docs/seeds.md lists those that it has.");
		if (!step) throw new TokenError(`@tick has no method ${call.name}`, suggest(call.name, TICK_METHODS));
		if (typeof value === "string") throw new TokenError(`${call.name} follows a format, which gives text`, "Put the format last.");
		value = step(value, new Arguments(call.name, call.args));
		if (isTime(value) && !value.isValid()) throw new TokenError(`${call.name} leaves the calendar`, "Use a smaller amount.");
	}
	return value;
}
// src/tokens/cell.ts
const TIME_FORMATS = {
	date: "YYYY-MM-DD",
	time: "HH:mm:ss",
	year: "YYYY"
};
/** Spells a generated value for a column of this type. Whether it fits is for the type's reader to say. */
function toCell(value, type) {
	if (value === null || value === void 0) return null;
	if (isTime(value)) return timeCell(value, type);
	if (Array.isArray(value)) return listCell(value, type);
	if (typeof value === "boolean") return value ? "1" : "0";
	if (typeof value === "number") return inPlainDigits(String(value));
	if (typeof value !== "string") return JSON.stringify(value);
	return type.kind === "date" ? value.replace(/^(\d{4}-\d\d-\d\d)[ T].*/, "$1") : value;
}
function timeCell(time, { kind }) {
	return kind === "integer" ? String(time.unix()) : time.format(TIME_FORMATS[kind] ?? "YYYY-MM-DD HH:mm:ss");
}
function listCell(items, { kind }) {
	if (kind === "json" || kind === "jsonb") return JSON.stringify(items);
	return items.join(kind === "set" ? "," : " ");
}
// src/tokens/makers.ts
var import_randexp = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_randexp(), 1);
function plain(makers) {
	return Object.fromEntries(Object.entries(makers).map(([name, maker]) => [name, () => maker]));
}
function gendered(make, name) {
	return {
		[name]: (args) => (faker) => make(faker, ["male", "female"].find((sex) => sex === args.raw(0))),
		[`${name}Male`]: () => (faker) => make(faker, "male"),
		[`${name}Female`]: () => (faker) => make(faker, "female")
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
	while (text.length < characters * .7) text += ` ${faker.lorem.sentence()}`;
	return text.length > characters ? `${text.slice(0, Math.max(characters - 1, 0)).trimEnd()}.` : text;
}
function pattern(fallback, symbols) {
	return (args) => {
		const text = args.text(0, fallback);
		return (faker) => text.replace(symbols, (symbol) => {
			if (symbol === "#" || symbol === "%") return String(faker.number.int({
				min: symbol === "%" ? 1 : 0,
				max: 9
			}));
			return symbol === "?" ? faker.string.alpha({ casing: "lower" }) : faker.string.alphanumeric({ casing: "lower" });
		});
	};
}
function readPattern(args) {
	const source = args.text(0, "").replace(/^\/(.*)\/$/s, "$1");
	if (/\d{4},?\}/.test(source)) throw args.wrong(0, "a pattern that repeats nothing more than 999 times");
	try {
		new import_randexp.default(new RegExp(source));
	} catch {
		throw args.wrong(0, "a valid regular expression");
	}
	return new RegExp(source);
}
function bounds(args, first, min, max) {
	const given = [args.number(first, min), args.number(first + 1, max)];
	return {
		min: Math.min(...given),
		max: Math.max(...given)
	};
}
function degrees(limit) {
	return (args) => {
		const range = bounds(args, 0, -limit, limit);
		return (faker) => faker.number.float({
			...range,
			fractionDigits: 6
		});
	};
}
function between(from, to) {
	const range = {
		min: Math.min(from.unix(), to.unix()),
		max: Math.max(from.unix(), to.unix())
	};
	return (faker) => inUtc(faker.number.int(range) * 1e3);
}
/** A time from 1970 to the argument at `untilIndex`, in a PHP format if one is given. */
function past(format, untilIndex = 0) {
	return (args, now) => {
		const make = between(inUtc(1e3), parseTime(args.text(untilIndex, "now"), now));
		const letters = format?.(args);
		return letters === void 0 ? make : (faker) => formatAsPhp(make(faker), letters);
	};
}
function since(start) {
	return (args, now) => between(start(now), parseTime(args.text(0, "now"), now));
}
const hex = (length) => (faker) => faker.string.hexadecimal({
	length,
	casing: "lower",
	prefix: ""
});
const nonZeroDigit = (faker) => faker.number.int({
	min: 1,
	max: 9
});
const safeDomain = (faker) => faker.helpers.arrayElement([
	"example.com",
	"example.org",
	"example.net"
]);
const freeDomain = (faker) => faker.helpers.arrayElement([
	"gmail.com",
	"yahoo.com",
	"hotmail.com"
]);
const email = (domain) => (faker) => faker.internet.email({ provider: domain(faker) }).toLowerCase();
function barcode(length, prefix = "") {
	return (faker) => {
		const digits = prefix + faker.string.numeric(length - 1 - prefix.length);
		return digits + (10 - [...digits].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 1 : 3), 0) % 10) % 10;
	};
}
// src/tokens/formatters.ts
/** FakerPHP's formatters on @faker-js/faker. The lint, `seed` and docs/seeds.md all read this one table. */
const FORMATTER_GROUPS = [
	{
		group: "Person",
		yields: "words",
		formatters: {
			...gendered((faker, sex) => faker.person.fullName({ sex }), "name"),
			...gendered((faker, sex) => faker.person.firstName(sex), "firstName"),
			...gendered((faker, sex) => faker.person.prefix(sex), "title"),
			...plain({
				lastName: (f) => f.person.lastName(),
				suffix: (f) => f.person.suffix(),
				jobTitle: (f) => f.person.jobTitle()
			})
		}
	},
	{
		group: "Address",
		yields: "words",
		formatters: plain({
			address: (f) => `${f.location.streetAddress()}\n${f.location.city()}, ${f.location.zipCode()}`,
			streetAddress: (f) => f.location.streetAddress(),
			streetName: (f) => f.location.street(),
			secondaryAddress: (f) => f.location.secondaryAddress(),
			city: (f) => f.location.city(),
			state: (f) => f.location.state(),
			region: (f) => f.location.state(),
			stateAbbr: (f) => f.location.state({ abbreviated: true }),
			country: (f) => f.location.country(),
			countryCode: (f) => f.location.countryCode("alpha-2"),
			countryISOAlpha3: (f) => f.location.countryCode("alpha-3"),
			languageCode: (f) => f.location.language().alpha2,
			locale: (f) => `${f.location.language().alpha2}_${f.location.countryCode()}`,
			timezone: (f) => f.location.timeZone()
		})
	},
	{
		group: "Company",
		yields: "words",
		formatters: plain({
			company: (f) => f.company.name(),
			companySuffix: (f) => f.helpers.arrayElement([
				"Inc",
				"LLC",
				"Ltd",
				"Group",
				"PLC"
			]),
			catchPhrase: (f) => f.company.catchPhrase(),
			bs: (f) => f.company.buzzPhrase()
		})
	},
	{
		group: "Internet",
		yields: "words",
		formatters: {
			...plain({
				email: email(freeDomain),
				safeEmail: email(safeDomain),
				freeEmail: email(freeDomain),
				companyEmail: email((f) => f.internet.domainName()),
				safeEmailDomain: safeDomain,
				freeEmailDomain: freeDomain,
				userName: (f) => f.internet.username().toLowerCase(),
				domainName: (f) => f.internet.domainName(),
				domainWord: (f) => f.internet.domainWord(),
				tld: (f) => f.internet.domainSuffix(),
				url: (f) => f.internet.url(),
				ipv4: (f) => f.internet.ipv4(),
				localIpv4: (f) => f.internet.ipv4({ cidrBlock: "10.0.0.0/8" }),
				ipv6: (f) => f.internet.ipv6(),
				macAddress: (f) => f.internet.mac(),
				userAgent: (f) => f.internet.userAgent(),
				mimeType: (f) => f.system.mimeType(),
				fileExtension: (f) => f.system.commonFileExt(),
				filePath: (f) => f.system.filePath(),
				emoji: (f) => f.internet.emoji()
			}),
			password(args) {
				const lengths = [args.size(0, 6), args.size(1, 20)];
				return (faker) => faker.internet.password({ length: faker.number.int({
					min: Math.min(...lengths),
					max: Math.max(...lengths)
				}) });
			},
			slug: sized(6, (faker, words) => faker.lorem.slug(words)),
			imageUrl(args) {
				const size = {
					width: args.size(0, 640),
					height: args.size(1, 480)
				};
				return (faker) => faker.image.url(size);
			}
		}
	},
	{
		group: "Text",
		yields: "words",
		formatters: {
			...plain({ word: (f) => f.lorem.word() }),
			sentence: sized(6, (faker, words) => faker.lorem.sentence(words)),
			paragraph: sized(3, (faker, sentences) => faker.lorem.paragraph(sentences)),
			text: sized(200, prose),
			realText: sized(200, prose),
			realTextBetween(args) {
				const most = args.size(1, 200);
				return (faker) => prose(faker, most);
			}
		}
	},
	{
		group: "Lists and patterns",
		yields: "mixed",
		formatters: {
			words: several((f) => f.lorem.word(), " "),
			sentences: several((f) => f.lorem.sentence(), " "),
			paragraphs: several((f) => f.lorem.paragraph(), "\n\n"),
			...plain({ randomLetter: (f) => f.string.alpha({ casing: "lower" }) }),
			randomElement(args) {
				const choices = args.list(0, [
					"a",
					"b",
					"c"
				]);
				return (faker) => faker.helpers.arrayElement(choices);
			},
			randomElements(args) {
				const choices = args.list(0, [
					"a",
					"b",
					"c"
				]);
				const size = args.size(1, 1, choices.length);
				return (faker) => faker.helpers.arrayElements(choices, size);
			},
			numerify: pattern("###", /[#%]/g),
			lexify: pattern("????", /\?/g),
			bothify: pattern("## ??", /[#%?*]/g),
			asciify: pattern("****", /\*/g),
			regexify(args) {
				const expression = readPattern(args);
				return (faker) => Object.assign(new import_randexp.default(expression), {
					max: 10,
					randInt: (min, max) => faker.number.int({
						min,
						max
					})
				}).gen();
			},
			shuffle(args) {
				const items = typeof args.raw(0) === "string" ? void 0 : args.list(0, [
					"a",
					"b",
					"c"
				]);
				const letters = items ? [] : [...args.text(0, "")];
				return (faker) => items ? faker.helpers.shuffle(items) : faker.helpers.shuffle(letters).join("");
			},
			passthrough: (args) => () => args.raw(0)
		}
	},
	{
		group: "Numbers",
		yields: "numbers",
		formatters: {
			...plain({
				randomDigit: (f) => f.number.int(9),
				randomDigitNotNull: nonZeroDigit,
				randomDigitNotZero: nonZeroDigit
			}),
			randomNumber(args) {
				const digits = args.size(0, 9, 15);
				const range = {
					min: args.flag(1) && digits > 0 ? 10 ** (digits - 1) : 0,
					max: 10 ** digits - 1
				};
				return (faker) => faker.number.int(range);
			},
			numberBetween(args) {
				const { min, max } = bounds(args, 0, 0, 2 ** 31 - 1);
				return (faker) => faker.number.int({
					min: Math.trunc(min),
					max: Math.trunc(max)
				});
			},
			randomFloat(args) {
				const [places, range] = [args.size(0, 2, 20), bounds(args, 1, 0, args.number(1, 0) + 1e4)];
				return (faker) => Number(faker.number.float(range).toFixed(places));
			},
			latitude: degrees(90),
			longitude: degrees(180),
			boolean(args) {
				const probability = args.number(0, 50) / 100;
				return (faker) => faker.datatype.boolean(probability);
			}
		}
	},
	{
		group: "Dates",
		yields: "mixed",
		formatters: {
			dateTime: past(),
			dateTimeAD: past(),
			date: past((args) => args.text(0, "Y-m-d"), 1),
			time: past((args) => args.text(0, "H:i:s"), 1),
			...Object.fromEntries(Object.entries({
				iso8601: "Y-m-d\\TH:i:sO",
				unixTime: "U",
				year: "Y",
				month: "m",
				monthName: "F",
				dayOfMonth: "d",
				dayOfWeek: "l",
				amPm: "a"
			}).map(([name, letters]) => [name, past(() => letters)])),
			dateTimeBetween: (args, now) => between(parseTime(args.text(0, "-30 years"), now), parseTime(args.text(1, "now"), now)),
			dateTimeInInterval(args, now) {
				const start = parseTime(args.text(0, "-30 years"), now);
				return between(start, parseTime(args.text(1, "+5 days"), start));
			},
			dateTimeThisCentury: since((now) => now.subtract(100, "year")),
			dateTimeThisDecade: since((now) => now.subtract(10, "year")),
			dateTimeThisYear: since((now) => now.startOf("year")),
			dateTimeThisMonth: since((now) => now.subtract(1, "month"))
		}
	},
	{
		group: "Phone and post",
		yields: "mixed",
		formatters: plain({
			phoneNumber: (f) => f.phone.number(),
			e164PhoneNumber: (f) => f.phone.number({ style: "international" }),
			tollFreePhoneNumber: (f) => `800-${f.string.numeric(3)}-${f.string.numeric(4)}`,
			mobileNumber: (f) => f.phone.number(),
			imei: (f) => f.phone.imei().replaceAll("-", ""),
			postcode: (f) => f.location.zipCode(),
			buildingNumber: (f) => f.location.buildingNumber().trim()
		})
	},
	{
		group: "Payment",
		yields: "mixed",
		formatters: {
			...plain({
				creditCardType: (f) => f.finance.creditCardIssuer(),
				swiftBicNumber: (f) => f.finance.bic(),
				bankAccountNumber: (f) => f.finance.accountNumber(),
				currencyCode: (f) => f.finance.currencyCode()
			}),
			creditCardNumber(args) {
				const issuer = args.text(0, "").toLowerCase().replaceAll(" ", "_").replace("discover_card", "discover");
				return (faker) => faker.finance.creditCardNumber(issuer.replace(/[^a-z_]/g, "")).replaceAll("-", "");
			},
			iban(args) {
				const countryCode = args.text(0, "").toUpperCase() || void 0;
				return (faker) => faker.finance.iban({ countryCode });
			},
			creditCardExpirationDate: (_, now) => between(now, now.add(3, "year")),
			creditCardExpirationDateString: (_, now) => (faker) => between(now, now.add(3, "year"))(faker).format("MM/YY")
		}
	},
	{
		group: "Colour",
		yields: "words",
		formatters: plain({
			hexColor: (f) => f.color.rgb(),
			safeHexColor: (f) => f.color.rgb().replace(/(\w)\w/g, "$1$1"),
			rgbColor: (f) => f.color.rgb({ format: "decimal" }).join(),
			rgbCssColor: (f) => f.color.rgb({ format: "css" }),
			hslColor: (f) => f.color.hsl().map((part, index) => Math.round(index > 0 ? part * 100 : part)).join(),
			colorName: (f) => f.color.human(),
			safeColorName: (f) => f.color.human()
		})
	},
	{
		group: "Identifiers",
		yields: "mixed",
		formatters: plain({
			uuid: (f) => f.string.uuid(),
			md5: hex(32),
			sha1: hex(40),
			sha256: hex(64),
			ean8: barcode(8),
			ean13: barcode(13),
			isbn13: barcode(13, "978"),
			isbn10: (f) => f.commerce.isbn({
				variant: 10,
				separator: ""
			}),
			semver: (f) => f.system.semver()
		})
	}
];
const BY_NAME = new Map(FORMATTER_GROUPS.flatMap(({ yields, formatters }) => Object.entries(formatters).map(([name, prepare]) => [name.toLowerCase(), {
	name,
	yields,
	prepare
}])));
const FORMATTER_NAMES = [...BY_NAME.values()].map(({ name }) => name);
/** PHP's method names ignore letter case. */
function findFormatter(name) {
	return BY_NAME.get(name.toLowerCase());
}
// src/tokens/recipe.ts
/** Throws a `TokenError` for a token that cannot work. */
function recipeFor(text, now) {
	const token = parseToken(text);
	if (!token) return {
		kind: "literal",
		value: text
	};
	if (token.root === "faker") return fakerRecipe(token, now);
	if (token.root === "tick") return {
		kind: "tick",
		value: runTick(token, now)
	};
	const example = token.root === "hash" ? "@hash(\"secret\")" : "@randomString(16)";
	if (token.calls.length > 0) throw new TokenError(`nothing can follow @${token.root}`, `Write it like ${example}.`);
	const args = new Arguments(`@${token.root}`, token.args);
	return token.root === "hash" ? {
		kind: "hash",
		password: args.text(0, "password")
	} : {
		kind: "randomString",
		length: args.size(0, 10)
	};
}
function fakerRecipe({ calls }, now) {
	const start = calls.findIndex((call) => call.name !== "unique" && call.name !== "optional");
	const [call, ...rest] = start < 0 ? [] : calls.slice(start);
	if (!call) throw new TokenError("the token names no formatter", "Write it like @faker.name or @faker.unique.safeEmail.");
	const formatter = findFormatter(call.name);
	if (!formatter) {
		const help = suggest(call.name, FORMATTER_NAMES, "docs/seeds.md lists the formatters that it has.");
		throw new UnsupportedToken(`Schemagate has no formatter ${call.name}`, help);
	}
	const args = new Arguments(formatter.name, call.args);
	const modifiers = calls.slice(0, start);
	const optional = modifiers.find((modifier) => modifier.name === "optional");
	return {
		kind: "faker",
		formatter: formatter.name,
		args,
		yields: formatter.yields,
		make: withFormat(formatter.prepare(args, now), formatter.name, rest),
		unique: modifiers.some((modifier) => modifier.name === "unique"),
		optional: optional && readOptional(new Arguments("optional", optional.args))
	};
}
function readOptional(args) {
	const weight = args.number(0, .5);
	return {
		chance: weight > 1 ? weight / 100 : weight,
		otherwise: args.raw(1) ?? null
	};
}
/** FakerPHP's dates are `DateTime` objects, so `format` may follow them. */
function withFormat(make, formatter, [call, ...more]) {
	if (!call) return make;
	if (call.name !== "format" || more.length > 0 || !/^dateTime|Date$/.test(formatter)) throw new TokenError(`${(more[0] ?? call).name} cannot follow ${formatter}`, "unique and optional go before the formatter, and only format can follow a dateTime.");
	const letters = new Arguments("format", call.args).text(0, "Y-m-d H:i:s");
	return (faker) => {
		const time = make(faker);
		return isTime(time) ? formatAsPhp(time, letters) : time;
	};
}
// src/rules/seed-values.ts
/** Checks one seed value. Returns it in its canonical spelling if it is the same in every row. */
function checkSeedValue(value, column, engine, report) {
	if (value.isRejected) return void 0;
	const { text, at } = value;
	const reading = text === null ? nullFault(column) : readSeed(text, value, column, engine, report);
	if (typeof reading !== "object") return reading;
	report("seed/value", at, `${column.name}: ${reading.message}`, reading.help ?? "Change the value or the column.");
}
function nullFault({ nullable, autoIncrement }) {
	if (nullable || autoIncrement) return void 0;
	return {
		message: "the column cannot be NULL",
		help: "Give a value, or add nullable: true."
	};
}
function readSeed(text, value, column, engine, report) {
	const recipe = readRecipe(text, value, report);
	if (!recipe) return void 0;
	const read = readerFor(column.type, engine ?? "postgres");
	if (recipe.kind !== "literal" && recipe.kind !== "tick") {
		const message = generatedMisfit(recipe, column, read);
		return message === void 0 ? void 0 : { message };
	}
	const reading = recipe.kind === "tick" ? read(toCell(recipe.value, column.type)) : readRounded(recipe.value, value.at, column, read, report);
	if (!isFault(reading)) return reading;
	return reading.rule === "csv/enum" ? reading : { message: reading.message };
}
function readRecipe(text, { at }, report) {
	const modern = modernSpelling(text) ?? intendedToken(text);
	if (modern) report("leaf/old-spelling", at, `Leaf inserts ${quote(text)} as it stands`, `For a token, write '${modern}'`);
	if (/^@tick\b.*format[:(]\W*Y-m-d/.test(text)) {
		report("seed/token", at, "@tick formats with Day.js's letters, not PHP's", "Write YYYY-MM-DD HH:mm:ss.");
		return;
	}
	try {
		return recipeFor(text, inUtc(Date.now()));
	} catch (error) {
		if (!(error instanceof TokenError)) throw error;
		report(error instanceof UnsupportedToken ? "seed/unknown-formatter" : "seed/token", at, error.message, error.help);
		return;
	}
}
function takesWords({ kind }) {
	switch (kind) {
		case "char":
		case "string":
		case "text":
		case "set":
		case "untyped":
		case "point":
		case "ip":
		case "mac":
		case "binary":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector": return true;
		case "integer":
		case "decimal":
		case "float":
		case "double":
		case "date":
		case "datetime":
		case "timestamp":
		case "time":
		case "year":
		case "boolean":
		case "uuid":
		case "json":
		case "jsonb":
		case "enum": return false;
	}
}
/** Why the token's values cannot go into the column. `seed` itself deals with those that only sometimes fail to. */
function generatedMisfit(recipe, column, read) {
	const type = describeType(column.type);
	if (recipe.kind === "faker") return fakerMisfit(recipe, column, read);
	if (recipe.kind !== "hash" && recipe.kind !== "randomString") return void 0;
	const length = recipe.kind === "hash" ? 60 : recipe.length;
	return isFault(read("x".repeat(length))) ? `@${recipe.kind} gives ${length} characters of text, which ${type} cannot hold` : void 0;
}
function fakerMisfit({ formatter, yields, args, optional }, column, read) {
	const { type } = column;
	if (optional && optional.chance < 1 && optional.otherwise === null && !column.nullable) return "optional gives NULL now and then, and the column cannot be NULL";
	if (yields === "words" ? !takesWords(type) : yields === "numbers" && (hasCalendarDay(type) || type.kind === "uuid")) return `${formatter} gives ${yields}, which ${describeType(type)} cannot hold`;
	if (formatter === "uuid" && isFault(read("0a0a0a0a-0a0a-4a0a-8a0a-0a0a0a0a0a0a"))) return `${describeType(type)} cannot hold a UUID`;
	if (formatter === "numberBetween" || formatter === "randomFloat") {
		const first = Number(formatter === "randomFloat");
		const bounds = [args.number(first, 0), args.number(first + 1, Number.MAX_SAFE_INTEGER)];
		const nearestToZero = Math.min(Math.max(0, Math.min(...bounds)), Math.max(...bounds));
		const reading = isNumeric(type) ? read(String(Math.trunc(nearestToZero))) : void 0;
		return isFault(reading) ? `no number of this range fits: ${reading.message}` : void 0;
	}
	if (formatter !== "randomElement") return void 0;
	return args.list(0, []).flatMap((choice) => toCell(choice, type) ?? []).map((cell) => read(rounded(cell, type))).find(isFault)?.message;
}
// src/rules/seeds.ts
function checkSeeds(table, engine, report) {
	const { seeds } = table;
	if (!seeds || seeds.repeat === 0) return;
	if (isStarterLeftover(table, seeds)) {
		const unknown = seeds.rows[0].values.map((value) => value.column).filter((name) => !columnOf(table, name));
		const message = `the seeds are left over from Leaf's starter file: ${table.name} has no ${list(unknown, "or")}, so seeding it fails`;
		report("seed/starter", seeds.at, message, "Remove the seeds, or write them for this table.");
		return;
	}
	if (seeds.locale && localeChain(seeds.locale.name).length === 0) {
		const { name, at } = seeds.locale;
		report("seed/unknown-formatter", at, `Schemagate has no locale ${quote(name)}`, suggest(name, LOCALES, "Use one such as fr_FR."));
	}
	if (table.leafApp) checkTokensInLeaf(seeds, table.leafApp, report);
	const constants = seeds.rows.map((row) => {
		checkColumnsOf(row, table, report);
		const known = row.values.flatMap((value) => {
			const column = columnOf(table, value.column);
			const constant = column && checkSeedValue(value, column, engine, report);
			return constant === void 0 ? [] : [[value.column, constant]];
		});
		return new Map(known);
	});
	for (const key of uniqueKeys(table)) checkRepeats(key, seeds, constants, report);
}
/**
* `g:schema` writes example seeds, and apps change the columns and never seed. That is one oversight, and no fault
* in what the app does, so it gets one warning in place of an error for each column.
*/
function isStarterLeftover(table, { rows, repeat, truncate }) {
	const values = rows.length === 1 && repeat === 5 && truncate ? rows[0].values : [];
	const starter = [
		"@faker.name",
		"@faker.uuid",
		"@tick.format:YYYY-MM-DD HH:mm:ss"
	];
	return values.length === starter.length && values.every((value, index) => value.text === starter[index]) && values.some((value) => !columnOf(table, value.column));
}
function checkColumnsOf(row, table, report) {
	const given = new Set(row.values.map((value) => value.column));
	const related = new Set(table.relations.flatMap((relation) => relation.columns));
	const isOwed = (column) => needsValue(column) && !given.has(column.name) && !related.has(column.name) && column.impliedBy !== "relationships";
	const missing = new Set(table.columns.filter(isOwed).map((column) => column.name));
	const unknown = row.values.filter((value) => !columnOf(table, value.column));
	for (const { column, columnAt } of unknown) {
		const meant = table.columns.find(({ renamedFrom }) => renamedFrom?.name === column)?.name ?? nearest(column, missing) ?? (unknown.length === 1 && missing.size === 1 ? [...missing][0] : void 0);
		if (meant !== void 0) missing.delete(meant);
		const help = meant === void 0 ? suggest(column, columnNames(table), "Remove it, or add the column.") : `Did you mean ${meant}?`;
		report("seed/unknown-column", columnAt, `${table.name} has no column ${quote(column)}`, help);
	}
	if (missing.size > 0) {
		const message = `the seed has no value for ${list([...missing])}, which cannot be NULL`;
		report("seed/missing-column", row.at, message, "Add a value, or give the column a default or nullable: true.");
	}
}
/** `constants` holds, for each row, the values that are the same on every run. */
function checkRepeats(key, seeds, constants, report) {
	const firstLines = /* @__PURE__ */ new Map();
	seeds.rows.forEach((row, index) => {
		const parts = key.map((name) => constants[index]?.get(name));
		const at = row.values.find((value) => value.column === key[0])?.at;
		if (!at || parts.includes(void 0)) return;
		const subject = `${list(key)} must be unique, but ${quote(parts.join(", "))}`;
		const first = firstLines.get(parts.join("\0"));
		if (seeds.repeat > 1) report("seed/duplicate", at, `${subject} is inserted ${count(seeds.repeat, "time")}`, "Use a token such as '@faker.unique.safeEmail', or set count: 1.");
		else if (first !== void 0) report("seed/duplicate", at, `${subject} is already seeded on line ${first}`, "Change one of the two.");
		else firstLines.set(parts.join("\0"), at.line);
	});
}
// src/rules/lint.ts
/** Runs the rules that need only the model, and not the files that it came from. */
function lintTables(tables, engine, report) {
	const known = byName(tables);
	checkNames$1(tables, engine, report);
	checkRenames(tables, report);
	for (const table of tables) {
		checkColumns(table, engine, report);
		checkRelations(table, known, report);
		checkEngineLimits(table, engine, report);
		checkSeeds(table, engine, report);
		checkBesideLeaf(table, known, report);
	}
}
// src/project/files.ts
/** Marks a folder that `site` has written. Its CSV files are copies, which no search for data may find. */
const SITE_MARKER = ".schemagate-site";
/** Thrown by `Files` for a path that untrusted input must not reach. */
var OutsideRoot = class extends Error {};
/** Git's own folder counts as outside: a checkout can leave a token in it. */
function leavesRoot(path) {
	const segments = node_path.posix.normalize(path).split("/");
	return segments[0] === ".." || node_path.posix.isAbsolute(path) || segments.some((name) => name.toLowerCase() === ".git");
}
/** For a caller that has an answer for a path that leaves the root. Any other failure stays one. */
function ifOutside(operation, answer) {
	return operation.catch((error) => error instanceof OutsideRoot ? answer : Promise.reject(error));
}
/** Runs a file operation, and turns a path that leaves the project into a finding. */
async function guarded(operation, at, report) {
	try {
		return await operation;
	} catch (error) {
		if (!(error instanceof OutsideRoot)) throw error;
		report("schema/outside-root", at, error.message, "Keep schemas and data inside the root.");
		return "refused";
	}
}
// src/model/leaf-app.ts
const TODAYS_APP = {
	folder: ".",
	leaf: 5,
	laravel: 12,
	yaml: 7,
	isLocked: false,
	hasDbal: false
};
// src/formats/leaf/composer-lock.ts
/** Gives nothing for text that is no lock file. What the file does not name is taken to be today's. */
function readComposerLock(text) {
	const versions = versionsIn(text);
	if (!versions) return void 0;
	const majorOf = (...names) => names.map((name) => Number(/^v?(\d+)\./.exec(versions.get(name) ?? "")?.[1])).find((major) => major > 0);
	const leaf = /^v?0\.1\.[01]$/.test(versions.get("leafs/schema") ?? "") ? 4 : majorOf("leafs/mvc-core", "leafs/schema", "leafs/leaf");
	return {
		leaf: leaf !== void 0 && leaf < 5 ? 4 : 5,
		laravel: majorOf("illuminate/database", "laravel/framework") ?? TODAYS_APP.laravel,
		yaml: majorOf("symfony/yaml") ?? TODAYS_APP.yaml,
		isLocked: leaf !== void 0 || versions.has("leafs/schema"),
		hasDbal: versions.has("doctrine/dbal")
	};
}
function versionsIn(text) {
	try {
		const lock = JSON.parse(text.replace(/^\ufeff/, ""));
		const packages = [...lock.packages, ...lock["packages-dev"] ?? []];
		return new Map(packages.map(({ name, version = "", extra }) => [name, extra?.["branch-alias"]?.[version] ?? version]));
	} catch {
		return;
	}
}
// src/project/leaf-app.ts
/** The app whose schema files are in this folder: that of the nearest composer.lock above it. */
async function findLeafApp(files, schemaFolder, report) {
	for (const folder of foldersAround(schemaFolder)) {
		const file = node_path.posix.join(folder, "composer.lock");
		const diskPath = await ifOutside(files.locate(file), void 0);
		if (!diskPath) continue;
		const versions = readComposerLock((0, node_fs.readFileSync)(diskPath, "utf8"));
		if (!versions) report("leaf/lock-file", startOf(file), "this is no lock file that Composer could read, so the schemas are judged by today's Leaf", "Resolve any merge conflict, or run composer update --lock.");
		return {
			...versions ?? TODAYS_APP,
			folder
		};
	}
	return {
		...TODAYS_APP,
		folder: /^(.+)\/app\/database$/.exec(schemaFolder)?.[1] ?? "."
	};
}
function foldersAround(folder) {
	const parent = node_path.posix.dirname(folder);
	return parent === folder ? [folder] : [folder, ...foldersAround(parent)];
}
// src/text/conflict.ts
/** Whether a line starts a merge conflict that git has left in a file. */
function isConflictMarker(text) {
	return text?.startsWith("<<<<<<< ") ?? false;
}
// src/yaml/convert.ts
/** Turns the library's tree into ours. Gives nothing when its aliases cannot be resolved within the limits. */
function convertDocument(root, source, report) {
	const anchors = /* @__PURE__ */ new Map();
	let values = 0;
	let deepest = 0;
	let failed = false;
	const fail = (...finding) => {
		if (!failed) report(...finding);
		failed = true;
	};
	function convert(parsed, fallback, depth) {
		if (!parsed) return {
			kind: "scalar",
			at: fallback,
			value: null,
			text: "",
			quoted: false
		};
		const [start, end] = parsed.range;
		const at = end > start ? source.locate(start, end) : fallback;
		if ((0, import_dist.isAlias)(parsed)) return resolveAlias(parsed.source, at, depth);
		const [valuesBefore, deepestBefore] = [values++, deepest];
		deepest = depth;
		let node;
		if ((0, import_dist.isScalar)(parsed)) node = toScalar(parsed.value, parsed.source, parsed.type !== "PLAIN", at);
		else if ((0, import_dist.isMap)(parsed)) node = convertMap(parsed.items, at, depth);
		else node = {
			kind: "list",
			at,
			items: parsed.items.map((item) => convertItem(item, at, depth + 1))
		};
		if (parsed.anchor) anchors.set(parsed.anchor, {
			node,
			values: values - valuesBefore,
			depth: deepest - depth
		});
		deepest = Math.max(deepest, deepestBefore);
		return node;
	}
	/** Under the tags `!!omap` and `!!pairs`, a list holds bare pairs. */
	function convertItem(item, at, depth) {
		return (0, import_dist.isPair)(item) ? convertMap([item], at, depth) : convert(item, at, depth);
	}
	function resolveAlias(name, at, depth) {
		const anchor = anchors.get(name);
		if (!anchor) {
			fail("yaml/syntax", at, `no anchor &${name} is complete before this alias`, "Define it above, or quote the value.");
			return {
				kind: "rejected",
				at
			};
		}
		values += anchor.values;
		deepest = Math.max(deepest, depth + anchor.depth);
		if (values > LIMITS.yamlValues || deepest > LIMITS.yamlDepth) {
			const message = `aliases expand to more than ${grouped(LIMITS.yamlValues)} values or ${LIMITS.yamlDepth} levels`;
			fail("yaml/limit", at, message, "Do not nest aliases within aliases.");
		}
		return failed ? {
			kind: "rejected",
			at
		} : anchor.node;
	}
	function convertMap(pairs, at, depth) {
		const entries = /* @__PURE__ */ new Map();
		const written = /* @__PURE__ */ new Map();
		for (const pair of pairs) {
			const key = convert(pair.key, at, depth + 1);
			const value = convert(pair.value, key.at, depth + 1);
			if (key.kind !== "scalar") fail("yaml/syntax", key.at, "a key must be plain text", "If this is a value that starts with { or [, quote it.");
			else if (key.text === "<<" && !key.quoted) merge(value, entries);
			else if (written.has(key.text)) {
				const message = `${quote(key.text)} is already defined on line ${written.get(key.text)?.line}`;
				report("yaml/duplicate-key", key.at, message, "Keep one of the two, or rename one.");
			} else {
				written.set(key.text, key.at);
				entries.set(key.text, {
					key: key.text,
					at: key.at,
					value
				});
			}
		}
		return {
			kind: "map",
			at,
			entries
		};
	}
	const node = convert(root, source.locate(0, 0), 0);
	return failed ? void 0 : node;
}
function toScalar(value, text, quoted, at) {
	return {
		kind: "scalar",
		at,
		value: value === null || typeof value === "number" || typeof value === "boolean" ? value : text,
		text,
		quoted
	};
}
/** The entries of a merge key never replace those that are there. */
function merge(source, entries) {
	for (const entry of itemsOf(source).flatMap(entriesOf)) if (!entries.has(entry.key)) entries.set(entry.key, entry);
}
// src/yaml/ignore-comments.ts
const IGNORE = /^#\s*schemagate-ignore(?::|\s|$)(.*?)(?:\s--.*)?$/;
/** Handles `# schemagate-ignore RULE -- reason`. It covers its own line or, standing alone, the next one. */
function readIgnoreComment(comment, at, collector) {
	const named = IGNORE.exec(comment)?.[1];
	if (named === void 0) return;
	const standsAlone = at.source.slice(0, at.column - 1).trim() === "";
	for (const id of named.trim().split(/[\s,]+/)) if (isRuleId(id)) collector.ignore({
		rule: id,
		at,
		line: at.line + Number(standsAlone)
	});
	else {
		const help = suggest(id, RULE_IDS, "Write it as: # schemagate-ignore leaf/ignored-key -- your reason");
		collector.report("yaml/ignore-comment", at, id ? `${quote(id)} is not a rule` : "the comment names no rule", help);
	}
}
// src/yaml/pasted-text.ts
const ODD_SPACE = "[\\u00a0\\u2000-\\u200b\\u202f\\u3000]";
const INDENT = new RegExp(`^${ODD_SPACE}`);
const AFTER_KEY = new RegExp(`^[\\w.-]+(?::${ODD_SPACE}|\uff1a)`);
/**
* Finds a space or colon that YAML does not take for one. The parser would read on, and find either nothing wrong
* or something else. Returns whether there is one.
*/
function reportPastedText(source, tokens, report) {
	if (startsWithFence(source.text)) {
		const line = source.lines.findIndex((text) => text.trim() !== "");
		report("yaml/syntax", wholeLine(source.file, line + 1, source.lines[line]), FENCE.message, FENCE.help);
		return true;
	}
	if (!lookalikeIn(source.text)) return false;
	for (const { source: text, offset } of possibleKeys(tokens)) {
		const [match] = INDENT.exec(text) ?? AFTER_KEY.exec(text) ?? [];
		if (match === void 0) continue;
		const end = offset + match.length;
		const { name, help } = match.endsWith("\uff1a") ? FULL_WIDTH_COLON : lookalikeIn(match);
		const message = match.length === 1 ? `the line is indented with ${name}` : `the key is followed by ${name}, so YAML does not take it for a key`;
		const edits = match.endsWith("\xA0") ? withoutNoBreakSpaces(source) : void 0;
		report("yaml/syntax", source.locate(end - 1, end), message, help, { edits });
		return true;
	}
	return false;
}
const FULL_WIDTH_COLON = {
	name: "a full-width colon",
	help: "Retype it as a colon and a space."
};
/** The bare scalars that are keys, or stand where one could. After a key on the same line, a value may hold anything. */
function possibleKeys(tokens) {
	const scalars = [];
	for (const document of tokens.filter((token) => token.type === "document")) import_dist.CST.visit(document, ({ key, sep, value }, path) => {
		if (path.length > 0 && isList(import_dist.CST.visit.parentCollection(document, path))) return;
		const isComment = key?.type === "scalar" && key.source === "comment";
		const followsKey = sep !== void 0 && !sep.some(({ type }) => type === "newline");
		scalars.push(key, followsKey || isComment ? void 0 : value);
	});
	return scalars.filter((token) => token?.type === "scalar");
}
function isList(collection) {
	return collection.type === "block-seq" || collection.type === "flow-collection" && collection.start.source === "[";
}
// src/yaml/syntax-errors.ts
const ALIGN = "Indent keys of the same level by the same number of spaces.";
/** Reports the parser's errors in our words. Returns whether the document is still good enough to check. */
function reportSyntaxErrors(document, source, report) {
	const tokens = document.errors.length > 0 ? bareTokensOf(document) : void 0;
	for (const error of document.errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
		const at = source.locate(...error.pos);
		if (error.code === "BAD_SCALAR_START" && source.text[error.pos[0]] === "@") {
			const edits = quoting(tokens?.get(error.pos[0]), source);
			const rest = at.source.slice(at.column - 1);
			const token = edits ? rest.slice(0, edits[0]?.at.length) : rest.replace(/\s+#.*/, "");
			const [message, help] = ["YAML allows no bare value to start with @", `Put it in quotes: ${singleQuoted(token)}`];
			report("yaml/unquoted-token", {
				...at,
				length: token.length
			}, message, help, { edits });
			continue;
		}
		reportFirstError(error, at, source, report);
		return false;
	}
	return true;
}
function reportFirstError(error, at, source, report) {
	const tab = /^ *\t/.exec(at.source)?.[0];
	if (tab) report("yaml/tab", {
		...at,
		column: tab.length,
		length: 1
	}, "the line is indented with a tab", "YAML indents with spaces only. Replace the tabs.", { edits: withoutTabs(source) });
	else if (/^Missing closing .quote/.test(error.message)) report("yaml/syntax", openQuote(source, error.pos[0], error.message), "this quote is never closed", "Close it.");
	else report("yaml/syntax", at, ...explain(error, at));
}
function openQuote(source, end, message) {
	const mark = message.includes("\"") ? "\"" : "'";
	const start = source.text.slice(0, end).replaceAll(mark === "\"" ? "\\\"" : "''", "  ").lastIndexOf(mark);
	return source.locate(Math.max(start, 0), end);
}
function explain(error, at) {
	if (error.code === "BLOCK_AS_IMPLICIT_KEY") return at.source.slice(at.column - 1).includes(": ") ? ["the value holds a colon and a space, which YAML takes for a new key", "Put the value in quotes."] : ["the next line is indented deeper, although this key already has a value", ALIGN];
	if (error.code === "MULTILINE_IMPLICIT_KEY" || error.message.startsWith("Implicit map keys")) return ["this line is not a key with a value", "Write it as key: value, with a space after the colon."];
	if (error.message.includes("end with a")) return ["a [ or { above this point is never closed", "Close the bracket."];
	if (error.code === "BAD_DQ_ESCAPE") return ["a backslash inside double quotes starts an escape", "Use single quotes, or double the backslash."];
	if (error.code === "BAD_INDENT") return ["the line is not indented like its neighbours", ALIGN];
	return [`the YAML cannot be read: ${shorten(error.message, 120)}`, "Check the indentation and quotes around here."];
}
// src/yaml/parse.ts
/** Parses a YAML file. Gives nothing when the file is too broken to be understood; the reason is reported. */
function parseYaml(source, collector) {
	const { report } = collector;
	const conflict = source.lines.findIndex(isConflictMarker);
	if (conflict >= 0) {
		report("yaml/merge-conflict", wholeLine(source.file, conflict + 1, source.lines[conflict]), "a merge conflict is unresolved", "Keep one side and remove the markers.");
		return;
	}
	const tokens = tokenize(source, collector);
	if (!tokens || reportPastedText(source, tokens, report)) return void 0;
	const [document, second] = new import_dist.Composer({ uniqueKeys: false }).compose(tokens, true, source.text.length);
	if (!document || !reportSyntaxErrors(document, source, report)) return void 0;
	if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
		report("yaml/syntax", source.locate(second.range[0], second.range[0] + 3), "a second YAML document starts here", "Remove the --- or ... line above it.");
		return;
	}
	return convertDocument(document.contents, source, report);
}
/** Feeds the parser by hand, to see comments and to stop at the limits before memory or the stack runs out. */
function tokenize(source, collector) {
	const parser = new import_dist.Parser();
	const tokens = [];
	let values = 0;
	for (const lexeme of new import_dist.Lexer().lex(source.text)) {
		const start = parser.offset;
		if (lexeme.startsWith("#")) readIgnoreComment(lexeme, source.locate(start, start + lexeme.length), collector);
		for (const token of parser.next(lexeme)) tokens.push(token);
		if (lexeme === ":" || lexeme === "," || lexeme === "-") values++;
		const isTooDeep = parser.stack.length > LIMITS.yamlDepth + 2;
		if (!isTooDeep && values <= LIMITS.yamlValues) continue;
		const [message, help] = isTooDeep ? [`values are nested more than ${LIMITS.yamlDepth} levels deep`, "Look for brackets that never close."] : [`the file has more than ${grouped(LIMITS.yamlValues)} values`, "Split it, and keep rows in CSV files."];
		collector.report("yaml/limit", source.locate(start, start + 1), message, help);
		return;
	}
	return [...tokens, ...parser.end()];
}
// src/text/western.ts
/** The letters beyond ASCII of each such language. One word keeps to one of them. */
const ALPHABETS = [
	"\u00e0\u00e2\u00e6\u00e7\u00e9\u00e8\u00ea\u00eb\u00ee\u00ef\u00f4\u0153\u00f9\u00fb\u00fc\u00ff",
	"\u00e4\u00f6\u00fc\u00df\u00e9",
	"\u00e1\u00e9\u00ed\u00f3\u00fa\u00f1\u00fc",
	"\u00e1\u00e2\u00e3\u00e0\u00e7\u00e9\u00ea\u00ed\u00f3\u00f4\u00f5\u00fa\u00fc",
	"\u00e0\u00e8\u00e9\u00ec\u00f2\u00f3\u00f9",
	"\u00e0\u00e7\u00e8\u00e9\u00ed\u00ef\u00f2\u00f3\u00fa\u00fc",
	"\u00e6\u00f8\u00e5\u00e9\u00f4\u00e4\u00f6",
	"\u00e1\u00f0\u00e9\u00ed\u00f3\u00fa\u00fd\u00fe\u00e6\u00f6",
	"\u00e4\u00f6\u00f5\u00fc\u0161\u017e",
	"\u0161\u017e"
];
const SIGNS_OF_ANOTHER_CODE_PAGE = [
	/[\x80-\x9f\u0192\u02c6\u02dc\u00a4\u00a6\u00a8\u00ac\u00af\u00b8]/,
	/\p{L}[\u00a3\u00a5\u00a7\u00b1\u00b9\u00b3\u00bc\u00bd\u00be\u00bf\u00a1\u00a2\u00a9\u00b6\u00f7\u2020\u2021\u2030\u201a\u201e\u2039\u203a\u201c\u201d\u00ab\u00bb]+\p{L}|\p{L}[\u00a7\u00b1\u00bf\u00a1\u201a\u201e]|\p{Ll}[\u00a3\u00a5]|^[\u00a3\u00a5\u00bc\u00be\u00b3\u00b9]\p{L}{3}|\p{L}{3}[\u00b3\u00b9]/u,
	/\p{L}{3}[\u00a3\u00a5]|\p{L}{2}[\u00ba\u00aa]\p{Ll}|\p{L}\u00ae\p{Ll}/u,
	/[\u2022\u2013\u2014\u2018\u2019\u201c\u201d][\\^{}~@[\]_`]/,
	/\p{Ll}(?![A-Z])\p{Lu}|\p{L}(?![A-Z])\p{Lu}\p{Ll}/u,
	/\u00fe(?![aeiouy\u00e1\u00e9\u00ed\u00f3\u00fa\u00fd\u00e6\u00f6rvj])|\u00f0\p{L}?\u00fd/u,
	/^(?!(.)\1)[\u00a1-\u00bf]{2}$/u,
	/\u00ec\p{L}/u
];
/** A run of letters and bytes beyond ASCII, with the ASCII signs that may be half of a two-byte character. */
const WORD = /(?:[A-Za-z]|[^\0-\x7f\u00a0][\\^{}~@[\]_`]?)+/g;
function looksWestern(word) {
	if (SIGNS_OF_ANOTHER_CODE_PAGE.some((sign) => sign.test(word))) return false;
	const bare = word.replace(/^[\u201c\u2018\u201e\u00ab\u2039\u00bf\u00a1]+|[\u201d\u2019\u201c\u00bb\u203a\u2026]+$/g, "");
	if (!/[A-Za-z]/.test(bare) && bare.length >= 3 && new Set(bare).size > 1) return false;
	return bare.split(/[^\p{L}]|[\u00b5\u00aa\u00ba]/u).every(keepsToOneAlphabet);
}
function keepsToOneAlphabet(letters) {
	const accented = [...letters.toLowerCase().replace(/[a-z]/g, "")];
	return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}
// src/text/encoding.ts
const CARRIAGE_RETURN = 13;
/** No word has a byte below `@`. */
const FIRST_IN_WORD = 64;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** Recognises UTF-16 and UTF-32 by a byte order mark or, without one, by the zero half of each ASCII character. */
function wideEncodingOf(head) {
	const mark = Buffer.from(head.subarray(0, 4)).toString("hex");
	if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
	if (mark.startsWith("fffe")) return "utf-16le";
	if (mark.startsWith("feff")) return "utf-16be";
	const sample = head.subarray(0, 256);
	if (!sample.includes(0)) return void 0;
	const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
	const [even, odd] = [zerosAt(0), zerosAt(1)];
	if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16) return void 0;
	return odd > even ? "utf-16le" : "utf-16be";
}
/** Calls `visit` with each run of bytes from `least` up that has one beyond ASCII. */
function forEachRun(bytes, least, visit) {
	const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	const { length } = bytes;
	for (let at = 0; at < length; at++) {
		while (at + 4 < length && (words.getInt32(at) & 0x80808080) === 0) at += 4;
		if (bytes[at] < 128) continue;
		let start = at;
		while ((bytes[start - 1] ?? 0) >= least) start--;
		while ((bytes[at] ?? 0) >= least) at++;
		visit(start, at);
	}
}
function lineEndsIn(bytes) {
	const text = bytes.toString("latin1");
	let ends = 0;
	for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) ends++;
	for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) if (text[at + 1] !== "\n") ends++;
	return ends;
}
/** The same bytes, cut only where that splits neither a run of bytes beyond ASCII nor a CRLF. */
function* recut(chunks) {
	let carried = [];
	for (const chunk of chunks) {
		const end = chunk.findLastIndex((byte) => byte < 128 && byte !== CARRIAGE_RETURN) + 1;
		if (end > 0) {
			yield carried.some(({ length }) => length > 0) ? Buffer.concat([...carried, chunk.subarray(0, end)]) : chunk.subarray(0, end);
			carried = [];
		}
		carried.push(Buffer.from(chunk.subarray(end)));
	}
	yield Buffer.concat(carried);
}
/** Looks at each line of bytes that failed to be UTF-8, to say where and whether encodings are mixed. */
function surveyEncoding(chunks) {
	const survey = {};
	let line = 1;
	for (const bytes of recut(chunks)) {
		forEachRun(bytes, 128, (start, end) => {
			const kind = end - start > 1 && (0, node_buffer.isUtf8)(bytes.subarray(start, end)) ? "multiByteLine" : "invalidLine";
			survey[kind] ??= line + lineEndsIn(bytes.subarray(0, start));
		});
		if (survey.invalidLine && survey.multiByteLine) break;
		line += lineEndsIn(bytes);
	}
	return survey;
}
/** Of each chunk, once each, the stretches of letters and signs that have a byte beyond ASCII. */
function* foreignWords(chunks) {
	for (const chunk of chunks) {
		const words = /* @__PURE__ */ new Set();
		forEachRun(chunk, FIRST_IN_WORD, (start, end) => words.add(chunk.toString("latin1", start, end)));
		yield Buffer.from([...words].join(" "), "latin1");
	}
}
/** A real file has a few odd words, such as units and foreign names. Another code page makes many. */
const MOST_ODD_SHARE = .1;
const MOST_WORDS = 2e4;
/** Reads the bytes as Windows-1252, and gives an example of the result: nonsense, if too many words are. */
function tryWindows1252(chunks) {
	const words = /* @__PURE__ */ new Set();
	for (const text of decode(foreignWords(chunks), "windows-1252")) {
		for (const word of text.match(WORD) ?? []) if (BEYOND_ASCII.test(word)) words.add(shorten(word));
		if (words.size >= MOST_WORDS) break;
	}
	const odd = [...words].filter((word) => !looksWestern(word));
	const isPlausible = odd.length <= words.size * MOST_ODD_SHARE;
	const [example = ""] = isPlausible ? words : odd;
	return {
		example,
		isPlausible
	};
}
/** Decodes a stream of bytes, dropping a byte order mark. Throws on bytes that the encoding does not have. */
function* decode(chunks, encoding) {
	const decoder = new TextDecoder(encoding, { fatal: true });
	for (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
	yield decoder.decode();
}
// src/yaml/source.ts
/** The text of a YAML file, with LF line ends, and the way from an offset in it to a position. */
var Source = class {
	file;
	text;
	lines;
	lineStarts = [];
	constructor(file, text) {
		this.file = file;
		this.text = text;
		this.lines = text.split("\n");
		let offset = 0;
		for (const line of this.lines) {
			this.lineStarts.push(offset);
			offset += line.length + 1;
		}
	}
	locate(start, end) {
		let [low, high] = [0, this.lines.length - 1];
		while (low < high) {
			const middle = Math.ceil((low + high) / 2);
			if (this.lineStarts[middle] <= start) low = middle;
			else high = middle - 1;
		}
		const source = this.lines[low];
		const indent = start - this.lineStarts[low];
		const length = Math.min(end - start, source.length - indent);
		return {
			file: this.file,
			line: low + 1,
			column: indent + 1,
			length,
			source
		};
	}
};
function decodeSource(file, bytes, report) {
	const text = decodeText(file, bytes, report);
	return text === void 0 ? void 0 : new Source(file, text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
}
/** With its own line ends, and any byte order mark of UTF-8. */
function decodeText(file, bytes, report) {
	const wide = wideEncodingOf(bytes);
	if (!wide && (0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	const { invalidLine, multiByteLine } = wide ? {} : surveyEncoding([bytes]);
	const at = startOf(file, invalidLine);
	const help = "Save it as UTF-8, the only encoding that Leaf and most other tools read.";
	if (multiByteLine) {
		report("yaml/syntax", at, `this line is not UTF-8, although line ${multiByteLine} is`, help);
		return;
	}
	const western = wide ? void 0 : tryWindows1252([bytes]);
	if (western && !western.isPlausible) {
		report("yaml/syntax", at, `the file is not UTF-8, and does not look like Windows-1252 either, which gives ${quote(western.example)}`, help);
		return;
	}
	const name = wide ? wide.slice(0, 6).toUpperCase() : "Windows-1252";
	try {
		const text = [...decode([bytes], wide ?? "windows-1252")].join("");
		report("yaml/encoding", at, `the file is not UTF-8; it is read as ${name}`, help, { edits: [] });
		return text;
	} catch {
		report("yaml/syntax", at, `the file looks like ${name} and cannot be read`, help);
		return;
	}
}
// src/project/yaml-file.ts
function readYamlFile(file, diskPath, collector) {
	if ((0, node_fs.statSync)(diskPath).size > LIMITS.yamlBytes) {
		const message = `the file is larger than ${inMebibytes(LIMITS.yamlBytes)}`;
		collector.report("yaml/limit", startOf(file), message, "Split it, and keep rows in CSV files.");
		return {};
	}
	const source = decodeSource(file, (0, node_fs.readFileSync)(diskPath), collector.report);
	return {
		source,
		root: source && parseYaml(source, collector)
	};
}
// src/project/load.ts
async function loadProject(files, settings, found) {
	const collector = new Collector(settings.rules);
	const { report } = collector;
	const drafts = [];
	const unreadable = [];
	const documents = /* @__PURE__ */ new Map();
	async function read(file) {
		const diskPath = await guarded(files.locate(file), startOf(file), report);
		if (diskPath === void 0) return void 0;
		const { source, root } = diskPath === "refused" ? {} : readYamlFile(file, diskPath, collector);
		documents.set(file, root);
		if (source && root) return {
			source,
			root
		};
		unreadable.push(file);
	}
	if (found.assetsapi.length > 0) {
		const { readAssetSchemas } = await Promise.resolve().then(() => require("./assets.js")).then((n) => n.asset_schemas_exports);
		const schemas = await readAssetSchemas(found.assetsapi, read, {
			files,
			settings,
			report
		});
		drafts.push(...schemas.drafts);
		unreadable.push(...schemas.unreadable);
	}
	const models = modelSources(files);
	let leafApp;
	for (const [folder, schemas] of groupBy(found.leaf, node_path.posix.dirname)) {
		const options = {
			app: await findLeafApp(files, folder, report),
			models: models(node_path.posix.join(folder, "../models")),
			foreignKeys: settings.foreignKeys ?? false
		};
		leafApp ??= options.app;
		for (const file of schemas) {
			const yaml = await read(file);
			if (yaml) drafts.push(await readLeafFile(yaml.root, yaml.source, options, report));
		}
	}
	for (const file of found.unread) reportUnread(file, report);
	const tables = drafts.flatMap((draft) => draft.tables);
	const isUnreadable = (name, isLeaf = false) => unreadable.some((file) => found.assetsapi.includes(file) ? !isLeaf : node_path.posix.basename(file, ".yml") === name);
	const context = {
		tables: byName(tables),
		isUnreadable
	};
	for (const draft of drafts) draft.addRelations(context);
	lintTables(tables, settings.engine, report);
	return {
		files,
		settings,
		tables,
		leafApp,
		documents,
		unreadable,
		isUnreadable,
		collector
	};
}
function reportUnread(file, report) {
	report("leaf/ignored-file", startOf(file), "Leaf reads only files that end in .yml, so this table is never built", `Rename it to ${node_path.posix.parse(file).name}.yml.`);
}
/** Reads each model once, however many tables refer to it. */
function modelSources(files) {
	const sources = /* @__PURE__ */ new Map();
	return (folder) => async (path) => {
		const file = node_path.posix.join(folder, `${path}.php`);
		if (!sources.has(file)) {
			const diskPath = await ifOutside(files.locate(file), void 0);
			sources.set(file, diskPath && (0, node_fs.readFileSync)(diskPath, "utf8"));
		}
		return sources.get(file);
	};
}
/** The tables that a command line names, or all of them if it names none. */
function selectTables({ tables, isUnreadable }, names) {
	const known = tables.map((table) => table.name);
	const unknown = names.find((name) => !known.includes(name));
	if (unknown !== void 0 && !isUnreadable(unknown)) throw new CannotRun(`There is no table ${quote(unknown)}. ${suggest(unknown, known)}`);
	return names.length > 0 ? tables.filter((table) => names.includes(table.name)) : tables;
}
// src/project/discover.ts
const ASSETSAPI_FILES = [
	".assetsapi/schema.yaml",
	".assetsapi/schema.yml",
	"schema.yaml",
	"schema.yml"
];
const LEAF_FOLDER = "app/database";
async function discover(files, { paths }) {
	const found = {
		assetsapi: [],
		leaf: [],
		unread: [],
		searched: []
	};
	if (paths) await addNamedAssetSchemas(files, [paths.assetsapi ?? []].flat().map(node_path.posix.normalize), found);
	else await addUsualAssetSchema(files, found);
	for (const folder of paths ? [paths.leaf ?? []].flat() : [LEAF_FOLDER]) await addLeafFiles(files, folder, found);
	return found;
}
async function addNamedAssetSchemas(files, named, found) {
	for (const file of named) if (await files.isFile(file)) found.assetsapi.push(file);
	else found.searched.push(`${file} (no such file)`);
}
async function addUsualAssetSchema(files, found) {
	for (const file of ASSETSAPI_FILES) {
		const diskPath = await files.locate(file);
		if (diskPath && (file.includes("/") || !(await Promise.resolve().then(() => require("./assets.js")).then((n) => n.other_schemas_exports)).isSomethingElse(file, diskPath))) {
			found.assetsapi.push(file);
			return;
		}
		found.searched.push(`${file} (${diskPath ? "not an AssetsAPI schema" : "no such file"})`);
	}
}
async function addLeafFiles(files, folder, found) {
	const names = (await files.list(folder))?.filter((name) => !name.startsWith("."));
	const yamlFiles = (names ?? []).filter((name) => /\.ya?ml$/i.test(name)).map((name) => node_path.posix.join(folder, name));
	const schemas = yamlFiles.filter((file) => file.endsWith(".yml"));
	found.leaf.push(...schemas);
	found.unread.push(...yamlFiles.filter((file) => !file.endsWith(".yml")));
	if (schemas.length === 0) found.searched.push(`${node_path.posix.join(folder, "*.yml")} (${describeFolder(names)})`);
}
function describeFolder(names) {
	if (!names) return "no such folder";
	if (names.some((name) => name.endsWith(".yaml"))) return "only .yaml files, which Leaf does not read: rename them";
	return `the folder holds ${count(names.length, "entry", "entries")}, none ending in .yml`;
}
/** Finding nothing is never a pass, and neither is a configured path that leads nowhere. */
function requireSchemas(found, settings) {
	const isEmpty = found.assetsapi.length + found.leaf.length === 0;
	if (!isEmpty && !(settings.paths && found.searched.length > 0)) return;
	throw new CannotRun([
		isEmpty ? "Nothing to check: no schema file was found. Searched:" : "A path in schemagate.yml has no schema:",
		...found.searched.map((place) => `  - ${place}`),
		"Pass --root, set paths in schemagate.yml, or start with \"schemagate init\" or \"schemagate new TABLE\"."
	].join("\n"));
}
// src/project/settings.ts
const SETTINGS_FILES = ["schemagate.yml", "schemagate.yaml"];
function csvSettingsFor({ csv }, file) {
	const own = Object.entries(csv?.files ?? {}).find(([path]) => node_path.posix.normalize(path) === file)?.[1];
	const settings = {
		...csv,
		...own
	};
	return {
		...settings,
		delimiter: settings.delimiter === "tab" ? "	" : settings.delimiter
	};
}
async function loadSettings(files) {
	for (const file of SETTINGS_FILES) {
		const diskPath = await files.locate(file);
		if (diskPath) return readSettings(file, diskPath);
	}
	return {};
}
async function readSettings(file, diskPath) {
	const { validate } = await Promise.resolve().then(() => require("./generated-settings.js"));
	const collector = new Collector();
	const { report } = collector;
	const { root } = readYamlFile(file, diskPath, collector);
	if (root) {
		const unknownKey = ({ key, at }, known) => {
			report("schema/unknown-key", at, `${quote(key)} is not a setting`, suggest(key, known));
		};
		checkStructure(root, validate, {
			ruleAt: () => "schema/structure",
			unknownKey
		}, report);
		checkNames(root, report);
	}
	const errors = collector.findings.filter((finding) => finding.severity === "error");
	if (!root || errors.length > 0) throw new CannotRun(errors.map(({ at, message, help }) => `${file}:${at.line}:${at.column}: ${message}. ${help}`).join("\n"));
	return toData(root) ?? {};
}
/** Checks the names that no JSON Schema can list. */
function checkNames(root, report) {
	for (const { key, at } of entriesOf(child(root, "rules"))) {
		if (isRuleId(key)) continue;
		report("schema/unknown-key", at, `${quote(key)} is not a rule`, suggest(key, RULE_IDS, "docs/rules.md lists the rules."));
	}
	const csv = child(root, "csv");
	for (const settings of [csv, ...entriesOf(child(csv, "files")).map((entry) => entry.value)]) {
		const encoding = scalarOf(child(settings, "encoding"));
		if (!encoding || isEncoding(encoding.text)) continue;
		report("schema/structure", encoding.at, `${quote(encoding.text)} is not an encoding`, "Use a name such as windows-1250, iso-8859-2 or shift_jis.");
	}
}
function isEncoding(name) {
	try {
		return Boolean(new TextDecoder(name));
	} catch {
		return false;
	}
}
// src/project/work-tree.ts
const ABSENT = [
	"ENOENT",
	"ENOTDIR",
	"ELOOP",
	"ENAMETOOLONG",
	"ERR_INVALID_ARG_VALUE"
];
function realPath(path) {
	try {
		return node_fs.realpathSync.native(path);
	} catch (error) {
		if (ABSENT.includes(codeOf(error) ?? "")) return void 0;
		throw error;
	}
}
var WorkTree = class {
	root;
	constructor(root) {
		const real = realPath((0, node_path.resolve)(root));
		if (!real || !(0, node_fs.statSync)(real).isDirectory()) throw new CannotRun(`The root ${root} is not a folder.`);
		this.root = real;
	}
	async list(folder) {
		const real = this.resolve(folder);
		return real && (0, node_fs.statSync)(real).isDirectory() ? (0, node_fs.readdirSync)(real).sort() : void 0;
	}
	async isFile(file) {
		return await this.locate(file) !== void 0;
	}
	isLink(path) {
		return (0, node_fs.lstatSync)((0, node_path.join)(this.root, path)).isSymbolicLink();
	}
	async locate(file) {
		const real = this.resolve(file);
		return real && (0, node_fs.statSync)(real).isFile() ? real : void 0;
	}
	/** Follows symbolic links, and refuses those that lead out of the root. */
	resolve(path) {
		if (leavesRoot(path)) throw new OutsideRoot(`${path} is outside the project`);
		const real = realPath((0, node_path.join)(this.root, path));
		const fromRoot = real && (0, node_path.relative)(this.root, real);
		if (fromRoot && ((0, node_path.isAbsolute)(fromRoot) || leavesRoot(fromRoot.replaceAll(node_path.sep, "/")))) throw new OutsideRoot(`${path} is a link to a place outside the project`);
		return real;
	}
};
// src/project/open.ts
/** Fails when there is no project. */
async function openProject({ root, engine, files = new WorkTree(root) }, mayBeEmpty = false) {
	const settings = {
		...await loadSettings(files),
		...engine ? { engine } : {}
	};
	const found = await discover(files, settings);
	if (!mayBeEmpty) requireSchemas(found, settings);
	return loadProject(files, settings, found);
}
// src/commands/check.ts
async function check(options) {
	const project = await openProject(options);
	return (await inspect(project, selectTables(project, options.tables))).review;
}
async function inspect(project, selected, readsRows = true) {
	const files = readsRows && selected.some(({ dataFile }) => dataFile) ? await (await Promise.resolve().then(() => require("./assets.js")).then((n) => n.check_data_exports)).checkData(project, selected) : /* @__PURE__ */ new Map();
	const rows = [...files.values()].reduce((sum, file) => sum + file.rows, 0);
	return {
		project,
		selected,
		files,
		review: {
			kind: "review",
			findings: project.collector.findings.filter(concerns(selected, project.tables)),
			checked: {
				tables: selected.length,
				files: [...files.values()].flatMap(({ parts }) => parts).length,
				rows
			}
		}
	};
}
/** A finding concerns the selection unless it lies in the definition of another table. */
function concerns(selected, all) {
	const chosen = new Set(selected);
	const others = all.filter((table) => !chosen.has(table));
	return ({ at }) => !others.some((table) => isInDefinition(at, table));
}
// src/commands/run.ts
const databaseCommands = () => Promise.resolve().then(() => require("./commands-database.js"));
const documentCommands = () => Promise.resolve().then(() => require("./commands-documents.js"));
/** Loaded on demand: `check` pays for no driver and no faker. */
const LOADERS = {
	check: async () => check,
	diff: async () => (await Promise.resolve().then(() => require("./commands-diff.js")).then((n) => n.diff_exports)).diff,
	fix: async () => (await Promise.resolve().then(() => require("./commands-fix.js"))).fix,
	migrate: async () => (await databaseCommands()).migrate,
	status: async () => (await databaseCommands()).status,
	rollback: async () => (await Promise.resolve().then(() => require("./commands-rollback.js"))).rollback,
	redo: async () => (await Promise.resolve().then(() => require("./commands-redo.js"))).redo,
	seed: async () => (await Promise.resolve().then(() => require("./commands-seed.js"))).seed,
	reset: async () => (await databaseCommands()).reset,
	drop: async () => (await databaseCommands()).drop,
	prune: async () => (await databaseCommands()).prune,
	new: async () => (await documentCommands()).newTable,
	init: async () => (await Promise.resolve().then(() => require("./commands-init.js"))).init,
	docs: async () => (await documentCommands()).docs,
	openapi: async () => (await documentCommands()).openapi,
	site: async () => (await Promise.resolve().then(() => require("./commands-site.js"))).site,
	serve: async () => (await Promise.resolve().then(() => require("./commands-serve.js"))).serve,
	explain: async () => (await Promise.resolve().then(() => require("./commands-explain.js"))).explain
};
async function runCommand(command, options) {
	return (await LOADERS[command]())(options);
}
// src/commands/secrets.ts
/** The password in a database URL, as written and as meant. It may hold an `@` that should have been escaped. */
function passwordsIn(url) {
	return [
		/^[^/]*\/\/[^:/]*:(.+)@/s,
		/[?&]password=([^&]+)/,
		/[?&]sslpassword=([^&]+)/
	].flatMap((pattern) => pattern.exec(url)?.[1] ?? []).flatMap((password) => {
		try {
			return [password, decodeURIComponent(password)];
		} catch {
			return [password];
		}
	});
}
/** Every database password that the options or the environment hold. */
function secretsOf({ database, connections, env }) {
	const named = (ending) => Object.entries(env).flatMap(([name, value]) => ending.test(name) && value ? [value] : []);
	const urls = [
		database ?? "",
		...connections,
		...named(/(^|_)(DATABASE|DB)_URL$/)
	];
	return [.../* @__PURE__ */ new Set([...urls.flatMap(passwordsIn), ...named(/(^|_)DB_PASSWORD$/)])];
}
/**
* The last guard for messages that quote a driver or a mistyped argument. A password such as `postgres` is also an
* ordinary word, so one made of letters only is masked just where it stands in a URL.
*/
function mask(text, secrets) {
	const masked = text.replace(/(\/\/[^\s:/]*:)\S+@/g, "$1***@").replace(/([?&](?:ssl)?password=)[^\s&]+/g, "$1***");
	return secrets.filter((secret) => secret.length >= 6 && !/^[a-z]+$/.test(secret)).reduce((result, secret) => result.replaceAll(secret, "***"), masked);
}
// src/project/write.ts
/** Writes a report where the user has asked for it. */
function writeOutput(path, text) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
	(0, node_fs.writeFileSync)(path, text);
}
/** Adds a file to the project. It never overwrites, and never follows a link out of the root. */
function createFile(tree, file, text) {
	for (let folder = node_path.posix.dirname(file); folder !== "."; folder = node_path.posix.dirname(folder)) tree.resolve(folder);
	(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(tree.root, file)), { recursive: true });
	try {
		(0, node_fs.writeFileSync)((0, node_path.join)(tree.root, file), text, { flag: "wx" });
	} catch (error) {
		throw codeOf(error) === "EEXIST" ? new Refusal(`${file} exists already, and is left as it is.`) : error;
	}
}
/** Puts a copy of `draft` in the place of a file in one step, so that a reader sees all of the old text or all of the new. */
function replaceFile(diskPath, draft) {
	const { mode, uid, gid } = (0, node_fs.statSync)(diskPath);
	const temporary = (0, node_path.join)((0, node_path.dirname)(diskPath), `.schemagate-${crypto.randomUUID()}`);
	try {
		(0, node_fs.copyFileSync)(draft, temporary, node_fs.constants.COPYFILE_EXCL);
		const descriptor = (0, node_fs.openSync)(temporary, "r+");
		try {
			if (process.getuid?.() === 0) (0, node_fs.fchownSync)(descriptor, uid, gid);
			(0, node_fs.fchmodSync)(descriptor, mode);
			(0, node_fs.fsyncSync)(descriptor);
		} finally {
			(0, node_fs.closeSync)(descriptor);
		}
		(0, node_fs.renameSync)(temporary, diskPath);
	} finally {
		(0, node_fs.rmSync)(temporary, { force: true });
	}
}
// src/text/printable.ts
var import_picocolors = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_picocolors(), 1);
const UNPRINTABLE = /[\p{Cc}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const NAMED = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
/** Puts untrusted text on one line, with everything that a terminal would act on spelt out. */
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
/**
* Makes whole lines safe for a log that a GitHub runner reads. It obeys `::` at the start of a line and `##[`
* anywhere in one.
*/
function withoutCommands(text) {
	return text.replace(/^(\s*):(?=:)/gm, "$1\\:").replaceAll("##[", "##\\[");
}
/** A message of several lines that may quote untrusted text. */
function printableLines(text) {
	return withoutCommands(text.split("\n").map(printable).join("\n"));
}
// src/report/database-text.ts
/** One line that says how a command went in one database. */
function describeOutcome({ command, dryRun }, { actions }) {
	if (command === "status") return actions.length > 0 ? `${count(actions.length, "change")} pending` : "up to date";
	if (actions.length === 0) return "nothing to do";
	return `${count(actions.length, "change")} ${dryRun ? "planned; this dry run changed nothing" : "applied"}`;
}
function describeBatch({ batch, command, state, tables, backups }) {
	const kept = backups.length > 0 ? `; backups: ${list(backups, "and", 6)}` : "";
	return `${batch} ${command}, ${state}: ${list(tables, "and", 6)}${kept}`;
}
/** The parts of a report that are plain lists, by heading. */
function listsOf({ backups, drift, history = [], notes }) {
	return [
		["Backups", backups],
		["Drift, left alone", drift],
		["History, newest first", history.map(describeBatch)],
		["Notes", notes]
	].filter(([, items]) => items.length > 0);
}
const FOR_ADMINISTRATOR = "Left for an administrator to run";
function asScript(statements) {
	return statements.map((sql) => sql.startsWith("--") ? sql : `${sql};`).join("\n");
}
function databaseText(result) {
	return result.databases.flatMap((report) => {
		const { actions, statements, forAdministrator } = report;
		const lines = actions.map(({ table, description, losesData }) => `  ${printable(`${table}: ${description}`)}${losesData ? " [destructive]" : ""}`);
		return [
			[`${report.database} (${ENGINE_NAMES[report.engine]}): ${describeOutcome(result, report)}.`, ...lines].join("\n"),
			...result.dryRun && statements.length > 0 ? [asScript(statements)] : [],
			...listsOf(report).map(([heading, items]) => [`${heading}:`, ...items.map((item) => `  ${printable(item)}`)].join("\n")),
			...forAdministrator ? [`Left for an administrator to run:\n${asScript(forAdministrator)}`] : []
		];
	}).join("\n\n") || "Nothing to do.";
}
// src/values/text-formats.ts
function isHostname(text) {
	const isLabel = (label) => /^[\p{L}\p{M}\d-]{1,63}$/u.test(label) && !/^-|-$/.test(label);
	return text.length <= 253 && !/(^|\.)\d+$/.test(text) && text.split(".").every(isLabel);
}
function isEmail(text) {
	const [local = "", domain = "", ...rest] = text.split("@");
	return local.length <= 64 && local.split(".").every((part) => /^[^\s\p{Cc}\p{Cf}"(),:;<>[\\\]]+$/u.test(part)) && rest.length === 0 && domain.includes(".") && isHostname(domain);
}
/** The parser forgives what a browser does: spaces, backslashes, and a host that cannot exist. */
function isUrl(text) {
	const [, host] = /^[a-z][a-z\d+.-]*:\/\/(?:[^/?#@]*@)?([^/?#]+)/i.exec(text) ?? [];
	return host !== void 0 && !/^\.|\.\.|,|:$/.test(host) && !/[\s\\]/.test(text) && URL.canParse(text);
}
function succeeds(attempt) {
	try {
		return attempt() !== void 0;
	} catch {
		return false;
	}
}
const timeZones = /* @__PURE__ */ new Map();
/** Asking is slow, and a file has few. */
function isTimeZone(timeZone) {
	if (!/^(UTC|GMT|(Etc|US)\/[\w+-]{1,20}|[A-Z][a-z]{1,20}(\/[A-Z][a-z][\w-]{1,30}){1,2})$/.test(timeZone)) return false;
	if (!timeZones.has(timeZone)) timeZones.set(timeZone, succeeds(() => new Intl.DateTimeFormat("en", { timeZone })));
	return timeZones.get(timeZone);
}
const ipVersion = (text) => process.getBuiltinModule("node:net").isIP(text);
const matching = (pattern) => (text) => text.length <= 255 && pattern.test(text);
const FORMAT_DEFINITIONS = {
	email: {
		noun: "an email address",
		example: "ada@example.com",
		test: isEmail
	},
	url: {
		noun: "a URL",
		example: "https://example.com/page",
		test: isUrl
	},
	hostname: {
		noun: "a host name",
		example: "www.example.com",
		test: isHostname
	},
	ipv4: {
		noun: "an IPv4 address",
		example: "192.0.2.1",
		test: (text) => ipVersion(text) === 4
	},
	ipv6: {
		noun: "an IPv6 address",
		example: "2001:db8::1",
		test: (text) => ipVersion(text) === 6
	},
	uuid: {
		noun: "a UUID",
		example: "123e4567-e89b-42d3-a456-426614174000",
		test: (text) => !isFault(readUuid(text))
	},
	slug: {
		noun: "a slug",
		example: "seed-tray-2",
		test: matching(/^[a-z\d]+(-[a-z\d]+)*$/)
	},
	phone: {
		noun: "a phone number in international form",
		example: "+442079460000",
		test: matching(/^\+[1-9]\d{6,14}$/)
	},
	color: {
		noun: "a hexadecimal colour",
		example: "#1a7f37",
		test: matching(/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i)
	},
	semver: {
		noun: "a semantic version",
		example: "1.4.0-beta.1",
		test: matching(/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\da-z-]+(\.[\da-z-]+)*)?(\+[\da-z-]+(\.[\da-z-]+)*)?$/i)
	},
	language: {
		noun: "a language tag",
		example: "pt-BR",
		test: (text) => matching(/^[a-z]{2,3}(-|$)/i)(text) && succeeds(() => Intl.getCanonicalLocales(text))
	},
	timezone: {
		noun: "a time zone",
		example: "Africa/Accra",
		test: isTimeZone
	}
};
// src/report/wording.ts
const CELL_CHARACTERS = 80;
function describeLeafHazards({ length }) {
	return `php leaf db:migrate gets ${count(length, "edit")} wrong. Run schemagate migrate first, on laptops too.`;
}
const FIXABLE = "\"schemagate fix\" can do this.";
/** A finding as one paragraph, for places that cannot keep its help apart. */
function fullMessage({ message, help, more, edits }) {
	return [
		`${message}.`,
		help,
		edits && "\"schemagate fix\" can do this.",
		more && describeMore(more)
	].filter(Boolean).join(" ");
}
function describeMore(more) {
	return `${grouped(more)} more ${more === 1 ? "row has" : "rows have"} this fault.`;
}
function describeTotals({ errors, warnings }) {
	return [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")].filter(Boolean).join(", ") || "no findings";
}
/** The totals, with the findings that the base has too set apart. */
function describeFindings(findings) {
	const [old, fresh] = [findings.filter(isOld), findings.filter((finding) => !isOld(finding))];
	if (old.length === 0) return describeTotals(totalsOf(fresh));
	const news = fresh.length > 0 ? `new: ${describeTotals(totalsOf(fresh))}` : "no new findings";
	return `${describeTotals(totalsOf(findings))} (${news})`;
}
function describeChanges({ changes: all, rows, notes }) {
	const changes = all.filter(({ kind }) => kind !== "remove-rows");
	const byRisk = RISKS.toReversed().flatMap((risk) => {
		const number = changes.filter((change) => change.risk === risk).length;
		return number > 0 ? [`${grouped(number)} ${risk}`] : [];
	});
	const sum = (kind) => rows.reduce((total, table) => total + table[kind], 0);
	const counts = {
		added: sum("added"),
		removed: sum("removed"),
		changed: sum("changed")
	};
	const rowCount = counts.added + counts.removed + counts.changed;
	return [changes.length > 0 && `${count(changes.length, "schema change")} (${byRisk.join(", ")})`, rowCount > 0 && `${count(rowCount, "row change")} (${describeRowCounts(counts)})`].filter(Boolean).join(" and ") || (notes.length > 0 ? "No changes in what could be compared" : "No changes");
}
/** `removes all 5 rows of Country`. `show` spells a table's name. */
function describeEmptied(tables, show) {
	return `removes ${list(tables.map(({ table, removed, before }) => {
		return `${removed === before && before > 1 ? `all ${count(before, "row")}` : `${grouped(removed)} of ${count(before, "row")}`} of ${show(table)}`;
	}), "and", 4)}`;
}
/** `old \u2192 new`, or the one side that exists. */
function describeCell(cell, show) {
	const start = cell.old && cell.new ? startOfExcerpt(cell.old, cell.new) : 0;
	const excerpt = (value) => shorten(start > 0 ? `\u2026${value.slice(start)}` : value, CELL_CHARACTERS);
	return [cell.old, cell.new].flatMap((value) => value === void 0 ? [] : [value === null ? "NULL" : show(excerpt(value))]).join(" \u2192 ");
}
/** Long values are shown from just before their first difference. */
function startOfExcerpt(old, changed) {
	if (Math.max(old.length, changed.length) <= CELL_CHARACTERS) return 0;
	let common = 0;
	while (common < old.length && old[common] === changed[common]) common++;
	const start = Math.max(common - CELL_CHARACTERS / 2, 0);
	return /[\udc00-\udfff]/.test(old.charAt(start)) ? start - 1 : start;
}
/** Changes come worst first, so their tables do too. */
function byTable(changes) {
	return groupBy(changes, (change) => change.table);
}
/** A column's rules, one phrase each. `show` spells a user's text. */
function describeRules({ rules = {}, type }, show) {
	const { list: items, pattern, format, min, max, minLength, uniquePerFile } = rules;
	return [
		minLength !== void 0 && `at least ${count(minLength, "character")}`,
		uniquePerFile && "unique within each file",
		items && `a list separated by ${show(items.separator)}`,
		items && items.item !== type && `items of ${show(describeType(items.item))}`,
		format && FORMAT_DEFINITIONS[format].noun,
		pattern && `matches ${show(pattern.source)}`,
		min !== void 0 && `at least ${show(min)}`,
		max !== void 0 && `at most ${show(max)}`
	].filter((phrase) => typeof phrase === "string");
}
// src/report/text.ts
const EXCERPT_WIDTH = 100;
function renderText(result, useColour) {
	if (result.kind === "output" && result.isDocument) return result.text;
	const colours = import_picocolors.default.createColors(useColour);
	const unrelated = result.kind === "database" && !result.stopped && result.unrelated || [];
	const blocks = result.findings.filter((finding) => !unrelated.includes(finding)).map((finding) => findingText(finding, colours));
	if (result.kind === "review") blocks.push(...reviewText(result, colours));
	else if (result.kind === "database") blocks.push(printableLines(databaseText(result)));
	else blocks.push(printableLines(result.text));
	if (unrelated.length > 0) blocks.push(colours.dim(`Not shown: ${describeFindings(unrelated)} about tables that do not change. Run "schemagate check" for those.`));
	return withoutCommands(`${blocks.join("\n\n")}\n`);
}
function reviewText({ findings, checked, comparison }, colours) {
	const scope = [count(checked.tables, "table")];
	if (checked.files > 0) scope.push(`${count(checked.rows, "row")} in ${count(checked.files, "CSV file")}`);
	const verdict = colours.bold(`Checked ${scope.join(" and ")}: ${describeFindings(findings)}.`);
	return comparison ? [...comparisonText(comparison, colours), `${colours.bold(`${describeChanges(comparison)}.`)}\n${verdict}`] : [verdict];
}
function findingText({ rule, severity, at, message, help, more, isNew, edits }, colours) {
	const paint = severity === "error" ? colours.red : colours.yellow;
	const gutter = " ".repeat(String(at.line).length + 1);
	const lines = [`${printable(at.file)}:${at.line}:${at.column}: ${paint(colours.bold(severity))}: ${printable(message)} ${colours.dim(`[${rule}]`)}`];
	if (at.source.trim() !== "") {
		const [before, marked, after] = excerpt(at);
		lines.push(`${colours.dim(` ${at.line} |`)} ${before}${marked}${after}`);
		lines.push(`${colours.dim(`${gutter} |`)} ${" ".repeat(widthOf(before))}${paint("^".repeat(Math.max(widthOf(marked), 1)))}`);
	}
	lines.push(`${gutter} ${colours.cyan("help")}: ${printable(help)}`);
	if (edits) lines.push(`${gutter} ${colours.cyan("note")}: ${FIXABLE}`);
	if (more) lines.push(`${gutter} ${colours.cyan("note")}: ${describeMore(more)}`);
	if (isNew === false) lines.push(`${gutter} ${colours.cyan("note")}: The base has this finding too.`);
	return lines.join("\n");
}
/** The source line in three parts, cut down to the neighbourhood of the fault if it is long. */
function excerpt({ source, column, length }) {
	const start = column - 1;
	const from = source.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 3) : 0;
	const to = from + EXCERPT_WIDTH;
	const end = Math.min(start + length, to);
	const part = (first, last) => printable(source.slice(first, last)).replaceAll("##[", "##\\[");
	return [
		(from > 0 ? "\u2026" : "") + part(from, start),
		part(start, end),
		part(end, to) + (source.length > to ? "\u2026" : "")
	];
}
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/gu;
/** Columns in a terminal: accents take none, and CJK characters and emoji take two. */
function widthOf(text) {
	return [...text.replace(/[\u0300-\u036f]/g, "").replace(DOUBLE_WIDTH, "..")].length;
}
function comparisonText(comparison, colours) {
	const paints = {
		safe: colours.green,
		risky: colours.yellow,
		breaking: colours.magenta,
		destructive: colours.red
	};
	const changeText = ({ risk, column, summary, reason, evidence, hint }) => [`  ${paints[risk](risk.padEnd(11))}  ${printable(`${column ? `${column}: ` : ""}${summary}`)}`, ...[evidence ? `${reason} CSV: ${evidence}.` : reason, ...hint ? [hint] : []].map((line) => `${" ".repeat(15)}${colours.dim(printable(line))}`)];
	const tables = [...byTable(comparison.changes)].map(([table, changes]) => [colours.bold(printable(table)), ...changes.flatMap(changeText)].join("\n"));
	const emptied = mostlyEmptied(comparison);
	const rows = comparison.rows.map((changes) => rowsText(changes, colours));
	return [
		...hasChanges(comparison) ? [...tables, ...rows] : [],
		...emptied.length > 0 ? [colours.red(printable(`This ${describeEmptied(emptied, String)}.`))] : [],
		...comparison.weakenings.map(({ summary, at }) => printable(`Weaker checks: ${at ? `${at.file}:${at.line}: ` : ""}${summary}`)),
		...leafText(comparison.leafHazards, colours),
		...comparison.notes.map((note) => `Note: ${printable(note)}`)
	];
}
function leafText(hazards, colours) {
	const lines = hazards.map(({ table, column, effect }) => printable(`  ${table}.${column}: Leaf ${effect}.`));
	return hazards.length > 0 ? [[colours.yellow(describeLeafHazards(hazards)), ...lines].join("\n")] : [];
}
const ROW_SIGNS = {
	added: "+",
	removed: "-",
	changed: "~"
};
function rowsText(changes, colours) {
	const examples = changes.examples.map(({ kind, file, line, key, written }) => {
		const values = written.filter((cell) => !changes.key.includes(cell.column) && (kind !== "changed" || cell.old !== void 0)).map((cell) => `${cell.column}: ${describeCell(cell, JSON.stringify)}`);
		return printable(`  ${ROW_SIGNS[kind]} ${Object.values(changes.files).includes(file) ? "line " : `${file}:`}${line}${key === void 0 ? "" : `, key ${key}`}: ${values.join(", ")}`);
	});
	const unlisted = changes.added + changes.removed + changes.changed - examples.length;
	if (examples.length > 0 && unlisted > 0) examples.push(`  and ${count(unlisted, "more row")}; --max-rows lists more`);
	return [`${colours.bold(printable(changes.table))} rows: ${describeRowCounts(changes)}`, ...examples].join("\n");
}
// src/report/render.ts
const FORMATS = [
	"text",
	"json",
	"markdown",
	"sarif"
];
async function render(result, format, options) {
	const { useColour, prefix, failure, gate } = options;
	switch (format) {
		case "text": return renderText(result, useColour);
		case "json": return (await Promise.resolve().then(() => require("./report-json.js")).then((n) => n.json_exports)).renderJson(result);
		case "markdown": return (await Promise.resolve().then(() => require("./report-markdown-report.js")).then((n) => n.report_exports)).renderMarkdown(result, {
			failure,
			gate
		});
		case "sarif": return (await Promise.resolve().then(() => require("./report-sarif.js")).then((n) => n.sarif_exports)).renderSarif(result.findings, prefix);
	}
}
// src/commands/option-types.ts
function text(placeholder) {
	return {
		placeholder,
		parse: (value) => value
	};
}
/** One item to a line. */
function lines(placeholder) {
	const parse = (value) => value.split("\n").map((line) => line.trim()).filter(Boolean);
	return {
		placeholder,
		parse,
		isList: true
	};
}
function oneOf(choices) {
	return {
		placeholder: choices.join("|"),
		parse(value, name) {
			const choice = choices.find((candidate) => candidate === value);
			if (choice === void 0) throw new CannotRun(`Unknown value ${quote(value)} for ${name}. ${suggest(value, choices)}`);
			return choice;
		}
	};
}
const SWITCH = { parse: (value, name) => oneOf(["true", "false"]).parse(value.toLowerCase(), name) === "true" };
function wholeNumber(placeholder, least, most = 9999999999) {
	return {
		placeholder,
		parse(value, name) {
			if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
			throw new CannotRun(`${name} has to be a whole number from ${least} to ${grouped(most)}, not ${quote(value)}.`);
		}
	};
}
// src/commands/options.ts
function only(...names) {
	return (command) => names.includes(command);
}
const usesDatabase = (command) => commandNamed(command).database !== void 0;
const OPTIONS = {
	root: {
		type: text("DIR"),
		default: ".",
		help: "The project's folder."
	},
	format: {
		type: oneOf(FORMATS),
		default: "text",
		help: "The form of the result. --json is short for --format json.",
		input: false
	},
	output: {
		type: text("FILE"),
		help: "The file for the result, or for the document of docs and openapi. For site, a folder."
	},
	failOn: {
		type: oneOf([
			"error",
			"warning",
			"never"
		]),
		default: "error",
		help: "The findings that fail the command."
	},
	engine: {
		type: oneOf(ENGINES),
		help: "The database that you run. Overrides the setting in schemagate.yml."
	},
	add: {
		type: SWITCH,
		default: false,
		help: "Add the files that the schema lacks, and keep the rest of it as it is.",
		on: only("init")
	},
	base: {
		type: text("REF"),
		help: "The commit or branch to compare with; BRANCH... is the merge base. By default, where this branch or pull request started.",
		on: only("diff")
	},
	failOnChange: {
		type: oneOf([
			"destructive",
			"breaking",
			"risky",
			"never"
		]),
		default: "never",
		help: "The least risk that fails the command.",
		on: only("diff")
	},
	onlyNew: {
		type: SWITCH,
		default: false,
		help: "Let only the findings that the base does not have fail the command.",
		on: only("diff")
	},
	maxRows: {
		type: wholeNumber("N", 0, 1e5),
		default: 50,
		help: "How many changed rows to list for each table.",
		on: only("diff")
	},
	approveLabel: {
		type: text("LABEL"),
		help: "A pull request with this label passes fail-on-change.",
		flag: false
	},
	githubToken: {
		type: text("TOKEN"),
		help: "The token for the comment, and for reading the base where git cannot.",
		flag: false,
		inputDefault: "${{ github.token }}"
	},
	comment: {
		type: SWITCH,
		default: true,
		help: "Keep a comment on the pull request.",
		flag: false
	},
	commentKey: {
		type: text("KEY"),
		help: "Keeps apart the comments of matrix jobs that have the same root and tables.",
		flag: false
	},
	sarifFile: {
		type: text("FILE"),
		help: "Where to write the findings as SARIF.",
		flag: false
	},
	port: {
		type: wholeNumber("N", 0, 65535),
		default: 8080,
		help: "The port to listen on, or 0 for any free one.",
		on: only("serve"),
		input: false
	},
	host: {
		type: text("HOST"),
		default: "127.0.0.1",
		help: "The address to listen on. With 0.0.0.0, other machines can read the data.",
		on: only("serve"),
		input: false
	},
	database: {
		type: text("URL"),
		help: "sqlite:FILE, postgres://... or mysql://... By default DATABASE_URL, else Leaf's DB_* variables.",
		on: usesDatabase,
		input: "database-url"
	},
	connections: {
		type: lines("NAME=URL"),
		default: [],
		help: "The URL of each named connection, as NAME=URL, one to a line or flag. By default NAME_DATABASE_URL.",
		on: usesDatabase,
		flag: "connection"
	},
	dotenv: {
		type: text("FILE"),
		help: "A file of variables that name the database. If nothing names one, the CLI reads the project's .env.",
		on: usesDatabase
	},
	allowDestructive: {
		type: SWITCH,
		default: false,
		help: "Allow what loses data. It is backed up first.",
		on: usesDatabase
	},
	allowPullRequest: {
		type: SWITCH,
		default: false,
		help: "Allow changes to a database on a pull request or in a merge queue. Meant for service containers.",
		flag: false
	},
	dryRun: {
		type: SWITCH,
		default: false,
		help: "Show what would be done, and change nothing.",
		on: (command) => command === "fix" || usesDatabase(command)
	},
	seed: {
		type: SWITCH,
		default: false,
		help: "Run the seeds after migrate or reset.",
		on: only("migrate", "reset")
	},
	randomSeed: {
		type: wholeNumber("N", 0),
		help: "Makes the generated seed rows the same on every run.",
		on: only("migrate", "reset", "seed")
	},
	steps: {
		type: wholeNumber("N", 1),
		default: 1,
		help: "How many batches rollback undoes.",
		aliases: ["--step", "-s"],
		on: only("rollback")
	},
	batch: {
		type: text("ID"),
		help: "The one batch that rollback undoes, as migrate reported it.",
		on: only("rollback")
	},
	online: {
		type: SWITCH,
		default: false,
		help: "Build indexes and foreign keys without blocking writes.",
		on: only("migrate")
	},
	olderThan: {
		type: wholeNumber("DAYS", 0),
		default: 30,
		help: "The age in days from which prune deletes backups.",
		on: only("prune")
	},
	lockTimeout: {
		type: wholeNumber("SECONDS", 1),
		default: 5,
		help: "Seconds to wait for a table that the application holds.",
		on: usesDatabase
	},
	connectTimeout: {
		type: wholeNumber("SECONDS", 0),
		default: 30,
		help: "Seconds to wait for a database that is still starting.",
		on: usesDatabase
	}
};
/** The options that one shell has, by their names there. */
function optionsOf(shell) {
	return Object.entries(OPTIONS).flatMap(([key, option]) => {
		const name = option[shell] ?? snakeCase(key).replaceAll("_", "-");
		return name ? [{
			...option,
			key,
			name
		}] : [];
	});
}
/** `given` holds parsed values by key. */
function withDefaults(given) {
	const values = Object.entries(OPTIONS).map(([key, option]) => [key, given[key] ?? option.default]);
	return Object.fromEntries(values);
}
// src/generated/version.ts
const VERSION = "0.1.0";
// src/cli/help.ts
const usageOf = (name) => [name, commandNamed(name).operands].filter(Boolean).join(" ");
function generalHelp() {
	return `Checks YAML table schemas and CSV data, shows what a change risks, and migrates the database.

Usage: schemagate [command] [flags]

${COMMAND_NAMES.map((name) => `  ${usageOf(name).padEnd(21)}${commandNamed(name).summary}`).join("\n")}

A table can be named by the path of its file.
Run "schemagate COMMAND --help" for a command's flags and an example, and "schemagate -v" for the version.
Exit codes: 0 passed; 1 findings, or a refused change; 2 could not run.
`;
}
function commandHelp(name) {
	const { summary, alias, examples } = commandNamed(name);
	const flags = optionsOf("flag").filter(({ on }) => on?.(name) ?? true).map(flagHelp);
	return `${[
		`Usage: schemagate ${usageOf(name)} [flags]`,
		`${name}${alias ? ` (or ${alias})` : ""}: ${summary}`,
		[examples.length > 1 ? "Examples:" : "Example:", ...examples.map((example) => `  schemagate ${example}`)].join("\n"),
		["Flags:", ...flags].join("\n")
	].join("\n\n")}\n`;
}
function flagHelp({ name, aliases = [], type, help, default: value }) {
	const usual = typeof value === "string" || typeof value === "number" ? ` Default: ${value}` : "";
	return `  ${[[`--${name}`, ...aliases].join(", "), type.placeholder].filter(Boolean).join(" ")}\n      ${help}${usual}`;
}
// src/cli/arguments.ts
const FLAGS = optionsOf("flag");
const JSON_FORMAT = {
	rawName: "--format",
	value: "json"
};
const spellingsOf = ({ name, aliases = [] }) => [`--${name}`, ...aliases];
/** Gives text instead when the arguments only ask for help or the version. */
function parseArguments(args) {
	const known = Object.fromEntries(FLAGS.flatMap((flag) => spellingsOf(flag).map((spelling) => [spelling.replace(/^-+/, ""), { type: flag.type.placeholder ? "string" : "boolean" }])));
	const { tokens, positionals, values } = (0, node_util.parseArgs)({
		args,
		options: known,
		strict: false,
		tokens: true
	});
	if (values.version || values.v || values.V) return `${VERSION}\n`;
	const wantsHelp = values.help || values.h || positionals[0] === "help";
	const [named, ...tables] = positionals.slice(Number(positionals[0] === "help"));
	if (wantsHelp) return named === void 0 ? generalHelp() : commandHelp(parseCommand(named));
	const flags = tokens.filter((token) => token.kind === "option").map((token) => token.rawName === "--json" && token.value === void 0 ? JSON_FORMAT : token).map((token) => ({
		...token,
		flag: findFlag(token.rawName)
	}));
	const command = parseCommand(named ?? "check");
	if (tables.length > 0 && !commandNamed(command).operands) throw new CannotRun(`${command} takes no table names.`);
	return {
		command,
		options: {
			...readFlags(flags, command),
			tables
		},
		isRootGiven: flags.some(({ flag }) => flag.key === "root")
	};
}
function readFlags(flags, command) {
	const values = {};
	for (const given of flags) {
		requireUsage(given, command);
		const { key, name, type } = given.flag;
		const value = type.parse(given.value ?? "true", `--${name}`);
		values[key] = "isList" in type ? [values[key] ?? [], value].flat() : value;
	}
	return withDefaults(values);
}
function requireUsage({ flag, value, inlineValue }, command) {
	const { name, on, type } = flag;
	if (on && !on(command)) throw new CannotRun(`--${name} is for ${list(COMMAND_NAMES.filter(on))}, not for ${command}.`);
	if (!type.placeholder && value !== void 0) throw new CannotRun(`--${name} takes no value.`);
	const lacksValue = !value || !inlineValue && value.startsWith("--");
	if (type.placeholder && lacksValue) throw new CannotRun(`--${name} needs a value: ${type.placeholder}`);
}
function findFlag(written) {
	const flag = FLAGS.find((candidate) => spellingsOf(candidate).includes(written));
	if (flag) return flag;
	throw new CannotRun(`Unknown flag ${written}. ${suggest(written, [...FLAGS.map(({ name }) => `--${name}`), "--json"], "Run \"schemagate --help\" for the usage.")}`);
}
// src/project/find-root.ts
/** `leaf` is the script of an app that may have no schema file yet. */
const MARKS = [
	...SETTINGS_FILES,
	...ASSETSAPI_FILES,
	LEAF_FOLDER,
	"leaf"
];
/** The nearest project at or above a folder. As with git, the search ends at the top of the repository. */
async function findRoot(start) {
	const marked = foldersUpFrom(start).filter((folder) => (0, node_path.basename)(folder) !== ".assetsapi" && hasAny(folder, MARKS));
	if (marked.length === 1 && marked[0] === start) return start;
	for (const folder of marked) if (await isProject(folder)) return folder;
}
function foldersUpFrom(folder) {
	return (0, node_path.dirname)(folder) === folder || hasAny(folder, [".git"]) ? [folder] : [folder, ...foldersUpFrom((0, node_path.dirname)(folder))];
}
function hasAny(folder, names) {
	return names.some((name) => (0, node_fs.existsSync)((0, node_path.join)(folder, name)));
}
async function isProject(folder) {
	if (hasAny(folder, [...SETTINGS_FILES, "app/database"])) return true;
	return hasAny(folder, ["leaf"]) && hasAny(folder, ["composer.json"]) || (await discover(new WorkTree(folder), {})).assetsapi.length > 0;
}
// src/cli/locate.ts
/** A bare word is never a path, so that a mistyped table cannot select a folder. */
const PATH = /[\\/]|^\.\.?$|\.(ya?ml|[ct]sv|txt)$/i;
/** The project and the tables that a command line means, from wherever it was typed. */
async function locate(invocation, say) {
	const { command, options } = invocation;
	const paths = commandNamed(command).operands === "[table...]" ? options.tables.filter((operand) => PATH.test(operand)) : [];
	const root = await rootOf(invocation, paths[0]);
	if (root !== options.root) say(`Using the project in ${(0, node_path.resolve)(root)}.`);
	else if (command === "init" && !invocation.isRootGiven) await warnOfOuterProject(say);
	if (paths.length === 0) return {
		root,
		tables: options.tables
	};
	const project = await openProject({
		...options,
		root
	}, true);
	const tables = options.tables.map((operand) => paths.includes(operand) ? tablesAt(operand, root, project) : [operand]);
	return {
		root,
		tables: tables.includes("all") ? [] : [...new Set(tables.flat())]
	};
}
async function rootOf({ command, options, isRootGiven }, path) {
	if (isRootGiven || command === "explain" || command === "init" && !options.add) return options.root;
	const root = await findRoot((0, node_path.resolve)()) ?? (path && (0, node_fs.existsSync)(path) ? await findRoot(folderOf(path)) : void 0);
	return root && (0, node_path.relative)(".", root) || options.root;
}
async function warnOfOuterProject(say) {
	const outer = await findRoot((0, node_path.resolve)());
	if (outer && outer !== (0, node_path.resolve)()) say(`Warning: This starts a project inside that of ${outer}. To add to that one, run "schemagate init --add".`);
}
function folderOf(path) {
	return (0, node_fs.statSync)(path).isDirectory() ? (0, node_path.resolve)(path) : (0, node_path.dirname)((0, node_path.resolve)(path));
}
/** The tables that a file or folder defines or has rows of. */
function tablesAt(operand, root, project) {
	if (project.tables.some(({ name }) => name === operand)) return [operand];
	const onDisk = [(0, node_path.resolve)(operand), (0, node_path.resolve)(root, operand)].find(node_fs.existsSync);
	const path = (0, node_path.relative)(root, onDisk ?? operand).replaceAll(node_path.sep, "/");
	if (!onDisk && operand.endsWith(".yml")) return [node_path.posix.basename(path, ".yml")];
	if (!onDisk) throw new CannotRun(`There is no table or file ${operand}.`);
	if (leavesRoot(path)) throw new CannotRun(`${operand} is outside the project.`);
	if (path === "" || SETTINGS_FILES.includes(path)) return "all";
	const isMeant = (file) => file === path || file.startsWith(`${path}/`);
	const readable = project.tables.filter(({ at, dataFiles }) => [at.file, ...dataFiles].some(isMeant));
	const unreadable = project.unreadable.filter(isMeant).map((file) => node_path.posix.basename(file, ".yml"));
	const names = [...readable.map(({ name }) => name), ...unreadable];
	if (names.length > 0) return names;
	throw new CannotRun(`${operand} belongs to no table. For a new CSV file, run "schemagate init --add".`);
}
/** In a project that we have found elsewhere, text has paths that a terminal can open. */
function seenFromHere(result, { options }, root) {
	if (root === options.root || options.format !== "text") return result;
	const moved = new Map(result.findings.map((finding) => [finding, {
		...finding,
		at: {
			...finding.at,
			file: (0, node_path.relative)(".", (0, node_path.resolve)(root, finding.at.file))
		}
	}]));
	const findings = [...moved.values()];
	if (result.kind !== "database") return {
		...result,
		findings
	};
	return {
		...result,
		findings,
		unrelated: result.unrelated?.flatMap((finding) => moved.get(finding) ?? [])
	};
}
// src/cli/main.ts
/** Runs one command line and returns its exit code. Results go to standard output, all else to standard error. */
async function runCli(args, { stdout, stderr, env, ...terminal }) {
	const secrets = secretsOf({
		connections: args,
		env
	});
	const say = (message) => void stderr.write(`${printableLines(mask(message, secrets))}\n`);
	let invocation;
	try {
		const parsed = parseArguments(args);
		if (typeof parsed === "string") {
			stdout.write(parsed);
			return 0;
		}
		invocation = parsed;
		const { command } = invocation;
		const options = {
			...invocation.options,
			...await locate(invocation, say),
			env,
			readsDotenv: true,
			interruption: commandNamed(command).database && terminal.watchSignals?.(say),
			progress: say
		};
		const result = await runCommand(command, options);
		const failure = failureOf(result, options);
		await print(command, seenFromHere(result, invocation, options.root), failure, options, stdout);
		if (failure) say(failure);
		return failure ? 1 : 0;
	} catch (error) {
		say(env.SCHEMAGATE_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error));
		if (error instanceof Refusal && invocation?.options.format === "json") stdout.write((await Promise.resolve().then(() => require("./report-json.js")).then((n) => n.json_exports)).toJson({
			refused: error.summary,
			reasons: error.reasons
		}));
		return exitCodeFor(error);
	}
}
async function print(command, result, failure, options, stdout) {
	const { env, format, root } = options;
	const output = goesToOutput(command, result) ? options.output : void 0;
	const text = await render(result, format, {
		useColour: !output && !env.NO_COLOR && env.TERM !== "dumb" && stdout.isTTY === true,
		prefix: prefixOf(root),
		failure,
		gate: options
	});
	if (output) writeOutput(output, text);
	else stdout.write(text);
}
/** Code scanning wants paths from the repository, which is where a workflow runs the command. */
function prefixOf(root) {
	const path = (0, node_path.relative)(process.cwd(), (0, node_path.resolve)(root)).replaceAll(node_path.sep, "/");
	return leavesRoot(path) ? "" : path;
}
// src/model/interruption.ts
/** Says the state of the databases on Ctrl-C, or when a job is cancelled, and then dies of the signal as usual. */
function watchSignals(say) {
	const interruption = { describe: () => "Nothing was changed." };
	for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => {
		say(`Interrupted. ${interruption.describe()}`);
		process.kill(process.pid, signal);
	});
	return interruption;
}
/**
* Node hears of a signal only between turns of its loop, and work on SQLite or on files never ends one. The first
* wait can end in the turn that is under way.
*/
async function heedSignals() {
	await (0, node_timers_promises.setImmediate)();
	await (0, node_timers_promises.setImmediate)();
}
/** For a stream whose reader is so fast that it would never wait. */
async function* heedingSignals(items) {
	for (const item of items) {
		yield item;
		await (0, node_timers_promises.setImmediate)();
	}
}
// src/model/progress.ts
const meter = {};
/** Work inside a task is a part of it, and has no label of its own. */
async function tracked(label, size, work) {
	if (meter.task) return work();
	meter.task = {
		label,
		size,
		done: 0
	};
	meter.display?.(meter.task);
	try {
		return await work();
	} finally {
		meter.task = void 0;
		meter.display?.(void 0);
	}
}
function advance(amount, unit) {
	const { task, display } = meter;
	if (!task) return;
	if (task.size?.unit === unit) task.done += amount;
	display?.(task);
}
const ROWS_A_STEP = 1e3;
/** `share` is how much of a row's work one pass over the rows is. */
function* counted(rows, share = 1) {
	let count = 0;
	for (const row of rows) {
		yield row;
		if (++count % ROWS_A_STEP === 0) advance(ROWS_A_STEP * share, "rows");
	}
}
// src/report/progress.ts
const QUIET_MS = 1e3;
const FRAME_MS = 100;
const LOG_MS = 5e3;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1B[K";
/** A line now and then, for a log. */
function progressLines(say) {
	return paced(LOG_MS, (task, seconds) => say(`${printable(task.label)}: ${describeProgress(task, seconds)}`));
}
/** A bar on a terminal's last line. `clear` has to come before any other output. */
function progressBar(terminal) {
	let isDrawn = false;
	const display = paced(FRAME_MS, (task, seconds) => {
		const figures = ` ${barOf(task, seconds)} ${describeProgress(task, seconds)}`;
		const room = (terminal.columns || 80) - 1;
		const label = shorten(printable(task.label), Math.max(room - figures.length, 12));
		terminal.write(CLEAR_LINE + (label + figures).slice(0, room));
		isDrawn = true;
	});
	const clear = () => {
		if (isDrawn) terminal.write(CLEAR_LINE);
		isDrawn = false;
	};
	return {
		display,
		clear
	};
}
/** Shows nothing in the first second of work. A timer keeps it going while we wait for a database. */
function paced(intervalMs, show) {
	let current;
	let startedAt;
	let dueAt = 0;
	const update = () => {
		const now = Date.now();
		if (!current || startedAt === void 0 || now < dueAt) return;
		dueAt = now + intervalMs;
		show(current, (now - startedAt) / 1e3);
	};
	return (task) => {
		current = task;
		if (startedAt === void 0) {
			startedAt = Date.now();
			dueAt = startedAt + QUIET_MS;
			setInterval(update, FRAME_MS).unref();
		}
		update();
	};
}
/** Short of the whole until the task ends, since a file may have to be read twice. */
function shareOf({ done, size }) {
	return size && Math.min(done / Math.max(size.total, 1), .99);
}
function describeProgress(task, seconds) {
	const { done, size } = task;
	const elapsed = `${Math.floor(seconds)} s`;
	if (!size) return elapsed;
	const rows = size.unit === "rows" ? ` (${grouped(Math.min(done, size.total))} of ${grouped(size.total)} rows)` : "";
	return `${Math.floor(shareOf(task) * 100)}%${rows}, ${elapsed}`;
}
/** Without a size, a short piece travels along it. */
function barOf(task, seconds) {
	const share = shareOf(task);
	return `[${(share === void 0 ? `${" ".repeat(Math.floor(seconds * 10) % 18)}===` : "=".repeat(Math.round(share * BAR_WIDTH))).padEnd(BAR_WIDTH)}]`;
}
// src/cli/terminal.ts
/** The streams of this process, with the progress of long work on standard error. */
function openTerminal() {
	const { env } = process;
	const [stdout, stderr] = [outputTo(1, () => process.stdout), outputTo(2, () => process.stderr)];
	const bar = stderr.isTTY && env.TERM !== "dumb" ? progressBar(stderr) : void 0;
	meter.display = bar?.display ?? progressLines((line) => stderr.write(`${line}\n`));
	const belowBar = (output) => ({
		isTTY: output.isTTY,
		write(text) {
			bar?.clear();
			output.write(text);
		}
	});
	return {
		stdout: belowBar(stdout),
		stderr: belowBar(stderr),
		env,
		watchSignals
	};
}
/** Node's streams take a small run a twentieth of its time to load, so a file or a pipe does without them if it can. */
function outputTo(descriptor, open) {
	const openQuietly = () => open().on("error", () => {});
	if (process.platform === "win32" || (0, node_fs.fstatSync)(descriptor).isCharacterDevice()) return openQuietly();
	let stream;
	return { write(text) {
		const rest = stream ? text : writeAtOnce(descriptor, Buffer.from(text));
		if (rest.length === 0) return;
		stream ??= openQuietly();
		stream.write(rest);
	} };
}
/** Returns what is left when a pipe that does not block is full, or has been closed. */
function writeAtOnce(descriptor, bytes) {
	let written = 0;
	try {
		while (written < bytes.length) written += (0, node_fs.writeSync)(descriptor, bytes, written);
	} catch (error) {
		if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EPIPE") throw error;
	}
	return bytes.subarray(written);
}
// src/index.ts
async function startCli() {
	process.exitCode = await runCli(process.argv.slice(2), openTerminal());
}
async function startAction() {
	const { runAction } = await Promise.resolve().then(() => require("./action-main.js"));
	process.exitCode = await runAction();
}
/** The process in which `serve` reads the files. */
async function startLoader() {
	await (await Promise.resolve().then(() => require("./commands-serve-loader.js"))).runLoader(JSON.parse(process.argv[2] ?? ""));
}
Object.defineProperty(exports, "COMMAND_NAMES", {
	enumerable: true,
	get: function() {
		return COMMAND_NAMES;
	}
});
Object.defineProperty(exports, "CannotRun", {
	enumerable: true,
	get: function() {
		return CannotRun;
	}
});
Object.defineProperty(exports, "Collector", {
	enumerable: true,
	get: function() {
		return Collector;
	}
});
Object.defineProperty(exports, "ENGINE_NAMES", {
	enumerable: true,
	get: function() {
		return ENGINE_NAMES;
	}
});
Object.defineProperty(exports, "FENCE", {
	enumerable: true,
	get: function() {
		return FENCE;
	}
});
Object.defineProperty(exports, "FORMAT_DEFINITIONS", {
	enumerable: true,
	get: function() {
		return FORMAT_DEFINITIONS;
	}
});
Object.defineProperty(exports, "FOR_ADMINISTRATOR", {
	enumerable: true,
	get: function() {
		return FOR_ADMINISTRATOR;
	}
});
Object.defineProperty(exports, "LEAF_FOLDER", {
	enumerable: true,
	get: function() {
		return LEAF_FOLDER;
	}
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "OutsideRoot", {
	enumerable: true,
	get: function() {
		return OutsideRoot;
	}
});
Object.defineProperty(exports, "RESERVED_TABLE", {
	enumerable: true,
	get: function() {
		return RESERVED_TABLE;
	}
});
Object.defineProperty(exports, "RULES", {
	enumerable: true,
	get: function() {
		return RULES;
	}
});
Object.defineProperty(exports, "RULE_IDS", {
	enumerable: true,
	get: function() {
		return RULE_IDS;
	}
});
Object.defineProperty(exports, "Refusal", {
	enumerable: true,
	get: function() {
		return Refusal;
	}
});
Object.defineProperty(exports, "SETTINGS_FILES", {
	enumerable: true,
	get: function() {
		return SETTINGS_FILES;
	}
});
Object.defineProperty(exports, "SITE_MARKER", {
	enumerable: true,
	get: function() {
		return SITE_MARKER;
	}
});
Object.defineProperty(exports, "SQL_DATETIME", {
	enumerable: true,
	get: function() {
		return SQL_DATETIME;
	}
});
Object.defineProperty(exports, "Source", {
	enumerable: true,
	get: function() {
		return Source;
	}
});
Object.defineProperty(exports, "TEXT_BYTES", {
	enumerable: true,
	get: function() {
		return TEXT_BYTES;
	}
});
Object.defineProperty(exports, "TODAYS_APP", {
	enumerable: true,
	get: function() {
		return TODAYS_APP;
	}
});
Object.defineProperty(exports, "TokenError", {
	enumerable: true,
	get: function() {
		return TokenError;
	}
});
Object.defineProperty(exports, "UNTYPED", {
	enumerable: true,
	get: function() {
		return UNTYPED;
	}
});
Object.defineProperty(exports, "VERSION", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
Object.defineProperty(exports, "WorkTree", {
	enumerable: true,
	get: function() {
		return WorkTree;
	}
});
Object.defineProperty(exports, "advance", {
	enumerable: true,
	get: function() {
		return advance;
	}
});
Object.defineProperty(exports, "areComparable", {
	enumerable: true,
	get: function() {
		return areComparable;
	}
});
Object.defineProperty(exports, "asPhpReads", {
	enumerable: true,
	get: function() {
		return asPhpReads;
	}
});
Object.defineProperty(exports, "asScript", {
	enumerable: true,
	get: function() {
		return asScript;
	}
});
Object.defineProperty(exports, "asShown", {
	enumerable: true,
	get: function() {
		return asShown;
	}
});
Object.defineProperty(exports, "attachRelation", {
	enumerable: true,
	get: function() {
		return attachRelation;
	}
});
Object.defineProperty(exports, "byName", {
	enumerable: true,
	get: function() {
		return byName;
	}
});
Object.defineProperty(exports, "byTable", {
	enumerable: true,
	get: function() {
		return byTable;
	}
});
Object.defineProperty(exports, "capitalised", {
	enumerable: true,
	get: function() {
		return capitalised;
	}
});
Object.defineProperty(exports, "changeFailureOf", {
	enumerable: true,
	get: function() {
		return changeFailureOf;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "checkClockPrecision", {
	enumerable: true,
	get: function() {
		return checkClockPrecision;
	}
});
Object.defineProperty(exports, "checkDigits", {
	enumerable: true,
	get: function() {
		return checkDigits;
	}
});
Object.defineProperty(exports, "checkLength", {
	enumerable: true,
	get: function() {
		return checkLength;
	}
});
Object.defineProperty(exports, "checkStructure", {
	enumerable: true,
	get: function() {
		return checkStructure;
	}
});
Object.defineProperty(exports, "child", {
	enumerable: true,
	get: function() {
		return child;
	}
});
Object.defineProperty(exports, "choiceType", {
	enumerable: true,
	get: function() {
		return choiceType;
	}
});
Object.defineProperty(exports, "clock", {
	enumerable: true,
	get: function() {
		return clock;
	}
});
Object.defineProperty(exports, "codeOf", {
	enumerable: true,
	get: function() {
		return codeOf;
	}
});
Object.defineProperty(exports, "codePoints", {
	enumerable: true,
	get: function() {
		return codePoints;
	}
});
Object.defineProperty(exports, "columnNames", {
	enumerable: true,
	get: function() {
		return columnNames;
	}
});
Object.defineProperty(exports, "columnOf", {
	enumerable: true,
	get: function() {
		return columnOf;
	}
});
Object.defineProperty(exports, "columnsOf", {
	enumerable: true,
	get: function() {
		return columnsOf;
	}
});
Object.defineProperty(exports, "commandNamed", {
	enumerable: true,
	get: function() {
		return commandNamed;
	}
});
Object.defineProperty(exports, "conventionalName", {
	enumerable: true,
	get: function() {
		return conventionalName;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "counted", {
	enumerable: true,
	get: function() {
		return counted;
	}
});
Object.defineProperty(exports, "createFile", {
	enumerable: true,
	get: function() {
		return createFile;
	}
});
Object.defineProperty(exports, "csvSettingsFor", {
	enumerable: true,
	get: function() {
		return csvSettingsFor;
	}
});
Object.defineProperty(exports, "decode", {
	enumerable: true,
	get: function() {
		return decode;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "definitionOf", {
	enumerable: true,
	get: function() {
		return definitionOf;
	}
});
Object.defineProperty(exports, "describeCell", {
	enumerable: true,
	get: function() {
		return describeCell;
	}
});
Object.defineProperty(exports, "describeChanges", {
	enumerable: true,
	get: function() {
		return describeChanges;
	}
});
Object.defineProperty(exports, "describeColumns", {
	enumerable: true,
	get: function() {
		return describeColumns;
	}
});
Object.defineProperty(exports, "describeEmptied", {
	enumerable: true,
	get: function() {
		return describeEmptied;
	}
});
Object.defineProperty(exports, "describeFindings", {
	enumerable: true,
	get: function() {
		return describeFindings;
	}
});
Object.defineProperty(exports, "describeLeafHazards", {
	enumerable: true,
	get: function() {
		return describeLeafHazards;
	}
});
Object.defineProperty(exports, "describeOutcome", {
	enumerable: true,
	get: function() {
		return describeOutcome;
	}
});
Object.defineProperty(exports, "describeRowCounts", {
	enumerable: true,
	get: function() {
		return describeRowCounts;
	}
});
Object.defineProperty(exports, "describeRules", {
	enumerable: true,
	get: function() {
		return describeRules;
	}
});
Object.defineProperty(exports, "describeTotals", {
	enumerable: true,
	get: function() {
		return describeTotals;
	}
});
Object.defineProperty(exports, "describeType", {
	enumerable: true,
	get: function() {
		return describeType;
	}
});
Object.defineProperty(exports, "discover", {
	enumerable: true,
	get: function() {
		return discover;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "entryOf", {
	enumerable: true,
	get: function() {
		return entryOf;
	}
});
Object.defineProperty(exports, "exitCodeFor", {
	enumerable: true,
	get: function() {
		return exitCodeFor;
	}
});
Object.defineProperty(exports, "expressionProblem", {
	enumerable: true,
	get: function() {
		return expressionProblem;
	}
});
Object.defineProperty(exports, "failureOf", {
	enumerable: true,
	get: function() {
		return failureOf;
	}
});
Object.defineProperty(exports, "fullMessage", {
	enumerable: true,
	get: function() {
		return fullMessage;
	}
});
Object.defineProperty(exports, "goesToOutput", {
	enumerable: true,
	get: function() {
		return goesToOutput;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "grouped", {
	enumerable: true,
	get: function() {
		return grouped;
	}
});
Object.defineProperty(exports, "guarded", {
	enumerable: true,
	get: function() {
		return guarded;
	}
});
Object.defineProperty(exports, "hasCalendarDay", {
	enumerable: true,
	get: function() {
		return hasCalendarDay;
	}
});
Object.defineProperty(exports, "hasChanges", {
	enumerable: true,
	get: function() {
		return hasChanges;
	}
});
Object.defineProperty(exports, "hasConventionalName", {
	enumerable: true,
	get: function() {
		return hasConventionalName;
	}
});
Object.defineProperty(exports, "hasUnknownType", {
	enumerable: true,
	get: function() {
		return hasUnknownType;
	}
});
Object.defineProperty(exports, "heedSignals", {
	enumerable: true,
	get: function() {
		return heedSignals;
	}
});
Object.defineProperty(exports, "heedingSignals", {
	enumerable: true,
	get: function() {
		return heedingSignals;
	}
});
Object.defineProperty(exports, "ifOutside", {
	enumerable: true,
	get: function() {
		return ifOutside;
	}
});
Object.defineProperty(exports, "inFileOrder", {
	enumerable: true,
	get: function() {
		return inFileOrder;
	}
});
Object.defineProperty(exports, "inMebibytes", {
	enumerable: true,
	get: function() {
		return inMebibytes;
	}
});
Object.defineProperty(exports, "inPlainDigits", {
	enumerable: true,
	get: function() {
		return inPlainDigits;
	}
});
Object.defineProperty(exports, "inUtc", {
	enumerable: true,
	get: function() {
		return inUtc;
	}
});
Object.defineProperty(exports, "inspect", {
	enumerable: true,
	get: function() {
		return inspect;
	}
});
Object.defineProperty(exports, "integer", {
	enumerable: true,
	get: function() {
		return integer;
	}
});
Object.defineProperty(exports, "integerRange", {
	enumerable: true,
	get: function() {
		return integerRange;
	}
});
Object.defineProperty(exports, "isConflictMarker", {
	enumerable: true,
	get: function() {
		return isConflictMarker;
	}
});
Object.defineProperty(exports, "isFailing", {
	enumerable: true,
	get: function() {
		return isFailing;
	}
});
Object.defineProperty(exports, "isFault", {
	enumerable: true,
	get: function() {
		return isFault;
	}
});
Object.defineProperty(exports, "isInDefinition", {
	enumerable: true,
	get: function() {
		return isInDefinition;
	}
});
Object.defineProperty(exports, "isNull", {
	enumerable: true,
	get: function() {
		return isNull;
	}
});
Object.defineProperty(exports, "isNumeric", {
	enumerable: true,
	get: function() {
		return isNumeric;
	}
});
Object.defineProperty(exports, "isOld", {
	enumerable: true,
	get: function() {
		return isOld;
	}
});
Object.defineProperty(exports, "isRuleId", {
	enumerable: true,
	get: function() {
		return isRuleId;
	}
});
Object.defineProperty(exports, "isSchemaError", {
	enumerable: true,
	get: function() {
		return isSchemaError;
	}
});
Object.defineProperty(exports, "isTextual", {
	enumerable: true,
	get: function() {
		return isTextual;
	}
});
Object.defineProperty(exports, "isUnique", {
	enumerable: true,
	get: function() {
		return isUnique;
	}
});
Object.defineProperty(exports, "itemTypeOf", {
	enumerable: true,
	get: function() {
		return itemTypeOf;
	}
});
Object.defineProperty(exports, "itemsOf", {
	enumerable: true,
	get: function() {
		return itemsOf;
	}
});
Object.defineProperty(exports, "keysAt", {
	enumerable: true,
	get: function() {
		return keysAt;
	}
});
Object.defineProperty(exports, "leavesRoot", {
	enumerable: true,
	get: function() {
		return leavesRoot;
	}
});
Object.defineProperty(exports, "list", {
	enumerable: true,
	get: function() {
		return list;
	}
});
Object.defineProperty(exports, "listsOf", {
	enumerable: true,
	get: function() {
		return listsOf;
	}
});
Object.defineProperty(exports, "loadProject", {
	enumerable: true,
	get: function() {
		return loadProject;
	}
});
Object.defineProperty(exports, "loadSettings", {
	enumerable: true,
	get: function() {
		return loadSettings;
	}
});
Object.defineProperty(exports, "localeChain", {
	enumerable: true,
	get: function() {
		return localeChain;
	}
});
Object.defineProperty(exports, "lookalikeHelp", {
	enumerable: true,
	get: function() {
		return lookalikeHelp;
	}
});
Object.defineProperty(exports, "lookalikeIn", {
	enumerable: true,
	get: function() {
		return lookalikeIn;
	}
});
Object.defineProperty(exports, "losesDigitsAsDouble", {
	enumerable: true,
	get: function() {
		return losesDigitsAsDouble;
	}
});
Object.defineProperty(exports, "mask", {
	enumerable: true,
	get: function() {
		return mask;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "meter", {
	enumerable: true,
	get: function() {
		return meter;
	}
});
Object.defineProperty(exports, "mostImportantFirst", {
	enumerable: true,
	get: function() {
		return mostImportantFirst;
	}
});
Object.defineProperty(exports, "mostlyEmptied", {
	enumerable: true,
	get: function() {
		return mostlyEmptied;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "nameProblem", {
	enumerable: true,
	get: function() {
		return nameProblem;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "needsValue", {
	enumerable: true,
	get: function() {
		return needsValue;
	}
});
Object.defineProperty(exports, "normaliserFor", {
	enumerable: true,
	get: function() {
		return normaliserFor;
	}
});
Object.defineProperty(exports, "numberOf", {
	enumerable: true,
	get: function() {
		return numberOf;
	}
});
Object.defineProperty(exports, "openProject", {
	enumerable: true,
	get: function() {
		return openProject;
	}
});
Object.defineProperty(exports, "optionsOf", {
	enumerable: true,
	get: function() {
		return optionsOf;
	}
});
Object.defineProperty(exports, "parseCommand", {
	enumerable: true,
	get: function() {
		return parseCommand;
	}
});
Object.defineProperty(exports, "parseDecimal", {
	enumerable: true,
	get: function() {
		return parseDecimal;
	}
});
Object.defineProperty(exports, "parseYaml", {
	enumerable: true,
	get: function() {
		return parseYaml;
	}
});
Object.defineProperty(exports, "placesBeyond", {
	enumerable: true,
	get: function() {
		return placesBeyond;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "printableLines", {
	enumerable: true,
	get: function() {
		return printableLines;
	}
});
Object.defineProperty(exports, "progressLines", {
	enumerable: true,
	get: function() {
		return progressLines;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "readBackfill", {
	enumerable: true,
	get: function() {
		return readBackfill;
	}
});
Object.defineProperty(exports, "readFlag", {
	enumerable: true,
	get: function() {
		return readFlag;
	}
});
Object.defineProperty(exports, "readJson", {
	enumerable: true,
	get: function() {
		return readJson;
	}
});
Object.defineProperty(exports, "readLeafFile", {
	enumerable: true,
	get: function() {
		return readLeafFile;
	}
});
Object.defineProperty(exports, "readNamedIndex", {
	enumerable: true,
	get: function() {
		return readNamedIndex;
	}
});
Object.defineProperty(exports, "readYamlFile", {
	enumerable: true,
	get: function() {
		return readYamlFile;
	}
});
Object.defineProperty(exports, "readerFor", {
	enumerable: true,
	get: function() {
		return readerFor;
	}
});
Object.defineProperty(exports, "recipeFor", {
	enumerable: true,
	get: function() {
		return recipeFor;
	}
});
Object.defineProperty(exports, "renderText", {
	enumerable: true,
	get: function() {
		return renderText;
	}
});
Object.defineProperty(exports, "replaceFile", {
	enumerable: true,
	get: function() {
		return replaceFile;
	}
});
Object.defineProperty(exports, "requireSchemas", {
	enumerable: true,
	get: function() {
		return requireSchemas;
	}
});
Object.defineProperty(exports, "riskRank", {
	enumerable: true,
	get: function() {
		return riskRank;
	}
});
Object.defineProperty(exports, "rounded", {
	enumerable: true,
	get: function() {
		return rounded;
	}
});
Object.defineProperty(exports, "rowOverflow", {
	enumerable: true,
	get: function() {
		return rowOverflow;
	}
});
Object.defineProperty(exports, "runCommand", {
	enumerable: true,
	get: function() {
		return runCommand;
	}
});
Object.defineProperty(exports, "scalarOf", {
	enumerable: true,
	get: function() {
		return scalarOf;
	}
});
Object.defineProperty(exports, "scalarsOf", {
	enumerable: true,
	get: function() {
		return scalarsOf;
	}
});
Object.defineProperty(exports, "secretsOf", {
	enumerable: true,
	get: function() {
		return secretsOf;
	}
});
Object.defineProperty(exports, "seedCount", {
	enumerable: true,
	get: function() {
		return seedCount;
	}
});
Object.defineProperty(exports, "selectTables", {
	enumerable: true,
	get: function() {
		return selectTables;
	}
});
Object.defineProperty(exports, "severityOf", {
	enumerable: true,
	get: function() {
		return severityOf;
	}
});
Object.defineProperty(exports, "shorten", {
	enumerable: true,
	get: function() {
		return shorten;
	}
});
Object.defineProperty(exports, "snakeCase", {
	enumerable: true,
	get: function() {
		return snakeCase;
	}
});
Object.defineProperty(exports, "startAction", {
	enumerable: true,
	get: function() {
		return startAction;
	}
});
Object.defineProperty(exports, "startCli", {
	enumerable: true,
	get: function() {
		return startCli;
	}
});
Object.defineProperty(exports, "startLoader", {
	enumerable: true,
	get: function() {
		return startLoader;
	}
});
Object.defineProperty(exports, "startOf", {
	enumerable: true,
	get: function() {
		return startOf;
	}
});
Object.defineProperty(exports, "startsWithFence", {
	enumerable: true,
	get: function() {
		return startsWithFence;
	}
});
Object.defineProperty(exports, "suggest", {
	enumerable: true,
	get: function() {
		return suggest;
	}
});
Object.defineProperty(exports, "surveyEncoding", {
	enumerable: true,
	get: function() {
		return surveyEncoding;
	}
});
Object.defineProperty(exports, "takeInTurns", {
	enumerable: true,
	get: function() {
		return takeInTurns;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
Object.defineProperty(exports, "toCell", {
	enumerable: true,
	get: function() {
		return toCell;
	}
});
Object.defineProperty(exports, "totalsOf", {
	enumerable: true,
	get: function() {
		return totalsOf;
	}
});
Object.defineProperty(exports, "tracked", {
	enumerable: true,
	get: function() {
		return tracked;
	}
});
Object.defineProperty(exports, "truncated", {
	enumerable: true,
	get: function() {
		return truncated;
	}
});
Object.defineProperty(exports, "tryWindows1252", {
	enumerable: true,
	get: function() {
		return tryWindows1252;
	}
});
Object.defineProperty(exports, "uniqueKeyOn", {
	enumerable: true,
	get: function() {
		return uniqueKeyOn;
	}
});
Object.defineProperty(exports, "uniqueKeys", {
	enumerable: true,
	get: function() {
		return uniqueKeys;
	}
});
Object.defineProperty(exports, "varchar", {
	enumerable: true,
	get: function() {
		return varchar;
	}
});
Object.defineProperty(exports, "watchSignals", {
	enumerable: true,
	get: function() {
		return watchSignals;
	}
});
Object.defineProperty(exports, "wholeLine", {
	enumerable: true,
	get: function() {
		return wholeLine;
	}
});
Object.defineProperty(exports, "wideEncodingOf", {
	enumerable: true,
	get: function() {
		return wideEncodingOf;
	}
});
Object.defineProperty(exports, "withDefaults", {
	enumerable: true,
	get: function() {
		return withDefaults;
	}
});
Object.defineProperty(exports, "withoutCommands", {
	enumerable: true,
	get: function() {
		return withoutCommands;
	}
});
Object.defineProperty(exports, "worstRisk", {
	enumerable: true,
	get: function() {
		return worstRisk;
	}
});
Object.defineProperty(exports, "writeOutput", {
	enumerable: true,
	get: function() {
		return writeOutput;
	}
});
Object.defineProperty(exports, "writesToDatabase", {
	enumerable: true,
	get: function() {
		return writesToDatabase;
	}
});
