import type { Engine } from '../model/engine.ts';
import { discover, requireSchemas } from './discover.ts';
import { loadProject, type Project } from './load.ts';
import { loadSettings } from './settings.ts';
import { WorkTree } from './work-tree.ts';

export interface ProjectOptions {
  root: string;
  /** Overrides the setting of the same name. */
  engine?: Engine;
}

/** The project in the work tree. Fails when there is none. */
export async function openProject({ root, engine }: ProjectOptions, mayBeEmpty = false): Promise<Project> {
  const files = new WorkTree(root);
  const settings = { ...(await loadSettings(files)), ...(engine ? { engine } : {}) };
  const found = await discover(files, settings);
  if (!mayBeEmpty) requireSchemas(found, settings);
  return loadProject(files, settings, found);
}
