import { cpSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { ROOT, runNode } from './processes.js';

const CACHE = join(ROOT, 'node_modules/.cache/proofgate');
const CREATE = `import { PGlite } from '@electric-sql/pglite'; await (await PGlite.create(process.argv[1])).close();`;

/** Makes `folder` a data folder with no tables yet. PGlite's `initdb` is slow, so it is run once and copied. */
export async function copyOfEmptyDatabase(folder) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules/@electric-sql/pglite/package.json'), 'utf8'));
  const template = join(CACHE, `pglite-${version}`);
  if (!existsSync(template)) {
    mkdirSync(CACHE, { recursive: true });
    const release = await lock(CACHE, { stale: 30_000, retries: { retries: 400, factor: 1, minTimeout: 250 } });
    try {
      if (!existsSync(template)) {
        const draft = `${template}.${process.pid}`;
        const { code, stderr } = await runNode(['--input-type=module', '-e', CREATE, draft], { cwd: ROOT });
        if (code !== 0) throw new Error(stderr);
        renameSync(draft, template);
      }
    } finally {
      await release();
    }
  }
  cpSync(template, join(folder, 'pglite'), { recursive: true });
  return folder;
}
