import type { Report } from '../model/finding.ts';
import type { Relation, Table } from '../model/table.ts';
import { columnOf } from '../model/table.ts';

// A team goes on running `php leaf db:migrate` on its laptops. These warnings say what that does with our additions.

export function checkBesideLeaf(table: Table, known: Map<string, Table>, report: Report): void {
  if (!table.leafApp) return;
  checkRenames(table, known, report);
  for (const relation of table.relations) checkForeignKey(relation, table, known, report);
}

/** A rename whose old name is still declared has an error of its own. */
function checkRenames(table: Table, known: Map<string, Table>, report: Report): void {
  const { name, renamedFrom, columns } = table;
  const first = 'Run schemagate migrate first on every database, laptops too';
  if (renamedFrom && !known.has(renamedFrom.name)) {
    const message = `Leaf ignores renamedFrom: its db:migrate makes an empty ${name}, and the rows stay in ${renamedFrom.name}`;
    report('leaf/rename', renamedFrom.at, message, `${first}. Then remove renamedFrom.`);
  }
  for (const column of columns) {
    if (!column.renamedFrom || columnOf(table, column.renamedFrom.name)) continue;
    const { name: old, at } = column.renamedFrom;
    const message = `Leaf ignores renamedFrom: its db:migrate drops ${old} with its values, and after our rename its db:rollback drops ${column.name}`;
    report(
      'leaf/rename',
      at,
      message,
      `${first}, and undo only with schemagate rollback. Remove renamedFrom later, in the same way.`,
    );
  }
}

function checkForeignKey(
  { at, parent, beyondLeaf }: Relation,
  table: Table,
  known: Map<string, Table>,
  report: Report,
): void {
  const isTruncated = known.get(parent.table)?.seeds?.truncate === true;
  // Whoever turns the setting on knows that Leaf has no such keys, but not that it would then lose rows.
  if (!beyondLeaf || (beyondLeaf === 'setting' && !isTruncated)) return;
  const message = `Leaf's own migrator skips this foreign key to ${parent.table}.${parent.columns.join()}; once schemagate migrate has built it, Leaf's db:reset fails`;
  const seeding = `${isTruncated ? 'As' : 'If'} the seeds of ${parent.table} truncate, Leaf's db:seed also empties ${table.name} on PostgreSQL, and fails on MySQL and MariaDB.`;
  const help = `${seeding} Migrate, seed and reset with Schemagate, then turn this rule off in schemagate.yml.`;
  report('leaf/foreign-key', at, message, help);
}
