// `serve` on 1,000,000 places: a get by key beside a bare node:http server that has the same bytes ready in memory,
// and the requests that fail under 100 connections while it reloads.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makePlaces } from './projects.js';
import { median } from './table.js';

const HOST = '127.0.0.1';
const ROWS = 1_000_000;
const PATHS = Array.from({ length: 10_000 }, (_, index) => `/Place/${1 + ((index * 618_033) % ROWS)}`);
const ROUNDS = 5;
const CONNECTIONS = 100;
const REQUEST_TIMEOUT_MS = 5000;
const LOAD_TIMEOUT_MS = 300_000;

const BARE_SERVER = `
const answers = new Map(JSON.parse(require('node:fs').readFileSync(process.argv[1])));
const server = require('node:http').createServer((request, response) => {
  const { headers, body } = answers.get(request.url);
  response.writeHead(200, headers).end(body);
});
server.listen(0, '${HOST}', () => console.error('http://${HOST}:' + server.address().port + '/'));`;

/** A kept-alive connection on a plain socket. An HTTP client would cost more than either server, and hide the gap. */
class Connection {
  #received = '';
  #waiting;

  constructor(port) {
    const fail = (error) => this.#waiting?.reject(error || new Error('The connection was closed.'));
    this.socket = connect({ port, host: HOST, noDelay: true, timeout: REQUEST_TIMEOUT_MS }).setEncoding('latin1');
    this.socket.on('data', (text) => this.#read(text)).on('error', fail);
    this.socket.on('close', () => fail()).on('timeout', () => this.socket.destroy());
  }

  /** Rejects for anything but a whole answer with status 200. */
  get(path) {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.socket.write(`GET ${path} HTTP/1.1\r\nHost: ${HOST}\r\n\r\n`, (error) => error && reject(error));
    });
  }

  #read(text) {
    this.#received += text;
    const end = this.#received.indexOf('\r\n\r\n');
    const [head, body] = [this.#received.slice(0, end), this.#received.slice(end + 4)];
    if (end < 0 || body.length < Number(/content-length: (\d+)/i.exec(head)?.[1])) return;
    this.#received = '';
    if (head.startsWith('HTTP/1.1 200')) this.#waiting.resolve({ head, body });
    else this.#waiting.reject(new Error(head));
  }
}

/** Starts a server, and waits until it has printed its address. */
async function start(node, args, children) {
  const child = spawn(node, args, { stdio: ['ignore', 'ignore', 'pipe'], env: { TMPDIR: tmpdir() } });
  children.push(child);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const address = new RegExp(`http://${HOST}:(\\d+)/`);
  await until(() => address.test(log) || child.exitCode !== null);
  if (!address.test(log)) throw new Error(log);
  return Number(address.exec(log)[1]);
}

async function until(isDone) {
  for (const deadline = Date.now() + LOAD_TIMEOUT_MS; !(await isDone()); await sleep(100))
    if (Date.now() > deadline) throw new Error('The server took too long.');
}

/** Gets each path in turn, and gives the answers and the median latency in microseconds. */
async function getAll(port) {
  const connection = new Connection(port);
  const [answers, times] = [[], []];
  for (const path of PATHS) {
    const began = performance.now();
    answers.push(await connection.get(path));
    times.push(1000 * (performance.now() - began));
  }
  connection.socket.destroy();
  return { answers, latency: median(times) };
}

/** What the bare server has to send for the same bytes. Node adds the other headers. */
function asRecorded({ head, body }, index) {
  const lines = head.split('\r\n').slice(1);
  const headers = lines.filter((line) => !/^(date|connection|keep-alive):/i.test(line)).map((line) => line.split(': '));
  return [PATHS[index], { headers: Object.fromEntries(headers), body: Buffer.from(body, 'latin1').toString() }];
}

