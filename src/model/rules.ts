export type Severity = 'error' | 'warning';

interface Rule {
  severity: Severity;
  summary: string;
}

const error = (summary: string): Rule => ({ severity: 'error', summary });
const warning = (summary: string): Rule => ({ severity: 'warning', summary });

/** Every rule. An id is a promise: add freely, never rename. Each needs an example in fixtures/rules. */
export const RULES = {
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
  'schema/backfill': error('A `backfill` does not fit its column, or is not one SQL expression.'),
  'schema/pattern': error('A `pattern`, or a pattern in `path`, cannot be read.'),
  'schema/bound': error('A `min` or `max` is no value of its column.'),
  'schema/condition': error('A condition under `checks`, or a term of `sorted`, cannot be read.'),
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
  'leaf/reformatted-value': warning(
    'Leaf reads an unquoted value as a number, a boolean or a comment, and does not keep it as written.',
  ),
  'leaf/missing-values': error('An `enum` or `set` has no `values`.'),
  'leaf/empty-column': error('A column has no value, so Leaf leaves it out.'),
  'leaf/implied-column': error('A column is also added by a switch or a relationship.'),
  'leaf/multiple-primary': error('A table has more than one primary key.'),
  'leaf/primary-auto-increment': warning('`primary` stands beside auto-increment, which fails in Leaf on SQLite.'),
  'leaf/ignored-key': warning('Leaf ignores this key, or ignores it on this type.'),
  'leaf/ignored-file': warning('Leaf never reads this file.'),
  'leaf/foreign-key': warning("Schemagate builds this foreign key, but Leaf's own migrator does not."),
  'leaf/index': warning("Schemagate builds these `indexes`, but Leaf's own migrator does not."),
  'leaf/rename': warning("Leaf's own migrator ignores `renamedFrom`, and loses the values."),
  'leaf/rounded-value': warning(
    'The column stores a default or a seed value with less detail than it is written with.',
  ),
  'leaf/seed-token': warning("The app's version of Leaf does not run this token as it is written."),
  'leaf/lock-file': warning('`composer.lock` cannot be read.'),
  'leaf/unknown-relationship': warning('A relationship names a model whose table has no schema file.'),
  'leaf/unsupported': warning('Leaf applies this modifier, but `migrate` cannot.'),
  'leaf/old-spelling': warning(
    "A key or token is misspelt, or spelt as in a draft of Leaf's manual, so Leaf takes it literally.",
  ),

  'seed/structure': error('A value under `seeds` has the wrong form.'),
  'seed/unknown-column': error('A seed names a column that the table lacks.'),
  'seed/missing-column': error('A seed leaves out a required column.'),
  'seed/token': error('A token cannot be read.'),
  'seed/unknown-formatter': warning('Schemagate lacks this formatter, method, time phrase or locale.'),
  'seed/value': error('A seed value does not fit its column.'),
  'seed/duplicate': error('Seeds repeat a value of a unique key.'),
  'seed/starter': warning("The seeds are still those of Leaf's starter file and do not match the table."),
  'seed/model': warning('The seeds come from a PHP class, which Schemagate cannot run.'),

  'csv/missing-file': error('An asset has no CSV file.'),
  'csv/unclaimed-file': warning('No asset uses this CSV file.'),
  'csv/not-csv': error('The file is empty, a Git LFS pointer, a workbook or otherwise not CSV text.'),
  'csv/merge-conflict': error('The file holds merge conflict markers.'),
  'csv/encoding': warning('The file is not saved as UTF-8.'),
  'csv/mixed-encoding': error('The file mixes encodings, or is in a code page that has to be named.'),
  'csv/separator': warning('Cells are not separated by commas.'),
  'csv/title-rows': warning('Rows that cannot be data stand above the header.'),
  'csv/blank-rows': warning('The file has blank rows.'),
  'csv/empty-columns': warning('Rows end in empty columns.'),
  'csv/header-spelling': warning('A header name differs from its column in letter case or spaces.'),
  'csv/header': error('The header is absent, below rows of data or repeated, or has a column without a name.'),
  'csv/missing-column': error('The header lacks a declared column.'),
  'csv/unknown-column': error('The header has a column that the schema does not declare.'),
  'csv/duplicate-column': error('The header names a column twice.'),
  'csv/row-length': error('A row has more or fewer cells than the header.'),
  'csv/quote': error('A quote is misplaced or never closed.'),
  'csv/merged-rows': error('A quoted cell holds lines that are shaped like rows.'),
  'csv/limit': error('A record passes the size limit.'),
  'csv/required': error('A required cell is empty.'),
  'csv/too-long': error('Text is longer than its column.'),
  'csv/character': error('Text holds a NUL character.'),
  'csv/char-length': warning('Text is shorter than its `char` column.'),
  'csv/integer': error('A value is not a whole number.'),
  'csv/number': error('A value is not a number.'),
  'csv/out-of-range': error('A number or time lies outside the range of its type.'),
  'csv/decimal-scale': error('A number has more decimal places than its column allows.'),
  'csv/decimal-precision': error('A number has more whole digits than its column allows.'),
  'csv/float-precision': warning('A number has more digits than a floating-point column stores.'),
  'csv/date': error('A value is not a real date or time.'),
  'csv/point': error('A value is not a latitude and longitude.'),
  'csv/enum': error('A value is not among those of its `enum` or `set`.'),
  'csv/boolean': error('A value is not a boolean.'),
  'csv/uuid': error('A value is not a UUID.'),
  'csv/json': error('A value is not JSON.'),
  'csv/pattern': error('A value does not match the `pattern` of its column.'),
  'csv/format': error('A value is not in the `format` of its column.'),
  'csv/bounds': error('A value is below the `min` or above the `max` of its column.'),
  'csv/too-short': error('Text is shorter than the `minLength` of its column.'),
  'csv/list': error('A list has an empty item.'),
  'csv/check': error('A row breaks one of the `checks` of its asset.'),
  'csv/sorted': error('A row is out of the order that `sorted` declares.'),
  'csv/spaces': warning('Spaces stand around a value that is not free text, or line up the cells.'),
  'csv/spelling': warning(
    'A column spells its numbers or dates in another way than the standard one, and has one reading.',
  ),
  'csv/ambiguous': error('A column spells its numbers or dates in a way that has two readings.'),

  'key/duplicate': error('Two rows have the same primary or unique key.'),
  'key/foreign': error('A value has no row in the parent table.'),
  'key/one-to-one': warning('Two rows share a parent although the relation is `type: one`.'),
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

export const RULE_IDS = Object.keys(RULES) as RuleId[];

export function isRuleId(id: string): id is RuleId {
  return Object.hasOwn(RULES, id);
}
