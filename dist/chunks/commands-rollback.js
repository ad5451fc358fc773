"use strict";
const require_migrations = require("./migrations.js");
const require_core = require("./core.js");
const require_database_job = require("./commands-database-job.js");
// src/commands/rollback.ts
function rollback(options) {
	if (options.batch !== void 0 && options.steps !== 1) throw new require_core.CannotRun("rollback takes --batch or --steps, not both.");
	return require_database_job.onDatabases("rollback", options, "nothing", async (session, job) => {
		const interrupted = job.sessions.flatMap(({ history }) => history.standing.filter(require_migrations.isUndoing));
		const isResuming = interrupted.some(({ batch }) => batch === (options.batch ?? batch));
		const { standing } = session.history;
		const entries = isResuming ? standing.filter(require_migrations.isUndoing) : chooseEntries(session, job, options);
		if (!isResuming && interrupted.length > 0 && entries.length > 0) throw new require_core.Refusal("The rollback of another batch was interrupted. Run rollback without --batch to finish it.");
		const { reversals, uses } = await require_migrations.checkReversals(session, require_migrations.reversalsOf(entries, standing), isResuming);
		const at = isResuming && interrupted[0]?.undo?.at || session.startedAt;
		return {
			violations: [],
			uses,
			async apply() {
				await require_migrations.undo(session, reversals, at);
				await require_migrations.amendLeafRecords(session, entries, job.scopeOf(session).tables);
			},
			finish: () => session.history.setState(entries, "undone")
		};
	});
}
/** What to undo in this database. */
function chooseEntries(session, job, options) {
	const { standing } = session.history;
	const { tables, batch } = options;
	const batches = batch === void 0 ? newestBatches(session, job, options) : namedBatch(session, job, batch, tables);
	const isConcerned = (entry) => batch === void 0 ? entry.batch >= (batches[0] ?? "") : entry.batch === batch;
	const shared = tables.length > 0 ? [] : require_migrations.ofKind(standing, "shared").filter(isConcerned);
	requireConnections(shared, job.connections);
	const entries = require_migrations.entriesOf(standing, tables).filter((entry) => batches.includes(entry.batch));
	if (batch !== void 0) refuseOvertaken(entries, standing);
	return [...entries, ...shared];
}
/** Across all databases, oldest first. */
function newestBatches({ report }, { sessions }, { tables, steps }) {
	const entries = sessions.flatMap(({ history }) => require_migrations.entriesOf(history.standing, tables));
	const batches = [...new Set(entries.map(({ batch }) => batch))].sort().slice(-steps);
	const available = batches.length === 0 ? "nothing" : `only ${require_core.count(batches.length, "step")}`;
	if (batches.length < steps) report.notes.push(`The history has ${available} to undo.`);
	return batches;
}
function namedBatch({ report }, { sessions }, batch, tables) {
	if (batch === "none") {
		report.notes.push(`The batch is ${require_migrations.NO_BATCH}, so there is nothing to undo.`);
		return [];
	}
	const isOwn = (entry) => entry.batch === batch;
	if (!sessions.some(({ history }) => history.entries.some(isOwn))) throw new require_core.CannotRun(`The history has no batch ${require_core.quote(batch)}. Give the one that migrate reported, or one that status lists.`);
	if (!sessions.some(({ history }) => require_migrations.entriesOf(history.standing, tables).some(isOwn))) report.notes.push(`The batch ${batch} is undone already.`);
	return [batch];
}
/** A step can be taken back only from the shape that it left. */
function refuseOvertaken(entries, standing) {
	const tables = entries.map(({ table }) => table);
	const later = tables.length === 0 ? [] : require_migrations.entriesOf(standing, tables).filter((entry) => entry.batch !== entries[0]?.batch && entry.id > (entries[0]?.id ?? 0));
	if (later.length === 0) return;
	const batches = [...new Set(later.map(({ batch }) => batch))].reverse();
	throw new require_core.Refusal(`Later batches have changed ${require_core.list([...new Set(later.map(({ table }) => table))])}. Undo ${require_core.list(batches)} first.`);
}
function requireConnections(shared, connections) {
	const absent = shared.flatMap(({ step }) => step.connections).find((name) => !connections.has(name ?? void 0));
	if (absent === void 0) return;
	throw new require_core.CannotRun(`The batch also changed the database of ${absent ?? "the default connection"}. Give its URL with --connection or --database, or name the tables to roll back.`);
}
exports.requireConnections = requireConnections;
exports.rollback = rollback;
