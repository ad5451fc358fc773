import type { CheckedFile } from '../data/rows/check-file.ts';
import type { Finding } from '../model/finding.ts';
import type { Review } from '../model/result.ts';
import type { Table } from '../model/table.ts';
import { isInDefinition } from '../model/table.ts';
import { type Project, selectTables } from '../project/load.ts';
import type { ProjectOptions } from '../project/open.ts';
import { openProject } from '../project/open.ts';
import type { Options } from './options.ts';

/** A project with the selected tables checked. Most commands start from this. */
export interface Inspection {
  project: Project;
  selected: Table[];
  files: Map<string, CheckedFile>;
  review: Review;
}

export async function check(options: Options & ProjectOptions): Promise<Review> {
  const project = await openProject(options);
  return (await inspect(project, selectTables(project, options.tables))).review;
}

export async function inspect(project: Project, selected: Table[], readsRows = true): Promise<Inspection> {
  const hasRows = readsRows && selected.some(({ dataFile }) => dataFile);
  const files = hasRows
    ? await (await import('../project/check-data.ts')).checkData(project, selected)
    : new Map<string, CheckedFile>();
  const rows = [...files.values()].reduce((sum, file) => sum + file.rows, 0);
  const findings = project.collector.findings.filter(concerns(selected, project.tables));
  const review: Review = {
    kind: 'review',
    findings,
    checked: { tables: selected.length, files: [...files.values()].flatMap(({ parts }) => parts).length, rows },
  };
  return { project, selected, files, review };
}

/** A finding concerns the selection unless it lies in the definition of another table. */
function concerns(selected: Table[], all: Table[]): (finding: Finding) => boolean {
  const chosen = new Set(selected);
  const others = all.filter((table) => !chosen.has(table));
  return ({ at }) => !others.some((table) => isInDefinition(at, table));
}
