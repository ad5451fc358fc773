"use strict";
exports.id = 482;
exports.ids = [482];
exports.modules = {

/***/ 85482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   inspect: () => (/* binding */ inspect)
/* harmony export */ });
/* harmony import */ var _project_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39345);
/* harmony import */ var _project_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49949);


async function check(options) {
    const project = await (0,_project_open_js__WEBPACK_IMPORTED_MODULE_1__/* .openProject */ .U)(options);
    return (await inspect(project, (0,_project_load_js__WEBPACK_IMPORTED_MODULE_0__/* .selectTables */ .e)(project, options.tables))).review;
}
async function inspect(project, selected, readsRows = true) {
    const hasData = readsRows && selected.some((table) => table.dataFile);
    const files = hasData
        ? await (await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(290), __webpack_require__.e(932)]).then(__webpack_require__.bind(__webpack_require__, 9932))).checkData(project, selected)
        : new Map();
    const rows = [...files.values()].reduce((sum, file) => sum + file.rows, 0);
    const findings = project.collector.findings.filter(concerns(selected, project.tables));
    const review = { kind: 'review', findings, checked: { tables: selected.length, files: files.size, rows } };
    return { project, selected, files, review };
}
/** A finding concerns the selection unless it lies in the definition of another table. */
function concerns(selected, all) {
    const chosen = new Set(selected);
    const others = all.filter((table) => !chosen.has(table));
    return ({ at }) => !others.some((table) => table.at.file === at.file && table.at.line <= at.line && at.line <= table.lastLine);
}


/***/ }),

/***/ 16760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ TOP_LEVEL_KEYS),
  w: () => (/* binding */ readAssets)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/generated/assetsapi.js

const validate = validate10;
/* harmony default export */ const assetsapi = ((/* unused pure expression or super */ null && (validate10)));
const schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "AssetsAPI schema.yaml", "type": "object", "examples": [{ "Country": { "columns": { "code": "char(2)" } } }], "properties": { "version": { "description": "The version of the format.", "enum": ["1.0", 1, "1"], "examples": ["1.0"] }, "detect_relations": { "description": "Link each <asset>_id column to that asset.", "type": "boolean", "examples": [true] }, "directory": { "description": "The folder of the CSV files; / is the root.", "type": "string", "examples": ["assets"] } }, "additionalProperties": { "$ref": "#/definitions/asset" }, "definitions": { "asset": { "description": "A table and its CSV file.", "type": ["object", "null"], "properties": { "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "path": { "description": "The CSV file, from the root.", "type": "string", "minLength": 1, "examples": ["data/Country.csv"] }, "columns": { "description": "The columns by name. Without them, the CSV header gives untyped columns.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/column" }, "examples": [{ "id": "integer", "name": "string(80)" }] }, "relations": { "description": "The relations by name.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/relation" }, "examples": [{ "Country": { "local": "country_id" } }] }, "indexes": { "description": "The indexes by name.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/index" }, "examples": [{ "by_name": { "fields": ["name"] } }] } }, "additionalProperties": false, "examples": [{ "columns": { "id": "integer" } }] }, "column": { "description": "A type, or a map with a type.", "type": ["string", "object"], "properties": { "type": { "description": "The type, with its size in parentheses.", "type": "string", "examples": ["string(255)", "char(2)", "text", "longtext", "integer", "integer(8)", "decimal(8,2)", "float", "double", "date", "datetime", "point", "enum", "set", "boolean", "time", "timestamp", "uuid", "json"] }, "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "primary": { "description": "Part of the primary key.", "type": "boolean", "examples": [true] }, "autoincrement": { "description": "Empty or absent cells are numbered.", "type": "boolean", "examples": [true] }, "length": { "description": "The size, when the type has none in parentheses.", "type": "integer", "minimum": 1, "examples": [80] }, "values": { "description": "The values of an enum or set.", "type": "array", "items": { "type": ["string", "number", "boolean"], "examples": ["draft"] }, "examples": [["draft", "live"]] }, "default": { "description": "The value for rows inserted without this column.", "type": ["string", "number", "boolean", "null"], "examples": [0] }, "unique": { "description": "No two rows share a value.", "type": "boolean", "examples": [true] }, "index": { "description": "Index the column.", "type": "boolean", "examples": [true] }, "unsigned": { "description": "No negative numbers.", "type": "boolean", "examples": [true] }, "nullable": { "description": "Cells may be empty. On by default.", "type": "boolean", "examples": [true] }, "notnull": { "description": "The opposite of nullable.", "type": "boolean", "examples": [true] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "header": { "description": "The column's name in the CSV header, where that is no fit name for a database.", "type": ["string", "number"], "examples": ["Price in EUR"] } }, "additionalProperties": false, "examples": ["string(255)", "char(2)", "text", "longtext", "integer", "integer(8)", "decimal(8,2)", "float", "double", "date", "datetime", "point", "enum", "set", "boolean", "time", "timestamp", "uuid", "json"], "required": ["type"] }, "relation": { "description": "A link to another asset.", "type": ["object", "null"], "properties": { "asset": { "description": "The other asset. Defaults to the relation's name.", "type": ["string", "number"], "examples": ["Country"] }, "local": { "description": "The column here. Defaults to <name>_id.", "type": ["string", "number"], "examples": ["country_id"] }, "foreign": { "description": "The column there. Defaults to id.", "type": ["string", "number"], "examples": ["id"] }, "type": { "description": "How many rows here share one row there.", "enum": ["one", "many"], "examples": ["many"] } }, "additionalProperties": false, "examples": [{ "local": "country_id", "foreign": "id" }] }, "index": { "description": "An index over one or more columns.", "type": "object", "properties": { "fields": { "description": "The columns, in order.", "type": ["array", "string"], "minItems": 1, "items": { "type": ["string", "number"], "examples": ["name"] }, "examples": [["name"]] }, "type": { "description": "unique forbids repeated values.", "enum": ["unique", "index"], "examples": ["unique"] } }, "additionalProperties": false, "examples": [{ "fields": ["name"] }], "required": ["fields"] } } };
const schema12 = { "description": "A table and its CSV file.", "type": ["object", "null"], "properties": { "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "path": { "description": "The CSV file, from the root.", "type": "string", "minLength": 1, "examples": ["data/Country.csv"] }, "columns": { "description": "The columns by name. Without them, the CSV header gives untyped columns.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/column" }, "examples": [{ "id": "integer", "name": "string(80)" }] }, "relations": { "description": "The relations by name.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/relation" }, "examples": [{ "Country": { "local": "country_id" } }] }, "indexes": { "description": "The indexes by name.", "type": ["object", "null"], "additionalProperties": { "$ref": "#/definitions/index" }, "examples": [{ "by_name": { "fields": ["name"] } }] } }, "additionalProperties": false, "examples": [{ "columns": { "id": "integer" } }] };
const schema13 = { "description": "A type, or a map with a type.", "type": ["string", "object"], "properties": { "type": { "description": "The type, with its size in parentheses.", "type": "string", "examples": ["string(255)", "char(2)", "text", "longtext", "integer", "integer(8)", "decimal(8,2)", "float", "double", "date", "datetime", "point", "enum", "set", "boolean", "time", "timestamp", "uuid", "json"] }, "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "primary": { "description": "Part of the primary key.", "type": "boolean", "examples": [true] }, "autoincrement": { "description": "Empty or absent cells are numbered.", "type": "boolean", "examples": [true] }, "length": { "description": "The size, when the type has none in parentheses.", "type": "integer", "minimum": 1, "examples": [80] }, "values": { "description": "The values of an enum or set.", "type": "array", "items": { "type": ["string", "number", "boolean"], "examples": ["draft"] }, "examples": [["draft", "live"]] }, "default": { "description": "The value for rows inserted without this column.", "type": ["string", "number", "boolean", "null"], "examples": [0] }, "unique": { "description": "No two rows share a value.", "type": "boolean", "examples": [true] }, "index": { "description": "Index the column.", "type": "boolean", "examples": [true] }, "unsigned": { "description": "No negative numbers.", "type": "boolean", "examples": [true] }, "nullable": { "description": "Cells may be empty. On by default.", "type": "boolean", "examples": [true] }, "notnull": { "description": "The opposite of nullable.", "type": "boolean", "examples": [true] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "header": { "description": "The column's name in the CSV header, where that is no fit name for a database.", "type": ["string", "number"], "examples": ["Price in EUR"] } }, "additionalProperties": false, "examples": ["string(255)", "char(2)", "text", "longtext", "integer", "integer(8)", "decimal(8,2)", "float", "double", "date", "datetime", "point", "enum", "set", "boolean", "time", "timestamp", "uuid", "json"], "required": ["type"] };
const schema14 = { "description": "A link to another asset.", "type": ["object", "null"], "properties": { "asset": { "description": "The other asset. Defaults to the relation's name.", "type": ["string", "number"], "examples": ["Country"] }, "local": { "description": "The column here. Defaults to <name>_id.", "type": ["string", "number"], "examples": ["country_id"] }, "foreign": { "description": "The column there. Defaults to id.", "type": ["string", "number"], "examples": ["id"] }, "type": { "description": "How many rows here share one row there.", "enum": ["one", "many"], "examples": ["many"] } }, "additionalProperties": false, "examples": [{ "local": "country_id", "foreign": "id" }] };
const schema15 = { "description": "An index over one or more columns.", "type": "object", "properties": { "fields": { "description": "The columns, in order.", "type": ["array", "string"], "minItems": 1, "items": { "type": ["string", "number"], "examples": ["name"] }, "examples": [["name"]] }, "type": { "description": "unique forbids repeated values.", "enum": ["unique", "index"], "examples": ["unique"] } }, "additionalProperties": false, "examples": [{ "fields": ["name"] }], "required": ["fields"] };
const func2 = Object.prototype.hasOwnProperty;
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) { let vErrors = null; let errors = 0; if ((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: schema12.type }, schema: schema12.type, parentSchema: schema12, data };
    if (vErrors === null) {
        vErrors = [err0];
    }
    else {
        vErrors.push(err0);
    }
    errors++;
} if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
        if (!((((((key0 === "comment") || (key0 === "renamedFrom")) || (key0 === "path")) || (key0 === "columns")) || (key0 === "relations")) || (key0 === "indexes"))) {
            const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema12, data };
            if (vErrors === null) {
                vErrors = [err1];
            }
            else {
                vErrors.push(err1);
            }
            errors++;
        }
    }
    if (data.comment !== undefined) {
        let data0 = data.comment;
        if ((((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")) && (data0 !== null)) {
            const err2 = { instancePath: instancePath + "/comment", schemaPath: "#/properties/comment/type", keyword: "type", params: { type: schema12.properties.comment.type }, schema: schema12.properties.comment.type, parentSchema: schema12.properties.comment, data: data0 };
            if (vErrors === null) {
                vErrors = [err2];
            }
            else {
                vErrors.push(err2);
            }
            errors++;
        }
    }
    if (data.renamedFrom !== undefined) {
        let data1 = data.renamedFrom;
        if ((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) {
            const err3 = { instancePath: instancePath + "/renamedFrom", schemaPath: "#/properties/renamedFrom/type", keyword: "type", params: { type: schema12.properties.renamedFrom.type }, schema: schema12.properties.renamedFrom.type, parentSchema: schema12.properties.renamedFrom, data: data1 };
            if (vErrors === null) {
                vErrors = [err3];
            }
            else {
                vErrors.push(err3);
            }
            errors++;
        }
    }
    if (data.path !== undefined) {
        let data2 = data.path;
        if (typeof data2 === "string") {
            if (data2.length < 1) {
                const err4 = { instancePath: instancePath + "/path", schemaPath: "#/properties/path/minLength", keyword: "minLength", params: { limit: 1 }, schema: 1, parentSchema: schema12.properties.path, data: data2 };
                if (vErrors === null) {
                    vErrors = [err4];
                }
                else {
                    vErrors.push(err4);
                }
                errors++;
            }
        }
        else {
            const err5 = { instancePath: instancePath + "/path", schemaPath: "#/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.path.type, parentSchema: schema12.properties.path, data: data2 };
            if (vErrors === null) {
                vErrors = [err5];
            }
            else {
                vErrors.push(err5);
            }
            errors++;
        }
    }
    if (data.columns !== undefined) {
        let data3 = data.columns;
        if ((!(data3 && typeof data3 == "object" && !Array.isArray(data3))) && (data3 !== null)) {
            const err6 = { instancePath: instancePath + "/columns", schemaPath: "#/properties/columns/type", keyword: "type", params: { type: schema12.properties.columns.type }, schema: schema12.properties.columns.type, parentSchema: schema12.properties.columns, data: data3 };
            if (vErrors === null) {
                vErrors = [err6];
            }
            else {
                vErrors.push(err6);
            }
            errors++;
        }
        if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
            for (const key1 in data3) {
                let data4 = data3[key1];
                if ((typeof data4 !== "string") && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))) {
                    const err7 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/type", keyword: "type", params: { type: schema13.type }, schema: schema13.type, parentSchema: schema13, data: data4 };
                    if (vErrors === null) {
                        vErrors = [err7];
                    }
                    else {
                        vErrors.push(err7);
                    }
                    errors++;
                }
                if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
                    if (data4.type === undefined) {
                        const err8 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/required", keyword: "required", params: { missingProperty: "type" }, schema: schema13.required, parentSchema: schema13, data: data4 };
                        if (vErrors === null) {
                            vErrors = [err8];
                        }
                        else {
                            vErrors.push(err8);
                        }
                        errors++;
                    }
                    for (const key2 in data4) {
                        if (!(func2.call(schema13.properties, key2))) {
                            const err9 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, schema: false, parentSchema: schema13, data: data4 };
                            if (vErrors === null) {
                                vErrors = [err9];
                            }
                            else {
                                vErrors.push(err9);
                            }
                            errors++;
                        }
                    }
                    if (data4.type !== undefined) {
                        let data5 = data4.type;
                        if (typeof data5 !== "string") {
                            const err10 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/type", schemaPath: "#/definitions/column/properties/type/type", keyword: "type", params: { type: "string" }, schema: schema13.properties.type.type, parentSchema: schema13.properties.type, data: data5 };
                            if (vErrors === null) {
                                vErrors = [err10];
                            }
                            else {
                                vErrors.push(err10);
                            }
                            errors++;
                        }
                    }
                    if (data4.comment !== undefined) {
                        let data6 = data4.comment;
                        if ((((typeof data6 !== "string") && (!((typeof data6 == "number") && (isFinite(data6))))) && (typeof data6 !== "boolean")) && (data6 !== null)) {
                            const err11 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/comment", schemaPath: "#/definitions/column/properties/comment/type", keyword: "type", params: { type: schema13.properties.comment.type }, schema: schema13.properties.comment.type, parentSchema: schema13.properties.comment, data: data6 };
                            if (vErrors === null) {
                                vErrors = [err11];
                            }
                            else {
                                vErrors.push(err11);
                            }
                            errors++;
                        }
                    }
                    if (data4.primary !== undefined) {
                        let data7 = data4.primary;
                        if (typeof data7 !== "boolean") {
                            const err12 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/primary", schemaPath: "#/definitions/column/properties/primary/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.primary.type, parentSchema: schema13.properties.primary, data: data7 };
                            if (vErrors === null) {
                                vErrors = [err12];
                            }
                            else {
                                vErrors.push(err12);
                            }
                            errors++;
                        }
                    }
                    if (data4.autoincrement !== undefined) {
                        let data8 = data4.autoincrement;
                        if (typeof data8 !== "boolean") {
                            const err13 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/autoincrement", schemaPath: "#/definitions/column/properties/autoincrement/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.autoincrement.type, parentSchema: schema13.properties.autoincrement, data: data8 };
                            if (vErrors === null) {
                                vErrors = [err13];
                            }
                            else {
                                vErrors.push(err13);
                            }
                            errors++;
                        }
                    }
                    if (data4.length !== undefined) {
                        let data9 = data4.length;
                        if (!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))) {
                            const err14 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length", schemaPath: "#/definitions/column/properties/length/type", keyword: "type", params: { type: "integer" }, schema: schema13.properties.length.type, parentSchema: schema13.properties.length, data: data9 };
                            if (vErrors === null) {
                                vErrors = [err14];
                            }
                            else {
                                vErrors.push(err14);
                            }
                            errors++;
                        }
                        if ((typeof data9 == "number") && (isFinite(data9))) {
                            if (data9 < 1 || isNaN(data9)) {
                                const err15 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length", schemaPath: "#/definitions/column/properties/length/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema13.properties.length, data: data9 };
                                if (vErrors === null) {
                                    vErrors = [err15];
                                }
                                else {
                                    vErrors.push(err15);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data4.values !== undefined) {
                        let data10 = data4.values;
                        if (Array.isArray(data10)) {
                            const len0 = data10.length;
                            for (let i0 = 0; i0 < len0; i0++) {
                                let data11 = data10[i0];
                                if (((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")) {
                                    const err16 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values/" + i0, schemaPath: "#/definitions/column/properties/values/items/type", keyword: "type", params: { type: schema13.properties.values.items.type }, schema: schema13.properties.values.items.type, parentSchema: schema13.properties.values.items, data: data11 };
                                    if (vErrors === null) {
                                        vErrors = [err16];
                                    }
                                    else {
                                        vErrors.push(err16);
                                    }
                                    errors++;
                                }
                            }
                        }
                        else {
                            const err17 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values", schemaPath: "#/definitions/column/properties/values/type", keyword: "type", params: { type: "array" }, schema: schema13.properties.values.type, parentSchema: schema13.properties.values, data: data10 };
                            if (vErrors === null) {
                                vErrors = [err17];
                            }
                            else {
                                vErrors.push(err17);
                            }
                            errors++;
                        }
                    }
                    if (data4.default !== undefined) {
                        let data12 = data4.default;
                        if ((((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))) && (typeof data12 !== "boolean")) && (data12 !== null)) {
                            const err18 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/default", schemaPath: "#/definitions/column/properties/default/type", keyword: "type", params: { type: schema13.properties.default.type }, schema: schema13.properties.default.type, parentSchema: schema13.properties.default, data: data12 };
                            if (vErrors === null) {
                                vErrors = [err18];
                            }
                            else {
                                vErrors.push(err18);
                            }
                            errors++;
                        }
                    }
                    if (data4.unique !== undefined) {
                        let data13 = data4.unique;
                        if (typeof data13 !== "boolean") {
                            const err19 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unique", schemaPath: "#/definitions/column/properties/unique/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.unique.type, parentSchema: schema13.properties.unique, data: data13 };
                            if (vErrors === null) {
                                vErrors = [err19];
                            }
                            else {
                                vErrors.push(err19);
                            }
                            errors++;
                        }
                    }
                    if (data4.index !== undefined) {
                        let data14 = data4.index;
                        if (typeof data14 !== "boolean") {
                            const err20 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/index", schemaPath: "#/definitions/column/properties/index/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.index.type, parentSchema: schema13.properties.index, data: data14 };
                            if (vErrors === null) {
                                vErrors = [err20];
                            }
                            else {
                                vErrors.push(err20);
                            }
                            errors++;
                        }
                    }
                    if (data4.unsigned !== undefined) {
                        let data15 = data4.unsigned;
                        if (typeof data15 !== "boolean") {
                            const err21 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unsigned", schemaPath: "#/definitions/column/properties/unsigned/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.unsigned.type, parentSchema: schema13.properties.unsigned, data: data15 };
                            if (vErrors === null) {
                                vErrors = [err21];
                            }
                            else {
                                vErrors.push(err21);
                            }
                            errors++;
                        }
                    }
                    if (data4.nullable !== undefined) {
                        let data16 = data4.nullable;
                        if (typeof data16 !== "boolean") {
                            const err22 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/nullable", schemaPath: "#/definitions/column/properties/nullable/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.nullable.type, parentSchema: schema13.properties.nullable, data: data16 };
                            if (vErrors === null) {
                                vErrors = [err22];
                            }
                            else {
                                vErrors.push(err22);
                            }
                            errors++;
                        }
                    }
                    if (data4.notnull !== undefined) {
                        let data17 = data4.notnull;
                        if (typeof data17 !== "boolean") {
                            const err23 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/notnull", schemaPath: "#/definitions/column/properties/notnull/type", keyword: "type", params: { type: "boolean" }, schema: schema13.properties.notnull.type, parentSchema: schema13.properties.notnull, data: data17 };
                            if (vErrors === null) {
                                vErrors = [err23];
                            }
                            else {
                                vErrors.push(err23);
                            }
                            errors++;
                        }
                    }
                    if (data4.renamedFrom !== undefined) {
                        let data18 = data4.renamedFrom;
                        if ((typeof data18 !== "string") && (!((typeof data18 == "number") && (isFinite(data18))))) {
                            const err24 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/renamedFrom", schemaPath: "#/definitions/column/properties/renamedFrom/type", keyword: "type", params: { type: schema13.properties.renamedFrom.type }, schema: schema13.properties.renamedFrom.type, parentSchema: schema13.properties.renamedFrom, data: data18 };
                            if (vErrors === null) {
                                vErrors = [err24];
                            }
                            else {
                                vErrors.push(err24);
                            }
                            errors++;
                        }
                    }
                    if (data4.header !== undefined) {
                        let data19 = data4.header;
                        if ((typeof data19 !== "string") && (!((typeof data19 == "number") && (isFinite(data19))))) {
                            const err25 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/header", schemaPath: "#/definitions/column/properties/header/type", keyword: "type", params: { type: schema13.properties.header.type }, schema: schema13.properties.header.type, parentSchema: schema13.properties.header, data: data19 };
                            if (vErrors === null) {
                                vErrors = [err25];
                            }
                            else {
                                vErrors.push(err25);
                            }
                            errors++;
                        }
                    }
                }
            }
        }
    }
    if (data.relations !== undefined) {
        let data20 = data.relations;
        if ((!(data20 && typeof data20 == "object" && !Array.isArray(data20))) && (data20 !== null)) {
            const err26 = { instancePath: instancePath + "/relations", schemaPath: "#/properties/relations/type", keyword: "type", params: { type: schema12.properties.relations.type }, schema: schema12.properties.relations.type, parentSchema: schema12.properties.relations, data: data20 };
            if (vErrors === null) {
                vErrors = [err26];
            }
            else {
                vErrors.push(err26);
            }
            errors++;
        }
        if (data20 && typeof data20 == "object" && !Array.isArray(data20)) {
            for (const key3 in data20) {
                let data21 = data20[key3];
                if ((!(data21 && typeof data21 == "object" && !Array.isArray(data21))) && (data21 !== null)) {
                    const err27 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/relation/type", keyword: "type", params: { type: schema14.type }, schema: schema14.type, parentSchema: schema14, data: data21 };
                    if (vErrors === null) {
                        vErrors = [err27];
                    }
                    else {
                        vErrors.push(err27);
                    }
                    errors++;
                }
                if (data21 && typeof data21 == "object" && !Array.isArray(data21)) {
                    for (const key4 in data21) {
                        if (!((((key4 === "asset") || (key4 === "local")) || (key4 === "foreign")) || (key4 === "type"))) {
                            const err28 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/relation/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, schema: false, parentSchema: schema14, data: data21 };
                            if (vErrors === null) {
                                vErrors = [err28];
                            }
                            else {
                                vErrors.push(err28);
                            }
                            errors++;
                        }
                    }
                    if (data21.asset !== undefined) {
                        let data22 = data21.asset;
                        if ((typeof data22 !== "string") && (!((typeof data22 == "number") && (isFinite(data22))))) {
                            const err29 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1") + "/asset", schemaPath: "#/definitions/relation/properties/asset/type", keyword: "type", params: { type: schema14.properties.asset.type }, schema: schema14.properties.asset.type, parentSchema: schema14.properties.asset, data: data22 };
                            if (vErrors === null) {
                                vErrors = [err29];
                            }
                            else {
                                vErrors.push(err29);
                            }
                            errors++;
                        }
                    }
                    if (data21.local !== undefined) {
                        let data23 = data21.local;
                        if ((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) {
                            const err30 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1") + "/local", schemaPath: "#/definitions/relation/properties/local/type", keyword: "type", params: { type: schema14.properties.local.type }, schema: schema14.properties.local.type, parentSchema: schema14.properties.local, data: data23 };
                            if (vErrors === null) {
                                vErrors = [err30];
                            }
                            else {
                                vErrors.push(err30);
                            }
                            errors++;
                        }
                    }
                    if (data21.foreign !== undefined) {
                        let data24 = data21.foreign;
                        if ((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) {
                            const err31 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign", schemaPath: "#/definitions/relation/properties/foreign/type", keyword: "type", params: { type: schema14.properties.foreign.type }, schema: schema14.properties.foreign.type, parentSchema: schema14.properties.foreign, data: data24 };
                            if (vErrors === null) {
                                vErrors = [err31];
                            }
                            else {
                                vErrors.push(err31);
                            }
                            errors++;
                        }
                    }
                    if (data21.type !== undefined) {
                        let data25 = data21.type;
                        if (!((data25 === "one") || (data25 === "many"))) {
                            const err32 = { instancePath: instancePath + "/relations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1") + "/type", schemaPath: "#/definitions/relation/properties/type/enum", keyword: "enum", params: { allowedValues: schema14.properties.type.enum }, schema: schema14.properties.type.enum, parentSchema: schema14.properties.type, data: data25 };
                            if (vErrors === null) {
                                vErrors = [err32];
                            }
                            else {
                                vErrors.push(err32);
                            }
                            errors++;
                        }
                    }
                }
            }
        }
    }
    if (data.indexes !== undefined) {
        let data26 = data.indexes;
        if ((!(data26 && typeof data26 == "object" && !Array.isArray(data26))) && (data26 !== null)) {
            const err33 = { instancePath: instancePath + "/indexes", schemaPath: "#/properties/indexes/type", keyword: "type", params: { type: schema12.properties.indexes.type }, schema: schema12.properties.indexes.type, parentSchema: schema12.properties.indexes, data: data26 };
            if (vErrors === null) {
                vErrors = [err33];
            }
            else {
                vErrors.push(err33);
            }
            errors++;
        }
        if (data26 && typeof data26 == "object" && !Array.isArray(data26)) {
            for (const key5 in data26) {
                let data27 = data26[key5];
                if (data27 && typeof data27 == "object" && !Array.isArray(data27)) {
                    if (data27.fields === undefined) {
                        const err34 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/index/required", keyword: "required", params: { missingProperty: "fields" }, schema: schema15.required, parentSchema: schema15, data: data27 };
                        if (vErrors === null) {
                            vErrors = [err34];
                        }
                        else {
                            vErrors.push(err34);
                        }
                        errors++;
                    }
                    for (const key6 in data27) {
                        if (!((key6 === "fields") || (key6 === "type"))) {
                            const err35 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/index/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key6 }, schema: false, parentSchema: schema15, data: data27 };
                            if (vErrors === null) {
                                vErrors = [err35];
                            }
                            else {
                                vErrors.push(err35);
                            }
                            errors++;
                        }
                    }
                    if (data27.fields !== undefined) {
                        let data28 = data27.fields;
                        if ((!(Array.isArray(data28))) && (typeof data28 !== "string")) {
                            const err36 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields", schemaPath: "#/definitions/index/properties/fields/type", keyword: "type", params: { type: schema15.properties.fields.type }, schema: schema15.properties.fields.type, parentSchema: schema15.properties.fields, data: data28 };
                            if (vErrors === null) {
                                vErrors = [err36];
                            }
                            else {
                                vErrors.push(err36);
                            }
                            errors++;
                        }
                        if (Array.isArray(data28)) {
                            if (data28.length < 1) {
                                const err37 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields", schemaPath: "#/definitions/index/properties/fields/minItems", keyword: "minItems", params: { limit: 1 }, schema: 1, parentSchema: schema15.properties.fields, data: data28 };
                                if (vErrors === null) {
                                    vErrors = [err37];
                                }
                                else {
                                    vErrors.push(err37);
                                }
                                errors++;
                            }
                            const len1 = data28.length;
                            for (let i1 = 0; i1 < len1; i1++) {
                                let data29 = data28[i1];
                                if ((typeof data29 !== "string") && (!((typeof data29 == "number") && (isFinite(data29))))) {
                                    const err38 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1") + "/fields/" + i1, schemaPath: "#/definitions/index/properties/fields/items/type", keyword: "type", params: { type: schema15.properties.fields.items.type }, schema: schema15.properties.fields.items.type, parentSchema: schema15.properties.fields.items, data: data29 };
                                    if (vErrors === null) {
                                        vErrors = [err38];
                                    }
                                    else {
                                        vErrors.push(err38);
                                    }
                                    errors++;
                                }
                            }
                        }
                    }
                    if (data27.type !== undefined) {
                        let data30 = data27.type;
                        if (!((data30 === "unique") || (data30 === "index"))) {
                            const err39 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1") + "/type", schemaPath: "#/definitions/index/properties/type/enum", keyword: "enum", params: { allowedValues: schema15.properties.type.enum }, schema: schema15.properties.type.enum, parentSchema: schema15.properties.type, data: data30 };
                            if (vErrors === null) {
                                vErrors = [err39];
                            }
                            else {
                                vErrors.push(err39);
                            }
                            errors++;
                        }
                    }
                }
                else {
                    const err40 = { instancePath: instancePath + "/indexes/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/index/type", keyword: "type", params: { type: "object" }, schema: schema15.type, parentSchema: schema15, data: data27 };
                    if (vErrors === null) {
                        vErrors = [err40];
                    }
                    else {
                        vErrors.push(err40);
                    }
                    errors++;
                }
            }
        }
    }
} validate11.errors = vErrors; return errors === 0; }
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) { let vErrors = null; let errors = 0; if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
        if (!(((key0 === "version") || (key0 === "detect_relations")) || (key0 === "directory"))) {
            if (!(validate11(data[key0], { instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data, parentDataProperty: key0, rootData }))) {
                vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                errors = vErrors.length;
            }
        }
    }
    if (data.version !== undefined) {
        let data1 = data.version;
        if (!(((data1 === "1.0") || (data1 === 1)) || (data1 === "1"))) {
            const err0 = { instancePath: instancePath + "/version", schemaPath: "#/properties/version/enum", keyword: "enum", params: { allowedValues: schema11.properties.version.enum }, schema: schema11.properties.version.enum, parentSchema: schema11.properties.version, data: data1 };
            if (vErrors === null) {
                vErrors = [err0];
            }
            else {
                vErrors.push(err0);
            }
            errors++;
        }
    }
    if (data.detect_relations !== undefined) {
        let data2 = data.detect_relations;
        if (typeof data2 !== "boolean") {
            const err1 = { instancePath: instancePath + "/detect_relations", schemaPath: "#/properties/detect_relations/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.detect_relations.type, parentSchema: schema11.properties.detect_relations, data: data2 };
            if (vErrors === null) {
                vErrors = [err1];
            }
            else {
                vErrors.push(err1);
            }
            errors++;
        }
    }
    if (data.directory !== undefined) {
        let data3 = data.directory;
        if (typeof data3 !== "string") {
            const err2 = { instancePath: instancePath + "/directory", schemaPath: "#/properties/directory/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.directory.type, parentSchema: schema11.properties.directory, data: data3 };
            if (vErrors === null) {
                vErrors = [err2];
            }
            else {
                vErrors.push(err2);
            }
            errors++;
        }
    }
}
else {
    const err3 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema11.type, parentSchema: schema11, data };
    if (vErrors === null) {
        vErrors = [err3];
    }
    else {
        vErrors.push(err3);
    }
    errors++;
} validate10.errors = vErrors; return errors === 0; }

// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(85682);
// EXTERNAL MODULE: ./build/yaml/structure.js
var structure = __webpack_require__(26346);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
;// CONCATENATED MODULE: ./build/formats/assetsapi/relations.js




function linkAssets(assets, detect, context, report) {
    const written = assets.flatMap(({ entry, table }) => (0,nodes/* entriesOf */.Mc)((0,nodes/* child */.jf)(entry.value, 'relations')).flatMap((relation) => readLink(table, relation, context, report) ?? []));
    const ends = new Set(written.map((link) => endsOf(link.table, link.local, link.target, link.foreign)));
    for (const link of written) {
        const hasReverse = ends.has(endsOf(link.target, link.foreign, link.table, link.local));
        if (!isMirror(link, hasReverse))
            addRelation(link);
    }
    if (detect)
        detectLinks(assets.map(({ table }) => table)).forEach(addRelation);
}
function endsOf(table, local, target, foreign) {
    return [table.name, local, target.name, foreign].join('\0');
}
/** `BlogPost` as `blog_post_id`. A name like `ISOCode` or `Blog Post` has a second, more natural spelling. */
function keyColumnsFor(name) {
    const byWords = name.replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3_$2$4').replace(/[\s_-]+/g, '_');
    return [...new Set([`${byWords.toLowerCase()}_id`, `${(0,words/* snakeCase */.LW)(name)}_id`])];
}
function readLink(table, { key, at, value }, context, report) {
    if (value.kind === 'rejected' || (0,nodes/* entriesOf */.Mc)(value).some((entry) => entry.value.kind === 'rejected'))
        return undefined;
    const asset = (0,nodes/* nameOf */.Vb)(value, 'asset') ?? { name: key, at };
    const target = context.tables.get(asset.name);
    if (!target) {
        if (context.isUnreadable(asset.name))
            return undefined;
        const help = (0,suggest/* suggest */.Z)(asset.name, [...context.tables.keys()], 'Declare it, or name the right one under asset.');
        report('schema/unknown-table', asset.at, `there is no asset ${(0,words/* quote */.hD)(asset.name)}`, help);
        return undefined;
    }
    const find = (owner, setting, defaults) => {
        const named = (0,nodes/* nameOf */.Vb)(value, setting);
        const names = named ? [named.name] : defaults;
        const found = names.find((name) => (0,model_table/* columnOf */.uV)(owner, name));
        if (found !== undefined || owner.isPartial)
            return found;
        const name = names[0];
        const help = (0,suggest/* suggest */.Z)(name, (0,model_table/* columnNames */.lo)(owner), named ? undefined : `Add the column, or name another under ${setting}.`);
        report('schema/unknown-column', named?.at ?? at, `${owner.name} has no column ${(0,words/* quote */.hD)(name)}`, help);
        return undefined;
    };
    const local = find(table, 'local', keyColumnsFor(key));
    const foreign = find(target, 'foreign', ['id']);
    if (local === undefined || foreign === undefined)
        return undefined;
    return { at, table, local, target, foreign, oneToOne: (0,nodes/* textOf */.b6)(value, 'type') === 'one' };
}
/** Whether the link runs from a key to the column that refers to it, which demands no rows. */
function isMirror({ table, local, target, foreign }, hasReverse) {
    if (!(0,model_table/* isUnique */.Gl)(table, local))
        return false;
    if (!(0,model_table/* isUnique */.Gl)(target, foreign))
        return true;
    // Both ends are keys. If both declare the relation, the stronger key is the parent.
    const strength = (owner, column) => Number(owner.primaryKey.join() === column) + Number((0,model_table/* columnOf */.uV)(owner, column)?.autoIncrement);
    return hasReverse && strength(table, local) > strength(target, foreign);
}
function detectLinks(tables) {
    const targets = new Map(tables.flatMap((table) => keyColumnsFor(table.name).map((column) => [column, table])));
    return tables.flatMap((table) => table.columns.flatMap(({ name, at }) => {
        const target = targets.get(name);
        if (!target || table.relations.some((relation) => relation.column === name))
            return [];
        const soleKey = target.primaryKey.length === 1 ? target.primaryKey[0] : undefined;
        const foreign = (0,model_table/* columnOf */.uV)(target, 'id')?.name ?? soleKey;
        const isOwnKey = target === table && foreign === name;
        return foreign === undefined || isOwnKey ? [] : [{ at, table, local: name, target, foreign, oneToOne: false }];
    }));
}
function addRelation({ at, table, local, target, foreign, oneToOne }) {
    const siblings = table.relations.filter((relation) => relation.column === local);
    if (siblings.some(({ parent }) => parent.table === target.name && parent.column === foreign))
        return;
    shareType(table, local, target, foreign);
    const name = (0,model_table/* conventionalName */.kN)(table.name, siblings.length > 0 ? [local, target.name] : [local], 'foreign');
    table.relations.push({
        at,
        column: local,
        parent: { table: target.name, column: foreign },
        oneToOne,
        constraint: { name, onDelete: 'no action', onUpdate: 'no action' },
    });
}
/** An untyped end takes the type of the other, so that the two compare by value and a database can join them. */
function shareType(table, local, target, foreign) {
    const [here, there] = [(0,model_table/* columnOf */.uV)(table, local), (0,model_table/* columnOf */.uV)(target, foreign)];
    if (here?.impliedBy && there && here.type.kind === 'untyped')
        here.type = there.type;
    else if (there?.impliedBy && here && there.type.kind === 'untyped')
        there.type = here.type;
}

// EXTERNAL MODULE: ./build/formats/choices.js
var formats_choices = __webpack_require__(81624);
// EXTERNAL MODULE: ./build/formats/sizes.js
var formats_sizes = __webpack_require__(41850);
;// CONCATENATED MODULE: ./build/formats/assetsapi/type.js






/** Each type, and how many numbers it takes in parentheses. */
const SIZE_COUNTS = new Map(Object.entries({
    ...{ char: 1, string: 1, text: 0, longtext: 0, integer: 1, decimal: 2, float: 2, double: 2, date: 0, datetime: 1 },
    ...{ point: 0, enum: 0, set: 0, boolean: 0, time: 1, timestamp: 1, uuid: 0, json: 0 },
}));
const SYNONYMS = new Map(Object.entries({
    ...{ varchar: 'string', str: 'string', int: 'integer', tinyint: 'integer', smallint: 'integer' },
    ...{ bigint: 'integer(8)', biginteger: 'integer(8)', bool: 'boolean', numeric: 'decimal', number: 'decimal' },
    ...{ real: 'float', clob: 'longtext', mediumtext: 'longtext', jsonb: 'json' },
}));
/** Reads `decimal(8,2)` and the like. `column` is the type itself or the map that holds it. */
function readType(column, report) {
    const written = (0,nodes/* scalarOf */.ol)(column.kind === 'map' ? (0,nodes/* child */.jf)(column, 'type') : column);
    if (!written)
        return column_type/* UNTYPED */.iH;
    const [, word = written.text, inside] = /^\s*(\w+)\s*(?:\((.*)\))?\s*$/s.exec(written.text) ?? [];
    const name = word.toLowerCase();
    const sizeCount = SIZE_COUNTS.get(name);
    if (sizeCount === undefined) {
        report('schema/unknown-type', written.at, `${(0,words/* quote */.hD)(word)} is not a type`, helpForType(name, inside));
        return column_type/* UNTYPED */.iH;
    }
    if (name === 'enum' || name === 'set')
        return readChoices(name, inside, written, column, report);
    const values = (0,nodes/* entryOf */.Ms)(column, 'values');
    if (values)
        report('schema/contradiction', values.at, `${name} takes no values`, 'Declare an enum, or remove them.');
    const sizes = readSizes(name, sizeCount, inside, written, column, report);
    const unsigned = (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(column, 'unsigned'))?.value === true;
    return (sizes && sizedType(name, sizes, unsigned, written, report)) ?? column_type/* UNTYPED */.iH;
}
function helpForType(name, inside) {
    if (/^\w+\([^)]*$/.test(name))
        return 'Close the parenthesis. Inside { }, put a type with a comma in quotes.';
    const synonym = SYNONYMS.get(name);
    if (!synonym)
        return (0,suggest/* suggest */.Z)(name, [...SIZE_COUNTS.keys()]);
    return `Did you mean ${synonym}${inside && ['string', 'decimal'].includes(synonym) ? `(${inside})` : ''}?`;
}
function readChoices(kind, inside, type, column, report) {
    const values = (0,nodes/* child */.jf)(column, 'values');
    if (values?.kind === 'rejected')
        return column_type/* UNTYPED */.iH;
    const inline = (inside?.match(/\s*('[^']*'|"[^"]*"|[^,]+)/g) ?? []).map((text) => ({
        text: text.trim().replace(/^(['"])(.*)\1$/s, '$2'),
        at: type.at,
    }));
    if (values && inline.length > 0)
        report('schema/contradiction', type.at, 'the values are listed twice', 'Keep one list.');
    const choices = values ? (0,nodes/* scalarsOf */.TM)(values) : inline;
    if (choices.length > 0)
        return (0,formats_choices/* choiceType */.q)(kind, choices, report);
    report('schema/no-values', type.at, `the ${kind} lists no values, so any text passes`, 'Add values: [a, b].');
    return (0,column_type/* varchar */.yf)();
}
function readSizes(name, most, inside, type, column, report) {
    const parts = inside?.split(',').map((part) => part.trim()) ?? [];
    const length = (0,nodes/* numberOf */.rl)(column, 'length');
    if (length !== undefined && parts.length === 0)
        parts.push(String(length));
    if (parts.length > most || !parts.every((part) => /^\d+$/.test(part))) {
        const takes = most === 0 ? 'no size' : `${most > 1 ? 'up to ' : ''}${(0,words/* count */.U9)(most, 'whole number')} as its size`;
        const example = name === 'string' || name === 'char' ? '(40)' : ['', '(4)', '(8,2)'][most];
        report('schema/type-size', type.at, `${name} takes ${takes}`, `For example: ${name}${example}`);
        return undefined;
    }
    if (length !== undefined && length !== Number(parts[0])) {
        report('schema/contradiction', type.at, `${type.text} disagrees with length: ${length}`, 'Keep one of the two.');
    }
    return parts.map(Number);
}
function sizedType(name, sizes, unsigned, { at }, report) {
    const [size, scale = 0] = sizes;
    const digits = size === undefined ? undefined : { precision: size, scale };
    switch (name) {
        case 'char':
        case 'string':
            return (0,formats_sizes/* checkLength */.Nv)(size ?? 255, at, report) ? { kind: name, length: size ?? 255 } : undefined;
        case 'integer':
            return (0,formats_sizes/* checkLength */.Nv)(size ?? 4, at, report) ? (0,column_type/* integer */.nd)((size ?? 4) > 4 ? 8 : 4, unsigned) : undefined;
        case 'decimal':
            if (digits && !(0,formats_sizes/* checkDigits */.$j)(digits, at, report))
                return undefined;
            return { kind: name, unsigned, ...(digits ?? { precision: 8, scale: 2 }) };
        case 'float':
        case 'double':
            if (digits && !(0,formats_sizes/* checkDigits */.$j)(digits, at, report))
                return undefined;
            // As in SQL, a lone size on a float asks for storage and limits no digits.
            return { kind: name, single: name === 'float', unsigned, ...(sizes.length === 2 ? { digits } : {}) };
        case 'datetime':
        case 'timestamp':
        case 'time':
            return (0,formats_sizes/* checkClockPrecision */.PP)(size ?? 0, at, report) ? (0,column_type/* clock */.pm)(name, size) : undefined;
        case 'text':
        case 'longtext':
            return { kind: 'text', size: name === 'text' ? 'normal' : 'long' };
        default:
            return { kind: name };
    }
}

;// CONCATENATED MODULE: ./build/formats/assetsapi/table.js






function flag(column, key) {
    return (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(column, key))?.value;
}
/** `header` gives the columns of an asset that declares none. */
function readTable(asset, lastLine, header, report) {
    const declared = (0,nodes/* entriesOf */.Mc)((0,nodes/* child */.jf)(asset.value, 'columns'));
    const table = {
        name: asset.key,
        at: asset.at,
        lastLine,
        comment: (0,nodes/* textOf */.b6)(asset.value, 'comment')?.trim(),
        renamedFrom: (0,nodes/* nameOf */.Vb)(asset.value, 'renamedFrom'),
        columns: [...header, ...declared.map((entry) => readColumn(entry, report))],
        isPartial: header.length + declared.length === 0,
        primaryKey: declared.filter((entry) => flag(entry.value, 'primary')).map((entry) => entry.key),
        indexes: [],
        relations: [],
    };
    settleKey(table, declared, report);
    for (const { key, value, at } of declared) {
        const unique = flag(value, 'unique') === true;
        const isWholeKey = table.primaryKey.length === 1 && table.primaryKey[0] === key;
        if (isWholeKey || !(unique || flag(value, 'index')))
            continue;
        table.indexes.push({
            name: (0,model_table/* conventionalName */.kN)(table.name, [key], unique ? 'unique' : 'index'),
            at,
            columns: [key],
            unique,
        });
    }
    for (const index of (0,nodes/* entriesOf */.Mc)((0,nodes/* child */.jf)(asset.value, 'indexes')))
        readIndex(table, index, report);
    return table;
}
function readColumn({ key, at, value }, report) {
    const type = readType(value, report);
    const contradict = (setting, message) => report('schema/contradiction', (0,nodes/* entryOf */.Ms)(value, setting)?.at ?? at, message, `Remove ${setting}.`);
    const [nullable, notnull] = [flag(value, 'nullable'), flag(value, 'notnull')];
    if (nullable !== undefined && nullable === notnull)
        contradict('notnull', 'nullable and notnull say the opposite');
    const isTyped = type.kind !== 'untyped';
    if (flag(value, 'unsigned') && isTyped && !(0,column_type/* isNumeric */.kf)(type))
        contradict('unsigned', `${(0,column_type/* describeType */.MF)(type)} has no sign`);
    const autoIncrement = flag(value, 'autoincrement') === true;
    if (autoIncrement && isTyped && type.kind !== 'integer') {
        contradict('autoincrement', `only an integer can count up, not ${(0,column_type/* describeType */.MF)(type)}`);
    }
    return {
        name: key,
        at,
        type,
        nullable: !autoIncrement && (nullable ?? !notnull),
        autoIncrement: autoIncrement && type.kind === 'integer',
        default: readDefault(value, (0,column_type/* hasCalendarDay */.d8)(type)),
        comment: (0,nodes/* textOf */.b6)(value, 'comment')?.trim(),
        renamedFrom: (0,nodes/* nameOf */.Vb)(value, 'renamedFrom'),
        header: (0,nodes/* textOf */.b6)(value, 'header'),
    };
}
function readDefault(column, isCalendar) {
    const written = (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(column, 'default'));
    if (!written)
        return undefined;
    if (isCalendar && /^(current_timestamp|current_date|now)(\(\))?$/i.test(written.text))
        return { kind: 'now' };
    return { kind: 'value', value: written.text, at: written.at };
}
/** Without a `primary` column, the key is `id`, or else the column that counts up. */
function settleKey(table, declared, report) {
    const implied = (0,model_table/* columnOf */.uV)(table, 'id') ?? table.columns.find((column) => column.autoIncrement);
    const idEntry = declared.find((entry) => entry.key === implied?.name)?.value;
    const isOptedOut = idEntry !== undefined && flag(idEntry, 'primary') === false;
    if (table.primaryKey.length === 0 && implied && !isOptedOut)
        table.primaryKey = [implied.name];
    for (const column of table.columns) {
        const settings = declared.find((entry) => entry.key === column.name)?.value;
        if (table.primaryKey.includes(column.name)) {
            if (settings && (flag(settings, 'nullable') === true || flag(settings, 'notnull') === false)) {
                const help = 'Remove that setting, or make another column primary.';
                report('schema/contradiction', column.at, `${column.name} is in the primary key, so it cannot be nullable`, help);
            }
            column.nullable = false;
        }
        if (column.autoIncrement && table.primaryKey.join() !== column.name) {
            const help = 'Make it the only primary column, or remove autoincrement.';
            report('schema/contradiction', column.at, `${column.name} counts up, so it has to be the whole primary key`, help);
        }
    }
}
function readIndex(table, { key, at, value }, report) {
    const columns = [];
    const fields = (0,nodes/* scalarsOf */.TM)((0,nodes/* child */.jf)(value, 'fields'));
    for (const field of fields) {
        if (columns.includes(field.text)) {
            report('schema/duplicate-name', field.at, `the index lists ${field.text} twice`, 'Keep one.');
        }
        else if ((0,model_table/* columnOf */.uV)(table, field.text)) {
            columns.push(field.text);
        }
        else if (!table.isPartial) {
            const message = `${table.name} has no column ${(0,words/* quote */.hD)(field.text)}`;
            report('schema/unknown-column', field.at, message, (0,suggest/* suggest */.Z)(field.text, (0,model_table/* columnNames */.lo)(table)));
        }
    }
    if (columns.length === 0 || columns.length < fields.length)
        return;
    table.indexes.push({ name: key, at, columns, unique: (0,nodes/* textOf */.b6)(value, 'type') === 'unique' });
}

;// CONCATENATED MODULE: ./build/formats/assetsapi/read.js









const TOP_LEVEL_KEYS = ['version', 'detect_relations', 'directory'];
async function readAssets(root, lineCount, data, report) {
    correctTopLevelKeys(root, report);
    (0,structure/* checkStructure */.w)(root, validate, policyFor(report), report);
    const base = external_node_path_.posix.dirname(root.at.file).replace(/(^|\/)\.assetsapi$/, '');
    const directory = (0,nodes/* nameOf */.Vb)(root, 'directory') ?? { name: 'assets', at: root.at };
    const folder = fromBase(base, directory.name);
    const hasFolder = (0,nodes/* child */.jf)(root, 'directory')?.kind !== 'rejected' && (await data.useFolder({ path: folder, at: directory.at }));
    const entries = (0,nodes/* entriesOf */.Mc)(root);
    const assets = [];
    for (const [index, entry] of entries.entries()) {
        if (TOP_LEVEL_KEYS.includes(entry.key))
            continue;
        const own = (0,nodes/* nameOf */.Vb)(entry.value, 'path');
        const file = own
            ? { path: fromBase(base, own.name), at: own.at }
            : { path: external_node_path_.posix.join(folder, `${entry.key}.csv`), at: entry.at };
        const isSound = [entry.value, (0,nodes/* child */.jf)(entry.value, 'path'), (0,nodes/* child */.jf)(entry.value, 'columns')].every((node) => node?.kind !== 'rejected');
        const hasFile = isSound && (own !== undefined || hasFolder) && (await data.useFile(file));
        const needsHeader = hasFile && (0,nodes/* entriesOf */.Mc)((0,nodes/* child */.jf)(entry.value, 'columns')).length === 0;
        const header = needsHeader ? await data.headerOf(file.path) : [];
        const lastLine = (entries[index + 1]?.at.line ?? lineCount + 1) - 1;
        const table = readTable(entry, lastLine, header.map((name) => untypedColumn(name, entry)), report);
        if (hasFile)
            table.dataFile = file.path;
        assets.push({ entry, table });
    }
    const detect = (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(root, 'detect_relations'))?.value === true;
    return { tables: assets.map(({ table }) => table), link: (context) => linkAssets(assets, detect, context, report) };
}
/** A leading slash means the root, as in `directory: /`. */
function fromBase(base, path) {
    return external_node_path_.posix.join(base || '.', path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}
function untypedColumn(name, asset) {
    return { name, at: asset.at, type: column_type/* UNTYPED */.iH, nullable: true, autoIncrement: false, impliedBy: 'the header' };
}
/** Any unknown key at the top is an asset, so a misspelt setting would otherwise be reported as a malformed one. */
function correctTopLevelKeys(root, report) {
    if (root.kind !== 'map')
        return;
    for (const entry of (0,nodes/* entriesOf */.Mc)(root)) {
        const intended = (0,nodes/* scalarOf */.ol)(entry.value) && (0,suggest/* nearest */.p)(entry.key, TOP_LEVEL_KEYS);
        if (!intended || intended === entry.key)
            continue;
        report('schema/unknown-key', entry.at, `${(0,words/* quote */.hD)(entry.key)} is not a setting`, `Did you mean ${intended}?`);
        root.entries.delete(entry.key);
        if ((0,nodes/* textOf */.b6)(root, intended) === undefined)
            root.entries.set(intended, { ...entry, key: intended });
    }
}
const OWNERS = { columns: 'a column', relations: 'a relation', indexes: 'an index' };
function policyFor(report) {
    return {
        ruleAt: () => 'schema/structure',
        unknownKey({ key, at }, known, path) {
            // The tail of `{ type: decimal(8,2) }`, which YAML cuts at the comma. The type's own finding explains that.
            if (key.endsWith(')'))
                return undefined;
            const owner = OWNERS[path[1] ?? ''] ?? 'an asset';
            report('schema/unknown-key', at, `${(0,words/* quote */.hD)(key)} is not a key of ${owner}`, (0,suggest/* suggest */.Z)(key, known));
            return (0,suggest/* nearest */.p)(key, known);
        },
    };
}


/***/ }),

/***/ 81624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ choiceType)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);
/* harmony import */ var _values_texts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30802);



