"use strict";
let node_crypto = require("node:crypto");
const require_vendor_check = require("../vendor/check.js");
const require_core = require("./core.js");
const require_json = require("./report-json.js");
const require_routes = require("./report-openapi-routes.js");
// src/report/openapi/schemas.ts
var import_dist = require_vendor_check.require_dist();
function digitLimits({ precision, scale }, unsigned) {
	const bound = 10n ** BigInt(precision - scale);
	return {
		...unsigned ? { minimum: 0 } : { exclusiveMinimum: -bound },
		exclusiveMaximum: bound,
		multipleOf: Number(`1e-${Math.min(scale, 300)}`)
	};
}
const degrees = (limit) => ({
	type: "number",
	minimum: -limit,
	maximum: limit
});
function schemaOfType(type) {
	switch (type.kind) {
		case "integer": {
			const { min, max } = require_core.integerRange(type);
			return {
				type: "integer",
				format: max < 2n ** 31n ? "int32" : "int64",
				minimum: min,
				maximum: max
			};
		}
		case "year": return {
			type: "integer",
			minimum: 1901,
			maximum: 2155
		};
		case "decimal": return {
			type: "number",
			...digitLimits(type, type.unsigned)
		};
		case "float":
		case "double": return {
			type: "number",
			format: type.single ? "float" : "double",
			...type.unsigned ? { minimum: 0 } : {},
			...type.digits && digitLimits(type.digits, type.unsigned)
		};
		case "char":
		case "string": return {
			type: "string",
			maxLength: type.length
		};
		case "text": return type.size === "long" ? { type: "string" } : {
			type: "string",
			maxLength: require_core.TEXT_BYTES[type.size]
		};
		case "enum": return {
			type: "string",
			enum: type.values
		};
		case "set": return {
			type: "array",
			items: {
				type: "string",
				enum: type.values
			},
			uniqueItems: true
		};
		case "boolean": return { type: "boolean" };
		case "date":
		case "uuid": return {
			type: "string",
			format: type.kind
		};
		case "datetime":
		case "timestamp": return {
			type: "string",
			format: "date-time"
		};
		case "time": return {
			type: "string",
			pattern: "^([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d"
		};
		case "point": return {
			type: "object",
			properties: {
				latitude: degrees(90),
				longitude: degrees(180)
			},
			required: ["latitude", "longitude"]
		};
		case "binary": return {
			type: "string",
			contentEncoding: "base64"
		};
		case "json":
		case "jsonb": return {};
		case "ip":
		case "mac":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector":
		case "untyped": return { type: "string" };
	}
}
/** In a URL, a point is written as in a CSV file. */
function schemaOfParameter(type) {
	return type.kind === "point" ? {
		type: "string",
		examples: ["51.5073 -0.1276"]
	} : schemaOfType(type);
}
function defaultOf({ default: written, type }, schema) {
	if (written?.kind !== "value") return void 0;
	const value = require_core.normaliserFor(type)(written.value);
	if (schema.type === "integer") return BigInt(value);
	if (schema.type === "number") return Number(value);
	if (schema.type === "boolean") return value === "1";
	if (schema.type === "array") return value.split(",").filter(Boolean);
	if (schema.format === "date-time") return `${value.replace(" ", "T")}Z`;
	return schema.type === "string" ? value : void 0;
}
const STANDARD_FORMATS = { url: "uri" };
/** What JSON Schema has a keyword for. The rules of a list are about its items, and the value is the whole text. */
function schemaOfRules({ rules = {}, type }) {
	const { list, pattern, format, min, max, minLength } = rules;
	if (list) return { minLength };
	const schema = { minLength };
	if (format) schema.format = STANDARD_FORMATS[format] ?? format;
	if (pattern && require_core.isTextual(type) && !/\(\?[^:]|\[:|\\[AzQ]|\\x\{/.test(pattern.source)) schema.pattern = `^(?:${pattern.source})$`;
	if (min !== void 0 && require_core.isNumeric(type)) schema.minimum = boundOf(min);
	if (max !== void 0 && require_core.isNumeric(type)) schema.maximum = boundOf(max);
	return schema;
}
function boundOf(digits) {
	return digits.includes(".") ? Number(digits) : BigInt(digits);
}
function schemaOfColumn(column, { relations }) {
	const schema = {
		...schemaOfType(column.type),
		...schemaOfRules(column)
	};
	const rules = require_core.describeRules(column, (text) => JSON.stringify(text)).join("; ");
	const references = relations.filter((relation) => relation.columns.includes(column.name)).map(({ parent }) => `Refers to ${parent.table}.${require_core.describeColumns(parent.columns)}.`);
	return {
		...schema,
		...column.nullable && schema.type ? {
			type: [schema.type, "null"],
			enum: schema.enum && [...schema.enum, null]
		} : {},
		description: [
			column.comment,
			rules && `${require_core.capitalised(rules)}.`,
			...references
		].filter(Boolean).join("\n\n") || void 0,
		default: defaultOf(column, schema),
		readOnly: column.autoIncrement || void 0
	};
}
function schemaOfTable(table) {
	return {
		type: "object",
		title: table.name,
		description: [
			table.comment,
			...(table.checks ?? []).map(({ name, text }) => `Check ${name}: ${text}`),
			table.sorted && `Its files are sorted by ${table.sorted.terms.join(", ")}.`
		].filter(Boolean).join("\n\n") || void 0,
		properties: Object.fromEntries(table.columns.map((column) => [column.name, schemaOfColumn(column, table)])),
		required: table.columns.filter((column) => !column.nullable).map(({ name }) => name)
	};
}
// src/report/openapi/definition.ts
const PAGING_PARAMETERS = {
	limit: {
		name: "limit",
		in: "query",
		description: "The most rows to return.",
		schema: {
			type: "integer",
			...require_routes.PAGING.limit
		}
	},
	offset: {
		name: "offset",
		in: "query",
		description: "How many rows to skip.",
		schema: {
			type: "integer",
			...require_routes.PAGING.offset
		}
	}
};
const ERROR = {
	type: "object",
	properties: {
		error: { type: "string" },
		parameter: { type: "string" }
	},
	required: ["error"]
};
const RESPONSES = {
	BadRequest: {
		description: "A parameter is unknown, or has a value that it cannot take.",
		content: json(ERROR)
	},
	NotFound: {
		description: "There is no row with this key.",
		content: json(ERROR)
	}
};
const BAD_REQUEST = { 400: { $ref: "#/components/responses/BadRequest" } };
const NOT_FOUND = { 404: { $ref: "#/components/responses/NotFound" } };
/** The read-only web service over the tables: list and get, and each relation in both directions. */
var Definition = class {
	tables;
	ids;
	routes;
	/** For each table, the routes that list it under a parent. */
	underParents;
	constructor(tables) {
		this.tables = tables;
		this.ids = require_routes.identifiers(tables.map(({ name }) => name), "Table");
		this.routes = require_routes.routesOf(tables);
		this.underParents = require_core.groupBy(this.routes.filter(({ kind }) => kind === "children"), ({ table }) => table);
	}
	build(title) {
		return {
			openapi: "3.1.0",
			info: {
				title,
				version: "1.0.0"
			},
			tags: this.tables.map(({ name, comment }) => ({
				name,
				description: comment
			})),
			paths: Object.fromEntries(this.routes.map((route) => [require_routes.pathOf(route), { get: this.operationOf(route) }])),
			components: {
				schemas: Object.fromEntries(this.tables.map((table) => [this.ids.get(table.name), schemaOfTable(table)])),
				parameters: PAGING_PARAMETERS,
				responses: RESPONSES
			}
		};
	}
	operationOf(route) {
		const { kind, table, owner, reference = "" } = route;
		const id = this.ids.get(table);
		switch (kind) {
			case "list": return this.listing(route, `list.${id}`, `List the rows of ${table}`);
			case "children": return this.listing(route, `list.${id}.by.${this.referenceIds(table, "column").get(reference)}.${this.ids.get(owner)}`, `List the rows of ${table} whose ${reference} refers to this row of ${owner}`);
			case "get": {
				const row = {
					description: `The row of ${table}.`,
					content: json(this.rowOf(table)),
					links: this.linksOf(table)
				};
				return {
					operationId: `get.${id}`,
					summary: `Get one row of ${table}`,
					tags: [table],
					parameters: route.keys.map(keyParameter),
					responses: {
						200: row,
						...BAD_REQUEST,
						...NOT_FOUND
					}
				};
			}
		}
	}
	listing({ table, keys, filters }, operationId, summary) {
		const rows = {
			description: `Rows of ${table}.`,
			content: json({
				type: "array",
				items: this.rowOf(table)
			})
		};
		const paging = Object.keys(require_routes.PAGING).map((name) => ({ $ref: `#/components/parameters/${name}` }));
		return {
			operationId,
			summary,
			tags: [table],
			parameters: [
				...keys.map(keyParameter),
				...paging,
				...filters.map(filterParameter)
			],
			responses: {
				200: rows,
				...BAD_REQUEST,
				...keys.length > 0 ? NOT_FOUND : {}
			}
		};
	}
	linksOf(table) {
		const names = this.referenceIds(table, "link");
		const links = this.underParents.get(table)?.map(({ reference = "", owner, keys }) => {
			const pointer = reference.replaceAll("~", "~0").replaceAll("/", "~1");
			const link = {
				operationId: `get.${this.ids.get(owner)}`,
				parameters: Object.fromEntries(keys.map(({ name }) => [name, `$response.body#/${pointer}`])),
				description: `The row of ${owner} that ${reference} refers to.`
			};
			return [names.get(reference), link];
		});
		return links && Object.fromEntries(links);
	}
	referenceIds(table, fallback) {
		return require_routes.identifiers(this.underParents.get(table)?.map(({ reference = "" }) => reference) ?? [], fallback);
	}
	rowOf(table) {
		return { $ref: `#/components/schemas/${this.ids.get(table)}` };
	}
};
function keyParameter({ name, type }) {
	return {
		name,
		in: "path",
		required: true,
		schema: schemaOfParameter(type)
	};
}
function filterParameter({ name, column, type, nullable }) {
	return {
		name,
		in: "query",
		description: `Only rows whose ${column} is this value.${nullable ? " Leave it empty for those that have none." : ""}`,
		allowEmptyValue: nullable || void 0,
		explode: type.kind === "set" ? false : void 0,
		schema: schemaOfParameter(type)
	};
}
function json(schema) {
	return { "application/json": { schema } };
}
/** An OpenAPI 3.1 definition. */
function renderOpenApi(tables, title, format) {
	const definition = new Definition(tables).build(title);
	if (format === "yaml") return (0, import_dist.stringify)(definition, {
		aliasDuplicateObjects: false,
		compat: "yaml-1.1"
	});
	const mark = (0, node_crypto.randomUUID)();
	return require_json.toJson(definition, (_key, value) => typeof value === "bigint" ? `${mark}${value}` : value).replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
}
Object.defineProperty(exports, "renderOpenApi", {
	enumerable: true,
	get: function() {
		return renderOpenApi;
	}
});
