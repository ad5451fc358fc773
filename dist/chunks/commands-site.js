"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
let node_fs = require("node:fs");
const require_fill = require("./store-fill.js");
const require_publishing = require("./commands-publishing.js");
// src/site/folder.ts
const DRAFT = ".schemagate-draft";
const MARKER_TEXT = "Made by \"schemagate site\", which replaces its pages and folders here on each run.\n";
/** A site goes only into a new folder, an empty one, or one that holds an earlier site. */
function requireOwnFolder(folder) {
	const stats = statsOf(folder);
	if (!stats) return;
	const refuse = (what) => new require_core.Refusal(`${folder} ${what}, and is left as it is. Give the site a new or empty folder.`);
	if (stats.isSymbolicLink()) throw refuse("is a symbolic link");
	if (!stats.isDirectory()) throw refuse("is a file");
	const names = (0, node_fs.readdirSync)(folder);
	if (names.length > 0 && !names.includes(".schemagate-site")) throw refuse("holds files that \"site\" did not write");
}
function statsOf(folder) {
	try {
		return (0, node_fs.lstatSync)((0, node_path.resolve)(folder));
	} catch (error) {
		if (require_core.codeOf(error) === "ENOENT") return void 0;
		if (require_core.codeOf(error) !== "ENOTDIR") throw error;
		throw new require_core.CannotRun(`${folder} cannot be made, since a part of its path is a file. Give the site another folder.`);
	}
}
/**
* The old site stays until the new one is whole. Then each of its files and folders is replaced as one, which leaves
* no stale page, follows no link, and keeps what the user has put beside them, such as CNAME or .git.
*/
function replaceSite(folder, write) {
	requireOwnFolder(folder);
	(0, node_fs.mkdirSync)(folder, { recursive: true });
	if (!(0, node_fs.readdirSync)(folder).includes(".schemagate-site")) (0, node_fs.writeFileSync)((0, node_path.join)(folder, require_core.SITE_MARKER), MARKER_TEXT, { flag: "wx" });
	const draft = (0, node_path.join)(folder, DRAFT);
	remove(draft);
	try {
		write(draft);
		for (const name of (0, node_fs.readdirSync)(draft)) {
			remove((0, node_path.join)(folder, name));
			(0, node_fs.renameSync)((0, node_path.join)(draft, name), (0, node_path.join)(folder, name));
		}
	} finally {
		remove(draft);
	}
}
function remove(path) {
	(0, node_fs.rmSync)(path, {
		recursive: true,
		force: true
	});
}
// src/commands/site.ts
async function site(options) {
	const { output, root } = options;
	if (!output) throw new require_core.CannotRun("site needs a folder to write to: --output DIR, or the input output.");
	requireOwnFolder(output);
	const { review, selected, files } = await require_publishing.inspectToPublish(options, "No site was made");
	if (review.stopped) return review;
	const assets = require_fill.assetsAmong(selected);
	const store = assets.length > 0 ? await require_fill.fillStore("", assets, files) : void 0;
	try {
		await require_core.tracked("Writing the site", store && {
			total: review.checked.rows,
			unit: "rows"
		}, async () => replaceSite(output, (folder) => require_fill.writeSite(folder, require_publishing.titleOf(root), selected, store)));
	} finally {
		await store?.close();
	}
	const text = `Wrote a site of ${require_core.count(selected.length, "table") + (store ? ` and ${require_core.count(review.checked.rows, "row")}` : "")}. Open ${(0, node_path.join)(output, "index.html")}.`;
	return {
		kind: "output",
		findings: review.findings,
		text,
		isDocument: false
	};
}
exports.site = site;