const MOST_SET_VALUES = 64;
/** An `enum` or `set` from its listed values. */
function choiceType(kind, choices, report) {
    const values = new Set();
    for (const { text, at } of choices) {
        if (values.has(text)) {
            report('schema/values', at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is listed twice`, 'Keep one.');
        }
        else if (kind === 'set' && text.includes(',')) {
            report('schema/values', at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} holds a comma, which separates the members of a set`, 'Remove the comma.');
        }
        else if ((0,_values_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .codePoints */ .BH)(text) > 255) {
            report('schema/values', at, 'the value is longer than 255 characters', 'Shorten it, or declare text.');
        }
        else if (text.endsWith(' ')) {
            report('schema/values', at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} ends in a space, which MySQL drops`, 'Remove the space.');
        }
        else if (kind === 'set' && values.size === MOST_SET_VALUES) {
            report('schema/values', at, `a set holds ${MOST_SET_VALUES} values at most`, 'Use a table of its own for them.');
        }
        values.add(text);
    }
    return values.size > 0 ? { kind, values: [...values] } : _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .UNTYPED */ .iH;
}


/***/ }),

/***/ 89215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ readLeafFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/generated/leaf.js

const validate = validate10;
/* harmony default export */ const leaf = ((/* unused pure expression or super */ null && (validate10)));
const schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "Leaf schema file", "description": "One table, named after the file.", "type": ["object", "null"], "properties": { "columns": { "description": "The columns by name.", "type": ["object", "array", "null"], "maxItems": 0, "additionalProperties": { "$ref": "#/definitions/column" }, "examples": [{ "name": "string" }] }, "relationships": { "description": "Models that each add a <model>_id column.", "type": ["array", "object", "null"], "items": { "type": "string", "examples": ["User"] }, "additionalProperties": { "type": "string", "examples": ["User"] }, "examples": [["User"]] }, "seeds": { "$ref": "#/definitions/seeds" }, "connection": { "description": "The named connection that holds the table.", "type": ["string", "null"], "examples": ["analytics"] }, "increments": { "description": "Add an auto-incrementing id. On by default. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "timestamps": { "description": "Add created_at and updated_at. On by default. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "softDeletes": { "description": "Add deleted_at. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "remember_token": { "description": "Add remember_token. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] } }, "additionalProperties": false, "examples": [{ "columns": { "name": "string" } }], "definitions": { "column": { "description": "A type, or a map with a type.", "type": ["string", "object", "null"], "properties": { "type": { "description": "One of Laravel's column methods.", "type": "string", "examples": ["string", "text", "integer", "bigInteger", "boolean", "decimal", "float", "double", "date", "dateTime", "timestamp", "time", "json", "jsonb", "uuid", "enum", "char", "tinyText", "mediumText", "longText", "id", "increments", "foreignId", "unsignedBigInteger"] }, "length": { "description": "The length of a string or char.", "type": ["integer", "string", "null"], "minimum": 1, "pattern": "^[0-9]+$", "examples": [255] }, "nullable": { "description": "The column may hold NULL. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "default": { "description": "The default value. Quote dates and numbers with leading zeros.", "type": ["string", "number", "boolean", "null", "array", "object"], "examples": [0] }, "unsigned": { "description": "No negative numbers. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "index": { "description": "Index the column: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "unique": { "description": "No two rows share a value: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "primary": { "description": "The primary key: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "values": { "description": "The values of an enum or set.", "type": ["array", "null"], "items": { "type": ["string", "number", "boolean"], "examples": ["draft"] }, "examples": [["draft", "live"]] }, "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "autoIncrement": { "description": "Number the rows, and make this the primary key. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "useCurrent": { "description": "Default to the current time. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "useCurrentOnUpdate": { "description": "On MySQL, set to the current time whenever the row changes. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "charset": { "description": "The character set, on MySQL.", "type": ["string", "null"], "pattern": "^\\w+$", "examples": ["utf8mb4"] }, "collation": { "description": "The collation.", "type": ["string", "null"], "examples": ["utf8mb4_bin"] }, "total": { "description": "All digits of a decimal.", "type": ["integer", "string", "null"], "minimum": 1, "pattern": "^[0-9]+$", "examples": [8] }, "places": { "description": "The digits after a decimal's point.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [2] }, "precision": { "description": "The digits after the seconds of a time.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [3] }, "constrained": { "description": "On a foreignId: a foreign key, to the named table or the one that the column's name suggests.", "type": ["boolean", "string", "null"], "examples": [true, "users"] }, "foreign": { "description": "A foreign key, which Schemagate builds and Leaf's own migrator skips.", "type": ["boolean", "string", "object", "null"], "properties": { "table": { "description": "The parent table.", "type": ["string", "null"], "examples": ["users"] }, "column": { "description": "The parent column.", "type": ["string", "null"], "examples": ["id"] }, "on": { "description": "The parent table.", "type": ["string", "null"], "examples": ["users"] }, "references": { "description": "The parent column.", "type": ["string", "null"], "examples": ["id"] }, "onDelete": { "description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "onUpdate": { "description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] } }, "additionalProperties": false, "examples": ["users.id"] }, "foreignTable": { "description": "The parent table, with foreign: true.", "type": ["string", "null"], "examples": ["users"] }, "foreignColumn": { "description": "The parent column, with foreign: true.", "type": ["string", "null"], "examples": ["id"] }, "onDelete": { "description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "onUpdate": { "description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "storedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "virtualAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "generatedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "always": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "invisible": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "fulltext": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "spatialIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "from": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "startingValue": { "description": "Leaf applies this modifier; schemagate migrate cannot." } }, "additionalProperties": false, "examples": ["string", "text", "integer", "bigInteger", "boolean", "decimal", "float", "double", "date", "dateTime", "timestamp", "time", "json", "jsonb", "uuid", "enum", "char", "tinyText", "mediumText", "longText", "id", "increments", "foreignId", "unsignedBigInteger"], "required": ["type"] }, "seeds": { "description": "Rows for the seed command.", "type": ["object", "array", "null"], "properties": { "count": { "description": "How often a map under data is repeated.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [10] }, "truncate": { "description": "Empty the table first. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "locale": { "description": "The locale of @faker tokens.", "type": ["string", "null"], "examples": ["fr_FR"] }, "model": { "description": "A PHP class that makes the rows.", "type": ["string", "null"], "examples": ["User"] }, "data": { "description": "A list of rows, or one map that is repeated count times.", "type": ["object", "array", "null"], "items": { "type": "object", "examples": [{ "name": "Ada" }] }, "examples": [{ "name": "@faker.name" }] } }, "additionalProperties": false, "examples": [{ "count": 10, "data": { "name": "@faker.name" } }], "maxItems": 0 } } };
const schema12 = { "description": "A type, or a map with a type.", "type": ["string", "object", "null"], "properties": { "type": { "description": "One of Laravel's column methods.", "type": "string", "examples": ["string", "text", "integer", "bigInteger", "boolean", "decimal", "float", "double", "date", "dateTime", "timestamp", "time", "json", "jsonb", "uuid", "enum", "char", "tinyText", "mediumText", "longText", "id", "increments", "foreignId", "unsignedBigInteger"] }, "length": { "description": "The length of a string or char.", "type": ["integer", "string", "null"], "minimum": 1, "pattern": "^[0-9]+$", "examples": [255] }, "nullable": { "description": "The column may hold NULL. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "default": { "description": "The default value. Quote dates and numbers with leading zeros.", "type": ["string", "number", "boolean", "null", "array", "object"], "examples": [0] }, "unsigned": { "description": "No negative numbers. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "index": { "description": "Index the column: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "unique": { "description": "No two rows share a value: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "primary": { "description": "The primary key: true, or the name of the index.", "type": ["string", "number", "boolean", "null"], "examples": [true] }, "values": { "description": "The values of an enum or set.", "type": ["array", "null"], "items": { "type": ["string", "number", "boolean"], "examples": ["draft"] }, "examples": [["draft", "live"]] }, "comment": { "description": "A note for readers. It is stored in the database where the engine has comments.", "type": ["string", "number", "boolean", "null"], "examples": ["Shown on the profile"] }, "autoIncrement": { "description": "Number the rows, and make this the primary key. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "useCurrent": { "description": "Default to the current time. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "useCurrentOnUpdate": { "description": "On MySQL, set to the current time whenever the row changes. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "charset": { "description": "The character set, on MySQL.", "type": ["string", "null"], "pattern": "^\\w+$", "examples": ["utf8mb4"] }, "collation": { "description": "The collation.", "type": ["string", "null"], "examples": ["utf8mb4_bin"] }, "total": { "description": "All digits of a decimal.", "type": ["integer", "string", "null"], "minimum": 1, "pattern": "^[0-9]+$", "examples": [8] }, "places": { "description": "The digits after a decimal's point.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [2] }, "precision": { "description": "The digits after the seconds of a time.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [3] }, "constrained": { "description": "On a foreignId: a foreign key, to the named table or the one that the column's name suggests.", "type": ["boolean", "string", "null"], "examples": [true, "users"] }, "foreign": { "description": "A foreign key, which Schemagate builds and Leaf's own migrator skips.", "type": ["boolean", "string", "object", "null"], "properties": { "table": { "description": "The parent table.", "type": ["string", "null"], "examples": ["users"] }, "column": { "description": "The parent column.", "type": ["string", "null"], "examples": ["id"] }, "on": { "description": "The parent table.", "type": ["string", "null"], "examples": ["users"] }, "references": { "description": "The parent column.", "type": ["string", "null"], "examples": ["id"] }, "onDelete": { "description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "onUpdate": { "description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] } }, "additionalProperties": false, "examples": ["users.id"] }, "foreignTable": { "description": "The parent table, with foreign: true.", "type": ["string", "null"], "examples": ["users"] }, "foreignColumn": { "description": "The parent column, with foreign: true.", "type": ["string", "null"], "examples": ["id"] }, "onDelete": { "description": "What happens when the parent row is deleted: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "onUpdate": { "description": "What happens when the parent row is updated: cascade, restrict, set null, set default or no action.", "type": ["string", "null"], "examples": ["cascade"] }, "renamedFrom": { "description": "The previous name. migrate renames it and keeps the data.", "type": ["string", "number"], "examples": ["old_name"] }, "storedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "virtualAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "generatedAs": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "always": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "invisible": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "fulltext": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "spatialIndex": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "from": { "description": "Leaf applies this modifier; schemagate migrate cannot." }, "startingValue": { "description": "Leaf applies this modifier; schemagate migrate cannot." } }, "additionalProperties": false, "examples": ["string", "text", "integer", "bigInteger", "boolean", "decimal", "float", "double", "date", "dateTime", "timestamp", "time", "json", "jsonb", "uuid", "enum", "char", "tinyText", "mediumText", "longText", "id", "increments", "foreignId", "unsignedBigInteger"], "required": ["type"] };
const schema13 = { "description": "Rows for the seed command.", "type": ["object", "array", "null"], "properties": { "count": { "description": "How often a map under data is repeated.", "type": ["integer", "string", "null"], "minimum": 0, "pattern": "^[0-9]+$", "examples": [10] }, "truncate": { "description": "Empty the table first. Write true or false: Leaf takes no and off as true.", "type": ["string", "number", "boolean", "null"], "examples": [true, false] }, "locale": { "description": "The locale of @faker tokens.", "type": ["string", "null"], "examples": ["fr_FR"] }, "model": { "description": "A PHP class that makes the rows.", "type": ["string", "null"], "examples": ["User"] }, "data": { "description": "A list of rows, or one map that is repeated count times.", "type": ["object", "array", "null"], "items": { "type": "object", "examples": [{ "name": "Ada" }] }, "examples": [{ "name": "@faker.name" }] } }, "additionalProperties": false, "examples": [{ "count": 10, "data": { "name": "@faker.name" } }], "maxItems": 0 };
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("^[0-9]+$", "u");
const pattern1 = new RegExp("^\\w+$", "u");
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) { let vErrors = null; let errors = 0; if ((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: schema11.type }, schema: schema11.type, parentSchema: schema11, data };
    if (vErrors === null) {
        vErrors = [err0];
    }
    else {
        vErrors.push(err0);
    }
    errors++;
} if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
        if (!(func2.call(schema11.properties, key0))) {
            const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema11, data };
            if (vErrors === null) {
                vErrors = [err1];
            }
            else {
                vErrors.push(err1);
            }
            errors++;
        }
    }
    if (data.columns !== undefined) {
        let data0 = data.columns;
        if (typeof data0 != "object") {
            const err2 = { instancePath: instancePath + "/columns", schemaPath: "#/properties/columns/type", keyword: "type", params: { type: schema11.properties.columns.type }, schema: schema11.properties.columns.type, parentSchema: schema11.properties.columns, data: data0 };
            if (vErrors === null) {
                vErrors = [err2];
            }
            else {
                vErrors.push(err2);
            }
            errors++;
        }
        if (Array.isArray(data0)) {
            if (data0.length > 0) {
                const err3 = { instancePath: instancePath + "/columns", schemaPath: "#/properties/columns/maxItems", keyword: "maxItems", params: { limit: 0 }, schema: 0, parentSchema: schema11.properties.columns, data: data0 };
                if (vErrors === null) {
                    vErrors = [err3];
                }
                else {
                    vErrors.push(err3);
                }
                errors++;
            }
        }
        if (data0 && typeof data0 == "object" && !Array.isArray(data0)) {
            for (const key1 in data0) {
                let data1 = data0[key1];
                if (((typeof data1 !== "string") && (!(data1 && typeof data1 == "object" && !Array.isArray(data1)))) && (data1 !== null)) {
                    const err4 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/type", keyword: "type", params: { type: schema12.type }, schema: schema12.type, parentSchema: schema12, data: data1 };
                    if (vErrors === null) {
                        vErrors = [err4];
                    }
                    else {
                        vErrors.push(err4);
                    }
                    errors++;
                }
                if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
                    if (data1.type === undefined) {
                        const err5 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/required", keyword: "required", params: { missingProperty: "type" }, schema: schema12.required, parentSchema: schema12, data: data1 };
                        if (vErrors === null) {
                            vErrors = [err5];
                        }
                        else {
                            vErrors.push(err5);
                        }
                        errors++;
                    }
                    for (const key2 in data1) {
                        if (!(func2.call(schema12.properties, key2))) {
                            const err6 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/column/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, schema: false, parentSchema: schema12, data: data1 };
                            if (vErrors === null) {
                                vErrors = [err6];
                            }
                            else {
                                vErrors.push(err6);
                            }
                            errors++;
                        }
                    }
                    if (data1.type !== undefined) {
                        let data2 = data1.type;
                        if (typeof data2 !== "string") {
                            const err7 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/type", schemaPath: "#/definitions/column/properties/type/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.type.type, parentSchema: schema12.properties.type, data: data2 };
                            if (vErrors === null) {
                                vErrors = [err7];
                            }
                            else {
                                vErrors.push(err7);
                            }
                            errors++;
                        }
                    }
                    if (data1.length !== undefined) {
                        let data3 = data1.length;
                        if (((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (typeof data3 !== "string")) && (data3 !== null)) {
                            const err8 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length", schemaPath: "#/definitions/column/properties/length/type", keyword: "type", params: { type: schema12.properties.length.type }, schema: schema12.properties.length.type, parentSchema: schema12.properties.length, data: data3 };
                            if (vErrors === null) {
                                vErrors = [err8];
                            }
                            else {
                                vErrors.push(err8);
                            }
                            errors++;
                        }
                        if ((typeof data3 == "number") && (isFinite(data3))) {
                            if (data3 < 1 || isNaN(data3)) {
                                const err9 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length", schemaPath: "#/definitions/column/properties/length/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema12.properties.length, data: data3 };
                                if (vErrors === null) {
                                    vErrors = [err9];
                                }
                                else {
                                    vErrors.push(err9);
                                }
                                errors++;
                            }
                        }
                        if (typeof data3 === "string") {
                            if (!pattern0.test(data3)) {
                                const err10 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/length", schemaPath: "#/definitions/column/properties/length/pattern", keyword: "pattern", params: { pattern: "^[0-9]+$" }, schema: "^[0-9]+$", parentSchema: schema12.properties.length, data: data3 };
                                if (vErrors === null) {
                                    vErrors = [err10];
                                }
                                else {
                                    vErrors.push(err10);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data1.nullable !== undefined) {
                        let data4 = data1.nullable;
                        if ((((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")) && (data4 !== null)) {
                            const err11 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/nullable", schemaPath: "#/definitions/column/properties/nullable/type", keyword: "type", params: { type: schema12.properties.nullable.type }, schema: schema12.properties.nullable.type, parentSchema: schema12.properties.nullable, data: data4 };
                            if (vErrors === null) {
                                vErrors = [err11];
                            }
                            else {
                                vErrors.push(err11);
                            }
                            errors++;
                        }
                    }
                    if (data1.default !== undefined) {
                        let data5 = data1.default;
                        if ((((typeof data5 != "object") && (typeof data5 !== "string")) && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")) {
                            const err12 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/default", schemaPath: "#/definitions/column/properties/default/type", keyword: "type", params: { type: schema12.properties.default.type }, schema: schema12.properties.default.type, parentSchema: schema12.properties.default, data: data5 };
                            if (vErrors === null) {
                                vErrors = [err12];
                            }
                            else {
                                vErrors.push(err12);
                            }
                            errors++;
                        }
                    }
                    if (data1.unsigned !== undefined) {
                        let data6 = data1.unsigned;
                        if ((((typeof data6 !== "string") && (!((typeof data6 == "number") && (isFinite(data6))))) && (typeof data6 !== "boolean")) && (data6 !== null)) {
                            const err13 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unsigned", schemaPath: "#/definitions/column/properties/unsigned/type", keyword: "type", params: { type: schema12.properties.unsigned.type }, schema: schema12.properties.unsigned.type, parentSchema: schema12.properties.unsigned, data: data6 };
                            if (vErrors === null) {
                                vErrors = [err13];
                            }
                            else {
                                vErrors.push(err13);
                            }
                            errors++;
                        }
                    }
                    if (data1.index !== undefined) {
                        let data7 = data1.index;
                        if ((((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")) && (data7 !== null)) {
                            const err14 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/index", schemaPath: "#/definitions/column/properties/index/type", keyword: "type", params: { type: schema12.properties.index.type }, schema: schema12.properties.index.type, parentSchema: schema12.properties.index, data: data7 };
                            if (vErrors === null) {
                                vErrors = [err14];
                            }
                            else {
                                vErrors.push(err14);
                            }
                            errors++;
                        }
                    }
                    if (data1.unique !== undefined) {
                        let data8 = data1.unique;
                        if ((((typeof data8 !== "string") && (!((typeof data8 == "number") && (isFinite(data8))))) && (typeof data8 !== "boolean")) && (data8 !== null)) {
                            const err15 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/unique", schemaPath: "#/definitions/column/properties/unique/type", keyword: "type", params: { type: schema12.properties.unique.type }, schema: schema12.properties.unique.type, parentSchema: schema12.properties.unique, data: data8 };
                            if (vErrors === null) {
                                vErrors = [err15];
                            }
                            else {
                                vErrors.push(err15);
                            }
                            errors++;
                        }
                    }
                    if (data1.primary !== undefined) {
                        let data9 = data1.primary;
                        if ((((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))) && (typeof data9 !== "boolean")) && (data9 !== null)) {
                            const err16 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/primary", schemaPath: "#/definitions/column/properties/primary/type", keyword: "type", params: { type: schema12.properties.primary.type }, schema: schema12.properties.primary.type, parentSchema: schema12.properties.primary, data: data9 };
                            if (vErrors === null) {
                                vErrors = [err16];
                            }
                            else {
                                vErrors.push(err16);
                            }
                            errors++;
                        }
                    }
                    if (data1.values !== undefined) {
                        let data10 = data1.values;
                        if ((!(Array.isArray(data10))) && (data10 !== null)) {
                            const err17 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values", schemaPath: "#/definitions/column/properties/values/type", keyword: "type", params: { type: schema12.properties.values.type }, schema: schema12.properties.values.type, parentSchema: schema12.properties.values, data: data10 };
                            if (vErrors === null) {
                                vErrors = [err17];
                            }
                            else {
                                vErrors.push(err17);
                            }
                            errors++;
                        }
                        if (Array.isArray(data10)) {
                            const len0 = data10.length;
                            for (let i0 = 0; i0 < len0; i0++) {
                                let data11 = data10[i0];
                                if (((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")) {
                                    const err18 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/values/" + i0, schemaPath: "#/definitions/column/properties/values/items/type", keyword: "type", params: { type: schema12.properties.values.items.type }, schema: schema12.properties.values.items.type, parentSchema: schema12.properties.values.items, data: data11 };
                                    if (vErrors === null) {
                                        vErrors = [err18];
                                    }
                                    else {
                                        vErrors.push(err18);
                                    }
                                    errors++;
                                }
                            }
                        }
                    }
                    if (data1.comment !== undefined) {
                        let data12 = data1.comment;
                        if ((((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))) && (typeof data12 !== "boolean")) && (data12 !== null)) {
                            const err19 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/comment", schemaPath: "#/definitions/column/properties/comment/type", keyword: "type", params: { type: schema12.properties.comment.type }, schema: schema12.properties.comment.type, parentSchema: schema12.properties.comment, data: data12 };
                            if (vErrors === null) {
                                vErrors = [err19];
                            }
                            else {
                                vErrors.push(err19);
                            }
                            errors++;
                        }
                    }
                    if (data1.autoIncrement !== undefined) {
                        let data13 = data1.autoIncrement;
                        if ((((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")) && (data13 !== null)) {
                            const err20 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/autoIncrement", schemaPath: "#/definitions/column/properties/autoIncrement/type", keyword: "type", params: { type: schema12.properties.autoIncrement.type }, schema: schema12.properties.autoIncrement.type, parentSchema: schema12.properties.autoIncrement, data: data13 };
                            if (vErrors === null) {
                                vErrors = [err20];
                            }
                            else {
                                vErrors.push(err20);
                            }
                            errors++;
                        }
                    }
                    if (data1.useCurrent !== undefined) {
                        let data14 = data1.useCurrent;
                        if ((((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))) && (typeof data14 !== "boolean")) && (data14 !== null)) {
                            const err21 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/useCurrent", schemaPath: "#/definitions/column/properties/useCurrent/type", keyword: "type", params: { type: schema12.properties.useCurrent.type }, schema: schema12.properties.useCurrent.type, parentSchema: schema12.properties.useCurrent, data: data14 };
                            if (vErrors === null) {
                                vErrors = [err21];
                            }
                            else {
                                vErrors.push(err21);
                            }
                            errors++;
                        }
                    }
                    if (data1.useCurrentOnUpdate !== undefined) {
                        let data15 = data1.useCurrentOnUpdate;
                        if ((((typeof data15 !== "string") && (!((typeof data15 == "number") && (isFinite(data15))))) && (typeof data15 !== "boolean")) && (data15 !== null)) {
                            const err22 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/useCurrentOnUpdate", schemaPath: "#/definitions/column/properties/useCurrentOnUpdate/type", keyword: "type", params: { type: schema12.properties.useCurrentOnUpdate.type }, schema: schema12.properties.useCurrentOnUpdate.type, parentSchema: schema12.properties.useCurrentOnUpdate, data: data15 };
                            if (vErrors === null) {
                                vErrors = [err22];
                            }
                            else {
                                vErrors.push(err22);
                            }
                            errors++;
                        }
                    }
                    if (data1.charset !== undefined) {
                        let data16 = data1.charset;
                        if ((typeof data16 !== "string") && (data16 !== null)) {
                            const err23 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/charset", schemaPath: "#/definitions/column/properties/charset/type", keyword: "type", params: { type: schema12.properties.charset.type }, schema: schema12.properties.charset.type, parentSchema: schema12.properties.charset, data: data16 };
                            if (vErrors === null) {
                                vErrors = [err23];
                            }
                            else {
                                vErrors.push(err23);
                            }
                            errors++;
                        }
                        if (typeof data16 === "string") {
                            if (!pattern1.test(data16)) {
                                const err24 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/charset", schemaPath: "#/definitions/column/properties/charset/pattern", keyword: "pattern", params: { pattern: "^\\w+$" }, schema: "^\\w+$", parentSchema: schema12.properties.charset, data: data16 };
                                if (vErrors === null) {
                                    vErrors = [err24];
                                }
                                else {
                                    vErrors.push(err24);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data1.collation !== undefined) {
                        let data17 = data1.collation;
                        if ((typeof data17 !== "string") && (data17 !== null)) {
                            const err25 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/collation", schemaPath: "#/definitions/column/properties/collation/type", keyword: "type", params: { type: schema12.properties.collation.type }, schema: schema12.properties.collation.type, parentSchema: schema12.properties.collation, data: data17 };
                            if (vErrors === null) {
                                vErrors = [err25];
                            }
                            else {
                                vErrors.push(err25);
                            }
                            errors++;
                        }
                    }
                    if (data1.total !== undefined) {
                        let data18 = data1.total;
                        if (((!(((typeof data18 == "number") && (!(data18 % 1) && !isNaN(data18))) && (isFinite(data18)))) && (typeof data18 !== "string")) && (data18 !== null)) {
                            const err26 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total", schemaPath: "#/definitions/column/properties/total/type", keyword: "type", params: { type: schema12.properties.total.type }, schema: schema12.properties.total.type, parentSchema: schema12.properties.total, data: data18 };
                            if (vErrors === null) {
                                vErrors = [err26];
                            }
                            else {
                                vErrors.push(err26);
                            }
                            errors++;
                        }
                        if ((typeof data18 == "number") && (isFinite(data18))) {
                            if (data18 < 1 || isNaN(data18)) {
                                const err27 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total", schemaPath: "#/definitions/column/properties/total/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema12.properties.total, data: data18 };
                                if (vErrors === null) {
                                    vErrors = [err27];
                                }
                                else {
                                    vErrors.push(err27);
                                }
                                errors++;
                            }
                        }
                        if (typeof data18 === "string") {
                            if (!pattern0.test(data18)) {
                                const err28 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/total", schemaPath: "#/definitions/column/properties/total/pattern", keyword: "pattern", params: { pattern: "^[0-9]+$" }, schema: "^[0-9]+$", parentSchema: schema12.properties.total, data: data18 };
                                if (vErrors === null) {
                                    vErrors = [err28];
                                }
                                else {
                                    vErrors.push(err28);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data1.places !== undefined) {
                        let data19 = data1.places;
                        if (((!(((typeof data19 == "number") && (!(data19 % 1) && !isNaN(data19))) && (isFinite(data19)))) && (typeof data19 !== "string")) && (data19 !== null)) {
                            const err29 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places", schemaPath: "#/definitions/column/properties/places/type", keyword: "type", params: { type: schema12.properties.places.type }, schema: schema12.properties.places.type, parentSchema: schema12.properties.places, data: data19 };
                            if (vErrors === null) {
                                vErrors = [err29];
                            }
                            else {
                                vErrors.push(err29);
                            }
                            errors++;
                        }
                        if ((typeof data19 == "number") && (isFinite(data19))) {
                            if (data19 < 0 || isNaN(data19)) {
                                const err30 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places", schemaPath: "#/definitions/column/properties/places/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, schema: 0, parentSchema: schema12.properties.places, data: data19 };
                                if (vErrors === null) {
                                    vErrors = [err30];
                                }
                                else {
                                    vErrors.push(err30);
                                }
                                errors++;
                            }
                        }
                        if (typeof data19 === "string") {
                            if (!pattern0.test(data19)) {
                                const err31 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/places", schemaPath: "#/definitions/column/properties/places/pattern", keyword: "pattern", params: { pattern: "^[0-9]+$" }, schema: "^[0-9]+$", parentSchema: schema12.properties.places, data: data19 };
                                if (vErrors === null) {
                                    vErrors = [err31];
                                }
                                else {
                                    vErrors.push(err31);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data1.precision !== undefined) {
                        let data20 = data1.precision;
                        if (((!(((typeof data20 == "number") && (!(data20 % 1) && !isNaN(data20))) && (isFinite(data20)))) && (typeof data20 !== "string")) && (data20 !== null)) {
                            const err32 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision", schemaPath: "#/definitions/column/properties/precision/type", keyword: "type", params: { type: schema12.properties.precision.type }, schema: schema12.properties.precision.type, parentSchema: schema12.properties.precision, data: data20 };
                            if (vErrors === null) {
                                vErrors = [err32];
                            }
                            else {
                                vErrors.push(err32);
                            }
                            errors++;
                        }
                        if ((typeof data20 == "number") && (isFinite(data20))) {
                            if (data20 < 0 || isNaN(data20)) {
                                const err33 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision", schemaPath: "#/definitions/column/properties/precision/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, schema: 0, parentSchema: schema12.properties.precision, data: data20 };
                                if (vErrors === null) {
                                    vErrors = [err33];
                                }
                                else {
                                    vErrors.push(err33);
                                }
                                errors++;
                            }
                        }
                        if (typeof data20 === "string") {
                            if (!pattern0.test(data20)) {
                                const err34 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/precision", schemaPath: "#/definitions/column/properties/precision/pattern", keyword: "pattern", params: { pattern: "^[0-9]+$" }, schema: "^[0-9]+$", parentSchema: schema12.properties.precision, data: data20 };
                                if (vErrors === null) {
                                    vErrors = [err34];
                                }
                                else {
                                    vErrors.push(err34);
                                }
                                errors++;
                            }
                        }
                    }
                    if (data1.constrained !== undefined) {
                        let data21 = data1.constrained;
                        if (((typeof data21 !== "boolean") && (typeof data21 !== "string")) && (data21 !== null)) {
                            const err35 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/constrained", schemaPath: "#/definitions/column/properties/constrained/type", keyword: "type", params: { type: schema12.properties.constrained.type }, schema: schema12.properties.constrained.type, parentSchema: schema12.properties.constrained, data: data21 };
                            if (vErrors === null) {
                                vErrors = [err35];
                            }
                            else {
                                vErrors.push(err35);
                            }
                            errors++;
                        }
                    }
                    if (data1.foreign !== undefined) {
                        let data22 = data1.foreign;
                        if ((((typeof data22 !== "boolean") && (typeof data22 !== "string")) && (!(data22 && typeof data22 == "object" && !Array.isArray(data22)))) && (data22 !== null)) {
                            const err36 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign", schemaPath: "#/definitions/column/properties/foreign/type", keyword: "type", params: { type: schema12.properties.foreign.type }, schema: schema12.properties.foreign.type, parentSchema: schema12.properties.foreign, data: data22 };
                            if (vErrors === null) {
                                vErrors = [err36];
                            }
                            else {
                                vErrors.push(err36);
                            }
                            errors++;
                        }
                        if (data22 && typeof data22 == "object" && !Array.isArray(data22)) {
                            for (const key3 in data22) {
                                if (!((((((key3 === "table") || (key3 === "column")) || (key3 === "on")) || (key3 === "references")) || (key3 === "onDelete")) || (key3 === "onUpdate"))) {
                                    const err37 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign", schemaPath: "#/definitions/column/properties/foreign/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, schema: false, parentSchema: schema12.properties.foreign, data: data22 };
                                    if (vErrors === null) {
                                        vErrors = [err37];
                                    }
                                    else {
                                        vErrors.push(err37);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.table !== undefined) {
                                let data23 = data22.table;
                                if ((typeof data23 !== "string") && (data23 !== null)) {
                                    const err38 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/table", schemaPath: "#/definitions/column/properties/foreign/properties/table/type", keyword: "type", params: { type: schema12.properties.foreign.properties.table.type }, schema: schema12.properties.foreign.properties.table.type, parentSchema: schema12.properties.foreign.properties.table, data: data23 };
                                    if (vErrors === null) {
                                        vErrors = [err38];
                                    }
                                    else {
                                        vErrors.push(err38);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.column !== undefined) {
                                let data24 = data22.column;
                                if ((typeof data24 !== "string") && (data24 !== null)) {
                                    const err39 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/column", schemaPath: "#/definitions/column/properties/foreign/properties/column/type", keyword: "type", params: { type: schema12.properties.foreign.properties.column.type }, schema: schema12.properties.foreign.properties.column.type, parentSchema: schema12.properties.foreign.properties.column, data: data24 };
                                    if (vErrors === null) {
                                        vErrors = [err39];
                                    }
                                    else {
                                        vErrors.push(err39);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.on !== undefined) {
                                let data25 = data22.on;
                                if ((typeof data25 !== "string") && (data25 !== null)) {
                                    const err40 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/on", schemaPath: "#/definitions/column/properties/foreign/properties/on/type", keyword: "type", params: { type: schema12.properties.foreign.properties.on.type }, schema: schema12.properties.foreign.properties.on.type, parentSchema: schema12.properties.foreign.properties.on, data: data25 };
                                    if (vErrors === null) {
                                        vErrors = [err40];
                                    }
                                    else {
                                        vErrors.push(err40);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.references !== undefined) {
                                let data26 = data22.references;
                                if ((typeof data26 !== "string") && (data26 !== null)) {
                                    const err41 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/references", schemaPath: "#/definitions/column/properties/foreign/properties/references/type", keyword: "type", params: { type: schema12.properties.foreign.properties.references.type }, schema: schema12.properties.foreign.properties.references.type, parentSchema: schema12.properties.foreign.properties.references, data: data26 };
                                    if (vErrors === null) {
                                        vErrors = [err41];
                                    }
                                    else {
                                        vErrors.push(err41);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.onDelete !== undefined) {
                                let data27 = data22.onDelete;
                                if ((typeof data27 !== "string") && (data27 !== null)) {
                                    const err42 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/onDelete", schemaPath: "#/definitions/column/properties/foreign/properties/onDelete/type", keyword: "type", params: { type: schema12.properties.foreign.properties.onDelete.type }, schema: schema12.properties.foreign.properties.onDelete.type, parentSchema: schema12.properties.foreign.properties.onDelete, data: data27 };
                                    if (vErrors === null) {
                                        vErrors = [err42];
                                    }
                                    else {
                                        vErrors.push(err42);
                                    }
                                    errors++;
                                }
                            }
                            if (data22.onUpdate !== undefined) {
                                let data28 = data22.onUpdate;
                                if ((typeof data28 !== "string") && (data28 !== null)) {
                                    const err43 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreign/onUpdate", schemaPath: "#/definitions/column/properties/foreign/properties/onUpdate/type", keyword: "type", params: { type: schema12.properties.foreign.properties.onUpdate.type }, schema: schema12.properties.foreign.properties.onUpdate.type, parentSchema: schema12.properties.foreign.properties.onUpdate, data: data28 };
                                    if (vErrors === null) {
                                        vErrors = [err43];
                                    }
                                    else {
                                        vErrors.push(err43);
                                    }
                                    errors++;
                                }
                            }
                        }
                    }
                    if (data1.foreignTable !== undefined) {
                        let data29 = data1.foreignTable;
                        if ((typeof data29 !== "string") && (data29 !== null)) {
                            const err44 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreignTable", schemaPath: "#/definitions/column/properties/foreignTable/type", keyword: "type", params: { type: schema12.properties.foreignTable.type }, schema: schema12.properties.foreignTable.type, parentSchema: schema12.properties.foreignTable, data: data29 };
                            if (vErrors === null) {
                                vErrors = [err44];
                            }
                            else {
                                vErrors.push(err44);
                            }
                            errors++;
                        }
                    }
                    if (data1.foreignColumn !== undefined) {
                        let data30 = data1.foreignColumn;
                        if ((typeof data30 !== "string") && (data30 !== null)) {
                            const err45 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/foreignColumn", schemaPath: "#/definitions/column/properties/foreignColumn/type", keyword: "type", params: { type: schema12.properties.foreignColumn.type }, schema: schema12.properties.foreignColumn.type, parentSchema: schema12.properties.foreignColumn, data: data30 };
                            if (vErrors === null) {
                                vErrors = [err45];
                            }
                            else {
                                vErrors.push(err45);
                            }
                            errors++;
                        }
                    }
                    if (data1.onDelete !== undefined) {
                        let data31 = data1.onDelete;
                        if ((typeof data31 !== "string") && (data31 !== null)) {
                            const err46 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/onDelete", schemaPath: "#/definitions/column/properties/onDelete/type", keyword: "type", params: { type: schema12.properties.onDelete.type }, schema: schema12.properties.onDelete.type, parentSchema: schema12.properties.onDelete, data: data31 };
                            if (vErrors === null) {
                                vErrors = [err46];
                            }
                            else {
                                vErrors.push(err46);
                            }
                            errors++;
                        }
                    }
                    if (data1.onUpdate !== undefined) {
                        let data32 = data1.onUpdate;
                        if ((typeof data32 !== "string") && (data32 !== null)) {
                            const err47 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/onUpdate", schemaPath: "#/definitions/column/properties/onUpdate/type", keyword: "type", params: { type: schema12.properties.onUpdate.type }, schema: schema12.properties.onUpdate.type, parentSchema: schema12.properties.onUpdate, data: data32 };
                            if (vErrors === null) {
                                vErrors = [err47];
                            }
                            else {
                                vErrors.push(err47);
                            }
                            errors++;
                        }
                    }
                    if (data1.renamedFrom !== undefined) {
                        let data33 = data1.renamedFrom;
                        if ((typeof data33 !== "string") && (!((typeof data33 == "number") && (isFinite(data33))))) {
                            const err48 = { instancePath: instancePath + "/columns/" + key1.replace(/~/g, "~0").replace(/\//g, "~1") + "/renamedFrom", schemaPath: "#/definitions/column/properties/renamedFrom/type", keyword: "type", params: { type: schema12.properties.renamedFrom.type }, schema: schema12.properties.renamedFrom.type, parentSchema: schema12.properties.renamedFrom, data: data33 };
                            if (vErrors === null) {
                                vErrors = [err48];
                            }
                            else {
                                vErrors.push(err48);
                            }
                            errors++;
                        }
                    }
                }
            }
        }
    }
    if (data.relationships !== undefined) {
        let data34 = data.relationships;
        if (typeof data34 != "object") {
            const err49 = { instancePath: instancePath + "/relationships", schemaPath: "#/properties/relationships/type", keyword: "type", params: { type: schema11.properties.relationships.type }, schema: schema11.properties.relationships.type, parentSchema: schema11.properties.relationships, data: data34 };
            if (vErrors === null) {
                vErrors = [err49];
            }
            else {
                vErrors.push(err49);
            }
            errors++;
        }
        if (Array.isArray(data34)) {
            const len1 = data34.length;
            for (let i1 = 0; i1 < len1; i1++) {
                let data35 = data34[i1];
                if (typeof data35 !== "string") {
                    const err50 = { instancePath: instancePath + "/relationships/" + i1, schemaPath: "#/properties/relationships/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.relationships.items.type, parentSchema: schema11.properties.relationships.items, data: data35 };
                    if (vErrors === null) {
                        vErrors = [err50];
                    }
                    else {
                        vErrors.push(err50);
                    }
                    errors++;
                }
            }
        }
        if (data34 && typeof data34 == "object" && !Array.isArray(data34)) {
            for (const key4 in data34) {
                let data36 = data34[key4];
                if (typeof data36 !== "string") {
                    const err51 = { instancePath: instancePath + "/relationships/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/relationships/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.relationships.additionalProperties.type, parentSchema: schema11.properties.relationships.additionalProperties, data: data36 };
                    if (vErrors === null) {
                        vErrors = [err51];
                    }
                    else {
                        vErrors.push(err51);
                    }
                    errors++;
                }
            }
        }
    }
    if (data.seeds !== undefined) {
        let data37 = data.seeds;
        if (typeof data37 != "object") {
            const err52 = { instancePath: instancePath + "/seeds", schemaPath: "#/definitions/seeds/type", keyword: "type", params: { type: schema13.type }, schema: schema13.type, parentSchema: schema13, data: data37 };
            if (vErrors === null) {
                vErrors = [err52];
            }
            else {
                vErrors.push(err52);
            }
            errors++;
        }
        if (Array.isArray(data37)) {
            if (data37.length > 0) {
                const err53 = { instancePath: instancePath + "/seeds", schemaPath: "#/definitions/seeds/maxItems", keyword: "maxItems", params: { limit: 0 }, schema: 0, parentSchema: schema13, data: data37 };
                if (vErrors === null) {
                    vErrors = [err53];
                }
                else {
                    vErrors.push(err53);
                }
                errors++;
            }
        }
        if (data37 && typeof data37 == "object" && !Array.isArray(data37)) {
            for (const key5 in data37) {
                if (!(((((key5 === "count") || (key5 === "truncate")) || (key5 === "locale")) || (key5 === "model")) || (key5 === "data"))) {
                    const err54 = { instancePath: instancePath + "/seeds", schemaPath: "#/definitions/seeds/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key5 }, schema: false, parentSchema: schema13, data: data37 };
                    if (vErrors === null) {
                        vErrors = [err54];
                    }
                    else {
                        vErrors.push(err54);
                    }
                    errors++;
                }
            }
            if (data37.count !== undefined) {
                let data38 = data37.count;
                if (((!(((typeof data38 == "number") && (!(data38 % 1) && !isNaN(data38))) && (isFinite(data38)))) && (typeof data38 !== "string")) && (data38 !== null)) {
                    const err55 = { instancePath: instancePath + "/seeds/count", schemaPath: "#/definitions/seeds/properties/count/type", keyword: "type", params: { type: schema13.properties.count.type }, schema: schema13.properties.count.type, parentSchema: schema13.properties.count, data: data38 };
                    if (vErrors === null) {
                        vErrors = [err55];
                    }
                    else {
                        vErrors.push(err55);
                    }
                    errors++;
                }
                if ((typeof data38 == "number") && (isFinite(data38))) {
                    if (data38 < 0 || isNaN(data38)) {
                        const err56 = { instancePath: instancePath + "/seeds/count", schemaPath: "#/definitions/seeds/properties/count/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, schema: 0, parentSchema: schema13.properties.count, data: data38 };
                        if (vErrors === null) {
                            vErrors = [err56];
                        }
                        else {
                            vErrors.push(err56);
                        }
                        errors++;
                    }
                }
                if (typeof data38 === "string") {
                    if (!pattern0.test(data38)) {
                        const err57 = { instancePath: instancePath + "/seeds/count", schemaPath: "#/definitions/seeds/properties/count/pattern", keyword: "pattern", params: { pattern: "^[0-9]+$" }, schema: "^[0-9]+$", parentSchema: schema13.properties.count, data: data38 };
                        if (vErrors === null) {
                            vErrors = [err57];
                        }
                        else {
                            vErrors.push(err57);
                        }
                        errors++;
                    }
                }
            }
            if (data37.truncate !== undefined) {
                let data39 = data37.truncate;
                if ((((typeof data39 !== "string") && (!((typeof data39 == "number") && (isFinite(data39))))) && (typeof data39 !== "boolean")) && (data39 !== null)) {
                    const err58 = { instancePath: instancePath + "/seeds/truncate", schemaPath: "#/definitions/seeds/properties/truncate/type", keyword: "type", params: { type: schema13.properties.truncate.type }, schema: schema13.properties.truncate.type, parentSchema: schema13.properties.truncate, data: data39 };
                    if (vErrors === null) {
                        vErrors = [err58];
                    }
                    else {
                        vErrors.push(err58);
                    }
                    errors++;
                }
            }
            if (data37.locale !== undefined) {
                let data40 = data37.locale;
                if ((typeof data40 !== "string") && (data40 !== null)) {
                    const err59 = { instancePath: instancePath + "/seeds/locale", schemaPath: "#/definitions/seeds/properties/locale/type", keyword: "type", params: { type: schema13.properties.locale.type }, schema: schema13.properties.locale.type, parentSchema: schema13.properties.locale, data: data40 };
                    if (vErrors === null) {
                        vErrors = [err59];
                    }
                    else {
                        vErrors.push(err59);
                    }
                    errors++;
                }
            }
            if (data37.model !== undefined) {
                let data41 = data37.model;
                if ((typeof data41 !== "string") && (data41 !== null)) {
                    const err60 = { instancePath: instancePath + "/seeds/model", schemaPath: "#/definitions/seeds/properties/model/type", keyword: "type", params: { type: schema13.properties.model.type }, schema: schema13.properties.model.type, parentSchema: schema13.properties.model, data: data41 };
                    if (vErrors === null) {
                        vErrors = [err60];
                    }
                    else {
                        vErrors.push(err60);
                    }
                    errors++;
                }
            }
            if (data37.data !== undefined) {
                let data42 = data37.data;
                if (typeof data42 != "object") {
                    const err61 = { instancePath: instancePath + "/seeds/data", schemaPath: "#/definitions/seeds/properties/data/type", keyword: "type", params: { type: schema13.properties.data.type }, schema: schema13.properties.data.type, parentSchema: schema13.properties.data, data: data42 };
                    if (vErrors === null) {
                        vErrors = [err61];
                    }
                    else {
                        vErrors.push(err61);
                    }
                    errors++;
                }
                if (Array.isArray(data42)) {
                    const len2 = data42.length;
                    for (let i2 = 0; i2 < len2; i2++) {
                        let data43 = data42[i2];
                        if (!(data43 && typeof data43 == "object" && !Array.isArray(data43))) {
                            const err62 = { instancePath: instancePath + "/seeds/data/" + i2, schemaPath: "#/definitions/seeds/properties/data/items/type", keyword: "type", params: { type: "object" }, schema: schema13.properties.data.items.type, parentSchema: schema13.properties.data.items, data: data43 };
                            if (vErrors === null) {
                                vErrors = [err62];
                            }
                            else {
                                vErrors.push(err62);
                            }
                            errors++;
                        }
                    }
                }
            }
        }
    }
    if (data.connection !== undefined) {
        let data44 = data.connection;
        if ((typeof data44 !== "string") && (data44 !== null)) {
            const err63 = { instancePath: instancePath + "/connection", schemaPath: "#/properties/connection/type", keyword: "type", params: { type: schema11.properties.connection.type }, schema: schema11.properties.connection.type, parentSchema: schema11.properties.connection, data: data44 };
            if (vErrors === null) {
                vErrors = [err63];
            }
            else {
                vErrors.push(err63);
            }
            errors++;
        }
    }
    if (data.increments !== undefined) {
        let data45 = data.increments;
        if ((((typeof data45 !== "string") && (!((typeof data45 == "number") && (isFinite(data45))))) && (typeof data45 !== "boolean")) && (data45 !== null)) {
            const err64 = { instancePath: instancePath + "/increments", schemaPath: "#/properties/increments/type", keyword: "type", params: { type: schema11.properties.increments.type }, schema: schema11.properties.increments.type, parentSchema: schema11.properties.increments, data: data45 };
            if (vErrors === null) {
                vErrors = [err64];
            }
            else {
                vErrors.push(err64);
            }
            errors++;
        }
    }
    if (data.timestamps !== undefined) {
        let data46 = data.timestamps;
        if ((((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))) && (typeof data46 !== "boolean")) && (data46 !== null)) {
            const err65 = { instancePath: instancePath + "/timestamps", schemaPath: "#/properties/timestamps/type", keyword: "type", params: { type: schema11.properties.timestamps.type }, schema: schema11.properties.timestamps.type, parentSchema: schema11.properties.timestamps, data: data46 };
            if (vErrors === null) {
                vErrors = [err65];
            }
            else {
                vErrors.push(err65);
            }
            errors++;
        }
    }
    if (data.softDeletes !== undefined) {
        let data47 = data.softDeletes;
        if ((((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))) && (typeof data47 !== "boolean")) && (data47 !== null)) {
            const err66 = { instancePath: instancePath + "/softDeletes", schemaPath: "#/properties/softDeletes/type", keyword: "type", params: { type: schema11.properties.softDeletes.type }, schema: schema11.properties.softDeletes.type, parentSchema: schema11.properties.softDeletes, data: data47 };
            if (vErrors === null) {
                vErrors = [err66];
            }
            else {
                vErrors.push(err66);
            }
            errors++;
        }
    }
    if (data.remember_token !== undefined) {
        let data48 = data.remember_token;
        if ((((typeof data48 !== "string") && (!((typeof data48 == "number") && (isFinite(data48))))) && (typeof data48 !== "boolean")) && (data48 !== null)) {
            const err67 = { instancePath: instancePath + "/remember_token", schemaPath: "#/properties/remember_token/type", keyword: "type", params: { type: schema11.properties.remember_token.type }, schema: schema11.properties.remember_token.type, parentSchema: schema11.properties.remember_token, data: data48 };
            if (vErrors === null) {
                vErrors = [err67];
            }
            else {
                vErrors.push(err67);
            }
            errors++;
        }
    }
    if (data.renamedFrom !== undefined) {
        let data49 = data.renamedFrom;
        if ((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) {
            const err68 = { instancePath: instancePath + "/renamedFrom", schemaPath: "#/properties/renamedFrom/type", keyword: "type", params: { type: schema11.properties.renamedFrom.type }, schema: schema11.properties.renamedFrom.type, parentSchema: schema11.properties.renamedFrom, data: data49 };
            if (vErrors === null) {
                vErrors = [err68];
            }
            else {
                vErrors.push(err68);
            }
            errors++;
        }
    }
} validate10.errors = vErrors; return errors === 0; }

// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/model/position.js
var position = __webpack_require__(31966);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(85682);
// EXTERNAL MODULE: ./build/yaml/structure.js
var structure = __webpack_require__(26346);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/formats/choices.js
var choices = __webpack_require__(81624);
// EXTERNAL MODULE: ./build/formats/sizes.js
var sizes = __webpack_require__(41850);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
;// CONCATENATED MODULE: ./build/formats/leaf/scalars.js




const TIMESTAMP = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?\s*(?:Z|[+-]\d\d?(?::\d\d)?)?)?$/;
function asPhpReads({ text, value, quoted }) {
    if (quoted)
        return { text };
    if (typeof value === 'boolean')
        return { text: value ? '1' : '0' };
    const [, year, month, day, hour = 0, minute = 0, second = 0] = TIMESTAMP.exec(text) ?? [];
    if (year) {
        const time = Date.UTC(Number(year), Number(month) - 1, Number(day), Number(hour), Number(minute), Number(second));
        return { text: String(time / 1000), mistakenFor: 'a date' };
    }
    if (/^0x[\da-f]+$/i.test(text))
        return { text: String(BigInt(text)), mistakenFor: 'a hexadecimal number' };
    if (/^0[0-7]+$/.test(text)) {
        const octal = String(BigInt(`0o${text}`));
        return octal === (0,decimal/* inPlainDigits */.Q3)(text) ? { text: octal } : { text: octal, mistakenFor: 'an octal number' };
    }
    if (/^0\d+$/.test(text))
        return { text };
    return { text: /^[+-]?\.?\d[\d_.]*(e[+-]?\d+)?$/i.test(text) ? plainNumber(text) : text };
}
function plainNumber(text) {
    const digits = text.replaceAll('_', '');
    return Number.isNaN(Number(digits)) ? text : (0,decimal/* inPlainDigits */.Q3)(digits);
}
/**
 * The text that Leaf stores for a default or a seed value. Gives nothing when Leaf would store something else
 * altogether, and reports that under `rule`.
 */
function readLiteral(scalar, type, rule, report) {
    const { text, mistakenFor } = asPhpReads(scalar);
    const help = `Put it in quotes: '${scalar.text}'`;
    if (mistakenFor && (mistakenFor !== 'a hexadecimal number' || (0,column_type/* isTextual */.SO)(type))) {
        report(rule, scalar.at, `Leaf takes ${scalar.text} for ${mistakenFor} and stores the number ${text}`, help);
        return undefined;
    }
    if (text !== scalar.text && (0,column_type/* isTextual */.SO)(type) && type.kind !== 'untyped') {
        report('leaf/reformatted-value', scalar.at, `Leaf stores ${scalar.text} as ${(0,words/* quote */.hD)(text)}`, help);
    }
    return text;
}
/** A switch or modifier, judged as PHP judges it. Text that means "off" is reported and then taken as meant. */
function readFlag(owner, key, report) {
    const scalar = (0,nodes/* scalarOf */.ol)((0,nodes/* entryOf */.Ms)(owner, key)?.value);
    if (!scalar)
        return undefined;
    if (typeof scalar.value !== 'string')
        return Boolean(scalar.value);
    if (!/^(no|n|off|false)$/i.test(scalar.text))
        return scalar.text !== '' && scalar.text !== '0';
    const effect = key === 'unique' || key === 'index' ? `builds an index named ${scalar.text}` : `turns ${key} on`;
    report('leaf/text-flag', scalar.at, `Leaf reads ${(0,words/* quote */.hD)(scalar.text)} as text, so it ${effect}`, `Write ${key}: false`);
    return false;
}

;// CONCATENATED MODULE: ./build/formats/leaf/column-type.js






/** The method's type with the column's modifiers applied to it. */
function sizeType({ type }, written, column, report) {
    const at = (key) => (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(column, key))?.at ?? written.at;
    const unsigned = readFlag(column, 'unsigned', report) || ((0,column_type/* isNumeric */.kf)(type) && type.unsigned);
    switch (type.kind) {
        case 'char':
        case 'string': {
            const length = (0,nodes/* numberOf */.rl)(column, 'length') ?? type.length;
            return (0,sizes/* checkLength */.Nv)(length, at('length'), report) ? { ...type, length } : column_type/* UNTYPED */.iH;
        }
        case 'decimal': {
            const digits = { precision: (0,nodes/* numberOf */.rl)(column, 'total') ?? 8, scale: (0,nodes/* numberOf */.rl)(column, 'places') ?? 2 };
            return (0,sizes/* checkDigits */.$j)(digits, at('total'), report) ? { ...type, ...digits, unsigned } : column_type/* UNTYPED */.iH;
        }
        case 'integer':
        case 'float':
        case 'double':
            return { ...type, unsigned };
        case 'datetime':
        case 'timestamp':
        case 'time': {
            const precision = (0,nodes/* numberOf */.rl)(column, 'precision') ?? 0;
            return (0,sizes/* checkClockPrecision */.PP)(precision, at('precision'), report) ? { ...type, precision } : column_type/* UNTYPED */.iH;
        }
        case 'enum':
        case 'set':
            return readChoices(type.kind, written, column, report);
        default:
            return type;
    }
}
function readChoices(kind, written, column, report) {
    const values = (0,nodes/* child */.jf)(column, 'values');
    if (written.text !== kind) {
        const message = `Leaf passes the values on only for ${kind} in lower case, and crashes on ${written.text}`;
        report('schema/unknown-type', written.at, message, `Write ${kind}.`);
    }
    else if (values?.kind !== 'rejected' && (0,nodes/* scalarsOf */.TM)(values).length === 0) {
        const help = `Write { type: ${kind}, values: [a, b] }`;
        report('leaf/missing-values', written.at, `the ${kind} has no values, so Leaf crashes`, help);
    }
    return (0,choices/* choiceType */.q)(kind, (0,nodes/* scalarsOf */.TM)(values).map((value) => readChoice(value, report)), report);
}
function readChoice(value, report) {
    const text = value.value === false ? '' : asPhpReads(value).text;
    if (text !== value.text) {
        const help = `Put it in quotes: '${value.text}'`;
        report('leaf/reformatted-value', value.at, `Leaf stores ${value.text} as ${(0,words/* quote */.hD)(text)}`, help);
    }
    return { text, at: value.at };
}

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
;// CONCATENATED MODULE: ./build/formats/leaf/ignored-keys.js




const DECIMAL_HELP = 'Size a decimal with total and places: { type: decimal, total: 10, places: 4 }';
const TABLE_HELP = "The file's name is the table's name. Remove the key.";
/** Keys that people expect from other tools, and what to write instead. */
const HABITS = new Map(Object.entries({
    scale: DECIMAL_HELP,
    table: TABLE_HELP,
    tablename: TABLE_HELP,
    foreignkey: 'Did you mean foreign? Write it as foreign: users.id',
    references: 'Write foreign: users.id',
    primarykey: 'Did you mean primary?',
    required: 'Columns are required unless they say nullable: true. Remove the key.',
    null: 'Did you mean nullable?',
    size: 'Did you mean length?',
    options: 'Did you mean values?',
    indexes: 'Leaf indexes single columns only: put index: true or unique: true on the column.',
    cascadeondelete: 'Write foreign: true and onDelete: cascade.',
    relations: 'Did you mean relationships?',
}));
function reportUnknownKey({ key, at, value }, known, report) {
    // The tail of `{ type: decimal(8,2) }`, which YAML cuts at the comma. The type has a finding of its own.
    if (key.endsWith(')'))
        return;
    if (key === 'defaultId') {
        const help = `Write increments: ${(0,nodes/* scalarOf */.ol)(value)?.text ?? true}`;
        report('leaf/old-spelling', at, 'Leaf ignores defaultId, which a draft of its manual had', help);
        return;
    }
    const habit = (0,suggest/* nearest */.p)(key, known) === undefined ? HABITS.get(key.toLowerCase().replace(/[_-]/g, '')) : undefined;
    const isTableKeyOnColumn = habit === TABLE_HELP && known.includes('foreignTable');
    const help = isTableKeyOnColumn ? 'Did you mean foreignTable?' : (habit ?? (0,suggest/* suggest */.Z)(key, known));
    report('leaf/ignored-key', at, `Leaf does not know ${(0,words/* quote */.hD)(key)} and ignores it`, help);
}
/** Modifiers that have an effect on some types only. */
const APPLIES_TO = new Map([
    ['length', (type) => type.kind === 'char' || type.kind === 'string'],
    ['values', (type) => type.kind === 'enum' || type.kind === 'set'],
    ['total', (type) => type.kind === 'decimal'],
    ['places', (type) => type.kind === 'decimal'],
    ['precision', (type) => 'zoned' in type || type.kind === 'float'],
    ['unsigned', column_type/* isNumeric */.kf],
    ['autoIncrement', (type) => type.kind === 'integer'],
    ['useCurrent', column_type/* hasCalendarDay */.d8],
    ['useCurrentOnUpdate', (type) => type.kind === 'datetime' || type.kind === 'timestamp'],
    ['charset', column_type/* isTextual */.SO],
    ['collation', column_type/* isTextual */.SO],
    ['constrained', (_, method) => method.isForeignId === true],
]);
function reportIdleModifiers(column, method, report) {
    for (const { key, at, value } of (0,nodes/* entriesOf */.Mc)(column)) {
        const isOff = (0,nodes/* isNull */.kZ)(value) || (0,nodes/* scalarOf */.ol)(value)?.value === false || value.kind === 'rejected';
        if (isOff || (APPLIES_TO.get(key)?.(method.type, method) ?? true))
            continue;
        if (method.type.kind === 'decimal' && (key === 'length' || key === 'precision')) {
            report('leaf/ignored-key', at, `Leaf ignores ${key} on a decimal, whose default size is (8,2)`, DECIMAL_HELP);
        }
        else {
            const help = key === 'constrained' ? 'Use the type foreignId, or write foreign: true.' : 'Remove it, or change the type.';
            report('leaf/ignored-key', at, `Leaf ignores ${key} on the type ${method.name}`, help);
        }
    }
}

;// CONCATENATED MODULE: ./build/formats/leaf/methods.js


const UUID = { kind: 'uuid' };
const ULID = { kind: 'char', length: 26 };
const BIG_ID = (0,column_type/* integer */.nd)(8, true);
function integerMethods(size, bytes) {
    const prefix = size.toLowerCase();
    return {
        [prefix ? `${prefix}Integer` : 'integer']: { type: (0,column_type/* integer */.nd)(bytes) },
        [`unsigned${size}Integer`]: { type: (0,column_type/* integer */.nd)(bytes, true) },
        [prefix ? `${prefix}Increments` : 'increments']: { type: (0,column_type/* integer */.nd)(bytes, true), autoIncrement: true },
    };
}
function morphMethods(kind, type) {
    return {
        [kind ? `${kind.toLowerCase()}Morphs` : 'morphs']: { type, isMorph: true },
        [`nullable${kind}Morphs`]: { type, isMorph: true, nullable: true },
    };
}
const TRAITS = {
    string: { type: (0,column_type/* varchar */.yf)() },
    char: { type: { kind: 'char', length: 255 } },
    text: { type: { kind: 'text', size: 'normal' } },
    tinyText: { type: { kind: 'text', size: 'tiny' } },
    mediumText: { type: { kind: 'text', size: 'medium' } },
    longText: { type: { kind: 'text', size: 'long' } },
    ...integerMethods('', 4),
    ...integerMethods('Big', 8),
    ...integerMethods('Medium', 3),
    ...integerMethods('Small', 2),
    ...integerMethods('Tiny', 1),
    integerIncrements: { type: (0,column_type/* integer */.nd)(4, true), autoIncrement: true },
    id: { type: BIG_ID, autoIncrement: true },
    foreignId: { type: BIG_ID, isForeignId: true },
    foreignUuid: { type: UUID, isForeignId: true },
    foreignUlid: { type: ULID, isForeignId: true },
    decimal: { type: { kind: 'decimal', precision: 8, scale: 2, unsigned: false } },
    float: { type: { kind: 'float', single: false, unsigned: false } },
    double: { type: { kind: 'double', single: false, unsigned: false } },
    boolean: { type: { kind: 'boolean' } },
    enum: { type: { kind: 'enum', values: [] } },
    set: { type: { kind: 'set', values: [] } },
    json: { type: { kind: 'json' } },
    jsonb: { type: { kind: 'jsonb' } },
    date: { type: { kind: 'date' } },
    dateTime: { type: (0,column_type/* clock */.pm)('datetime') },
    dateTimeTz: { type: (0,column_type/* clock */.pm)('datetime', 0, true) },
    time: { type: (0,column_type/* clock */.pm)('time') },
    timeTz: { type: (0,column_type/* clock */.pm)('time', 0, true) },
    timestamp: { type: (0,column_type/* clock */.pm)('timestamp') },
    timestampTz: { type: (0,column_type/* clock */.pm)('timestamp', 0, true) },
    softDeletes: { type: (0,column_type/* clock */.pm)('timestamp'), nullable: true },
    softDeletesTz: { type: (0,column_type/* clock */.pm)('timestamp', 0, true), nullable: true },
    softDeletesDatetime: { type: (0,column_type/* clock */.pm)('datetime'), nullable: true },
    rememberToken: { type: (0,column_type/* varchar */.yf)(100), nullable: true, fixedName: 'remember_token' },
    year: { type: { kind: 'year' } },
    binary: { type: { kind: 'binary' } },
    uuid: { type: UUID },
    ulid: { type: ULID },
    ipAddress: { type: { kind: 'ip' } },
    macAddress: { type: { kind: 'mac' } },
    geometry: { type: { kind: 'geometry' } },
    geography: { type: { kind: 'geography' } },
    vector: { type: { kind: 'vector' } },
    tsvector: { type: { kind: 'tsvector' } },
    ...morphMethods('', BIG_ID),
    ...morphMethods('Numeric', BIG_ID),
    ...morphMethods('Uuid', UUID),
    ...morphMethods('Ulid', ULID),
};
const METHODS = new Map(Object.entries(TRAITS).map(([name, traits]) => [name.toLowerCase(), { name, ...traits }]));
/** PHP's method names ignore letter case. */
function findMethod(name) {
    return METHODS.get(name.toLowerCase());
}
const SYNONYMS = new Map(Object.entries({
    ...{ varchar: 'string', str: 'string', int: 'integer', number: 'integer', bool: 'boolean', numeric: 'decimal' },
    ...{ bigint: 'bigInteger', smallint: 'smallInteger', tinyint: 'tinyInteger', mediumint: 'mediumInteger' },
    ...{ point: 'geometry', polygon: 'geometry', blob: 'binary', real: 'float', array: 'json', serial: 'increments' },
    ...{ timestamps: 'timestamp', timestampstz: 'timestampTz', nullabletimestamps: 'timestamp', datetimes: 'dateTime' },
    ...{ foreign: 'foreignId', foreignidfor: 'foreignId', unsigneddecimal: 'decimal', email: 'string' },
}));
/** How to write a type that Leaf does not know, such as `varchar(50)`. */
function helpForMethod(written) {
    const [, word = written, inside] = /^\s*(\w+)\s*(?:\((.*)\))?\s*$/s.exec(written) ?? [];
    const name = findMethod(word)?.name ?? SYNONYMS.get(word.toLowerCase());
    if (!name) {
        return (0,suggest/* suggest */.Z)(word, Object.keys(TRAITS), "Use one of Laravel's column methods, such as string, text or integer.");
    }
    if (inside === undefined)
        return `Did you mean ${name}?`;
    const [first, second = '0'] = inside.split(',').map((part) => part.trim());
    if (name === 'string' || name === 'char')
        return `Write { type: ${name}, length: ${first} }`;
    if (name === 'decimal')
        return `Write { type: decimal, total: ${first}, places: ${second} }`;
    return name === 'enum' || name === 'set'
        ? `Write { type: ${name}, values: [${inside}] }`
        : `Write ${name}, with no size.`;
}

;// CONCATENATED MODULE: ./build/formats/leaf/column.js








const UNSUPPORTED = [
    'storedAs',
    'virtualAs',
    'generatedAs',
    'always',
    'invisible',
    'fulltext',
    'spatialIndex',
    'from',
    'startingValue',
];
function readDefinition(table, entry, report) {
    const { key, at, value } = entry;
    const unknown = { columns: [{ name: key, at, type: column_type/* UNTYPED */.iH, nullable: true, autoIncrement: false }] };
    if ((0,nodes/* isNull */.kZ)(value)) {
        report('leaf/empty-column', at, `${key} has no type, so Leaf leaves the column out`, `Give it one, such as ${key}: string`);
        return unknown;
    }
    const written = (0,nodes/* scalarOf */.ol)(value.kind === 'map' ? (0,nodes/* child */.jf)(value, 'type') : value);
    if (!written)
        return unknown;
    const method = findMethod(written.text);
    if (!method) {
        report('schema/unknown-type', written.at, `Leaf has no type ${(0,words/* quote */.hD)(written.text)} and crashes`, helpForMethod(written.text));
        return unknown;
    }
    if (method.isMorph)
        return readMorph(table, entry, method, report);
    reportIdleModifiers(value, method, report);
    const column = readColumn(entry, method, sizeType(method, written, value, report), report);
    const isPrimary = readFlag(value, 'primary', report) === true;
    if (isPrimary && column.autoIncrement) {
        const message = 'a column that counts up is the primary key already; on SQLite, Leaf fails on saying it twice';
        report('leaf/primary-auto-increment', (0,nodes/* entryOf */.Ms)(value, 'primary')?.at ?? at, message, 'Remove primary.');
    }
    const index = readIndex(table, column, value, report);
    if (!isPrimary && !column.autoIncrement)
        return { columns: [column], index };
    // Laravel builds only the first of primary, unique and index.
    return { columns: [{ ...column, nullable: false }], index: isPrimary ? undefined : index, primaryAt: at };
}
function readColumn({ key, at, value }, method, type, report) {
    const flag = (modifier) => readFlag(value, modifier, report) === true;
    const unsupported = (0,nodes/* entriesOf */.Mc)(value).find((entry) => UNSUPPORTED.includes(entry.key) && (0,nodes/* scalarOf */.ol)(entry.value)?.value);
    if (unsupported) {
        const help = 'Let Leaf build this column. migrate then leaves it as it is.';
        report('leaf/unsupported', unsupported.at, `migrate cannot apply ${unsupported.key}`, help);
    }
    const isText = ['char', 'string', 'text', 'enum', 'set'].includes(type.kind);
    return {
        name: method.fixedName ?? key,
        at,
        type,
        nullable: flag('nullable') || method.nullable === true,
        autoIncrement: (flag('autoIncrement') && type.kind === 'integer') || method.autoIncrement === true,
        default: flag('useCurrent') && (0,column_type/* hasCalendarDay */.d8)(type) ? { kind: 'now' } : readDefault((0,nodes/* child */.jf)(value, 'default'), type, report),
        touchedOnUpdate: flag('useCurrentOnUpdate') && (type.kind === 'datetime' || type.kind === 'timestamp'),
        charset: isText ? (0,nodes/* textOf */.b6)(value, 'charset') : undefined,
        collation: isText ? (0,nodes/* textOf */.b6)(value, 'collation') : undefined,
        comment: (0,nodes/* textOf */.b6)(value, 'comment'),
        renamedFrom: (0,nodes/* nameOf */.Vb)(value, 'renamedFrom'),
        unsupported: unsupported?.key,
    };
}
function readDefault(node, type, report) {
    if (node?.kind === 'list' || node?.kind === 'map') {
        const help = `Write it as JSON in quotes: '${JSON.stringify((0,nodes/* toData */.OY)(node)).slice(0, 60)}'`;
        report('leaf/misread-default', node.at, `Leaf stores a ${node.kind} as the text "Array"`, help);
        return undefined;
    }
    const scalar = (0,nodes/* scalarOf */.ol)(node);
    if (!scalar)
        return undefined;
    if ((0,column_type/* hasCalendarDay */.d8)(type) && /^(current_timestamp|current_date|now)(\(\))?$/i.test(scalar.text)) {
        const message = `Leaf puts ${scalar.text} in quotes, so the database takes it for text and not for the current time`;
        report('leaf/misread-default', scalar.at, message, 'Replace the default with useCurrent: true');
        return undefined;
    }
    const value = readLiteral(scalar, type, 'leaf/misread-default', report);
    return value === undefined ? undefined : { kind: 'value', value, at: scalar.at };
}
function readIndex(table, column, modifiers, report) {
    const [kind] = ['unique', 'index'].filter((key) => readFlag(modifiers, key, report));
    if (!kind)
        return undefined;
    const written = (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(modifiers, kind));
    const ownName = written?.value === true ? undefined : written?.text;
    if (written && ownName && /^(yes|y|on|true|1)$/i.test(ownName)) {
        const message = `Leaf reads ${ownName} as a name, and calls the index ${(0,words/* quote */.hD)(ownName)}`;
        report('leaf/reformatted-value', written.at, message, `Write ${kind}: true`);
    }
    const name = ownName ?? (0,model_table/* conventionalName */.kN)(table, [column.name], kind);
    return { name, at: written?.at ?? column.at, columns: [column.name], unique: kind === 'unique' };
}
function readMorph(table, { key, at, value }, method, report) {
    const modifier = (0,nodes/* entriesOf */.Mc)(value).find((entry) => entry.key !== 'type' && (0,nodes/* scalarOf */.ol)(entry.value)?.value !== false);
    if (modifier) {
        const help = modifier.key === 'nullable' ? 'Use a type such as nullableMorphs instead.' : 'Remove it.';
        report('schema/contradiction', modifier.at, `${method.name} takes no modifier, so Leaf crashes on ${modifier.key}`, help);
    }
    const shared = { at, nullable: method.nullable === true, autoIncrement: false };
    const columns = [
        { ...shared, name: `${key}_type`, type: (0,column_type/* varchar */.yf)() },
        { ...shared, name: `${key}_id`, type: method.type },
    ];
    const names = columns.map((column) => column.name);
    return { columns, index: { name: (0,model_table/* conventionalName */.kN)(table, names, 'index'), at, columns: names, unique: false } };
}

// EXTERNAL MODULE: ./node_modules/pluralize/pluralize.js
var pluralize = __webpack_require__(86112);
var pluralize_default = /*#__PURE__*/__webpack_require__.n(pluralize);
;// CONCATENATED MODULE: ./build/formats/leaf/models.js


/** Only the last word takes the plural: `sales_person` becomes `sales_people`. */
function pluralOf(name) {
    return name.replace(/[^_]+$/, (word) => pluralize_default()(word));
}
async function findModel(written, sourceOf) {
    const path = written.replace(/^\\?App\\+Models\\+/, '').split(/[\\/]+/);
    const name = (0,words/* snakeCase */.LW)(path.at(-1));
    const php = (await sourceOf(path.join('/')))?.replace(/\/\*.*?\*\/|^\s*(\/\/|#)[^\n]*/gms, '') ?? '';
    const property = (property) => new RegExp(`(?:protected|public)\\s+(?:\\??string\\s+)?\\$${property}\\s*=\\s*['"]([^'"]+)['"]`).exec(php)?.[1];
    const key = property('primaryKey') ?? 'id';
    return { table: property('table') ?? pluralOf(name), key, foreignKey: `${name}_${key}` };
}

;// CONCATENATED MODULE: ./build/formats/leaf/relations.js







/** Links the column that an item of `relationships` has added. */
function linkRelationship(table, column, model, isEnforced, context, report) {
    const target = context.tables.get(model.table);
    if (!target) {
        if (context.isUnreadable(model.table))
            return;
        const help = (0,suggest/* suggest */.Z)(model.table, [...context.tables.keys()], `Add ${model.table}.yml, or set $table in the model.`);
        report('leaf/unknown-relationship', column.at, `${column.name} points at ${model.table}, which has no schema file`, help);
        return;
    }
    const key = keyOf(target, model.key);
    if (!key)
        return;
    const isUlid = key.type.kind === 'char' && key.type.length === 26;
    const constraint = isEnforced && target.connection === table.connection ? constraintOf(table, column) : undefined;
    if (key.type.kind === 'uuid' || isUlid || constraint)
        column.type = key.type;
    addRelation(table, column, column.at, target, key, constraint);
}
/** Links a column that has `foreign` or `constrained`, and reports the keys that only work beside `foreign`. */
function linkColumn(table, { key, value }, context, report) {
    const column = (0,model_table/* columnOf */.uV)(table, key);
    if (!column || value.kind !== 'map')
        return;
    const foreign = (0,nodes/* entryOf */.Ms)(value, 'foreign');
    if (foreign && (foreign.value.kind === 'map' || readFlag(value, 'foreign', report))) {
        linkForeign(table, column, foreign, value, context, report);
        return;
    }
    for (const idle of ['foreignTable', 'foreignColumn', 'onDelete', 'onUpdate'].flatMap((name) => (0,nodes/* entryOf */.Ms)(value, name) ?? [])) {
        if ((0,nodes/* isNull */.kZ)(idle.value))
            continue;
        const help = 'Add foreign: true, and Schemagate builds the foreign key with it.';
        report('leaf/ignored-key', idle.at, `Leaf ignores ${idle.key}, and without foreign so does Schemagate`, help);
    }
    const constrained = (0,nodes/* scalarOf */.ol)((0,nodes/* child */.jf)(value, 'constrained'));
    if (!constrained?.value || !findMethod((0,nodes/* textOf */.b6)(value, 'type') ?? '')?.isForeignId)
        return;
    const name = constrained.value === true ? guessTable(key) : constrained.text;
    const parent = findParent(name, 'id', constrained.at, context, report);
    if (parent)
        addRelation(table, column, constrained.at, ...parent, constraintOf(table, column));
}
function linkForeign(table, column, foreign, modifiers, context, report) {
    const { at, value } = foreign;
    const written = (0,nodes/* scalarOf */.ol)(value)?.value;
    const isName = typeof written === 'string' && !/^(yes|true|on)$/i.test(written);
    const [tablePart, columnPart] = isName ? written.split('.') : [];
    const named = tablePart ?? (0,nodes/* textOf */.b6)(value, 'table') ?? (0,nodes/* textOf */.b6)(value, 'on') ?? (0,nodes/* textOf */.b6)(modifiers, 'foreignTable');
    const name = named ?? (0,nodes/* textOf */.b6)(modifiers, 'constrained')?.replace(/^(true|false)$/, '') ?? '';
    if (!name && !context.tables.has(guessTable(column.name))) {
        const help = 'Name the parent, as in foreign: users.id';
        report('leaf/ignored-key', at, 'Leaf ignores foreign, and Schemagate cannot tell which table is meant', help);
        return;
    }
    const keyName = columnPart ?? (0,nodes/* textOf */.b6)(value, 'column') ?? (0,nodes/* textOf */.b6)(value, 'references') ?? (0,nodes/* textOf */.b6)(modifiers, 'foreignColumn');
    const parent = findParent(name || guessTable(column.name), keyName, value.at, context, report);
    if (!parent)
        return;
    const [target, key] = parent;
    if (column.type.kind === 'integer' && key.type.kind === 'integer')
        column.type = key.type;
    const action = (event) => readAction((0,nodes/* child */.jf)(value, event) ?? (0,nodes/* child */.jf)(modifiers, event), report);
    addRelation(table, column, at, target, key, {
        ...constraintOf(table, column),
        onDelete: action('onDelete'),
        onUpdate: action('onUpdate'),
    });
    const message = `Leaf's own migrator skips this foreign key to ${target.name}.${key.name}; schemagate migrate builds it`;
    report('leaf/foreign-key', at, message, 'Migrate with Schemagate everywhere, then turn this rule off in schemagate.yml.');
}
function guessTable(column) {
    return pluralOf(column.replace(/_id$/, ''));
}
function keyOf(table, preferred = 'id') {
    return (0,model_table/* columnOf */.uV)(table, preferred) ?? (0,model_table/* columnOf */.uV)(table, table.primaryKey.join());
}
function findParent(name, keyName, at, context, report) {
    const target = context.tables.get(name);
    if (!target) {
        if (context.isUnreadable(name))
            return undefined;
        const help = (0,suggest/* suggest */.Z)(name, [...context.tables.keys()], `Add ${name}.yml, or name the right table.`);
        report('schema/unknown-table', at, `the foreign key points at ${(0,words/* quote */.hD)(name)}, which has no schema file`, help);
        return undefined;
    }
    const key = keyName === undefined ? keyOf(target) : (0,model_table/* columnOf */.uV)(target, keyName);
    if (key)
        return [target, key];
    const missing = keyName ?? 'id';
    report('schema/unknown-column', at, `${name} has no column ${(0,words/* quote */.hD)(missing)}`, (0,suggest/* suggest */.Z)(missing, (0,model_table/* columnNames */.lo)(target)));
    return undefined;
}
function readAction(node, report) {
    const scalar = (0,nodes/* scalarOf */.ol)(node);
    if (!scalar)
        return 'no action';
    const spellings = [scalar.text.toLowerCase(), (0,words/* snakeCase */.LW)(scalar.text)].map((text) => text.replace(/[_-]/g, ' '));
    const action = model_table/* REFERENTIAL_ACTIONS */.w7.find((candidate) => spellings.includes(candidate));
    if (!action) {
        report('schema/foreign-key', scalar.at, `${(0,words/* quote */.hD)(scalar.text)} is not an action`, (0,suggest/* suggest */.Z)(scalar.text, model_table/* REFERENTIAL_ACTIONS */.w7));
    }
    return action ?? 'no action';
}
function constraintOf(table, column) {
    return { name: (0,model_table/* conventionalName */.kN)(table.name, [column.name], 'foreign'), onDelete: 'no action', onUpdate: 'no action' };
}
function addRelation(table, column, at, target, key, constraint) {
    const parent = { table: target.name, column: key.name };
    table.relations.push({ at, column: column.name, parent, oneToOne: false, constraint });
}

// EXTERNAL MODULE: ./build/model/limits.js
var limits = __webpack_require__(49609);
;// CONCATENATED MODULE: ./build/formats/leaf/seeds.js






function readSeeds(table, { at, value }, report) {
    if ((0,nodes/* entriesOf */.Mc)(value).length === 0 || (0,nodes/* entriesOf */.Mc)(value).some((entry) => entry.value.kind === 'rejected'))
        return undefined;
    const count = (0,nodes/* numberOf */.rl)(value, 'count') ?? 1;
    if (count > limits/* LIMITS */.b.seedRows) {
        const message = `count is above the limit of ${(0,words/* grouped */.zD)(limits/* LIMITS */.b.seedRows)} rows`;
        report('seed/structure', (0,nodes/* child */.jf)(value, 'count')?.at ?? at, message, 'Lower it, and run seed several times for more.');
    }
    const data = (0,nodes/* entryOf */.Ms)(value, 'data');
    const model = (0,nodes/* nameOf */.Vb)(value, 'model');
    const isList = data?.value.kind === 'list' && data.value.items.length > 0;
    const maps = data?.value.kind === 'list' ? data.value.items : data ? [data.value] : [];
    const rows = model
        ? []
        : maps
            .filter((map) => (0,nodes/* entriesOf */.Mc)(map).length > 0)
            .map((map) => readRow(table, map, isList ? map.at : (data?.at ?? at), report));
    if (rows.length === 0 && count > 0 && maps.every((map) => map.kind !== 'rejected')) {
        const message = 'these seeds come from a PHP model, which Schemagate cannot run';
        report('seed/model', model?.at ?? at, message, "seed makes up rows from the columns' names and types instead.");
    }
    return {
        at,
        rows,
        repeat: isList && !model ? Math.min(count, 1) : count,
        truncate: readFlag(value, 'truncate', report) === true,
        locale: (0,nodes/* nameOf */.Vb)(value, 'locale'),
    };
}
function readRow(table, map, at, report) {
    return { at, values: (0,nodes/* entriesOf */.Mc)(map).map((entry) => readValue(table, entry, report)) };
}
function readValue(table, { key, at, value }, report) {
    const place = { column: key, columnAt: at, at: value.at };
    if (value.kind !== 'scalar') {
        const help = `Write it as JSON in quotes: '${(0,words/* shorten */.ml)(JSON.stringify((0,nodes/* toData */.OY)(value)))}'`;
        report('seed/value', value.at, `Leaf cannot insert a ${value.kind} into ${key}`, help);
        return { ...place, text: null, isRejected: true };
    }
    if (value.value === null)
        return { ...place, text: null };
    const text = readLiteral(value, (0,model_table/* columnOf */.uV)(table, key)?.type ?? column_type/* UNTYPED */.iH, 'seed/value', report);
    return text === undefined ? { ...place, text: null, isRejected: true } : { ...place, text };
}

;// CONCATENATED MODULE: ./build/formats/leaf/read.js













/** The columns that each switch adds after the declared ones. */
const TRAILING_SWITCHES = [
    { key: 'remember_token', isOnByDefault: false, columns: ['remember_token'], type: (0,column_type/* varchar */.yf)(100) },
    { key: 'softDeletes', isOnByDefault: false, columns: ['deleted_at'], type: (0,column_type/* clock */.pm)('timestamp') },
    { key: 'timestamps', isOnByDefault: true, columns: ['created_at', 'updated_at'], type: (0,column_type/* clock */.pm)('timestamp') },
];
async function readLeafFile(root, source, options, report) {
    (0,structure/* checkStructure */.w)(root, validate, policyFor(report), report);
    const table = {
        name: external_node_path_.posix.basename(source.file, '.yml'),
        at: (0,position/* wholeLine */.k)(source.file, 1, source.lines[0] ?? ''),
        lastLine: source.lines.length,
        connection: (0,nodes/* textOf */.b6)(root, 'connection') || undefined,
        renamedFrom: (0,nodes/* nameOf */.Vb)(root, 'renamedFrom'),
        columns: [],
        isPartial: (root.kind !== 'map' && !(0,nodes/* isNull */.kZ)(root)) ||
            (0,nodes/* entriesOf */.Mc)(root).some(({ key, value }) => key !== 'seeds' && value.kind === 'rejected'),
        primaryKey: [],
        indexes: [],
        relations: [],
        leafState: source.text,
    };
    const switchAt = (key) => (0,nodes/* entryOf */.Ms)(root, key)?.at ?? table.at;
    if (readFlag(root, 'increments', report) ?? true) {
        const id = { name: 'id', at: switchAt('increments'), type: (0,column_type/* integer */.nd)(4, true), impliedBy: 'increments' };
        table.columns.push({ ...id, nullable: false, autoIncrement: true });
        table.primaryKey = ['id'];
    }
    const relationships = await addRelationships(table, (0,nodes/* child */.jf)(root, 'relationships'), options.models, report);
    addDeclaredColumns(table, (0,nodes/* child */.jf)(root, 'columns'), report);
    for (const { key, isOnByDefault, columns, type } of TRAILING_SWITCHES) {
        if (!(readFlag(root, key, report) ?? isOnByDefault))
            continue;
        for (const name of columns) {
            addColumn(table, { name, at: switchAt(key), type, nullable: true, autoIncrement: false, impliedBy: key }, report);
        }
    }
    if (table.columns.length === 0 && !table.isPartial) {
        report('schema/column-count', table.at, `${table.name} has no columns`, 'Add some, or remove the file.');
    }
    return {
        tables: [table],
        link(context) {
            for (const [column, model] of relationships)
                linkRelationship(table, column, model, options.foreignKeys, context, report);
            for (const entry of (0,nodes/* entriesOf */.Mc)((0,nodes/* child */.jf)(root, 'columns')))
                linkColumn(table, entry, context, report);
            const seeds = (0,nodes/* entryOf */.Ms)(root, 'seeds');
            if (seeds && !table.isPartial)
                table.seeds = readSeeds(table, seeds, report);
        },
    };
}
function policyFor(report) {
    return {
        ruleAt: (path) => (path[0] === 'seeds' ? 'seed/structure' : 'schema/structure'),
        unknownKey(entry, known) {
            reportUnknownKey(entry, known, report);
            return undefined;
        },
    };
}
async function addRelationships(table, node, models, report) {
    // PHP loops over a map's values as it does over a list's.
    const names = node?.kind === 'map' ? (0,nodes/* entriesOf */.Mc)(node).flatMap((entry) => (0,nodes/* scalarOf */.ol)(entry.value) ?? []) : (0,nodes/* scalarsOf */.TM)(node);
    const added = [];
    for (const { text, at } of names) {
        const model = await findModel(text, models);
        const column = {
            name: model.foreignKey,
            at,
            type: (0,column_type/* integer */.nd)(8, true),
            nullable: false,
            autoIncrement: false,
            impliedBy: 'relationships',
        };
        if (addColumn(table, column, report))
            added.push([column, model]);
    }
    return added;
}
function addDeclaredColumns(table, node, report) {
    for (const entry of (0,nodes/* entriesOf */.Mc)(node)) {
        const { columns, index, primaryAt } = readDefinition(table.name, entry, report);
        if (!columns.map((column) => addColumn(table, column, report)).every(Boolean))
            continue;
        if (index)
            table.indexes.push(index);
        if (!primaryAt)
            continue;
        const rival = (0,model_table/* columnOf */.uV)(table, table.primaryKey.join());
        if (rival) {
            const help = rival.impliedBy
                ? 'Add increments: false, or use unique here.'
                : 'Leaf has no composite keys: keep one.';
            report('leaf/multiple-primary', primaryAt, `${entry.key} and ${rival.name} both claim the primary key`, help);
        }
        else {
            table.primaryKey = [entry.key];
        }
    }
}
/** Adds the column unless its name is taken, which Leaf would crash on. */
function addColumn(table, column, report) {
    const first = (0,model_table/* columnOf */.uV)(table, column.name);
    if (!first) {
        table.columns.push(column);
        return true;
    }
    const [implied, other] = first.impliedBy ? [first, column] : [column, first];
    if (!implied.impliedBy || other.impliedBy) {
        report('schema/duplicate-name', column.at, `${column.name} is already added on line ${first.at.line}`, 'Keep one.');
    }
    else {
        const remedy = implied.impliedBy === 'relationships' ? 'the relationship' : `set ${implied.impliedBy}: false`;
        const message = `${implied.impliedBy} already adds ${column.name}, so Leaf crashes on a second one`;
        report('leaf/implied-column', other.at, message, `Remove this column, or ${remedy}.`);
    }
    return false;
}


/***/ }),

