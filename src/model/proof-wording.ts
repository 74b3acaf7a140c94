import { clip, listNames, plural, whole } from '../text/text.js';
import type { Gap, Proof, TestName } from './proof.js';

const OUTCOMES: Record<Proof['outcome'], string> = {
  proven: 'Proven',
  'passes-without-change': 'Not proven',
  fails: 'Fails',
  inconclusive: 'Inconclusive',
  'no-tests': 'No tests',
};

/** How a requirement's evidence starts where the proof has verified it. */
export const PROVEN_BY_A_RUN = 'Proven by a run.';

export const GAP_FIX = 'Add a test that fails when this code is broken, or remove the code if nothing needs it.';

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
  listNames([...new Set(tests.map(({ name }) => clip(ownName(name), 100).replaceAll('`', "'")))]);

/** More would be a list that nobody reads. */
export const MAX_GAPS_SHOWN = 5;

/** "Proven, with 2 gaps" */
export function headline({ outcome, gaps = [] }: Proof): string {
  return gaps.length > 0 ? `${OUTCOMES[outcome]}, with ${plural(gaps.length, 'gap')}` : OUTCOMES[outcome];
}

/** "With this `if` removed, all 12 tests pass." */
export function gapSentence({ change, passed }: Gap): string {
  const result =
    passed === 1 ? 'the one test that ran still passes' : `all ${passed ? `${whole(passed)} ` : 'the '}tests pass`;
  return `With ${change.replace(' was ', ' ')}, ${result}.`;
}

/** What the search for gaps left unsaid, or that it found none. */
export function breaksSentence({ gaps = [], breaks }: Proof): string | undefined {
  if (!breaks) return undefined;
  const { tried, caught, untried } = breaks;
  const hidden = gaps.length - MAX_GAPS_SHOWN;
  const sentences = [
    hidden > 0 && `${plural(hidden, 'more gap is', 'more gaps are')} not shown.`,
    // A function's breaks end at its first gap, so beside gaps this share would mislead.
    gaps.length === 0 &&
      tried > 0 &&
      `The tests caught ${caught} of ${plural(tried, 'deliberate break')} of the changed code.`,
    untried > 0 &&
      `${plural(untried, 'break was', 'breaks were')} not tried, for lack of time: raise \`prove.budget\` to try more.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
