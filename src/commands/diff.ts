import { posix, relative, resolve, sep } from 'node:path';
import { compareProjects } from '../diff/compare.ts';
import { markNewFindings } from '../diff/new-findings.ts';
import { pairByName } from '../diff/pairing.ts';
import { whileFetching } from '../diff/prefetch.ts';
import type { Comparison } from '../model/change.ts';
import { hasChanges } from '../model/change.ts';
import { CannotRun } from '../model/errors.ts';
import type { Review } from '../model/result.ts';
import type { BaseProject } from '../project/base.ts';
import { loadBase } from '../project/base.ts';
import { BlobStore } from '../project/blob-store.ts';
import { chooseBase, mergeBaseTarget } from '../project/branch-base.ts';
import { discover, requireSchemas } from '../project/discover.ts';
import { Git } from '../project/git.ts';
import { gitRevision } from '../project/git-revision.ts';
import { type Project, selectTables } from '../project/load.ts';
import type { ProjectOptions } from '../project/open.ts';
import { openProject } from '../project/open.ts';
import { RevisionFiles } from '../project/revision-files.ts';
import { WorkTree } from '../project/work-tree.ts';
import { inspect } from './check.ts';
import type { Options } from './options.ts';

export async function diff(options: Options): Promise<Review> {
  const workTree = new WorkTree(options.root);
  const git = new Git(workTree.root);
  await refuseRevisionOperand(git, options);
  const { ref, description, note } = chooseBase(git, options.base);
  if (description) options.progress(description);
  const store = new BlobStore();
  try {
    const revision = gitRevision(git, ref);
    const linkedPrefix = posix.join(
      revision.prefix,
      relative(workTree.root, resolve(options.root)).replaceAll(sep, '/'),
    );
    const review = await diffAgainst(new RevisionFiles({ ...revision, linkedPrefix }, store, workTree), options);
    if (note && hasChanges(review.comparison)) review.comparison?.notes.push(note);
    return review;
  } finally {
    store.close();
  }
}

export async function diffAgainst(baseFiles: RevisionFiles, options: Options & ProjectOptions): Promise<Review> {
  const head = await openProject(options, true);
  const base = await findBase(baseFiles, head, options);
  // Deleting the last schema file is a change to report, not a lack of work.
  if (head.tables.length > 0 || base.tables.length === 0)
    requireSchemas(await discover(head.files, head.settings), head.settings);

  const includes = selectionOf(options.tables, base, head);
  const tables = head.tables.filter(({ name }) => includes(name));
  const { files, review, selected } = await whileFetching(base, head, tables, () => inspect(head, tables));
  const sides = { base, head, checked: files, unchanged: new Map() };
  const comparison: Comparison = {
    base: baseFiles.revision.commit,
    ...(await compareProjects(sides, includes, options.maxRows)),
  };
  const findings = await markNewFindings(review.findings, selected, sides, comparison);

  const { engine } = head.settings;
  if (engine && hasChanges(comparison)) {
    const { previewSql } = await import('../database/migrate/preview.ts');
    comparison.sql = await previewSql(engine, base, head, comparison, includes);
  }
  return { ...review, findings, comparison };
}

/** `git diff main` is a habit. */
async function refuseRevisionOperand(git: Git, options: Options): Promise<void> {
  const [operand] = options.tables;
  const revision = operand && (mergeBaseTarget(operand) ?? operand);
  if (options.base !== undefined || !revision || !git.commitOf(revision)) return;
  if ((await openProject(options, true)).tables.some(({ name }) => name === operand)) return;
  throw new CannotRun(
    `${operand} is a revision, and no table. For the changes since you left it, write --base ${revision}...`,
  );
}

/** A project that has moved to another folder is not a new one. */
async function findBase(files: RevisionFiles, head: Project, { engine }: Options): Promise<BaseProject> {
  const base = await loadBase(files, head.settings, engine);
  const moved = base.documents.size === 0 && files.beforeMoveOf([...head.documents.keys()]);
  return moved ? loadBase(moved, head.settings, engine) : base;
}

/** A name selects its table on either side, so that neither a drop nor a rename takes it out of sight. */
function selectionOf(names: string[], base: Project, head: Project): (table: string) => boolean {
  if (names.length === 0) return () => true;
  selectTables(
    head,
    names.filter((name) => !base.tables.some((table) => table.name === name)),
  );
  const pairs = pairByName(base.tables, head.tables).kept.map((pair) => pair.map(({ name }) => name));
  const selected = new Set([...names, ...pairs.filter((pair) => pair.some((name) => names.includes(name))).flat()]);
  return (table) => selected.has(table);
}
