"use strict";
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
let node_fs_promises = require("node:fs/promises");
// src/serve/messages.ts
const DEFINITION_PATH = "/openapi.json";
const SITE_PATH = "/_site";
// src/serve/watch.ts
const POLL_MS = 250;
/** A project's files, with a stamp for each path that is asked for. */
var StampedFiles = class {
	tree;
	taken = /* @__PURE__ */ new Map();
	constructor(tree) {
		this.tree = tree;
	}
	get stamps() {
		return [...this.taken.values()];
	}
	async list(folder) {
		await this.stamp("folder", folder);
		return this.tree.list(folder);
	}
	async isFile(file) {
		return await this.locate(file) !== void 0;
	}
	async locate(file) {
		await this.stamp("file", file);
		return this.tree.locate(file);
	}
	async stamp(kind, relativePath) {
		const path = (0, node_path.join)(this.tree.root, relativePath);
		const key = `${kind} ${path}`;
		if (!this.taken.has(key)) this.taken.set(key, {
			kind,
			path,
			state: await stateOf({
				kind,
				path
			})
		});
	}
};
async function stateOf({ kind, path }) {
	try {
		if (kind === "folder") return (await (0, node_fs_promises.readdir)(path)).filter((name) => !/^\.|~$/.test(name)).join("/");
		const { ino, size, mtimeMs, ctimeMs } = await (0, node_fs_promises.stat)(path);
		return [
			ino,
			size,
			mtimeMs,
			ctimeMs
		].join();
	} catch {
		return "absent";
	}
}
/** The same paths, as they are now. */
function stampedAgain(stamps) {
	return Promise.all(stamps.map(async (stamp) => ({
		...stamp,
		state: await stateOf(stamp)
	})));
}
async function haveChanged(stamps) {
	return (await stampedAgain(stamps)).some(({ state }, index) => state !== stamps[index]?.state);
}
/** A millisecond more for each path keeps the cost of polling a large project small. */
function pause(stamps, signal) {
	return (0, node_timers_promises.setTimeout)(POLL_MS + stamps.length, void 0, { signal });
}
async function untilChanged(stamps, signal) {
	while (!await haveChanged(stamps)) await pause(stamps, signal);
}
/** Makes a save in several steps one change. */
async function untilAtRest(stamps, signal) {
	let latest;
	do {
		latest = await stampedAgain(stamps);
		await pause(stamps, signal);
	} while (await haveChanged(latest));
}
Object.defineProperty(exports, "DEFINITION_PATH", {
	enumerable: true,
	get: function() {
		return DEFINITION_PATH;
	}
});
Object.defineProperty(exports, "SITE_PATH", {
	enumerable: true,
	get: function() {
		return SITE_PATH;
	}
});
Object.defineProperty(exports, "StampedFiles", {
	enumerable: true,
	get: function() {
		return StampedFiles;
	}
});
Object.defineProperty(exports, "haveChanged", {
	enumerable: true,
	get: function() {
		return haveChanged;
	}
});
Object.defineProperty(exports, "stampedAgain", {
	enumerable: true,
	get: function() {
		return stampedAgain;
	}
});
Object.defineProperty(exports, "untilAtRest", {
	enumerable: true,
	get: function() {
		return untilAtRest;
	}
});
Object.defineProperty(exports, "untilChanged", {
	enumerable: true,
	get: function() {
		return untilChanged;
	}
});
