"use strict";
const require_core = require("./core.js");
const require_definition = require("./report-openapi-definition.js");
const require_routes = require("./report-openapi-routes.js");
const require_watch = require("./serve-watch.js");
const require_fill = require("./store-fill.js");
const require_publishing = require("./commands-publishing.js");
// src/commands/serve-loader.ts
/** The whole life of a process that `serve` has started. */
async function runLoader(job) {
	let files;
	const send = (outcome) => new Promise((resolve) => process.send?.({
		outcome,
		stamps: files?.stamps ?? []
	}, void 0, {}, resolve));
	try {
		files = new require_watch.StampedFiles(new require_core.WorkTree(job.root));
		await load(job, files, send);
	} catch (error) {
		await send({
			kind: "failed",
			message: require_core.messageOf(error)
		});
	}
}
async function load(job, files, send) {
	const { review, selected, files: checked } = await require_publishing.inspectToPublish({
		...job,
		files
	}, "Nothing is served");
	if (review.stopped) return send({
		kind: "stopped",
		review
	});
	const assets = require_fill.assetsAmong(selected);
	requireFreePaths(assets);
	const title = require_publishing.titleOf(job.root);
	const tables = assets.map(({ name, columns }) => ({
		name,
		columns: columns.map(({ name, type }) => ({
			name,
			type
		}))
	}));
	const definition = require_definition.renderOpenApi(assets, title, "json");
	const store = await require_fill.fillStore(job.storeFile, assets, checked);
	try {
		await send({
			kind: "loaded",
			review,
			tables,
			routes: require_routes.routesOf(assets),
			definition
		});
		require_fill.writeSite(job.siteFolder, title, selected, store);
	} finally {
		await store.close();
	}
	return send({ kind: "site written" });
}
function requireFreePaths(assets) {
	const clash = assets.find(({ name }) => [require_watch.DEFINITION_PATH, require_watch.SITE_PATH].includes(`/${name}`));
	if (clash) throw new require_core.CannotRun(`The service has its own use for /${clash.name}. Rename that table, or name the others.`);
}
exports.runLoader = runLoader;
