import { join } from 'node:path';
import type { Config } from '../config/schema.js';
import type { ComparedTest, Proof, TestName } from '../model/proof.js';
import { nameTests } from '../model/proof-wording.js';
import { listNames } from '../text/text.js';
import { changesOnlyTypes } from './breaks/index.js';
import { type Build, findBuilds } from './builds.js';
import type { Change } from './change.js';
import { foldersAbove } from './checkout/file-state.js';
import { Experiment, type Setting } from './experiment.js';
import { changedSource, findGaps, type GapRequest, type GapResults } from './find-gaps.js';
import type { Job } from './jobs.js';
import { type JobResult, runNewTests } from './new-tests.js';
import { runOldTests } from './old-tests.js';
import { planTests, testSideOf } from './plan.js';
import { Project } from './project.js';
import { readChangeFacts } from './rules/change-facts.js';
import { type Comparison, proves } from './rules/compare.js';
import { doubtsAbout, observe } from './rules/observe.js';
import { type Conclusion, conclude, lacksBaseResult, type Observations } from './rules/outcome.js';
import { isGreen, keyOf, type NamedTest } from './rules/run.js';
import { TestSources } from './rules/test-source.js';
import type { ProofSession } from './session.js';

const MANIFESTS = ['go.mod', 'pyproject.toml', 'setup.py', 'setup.cfg', 'tox.ini', 'Pipfile', 'requirements.txt'];

function settingFor(session: ProofSession, change: Change, config: Config): Setting {
  const project = new Project(session.root);
  const folders = new Set(change.files.flatMap(({ path }) => foldersAbove(path)));
  const manifests = [...folders].flatMap((folder) => MANIFESTS.map((name) => project.read(join(folder, name))));
  const dependencies = { manifests: manifests.join('\n'), areChanged: change.installed.length > 0 };
  return {
    session,
    change,
    testSide: testSideOf(session.root, change, config),
    facts: readChangeFacts(change.texts, dependencies, config),
    sources: { before: new TestSources(change.texts, 'before'), after: new TestSources(change.texts, 'after') },
  };
}

interface NewTests {
  experiment: Experiment;
  results: JobResult[];
  doubts: string[];
}

/** A package may load its own name from the source, so a build is paid for only when the runs without one prove nothing. */
async function runWithBuildsIfNeeded(setting: Setting, jobs: Job[], builds: Build[]): Promise<NewTests> {
  const attempt = async (experiment: Experiment): Promise<NewTests> => ({
    experiment,
    results: await runNewTests(experiment, jobs),
    doubts: [],
  });
  const plain = await attempt(new Experiment(setting));
  const isGreenWithChange = plain.results.every(({ head }) => isGreen(head));
  const project = new Project(setting.session.root);
  // Tests that pass without the output do not load it.
  const needed = builds.filter(({ outputs }) => !isGreenWithChange || project.has(outputs[0] ?? ''));
  if (isGreenWithChange && plain.results.some(({ tests }) => tests.some(proves))) return plain;
  const built = needed.some(({ command }) => command) ? await attempt(new Experiment(setting, needed)) : plain;
  const unbuilt = needed.flatMap(({ command, outputs }) => (command ? [] : outputs));
  const doubt = `The tests may load ${listNames(unbuilt)}, which no script builds. Build it in \`prove.command\`.`;
  return unbuilt.length > 0 ? { ...built, doubts: [doubt] } : built;
}

/** A script can set up what the runner alone lacks. Where it is green, no test is called failed. */
async function heedOwnScript({ experiment, results }: NewTests, seen: Observations): Promise<Observations> {
  const { session, change } = experiment.setting;
  const isFailed = ({ head }: Comparison): boolean => head === 'failed';
  const red = results.filter(({ tests }) => tests.some(isFailed));
  const exitCodes = new Map<string, number | undefined>();
  let heeded = seen;
  for (const { job, tests } of red) {
    if (!job.ownCommand) continue;
    const script = job.ownCommand.argv.join(' ');
    const key = `${job.cwd}\0${script}`;
    if (!exitCodes.has(key)) {
      session.say(`A test fails, so checking with \`${script}\``);
      session.checkout.show(change.overlay('after', 'after'));
      exitCodes.set(key, (await session.execute({ ...job.ownCommand, cwd: job.cwd })).exitCode);
      session.checkout.tidy();
    }
    if (exitCodes.get(key) !== 0) continue;
    const failed = tests.filter(isFailed);
    const doubt = `\`${script}\` passes, but not ${nameTests(failed)} when its file runs alone. Say how to run it in \`prove.command\`.`;
    const spared = heeded.tests.map(
      (test): Comparison => (failed.includes(test) ? { ...test, head: 'not-run' } : test),
    );
    heeded = { ...heeded, tests: spared, doubts: [doubt, ...heeded.doubts] };
  }
  return heeded;
}

