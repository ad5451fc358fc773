"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_pattern = require("./values-pattern.js");
// src/project/glob.ts
/** `**` does not look into these. */
const SKIPPED_FOLDERS = /^(\.|node_modules$)/;
const MOST_ALTERNATIVES = 500;
/** A pattern that cannot be used. The message says why. */
var GlobError = class extends Error {};
/** Matches one name. It goes through the engine for patterns, because a glob can be made to backtrack too. */
function matcherFor(segment, at) {
	const source = segment.replace(/\*+|\?|\[!?[^\]]+\]|./gsu, (part) => {
		if (part.startsWith("*")) return ".*";
		if (part === "?") return ".";
		return /^\[.+\]$/s.test(part) ? part.replace(/^\[!/, "[^") : require_pattern.literalPattern(part);
	});
	const pattern = require_pattern.compilePattern(source, at);
	if ("problem" in pattern) throw new GlobError(pattern.problem);
	return (name) => (segment.startsWith(".") || !name.startsWith(".")) && pattern.matches(name);
}
/** `{a,b}.csv` as `a.csv` and `b.csv`. */
function withoutBraces(glob) {
	const globs = [glob];
	const plain = [];
	for (const each of globs) {
		const [, start = "", choices, end = ""] = /^(.*?)\{([^{}]*)\}(.*)$/s.exec(each) ?? [];
		if (choices === void 0) plain.push(each);
		else globs.push(...choices.split(",").map((choice) => start + choice + end));
		if (globs.length > MOST_ALTERNATIVES) throw new GlobError("its braces give too many alternatives");
	}
	return plain;
}
/** The paths that match, in order. `namesIn` lists a folder, and gives none for a file. */
async function expandGlob(glob, at, namesIn) {
	if (glob.length > require_core.LIMITS.ruleCharacters) throw new GlobError(`it is longer than ${require_core.grouped(require_core.LIMITS.ruleCharacters)} characters`);
	let looks = 0;
	const childrenOf = async (folder, accepts) => {
		if (++looks > require_core.LIMITS.globFolders) throw new GlobError(`it looks into more than ${require_core.grouped(require_core.LIMITS.globFolders)} paths`);
		const names = [...await namesIn(folder)];
		if (names.includes(".schemagate-site")) return [];
		return names.filter(accepts).map((name) => node_path.posix.join(folder, name));
	};
	const step = async (paths, segment) => {
		const accepts = segment === "**" ? (name) => !SKIPPED_FOLDERS.test(name) : matcherFor(segment, at);
		const next = segment === "**" ? paths : /* @__PURE__ */ new Set();
		for (const path of paths) for (const child of await childrenOf(path, accepts)) next.add(child);
		return next;
	};
	const matches = /* @__PURE__ */ new Set();
	for (const alternative of withoutBraces(glob)) {
		let paths = /* @__PURE__ */ new Set(["."]);
		for (const segment of alternative.split("/")) paths = await step(paths, segment);
		for (const path of paths) matches.add(path);
	}
	return [...matches].sort();
}
exports.GlobError = GlobError;
exports.expandGlob = expandGlob;
