import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CannotRun } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { replaceSite, requireOwnFolder } from '../site/folder.ts';
import { writeSite } from '../site/write.ts';
import { assetsAmong, fillStore } from '../store/fill.ts';
import { Store } from '../store/store.ts';
import { count } from '../text/words.ts';
import type { Options } from './options.ts';
import { inspectToPublish, titleOf } from './publishing.ts';

export async function site(options: Options): Promise<Result> {
  const { output, root } = options;
  if (!output) throw new CannotRun('site needs a folder to write to: --output DIR, or the input output.');
  requireOwnFolder(output);
  const { review, selected, files } = await inspectToPublish(options, 'No site was made');
  if (review.stopped) return review;

  const assets = assetsAmong(selected);
  const scratch = mkdtempSync(join(tmpdir(), 'schemagate-site-'));
  let store: Store | undefined;
  try {
    if (assets.length > 0) {
      await fillStore(join(scratch, 'rows.sqlite'), assets, files);
      store = await Store.open(join(scratch, 'rows.sqlite'), assets);
    }
    replaceSite(output, (folder) => writeSite(folder, titleOf(root), selected, store));
  } finally {
    store?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
  const size = count(selected.length, 'table') + (store ? ` and ${count(review.checked.rows, 'row')}` : '');
  const text = `Wrote a site of ${size}. Open ${join(output, 'index.html')}.`;
  return { kind: 'output', findings: review.findings, text, isDocument: false };
}