function lookForGaps(
  { experiment, results }: NewTests,
  seen: Observations,
  { outcome }: Conclusion,
  request: Pick<GapRequest, 'config' | 'startProgress'>,
): Promise<GapResults> | undefined {
  const { isEdited, tests } = seen;
  const unproven = outcome === 'inconclusive' ? tests.filter((test) => isEdited(test) && lacksBaseResult(test)) : [];
  const isSound = !seen.isUnsound && !tests.some(({ isFlaky }) => isFlaky);
  const hasAnswer = outcome === 'proven' || outcome === 'passes-without-change' || unproven.length > 0;
  if (request.config.prove.budget === 0 || !seen.changesCode || !isSound || !hasAnswer) return undefined;
  return findGaps(experiment, {
    ...request,
    results,
    isEdited,
    unproven,
    onlyNewFunctions: outcome === 'passes-without-change',
  });
}

/** For a report that names no file: the one changed file that holds the test. */
function located(test: NamedTest, sources: TestSources): TestName {
  const holders = test.file ? [] : sources.holdersOf(test);
  return { name: test.name, file: holders.length === 1 ? holders[0]?.path : test.file };
}

function published(test: Comparison, sources: TestSources): ComparedTest {
  const { base, head, baseFailure, catches } = test;
  return { ...located(test, sources), base, head, failure: baseFailure?.message || undefined, catches };
}

function withoutTests({ files, installed }: Change): Conclusion {
  const isEmpty = files.length + installed.length === 0;
  const reason = isEmpty
    ? 'No code and no test differs from the base. Is the right branch checked out?'
    : 'The change adds or edits no test.';
  return { outcome: 'no-tests', reason };
}

/** The stages of a proof, in order. */
export async function proveChange(
  session: ProofSession,
  change: Change,
  request: Pick<GapRequest, 'config' | 'startProgress'>,
): Promise<Proof> {
  const { config } = request;
  const setting = settingFor(session, change, config);
  const oldPlan = await planTests(setting, 'before', config);
  const plan = await planTests(setting, 'after', config);
  const testFiles = [...plan.jobs, ...oldPlan.jobs].flatMap(({ files }) => files);
  const builds = config.prove.command ? [] : await findBuilds(change.code, testFiles, new Project(session.root));

  const newTests = await runWithBuildsIfNeeded(setting, plan.jobs, builds);
  const { experiment, results } = newTests;
  const failing = new Set(results.flatMap(({ tests }) => tests.filter(({ head }) => head === 'failed').map(keyOf)));
  const runnerWorks = plan.jobs.length === 0 || results.some(({ tests }) => tests.length > 0);
  const needsOld = runnerWorks && (change.code.length > 0 || failing.size > 0);
  const old = await runOldTests(experiment, needsOld ? oldPlan.jobs : [], (test) => failing.has(keyOf(test)));

  const isOnlyTypes =
    !results.some(({ tests }) => tests.some(proves)) &&
    plan.jobs.length > 0 &&
    (await changesOnlyTypes(changedSource(change, config)));
  let seen = await heedOwnScript(newTests, {
    ...observe(results, old.runs, setting.sources.after, config.prove.command),
    doubts: [...results.flatMap((result) => doubtsAbout(result, plan.shared)), ...newTests.doubts, ...plan.doubts],
    changesCode: change.code.length > 0,
    changesOnlyTypes: isOnlyTypes,
    installed: change.installed,
  });
  const hasTests = plan.jobs.length + plan.doubts.length > 0;
  const found = hasTests ? await lookForGaps(newTests, seen, conclude(seen), request) : undefined;
  if (found)
    seen = { ...seen, tests: seen.tests.map((test) => ({ ...test, catches: found.catches.get(keyOf(test)) })) };
  await experiment.leaveNewCodeBuilt(plan.jobs);

  return {
    ...(hasTests ? conclude(seen) : withoutTests(change)),
    tests: seen.tests.map((test) => published(test, setting.sources.after)),
    rewritten: old.rewritten.map((test) => located(test, setting.sources.before)),
    stillPassing: old.stillPassing,
    gaps: found?.gaps,
    breaks: found?.breaks,
  };
}
