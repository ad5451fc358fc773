import { basename, resolve } from 'node:path';
import { type Gate, isFailing } from '../model/finding.ts';
import { selectTables } from '../project/load.ts';
import { openProject, type ProjectOptions } from '../project/open.ts';
import { type Inspection, inspect } from './check.ts';

/** A project is named after its folder. */
export function titleOf(root: string): string {
  return basename(resolve(root)) || 'API';
}

/** Checks the files, rows included. The review is `stopped` if they must not be published. */
export async function inspectToPublish(
  options: ProjectOptions & Gate & { tables: string[] },
  consequence: string,
): Promise<Inspection> {
  const project = await openProject(options);
  const inspection = await inspect(project, selectTables(project, options.tables));
  const { review, files } = inspection;
  const stoppedBy = (reason: string): Inspection => ({
    ...inspection,
    review: { ...review, stopped: `${consequence}: ${reason}.` },
  });
  if (review.findings.some(({ severity }) => severity === 'error')) return stoppedBy('fix the errors first');
  if (review.findings.some((finding) => isFailing(finding, options)))
    return stoppedBy('the files have warnings, and fail-on is warning');
  const unread = [...files.values()].find(({ isRead }) => !isRead);
  return unread ? stoppedBy(`${unread.source} cannot be read to its end`) : inspection;
}
