// The peer: DuckDB making the same checks. Usage: node duckdb.js places|articles|files ROOT
import { readdirSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';

const [project, root] = process.argv.slice(2);
const csv = (name, columns) =>
  `read_csv('${root.replaceAll("'", "''")}/assets/${name}.csv', auto_detect = false, header = true, columns = {${columns}})`;

const places = csv(
  'Place',
  `id: 'INTEGER', name: 'VARCHAR', country: 'VARCHAR', position: 'VARCHAR', price: 'DECIMAL(8,2)', opened: 'DATE',
   checked_at: 'TIMESTAMP', kind: 'VARCHAR', region_id: 'INTEGER'`,
);
const articles = csv('Article', "slug: 'VARCHAR', title: 'VARCHAR', body: 'VARCHAR', author: 'VARCHAR'");

/** With no schema to go by, it finds each file's types and reads every cell. */
async function readAll(connection) {
  for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.csv'))) {
    const path = `${root}/${file}`.replaceAll("'", "''");
    await connection.runAndReadAll(`select count(columns(*)) from read_csv('${path}')`);
  }
}

const QUERIES = {
  places: `
    select count(*) - count(distinct p.id) + count(*) filter (
      length(p.name) > 60 or length(country) > 2 or kind not in ('city', 'town', 'village', 'farm')
      or not abs(split_part(position, ' ', 1)::double) <= 90 or not abs(split_part(position, ' ', 2)::double) <= 180
      or price is null or opened is null or checked_at is null or r.id is null)
    from ${places} p left join ${csv('Region', "id: 'INTEGER', name: 'VARCHAR'")} r on r.id = p.region_id`,
  articles: `
    select count(*) - count(distinct slug) + count(*) filter (
      length(slug) > 80 or length(title) > 120 or strlen(body) > 65535 or length(author) > 40 or handle is null)
    from ${articles} left join ${csv('Author', "handle: 'VARCHAR'")} on handle = author`,
};

const connection = await (await DuckDBInstance.create()).connect();
if (project === 'files') await readAll(connection);
else {
  const [[faults]] = (await connection.runAndReadAll(QUERIES[project])).getRows();
  process.exitCode = faults > 0 ? 1 : 0;
}
