import type { Config } from '../config/schema.js';
import { listCheckout } from '../git/checkout-search.js';
import { languageOf } from '../languages/index.js';
import { listNames, plural } from '../text/text.js';
import type { Change } from './change.js';
import { customJob, type Job, planJobs } from './jobs.js';
import { Project } from './project.js';
import type { Version } from './rules/change-facts.js';
import { holdsTests, roleOf } from './rules/file-roles.js';
import { type TestSideFile, testsUsing } from './rules/test-users.js';
import type { ProofSession } from './session.js';

export interface TestPlan {
  jobs: Job[];
  /** A sentence for whatever the jobs leave out. */
  doubts: string[];
  /** Changed suites that other test files import, and so may run only through those. */
  shared: string[];
}

export type TestSide = (version: Version) => Promise<TestSideFile[]>;

/** A helper may be used by every test, and this is no run of the whole suite. */
const MAX_USERS = 30;
const DATA = /\.(?:json[l5]?|ya?ml|toml|xml|csv|txt|md|html|snap|golden|png|jpe?g|gif|svg|pdf|zip|gz|bin|wasm)$/i;

function testSideFile(path: string, read: () => string | undefined, config: Config): TestSideFile[] {
  const isTestSide = roleOf(path, config) === 'test' && !path.includes('node_modules/');
  const mayHoldTests = isTestSide || languageOf(path)?.inlineTests !== undefined;
  const text = mayHoldTests && !DATA.test(path) ? read() : undefined;
  const hasTests = text !== undefined && holdsTests(path, text);
  return text && (isTestSide || hasTests) ? [{ path, text, holdsTests: hasTests }] : [];
}

/** The tests and their helpers, in either version. Those that the change leaves alone are read once, when first needed. */
export function testSideOf(root: string, change: Change, config: Config): TestSide {
  const changed = new Map(change.texts.map((file) => [file.path, file]));
  const project = new Project(root);
  let listed: string[] | undefined;
  const unchanged = new Map<string, TestSideFile[]>();
  function filesAt(path: string, version: Version): TestSideFile[] {
    const file = changed.get(path);
    if (file) return testSideFile(path, () => file[version], config);
    const found = unchanged.get(path) ?? testSideFile(path, () => project.read(path), config);
    unchanged.set(path, found);
    return found;
  }
  return async (version) => {
    listed ??= [...new Set([...(await listCheckout(root)), ...changed.keys()])];
    return listed.flatMap((path) => filesAt(path, version));
  };
}

function whyNoRunner(files: string[]): string[] {
  const ofTypes = files.filter((file) => languageOf(file)?.testFiles?.typeTests?.test(file));
  const others = files.filter((file) => !ofTypes.includes(file));
  return [
    ...(others.length > 0
      ? [
          `No runner is known for ${listNames(others)}. Pass \`--command\`, or set \`prove.command\` in the base branch's config.`,
        ]
      : []),
    ...(ofTypes.length > 0
      ? [`The type tests in ${listNames(ofTypes)} did not run, since they need a type checker.`]
      : []),
  ];
}

/** The jobs for one version of the changed test files, and for the tests that use a changed suite, helper or fixture. */
export async function planTests(
  { session, change, testSide }: { session: ProofSession; change: Change; testSide: TestSide },
  version: Version,
  config: Config,
): Promise<TestPlan> {
  const changed = change.texts.filter((file) => file.changesTests && file[version] !== undefined);
  const paths = changed.map(({ path }) => path);
  if (paths.length === 0) return { jobs: [], doubts: [], shared: [] };
  session.checkout.show(change.overlay('after', version));
  const project = new Project(session.root);
  const own = changed.flatMap((file) => (holdsTests(file.path, file[version] ?? '') ? file.path : []));
  const all = await testSide(version);
  const users = new Map(changed.map(({ path, changesCode }) => [path, changesCode ? [] : testsUsing(path, all)]));
  const others = [...new Set([...users.values()].flat())].filter((path) => !own.includes(path));
  const files = [...own, ...others.slice(0, MAX_USERS)];
  const leftOut = others.length - MAX_USERS;
  const doubts = leftOut > 0 ? [`${plural(leftOut, 'more test file')} may use a changed helper, and did not run.`] : [];
  const shared = own.filter((path) => users.get(path)?.length);
  const { command, reports } = config.prove;
  // Only the command's author knows what it takes for a test.
  if (command)
    return { jobs: [customJob({ command, reports }, files.length > 0 ? files : paths, session.root)], doubts, shared };
  if (files.length === 0) return { jobs: [], doubts: [`No test was found that uses ${listNames(paths)}.`], shared };
  const { jobs, withoutRunner } = planJobs(files, project, session.checkout.scratch);
  return { jobs, doubts: [...whyNoRunner(withoutRunner.filter((path) => !shared.includes(path))), ...doubts], shared };
}
