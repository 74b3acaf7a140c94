import { writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readLines } from '../src/files/files.js';
import { table } from '../src/text/markdown.js';
import { CLI, runNode, tempFolder } from '../test/support/processes.js';

const GENERATED_ISSUES = 6000;
const ROUNDS = 2;
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Bug reports of about a kilobyte, with a few common words and a long tail of rare ones, as in real text. */
function generatedRows(count: number): string[] {
  let seed = 1;
  const word = (): string => {
    seed = (seed * 48_271) % 2_147_483_647;
    const rank = Math.floor(30_000 ** (seed / 2_147_483_647));
    return (rank + 700).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)));
  };
  const words = (length: number): string => Array.from({ length }, word).join(' ');
  return Array.from({ length: count }, (_, at) => {
    const steps = `### Steps to reproduce\n1. Open ${words(8)}\n2. Run \`${words(2)}\``;
    const log = `\`\`\`\nError: ${words(8)}\n    at ${word()} (src/${word()}.ts:12:3)\n\`\`\``;
    const body = `${words(70)}.\n\n${steps}\n\nExpected ${words(15)}, but got ${words(15)}.\n\n${log}\n\n${words(90)}.`;
    return JSON.stringify({ number: at + 1, title: words(7), body });
  });
}

async function readRows(path: string): Promise<string[]> {
  const rows: string[] = [];
  for await (const line of readLines(path)) if (line.trim()) rows.push(line);
  return rows;
}

async function measure(file: string, flags: string[]): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const { code, stderr } = await runNode(['--import', REPORT_MEMORY, CLI, 'audit', file, ...flags]);
  if (code !== 0) throw new Error(`proofgate audit failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/^peak (\d+)/m.exec(stderr)?.[1]) / 1024 };
}

/** `PROOFGATE_BENCH_BACKLOG` names a `.jsonl` file to use in place of the generated issues. */
export async function run(): Promise<string> {
  const given = process.env.PROOFGATE_BENCH_BACKLOG;
  const rows = given ? await readRows(resolve(given)) : generatedRows(GENERATED_ISSUES);
  const folder = tempFolder();
  // Every tenth row, so that both sizes have the same mix of short and long ones.
  const sizes = [rows.filter((_, at) => at % 10 === 0), rows].map((part, at) => {
    const file = join(folder, `${at}.jsonl`);
    writeFileSync(file, part.join('\n'));
    return { file, count: part.length };
  });
  const lines: string[][] = [];
  for (const [search, flags] of Object.entries({ off: ['--no-duplicates'], on: [] })) {
    const best = sizes.map((size) => ({ ...size, seconds: Number.POSITIVE_INFINITY, megabytes: 0 }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const size of best) {
        const { seconds, megabytes } = await measure(size.file, flags);
        size.seconds = Math.min(size.seconds, seconds);
        size.megabytes = Math.max(size.megabytes, megabytes);
      }
    }
    for (const { count, seconds, megabytes } of best) {
      const ratio = (seconds / (best[0]?.seconds ?? seconds)).toFixed(1);
      lines.push([
        count.toLocaleString('en-US'),
        search,
        `${seconds.toFixed(1)} s`,
        ratio,
        `${megabytes.toFixed(0)} MB`,
      ]);
    }
  }
  const source = given ? basename(given) : 'generated';
  return table([`Issues (${source})`, 'Duplicate search', 'Time', 'Against a tenth', 'Peak memory'], lines);
}
