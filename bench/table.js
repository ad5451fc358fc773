// The rows of docs/benchmarks.md's first table.
const UNITS = { ratio: 'x', seconds: ' s', megabytes: ' MB' };

export const HEADER = '| Run | Schemagate | Beside | Wall | CPU | Target |\n| --- | --- | --- | --- | --- | --- |';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

function summaryOf(samples) {
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
  };
}

function showTime(samples) {
  const { seconds, megabytes } = summaryOf(samples);
  return `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`;
}

/** Of each run to the peer's run in the same turn. */
const ratiosOf = (own, peer, kind) => own.map((sample, turn) => sample[kind] / peer[turn][kind]);

function showRatios(ratios) {
  return `${median(ratios).toFixed(2)}x (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
}

/**
 * Prints one row. Each target is a most: `ratio` to the peer's wall time, `seconds` or `megabytes`.
 * `hasServer`: most of the work is done in another process, so the CPU times say nothing.
 */
export function report(what, [own, peer], peerName, target, { hasServer = false } = {}) {
  const wall = peer && ratiosOf(own, peer, 'seconds');
  const actual = { ...summaryOf(own), ratio: wall && median(wall) };
  const verdicts = Object.entries(target).map(
    ([kind, most]) => `${most}${UNITS[kind]}: ${actual[kind] <= most ? 'met' : '**missed**'}`,
  );
  const cells = [
    what,
    showTime(own),
    peer ? `${peerName}: ${showTime(peer)}` : '',
    peer ? showRatios(wall) : '',
    peer && !hasServer ? showRatios(ratiosOf(own, peer, 'cpu')) : '',
    verdicts.join('; '),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
