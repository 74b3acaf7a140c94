import { wordSet } from '../../../text/patterns.js';
import { clip, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';

const COMMON_WORDS = wordSet(
  'the and for with that this when then given must should shall can are was will not its from into',
  'has have all any each',
);
const STEM_LENGTH = 5;
/** The share of a criterion's words that a passage must repeat to be about it. */
const ENOUGH_SHARED = 0.5;
const MAX_CRITERIA = 50;

function stemsOf(text: string): Set<string> {
  const words =
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\u3040-\u9fff]|\d+|\p{L}{3,}/gu) ?? [];
  return new Set(
    words
      .filter((word) => !COMMON_WORDS.has(word))
      .map((word) => word.replace(/(?:ing|ed|es|s|e)$/, '').slice(0, STEM_LENGTH)),
  );
}

function isAbout(criterion: Set<string>, passages: Set<string>[]): boolean {
  const stems = [...criterion];
  return passages.some((passage) => stems.filter((stem) => passage.has(stem)).length >= stems.length * ENOUGH_SHARED);
}

/** Whether the description, or the name of a new test, speaks to each criterion of the issues that it closes. */
export function weighAcceptanceCriteria({ criteria, statements, diff, tests, facts }: Case): Evidence {
  if (criteria.length === 0) {
    const why = facts.linkedIssues?.length ? 'The linked issue lists none.' : 'No linked issue was read.';
    return { status: 'not-applicable', evidence: why };
  }
  const testFiles = new Set(tests.files);
  const inTests = diff.files
    .filter(({ path }) => testFiles.has(path))
    .flatMap(({ lines = [] }) => lines.filter(({ kind }) => kind === 'added').map(({ text }) => stemsOf(text)));
  const inDescription = [...new Set(statements.map(({ block }) => block))].map(({ text }) => stemsOf(text));
  const untested = criteria.slice(0, MAX_CRITERIA).filter(({ text }) => !isAbout(stemsOf(text), inTests));
  const open = untested.filter(({ text }) => !isAbout(stemsOf(text), inDescription));
  const all = plural(criteria.length, 'acceptance criterion', 'acceptance criteria');
  if (untested.length === 0) return { status: 'verified', evidence: `New tests speak to the linked issue's ${all}.` };
  if (open.length === 0) return { status: 'stated', evidence: `The description speaks to the linked issue's ${all}.` };
  const listed = open.slice(0, 3).map(({ issue, text }) => `"${clip(text, 80)}" (#${issue})`);
  return {
    status: 'missing',
    evidence: `Neither the description nor a test mentions ${open.length} of ${all}: ${listed.join(', ')}.`,
    doubtful: true,
  };
}
