import { existsSync, readFileSync } from 'node:fs';
import { SOURCE_HASH_FILE, sourceHash } from '../../scripts/source-hash.js';

const WARNING = `
WARNING: dist/ is stale. The end-to-end tests run dist/, so they do not see your changes to src/.
Run "npm run bundle" first.
`;

/** Warns before the tests, and again after their results, where it is read. */
export default function warnOfStaleBuild() {
  if (existsSync(SOURCE_HASH_FILE) && readFileSync(SOURCE_HASH_FILE, 'utf8') === sourceHash()) return undefined;
  const warn = () => console.warn(WARNING);
  warn();
  return warn;
}
