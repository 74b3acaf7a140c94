import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file that ships in the package, whether this code runs from `src/` or from `dist/`. */
export function packageFile(name: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, name))) {
    if (folder === dirname(folder)) throw new Error(`The package lacks its ${name}. Install it again.`);
    folder = dirname(folder);
  }
  return join(folder, name);
}
