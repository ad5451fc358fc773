"use strict";
// src/generated/settings.ts
const validate = validate10;
const schema11 = {
	"$schema": "http://json-schema.org/draft-07/schema#",
	"title": "schemagate.yml",
	"description": "Schemagate's settings.",
	"type": ["object", "null"],
	"properties": {
		"paths": {
			"description": "Where the schemas are. With this key, no other place is searched.",
			"type": "object",
			"properties": {
				"assetsapi": {
					"description": "AssetsAPI schema files.",
					"type": ["string", "array"],
					"items": {
						"type": "string",
						"examples": ["data/schema.yaml"]
					},
					"examples": ["data/schema.yaml"]
				},
				"leaf": {
					"description": "Folders of Leaf schema files.",
					"type": ["string", "array"],
					"items": {
						"type": "string",
						"examples": ["api/app/database"]
					},
					"examples": ["api/app/database"]
				}
			},
			"additionalProperties": false,
			"examples": [{ "leaf": "api/app/database" }]
		},
		"engine": {
			"description": "The database you run: lint judges by its limits, and reports show its SQL.",
			"enum": [
				"sqlite",
				"postgres",
				"mysql",
				"mariadb"
			],
			"examples": ["postgres"]
		},
		"foreignKeys": {
			"description": "Build a foreign key for each of Leaf's relationships.",
			"type": "boolean",
			"examples": [true]
		},
		"maxRemovedRows": {
			"description": "Removing more rows than this from a table is destructive: a count, or a share of its rows.",
			"type": ["integer", "string"],
			"minimum": 0,
			"pattern": "^(\\d+|(100|\\d\\d?(\\.\\d+)?) ?%)$",
			"examples": ["50%"]
		},
		"rules": {
			"description": "A severity by rule id.",
			"type": "object",
			"additionalProperties": { "enum": [
				"error",
				"warning",
				"off"
			] },
			"examples": [{ "csv/char-length": "off" }]
		},
		"csv": {
			"description": "How CSV files are spelt.",
			"type": "object",
			"properties": {
				"delimiter": {
					"description": "The separator between cells.",
					"enum": [
						",",
						";",
						"	",
						"tab",
						"|"
					],
					"examples": [";"]
				},
				"quote": {
					"description": "What encloses a cell. With none, a quote is a character like any other.",
					"enum": ["\"", "none"],
					"examples": ["none"]
				},
				"encoding": {
					"description": "The encoding of files that are not UTF-8.",
					"type": "string",
					"examples": ["windows-1252"]
				},
				"decimal": {
					"description": "The decimal mark. The other one may group thousands.",
					"enum": [".", ","],
					"examples": [","]
				},
				"dateOrder": {
					"description": "How to read 03/04/2024: day first or month first.",
					"enum": ["dmy", "mdy"],
					"examples": ["dmy"]
				},
				"nulls": {
					"description": "Texts that mean NULL, beside the empty cell.",
					"type": "array",
					"items": {
						"type": "string",
						"examples": ["'NULL'"]
					},
					"examples": [["N/A"]]
				},
				"files": {
					"description": "The same settings for single files, by path.",
					"type": "object",
					"additionalProperties": {
						"description": "How this file is spelt.",
						"type": "object",
						"properties": {
							"delimiter": {
								"description": "The separator between cells.",
								"enum": [
									",",
									";",
									"	",
									"tab",
									"|"
								],
								"examples": [";"]
							},
							"quote": {
								"description": "What encloses a cell. With none, a quote is a character like any other.",
								"enum": ["\"", "none"],
								"examples": ["none"]
							},
							"encoding": {
								"description": "The encoding of files that are not UTF-8.",
								"type": "string",
								"examples": ["windows-1252"]
							},
							"decimal": {
								"description": "The decimal mark. The other one may group thousands.",
								"enum": [".", ","],
								"examples": [","]
							},
							"dateOrder": {
								"description": "How to read 03/04/2024: day first or month first.",
								"enum": ["dmy", "mdy"],
								"examples": ["dmy"]
							},
							"nulls": {
								"description": "Texts that mean NULL, beside the empty cell.",
								"type": "array",
								"items": {
									"type": "string",
									"examples": ["'NULL'"]
								},
								"examples": [["N/A"]]
							}
						},
						"additionalProperties": false,
						"examples": [{ "decimal": "," }]
					},
					"examples": [{ "assets/Price.csv": { "decimal": "," } }]
				}
			},
			"additionalProperties": false,
			"examples": [{ "dateOrder": "dmy" }]
		}
	},
	"additionalProperties": false,
	"examples": [{ "engine": "postgres" }]
};
const pattern0 = /* @__PURE__ */ new RegExp("^(\\d+|(100|\\d\\d?(\\.\\d+)?) ?%)$", "u");
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
	let vErrors = null;
	let errors = 0;
	if (!(data && typeof data == "object" && !Array.isArray(data)) && data !== null) {
		const err0 = {
			instancePath,
			schemaPath: "#/type",
			keyword: "type",
			params: { type: schema11.type },
			schema: schema11.type,
			parentSchema: schema11,
			data
		};
		if (vErrors === null) vErrors = [err0];
		else vErrors.push(err0);
		errors++;
	}
	if (data && typeof data == "object" && !Array.isArray(data)) {
		for (const key0 in data) if (!(key0 === "paths" || key0 === "engine" || key0 === "foreignKeys" || key0 === "maxRemovedRows" || key0 === "rules" || key0 === "csv")) {
			const err1 = {
				instancePath,
				schemaPath: "#/additionalProperties",
				keyword: "additionalProperties",
				params: { additionalProperty: key0 },
				schema: false,
				parentSchema: schema11,
				data
			};
			if (vErrors === null) vErrors = [err1];
			else vErrors.push(err1);
			errors++;
		}
		if (data.paths !== void 0) {
			let data0 = data.paths;
			if (data0 && typeof data0 == "object" && !Array.isArray(data0)) {
				for (const key1 in data0) if (!(key1 === "assetsapi" || key1 === "leaf")) {
					const err2 = {
						instancePath: instancePath + "/paths",
						schemaPath: "#/properties/paths/additionalProperties",
						keyword: "additionalProperties",
						params: { additionalProperty: key1 },
						schema: false,
						parentSchema: schema11.properties.paths,
						data: data0
					};
					if (vErrors === null) vErrors = [err2];
					else vErrors.push(err2);
					errors++;
				}
				if (data0.assetsapi !== void 0) {
					let data1 = data0.assetsapi;
					if (typeof data1 !== "string" && !Array.isArray(data1)) {
						const err3 = {
							instancePath: instancePath + "/paths/assetsapi",
							schemaPath: "#/properties/paths/properties/assetsapi/type",
							keyword: "type",
							params: { type: schema11.properties.paths.properties.assetsapi.type },
							schema: schema11.properties.paths.properties.assetsapi.type,
							parentSchema: schema11.properties.paths.properties.assetsapi,
							data: data1
						};
						if (vErrors === null) vErrors = [err3];
						else vErrors.push(err3);
						errors++;
					}
					if (Array.isArray(data1)) {
						const len0 = data1.length;
						for (let i0 = 0; i0 < len0; i0++) {
							let data2 = data1[i0];
							if (typeof data2 !== "string") {
								const err4 = {
									instancePath: instancePath + "/paths/assetsapi/" + i0,
									schemaPath: "#/properties/paths/properties/assetsapi/items/type",
									keyword: "type",
									params: { type: "string" },
									schema: schema11.properties.paths.properties.assetsapi.items.type,
									parentSchema: schema11.properties.paths.properties.assetsapi.items,
									data: data2
								};
								if (vErrors === null) vErrors = [err4];
								else vErrors.push(err4);
								errors++;
							}
						}
					}
				}
				if (data0.leaf !== void 0) {
					let data3 = data0.leaf;
					if (typeof data3 !== "string" && !Array.isArray(data3)) {
						const err5 = {
							instancePath: instancePath + "/paths/leaf",
							schemaPath: "#/properties/paths/properties/leaf/type",
							keyword: "type",
							params: { type: schema11.properties.paths.properties.leaf.type },
							schema: schema11.properties.paths.properties.leaf.type,
							parentSchema: schema11.properties.paths.properties.leaf,
							data: data3
						};
						if (vErrors === null) vErrors = [err5];
						else vErrors.push(err5);
						errors++;
					}
					if (Array.isArray(data3)) {
						const len1 = data3.length;
						for (let i1 = 0; i1 < len1; i1++) {
							let data4 = data3[i1];
							if (typeof data4 !== "string") {
								const err6 = {
									instancePath: instancePath + "/paths/leaf/" + i1,
									schemaPath: "#/properties/paths/properties/leaf/items/type",
									keyword: "type",
									params: { type: "string" },
									schema: schema11.properties.paths.properties.leaf.items.type,
									parentSchema: schema11.properties.paths.properties.leaf.items,
									data: data4
								};
								if (vErrors === null) vErrors = [err6];
								else vErrors.push(err6);
								errors++;
							}
						}
					}
				}
			} else {
				const err7 = {
					instancePath: instancePath + "/paths",
					schemaPath: "#/properties/paths/type",
					keyword: "type",
					params: { type: "object" },
					schema: schema11.properties.paths.type,
					parentSchema: schema11.properties.paths,
					data: data0
				};
				if (vErrors === null) vErrors = [err7];
				else vErrors.push(err7);
				errors++;
			}
		}
		if (data.engine !== void 0) {
			let data5 = data.engine;
			if (!(data5 === "sqlite" || data5 === "postgres" || data5 === "mysql" || data5 === "mariadb")) {
				const err8 = {
					instancePath: instancePath + "/engine",
					schemaPath: "#/properties/engine/enum",
					keyword: "enum",
					params: { allowedValues: schema11.properties.engine.enum },
					schema: schema11.properties.engine.enum,
					parentSchema: schema11.properties.engine,
					data: data5
				};
				if (vErrors === null) vErrors = [err8];
				else vErrors.push(err8);
				errors++;
			}
		}
		if (data.foreignKeys !== void 0) {
			let data6 = data.foreignKeys;
			if (typeof data6 !== "boolean") {
				const err9 = {
					instancePath: instancePath + "/foreignKeys",
					schemaPath: "#/properties/foreignKeys/type",
					keyword: "type",
					params: { type: "boolean" },
					schema: schema11.properties.foreignKeys.type,
					parentSchema: schema11.properties.foreignKeys,
					data: data6
				};
				if (vErrors === null) vErrors = [err9];
				else vErrors.push(err9);
				errors++;
			}
		}
		if (data.maxRemovedRows !== void 0) {
			let data7 = data.maxRemovedRows;
			if (!(typeof data7 == "number" && !(data7 % 1) && !isNaN(data7) && isFinite(data7)) && typeof data7 !== "string") {
				const err10 = {
					instancePath: instancePath + "/maxRemovedRows",
					schemaPath: "#/properties/maxRemovedRows/type",
					keyword: "type",
					params: { type: schema11.properties.maxRemovedRows.type },
					schema: schema11.properties.maxRemovedRows.type,
					parentSchema: schema11.properties.maxRemovedRows,
					data: data7
				};
				if (vErrors === null) vErrors = [err10];
				else vErrors.push(err10);
				errors++;
			}
			if (typeof data7 == "number" && isFinite(data7)) {
				if (data7 < 0 || isNaN(data7)) {
					const err11 = {
						instancePath: instancePath + "/maxRemovedRows",
						schemaPath: "#/properties/maxRemovedRows/minimum",
						keyword: "minimum",
						params: {
							comparison: ">=",
							limit: 0
						},
						schema: 0,
						parentSchema: schema11.properties.maxRemovedRows,
						data: data7
					};
					if (vErrors === null) vErrors = [err11];
					else vErrors.push(err11);
					errors++;
				}
			}
			if (typeof data7 === "string") {
				if (!pattern0.test(data7)) {
					const err12 = {
						instancePath: instancePath + "/maxRemovedRows",
						schemaPath: "#/properties/maxRemovedRows/pattern",
						keyword: "pattern",
						params: { pattern: "^(\\d+|(100|\\d\\d?(\\.\\d+)?) ?%)$" },
						schema: "^(\\d+|(100|\\d\\d?(\\.\\d+)?) ?%)$",
						parentSchema: schema11.properties.maxRemovedRows,
						data: data7
					};
					if (vErrors === null) vErrors = [err12];
					else vErrors.push(err12);
					errors++;
				}
			}
		}
		if (data.rules !== void 0) {
			let data8 = data.rules;
			if (data8 && typeof data8 == "object" && !Array.isArray(data8)) for (const key2 in data8) {
				let data9 = data8[key2];
				if (!(data9 === "error" || data9 === "warning" || data9 === "off")) {
					const err13 = {
						instancePath: instancePath + "/rules/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),
						schemaPath: "#/properties/rules/additionalProperties/enum",
						keyword: "enum",
						params: { allowedValues: schema11.properties.rules.additionalProperties.enum },
						schema: schema11.properties.rules.additionalProperties.enum,
						parentSchema: schema11.properties.rules.additionalProperties,
						data: data9
					};
					if (vErrors === null) vErrors = [err13];
					else vErrors.push(err13);
					errors++;
				}
			}
			else {
				const err14 = {
					instancePath: instancePath + "/rules",
					schemaPath: "#/properties/rules/type",
					keyword: "type",
					params: { type: "object" },
					schema: schema11.properties.rules.type,
					parentSchema: schema11.properties.rules,
					data: data8
				};
				if (vErrors === null) vErrors = [err14];
				else vErrors.push(err14);
				errors++;
			}
		}
		if (data.csv !== void 0) {
			let data10 = data.csv;
			if (data10 && typeof data10 == "object" && !Array.isArray(data10)) {
				for (const key3 in data10) if (!(key3 === "delimiter" || key3 === "quote" || key3 === "encoding" || key3 === "decimal" || key3 === "dateOrder" || key3 === "nulls" || key3 === "files")) {
					const err15 = {
						instancePath: instancePath + "/csv",
						schemaPath: "#/properties/csv/additionalProperties",
						keyword: "additionalProperties",
						params: { additionalProperty: key3 },
						schema: false,
						parentSchema: schema11.properties.csv,
						data: data10
					};
					if (vErrors === null) vErrors = [err15];
					else vErrors.push(err15);
					errors++;
				}
				if (data10.delimiter !== void 0) {
					let data11 = data10.delimiter;
					if (!(data11 === "," || data11 === ";" || data11 === "	" || data11 === "tab" || data11 === "|")) {
						const err16 = {
							instancePath: instancePath + "/csv/delimiter",
							schemaPath: "#/properties/csv/properties/delimiter/enum",
							keyword: "enum",
							params: { allowedValues: schema11.properties.csv.properties.delimiter.enum },
							schema: schema11.properties.csv.properties.delimiter.enum,
							parentSchema: schema11.properties.csv.properties.delimiter,
							data: data11
						};
						if (vErrors === null) vErrors = [err16];
						else vErrors.push(err16);
						errors++;
					}
				}
				if (data10.quote !== void 0) {
					let data12 = data10.quote;
					if (!(data12 === "\"" || data12 === "none")) {
						const err17 = {
							instancePath: instancePath + "/csv/quote",
							schemaPath: "#/properties/csv/properties/quote/enum",
							keyword: "enum",
							params: { allowedValues: schema11.properties.csv.properties.quote.enum },
							schema: schema11.properties.csv.properties.quote.enum,
							parentSchema: schema11.properties.csv.properties.quote,
							data: data12
						};
						if (vErrors === null) vErrors = [err17];
						else vErrors.push(err17);
						errors++;
					}
				}
				if (data10.encoding !== void 0) {
					let data13 = data10.encoding;
					if (typeof data13 !== "string") {
						const err18 = {
							instancePath: instancePath + "/csv/encoding",
							schemaPath: "#/properties/csv/properties/encoding/type",
							keyword: "type",
							params: { type: "string" },
							schema: schema11.properties.csv.properties.encoding.type,
							parentSchema: schema11.properties.csv.properties.encoding,
							data: data13
						};
						if (vErrors === null) vErrors = [err18];
						else vErrors.push(err18);
						errors++;
					}
				}
				if (data10.decimal !== void 0) {
					let data14 = data10.decimal;
					if (!(data14 === "." || data14 === ",")) {
						const err19 = {
							instancePath: instancePath + "/csv/decimal",
							schemaPath: "#/properties/csv/properties/decimal/enum",
							keyword: "enum",
							params: { allowedValues: schema11.properties.csv.properties.decimal.enum },
							schema: schema11.properties.csv.properties.decimal.enum,
							parentSchema: schema11.properties.csv.properties.decimal,
							data: data14
						};
						if (vErrors === null) vErrors = [err19];
						else vErrors.push(err19);
						errors++;
					}
				}
				if (data10.dateOrder !== void 0) {
					let data15 = data10.dateOrder;
					if (!(data15 === "dmy" || data15 === "mdy")) {
						const err20 = {
							instancePath: instancePath + "/csv/dateOrder",
							schemaPath: "#/properties/csv/properties/dateOrder/enum",
							keyword: "enum",
							params: { allowedValues: schema11.properties.csv.properties.dateOrder.enum },
							schema: schema11.properties.csv.properties.dateOrder.enum,
							parentSchema: schema11.properties.csv.properties.dateOrder,
							data: data15
						};
						if (vErrors === null) vErrors = [err20];
						else vErrors.push(err20);
						errors++;
					}
				}
				if (data10.nulls !== void 0) {
					let data16 = data10.nulls;
					if (Array.isArray(data16)) {
						const len2 = data16.length;
						for (let i2 = 0; i2 < len2; i2++) {
							let data17 = data16[i2];
							if (typeof data17 !== "string") {
								const err21 = {
									instancePath: instancePath + "/csv/nulls/" + i2,
									schemaPath: "#/properties/csv/properties/nulls/items/type",
									keyword: "type",
									params: { type: "string" },
									schema: schema11.properties.csv.properties.nulls.items.type,
									parentSchema: schema11.properties.csv.properties.nulls.items,
									data: data17
								};
								if (vErrors === null) vErrors = [err21];
								else vErrors.push(err21);
								errors++;
							}
						}
					} else {
						const err22 = {
							instancePath: instancePath + "/csv/nulls",
							schemaPath: "#/properties/csv/properties/nulls/type",
							keyword: "type",
							params: { type: "array" },
							schema: schema11.properties.csv.properties.nulls.type,
							parentSchema: schema11.properties.csv.properties.nulls,
							data: data16
						};
						if (vErrors === null) vErrors = [err22];
						else vErrors.push(err22);
						errors++;
					}
				}
				if (data10.files !== void 0) {
					let data18 = data10.files;
					if (data18 && typeof data18 == "object" && !Array.isArray(data18)) for (const key4 in data18) {
						let data19 = data18[key4];
						if (data19 && typeof data19 == "object" && !Array.isArray(data19)) {
							for (const key5 in data19) if (!(key5 === "delimiter" || key5 === "quote" || key5 === "encoding" || key5 === "decimal" || key5 === "dateOrder" || key5 === "nulls")) {
								const err23 = {
									instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),
									schemaPath: "#/properties/csv/properties/files/additionalProperties/additionalProperties",
									keyword: "additionalProperties",
									params: { additionalProperty: key5 },
									schema: false,
									parentSchema: schema11.properties.csv.properties.files.additionalProperties,
									data: data19
								};
								if (vErrors === null) vErrors = [err23];
								else vErrors.push(err23);
								errors++;
							}
							if (data19.delimiter !== void 0) {
								let data20 = data19.delimiter;
								if (!(data20 === "," || data20 === ";" || data20 === "	" || data20 === "tab" || data20 === "|")) {
									const err24 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/delimiter",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/delimiter/enum",
										keyword: "enum",
										params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter.enum },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter.enum,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.delimiter,
										data: data20
									};
									if (vErrors === null) vErrors = [err24];
									else vErrors.push(err24);
									errors++;
								}
							}
							if (data19.quote !== void 0) {
								let data21 = data19.quote;
								if (!(data21 === "\"" || data21 === "none")) {
									const err25 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/quote",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/quote/enum",
										keyword: "enum",
										params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.quote.enum },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.quote.enum,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.quote,
										data: data21
									};
									if (vErrors === null) vErrors = [err25];
									else vErrors.push(err25);
									errors++;
								}
							}
							if (data19.encoding !== void 0) {
								let data22 = data19.encoding;
								if (typeof data22 !== "string") {
									const err26 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/encoding",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/encoding/type",
										keyword: "type",
										params: { type: "string" },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.encoding.type,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.encoding,
										data: data22
									};
									if (vErrors === null) vErrors = [err26];
									else vErrors.push(err26);
									errors++;
								}
							}
							if (data19.decimal !== void 0) {
								let data23 = data19.decimal;
								if (!(data23 === "." || data23 === ",")) {
									const err27 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/decimal",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/decimal/enum",
										keyword: "enum",
										params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.decimal.enum },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.decimal.enum,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.decimal,
										data: data23
									};
									if (vErrors === null) vErrors = [err27];
									else vErrors.push(err27);
									errors++;
								}
							}
							if (data19.dateOrder !== void 0) {
								let data24 = data19.dateOrder;
								if (!(data24 === "dmy" || data24 === "mdy")) {
									const err28 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/dateOrder",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/dateOrder/enum",
										keyword: "enum",
										params: { allowedValues: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder.enum },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder.enum,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.dateOrder,
										data: data24
									};
									if (vErrors === null) vErrors = [err28];
									else vErrors.push(err28);
									errors++;
								}
							}
							if (data19.nulls !== void 0) {
								let data25 = data19.nulls;
								if (Array.isArray(data25)) {
									const len3 = data25.length;
									for (let i3 = 0; i3 < len3; i3++) {
										let data26 = data25[i3];
										if (typeof data26 !== "string") {
											const err29 = {
												instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/nulls/" + i3,
												schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/nulls/items/type",
												keyword: "type",
												params: { type: "string" },
												schema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.items.type,
												parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.items,
												data: data26
											};
											if (vErrors === null) vErrors = [err29];
											else vErrors.push(err29);
											errors++;
										}
									}
								} else {
									const err30 = {
										instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/nulls",
										schemaPath: "#/properties/csv/properties/files/additionalProperties/properties/nulls/type",
										keyword: "type",
										params: { type: "array" },
										schema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls.type,
										parentSchema: schema11.properties.csv.properties.files.additionalProperties.properties.nulls,
										data: data25
									};
									if (vErrors === null) vErrors = [err30];
									else vErrors.push(err30);
									errors++;
								}
							}
						} else {
							const err31 = {
								instancePath: instancePath + "/csv/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),
								schemaPath: "#/properties/csv/properties/files/additionalProperties/type",
								keyword: "type",
								params: { type: "object" },
								schema: schema11.properties.csv.properties.files.additionalProperties.type,
								parentSchema: schema11.properties.csv.properties.files.additionalProperties,
								data: data19
							};
							if (vErrors === null) vErrors = [err31];
							else vErrors.push(err31);
							errors++;
						}
					}
					else {
						const err32 = {
							instancePath: instancePath + "/csv/files",
							schemaPath: "#/properties/csv/properties/files/type",
							keyword: "type",
							params: { type: "object" },
							schema: schema11.properties.csv.properties.files.type,
							parentSchema: schema11.properties.csv.properties.files,
							data: data18
						};
						if (vErrors === null) vErrors = [err32];
						else vErrors.push(err32);
						errors++;
					}
				}
			} else {
				const err33 = {
					instancePath: instancePath + "/csv",
					schemaPath: "#/properties/csv/type",
					keyword: "type",
					params: { type: "object" },
					schema: schema11.properties.csv.type,
					parentSchema: schema11.properties.csv,
					data: data10
				};
				if (vErrors === null) vErrors = [err33];
				else vErrors.push(err33);
				errors++;
			}
		}
	}
	validate10.errors = vErrors;
	return errors === 0;
}
exports.validate = validate;
