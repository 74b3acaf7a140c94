import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../src/text/markdown.js';
import { tempFolder } from '../test/support/processes.js';
import { measureCli } from './timing.js';

interface Shape {
  name: string;
  head: string;
  /** The report's entry number `at`. */
  entry(at: number): string;
  tail: string;
  /** How many entries the reader must have counted, to show that it read to the end. */
  counted(totals: Record<string, number>, entries: number): boolean;
}

const MB = 1024 * 1024;
const SIZES = [10, 100];
const ROUNDS = 3;

const TRACE = '    at add (/ci/src/cart.ts:12:5)\n'.repeat(8);
const failure = (at: number): string => `<failure message="größe ${at} &lt; 3 ✗">${TRACE}</failure>`;

const SHAPES: Shape[] = [
  {
    name: 'JUnit, 1 test in 500 fails',
    head: '<testsuites><testsuite name="shop">',
    entry: (at) =>
      `<testcase classname="shop.Cart" name="fügt ${at} hinzu ✓">${at % 500 ? '' : failure(at)}</testcase>\n`,
    tail: '</testsuite></testsuites>',
    counted: ({ tests }, entries) => tests === entries,
  },
  {
    name: 'JUnit, one `<system-out>`',
    head: '<testsuite><system-out>',
    entry: (at) => `request ${at} &gt; done ✓\n`,
    tail: '</system-out><testcase/></testsuite>',
    counted: ({ tests }) => tests === 1,
  },
  {
    name: 'TAP',
    head: 'TAP version 13\n',
    entry: (at) => `# Subtest: adds ${at}\nok ${at + 1} - adds ${at}\n  ---\n  duration_ms: 0.3\n  ...\n`,
    tail: '1..1\n',
    counted: ({ tests }, entries) => tests === entries,
  },
  {
    name: '`go test -json`',
    head: '',
    entry: (at) =>
      ['run', 'output', 'pass']
        .map((Action) => `${JSON.stringify({ Action, Package: 'shop', Test: `TestAdd/${at}`, Output: 'added\n' })}\n`)
        .join(''),
    tail: '{"Action":"pass","Package":"shop"}\n',
    counted: ({ tests }, entries) => tests === entries,
  },
  {
    name: 'Istanbul JSON',
    head: '{"a.ts":{"statementMap":{},"s":{}}',
    entry(at) {
      const ids = Array.from({ length: 100 }, (_, id) => id);
      const range = (id: number): object => ({ start: { line: id + 1, column: 2 }, end: { line: id + 1, column: 40 } });
      return `,"src/f${at}.ts":${JSON.stringify({ statementMap: { ...ids.map(range) }, s: { ...ids } })}`;
    },
    tail: '}',
    counted: ({ total }, entries) => total === entries * 100,
  },
  {
    name: 'SARIF with code flows',
    head: '{"version":"2.1.0","runs":[{"results":[{"kind":"pass"}',
    entry(at) {
      const location = {
        physicalLocation: { artifactLocation: { uri: `src/f${at % 900}.ts` }, region: { startLine: at + 1 } },
      };
      const codeFlows = [{ threadFlows: [{ locations: Array(6).fill({ location }) }] }];
      return `,${JSON.stringify({ ruleId: 'taint', message: { text: `Flow ${at}` }, locations: [location], codeFlows })}`;
    },
    tail: ']}]}',
    counted: ({ warnings }, entries) => warnings === entries,
  },
  {
    name: 'LCOV',
    head: 'TN:\n',
    entry: (at) =>
      `SF:src/f${at}.ts\n${Array.from({ length: 200 }, (_, line) => `DA:${line + 1},${line % 7}\n`).join('')}end_of_record\n`,
    tail: '',
    counted: ({ total }, entries) => total === entries * 200,
  },
];

function writeReport(path: string, { head, entry, tail }: Shape, megabytes: number): number {
  writeFileSync(path, head);
  let entries = 0;
  for (let bytes = 0; bytes < megabytes * MB; ) {
    const batch = Array.from({ length: 100 }, () => entry(entries++)).join('');
    appendFileSync(path, batch);
    bytes += Buffer.byteLength(batch);
  }
  appendFileSync(path, tail);
  return entries;
}

async function measure(shape: Shape, megabytes: number): Promise<{ seconds: number; peak: number }> {
  const path = join(tempFolder(), 'report');
  const entries = writeReport(path, shape, megabytes);
  const result = { seconds: Number.POSITIVE_INFINITY, peak: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const { stdout, seconds, peakMb } = await measureCli(['evidence', '--json', path]);
    result.seconds = Math.min(result.seconds, seconds);
    result.peak = Math.max(result.peak, peakMb);
    if (!shape.counted(JSON.parse(stdout)[0], entries)) throw new Error(`${shape.name} was misread: ${stdout}`);
  }
  rmSync(path);
  return result;
}

/** `proofgate evidence` as a whole process: the best time and the highest peak of resident memory over three runs. */
export async function run(): Promise<string> {
  const rows: string[][] = [];
  for (const shape of SHAPES) {
    const [small, large] = [await measure(shape, SIZES[0]), await measure(shape, SIZES[1])];
    const cells = [small, large].map(({ seconds, peak }) => `${seconds.toFixed(1)} s, ${Math.round(peak)} MB`);
    rows.push([shape.name, ...cells, `${(large.seconds / small.seconds).toFixed(1)}×`]);
  }
  return table(['Report', ...SIZES.map((size) => `${size} MB`), 'Time ratio'], rows);
}
