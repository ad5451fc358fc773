"use strict";
const require_core = require("./core.js");
const require_assets = require("./assets.js");
const require_store = require("./store-store.js");
const require_vendor_http = require("../vendor/http.js");
const require_vendor_drawing = require("../vendor/drawing.js");
const require_driver = require("./database-sqlite-driver.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_crypto = require("node:crypto");
// src/generated/site.ts
const SCRIPT = `"use strict";
(function() {
	// src/site/browser/dom.ts
	/** Makes an element. A string is always text, and never markup. */
	function element(tag, properties = {}, ...children) {
		const made = Object.assign(document.createElement(tag), properties);
		fill(made, ...children);
		return made;
	}
	function fill(parent, ...children) {
		parent.replaceChildren(...children.filter((child) => child !== false && child !== void 0));
	}
	function button(label, onclick, properties = {}) {
		return element("button", {
			type: "button",
			className: "button",
			onclick,
			...properties
		}, label);
	}
	/** A path from the site's root, as a link from this page. */
	function fromRoot(path) {
		return document.documentElement.dataset.root + path;
	}
	// src/site/browser/diagram.ts
	/** Picks out the table under the pointer or the focus with its neighbours, and lets a wide diagram be shrunk to fit. */
	function enliven(figure) {
		const pickOut = ({ target }) => highlight(figure, target.closest("[data-box]")?.dataset.box);
		for (const type of ["pointerover", "focusin"]) figure.addEventListener(type, pickOut);
		for (const type of ["pointerleave", "focusout"]) figure.addEventListener(type, () => highlight(figure, void 0));
		const scroller = figure.querySelector(".scroll");
		if (scroller.scrollWidth <= scroller.clientWidth) return;
		const setFitted = (isFitted) => {
			figure.classList.toggle("fitted", isFitted);
			toggle.textContent = isFitted ? "Enlarge" : "Show all";
			scrollToCentre(scroller);
		};
		const toggle = button("", () => setFitted(!figure.classList.contains("fitted")));
		figure.prepend(toggle);
		setFitted(!figure.querySelector(".centre"));
	}
	function scrollToCentre(scroller) {
		const box = (scroller.querySelector(".centre") ?? scroller.firstElementChild).getBoundingClientRect();
		const view = scroller.getBoundingClientRect();
		scroller.scrollLeft += box.left - view.left - (view.width - box.width) / 2;
	}
	function highlight(figure, box) {
		const near = /* @__PURE__ */ new Set([box]);
		for (const line of figure.querySelectorAll("[data-boxes]")) {
			const ends = line.dataset.boxes?.split(" ") ?? [];
			if (line.classList.toggle("near", box !== void 0 && ends.includes(box))) for (const end of ends) near.add(end);
		}
		for (const other of figure.querySelectorAll("[data-box]")) other.classList.toggle("near", near.has(other.dataset.box));
		figure.classList.toggle("picking", box !== void 0);
	}
	// src/text/words.ts
	/** 1234567 as \`1,234,567\`. Intl would do it too, but costs a small run a fifth of its time to load. */
	function grouped(number) {
		if (number < 1e3 && number > -1e3) return String(number);
		return String(number).replace(/\\B(?=(\\d{3})+$)/g, ",");
	}
	function count(number, noun, plural = \`\${noun}s\`) {
		return \`\${grouped(number)} \${number === 1 ? noun : plural}\`;
	}
	function shorten(text, most = 60) {
		return text.length > most ? \`\${text.slice(0, most - 1).replace(/[\\ud800-\\udbff]$/, "")}\u2026\` : text;
	}
	// src/site/contract.ts
	const PIECE_ROWS = 5e3;
	function keyOf(values) {
		return values.join("\\0");
	}
	function columnAnchor(name) {
		return \`column-\${name}\`;
	}
	/** The query of a page that shows the rows with these values. \`piece\` says where to look first. */
	function queryFor(columns, values, piece = 0) {
		const query = new URLSearchParams(columns.map((column, index) => [\`is.\${column}\`, values[index] ?? ""]));
		if (piece > 0) query.set("piece", String(piece));
		return \`?\${query}\`;
	}
	// src/values/decimal.ts
	const NUMBER = /^([+-]?)(?=\\.?\\d)(\\d*)(?:\\.(\\d*))?(?:[eE]([+-]?\\d+))?$/;
	/** Far beyond any column's range, and small enough to write out. */
	const LARGEST_SHIFT = 2e3;
	const PLAIN_NUMBER = /^-?[1-9]\\d*(?:\\.\\d+)?$/;
	function parseDecimal(text) {
		if (!PLAIN_NUMBER.test(text)) return parseAnyNumber(text);
		const negative = text[0] === "-";
		const point = text.indexOf(".");
		return {
			negative,
			whole: text.slice(negative ? 1 : 0, point < 0 ? text.length : point),
			fraction: point < 0 ? "" : withoutTrailingZeros(text.slice(point + 1)),
			hasExponent: false
		};
	}
	function parseAnyNumber(text) {
		const match = NUMBER.exec(text);
		if (!match) return void 0;
		let { 1: sign, 2: whole = "", 3: fraction = "", 4: exponent } = match;
		if (exponent !== void 0) {
			const shift = Math.max(-2e3, Math.min(LARGEST_SHIFT, Number(exponent)));
			const digits = "0".repeat(Math.max(-shift, 0)) + whole + fraction + "0".repeat(Math.max(shift, 0));
			const point = whole.length + Math.max(shift, 0);
			[whole, fraction] = [digits.slice(0, point), digits.slice(point)];
		}
		if (whole[0] === "0") whole = whole.replace(/^0+/, "");
		fraction = withoutTrailingZeros(fraction);
		return {
			negative: sign === "-" && (whole !== "" || fraction !== ""),
			whole,
			fraction,
			hasExponent: !!exponent
		};
	}
	/** A loop, because \`/0+$/\` takes quadratic time on a long run of zeros. */
	function withoutTrailingZeros(digits) {
		let end = digits.length;
		while (digits[end - 1] === "0") end--;
		return digits.slice(0, end);
	}
	// src/values/order.ts
	/** By code point, whatever the locale. */
	function compareTexts(a, b) {
		let index = 0;
		while (index < a.length && a[index] === b[index]) index++;
		return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
	}
	/** By their digits, and so exactly. */
	function compareNumbers(first, second) {
		const roughly = Number(first) - Number(second);
		if (roughly) return Math.sign(roughly);
		const [a, b] = [parseDecimal(first), parseDecimal(second)];
		if (a.negative !== b.negative) return a.negative ? -1 : 1;
		const order = a.whole.length - b.whole.length || compareTexts(a.whole, b.whole) || compareTexts(a.fraction, b.fraction);
		return a.negative ? -order : order;
	}
	// src/site/browser/words.ts
	/** Without case and accents, for matching. */
	function folded(text) {
		const lower = text.toLowerCase();
		return /[^ -~]/.test(lower) ? lower.normalize("NFD").replace(/[\\u0300-\\u036f]/g, "") : lower;
	}
	function wordsOf(text) {
		return folded(text).split(/\\s+/).filter(Boolean);
	}
	// src/site/browser/select.ts
	const compareWords = new Intl.Collator(void 0, { numeric: true }).compare;
	/** The rows that pass the view's filters, in its order. */
	function select(rows, { text, conditions, sort }, info) {
		const tests = conditions.map((condition) => testFor(condition, info.columns[condition.column]));
		const words = wordsOf(text);
		if (words.length > 0) tests.push((row) => {
			const all = folded(textOf(row, info));
			return words.every((word) => all.includes(word));
		});
		const passed = rows.filter((row) => tests.every((test) => test(row)));
		return sort ? sorted(passed, sort, info.columns[sort.column]) : passed;
	}
	function itemsOf(value, { separator }) {
		if (separator === void 0) return [value];
		return value.split(separator).map((item) => item.trim()).filter(Boolean);
	}
	/** All that the row shows, which includes the names of its parents. */
	function textOf({ values, piece }, { parents }) {
		const labels = parents.map(({ columns }, index) => {
			const key = keyOf(columns.map((column) => values[column] ?? null));
			return piece.parents[index]?.get(key)?.[2];
		});
		return [...values, ...labels].join(" ");
	}
	/** Doubles decide where they can, and the digits where two numbers round to the same double. */
	function compareExactly(a, b) {
		if (a === b) return 0;
		return Number(a) - Number(b) || (parseDecimal(a) && parseDecimal(b) ? compareNumbers(a, b) : compareWords(a, b));
	}
	/** Dates and times have a fixed width, and their fractions must not be read as whole numbers. */
	function compareFixedWidth(a, b) {
		return Number(a > b) - Number(a < b);
	}
	function comparerFor({ order }) {
		return {
			number: compareExactly,
			time: compareFixedWidth,
			text: compareWords
		}[order];
	}
	/** The JSON has \`2024-01-02T03:04:05Z\` where a cell has \`2024-01-02 03:04:05\`. */
	function speltAsCells(value, { order }) {
		return order === "time" ? value.replace(/T/i, " ").replace(/Z$/i, "") : value;
	}
	function testFor({ column, operator, value: typed }, info) {
		const value = speltAsCells(typed, info);
		const compare = comparerFor(info);
		const isSame = (item) => item === value || info.order === "number" && item !== "" && value !== "" && compare(item, value) === 0;
		const is = (cell) => cell === value || itemsOf(cell, info).some(isSame);
		const part = folded(value);
		const test = {
			is,
			not: (cell) => !is(cell),
			has: (cell) => folded(cell).includes(part),
			min: (cell) => cell !== "" && compare(cell, value) >= 0,
			max: (cell) => cell !== "" && compare(info.order === "time" ? cell.slice(0, value.length) : cell, value) <= 0
		}[operator];
		return ({ values }) => test(values[column] ?? "");
	}
	/** Empty cells come last in both directions. */
	function sorted(rows, { column, isDescending }, info) {
		const compare = comparerFor(info);
		const sign = isDescending ? -1 : 1;
		const cells = rows.map((row) => {
			const text = row.values[column] ?? "";
			return {
				row,
				text,
				number: info.order === "number" ? Number(text) : 0
			};
		});
		const filled = cells.filter(({ text }) => text !== "");
		filled.sort((a, b) => sign * (a.number - b.number || compare(a.text, b.text)));
		return [...filled, ...cells.filter(({ text }) => text === "")].map(({ row }) => row);
	}
	// src/site/browser/cells.ts
	const PREVIEW_CHARACTERS = 160;
	/** A value in the grid. A key leads to its own row, unless it is a reference too. */
	function gridCell(row, column, info) {
		const { order } = info.columns[column];
		const value = row.values[column] ?? "";
		const links = parentLinks(row, column, info);
		const cell = element("td", { className: alignmentOf(column, info) });
		if (links) cell.append(...links);
		else if (value === "") cell.append(emptyMark());
		else if (info.key.includes(column)) cell.append(element("a", { href: ownQuery(row, info) }, value));
		else if (order !== "text" || value.length <= 40) cell.append(value);
		else cell.append(longText(value));
		return cell;
	}
	/** Amounts stand on the right. Keys and references are names, even if they are made of digits. */
	function alignmentOf(column, { columns, key, parents }) {
		const isName = key.includes(column) || parents.some((parent) => parent.columns.includes(column));
		return columns[column]?.order === "number" && !isName ? "number" : "";
	}
	/** One row in full, with the way to the rows that refer to it. */
	function record(row, info) {
		const entry = (name, ...content) => element("div", {}, element("dt", {}, name), element("dd", {}, ...content));
		const fields = info.columns.map(({ name }, column) => entry(name, ...parentLinks(row, column, info) ?? [row.values[column] || emptyMark()]));
		const children = info.children.flatMap(({ table, page, columns, otherColumns }) => {
			const values = columns.map((column) => row.values[column] ?? null);
			const href = page + queryFor(otherColumns, values);
			return values.includes(null) ? [] : [element("a", {
				className: "chip",
				href
			}, \`\${table}.\${otherColumns.join(", ")}\`)];
		});
		return element("dl", { className: "record" }, ...fields, children.length > 0 && entry("Referred to by", element("div", { className: "chips" }, ...children)));
	}
	function emptyMark() {
		return element("span", {
			className: "empty",
			role: "img",
			ariaLabel: "empty"
		}, "\u2013");
	}
	function longText(value) {
		const text = element("div", { className: "long" }, shorten(value, PREVIEW_CHARACTERS));
		if (value.length <= PREVIEW_CHARACTERS) return text;
		const onclick = () => {
			text.replaceChildren(value);
			Object.assign(text, {
				tabIndex: -1,
				className: "long whole"
			}).focus();
		};
		text.append(" ", element("button", {
			type: "button",
			className: "plain",
			onclick
		}, "more"));
		return text;
	}
	function ownQuery({ values, piece }, { key, columns }) {
		return queryFor(key.map((column) => columns[column]?.name ?? ""), key.map((column) => values[column] ?? null), piece.number);
	}
	/** A link to the parent row, or one for each item of a list. Nothing for a cell that refers to no row. */
	function parentLinks(row, column, info) {
		const value = row.values[column];
		const [reference] = info.parents.filter(({ columns }) => columns.includes(column)).sort((a, b) => a.columns.length - b.columns.length);
		if (!value || !reference) return void 0;
		if (reference.columns.length > 1) return [parentLink(row, info, reference, reference.columns.map((place) => row.values[place] ?? ""), value)];
		return itemsOf(value, info.columns[column]).flatMap((item) => [", ", parentLink(row, info, reference, [item], item)]).slice(1);
	}
	function parentLink(row, info, reference, values, text) {
		const parent = row.piece.parents[info.parents.indexOf(reference)]?.get(keyOf(values));
		if (!parent) return text;
		const [, piece, label] = parent;
		const href = reference.page + queryFor(reference.otherColumns, values, piece);
		const key = element("bdi", {}, text);
		return element("a", {
			href,
			className: "parent"
		}, key, label !== void 0 && element("span", {}, \` \${label}\`));
	}
	// src/site/browser/view.ts
	const OPERATORS = {
		is: "is",
		not: "is not",
		has: "contains",
		min: "is at least",
		max: "is at most"
	};
	function readView(search, columns) {
		const query = new URLSearchParams(search);
		const placeOf = (name) => columns.findIndex((column) => column.name === name);
		const numberOf = (name) => /^[1-9]\\d{0,8}$/.test(query.get(name) ?? "") ? Number(query.get(name)) : void 0;
		const conditions = [...query].flatMap(([key, value]) => {
			const [, operator = "", name = null] = /^(\\w+)\\.(.*)$/s.exec(key) ?? [];
			return Object.hasOwn(OPERATORS, operator) && placeOf(name) >= 0 ? [{
				column: placeOf(name),
				operator,
				value
			}] : [];
		});
		const sorted = placeOf(query.get("sort"));
		return {
			text: query.get("q") ?? "",
			conditions,
			sort: sorted < 0 ? void 0 : {
				column: sorted,
				isDescending: query.has("desc")
			},
			page: numberOf("page") ?? 1,
			piece: numberOf("piece")
		};
	}
	function writeView({ text, conditions, sort, page, piece }, columns) {
		const query = new URLSearchParams();
		for (const { column, operator, value } of conditions) query.append(\`\${operator}.\${columns[column]?.name}\`, value);
		if (text) query.set("q", text);
		if (sort) query.set("sort", columns[sort.column]?.name ?? "");
		if (sort?.isDescending) query.set("desc", "1");
		if (page > 1) query.set("page", String(page));
		if (piece) query.set("piece", String(piece));
		return query.toString();
	}
	function isFiltered({ text, conditions }) {
		return text.trim() !== "" || conditions.length > 0;
	}
	// src/site/browser/filter-bar.ts
	const TYPING_MS = 150;
	/** The filter over all cells, and the conditions on single columns. */
	var FilterBar = class {
		columns;
		onChange;
		node;
		text = element("input", {
			type: "search",
			placeholder: "Filter rows",
			ariaLabel: "Filter rows"
		});
		chips = element("div", { className: "chips" });
		conditions;
		constructor(columns, view, onChange) {
			this.columns = columns;
			this.onChange = onChange;
			this.text.value = view.text;
			this.conditions = view.conditions;
			let timer;
			this.text.oninput = () => {
				clearTimeout(timer);
				timer = setTimeout(() => this.change(this.conditions), TYPING_MS);
			};
			const toggle = button("+ Condition", () => setOpen(form.hidden !== false), { ariaExpanded: "false" });
			const form = this.conditionForm(() => setOpen(false));
			const setOpen = (isOpen) => {
				form.hidden = !isOpen;
				toggle.ariaExpanded = String(isOpen);
				(isOpen ? form.querySelector("select") : toggle)?.focus();
			};
			this.node = element("div", { className: "bar" }, this.text, toggle, this.chips, form);
			this.drawChips();
		}
		conditionForm(close) {
			const names = this.columns.map(({ name }) => new Option(name));
			const operators = Object.entries(OPERATORS).map(([key, label]) => new Option(label, key));
			const column = element("select", { ariaLabel: "Column" }, ...names);
			const operator = element("select", { ariaLabel: "Comparison" }, ...operators);
			const value = element("input", {
				ariaLabel: "Value",
				placeholder: "empty"
			});
			const onsubmit = (event) => {
				event.preventDefault();
				const added = {
					column: column.selectedIndex,
					operator: operator.value,
					value: value.value
				};
				this.change([...this.conditions, added]);
				value.value = "";
				close();
			};
			const add = element("button", { className: "button" }, "Add");
			return element("form", {
				hidden: true,
				onsubmit
			}, column, operator, value, add);
		}
		change(conditions) {
			this.conditions = conditions;
			this.drawChips();
			this.onChange({
				text: this.text.value,
				conditions
			});
		}
		drawChips() {
			const chips = this.conditions.map((condition) => {
				const label = \`\${this.columns[condition.column]?.name} \${OPERATORS[condition.operator]} \${condition.value || "empty"}\`;
				const remove = () => {
					this.change(this.conditions.filter((other) => other !== condition));
					this.node.querySelector("button")?.focus();
				};
				return button(\`\${label}  \u00d7\`, remove, {
					className: "chip active",
					ariaLabel: \`Remove the condition: \${label}\`
				});
			});
			fill(this.chips, ...chips);
		}
	};
	// src/site/browser/pager.ts
	/** Says which rows are shown, and leads to the others. Its controls stay in place, and so keep the focus. */
	var Pager = class {
		pageRows;
		turnTo;
		node;
		status = element("span", { role: "status" });
		number = element("input", {
			type: "number",
			min: "1",
			ariaLabel: "Page"
		});
		total = element("span");
		previous = button("\u2039", () => this.turnTo(this.page - 1), { ariaLabel: "Previous page" });
		next = button("\u203a", () => this.turnTo(this.page + 1), { ariaLabel: "Next page" });
		controls = element("div", { hidden: true }, this.previous, this.number, this.total, this.next);
		page = 1;
		constructor(pageRows, turnTo) {
			this.pageRows = pageRows;
			this.turnTo = turnTo;
			this.number.onchange = () => turnTo(Math.trunc(this.number.valueAsNumber) || 1);
			this.node = element("div", { className: "pager" }, this.status, this.controls);
		}
		/** The place of the first row on the page, or on the nearest page that there is. */
		startOf(page, rows) {
			return Math.max(Math.min(page, Math.ceil(rows / this.pageRows)) - 1, 0) * this.pageRows;
		}
		/** \`searched\` is how many rows a filter has looked at, if there is one. */
		draw(start, rows, searched) {
			const pages = Math.ceil(rows / this.pageRows);
			this.page = start / this.pageRows + 1;
			const range = \`\${grouped(start + 1)}\u2013\${grouped(Math.min(start + this.pageRows, rows))} of \`;
			const size = searched === void 0 ? count(rows, "row") : \`\${count(rows, "match", "matches")} in \${count(searched, "row")}\`;
			fill(this.status, pages > 1 && range, size);
			fill(this.total, \`of \${grouped(pages)}\`);
			Object.assign(this.number, {
				value: String(this.page),
				max: String(pages)
			});
			this.previous.ariaDisabled = String(this.page === 1);
			this.next.ariaDisabled = String(this.page >= pages);
			this.controls.hidden = pages <= 1;
		}
	};
	// src/site/browser/pieces.ts
	const AT_ONCE = 4;
	/** Loads each piece of a table when it is first asked for. */
	var Pieces = class {
		info;
		count;
		loading = /* @__PURE__ */ new Map();
		arrived = /* @__PURE__ */ new Map();
		constructor(info) {
			this.info = info;
			this.count = Math.ceil(info.rows / PIECE_ROWS);
			window.schemagatePiece = (number, json) => this.arrived.set(number, rowsOf(number, JSON.parse(json)));
		}
		/** The rows of the pieces from \`start\` to before \`end\`. */
		async range(start, end, onProgress) {
			const last = Math.min(end, this.count);
			const rows = [];
			for (let first = start; first < last; first += AT_ONCE) {
				const batch = Array.from({ length: Math.min(AT_ONCE, last - first) }, (_, index) => this.load(first + index));
				for (const piece of await Promise.all(batch)) rows.push(...piece);
				onProgress?.((first + batch.length - start) / (last - start));
			}
			return rows;
		}
		load(number) {
			const known = this.loading.get(number);
			if (known) return known;
			const src = \`\${this.info.folder}/\${number}.js\`;
			const rows = new Promise((resolve, reject) => {
				const settle = () => {
					script.remove();
					const arrived = this.arrived.get(number);
					if (arrived) resolve(arrived);
					else reject(/* @__PURE__ */ new Error(\`\${src} could not be loaded.\`));
				};
				const script = element("script", {
					src,
					onload: settle,
					onerror: settle
				});
				document.head.append(script);
			});
			this.loading.set(number, rows);
			rows.catch(() => this.loading.delete(number));
			return rows;
		}
	};
	function rowsOf(number, { rows, parents }) {
		const piece = {
			number,
			parents: parents.map((own) => new Map(own.map((parent) => [parent[0], parent])))
		};
		return rows.map((values) => ({
			values,
			piece
		}));
	}
	// src/site/browser/row-browser.ts
	/** It divides the rows of a piece, so no page needs two. */
	const PAGE_ROWS = 25;
	/** What a sort or filter loads without being asked. */
	const FIRST_PIECES = 10;
	/** A table's rows, with paging, sorting and filters. */
	var RowBrowser = class {
		card;
		info;
		view;
		pieces;
		headers;
		body = element("tbody");
		grid = element("div", {
			className: "scroll",
			tabIndex: 0,
			role: "group",
			ariaLabel: "Rows"
		});
		single = element("div");
		note = element("p", {
			className: "note",
			role: "status"
		});
		pager = new Pager(PAGE_ROWS, (page) => this.show({
			...this.view,
			page
		}));
		selection;
		coversAll = false;
		constructor(card, info) {
			this.card = card;
			this.info = info;
			this.view = readView(location.search, info.columns);
			this.pieces = new Pieces(info);
			this.headers = info.columns.map(({ name }, column) => element("th", {
				scope: "col",
				className: alignmentOf(column, info)
			}, button(name, () => this.sortBy(column), { className: "" })));
		}
		start() {
			const bar = new FilterBar(this.info.columns, this.view, (filters) => this.change({
				...filters,
				piece: void 0
			}));
			const head = element("thead", {}, element("tr", {}, ...this.headers));
			fill(this.grid, element("table", { className: "rows" }, head, this.body));
			fill(this.card, bar.node, this.note, this.grid, this.single, this.pager.node);
			return this.show(this.view);
		}
		/** Up, then down, then back to key order. */
		sortBy(column) {
			const { sort } = this.view;
			if (sort?.column !== column) this.change({ sort: {
				column,
				isDescending: false
			} });
			else this.change({ sort: sort.isDescending ? void 0 : {
				column,
				isDescending: true
			} });
		}
		change(changes) {
			this.selection = void 0;
			this.show({
				...this.view,
				...changes,
				page: 1
			});
		}
		async show(view) {
			this.view = view;
			this.card.ariaBusy = "true";
			try {
				const draw = view.sort || isFiltered(view) ? await this.selectedPage(view) : await this.plainPage(view);
				if (this.view === view) draw();
			} catch (error) {
				this.selection = void 0;
				fill(this.body);
				fill(this.note, \`\${error.message} \`, button("Try again", () => this.change({})));
			}
			if (this.view === view) this.card.ariaBusy = "false";
		}
		async plainPage(view) {
			const start = this.pager.startOf(view.page, this.info.rows);
			const piece = Math.floor(start / PIECE_ROWS);
			const rows = await this.pieces.range(piece, piece + 1);
			return () => this.draw(rows.slice(start % PIECE_ROWS), start, this.info.rows, this.info.rows);
		}
		async selectedPage(view) {
			this.selection ??= this.selectRows(view);
			const { rows, covered } = await this.selection;
			const start = this.pager.startOf(view.page, rows.length);
			return () => this.draw(rows.slice(start, start + PAGE_ROWS), start, rows.length, covered);
		}
		async selectRows(view) {
			if (this.namesOneRow(view)) {
				const { piece = 0 } = view;
				const rows = select(await this.pieces.range(piece, piece + 1), view, this.info);
				if (rows.length > 0) return {
					rows,
					covered: this.info.rows
				};
			}
			const sayProgress = (share) => {
				if (this.view === view && this.coversAll) fill(this.note, \`Loading the rows: \${Math.floor(100 * share)}%\`);
			};
			const all = await this.pieces.range(0, this.coversAll ? this.pieces.count : FIRST_PIECES, sayProgress);
			return {
				rows: select(all, view, this.info),
				covered: all.length
			};
		}
		/** Whether its conditions give the values of a unique key, as those of a link to a row do. */
		namesOneRow({ conditions }) {
			const given = conditions.filter(({ operator, value }) => operator === "is" && value !== "");
			return this.info.uniqueKeys.some((key) => key.every((place) => given.some(({ column }) => column === place)));
		}
		draw(rows, start, total, covered) {
			const { info, view } = this;
			const only = this.namesOneRow(view) && total === 1 ? rows[0] : void 0;
			const line = (row) => element("tr", {}, ...info.columns.map((_, column) => gridCell(row, column, info)));
			fill(this.body, ...only ? [] : rows.slice(0, PAGE_ROWS).map(line));
			fill(this.single, only && record(only, info));
			this.grid.hidden = only !== void 0;
			for (const [column, header] of this.headers.entries()) {
				const direction = view.sort?.isDescending ? "descending" : "ascending";
				header.ariaSort = view.sort?.column === column ? direction : null;
			}
			this.pager.draw(start, total, isFiltered(view) ? covered : void 0);
			this.drawCoverage(covered);
			const query = writeView({
				...view,
				page: start / PAGE_ROWS + 1
			}, info.columns);
			history.replaceState(null, "", Object.assign(new URL(location.href), { search: query }));
		}
		drawCoverage(covered) {
			const { rows } = this.info;
			const work = [this.view.sort && "sort", isFiltered(this.view) && "filter"].filter(Boolean);
			const loadAll = () => {
				this.coversAll = true;
				this.grid.focus();
				this.change({});
			};
			const text = \`The \${work.join(" and the ")} \${work.length > 1 ? "cover" : "covers"} only the first \${grouped(covered)} of \${count(rows, "row")}. \`;
			if (covered === rows) fill(this.note);
			else fill(this.note, text, button("Load all rows", loadAll));
		}
	};
	// src/site/browser/search.ts
	const MOST_RESULTS = 40;
	const STEPS = {
		ArrowDown: 1,
		ArrowUp: -1
	};
	/** The search over tables, columns and their comments: a combobox, which \`/\` focuses. */
	var Search = class {
		input = document.getElementById("search");
		results = document.getElementById("results");
		targets;
		options = [];
		chosen = 0;
		constructor(tables) {
			this.targets = tables.flatMap(({ name: table, page, comment, columns }) => [{
				table,
				comment,
				href: fromRoot(page)
			}, ...columns.map(({ name, comment }) => ({
				table,
				column: name,
				comment,
				href: \`\${fromRoot(page)}#\${encodeURIComponent(columnAnchor(name))}\`
			}))]);
		}
		start() {
			const { input, results } = this;
			for (const type of ["input", "focus"]) input.addEventListener(type, () => this.update());
			input.addEventListener("blur", () => this.setOpen(false));
			input.addEventListener("keydown", (event) => this.onKey(event));
			results.addEventListener("mousedown", (event) => event.preventDefault());
			results.addEventListener("click", () => input.blur());
			document.addEventListener("keydown", (event) => {
				if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
				event.preventDefault();
				input.focus();
				input.select();
			});
		}
		update() {
			const words = wordsOf(this.input.value);
			const found = words.length > 0 ? bestFirst(this.targets, words) : [];
			this.options = found.slice(0, MOST_RESULTS).map(optionFor);
			const more = found.length - this.options.length;
			fill(this.results, ...this.options, found.length === 0 && element("p", {}, "No table or column matches."), more > 0 && element("p", {}, \`\${grouped(more)} more. Add a word to narrow it down.\`));
			this.setOpen(words.length > 0);
			this.choose(0);
		}
		onKey(event) {
			const step = STEPS[event.key];
			if (step) {
				event.preventDefault();
				this.choose((this.chosen + step + this.options.length) % this.options.length);
			}
			if (event.key === "Enter" && !event.isComposing) this.options[this.chosen]?.click();
		}
		choose(index) {
			this.chosen = index;
			for (const [place, option] of this.options.entries()) option.ariaSelected = String(place === index);
			this.options[index]?.scrollIntoView({ block: "nearest" });
			this.input.setAttribute("aria-activedescendant", this.options[index]?.id ?? "");
		}
		setOpen(isOpen) {
			this.results.hidden = !isOpen;
			this.input.ariaExpanded = String(isOpen);
		}
	};
	function optionFor({ table, column, comment, href }, index) {
		return element("a", {
			href,
			id: \`result-\${index}\`,
			role: "option",
			tabIndex: -1
		}, element("code", {}, column !== void 0 && \`\${table}.\`, element("b", {}, column ?? table)), element("small", {}, comment ?? (column === void 0 ? "table" : "column")));
	}
	function bestFirst(targets, words) {
		return targets.map((target) => ({
			target,
			score: scoreOf(target, words)
		})).filter(({ score }) => score > 0).sort((a, b) => b.score - a.score).map(({ target }) => target);
	}
	/** Every word has to be somewhere. A name counts more than a comment, and a table more than a column. */
	function scoreOf({ table, column, comment = "" }, words) {
		const name = folded(column ?? table);
		const context = folded(\`\${table}.\${column ?? ""} \${comment}\`);
		if (!words.every((word) => context.includes(word))) return 0;
		return 1 + words.map((word) => [
			name === word,
			name.startsWith(word),
			name.includes(word)
		]).flat().filter(Boolean).length + (column === void 0 ? 1.5 : 0);
	}
	// src/site/browser/theme.ts
	const KEY = "schemagate-theme";
	function restoreTheme() {
		try {
			document.documentElement.style.colorScheme = localStorage.getItem(KEY) ?? "";
		} catch {}
	}
	/** A switch back to the system's theme follows the system again. */
	function switchTheme() {
		const { style } = document.documentElement;
		const [system, other] = matchMedia("(prefers-color-scheme: dark)").matches ? ["dark", "light"] : ["light", "dark"];
		style.colorScheme = (style.colorScheme || system) === system ? other : "";
		try {
			localStorage.setItem(KEY, style.colorScheme);
		} catch {}
	}
	// src/site/browser/main.ts
	restoreTheme();
	window.schemagateTables = (tables) => {
		new Search(tables).start();
		listTables(tables);
	};
	document.addEventListener("DOMContentLoaded", async () => {
		document.getElementById("theme")?.addEventListener("click", switchTheme);
		for (const figure of document.querySelectorAll(".diagram")) enliven(figure);
		const [card, info] = [document.getElementById("browser"), document.getElementById("rows-info")];
		if (!card || !info) return;
		await new RowBrowser(card, JSON.parse(info.textContent)).start();
		document.querySelector(":target")?.scrollIntoView();
	});
	function listTables(tables) {
		const list = document.getElementById("tables");
		if (!list) return;
		const { path } = document.documentElement.dataset;
		const links = tables.map(({ name, page }) => element("a", {
			href: fromRoot(page),
			title: name,
			ariaCurrent: page === path ? "page" : null
		}, name));
		fill(list, ...links);
		list.scrollTop = (links.find((link) => link.ariaCurrent)?.offsetTop ?? 0) - list.clientHeight / 2;
	}
})();
`;
const STYLE = `/* Colours and type */

:root {
  color-scheme: light dark;
  --page: light-dark(#f7f7f5, #111416);
  --card: light-dark(#ffffff, #191d20);
  --wash: light-dark(#f1f2ef, #22282c);
  --rule: light-dark(#e2e3df, #2c3338);
  --line: light-dark(#9aa3a3, #64717a);
  --shadow: light-dark(#00000024, #ffffff1c);
  --text: light-dark(#1b2123, #e4e8e9);
  --faint: light-dark(#616b6e, #97a2a8);
  --accent: light-dark(#0b6e66, #5fd3c4);
  --accent-wash: light-dark(#e1f2ef, #173532);
  --bar: light-dark(#5cb8ad, #2f9a8d);
  --key: light-dark(#8a5200, #f0bd62);
  --key-wash: light-dark(#fcf0d8, #382d17);
  --sans: system-ui, -apple-system, "Segoe UI", sans-serif;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --top: 56px;
  scroll-padding-top: calc(var(--top) + 20px);
}

*,
*::before,
*::after {
  box-sizing: border-box;
}

body {
  margin: 0;
  background: var(--page);
  color: var(--text);
  font: 15px / 1.5 var(--sans);
  -webkit-text-size-adjust: 100%;
}

h1,
h2,
h3,
p,
ul,
dl,
dd,
figure {
  margin: 0;
  padding: 0;
}

ul {
  list-style: none;
}

h1 {
  font-size: 28px;
  line-height: 1.2;
  letter-spacing: -0.02em;
  overflow-wrap: anywhere;
}

h2 {
  margin: 36px 0 12px;
  font-size: 17px;
  overflow-wrap: anywhere;
}

small,
.faint {
  color: var(--faint);
  font-size: 13px;
  font-weight: 400;
}

h2 small {
  margin-left: 6px;
}

code {
  font: 13px var(--mono);
}

a {
  color: var(--accent);
  text-decoration: none;
}

a:hover {
  text-decoration: underline;
}

:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

[hidden] {
  /* biome-ignore lint/complexity/noImportantStyles: it has to win over each rule that sets display */
  display: none !important;
}

.lead {
  max-width: 100ch;
  margin-top: 8px;
  color: var(--faint);
}

.comment {
  color: var(--text);
  white-space: pre-line;
  overflow-wrap: anywhere;
}

/* Controls */

button,
input,
select {
  color: inherit;
  font: inherit;
}

button {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

input,
select,
.button {
  height: 34px;
  min-width: 0;
  padding: 0 12px;
  border: 1px solid var(--rule);
  border-radius: 8px;
  background: var(--card);
  font-size: 14px;
}

::placeholder {
  color: var(--faint);
}

.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  color: var(--text);
  font-weight: 500;
  white-space: nowrap;

  &:hover {
    background: var(--wash);
    text-decoration: none;
  }

  &[aria-disabled="true"] {
    opacity: 0.4;
    cursor: default;
  }
}

.plain {
  color: var(--accent);
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 5px;
}

.chip,
.tag {
  padding: 1px 8px;
  border-radius: 6px;
  background: var(--wash);
  color: var(--text);
  font-size: 12.5px;
  overflow-wrap: anywhere;
}

.tag {
  color: var(--faint);
}

.tag.key {
  background: var(--key-wash);
  color: var(--key);
}

.tag.reference,
.chip.active {
  background: var(--accent-wash);
  color: var(--accent);
}

.chip.active {
  padding: 6px 10px;
  font-size: 13.5px;
  font-weight: 500;
  white-space: pre-wrap;
}

nav.chips {
  margin-top: 16px;

  .chip {
    padding: 3px 10px;
    background: var(--card);
    box-shadow: 0 0 0 1px var(--rule);
  }
}

/* Tables of all kinds */

table {
  width: 100%;
  border-collapse: collapse;
  font-size: 14px;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 9px 16px;
  text-align: left;
  vertical-align: top;
}

tbody tr {
  border-top: 1px solid var(--rule);
}

thead th,
.card h3 {
  color: var(--faint);
  font-size: 12.5px;
  font-weight: 600;
  white-space: nowrap;
}

.number {
  text-align: right;
}

/* Narrow screens */

@media (width < 720px) {
  /* A phone zooms in on a field with smaller text. */
  input,
  select {
    font-size: 16px;
  }

  h1 {
    font-size: 24px;
  }
}

/* The frame */

.skip {
  position: fixed;
  z-index: 4;
  top: 8px;
  left: 8px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--card);

  &:not(:focus) {
    translate: 0 -100px;
  }
}

.top {
  position: sticky;
  z-index: 3;
  top: 0;
  display: flex;
  align-items: center;
  gap: 8px 16px;
  min-height: var(--top);
  padding: 0 20px;
  border-bottom: 1px solid var(--rule);
  background: var(--card);

  nav {
    display: flex;
    gap: 2px;
    margin-right: auto;
  }

  nav a {
    padding: 5px 10px;
    border-radius: 7px;
    color: var(--faint);
    font-size: 14px;
    font-weight: 500;
  }

  nav a:hover,
  nav a[aria-current="page"] {
    background: var(--wash);
    color: var(--text);
    text-decoration: none;
  }
}

.brand {
  display: flex;
  align-items: center;
  gap: 10px;
  min-width: 0;
  color: var(--text);
  font-weight: 650;

  svg {
    flex: none;
    width: 24px;
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
}

#theme {
  flex: none;
  width: 34px;
  height: 34px;
  padding: 7px;
  border-radius: 8px;
  color: var(--faint);
  fill: currentcolor;

  circle {
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
  }
}

.search {
  position: relative;
  flex: 0 1 360px;

  input {
    width: 100%;
    background: var(--page);
  }

  kbd {
    position: absolute;
    top: 7px;
    right: 8px;
    padding: 0 6px;
    border: 1px solid var(--rule);
    border-radius: 5px;
    color: var(--faint);
    font: 12px / 18px var(--mono);
  }

  &:focus-within kbd,
  input:not(:placeholder-shown) + kbd {
    display: none;
  }
}

#results {
  position: absolute;
  top: 40px;
  right: 0;
  width: max(100%, min(520px, 100vw - 96px));
  max-height: 65vh;
  padding: 5px;
  overflow-y: auto;
  border: 1px solid var(--rule);
  border-radius: 10px;
  background: var(--card);
  box-shadow: 0 12px 32px #0003;

  a,
  p {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 16px;
    padding: 7px 10px;
    border-radius: 6px;
    color: var(--faint);
    font-size: 13px;
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  b {
    color: var(--text);
  }

  small {
    flex: none;
    max-width: 45%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  > :is(a:hover, [aria-selected="true"]) {
    background: var(--accent-wash);
  }
}

.page {
  display: flex;
}

#tables {
  position: sticky;
  top: var(--top);
  flex: 0 0 232px;
  height: calc(100vh - var(--top));
  padding: 30px 0 30px 12px;
  overflow-y: auto;
  scrollbar-width: thin;

  a {
    display: block;
    padding: 4px 10px;
    overflow: hidden;
    border-radius: 7px;
    color: var(--faint);
    font-size: 13.5px;
    text-decoration: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  a:hover {
    color: var(--text);
  }

  a[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 600;
  }
}

main {
  flex: 1;
  min-width: 0;
  max-width: 1240px;
  margin: 0 auto;
  padding: 32px 32px 72px;
}

[data-path="diagram.html"] main {
  max-width: 1680px;
}

.card {
  overflow: hidden;
  border: 1px solid var(--rule);
  border-radius: 12px;
  background: var(--card);
}

.scroll {
  overflow-x: auto;
  /* A shadow at each edge beyond which there is more. The covers scroll with the content, and hide it at the ends. */
  background:
    linear-gradient(to right, var(--card) 50%, transparent) left / 48px 100% no-repeat local,
    linear-gradient(to left, var(--card) 50%, transparent) right / 48px 100% no-repeat local,
    linear-gradient(to right, var(--shadow), transparent) left / 16px 100% no-repeat,
    linear-gradient(to left, var(--shadow), transparent) right / 16px 100% no-repeat;
  scrollbar-width: thin;
}

figcaption {
  padding: 8px 16px;
  border-top: 1px solid var(--rule);
  color: var(--faint);
  font-size: 13px;
}

/* Narrow screens */

@media (width < 1000px) {
  #tables {
    display: none;
  }
}

@media (width < 720px) {
  :root {
    --top: 0px;
  }

  .top {
    position: static;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    gap: 8px 4px;
    padding: 8px 14px 12px;
  }

  .search {
    grid-area: 2 / 1 / 3 / 4;
    z-index: 3;

    kbd {
      display: none;
    }
  }

  main {
    padding: 20px 14px 48px;
  }
}

/* The first page */

.totals {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 28px;
  margin: 12px 0 24px;
  color: var(--faint);

  b {
    color: var(--text);
    font-size: 20px;
    font-weight: 600;
  }
}

.index tbody th {
  font-weight: 600;
  overflow-wrap: anywhere;

  p {
    color: var(--faint);
    font-weight: 400;
  }
}

/* A table's page */

.title {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  justify-content: space-between;
  gap: 12px 24px;
}

.facts {
  margin-top: 6px;
  color: var(--faint);
  font-size: 13.5px;
  overflow-wrap: anywhere;
}

.downloads {
  display: flex;
  gap: 8px;
}

.sections {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
  margin: 14px 0 -12px;
  font-size: 14px;
  font-weight: 500;
}

.columns {
  code {
    line-height: 1;
    overflow-wrap: anywhere;
  }

  th code {
    font-weight: 600;
  }

  tbody th,
  td:nth-child(2) {
    width: 19%;
  }

  .type {
    color: var(--faint);
  }

  .chips + p {
    margin-top: 4px;
  }

  tr:target {
    background: var(--key-wash);
  }
}

.profile {
  width: 320px;
  max-width: 320px;
  font-size: 13px;
  overflow-wrap: anywhere;
}

.examples {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.histogram {
  display: flex;
  align-items: end;
  gap: 2px;
  height: 36px;
  margin-top: 3px;
  border-bottom: 1px solid var(--rule);

  i {
    flex: 1;
    border-radius: 2px 2px 0 0;
    background: var(--bar);
  }
}

.range {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  font-size: 12px;
}

.commonest li {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  margin-bottom: 2px;
  padding: 0 6px;
  border-radius: 4px;
  background: linear-gradient(to right, var(--accent-wash) var(--share), transparent 0);
  font-size: 13px;
  white-space: nowrap;

  > :first-child {
    overflow: hidden;
    color: var(--text);
    text-overflow: ellipsis;
  }

  > :last-child {
    color: var(--faint);
  }
}

.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
  align-items: start;
  gap: 12px;
  margin-top: 12px;

  h3 {
    padding: 9px 16px;
    border-bottom: 1px solid var(--rule);
  }
}

.items li {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 0 16px;
  padding: 8px 16px;
  font-size: 14px;
  overflow-wrap: anywhere;

  + li {
    border-top: 1px solid var(--rule);
  }

  b {
    display: inline-block;
    min-width: 110px;
    font-weight: 500;
  }
}

/* Narrow screens */

@media (width < 720px) {
  .wide,
  .columns thead,
  .columns td:empty {
    display: none;
  }

  .index :is(th, td) {
    padding-inline: 12px;
  }

  .columns,
  .columns tbody {
    display: block;
  }

  .columns tbody tr {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 12px;
    padding: 10px 14px;

    &:first-child {
      border-top: 0;
    }

    > :nth-child(n) {
      width: auto;
      max-width: 100%;
      padding: 0;
    }

    > :nth-child(n + 3) {
      width: 100%;
    }
  }
}

/* Rows */

.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  padding: 12px;
  border-bottom: 1px solid var(--rule);

  > input {
    flex: 1 1 120px;
    max-width: 300px;
  }

  form {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    gap: 8px;
  }

  select {
    max-width: 100%;
  }

  .chips:empty {
    display: none;
  }
}

.note:not(:empty) {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 6px 12px;
  min-height: 50px;
  padding: 8px 12px 8px 16px;
  background: var(--key-wash);
  font-size: 14px;
}

.rows {
  white-space: nowrap;

  td {
    padding: 6px 16px;
  }

  th {
    padding: 0;
  }

  th button {
    width: 100%;
    padding: 9px 16px;
    text-align: inherit;
  }

  th button:hover,
  th[aria-sort] {
    color: var(--accent);
  }

  th[aria-sort="ascending"] button::after {
    content: " \u2191";
  }

  th[aria-sort="descending"] button::after {
    content: " \u2193";
  }

  tbody tr:hover {
    background: var(--page);
  }
}

[aria-busy="true"] .rows tbody {
  opacity: 0.5;
  transition: opacity 0.1s 0.2s;
}

.long {
  min-width: 260px;
  max-width: 480px;
  white-space: normal;
  overflow-wrap: anywhere;
}

.whole {
  white-space: pre-wrap;
}

.parent {
  unicode-bidi: isolate;
}

.parent span {
  margin-left: 2px;
  color: var(--faint);
}

.empty {
  color: var(--line);
}

.record {
  padding: 8px 0;
  font-size: 14px;

  > div {
    display: grid;
    grid-template-columns: minmax(100px, 22%) 1fr;
    gap: 16px;
    padding: 5px 16px;
    overflow-wrap: anywhere;
  }

  dt {
    color: var(--faint);
  }

  dd {
    white-space: pre-wrap;
  }
}

.pager {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  padding: 8px 12px 8px 16px;
  border-top: 1px solid var(--rule);
  color: var(--faint);
  font-size: 13px;

  div {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  input {
    width: 68px;
    padding: 0 4px;
    color: var(--text);
    text-align: center;
    appearance: textfield;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }
}

/* Maps */

.map {
  + .map {
    margin-top: 12px;
  }

  svg {
    display: block;
    background: light-dark(#f0f6f8, #131a1f);
  }

  .land {
    fill: light-dark(#ffffff, #232b30);
    fill-rule: evenodd;
    stroke: light-dark(#cbd6da, #36424a);
    stroke-width: 0.7;
  }

  .grid path {
    opacity: 0.25;
    stroke: var(--line);
    stroke-width: 0.7;
  }

  .grid text {
    fill: var(--faint);
    font-size: 10px;
  }

  circle {
    fill: var(--accent);
    stroke: var(--card);
    stroke-width: 1.5;
  }

  .name {
    fill: var(--text);
    font-size: 13px;
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--card);
    stroke-linejoin: round;
    stroke-width: 3;
  }

  .dots {
    stroke: var(--accent);
    stroke-linecap: round;
    stroke-width: 4;
  }
}

/* Narrow screens */

@media (width < 720px) {
  .map .grid text {
    display: none;
  }

  .map .name {
    font-size: 28px;
  }

  .map circle {
    stroke: var(--accent);
    stroke-width: 6;
  }
}

/* Diagrams. One shrinks to fit while its text stays readable, and then scrolls. */

.diagram {
  &:first-child {
    margin-top: 20px;
  }

  > .button {
    margin: 10px 10px 0;
  }

  svg {
    display: block;
    width: clamp(var(--width) * 0.8, 100%, var(--width));
    margin: auto;
    font: 11px var(--mono);
    fill: var(--text);
  }

  &.fitted svg {
    width: min(100%, var(--width));
  }

  .body {
    fill: var(--card);
    stroke: var(--colour, var(--line));
    stroke-opacity: 0.6;
  }

  .head {
    fill: var(--colour, var(--line));
    fill-opacity: 0.17;
  }

  .name {
    font-size: 12.5px;
    font-weight: 700;
  }

  .key {
    font-weight: 700;
  }

  .aside {
    fill: var(--faint);
    text-anchor: end;
  }

  a > .aside:only-child {
    fill: var(--accent);
  }

  .centre .body {
    stroke: var(--colour, var(--accent));
    stroke-opacity: 1;
  }

  .centre .head {
    fill: var(--colour, var(--accent));
    fill-opacity: 1;
  }

  .centre .head ~ text {
    fill: var(--card);
  }

  .line {
    fill: none;
    stroke: color-mix(in srgb, var(--colour) 75%, var(--card));
    stroke-width: 1.2;
  }

  .optional :first-child {
    stroke-dasharray: 5 3;
  }

  .line.near {
    stroke: var(--colour);
    stroke-width: 2;
  }

  &.picking svg > g:not(.near) {
    opacity: 0.25;
  }
}

.colour-0 {
  --colour: light-dark(#0b7a70, #4cc9b9);
}

.colour-1 {
  --colour: light-dark(#b45309, #f0a94e);
}

.colour-2 {
  --colour: light-dark(#4f46e5, #9c9cfa);
}

.colour-3 {
  --colour: light-dark(#be185d, #f283b4);
}

.colour-4 {
  --colour: light-dark(#4d7c0f, #a3d160);
}

.colour-5 {
  --colour: light-dark(#0369a1, #62bdf2);
}

.colour-6 {
  --colour: light-dark(#9333ea, #cf9bf7);
}
`;
// src/site/contract.ts
const PIECE_ROWS = 5e3;
function keyOf(values) {
	return values.join("\0");
}
function columnAnchor(name) {
	return `column-${name}`;
}
/** The query of a page that shows the rows with these values. `piece` says where to look first. */
function queryFor(columns, values, piece = 0) {
	const query = new URLSearchParams(columns.map((column, index) => [`is.${column}`, values[index] ?? ""]));
	if (piece > 0) query.set("piece", String(piece));
	return `?${query}`;
}
// src/site/parents.ts
const MOST_REMEMBERED = 1e5;
const LABEL_NAMES = [
	/^name$/i,
	/^(title|label|identifier|slug)$/i,
	/name$/i
];
/** The place of the column that tells a reader which row this is, or -1. */
function labelIndexOf({ columns, primaryKey }) {
	const texts = columns.filter(({ name, type }) => require_core.isTextual(type) && !primaryKey.includes(name));
	const [label] = LABEL_NAMES.flatMap((pattern) => texts.filter(({ name }) => pattern.test(name)));
	return label ? columns.indexOf(label) : -1;
}
/** The links to parents whose rows are on the site. */
function parentsWithRows(site, table) {
	return site.parentsOf(table).filter(({ parent }) => site.storeOf(parent));
}
/** Finds the row that values of the relation's columns refer to. */
function parentFinder(store, { parent, relation }) {
	const normalisers = require_core.columnsOf(parent, relation.parent.columns).map(({ name, type }) => ({
		name,
		normalise: require_core.normaliserFor(type)
	}));
	const labelIndex = labelIndexOf(parent);
	const find = (values) => {
		const key = normalisers.map(({ name, normalise }, index) => [name, normalise(values[index] ?? "")]);
		const row = store.find(parent.name, key);
		if (!row) return void 0;
		const label = row.values[labelIndex] ?? null;
		const addsNothing = label === null || values.includes(label);
		return {
			piece: Math.floor(row.position / PIECE_ROWS),
			label: addsNothing ? void 0 : require_core.shorten(label, 40)
		};
	};
	const found = /* @__PURE__ */ new Map();
	return (values) => {
		const key = keyOf(values);
		if (found.size >= MOST_REMEMBERED) found.clear();
		if (!found.has(key)) found.set(key, find(values));
		return found.get(key);
	};
}
// src/site/shown.ts
/** A canonical value as the site shows it. A decimal gets all its places, so that a column of them lines up. */
function shown(value, type) {
	if (type.kind !== "decimal" || type.scale === 0) return require_core.asShown(value, type);
	const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(value) ?? [];
	return whole === void 0 ? value : `${whole}.${fraction.padEnd(type.scale, "0")}`;
}
// src/site/data.ts
function rowsInfoOf(site, table, store) {
	const placesOf = (names) => names.map((name) => require_core.columnNames(table).indexOf(name));
	const reference = (other, own, otherColumns) => ({
		table: other.name,
		page: `../${site.pageOf(other)}`,
		columns: placesOf(own),
		otherColumns
	});
	return {
		rows: store.count(table.name),
		folder: `../data/${site.slugOf(table)}`,
		columns: table.columns.map(({ name, type, rules }) => ({
			name,
			order: orderOf(type),
			separator: type.kind === "set" ? "," : rules?.list?.separator
		})),
		key: placesOf(table.primaryKey),
		uniqueKeys: require_core.uniqueKeys(table).map(placesOf),
		parents: parentsWithRows(site, table).map(({ parent, relation }) => reference(parent, relation.columns, relation.parent.columns)),
		children: site.childrenOf(table).filter(({ child }) => site.storeOf(child)).map(({ child, relation }) => reference(child, relation.parent.columns, relation.columns))
	};
}
function orderOf(type) {
	if (require_core.isNumeric(type)) return "number";
	return require_assets.comparerFor(type) ? "time" : "text";
}
/** Writes a table's rows as pieces for its page, and as CSV and JSON. Only one piece is in memory at a time. */
function writeData(folder, site, table, store) {
	const stem = (0, node_path.join)(folder, site.slugOf(table));
	const toJson = require_store.jsonWriter(table);
	const parents = parentsWithRows(site, table).map((link) => ({
		link,
		find: parentFinder(store, link)
	}));
	(0, node_fs.mkdirSync)(stem);
	(0, node_fs.writeFileSync)(`${stem}.csv`, csvLine(require_core.columnNames(table)));
	(0, node_fs.writeFileSync)(`${stem}.json`, "[");
	for (let number = 0; number * PIECE_ROWS < store.count(table.name); number++) {
		const stored = store.list(table.name, [], PIECE_ROWS, number * PIECE_ROWS);
		const rows = stored.map((row) => shownRow(row, table));
		const piece = {
			rows,
			parents: parents.map(({ link, find }) => parentRowsOf(rows, link, find))
		};
		(0, node_fs.writeFileSync)((0, node_path.join)(stem, `${number}.js`), `schemagatePiece(${number}, ${jsonLiteral(piece)});\n`);
		(0, node_fs.appendFileSync)(`${stem}.csv`, rows.map(csvLine).join(""));
		(0, node_fs.appendFileSync)(`${stem}.json`, `${number > 0 ? "," : ""}\n${stored.map(toJson).join(",\n")}`);
		require_core.advance(rows.length, "rows");
	}
	(0, node_fs.appendFileSync)(`${stem}.json`, "\n]\n");
}
/** In single quotes, so that the many double ones need no escape. */
function jsonLiteral(piece) {
	return `'${JSON.stringify(piece).replace(/['\\]/g, "\\$&")}'`;
}
function shownRow(row, { columns }) {
	return columns.map(({ type }, index) => {
		const value = row[index] ?? null;
		return value === null ? null : shown(value, type);
	});
}
function csvLine(values) {
	return `${values.map((value) => value && /[",\r\n]/.test(value) ? `"${value.replaceAll("\"", "\"\"")}"` : value).join() || "\"\""}\n`;
}
function parentRowsOf(rows, link, find) {
	const columns = require_core.columnsOf(link.child, link.relation.columns);
	const places = columns.map((column) => link.child.columns.indexOf(column));
	const separator = columns.length === 1 ? columns[0]?.rules?.list?.separator : void 0;
	const references = /* @__PURE__ */ new Map();
	for (const row of rows) {
		const values = places.map((place) => row[place] ?? "");
		if (values.includes("")) continue;
		if (separator === void 0) references.set(keyOf(values), values);
		else for (const item of require_assets.splitList(values.join(), separator)) references.set(item, [item]);
	}
	return [...references].flatMap(([key, values]) => {
		const parent = find(values);
		if (!parent) return [];
		return [parent.label === void 0 ? [key, parent.piece] : [
			key,
			parent.piece,
			parent.label
		]];
	});
}
// src/site/diagram/areas.ts
/** A schema of up to this many related tables is readable as one diagram. */
const ONE_DIAGRAM = 32;
/** The tables of a larger one are divided into areas of about this many. */
const AREA_TABLES = 16;
/** An area smaller than this joins a neighbour even if that is full. */
const SMALL_AREA = 3;
/** Largest first. Areas grow along the closest relations, so those that are cut lead to tables that all refer to. */
function areasOf(site) {
	const linked = new Set(site.links.flatMap(({ child, parent }) => [child, parent]));
	const related = site.tables.filter((table) => linked.has(table));
	const areas = (related.length <= ONE_DIAGRAM ? [related] : divided(site, related)).map((tables) => ({
		centre: centreOf(site, tables),
		tables
	}));
	const unrelated = { tables: site.tables.filter((table) => !linked.has(table)) };
	return [...areas.sort((a, b) => b.tables.length - a.tables.length), unrelated].filter(({ tables }) => tables.length > 0);
}
function divided(site, tables) {
	const groupOf = new Map(tables.map((table) => [table, [table]]));
	const links = site.links.toSorted((a, b) => closeness(site, b) - closeness(site, a));
	const joinWhere = (fits) => {
		for (const { child, parent } of links) {
			const [one, other] = [groupOf.get(child), groupOf.get(parent)];
			if (one === other || !fits(one.length, other.length)) continue;
			other.push(...one);
			for (const table of one) groupOf.set(table, other);
		}
	};
	joinWhere((a, b) => a + b <= AREA_TABLES);
	joinWhere((a, b) => Math.min(a, b) < SMALL_AREA && a + b <= ONE_DIAGRAM);
	const groups = [...new Set(groupOf.values())];
	const rest = groups.filter((group) => group.length < SMALL_AREA).flat();
	const shared = Array.from({ length: Math.ceil(rest.length / AREA_TABLES) }, () => rest.splice(0, AREA_TABLES));
	return [...groups.filter((group) => group.length >= SMALL_AREA), ...shared];
}
/** Names that start alike count most, and then that few other tables refer to the parent. */
function closeness(site, { child, parent }) {
	const [a, b] = [child.name.toLowerCase(), parent.name.toLowerCase()];
	let shared = 0;
	while (shared < a.length && a[shared] === b[shared]) shared++;
	return (shared >= 3 ? shared : 0) + 1 / site.childrenOf(parent).length;
}
function centreOf(site, tables) {
	const weightOf = (table) => site.childrenOf(table).filter(({ child }) => tables.includes(child)).length;
	return tables.toSorted((a, b) => weightOf(b) - weightOf(a))[0];
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/taggedTemplateLiteral.js
function _taggedTemplateLiteral(e, t) {
	return t || (t = e.slice(0)), Object.freeze(Object.defineProperties(e, { raw: { value: Object.freeze(t) } }));
}
// src/site/html.ts
var _templateObject$1;
/** Hono's, which gives a promise only if it is given one. It drops `false` and `undefined`, and joins arrays. */
const html = require_vendor_http.html;
/** A name that a narrow screen may break after each underscore. */
function breakable(name) {
	return joined(name.split(/(?<=_)/), html`<wbr>`);
}
function joined(parts, separator) {
	return html`${parts.map((part, index) => html`${index > 0 && separator}${part}`)}`;
}
/** Data for the page's script. With `<` escaped, no value can end the element. */
function jsonElement(id, value) {
	const json = JSON.stringify(value).replaceAll("<", "\\u003c");
	return html(_templateObject$1 || (_templateObject$1 = _taggedTemplateLiteral([
		"<script type=\"application/json\" id=\"",
		"\">",
		"<\/script>"
	])), id, require_vendor_http.raw(json));
}
/** A coordinate, without digits that nobody can see. */
function rounded(number) {
	return Math.round(number * 10) / 10;
}
const MARGIN$1 = 24;
const GAP = 14;
const GRID_COLUMNS = 4;
function heightOf({ rows }) {
	return 28 + (rows.length > 0 ? rows.length * 19 + 6 : 0);
}
/** Parents stand left of their children. All boxes are equally wide, so they form columns that a line can cross level. */
function layOut(boxes, lines, width) {
	if (lines.length === 0) return inGrid(boxes, width);
	const graph = graphOf(boxes, lines, width);
	require_vendor_drawing.Oe(graph, { disableOptimalOrderHeuristic: boxes.some(({ isCentre }) => isCentre) });
	const middles = boxes.map((_, index) => graph.node(nodeOf(index)));
	const isInColumn = (point) => middles.some(({ x }) => Math.abs(x - point.x) < 1);
	const waypoints = bundled(lines, lines.map((line) => pointsOf(line, graph).slice(1, -1).filter(isInColumn)));
	const corners = middles.map(({ x, y }, index) => ({
		x: x - width / 2,
		y: y - heightOf(boxes[index]) / 2
	}));
	const bottoms = corners.map(({ y }, index) => y + heightOf(boxes[index]));
	const levels = [...corners, ...waypoints.flat()].map(({ y }) => y).concat(bottoms);
	const top = Math.min(...levels) - MARGIN$1;
	const shifted = ({ x, y }) => ({
		x,
		y: y - top
	});
	return {
		width: Math.max(...corners.map(({ x }) => x)) + width + MARGIN$1,
		height: Math.max(...levels) + MARGIN$1 - top,
		corners: corners.map(shifted),
		waypoints: waypoints.map((points) => points.map(shifted))
	};
}
function nodeOf(box) {
	return `box ${box}`;
}
/** All lines between two boxes share one edge. */
function graphOf(boxes, lines, width) {
	const graph = new require_vendor_drawing.C();
	graph.setGraph({
		rankdir: "LR",
		nodesep: GAP,
		edgesep: 4,
		ranksep: 84,
		marginx: MARGIN$1
	});
	for (const [index, box] of boxes.entries()) graph.setNode(nodeOf(index), {
		width,
		height: heightOf(box)
	});
	for (const { parent, child } of lines) {
		const [from, to] = [nodeOf(parent.box), nodeOf(child.box)];
		if (from !== to && !graph.hasEdge(to, from)) graph.setEdge(from, to, {});
	}
	return graph;
}
function pointsOf({ parent, child }, graph) {
	const [from, to] = [nodeOf(parent.box), nodeOf(child.box)];
	return graph.edge(from, to)?.points ?? graph.edge(to, from)?.points?.toReversed() ?? [];
}
/** Lines from one key cross a column together, by the middle one of their ways. */
function bundled(lines, waypoints) {
	const crossings = lines.flatMap(({ parent }, line) => (waypoints[line] ?? []).map((point) => ({
		point,
		bundle: [
			parent.box,
			point.x,
			parent.column
		].join()
	})));
	const shared = /* @__PURE__ */ new Map();
	for (const members of require_core.groupBy(crossings, ({ bundle }) => bundle).values()) {
		const points = members.map(({ point }) => point).sort((a, b) => a.y - b.y);
		for (const point of points) shared.set(point, points[Math.floor(points.length / 2)]);
	}
	return waypoints.map((points) => points.map((point) => shared.get(point)));
}
function inGrid(boxes, width) {
	const bottoms = new Array(Math.min(boxes.length, GRID_COLUMNS)).fill(MARGIN$1);
	const corners = boxes.map((box, index) => {
		const column = index % GRID_COLUMNS;
		const y = bottoms[column];
		bottoms[column] = y + heightOf(box) + GAP;
		return {
			x: MARGIN$1 + column * (width + GAP),
			y
		};
	});
	return {
		width: bottoms.length * (width + GAP) - GAP + 48,
		height: Math.max(...bottoms) - GAP + MARGIN$1,
		corners,
		waypoints: []
	};
}
// src/site/diagram/draw.ts
/** Text is monospaced, so its width is known without a browser. These go with the font sizes in the style sheet. */
const TITLE_CHARACTER = 7.6;
const ROW_CHARACTER = 6.7;
const PADDING = 10;
const COLOURS = 7;
const NARROWEST = 150;
const MOST_CHARACTERS = 34;
/** The straight part at each end of a line, which carries its mark. */
const STUB = 10;
function drawDiagram(boxes, lines, label) {
	const boxWidth = Math.ceil(Math.max(NARROWEST, ...boxes.map(neededWidth)));
	const { width, height, corners, waypoints } = layOut(boxes, lines, boxWidth);
	const portOf = ({ box, column }, other) => {
		const [own, far] = [corners[box], corners[other.box]];
		const row = boxes[box]?.rows.findIndex(({ name }) => name === column) ?? 0;
		const side = far.x >= own.x ? 1 : -1;
		return {
			x: own.x + (side > 0 ? boxWidth : 0),
			y: rounded(own.y + middleOfRow(row)),
			side
		};
	};
	const colourOf = colouring(lines);
	const drawnLines = lines.map((line, index) => {
		const { parent, child } = line;
		const [from, to] = [portOf(parent, child), portOf(child, parent)];
		return html`<g class="line${line.isOptional && " optional"}${colourOf(parent.box)}" data-boxes="${parent.box} ${child.box}"><path d="${pathOf$1(from, to, waypoints[index] ?? [], boxWidth)}"/><path class="marks" d="${marksOf(from, to, line)}"/></g>\n`;
	});
	const drawnBoxes = boxes.map((box, index) => drawBox(box, index, corners[index], boxWidth, colourOf(index)));
	return html`<div class="scroll" tabindex="0"><svg viewBox="0 0 ${rounded(width)} ${rounded(height)}" style="--width:${rounded(width)}px" role="group" aria-label="${label}">
