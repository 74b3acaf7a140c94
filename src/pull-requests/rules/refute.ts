import type { Case, Evidence } from './case.js';
import { findDocsOnlyClaim, findTestClaim } from './description/claims.js';
import { quote } from './description/stated.js';
import { changesOnlyWording } from './diff/behaviour.js';
import { listNames } from './diff/diff.js';

const DOCS_IN_CODE =
  /\b(?:comments?|doc ?strings?|jsdoc|tsdoc|javadoc|rustdoc|godoc|help text|typos?|wording|messages?)\b/i;

/** No list of conventions is complete, so these signs of a test make the diff no proof of its absence. */
const NAMED_LIKE_A_TEST =
  /(?<!la|con|at|pro|[a-z]{3}a|fas|shor)tests?(?![a-z]{3})|Test|(?<![A-Za-z])specs?\b|\.stories\./;
const MAY_BE_A_TEST =
  /\bassert\w*!|\b(?:EXPECT|ASSERT)_[A-Z]|\bexpect\(.*\)\.to|_test_?\(\) ->|%(?:expect_)?test|^\s*(?:data_)?tests:|^\s*\/\/[/!] ```/;

/** "Added tests", with none in the diff. */
export function refuteTestClaim({ statements, tests, diff, title }: Case): Evidence | undefined {
  // A revert repeats the description of what it takes back.
  if (/^revert\b/i.test(title)) return undefined;
  const claim = tests.files.length === 0 && diff.files.length > 0 ? findTestClaim(statements) : undefined;
  if (!claim) return undefined;
  // Ticking a whole checklist on a change without code claims nothing that matters.
  if (claim.bareBox && diff.code.length === 0) return undefined;
  const namesTests = diff.files.find(
    ({ path, status, kind }) => status !== 'removed' && kind !== 'test' && NAMED_LIKE_A_TEST.test(path),
  );
  const pipeline = diff.files.find(
    ({ kind }) =>
      kind === 'behaviour' && (diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(claim.text)),
  );
  const asserts = diff.files.find(({ lines = [] }) =>
    lines.some(({ kind, text }) => kind === 'added' && MAY_BE_A_TEST.test(text)),
  );
  const host = namesTests ?? pipeline ?? asserts;
  const doubt = tests.doubt ?? (host && `it may be in \`${host.path}\``);
  const said = `The description says ${quote(claim.text)}`;
  if (doubt) {
    const fix = 'Nothing, if the test is there; a reviewer should check that it is.';
    return {
      status: 'missing',
      evidence: `${said}, and the diff cannot confirm it: ${doubt}.`,
      location: 'description',
      doubtful: true,
      fix,
    };
  }
  const fix = 'Push the test, or correct the description.';
  return {
    status: 'contradicted',
    evidence: `${said}, but the diff adds or changes no test.`,
    location: 'description',
    fix,
  };
}

/** "Docs only", with a change to code. */
export function refuteDocsOnlyClaim({ statements, diff, title }: Case): Evidence | undefined {
  const claim = diff.code.length > 0 ? findDocsOnlyClaim(statements, /\bdoc|readme|typo/i.test(title)) : undefined;
  if (!claim) return undefined;
  // Docstrings and help texts are docs that live in code. Without a patch, only the author's word can say so.
  const speaksOfWording = [title, ...statements.map(({ text }) => text)].some((text) => DOCS_IN_CODE.test(text));
  const code = diff.code.filter((file) => (file.lines ? !changesOnlyWording(file) : !speaksOfWording));
  if (code.length === 0) return undefined;
  return {
    status: 'contradicted',
    evidence: `The description says ${quote(claim.text)}, but code changes in ${listNames(code.map(({ path }) => path))}.`,
    location: 'description',
    fix: 'Correct the description, or move the code to a pull request of its own.',
  };
}
