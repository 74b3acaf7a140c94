import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { table } from '../src/text/markdown.js';
import { CLEAR_BUG } from '../test/support/app-fixture.js';
import { ROOT } from '../test/support/processes.js';
import { measureCli } from './timing.js';

const FILE_CHARS = 8192;
const SIZES = [0, 2000, 20_000];

/** `proofgate issue` as a whole process, in checkouts whose files are pieces of this project's source. */
export async function run(): Promise<string> {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(ROOT, 'src', path), 'utf8'))
    .join('');
  const folder = mkdtempSync(join(tmpdir(), 'proofgate-related-'));
  const rows: string[][] = [];
  try {
    execFileSync('git', ['init', '-q'], { cwd: folder });
    writeFileSync(join(folder, 'issue.json'), JSON.stringify(CLEAR_BUG));
    let written = 0;
    for (const size of SIZES) {
      for (; written < size; written++) {
        const part = join(folder, 'src', `part${written % 400}`);
        const start = (written * 7919) % (source.length - FILE_CHARS);
        mkdirSync(part, { recursive: true });
        writeFileSync(join(part, `unit${written}.ts`), source.slice(start, start + FILE_CHARS));
      }
      const { seconds, peakMb } = await measureCli(['issue', 'issue.json', '--json'], folder);
      rows.push([
        String(size),
        `${Math.round((size * FILE_CHARS) / 1e6)} MB`,
        `${seconds.toFixed(2)} s`,
        `${Math.round(peakMb)} MB`,
      ]);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return table(['Files', 'Code', 'Time', 'Peak memory'], rows);
}
