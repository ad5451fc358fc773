import { compareProjects } from '../diff/compare.ts';
import { hasChanges } from '../model/change.ts';
import { CannotRun } from '../model/errors.ts';
import { discover, requireSchemas } from '../project/discover.ts';
import { type Files, OutsideRoot } from '../project/files.ts';
import { Git } from '../project/git.ts';
import { loadProject, type Project, selectTables } from '../project/load.ts';
import { openProject } from '../project/open.ts';
import { type Revision, RevisionFiles } from '../project/revision.ts';
import { loadSettings, type Settings } from '../project/settings.ts';
import { WorkTree } from '../project/work-tree.ts';
import { inspect } from './check.ts';
import type { Options } from './options.ts';
import type { Review } from './result.ts';

export async function diff(options: Options): Promise<Review> {
  if (!options.base) throw new CannotRun('diff needs a revision to compare with, such as --base main.');
  return diffAgainst(new Git(new WorkTree(options.root).root).revision(options.base), options);
}

export async function diffAgainst(revision: Revision, options: Options): Promise<Review> {
  const baseFiles = new RevisionFiles(revision, new WorkTree(options.root));
  try {
    const head = await openProject(options, true);
    const base = await loadBase(baseFiles, head.settings);
    // Deleting the last schema file is a change to report, not a lack of work.
    if (head.tables.length > 0 || base.tables.length === 0)
      requireSchemas(await discover(head.files, head.settings), head.settings);

    const isDropped = (name: string): boolean => base.tables.some((table) => table.name === name);
    selectTables(
      head,
      options.tables.filter((name) => !isDropped(name)),
    );
    const includes = (name: string): boolean => options.tables.length === 0 || options.tables.includes(name);
    const { files, review } = await inspect(
      head,
      head.tables.filter(({ name }) => includes(name)),
    );
    const comparison = { base: revision.commit, ...(await compareProjects({ base, head, checked: files, includes })) };

    const { engine } = head.settings;
    if (!engine || !hasChanges(comparison)) return { ...review, comparison };
    const { previewSql } = await import('../database/preview.ts');
    return {
      ...review,
      comparison: { ...comparison, sql: await previewSql(engine, base, head, comparison, includes) },
    };
  } finally {
    baseFiles.close();
  }
}

/** The base is read by its own settings. Where it has none, or broken ones, the head's say how to read its files. */
async function loadBase(files: Files, headSettings: Settings): Promise<Project> {
  const tolerate = (error: unknown): undefined => {
    if (!(error instanceof CannotRun || error instanceof OutsideRoot)) throw error;
  };
  const own = (await loadSettings(files).catch(tolerate)) ?? {};
  const settings = { ...own, csv: own.csv ?? headSettings.csv };
  for (const paths of [own.paths, headSettings.paths]) {
    const found = await discover(files, { paths }).catch(tolerate);
    if (found && found.assetsapi.length + found.leaf.length > 0) return loadProject(files, settings, found);
  }
  return loadProject(files, settings, { assetsapi: [], leaf: [], unread: [], searched: [] });
}
