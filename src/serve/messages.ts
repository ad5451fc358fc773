import type { Gate } from '../model/finding.ts';
import type { Review } from '../model/result.ts';
import type { ProjectOptions } from '../project/open.ts';
import type { Route } from '../report/openapi/routes.ts';
import type { StoredTable } from '../store/layout.ts';
import type { Stamp } from './watch.ts';

// What the server and its loader, a process of its own, tell each other.

export const DEFINITION_PATH = '/openapi.json';
export const SITE_PATH = '/_site';

export interface LoadOptions extends Omit<ProjectOptions, 'files'>, Gate {
  tables: string[];
}

export interface LoadJob extends LoadOptions {
  storeFile: string;
  siteFolder: string;
}

/** The rows are in the store. */
export interface Loaded {
  kind: 'loaded';
  review: Review;
  tables: StoredTable[];
  routes: Route[];
  definition: string;
}

/** The files have errors. */
interface Stopped {
  kind: 'stopped';
  review: Review;
}

export interface Failed {
  kind: 'failed';
  message: string;
}

/** The loader sends one for the rows, and if they are loaded another for the site. */
export interface LoaderMessage {
  outcome: Loaded | Stopped | Failed | { kind: 'site written' };
  /** The files that the outcome depends on. */
  stamps: Stamp[];
}
