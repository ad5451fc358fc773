import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { TableCheck } from '../data/rows/check-file.ts';
import type { Comparison } from '../model/change.ts';
import { Collector } from '../model/collector.ts';
import type { Finding } from '../model/finding.ts';
import { inFileOrder } from '../model/finding.ts';
import type { RuleId } from '../model/rules.ts';
import type { Table } from '../model/table.ts';
import { checkData } from '../project/check-data.ts';
import type { Project } from '../project/load.ts';
import { keysAt } from '../yaml/nodes.ts';
import type { Sides } from './compare-data.ts';
import { contentsOf, rowsMayDiffer } from './compare-data.ts';
import { FaultLedger } from './fault-ledger.ts';
import { pairByName, pairUp } from './pairing.ts';

/** These are reported once for a column or a file, with whichever cell comes first as the example. */
const ONCE: RuleId[] = [
  'csv/spelling',
  'csv/ambiguous',
  'csv/encoding',
  'csv/title-rows',
  'csv/blank-rows',
  'csv/header-spelling',
];

/** The head's findings, each marked as new or as one that the base has too. `tables` are those that were checked. */
export async function markNewFindings(
  findings: Finding[],
  tables: Table[],
  sides: Sides,
  comparison: Comparison,
): Promise<Finding[]> {
  const { base, head } = sides;
  const pairs = pairByName(base.tables, head.tables).kept;
  const formerOf = new Map(pairs.map(([before, after]) => [after, before]));
  const faultyFiles = new Set(findings.map(({ at }) => at.file));
  const faulty = tables.filter(({ dataFiles }) => dataFiles.some((file) => faultyFiles.has(file)));
  const touchedFiles = new Set<string>();
  for (const table of faulty)
    if (await isTouched(formerOf.get(table), table, sides, comparison))
      for (const file of table.dataFiles) touchedFiles.add(file);
  // Two assets can share a file.
  const touched = faulty.filter(({ dataFiles }) => dataFiles.some((file) => touchedFiles.has(file)));
  const [inData, rechecked] = [faulty, touched].map((some) => new Set(some.flatMap(({ dataFiles }) => dataFiles))) as [
    Set<string>,
    Set<string>,
  ];

  const untouched = findings.filter(({ at }) => inData.has(at.file) && !rechecked.has(at.file));
  const inSchemas = findings.filter(({ at }) => !inData.has(at.file));
  const [oldInData, newInData] = await recheck(touched, formerOf, sides);
  const unmarked = ({ isNew }: Finding): boolean => isNew === undefined;

  const rename = renamer(pairs);
  const { added, kept } = pairUp(
    [...base.collector.unfiltered, ...oldInData.filter(unmarked)],
    [...inSchemas, ...newInData.filter(unmarked)],
    (finding, side) =>
      identityOf(finding, side === 'before' ? base : head)
        .map(rename)
        .join('\0'),
  );
  const marked = [
    ...untouched.map((finding) => ({ ...finding, isNew: false })),
    ...newInData.filter((finding) => !unmarked(finding)),
    ...added.map((finding) => ({ ...finding, isNew: true })),
    ...kept.map(([, finding]) => ({ ...finding, isNew: false })),
  ];
  const unseen = await editedOutOfSight(tables, formerOf, sides);
  const hidesEdit = ({ at, severity }: Finding): boolean => severity === 'error' && unseen.has(at.file);
  return inFileOrder(marked.map((finding) => (hidesEdit(finding) ? { ...finding, isNew: true } : finding)));
}

/** Files that have changed and cannot be read to their end. Behind the old error, there may be any new one. */
async function editedOutOfSight(
  tables: Table[],
  formerOf: Map<Table, Table>,
  { base, head, checked }: Sides,
): Promise<Set<string>> {
  const unread = [
    ...head.unreadable.map((file) => [[file], [file]]),
    ...tables
      .filter(({ name }) => !checked.get(name)?.isRead)
      .map((table) => [formerOf.get(table)?.dataFiles ?? [], table.dataFiles]),
  ] as [string[], string[]][];
  const edited: string[] = [];
  for (const [before, after] of unread)
    if ((await contentsOf(base, before)) !== (await contentsOf(head, after))) edited.push(...after);
  return new Set(edited);
}

