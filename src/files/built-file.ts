import { packageFile } from './package-file.js';

/** The bundler defines this. */
declare const IS_BUNDLED: true | undefined;

const isBundled = (): boolean => typeof IS_BUNDLED !== 'undefined';

/** A file of `dist/`. The Action may have that folder alone, so it is looked for beside the running code. */
export const builtFile = (name: string): string => packageFile(isBundled() ? name : `dist/${name}`);

/** A file of tree-sitter or of a grammar, by its path in `node_modules`. The build copies these to `dist/grammars/`. */
export const grammarFile = (path: string): string =>
  packageFile(`${isBundled() ? 'grammars' : 'node_modules'}/${path}`);
