"use strict";
const require_migrations = require("./migrations.js");
const require_core = require("./core.js");
const require_assets = require("./assets.js");
const require_vendor_faker = require("../vendor/faker.js");
const require_database_job = require("./commands-database-job.js");
// src/seed/guess.ts
/** Tokens for text columns, by the first pattern that their name matches. */
const BY_NAME = [
	[/e_?mail/, "@faker.safeEmail"],
	[/password/, "@hash:password"],
	[/first_?name/, "@faker.firstName"],
	[/(last|sur)_?name/, "@faker.lastName"],
	[/user_?name|login/, "@faker.userName"],
	[/company/, "@faker.company"],
	[/^(full_?)?name$/, "@faker.name"],
	[/phone|mobile/, "@faker.phoneNumber"],
	[/address|street/, "@faker.streetAddress"],
	[/city|town/, "@faker.city"],
	[/country/, "@faker.country"],
	[/zip|post_?code|postal/, "@faker.postcode"],
	[/currency/, "@faker.currencyCode"],
	[/url|link|website/, "@faker.url"],
	[/image|avatar|photo|logo/, "@faker.imageUrl"],
	[/slug/, "@faker.slug(3)"],
	[/uuid|identifier/, "@faker.uuid"],
	[/token|secret|code/, "@faker.sha1"],
	[/colou?r/, "@faker.hexColor"],
	[/title|subject/, "@faker.sentence(4)"]
];
/** A token for a column of a table whose seeds come from a PHP class. Nothing if no value can be made up. */
function guessToken({ name, type }) {
	switch (type.kind) {
		case "char":
		case "string": return tokenByName(name, type.length) ?? "@faker.words(2, true)";
		case "text": return tokenByName(name, require_core.TEXT_BYTES[type.size]) ?? "@faker.paragraph";
		case "integer": return `@faker.numberBetween(1, ${Math.min(Number(require_core.integerRange(type).max), 1e6)})`;
		case "decimal": return `@faker.randomFloat(${Math.min(type.scale, 4)}, 0, ${Math.min(10 ** (type.precision - type.scale) * .9, 1e3)})`;
		case "float":
		case "double": return "@faker.randomFloat(2, 0, 1000)";
		case "enum":
		case "set": return `@faker.randomElement(${JSON.stringify(type.values)})`;
		case "date":
		case "datetime":
		case "timestamp":
		case "time":
		case "year": return "@faker.dateTimeThisDecade";
		case "json":
		case "jsonb": return "@faker.words";
		case "boolean": return "@faker.boolean";
		case "uuid": return "@faker.uuid";
		case "ip": return "@faker.ipv4";
		case "mac": return "@faker.macAddress";
		case "binary": return "@faker.word";
		case "point":
		case "geometry":
		case "geography":
		case "vector":
		case "tsvector":
		case "untyped": return;
	}
}
function tokenByName(name, length) {
	const token = BY_NAME.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
	return token?.startsWith("@hash") && length < 60 ? void 0 : token;
}
// src/seed/values.ts
/** PHP's default before 8.4. `password_verify` reads the cost from the hash. */
const BCRYPT_COST = 10;
/** Turns seed values into sources of values. All randomness comes from one seed. */
var ValueSources = class {
	seed;
	now = require_core.inUtc(Date.now());
	random;
	fakers = /* @__PURE__ */ new Map();
	hashes = /* @__PURE__ */ new Map();
	constructor(seed) {
		this.seed = seed;
		this.random = new require_vendor_faker.Ct({
			locale: [require_vendor_faker.e, require_vendor_faker.Dt],
			seed
		});
	}
	constant(value) {
		return {
			next: () => value,
			isGenerated: false
		};
	}
	/** Throws a `TokenError` for a token that cannot work. */
	of(text, type, locale = "en_US") {
		const recipe = require_core.recipeFor(text, this.seed !== void 0 && text.startsWith("@faker") ? this.now.startOf("day") : this.now);
		switch (recipe.kind) {
			case "literal": return this.constant(recipe.value);
			case "tick": return this.constant(require_core.toCell(recipe.value, type));
			case "hash": return this.constant(this.hash(recipe.password));
			case "randomString": return {
				next: () => this.random.string.alphanumeric(recipe.length),
				isGenerated: true
			};
			case "faker": {
				const { make, optional, unique } = recipe;
				const faker = this.fakerFor(locale);
				const next = () => require_core.toCell(optional && !faker.datatype.boolean(optional.chance) ? optional.otherwise : this.withFallback(make, faker), type);
				return {
					next,
					isGenerated: true,
					isAdjustable: require_core.isNumeric(type) ? recipe.yields === "numbers" : recipe.formatter !== "randomElement",
					isUnique: unique
				};
			}
		}
	}
	/** Some locales declare that they have no such thing, as with states in Denmark. */
	withFallback(make, faker) {
		try {
			return make(faker);
		} catch {
			return make(this.random);
		}
	}
	fakerFor(locale) {
		const definitions = require_core.localeChain(locale).map((name) => require_vendor_faker.dn[name]);
		const faker = this.fakers.get(locale) ?? new require_vendor_faker.Ct({
			locale: [
				...definitions,
				require_vendor_faker.e,
				require_vendor_faker.Dt
			],
			seed: this.random.number.int(2 ** 31)
		});
		this.fakers.set(locale, faker);
		return faker;
	}
	/** A hash takes a tenth of a second, so each password gets one. `$2y$` is PHP's name for the same algorithm. */
	hash(password) {
		const known = this.hashes.get(password);
		if (known) return known;
		const salt = this.seed === void 0 ? require_vendor_faker.bcryptjs_default.genSaltSync(BCRYPT_COST).slice(7) : `${this.random.string.alphanumeric(21)}e`;
		const hash = require_vendor_faker.bcryptjs_default.hashSync(password, `$2y$${BCRYPT_COST}$${salt}`);
		this.hashes.set(password, hash);
		return hash;
	}
};
/** Cuts or rounds a generated value to its column. A literal is never treated so. */
function squeeze(text, type) {
	if ("length" in type) return [...withSuffix(text, "", type)].slice(0, type.length).join("").trimEnd();
	if (type.kind === "text") return [...text].slice(0, require_core.TEXT_BYTES[type.size] / 4).join("");
	if (!require_core.isNumeric(type) || text.trim() === "" || !Number.isFinite(Number(text))) return text;
	const { scale, max } = boundsOf(type);
	return Math.min(Math.max(Number(text), type.unsigned ? 0 : -max), max).toFixed(scale);
}
function boundsOf(type) {
	if (type.kind === "integer") return {
		scale: 0,
		max: Number(require_core.integerRange(type).max)
	};
	const digits = type.kind === "decimal" ? type : type.digits;
	if (!digits) return {
		scale: 10,
		max: Number.MAX_VALUE
	};
	const scale = Math.min(digits.scale, 20);
	return {
		scale,
		max: 10 ** (digits.precision - digits.scale) - 10 ** -scale
	};
}
/** Adds a suffix and cuts the text to make room. An e-mail address has both done before its @. */
function withSuffix(text, suffix, type) {
	const length = "length" in type ? type.length : Number.POSITIVE_INFINITY;
	const domain = /@[^@\s]+$/.exec(text)?.[0] ?? "";
	const tail = suffix + (suffix.length + domain.length < length ? domain : "");
	return [...text.slice(0, text.length - domain.length)].slice(0, Math.max(length - tail.length, 0)).join("") + tail;
}
// src/seed/row-maker.ts
/** How often a generator is asked for a value that fits before the value is cut to size. */
const FITTING_TRIES = 5;
/** How often it is asked for a new value before text is numbered, and before anything else is given up on. */
const NUMBERING_TRIES = 4;
const UNIQUE_TRIES = 2e4;
/** The values of a unique key that are taken, in the table or by earlier seeds. */
var TakenKeys = class {
	columns;
	ignoresCase;
	keys = new require_assets.KeySet();
	/** MySQL's usual collations take neither case nor accents for a difference. */
	constructor(columns, ignoresCase) {
		this.columns = columns;
		this.ignoresCase = ignoresCase;
	}
	has(parts) {
		return this.keys.findText(this.spell(parts)) >= 0;
	}
	add(parts) {
		this.keys.addText(this.spell(parts), 0);
	}
	spell(parts) {
		const key = parts.join("\0");
		return this.ignoresCase ? key.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("\u00df", "ss").trimEnd() : key;
	}
};
/** Makes rows whose values fit their columns and repeat no unique key. */
var RowMaker = class {
	table;
	fields;
	readers;
	keys;
	serial = 0;
	constructor(table, fields, keys, engine) {
		this.table = table;
		this.fields = fields;
		this.readers = fields.map(({ column }) => require_core.readerFor(column.type, engine));
		this.keys = keys.flatMap((taken) => {
			const positions = taken.columns.map((name) => fields.findIndex(({ column }) => column.name === name));
			return positions.includes(-1) ? [] : [{
				taken,
				positions,
				generated: positions.filter((position) => fields[position]?.source.isGenerated)
			}];
		});
	}
	make() {
		const row = this.fields.map((_, position) => this.valueAt(position));
		const partsOf = (positions) => {
			const parts = positions.map((position) => row[position] ?? null);
			return parts.includes(null) ? void 0 : parts;
		};
		for (let tries = 1;; tries++) {
			const clash = this.keys.find(({ taken, positions }) => {
				const parts = partsOf(positions);
				return parts !== void 0 && taken.has(parts);
			});
			if (!clash) break;
			if (clash.generated.length === 0 || tries === UNIQUE_TRIES) throw this.repeatFault(clash.taken, clash.generated.length > 0, partsOf(clash.positions));
			for (const position of clash.generated) row[position] = this.valueAt(position, tries >= NUMBERING_TRIES);
		}
		for (const { taken, positions } of this.keys) {
			const parts = partsOf(positions);
			if (parts) taken.add(parts);
		}
		return row;
	}
	valueAt(position, isNumbered = false) {
		const { column, source } = this.fields[position];
		const read = this.readers[position];
		const makeFit = source.isAdjustable ? squeeze : require_core.rounded;
		for (let tries = 1;; tries++) {
			let text = source.next();
			if (text === null) return null;
			const isLastTry = tries === FITTING_TRIES || !source.isGenerated;
			if (isLastTry) text = makeFit(text, column.type);
			if (isNumbered && source.isAdjustable && [
				"char",
				"string",
				"text"
			].includes(column.type.kind)) text = withSuffix(text, String(++this.serial), column.type);
			const reading = read(text);
			if (!require_core.isFault(reading)) return reading;
			if (isLastTry) throw new require_core.Refusal("A seed value does not fit its column.", [`${this.table}.${column.name}: ${reading.message}.`]);
		}
	}
	repeatFault({ columns }, isGenerated, parts = []) {
		const problem = isGenerated ? `no unused value came up in ${require_core.count(UNIQUE_TRIES, "try", "tries")}. Lower count, or allow more values.` : `${require_core.quote(parts.join(", "))} is in the table already. Remove that row, or seed with truncate: true.`;
		return new require_core.Refusal("The seeds would repeat a unique value.", [`${this.table}.${require_core.list(columns)}: ${problem}`]);
	}
};
// src/seed/table-seeder.ts
/** The values of some columns in the rows that a table has now, in a fixed order. */
async function valuesIn(session, table, names) {
	const { quote, types } = session.dialect;
	const columns = require_migrations.columnsIn(session.shapeOf(table.name), names);
	const normalisers = names.map((name) => require_core.normaliserFor(require_core.columnOf(table, name).type));
	const selected = columns.map((column) => types.asText(quote(column.name), column));
	const isSet = names.map((name) => `${quote(name)} IS NOT NULL`).join(" AND ");
	const order = names.map((name) => `t.${quote(name)}`).join(", ");
	const values = [];
	for await (const rows of session.reader.stream(`SELECT ${selected.join(", ")} FROM ${quote(table.name)} t WHERE ${isSet} ORDER BY ${order}`)) for (const row of rows) values.push(normalisers.map((normalise, index) => normalise(row[index])));
	return values;
}
/** Inserts one table's seeds. */
var TableSeeder = class {
	table;
	session;
	sources;
	parentKeys;
	seeds;
	keys = [];
	parents = /* @__PURE__ */ new Map();
	/** The last number given to a row, if we number them and not the database. */
	lastNumber;
	constructor(table, session, sources, parentKeys) {
		this.table = table;
		this.session = session;
		this.sources = sources;
		this.parentKeys = parentKeys;
		this.seeds = table.seeds;
	}
	async run() {
		const { table, session, seeds } = this;
		if (seeds.repeat === 0) return;
		await this.learnRows();
		const templates = seeds.rows.length > 0 ? seeds.rows : [void 0];
		let batch = [];
		const namesOf = (fields = []) => fields.map(({ column }) => column.name);
		const flush = async () => {
			const columns = require_migrations.columnsIn(session.shapeOf(table.name), namesOf(batch[0]?.fields));
			await session.insert(table.name, columns, this.rowsOf(batch.map(({ maker }) => maker), batch[0]?.fields.findIndex(({ column }) => column.autoIncrement) ?? -1), require_core.count(batch.length * seeds.repeat, "seed row"));
			await session.run(...session.dialect.advanceCounter(session.shapeOf(table.name)));
			batch = [];
		};
		for (const template of templates) {
			const fields = this.fieldsFor(template);
			if (batch.length > 0 && namesOf(batch[0]?.fields).join("\0") !== namesOf(fields).join("\0")) await flush();
			batch.push({
				fields,
				maker: new RowMaker(table.name, fields, this.keysFor(fields), session.dialect.engine)
			});
		}
		await flush();
	}
	/** `counter` is the position of the auto-increment column, or -1. */
	*rowsOf(makers, counter) {
		for (const maker of makers) for (let made = 0; made < this.seeds.repeat; made++) {
			const row = maker.make();
			this.passNumberIn(row, counter);
			yield row;
			require_core.advance(1, "rows");
		}
	}
	/** After a row with a number of its own, the next ones count on from there, as SQLite and MySQL do. */
	passNumberIn(row, counter) {
		if (this.lastNumber !== void 0 && counter >= 0) this.lastNumber = Math.max(this.lastNumber, Number(row[counter]));
	}
	async learnRows() {
		const { table, session, seeds } = this;
		const counter = table.columns.find((column) => column.autoIncrement);
		const givesNumbers = seeds.rows.some((row) => row.values.some(({ column }) => column === counter?.name));
		const numbersRows = counter && (seeds.truncate || givesNumbers || table.columns.length === 1 || table.relations.some(({ parent }) => parent.table === table.name));
		for (const key of require_core.uniqueKeys(table)) {
			if (key.join() === counter?.name && !numbersRows) continue;
			const taken = this.takenKeys(key);
			const values = await valuesIn(session, table, key);
			for (const parts of values) taken.add(parts);
			if (key.join() === counter?.name) this.lastNumber = Number(values.at(-1)?.[0] ?? 0);
		}
		for (const relation of table.relations) this.parents.set(relation.columns.join(), await this.parentKeys(relation));
	}
	takenKeys(columns) {
		const known = this.keys.find((key) => key.columns.join("\0") === columns.join("\0"));
		if (known) return known;
		const taken = new TakenKeys(columns, this.session.dialect.ignoresCaseByDefault);
		this.keys.push(taken);
		return taken;
	}
	keysFor(fields) {
		for (const { column, source } of fields) if (source.isUnique) this.takenKeys([column.name]);
		return this.keys;
	}
	/** Without a template, the rows were to come from a PHP class, and every column is guessed. */
	fieldsFor(template) {
		const shape = this.session.shapeOf(this.table.name);
		return this.table.columns.flatMap((column) => {
			const given = template?.values.find((value) => value.column === column.name);
			const source = given && !(given.text === null && column.autoIncrement) ? this.sourceOf(given.text, column) : this.fillFor(column, template === void 0);
			return source && !require_migrations.columnIn(shape, column.name)?.generated ? [{
				column,
				source
			}] : [];
		});
	}
	sourceOf(text, column) {
		return text === null ? this.sources.constant(null) : this.sources.of(text, column.type, this.seeds.locale?.name);
	}
	/** The source for a column that the seed leaves out. Nothing if the database can fill it. */
	fillFor(column, guesses) {
		const { sources } = this;
		if (column.autoIncrement) return this.lastNumber === void 0 ? void 0 : {
			next: () => String(++this.lastNumber),
			isGenerated: true
		};
		if (column.impliedBy === "timestamps") return sources.constant(sources.now.format(require_core.SQL_DATETIME));
		if (column.impliedBy === "remember_token") return this.sourceOf("@randomString", column);
		const relation = this.table.relations.find((candidate) => candidate.columns.join() === column.name);
		if (relation || column.impliedBy === "relationships") return this.parentSource(column, relation);
		const token = guesses && !column.impliedBy && !column.default ? guessToken(column) : void 0;
		if (token) return this.sourceOf(token, column);
		if (require_core.needsValue(column)) throw new require_core.Refusal("The seeds lack a value.", [`${this.table.name}.${column.name} is required. Give it a value under seeds.data.`]);
	}
	parentSource(column, relation) {
		const keys = this.parents.get(column.name) ?? [];
		const { random } = this.sources;
		if (keys.length > 0) {
			const isUnique = require_core.uniqueKeys(this.table).some((key) => key.join() === column.name);
			let turn = 0;
			return {
				next: () => isUnique ? keys[turn++ % keys.length] : random.helpers.arrayElement(keys),
				isGenerated: true
			};
		}
		if (!require_core.needsValue(column)) return void 0;
		if (relation?.parent.table === this.table.name && this.lastNumber !== void 0) {
			const first = this.lastNumber + 1;
			return {
				next: () => String(random.number.int({
					min: first,
					max: Math.max(first, this.lastNumber)
				})),
				isGenerated: true
			};
		}
		const remedy = relation ? `${relation.parent.table} has no rows. Give it seeds, or seed it first` : "its table has no schema file. Add one";
		throw new require_core.Refusal("A seed has no parent row to point at.", [`${this.table.name}.${column.name} is required, and ${remedy}, or give ${column.name} a value.`]);
	}
};
// src/seed/run.ts
/** `isAhead`: this is a dry run after one of `migrate`, so the tables need not be built yet. */
async function prepareSeeds(seeded, all, sessions, isAhead) {
	const sessionOf = (table) => sessions.get(table.connection);
	const behind = [.../* @__PURE__ */ new Set([...seeded, ...seeded.flatMap((table) => table.relations.flatMap(({ parent }) => all.get(parent.table) ?? []))])].filter((table) => table.columns.some(({ name }) => !require_migrations.columnIn(sessionOf(table).tables.get(table.name), name)));
	if (behind.length > 0 && !isAhead) throw new require_core.Refusal("The database is behind the schema. Run migrate first.", behind.map(({ name }) => `${name} is missing, or lacks a column.`));
	const work = [];
	for (const table of seeded) {
		const session = sessionOf(table);
		const rows = table.seeds?.truncate && session.tables.has(table.name) ? await session.reader.query(`SELECT count(*) FROM ${session.dialect.quote(table.name)}`) : [];
		work.push({
			table,
			session,
			truncated: Number(rows[0]?.[0] ?? 0)
		});
	}
	return work;
}
function describeSeeds(work) {
	for (const { table, session, truncated } of work) {
		const seeds = table.seeds;
		const { actions, notes } = session.report;
		if (truncated > 0) actions.push({
			table: table.name,
			description: `truncate ${require_core.count(truncated, "row")}`,
			losesData: true
		});
		if (seeds.repeat === 0) continue;
		actions.push({
			table: table.name,
			description: `seed ${require_core.count(require_core.seedCount(seeds), "row")}`
		});
		if (seeds.rows.length === 0) notes.push(`The seeds of ${table.name} come from a PHP model, which Schemagate cannot run. Its rows are made up from the columns' names and types.`);
	}
}
function usesOfSeeds(work) {
	return work.filter(({ truncated }) => truncated > 0).flatMap(({ table }) => require_migrations.usesOf(table.name, "write", "copy"));
}
/** Truncates and inserts, parents first, in one transaction per database. `work` is in that order. */
async function insertSeeds(work, all, sessions, randomSeed) {
	const truncations = /* @__PURE__ */ new Map();
	for (const [session, own] of require_core.groupBy(work, (item) => item.session)) {
		const shapes = own.filter(({ truncated }) => truncated > 0).map(({ table }) => session.shapeOf(table.name));
		const entries = await session.start(shapes.map((shape) => [shape.name, {
			kind: "rows",
			key: [],
			columns: require_migrations.writableColumns(shape)
		}]));
		const syncs = [];
		for (const entry of entries) syncs.push(await require_migrations.replaceAll(session, entry, session.shapeOf(entry.table), async () => {}));
		truncations.set(session, {
			entries,
			syncs
		});
	}
	const sources = new ValueSources(randomSeed);
	const parentKeys = async ({ parent }) => {
		const table = all.get(parent.table);
		return (await valuesIn(sessions.get(table.connection), table, parent.columns)).flat();
	};
	const insertAll = async () => {
		for (const [session, { syncs }] of truncations) await require_migrations.runSyncs(session, syncs);
		for (const { table, session } of work) {
			const seeder = new TableSeeder(table, session, sources, parentKeys);
			const size = {
				total: require_core.seedCount(table.seeds),
				unit: "rows"
			};
			await require_core.tracked(`Seeding ${table.name}`, size, () => seeder.run()).catch(explainToken(table));
		}
		for (const [session, { entries }] of truncations) {
			await session.history.setProgress(entries, "applied");
			await session.history.setState(entries, "done");
		}
	};
	await [...truncations.keys()].reduce((inner, session) => () => session.atomically(inner), insertAll)();
	for (const [session, { entries }] of truncations) await require_migrations.discardEmptyBackups(session, entries);
}
/** A token's fault gets this far only if the settings have switched its rule off. */
function explainToken({ name }) {
	return (error) => {
		throw error instanceof require_core.TokenError ? new require_core.Refusal("A seed token cannot be run.", [`${name}: ${error.message}. ${error.help}`]) : error;
	};
}
// src/commands/seed.ts
/** Warnings in `check` that `seed` cannot get past. */
const BLOCKING_WARNINGS = ["seed/unknown-formatter", "seed/starter"];
/** `follows` is the batch of the migration that these seeds come after. */
async function seed(options, follows) {
	const project = await require_core.openProject(options);
	const selected = require_core.selectTables(project, options.tables);
	const { review } = await require_core.inspect(project, selected, false);
	if (review.findings.some(({ severity, rule }) => severity === "error" || BLOCKING_WARNINGS.includes(rule))) return {
		...review,
		stopped: "seed did not run: fix the findings first, or name the tables that have none."
	};
	const result = {
		kind: "database",
		command: "seed",
		dryRun: options.dryRun,
		batch: require_migrations.NO_BATCH,
		findings: review.findings,
		databases: []
	};
	const seeded = require_assets.parentsFirst(selected.filter(({ seeds }) => seeds && (seeds.repeat > 0 || seeds.truncate)));
	if (seeded.length === 0) return result;
	const tables = require_core.byName(project.tables);
	const parents = seeded.flatMap((table) => table.relations.map(({ parent }) => tables.get(parent.table)));
	const needed = new Set([...seeded, ...parents].map((table) => table?.connection));
	const addresses = require_database_job.findAddresses(project, {
		needed,
		includesGiven: false
	}, follows ? {
		...options,
		progress() {}
	} : options);
	const command = {
		name: "seed",
		createsDatabase: false,
		declared: [...tables.keys()],
		follows
	};
	return require_migrations.withSessions(addresses, command, options, async (sessions) => {
		const all = require_migrations.distinct(sessions);
		require_database_job.refuseDuringRollback(all);
		let work = [];
		const { stopped } = await require_database_job.prepareUnderLocks("seed", all, options, async (session) => {
			work = await prepareSeeds(seeded, tables, sessions, options.dryRun && options.seed);
			const own = work.filter((item) => item.session === session);
			describeSeeds(own);
			return {
				violations: [],
				uses: usesOfSeeds(own)
			};
		});
		if (!options.dryRun) await insertSeeds(work, tables, sessions, options.randomSeed);
		const findings = require_database_job.forEngines(review.findings, project, addresses);
		return {
			...result,
			findings,
			batch: require_migrations.batchOf(all) ?? "none",
			databases: all.map(({ report }) => report),
			stopped
		};
	});
}
/** Seeds after a migration, which stands even if they fail. */
async function seedAfter(migrated, options) {
	const declared = require_core.byName((await require_core.openProject(options)).tables);
	const tables = options.tables.filter((name) => declared.has(name));
	if (tables.length === 0 && options.tables.length > 0) return migrated;
	const notSeeded = `${migrated.command} ${options.dryRun ? "would succeed" : "succeeded"}, but`;
	try {
		const seeded = await seed({
			...options,
			tables
		}, migrated.batch);
		if (seeded.kind !== "database") return {
			...migrated,
			stopped: `${notSeeded} the seeds did not run: fix their findings, and run seed.`
		};
		const databases = [...migrated.databases];
		for (const report of seeded.databases) {
			const same = databases.find(({ database }) => database === report.database);
			if (!same) databases.push(report);
			for (const part of [
				"actions",
				"statements",
				"backups",
				"notes"
			]) same?.[part].push(...report[part]);
		}
		const batch = migrated.batch === "none" ? seeded.batch : migrated.batch;
		return {
			...migrated,
			batch,
			databases,
			stopped: seeded.stopped
		};
	} catch (error) {
		if (!(error instanceof require_core.Refusal)) throw require_migrations.withBatch(new Error(`${notSeeded} seeding failed: ${require_core.messageOf(error)}`, { cause: error }), migrated.batch);
		return {
			...migrated,
			stopped: `${notSeeded} seeding was refused. ${error.message}`
		};
	}
}
exports.seed = seed;
exports.seedAfter = seedAfter;