/***/ 41850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $j: () => (/* binding */ checkDigits),
/* harmony export */   Nv: () => (/* binding */ checkLength),
/* harmony export */   PP: () => (/* binding */ checkClockPrecision)
/* harmony export */ });
/** The most that any engine allows, which is PostgreSQL. Lower limits are the business of rules/engine-limits.ts. */
const MOST_DIGITS = 1000;
const MOST_CHARACTERS = 10_485_760;
function checkDigits({ precision, scale }, at, report) {
    if (precision < 1 || precision > MOST_DIGITS) {
        report('schema/type-size', at, `a precision of ${precision} is not possible`, `Use 1 to ${MOST_DIGITS} digits.`);
        return false;
    }
    if (scale > precision) {
        const message = `${scale} decimal places do not fit in ${precision} digits`;
        report('schema/type-size', at, message, `The first number counts all digits: make it ${precision + scale}.`);
    }
    return scale <= precision;
}
function checkLength(length, at, report) {
    const fits = length >= 1 && length <= MOST_CHARACTERS;
    const help = length < 1 ? 'Use a length of 1 or more.' : 'Use a text type.';
    if (!fits)
        report('schema/type-size', at, `a length of ${length} is not possible`, help);
    return fits;
}
function checkClockPrecision(precision, at, report) {
    if (precision > 6)
        report('schema/type-size', at, `no engine keeps ${precision} digits after the seconds`, 'Use 0 to 6.');
    return precision <= 6;
}


