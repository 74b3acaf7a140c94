import type { Config } from '../config/schema.js';
import { listCheckout } from '../git/checkout-search.js';
import type { Change, Version } from './change.js';
import { textOf } from './checkout/file-state.js';
import { holdsTests, roleOf } from './rules/file-roles.js';
import { type TestSideFile, testsUsing } from './rules/test-users.js';
import type { Project } from './runners/runner.js';

export interface Selection {
  files: string[];
  /** How many more use a changed fixture or helper. */
  leftOut: number;
}

/** A helper may be used by every test, and this is no run of the whole suite. */
const MAX_USERS = 30;
const DATA = /\.(?:json[l5]?|ya?ml|toml|xml|csv|txt|md|html|snap|golden|png|jpe?g|gif|svg|pdf|zip|gz|bin|wasm)$/i;

async function readTestSide(project: Project, alsoKnown: string[], config: Config): Promise<TestSideFile[]> {
  const paths = new Set([...(await listCheckout(project.root)), ...alsoKnown]);
  return [...paths].flatMap((path) => {
    const isTestSide = roleOf(path, config) === 'test' && !path.includes('node_modules/');
    const text = (isTestSide || path.endsWith('.rs')) && !DATA.test(path) ? project.read(path) : undefined;
    const hasTests = text !== undefined && holdsTests(path, text);
    return text && (isTestSide || hasTests) ? { path, text, holdsTests: hasTests } : [];
  });
}

/** The changed test files, and those that use a changed fixture or helper. The checkout must show that version. */
export async function selectTests(
  change: Change,
  version: Version,
  project: Project,
  config: Config,
): Promise<Selection> {
  const changed = change.files.filter((file) => file.changesTests && file[version]);
  const paths = changed.map(({ path }) => path);
  const own = changed.flatMap((file) => (holdsTests(file.path, textOf(file[version]) ?? '') ? file.path : []));
  const shared = changed.filter(({ path, changesCode }) => !own.includes(path) && !changesCode);
  const testSide = shared.length > 0 ? await readTestSide(project, paths, config) : [];
  const users = new Set(shared.flatMap(({ path }) => testsUsing(path, testSide)));
  const others = [...users].filter((path) => !own.includes(path));
  return { files: [...own, ...others.slice(0, MAX_USERS)], leftOut: Math.max(0, others.length - MAX_USERS) };
}
