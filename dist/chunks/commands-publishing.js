"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
// src/commands/publishing.ts
/** A project is named after its folder. */
function titleOf(root) {
	return (0, node_path.basename)((0, node_path.resolve)(root)) || "API";
}
/** Checks the files, rows included. The review is `stopped` if they must not be published. */
async function inspectToPublish(options, consequence) {
	const project = await require_core.openProject(options);
	const inspection = await require_core.inspect(project, require_core.selectTables(project, options.tables));
	const { review, files } = inspection;
	const stoppedBy = (reason) => ({
		...inspection,
		review: {
			...review,
			stopped: `${consequence}: ${reason}.`
		}
	});
	if (review.findings.some(({ severity }) => severity === "error")) return stoppedBy("fix the errors first");
	if (review.findings.some((finding) => require_core.isFailing(finding, options))) return stoppedBy("the files have warnings, and fail-on is warning");
	const unread = [...files.values()].find(({ isRead }) => !isRead);
	return unread ? stoppedBy(`${unread.source} cannot be read to its end`) : inspection;
}
Object.defineProperty(exports, "inspectToPublish", {
	enumerable: true,
	get: function() {
		return inspectToPublish;
	}
});
Object.defineProperty(exports, "titleOf", {
	enumerable: true,
	get: function() {
		return titleOf;
	}
});