/***/ }),

/***/ 16996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ integerRange),
/* harmony export */   GJ: () => (/* binding */ TEXT_BYTES),
/* harmony export */   MF: () => (/* binding */ describeType),
/* harmony export */   SO: () => (/* binding */ isTextual),
/* harmony export */   d8: () => (/* binding */ hasCalendarDay),
/* harmony export */   iH: () => (/* binding */ UNTYPED),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   pm: () => (/* binding */ clock),
/* harmony export */   yf: () => (/* binding */ varchar)
/* harmony export */ });
const TEXT_BYTES = {
    tiny: 255,
    normal: 65_535,
    medium: 16_777_215,
    long: Number.POSITIVE_INFINITY,
};
const UNTYPED = { kind: 'untyped' };
function integer(bytes, unsigned = false) {
    return { kind: 'integer', bytes, unsigned };
}
function varchar(length = 255) {
    return { kind: 'string', length };
}
function clock(kind, precision = 0, zoned = false) {
    return { kind, precision, zoned };
}
function integerRange({ bytes, unsigned }) {
    const signedMax = 2n ** BigInt(bytes * 8 - 1) - 1n;
    if (!unsigned)
        return { min: -signedMax - 1n, max: signedMax };
    // Only MySQL has an unsigned 64-bit integer, so the signed maximum is the one that holds everywhere.
    return { min: 0n, max: bytes === 8 ? signedMax : signedMax * 2n + 1n };
}
function isNumeric(type) {
    return type.kind === 'integer' || type.kind === 'decimal' || type.kind === 'float' || type.kind === 'double';
}
function isTextual(type) {
    return ['char', 'string', 'text', 'enum', 'set', 'untyped'].includes(type.kind);
}
function hasCalendarDay(type) {
    return type.kind === 'date' || type.kind === 'datetime' || type.kind === 'timestamp';
}
const INTEGER_NAMES = { 1: 'tinyint', 2: 'smallint', 3: 'mediumint', 4: 'integer', 8: 'bigint' };
/** The type as messages and reports spell it. Two types are the same exactly when they are spelt the same. */
function describeType(type) {
    const sign = isNumeric(type) && type.unsigned ? 'unsigned ' : '';
    switch (type.kind) {
        case 'integer':
            return sign + INTEGER_NAMES[type.bytes];
        case 'decimal':
            return `${sign}decimal(${type.precision},${type.scale})`;
        case 'float':
        case 'double':
            return sign + type.kind + (type.digits ? `(${type.digits.precision},${type.digits.scale})` : '');
        case 'char':
        case 'string':
            return `${type.kind}(${type.length})`;
        case 'text':
            return type.size === 'normal' ? 'text' : `${type.size}text`;
        case 'enum':
        case 'set':
            return `${type.kind}(${type.values.map((value) => (/[,"]/.test(value) ? JSON.stringify(value) : value)).join(', ')})`;
        case 'datetime':
        case 'timestamp':
        case 'time':
            return type.kind + (type.zoned ? 'Tz' : '') + (type.precision ? `(${type.precision})` : '');
        default:
            return type.kind;
    }
}


