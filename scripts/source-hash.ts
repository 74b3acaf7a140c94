import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

/** The build leaves the hash of its source here, so that the tests can tell when `dist/` is stale. */
export const SOURCE_HASH_FILE = 'dist/source.sha256';

export function sourceHash(): string {
  const hash = createHash('sha256');
  for (const path of globSync('src/**/*.{ts,json}').sort()) hash.update(`${path}\0`).update(readFileSync(path));
  return `${hash.digest('hex')}\n`;
}
