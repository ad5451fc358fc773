"use strict";
exports.id = 888;
exports.ids = [888];
exports.modules = {

/***/ 35888:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validate: () => (/* binding */ validate)
/* harmony export */ });

const validate = validate10;
/* unused harmony default export */ var __WEBPACK_DEFAULT_EXPORT__ = ((/* unused pure expression or super */ null && (validate10)));
const schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "schemagate.yml", "description": "Schemagate's settings.", "type": ["object", "null"], "properties": { "paths": { "description": "Where the schemas are. With this key, no other place is searched.", "type": "object", "properties": { "assetsapi": { "description": "AssetsAPI schema files.", "type": ["string", "array"], "items": { "type": "string", "examples": ["data/schema.yaml"] }, "examples": ["data/schema.yaml"] }, "leaf": { "description": "Folders of Leaf schema files.", "type": ["string", "array"], "items": { "type": "string", "examples": ["api/app/database"] }, "examples": ["api/app/database"] } }, "additionalProperties": false, "examples": [{ "leaf": "api/app/database" }] }, "engine": { "description": "The database you run: lint judges by its limits, and reports show its SQL.", "enum": ["sqlite", "postgres", "mysql", "mariadb"], "examples": ["postgres"] }, "foreignKeys": { "description": "Build a foreign key for each of Leaf's relationships.", "type": "boolean", "examples": [true] }, "rules": { "description": "A severity by rule id.", "type": "object", "additionalProperties": { "enum": ["error", "warning", "off"] }, "examples": [{ "csv/char-length": "off" }] }, "csv": { "description": "How CSV files are spelt.", "type": "object", "properties": { "delimiter": { "description": "The separator between cells.", "enum": [",", ";", "\t", "tab", "|"], "examples": [";"] }, "encoding": { "description": "The encoding of files that are not UTF-8.", "type": "string", "examples": ["windows-1252"] }, "decimal": { "description": "The decimal mark. The other one may group thousands.", "enum": [".", ","], "examples": [","] }, "dateOrder": { "description": "How to read 03/04/2024: day first or month first.", "enum": ["dmy", "mdy"], "examples": ["dmy"] }, "nulls": { "description": "Texts that mean NULL, beside the empty cell.", "type": "array", "items": { "type": "string", "examples": ["'NULL'"] }, "examples": [["N/A"]] }, "files": { "description": "The same settings for single files, by path.", "type": "object", "additionalProperties": { "description": "How this file is spelt.", "type": "object", "properties": { "delimiter": { "description": "The separator between cells.", "enum": [",", ";", "\t", "tab", "|"], "examples": [";"] }, "encoding": { "description": "The encoding of files that are not UTF-8.", "type": "string", "examples": ["windows-1252"] }, "decimal": { "description": "The decimal mark. The other one may group thousands.", "enum": [".", ","], "examples": [","] }, "dateOrder": { "description": "How to read 03/04/2024: day first or month first.", "enum": ["dmy", "mdy"], "examples": ["dmy"] }, "nulls": { "description": "Texts that mean NULL, beside the empty cell.", "type": "array", "items": { "type": "string", "examples": ["'NULL'"] }, "examples": [["N/A"]] } }, "additionalProperties": false, "examples": [{ "decimal": "," }] }, "examples": [{ "assets/Price.csv": { "decimal": "," } }] } }, "additionalProperties": false, "examples": [{ "dateOrder": "dmy" }] } }, "additionalProperties": false, "examples": [{ "engine": "postgres" }] };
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
        if (!(((((key0 === "paths") || (key0 === "engine")) || (key0 === "foreignKeys")) || (key0 === "rules")) || (key0 === "csv"))) {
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
    if (data.paths !== undefined) {
        let data0 = data.paths;
        if (data0 && typeof data0 == "object" && !Array.isArray(data0)) {
            for (const key1 in data0) {
                if (!((key1 === "assetsapi") || (key1 === "leaf"))) {
                    const err2 = { instancePath: instancePath + "/paths", schemaPath: "#/properties/paths/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, schema: false, parentSchema: schema11.properties.paths, data: data0 };
                    if (vErrors === null) {
                        vErrors = [err2];
                    }
                    else {
                        vErrors.push(err2);
                    }
                    errors++;
                }
            }
            if (data0.assetsapi !== undefined) {
                let data1 = data0.assetsapi;
                if ((typeof data1 !== "string") && (!(Array.isArray(data1)))) {
                    const err3 = { instancePath: instancePath + "/paths/assetsapi", schemaPath: "#/properties/paths/properties/assetsapi/type", keyword: "type", params: { type: schema11.properties.paths.properties.assetsapi.type }, schema: schema11.properties.paths.properties.assetsapi.type, parentSchema: schema11.properties.paths.properties.assetsapi, data: data1 };
                    if (vErrors === null) {
                        vErrors = [err3];
                    }
                    else {
                        vErrors.push(err3);
                    }
                    errors++;
                }
                if (Array.isArray(data1)) {
                    const len0 = data1.length;
                    for (let i0 = 0; i0 < len0; i0++) {
                        let data2 = data1[i0];
                        if (typeof data2 !== "string") {
                            const err4 = { instancePath: instancePath + "/paths/assetsapi/" + i0, schemaPath: "#/properties/paths/properties/assetsapi/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.paths.properties.assetsapi.items.type, parentSchema: schema11.properties.paths.properties.assetsapi.items, data: data2 };
                            if (vErrors === null) {
                                vErrors = [err4];
                            }
                            else {
                                vErrors.push(err4);
                            }
                            errors++;
                        }
                    }
                }
            }
            if (data0.leaf !== undefined) {
                let data3 = data0.leaf;
                if ((typeof data3 !== "string") && (!(Array.isArray(data3)))) {
                    const err5 = { instancePath: instancePath + "/paths/leaf", schemaPath: "#/properties/paths/properties/leaf/type", keyword: "type", params: { type: schema11.properties.paths.properties.leaf.type }, schema: schema11.properties.paths.properties.leaf.type, parentSchema: schema11.properties.paths.properties.leaf, data: data3 };
                    if (vErrors === null) {
                        vErrors = [err5];
                    }
                    else {
                        vErrors.push(err5);
                    }
                    errors++;
                }
                if (Array.isArray(data3)) {
                    const len1 = data3.length;
                    for (let i1 = 0; i1 < len1; i1++) {
                        let data4 = data3[i1];
                        if (typeof data4 !== "string") {
                            const err6 = { instancePath: instancePath + "/paths/leaf/" + i1, schemaPath: "#/properties/paths/properties/leaf/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.paths.properties.leaf.items.type, parentSchema: schema11.properties.paths.properties.leaf.items, data: data4 };
                            if (vErrors === null) {
                                vErrors = [err6];
                            }
                            else {
                                vErrors.push(err6);
                            }
                            errors++;
                        }
                    }
                }
            }
        }
        else {
            const err7 = { instancePath: instancePath + "/paths", schemaPath: "#/properties/paths/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.paths.type, parentSchema: schema11.properties.paths, data: data0 };
            if (vErrors === null) {
                vErrors = [err7];
            }
            else {
                vErrors.push(err7);
            }
            errors++;
        }
    }
    if (data.engine !== undefined) {
        let data5 = data.engine;
        if (!((((data5 === "sqlite") || (data5 === "postgres")) || (data5 === "mysql")) || (data5 === "mariadb"))) {
            const err8 = { instancePath: instancePath + "/engine", schemaPath: "#/properties/engine/enum", keyword: "enum", params: { allowedValues: schema11.properties.engine.enum }, schema: schema11.properties.engine.enum, parentSchema: schema11.properties.engine, data: data5 };
            if (vErrors === null) {
                vErrors = [err8];
            }
            else {
                vErrors.push(err8);
            }
            errors++;
        }
    }
    if (data.foreignKeys !== undefined) {
        let data6 = data.foreignKeys;
        if (typeof data6 !== "boolean") {
            const err9 = { instancePath: instancePath + "/foreignKeys", schemaPath: "#/properties/foreignKeys/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.foreignKeys.type, parentSchema: schema11.properties.foreignKeys, data: data6 };
            if (vErrors === null) {
                vErrors = [err9];
            }
            else {
                vErrors.push(err9);
            }
            errors++;
        }
    }
    if (data.rules !== undefined) {
        let data7 = data.rules;
        if (data7 && typeof data7 == "object" && !Array.isArray(data7)) {
            for (const key2 in data7) {
                let data8 = data7[key2];
                if (!(((data8 === "error") || (data8 === "warning")) || (data8 === "off"))) {
                    const err10 = { instancePath: instancePath + "/rules/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/rules/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.rules.additionalProperties.enum }, schema: schema11.properties.rules.additionalProperties.enum, parentSchema: schema11.properties.rules.additionalProperties, data: data8 };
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
        else {
            const err11 = { instancePath: instancePath + "/rules", schemaPath: "#/properties/rules/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.rules.type, parentSchema: schema11.properties.rules, data: data7 };
            if (vErrors === null) {
                vErrors = [err11];
            }
            else {
                vErrors.push(err11);
            }
            errors++;
        }
    }
    if (data.csv !== undefined) {
        let data9 = data.csv;
        if (data9 && typeof data9 == "object" && !Array.isArray(data9)) {
            for (const key3 in data9) {
                if (!((((((key3 === "delimiter") || (key3 === "encoding")) || (key3 === "decimal")) || (key3 === "dateOrder")) || (key3 === "nulls")) || (key3 === "files"))) {
                    const err12 = { instancePath: instancePath + "/csv", schemaPath: "#/properties/csv/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, schema: false, parentSchema: schema11.properties.csv, data: data9 };
                    if (vErrors === null) {
                        vErrors = [err12];
                    }
                    else {
                        vErrors.push(err12);
                    }
                    errors++;
                }
            }
            if (data9.delimiter !== undefined) {
                let data10 = data9.delimiter;
                if (!(((((data10 === ",") || (data10 === ";")) || (data10 === "\t")) || (data10 === "tab")) || (data10 === "|"))) {
                    const err13 = { instancePath: instancePath + "/csv/delimiter", schemaPath: "#/properties/csv/properties/delimiter/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.delimiter.enum }, schema: schema11.properties.csv.properties.delimiter.enum, parentSchema: schema11.properties.csv.properties.delimiter, data: data10 };
                    if (vErrors === null) {
                        vErrors = [err13];
                    }
                    else {
                        vErrors.push(err13);
                    }
                    errors++;
                }
            }
            if (data9.encoding !== undefined) {
                let data11 = data9.encoding;
                if (typeof data11 !== "string") {
                    const err14 = { instancePath: instancePath + "/csv/encoding", schemaPath: "#/properties/csv/properties/encoding/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.csv.properties.encoding.type, parentSchema: schema11.properties.csv.properties.encoding, data: data11 };
                    if (vErrors === null) {
                        vErrors = [err14];
                    }
                    else {
                        vErrors.push(err14);
                    }
                    errors++;
                }
            }
            if (data9.decimal !== undefined) {
                let data12 = data9.decimal;
                if (!((data12 === ".") || (data12 === ","))) {
                    const err15 = { instancePath: instancePath + "/csv/decimal", schemaPath: "#/properties/csv/properties/decimal/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.decimal.enum }, schema: schema11.properties.csv.properties.decimal.enum, parentSchema: schema11.properties.csv.properties.decimal, data: data12 };
                    if (vErrors === null) {
                        vErrors = [err15];
                    }
                    else {
                        vErrors.push(err15);
                    }
                    errors++;
                }
            }
            if (data9.dateOrder !== undefined) {
                let data13 = data9.dateOrder;
                if (!((data13 === "dmy") || (data13 === "mdy"))) {
                    const err16 = { instancePath: instancePath + "/csv/dateOrder", schemaPath: "#/properties/csv/properties/dateOrder/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.dateOrder.enum }, schema: schema11.properties.csv.properties.dateOrder.enum, parentSchema: schema11.properties.csv.properties.dateOrder, data: data13 };
                    if (vErrors === null) {
                        vErrors = [err16];
                    }
                    else {
                        vErrors.push(err16);
                    }
                    errors++;
                }
            }
            if (data9.nulls !== undefined) {
                let data14 = data9.nulls;
                if (Array.isArray(data14)) {
                    const len2 = data14.length;
                    for (let i2 = 0; i2 < len2; i2++) {
                        let data15 = data14[i2];
                        if (typeof data15 !== "string") {
                            const err17 = { instancePath: instancePath + "/csv/nulls/" + i2, schemaPath: "#/properties/csv/properties/nulls/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.csv.properties.nulls.items.type, parentSchema: schema11.properties.csv.properties.nulls.items, data: data15 };
                            if (vErrors === null) {
                                vErrors = [err17];
                            }
                            else {
                                vErrors.push(err17);
                            }
                            errors++;
                        }
                    }
                }
                else {
                    const err18 = { instancePath: instancePath + "/csv/nulls", schemaPath: "#/properties/csv/properties/nulls/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.csv.properties.nulls.type, parentSchema: schema11.properties.csv.properties.nulls, data: data14 };
                    if (vErrors === null) {
                        vErrors = [err18];
                    }
                    else {
                        vErrors.push(err18);
                    }
                    errors++;
                }
            }
            if (data9.files !== undefined) {
                let data16 = data9.files;
                if (data16 && typeof data16 == "object" && !Array.isArray(data16)) {
                    for (const key4 in data16) {
                        let data17 = data16[key4];
                        if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
                            for (const key5 in data17) {
                                if (!(((((key5 === "delimiter") || (key5 === "encoding")) || (key5 === "decimal")) || (key5 === "dateOrder")) || (key5 === "nulls"))) {
                                    const err19 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/csv/properties/files/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key5 }, schema: false, parentSchema: schema11.properties.csv.properties.files.additionalProperties, data: data17 };
                                    if (vErrors === null) {
                                        vErrors = [err19];
                                    }
                                    else {
                                        vErrors.push(err19);
                                    }
                                    errors++;
                                }
                            }
                            if (data17.delimiter !== undefined) {
                                let data18 = data17.delimiter;
                                if (!(((((data18 === ",") || (data18 === ";")) || (data18 === "\t")) || (data18 === "tab")) || (data18 === "|"))) {
                                    const err20 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/delimiter", schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/delimiter/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter.enum }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter.enum, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter, data: data18 };
                                    if (vErrors === null) {
                                        vErrors = [err20];
                                    }
                                    else {
                                        vErrors.push(err20);
                                    }
                                    errors++;
                                }
                            }
                            if (data17.encoding !== undefined) {
                                let data19 = data17.encoding;
                                if (typeof data19 !== "string") {
                                    const err21 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/encoding", schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/encoding/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.encoding.type, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.encoding, data: data19 };
                                    if (vErrors === null) {
                                        vErrors = [err21];
                                    }
                                    else {
                                        vErrors.push(err21);
                                    }
                                    errors++;
                                }
                            }
                            if (data17.decimal !== undefined) {
                                let data20 = data17.decimal;
                                if (!((data20 === ".") || (data20 === ","))) {
                                    const err22 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/decimal", schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/decimal/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.decimal.enum }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.decimal.enum, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.decimal, data: data20 };
                                    if (vErrors === null) {
                                        vErrors = [err22];
                                    }
                                    else {
                                        vErrors.push(err22);
                                    }
                                    errors++;
                                }
                            }
                            if (data17.dateOrder !== undefined) {
                                let data21 = data17.dateOrder;
                                if (!((data21 === "dmy") || (data21 === "mdy"))) {
                                    const err23 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/dateOrder", schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/dateOrder/enum", keyword: "enum", params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder.enum }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder.enum, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder, data: data21 };
                                    if (vErrors === null) {
                                        vErrors = [err23];
                                    }
                                    else {
                                        vErrors.push(err23);
                                    }
                                    errors++;
                                }
                            }
                            if (data17.nulls !== undefined) {
                                let data22 = data17.nulls;
                                if (Array.isArray(data22)) {
                                    const len3 = data22.length;
                                    for (let i3 = 0; i3 < len3; i3++) {
                                        let data23 = data22[i3];
                                        if (typeof data23 !== "string") {
                                            const err24 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/nulls/" + i3, schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/nulls/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.items.type, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.items, data: data23 };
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
                                else {
                                    const err25 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/nulls", schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/nulls/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.type, parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls, data: data22 };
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
                        else {
                            const err26 = { instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/csv/properties/files/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.csv.properties.files.additionalProperties.type, parentSchema: schema11.properties.csv.properties.files.additionalProperties, data: data17 };
                            if (vErrors === null) {
                                vErrors = [err26];
                            }
                            else {
                                vErrors.push(err26);
                            }
                            errors++;
                        }
                    }
                }
                else {
                    const err27 = { instancePath: instancePath + "/csv/files", schemaPath: "#/properties/csv/properties/files/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.csv.properties.files.type, parentSchema: schema11.properties.csv.properties.files, data: data16 };
                    if (vErrors === null) {
                        vErrors = [err27];
                    }
                    else {
                        vErrors.push(err27);
                    }
                    errors++;
                }
            }
        }
        else {
            const err28 = { instancePath: instancePath + "/csv", schemaPath: "#/properties/csv/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.csv.type, parentSchema: schema11.properties.csv, data: data9 };
            if (vErrors === null) {
                vErrors = [err28];
            }
            else {
                vErrors.push(err28);
            }
            errors++;
        }
    }
} validate10.errors = vErrors; return errors === 0; }


/***/ })

};
;