/***/ }),

/***/ 49609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ inMebibytes),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
/** Bounds on untrusted input, set well above real use. docs/limits.md lists them. */
const LIMITS = {
    yamlBytes: 4 * MIB,
    yamlDepth: 64,
    /** Values in one file once its aliases are expanded. */
    yamlValues: 1_000_000,
    recordBytes: 16 * MIB,
    /** PostgreSQL's own limit for a table. */
    columns: 1600,
    seedRows: 1_000_000,
    /** Characters, words or elements that one seed token may ask for. */
    tokenSize: 100_000,
};
function inMebibytes(bytes) {
    return `${bytes / MIB} MiB`;
}


/***/ }),

/***/ 31966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ startOf),
/* harmony export */   k: () => (/* binding */ wholeLine)
/* harmony export */ });
/** The position for a fault of a file as a whole, or of a line that cannot be quoted. */
function startOf(file, line = 1) {
    return { file, line, column: 1, length: 0, source: '' };
}
function wholeLine(file, line, source) {
    return { file, line, column: 1, length: source.length, source };
}


/***/ }),

/***/ 95937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ isUnique),
/* harmony export */   ij: () => (/* binding */ uniqueKeys),
/* harmony export */   kN: () => (/* binding */ conventionalName),
/* harmony export */   lo: () => (/* binding */ columnNames),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   p3: () => (/* binding */ needsValue),
/* harmony export */   uV: () => (/* binding */ columnOf),
/* harmony export */   w7: () => (/* binding */ REFERENTIAL_ACTIONS)
/* harmony export */ });
const REFERENTIAL_ACTIONS = ['no action', 'restrict', 'cascade', 'set null', 'set default'];
function columnOf(table, name) {
    return table.columns.find((column) => column.name === name);
}
function columnNames(table) {
    return table.columns.map((column) => column.name);
}
function byName(items) {
    return new Map(items.map((item) => [item.name, item]));
}
/** The primary key and each unique index, as lists of columns. */
function uniqueKeys(table) {
    const keys = [table.primaryKey, ...table.indexes.filter((index) => index.unique).map((index) => index.columns)];
    return [...new Map(keys.filter((key) => key.length > 0).map((key) => [key.join('\0'), key])).values()];
}
function isUnique(table, column) {
    return uniqueKeys(table).some((key) => key.length === 1 && key[0] === column);
}
/** Whether an INSERT has to give the column a value. */
function needsValue(column) {
    return !column.nullable && !column.autoIncrement && !column.default && !column.unsupported;
}
/** Laravel's name for an index or constraint. We use it in both formats. */
function conventionalName(table, columns, suffix) {
    return [table, ...columns, suffix].join('_').toLowerCase().replace(/[-.]/g, '_');
}


/***/ }),

/***/ 58430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _5: () => (/* binding */ LEAF_FOLDER),
/* harmony export */   a6: () => (/* binding */ requireSchemas),
/* harmony export */   k4: () => (/* binding */ discover)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_assetsapi_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38182);
/* harmony import */ var _rules_collector_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67368);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10830);
/* harmony import */ var _yaml_nodes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85682);
/* harmony import */ var _yaml_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34725);








const ASSETSAPI_FILES = ['.assetsapi/schema.yaml', '.assetsapi/schema.yml', 'schema.yaml', 'schema.yml'];
const LEAF_FOLDER = 'app/database';
async function discover(files, { paths }) {
    const found = { assetsapi: [], leaf: [], unread: [], searched: [] };
    for (const file of paths ? [paths.assetsapi ?? []].flat().map(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize) : ASSETSAPI_FILES) {
        const diskPath = await files.locate(file);
        const isOther = diskPath !== undefined && !paths && !file.includes('/') && isSomethingElse(file, diskPath);
        if (!diskPath || isOther)
            found.searched.push(`${file} (${isOther ? 'not an AssetsAPI schema' : 'no such file'})`);
        else
            found.assetsapi.push(file);
        if (!paths && found.assetsapi.length > 0)
            break;
    }
    for (const folder of paths ? [paths.leaf ?? []].flat() : [LEAF_FOLDER]) {
        const names = (await files.list(folder))?.filter((name) => !name.startsWith('.'));
        const matching = (ending) => (names ?? []).filter((name) => ending.test(name)).map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name));
        const schemas = matching(/\.yml$/);
        found.leaf.push(...schemas);
        found.unread.push(...matching(/\.ya?ml$/i).filter((file) => !file.endsWith('.yml')));
        if (schemas.length === 0)
            found.searched.push(`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, '*.yml')} (${describeFolder(names)})`);
    }
    return found;
}
function describeFolder(names) {
    if (!names)
        return 'no such folder';
    if (names.some((name) => name.endsWith('.yaml')))
        return 'only .yaml files, which Leaf does not read: rename them';
    return `the folder holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(names.length, 'entry', 'entries')}, none ending in .yml`;
}
/** Finding nothing is never a pass, and neither is a configured path that leads nowhere. */
function requireSchemas(found, settings) {
    const isEmpty = found.assetsapi.length + found.leaf.length === 0;
    if (!isEmpty && !(settings.paths && found.searched.length > 0))
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .zm([
        isEmpty ? 'Nothing to check: no schema file was found. Searched:' : 'A path in schemagate.yml has no schema:',
        ...found.searched.map((place) => `  - ${place}`),
        'Pass --root, set paths in schemagate.yml, or start with "schemagate init" or "schemagate new TABLE".',
    ].join('\n'));
}
const OTHER_FORMATS = /^["']?(openapi|swagger|asyncapi|\$schema|\$id|\$defs)["']?\s*:|^version:\s*2\s*$(?=[\s\S]*^(models|sources|seeds|snapshots):)/m;
const ASSET_KEYS = ['columns', 'relations', 'indexes', 'path', 'comment'];
/** `schema.yaml` is a common name: OpenAPI, JSON Schema and dbt use it too. */
function isSomethingElse(file, diskPath) {
    const { source, root } = (0,_yaml_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readYamlFile */ .k)(file, diskPath, new _rules_collector_js__WEBPACK_IMPORTED_MODULE_3__/* .Collector */ .g());
    if (source && OTHER_FORMATS.test(source.text))
        return true;
    const entries = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(root).filter(({ key }) => key !== 'version');
    return entries.length > 0 && !entries.some(({ key, value }) => _formats_assetsapi_read_js__WEBPACK_IMPORTED_MODULE_1__/* .TOP_LEVEL_KEYS */ .U.includes(key) || looksLikeAsset(value));
}
function looksLikeAsset(node) {
    const keys = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(node).map(({ key }) => key);
    return (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_7__/* .isNull */ .kZ)(node) || (node.kind === 'map' && keys.length === 0) || keys.some((key) => (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(key, ASSET_KEYS));
}


/***/ }),

/***/ 39345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ loadProject),
  e: () => (/* binding */ selectTables)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/formats/assetsapi/read.js + 4 modules
var assetsapi_read = __webpack_require__(16760);
// EXTERNAL MODULE: ./build/formats/leaf/read.js + 9 modules
var leaf_read = __webpack_require__(89215);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/model/position.js
var position = __webpack_require__(31966);
// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/rules/collector.js
var rules_collector = __webpack_require__(67368);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/model/limits.js
var limits = __webpack_require__(49609);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/values/read.js + 1 modules
var read = __webpack_require__(18711);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(83062);
;// CONCATENATED MODULE: ./build/rules/columns.js






function checkColumns(table, engine, report) {
    if (table.columns.length > limits/* LIMITS */.b.columns) {
        const message = `${table.name} has ${(0,words/* grouped */.zD)(table.columns.length)} columns; the limit is ${(0,words/* grouped */.zD)(limits/* LIMITS */.b.columns)}`;
        report('schema/column-count', table.at, message, 'Split the table.');
    }
    for (const column of table.columns)
        checkDefault(column, engine, report);
    for (const { columns, at } of [{ columns: table.primaryKey, at: undefined }, ...table.indexes]) {
        for (const column of columns.flatMap((name) => (0,model_table/* columnOf */.uV)(table, name) ?? [])) {
            if (column.type.kind !== 'point')
                continue;
            report('schema/key-type', at ?? column.at, `${column.name} is a point, which cannot be in a key or index`, 'Leave it out.');
        }
    }
}
function checkDefault(column, engine, report) {
    if (column.default?.kind !== 'value')
        return;
    const { value, at } = column.default;
    if (column.autoIncrement) {
        report('schema/contradiction', at, `${column.name} counts up, so it cannot have a default`, 'Remove the default.');
        return;
    }
    const reading = (0,read/* readerFor */.d)(column.type, engine ?? 'postgres')(value);
    if (!(0,values_reading/* isFault */.Z)(reading))
        return;
    const help = reading.rule === 'csv/enum'
        ? reading.help
        : `Give a value that ${(0,column_type/* describeType */.MF)(column.type)} holds, or change the type.`;
    report('schema/default', at, `the default of ${column.name} does not fit: ${reading.message}`, help);
}

// EXTERNAL MODULE: ./build/rules/engine-limits.js
var engine_limits = __webpack_require__(69114);
// EXTERNAL MODULE: ./build/rules/names.js
var names = __webpack_require__(27627);
;// CONCATENATED MODULE: ./build/rules/relations.js


/** Reports relations that cannot hold, and takes from each what cannot be checked or built. */
function settleRelations(table, tables, report) {
    table.relations = table.relations.filter((relation) => {
        const target = tables.get(relation.parent.table);
        const column = (0,model_table/* columnOf */.uV)(table, relation.column);
        const key = target && (0,model_table/* columnOf */.uV)(target, relation.parent.column);
        if (!target || !column || !key)
            return false;
        if (!canJoin(column.type, key.type)) {
            reportTypes(relation, column, key, report);
            return false;
        }
        if (relation.constraint)
            checkConstraint(relation, column, table, target, report);
        return true;
    });
}
function canJoin(a, b) {
    return a.kind === b.kind || a.kind === 'untyped' || b.kind === 'untyped' || ((0,column_type/* isTextual */.SO)(a) && (0,column_type/* isTextual */.SO)(b));
}
function reportTypes({ at, parent, constraint }, column, key, report) {
    const message = `${column.name} is ${(0,column_type/* describeType */.MF)(column.type)}, but ${parent.table}.${key.name} is ${(0,column_type/* describeType */.MF)(key.type)}`;
    if (constraint)
        report('schema/relation-type', at, message, 'Give both columns the same type.');
    else
        report('leaf/unknown-relationship', at, message, `Declare ${column.name} under columns, with the type of the key.`);
}
function checkConstraint(relation, column, table, target, report) {
    const { at, parent, constraint } = relation;
    if (!(0,model_table/* isUnique */.Gl)(target, parent.column)) {
        const message = `${parent.table}.${parent.column} is not a key, so no database can enforce this relation`;
        report('schema/relation-not-unique', at, message, `Declare ${parent.column} primary or unique.`);
        relation.constraint = undefined;
    }
    else if (target.connection !== table.connection) {
        const message = `${parent.table} is on another connection; the foreign key is built only if both are one database`;
        report('schema/cross-connection', at, message, 'Give both tables the same connection.');
    }
    if (!column.nullable && (constraint?.onDelete === 'set null' || constraint?.onUpdate === 'set null')) {
        report('schema/foreign-key', at, `set null cannot work, because ${column.name} is not nullable`, 'Add nullable: true.');
    }
}

;// CONCATENATED MODULE: ./build/rules/renames.js
function checkRenames(tables, report) {
    checkGroup('table', tables, report);
    for (const table of tables)
        checkGroup('column', table.columns, report);
}
/** A rename applies when the old name exists and the new one does not, so neither may mean two things. */
function checkGroup(noun, items, report) {
    const names = new Set(items.map((item) => item.name));
    const successors = new Map();
    for (const { name, renamedFrom } of items) {
        if (!renamedFrom)
            continue;
        const rival = successors.get(renamedFrom.name);
        if (renamedFrom.name === name) {
            report('schema/rename', renamedFrom.at, `${name} is renamed from itself`, 'Give the old name, or remove renamedFrom.');
        }
        else if (names.has(renamedFrom.name)) {
            const help = `Rename in one release. In a later one, remove renamedFrom and reuse the name.`;
            report('schema/rename', renamedFrom.at, `the ${noun} ${renamedFrom.name} is still declared`, help);
        }
        else if (rival !== undefined) {
            report('schema/rename', renamedFrom.at, `${renamedFrom.name} is already renamed to ${rival}`, 'Keep one of the two.');
        }
        successors.set(renamedFrom.name, name);
    }
}

;// CONCATENATED MODULE: ./build/rules/lint.js






/** Runs the rules that need no knowledge of the format that a table came from. */
async function lintTables(tables, engine, report) {
    const known = (0,model_table/* byName */.nG)(tables);
    (0,names/* checkNames */.LN)(tables, engine, report);
    checkRenames(tables, report);
    for (const table of tables) {
        checkColumns(table, engine, report);
        settleRelations(table, known, report);
        (0,engine_limits/* checkEngineLimits */.l)(table, engine, report);
    }
    if (tables.some((table) => table.seeds)) {
        const { checkSeeds } = await Promise.all(/* import() */[__webpack_require__.e(609), __webpack_require__.e(20)]).then(__webpack_require__.bind(__webpack_require__, 69365));
        for (const table of tables)
            checkSeeds(table, engine, report);
    }
}

// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
// EXTERNAL MODULE: ./build/project/files.js
var project_files = __webpack_require__(27758);
// EXTERNAL MODULE: ./build/project/settings.js
var settings = __webpack_require__(74932);
;// CONCATENATED MODULE: ./build/project/asset-files.js





/** Runs a file operation, and turns a path that leaves the project into a finding. */
async function guarded(operation, at, report) {
    try {
        return await operation;
    }
    catch (error) {
        if (!(error instanceof project_files/* OutsideRoot */.C))
            throw error;
        report('schema/outside-root', at, error.message, 'Keep schemas and data inside the root.');
        return 'refused';
    }
}
/** Finds the CSV files that assets name, and keeps track of those that none does. */
class AssetFiles {
    files;
    settings;
    report;
    listings = new Map();
    folders = new Set();
    claimed = new Set();
    missing = [];
    constructor(files, settings, report) {
        this.files = files;
        this.settings = settings;
        this.report = report;
    }
    async useFolder({ path, at }) {
        if ((await guarded(this.namesIn(path), at, this.report)) === 'refused')
            return false;
        this.folders.add(path);
        return true;
    }
    async useFile(file) {
        // Looked up in the listing, so that letter case counts on every system as it does on a Linux runner.
        const names = await guarded(this.namesIn(external_node_path_.posix.dirname(file.path)), file.at, this.report);
        if (names === 'refused')
            return false;
        if (!names.has(external_node_path_.posix.basename(file.path))) {
            this.missing.push(file);
            return false;
        }
        this.claimed.add(file.path);
        const isFile = await guarded(this.files.isFile(file.path), file.at, this.report);
        if (!isFile)
            this.missing.push(file);
        return isFile === true;
    }
    async headerOf(file) {
        const { readHeaderNames } = await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(290)]).then(__webpack_require__.bind(__webpack_require__, 56290));
        const diskPath = await this.files.locate(file);
        return diskPath ? readHeaderNames(file, diskPath, (0,settings/* csvSettingsFor */.f)(this.settings, file)) : [];
    }
    /** Reports missing and unclaimed files. A misnamed file is both, and gets one finding. */
    reportLeftovers() {
        const unclaimedIn = (folder) => [...(this.listings.get(folder) ?? [])].filter((name) => !this.claimed.has(external_node_path_.posix.join(folder, name)));
        for (const { path, at } of this.missing) {
            const [folder, stem] = [external_node_path_.posix.dirname(path), external_node_path_.posix.parse(path).name];
            const byStem = new Map(unclaimedIn(folder).map((name) => [external_node_path_.posix.parse(name).name, external_node_path_.posix.join(folder, name)]));
            const near = byStem.get((0,suggest/* nearest */.p)(stem, byStem.keys()) ?? '');
            if (near)
                this.claimed.add(near);
            const help = near
                ? `Did you mean ${near}? Rename it, or name it under path.`
                : 'Add the file, or name it under path.';
            this.report('csv/missing-file', at, `there is no file ${path}`, help);
        }
        for (const folder of this.folders) {
            for (const name of unclaimedIn(folder).filter((name) => /^[^.].*\.csv$/i.test(name))) {
                const help = 'Declare an asset for it, or move it out of this folder.';
                this.report('csv/unclaimed-file', (0,position/* startOf */.G)(external_node_path_.posix.join(folder, name)), 'no asset uses this file, so it is not checked', help);
            }
        }
    }
    async namesIn(folder) {
        const names = this.listings.get(folder) ?? new Set(await this.files.list(folder));
        this.listings.set(folder, names);
        return names;
    }
}

// EXTERNAL MODULE: ./build/project/yaml-file.js
var yaml_file = __webpack_require__(34725);
;// CONCATENATED MODULE: ./build/project/load.js














async function loadProject(files, settings, found) {
    const collector = new rules_collector/* Collector */.g(settings.rules);
    const { report } = collector;
    const drafts = [];
    const unreadable = [];
    async function read(file) {
        const diskPath = await guarded(files.locate(file), (0,position/* startOf */.G)(file), report);
        if (diskPath === undefined)
            return undefined;
        const { source, root } = diskPath === 'refused' ? {} : (0,yaml_file/* readYamlFile */.k)(file, diskPath, collector);
        if (source && root)
            return { source, root };
        unreadable.push(file);
        return undefined;
    }
    const assetFiles = new AssetFiles(files, settings, report);
    for (const file of found.assetsapi) {
        const yaml = await read(file);
        if (yaml)
            drafts.push(await (0,assetsapi_read/* readAssets */.w)(yaml.root, yaml.source.lines.length, assetFiles, report));
        if (yaml && yaml.root.kind !== 'map')
            unreadable.push(file);
    }
    assetFiles.reportLeftovers();
    const models = modelSources(files);
    for (const file of found.leaf) {
        const yaml = await read(file);
        const options = {
            models: models(external_node_path_.posix.join(external_node_path_.posix.dirname(file), '../models')),
            foreignKeys: settings.foreignKeys ?? false,
        };
        if (yaml)
            drafts.push(await (0,leaf_read/* readLeafFile */.B)(yaml.root, yaml.source, options, report));
    }
    for (const file of found.unread) {
        const help = `Rename it to ${external_node_path_.posix.parse(file).name}.yml.`;
        report('leaf/ignored-file', (0,position/* startOf */.G)(file), 'Leaf reads only files that end in .yml, so this table is never built', help);
    }
    const tables = drafts.flatMap((draft) => draft.tables);
    const isUnreadable = (name) => unreadable.some((file) => found.assetsapi.includes(file) || external_node_path_.posix.basename(file, '.yml') === name);
    const context = { tables: (0,model_table/* byName */.nG)(tables), isUnreadable };
    for (const draft of drafts)
        draft.link(context);
    await lintTables(tables, settings.engine, report);
    return { files, settings, tables, unreadable, isUnreadable, collector };
}
/** Reads each model once, however many tables refer to it. */
function modelSources(files) {
    const sources = new Map();
    return (folder) => async (path) => {
        const file = external_node_path_.posix.join(folder, `${path}.php`);
        if (!sources.has(file)) {
            const diskPath = await files
                .locate(file)
                .catch((error) => (error instanceof project_files/* OutsideRoot */.C ? undefined : Promise.reject(error)));
            sources.set(file, diskPath && (0,external_node_fs_.readFileSync)(diskPath, 'utf8'));
        }
        return sources.get(file);
    };
}
/** The tables that a command line names, or all of them if it names none. */
function selectTables({ tables, isUnreadable }, names) {
    const known = tables.map((table) => table.name);
    const unknown = names.find((name) => !known.includes(name));
    // The name may be in a broken file, and that file's finding is the better answer.
    if (unknown !== undefined && !isUnreadable(unknown)) {
        throw new errors/* CannotRun */.zm(`There is no table ${(0,words/* quote */.hD)(unknown)}. ${(0,suggest/* suggest */.Z)(unknown, known)}`);
    }
    return names.length > 0 ? tables.filter((table) => names.includes(table.name)) : tables;
}


/***/ }),

/***/ 49949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ openProject)
/* harmony export */ });
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58430);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39345);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74932);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);




/** The project in the work tree. Fails when there is none. */
async function openProject({ root, engine }, mayBeEmpty = false) {
    const files = new _work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .WorkTree */ .W(root);
    const settings = { ...(await (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .loadSettings */ .M)(files)), ...(engine ? { engine } : {}) };
    const found = await (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .discover */ .k4)(files, settings);
    if (!mayBeEmpty)
        (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .requireSchemas */ .a6)(found, settings);
    return (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadProject */ .g)(files, settings, found);
}


/***/ }),

/***/ 74932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadSettings),
/* harmony export */   f: () => (/* binding */ csvSettingsFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38182);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13384);
/* harmony import */ var _rules_collector_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67368);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10830);
/* harmony import */ var _yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85682);
/* harmony import */ var _yaml_structure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26346);
/* harmony import */ var _yaml_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34725);









