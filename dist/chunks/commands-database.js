"use strict";
const require_migrations = require("./migrations.js");
const require_database_job = require("./commands-database-job.js");
// src/commands/database.ts
async function migrate(options) {
	return thenSeed(await require_database_job.onDatabases("migrate", options, "schemas and rows", async (session, job) => {
		const migration = await require_migrations.prepareMigration(session, job.scopeOf(session), job);
		return {
			...migration,
			apply: () => require_migrations.applyMigration(session, migration)
		};
	}), options);
}
function status(options) {
	return require_database_job.onDatabases("status", {
		...options,
		dryRun: true,
		allowDestructive: true
	}, "schemas and rows", async (session, job) => {
		const { violations } = await require_migrations.prepareMigration(session, job.scopeOf(session), job);
		const { report, history } = session;
		report.history = require_migrations.summarise(history.entries, session.tables);
		report.notes.push(...violations.map((violation) => `migrate would refuse: ${violation}`));
		const interrupted = history.standing.find((entry) => require_migrations.isUndoing(entry) || require_migrations.isRedoing(entry));
		if (interrupted) report.actions.push({
			table: interrupted.table,
			description: `finish the interrupted ${require_migrations.isUndoing(interrupted) ? "rollback" : "redo"}`
		});
		return {
			violations: [],
			uses: [],
			apply: async () => {}
		};
	});
}
/** The declared tables of the command and, if it names none, those that were declared once. */
function tablesToDrop(session, job) {
	const scope = job.scopeOf(session);
	const currentName = ({ name, renamedFrom }) => renamedFrom && !session.tables.has(name) ? renamedFrom.name : name;
	return [...scope.tables.map(currentName), ...[...require_migrations.claimsFrom(session.history.standing).keys()].filter(scope.isDropped)];
}
function drop(options) {
	return require_database_job.onDatabases("drop", options, "schemas", async (session, job) => {
		const { names, targets, violations, uses } = await require_migrations.prepareDrop(session, tablesToDrop(session, job));
		const apply = async () => {
			await require_migrations.applyStage(session, targets);
			await require_migrations.recordForLeaf(session, [], names);
		};
		return {
			violations,
			uses,
			apply
		};
	});
}
async function reset(options) {
	return thenSeed(await require_database_job.onDatabases("reset", options, "schemas and rows", async (session, job) => {
		const scope = job.scopeOf(session);
		const { names, targets, restoredForeignKeys, violations, uses } = await require_migrations.prepareDrop(session, tablesToDrop(session, job), scope.tables.map(({ name }) => name));
		const remaining = require_migrations.withChanges(session.tables, [...targets].map(([name, { shape }]) => [name, shape]));
		const migration = await require_migrations.prepareMigration(session, scope, job, remaining);
		const apply = async () => {
			await require_migrations.applyStage(session, targets);
			await require_migrations.recordForLeaf(session, [], names);
			await require_migrations.applyMigration(session, migration);
			await require_migrations.applyStage(session, restoredForeignKeys);
		};
		return {
			violations: [...violations, ...migration.violations],
			uses: [...uses, ...migration.uses],
			apply
		};
	}), options);
}
function prune(options) {
	return require_database_job.onDatabases("prune", options, "nothing", async (session) => ({
		violations: [],
		uses: [],
		apply: () => require_migrations.pruneBackups(session, require_migrations.entriesOf(session.history.entries, options.tables), options.olderThan)
	}));
}
/** Seeds are a run of their own, so that their faults stop only them. */
async function thenSeed(migrated, options) {
	if (!options.seed || migrated.kind !== "database" || migrated.stopped) return migrated;
	return (await Promise.resolve().then(() => require("./commands-seed.js"))).seedAfter(migrated, options);
}
exports.drop = drop;
exports.migrate = migrate;
exports.prune = prune;
exports.reset = reset;
exports.status = status;
