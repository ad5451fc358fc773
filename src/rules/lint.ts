import type { Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import { byName, type Table } from '../model/table.ts';
import { checkBesideLeaf } from './beside-leaf.ts';
import { checkColumns } from './columns.ts';
import { checkEngineLimits } from './engine-limits.ts';
import { checkNames } from './names.ts';
import { checkRelations } from './relations.ts';
import { checkRenames } from './renames.ts';
import { checkSeeds } from './seeds.ts';

/** Runs the rules that need only the model, and not the files that it came from. */
export function lintTables(tables: Table[], engine: Engine | undefined, report: Report): void {
  const known = byName(tables);
  checkNames(tables, engine, report);
  checkRenames(tables, report);
  for (const table of tables) {
    checkColumns(table, engine, report);
    checkRelations(table, known, report);
    checkEngineLimits(table, engine, report);
    checkSeeds(table, engine, report);
    checkBesideLeaf(table, known, report);
  }
}
