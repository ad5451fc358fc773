import { posix } from 'node:path';
import { readHeaderNames } from '../data/csv/csv-file.ts';
import type { DataFiles, NamedPath } from '../formats/assetsapi/read.ts';
import type { Report } from '../model/finding.ts';
import { startOf } from '../model/position.ts';
import { nearest } from '../text/suggest.ts';
import { type Files, guarded, ifOutside } from './files.ts';
import { csvSettingsFor, type Settings } from './settings.ts';

function endingOf(file: string): string {
  return posix.extname(file).toLowerCase();
}

/** A folder stands for all that is in it. */
function exclude(found: Map<string, NamedPath>, paths: string[]): void {
  for (const path of paths) {
    if (found.delete(path)) continue;
    for (const file of found.keys()) if (file.startsWith(posix.join(path, '/'))) found.delete(file);
  }
}

/** Finds the CSV files that assets name, and keeps track of those that none does. */
export class AssetFiles implements DataFiles {
  private readonly listings = new Map<string, Set<string>>();
  private readonly folders = new Set<string>();
  private readonly claimed = new Set<string>();
  private readonly missing: NamedPath[] = [];

  constructor(
    private readonly files: Files,
    private readonly settings: Settings,
    private readonly report: Report,
  ) {}

  async useFolder({ path, at }: NamedPath): Promise<boolean> {
    if ((await guarded(this.namesIn(path), at, this.report)) === 'refused') return false;
    this.folders.add(path);
    return true;
  }

  async useFiles(paths: NamedPath[]): Promise<string[]> {
    const found = new Map<string, NamedPath>();
    let isWhole = true;
    for (const named of paths) {
      const matches = await this.expand(named);
      isWhole &&= matches !== undefined;
      if (named.isExcluded) exclude(found, matches ?? []);
      else for (const path of matches ?? []) found.set(path, { path, at: named.at });
    }
    for (const file of found.values()) if (!(await this.useFile(file))) isWhole = false;
    const [first] = paths;
    if (isWhole && found.size === 0 && first) this.reportNoMatch(first);
    return isWhole ? [...found.keys()] : [];
  }

  /** The files that a pattern matches, or else the path itself. Gives nothing after a finding. */
  private async expand(named: NamedPath): Promise<string[] | undefined> {
    const { path, at, isExcluded } = named;
    const isThere = (file: string): Promise<boolean> => ifOutside(this.files.isFile(file), true);
    if (!/[*?[{]/.test(path) || (await isThere(path))) return [path];
    const { expandGlob, GlobError } = await import('./glob.ts');
    const namesIn = (folder: string): Promise<Iterable<string>> => ifOutside(this.namesIn(folder), new Set<string>());
    try {
      const matches: string[] = [];
      for (const match of await expandGlob(path, at, namesIn)) if (await isThere(match)) matches.push(match);
      if (matches.length > 0 || isExcluded) return matches;
      this.reportNoMatch(named);
    } catch (error) {
      if (!(error instanceof GlobError)) throw error;
      this.report(
        'schema/pattern',
        at,
        `the path cannot be used: ${error.message}`,
        'Make it narrower, or list the files.',
      );
    }
    return undefined;
  }

  private reportNoMatch({ path, at }: NamedPath): void {
    this.report(
      'csv/missing-file',
      at,
      `no file matches ${path}`,
      'Paths start at the root. Use ** to look into folders at any depth.',
    );
  }

  private async useFile(file: NamedPath): Promise<boolean> {
    // Looked up in the listing, so that letter case counts on every system as it does on a Linux runner.
    const names = await guarded(this.namesIn(posix.dirname(file.path)), file.at, this.report);
    if (names === 'refused') return false;
    if (!names.has(posix.basename(file.path))) {
      this.missing.push(file);
      return false;
    }
    this.claimed.add(file.path);
    this.folders.add(posix.dirname(file.path));
    const isFile = await guarded(this.files.isFile(file.path), file.at, this.report);
    if (!isFile) this.missing.push(file);
    return isFile === true;
  }

  claim(file: string): void {
    this.claimed.add(file);
  }

  async headerOf(file: string): Promise<string[]> {
    const diskPath = await this.files.locate(file);
    return diskPath ? readHeaderNames(file, diskPath, csvSettingsFor(this.settings, file)) : [];
  }

  /** Reports missing and unclaimed files. A misnamed file is both, and gets one finding. */
  reportLeftovers(): void {
    const unclaimedIn = (folder: string): string[] =>
      [...(this.listings.get(folder) ?? [])].filter((name) => !this.claimed.has(posix.join(folder, name)));
    for (const { path, at } of this.missing) {
      const [folder, stem] = [posix.dirname(path), posix.parse(path).name];
      const byStem = new Map(unclaimedIn(folder).map((name) => [posix.parse(name).name, posix.join(folder, name)]));
      const near = byStem.get(nearest(stem, byStem.keys()) ?? '');
      if (near) this.claimed.add(near);
      const help = near
        ? `Did you mean ${near}? Rename it, or name it under path.`
        : 'Add the file, or name it under path.';
      this.report('csv/missing-file', at, `there is no file ${path}`, help);
    }
    const endings = new Set(['.csv', ...[...this.claimed].map(endingOf).filter((ending) => ending === '.tsv')]);
    const isData = (name: string): boolean => !name.startsWith('.') && endings.has(endingOf(name));
    for (const folder of this.folders) {
      for (const name of unclaimedIn(folder).filter(isData)) {
        const help = 'Declare an asset for it, or move it out of this folder.';
        this.report(
          'csv/unclaimed-file',
          startOf(posix.join(folder, name)),
          'no asset uses this file, so it is not checked',
          help,
        );
      }
    }
  }

  private async namesIn(folder: string): Promise<Set<string>> {
    const names = this.listings.get(folder) ?? new Set(await this.files.list(folder));
    this.listings.set(folder, names);
    return names;
  }
}
