import type { Case, Evidence } from './case.js';
import { findDocsOnlyClaim, findTestClaim } from './description/claims.js';
import { quote } from './description/stated.js';
import { listNames } from './diff/diff.js';

const DOCS_IN_CODE =
  /\b(?:comments?|doc ?strings?|jsdoc|tsdoc|javadoc|rustdoc|godoc|help text|typos?|wording|messages?)\b/i;

/** "Added tests", with none in the diff. */
export function refuteTestClaim({ statements, tests, diff }: Case): Evidence | undefined {
  const claim = tests.files.length === 0 && diff.files.length > 0 ? findTestClaim(statements) : undefined;
  if (!claim) return undefined;
  // Ticking a whole checklist on a change without code claims nothing that matters.
  if (claim.bareBox && diff.code.length === 0) return undefined;
  const namesTests = diff.files.find(
    ({ path, additions, kind }) =>
      additions > 0 && kind !== 'test' && kind !== 'docs' && /(?<![a-z])(?:test|spec(?!i))|Test|Spec(?!i)/.test(path),
  );
  const pipeline = diff.files.find(
    ({ kind }) =>
      kind === 'behaviour' && (diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(claim.text)),
  );
  const asserts = diff.code.find(
    ({ path, lines = [] }) =>
      path.endsWith('.rs') && lines.some(({ kind, text }) => kind === 'added' && /\bassert\w*!/.test(text)),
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
  const claim = diff.code.length > 0 ? findDocsOnlyClaim(statements) : undefined;
  if (!claim) return undefined;
  // Docstrings and help texts are docs that live in code, and a patch does not always show that a line is in one.
  if (
    [title, ...statements.map(({ text }) => text)].some((text) => DOCS_IN_CODE.test(text)) &&
    !diff.code.some(addsStatements)
  )
    return undefined;
  return {
    status: 'contradicted',
    evidence: `The description says ${quote(claim.text)}, but code changes in ${listNames(diff.code.map(({ path }) => path))}.`,
    location: 'description',
    fix: 'Correct the description, or move the code to a pull request of its own.',
  };
}

function addsStatements({ lines = [] }: Case['diff']['code'][number]): boolean {
  return lines.some(
    ({ kind, text }) =>
      kind === 'added' &&
      /^\s*(?:if ?\(|return\b[^'"]*;|(?:export )?(?:const|let|var|function|def|fn|func|import) )/.test(text),
  );
}
