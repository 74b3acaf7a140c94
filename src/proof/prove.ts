import type { Config } from '../config/schema.js';
import type { Proof, TestName } from '../model/proof.js';
import { listNames, plural } from '../text/text.js';
import { type Build, findBuilds } from './builds.js';
import type { Change, Version } from './change.js';
import { changeText, locateTest } from './change-text.js';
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
  const attempt = async (experiment: Experiment): Promise<NewTestResults & { experiment: Experiment }> => ({
    ...(await runNewTests(experiment, jobs, changeText(change, 'after'))),
    experiment,
  });
  const plain = await attempt(new Experiment(session, change));
  if (config.prove.command || plain.tests.some(proves)) return plain;
  const results = builds.some(({ command }) => command)
    ? await attempt(new Experiment(session, change, builds))
    : plain;
  const unbuilt = builds.flatMap(({ command, outputs }) => (command ? [] : outputs));
  if (unbuilt.length > 0)
    results.gaps.push(
      `The tests may load ${listNames(unbuilt)}, which no script builds. Build it in \`prove.command\`.`,
    );
  return results;
}

function noTestsReason({ files, installed }: Change): string {
  return files.length + installed.length > 0
    ? 'The change adds or edits no test.'
    : 'No code and no test differs from the base. Is the right branch checked out?';
}

/** Runs the changed tests with and without the change, and the base's version of them on the new code. */
export async function proveChange(session: Session, change: Change, config: Config): Promise<Proof> {
  const subject = { session, change, config, project: new Project(session.root) };
  const { command } = config.prove;
  const old = await plan(subject, 'before');
  const { jobs, gaps } = await plan(subject, 'after');
  const testFiles = [...jobs, ...old.jobs].flatMap(({ files }) => files);
  const builds = testFiles.length > 0 ? await findBuilds(change.code, testFiles, subject.project) : [];
  session.checkout.protect(builds.flatMap(({ outputs }) => outputs));

  const { experiment, tests, ...ran } = await runWithBuildsIfNeeded(subject, jobs, builds);
  const failing = new Set(tests.flatMap(({ name, head }) => (head === 'failed' ? name : [])));
  const runnerWorks = jobs.length === 0 || tests.length > 0;
  const needsOld = runnerWorks && (experiment.changesCode || failing.size > 0);
  const oldResults = await runOldTests(experiment, needsOld ? old.jobs : [], {
    isEdited: changeText(change, 'before').isEdited,
    stillFails: ({ name }) => failing.has(name),
  });
  // A repository's own command may build. What it leaves behind must come from the new code.
  if (command && experiment.lastCode === 'before') await experiment.run(jobs, 'after', 'after');

  // Such a command may also run the whole suite.
  const isElsewhere = ({ file }: TestName): boolean =>
    file ? !testFiles.includes(file) : command?.includes('{tests}') === false;
  const conclusion =
    jobs.length === 0 && gaps.length === 0
      ? ({ outcome: 'no-tests', reason: noTestsReason(change) } as const)
      : conclude({
          tests,
          gaps: [...ran.gaps, ...gaps],
          isEdited: changeText(change, 'after').isEdited,
          failsAnyway: (test) => oldResults.failing.has(test.name) || isElsewhere(test),
          changesCode: experiment.changesCode,
          installed: change.installed,
        });
  return {
    ...conclusion,
    tests: tests.map(({ name, file, base, head }) => locateTest({ name, file, base, head }, change, 'after')),
    rewritten: oldResults.rewritten.map((test) => locateTest(test, change, 'before')),
    stillPassing: oldResults.stillPassing,
  };
}
