import type { BuiltInRequirement } from './definition.js';
import { TEST_CHECKS } from './general.js';

export const BEHAVIOUR: BuiltInRequirement[] = [
  {
    id: 'tests-changed',
    requiredBy: ['product-implementer', { source: 'security-hardener', core: false }],
    title: 'Tests',
    core: true,
    category: 'testing',
    when: 'code',
    changes: ['tests'],
    fix: 'Add or update a test that exercises the new behaviour.',
  },
  {
    id: 'acceptance-criteria',
    requiredBy: ['product-implementer'],
    category: 'quality',
    shows: 'acceptance-criteria',
    fix: 'Say how each is met, or which are left for later.',
  },
  {
    id: 'docs-updated',
    requiredBy: ['product-implementer'],
    title: 'Documentation',
    category: 'consistency',
    when: 'code',
    changes: ['docs'],
    sections: ['documentation', 'docs'],
    passages: [/\bno (?:docs?|documentation|user-facing) (?:changes?|updates?|needed|impact)\b|\bnot user-facing\b/i],
    fix: 'Update the docs, or say why they need no change.',
  },
  {
    id: 'regression-test',
    requiredBy: ['reliability-fixer'],
    core: true,
    category: 'testing',
    when: 'code',
    changes: ['tests'],
    fix: 'Add a test that fails without this fix.',
  },
  {
    id: 'root-cause',
    requiredBy: ['reliability-fixer'],
    category: 'reliability',
    when: 'code',
    // A heading such as "Problem" or "Background" may hold no more than the symptom.
    sections: ['root cause', 'cause', 'why', 'diagnosis', 'rationale', 'reason', 'analysis', 'explanation'],
    passages: [
      /\b(?:root cause|caus(?:e[sd]?|ing)|because|due to|led to|leads? to|result(?:ed|ing) in)\b/i,
      /\b(?:previously|introduced (?:in|by)|after (?:the|a) (?:\w+ ){1,3}(?:removed|changed|dropped|broke))\b/i,
      /\bthe (?:bug|problem|issue|reason) (?:was|is)\b|\b(?:was|were)(?:n't| not| never| being| missing| incorrectly)\b/i,
      /\b(?:did(?:n't| not)|failed to|used to|would (?:fail|crash|throw|panic)|incorrectly|wrongly|silently)\b/i,
      /\b(?:since|result of|regressed|currently|the old \w+|(?:was|were) (?:\w+ )?\w+ing)\b|[,.] so /i,
      /\bwhich (?:made|makes|meant|means|broke|breaks)\b|\b(?:instead of|rather than|even though|as a result)\b/i,
      // What the code does wrong, as in "an embedded NUL truncates the argument".
      /\b(?:truncat|overwrit|overflow|ignor|assum|discard|swallow|shadow|bypass|omit|leak|rac|reus|mutat)(?:es?|s|ed)\b/i,
      /`.{0,80}\b(?:never|only|always|does(?: not|n't)|returns|returned|treats|treated|expects|expected|but)\b/i,
    ],
    'min-words': 4,
    fix: 'Say in a sentence what caused the bug.',
  },
  {
    id: 'behaviour-unchanged',
    requiredBy: ['maintainability-refactorer'],
    title: 'Unchanged behaviour',
    category: 'reliability',
    when: 'code',
    checks: [TEST_CHECKS],
    report: { kind: 'tests' },
    sections: ['behaviour', 'behavior'],
    passages: [
      /\b(?:no|not|n't|without)\b.{0,40}\b(?:behaviou?r|functional|semantic|logic change)/i, // no change in behaviour
      /\b(?:same|identical|preserv\w+|keeps?)\b.{0,40}\b(?:behaviou?r|functional|semantic)/i, // keeps the behaviour
      /\b(?:behaviou?r|output|semantics)\b.{0,40}\b(?:unchanged|same|identical|preserv)/i, // the output is identical
      /\bpure(?:ly)? (?:refactor|mechanical|rename|move)/i, // a pure rename
      /\bexisting tests\b.{0,30}\bpass/i,
    ],
    'min-words': 2,
    fix: 'Say how you know that behaviour is the same, such as the existing tests passing untouched.',
  },
  {
    id: 'coverage',
    requiredBy: ['maintainability-refactorer'],
    category: 'testing',
    when: 'code',
    changes: ['tests'],
    checks: [/coverage|codecov|coveralls/i],
    report: { kind: 'coverage' },
    sections: ['coverage', 'testing', 'test plan', 'tests', 'validation', 'verification'],
    passages: [/\bcoverage\b|\bcovered by\b|\btests?\b.{0,30}\b(?:cover|pass)/i],
    fix: 'Say which tests cover the code that moved.',
  },
];
