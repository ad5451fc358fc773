"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_core = require("./chunks/core.js");
exports.startAction = require_core.startAction;
exports.startCli = require_core.startCli;
exports.startLoader = require_core.startLoader;
