import { baseName } from '../../text/paths.js';

/** A file on the tests' side that can name others. */
export interface TestSideFile {
  path: string;
  text: string;
  holdsTests: boolean;
}

/** Files that are known by their folder's name. */
const FOLDER_ENTRY = /^(?:index|mod|__init__)$/;
/** Files that act on every test below them, unnamed. */
const AMBIENT = /^(?:conftest\.py|.*_test\.go)$/;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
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

function directUsers(path: string, files: TestSideFile[]): TestSideFile[] {
  const [name, folder] = [baseName(path), folderOf(path)];
  const others = files.filter((file) => file.path !== path);
  if (AMBIENT.test(name)) return others.filter((file) => file.path.startsWith(folder));
  const owners = others.filter((file) => name === `${baseName(file.path)}.snap`);
  if (owners.length > 0) return nearest(folder, owners);
  const stem = name.replace(/\.[^.]*$/, '');
  for (const word of FOLDER_ENTRY.test(stem) ? [] : [name, stem]) {
    const users = mentioning(word, others);
    if (users.length > 0) return users;
  }
  // It may be one of a folder that is read whole. Many packages have a folder of that name, such as `testdata`.
  for (const word of folder
    .split('/')
    .reverse()
    .filter((part) => !/^tests?$/.test(part))) {
    const users = nearest(folder, mentioning(word, others));
    if (users.length > 0) return users;
  }
  return folder === '' ? [] : nearest(folder, others);
}

function sharedDepth(a: string, b: string): number {
  const parts = b.split('/');
  return a.split('/').findIndex((part, at) => part !== parts[at]);
}

/** The test files that use a fixture, snapshot or helper, directly or through other helpers. Nearest first. */
export function testsUsing(path: string, files: TestSideFile[]): string[] {
  const tests = new Set<string>();
  const helpers = new Set([path]);
  for (const helper of helpers)
    for (const user of directUsers(helper, files)) (user.holdsTests ? tests : helpers).add(user.path);
  return [...tests].sort((a, b) => sharedDepth(b, path) - sharedDepth(a, path));
}
