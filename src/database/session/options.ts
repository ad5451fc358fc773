import type { Interruption } from '../../model/interruption.ts';

/** How to use the databases, and how long to wait for them. */
export interface ConnectionOptions {
  /** Seconds to wait for a table that the application holds. */
  lockTimeout: number;
  /** Seconds to wait for a database that is still starting. */
  connectTimeout: number;
  dryRun: boolean;
  allowDestructive: boolean;
  interruption?: Interruption;
  progress(message: string): void;
}
