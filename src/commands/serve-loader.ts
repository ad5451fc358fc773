import { CannotRun, messageOf } from '../model/errors.ts';
import type { Table } from '../model/table.ts';
import { WorkTree } from '../project/work-tree.ts';
import { renderOpenApi } from '../report/openapi/definition.ts';
import { routesOf } from '../report/openapi/routes.ts';
import { DEFINITION_PATH, type LoaderMessage, type LoadJob, SITE_PATH } from '../serve/messages.ts';
import { StampedFiles } from '../serve/watch.ts';
import { writeSite } from '../site/write.ts';
import { assetsAmong, fillStore } from '../store/fill.ts';
import { inspectToPublish, titleOf } from './publishing.ts';

type Send = (outcome: LoaderMessage['outcome']) => Promise<unknown>;

/** The whole life of a process that `serve` has started. */
export async function runLoader(job: LoadJob): Promise<void> {
  let files: StampedFiles | undefined;
  // Waits until the message has left, since the work that follows blocks this process.
  const send: Send = (outcome) =>
    new Promise((resolve) => process.send?.({ outcome, stamps: files?.stamps ?? [] }, undefined, {}, resolve));
  try {
    files = new StampedFiles(new WorkTree(job.root));
    await load(job, files, send);
  } catch (error) {
    await send({ kind: 'failed', message: messageOf(error) });
  }
}

async function load(job: LoadJob, files: StampedFiles, send: Send): Promise<unknown> {
  const { review, selected, files: checked } = await inspectToPublish({ ...job, files }, 'Nothing is served');
  if (review.stopped) return send({ kind: 'stopped', review });
  const assets = assetsAmong(selected);
  requireFreePaths(assets);
  const title = titleOf(job.root);
  const tables = assets.map(({ name, columns }) => ({
    name,
    columns: columns.map(({ name, type }) => ({ name, type })),
  }));
  const definition = renderOpenApi(assets, title, 'json');

  const store = await fillStore(job.storeFile, assets, checked);
  try {
    await send({ kind: 'loaded', review, tables, routes: routesOf(assets), definition });
    writeSite(job.siteFolder, title, selected, store);
  } finally {
    await store.close();
  }
  return send({ kind: 'site written' });
}

function requireFreePaths(assets: Table[]): void {
  const clash = assets.find(({ name }) => [DEFINITION_PATH, SITE_PATH].includes(`/${name}`));
  if (clash)
    throw new CannotRun(`The service has its own use for /${clash.name}. Rename that table, or name the others.`);
}
