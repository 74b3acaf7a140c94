import { fileKind } from '../classify/file-kind.js';
import type { Config } from '../config/schema.js';
import { pathsBetween } from '../git/versions.js';
import { graftTests, rustCode, rustTests } from '../languages/rust/inline-tests.js';
import { baseName } from '../text/paths.js';
import type { BorrowedCheckout } from './checkout/borrowed-checkout.js';
import { digest, type FileState, type Overlay, readState, textOf } from './checkout/file-state.js';
import { roleOf } from './rules/file-roles.js';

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
  /** The paths of those whose code changed. */
  code: string[];
  /** Changed manifests, lock files and submodules, which no run takes back. */
  installed: string[];
  /** The checkout with the old or the new code, and the old or the new tests. */
  overlay(code: Version, tests: Version): Overlay;
}

export type Version = 'before' | 'after';

/** A source file that may hold tests too. */
const isMixed = (path: string, config: Config): boolean => path.endsWith('.rs') && roleOf(path, config) === 'code';

function describe(path: string, before: FileState, after: FileState, config: Config): ChangedPath {
  if (!isMixed(path, config)) {
    const role = roleOf(path, config);
    return { path, before, after, changesCode: role === 'code', changesTests: role === 'test' };
  }
  const [old = '', now = ''] = [textOf(before), textOf(after)];
  const changesTests = rustTests(old) !== rustTests(now);
  return { path, before, after, changesCode: !changesTests || rustCode(old) !== rustCode(now), changesTests };
}

function stateOf(file: ChangedPath, code: Version, tests: Version): FileState {
  if (!file.changesTests) return file[file.changesCode ? code : 'after'];
  if (!file.changesCode || code === tests) return file[tests];
  const host = file[code];
  return host && { ...host, data: Buffer.from(graftTests(textOf(host) ?? '', textOf(file[tests]) ?? '')) };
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
  return {
    files,
    code: files.flatMap(({ path, changesCode }) => (changesCode ? path : [])),
    installed: [...manifests.map(({ path }) => path), ...committed.submodules],
    overlay: (code, tests) =>
      new Map([...setAside, ...files.map((file) => [file.path, stateOf(file, code, tests)] as const)]),
  };
}
