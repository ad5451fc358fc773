"use strict";
const require_core = require("./core.js");
// src/generated/rule-examples.ts
const EXAMPLES = {
	"yaml/syntax": {
		"files": "app/database/posts.yml\n  columns:\n    title:\n      type: string\n      comment: Note: shown in lists",
		"output": "app/database/posts.yml:4:14: error: the value holds a colon and a space, which YAML takes for a new key [yaml/syntax]\n 4 |     comment: Note: shown in lists\n   |              ^\n   help: Put the value in quotes."
	},
	"yaml/tab": {
		"files": "app/database/posts.yml\n  columns:\n  \\ttitle: string",
		"output": "app/database/posts.yml:2:1: error: the line is indented with a tab [yaml/tab]\n 2 | \\ttitle: string\n   | ^^\n   help: YAML indents with spaces only. Replace the tabs.\n   note: \"schemagate fix\" can do this."
	},
	"yaml/duplicate-key": {
		"files": "app/database/posts.yml\n  columns:\n    title: string\n    title: text",
		"output": "app/database/posts.yml:3:3: error: \"title\" is already defined on line 2 [yaml/duplicate-key]\n 3 |   title: text\n   |   ^^^^^\n   help: Keep one of the two, or rename one."
	},
	"yaml/unquoted-token": {
		"files": "app/database/users.yml\n  columns:\n    name: string\n  seeds:\n    data:\n      name: @faker.name",
		"output": "app/database/users.yml:5:11: error: YAML allows no bare value to start with @ [yaml/unquoted-token]\n 5 |     name: @faker.name\n   |           ^^^^^^^^^^^\n   help: Put it in quotes: '@faker.name'\n   note: \"schemagate fix\" can do this."
	},
	"yaml/merge-conflict": {
		"files": "app/database/posts.yml\n  columns:\n  <<<<<<< HEAD\n    title: string\n  =======\n    title: text\n  >>>>>>> other",
		"output": "app/database/posts.yml:2:1: error: a merge conflict is unresolved [yaml/merge-conflict]\n 2 | <<<<<<< HEAD\n   | ^^^^^^^^^^^^\n   help: Keep one side and remove the markers."
	},
	"yaml/encoding": {
		"files": "app/database/places.yml (in Windows-1252)\n  columns:\n    kind: { type: string, default: caf\u00e9 }",
		"output": "app/database/places.yml:2:1: warning: the file is not UTF-8; it is read as Windows-1252 [yaml/encoding]\n   help: Save it as UTF-8, the only encoding that Leaf and most other tools read.\n   note: \"schemagate fix\" can do this."
	},
	"yaml/limit": {
		"files": "app/database/posts.yml\n  columns: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[",
		"output": "app/database/posts.yml:1:74: error: values are nested more than 64 levels deep [yaml/limit]\n 1 | columns: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[\n   |                                                                          ^\n   help: Look for brackets that never close."
	},
	"yaml/ignore-comment": {
		"files": "app/database/posts.yml\n  columns:\n    title: string # schemagate-ignore leaf/ignore-key",
		"output": "app/database/posts.yml:2:17: warning: \"leaf/ignore-key\" is not a rule [yaml/ignore-comment]\n 2 |   title: string # schemagate-ignore leaf/ignore-key\n   |                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n   help: Did you mean leaf/ignored-key?"
	},
	"schema/structure": {
		"files": "app/database/posts.yml\n  relationships: User\napp/database/users.yml\n  (empty)",
		"output": "app/database/posts.yml:1:16: error: relationships must be a list or a map of keys, not the text \"User\" [schema/structure]\n 1 | relationships: User\n   |                ^^^^\n   help: For example: [User]"
	},
	"schema/unknown-key": {
		"files": "schema.yaml\n  Tag:\n    colums:\n      name: string\nassets/Tag.csv\n  name",
		"output": "schema.yaml:2:3: error: \"colums\" is not a key of an asset [schema/unknown-key]\n 2 |   colums:\n   |   ^^^^^^\n   help: Did you mean columns?"
	},
	"schema/unknown-type": {
		"files": "app/database/posts.yml\n  columns:\n    title: varchar(50)",
		"output": "app/database/posts.yml:2:10: error: Leaf has no type \"varchar(50)\" and crashes [schema/unknown-type]\n 2 |   title: varchar(50)\n   |          ^^^^^^^^^^^\n   help: Write { type: string, length: 50 }"
	},
	"schema/type-size": {
		"files": "schema.yaml\n  Price:\n    columns:\n      amount: decimal(2,4)\nassets/Price.csv\n  amount",
		"output": "schema.yaml:3:13: error: 4 decimal places do not fit in 2 digits [schema/type-size]\n 3 |     amount: decimal(2,4)\n   |             ^^^^^^^^^^^^\n   help: The first number counts all digits: make it 6."
	},
	"schema/no-values": {
		"files": "schema.yaml\n  Account:\n    columns:\n      kind: enum\nassets/Account.csv\n  kind\n  free",
		"output": "schema.yaml:3:11: warning: the enum lists no values, so any text passes [schema/no-values]\n 3 |     kind: enum\n   |           ^^^^\n   help: Add values: [a, b]."
	},
	"schema/values": {
		"files": "app/database/posts.yml\n  columns:\n    state: { type: enum, values: [draft, live, draft] }",
		"output": "app/database/posts.yml:2:46: error: \"draft\" is listed twice [schema/values]\n 2 |   state: { type: enum, values: [draft, live, draft] }\n   |                                              ^^^^^\n   help: Keep one."
	},
	"schema/default": {
		"files": "app/database/posts.yml\n  columns:\n    state: { type: enum, values: [draft, live], default: drafted }",
		"output": "app/database/posts.yml:2:56: error: the default of state does not fit: \"drafted\" is not one of draft or live [schema/default]\n 2 |   state: { type: enum, values: [draft, live], default: drafted }\n   |                                                        ^^^^^^^\n   help: Did you mean draft?"
	},
	"schema/backfill": {
		"files": "app/database/users.yml\n  columns:\n    name: string\n    name_length: { type: integer, backfill: length(name) }",
		"output": "app/database/users.yml:3:43: error: the backfill of name_length does not fit: \"length(name)\" is not a whole number [schema/backfill]\n 3 |   name_length: { type: integer, backfill: length(name) }\n   |                                           ^^^^^^^^^^^^\n   help: Give a value that integer holds. For an expression, write backfill: { sql: ... }"
	},
	"schema/pattern": {
		"files": "schema.yaml\n  Item:\n    columns:\n      code:\n        type: string\n        pattern: \"[A-Z+\"\nassets/Item.csv\n  code\n  GH",
		"output": "schema.yaml:5:16: error: the pattern cannot be used: missing closing ]: `[A-Z+` [schema/pattern]\n 5 |       pattern: \"[A-Z+\"\n   |                ^^^^^^^\n   help: Correct it. In YAML, put it in single quotes."
	},
	"schema/bound": {
		"files": "schema.yaml\n  Item:\n    columns:\n      opened:\n        type: date\n        min: 1900\nassets/Item.csv\n  opened\n  1957-03-06",
		"output": "schema.yaml:5:12: error: min cannot be read: \"1900\" is not a date [schema/bound]\n 5 |       min: 1900\n   |            ^^^^\n   help: Give a value that date holds."
	},
	"schema/condition": {
		"files": "schema.yaml\n  Event:\n    columns: { starts: date, ends: date }\n    checks:\n      span: ends >= start_s\nassets/Event.csv\n  starts,ends",
		"output": "schema.yaml:4:11: error: the check span cannot be used: there is no column \"start_s\" [schema/condition]\n 4 |     span: ends >= start_s\n   |           ^^^^^^^^^^^^^^^\n   help: Did you mean starts?"
	},
	"schema/contradiction": {
		"files": "schema.yaml\n  Tag:\n    columns:\n      name: { type: string, primary: true, nullable: true }\nassets/Tag.csv\n  name",
		"output": "schema.yaml:3:5: error: name is in the primary key, so it cannot be nullable [schema/contradiction]\n 3 |     name: { type: string, primary: true, nullable: true }\n   |     ^^^^\n   help: Remove that setting, or make another column primary."
	},
	"schema/unknown-column": {
		"files": "schema.yaml\n  Tag:\n    columns:\n      name: string\n    indexes:\n      by_name: { fields: [nmae] }\nassets/Tag.csv\n  name",
		"output": "schema.yaml:5:25: error: Tag has no column \"nmae\" [schema/unknown-column]\n 5 |     by_name: { fields: [nmae] }\n   |                         ^^^^\n   help: Did you mean name?"
	},
	"schema/unknown-table": {
		"files": "app/database/posts.yml\n  columns:\n    author_id: { type: foreignId, constrained: user }\napp/database/users.yml\n  (empty)",
		"output": "app/database/posts.yml:2:46: error: the foreign key points at \"user\", which has no schema file [schema/unknown-table]\n 2 |   author_id: { type: foreignId, constrained: user }\n   |                                              ^^^^\n   help: Did you mean users?"
	},
	"schema/relation-type": {
		"files": "schema.yaml\n  Region:\n    columns: { id: integer }\n  Town:\n    columns: { region_id: string }\n    relations: { Region: }\nassets/Region.csv\n  id\nassets/Town.csv\n  region_id",
		"output": "schema.yaml:5:16: error: region_id is string(255), but Region.id is integer [schema/relation-type]\n 5 |   relations: { Region: }\n   |                ^^^^^^\n   help: Give both columns the same type."
	},
	"schema/relation-not-unique": {
		"files": "schema.yaml\n  Country:\n    columns: { code: char(2) }\n  Town:\n    columns: { country: char(2) }\n    relations:\n      Country: { local: country, foreign: code }\nassets/Country.csv\n  code\nassets/Town.csv\n  country",
		"output": "schema.yaml:6:5: warning: Country.code is not a key, so no database can enforce this relation [schema/relation-not-unique]\n 6 |     Country: { local: country, foreign: code }\n   |     ^^^^^^^\n   help: Declare code primary or unique."
	},
	"schema/cross-connection": {
		"files": "app/database/visits.yml\n  connection: analytics\n  columns:\n    user_id: { type: foreignId, constrained: true }\napp/database/users.yml\n  (empty)",
		"output": "app/database/visits.yml:3:44: warning: users is on another connection; the foreign key is built only if both are one database [schema/cross-connection]\n 3 |   user_id: { type: foreignId, constrained: true }\n   |                                            ^^^^\n   help: Give both tables the same connection."
	},
	"schema/foreign-key": {
		"files": "schemagate.yml\n  rules: { leaf/foreign-key: off }\napp/database/posts.yml\n  columns:\n    user_id: { type: integer, foreign: users.id, onDelete: set null }\napp/database/users.yml\n  (empty)",
		"output": "app/database/posts.yml:2:29: error: set null cannot work, because user_id is not nullable [schema/foreign-key]\n 2 |   user_id: { type: integer, foreign: users.id, onDelete: set null }\n   |                             ^^^^^^^\n   help: Add nullable: true."
	},
	"schema/key-type": {
		"files": "schema.yaml\n  Place:\n    columns:\n      position: { type: point, unique: true }\nassets/Place.csv\n  position",
		"output": "schema.yaml:3:5: error: position is a point, which cannot be in a key or index [schema/key-type]\n 3 |     position: { type: point, unique: true }\n   |     ^^^^^^^^\n   help: Leave it out."
	},
	"schema/duplicate-name": {
		"files": "app/database/users.yml\n  columns:\n    email: string\n    Email: string",
		"output": "app/database/users.yml:3:3: error: the column Email differs from email on line 2 only in letter case, which databases ignore [schema/duplicate-name]\n 3 |   Email: string\n   |   ^^^^^\n   help: Rename one of them."
	},
	"schema/name": {
		"files": "app/database/surveys.yml\n  columns:\n    whether_the_customer_would_recommend_us_to_a_friend_or_a_colleague: boolean",
		"output": "app/database/surveys.yml:2:3: error: the column name \"whether_the_customer_would_recommend_us_to_a_friend_or_a_co\u2026\" is longer than 63 bytes, where PostgreSQL cuts it [schema/name]\n 2 |   whether_the_customer_would_recommend_us_to_a_friend_or_a_colleague: boolean\n   |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n   help: Rename it."
	},
	"schema/rename": {
		"files": "app/database/posts.yml\n  columns:\n    title: string\n    heading: { type: string, renamedFrom: title }",
		"output": "app/database/posts.yml:3:41: error: the column title is still declared [schema/rename]\n 3 |   heading: { type: string, renamedFrom: title }\n   |                                         ^^^^^\n   help: Rename in one release. In a later one, remove renamedFrom and reuse the name."
	},
	"schema/column-count": {
		"files": "app/database/posts.yml\n  increments: false\n  timestamps: false",
		"output": "app/database/posts.yml:1:1: error: posts has no columns [schema/column-count]\n 1 | increments: false\n   | ^^^^^^^^^^^^^^^^^\n   help: Add some, or remove the file."
	},
	"schema/engine-limit": {
		"files": "schemagate.yml\n  engine: mysql\napp/database/invites.yml\n  columns:\n    token: { type: text, unique: true }",
		"output": "app/database/invites.yml:2:32: error: MySQL cannot index token, because it is text [schema/engine-limit]\n 2 |   token: { type: text, unique: true }\n   |                                ^^^^\n   help: Make it a string."
	},
	"schema/portability": {
		"files": "app/database/donuts.yml\n  columns:\n    flavors: { type: set, values: [plain, glazed] }",
		"output": "app/database/donuts.yml:2:3: warning: SQLite and PostgreSQL cannot build Leaf's type set [schema/portability]\n 2 |   flavors: { type: set, values: [plain, glazed] }\n   |   ^^^^^^^\n   help: Use another type. Or set engine in schemagate.yml to the one you run."
	},
	"schema/outside-root": {
		"files": "schema.yaml\n  Tag:\n    path: ../tags.csv\ntags.csv\n  name",
		"output": "schema.yaml:2:9: error: .. is outside the project [schema/outside-root]\n 2 |   path: ../tags.csv\n   |         ^^^^^^^^^^^\n   help: Keep schemas and data inside the root."
	},
	"leaf/text-flag": {
		"files": "app/database/users.yml\n  columns:\n    email: { type: string, nullable: no }",
		"output": "app/database/users.yml:2:36: error: Leaf reads \"no\" as text, so it turns nullable on [leaf/text-flag]\n 2 |   email: { type: string, nullable: no }\n   |                                    ^^\n   help: Write nullable: false\n   note: \"schemagate fix\" can do this."
	},
	"leaf/misread-default": {
		"files": "app/database/users.yml\n  columns:\n    joined: { type: date, default: 2020-01-01 }",
		"output": "app/database/users.yml:2:34: error: Leaf takes 2020-01-01 for a date and stores the number 1577836800 [leaf/misread-default]\n 2 |   joined: { type: date, default: 2020-01-01 }\n   |                                  ^^^^^^^^^^\n   help: Put it in quotes: '2020-01-01'\n   note: \"schemagate fix\" can do this."
	},
	"leaf/reformatted-value": {
		"files": "app/database/apps.yml\n  columns:\n    version: { type: string, default: 1.10 }",
		"output": "app/database/apps.yml:2:37: warning: Leaf stores 1.10 as \"1.1\" [leaf/reformatted-value]\n 2 |   version: { type: string, default: 1.10 }\n   |                                     ^^^^\n   help: Put it in quotes: '1.10'"
	},
	"leaf/missing-values": {
		"files": "app/database/posts.yml\n  columns:\n    state: enum",
		"output": "app/database/posts.yml:2:10: error: the enum has no values, so Leaf crashes [leaf/missing-values]\n 2 |   state: enum\n   |          ^^^^\n   help: Write { type: enum, values: [a, b] }"
	},
	"leaf/empty-column": {
		"files": "app/database/users.yml\n  columns:\n    name:",
		"output": "app/database/users.yml:2:3: error: name has no type, so Leaf leaves the column out [leaf/empty-column]\n 2 |   name:\n   |   ^^^^\n   help: Give it one, such as name: string"
	},
	"leaf/implied-column": {
		"files": "app/database/users.yml\n  columns:\n    created_at: timestamp",
		"output": "app/database/users.yml:2:3: error: timestamps already adds created_at, so Leaf crashes on a second one [leaf/implied-column]\n 2 |   created_at: timestamp\n   |   ^^^^^^^^^^\n   help: Remove this column, or set timestamps: false."
	},
	"leaf/multiple-primary": {
		"files": "app/database/countries.yml\n  columns:\n    code: { type: string, primary: true }",
		"output": "app/database/countries.yml:2:3: error: code and id both claim the primary key [leaf/multiple-primary]\n 2 |   code: { type: string, primary: true }\n   |   ^^^^\n   help: Add increments: false, or use unique here."
	},
	"leaf/primary-auto-increment": {
		"files": "app/database/invoices.yml\n  increments: false\n  columns:\n    number: { type: integer, autoIncrement: true, primary: true }",
		"output": "app/database/invoices.yml:3:49: warning: an auto-increment column is the primary key already; on SQLite, Leaf fails on saying it twice [leaf/primary-auto-increment]\n 3 |   number: { type: integer, autoIncrement: true, primary: true }\n   |                                                 ^^^^^^^\n   help: Remove primary."
	},
	"leaf/ignored-key": {
		"files": "app/database/prices.yml\n  columns:\n    amount: { type: decimal, precision: 12 }",
		"output": "app/database/prices.yml:2:28: warning: Leaf ignores precision on a decimal, whose default size is (8,2) [leaf/ignored-key]\n 2 |   amount: { type: decimal, precision: 12 }\n   |                            ^^^^^^^^^\n   help: Size a decimal with total and places: { type: decimal, total: 10, places: 4 }"
	},
	"leaf/ignored-file": {
		"files": "app/database/users.yml\n  (empty)\napp/database/posts.yaml\n  (empty)",
		"output": "app/database/posts.yaml:1:1: warning: Leaf reads only files that end in .yml, so this table is never built [leaf/ignored-file]\n   help: Rename it to posts.yml."
	},
	"leaf/foreign-key": {
		"files": "app/database/posts.yml\n  columns:\n    user_id: { type: foreignId, foreign: users.id }\napp/database/users.yml\n  (empty)",
		"output": "app/database/posts.yml:2:31: warning: Leaf's own migrator skips this foreign key to users.id; once schemagate migrate has built it, Leaf's db:reset fails [leaf/foreign-key]\n 2 |   user_id: { type: foreignId, foreign: users.id }\n   |                               ^^^^^^^\n   help: If the seeds of users truncate, Leaf's db:seed also empties posts on PostgreSQL, and fails on MySQL and MariaDB. Migrate, seed and reset with Schemagate, then turn this rule off in schemagate.yml."
	},
	"leaf/index": {
		"files": "app/database/post_tag.yml\n  columns:\n    post_id: foreignId\n    tag_id: foreignId\n  indexes:\n    by_pair: { fields: [post_id, tag_id], type: unique }",
		"output": "app/database/post_tag.yml:4:1: warning: Leaf's own migrator skips indexes, so only schemagate migrate builds by_pair [leaf/index]\n 4 | indexes:\n   | ^^^^^^^\n   help: Run it on every database, then turn this rule off in schemagate.yml."
	},
	"leaf/rename": {
		"files": "app/database/users.yml\n  columns:\n    about: { type: text, renamedFrom: bio }",
		"output": "app/database/users.yml:2:37: warning: Leaf ignores renamedFrom: its db:migrate drops bio with its values, and after our rename its db:rollback drops about [leaf/rename]\n 2 |   about: { type: text, renamedFrom: bio }\n   |                                     ^^^\n   help: Run schemagate migrate first on every database, laptops too, and undo only with schemagate rollback. Remove renamedFrom later, in the same way."
	},
	"leaf/rounded-value": {
		"files": "app/database/taxes.yml\n  columns:\n    rate: { type: decimal, default: 0.075 }",
		"output": "app/database/taxes.yml:2:35: warning: rate is a decimal(8,2), which stores 0.075 as 0.08 [leaf/rounded-value]\n 2 |   rate: { type: decimal, default: 0.075 }\n   |                                   ^^^^^\n   help: Write '0.08', or give the column more places."
	},
	"leaf/seed-token": {
		"files": "app/database/posts.yml\n  columns:\n    seen_at: timestamp\n  seeds:\n    data:\n      seen_at: '@tick.format:YYYY-MM-DD HH:mm:ss'",
		"output": "app/database/posts.yml:5:14: warning: Leaf cuts the argument at its colon, to \"YYYY-MM-DD HH\", and PostgreSQL refuses such a time [leaf/seed-token]\n 5 |     seen_at: '@tick.format:YYYY-MM-DD HH:mm:ss'\n   |              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n   help: Write '@tick.toDateTimeString'"
	},
	"leaf/lock-file": {
		"files": "app/database/users.yml\n  (empty)\ncomposer.lock\n  { \"packages\": [,] }",
		"output": "composer.lock:1:1: warning: this is no lock file that Composer could read, so the schemas are judged by today's Leaf [leaf/lock-file]\n   help: Resolve any merge conflict, or run composer update --lock."
	},
	"leaf/unknown-relationship": {
		"files": "app/database/posts.yml\n  relationships: [Usre]\napp/database/users.yml\n  (empty)",
		"output": "app/database/posts.yml:1:17: warning: usre_id points at usres, which has no schema file [leaf/unknown-relationship]\n 1 | relationships: [Usre]\n   |                 ^^^^\n   help: Did you mean the model User?"
	},
	"leaf/unsupported": {
		"files": "app/database/posts.yml\n  columns:\n    title: { type: string, fulltext: true }",
		"output": "app/database/posts.yml:2:26: warning: migrate cannot apply fulltext [leaf/unsupported]\n 2 |   title: { type: string, fulltext: true }\n   |                          ^^^^^^^^\n   help: Let Leaf build this column. migrate then leaves it as it is."
	},
	"leaf/old-spelling": {
		"files": "app/database/users.yml\n  columns:\n    name: string\n  seeds:\n    data:\n      name: faker.name",
		"output": "app/database/users.yml:5:11: warning: Leaf inserts \"faker.name\" as it stands [leaf/old-spelling]\n 5 |     name: faker.name\n   |           ^^^^^^^^^^\n   help: For a token, write '@faker.name'"
	},
	"seed/structure": {
		"files": "app/database/users.yml\n  columns: { name: string }\n  seeds:\n    count: many\n    data: { name: Ada }",
		"output": "app/database/users.yml:3:10: error: count cannot be the text \"many\" [seed/structure]\n 3 |   count: many\n   |          ^^^^\n   help: For example: 10"
	},
	"seed/unknown-column": {
		"files": "app/database/users.yml\n  columns: { name: string }\n  seeds:\n    data: { username: Ada }",
		"output": "app/database/users.yml:3:11: error: users has no column \"username\" [seed/unknown-column]\n 3 |   data: { username: Ada }\n   |           ^^^^^^^^\n   help: Did you mean name?"
	},
	"seed/missing-column": {
		"files": "app/database/users.yml\n  columns: { name: string, email: string }\n  seeds:\n    data: { name: Ada }",
		"output": "app/database/users.yml:3:3: error: the seed has no value for email, which cannot be NULL [seed/missing-column]\n 3 |   data: { name: Ada }\n   |   ^^^^\n   help: Add a value, or give the column a default or nullable: true."
	},
	"seed/token": {
		"files": "app/database/users.yml\n  columns: { age: integer }\n  seeds:\n    data: { age: '@faker.numberBetween(18, 65' }",
		"output": "app/database/users.yml:3:16: error: a parenthesis is never closed [seed/token]\n 3 |   data: { age: '@faker.numberBetween(18, 65' }\n   |                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n   help: Write it like @faker.numberBetween(18, 65) or @faker.randomElement([\"a\", \"b\"])."
	},
	"seed/unknown-formatter": {
		"files": "app/database/users.yml\n  columns: { email: string }\n  seeds:\n    data: { email: '@faker.emial' }",
		"output": "app/database/users.yml:3:18: warning: Schemagate has no formatter emial [seed/unknown-formatter]\n 3 |   data: { email: '@faker.emial' }\n   |                  ^^^^^^^^^^^^^^\n   help: Did you mean email?"
	},
	"seed/value": {
		"files": "app/database/users.yml\n  columns:\n    password: { type: string, length: 40 }\n  seeds:\n    data: { password: '@hash:secret' }",
		"output": "app/database/users.yml:4:21: error: password: @hash gives 60 characters of text, which string(40) cannot hold [seed/value]\n 4 |   data: { password: '@hash:secret' }\n   |                     ^^^^^^^^^^^^^^\n   help: Change the value or the column."
	},
	"seed/duplicate": {
		"files": "app/database/users.yml\n  columns:\n    email: { type: string, unique: true }\n  seeds:\n    count: 10\n    data: { email: ada@example.com }",
		"output": "app/database/users.yml:5:18: error: email must be unique, but \"ada@example.com\" is inserted 10 times [seed/duplicate]\n 5 |   data: { email: ada@example.com }\n   |                  ^^^^^^^^^^^^^^^\n   help: Use a token such as '@faker.unique.safeEmail', or set count: 1."
	},
	"seed/starter": {
		"files": "app/database/fees.yml\n  columns: { name: string }\n  seeds:\n    count: 5\n    truncate: true\n    data:\n      name: '@faker.name'\n      identifier: '@faker.uuid'\n      verified_at: '@tick.format:YYYY-MM-DD HH:mm:ss'",
		"output": "app/database/fees.yml:2:1: warning: the seeds are left over from Leaf's starter file: fees has no identifier or verified_at, so seeding it fails [seed/starter]\n 2 | seeds:\n   | ^^^^^\n   help: Remove the seeds, or write them for this table."
	},
	"seed/model": {
		"files": "app/database/users.yml\n  columns: { name: string }\n  seeds: { count: 5, model: User }",
		"output": "app/database/users.yml:2:27: warning: these seeds come from a PHP model, which Schemagate cannot run [seed/model]\n 2 | seeds: { count: 5, model: User }\n   |                           ^^^^\n   help: seed makes up rows from the columns' names and types instead."
	},
	"csv/missing-file": {
		"files": "schema.yaml\n  Country:\nassets/country.csv\n  code\n  GH",
		"output": "schema.yaml:1:1: error: there is no file assets/Country.csv [csv/missing-file]\n 1 | Country:\n   | ^^^^^^^\n   help: Did you mean assets/country.csv? Rename it, or name it under path."
	},
	"csv/unclaimed-file": {
		"files": "schema.yaml\n  Country:\nassets/Country.csv\n  code\n  GH\nassets/Town.csv\n  name\n  Accra",
		"output": "assets/Town.csv:1:1: warning: no asset uses this file, so it is not checked [csv/unclaimed-file]\n   help: Declare an asset for it, or move it out of this folder."
	},
	"csv/not-csv": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\nassets/Item.csv\n  version https://git-lfs.github.com/spec/v1",
		"output": "assets/Item.csv:1:1: error: the file is a Git LFS pointer, not the data [csv/not-csv]\n   help: Run git lfs pull, or give actions/checkout lfs: true."
	},
	"csv/merge-conflict": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\nassets/Item.csv\n  id\n  <<<<<<< HEAD\n  1\n  =======\n  2\n  >>>>>>> other",
		"output": "assets/Item.csv:2:1: error: a merge conflict is unresolved; the rest of the file is not checked [csv/merge-conflict]\n 2 | <<<<<<< HEAD\n   | ^^^^^^^^^^^^\n   help: Keep one side and remove the markers."
	},
	"csv/encoding": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: string\nassets/Item.csv (in Windows-1252)\n  name\n  Caf\u00e9",
		"output": "assets/Item.csv:2:1: warning: this line is not UTF-8, so the file is read as Windows-1252, which gives \"Caf\u00e9\" [csv/encoding]\n   help: Save it as \"CSV UTF-8\". If it is in another code page, set csv.encoding in schemagate.yml.\n   note: \"schemagate fix\" can do this."
	},
	"csv/mixed-encoding": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: string\nassets/Item.csv (in Windows-1252)\n  name\n  Caf\u00c3\u00a9\n  Cr\u00e8me",
		"output": "assets/Item.csv:3:1: error: this line is not UTF-8, although line 2 is [csv/mixed-encoding]\n   help: Retype its special characters. If the whole file is in another encoding, set csv.encoding in schemagate.yml."
	},
	"csv/separator": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id;name\n  1;Kettle",
		"output": "assets/Item.csv:1:1: warning: cells are separated by semicolons [csv/separator]\n 1 | id;name\n   | ^^^^^^^\n   help: Save it with commas, or set csv.delimiter in schemagate.yml.\n   note: \"schemagate fix\" can do this."
	},
	"csv/title-rows": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  Stock list\n  id,name\n  1,Kettle",
		"output": "assets/Item.csv:1:1: warning: the header is on line 2; 1 title row above it is skipped [csv/title-rows]\n 1 | Stock list\n   | ^^^^^^^^^^\n   help: Start the file with its header."
	},
	"csv/blank-rows": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name\n  1,Kettle\n  ,\n  2,Basket",
		"output": "assets/Item.csv:3:1: warning: the row is blank; it is skipped, as are any others [csv/blank-rows]\n 3 | ,\n   | ^\n   help: Remove blank rows.\n   note: \"schemagate fix\" can do this."
	},
	"csv/empty-columns": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name,,\n  1,Kettle,,",
		"output": "assets/Item.csv:1:9: warning: rows end in empty columns, which are ignored [csv/empty-columns]\n 1 | id,name,,\n   |         ^\n   help: Remove the separators at the end of each row.\n   note: \"schemagate fix\" can do this."
	},
	"csv/header-spelling": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  ID,name\n  1,Kettle",
		"output": "assets/Item.csv:1:1: warning: the header differs from the schema in letter case or spaces; reading \"ID\" as id [csv/header-spelling]\n 1 | ID,name\n   | ^^\n   help: Spell the names as the schema does.\n   note: \"schemagate fix\" can do this."
	},
	"csv/header": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  1,Kettle\n  2,Basket",
		"output": "assets/Item.csv:1:1: error: this row names none of the columns of Item [csv/header]\n 1 | 1,Kettle\n   | ^^^^^^^^\n   help: The first row has to name the columns: id and name."
	},
	"csv/missing-column": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id\n  1",
		"output": "assets/Item.csv:1:1: error: the header lacks name [csv/missing-column]\n 1 | id\n   | ^^\n   help: Add the column, or remove it from schema.yaml."
	},
	"csv/unknown-column": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,nmae\n  1,Kettle",
		"output": "assets/Item.csv:1:4: error: Item has no column \"nmae\" [csv/unknown-column]\n 1 | id,nmae\n   |    ^^^^\n   help: Did you mean name?"
	},
	"csv/duplicate-column": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name,name\n  1,Kettle,Pot",
		"output": "assets/Item.csv:1:9: error: \"name\" is also the name of column 2 [csv/duplicate-column]\n 1 | id,name,name\n   |         ^^^^\n   help: Remove or rename one of the two."
	},
	"csv/row-length": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name\n  1,Basket, large",
		"output": "assets/Item.csv:2:1: error: the row has 3 cells; the header has 2 [csv/row-length]\n 2 | 1,Basket, large\n   | ^^^^^^^^^^^^^^^\n   help: Put quotes around a cell that holds \",\", or remove the extra cells."
	},
	"csv/quote": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name\n  1,\"Kettle\n  2,Basket",
		"output": "assets/Item.csv:2:3: error: this quote is never closed [csv/quote]\n 2 | 1,\"Kettle\n   |   ^\n   help: Close it, or remove it."
	},
	"csv/merged-rows": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      size: string\nassets/Item.csv\n  id,size\n  1,\"large\n  2,small\n  3,6\"",
		"output": "assets/Item.csv:2:1: error: a quoted cell takes in 2 lines below that are shaped like rows [csv/merged-rows]\n 2 | 1,\"large\n   | ^^^^^^^^\n   help: Close the quote on this line, or remove it. If quotes mean nothing in this file, set csv.quote to none in schemagate.yml. If the cell is meant, set it to '\"'."
	},
	"csv/limit": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: longtext\nassets/Item.csv\n  name\n  xxxxxxxxxxxxxxxxxxxx\u2026 (17000000 characters)",
		"output": "assets/Item.csv:2:1: error: the line is longer than 16 MiB; the rest of the file is not read [csv/limit]\n   help: Look for missing line ends, and keep very large values in files of their own."
	},
	"csv/required": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\n      name: string\nassets/Item.csv\n  id,name\n  ,Kettle",
		"output": "assets/Item.csv:2:1: error: id: the cell is empty, and the column needs a value [csv/required]\n 2 | ,Kettle\n   | ^\n   help: Fill it in."
	},
	"csv/too-long": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: string(5)\nassets/Item.csv\n  name\n  Kettle",
		"output": "assets/Item.csv:2:1: error: name: \"Kettle\" has 6 characters; the limit is 5 [csv/too-long]\n 2 | Kettle\n   | ^^^^^^\n   help: Shorten it, or declare string(6)."
	},
	"csv/character": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: string\nassets/Item.csv\n  name\n  Ket\\u0000tle",
		"output": "assets/Item.csv:2:1: error: name: the text holds a NUL character, which PostgreSQL cannot store [csv/character]\n 2 | Ket\\u0000tle\n   | ^^^^^^^^^^^^\n   help: Remove it."
	},
	"csv/char-length": {
		"files": "schema.yaml\n  Item:\n    columns:\n      code: char(3)\nassets/Item.csv\n  code\n  GH",
		"output": "assets/Item.csv:2:1: warning: code: \"GH\" is shorter than char(3), and a database pads it with spaces [csv/char-length]\n 2 | GH\n   | ^^\n   help: Correct it, or declare string(3) if lengths vary."
	},
	"csv/integer": {
		"files": "schema.yaml\n  Item:\n    columns:\n      stock: integer\nassets/Item.csv\n  stock\n  12.5",
		"output": "assets/Item.csv:2:1: error: stock: 12.5 is not a whole number [csv/integer]\n 2 | 12.5\n   | ^^^^\n   help: Round it, or declare the column as a decimal."
	},
	"csv/number": {
		"files": "schema.yaml\n  Item:\n    columns:\n      price: decimal(8,2)\nassets/Item.csv\n  price\n  $12.50",
		"output": "assets/Item.csv:2:1: error: price: \"$12.50\" is not a number [csv/number]\n 2 | $12.50\n   | ^^^^^^\n   help: Write digits with a decimal point, such as 1234.5, and no unit."
	},
	"csv/out-of-range": {
		"files": "schema.yaml\n  Item:\n    columns:\n      views: integer\nassets/Item.csv\n  views\n  2147483648",
		"output": "assets/Item.csv:2:1: error: views: 2147483648 is outside the range of integer, -2,147,483,648 to 2,147,483,647 [csv/out-of-range]\n 2 | 2147483648\n   | ^^^^^^^^^^\n   help: Correct it, or declare integer(8) for 64 bits."
	},
	"csv/decimal-scale": {
		"files": "schema.yaml\n  Item:\n    columns:\n      price: decimal(8,2)\nassets/Item.csv\n  price\n  19.999",
		"output": "assets/Item.csv:2:1: error: price: 19.999 has 3 decimal places; the limit of decimal(8,2) is 2 [csv/decimal-scale]\n 2 | 19.999\n   | ^^^^^^\n   help: Round it, or declare decimal(9,3)."
	},
	"csv/decimal-precision": {
		"files": "schema.yaml\n  Item:\n    columns:\n      price: decimal(4,2)\nassets/Item.csv\n  price\n  120.5",
		"output": "assets/Item.csv:2:1: error: price: 120.5 has 3 whole digits; the limit of decimal(4,2) is 2 [csv/decimal-precision]\n 2 | 120.5\n   | ^^^^^\n   help: Correct it, or declare decimal(5,2)."
	},
	"csv/float-precision": {
		"files": "schema.yaml\n  Item:\n    columns:\n      serial: double\nassets/Item.csv\n  serial\n  9007199254740993",
		"output": "assets/Item.csv:2:1: warning: serial: 9007199254740993 is stored as 9007199254740992 [csv/float-precision]\n 2 | 9007199254740993\n   | ^^^^^^^^^^^^^^^^\n   help: Declare a decimal to keep every digit."
	},
	"csv/date": {
		"files": "schema.yaml\n  Item:\n    columns:\n      released: date\nassets/Item.csv\n  released\n  2023-02-29",
		"output": "assets/Item.csv:2:1: error: released: 2023-02-29 is not a real day: that month has 28 days [csv/date]\n 2 | 2023-02-29\n   | ^^^^^^^^^^\n   help: Correct it."
	},
	"csv/point": {
		"files": "schema.yaml\n  Item:\n    columns:\n      position: point\nassets/Item.csv\n  position\n  139.6503 35.6762",
		"output": "assets/Item.csv:2:1: error: position: latitude 139.6503 is outside \u00b190; the pair looks swapped [csv/point]\n 2 | 139.6503 35.6762\n   | ^^^^^^^^^^^^^^^^\n   help: Latitude comes first: 35.6762 139.6503"
	},
	"csv/enum": {
		"files": "schema.yaml\n  Item:\n    columns:\n      status: enum(draft,live)\nassets/Item.csv\n  status\n  Live",
		"output": "assets/Item.csv:2:1: error: status: \"Live\" is not one of draft or live [csv/enum]\n 2 | Live\n   | ^^^^\n   help: Did you mean live?"
	},
	"csv/boolean": {
		"files": "schema.yaml\n  Item:\n    columns:\n      active: boolean\nassets/Item.csv\n  active\n  maybe",
		"output": "assets/Item.csv:2:1: error: active: \"maybe\" is not a boolean [csv/boolean]\n 2 | maybe\n   | ^^^^^\n   help: Write true or false, or 1 or 0."
	},
	"csv/uuid": {
		"files": "schema.yaml\n  Item:\n    columns:\n      token: uuid\nassets/Item.csv\n  token\n  123e4567-e89b-12d3-a456",
		"output": "assets/Item.csv:2:1: error: token: \"123e4567-e89b-12d3-a456\" is not a UUID [csv/uuid]\n 2 | 123e4567-e89b-12d3-a456\n   | ^^^^^^^^^^^^^^^^^^^^^^^\n   help: Write 32 hexadecimal digits as 8-4-4-4-12."
	},
	"csv/json": {
		"files": "schema.yaml\n  Item:\n    columns:\n      sizes: json\nassets/Item.csv\n  sizes\n  ['s']",
		"output": "assets/Item.csv:2:1: error: sizes: \"['s']\" is not JSON [csv/json]\n 2 | ['s']\n   | ^^^^^\n   help: JSON puts keys and strings in double quotes, and has no comma before a closing bracket."
	},
	"csv/pattern": {
		"files": "schema.yaml\n  Item:\n    columns:\n      code:\n        type: string\n        pattern: \"[A-Z]{2}\"\nassets/Item.csv\n  code\n  GH\n  Gha",
		"output": "assets/Item.csv:3:1: error: code: \"Gha\" does not match [A-Z]{2} [csv/pattern]\n 3 | Gha\n   | ^^^\n   help: Correct it, or widen the pattern, which has to match the whole value."
	},
	"csv/format": {
		"files": "schema.yaml\n  Item:\n    columns:\n      contact:\n        type: string\n        format: email\nassets/Item.csv\n  contact\n  nope",
		"output": "assets/Item.csv:2:1: error: contact: \"nope\" is not an email address [csv/format]\n 2 | nope\n   | ^^^^\n   help: Write it like ada@example.com."
	},
	"csv/bounds": {
		"files": "schema.yaml\n  Item:\n    columns:\n      lat:\n        type: double\n        min: -90\n        max: 90\nassets/Item.csv\n  lat\n  145.76",
		"output": "assets/Item.csv:2:1: error: lat: 145.76 is above the maximum of 90 [csv/bounds]\n 2 | 145.76\n   | ^^^^^^\n   help: Correct it, or change max."
	},
	"csv/too-short": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name:\n        type: string\n        minLength: 3\nassets/Item.csv\n  name\n  Ak",
		"output": "assets/Item.csv:2:1: error: name: \"Ak\" has 2 characters; the minimum is 3 [csv/too-short]\n 2 | Ak\n   | ^^\n   help: Correct it, or lower minLength."
	},
	"csv/list": {
		"files": "schema.yaml\n  Item:\n    columns:\n      tags:\n        type: string\n        separator: \"|\"\nassets/Item.csv\n  tags\n  herb||annual",
		"output": "assets/Item.csv:2:1: error: tags: \"herb||annual\" has an empty item [csv/list]\n 2 | herb||annual\n   | ^^^^^^^^^^^^\n   help: Remove the separator that is left over."
	},
	"csv/check": {
		"files": "schema.yaml\n  Event:\n    columns: { starts: date, ends: date }\n    checks:\n      span: ends >= starts\nassets/Event.csv\n  starts,ends\n  2025-12-30,2025-01-02",
		"output": "assets/Event.csv:2:12: error: span: ends >= starts is false for ends \"2025-01-02\" and starts \"2025-12-30\" [csv/check]\n 2 | 2025-12-30,2025-01-02\n   |            ^^^^^^^^^^\n   help: Correct the row, or change the check in schema.yaml."
	},
	"csv/sorted": {
		"files": "schema.yaml\n  Size:\n    columns: { litres: integer }\n    sorted: [litres]\nassets/Size.csv\n  litres\n  10\n  9",
		"output": "assets/Size.csv:3:1: error: litres \"9\" belongs before litres \"10\" on line 2 [csv/sorted]\n 3 | 9\n   | ^\n   help: Sort the rows by litres.\n   note: \"schemagate fix\" can do this."
	},
	"csv/spaces": {
		"files": "schema.yaml\n  Item:\n    columns:\n      name: string\n      stock: integer\nassets/Item.csv\n  name,stock\n  Kettle, 12",
		"output": "assets/Item.csv:2:8: warning: stock: spaces around \" 12\" and others like it are ignored [csv/spaces]\n 2 | Kettle, 12\n   |        ^^^\n   help: Remove them.\n   note: \"schemagate fix\" can do this."
	},
	"csv/spelling": {
		"files": "schema.yaml\n  Item:\n    columns:\n      released: date\nassets/Item.csv\n  released\n  03/04/2024\n  25/12/2024",
		"output": "assets/Item.csv:2:1: warning: released: dates are written day first; \"03/04/2024\" is read as 2024-04-03 [csv/spelling]\n 2 | 03/04/2024\n   | ^^^^^^^^^^\n   help: Write them as 2024-04-03, or set csv.dateOrder to 'dmy' in schemagate.yml.\n   note: \"schemagate fix\" can do this."
	},
	"csv/ambiguous": {
		"files": "schema.yaml\n  Item:\n    columns:\n      released: date\nassets/Item.csv\n  released\n  03/04/2024",
		"output": "assets/Item.csv:2:1: error: released: \"03/04/2024\" can be 2024-04-03 or 2024-03-04, and no other cell settles it [csv/ambiguous]\n 2 | 03/04/2024\n   | ^^^^^^^^^^\n   help: Set csv.dateOrder in schemagate.yml: dmy for the first reading, mdy for the second."
	},
	"key/duplicate": {
		"files": "schema.yaml\n  Item:\n    columns:\n      id: integer\nassets/Item.csv\n  id\n  1\n  2\n  01",
		"output": "assets/Item.csv:4:1: error: id: \"01\" is already on line 2 [key/duplicate]\n 4 | 01\n   | ^^\n   help: Remove one of the rows, or give it another key."
	},
	"key/foreign": {
		"files": "schema.yaml\n  detect_relations: true\n  Region:\n    columns: { id: integer }\n  Town:\n    columns: { name: string, region_id: integer }\nassets/Region.csv\n  id\n  1\nassets/Town.csv\n  name,region_id\n  Accra,7",
		"output": "assets/Town.csv:2:7: error: region_id: no row of Region has the id \"7\" [key/foreign]\n 2 | Accra,7\n   |       ^\n   help: Correct it, or add that row to Region."
	},
	"key/one-to-one": {
		"files": "schema.yaml\n  Contact:\n    columns: { id: integer }\n  User:\n    columns: { id: integer, contact_id: integer }\n    relations:\n      Contact: { type: one }\nassets/Contact.csv\n  id\n  1\nassets/User.csv\n  id,contact_id\n  1,1\n  2,1",
		"output": "assets/User.csv:3:3: warning: contact_id: \"1\" is already on line 2 [key/one-to-one]\n 3 | 2,1\n   |   ^\n   help: Correct it, or make the relation type: many."
	}
};
// src/commands/explain.ts
async function explain({ tables: names }) {
	const named = names.map(findRule);
	return {
		kind: "output",
		findings: [],
		text: named.length > 0 ? named.map(describeRule).join("\n\n") : listRules(),
		isDocument: false,
		rules: (named.length > 0 ? named : require_core.RULE_IDS).map((rule) => ({
			rule,
			...require_core.RULES[rule]
		}))
	};
}
/** As a finding shows it, with its brackets or without, or by the last part alone if no other rule has that. */
function findRule(written) {
	const name = written.replace(/^\[(.*)\]$/, "$1").toLowerCase();
	if (require_core.isRuleId(name)) return name;
	const [only, ...others] = require_core.RULE_IDS.filter((id) => id.endsWith(`/${name}`));
	if (only && others.length === 0) return only;
	const help = only ? `Did you mean ${require_core.list([only, ...others], "or")}?` : require_core.suggest(name, require_core.RULE_IDS, "Run \"schemagate explain\" for the list.");
	throw new require_core.CannotRun(`There is no rule ${require_core.quote(written)}. ${help}`);
}
function describeRule(id) {
	const { severity, summary } = require_core.RULES[id];
	const { files = "", output = "" } = EXAMPLES[id] ?? {};
	const indented = (text) => text.replace(/^(?=.)/gm, "  ");
	return [
		`${id} (${severity}): ${summary}`,
		"These files break it:",
		indented(files),
		"check then says:",
		indented(output),
		"To change its severity, or switch it off, write in schemagate.yml:",
		indented(`rules:\n  ${id}: ${severity === "error" ? "warning" : "off"}`)
	].join("\n\n");
}
function listRules() {
	const width = Math.max(...require_core.RULE_IDS.map((id) => id.length)) + 2;
	return `${require_core.RULE_IDS.map((id) => id.padEnd(width) + require_core.RULES[id].severity.padEnd(9) + require_core.RULES[id].summary).join("\n")}\n\nRun "schemagate explain RULE" for an example.`;
}
exports.explain = explain;