function csvSettingsFor({ csv }, file) {
    const own = Object.entries(csv?.files ?? {}).find(([path]) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path) === file)?.[1];
    const settings = { ...csv, ...own };
    return { ...settings, delimiter: settings.delimiter === 'tab' ? '\t' : settings.delimiter };
}
async function loadSettings(files) {
    for (const file of ['schemagate.yml', 'schemagate.yaml']) {
        const diskPath = await files.locate(file);
        if (diskPath)
            return readSettings(file, diskPath);
    }
    return {};
}
async function readSettings(file, diskPath) {
    const collector = new _rules_collector_js__WEBPACK_IMPORTED_MODULE_3__/* .Collector */ .g();
    const { report } = collector;
    const { root } = (0,_yaml_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readYamlFile */ .k)(file, diskPath, collector);
    if (root) {
        const { validate } = await __webpack_require__.e(/* import() */ 888).then(__webpack_require__.bind(__webpack_require__, 35888));
        const unknownKey = ({ key, at }, known) => {
            report('schema/unknown-key', at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(key)} is not a setting`, (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .Z)(key, known));
        };
        (0,_yaml_structure_js__WEBPACK_IMPORTED_MODULE_5__/* .checkStructure */ .w)(root, validate, { ruleAt: () => 'schema/structure', unknownKey }, report);
        checkNames(root, report);
    }
    const errors = collector.findings.filter((finding) => finding.severity === 'error');
    if (!root || errors.length > 0) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(errors.map(({ at, message, help }) => `${file}:${at.line}:${at.column}: ${message}. ${help}`).join('\n'));
    }
    return ((0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .toData */ .OY)(root) ?? {});
}
/** Checks the names that no JSON Schema can list. */
function checkNames(root, report) {
    for (const { key, at } of (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .entriesOf */ .Mc)((0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(root, 'rules'))) {
        if ((0,_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .isRuleId */ .KX)(key))
            continue;
        report('schema/unknown-key', at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(key)} is not a rule`, (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .Z)(key, _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .RULE_IDS */ .Iu, 'docs/rules.md lists the rules.'));
    }
    const csv = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(root, 'csv');
    for (const settings of [csv, ...(0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .entriesOf */ .Mc)((0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(csv, 'files')).map((entry) => entry.value)]) {
        const encoding = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .scalarOf */ .ol)((0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(settings, 'encoding'));
        if (!encoding || isEncoding(encoding.text))
            continue;
        const help = 'Use a name such as windows-1250, iso-8859-2 or shift_jis.';
        report('schema/structure', encoding.at, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(encoding.text)} is not an encoding`, help);
    }
}
function isEncoding(name) {
    try {
        return Boolean(new TextDecoder(name));
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 9541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ WorkTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38182);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27758);




const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];
function realPath(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch (error) {
        if (ABSENT.includes((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? ''))
            return undefined;
        throw error;
    }
}
class WorkTree {
    root;
    constructor(root) {
        const real = realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root));
        if (!real || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory())
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .zm(`The root ${root} is not a folder.`);
        this.root = real;
    }
    async list(folder) {
        const real = this.resolve(folder);
        return real && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(real).sort() : undefined;
    }
    async isFile(file) {
        return (await this.locate(file)) !== undefined;
    }
    isLink(path) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path)).isSymbolicLink();
    }
    async locate(file) {
        const real = this.resolve(file);
        return real && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isFile() ? real : undefined;
    }
    /** Follows symbolic links, and refuses those that lead out of the root. */
    resolve(path) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .h)(path))
            throw new _files_js__WEBPACK_IMPORTED_MODULE_3__/* .OutsideRoot */ .C(`${path} is outside the project`);
        const real = realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path));
        const fromRoot = real && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.root, real);
        if (fromRoot && ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(fromRoot) || (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .h)(fromRoot.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')))) {
            throw new _files_js__WEBPACK_IMPORTED_MODULE_3__/* .OutsideRoot */ .C(`${path} is a link to a place outside the project`);
        }
        return real;
    }
}


/***/ }),

/***/ 34725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49609);
/* harmony import */ var _model_position_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31966);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78584);
/* harmony import */ var _yaml_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86410);





function readYamlFile(file, diskPath, collector) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(diskPath).size > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlBytes) {
        const message = `the file is larger than ${(0,_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .inMebibytes */ .K)(_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlBytes)}`;
        collector.report('yaml/limit', (0,_model_position_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .G)(file), message, 'Split it, and keep rows in CSV files.');
        return {};
    }
    const source = (0,_yaml_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E)(file, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(diskPath), collector.report);
    return { source, root: source && (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(source, collector) };
}


/***/ }),

/***/ 13384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ RULE_IDS),
/* harmony export */   KX: () => (/* binding */ isRuleId),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
const error = (summary) => ({ severity: 'error', summary });
const warning = (summary) => ({ severity: 'warning', summary });
/** Every rule. An id is a promise: add freely, never rename. Each needs an example in fixtures/rules. */
const RULES = {
    'yaml/syntax': error('The file is not valid YAML.'),
    'yaml/tab': error('A line is indented with a tab.'),
    'yaml/duplicate-key': error('A key appears twice in one map.'),
    'yaml/unquoted-token': error('A value starts with `@` and has no quotes.'),
    'yaml/merge-conflict': error('The file holds merge conflict markers.'),
    'yaml/encoding': warning('The file is not saved as UTF-8.'),
    'yaml/limit': error('The file passes a limit on size, depth or aliases.'),
    'yaml/ignore-comment': warning('A `schemagate-ignore` comment names no known rule.'),
    'schema/structure': error('A value has the wrong form, or a required key is missing.'),
    'schema/unknown-key': error('An AssetsAPI schema has a key that the format does not know.'),
    'schema/unknown-type': error('A column has a type that its format does not know.'),
    'schema/type-size': error('A length, precision or scale is not possible.'),
    'schema/no-values': warning('An `enum` or `set` lists no values, so any text passes.'),
    'schema/values': error('The values of an `enum` or `set` cannot be stored as listed.'),
    'schema/default': error('A default does not fit its column.'),
    'schema/contradiction': error('Two settings of a column rule each other out.'),
    'schema/unknown-column': error('An index or relation names a column that does not exist.'),
    'schema/unknown-table': error('A relation or foreign key names a table that does not exist.'),
    'schema/relation-type': error('A relation joins columns of different types.'),
    'schema/relation-not-unique': warning('A relation points at a column that is not a key.'),
    'schema/cross-connection': warning('A foreign key joins tables of two connections.'),
    'schema/foreign-key': error('A foreign key cannot be built as declared.'),
    'schema/key-type': error('A key or index is on a type that has no equality.'),
    'schema/duplicate-name': error('Two tables, columns or indexes have the same name.'),
    'schema/name': error('A name is empty, reserved or too long for a database.'),
    'schema/rename': error('A `renamedFrom` cannot be applied.'),
    'schema/column-count': error('A table has no columns, or more than a database allows.'),
    'schema/engine-limit': error('The configured engine cannot build this.'),
    'schema/portability': warning('Some engine cannot build this, and no `engine` is configured.'),
    'schema/outside-root': error('A path or symbolic link leaves the project.'),
    'leaf/text-flag': error('A switch is written as text such as `no`, which Leaf takes as on.'),
    'leaf/misread-default': error('Leaf stores another default than the one written.'),
    'leaf/reformatted-value': warning('Leaf reads an unquoted value as a number or boolean and spells it differently.'),
    'leaf/missing-values': error('An `enum` or `set` has no `values`.'),
    'leaf/empty-column': error('A column has no value, so Leaf leaves it out.'),
    'leaf/implied-column': error('A column is also added by a switch or a relationship.'),
    'leaf/multiple-primary': error('A table has more than one primary key.'),
    'leaf/primary-auto-increment': warning('`primary` stands beside auto-increment, which fails in Leaf on SQLite.'),
    'leaf/ignored-key': warning('Leaf ignores this key, or ignores it on this type.'),
    'leaf/ignored-file': warning('Leaf never reads this file.'),
    'leaf/foreign-key': warning("Schemagate builds this foreign key, but Leaf's own migrator does not."),
    'leaf/unknown-relationship': warning('A relationship names a model whose table has no schema file.'),
    'leaf/unsupported': warning('Leaf applies this modifier, but `migrate` cannot.'),
    'leaf/old-spelling': warning("A key or token is spelt as in a draft of Leaf's manual."),
    'seed/structure': error('A value under `seeds` has the wrong form.'),
    'seed/unknown-column': error('A seed names a column that the table lacks.'),
    'seed/missing-column': error('A seed leaves out a required column.'),
    'seed/token': error('A token cannot be read.'),
    'seed/unknown-formatter': warning('Schemagate has no such `@faker` formatter or locale.'),
    'seed/value': error('A seed value does not fit its column.'),
    'seed/duplicate': error('Seeds repeat a value of a unique key.'),
    'seed/starter': warning("The seeds are still those of Leaf's starter file and do not match the table."),
    'seed/model': warning('The seeds come from a PHP class, which Schemagate cannot run.'),
    'csv/missing-file': error('An asset has no CSV file.'),
    'csv/unclaimed-file': warning('No asset uses this CSV file.'),
    'csv/not-csv': error('The file is empty, a Git LFS pointer, a workbook or otherwise not CSV text.'),
    'csv/merge-conflict': error('The file holds merge conflict markers.'),
    'csv/encoding': warning('The file is not saved as UTF-8.'),
    'csv/mixed-encoding': error('No single encoding reads the whole file.'),
    'csv/separator': warning('Cells are not separated by commas.'),
    'csv/title-rows': warning('Rows stand above the header.'),
    'csv/blank-rows': warning('The file has blank rows.'),
    'csv/empty-columns': warning('Rows end in empty columns.'),
    'csv/header-spelling': warning('A header name differs from its column in letter case or spaces.'),
    'csv/header': error('The header is absent, repeated further down, or has a column without a name.'),
    'csv/missing-column': error('The header lacks a declared column.'),
    'csv/unknown-column': error('The header has a column that the schema does not declare.'),
    'csv/duplicate-column': error('The header names a column twice.'),
    'csv/row-length': error('A row has more or fewer cells than the header.'),
    'csv/quote': error('A quote is misplaced or never closed.'),
    'csv/limit': error('A record passes the size limit.'),
    'csv/required': error('A required cell is empty.'),
    'csv/too-long': error('Text is longer than its column.'),
    'csv/character': error('Text holds a NUL character.'),
    'csv/char-length': warning('Text is shorter than its `char` column.'),
    'csv/integer': error('A value is not a whole number.'),
    'csv/number': error('A value is not a number.'),
    'csv/out-of-range': error('A number or time lies outside the range of its type.'),
    'csv/decimal-scale': error('A number has more decimal places than its column keeps.'),
    'csv/decimal-precision': error('A number has more whole digits than its column keeps.'),
    'csv/float-precision': warning('A number has more digits than a floating-point column keeps.'),
    'csv/date': error('A value is not a real date or time.'),
    'csv/point': error('A value is not a latitude and longitude.'),
    'csv/enum': error('A value is not among those of its `enum` or `set`.'),
    'csv/boolean': error('A value is not a boolean.'),
    'csv/uuid': error('A value is not a UUID.'),
    'csv/json': error('A value is not JSON.'),
    'csv/spaces': warning('Spaces stand around a number, date or point.'),
    'csv/spelling': warning('A column spells its numbers or dates in a regional way that has one reading.'),
    'csv/ambiguous': error('A column spells its numbers or dates in a way that has two readings.'),
    'key/duplicate': error('Two rows have the same primary or unique key.'),
    'key/foreign': error('A value has no row in the parent table.'),
    'key/one-to-one': warning('Two rows share a parent although the relation is `type: one`.'),
};
const RULE_IDS = Object.keys(RULES);
function isRuleId(id) {
    return Object.hasOwn(RULES, id);
}


/***/ }),

/***/ 67368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Collector)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96528);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13384);


/** Gathers findings, and applies the user's severities and ignore comments to them. */
class Collector {
    severities;
    // Keyed, because a YAML alias brings the same node to a check once per use.
    found = new Map();
    ignored = new Set();
    constructor(severities = {}) {
        this.severities = severities;
    }
    report = (rule, at, message, help, more) => {
        const severity = this.severities[rule] ?? _catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0[rule].severity;
        if (severity === 'off' || this.ignored.has(`${rule} ${at.line} ${at.file}`))
            return;
        const key = `${rule} ${at.line} ${at.column} ${at.file} ${message}`;
        this.found.set(key, { rule, severity, at, message, help, ...(more ? { more } : {}) });
    };
    ignore(rule, file, line) {
        this.ignored.add(`${rule} ${line} ${file}`);
    }
    get findings() {
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .inFileOrder */ .w$)([...this.found.values()]);
    }
}


/***/ }),

/***/ 69114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ checkEngineLimits),
/* harmony export */   z: () => (/* binding */ rowOverflow)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _model_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25487);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);




const BOTH_MYSQLS = ['mysql', 'mariadb'];
const ROW_BYTES = 65_535;
const PAGE_BYTES = 8126;
const KEY_BYTES = 3072;
/** An error if the configured engine is affected, a warning if none is configured, and otherwise nothing. */
function checkEngineLimits(table, engine, report) {
    const obstacles = [...table.columns.flatMap((column) => columnObstacle(column, table) ?? []), ...keyObstacles(table)];
    for (const { engines, at, problem, help } of [...obstacles, ...rowObstacles(table)]) {
        if (engine === undefined) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(engines.map((name) => _model_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .ENGINE_NAMES */ .G[name]))} cannot ${problem}`;
            report('schema/portability', at, message, `${help} Or set engine in schemagate.yml to the one you run.`);
        }
        else if (engines.includes(engine)) {
            report('schema/engine-limit', at, `${_model_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .ENGINE_NAMES */ .G[engine]} cannot ${problem}`, help);
        }
    }
}
function columnObstacle({ type, at }, table) {
    const tooLarge = (help) => ({
        engines: BOTH_MYSQLS,
        at,
        problem: `build ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(type)}`,
        help,
    });
    if (type.kind === 'char' && type.length > 255)
        return tooLarge('A char holds 255 characters at most: use a string.');
    if (type.kind === 'string' && type.length > 16_383)
        return tooLarge('A string holds 16,383 characters at most: use text.');
    if (type.kind === 'decimal' && (type.precision > 65 || type.scale > 30))
        return tooLarge('Stay within 65 digits and 30 places.');
    // The rest are limits of Leaf's builder or of its case-blind collation. Tables with a CSV file have neither.
    if (table.dataFile)
        return undefined;
    const onlyOn = (engines) => ({
        engines,
        at,
        problem: `build Leaf's type ${type.kind}`,
        help: 'Use another type.',
    });
    if (type.kind === 'set')
        return onlyOn(['sqlite', 'postgres']);
    if (type.kind === 'vector')
        return onlyOn(['sqlite']);
    if (type.kind === 'tsvector')
        return onlyOn(['sqlite', ...BOTH_MYSQLS]);
    if (type.kind === 'enum' && new Set(type.values.map((value) => value.toLowerCase())).size < type.values.length) {
        return {
            engines: BOTH_MYSQLS,
            at,
            problem: 'tell apart enum values that differ only in letter case',
            help: 'Keep one.',
        };
    }
    return undefined;
}
function* keyObstacles(table) {
    const keys = [{ name: '', at: undefined, columns: table.primaryKey, unique: true }, ...table.indexes];
    for (const key of keys) {
        const columns = key.columns.flatMap((name) => (0,_model_table_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(table, name) ?? []);
        const at = key.at ?? columns[0]?.at ?? table.at;
        const long = columns.find(({ type }) => ['text', 'json', 'jsonb', 'binary'].includes(type.kind));
        // MariaDB hashes a long unique key and shortens a lone index, but does neither for a primary key.
        const engines = key.name && (key.unique || columns.length === 1) ? ['mysql'] : BOTH_MYSQLS;
        if (long) {
            const problem = `index ${long.name}, because it is ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(long.type)}`;
            yield {
                engines: long.type.kind === 'json' ? ['postgres', ...engines] : engines,
                at,
                problem,
                help: 'Make it a string.',
            };
        }
        else if (columns.reduce((sum, column) => sum + bytesOf(column.type), 0) > KEY_BYTES) {
            yield { engines, at, problem: `index more than ${KEY_BYTES / 4} characters`, help: 'Shorten the columns.' };
        }
        const isConventional = key.name === (0,_model_table_js__WEBPACK_IMPORTED_MODULE_3__/* .conventionalName */ .kN)(table.name, key.columns, key.unique ? 'unique' : 'index');
        if (!table.dataFile && isConventional && key.name.length > 64) {
            const problem = `take the name that Leaf gives this index, ${key.name}, which is longer than 64 characters`;
            yield { engines: BOTH_MYSQLS, at, problem, help: 'Name the index yourself, as in index: short_name.' };
        }
    }
}
function* rowObstacles(table) {
    const types = table.columns.map((column) => column.type);
    const overflow = rowOverflow(types);
    // A single column that is too long has a finding of its own.
    if (!overflow || types.some((type) => bytesOf(type) > ROW_BYTES - 3))
        return;
    const problem = `hold a row of ${table.name}: it takes ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(overflow.bytes)} bytes or more, and the limit is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(overflow.limit)}`;
    yield {
        engines: BOTH_MYSQLS,
        at: table.at,
        problem,
        help: 'Make some strings text, which is stored apart from the row.',
    };
}
/** MySQL limits a whole row, and InnoDB the part of it that stays in its page, where a long value leaves a pointer. */
function rowOverflow(types) {
    const isStoredApart = (type) => bytesOf(type) > 255 || ['text', 'untyped', 'json', 'jsonb', 'binary'].includes(type.kind);
    const sum = (size) => types.reduce((total, type) => total + size(type), 0);
    const sizes = [
        { bytes: sum((type) => bytesOf(type) + ('length' in type ? 2 : 0)), limit: ROW_BYTES },
        {
            bytes: sum((type) => (isStoredApart(type) ? 21 : bytesOf(type) + ('length' in type ? 1 : 0))),
            limit: PAGE_BYTES,
        },
    ];
    return sizes.find(({ bytes, limit }) => bytes > limit);
}
/** The most that a value takes up within a row, at four bytes a character; for types other than text, the least. */
function bytesOf(type) {
    if (type.kind === 'char' || type.kind === 'string')
        return 4 * type.length;
    if (type.kind === 'integer')
        return type.bytes;
    return type.kind === 'boolean' || type.kind === 'enum' ? 1 : type.kind === 'text' ? 10 : 3;
}


/***/ }),

/***/ 27627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ checkNames),
/* harmony export */   Sl: () => (/* binding */ RESERVED_TABLE),
/* harmony export */   rH: () => (/* binding */ nameProblem)
/* harmony export */ });
/* harmony import */ var _model_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25487);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



const RESERVED_TABLE = /^(_schemagate|sqlite_|leaf_schema_history$)/i;
const POSTGRES_SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];
function checkNames(tables, engine, report) {
    checkDistinct('table', tables, report);
    // SQLite and PostgreSQL keep a database's tables and indexes in one namespace. MySQL has one per table.
    const isPerTable = engine === 'mysql' || engine === 'mariadb';
    const shared = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
    for (const table of tables) {
        checkName('table', table, engine, report);
        if (RESERVED_TABLE.test(table.name))
            report('schema/name', table.at, `the name ${table.name} is reserved`, 'Rename the table.');
        checkDistinct('column', table.columns, report);
        checkDistinct('index', table.indexes, report, isPerTable ? undefined : shared);
        for (const column of table.columns)
            checkName('column', column, engine, report);
        for (const index of table.indexes) {
            const isOwnName = index.name !== (0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .conventionalName */ .kN)(table.name, index.columns, index.unique ? 'unique' : 'index');
            if (isOwnName)
                checkName('index', index, engine, report);
        }
    }
}
function checkDistinct(noun, items, report, seen = new Map()) {
    for (const item of items) {
        const first = seen.get(item.name.toLowerCase());
        if (!first) {
            seen.set(item.name.toLowerCase(), item);
            continue;
        }
        const place = first.at.file === item.at.file ? `on line ${first.at.line}` : `in ${first.at.file}`;
        const message = first.name === item.name
            ? `the ${noun} name ${item.name} is already used ${place}`
            : `the ${noun} ${item.name} differs from ${first.name} ${place} only in letter case, which databases ignore`;
        const orSplit = noun === 'table' ? ' If they belong to different apps, run once per app with --root.' : '';
        report('schema/duplicate-name', item.at, message, `Rename one of them.${orSplit}`);
    }
}
function checkName(noun, { name, at }, engine, report) {
    const problem = nameProblem(name, noun === 'column', engine);
    if (problem)
        report('schema/name', at, `the ${noun} name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} ${problem}`, 'Rename it.');
}
/** Why a database would refuse or alter the name, if one would. */
function nameProblem(name, isColumn, engine) {
    const runs = (...engines) => engine === undefined || engines.includes(engine);
    const mysql = _model_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGINE_NAMES */ .G[engine ?? 'mysql'];
    if (name.trim() === '')
        return 'is empty';
    if (/\p{Cc}/u.test(name))
        return 'holds a control character';
    if (runs('postgres') && Buffer.byteLength(name) > 63)
        return 'is longer than 63 bytes, where PostgreSQL cuts it';
    if (runs('postgres') && isColumn && POSTGRES_SYSTEM_COLUMNS.includes(name))
        return 'is taken by PostgreSQL';
    if (!runs('mysql', 'mariadb'))
        return undefined;
    if (name.length > 64)
        return `is longer than the 64 characters that ${mysql} allows`;
    if (name.endsWith(' '))
        return `ends in a space, which ${mysql} refuses`;
    return /[\ud800-\udfff]/.test(name)
        ? `holds an emoji or another character that ${mysql} refuses in names`
        : undefined;
}


/***/ }),

/***/ 60890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   EQ: () => (/* binding */ wideEncodingOf),
/* harmony export */   a7: () => (/* binding */ surveyEncoding)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** Recognises UTF-16 and UTF-32 by a byte order mark or, without one, by the zero half of each ASCII character. */
function wideEncodingOf(head) {
    const mark = Buffer.from(head.subarray(0, 4)).toString('hex');
    if (mark === 'fffe0000' || mark === '0000feff')
        return 'utf-32';
    if (mark.startsWith('fffe'))
        return 'utf-16le';
    if (mark.startsWith('feff'))
        return 'utf-16be';
    const sample = head.subarray(0, 256);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
/** Looks at each line of bytes that failed to be UTF-8, to say where and whether encodings are mixed. */
function surveyEncoding(chunks) {
    const survey = {};
    let line = 1;
    let previous = 0;
    let run = [];
    const judgeRun = () => {
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Uint8Array.from(run)))
            survey.multiByteLine ??= line;
        else
            survey.invalidLine ??= line;
        run = [];
    };
    for (const chunk of chunks) {
        for (let index = 0; index < chunk.length; index++) {
            const byte = chunk[index];
            if (byte >= 0x80)
                run.push(byte);
            else if (run.length > 0)
                judgeRun();
            if (byte === CARRIAGE_RETURN || (byte === LINE_FEED && previous !== CARRIAGE_RETURN))
                line++;
            previous = byte;
        }
        if (survey.invalidLine && survey.multiByteLine)
            return survey;
    }
    if (run.length > 0)
        judgeRun();
    return survey;
}
/** Decodes a stream of bytes, dropping a byte order mark. Throws on bytes that the encoding does not have. */
function* decode(chunks, encoding) {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Always as a stream: some Node 20 and 22 releases otherwise decode Windows-1252 as Latin-1 and lose the euro sign.
    for (const chunk of chunks)
        yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
}


/***/ }),

/***/ 42425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ parseDecimal),
/* harmony export */   Im: () => (/* binding */ withoutTrailingZeros),
/* harmony export */   Q3: () => (/* binding */ inPlainDigits),
/* harmony export */   zJ: () => (/* binding */ formatDecimal)
/* harmony export */ });
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
/** Far beyond any column's range, and small enough to write out. */
const LARGEST_SHIFT = 2000;
function parseDecimal(text) {
    const match = NUMBER.exec(text);
    if (!match)
        return undefined;
    let [, sign, whole = '', fraction = '', exponent] = match;
    if (exponent !== undefined) {
        const shift = Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, Number(exponent)));
        const digits = '0'.repeat(Math.max(-shift, 0)) + whole + fraction + '0'.repeat(Math.max(shift, 0));
        const point = whole.length + Math.max(shift, 0);
        [whole, fraction] = [digits.slice(0, point), digits.slice(point)];
    }
    if (whole[0] === '0')
        whole = whole.replace(/^0+/, '');
    fraction = withoutTrailingZeros(fraction);
    return { negative: sign === '-' && (whole !== '' || fraction !== ''), whole, fraction, hasExponent: !!exponent };
}
function formatDecimal({ negative, whole, fraction }) {
    return (negative ? '-' : '') + (whole || '0') + (fraction ? `.${fraction}` : '');
}
/** `1.50e3` as `1500`. Text that is no number stays as it is. */
function inPlainDigits(text) {
    const number = parseDecimal(text);
    return number ? formatDecimal(number) : text;
}
/** A loop, because `/0+$/` takes quadratic time on a long run of zeros. */
function withoutTrailingZeros(digits) {
    let end = digits.length;
    while (digits[end - 1] === '0')
        end--;
    return digits.slice(0, end);
}


/***/ }),

/***/ 63924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ looksLikeNull),
/* harmony export */   DH: () => (/* binding */ readPoint),
/* harmony export */   Gg: () => (/* binding */ readYear),
/* harmony export */   KL: () => (/* binding */ floatReader),
/* harmony export */   QA: () => (/* binding */ losesDigitsAsDouble),
/* harmony export */   U_: () => (/* binding */ NULL_HELP),
/* harmony export */   sW: () => (/* binding */ integerReader),
/* harmony export */   tl: () => (/* binding */ decimalReader)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10830);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42425);



const NULL_HELP = 'Leave the cell empty for NULL, or list this spelling under csv.nulls in schemagate.yml.';
function looksLikeNull(text) {
    return /^(null|none|nil|nan|#?n\/?a|-+|\\N|\?)$/i.test(text);
}
function notANumber(text) {
    const help = looksLikeNull(text) ? NULL_HELP : 'Write digits with a decimal point, such as 1234.5, and no unit.';
    return { rule: 'csv/number', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a number`, help };
}
function negativeFault(text) {
    const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} is negative; the column is unsigned`;
    return { rule: 'csv/out-of-range', message, help: 'Correct it, or remove unsigned from the column.' };
}
function integerReader(type) {
    const { min, max } = (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .integerRange */ .As)(type);
    const [safeMin, safeMax] = [Number(min), Number(max)];
    return (text) => {
        if (/^[1-9]\d{0,14}$/.test(text) && Number(text) <= safeMax && Number(text) >= safeMin)
            return text;
        if (!/^[+-]?\d+$/.test(text))
            return notAnInteger(text);
        const digits = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .inPlainDigits */ .Q3)(text);
        if (digits.length <= 20 && BigInt(digits) >= min && BigInt(digits) <= max)
            return digits;
        if (type.unsigned && digits.startsWith('-'))
            return negativeFault(text);
        return {
            rule: 'csv/out-of-range',
            message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} is outside the range of ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(type)}, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(min)} to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(max)}`,
            help: type.bytes < 8 ? 'Correct it, or declare integer(8) for 64 bits.' : 'Declare a decimal or a string.',
        };
    };
}
function notAnInteger(text) {
    const number = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDecimal */ .$Q)(text);
    const fault = (message, help) => ({ rule: 'csv/integer', message, help });
    if (!number) {
        const help = looksLikeNull(text) ? NULL_HELP : 'Write digits only, or declare the column as a string.';
        return fault(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a whole number`, help);
    }
    if (number.hasExponent)
        return { ...exponentFault(text), rule: 'csv/integer' };
    const orSetting = /^[+-]?\d{1,3}\.\d{3}$/.test(text) ? " If the point groups thousands, set csv.decimal to ','." : '';
    return number.fraction
        ? fault(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} is not a whole number`, `Round it, or declare the column as a decimal.${orSetting}`)
        : fault(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} has a decimal point`, `Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDecimal */ .zJ)(number))}.${orSetting}`);
}
function exponentFault(text) {
    return {
        rule: 'csv/number',
        message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} has an exponent, which only float and double take`,
        help: 'Write the digits out. A spreadsheet may have rounded the value, so look it up at its source.',
    };
}
function digitsFault(text, number, { precision, scale }, name) {
    const room = precision - scale;
    if (number.fraction.length <= scale && number.whole.length <= room)
        return undefined;
    const places = Math.max(scale, number.fraction.length);
    const wider = `${name}(${Math.max(room, number.whole.length) + places},${places})`;
    const declared = `${name}(${precision},${scale})`;
    return number.whole.length > room
        ? {
            rule: 'csv/decimal-precision',
            message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(number.whole.length, 'whole digit')}; ${declared} keeps ${room}`,
            help: `Correct it, or declare ${wider}.`,
        }
        : {
            rule: 'csv/decimal-scale',
            message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(number.fraction.length, 'decimal place')}; ${declared} keeps ${scale}`,
            help: `Round it, or declare ${wider}.`,
        };
}
function decimalReader(type) {
    return (text) => {
        const number = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDecimal */ .$Q)(text);
        if (!number)
            return notANumber(text);
        if (number.hasExponent)
            return exponentFault(text);
        if (type.unsigned && number.negative)
            return negativeFault(text);
        return digitsFault(text, number, type, 'decimal') ?? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDecimal */ .zJ)(number);
    };
}
const SINGLE_RANGE = { smallest: 1.4e-45, largest: 3.4028235e38 };
const DOUBLE_RANGE = { smallest: Number.MIN_VALUE, largest: Number.MAX_VALUE };
function floatReader(type) {
    const { smallest, largest } = type.single ? SINGLE_RANGE : DOUBLE_RANGE;
    return (text) => {
        const number = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDecimal */ .$Q)(text);
        if (!number)
            return notANumber(text);
        if (type.unsigned && number.negative)
            return negativeFault(text);
        const size = Math.abs(Number(text));
        if (size > largest || (size < smallest && number.fraction !== '')) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text)} is too ${size > largest ? 'large' : 'close to zero'} for a ${type.kind}`;
            return { rule: 'csv/out-of-range', message, help: type.single ? 'Declare a double.' : 'Correct it.' };
        }
        return (type.digits && digitsFault(text, number, type.digits, type.kind)) ?? String(Number(text));
    };
}
/** Whether the nearest double, written with as many digits, differs from `text`. Fifteen digits always survive. */
function losesDigitsAsDouble(text) {
    const number = text.length > 15 ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDecimal */ .$Q)(text) : undefined;
    if (!number)
        return false;
    const digits = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTrailingZeros */ .Im)((number.whole + number.fraction).replace(/^0+/, '')).length;
    if (digits <= 15)
        return false;
    const written = (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDecimal */ .zJ)(number);
    const stored = Number(text);
    if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .inPlainDigits */ .Q3)(String(stored)) === written)
        return false;
    return digits > 100 || (0,_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .inPlainDigits */ .Q3)(stored.toPrecision(digits)) !== written;
}
const readYear = (text) => /^\d{4}$/.test(text) && Number(text) >= 1901 && Number(text) <= 2155
    ? text
    : { rule: 'csv/out-of-range', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a year from 1901 to 2155`, help: 'Correct it.' };
function isWithin(number, limit) {
    return Number(number.whole) < limit || (Number(number.whole) === limit && number.fraction === '');
}
const readPoint = (text) => {
    const parts = text.split(/[ \t]+/);
    const [latitude, longitude] = parts.length === 2 ? parts.map(_decimal_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDecimal */ .$Q) : [];
    const fault = (message, help) => ({ rule: 'csv/point', message, help });
    if (!latitude || !longitude) {
        const help = 'Write the latitude, a space and the longitude, with no comma: 51.5073 -0.1276';
        return fault(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a point`, looksLikeNull(text) ? NULL_HELP : help);
    }
    if (isWithin(latitude, 90) && isWithin(longitude, 180))
        return `${Number(parts[0])} ${Number(parts[1])}`;
    const [first, second] = parts.map((part) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(part, 24));
    if (isWithin(latitude, 90))
        return fault(`longitude ${second} is outside ±180`, 'Correct it.');
    return isWithin(latitude, 180) && isWithin(longitude, 90)
        ? fault(`latitude ${first} is outside ±90; the pair looks swapped`, `Latitude comes first: ${second} ${first}`)
        : fault(`latitude ${first} is outside ±90`, 'Correct it.');
};


/***/ }),

/***/ 18711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ normaliserFor),
  d: () => (/* binding */ readerFor)
});

// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/values/decimal.js
var decimal = __webpack_require__(42425);
// EXTERNAL MODULE: ./build/values/numbers.js
var numbers = __webpack_require__(63924);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(83062);
;// CONCATENATED MODULE: ./build/values/dates.js





