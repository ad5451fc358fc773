// Preloaded into a measured process: it reports its peak memory, in kilobytes, on descriptor 3.
// Threads preload it too, and the main one reports for all.
if (require('node:worker_threads').isMainThread)
  process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
