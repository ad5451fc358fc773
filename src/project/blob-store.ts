import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chunksOf } from '../data/csv/bytes.ts';
import { CR } from '../data/csv/line-window.ts';
import type { TreeFile } from './revision.ts';

/** Gives each blob one place on this disk: in the work tree if it is there, or else a download. */
export class BlobStore {
  private readonly paths = new Map<string, string>();
  private readonly downloads = new Map<string, Promise<string>>();
  private scratch?: string;

  /** `candidate` is the file of the same name in the work tree. */
  async locate(blob: TreeFile, candidate?: string): Promise<string> {
    const key = `${blob.id} ${candidate}`;
    const path = this.paths.get(key) ?? (candidate && holds(candidate, blob) ? candidate : await this.download(blob));
    this.paths.set(key, path);
    return path;
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  /** Two files can be one blob, and be asked for at once. */
  private download(blob: TreeFile): Promise<string> {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'schemagate-'));
    const destination = join(this.scratch, blob.id);
    const download = this.downloads.get(blob.id) ?? blob.download(destination).then(() => destination);
    this.downloads.set(blob.id, download);
    // Whoever asks next tries again.
    download.catch(() => this.downloads.delete(blob.id));
    return download;
  }
}

/** Judged by the content, because git's index can be told to overlook a change. */
function holds(diskPath: string, blob: TreeFile): boolean {
  const hash = createHash(blob.id.length === 64 ? 'sha256' : 'sha1').update(`blob ${statSync(diskPath).size}\0`);
  let hasCarriageReturn = false;
  for (const chunk of chunksOf(diskPath)) {
    hash.update(chunk);
    hasCarriageReturn ||= chunk.includes(CR);
  }
  return hash.digest('hex') === blob.id || (blob.isCheckedOutAs?.(diskPath, hasCarriageReturn) ?? false);
}
