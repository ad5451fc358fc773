"use strict";
const require_core = require("./core.js");
// src/report/openapi/identifiers.ts
/** OpenAPI allows few characters in the names of components and links. These are distinct names made of them. */
function identifiers(names, fallback) {
	const taken = /* @__PURE__ */ new Set();
	return new Map(names.map((name) => {
		const stem = name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^\w-]+/g, "_").replace(/^_*$|^__proto__$/, fallback);
		let id = stem;
		for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
		taken.add(id);
		return [name, id];
	}));
}
// src/report/openapi/routes.ts
const PAGING = {
	limit: {
		minimum: 1,
		maximum: 1e3,
		default: 100
	},
	offset: {
		minimum: 0,
		default: 0
	}
};
/** List and get for each table, and a list under each parent. */
function routesOf(tables) {
	const named = require_core.byName(tables);
	return tables.flatMap((table) => {
		const { name } = table;
		const list = {
			kind: "list",
			table: name,
			owner: name,
			keys: [],
			rest: [],
			filters: filtersOf(table)
		};
		const references = referencesToKeys(table, named);
		const children = references.map(({ column, parent }) => {
			const isOnlyOne = references.filter((other) => other.parent === parent).length === 1;
			return {
				kind: "children",
				table: name,
				owner: parent.name,
				keys: keysOf(parent),
				rest: isOnlyOne ? [name] : [name, `by-${column}`],
				reference: column,
				filters: list.filters.filter((filter) => filter.column !== column)
			};
		});
		if (table.primaryKey.length === 0) return [list, ...children];
		return [
			list,
			{
				...list,
				kind: "get",
				keys: keysOf(table),
				filters: []
			},
			...children
		];
	});
}
/** `/users/{id}/posts` */
function pathOf({ owner, keys, rest }) {
	return [
		"",
		encodeURIComponent(owner),
		...keys.map(({ name }) => `{${name}}`),
		...rest.map(encodeURIComponent)
	].join("/");
}
/** The relations from one column to the whole key of a parent, which are all that a path or a link can follow. */
function referencesToKeys(table, tables) {
	return table.relations.flatMap(({ columns: [column = "", ...more], parent: target }) => {
		const parent = tables.get(target.table);
		return more.length === 0 && !require_core.columnOf(table, column)?.rules?.list && parent?.primaryKey.join() === target.columns.join() ? [{
			column,
			parent
		}] : [];
	});
}
function parameterFor(name, { name: column, type, nullable }) {
	return {
		name,
		column,
		type,
		nullable
	};
}
function keysOf(table) {
	return [...identifiers(table.primaryKey, "key")].map(([column, name]) => parameterFor(name, require_core.columnOf(table, column)));
}
/** Equal JSON has many spellings, so it has no filter. */
function filtersOf(table) {
	return table.columns.filter(({ type }) => type.kind !== "json" && type.kind !== "jsonb").map((column) => parameterFor(filterName(table, column), column));
}
/** A column named `limit` is filtered by `limit_`. */
function filterName(table, column) {
	if (!Object.hasOwn(PAGING, column.name)) return column.name;
	let name = `${column.name}_`;
	while (require_core.columnOf(table, name)) name += "_";
	return name;
}
Object.defineProperty(exports, "PAGING", {
	enumerable: true,
	get: function() {
		return PAGING;
	}
});
Object.defineProperty(exports, "identifiers", {
	enumerable: true,
	get: function() {
		return identifiers;
	}
});
Object.defineProperty(exports, "pathOf", {
	enumerable: true,
	get: function() {
		return pathOf;
	}
});
Object.defineProperty(exports, "routesOf", {
	enumerable: true,
	get: function() {
		return routesOf;
	}
});
