"use strict";
let node_crypto = require("node:crypto");
const require_vendor_http = require("../vendor/http.js");
const require_core = require("./core.js");
const require_watch = require("./serve-watch.js");
let node_events = require("node:events");
let node_http = require("node:http");
let node_net = require("node:net");
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_os = require("node:os");
let node_path = require("node:path");
let node_url = require("node:url");
const require_store = require("./store-store.js");
const require_routes = require("./report-openapi-routes.js");
// src/serve/app.ts
const METHODS = [
	"GET",
	"HEAD",
	"OPTIONS"
];
function createApp(content, say) {
	return new require_vendor_http.Hono().options("*", require_vendor_http.cors({
		allowMethods: METHODS,
		maxAge: 3600
	})).on("GET", ["/", require_watch.SITE_PATH], (context) => context.redirect(`.${require_watch.SITE_PATH}/`)).get(require_watch.DEFINITION_PATH, async (context) => respond(context, {
		status: 200,
		json: (await content.service).definition
	})).get(`${require_watch.SITE_PATH}/*`, async (context) => servePage(await content.siteFolder, context)).get("*", (context) => {
		const { service } = content;
		return service instanceof Promise ? service.then((first) => callApi(first, context)) : callApi(service, context);
	}).notFound((context) => context.json({ error: "The service is read-only." }, 405, { Allow: METHODS.join(", ") })).onError((error, context) => {
		say(`A request failed: ${require_core.messageOf(error)}`);
		return context.json({ error: "The request failed. The log of the service has the cause." }, 500);
	});
}
function callApi({ api }, context) {
	const { pathname, search } = new URL(context.req.url);
	const answer = api.answer(pathname, search.slice(1));
	return answer instanceof Promise ? answer.then((ready) => respond(context, ready)) : respond(context, answer);
}
function respond(context, { status, json, next }) {
	const headers = {
		"Content-Type": "application/json",
		"Cache-Control": "no-cache",
		"Access-Control-Allow-Origin": "*",
		"Access-Control-Expose-Headers": "ETag, Link"
	};
	if (status !== 200) return new Response(json, {
		status,
		headers
	});
	if (next) headers.Link = `<?${next}>; rel="next"`;
	headers.ETag = `"${(0, node_crypto.hash)("sha1", json + (next ?? ""), "base64url")}"`;
	const known = context.req.header("If-None-Match");
	return known === "*" || known?.includes(headers.ETag) ? new Response(null, {
		status: 304,
		headers
	}) : new Response(json, { headers });
}
async function servePage(root, context) {
	if (!root) return context.text("The site could not be written. The log of the service has the cause.", 503);
	context.header("Cache-Control", "no-cache");
	return await require_vendor_http.serveStatic({
		root,
		rewriteRequestPath: (path) => path.slice(6)
	})(context, async () => {}) ?? context.text("There is no such page.", 404);
}
// src/serve/listen.ts
async function listen(app, host, port) {
	const server = (0, node_http.createServer)(require_vendor_http.getRequestListener(app.fetch));
	try {
		await (0, node_events.once)(server.listen(port, host), "listening");
		return server;
	} catch (error) {
		throw new require_core.CannotRun(describeFailure(error, host, port));
	}
}
function describeFailure(error, host, port) {
	switch (require_core.codeOf(error)) {
		case "EADDRINUSE": return `Port ${port} is in use on ${host}. Pass another with --port, or --port 0 for any free one.`;
		case "EACCES": return `This account may not listen on port ${port}. Pass one above 1023 with --port.`;
		default: return `Cannot listen on ${host}: ${require_core.messageOf(error)}. --host takes an address of this machine.`;
	}
}
function urlOf(server) {
	const { address, port } = server.address();
	return `http://${(0, node_net.isIPv6)(address) ? `[${address}]` : address}:${port}`;
}
// src/serve/parameters.ts
var BadRequest = class extends Error {
	parameter;
	constructor(message, parameter) {
		super(message);
		this.parameter = parameter;
	}
};
const readers = /* @__PURE__ */ new WeakMap();
function readKeys({ keys }, segments) {
	return keys.map((key, index) => readValue(key, segments[index] ?? ""));
}
/** An unknown parameter is refused: a misspelt filter would otherwise give every row. */
function readQuery(route, text) {
	const query = {
		filters: [],
		limit: require_routes.PAGING.limit.default,
		offset: require_routes.PAGING.offset.default
	};
	if (text === "") return query;
	const seen = /* @__PURE__ */ new Set();
	for (const [name, value] of new URLSearchParams(text)) {
		if (seen.has(name)) throw new BadRequest(`${name} is given twice. Keep one.`, name);
		seen.add(name);
		if (route.kind === "get") throw new BadRequest(`Unknown parameter ${require_core.quote(name)}. One row takes none.`, name);
		if (name === "limit" || name === "offset") query[name] = readPaging(name, value);
		else query.filters.push(readValue(filterNamed(name, route), value));
	}
	return query;
}
function filterNamed(name, { filters }) {
	const filter = filters.find((candidate) => candidate.name === name);
	if (filter) return filter;
	const known = [...Object.keys(require_routes.PAGING), ...filters.map((candidate) => candidate.name)];
	throw new BadRequest(`Unknown parameter ${require_core.quote(name)}. ${require_core.suggest(name, known)}`, name);
}
function readPaging(name, text) {
	const { minimum, maximum } = {
		maximum: Number.POSITIVE_INFINITY,
		...require_routes.PAGING[name]
	};
	const number = /^\d+$/.test(text) ? Number(text) : NaN;
	if (number >= minimum && number <= maximum) return Math.min(number, Number.MAX_SAFE_INTEGER);
	throw new BadRequest(`${name} has to be a whole number ${Number.isFinite(maximum) ? `from ${minimum} to ${require_core.grouped(maximum)}` : `from ${minimum} up`}, not ${require_core.quote(text)}.`, name);
}
/** In its canonical spelling, so that `24.50` finds 24.5. */
function readValue(parameter, text) {
	const { name, column, type, nullable } = parameter;
	if (text === "" && nullable) return [column, ""];
	let read = readers.get(parameter);
	if (!read) {
		read = require_core.readerFor(type, "sqlite");
		readers.set(parameter, read);
	}
	const value = read(text);
	if (require_core.isFault(value)) throw new BadRequest(`${name}: ${value.message}.`, name);
	return [column, value];
}
// src/serve/api.ts
function notFound(error) {
	return {
		status: 404,
		json: JSON.stringify({ error })
	};
}
/** Answers the operations of the OpenAPI definition from a store. */
var Api = class {
	store;
	routes;
	writers;
	constructor(store, tables, routes) {
		this.store = store;
		this.routes = require_core.groupBy(routes, ({ owner }) => owner);
		this.writers = new Map(tables.map((table) => [table.name, require_store.jsonWriter(table)]));
	}
	/** Both parts of the URL are as the client has sent them. Only a scan gives a promise, which would slow the others. */
	answer(path, query) {
		try {
			const [owner = "", ...segments] = path.slice(1).split("/").map(decodeSegment);
			const routes = this.routes.get(owner);
			if (!routes) {
				const help = require_core.suggest(owner, [...this.routes.keys()], "/openapi.json lists the paths.");
				return notFound(`There is no table ${require_core.quote(owner)}. ${help}`);
			}
			const route = routes.find((candidate) => matches(candidate, segments));
			if (!route) return notFound(`There is no path ${require_core.quote(path)}. /openapi.json lists the paths.`);
			return this.follow(route, readKeys(route, segments), query);
		} catch (error) {
			if (!(error instanceof BadRequest)) throw error;
			return {
				status: 400,
				json: JSON.stringify({
					error: error.message,
					parameter: error.parameter
				})
			};
		}
	}
	follow(route, key, query) {
		const { kind, table, owner, reference } = route;
		const { filters, limit, offset } = readQuery(route, query);
		const toJson = this.writers.get(table);
		if (kind !== "list") {
			const row = this.store.find(owner, key);
			if (!row) return notFound(`${owner} has no row with ${require_core.list(key.map(([name, value]) => `${name} ${require_core.quote(value)}`))}.`);
			if (kind === "get") return {
				status: 200,
				json: toJson(row.values)
			};
		}
		const conditions = [...reference === void 0 ? [] : key.map(([, value]) => [reference, value]), ...filters];
		const pageOf = (rows) => ({
			status: 200,
			json: `[${rows.slice(0, limit).map(toJson).join()}]`,
			next: rows.length > limit ? withOffset(query, offset + limit) : void 0
		});
		return this.store.needsScan(table, conditions) ? this.store.scan(table, conditions, limit + 1, offset).then(pageOf) : pageOf(this.store.list(table, conditions, limit + 1, offset));
	}
};
function matches({ keys, rest }, segments) {
	return segments.length === keys.length + rest.length && !segments.includes("") && rest.every((segment, index) => segment === segments[keys.length + index]);
}
function decodeSegment(segment) {
	try {
		return decodeURIComponent(segment);
	} catch {
		throw new BadRequest(`${require_core.quote(segment)} is not percent-encoded UTF-8. Write % as %25.`);
	}
}
function withOffset(query, offset) {
	const parameters = new URLSearchParams(query);
	parameters.set("offset", String(offset));
	return parameters.toString();
}
// src/serve/load.ts
/** From this file's chunk in the bundle. */
const LOADER = "../loader.js";
/**
* One reading of the project, into a folder of its own. It runs in another process, which blocks no request, can be
* ended in the middle of a statement, and takes only itself down if it runs out of memory.
*/
var Load = class {
	job;
	folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "schemagate-serve-"));
	loader;
	messages;
	ended;
	store;
	constructor(options, signal) {
		this.job = {
			...options,
			storeFile: (0, node_path.join)(this.folder, "rows.sqlite"),
			siteFolder: (0, node_path.join)(this.folder, "site")
		};
		const script = (0, node_url.fileURLToPath)(new URL(LOADER, require("url").pathToFileURL(__filename).href));
		this.loader = (0, node_child_process.fork)(script, [JSON.stringify(this.job)], { stdio: [
			"ignore",
			"ignore",
			"inherit",
			"ipc"
		] });
		this.ended = new Promise((resolve) => this.loader.on("close", resolve).on("error", resolve));
		this.messages = (0, node_events.on)(this.loader, "message", {
			signal,
			close: ["close"]
		});
	}
	/** Gives nothing if the loader has died. */
	async nextMessage() {
		return (await this.messages.next()).value?.[0];
	}
	async open({ tables, routes, definition }) {
		this.store = await require_store.Store.open(this.job.storeFile, tables);
		return {
			api: new Api(this.store, tables, routes),
			definition
		};
	}
	async discard() {
		this.loader.kill();
		await this.ended;
		await this.store?.close();
		await (0, node_fs_promises.rm)(this.folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
};
// src/serve/reloader.ts
const DIED = {
	kind: "failed",
	message: "The process that reads the files ended before it was done."
};
/** Keeps the content at the last state of the files that had no errors. */
var Reloader = class {
	options;
	say;
	signal;
	service;
	siteFolder;
	/** Each lets through the requests that have come before there was anything to serve. */
	releaseService;
	releaseSite;
	/** The loads that are in use. That of the site is older than that of the rows while a new site is being written. */
	loads = {};
	stamps = [];
	constructor(options, say, signal) {
		this.options = options;
		this.say = say;
		this.signal = signal;
		this.service = new Promise((resolve) => this.releaseService = resolve);
		this.siteFolder = new Promise((resolve) => this.releaseSite = resolve);
	}
	/** Runs until the signal aborts it. It returns only if the files have errors from the start. */
	async run(url) {
		try {
			for (;; await require_watch.untilAtRest(this.stamps, this.signal)) {
				const outcome = await this.reload(url);
				if (outcome.kind === "torn") continue;
				if (outcome.kind === "stopped" && !this.loads.rows) return outcome.review;
				if (outcome.kind === "stopped") this.keepServing(textOf(outcome.review));
				if (outcome.kind === "failed") this.keepServing(outcome.message);
				await require_watch.untilChanged(this.stamps, this.signal);
			}
		} finally {
			for (const role of [
				"reading",
				"rows",
				"site"
			]) await this.assign(role, void 0);
		}
	}
	keepServing(problem) {
		if (!this.loads.rows) throw new require_core.CannotRun(problem);
		this.say(`${problem}\nThe last good data is still served.`);
	}
	async reload(url) {
		const load = new Load(this.options, this.signal);
		await this.assign("reading", load);
		try {
			const { outcome = DIED, stamps = [] } = await load.nextMessage() ?? {};
			this.stamps = stamps.length > 0 ? stamps : await require_watch.stampedAgain(this.stamps);
			if (await require_watch.haveChanged(this.stamps)) return { kind: "torn" };
			if (outcome.kind !== "loaded") return outcome;
			await this.switchRows(load, outcome, url);
			this.switchSite(load).catch((error) => this.signal.aborted || this.say(require_core.messageOf(error)));
			return outcome;
		} finally {
			await this.assign("reading", void 0);
		}
	}
	async switchRows(load, loaded, url) {
		const { review, tables } = loaded;
		this.service = await load.open(loaded);
		this.releaseService(this.service);
		if (review.findings.length > 0) this.say(textOf(review));
		const size = `${require_core.count(review.checked.rows, "row")} of ${require_core.count(tables.length, "CSV asset")}`;
		this.say(this.loads.rows ? `Reloaded ${size}.` : `Serving ${size} at ${url}/ (Ctrl-C stops it).`);
		await this.assign("rows", load);
	}
	/** A large site takes longer than its rows, so the files are watched again meanwhile. */
	async switchSite(load) {
		const outcome = (await load.nextMessage())?.outcome ?? DIED;
		if (load !== this.loads.rows) return;
		if (outcome.kind === "failed") {
			this.releaseSite(void 0);
			throw new Error(`The site could not be written. ${outcome.message}`);
		}
		this.siteFolder = load.job.siteFolder;
		this.releaseSite(this.siteFolder);
		await this.assign("site", load);
	}
	/** A load is discarded when it loses its last role. */
	async assign(role, load) {
		const former = this.loads[role];
		this.loads[role] = load;
		if (former && !Object.values(this.loads).includes(former)) await former.discard();
	}
};
function textOf(review) {
	return require_core.renderText(review, false).trimEnd();
}
// src/commands/serve.ts
const STOP_SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
/** Returns when it is stopped, or at once if the files have errors. */
async function serve(options) {
	const { root, engine, tables, failOn, onlyNew, host, port, progress } = options;
	const stopping = new AbortController();
	const stop = () => stopping.abort();
	const reloader = new Reloader({
		root,
		engine,
		tables,
		failOn,
		onlyNew
	}, progress, stopping.signal);
	const server = await listen(createApp(reloader, progress), host, port);
	for (const signal of STOP_SIGNALS) process.on(signal, stop);
	try {
		return await reloader.run(urlOf(server));
	} catch (error) {
		if (!stopping.signal.aborted) throw error;
		return {
			kind: "output",
			findings: [],
			text: "Stopped.",
			isDocument: false
		};
	} finally {
		server.close().closeAllConnections();
		for (const signal of STOP_SIGNALS) process.off(signal, stop);
	}
}
exports.serve = serve;
