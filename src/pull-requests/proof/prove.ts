import type { Config } from '../../config/schema.js';
import type { Proof } from '../../model/proof.js';
import { plural } from '../../text/text.js';
import { listNames } from '../rules/diff/diff.js';
import { type Build, findBuilds } from './builds.js';
import type { Change, Version } from './change.js';
import { changeText } from './change-text.js';
import { Experiment } from './experiment.js';
import { customJob, type Job, planJobs } from './jobs.js';
import { type NewTestResults, runNewTests } from './new-tests.js';
import { runOldTests } from './old-tests.js';
import { proves } from './rules/compare.js';
import { conclude } from './rules/outcome.js';
import { Project } from './runners/runner.js';
import { selectTests } from './select-tests.js';
import type { Session } from './session.js';

interface Subject {
  session: Session;
  change: Change;
  config: Config;
  project: Project;
}

/** The jobs for one version of the tests, and a sentence for whatever they leave out. */
async function plan(
  { session, change, config, project }: Subject,
  tests: Version,
): Promise<{ jobs: Job[]; gaps: string[] }> {
  const changed = change.files.flatMap((file) => (file.changesTests && file[tests] ? file.path : []));
  if (changed.length === 0) return { jobs: [], gaps: [] };
  session.checkout.show(change.overlay('after', tests));
  const { files, leftOut } = await selectTests(change, tests, project, config);
  const gaps = leftOut > 0 ? [`${plural(leftOut, 'more test file')} may use a changed helper, and did not run.`] : [];
  const { command, reports } = config.prove;
  // Only the command's author knows what it takes for a test.
  if (command)
    return { jobs: [customJob({ command, reports }, files.length > 0 ? files : changed, session.root)], gaps };
  if (files.length === 0) return { jobs: [], gaps: [`No test was found that uses ${listNames(changed)}.`] };
  const { jobs, withoutRunner } = planJobs(files, project, session.checkout.scratch);
  const unknown = `No runner is known for ${listNames(withoutRunner)}. Name one in \`prove.command\`.`;
  return { jobs, gaps: withoutRunner.length > 0 ? [unknown, ...gaps] : gaps };
}

/** Most tests load the source, so a build is paid for only when the runs without one prove nothing. */
async function runWithBuildsIfNeeded(
  { session, change, config }: Subject,
  jobs: Job[],
  builds: Build[],
): Promise<NewTestResults & { experiment: Experiment }> {
  const text = changeText(change, 'after');
  const options = { changesCode: change.files.some(({ changesCode }) => changesCode), timeout: session.timeout };
  const plain = new Experiment(session, change);
  const results = await runNewTests(plain, jobs, text, options);
  if (builds.length === 0 || config.prove.command || results.tests.some(proves))
    return { ...results, experiment: plain };
  const building = new Experiment(session, change, builds);
  return { ...(await runNewTests(building, jobs, text, options)), experiment: building };
}

/** Runs the changed tests with and without the change, and the base's version of them on the new code. */
export async function proveChange(session: Session, change: Change, config: Config): Promise<Proof> {
  const subject = { session, change, config, project: new Project(session.root) };
  const code = change.files.flatMap(({ path, changesCode }) => (changesCode ? path : []));
  const changesCode = code.length > 0;
  if (change.files.some(({ changesTests }) => changesTests))
    session.say('Files are swapped in place, so edit nothing now. After a crash, run `proofgate prove --restore`.');
  const old = await plan(subject, 'before');
  const { jobs, gaps } = await plan(subject, 'after');
  const testFiles = [...jobs, ...old.jobs].flatMap(({ files }) => files);
  const builds = testFiles.length > 0 ? await findBuilds(code, testFiles, subject.project) : [];
  session.checkout.protect(builds.flatMap(({ outputs }) => outputs));

  const { experiment, tests, ...ran } = await runWithBuildsIfNeeded(subject, jobs, builds);
  const failing = new Set(tests.flatMap(({ name, head }) => (head === 'failed' ? name : [])));
  const canRun = jobs.length === 0 || tests.length > 0;
  const needsOld = canRun && (changesCode || failing.size > 0);
  const { failing: failedAsItWas, ...oldResults } = await runOldTests(experiment, needsOld ? old.jobs : [], {
    isEdited: changeText(change, 'before').isEdited,
    stillFails: ({ name }) => failing.has(name),
    changesCode,
  });
  // A repository's own command may build. What it leaves behind must come from the new code.
  if (config.prove.command && experiment.lastCode === 'before') await experiment.run(jobs, 'after', 'after');

  if (jobs.length === 0 && gaps.length === 0)
    return { outcome: 'no-tests', reason: 'The change adds or edits no test.', tests: [], ...oldResults };
  const conclusion = conclude({
    tests,
    gaps: [...ran.gaps, ...gaps],
    isEdited: changeText(change, 'after').isEdited,
    // A command of the repository's own may run its whole suite, of which only the changed files are the change's.
    failedAsItWas: ({ name, file }) => failedAsItWas.has(name) || (file !== undefined && !testFiles.includes(file)),
    changesCode,
    installed: change.installed,
    timeout: session.timeout,
  });
  return {
    ...conclusion,
    tests: tests.map(({ name, file, base, head }) => ({ name, file, base, head })),
    ...oldResults,
  };
}
