"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_check = require("../vendor/check.js");
const require_assets = require("./assets.js");
const require_core = require("./core.js");
const require_migrations = require("./migrations.js");
const require_starters = require("./report-starters.js");
// src/infer/draft.ts
var import_dist = require_vendor_check.require_dist();
function isSureOf({ guesses }, setting) {
	return guesses.some((guess) => guess.setting === setting && guess.value === true && !guess.doubt);
}
function hasRelation({ relations }, column) {
	return relations.some(({ local, doubt }) => !doubt && local.includes(column));
}
// src/infer/vocabulary.ts
var import_pluralize = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_check.require_pluralize(), 1);
/** `Local LanguageID` as local, language, id. */
function wordsOf(name) {
	return name.replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4").toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "").match(/\p{L}[\p{L}\p{M}]*|\d+/gu)?.map((word) => word.length > 2 ? import_pluralize.default.singular(word) : word) ?? [];
}
const listOf = (words) => new Set(words.split(" ").map((word) => wordsOf(word).join()));
const KEY_WORDS = listOf("id code key slug uuid guid sku identifier ref fk no nr num cd cod codigo codice clave kod nummer");
const MEANINGS = {
	/** Tells apart the rows that describe one thing, even while a file has only one value for it. */
	dimension: listOf("language lang locale sprache idioma langue lingua currency year month quarter period version"),
	/** Numbers the rows within their parent. */
	ordinal: listOf("slot position order sequence seq line number level rank index date day time timestamp week"),
	identifying: listOf("identifier slug code key sku uuid guid email username login handle isbn ean iban url"),
	naming: listOf("name title label nom nombre nome naam"),
	closed: listOf("status state type kind category scope method level gender sex role priority mode size tier stage class"),
	open: listOf("name country city town language locale currency source author owner user region note comment description"),
	optional: listOf("note comment remark description detail phone fax mobile website middle suffix end until parent image"),
	/** Comes from a standard that fixes its length. */
	standard: listOf("iso country currency language lang iata alpha"),
	superior: listOf("parent manager supervisor boss reportsto"),
	money: listOf("price cost fee salary"),
	/** Digits that are no number, and may start with a zero. */
	digits: listOf("zip zipcode postcode postal plz phone fax mobile isbn ean barcode"),
	person: listOf("user customer client member person people owner author buyer")
};
function suggests(name, meaning) {
	return [...wordsOf(name), name.toLowerCase().replace(/[ _-]/g, "")].some((word) => MEANINGS[meaning].has(word));
}
function endsLike(name, meaning) {
	return MEANINGS[meaning].has(wordsOf(name).at(-1) ?? "");
}
/** `order_id`, `CountryCode` or `id_cliente`. */
function looksLikeKey(name) {
	const words = wordsOf(name);
	return KEY_WORDS.has(words.at(-1) ?? "") || /^(id|fk|cod|codigo)$/.test(words[0] ?? "");
}
/** The words that say what a name is about: `customer` for `customer_id`. */
function subjectOf(name) {
	return wordsOf(name).filter((word) => !KEY_WORDS.has(word) && !/^\d+$/.test(word));
}
/** Forgives the plurals of other languages, as in Kunde and Kunden, or prodotto and prodotti. */
function isSameWord(a, b) {
	const stemOf = (word) => word.replace(/(?<=.{3})(en|es|er|[aeinosx])$/, "");
	return a === b || stemOf(a) === b || a === stemOf(b) || stemOf(a) === stemOf(b);
}
// src/infer/kinship.ts
/** How clearly a column's name points at a table. */
const Kinship = {
	none: 0,
	faint: 10,
	partial: 20,
	whole: 30
};
/** Words that say where a table is kept, not what it holds. */
const PREFIXES = /^(raw|tbl|tb|t|stg|src|seed|dim|fact|lookup|lkp|legend|master|list)$/;
const subjects = /* @__PURE__ */ new Map();
/** Each column is held against each table, so a name is taken apart only once. */
function cachedSubjectOf(name) {
	if (!subjects.has(name)) subjects.set(name, subjectOf(name));
	return subjects.get(name);
}
function tableWords({ name }) {
	const words = cachedSubjectOf(name);
	const bare = words.filter((word) => !PREFIXES.test(word));
	return bare.length > 0 ? bare : words;
}
function sharedEnding(a, b) {
	let length = 0;
	while (length < Math.min(a.length, b.length) && isSameWord(a.at(-1 - length), b.at(-1 - length))) length++;
	return length;
}
function isNamedAfter(column, table) {
	return kinshipOf(column, table) >= Kinship.whole;
}
/** `owner` is the column's table. In `items`, `category_id` is nearer to `item_categories` than to `move_categories`. */
function kinshipOf({ name }, table, owner) {
	const [own, theirs] = [cachedSubjectOf(name), tableWords(table)];
	const joined = own.join("");
	if (joined === "") return Kinship.none;
	if ([joined, joined.replace(/(id|code)$/, "")].some((word) => isSameWord(word, theirs.join("")))) return Kinship.whole;
	if (table === owner && suggests(name, "superior")) return Kinship.partial;
	const shared = sharedEnding(own, theirs);
	if (shared === 0) return kinshipByKey(name, table);
	return theirs.slice(0, -shared).filter((word) => !owner || !tableWords(owner).includes(word)).length === 0 ? Kinship.partial + Math.min(theirs.length, 9) : Kinship.faint + Math.min(shared, 9);
}
/** The column is called as the table's own key is, or both are words for people. */
function kinshipByKey(name, { name: table, key: [key, ...rest] }) {
	if (key && rest.length === 0 && wordsOf(key.name).join() === wordsOf(name).join()) return Kinship.faint + 1;
	return looksLikeKey(name) && suggests(name, "person") && suggests(table, "person") ? Kinship.faint : Kinship.none;
}
// src/infer/keys.ts
const WIDEST_KEY = 5;
/** If chance would have made this many rows collide and none do, something keeps them apart. */
const TELLING_COLLISIONS = 3;
/** Among this many rows, one id that repeats is a slip that `check` should report. */
const ROWS_PER_SLIP = 50;
/** The columns that the maintainer would call the key. None is better than one that the next row breaks. */
function inferKey(asset, assets) {
	const { rows } = asset.survey;
	const candidates = asset.columns.filter((column) => canBeKey(column, rows));
	const id = candidates.find(({ name }) => name.toLowerCase() === "id");
	if (id && (rows - id.profile.distinct) * ROWS_PER_SLIP <= rows) return [id];
	if (rows < 2) return [];
	const roles = new KeyRoles(asset, assets);
	const distinct = candidates.filter(({ profile }) => profile.isDistinct);
	const own = distinct.find((column) => roles.isOwnKey(column));
	const [first] = asset.columns;
	const mayBeLocal = rows < 20 && first !== void 0 && roles.isPart(first) && !roles.isOwnKey(first);
	if (own && !mayBeLocal) return widened([own], candidates, () => false);
	const standard = distinct.find(({ type }) => type.kind === "char" && rows >= 20);
	return keyOfLeadingColumns(asset, candidates, roles) ?? [own ?? standard ?? []].flat();
}
/** What its name makes of a column. */
var KeyRoles = class {
	asset;
	assets;
	constructor(asset, assets) {
		this.asset = asset;
		this.assets = assets;
	}
	isReference(column) {
		const isAfter = (other) => other !== this.asset && kinshipOf(column, other) >= Kinship.partial;
		return this.assets.some(isAfter) && !isNamedAfter(column, this.asset);
	}
	isOwnKey(column) {
		const { name, position } = column;
		if (!looksLikeKey(name) || this.isReference(column) || suggests(name, "dimension")) return false;
		if (isNamedAfter(column, this.asset)) return true;
		return !(subjectOf(name).length > 0 && this.asset.columns.every((other) => /id$/i.test(other.name))) && (position === 0 || !/id$/i.test(name) && subjectOf(name).length <= 1);
	}
	/** Of a key of several columns. */
	isPart(column) {
		const { name } = column;
		return looksLikeKey(name) || suggests(name, "dimension") || suggests(name, "ordinal") || this.isReference(column);
	}
};
function keyOfLeadingColumns(asset, candidates, roles) {
	const { rows } = asset.survey;
	const parts = candidates.filter((column) => roles.isPart(column));
	const least = leadingKey(asset, parts) ?? leadingKey(asset, candidates);
	if (least?.[0]?.position !== 0 || !(least.every((column) => parts.includes(column)) || isBorneOut(least, rows))) return void 0;
	const mayGrow = parts.length === asset.columns.length || rows < 20;
	const key = widened(least, candidates, (column) => parts.includes(column) ? mayGrow || column.profile.distinct === 1 : column.type.kind === "string" && column.profile.distinct === 1);
	return key.length > 1 || rows >= 20 ? key : void 0;
}
function canBeKey({ type, profile }, rows) {
	return [
		"integer",
		"uuid",
		"string",
		"char",
		"date",
		"datetime",
		"time"
	].includes(type.kind) && profile.filled === rows && !profile.list;
}
/** The fewest of the first columns that tell the rows apart. */
function leadingKey({ survey }, columns) {
	for (let width = 1; width <= Math.min(columns.length, WIDEST_KEY); width++) {
		const key = columns.slice(0, width);
		if (combinationsOf(key) >= survey.rows && (width === 1 || survey.tuplesOf(key).size >= survey.rows)) return key;
	}
}
function combinationsOf(key) {
	return key.reduce((product, { profile }) => product * profile.distinct, 1);
}
/** For columns whose names say nothing. A column of amounts or remarks makes any rows distinct. */
function isBorneOut(key, rows) {
	const [{ profile, type }] = key;
	if (rows < 20) return false;
	if (key.length === 1) return type.kind !== "integer" && !profile.hasSpaces;
	return key.every((column) => column.profile.distinct * 2 <= rows) && rows * rows / 2 / combinationsOf(key) >= TELLING_COLLISIONS;
}
/** Takes in the columns right after the key that may come to tell rows apart, as a language does with the first translation. */
function widened(key, candidates, mayMatter) {
	const next = candidates.find(({ position }) => position === key.at(-1).position + 1);
	if (!next || key.length === WIDEST_KEY) return key;
	const isWaiting = suggests(next.name, "dimension") && next.profile.distinct === 1;
	const isLanguage = /lang|locale/i.test(next.name) && key.every(({ name }) => subjectOf(name).length > 0);
	return isWaiting || isLanguage || mayMatter(next) ? widened([...key, next], candidates, mayMatter) : key;
}
// src/infer/column-guesses.ts
const ROWS_FOR_REQUIRED = 5;
/** For a column that is named like a remark. */
const ROWS_FOR_OPTIONAL = 30;
/** For a guess about which the name says nothing. */
const MANY_ROWS = 100;
const MOST_ENUM_VALUES = 12;
const NULL_WORDS = ["NULL", "\\N"];
function guess(setting, value, isSure, rows) {
	return [{
		setting,
		value,
		doubt: isSure ? void 0 : `true of ${rows === 1 ? "the" : "all"} ${require_core.count(rows, "row")} so far`
	}];
}
/** Comes before the relations, which may point at such a column. */
function guessUnique(column, asset) {
	const { name, type, profile } = column;
	if (!mayBeUnique(column, asset)) return [];
	const identifies = column.position === 0 && asset.key.length === 0 || type.kind === "char" || endsLike(name, "identifying") && (wordsOf(name).length === 1 || profile.filled >= MANY_ROWS);
	if (!identifies && !suggests(name, "naming")) return [];
	const isToken = !profile.hasSpaces && [...profile.values?.texts() ?? []].every((text) => /^(?![A-Z][a-z])[!-~]+$/.test(text));
	const least = identifies && isToken ? ROWS_FOR_REQUIRED : 20;
	return guess("unique", !profile.isDistinct || type.kind === "text" ? "per-file" : true, (identifies || isToken) && profile.filled >= least, profile.filled);
}
function mayBeUnique(column, { key, survey }) {
	const { type, profile } = column;
	if (key.length > 1 || key[0] === column || profile.repeatsInFile || profile.list) return false;
	return (require_core.isTextual(type) || type.kind === "uuid") && profile.filled >= 3 * (profile.isDistinct ? 1 : survey.csvs.length);
}
function guessRules(column, asset) {
	const guesses = [
		...guessRequired(column, asset),
		...guessContent(column, asset),
		...guessBounds(column)
	];
	const word = NULL_WORDS.find((text) => column.profile.has(text));
	if (!word) return guesses;
	return guesses.map((own) => own.setting === "separator" ? own : {
		...own,
		doubt: `if ${word} means no value, set csv.nulls instead`
	});
}
function guessRequired(column, asset) {
	const { name, profile } = column;
	const { rows } = asset.survey;
	if (asset.key.includes(column) || rows === 0 || profile.filled < rows) return [];
	const isMain = column.position === 0 || asset.columns.length === asset.key.length + 1;
	const isEssential = isMain || endsLike(name, "naming") || looksLikeKey(name) || hasRelation(asset, column);
	return guess("required", true, rows >= (suggests(name, "optional") && !isMain ? ROWS_FOR_OPTIONAL : isEssential && 2 || ROWS_FOR_REQUIRED), rows);
}
function guessContent(column, asset) {
	const { name, type, profile } = column;
	const { filled, list, formats } = profile;
	if (!require_core.isTextual(type) || filled === 0) return [];
	if (list) return guess("separator", list.separator, list.isTelling || hasRelation(asset, column), filled);
	const [format] = formats;
	if (format) return guess("format", format, filled >= ROWS_FOR_REQUIRED || wordsOf(name).includes(format), filled);
	return asset.key.includes(column) || hasRelation(asset, column) ? [] : guessValues(column);
}
/** A value that occurs once is a sign that there are others which have not occurred yet. */
function guessValues({ name, profile: { counts, filled } }) {
	if (!counts || counts.size < 2 || counts.size > MOST_ENUM_VALUES || filled < counts.size * 4) return [];
	const values = [...counts.keys()].sort();
	const isPlain = values.every((value) => /^[\p{L}\d][\p{L}\d _./-]{0,29}(?<! )$/u.test(value) && !/[\u{10000}-\u{10ffff}]/u.test(value));
	const areApart = new Set(values.map((value) => wordsOf(value).join())).size === values.length;
	if (!isPlain || !areApart || suggests(name, "open")) return [];
	const rarest = Math.min(...counts.values());
	return guess("values", values, endsLike(name, "closed") ? filled >= 20 && rarest >= 2 : filled >= MANY_ROWS && rarest >= 10, filled);
}
const DEGREES = {
	lat: 90,
	latitude: 90,
	lon: 180,
	lng: 180,
	longitude: 180
};
function guessBounds({ name, type, profile }) {
	const word = wordsOf(name).at(-1) ?? "";
	const limit = Object.hasOwn(DEGREES, word) ? DEGREES[word] : 0;
	if (limit === 0 || !require_core.isNumeric(type) || profile.lowest < -limit || profile.highest > limit) return [];
	return [{
		setting: "min",
		value: -limit
	}, {
		setting: "max",
		value: limit
	}];
}
// src/infer/headerless.ts
const VALUE = /^(-?\d+([.,]\d+)?|\d{4}-\d\d-\d\d.*)$/;
/** Whether the first row is data: where the rows below hold numbers or dates, so does it. */
function lacksHeader({ header, sample }) {
	const rows = sample.filter((row) => !require_assets.isBlank(row) && row.length === header.cells.length);
	const typed = header.cells.filter((_, index) => rows.some((row) => row[index]) && rows.every((row) => !row[index] || VALUE.test(row[index])));
	if (rows.length === 0) return header.cells.every((cell) => VALUE.test(cell));
	if (typed.length === 0 || !typed.every((cell) => VALUE.test(cell))) return false;
	return !(typed.every((cell, index) => index === 0 || cell.localeCompare(typed[index - 1], "en", { numeric: true }) > 0) && (typed.length > 2 || typed.every((cell) => /^(19|20)\d\d$/.test(cell)))) || VALUE.test(header.cells[0] ?? "");
}
// src/infer/like-files.ts
const stemOf = ({ file }) => node_path.posix.parse(file).name;
const folderOf$1 = ({ file }) => node_path.posix.dirname(file);
const namesIn = ({ header }) => header.cells.map(require_assets.looseName).filter(Boolean);
/** `sales` for `sales_2024-01`, and `holidays.school` for `holidays.school.de`. */
function withoutVariant(stem) {
	return stem.replace(/([ ._-]+[a-z]{2}|[ ._-]*q?\d+)+$/i, "");
}
/** Files are one table if their headers are alike, and their names or their folder say that they belong together. */
function groupLikeFiles(csvs) {
	const inManyFolders = (csv) => `${csv.file.split("/").length} ${stemOf(csv).split(".")[0]}`;
	const ways = [
		[inManyFolders, (like) => new Set(like.map(folderOf$1)).size > 1 ? stemOf(like[0]).split(".")[0] : void 0],
		[folderOf$1, (like) => folderName(like, csvs)],
		[(csv) => `${folderOf$1(csv)}/${withoutVariant(stemOf(csv))}`, ([first]) => withoutVariant(stemOf(first)) || void 0]
	];
	const groups = [];
	const rest = new Set(csvs);
	for (const [keyOf, nameOf] of ways) for (const candidates of require_core.groupBy([...rest], (csv) => `${keyOf(csv)}\0${namesIn(csv)[0]}`).values()) {
		const like = likeMost(candidates);
		const name = like.length > 1 && !numbersCollide(like) ? nameOf(like) : void 0;
		if (name === void 0) continue;
		groups.push({
			name,
			csvs: like
		});
		for (const csv of like) rest.delete(csv);
	}
	return [...groups, ...[...rest].map((csv) => ({
		name: stemOf(csv),
		csvs: [csv]
	}))].sort((a, b) => csvs.indexOf(a.csvs[0]) - csvs.indexOf(b.csvs[0]));
}
/** Those that have most of their columns in common with the commonest header. */
function likeMost(csvs) {
	const [commonest] = [...require_core.groupBy(csvs, (csv) => namesIn(csv).join("\0")).values()].sort((a, b) => b.length - a.length);
	const usual = namesIn(commonest?.[0]);
	return csvs.filter((csv) => {
		const names = namesIn(csv);
		return names.filter((name) => usual.includes(name)).length >= .7 * Math.max(names.length, usual.length);
	});
}
/** Lookup tables often have one header, and each counts from 1. */
function numbersCollide(csvs) {
	const numbers = csvs.flatMap((csv) => namesIn(csv)[0] === "id" ? [...new Set(csv.sample.map(([id]) => id))] : []).filter((id) => /^\d+$/.test(id ?? ""));
	return new Set(numbers).size < numbers.length;
}
/** If the files make up most of their folder. Two columns are alike too easily, unless the names are mere codes. */
function folderName(like, all) {
	const [first] = like;
	const siblings = all.filter((csv) => folderOf$1(csv) === folderOf$1(first));
	const stems = new Set(like.map((csv) => withoutVariant(`_${stemOf(csv)}`).slice(1)));
	const areThings = like.filter((csv) => /\p{L}{3}s$/iu.test(stemOf(csv))).length * 2 > like.length;
	if (!(stems.size === 1 || like.length > 2 && namesIn(first).length > 2 && !areThings) || like.length * 3 < siblings.length * 2) return void 0;
	return stems.size === 1 && [...stems][0] || node_path.posix.basename(folderOf$1(first)).replace(/^\.$/, "data");
}
const MOST_EXCLUSIONS = 10;
/** A pattern that will take in the next such file too, or else the files themselves. */
function pathsFor(files, allFiles) {
	if (files.length === 1 || files.some((file) => /[*?[\]{}!\\]/.test(file))) return files;
	const split = files.map((file) => file.split("/"));
	const pattern = split[0].map((_, depth) => wildcardFor(split.map((names) => names[depth]))).join("/");
	const matcher = new RegExp(`^${pattern.replace(/[.+^$()|]/g, "\\$&").replaceAll("*", "[^/]*")}$`);
	const others = allFiles.filter((file) => matcher.test(file) && !files.includes(file));
	return others.length > MOST_EXCLUSIONS ? files : [pattern, ...others.map((file) => `!${file}`)];
}
/** Keeps the whole words that all of the names start with, and their common ending. */
function wildcardFor(names) {
	const [first] = names;
	if (names.every((name) => name === first)) return first;
	const ending = [node_path.posix.extname(first)].find((own) => names.every((name) => name.endsWith(own))) ?? "";
	const starts = [...first.matchAll(/\p{L}[ ._-]|\p{L}(?=\d)/gu)].map(({ index, 0: text }) => first.slice(0, index + text.length));
	const fits = (start) => names.every((name) => name.slice(0, name.length - ending.length).startsWith(start));
	return `${starts.findLast(fits) ?? ""}*${ending}`;
}
// src/infer/names.ts
/** Hands out names that every database takes, no two of them alike, and as close to the wanted ones as can be. */
var Namer = class {
	taken;
	constructor(reserved = []) {
		this.taken = new Set(reserved);
	}
	name(wanted, fallback) {
		const tidy = wanted.replace(/[\p{Cc}\s\u{10000}-\u{10ffff}]+/gu, " ").trim().replace(/^(?=_schemagate|sqlite_)/i, "data_") || fallback;
		for (let attempt = 1;; attempt++) {
			const suffix = attempt > 1 ? `_${attempt}` : "";
			const name = require_core.truncated(tidy, 63 - suffix.length).trimEnd() + suffix;
			const folded = name.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "");
			if (this.taken.has(folded) || require_core.nameProblem(name, true)) continue;
			this.taken.add(folded);
			return name;
		}
	}
};
// src/infer/relations.ts
/** So many different texts are not all in another column by chance. */
const TELLING_TEXTS = 5;
/** Numbers are, so it takes more of them, spread over most of the parent. */
const TELLING_NUMBERS = 15;
function inferRelations(asset, assets) {
	for (const parent of assets) asset.relations.push(...compositeRelation(asset, parent));
	const parents = assets.filter((parent) => !extendsAnother(parent, assets));
	for (const column of asset.columns) {
		const isKey = asset.key.length === 1 && asset.key[0] === column;
		if (column.profile.filled === 0 || !column.profile.values || isKey && isNamedAfter(column, asset)) continue;
		const candidates = parents.flatMap((parent) => candidatesIn(parent, column, asset)).filter(({ foreign, kinship }) => !isKey || foreign.name !== column.name || kinship >= Kinship.whole);
		const relation = byName(column, candidates) ?? byValues(column, asset, candidates);
		if (relation && !(relation.doubt && hasRelation(asset, column))) asset.relations.push(relation);
	}
}
const extensions = /* @__PURE__ */ new WeakMap();
/** Its key is named after another table, as in `move_meta.move_id`. A reference means that other table. */
function extendsAnother(asset, assets) {
	const [key, ...rest] = asset.key;
	if (!key || rest.length > 0 || isNamedAfter(key, asset)) return false;
	if (!extensions.has(asset)) extensions.set(asset, assets.some((other) => isNamedAfter(key, other)));
	return extensions.get(asset);
}
function valuesOf({ profile }) {
	return profile.list?.items ?? profile.values?.texts() ?? [];
}
function distinctIn({ profile }) {
	return profile.list?.items.size ?? profile.distinct;
}
function folderOf({ survey }) {
	return node_path.posix.dirname(survey.csvs[0]?.file ?? "");
}
function candidatesIn(parent, column, owner) {
	const named = kinshipOf(column, parent, owner);
	const kinship = named + (named > Kinship.none && folderOf(parent) === folderOf(owner) ? .5 : 0);
	const isKey = (foreign) => parent.key.length === 1 && parent.key[0] === foreign;
	const mayBeTarget = (foreign) => {
		if (isKey(foreign) || isSureOf(foreign, "unique")) return true;
		if (kinship < Kinship.partial || foreign.type.kind !== "string" || foreign.profile.list) return false;
		return column.profile.list !== void 0 || foreign.profile.isDistinct && !parent.isDeclared;
	};
	return parent.columns.filter((foreign) => foreign !== column && mayBeTarget(foreign) && areComparable(column, foreign)).sort((a, b) => Number(isKey(b)) - Number(isKey(a))).map((foreign) => ({
		parent,
		foreign,
		kinship,
		orphan: firstOrphan(column, foreign)
	}));
}
function areComparable({ type, profile }, foreign) {
	return profile.list !== void 0 || type.kind === foreign.type.kind || require_core.isTextual(foreign.type) && type.kind !== "text";
}
function firstOrphan(column, { profile }) {
	for (const value of valuesOf(column)) if (!profile.has(value)) return value;
}
function shareFound(column, { foreign }) {
	return [...valuesOf(column)].filter((value) => foreign.profile.has(value)).length / distinctIn(column);
}
function relationTo(column, { parent, foreign }, doubt) {
	return {
		local: [column],
		parent,
		foreign: [foreign],
		doubt
	};
}
/** Small numbers are in any table, so for them the name has to decide, and has to be that of a reference. */
function byName(column, candidates) {
	const isNumber = column.type.kind === "integer";
	const least = isNumber && !looksLikeKey(column.name) && !suggests(column.name, "superior") ? Kinship.whole : Kinship.faint;
	const named = candidates.filter(({ kinship }) => kinship >= least).sort((a, b) => b.kinship - a.kinship);
	const [nearest] = named;
	const [best, rival] = named.filter(({ orphan }) => orphan === void 0);
	const isSpoilt = nearest && nearest.kinship > (best?.kinship ?? 0) && shareFound(column, nearest) >= .5;
	if (nearest && isSpoilt && (isNumber || !best)) return relationTo(column, nearest, `${nearest.parent.name} has no row ${require_core.quote(nearest.orphan ?? "")}`);
	if (!best) return void 0;
	if (isNumber && rival?.kinship === best.kinship && rival.parent !== best.parent) return relationTo(column, best, `${rival.parent.name} fits as well`);
	return relationTo(column, best, best.kinship < Kinship.partial && distinctIn(column) < 3 && !looksLikeKey(column.name) ? "few values show it" : void 0);
}
function byValues(column, owner, candidates) {
	const { type, profile, name } = column;
	const holders = candidates.filter(({ orphan, parent }) => orphan === void 0 && parent !== owner);
	if (profile.isDistinct && !profile.list && !(type.kind === "uuid" && !owner.key.includes(column))) return void 0;
	if (type.kind === "integer") return looksLikeKey(name) && subjectOf(name).length > 0 ? byNumbers(column, holders) : void 0;
	const [smallest] = holders.sort((a, b) => a.foreign.profile.distinct - b.foreign.profile.distinct);
	if (!smallest || !(require_core.isTextual(type) || type.kind === "uuid") || distinctIn(column) < 2) return void 0;
	return relationTo(column, smallest, type.kind === "uuid" || distinctIn(column) >= (profile.longest > 3 ? 3 : TELLING_TEXTS) ? void 0 : "few values show it");
}
function byNumbers(column, holders) {
	const { distinct, lowest, highest } = column.profile;
	const [only, other] = holders.filter(({ foreign: { profile } }) => highest - lowest >= .8 * (profile.highest - profile.lowest));
	if (!only || other) return void 0;
	return relationTo(column, only, (lowest > 100 ? distinct >= 3 : distinct >= TELLING_NUMBERS && holders.length === 1) ? void 0 : "only its values fit");
}
/** `country, region_code` for a table of regions whose key is `country, code`. */
function compositeRelation(asset, parent) {
	const last = parent.key.at(-1);
	if (parent === asset || parent.key.length < 2 || !last) return [];
	const sameName = (key) => asset.columns.find(({ name }) => wordsOf(name).join() === wordsOf(key.name).join());
	const named = asset.columns.find((column) => kinshipOf(column, parent) >= Kinship.whole);
	const local = parent.key.map((key) => key === last ? named : sameName(key)).filter((column) => column !== void 0);
	const isPaired = (column, index) => !column.profile.list && areComparable(column, parent.key[index]);
	if (new Set(local).size < parent.key.length || !local.every(isPaired)) return [];
	const keys = parent.survey.tuplesOf(parent.key);
	return [...asset.survey.tuplesOf(local).texts()].every((tuple) => keys.findText(tuple) >= 0) ? [{
		local,
		parent,
		foreign: parent.key
	}] : [];
}
/** Both ends of a relation need one type, and the far end has to be unique. */
function settleRelations(assets) {
	const relations = assets.flatMap((asset) => asset.relations).filter(({ local, doubt }) => !doubt && !local[0]?.profile.list);
	for (const { parent, foreign: [only, ...rest] } of relations) {
		if (!only || rest.length > 0 || isSureOf(only, "unique") || parent.key.length === 1 && parent.key[0] === only) continue;
		only.guesses = [...only.guesses.filter(({ setting }) => setting !== "unique"), {
			setting: "unique",
			value: true
		}];
	}
	const pairs = relations.flatMap(({ local, foreign, parent }) => local.map((column, index) => ({
		column,
		key: foreign[index],
		isFixed: parent.isDeclared
	})));
	for (const { column, key, isFixed } of pairs) if (!isFixed && column.type.kind === "integer" && key.type.kind === "integer" && require_migrations.holdsAllOf(column.type, key.type)) key.type = column.type;
	for (const _ of [
		1,
		2,
		3
	]) for (const { column, key } of pairs) column.type = key.type;
}
// src/infer/type-guess.ts
/** A type is guessed only for text that it gives back as it was. So `007`, `+1` and `NA` fit none and stay text. */
function plainly(pattern, type) {
	const read = type && require_core.readerFor(type);
	return (cell) => pattern.test(cell) && !(read && require_core.isFault(read(cell)));
}
const isDouble = plainly(/^-?(0|[1-9]\d*)(\.\d+([eE][+-]?\d+)?|[eE][+-]\d+)?$/, {
	kind: "double",
	single: false,
	unsigned: false
});
/** In order of preference. */
const GUESSES = {
	integer: plainly(/^(0|-?[1-9]\d{0,17})$/),
	decimal: plainly(/^(0|-?[1-9]\d{0,17}|-?(0|[1-9]\d{0,17})\.\d{1,30})$/),
	double: (cell) => isDouble(cell) && !require_core.losesDigitsAsDouble(cell) && (/[.e]/i.test(cell) || cell.length < 16),
	boolean: plainly(/^(true|false)$/i),
	date: plainly(/^\d{4}-\d\d?-\d\d?$/),
	datetime: plainly(/^\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d{1,6})?)?Z?$/, require_core.clock("datetime", 6)),
	time: plainly(/^\d\d:\d\d:\d\d$/, require_core.clock("time")),
	uuid: plainly(/^[\da-f-]+$/, { kind: "uuid" }),
	point: plainly(/^-?(0|[1-9]\d*)\.\d{2,12} -?(0|[1-9]\d*)\.\d{2,12}$/, { kind: "point" }),
	char: plainly(/^[A-Z]{2,3}$/)
};
const isDate = plainly(/^/, { kind: "date" });
/** Among this many dates, one such as 2029-04-4 is a slip that `check` should report, and no reason for text. */
const DATES_PER_SLIP = 100;
const SAMPLED_NUMBERS = 1e4;
/** Longer text than this is given room without a limit. */
const LONGEST_STRING = 127;
/** So many codes of one length are no chance. */
const CODES_FOR_CHAR = 20;
/** Beyond this many places, numbers are results of a calculation, and the next one will have more. */
const MOST_WRITTEN_PLACES = 10;
/** Narrows down the type of one column, a cell at a time. */
var TypeGuess = class {
	header;
	mayGroupByPoints;
	longest = 0;
	guesses = Object.keys(GUESSES);
	shortest = Number.POSITIVE_INFINITY;
	mostBytes = 0;
	wholeDigits = 0;
	places = 0;
	dates = 0;
	slips = 0;
	looksGrouped = true;
	/** How each of the first numbers is written. */
	spellings = /* @__PURE__ */ new Map();
	constructor(header, mayGroupByPoints) {
		this.header = header;
		this.mayGroupByPoints = mayGroupByPoints;
	}
	see(cell) {
		const length = require_core.codePoints(cell);
		this.shortest = Math.min(this.shortest, length);
		this.longest = Math.max(this.longest, length);
		if (length * 4 > this.mostBytes) this.mostBytes = Math.max(this.mostBytes, Buffer.byteLength(cell));
		if (this.guesses.length === 0) return;
		this.guesses = this.guesses.filter((guess) => GUESSES[guess](cell));
		if (this.guesses.includes("decimal")) this.seeNumber(cell);
		if (this.guesses.includes("date")) this[isDate(cell) ? "dates" : "slips"]++;
		const [, whole = "", fraction = ""] = /(\d*)(?:\.(\d+))?Z?$/.exec(cell.slice(-60)) ?? [];
		this.wholeDigits = Math.max(this.wholeDigits, whole.length);
		this.places = Math.max(this.places, fraction.length);
	}
	/** `3.1` beside `3.10` shows that these are labels, such as versions, which a number would merge. */
	seeNumber(cell) {
		this.looksGrouped &&= /^-?\d{1,3}(\.\d{3})?$/.test(cell);
		if (/\.0*$|^[^.]*$/.test(cell)) return;
		const value = require_core.inPlainDigits(cell);
		if ((this.spellings.get(value) ?? cell) !== cell) this.guesses = [];
		else if (this.spellings.size < SAMPLED_NUMBERS) this.spellings.set(value, cell);
	}
	/** The type that holds every cell, with room for the next ones. */
	typeFor(distinct) {
		const guess = this.bestGuess();
		if (guess === "integer" && endsLike(this.header, "money")) return this.fractionalType("decimal");
		if (guess === "integer") return require_core.integer(this.wholeDigits > 8 ? 8 : 4);
		if (guess === "decimal" || guess === "double") return this.fractionalType(guess);
		if (guess === "datetime" || guess === "time") return require_core.clock(guess, Math.ceil(this.places / 3) * 3);
		return guess && guess !== "char" ? { kind: guess } : this.textType(guess === "char", distinct);
	}
	bestGuess() {
		const [guess] = this.guesses;
		const isLabel = this.looksGrouped && this.mayGroupByPoints || /version$/i.test(this.header);
		const isMistaken = guess === "decimal" && isLabel || guess === "integer" && suggests(this.header, "digits") && !/id$/i.test(this.header) || guess === "date" && this.slips * DATES_PER_SLIP > this.dates;
		return this.longest === 0 || isMistaken ? void 0 : guess;
	}
	textType(isCode, distinct) {
		const isFixed = this.shortest === this.longest && (distinct >= CODES_FOR_CHAR || suggests(this.header, "standard"));
		if (isCode && isFixed && distinct > 2) return {
			kind: "char",
			length: this.longest
		};
		if (this.longest <= LONGEST_STRING) return require_core.varchar();
		return {
			kind: "text",
			size: this.mostBytes * 1.5 > require_core.TEXT_BYTES.normal ? "long" : "normal"
		};
	}
	fractionalType(guess) {
		if (guess === "double" || this.places > MOST_WRITTEN_PLACES && this.guesses.includes("double")) return {
			kind: "double",
			single: false,
			unsigned: false
		};
		const scale = this.places <= 2 ? 2 : Math.min(this.places + 2, 30);
		return {
			kind: "decimal",
			precision: Math.max(this.wholeDigits + 2, 6) + scale,
			scale,
			unsigned: false
		};
	}
};
// src/infer/profile.ts
/** Those that text does not have by chance. */
const TELLING_FORMATS = [
	"email",
	"url",
	"uuid",
	"ipv4",
	"color"
];
const MOST_COUNTED = 40;
/** Longer text is neither a key nor a reference. */
const LONGEST_KEPT = 2e3;
const LIST_ITEM = /^[\p{L}\d][\p{L}\d_.@:+-]{0,39}$/u;
/** A column's cells, split at one separator. */
var ListProfile = class {
	separator;
	items = /* @__PURE__ */ new Set();
	total = 0;
	/** The cells with several items. */
	lists = 0;
	/** Those that could be one number, such as `1,200`. */
	groupedNumbers = 0;
	longest = 0;
	constructor(separator) {
		this.separator = separator;
	}
	/** The items come back from cell to cell, unlike the halves of `Smith,John` or `1,5`. */
	get isTelling() {
		return this.lists > 2 && this.longest > 2 && this.items.size * 2 <= this.total;
	}
	/** Returns whether the cell can be such a list. */
	see(cell) {
		const items = require_assets.splitList(cell, this.separator);
		this.total += items.length;
		this.lists += Number(items.length > 1);
		this.groupedNumbers += Number(/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(cell) && items.length > 1);
		this.longest = Math.max(this.longest, items.length);
		for (const item of items) this.items.add(item);
		return this.items.size <= 5e4 && items.every((item) => LIST_ITEM.test(item));
	}
};
/** What the cells of one column have in common. */
var ColumnProfile = class {
	header;
	filled = 0;
	/** The distinct values. */
	values = new require_assets.KeySet();
	/** How often each value occurs, while there are few. */
	counts = /* @__PURE__ */ new Map();
	/** Values in rows that cannot be read whole. They can be referred to, as `check` has it. */
	salvaged = /* @__PURE__ */ new Set();
	formats = TELLING_FORMATS;
	lists = [
		",",
		";",
		"|"
	].map((separator) => new ListProfile(separator));
	repeatsInFile = false;
	hasSpaces = false;
	lowest = Number.POSITIVE_INFINITY;
	highest = Number.NEGATIVE_INFINITY;
	inThisFile = new require_assets.KeySet();
	guess;
	constructor(header, { syntax, settings }) {
		this.header = header;
		this.guess = new TypeGuess(header, syntax.delimiter === ";" && !settings.decimal);
	}
	startFile() {
		this.inThisFile = new require_assets.KeySet();
	}
	/** `standard` is the cell with any regional spelling undone. */
	see(cell, standard) {
		this.filled++;
		this.guess.see(standard);
		if (cell.length > LONGEST_KEPT) this.values = void 0;
		this.values?.addText(standard, 0);
		this.repeatsInFile ||= !this.values || this.inThisFile.addText(standard, this.filled) !== this.filled;
		this.counts?.set(cell, (this.counts.get(cell) ?? 0) + 1);
		if (this.counts && this.counts.size > MOST_COUNTED) this.counts = void 0;
		this.hasSpaces ||= /\s/.test(cell);
		this.lowest = Math.min(this.lowest, Number(standard));
		this.highest = Math.max(this.highest, Number(standard));
		if (this.formats.length > 0) this.formats = this.formats.filter((format) => require_core.FORMAT_DEFINITIONS[format].test(cell));
		if (this.lists.length > 0) this.lists = this.lists.filter((list) => list.see(cell));
	}
	get type() {
		return this.guess.typeFor(this.distinct);
	}
	get longest() {
		return this.guess.longest;
	}
	get distinct() {
		return this.values?.size ?? this.filled;
	}
	get isDistinct() {
		return this.values?.size === this.filled;
	}
	has(value) {
		return (this.values?.findText(value) ?? -1) >= 0 || this.salvaged.has(value);
	}
	/** A plural name is reason enough to look into it. */
	get list() {
		const isPlural = /[^su]s$/i.test(this.header.trim());
		return this.lists.find((list) => list.lists > list.groupedNumbers && (isPlural || list.isTelling));
	}
};
// src/infer/spelling.ts
const COMMA_NUMBER = /^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/;
const POINT_NUMBER = /^-?\d+(\.\d+)?$/;
const REGIONAL_DATE = /^(\d\d?)([./-])(\d\d?)\2\d{4}$/;
/** For guessing types under these settings. A cell that they rule out as a number is made to look like none. */
function standardiserFor({ decimal, dateOrder }) {
	const respellDate = dateOrder && require_assets.respellerFor({ kind: "date" }, dateOrder);
	return (cell) => {
		if (respellDate && REGIONAL_DATE.test(cell)) return respellDate(cell) ?? cell;
		if (decimal !== ",") return cell;
		if (COMMA_NUMBER.test(cell)) return cell.replaceAll(".", "").replace(",", ".");
		return /^[-\d][\d .eE+-]*$/.test(cell) ? cell.replaceAll(".", "\u00b7") : cell;
	};
}
const partOf = (date, index) => REGIONAL_DATE.exec(date)?.[index] ?? "";
const HABITS = [
	{
		setting: { decimal: "," },
		fits: COMMA_NUMBER,
		proves: (cell) => /,(\d\d?|\d{4,})$|\..*,/.test(cell)
	},
	{
		setting: { decimal: "." },
		fits: POINT_NUMBER,
		proves: (cell) => /\.(\d\d?|\d{4,})$|^-?0\./.test(cell)
	},
	{
		setting: { dateOrder: "dmy" },
		fits: REGIONAL_DATE,
		proves: (cell) => Number(partOf(cell, 1)) > 12
	},
	{
		setting: { dateOrder: "mdy" },
		fits: REGIONAL_DATE,
		proves: (cell) => Number(partOf(cell, 3)) > 12
	}
];
/** What the columns of a file prove, and the settings that would change the meaning of some cell in it. */
function habitsIn(csv) {
	const habits = HABITS.filter(({ setting }) => csv.syntax.delimiter !== "," || setting.decimal !== ",");
	const columns = csv.header.cells.map(() => ({
		open: habits,
		proven: /* @__PURE__ */ new Set()
	}));
	const atStake = /* @__PURE__ */ new Set();
	const see = (column, cell) => {
		if (/^-?\d+[.,][\d.,]+$/.test(cell) && !REGIONAL_DATE.test(cell)) atStake.add("decimal");
		if (REGIONAL_DATE.test(cell)) atStake.add("dateOrder");
		column.open = column.open.filter(({ fits }) => fits.test(cell));
		for (const habit of column.open) if (habit.proves(cell)) column.proven.add(habit);
	};
	for (const { cells } of require_assets.bodyOf(csv)) for (const [index, column] of columns.entries()) if (cells[index] && column.open.length > 0) see(column, cells[index]);
	const proven = columns.flatMap(({ open, proven: own }) => open.filter((habit) => own.has(habit)));
	return {
		proven: [...new Set(proven)],
		atStake
	};
}
/** The file has such values, and does not show how to read them. It must not inherit the spelling of others. */
const UNDECIDED = "?";
function spellingOf(csv) {
	const { proven, atStake } = habitsIn(csv);
	const settingOf = (key) => {
		const values = proven.flatMap(({ setting }) => setting[key] ?? []);
		if (values.length === 1) return values[0];
		return atStake.has(key) ? UNDECIDED : void 0;
	};
	const delimiter = csv.syntax.delimiter.replace("	", "tab");
	return {
		file: csv.file,
		delimiter,
		decimal: settingOf("decimal"),
		dateOrder: settingOf("dateOrder")
	};
}
function needsSetting(spelling, key) {
	return !(key === "delimiter" ? [",", require_assets.usualDelimiter(spelling.file).replace("	", "tab")] : [".", UNDECIDED]).includes(spelling[key]);
}
/** The `csv` settings for these files: what most of them share, and then the exceptions. Nothing if none is needed. */
function inferCsvSettings(csvs) {
	const spellings = csvs.map(spellingOf);
	const shared = {};
	const files = /* @__PURE__ */ new Map();
	for (const key of [
		"delimiter",
		"decimal",
		"dateOrder"
	]) {
		const known = spellings.filter((spelling) => spelling[key] !== void 0);
		const unusual = known.filter((spelling) => needsSetting(spelling, key));
		const [common] = [...require_core.groupBy(unusual, (spelling) => spelling[key])].find(([, some]) => some.length * 2 > known.length) ?? [];
		const isShared = common !== void 0 && known.every((spelling) => spelling[key] !== UNDECIDED);
		if (isShared) shared[key] = common;
		for (const spelling of isShared ? known.filter((own) => own[key] !== common) : unusual) files.set(spelling.file, {
			...files.get(spelling.file),
			[key]: spelling[key]
		});
	}
	const settings = {
		...shared,
		...files.size > 0 && { files: Object.fromEntries(files) }
	};
	return Object.keys(settings).length > 0 ? settings : void 0;
}
// src/infer/survey.ts
/** A profile of each column in the files of one table. */
var Survey = class {
	csvs;
	profiles = [];
	rows = 0;
	/** For each file, the profile that each cell belongs to. */
	positions;
	constructor(csvs) {
		this.csvs = csvs;
		this.positions = csvs.map((csv, index) => this.addColumns(csv, index === 0));
		for (const [index, csv] of csvs.entries()) this.read(csv, this.positions[index] ?? []);
	}
	/** The distinct values of these columns together, from the rows that have them all. Reads the files again. */
	tuplesOf(columns) {
		const tuples = new require_assets.KeySet();
		for (const [index, csv] of this.csvs.entries()) {
			const standardise = standardiserFor(csv.settings);
			const indexes = columns.map(({ position }) => this.positions[index]?.indexOf(position) ?? -1);
			for (const { cells, broken } of require_assets.bodyOf(csv)) {
				const values = indexes.map((cell) => valueIn(csv, cells[cell]));
				if (!broken && !values.includes("")) tuples.addText(values.map(standardise).join("\0"), 0);
			}
		}
		return tuples;
	}
	addColumns(csv, isFirst) {
		const { cells } = csv.header;
		return cells.map((header, index) => {
			if (header.trim() !== "" && cells.indexOf(header) < index) return void 0;
			const known = isFirst ? -1 : this.profiles.findIndex((profile) => require_assets.looseName(profile.header) === require_assets.looseName(header));
			return known >= 0 ? known : this.profiles.push(new ColumnProfile(header, csv)) - 1;
		});
	}
	read(csv, positions) {
		const profiles = positions.map((position) => this.profiles[position ?? -1]);
		const standardise = standardiserFor(csv.settings);
		for (const profile of profiles) profile?.startFile();
		for (const { cells, broken } of require_assets.bodyOf(csv)) {
			const isWhole = !broken && require_assets.isBlank(cells.slice(profiles.length));
			this.rows += Number(isWhole);
			profiles.forEach((profile, index) => {
				const cell = valueIn(csv, cells[index]);
				if (cell === "") return;
				if (isWhole) profile?.see(cell, standardise(cell));
				else profile?.salvaged.add(cell);
			});
		}
	}
};
function valueIn({ settings }, cell = "") {
	return settings.nulls?.includes(cell) ? "" : cell;
}
// src/infer/assets.ts
/**
* Drafts an asset for each file that none of the `declared` tables has. `csvs` has every file by its path, and nothing
* for one that cannot be read: `check` says why.
*/
function inferAssets(csvs, declared) {
	const namer = new Namer([
		...require_assets.TOP_LEVEL_KEYS,
		"leaf_schema_history",
		...declared.map(({ name }) => name.toLowerCase())
	]);
	const claimed = new Set(declared.flatMap(({ dataFiles }) => dataFiles));
	const files = [...csvs.keys()].filter((file) => !claimed.has(file));
	const groups = [...groupLikeFiles(files.flatMap((file) => csvs.get(file) ?? []).map(withHeader)).map((group) => ({
		...group,
		files: group.csvs.map(({ file }) => file)
	})), ...files.filter((file) => !csvs.get(file)).map((file) => ({
		name: node_path.posix.parse(file).name,
		csvs: [],
		files: [file]
	}))];
	const names = qualifiedNames(groups);
	const assets = groups.map((group, index) => draftOf(namer.name(names[index], "Data"), pathsFor(group.files, [...csvs.keys()]), group.csvs));
	const all = [...declared.filter(({ dataFile }) => dataFile).map((table) => declaredDraft(table, csvs)), ...assets];
	for (const asset of assets) asset.key = inferKey(asset, all);
	for (const asset of assets) for (const column of asset.columns) column.guesses = guessUnique(column, asset);
	for (const asset of assets) inferRelations(asset, all);
	settleRelations(assets);
	for (const asset of assets) {
		fitRow(asset);
		for (const column of asset.columns) column.guesses.unshift(...guessRules(column, asset));
	}
	return assets;
}
/** Of tables with one name, the one in the fullest folder keeps it. The others get their folder's in front. */
function qualifiedNames(groups) {
	const folderOf = ({ files }) => node_path.posix.dirname(files[0]);
	const [byFolder, byName] = [require_core.groupBy(groups, folderOf), require_core.groupBy(groups, ({ name }) => name.toLowerCase())];
	const companyOf = (group) => byFolder.get(folderOf(group))?.length ?? 0;
	return groups.map((group) => {
		const [first] = byName.get(group.name.toLowerCase())?.toSorted((a, b) => companyOf(b) - companyOf(a)) ?? [];
		return first === group || folderOf(group) === "." ? group.name : `${node_path.posix.basename(folderOf(group))}_${group.name}`;
	});
}
/** With these names in the schema, `check` says that the header is missing. */
function withHeader(csv) {
	const cells = csv.header.cells.map((_, index) => `column_${index + 1}`);
	return lacksHeader(csv) ? {
		...csv,
		header: {
			...csv.header,
			cells
		}
	} : csv;
}
function draftOf(name, paths, csvs) {
	const survey = new Survey(csvs);
	const { profiles } = survey;
	const isUsed = profiles.map(({ header, filled }) => header.trim() !== "" || filled > 0);
	const isKept = (position) => csvs.length > 1 ? isUsed[position] : isUsed.includes(true, position);
	const namer = new Namer();
	return {
		name,
		paths,
		survey,
		columns: profiles.flatMap((profile, position) => isKept(position) ? {
			name: namer.name(profile.header, `column_${position + 1}`),
			type: profile.type,
			profile,
			position,
			guesses: []
		} : []),
		key: [],
		relations: []
	};
}
function declaredDraft(table, csvs) {
	const survey = new Survey(table.dataFiles.flatMap((file) => csvs.get(file) ?? []));
	const columns = table.columns.flatMap((column) => {
		const position = survey.profiles.findIndex(({ header }) => require_assets.looseName(header) === require_assets.looseName(require_assets.headerName(column)));
		const profile = survey.profiles[position];
		const guesses = require_core.isUnique(table, column.name) ? [{
			setting: "unique",
			value: true
		}] : [];
		const type = column.type.kind === "untyped" ? profile?.type : column.type;
		return profile && type ? {
			name: column.name,
			type,
			profile,
			position,
			guesses
		} : [];
	});
	const key = table.primaryKey.flatMap((name) => columns.find((column) => column.name === name) ?? []);
	return {
		name: table.name,
		paths: [],
		survey,
		columns,
		key: key.length === table.primaryKey.length ? key : [],
		relations: [],
		isDeclared: true
	};
}
/** MySQL limits the size of a row, and keeps text apart from it. It limits a key too, to 768 characters. */
function fitRow(asset) {
	const { columns, key } = asset;
	const texts = key.filter((column) => column.type.kind === "string");
	if (texts.length > 2) for (const column of texts) column.type = require_core.varchar(150);
	const isIndexed = (column) => key.includes(column) || hasRelation(asset, column) || isSureOf(column, "unique");
	const movable = columns.filter((column) => column.type.kind === "string" && !isIndexed(column)).sort((a, b) => b.profile.longest - a.profile.longest);
	for (const column of movable) if (require_core.rowOverflow(columns.map(({ type }) => type))) column.type = {
		kind: "text",
		size: "normal"
	};
}
// src/infer/schema-text.ts
/** A name as YAML. Anything that some YAML reader could take for more than text is quoted. */
function scalar(text) {
	return /^\p{L}[\p{L}\d_ ./-]*(?<! )$/u.test(text) && (0, import_dist.stringify)(text, {
		version: "1.1",
		lineWidth: 0
	}) === `${text}\n` ? text : JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function valueText(value) {
	if (Array.isArray(value)) return `[${value.map(scalar).join(", ")}]`;
	return typeof value === "string" ? scalar(value) : String(value);
}
/** The text of a new schema.yaml. */
function schemaText(assets) {
	const folders = require_core.groupBy(assets.filter(({ survey }) => survey.csvs.length <= 1), ({ paths }) => node_path.posix.dirname(paths[0]));
	const [directory = "assets"] = folders.has("assets") ? [] : [...folders].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
	return `${[
		"# Guessed from the CSV files. The weaker guesses are comments: switch on those that you know to hold.",
		"version: \"1.0\"",
		...directory === "assets" ? [] : [`directory: ${directory === "." ? "/" : scalar(directory)}`]
	].join("\n")}\n${assetsText(assets, directory)}`;
}
/** Each asset has a blank line above it. Without a `directory`, each has its path. */
function assetsText(assets, directory) {
	return assets.map((asset) => `\n${assetLines(asset, directory).join("\n")}\n`).join("");
}
const indented = (lines) => lines.map((line) => `  ${line}`);
const section = (key, lines) => lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
function assetLines(asset, directory) {
	const { name, paths, columns, relations } = asset;
	const isUsual = directory !== void 0 && paths.join() === node_path.posix.join(directory, `${name}.csv`);
	const path = paths.length > 1 ? section("path", paths.map((own) => `- ${scalar(own)}`)) : [`path: ${scalar(paths.join())}`];
	return [`${scalar(name)}:`, ...indented([
		...isUsual ? [] : path,
		...section("columns", columns.flatMap((column) => columnLines(column, asset))),
		...section("relations", relations.map((relation) => relationLine(relation, relations)))
	])];
}
function commentedOut(line, doubt) {
	return doubt ? `# ${line} # ${require_core.printable(doubt)}` : line;
}
function columnLines(column, { key }) {
	const { name, type, profile } = column;
	const spelt = require_core.describeType(type).replace("bigint", "integer(8)").replace("string(255)", "string");
	const guesses = [
		...key.includes(column) || name === "id" && key.length === 0 ? [{
			setting: "primary",
			value: key.length > 0
		}] : [],
		...column.guesses,
		...profile.header === name ? [] : [{
			setting: "header",
			value: profile.header
		}]
	];
	if (guesses.length === 0) return [`${scalar(name)}: ${spelt}`];
	const isEnum = guesses.some(({ setting, doubt }) => setting === "values" && !doubt);
	const settings = guesses.map(({ setting, value, doubt }) => commentedOut(`${setting}: ${valueText(value)}`, doubt && setting === "values" ? `with type: enum; ${doubt}` : doubt));
	const written = isEnum ? "enum" : spelt;
	if (guesses.some(({ doubt }) => doubt)) return section(scalar(name), [`type: ${written}`, ...settings]);
	return [`${scalar(name)}: { type: ${written.includes(",") ? `"${written}"` : written}, ${settings.join(", ")} }`];
}
function relationLine({ local, parent, foreign, doubt }, all) {
	const isOnly = all.filter((other) => other.parent === parent).length === 1;
	const namesOf = (columns) => valueText(columns.length > 1 ? require_core.columnNames({ columns }) : require_core.columnNames({ columns }).join());
	const settings = [
		...isOnly ? [] : [`asset: ${scalar(parent.name)}`],
		`local: ${namesOf(local)}`,
		`foreign: ${namesOf(foreign)}`
	];
	return commentedOut(`${scalar(isOnly ? parent.name : `${parent.name} by ${require_core.columnNames({ columns: local }).join(" and ")}`)}: { ${settings.join(", ")} }`, doubt);
}
// src/commands/init.ts
const SCHEMA_FILE = ".assetsapi/schema.yaml";
const SKIPPED_FOLDERS = /^(\.|node_modules$|vendor$)/;
async function init(options) {
	const tree = new require_core.WorkTree(options.root);
	const settings = await require_core.loadSettings(tree);
	const [existing] = (await require_core.discover(tree, settings)).assetsapi;
	if (existing && !options.add) throw new require_core.Refusal(`${existing} exists already, and is left as it is. "schemagate init --add" adds the files that it lacks.`);
	const files = await findDataFiles(tree, ".");
	if (files.length === 0) throw new require_core.CannotRun("There is no CSV file here to infer a schema from. For a Leaf app, start with \"schemagate new TABLE\".");
	const text = existing ? await extend(existing, tree, files, options) : await create(tree, files, settings);
	return {
		kind: "output",
		findings: (await require_core.check(options)).findings,
		text,
		isDocument: false
	};
}
async function findDataFiles(tree, folder) {
	const found = [];
	const names = await tree.list(folder) ?? [];
	for (const name of names.includes(".schemagate-site") ? [] : names) {
		const path = node_path.posix.join(folder, name);
		if (SKIPPED_FOLDERS.test(name) || tree.isLink(path)) continue;
		found.push(.../\.[ct]sv$/i.test(name) && await tree.isFile(path) ? [path] : await findDataFiles(tree, path));
	}
	return found;
}
function openAll(tree, files, settings) {
	const open = (file) => require_assets.openCsv(file, tree.resolve(file), [], require_core.csvSettingsFor(settings, file), () => {});
	return new Map(files.map((file) => [file, open(file)]));
}
async function create(tree, files, settings) {
	const csv = require_core.SETTINGS_FILES.some((file) => tree.resolve(file)) ? void 0 : inferCsvSettings([...openAll(tree, files, settings).values()].filter((file) => file !== void 0));
	const assets = inferAssets(openAll(tree, files, csv ? { csv } : settings), []);
	require_core.createFile(tree, SCHEMA_FILE, require_starters.editorLine("assetsapi") + schemaText(assets));
	if (csv) require_core.createFile(tree, "schemagate.yml", `${require_starters.editorLine("settings")}# How the CSV files are written.\n${(0, import_dist.stringify)({ csv })}`);
	return [
		`Wrote ${SCHEMA_FILE} with ${require_core.count(assets.length, "asset")}${csv ? ", and schemagate.yml" : ""}.${settings.paths ? " Add it to paths.assetsapi in schemagate.yml." : ""}`,
		"To check every pull request, save this as .github/workflows/schema.yml, with the owner of your Schemagate repository for OWNER:",
		require_starters.STARTER_WORKFLOW
	].join("\n\n");
}
/** Only ever appends, so the rest of the text stays as it is. */
async function extend(schema, tree, files, options) {
	const { tables, settings, unreadable, collector } = await require_core.openProject(options);
	const lost = collector.unfiltered.find(({ rule }) => rule === "csv/missing-file");
	if (unreadable.length > 0 || lost) throw new require_core.Refusal(`Nothing was added, because ${lost?.message ?? `${unreadable[0]} cannot be read`}. Run "schemagate check" and fix that first.`);
	const declared = tables.flatMap(({ dataFiles }) => dataFiles);
	if (files.every((file) => declared.includes(file))) return `${schema} has every file already.`;
	const assets = inferAssets(openAll(tree, [.../* @__PURE__ */ new Set([...files, ...declared])], settings), tables);
	const diskPath = tree.resolve(schema);
	const text = (0, node_fs.readFileSync)(diskPath, "utf8");
	const addition = inStyleOf(text, assetsText(assets));
	if (text.includes("\ufffd") || (0, import_dist.parseDocument)(text + addition).errors.length > 0) throw new require_core.Refusal(`Nothing was added: ${schema} has to be UTF-8, with its assets at the left margin and no end marker.`);
	(0, node_fs.appendFileSync)(diskPath, addition);
	return `Added ${require_core.list(assets.map(({ name }) => name))} to ${schema}.`;
}
/** With the indentation and line ends of the text that it is to follow. */
function inStyleOf(text, addition) {
	const indent = /^ +(?=[^\s#])/m.exec(text)?.[0] ?? "  ";
	const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
	const indented = addition.replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
	return (text.endsWith("\n") ? indented : `\n${indented}`).replaceAll("\n", lineEnd);
}
exports.init = init;
