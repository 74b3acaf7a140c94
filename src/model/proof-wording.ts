import { clip, listNames } from '../text/text.js';
import type { Proof, TestName } from './proof.js';

export const NEXT_STEPS: Record<Proof['outcome'], string> = {
  proven: 'Name the proving test in the description of the pull request.',
  'passes-without-change': 'Make the test assert what the change corrects, so that it fails on the old code.',
  fails: 'Correct the code or the test, so that it passes.',
  inconclusive: 'Remove that cause if you can. Until then, do not claim that the test fails without the change.',
  'no-tests': 'Add a test that fails without the change.',
};

/** A test's own name, without those of its suites, class or package. */
export const ownName = (name: string): string => name.split(' › ').at(-1) ?? name;

export const nameTests = (tests: TestName[]): string =>
  listNames(tests.map(({ name }) => clip(ownName(name), 100).replaceAll('`', "'")));
