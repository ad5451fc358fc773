import type { Report } from '../model/finding.ts';
import type { LeafApp } from '../model/leaf-app.ts';
import type { Seeds } from '../model/table.ts';
import { quote } from '../text/words.ts';
import { isToken } from '../tokens/token.ts';

const SEED_WITH_US = 'Or seed with schemagate seed.';

/** Reports the tokens that `schemagate seed` runs as they are meant, and the app's Leaf does not. */
export function checkTokensInLeaf({ rows, isList }: Seeds, { leaf }: LeafApp, report: Report): void {
  const tokens = rows.flatMap(({ values }) =>
    values.flatMap(({ text, at }) => (text && isToken(text) ? { text, at } : [])),
  );
  if (leaf === 4 && isList && tokens[0]) {
    const message = 'Leaf 4 runs no token in a list of rows, and inserts each as text';
    report('leaf/seed-token', tokens[0].at, message, `Write the values out, or make data one map. ${SEED_WITH_US}`);
    return;
  }
  for (const { text, at } of tokens) {
    const problem = text.includes('(') ? callProblem(text, leaf) : colonProblem(text, leaf);
    if (problem) report('leaf/seed-token', at, ...problem);
  }
}

type Problem = [message: string, help: string];

function callProblem(text: string, leaf: LeafApp['leaf']): Problem | undefined {
  if (leaf > 4) return undefined;
  const effect = /^@(hash|randomString)/.test(text) ? 'ignores them' : 'crashes';
  return [
    `Leaf 4 has no arguments in parentheses, and ${effect}`,
    `Give one argument after a colon, as in '@hash:secret' or '@faker.date:Y-m-d'. ${SEED_WITH_US}`,
  ];
}

function colonProblem(text: string, leaf: LeafApp['leaf']): Problem | undefined {
  const [, call, argument = '', rest] = /^([^:]+):([^:]*)(:.*)$/s.exec(text) ?? [];
  if (!call) return undefined;
  const isHourOnly = /^(YYYY-MM-DD HH|Y-m-d H)$/.test(argument);
  const message = `Leaf cuts the argument at its colon, to ${quote(argument)}${isHourOnly ? ', and PostgreSQL refuses such a time' : ''}`;
  if (`${argument}${rest}` === 'YYYY-MM-DD HH:mm:ss')
    return [message, `Write '${call.replace(/\w+$/, 'toDateTimeString')}'`];
  const help =
    leaf > 4 ? `Write '${call}(${JSON.stringify(argument + rest)})'` : `Do without the colon. ${SEED_WITH_US}`;
  return [message, help];
}