${drawnLines}${drawnBoxes}</svg></div>`;
}
/** A parent shares its colour with its lines, which tells them apart where they cross. Gives a class. */
function colouring(lines) {
	const busiestFirst = [...require_core.groupBy(lines, ({ parent }) => parent.box)].sort(([, a], [, b]) => b.length - a.length);
	const classes = new Map(busiestFirst.map(([box], rank) => [box, ` colour-${rank % COLOURS}`]));
	return (box) => classes.get(box) ?? "";
}
function cut(text) {
	return require_core.shorten(text, MOST_CHARACTERS);
}
/** In characters, of which those of East Asia take two places. */
function lengthOf(text) {
	return cut(text).replace(/[\u2e80-\ud7ff\uf900-\uff60]/g, "  ").length;
}
function neededWidth({ title, rows }) {
	const widths = rows.map(({ name, note }) => (lengthOf(name) + 2 + lengthOf(note)) * ROW_CHARACTER);
	return Math.max((lengthOf(title) + 4) * TITLE_CHARACTER, ...widths) + 20;
}
function middleOfRow(row) {
	return 31 + (row + .5) * 19;
}
function drawBox(box, index, { x, y }, width, colour) {
	const { title, href, hidden, isCentre } = box;
	const right = width - PADDING;
	const rows = box.rows.map(({ name, isKey, note, href }, row) => {
		const baseline = middleOfRow(row) + 4;
		const noteText = html`<text class="aside" x="${right}" y="${baseline}">${cut(note)}</text>`;
		return html`<text class="${isKey ? "key" : "column"}" x="${PADDING}" y="${baseline}">${cut(name)}</text>${href ? html`<a href="${href}">${noteText}</a>` : noteText}`;
	});
	return html`<g class="box${isCentre && " centre"}${colour}" data-box="${index}" transform="translate(${rounded(x)} ${rounded(y)})">