async function compareLatency(node, folder, port, children) {
  const { answers } = await getAll(port);
  writeFileSync(join(folder, 'answers.json'), JSON.stringify(answers.map(asRecorded)));
  const barePort = await start(node, ['-e', BARE_SERVER, join(folder, 'answers.json')], children);
  const copies = (await getAll(barePort)).answers;
  const bytesOf = ({ head, body }) =>
    [
      ...head
        .replace(/^date: .*/im, '')
        .split('\r\n')
        .sort(),
      body,
    ].join();
  if (copies.some((copy, index) => bytesOf(copy) !== bytesOf(answers[index]))) throw new Error('The bytes differ.');
  const [own, bare] = [[], []];
  // They take turns, so that noise falls on both alike.
  for (let round = 0; round < ROUNDS; round++) {
    own.push((await getAll(port)).latency);
    bare.push((await getAll(barePort)).latency);
  }
  return { own, bare };
}

/** Adds a row, and keeps every connection busy until it is served and for a while after that. */
async function reloadUnderLoad(root, port) {
  const tally = { requests: 0, failed: 0, slowestMs: 0 };
  let isReloading = true;
  const clients = Array.from({ length: CONNECTIONS }, async () => {
    let connection = new Connection(port);
    while (isReloading) {
      const began = performance.now();
      await connection.get(PATHS[tally.requests++ % PATHS.length]).catch(() => {
        tally.failed++;
        connection.socket.destroy();
        connection = new Connection(port);
      });
      tally.slowestMs = Math.max(tally.slowestMs, performance.now() - began);
    }
    connection.socket.destroy();
  });
  try {
    const began = performance.now();
    appendFileSync(
      join(root, 'assets/Place.csv'),
      `${ROWS + 1},New,AA,1 1,1.00,2020-01-01,2020-01-01 00:00:00,farm,1\n`,
    );
    await until(async () => (await fetch(`http://${HOST}:${port}/Place/${ROWS + 1}`, { method: 'HEAD' })).ok);
    tally.seconds = (performance.now() - began) / 1000;
    await sleep(3000);
  } finally {
    isReloading = false;
    await Promise.all(clients);
  }
  return tally;
}

/** Prints rows of the table that bench/run.js prints. `node` runs the servers, and `folder` is for its files. */
export async function reportServe(node, folder) {
  const root = join(folder, 'places');
  makePlaces(root, ROWS);
  const children = [];
  console.log('\n| Service | Schemagate | Beside | Ratio | Target |\n| --- | --- | --- | --- | --- |');
  try {
    const began = performance.now();
    const port = await start(node, ['dist/cli.js', 'serve', '--root', root, '--port', '0'], children);
    const secondsSince = () => `${((performance.now() - began) / 1000).toFixed(1)} s`;
    const apiReady = secondsSince();
    await fetch(`http://${HOST}:${port}/_site/`, { method: 'HEAD' });
    printRow('`serve`, start on 1,000,000 places', `API in ${apiReady}, site in ${secondsSince()}`, '', '', '');

    const { own, bare } = await compareLatency(node, folder, port, children);
    const ratio = median(own) / median(bare);
    const peer = `bare \`node:http\`: ${showLatency(bare)}`;
    printRow('`serve`, get by key', showLatency(own), peer, `${ratio.toFixed(2)}x`, `2x: ${verdict(ratio <= 2)}`);

    const { requests, failed, slowestMs, seconds } = await reloadUnderLoad(root, port);
    const outcome = `${failed} of ${requests.toLocaleString('en')} failed, slowest ${Math.round(slowestMs)} ms, new rows in ${seconds.toFixed(1)} s`;
    printRow(
      `\`serve\`, reload under ${CONNECTIONS} connections`,
      outcome,
      '',
      '',
      `none fails: ${verdict(failed === 0)}`,
    );
  } finally {
    await Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  }
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (isMet) => (isMet ? 'met' : '**missed**');

function showLatency(rounds) {
  const [middle, least, most] = [median(rounds), Math.min(...rounds), Math.max(...rounds)].map(Math.round);
  return `${middle} µs (${least} to ${most})`;
}
