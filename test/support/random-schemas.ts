import fc from 'fast-check';

const TYPES = [
  { type: 'string', length: 20 },
  { type: 'string', length: 60 },
  { type: 'string', length: 60, default: "it's" },
  { type: 'char', length: 20 },
  { type: 'text' },
  { type: 'enum', values: ['1', '2', '3'] },
  { type: 'enum', values: ['3', '2', '1', '4'], default: '4' },
  { type: 'smallInteger' },
  { type: 'integer', default: -5 },
  { type: 'unsignedBigInteger' },
  { type: 'decimal', total: 6, places: 2, default: 0 },
  { type: 'decimal', total: 12, places: 4 },
  { type: 'double' },
];
const COLUMNS = ['a', 'b', 'order', 'Größe'];
const TABLES = ['users', 'posts', 'group'];

// Every type above holds the values 1, 2 and 3, so that any schema can follow any other on the same rows.
const column = fc
  .record({
    type: fc.constantFrom(...TYPES),
    nullable: fc.boolean(),
    key: fc.constantFrom(undefined, undefined, 'index', 'unique'),
    comment: fc.constantFrom(undefined, 'Note'),
  })
  .map(({ type, key, ...rest }) => ({ ...type, ...rest, ...(key && type.type !== 'text' ? { [key]: true } : {}) }));

const table = fc.record({
  timestamps: fc.boolean(),
  softDeletes: fc.boolean(),
  columns: fc.dictionary(fc.constantFrom(...COLUMNS), column, { noNullPrototype: true }),
  parent: fc.option(
    fc.record({ table: fc.constantFrom(...TABLES), onDelete: fc.constantFrom('cascade', 'set null', undefined) }),
  ),
});

const schema = fc.dictionary(fc.constantFrom(...TABLES), table, { minKeys: 1, noNullPrototype: true });

function toLeaf(tables, names = (name) => name) {
  return Object.fromEntries(
    Object.entries(tables).map(([name, { parent, ...rest }]) => {
      const link =
        parent && parent.table in tables
          ? { parent_id: { type: 'integer', nullable: true, foreign: names(parent.table), onDelete: parent.onDelete } }
          : {};
      return [names(name), { ...rest, columns: { ...rest.columns, ...link } }];
    }),
  );
}

/** Two Leaf schemas, by table. The second may rename the table `posts` and the column `a`. */
export const schemaPair = fc
  .tuple(schema, schema, fc.boolean(), fc.boolean())
  .map(([first, second, renamesTable, renamesColumn]) => {
    const after = toLeaf(second, (name) => (renamesTable && name === 'posts' ? 'articles' : name));
    if (after.articles) after.articles.renamedFrom = 'posts';
    for (const definition of renamesColumn ? Object.values(after) : []) {
      const { a, ...others } = definition.columns;
      if (a) definition.columns = { ...others, z: { ...a, renamedFrom: 'a' } };
    }
    return [toLeaf(first), after];
  });

/** A fixed seed keeps CI repeatable. Set PROPERTY_RUNS and PROPERTY_SEED to search further. */
export const runs = (numRuns: number) => ({
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
});
