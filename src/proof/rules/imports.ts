import { languageOf } from '../../languages/index.js';
import { memoised } from '../../text/memo.js';

export interface SourceFile {
  path: string;
  text: string;
}

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** A path from the root, with its `.` and `..` resolved. */
export function joinPath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${relative}`.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** An import may leave out the extension, give another (`.js` for `.ts`), or name only the folder. */
const moduleName = (path: string): string =>
  path.replace(/\.(?:[cm]?[jt]sx?|json|py)$/, '').replace(/(?:^|\/)(?:index|__init__)$/, '');

export interface Import {
  /** From the root where the import is relative. Otherwise as written: a package, an alias or a Python module. */
  path: string;
  isRelative: boolean;
}

export const importsOf = memoised(({ path, text }: SourceFile): Import[] =>
  (languageOf(path)?.testFiles?.imports?.(text) ?? []).map((specifier) =>
    specifier.startsWith('.')
      ? { path: joinPath(folderOf(path), specifier), isRelative: true }
      : { path: specifier, isRelative: false },
  ),
);

export function importsFile(importer: SourceFile, target: string): boolean {
  const wanted = moduleName(target);
  const byName = languageOf(target)?.failures?.importsOwnFilesByName;
  return importsOf(importer).some(({ path, isRelative }) => {
    if (isRelative) return moduleName(path) === wanted;
    // An alias stands for some folder, so only what follows it can be compared. A bare name is a package.
    const tail = moduleName(path).replace(/^(?:[@~]\/|#\/?)/, '');
    return (byName || path.includes('/')) && `/${wanted}`.endsWith(`/${tail}`);
  });
}
