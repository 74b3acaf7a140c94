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

/** A helper may be used by every test, and this is no run of the whole suite. */
const MAX_USERS = 30;
const DATA = /\.(?:json[l5]?|ya?ml|toml|xml|csv|txt|md|html|snap|golden|png|jpe?g|gif|svg|pdf|zip|gz|bin|wasm)$/i;

export async function readTestSide(project: Project, alsoKnown: string[], config: Config): Promise<TestSideFile[]> {
  const paths = new Set([...(await listCheckout(project.root)), ...alsoKnown]);
  return [...paths].flatMap((path) => {
    const isTestSide = roleOf(path, config) === 'test' && !path.includes('node_modules/');
    const mayHoldTests = isTestSide || languageOf(path)?.inlineTests !== undefined;
    const text = mayHoldTests && !DATA.test(path) ? project.read(path) : undefined;
    const hasTests = text !== undefined && holdsTests(path, text);
    return text && (isTestSide || hasTests) ? { path, text, holdsTests: hasTests } : [];
  });
}

function whyNoRunner(files: string[]): string[] {
  const ofTypes = files.filter((file) => languageOf(file)?.testFiles?.typeTests?.test(file));
  const others = files.filter((file) => !ofTypes.includes(file));
  return [
    ...(others.length > 0 ? [`No runner is known for ${listNames(others)}. Name one in \`prove.command\`.`] : []),
    ...(ofTypes.length > 0
      ? [`The type tests in ${listNames(ofTypes)} did not run, since they need a type checker.`]
      : []),
  ];
}

/** The jobs for one version of the changed test files, and for the tests that use a changed suite, helper or fixture. */
export async function planTests(
  session: ProofSession,
  change: Change,
  version: Version,
  config: Config,
): Promise<TestPlan> {
  const changed = change.texts.filter((file) => file.changesTests && file[version] !== undefined);
  const paths = changed.map(({ path }) => path);
  if (paths.length === 0) return { jobs: [], doubts: [], shared: [] };
  session.checkout.show(change.overlay('after', version));
  const project = new Project(session.root);
  const own = changed.flatMap((file) => (holdsTests(file.path, file[version] ?? '') ? file.path : []));
  const testSide = await readTestSide(project, paths, config);
  const users = new Map(changed.map(({ path, changesCode }) => [path, changesCode ? [] : testsUsing(path, testSide)]));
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
