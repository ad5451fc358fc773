import { join } from 'node:path';
import { CannotRun } from '../model/errors.ts';
import { tracked } from '../model/progress.ts';
import type { Result } from '../model/result.ts';
import { replaceSite, requireOwnFolder } from '../site/folder.ts';
import { writeSite } from '../site/write.ts';
import { assetsAmong, fillStore, UNNAMED_FILE } from '../store/fill.ts';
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
  const store = assets.length > 0 ? await fillStore(UNNAMED_FILE, assets, files) : undefined;
  try {
    await tracked('Writing the site', store && { total: review.checked.rows, unit: 'rows' }, async () =>
      replaceSite(output, (folder) => writeSite(folder, titleOf(root), selected, store)),
    );
  } finally {
    await store?.close();
  }
  const size = count(selected.length, 'table') + (store ? ` and ${count(review.checked.rows, 'row')}` : '');
  const text = `Wrote a site of ${size}. Open ${join(output, 'index.html')}.`;
  return { kind: 'output', findings: review.findings, text, isDocument: false };
}
