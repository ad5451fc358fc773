"use strict";
const require_migrations = require("./migrations.js");
const require_core = require("./core.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
// src/project/dotenv.ts
const ASSIGNMENT = /[ \t]*(?:export[ \t]+)?(?<name>[\w.]+)[ \t]*(?:=[ \t]*(?:'(?<single>[^'\n]*)'|"(?<double>(?:[^"\\]|\\.)*)"|(?<bare>[^\s#'"][^\s#]*))?)?[ \t]*(?:#.*)?(?:\n|$)/y;
const DATABASE_VARIABLE = /\w*(?:DB_\w+|DATABASE_URL)/;
const OTHER_LINE = /.*(?:\n|$)/y;
const ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	",
	f: "\f",
	v: "\v"
};
function isFile(path) {
	return (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
function findDotenv(folder) {
	return [(0, node_path.join)(folder, ".env")].find(isFile);
}
/** A path in a SQLite URL counts from the file's folder. */
function readDotenv(file, env) {
	if (!isFile(file)) throw new require_core.CannotRun(`There is no file ${file}.`);
	const variables = Object.entries(parseDotenv((0, node_path.relative)(".", file), (0, node_fs.readFileSync)(file, "utf8"), env));
	const fromItsFolder = (url) => url.replace(/^sqlite3?:(?:\/\/)?(?!:memory:)(.+)$/, (_, path) => `sqlite:${(0, node_path.resolve)((0, node_path.dirname)(file), path)}`);
	return Object.fromEntries(variables.map(([name, value]) => [name, name.endsWith("_URL") ? fromItsFolder(value) : value]));
}
/** The variables of a .env file. `${NAME}` is taken from `outer` first. No message repeats a value. */
function parseDotenv(file, content, outer) {
	const text = content.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
	const variables = /* @__PURE__ */ new Map();
	const expand = (reference, name) => outer[name] ?? variables.get(name) ?? reference;
	const readValue = ({ single, double, bare = "" }) => single ?? double?.replace(/\\(.)|\$\{([\w.]+)\}/g, (all, char, name) => char ? ESCAPES[char] ?? char : expand(all, name)) ?? bare.replace(/\$\{([\w.]+)\}/g, expand);
	for (let index = 0; index < text.length;) {
		const match = matchAt(ASSIGNMENT, text, index);
		const [passage] = match ?? matchAt(OTHER_LINE, text, index);
		if (match?.groups) variables.set(match.groups.name, readValue(match.groups));
		else requireHarmless(passage, `${file}:${text.slice(0, index).split("\n").length}`);
		index += Math.max(passage.length, 1);
	}
	if ([...variables].some(([name, value]) => DATABASE_VARIABLE.test(name) && value.includes("\ufffd")) || text.includes("\0")) throw new require_core.CannotRun(`${file} is not UTF-8. Save it so.`);
	return Object.fromEntries(variables);
}
function matchAt(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.exec(text);
}
/** Without one of its variables, the address would be that of another database. */
function requireHarmless(line, place) {
	const name = DATABASE_VARIABLE.exec(line.split("=")[0])?.[0];
	if (!name || /^\s*#/.test(line)) return;
	throw new require_core.CannotRun(`${place}: ${name} cannot be read. Write ${name}=value, and put a value with spaces in quotes.`);
}
// src/commands/app-database.ts
/** The app's variables, if they name this address for the connection. */
function appOn(name, address, app, options) {
	const sources = sourcesOfApp(name, app, options);
	if (!sources || isNamedBy(sources, name, address)) return sources;
	if (app.dotenv) warnOfMixture(name, address, sources, options);
}
/** Its .env, or else the `DB_*` variables. A URL in the environment is meant for us. */
function sourcesOfApp(name, { folder, dotenv }, { env }) {
	const written = dotenv ? unlessBroken(() => readDotenv(dotenv, env)) : {};
	if (!written) return void 0;
	const sources = {
		root: folder,
		connections: [],
		env: written
	};
	if (unlessBroken(() => require_migrations.addressOf(name, sources))) return sources;
	const variables = Object.entries(env).filter(([variable]) => !variable.endsWith("_URL"));
	return {
		...sources,
		env: {
			...written,
			...Object.fromEntries(variables)
		}
	};
}
/** Leaf lays single variables over its file. Here, those that name a database have always done so alone. */
function warnOfMixture(name, address, app, options) {
	const given = {
		...options,
		database: void 0,
		connections: []
	};
	const leafs = unlessBroken(() => require_migrations.addressOf(name, {
		...app,
		env: {
			...app.env,
			...options.env
		}
	}));
	if (!leafs || require_migrations.isSameDatabase(leafs, address) || !isNamedBy(given, name, address)) return;
	options.progress(`Warning: The environment names ${address.label}, so .env is not read. Leaf would use ${leafs.label}.`);
}
function isNamedBy(sources, name, address) {
	const named = unlessBroken(() => require_migrations.addressOf(name, sources));
	return named !== void 0 && require_migrations.isSameDatabase(named, address);
}
/** Settings that the command does not run on must not stop it. */
function unlessBroken(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof require_core.CannotRun || require_core.codeOf(error) === "EACCES") return void 0;
		throw error;
	}
}
// src/commands/addresses.ts
/** Finds the databases of a command: by its options, by the environment, or else by a .env file. */
function findAddresses({ leafApp }, demand, options) {
	const appFolder = (0, node_path.resolve)(options.root, leafApp?.folder ?? ".");
	const ownFile = options.readsDotenv ? findDotenv(appFolder) : void 0;
	const { addresses, sources } = chooseSources(demand, options, appFolder, ownFile);
	for (const [name, address] of addresses) {
		const app = leafApp && appOn(name, address, {
			folder: appFolder,
			dotenv: ownFile
		}, options);
		addresses.set(name, {
			...address,
			collation: require_migrations.collationOf(name, address, {
				...app?.env,
				...sources.env
			}),
			leafCopies: app && {
				folder: (0, node_path.join)(appFolder, "storage/database"),
				isFromDotenv: ownFile !== void 0
			}
		});
	}
	return addresses;
}
function chooseSources(demand, options, appFolder, ownFile) {
	if (options.dotenv !== void 0) return withDotenv(options.dotenv, demand, options, appFolder);
	try {
		return {
			addresses: require_migrations.resolveAddresses(demand.needed, demand.includesGiven, options),
			sources: options
		};
	} catch (error) {
		if (error instanceof require_migrations.NoAddress && !require_migrations.addressOf(void 0, options) && ownFile) return withDotenv(ownFile, demand, options, appFolder);
		throw error;
	}
}
/** As in Leaf, a variable of the environment wins over that of the file. */
function withDotenv(file, { needed, includesGiven }, options, root) {
	const variables = readDotenv(file, options.env);
	const sources = {
		...options,
		root,
		env: {
			...variables,
			...options.env
		}
	};
	const shown = (0, node_path.relative)(".", file);
	const addresses = readingFile(shown, () => require_migrations.resolveAddresses(needed, includesGiven, sources));
	for (const [name, address] of addresses) if (!isNamedBy(options, name, address)) options.progress(`Using ${address.label}${name === void 0 ? "" : ` for ${name}`}, from ${shown}.`);
	else if (options.dotenv !== void 0) refuseOverride(name, address, {
		...sources,
		env: variables
	}, shown);
	return {
		addresses,
		sources
	};
}
function readingFile(file, find) {
	try {
		return find();
	} catch (error) {
		throw error instanceof require_core.CannotRun ? new require_core.CannotRun(`${error.message} The variables of ${file} have been read too.`) : error;
	}
}
/** Whoever names a file means its database, and may have forgotten a variable in the shell. */
function refuseOverride(name, address, fileOnly, file) {
	const meant = require_migrations.addressOf(name, fileOnly);
	if (!meant || require_migrations.isSameDatabase(meant, address)) return;
	throw new require_core.CannotRun(`${file} names ${meant.label}, but the environment names ${address.label}. Unset its variables, or leave out --dotenv.`);
}
// src/commands/database-findings.ts
const ENGINES_OF = {
	sqlite: ["sqlite"],
	postgres: ["postgres"],
	mysql: ["mysql", "mariadb"]
};
/** Without the warnings about engines that their table is not on. */
function forEngines(findings, { tables }, addresses) {
	const places = tables.flatMap((table) => {
		const address = addresses.get(table.connection);
		return address ? require_core.placesBeyond(ENGINES_OF[address.driver], table) : [];
	});
	return findings.filter(({ rule, at }) => rule !== "schema/portability" || places.includes(at));
}
/** The findings that are not about a table which the command changes. */
function unrelatedTo(sessions, findings, tables) {
	const names = new Set(sessions.flatMap(({ report }) => report.actions.map(({ table }) => table)));
	const changed = tables.filter(({ name }) => names.has(name));
	return findings.filter(({ at }) => !changed.some((table) => require_core.isInDefinition(at, table) || table.dataFiles.includes(at.file)));
}
// src/commands/database-work.ts
/**
* Prepares without a lock, so that a run which is refused or has nothing to do keeps nobody waiting. Then takes the
* locks, and prepares again from what is there now. `stopped` is what a dry run has to say about consent.
*/
async function prepareUnderLocks(command, sessions, options, prepare) {
	const prepared = /* @__PURE__ */ new Map();
	const locks = new Map(sessions.map((session) => [session, new require_migrations.Locks(session)]));
	for (let outdated = sessions;;) {
		for (const session of outdated) prepared.set(session, await prepareAfresh(session, prepared.get(session)?.uses, prepare));
		const all = [...prepared.values()];
		const [violations, hints] = [all.flatMap((work) => work.violations), all.flatMap((work) => work.hints ?? [])];
		if (violations.length > 0) throw new require_core.Refusal(`Cannot ${command}: existing rows or tables do not fit.`, [...violations, ...hints]);
		const stopped = requireConsent(command, sessions, options, hints);
		outdated = [];
		for (const [session, { uses }] of prepared) if (await locks.get(session)?.take(uses)) outdated.push(session);
		if (outdated.length === 0) return {
			prepared,
			stopped
		};
	}
}
async function prepareAfresh(session, lockedFor, prepare) {
	Object.assign(session.report, {
		actions: [],
		notes: []
	});
	if (lockedFor) await session.refresh(session.tables);
	const work = await prepare(session, lockedFor);
	const refused = work.uses.length > 0 && await session.reader.violationsOf?.(work.uses) || [];
	return {
		...work,
		violations: [...work.violations, ...refused]
	};
}
async function apply(session, work) {
	const tables = work.uses.map(({ table }) => table);
	await require_migrations.keepingFingerprints(session, tables, () => require_migrations.keepingDependents(session, work.apply));
	await work.finish?.();
}
/** Refuses what loses data, unless it is allowed. A dry run goes on, and returns what the real run would say. */
function requireConsent(command, sessions, { allowDestructive, dryRun }, hints) {
	const losses = sessions.flatMap(({ report }) => report.actions.filter((action) => action.losesData));
	if (allowDestructive || losses.length === 0) return void 0;
	const summary = `${command} would lose data, so it needs --allow-destructive. The data is then backed up first, and rollback restores it.`;
	if (dryRun) return summary;
	throw new require_core.Refusal(summary, [...losses.map(({ table, description }) => `${table}: ${description}`), ...hints]);
}
// src/commands/database-job.ts
const isSeedFinding = ({ rule }) => rule.startsWith("seed/");
/** The frame of every command that changes tables: check the files, connect, prepare everywhere, get consent, apply. */
async function onDatabases(command, options, needs, prepare) {
	const project = await require_core.openProject(options, needs === "nothing");
	const declared = require_core.byName(project.tables);
	const named = options.tables.filter((name) => declared.has(name));
	const selected = options.tables.length > 0 ? project.tables.filter(({ name }) => named.includes(name)) : project.tables;
	const { files, review } = await require_core.inspect(project, selected, needs === "schemas and rows");
	const stop = (findings) => ({
		...review,
		findings,
		stopped: `${command} did not run: fix the findings first.`
	});
	if (needs !== "nothing" && isBlocked(project, review.findings, selected, needs === "schemas and rows" ? files : void 0, options)) return stop(review.findings);
	const addresses = findAddresses(project, {
		needed: new Set(selected.map((table) => table.connection)),
		includesGiven: named.length === 0 || named.length < options.tables.length
	}, options);
	const findings = needs === "nothing" ? [] : forEngines(review.findings, project, addresses);
	if (findings.some((finding) => blocks(finding, options))) return stop(findings);
	return require_migrations.withSessions(addresses, {
		name: command,
		createsDatabase: require_core.commandNamed(command).database === "builds",
		declared: [...declared.keys()]
	}, options, async (byConnection) => {
		const sessions = require_migrations.distinct(byConnection);
		const isIn = (session, table) => table !== void 0 && byConnection.get(table.connection) === session;
		const scopeOf = (session) => ({
			tables: selected.filter((table) => isIn(session, table)),
			maxRemovedRows: project.settings.maxRemovedRows,
			collation: session.options.collation,
			isOnline: options.online && command === "migrate",
			isHere: (name) => isIn(session, declared.get(name)),
			isDropped: (name) => !declared.has(name) && (options.tables.length === 0 || options.tables.includes(name))
		});
		const isRemembered = (name) => sessions.some(({ history }) => history.entries.some(({ table }) => table === name));
		require_core.selectTables(project, options.tables.filter((name) => !isRemembered(name)));
		if (needs !== "nothing" && require_core.writesToDatabase(command)) refuseDuringRollback(sessions);
		const { prepared, stopped } = await prepareUnderLocks(command, sessions, options, (session, lockedFor) => prepare(session, {
			files,
			sessions,
			connections: byConnection,
			lockedFor,
			scopeOf
		}));
		for (const [session, work] of prepared) {
			await apply(session, work);
			const isFinished = ({ state, table }) => state === "running" && (options.tables.length === 0 || !declared.has(table) || named.includes(table));
			if (needs !== "nothing") await session.history.setState(session.history.entries.filter(isFinished), "done");
		}
		const addsBatch = needs !== "nothing" && require_core.writesToDatabase(command);
		return {
			kind: "database",
			command,
			dryRun: options.dryRun,
			batch: addsBatch ? require_migrations.batchOf(sessions) ?? "none" : void 0,
			findings,
			unrelated: unrelatedTo(sessions, findings, selected),
			databases: sessions.map(({ report }) => report),
			stopped
		};
	});
}
function blocks(finding, { failOn }) {
	return !isSeedFinding(finding) && (finding.severity === "error" || failOn === "warning");
}
/** Settings can lower an error's severity, but they cannot make a table or file readable that is not. */
function isBlocked(project, findings, selected, files, options) {
	if (findings.some((finding) => blocks(finding, options) && finding.rule !== "schema/portability")) return true;
	const unclear = project.unreadable[0] ?? selected.find((table) => table.isPartial || files && table.leafState === void 0 && !files.get(table.name)?.isComplete)?.name;
	if (unclear === void 0) return false;
	const lowered = Object.keys(project.settings.rules ?? {}).filter((id) => require_core.RULES[id].severity === "error");
	throw new require_core.CannotRun(`${unclear} cannot be read in full, so no database is changed. To see why, restore the severity of these rules: ${lowered.join(", ") || "those that comments ignore"}.`);
}
function refuseDuringRollback(sessions) {
	for (const { history, options } of sessions) {
		const command = history.standing.some(require_migrations.isRedoing) ? "redo" : history.standing.some(require_migrations.isUndoing) && "rollback";
		if (command) throw new require_core.Refusal(`A ${command} in ${options.label} was interrupted. Run ${command} again to finish it.`);
	}
}
Object.defineProperty(exports, "findAddresses", {
	enumerable: true,
	get: function() {
		return findAddresses;
	}
});
Object.defineProperty(exports, "forEngines", {
	enumerable: true,
	get: function() {
		return forEngines;
	}
});
Object.defineProperty(exports, "onDatabases", {
	enumerable: true,
	get: function() {
		return onDatabases;
	}
});
Object.defineProperty(exports, "prepareUnderLocks", {
	enumerable: true,
	get: function() {
		return prepareUnderLocks;
	}
});
Object.defineProperty(exports, "refuseDuringRollback", {
	enumerable: true,
	get: function() {
		return refuseDuringRollback;
	}
});
