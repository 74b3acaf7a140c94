import { languageOf } from '../../languages/index.js';
import { baseName } from '../../text/paths.js';
import { isRunnerSetting, isTestData } from './file-roles.js';
import { folderOf, importsFile, type SourceFile } from './imports.js';

/** A file on the tests' side that can name others. */
export interface TestSideFile extends SourceFile {
  holdsTests: boolean;
}

const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');
const parentOf = (folder: string): string => folderOf(folder.slice(0, -1));

function mentioning(word: string, files: TestSideFile[]): TestSideFile[] {
  const pattern = new RegExp(`(?<![\\w-])${word.replace(/[^\w]/g, '\\$&')}(?![\\w-])`);
  return word ? files.filter(({ text }) => text.includes(word) && pattern.test(text)) : [];
}

/** Those of `files` below the nearest folder that has any. */
function nearest(folder: string, files: TestSideFile[]): TestSideFile[] {
  const below = files.filter(({ path }) => path.startsWith(folder));
  return below.length > 0 || folder === '' ? below : nearest(parentOf(folder), files);
}

/** Data is not imported, so its users are those that name it or its folder. */
function usersOfData(path: string, others: TestSideFile[]): TestSideFile[] {
  const [name, folder] = [baseName(path), folderOf(path)];
  const owners = others.filter((file) => name === `${baseName(file.path)}.snap`);
  if (owners.length > 0) return nearest(folder, owners);
  for (const word of /^(?:index|mod|__init__)$/.test(stemOf(path)) ? [] : [name, stemOf(path)]) {
    const users = mentioning(word, others);
    if (users.length > 0) return users;
  }
  // It may be one of a folder that is read whole. Many packages have a folder of that name, such as `testdata`.
  const folders = folder.split('/').filter((part) => !/^tests?$/.test(part));
  for (const word of folders.reverse()) {
    const users = nearest(folder, mentioning(word, others));
    if (users.length > 0) return users;
  }
  return folder === '' ? [] : nearest(folder, others);
}

function directUsers(path: string, files: TestSideFile[]): TestSideFile[] {
  const others = files.filter((file) => file.path !== path);
  const importers = others.filter((file) => importsFile(file, path));
  if (files.some((file) => file.path === path && file.holdsTests)) return importers;
  const testFiles = languageOf(path)?.testFiles;
  if (isRunnerSetting(path) || testFiles?.ambient?.test(baseName(path)))
    return others.filter((file) => file.holdsTests && file.path.startsWith(folderOf(path)));
  if (importers.length > 0) return importers;
  // A program that nothing imports may still be started by its file name.
  return testFiles?.imports && !isTestData(path) ? mentioning(baseName(path), others) : usersOfData(path, others);
}

function sharedDepth(a: string, b: string): number {
  const parts = b.split('/');
  return a.split('/').findIndex((part, at) => part !== parts[at]);
}

/** The test files that use a shared suite, a helper, a fixture or a snapshot, directly or not. Nearest first. */
export function testsUsing(path: string, files: TestSideFile[]): string[] {
  const tests = new Set<string>();
  const used = new Set([path]);
  for (const each of used) {
    for (const user of directUsers(each, files)) {
      used.add(user.path);
      if (user.holdsTests && user.path !== path) tests.add(user.path);
    }
  }
  return [...tests].sort((a, b) => sharedDepth(b, path) - sharedDepth(a, path));
}

/** The test files most likely to run a function of a source file, the likeliest first. */
export function testsNear(path: string, symbols: string[], changedTests: string[], files: TestSideFile[]): string[] {
  const tests = files.filter((file) => file.holdsTests && languageOf(file.path) === languageOf(path));
  const names = symbols.flatMap((symbol) => symbol.split(/\W+/)).filter((name) => name.length > 2);
  const mentions = [...new Set(names)].map((name) => new Set(mentioning(name, tests)));
  const folders = new Set([path, ...changedTests].map(folderOf));
  const score = (file: TestSideFile): number =>
    2 * Number(importsFile(file, path)) +
    3 * Number(baseName(file.path).toLowerCase().split(/[._-]/).includes(stemOf(path).toLowerCase())) +
    Number(folders.has(folderOf(file.path))) +
    // A name that few tests have says more.
    mentions.reduce((sum, users) => sum + (users.has(file) ? 1 + 3 / users.size : 0), 0);
  return tests
    .map((file) => ({ path: file.path, score: score(file) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .map((each) => each.path);
}
