import type { Report } from '../../model/finding.ts';
import { child, type Entry, entriesOf, isNull, type Node, scalarOf } from '../../yaml/nodes.ts';

const SWITCHES = ['increments', 'timestamps', 'softDeletes', 'remember_token'];
const MODIFIERS = [
  'type',
  'length',
  'nullable',
  'default',
  'unique',
  'index',
  'primary',
  'unsigned',
  'values',
  'comment',
];

/** Whether this cannot be a column of that name, and is a top-level key. */
function belongsAtTop({ key, value }: Entry): boolean {
  if (SWITCHES.includes(key)) return typeof scalarOf(value)?.value === 'boolean';
  if (key === 'relationships') return value.kind === 'list';
  return key === 'seeds' && value.kind === 'map' && !value.entries.has('type');
}

/**
 * Reports keys under `columns` that are indented too much or too little, and removes them, since each would
 * otherwise be reported as a malformed column. Returns whether there were any.
 */
export function correctIndentation(root: Node, report: Report): boolean {
  const columns = child(root, 'columns');
  if (columns?.kind !== 'map') return false;
  const entries = entriesOf(columns);
  entries.forEach((entry, index) => {
    const { key, at, value } = entry;
    if (belongsAtTop(entry)) {
      report(
        'schema/structure',
        at,
        `${key} is indented under columns, so Leaf takes it for a column`,
        'Remove its indentation.',
      );
      columns.entries.delete(key);
    } else if (isNull(value) && entries[index + 1]?.key === 'type') {
      report(
        'schema/structure',
        at,
        `${key} is empty, because its keys are not indented under it`,
        'Indent type, and the keys after it.',
      );
      const rest = entries.slice(index + 1);
      const end = rest.findIndex((next) => !MODIFIERS.includes(next.key));
      for (const stray of [entry, ...rest.slice(0, end < 0 ? undefined : end)]) columns.entries.delete(stray.key);
    }
  });
  return columns.entries.size < entries.length;
}