<rect class="body" width="${width}" height="${heightOf(box)}" rx="7"/>
<a href="${href}"><title>${title}${hidden > 0 && `, with ${require_core.count(hidden, "more column")}`}</title><rect class="head" x="2" y="2" width="${width - 4}" height="${24}" rx="5"/><text class="name" x="${PADDING}" y="18.5">${cut(title)}</text>${hidden > 0 && html`<text class="aside" x="${right}" y="18">+${hidden}</text>`}</a>
${rows}</g>\n`;
}
/** Level across each column of boxes, and curved in the gaps. A table that refers to itself gets a loop. */
function pathOf$1(from, to, waypoints, boxWidth) {
	if (from.side === to.side) return `M${from.x} ${from.y}h${STUB}c14 0 14 ${to.y - from.y} 0 ${to.y - from.y}h-10`;
	let at = {
		x: from.x + from.side * STUB,
		y: from.y
	};
	let path = `M${from.x} ${from.y}H${at.x}`;
	const curveTo = (x, y, levelTo) => {
		const middle = rounded((at.x + x) / 2);
		path += `C${middle} ${at.y} ${middle} ${y} ${x} ${y}H${levelTo}`;
		at = {
			x: levelTo,
			y
		};
	};
	const half = from.side * boxWidth / 2;
	for (const { x, y } of waypoints) curveTo(x - half, rounded(y), x + half);
	curveTo(to.x + to.side * STUB, to.y, to.x);
	return path;
}
/** A bar for one, and a crow's foot for many. */
function marksOf(from, to, { isMany }) {
	const bar = ({ x, y, side }) => `M${x + side * 6} ${y - 4}v8`;
	return bar(from) + (isMany ? `M${to.x} ${to.y - 4}l${to.side * 8} 4l${to.side * -8} 4` : bar(to));
}
// src/site/diagram/views.ts
/** The list below the diagram has them all. */
const MOST_CHILDREN = 14;
/** The tables of an area, each with its keys and references. */
function areaDiagram(site, { centre, tables }) {
	const links = tables.flatMap((table) => site.parentsOf(table)).filter(({ parent }) => tables.includes(parent));
	const boxes = tables.map((table) => boxOf(site, table, keyColumnsOf(site, table), ""));
	const label = centre ? `The tables around ${centre.name}` : "The tables without relations";
	return html`<figure class="card diagram">${drawDiagram(boxes, linesOf(links, tables), label)}</figure>`;
}
/** A table between its parents and its children, which show only the columns that tie them to it. */
function neighboursDiagram(site, table) {
	const incoming = site.childrenOf(table).filter(({ child }) => child !== table);
	const children = [...new Set(incoming.map(({ child }) => child))];
	const drawn = children.slice(0, MOST_CHILDREN);
	const placeOf = ({ relation }) => require_core.columnNames(table).indexOf(relation.columns[0] ?? "");
	const links = [...site.parentsOf(table).toSorted((a, b) => placeOf(a) - placeOf(b)), ...incoming.filter(({ child }) => drawn.includes(child))];
	if (links.length === 0) return void 0;
	const tables = [.../* @__PURE__ */ new Set([table, ...links.flatMap(({ child, parent }) => [parent, child])])];
	const boxes = tables.map((other) => {
		return {
			...boxOf(site, other, other === table ? keyColumnsOf(site, table) : endsIn(other, links), "../"),
			isCentre: other === table
		};
	});
	const hidden = children.length - drawn.length;
	return html`<figure class="card diagram">${drawDiagram(boxes, linesOf(links, tables), `${table.name} and its neighbours`)}${hidden > 0 && html`<figcaption>The list below has ${require_core.count(hidden, "more table")}.</figcaption>`}</figure>`;
}
function endsIn(table, links) {
	return links.flatMap(({ child, parent, relation }) => [...child === table ? relation.columns : [], ...parent === table ? relation.parent.columns : []]);
}
function keyColumnsOf(site, table) {
	return [...table.primaryKey, ...endsIn(table, [...site.parentsOf(table), ...site.childrenOf(table)])];
}
function boxOf(site, table, columns, root) {
	const rows = table.columns.filter(({ name }) => columns.includes(name)).map(({ name, type }) => {
		const parent = site.parentsOf(table).find(({ relation }) => relation.columns.includes(name))?.parent;
		return {
			name,
			isKey: table.primaryKey.includes(name),
			note: parent ? `\u2192 ${parent.name}` : require_core.describeType(type).replace(/^unsigned |\(.*/gs, ""),
			href: parent && root + site.pageOf(parent)
		};
	});
	return {
		title: table.name,
		href: root + site.pageOf(table),
		rows,
		hidden: table.columns.length - rows.length
	};
}
function linesOf(links, tables) {
	return links.map(({ child, parent, relation }) => ({
		parent: {
			box: tables.indexOf(parent),
			column: relation.parent.columns[0] ?? ""
		},
		child: {
			box: tables.indexOf(child),
			column: relation.columns[0] ?? ""
		},
		isMany: !relation.oneToOne && !require_core.isUnique(child, ...relation.columns),
		isOptional: require_core.columnsOf(child, relation.columns).some(({ nullable }) => nullable)
	}));
}
// src/site/pages/frame.ts
var _templateObject;
/** Nothing is loaded from elsewhere, and no inline script runs. Browsers differ on whether file: counts as 'self'. */
const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src data:";
const LOGO = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" aria-hidden="true"><rect width="24" height="24" rx="6" fill="#0f766e"/><path d="M6 7h12v10H6zm0 3.5h12M10.5 7v10" fill="none" stroke="#fff" stroke-width="1.5" stroke-linejoin="round"/></svg>`;
/** What every page has around its content. The script fills in the list of tables, which is the same on all. */
function framed(site, { title, root, path, content }) {
	const tab = (target, label) => html`<a href="${root}${target}" aria-current="${target === path ? "page" : "false"}">${label}</a>`;
	return html(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n<html lang=\"en\" data-root=\"",
		"\" data-path=\"",
		"\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"",
		"\">\n<title>",
		"",
		"</title>\n<link rel=\"icon\" href=\"data:image/svg+xml,",
		"\">\n<link rel=\"stylesheet\" href=\"",
		"static/site.css\">\n<script src=\"",
		"static/site.js\"><\/script>\n<script src=\"",
		"static/tables.js\" defer><\/script>\n</head>\n<body>\n<a class=\"skip\" href=\"#content\">Skip to the content</a>\n<header class=\"top\">\n  <a class=\"brand\" href=\"",
		"index.html\">",
		"<span>",
		"</span></a>\n  <nav aria-label=\"Site\">",
		"",
		"</nav>\n  <div class=\"search\">\n    <input id=\"search\" type=\"search\" role=\"combobox\" aria-label=\"Search tables and columns\" aria-controls=\"results\"\n      aria-expanded=\"false\" aria-autocomplete=\"list\" placeholder=\"Search tables and columns\" autocomplete=\"off\" spellcheck=\"false\">\n    <kbd aria-hidden=\"true\">/</kbd>\n    <div id=\"results\" role=\"listbox\" aria-label=\"Results\" hidden></div>\n  </div>\n  <button id=\"theme\" type=\"button\" aria-label=\"Switch between light and dark\" title=\"Light or dark\">\n    <svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><circle cx=\"10\" cy=\"10\" r=\"7\"/><path d=\"M10 3a7 7 0 0 1 0 14z\"/></svg>\n  </button>\n</header>\n<div class=\"page\">\n",
		"\n<main id=\"content\">\n",
		"\n</main>\n</div>\n</body>\n</html>\n"
	])), root, path, POLICY, title !== void 0 && `${title} \u00b7 `, site.title, encodeURIComponent(LOGO), root, root, root, root, LOGO, site.title, tab("index.html", "Tables"), tab("diagram.html", "Diagram"), root !== "" && html`<nav id="tables" aria-label="Tables"></nav>`, content).toString();
}
// src/site/pages/overview.ts
/** Up to this many, the first page has room for the diagram too. */
const FEW_TABLES = 12;
function indexPage(site) {
	const { title, tables, links } = site;
	const rowCounts = tables.flatMap((table) => site.storeOf(table)?.count(table.name) ?? []);
	const hasRows = rowCounts.length > 0;
	const totals = {
		table: tables.length,
		column: tables.reduce((sum, { columns }) => sum + columns.length, 0),
		relation: links.length,
		...hasRows && { row: rowCounts.reduce((sum, rows) => sum + rows) }
	};
	return framed(site, {
		root: "",
		path: "index.html",
		content: html`<h1>${title}</h1>
<ul class="totals">${Object.entries(totals).map(([noun, total]) => html`<li><b>${require_core.grouped(total)}</b> ${noun}${total !== 1 && "s"}</li>`)}</ul>
<div class="card"><table class="index">
<thead><tr><th>Table</th><th class="wide">Refers to</th><th class="number wide">Referred to</th><th class="number">Columns</th>${hasRows && html`<th class="number">Rows</th>`}</tr></thead>
<tbody>${tables.map((table) => indexRow(site, table, hasRows))}</tbody>
</table></div>
${tables.length <= FEW_TABLES && links.length > 0 && html`<h2>Diagram</h2>${areasOf(site).map((area) => area.centre && areaDiagram(site, area))}`}`
	});
}
function indexRow(site, table, hasRows) {
	const parents = [...new Set(site.parentsOf(table).map(({ parent }) => parent))];
	const children = site.childrenOf(table).length;
	const rows = site.storeOf(table)?.count(table.name);
	return html`<tr>
<th scope="row"><a href="${site.pageOf(table)}">${breakable(table.name)}</a>${table.comment && html`<p>${table.comment}</p>`}</th>
<td class="wide"><div class="chips">${parents.map((parent) => chip(site, parent))}</div></td>
<td class="number wide">${children > 0 && `${require_core.grouped(children)}\u00d7`}</td>
<td class="number">${require_core.grouped(table.columns.length)}</td>
${hasRows && html`<td class="number">${rows === void 0 ? html`<span class="faint" title="Its rows are in a database">\u2013</span>` : require_core.grouped(rows)}</td>`}
</tr>`;
}
function chip(site, table) {
	return html`<a class="chip" href="${site.pageOf(table)}">${table.name}</a>`;
}
function diagramPage(site) {
	const areas = areasOf(site).map((area, index) => ({
		area,
		id: `area-${index + 1}`,
		heading: area.centre ? `Around ${area.centre.name}` : "Without relations"
	}));
	const contents = areas.map(({ area, id }) => html`<a class="chip" href="#${id}">${area.centre?.name ?? "without relations"} <span class="faint">${area.tables.length}</span></a>`);
	const sections = areas.map(({ area, id, heading }) => html`<section id="${id}">
${areas.length > 1 && html`<h2>${heading} <small>${require_core.count(area.tables.length, "table")}</small></h2>`}
${areaDiagram(site, area)}
</section>`);
	return framed(site, {
		title: "Diagram",
		root: "",
		path: "diagram.html",
		content: html`<h1>Diagram</h1>
<p class="lead">A line runs from a key to each column that refers to it, dashed if that can be empty.
${areas.filter(({ area }) => area.centre).length > 1 && "The tables are divided into areas. Between areas there are no lines: follow the arrows."}</p>
${areas.length > 2 && html`<nav class="chips" aria-label="Areas">${contents}</nav>`}
${sections}`
	});
}
// src/store/profile.ts
const COMMONEST = 5;
const BARS = 24;
function profileOf(store, table, { name, type }) {
	require_core.advance(0, "rows");
	const layout = store.layoutOf(table);
	const column = layout.column(name);
	store.query(`CREATE TEMP TABLE tally AS
     SELECT ${column} AS value, count(*) AS times FROM ${layout.table} WHERE ${column} <> '' GROUP BY 1`);
	try {
		const [[distinct, filled] = [0, 0]] = store.query("SELECT count(*), total(times) FROM tally");
		const order = require_store.inOrder("value", type);
		const profile = {
			empty: store.count(table) - filled,
			distinct,
			commonest: store.query(`SELECT value, times FROM tally ORDER BY times DESC, ${order} LIMIT ${COMMONEST}`)
		};
		if (distinct === 0 || !require_assets.comparerFor(type)) return profile;
		const end = (direction) => store.query(`SELECT value FROM tally ORDER BY ${order} ${direction} LIMIT 1`)[0]?.[0] ?? "";
		const histogram = distinct > COMMONEST ? histogramOf(store, type) : void 0;
		return {
			...profile,
			range: [end("ASC"), end("DESC")],
			histogram
		};
	} finally {
		store.query("DROP TABLE tally");
	}
}
function histogramOf(store, type) {
	const measure = require_core.isNumeric(type) ? "CAST(value AS REAL)" : "julianday(value)";
	const [[least, greatest] = [0, 0]] = store.query(`SELECT min(${measure}), max(${measure}) FROM tally`);
	const span = greatest - least;
	if (!(span > 0 && Number.isFinite(span))) return void 0;
	const isWhole = type.kind === "integer";
	const step = isWhole ? Math.ceil((span + 1) / BARS) : span / BARS;
	const bars = isWhole ? Math.ceil((span + 1) / step) : BARS;
	const sql = `SELECT min(CAST((${measure} - ?) / ? AS INTEGER), ?), sum(times) FROM tally GROUP BY 1`;
	const counts = new Map(store.query(sql, least, step, bars - 1));
	return Array.from({ length: bars }, (_, bar) => counts.get(bar) ?? 0);
}
// src/site/pages/profile.ts
/** A longer value makes a URL that a server may refuse. */
const LONGEST_LINKED = 200;
const EXAMPLES = 3;
function profileCell(site, table, column, store) {
	const profile = profileOf(store, table.name, column);
	const rows = store.count(table.name);
	const { empty, distinct, histogram, range } = profile;
	if (distinct === 0) return html`<p class="faint">All empty</p>`;
	const link = parentsWithRows(site, table).find(({ relation }) => relation.columns.join() === column.name);
	const find = link && parentFinder(store, link);
	const isRepeating = distinct < rows - empty;
	const facts = `${require_core.grouped(distinct)} distinct \u00b7 ${empty > 0 ? percentage(empty, rows) : "none"} empty`;
	const [least, greatest] = range?.map((value) => shown(value, column.type)) ?? [];
	if (histogram && !link && table.primaryKey.join() !== column.name) return html`${bars(histogram)}<p class="range"><span>${least}</span><span>${greatest}</span></p><p class="faint">${facts}</p>`;
	const examples = profile.commonest.slice(0, EXAMPLES).map(([value]) => require_core.shorten(shown(value, column.type), 40));
	return html`${[
		isRepeating && commonest(profile, column, rows, (value) => find?.([value])?.label),
		least !== greatest && !(link && isRepeating) && html`<p>${least} <span class="faint">to</span> ${greatest}</p>`,
		!isRepeating && least === greatest && html`<p class="examples">${examples.join(" \u00b7 ")}${distinct > EXAMPLES && " \u00b7 \u2026"}</p>`
	]}<p class="faint">${facts}</p>`;
}
/** Never rounds to none or to all. */
function percentage(part, whole) {
	const share = 100 * part / whole;
	if (share < 1) return "<1%";
	return share > 99 ? ">99%" : `${Math.round(share)}%`;
}
function bars(counts) {
	const highest = Math.max(...counts);
	return html`<div class="histogram" role="img" aria-label="Rows in equal steps of the range: ${counts.join(", ")}">${counts.map((rows) => html`<i style="height:${rows && Math.max(rounded(100 * rows / highest), 5)}%" title="${require_core.count(rows, "row")}"></i>`)}</div>`;
}
function commonest(profile, column, rows, labelOf) {
	const items = profile.commonest.map(([value, times]) => {
		const text = shown(value, column.type);
		const label = labelOf(value);
		const name = html`${require_core.shorten(text)}${label && html` <span class="faint">${label}</span>`}`;
		const entry = text.length > LONGEST_LINKED ? html`<span>${name}</span>` : html`<a href="${queryFor([column.name], [text])}">${name}</a>`;
		return html`<li style="--share:${rounded(100 * times / rows)}%">${entry}<span>${require_core.grouped(times)}</span></li>`;
	});
	return html`<ul class="commonest" aria-label="The commonest values">${items}</ul>`;
}
// src/site/pages/columns.ts
function columnsSection(site, table) {
	const store = site.storeOf(table);
	const hasValues = store !== void 0 && store.count(table.name) > 0;
	const rows = table.columns.map((column) => html`<tr id="${columnAnchor(column.name)}">
<th scope="row"><code>${breakable(column.name)}</code></th>
<td><code class="type">${require_core.describeType(column.type)}</code></td>
<td>${details(site, table, column)}</td>
${hasValues && html`<td class="profile">${profileCell(site, table, column, store)}</td>`}
</tr>\n`);
	return html`<div class="card"><table class="columns">
<thead><tr><th>Name</th><th>Type</th><th>Details</th>${hasValues && html`<th>Values</th>`}</tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}
/** The parent's end of a relation. A table that is left out of the site has no page to link to. */
function mention(site, table, relation) {
	const label = `${relation.parent.table}.${require_core.describeColumns(relation.parent.columns)}`;
	const link = site.parentsOf(table).find((candidate) => candidate.relation === relation);
	return link ? html`<a href="../${site.pageOf(link.parent)}">${label}</a>` : html`${label}`;
}
function details(site, table, column) {
	const { name, nullable, autoIncrement, touchedOnUpdate, comment } = column;
	const isPrimary = table.primaryKey.includes(name);
	const traits = [
		!isPrimary && require_core.isUnique(table, name) && "unique",
		!isPrimary && !nullable && "required",
		autoIncrement && "auto-increment",
		describeDefault(column),
		touchedOnUpdate && "set on update"
	];
	const tags = [
		isPrimary && html`<span class="tag key">primary key</span>`,
		...table.relations.filter(({ columns }) => columns.includes(name)).map((relation) => html`<span class="tag reference">\u2192 ${mention(site, table, relation)}</span>`),
		...traits.map((trait) => trait && html`<span class="tag">${trait}</span>`)
	].filter(Boolean);
	const rules = require_core.describeRules(column, (text) => `\u201c${text}\u201d`).join("; ");
	return html`${[
		tags.length > 0 && html`<div class="chips">${tags}</div>`,
		comment && html`<p class="comment">${comment}</p>`,
		rules && html`<p class="faint">${require_core.capitalised(rules)}.</p>`
	]}`;
}
function describeDefault({ default: value, type }) {
	if (!value) return void 0;
	return value.kind === "now" ? "default: the current time" : `default: ${require_core.asShown(value.value, type) || "empty text"}`;
}
// src/store/points.ts
function pointsIn(store, table, name) {
	const layout = store.layoutOf(table);
	const column = layout.column(name);
	return `(SELECT rowid - 1 AS position,
                  CAST(${column} AS REAL) AS latitude,
                  CAST(substr(${column}, instr(${column}, ' ')) AS REAL) AS longitude
           FROM ${layout.table}
           WHERE instr(${column}, ' ') AND abs(latitude) <= 90 AND abs(longitude) <= 180)`;
}
/** Gives nothing for a column with no points. */
function boundsOf(store, table, column) {
	const [row] = store.query(`SELECT min(latitude), max(latitude), min(longitude), max(longitude)
     FROM ${pointsIn(store, table, column)} HAVING count(*) > 0`);
	return row && {
		south: row[0],
		north: row[1],
		west: row[2],
		east: row[3]
	};
}
/** One cluster for each square of a grid that has points in it. */
function clustersOf(store, table, column, degrees) {
	return store.query(`SELECT avg(latitude), avg(longitude), count(*), min(position) FROM ${pointsIn(store, table, column)}
     GROUP BY round(latitude / ?), round(longitude / ?)`, degrees, degrees);
}
// src/site/map/projection.ts
var import_topojson_client = require_vendor_drawing.require_topojson_client();
const MARGIN = 1.25;
/** The view around a single point. */
const LEAST_DEGREES = .02;
const GRID_STEPS = [
	.005,
	.01,
	.02,
	.05,
	.1,
	.2,
	.5,
	1,
	2,
	5,
	10,
	15,
	30,
	45
];
const GRID_PIXELS = 75;
/** An equirectangular view that holds the bounds, true to shape at their middle. */
var Projection = class {
	/** Pixels to a degree of latitude. */
	scale;
	scaleAcross;
	latitude;
	longitude;
	constructor({ south, north, west, east }) {
		this.latitude = (south + north) / 2;
		this.longitude = (west + east) / 2;
		const squeeze = Math.max(Math.cos(this.latitude * Math.PI / 180), .3);
		const tall = Math.min(Math.max(north - south, LEAST_DEGREES) * MARGIN, 184);
		const wide = Math.min((east - west) * MARGIN, 368) * squeeze;
		this.scale = Math.min(440 / tall, 960 / wide);
		this.scaleAcross = this.scale * squeeze;
	}
	x(longitude) {
		return rounded(480 + (longitude - this.longitude) * this.scaleAcross);
	}
	y(latitude) {
		return rounded(220 - (latitude - this.latitude) * this.scale);
	}
	gridLines() {
		return {
			latitudes: roundDegrees(this.latitude, this.scale, 440, 90),
			longitudes: roundDegrees(this.longitude, this.scaleAcross, 960, 180)
		};
	}
};
/** Those in view, less any whose label would be cut off at the edge. */
function roundDegrees(middle, scale, pixels, limit) {
	const step = GRID_STEPS.find((degrees) => degrees * scale >= GRID_PIXELS) ?? 60;
	const reach = (pixels / 2 - 40) / scale;
	const first = Math.ceil(Math.max(middle - reach, -limit) / step);
	const last = Math.floor(Math.min(middle + reach, limit) / step);
	return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toFixed(3)));
}
// src/site/map/land.ts
/** Closer than this, the coarse coasts would put towns in the sea. */
const CLOSEST_SCALE = 80;
/** Natural Earth's coasts, as far as they are in view. */
function landPath(projection) {
	if (projection.scale > CLOSEST_SCALE) return "";
	return (0, import_topojson_client.feature)(require_vendor_drawing.land_110m_default, "land").features.flatMap(({ geometry }) => geometry.coordinates.flat()).map(unwrapped).flatMap((ring) => [
		-360,
		0,
		360
	].map((turn) => pathOf(ring, turn, projection))).join("");
}
/** Lets longitudes run past the date line, where they would jump across the map. */
function unwrapped(ring) {
	let last = ring[0]?.[0] ?? 0;
	const points = ring.map(([longitude, latitude]) => {
		last = longitude + 360 * Math.round((last - longitude) / 360);
		return [last, latitude];
	});
	const first = points[0]?.[0] ?? 0;
	return Math.abs(last - first) > 180 ? [
		...points,
		[last, -90],
		[first, -90]
	] : points;
}
function pathOf(ring, turn, projection) {
	const xs = ring.map(([longitude]) => projection.x(longitude + turn));
	const ys = ring.map(([, latitude]) => projection.y(latitude));
	const overlaps = (values, size) => Math.max(...values) > 0 && Math.min(...values) < size;
	return overlaps(xs, 960) && overlaps(ys, 440) ? `M${xs.map((x, index) => `${x} ${ys[index]}`).join(" ")}Z` : "";
}
// src/site/pages/map.ts
/** Up to this many, each dot is a link to its row. */
const FEW_DOTS = 500;
/** Up to this many, each has its name beside it. */
const NAMED_DOTS = 12;
/** Points within a square of this side are drawn as one. */
const CLUSTER_PIXELS = 5;
const SHADES = 4;
function mapsSection(table, store) {
	const maps = table.columns.filter(({ type }) => type.kind === "point").flatMap(({ name }) => mapOf(table, name, store) ?? []);
	return maps.length > 0 ? html`${maps}` : void 0;
}
function mapOf(table, column, store) {
	const bounds = boundsOf(store, table.name, column);
	if (!bounds) return void 0;
	const projection = new Projection(bounds);
	const clusters = clustersOf(store, table.name, column, CLUSTER_PIXELS / projection.scale);
	const points = clusters.reduce((sum, [, , rows]) => sum + rows, 0);
	const dots = clusters.length <= FEW_DOTS ? clusters.map((cluster) => dot(cluster, projection, table, store, clusters.length <= NAMED_DOTS)) : shadedDots(clusters, projection);
	return html`<figure class="card map">
<svg viewBox="0 0 ${960} ${440}" role="group" aria-label="Map of ${column}">
<path class="land" d="${landPath(projection)}"/>${graticule(projection)}${dots}
</svg>
<figcaption><code>${column}</code>: ${require_core.count(points, "point")}${points > clusters.length && ". Those that lie close together are drawn as one."}</figcaption>
</figure>`;
}
function graticule(projection) {
	const { latitudes, longitudes } = projection.gridLines();
	const degrees = (value, sides) => `${Math.abs(value)}\u00b0${value === 0 ? "" : sides[Number(value < 0)]}`;
	return html`<g class="grid" aria-hidden="true">${latitudes.map((latitude) => {
		const y = projection.y(latitude);
		return html`<path d="M0 ${y}H${960}"/><text x="6" y="${rounded(y - 4)}">${degrees(latitude, "NS")}</text>`;
	})}${longitudes.map((longitude) => {
		const x = projection.x(longitude);
		return html`<path d="M${x} 0V${440}"/><text x="${rounded(x + 4)}" y="${434}">${degrees(longitude, "EW")}</text>`;
	})}</g>`;
}
function dot(cluster, projection, table, store, isNamed) {
	const [latitude, longitude, rows, position] = cluster;
	const [row = []] = store.list(table.name, [], 1, position);
	const key = require_core.columnsOf(table, table.primaryKey).map((column) => shown(row[table.columns.indexOf(column)] ?? "", column.type));
	const first = row[labelIndexOf(table)] ?? (key.join(", ") || `Row ${position + 1}`);
	const name = rows > 1 ? `${first} and ${rows - 1} more` : first;
	const [x, y] = [projection.x(longitude), projection.y(latitude)];
	const side = x > 768 ? {
		shift: "-0.8em",
		anchor: "end"
	} : {
		shift: "0.8em",
		anchor: "start"
	};
	const mark = html`<circle cx="${x}" cy="${y}" r="${isNamed ? 5.5 : 4}"><title>${name}</title></circle>${isNamed && html`<text class="name" x="${x}" y="${y}" dx="${side.shift}" dy="0.35em" text-anchor="${side.anchor}">${name}</text>`}`;
	if (key.length === 0) return mark;
	return html`<a href="${queryFor(table.primaryKey, key, Math.floor(position / PIECE_ROWS))}" tabindex="-1">${mark}</a>`;
}
/** One path for each shade, which keeps the page small. A dot is a line of no length with round ends. */
function shadedDots(clusters, projection) {
	const most = clusters.reduce((highest, [, , rows]) => Math.max(highest, rows), 1);
	const paths = new Array(SHADES).fill("");
	for (const [latitude, longitude, rows] of clusters) {
		const shade = Math.ceil(SHADES * Math.log1p(rows) / Math.log1p(most)) - 1;
		paths[shade] += `M${Math.round(projection.x(longitude))} ${Math.round(projection.y(latitude))}h0`;
	}
	return paths.map((path, shade) => html`<path class="dots" opacity="${.6 * (shade + 1) / SHADES}" d="${path}"/>`);
}
// src/site/pages/table.ts
function tablePage(site, table) {
	const store = site.storeOf(table);
	const sections = Object.entries({
		Rows: store && rowsSection(site, table, store),
		Map: store && mapsSection(table, store),
		Columns: columnsSection(site, table),
		Relations: relationsSection(site, table),
		"Keys and rules": rulesSection(table)
	}).flatMap(([heading, body]) => body ? [{
		heading,
		body,
		id: heading.toLowerCase().replaceAll(" ", "-")
	}] : []);
	const facts = [
		store && require_core.count(store.count(table.name), "row"),
		require_core.count(table.columns.length, "column"),
		table.connection && `connection ${table.connection}`,
		table.dataFile ?? table.at.file
	];
	const download = (ending) => html`<a class="button" href="../data/${site.slugOf(table)}.${ending}" download>\u2193 ${ending.toUpperCase()}</a>`;
	const content = html`<header class="title">
<div>
<h1>${breakable(table.name)}</h1>
${table.comment && html`<p class="lead comment">${table.comment}</p>`}
<p class="facts">${facts.filter(Boolean).join(" \u00b7 ")}</p>
</div>
${store && html`<div class="downloads" role="group" aria-label="Download">${["csv", "json"].map(download)}</div>`}
</header>
<nav class="sections" aria-label="On this page">${sections.map(({ heading, id }) => html`<a href="#${id}">${heading}</a>`)}</nav>
${sections.map(({ heading, id, body }) => html`<section id="${id}">\n<h2>${heading}</h2>\n${body}\n</section>\n`)}`;
	return framed(site, {
		title: table.name,
		root: "../",
		path: site.pageOf(table),
		content
	});
}
function rowsSection(site, table, store) {
	return html`<div id="browser" class="card"><noscript><p class="note">The rows need JavaScript. The downloads have them all.</p></noscript></div>
${jsonElement("rows-info", rowsInfoOf(site, table, store))}`;
}
function codeList(names) {
	return joined(names.map((name) => html`<code>${name}</code>`), ", ");
}
function relationsSection(site, table) {
	const children = site.childrenOf(table);
	if (table.relations.length + children.length === 0) return void 0;
	const outgoing = table.relations.map((relation) => html`<li><span>${codeList(relation.columns)} \u2192 ${mention(site, table, relation)}</span>${traitsOf(relation)}</li>`);
	const incoming = children.map(({ child, relation }) => html`<li><span><a href="../${site.pageOf(child)}">${child.name}.${require_core.describeColumns(relation.columns)}</a> \u2192 ${codeList(relation.parent.columns)}</span>${traitsOf(relation)}</li>`);
	const card = (heading, items) => items.length > 0 && html`<div class="card"><h3>${heading}</h3><ul class="items">${items}</ul></div>`;
	return html`${neighboursDiagram(site, table)}
<div class="pair">${card("Refers to", outgoing)}${card("Referred to by", incoming)}</div>`;
}
function traitsOf({ oneToOne, constraint }) {
	const traits = [
		oneToOne ? "one to one" : "many to one",
		constraint ? "enforced" : "not enforced",
		constraint && constraint.onDelete !== "no action" && `on delete ${constraint.onDelete}`,
		constraint && constraint.onUpdate !== "no action" && `on update ${constraint.onUpdate}`
	];
	return html`<small>${traits.filter(Boolean).join(" \u00b7 ")}</small>`;
}
function rulesSection({ primaryKey, indexes, checks = [], sorted }) {
	const item = (kind, what, name) => html`<li><span><b>${kind}</b> ${what}</span>${name && html`<small>${name}</small>`}</li>`;
	const items = [
		item("Primary key", primaryKey.length > 0 ? codeList(primaryKey) : html`<span class="faint">none</span>`),
		...indexes.map(({ name, columns, unique }) => item(unique ? "Unique" : "Index", codeList(columns), name)),
		...checks.map(({ name, text }) => item("Check", codeList([text]), name)),
		sorted && item("Files sorted by", codeList(sorted.terms))
	];
	return html`<div class="card"><ul class="items">${items}</ul></div>`;
}
// src/site/site.ts
/** The tables that are published, how they hang together, and where their files go. */
var Site = class {
	title;
	store;
	tables;
	links;
	slugs;
	byChild;
	byParent;
	/** Without `store`, no table has rows. */
	constructor(title, tables, store) {
		this.title = title;
		this.store = store;
		const { compare } = new Intl.Collator("en", { numeric: true });
		this.tables = tables.toSorted((a, b) => compare(a.name, b.name));
		const named = require_core.byName(tables);
		this.links = this.tables.flatMap((child) => child.relations.flatMap((relation) => {
			const parent = named.get(relation.parent.table);
			return parent ? [{
				child,
				parent,
				relation
			}] : [];
		}));
		this.slugs = slugsOf([...named.keys()]);
		this.byChild = require_core.groupBy(this.links, ({ child }) => child);
		this.byParent = require_core.groupBy(this.links, ({ parent }) => parent);
	}
	/** The name of the table's files, which needs no escaping in a URL. */
	slugOf({ name }) {
		return this.slugs.get(name);
	}
	/** From the site's root. */
	pageOf(table) {
		return `tables/${this.slugOf(table)}.html`;
	}
	parentsOf(table) {
		return this.byChild.get(table) ?? [];
	}
	childrenOf(table) {
		return this.byParent.get(table) ?? [];
	}
	/** The store, if it has the table's rows. */
	storeOf({ name }) {
		return this.store?.has(name) ? this.store : void 0;
	}
};
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
/** A name that is safe on every file system stays as it is. Any other gets a hash, which no other table can change. */
function slugsOf(names) {
	const alike = require_core.groupBy(names, (name) => name.toLowerCase());
	const slugOf = (name) => {
		if (/^[\w-]{1,80}$/.test(name) && !WINDOWS_DEVICE.test(name) && alike.get(name.toLowerCase())?.length === 1) return name;
		return `${(name.normalize("NFKD").replace(/\p{M}/gu, "").match(/\w+/g) ?? ["table"]).join("-").slice(0, 40)}~${(0, node_crypto.hash)("sha256", name).slice(0, 10)}`;
	};
	return new Map(names.map((name) => [name, slugOf(name)]));
}
// src/site/write.ts
/** Writes the whole site into a new folder. The same tables and rows always give the same bytes. */
function writeSite(folder, title, tables, store) {
	const site = new Site(title, tables, store);
	const write = (path, text) => (0, node_fs.writeFileSync)((0, node_path.join)(folder, path), text);
	for (const name of [
		"static",
		"tables",
		"data"
	]) (0, node_fs.mkdirSync)((0, node_path.join)(folder, name), { recursive: true });
	write(".nojekyll", "");
	write("static/site.css", STYLE);
	write("static/site.js", SCRIPT);
	write("static/tables.js", `schemagateTables(${JSON.stringify(entriesOf(site))});\n`);
	write("index.html", indexPage(site));
	write("diagram.html", diagramPage(site));
	for (const table of site.tables) {
		write(site.pageOf(table), tablePage(site, table));
		if (store?.has(table.name)) writeData((0, node_path.join)(folder, "data"), site, table, store);
	}
}
function entriesOf(site) {
	return site.tables.map((table) => ({
		name: table.name,
		page: site.pageOf(table),
		comment: table.comment,
		columns: table.columns.map(({ name, comment }) => ({
			name,
			comment
		}))
	}));
}
// src/store/fill.ts
/** The tables that have rows to publish. A Leaf table's are in the application's database, which is never opened. */
function assetsAmong(tables) {
	return tables.filter(({ dataFile, columns }) => dataFile !== void 0 && columns.length > 0);
}
/** Writes the rows of checked assets to a new SQLite file. The caller closes the store. */
async function fillStore(file, assets, checked) {
	const { DatabaseSync } = await require_driver.loadDriver();
	const database = new DatabaseSync(file);
	try {
		require_store.defineOrder(database);
		database.exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536; BEGIN");
		for (const [index, table] of assets.entries()) {
			const layout = new require_store.Layout(table, index);
			const source = checked.get(table.name);
			await require_core.tracked(`Loading ${table.name}`, {
				total: source?.rows ?? 0,
				unit: "rows"
			}, async () => {
				copyRows(database, table, layout, source);
				addIndexes(database, layout, lookupsOf(table, assets));
			});
		}
		database.exec("COMMIT");
		return new require_store.Store(database, assets);
	} catch (error) {
		database.close();
		throw error;
	}
}
function copyRows(database, table, layout, file) {
	const columns = layout.columns.map((column) => `${column} TEXT`).join();
	database.exec(`CREATE TEMP TABLE unsorted (${columns}); CREATE TABLE ${layout.table} (${columns})`);
	const insert = database.prepare(`INSERT INTO unsorted VALUES (${layout.columns.map(() => "?").join()})`);
	for (const { values } of file ? require_core.counted(require_assets.readRows(file, require_assets.KEEP_TEXT)) : []) insert.run(...values);
	const key = require_core.columnsOf(table, table.primaryKey).map(({ name, type }) => require_store.inOrder(layout.column(name), type));
	database.exec(`INSERT INTO ${layout.table} SELECT * FROM unsorted ORDER BY ${[...key, "rowid"].join()}`);
	database.exec("DROP TABLE unsorted");
}
/** The sets of columns by which rows are looked for. A relation may refer to columns that are no key. */
function lookupsOf({ name, primaryKey, indexes, relations }, assets) {
	const ownTargets = assets.flatMap((child) => child.relations.map(({ parent }) => parent)).filter(({ table }) => table === name);
	return [primaryKey, ...[
		...indexes,
		...relations,
		...ownTargets
	].map(({ columns }) => columns)];
}
function addIndexes(database, layout, lookups) {
	const distinct = new Set(lookups.map((names) => names.map((name) => layout.column(name)).join()));
	for (const [number, columns] of [...distinct].filter(Boolean).entries()) database.exec(`CREATE INDEX ${layout.table}_${number} ON ${layout.table} (${columns})`);
}
Object.defineProperty(exports, "assetsAmong", {
	enumerable: true,
	get: function() {
		return assetsAmong;
	}
});
Object.defineProperty(exports, "fillStore", {
	enumerable: true,
	get: function() {
		return fillStore;
	}
});
Object.defineProperty(exports, "writeSite", {
	enumerable: true,
	get: function() {
		return writeSite;
	}
});
