"use strict";
const require_migrations = require("./migrations.js");
const require_core = require("./core.js");
const require_database_job = require("./commands-database-job.js");
const require_rollback = require("./commands-rollback.js");
// src/commands/redo.ts
function redo(options) {
	return require_database_job.onDatabases("redo", options, "nothing", async (session, job) => {
		const { sessions, connections } = job;
		const all = sessions.flatMap(({ history }) => history.entries);
		if (all.some(require_migrations.isUndoing)) throw new require_core.Refusal("A rollback was interrupted. Run rollback again to finish it, and then redo.");
		const interrupted = all.find(require_migrations.isRedoing);
		const at = interrupted?.redoes ?? require_migrations.redoable(all).map(({ undo }) => undo?.at).sort().at(-1);
		if (at === void 0) session.report.notes.push("The history has no rollback to take back.");
		const entries = require_migrations.redoable(session.history.entries).filter(({ undo }) => undo?.at === at);
		require_rollback.requireConnections(require_migrations.ofKind(entries, "shared"), connections);
		const later = sessions.flatMap((other) => overtaking(other, at));
		if (later.length > 0 && !interrupted && !options.allowDestructive) throw new require_core.Refusal(`Since that rollback, its tables have been changed by ${require_migrations.describeBatches(later)}. Pass --allow-destructive to take it back all the same. What that overwrites is backed up.`);
		const { reversals, uses } = await require_migrations.checkReversals(session, require_migrations.reversalsOfRollback(entries), interrupted !== void 0);
		const batch = later.length > 0 ? session.batch : void 0;
		const finish = () => session.history.setState(session.history.standing.filter(require_migrations.isRedoing), "done");
		const apply = async () => {
			await require_migrations.redo(session, reversals, batch);
			await require_migrations.amendLeafRecords(session, entries, job.scopeOf(session).tables);
		};
		return {
			violations: [],
			uses,
			apply,
			finish
		};
	});
}
/** What has been done to the tables of the rollback that started at `at` since then. */
function overtaking({ history }, at) {
	const tables = history.entries.filter(({ undo }) => at !== void 0 && undo?.at === at).map(({ table }) => table);
	return tables.length === 0 ? [] : require_migrations.entriesOf(history.standing, tables).filter(({ batch, redoes }) => batch > at && redoes !== at);
}
exports.redo = redo;