/** Whether anything has changed that the findings in a table's file depend on. */
async function isTouched(
  before: Table | undefined,
  table: Table,
  sides: Sides,
  { changes, rows, notes }: Comparison,
): Promise<boolean> {
  const { base, head } = sides;
  if (!before?.dataFile || notes.length > 0 || base.settings.engine !== head.settings.engine) return true;
  const parents = table.relations.map(({ parent }) => parent.table);
  const isOwnOrParent = (change: { table: string }): boolean =>
    change.table === table.name || parents.includes(change.table);
  // With `tables` given, a parent may have changed out of sight.
  const isUnseen = (name: string): boolean => !sides.checked.has(name);
  return [...changes, ...rows].some(isOwnOrParent) || parents.some(isUnseen) || rowsMayDiffer(before, table, sides);
}

/** Checks the files on both sides, with every fault in a row entered in a ledger, even those that no report lists. */
async function recheck(
  tables: Table[],
  formerOf: Map<Table, Table>,
  { base, head, unchanged }: Sides,
): Promise<[base: Finding[], head: Finding[]]> {
  const baseLedgers = new Map<Table, TableCheck['openLedger']>();
  const headLedgers = new Map<Table, TableCheck['openLedger']>();
  for (const table of tables) {
    const before = formerOf.get(table);
    const isJudgedAlike =
      before && isDeepStrictEqual([rowRulesOf(before), base.settings.csv], [rowRulesOf(table), head.settings.csv]);
    const ledger = new FaultLedger([before ?? table, table], isJudgedAlike ? unchanged.get(table) : undefined);
    if (before) baseLedgers.set(before, ledger.openBase);
    headLedgers.set(table, ledger.openHead);
  }
  const [inBase, inHead] = [new Collector(), new Collector(head.settings.rules)];
  await checkData({ ...base, collector: inBase }, [...baseLedgers.keys()], baseLedgers);
  await checkData({ ...head, collector: inHead }, tables, headLedgers);
  return [inBase.unfiltered, inHead.findings];
}

/** All that decides which faults a row has on its own. */
function rowRulesOf({ columns, checks = [] }: Table): unknown[] {
  return [
    columns.map(({ name, header, type, nullable, autoIncrement, rules }) => [
      [name, header, type, nullable, autoIncrement],
      { ...rules, pattern: rules?.pattern?.source },
    ]),
    checks.map(({ name, text }) => [name, text]),
  ];
}

/** What a finding is, apart from the line that it is on. */
function identityOf({ rule, at, message }: Finding, { tables, documents }: Project): string[] {
  const owner = tables.find((table) => table.dataFiles.includes(at.file) || table.at === at);
  const place = owner ? [owner.name] : [posix.basename(at.file), ...keysAt(documents.get(at.file), at)];
  const column = /^[^:;"]+(?=: )/.exec(message)?.[0] ?? '';
  return [rule, ...place, ONCE.includes(rule) ? column : message.replace(/\b(line|column|item) \d+/g, '$1')];
}

/** Puts the new names of renamed tables and columns for the old ones, wherever they stand as words. */
function renamer(pairs: [Table, Table][]): (text: string) => string {
  const named = [...pairs, ...pairs.flatMap(([before, after]) => pairByName(before.columns, after.columns).kept)];
  const names = new Map(
    named.flatMap(([before, after]) => (before.name === after.name ? [] : [[before.name, after.name]])),
  );
  return (text) => names.get(text) ?? text.replace(/[\p{L}\d_]+/gu, (word) => names.get(word) ?? word);
}
