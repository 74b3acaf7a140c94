import type { Config } from '../../config/schema.js';
import type { Failures } from '../../languages/failures.js';
import { languageOf } from '../../languages/index.js';
import { captured, withoutComments } from '../../languages/test-files.js';
import { baseName } from '../../text/paths.js';
import { roleOf } from './file-roles.js';

export type Version = 'before' | 'after';

/** A changed file. A version is absent where that side has no such file. */
export interface ChangedText extends Partial<Record<Version, string>> {
  path: string;
  changesCode: boolean;
  changesTests: boolean;
}

/** What the text of a change says, for telling why a test failed. */
export interface ChangeFacts {
  /** The new code defines this name, and the old version of those files has it nowhere outside its comments. */
  introduces(name: string): boolean;
  /** The new code has this word more often. */
  usesMore(name: string): boolean;
  /** A changed file defines this name. */
  declares(name: string): boolean;
  /** The change adds a file or a package with this name, without its extension. */
  addsFile(name: string): boolean;
  /** The change's code or tests have a new import that ends in this name. */
  importsAnew(name: string): boolean;
  /** An import means a file of the repository, and not something that is installed or built. */
  isOwnModule(specifier: string, failures: Failures): boolean;
  isTestSide(path: string): boolean;
  changesTestsIn(path: string): boolean;
}

export interface Dependencies {
  /** The text of the manifests above the changed files. */
  manifests: string;
  areChanged: boolean;
}

const BY_PATH = /^(?:[./#]|[@~]\/|file:)/;
const BUILT = /(?:^|\/)(?:dist|build|out|generated|node_modules)(?:\/|$)/;

export const wordsOf = (text: string): string[] => text.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? [];

export function codeOf(path: string, text: string): string {
  const testFiles = languageOf(path)?.testFiles;
  return testFiles ? withoutComments(text, testFiles) : text.replace(/^[ \t]*(?:#|\/\/|\/?\*).*/gm, '');
}

/** In a language without such patterns, any word may be a definition. */
function definedIn(path: string, text: string): string[] {
  const code = codeOf(path, text);
  return languageOf(path)?.testFiles?.definitions?.flatMap((pattern) => captured(code, pattern)) ?? wordsOf(code);
}

function countWords(files: ChangedText[], version: Version): Map<string, number> {
  const counts = new Map<string, number>();
  for (const file of files)
    for (const word of wordsOf(codeOf(file.path, file[version] ?? ''))) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

function importsMore(files: ChangedText[], name: string): boolean {
  const count = ({ path, ...file }: ChangedText, version: Version): number => {
    const text = file[version] ?? '';
    const imports = languageOf(path)?.testFiles?.imports?.(text) ?? codeOf(path, text).match(/"[^"\n]*"/g) ?? [];
    return imports.filter((specifier) =>
      `/${specifier}/`.replace(/[."]/g, '/').includes(`/${name.replaceAll('.', '/')}/`),
    ).length;
  };
  return files.some((file) => count(file, 'after') > count(file, 'before'));
}

export function readChangeFacts(files: ChangedText[], dependencies: Dependencies, config: Config): ChangeFacts {
  const code = files.filter(({ changesCode }) => changesCode);
  const [before, after] = [countWords(code, 'before'), countWords(code, 'after')];
  const defined = new Set(code.flatMap(({ path, after = '' }) => definedIn(path, after)));
  const added = code.flatMap((file) => (file.before === undefined ? file.path : []));
  const addedNames = new Set(
    added.flatMap((path) =>
      path
        .replace(/\.\w+$/, '')
        .split('/')
        .slice(-2),
    ),
  );
  const folders = new Set(files.flatMap(({ path }) => path.split('/').slice(0, -1)));
  const goModules = [...dependencies.manifests.matchAll(/^module (\S+)/gm)].map(([, name]) => `${name}/`);
  const isDeclared = (name: string): boolean =>
    dependencies.areChanged || dependencies.manifests.toLowerCase().replaceAll('-', '_').includes(name.toLowerCase());

  function isOwnModule(specifier: string, { importsOwnFilesByName }: Failures): boolean {
    if (BY_PATH.test(specifier)) return !BUILT.test(specifier);
    if (!importsOwnFilesByName) return goModules.some((prefix) => specifier.startsWith(prefix));
    const [top = ''] = specifier.split('.');
    // A package that the new code needs and that no manifest names can only be a file that is lacking.
    return folders.has(top) || (after.has(top) && !before.has(top) && !isDeclared(top));
  }

  return {
    introduces: (name) => defined.has(name) && !before.has(name),
    usesMore: (name) => (after.get(name) ?? 0) > (before.get(name) ?? 0),
    declares: (name) => defined.has(name),
    addsFile: (name) => addedNames.has(baseName(name)),
    importsAnew: (name) => importsMore(files, name),
    isOwnModule,
    isTestSide: (path) => roleOf(path, config) === 'test',
    changesTestsIn: (path) => files.some((file) => file.path === path && file.changesTests),
  };
}
