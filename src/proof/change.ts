import { fileKind } from '../classify/file-kind.js';
import type { Config } from '../config/schema.js';
import { pathsBetween } from '../git/versions.js';
import { languageOf } from '../languages/index.js';
import { baseName } from '../text/paths.js';
import type { BorrowedCheckout } from './checkout/borrowed-checkout.js';
import { digest, type FileState, type Overlay, readState, textOf } from './checkout/file-state.js';
import type { ChangedText, Version } from './rules/change-facts.js';
import { roleOf } from './rules/file-roles.js';
import { folderOf, importsFile, type SourceFile } from './rules/imports.js';

/**
 * What to do with work that is not committed.
 * - `include`: it is part of the change.
 * - `set-aside`: tracked files are as committed during the runs.
 * - `leave`: it is the set-up of a CI job, and stays in place.
 */
export type Uncommitted = 'include' | 'set-aside' | 'leave';

export interface ChangedPath {
  path: string;
  before: FileState;
  after: FileState;
  changesCode: boolean;
  changesTests: boolean;
}

export interface Change {
  files: ChangedPath[];
  /** The same files, as text. */
  texts: ChangedText[];
  /** The paths of those whose code changed. */
  code: string[];
  /** Changed manifests, lock files and submodules, which no run takes back. */
  installed: string[];
  /** The checkout with the old or the new code, and the old or the new tests, which may differ from file to file. */
  overlay(code: Version, tests: Version | ((path: string) => Version)): Overlay;
}

function describe(path: string, before: FileState, after: FileState, config: Config): ChangedPath {
  const role = roleOf(path, config);
  const inline = role === 'code' ? languageOf(path)?.inlineTests : undefined;
  if (!inline) return { path, before, after, changesCode: role === 'code', changesTests: role === 'test' };
  const [old = '', now = ''] = [textOf(before), textOf(after)];
  const changesTests = inline.tests(old) !== inline.tests(now);
  return { path, before, after, changesCode: !changesTests || inline.code(old) !== inline.code(now), changesTests };
}

function stateOf(file: ChangedPath, code: Version, tests: Version): FileState {
  if (!file.changesTests) return file[file.changesCode ? code : 'after'];
  const inline = languageOf(file.path)?.inlineTests;
  if (!inline || !file.changesCode || code === tests) return file[tests];
  const host = file[code];
  return host && { ...host, data: Buffer.from(inline.graft(textOf(host) ?? '', textOf(file[tests]) ?? '')) };
}

/** Files that were never committed, and that the commits need: with them in place they would pass, and fail in CI. */
function neededAndUntracked(untracked: string[], files: ChangedText[]): string[] {
  const committed = files.map(({ path, after = '' }) => ({ path, text: after }));
  const needs = (user: SourceFile, path: string): boolean =>
    languageOf(user.path)?.testFiles?.imports
      ? importsFile(user, path)
      : languageOf(path)?.testFiles !== undefined &&
        languageOf(path) === languageOf(user.path) &&
        path.startsWith(folderOf(user.path));
  return untracked.filter((path) => committed.some((user) => needs(user, path)));
}

export function readChange(checkout: BorrowedCheckout, base: string, uncommitted: Uncommitted, config: Config): Change {
  const { root, head, edited, untracked } = checkout;
  const committed = pathsBetween(base, head, root);
  // Other untracked files are notes, logs and local settings, which both runs may need.
  const newWork = untracked.filter((path) => ['source', 'test'].includes(fileKind(path, config)));
  const paths = [...new Set([...committed.files, ...(uncommitted === 'include' ? [...edited, ...newWork] : [])])];
  const setAside = checkout.versionsAt(
    head,
    uncommitted === 'set-aside' ? edited.filter((path) => roleOf(path, config) !== 'installed') : [],
  );
  const old = checkout.versionsAt(base, paths);
  const changed = paths
    .map((path) =>
      describe(path, old.get(path), setAside.has(path) ? setAside.get(path) : readState(root, path), config),
    )
    .filter(({ before, after }) => digest(before) !== digest(after));
  const files = changed.filter(({ changesCode, changesTests }) => changesCode || changesTests);
  const manifests = changed.filter((file) => !files.includes(file) && !baseName(file.path).startsWith('.git'));
  const texts = files.map((file) => ({ ...file, before: textOf(file.before), after: textOf(file.after) }));
  const hidden = uncommitted === 'set-aside' ? neededAndUntracked(untracked, texts) : [];
  return {
    files,
    texts,
    code: files.flatMap(({ path, changesCode }) => (changesCode ? path : [])),
    installed: [...manifests.map(({ path }) => path), ...committed.submodules],
    overlay: (code, tests) =>
      new Map<string, FileState>([
        ...setAside,
        ...hidden.map((path) => [path, undefined] as const),
        ...files.map(
          (file) => [file.path, stateOf(file, code, typeof tests === 'string' ? tests : tests(file.path))] as const,
        ),
      ]),
  };
}
