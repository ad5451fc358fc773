import type { Digits, TypeKind } from '../model/column-type.ts';
import type { Engine } from '../model/engine.ts';

/** What an engine can build, as far as a schema can ask for more. */
export interface EngineTraits {
  mostCharLength: number;
  mostStringLength: number;
  mostDigits: Digits;
  mostKeyBytes: number;
  /** A longer name is refused, and not cut. */
  mostIndexNameLength: number;
  limitsRowSize: boolean;
  /** The types that Leaf's builder has no SQL for. */
  lacksInLeaf: TypeKind[];
  /** Whether a boolean takes text such as `yes`. */
  takesBooleanWords: boolean;
  /** Whether the collation that Leaf sets tells letter case apart. */
  isCaseSensitiveInLeaf: boolean;
  /** Whether Leaf writes a modifier such as `after` into its SQL where the server has no use for it. */
  getsStrayModifiers: boolean;
  /** The keys that may hold a text of any length, or more than `mostKeyBytes`. */
  longKeys: KeyKind[];
  indexesJson: boolean;
}

export type KeyKind = 'primary' | 'unique' | 'single index' | 'composite index';

const UNLIMITED: EngineTraits = {
  mostCharLength: Number.POSITIVE_INFINITY,
  mostStringLength: Number.POSITIVE_INFINITY,
  mostDigits: { precision: Number.POSITIVE_INFINITY, scale: Number.POSITIVE_INFINITY },
  mostKeyBytes: Number.POSITIVE_INFINITY,
  mostIndexNameLength: Number.POSITIVE_INFINITY,
  limitsRowSize: false,
  lacksInLeaf: [],
  takesBooleanWords: true,
  isCaseSensitiveInLeaf: true,
  getsStrayModifiers: false,
  longKeys: ['primary', 'unique', 'single index', 'composite index'],
  indexesJson: true,
};

const MYSQL: EngineTraits = {
  mostCharLength: 255,
  mostStringLength: 16_383,
  mostDigits: { precision: 65, scale: 30 },
  mostKeyBytes: 3072,
  mostIndexNameLength: 64,
  limitsRowSize: true,
  lacksInLeaf: ['tsvector'],
  takesBooleanWords: false,
  isCaseSensitiveInLeaf: false,
  getsStrayModifiers: true,
  longKeys: [],
  indexesJson: true,
};

export const ENGINE_TRAITS: Record<Engine, EngineTraits> = {
  sqlite: { ...UNLIMITED, lacksInLeaf: ['set', 'vector', 'tsvector'], takesBooleanWords: false },
  postgres: { ...UNLIMITED, lacksInLeaf: ['set'], indexesJson: false },
  mysql: MYSQL,
  // It hashes a long unique key, and shortens an index on one column.
  mariadb: { ...MYSQL, longKeys: ['unique', 'single index'] },
};