const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[ Tt](\d\d:[\d:.]+) ?([Zz]|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const OFFSET = /(?:Z|[+-]\d\d(?::?\d\d)?)$/;
/** What MySQL's and MariaDB's `timestamp` can hold. */
const TIMESTAMP_RANGE = ['1970-01-01 00:00:01', '2038-01-19 03:14:07'];
function daysInMonth(year, month) {
    if (month === 2)
        return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
    return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
function fault(message, help = 'Correct it.') {
    return { rule: 'csv/date', message, help };
}
function misspelt(text, noun, pattern) {
    if ((0,numbers/* looksLikeNull */.B4)(text))
        return fault(`${(0,words/* quote */.hD)(text)} is not a ${noun}`, numbers/* NULL_HELP */.U_);
    if (/^\d\d?[/.-](\d\d?|[a-z]+)[/.-]\d\d( |$)/i.test(text)) {
        return fault(`${(0,words/* quote */.hD)(text)} has a two-digit year, which leaves the century open`, `Write it as ${pattern}.`);
    }
    if (/^[2-6]\d{4}(\.\d+)?$/.test(text) && noun !== 'time') {
        return fault(`${text} looks like a spreadsheet's day number`, `Format the column as ${pattern} and save again.`);
    }
    return fault(`${(0,words/* quote */.hD)(text)} is not a ${noun}`, `Write it as ${pattern}.`);
}
const readDate = (text) => {
    if (!DATE.test(text)) {
        return DATETIME.test(text)
            ? fault(`${(0,words/* quote */.hD)(text)} has a time of day, which a date does not keep`, 'Remove it, or declare a datetime.')
            : misspelt(text, 'date', 'YYYY-MM-DD');
    }
    const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
    if (year === 0)
        return fault(`${text} is not a real day: there is no year 0`, 'Leave the cell empty for no date.');
    if (month < 1 || month > 12)
        return fault(`${text} is not a real day: there is no month ${month}`);
    const days = daysInMonth(year, month);
    return day >= 1 && day <= days ? text : fault(`${text} is not a real day: that month has ${days} days`);
};
function readTime(time, whole, type) {
    const match = TIME.exec(time);
    if (!match)
        return misspelt(whole, type.kind, type.kind === 'time' ? 'HH:MM:SS' : 'YYYY-MM-DD HH:MM:SS');
    const [, hour, minute, second = '00', digits = ''] = match;
    if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) {
        return fault(`${(0,words/* quote */.hD)(whole)} is not a real time of day`, 'A day runs from 00:00:00 to 23:59:59.');
    }
    const fraction = (0,decimal/* withoutTrailingZeros */.Im)(digits);
    if (fraction.length > type.precision) {
        const kept = `${(0,column_type/* describeType */.MF)(type)} keeps ${type.precision}`;
        const help = fraction.length > 6 ? 'Round it to 6 at most.' : `Round it, or declare ${type.kind}(${fraction.length}).`;
        return fault(`${(0,words/* quote */.hD)(whole)} has ${(0,words/* count */.U9)(fraction.length, 'digit')} after the seconds; ${kept}`, help);
    }
    return `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
}
function inUtc(local, offset) {
    const [hours, minutes] = [Number(offset.slice(1, 3)), offset.length > 3 ? Number(offset.slice(-2)) : 0];
    if (hours > 15 || minutes > 59)
        return fault(`${offset} is not a real offset from UTC`);
    const shift = (offset[0] === '-' ? -1 : 1) * (hours * 60 + minutes) * 60_000;
    const utc = new Date(Date.parse(`${local.slice(0, 10)}T${local.slice(11, 19)}Z`) - shift);
    if (utc.getUTCFullYear() < 1 || utc.getUTCFullYear() > 9999)
        return fault(`in UTC, ${local} is outside the years 1 to 9999`);
    return utc.toISOString().slice(0, 19).replace('T', ' ') + local.slice(19);
}
function clockReader(type) {
    if (type.kind === 'time')
        return (text) => readTime(type.zoned ? text.replace(OFFSET, '') : text, text, type);
    return (text) => {
        const [, day, clock = '00:00', offset] = DATETIME.exec(text) ?? [];
        if (day === undefined)
            return misspelt(text, type.kind, 'YYYY-MM-DD HH:MM:SS');
        const date = readDate(day);
        const time = (0,values_reading/* isFault */.Z)(date) ? date : readTime(clock, text, type);
        if ((0,values_reading/* isFault */.Z)(time))
            return time;
        return offset && /^[+-]/.test(offset) ? inUtc(`${day} ${time}`, offset) : `${day} ${time}`;
    };
}
function withinTimestampRange(read) {
    const [first, last] = TIMESTAMP_RANGE;
    return (text) => {
        const value = read(text);
        if ((0,values_reading/* isFault */.Z)(value) || (value >= first && value.slice(0, 19) <= last))
            return value;
        return {
            rule: 'csv/out-of-range',
            message: `${value} is outside ${first} to ${last}, the range of a timestamp on MySQL and MariaDB`,
            help: 'Declare a datetime, or set engine in schemagate.yml if you run neither.',
        };
    };
}

// EXTERNAL MODULE: ./build/values/texts.js
var texts = __webpack_require__(30802);
;// CONCATENATED MODULE: ./build/values/read.js




/**
 * The one judge of whether a type holds a value: for CSV cells, defaults, seeds and rows already in a database.
 * Without an engine, a value has to fit on all of them.
 */
function readerFor(type, engine) {
    switch (type.kind) {
        case 'integer':
            return (0,numbers/* integerReader */.sW)(type);
        case 'decimal':
            return (0,numbers/* decimalReader */.tl)(type);
        case 'float':
        case 'double':
            return (0,numbers/* floatReader */.KL)(type);
        case 'year':
            return numbers/* readYear */.Gg;
        case 'point':
            return numbers/* readPoint */.DH;
        case 'date':
            return readDate;
        case 'datetime':
        case 'time':
            return clockReader(type);
        case 'timestamp':
            return engine === 'postgres' || engine === 'sqlite' ? clockReader(type) : withinTimestampRange(clockReader(type));
        case 'char':
        case 'string':
            return (0,texts/* stringReader */.Pm)(type);
        case 'text':
            return (0,texts/* textReader */.D5)(type.size);
        case 'enum':
            return (0,texts/* enumReader */.n6)(type);
        case 'set':
            return (0,texts/* setReader */.m8)(type);
        case 'boolean':
            return texts/* readBoolean */.Vf;
        case 'uuid':
            return texts/* readUuid */.Cp;
        case 'ip':
            return texts/* readIpAddress */.uW;
        case 'mac':
            return texts/* readMacAddress */.Ml;
        case 'json':
        case 'jsonb':
            return texts/* readJson */.Vh;
        default:
            return (0,texts/* textReader */.D5)('long');
    }
}
/** Gives a value's canonical spelling, or the text itself where the type cannot hold it. For comparing values. */
function normaliserFor(type) {
    const read = readerFor(type, 'postgres');
    return (text) => {
        const reading = read(text);
        return (0,values_reading/* isFault */.Z)(reading) ? text : reading;
    };
}


/***/ }),

/***/ 83062:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isFault)
/* harmony export */ });
function isFault(reading) {
    return typeof reading === 'object' && reading !== null;
}


/***/ }),

/***/ 30802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ codePoints),
/* harmony export */   Cp: () => (/* binding */ readUuid),
/* harmony export */   D5: () => (/* binding */ textReader),
/* harmony export */   Ml: () => (/* binding */ readMacAddress),
/* harmony export */   Pm: () => (/* binding */ stringReader),
/* harmony export */   Vf: () => (/* binding */ readBoolean),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   m8: () => (/* binding */ setReader),
/* harmony export */   n6: () => (/* binding */ enumReader),
/* harmony export */   uW: () => (/* binding */ readIpAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16996);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10830);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63924);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83062);






const NUL_FAULT = {
    rule: 'csv/character',
    message: 'the text holds a NUL character, which PostgreSQL cannot store',
    help: 'Remove it.',
};
function codePoints(text) {
    let length = text.length;
    for (let index = 0; index < text.length; index++)
        if ((text.charCodeAt(index) & 0xfc00) === 0xdc00)
            length--;
    return length;
}
/** Engines disagree on whether `char` keeps trailing spaces, and agree that they mean nothing. */
function withoutPadding(text) {
    let end = text.length;
    while (text[end - 1] === ' ')
        end--;
    return text.slice(0, end);
}
function stringReader(type) {
    return (text) => {
        if (text.includes('\0'))
            return NUL_FAULT;
        const length = text.length > type.length ? codePoints(text) : 0;
        if (length <= type.length)
            return type.kind === 'char' ? withoutPadding(text) : text;
        const mend = codePoints(text.trim()) <= type.length ? 'Remove the spaces around it' : 'Shorten it';
        return {
            rule: 'csv/too-long',
            message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(length)} characters; ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_1__/* .describeType */ .MF)(type)} keeps ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(type.length)}`,
            help: `${mend}, or declare ${length > 4000 ? 'text' : `${type.kind}(${length})`}.`,
        };
    };
}
function textReader(size) {
    const limit = _model_column_type_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXT_BYTES */ .GJ[size];
    return (text) => {
        if (text.includes('\0'))
            return NUL_FAULT;
        const bytes = text.length * 3 > limit ? Buffer.byteLength(text) : 0;
        if (bytes <= limit)
            return text;
        const message = `the text has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(bytes)} bytes; ${(0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_1__/* .describeType */ .MF)({ kind: 'text', size })} keeps ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(limit)}`;
        return { rule: 'csv/too-long', message, help: 'Shorten it, or declare longtext.' };
    };
}
function enumReader({ values }) {
    const allowed = new Set(values);
    const choices = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(values, 'or');
    return (text) => {
        if (allowed.has(text))
            return text;
        return {
            rule: 'csv/enum',
            message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not one of ${choices}`,
            // Lazy, because a file can have this fault a million times and only a few are shown.
            get help() {
                if (allowed.has(text.trim()))
                    return 'Remove the spaces around it.';
                const near = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(text, values);
                return near === undefined ? "Correct it, or add it to the column's values." : `Did you mean ${near}?`;
            },
        };
    };
}
function setReader(type) {
    const readMember = enumReader(type);
    return (text) => {
        const members = new Set();
        for (const member of text === '' ? [] : text.split(',')) {
            const reading = readMember(member);
            if ((0,_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .isFault */ .Z)(reading))
                return reading;
            if (members.has(member))
                return { rule: 'csv/enum', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(member)} is listed twice`, help: 'Keep one.' };
            members.add(member);
        }
        return type.values.filter((value) => members.has(value)).join(',');
    };
}
const readBoolean = (text) => {
    if (/^(1|t|true|y|yes|on)$/i.test(text))
        return '1';
    if (/^(0|f|false|n|no|off)$/i.test(text))
        return '0';
    const help = (0,_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeNull */ .B4)(text) ? _numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .NULL_HELP */ .U_ : 'Write true or false, or 1 or 0.';
    return { rule: 'csv/boolean', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not a boolean`, help };
};
const readUuid = (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
    ? text.toLowerCase()
    : { rule: 'csv/uuid', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not a UUID`, help: 'Write 32 hexadecimal digits as 8-4-4-4-12.' };
const readIpAddress = (text) => (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text.replace(/\/\d+$/, ''))
    ? text
    : { rule: 'csv/character', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not an IP address`, help: 'Correct it.' };
const readMacAddress = (text) => /^[\da-f]{2}([:-][\da-f]{2}){5}$/i.test(text)
    ? text
    : { rule: 'csv/character', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not a MAC address`, help: 'Correct it.' };
/** MariaDB refuses JSON that is nested any deeper. */
const JSON_DEPTH = 31;
function isStorable(json, depth = 1) {
    if (typeof json === 'string')
        return !/\p{Surrogate}/u.test(json);
    if (typeof json !== 'object' || json === null)
        return true;
    return (depth <= JSON_DEPTH && Object.entries(json).every((entry) => entry.every((part) => isStorable(part, depth + 1))));
}
const readJson = (text) => {
    let json;
    try {
        json = JSON.parse(text);
    }
    catch {
        const help = 'JSON puts keys and strings in double quotes, and has no comma before a closing bracket.';
        return { rule: 'csv/json', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not JSON`, help };
    }
    if (isStorable(json))
        return text;
    const message = `the JSON is nested more than ${JSON_DEPTH} levels deep, or escapes half a surrogate pair`;
    return { rule: 'csv/json', message, help: 'MariaDB refuses both. Correct it, or declare longtext.' };
};


/***/ }),

/***/ 85682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   OY: () => (/* binding */ toData),
/* harmony export */   TM: () => (/* binding */ scalarsOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   ol: () => (/* binding */ scalarOf),
/* harmony export */   rl: () => (/* binding */ numberOf)
/* harmony export */ });
function entryOf(node, key) {
    return node?.kind === 'map' ? node.entries.get(key) : undefined;
}
function child(node, key) {
    return entryOf(node, key)?.value;
}
function entriesOf(node) {
    return node?.kind === 'map' ? [...node.entries.values()] : [];
}
function isNull(node) {
    return node === undefined || (node.kind === 'scalar' && node.value === null);
}
/** The node if it is a scalar other than null. */
function scalarOf(node) {
    return node?.kind === 'scalar' && node.value !== null ? node : undefined;
}
/** The scalars of a list, or a lone scalar as a list of one. */
function scalarsOf(node) {
    return (node?.kind === 'list' ? node.items : [node]).flatMap((item) => scalarOf(item) ?? []);
}
function textOf(node, key) {
    return scalarOf(child(node, key))?.text;
}
function numberOf(node, key) {
    const scalar = scalarOf(child(node, key));
    return scalar && Number(scalar.value);
}
/** A name with its position, such as the value of `renamedFrom`. */
function nameOf(node, key) {
    const scalar = scalarOf(child(node, key));
    return scalar && { name: scalar.text, at: scalar.at };
}
/** Plain data. Maps have no prototype, so that `__proto__` and `constructor` are keys like any other. */
function toData(node) {
    if (node.kind === 'scalar')
        return node.value;
    if (node.kind === 'list')
        return node.items.map(toData);
    if (node.kind === 'rejected')
        return null;
    const data = Object.create(null);
    for (const { key, value } of node.entries.values())
        data[key] = toData(value);
    return data;
}


/***/ }),

/***/ 78584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/model/limits.js
var limits = __webpack_require__(49609);
// EXTERNAL MODULE: ./build/model/position.js
var position = __webpack_require__(31966);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(85682);
;// CONCATENATED MODULE: ./build/yaml/convert.js




/** Turns the library's tree into ours. Gives nothing when its aliases cannot be resolved within the limits. */
function convertDocument(root, source, report) {
    const anchors = new Map();
    let values = 0;
    let deepest = 0;
    let failed = false;
    const fail = (...finding) => {
        if (!failed)
            report(...finding);
        failed = true;
    };
    function convert(parsed, fallback, depth) {
        if (!parsed)
            return { kind: 'scalar', at: fallback, value: null, text: '', quoted: false };
        const [start, end] = parsed.range;
        const at = end > start ? source.locate(start, end) : fallback;
        if ((0,dist/* isAlias */.Vj)(parsed))
            return resolveAlias(parsed.source, at, depth);
        const [valuesBefore, deepestBefore] = [values++, deepest];
        deepest = depth;
        let node;
        if ((0,dist/* isScalar */.jn)(parsed))
            node = toScalar(parsed.value, parsed.source, parsed.type !== 'PLAIN', at);
        else if ((0,dist/* isMap */.jh)(parsed))
            node = convertMap(parsed, at, depth);
        else
            node = { kind: 'list', at, items: parsed.items.map((item) => convert(item, at, depth + 1)) };
        if (parsed.anchor)
            anchors.set(parsed.anchor, { node, values: values - valuesBefore, depth: deepest - depth });
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }
    function resolveAlias(name, at, depth) {
        const anchor = anchors.get(name);
        if (!anchor) {
            fail('yaml/syntax', at, `no anchor &${name} is complete before this alias`, 'Define it above, or quote the value.');
            return { kind: 'rejected', at };
        }
        values += anchor.values;
        deepest = Math.max(deepest, depth + anchor.depth);
        if (values > limits/* LIMITS */.b.yamlValues || deepest > limits/* LIMITS */.b.yamlDepth) {
            const message = `aliases expand to more than ${(0,words/* grouped */.zD)(limits/* LIMITS */.b.yamlValues)} values or ${limits/* LIMITS */.b.yamlDepth} levels`;
            fail('yaml/limit', at, message, 'Do not nest aliases within aliases.');
        }
        return failed ? { kind: 'rejected', at } : anchor.node;
    }
    function convertMap(map, at, depth) {
        const entries = new Map();
        const written = new Map();
        for (const pair of map.items) {
            const key = convert(pair.key, at, depth + 1);
            const value = convert(pair.value, key.at, depth + 1);
            if (key.kind !== 'scalar') {
                fail('yaml/syntax', key.at, 'a key must be plain text', 'If this is a value that starts with { or [, quote it.');
            }
            else if (key.text === '<<' && !key.quoted) {
                for (const merged of (value.kind === 'list' ? value.items : [value]).flatMap(nodes/* entriesOf */.Mc)) {
                    if (!entries.has(merged.key))
                        entries.set(merged.key, merged);
                }
            }
            else if (written.has(key.text)) {
                const message = `${(0,words/* quote */.hD)(key.text)} is already defined on line ${written.get(key.text)?.line}`;
                report('yaml/duplicate-key', key.at, message, 'Keep one of the two, or rename one.');
            }
            else {
                written.set(key.text, key.at);
                entries.set(key.text, { key: key.text, at: key.at, value });
            }
        }
        return { kind: 'map', at, entries };
    }
    const node = convert(root, source.locate(0, 0), 0);
    return failed ? undefined : node;
}
function toScalar(value, text, quoted, at) {
    const isPrimitive = value === null || typeof value === 'number' || typeof value === 'boolean';
    return { kind: 'scalar', at, value: isPrimitive ? value : text, text, quoted };
}

// EXTERNAL MODULE: ./build/rules/catalog.js
var catalog = __webpack_require__(13384);
// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
;// CONCATENATED MODULE: ./build/yaml/ignore-comments.js



const IGNORE = /^#\s*schemagate-ignore(?::|\s|$)(.*?)(?:\s--.*)?$/;
/** Handles `# schemagate-ignore RULE -- reason`. It covers its own line or, standing alone, the next one. */
function readIgnoreComment(comment, at, collector) {
    const named = IGNORE.exec(comment)?.[1];
    if (named === undefined)
        return;
    const standsAlone = at.source.slice(0, at.column - 1).trim() === '';
    for (const id of named.trim().split(/[\s,]+/)) {
        if ((0,catalog/* isRuleId */.KX)(id)) {
            collector.ignore(id, at.file, at.line + Number(standsAlone));
        }
        else {
            const help = (0,suggest/* suggest */.Z)(id, catalog/* RULE_IDS */.Iu, 'Write it as: # schemagate-ignore leaf/ignored-key -- your reason');
            collector.report('yaml/ignore-comment', at, id ? `${(0,words/* quote */.hD)(id)} is not a rule` : 'the comment names no rule', help);
        }
    }
}

;// CONCATENATED MODULE: ./build/yaml/syntax-errors.js

const ALIGN = 'Indent keys of the same level by the same number of spaces.';
/** Reports the parser's errors in our words. Returns whether the document is still good enough to check. */
function reportSyntaxErrors(errors, source, report) {
    for (const error of errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
        const at = source.locate(...error.pos);
        if (error.code === 'BAD_SCALAR_START' && source.text[error.pos[0]] === '@') {
            const token = at.source.slice(at.column - 1).replace(/\s+#.*/, '');
            const help = `Put it in quotes: '${(0,words/* shorten */.ml)(token).replaceAll("'", "''")}'`;
            report('yaml/unquoted-token', { ...at, length: token.length }, 'YAML allows no bare value to start with @', help);
            continue;
        }
        // What follows the first real error is mostly its echo.
        reportFirstError(error, at, source, report);
        return false;
    }
    return true;
}
function reportFirstError(error, at, source, report) {
    const tab = /^ *\t/.exec(at.source)?.[0];
    if (tab) {
        const tabAt = { ...at, column: tab.length, length: 1 };
        report('yaml/tab', tabAt, 'the line is indented with a tab', 'YAML indents with spaces only. Replace the tabs.');
    }
    else if (/^Missing closing .quote/.test(error.message)) {
        report('yaml/syntax', openQuote(source, error.pos[0], error.message), 'this quote is never closed', 'Close it.');
    }
    else {
        report('yaml/syntax', at, ...explain(error, at));
    }
}
function openQuote(source, end, message) {
    const mark = message.includes('"') ? '"' : "'";
    const start = source.text
        .slice(0, end)
        .replaceAll(mark === '"' ? '\\"' : "''", '  ')
        .lastIndexOf(mark);
    return source.locate(Math.max(start, 0), end);
}
function explain(error, at) {
    if (error.code === 'BLOCK_AS_IMPLICIT_KEY') {
        return at.source.slice(at.column - 1).includes(': ')
            ? ['the value holds a colon and a space, which YAML takes for a new key', 'Put the value in quotes.']
            : ['the next line is indented deeper, although this key already has a value', ALIGN];
    }
    if (error.code === 'MULTILINE_IMPLICIT_KEY' || error.message.startsWith('Implicit map keys')) {
        return ['this line is not a key with a value', 'Write it as key: value, with a space after the colon.'];
    }
    if (error.message.includes('end with a')) {
        return ['a [ or { above this point is never closed', 'Close the bracket.'];
    }
    if (error.code === 'BAD_DQ_ESCAPE') {
        return ['a backslash inside double quotes starts an escape', 'Use single quotes, or double the backslash.'];
    }
    if (error.code === 'BAD_INDENT')
        return ['the line is not indented like its neighbours', ALIGN];
    return [`the YAML cannot be read: ${(0,words/* shorten */.ml)(error.message, 120)}`, 'Check the indentation and quotes around here.'];
}

;// CONCATENATED MODULE: ./build/yaml/parse.js






/** Parses a YAML file. Gives nothing when the file is too broken to be understood; the reason is reported. */
function parseYaml(source, collector) {
    const { report } = collector;
    const conflict = source.lines.findIndex((line) => line.startsWith('<<<<<<< '));
    if (conflict >= 0) {
        const at = (0,position/* wholeLine */.k)(source.file, conflict + 1, source.lines[conflict]);
        report('yaml/merge-conflict', at, 'a merge conflict is unresolved', 'Keep one side and remove the markers.');
        return undefined;
    }
    const tokens = tokenize(source, collector);
    if (!tokens)
        return undefined;
    // The library's own test for repeated keys takes quadratic time; convertDocument makes it instead.
    const [document, second] = new dist/* Composer */.Dk({ uniqueKeys: false }).compose(tokens, true, source.text.length);
    if (!document || !reportSyntaxErrors(document.errors, source, report))
        return undefined;
    if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
        const at = source.locate(second.range[0], second.range[0] + 3);
        report('yaml/syntax', at, 'a second YAML document starts here', 'Remove the --- or ... line above it.');
        return undefined;
    }
    return convertDocument(document.contents, source, report);
}
/** Feeds the parser by hand, to see comments and to stop at a depth that would exhaust the stack later. */
function tokenize(source, collector) {
    const parser = new dist/* Parser */.iX();
    const tokens = [];
    for (const lexeme of new dist/* Lexer */.JG().lex(source.text)) {
        const start = parser.offset;
        if (lexeme.startsWith('#'))
            readIgnoreComment(lexeme, source.locate(start, start + lexeme.length), collector);
        for (const token of parser.next(lexeme))
            tokens.push(token);
        if (parser.stack.length > limits/* LIMITS */.b.yamlDepth + 2) {
            const message = `values are nested more than ${limits/* LIMITS */.b.yamlDepth} levels deep`;
            collector.report('yaml/limit', source.locate(start, start + 1), message, 'Look for brackets that never close.');
            return undefined;
        }
    }
    return [...tokens, ...parser.end()];
}


/***/ }),

/***/ 86410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ decodeSource),
/* harmony export */   k: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_position_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31966);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60890);



/** The text of a YAML file, with LF line ends, and the way from an offset in it to a position. */
class Source {
    file;
    text;
    lines;
    lineStarts = [];
    constructor(file, text) {
        this.file = file;
        this.text = text;
        this.lines = text.split('\n');
        let offset = 0;
        for (const line of this.lines) {
            this.lineStarts.push(offset);
            offset += line.length + 1;
        }
    }
    locate(start, end) {
        let [low, high] = [0, this.lines.length - 1];
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if (this.lineStarts[middle] <= start)
                low = middle;
            else
                high = middle - 1;
        }
        const source = this.lines[low];
        const indent = start - this.lineStarts[low];
        const length = Math.min(end - start, source.length - indent);
        return { file: this.file, line: low + 1, column: indent + 1, length, source };
    }
}
function decodeSource(file, bytes, report) {
    const text = decodeText(file, bytes, report);
    return text === undefined ? undefined : new Source(file, text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
}
function decodeText(file, bytes, report) {
    const wide = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .wideEncodingOf */ .EQ)(bytes);
    if (!wide && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    const { invalidLine, multiByteLine } = wide ? {} : (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .surveyEncoding */ .a7)([bytes]);
    const at = (0,_model_position_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .G)(file, invalidLine);
    const help = 'Save it as UTF-8, the only encoding that Leaf and most other tools read.';
    if (multiByteLine) {
        report('yaml/syntax', at, `this line is not UTF-8, although line ${multiByteLine} is`, help);
        return undefined;
    }
    const name = wide ? wide.slice(0, 6).toUpperCase() : 'Windows-1252';
    try {
        const text = [...(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)([bytes], wide ?? 'windows-1252')].join('');
        report('yaml/encoding', at, `the file is not UTF-8; it is read as ${name}`, help);
        return text;
    }
    catch {
        report('yaml/syntax', at, `the file looks like ${name} and cannot be read`, help);
        return undefined;
    }
}


/***/ }),

/***/ 26346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ checkStructure)
/* harmony export */ });
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91577);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85682);



/**
 * Checks a document against its JSON Schema and reports each mistake once, in our words. Wrong values are replaced
 * by `rejected` nodes and unknown keys are removed, so that readers can trust what is left.
 */
function checkStructure(root, validate, policy, report) {
    if (validate((0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .toData */ .OY)(root)))
        return;
    let hasRenamed = false;
    for (const error of validate.errors ?? []) {
        const path = error.instancePath.split('/').slice(1).map(unescapePointer);
        const node = path.reduce(step, root);
        if (!node || node.kind === 'rejected' || error.keyword === 'if')
            continue;
        if (error.keyword === 'additionalProperties' && node.kind === 'map') {
            const known = Object.keys(error.parentSchema?.properties ?? {});
            hasRenamed = removeUnknownKey(node, error.params.additionalProperty, known, path, policy) || hasRenamed;
        }
        else if (error.keyword === 'required' && node.kind === 'map') {
            reportMissingKey(root, node, error, path, policy, report);
        }
        else {
            report(policy.ruleAt(path), node.at, ...explain(error, node, path));
            reject(root, path);
        }
    }
    // Values under a corrected key have not been looked at yet.
    if (hasRenamed)
        checkStructure(root, validate, policy, report);
}
function unescapePointer(segment) {
    return segment.replaceAll('~1', '/').replaceAll('~0', '~');
}
function step(node, key) {
    return node?.kind === 'list' ? node.items[Number(key)] : (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .child */ .jf)(node, key);
}
function reject(root, path) {
    const key = path.at(-1);
    if (key === undefined)
        return;
    const parent = path.slice(0, -1).reduce(step, root);
    const node = step(parent, key);
    const entry = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(parent, key);
    if (entry)
        entry.value = { kind: 'rejected', at: entry.value.at };
    else if (node && parent?.kind === 'list')
        parent.items[Number(key)] = { kind: 'rejected', at: node.at };
}
function removeUnknownKey(map, key, known, path, policy) {
    const entry = map.entries.get(key);
    if (!entry)
        return false;
    map.entries.delete(key);
    const intended = policy.unknownKey(entry, known, path);
    if (intended === undefined || map.entries.has(intended))
        return false;
    map.entries.set(intended, { ...entry, key: intended });
    return true;
}
function reportMissingKey(root, map, error, path, policy, report) {
    const key = error.params.missingProperty;
    if (map.entries.has(key))
        return;
    const properties = error.parentSchema?.properties ?? {};
    const misspelt = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(map).find((entry) => !Object.hasOwn(properties, entry.key) && (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(entry.key, [key]));
    const owner = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(path.slice(0, -1).reduce(step, root), path.at(-1) ?? '');
    const help = misspelt ? `Did you mean ${key}?` : `Add it, such as ${key}: ${exampleOf(properties[key])}`;
    report(policy.ruleAt(path), (misspelt ?? owner ?? map).at, `${subjectOf(path)} has no ${key}`, help);
    if (misspelt)
        map.entries.delete(misspelt.key);
    map.entries.set(key, { key, at: map.at, value: { kind: 'rejected', at: map.at } });
}
const FORMS = {
    object: 'a map of keys',
    array: 'a list',
    string: 'text',
    integer: 'a whole number',
    number: 'a number',
    boolean: 'true or false',
};
function explain(error, node, path) {
    const subject = subjectOf(path);
    const example = exampleOf(error.parentSchema);
    const help = example ? `For example: ${example}` : 'Correct it, or remove it.';
    switch (error.keyword) {
        case 'type': {
            const forms = [error.params.type].flat().flatMap((type) => FORMS[type] ?? []);
            return [`${subject} must be ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(forms, 'or')}, not ${describe(node)}`, help];
        }
        case 'enum': {
            const choices = [...new Set(error.params.allowedValues.map(String))];
            return [`${subject} cannot be ${describe(node)}`, (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(node.kind === 'scalar' ? node.text : '', choices)];
        }
        case 'minimum':
            return [`${subject} must be at least ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(error.params.limit)}`, help];
        case 'maximum':
            return [`${subject} must be at most ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(error.params.limit)}`, help];
        case 'minItems':
        case 'minLength':
            return [`${subject} is empty`, help];
        default:
            return [`${subject} cannot be ${describe(node)}`, help];
    }
}
function subjectOf(path) {
    const key = path.at(-1);
    if (key === undefined)
        return 'the file';
    return /^\d+$/.test(key) && path.length > 1 ? `item ${Number(key) + 1} of ${path.at(-2)}` : key;
}
function describe(node) {
    if (node.kind !== 'scalar')
        return node.kind === 'list' ? 'a list' : 'a map';
    if (node.value === null)
        return 'empty';
    return typeof node.value === 'string' ? `the text ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(node.text)}` : node.text;
}
function exampleOf(schema) {
    const example = schema?.examples?.[0];
    return example === undefined ? undefined : inFlowStyle(example);
}
function inFlowStyle(value) {
    if (Array.isArray(value))
        return `[${value.map(inFlowStyle).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return /^[@,;|.]/.test(`${value}`) ? `'${value}'` : `${value}`;
    const entries = Object.entries(value).map(([key, item]) => `${key}: ${inFlowStyle(item)}`);
    return `{ ${entries.join(', ')} }`;
}


/***/ })

};
;