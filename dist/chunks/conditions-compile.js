"use strict";
const require_core = require("./core.js");
const require_pattern = require("./values-pattern.js");
const require_vendor_rules = require("../vendor/rules.js");
const require_assets = require("./assets.js");
// src/conditions/numbers.ts
/** Comparing is exact whatever the digits. This bounds only the results of arithmetic, and so its cost. */
const Exact = require_vendor_rules.Decimal.clone({ precision: 100 });
const EXACT_DIGITS = 15;
const EXACT_BELOW = 10 ** EXACT_DIGITS;
function numberOf(text) {
	return text.length <= EXACT_DIGITS && !/e/i.test(text) ? Number(text) : new Exact(text);
}
function exact(number) {
	return typeof number === "number" ? new Exact(number) : number;
}
function compareNumbers(a, b) {
	return typeof a === "number" && typeof b === "number" ? Math.sign(a - b) : exact(a).comparedTo(b);
}
/** How many times the number holds one part in `parts`. NaN if that is not a whole number. */
function inUnits(number, parts) {
	const units = typeof number === "number" ? Math.round(number * parts) : NaN;
	return units / parts === number && isShort(units) ? units : NaN;
}
function isShort(whole) {
	return Math.abs(whole) < EXACT_BELOW;
}
function plus(a, b) {
	const units = inUnits(a, 1e4) + inUnits(b, 1e4);
	return isShort(units) ? units / 1e4 : exact(a).plus(b);
}
function minus(a, b) {
	const units = inUnits(a, 1e4) - inUnits(b, 1e4);
	return isShort(units) ? units / 1e4 : exact(a).minus(b);
}
/** With fewer digits than a quotient, so that a third times three is one. */
function times(a, b) {
	const units = inUnits(a, 100) * inUnits(b, 100);
	return isShort(units) ? units / 1e4 : exact(a).times(b).toSignificantDigits(80);
}
function dividedBy(a, b) {
	if (compareNumbers(b, 0) === 0) return null;
	const [dividend, divisor] = [inUnits(a, 1e4), inUnits(b, 1)];
	return dividend % divisor === 0 ? dividend / divisor / 1e4 : exact(a).dividedBy(b);
}
function modulo(a, b) {
	if (compareNumbers(b, 0) === 0) return null;
	const units = inUnits(a, 1e4) % inUnits(b, 1e4);
	return isShort(units) ? units / 1e4 : exact(a).modulo(b);
}
// src/conditions/syntax.ts
/** A condition that cannot be read, or that makes no sense for its columns. */
var ConditionError = class extends Error {
	help;
	constructor(message, help) {
		super(message);
		this.help = help;
	}
};
const TOKEN = /\s*(?:(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?)|'(?<text>(?:[^']|'')*)'|"(?<name>(?:[^"]|"")*)"|`(?<ticked>[^`]*)`|(?<word>[\p{L}_][\p{L}\p{M}\d_]*)|(?<symbol><>|!=|<=|>=|==|\|\||[-+*/%(),<>=]))/uy;
function tokenize(source) {
	const tokens = [];
	const text = source.trimEnd();
	for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
		const rest = text.slice(TOKEN.lastIndex).trimStart();
		const groups = TOKEN.exec(text)?.groups;
		if (!groups || rest.startsWith("--")) throw unreadable(rest);
		tokens.push(tokenOf(groups));
	}
	return [...tokens, {
		kind: "end",
		text: ""
	}];
}
function tokenOf({ number, text, name, ticked, word, symbol }) {
	if (number !== void 0) return {
		kind: "number",
		text: number
	};
	if (text !== void 0) return {
		kind: "text",
		text: text.replaceAll("''", "'")
	};
	if (word !== void 0) return {
		kind: "word",
		text: word
	};
	if (symbol !== void 0) return {
		kind: "symbol",
		text: symbol
	};
	return {
		kind: "name",
		text: ticked ?? name.replaceAll("\"\"", "\"")
	};
}
function unreadable(rest) {
	if (/^['"`]/.test(rest)) return new ConditionError("a quote is never closed", "Close it.");
	return new ConditionError(`${require_core.quote(rest)} cannot be read`, "Write it as in SQL, with AND, OR and NOT, and no comment.");
}
// src/conditions/terms.ts
const NOUNS = {
	number: "a number",
	text: "text",
	boolean: "true or false",
	moment: "a date",
	time: "a time of day",
	null: "NULL"
};
const SECONDS_PER_400_YEARS = 0x2f0605980;
function termTypeOf(type) {
	if (require_core.isNumeric(type)) return "number";
	if (require_core.hasCalendarDay(type)) return "moment";
	return type.kind === "time" || type.kind === "boolean" ? type.kind : "text";
}
function secondsOf(time) {
	return plus(numberOf(time.slice(6)), Number(time.slice(0, 2)) * 3600 + Number(time.slice(3, 5)) * 60);
}
function midnightOf(date) {
	return Date.UTC(Number(date.slice(0, 4)) + 400, Number(date.slice(5, 7)) - 1, Number(date.slice(8, 10))) / 1e3 - SECONDS_PER_400_YEARS;
}
/** From a canonical value. */
function datumOf(value, type) {
	if (type === "number") return numberOf(value);
	if (type === "boolean") return value === "1";
	if (type === "time") return secondsOf(value);
	if (type !== "moment") return value;
	return value.length > 10 ? plus(secondsOf(value.slice(11)), midnightOf(value)) : midnightOf(value);
}
function constant(type, datum, literal) {
	return {
		type,
		evaluate: () => datum,
		literal
	};
}
/** Neither is NULL, and both have one type. */
function compareDatums(a, b) {
	if (typeof a === "string") return require_assets.compareTexts(a, b);
	return typeof a === "boolean" ? Number(a) - Number(b) : compareNumbers(a, b);
}
const LITERAL_TYPES = {
	moment: require_core.clock("datetime", 6),
	time: require_core.clock("time", 6),
	boolean: { kind: "boolean" }
};
/** The term as that type. A literal is read as one, as `'2024-01-31'` is beside a date. */
function asType(term, type) {
	if (term.type === type || term.type === "null") return term;
	const { literal, column } = term;
	const columnType = LITERAL_TYPES[type];
	const reading = columnType && literal !== void 0 ? require_core.readerFor(columnType)(literal) : void 0;
	if (typeof reading === "string") return constant(type, datumOf(reading, type));
	const subject = column?.name ?? (literal === void 0 ? "a part of it" : require_core.quote(literal));
	const help = column?.type.kind === "untyped" ? `Declare the type of ${column.name}.` : "Compare like with like. Write text and dates in single quotes: '2024-01-31'";
	throw new ConditionError(`${subject} is ${NOUNS[term.type]}, where ${NOUNS[type]} is needed`, help);
}
/** Gives the terms one type, for comparing them or choosing among them. */
function unified(terms) {
	const typed = terms.filter(({ type }) => type !== "null");
	const leader = typed.find(({ literal }) => literal === void 0) ?? typed[0];
	const type = leader?.type ?? "null";
	return {
		type,
		terms: terms.map((term) => inSpellingOf(leader?.column, asType(term, type)))
	};
}
/** A misspelt enum value would make a condition true, or false, for every row. */
function inSpellingOf(column, term) {
	if (!column || term.literal === void 0 || !["enum", "uuid"].includes(column.type.kind)) return term;
	const reading = require_core.readerFor(column.type)(term.literal);
	if (require_core.isFault(reading)) throw new ConditionError(`${column.name} never holds that: ${reading.message}`, reading.help);
	return constant("text", reading, reading);
}
// src/conditions/operations.ts
/** With a NULL among its arguments, the result is NULL. */
function strict(type, args, compute) {
	return {
		type,
		evaluate(row) {
			const data = args.map((arg) => arg.evaluate(row));
			return data.includes(null) ? null : compute(...data);
		}
	};
}
/** `optional` of the last parameters may be left out. */
function typed(parameters, result, compute, optional = 0) {
	return (args) => {
		requireCount(args, parameters.length - optional, parameters.length);
		return strict(result, args.map((arg, index) => asType(arg, parameters[index])), compute);
	};
}
function requireCount(args, least, most) {
	if (args.length >= least && args.length <= most) return;
	throw new ConditionError(`a function has ${require_core.count(args.length, "argument")}`, `Give it ${least === most ? least : `${least} or ${most}`}.`);
}
function comparison(holds) {
	return (args) => strict("boolean", unified(args).terms, (a, b) => holds(compareDatums(a, b)));
}
/** SQL's three-valued AND and OR: one `decisive` value settles it, and else a NULL leaves it open. */
function combine(results, decisive) {
	if (results.includes(decisive)) return decisive;
	return results.includes(null) ? null : !decisive;
}
function logic(decisive) {
	return (args) => {
		const terms = args.map((arg) => asType(arg, "boolean"));
		return {
			type: "boolean",
			evaluate: (row) => combine(terms.map((term) => term.evaluate(row)), decisive)
		};
	};
}
/** Works on the values of terms of one type, NULLs included. Each is evaluated once. */
function overUnified(type, compute) {
	return (args) => {
		const { type: common, terms } = unified(args);
		return {
			type: type === "same" ? common : type,
			evaluate: (row) => compute(terms.map((term) => term.evaluate(row)))
		};
	};
}
function test(a, b, holds) {
	return a === null || b === null ? null : holds(compareDatums(a, b));
}
const isEqual = (order) => order === 0;
const SECONDS_PER_DAY = 86400;
/** Days can be added to a date, and two dates are so many days apart. */
function additive(compute) {
	return (args) => {
		const [first, b] = args;
		const a = first.type === "text" && first.literal !== void 0 ? asType(first, "moment") : first;
		if (a.type !== "moment") return strict("number", [asType(a, "number"), asType(b, "number")], compute);
		if (compute === minus && b.type !== "number") return strict("number", [a, asType(b, "moment")], (x, y) => dividedBy(minus(x, y), SECONDS_PER_DAY));
		return strict("moment", [a, asType(b, "number")], (x, days) => compute(x, times(days, SECONDS_PER_DAY)));
	};
}
const like = (args) => {
	const [subject, { literal, type }] = args;
	if (literal === void 0 || type !== "text") throw new ConditionError("LIKE needs a pattern in quotes", "Write it like: code LIKE 'A_%'");
	const wildcards = {
		"%": ".*",
		_: "."
	};
	const source = literal.replace(/\\?(.)/gsu, (written, char) => wildcards[written] ?? require_pattern.literalPattern(char));
	const pattern = require_pattern.compilePattern(`(?s)${source}`, subject.column?.at ?? require_core.startOf("the schema"));
	if ("problem" in pattern) throw new ConditionError(`the pattern of LIKE cannot be used: ${pattern.problem}`, pattern.help);
	return strict("boolean", [asType(subject, "text")], pattern.matches);
};
const choice = ([condition, ...values]) => {
	const when = asType(condition, "boolean");
	const { type, terms } = unified(values);
	return {
		type,
		evaluate: (row) => terms[when.evaluate(row) === true ? 0 : 1].evaluate(row)
	};
};
function joined(a, b) {
	if (a.length + b.length > require_core.LIMITS.recordBytes) throw require_pattern.tooCostly("A condition that joins texts");
	return a + b;
}
function substring(text, start, length) {
	const from = exact(start).toNumber() - 1;
	return [...text].slice(Math.max(from, 0), length === void 0 ? void 0 : Math.max(from + exact(length).toNumber(), 0)).join("");
}
function withoutSpaces(text) {
	const end = text.split("").findLastIndex((char) => char !== " ") + 1;
	return text.slice(0, end).replace(/^ +/, "");
}
const NUMBERS = ["number", "number"];
const length = typed(["text"], "number", require_core.codePoints);
const OPERATORS = {
	and: logic(false),
	or: logic(true),
	not: typed(["boolean"], "boolean", (value) => !value),
	"=": comparison(isEqual),
	"<>": comparison((order) => order !== 0),
	"<": comparison((order) => order < 0),
	"<=": comparison((order) => order <= 0),
	">": comparison((order) => order > 0),
	">=": comparison((order) => order >= 0),
	"is null": overUnified("boolean", ([value]) => value === null),
	"is distinct from": overUnified("boolean", ([a, b]) => a === null || b === null ? a !== b : !test(a, b, isEqual)),
	in: overUnified("boolean", ([value, ...choices]) => combine(choices.map((other) => test(value, other, isEqual)), true)),
	between: overUnified("boolean", ([value, low, high]) => combine([test(value, low, (order) => order >= 0), test(value, high, (order) => order <= 0)], false)),
	like,
	case: choice,
	"+": additive(plus),
	"-": additive(minus),
	"*": typed(NUMBERS, "number", times),
	"/": typed(NUMBERS, "number", dividedBy),
	"%": typed(NUMBERS, "number", modulo),
	"||": typed(["text", "text"], "text", joined)
};
const FUNCTIONS = {
	length,
	char_length: length,
	lower: typed(["text"], "text", (text) => text.toLowerCase()),
	upper: typed(["text"], "text", (text) => text.toUpperCase()),
	trim: typed(["text"], "text", withoutSpaces),
	substr: typed(["text", ...NUMBERS], "text", substring, 1),
	abs: typed(["number"], "number", (number) => typeof number === "number" ? Math.abs(number) : number.abs()),
	round: typed(NUMBERS, "number", (number, places = 0) => exact(number).toNearest(`1e${-exact(places).trunc().clamp(-1e3, 1e3).toNumber()}`), 1),
	coalesce: overUnified("same", (data) => data.find((datum) => datum !== null) ?? null)
};
// src/conditions/parse.ts
const COMPARISONS = [
	"=",
	"==",
	"<>",
	"!=",
	"<",
	"<=",
	">",
	">="
];
const SYNONYMS = {
	"==": "=",
	"!=": "<>"
};
const KEYWORDS = [
	"and",
	"or",
	"not",
	"is",
	"in",
	"between",
	"like",
	"case",
	"when",
	"then",
	"else",
	"end"
];
/** Each level costs a dozen stack frames. */
const DEEPEST = 50;
function call(name, ...args) {
	return {
		kind: "call",
		name,
		args
	};
}
function parseExpression(source) {
	if (source.length > require_core.LIMITS.ruleCharacters) throw new ConditionError(`it is longer than ${require_core.grouped(require_core.LIMITS.ruleCharacters)} characters`, "Split it into several.");
	return new Parser(tokenize(source)).whole();
}
/** One method for each level of SQL's precedence, loosest first. It never backtracks. */
var Parser = class {
	tokens;
	index = 0;
	depth = 0;
	constructor(tokens) {
		this.tokens = tokens;
	}
	whole() {
		const expression = this.or();
		if (this.next.kind !== "end") throw this.expected("an operator");
		return expression;
	}
	or() {
		if (++this.depth > DEEPEST) throw new ConditionError("its brackets are nested too deeply", "Split it into several.");
		const expression = this.chain(["or"], () => this.chain(["and"], () => this.not()));
		this.depth--;
		return expression;
	}
	not() {
		return this.take("not") ? call("not", this.not()) : this.is();
	}
	is() {
		const subject = this.comparison();
		if (!this.take("is")) return subject;
		const isNegated = this.take("not");
		const test = this.afterIs(subject);
		return isNegated ? call("not", test) : test;
	}
	afterIs(subject) {
		if (this.take("null")) return call("is null", subject);
		if (this.take("distinct")) {
			this.require("from");
			return call("is distinct from", subject, this.comparison());
		}
		const truth = this.take("true", "false");
		if (!truth) throw this.expected("NULL, TRUE, FALSE or DISTINCT FROM");
		return call("not", call("is distinct from", subject, {
			kind: "literal",
			type: "boolean",
			text: truth
		}));
	}
	comparison() {
		const subject = this.sum();
		const operator = this.take(...COMPARISONS);
		if (operator) return call(SYNONYMS[operator] ?? operator, subject, this.sum());
		if (!this.take("not")) return this.membership(subject) ?? subject;
		const test = this.membership(subject);
		if (!test) throw this.expected("IN, BETWEEN or LIKE");
		return call("not", test);
	}
	membership(subject) {
		if (this.take("in")) return call("in", subject, ...this.list());
		if (this.take("like")) return call("like", subject, this.sum());
		if (!this.take("between")) return void 0;
		const low = this.sum();
		this.require("and");
		return call("between", subject, low, this.sum());
	}
	sum() {
		return this.chain(["||"], () => this.chain(["+", "-"], () => this.chain([
			"*",
			"/",
			"%"
		], () => this.signed())));
	}
	signed() {
		const sign = this.take("-", "+");
		return sign ? call(sign, {
			kind: "literal",
			type: "number",
			text: "0"
		}, this.signed()) : this.primary();
	}
	primary() {
		if (this.take("(")) {
			const inner = this.or();
			this.require(")");
			return inner;
		}
		if (this.take("case")) return this.cases();
		const constant = this.take("true", "false", "null");
		if (constant) return {
			kind: "literal",
			type: constant === "null" ? "null" : "boolean",
			text: constant
		};
		const { kind, text } = this.next;
		if (kind === "symbol" || kind === "end" || this.isAt(KEYWORDS)) throw this.expected("a column or a value");
		this.index++;
		if (kind === "number" || kind === "text") return {
			kind: "literal",
			type: kind,
			text
		};
		if (kind === "word" && /^(date|time|timestamp)$/i.test(text) && this.next.kind === "text") return this.primary();
		return kind === "word" && this.isAt(["("]) ? call(text.toLowerCase(), ...this.list()) : {
			kind: "column",
			name: text
		};
	}
	/** As nested calls of `case` with a condition, its value, and what holds otherwise. */
	cases() {
		this.require("when");
		const condition = this.or();
		this.require("then");
		const value = this.or();
		if (this.isAt(["when"])) return call("case", condition, value, this.cases());
		const otherwise = this.take("else") ? this.or() : {
			kind: "literal",
			type: "null",
			text: "null"
		};
		this.require("end");
		return call("case", condition, value, otherwise);
	}
	list() {
		this.require("(");
		const items = [this.or()];
		while (this.take(",")) items.push(this.or());
		this.require(")");
		return items;
	}
	chain(operators, operand) {
		let left = operand();
		for (let operator = this.take(...operators); operator; operator = this.take(...operators)) left = call(operator, left, operand());
		return left;
	}
	get next() {
		return this.tokens[this.index];
	}
	isAt(words) {
		const { kind, text } = this.next;
		return (kind === "word" || kind === "symbol") && words.includes(text.toLowerCase());
	}
	take(...words) {
		return this.isAt(words) ? this.tokens[this.index++]?.text.toLowerCase() : void 0;
	}
	require(word) {
		if (!this.take(word)) throw this.expected(word.toUpperCase());
	}
	expected(wanted) {
		return new ConditionError(`${this.next.kind === "end" ? "it ends" : `it has ${require_core.quote(this.next.text)}`} where ${wanted} should be`, "Write it as in SQL. A name with spaces or signs, or one that is a keyword, needs double quotes.");
	}
};
// src/conditions/compile.ts
/** Gathers the columns that it meets. */
var Compiler = class {
	columns;
	used = /* @__PURE__ */ new Set();
	constructor(columns) {
		this.columns = columns;
	}
	compile(expression) {
		if (expression.kind === "column") return this.column(expression.name);
		if (expression.kind === "literal") return literalTerm(expression);
		const { name, args } = expression;
		const operation = [OPERATORS, FUNCTIONS].find((table) => Object.hasOwn(table, name))?.[name];
		if (!operation) throw new ConditionError(`there is no function ${name}`, require_core.suggest(name, Object.keys(FUNCTIONS)));
		return operation(args.map((arg) => this.compile(arg)));
	}
	column(name) {
		const { columns } = this;
		const column = columns.find((own) => own.name === name) ?? columns.find((own) => own.name.toLowerCase() === name.toLowerCase());
		if (!column) throw new ConditionError(`there is no column ${require_core.quote(name)}`, require_core.suggest(name, require_core.columnNames({ columns }), "Name a column, or put text in single quotes."));
		this.used.add(column.name);
		const type = termTypeOf(column.type);
		const evaluate = (row) => {
			const value = row(column.name);
			return typeof value === "string" ? datumOf(value, type) : null;
		};
		return {
			type,
			column,
			evaluate
		};
	}
};
function literalTerm({ type, text }) {
	if (type === "null") return constant(type, null);
	return type === "boolean" ? constant(type, text === "true") : constant(type, datumOf(text, type), text);
}
function textIn(values) {
	return values.reduce((sum, value) => sum + (typeof value === "string" ? value.length : 0), 0);
}
/** Evaluates within the time budget. A row with a fault in one of the columns cannot be judged, and gives nothing. */
function evaluator(columns, at, evaluate) {
	const subject = () => `The rule at ${at.file}:${at.line}`;
	return (row) => {
		const values = columns.map(row);
		if (values.includes(void 0)) return void 0;
		return require_pattern.withinBudget(textIn(values), subject, () => evaluate(row));
	};
}
/** Throws a `ConditionError` for a condition that cannot work. */
function compileCheck(name, text, at, tableColumns) {
	const compiler = new Compiler(tableColumns);
	const term = asType(compiler.compile(parseExpression(text)), "boolean");
	const columns = [...compiler.used];
	if (columns.length === 0) throw new ConditionError("it names no column", "Put names in double quotes or none. Single quotes make text.");
	const evaluate = evaluator(columns, at, term.evaluate);
	return {
		name,
		text,
		at,
		columns,
		isBrokenBy: (row) => evaluate(row) === false
	};
}
var Key = class {
	data;
	senses;
	constructor(data, senses) {
		this.data = data;
		this.senses = senses;
	}
	/** NULL is the lowest value. */
	compareTo(other) {
		for (let index = 0; index < this.data.length; index++) {
			const a = this.data[index];
			const b = other.data[index];
			const order = a === null || b === null ? Number(b === null) - Number(a === null) : compareDatums(a, b);
			if (order !== 0) return order * this.senses[index];
		}
		return 0;
	}
};
/** Each term is a column or an expression, and may end in ASC or DESC. */
function compileSorting(written, at, tableColumns) {
	const compiler = new Compiler(tableColumns);
	const isColumn = (name) => tableColumns.some((column) => column.name === name);
	const parts = written.map((text) => {
		const direction = isColumn(text) ? "" : / (asc|desc)$/i.exec(text)?.[0] ?? "";
		const name = text.slice(0, text.length - direction.length);
		return {
			term: compiler.compile(isColumn(name) ? {
				kind: "column",
				name
			} : parseExpression(name)),
			sense: /desc/i.test(direction) ? -1 : 1
		};
	});
	const [columns, senses] = [[...compiler.used], parts.map(({ sense }) => sense)];
	return {
		terms: written,
		at,
		columns,
		keyOf: evaluator(columns, at, (row) => {
			const data = parts.map(({ term }) => term.evaluate(row));
			if (textIn(data) > 4 * textIn(columns.map(row)) + require_core.LIMITS.ruleCharacters) throw require_pattern.tooCostly(`The rule at ${at.file}:${at.line}`);
			return new Key(data, senses);
		})
	};
}
exports.ConditionError = ConditionError;
exports.compileCheck = compileCheck;
exports.compileSorting = compileSorting;
