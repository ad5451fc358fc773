"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
// src/database/sqlite/driver.ts
/** Node's own SQLite or, on Node 20, the optional package that has the same interface. */
async function loadDriver() {
	const builtIn = withoutWarnings(() => process.getBuiltinModule("node:sqlite"));
	if (builtIn && "setReturnArrays" in builtIn.StatementSync.prototype) return builtIn;
	try {
		return await Promise.resolve().then(() => /* @__PURE__ */ require_rolldown_runtime.__toESM(require("@photostructure/sqlite"), 1));
	} catch {
		throw new require_core.CannotRun("SQLite needs Node 22.16 or later, or else the package: npm install @photostructure/sqlite@1");
	}
}
/** Some Node releases announce on standard error that the module is experimental, which no user can act on. */
function withoutWarnings(load) {
	const { emitWarning } = process;
	process.emitWarning = () => {};
	try {
		return load();
	} finally {
		process.emitWarning = emitWarning;
	}
}
Object.defineProperty(exports, "loadDriver", {
	enumerable: true,
	get: function() {
		return loadDriver;
	}
});
