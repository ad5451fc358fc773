import pluralize from 'pluralize';
import { snakeCase } from '../../text/words.ts';

/** Gives the PHP source of a model such as `Billing/Invoice`, if the app has that file. */
export type ModelSource = (path: string) => Promise<string | undefined>;

export interface Model {
  table: string;
  key: string;
  /** The column that a relationship to the model adds. */
  foreignKey: string;
}

/** Only the last word takes the plural: `sales_person` becomes `sales_people`. */
export function pluralOf(name: string): string {
  return name.replace(/[^_]+$/, (word) => pluralize(word));
}

/** `blog_categories` as `BlogCategory`. */
export function modelOf(table: string): string {
  return table
    .replace(/[^_]+$/, (word) => pluralize.singular(word))
    .replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}

export async function findModel(written: string, sourceOf: ModelSource): Promise<Model> {
  const path = written.replace(/^\\?App\\+Models\\+/, '').split(/[\\/]+/);
  const name = snakeCase(path.at(-1) as string);
  const php = (await sourceOf(path.join('/')))?.replace(/\/\*.*?\*\/|^\s*(\/\/|#)[^\n]*/gms, '') ?? '';
  const property = (property: string): string | undefined =>
    new RegExp(`(?:protected|public)\\s+(?:\\??string\\s+)?\\$${property}\\s*=\\s*['"]([^'"]+)['"]`).exec(php)?.[1];
  const key = property('primaryKey') ?? 'id';
  return { table: property('table') ?? pluralOf(name), key, foreignKey: `${name}_${key}` };
}
