import type { Report } from '../model/finding.ts';
import type { FormerName, Table } from '../model/table.ts';

export function checkRenames(tables: Table[], report: Report): void {
  checkGroup('table', tables, report);
  for (const table of tables) checkGroup('column', table.columns, report);
}

/** A rename applies when the old name exists and the new one does not, so neither may mean two things. */
function checkGroup(noun: string, items: { name: string; renamedFrom?: FormerName }[], report: Report): void {
  const names = new Set(items.map((item) => item.name));
  const successors = new Map<string, string>();
  for (const { name, renamedFrom } of items) {
    if (!renamedFrom) continue;
    const rival = successors.get(renamedFrom.name);
    if (renamedFrom.name === name) {
      report(
        'schema/rename',
        renamedFrom.at,
        `${name} is renamed from itself`,
        'Give the old name, or remove renamedFrom.',
      );
    } else if (names.has(renamedFrom.name)) {
      const help = `Rename in one release. In a later one, remove renamedFrom and reuse the name.`;
      report('schema/rename', renamedFrom.at, `the ${noun} ${renamedFrom.name} is still declared`, help);
    } else if (rival !== undefined) {
      report(
        'schema/rename',
        renamedFrom.at,
        `${renamedFrom.name} is already renamed to ${rival}`,
        'Keep one of the two.',
      );
    }
    successors.set(renamedFrom.name, name);
  }
}
