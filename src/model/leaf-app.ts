/** What runs when a team types `php leaf`: the major versions that its composer.lock has. */
export interface LeafApp {
  /** Where its .env and storage/ are, from the project's root. */
  folder: string;
  leaf: 4 | 5;
  laravel: number;
  /** Of symfony/yaml. */
  yaml: number;
  /** Whether a lock file has named the version of Leaf. If not, `leaf` is today's. */
  isLocked: boolean;
  /** Before Laravel 11, changing a column needs doctrine/dbal. */
  hasDbal: boolean;
}

export const TODAYS_APP: LeafApp = { folder: '.', leaf: 5, laravel: 12, yaml: 7, isLocked: false, hasDbal: false };
