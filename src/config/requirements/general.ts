import { anyOf } from '../../text/patterns.js';
import type { BuiltInRequirement } from './definition.js';

const word = (pattern: RegExp): string => `(?<![a-z])(?:${pattern.source})(?![a-z])`;

const NAMES_TESTS = word(/(?:unit)?tests?|specs|e2e|jest|vitest|pytest|rspec|phpunit|nextest/);
/** The check may fail for another reason than a failed test, or pass without running one. */
const DOES_MORE = anyOf(
  /codecov|coveralls|sonar|netlify|vercel|lint|mypy|clippy|typecheck/, // codecov/project/tests
  /\b(?:to|from|into) (?:the )?(?:test|e2e)/, // Promote to test
  /\b(?:(?:open)?api|compile|generate|check|require|has)[ _-](?:tests|specs)\b/, // Compile tests
  /\btest[ _-]?(?:env\w*|plan|images?|data|matrix|pypi|server|site|account)\b/, // Build test image
);
/** In brackets these name a variant of the run, as in `test (release)`. */
const OTHER_JOB = word(
  /deploy\w*|publish\w*|upload\w*|release|preview|coverage|format\w*|reports?|results?|summary|comment|notify|label\w*|approv\w+|trigger|set-?up|prepare|clean-?up|teardown/,
);

/** The name of a check that surely runs the tests. The config's `checks.tests` takes its place. */
export const TEST_CHECKS = new RegExp(`^(?!.*(?:${DOES_MORE.source}))(?![^(]*${OTHER_JOB}).*${NAMES_TESTS}`, 'i');

export const GENERAL: BuiltInRequirement[] = [
  {
    id: 'description',
    requiredBy: ['default'],
    core: true,
    category: 'quality',
    shows: 'text',
    'min-words': 3,
    fix: 'Say in a sentence or two what this changes and why.',
  },
  {
    id: 'tests-pass',
    requiredBy: ['default'],
    title: 'Passing tests',
    category: 'testing',
    when: 'evidence',
    checks: [TEST_CHECKS],
    report: { kind: 'tests' },
    fix: 'Have the tests pass in CI.',
  },
  {
    id: 'size',
    requiredBy: ['default'],
    category: 'quality',
    'max-lines': 500,
    'max-files': 30,
    fix: 'Split it into smaller pull requests, if it can be split.',
  },
  {
    id: 'linked-issue',
    requiredBy: ['thorough rigor'],
    category: 'consistency',
    shows: 'linked-issue',
    fix: 'Link the issue where this was agreed, as in `Closes #123`.',
  },
  {
    id: 'human-review',
    requiredBy: ['ai-assist-conductor'],
    core: true,
    category: 'quality',
    approvals: 1,
    sections: ['human review', 'reviewed by', 'manual review'],
    passages: [
      /\b(?:i|we)(?: have|'ve)? (?:\w+ly )?(?:reviewed|read)\b/i, // I have read it
      /\b(?:manually|human)[ -]reviewed\b/i, // manually reviewed
      /\breviewed by (?:@|a human|hand|me\b)/i, // reviewed by @name
    ],
    fix: 'Have a person approve it, or say who read the generated code and what they checked.',
  },
  {
    id: 'verification',
    requiredBy: ['platform-gardener', 'ai-assist-conductor'],
    category: 'testing',
    changes: ['tests'],
    sections: [
      'verification',
      'testing',
      'tested',
      'test plan',
      'validation',
      'how to test',
      'tests',
      'verify',
      'verified',
    ],
    passages: [
      /\b(?:tested|verified|validated|tried|confirmed|checked|dry[ -]run|(?:i|we) ran)\b|^ran\b|\/actions\/runs\/\d/i,
    ],
    fix: 'Say how you tried this.',
  },
];

/** Nothing asks for these but a repository's own config. */
export const HOUSE_RULES: BuiltInRequirement[] = [
  {
    id: 'template',
    requiredBy: [],
    core: true,
    category: 'consistency',
    template: {},
    fix: "Edit the description: keep each section of the repository's pull request template, and answer it.",
  },
];
