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

/** The bundler defines this. */
declare const IS_BUNDLED: true | undefined;

const isBundled = (): boolean => typeof IS_BUNDLED !== 'undefined';

/** A file of `dist/`. The Action may have that folder alone, so it is looked for beside the running code. */
export const builtFile = (name: string): string => packageFile(isBundled() ? name : `dist/${name}`);

/** A file of tree-sitter or of a grammar, by its path in `node_modules`. The build copies these to `dist/grammars/`. */
export const grammarFile = (path: string): string =>
  packageFile(`${isBundled() ? 'grammars' : 'node_modules'}/${path}`);
